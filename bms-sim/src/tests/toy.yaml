chip: toy
unnamed_bits: zero
registers:
  CTRL:
    address: 0x01
    reset: 0x4005
    reserved: { 14: 1 }
    fields:
      START: { bits: 15, access: trigger }
      BUSY: { bits: 15, access: ro }
      GAIN: { bits: 9:8, access: wo }
      PIN: { bits: 4 }
      MODE: { bits: 3:0 }
  CELL<n>:
    index: 0..2
    address: 0x12
    stride: -1
    reset: 0x8000
    access: rc
    fields:
      VALUE:
        bits: 15:0
        signed: true
        convert: raw * 154 uV
        special: { 0x8000: invalid, 0x8001: clamped_low, 0x7FFF: clamped_high }
  FLAGS:
    address: 0x02
    reset: 0x0100
    fields:
      OV<n>: { index: 0..2, bits: 0, access: w1c }
      ANY: { bits: 4, access: w0c }
      SUPPLY_GOOD: { bits: 8, access: ro }
  HISTORY: { address: 0x03, reset: 0x00FF, fields: { BITS: { bits: 7:0, access: wc } } }
  NODE: { address: 0x04, reset: 0, fields: { ID: { bits: 5:0, access: once }, EXTRA: { bits: 8 } } }
  LOCK: { address: 0x05, reset: 0, fields: { KEY: { bits: 15:0 } } }
  LIMIT:
    address: 0x06
    reset: 0x002E
    locked: true
    fields:
      VALUE: { bits: 5:0, convert: 1.9 V + raw * 50 mV, special: { 0..1: prohibited, 0x35..0x3F: 4.5 V } }
  NTC:
    address: 0x07
    reset: 0
    fields:
      VALID: { bits: 13, access: rc }
      RANGE: { bits: 11:10 }
      RESULT: { bits: 9:0, access: ro, valid: VALID, convert: raw * 2 V * 4^RANGE / (2^10 * 320 uA) }
  DIE: { address: 0x08, access: ro, fields: { VALUE: { bits: 9:0, convert: 547.3 degC - raw * 0.6624 degC } } }
  HIGH: { address: 0x20, access: ro, fields: { MSB: { bits: 14:0 } } }
  LOW: { address: 0x21, access: ro, fields: { LSB: { bits: 3:0 } } }
joined:
  SENSE: { parts: [HIGH.MSB, LOW.LSB], signed: true, convert: { formula: raw * 0.6 uV, unit: nV } }
