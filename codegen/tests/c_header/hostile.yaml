# Texts and names that must not become C.
chip: int
width: 8
doc: "*/ #error out /* ??/\n??= **// \\"
parameters: { errno: { unit: Ohm, doc: "*/ x" } }
enums:
  LEAST8: { doc: "ends in ??/", values: { MAX: 0, "*/ 1": 1, "NULL": 2 } }
registers:
  A_B: { address: 1, doc: "\u202E\0 */", fields: { C: { bits: 0 }, switch: { bits: 2:1, values: LEAST8 } } }
  A:
    address: 2
    section: "/*/"
    fields:
      B_C: { bits: 0, doc: "\\\n#error joined" }
      "10*/": { bits: 1, hazard: "???/" }
      linux: { bits: 2, access: wo, neutral: none }
      word: { bits: 3, access: wo, neutral: none }
      class: { bits: 7:4, convert: raw * 1 V / errno }
