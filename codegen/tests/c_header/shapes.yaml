# Every kind of field and formula, at the widths where integer arithmetic goes wrong.
chip: shapes
width: 32
parameters:
  SHUNT: { unit: Ohm }
  SERIES: { unit: Ohm }
  STEP: { unit: A }
  int: { unit: V }
  PERIOD: { unit: s }
enums:
  KEY: { values: { OPEN: 0xFFFFFFFF, SHUT: 0x80000000, IDLE: 0 } }
registers:
  FULL: { address: 0xFFFF, reset: 0xFFFFFFFF, fields: { ALL: { bits: 31:0 } } }
  SIGNED: { address: 1, fields: { ALL: { bits: 31:0, signed: true } } }
  KEYED: { address: 2, fields: { KEY: { bits: 31:0, values: KEY, access: wo } } }
  BARE: { address: 3, reserved: { 31: 1 } }
  BITS: { address: 4, fields: { B<n>: { index: 0..31, bits: 0, access: w1c } } }
  MIXED:
    address: 5
    reset: 0x40000000
    reserved: { 31: 1, 29: 0 }
    fields:
      SIGN: { bits: 0, signed: true }
      GO: { bits: 1, access: trigger, neutral: 1 }
      BUSY: { bits: 1, access: ro }
      DOWN<n>: { index: 3..6, bits: 9, stride: -2, access: w0c }
      PAIR<n>: { index: 1..3, bits: 11:10, values: { A: 0, C: 2 } }
      TRIM<n>: { index: 0..1, bits: 18:16, signed: true }
      READY: { bits: 22, access: ro }
      MODE: { bits: 24:23, access: ro, valid: READY, values: { OFF: 0, ON: 3 } }
      COUNT: { bits: 28:25, access: ro, valid: READY, signed: true }
  NEEDY:
    address: 6
    fields:
      KEPT: { bits: 3:0 }
      GAIN: { bits: 6:4, access: wo, neutral: none, signed: true }
      ON<n>: { index: 0..2, bits: 8, stride: 2, access: wo, neutral: none }
      WAY: { bits: 17:16, access: wo, neutral: none, values: { UP: 1, DOWN: 2 } }
  LOST: { address: 7, fields: { ERRORS: { bits: 2:0, access: wc }, LEVEL: { bits: 7:4 } } }
  PRECISE:
    address: 8
    fields:
      X:
        bits: 31:0
        signed: true
        convert:
          fine: raw * 1.23456789012345678 uA / 7
          falling: 1000 V - raw * 0.123456789 uV
          counted: raw * STEP
          current: { formula: raw * 0.333333333333 uV / SHUNT }
  LONG:
    address: 9
    fields:
      X:
        bits: 31:0
        convert: { time: raw * 1 h / 7, rate: raw * 1 Hz, scaled: raw / 3 * PERIOD }
        special: { 0: invalid, 0xFFFFFFF0..0xFFFFFFFF: clamped_high }
  ODD:
    address: 10
    fields:
      RANGE: { bits: 1:0 }
      TABLE: { bits: 5:2, convert: 1 ms * 2^raw, special: { 15: prohibited, 14: 1 s } }
      NTC:
        bits: 15:6
        convert: { total: raw * 7 Ohm * 4^RANGE / 3, alone: total - SERIES }
        special: { 0..1: clamped_low, 500: invalid, 1020..1023: 5 kOhm }
      OFFSET: { bits: 23:16, signed: true, convert: raw * 10 mV + int }
      HEAT: { bits: 31:24, convert: 150 degC - raw * 0.75 degC, special: { 0: 150 degC } }
  HIGH: { address: 11, fields: { TOP: { bits: 31:22 }, MID: { bits: 5:3 } } }
  LOW: { address: 12, fields: { END: { bits: 12:4 } } }
joined:
  LIMIT: { parts: [HIGH.TOP, LOW.END, HIGH.MID], signed: true, convert: { drop: raw * 3 uV, current: drop / SHUNT } }
  SERIAL: { parts: [FULL.ALL, SIGNED.ALL] }
  BALANCE: { parts: [SIGNED.ALL, FULL.ALL], signed: true }
