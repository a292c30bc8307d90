# A watchdog of two minutes, so that a chain keeps its state between commands on a busy machine.
chip: patient
extends: tle9012dqu
registers:
  WDOG_CNT:
    fields:
      WD_CNT: { convert: { normal: { formula: raw * 1 s } } }
link:
  watchdog_time: 120 s
