# yaml-language-server: $schema=schema.json
chip: bmi7018_tpl
extends: bmi7018
edition: 2
doc: NXP MBMI7018TA1AE, the BMI7018 with two TPL ports, for a daisy chain.
link:
  wires: [tpl]
