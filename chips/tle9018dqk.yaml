# yaml-language-server: $schema=schema.json
chip: tle9018dqk
doc: >-
  Infineon TLE9018DQK, a monitor and balancer for 18 cells and 8 thermistors on an iso UART daisy
  chain. This map is partial and has no reset values, so change a register by reading it first. A
  field named WORD stands for a register whose layout is unknown. The round robin is the chip's
  periodic cycle of measurements and checks. The registers are not those of the TLE9012DQU.
datasheet: TLE9018DQK Li-ion battery monitoring and balancing IC, datasheet, rev. 1.00
unverified: >-
  The datasheet gives names, formulas and behaviour, but no register map. Addresses, bit positions
  and the way that flags clear come from one third-party firmware (Cdd_Tle9018_Driver.c, version
  1.0.0, and its headers). Check them against Infineon's user manual before use.
unnamed_bits: keep

parameters:
  R_F: { unit: Ohm, doc: Filter resistor in each cell's sense line. }
  R_TMP: { unit: Ohm, doc: Filter resistor in series with a thermistor. }

registers:
  PART_CFG_0:
    address: 0x01
    section: "8.1"
    doc: Which of channels 2 to 17 have a cell.
    unverified: &address The address comes from third-party firmware.
    fields:
      EN_CELL_<n>:
        index: 2..17
        bits: 0
        doc: &enable Convert this channel and check it in the round robin.
        unverified: &position The position comes from third-party firmware.

  PART_CFG_1:
    address: 0x02
    section: "8.1"
    doc: Which of channels 0 and 1 have a cell.
    unverified: *address
    fields:
      EN_CELL_<n>: { index: 0..1, bits: 14, doc: *enable, unverified: *position }

  GEN_CFG:
    address: 0x03
    section: "15.1"
    doc: >-
      General options, such as external wake-up, the ERR pin's polarity and which mismatches stop
      balancing. The third-party firmware writes 0x0650.
    unverified: *address
    fields: &word
      WORD: { bits: 15:0, doc: The whole register., unverified: &layout The layout is unknown. }

  OL_OV_CFG:
    address: 0x04
    section: "14.1 and 17.1"
    doc: Upper limits for cell voltage and for the open-load test.
    unverified: &name_and_address The name and the address come from third-party firmware.
    fields:
      OL_THR_MAX:
        bits: 15:10
        doc: >-
          If the test current (10 to 21 mA) lowers a cell's reading by more, that is an open load.
          With 0 here and in OL_UV_CFG.OL_THR_MIN, the test is off.
        # The datasheet rounds this step to 19.5 mV; its maxima of 1.23 V and 4.98 V need the exact one.
        convert: &drop raw * 5 V / 2^8
        examples: { 0x3F: 1.23 V }
        unverified: *position
      OV_THR:
        bits: 9:0
        doc: A cell above this is in overvoltage. 0x3FF turns the check off.
        convert: raw * 5 V / 2^10
        examples: { 0x3FF: 5 V }
        unverified: *position

  OL_UV_CFG:
    address: 0x05
    section: "14.1 and 17.1"
    doc: Lower limits for cell voltage and for the open-load test.
    unverified: *name_and_address
    fields:
      OL_THR_MIN:
        bits: 15:10
        doc: If the test current lowers a cell's reading by less, that is an open load.
        convert: *drop
        examples: { 0x3F: 1.23 V }
        unverified: &our_name The position comes from third-party firmware, and the name is ours.
      UV_THR:
        bits: 9:0
        doc: A cell below this is in undervoltage. 0 turns the check off.
        convert: raw * 5 V / 2^10
        examples: { 0x3FF: 5 V }
        unverified: *position

  EXT_TEMP_CFG_0:
    address: 0x06
    section: "12.1"
    doc: >-
      The first of two thermistor overtemperature limits, and the current at which it applies. The
      third-party firmware writes 0x1FFF.
    unverified: *address
    fields: *word

  EXT_TEMP_CFG_2:
    address: 0x08
    section: "12.1"
    doc: Which thermistors are fitted. Bits of unknown position choose a limit for each.
    unverified: *address
    fields:
      NR_TEMP_SENSE:
        bits: 15:12
        doc: Inputs that the round robin measures, from TMP0 up. The code is their number.
        values: { NONE: 0, TMP0: 1, TMP0_1: 2, TMP0_2: 3, TMP0_3: 4, TMP0_4: 5, TMP0_5: 6, TMP0_6: 7, TMP0_7: 8 }
        unverified: *position

  UC_OC_CFG:
    address: 0x0A
    section: "14.1"
    doc: Limits that the round robin applies to each channel that is balancing.
    unverified: *name_and_address
    fields:
      UC_THR:
        bits: 15:8
        doc: Less than this is a balancing undercurrent.
        convert: &balancing_limit
          voltage: { formula: *drop, doc: Drop across the filter resistor. }
          current: { formula: voltage / R_F, doc: Balancing current that causes this drop. }
        examples: { 0xFF: 4.98 V }
        unverified: &byte_order Which byte is which is inferred from one third-party write of 0x0C47.
      OC_THR:
        bits: 7:0
        doc: More than this is a balancing overcurrent.
        convert: *balancing_limit
        examples: { 0xFF: 4.98 V }
        unverified: *byte_order

  RR_CFG_<n>:
    index: 0..1
    address: 0x0C
    section: "17.1"
    doc: >-
      Timing of the round robin; a period of 0 turns it off. The third-party firmware starts it with
      0x0010 in RR_CFG_0 and 0xFF01 in RR_CFG_1.
    unverified: *address
    fields: *word

  FAULT_MASK_CFG:
    address: 0x0E
    section: "18.1"
    doc: >-
      Which faults the chip signals by itself, and whether on the ERR pin or along the chain. The
      third-party firmware calls it FAULT_MASK_CONFIG, writes 0, and names 0x3B00 for waking on faults.
    unverified: *address
    fields: *word

  # In the flag registers, unnamed bits are written as 0: echoing a 1 would clear a flag unseen.
  GEN_DIAG:
    address: 0x0F
    access: w1c
    section: "17.1"
    doc: Summary of faults, kept in sleep. Read and clear the detail registers before this one.
    unverified: &flags The address, and that writing 1 clears a flag, come from third-party firmware.
    reserved: { 15:14: 0 }
    fields:
      FAULTS: { bits: 13:0, doc: Any 1 is a fault. Which bit means what is unknown., unverified: *our_name }

  CH_DIAG:
    address: 0x10
    access: w1c
    doc: Summary of the channels' faults.
    unverified: &firmware_only Known only from third-party firmware; the datasheet does not mention it.
    fields: *word

  DIAG_<n>:
    index: ["1_0", "3_2", "5_4", "7_6", "9_8", "11_10", "13_12", "15_14", "17_16"]
    address: 0x11
    access: w1c
    section: "17.1"
    doc: >-
      Faults of two channels, kept in sleep: the even one in the low byte and the odd one in the
      high byte. Overvoltage and undervoltage flags lie somewhere among the unknown bits.
    unverified: *flags
    fields:
      UNKNOWN_HIGH_<n>:
        { index: [EVEN, ODD], bits: 7, stride: 8, doc: &unknown Taken as a fault of unknown kind., unverified: *layout }
      BAL_ERR_B_<n>:
        index: [EVEN, ODD]
        bits: 6
        stride: 8
        doc: &balancing_fault Balancing overcurrent or undercurrent; which is unknown. This channel stops balancing.
        unverified: *our_name
      BAL_ERR_A_<n>: { index: [EVEN, ODD], bits: 5, stride: 8, doc: *balancing_fault, unverified: *our_name }
      OL_<n>:
        index: [EVEN, ODD]
        bits: 4
        stride: 8
        doc: Open load. Every channel stops balancing.
        unverified: *our_name
      UNKNOWN_LOW_<n>: { index: [EVEN, ODD], bits: 3:0, stride: 8, doc: *unknown, unverified: *layout }

  EXT_TEMP_DIAG_0:
    address: 0x1A
    access: w1c
    section: "17.1"
    doc: Faults of thermistors 0 to 3, kept in sleep. Only the flags for an open input are known.
    unverified: *flags
    fields:
      UNKNOWN_<n>: { index: 0..3, bits: 3:1, stride: 4, doc: *unknown, unverified: *layout }
      OPEN_<n>: { index: 0..3, bits: 0, stride: 4, doc: &open The input is open., unverified: *our_name }

  EXT_TEMP_DIAG_1:
    address: 0x1B
    access: w1c
    section: "17.1"
    doc: Faults of thermistors 4 to 7, kept in sleep. Only the flags for an open input are known.
    unverified: *flags
    fields:
      UNKNOWN_<n>: { index: 4..7, bits: 3:1, stride: 4, doc: *unknown, unverified: *layout }
      OPEN_<n>: { index: 4..7, bits: 0, stride: 4, doc: *open, unverified: *our_name }

  TMP_REF_DIAG:
    address: 0x1C
    access: w1c
    section: "12.1"
    doc: Faults from the self-tests of the thermistor inputs, such as the pull-down test. Kept in sleep.
    unverified: *flags
    reserved: { 15:10: 0 }
    fields:
      FAULTS: { bits: 9:0, doc: Which bit means what is unknown., unverified: *our_name }

  RR_SLEEP_STAT:
    address: 0x1E
    section: "17.1"
    doc: Status of the round robin in sleep.
    unverified: *address
    fields:
      WAKEUP_CNT:
        bits: 10:0
        access: w1c
        doc: Round robin cycles run in sleep. Writing 0x7FF sets it to 0.
        unverified: *position

  MULTI_READ:
    address: 0x31
    access: rc
    section: "16.1.2"
    doc: >-
      A command: reading it returns one answer for each selected register, and so uses up their
      valid bits.
    unverified: *address
    fields: *word

  MULTI_READ_CFG:
    address: 0x32
    section: "16.1.2"
    doc: Part of the selection for MULTI_READ. The third-party firmware writes 0x0FDC.
    unverified: &multi_read_name >-
      Third-party firmware has both MULTI_READ_CFG and MULTI_READ_CFG_SEL where the datasheet has
      only MULTI_READ_SEL.
    fields: *word

  MULTI_READ_CFG_SEL:
    address: 0x33
    section: "16.1.2"
    doc: Part of the selection for MULTI_READ. No bit is known.
    unverified: *multi_read_name

  MULTI_READ_CFG_<n>:
    index: [0, 2]
    address: [0x34, 0x36]
    section: "16.1.2"
    doc: >-
      Part of the selection for MULTI_READ. The third-party firmware writes 0x0012 to
      MULTI_READ_CFG_0 and 0x0080 to MULTI_READ_CFG_2.
    unverified: *address
    fields: *word

  GEN_STAT:
    address: 0x38
    access: ro
    doc: General status.
    unverified: *firmware_only
    fields: *word

  MEAS_CTRL:
    address: 0x3A
    section: "7.1"
    doc: Starts conversions. A start bit drops when its result is ready, but its position is unknown.
    unverified: *address
    fields:
      WORD:
        bits: 15:0
        access: trigger
        neutral: none
        doc: The whole register. One command is known.
        values:
          CONVERT_CELLS:
            value: 0xE021
            doc: Convert the enabled cells. On the TLE9012DQU this word means 16 bits, which here take 4.68 ms.
        unverified: *layout

  MISC_CTRL:
    address: 0x3B
    section: "12.1"
    doc: Switches for the thermistor currents, the supply current sink and calibration. No bit is known.
    unverified: *address

  EXT_TEMP_CTRL_<n>:
    index: 0..1
    address: 0x3C
    section: "12.1"
    doc: Fixes a thermistor's current in place of automatic ranging. No bit is known.
    unverified: *address

  PCVM_<n>:
    index: 0..17
    address: 0x3E
    access: ro
    section: "8.1"
    doc: >-
      Primary measurement of one cell. It keeps its old value until a conversion ends, so an early
      read is stale. The round robin does not update it.
    unverified: &indexed Third-party firmware names the first address only, and counts up from it.
    fields:
      RESULT: { bits: 15:0, convert: raw * 5 V / 2^16, doc: Cell voltage., unverified: *position, examples: { 0xFFFF: 5 V } }

  INT_TEMP_0:
    address: 0x5C
    access: ro
    section: "12.1"
    doc: >-
      First sensor on the die, updated by the round robin. A read clears a valid bit whose position
      is unknown, so a result may be stale or not yet measured.
    unverified: *address
    fields:
      RESULT:
        bits: 11:0
        doc: Die temperature, within 10 K. Codes fall with heat.
        convert: 541 degC - raw * 0.1597 degC
        examples: { 0: 541 degC }
        unverified: *position

  INT_TEMP_1:
    address: 0x5D
    access: ro
    section: "12.1"
    doc: Second sensor on the die. No bit is known.
    unverified: *name_and_address

  EXT_TEMP_<n>:
    index: 0..7
    address: 0x5E
    access: ro
    section: "12.1"
    doc: >-
      Latest result of one thermistor. The round robin needs up to three cycles for all of them, and
      measures none in its first after wake-up. A read clears a valid bit whose position is unknown,
      so a result may be stale or not yet measured.
    unverified: *indexed
    fields:
      INTC:
        bits: 12:10
        doc: The current used for this result. The order is the reverse of the TLE9012DQU's.
        values:
          I_0: { value: 0, equals: 5 uA }
          I_1: { value: 1, equals: 10 uA }
          I_2: { value: 2, equals: 20 uA }
          I_3: { value: 3, equals: 40 uA }
          I_4: { value: 4, equals: 80 uA }
          I_5: { value: 5, equals: 160 uA }
          I_6: { value: 6, equals: 320 uA }
          I_7: { value: 7, equals: 640 uA }
        unverified: *position
      RESULT:
        bits: 9:0
        doc: >-
          What the converter read. The current suits the sensor for codes 200 to 1000. Full scale at
          5 uA is an open input, and 0.25 V or less at 640 uA is a short.
        convert:
          total:
            formula: raw * 2 V * 2^(7 - INTC) / (2^10 * 640 uA)
            doc: Resistance of the thermistor and its filter resistor together.
          thermistor: { formula: total - R_TMP, doc: Resistance of the thermistor alone. }
          voltage: { formula: raw * 2 V / 2^10, doc: Voltage on the pin. }
        special: { 0x3FF: clamped_high }
        unverified: *position

  OP_MODE:
    address: 0x90
    section: "5.1"
    doc: Sleep, reset and operating options. A chip that has slept wakes as node 0.
    unverified: *address
    fields:
      SLEEP_REG_RESET:
        bits: 8
        access: trigger
        doc: Reset every register, also those kept in sleep.
        unverified: Inferred from a third-party reset that writes 0x0100.
      PD:
        bits: 0
        access: trigger
        doc: Go to sleep. Channels whose timers are set go on balancing.
        unverified: *position

  AVM_CFG_<n>:
    index: 0..1
    address: 0x93
    section: "11.1"
    doc: Settings for voltage measurements on the TMP pins. No bit is known.
    unverified: The addresses, and the name AVM_CFG_1, come from third-party firmware.

  WDOG_CNT:
    address: 0xB0
    section: "6.1"
    doc: The watchdog. The register also holds a free-running 9-bit counter, of unknown position.
    unverified: *address
    fields:
      WD_CNT:
        bits: 6:0
        access: rwh
        doc: Time left; full after wake-up. It runs down, and at 0 the chip sleeps.
        convert:
          normal: { formula: raw * 16 ms, doc: While the extended watchdog is off. }
          extended: { formula: raw * 15.07 min, doc: While it is on; the position of EXT_WD is unknown. }
        examples: { 0x7F: [2.03 s as normal, 31.9 h as extended] }
        unverified: The position is inferred from a third-party write of 0x000A.

  IF_CFG:
    address: 0xC0
    section: "6.1"
    doc: The chip's place in the chain, which it forgets in sleep.
    unverified: The address comes from third-party firmware. Whether it takes a second write is unknown.
    fields:
      FN: { bits: 15, doc: This is the last node; it replies to a broadcast., unverified: *position }
      NODE_ID:
        bits: 5:0
        doc: Node number, 1 to 62. While it is 0 the chip passes no frames on; 63 means broadcast.
        unverified: *position

  ICVID:
    address: 0xC2
    access: ro
    doc: By its name, the chip's version and maker. The value to expect is unknown.
    unverified: *firmware_only
    fields: *word

  BAL_CNT_CFG_<n>:
    index: 0..5
    address: 0xE0
    section: "13.1"
    doc: Balancing timers, three channels a register, from channel 0 up.
    unverified: Third-party firmware names the first register only, and counts up from its address.
    fields:
      TIMER_<n>:
        index: 0..2
        bits: 4:0
        doc: How long the channel balances after BAL_CTRL_1.START_CNT, even if the chip goes to sleep.
        convert:
          timebase_2:
            formula: raw * 8 min
            doc: Only while BAL_CNT_TIMEBASE is 2. Its place and its reset value are unknown.
        examples: { 0x1F: 4.13 h }
        unverified: *our_name

  BAL_CTRL_0:
    address: 0xE6
    section: "13.1"
    doc: Balancing switches of channels 2 to 17, in any combination.
    unverified: *address
    fields:
      ON_<n>:
        index: 2..17
        bits: 0
        access: rwh
        doc: &switch Discharge this channel's cell. The chip stops it on a fault or when its timer ends.
        unverified: *our_name

  BAL_CTRL_1:
    address: 0xE7
    section: "13.1"
    doc: Balancing switches of channels 0 and 1, and the start of the timers.
    unverified: *address
    fields:
      ON_<n>: { index: 0..1, bits: 14, access: rwh, doc: *switch, unverified: *our_name }
      START_CNT:
        bits: 0
        access: rwh
        doc: Start the balancing timers.
        unverified: >-
          Inferred from third-party firmware, which sets this bit in every write. Whether the chip
          clears it is unknown.

# The sync byte and the layout of an answer are taken from the TLE9012DQU, and are unverified.
link:
  family: iso_uart
  crc_seed: 0xFF
  max_devices: 62
  min_supply_millivolts: 6000 # Table 2
  bit_rate: 3000000
  byte_time: 10.4 us
  reply_time: 4 us
  release_time: 3.1 us
  broadcast_release_time: 15.5 us
  wake_time: 1.5 ms # With the pre-regulator
  reset_time: 4 ms # Unverified: the TLE9012DQU's
  conversion_time: 6.1 ms # 16 bits at 13.4 MHz, after the longest start delay
  settling_time: 1.13 ms # Unverified: the datasheet gives none, so this is its longest start delay
  watchdog_time: 1.95 s
  round_robin_time: 161 ms
  round_robin_duration: 2.2 ms # 2.122 ms, rounded up
  temperature_time: 805 ms # Five cycles: three that measure, the first, and a delayed one
  open_wire_time: 5 s # 31 cycles: odd and even channels take turns, and a counter may need 15 steps
  delay_margin: 16 # Ours: the main clock may be 4 % slow
  watchdog_margin: 4 # Ours: its clock may be an eighth fast
  shorted_ohms: 390 # 0.25 V at 640 uA
  ranging_codes: [200, 1000] # PRQ-316 and PRQ-317
  highest_limit_code: 800 # Unverified: the TLE9012DQU's

  # Self-tests. Unverified: they take the TLE9012DQU's resistors, 10 Ohm to filter and 41 Ohm to balance.
  wire_test_microvolts: 250000 # 21 mA, and a margin of 40 mV
  wire_test_least_microvolts: 60000 # 10 mA, less that margin
  balancing_share_ppm: [189000, 197000] # With a switch of up to 1.7 Ohm, PRQ-335
  balancing_margin_microvolts: 100000
  cell_errors: [3900, 0] # PRQ-265
  die_errors: [10000, 0] # PRQ-310

roles:
  harmless_settings: [PART_CFG_0, PART_CFG_1, OL_OV_CFG, OL_UV_CFG, UC_OC_CFG, BAL_CNT_CFG_<n>]
  node_id: IF_CFG.NODE_ID
  final_node: IF_CFG.FN = 1
  reset: OP_MODE.SLEEP_REG_RESET = 1
  sleep: OP_MODE.PD = 1
  watchdog: WDOG_CNT.WD_CNT as normal
  setup:
    - [OL_OV_CFG.OV_THR = 0x3FF, OL_OV_CFG.OL_THR_MAX = 0, OL_UV_CFG.UV_THR = 0, OL_UV_CFG.OL_THR_MIN = 0]
    # The widest window, since the balancing current depends on the board.
    - [UC_OC_CFG.UC_THR = 0, UC_OC_CFG.OC_THR = 0xFF]
  unverified_setup: [GEN_CFG.WORD = 0x0650, EXT_TEMP_CFG_0.WORD = 0x1FFF]
  round_robin: [RR_CFG_0.WORD = 0x0010, RR_CFG_1.WORD = 0xFF01]

  cell: PCVM_<n>.RESULT
  cell_enable: [PART_CFG_1.EN_CELL_<n>, PART_CFG_0.EN_CELL_<n>]
  start_cells: MEAS_CTRL.WORD = CONVERT_CELLS

  die_temperature: INT_TEMP_0.RESULT
  thermistor_resistance: EXT_TEMP_<n>.RESULT as total
  thermistor_range: EXT_TEMP_<n>.INTC
  thermistor_count: EXT_TEMP_CFG_2.NR_TEMP_SENSE
  thermistor_open: [EXT_TEMP_DIAG_0.OPEN_<n>, EXT_TEMP_DIAG_1.OPEN_<n>]

  overvoltage_limit: OL_OV_CFG.OV_THR
  undervoltage_limit: OL_UV_CFG.UV_THR
  open_load_max: OL_OV_CFG.OL_THR_MAX
  open_load_min: OL_UV_CFG.OL_THR_MIN
  open_load: DIAG_<n>.OL_<n>
  summary: [GEN_DIAG, CH_DIAG]

  balance_switch: [BAL_CTRL_1.ON_<n>, BAL_CTRL_0.ON_<n>]
  balance_guard: BAL_CNT_CFG_<n>.TIMER_<n> as timebase_2
  balance_start: BAL_CTRL_1.START_CNT = 1

  balancing_drop_min: UC_OC_CFG.UC_THR as voltage
  balancing_drop_max: UC_OC_CFG.OC_THR as voltage
  unsimulated_results: [RR_SLEEP_STAT, GEN_STAT, INT_TEMP_1]

faults:
  open_wire: { cells: DIAG_<n>.OL_<n> }
  balancing: { cells: [DIAG_<n>.BAL_ERR_A_<n>, DIAG_<n>.BAL_ERR_B_<n>] }
  sensor: { flags: [EXT_TEMP_DIAG_0.OPEN_<n>, EXT_TEMP_DIAG_1.OPEN_<n>] }
  other:
    flags:
      - GEN_DIAG.FAULTS
      - CH_DIAG.WORD
      - DIAG_<n>.UNKNOWN_LOW_<n>
      - DIAG_<n>.UNKNOWN_HIGH_<n>
      - EXT_TEMP_DIAG_0.UNKNOWN_<n>
      - EXT_TEMP_DIAG_1.UNKNOWN_<n>
      - TMP_REF_DIAG.FAULTS

since:
  2:
    - link.wire_test_microvolts
    - link.wire_test_least_microvolts
    - link.balancing_share_ppm
    - link.balancing_margin_microvolts
    - link.cell_errors
    - link.die_errors
    - roles.balancing_drop_min
    - roles.balancing_drop_max
    - roles.harmless_settings
    - roles.unsimulated_results
    - link.min_supply_millivolts
    - link.ranging_codes
    - link.highest_limit_code
    - roles.setup: UC_OC_CFG.UC_THR = 0
    - roles.setup: UC_OC_CFG.OC_THR = 0xFF
    - roles.unverified_setup
    - link.delay_margin
    - link.watchdog_margin
