chip: secret12
extends: tle9012dqu
doc: A made-up part that stands for one whose register map may not be shared.
registers:
  PCVM_<n>:
    address: 0x70
    fields:
      RESULT: { convert: raw * 6 V / 2^16, examples: { 0x8000: 3.000 V } }
  OL_OV_THR: { address: 0x6F }
link:
  crc_seed: 0x5A
