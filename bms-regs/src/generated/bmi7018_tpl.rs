// Written by `cargo xtask generate`. Edit the files in `chips/` instead.

//! NXP MBMI7018TA1AE, the BMI7018 with two TPL ports, for a daisy chain.
//!
//! A revision of `bmi7018`.
//!
//! Datasheet: NXP BMI7018 product data sheet, Rev. 1.0, 23 September 2024.
//!
//! # Abilities
//!
//! It speaks the `tpl3` protocol over TPL.
//!
//! - It has: `aux_inputs`, `averaging`, `balancing`, `balancing_duty`, `balancing_target`, `bus_bars`, `cells`, `check_period`, `cold_limit`, `die_temperature`, `fault_flags`, `fault_pin`, `hot_limit`, `i2c`, `identity`, `open_wire`, `pack_voltage`, `pins`, `thermistors`, `timed_balancing`, `voltage_limits`, `watch`, `watchdog`.
//! - It lacks: none.
//!
//! # Link
//!
//! A frame's CRC has 16 bits, the polynomial 0x3D65 and the seed 0x00, with no reflection.
//!
//! | Parameter | Value | Meaning |
//! |---|---|---|
//! | `max_devices` | 62 | The longest chain. |
//! | `min_cells` | 4 | The fewest cells on one device; 1 if left out. |
//! | `short_pack_top` | 0 | A short pack has this many cells on the highest channels, and the rest on the lowest. |
//! | `bus_bar_spacing` | 2 | Where a channel may carry a bus bar: the fewest cells between two of them. |
//! | `min_supply_millivolts` | 9000 | The lowest supply that the chip is rated for. |
//! | `thermistor_clamp_code` | 0x7CCD | The same for a thermistor input. |
//! | `analog_gpios` | 255 | A mask of the digital pins that are also the auxiliary inputs of the same numbers. |
//! | `wire_test_microvolts` | 300000 | Self-test: the threshold of `open_wire::Test`. |
//! | `reference_range_microvolts` | 998790, 1000714 | Self-test: what a sound reference reads. |
//! | `second_path_microvolts` | 10000 | Self-test: the most by which a cell's two results differ. |
//! | `die_spread_millicelsius` | 6000 | Self-test: the most by which the two die sensors differ. |
//! | `cell_errors` | 3000, 300 | For the simulator: the tolerance of a cell's result and its rms noise, in µV. |
//! | `second_path_errors` | 3000, 300 | For the simulator: the same for its second result. |
//! | `block_errors` | 0, 10000 | For the simulator: the same for `block`. |
//! | `input_errors` | 0, 300 | For the simulator: the same for an auxiliary input. |
//! | `reference_errors` | 600, 75 | For the simulator: the same for a reference. |
//! | `die_errors` | 3000, 0 | For the simulator: the same for a die sensor, in mK. |
//! | `i2c_gpios` | 4, 5 | The digital pins that carry SCL and SDA. |
//! | `chain` | 1 | The chain address in every request, 1 to 6. |
//! | `min_scans` | 16 | The fewest scans that give a result. `conversion_time` holds one more. |
//! | `loaded_share_ppm` | 936000, 941000 | Self-test: the share of a cell that `second_cell` reads under `balance_load`. `second_path_microvolts` widens it. |
//! | `loaded_cell_microvolts` | 1500000 | Self-test: the lowest cell for which that holds. |
//! | `input_load_ohms` | 6800, 13200 | Self-test: the resistance of `input_load`. |
//! | `input_floor_ppm` | 10000 | Self-test: a loaded input that reads less is open. |
//! | `analog_supply_microvolts` | 1500000, 1600000 | Self-test: what a sound `analog_supply` reads. |
//! | `divider_supply_microvolts` | 3190000, 3410000 | Self-test: the same for `divider_supply`. |
//! | `link_supply_microvolts` | 4850000, 5150000 | Self-test: the same for `link_supply`. |
//! | `secondary_inputs` | 4, 5, 6, 7 | For the simulator: the places in `aux` of the inputs of the secondary chain. |
//! | `divider_millivolts` | 3300 | For the simulator: the supply of the thermistors' dividers. |
//!
//! | Time | Value | Meaning |
//! |---|---|---|
//! | `message_time` | 250 µs | On TPL: how long a device waits for the end of a message. The simulator refuses a select of that length. |
//! | `wake_time` | 2.4 ms | From a wake-up until one device can talk. |
//! | `reset_time` | 300 µs | From a reset until a device can talk or be woken. |
//! | `conversion_time` | 4.25 ms | The longest that a measurement takes. |
//! | `settling_time` | 4.7 ms | How long the datasheet's input filter takes to recover from balancing. |
//! | `temperature_time` | 8.1 ms | Where temperatures have a cycle of their own: the longest until all are new. |
//! | `watchdog_time` | 285 ms | The shortest silence that ends a device's work, unless `watchdog` is set. |
//! | `wire_test_time` | 4.7 ms | Self-test: how long the board's filters take to follow the load on a wire. |
//! | `i2c_timeout` | 55 ms | How much longer than its bits an I2C transfer may take. |
//! | `hop_time` | 2 µs | The longest that a device takes to pass a frame on. |
//! | `byte_time` | 6 µs | A byte on TPL at the slowest rate, with its share of a frame's marks and of the gap after it; 6 us if left out. |
//! | `reply_time` | 8 µs | The longest from a request until its response begins. |
//! | `capture_time` | 265 µs | From a capture until its results and its count can be read. |
//! | `scan_time` | 238 µs | One scan of all inputs. |
//! | `fast_cycle_time` | 9.5 ms | Self-test: the longest from `start_fast` until its results. |
//! | `monitor_test_time` | 500 µs | Self-test: the longest from `start_monitor_test` until its result. |
//! | `wake_pulse_time` | 12 µs | For the simulator: the shortest select pulse that wakes the chip on SPI. |
//! | `switch_time` | 500 ms | For the simulator: one turn of the odd and one of the even balancing switches. |
//!
//! # Register map
//!
//! Registers are 16 bits wide.
//!
//! | Address | Register | Reset | Access | Purpose |
//! |---|---|---|---|---|
//! | 0x00 | [`SYS_CFG_CRC`](struct@SysCfgCrc) | 0x0000 | read | Checksum of SYS_COM_CFG, SYS_COM_TO_CFG, SYS_SUPPLY_CFG, SYS_CYC_WAKEUP_CFG and SYS_TPL_CFG. |
//! | 0x01 | [`SYS_COM_CFG`](struct@SysComCfg) | 0x0200 | read/write | Place of the device in its daisy chain. |
//! | 0x02 | [`SYS_COM_TO_CFG`](struct@SysComToCfg) | 0x001E | read/write | Communication timeout, running from reset. **Unverified.** |
//! | 0x03 | [`SYS_SUPPLY_CFG`](struct@SysSupplyCfg) | 0x8003 | read/write | Supplies for outside circuits. |
//! | 0x04 | [`SYS_MODE`](struct@SysMode) | 0x1400 | read/write | Operating mode. |
//! | 0x05 | [`SYS_CYC_WAKEUP_CFG`](struct@SysCycWakeupCfg) | 0x0000 | read/write | Makes a sleeping chip enter Cyclic mode at intervals, to take one periodic result and check its limits. |
//! | 0x06 | [`SYS_TPL_CFG`](struct@SysTplCfg) | 0x0010 | read/write | Behaviour of the two TPL ports. |
//! | 0x08 | [`SYS_CLK_SYNC_CTRL`](struct@SysClkSyncCtrl) | 0x0000 | read/write | Trims the oscillator against the host's clock. |
//! | 0x10 | [`SYS_VERSION`](struct@SysVersion) | 0x0391 | read | Device type and silicon revision. **Unverified.** |
//! | 0x11 | [`SYS_UID_LOW`](struct@SysUidLow) | 0x0000 | read | First word of the unique id. **Unverified.** |
//! | 0x12 | [`SYS_UID_MID`](struct@SysUidMid) | 0x0000 | read | Second word of the unique id. **Unverified.** |
//! | 0x13 | [`SYS_UID_HIGH`](struct@SysUidHigh) | 0x0000 | read | Third word of the unique id. **Unverified.** |
//! | 0x14 | [`SYS_PROD_VER`](struct@SysProdVer) | 0x0200 | read | Version of the register interface. |
//! | 0x80 … 0x81 | [`SYS_DS_STORAGE<n>`](struct@SysDsStorage) | – | read/write | A word for the host's own use. **Unverified.** |
//! | 0x400 | [`FEH_CFG_CRC`](struct@FehCfgCrc) | 0x0000 | read | Checksum of the alarm, wake-up, POR and event settings, which are all other FEH registers named CFG. |
//! | 0x401 | [`FEH_ALARM_CFG`](struct@FehAlarmCfg) | 0x0000 | read/write | The alarm input on GPIO1, and the alarm output on AINA. |
//! | 0x402 | [`FEH_ALARM_OUT_CFG0`](struct@FehAlarmOutCfg0) | 0x0000 | read/write | Each bit that is set lets its event drive the alarm output. |
//! | 0x403 | [`FEH_ALARM_OUT_CFG1`](struct@FehAlarmOutCfg1) | 0x0000 | read/write | Each bit that is set lets its event drive the alarm output. |
//! | 0x404 | [`FEH_ALARM_OUT_REASON0`](struct@FehAlarmOutReason0) | 0x0000 | read clears | The events that drove the alarm output. **Unverified.** |
//! | 0x405 | [`FEH_ALARM_OUT_REASON1`](struct@FehAlarmOutReason1) | 0x0000 | read clears | The events that drove the alarm output. |
//! | 0x408 | [`FEH_WAKEUP_CFG0`](struct@FehWakeupCfg0) | 0x0000 | read/write | Each event bit that is set lets its event wake the chip. |
//! | 0x409 | [`FEH_WAKEUP_CFG1`](struct@FehWakeupCfg1) | 0x0000 | read/write | Each event bit that is set lets its event wake the chip. |
//! | 0x40A | [`FEH_WAKEUP_REASON0`](struct@FehWakeupReason0) | 0x0000 | read clears | The events that woke the chip. |
//! | 0x40B | [`FEH_WAKEUP_REASON1`](struct@FehWakeupReason1) | 0x0000 | read clears | The events that woke the chip. |
//! | 0x410 | [`FEH_MON_BIST_CTRL`](struct@FehMonBistCtrl) | 0x0000 | read/write | Self-test of the supply monitors. |
//! | 0x411 | [`FEH_MON_BIST_RES`](struct@FehMonBistRes) | 0x00FF | read | A bit is 1 where the monitor for that fault failed its self-test. |
//! | 0x41E | [`FEH_ACC_ERR`](struct@FehAccErr) | 0x0000 | read clears | The last access to an address that has no register. |
//! | 0x41F | [`FEH_GRP_FLT_STAT`](struct@FehGrpFltStat) | 0x0000 | read | Summary of the five fault registers after it. |
//! | 0x420 | [`FEH_SUPPLY_FLT_STAT0`](struct@FehSupplyFltStat0) | 0x0000 | read/write | Supply faults whose monitors the self-test covers. |
//! | 0x421 | [`FEH_SUPPLY_FLT_STAT1`](struct@FehSupplyFltStat1) | 0x0000 | read/write | Supply faults whose monitors have no self-test. |
//! | 0x422 | [`FEH_ANA_FLT_STAT`](struct@FehAnaFltStat) | 0x0000 | read/write | Faults of the analog circuits. |
//! | 0x423 | [`FEH_COM_FLT_STAT`](struct@FehComFltStat) | 0x0000 | read/write | Faults of the link. |
//! | 0x424 | [`FEH_MEAS_FLT_STAT`](struct@FehMeasFltStat) | 0x0000 | read/write | Faults of the measurement chains. |
//! | 0x428 | [`FEH_SUPPLY_FLT_POR_CFG0`](struct@FehSupplyFltPorCfg0) | 0x0000 | read/write | Each bit that is set makes its fault reset the chip. |
//! | 0x429 | [`FEH_SUPPLY_FLT_POR_CFG1`](struct@FehSupplyFltPorCfg1) | 0x0000 | read/write | Each bit that is set makes its fault reset the chip. |
//! | 0x42B | [`FEH_COM_FLT_POR_CFG`](struct@FehComFltPorCfg) | 0x0008 | read/write | Each bit that is set makes its fault reset the chip. |
//! | 0x430 | [`FEH_SUPPLY_FLT_EVT_CFG0`](struct@FehSupplyFltEvtCfg0) | 0x0000 | read/write | Each bit that is set makes its fault raise SYSFLTEVT, which can drive the alarm output or wake the chip. |
//! | 0x431 | [`FEH_SUPPLY_FLT_EVT_CFG1`](struct@FehSupplyFltEvtCfg1) | 0x0000 | read/write | Each bit that is set makes its fault raise SYSFLTEVT, which can drive the alarm output or wake the chip. |
//! | 0x432 | [`FEH_ANA_FLT_EVT_CFG`](struct@FehAnaFltEvtCfg) | 0x0000 | read/write | Each bit that is set makes its fault raise SYSFLTEVT, which can drive the alarm output or wake the chip. |
//! | 0x433 | [`FEH_COM_FLT_EVT_CFG`](struct@FehComFltEvtCfg) | 0x0000 | read/write | Each bit that is set makes its fault raise SYSFLTEVT, which can drive the alarm output or wake the chip. |
//! | 0x434 | [`FEH_MEAS_FLT_EVT_CFG`](struct@FehMeasFltEvtCfg) | 0x0000 | read/write | Each bit that is set makes its fault raise SYSFLTEVT, which can drive the alarm output or wake the chip. |
//! | 0x480 | [`FEH_POR_REASON`](struct@FehPorReason) | 0x0000 | read | Cause of the last reset, kept through Deep Sleep. |
//! | 0x800 | [`GPIO_CFG0`](struct@GpioCfg0) | 0x0000 | read/write | Digital function of the eight GPIO pins. |
//! | 0x801 | [`GPIO_CFG1`](struct@GpioCfg1) | 0x0000 | read/write | Kind of each GPIO output. |
//! | 0x802 | [`GPIO_OUT`](struct@GpioOut) | 0x0000 | read/write | Levels of the GPIO outputs. |
//! | 0x804 | [`GPIO_IN`](struct@GpioIn) | 0x0000 | read clears | Levels of the GPIO inputs. |
//! | 0xC00 | [`I2C_CFG`](struct@I2cCfg) | 0x0000 | read/write | The I2C controller, with SCL on GPIO4 and SDA on GPIO5. |
//! | 0xC01 | [`I2C_CTRL`](struct@I2cCtrl) | 0x0000 | read/write | Starts a transfer of the bytes in I2C_DATA0 to I2C_DATA17. |
//! | 0xC02 | [`I2C_STAT`](struct@I2cStat) | 0x0000 | read | State of the I2C transfer. |
//! | 0xC04 | [`I2C_DATA0`](struct@I2cData0) | 0x0000 | read/write | Two bytes of the I2C buffer, which starts with the device address. |
//! | 0xC05 | [`I2C_DATA1`](struct@I2cData1) | 0x0000 | read/write | Two bytes of the I2C buffer, which starts with the device address. |
//! | 0xC06 | [`I2C_DATA2`](struct@I2cData2) | 0x0000 | read/write | Two bytes of the I2C buffer, which starts with the device address. |
//! | 0xC07 | [`I2C_DATA3`](struct@I2cData3) | 0x0000 | read/write | Two bytes of the I2C buffer, which starts with the device address. |
//! | 0xC08 | [`I2C_DATA4`](struct@I2cData4) | 0x0000 | read/write | Two bytes of the I2C buffer, which starts with the device address. |
//! | 0xC09 | [`I2C_DATA5`](struct@I2cData5) | 0x0000 | read/write | Two bytes of the I2C buffer, which starts with the device address. |
//! | 0xC0A | [`I2C_DATA6`](struct@I2cData6) | 0x0000 | read/write | Two bytes of the I2C buffer, which starts with the device address. |
//! | 0xC0B | [`I2C_DATA7`](struct@I2cData7) | 0x0000 | read/write | Two bytes of the I2C buffer, which starts with the device address. |
//! | 0xC0C | [`I2C_DATA8`](struct@I2cData8) | 0x0000 | read/write | Two bytes of the I2C buffer, which starts with the device address. |
//! | 0xC0D | [`I2C_DATA9`](struct@I2cData9) | 0x0000 | read/write | Two bytes of the I2C buffer, which starts with the device address. |
//! | 0xC0E | [`I2C_DATA10`](struct@I2cData10) | 0x0000 | read/write | Two bytes of the I2C buffer, which starts with the device address. |
//! | 0xC0F | [`I2C_DATA11`](struct@I2cData11) | 0x0000 | read/write | Two bytes of the I2C buffer, which starts with the device address. |
//! | 0xC10 | [`I2C_DATA12`](struct@I2cData12) | 0x0000 | read/write | Two bytes of the I2C buffer, which starts with the device address. |
//! | 0xC11 | [`I2C_DATA13`](struct@I2cData13) | 0x0000 | read/write | Two bytes of the I2C buffer, which starts with the device address. |
//! | 0xC12 | [`I2C_DATA14`](struct@I2cData14) | 0x0000 | read/write | Two bytes of the I2C buffer, which starts with the device address. |
//! | 0xC13 | [`I2C_DATA15`](struct@I2cData15) | 0x0000 | read/write | Two bytes of the I2C buffer, which starts with the device address. |
//! | 0xC14 | [`I2C_DATA16`](struct@I2cData16) | 0x0000 | read/write | Two bytes of the I2C buffer, which starts with the device address. |
//! | 0xC15 | [`I2C_DATA17`](struct@I2cData17) | 0x0000 | read/write | Two bytes of the I2C buffer, which starts with the device address. |
//! | 0x1000 | [`BAL_GLOB_CFG`](struct@BalGlobCfg) | 0x0000 | read/write | Main switch and modes of balancing. |
//! | 0x1001 | [`BAL_GLOB_TO_TMR`](struct@BalGlobToTmr) | 0x0000 | read/write | Time limit on all balancing. |
//! | 0x1002 | [`BAL_CH_CFG0`](struct@BalChCfg0) | 0x0000 | read/write | Channels 0 to 15 to balance. |
//! | 0x1003 | [`BAL_CH_CFG1`](struct@BalChCfg1) | 0x0000 | read/write | Channels 16 and 17 to balance. |
//! | 0x1004 | [`BAL_PRE_TMR`](struct@BalPreTmr) | 0x0000 | read/write | Delays or pauses balancing. |
//! | 0x1005 | [`BAL_AUTO_DISCHRG_CTRL`](struct@BalAutoDischrgCtrl) | 0x2152 | read/write | Emergency discharge of the whole pack. |
//! | 0x1006 | [`BAL_SWITCH_MON_CFG0`](struct@BalSwitchMonCfg0) | 0xFFFF | read/write | Monitoring of balancing switches 0 to 15. |
//! | 0x1007 | [`BAL_SWITCH_MON_CFG1`](struct@BalSwitchMonCfg1) | 0x0003 | read/write | Monitoring of balancing switches 16 and 17. |
//! | 0x1008 | [`FULL_PWM_CYCLE_VOLTAGE`](struct@FullPwmCycleVoltage) | 0x0000 | read/write | Set point of constant-current balancing, which BAL_GLOB_CFG.CCMBALEN turns on. |
//! | 0x1009 | [`BAL_CH_UV0_STAT0`](struct@BalChUv0Stat0) | 0x0000 | read clears | Which of channels 0 to 15 stopped balancing at the UV0 limit. |
//! | 0x100A | [`BAL_CH_UV0_STAT1`](struct@BalChUv0Stat1) | 0x0000 | read clears | Which of channels 16 and 17 stopped balancing at the UV0 limit. |
//! | 0x100B | [`BAL_GLOB_UV1_STAT0`](struct@BalGlobUv1Stat0) | 0x0000 | read clears | Which of channels 0 to 15 stopped all balancing by reaching the UV1 limit. |
//! | 0x100C | [`BAL_GLOB_UV1_STAT1`](struct@BalGlobUv1Stat1) | 0x0000 | read clears | Which of channels 16 and 17 stopped all balancing by reaching the UV1 limit. |
//! | 0x100D | [`BAL_STAT0`](struct@BalStat0) | 0x0000 | read | Which of channels 0 to 15 are balancing. |
//! | 0x100E | [`BAL_STAT1`](struct@BalStat1) | 0x0000 | read | Which of channels 16 and 17 are balancing. |
//! | 0x100F | [`BAL_STAT2`](struct@BalStat2) | 0x0000 | read clears | Whether balancing has ended, and what holds it up. |
//! | 0x1010 | [`BAL_SWITCH_STAT0`](struct@BalSwitchStat0) | 0x0000 | read | Which of switches 0 to 15 are closed at this instant. |
//! | 0x1011 | [`BAL_SWITCH_STAT1`](struct@BalSwitchStat1) | 0x0000 | read | Which of switches 16 and 17 are closed at this instant. |
//! | 0x1012 | [`BAL_SWITCH_FLT_STAT0`](struct@BalSwitchFltStat0) | 0x0000 | read clears | Which of switches 0 to 15 were in the wrong state, through damage, leakage or overcurrent. |
//! | 0x1013 | [`BAL_SWITCH_FLT_STAT1`](struct@BalSwitchFltStat1) | 0x0000 | read clears | Which of switches 16 and 17 were in the wrong state, through damage, leakage or overcurrent. |
//! | 0x101F | [`BAL_TMR_CH_ALL`](struct@BalTmrChAll) | 0x0000 | write | Sets all 18 channel timers in one write. |
//! | 0x1020 … 0x1031 | [`BAL_TMR_CH<n>`](struct@BalTmrCh) | 0x0000 | read/write | Balancing timer of one channel. |
//! | 0x1032 | [`BAL_PWM_CH_ALL`](struct@BalPwmChAll) | 0x00FF | write | Sets all 18 duty cycles in one write. |
//! | 0x1033 … 0x1044 | [`BAL_PWM_CH<n>`](struct@BalPwmCh) | 0x00FF | read/write | Balancing duty cycle of one channel. |
//! | 0x1400 | [`ALLM_CFG`](struct@AllmCfg) | 0x0000 | write | Writes PRMM_CFG and SECM_CFG together. |
//! | 0x1401 | [`ALLM_APP_CTRL`](struct@AllmAppCtrl) | 0x7C00 | write | Writes PRMM_APP_CTRL and SECM_APP_CTRL together, and reads as 0. |
//! | 0x1402 | [`ALLM_PER_CTRL`](struct@AllmPerCtrl) | 0x0010 | write | Writes PRMM_PER_CTRL and SECM_PER_CTRL together. |
//! | 0x1403 | [`ALLM_SYNC_CTRL`](struct@AllmSyncCtrl) | 0x7C00 | write | Writes PRMM_SYNC_CTRL and SECM_SYNC_CTRL together, as a synchronous cycle requires, and reads as 0. |
//! | 0x1408 | [`ALLM_VCVB_CFG0`](struct@AllmVcvbCfg0) | 0x0000 | write | Writes PRMM_VC_CFG0 and SECM_VB_CFG0 together. |
//! | 0x1409 | [`ALLM_VCVB_CFG1`](struct@AllmVcvbCfg1) | 0x0000 | write | Writes PRMM_VC_CFG1 and SECM_VB_CFG1 together. |
//! | 0x1800 | [`PRMM_CFG`](struct@PrmmCfg) | 0x0000 | read/write | Main switch of one measurement chain. |
//! | 0x1801 | [`PRMM_APP_CTRL`](struct@PrmmAppCtrl) | 0x7C00 | read/write | Captures of the primary chain; see ALLM_APP_CTRL. |
//! | 0x1802 | [`PRMM_PER_CTRL`](struct@PrmmPerCtrl) | 0x0010 | read/write | Periodic measurement of one chain, which runs while MEASEN is 1. |
//! | 0x1803 | [`PRMM_SYNC_CTRL`](struct@PrmmSyncCtrl) | 0x0000 | write | Starts a cycle in the primary chain alone. |
//! | 0x1808 | [`PRMM_VC_CFG0`](struct@PrmmVcCfg0) | 0x0000 | read/write | Which of cells 0 to 15 are measured at the CT pins. |
//! | 0x1809 | [`PRMM_VC_CFG1`](struct@PrmmVcCfg1) | 0x0000 | read/write | Which of cells 16 and 17 are measured at the CT pins. |
//! | 0x180A | [`PRMM_AIN_CFG`](struct@PrmmAinCfg) | 0x0020 | read/write | Set-up of AIN0 to AIN3 and AINA. |
//! | 0x180B | [`PRMM_AIN_OL_CFG`](struct@PrmmAinOlCfg) | 0x0000 | read/write | Open-wire test loads of AIN0 to AIN3 and AINA. |
//! | 0x180C | [`PRMM_VBUF_CFG`](struct@PrmmVbufCfg) | 0x0003 | read/write | Buffers through which one chain measures the supplies. |
//! | 0x1810 | [`PRMM_VC_OV_UV_CFG0`](struct@PrmmVcOvUvCfg0) | 0x0000 | read/write | Which of cells 0 to 15 are checked against the limits. |
//! | 0x1811 | [`PRMM_VC_OV_UV_CFG1`](struct@PrmmVcOvUvCfg1) | 0x0000 | read/write | Which of cells 16 and 17 are checked against the limits. |
//! | 0x1812 | [`PRMM_VC_OV_TH_CFG`](struct@PrmmVcOvThCfg) | 0x7FFF | read/write | Overvoltage limit of all cells. |
//! | 0x1813 | [`PRMM_VC_UV0_TH_CFG`](struct@PrmmVcUv0ThCfg) | 0x0000 | read/write | First undervoltage limit of all cells. |
//! | 0x1814 | [`PRMM_VC_UV1_TH_CFG`](struct@PrmmVcUv1ThCfg) | 0x0000 | read/write | Second undervoltage limit of all cells. |
//! | 0x1815 … 0x1818 | [`PRMM_AIN<n>_OV_TH_CFG`](struct@PrmmAinOvThCfg) | 0x7FFF | read/write | Upper limit of one input. |
//! | 0x1819 | [`PRMM_AINA_OV_TH_CFG`](struct@PrmmAinaOvThCfg) | 0x7FFF | read/write | Upper limit of AINA. **Unverified.** |
//! | 0x181A … 0x181D | [`PRMM_AIN<n>_UV_TH_CFG`](struct@PrmmAinUvThCfg) | 0x8001 | read/write | Lower limit of one input. |
//! | 0x181E | [`PRMM_AINA_UV_TH_CFG`](struct@PrmmAinaUvThCfg) | 0x8001 | read/write | Lower limit of AINA. |
//! | 0x1820 | [`PRMM_CAL_CRC`](struct@PrmmCalCrc) | 0x0000 | read/write | Checksum of one chain's factory calibration, taken when that is loaded and at each synchronous cycle. |
//! | 0x1821 | [`PRMM_CFG_CRC`](struct@PrmmCfgCrc) | 0x0000 | read | Checksum of one chain's CFG, PER_CTRL, cell enables, AIN_CFG and VBUF_CFG, and in the primary chain of all limits and their enables. |
//! | 0x1822 | [`PRMM_VC_OV_FLT_STAT0`](struct@PrmmVcOvFltStat0) | 0x0000 | read clears | Overvoltage flags of cells 0 to 15. |
//! | 0x1823 | [`PRMM_VC_OV_FLT_STAT1`](struct@PrmmVcOvFltStat1) | 0x0000 | read clears | Overvoltage flags of cells 16 and 17. |
//! | 0x1824 | [`PRMM_VC_UV0_FLT_STAT0`](struct@PrmmVcUv0FltStat0) | 0x0000 | read clears | UV0 undervoltage flags of cells 0 to 15. |
//! | 0x1825 | [`PRMM_VC_UV0_FLT_STAT1`](struct@PrmmVcUv0FltStat1) | 0x0000 | read clears | UV0 undervoltage flags of cells 16 and 17. |
//! | 0x1826 | [`PRMM_VC_UV1_FLT_STAT0`](struct@PrmmVcUv1FltStat0) | 0x0000 | read clears | UV1 undervoltage flags of cells 0 to 15. |
//! | 0x1827 | [`PRMM_VC_UV1_FLT_STAT1`](struct@PrmmVcUv1FltStat1) | 0x0000 | read clears | UV1 undervoltage flags of cells 16 and 17. |
//! | 0x1828 | [`PRMM_AIN_OV_FLT_STAT`](struct@PrmmAinOvFltStat) | 0x0000 | read clears | Upper-limit flags of the inputs. |
//! | 0x1829 | [`PRMM_AIN_UV_FLT_STAT`](struct@PrmmAinUvFltStat) | 0x0000 | read clears | Lower-limit flags of the inputs. |
//! | 0x183E | [`PRMM_MEAS_STAT`](struct@PrmmMeasStat) | 0x0000 | read | Ready bits of the primary chain, and the fault summary. |
//! | 0x183F | [`PRMM_APP_VC_CNT`](struct@PrmmAppVcCnt) | 0x0000 | read clears | Length of the cells\' last application measurement. |
//! | 0x1840 … 0x1851 | [`PRMM_APP_VC<n>`](struct@PrmmAppVc) | 0x8000 | read clears | Voltage of one cell at its CT pins, averaged between the last two captures. |
//! | 0x1852 | [`PRMM_APP_AINA`](struct@PrmmAppAina) | 0x8000 | read clears | AINA, averaged between its last two captures. |
//! | 0x1853 … 0x1856 | [`PRMM_APP_AIN<n>`](struct@PrmmAppAin) | 0x8000 | read clears | One of AIN0 to AIN3, averaged between its last two captures. |
//! | 0x185F | [`PRMM_PER_NUM`](struct@PrmmPerNum) | 0x0000 | read | Tells one set of periodic results from the next. |
//! | 0x1860 … 0x1871 | [`PRMM_PER_VC<n>`](struct@PrmmPerVc) | 0x8000 | read clears | Voltage of one cell at its CT pins, averaged over one period. |
//! | 0x1872 | [`PRMM_PER_AINA`](struct@PrmmPerAina) | 0x8000 | read clears | AINA, averaged over one period. |
//! | 0x1873 … 0x1876 | [`PRMM_PER_AIN<n>`](struct@PrmmPerAin) | 0x8000 | read clears | One of AIN0 to AIN3, averaged over one period. |
//! | 0x1877 | [`PRMM_PER_PRMTEMP`](struct@PrmmPerPrmtemp) | 0x8000 | read clears | Die temperature at the primary sensor, averaged over one period. |
//! | 0x1878 | [`PRMM_PER_SECVREF`](struct@PrmmPerSecvref) | 0x8000 | read clears | The secondary chain's reference, as the primary chain measures it. |
//! | 0x1879 | [`PRMM_PER_VAUX`](struct@PrmmPerVaux) | 0x8000 | read clears | The VAUX supply, averaged over one period. |
//! | 0x187A | [`PRMM_PER_VDDC`](struct@PrmmPerVddc) | 0x8000 | read clears | The VDDC supply, averaged over one period. |
//! | 0x187F | [`PRMM_SYNC_NUM`](struct@PrmmSyncNum) | 0x0000 | read | Tells one set of synchronous results from the next. |
//! | 0x1880 … 0x1891 | [`PRMM_SYNC_VC<n>`](struct@PrmmSyncVc) | 0x8000 | read clears | Voltage of one cell at its CT pins, averaged over the same time as its SECM_SYNC_VB result. |
//! | 0x1C00 | [`SECM_CFG`](struct@SecmCfg) | 0x0000 | read/write | Main switch of one measurement chain. |
//! | 0x1C01 | [`SECM_APP_CTRL`](struct@SecmAppCtrl) | 0x0000 | write | Captures of the secondary chain; see ALLM_APP_CTRL. **Unverified.** |
//! | 0x1C02 | [`SECM_PER_CTRL`](struct@SecmPerCtrl) | 0x0010 | read/write | Periodic measurement of one chain, which runs while MEASEN is 1. |
//! | 0x1C03 | [`SECM_SYNC_CTRL`](struct@SecmSyncCtrl) | 0x7C00 | read/write | Starts a cycle in the secondary chain alone. |
//! | 0x1C08 | [`SECM_VB_CFG0`](struct@SecmVbCfg0) | 0x0000 | read/write | Which of cells 0 to 15 are measured at the CB pins. |
//! | 0x1C09 | [`SECM_VB_CFG1`](struct@SecmVbCfg1) | 0x0000 | read/write | Which of cells 16 and 17 are measured at the CB pins. |
//! | 0x1C0A | [`SECM_AIN_CFG`](struct@SecmAinCfg) | 0x0080 | read/write | Set-up of AIN4 to AIN7, which Cyclic mode does not measure. |
//! | 0x1C0B | [`SECM_AIN_OL_CFG`](struct@SecmAinOlCfg) | 0x0000 | read/write | Open-wire test loads of AIN4 to AIN7. |
//! | 0x1C0C | [`SECM_VBUF_CFG`](struct@SecmVbufCfg) | 0x0003 | read/write | Buffers through which one chain measures the supplies. |
//! | 0x1C20 | [`SECM_CAL_CRC`](struct@SecmCalCrc) | 0x0000 | read/write | Checksum of one chain's factory calibration, taken when that is loaded and at each synchronous cycle. |
//! | 0x1C21 | [`SECM_CFG_CRC`](struct@SecmCfgCrc) | 0x0000 | read | Checksum of one chain's CFG, PER_CTRL, cell enables, AIN_CFG and VBUF_CFG, and in the primary chain of all limits and their enables. |
//! | 0x1C3E | [`SECM_MEAS_STAT`](struct@SecmMeasStat) | 0x0000 | read | Ready bits of the secondary chain, and the fault summary. |
//! | 0x1C53 … 0x1C56 | [`SECM_APP_AIN<n>`](struct@SecmAppAin) | 0x8000 | read clears | One of AIN4 to AIN7, averaged between its last two captures. |
//! | 0x1C5F | [`SECM_PER_NUM`](struct@SecmPerNum) | 0x0000 | read | Tells one set of periodic results from the next. |
//! | 0x1C73 … 0x1C76 | [`SECM_PER_AIN<n>`](struct@SecmPerAin) | 0x8000 | read clears | One of AIN4 to AIN7, averaged over one period. |
//! | 0x1C77 | [`SECM_PER_SECTEMP`](struct@SecmPerSectemp) | 0x8000 | read clears | Die temperature at the secondary sensor, averaged over one period. |
//! | 0x1C78 | [`SECM_PER_PRMVREF`](struct@SecmPerPrmvref) | 0x8000 | read clears | The primary chain's reference, as the secondary chain measures it. |
//! | 0x1C79 | [`SECM_PER_VAUX`](struct@SecmPerVaux) | 0x8000 | read clears | The VAUX supply, averaged over one period. |
//! | 0x1C7A | [`SECM_PER_VBAT`](struct@SecmPerVbat) | 0x8000 | read clears | The VBAT supply, averaged over one period. |
//! | 0x1C7B | [`SECM_PER_VDDA`](struct@SecmPerVdda) | 0x8000 | read clears | The internal analog supply, averaged over one period. |
//! | 0x1C7C | [`SECM_PER_VDDC`](struct@SecmPerVddc) | 0x8000 | read clears | The VDDC supply, averaged over one period. |
//! | 0x1C7E | [`SECM_PER_NPNISENSE`](struct@SecmPerNpnisense) | 0x8000 | read clears | Voltage from VDDC_IMON to VDDC, across the resistor that senses the current of the VDDC transistor, averaged over one period. 0x1C7D is a hole that no burst may cross. |
//! | 0x1C7F | [`SECM_SYNC_NUM`](struct@SecmSyncNum) | 0x0000 | read | Tells one set of synchronous results from the next. |
//! | 0x1C80 … 0x1C91 | [`SECM_SYNC_VB<n>`](struct@SecmSyncVb) | 0x8000 | read clears | Voltage of one cell at its CB pins, from the last synchronous or fast cycle. |
//!
//! Values joined from several registers: [`SYS_UID`](struct@SysUid).
#![allow(missing_docs, clippy::style, clippy::complexity, clippy::pedantic, clippy::nursery)]

#[doc(no_inline)]
pub use super::bmi7018::*;

/// The chip `bmi7018_tpl`, to name it to `bms-link`.
#[derive(Clone, Copy, Debug, Default)]
pub struct Bmi7018Tpl;
#[allow(unused, clippy::all)]
impl ::bms_regs::Chip for Bmi7018Tpl {
    type Family = ::bms_regs::family::Tpl3;
    type Registers = super::bmi7018::Bmi7018;
    type KeptFaults = [u16; 14];
    #[inline(always)]
    fn name(&self) -> &str { "bmi7018_tpl" }
    #[inline(always)]
    fn can(&self, ability: ::bms_regs::plumbing::Ability) -> bool {
        use ::bms_regs::plumbing::Ability;
        matches!(
            ability, Ability::AuxInputs | Ability::Averaging | Ability::Balancing |
            Ability::BalancingDuty | Ability::BalancingTarget | Ability::BusBars |
            Ability::Cells | Ability::CheckPeriod | Ability::ColdLimit |
            Ability::DieTemperature | Ability::FaultFlags | Ability::FaultPin |
            Ability::HotLimit | Ability::I2c | Ability::Identity | Ability::OpenWire |
            Ability::PackVoltage | Ability::Pins | Ability::Thermistors |
            Ability::TimedBalancing | Ability::VoltageLimits | Ability::Watch |
            Ability::Watchdog
        )
    }
    #[inline(always)]
    fn role(&self, role: ::bms_regs::plumbing::Role) -> ::bms_regs::plumbing::Members<'_> {
        use ::bms_regs::plumbing::*;
        match role {
            Role::AllBalanceTimers => const { Field::new([0x101F, 0x3FFF, 0, 0], 0, [0, 0, 0, 0]).alone() },
            Role::AnalogSupply => const { Field::new([0x1C7B, 0xFFFF, 0, 0], 0, [0x8000, 0, 0, 0]).alone() },
            Role::Aux => {
                const {
                    Members::List(
                        &[
                            Field::new([0x1853, 0xFFFF, 0, 0], 0, [0x8000, 0, 0, 0]),
                            Field::new([0x1854, 0xFFFF, 0, 0], 0, [0x8000, 0, 0, 0]),
                            Field::new([0x1855, 0xFFFF, 0, 0], 0, [0x8000, 0, 0, 0]),
                            Field::new([0x1856, 0xFFFF, 0, 0], 0, [0x8000, 0, 0, 0]),
                            Field::new([0x1C53, 0xFFFF, 0, 0], 0, [0x8000, 0, 0, 0]),
                            Field::new([0x1C54, 0xFFFF, 0, 0], 0, [0x8000, 0, 0, 0]),
                            Field::new([0x1C55, 0xFFFF, 0, 0], 0, [0x8000, 0, 0, 0]),
                            Field::new([0x1C56, 0xFFFF, 0, 0], 0, [0x8000, 0, 0, 0]),
                            Field::new([0x1852, 0xFFFF, 0, 0], 0, [0x8000, 0, 0, 0]),
                        ],
                    )
                }
            }
            Role::AuxEnable => {
                const {
                    Members::List(
                        &[
                            Field::new([0x180A, 0x1F, 0x1F, 0], 0, [0x20, 0xFF3F, 0, 0xFF3F]),
                            Field::new([0x1C0A, 0xF, 0xF, 0], 0, [0x80, 0xFF8F, 0, 0xFF8F]),
                        ],
                    )
                }
            }
            Role::BalanceChannel => {
                const {
                    Members::List(
                        &[
                            Field::new([0x1002, 0xFFFF, 0, 0], 0, [0, 0xFFFF, 0, 0]),
                            Field::new([0x1003, 3, 0, 0], 16, [0, 3, 0, 0]),
                        ],
                    )
                }
            }
            Role::BalanceDuty => const { Field::new([0x1033, 0xFF, 0, 0], 0, [0xFF, 0xFF, 0, 0]).series(1, 18) },
            Role::BalanceEnable => const { Field::new([0x1000, 1, 1, 0], 0, [0, 0x73F, 0, 0x73E]).alone() },
            Role::BalanceLoad => const { Field::new([0x1C03, 0x7C00, 0x7800, 0], 0, [0x7C00, 0x7C00, 0, 0x7C00]) .alone() },
            Role::BalancePause => const { Field::new([0x1004, 0xFFFF, 0xFFFF, 0], 0, [0, 0xFFFF, 0, 0]).alone() },
            Role::BalanceStatus => {
                const {
                    Members::List(
                        &[Field::new([0x100D, 0xFFFF, 0, 0], 0, [0, 0, 0, 0]), Field::new([0x100E, 3, 0, 0], 16, [0, 0, 0, 0])],
                    )
                }
            }
            Role::BalanceSwitch => {
                const {
                    Members::List(
                        &[Field::new([0x1010, 0xFFFF, 0, 0], 0, [0, 0, 0, 0]), Field::new([0x1011, 3, 0, 0], 16, [0, 0, 0, 0])],
                    )
                }
            }
            Role::BalanceTarget => const { Field::new([0x1813, 0xFFFF, 0, 0], 0, [0, 0xFFFF, 0, 0xFFFF]).alone() },
            Role::BalanceTargetEnable => const { Field::new([0x1000, 4, 4, 0], 0, [0, 0x73F, 0, 0x73E]).alone() },
            Role::BalanceTimeout => const { Field::new([0x1001, 0xFFFF, 0, 0], 0, [0, 0xFFFF, 0, 0]).alone() },
            Role::BalanceTimer => const { Field::new([0x1020, 0x3FFF, 0, 0], 0, [0, 0x3FFF, 0, 0]) .series(1, 18) },
            Role::BalanceTimerEnable => const { Field::new([0x1000, 2, 2, 0], 0, [0, 0x73F, 0, 0x73E]).alone() },
            Role::Block => const { Field::new([0x1C7A, 0xFFFF, 0, 0], 0, [0x8000, 0, 0, 0]).alone() },
            Role::BothChains => {
                const {
                    Members::List(
                        &[
                            Field::new([0x1400, 0xFFFF, 0, 0], 0, [0, 0, 0, 0]),
                            Field::new([0x1401, 0xFFFF, 0, 0], 0, [0x7C00, 0, 0x7C00, 0]),
                            Field::new([0x1402, 0xFFFF, 0, 0], 0, [0x10, 0, 0x10, 0]),
                            Field::new([0x1403, 0xFFFF, 0, 0], 0, [0x7C00, 0, 0x7C00, 0]),
                            Field::new([0x1408, 0xFFFF, 0, 0], 0, [0, 0, 0, 0]),
                            Field::new([0x1409, 0xFFFF, 0, 0], 0, [0, 0, 0, 0]),
                        ],
                    )
                }
            }
            Role::BusBar => const { Field::new([0x1860, 0xFFFF, 0, 0], 0, [0x8000, 0, 0, 0]) .series(1, 18) },
            Role::Calibration => const { Field::new([0x1820, 0xFFFF, 0xBEEF, 0], 0, [0, 0xFFFF, 0, 0]) .series(1024, 2) },
            Role::Capture => const { Field::new([0x1401, 0x3FF, 0x3FF, 0], 0, [0x7C00, 0, 0x7C00, 0]) .alone() },
            Role::CaptureCount => const { Field::new([0x183F, 0xFFFF, 0, 0], 0, [0, 0, 0, 0]).alone() },
            Role::CaptureReady => const { Field::new([0x183E, 1, 1, 0], 0, [0, 0, 0, 0]).alone() },
            Role::Cell => const { Field::new([0x1840, 0xFFFF, 0, 0], 0, [0x8000, 0, 0, 0]) .series(1, 18) },
            Role::CellEnable => {
                const {
                    Members::List(
                        &[
                            Field::new([0x1808, 0xFFFF, 0, 0], 0, [0, 0xFFFF, 0, 0xFFFF]),
                            Field::new([0x1809, 3, 0, 0], 16, [0, 3, 0, 3]),
                        ],
                    )
                }
            }
            Role::ChainAddress => const { Field::new([1, 0x1C0, 0, 0], 0, [0x200, 0xFFFF, 0, 0xFFFF]).alone() },
            Role::ChainEnd => const { Field::new([6, 8, 8, 0], 0, [0x10, 0x3F, 0, 0x3F]).alone() },
            Role::ChainLength => const { Field::new([1, 0xFC00, 0, 0], 0, [0x200, 0xFFFF, 0, 0xFFFF]).alone() },
            Role::Checksum => {
                const {
                    Members::List(
                        &[
                            Field::new([0, 0xFFFF, 0, 0], 0, [0, 0, 0, 0]),
                            Field::new([0x400, 0xFFFF, 0, 0], 0, [0, 0, 0, 0]),
                            Field::new([0x1821, 0xFFFF, 0, 0], 0, [0, 0, 0, 0]),
                            Field::new([0x1C21, 0xFFFF, 0, 0], 0, [0, 0, 0, 0]),
                        ],
                    )
                }
            }
            Role::Checksummed => {
                const {
                    Members::List(
                        &[
                            Field::new([1, 0xFFFF, 0, 0], 0, [0x200, 0xFFFF, 0, 0xFFFF]),
                            Field::new([2, 0xFFFF, 0, 0], 0, [0x1E, 0xFFFF, 0, 0xFFFF]),
                            Field::new([3, 0xFFFF, 0, 0], 0, [0x8003, 0x8007, 0, 0x8007]),
                            Field::new([5, 0xFFFF, 0, 0], 0, [0, 0xFFFF, 0, 0xFFFF]),
                            Field::new([6, 0xFFFF, 0, 0], 0, [0x10, 0x3F, 0, 0x3F]),
                            Field::new([0x401, 0xFFFF, 0, 0], 0, [0, 0x1FF, 0, 0x1FF]),
                            Field::new([0x402, 0xFFFF, 0, 0], 0, [0, 0x7FFF, 0, 0x7FFF]),
                            Field::new([0x403, 0xFFFF, 0, 0], 0, [0, 0x103, 0, 0x103]),
                            Field::new([0x408, 0xFFFF, 0, 0], 0, [0, 0xFFFF, 0, 0xFFFF]),
                            Field::new([0x409, 0xFFFF, 0, 0], 0, [0, 0x103, 0, 0x103]),
                            Field::new([0x428, 0xFFFF, 0, 0], 0, [0, 0xFFF, 0, 0xFFF]),
                            Field::new([0x429, 0xFFFF, 0, 0], 0, [0, 0x7F, 0, 0x7F]),
                            Field::new([0x42B, 0xFFFF, 0, 0], 0, [8, 0xC, 0, 0xC]),
                            Field::new([0x430, 0xFFFF, 0, 0], 0, [0, 0xFFF, 0, 0xFFF]),
                            Field::new([0x431, 0xFFFF, 0, 0], 0, [0, 0x7F, 0, 0x7F]),
                            Field::new([0x432, 0xFFFF, 0, 0], 0, [0, 3, 0, 3]),
                            Field::new([0x433, 0xFFFF, 0, 0], 0, [0, 0x17, 0, 0x17]),
                            Field::new([0x434, 0xFFFF, 0, 0], 0, [0, 7, 0, 7]),
                            Field::new([0x1800, 0xFFFF, 0, 0], 0, [0, 0xFFFF, 0, 0xFFFE]),
                            Field::new([0x1802, 0xFFFF, 0, 0], 0, [0x10, 0x11FF, 0, 0x11FF]),
                            Field::new([0x1808, 0xFFFF, 0, 0], 0, [0, 0xFFFF, 0, 0xFFFF]),
                            Field::new([0x1809, 0xFFFF, 0, 0], 0, [0, 3, 0, 3]),
                            Field::new([0x180A, 0xFFFF, 0, 0], 0, [0x20, 0xFF3F, 0, 0xFF3F]),
                            Field::new([0x180C, 0xFFFF, 0, 0], 0, [3, 3, 0, 3]),
                            Field::new([0x1810, 0xFFFF, 0, 0], 0, [0, 0xFFFF, 0, 0xFFFF]),
                            Field::new([0x1811, 0xFFFF, 0, 0], 0, [0, 3, 0, 3]),
                            Field::new([0x1812, 0xFFFF, 0, 0], 0, [0x7FFF, 0xFFFF, 0, 0xFFFF]),
                            Field::new([0x1813, 0xFFFF, 0, 0], 0, [0, 0xFFFF, 0, 0xFFFF]),
                            Field::new([0x1814, 0xFFFF, 0, 0], 0, [0, 0xFFFF, 0, 0xFFFF]),
                            Field::new([0x1815, 0xFFFF, 0, 0], 0, [0x7FFF, 0xFFFF, 0, 0xFFFF]),
                            Field::new([0x1816, 0xFFFF, 0, 0], 0, [0x7FFF, 0xFFFF, 0, 0xFFFF]),
                            Field::new([0x1817, 0xFFFF, 0, 0], 0, [0x7FFF, 0xFFFF, 0, 0xFFFF]),
                            Field::new([0x1818, 0xFFFF, 0, 0], 0, [0x7FFF, 0xFFFF, 0, 0xFFFF]),
                            Field::new([0x1819, 0xFFFF, 0, 0], 0, [0x7FFF, 0xFFFF, 0, 0xFFFF]),
                            Field::new([0x181A, 0xFFFF, 0, 0], 0, [0x8001, 0xFFFF, 0, 0xFFFF]),
                            Field::new([0x181B, 0xFFFF, 0, 0], 0, [0x8001, 0xFFFF, 0, 0xFFFF]),
                            Field::new([0x181C, 0xFFFF, 0, 0], 0, [0x8001, 0xFFFF, 0, 0xFFFF]),
                            Field::new([0x181D, 0xFFFF, 0, 0], 0, [0x8001, 0xFFFF, 0, 0xFFFF]),
                            Field::new([0x181E, 0xFFFF, 0, 0], 0, [0x8001, 0xFFFF, 0, 0xFFFF]),
                            Field::new([0x1C00, 0xFFFF, 0, 0], 0, [0, 0xFFFF, 0, 0xFFFE]),
                            Field::new([0x1C02, 0xFFFF, 0, 0], 0, [0x10, 0x11FF, 0, 0x11FF]),
                            Field::new([0x1C08, 0xFFFF, 0, 0], 0, [0, 0xFFFF, 0, 0xFFFF]),
                            Field::new([0x1C09, 0xFFFF, 0, 0], 0, [0, 3, 0, 3]),
                            Field::new([0x1C0A, 0xFFFF, 0, 0], 0, [0x80, 0xFF8F, 0, 0xFF8F]),
                            Field::new([0x1C0C, 0xFFFF, 0, 0], 0, [3, 3, 0, 3]),
                        ],
                    )
                }
            }
            Role::ColdLimit => const { Field::new([0x1815, 0xFFFF, 0, 0], 0, [0x7FFF, 0xFFFF, 0, 0xFFFF]) .series(1, 4) },
            Role::DeepSleep => const { Field::new([4, 0x1F, 0x14, 0], 0, [0x1400, 0, 0, 0]).alone() },
            Role::DeviceAddress => const { Field::new([1, 0x3F, 0, 0], 0, [0x200, 0xFFFF, 0, 0xFFFF]).alone() },
            Role::DieTemperature => const { Field::new([0x1877, 0xFFFF, 0, 0], 0, [0x8000, 0, 0, 0]).alone() },
            Role::Discharge => {
                const {
                    Members::List(
                        &[
                            Field::new([0x1005, 0xFFFF, 0xDEAD, 0], 0, [0x2152, 0xFFFF, 0, 0xFFFF]),
                            Field::new([0x1005, 0xFFFF, 0x2152, 0], 0, [0x2152, 0xFFFF, 0, 0xFFFF]),
                        ],
                    )
                }
            }
            Role::DividerSupply => const { Field::new([0x1879, 0xFFFF, 0, 0], 0, [0x8000, 0, 0, 0]) .series(1024, 2) },
            Role::FaultPinEnable => {
                const {
                    Members::List(
                        &[
                            Field::new([0x401, 0x30, 0x10, 0], 0, [0, 0x1FF, 0, 0x1FF]),
                            Field::new([0x402, 0x4000, 0x4000, 0], 0, [0, 0x7FFF, 0, 0x7FFF]),
                        ],
                    )
                }
            }
            Role::FaultPinInput => const { Field::new([0x180A, 0x10, 0, 0], 0, [0x20, 0xFF3F, 0, 0xFF3F]) .alone() },
            Role::FaultPinReason => const { Field::new([0x404, 0xFFFF, 0, 0], 0, [0, 0, 0, 0]).series(1, 2) },
            Role::FirstCell => const { Field::new([0x1880, 0xFFFF, 0, 0], 0, [0x8000, 0, 0, 0]) .series(1, 18) },
            Role::Forwarding => const { Field::new([1, 0x200, 0, 0], 0, [0x200, 0xFFFF, 0, 0xFFFF]).alone() },
            Role::GpioInput => {
                const {
                    Members::List(
                        &[
                            Field::new([0x800, 1, 1, 0], 0, [0, 0xFFFF, 0, 0xFFFF]),
                            Field::new([0x800, 2, 2, 0], 0, [0, 0xFFFF, 0, 0xFFFF]),
                            Field::new([0x800, 4, 4, 0], 0, [0, 0xFFFF, 0, 0xFFFF]),
                            Field::new([0x800, 8, 8, 0], 0, [0, 0xFFFF, 0, 0xFFFF]),
                            Field::new([0x800, 0x10, 0x10, 0], 0, [0, 0xFFFF, 0, 0xFFFF]),
                            Field::new([0x800, 0x20, 0x20, 0], 0, [0, 0xFFFF, 0, 0xFFFF]),
                            Field::new([0x800, 0x40, 0x40, 0], 0, [0, 0xFFFF, 0, 0xFFFF]),
                            Field::new([0x800, 0x80, 0x80, 0], 0, [0, 0xFFFF, 0, 0xFFFF]),
                        ],
                    )
                }
            }
            Role::GpioLevel => {
                const {
                    Members::List(
                        &[
                            Field::new([0x802, 1, 0, 0], 0, [0, 0xFF, 0, 0xFF]),
                            Field::new([0x802, 2, 0, 0], 0, [0, 0xFF, 0, 0xFF]),
                            Field::new([0x802, 4, 0, 0], 0, [0, 0xFF, 0, 0xFF]),
                            Field::new([0x802, 8, 0, 0], 0, [0, 0xFF, 0, 0xFF]),
                            Field::new([0x802, 0x10, 0, 0], 0, [0, 0xFF, 0, 0xFF]),
                            Field::new([0x802, 0x20, 0, 0], 0, [0, 0xFF, 0, 0xFF]),
                            Field::new([0x802, 0x40, 0, 0], 0, [0, 0xFF, 0, 0xFF]),
                            Field::new([0x802, 0x80, 0, 0], 0, [0, 0xFF, 0, 0xFF]),
                        ],
                    )
                }
            }
            Role::GpioOpenDrain => {
                const {
                    Members::List(
                        &[
                            Field::new([0x801, 1, 1, 0], 0, [0, 0xFF, 0, 0xFF]),
                            Field::new([0x801, 2, 2, 0], 0, [0, 0xFF, 0, 0xFF]),
                            Field::new([0x801, 4, 4, 0], 0, [0, 0xFF, 0, 0xFF]),
                            Field::new([0x801, 8, 8, 0], 0, [0, 0xFF, 0, 0xFF]),
                            Field::new([0x801, 0x10, 0x10, 0], 0, [0, 0xFF, 0, 0xFF]),
                            Field::new([0x801, 0x20, 0x20, 0], 0, [0, 0xFF, 0, 0xFF]),
                            Field::new([0x801, 0x40, 0x40, 0], 0, [0, 0xFF, 0, 0xFF]),
                            Field::new([0x801, 0x80, 0x80, 0], 0, [0, 0xFF, 0, 0xFF]),
                        ],
                    )
                }
            }
            Role::GpioOutput => {
                const {
                    Members::List(
                        &[
                            Field::new([0x800, 0x100, 0x100, 0], 0, [0, 0xFFFF, 0, 0xFFFF]),
                            Field::new([0x800, 0x200, 0x200, 0], 0, [0, 0xFFFF, 0, 0xFFFF]),
                            Field::new([0x800, 0x400, 0x400, 0], 0, [0, 0xFFFF, 0, 0xFFFF]),
                            Field::new([0x800, 0x800, 0x800, 0], 0, [0, 0xFFFF, 0, 0xFFFF]),
                            Field::new([0x800, 0x1000, 0x1000, 0], 0, [0, 0xFFFF, 0, 0xFFFF]),
                            Field::new([0x800, 0x2000, 0x2000, 0], 0, [0, 0xFFFF, 0, 0xFFFF]),
                            Field::new([0x800, 0x4000, 0x4000, 0], 0, [0, 0xFFFF, 0, 0xFFFF]),
                            Field::new([0x800, 0x8000, 0x8000, 0], 0, [0, 0xFFFF, 0, 0xFFFF]),
                        ],
                    )
                }
            }
            Role::GpioSetup => {
                const {
                    Members::List(
                        &[
                            Field::new([0x180A, 1, 0, 0], 0, [0x20, 0xFF3F, 0, 0xFF3F]),
                            Field::new([0x180A, 2, 0, 0], 0, [0x20, 0xFF3F, 0, 0xFF3F]),
                            Field::new([0x180A, 4, 0, 0], 0, [0x20, 0xFF3F, 0, 0xFF3F]),
                            Field::new([0x180A, 8, 0, 0], 0, [0x20, 0xFF3F, 0, 0xFF3F]),
                            Field::new([0x1C0A, 1, 0, 0], 0, [0x80, 0xFF8F, 0, 0xFF8F]),
                            Field::new([0x1C0A, 2, 0, 0], 0, [0x80, 0xFF8F, 0, 0xFF8F]),
                            Field::new([0x1C0A, 4, 0, 0], 0, [0x80, 0xFF8F, 0, 0xFF8F]),
                            Field::new([0x1C0A, 8, 0, 0], 0, [0x80, 0xFF8F, 0, 0xFF8F]),
                        ],
                    )
                }
            }
            Role::GpioState => {
                const {
                    Members::List(
                        &[
                            Field::new([0x804, 1, 0, 0], 0, [0, 0, 0, 0]),
                            Field::new([0x804, 2, 0, 0], 0, [0, 0, 0, 0]),
                            Field::new([0x804, 4, 0, 0], 0, [0, 0, 0, 0]),
                            Field::new([0x804, 8, 0, 0], 0, [0, 0, 0, 0]),
                            Field::new([0x804, 0x10, 0, 0], 0, [0, 0, 0, 0]),
                            Field::new([0x804, 0x20, 0, 0], 0, [0, 0, 0, 0]),
                            Field::new([0x804, 0x40, 0, 0], 0, [0, 0, 0, 0]),
                            Field::new([0x804, 0x80, 0, 0], 0, [0, 0, 0, 0]),
                        ],
                    )
                }
            }
            Role::GpioWasHigh => const { Field::new([0x804, 0xFF00, 0, 0], 0, [0, 0, 0, 0]).alone() },
            Role::HarmlessSettings => {
                const {
                    Members::List(
                        &[
                            Field::new([0x80, 0xFFFF, 0, 0], 0, [0, 0xFFFF, 0, 0xFFFF]),
                            Field::new([0x81, 0xFFFF, 0, 0], 0, [0, 0xFFFF, 0, 0xFFFF]),
                            Field::new([0x1808, 0xFFFF, 0, 0], 0, [0, 0xFFFF, 0, 0xFFFF]),
                            Field::new([0x1809, 0xFFFF, 0, 0], 0, [0, 3, 0, 3]),
                            Field::new([0x1C08, 0xFFFF, 0, 0], 0, [0, 0xFFFF, 0, 0xFFFF]),
                            Field::new([0x1C09, 0xFFFF, 0, 0], 0, [0, 3, 0, 3]),
                            Field::new([0x1810, 0xFFFF, 0, 0], 0, [0, 0xFFFF, 0, 0xFFFF]),
                            Field::new([0x1811, 0xFFFF, 0, 0], 0, [0, 3, 0, 3]),
                            Field::new([0x1812, 0xFFFF, 0, 0], 0, [0x7FFF, 0xFFFF, 0, 0xFFFF]),
                            Field::new([0x1813, 0xFFFF, 0, 0], 0, [0, 0xFFFF, 0, 0xFFFF]),
                            Field::new([0x1814, 0xFFFF, 0, 0], 0, [0, 0xFFFF, 0, 0xFFFF]),
                            Field::new([0x1815, 0xFFFF, 0, 0], 0, [0x7FFF, 0xFFFF, 0, 0xFFFF]),
                            Field::new([0x1816, 0xFFFF, 0, 0], 0, [0x7FFF, 0xFFFF, 0, 0xFFFF]),
                            Field::new([0x1817, 0xFFFF, 0, 0], 0, [0x7FFF, 0xFFFF, 0, 0xFFFF]),
                            Field::new([0x1818, 0xFFFF, 0, 0], 0, [0x7FFF, 0xFFFF, 0, 0xFFFF]),
                            Field::new([0x181A, 0xFFFF, 0, 0], 0, [0x8001, 0xFFFF, 0, 0xFFFF]),
                            Field::new([0x181B, 0xFFFF, 0, 0], 0, [0x8001, 0xFFFF, 0, 0xFFFF]),
                            Field::new([0x181C, 0xFFFF, 0, 0], 0, [0x8001, 0xFFFF, 0, 0xFFFF]),
                            Field::new([0x181D, 0xFFFF, 0, 0], 0, [0x8001, 0xFFFF, 0, 0xFFFF]),
                            Field::new([0x1819, 0xFFFF, 0, 0], 0, [0x7FFF, 0xFFFF, 0, 0xFFFF]),
                            Field::new([0x181E, 0xFFFF, 0, 0], 0, [0x8001, 0xFFFF, 0, 0xFFFF]),
                            Field::new([0x1008, 0xFFFF, 0, 0], 0, [0, 0xFFFF, 0, 0xFFFF]),
                            Field::new([0x1033, 0xFFFF, 0, 0], 0, [0xFF, 0xFF, 0, 0]),
                            Field::new([0x1034, 0xFFFF, 0, 0], 0, [0xFF, 0xFF, 0, 0]),
                            Field::new([0x1035, 0xFFFF, 0, 0], 0, [0xFF, 0xFF, 0, 0]),
                            Field::new([0x1036, 0xFFFF, 0, 0], 0, [0xFF, 0xFF, 0, 0]),
                            Field::new([0x1037, 0xFFFF, 0, 0], 0, [0xFF, 0xFF, 0, 0]),
                            Field::new([0x1038, 0xFFFF, 0, 0], 0, [0xFF, 0xFF, 0, 0]),
                            Field::new([0x1039, 0xFFFF, 0, 0], 0, [0xFF, 0xFF, 0, 0]),
                            Field::new([0x103A, 0xFFFF, 0, 0], 0, [0xFF, 0xFF, 0, 0]),
                            Field::new([0x103B, 0xFFFF, 0, 0], 0, [0xFF, 0xFF, 0, 0]),
                            Field::new([0x103C, 0xFFFF, 0, 0], 0, [0xFF, 0xFF, 0, 0]),
                            Field::new([0x103D, 0xFFFF, 0, 0], 0, [0xFF, 0xFF, 0, 0]),
                            Field::new([0x103E, 0xFFFF, 0, 0], 0, [0xFF, 0xFF, 0, 0]),
                            Field::new([0x103F, 0xFFFF, 0, 0], 0, [0xFF, 0xFF, 0, 0]),
                            Field::new([0x1040, 0xFFFF, 0, 0], 0, [0xFF, 0xFF, 0, 0]),
                            Field::new([0x1041, 0xFFFF, 0, 0], 0, [0xFF, 0xFF, 0, 0]),
                            Field::new([0x1042, 0xFFFF, 0, 0], 0, [0xFF, 0xFF, 0, 0]),
                            Field::new([0x1043, 0xFFFF, 0, 0], 0, [0xFF, 0xFF, 0, 0]),
                            Field::new([0x1044, 0xFFFF, 0, 0], 0, [0xFF, 0xFF, 0, 0]),
                        ],
                    )
                }
            }
            Role::HasSlept => const { Field::new([4, 0x1F00, 0xA00, 0], 0, [0x1400, 0, 0, 0]).alone() },
            Role::HeldLoad => const { Field::new([0x1801, 0x7C00, 0, 0], 0, [0x7C00, 0x7C00, 0, 0x7C00]) .alone() },
            Role::HotLimit => const { Field::new([0x181A, 0xFFFF, 0, 0], 0, [0x8001, 0xFFFF, 0, 0xFFFF]) .series(1, 4) },
            Role::I2cAcknowledged => const { Field::new([0xC02, 0x3F00, 0, 0], 0, [0, 0, 0, 0]).alone() },
            Role::I2cClock => const { Field::new([0xC00, 6, 0, 0], 0, [0, 7, 0, 7]).alone() },
            Role::I2cCount => const { Field::new([0xC01, 0x3F, 0, 0], 0, [0, 0x3F40, 0, 0x3F40]).alone() },
            Role::I2cData => const { Field::new([0xC04, 0xFFFF, 0, 0], 0, [0, 0xFFFF, 0, 0]).series(1, 18) },
            Role::I2cEnable => const { Field::new([0xC00, 1, 1, 0], 0, [0, 7, 0, 7]).alone() },
            Role::I2cHeld => const { Field::new([0xC02, 2, 0, 0], 0, [0, 0, 0, 0]).alone() },
            Role::I2cNack => const { Field::new([0xC02, 4, 0, 0], 0, [0, 0, 0, 0]).alone() },
            Role::I2cPending => const { Field::new([0xC02, 1, 0, 0], 0, [0, 0, 0, 0]).alone() },
            Role::I2cReadAfter => const { Field::new([0xC01, 0x3F00, 0, 0], 0, [0, 0x3F40, 0, 0x3F40]).alone() },
            Role::I2cStop => const { Field::new([0xC01, 0x40, 0, 0], 0, [0, 0x3F40, 0, 0x3F40]).alone() },
            Role::I2cWrongBit => const { Field::new([0xC02, 8, 0, 0], 0, [0, 0, 0, 0]).alone() },
            Role::InputLimitsOff => {
                const {
                    Members::List(
                        &[
                            Field::new([0x181A, 0xFFFF, 0x8000, 0], 0, [0x8001, 0xFFFF, 0, 0xFFFF]),
                            Field::new([0x181B, 0xFFFF, 0x8000, 0], 0, [0x8001, 0xFFFF, 0, 0xFFFF]),
                            Field::new([0x181C, 0xFFFF, 0x8000, 0], 0, [0x8001, 0xFFFF, 0, 0xFFFF]),
                            Field::new([0x181D, 0xFFFF, 0x8000, 0], 0, [0x8001, 0xFFFF, 0, 0xFFFF]),
                            Field::new([0x1815, 0xFFFF, 0x8000, 0], 0, [0x7FFF, 0xFFFF, 0, 0xFFFF]),
                            Field::new([0x1816, 0xFFFF, 0x8000, 0], 0, [0x7FFF, 0xFFFF, 0, 0xFFFF]),
                            Field::new([0x1817, 0xFFFF, 0x8000, 0], 0, [0x7FFF, 0xFFFF, 0, 0xFFFF]),
                            Field::new([0x1818, 0xFFFF, 0x8000, 0], 0, [0x7FFF, 0xFFFF, 0, 0xFFFF]),
                        ],
                    )
                }
            }
            Role::InputLoad => {
                const {
                    Members::List(
                        &[
                            Field::new([0x180B, 0xF, 0, 0], 0, [0, 0x1F, 0, 0x1F]),
                            Field::new([0x1C0B, 0xF, 0, 0], 4, [0, 0xF, 0, 0xF]),
                        ],
                    )
                }
            }
            Role::KeptInReset => {
                const {
                    Members::List(
                        &[
                            Field::new([0x80, 0xFFFF, 0, 0], 0, [0, 0xFFFF, 0, 0xFFFF]),
                            Field::new([0x81, 0xFFFF, 0, 0], 0, [0, 0xFFFF, 0, 0xFFFF]),
                            Field::new([0x480, 0xFFFF, 0, 0], 0, [0, 0, 0, 0]),
                        ],
                    )
                }
            }
            Role::LimitEnable => {
                const {
                    Members::List(
                        &[
                            Field::new([0x1810, 0xFFFF, 0, 0], 0, [0, 0xFFFF, 0, 0xFFFF]),
                            Field::new([0x1811, 3, 0, 0], 16, [0, 3, 0, 3]),
                        ],
                    )
                }
            }
            Role::LimitSetup => {
                const {
                    Members::List(
                        &[
                            Field::new([3, 1, 1, 0], 0, [0x8003, 0x8007, 0, 0x8007]),
                            Field::new([0x1802, 0x11FF, 0x10, 0], 0, [0x10, 0x11FF, 0, 0x11FF]),
                            Field::new([0x1C02, 0x1FF, 0x10, 0], 0, [0x10, 0x11FF, 0, 0x11FF]),
                        ],
                    )
                }
            }
            Role::LinkErrors => {
                const {
                    Members::List(
                        &[
                            Field::new([0x423, 1, 0, 0], 0, [0, 0, 0, 0]),
                            Field::new([0x423, 2, 0, 0], 0, [0, 0, 0, 0]),
                            Field::new([0x423, 0x10, 0, 0], 0, [0, 0, 0, 0]),
                            Field::new([0x423, 0xFF00, 0, 0], 0, [0, 0, 0, 0]),
                        ],
                    )
                }
            }
            Role::LinkSupply => const { Field::new([0x187A, 0xFFFF, 0, 0], 0, [0x8000, 0, 0, 0]) .series(1026, 2) },
            Role::LostInSleep => {
                const {
                    Members::List(
                        &[
                            Field::new([0x800, 0xFFFF, 0, 0], 0, [0, 0xFFFF, 0, 0xFFFF]),
                            Field::new([0x801, 0xFFFF, 0, 0], 0, [0, 0xFF, 0, 0xFF]),
                            Field::new([0x802, 0xFFFF, 0, 0], 0, [0, 0xFF, 0, 0xFF]),
                            Field::new([0xC00, 0xFFFF, 0, 0], 0, [0, 7, 0, 7]),
                            Field::new([0xC01, 0xFFFF, 0, 0], 0, [0, 0x3F40, 0, 0x3F40]),
                            Field::new([0x1C00, 0xFFFF, 0, 0], 0, [0, 0xFFFF, 0, 0xFFFE]),
                            Field::new([0x1C02, 0xFFFF, 0, 0], 0, [0x10, 0x11FF, 0, 0x11FF]),
                            Field::new([0x1C03, 0xFFFF, 0, 0], 0, [0x7C00, 0x7C00, 0, 0x7C00]),
                            Field::new([0x1C08, 0xFFFF, 0, 0], 0, [0, 0xFFFF, 0, 0xFFFF]),
                            Field::new([0x1C09, 0xFFFF, 0, 0], 0, [0, 3, 0, 3]),
                            Field::new([0x1C0A, 0xFFFF, 0, 0], 0, [0x80, 0xFF8F, 0, 0xFF8F]),
                            Field::new([0x1C0B, 0xFFFF, 0, 0], 0, [0, 0xF, 0, 0xF]),
                            Field::new([0x1C0C, 0xFFFF, 0, 0], 0, [3, 3, 0, 3]),
                        ],
                    )
                }
            }
            Role::MeasureEnable => const { Field::new([0x1800, 1, 1, 0], 0, [0, 0xFFFF, 0, 0xFFFE]) .series(1024, 2) },
            Role::MeasureStart => const { Field::new([0x1400, 1, 1, 0], 0, [0, 0, 0, 0]).alone() },
            Role::MonitorFlags => const { Field::new([0x420, 0xFFFF, 0, 0], 0, [0, 0, 0, 0]).alone() },
            Role::MonitorResponses => const { Field::new([0x428, 0xFFFF, 0, 0], 0, [0, 0xFFF, 0, 0xFFF]) .series(8, 2) },
            Role::MonitorTestDone => const { Field::new([0x410, 0xFFFE, 0xEE84, 0], 0, [0, 0xFFFE, 0, 0]).alone() },
            Role::MonitorTestFailed => const { Field::new([0x411, 0xFFFF, 0, 0], 0, [0xFF, 0, 0, 0]).alone() },
            Role::NeverSlept => const { Field::new([4, 0x1F00, 0x1400, 0], 0, [0x1400, 0, 0, 0]).alone() },
            Role::OutlastSilence => const { Field::new([0x42B, 8, 0, 0], 0, [8, 0xC, 0, 0xC]).alone() },
            Role::OvervoltageLimit => const { Field::new([0x1812, 0xFFFF, 0, 0], 0, [0x7FFF, 0xFFFF, 0, 0xFFFF]) .alone() },
            Role::PartId => const { Field::new([0x10, 0xFF00, 0x300, 0], 0, [0x391, 0, 0, 0]).alone() },
            Role::PeriodLength => const { Field::new([0x1802, 0x1FF, 0, 0], 0, [0x10, 0x11FF, 0, 0x11FF]) .alone() },
            Role::PeriodLengths => const { Field::new([0x1802, 0x1FF, 0, 0], 0, [0x10, 0x11FF, 0, 0x11FF]) .series(1024, 2) },
            Role::PeriodicThermistor => {
                const {
                    Members::List(
                        &[
                            Field::new([0x1873, 0xFFFF, 0, 0], 0, [0x8000, 0, 0, 0]),
                            Field::new([0x1874, 0xFFFF, 0, 0], 0, [0x8000, 0, 0, 0]),
                            Field::new([0x1875, 0xFFFF, 0, 0], 0, [0x8000, 0, 0, 0]),
                            Field::new([0x1876, 0xFFFF, 0, 0], 0, [0x8000, 0, 0, 0]),
                            Field::new([0x1C73, 0xFFFF, 0, 0], 0, [0x8000, 0, 0, 0]),
                            Field::new([0x1C74, 0xFFFF, 0, 0], 0, [0x8000, 0, 0, 0]),
                            Field::new([0x1C75, 0xFFFF, 0, 0], 0, [0x8000, 0, 0, 0]),
                            Field::new([0x1C76, 0xFFFF, 0, 0], 0, [0x8000, 0, 0, 0]),
                        ],
                    )
                }
            }
            Role::PrimaryChain => {
                const {
                    Members::List(
                        &[
                            Field::new([0x1800, 0xFFFF, 0, 0], 0, [0, 0xFFFF, 0, 0xFFFE]),
                            Field::new([0x1801, 0xFFFF, 0, 0], 0, [0x7C00, 0x7C00, 0, 0x7C00]),
                            Field::new([0x1802, 0xFFFF, 0, 0], 0, [0x10, 0x11FF, 0, 0x11FF]),
                            Field::new([0x1803, 0xFFFF, 0, 0], 0, [0, 0, 0, 0]),
                            Field::new([0x1808, 0xFFFF, 0, 0], 0, [0, 0xFFFF, 0, 0xFFFF]),
                            Field::new([0x1809, 0xFFFF, 0, 0], 0, [0, 3, 0, 3]),
                        ],
                    )
                }
            }
            Role::Reference => const { Field::new([0x1878, 0xFFFF, 0, 0], 0, [0x8000, 0, 0, 0]) .series(1024, 2) },
            Role::SecondCell => const { Field::new([0x1C80, 0xFFFF, 0, 0], 0, [0x8000, 0, 0, 0]) .series(1, 18) },
            Role::SecondDieTemperature => const { Field::new([0x1C77, 0xFFFF, 0, 0], 0, [0x8000, 0, 0, 0]).alone() },
            Role::SecondUndervoltageFlags => {
                const {
                    Members::List(
                        &[Field::new([0x1826, 0xFFFF, 0, 0], 0, [0, 0, 0, 0]), Field::new([0x1827, 3, 0, 0], 16, [0, 0, 0, 0])],
                    )
                }
            }
            Role::SecondUndervoltageLimit => const { Field::new([0x1814, 0xFFFF, 0, 0], 0, [0, 0xFFFF, 0, 0xFFFF]).alone() },
            Role::SecondUndervoltagePin => const { Field::new([0x402, 4, 4, 0], 0, [0, 0x7FFF, 0, 0x7FFF]).alone() },
            Role::SecondaryCellEnable => {
                const {
                    Members::List(
                        &[
                            Field::new([0x1C08, 0xFFFF, 0, 0], 0, [0, 0xFFFF, 0, 0xFFFF]),
                            Field::new([0x1C09, 3, 0, 0], 16, [0, 3, 0, 3]),
                        ],
                    )
                }
            }
            Role::SecondaryChain => {
                const {
                    Members::List(
                        &[
                            Field::new([0x1C00, 0xFFFF, 0, 0], 0, [0, 0xFFFF, 0, 0xFFFE]),
                            Field::new([0x1C01, 0xFFFF, 0, 0], 0, [0, 0, 0, 0]),
                            Field::new([0x1C02, 0xFFFF, 0, 0], 0, [0x10, 0x11FF, 0, 0x11FF]),
                            Field::new([0x1C03, 0xFFFF, 0, 0], 0, [0x7C00, 0x7C00, 0, 0x7C00]),
                            Field::new([0x1C08, 0xFFFF, 0, 0], 0, [0, 0xFFFF, 0, 0xFFFF]),
                            Field::new([0x1C09, 0xFFFF, 0, 0], 0, [0, 3, 0, 3]),
                        ],
                    )
                }
            }
            Role::Setup => {
                const {
                    Members::List(
                        &[
                            Field::new([2, 0xFF, 0x1E, 0], 0, [0x1E, 0xFFFF, 0, 0xFFFF]),
                            Field::new([3, 1, 1, 0], 0, [0x8003, 0x8007, 0, 0x8007]),
                            Field::new([0x1802, 0x1FF, 0x10, 0], 0, [0x10, 0x11FF, 0, 0x11FF]),
                            Field::new([0x1C02, 0x1FF, 0x10, 0], 0, [0x10, 0x11FF, 0, 0x11FF]),
                            Field::new([0x180A, 0xFF00, 0, 0], 0, [0x20, 0xFF3F, 0, 0xFF3F]),
                            Field::new([0x1C0A, 0xFF00, 0, 0], 0, [0x80, 0xFF8F, 0, 0xFF8F]),
                            Field::new([0x1812, 0xFFFF, 0x8000, 0], 0, [0x7FFF, 0xFFFF, 0, 0xFFFF]),
                            Field::new([0x1813, 0xFFFF, 0x8000, 0], 0, [0, 0xFFFF, 0, 0xFFFF]),
                            Field::new([0x1814, 0xFFFF, 0x8000, 0], 0, [0, 0xFFFF, 0, 0xFFFF]),
                            Field::new([0x1815, 0xFFFF, 0x8000, 0], 0, [0x7FFF, 0xFFFF, 0, 0xFFFF]),
                            Field::new([0x1816, 0xFFFF, 0x8000, 0], 0, [0x7FFF, 0xFFFF, 0, 0xFFFF]),
                            Field::new([0x1817, 0xFFFF, 0x8000, 0], 0, [0x7FFF, 0xFFFF, 0, 0xFFFF]),
                            Field::new([0x1818, 0xFFFF, 0x8000, 0], 0, [0x7FFF, 0xFFFF, 0, 0xFFFF]),
                            Field::new([0x181A, 0xFFFF, 0x8000, 0], 0, [0x8001, 0xFFFF, 0, 0xFFFF]),
                            Field::new([0x181B, 0xFFFF, 0x8000, 0], 0, [0x8001, 0xFFFF, 0, 0xFFFF]),
                            Field::new([0x181C, 0xFFFF, 0x8000, 0], 0, [0x8001, 0xFFFF, 0, 0xFFFF]),
                            Field::new([0x181D, 0xFFFF, 0x8000, 0], 0, [0x8001, 0xFFFF, 0, 0xFFFF]),
                        ],
                    )
                }
            }
            Role::Sleep => const { Field::new([4, 0x1F, 0xA, 0], 0, [0x1400, 0, 0, 0]).alone() },
            Role::SleepPeriod => const { Field::new([5, 0xFFFF, 0, 0], 0, [0, 0xFFFF, 0, 0xFFFF]).alone() },
            Role::SleepSupplies => const { Field::new([3, 6, 6, 0], 0, [0x8003, 0x8007, 0, 0x8007]).alone() },
            Role::StartFast => const { Field::new([0x1C03, 2, 2, 0], 0, [0x7C00, 0x7C00, 0, 0x7C00]).alone() },
            Role::StartMonitorTest => const { Field::new([0x410, 0xFFFF, 1, 0], 0, [0, 0xFFFE, 0, 0]).alone() },
            Role::StartSynchronous => const { Field::new([0x1403, 1, 1, 0], 0, [0x7C00, 0, 0x7C00, 0]).alone() },
            Role::SwitchMonitor => {
                const {
                    Members::List(
                        &[
                            Field::new([0x1006, 0xFFFF, 0, 0], 0, [0xFFFF, 0xFFFF, 0, 0xFFFF]),
                            Field::new([0x1007, 3, 0, 0], 16, [3, 3, 0, 3]),
                        ],
                    )
                }
            }
            Role::TestLoad => const { Field::new([0x1401, 0x7C00, 0, 0], 0, [0x7C00, 0, 0x7C00, 0]).alone() },
            Role::TestMark => const { Field::new([0x181E, 0xFFFF, 0x8000, 0], 0, [0x8001, 0xFFFF, 0, 0xFFFF]) .alone() },
            Role::Thermistor => {
                const {
                    Members::List(
                        &[
                            Field::new([0x1853, 0xFFFF, 0, 0], 0, [0x8000, 0, 0, 0]),
                            Field::new([0x1854, 0xFFFF, 0, 0], 0, [0x8000, 0, 0, 0]),
                            Field::new([0x1855, 0xFFFF, 0, 0], 0, [0x8000, 0, 0, 0]),
                            Field::new([0x1856, 0xFFFF, 0, 0], 0, [0x8000, 0, 0, 0]),
                            Field::new([0x1C53, 0xFFFF, 0, 0], 0, [0x8000, 0, 0, 0]),
                            Field::new([0x1C54, 0xFFFF, 0, 0], 0, [0x8000, 0, 0, 0]),
                            Field::new([0x1C55, 0xFFFF, 0, 0], 0, [0x8000, 0, 0, 0]),
                            Field::new([0x1C56, 0xFFFF, 0, 0], 0, [0x8000, 0, 0, 0]),
                        ],
                    )
                }
            }
            Role::ThermistorEnable => {
                const {
                    Members::List(
                        &[
                            Field::new([0x180A, 1, 1, 0], 0, [0x20, 0xFF3F, 0, 0xFF3F]),
                            Field::new([0x180A, 2, 2, 0], 0, [0x20, 0xFF3F, 0, 0xFF3F]),
                            Field::new([0x180A, 4, 4, 0], 0, [0x20, 0xFF3F, 0, 0xFF3F]),
                            Field::new([0x180A, 8, 8, 0], 0, [0x20, 0xFF3F, 0, 0xFF3F]),
                        ],
                    )
                }
            }
            Role::ThermistorReference => {
                const {
                    Members::List(
                        &[
                            Field::new([0x180A, 0x300, 0x200, 0], 0, [0x20, 0xFF3F, 0, 0xFF3F]),
                            Field::new([0x180A, 0xC00, 0x800, 0], 0, [0x20, 0xFF3F, 0, 0xFF3F]),
                            Field::new([0x180A, 0x3000, 0x2000, 0], 0, [0x20, 0xFF3F, 0, 0xFF3F]),
                            Field::new([0x180A, 0xC000, 0x8000, 0], 0, [0x20, 0xFF3F, 0, 0xFF3F]),
                            Field::new([0x1C0A, 0x300, 0x200, 0], 0, [0x80, 0xFF8F, 0, 0xFF8F]),
                            Field::new([0x1C0A, 0xC00, 0x800, 0], 0, [0x80, 0xFF8F, 0, 0xFF8F]),
                            Field::new([0x1C0A, 0x3000, 0x2000, 0], 0, [0x80, 0xFF8F, 0, 0xFF8F]),
                            Field::new([0x1C0A, 0xC000, 0x8000, 0], 0, [0x80, 0xFF8F, 0, 0xFF8F]),
                        ],
                    )
                }
            }
            Role::UndervoltageLimit => const { Field::new([0x1813, 0xFFFF, 0, 0], 0, [0, 0xFFFF, 0, 0xFFFF]).alone() },
            Role::UniqueId => const { Field::new([0x13, 0xFFFF, 0, 0], 0, [0, 0, 0, 0]).series(-1, 3) },
            Role::UnsimulatedResults => {
                const {
                    Members::List(
                        &[
                            Field::new([0x41E, 0xFFFF, 0, 0], 0, [0, 0, 0, 0]),
                            Field::new([0x41F, 0xFFFF, 0, 0], 0, [0, 0, 0, 0]),
                            Field::new([0x480, 0xFFFF, 0, 0], 0, [0, 0, 0, 0]),
                            Field::new([0x1009, 0xFFFF, 0, 0], 0, [0, 0, 0, 0]),
                            Field::new([0x100A, 0xFFFF, 0, 0], 0, [0, 0, 0, 0]),
                            Field::new([0x100B, 0xFFFF, 0, 0], 0, [0, 0, 0, 0]),
                            Field::new([0x100C, 0xFFFF, 0, 0], 0, [0, 0, 0, 0]),
                        ],
                    )
                }
            }
            Role::UnsimulatedSettings => {
                const {
                    Members::List(
                        &[
                            Field::new([2, 0xFF00, 0, 0], 0, [0x1E, 0xFFFF, 0, 0xFFFF]),
                            Field::new([6, 0x30, 0, 0], 0, [0x10, 0x3F, 0, 0x3F]),
                            Field::new([8, 0xFFFF, 0, 0], 0, [0, 0xFFFF, 0, 0]),
                            Field::new([0x42B, 4, 0, 0], 0, [8, 0xC, 0, 0xC]),
                            Field::new([0x401, 3, 0, 0], 0, [0, 0x1FF, 0, 0x1FF]),
                            Field::new([0x401, 0x30, 0x30, 0], 0, [0, 0x1FF, 0, 0x1FF]),
                            Field::new([0x409, 0xFFFF, 0, 0], 0, [0, 0x103, 0, 0x103]),
                            Field::new([0x408, 0x4000, 0, 0], 0, [0, 0xFFFF, 0, 0xFFFF]),
                            Field::new([0x408, 0x2000, 0, 0], 0, [0, 0xFFFF, 0, 0xFFFF]),
                            Field::new([0x408, 0x1000, 0, 0], 0, [0, 0xFFFF, 0, 0xFFFF]),
                            Field::new([0x408, 0x800, 0, 0], 0, [0, 0xFFFF, 0, 0xFFFF]),
                            Field::new([0x1000, 0x20, 0, 0], 0, [0, 0x73F, 0, 0x73E]),
                            Field::new([0x1000, 0x10, 0, 0], 0, [0, 0x73F, 0, 0x73E]),
                            Field::new([0x1000, 8, 0, 0], 0, [0, 0x73F, 0, 0x73E]),
                            Field::new([0x1032, 0xFFFF, 0, 0], 0, [0xFF, 0, 0xFF, 0]),
                            Field::new([0x1800, 2, 0, 0], 0, [0, 0xFFFF, 0, 0xFFFE]),
                            Field::new([0x1801, 0x8000, 0, 0], 0, [0x7C00, 0x7C00, 0, 0x7C00]),
                            Field::new([0x1C01, 0x8000, 0, 0], 0, [0, 0, 0, 0]),
                            Field::new([0x1819, 0xFFFF, 0, 0], 0, [0x7FFF, 0xFFFF, 0, 0xFFFF]),
                            Field::new([0x181E, 0xFFFF, 0, 0], 0, [0x8001, 0xFFFF, 0, 0xFFFF]),
                        ],
                    )
                }
            }
            Role::Version => const { Field::new([0x10, 0xFFFF, 0, 0], 0, [0x391, 0, 0, 0]).alone() },
            Role::WakeChain => const { Field::new([0x408, 0x8000, 0x8000, 0], 0, [0, 0xFFFF, 0, 0xFFFF]) .alone() },
            Role::WakeFarHost => const { Field::new([6, 3, 2, 0], 0, [0x10, 0x3F, 0, 0x3F]).alone() },
            Role::WakeNearHost => const { Field::new([6, 3, 1, 0], 0, [0x10, 0x3F, 0, 0x3F]).alone() },
            Role::WakeOnCold => const { Field::new([0x408, 0x2A8, 0x2A8, 0], 0, [0, 0xFFFF, 0, 0xFFFF]) .alone() },
            Role::WakeOnHot => const { Field::new([0x408, 0x550, 0x550, 0], 0, [0, 0xFFFF, 0, 0xFFFF]) .alone() },
            Role::WakeOnOvervoltage => const { Field::new([0x408, 1, 1, 0], 0, [0, 0xFFFF, 0, 0xFFFF]).alone() },
            Role::WakeOnSecondUndervoltage => const { Field::new([0x408, 4, 4, 0], 0, [0, 0xFFFF, 0, 0xFFFF]).alone() },
            Role::WakeOnUndervoltage => const { Field::new([0x408, 2, 2, 0], 0, [0, 0xFFFF, 0, 0xFFFF]).alone() },
            Role::WakeReason => const { Field::new([0x40A, 0xFFFF, 0, 0], 0, [0, 0, 0, 0]).series(1, 2) },
            Role::Watchdog => const { Field::new([2, 0xFF, 0, 0], 0, [0x1E, 0xFFFF, 0, 0xFFFF]).alone() },
            _ => Members::NONE,
        }
    }
    #[inline(always)]
    fn scale(&self, role: ::bms_regs::plumbing::Role, word: u16) -> ::bms_regs::plumbing::Scale<'_> {
        use ::bms_regs::plumbing::*;
        match role {
            Role::AnalogSupply
            | Role::Aux
            | Role::BusBar
            | Role::Cell
            | Role::FirstCell
            | Role::SecondCell => {
                const {
                    use ::bms_regs::plumbing::*;
                    Scale::new(0x8000, 0xFFFF, -5045964, 5045964)
                        .line(Line::new(-5046272, 154, 0, 0, 0, 32))
                        .except(const {
                            &[
                                Exception::none(0, 0, ::bms_regs::NoValue::Invalid),
                                Exception::none(1, 1, ::bms_regs::NoValue::ClampedLow),
                                Exception::none(0xFFFF, 0xFFFF, ::bms_regs::NoValue::ClampedHigh),
                            ]
                        })
                }
            }
            Role::BalanceDuty => {
                const {
                    use ::bms_regs::plumbing::*;
                    Scale::new(0, 0xFF, 0, 1000000)
                        .line(Line::new(0, 3921, 2329, 2033, 12, 32))
                }
            }
            Role::BalanceTarget
            | Role::OvervoltageLimit
            | Role::SecondUndervoltageLimit
            | Role::UndervoltageLimit => {
                const {
                    use ::bms_regs::plumbing::*;
                    Scale::new(0x8000, 0xFFFF, -5046118, 5046118)
                        .line(Line::new(-5046272, 154, 0, 0, 0, 32))
                        .except(const { &[Exception::none(0, 0, ::bms_regs::NoValue::Invalid)] })
                }
            }
            Role::BalanceTimeout => {
                const {
                    use ::bms_regs::plumbing::*;
                    Scale::new(0, 0xFFFF, 0, 655350000000)
                        .line(Line::new(0, 10000000, 0, 0, 0, 32))
                }
            }
            Role::BalanceTimer => {
                const {
                    use ::bms_regs::plumbing::*;
                    Scale::new(0, 0x3FFF, 0, 163830000000)
                        .line(Line::new(0, 10000000, 0, 0, 0, 32))
                }
            }
            Role::Block => {
                const {
                    use ::bms_regs::plumbing::*;
                    Scale::new(0x8000, 0xFFFF, -102492048, 102492048)
                        .line(Line::new(-102498304, 3128, 0, 0, 0, 32))
                        .except(const {
                            &[
                                Exception::none(0, 0, ::bms_regs::NoValue::Invalid),
                                Exception::none(1, 1, ::bms_regs::NoValue::ClampedLow),
                                Exception::none(0xFFFF, 0xFFFF, ::bms_regs::NoValue::ClampedHigh),
                            ]
                        })
                }
            }
            Role::ColdLimit | Role::HotLimit => {
                const {
                    use ::bms_regs::plumbing::*;
                    Scale::new(0x8000, 0xFFFF, -999969, 999969)
                        .line(Line::new(-1000000, 30, 265, 256, 9, 32))
                        .except(const { &[Exception::none(0, 0, ::bms_regs::NoValue::Invalid)] })
                }
            }
            Role::DieTemperature | Role::SecondDieTemperature => {
                const {
                    use ::bms_regs::plumbing::*;
                    Scale::new(0x8000, 0xFFFF, -1334768, 788468)
                        .line(Line::new(-1334833, 32, 52429, 26215, 17, 32))
                        .except(const {
                            &[
                                Exception::none(0, 0, ::bms_regs::NoValue::Invalid),
                                Exception::none(1, 1, ::bms_regs::NoValue::ClampedLow),
                                Exception::none(0xFFFF, 0xFFFF, ::bms_regs::NoValue::ClampedHigh),
                            ]
                        })
                }
            }
            Role::DividerSupply | Role::LinkSupply => {
                const {
                    use ::bms_regs::plumbing::*;
                    Scale::new(0x8000, 0xFFFF, -10091928, 10091928)
                        .line(Line::new(-10092544, 308, 0, 0, 0, 32))
                        .except(const {
                            &[
                                Exception::none(0, 0, ::bms_regs::NoValue::Invalid),
                                Exception::none(1, 1, ::bms_regs::NoValue::ClampedLow),
                                Exception::none(0xFFFF, 0xFFFF, ::bms_regs::NoValue::ClampedHigh),
                            ]
                        })
                }
            }
            Role::I2cClock => {
                const {
                    use ::bms_regs::plumbing::*;
                    Scale::new(0, 3, 100000, 1000000)
                        .except(const {
                            &[Exception::value(0, 0, 100000), Exception::value(1, 1, 400000), Exception::value(2, 2, 1000000)]
                        })
                }
            }
            Role::PeriodicThermistor | Role::Thermistor => {
                const {
                    use ::bms_regs::plumbing::*;
                    Scale::new(0x8000, 0xFFFF, -999939, 999939)
                        .line(Line::new(-1000000, 30, 265, 256, 9, 32))
                        .except(const {
                            &[
                                Exception::none(0, 0, ::bms_regs::NoValue::Invalid),
                                Exception::none(1, 1, ::bms_regs::NoValue::ClampedLow),
                                Exception::none(0xFFFF, 0xFFFF, ::bms_regs::NoValue::ClampedHigh),
                            ]
                        })
                }
            }
            Role::Reference => {
                const {
                    use ::bms_regs::plumbing::*;
                    Scale::new(0x8000, 0xFFFF, -1259918, 1259918)
                        .line(Line::new(-1259995, 38, 3791651, 3053454, 23, 64))
                        .except(const {
                            &[
                                Exception::none(0, 0, ::bms_regs::NoValue::Invalid),
                                Exception::none(1, 1, ::bms_regs::NoValue::ClampedLow),
                                Exception::none(0xFFFF, 0xFFFF, ::bms_regs::NoValue::ClampedHigh),
                            ]
                        })
                }
            }
            Role::SleepPeriod => {
                const {
                    use ::bms_regs::plumbing::*;
                    Scale::new(0, 0xFFFF, 0, 6553500000)
                        .line(Line::new(0, 100000, 0, 0, 0, 32))
                }
            }
            Role::Watchdog => {
                const {
                    use ::bms_regs::plumbing::*;
                    Scale::new(0, 0xFF, 10000, 2550000)
                        .line(Line::new(0, 10000, 0, 0, 0, 32))
                        .except(const { &[Exception::value(0, 0, 10000)] })
                }
            }
            _ => Scale::NONE,
        }
    }
    #[inline(always)]
    fn param(&self, param: ::bms_regs::plumbing::Param) -> ::core::option::Option<u32> {
        use ::bms_regs::plumbing::Param;
        use ::core::option::Option::*;
        match param {
            Param::AnalogGpios => Some(255),
            Param::BusBarSpacing => Some(2),
            Param::ByteTime => Some(6),
            Param::CaptureTime => Some(265),
            Param::Chain => Some(1),
            Param::ConversionTime => Some(4250),
            Param::CrcSeed => Some(0),
            Param::DieSpreadMillicelsius => Some(6000),
            Param::DividerMillivolts => Some(3300),
            Param::FastCycleTime => Some(9500),
            Param::HopTime => Some(2),
            Param::I2cTimeout => Some(55000),
            Param::InputFloorPpm => Some(10000),
            Param::LoadedCellMicrovolts => Some(1500000),
            Param::MaxDevices => Some(62),
            Param::MessageTime => Some(250),
            Param::MinCells => Some(4),
            Param::MinScans => Some(16),
            Param::MinSupplyMillivolts => Some(9000),
            Param::MonitorTestTime => Some(500),
            Param::ReplyTime => Some(8),
            Param::ResetTime => Some(300),
            Param::ScanTime => Some(238),
            Param::SecondPathMicrovolts => Some(10000),
            Param::SettlingTime => Some(4700),
            Param::ShortPackTop => Some(0),
            Param::SwitchTime => Some(500000),
            Param::TemperatureTime => Some(8100),
            Param::ThermistorClampCode => Some(31949),
            Param::WakePulseTime => Some(12),
            Param::WakeTime => Some(2400),
            Param::WatchdogTime => Some(285000),
            Param::WireTestMicrovolts => Some(300000),
            Param::WireTestTime => Some(4700),
            _ => None,
        }
    }
    #[inline(always)]
    fn list(&self, param: ::bms_regs::plumbing::Param) -> &[u32] {
        use ::bms_regs::plumbing::Param;
        match param {
            Param::AnalogSupplyMicrovolts => &[1500000, 1600000],
            Param::BlockErrors => &[0, 10000],
            Param::CellErrors => &[3000, 300],
            Param::DieErrors => &[3000, 0],
            Param::DividerSupplyMicrovolts => &[3190000, 3410000],
            Param::I2cGpios => &[4, 5],
            Param::InputErrors => &[0, 300],
            Param::InputLoadOhms => &[6800, 13200],
            Param::LinkSupplyMicrovolts => &[4850000, 5150000],
            Param::LoadedSharePpm => &[936000, 941000],
            Param::ReferenceErrors => &[600, 75],
            Param::ReferenceRangeMicrovolts => &[998790, 1000714],
            Param::SecondPathErrors => &[3000, 300],
            Param::SecondaryInputs => &[4, 5, 6, 7],
            _ => &[],
        }
    }
    #[inline(always)]
    fn faults(&self) -> ::bms_regs::plumbing::FaultMap<'_> {
        use ::bms_regs::{Fault, plumbing::*};
        const {
            FaultMap {
                addresses: &[
                    0x420, 0x421, 0x422, 0x423, 0x424, 0x100F, 0x1012, 0x1013, 0x1822,
                    0x1823, 0x1824, 0x1825, 0x1828, 0x1829,
                ],
                registers: &[
                    Field::new([0x420, 0xFFFF, 0, 0], 0, [0, 0, 0, 0])
                        .flags(0, 0xFFF, 0, 0),
                    Field::new([0x421, 0xFFFF, 0, 0], 0, [0, 0, 0, 0])
                        .flags(0, 0x7F, 0, 0),
                    Field::new([0x422, 0xFFFF, 0, 0], 0, [0, 0, 0, 0]).flags(0, 3, 0, 0),
                    Field::new([0x423, 0xFFFF, 0, 0], 0, [0, 0, 0, 0])
                        .flags(0, 0xFF1F, 0, 0),
                    Field::new([0x424, 0xFFFF, 0, 0], 0, [0, 0, 0, 0]).flags(0, 7, 0, 0),
                    Field::new([0x100F, 0xFFFF, 0, 0], 0, [0, 0, 0, 0])
                        .flags(0, 0, 0x4000, 0),
                    Field::new([0x1012, 0xFFFF, 0, 0], 0, [0, 0, 0, 0])
                        .flags(0, 0, 0xFFFF, 0),
                    Field::new([0x1013, 0xFFFF, 0, 0], 0, [0, 0, 0, 0])
                        .flags(0, 0, 3, 0),
                    Field::new([0x1822, 0xFFFF, 0, 0], 0, [0, 0, 0, 0])
                        .flags(0, 0, 0xFFFF, 0),
                    Field::new([0x1823, 0xFFFF, 0, 0], 0, [0, 0, 0, 0])
                        .flags(0, 0, 3, 0),
                    Field::new([0x1824, 0xFFFF, 0, 0], 0, [0, 0, 0, 0])
                        .flags(0, 0, 0xFFFF, 0),
                    Field::new([0x1825, 0xFFFF, 0, 0], 0, [0, 0, 0, 0])
                        .flags(0, 0, 3, 0),
                    Field::new([0x1828, 0xFFFF, 0, 0], 0, [0, 0, 0, 0])
                        .flags(0, 0, 0xF, 0),
                    Field::new([0x1829, 0xFFFF, 0, 0], 0, [0, 0, 0, 0])
                        .flags(0, 0, 0xF, 0),
                ],
                bits: &[
                    FaultBits::new(Fault::Overvoltage, 8, 0xFFFF),
                    FaultBits::new(Fault::Overvoltage, 9, 3),
                    FaultBits::new(Fault::Undervoltage, 10, 0xFFFF),
                    FaultBits::new(Fault::Undervoltage, 11, 3),
                    FaultBits::new(Fault::Overtemperature, 13, 0xF),
                    FaultBits::new(Fault::Undertemperature, 12, 0xF),
                    FaultBits::new(Fault::DieOvertemperature, 5, 0x4000),
                    FaultBits::new(Fault::Balancing, 2, 2),
                    FaultBits::new(Fault::Balancing, 6, 0xFFFF),
                    FaultBits::new(Fault::Balancing, 7, 3),
                    FaultBits::new(Fault::Supply, 0, 0xFFF),
                    FaultBits::new(Fault::Supply, 1, 0x7F),
                    FaultBits::new(Fault::Communication, 3, 0xFF1F),
                    FaultBits::new(Fault::Internal, 2, 1),
                    FaultBits::new(Fault::Internal, 4, 7),
                ],
                cells: &[
                    FaultBits::new(Fault::Overvoltage, 8, 0xFFFF).cells(0),
                    FaultBits::new(Fault::Overvoltage, 9, 3).cells(16),
                    FaultBits::new(Fault::Undervoltage, 10, 0xFFFF).cells(0),
                    FaultBits::new(Fault::Undervoltage, 11, 3).cells(16),
                    FaultBits::new(Fault::Balancing, 6, 0xFFFF).cells(0),
                    FaultBits::new(Fault::Balancing, 7, 3).cells(16),
                ],
                pins: &[
                    Field::new([0x402, 1, 1, 0], 0, [0, 0x7FFF, 0, 0x7FFF])
                        .routes(Fault::Overvoltage),
                    Field::new([0x402, 2, 2, 0], 0, [0, 0x7FFF, 0, 0x7FFF])
                        .routes(Fault::Undervoltage),
                    Field::new([0x402, 0x550, 0x550, 0], 0, [0, 0x7FFF, 0, 0x7FFF])
                        .routes(Fault::Overtemperature),
                    Field::new([0x402, 0x2A8, 0x2A8, 0], 0, [0, 0x7FFF, 0, 0x7FFF])
                        .routes(Fault::Undertemperature),
                    Field::new([0x403, 0x100, 0x100, 0], 0, [0, 0x103, 0, 0x103])
                        .routes(Fault::DieOvertemperature),
                    Field::new([0x432, 2, 2, 0], 0, [0, 3, 0, 3])
                        .routes(Fault::Balancing),
                    Field::new([0x430, 0xFFF, 0xFFF, 0], 0, [0, 0xFFF, 0, 0xFFF])
                        .routes(Fault::Supply),
                    Field::new([0x431, 0x7F, 0x7F, 0], 0, [0, 0x7F, 0, 0x7F])
                        .routes(Fault::Supply),
                    Field::new([0x433, 0x17, 0x17, 0], 0, [0, 0x17, 0, 0x17])
                        .routes(Fault::Communication),
                    Field::new([0x432, 1, 1, 0], 0, [0, 3, 0, 3])
                        .routes(Fault::Internal),
                    Field::new([0x434, 7, 7, 0], 0, [0, 7, 0, 7]).routes(Fault::Internal),
                ],
            }
        }
    }
    #[inline(always)]
    fn read_destroys(&self, address: u16) -> bool {
        matches!(
            address, 0x404..= 0x405 | 0x40A..= 0x40B | 0x41E | 0x804 | 0x1009..= 0x100C |
            0x100F | 0x1012..= 0x1013 | 0x1822..= 0x1829 | 0x183F..= 0x1856 | 0x1860..=
            0x187A | 0x1880..= 0x1891 | 0x1C53..= 0x1C56 | 0x1C73..= 0x1C7C | 0x1C7E |
            0x1C80..= 0x1C91
        )
    }
    #[inline(always)]
    fn write_acts(&self, address: u16, word: u16) -> bool {
        match address {
            4 => word & 0x1F != 0,
            0x410 => word & 1 != 0,
            0x420 => word & 0xFFF != 0,
            0x421 => word & 0x7F != 0,
            0x422 => word & 3 != 0,
            0x423 => word & 0xFF1F != 0,
            0x424 => word & 7 != 0,
            0xC01 => word & 0x3F != 0,
            0x101F | 0x1032 | 0x1400 | 0x1402 | 0x1408..=0x1409 => true,
            0x1401 => word & 0xFFFF != 0x7C00,
            0x1403 => word & 0xFC03 != 0x7C00,
            0x1801 | 0x1C01 => word & 0x83FF != 0,
            0x1803 | 0x1C03 => word & 0x8003 != 0,
            _ => false,
        }
    }
    #[inline(always)]
    fn is_locked(&self, address: u16) -> bool { false }
    #[inline(always)]
    fn is_hazardous(&self, address: u16, word: u16) -> bool { match address { 0x1005 => word & 0xFFFF == 0xDEAD, _ => false } }
}
impl ::bms_regs::Speaks<::bms_regs::wire::Tpl> for Bmi7018Tpl {}
#[diagnostic::do_not_recommend]
impl ::bms_regs::ability::AuxInputs for Bmi7018Tpl {}
#[diagnostic::do_not_recommend]
impl ::bms_regs::ability::Averaging for Bmi7018Tpl {}
#[diagnostic::do_not_recommend]
impl ::bms_regs::ability::Balancing for Bmi7018Tpl {}
#[diagnostic::do_not_recommend]
impl ::bms_regs::ability::BalancingDuty for Bmi7018Tpl {}
#[diagnostic::do_not_recommend]
impl ::bms_regs::ability::BalancingTarget for Bmi7018Tpl {}
#[diagnostic::do_not_recommend]
impl ::bms_regs::ability::BusBars for Bmi7018Tpl {}
#[diagnostic::do_not_recommend]
impl ::bms_regs::ability::Cells for Bmi7018Tpl {}
#[diagnostic::do_not_recommend]
impl ::bms_regs::ability::CheckPeriod for Bmi7018Tpl {}
#[diagnostic::do_not_recommend]
impl ::bms_regs::ability::ColdLimit for Bmi7018Tpl {}
#[diagnostic::do_not_recommend]
impl ::bms_regs::ability::DieTemperature for Bmi7018Tpl {}
#[diagnostic::do_not_recommend]
impl ::bms_regs::ability::FaultFlags for Bmi7018Tpl {}
#[diagnostic::do_not_recommend]
impl ::bms_regs::ability::FaultPin for Bmi7018Tpl {}
#[diagnostic::do_not_recommend]
impl ::bms_regs::ability::HotLimit for Bmi7018Tpl {}
#[diagnostic::do_not_recommend]
impl ::bms_regs::ability::I2c for Bmi7018Tpl {}
#[diagnostic::do_not_recommend]
impl ::bms_regs::ability::Identity for Bmi7018Tpl {}
#[diagnostic::do_not_recommend]
impl ::bms_regs::ability::OpenWire for Bmi7018Tpl {}
#[diagnostic::do_not_recommend]
impl ::bms_regs::ability::PackVoltage for Bmi7018Tpl {}
#[diagnostic::do_not_recommend]
impl ::bms_regs::ability::Pins for Bmi7018Tpl {}
#[diagnostic::do_not_recommend]
impl ::bms_regs::ability::Thermistors for Bmi7018Tpl {}
#[diagnostic::do_not_recommend]
impl ::bms_regs::ability::TimedBalancing for Bmi7018Tpl {}
#[diagnostic::do_not_recommend]
impl ::bms_regs::ability::VoltageLimits for Bmi7018Tpl {}
#[diagnostic::do_not_recommend]
impl ::bms_regs::ability::Watch for Bmi7018Tpl {}
#[diagnostic::do_not_recommend]
impl ::bms_regs::ability::Watchdog for Bmi7018Tpl {}
