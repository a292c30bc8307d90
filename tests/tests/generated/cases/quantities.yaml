# Values that must not count, and board values at their extremes.
chip: quantities
parameters:
  SHUNT: { unit: Ohm }
  SERIES: { unit: Ohm }
registers:
  LIMIT:
    address: 0x02
    reset: 0x0000
    section: "4.2"
    locked: true
    fields:
      HIGH: { bits: 7:0, convert: raw * 20 mV }
      DELAY: { bits: 11:8, convert: raw * 1 s }
  PART<n>:
    index: 0..1
    address: 0x03
    access: ro
    fields:
      READY: { bits: 15 }
      DATA: { bits: 7:0, valid: READY }
  NTC:
    address: 0x05
    fields:
      VALUE: { bits: 7:0, convert: raw * 100 Ohm - SERIES }
  PAIR:
    address: 0x06
    access: ro
    fields:
      A: { bits: 3:0, valid: READY0 }
      B: { bits: 7:4, valid: READY0 }
      C: { bits: 11:8, valid: READY1 }
      READY<n>: { index: 0..1, bits: 14 }
joined:
  SWAPPED: { parts: [PAIR.A, PAIR.B, PAIR.C] }
  SENSE: { parts: [PART1.DATA, PART0.DATA], signed: true, convert: raw * 1 uV / 3 / SHUNT }
