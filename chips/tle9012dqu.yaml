# yaml-language-server: $schema=schema.json
chip: tle9012dqu
doc: >-
  Infineon TLE9012DQU, a monitor and balancer for 12 cells and 5 thermistors on an iso UART daisy
  chain. A pack with fewer cells uses the highest channels. The round robin is the chip's periodic
  cycle of measurements and checks. Registers 0x01 to 0x13 survive sleep, so limits and faults can
  outlive a restart of the host; all others go back to their reset values, as do the
  balancing flags of GEN_DIAG.
datasheet: TLE9012DQU, TLE9015DQU user manual, rev. 1.0
unnamed_bits: zero

parameters:
  R_F: { unit: Ohm, doc: Filter resistor in each cell's sense line; 10 Ohm is recommended. }
  R_TMP: { unit: Ohm, doc: Filter resistor in series with a thermistor; 100 Ohm on the demo board. }

enums:
  MEAS_MODE:
    doc: >-
      Resolution of a conversion. The manual omits codes 2 to 5 and all durations. They are taken
      from the TLE9018DQK, where a conversion lasts 2^bits / 14 MHz (4.68 ms for 16 bits).
    values:
      BITS_10: 0
      BITS_11: 1
      BITS_12: 2
      BITS_13: 3
      BITS_14: 4
      BITS_15: 5
      BITS_16: 6
      LONG: { value: 7, doc: "Long-running mode, paced by OP_MODE.LR_TIME." }
  NTC_CURRENT:
    doc: Current that the chip drives through a thermistor or its diagnostic resistor.
    values:
      I_0: { value: 0, equals: 320 uA }
      I_1: { value: 1, equals: 80 uA }
      I_2: { value: 2, equals: 20 uA }
      I_3: { value: 3, equals: 5 uA }
  TMP_INPUTS:
    doc: A run of thermistor inputs that starts at TMP0. The code is their number.
    values: { NONE: 0, TMP0: 1, TMP0_1: 2, TMP0_2: 3, TMP0_3: 4, TMP0_4: 5 }

registers:
  PART_CONFIG:
    address: 0x01
    reset: 0x0800
    section: "4.3"
    doc: Which channels have a cell. After reset only channel 11 is on.
    fields:
      EN_CELL<n>: { index: 0..11, bits: 0, doc: Convert this channel and check it in the round robin. }

  OL_OV_THR:
    address: 0x02
    reset: 0xFFFF
    section: "4.4"
    doc: Upper limits for cell voltage and for the open-load test. Writing one limit writes both.
    fields:
      OL_THR_MAX:
        bits: 15:10
        doc: >-
          A larger drop across the filter resistor under the test current (10 to 18.3 mA) is an open
          load. Code 0x0B suits 10 Ohm. With 0 here and in OL_UV_THR.OL_THR_MIN, the test is off.
        convert: raw * 5 V / 2^8
        examples: { 0x03: 0.06 V }
        unverified: &drop_step >-
          The manual gives no figure for the step. 5 V / 2^8 fits its examples and the TLE9018DQK.
      OV_THR:
        bits: 9:0
        doc: A cell above this is in overvoltage. Round down to stay on the safe side.
        convert: raw * 5 V / 2^10
        examples: { 0x3AE: 4.6 V }
        unverified: &limit_step >-
          The manual gives no figure for the step. 5 V / 2^10 fits its examples and the TLE9018DQK.

  OL_UV_THR:
    address: 0x03
    reset: 0x0000
    section: "4.5"
    doc: Lower limits for cell voltage and for the open-load test. Writing one limit writes both.
    fields:
      OL_THR_MIN:
        bits: 15:10
        doc: >-
          A smaller drop across the filter resistor under the test current is an open load. Code
          0x03 suits 10 Ohm.
        convert: raw * 5 V / 2^8
        examples: { 0x03: 0.06 V }
        unverified: *drop_step
      UV_THR:
        bits: 9:0
        doc: A cell below this is in undervoltage. Round up to stay on the safe side.
        convert: raw * 5 V / 2^10
        examples: { 0x134: 1.5 V }
        unverified: *limit_step

  TEMP_CONF:
    address: 0x04
    reset: 0x0000
    section: "4.6"
    doc: Which thermistors are fitted, and the overtemperature limit that they share.
    fields:
      NR_TEMP_SENSE:
        bits: 14:12
        values: TMP_INPUTS
        doc: >-
          Inputs that the round robin measures, at most two a cycle. More than three clears
          AVM_CONFIG.AUX_BIPOLAR.
      I_NTC: { bits: 11:10, values: NTC_CURRENT, doc: The current at which EXT_OT_THR applies. }
      EXT_OT_THR:
        bits: 9:0
        doc: >-
          A result below this is an overtemperature, since resistance falls with heat. It stops
          balancing. 0 never trips.
        convert:
          total:
            formula: raw * 2 V * 4^I_NTC / (2^10 * 320 uA)
            doc: &total Resistance of the thermistor and its filter resistor together.
          thermistor: &thermistor { formula: total - R_TMP, doc: Resistance of the thermistor alone. }

  INT_OT_WARN_CONF:
    address: 0x05
    reset: 0x0000
    section: "4.7"
    doc: Overtemperature limit of the die.
    fields:
      INT_OT_THR:
        bits: 9:0
        doc: >-
          A result below this code sets GEN_DIAG.INT_OT and stops balancing, since codes fall with
          heat. 0 never trips.
        convert: &die_temperature 547.3 degC - raw * 0.6624 degC
        unverified: &die_source >-
          The manual has no formula. The figures are those of the open-source TLE9012_Arduino_Lib.

  RR_ERR_CNT:
    address: 0x08
    reset: 0x0002
    section: "4.8"
    doc: Fault filtering, and how often the round robin runs in sleep and measures thermistors.
    fields:
      RR_SLEEP_CNT:
        bits: 15:6
        doc: Steps between round robin cycles in sleep; 0 for no cycles.
        unverified: The manual gives no figure for the step, so there is no formula.
      NR_EXT_TEMP_START:
        bits: 5:3
        doc: Cycles that skip the thermistors after each one that measures them.
      NR_ERR:
        bits: 2:0
        doc: >-
          Detections in a row that latch a fault, unless RR_CONFIG bypasses the count. Register CRC
          errors and internal errors are never counted.

  RR_CONFIG:
    address: 0x09
    reset: 0x8024
    section: "4.9"
    doc: >-
      Timing of the round robin, and which faults bypass the count in RR_ERR_CNT.NR_ERR. After reset
      only balancing overcurrent does.
    fields:
      M_NR_ERR_BAL_OC: { bits: 15, doc: Latch a balancing overcurrent at once. }
      M_NR_ERR_BAL_UC: { bits: 14, doc: Latch a balancing undercurrent at once. }
      M_NR_ERR_CELL_OV: { bits: 13, doc: Latch an overvoltage at once. }
      M_NR_ERR_CELL_UV: { bits: 12, doc: Latch an undervoltage at once. }
      M_NR_ERR_INT_OT: { bits: 11, doc: Latch a die overtemperature at once. }
      M_NR_ERR_EXT_T_ERR: { bits: 10, doc: Latch a thermistor fault at once. }
      M_NR_ERR_OL_ERR: { bits: 9, doc: Latch an open load at once. }
      M_NR_ERR_ADC_ERR: { bits: 8, doc: Latch a converter mismatch at once. }
      RR_SYNC:
        bits: 7
        doc: Each write to WDOG_CNT starts the round robin afresh and zeroes MAIN_CNT.
      RR_CNT:
        bits: 6:0
        doc: Period of the round robin. 0 is the fastest, not off.
        convert: 7 ms + raw * 1.17 ms
        unverified: &sibling_time The manual gives no figures for this time. They are the TLE9018DQK's.

  FAULT_MASK:
    address: 0x0A
    reset: 0x0000
    section: "4.10"
    doc: >-
      Which faults the chip signals by itself, and how. Despite the name, 1 turns a signal on. All
      are off after reset.
    fields:
      M_BAL_ERR_OC: { bits: 15, doc: Signal a balancing overcurrent. }
      M_BAL_ERR_UC: { bits: 14, doc: Signal a balancing undercurrent. }
      M_CELL_OV: { bits: 13, doc: Signal an overvoltage. }
      M_CELL_UV: { bits: 12, doc: Signal an undervoltage. }
      M_INT_OT: { bits: 11, doc: Signal a die overtemperature. }
      M_EXT_T_ERR: { bits: 10, doc: Signal a thermistor fault. }
      M_REG_CRC_ERR: { bits: 9, doc: Signal a register CRC error. }
      M_INT_IC_ERR: { bits: 8, doc: Signal an internal error. }
      M_OL_ERR: { bits: 7, doc: Signal an open load. }
      M_ADC_ERR: { bits: 6, doc: Signal a converter mismatch. }
      ERR_PIN:
        bits: 5
        doc: >-
          1 signals on the ERR pin, which stays high, with the chip awake, until it is cleared or
          the watchdog ends. 0 sends the emergency signal (EMM) along the chain instead.

  GEN_DIAG:
    address: 0x0B
    reset: 0x0000
    access: w0c
    section: "4.11"
    doc: >-
      Summary of faults, and status. Clearing a summary also resets the detail registers that it
      names, so read those first.
    unverified: >-
      The manual does not say that writing 1 leaves a flag alone, here or in any other register, nor
      whether clearing a detail clears its summary.
    fields:
      BAL_ERR_OC: { bits: 15, doc: Balancing overcurrent; details in BAL_DIAG_OC. Lost in sleep. }
      BAL_ERR_UC: { bits: 14, doc: Balancing undercurrent; details in BAL_DIAG_UC. Lost in sleep. }
      CELL_OV: { bits: 13, doc: Overvoltage; details in CELL_OV and CELL_OV_DAC_COMP. }
      CELL_UV: { bits: 12, doc: Undervoltage; details in CELL_UV and CELL_UV_DAC_COMP. }
      INT_OT: { bits: 11, doc: The die is too hot. Stops balancing. }
      EXT_T_ERR:
        bits: 10
        doc: Thermistor fault; details in EXT_TEMP_DIAG and each result's PD_ERR. Stops balancing.
      REG_CRC_ERR: { bits: 9, doc: A register failed its CRC; details in REG_CRC_ERR. Stops balancing. }
      INT_IC_ERR: { bits: 8, doc: A self-check failed. Stops balancing. }
      OL_ERR:
        bits: 7
        doc: >-
          Open load; details in DIAG_OL. Stops balancing. A resistor ladder in place of cells sets
          it too.
      ADC_ERR: { bits: 6, doc: The cells do not add up to the block voltage. Stops balancing. }
      PS_ERR_SLEEP:
        bits: 5
        doc: A supply fault put the chip to sleep. OP_MODE.SLEEP_REG_RESET may also leave it set.
      RR_ACTIVE: { bits: 4, access: ro, doc: The round robin was running at the time of this read. }
      LOCK_MEAS: { bits: 3, access: ro, doc: A requested conversion or a delayed round robin is under way. }
      BAL_ACTIVE: { bits: 2, access: ro, doc: At least one channel is balancing. }
      MOT_MOB_N: { bits: 1, access: ro, doc: 1 if the host is at the top of the chain; 0 if at the bottom. }
      UART_WAKEUP: { bits: 0, access: ro, doc: 1 if woken through the UART pins; 0 if through iso UART. }

  CELL_UV:
    address: 0x0C
    reset: 0x0000
    access: w0c
    section: "4.12"
    doc: Undervoltage by channel. A flag stops balancing. Clearing GEN_DIAG.CELL_UV clears them all.
    fields: &undervoltage_flags
      UV_<n>: { index: 0..11, bits: 0, doc: The cell fell below OL_UV_THR.UV_THR. }

  CELL_OV:
    address: 0x0D
    reset: 0x0000
    access: w0c
    section: "4.13"
    doc: Overvoltage by channel. A flag stops balancing. Clearing GEN_DIAG.CELL_OV clears them all.
    fields: &overvoltage_flags
      OV_<n>: { index: 0..11, bits: 0, doc: The cell rose above OL_OV_THR.OV_THR. }

  EXT_TEMP_DIAG:
    address: 0x0E
    reset: 0x0000
    access: w0c
    section: "4.14"
    doc: Thermistor faults by input. Clearing GEN_DIAG.EXT_T_ERR clears them all.
    fields:
      OT<n>: { index: 0..4, bits: 2, stride: 3, doc: The result fell below TEMP_CONF.EXT_OT_THR. }
      SHORT<n>: { index: 0..4, bits: 1, stride: 3, doc: The input is shorted. }
      OPEN<n>: { index: 0..4, bits: 0, stride: 3, doc: The input is open. }

  DIAG_OL:
    address: 0x10
    reset: 0x0000
    access: w0c
    section: "4.15"
    doc: Open load by channel. Clearing GEN_DIAG.OL_ERR clears them all.
    fields:
      OL_<n>: { index: 0..11, bits: 0, doc: The drop under the test current was outside its limits. }

  REG_CRC_ERR:
    address: 0x11
    reset: 0x0000
    access: w0c
    section: "4.16"
    doc: Where the register CRC check failed. Clearing GEN_DIAG.REG_CRC_ERR clears it too.
    fields:
      ADDR: { bits: 6:0, doc: Address of the corrupt register. }

  CELL_UV_DAC_COMP:
    address: 0x12
    reset: 0x0000
    access: w0c
    section: "4.17"
    doc: Undervoltage as the comparators see it. Clearing GEN_DIAG.CELL_UV clears every flag.
    fields: *undervoltage_flags

  CELL_OV_DAC_COMP:
    address: 0x13
    reset: 0x0000
    access: w0c
    section: "4.18"
    doc: Overvoltage as the comparators see it. Clearing GEN_DIAG.CELL_OV clears every flag.
    fields: *overvoltage_flags

  OP_MODE:
    address: 0x14
    reset: 0xC400
    section: "4.19"
    doc: Sleep, reset and operating options. A chip that has slept wakes as node 0.
    unverified: The manual does not say whether a write that starts sleep still gets its reply.
    fields:
      LR_TIME:
        bits: 15:10
        doc: Time between the conversions of long-running mode.
        convert: 1.25 ms + (raw - 1) * 5 ms / 48
        examples: { 0x31: 6.25 ms }
        special: { 0: 1.17 ms }
        unverified: The manual gives codes 0 and 0x31 only. The others follow the TLE9018DQK.
      I_DIAG_EN:
        bits: 3
        doc: Keep the open-load test current on for every channel, which discharges the cells.
      SLEEP_REG_RESET:
        bits: 2
        access: trigger
        doc: >-
          Reset every register, limits and faults included, and sleep. The chip stops answering at
          once, so reset a chain from its far end and allow 4 ms a node.
      EXT_WD: { bits: 1, doc: Run the watchdog at its slow rate. The balancing timers need this. }
      PD: { bits: 0, access: trigger, doc: Go to sleep. The chip stops answering at once. }

  BAL_CURR_THR:
    address: 0x15
    reset: 0x00AC
    section: "4.20"
    doc: Limits that the round robin applies to each channel that is balancing.
    fields:
      UC_THR:
        bits: 15:8
        doc: Less than this is a balancing undercurrent.
        convert: &balancing_limit
          voltage: { formula: raw * 5 V / 2^8, doc: Drop across the filter resistor. }
          current: { formula: voltage / R_F, doc: Balancing current that causes this drop. }
        examples: { 0x30: 0.93 V }
        unverified: *drop_step
      OC_THR:
        bits: 7:0
        doc: More than this is a balancing overcurrent.
        convert: *balancing_limit
        examples: { 0x30: 0.93 V }
        unverified: *drop_step

  BAL_SETTINGS:
    address: 0x16
    reset: 0x0000
    section: "4.21"
    doc: >-
      Balancing switches, in any combination. The chip opens them on most faults, so read them back
      for the true state. Writing back an earlier reading can close such a switch again.
    fields:
      ON<n>: { index: 0..11, bits: 0, access: rwh, doc: Discharge this channel's cell. }

  AVM_CONFIG:
    address: 0x17
    reset: 0x0007
    section: "4.22"
    doc: What MEAS_CTRL.AVM_START converts, and self-tests of the thermistor inputs.
    fields:
      R_DIAG_CUR_SRC: { bits: 15, doc: Which of the two sources drives the diagnostic resistor. }
      R_DIAG_SEL_<n>:
        index: 0..1
        bits: 12:11
        values: NTC_CURRENT
        doc: What this source drives through the diagnostic resistor.
      R_DIAG: { bits: 9, doc: AVM_START measures the diagnostic resistor. }
      AUX_BIPOLAR:
        bits: 8
        access: rwh
        doc: >-
          BVM_START measures the signed voltage between TMP4 and TMP3 instead of the block. With
          more than three thermistors the chip clears this bit, and may then raise REG_CRC_ERR.
      AVM_TMP<n>_MASK:
        index: 0..4
        bits: 3
        doc: 1 has AVM_START measure the voltage on this input, if it is not used for a thermistor.
      TEMP_MUX_DIAG_SEL:
        bits: 2:0
        doc: The thermistor input to pull down for a test of the multiplexer.
        values:
          PD_EXT_TEMP_0: 0
          PD_EXT_TEMP_1: 1
          PD_EXT_TEMP_2: 2
          PD_EXT_TEMP_3: 3
          PD_EXT_TEMP_4: 4
          NO_PD: 7

  MEAS_CTRL:
    address: 0x18
    reset: 0x0021
    section: "4.23"
    doc: >-
      Starts conversions; a broadcast starts a whole chain together. A start bit reads 1 until its
      result is ready. After reset the resolution is only 10 bits.
    fields:
      PCVM_START: { bits: 15, access: trigger, doc: Convert the enabled cells. }
      CVM_MODE:
        bits: 14:12
        values: MEAS_MODE
        doc: Resolution of the cell results.
        unverified: &unlisted_modes Codes 2 to 5 are the TLE9018DQK's; the manual omits them.
      BVM_START: { bits: 11, access: trigger, doc: Convert the block voltage or the bipolar input. }
      BVM_MODE:
        bits: 10:8
        values: MEAS_MODE
        doc: Resolution of the result in BVM.
        unverified: *unlisted_modes
      AVM_START:
        bits: 7
        access: trigger
        doc: Convert what AVM_CONFIG selects. Ignored while BVM_START is set.
      SCVM_START: { bits: 6, access: trigger, doc: Find the highest and lowest cell by the secondary path. }
      PBOFF: { bits: 5, doc: Pause balancing for a cell or block conversion. }
      CVM_DEL:
        bits: 4:0
        doc: With PBOFF set, how long the input filters may settle before the conversion.
        convert: raw * 36.6 us
        unverified: *sibling_time

  PCVM_<n>:
    index: 0..11
    address: 0x19
    reset: 0x0000
    access: ro
    section: "4.24"
    doc: >-
      Primary measurement of one cell. It holds 0 during a conversion and has no valid bit, so wait
      for MEAS_CTRL.PCVM_START to drop.
    fields:
      RESULT:
        bits: 15:0
        doc: Cell voltage. The manual gives one scale for all resolutions.
        convert: raw * 5 V / 2^16
        examples: { 0xABCD: 3.355 V }

  SCVM_HIGH:
    address: 0x25
    reset: 0x0000
    access: ro
    section: "4.25"
    doc: >-
      The highest cell of those in SCVM_CONFIG, by the secondary path. The example in section 3.4.1
      drops one bit, and so arrives at half the voltage.
    fields: &secondary_result
      RESULT: { bits: 15:5, convert: raw * 5 V / 2^11, doc: Cell voltage. }
      UPD_CNT: { bits: 1:0, doc: Counts updates of the result. }

  SCVM_LOW:
    address: 0x26
    reset: 0x0000
    access: ro
    section: "4.26"
    doc: The lowest cell of those in SCVM_CONFIG, by the secondary path.
    fields: *secondary_result

  STRESS_PCVM:
    address: 0x27
    reset: 0x0000
    access: ro
    section: "4.27"
    doc: Correction of the cell results for mechanical stress.
    fields: &stress_correction
      STRESS_CORRECTION: { bits: 15:0, doc: The correction as a code; the manual gives no scale. }

  BVM:
    address: 0x28
    reset: 0x0000
    access: ro
    section: "4.28"
    doc: Result of MEAS_CTRL.BVM_START.
    fields:
      RESULT:
        bits: 15:0
        doc: >-
          Block voltage, from U12P to GND. With AVM_CONFIG.AUX_BIPOLAR set, this scale does not
          hold: use BAVM.
        convert: raw * 60 V / 2^16
        examples: { 0xABCD: 40.266 V }

  EXT_TEMP_<n>:
    index: 0..4
    address: 0x29
    reset: 0x0000
    access: ro
    section: "4.29 to 4.33"
    doc: >-
      Latest result of one TMP input: a thermistor from the round robin, or a voltage from
      MEAS_CTRL.AVM_START.
    fields:
      PD_ERR:
        bits: 14
        access: w0c
        doc: The pull-down test failed. Clearing GEN_DIAG.EXT_T_ERR clears it too.
      VALID: &valid
        bits: 13
        access: rc
        doc: The result is new. Any read clears this bit, be it a retry or a register dump.
      PULLDOWN: { bits: 12, doc: "The input was pulled down for a test, so RESULT is not the sensor's." }
      INTC: &current_used { bits: 11:10, values: NTC_CURRENT, doc: The current used for this result. }
      RESULT:
        bits: 9:0
        valid: VALID
        doc: What the converter read. It says nothing of the sensor while PULLDOWN is set.
        convert:
          total: { formula: &resistance raw * 2 V * 4^INTC / (2^10 * 320 uA), doc: *total }
          thermistor: *thermistor
          voltage: { formula: raw * 2 V / 2^10, doc: Voltage on the pin; the only meaning after AVM_START. }
        examples: { 0x347: 20.4 kOhm with INTC = 1 and R_TMP = 100 Ohm }

  EXT_TEMP_R_DIAG:
    address: 0x2F
    reset: 0x0000
    access: ro
    section: "4.34"
    doc: Measurement of the internal diagnostic resistor, which tests the thermistor current sources.
    fields:
      VALID: *valid
      CUR_SRC: { bits: 12, doc: Which of the two sources was used. }
      INTC: *current_used
      RESULT:
        bits: 9:0
        valid: VALID
        doc: Resistance of the diagnostic resistor.
        convert: *resistance
        unverified: The manual gives this formula for the thermistor inputs only.

  INT_TEMP:
    address: 0x30
    reset: 0x0000
    access: ro
    section: "4.35"
    doc: First sensor on the die.
    fields: &die_result
      VALID: *valid
      RESULT:
        bits: 9:0
        valid: VALID
        doc: Die temperature. Codes fall with heat.
        convert: *die_temperature
        unverified: *die_source

  MULTI_READ:
    address: 0x31
    reset: 0x0000
    access: rc
    section: "4.36"
    doc: >-
      A command: reading it returns one answer for each register that MULTI_READ_CFG selects, and so
      uses up their VALID bits.
    unverified: The manual does not give the order of the answers.
    fields:
      RES: { bits: 15:0, doc: Has no value of its own. }

  MULTI_READ_CFG:
    address: 0x32
    reset: 0x0000
    section: "4.37"
    doc: What a read of MULTI_READ returns. Write it by broadcast only.
    fields:
      STRESS_PCVM_SEL: { bits: 11, doc: Include STRESS_PCVM. }
      SCVM_SEL: { bits: 10, doc: Include SCVM_HIGH and SCVM_LOW. }
      INT_TEMP_SEL: { bits: 9, doc: Include INT_TEMP. }
      EXT_TEMP_R_SEL:
        bits: 8
        doc: Include EXT_TEMP_R_DIAG.
        unverified: The manual prints 0 for both settings. 1 is taken to select, as for its neighbours.
      EXT_TEMP_SEL: { bits: 7:5, values: TMP_INPUTS, doc: Include the results of these inputs. }
      BVM_SEL: { bits: 4, doc: Include BVM. }
      PCVM_SEL:
        bits: 3:0
        doc: Include this many cell results, from channel 11 down. Codes 13 to 15 select none.
        values:
          NO_PCVM: 0
          RES_CELL_11: 1
          RES_CELL_11_10: 2
          RES_CELL_11_9: 3
          RES_CELL_11_8: 4
          RES_CELL_11_7: 5
          RES_CELL_11_6: 6
          RES_CELL_11_5: 7
          RES_CELL_11_4: 8
          RES_CELL_11_3: 9
          RES_CELL_11_2: 10
          RES_CELL_11_1: 11
          RES_CELL_11_0: 12

  BAL_DIAG_OC:
    address: 0x33
    reset: 0x0000
    access: w0c
    section: "4.38"
    doc: Balancing overcurrent by channel. Clearing GEN_DIAG.BAL_ERR_OC clears them all.
    fields:
      OC_<n>: { index: 0..11, bits: 0, doc: Above BAL_CURR_THR.OC_THR. This channel stops balancing. }

  BAL_DIAG_UC:
    address: 0x34
    reset: 0x0000
    access: w0c
    section: "4.39"
    doc: Balancing undercurrent by channel. Clearing GEN_DIAG.BAL_ERR_UC clears them all.
    fields:
      UC_<n>: { index: 0..11, bits: 0, doc: Below BAL_CURR_THR.UC_THR. This channel stops balancing. }

  INT_TEMP_2:
    address: 0x35
    reset: 0x0000
    access: ro
    section: "4.40"
    doc: Second sensor on the die.
    fields: *die_result

  CONFIG:
    address: 0x36
    reset: 0x0000
    section: "4.41"
    doc: The chip's place in the chain, which it forgets in sleep. Set NODE_ID and FN in one write.
    unverified: The manual does not say what a second write to NODE_ID or FN does.
    fields:
      FN: { bits: 11, access: once, doc: This is the last node. Without one a broadcast gets no reply. }
      EN_ALL_ADC: { bits: 9, doc: Convert all 12 channels whatever PART_CONFIG says. }
      NODE_ID:
        bits: 5:0
        access: once
        doc: Node number, 1 to 62. While it is 0 the chip passes no frames on; 63 means broadcast.

  GPIO:
    address: 0x37
    reset: 0x0000
    section: "4.42"
    doc: The four digital pins. The bits of GPIO0 and GPIO1 do nothing while those carry the UART.
    fields:
      VIO_UV: { bits: 15, access: w0c, doc: The pins' supply was too low. }
      DIR_PWM<n>: { index: 0..1, bits: 13, stride: -4, doc: &direction 1 drives the pin; 0 makes it an input. }
      OUT_PWM<n>: { index: 0..1, bits: 12, stride: -4, doc: &output Level to drive; 1 is high. }
      PWM_PWM<n>: { index: 0..1, bits: 11, stride: -4, doc: An output follows GPIO_PWM instead of its OUT bit. }
      IN_PWM<n>: { index: 0..1, bits: 10, stride: -4, access: ro, doc: &input Level on the pin; also while driven. }
      DIR_GPIO<n>: { index: 0..1, bits: 2, stride: 3, doc: *direction }
      OUT_GPIO<n>: { index: 0..1, bits: 1, stride: 3, doc: *output }
      IN_GPIO<n>: { index: 0..1, bits: 0, stride: 3, access: ro, doc: *input }

  GPIO_PWM:
    address: 0x38
    reset: 0x0000
    section: "4.43"
    doc: The waveform that both PWM pins share. 0 in either field turns it off.
    fields:
      PWM_PERIOD: { bits: 12:8, convert: raw * 2 us, doc: Length of one period., examples: { 0x1F: 62 us } }
      PWM_DUTY_CYCLE:
        bits: 4:0
        doc: Duty cycle, in 28 steps.
        convert: raw * 100 % / 28
        examples: { 1: 3.57 %, 2: 7.14 %, 0x1C: 100 % }
        special: { 0x1D..0x1F: 100 % }

  ICVID:
    address: 0x39
    reset: 0xC140
    access: ro
    section: "4.44"
    doc: Identifies the kind of chip.
    fields:
      MANUFACTURER_ID: { bits: 15:8, doc: Code of the maker. }
      VERSION_ID: { bits: 7:0, doc: Code of the chip's version. }

  MAILBOX:
    address: 0x3A
    reset: 0x0000
    section: "4.45"
    doc: Scratch space for the host.
    fields:
      DATA: { bits: 15:0, doc: Any value. }

  CUSTOMER_ID_<n>:
    index: 0..1
    address: 0x3B
    access: ro
    section: "4.46 and 4.47"
    doc: Half of the chip's unique id. The manual's reset value of 0 is left out, as each chip differs.
    fields:
      DATA: { bits: 15:0, doc: Sixteen bits of the id. }

  WDOG_CNT:
    address: 0x3D
    reset: 0x007F
    section: "4.48"
    doc: >-
      The watchdog, which has no off switch. A write also restarts the balancing timers if
      OP_MODE.EXT_WD is set, and the round robin if RR_CONFIG.RR_SYNC is.
    fields:
      MAIN_CNT:
        bits: 15:7
        access: ro
        doc: Counts the main oscillator, so that the host can check its frequency.
        convert: raw * 292.57 us
        unverified: *sibling_time
      WD_CNT:
        bits: 6:0
        access: rwh
        doc: Time left. It runs down, and at 0 the chip sleeps; write it again before then.
        convert:
          normal: { formula: raw * 16 ms, doc: While OP_MODE.EXT_WD is 0. }
          extended: { formula: raw * 15.07 min, doc: While OP_MODE.EXT_WD is 1. }
        unverified: *sibling_time

  SCVM_CONFIG:
    address: 0x3E
    reset: 0x0FFF
    section: "4.49"
    doc: Channels of the secondary measurement. All are on after reset, even those without a cell.
    fields:
      EN_SCVM<n>: { index: 0..11, bits: 0, doc: Count this channel for SCVM_HIGH and SCVM_LOW. }

  STRESS_AUX:
    address: 0x3F
    reset: 0x0000
    access: ro
    section: "4.50"
    doc: Correction of the auxiliary results for mechanical stress.
    unverified: The manual's title says auxiliary, but its field table repeats that of STRESS_PCVM.
    fields: *stress_correction

  BAL_PWM:
    address: 0x5B
    reset: 0x0000
    section: "4.51"
    doc: Lowers the mean balancing current by pulsing the switches.
    fields:
      BAL_PWM:
        bits: 2:0
        doc: Share of the time that a switch is closed. A period starts with it open.
        convert: 100 % - raw * 12.5 %
        examples: { 1: 87.5 %, 7: 12.5 % }

  BAL_CNT_0:
    address: 0x5C
    reset: 0x0000
    section: "4.52"
    doc: Balancing timers of channels 0 to 2.
    fields:
      BAL_CNT_<n>:
        index: 0..2
        bits: 4:0
        doc: &timer_doc >-
          How long this channel balances. The time counts from the last write to WDOG_CNT with
          OP_MODE.EXT_WD set, so feeding the watchdog starts it again.
        convert: &timer raw * 7.5 min
        examples: &timer_examples { 1: 7.5 min, 0x1F: 3.87 h }
        special: &timer_zero { 0: invalid }
        unverified: &timer_doubt The manual does not describe code 0, so it decodes to an error.

  BAL_CNT_1:
    address: 0x5D
    reset: 0x0000
    section: "4.53"
    doc: Balancing timers of channels 3 to 5.
    fields:
      BAL_CNT_<n>:
        { index: 3..5, bits: 4:0, doc: *timer_doc, convert: *timer, special: *timer_zero, unverified: *timer_doubt, examples: *timer_examples }

  BAL_CNT_2:
    address: 0x5E
    reset: 0x0000
    section: "4.54"
    doc: Balancing timers of channels 6 to 8.
    fields:
      BAL_CNT_<n>:
        { index: 6..8, bits: 4:0, doc: *timer_doc, convert: *timer, special: *timer_zero, unverified: *timer_doubt, examples: *timer_examples }

  BAL_CNT_3:
    address: 0x5F
    reset: 0x0000
    section: "4.55"
    doc: Balancing timers of channels 9 to 11.
    fields:
      BAL_CNT_<n>:
        { index: 9..11, bits: 4:0, doc: *timer_doc, convert: *timer, special: *timer_zero, unverified: *timer_doubt, examples: *timer_examples }

joined:
  BAVM:
    parts: [BVM.RESULT]
    signed: true
    convert: raw * 2 V / 2^15
    examples: { 0x6000: 1.5 V }
    doc: Voltage between TMP4 and TMP3, which BVM holds while AVM_CONFIG.AUX_BIPOLAR is set.
  CUSTOMER_ID:
    parts: [CUSTOMER_ID_1.DATA, CUSTOMER_ID_0.DATA]
    doc: The chip's unique id.
    unverified: The manual does not say which half is the upper one.

# Of these times, the manual gives only `reset_time`. The others are unverified: they are the
# TLE9018DQK's worst cases.
link:
  family: iso_uart
  crc_seed: 0xFF
  max_devices: 62
  short_pack_bottom: 0
  required_channels: 0x800 # Section 2.1.7
  uart_gpios: 0b11
  bit_rate: 2000000
  byte_time: 10.4 us
  reply_time: 4 us
  release_time: 3.1 us
  broadcast_release_time: 15.5 us
  wake_time: 1.5 ms
  reset_time: 4 ms
  conversion_time: 4.9 ms # 16 bits at 13.4 MHz
  settling_time: 36.6 us # CVM_DEL after reset
  watchdog_time: 1.95 s
  round_robin_duration: 2.2 ms
  temperature_time: 260 ms # Five round robin cycles: three that measure, the first, and a delayed one
  open_wire_time: 360 ms # Seven cycles: odd and even channels take turns, and NR_ERR is 2
  delay_margin: 16 # Ours: the main clock may be 4 % slow
  watchdog_margin: 4 # Ours: its clock may be an eighth fast
  shorted_ohms: 390 # Unverified: the TLE9018DQK's 0.25 V at 640 uA
  ranging_codes: [200, 1000] # Unverified: the TLE9018DQK's
  highest_limit_code: 800 # As Infineon's library allows
  resolution_bits: [10, 11, 12, 13, 14, 15, 16]
  resolution_times: [1, 2, 4, 8, 16, 32, 64]
  long_samples: 8
  sleep_step_time: 100 ms # Unverified: no document gives it. Only the simulator uses this.

  # Self-tests, for the manual's filter resistor of 10 Ohm and balancing resistor of 41 Ohm.
  wire_test_microvolts: 223000 # 18.3 mA, and a margin of 40 mV
  wire_test_least_microvolts: 60000 # 10 mA, less that margin
  balancing_share_ppm: [177000, 193000] # Section 3.2.5: 48 mA at 2.7 V, and 83 mA at 4.3 V
  balancing_margin_microvolts: 100000 # Section 3.2.5
  # Unverified: the manual gives none of the rest. They follow the TLE9018DQK's datasheet.
  secondary_time: 311 us
  second_path_microvolts: 30000 # Ours: twice PRQ-280
  block_sum_microvolts: 103000 # PRQ-290, and a margin of 8 mV
  block_sum_cell_microvolts: 3900 # PRQ-265
  pull_down_ohms: 500 # Ours: a margin on 360 Ohm
  die_spread_millicelsius: 20000 # Twice PRQ-310
  source_match_ppm: [850000, 1150000] # Ours: each source is within 6.6 %
  test_resistor_ohms: [2000, 8550, 33000, 125800] # PRQ-323 to PRQ-326
  clock_step_nanoseconds: [281000, 305000] # PRQ-223
  cell_errors: [3900, 0]
  second_path_errors: [16000, 0]
  block_errors: [95000, 0]
  die_errors: [10000, 0]

roles:
  harmless_settings: [PART_CONFIG, OL_OV_THR, OL_UV_THR, TEMP_CONF.EXT_OT_THR, TEMP_CONF.I_NTC, INT_OT_WARN_CONF,
    RR_ERR_CNT, RR_CONFIG, BAL_CURR_THR, MULTI_READ_CFG, MAILBOX, SCVM_CONFIG, BAL_PWM,
    BAL_CNT_0, BAL_CNT_1, BAL_CNT_2, BAL_CNT_3]
  node_id: CONFIG.NODE_ID
  final_node: CONFIG.FN = 1
  reset: OP_MODE.SLEEP_REG_RESET = 1
  sleep: OP_MODE.PD = 1
  watchdog: WDOG_CNT.WD_CNT as normal
  kept_settings: [OL_OV_THR, OL_UV_THR, TEMP_CONF, INT_OT_WARN_CONF, RR_ERR_CNT, RR_CONFIG, FAULT_MASK]
  part_id: ICVID.MANUFACTURER_ID = 0xC1
  version: ICVID.VERSION_ID
  unique_id: CUSTOMER_ID

  cell: PCVM_<n>.RESULT
  cell_enable: PART_CONFIG.EN_CELL<n>
  start_cells: [MEAS_CTRL.PCVM_START = 1, MEAS_CTRL.CVM_MODE = BITS_16]
  block: BVM.RESULT
  start_block: [MEAS_CTRL.BVM_START = 1, MEAS_CTRL.BVM_MODE = BITS_16]
  pause_balancing: MEAS_CTRL.PBOFF = 1
  settling_delay: MEAS_CTRL.CVM_DEL
  aux: EXT_TEMP_<n>.RESULT as voltage
  aux_enable: AVM_CONFIG.AVM_TMP<n>_MASK
  start_aux: MEAS_CTRL.AVM_START = 1
  multiread: MULTI_READ
  multiread_cells: MULTI_READ_CFG.PCVM_SEL
  multiread_block: MULTI_READ_CFG.BVM_SEL
  multiread_thermistors: MULTI_READ_CFG.EXT_TEMP_SEL
  multiread_die: MULTI_READ_CFG.INT_TEMP_SEL

  die_temperature: INT_TEMP.RESULT
  die_limit: INT_OT_WARN_CONF.INT_OT_THR
  thermistor_resistance: EXT_TEMP_<n>.RESULT as total
  thermistor_range: EXT_TEMP_<n>.INTC
  thermistor_count: TEMP_CONF.NR_TEMP_SENSE
  thermistor_pull_down: AVM_CONFIG.TEMP_MUX_DIAG_SEL
  thermistor_pulled_down: EXT_TEMP_<n>.PULLDOWN
  thermistor_limit: TEMP_CONF.EXT_OT_THR as total
  thermistor_limit_range: TEMP_CONF.I_NTC
  thermistor_summary: GEN_DIAG.EXT_T_ERR
  thermistor_test_failed: EXT_TEMP_<n>.PD_ERR
  thermistor_open: EXT_TEMP_DIAG.OPEN<n>
  thermistor_shorted: EXT_TEMP_DIAG.SHORT<n>

  limit_setup:
    - [RR_CONFIG.RR_CNT = 0x24, RR_CONFIG.RR_SYNC = 0, RR_ERR_CNT.NR_ERR = 2, RR_ERR_CNT.NR_EXT_TEMP_START = 0]
    - AVM_CONFIG.TEMP_MUX_DIAG_SEL = NO_PD
  round_robin_period: RR_CONFIG.RR_CNT
  error_count: RR_ERR_CNT.NR_ERR
  overvoltage_limit: OL_OV_THR.OV_THR
  undervoltage_limit: OL_UV_THR.UV_THR
  open_load_max: OL_OV_THR.OL_THR_MAX
  open_load_min: OL_UV_THR.OL_THR_MIN
  open_load: DIAG_OL.OL_<n>
  pin_mode: FAULT_MASK.ERR_PIN = 1

  balance_switch: BAL_SETTINGS.ON<n>
  balance_timer: [BAL_CNT_0.BAL_CNT_<n>, BAL_CNT_1.BAL_CNT_<n>, BAL_CNT_2.BAL_CNT_<n>, BAL_CNT_3.BAL_CNT_<n>]
  balance_start: OP_MODE.EXT_WD = 1
  extended_watchdog: WDOG_CNT.WD_CNT as extended

  gpio_input: [GPIO.DIR_GPIO<n> = 0, GPIO.DIR_PWM<n> = 0]
  gpio_output: [GPIO.DIR_GPIO<n> = 1, GPIO.DIR_PWM<n> = 1]
  gpio_level: [GPIO.OUT_GPIO<n>, GPIO.OUT_PWM<n>]
  gpio_state: [GPIO.IN_GPIO<n>, GPIO.IN_PWM<n>]
  gpio_supply_flag: GPIO.VIO_UV
  gpio_uart: GEN_DIAG.UART_WAKEUP

  unsimulated_settings:
    - [GPIO.PWM_PWM<n>, AVM_CONFIG.AUX_BIPOLAR, CONFIG.EN_ALL_ADC, MULTI_READ_CFG.STRESS_PCVM_SEL, RR_CONFIG.RR_SYNC = 1]
    - [RR_CONFIG.M_NR_ERR_CELL_OV, RR_CONFIG.M_NR_ERR_CELL_UV, RR_CONFIG.M_NR_ERR_INT_OT, RR_CONFIG.M_NR_ERR_EXT_T_ERR]
  unsimulated_results: [STRESS_PCVM, STRESS_AUX]

  resolutions: [MEAS_CTRL.CVM_MODE, MEAS_CTRL.BVM_MODE]
  long_mode: [MEAS_CTRL.CVM_MODE = LONG, MEAS_CTRL.BVM_MODE = LONG]
  long_step: OP_MODE.LR_TIME
  balance_duty: BAL_PWM.BAL_PWM
  sleep_steps: RR_ERR_CNT.RR_SLEEP_CNT

  balancing_drop_min: BAL_CURR_THR.UC_THR as voltage
  balancing_drop_max: BAL_CURR_THR.OC_THR as voltage
  start_secondary: MEAS_CTRL.SCVM_START = 1
  secondary_enable: SCVM_CONFIG.EN_SCVM<n>
  secondary_result: [SCVM_HIGH.RESULT, SCVM_LOW.RESULT]
  secondary_count: [SCVM_HIGH.UPD_CNT, SCVM_LOW.UPD_CNT]
  second_die_temperature: INT_TEMP_2.RESULT
  resistor_test: AVM_CONFIG.R_DIAG = 1
  resistor_source: AVM_CONFIG.R_DIAG_CUR_SRC
  resistor_level: AVM_CONFIG.R_DIAG_SEL_<n>
  resistor_result: EXT_TEMP_R_DIAG.RESULT
  resistor_used: [EXT_TEMP_R_DIAG.CUR_SRC, EXT_TEMP_R_DIAG.INTC]
  clock_count: WDOG_CNT.MAIN_CNT

faults:
  overvoltage:
    flags: GEN_DIAG.CELL_OV
    cells: [CELL_OV.OV_<n>, CELL_OV_DAC_COMP.OV_<n>]
    pin: FAULT_MASK.M_CELL_OV = 1
  undervoltage:
    flags: GEN_DIAG.CELL_UV
    cells: [CELL_UV.UV_<n>, CELL_UV_DAC_COMP.UV_<n>]
    pin: FAULT_MASK.M_CELL_UV = 1
  overtemperature: { flags: EXT_TEMP_DIAG.OT<n>, pin: FAULT_MASK.M_EXT_T_ERR = 1 }
  sensor:
    flags: [EXT_TEMP_DIAG.OPEN<n>, EXT_TEMP_DIAG.SHORT<n>]
    pin: FAULT_MASK.M_EXT_T_ERR = 1
  die_overtemperature: { flags: GEN_DIAG.INT_OT, pin: FAULT_MASK.M_INT_OT = 1 }
  open_wire: { flags: GEN_DIAG.OL_ERR, cells: DIAG_OL.OL_<n>, pin: FAULT_MASK.M_OL_ERR = 1 }
  balancing:
    flags: [GEN_DIAG.BAL_ERR_OC, GEN_DIAG.BAL_ERR_UC]
    cells: [BAL_DIAG_OC.OC_<n>, BAL_DIAG_UC.UC_<n>]
    pin: [FAULT_MASK.M_BAL_ERR_OC = 1, FAULT_MASK.M_BAL_ERR_UC = 1]
  supply: { flags: GEN_DIAG.PS_ERR_SLEEP }
  internal:
    flags: [GEN_DIAG.INT_IC_ERR, GEN_DIAG.ADC_ERR, GEN_DIAG.REG_CRC_ERR, REG_CRC_ERR.ADDR]
    pin: [FAULT_MASK.M_INT_IC_ERR = 1, FAULT_MASK.M_ADC_ERR = 1, FAULT_MASK.M_REG_CRC_ERR = 1]
  notice: { flags: GPIO.VIO_UV }

since:
  2:
    - link.wire_test_microvolts
    - link.wire_test_least_microvolts
    - link.balancing_share_ppm
    - link.balancing_margin_microvolts
    - link.secondary_time
    - link.test_resistor_ohms
    - link.second_path_microvolts
    - link.block_sum_microvolts
    - link.block_sum_cell_microvolts
    - link.pull_down_ohms
    - link.die_spread_millicelsius
    - link.source_match_ppm
    - link.clock_step_nanoseconds
    - link.cell_errors
    - link.second_path_errors
    - link.block_errors
    - link.die_errors
    - roles.balancing_drop_min
    - roles.balancing_drop_max
    - roles.start_secondary
    - roles.secondary_enable
    - roles.secondary_result
    - roles.secondary_count
    - roles.second_die_temperature
    - roles.resistor_test
    - roles.resistor_source
    - roles.resistor_level
    - roles.resistor_result
    - roles.resistor_used
    - roles.clock_count
    - roles.harmless_settings
    - link.uart_gpios
    - roles.gpio_input
    - roles.gpio_output
    - roles.gpio_level
    - roles.gpio_state
    - roles.gpio_supply_flag
    - roles.gpio_uart
    - roles.unsimulated_settings
    - roles.unsimulated_results
    - link.required_channels
    - link.ranging_codes
    - link.highest_limit_code
    - roles.limit_setup
    - link.delay_margin
    - link.watchdog_margin
    - link.resolution_bits
    - link.resolution_times
    - link.long_samples
    - link.sleep_step_time
    - roles.resolutions
    - roles.long_mode
    - roles.long_step
    - roles.balance_duty
    - roles.sleep_steps
