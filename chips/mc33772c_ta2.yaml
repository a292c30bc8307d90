# yaml-language-server: $schema=schema.json
chip: mc33772c_ta2
extends: mc33772c_ta1
edition: 2
doc: NXP MC33772CTA2, the MC33772C for 3 or 4 cells, with no current channel or coulomb counter.

link:
  max_cells: 4 # Table 2
