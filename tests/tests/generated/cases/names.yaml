# Names that are no identifiers, or that Rust or the generated code uses.
chip: names
registers:
  IF:
    address: 0x01
    fields:
      TYPE: { bits: 0 }
      GEN: { bits: 1 }
      SELF: { bits: 2 }
      MODE: { bits: 4:3, values: { ASYNC: 0, SELF: 1 } }
      RES: { bits: 6:5, values: { 10BIT: 0, 16: 1, LONG-RUN: 2 } }
      R/W: { bits: 7 }
  CTRL:
    address: 0x02
    reset: 0x0104
    fields:
      BITS: { bits: 1:0 }
      RAW: { bits: 2 }
      RESET: { bits: 3 }
      ADDRESS: { bits: 7:4 }
      CRC: { bits: 8 }
      WITH_CRC: { bits: 9 }
      WORD: { bits: 10 }
      MODE: { bits: 11, values: { OFF: 0, ON: 1 } }
  CTRL_MODE: { address: 0x03 }
  CELL_1_2: { address: 0x04, fields: { ON: { bits: 0 } } }
  CELL_12: { address: 0x05, fields: { ON: { bits: 0 } } }
  OPTION: { address: 0x06 }
  RESULT: { address: 0x07 }
  OK: { address: 0x08 }
  SOME: { address: 0x09 }
  R1: { address: 0x0A }
  ID: { address: 0x0B }
  ID_<n>: { address: 0x0C, index: 0..1 }
