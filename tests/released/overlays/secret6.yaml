chip: secret6
extends: mc33772c
doc: A made-up part with a register map of its own.
registers:
  TH_ALL_CT: { address: 0x7E }
link:
  max_devices: 20
