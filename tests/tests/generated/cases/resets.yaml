# Registers of one layout with different reset values, and one with none.
chip: resets
registers:
  CH0: { address: 0x01, reset: 0x0800, fields: &channel { EN: { bits: 0 }, NEXT: { bits: 11:8 } } }
  CH1: { address: 0x02, reset: 0x0900, fields: *channel }
  SLOT<n>: { index: 0..1, address: 0x04, reset: [0x0800, 0x0900], fields: *channel }
  KEY: { address: 0x03, access: wo, fields: { VALUE: { bits: 15:0 } } }
  GO:
    address: 0x06
    reset: 0x8000
    access: wo
    reserved: { 14: 1 }
    fields:
      LOAD: { bits: 4:0, neutral: 31 }
      LENGTH: { bits: 10:8, neutral: none }
