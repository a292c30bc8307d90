# yaml-language-server: $schema=schema.json
chip: mc33772c_tc0
extends: mc33772c_tc1
edition: 2
doc: NXP MC33772CTC0, the MC33772C as a current sensor with seven analog inputs and no cell channel.

# Table 4 and section 14.1
roles:
  cell: { remove: true }
