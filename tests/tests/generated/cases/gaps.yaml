# An enum that leaves codes without a name.
chip: gaps
registers:
  CTRL:
    address: 0x01
    reset: 0x0000
    fields:
      MODE: { bits: 1:0, values: { SLOW: 1, FAST: 2 } }
      EN: { bits: 4 }
