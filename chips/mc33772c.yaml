# yaml-language-server: $schema=schema.json
chip: mc33772c
datasheet: MC33772C Battery cell controller IC, product data sheet, Rev. 4.1
doc: >-
  NXP MC33772C, a monitor for 3 to 6 cells with seven analog inputs, a current channel and a
  coulomb counter, on SPI or a TPL daisy chain. This is the full part, TP1. The others have
  descriptions of their own, and no register tells them apart. Cells count from 1 and analog inputs
  from 0. A short pack leaves out middle channels: five cells use 1, 2, 4, 5 and 6, four use 1, 2, 5
  and 6, and three use 1, 2 and 6.

parameters:
  SHUNT: { unit: Ohm, doc: Current shunt between the ISENSE pins. }
  VCOM: { unit: V, doc: "Voltage of the VCOM supply, the reference of a ratiometric input; nominally 5 V." }

enums:
  RESOLUTION:
    doc: Resolution of a converter. More bits take longer; the step of the result stays the same.
    values: { BITS_13: 0, BITS_14: 1, BITS_15: 2, BITS_16: 3 }
  PIN_MODE:
    doc: What a GPIO pin is used for.
    values:
      ANALOG_RATIOMETRIC: { value: 0, doc: Analog input measured as a share of VCOM. }
      ANALOG_ABSOLUTE: { value: 1, doc: Analog input measured against the internal reference. }
      DIGITAL_INPUT: 2
      DIGITAL_OUTPUT: 3

registers:
  # Addressing and modes

  INIT:
    address: 0x01
    reset: 0x0000
    section: "11.2"
    doc: >-
      Node address and TPL port setup. After any reset the chip answers at CID 0, forwards nothing,
      and takes writes to this register alone until it has a CID.
    fields:
      BUS_FW: { bits: 8, doc: "1 stops forwarding to the next node, and replies leave only by the port that asked. 0 forwards." }
      TPL1_TX_TERM: { bits: 7, doc: "Terminates the lower port, RDTX_IN. Set it only where that port is the open end of a chain." }
      TPL2_TX_TERM: { bits: 6, doc: "Terminates the upper port, RDTX_OUT. Set it only where that port is the open end of a chain." }
      CID:
        bits: 5:0
        access: once
        doc: Node address, 1 to 63; 0 until one is assigned. A global write cannot set it.
        unverified: The section's text fixes the CID until the next reset, while its table allows a new one. Taken as fixed.

  SYS_CFG_GLOBAL:
    address: 0x02
    reset: 0x0000
    section: "11.3"
    doc: Sleep command. On TPL only a global write reaches it, and on SPI only a local one.
    fields:
      GO2SLEEP: { bits: 0, access: trigger, doc: Enters Sleep mode once any running conversion has ended. }

  SYS_CFG1:
    address: 0x03
    reset: 0x1001
    section: "11.4"
    doc: Cyclic conversion, Diagnostic mode, the main switches for current and balancing, and soft reset.
    reserved: { 8: keep, 0: keep }
    fields:
      CYCLIC_TIMER:
        bits: 15:13
        doc: >-
          Period of the chip's own conversions in Normal and Sleep mode. They update the fault
          flags, but never the result registers.
        values:
          DISABLED: { value: 0, doc: Limits are checked only when the host starts a conversion. }
          CONTINUOUS: { value: 1, doc: Back to back. Not for Sleep mode while I_MEAS_EN is set. }
          MS_100: &100ms { value: 2, equals: 100 ms }
          MS_200: &200ms { value: 3, equals: 200 ms }
          S_1: &1s { value: 4, equals: 1 s }
          S_2: &2s { value: 5, equals: 2 s }
          S_4: &4s { value: 6, equals: 4 s }
          S_8: &8s { value: 7, equals: 8 s }
      DIAG_TIMEOUT:
        bits: 12:10
        doc: Longest stay in Diagnostic mode. Then the chip returns to Normal mode and sets DIAG_TO_FLT.
        values:
          FORBIDDEN: { value: 0, doc: Diagnostic mode cannot be entered. }
          MS_50: { value: 1, equals: 50 ms }
          MS_100: *100ms
          MS_200: *200ms
          S_1: *1s
          S_2: *2s
          S_4: *4s
          S_8: *8s
      I_MEAS_EN:
        bits: 9
        doc: >-
          Runs the current channel and the coulomb counter. Once set, the channel zeroes itself for
          about 200 us, and SOC must not follow within 27 us.
      CB_DRVEN:
        bits: 7
        access: rwh
        doc: >-
          Main switch for balancing. Clearing it opens all switches and zeroes the running timers,
          but keeps each CBx_CFG, so setting it again starts the old jobs afresh. The chip clears
          it on a short if ALLCBOFF_ON_SHORT is set.
      GO2DIAG:
        bits: 6
        access: wo
        neutral: none
        doc: >-
          1 enters Diagnostic mode or restarts its timeout, and 0 leaves it. The mode halts cyclic
          limit checks. Turn CYCLIC_TIMER off in an earlier write.
      DIAG_ST: { bits: 6, access: ro, doc: The chip is in Diagnostic mode. }
      CB_MANUAL_PAUSE: { bits: 5, doc: Holds all balancing switches open. Their timers keep running. }
      SOFT_RST: { bits: 4, access: trigger, doc: "Resets the chip, which loses its CID and all settings." }
      FAULT_WAVE: { bits: 3, doc: "1 makes the FAULT pin send 500 us heartbeat pulses while all is well. With 0, it is high on a fault and low otherwise." }
      WAVE_DC_BITx:
        bits: 2:1
        doc: Gap between heartbeat pulses.
        values:
          US_500: { value: 0, equals: 500 us }
          MS_1: { value: 1, equals: 1 ms }
          MS_10: { value: 2, equals: 10 ms }
          MS_100: { value: 3, equals: 100 ms }

  SYS_CFG2:
    address: 0x04
    reset: 0x0334
    section: "11.5"
    doc: Communication timeouts, the faults that reset the chip, and the mode that it came from.
    fields:
      PREVIOUS_STATE:
        bits: 12:10
        access: ro
        doc: The mode before the present one.
        values: { INIT: 0, IDLE: 1, NORMAL: 2, DIAG: 3, CYCLIC_WUP: 6, SLEEP: 7 }
      FLT_RST_CFG:
        bits: 9:6
        doc: >-
          Whether 1024 ms of silence in Normal mode resets the chip (COM), and whether the low-power
          oscillator is watched (OSC). Such a reset drops the CID and all settings. A code without a
          name acts as the default, COM_RESET_OSC_RESET. The datasheet advises against turning the
          reset off after a communication timeout.
        values:
          DISABLED: { value: 0b0011, doc: Silence does not reset; the oscillator is not watched. }
          OSC_MONITOR: { value: 0b0101, doc: Silence does not reset; an oscillator fault is flagged. }
          OSC_RESET: { value: 0b0110, doc: Silence does not reset; an oscillator fault does. }
          COM_RESET: { value: 0b1001, doc: Silence resets; the oscillator is not watched. }
          COM_RESET_OSC_MONITOR: { value: 0b1010, doc: Silence resets; an oscillator fault is flagged. }
          COM_RESET_OSC_RESET: { value: 0b1100, doc: Silence and an oscillator fault both reset. }
      TIMEOUT_COMM:
        bits: 5:4
        doc: Time without a local message that sets COM_LOSS_FLT. It does not move the 1024 ms reset.
        values:
          MS_32: { value: 0, equals: 32 ms }
          MS_64: { value: 1, equals: 64 ms }
          MS_128: { value: 2, equals: 128 ms }
          MS_256: { value: 3, equals: 256 ms }
      VPRE_UV:
        bits: 2
        access: w0c
        doc: The VPRE supply was too low. Expect it to be set after a reset.
        unverified: The bit map resets it to 1 and the field's text to 0. The bit map is used.
      NUMB_ODD: { bits: 1, doc: Set it for three or five cells; open-wire diagnosis depends on it. }
      HAMM_ENCOD:
        bits: 0
        doc: >-
          1 makes the ECC logic compute DED_ENCODE1 and DED_ENCODE2 instead of guarding the
          calibration data. Keep it 0 in service. The bit map spells it HAMM_ENCODED.

  SYS_DIAG:
    address: 0x05
    reset: 0x0000
    access: rwh
    section: "11.6"
    doc: Test switches. Writes count only in Diagnostic mode, and the chip clears the register on leaving it.
    fields:
      FAULT_DIAG: { bits: 15, doc: Drives the FAULT pin high. }
      I_MUX:
        bits: 12:11
        doc: Input of the current amplifier. The coulomb counter sums whatever is chosen, so reset it after a change.
        values:
          ISENSE: { value: 0, doc: The ISENSE pins. }
          GPIO5_GPIO6: { value: 1, doc: GPIO5 as plus and GPIO6 as minus. Make both digital inputs. }
          VREF_DIAG: { value: 2, doc: An internal test reference. }
          PGA_ZERO: { value: 3, doc: Both inputs grounded. }
      ISENSE_OL_DIAG: { bits: 10, doc: "Pulls the ISENSE pins up, so that an open one sets IS_OL_FLT." }
      ANx_OL_DIAG: { bits: 9, doc: "Pulls the analog inputs down, so that an open one sets its ANx_OPEN." }
      ANx_TEMP_DIAG: { bits: 8, doc: Tests the temperature limits of the analog inputs. }
      DA_DIAG: { bits: 7, doc: Tests the cell channels against Zener references. Never together with CT_LEAK_DIAG. }
      POLARITY: { bits: 6, doc: Swaps the inputs of ADC1-A and ADC1-B for the leakage test. }
      CT_LEAK_DIAG: { bits: 5, doc: "Converts the voltage between each CT pin and its CB pin instead of the cell, to find leakage. Never together with DA_DIAG." }
      CT_OV_UV: { bits: 4, doc: Tests the cell voltage limits. Keep it 0 in an open-wire test. }
      CT_OL_ODD: { bits: 3, doc: Loads the odd cell terminals for the open-wire test. Never together with CT_OL_EVEN. }
      CT_OL_EVEN: { bits: 2, doc: Loads the even cell terminals for the open-wire test. Never together with CT_OL_ODD. }
      CB_OL_ODD: { bits: 1, doc: Tests the odd balancing paths for an open load. }
      CB_OL_EVEN: { bits: 0, doc: Tests the even balancing paths for an open load. }

  # Converters

  ADC_CFG:
    address: 0x06
    reset: 0x0417
    section: "11.7"
    doc: >-
      Sets up the converters and starts a conversion. A sequence typically takes 148, 201, 307 or
      520 us at 13 to 16 bits, times the number of samples averaged.
    fields:
      AVG:
        bits: 15:12
        doc: >-
          Samples averaged for the cells, the stack and the references. Codes above 8 act as
          SAMPLES_1. The current's DATA_RDY toggles during averaging, so wait on EOC_N.
        values:
          SAMPLES_1: 0
          SAMPLES_2: 1
          SAMPLES_4: 2
          SAMPLES_8: 3
          SAMPLES_16: 4
          SAMPLES_32: 5
          SAMPLES_64: 6
          SAMPLES_128: 7
          SAMPLES_256: 8
      SOC: { bits: 11, access: trigger, doc: Converts every channel and clears each DATA_RDY until then. A running sequence starts over. }
      EOC_N: { bits: 11, access: ro, doc: "1 while the requested conversion runs, 0 once it is done." }
      PGA_GAIN:
        bits: 10:8
        access: wo
        neutral: none
        doc: Gain of the current amplifier; AUTO after reset. It cannot be read back, so every write must give it.
        values:
          GAIN_4: { value: 0, doc: Saturates near 150 mV. }
          GAIN_16: { value: 1, doc: Saturates near 78.1 mV. }
          GAIN_64: { value: 2, doc: Saturates near 19.5 mV. }
          GAIN_256: { value: 3, doc: Saturates near 4.9 mV. }
          AUTO: { value: 4, doc: The chip follows the signal. Codes 5 to 7 do the same. }
      PGA_GAIN_S:
        bits: 10:8
        access: ro
        doc: The gain in use, and whether the chip chose it. It means nothing while I_MEAS_EN is 0.
        values: { FIXED_4: 0, FIXED_16: 1, FIXED_64: 2, FIXED_256: 3, AUTO_4: 4, AUTO_16: 5, AUTO_64: 6, AUTO_256: 7 }
      CC_RST: { bits: 7, access: trigger, doc: Zeroes the coulomb counter and its sample count. }
      ADC1_A_DEF: { bits: 5:4, values: RESOLUTION, doc: Resolution of ADC1-A. Keep it equal to ADC1_B_DEF. The rated accuracy needs 16 bits. }
      ADC1_B_DEF: { bits: 3:2, values: RESOLUTION, doc: Resolution of ADC1-B. Keep it equal to ADC1_A_DEF. }
      ADC2_DEF: { bits: 1:0, values: RESOLUTION, doc: Resolution of the current converter. The rated accuracy needs 16 bits. }

  ADC2_OFFSET_COMP:
    address: 0x07
    reset: 0x4000
    section: "11.8"
    doc: Offset of the current channel, settings and flags of the coulomb counter, and the response to a balancing short.
    fields:
      CC_RST_CFG: { bits: 15, doc: "1 makes a read of CC_NB_SAMPLES, COULOMB_CNT1 or COULOMB_CNT2 zero the counter." }
      FREE_CNT: { bits: 14, doc: "1 lets the sum and the sample count wrap; 0 holds them at their limits." }
      CC_P_OVF: { bits: 13, access: w0c, doc: The sum passed its positive limit. }
      CC_N_OVF: { bits: 12, access: w0c, doc: The sum passed its negative limit. }
      SAMP_OVF: { bits: 11, access: w0c, doc: The sample count passed its limit. }
      CC_OVT: { bits: 10, access: w0c, doc: The sum crossed TH_COULOMB_CNT in Sleep mode. }
      ALLCBOFF_ON_SHORT: { bits: 8, doc: "1 makes a short in any balancing path clear CB_DRVEN; with 0, only that switch opens. Do not change it while balancing." }
      ADC2_OFFSET_COMP:
        bits: 7:0
        signed: true
        doc: Added to each current sample, at any gain, to cancel the board's offset.
        convert: &shunt_sample
          voltage: { formula: raw * 0.6 uV, unit: nV, doc: Voltage across the shunt. }
          current: { formula: voltage / SHUNT, doc: Current through the shunt. }
        examples: { 1: 0.6 uV }

  # Cell limits

  OV_UV_EN:
    address: 0x08
    reset: 0x003F
    section: "11.9"
    doc: Which cells are checked against limits, and against which.
    fields:
      COMMON_OV_TH: { bits: 15, doc: "1 takes the upper limit from TH_ALL_CT, 0 from each cell's TH_CTx." }
      COMMON_UV_TH: { bits: 14, doc: "1 takes the lower limit from TH_ALL_CT, 0 from each cell's TH_CTx." }
      CT<n>_OVUV_EN: { index: 1..6, bits: 0, doc: "Checks this cell. Clear it for an unused channel, which reads near 0 V and would trip." }

  CELL_OV_FLT:
    address: 0x09
    reset: 0x0000
    access: w0c
    section: "11.10"
    doc: Overvoltage flags, set by cyclic and by requested conversions. Clear one once its cause is gone.
    fields:
      CT<n>_OV_FLT: { index: 1..6, bits: 0, doc: This cell was above its upper limit. }

  CELL_UV_FLT:
    address: 0x0A
    reset: 0x0000
    access: w0c
    section: "11.11"
    doc: Undervoltage flags, set by cyclic and by requested conversions. Clear one once its cause is gone.
    fields:
      CT<n>_UV_FLT: { index: 1..6, bits: 0, doc: This cell was below its lower limit. }

  TPL_CFG:
    address: 0x0B
    reset: 0x6262
    section: "11.12"
    doc: Tuning of the TPL transmitters, preset for a 120 ohm line. No bit is documented, and none may be changed.
    reserved: { 15:0: keep }

  # Balancing

  CB<n>_CFG:
    index: 1..6
    address: 0x0C
    reset: 0x0000
    section: "11.13"
    doc: >-
      Balancing of one cell, which also needs SYS_CFG1.CB_DRVEN. It goes on in Sleep mode. Use
      CB_MANUAL_PAUSE to open the switches for a measurement.
    fields:
      CBx_EN:
        bits: 9
        access: wo
        neutral: none
        doc: 1 turns balancing on and starts the timer from zero, even if it was running; 0 turns it off.
      CBx_STS: { bits: 9, access: ro, doc: The switch is closed now. This is not a read-back of CBx_EN. }
      CBx_TIMER:
        bits: 8:0
        convert: raw * 1 min
        examples: { 0x1FF: 511 min }
        special: { 0: 30 s }
        doc: How long to balance; code 0 is half a minute. At the end the switch opens and EOT_CBx is set. Do not change it while balancing.

  CB_OPEN_FLT:
    address: 0x1A
    reset: 0x0000
    access: w0c
    section: "11.14"
    doc: Open balancing paths, found with SYS_DIAG.CB_OL_ODD and CB_OL_EVEN.
    fields:
      CB<n>_OPEN_FLT: { index: 1..6, bits: 0, doc: This path had no load while its switch was open. }

  CB_SHORT_FLT:
    address: 0x1B
    reset: 0x0000
    access: w0c
    section: "11.15"
    doc: Shorted balancing paths.
    fields:
      CB<n>_SHORT_FLT: { index: 1..6, bits: 0, doc: This path was shorted while its switch was closed. }

  CB_DRV_STS:
    address: 0x1C
    reset: 0x0000
    access: ro
    section: "11.16"
    doc: Present state of all balancing switches.
    fields:
      CB<n>_STS: { index: 1..6, bits: 0, doc: This switch is closed. }

  # GPIO pins and analog inputs

  GPIO_CFG1:
    address: 0x1D
    reset: 0x0000
    section: "11.17"
    doc: Use of each GPIO pin. The stack voltage is less accurate while GPIO0 or GPIO1 is digital.
    fields:
      GPIO<n>_CFG: { index: 0..6, bits: 1:0, values: PIN_MODE, doc: Use of this pin. }

  GPIO_CFG2:
    address: 0x1E
    reset: 0x0000
    section: "11.18"
    doc: Output levels, and the extra jobs of GPIO0 and GPIO2, which need the pin to be a digital input.
    unverified: &reads_as_zero The bit map shows every bit reading as 0. It is taken to read back what was written.
    fields:
      GPIO2_SOC: { bits: 9, doc: A rising edge on GPIO2 starts a conversion in Normal mode. }
      GPIO0_WU: { bits: 8, doc: Either edge on GPIO0 wakes the chip from Sleep mode. }
      GPIO0_FLT_ACT: { bits: 7, doc: "A high level on GPIO0 drives the FAULT pin, to chain the fault lines of several chips." }
      GPIO<n>_DR: { index: 0..6, bits: 0, doc: Level of this pin while it is a digital output; 1 is high. }

  GPIO_STS:
    address: 0x1F
    reset: 0x0000
    section: "11.19"
    doc: Latched edges and live levels of the GPIO pins.
    fields:
      GPIO<n>_H: { index: 0..6, bits: 8, access: w0c, doc: This pin has gone high. }
      GPIO<n>_ST: { index: 0..6, bits: 0, access: ro, doc: This pin is high now. }

  AN_OT_UT_FLT:
    address: 0x20
    reset: 0x0000
    access: w0c
    section: "11.20"
    doc: Temperature flags of the analog inputs. The next conversion sets a cleared flag again if its cause remains.
    fields:
      AN<n>_OT: { index: 0..6, bits: 8, doc: This input crossed its limit in TH_ANx_OT. }
      AN<n>_UT: { index: 0..6, bits: 0, doc: This input crossed its limit in TH_ANx_UT. }

  GPIO_SHORT_ANx_OPEN_STS:
    address: 0x21
    reset: 0x0000
    access: w0c
    section: "11.21"
    doc: Wiring faults on the GPIO pins.
    fields:
      GPIO<n>_SH: { index: 0..6, bits: 8, doc: This output did not follow the level that it was driven to. }
      AN<n>_OPEN: { index: 0..6, bits: 0, doc: SYS_DIAG.ANx_OL_DIAG found this input open. }

  # Status and faults

  I_STATUS:
    address: 0x22
    reset: 0x0000
    access: ro
    section: "11.22"
    doc: Outcome of the current amplifier's auto-zero.
    fields:
      PGA_DAC:
        bits: 15:7
        doc: Code of the DAC that cancels the amplifier's offset.
        unverified: The bit map shows bits 15:7, which are used here. NXP's BCC driver 2.2 has 15:8.

  COM_STATUS:
    address: 0x23
    reset: 0x0000
    section: "11.23"
    doc: Count of bad frames.
    fields:
      COM_ERR_COUNT: { bits: 15:8, access: w0c, doc: Communication errors since it was cleared. It stops at 255; overflow sets COM_ERR_OVR_FLT. }

  FAULT1_STATUS:
    address: 0x24
    reset: 0x8000
    access: w0c
    section: "11.24"
    doc: >-
      Reset, supply, communication and limit flags. Bits 14:9 may start set, by the cause of the reset
      and the supply at the time. Bits 3:0 only sum up other registers: clear the flags there.
    fields:
      POR: { bits: 15, doc: The chip has powered up. }
      RESET_FLT: { bits: 14, doc: "The chip was reset by its pin, by SOFT_RST, by silence on the bus or by an oscillator fault." }
      COM_ERR_OVR_FLT: { bits: 13, doc: COM_ERR_COUNT overflowed. }
      VPWR_OV_FLT: { bits: 12, doc: The supply rose above about 33.5 V. Void while VANA_UV_FLT is set. }
      VPWR_LV_FLT: { bits: 11, doc: The supply fell below about 7.8 V. A short pack can get there without any fault. }
      COM_LOSS_FLT: { bits: 10, doc: No local message came within TIMEOUT_COMM in Normal mode. }
      COM_ERR_FLT: { bits: 9, doc: A bad frame arrived. }
      CSB_WUP_FLT: { bits: 8, doc: The CSB pin woke the chip. }
      GPIO0_WUP_FLT: { bits: 7, doc: GPIO0 woke the chip. }
      I2C_ERR_FLT: { bits: 6, doc: Loading from the EEPROM failed. A board without an EEPROM always sets it. }
      IS_OL_FLT: { bits: 5, doc: SYS_DIAG.ISENSE_OL_DIAG found an ISENSE pin open. }
      IS_OC_FLT: { bits: 4, doc: The current exceeded TH_ISENSE_OC in Sleep mode. No other mode checks it. }
      AN_OT_FLT: { bits: 3, access: ro, doc: An ANx_OT flag is set in AN_OT_UT_FLT. }
      AN_UT_FLT: { bits: 2, access: ro, doc: An ANx_UT flag is set in AN_OT_UT_FLT. Void while VANA_UV_FLT is set. }
      CT_OV_FLT: { bits: 1, access: ro, doc: A flag is set in CELL_OV_FLT. Void while VANA_UV_FLT is set. }
      CT_UV_FLT: { bits: 0, access: ro, doc: A flag is set in CELL_UV_FLT. }

  FAULT2_STATUS:
    address: 0x25
    reset: 0x0000
    access: w0c
    section: "11.25"
    doc: >-
      Faults of the chip itself and of its wiring. Bits 15:12, 9 and 2:0 may start set after a reset.
      Bits 6:3 only sum up other registers: clear the flags there.
    fields:
      VCOM_OV_FLT:
        bits: 15
        doc: The VCOM supply was too high.
        unverified: A footnote of Table 61 makes it void while VANA_UV_FLT is set, but the list of such flags in section 9.4.2 leaves it out.
      VCOM_UV_FLT: { bits: 14, doc: The VCOM supply was too low. }
      VANA_OV_FLT: { bits: 13, doc: The analog supply was too high. Void while VANA_UV_FLT is set. }
      VANA_UV_FLT: { bits: 12, doc: The analog supply was too low. Several other flags mean nothing while this is set; each says so. }
      ADC1_B_FLT: { bits: 11, doc: ADC1-B read its test reference out of range. Void while VANA_UV_FLT is set. }
      ADC1_A_FLT: { bits: 10, doc: ADC1-A read its test reference out of range. Void while VANA_UV_FLT is set. }
      GND_LOSS_FLT: { bits: 9, doc: A ground pin lost its connection. }
      IC_TSD_FLT: { bits: 8, doc: "The die overheated (about 170 degC) and shut down, which erased the CID and all settings." }
      IDLE_MODE_FLT: { bits: 7, doc: "The chip has been in Idle mode, which it enters after about 60 s without a CID." }
      AN_OPEN_FLT: { bits: 6, access: ro, doc: An ANx_OPEN flag is set in GPIO_SHORT_ANx_OPEN_STS. }
      GPIO_SHORT_FLT: { bits: 5, access: ro, doc: A GPIOx_SH flag is set in GPIO_SHORT_ANx_OPEN_STS. }
      CB_SHORT_FLT: { bits: 4, access: ro, doc: A flag is set in the register CB_SHORT_FLT. }
      CB_OPEN_FLT: { bits: 3, access: ro, doc: A flag is set in the register CB_OPEN_FLT. }
      OSC_ERR_FLT: { bits: 2, doc: The low-power oscillator ran too fast or too slow. }
      DED_ERR_FLT: { bits: 1, doc: "The calibration data has a double error, which ECC cannot repair." }
      FUSE_ERR_FLT: { bits: 0, doc: Loading the calibration data from the fuses did not finish. }

  FAULT3_STATUS:
    address: 0x26
    reset: 0x0000
    access: w0c
    section: "11.26"
    doc: Flags of the coulomb counter, Diagnostic mode, the charge pump and the balancing timers.
    fields:
      CC_OVR_FLT: { bits: 15, access: ro, doc: "CC_P_OVF, CC_N_OVF, SAMP_OVF or CC_OVT is set in ADC2_OFFSET_COMP. Clear it there." }
      DIAG_TO_FLT: { bits: 14, doc: DIAG_TIMEOUT ended Diagnostic mode. }
      VCP_UV: { bits: 13, doc: The VCP supply was too low. Void while VANA_UV_FLT is set. }
      EOT_CB<n>: { index: 1..6, bits: 0, doc: This cell's balancing timer ran out and its switch opened. }

  FAULT_MASK1:
    address: 0x27
    reset: 0x0000
    section: "11.27"
    doc: A 1 keeps the flag at the same bit of FAULT1_STATUS off the FAULT pin. The flag itself is still set.
    fields:
      MASK_12_F: &vpwr_ov { bits: 12, doc: Masks VPWR_OV_FLT. }
      MASK_11_F: &vpwr_lv { bits: 11, doc: Masks VPWR_LV_FLT. }
      MASK_10_F: { bits: 10, doc: Masks COM_LOSS_FLT. }
      MASK_9_F: { bits: 9, doc: Masks COM_ERR_FLT. }
      MASK_8_F: { bits: 8, doc: Masks CSB_WUP_FLT. }
      MASK_7_F: &gpio0_wup { bits: 7, doc: Masks GPIO0_WUP_FLT. }
      MASK_6_F: { bits: 6, doc: Masks I2C_ERR_FLT. }
      MASK_5_F: { bits: 5, doc: Masks IS_OL_FLT. }
      MASK_4_F: &is_oc { bits: 4, doc: Masks IS_OC_FLT. }
      MASK_3_F: &an_ot { bits: 3, doc: Masks AN_OT_FLT. }
      MASK_2_F: &an_ut { bits: 2, doc: Masks AN_UT_FLT. }
      MASK_1_F: &ct_ov { bits: 1, doc: Masks CT_OV_FLT. }
      MASK_0_F: &ct_uv { bits: 0, doc: Masks CT_UV_FLT. }

  FAULT_MASK2:
    address: 0x28
    reset: 0x0000
    section: "11.28"
    doc: A 1 keeps the flag at the same bit of FAULT2_STATUS off the FAULT pin. The flag itself is still set.
    unverified: *reads_as_zero
    fields:
      MASK_15_F: &vcom_ov { bits: 15, doc: Masks VCOM_OV_FLT. }
      MASK_14_F: &vcom_uv { bits: 14, doc: Masks VCOM_UV_FLT. }
      MASK_13_F: &vana_ov { bits: 13, doc: Masks VANA_OV_FLT. }
      MASK_12_F: &vana_uv { bits: 12, doc: Masks VANA_UV_FLT. }
      MASK_11_F: &adc1_b { bits: 11, doc: Masks ADC1_B_FLT. }
      MASK_10_F: &adc1_a { bits: 10, doc: Masks ADC1_A_FLT. }
      MASK_9_F: &gnd_loss { bits: 9, doc: Masks GND_LOSS_FLT. }
      MASK_6_F: { bits: 6, doc: Masks AN_OPEN_FLT. }
      MASK_5_F: &gpio_short { bits: 5, doc: Masks GPIO_SHORT_FLT. }
      MASK_4_F: &cb_short { bits: 4, doc: Masks CB_SHORT_FLT. }
      MASK_3_F: { bits: 3, doc: Masks CB_OPEN_FLT. }
      MASK_2_F: &osc_err { bits: 2, doc: Masks OSC_ERR_FLT. }
      MASK_1_F: &ded_err { bits: 1, doc: Masks DED_ERR_FLT. }
      MASK_0_F: { bits: 0, doc: Masks FUSE_ERR_FLT. }

  FAULT_MASK3:
    address: 0x29
    reset: 0x0000
    section: "11.29"
    doc: A 1 keeps the flag at the same bit of FAULT3_STATUS off the FAULT pin. The flag itself is still set.
    unverified: *reads_as_zero
    fields:
      MASK_15_F: &cc_ovr { bits: 15, doc: Masks CC_OVR_FLT. }
      MASK_14_F: { bits: 14, doc: Masks DIAG_TO_FLT. }
      MASK_13_F: &vcp_uv { bits: 13, doc: Masks VCP_UV. }
      MASK_<n>_F: &eot_cb { index: 0..5, bits: 0, doc: Masks one EOT_CBx; bit 0 belongs to cell 1. }

  WAKEUP_MASK1:
    address: 0x2A
    reset: 0x189F
    section: "11.30"
    doc: A 1 stops the flag at the same bit of FAULT1_STATUS from ending Sleep mode. All start masked.
    unverified: *reads_as_zero
    fields:
      MASK_12_F: *vpwr_ov
      MASK_11_F: *vpwr_lv
      MASK_7_F: *gpio0_wup
      MASK_4_F: *is_oc
      MASK_3_F: *an_ot
      MASK_2_F: *an_ut
      MASK_1_F: *ct_ov
      MASK_0_F: *ct_uv

  WAKEUP_MASK2:
    address: 0x2B
    reset: 0xFF36
    section: "11.31"
    doc: A 1 stops the flag at the same bit of FAULT2_STATUS from ending Sleep mode. All start masked.
    fields:
      MASK_15_F: *vcom_ov
      MASK_14_F: *vcom_uv
      MASK_13_F: *vana_ov
      MASK_12_F: *vana_uv
      MASK_11_F: *adc1_b
      MASK_10_F: *adc1_a
      MASK_9_F: *gnd_loss
      MASK_8_F: { bits: 8, doc: Masks IC_TSD_FLT. }
      MASK_5_F: *gpio_short
      MASK_4_F: *cb_short
      MASK_2_F: *osc_err
      MASK_1_F: *ded_err

  WAKEUP_MASK3:
    address: 0x2C
    reset: 0xA03F
    section: "11.32"
    doc: A 1 stops the flag at the same bit of FAULT3_STATUS from ending Sleep mode. All start masked.
    fields:
      MASK_15_F: *cc_ovr
      MASK_13_F: *vcp_uv
      MASK_<n>_F: *eot_cb

  # Coulomb counter. A read is destructive only while CC_RST_CFG is set, but these three are `rc`
  # throughout, so that nothing reads them in passing or a second time.

  CC_NB_SAMPLES:
    address: 0x2D
    reset: 0x0000
    access: rc
    section: "11.33"
    doc: >-
      Sample count of the coulomb counter. Reading this, COULOMB_CNT1 or COULOMB_CNT2 latches all
      three, and they stay frozen until another address is read. While CC_RST_CFG is set, that read
      also zeroes the counter.
    fields:
      CC_NB_SAMPLES: { bits: 15:0, doc: Number of current samples in the latched sum. }

  COULOMB_CNT1:
    address: 0x2E
    reset: 0x0000
    access: rc
    section: "11.34"
    doc: Upper half of COULOMB_CNT. A read has the side effects given at CC_NB_SAMPLES.
    fields:
      COULOMB_CNT_MSB: { bits: 15:0, doc: Bits 31:16 of the sum. }

  COULOMB_CNT2:
    address: 0x2F
    reset: 0x0000
    access: rc
    section: "11.34"
    doc: Lower half of COULOMB_CNT. A read has the side effects given at CC_NB_SAMPLES.
    fields:
      COULOMB_CNT_LSB: { bits: 15:0, doc: Bits 15:0 of the sum. }

  # Results. The datasheet calls each value field MEAS_xxxx; here xxxx is filled in.

  MEAS_ISENSE1:
    address: 0x30
    reset: 0x0000
    access: ro
    section: "11.35"
    doc: Upper part of MEAS_ISENSE, the current sample of the last requested conversion.
    fields:
      DATA_RDY: &data_rdy
        bits: 15
        doc: The result is complete. SOC or the GPIO2 trigger clears it; cyclic conversions touch neither it nor the result.
      MEAS_I_MSB: { bits: 14:0, valid: DATA_RDY, doc: Bits 18:4 of the sample. }

  MEAS_ISENSE2:
    address: 0x31
    reset: 0x0000
    access: ro
    section: "11.35"
    doc: Lower part of MEAS_ISENSE, with the flags that mark a doubtful sample. They stay set until cleared.
    fields:
      DATA_RDY: *data_rdy
      PGA_GAIN:
        bits: 9:8
        values: { GAIN_4: 0, GAIN_16: 1, GAIN_64: 2, GAIN_256: 3 }
        doc: Gain of the current amplifier. The result is already scaled for it.
      ADC2_SAT: { bits: 7, access: w0c, doc: "The converter saturated in a requested conversion, so the true current may be larger than the result." }
      PGA_GCHANGE: { bits: 6, access: w0c, doc: "The gain changed in the middle of the sample, which makes it less accurate." }
      MEAS_I_LSB: { bits: 3:0, valid: DATA_RDY, doc: Bits 3:0 of the sample. }

  MEAS_STACK:
    address: 0x32
    reset: 0x0000
    access: ro
    section: "11.36"
    doc: Stack voltage from the last requested conversion.
    fields:
      DATA_RDY: *data_rdy
      MEAS_STACK:
        bits: 14:0
        valid: DATA_RDY
        convert: raw * 2.44148 mV
        examples: { 1: 2.44148 mV }
        doc: Voltage at the VPWR pins, so behind any resistor in the supply line.
        unverified: The step is the one printed in Table 9, which is 80 V / 32767. A step of 80 V / 2^15 would read 1 mV less at 30 V.

  MEAS_CELL<n>:
    index: 1..6
    address: 0x40
    stride: -1
    reset: 0x0000
    access: ro
    section: "11.36"
    doc: Voltage of one cell from the last requested conversion.
    fields:
      DATA_RDY: *data_rdy
      MEAS_CELL: { bits: 14:0, valid: DATA_RDY, convert: raw * 5 V / 2^15, doc: "Cell voltage. Above 4.85 V it may clamp, and no code says so.", examples: { 1: 152.58789 uV } }

  MEAS_AN<n>:
    index: 0..6
    address: 0x47
    stride: -1
    reset: 0x0000
    access: ro
    section: "11.36"
    doc: One analog input from the last requested conversion.
    fields:
      DATA_RDY: *data_rdy
      MEAS_AN:
        bits: 14:0
        valid: DATA_RDY
        doc: Level at the pin; GPIO_CFG1 decides which formula holds. Above 4.85 V it may clamp, and no code says so.
        convert:
          absolute: { formula: raw * 5 V / 2^15, doc: Voltage while the pin is ANALOG_ABSOLUTE. }
          ratio: { formula: raw / 2^15, doc: "Share of VCOM while the pin is ANALOG_RATIOMETRIC, as it is after reset." }
          ratiometric: &ratiometric { formula: ratio * VCOM, doc: Voltage while the pin is ANALOG_RATIOMETRIC. }
        examples: { 1: [152.58789 uV, 30.51758 ppm] }

  MEAS_IC_TEMP:
    address: 0x48
    reset: 0x0000
    access: ro
    section: "11.36"
    doc: Die temperature from the last requested conversion.
    fields:
      DATA_RDY: *data_rdy
      MEAS_IC_TEMP:
        bits: 14:0
        valid: DATA_RDY
        convert: raw * 0.032 K
        examples: { 1: 0.032 K }
        doc: Die temperature, within 3 K.
        unverified: The datasheet gives only the step. That code 0 is absolute zero comes from NXP's BCC driver 2.2.

  MEAS_VBG_DIAG_ADC1<n>:
    index: [A, B]
    address: 0x49
    reset: 0x0000
    access: ro
    section: "11.36"
    doc: The test reference as ADC1-A or ADC1-B measured it. A value out of range sets ADC1_A_FLT or ADC1_B_FLT.
    fields:
      DATA_RDY: *data_rdy
      MEAS_VBG_DIAG: { bits: 14:0, valid: DATA_RDY, convert: raw * 5 V / 2^15, doc: Voltage of the band-gap reference., examples: { 1: 152.58789 uV } }

  # Thresholds

  TH_ALL_CT:
    address: 0x4B
    reset: 0xD780
    section: "11.37"
    doc: Voltage limits that all cells share. Each is unused until OV_UV_EN selects it.
    unverified: &equal_to_limit The datasheet does not say whether a value equal to a limit trips it.
    fields:
      ALL_CT_OV_TH: { bits: 15:8, convert: &cell_limit raw * 5 V / 2^8, doc: Upper limit while COMMON_OV_TH is 1; about 4.2 V after reset., examples: { 0xD7: 4.2 V, 1: 19.53125 mV } }
      ALL_CT_UV_TH: { bits: 7:0, convert: *cell_limit, doc: Lower limit while COMMON_UV_TH is 1; 2.5 V after reset., examples: { 0x80: 2.5 V, 1: 19.53125 mV } }

  TH_CT<n>:
    index: 1..6
    address: 0x59
    stride: -1
    reset: 0xD780
    section: "11.38"
    doc: Voltage limits of one cell. They are checked only during a conversion, and only while its CTx_OVUV_EN is set.
    unverified: *equal_to_limit
    fields:
      CTx_OV_TH: { bits: 15:8, convert: *cell_limit, doc: Upper limit while COMMON_OV_TH is 0; about 4.2 V after reset., examples: { 0xD7: 4.2 V, 1: 19.53125 mV } }
      CTx_UV_TH: { bits: 7:0, convert: *cell_limit, doc: Lower limit while COMMON_UV_TH is 0; 2.5 V after reset., examples: { 0x80: 2.5 V, 1: 19.53125 mV } }

  TH_AN<n>_OT:
    index: 0..6
    address: 0x60
    stride: -1
    reset: 0x00ED
    section: "11.39"
    doc: Overtemperature limit of one analog input, as a level at the pin.
    unverified: &input_limit_in_doubt >-
      The side that trips is inferred from the defaults, which suit an NTC to ground. The step is
      printed in volts only; the ratio assumes that the limit is compared with the top ten bits of the result.
    fields:
      ANx_OT_TH:
        bits: 9:0
        doc: A level below this sets ANx_OT; about 1.16 V after reset.
        convert: &input_limit
          absolute: { formula: raw * 5 V / 2^10, doc: Voltage while the pin is ANALOG_ABSOLUTE. }
          ratio: { formula: raw / 2^10, doc: "Share of VCOM while the pin is ANALOG_RATIOMETRIC, as it is after reset." }
          ratiometric: *ratiometric
        examples: { 0x0ED: 1.16 V, 1: 4.8828125 mV }

  TH_AN<n>_UT:
    index: 0..6
    address: 0x67
    stride: -1
    reset: 0x030E
    section: "11.39"
    doc: Undertemperature limit of one analog input, as a level at the pin.
    unverified: *input_limit_in_doubt
    fields:
      ANx_UT_TH: { bits: 9:0, convert: *input_limit, doc: A level above this sets ANx_UT; about 3.82 V after reset., examples: { 0x30E: 3.82 V, 1: 4.8828125 mV } }

  TH_ISENSE_OC:
    address: 0x68
    reset: 0x0000
    section: "11.40"
    doc: Current limit for Sleep mode alone, where cyclic conversions check it. It protects nothing in Normal mode.
    fields:
      TH_ISENSE_OC:
        bits: 11:0
        doc: Three samples out of four above this set IS_OC_FLT.
        unverified: The limit is unsigned, and the datasheet does not say that it applies to both directions of current.
        convert:
          voltage: { formula: raw * 1.2 uV, unit: nV, doc: Voltage across the shunt. }
          current: { formula: voltage / SHUNT, doc: Current through the shunt. }
        examples: { 1: 1.2 uV }

  TH_COULOMB_CNT_MSB:
    address: 0x69
    reset: 0x0000
    section: "11.41"
    doc: Upper half of TH_COULOMB_CNT.
    fields:
      TH_COULOMB_CNT_MSB: { bits: 15:0, doc: Bits 31:16 of the limit. }

  TH_COULOMB_CNT_LSB:
    address: 0x6A
    reset: 0x0000
    section: "11.41"
    doc: Lower half of TH_COULOMB_CNT.
    fields:
      TH_COULOMB_CNT_LSB: { bits: 15:0, doc: Bits 15:0 of the limit. }

  # Identity and calibration

  SILICON_REV:
    address: 0x6B
    access: ro
    section: "11.42"
    doc: Revision of the die, FREV.MREV. It does not tell the part variants apart.
    fields:
      FREV:
        bits: 6:3
        doc: Major revision, counted from 1.
        unverified: The bit map shows bits 6:3, which are used here. NXP's BCC driver 2.2 has 5:3.
      MREV: { bits: 2:0, doc: "Minor (metal mask) revision, counted from 0." }

  EEPROM_CTRL:
    address: 0x6C
    reset: 0x0000
    section: "11.43"
    doc: >-
      Moves one byte to or from the optional I2C EEPROM; the register list calls it EEPROM_CNTL.
      Every write starts a transfer, and a word with bit 15 clear, such as one just read, programs a
      byte. If byte 0 holds 0xCB, the bytes after it replace the factory calibration at each reset.
    fields:
      R/W:
        bits: 15
        access: wo
        neutral: READ
        doc: Direction of the transfer.
        values:
          WRITE: { value: 0, hazard: Programs the EEPROM. A wrong byte in its calibration area skews measurements after every later reset. }
          READ: 1
      EEPROM_ADD: { bits: 14:8, access: wo, neutral: none, doc: Address of the byte. }
      DATA_TO_WRITE: { bits: 7:0, access: wo, doc: The byte that a WRITE programs. }
      BUSY: { bits: 15, access: ro, doc: The transfer is still running. }
      ERROR: { bits: 14, access: ro, doc: The transfer failed. }
      EE_PRESENT: { bits: 13, access: ro, doc: The chip has found an EEPROM. }
      READ_DATA: { bits: 7:0, access: ro, doc: The byte that the last READ fetched. Trust it only while BUSY and ERROR are 0. }

  DED_ENCODE1:
    address: 0x6D
    reset: 0x0000
    access: ro
    section: "11.44"
    doc: Upper check bits for changed calibration data, computed while SYS_CFG2.HAMM_ENCOD is 1.
    fields:
      DED_HAMMING_COUT1_23_8: { bits: 15:0, doc: "Check bits 23:8, to be stored in mirror word 0x0F." }

  DED_ENCODE2:
    address: 0x6E
    reset: 0x0000
    access: ro
    section: "11.45"
    doc: Lower check bits for changed calibration data, computed while SYS_CFG2.HAMM_ENCOD is 1.
    fields:
      DED_HAMMING_COUT_1_7_0:
        bits: 15:8
        doc: Check bits 7:0, to be stored in mirror word 0x0E.
        unverified: The field's text speaks of 16 bits. Its name and the bit map give the 8 used here.

  FUSE_MIRROR_DATA:
    address: 0x6F
    reset: 0x0000
    section: "11.46"
    doc: Window on the fuse mirror, the working copy of the calibration data that each reset reloads.
    unverified: The bit map shows it as read-only. It is taken as writable, since section 9.12.2 writes it.
    fields:
      FMR_DATA:
        bits: 15:0
        access: rwh
        doc: The mirror word at FMR_ADDR. A write needs the mirror opened through FSTM and FST.
        hazard: Overwrites calibration data, which skews measurements until the next reset.

  FUSE_MIRROR_CNTL:
    address: 0x70
    reset: 0x0000
    section: "11.46"
    doc: >-
      Selects a word of the fuse mirror. To read one, write FMR_ADDR with FSTM clear and then read
      FUSE_MIRROR_DATA. To change words, write FSTM with ENABLE_SPI_WRITE, then each address and its
      data, and end with FSTM and LOW_POWER.
    fields:
      SEC_ERR_FLT: { bits: 15, access: w0c, doc: ECC repaired a single error in the calibration data. The chip is still fit for use. }
      FMR_ADDR: { bits: 12:8, doc: "Mirror word: 0x00 to 0x0F hold calibration and check bits, and 0x10 to 0x12 the read-only serial number." }
      FSTM:
        bits: 3
        access: wo
        doc: 1 makes FST count in the same write.
        hazard: Can open the calibration data for writing.
      FST:
        bits: 2:0
        access: wo
        doc: Next state of the mirror. It is ignored unless FSTM is 1.
        unverified: Only the two codes of the write sequence in Table 18 are named.
        values:
          ENABLE_SPI_WRITE: { value: 0, doc: Opens the mirror for writing. }
          LOW_POWER: { value: 4, doc: Closes the mirror again. }
      FST_ST:
        bits: 2:0
        access: ro
        doc: Present state of the mirror.
        unverified: The datasheet's text gives no codes for the states.

joined:
  MEAS_ISENSE:
    parts: [MEAS_ISENSE1.MEAS_I_MSB, MEAS_ISENSE2.MEAS_I_LSB]
    signed: true
    convert: *shunt_sample
    examples: { 1: [0.6 uV, 6.0 mA with SHUNT = 100 uOhm] }
    doc: >-
      The current sample of the last requested conversion, rated for 150 mV either way. It needs
      I_MEAS_EN. Check ADC2_SAT and PGA_GCHANGE too. The board decides which sign is charging.

  COULOMB_CNT:
    parts: [COULOMB_CNT1.COULOMB_CNT_MSB, COULOMB_CNT2.COULOMB_CNT_LSB]
    signed: true
    doc: >-
      Sum of all current samples, which is not yet a charge. Its change divided by the change of
      CC_NB_SAMPLES is the mean current, and the host's clock supplies the time. After Sleep mode it
      stands still until it has been read and reset.
    convert:
      voltage_sum: { formula: raw * 0.6 uV, doc: Shunt voltage added up over the samples. }
      current_sum: { formula: voltage_sum / SHUNT, doc: Current added up over the samples. }
    examples: { 1: 0.6 uV }

  TH_COULOMB_CNT:
    parts: [TH_COULOMB_CNT_MSB.TH_COULOMB_CNT_MSB, TH_COULOMB_CNT_LSB.TH_COULOMB_CNT_LSB]
    doc: Limit on COULOMB_CNT, in the same steps, for Sleep mode alone. Crossing it sets CC_OVT.
    unverified: The datasheet gives the limit no sign, and does not say how a negative sum is compared. Taken as unsigned.

# Times and limits are from Table 9, unless a comment says otherwise.
link:
  family: bcc
  crc_seed: 0x42 # Section 10.3
  max_devices: 63
  min_cells: 3
  short_pack_bottom: 2 # Table 91
  required_channels: 0x23 # Section 13.2.2
  min_supply_millivolts: 6000 # On SPI. TPL needs 7 V.
  # An input may clamp from 4.85 V on, and may then read 16 mV low.
  clamp_code: 0x7BC0
  thermistor_clamp_code: 0x76FD # The same voltage, as a share of the highest VCOM, 5.2 V.
  analog_gpios: 0x7F
  eeprom_time: 400 us # Ours: four bytes at 100 kHz. The data sheet gives no clock.
  eeprom_write_time: 5 ms # Table 9 gives it as typical.
  eeprom_timeout: 20 ms # Ours
  calibration_bytes: 0x21 # The key, and two bytes for each of 16 words: section 9.12.
  eeprom_key: 0xCB
  fuse_words: 0x13
  serial_fuses: [[0x10, 16], [0x11, 16], [0x12, 5]] # Table 89. The order is that of NXP's driver.
  reset_time: 5 ms
  wake_time: 440 us
  wake_pulse_time: 66 us # More than the filter's 65 us.
  message_time: 238 us
  wake_gap: 500 us
  wake_window: 700 us
  wake_retry_time: 1.3 ms
  chain_wake_time: 0.75 ms
  response_time: 9 us
  frame_time: 32 us # 48 bits, their start and end symbols, and a gap of 4.25 us.
  hop_time: 2 * 0.95 us
  spi_bit_rate: 4000000
  tpl_bit_rate: 2000000
  watchdog_time: 256 ms # TIMEOUT_COMM after reset.
  silence_time: 1024 ms
  silence_ignored: [0b0011, 0b0101, 0b0110]
  idle_time: 54 s
  mode_codes: [0, 1, 2, 3, 7]
  sleep_modes: [6, 7]
  conversion_time: 546 us
  resolution_times: [148, 201, 307, 520]
  most_averaging: 8
  settling_time: 3 ms # 200 us to open a switch, and over nine time constants of the filter in Table 90.
  switch_time: 450 us
  longest_load_time: 4 s # Half of the longest DIAG_TIMEOUT.
  test_overhead_time: 20 ms # Ours: a conversion, and a keep-alive of the longest chain.
  current_start_time: 200 us
  # Unverified: each conversion of 37.67 us is taken as one sample, on a clock that is 5 % fast.
  sample_time: 35 us
  charge_time: 8191 * 35 us # More samples at full scale can overflow the sum.
  divider_microvolts: 5000000
  reference_microvolts: 1180000
  shunt_range_microvolts: 150000
  shutdown_celsius: 170
  resolution_bits: [13, 14, 15, 16]

  # Self-tests. The limits are those of Table 9, and the times suit the filters of section 13.2.
  wire_test_time: 5 ms # Ours
  wire_test_microvolts: 150000 # For cells from 2.5 V up
  late_step_time: 600 ms # Ours. It gives a DIAG_TIMEOUT of 2 s.
  test_averaging: 3 # As NXP's BCC driver 2.2
  test_switch_time: 100 us # Unverified: from NXP's BCC driver 2.2
  reference_range_microvolts: [1175000, 1185000]
  zener_range_microvolts: [4450000, 4850000]
  channel_shortfall_microvolts: 22000
  channel_excess_microvolts: 6000
  comparator_test_millivolts: [[2700, 390, 1800], [3700, 650, 3500], [4300, 1200, 4000]]
  leak_microvolts: 15000
  shunt_test_time: 47 ms # Equation 6, at the worst current, threshold and capacitors
  shunt_recovery_time: 25 ms # Ours: 14 time constants by equation 5
  shunt_samples: 4 # As NXP's BCC driver 2.2
  shunt_offset_nanovolts: 37200
  shunt_reference_nanovolts: [123500000, 129500000]
  cell_errors: [2800, 400]
  input_errors: [8000, 400]
  reference_errors: [4500, 400]
  shunt_errors: [500, 3010]
  die_errors: [3000, 0]

roles:
  harmless_settings: [OV_UV_EN, FAULT_MASK1, FAULT_MASK2, FAULT_MASK3, WAKEUP_MASK1, WAKEUP_MASK2, WAKEUP_MASK3,
    TH_ALL_CT, TH_CT<n>, TH_AN<n>_OT, TH_AN<n>_UT, TH_ISENSE_OC, TH_COULOMB_CNT_MSB, TH_COULOMB_CNT_LSB]
  node_id: INIT.CID
  chain_end: INIT.TPL2_TX_TERM = 1
  forwarding_off: INIT.BUS_FW
  sleep: SYS_CFG_GLOBAL.GO2SLEEP
  soft_reset: SYS_CFG1.SOFT_RST
  previous_mode: SYS_CFG2.PREVIOUS_STATE
  silence_response: SYS_CFG2.FLT_RST_CFG
  watchdog: SYS_CFG2.TIMEOUT_COMM
  version: SILICON_REV
  # The flags that a sound chip can have after a reset. Those of the calibration data and of a
  # thermal shutdown stay, since nothing would set them again.
  startup:
    - [FAULT1_STATUS.POR = 0, FAULT1_STATUS.RESET_FLT = 0, FAULT1_STATUS.CSB_WUP_FLT = 0, FAULT1_STATUS.I2C_ERR_FLT = 0]
    - [FAULT1_STATUS.COM_ERR_OVR_FLT = 0, FAULT1_STATUS.COM_LOSS_FLT = 0, FAULT1_STATUS.COM_ERR_FLT = 0]
    - [FAULT1_STATUS.VPWR_OV_FLT = 0, FAULT1_STATUS.VPWR_LV_FLT = 0, FAULT2_STATUS.GND_LOSS_FLT = 0, FAULT2_STATUS.IDLE_MODE_FLT = 0]
    - [FAULT2_STATUS.VCOM_OV_FLT = 0, FAULT2_STATUS.VCOM_UV_FLT = 0, FAULT2_STATUS.VANA_OV_FLT = 0, FAULT2_STATUS.VANA_UV_FLT = 0]
  stale_flags: SYS_CFG2.VPRE_UV = 0

  start: ADC_CFG.SOC
  busy: ADC_CFG.EOC_N
  converter_setup: [ADC_CFG.AVG = SAMPLES_1, ADC_CFG.PGA_GAIN = AUTO, ADC_CFG.ADC1_A_DEF = BITS_16, ADC_CFG.ADC1_B_DEF = BITS_16, ADC_CFG.ADC2_DEF = BITS_16]
  first_tag: ADC_CFG.AVG = 14 # Table 43: no averaging.
  second_tag: ADC_CFG.AVG = 15
  resolution: ADC_CFG.ADC1_A_DEF
  averaging: ADC_CFG.AVG
  cell: MEAS_CELL<n>.MEAS_CELL
  block: MEAS_STACK.MEAS_STACK
  aux: MEAS_AN<n>.MEAS_AN as absolute
  thermistor: MEAS_AN<n>.MEAS_AN as ratio
  absolute_input: GPIO_CFG1.GPIO<n>_CFG = ANALOG_ABSOLUTE
  die_temperature: MEAS_IC_TEMP.MEAS_IC_TEMP
  reference: MEAS_VBG_DIAG_ADC1<n>.MEAS_VBG_DIAG

  watch_on: SYS_CFG1.CYCLIC_TIMER = MS_100
  watch_period: SYS_CFG1.CYCLIC_TIMER
  cell_watch: OV_UV_EN.CT<n>_OVUV_EN
  overvoltage_limit: TH_ALL_CT.ALL_CT_OV_TH
  undervoltage_limit: TH_ALL_CT.ALL_CT_UV_TH
  shared_overvoltage: OV_UV_EN.COMMON_OV_TH = 1
  shared_undervoltage: OV_UV_EN.COMMON_UV_TH = 1
  own_overvoltage_limit: TH_CT<n>.CTx_OV_TH
  own_undervoltage_limit: TH_CT<n>.CTx_UV_TH
  hot_limit: TH_AN<n>_OT.ANx_OT_TH as ratio
  cold_limit: TH_AN<n>_UT.ANx_UT_TH as ratio
  hot_flags: AN_OT_UT_FLT.AN<n>_OT
  cold_flags: AN_OT_UT_FLT.AN<n>_UT
  any_hot: FAULT1_STATUS.AN_OT_FLT
  any_cold: FAULT1_STATUS.AN_UT_FLT
  quiet_pin: [FAULT_MASK1.MASK_6_F = 1, FAULT_MASK1.MASK_7_F = 1, FAULT_MASK1.MASK_8_F = 1, FAULT_MASK3.MASK_<n>_F = 1, FAULT_MASK3.MASK_14_F = 1, FAULT_MASK3.MASK_15_F = 1]
  # Section 9.4.2. Its other flags are supply faults, like VANA_UV_FLT itself.
  voiding_flag: FAULT2_STATUS.VANA_UV_FLT
  void_flags: [FAULT1_STATUS.CT_OV_FLT, CELL_OV_FLT.CT<n>_OV_FLT, AN_OT_UT_FLT.AN<n>_UT, FAULT2_STATUS.ADC1_A_FLT, FAULT2_STATUS.ADC1_B_FLT]

  balance_on: SYS_CFG1.CB_DRVEN
  balance_pause: SYS_CFG1.CB_MANUAL_PAUSE
  balance_channel: CB<n>_CFG.CBx_EN
  balance_timer: CB<n>_CFG.CBx_TIMER
  balance_status: CB_DRV_STS.CB<n>_STS
  balance_ended: FAULT3_STATUS.EOT_CB<n>

  diagnostic_mode: SYS_CFG1.GO2DIAG
  diagnostic_setup: SYS_CFG1.DIAG_TIMEOUT = S_8
  diagnostic_timeout: SYS_CFG1.DIAG_TIMEOUT
  odd_loads: SYS_DIAG.CT_OL_ODD
  even_loads: SYS_DIAG.CT_OL_EVEN
  odd_cell_count: SYS_CFG2.NUMB_ODD = 1

  current_on: SYS_CFG1.I_MEAS_EN
  shunt: MEAS_ISENSE as voltage
  shunt_saturated: MEAS_ISENSE2.ADC2_SAT
  shunt_unsteady: MEAS_ISENSE2.PGA_GCHANGE
  charge_mode: [ADC2_OFFSET_COMP.CC_RST_CFG = 0, ADC2_OFFSET_COMP.FREE_CNT = 1]
  charge_sum: COULOMB_CNT
  charge_samples: CC_NB_SAMPLES.CC_NB_SAMPLES
  charge_reset: ADC_CFG.CC_RST
  charge_clears_on_read: ADC2_OFFSET_COMP.CC_RST_CFG
  charge_rolls_over: ADC2_OFFSET_COMP.FREE_CNT
  charge_overflows: [ADC2_OFFSET_COMP.CC_P_OVF, ADC2_OFFSET_COMP.CC_N_OVF, ADC2_OFFSET_COMP.SAMP_OVF]
  any_charge_overflow: FAULT3_STATUS.CC_OVR_FLT

  gpio_input: GPIO_CFG1.GPIO<n>_CFG = DIGITAL_INPUT
  gpio_output: GPIO_CFG1.GPIO<n>_CFG = DIGITAL_OUTPUT
  gpio_level: GPIO_CFG2.GPIO<n>_DR
  gpio_state: GPIO_STS.GPIO<n>_ST
  gpio_rose: GPIO_STS.GPIO<n>_H
  gpio_shorted: GPIO_SHORT_ANx_OPEN_STS.GPIO<n>_SH
  any_gpio_shorted: FAULT2_STATUS.GPIO_SHORT_FLT

  eeprom_read: EEPROM_CTRL.R/W = READ
  eeprom_write: EEPROM_CTRL.R/W = WRITE
  eeprom_address: EEPROM_CTRL.EEPROM_ADD
  eeprom_byte: EEPROM_CTRL.DATA_TO_WRITE
  eeprom_busy: EEPROM_CTRL.BUSY
  eeprom_error: EEPROM_CTRL.ERROR
  eeprom_data: EEPROM_CTRL.READ_DATA
  fuse_address: FUSE_MIRROR_CNTL.FMR_ADDR
  fuse_data: FUSE_MIRROR_DATA.FMR_DATA

  unsimulated_settings:
    - [SYS_CFG1.FAULT_WAVE, SYS_CFG2.HAMM_ENCOD, FUSE_MIRROR_CNTL.FSTM, SYS_DIAG.ANx_OL_DIAG, SYS_DIAG.I_MUX = GPIO5_GPIO6]
    - [GPIO_CFG2.GPIO2_SOC, GPIO_CFG2.GPIO0_WU, GPIO_CFG2.GPIO0_FLT_ACT]
    - [TH_ISENSE_OC, TH_COULOMB_CNT_MSB, TH_COULOMB_CNT_LSB]
  unsimulated_results: [I_STATUS, DED_ENCODE1, DED_ENCODE2]

  power_on_flag: FAULT1_STATUS.POR
  reset_flag: FAULT1_STATUS.RESET_FLT
  idle_flag: FAULT2_STATUS.IDLE_MODE_FLT
  error_flag: FAULT1_STATUS.COM_ERR_FLT
  error_count: COM_STATUS.COM_ERR_COUNT
  error_overflow_flag: FAULT1_STATUS.COM_ERR_OVR_FLT
  watchdog_flag: FAULT1_STATUS.COM_LOSS_FLT
  diagnostic_timeout_flag: FAULT3_STATUS.DIAG_TO_FLT
  wake_flag: FAULT1_STATUS.CSB_WUP_FLT
  eeprom_flag: FAULT1_STATUS.I2C_ERR_FLT
  eeprom_present: EEPROM_CTRL.EE_PRESENT

  resolutions: [ADC_CFG.ADC1_A_DEF, ADC_CFG.ADC1_B_DEF]
  wake_on_overvoltage: WAKEUP_MASK1.MASK_1_F = 0
  wake_on_undervoltage: WAKEUP_MASK1.MASK_0_F = 0
  wake_on_hot: WAKEUP_MASK1.MASK_3_F = 0
  wake_on_cold: WAKEUP_MASK1.MASK_2_F = 0
  outlast_silence: SYS_CFG2.FLT_RST_CFG = OSC_RESET

  # Unverified: the data sheet has the switches but no procedures, which follow NXP's BCC driver 2.2.
  comparator_test: SYS_DIAG.CT_OV_UV = 1
  channel_test: SYS_DIAG.DA_DIAG = 1
  leak_test: SYS_DIAG.CT_LEAK_DIAG = 1
  leak_polarity: SYS_DIAG.POLARITY = 1
  path_loads: [SYS_DIAG.CB_OL_ODD = 1, SYS_DIAG.CB_OL_EVEN = 1]
  open_path: CB_OPEN_FLT.CB<n>_OPEN_FLT
  input_test: SYS_DIAG.ANx_TEMP_DIAG = 1
  test_level: GPIO_CFG2.GPIO<n>_DR
  shunt_pull_up: SYS_DIAG.ISENSE_OL_DIAG = 1
  open_shunt: FAULT1_STATUS.IS_OL_FLT
  shunt_grounded: SYS_DIAG.I_MUX = PGA_ZERO
  shunt_reference: SYS_DIAG.I_MUX = VREF_DIAG
  highest_gain: ADC_CFG.PGA_GAIN = GAIN_256
  lowest_gain: ADC_CFG.PGA_GAIN = GAIN_4
  shunt_trim: ADC2_OFFSET_COMP.ADC2_OFFSET_COMP as voltage
  pin_test: SYS_DIAG.FAULT_DIAG = 1

faults:
  overvoltage: { flags: FAULT1_STATUS.CT_OV_FLT, cells: CELL_OV_FLT.CT<n>_OV_FLT, pin: FAULT_MASK1.MASK_1_F = 0 }
  undervoltage: { flags: FAULT1_STATUS.CT_UV_FLT, cells: CELL_UV_FLT.CT<n>_UV_FLT, pin: FAULT_MASK1.MASK_0_F = 0 }
  # Without the summary bits, which an input with no thermistor sets too.
  overtemperature: { flags: AN_OT_UT_FLT.AN<n>_OT, pin: FAULT_MASK1.MASK_3_F = 0 }
  undertemperature: { flags: AN_OT_UT_FLT.AN<n>_UT, pin: FAULT_MASK1.MASK_2_F = 0 }
  die_overtemperature: { flags: FAULT2_STATUS.IC_TSD_FLT }
  balancing:
    flags: [FAULT2_STATUS.CB_SHORT_FLT, FAULT2_STATUS.CB_OPEN_FLT]
    cells: [CB_SHORT_FLT.CB<n>_SHORT_FLT, CB_OPEN_FLT.CB<n>_OPEN_FLT]
    pin: [FAULT_MASK2.MASK_4_F = 0, FAULT_MASK2.MASK_3_F = 0]
  sensor:
    flags: [FAULT1_STATUS.IS_OL_FLT, GPIO_SHORT_ANx_OPEN_STS.AN<n>_OPEN, GPIO_SHORT_ANx_OPEN_STS.GPIO<n>_SH]
    pin: [FAULT_MASK1.MASK_5_F = 0, FAULT_MASK2.MASK_6_F = 0, FAULT_MASK2.MASK_5_F = 0]
  supply:
    flags:
      - [FAULT1_STATUS.VPWR_OV_FLT, FAULT1_STATUS.VPWR_LV_FLT, FAULT3_STATUS.VCP_UV, FAULT2_STATUS.GND_LOSS_FLT]
      - [FAULT2_STATUS.VCOM_OV_FLT, FAULT2_STATUS.VCOM_UV_FLT, FAULT2_STATUS.VANA_OV_FLT, FAULT2_STATUS.VANA_UV_FLT]
      - SYS_CFG2.VPRE_UV
    pin:
      - [FAULT_MASK1.MASK_12_F = 0, FAULT_MASK1.MASK_11_F = 0, FAULT_MASK3.MASK_13_F = 0, FAULT_MASK2.MASK_9_F = 0]
      - [FAULT_MASK2.MASK_15_F = 0, FAULT_MASK2.MASK_14_F = 0, FAULT_MASK2.MASK_13_F = 0, FAULT_MASK2.MASK_12_F = 0]
  communication:
    flags: [FAULT1_STATUS.COM_ERR_FLT, FAULT1_STATUS.COM_LOSS_FLT, FAULT1_STATUS.COM_ERR_OVR_FLT]
    pin: [FAULT_MASK1.MASK_9_F = 0, FAULT_MASK1.MASK_10_F = 0]
  internal:
    # allow(access): While HAMM_ENCOD is left at 1, nothing guards the calibration data.
    flags: [FAULT2_STATUS.ADC1_A_FLT, FAULT2_STATUS.ADC1_B_FLT, FAULT2_STATUS.OSC_ERR_FLT, FAULT2_STATUS.DED_ERR_FLT, FAULT2_STATUS.FUSE_ERR_FLT, SYS_CFG2.HAMM_ENCOD]
    pin: [FAULT_MASK2.MASK_10_F = 0, FAULT_MASK2.MASK_11_F = 0, FAULT_MASK2.MASK_2_F = 0, FAULT_MASK2.MASK_1_F = 0, FAULT_MASK2.MASK_0_F = 0]
  # The overcurrent of Sleep mode, whose direction is not known, and a repaired calibration error.
  other: { flags: [FAULT1_STATUS.IS_OC_FLT, FUSE_MIRROR_CNTL.SEC_ERR_FLT], pin: FAULT_MASK1.MASK_4_F = 0 }
  notice:
    flags:
      - [FAULT1_STATUS.POR, FAULT1_STATUS.RESET_FLT, FAULT1_STATUS.CSB_WUP_FLT, FAULT1_STATUS.GPIO0_WUP_FLT, FAULT1_STATUS.I2C_ERR_FLT]
      - [FAULT2_STATUS.IDLE_MODE_FLT, FAULT3_STATUS.DIAG_TO_FLT, FAULT3_STATUS.EOT_CB<n>, GPIO_STS.GPIO<n>_H, COM_STATUS.COM_ERR_COUNT]

since:
  2:
    - link.wire_test_time
    - link.wire_test_microvolts
    - link.late_step_time
    - link.test_averaging
    - link.test_switch_time
    - link.reference_range_microvolts
    - link.zener_range_microvolts
    - link.channel_shortfall_microvolts
    - link.channel_excess_microvolts
    - link.comparator_test_millivolts
    - link.leak_microvolts
    - link.shunt_test_time
    - link.shunt_recovery_time
    - link.shunt_samples
    - link.shunt_offset_nanovolts
    - link.shunt_reference_nanovolts
    - link.cell_errors
    - link.input_errors
    - link.reference_errors
    - link.shunt_errors
    - link.die_errors
    - roles.comparator_test
    - roles.channel_test
    - roles.leak_test
    - roles.leak_polarity
    - roles.path_loads
    - roles.open_path
    - roles.input_test
    - roles.test_level
    - roles.shunt_pull_up
    - roles.open_shunt
    - roles.shunt_grounded
    - roles.shunt_reference
    - roles.highest_gain
    - roles.lowest_gain
    - roles.shunt_trim
    - roles.pin_test
    - roles.harmless_settings
    - link.analog_gpios
    - link.eeprom_time
    - link.eeprom_write_time
    - link.eeprom_timeout
    - link.calibration_bytes
    - link.eeprom_key
    - link.fuse_words
    - link.serial_fuses
    - roles.gpio_input
    - roles.gpio_output
    - roles.gpio_level
    - roles.gpio_state
    - roles.gpio_rose
    - roles.gpio_shorted
    - roles.any_gpio_shorted
    - roles.eeprom_read
    - roles.eeprom_write
    - roles.eeprom_address
    - roles.eeprom_byte
    - roles.eeprom_busy
    - roles.eeprom_error
    - roles.eeprom_data
    - roles.fuse_address
    - roles.fuse_data
    - roles.unsimulated_settings
    - roles.unsimulated_results
    - link.message_time
    - link.required_channels
    - link.min_supply_millivolts
    - link.test_overhead_time
    - roles.stale_flags
    - roles.eeprom_present
    - faults.supply.flags: SYS_CFG2.VPRE_UV
    - faults.internal.flags: SYS_CFG2.HAMM_ENCOD
    - faults.other.flags: FUSE_MIRROR_CNTL.SEC_ERR_FLT
    - link.resolution_bits
    - roles.resolutions
    - roles.wake_on_overvoltage
    - roles.wake_on_undervoltage
    - roles.wake_on_hot
    - roles.wake_on_cold
    - roles.outlast_silence
