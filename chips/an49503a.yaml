# yaml-language-server: $schema=schema.json
chip: an49503a
doc: >-
  Panasonic (now Nuvoton) AN49503A, a monitor for 4 to 16 cells on SPI, with five thermistor inputs,
  two current converters, voltage and current protection, and drivers for high-side charge and
  discharge FETs. Addresses that have no register here are reserved and must not be written.
datasheet: AN49503A Product Standards, TA4-EA-06320, revision 2
unnamed_bits: zero

parameters:
  SHUNT: { unit: Ohm, doc: Current shunt between the SRP and SRN pins. }

enums:
  ANALOG_PIN_FUNCTION:
    doc: Function of GPIO1 or GPIO2. Code 1 is prohibited.
    values:
      GPIO: { value: 0, doc: Digital input or output. }
      ANALOG_INPUT: { value: 2, doc: Input of the voltage ADC. Keep the pin's NOE bit at 1 and its IE bit at 0. }
      GPOH: { value: 3, doc: Logic-level copy of the GPOH output of the same number. Keep the pin's OD bit at 0. }

registers:
  # Power, watchdog and FET drivers

  PWR_CTL:
    address: 0x01
    reset: 0x0048
    section: "14.3, 3.1, 5.1"
    doc: >-
      Operating mode, continuous measurement and the two FET switches. NPD_RST and NPD_FDRV are active
      low, so leaving them at 0 causes a reset and switches the FET drivers off.
    fields:
      STB_MONEN:
        bits: 9
        doc: >-
          In standby, wake for one voltage scan after each second without SPI traffic, which keeps
          overvoltage and undervoltage detection going. Must be 0 while ADC_CONT is 0.
      ADC_CONT:
        bits: 8
        doc: >-
          1 repeats the scan of voltages and fast current, about every 1.3 ms, while the chip is active.
          At 0, each scan needs OP_MODE.ADC_TRG.
      MSET_SHDN:
        bits: 7
        doc: 1 shuts the chip down, provided that the VPC pin is low.
        hazard: Turns off the FETs, all protection and the 5 V regulator, which may feed the host. Only the VPC pin wakes the chip.
      NPD_RST:
        bits: 6
        access: trigger
        neutral: 1
        doc: Soft reset, active low. Writing 0 resets the chip, and the bit then reads 1 again.
        unverified: The datasheet says neither which registers the reset reaches nor how long it takes.
      NPD_FDRV: { bits: 3, doc: 1 powers the CHG and DIS drivers; 0 powers them down. }
      FDRV_LPWR: { bits: 2, doc: 1 runs the CHG and DIS drivers at low power. }
      FDRV_CHG_FET:
        bits: 1
        doc: >-
          1 turns the charge FET on. The FETOFF pin and alarms can override it; FDRVSTAT has the real
          state. Clear FDRV_CTL.FDRV_STBY before changing it.
      FDRV_DIS_FET: { bits: 0, doc: 1 turns the discharge FET on. The notes on FDRV_CHG_FET hold here too. }

  SPIWD_CTL:
    address: 0x02
    reset: 0x003B
    locked: true
    section: "14.3, 13.6"
    doc: >-
      SPI watchdog. If the host stays silent for the set time while the VPC pin is low, the chip shuts
      down, and its 5 V regulator with it. The watchdog rests while SPICTL.COM_STP has SPI turned off.
    unverified: >-
      The register map prints the reset word 0x103B, with the watchdog on, but both bit tables and the
      description of COMTIMON give 0x003B. Write this register at start-up.
    fields:
      COMTIMON: { bits: 12, doc: 1 runs the watchdog. }
      SPI_WDTCOUNT: { bits: 11:0, convert: (raw + 1) * 1 s, doc: Longest silence. Change it only while COMTIMON is 0., examples: { 0x03B: 60 s } }

  FDRV_CTL:
    address: 0x03
    reset: 0x0000
    section: "14.3, 5.1, 11.5, 11.6"
    doc: Gate drive, and what an alarm does to the FETs. After reset, alarms leave the FETs alone.
    reserved: { 11:9: 0, 0: 0 }
    fields:
      FDRV_ALM_SD:
        bits: 15
        doc: >-
          1 lets alarms act. Overvoltage and charge overcurrent turn the charge FET off; undervoltage,
          discharge overcurrent and short circuit turn the discharge FET off. See also FDRV_OUVCTL and
          GPOH_CTL.GPOH_FET.
      FDRV_ALM_RCV:
        bits: 14
        doc: >-
          How the FETs and GPOH pins come back after a voltage alarm. At 0 they do so once it ends; at 1
          they wait for FDRV_ALM_CLR.
      FDRV_ALM_CLR:
        bits: 13
        doc: >-
          1 releases the FETs and GPOH pins from an alarm that has ended. The chip does not take this bit
          back, so write 0 afterwards. For a current alarm, clear its flag in STAT too.
        unverified: >-
          Section 14.3 ties this bit to FDRV_ALM_RCV = 1, while section 11.5 makes it the only way out of
          a current alarm. We assume that it always works for current alarms.
      FDRV_STBY:
        bits: 8
        doc: >-
          1 saves power in standby by running the charge pump in bursts. The FETs hold their state but
          switch very slowly, except when an alarm switches them.
      FDRV_LEVEL:
        bits: 4:2
        convert: 0 V - raw * 1 V
        examples: { 1: -1 V, 7: -7 V }
        doc: Offset of the gate drive, 0 V to -7 V.
        unverified: The datasheet names no base for the offset. We take it to be the typical drive of 11 V.
      FDRV_OUVCTL: { bits: 1, doc: 1 makes an overvoltage or undervoltage alarm turn off both FETs instead of one. }

  # Channel selection and voltage protection

  CVSEL:
    address: 0x04
    reset: 0xFFFF
    locked: true
    section: "14.3, 9.3.1, 2"
    doc: >-
      Cells to measure. A pack of fewer than 16 cells always uses channels 1, 2, 15 and 16, and fills
      the others from below.
    fields:
      CV<n>SEL: { index: 1..16, bits: 0, doc: 1 measures the cell and lets OP_MODE.ADV_LATCH update its result. }

  GVSEL:
    address: 0x05
    reset: 0x0001
    locked: true
    section: "14.3, 9.4 to 9.7"
    doc: Inputs to measure besides the cells.
    reserved: { 15:12: 0, 10:9: 0 }
    fields:
      GPAD<n>SEL: { index: 1..2, bits: 7, doc: 1 measures the GPIO pin. Make it an analog input in GPIOSEL first. }
      VDD50SEL: { bits: 6, doc: 1 measures the 5 V regulator. A thermistor reading needs this result too. }
      TMONI<n>SEL: { index: 1..5, bits: 1, doc: 1 measures the thermistor pin. }
      VPACKSEL: { bits: 0, doc: 1 measures the VPACK pin. }

  OUVCTL1:
    address: 0x06
    reset: 0x3400
    locked: true
    section: "14.3, 11.3.1"
    doc: Cell voltage limits. The chip compares them with ADC results, so they protect only while scans run.
    fields:
      OVTH:
        bits: 13:8
        convert: 1.9 V + raw * 50 mV
        examples: { 0x02: 2.00 V, 0x20: 3.50 V, 0x34: 4.50 V }
        special: { 0..1: prohibited, 0x35..0x3F: 4.5 V }
        doc: >-
          Overvoltage limit, 2 V to 4.5 V. While OUVCTL2.OVHLMT is 1, as it is after reset, the chip acts
          on this code with bit 5 set, so a request for 2.5 V gives 4.1 V and one for 3 V gives 4.5 V.
          Clear OVHLMT before setting a limit under 3.5 V.
        unverified: The datasheet does not say whether a read shows the bit that OVHLMT forces.
      UVTH:
        bits: 5:0
        convert: 0.5 V + raw * 50 mV
        examples: { 0x00: 0.50 V, 0x32: 3.00 V }
        special: { 0x33..0x3F: prohibited }
        doc: Undervoltage limit, 0.5 V to 3 V.

  OUVCTL2:
    address: 0x07
    reset: 0x8000
    locked: true
    section: "14.3, 11.3.1"
    doc: >-
      Hysteresis and delay of the voltage limits. The status flags rise as soon as a cell crosses a
      limit; the delay holds back only the alarm.
    fields:
      OVHLMT: { bits: 15, doc: 1 keeps the overvoltage limit at 3.5 V or more by forcing bit 5 of OUVCTL1.OVTH. }
      OV_HYS: { bits: 14:12, convert: &hysteresis 100 mV + raw * 50 mV, doc: How far a cell must fall below the limit to end an overvoltage., examples: { 0: 100 mV, 7: 450 mV } }
      UV_HYS: { bits: 10:8, convert: *hysteresis, doc: How far a cell must rise above the limit to end an undervoltage., examples: { 0: 100 mV, 7: 450 mV } }
      OV_DLY: { bits: 5:4, convert: (raw + 1) * 1 s, doc: How long an overvoltage must last to raise the alarm., examples: { 0: 1000 ms, 3: 4000 ms } }
      UV_DLY: { bits: 1:0, convert: (raw + 1) * 1 s, doc: How long an undervoltage must last to raise the alarm., examples: { 0: 1000 ms, 3: 4000 ms } }

  UVMSK:
    address: 0x08
    reset: 0x0000
    locked: true
    section: "14.3, 11.3.1, 8.1"
    doc: Cells exempt from undervoltage detection. Mask unused channels, and mask all while balancing.
    unverified: The datasheet does not say whether a channel that CVSEL leaves out is still compared.
    fields:
      UVMSK<n>: { index: 1..16, bits: 0, doc: 1 turns detection off for the cell. }

  OVMSK:
    address: 0x09
    reset: 0x0000
    locked: true
    section: "14.3, 11.3.1, 8.1"
    doc: Cells exempt from overvoltage detection. Mask all while balancing.
    fields:
      OVMSK<n>: { index: 1..16, bits: 0, doc: 1 turns detection off for the cell. }

  # Commands and the lock

  OP_MODE:
    address: 0x0A
    reset: 0x4000
    section: "14.3, 9.1.2, 10.1, 8.2.2"
    doc: >-
      Starts a scan, latches results and switches balancing. A result register changes only when it is
      latched here. Carry CB_SET over in every write, or the write stops balancing.
    reserved: { 14: 1, 9: 0 }
    fields:
      CB_SET:
        bits: 8
        doc: >-
          1 balances the cells chosen in CBSEL, if CB_CTL.CB_PD is 0. There is no timer. Voltage
          detection is unreliable meanwhile, so mask it and watch the cells from the host.
      ADC_TRG:
        bits: 4
        access: trigger
        doc: Starts one scan of about 1.3 ms, and reads 1 until it ends. Never set it while PWR_CTL.ADC_CONT is 1.
      ADIL_LATCH: { bits: 2, access: trigger, doc: Copies the slow current result to CVIL_AD and lowers ADIRQ2. Takes 48 us. }
      ADIH_LATCH: { bits: 1, access: trigger, doc: Copies the fast current result to CVIH_AD. Takes 315 ns; see also ADCTL1. }
      ADV_LATCH: { bits: 0, access: trigger, doc: Copies the voltage results to their registers and lowers ADIRQ1. Takes 315 ns; see also ADCTL1. }

  LOCK:
    address: 0x0B
    reset: 0x0000
    section: "14.3, 14.1.1"
    doc: Write protection. Locked registers can always be read, but take writes only while this one holds the key.
    unverified: The datasheet does not say whether a write to a locked register raises an error. We assume that it is dropped silently.
    fields:
      LOCK_CONT:
        bits: 15:0
        doc: The key. It stays in force until it is overwritten.
        values:
          LOCKED: { value: 0, doc: The state after reset. Any other value but the key locks too. }
          UNLOCKED: { value: 0xE3B5, doc: Locked registers take writes. }

  # General-purpose pins

  GPIO_CTL1:
    address: 0x0C
    reset: 0x3F00
    section: "14.3, 7.3"
    doc: Direction of the GPIO pins. A pin that GPIOSEL gives an output function needs its driver turned on here too.
    fields:
      GPIO<n>_NOE: { index: 1..6, bits: 8, doc: 0 turns the output driver on; 1 turns it off. }
      GPIO<n>_IE:
        index: 1..6
        bits: 0
        doc: 1 turns the digital input on. Keep it 0 on an analog input.
        unverified: Table 9.5.1 alone asks for 1 on an analog input; chapter 7 and section 14.3 ask for 0.

  GPIO_CTL2:
    address: 0x0D
    reset: 0x0000
    section: "14.3, 7.3"
    doc: Output type and pull-down of the GPIO pins.
    fields:
      GPIO<n>_OD: { index: 1..6, bits: 8, doc: 1 for open drain; 0 for push-pull. }
      GPIO<n>_PD: { index: 1..6, bits: 0, doc: 1 connects the pull-down resistor. Not allowed on an output. }

  GPIO_CTL3:
    address: 0x0E
    reset: 0x0000
    section: "14.3, 7.3"
    doc: Levels of the GPIO pins.
    fields:
      ST_GPIO<n>: { index: 1..6, bits: 8, access: ro, doc: 1 while the pin is high. Meaningful only with its IE bit set in GPIO_CTL1. }
      GPIO<n>_OUT: { index: 1..6, bits: 0, doc: 0 drives the pin low. 1 drives it high or releases an open drain. }

  GPIO_CTL4:
    address: 0x0F
    reset: 0x0000
    section: "14.3, 7.3, 9.6.1"
    doc: Thermistor pull-ups, and drive strength of the GPIO pins.
    fields:
      PULLUP_SEL<n>:
        index: 1..5
        bits: 8
        doc: >-
          1 pulls the TMONI pin up to VDD50 while it is being measured. The resistor lies anywhere from 7
          to 13 kOhm; FUSE_DATA has its measured value.
      GPIO<n>_CHDRV: { index: 1..6, bits: 0, doc: 1 drives the pin with 4 mA; 0 with 2 mA. }

  # Current protection

  ALARM_CTL1:
    address: 0x11
    reset: 0x0000
    locked: true
    section: "14.3, 11.3.2, 11.4"
    doc: Turns on the current comparators, which also work in standby, and routes alarms to the active-low alarm pins.
    reserved: { 13:12: 0, 9:8: 0 }
    fields:
      ALARMSEL:
        bits: 15
        doc: >-
          0 puts every alarm on ALARM1. 1 leaves only short circuit there, and moves the rest to ALARM2,
          which GPIOSEL must put on GPIO6.
      EN_SCD: { bits: 3, doc: 1 detects a short circuit on discharge. }
      EN_OCD: { bits: 2, doc: 1 detects discharge overcurrent. }
      EN_OCC: { bits: 1, doc: 1 detects charge overcurrent. }
      EN_CP: { bits: 0, doc: Master switch. The three detectors work only while it is 1. }

  ALARM_CTL2:
    address: 0x12
    reset: 0x0000
    locked: true
    section: "14.3, 11.3.2"
    doc: Current limits, as magnitudes of the voltage across the shunt. They have no hysteresis.
    fields:
      SCD_D:
        bits: 13:10
        doc: Short-circuit limit, 50 mV to 800 mV.
        convert:
          voltage: { formula: (raw + 1) * 50 mV, unit: nV }
          current: voltage / SHUNT
        examples: { 0x0E: 750 mV }
      OCD_D:
        bits: 9:5
        doc: Discharge overcurrent limit, 25 mV to 800 mV.
        convert:
          voltage: { formula: (raw + 1) * 25 mV, unit: nV }
          current: voltage / SHUNT
        examples: { 0x1E: 775 mV }
      OCC_D:
        bits: 4:0
        doc: Charge overcurrent limit, 10 mV to 200 mV.
        convert:
          voltage: { formula: (raw + 1) * 10 mV, unit: nV }
          current: voltage / SHUNT
        examples: { 0x13: 200 mV }
        special: { 0x14..0x1F: 200 mV }

  ALARM_CTL3:
    address: 0x13
    reset: 0x0000
    locked: true
    section: "14.3, 11.3.2"
    doc: How long a current must stay over its limit, without a break, to raise the alarm.
    unverified: Table 14.2.1 lists this register as always writable; the register map and section 14.3 show it as locked.
    fields:
      SCD_DLY: { bits: 14:10, convert: (raw + 1) * 50 us, doc: Delay for a short circuit., examples: { 0: 50 us, 0x1F: 1600 us } }
      OCD_DLY: { bits: 8:5, convert: (raw + 1) * 1 ms, doc: Delay for discharge overcurrent., examples: { 0: 1 ms, 0xF: 16 ms } }
      OCC_DLY: { bits: 3:0, convert: (raw + 1) * 1 ms, doc: Delay for charge overcurrent., examples: { 0: 1 ms, 0xF: 16 ms } }

  # Balancing

  CB_CTL:
    address: 0x14
    reset: 0x0001
    section: "14.3, 8.2.2"
    doc: >-
      Balancing circuit. To balance, keep the 5 V regulator in normal mode, mask voltage detection, clear
      CB_PD, choose cells in CBSEL and set OP_MODE.CB_SET. To stop, undo these in reverse order.
    reserved: { 1: 0 }
    fields:
      CB_PROTECT:
        bits: 4
        doc: 1 balances only the lower of two adjacent chosen cells. Advised when all 16 channels are in use.
        unverified: The datasheet does not say what happens with three or more cells in a row.
      CB_PD: { bits: 0, doc: 1 powers the balancing circuit down. }

  CBSEL:
    address: 0x15
    reset: 0x0000
    locked: true
    section: "14.3, 8.1"
    doc: >-
      Cells to balance; never choose two neighbours. An internal switch may carry 50 mA alone, or 25 mA
      when several are on.
    fields:
      DI_CBSEL<n>: { index: 1..16, bits: 0, doc: 1 balances the cell while OP_MODE.CB_SET is 1. }

  # Pin functions, SPI and converters

  GPIOSEL:
    address: 0x17
    reset: 0x2000
    locked: true
    section: "14.3, 7.3"
    doc: Function of each GPIO pin. Codes without a name are prohibited. An output also needs its NOE bit cleared in GPIO_CTL1.
    unverified: The register map prints the reset word 0x0000, but both bit tables and the default of OSC2_DIV give 0x2000.
    fields:
      OSC2_DIV:
        bits: 13:12
        doc: Divider of the slow clock that GPIO4 can put out.
        values:
          DIV_1: { value: 0, equals: 262144 Hz }
          DIV_32: { value: 1, equals: 8192 Hz }
          DIV_64: { value: 2, equals: 4096 Hz }
          DIV_128: { value: 3, equals: 2048 Hz }
      GPIO6SEL:
        bits: 11:10
        doc: Function of GPIO6.
        values:
          GPIO: &gpio { value: 0, doc: Digital input or output. }
          ALARM2: { value: 1, doc: Second alarm output; see ALARM_CTL1.ALARMSEL. }
          STANDBY_STATE: { value: 3, doc: Shows whether the chip is in standby. }
      GPIO5SEL:
        bits: 9:8
        doc: Function of GPIO5.
        values:
          GPIO: *gpio
          ADIRQ1: { value: 1, doc: High from the end of a scan until OP_MODE.ADV_LATCH. }
          ACTIVE_STATE: { value: 3, doc: Shows whether the chip is active. }
      GPIO4SEL:
        bits: 7:6
        doc: Function of GPIO4.
        values:
          GPIO: *gpio
          ADIRQ2: { value: 1, doc: High from the end of a slow current measurement until OP_MODE.ADIL_LATCH. }
          SLOW_CLOCK: { value: 3, doc: The slow clock after OSC2_DIV. }
      GPIO3SEL:
        bits: 5:4
        doc: Function of GPIO3.
        values:
          GPIO: *gpio
          FAST_CLOCK: { value: 3, doc: A clock divided from the fast oscillator. }
      GPIO2SEL: { bits: 3:2, values: ANALOG_PIN_FUNCTION, doc: Function of GPIO2. }
      GPIO1SEL: { bits: 1:0, values: ANALOG_PIN_FUNCTION, doc: Function of GPIO1. }

  SPICTL:
    address: 0x18
    reset: 0x0700
    section: "14.3, 4.1, 13.7"
    doc: Pull-downs of the SPI pins, and two ways to save power in standby.
    reserved: { 13:12: 0, 5: 0 }
    fields:
      SDI_PLDW: { bits: 10, doc: 1 pulls SDI down. }
      SCL_PLDW: { bits: 9, doc: 1 pulls SCL down. }
      SEN_PLDW: { bits: 8, doc: 1 pulls SEN down. }
      LP50EN:
        bits: 4
        doc: >-
          1 puts the 5 V regulator into low-power mode during standby, where it supplies 5 mA instead of
          50 mA. A change of mode needs 2 ms to settle. Do not balance in that mode.
      COM_STP:
        bits: 0
        access: trigger
        doc: Turns SPI off; works in standby only. To talk again, hold SEN high for more than 1 ms, then wait 1 ms.

  ADCTL1:
    address: 0x19
    reset: 0x0C80
    locked: true
    section: "14.3"
    doc: Whether a latch command in OP_MODE takes the last finished result or waits for the next.
    unverified: The register map prints the reset word 0x0C87, but both bit tables give 0x0C80, and bits 2 to 0 must be written as 0.
    reserved: { 15:12: 0, 11:10: 0b11, 7:6: 0b10, 2:0: 0 }
    fields:
      ADI_LATCH_SET: { bits: 5, doc: 1 makes ADIH_LATCH wait for the running fast current measurement; at 0 it acts at once. }
      ADV_LATCH_SET: { bits: 4, doc: 1 makes ADV_LATCH wait for the running scan; at 0 it acts at once. }

  ADCTL2:
    address: 0x1A
    reset: 0x0030
    locked: true
    section: "14.3, 10.1"
    doc: >-
      The two current converters. The fast one runs with each voltage scan. The slow one, the coulomb
      counter, runs by itself, in standby too. Each needs both of its bits set.
    reserved: { 7:5: 0b001 }
    fields:
      ADSWHY_EN: { bits: 13, doc: 1 enables the fast converter; set ADIH_ON too. }
      ADSWSD_EN: { bits: 12, doc: 1 enables the slow converter; set ADIL_ON too. }
      ISD_STOPEN: { bits: 4, doc: Gives the fast converter priority over the slow one. Both run together only at 0. }
      ADIL_ON: { bits: 1, doc: 1 runs the slow converter. }
      ADIH_ON: { bits: 0, doc: 1 runs the fast converter from the next scan on. }

  GPOH_CTL:
    address: 0x1B
    reset: 0x0000
    locked: true
    section: "14.3, 6.3, 11.6.2"
    doc: The two high-voltage open-drain outputs, which can drive P-channel FETs.
    fields:
      GPOH<n>_ALM_ST: { index: 1..2, bits: 4, doc: State of the pin during an alarm; see GPOH_FET. 1 pulls it low; 0 releases it. }
      GPOH_FET: { bits: 2, doc: 1 hands both pins to their ALM_ST bits during an alarm. Needs FDRV_CTL.FDRV_ALM_SD too. }
      GPOH<n>_EN: { index: 1..2, bits: 0, doc: Normal state of the pin. 1 pulls it low; 0 releases it. }

  # Open-wire test

  INRCV1:
    address: 0x1C
    reset: 0x0000
    locked: true
    section: "14.3, 12.1"
    doc: Pins C0 to C15 in the open-wire test. The numbers are those of pins, not of cells.
    fields:
      INR_CV_<n>: { index: 0..15, bits: 0, doc: 1 turns on the pin's test current. C0 and C1 source 40 uA; the others sink 37 uA. }

  INRCV2:
    address: 0x1D
    reset: 0x0000
    locked: true
    section: "14.3, 12.1"
    doc: Pin C16 in the open-wire test.
    fields:
      INR_CV_16: { bits: 0, doc: 1 makes C16 sink its test current of 37 uA. }

  INR_CTL:
    address: 0x1E
    reset: 0x0000
    locked: true
    section: "14.3, 12.1, 12.3"
    doc: >-
      Open-wire test. The chip has no flag for it: measure the cells, set INR_EN, choose pins in INRCV1
      and INRCV2, wait 100 ms for each uF of input filter, and measure again. A change of more than
      100 mV marks an open wire: cell 1 falls for C0 and rises for C1, and each other cell falls for its
      upper pin. With 1 kOhm filter resistors, allow 200 mV for C2.
    fields:
      INR_EN: { bits: 0, doc: 1 enables the test currents. }

  # Status and fuses

  SPI_STAT:
    address: 0x21
    reset: 0x0000
    locked: true
    section: "14.3, 13.5"
    doc: SPI error flag. Even clearing it needs the key in LOCK.
    fields:
      SPI_F:
        bits: 14
        access: w1c
        doc: A transfer went wrong. The chip also signals this by pulling SDO low, which can pass for a reply of zero.
        unverified: The datasheet says neither what counts as an error nor how long SDO stays low.

  MODE_STAT:
    address: 0x22
    access: ro
    section: "14.3, 3.1, 11.3.2"
    doc: >-
      Operating mode, which the pins decide at start-up, and the live outputs of the current comparators.
      These need no delay and do not latch; STAT has the alarms.
    fields:
      COND_SCD: { bits: 5, doc: The current is over the short-circuit limit now. }
      COND_OCD: { bits: 4, doc: The discharge current is over its limit now. }
      COND_OCC: { bits: 3, doc: The charge current is over its limit now. }
      ST_SDWN: { bits: 2, doc: The chip is in shutdown mode. }
      ST_STBY: { bits: 1, doc: The chip is in standby. Voltages and fast current are not measured. }
      ST_ACT: { bits: 0, doc: The chip is active. }

  FUSE_RADR:
    address: 0x2E
    reset: 0x0000
    section: "14.3, 9.8.2"
    doc: Chooses the word of factory data that FUSE_DATA shows.
    fields:
      FUSE_RADR: { bits: 7:0, doc: Address among the fuses. It has nothing to do with register addresses. }

  FUSE_DATA:
    address: 0x2F
    access: ro
    section: "14.3, 9.8.2"
    doc: >-
      A word of factory data. The thermistor pull-ups are stored as signed codes with a step of
      6 kOhm / 1024. That of TMONI1 is 10 kOhm plus a 10-bit code, whose upper and lower halves are the
      top five bits of fuses 0x2B and 0x2C. The others are that of TMONI1 plus one byte: the low and
      high byte of fuse 0x2E for TMONI2 and TMONI3, and of fuse 0x2F for TMONI4 and TMONI5.
    fields:
      FUSE_DATA: { bits: 15:0, doc: The word at the address in FUSE_RADR. }

  STAT:
    address: 0x30
    reset: 0x0000
    access: w1c
    section: "14.3, 11.3, 11.4"
    doc: Alarms and finished measurements. Writing back a word that was just read clears every pending current alarm.
    fields:
      ST_OV: { bits: 9, access: ro, doc: Some cell is flagged in OVSTAT now. }
      ST_UV: { bits: 8, access: ro, doc: Some cell is flagged in UVSTAT now. }
      ST_SCD: { bits: 6, doc: A short circuit outlasted its delay. Holds ALARM1 low until cleared. }
      ST_OCD: { bits: 5, doc: A discharge overcurrent outlasted its delay. Holds its alarm pin low until cleared. }
      ST_OCC: { bits: 4, doc: A charge overcurrent outlasted its delay. Holds its alarm pin low until cleared. }
      IADS_DONE: { bits: 2, doc: A slow current result is ready for OP_MODE.ADIL_LATCH. }
      IADH_DONE: { bits: 1, doc: A fast current result is ready for OP_MODE.ADIH_LATCH. }
      VAD_DONE: { bits: 0, doc: A voltage scan is ready for OP_MODE.ADV_LATCH. }

  OVSTAT:
    address: 0x31
    reset: 0x0000
    access: ro
    section: "14.3, 11.3.1"
    doc: Cells in overvoltage now. OVL_STAT keeps the history.
    fields:
      OV<n>_F: { index: 1..16, bits: 0, doc: &live_flag Rises as soon as the cell crosses the limit and falls once it is back past the hysteresis. }

  UVSTAT:
    address: 0x32
    reset: 0x0000
    access: ro
    section: "14.3, 11.3.1"
    doc: Cells in undervoltage now. UVL_STAT keeps the history.
    fields:
      UV<n>_F: { index: 1..16, bits: 0, doc: *live_flag }

  # Results. The datasheet names each field after its register; in an array we drop the number.

  CV<n>_AD:
    index: ["01", "02", "03", "04", "05", "06", "07", "08", "09", "10", "11", "12", "13", "14", "15", "16"]
    address: 0x33
    reset: 0x0000
    access: ro
    section: "14.3, 9.3"
    doc: Cell voltage. Nothing in the register tells a fresh result from an old one.
    unverified: We assume that the register of a cell that CVSEL leaves out keeps its old value.
    fields:
      CV_AD: &result_5v
        bits: 15:0
        convert: raw * 5 V / 2^14
        examples: { 0x3FFF: 4.999695 V, 0x0001: 0.000305 V }
        special: &only_14_bits { 0x4000..0xFFFF: invalid }
        doc: &latched The 14-bit result as of the last OP_MODE.ADV_LATCH. The chip never sets the top two bits.

  VPACK_AD:
    address: 0x43
    reset: 0x0000
    access: ro
    section: "14.3, 9.4"
    doc: Voltage from the VPACK pin to ground. This is the pack's terminal, not VBAT or a sum of the cells.
    fields:
      VPACK_AD: { bits: 15:0, convert: raw * 100 V / 2^14, special: *only_14_bits, doc: *latched, examples: { 0x3FFF: 99.993896 V } }

  TMONI<n>_AD:
    index: 1..5
    address: 0x44
    reset: 0x0000
    access: ro
    section: "14.3, 9.6, 9.8"
    doc: >-
      Voltage V from a thermistor pin to ground. With the internal pull-up R_PU (see FUSE_DATA), the
      thermistor has V / (VDD50 - V) * (R_PU - R_Z) - R_Z, where R_Z is 155, 150, 135, 120 and 100 Ohm
      for pins 1 to 5. Work in volts, since VDD50_AD has another scale.
    unverified: We read section 9.8.1 as saying that the fuses give R_PU with R_Z included.
    fields:
      TMONI_AD: *result_5v

  VDD50_AD:
    address: 0x49
    reset: 0x0000
    access: ro
    section: "14.3, 9.7"
    doc: Output of the 5 V regulator, which feeds the thermistor pull-ups.
    fields:
      VDD50_AD: { bits: 15:0, convert: raw * 7.5 V / 2^14, special: *only_14_bits, doc: *latched, examples: { 0x3FFF: 7.499542 V } }

  GPIO<n>_AD:
    index: 1..2
    address: 0x4A
    reset: 0x0000
    access: ro
    section: "14.3, 9.5"
    doc: Voltage from a GPIO pin to ground, while it is an analog input.
    fields:
      GPIO_AD: *result_5v

  CVIH_AD:
    address: 0x4C
    reset: 0x0000
    access: ro
    section: "14.3, 10.1.2, 10.3.3"
    doc: >-
      Fast current result as of the last OP_MODE.ADIH_LATCH, taken over 0.81 ms of a voltage scan. It
      resolves 15 bits, on the same 16-bit scale as CVIL_AD.
    fields:
      CVIH_AD: &shunt_result
        bits: 15:0
        signed: true
        doc: Voltage across the shunt, from -180 mV to just under 180 mV.
        unverified: The datasheet does not say which sign means charging; that depends on how the shunt is wired.
        convert:
          voltage: { formula: raw * 360 mV / 2^16, unit: nV }
          current: voltage / SHUNT
        examples: { 0x7FFF: 179.994507 mV, 0x8000: -180 mV }

  CVIL_AD:
    address: 0x4D
    reset: 0x0000
    access: ro
    section: "14.3, 10.1.3, 10.3.3"
    doc: >-
      Slow current result as of the last OP_MODE.ADIL_LATCH, the mean over one window of 250 ms. No
      register accumulates charge, so the host must add up the windows.
    unverified: We assume that a window is lost unless it is latched before the next one ends.
    fields:
      CVIL_AD: *shunt_result

  # History and driver status

  OVL_STAT:
    address: 0x52
    reset: 0x0000
    access: wc
    section: "14.3, 11.3.1"
    doc: Cells that have been in overvoltage. Writing 0 to the register clears all flags.
    unverified: &history_write The bit tables show the register as read-only, and the effect of writing anything but 0 is not stated.
    fields:
      OV<n>_LF: { index: 1..16, bits: 0, doc: &history_flag Rises as soon as the cell crosses the limit and stays until cleared. }

  UVL_STAT:
    address: 0x53
    reset: 0x0000
    access: wc
    section: "14.3, 11.3.1"
    doc: Cells that have been in undervoltage. Writing 0 to the register clears all flags.
    unverified: *history_write
    fields:
      UV<n>_LF: { index: 1..16, bits: 0, doc: *history_flag }

  CVDD_STAT:
    address: 0x54
    access: ro
    section: "14.3, 11.3.3"
    doc: State of the digital supply. The unnamed bits 9, 8 and 4 may read as anything.
    fields:
      CVDD_UV:
        bits: 2
        doc: >-
          Active low. It falls to 0 when CVDD drops under about 2.45 V, where SPI may fail, and returns to
          1 above about 2.8 V. It does not act on the FETs.
        unverified: The text of section 11.3.3 has 1 as the fault; its table and sections 1.2.4 and 14.3 have 0.

  FDRVSTAT:
    address: 0x55
    reset: 0x0000
    access: ro
    section: "14.3, 6.4"
    doc: Real state of the FET and GPOH pins. Charge and discharge stand in the opposite order to that in PWR_CTL.
    unverified: The datasheet gives no polarity for the two FET bits. We take 1 as on.
    fields:
      FDRV_DIS_ST: { bits: 3, doc: 1 while the DIS pin turns the discharge FET on. }
      FDRV_CHG_ST: { bits: 2, doc: 1 while the CHG pin turns the charge FET on. }
      GPOH<n>_ST: { index: 1..2, bits: 0, doc: 1 while the pin is pulled low; 0 while it is released. }

  CBSTAT:
    address: 0x56
    reset: 0x0000
    access: ro
    section: "14.3, 8.2"
    doc: Real state of the balancing switches.
    fields:
      CB_ST<n>: { index: 1..16, bits: 0, doc: 1 while the cell is being balanced. }

# The datasheet gives no figure for the times that are marked "ours".
link:
  family: panasonic_spi
  crc_seed: 0x00 # From public drivers, like the layout of the frames.
  min_cells: 4
  short_pack_top: 2
  required_channels: 0xC003
  min_supply_millivolts: 12500
  wake_time: 50 ms # Ours: the pulse on VPC that a public driver uses.
  resume_time: 1.1 ms
  reset_time: 5 ms # Ours: as from shutdown to the first measurement, section 3.1.3.
  conversion_time: 1.5 ms # Ours: a margin on the typical 1.3 ms.
  settling_time: 40 ms # Ours: ten times the slowest time constant of a ladder of 1 kOhm and 1 uF, 4RC.
  standby_scan_time: 1 s
  watchdog_time: 60 s
  window_time: 250 ms
  window_latch_time: 48 us
  charge_time: 225 ms # Ours: a margin on the typical window.
  sourcing_pins: 2
  test_currents: [40, 37]
  pull_up_nominal: 10000
  pull_up_step: 5859375 # 6 kOhm / 1024
  pull_up_trim: [[0x2B, 11, 5], [0x2C, 11, 5]]
  pull_up_offsets: [[0x2E, 0, 8], [0x2E, 8, 8], [0x2F, 0, 8], [0x2F, 8, 8]]
  pin_resistances: [155, 150, 135, 120, 100]
  thermistor_margin_microvolts: 20000 # Ours: twice the converter's error.
  standby_time: 2 ms # Section 3.1.3

  # Self-tests. The chip has none but that of the wires, so the others are ours.
  wire_test_time: 100 ms # For filters of 1 kOhm and 1 uF
  wire_test_microvolts: 100000
  reference_range_microvolts: [4750000, 5250000] # The range of VDD50
  block_sum_microvolts: 1100000 # The error of VPACK, and 100 mV across the FETs
  block_sum_cell_microvolts: 10000 # The error of a cell
  cell_errors: [10000, 0]
  block_errors: [1000000, 0]
  input_errors: [10000, 0]

roles:
  harmless_settings: [CVSEL, GVSEL, OUVCTL1, UVMSK, OVMSK, ALARM_CTL2, ALARM_CTL3,
    OUVCTL2.OV_HYS, OUVCTL2.OV_DLY, OUVCTL2.UV_HYS, OUVCTL2.UV_DLY]
  # CVDD_STAT can read 0 while the supply is low; MODE_STAT then stands in.
  anchor: [PWR_CTL, OP_MODE, ADCTL1, MODE_STAT, CVDD_STAT]
  lock: LOCK.LOCK_CONT = UNLOCKED
  soft_reset: PWR_CTL.NPD_RST = 0
  defaults: [OP_MODE, CB_CTL, CBSEL, INRCV1, INRCV2, INR_CTL, SPIWD_CTL, FDRV_CTL, OUVCTL1, OUVCTL2,
             ALARM_CTL1, GPIO_CTL4, ADCTL2, GPOH_CTL]
  shutdown: PWR_CTL.MSET_SHDN = 1
  stop_spi: SPICTL.COM_STP = 1
  watchdog: SPIWD_CTL.SPI_WDTCOUNT
  watchdog_on: SPIWD_CTL.COMTIMON = 1

  active: MODE_STAT.ST_ACT = 1
  continuous: PWR_CTL.ADC_CONT = 1
  standby_scan: PWR_CTL.STB_MONEN = 1
  single_scan: OP_MODE.ADC_TRG = 1
  scan_done: STAT.VAD_DONE
  deferred_latch: [ADCTL1.ADV_LATCH_SET = 1, ADCTL1.ADI_LATCH_SET = 1]
  voltage_latch: OP_MODE.ADV_LATCH = 1
  cell: CV<n>_AD.CV_AD
  channel_select: CVSEL.CV<n>SEL
  block: VPACK_AD.VPACK_AD
  block_select: GVSEL.VPACKSEL = 1
  aux: TMONI<n>_AD.TMONI_AD
  aux_select: GVSEL.TMONI<n>SEL = 1
  pull_up: GPIO_CTL4.PULLUP_SEL<n>
  pull_up_supply: VDD50_AD.VDD50_AD
  supply_select: GVSEL.VDD50SEL = 1
  fuse_address: FUSE_RADR.FUSE_RADR
  fuse_data: FUSE_DATA.FUSE_DATA

  overvoltage_limit: OUVCTL1.OVTH
  overvoltage_mask: OVMSK.OVMSK<n>
  overvoltage_now: OVSTAT.OV<n>_F
  overvoltage_hysteresis: OUVCTL2.OV_HYS
  overvoltage_delay: OUVCTL2.OV_DLY
  full_range: OUVCTL2.OVHLMT = 0
  limit_setup: INR_CTL.INR_EN = 0
  undervoltage_limit: OUVCTL1.UVTH
  undervoltage_mask: UVMSK.UVMSK<n>
  undervoltage_now: UVSTAT.UV<n>_F
  undervoltage_hysteresis: OUVCTL2.UV_HYS
  undervoltage_delay: OUVCTL2.UV_DLY

  balance_select: CBSEL.DI_CBSEL<n>
  balance_power: CB_CTL.CB_PD = 0
  balance_on: OP_MODE.CB_SET = 1
  balance_status: CBSTAT.CB_ST<n>

  wire_test: INR_CTL.INR_EN = 1
  bottom_wire_load: INRCV1.INR_CV_0 = 1
  wire_load: [INRCV1.INR_CV_1, INRCV1.INR_CV_2, INRCV1.INR_CV_3, INRCV1.INR_CV_4,
              INRCV1.INR_CV_5, INRCV1.INR_CV_6, INRCV1.INR_CV_7, INRCV1.INR_CV_8,
              INRCV1.INR_CV_9, INRCV1.INR_CV_10, INRCV1.INR_CV_11, INRCV1.INR_CV_12,
              INRCV1.INR_CV_13, INRCV1.INR_CV_14, INRCV1.INR_CV_15, INRCV2.INR_CV_16]

  shunt: CVIH_AD.CVIH_AD as voltage
  current_on: [ADCTL2.ADSWHY_EN = 1, ADCTL2.ADIH_ON = 1]
  current_done: STAT.IADH_DONE
  current_latch: OP_MODE.ADIH_LATCH = 1
  window_mean: CVIL_AD.CVIL_AD as voltage
  window_on: [ADCTL2.ADSWSD_EN = 1, ADCTL2.ADIL_ON = 1]
  both_converters: ADCTL2.ISD_STOPEN = 0
  window_done: STAT.IADS_DONE
  window_latch: OP_MODE.ADIL_LATCH = 1

  charge_limit: ALARM_CTL2.OCC_D as voltage
  charge_delay: ALARM_CTL3.OCC_DLY
  charge_detect: [ALARM_CTL1.EN_OCC = 1, ALARM_CTL1.EN_CP = 1]
  discharge_limit: ALARM_CTL2.OCD_D as voltage
  discharge_delay: ALARM_CTL3.OCD_DLY
  discharge_detect: [ALARM_CTL1.EN_OCD = 1, ALARM_CTL1.EN_CP = 1]
  short_circuit_limit: ALARM_CTL2.SCD_D as voltage
  short_circuit_delay: ALARM_CTL3.SCD_DLY
  short_circuit_detect: [ALARM_CTL1.EN_SCD = 1, ALARM_CTL1.EN_CP = 1]
  overcurrent_now: [MODE_STAT.COND_OCC, MODE_STAT.COND_OCD, MODE_STAT.COND_SCD]

  charge_fet: PWR_CTL.FDRV_CHG_FET
  discharge_fet: PWR_CTL.FDRV_DIS_FET
  charge_fet_status: FDRVSTAT.FDRV_CHG_ST
  discharge_fet_status: FDRVSTAT.FDRV_DIS_ST
  fet_power: PWR_CTL.NPD_FDRV = 1
  fet_cutoff: FDRV_CTL.FDRV_ALM_SD = 1
  fet_hold: FDRV_CTL.FDRV_ALM_RCV = 1
  fet_release: FDRV_CTL.FDRV_ALM_CLR = 1
  cut_both_fets: FDRV_CTL.FDRV_OUVCTL = 1

  gpio_input: GPIO_CTL1.GPIO<n>_IE = 1
  gpio_output: GPIO_CTL1.GPIO<n>_NOE = 0
  gpio_open_drain: GPIO_CTL2.GPIO<n>_OD = 1
  gpio_setup: [GPIOSEL.GPIO1SEL = GPIO, GPIOSEL.GPIO2SEL = GPIO, GPIOSEL.GPIO3SEL = GPIO,
               GPIOSEL.GPIO4SEL = GPIO, GPIOSEL.GPIO5SEL = GPIO, GPIOSEL.GPIO6SEL = GPIO]
  gpio_level: GPIO_CTL3.GPIO<n>_OUT
  gpio_state: GPIO_CTL3.ST_GPIO<n>

  unsimulated_settings: [GVSEL.GPAD<n>SEL, CB_CTL.CB_PROTECT, GPIOSEL.GPIO1SEL, GPIOSEL.GPIO2SEL,
                         GPIOSEL.GPIO3SEL, GPIOSEL.GPIO4SEL, GPIOSEL.GPIO5SEL, GPIOSEL.GPIO6SEL]

  output: GPOH_CTL.GPOH<n>_EN
  output_status: FDRVSTAT.GPOH<n>_ST
  output_on_alarm: GPOH_CTL.GPOH<n>_ALM_ST
  outputs_follow_alarm: GPOH_CTL.GPOH_FET = 1

# The fault pin is ALARM1. A short circuit always drives it.
faults:
  overvoltage: { flags: STAT.ST_OV, cells: [OVL_STAT.OV<n>_LF, OVSTAT.OV<n>_F], pin: &on_alarm1 ALARM_CTL1.ALARMSEL = 0 }
  undervoltage: { flags: STAT.ST_UV, cells: [UVL_STAT.UV<n>_LF, UVSTAT.UV<n>_F], pin: *on_alarm1 }
  charge_overcurrent: { flags: STAT.ST_OCC, pin: *on_alarm1 }
  discharge_overcurrent: { flags: STAT.ST_OCD, pin: *on_alarm1 }
  short_circuit: { flags: STAT.ST_SCD }
  supply: { flags: CVDD_STAT.CVDD_UV = 0 }
  communication: { flags: SPI_STAT.SPI_F }

since:
  2:
    - link.wire_test_time
    - link.wire_test_microvolts
    - link.reference_range_microvolts
    - link.block_sum_microvolts
    - link.block_sum_cell_microvolts
    - link.cell_errors
    - link.block_errors
    - link.input_errors
    - roles.harmless_settings
    - roles.gpio_input
    - roles.gpio_output
    - roles.gpio_open_drain
    - roles.gpio_setup
    - roles.gpio_level
    - roles.gpio_state
    - roles.unsimulated_settings
    - link.required_channels
    - link.min_supply_millivolts
    - link.standby_scan_time
    - link.thermistor_margin_microvolts
    - roles.standby_scan
    - roles.limit_setup
    - link.standby_time
    - roles.output
    - roles.output_status
    - roles.output_on_alarm
    - roles.outputs_follow_alarm
    - roles.defaults: GPOH_CTL
