# yaml-language-server: $schema=schema.json
chip: mc33772c_tp2
extends: mc33772c
edition: 2
doc: NXP MC33772CTP2, the MC33772C for 3 or 4 cells, with the current channel.

link:
  max_cells: 4 # Table 3
