# Registers that differ in their docs alone, and bits that are a status and a command at once.
chip: shared
registers:
  IRQ_SET: { address: 0x01, doc: Turns on., fields: { OV: { bits: 0 } } }
  IRQ_CLR: { address: 0x02, doc: Turns off., fields: { OV: { bits: 0 } } }
  CTRL:
    address: 0x03
    fields:
      EN: { bits: 0 }
      BUSY: { bits: 3, access: ro }
      ABORT: { bits: 3, access: wo }
