# yaml-language-server: $schema=schema.json
chip: bmi7018
datasheet: NXP BMI7018 product data sheet, Rev. 1.0, 23 September 2024
doc: >-
  NXP BMI7018, a monitor for 4 to 18 cells with nine analog inputs and a TPL or SPI link.
  It measures with two independent chains. The primary one (PRMM) has the CT pins, AIN0 to AIN3,
  AINA and all limits; the secondary one (SECM) has the CB pins, AIN4 to AIN7 and VBAT. The ALLM
  registers write to both at once. Reading a result destroys it, even when the reply is lost, so a
  retry has to measure again. Sleep keeps the SYS, FEH, BAL and PRMM registers and resets the rest.
  Its watchdog starts out at 300 ms, and ends in a reset unless a good frame comes.
unnamed_bits: zero

enums:
  ALARM_SIGNAL:
    doc: How an alarm pin signals.
    values:
      DISABLED: { value: 0, doc: The alarm function is off. }
      HIGH_ACTIVE: { value: 1, doc: A high level is an alarm. }
      LOW_ACTIVE: { value: 2, doc: A low level is an alarm. }
      HEARTBEAT: { value: 3, doc: The pin carries a pulse train. }
  HEARTBEAT_GAP:
    doc: Time between two pulses of the heartbeat.
    values:
      T_500u: { value: 0, equals: 500 us }
      T_1ms: { value: 1, equals: 1 ms }
      T_10ms: { value: 2, equals: 10 ms }
      T_100ms: { value: 3, equals: 100 ms }
  RESULT_UPDATE:
    doc: When the periodic result registers take new values.
    values:
      AUTO: { value: 0, doc: After every period. }
      ONCE: { value: 1, doc: Once for each write of this value; they stay frozen in between. }
  AIN_REFERENCE:
    doc: What an analog input is measured against. Code 1 is reserved.
    values:
      ABSOLUTE: { value: 0, doc: "The chain's own reference, PRMVREF or SECVREF. The result is a voltage." }
      VAUX: { value: 2, doc: The result is a share of VAUX. }
      VDDC: { value: 3, doc: The result is a share of VDDC. }

registers:
  # System control

  SYS_CFG_CRC:
    address: 0x0000
    reset: 0x0000
    access: ro
    section: "12.1.1"
    doc: >-
      Checksum of SYS_COM_CFG, SYS_COM_TO_CFG, SYS_SUPPLY_CFG, SYS_CYC_WAKEUP_CFG and SYS_TPL_CFG.
    fields: &configuration_crc
      CRC:
        bits: 15:0
        doc: >-
          Current at most 100 us after a write to a covered register. The polynomial is 0xD175 in
          Koopman form, which is not the one that guards frames.
        unverified: With no start value or example in the datasheet, the value cannot be predicted.
  SYS_COM_CFG:
    address: 0x0001
    reset: 0x0200
    section: "12.1.2"
    doc: Place of the device in its daisy chain. Writing it at device address 0 enumerates a node.
    fields:
      NUMNODES:
        bits: 15:10
        doc: >-
          Length of the chain. A node holds a broadcast write for NUMNODES - DADD hops, so that all
          act together.
      BUSFW: { bits: 9, doc: Passes frames on to the next node once DADD is not 0. }
      CADD:
        bits: 8:6
        doc: Chain address, 1 to 6. 0 is reserved, and 7 addresses all chains.
        unverified: The datasheet puts it in every response, and elsewhere only in answers to an all-chain read.
      DADD: { bits: 5:0, doc: "Device address, 1 to 62. 0 is not enumerated, and 63 is the broadcast address." }
  SYS_COM_TO_CFG:
    address: 0x0002
    reset: 0x001E
    section: "12.1.3"
    doc: >-
      Communication timeout, running from reset. When it expires the chip resets and loses its
      address, settings and balancing, unless FEH_COM_FLT_POR_CFG.COMTOEN is 0.
    unverified: Whether frames for other nodes restart the timer.
    fields:
      COMTODISABLE:
        bits: 15:8
        doc: Key that switches the timeout off.
        values:
          DEFAULT: { value: 0x00, doc: The timeout runs. }
          DISABLED: { value: 0x5A, doc: No timeout. For the bench only; never ship it. }
      COMTO: { bits: 7:0, doc: Longest time without a valid frame in or out., convert: raw * 10 ms, special: { 0: 10 ms }, examples: { 0x1E: 300 ms, 0xFF: 2550 ms } }
  SYS_SUPPLY_CFG:
    address: 0x0003
    reset: 0x8003
    section: "12.1.4"
    doc: Supplies for outside circuits. VDDC is always on in Active mode, and both are off in Sleep.
    fields:
      CURMATCH: { bits: 15, doc: Evens out the supply current between devices in Active mode. }
      VDDCCYC: { bits: 2, doc: VDDC is on in Cyclic mode. AIN2 and AIN3 need it to be measured there. }
      VAUXCYC: { bits: 1, doc: VAUX is on in Cyclic mode. }
      VAUXACT: { bits: 0, doc: VAUX is on in Active mode. }
  SYS_MODE:
    address: 0x0004
    reset: 0x1400
    section: "12.1.5"
    doc: Operating mode. Write it in a frame that holds no other register.
    fields:
      PREVMODE:
        bits: 12:8
        access: ro
        doc: The mode that the chip woke from.
        values: { SLEEP: 0x0A, DEEPSLEEP: 0x14, CYCLIC: 0x1F }
      TARGETMODE:
        bits: 4:0
        access: wo
        doc: The mode to enter at once. A code without a name does nothing.
        values:
          SLEEP: { value: 0x0A, doc: "Measuring stops, and balancing carries on." }
          DEEPSLEEP: { value: 0x14, doc: In effect a reset; the device address is lost too. }
  SYS_CYC_WAKEUP_CFG:
    address: 0x0005
    reset: 0x0000
    section: "12.1.6"
    doc: Makes a sleeping chip enter Cyclic mode at intervals, to take one periodic result and check its limits.
    fields:
      PERIOD: { bits: 15:0, doc: The interval. 0 switches cyclic measuring off., convert: raw * 100 ms, examples: { 0xFFFF: 6553500 ms } }
  SYS_TPL_CFG:
    address: 0x0006
    reset: 0x0010
    section: "12.1.7"
    doc: Behaviour of the two TPL ports.
    fields:
      RESPCFG:
        bits: 5:4
        doc: Where responses leave. Code 3 is reserved.
        values:
          SAME: { value: 0, doc: On the port that the request came in on. }
          BOTH: { value: 1, doc: On both ports once the device is enumerated. }
          OPPOSITE: { value: 2, doc: On the other port. }
      TXTERMH:
        bits: 3
        doc: Keeps the upper port terminated while sending. Only for the last node, to even out power draw.
      TXTERML:
        bits: 2
        doc: Keeps the lower port terminated while sending. Only for the last node, to even out power draw.
      WAKEUPCOMP:
        bits: 1:0
        doc: Which port sends its wake-up in the form that an MC33664 understands. Code 3 acts as HIGHER.
        values:
          DEFAULT: { value: 0, doc: Neither port. }
          LOWER: { value: 1, doc: The lower port. }
          HIGHER: { value: 2, doc: The upper port. }
  SYS_CLK_SYNC_CTRL:
    address: 0x0008
    reset: 0x0000
    section: "12.1.8"
    doc: Trims the oscillator against the host's clock. Do not write back a value just read.
    fields:
      SYNCCNT:
        bits: 15:0
        access: rwh
        convert: raw * 10 us
        examples: { 1: 10 us }
        doc: >-
          Reads as a running counter. Writing 0 restarts it. Writing the time that the host counted
          slows the oscillator if the counter is ahead, and speeds it up if it is behind.
  SYS_VERSION:
    address: 0x0010
    reset: 0x0391
    access: ro
    section: "12.1.9"
    doc: Device type and silicon revision. Identify the chip by TYPE alone.
    unverified: >-
      The datasheet gives 0x0320, 0x0321 and 0x0391 as the reset value. This is the last, on which
      the field table and section 7.1.2.6 agree.
    fields:
      TYPE: { bits: 15:8, doc: 3 for a BMI7018. Early samples may differ. }
      FREV: { bits: 7:4, doc: Revision of the full mask set. }
      MREV: { bits: 3:0, doc: Revision of the metal layers. }
  SYS_UID_LOW:
    address: 0x0011
    reset: 0x0000
    access: ro
    section: "12.1.10"
    doc: First word of the unique id.
    unverified: &id_reset The reset value is the datasheet's placeholder; each device holds its own.
    fields:
      LOW: { bits: 15:0, doc: Bits 15 to 0 of the id. }
  SYS_UID_MID:
    address: 0x0012
    reset: 0x0000
    access: ro
    section: "12.1.11"
    doc: Second word of the unique id.
    unverified: *id_reset
    fields:
      MID: { bits: 15:0, doc: Bits 31 to 16 of the id. }
  SYS_UID_HIGH:
    address: 0x0013
    reset: 0x0000
    access: ro
    section: "12.1.12"
    doc: Third word of the unique id.
    unverified: *id_reset
    fields:
      HIGH: { bits: 15:0, doc: Bits 47 to 32 of the id. }
  SYS_PROD_VER:
    address: 0x0014
    reset: 0x0200
    access: ro
    section: "12.1.13"
    doc: Version of the register interface.
    fields:
      MAJOR: { bits: 11:8, doc: Rises with a change that breaks drivers. }
      MINOR: { bits: 7:4, doc: Rises with an addition that leaves drivers working. }
      PATCH: { bits: 3:0, doc: Rises with a change that drivers cannot see. }
  SYS_DS_STORAGE<n>:
    index: 0..1
    address: 0x0080
    section: "12.1.14 to 12.1.15"
    doc: A word for the host's own use. It outlives Deep Sleep and resets, and is arbitrary after power-up.
    unverified: The tables list a reset value of 0, but the text says that there is none.
    fields:
      DATA: { bits: 15:0, doc: Any value; the chip does not act on it. }

  # Faults, events and alarms

  FEH_CFG_CRC:
    address: 0x0400
    reset: 0x0000
    access: ro
    section: "12.1.16"
    doc: Checksum of the alarm, wake-up, POR and event settings, which are all other FEH registers named CFG.
    fields: *configuration_crc
  FEH_ALARM_CFG:
    address: 0x0401
    reset: 0x0000
    section: "12.1.17"
    doc: The alarm input on GPIO1, and the alarm output on AINA. The output works in Active mode only.
    fields:
      ALARMINHBINV: { bits: 8, doc: Expects low pulses on the input instead of high ones. }
      ALARMOUTHB: { bits: 7:6, values: HEARTBEAT_GAP, doc: Pace of the heartbeat that is sent. }
      ALARMOUT: { bits: 5:4, values: ALARM_SIGNAL, doc: Signal of the output. It floats when disabled. }
      ALARMINHB: { bits: 3:2, values: HEARTBEAT_GAP, doc: Pace of the heartbeat that is expected. }
      ALARMIN: { bits: 1:0, values: ALARM_SIGNAL, doc: Signal of the input. Enabling it turns on the pin's receiver. }
  FEH_ALARM_OUT_CFG0:
    address: 0x0402
    reset: 0x0000
    section: "12.1.18"
    doc: &alarm_sources Each bit that is set lets its event drive the alarm output.
    fields: &events0
      SYSFLTEVT: &fault_event { bits: 14, doc: A fault that is selected in one of the EVT_CFG registers. }
      BALRDY: &balanced_event { bits: 13, doc: Balancing has finished. }
      WAKEUPIN: &wake_pin_event { bits: 12, doc: "The wake-up input, GPIO0, is high. Selecting it turns on the pin's receiver." }
      ALARMIN: &alarm_pin_event { bits: 11, doc: "An alarm on the alarm input, GPIO1." }
      AIN<n>UV: &ain_uv_event { index: 0..3, bits: 4, stride: 2, doc: The input is under its lower limit. }
      AIN<n>OV: &ain_ov_event { index: 0..3, bits: 3, stride: 2, doc: The input is over its upper limit. }
      VCUV1: &uv1_event { bits: 2, doc: A cell is under the UV1 limit. }
      VCUV0: &uv0_event { bits: 1, doc: A cell is under the UV0 limit. }
      VCOV: &ov_event { bits: 0, doc: A cell is over the OV limit. }
  FEH_ALARM_OUT_CFG1:
    address: 0x0403
    reset: 0x0000
    section: "12.1.19"
    doc: *alarm_sources
    fields: &events1
      BALPROT: { bits: 8, doc: A hot die has paused balancing. }
      AINAUV: { bits: 1, doc: AINA is under its lower limit. Some tables misspell it AINAUUV. }
      AINAOV: { bits: 0, doc: AINA is over its upper limit. }
  FEH_ALARM_OUT_REASON0:
    address: 0x0404
    reset: 0x0000
    access: rc
    section: "12.1.20"
    doc: &alarm_reasons The events that drove the alarm output. A read clears them.
    unverified: Section 7.6.6 clears ALARMIN by writing 0. This follows the register table.
    fields: *events0
  FEH_ALARM_OUT_REASON1:
    address: 0x0405
    reset: 0x0000
    access: rc
    section: "12.1.21"
    doc: *alarm_reasons
    fields: *events1
  FEH_WAKEUP_CFG0:
    address: 0x0408
    reset: 0x0000
    section: "12.1.22"
    doc: &wake_sources Each event bit that is set lets its event wake the chip.
    fields:
      TPLWAKEUP: { bits: 15, doc: Passes a wake-up along the TPL chain when its cause was not traffic. }
      SYSFLTEVT: *fault_event
      BALRDY: *balanced_event
      WAKEUPIN: *wake_pin_event
      ALARMIN: *alarm_pin_event
      AIN<n>UV: *ain_uv_event
      AIN<n>OV: *ain_ov_event
      VCUV1: *uv1_event
      VCUV0: *uv0_event
      VCOV: *ov_event
  FEH_WAKEUP_CFG1:
    address: 0x0409
    reset: 0x0000
    section: "12.1.23"
    doc: *wake_sources
    fields: *events1
  FEH_WAKEUP_REASON0:
    address: 0x040A
    reset: 0x0000
    access: rc
    section: "12.1.24"
    doc: &wake_reasons The events that woke the chip. A read clears them; do that before entering Sleep.
    fields:
      COMM: { bits: 15, doc: Traffic on the link. }
      SYSFLTEVT: *fault_event
      BALRDY: *balanced_event
      WAKEUPIN: *wake_pin_event
      ALARMIN: *alarm_pin_event
      AIN<n>UV: *ain_uv_event
      AIN<n>OV: *ain_ov_event
      VCUV1: *uv1_event
      VCUV0: *uv0_event
      VCOV: *ov_event
  FEH_WAKEUP_REASON1:
    address: 0x040B
    reset: 0x0000
    access: rc
    section: "12.1.25"
    doc: *wake_reasons
    fields: *events1
  FEH_MON_BIST_CTRL:
    address: 0x0410
    reset: 0x0000
    section: "12.1.26"
    doc: Self-test of the supply monitors. One runs by itself on each entry to Active mode.
    fields:
      BISTCRC:
        bits: 15:1
        access: rwh
        doc: Signature of the last self-test. A code without a name means that it did not run properly.
        unverified: The datasheet lists it as writable, and does not say what a write does.
        values:
          STARTUP: { value: 0x10B7, doc: The automatic test ran through. }
          MAN_NO_VAUX: { value: 0x4E3D, doc: A manual test ran through with VAUX off. }
          MANUAL: { value: 0x7742, doc: A manual test ran through. }
      STARTBIST:
        bits: 0
        access: trigger
        doc: >-
          Starts a manual test, which covers VAUX and VDDC too. It raises real faults, with any alarm
          or reset that they are set to cause. Discard results that were taken meanwhile.
  FEH_MON_BIST_RES:
    address: 0x0411
    reset: 0x00FF
    access: ro
    section: "12.1.27"
    doc: >-
      A bit is 1 where the monitor for that fault failed its self-test. A healthy chip reads 0 once
      it has started. Only a manual test covers VDDC and VAUX.
    fields: &supply_faults0
      VDDCUV: &vddc_uv { bits: 11, doc: Undervoltage of VDDC. }
      VDDCOV: &vddc_ov { bits: 10, doc: Overvoltage of VDDC. }
      VAUXUV: &vaux_uv { bits: 9, doc: Undervoltage of VAUX. }
      VAUXOV: &vaux_ov { bits: 8, doc: Overvoltage of VAUX. }
      VPREREFSUV: &vprerefs_uv { bits: 7, doc: Undervoltage of the references' supply. }
      AFECPUV: &pump_uv { bits: 6, doc: Undervoltage of the front end's charge pump. }
      AFECPOV: &pump_ov { bits: 5, doc: Overvoltage of the front end's charge pump. }
      VANAUV: &vana_uv { bits: 4, doc: Undervoltage of VANA. }
      VANAOV: &vana_ov { bits: 3, doc: Overvoltage of VANA. }
      VDDAUV: { bits: 2, doc: Undervoltage of VDDA. Some tables misspell it VDDAUUV. }
      VDDAOV: &vdda_ov { bits: 1, doc: Overvoltage of VDDA. }
      VBATOV: &vbat_ov { bits: 0, doc: Overvoltage of VBAT. }
  FEH_ACC_ERR:
    address: 0x041E
    reset: 0x0000
    access: rc
    section: "12.1.28"
    doc: >-
      The last access to an address that has no register. A read clears it. An access in the wrong
      direction to a register that exists leaves no trace here.
    fields:
      ERRSTAT: { bits: 15, doc: Such an access took place. }
      ERRACC: { bits: 14, doc: 1 if it was a write; 0 if a read. }
      ERRADD: { bits: 13:0, doc: Its address. }
  FEH_GRP_FLT_STAT:
    address: 0x041F
    reset: 0x0000
    access: ro
    section: "12.1.29"
    doc: Summary of the five fault registers after it. A bit falls when all flags behind it are cleared.
    fields:
      MEASFLT: { bits: 3, doc: &any_measurement_fault A flag is set in FEH_MEAS_FLT_STAT. }
      COMFLT: { bits: 2, doc: &any_link_fault A flag is set in FEH_COM_FLT_STAT. }
      ANAFLT: { bits: 1, doc: &any_analog_fault A flag is set in FEH_ANA_FLT_STAT. }
      SUPPLYFLT: { bits: 0, doc: &any_supply_fault A flag is set in FEH_SUPPLY_FLT_STAT0 or FEH_SUPPLY_FLT_STAT1. }
  FEH_SUPPLY_FLT_STAT0:
    address: 0x0420
    reset: 0x0000
    access: w1c
    section: "12.1.30"
    doc: >-
      Supply faults whose monitors the self-test covers. VBATOV stops balancing, spoils the VBAT
      result and brings AFECPUV with it, which will not clear until VBATOV is cleared.
    fields: *supply_faults0
  FEH_SUPPLY_FLT_STAT1:
    address: 0x0421
    reset: 0x0000
    access: w1c
    section: "12.1.31"
    doc: Supply faults whose monitors have no self-test.
    fields:
      VPREUV: &vpre_uv { bits: 6, doc: Undervoltage of VPRE. }
      VPREOV: &vpre_ov { bits: 5, doc: Overvoltage of VPRE. }
      VDDIOUV: &vddio_uv { bits: 4, doc: Undervoltage of VDDIO. }
      VDDIOOV: &vddio_ov { bits: 3, doc: Overvoltage of VDDIO. }
      VDDCHC: &vddc_hc { bits: 2, doc: High current from VDDC. }
      VPREREFSOV: &vprerefs_ov { bits: 1, doc: Overvoltage of the references' supply. }
      VBATLV: &vbat_lv { bits: 0, doc: Low VBAT. During an automatic discharge it always resets the chip. }
  FEH_ANA_FLT_STAT:
    address: 0x0422
    reset: 0x0000
    access: w1c
    section: "12.1.32"
    doc: Faults of the analog circuits.
    fields:
      BALFLT: &switch_fault { bits: 1, doc: A balancing fault. BAL_SWITCH_FLT_STAT0 and 1 name the channel. }
      MONBIST: &self_test_fault { bits: 0, doc: A failed self-test. FEH_MON_BIST_RES names the monitor. }
  FEH_COM_FLT_STAT:
    address: 0x0423
    reset: 0x0000
    access: w1c
    section: "12.1.33"
    doc: Faults of the link. A bad frame gets no answer, so this is its only trace.
    fields:
      COMERRCNT:
        bits: 15:8
        doc: Number of frame, CRC, length and timeout errors; it stops at 255. Writing anything but 0 clears the whole count.
      RSPLENERR: &length_fault { bits: 4, doc: An SPI transfer of another length than the waiting response. }
      COMTO: { bits: 3, doc: The communication timeout expired. }
      ERRCNTOF: &count_fault { bits: 2, doc: The error count has reached 255. }
      CRCERR: &crc_fault { bits: 1, doc: A frame with a wrong CRC. }
      FRAMEERR: &frame_fault { bits: 0, doc: A frame with a wrong bit count or bit timing. }
  FEH_MEAS_FLT_STAT:
    address: 0x0424
    reset: 0x0000
    access: w1c
    section: "12.1.34"
    doc: Faults of the measurement chains. Each makes the secondary synchronous results invalid.
    fields:
      SYNCMEASFLT: &sync_fault
        bits: 2
        doc: >-
          The chains were out of step in a synchronous cycle, as when their PERLEN, BALPAUSELEN or
          enabled cells differ.
      SECCALCRCFLT: &secondary_calibration_fault { bits: 1, doc: Damaged calibration data in the secondary chain. }
      PRIMCALCRCFLT: &primary_calibration_fault { bits: 0, doc: Damaged calibration data in the primary chain. }
  FEH_SUPPLY_FLT_POR_CFG0:
    address: 0x0428
    reset: 0x0000
    section: "12.1.35"
    doc: &reset_sources Each bit that is set makes its fault reset the chip.
    fields: &supply_enables0
      VDDCUVEN: *vddc_uv
      VDDCOVEN: *vddc_ov
      VAUXUVEN: *vaux_uv
      VAUXOVEN: *vaux_ov
      VPREREFSUVEN: *vprerefs_uv
      AFECPUVEN: *pump_uv
      AFECPOVEN: *pump_ov
      VANAUVEN: *vana_uv
      VANAOVEN: *vana_ov
      VDDAUVEN: { bits: 2, doc: Undervoltage of VDDA. }
      VDDAOVEN: *vdda_ov
      VBATOVEN: *vbat_ov
  FEH_SUPPLY_FLT_POR_CFG1:
    address: 0x0429
    reset: 0x0000
    section: "12.1.36"
    doc: *reset_sources
    fields: &supply_enables1
      VPREUVEN: *vpre_uv
      VPREOVEN: *vpre_ov
      VDDIOUVEN: *vddio_uv
      VDDIOOVEN: *vddio_ov
      VDDCHCEN: *vddc_hc
      VPREREFSOVEN: *vprerefs_ov
      VBATLVEN: *vbat_lv
  # 0x042A is reserved. Section 7.2.6 calls it FEH_ANA_FLT_POR_CFG, but gives it no fields.
  FEH_COM_FLT_POR_CFG:
    address: 0x042B
    reset: 0x0008
    section: "12.1.37"
    doc: *reset_sources
    fields:
      COMTOEN: { bits: 3, doc: "The communication timeout. With 0, it sends the chip back to its previous mode instead." }
      ERRCNTOFEN: *count_fault
  FEH_SUPPLY_FLT_EVT_CFG0:
    address: 0x0430
    reset: 0x0000
    section: "12.1.38"
    doc: &event_sources Each bit that is set makes its fault raise SYSFLTEVT, which can drive the alarm output or wake the chip.
    fields: *supply_enables0
  FEH_SUPPLY_FLT_EVT_CFG1:
    address: 0x0431
    reset: 0x0000
    section: "12.1.39"
    doc: *event_sources
    fields: *supply_enables1
  FEH_ANA_FLT_EVT_CFG:
    address: 0x0432
    reset: 0x0000
    section: "12.1.40"
    doc: *event_sources
    fields:
      BALFLTEN: *switch_fault
      MONBISTEN: *self_test_fault
  FEH_COM_FLT_EVT_CFG:
    address: 0x0433
    reset: 0x0000
    section: "12.1.41"
    doc: *event_sources
    fields:
      RSPLENERREN: *length_fault
      ERRCNTOFEN: *count_fault
      CRCERREN: *crc_fault
      FRAMEERREN: *frame_fault
  FEH_MEAS_FLT_EVT_CFG:
    address: 0x0434
    reset: 0x0000
    section: "12.1.42"
    doc: *event_sources
    fields:
      SYNCMEASFLTEN: *sync_fault
      SECCALCRCFLTEN: *secondary_calibration_fault
      PRIMCALCRCFLTEN: *primary_calibration_fault
  FEH_POR_REASON:
    address: 0x0480
    reset: 0x0000
    access: ro
    section: "12.1.43"
    doc: >-
      Cause of the last reset, kept through Deep Sleep. Take it as a hint for debugging, since several
      causes can coincide and a failing supply can corrupt it.
    fields:
      SOURCE:
        bits: 9:0
        doc: The cause, with check bits. A code without a name is corrupt.
        values:
          VDDDLPPERMOV:
            value: 0x000
            doc: A fault of the permanent low-power supply. Section 7.2.1 lists it as an undervoltage, VDDDLPPERMUV.
          VDDDLPUV: { value: 0x00F, doc: The low-power digital supply was too low. }
          VDDDUV: { value: 0x04E, doc: The digital supply was too low. }
          VBATLV: { value: 0x083, doc: VBAT fell to its low-voltage level. }
          VDDIOUV: { value: 0x08C, doc: VDDIO was too low. }
          SWRESET: { value: 0x0BF, doc: The host asked for Deep Sleep. }
          VBATOV: { value: 0x0C2, doc: VBAT was too high. }
          VDDDOV: { value: 0x0CD, doc: The digital supply was too high. }
          VDDCOV: { value: 0x105, doc: VDDC was too high. }
          VAUXUV: { value: 0x10A, doc: VAUX was too low. }
          VBATUV: { value: 0x144, doc: VBAT fell to its undervoltage level. }
          VDDIOOV: { value: 0x14B, doc: VDDIO was too high. }
          VDDCUV: { value: 0x186, doc: VDDC was too low. }
          VAUXOV: { value: 0x189, doc: VAUX was too high. }
          VDDCOC: { value: 0x1C7, doc: The load on VDDC reached its overcurrent level. }
          VDDCHC: { value: 0x1C8, doc: The load on VDDC reached its high-current level. }
          VDDAUV: { value: 0x211, doc: VDDA was too low. }
          SLEEPOSC: { value: 0x21E, doc: The slow oscillator failed. }
          VPREUV: { value: 0x222, doc: VPRE was too low. }
          VDDAOV: { value: 0x250, doc: VDDA was too high. }
          COMTO: { value: 0x25F, doc: The communication timeout expired. }
          VPREOV: { value: 0x292, doc: VPRE was too high. }
          SECCLK: { value: 0x29D, doc: The secondary clock failed. }
          LOGICERR: { value: 0x2A1, doc: The logic failed an error-detection check. }
          VPREREFSOV: { value: 0x2D3, doc: The references' supply was too high. }
          PRMCLK: { value: 0x2DC, doc: The primary clock failed. }
          COMERRORS: { value: 0x2E0, doc: The count of link errors ran full. }
          VPREREFSUV: { value: 0x314, doc: The references' supply was too low. }
          OTEMPSHUTDOWN: { value: 0x31B, doc: The die was too hot. }
          VANAOV: { value: 0x355, doc: VANA was too high. }
          AFECPOV: { value: 0x397, doc: The charge pump was too high. }
          AFECPUV: { value: 0x398, doc: The charge pump was too low. }
          VANAUV: { value: 0x3D6, doc: VANA was too low. }

  # GPIO

  GPIO_CFG0:
    address: 0x0800
    reset: 0x0000
    section: "12.1.44"
    doc: Digital function of the eight GPIO pins. Other functions of a pin override these bits without changing them.
    fields:
      OUTEN<n>: { index: 0..7, bits: 8, doc: "Drives the pin, unless it is measured as an analog input or used for I2C." }
      INPEN<n>: { index: 0..7, bits: 0, doc: "Turns on the pin's receiver. The wake-up, alarm and I2C functions do so themselves." }
  GPIO_CFG1:
    address: 0x0801
    reset: 0x0000
    section: "12.1.45"
    doc: Kind of each GPIO output.
    fields:
      ODEN<n>: { index: 0..7, bits: 0, doc: Makes the output open-drain. }
  GPIO_OUT:
    address: 0x0802
    reset: 0x0000
    section: "12.1.46"
    doc: Levels of the GPIO outputs.
    fields:
      OUT<n>: { index: 0..7, bits: 0, doc: 1 is high. }
  GPIO_IN:
    address: 0x0804
    reset: 0x0000
    access: ro
    section: "12.1.47"
    doc: Levels of the GPIO inputs. A read clears the HIGHDET bits.
    fields:
      HIGHDET<n>: { index: 0..7, bits: 8, access: rc, doc: The pin has been high since the last read. }
      IN<n>: { index: 0..7, bits: 0, doc: The pin is high now. }

  # I2C controller

  I2C_CFG:
    address: 0x0C00
    reset: 0x0000
    section: "12.1.48"
    doc: The I2C controller, with SCL on GPIO4 and SDA on GPIO5. Let a transfer finish before entering Sleep.
    fields:
      CLKSEL:
        bits: 2:1
        doc: Bus clock. Code 3 is reserved.
        values:
          F_100k: { value: 0, equals: 100 kHz }
          F_400k: { value: 1, equals: 400 kHz }
          F_1000k: { value: 2, equals: 1000 kHz }
      EN: { bits: 0, doc: Takes over the two pins. Clearing it during a transaction sends a stop and frees the bus. }
  I2C_CTRL:
    address: 0x0C01
    reset: 0x0000
    section: "12.1.49"
    doc: Starts a transfer of the bytes in I2C_DATA0 to I2C_DATA17.
    fields:
      RDAFTER: { bits: 13:8, doc: "Repeats the start condition and turns to reading after this many bytes, 1 to 36. 0 never does." }
      STPAFTER: { bits: 6, doc: Ends with a stop condition. Without it the bus stays held for the next transfer. }
      START:
        bits: 5:0
        access: trigger
        doc: Writing a count of 1 to 36 transfers that many bytes, the device address included.
        unverified: Section 7.8 allows fewer than 14 bytes at a time. What the field reads back is not stated.
  I2C_STAT:
    address: 0x0C02
    reset: 0x0000
    access: ro
    section: "12.1.50"
    doc: State of the I2C transfer.
    fields:
      LEN:
        bits: 13:8
        doc: Bytes that went through before a NACK, 0 to 36.
        unverified: Table 148 begins it at bit 12, which could not hold 36. This follows table 149.
      ARBLOST: { bits: 3, doc: A bit on the bus was wrong. }
      NACKRCV: { bits: 2, doc: A byte was not acknowledged. }
      ACTIVE: { bits: 1, doc: "No stop has been sent yet, and SCL is held low." }
      PENDING: { bits: 0, doc: A transfer is running. Leave the data registers alone until it ends. }
  # Not an array, because the datasheet numbers the fields through all 18 registers.
  I2C_DATA0:
    address: 0x0C04
    reset: 0
    section: &i2c_section "12.1.51 to 12.1.68"
    doc: &i2c Two bytes of the I2C buffer, which starts with the device address. Bytes that are read land here too.
    fields:
      BYTE0: &even { bits: 7:0, access: rwh, doc: The earlier byte on the bus. }
      BYTE1: &odd { bits: 15:8, access: rwh, doc: The later byte on the bus. }
  I2C_DATA1: { address: 0x0C05, reset: 0, section: *i2c_section, doc: *i2c, fields: { BYTE2: *even, BYTE3: *odd } }
  I2C_DATA2: { address: 0x0C06, reset: 0, section: *i2c_section, doc: *i2c, fields: { BYTE4: *even, BYTE5: *odd } }
  I2C_DATA3: { address: 0x0C07, reset: 0, section: *i2c_section, doc: *i2c, fields: { BYTE6: *even, BYTE7: *odd } }
  I2C_DATA4: { address: 0x0C08, reset: 0, section: *i2c_section, doc: *i2c, fields: { BYTE8: *even, BYTE9: *odd } }
  I2C_DATA5: { address: 0x0C09, reset: 0, section: *i2c_section, doc: *i2c, fields: { BYTE10: *even, BYTE11: *odd } }
  I2C_DATA6: { address: 0x0C0A, reset: 0, section: *i2c_section, doc: *i2c, fields: { BYTE12: *even, BYTE13: *odd } }
  I2C_DATA7: { address: 0x0C0B, reset: 0, section: *i2c_section, doc: *i2c, fields: { BYTE14: *even, BYTE15: *odd } }
  I2C_DATA8: { address: 0x0C0C, reset: 0, section: *i2c_section, doc: *i2c, fields: { BYTE16: *even, BYTE17: *odd } }
  I2C_DATA9: { address: 0x0C0D, reset: 0, section: *i2c_section, doc: *i2c, fields: { BYTE18: *even, BYTE19: *odd } }
  I2C_DATA10: { address: 0x0C0E, reset: 0, section: *i2c_section, doc: *i2c, fields: { BYTE20: *even, BYTE21: *odd } }
  I2C_DATA11: { address: 0x0C0F, reset: 0, section: *i2c_section, doc: *i2c, fields: { BYTE22: *even, BYTE23: *odd } }
  I2C_DATA12: { address: 0x0C10, reset: 0, section: *i2c_section, doc: *i2c, fields: { BYTE24: *even, BYTE25: *odd } }
  I2C_DATA13: { address: 0x0C11, reset: 0, section: *i2c_section, doc: *i2c, fields: { BYTE26: *even, BYTE27: *odd } }
  I2C_DATA14: { address: 0x0C12, reset: 0, section: *i2c_section, doc: *i2c, fields: { BYTE28: *even, BYTE29: *odd } }
  I2C_DATA15: { address: 0x0C13, reset: 0, section: *i2c_section, doc: *i2c, fields: { BYTE30: *even, BYTE31: *odd } }
  I2C_DATA16: { address: 0x0C14, reset: 0, section: *i2c_section, doc: *i2c, fields: { BYTE32: *even, BYTE33: *odd } }
  I2C_DATA17: { address: 0x0C15, reset: 0, section: *i2c_section, doc: *i2c, fields: { BYTE34: *even, BYTE35: *odd } }

  # Balancing

  BAL_GLOB_CFG:
    address: 0x1000
    reset: 0x0000
    section: "12.1.69"
    doc: >-
      Main switch and modes of balancing. Write it last, after BAL_GLOB_TO_TMR, any channel timers
      and the channel enables. The voltage and temperature modes act only while periodic or cyclic
      measurements run. Balancing carries on in Sleep.
    fields:
      TEMPSRC:
        bits: 10:8
        doc: The input that TEMPMODBALEN watches. The chip ignores the top bit.
        values: { AIN0: 0, AIN1: 1, AIN2: 2, AIN3: 3 }
      CCMBALEN:
        bits: 5
        doc: Holds the current steady by setting each duty cycle to FULL_PWM_CYCLE_VOLTAGE over the cell's voltage.
      TEMPMODBALEN:
        bits: 4
        doc: >-
          Pauses when the TEMPSRC input falls under its UV limit, as a hot NTC does, and resumes when
          it rises over its OV limit.
      GLOBUV1BALEN: { bits: 3, doc: Stops all channels when any cell reaches the UV1 limit. }
      CHUV0BALEN: { bits: 2, doc: Stops each channel when its cell reaches the UV0 limit. }
      TMRBALEN: { bits: 1, doc: Stops each channel when its timer runs out. }
      BALEN:
        bits: 0
        access: rwh
        doc: >-
          Balancing runs. The chip clears it when the global timer ends, on a UV1 stop, and once no
          channel is enabled, so writing back an old 1 can start balancing again.
  BAL_GLOB_TO_TMR:
    address: 0x1001
    reset: 0x0000
    section: "12.1.70"
    doc: Time limit on all balancing. It is 0 at reset, which allows none.
    fields:
      TOTIME:
        bits: 15:0
        access: rwh
        convert: raw * 10 s
        examples: { 0xFFFF: 655350 s }
        doc: Time left. It counts down whether or not balancing runs, save during the emergency discharge, and clears BALEN at 0.
  BAL_CH_CFG0:
    address: 0x1002
    reset: 0x0000
    access: rwh
    section: "12.1.71"
    doc: >-
      Channels 0 to 15 to balance. Neighbours may be on together, since the chip takes odd and even
      switches in turn.
    fields:
      CHEN<n>:
        index: 0..15
        bits: 0
        doc: &channel_enable >-
          Balances the channel. The chip clears it on overcurrent, on a UV0 stop and when the
          channel's timer ends, so writing back an old 1 can start the channel again.
  BAL_CH_CFG1:
    address: 0x1003
    reset: 0x0000
    access: rwh
    section: "12.1.72"
    doc: Channels 16 and 17 to balance.
    fields:
      CHEN<n>: { index: 16..17, bits: 0, doc: *channel_enable }
  BAL_PRE_TMR:
    address: 0x1004
    reset: 0x0000
    section: "12.1.73"
    doc: Delays or pauses balancing. The channel timers wait with it; the global timer does not.
    fields:
      PREBALTIME: { bits: 15:0, access: rwh, convert: raw * 10 s, doc: Delay left. It counts down while BALEN is 1., examples: { 0xFFFF: 655350 s } }
  BAL_AUTO_DISCHRG_CTRL:
    address: 0x1005
    reset: 0x2152
    section: "12.1.74"
    doc: Emergency discharge of the whole pack. Never write a test pattern here.
    fields:
      KEY:
        bits: 15:0
        doc: Starts or stops the discharge. The chip ignores every other code.
        values:
          DISABLED: { value: 0x2152, doc: Stops the discharge. }
          ENABLED:
            value: 0xDEAD
            doc: Starts the discharge.
            hazard: >-
              Drains every cell at full duty, whatever BALEN, the global timer and the temperature
              input say, until DISABLED is written or VBAT is low.
  BAL_SWITCH_MON_CFG0:
    address: 0x1006
    reset: 0xFFFF
    section: "12.1.75"
    doc: Monitoring of balancing switches 0 to 15.
    fields:
      MONEN<n>: { index: 0..15, bits: 0, doc: &monitor_enable Checks the state of the switch while BALEN is 1. }
  BAL_SWITCH_MON_CFG1:
    address: 0x1007
    reset: 0x0003
    section: "12.1.76"
    doc: Monitoring of balancing switches 16 and 17.
    fields:
      MONEN<n>: { index: 16..17, bits: 0, doc: *monitor_enable }
  FULL_PWM_CYCLE_VOLTAGE:
    address: 0x1008
    reset: 0x0000
    section: "12.1.77"
    doc: Set point of constant-current balancing, which BAL_GLOB_CFG.CCMBALEN turns on.
    fields:
      FULLPWM:
        bits: 15:0
        signed: true
        convert: &cell_scale raw * 154 uV
        examples: { 1: 154 uV }
        doc: The cell voltage that gets full duty, normally the lowest at which the cells are used.
  BAL_CH_UV0_STAT0:
    address: 0x1009
    reset: 0x0000
    access: rc
    section: "12.1.78"
    doc: Which of channels 0 to 15 stopped balancing at the UV0 limit. A read clears it.
    fields: &channels0
      CH<n>: { index: 0..15, bits: 0, doc: &channel_bit 1 where this holds for the channel. }
  BAL_CH_UV0_STAT1:
    address: 0x100A
    reset: 0x0000
    access: rc
    section: "12.1.79"
    doc: Which of channels 16 and 17 stopped balancing at the UV0 limit. A read clears it.
    fields: &channels1
      CH<n>: { index: 16..17, bits: 0, doc: *channel_bit }
  BAL_GLOB_UV1_STAT0:
    address: 0x100B
    reset: 0x0000
    access: rc
    section: "12.1.80"
    doc: Which of channels 0 to 15 stopped all balancing by reaching the UV1 limit. A read clears it.
    fields: *channels0
  BAL_GLOB_UV1_STAT1:
    address: 0x100C
    reset: 0x0000
    access: rc
    section: "12.1.81"
    doc: Which of channels 16 and 17 stopped all balancing by reaching the UV1 limit. A read clears it.
    fields: *channels1
  BAL_STAT0:
    address: 0x100D
    reset: 0x0000
    access: ro
    section: "12.1.82"
    doc: Which of channels 0 to 15 are balancing. PWM and the odd and even turns do not show here.
    fields: *channels0
  BAL_STAT1:
    address: 0x100E
    reset: 0x0000
    access: ro
    section: "12.1.83"
    doc: Which of channels 16 and 17 are balancing. PWM and the odd and even turns do not show here.
    fields: *channels1
  BAL_STAT2:
    address: 0x100F
    reset: 0x0000
    access: ro
    section: "12.1.84"
    doc: Whether balancing has ended, and what holds it up. A read clears BALRDY and BALPROTFLG.
    fields:
      BALRDY: { bits: 15, access: rc, doc: The chip has ended balancing by itself. Setting BALEN clears it too. }
      BALPROTFLG: { bits: 14, access: rc, doc: BALPROT has been 1 since the last read. }
      BALPROT: { bits: 3, doc: "Paused because the die is hot, from about 144 degC until it is back at 125 degC." }
      AUTODISCHRG: { bits: 2, doc: The emergency discharge is running. }
      TEMPBALINHIBIT: { bits: 1, doc: Paused by the temperature input. }
      PREBALTMR: { bits: 0, doc: Waiting for BAL_PRE_TMR. }
  BAL_SWITCH_STAT0:
    address: 0x1010
    reset: 0x0000
    access: ro
    section: "12.1.85"
    doc: Which of switches 0 to 15 are closed at this instant. It follows PWM and the odd and even turns.
    fields: *channels0
  BAL_SWITCH_STAT1:
    address: 0x1011
    reset: 0x0000
    access: ro
    section: "12.1.86"
    doc: Which of switches 16 and 17 are closed at this instant. It follows PWM and the odd and even turns.
    fields: *channels1
  BAL_SWITCH_FLT_STAT0:
    address: 0x1012
    reset: 0x0000
    access: rc
    section: "12.1.87"
    doc: Which of switches 0 to 15 were in the wrong state, through damage, leakage or overcurrent. A read clears it.
    fields: *channels0
  BAL_SWITCH_FLT_STAT1:
    address: 0x1013
    reset: 0x0000
    access: rc
    section: "12.1.88"
    doc: Which of switches 16 and 17 were in the wrong state, through damage, leakage or overcurrent. A read clears it.
    fields: *channels1
  BAL_TMR_CH_ALL:
    address: 0x101F
    reset: 0x0000
    access: wo
    section: "12.1.89"
    doc: Sets all 18 channel timers in one write.
    fields:
      BALTIME: { bits: 13:0, neutral: none, convert: raw * 10 s, doc: Time for each channel. 0 stops them all., examples: { 0x3FFF: 163830 s } }
  BAL_TMR_CH<n>:
    index: 0..17
    address: 0x1020
    reset: 0x0000
    section: "12.1.90 to 12.1.107"
    doc: Balancing timer of one channel. Writing 0 clears the channel's CHEN, even while TMRBALEN is 0.
    fields:
      BALTIME:
        bits: 13:0
        access: rwh
        convert: raw * 10 s
        examples: { 0x3FFF: 163830 s }
        doc: Time left. It counts down while BALEN, TMRBALEN and CHEN are 1 and nothing pauses balancing.
  BAL_PWM_CH_ALL:
    address: 0x1032
    reset: 0x00FF
    access: wo
    section: "12.1.108"
    doc: Sets all 18 duty cycles in one write.
    fields:
      PWM: { bits: 7:0, neutral: none, convert: raw / 255, doc: Duty cycle for each channel., examples: { 0x80: 50 %, 0xFF: 100 % } }
  BAL_PWM_CH<n>:
    index: 0..17
    address: 0x1033
    reset: 0x00FF
    section: "12.1.109 to 12.1.126"
    doc: Balancing duty cycle of one channel.
    fields:
      PWM:
        bits: 7:0
        access: rwh
        convert: raw / 255
        examples: { 0x80: 50 %, 0xFF: 100 % }
        doc: Share of its odd or even turn for which the switch is closed. The chip sets it while CCMBALEN is 1.

  # Both measurement chains at once

  ALLM_CFG:
    address: 0x1400
    reset: 0x0000
    access: wo
    section: "12.1.127"
    doc: Writes PRMM_CFG and SECM_CFG together. It reads as 0, so read those two to check it.
    fields:
      BALPAUSELEN:
        bits: 15:2
        neutral: none
        convert: raw * 10 us
        examples: { 0x3FFF: 163830 us }
        doc: &pause_length >-
          Time for the input filters to settle between pausing balancing and measuring. It must be
          the same in both chains. A pause that has begun keeps its length.
      BALPAUSECYCMODEN:
        bits: 1
        neutral: none
        doc: &cyclic_pause Pauses balancing for each measurement in Cyclic mode. Only the primary chain acts on it.
      MEASEN:
        bits: 0
        neutral: none
        doc: &measure_enable >-
          Runs the converters. Writing 0 makes all results invalid and drops the ready bits. Entering
          Sleep clears it, and Cyclic mode measures without it. It does not pause balancing.
  ALLM_APP_CTRL:
    address: 0x1401
    reset: 0x7C00
    access: wo
    section: "12.1.128"
    doc: >-
      Writes PRMM_APP_CTRL and SECM_APP_CTRL together, and reads as 0. An application result is the
      average between two captures, so the first capture only starts it. Fewer than 16 scans between
      them (4 ms at worst), or more than the counter holds (about 15.6 s), give invalid results.
    fields:
      PAUSEBAL: &pause
        bits: 15
        access: wo
        doc: >-
          Pauses balancing for the measurement that this write starts. Unless it is paused already,
          measuring begins BALPAUSELEN later.
      VCOLNUM:
        bits: 14:10
        neutral: 0x1F
        doc: &cell_test_load >-
          Channel, 0 to 17, that gets the open-wire test load across its CT pins. 31 is none, and 18
          to 30 are reserved. Mind that 0 loads channel 0. It changes only in a write that sets CAPVC.
      CAPAIN<n>: &capture_inputs
        index: 0..7
        bits: 2
        access: trigger
        doc: Stores the input's average and starts the next.
      CAPAINA: &capture_aina { bits: 1, access: trigger, doc: Stores the average of AINA and starts the next. }
      CAPVC: &capture_cells { bits: 0, access: trigger, doc: Stores the averages of all enabled cells and starts the next. }
  ALLM_PER_CTRL:
    address: 0x1402
    reset: 0x0010
    access: wo
    section: "12.1.129"
    doc: Writes PRMM_PER_CTRL and SECM_PER_CTRL together. It reads as 0, so read those two to check it.
    fields:
      PERCTRL:
        bits: 12
        neutral: none
        values: RESULT_UPDATE
        doc: &update_mode Lets the periodic results follow each period, or takes a snapshot with every write of ONCE.
      PERLEN:
        bits: 8:0
        neutral: none
        doc: &period_length >-
          Scans of 238 us in one periodic or synchronous result, 16 to 511. A smaller number is
          stored as 16. It must be the same in both chains.
  ALLM_SYNC_CTRL:
    address: 0x1403
    reset: 0x7C00
    access: wo
    section: "12.1.130"
    doc: >-
      Writes PRMM_SYNC_CTRL and SECM_SYNC_CTRL together, as a synchronous cycle requires, and reads
      as 0. A synchronous and a fast cycle cannot run at once.
    fields:
      PAUSEBAL: *pause
      VBOLNUM:
        bits: 14:10
        neutral: 0x1F
        doc: &balance_test_load >-
          Channel, 0 to 17, that gets the open-wire test load across its CB pins. 30 follows the
          channel being measured, 31 is none, and 18 to 29 are reserved. Mind that 0 loads channel 0.
      FASTVB: &start_fast
        bits: 1
        access: trigger
        doc: Measures each enabled cell at its CB pins for 476 us, into the SECM_SYNC_VB registers.
      SYNCCYC: &start_synchronous
        bits: 0
        access: trigger
        doc: >-
          Measures each enabled cell in turn for PERLEN scans, at its CT and CB pins at the same time.
          It is ignored while a cycle runs, or when no cell is enabled.
  ALLM_VCVB_CFG0:
    address: 0x1408
    reset: 0x0000
    access: wo
    section: "12.1.131"
    doc: Writes PRMM_VC_CFG0 and SECM_VB_CFG0 together. It reads as 0, so read those two to check it.
    fields:
      VCVB<n>EN:
        index: 0..15
        bits: 0
        neutral: none
        doc: &cell_enable Measures the cell. Changing it while MEASEN is 1 gives undefined results.
  ALLM_VCVB_CFG1:
    address: 0x1409
    reset: 0x0000
    access: wo
    section: "12.1.132"
    doc: Writes PRMM_VC_CFG1 and SECM_VB_CFG1 together. It reads as 0, so read those two to check it.
    fields:
      VCVB<n>EN: { index: 16..17, bits: 0, neutral: none, doc: *cell_enable }

  # Primary chain. The registers that both chains have alike are under `blocks`.

  PRMM_APP_CTRL:
    address: 0x1801
    reset: 0x7C00
    section: "12.1.134"
    doc: >-
      Captures of the primary chain; see ALLM_APP_CTRL. CAPAIN4 to CAPAIN7 store nothing here, but
      start a balancing pause with PAUSEBAL, which keeps the chains in step.
    fields:
      PAUSEBAL: *pause
      VCOLNUM: { bits: 14:10, doc: *cell_test_load }
      CAPAIN<n>: *capture_inputs
      CAPAINA: *capture_aina
      CAPVC: *capture_cells
  PRMM_SYNC_CTRL:
    address: 0x1803
    reset: 0x0000
    section: "12.1.136"
    doc: Starts a cycle in the primary chain alone. Use ALLM_SYNC_CTRL, or the chains fall out of step.
    fields:
      PAUSEBAL: *pause
      FASTCYC:
        bits: 1
        access: trigger
        doc: >-
          Measures nothing, but pauses balancing in step with a fast cycle of the secondary chain.
          A synchronous cycle overrides it.
      SYNCCYC: *start_synchronous
  PRMM_VC_CFG0:
    address: 0x1808
    reset: 0x0000
    section: "12.1.137"
    doc: Which of cells 0 to 15 are measured at the CT pins. A scan takes as long with any number of them.
    fields:
      VC<n>EN: { index: 0..15, bits: 0, doc: *cell_enable }
  PRMM_VC_CFG1:
    address: 0x1809
    reset: 0x0000
    section: "12.1.138"
    doc: Which of cells 16 and 17 are measured at the CT pins.
    fields:
      VC<n>EN: { index: 16..17, bits: 0, doc: *cell_enable }
  PRMM_AIN_CFG:
    address: 0x180A
    reset: 0x0020
    section: "12.1.139"
    doc: Set-up of AIN0 to AIN3 and AINA. Changing an enable or a reference while MEASEN is 1 gives undefined results.
    fields:
      RATIOMETRICAIN<n>:
        index: 0..3
        bits: 9:8
        values: AIN_REFERENCE
        doc: Reference of the input, and so the unit of its results and limits.
      FLTAPPINV:
        bits: 5
        doc: &invalidate Makes this chain's AIN application results invalid on a fault that may have spoilt them.
      AINAEN: { bits: 4, doc: Measures AINA. }
      AIN<n>EN: { index: 0..3, bits: 0, doc: &input_enable "Measures the input, and turns off the pin's GPIO output." }
  PRMM_AIN_OL_CFG:
    address: 0x180B
    reset: 0x0000
    section: "12.1.140"
    doc: Open-wire test loads of AIN0 to AIN3 and AINA. The host has to measure and judge.
    fields:
      AINAEN: { bits: 4, doc: &pull_down Pulls the pin to ground through about 10 kOhm. }
      AIN<n>EN: { index: 0..3, bits: 0, doc: *pull_down }
  PRMM_VC_OV_UV_CFG0:
    address: 0x1810
    reset: 0x0000
    section: "12.1.142"
    doc: Which of cells 0 to 15 are checked against the limits. None is at reset.
    fields:
      VC<n>EN: { index: 0..15, bits: 0, doc: &check_enable "Compares each periodic result of the cell with OV, UV0 and UV1." }
  PRMM_VC_OV_UV_CFG1:
    address: 0x1811
    reset: 0x0000
    section: "12.1.143"
    doc: Which of cells 16 and 17 are checked against the limits. None is at reset.
    fields:
      VC<n>EN: { index: 16..17, bits: 0, doc: *check_enable }
  PRMM_VC_OV_TH_CFG:
    address: 0x1812
    reset: 0x7FFF
    section: "12.1.144"
    doc: Overvoltage limit of all cells.
    fields: &cell_limit
      LIMIT:
        bits: 15:0
        signed: true
        convert: *cell_scale
        examples: { 1: 154 uV }
        special: &limit_codes { 0x8000: invalid }
        doc: &limit Compared with periodic results only. The code 0x8000 switches the comparison off.
        unverified: &limit_doubt >-
          The datasheet only implies that a limit has the scale of its result, and says both that it
          trips when reached and when passed.
  PRMM_VC_UV0_TH_CFG:
    address: 0x1813
    reset: 0x0000
    section: "12.1.145"
    doc: First undervoltage limit of all cells. With BAL_GLOB_CFG.CHUV0BALEN, a cell that reaches it stops balancing.
    fields: *cell_limit
  PRMM_VC_UV1_TH_CFG:
    address: 0x1814
    reset: 0x0000
    section: "12.1.146"
    doc: Second undervoltage limit of all cells. With BAL_GLOB_CFG.GLOBUV1BALEN, a cell that reaches it stops all balancing.
    fields: *cell_limit
  PRMM_AIN<n>_OV_TH_CFG:
    index: 0..3
    address: 0x1815
    reset: 0x7FFF
    section: "12.1.147 to 12.1.150"
    doc: Upper limit of one input. With an NTC to ground this is the cold limit, at which paused balancing resumes.
    fields: &input_limit
      LIMIT:
        bits: 15:0
        signed: true
        convert: &input_scales
          absolute: { formula: *cell_scale, doc: While the input's RATIOMETRICAIN field is ABSOLUTE. }
          # The datasheet rounds this step to 0.00305176 %.
          ratio: { formula: raw / 2^15, doc: "Share of VAUX or VDDC, while the input's RATIOMETRICAIN field selects one." }
        examples: { 1: [154 uV, 0.00305176 %] }
        special: *limit_codes
        doc: *limit
        unverified: *limit_doubt
  PRMM_AINA_OV_TH_CFG:
    address: 0x1819
    reset: 0x7FFF
    section: "12.1.151"
    doc: Upper limit of AINA.
    unverified: Section 7.2.2 has its event on a fall below the limit, which is taken for a misprint.
    fields: &aina_limit
      LIMIT:
        bits: 15:0
        signed: true
        convert: &aina_scale
          absolute: { formula: *cell_scale, doc: AINA has no ratiometric mode. }
        examples: { 1: 154 uV }
        special: *limit_codes
        doc: *limit
        unverified: *limit_doubt
  PRMM_AIN<n>_UV_TH_CFG:
    index: 0..3
    address: 0x181A
    reset: 0x8001
    section: "12.1.152 to 12.1.155"
    doc: Lower limit of one input. With an NTC to ground this is the hot limit, at which TEMPMODBALEN pauses balancing.
    fields: *input_limit
  PRMM_AINA_UV_TH_CFG:
    address: 0x181E
    reset: 0x8001
    section: "12.1.156"
    doc: Lower limit of AINA.
    fields: *aina_limit
  PRMM_VC_OV_FLT_STAT0:
    address: 0x1822
    reset: 0x0000
    access: rc
    section: "12.1.159"
    doc: Overvoltage flags of cells 0 to 15. A read clears them.
    fields: &cell_flags0
      VC<n>: { index: 0..15, bits: 0, doc: &tripped A periodic result has tripped the limit since the last read. }
  PRMM_VC_OV_FLT_STAT1:
    address: 0x1823
    reset: 0x0000
    access: rc
    section: "12.1.160"
    doc: Overvoltage flags of cells 16 and 17. A read clears them.
    fields: &cell_flags1
      VC<n>: { index: 16..17, bits: 0, doc: *tripped }
  PRMM_VC_UV0_FLT_STAT0:
    address: 0x1824
    reset: 0x0000
    access: rc
    section: "12.1.161"
    doc: UV0 undervoltage flags of cells 0 to 15. A read clears them.
    fields: *cell_flags0
  PRMM_VC_UV0_FLT_STAT1:
    address: 0x1825
    reset: 0x0000
    access: rc
    section: "12.1.162"
    doc: UV0 undervoltage flags of cells 16 and 17. A read clears them.
    fields: *cell_flags1
  PRMM_VC_UV1_FLT_STAT0:
    address: 0x1826
    reset: 0x0000
    access: rc
    section: "12.1.163"
    doc: UV1 undervoltage flags of cells 0 to 15. A read clears them.
    fields: *cell_flags0
  PRMM_VC_UV1_FLT_STAT1:
    address: 0x1827
    reset: 0x0000
    access: rc
    section: "12.1.164"
    doc: UV1 undervoltage flags of cells 16 and 17. A read clears them.
    fields: *cell_flags1
  PRMM_AIN_OV_FLT_STAT:
    address: 0x1828
    reset: 0x0000
    access: rc
    section: "12.1.165"
    doc: Upper-limit flags of the inputs. A read clears them. AIN4 to AIN7 have no limits.
    fields: &input_flags
      AINA: { bits: 4, doc: *tripped }
      AIN<n>: { index: 0..3, bits: 0, doc: *tripped }
  PRMM_AIN_UV_FLT_STAT:
    address: 0x1829
    reset: 0x0000
    access: rc
    section: "12.1.166"
    doc: Lower-limit flags of the inputs. A read clears them. AIN4 to AIN7 have no limits.
    fields: *input_flags
  PRMM_MEAS_STAT:
    address: 0x183E
    reset: 0x0000
    access: ro
    section: "12.1.167"
    doc: Ready bits of the primary chain, and the fault summary. Reading it clears nothing.
    fields:
      MEASFLT: &measurement_summary { bits: 15, doc: *any_measurement_fault }
      COMFLT: &link_summary { bits: 14, doc: *any_link_fault }
      ANAFLT: &analog_summary { bits: 13, doc: *any_analog_fault }
      SUPPLYFLT: &supply_summary { bits: 12, doc: *any_supply_fault }
      SYNCRDY: { bits: 9, doc: Synchronous results are waiting. Reading one of them clears it. }
      PERRDY: &periodic_ready
        bits: 8
        doc: >-
          A period has ended. While PERCTRL is AUTO, reading a periodic result of this chain clears
          it; otherwise the next write of ONCE does.
      APPRDYAIN<n>:
        index: 0..3
        bits: 2
        doc: &can_capture The running average has the 16 scans that a capture needs. It does not mean that a result is waiting.
      APPRDYAINA: { bits: 1, doc: *can_capture }
      APPRDYVC: { bits: 0, doc: *can_capture }
  PRMM_APP_VC_CNT:
    address: 0x183F
    reset: 0x0000
    access: rc
    section: "12.1.168"
    doc: Length of the cells' last application measurement. A read clears it.
    fields:
      NUM:
        bits: 15:0
        doc: Scans in the average. Under 16, or at 0xFFFF (an overrun), the results are invalid.
        unverified: >-
          After too short a capture the datasheet gives both the true count and 0, and it ends the
          valid range at both 65534 and 65535.
  PRMM_APP_VC<n>:
    index: 0..17
    address: 0x1840
    reset: 0x8000
    access: rc
    section: "12.1.169 to 12.1.186"
    doc: Voltage of one cell at its CT pins, averaged between the last two captures.
    fields: &cell_result
      VALUE:
        bits: 15:0
        signed: true
        convert: *cell_scale
        examples: { 1: 154 uV, 0x7FFE: 5.05 V, 0x8002: -5.05 V }
        special: &result_codes { 0x7FFF: clamped_high, 0x8000: invalid, 0x8001: clamped_low }
        doc: >-
          A read leaves it invalid until the next result, even if the reply is lost. One sample
          beyond about 5.045 V of either sign clamps the whole average.
  PRMM_APP_AINA:
    address: 0x1852
    reset: 0x8000
    access: rc
    section: "12.1.187"
    doc: AINA, averaged between its last two captures.
    fields: &aina_result
      VALUE:
        bits: 15:0
        signed: true
        convert: *aina_scale
        examples: { 1: 154 uV }
        special: *result_codes
        doc: &result A read leaves it invalid until the next result, even if the reply is lost.
        unverified: &input_floor The level at which it clamps low is printed as FEEh, which cannot be negative.
  PRMM_APP_AIN<n>:
    index: 0..3
    address: 0x1853
    reset: 0x8000
    access: rc
    section: "12.1.188 to 12.1.191"
    doc: One of AIN0 to AIN3, averaged between its last two captures. PRMM_AIN_CFG decides its unit.
    fields: &input_result
      VALUE: { bits: 15:0, signed: true, convert: *input_scales, special: *result_codes, doc: *result, unverified: *input_floor, examples: { 1: [154 uV, 0.00305176 %] } }
  PRMM_PER_VC<n>:
    index: 0..17
    address: 0x1860
    reset: 0x8000
    access: rc
    section: "12.1.193 to 12.1.210"
    doc: Voltage of one cell at its CT pins, averaged over one period.
    fields: *cell_result
  PRMM_PER_AINA:
    address: 0x1872
    reset: 0x8000
    access: rc
    section: "12.1.211"
    doc: AINA, averaged over one period.
    fields: *aina_result
  PRMM_PER_AIN<n>:
    index: 0..3
    address: 0x1873
    reset: 0x8000
    access: rc
    section: "12.1.212 to 12.1.215"
    doc: One of AIN0 to AIN3, averaged over one period. PRMM_AIN_CFG decides its unit.
    fields: *input_result
  PRMM_PER_PRMTEMP:
    address: 0x1877
    reset: 0x8000
    access: rc
    section: "12.1.216"
    doc: Die temperature at the primary sensor, averaged over one period. It is the one that guards balancing.
    fields: &temperature_result
      VALUE: { bits: 15:0, signed: true, convert: raw * 32.4 mK, special: *result_codes, doc: *result, examples: { 1: 32.4 mK } }
  PRMM_PER_SECVREF:
    address: 0x1878
    reset: 0x8000
    access: rc
    section: "12.1.217"
    doc: The secondary chain's reference, as the primary chain measures it. Both must be running. 0x6577 to 0x65A9 is healthy.
    fields: &reference_result
      VALUE: { bits: 15:0, signed: true, convert: raw * 38.452 uV, special: *result_codes, doc: *result, examples: { 1: 38.452 uV } }
  PRMM_PER_VDDC:
    address: 0x187A
    reset: 0x8000
    access: rc
    section: "12.1.219"
    doc: &vddc_result The VDDC supply, averaged over one period.
    fields: &supply_result
      VALUE: { bits: 15:0, signed: true, convert: raw * 308 uV, special: *result_codes, doc: *result, examples: { 1: 308 uV } }
  PRMM_SYNC_VC<n>:
    index: 0..17
    address: 0x1880
    reset: 0x8000
    access: rc
    section: "12.1.221 to 12.1.238"
    doc: Voltage of one cell at its CT pins, averaged over the same time as its SECM_SYNC_VB result.
    fields: *cell_result

  # Secondary chain

  SECM_APP_CTRL:
    address: 0x1C01
    reset: 0x0000
    section: "12.1.240"
    doc: >-
      Captures of the secondary chain; see ALLM_APP_CTRL. Only CAPAIN4 to CAPAIN7 store a result
      here. The other bits keep its pause timing in step with the primary chain.
    unverified: The datasheet says both that PAUSEBAL has no effect here and that it forces a pause.
    fields:
      PAUSEBAL: *pause
      CAPAIN<n>: *capture_inputs
      CAPAINA: *capture_aina
      CAPVC: *capture_cells
  SECM_SYNC_CTRL:
    address: 0x1C03
    reset: 0x7C00
    section: "12.1.242"
    doc: Starts a cycle in the secondary chain alone. Use ALLM_SYNC_CTRL, or the chains fall out of step.
    fields:
      PAUSEBAL: *pause
      VBOLNUM: { bits: 14:10, doc: *balance_test_load }
      FASTVB: *start_fast
      SYNCCYC: *start_synchronous
  SECM_VB_CFG0:
    address: 0x1C08
    reset: 0x0000
    section: "12.1.243"
    doc: Which of cells 0 to 15 are measured at the CB pins. Keep it equal to PRMM_VC_CFG0. Each cell lengthens a cycle.
    fields:
      VB<n>EN: { index: 0..15, bits: 0, doc: *cell_enable }
  SECM_VB_CFG1:
    address: 0x1C09
    reset: 0x0000
    section: "12.1.244"
    doc: Which of cells 16 and 17 are measured at the CB pins. Keep it equal to PRMM_VC_CFG1.
    fields:
      VB<n>EN: { index: 16..17, bits: 0, doc: *cell_enable }
  SECM_AIN_CFG:
    address: 0x1C0A
    reset: 0x0080
    section: "12.1.245"
    doc: >-
      Set-up of AIN4 to AIN7, which Cyclic mode does not measure. Changing an enable or a reference
      while MEASEN is 1 gives undefined results.
    fields:
      RATIOMETRICAIN<n>:
        index: 4..7
        bits: 9:8
        values: AIN_REFERENCE
        doc: Reference of the input, and so the unit of its results.
      FLTAPPINV: { bits: 7, doc: *invalidate }
      AIN<n>EN: { index: 4..7, bits: 0, doc: *input_enable }
  SECM_AIN_OL_CFG:
    address: 0x1C0B
    reset: 0x0000
    section: "12.1.246"
    doc: Open-wire test loads of AIN4 to AIN7. The host has to measure and judge.
    fields:
      AIN<n>EN: { index: 4..7, bits: 0, doc: *pull_down }
  SECM_MEAS_STAT:
    address: 0x1C3E
    reset: 0x0000
    access: ro
    section: "12.1.250"
    doc: Ready bits of the secondary chain, and the fault summary. Reading it clears nothing.
    fields:
      MEASFLT: *measurement_summary
      COMFLT: *link_summary
      ANAFLT: *analog_summary
      SUPPLYFLT: *supply_summary
      FASTVBRDY: { bits: 10, doc: "Fast results are waiting. Reading one clears it, as does the end of a synchronous cycle." }
      SYNCRDY: { bits: 9, doc: "Synchronous results are waiting. Reading one clears it, as does the end of a fast cycle." }
      PERRDY: *periodic_ready
      APPRDYAIN<n>: { index: 4..7, bits: 0, doc: *can_capture }
  SECM_APP_AIN<n>:
    index: 4..7
    address: 0x1C53
    reset: 0x8000
    access: rc
    section: "12.1.251 to 12.1.254"
    doc: One of AIN4 to AIN7, averaged between its last two captures. SECM_AIN_CFG decides its unit.
    fields: *input_result
  SECM_PER_AIN<n>:
    index: 4..7
    address: 0x1C73
    reset: 0x8000
    access: rc
    section: "12.1.256 to 12.1.259"
    doc: One of AIN4 to AIN7, averaged over one period. SECM_AIN_CFG decides its unit.
    fields: *input_result
  SECM_PER_SECTEMP:
    address: 0x1C77
    reset: 0x8000
    access: rc
    section: "12.1.260"
    doc: Die temperature at the secondary sensor, averaged over one period.
    fields: *temperature_result
  SECM_PER_PRMVREF:
    address: 0x1C78
    reset: 0x8000
    access: rc
    section: "12.1.261"
    doc: The primary chain's reference, as the secondary chain measures it. Both must be running. 0x6577 to 0x65A9 is healthy.
    fields: *reference_result
  SECM_PER_VBAT:
    address: 0x1C7A
    reset: 0x8000
    access: rc
    section: "12.1.263"
    doc: The VBAT supply, averaged over one period. It is wrong during a VBAT overvoltage.
    fields:
      VALUE: { bits: 15:0, signed: true, convert: raw * 3.128 mV, special: *result_codes, doc: *result, examples: { 1: 3.128 mV } }
  SECM_PER_VDDA:
    address: 0x1C7B
    reset: 0x8000
    access: rc
    section: "12.1.264"
    doc: The internal analog supply, averaged over one period.
    fields:
      VALUE: { bits: 15:0, signed: true, convert: *cell_scale, special: *result_codes, doc: *result, examples: { 1: 154 uV } }
  SECM_PER_VDDC:
    address: 0x1C7C
    reset: 0x8000
    access: rc
    section: "12.1.265"
    doc: *vddc_result
    fields: *supply_result
  SECM_PER_NPNISENSE:
    address: 0x1C7E
    reset: 0x8000
    access: rc
    section: "12.1.266"
    doc: >-
      Voltage from VDDC_IMON to VDDC, across the resistor that senses the current of the VDDC
      transistor, averaged over one period. 0x1C7D is a hole that no burst may cross.
    fields:
      VALUE: { bits: 15:0, signed: true, convert: { formula: raw * 7.69 uV, unit: nV }, special: *result_codes, doc: *result, examples: { 1: 7.69 uV } }
  SECM_SYNC_VB<n>:
    index: 0..17
    address: 0x1C80
    reset: 0x8000
    access: rc
    section: "12.1.268 to 12.1.285"
    doc: >-
      Voltage of one cell at its CB pins, from the last synchronous or fast cycle. Measurement faults
      and some supply faults make it invalid.
    fields:
      VALUE:
        bits: 15:0
        signed: true
        convert: *cell_scale
        examples: { 1: 154 uV }
        special: *result_codes
        doc: >-
          A read leaves it invalid until the next result, even if the reply is lost. One sample
          outside about -3.04 V to 5.045 V clamps the whole average.

blocks:
  CHAIN:
    at: { PRMM: 0x1800, SECM: 0x1C00 }
    registers:
      CFG:
        address: 0x00
        reset: 0x0000
        section: "12.1.133 and 12.1.239"
        doc: Main switch of one measurement chain. Enable cells and inputs first. ALLM_CFG writes both chains.
        fields:
          BALPAUSELEN: { bits: 15:2, convert: raw * 10 us, doc: *pause_length, examples: { 0x3FFF: 163830 us } }
          BALPAUSECYCMODEN: { bits: 1, doc: *cyclic_pause }
          MEASEN: { bits: 0, access: rwh, doc: *measure_enable }
      PER_CTRL:
        address: 0x02
        reset: 0x0010
        section: "12.1.135 and 12.1.241"
        doc: Periodic measurement of one chain, which runs while MEASEN is 1. ALLM_PER_CTRL writes both chains.
        fields:
          PERCTRL: { bits: 12, values: RESULT_UPDATE, doc: *update_mode }
          PERLEN: { bits: 8:0, doc: *period_length }
      VBUF_CFG:
        address: 0x0C
        reset: 0x0003
        section: "12.1.141 and 12.1.247"
        doc: Buffers through which one chain measures the supplies.
        fields:
          VDDCEN: { bits: 1, doc: Turns on the buffer for VDDC. }
          VAUXEN: { bits: 0, doc: Turns on the buffer for VAUX. }
      CAL_CRC:
        address: 0x20
        reset: 0x0000
        section: "12.1.157 and 12.1.248"
        doc: >-
          Checksum of one chain's factory calibration, taken when that is loaded and at each
          synchronous cycle. The host must check it; the fault flag alone is not enough.
        fields:
          CRC:
            bits: 15:0
            access: rwh
            doc: With a code that has no name, do not trust the chain's results.
            unverified: The datasheet lists it as writable, and does not say what a write does.
            values:
              CALIBCRC: { value: 0xBEEF, doc: The calibration is sound. }
      CFG_CRC:
        address: 0x21
        reset: 0x0000
        access: ro
        section: "12.1.158 and 12.1.249"
        doc: >-
          Checksum of one chain's CFG, PER_CTRL, cell enables, AIN_CFG and VBUF_CFG, and in the
          primary chain of all limits and their enables. The test loads are not covered.
        fields: *configuration_crc
      PER_NUM:
        address: 0x5F
        reset: 0x0000
        access: ro
        section: "12.1.192 and 12.1.255"
        doc: Tells one set of periodic results from the next. A read leaves it as it is.
        fields: &cycle_number
          NUM: { bits: 15:0, doc: Number of the cycle that the results come from. It wraps around. }
      PER_VAUX:
        address: 0x79
        reset: 0x8000
        access: rc
        section: "12.1.218 and 12.1.262"
        doc: The VAUX supply, averaged over one period.
        fields: *supply_result
      SYNC_NUM:
        address: 0x7F
        reset: 0x0000
        access: ro
        section: "12.1.220 and 12.1.267"
        doc: Tells one set of synchronous results from the next. Fast cycles do not count. A read leaves it as it is.
        fields: *cycle_number

joined:
  SYS_UID:
    parts: [SYS_UID_HIGH.HIGH, SYS_UID_MID.MID, SYS_UID_LOW.LOW]
    doc: The 48-bit id that is unique to each device.

link:
  family: tpl3
  wires: [spi, tpl]
  crc_seed: 0x0000
  chain: 1
  max_devices: 62
  min_cells: 4
  short_pack_top: 0
  bus_bar_spacing: 2 # Section 11.1.2
  min_supply_millivolts: 9000
  thermistor_clamp_code: 0x7CCD # Ratiometric inputs are rated up to 97.5 %, table 35.
  analog_gpios: 0xFF
  i2c_gpios: [4, 5]
  i2c_timeout: 55 ms # Ours. Table 35 has a timeout of 55 us, and does not say what it ends.
  # Times are the worst cases of table 35.
  wake_time: 2.4 ms
  wake_pulse_time: 12 us
  reset_time: 0.3 ms
  watchdog_time: 285 ms
  hop_time: 1.7 us
  message_time: 250 us
  reply_time: 8 us
  byte_time: 6 us
  capture_time: 265 us
  # 16 scans of at most 250 us, and one more since a capture can fall within a scan.
  conversion_time: 4.25 ms
  # Two periods, and the delay of the converters' start.
  temperature_time: 8.1 ms
  # Unverified: the datasheet gives none. This is ten time constants of the filter in table 37.
  settling_time: 4.7 ms
  scan_time: 238 us
  min_scans: 16
  switch_time: 500 ms
  secondary_inputs: [4, 5, 6, 7]
  divider_millivolts: 3300

  # Self-tests. The limits are those of table 35.
  wire_test_time: 4.7 ms # Ours, as `settling_time`
  wire_test_microvolts: 300000 # Ours: half of what a sound cell of 2.5 V reads under the strongest load
  second_path_microvolts: 10000 # Ours: the sum of both paths' errors at the end of life
  fast_cycle_time: 9.5 ms # Two scans' delay, and 500 us for each channel
  loaded_share_ppm: [936000, 941000]
  loaded_cell_microvolts: 1500000
  input_load_ohms: [6800, 13200]
  input_floor_ppm: 10000 # Ours
  reference_range_microvolts: [998790, 1000714] # Codes 0x6577 to 0x65A9
  analog_supply_microvolts: [1500000, 1600000]
  divider_supply_microvolts: [3190000, 3410000]
  link_supply_microvolts: [4850000, 5150000]
  die_spread_millicelsius: 6000 # Ours: twice a sensor's error
  monitor_test_time: 500 us
  cell_errors: [3000, 300]
  second_path_errors: [3000, 300]
  block_errors: [0, 10000]
  input_errors: [0, 300]
  reference_errors: [600, 75] # Ours: within the range above
  die_errors: [3000, 0]

roles:
  harmless_settings: [SYS_DS_STORAGE<n>, PRMM_VC_CFG0, PRMM_VC_CFG1, SECM_VB_CFG0, SECM_VB_CFG1, PRMM_VC_OV_UV_CFG0,
    PRMM_VC_OV_UV_CFG1, PRMM_VC_OV_TH_CFG, PRMM_VC_UV0_TH_CFG, PRMM_VC_UV1_TH_CFG, PRMM_AIN<n>_OV_TH_CFG,
    PRMM_AIN<n>_UV_TH_CFG, PRMM_AINA_OV_TH_CFG, PRMM_AINA_UV_TH_CFG, FULL_PWM_CYCLE_VOLTAGE, BAL_PWM_CH<n>]
  device_address: SYS_COM_CFG.DADD
  chain_address: SYS_COM_CFG.CADD
  chain_length: SYS_COM_CFG.NUMNODES
  forwarding: SYS_COM_CFG.BUSFW
  chain_end: SYS_TPL_CFG.TXTERMH = 1
  deep_sleep: SYS_MODE.TARGETMODE = DEEPSLEEP
  never_slept: SYS_MODE.PREVMODE = DEEPSLEEP
  watchdog: SYS_COM_TO_CFG.COMTO
  part_id: SYS_VERSION.TYPE = 3
  version: SYS_VERSION
  unique_id: SYS_UID
  calibration: [PRMM_CAL_CRC.CRC = CALIBCRC, SECM_CAL_CRC.CRC = CALIBCRC]
  setup:
    - SYS_COM_TO_CFG.COMTO = 30
    - SYS_SUPPLY_CFG.VAUXACT = 1
    - PRMM_PER_CTRL.PERLEN = 16
    - SECM_PER_CTRL.PERLEN = 16
    - PRMM_AIN_CFG.RATIOMETRICAIN<n> = ABSOLUTE
    - SECM_AIN_CFG.RATIOMETRICAIN<n> = ABSOLUTE
    # At their reset values, a clamped input or a cell at 0 V would trip them.
    - PRMM_VC_OV_TH_CFG.LIMIT = 0x8000
    - PRMM_VC_UV0_TH_CFG.LIMIT = 0x8000
    - PRMM_VC_UV1_TH_CFG.LIMIT = 0x8000
    - PRMM_AIN<n>_OV_TH_CFG.LIMIT = 0x8000
    - PRMM_AIN<n>_UV_TH_CFG.LIMIT = 0x8000

  cell: PRMM_APP_VC<n>.VALUE
  block: SECM_PER_VBAT.VALUE
  die_temperature: PRMM_PER_PRMTEMP.VALUE
  aux: [PRMM_APP_AIN<n>.VALUE, SECM_APP_AIN<n>.VALUE, PRMM_APP_AINA.VALUE]
  thermistor: [PRMM_APP_AIN<n>.VALUE, SECM_APP_AIN<n>.VALUE]
  thermistor_reference: [PRMM_AIN_CFG.RATIOMETRICAIN<n> = VAUX, SECM_AIN_CFG.RATIOMETRICAIN<n> = VAUX]
  thermistor_enable: PRMM_AIN_CFG.AIN<n>EN = 1
  cell_enable: [PRMM_VC_CFG0.VC<n>EN, PRMM_VC_CFG1.VC<n>EN]
  secondary_cell_enable: [SECM_VB_CFG0.VB<n>EN, SECM_VB_CFG1.VB<n>EN]
  aux_enable: [PRMM_AIN_CFG.AIN<n>EN = 1, SECM_AIN_CFG.AIN<n>EN = 1, PRMM_AIN_CFG.AINAEN = 1]
  measure_enable: [PRMM_CFG.MEASEN = 1, SECM_CFG.MEASEN = 1]
  measure_start: ALLM_CFG.MEASEN = 1
  capture: [ALLM_APP_CTRL.CAPVC = 1, ALLM_APP_CTRL.CAPAIN<n> = 1, ALLM_APP_CTRL.CAPAINA = 1]
  capture_ready: PRMM_MEAS_STAT.APPRDYVC = 1
  capture_count: PRMM_APP_VC_CNT.NUM
  test_load: ALLM_APP_CTRL.VCOLNUM

  overvoltage_limit: PRMM_VC_OV_TH_CFG.LIMIT
  undervoltage_limit: PRMM_VC_UV0_TH_CFG.LIMIT
  limit_enable: [PRMM_VC_OV_UV_CFG0.VC<n>EN, PRMM_VC_OV_UV_CFG1.VC<n>EN]
  hot_limit: PRMM_AIN<n>_UV_TH_CFG.LIMIT
  cold_limit: PRMM_AIN<n>_OV_TH_CFG.LIMIT
  limit_setup: [SYS_SUPPLY_CFG.VAUXACT = 1, PRMM_PER_CTRL.PERLEN = 16, PRMM_PER_CTRL.PERCTRL = AUTO, SECM_PER_CTRL.PERLEN = 16]
  fault_pin_enable: [FEH_ALARM_CFG.ALARMOUT = HIGH_ACTIVE, FEH_ALARM_OUT_CFG0.SYSFLTEVT = 1]
  fault_pin_input: PRMM_AIN_CFG.AINAEN = 0
  fault_pin_reason: [FEH_ALARM_OUT_REASON0, FEH_ALARM_OUT_REASON1]

  balance_enable: BAL_GLOB_CFG.BALEN = 1
  balance_channel: [BAL_CH_CFG0.CHEN<n>, BAL_CH_CFG1.CHEN<n>]
  balance_status: [BAL_STAT0.CH<n>, BAL_STAT1.CH<n>]
  balance_timeout: BAL_GLOB_TO_TMR.TOTIME
  balance_timer: BAL_TMR_CH<n>.BALTIME
  all_balance_timers: BAL_TMR_CH_ALL.BALTIME
  balance_timer_enable: BAL_GLOB_CFG.TMRBALEN = 1
  balance_pause: BAL_PRE_TMR.PREBALTIME = 0xFFFF
  switch_monitor: [BAL_SWITCH_MON_CFG0.MONEN<n>, BAL_SWITCH_MON_CFG1.MONEN<n>]

  gpio_input: GPIO_CFG0.INPEN<n> = 1
  gpio_output: GPIO_CFG0.OUTEN<n> = 1
  gpio_open_drain: GPIO_CFG1.ODEN<n> = 1
  gpio_setup: [PRMM_AIN_CFG.AIN<n>EN = 0, SECM_AIN_CFG.AIN<n>EN = 0]
  gpio_level: GPIO_OUT.OUT<n>
  gpio_state: GPIO_IN.IN<n>
  gpio_was_high: GPIO_IN.HIGHDET<n>

  i2c_enable: I2C_CFG.EN = 1
  i2c_clock: I2C_CFG.CLKSEL
  i2c_count: I2C_CTRL.START
  i2c_read_after: I2C_CTRL.RDAFTER
  i2c_stop: I2C_CTRL.STPAFTER
  i2c_data: [I2C_DATA0, I2C_DATA1, I2C_DATA2, I2C_DATA3, I2C_DATA4, I2C_DATA5, I2C_DATA6, I2C_DATA7, I2C_DATA8,
    I2C_DATA9, I2C_DATA10, I2C_DATA11, I2C_DATA12, I2C_DATA13, I2C_DATA14, I2C_DATA15, I2C_DATA16, I2C_DATA17]
  i2c_pending: I2C_STAT.PENDING
  i2c_held: I2C_STAT.ACTIVE
  i2c_nack: I2C_STAT.NACKRCV
  i2c_acknowledged: I2C_STAT.LEN
  i2c_wrong_bit: I2C_STAT.ARBLOST

  unsimulated_settings:
    - [SYS_COM_TO_CFG.COMTODISABLE, SYS_TPL_CFG.RESPCFG, SYS_CLK_SYNC_CTRL, FEH_COM_FLT_POR_CFG.ERRCNTOFEN]
    - [FEH_ALARM_CFG.ALARMIN, FEH_ALARM_CFG.ALARMOUT = HEARTBEAT, FEH_WAKEUP_CFG1]
    - [FEH_WAKEUP_CFG0.SYSFLTEVT, FEH_WAKEUP_CFG0.BALRDY, FEH_WAKEUP_CFG0.WAKEUPIN, FEH_WAKEUP_CFG0.ALARMIN]
    - [BAL_GLOB_CFG.CCMBALEN, BAL_GLOB_CFG.TEMPMODBALEN, BAL_GLOB_CFG.GLOBUV1BALEN, BAL_PWM_CH_ALL]
    - [PRMM_CFG.BALPAUSECYCMODEN, PRMM_APP_CTRL.PAUSEBAL, SECM_APP_CTRL.PAUSEBAL]
    - [PRMM_AINA_OV_TH_CFG, PRMM_AINA_UV_TH_CFG]
  unsimulated_results: [FEH_ACC_ERR, FEH_GRP_FLT_STAT, FEH_POR_REASON, BAL_CH_UV0_STAT0, BAL_CH_UV0_STAT1,
    BAL_GLOB_UV1_STAT0, BAL_GLOB_UV1_STAT1]

  sleep: SYS_MODE.TARGETMODE = SLEEP
  has_slept: SYS_MODE.PREVMODE = SLEEP
  lost_in_sleep: [GPIO_CFG0, GPIO_CFG1, GPIO_OUT, I2C_CFG, I2C_CTRL, SECM_CFG, SECM_PER_CTRL, SECM_SYNC_CTRL,
    SECM_VB_CFG0, SECM_VB_CFG1, SECM_AIN_CFG, SECM_AIN_OL_CFG, SECM_VBUF_CFG]
  kept_in_reset: [SYS_DS_STORAGE<n>, FEH_POR_REASON]
  both_chains: [ALLM_CFG, ALLM_APP_CTRL, ALLM_PER_CTRL, ALLM_SYNC_CTRL, ALLM_VCVB_CFG0, ALLM_VCVB_CFG1]
  primary_chain: [PRMM_CFG, PRMM_APP_CTRL, PRMM_PER_CTRL, PRMM_SYNC_CTRL, PRMM_VC_CFG0, PRMM_VC_CFG1]
  secondary_chain: [SECM_CFG, SECM_APP_CTRL, SECM_PER_CTRL, SECM_SYNC_CTRL, SECM_VB_CFG0, SECM_VB_CFG1]
  period_length: PRMM_PER_CTRL.PERLEN
  balance_switch: [BAL_SWITCH_STAT0.CH<n>, BAL_SWITCH_STAT1.CH<n>]
  discharge: [BAL_AUTO_DISCHRG_CTRL.KEY = ENABLED, BAL_AUTO_DISCHRG_CTRL.KEY = DISABLED]
  link_errors: [FEH_COM_FLT_STAT.FRAMEERR, FEH_COM_FLT_STAT.CRCERR, FEH_COM_FLT_STAT.RSPLENERR, FEH_COM_FLT_STAT.COMERRCNT]

  period_lengths: [PRMM_PER_CTRL.PERLEN, SECM_PER_CTRL.PERLEN]
  bus_bar: PRMM_PER_VC<n>.VALUE
  balance_duty: BAL_PWM_CH<n>.PWM
  balance_target: PRMM_VC_UV0_TH_CFG.LIMIT
  balance_target_enable: BAL_GLOB_CFG.CHUV0BALEN = 1
  second_undervoltage_limit: PRMM_VC_UV1_TH_CFG.LIMIT
  second_undervoltage_flags: [PRMM_VC_UV1_FLT_STAT0.VC<n>, PRMM_VC_UV1_FLT_STAT1.VC<n>]
  second_undervoltage_pin: FEH_ALARM_OUT_CFG0.VCUV1 = 1

  sleep_period: SYS_CYC_WAKEUP_CFG.PERIOD
  sleep_supplies: [SYS_SUPPLY_CFG.VAUXCYC = 1, SYS_SUPPLY_CFG.VDDCCYC = 1]
  wake_on_overvoltage: FEH_WAKEUP_CFG0.VCOV = 1
  wake_on_undervoltage: FEH_WAKEUP_CFG0.VCUV0 = 1
  wake_on_second_undervoltage: FEH_WAKEUP_CFG0.VCUV1 = 1
  wake_on_hot: FEH_WAKEUP_CFG0.AIN<n>UV = 1
  wake_on_cold: FEH_WAKEUP_CFG0.AIN<n>OV = 1
  wake_chain: FEH_WAKEUP_CFG0.TPLWAKEUP = 1
  wake_near_host: SYS_TPL_CFG.WAKEUPCOMP = LOWER
  wake_far_host: SYS_TPL_CFG.WAKEUPCOMP = HIGHER
  wake_reason: [FEH_WAKEUP_REASON0, FEH_WAKEUP_REASON1]
  outlast_silence: FEH_COM_FLT_POR_CFG.COMTOEN = 0

  # Unverified: the datasheet has the test circuits, and the procedures are ours.
  held_load: PRMM_APP_CTRL.VCOLNUM
  test_mark: PRMM_AINA_UV_TH_CFG.LIMIT = 0x8000
  start_synchronous: ALLM_SYNC_CTRL.SYNCCYC = 1
  first_cell: PRMM_SYNC_VC<n>.VALUE
  second_cell: SECM_SYNC_VB<n>.VALUE
  start_fast: SECM_SYNC_CTRL.FASTVB = 1
  balance_load: SECM_SYNC_CTRL.VBOLNUM = 30
  input_load: [PRMM_AIN_OL_CFG.AIN<n>EN, SECM_AIN_OL_CFG.AIN<n>EN]
  periodic_thermistor: [PRMM_PER_AIN<n>.VALUE, SECM_PER_AIN<n>.VALUE]
  input_limits_off: [PRMM_AIN<n>_UV_TH_CFG.LIMIT = 0x8000, PRMM_AIN<n>_OV_TH_CFG.LIMIT = 0x8000]
  reference: [PRMM_PER_SECVREF.VALUE, SECM_PER_PRMVREF.VALUE]
  analog_supply: SECM_PER_VDDA.VALUE
  divider_supply: [PRMM_PER_VAUX.VALUE, SECM_PER_VAUX.VALUE]
  link_supply: [PRMM_PER_VDDC.VALUE, SECM_PER_VDDC.VALUE]
  second_die_temperature: SECM_PER_SECTEMP.VALUE
  checksum: [SYS_CFG_CRC.CRC, FEH_CFG_CRC.CRC, PRMM_CFG_CRC.CRC, SECM_CFG_CRC.CRC]
  checksummed:
    - [SYS_COM_CFG, SYS_COM_TO_CFG, SYS_SUPPLY_CFG, SYS_CYC_WAKEUP_CFG, SYS_TPL_CFG]
    - [FEH_ALARM_CFG, FEH_ALARM_OUT_CFG0, FEH_ALARM_OUT_CFG1, FEH_WAKEUP_CFG0, FEH_WAKEUP_CFG1]
    - [FEH_SUPPLY_FLT_POR_CFG0, FEH_SUPPLY_FLT_POR_CFG1, FEH_COM_FLT_POR_CFG, FEH_SUPPLY_FLT_EVT_CFG0]
    - [FEH_SUPPLY_FLT_EVT_CFG1, FEH_ANA_FLT_EVT_CFG, FEH_COM_FLT_EVT_CFG, FEH_MEAS_FLT_EVT_CFG]
    - [PRMM_CFG, PRMM_PER_CTRL, PRMM_VC_CFG0, PRMM_VC_CFG1, PRMM_AIN_CFG, PRMM_VBUF_CFG]
    - [PRMM_VC_OV_UV_CFG0, PRMM_VC_OV_UV_CFG1, PRMM_VC_OV_TH_CFG, PRMM_VC_UV0_TH_CFG, PRMM_VC_UV1_TH_CFG]
    - [PRMM_AIN<n>_OV_TH_CFG, PRMM_AINA_OV_TH_CFG, PRMM_AIN<n>_UV_TH_CFG, PRMM_AINA_UV_TH_CFG]
    - [SECM_CFG, SECM_PER_CTRL, SECM_VB_CFG0, SECM_VB_CFG1, SECM_AIN_CFG, SECM_VBUF_CFG]
  start_monitor_test: [FEH_MON_BIST_CTRL.STARTBIST = 1, FEH_MON_BIST_CTRL.BISTCRC = 0]
  monitor_test_done: FEH_MON_BIST_CTRL.BISTCRC = MANUAL
  monitor_test_failed: FEH_MON_BIST_RES
  monitor_flags: FEH_SUPPLY_FLT_STAT0
  monitor_responses: [FEH_SUPPLY_FLT_POR_CFG0, FEH_SUPPLY_FLT_EVT_CFG0]

faults:
  overvoltage:
    cells: [PRMM_VC_OV_FLT_STAT0.VC<n>, PRMM_VC_OV_FLT_STAT1.VC<n>]
    pin: FEH_ALARM_OUT_CFG0.VCOV = 1
  undervoltage:
    cells: [PRMM_VC_UV0_FLT_STAT0.VC<n>, PRMM_VC_UV0_FLT_STAT1.VC<n>]
    pin: FEH_ALARM_OUT_CFG0.VCUV0 = 1
  overtemperature:
    flags: PRMM_AIN_UV_FLT_STAT.AIN<n>
    pin: FEH_ALARM_OUT_CFG0.AIN<n>UV = 1
  undertemperature:
    flags: PRMM_AIN_OV_FLT_STAT.AIN<n>
    pin: FEH_ALARM_OUT_CFG0.AIN<n>OV = 1
  die_overtemperature:
    flags: BAL_STAT2.BALPROTFLG
    pin: FEH_ALARM_OUT_CFG1.BALPROT = 1
  balancing:
    flags: FEH_ANA_FLT_STAT.BALFLT
    cells: [BAL_SWITCH_FLT_STAT0.CH<n>, BAL_SWITCH_FLT_STAT1.CH<n>]
    pin: FEH_ANA_FLT_EVT_CFG.BALFLTEN = 1
  supply:
    flags: [FEH_SUPPLY_FLT_STAT0.VBATOV, FEH_SUPPLY_FLT_STAT0.VDDAOV, FEH_SUPPLY_FLT_STAT0.VDDAUV,
      FEH_SUPPLY_FLT_STAT0.VANAOV, FEH_SUPPLY_FLT_STAT0.VANAUV, FEH_SUPPLY_FLT_STAT0.AFECPOV,
      FEH_SUPPLY_FLT_STAT0.AFECPUV, FEH_SUPPLY_FLT_STAT0.VPREREFSUV, FEH_SUPPLY_FLT_STAT0.VAUXOV,
      FEH_SUPPLY_FLT_STAT0.VAUXUV, FEH_SUPPLY_FLT_STAT0.VDDCOV, FEH_SUPPLY_FLT_STAT0.VDDCUV,
      FEH_SUPPLY_FLT_STAT1.VBATLV, FEH_SUPPLY_FLT_STAT1.VPREREFSOV, FEH_SUPPLY_FLT_STAT1.VDDCHC,
      FEH_SUPPLY_FLT_STAT1.VDDIOOV, FEH_SUPPLY_FLT_STAT1.VDDIOUV, FEH_SUPPLY_FLT_STAT1.VPREOV,
      FEH_SUPPLY_FLT_STAT1.VPREUV]
    pin: [FEH_SUPPLY_FLT_EVT_CFG0.VBATOVEN = 1, FEH_SUPPLY_FLT_EVT_CFG0.VDDAOVEN = 1,
      FEH_SUPPLY_FLT_EVT_CFG0.VDDAUVEN = 1, FEH_SUPPLY_FLT_EVT_CFG0.VANAOVEN = 1,
      FEH_SUPPLY_FLT_EVT_CFG0.VANAUVEN = 1, FEH_SUPPLY_FLT_EVT_CFG0.AFECPOVEN = 1,
      FEH_SUPPLY_FLT_EVT_CFG0.AFECPUVEN = 1, FEH_SUPPLY_FLT_EVT_CFG0.VPREREFSUVEN = 1,
      FEH_SUPPLY_FLT_EVT_CFG0.VAUXOVEN = 1, FEH_SUPPLY_FLT_EVT_CFG0.VAUXUVEN = 1,
      FEH_SUPPLY_FLT_EVT_CFG0.VDDCOVEN = 1, FEH_SUPPLY_FLT_EVT_CFG0.VDDCUVEN = 1,
      FEH_SUPPLY_FLT_EVT_CFG1.VBATLVEN = 1, FEH_SUPPLY_FLT_EVT_CFG1.VPREREFSOVEN = 1,
      FEH_SUPPLY_FLT_EVT_CFG1.VDDCHCEN = 1, FEH_SUPPLY_FLT_EVT_CFG1.VDDIOOVEN = 1,
      FEH_SUPPLY_FLT_EVT_CFG1.VDDIOUVEN = 1, FEH_SUPPLY_FLT_EVT_CFG1.VPREOVEN = 1,
      FEH_SUPPLY_FLT_EVT_CFG1.VPREUVEN = 1]
  communication:
    flags: [FEH_COM_FLT_STAT.FRAMEERR, FEH_COM_FLT_STAT.CRCERR, FEH_COM_FLT_STAT.ERRCNTOF,
      FEH_COM_FLT_STAT.RSPLENERR, FEH_COM_FLT_STAT.COMTO, FEH_COM_FLT_STAT.COMERRCNT]
    pin: [FEH_COM_FLT_EVT_CFG.FRAMEERREN = 1, FEH_COM_FLT_EVT_CFG.CRCERREN = 1, FEH_COM_FLT_EVT_CFG.ERRCNTOFEN = 1,
      FEH_COM_FLT_EVT_CFG.RSPLENERREN = 1]
  internal:
    flags: [FEH_ANA_FLT_STAT.MONBIST, FEH_MEAS_FLT_STAT.PRIMCALCRCFLT, FEH_MEAS_FLT_STAT.SECCALCRCFLT,
      FEH_MEAS_FLT_STAT.SYNCMEASFLT]
    pin: [FEH_ANA_FLT_EVT_CFG.MONBISTEN = 1, FEH_MEAS_FLT_EVT_CFG.PRIMCALCRCFLTEN = 1,
      FEH_MEAS_FLT_EVT_CFG.SECCALCRCFLTEN = 1, FEH_MEAS_FLT_EVT_CFG.SYNCMEASFLTEN = 1]

since:
  2:
    - link.wire_test_time
    - link.wire_test_microvolts
    - link.second_path_microvolts
    - link.fast_cycle_time
    - link.loaded_share_ppm
    - link.loaded_cell_microvolts
    - link.input_load_ohms
    - link.input_floor_ppm
    - link.reference_range_microvolts
    - link.analog_supply_microvolts
    - link.divider_supply_microvolts
    - link.link_supply_microvolts
    - link.die_spread_millicelsius
    - link.monitor_test_time
    - link.cell_errors
    - link.second_path_errors
    - link.block_errors
    - link.input_errors
    - link.reference_errors
    - link.die_errors
    - roles.held_load
    - roles.test_mark
    - roles.start_synchronous
    - roles.first_cell
    - roles.second_cell
    - roles.start_fast
    - roles.balance_load
    - roles.input_load
    - roles.periodic_thermistor
    - roles.input_limits_off
    - roles.reference
    - roles.analog_supply
    - roles.divider_supply
    - roles.link_supply
    - roles.second_die_temperature
    - roles.checksum
    - roles.checksummed
    - roles.start_monitor_test
    - roles.monitor_test_done
    - roles.monitor_test_failed
    - roles.monitor_flags
    - roles.monitor_responses
    - roles.harmless_settings
    - link.analog_gpios
    - link.i2c_gpios
    - link.i2c_timeout
    - roles.gpio_input
    - roles.gpio_output
    - roles.gpio_open_drain
    - roles.gpio_setup
    - roles.gpio_level
    - roles.gpio_state
    - roles.gpio_was_high
    - roles.i2c_enable
    - roles.i2c_clock
    - roles.i2c_count
    - roles.i2c_read_after
    - roles.i2c_stop
    - roles.i2c_data
    - roles.i2c_pending
    - roles.i2c_held
    - roles.i2c_nack
    - roles.i2c_acknowledged
    - roles.i2c_wrong_bit
    - roles.unsimulated_settings
    - roles.unsimulated_results
    - link.message_time
    - link.bus_bar_spacing
    - link.min_supply_millivolts
    - roles.chain_end
    - roles.thermistor_enable
    - roles.measure_start
    - roles.limit_setup
    - roles.fault_pin_input
    - roles.all_balance_timers
    - link.byte_time
    - roles.period_lengths
    - roles.bus_bar
    - roles.balance_duty
    - roles.balance_target
    - roles.balance_target_enable
    - roles.second_undervoltage_limit
    - roles.second_undervoltage_flags
    - roles.second_undervoltage_pin
    - roles.sleep_period
    - roles.sleep_supplies
    - roles.wake_on_overvoltage
    - roles.wake_on_undervoltage
    - roles.wake_on_second_undervoltage
    - roles.wake_on_hot
    - roles.wake_on_cold
    - roles.wake_chain
    - roles.wake_near_host
    - roles.wake_far_host
    - roles.wake_reason
    - roles.outlast_silence
    - roles.setup: PRMM_VC_UV1_TH_CFG.LIMIT = 0x8000
