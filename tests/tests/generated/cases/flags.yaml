# Each way in which a chip clears a flag.
chip: flags
registers:
  STATUS:
    address: 0x01
    fields:
      EN: { bits: 0 }
      OT: { bits: 5, access: w0c }
      UV: { bits: 7:6, access: w1c }
      OV: { bits: 8, access: w1c }
      START: { bits: 15, access: trigger }
  BY_READ:
    address: 0x02
    fields:
      EN: { bits: 0 }
      LOST: { bits: 1, access: rc }
  BY_ZERO:
    address: 0x03
    fields:
      OPEN<n>: { index: 1..4, bits: 0, access: wc }
  STATE: { address: 0x04, access: ro, fields: { BUSY: { bits: 0 } } }
  BARE: { address: 0x05 }
  BARE_BY_READ: { address: 0x06, access: rc }
  BARE_COMMAND: { address: 0x07, access: wo }
