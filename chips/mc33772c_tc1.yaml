# yaml-language-server: $schema=schema.json
chip: mc33772c_tc1
extends: mc33772c
edition: 2
doc: >-
  NXP MC33772CTC1, the MC33772C as a current sensor with seven analog inputs. It watches and
  balances no cell. Its one channel, CT_1, is a further voltage input that is read like a cell.

# Table 4 and section 14
link:
  min_cells: { remove: true }
  short_pack_bottom: { remove: true }

roles:
  cell: MEAS_CELL1.MEAS_CELL
  unused_watch: OV_UV_EN.CT<n>_OVUV_EN = 0
  block: { remove: true }
  cell_watch: { remove: true }
  overvoltage_limit: { remove: true }
  undervoltage_limit: { remove: true }
  shared_overvoltage: { remove: true }
  shared_undervoltage: { remove: true }
  own_overvoltage_limit: { remove: true }
  own_undervoltage_limit: { remove: true }
  balance_on: { remove: true }
  balance_pause: { remove: true }
  balance_channel: { remove: true }
  balance_timer: { remove: true }
  balance_status: { remove: true }
  balance_ended: { remove: true }
  odd_loads: { remove: true }
  even_loads: { remove: true }
  odd_cell_count: { remove: true }
  open_path: { remove: true }
  channel_test: { remove: true }
  leak_test: { remove: true }

faults:
  overvoltage: { remove: true }
  undervoltage: { remove: true }
  balancing: { remove: true }
