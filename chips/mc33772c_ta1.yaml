# yaml-language-server: $schema=schema.json
chip: mc33772c_ta1
extends: mc33772c
edition: 2
doc: NXP MC33772CTA1, the MC33772C for 3 to 6 cells, with no current channel or coulomb counter.

# Table 2
roles:
  current_on: { remove: true }
  shunt: { remove: true }
  shunt_saturated: { remove: true }
  shunt_unsteady: { remove: true }
  charge_mode: { remove: true }
  charge_sum: { remove: true }
  charge_samples: { remove: true }
