chip: demo
doc: "=HYPERLINK(1) \e[2J\u009B\u202E"
parameters:
  SHUNT: { unit: Ohm }
registers:
  CTRL:
    address: 0x01
    reset: 0x0800
    doc: "Rings \a and \e]0;renames\a."
    fields:
      START: { bits: 15, access: trigger }
      MODE: { bits: 1:0, values: { OFF: 0, SLOW: 1, FAST: 2 } }
      LIMIT: { bits: 13:4, convert: raw * 5 V / 2^10 }
  RESULT:
    address: 0x02
    access: ro
    fields:
      VALUE: { bits: 15:0, signed: true, convert: raw * 154 uV, special: { 0x8000: invalid } }
  SENSE:
    address: 0x03
    access: ro
    fields:
      READY: { bits: 15 }
      CURRENT: { bits: 7:0, valid: READY, convert: raw * 1 mV / 3 / SHUNT }
  INPUT:
    address: 0x04
    access: ro
    fields:
      VALUE: { bits: 7:0, convert: { absolute: raw * 10 mV, ratio: raw / 256 } }
