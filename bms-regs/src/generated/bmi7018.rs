// Written by `cargo xtask generate`. Edit the files in `chips/` instead.

//! NXP BMI7018, a monitor for 4 to 18 cells with nine analog inputs and a TPL or SPI link.
//!
//! It measures with two independent chains. The primary one (PRMM) has the CT pins, AIN0 to AIN3, AINA and all limits; the secondary one (SECM) has the CB pins, AIN4 to AIN7 and VBAT. The ALLM registers write to both at once. Reading a result destroys it, even when the reply is lost, so a retry has to measure again. Sleep keeps the SYS, FEH, BAL and PRMM registers and resets the rest. Its watchdog starts out at 300 ms, and ends in a reset unless a good frame comes.
//!
//! Datasheet: NXP BMI7018 product data sheet, Rev. 1.0, 23 September 2024.
//!
//! # Abilities
//!
//! It speaks the `tpl3` protocol over SPI or TPL.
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

#[allow(unused_imports)]
use ::bms_regs::{
    Hertz, Microamperes, Microohms, Microseconds, Microvolts, Millicelsius, Nanovolts,
    NoValue, OutOfRange, Ppm, Reg, Rounding, UnknownCode, plumbing,
};

/// The chip `bmi7018`, to name it to `bms-link`.
#[derive(Clone, Copy, Debug, Default)]
pub struct Bmi7018;
#[allow(unused, clippy::all)]
impl ::bms_regs::Chip for Bmi7018 {
    type Family = ::bms_regs::family::Tpl3;
    type Registers = Bmi7018;
    type KeptFaults = [u16; 14];
    #[inline(always)]
    fn name(&self) -> &str { "bmi7018" }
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
impl ::bms_regs::Speaks<::bms_regs::wire::Spi> for Bmi7018 {}
impl ::bms_regs::Speaks<::bms_regs::wire::Tpl> for Bmi7018 {}
#[diagnostic::do_not_recommend]
impl ::bms_regs::ability::AuxInputs for Bmi7018 {}
#[diagnostic::do_not_recommend]
impl ::bms_regs::ability::Averaging for Bmi7018 {}
#[diagnostic::do_not_recommend]
impl ::bms_regs::ability::Balancing for Bmi7018 {}
#[diagnostic::do_not_recommend]
impl ::bms_regs::ability::BalancingDuty for Bmi7018 {}
#[diagnostic::do_not_recommend]
impl ::bms_regs::ability::BalancingTarget for Bmi7018 {}
#[diagnostic::do_not_recommend]
impl ::bms_regs::ability::BusBars for Bmi7018 {}
#[diagnostic::do_not_recommend]
impl ::bms_regs::ability::Cells for Bmi7018 {}
#[diagnostic::do_not_recommend]
impl ::bms_regs::ability::CheckPeriod for Bmi7018 {}
#[diagnostic::do_not_recommend]
impl ::bms_regs::ability::ColdLimit for Bmi7018 {}
#[diagnostic::do_not_recommend]
impl ::bms_regs::ability::DieTemperature for Bmi7018 {}
#[diagnostic::do_not_recommend]
impl ::bms_regs::ability::FaultFlags for Bmi7018 {}
#[diagnostic::do_not_recommend]
impl ::bms_regs::ability::FaultPin for Bmi7018 {}
#[diagnostic::do_not_recommend]
impl ::bms_regs::ability::HotLimit for Bmi7018 {}
#[diagnostic::do_not_recommend]
impl ::bms_regs::ability::I2c for Bmi7018 {}
#[diagnostic::do_not_recommend]
impl ::bms_regs::ability::Identity for Bmi7018 {}
#[diagnostic::do_not_recommend]
impl ::bms_regs::ability::OpenWire for Bmi7018 {}
#[diagnostic::do_not_recommend]
impl ::bms_regs::ability::PackVoltage for Bmi7018 {}
#[diagnostic::do_not_recommend]
impl ::bms_regs::ability::Pins for Bmi7018 {}
#[diagnostic::do_not_recommend]
impl ::bms_regs::ability::Thermistors for Bmi7018 {}
#[diagnostic::do_not_recommend]
impl ::bms_regs::ability::TimedBalancing for Bmi7018 {}
#[diagnostic::do_not_recommend]
impl ::bms_regs::ability::VoltageLimits for Bmi7018 {}
#[diagnostic::do_not_recommend]
impl ::bms_regs::ability::Watch for Bmi7018 {}
#[diagnostic::do_not_recommend]
impl ::bms_regs::ability::Watchdog for Bmi7018 {}

/// 0x00: the place of [`struct@SysCfgCrc`].
pub const SYS_CFG_CRC: Reg<SysCfgCrc> = Reg::new(0x0, SysCfgCrc { word: 0x0 });
/// `SYS_CFG_CRC`: Checksum of SYS_COM_CFG, SYS_COM_TO_CFG, SYS_SUPPLY_CFG, SYS_CYC_WAKEUP_CFG and SYS_TPL_CFG.
///
/// [`SYS_CFG_CRC`](const@SYS_CFG_CRC) is at address 0x00, reset value 0x0000. Datasheet section 12.1.1.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>CRC</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>CRC</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15:0 | `CRC` | ro | 0 | Current at most 100 us after a write to a covered register. The polynomial is 0xD175 in Koopman form, which is not the one that guards frames.<br>0 to 65535.<br>Role: `checksum`.<br>**Unverified:** With no start value or example in the datasheet, the value cannot be predicted. |
pub struct SysCfgCrc { word: u16 }
impl SysCfgCrc {
    /// `CRC`. Current at most 100 us after a write to a covered register. The polynomial is 0xD175 in Koopman form, which is not the one that guards frames. **Unverified:** With no start value or example in the datasheet, the value cannot be predicted.
    #[inline] pub const fn crc(self) -> u16 { self.word }
}
plumbing::word!(SysCfgCrc, u16, CRC_MASK = 0xFFFF);
plumbing::register!(SysCfgCrc, u16, Bmi7018, Readable, HasReset);
plumbing::value!(SysCfgCrc, "SysCfgCrc CRC", crc);

/// 0x01: the place of [`struct@SysComCfg`].
pub const SYS_COM_CFG: Reg<SysComCfg> = Reg::new(0x1, SysComCfg { word: 0x200 });
/// `SYS_COM_CFG`: Place of the device in its daisy chain.
///
/// Writing it at device address 0 enumerates a node.
///
/// [`SYS_COM_CFG`](const@SYS_COM_CFG) is at address 0x01, reset value 0x0200. Datasheet section 12.1.2.
///
/// Role: `checksummed`.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=6>NUMNODES</td><td>BUSFW</td><td>CADD</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=2>CADD</td><td colspan=6>DADD</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15:10 | `NUMNODES` | rw | 0 | Length of the chain. A node holds a broadcast write for NUMNODES - DADD hops, so that all act together.<br>0 to 63.<br>Role: `chain_length`. |
/// | 9 | `BUSFW` | rw | 1 | Passes frames on to the next node once DADD is not 0.<br>Role: `forwarding`. |
/// | 8:6 | `CADD` | rw | 0 | Chain address, 1 to 6. 0 is reserved, and 7 addresses all chains.<br>0 to 7.<br>Role: `chain_address`.<br>**Unverified:** The datasheet puts it in every response, and elsewhere only in answers to an all-chain read. |
/// | 5:0 | `DADD` | rw | 0 | Device address, 1 to 62. 0 is not enumerated, and 63 is the broadcast address.<br>0 to 63.<br>Role: `device_address`. |
pub struct SysComCfg { word: u16 }
impl SysComCfg {
    /// `NUMNODES`. Length of the chain. A node holds a broadcast write for NUMNODES - DADD hops, so that all act together.
    #[inline] pub const fn numnodes(self) -> u8 { ((self.word >> 10u8) & 0x3F_u16) as u8 }
    /// Sets `NUMNODES` to a code from 0 to 63.
    #[inline] pub const fn with_numnodes(self, value: u8) -> Result<Self, OutOfRange> {
        match value { 0..=63 => Ok(Self { word: (self.word & 0x3FF_u16) | ((value as u16) << 10u8) }), _ => Err(OutOfRange) }
    }
    /// `BUSFW`. Passes frames on to the next node once DADD is not 0.
    #[inline] pub const fn busfw(self) -> bool { (self.word & 0x200_u16) != 0u16 }
    /// Sets `BUSFW`.
    #[inline] #[must_use] pub const fn with_busfw(self, value: bool) -> Self {
        Self { word: (self.word & 0xFDFF_u16) | ((value as u16) << 9u8) }
    }
    /// `CADD`. Chain address, 1 to 6. 0 is reserved, and 7 addresses all chains. **Unverified:** The datasheet puts it in every response, and elsewhere only in answers to an all-chain read.
    #[inline] pub const fn cadd(self) -> u8 { ((self.word >> 6u8) & 7u16) as u8 }
    /// Sets `CADD` to a code from 0 to 7.
    #[inline] pub const fn with_cadd(self, value: u8) -> Result<Self, OutOfRange> {
        match value { 0..=7 => Ok(Self { word: (self.word & 0xFE3F_u16) | ((value as u16) << 6u8) }), _ => Err(OutOfRange) }
    }
    /// `DADD`. Device address, 1 to 62. 0 is not enumerated, and 63 is the broadcast address.
    #[inline] pub const fn dadd(self) -> u8 { (self.word & 0x3F_u16) as u8 }
    /// Sets `DADD` to a code from 0 to 63.
    #[inline] pub const fn with_dadd(self, value: u8) -> Result<Self, OutOfRange> {
        match value { 0..=63 => Ok(Self { word: (self.word & 0xFFC0_u16) | (value as u16) }), _ => Err(OutOfRange) }
    }
}
plumbing::word!(SysComCfg, u16, NUMNODES_MASK = 0xFC00, BUSFW_MASK = 0x200, CADD_MASK = 0x1C0, DADD_MASK = 0x3F);
plumbing::register!(SysComCfg, u16, Bmi7018, Readable, Modifiable, HasReset);
plumbing::writable!(SysComCfg, SysComCfg, u16, 0xFFFF, 0x0, 0xFFFF);
plumbing::value!(SysComCfg, "SysComCfg NUMNODES BUSFW CADD DADD", numnodes, busfw, cadd, dadd);

/// 0x02: the place of [`struct@SysComToCfg`].
pub const SYS_COM_TO_CFG: Reg<SysComToCfg> = Reg::new(0x2, SysComToCfg { word: 0x1E });
/// `SYS_COM_TO_CFG`: Communication timeout, running from reset.
///
/// When it expires the chip resets and loses its address, settings and balancing, unless FEH_COM_FLT_POR_CFG.COMTOEN is 0.
///
/// [`SYS_COM_TO_CFG`](const@SYS_COM_TO_CFG) is at address 0x02, reset value 0x001E. Datasheet section 12.1.3.
///
/// Role: `checksummed`.
///
/// **Unverified:** Whether frames for other nodes restart the timer.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>COMTODISABLE</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>COMTO</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15:8 | `COMTODISABLE` | rw | 0 (`DEFAULT`) | Key that switches the timeout off.<br>A value of [`enum@SysComToCfgComtodisable`]: 0 `DEFAULT`, 0x5A `DISABLED`.<br>Role: `unsimulated_settings`. |
/// | 7:0 | `COMTO` | rw | 0x1E (300 ms) | Longest time without a valid frame in or out.<br>`raw * 10 ms` in [`Microseconds`], 10 ms to 2.55 s in steps of 10 ms. Code 0x0 is 10 ms. By the datasheet, code 0x1E is 300 ms; 0xFF is 2550 ms.<br>Role: `setup`, `watchdog`. |
pub struct SysComToCfg { word: u16 }
impl SysComToCfg {
    /// `COMTODISABLE`. Key that switches the timeout off.
    #[inline] pub const fn comtodisable(self) -> Result<SysComToCfgComtodisable, UnknownCode> {
        SysComToCfgComtodisable::from_code(((self.word >> 8u8) & 0xFF_u16) as u32)
    }
    /// Sets `COMTODISABLE`.
    #[inline] #[must_use] pub const fn with_comtodisable(self, value: SysComToCfgComtodisable) -> Self {
        Self { word: (self.word & 0xFF_u16) | ((value as u16) << 8u8) }
    }
    /// `COMTO`. `raw * 10 ms` in [`Microseconds`], 10 ms to 2.55 s in steps of 10 ms. Code 0x0 is 10 ms. Longest time without a valid frame in or out.
    #[inline] pub const fn comto(self) -> Microseconds {
        Microseconds(plumbing::certain(scales::SYS_COM_TO_CFG_COMTO.decode((self.word & 0xFF_u16) as u32)) as u64)
    }
    /// The code in `COMTO`.
    #[inline] pub const fn comto_raw(self) -> u8 { (self.word & 0xFF_u16) as u8 }
    /// Sets `COMTO` to the code for a value. `raw * 10 ms` in [`Microseconds`], 10 ms to 2.55 s in steps of 10 ms. Code 0x0 is 10 ms.
    #[inline] pub const fn with_comto(self, value: Microseconds, rounding: Rounding) -> Result<Self, OutOfRange> {
        match scales::SYS_COM_TO_CFG_COMTO.encode(value.0 as i64, rounding) {
            Ok((code, _)) => Ok(Self { word: (self.word & 0xFF00_u16) | (code as u16) }),
            Err(error) => Err(error),
        }
    }
    /// Sets `COMTO` to a code from 0 to 255.
    #[inline] #[must_use] pub const fn with_comto_raw(self, value: u8) -> Self {
        Self { word: (self.word & 0xFF00_u16) | (value as u16) }
    }
}
plumbing::word!(SysComToCfg, u16, COMTODISABLE_MASK = 0xFF00, COMTO_MASK = 0xFF);
plumbing::register!(SysComToCfg, u16, Bmi7018, Readable, Modifiable, HasReset);
plumbing::writable!(SysComToCfg, SysComToCfg, u16, 0xFFFF, 0x0, 0xFFFF);
plumbing::value!(SysComToCfg, "SysComToCfg COMTODISABLE COMTO", comtodisable, comto_raw);
/// `SYS_COM_TO_CFG.COMTODISABLE`: Key that switches the timeout off.
#[derive(Debug, PartialEq)]
#[repr(u8)]
pub enum SysComToCfgComtodisable {
    /// `DEFAULT`: The timeout runs.
    Default = 0,
    /// `DISABLED`: No timeout. For the bench only; never ship it.
    Disabled = 90,
}
plumbing::codes!(SysComToCfgComtodisable, Default = 0, Disabled = 90);

/// 0x03: the place of [`struct@SysSupplyCfg`].
pub const SYS_SUPPLY_CFG: Reg<SysSupplyCfg> = Reg::new(0x3, SysSupplyCfg { word: 0x8003 });
/// `SYS_SUPPLY_CFG`: Supplies for outside circuits.
///
/// VDDC is always on in Active mode, and both are off in Sleep.
///
/// [`SYS_SUPPLY_CFG`](const@SYS_SUPPLY_CFG) is at address 0x03, reset value 0x8003. Datasheet section 12.1.4.
///
/// Role: `checksummed`.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td>CURMATCH</td><td colspan=7>–</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=5>–</td><td>VDDCCYC</td><td>VAUXCYC</td><td>VAUXACT</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15 | `CURMATCH` | rw | 1 | Evens out the supply current between devices in Active mode. |
/// | 2 | `VDDCCYC` | rw | 0 | VDDC is on in Cyclic mode. AIN2 and AIN3 need it to be measured there.<br>Role: `sleep_supplies`. |
/// | 1 | `VAUXCYC` | rw | 1 | VAUX is on in Cyclic mode.<br>Role: `sleep_supplies`. |
/// | 0 | `VAUXACT` | rw | 1 | VAUX is on in Active mode.<br>Role: `limit_setup`, `setup`. |
///
/// Reserved bits: a write sets 14:3 to 0.
pub struct SysSupplyCfg { word: u16 }
impl SysSupplyCfg {
    /// `CURMATCH`. Evens out the supply current between devices in Active mode.
    #[inline] pub const fn curmatch(self) -> bool { (self.word & 0x8000_u16) != 0u16 }
    /// Sets `CURMATCH`.
    #[inline] #[must_use] pub const fn with_curmatch(self, value: bool) -> Self {
        Self { word: (self.word & 0x7FFF_u16) | ((value as u16) << 15u8) }
    }
    /// `VDDCCYC`. VDDC is on in Cyclic mode. AIN2 and AIN3 need it to be measured there.
    #[inline] pub const fn vddccyc(self) -> bool { (self.word & 4u16) != 0u16 }
    /// Sets `VDDCCYC`.
    #[inline] #[must_use] pub const fn with_vddccyc(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFFB_u16) | ((value as u16) << 2u8) }
    }
    /// `VAUXCYC`. VAUX is on in Cyclic mode.
    #[inline] pub const fn vauxcyc(self) -> bool { (self.word & 2u16) != 0u16 }
    /// Sets `VAUXCYC`.
    #[inline] #[must_use] pub const fn with_vauxcyc(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFFD_u16) | ((value as u16) << 1u8) }
    }
    /// `VAUXACT`. VAUX is on in Active mode.
    #[inline] pub const fn vauxact(self) -> bool { (self.word & 1u16) != 0u16 }
    /// Sets `VAUXACT`.
    #[inline] #[must_use] pub const fn with_vauxact(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFFE_u16) | (value as u16) }
    }
}
plumbing::word!(SysSupplyCfg, u16, CURMATCH_MASK = 0x8000, VDDCCYC_MASK = 0x4, VAUXCYC_MASK = 0x2, VAUXACT_MASK = 0x1);
plumbing::register!(SysSupplyCfg, u16, Bmi7018, Readable, Modifiable, HasReset);
plumbing::writable!(SysSupplyCfg, SysSupplyCfg, u16, 0x8007, 0x0, 0x8007);
plumbing::value!(SysSupplyCfg, "SysSupplyCfg CURMATCH VDDCCYC VAUXCYC VAUXACT", curmatch, vddccyc, vauxcyc, vauxact);

/// 0x04: the place of [`struct@SysMode`].
pub const SYS_MODE: Reg<SysMode> = Reg::new(0x4, SysMode { word: 0x1400 });
/// `SYS_MODE`: Operating mode.
///
/// Write it in a frame that holds no other register.
///
/// [`SYS_MODE`](const@SYS_MODE) is at address 0x04, reset value 0x1400. Datasheet section 12.1.5.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=3>–</td><td colspan=5>PREVMODE</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=3>–</td><td colspan=5>TARGETMODE</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 12:8 | `PREVMODE` | ro | 0x14 (`DEEPSLEEP`) | The mode that the chip woke from.<br>A value of [`enum@SysModePrevmode`]: 0xA `SLEEP`, 0x14 `DEEPSLEEP`, 0x1F `CYCLIC`.<br>Role: `has_slept`, `never_slept`. |
/// | 4:0 | `TARGETMODE` | wo | 0 | The mode to enter at once. A code without a name does nothing.<br>A value of [`enum@SysModeTargetmode`]: 0xA `SLEEP`, 0x14 `DEEPSLEEP`.<br>Role: `deep_sleep`, `sleep`. |
///
/// Reserved bits: a write sets 15:13, 7:5 to 0.
///
/// # Side effects
/// - `TARGETMODE`: Cannot be read back.
pub struct SysMode { word: u16 }
impl SysMode {
    /// A write that keeps the settings. It clears no flag and starts nothing.
    #[inline] #[must_use] pub const fn edit(self) -> SysModeWrite { SysModeWrite { word: 0 } }
    /// `PREVMODE`. The mode that the chip woke from.
    #[inline] pub const fn prevmode(self) -> Result<SysModePrevmode, UnknownCode> {
        SysModePrevmode::from_code(((self.word >> 8u8) & 0x1F_u16) as u32)
    }
    /// [`Self::edit`], and then [`SysModeWrite::with_targetmode`].
    #[inline] #[must_use] pub const fn with_targetmode(self, value: SysModeTargetmode) -> SysModeWrite {
        self.edit().with_targetmode(value)
    }
}
plumbing::word!(SysMode, u16, PREVMODE_MASK = 0x1F00, TARGETMODE_MASK = 0x1F);
plumbing::register!(SysMode, u16, Bmi7018, Readable, Modifiable, HasReset);
plumbing::writable!(SysMode, SysModeWrite, u16, 0x1F, 0x0, 0x0);
plumbing::value!(SysMode, "SysMode PREVMODE", prevmode);
/// A write to [`struct@SysMode`], which does only what its builders say.
pub struct SysModeWrite { word: u16 }
impl SysModeWrite {
    /// Sets `TARGETMODE`. The mode to enter at once. A code without a name does nothing.
    #[doc(alias("TARGETMODE"))]
    #[inline] #[must_use] pub const fn with_targetmode(self, value: SysModeTargetmode) -> Self {
        Self { word: (self.word & 0xFFE0_u16) | (value as u16) }
    }
}
plumbing::word!(SysModeWrite, u16);
plumbing::value!(SysModeWrite);
/// `SYS_MODE.PREVMODE`: The mode that the chip woke from.
#[derive(Debug, PartialEq)]
#[repr(u8)]
pub enum SysModePrevmode { Sleep = 10, Deepsleep = 20, Cyclic = 31 }
plumbing::codes!(SysModePrevmode, Sleep = 10, Deepsleep = 20, Cyclic = 31);
/// `SYS_MODE.TARGETMODE`: The mode to enter at once.
#[derive(Debug, PartialEq)]
#[repr(u8)]
pub enum SysModeTargetmode {
    /// `SLEEP`: Measuring stops, and balancing carries on.
    Sleep = 10,
    /// `DEEPSLEEP`: In effect a reset; the device address is lost too.
    Deepsleep = 20,
}
plumbing::codes!(SysModeTargetmode, Sleep = 10, Deepsleep = 20);

/// 0x05: the place of [`struct@SysCycWakeupCfg`].
pub const SYS_CYC_WAKEUP_CFG: Reg<SysCycWakeupCfg> = Reg::new(0x5, SysCycWakeupCfg { word: 0x0 });
/// `SYS_CYC_WAKEUP_CFG`: Makes a sleeping chip enter Cyclic mode at intervals, to take one periodic result and check its limits.
///
/// [`SYS_CYC_WAKEUP_CFG`](const@SYS_CYC_WAKEUP_CFG) is at address 0x05, reset value 0x0000. Datasheet section 12.1.6.
///
/// Role: `checksummed`.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>PERIOD</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>PERIOD</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15:0 | `PERIOD` | rw | 0 (0 s) | The interval. 0 switches cyclic measuring off.<br>`raw * 100 ms` in [`Microseconds`], 0 s to 6553.5 s in steps of 100 ms. By the datasheet, code 0xFFFF is 6553500 ms.<br>Role: `sleep_period`. |
pub struct SysCycWakeupCfg { word: u16 }
impl SysCycWakeupCfg {
    /// `PERIOD`. `raw * 100 ms` in [`Microseconds`], 0 s to 6553.5 s in steps of 100 ms. The interval. 0 switches cyclic measuring off.
    #[inline] pub const fn period(self) -> Microseconds {
        Microseconds(plumbing::certain(scales::SYS_CYC_WAKEUP_CFG_PERIOD.decode(self.word as u32)) as u64)
    }
    /// The code in `PERIOD`.
    #[inline] pub const fn period_raw(self) -> u16 { self.word }
    /// Sets `PERIOD` to the code for a value. `raw * 100 ms` in [`Microseconds`], 0 s to 6553.5 s in steps of 100 ms.
    #[inline] pub const fn with_period(self, value: Microseconds, rounding: Rounding) -> Result<Self, OutOfRange> {
        match scales::SYS_CYC_WAKEUP_CFG_PERIOD.encode(value.0 as i64, rounding) {
            Ok((code, _)) => Ok(Self { word: code as u16 }),
            Err(error) => Err(error),
        }
    }
    /// Sets `PERIOD` to a code from 0 to 65535.
    #[inline] #[must_use] pub const fn with_period_raw(self, value: u16) -> Self { Self { word: value } }
}
plumbing::word!(SysCycWakeupCfg, u16, PERIOD_MASK = 0xFFFF);
plumbing::register!(SysCycWakeupCfg, u16, Bmi7018, Readable, Modifiable, HasReset);
plumbing::writable!(SysCycWakeupCfg, SysCycWakeupCfg, u16, 0xFFFF, 0x0, 0xFFFF);
plumbing::value!(SysCycWakeupCfg, "SysCycWakeupCfg PERIOD", period_raw);

/// 0x06: the place of [`struct@SysTplCfg`].
pub const SYS_TPL_CFG: Reg<SysTplCfg> = Reg::new(0x6, SysTplCfg { word: 0x10 });
/// `SYS_TPL_CFG`: Behaviour of the two TPL ports.
///
/// [`SYS_TPL_CFG`](const@SYS_TPL_CFG) is at address 0x06, reset value 0x0010. Datasheet section 12.1.7.
///
/// Role: `checksummed`.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>–</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=2>–</td><td colspan=2>RESPCFG</td><td>TXTERMH</td><td>TXTERML</td><td colspan=2>WAKEUPCOMP</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 5:4 | `RESPCFG` | rw | 1 (`BOTH`) | Where responses leave. Code 3 is reserved.<br>A value of [`enum@SysTplCfgRespcfg`]: 0 `SAME`, 1 `BOTH`, 2 `OPPOSITE`.<br>Role: `unsimulated_settings`. |
/// | 3 | `TXTERMH` | rw | 0 | Keeps the upper port terminated while sending. Only for the last node, to even out power draw.<br>Role: `chain_end`. |
/// | 2 | `TXTERML` | rw | 0 | Keeps the lower port terminated while sending. Only for the last node, to even out power draw. |
/// | 1:0 | `WAKEUPCOMP` | rw | 0 (`DEFAULT`) | Which port sends its wake-up in the form that an MC33664 understands. Code 3 acts as HIGHER.<br>A value of [`enum@SysTplCfgWakeupcomp`]: 0 `DEFAULT`, 1 `LOWER`, 2 `HIGHER`.<br>Role: `wake_far_host`, `wake_near_host`. |
///
/// Reserved bits: a write sets 15:6 to 0.
pub struct SysTplCfg { word: u16 }
impl SysTplCfg {
    /// `RESPCFG`. Where responses leave. Code 3 is reserved.
    #[inline] pub const fn respcfg(self) -> Result<SysTplCfgRespcfg, UnknownCode> {
        SysTplCfgRespcfg::from_code(((self.word >> 4u8) & 3u16) as u32)
    }
    /// Sets `RESPCFG`.
    #[inline] #[must_use] pub const fn with_respcfg(self, value: SysTplCfgRespcfg) -> Self {
        Self { word: (self.word & 0xFFCF_u16) | ((value as u16) << 4u8) }
    }
    /// `TXTERMH`. Keeps the upper port terminated while sending. Only for the last node, to even out power draw.
    #[inline] pub const fn txtermh(self) -> bool { (self.word & 8u16) != 0u16 }
    /// Sets `TXTERMH`.
    #[inline] #[must_use] pub const fn with_txtermh(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFF7_u16) | ((value as u16) << 3u8) }
    }
    /// `TXTERML`. Keeps the lower port terminated while sending. Only for the last node, to even out power draw.
    #[inline] pub const fn txterml(self) -> bool { (self.word & 4u16) != 0u16 }
    /// Sets `TXTERML`.
    #[inline] #[must_use] pub const fn with_txterml(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFFB_u16) | ((value as u16) << 2u8) }
    }
    /// `WAKEUPCOMP`. Which port sends its wake-up in the form that an MC33664 understands. Code 3 acts as HIGHER.
    #[inline] pub const fn wakeupcomp(self) -> Result<SysTplCfgWakeupcomp, UnknownCode> {
        SysTplCfgWakeupcomp::from_code((self.word & 3u16) as u32)
    }
    /// Sets `WAKEUPCOMP`.
    #[inline] #[must_use] pub const fn with_wakeupcomp(self, value: SysTplCfgWakeupcomp) -> Self {
        Self { word: (self.word & 0xFFFC_u16) | (value as u16) }
    }
}
plumbing::word!(SysTplCfg, u16, RESPCFG_MASK = 0x30, TXTERMH_MASK = 0x8, TXTERML_MASK = 0x4, WAKEUPCOMP_MASK = 0x3);
plumbing::register!(SysTplCfg, u16, Bmi7018, Readable, Modifiable, HasReset);
plumbing::writable!(SysTplCfg, SysTplCfg, u16, 0x3F, 0x0, 0x3F);
plumbing::value!(SysTplCfg, "SysTplCfg RESPCFG TXTERMH TXTERML WAKEUPCOMP", respcfg, txtermh, txterml, wakeupcomp);
/// `SYS_TPL_CFG.RESPCFG`: Where responses leave.
#[derive(Debug, PartialEq)]
#[repr(u8)]
pub enum SysTplCfgRespcfg {
    /// `SAME`: On the port that the request came in on.
    Same = 0,
    /// `BOTH`: On both ports once the device is enumerated.
    Both = 1,
    /// `OPPOSITE`: On the other port.
    Opposite = 2,
}
plumbing::codes!(SysTplCfgRespcfg, Same = 0, Both = 1, Opposite = 2);
/// `SYS_TPL_CFG.WAKEUPCOMP`: Which port sends its wake-up in the form that an MC33664 understands.
#[derive(Debug, PartialEq)]
#[repr(u8)]
pub enum SysTplCfgWakeupcomp {
    /// `DEFAULT`: Neither port.
    Default = 0,
    /// `LOWER`: The lower port.
    Lower = 1,
    /// `HIGHER`: The upper port.
    Higher = 2,
}
plumbing::codes!(SysTplCfgWakeupcomp, Default = 0, Lower = 1, Higher = 2);

/// 0x08: the place of [`struct@SysClkSyncCtrl`].
pub const SYS_CLK_SYNC_CTRL: Reg<SysClkSyncCtrl> = Reg::new(0x8, SysClkSyncCtrl { word: 0x0 });
/// `SYS_CLK_SYNC_CTRL`: Trims the oscillator against the host's clock.
///
/// Do not write back a value just read.
///
/// [`SYS_CLK_SYNC_CTRL`](const@SYS_CLK_SYNC_CTRL) is at address 0x08, reset value 0x0000. Datasheet section 12.1.8.
///
/// Role: `unsimulated_settings`.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>SYNCCNT</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>SYNCCNT</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15:0 | `SYNCCNT` | rwh | 0 (0 s) | Reads as a running counter. Writing 0 restarts it. Writing the time that the host counted slows the oscillator if the counter is ahead, and speeds it up if it is behind.<br>`raw * 10 us` in [`Microseconds`], 0 s to 655.35 ms in steps of 10 µs. By the datasheet, code 1 is 10 us. |
///
/// # Side effects
/// - `SYNCCNT`: The chip changes it too; `modify` writes back what it read.
pub struct SysClkSyncCtrl { word: u16 }
impl SysClkSyncCtrl {
    /// `SYNCCNT`. `raw * 10 us` in [`Microseconds`], 0 s to 655.35 ms in steps of 10 µs. Reads as a running counter. Writing 0 restarts it. Writing the time that the host counted slows the oscillator if the counter is ahead, and speeds it up if it is behind.
    #[inline] pub const fn synccnt(self) -> Microseconds {
        Microseconds(plumbing::certain(scales::SYS_CLK_SYNC_CTRL_SYNCCNT.decode(self.word as u32)) as u64)
    }
    /// The code in `SYNCCNT`.
    #[inline] pub const fn synccnt_raw(self) -> u16 { self.word }
    /// Sets `SYNCCNT` to the code for a value. `raw * 10 us` in [`Microseconds`], 0 s to 655.35 ms in steps of 10 µs.
    #[inline] pub const fn with_synccnt(self, value: Microseconds, rounding: Rounding) -> Result<Self, OutOfRange> {
        match scales::SYS_CLK_SYNC_CTRL_SYNCCNT.encode(value.0 as i64, rounding) {
            Ok((code, _)) => Ok(Self { word: code as u16 }),
            Err(error) => Err(error),
        }
    }
    /// Sets `SYNCCNT` to a code from 0 to 65535.
    #[inline] #[must_use] pub const fn with_synccnt_raw(self, value: u16) -> Self { Self { word: value } }
}
plumbing::word!(SysClkSyncCtrl, u16, SYNCCNT_MASK = 0xFFFF);
plumbing::register!(SysClkSyncCtrl, u16, Bmi7018, Readable, Modifiable, HasReset);
plumbing::writable!(SysClkSyncCtrl, SysClkSyncCtrl, u16, 0xFFFF, 0x0, 0x0, 0xFFFF);
plumbing::value!(SysClkSyncCtrl, "SysClkSyncCtrl SYNCCNT", synccnt_raw);

/// 0x10: the place of [`struct@SysVersion`].
pub const SYS_VERSION: Reg<SysVersion> = Reg::new(0x10, SysVersion { word: 0x391 });
/// `SYS_VERSION`: Device type and silicon revision.
///
/// Identify the chip by TYPE alone.
///
/// [`SYS_VERSION`](const@SYS_VERSION) is at address 0x10, reset value 0x0391. Datasheet section 12.1.9.
///
/// Role: `version`.
///
/// **Unverified:** The datasheet gives 0x0320, 0x0321 and 0x0391 as the reset value. This is the last, on which the field table and section 7.1.2.6 agree.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>TYPE</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=4>FREV</td><td colspan=4>MREV</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15:8 | `TYPE` | ro | 3 | 3 for a BMI7018. Early samples may differ.<br>0 to 255.<br>Role: `part_id`. |
/// | 7:4 | `FREV` | ro | 9 | Revision of the full mask set.<br>0 to 15. |
/// | 3:0 | `MREV` | ro | 1 | Revision of the metal layers.<br>0 to 15. |
pub struct SysVersion { word: u16 }
impl SysVersion {
    /// `TYPE`. 3 for a BMI7018. Early samples may differ.
    #[inline] pub const fn type_(self) -> u8 { ((self.word >> 8u8) & 0xFF_u16) as u8 }
    /// `FREV`. Revision of the full mask set.
    #[inline] pub const fn frev(self) -> u8 { ((self.word >> 4u8) & 0xF_u16) as u8 }
    /// `MREV`. Revision of the metal layers.
    #[inline] pub const fn mrev(self) -> u8 { (self.word & 0xF_u16) as u8 }
}
plumbing::word!(SysVersion, u16, TYPE_MASK = 0xFF00, FREV_MASK = 0xF0, MREV_MASK = 0xF);
plumbing::register!(SysVersion, u16, Bmi7018, Readable, HasReset);
plumbing::value!(SysVersion, "SysVersion TYPE FREV MREV", type_, frev, mrev);

/// 0x11: the place of [`struct@SysUidLow`].
pub const SYS_UID_LOW: Reg<SysUidLow> = Reg::new(0x11, SysUidLow { word: 0x0 });
/// `SYS_UID_LOW`: First word of the unique id.
///
/// [`SYS_UID_LOW`](const@SYS_UID_LOW) is at address 0x11, reset value 0x0000. Datasheet section 12.1.10.
///
/// **Unverified:** The reset value is the datasheet's placeholder; each device holds its own.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>LOW</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>LOW</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15:0 | `LOW` | ro | 0 | Bits 15 to 0 of the id.<br>0 to 65535.<br>Role: `unique_id`. |
pub struct SysUidLow { word: u16 }
impl SysUidLow {
    /// `LOW`. Bits 15 to 0 of the id.
    #[inline] pub const fn low(self) -> u16 { self.word }
}
plumbing::word!(SysUidLow, u16, LOW_MASK = 0xFFFF);
plumbing::register!(SysUidLow, u16, Bmi7018, Readable, HasReset);
plumbing::value!(SysUidLow, "SysUidLow LOW", low);

/// 0x12: the place of [`struct@SysUidMid`].
pub const SYS_UID_MID: Reg<SysUidMid> = Reg::new(0x12, SysUidMid { word: 0x0 });
/// `SYS_UID_MID`: Second word of the unique id.
///
/// [`SYS_UID_MID`](const@SYS_UID_MID) is at address 0x12, reset value 0x0000. Datasheet section 12.1.11.
///
/// **Unverified:** The reset value is the datasheet's placeholder; each device holds its own.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>MID</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>MID</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15:0 | `MID` | ro | 0 | Bits 31 to 16 of the id.<br>0 to 65535.<br>Role: `unique_id`. |
pub struct SysUidMid { word: u16 }
impl SysUidMid {
    /// `MID`. Bits 31 to 16 of the id.
    #[inline] pub const fn mid(self) -> u16 { self.word }
}
plumbing::word!(SysUidMid, u16, MID_MASK = 0xFFFF);
plumbing::register!(SysUidMid, u16, Bmi7018, Readable, HasReset);
plumbing::value!(SysUidMid, "SysUidMid MID", mid);

/// 0x13: the place of [`struct@SysUidHigh`].
pub const SYS_UID_HIGH: Reg<SysUidHigh> = Reg::new(0x13, SysUidHigh { word: 0x0 });
/// `SYS_UID_HIGH`: Third word of the unique id.
///
/// [`SYS_UID_HIGH`](const@SYS_UID_HIGH) is at address 0x13, reset value 0x0000. Datasheet section 12.1.12.
///
/// **Unverified:** The reset value is the datasheet's placeholder; each device holds its own.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>HIGH</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>HIGH</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15:0 | `HIGH` | ro | 0 | Bits 47 to 32 of the id.<br>0 to 65535.<br>Role: `unique_id`. |
pub struct SysUidHigh { word: u16 }
impl SysUidHigh {
    /// `HIGH`. Bits 47 to 32 of the id.
    #[inline] pub const fn high(self) -> u16 { self.word }
}
plumbing::word!(SysUidHigh, u16, HIGH_MASK = 0xFFFF);
plumbing::register!(SysUidHigh, u16, Bmi7018, Readable, HasReset);
plumbing::value!(SysUidHigh, "SysUidHigh HIGH", high);

/// 0x14: the place of [`struct@SysProdVer`].
pub const SYS_PROD_VER: Reg<SysProdVer> = Reg::new(0x14, SysProdVer { word: 0x200 });
/// `SYS_PROD_VER`: Version of the register interface.
///
/// [`SYS_PROD_VER`](const@SYS_PROD_VER) is at address 0x14, reset value 0x0200. Datasheet section 12.1.13.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=4>–</td><td colspan=4>MAJOR</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=4>MINOR</td><td colspan=4>PATCH</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 11:8 | `MAJOR` | ro | 2 | Rises with a change that breaks drivers.<br>0 to 15. |
/// | 7:4 | `MINOR` | ro | 0 | Rises with an addition that leaves drivers working.<br>0 to 15. |
/// | 3:0 | `PATCH` | ro | 0 | Rises with a change that drivers cannot see.<br>0 to 15. |
pub struct SysProdVer { word: u16 }
impl SysProdVer {
    /// `MAJOR`. Rises with a change that breaks drivers.
    #[inline] pub const fn major(self) -> u8 { ((self.word >> 8u8) & 0xF_u16) as u8 }
    /// `MINOR`. Rises with an addition that leaves drivers working.
    #[inline] pub const fn minor(self) -> u8 { ((self.word >> 4u8) & 0xF_u16) as u8 }
    /// `PATCH`. Rises with a change that drivers cannot see.
    #[inline] pub const fn patch(self) -> u8 { (self.word & 0xF_u16) as u8 }
}
plumbing::word!(SysProdVer, u16, MAJOR_MASK = 0xF00, MINOR_MASK = 0xF0, PATCH_MASK = 0xF);
plumbing::register!(SysProdVer, u16, Bmi7018, Readable, HasReset);
plumbing::value!(SysProdVer, "SysProdVer MAJOR MINOR PATCH", major, minor, patch);

/// 0x80: the place of [`struct@SysDsStorage`].
pub const SYS_DS_STORAGE0: Reg<SysDsStorage> = Reg::new(0x80, SysDsStorage { word: 0x0 });
/// 0x81: the place of [`struct@SysDsStorage`].
pub const SYS_DS_STORAGE1: Reg<SysDsStorage> = Reg::new(0x81, SysDsStorage { word: 0x0 });
/// `SYS_DS_STORAGE<n>`: A word for the host's own use.
///
/// It outlives Deep Sleep and resets, and is arbitrary after power-up.
///
/// Addresses: [`SYS_DS_STORAGE0`](const@SYS_DS_STORAGE0) 0x80, [`SYS_DS_STORAGE1`](const@SYS_DS_STORAGE1) 0x81. Reset value not defined. Datasheet section 12.1.14 to 12.1.15.
///
/// Role: `harmless_settings`, `kept_in_reset`.
///
/// **Unverified:** The tables list a reset value of 0, but the text says that there is none.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>DATA</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>DATA</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15:0 | `DATA` | rw | – | Any value; the chip does not act on it.<br>0 to 65535. |
pub struct SysDsStorage { word: u16 }
impl SysDsStorage {
    /// A write with settings at 0 and the rest neutral.
    #[inline] #[must_use] pub const fn new() -> Self { Self { word: 0 } }
    /// `DATA`. Any value; the chip does not act on it.
    #[inline] pub const fn data(self) -> u16 { self.word }
    /// Sets `DATA` to a code from 0 to 65535.
    #[inline] #[must_use] pub const fn with_data(self, value: u16) -> Self { Self { word: value } }
    /// Each of them, with `SYS_DS_STORAGE0` at index 0.
    pub const ALL: [Reg<Self>; 2] = [SYS_DS_STORAGE0, SYS_DS_STORAGE1];
}
plumbing::word!(SysDsStorage, u16, DATA_MASK = 0xFFFF);
plumbing::register!(SysDsStorage, u16, Bmi7018, Readable, Modifiable);
plumbing::writable!(SysDsStorage, SysDsStorage, u16, 0xFFFF, 0x0, 0xFFFF);
plumbing::value!(SysDsStorage, "SysDsStorage DATA", data);

/// 0x400: the place of [`struct@FehCfgCrc`].
pub const FEH_CFG_CRC: Reg<FehCfgCrc> = Reg::new(0x400, FehCfgCrc { word: 0x0 });
/// `FEH_CFG_CRC`: Checksum of the alarm, wake-up, POR and event settings, which are all other FEH registers named CFG.
///
/// [`FEH_CFG_CRC`](const@FEH_CFG_CRC) is at address 0x400, reset value 0x0000. Datasheet section 12.1.16.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>CRC</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>CRC</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15:0 | `CRC` | ro | 0 | Current at most 100 us after a write to a covered register. The polynomial is 0xD175 in Koopman form, which is not the one that guards frames.<br>0 to 65535.<br>Role: `checksum`.<br>**Unverified:** With no start value or example in the datasheet, the value cannot be predicted. |
pub struct FehCfgCrc { word: u16 }
impl FehCfgCrc {
    /// `CRC`. Current at most 100 us after a write to a covered register. The polynomial is 0xD175 in Koopman form, which is not the one that guards frames. **Unverified:** With no start value or example in the datasheet, the value cannot be predicted.
    #[inline] pub const fn crc(self) -> u16 { self.word }
}
plumbing::word!(FehCfgCrc, u16, CRC_MASK = 0xFFFF);
plumbing::register!(FehCfgCrc, u16, Bmi7018, Readable, HasReset);
plumbing::value!(FehCfgCrc, "FehCfgCrc CRC", crc);

/// 0x401: the place of [`struct@FehAlarmCfg`].
pub const FEH_ALARM_CFG: Reg<FehAlarmCfg> = Reg::new(0x401, FehAlarmCfg { word: 0x0 });
/// `FEH_ALARM_CFG`: The alarm input on GPIO1, and the alarm output on AINA.
///
/// The output works in Active mode only.
///
/// [`FEH_ALARM_CFG`](const@FEH_ALARM_CFG) is at address 0x401, reset value 0x0000. Datasheet section 12.1.17.
///
/// Role: `checksummed`.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=7>–</td><td>ALARMINHBINV</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=2>ALARMOUTHB</td><td colspan=2>ALARMOUT</td><td colspan=2>ALARMINHB</td><td colspan=2>ALARMIN</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 8 | `ALARMINHBINV` | rw | 0 | Expects low pulses on the input instead of high ones. |
/// | 7:6 | `ALARMOUTHB` | rw | 0 (`T_500u`) | Pace of the heartbeat that is sent.<br>A value of [`enum@HeartbeatGap`]: 0 `T_500u` (500 µs), 1 `T_1ms` (1 ms), 2 `T_10ms` (10 ms), 3 `T_100ms` (100 ms).<br>In [`Microseconds`], 500 µs to 100 ms. |
/// | 5:4 | `ALARMOUT` | rw | 0 (`DISABLED`) | Signal of the output. It floats when disabled.<br>A value of [`enum@AlarmSignal`]: 0 `DISABLED`, 1 `HIGH_ACTIVE`, 2 `LOW_ACTIVE`, 3 `HEARTBEAT`.<br>Role: `fault_pin_enable`, `unsimulated_settings`. |
/// | 3:2 | `ALARMINHB` | rw | 0 (`T_500u`) | Pace of the heartbeat that is expected.<br>A value of [`enum@HeartbeatGap`]: 0 `T_500u` (500 µs), 1 `T_1ms` (1 ms), 2 `T_10ms` (10 ms), 3 `T_100ms` (100 ms).<br>In [`Microseconds`], 500 µs to 100 ms. |
/// | 1:0 | `ALARMIN` | rw | 0 (`DISABLED`) | Signal of the input. Enabling it turns on the pin's receiver.<br>A value of [`enum@AlarmSignal`]: 0 `DISABLED`, 1 `HIGH_ACTIVE`, 2 `LOW_ACTIVE`, 3 `HEARTBEAT`.<br>Role: `unsimulated_settings`. |
///
/// Reserved bits: a write sets 15:9 to 0.
pub struct FehAlarmCfg { word: u16 }
impl FehAlarmCfg {
    /// `ALARMINHBINV`. Expects low pulses on the input instead of high ones.
    #[inline] pub const fn alarminhbinv(self) -> bool { (self.word & 0x100_u16) != 0u16 }
    /// Sets `ALARMINHBINV`.
    #[inline] #[must_use] pub const fn with_alarminhbinv(self, value: bool) -> Self {
        Self { word: (self.word & 0xFEFF_u16) | ((value as u16) << 8u8) }
    }
    /// `ALARMOUTHB`. Pace of the heartbeat that is sent.
    #[inline] pub const fn alarmouthb(self) -> HeartbeatGap {
        match HeartbeatGap::from_code(((self.word >> 6u8) & 3u16) as u32) { Ok(value) => value, _ => HeartbeatGap::T500u }
    }
    /// `ALARMOUTHB`. In [`Microseconds`], 500 µs to 100 ms.
    #[inline] pub const fn alarmouthb_value(self) -> Microseconds {
        Microseconds(plumbing::certain(scales::FEH_ALARM_CFG_ALARMOUTHB .decode(((self.word >> 6u8) & 3u16) as u32)) as u64)
    }
    /// Sets `ALARMOUTHB`.
    #[inline] #[must_use] pub const fn with_alarmouthb(self, value: HeartbeatGap) -> Self {
        Self { word: (self.word & 0xFF3F_u16) | ((value as u16) << 6u8) }
    }
    /// Sets `ALARMOUTHB` to the code for a value. In [`Microseconds`], 500 µs to 100 ms.
    #[inline] pub const fn with_alarmouthb_value(self, value: Microseconds, rounding: Rounding) -> Result<Self, OutOfRange> {
        match scales::FEH_ALARM_CFG_ALARMOUTHB.encode(value.0 as i64, rounding) {
            Ok((code, _)) => Ok(Self { word: (self.word & 0xFF3F_u16) | ((code as u16) << 6u8) }),
            Err(error) => Err(error),
        }
    }
    /// `ALARMOUT`. Signal of the output. It floats when disabled.
    #[inline] pub const fn alarmout(self) -> AlarmSignal {
        match AlarmSignal::from_code(((self.word >> 4u8) & 3u16) as u32) { Ok(value) => value, _ => AlarmSignal::Disabled }
    }
    /// Sets `ALARMOUT`.
    #[inline] #[must_use] pub const fn with_alarmout(self, value: AlarmSignal) -> Self {
        Self { word: (self.word & 0xFFCF_u16) | ((value as u16) << 4u8) }
    }
    /// `ALARMINHB`. Pace of the heartbeat that is expected.
    #[inline] pub const fn alarminhb(self) -> HeartbeatGap {
        match HeartbeatGap::from_code(((self.word >> 2u8) & 3u16) as u32) { Ok(value) => value, _ => HeartbeatGap::T500u }
    }
    /// `ALARMINHB`. In [`Microseconds`], 500 µs to 100 ms.
    #[inline] pub const fn alarminhb_value(self) -> Microseconds {
        Microseconds(plumbing::certain(scales::FEH_ALARM_CFG_ALARMOUTHB .decode(((self.word >> 2u8) & 3u16) as u32)) as u64)
    }
    /// Sets `ALARMINHB`.
    #[inline] #[must_use] pub const fn with_alarminhb(self, value: HeartbeatGap) -> Self {
        Self { word: (self.word & 0xFFF3_u16) | ((value as u16) << 2u8) }
    }
    /// Sets `ALARMINHB` to the code for a value. In [`Microseconds`], 500 µs to 100 ms.
    #[inline] pub const fn with_alarminhb_value(self, value: Microseconds, rounding: Rounding) -> Result<Self, OutOfRange> {
        match scales::FEH_ALARM_CFG_ALARMOUTHB.encode(value.0 as i64, rounding) {
            Ok((code, _)) => Ok(Self { word: (self.word & 0xFFF3_u16) | ((code as u16) << 2u8) }),
            Err(error) => Err(error),
        }
    }
    /// `ALARMIN`. Signal of the input. Enabling it turns on the pin's receiver.
    #[inline] pub const fn alarmin(self) -> AlarmSignal {
        match AlarmSignal::from_code((self.word & 3u16) as u32) { Ok(value) => value, _ => AlarmSignal::Disabled }
    }
    /// Sets `ALARMIN`.
    #[inline] #[must_use] pub const fn with_alarmin(self, value: AlarmSignal) -> Self {
        Self { word: (self.word & 0xFFFC_u16) | (value as u16) }
    }
}
plumbing::word!(
    FehAlarmCfg, u16, ALARMINHBINV_MASK = 0x100, ALARMOUTHB_MASK = 0xC0, ALARMOUT_MASK =
    0x30, ALARMINHB_MASK = 0xC, ALARMIN_MASK = 0x3
);
plumbing::register!(FehAlarmCfg, u16, Bmi7018, Readable, Modifiable, HasReset);
plumbing::writable!(FehAlarmCfg, FehAlarmCfg, u16, 0x1FF, 0x0, 0x1FF);
plumbing::value!(
    FehAlarmCfg, "FehAlarmCfg ALARMINHBINV ALARMOUTHB ALARMOUT ALARMINHB ALARMIN",
    alarminhbinv, alarmouthb, alarmout, alarminhb, alarmin
);
/// `HEARTBEAT_GAP`: Time between two pulses of the heartbeat.
#[derive(Debug, PartialEq)]
#[repr(u8)]
pub enum HeartbeatGap {
    /// `T_500u`: 500 µs.
    T500u = 0,
    /// `T_1ms`: 1 ms.
    T1ms = 1,
    /// `T_10ms`: 10 ms.
    T10ms = 2,
    /// `T_100ms`: 100 ms.
    T100ms = 3,
}
plumbing::codes!(HeartbeatGap, T500u = 0, T1ms = 1, T10ms = 2, T100ms = 3);
/// `ALARM_SIGNAL`: How an alarm pin signals.
#[derive(Debug, PartialEq)]
#[repr(u8)]
pub enum AlarmSignal {
    /// `DISABLED`: The alarm function is off.
    Disabled = 0,
    /// `HIGH_ACTIVE`: A high level is an alarm.
    HighActive = 1,
    /// `LOW_ACTIVE`: A low level is an alarm.
    LowActive = 2,
    /// `HEARTBEAT`: The pin carries a pulse train.
    Heartbeat = 3,
}
plumbing::codes!(AlarmSignal, Disabled = 0, HighActive = 1, LowActive = 2, Heartbeat = 3);

/// 0x402: the place of [`struct@FehAlarmOutCfg0`].
pub const FEH_ALARM_OUT_CFG0: Reg<FehAlarmOutCfg0> = Reg::new(0x402, FehAlarmOutCfg0 { word: 0x0 });
/// `FEH_ALARM_OUT_CFG0`: Each bit that is set lets its event drive the alarm output.
///
/// [`FEH_ALARM_OUT_CFG0`](const@FEH_ALARM_OUT_CFG0) is at address 0x402, reset value 0x0000. Datasheet section 12.1.18.
///
/// Role: `checksummed`.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td>–</td><td>SYSFLTEVT</td><td>BALRDY</td><td>WAKEUPIN</td><td>ALARMIN</td><td>AIN3UV</td><td>AIN3OV</td><td>AIN2UV</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td>AIN2OV</td><td>AIN1UV</td><td>AIN1OV</td><td>AIN0UV</td><td>AIN0OV</td><td>VCUV1</td><td>VCUV0</td><td>VCOV</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 14 | `SYSFLTEVT` | rw | 0 | A fault that is selected in one of the EVT_CFG registers.<br>Role: `fault_pin_enable`. |
/// | 13 | `BALRDY` | rw | 0 | Balancing has finished. |
/// | 12 | `WAKEUPIN` | rw | 0 | The wake-up input, GPIO0, is high. Selecting it turns on the pin's receiver. |
/// | 11 | `ALARMIN` | rw | 0 | An alarm on the alarm input, GPIO1. |
/// | 4 … 10 | `AIN0UV` … `AIN3UV` | rw | 0 | The input is under its lower limit.<br>Routes to the pin: `overtemperature`. |
/// | 3 … 9 | `AIN0OV` … `AIN3OV` | rw | 0 | The input is over its upper limit.<br>Routes to the pin: `undertemperature`. |
/// | 2 | `VCUV1` | rw | 0 | A cell is under the UV1 limit.<br>Role: `second_undervoltage_pin`. |
/// | 1 | `VCUV0` | rw | 0 | A cell is under the UV0 limit.<br>Routes to the pin: `undervoltage`. |
/// | 0 | `VCOV` | rw | 0 | A cell is over the OV limit.<br>Routes to the pin: `overvoltage`. |
///
/// Reserved bits: a write sets 15 to 0.
pub struct FehAlarmOutCfg0 { word: u16 }
impl FehAlarmOutCfg0 {
    /// `SYSFLTEVT`. A fault that is selected in one of the EVT_CFG registers.
    #[inline] pub const fn sysfltevt(self) -> bool { (self.word & 0x4000_u16) != 0u16 }
    /// Sets `SYSFLTEVT`.
    #[inline] #[must_use] pub const fn with_sysfltevt(self, value: bool) -> Self {
        Self { word: (self.word & 0xBFFF_u16) | ((value as u16) << 14u8) }
    }
    /// `BALRDY`. Balancing has finished.
    #[inline] pub const fn balrdy(self) -> bool { (self.word & 0x2000_u16) != 0u16 }
    /// Sets `BALRDY`.
    #[inline] #[must_use] pub const fn with_balrdy(self, value: bool) -> Self {
        Self { word: (self.word & 0xDFFF_u16) | ((value as u16) << 13u8) }
    }
    /// `WAKEUPIN`. The wake-up input, GPIO0, is high. Selecting it turns on the pin's receiver.
    #[inline] pub const fn wakeupin(self) -> bool { (self.word & 0x1000_u16) != 0u16 }
    /// Sets `WAKEUPIN`.
    #[inline] #[must_use] pub const fn with_wakeupin(self, value: bool) -> Self {
        Self { word: (self.word & 0xEFFF_u16) | ((value as u16) << 12u8) }
    }
    /// `ALARMIN`. An alarm on the alarm input, GPIO1.
    #[inline] pub const fn alarmin(self) -> bool { (self.word & 0x800_u16) != 0u16 }
    /// Sets `ALARMIN`.
    #[inline] #[must_use] pub const fn with_alarmin(self, value: bool) -> Self {
        Self { word: (self.word & 0xF7FF_u16) | ((value as u16) << 11u8) }
    }
    /// `AIN<n>UV`, for `n` from 0 to 3. The input is under its lower limit.
    #[doc(alias("AIN0UV", "AIN1UV", "AIN2UV", "AIN3UV"))]
    #[inline] pub const fn ain_uv(self, n: usize) -> Option<bool> {
        match n { 0..=3 => Some(((self.word >> (4 + (n * 2))) & 1u16) != 0u16), _ => None }
    }
    /// Each `AIN<n>UV`, with `AIN0UV` in bit 0.
    #[inline] pub const fn ain_uv_bits(self) -> u8 { plumbing::gather(self.word as u32, 4, 2, 4) as u8 }
    /// Sets `AIN<n>UV`, for `n` from 0 to 3.
    #[inline] pub const fn with_ain_uv(self, n: usize, value: bool) -> Result<Self, OutOfRange> {
        match n {
            0..=3 => Ok(Self { word: (self.word & !(1u16 << (4 + (n * 2)))) | ((value as u16) << (4 + (n * 2))) }),
            _ => Err(OutOfRange),
        }
    }
    /// Sets each `AIN<n>UV`, with `AIN0UV` from bit 0.
    #[inline] pub const fn with_ain_uv_bits(self, bits: u8) -> Result<Self, OutOfRange> {
        match bits {
            0..=15 => Ok(Self { word: (self.word & 0xFAAF_u16) | (plumbing::scatter(bits as u32, 4, 2, 4) as u16) }),
            _ => Err(OutOfRange),
        }
    }
    /// `AIN<n>OV`, for `n` from 0 to 3. The input is over its upper limit.
    #[doc(alias("AIN0OV", "AIN1OV", "AIN2OV", "AIN3OV"))]
    #[inline] pub const fn ain_ov(self, n: usize) -> Option<bool> {
        match n { 0..=3 => Some(((self.word >> (3 + (n * 2))) & 1u16) != 0u16), _ => None }
    }
    /// Each `AIN<n>OV`, with `AIN0OV` in bit 0.
    #[inline] pub const fn ain_ov_bits(self) -> u8 { plumbing::gather(self.word as u32, 3, 2, 4) as u8 }
    /// Sets `AIN<n>OV`, for `n` from 0 to 3.
    #[inline] pub const fn with_ain_ov(self, n: usize, value: bool) -> Result<Self, OutOfRange> {
        match n {
            0..=3 => Ok(Self { word: (self.word & !(1u16 << (3 + (n * 2)))) | ((value as u16) << (3 + (n * 2))) }),
            _ => Err(OutOfRange),
        }
    }
    /// Sets each `AIN<n>OV`, with `AIN0OV` from bit 0.
    #[inline] pub const fn with_ain_ov_bits(self, bits: u8) -> Result<Self, OutOfRange> {
        match bits {
            0..=15 => Ok(Self { word: (self.word & 0xFD57_u16) | (plumbing::scatter(bits as u32, 3, 2, 4) as u16) }),
            _ => Err(OutOfRange),
        }
    }
    /// `VCUV1`. A cell is under the UV1 limit.
    #[inline] pub const fn vcuv1(self) -> bool { (self.word & 4u16) != 0u16 }
    /// Sets `VCUV1`.
    #[inline] #[must_use] pub const fn with_vcuv1(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFFB_u16) | ((value as u16) << 2u8) }
    }
    /// `VCUV0`. A cell is under the UV0 limit.
    #[inline] pub const fn vcuv0(self) -> bool { (self.word & 2u16) != 0u16 }
    /// Sets `VCUV0`.
    #[inline] #[must_use] pub const fn with_vcuv0(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFFD_u16) | ((value as u16) << 1u8) }
    }
    /// `VCOV`. A cell is over the OV limit.
    #[inline] pub const fn vcov(self) -> bool { (self.word & 1u16) != 0u16 }
    /// Sets `VCOV`.
    #[inline] #[must_use] pub const fn with_vcov(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFFE_u16) | (value as u16) }
    }
}
plumbing::word!(
    FehAlarmOutCfg0, u16, SYSFLTEVT_MASK = 0x4000, BALRDY_MASK = 0x2000, WAKEUPIN_MASK =
    0x1000, ALARMIN_MASK = 0x800, AIN_UV_MASK = 0x550, AIN_OV_MASK = 0x2A8, VCUV1_MASK =
    0x4, VCUV0_MASK = 0x2, VCOV_MASK = 0x1
);
plumbing::register!(FehAlarmOutCfg0, u16, Bmi7018, Readable, Modifiable, HasReset);
plumbing::writable!(FehAlarmOutCfg0, FehAlarmOutCfg0, u16, 0x7FFF, 0x0, 0x7FFF);
plumbing::value!(
    FehAlarmOutCfg0,
    "FehAlarmOutCfg0 SYSFLTEVT BALRDY WAKEUPIN ALARMIN AIN_UV AIN_OV VCUV1 VCUV0 VCOV",
    sysfltevt, balrdy, wakeupin, alarmin, ain_uv_bits, ain_ov_bits, vcuv1, vcuv0, vcov
);

/// 0x403: the place of [`struct@FehAlarmOutCfg1`].
pub const FEH_ALARM_OUT_CFG1: Reg<FehAlarmOutCfg1> = Reg::new(0x403, FehAlarmOutCfg1 { word: 0x0 });
/// `FEH_ALARM_OUT_CFG1`: Each bit that is set lets its event drive the alarm output.
///
/// [`FEH_ALARM_OUT_CFG1`](const@FEH_ALARM_OUT_CFG1) is at address 0x403, reset value 0x0000. Datasheet section 12.1.19.
///
/// Role: `checksummed`.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=7>–</td><td>BALPROT</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=6>–</td><td>AINAUV</td><td>AINAOV</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 8 | `BALPROT` | rw | 0 | A hot die has paused balancing.<br>Routes to the pin: `die_overtemperature`. |
/// | 1 | `AINAUV` | rw | 0 | AINA is under its lower limit. Some tables misspell it AINAUUV. |
/// | 0 | `AINAOV` | rw | 0 | AINA is over its upper limit. |
///
/// Reserved bits: a write sets 15:9, 7:2 to 0.
pub struct FehAlarmOutCfg1 { word: u16 }
impl FehAlarmOutCfg1 {
    /// `BALPROT`. A hot die has paused balancing.
    #[inline] pub const fn balprot(self) -> bool { (self.word & 0x100_u16) != 0u16 }
    /// Sets `BALPROT`.
    #[inline] #[must_use] pub const fn with_balprot(self, value: bool) -> Self {
        Self { word: (self.word & 0xFEFF_u16) | ((value as u16) << 8u8) }
    }
    /// `AINAUV`. AINA is under its lower limit. Some tables misspell it AINAUUV.
    #[inline] pub const fn ainauv(self) -> bool { (self.word & 2u16) != 0u16 }
    /// Sets `AINAUV`.
    #[inline] #[must_use] pub const fn with_ainauv(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFFD_u16) | ((value as u16) << 1u8) }
    }
    /// `AINAOV`. AINA is over its upper limit.
    #[inline] pub const fn ainaov(self) -> bool { (self.word & 1u16) != 0u16 }
    /// Sets `AINAOV`.
    #[inline] #[must_use] pub const fn with_ainaov(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFFE_u16) | (value as u16) }
    }
}
plumbing::word!(FehAlarmOutCfg1, u16, BALPROT_MASK = 0x100, AINAUV_MASK = 0x2, AINAOV_MASK = 0x1);
plumbing::register!(FehAlarmOutCfg1, u16, Bmi7018, Readable, Modifiable, HasReset);
plumbing::writable!(FehAlarmOutCfg1, FehAlarmOutCfg1, u16, 0x103, 0x0, 0x103);
plumbing::value!(FehAlarmOutCfg1, "FehAlarmOutCfg1 BALPROT AINAUV AINAOV", balprot, ainauv, ainaov);

/// 0x404: the place of [`struct@FehAlarmOutReason0`].
pub const FEH_ALARM_OUT_REASON0: Reg<FehAlarmOutReason0> = Reg::new(0x404, FehAlarmOutReason0 { word: 0x0 });
/// `FEH_ALARM_OUT_REASON0`: The events that drove the alarm output.
///
/// A read clears them.
///
/// [`FEH_ALARM_OUT_REASON0`](const@FEH_ALARM_OUT_REASON0) is at address 0x404, reset value 0x0000. Datasheet section 12.1.20.
///
/// Role: `fault_pin_reason`.
///
/// **Unverified:** Section 7.6.6 clears ALARMIN by writing 0. This follows the register table.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td>–</td><td>SYSFLTEVT</td><td>BALRDY</td><td>WAKEUPIN</td><td>ALARMIN</td><td>AIN3UV</td><td>AIN3OV</td><td>AIN2UV</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td>AIN2OV</td><td>AIN1UV</td><td>AIN1OV</td><td>AIN0UV</td><td>AIN0OV</td><td>VCUV1</td><td>VCUV0</td><td>VCOV</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 14 | `SYSFLTEVT` | rc | 0 | A fault that is selected in one of the EVT_CFG registers. |
/// | 13 | `BALRDY` | rc | 0 | Balancing has finished. |
/// | 12 | `WAKEUPIN` | rc | 0 | The wake-up input, GPIO0, is high. Selecting it turns on the pin's receiver. |
/// | 11 | `ALARMIN` | rc | 0 | An alarm on the alarm input, GPIO1. |
/// | 4 … 10 | `AIN0UV` … `AIN3UV` | rc | 0 | The input is under its lower limit. |
/// | 3 … 9 | `AIN0OV` … `AIN3OV` | rc | 0 | The input is over its upper limit. |
/// | 2 | `VCUV1` | rc | 0 | A cell is under the UV1 limit. |
/// | 1 | `VCUV0` | rc | 0 | A cell is under the UV0 limit. |
/// | 0 | `VCOV` | rc | 0 | A cell is over the OV limit. |
///
/// # Side effects
/// - `SYSFLTEVT`, `BALRDY`, `WAKEUPIN`, `ALARMIN`, `AIN<n>UV`, `AIN<n>OV`, `VCUV1`, `VCUV0`, `VCOV`: A read clears or destroys it.
pub struct FehAlarmOutReason0 { word: u16 }
impl FehAlarmOutReason0 {
    /// `SYSFLTEVT`. A fault that is selected in one of the EVT_CFG registers.
    #[inline] pub const fn sysfltevt(self) -> bool { (self.word & 0x4000_u16) != 0u16 }
    /// `BALRDY`. Balancing has finished.
    #[inline] pub const fn balrdy(self) -> bool { (self.word & 0x2000_u16) != 0u16 }
    /// `WAKEUPIN`. The wake-up input, GPIO0, is high. Selecting it turns on the pin's receiver.
    #[inline] pub const fn wakeupin(self) -> bool { (self.word & 0x1000_u16) != 0u16 }
    /// `ALARMIN`. An alarm on the alarm input, GPIO1.
    #[inline] pub const fn alarmin(self) -> bool { (self.word & 0x800_u16) != 0u16 }
    /// `AIN<n>UV`, for `n` from 0 to 3. The input is under its lower limit.
    #[doc(alias("AIN0UV", "AIN1UV", "AIN2UV", "AIN3UV"))]
    #[inline] pub const fn ain_uv(self, n: usize) -> Option<bool> {
        match n { 0..=3 => Some(((self.word >> (4 + (n * 2))) & 1u16) != 0u16), _ => None }
    }
    /// Each `AIN<n>UV`, with `AIN0UV` in bit 0.
    #[inline] pub const fn ain_uv_bits(self) -> u8 { plumbing::gather(self.word as u32, 4, 2, 4) as u8 }
    /// `AIN<n>OV`, for `n` from 0 to 3. The input is over its upper limit.
    #[doc(alias("AIN0OV", "AIN1OV", "AIN2OV", "AIN3OV"))]
    #[inline] pub const fn ain_ov(self, n: usize) -> Option<bool> {
        match n { 0..=3 => Some(((self.word >> (3 + (n * 2))) & 1u16) != 0u16), _ => None }
    }
    /// Each `AIN<n>OV`, with `AIN0OV` in bit 0.
    #[inline] pub const fn ain_ov_bits(self) -> u8 { plumbing::gather(self.word as u32, 3, 2, 4) as u8 }
    /// `VCUV1`. A cell is under the UV1 limit.
    #[inline] pub const fn vcuv1(self) -> bool { (self.word & 4u16) != 0u16 }
    /// `VCUV0`. A cell is under the UV0 limit.
    #[inline] pub const fn vcuv0(self) -> bool { (self.word & 2u16) != 0u16 }
    /// `VCOV`. A cell is over the OV limit.
    #[inline] pub const fn vcov(self) -> bool { (self.word & 1u16) != 0u16 }
}
plumbing::word!(
    FehAlarmOutReason0, u16, SYSFLTEVT_MASK = 0x4000, BALRDY_MASK = 0x2000, WAKEUPIN_MASK
    = 0x1000, ALARMIN_MASK = 0x800, AIN_UV_MASK = 0x550, AIN_OV_MASK = 0x2A8, VCUV1_MASK
    = 0x4, VCUV0_MASK = 0x2, VCOV_MASK = 0x1
);
plumbing::register!(FehAlarmOutReason0, u16, Bmi7018, ClearedByRead, HasReset);
plumbing::value!(
    FehAlarmOutReason0,
    "FehAlarmOutReason0 SYSFLTEVT BALRDY WAKEUPIN ALARMIN AIN_UV AIN_OV VCUV1 VCUV0 VCOV",
    sysfltevt, balrdy, wakeupin, alarmin, ain_uv_bits, ain_ov_bits, vcuv1, vcuv0, vcov
);

/// 0x405: the place of [`struct@FehAlarmOutReason1`].
pub const FEH_ALARM_OUT_REASON1: Reg<FehAlarmOutReason1> = Reg::new(0x405, FehAlarmOutReason1 { word: 0x0 });
/// `FEH_ALARM_OUT_REASON1`: The events that drove the alarm output.
///
/// A read clears them.
///
/// [`FEH_ALARM_OUT_REASON1`](const@FEH_ALARM_OUT_REASON1) is at address 0x405, reset value 0x0000. Datasheet section 12.1.21.
///
/// Role: `fault_pin_reason`.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=7>–</td><td>BALPROT</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=6>–</td><td>AINAUV</td><td>AINAOV</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 8 | `BALPROT` | rc | 0 | A hot die has paused balancing. |
/// | 1 | `AINAUV` | rc | 0 | AINA is under its lower limit. Some tables misspell it AINAUUV. |
/// | 0 | `AINAOV` | rc | 0 | AINA is over its upper limit. |
///
/// # Side effects
/// - `BALPROT`, `AINAUV`, `AINAOV`: A read clears or destroys it.
pub struct FehAlarmOutReason1 { word: u16 }
impl FehAlarmOutReason1 {
    /// `BALPROT`. A hot die has paused balancing.
    #[inline] pub const fn balprot(self) -> bool { (self.word & 0x100_u16) != 0u16 }
    /// `AINAUV`. AINA is under its lower limit. Some tables misspell it AINAUUV.
    #[inline] pub const fn ainauv(self) -> bool { (self.word & 2u16) != 0u16 }
    /// `AINAOV`. AINA is over its upper limit.
    #[inline] pub const fn ainaov(self) -> bool { (self.word & 1u16) != 0u16 }
}
plumbing::word!(FehAlarmOutReason1, u16, BALPROT_MASK = 0x100, AINAUV_MASK = 0x2, AINAOV_MASK = 0x1);
plumbing::register!(FehAlarmOutReason1, u16, Bmi7018, ClearedByRead, HasReset);
plumbing::value!(FehAlarmOutReason1, "FehAlarmOutReason1 BALPROT AINAUV AINAOV", balprot, ainauv, ainaov);

/// 0x408: the place of [`struct@FehWakeupCfg0`].
pub const FEH_WAKEUP_CFG0: Reg<FehWakeupCfg0> = Reg::new(0x408, FehWakeupCfg0 { word: 0x0 });
/// `FEH_WAKEUP_CFG0`: Each event bit that is set lets its event wake the chip.
///
/// [`FEH_WAKEUP_CFG0`](const@FEH_WAKEUP_CFG0) is at address 0x408, reset value 0x0000. Datasheet section 12.1.22.
///
/// Role: `checksummed`.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td>TPLWAKEUP</td><td>SYSFLTEVT</td><td>BALRDY</td><td>WAKEUPIN</td><td>ALARMIN</td><td>AIN3UV</td><td>AIN3OV</td><td>AIN2UV</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td>AIN2OV</td><td>AIN1UV</td><td>AIN1OV</td><td>AIN0UV</td><td>AIN0OV</td><td>VCUV1</td><td>VCUV0</td><td>VCOV</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15 | `TPLWAKEUP` | rw | 0 | Passes a wake-up along the TPL chain when its cause was not traffic.<br>Role: `wake_chain`. |
/// | 14 | `SYSFLTEVT` | rw | 0 | A fault that is selected in one of the EVT_CFG registers.<br>Role: `unsimulated_settings`. |
/// | 13 | `BALRDY` | rw | 0 | Balancing has finished.<br>Role: `unsimulated_settings`. |
/// | 12 | `WAKEUPIN` | rw | 0 | The wake-up input, GPIO0, is high. Selecting it turns on the pin's receiver.<br>Role: `unsimulated_settings`. |
/// | 11 | `ALARMIN` | rw | 0 | An alarm on the alarm input, GPIO1.<br>Role: `unsimulated_settings`. |
/// | 4 … 10 | `AIN0UV` … `AIN3UV` | rw | 0 | The input is under its lower limit.<br>Role: `wake_on_hot`. |
/// | 3 … 9 | `AIN0OV` … `AIN3OV` | rw | 0 | The input is over its upper limit.<br>Role: `wake_on_cold`. |
/// | 2 | `VCUV1` | rw | 0 | A cell is under the UV1 limit.<br>Role: `wake_on_second_undervoltage`. |
/// | 1 | `VCUV0` | rw | 0 | A cell is under the UV0 limit.<br>Role: `wake_on_undervoltage`. |
/// | 0 | `VCOV` | rw | 0 | A cell is over the OV limit.<br>Role: `wake_on_overvoltage`. |
pub struct FehWakeupCfg0 { word: u16 }
impl FehWakeupCfg0 {
    /// `TPLWAKEUP`. Passes a wake-up along the TPL chain when its cause was not traffic.
    #[inline] pub const fn tplwakeup(self) -> bool { (self.word & 0x8000_u16) != 0u16 }
    /// Sets `TPLWAKEUP`.
    #[inline] #[must_use] pub const fn with_tplwakeup(self, value: bool) -> Self {
        Self { word: (self.word & 0x7FFF_u16) | ((value as u16) << 15u8) }
    }
    /// `SYSFLTEVT`. A fault that is selected in one of the EVT_CFG registers.
    #[inline] pub const fn sysfltevt(self) -> bool { (self.word & 0x4000_u16) != 0u16 }
    /// Sets `SYSFLTEVT`.
    #[inline] #[must_use] pub const fn with_sysfltevt(self, value: bool) -> Self {
        Self { word: (self.word & 0xBFFF_u16) | ((value as u16) << 14u8) }
    }
    /// `BALRDY`. Balancing has finished.
    #[inline] pub const fn balrdy(self) -> bool { (self.word & 0x2000_u16) != 0u16 }
    /// Sets `BALRDY`.
    #[inline] #[must_use] pub const fn with_balrdy(self, value: bool) -> Self {
        Self { word: (self.word & 0xDFFF_u16) | ((value as u16) << 13u8) }
    }
    /// `WAKEUPIN`. The wake-up input, GPIO0, is high. Selecting it turns on the pin's receiver.
    #[inline] pub const fn wakeupin(self) -> bool { (self.word & 0x1000_u16) != 0u16 }
    /// Sets `WAKEUPIN`.
    #[inline] #[must_use] pub const fn with_wakeupin(self, value: bool) -> Self {
        Self { word: (self.word & 0xEFFF_u16) | ((value as u16) << 12u8) }
    }
    /// `ALARMIN`. An alarm on the alarm input, GPIO1.
    #[inline] pub const fn alarmin(self) -> bool { (self.word & 0x800_u16) != 0u16 }
    /// Sets `ALARMIN`.
    #[inline] #[must_use] pub const fn with_alarmin(self, value: bool) -> Self {
        Self { word: (self.word & 0xF7FF_u16) | ((value as u16) << 11u8) }
    }
    /// `AIN<n>UV`, for `n` from 0 to 3. The input is under its lower limit.
    #[doc(alias("AIN0UV", "AIN1UV", "AIN2UV", "AIN3UV"))]
    #[inline] pub const fn ain_uv(self, n: usize) -> Option<bool> {
        match n { 0..=3 => Some(((self.word >> (4 + (n * 2))) & 1u16) != 0u16), _ => None }
    }
    /// Each `AIN<n>UV`, with `AIN0UV` in bit 0.
    #[inline] pub const fn ain_uv_bits(self) -> u8 { plumbing::gather(self.word as u32, 4, 2, 4) as u8 }
    /// Sets `AIN<n>UV`, for `n` from 0 to 3.
    #[inline] pub const fn with_ain_uv(self, n: usize, value: bool) -> Result<Self, OutOfRange> {
        match n {
            0..=3 => Ok(Self { word: (self.word & !(1u16 << (4 + (n * 2)))) | ((value as u16) << (4 + (n * 2))) }),
            _ => Err(OutOfRange),
        }
    }
    /// Sets each `AIN<n>UV`, with `AIN0UV` from bit 0.
    #[inline] pub const fn with_ain_uv_bits(self, bits: u8) -> Result<Self, OutOfRange> {
        match bits {
            0..=15 => Ok(Self { word: (self.word & 0xFAAF_u16) | (plumbing::scatter(bits as u32, 4, 2, 4) as u16) }),
            _ => Err(OutOfRange),
        }
    }
    /// `AIN<n>OV`, for `n` from 0 to 3. The input is over its upper limit.
    #[doc(alias("AIN0OV", "AIN1OV", "AIN2OV", "AIN3OV"))]
    #[inline] pub const fn ain_ov(self, n: usize) -> Option<bool> {
        match n { 0..=3 => Some(((self.word >> (3 + (n * 2))) & 1u16) != 0u16), _ => None }
    }
    /// Each `AIN<n>OV`, with `AIN0OV` in bit 0.
    #[inline] pub const fn ain_ov_bits(self) -> u8 { plumbing::gather(self.word as u32, 3, 2, 4) as u8 }
    /// Sets `AIN<n>OV`, for `n` from 0 to 3.
    #[inline] pub const fn with_ain_ov(self, n: usize, value: bool) -> Result<Self, OutOfRange> {
        match n {
            0..=3 => Ok(Self { word: (self.word & !(1u16 << (3 + (n * 2)))) | ((value as u16) << (3 + (n * 2))) }),
            _ => Err(OutOfRange),
        }
    }
    /// Sets each `AIN<n>OV`, with `AIN0OV` from bit 0.
    #[inline] pub const fn with_ain_ov_bits(self, bits: u8) -> Result<Self, OutOfRange> {
        match bits {
            0..=15 => Ok(Self { word: (self.word & 0xFD57_u16) | (plumbing::scatter(bits as u32, 3, 2, 4) as u16) }),
            _ => Err(OutOfRange),
        }
    }
    /// `VCUV1`. A cell is under the UV1 limit.
    #[inline] pub const fn vcuv1(self) -> bool { (self.word & 4u16) != 0u16 }
    /// Sets `VCUV1`.
    #[inline] #[must_use] pub const fn with_vcuv1(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFFB_u16) | ((value as u16) << 2u8) }
    }
    /// `VCUV0`. A cell is under the UV0 limit.
    #[inline] pub const fn vcuv0(self) -> bool { (self.word & 2u16) != 0u16 }
    /// Sets `VCUV0`.
    #[inline] #[must_use] pub const fn with_vcuv0(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFFD_u16) | ((value as u16) << 1u8) }
    }
    /// `VCOV`. A cell is over the OV limit.
    #[inline] pub const fn vcov(self) -> bool { (self.word & 1u16) != 0u16 }
    /// Sets `VCOV`.
    #[inline] #[must_use] pub const fn with_vcov(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFFE_u16) | (value as u16) }
    }
}
plumbing::word!(
    FehWakeupCfg0, u16, TPLWAKEUP_MASK = 0x8000, SYSFLTEVT_MASK = 0x4000, BALRDY_MASK =
    0x2000, WAKEUPIN_MASK = 0x1000, ALARMIN_MASK = 0x800, AIN_UV_MASK = 0x550,
    AIN_OV_MASK = 0x2A8, VCUV1_MASK = 0x4, VCUV0_MASK = 0x2, VCOV_MASK = 0x1
);
plumbing::register!(FehWakeupCfg0, u16, Bmi7018, Readable, Modifiable, HasReset);
plumbing::writable!(FehWakeupCfg0, FehWakeupCfg0, u16, 0xFFFF, 0x0, 0xFFFF);
plumbing::value!(
    FehWakeupCfg0,
    "FehWakeupCfg0 TPLWAKEUP SYSFLTEVT BALRDY WAKEUPIN ALARMIN AIN_UV AIN_OV VCUV1 VCUV0 VCOV",
    tplwakeup, sysfltevt, balrdy, wakeupin, alarmin, ain_uv_bits, ain_ov_bits, vcuv1,
    vcuv0, vcov
);

/// 0x409: the place of [`struct@FehWakeupCfg1`].
pub const FEH_WAKEUP_CFG1: Reg<FehWakeupCfg1> = Reg::new(0x409, FehWakeupCfg1 { word: 0x0 });
/// `FEH_WAKEUP_CFG1`: Each event bit that is set lets its event wake the chip.
///
/// [`FEH_WAKEUP_CFG1`](const@FEH_WAKEUP_CFG1) is at address 0x409, reset value 0x0000. Datasheet section 12.1.23.
///
/// Role: `checksummed`, `unsimulated_settings`.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=7>–</td><td>BALPROT</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=6>–</td><td>AINAUV</td><td>AINAOV</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 8 | `BALPROT` | rw | 0 | A hot die has paused balancing. |
/// | 1 | `AINAUV` | rw | 0 | AINA is under its lower limit. Some tables misspell it AINAUUV. |
/// | 0 | `AINAOV` | rw | 0 | AINA is over its upper limit. |
///
/// Reserved bits: a write sets 15:9, 7:2 to 0.
pub struct FehWakeupCfg1 { word: u16 }
impl FehWakeupCfg1 {
    /// `BALPROT`. A hot die has paused balancing.
    #[inline] pub const fn balprot(self) -> bool { (self.word & 0x100_u16) != 0u16 }
    /// Sets `BALPROT`.
    #[inline] #[must_use] pub const fn with_balprot(self, value: bool) -> Self {
        Self { word: (self.word & 0xFEFF_u16) | ((value as u16) << 8u8) }
    }
    /// `AINAUV`. AINA is under its lower limit. Some tables misspell it AINAUUV.
    #[inline] pub const fn ainauv(self) -> bool { (self.word & 2u16) != 0u16 }
    /// Sets `AINAUV`.
    #[inline] #[must_use] pub const fn with_ainauv(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFFD_u16) | ((value as u16) << 1u8) }
    }
    /// `AINAOV`. AINA is over its upper limit.
    #[inline] pub const fn ainaov(self) -> bool { (self.word & 1u16) != 0u16 }
    /// Sets `AINAOV`.
    #[inline] #[must_use] pub const fn with_ainaov(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFFE_u16) | (value as u16) }
    }
}
plumbing::word!(FehWakeupCfg1, u16, BALPROT_MASK = 0x100, AINAUV_MASK = 0x2, AINAOV_MASK = 0x1);
plumbing::register!(FehWakeupCfg1, u16, Bmi7018, Readable, Modifiable, HasReset);
plumbing::writable!(FehWakeupCfg1, FehWakeupCfg1, u16, 0x103, 0x0, 0x103);
plumbing::value!(FehWakeupCfg1, "FehWakeupCfg1 BALPROT AINAUV AINAOV", balprot, ainauv, ainaov);

/// 0x40A: the place of [`struct@FehWakeupReason0`].
pub const FEH_WAKEUP_REASON0: Reg<FehWakeupReason0> = Reg::new(0x40A, FehWakeupReason0 { word: 0x0 });
/// `FEH_WAKEUP_REASON0`: The events that woke the chip.
///
/// A read clears them; do that before entering Sleep.
///
/// [`FEH_WAKEUP_REASON0`](const@FEH_WAKEUP_REASON0) is at address 0x40A, reset value 0x0000. Datasheet section 12.1.24.
///
/// Role: `wake_reason`.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td>COMM</td><td>SYSFLTEVT</td><td>BALRDY</td><td>WAKEUPIN</td><td>ALARMIN</td><td>AIN3UV</td><td>AIN3OV</td><td>AIN2UV</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td>AIN2OV</td><td>AIN1UV</td><td>AIN1OV</td><td>AIN0UV</td><td>AIN0OV</td><td>VCUV1</td><td>VCUV0</td><td>VCOV</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15 | `COMM` | rc | 0 | Traffic on the link. |
/// | 14 | `SYSFLTEVT` | rc | 0 | A fault that is selected in one of the EVT_CFG registers. |
/// | 13 | `BALRDY` | rc | 0 | Balancing has finished. |
/// | 12 | `WAKEUPIN` | rc | 0 | The wake-up input, GPIO0, is high. Selecting it turns on the pin's receiver. |
/// | 11 | `ALARMIN` | rc | 0 | An alarm on the alarm input, GPIO1. |
/// | 4 … 10 | `AIN0UV` … `AIN3UV` | rc | 0 | The input is under its lower limit. |
/// | 3 … 9 | `AIN0OV` … `AIN3OV` | rc | 0 | The input is over its upper limit. |
/// | 2 | `VCUV1` | rc | 0 | A cell is under the UV1 limit. |
/// | 1 | `VCUV0` | rc | 0 | A cell is under the UV0 limit. |
/// | 0 | `VCOV` | rc | 0 | A cell is over the OV limit. |
///
/// # Side effects
/// - `COMM`, `SYSFLTEVT`, `BALRDY`, `WAKEUPIN`, `ALARMIN`, `AIN<n>UV`, `AIN<n>OV`, `VCUV1`, `VCUV0`, `VCOV`: A read clears or destroys it.
pub struct FehWakeupReason0 { word: u16 }
impl FehWakeupReason0 {
    /// `COMM`. Traffic on the link.
    #[inline] pub const fn comm(self) -> bool { (self.word & 0x8000_u16) != 0u16 }
    /// `SYSFLTEVT`. A fault that is selected in one of the EVT_CFG registers.
    #[inline] pub const fn sysfltevt(self) -> bool { (self.word & 0x4000_u16) != 0u16 }
    /// `BALRDY`. Balancing has finished.
    #[inline] pub const fn balrdy(self) -> bool { (self.word & 0x2000_u16) != 0u16 }
    /// `WAKEUPIN`. The wake-up input, GPIO0, is high. Selecting it turns on the pin's receiver.
    #[inline] pub const fn wakeupin(self) -> bool { (self.word & 0x1000_u16) != 0u16 }
    /// `ALARMIN`. An alarm on the alarm input, GPIO1.
    #[inline] pub const fn alarmin(self) -> bool { (self.word & 0x800_u16) != 0u16 }
    /// `AIN<n>UV`, for `n` from 0 to 3. The input is under its lower limit.
    #[doc(alias("AIN0UV", "AIN1UV", "AIN2UV", "AIN3UV"))]
    #[inline] pub const fn ain_uv(self, n: usize) -> Option<bool> {
        match n { 0..=3 => Some(((self.word >> (4 + (n * 2))) & 1u16) != 0u16), _ => None }
    }
    /// Each `AIN<n>UV`, with `AIN0UV` in bit 0.
    #[inline] pub const fn ain_uv_bits(self) -> u8 { plumbing::gather(self.word as u32, 4, 2, 4) as u8 }
    /// `AIN<n>OV`, for `n` from 0 to 3. The input is over its upper limit.
    #[doc(alias("AIN0OV", "AIN1OV", "AIN2OV", "AIN3OV"))]
    #[inline] pub const fn ain_ov(self, n: usize) -> Option<bool> {
        match n { 0..=3 => Some(((self.word >> (3 + (n * 2))) & 1u16) != 0u16), _ => None }
    }
    /// Each `AIN<n>OV`, with `AIN0OV` in bit 0.
    #[inline] pub const fn ain_ov_bits(self) -> u8 { plumbing::gather(self.word as u32, 3, 2, 4) as u8 }
    /// `VCUV1`. A cell is under the UV1 limit.
    #[inline] pub const fn vcuv1(self) -> bool { (self.word & 4u16) != 0u16 }
    /// `VCUV0`. A cell is under the UV0 limit.
    #[inline] pub const fn vcuv0(self) -> bool { (self.word & 2u16) != 0u16 }
    /// `VCOV`. A cell is over the OV limit.
    #[inline] pub const fn vcov(self) -> bool { (self.word & 1u16) != 0u16 }
}
plumbing::word!(
    FehWakeupReason0, u16, COMM_MASK = 0x8000, SYSFLTEVT_MASK = 0x4000, BALRDY_MASK =
    0x2000, WAKEUPIN_MASK = 0x1000, ALARMIN_MASK = 0x800, AIN_UV_MASK = 0x550,
    AIN_OV_MASK = 0x2A8, VCUV1_MASK = 0x4, VCUV0_MASK = 0x2, VCOV_MASK = 0x1
);
plumbing::register!(FehWakeupReason0, u16, Bmi7018, ClearedByRead, HasReset);
plumbing::value!(
    FehWakeupReason0,
    "FehWakeupReason0 COMM SYSFLTEVT BALRDY WAKEUPIN ALARMIN AIN_UV AIN_OV VCUV1 VCUV0 VCOV",
    comm, sysfltevt, balrdy, wakeupin, alarmin, ain_uv_bits, ain_ov_bits, vcuv1, vcuv0,
    vcov
);

/// 0x40B: the place of [`struct@FehWakeupReason1`].
pub const FEH_WAKEUP_REASON1: Reg<FehWakeupReason1> = Reg::new(0x40B, FehWakeupReason1 { word: 0x0 });
/// `FEH_WAKEUP_REASON1`: The events that woke the chip.
///
/// A read clears them; do that before entering Sleep.
///
/// [`FEH_WAKEUP_REASON1`](const@FEH_WAKEUP_REASON1) is at address 0x40B, reset value 0x0000. Datasheet section 12.1.25.
///
/// Role: `wake_reason`.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=7>–</td><td>BALPROT</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=6>–</td><td>AINAUV</td><td>AINAOV</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 8 | `BALPROT` | rc | 0 | A hot die has paused balancing. |
/// | 1 | `AINAUV` | rc | 0 | AINA is under its lower limit. Some tables misspell it AINAUUV. |
/// | 0 | `AINAOV` | rc | 0 | AINA is over its upper limit. |
///
/// # Side effects
/// - `BALPROT`, `AINAUV`, `AINAOV`: A read clears or destroys it.
pub struct FehWakeupReason1 { word: u16 }
impl FehWakeupReason1 {
    /// `BALPROT`. A hot die has paused balancing.
    #[inline] pub const fn balprot(self) -> bool { (self.word & 0x100_u16) != 0u16 }
    /// `AINAUV`. AINA is under its lower limit. Some tables misspell it AINAUUV.
    #[inline] pub const fn ainauv(self) -> bool { (self.word & 2u16) != 0u16 }
    /// `AINAOV`. AINA is over its upper limit.
    #[inline] pub const fn ainaov(self) -> bool { (self.word & 1u16) != 0u16 }
}
plumbing::word!(FehWakeupReason1, u16, BALPROT_MASK = 0x100, AINAUV_MASK = 0x2, AINAOV_MASK = 0x1);
plumbing::register!(FehWakeupReason1, u16, Bmi7018, ClearedByRead, HasReset);
plumbing::value!(FehWakeupReason1, "FehWakeupReason1 BALPROT AINAUV AINAOV", balprot, ainauv, ainaov);

/// 0x410: the place of [`struct@FehMonBistCtrl`].
pub const FEH_MON_BIST_CTRL: Reg<FehMonBistCtrl> = Reg::new(0x410, FehMonBistCtrl { word: 0x0 });
/// `FEH_MON_BIST_CTRL`: Self-test of the supply monitors.
///
/// One runs by itself on each entry to Active mode.
///
/// [`FEH_MON_BIST_CTRL`](const@FEH_MON_BIST_CTRL) is at address 0x410, reset value 0x0000. Datasheet section 12.1.26.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>BISTCRC</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=7>BISTCRC</td><td>STARTBIST</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15:1 | `BISTCRC` | rwh | 0 | Signature of the last self-test. A code without a name means that it did not run properly.<br>A value of [`enum@FehMonBistCtrlBistcrc`]: 0x10B7 `STARTUP`, 0x4E3D `MAN_NO_VAUX`, 0x7742 `MANUAL`.<br>Role: `monitor_test_done`, `start_monitor_test`.<br>**Unverified:** The datasheet lists it as writable, and does not say what a write does. |
/// | 0 | `STARTBIST` | trigger | 0 | Starts a manual test, which covers VAUX and VDDC too. It raises real faults, with any alarm or reset that they are set to cause. Discard results that were taken meanwhile.<br>Role: `start_monitor_test`. |
///
/// # Side effects
/// - `BISTCRC`: The chip changes it too; `modify` writes back what it read.
/// - `STARTBIST`: A write starts something, and the chip takes it back.
pub struct FehMonBistCtrl { word: u16 }
impl FehMonBistCtrl {
    /// A write that keeps the settings. It clears no flag and starts nothing.
    #[inline] #[must_use] pub const fn edit(self) -> FehMonBistCtrlWrite { FehMonBistCtrlWrite { word: self.word & 0xFFFE_u16 } }
    /// `BISTCRC`. Signature of the last self-test. A code without a name means that it did not run properly. **Unverified:** The datasheet lists it as writable, and does not say what a write does.
    #[inline] pub const fn bistcrc(self) -> Result<FehMonBistCtrlBistcrc, UnknownCode> {
        FehMonBistCtrlBistcrc::from_code(((self.word >> 1u8) & 0x7FFF_u16) as u32)
    }
    /// [`Self::edit`], and then [`FehMonBistCtrlWrite::with_bistcrc`].
    #[inline] #[must_use] pub const fn with_bistcrc(self, value: FehMonBistCtrlBistcrc) -> FehMonBistCtrlWrite {
        self.edit().with_bistcrc(value)
    }
    /// [`Self::edit`], and then [`FehMonBistCtrlWrite::with_startbist`].
    #[inline] #[must_use] pub const fn with_startbist(self, value: bool) -> FehMonBistCtrlWrite {
        self.edit().with_startbist(value)
    }
}
plumbing::word!(FehMonBistCtrl, u16, BISTCRC_MASK = 0xFFFE, STARTBIST_MASK = 0x1);
plumbing::register!(FehMonBistCtrl, u16, Bmi7018, Readable, Modifiable, HasReset);
plumbing::writable!(FehMonBistCtrl, FehMonBistCtrlWrite, u16, 0xFFFF, 0x0, 0x0, 0xFFFE);
plumbing::value!(FehMonBistCtrl, "FehMonBistCtrl BISTCRC", bistcrc);
/// A write to [`struct@FehMonBistCtrl`], which does only what its builders say.
pub struct FehMonBistCtrlWrite { word: u16 }
impl FehMonBistCtrlWrite {
    /// Sets `BISTCRC`.
    #[inline] #[must_use] pub const fn with_bistcrc(self, value: FehMonBistCtrlBistcrc) -> Self {
        Self { word: (self.word & 1u16) | ((value as u16) << 1u8) }
    }
    /// Sets `STARTBIST`. Starts a manual test, which covers VAUX and VDDC too. It raises real faults, with any alarm or reset that they are set to cause. Discard results that were taken meanwhile.
    #[doc(alias("STARTBIST"))]
    #[inline] #[must_use] pub const fn with_startbist(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFFE_u16) | (value as u16) }
    }
}
plumbing::word!(FehMonBistCtrlWrite, u16);
plumbing::value!(FehMonBistCtrlWrite);
/// `FEH_MON_BIST_CTRL.BISTCRC`: Signature of the last self-test.
#[derive(Debug, PartialEq)]
#[repr(u16)]
pub enum FehMonBistCtrlBistcrc {
    /// `STARTUP`: The automatic test ran through.
    Startup = 0x10B7,
    /// `MAN_NO_VAUX`: A manual test ran through with VAUX off.
    ManNoVaux = 0x4E3D,
    /// `MANUAL`: A manual test ran through.
    Manual = 0x7742,
}
plumbing::codes!(FehMonBistCtrlBistcrc, Startup = 0x10B7, ManNoVaux = 0x4E3D, Manual = 0x7742);

/// 0x411: the place of [`struct@FehMonBistRes`].
pub const FEH_MON_BIST_RES: Reg<FehMonBistRes> = Reg::new(0x411, FehMonBistRes { word: 0xFF });
/// `FEH_MON_BIST_RES`: A bit is 1 where the monitor for that fault failed its self-test.
///
/// A healthy chip reads 0 once it has started. Only a manual test covers VDDC and VAUX.
///
/// [`FEH_MON_BIST_RES`](const@FEH_MON_BIST_RES) is at address 0x411, reset value 0x00FF. Datasheet section 12.1.27.
///
/// Role: `monitor_test_failed`.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=4>–</td><td>VDDCUV</td><td>VDDCOV</td><td>VAUXUV</td><td>VAUXOV</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td>VPREREFSUV</td><td>AFECPUV</td><td>AFECPOV</td><td>VANAUV</td><td>VANAOV</td><td>VDDAUV</td><td>VDDAOV</td><td>VBATOV</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 11 | `VDDCUV` | ro | 0 | Undervoltage of VDDC. |
/// | 10 | `VDDCOV` | ro | 0 | Overvoltage of VDDC. |
/// | 9 | `VAUXUV` | ro | 0 | Undervoltage of VAUX. |
/// | 8 | `VAUXOV` | ro | 0 | Overvoltage of VAUX. |
/// | 7 | `VPREREFSUV` | ro | 1 | Undervoltage of the references\' supply. |
/// | 6 | `AFECPUV` | ro | 1 | Undervoltage of the front end's charge pump. |
/// | 5 | `AFECPOV` | ro | 1 | Overvoltage of the front end's charge pump. |
/// | 4 | `VANAUV` | ro | 1 | Undervoltage of VANA. |
/// | 3 | `VANAOV` | ro | 1 | Overvoltage of VANA. |
/// | 2 | `VDDAUV` | ro | 1 | Undervoltage of VDDA. Some tables misspell it VDDAUUV. |
/// | 1 | `VDDAOV` | ro | 1 | Overvoltage of VDDA. |
/// | 0 | `VBATOV` | ro | 1 | Overvoltage of VBAT. |
pub struct FehMonBistRes { word: u16 }
impl FehMonBistRes {
    /// `VDDCUV`. Undervoltage of VDDC.
    #[inline] pub const fn vddcuv(self) -> bool { (self.word & 0x800_u16) != 0u16 }
    /// `VDDCOV`. Overvoltage of VDDC.
    #[inline] pub const fn vddcov(self) -> bool { (self.word & 0x400_u16) != 0u16 }
    /// `VAUXUV`. Undervoltage of VAUX.
    #[inline] pub const fn vauxuv(self) -> bool { (self.word & 0x200_u16) != 0u16 }
    /// `VAUXOV`. Overvoltage of VAUX.
    #[inline] pub const fn vauxov(self) -> bool { (self.word & 0x100_u16) != 0u16 }
    /// `VPREREFSUV`. Undervoltage of the references\' supply.
    #[inline] pub const fn vprerefsuv(self) -> bool { (self.word & 0x80_u16) != 0u16 }
    /// `AFECPUV`. Undervoltage of the front end's charge pump.
    #[inline] pub const fn afecpuv(self) -> bool { (self.word & 0x40_u16) != 0u16 }
    /// `AFECPOV`. Overvoltage of the front end's charge pump.
    #[inline] pub const fn afecpov(self) -> bool { (self.word & 0x20_u16) != 0u16 }
    /// `VANAUV`. Undervoltage of VANA.
    #[inline] pub const fn vanauv(self) -> bool { (self.word & 0x10_u16) != 0u16 }
    /// `VANAOV`. Overvoltage of VANA.
    #[inline] pub const fn vanaov(self) -> bool { (self.word & 8u16) != 0u16 }
    /// `VDDAUV`. Undervoltage of VDDA. Some tables misspell it VDDAUUV.
    #[inline] pub const fn vddauv(self) -> bool { (self.word & 4u16) != 0u16 }
    /// `VDDAOV`. Overvoltage of VDDA.
    #[inline] pub const fn vddaov(self) -> bool { (self.word & 2u16) != 0u16 }
    /// `VBATOV`. Overvoltage of VBAT.
    #[inline] pub const fn vbatov(self) -> bool { (self.word & 1u16) != 0u16 }
}
plumbing::word!(
    FehMonBistRes, u16, VDDCUV_MASK = 0x800, VDDCOV_MASK = 0x400, VAUXUV_MASK = 0x200,
    VAUXOV_MASK = 0x100, VPREREFSUV_MASK = 0x80, AFECPUV_MASK = 0x40, AFECPOV_MASK =
    0x20, VANAUV_MASK = 0x10, VANAOV_MASK = 0x8, VDDAUV_MASK = 0x4, VDDAOV_MASK = 0x2,
    VBATOV_MASK = 0x1
);
plumbing::register!(FehMonBistRes, u16, Bmi7018, Readable, HasReset);
plumbing::value!(
    FehMonBistRes,
    "FehMonBistRes VDDCUV VDDCOV VAUXUV VAUXOV VPREREFSUV AFECPUV AFECPOV VANAUV VANAOV VDDAUV VDDAOV VBATOV",
    vddcuv, vddcov, vauxuv, vauxov, vprerefsuv, afecpuv, afecpov, vanauv, vanaov, vddauv,
    vddaov, vbatov
);

/// 0x41E: the place of [`struct@FehAccErr`].
pub const FEH_ACC_ERR: Reg<FehAccErr> = Reg::new(0x41E, FehAccErr { word: 0x0 });
/// `FEH_ACC_ERR`: The last access to an address that has no register.
///
/// A read clears it. An access in the wrong direction to a register that exists leaves no trace here.
///
/// [`FEH_ACC_ERR`](const@FEH_ACC_ERR) is at address 0x41E, reset value 0x0000. Datasheet section 12.1.28.
///
/// Role: `unsimulated_results`.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td>ERRSTAT</td><td>ERRACC</td><td colspan=6>ERRADD</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>ERRADD</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15 | `ERRSTAT` | rc | 0 | Such an access took place. |
/// | 14 | `ERRACC` | rc | 0 | 1 if it was a write; 0 if a read. |
/// | 13:0 | `ERRADD` | rc | 0 | Its address.<br>0 to 16383. |
///
/// # Side effects
/// - `ERRSTAT`, `ERRACC`, `ERRADD`: A read clears or destroys it.
pub struct FehAccErr { word: u16 }
impl FehAccErr {
    /// `ERRSTAT`. Such an access took place.
    #[inline] pub const fn errstat(self) -> bool { (self.word & 0x8000_u16) != 0u16 }
    /// `ERRACC`. 1 if it was a write; 0 if a read.
    #[inline] pub const fn erracc(self) -> bool { (self.word & 0x4000_u16) != 0u16 }
    /// `ERRADD`. Its address.
    #[inline] pub const fn erradd(self) -> u16 { self.word & 0x3FFF_u16 }
}
plumbing::word!(FehAccErr, u16, ERRSTAT_MASK = 0x8000, ERRACC_MASK = 0x4000, ERRADD_MASK = 0x3FFF);
plumbing::register!(FehAccErr, u16, Bmi7018, ClearedByRead, HasReset);
plumbing::value!(FehAccErr, "FehAccErr ERRSTAT ERRACC ERRADD", errstat, erracc, erradd);

/// 0x41F: the place of [`struct@FehGrpFltStat`].
pub const FEH_GRP_FLT_STAT: Reg<FehGrpFltStat> = Reg::new(0x41F, FehGrpFltStat { word: 0x0 });
/// `FEH_GRP_FLT_STAT`: Summary of the five fault registers after it.
///
/// A bit falls when all flags behind it are cleared.
///
/// [`FEH_GRP_FLT_STAT`](const@FEH_GRP_FLT_STAT) is at address 0x41F, reset value 0x0000. Datasheet section 12.1.29.
///
/// Role: `unsimulated_results`.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>–</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=4>–</td><td>MEASFLT</td><td>COMFLT</td><td>ANAFLT</td><td>SUPPLYFLT</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 3 | `MEASFLT` | ro | 0 | A flag is set in FEH_MEAS_FLT_STAT. |
/// | 2 | `COMFLT` | ro | 0 | A flag is set in FEH_COM_FLT_STAT. |
/// | 1 | `ANAFLT` | ro | 0 | A flag is set in FEH_ANA_FLT_STAT. |
/// | 0 | `SUPPLYFLT` | ro | 0 | A flag is set in FEH_SUPPLY_FLT_STAT0 or FEH_SUPPLY_FLT_STAT1. |
pub struct FehGrpFltStat { word: u16 }
impl FehGrpFltStat {
    /// `MEASFLT`. A flag is set in FEH_MEAS_FLT_STAT.
    #[inline] pub const fn measflt(self) -> bool { (self.word & 8u16) != 0u16 }
    /// `COMFLT`. A flag is set in FEH_COM_FLT_STAT.
    #[inline] pub const fn comflt(self) -> bool { (self.word & 4u16) != 0u16 }
    /// `ANAFLT`. A flag is set in FEH_ANA_FLT_STAT.
    #[inline] pub const fn anaflt(self) -> bool { (self.word & 2u16) != 0u16 }
    /// `SUPPLYFLT`. A flag is set in FEH_SUPPLY_FLT_STAT0 or FEH_SUPPLY_FLT_STAT1.
    #[inline] pub const fn supplyflt(self) -> bool { (self.word & 1u16) != 0u16 }
}
plumbing::word!(FehGrpFltStat, u16, MEASFLT_MASK = 0x8, COMFLT_MASK = 0x4, ANAFLT_MASK = 0x2, SUPPLYFLT_MASK = 0x1);
plumbing::register!(FehGrpFltStat, u16, Bmi7018, Readable, HasReset);
plumbing::value!(FehGrpFltStat, "FehGrpFltStat MEASFLT COMFLT ANAFLT SUPPLYFLT", measflt, comflt, anaflt, supplyflt);

/// 0x420: the place of [`struct@FehSupplyFltStat0`].
pub const FEH_SUPPLY_FLT_STAT0: Reg<FehSupplyFltStat0> = Reg::new(0x420, FehSupplyFltStat0 { word: 0x0 });
/// `FEH_SUPPLY_FLT_STAT0`: Supply faults whose monitors the self-test covers.
///
/// VBATOV stops balancing, spoils the VBAT result and brings AFECPUV with it, which will not clear until VBATOV is cleared.
///
/// [`FEH_SUPPLY_FLT_STAT0`](const@FEH_SUPPLY_FLT_STAT0) is at address 0x420, reset value 0x0000. Datasheet section 12.1.30.
///
/// Role: `monitor_flags`.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=4>–</td><td>VDDCUV</td><td>VDDCOV</td><td>VAUXUV</td><td>VAUXOV</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td>VPREREFSUV</td><td>AFECPUV</td><td>AFECPOV</td><td>VANAUV</td><td>VANAOV</td><td>VDDAUV</td><td>VDDAOV</td><td>VBATOV</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 11 | `VDDCUV` | w1c | 0 | Undervoltage of VDDC.<br>Reports: `supply`. |
/// | 10 | `VDDCOV` | w1c | 0 | Overvoltage of VDDC.<br>Reports: `supply`. |
/// | 9 | `VAUXUV` | w1c | 0 | Undervoltage of VAUX.<br>Reports: `supply`. |
/// | 8 | `VAUXOV` | w1c | 0 | Overvoltage of VAUX.<br>Reports: `supply`. |
/// | 7 | `VPREREFSUV` | w1c | 0 | Undervoltage of the references\' supply.<br>Reports: `supply`. |
/// | 6 | `AFECPUV` | w1c | 0 | Undervoltage of the front end's charge pump.<br>Reports: `supply`. |
/// | 5 | `AFECPOV` | w1c | 0 | Overvoltage of the front end's charge pump.<br>Reports: `supply`. |
/// | 4 | `VANAUV` | w1c | 0 | Undervoltage of VANA.<br>Reports: `supply`. |
/// | 3 | `VANAOV` | w1c | 0 | Overvoltage of VANA.<br>Reports: `supply`. |
/// | 2 | `VDDAUV` | w1c | 0 | Undervoltage of VDDA. Some tables misspell it VDDAUUV.<br>Reports: `supply`. |
/// | 1 | `VDDAOV` | w1c | 0 | Overvoltage of VDDA.<br>Reports: `supply`. |
/// | 0 | `VBATOV` | w1c | 0 | Overvoltage of VBAT.<br>Reports: `supply`. |
///
/// Reserved bits: a write sets 15:12 to 0.
///
/// # Side effects
/// - `VDDCUV`, `VDDCOV`, `VAUXUV`, `VAUXOV`, `VPREREFSUV`, `AFECPUV`, `AFECPOV`, `VANAUV`, `VANAOV`, `VDDAUV`, `VDDAOV`, `VBATOV`: Writing 1 clears it; it stays pending unless a `clear_` method names it.
pub struct FehSupplyFltStat0 { word: u16 }
impl FehSupplyFltStat0 {
    /// A write that keeps the settings. It clears no flag and starts nothing.
    #[inline] #[must_use] pub const fn edit(self) -> FehSupplyFltStat0Write { FehSupplyFltStat0Write { word: 0 } }
    /// `VDDCUV`. Undervoltage of VDDC.
    #[inline] pub const fn vddcuv(self) -> bool { (self.word & 0x800_u16) != 0u16 }
    /// [`Self::edit`], and then [`FehSupplyFltStat0Write::clear_vddcuv`].
    #[inline] #[must_use] pub const fn clear_vddcuv(self) -> FehSupplyFltStat0Write { self.edit().clear_vddcuv() }
    /// `VDDCOV`. Overvoltage of VDDC.
    #[inline] pub const fn vddcov(self) -> bool { (self.word & 0x400_u16) != 0u16 }
    /// [`Self::edit`], and then [`FehSupplyFltStat0Write::clear_vddcov`].
    #[inline] #[must_use] pub const fn clear_vddcov(self) -> FehSupplyFltStat0Write { self.edit().clear_vddcov() }
    /// `VAUXUV`. Undervoltage of VAUX.
    #[inline] pub const fn vauxuv(self) -> bool { (self.word & 0x200_u16) != 0u16 }
    /// [`Self::edit`], and then [`FehSupplyFltStat0Write::clear_vauxuv`].
    #[inline] #[must_use] pub const fn clear_vauxuv(self) -> FehSupplyFltStat0Write { self.edit().clear_vauxuv() }
    /// `VAUXOV`. Overvoltage of VAUX.
    #[inline] pub const fn vauxov(self) -> bool { (self.word & 0x100_u16) != 0u16 }
    /// [`Self::edit`], and then [`FehSupplyFltStat0Write::clear_vauxov`].
    #[inline] #[must_use] pub const fn clear_vauxov(self) -> FehSupplyFltStat0Write { self.edit().clear_vauxov() }
    /// `VPREREFSUV`. Undervoltage of the references\' supply.
    #[inline] pub const fn vprerefsuv(self) -> bool { (self.word & 0x80_u16) != 0u16 }
    /// [`Self::edit`], and then [`FehSupplyFltStat0Write::clear_vprerefsuv`].
    #[inline] #[must_use] pub const fn clear_vprerefsuv(self) -> FehSupplyFltStat0Write { self.edit().clear_vprerefsuv() }
    /// `AFECPUV`. Undervoltage of the front end's charge pump.
    #[inline] pub const fn afecpuv(self) -> bool { (self.word & 0x40_u16) != 0u16 }
    /// [`Self::edit`], and then [`FehSupplyFltStat0Write::clear_afecpuv`].
    #[inline] #[must_use] pub const fn clear_afecpuv(self) -> FehSupplyFltStat0Write { self.edit().clear_afecpuv() }
    /// `AFECPOV`. Overvoltage of the front end's charge pump.
    #[inline] pub const fn afecpov(self) -> bool { (self.word & 0x20_u16) != 0u16 }
    /// [`Self::edit`], and then [`FehSupplyFltStat0Write::clear_afecpov`].
    #[inline] #[must_use] pub const fn clear_afecpov(self) -> FehSupplyFltStat0Write { self.edit().clear_afecpov() }
    /// `VANAUV`. Undervoltage of VANA.
    #[inline] pub const fn vanauv(self) -> bool { (self.word & 0x10_u16) != 0u16 }
    /// [`Self::edit`], and then [`FehSupplyFltStat0Write::clear_vanauv`].
    #[inline] #[must_use] pub const fn clear_vanauv(self) -> FehSupplyFltStat0Write { self.edit().clear_vanauv() }
    /// `VANAOV`. Overvoltage of VANA.
    #[inline] pub const fn vanaov(self) -> bool { (self.word & 8u16) != 0u16 }
    /// [`Self::edit`], and then [`FehSupplyFltStat0Write::clear_vanaov`].
    #[inline] #[must_use] pub const fn clear_vanaov(self) -> FehSupplyFltStat0Write { self.edit().clear_vanaov() }
    /// `VDDAUV`. Undervoltage of VDDA. Some tables misspell it VDDAUUV.
    #[inline] pub const fn vddauv(self) -> bool { (self.word & 4u16) != 0u16 }
    /// [`Self::edit`], and then [`FehSupplyFltStat0Write::clear_vddauv`].
    #[inline] #[must_use] pub const fn clear_vddauv(self) -> FehSupplyFltStat0Write { self.edit().clear_vddauv() }
    /// `VDDAOV`. Overvoltage of VDDA.
    #[inline] pub const fn vddaov(self) -> bool { (self.word & 2u16) != 0u16 }
    /// [`Self::edit`], and then [`FehSupplyFltStat0Write::clear_vddaov`].
    #[inline] #[must_use] pub const fn clear_vddaov(self) -> FehSupplyFltStat0Write { self.edit().clear_vddaov() }
    /// `VBATOV`. Overvoltage of VBAT.
    #[inline] pub const fn vbatov(self) -> bool { (self.word & 1u16) != 0u16 }
    /// [`Self::edit`], and then [`FehSupplyFltStat0Write::clear_vbatov`].
    #[inline] #[must_use] pub const fn clear_vbatov(self) -> FehSupplyFltStat0Write { self.edit().clear_vbatov() }
}
plumbing::word!(
    FehSupplyFltStat0, u16, VDDCUV_MASK = 0x800, VDDCOV_MASK = 0x400, VAUXUV_MASK =
    0x200, VAUXOV_MASK = 0x100, VPREREFSUV_MASK = 0x80, AFECPUV_MASK = 0x40, AFECPOV_MASK
    = 0x20, VANAUV_MASK = 0x10, VANAOV_MASK = 0x8, VDDAUV_MASK = 0x4, VDDAOV_MASK = 0x2,
    VBATOV_MASK = 0x1
);
plumbing::register!(FehSupplyFltStat0, u16, Bmi7018, Readable, Modifiable, HasReset);
plumbing::writable!(FehSupplyFltStat0, FehSupplyFltStat0Write, u16, 0xFFF, 0x0, 0x0);
plumbing::value!(
    FehSupplyFltStat0,
    "FehSupplyFltStat0 VDDCUV VDDCOV VAUXUV VAUXOV VPREREFSUV AFECPUV AFECPOV VANAUV VANAOV VDDAUV VDDAOV VBATOV",
    vddcuv, vddcov, vauxuv, vauxov, vprerefsuv, afecpuv, afecpov, vanauv, vanaov, vddauv,
    vddaov, vbatov
);
/// A write to [`struct@FehSupplyFltStat0`], which does only what its builders say.
pub struct FehSupplyFltStat0Write { word: u16 }
impl FehSupplyFltStat0Write {
    /// Clears `VDDCUV`.
    #[inline] #[must_use] pub const fn clear_vddcuv(self) -> Self { Self { word: self.word | 0x800_u16 } }
    /// Clears `VDDCOV`.
    #[inline] #[must_use] pub const fn clear_vddcov(self) -> Self { Self { word: self.word | 0x400_u16 } }
    /// Clears `VAUXUV`.
    #[inline] #[must_use] pub const fn clear_vauxuv(self) -> Self { Self { word: self.word | 0x200_u16 } }
    /// Clears `VAUXOV`.
    #[inline] #[must_use] pub const fn clear_vauxov(self) -> Self { Self { word: self.word | 0x100_u16 } }
    /// Clears `VPREREFSUV`.
    #[inline] #[must_use] pub const fn clear_vprerefsuv(self) -> Self { Self { word: self.word | 0x80_u16 } }
    /// Clears `AFECPUV`.
    #[inline] #[must_use] pub const fn clear_afecpuv(self) -> Self { Self { word: self.word | 0x40_u16 } }
    /// Clears `AFECPOV`.
    #[inline] #[must_use] pub const fn clear_afecpov(self) -> Self { Self { word: self.word | 0x20_u16 } }
    /// Clears `VANAUV`.
    #[inline] #[must_use] pub const fn clear_vanauv(self) -> Self { Self { word: self.word | 0x10_u16 } }
    /// Clears `VANAOV`.
    #[inline] #[must_use] pub const fn clear_vanaov(self) -> Self { Self { word: self.word | 8u16 } }
    /// Clears `VDDAUV`.
    #[inline] #[must_use] pub const fn clear_vddauv(self) -> Self { Self { word: self.word | 4u16 } }
    /// Clears `VDDAOV`.
    #[inline] #[must_use] pub const fn clear_vddaov(self) -> Self { Self { word: self.word | 2u16 } }
    /// Clears `VBATOV`.
    #[inline] #[must_use] pub const fn clear_vbatov(self) -> Self { Self { word: self.word | 1u16 } }
}
plumbing::word!(FehSupplyFltStat0Write, u16);
plumbing::value!(FehSupplyFltStat0Write);

/// 0x421: the place of [`struct@FehSupplyFltStat1`].
pub const FEH_SUPPLY_FLT_STAT1: Reg<FehSupplyFltStat1> = Reg::new(0x421, FehSupplyFltStat1 { word: 0x0 });
/// `FEH_SUPPLY_FLT_STAT1`: Supply faults whose monitors have no self-test.
///
/// [`FEH_SUPPLY_FLT_STAT1`](const@FEH_SUPPLY_FLT_STAT1) is at address 0x421, reset value 0x0000. Datasheet section 12.1.31.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>–</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td>–</td><td>VPREUV</td><td>VPREOV</td><td>VDDIOUV</td><td>VDDIOOV</td><td>VDDCHC</td><td>VPREREFSOV</td><td>VBATLV</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 6 | `VPREUV` | w1c | 0 | Undervoltage of VPRE.<br>Reports: `supply`. |
/// | 5 | `VPREOV` | w1c | 0 | Overvoltage of VPRE.<br>Reports: `supply`. |
/// | 4 | `VDDIOUV` | w1c | 0 | Undervoltage of VDDIO.<br>Reports: `supply`. |
/// | 3 | `VDDIOOV` | w1c | 0 | Overvoltage of VDDIO.<br>Reports: `supply`. |
/// | 2 | `VDDCHC` | w1c | 0 | High current from VDDC.<br>Reports: `supply`. |
/// | 1 | `VPREREFSOV` | w1c | 0 | Overvoltage of the references\' supply.<br>Reports: `supply`. |
/// | 0 | `VBATLV` | w1c | 0 | Low VBAT. During an automatic discharge it always resets the chip.<br>Reports: `supply`. |
///
/// Reserved bits: a write sets 15:7 to 0.
///
/// # Side effects
/// - `VPREUV`, `VPREOV`, `VDDIOUV`, `VDDIOOV`, `VDDCHC`, `VPREREFSOV`, `VBATLV`: Writing 1 clears it; it stays pending unless a `clear_` method names it.
pub struct FehSupplyFltStat1 { word: u16 }
impl FehSupplyFltStat1 {
    /// A write that keeps the settings. It clears no flag and starts nothing.
    #[inline] #[must_use] pub const fn edit(self) -> FehSupplyFltStat1Write { FehSupplyFltStat1Write { word: 0 } }
    /// `VPREUV`. Undervoltage of VPRE.
    #[inline] pub const fn vpreuv(self) -> bool { (self.word & 0x40_u16) != 0u16 }
    /// [`Self::edit`], and then [`FehSupplyFltStat1Write::clear_vpreuv`].
    #[inline] #[must_use] pub const fn clear_vpreuv(self) -> FehSupplyFltStat1Write { self.edit().clear_vpreuv() }
    /// `VPREOV`. Overvoltage of VPRE.
    #[inline] pub const fn vpreov(self) -> bool { (self.word & 0x20_u16) != 0u16 }
    /// [`Self::edit`], and then [`FehSupplyFltStat1Write::clear_vpreov`].
    #[inline] #[must_use] pub const fn clear_vpreov(self) -> FehSupplyFltStat1Write { self.edit().clear_vpreov() }
    /// `VDDIOUV`. Undervoltage of VDDIO.
    #[inline] pub const fn vddiouv(self) -> bool { (self.word & 0x10_u16) != 0u16 }
    /// [`Self::edit`], and then [`FehSupplyFltStat1Write::clear_vddiouv`].
    #[inline] #[must_use] pub const fn clear_vddiouv(self) -> FehSupplyFltStat1Write { self.edit().clear_vddiouv() }
    /// `VDDIOOV`. Overvoltage of VDDIO.
    #[inline] pub const fn vddioov(self) -> bool { (self.word & 8u16) != 0u16 }
    /// [`Self::edit`], and then [`FehSupplyFltStat1Write::clear_vddioov`].
    #[inline] #[must_use] pub const fn clear_vddioov(self) -> FehSupplyFltStat1Write { self.edit().clear_vddioov() }
    /// `VDDCHC`. High current from VDDC.
    #[inline] pub const fn vddchc(self) -> bool { (self.word & 4u16) != 0u16 }
    /// [`Self::edit`], and then [`FehSupplyFltStat1Write::clear_vddchc`].
    #[inline] #[must_use] pub const fn clear_vddchc(self) -> FehSupplyFltStat1Write { self.edit().clear_vddchc() }
    /// `VPREREFSOV`. Overvoltage of the references\' supply.
    #[inline] pub const fn vprerefsov(self) -> bool { (self.word & 2u16) != 0u16 }
    /// [`Self::edit`], and then [`FehSupplyFltStat1Write::clear_vprerefsov`].
    #[inline] #[must_use] pub const fn clear_vprerefsov(self) -> FehSupplyFltStat1Write { self.edit().clear_vprerefsov() }
    /// `VBATLV`. Low VBAT. During an automatic discharge it always resets the chip.
    #[inline] pub const fn vbatlv(self) -> bool { (self.word & 1u16) != 0u16 }
    /// [`Self::edit`], and then [`FehSupplyFltStat1Write::clear_vbatlv`].
    #[inline] #[must_use] pub const fn clear_vbatlv(self) -> FehSupplyFltStat1Write { self.edit().clear_vbatlv() }
}
plumbing::word!(
    FehSupplyFltStat1, u16, VPREUV_MASK = 0x40, VPREOV_MASK = 0x20, VDDIOUV_MASK = 0x10,
    VDDIOOV_MASK = 0x8, VDDCHC_MASK = 0x4, VPREREFSOV_MASK = 0x2, VBATLV_MASK = 0x1
);
plumbing::register!(FehSupplyFltStat1, u16, Bmi7018, Readable, Modifiable, HasReset);
plumbing::writable!(FehSupplyFltStat1, FehSupplyFltStat1Write, u16, 0x7F, 0x0, 0x0);
plumbing::value!(
    FehSupplyFltStat1,
    "FehSupplyFltStat1 VPREUV VPREOV VDDIOUV VDDIOOV VDDCHC VPREREFSOV VBATLV", vpreuv,
    vpreov, vddiouv, vddioov, vddchc, vprerefsov, vbatlv
);
/// A write to [`struct@FehSupplyFltStat1`], which does only what its builders say.
pub struct FehSupplyFltStat1Write { word: u16 }
impl FehSupplyFltStat1Write {
    /// Clears `VPREUV`.
    #[inline] #[must_use] pub const fn clear_vpreuv(self) -> Self { Self { word: self.word | 0x40_u16 } }
    /// Clears `VPREOV`.
    #[inline] #[must_use] pub const fn clear_vpreov(self) -> Self { Self { word: self.word | 0x20_u16 } }
    /// Clears `VDDIOUV`.
    #[inline] #[must_use] pub const fn clear_vddiouv(self) -> Self { Self { word: self.word | 0x10_u16 } }
    /// Clears `VDDIOOV`.
    #[inline] #[must_use] pub const fn clear_vddioov(self) -> Self { Self { word: self.word | 8u16 } }
    /// Clears `VDDCHC`.
    #[inline] #[must_use] pub const fn clear_vddchc(self) -> Self { Self { word: self.word | 4u16 } }
    /// Clears `VPREREFSOV`.
    #[inline] #[must_use] pub const fn clear_vprerefsov(self) -> Self { Self { word: self.word | 2u16 } }
    /// Clears `VBATLV`.
    #[inline] #[must_use] pub const fn clear_vbatlv(self) -> Self { Self { word: self.word | 1u16 } }
}
plumbing::word!(FehSupplyFltStat1Write, u16);
plumbing::value!(FehSupplyFltStat1Write);

/// 0x422: the place of [`struct@FehAnaFltStat`].
pub const FEH_ANA_FLT_STAT: Reg<FehAnaFltStat> = Reg::new(0x422, FehAnaFltStat { word: 0x0 });
/// `FEH_ANA_FLT_STAT`: Faults of the analog circuits.
///
/// [`FEH_ANA_FLT_STAT`](const@FEH_ANA_FLT_STAT) is at address 0x422, reset value 0x0000. Datasheet section 12.1.32.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>–</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=6>–</td><td>BALFLT</td><td>MONBIST</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 1 | `BALFLT` | w1c | 0 | A balancing fault. BAL_SWITCH_FLT_STAT0 and 1 name the channel.<br>Reports: `balancing`. |
/// | 0 | `MONBIST` | w1c | 0 | A failed self-test. FEH_MON_BIST_RES names the monitor.<br>Reports: `internal`. |
///
/// Reserved bits: a write sets 15:2 to 0.
///
/// # Side effects
/// - `BALFLT`, `MONBIST`: Writing 1 clears it; it stays pending unless a `clear_` method names it.
pub struct FehAnaFltStat { word: u16 }
impl FehAnaFltStat {
    /// A write that keeps the settings. It clears no flag and starts nothing.
    #[inline] #[must_use] pub const fn edit(self) -> FehAnaFltStatWrite { FehAnaFltStatWrite { word: 0 } }
    /// `BALFLT`. A balancing fault. BAL_SWITCH_FLT_STAT0 and 1 name the channel.
    #[inline] pub const fn balflt(self) -> bool { (self.word & 2u16) != 0u16 }
    /// [`Self::edit`], and then [`FehAnaFltStatWrite::clear_balflt`].
    #[inline] #[must_use] pub const fn clear_balflt(self) -> FehAnaFltStatWrite { self.edit().clear_balflt() }
    /// `MONBIST`. A failed self-test. FEH_MON_BIST_RES names the monitor.
    #[inline] pub const fn monbist(self) -> bool { (self.word & 1u16) != 0u16 }
    /// [`Self::edit`], and then [`FehAnaFltStatWrite::clear_monbist`].
    #[inline] #[must_use] pub const fn clear_monbist(self) -> FehAnaFltStatWrite { self.edit().clear_monbist() }
}
plumbing::word!(FehAnaFltStat, u16, BALFLT_MASK = 0x2, MONBIST_MASK = 0x1);
plumbing::register!(FehAnaFltStat, u16, Bmi7018, Readable, Modifiable, HasReset);
plumbing::writable!(FehAnaFltStat, FehAnaFltStatWrite, u16, 0x3, 0x0, 0x0);
plumbing::value!(FehAnaFltStat, "FehAnaFltStat BALFLT MONBIST", balflt, monbist);
/// A write to [`struct@FehAnaFltStat`], which does only what its builders say.
pub struct FehAnaFltStatWrite { word: u16 }
impl FehAnaFltStatWrite {
    /// Clears `BALFLT`.
    #[inline] #[must_use] pub const fn clear_balflt(self) -> Self { Self { word: self.word | 2u16 } }
    /// Clears `MONBIST`.
    #[inline] #[must_use] pub const fn clear_monbist(self) -> Self { Self { word: self.word | 1u16 } }
}
plumbing::word!(FehAnaFltStatWrite, u16);
plumbing::value!(FehAnaFltStatWrite);

/// 0x423: the place of [`struct@FehComFltStat`].
pub const FEH_COM_FLT_STAT: Reg<FehComFltStat> = Reg::new(0x423, FehComFltStat { word: 0x0 });
/// `FEH_COM_FLT_STAT`: Faults of the link.
///
/// A bad frame gets no answer, so this is its only trace.
///
/// [`FEH_COM_FLT_STAT`](const@FEH_COM_FLT_STAT) is at address 0x423, reset value 0x0000. Datasheet section 12.1.33.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>COMERRCNT</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=3>–</td><td>RSPLENERR</td><td>COMTO</td><td>ERRCNTOF</td><td>CRCERR</td><td>FRAMEERR</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15:8 | `COMERRCNT` | w1c | 0 | Number of frame, CRC, length and timeout errors; it stops at 255. Writing anything but 0 clears the whole count.<br>0 to 255.<br>Role: `link_errors`. Reports: `communication`. |
/// | 4 | `RSPLENERR` | w1c | 0 | An SPI transfer of another length than the waiting response.<br>Role: `link_errors`. Reports: `communication`. |
/// | 3 | `COMTO` | w1c | 0 | The communication timeout expired.<br>Reports: `communication`. |
/// | 2 | `ERRCNTOF` | w1c | 0 | The error count has reached 255.<br>Reports: `communication`. |
/// | 1 | `CRCERR` | w1c | 0 | A frame with a wrong CRC.<br>Role: `link_errors`. Reports: `communication`. |
/// | 0 | `FRAMEERR` | w1c | 0 | A frame with a wrong bit count or bit timing.<br>Role: `link_errors`. Reports: `communication`. |
///
/// Reserved bits: a write sets 7:5 to 0.
///
/// # Side effects
/// - `COMERRCNT`, `RSPLENERR`, `COMTO`, `ERRCNTOF`, `CRCERR`, `FRAMEERR`: Writing 1 clears it; it stays pending unless a `clear_` method names it.
pub struct FehComFltStat { word: u16 }
impl FehComFltStat {
    /// A write that keeps the settings. It clears no flag and starts nothing.
    #[inline] #[must_use] pub const fn edit(self) -> FehComFltStatWrite { FehComFltStatWrite { word: 0 } }
    /// `COMERRCNT`. Number of frame, CRC, length and timeout errors; it stops at 255. Writing anything but 0 clears the whole count.
    #[inline] pub const fn comerrcnt(self) -> u8 { ((self.word >> 8u8) & 0xFF_u16) as u8 }
    /// [`Self::edit`], and then [`FehComFltStatWrite::clear_comerrcnt`].
    #[inline] #[must_use] pub const fn clear_comerrcnt(self) -> FehComFltStatWrite { self.edit().clear_comerrcnt() }
    /// `RSPLENERR`. An SPI transfer of another length than the waiting response.
    #[inline] pub const fn rsplenerr(self) -> bool { (self.word & 0x10_u16) != 0u16 }
    /// [`Self::edit`], and then [`FehComFltStatWrite::clear_rsplenerr`].
    #[inline] #[must_use] pub const fn clear_rsplenerr(self) -> FehComFltStatWrite { self.edit().clear_rsplenerr() }
    /// `COMTO`. The communication timeout expired.
    #[inline] pub const fn comto(self) -> bool { (self.word & 8u16) != 0u16 }
    /// [`Self::edit`], and then [`FehComFltStatWrite::clear_comto`].
    #[inline] #[must_use] pub const fn clear_comto(self) -> FehComFltStatWrite { self.edit().clear_comto() }
    /// `ERRCNTOF`. The error count has reached 255.
    #[inline] pub const fn errcntof(self) -> bool { (self.word & 4u16) != 0u16 }
    /// [`Self::edit`], and then [`FehComFltStatWrite::clear_errcntof`].
    #[inline] #[must_use] pub const fn clear_errcntof(self) -> FehComFltStatWrite { self.edit().clear_errcntof() }
    /// `CRCERR`. A frame with a wrong CRC.
    #[inline] pub const fn crcerr(self) -> bool { (self.word & 2u16) != 0u16 }
    /// [`Self::edit`], and then [`FehComFltStatWrite::clear_crcerr`].
    #[inline] #[must_use] pub const fn clear_crcerr(self) -> FehComFltStatWrite { self.edit().clear_crcerr() }
    /// `FRAMEERR`. A frame with a wrong bit count or bit timing.
    #[inline] pub const fn frameerr(self) -> bool { (self.word & 1u16) != 0u16 }
    /// [`Self::edit`], and then [`FehComFltStatWrite::clear_frameerr`].
    #[inline] #[must_use] pub const fn clear_frameerr(self) -> FehComFltStatWrite { self.edit().clear_frameerr() }
}
plumbing::word!(
    FehComFltStat, u16, COMERRCNT_MASK = 0xFF00, RSPLENERR_MASK = 0x10, COMTO_MASK = 0x8,
    ERRCNTOF_MASK = 0x4, CRCERR_MASK = 0x2, FRAMEERR_MASK = 0x1
);
plumbing::register!(FehComFltStat, u16, Bmi7018, Readable, Modifiable, HasReset);
plumbing::writable!(FehComFltStat, FehComFltStatWrite, u16, 0xFF1F, 0x0, 0x0);
plumbing::value!(
    FehComFltStat, "FehComFltStat COMERRCNT RSPLENERR COMTO ERRCNTOF CRCERR FRAMEERR",
    comerrcnt, rsplenerr, comto, errcntof, crcerr, frameerr
);
/// A write to [`struct@FehComFltStat`], which does only what its builders say.
pub struct FehComFltStatWrite { word: u16 }
impl FehComFltStatWrite {
    /// Clears `COMERRCNT`.
    #[inline] #[must_use] pub const fn clear_comerrcnt(self) -> Self { Self { word: self.word | 0xFF00_u16 } }
    /// Clears `RSPLENERR`.
    #[inline] #[must_use] pub const fn clear_rsplenerr(self) -> Self { Self { word: self.word | 0x10_u16 } }
    /// Clears `COMTO`.
    #[inline] #[must_use] pub const fn clear_comto(self) -> Self { Self { word: self.word | 8u16 } }
    /// Clears `ERRCNTOF`.
    #[inline] #[must_use] pub const fn clear_errcntof(self) -> Self { Self { word: self.word | 4u16 } }
    /// Clears `CRCERR`.
    #[inline] #[must_use] pub const fn clear_crcerr(self) -> Self { Self { word: self.word | 2u16 } }
    /// Clears `FRAMEERR`.
    #[inline] #[must_use] pub const fn clear_frameerr(self) -> Self { Self { word: self.word | 1u16 } }
}
plumbing::word!(FehComFltStatWrite, u16);
plumbing::value!(FehComFltStatWrite);

/// 0x424: the place of [`struct@FehMeasFltStat`].
pub const FEH_MEAS_FLT_STAT: Reg<FehMeasFltStat> = Reg::new(0x424, FehMeasFltStat { word: 0x0 });
/// `FEH_MEAS_FLT_STAT`: Faults of the measurement chains.
///
/// Each makes the secondary synchronous results invalid.
///
/// [`FEH_MEAS_FLT_STAT`](const@FEH_MEAS_FLT_STAT) is at address 0x424, reset value 0x0000. Datasheet section 12.1.34.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>–</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=5>–</td><td>SYNCMEASFLT</td><td>SECCALCRCFLT</td><td>PRIMCALCRCFLT</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 2 | `SYNCMEASFLT` | w1c | 0 | The chains were out of step in a synchronous cycle, as when their PERLEN, BALPAUSELEN or enabled cells differ.<br>Reports: `internal`. |
/// | 1 | `SECCALCRCFLT` | w1c | 0 | Damaged calibration data in the secondary chain.<br>Reports: `internal`. |
/// | 0 | `PRIMCALCRCFLT` | w1c | 0 | Damaged calibration data in the primary chain.<br>Reports: `internal`. |
///
/// Reserved bits: a write sets 15:3 to 0.
///
/// # Side effects
/// - `SYNCMEASFLT`, `SECCALCRCFLT`, `PRIMCALCRCFLT`: Writing 1 clears it; it stays pending unless a `clear_` method names it.
pub struct FehMeasFltStat { word: u16 }
impl FehMeasFltStat {
    /// A write that keeps the settings. It clears no flag and starts nothing.
    #[inline] #[must_use] pub const fn edit(self) -> FehMeasFltStatWrite { FehMeasFltStatWrite { word: 0 } }
    /// `SYNCMEASFLT`. The chains were out of step in a synchronous cycle, as when their PERLEN, BALPAUSELEN or enabled cells differ.
    #[inline] pub const fn syncmeasflt(self) -> bool { (self.word & 4u16) != 0u16 }
    /// [`Self::edit`], and then [`FehMeasFltStatWrite::clear_syncmeasflt`].
    #[inline] #[must_use] pub const fn clear_syncmeasflt(self) -> FehMeasFltStatWrite { self.edit().clear_syncmeasflt() }
    /// `SECCALCRCFLT`. Damaged calibration data in the secondary chain.
    #[inline] pub const fn seccalcrcflt(self) -> bool { (self.word & 2u16) != 0u16 }
    /// [`Self::edit`], and then [`FehMeasFltStatWrite::clear_seccalcrcflt`].
    #[inline] #[must_use] pub const fn clear_seccalcrcflt(self) -> FehMeasFltStatWrite { self.edit().clear_seccalcrcflt() }
    /// `PRIMCALCRCFLT`. Damaged calibration data in the primary chain.
    #[inline] pub const fn primcalcrcflt(self) -> bool { (self.word & 1u16) != 0u16 }
    /// [`Self::edit`], and then [`FehMeasFltStatWrite::clear_primcalcrcflt`].
    #[inline] #[must_use] pub const fn clear_primcalcrcflt(self) -> FehMeasFltStatWrite { self.edit().clear_primcalcrcflt() }
}
plumbing::word!(FehMeasFltStat, u16, SYNCMEASFLT_MASK = 0x4, SECCALCRCFLT_MASK = 0x2, PRIMCALCRCFLT_MASK = 0x1);
plumbing::register!(FehMeasFltStat, u16, Bmi7018, Readable, Modifiable, HasReset);
plumbing::writable!(FehMeasFltStat, FehMeasFltStatWrite, u16, 0x7, 0x0, 0x0);
plumbing::value!(
    FehMeasFltStat, "FehMeasFltStat SYNCMEASFLT SECCALCRCFLT PRIMCALCRCFLT", syncmeasflt,
    seccalcrcflt, primcalcrcflt
);
/// A write to [`struct@FehMeasFltStat`], which does only what its builders say.
pub struct FehMeasFltStatWrite { word: u16 }
impl FehMeasFltStatWrite {
    /// Clears `SYNCMEASFLT`.
    #[inline] #[must_use] pub const fn clear_syncmeasflt(self) -> Self { Self { word: self.word | 4u16 } }
    /// Clears `SECCALCRCFLT`.
    #[inline] #[must_use] pub const fn clear_seccalcrcflt(self) -> Self { Self { word: self.word | 2u16 } }
    /// Clears `PRIMCALCRCFLT`.
    #[inline] #[must_use] pub const fn clear_primcalcrcflt(self) -> Self { Self { word: self.word | 1u16 } }
}
plumbing::word!(FehMeasFltStatWrite, u16);
plumbing::value!(FehMeasFltStatWrite);

/// 0x428: the place of [`struct@FehSupplyFltPorCfg0`].
pub const FEH_SUPPLY_FLT_POR_CFG0: Reg<FehSupplyFltPorCfg0> = Reg::new(0x428, FehSupplyFltPorCfg0 { word: 0x0 });
/// `FEH_SUPPLY_FLT_POR_CFG0`: Each bit that is set makes its fault reset the chip.
///
/// [`FEH_SUPPLY_FLT_POR_CFG0`](const@FEH_SUPPLY_FLT_POR_CFG0) is at address 0x428, reset value 0x0000. Datasheet section 12.1.35.
///
/// Role: `checksummed`, `monitor_responses`.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=4>–</td><td>VDDCUVEN</td><td>VDDCOVEN</td><td>VAUXUVEN</td><td>VAUXOVEN</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td>VPREREFSUVEN</td><td>AFECPUVEN</td><td>AFECPOVEN</td><td>VANAUVEN</td><td>VANAOVEN</td><td>VDDAUVEN</td><td>VDDAOVEN</td><td>VBATOVEN</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 11 | `VDDCUVEN` | rw | 0 | Undervoltage of VDDC. |
/// | 10 | `VDDCOVEN` | rw | 0 | Overvoltage of VDDC. |
/// | 9 | `VAUXUVEN` | rw | 0 | Undervoltage of VAUX. |
/// | 8 | `VAUXOVEN` | rw | 0 | Overvoltage of VAUX. |
/// | 7 | `VPREREFSUVEN` | rw | 0 | Undervoltage of the references\' supply. |
/// | 6 | `AFECPUVEN` | rw | 0 | Undervoltage of the front end's charge pump. |
/// | 5 | `AFECPOVEN` | rw | 0 | Overvoltage of the front end's charge pump. |
/// | 4 | `VANAUVEN` | rw | 0 | Undervoltage of VANA. |
/// | 3 | `VANAOVEN` | rw | 0 | Overvoltage of VANA. |
/// | 2 | `VDDAUVEN` | rw | 0 | Undervoltage of VDDA. |
/// | 1 | `VDDAOVEN` | rw | 0 | Overvoltage of VDDA. |
/// | 0 | `VBATOVEN` | rw | 0 | Overvoltage of VBAT. |
///
/// Reserved bits: a write sets 15:12 to 0.
pub struct FehSupplyFltPorCfg0 { word: u16 }
impl FehSupplyFltPorCfg0 {
    /// `VDDCUVEN`. Undervoltage of VDDC.
    #[inline] pub const fn vddcuven(self) -> bool { (self.word & 0x800_u16) != 0u16 }
    /// Sets `VDDCUVEN`.
    #[inline] #[must_use] pub const fn with_vddcuven(self, value: bool) -> Self {
        Self { word: (self.word & 0xF7FF_u16) | ((value as u16) << 11u8) }
    }
    /// `VDDCOVEN`. Overvoltage of VDDC.
    #[inline] pub const fn vddcoven(self) -> bool { (self.word & 0x400_u16) != 0u16 }
    /// Sets `VDDCOVEN`.
    #[inline] #[must_use] pub const fn with_vddcoven(self, value: bool) -> Self {
        Self { word: (self.word & 0xFBFF_u16) | ((value as u16) << 10u8) }
    }
    /// `VAUXUVEN`. Undervoltage of VAUX.
    #[inline] pub const fn vauxuven(self) -> bool { (self.word & 0x200_u16) != 0u16 }
    /// Sets `VAUXUVEN`.
    #[inline] #[must_use] pub const fn with_vauxuven(self, value: bool) -> Self {
        Self { word: (self.word & 0xFDFF_u16) | ((value as u16) << 9u8) }
    }
    /// `VAUXOVEN`. Overvoltage of VAUX.
    #[inline] pub const fn vauxoven(self) -> bool { (self.word & 0x100_u16) != 0u16 }
    /// Sets `VAUXOVEN`.
    #[inline] #[must_use] pub const fn with_vauxoven(self, value: bool) -> Self {
        Self { word: (self.word & 0xFEFF_u16) | ((value as u16) << 8u8) }
    }
    /// `VPREREFSUVEN`. Undervoltage of the references\' supply.
    #[inline] pub const fn vprerefsuven(self) -> bool { (self.word & 0x80_u16) != 0u16 }
    /// Sets `VPREREFSUVEN`.
    #[inline] #[must_use] pub const fn with_vprerefsuven(self, value: bool) -> Self {
        Self { word: (self.word & 0xFF7F_u16) | ((value as u16) << 7u8) }
    }
    /// `AFECPUVEN`. Undervoltage of the front end's charge pump.
    #[inline] pub const fn afecpuven(self) -> bool { (self.word & 0x40_u16) != 0u16 }
    /// Sets `AFECPUVEN`.
    #[inline] #[must_use] pub const fn with_afecpuven(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFBF_u16) | ((value as u16) << 6u8) }
    }
    /// `AFECPOVEN`. Overvoltage of the front end's charge pump.
    #[inline] pub const fn afecpoven(self) -> bool { (self.word & 0x20_u16) != 0u16 }
    /// Sets `AFECPOVEN`.
    #[inline] #[must_use] pub const fn with_afecpoven(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFDF_u16) | ((value as u16) << 5u8) }
    }
    /// `VANAUVEN`. Undervoltage of VANA.
    #[inline] pub const fn vanauven(self) -> bool { (self.word & 0x10_u16) != 0u16 }
    /// Sets `VANAUVEN`.
    #[inline] #[must_use] pub const fn with_vanauven(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFEF_u16) | ((value as u16) << 4u8) }
    }
    /// `VANAOVEN`. Overvoltage of VANA.
    #[inline] pub const fn vanaoven(self) -> bool { (self.word & 8u16) != 0u16 }
    /// Sets `VANAOVEN`.
    #[inline] #[must_use] pub const fn with_vanaoven(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFF7_u16) | ((value as u16) << 3u8) }
    }
    /// `VDDAUVEN`. Undervoltage of VDDA.
    #[inline] pub const fn vddauven(self) -> bool { (self.word & 4u16) != 0u16 }
    /// Sets `VDDAUVEN`.
    #[inline] #[must_use] pub const fn with_vddauven(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFFB_u16) | ((value as u16) << 2u8) }
    }
    /// `VDDAOVEN`. Overvoltage of VDDA.
    #[inline] pub const fn vddaoven(self) -> bool { (self.word & 2u16) != 0u16 }
    /// Sets `VDDAOVEN`.
    #[inline] #[must_use] pub const fn with_vddaoven(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFFD_u16) | ((value as u16) << 1u8) }
    }
    /// `VBATOVEN`. Overvoltage of VBAT.
    #[inline] pub const fn vbatoven(self) -> bool { (self.word & 1u16) != 0u16 }
    /// Sets `VBATOVEN`.
    #[inline] #[must_use] pub const fn with_vbatoven(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFFE_u16) | (value as u16) }
    }
}
plumbing::word!(
    FehSupplyFltPorCfg0, u16, VDDCUVEN_MASK = 0x800, VDDCOVEN_MASK = 0x400, VAUXUVEN_MASK
    = 0x200, VAUXOVEN_MASK = 0x100, VPREREFSUVEN_MASK = 0x80, AFECPUVEN_MASK = 0x40,
    AFECPOVEN_MASK = 0x20, VANAUVEN_MASK = 0x10, VANAOVEN_MASK = 0x8, VDDAUVEN_MASK =
    0x4, VDDAOVEN_MASK = 0x2, VBATOVEN_MASK = 0x1
);
plumbing::register!(FehSupplyFltPorCfg0, u16, Bmi7018, Readable, Modifiable, HasReset);
plumbing::writable!(FehSupplyFltPorCfg0, FehSupplyFltPorCfg0, u16, 0xFFF, 0x0, 0xFFF);
plumbing::value!(
    FehSupplyFltPorCfg0,
    "FehSupplyFltPorCfg0 VDDCUVEN VDDCOVEN VAUXUVEN VAUXOVEN VPREREFSUVEN AFECPUVEN AFECPOVEN VANAUVEN VANAOVEN VDDAUVEN VDDAOVEN VBATOVEN",
    vddcuven, vddcoven, vauxuven, vauxoven, vprerefsuven, afecpuven, afecpoven, vanauven,
    vanaoven, vddauven, vddaoven, vbatoven
);

/// 0x429: the place of [`struct@FehSupplyFltPorCfg1`].
pub const FEH_SUPPLY_FLT_POR_CFG1: Reg<FehSupplyFltPorCfg1> = Reg::new(0x429, FehSupplyFltPorCfg1 { word: 0x0 });
/// `FEH_SUPPLY_FLT_POR_CFG1`: Each bit that is set makes its fault reset the chip.
///
/// [`FEH_SUPPLY_FLT_POR_CFG1`](const@FEH_SUPPLY_FLT_POR_CFG1) is at address 0x429, reset value 0x0000. Datasheet section 12.1.36.
///
/// Role: `checksummed`.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>–</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td>–</td><td>VPREUVEN</td><td>VPREOVEN</td><td>VDDIOUVEN</td><td>VDDIOOVEN</td><td>VDDCHCEN</td><td>VPREREFSOVEN</td><td>VBATLVEN</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 6 | `VPREUVEN` | rw | 0 | Undervoltage of VPRE. |
/// | 5 | `VPREOVEN` | rw | 0 | Overvoltage of VPRE. |
/// | 4 | `VDDIOUVEN` | rw | 0 | Undervoltage of VDDIO. |
/// | 3 | `VDDIOOVEN` | rw | 0 | Overvoltage of VDDIO. |
/// | 2 | `VDDCHCEN` | rw | 0 | High current from VDDC. |
/// | 1 | `VPREREFSOVEN` | rw | 0 | Overvoltage of the references\' supply. |
/// | 0 | `VBATLVEN` | rw | 0 | Low VBAT. During an automatic discharge it always resets the chip. |
///
/// Reserved bits: a write sets 15:7 to 0.
pub struct FehSupplyFltPorCfg1 { word: u16 }
impl FehSupplyFltPorCfg1 {
    /// `VPREUVEN`. Undervoltage of VPRE.
    #[inline] pub const fn vpreuven(self) -> bool { (self.word & 0x40_u16) != 0u16 }
    /// Sets `VPREUVEN`.
    #[inline] #[must_use] pub const fn with_vpreuven(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFBF_u16) | ((value as u16) << 6u8) }
    }
    /// `VPREOVEN`. Overvoltage of VPRE.
    #[inline] pub const fn vpreoven(self) -> bool { (self.word & 0x20_u16) != 0u16 }
    /// Sets `VPREOVEN`.
    #[inline] #[must_use] pub const fn with_vpreoven(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFDF_u16) | ((value as u16) << 5u8) }
    }
    /// `VDDIOUVEN`. Undervoltage of VDDIO.
    #[inline] pub const fn vddiouven(self) -> bool { (self.word & 0x10_u16) != 0u16 }
    /// Sets `VDDIOUVEN`.
    #[inline] #[must_use] pub const fn with_vddiouven(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFEF_u16) | ((value as u16) << 4u8) }
    }
    /// `VDDIOOVEN`. Overvoltage of VDDIO.
    #[inline] pub const fn vddiooven(self) -> bool { (self.word & 8u16) != 0u16 }
    /// Sets `VDDIOOVEN`.
    #[inline] #[must_use] pub const fn with_vddiooven(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFF7_u16) | ((value as u16) << 3u8) }
    }
    /// `VDDCHCEN`. High current from VDDC.
    #[inline] pub const fn vddchcen(self) -> bool { (self.word & 4u16) != 0u16 }
    /// Sets `VDDCHCEN`.
    #[inline] #[must_use] pub const fn with_vddchcen(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFFB_u16) | ((value as u16) << 2u8) }
    }
    /// `VPREREFSOVEN`. Overvoltage of the references\' supply.
    #[inline] pub const fn vprerefsoven(self) -> bool { (self.word & 2u16) != 0u16 }
    /// Sets `VPREREFSOVEN`.
    #[inline] #[must_use] pub const fn with_vprerefsoven(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFFD_u16) | ((value as u16) << 1u8) }
    }
    /// `VBATLVEN`. Low VBAT. During an automatic discharge it always resets the chip.
    #[inline] pub const fn vbatlven(self) -> bool { (self.word & 1u16) != 0u16 }
    /// Sets `VBATLVEN`.
    #[inline] #[must_use] pub const fn with_vbatlven(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFFE_u16) | (value as u16) }
    }
}
plumbing::word!(
    FehSupplyFltPorCfg1, u16, VPREUVEN_MASK = 0x40, VPREOVEN_MASK = 0x20, VDDIOUVEN_MASK
    = 0x10, VDDIOOVEN_MASK = 0x8, VDDCHCEN_MASK = 0x4, VPREREFSOVEN_MASK = 0x2,
    VBATLVEN_MASK = 0x1
);
plumbing::register!(FehSupplyFltPorCfg1, u16, Bmi7018, Readable, Modifiable, HasReset);
plumbing::writable!(FehSupplyFltPorCfg1, FehSupplyFltPorCfg1, u16, 0x7F, 0x0, 0x7F);
plumbing::value!(
    FehSupplyFltPorCfg1,
    "FehSupplyFltPorCfg1 VPREUVEN VPREOVEN VDDIOUVEN VDDIOOVEN VDDCHCEN VPREREFSOVEN VBATLVEN",
    vpreuven, vpreoven, vddiouven, vddiooven, vddchcen, vprerefsoven, vbatlven
);

/// 0x42B: the place of [`struct@FehComFltPorCfg`].
pub const FEH_COM_FLT_POR_CFG: Reg<FehComFltPorCfg> = Reg::new(0x42B, FehComFltPorCfg { word: 0x8 });
/// `FEH_COM_FLT_POR_CFG`: Each bit that is set makes its fault reset the chip.
///
/// [`FEH_COM_FLT_POR_CFG`](const@FEH_COM_FLT_POR_CFG) is at address 0x42B, reset value 0x0008. Datasheet section 12.1.37.
///
/// Role: `checksummed`.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>–</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=4>–</td><td>COMTOEN</td><td>ERRCNTOFEN</td><td colspan=2>–</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 3 | `COMTOEN` | rw | 1 | The communication timeout. With 0, it sends the chip back to its previous mode instead.<br>Role: `outlast_silence`. |
/// | 2 | `ERRCNTOFEN` | rw | 0 | The error count has reached 255.<br>Role: `unsimulated_settings`. |
///
/// Reserved bits: a write sets 15:4, 1:0 to 0.
pub struct FehComFltPorCfg { word: u16 }
impl FehComFltPorCfg {
    /// `COMTOEN`. The communication timeout. With 0, it sends the chip back to its previous mode instead.
    #[inline] pub const fn comtoen(self) -> bool { (self.word & 8u16) != 0u16 }
    /// Sets `COMTOEN`.
    #[inline] #[must_use] pub const fn with_comtoen(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFF7_u16) | ((value as u16) << 3u8) }
    }
    /// `ERRCNTOFEN`. The error count has reached 255.
    #[inline] pub const fn errcntofen(self) -> bool { (self.word & 4u16) != 0u16 }
    /// Sets `ERRCNTOFEN`.
    #[inline] #[must_use] pub const fn with_errcntofen(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFFB_u16) | ((value as u16) << 2u8) }
    }
}
plumbing::word!(FehComFltPorCfg, u16, COMTOEN_MASK = 0x8, ERRCNTOFEN_MASK = 0x4);
plumbing::register!(FehComFltPorCfg, u16, Bmi7018, Readable, Modifiable, HasReset);
plumbing::writable!(FehComFltPorCfg, FehComFltPorCfg, u16, 0xC, 0x0, 0xC);
plumbing::value!(FehComFltPorCfg, "FehComFltPorCfg COMTOEN ERRCNTOFEN", comtoen, errcntofen);

/// 0x430: the place of [`struct@FehSupplyFltEvtCfg0`].
pub const FEH_SUPPLY_FLT_EVT_CFG0: Reg<FehSupplyFltEvtCfg0> = Reg::new(0x430, FehSupplyFltEvtCfg0 { word: 0x0 });
/// `FEH_SUPPLY_FLT_EVT_CFG0`: Each bit that is set makes its fault raise SYSFLTEVT, which can drive the alarm output or wake the chip.
///
/// [`FEH_SUPPLY_FLT_EVT_CFG0`](const@FEH_SUPPLY_FLT_EVT_CFG0) is at address 0x430, reset value 0x0000. Datasheet section 12.1.38.
///
/// Role: `checksummed`, `monitor_responses`.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=4>–</td><td>VDDCUVEN</td><td>VDDCOVEN</td><td>VAUXUVEN</td><td>VAUXOVEN</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td>VPREREFSUVEN</td><td>AFECPUVEN</td><td>AFECPOVEN</td><td>VANAUVEN</td><td>VANAOVEN</td><td>VDDAUVEN</td><td>VDDAOVEN</td><td>VBATOVEN</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 11 | `VDDCUVEN` | rw | 0 | Undervoltage of VDDC.<br>Routes to the pin: `supply`. |
/// | 10 | `VDDCOVEN` | rw | 0 | Overvoltage of VDDC.<br>Routes to the pin: `supply`. |
/// | 9 | `VAUXUVEN` | rw | 0 | Undervoltage of VAUX.<br>Routes to the pin: `supply`. |
/// | 8 | `VAUXOVEN` | rw | 0 | Overvoltage of VAUX.<br>Routes to the pin: `supply`. |
/// | 7 | `VPREREFSUVEN` | rw | 0 | Undervoltage of the references\' supply.<br>Routes to the pin: `supply`. |
/// | 6 | `AFECPUVEN` | rw | 0 | Undervoltage of the front end's charge pump.<br>Routes to the pin: `supply`. |
/// | 5 | `AFECPOVEN` | rw | 0 | Overvoltage of the front end's charge pump.<br>Routes to the pin: `supply`. |
/// | 4 | `VANAUVEN` | rw | 0 | Undervoltage of VANA.<br>Routes to the pin: `supply`. |
/// | 3 | `VANAOVEN` | rw | 0 | Overvoltage of VANA.<br>Routes to the pin: `supply`. |
/// | 2 | `VDDAUVEN` | rw | 0 | Undervoltage of VDDA.<br>Routes to the pin: `supply`. |
/// | 1 | `VDDAOVEN` | rw | 0 | Overvoltage of VDDA.<br>Routes to the pin: `supply`. |
/// | 0 | `VBATOVEN` | rw | 0 | Overvoltage of VBAT.<br>Routes to the pin: `supply`. |
///
/// Reserved bits: a write sets 15:12 to 0.
pub struct FehSupplyFltEvtCfg0 { word: u16 }
impl FehSupplyFltEvtCfg0 {
    /// `VDDCUVEN`. Undervoltage of VDDC.
    #[inline] pub const fn vddcuven(self) -> bool { (self.word & 0x800_u16) != 0u16 }
    /// Sets `VDDCUVEN`.
    #[inline] #[must_use] pub const fn with_vddcuven(self, value: bool) -> Self {
        Self { word: (self.word & 0xF7FF_u16) | ((value as u16) << 11u8) }
    }
    /// `VDDCOVEN`. Overvoltage of VDDC.
    #[inline] pub const fn vddcoven(self) -> bool { (self.word & 0x400_u16) != 0u16 }
    /// Sets `VDDCOVEN`.
    #[inline] #[must_use] pub const fn with_vddcoven(self, value: bool) -> Self {
        Self { word: (self.word & 0xFBFF_u16) | ((value as u16) << 10u8) }
    }
    /// `VAUXUVEN`. Undervoltage of VAUX.
    #[inline] pub const fn vauxuven(self) -> bool { (self.word & 0x200_u16) != 0u16 }
    /// Sets `VAUXUVEN`.
    #[inline] #[must_use] pub const fn with_vauxuven(self, value: bool) -> Self {
        Self { word: (self.word & 0xFDFF_u16) | ((value as u16) << 9u8) }
    }
    /// `VAUXOVEN`. Overvoltage of VAUX.
    #[inline] pub const fn vauxoven(self) -> bool { (self.word & 0x100_u16) != 0u16 }
    /// Sets `VAUXOVEN`.
    #[inline] #[must_use] pub const fn with_vauxoven(self, value: bool) -> Self {
        Self { word: (self.word & 0xFEFF_u16) | ((value as u16) << 8u8) }
    }
    /// `VPREREFSUVEN`. Undervoltage of the references\' supply.
    #[inline] pub const fn vprerefsuven(self) -> bool { (self.word & 0x80_u16) != 0u16 }
    /// Sets `VPREREFSUVEN`.
    #[inline] #[must_use] pub const fn with_vprerefsuven(self, value: bool) -> Self {
        Self { word: (self.word & 0xFF7F_u16) | ((value as u16) << 7u8) }
    }
    /// `AFECPUVEN`. Undervoltage of the front end's charge pump.
    #[inline] pub const fn afecpuven(self) -> bool { (self.word & 0x40_u16) != 0u16 }
    /// Sets `AFECPUVEN`.
    #[inline] #[must_use] pub const fn with_afecpuven(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFBF_u16) | ((value as u16) << 6u8) }
    }
    /// `AFECPOVEN`. Overvoltage of the front end's charge pump.
    #[inline] pub const fn afecpoven(self) -> bool { (self.word & 0x20_u16) != 0u16 }
    /// Sets `AFECPOVEN`.
    #[inline] #[must_use] pub const fn with_afecpoven(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFDF_u16) | ((value as u16) << 5u8) }
    }
    /// `VANAUVEN`. Undervoltage of VANA.
    #[inline] pub const fn vanauven(self) -> bool { (self.word & 0x10_u16) != 0u16 }
    /// Sets `VANAUVEN`.
    #[inline] #[must_use] pub const fn with_vanauven(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFEF_u16) | ((value as u16) << 4u8) }
    }
    /// `VANAOVEN`. Overvoltage of VANA.
    #[inline] pub const fn vanaoven(self) -> bool { (self.word & 8u16) != 0u16 }
    /// Sets `VANAOVEN`.
    #[inline] #[must_use] pub const fn with_vanaoven(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFF7_u16) | ((value as u16) << 3u8) }
    }
    /// `VDDAUVEN`. Undervoltage of VDDA.
    #[inline] pub const fn vddauven(self) -> bool { (self.word & 4u16) != 0u16 }
    /// Sets `VDDAUVEN`.
    #[inline] #[must_use] pub const fn with_vddauven(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFFB_u16) | ((value as u16) << 2u8) }
    }
    /// `VDDAOVEN`. Overvoltage of VDDA.
    #[inline] pub const fn vddaoven(self) -> bool { (self.word & 2u16) != 0u16 }
    /// Sets `VDDAOVEN`.
    #[inline] #[must_use] pub const fn with_vddaoven(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFFD_u16) | ((value as u16) << 1u8) }
    }
    /// `VBATOVEN`. Overvoltage of VBAT.
    #[inline] pub const fn vbatoven(self) -> bool { (self.word & 1u16) != 0u16 }
    /// Sets `VBATOVEN`.
    #[inline] #[must_use] pub const fn with_vbatoven(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFFE_u16) | (value as u16) }
    }
}
plumbing::word!(
    FehSupplyFltEvtCfg0, u16, VDDCUVEN_MASK = 0x800, VDDCOVEN_MASK = 0x400, VAUXUVEN_MASK
    = 0x200, VAUXOVEN_MASK = 0x100, VPREREFSUVEN_MASK = 0x80, AFECPUVEN_MASK = 0x40,
    AFECPOVEN_MASK = 0x20, VANAUVEN_MASK = 0x10, VANAOVEN_MASK = 0x8, VDDAUVEN_MASK =
    0x4, VDDAOVEN_MASK = 0x2, VBATOVEN_MASK = 0x1
);
plumbing::register!(FehSupplyFltEvtCfg0, u16, Bmi7018, Readable, Modifiable, HasReset);
plumbing::writable!(FehSupplyFltEvtCfg0, FehSupplyFltEvtCfg0, u16, 0xFFF, 0x0, 0xFFF);
plumbing::value!(
    FehSupplyFltEvtCfg0,
    "FehSupplyFltEvtCfg0 VDDCUVEN VDDCOVEN VAUXUVEN VAUXOVEN VPREREFSUVEN AFECPUVEN AFECPOVEN VANAUVEN VANAOVEN VDDAUVEN VDDAOVEN VBATOVEN",
    vddcuven, vddcoven, vauxuven, vauxoven, vprerefsuven, afecpuven, afecpoven, vanauven,
    vanaoven, vddauven, vddaoven, vbatoven
);

/// 0x431: the place of [`struct@FehSupplyFltEvtCfg1`].
pub const FEH_SUPPLY_FLT_EVT_CFG1: Reg<FehSupplyFltEvtCfg1> = Reg::new(0x431, FehSupplyFltEvtCfg1 { word: 0x0 });
/// `FEH_SUPPLY_FLT_EVT_CFG1`: Each bit that is set makes its fault raise SYSFLTEVT, which can drive the alarm output or wake the chip.
///
/// [`FEH_SUPPLY_FLT_EVT_CFG1`](const@FEH_SUPPLY_FLT_EVT_CFG1) is at address 0x431, reset value 0x0000. Datasheet section 12.1.39.
///
/// Role: `checksummed`.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>–</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td>–</td><td>VPREUVEN</td><td>VPREOVEN</td><td>VDDIOUVEN</td><td>VDDIOOVEN</td><td>VDDCHCEN</td><td>VPREREFSOVEN</td><td>VBATLVEN</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 6 | `VPREUVEN` | rw | 0 | Undervoltage of VPRE.<br>Routes to the pin: `supply`. |
/// | 5 | `VPREOVEN` | rw | 0 | Overvoltage of VPRE.<br>Routes to the pin: `supply`. |
/// | 4 | `VDDIOUVEN` | rw | 0 | Undervoltage of VDDIO.<br>Routes to the pin: `supply`. |
/// | 3 | `VDDIOOVEN` | rw | 0 | Overvoltage of VDDIO.<br>Routes to the pin: `supply`. |
/// | 2 | `VDDCHCEN` | rw | 0 | High current from VDDC.<br>Routes to the pin: `supply`. |
/// | 1 | `VPREREFSOVEN` | rw | 0 | Overvoltage of the references\' supply.<br>Routes to the pin: `supply`. |
/// | 0 | `VBATLVEN` | rw | 0 | Low VBAT. During an automatic discharge it always resets the chip.<br>Routes to the pin: `supply`. |
///
/// Reserved bits: a write sets 15:7 to 0.
pub struct FehSupplyFltEvtCfg1 { word: u16 }
impl FehSupplyFltEvtCfg1 {
    /// `VPREUVEN`. Undervoltage of VPRE.
    #[inline] pub const fn vpreuven(self) -> bool { (self.word & 0x40_u16) != 0u16 }
    /// Sets `VPREUVEN`.
    #[inline] #[must_use] pub const fn with_vpreuven(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFBF_u16) | ((value as u16) << 6u8) }
    }
    /// `VPREOVEN`. Overvoltage of VPRE.
    #[inline] pub const fn vpreoven(self) -> bool { (self.word & 0x20_u16) != 0u16 }
    /// Sets `VPREOVEN`.
    #[inline] #[must_use] pub const fn with_vpreoven(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFDF_u16) | ((value as u16) << 5u8) }
    }
    /// `VDDIOUVEN`. Undervoltage of VDDIO.
    #[inline] pub const fn vddiouven(self) -> bool { (self.word & 0x10_u16) != 0u16 }
    /// Sets `VDDIOUVEN`.
    #[inline] #[must_use] pub const fn with_vddiouven(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFEF_u16) | ((value as u16) << 4u8) }
    }
    /// `VDDIOOVEN`. Overvoltage of VDDIO.
    #[inline] pub const fn vddiooven(self) -> bool { (self.word & 8u16) != 0u16 }
    /// Sets `VDDIOOVEN`.
    #[inline] #[must_use] pub const fn with_vddiooven(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFF7_u16) | ((value as u16) << 3u8) }
    }
    /// `VDDCHCEN`. High current from VDDC.
    #[inline] pub const fn vddchcen(self) -> bool { (self.word & 4u16) != 0u16 }
    /// Sets `VDDCHCEN`.
    #[inline] #[must_use] pub const fn with_vddchcen(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFFB_u16) | ((value as u16) << 2u8) }
    }
    /// `VPREREFSOVEN`. Overvoltage of the references\' supply.
    #[inline] pub const fn vprerefsoven(self) -> bool { (self.word & 2u16) != 0u16 }
    /// Sets `VPREREFSOVEN`.
    #[inline] #[must_use] pub const fn with_vprerefsoven(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFFD_u16) | ((value as u16) << 1u8) }
    }
    /// `VBATLVEN`. Low VBAT. During an automatic discharge it always resets the chip.
    #[inline] pub const fn vbatlven(self) -> bool { (self.word & 1u16) != 0u16 }
    /// Sets `VBATLVEN`.
    #[inline] #[must_use] pub const fn with_vbatlven(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFFE_u16) | (value as u16) }
    }
}
plumbing::word!(
    FehSupplyFltEvtCfg1, u16, VPREUVEN_MASK = 0x40, VPREOVEN_MASK = 0x20, VDDIOUVEN_MASK
    = 0x10, VDDIOOVEN_MASK = 0x8, VDDCHCEN_MASK = 0x4, VPREREFSOVEN_MASK = 0x2,
    VBATLVEN_MASK = 0x1
);
plumbing::register!(FehSupplyFltEvtCfg1, u16, Bmi7018, Readable, Modifiable, HasReset);
plumbing::writable!(FehSupplyFltEvtCfg1, FehSupplyFltEvtCfg1, u16, 0x7F, 0x0, 0x7F);
plumbing::value!(
    FehSupplyFltEvtCfg1,
    "FehSupplyFltEvtCfg1 VPREUVEN VPREOVEN VDDIOUVEN VDDIOOVEN VDDCHCEN VPREREFSOVEN VBATLVEN",
    vpreuven, vpreoven, vddiouven, vddiooven, vddchcen, vprerefsoven, vbatlven
);

/// 0x432: the place of [`struct@FehAnaFltEvtCfg`].
pub const FEH_ANA_FLT_EVT_CFG: Reg<FehAnaFltEvtCfg> = Reg::new(0x432, FehAnaFltEvtCfg { word: 0x0 });
/// `FEH_ANA_FLT_EVT_CFG`: Each bit that is set makes its fault raise SYSFLTEVT, which can drive the alarm output or wake the chip.
///
/// [`FEH_ANA_FLT_EVT_CFG`](const@FEH_ANA_FLT_EVT_CFG) is at address 0x432, reset value 0x0000. Datasheet section 12.1.40.
///
/// Role: `checksummed`.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>–</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=6>–</td><td>BALFLTEN</td><td>MONBISTEN</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 1 | `BALFLTEN` | rw | 0 | A balancing fault. BAL_SWITCH_FLT_STAT0 and 1 name the channel.<br>Routes to the pin: `balancing`. |
/// | 0 | `MONBISTEN` | rw | 0 | A failed self-test. FEH_MON_BIST_RES names the monitor.<br>Routes to the pin: `internal`. |
///
/// Reserved bits: a write sets 15:2 to 0.
pub struct FehAnaFltEvtCfg { word: u16 }
impl FehAnaFltEvtCfg {
    /// `BALFLTEN`. A balancing fault. BAL_SWITCH_FLT_STAT0 and 1 name the channel.
    #[inline] pub const fn balflten(self) -> bool { (self.word & 2u16) != 0u16 }
    /// Sets `BALFLTEN`.
    #[inline] #[must_use] pub const fn with_balflten(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFFD_u16) | ((value as u16) << 1u8) }
    }
    /// `MONBISTEN`. A failed self-test. FEH_MON_BIST_RES names the monitor.
    #[inline] pub const fn monbisten(self) -> bool { (self.word & 1u16) != 0u16 }
    /// Sets `MONBISTEN`.
    #[inline] #[must_use] pub const fn with_monbisten(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFFE_u16) | (value as u16) }
    }
}
plumbing::word!(FehAnaFltEvtCfg, u16, BALFLTEN_MASK = 0x2, MONBISTEN_MASK = 0x1);
plumbing::register!(FehAnaFltEvtCfg, u16, Bmi7018, Readable, Modifiable, HasReset);
plumbing::writable!(FehAnaFltEvtCfg, FehAnaFltEvtCfg, u16, 0x3, 0x0, 0x3);
plumbing::value!(FehAnaFltEvtCfg, "FehAnaFltEvtCfg BALFLTEN MONBISTEN", balflten, monbisten);

/// 0x433: the place of [`struct@FehComFltEvtCfg`].
pub const FEH_COM_FLT_EVT_CFG: Reg<FehComFltEvtCfg> = Reg::new(0x433, FehComFltEvtCfg { word: 0x0 });
/// `FEH_COM_FLT_EVT_CFG`: Each bit that is set makes its fault raise SYSFLTEVT, which can drive the alarm output or wake the chip.
///
/// [`FEH_COM_FLT_EVT_CFG`](const@FEH_COM_FLT_EVT_CFG) is at address 0x433, reset value 0x0000. Datasheet section 12.1.41.
///
/// Role: `checksummed`.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>–</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=3>–</td><td>RSPLENERREN</td><td>–</td><td>ERRCNTOFEN</td><td>CRCERREN</td><td>FRAMEERREN</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 4 | `RSPLENERREN` | rw | 0 | An SPI transfer of another length than the waiting response.<br>Routes to the pin: `communication`. |
/// | 2 | `ERRCNTOFEN` | rw | 0 | The error count has reached 255.<br>Routes to the pin: `communication`. |
/// | 1 | `CRCERREN` | rw | 0 | A frame with a wrong CRC.<br>Routes to the pin: `communication`. |
/// | 0 | `FRAMEERREN` | rw | 0 | A frame with a wrong bit count or bit timing.<br>Routes to the pin: `communication`. |
///
/// Reserved bits: a write sets 15:5, 3 to 0.
pub struct FehComFltEvtCfg { word: u16 }
impl FehComFltEvtCfg {
    /// `RSPLENERREN`. An SPI transfer of another length than the waiting response.
    #[inline] pub const fn rsplenerren(self) -> bool { (self.word & 0x10_u16) != 0u16 }
    /// Sets `RSPLENERREN`.
    #[inline] #[must_use] pub const fn with_rsplenerren(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFEF_u16) | ((value as u16) << 4u8) }
    }
    /// `ERRCNTOFEN`. The error count has reached 255.
    #[inline] pub const fn errcntofen(self) -> bool { (self.word & 4u16) != 0u16 }
    /// Sets `ERRCNTOFEN`.
    #[inline] #[must_use] pub const fn with_errcntofen(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFFB_u16) | ((value as u16) << 2u8) }
    }
    /// `CRCERREN`. A frame with a wrong CRC.
    #[inline] pub const fn crcerren(self) -> bool { (self.word & 2u16) != 0u16 }
    /// Sets `CRCERREN`.
    #[inline] #[must_use] pub const fn with_crcerren(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFFD_u16) | ((value as u16) << 1u8) }
    }
    /// `FRAMEERREN`. A frame with a wrong bit count or bit timing.
    #[inline] pub const fn frameerren(self) -> bool { (self.word & 1u16) != 0u16 }
    /// Sets `FRAMEERREN`.
    #[inline] #[must_use] pub const fn with_frameerren(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFFE_u16) | (value as u16) }
    }
}
plumbing::word!(FehComFltEvtCfg, u16, RSPLENERREN_MASK = 0x10, ERRCNTOFEN_MASK = 0x4, CRCERREN_MASK = 0x2, FRAMEERREN_MASK = 0x1);
plumbing::register!(FehComFltEvtCfg, u16, Bmi7018, Readable, Modifiable, HasReset);
plumbing::writable!(FehComFltEvtCfg, FehComFltEvtCfg, u16, 0x17, 0x0, 0x17);
plumbing::value!(
    FehComFltEvtCfg, "FehComFltEvtCfg RSPLENERREN ERRCNTOFEN CRCERREN FRAMEERREN",
    rsplenerren, errcntofen, crcerren, frameerren
);

/// 0x434: the place of [`struct@FehMeasFltEvtCfg`].
pub const FEH_MEAS_FLT_EVT_CFG: Reg<FehMeasFltEvtCfg> = Reg::new(0x434, FehMeasFltEvtCfg { word: 0x0 });
/// `FEH_MEAS_FLT_EVT_CFG`: Each bit that is set makes its fault raise SYSFLTEVT, which can drive the alarm output or wake the chip.
///
/// [`FEH_MEAS_FLT_EVT_CFG`](const@FEH_MEAS_FLT_EVT_CFG) is at address 0x434, reset value 0x0000. Datasheet section 12.1.42.
///
/// Role: `checksummed`.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>–</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=5>–</td><td>SYNCMEASFLTEN</td><td>SECCALCRCFLTEN</td><td>PRIMCALCRCFLTEN</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 2 | `SYNCMEASFLTEN` | rw | 0 | The chains were out of step in a synchronous cycle, as when their PERLEN, BALPAUSELEN or enabled cells differ.<br>Routes to the pin: `internal`. |
/// | 1 | `SECCALCRCFLTEN` | rw | 0 | Damaged calibration data in the secondary chain.<br>Routes to the pin: `internal`. |
/// | 0 | `PRIMCALCRCFLTEN` | rw | 0 | Damaged calibration data in the primary chain.<br>Routes to the pin: `internal`. |
///
/// Reserved bits: a write sets 15:3 to 0.
pub struct FehMeasFltEvtCfg { word: u16 }
impl FehMeasFltEvtCfg {
    /// `SYNCMEASFLTEN`. The chains were out of step in a synchronous cycle, as when their PERLEN, BALPAUSELEN or enabled cells differ.
    #[inline] pub const fn syncmeasflten(self) -> bool { (self.word & 4u16) != 0u16 }
    /// Sets `SYNCMEASFLTEN`.
    #[inline] #[must_use] pub const fn with_syncmeasflten(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFFB_u16) | ((value as u16) << 2u8) }
    }
    /// `SECCALCRCFLTEN`. Damaged calibration data in the secondary chain.
    #[inline] pub const fn seccalcrcflten(self) -> bool { (self.word & 2u16) != 0u16 }
    /// Sets `SECCALCRCFLTEN`.
    #[inline] #[must_use] pub const fn with_seccalcrcflten(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFFD_u16) | ((value as u16) << 1u8) }
    }
    /// `PRIMCALCRCFLTEN`. Damaged calibration data in the primary chain.
    #[inline] pub const fn primcalcrcflten(self) -> bool { (self.word & 1u16) != 0u16 }
    /// Sets `PRIMCALCRCFLTEN`.
    #[inline] #[must_use] pub const fn with_primcalcrcflten(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFFE_u16) | (value as u16) }
    }
}
plumbing::word!(FehMeasFltEvtCfg, u16, SYNCMEASFLTEN_MASK = 0x4, SECCALCRCFLTEN_MASK = 0x2, PRIMCALCRCFLTEN_MASK = 0x1);
plumbing::register!(FehMeasFltEvtCfg, u16, Bmi7018, Readable, Modifiable, HasReset);
plumbing::writable!(FehMeasFltEvtCfg, FehMeasFltEvtCfg, u16, 0x7, 0x0, 0x7);
plumbing::value!(
    FehMeasFltEvtCfg, "FehMeasFltEvtCfg SYNCMEASFLTEN SECCALCRCFLTEN PRIMCALCRCFLTEN",
    syncmeasflten, seccalcrcflten, primcalcrcflten
);

/// 0x480: the place of [`struct@FehPorReason`].
pub const FEH_POR_REASON: Reg<FehPorReason> = Reg::new(0x480, FehPorReason { word: 0x0 });
/// `FEH_POR_REASON`: Cause of the last reset, kept through Deep Sleep.
///
/// Take it as a hint for debugging, since several causes can coincide and a failing supply can corrupt it.
///
/// [`FEH_POR_REASON`](const@FEH_POR_REASON) is at address 0x480, reset value 0x0000. Datasheet section 12.1.43.
///
/// Role: `kept_in_reset`, `unsimulated_results`.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=6>–</td><td colspan=2>SOURCE</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>SOURCE</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 9:0 | `SOURCE` | ro | 0 (`VDDDLPPERMOV`) | The cause, with check bits. A code without a name is corrupt.<br>A value of [`enum@FehPorReasonSource`]: 0 `VDDDLPPERMOV`, 0xF `VDDDLPUV`, 0x4E `VDDDUV`, 0x83 `VBATLV`, 0x8C `VDDIOUV`, 0xBF `SWRESET`, 0xC2 `VBATOV`, 0xCD `VDDDOV`, 0x105 `VDDCOV`, 0x10A `VAUXUV`, 0x144 `VBATUV`, 0x14B `VDDIOOV`, 0x186 `VDDCUV`, 0x189 `VAUXOV`, 0x1C7 `VDDCOC`, 0x1C8 `VDDCHC`, 0x211 `VDDAUV`, 0x21E `SLEEPOSC`, 0x222 `VPREUV`, 0x250 `VDDAOV`, 0x25F `COMTO`, 0x292 `VPREOV`, 0x29D `SECCLK`, 0x2A1 `LOGICERR`, 0x2D3 `VPREREFSOV`, 0x2DC `PRMCLK`, 0x2E0 `COMERRORS`, 0x314 `VPREREFSUV`, 0x31B `OTEMPSHUTDOWN`, 0x355 `VANAOV`, 0x397 `AFECPOV`, 0x398 `AFECPUV`, … |
pub struct FehPorReason { word: u16 }
impl FehPorReason {
    /// `SOURCE`. The cause, with check bits. A code without a name is corrupt.
    #[inline] pub const fn source(self) -> Result<FehPorReasonSource, UnknownCode> {
        FehPorReasonSource::from_code((self.word & 0x3FF_u16) as u32)
    }
}
plumbing::word!(FehPorReason, u16, SOURCE_MASK = 0x3FF);
plumbing::register!(FehPorReason, u16, Bmi7018, Readable, HasReset);
plumbing::value!(FehPorReason, "FehPorReason SOURCE", source);
/// `FEH_POR_REASON.SOURCE`: The cause, with check bits.
#[derive(Debug, PartialEq)]
#[repr(u16)]
pub enum FehPorReasonSource {
    /// `VDDDLPPERMOV`: A fault of the permanent low-power supply. Section 7.2.1 lists it as an undervoltage, VDDDLPPERMUV.
    Vdddlppermov = 0x0,
    /// `VDDDLPUV`: The low-power digital supply was too low.
    Vdddlpuv = 0xF,
    /// `VDDDUV`: The digital supply was too low.
    Vddduv = 0x4E,
    /// `VBATLV`: VBAT fell to its low-voltage level.
    Vbatlv = 0x83,
    /// `VDDIOUV`: VDDIO was too low.
    Vddiouv = 0x8C,
    /// `SWRESET`: The host asked for Deep Sleep.
    Swreset = 0xBF,
    /// `VBATOV`: VBAT was too high.
    Vbatov = 0xC2,
    /// `VDDDOV`: The digital supply was too high.
    Vdddov = 0xCD,
    /// `VDDCOV`: VDDC was too high.
    Vddcov = 0x105,
    /// `VAUXUV`: VAUX was too low.
    Vauxuv = 0x10A,
    /// `VBATUV`: VBAT fell to its undervoltage level.
    Vbatuv = 0x144,
    /// `VDDIOOV`: VDDIO was too high.
    Vddioov = 0x14B,
    /// `VDDCUV`: VDDC was too low.
    Vddcuv = 0x186,
    /// `VAUXOV`: VAUX was too high.
    Vauxov = 0x189,
    /// `VDDCOC`: The load on VDDC reached its overcurrent level.
    Vddcoc = 0x1C7,
    /// `VDDCHC`: The load on VDDC reached its high-current level.
    Vddchc = 0x1C8,
    /// `VDDAUV`: VDDA was too low.
    Vddauv = 0x211,
    /// `SLEEPOSC`: The slow oscillator failed.
    Sleeposc = 0x21E,
    /// `VPREUV`: VPRE was too low.
    Vpreuv = 0x222,
    /// `VDDAOV`: VDDA was too high.
    Vddaov = 0x250,
    /// `COMTO`: The communication timeout expired.
    Comto = 0x25F,
    /// `VPREOV`: VPRE was too high.
    Vpreov = 0x292,
    /// `SECCLK`: The secondary clock failed.
    Secclk = 0x29D,
    /// `LOGICERR`: The logic failed an error-detection check.
    Logicerr = 0x2A1,
    /// `VPREREFSOV`: The references\' supply was too high.
    Vprerefsov = 0x2D3,
    /// `PRMCLK`: The primary clock failed.
    Prmclk = 0x2DC,
    /// `COMERRORS`: The count of link errors ran full.
    Comerrors = 0x2E0,
    /// `VPREREFSUV`: The references\' supply was too low.
    Vprerefsuv = 0x314,
    /// `OTEMPSHUTDOWN`: The die was too hot.
    Otempshutdown = 0x31B,
    /// `VANAOV`: VANA was too high.
    Vanaov = 0x355,
    /// `AFECPOV`: The charge pump was too high.
    Afecpov = 0x397,
    /// `AFECPUV`: The charge pump was too low.
    Afecpuv = 0x398,
    /// `VANAUV`: VANA was too low.
    Vanauv = 0x3D6,
}
plumbing::codes!(
    FehPorReasonSource, Vdddlppermov = 0x0, Vdddlpuv = 0xF, Vddduv = 0x4E, Vbatlv = 0x83,
    Vddiouv = 0x8C, Swreset = 0xBF, Vbatov = 0xC2, Vdddov = 0xCD, Vddcov = 0x105, Vauxuv
    = 0x10A, Vbatuv = 0x144, Vddioov = 0x14B, Vddcuv = 0x186, Vauxov = 0x189, Vddcoc =
    0x1C7, Vddchc = 0x1C8, Vddauv = 0x211, Sleeposc = 0x21E, Vpreuv = 0x222, Vddaov =
    0x250, Comto = 0x25F, Vpreov = 0x292, Secclk = 0x29D, Logicerr = 0x2A1, Vprerefsov =
    0x2D3, Prmclk = 0x2DC, Comerrors = 0x2E0, Vprerefsuv = 0x314, Otempshutdown = 0x31B,
    Vanaov = 0x355, Afecpov = 0x397, Afecpuv = 0x398, Vanauv = 0x3D6
);

/// 0x800: the place of [`struct@GpioCfg0`].
pub const GPIO_CFG0: Reg<GpioCfg0> = Reg::new(0x800, GpioCfg0 { word: 0x0 });
/// `GPIO_CFG0`: Digital function of the eight GPIO pins.
///
/// Other functions of a pin override these bits without changing them.
///
/// [`GPIO_CFG0`](const@GPIO_CFG0) is at address 0x800, reset value 0x0000. Datasheet section 12.1.44.
///
/// Role: `lost_in_sleep`.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td>OUTEN7</td><td>OUTEN6</td><td>OUTEN5</td><td>OUTEN4</td><td>OUTEN3</td><td>OUTEN2</td><td>OUTEN1</td><td>OUTEN0</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td>INPEN7</td><td>INPEN6</td><td>INPEN5</td><td>INPEN4</td><td>INPEN3</td><td>INPEN2</td><td>INPEN1</td><td>INPEN0</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 8 … 15 | `OUTEN0` … `OUTEN7` | rw | 0 | Drives the pin, unless it is measured as an analog input or used for I2C.<br>Role: `gpio_output`. |
/// | 0 … 7 | `INPEN0` … `INPEN7` | rw | 0 | Turns on the pin's receiver. The wake-up, alarm and I2C functions do so themselves.<br>Role: `gpio_input`. |
pub struct GpioCfg0 { word: u16 }
impl GpioCfg0 {
    /// `OUTEN<n>`, for `n` from 0 to 7. Drives the pin, unless it is measured as an analog input or used for I2C.
    #[doc(alias("OUTEN0", "OUTEN1", "OUTEN2", "OUTEN3", "OUTEN4", "OUTEN5", "OUTEN6", "OUTEN7"))]
    #[inline] pub const fn outen(self, n: usize) -> Option<bool> {
        match n { 0..=7 => Some(((self.word >> (8 + n)) & 1u16) != 0u16), _ => None }
    }
    /// Each `OUTEN<n>`, with `OUTEN0` in bit 0.
    #[inline] pub const fn outen_bits(self) -> u8 { ((self.word >> 8u8) & 0xFF_u16) as u8 }
    /// Sets `OUTEN<n>`, for `n` from 0 to 7.
    #[inline] pub const fn with_outen(self, n: usize, value: bool) -> Result<Self, OutOfRange> {
        match n {
            0..=7 => Ok(Self { word: (self.word & !(1u16 << (8 + n))) | ((value as u16) << (8 + n)) }),
            _ => Err(OutOfRange),
        }
    }
    /// Sets each `OUTEN<n>`, with `OUTEN0` from bit 0.
    #[inline] #[must_use] pub const fn with_outen_bits(self, bits: u8) -> Self {
        Self { word: (self.word & 0xFF_u16) | ((bits as u16) << 8u8) }
    }
    /// `INPEN<n>`, for `n` from 0 to 7. Turns on the pin's receiver. The wake-up, alarm and I2C functions do so themselves.
    #[doc(alias("INPEN0", "INPEN1", "INPEN2", "INPEN3", "INPEN4", "INPEN5", "INPEN6", "INPEN7"))]
    #[inline] pub const fn inpen(self, n: usize) -> Option<bool> {
        match n { 0..=7 => Some(((self.word >> n) & 1u16) != 0u16), _ => None }
    }
    /// Each `INPEN<n>`, with `INPEN0` in bit 0.
    #[inline] pub const fn inpen_bits(self) -> u8 { (self.word & 0xFF_u16) as u8 }
    /// Sets `INPEN<n>`, for `n` from 0 to 7.
    #[inline] pub const fn with_inpen(self, n: usize, value: bool) -> Result<Self, OutOfRange> {
        match n { 0..=7 => Ok(Self { word: (self.word & !(1u16 << n)) | ((value as u16) << n) }), _ => Err(OutOfRange) }
    }
    /// Sets each `INPEN<n>`, with `INPEN0` from bit 0.
    #[inline] #[must_use] pub const fn with_inpen_bits(self, bits: u8) -> Self {
        Self { word: (self.word & 0xFF00_u16) | (bits as u16) }
    }
}
plumbing::word!(GpioCfg0, u16, OUTEN_MASK = 0xFF00, INPEN_MASK = 0xFF);
plumbing::register!(GpioCfg0, u16, Bmi7018, Readable, Modifiable, HasReset);
plumbing::writable!(GpioCfg0, GpioCfg0, u16, 0xFFFF, 0x0, 0xFFFF);
plumbing::value!(GpioCfg0, "GpioCfg0 OUTEN INPEN", outen_bits, inpen_bits);

/// 0x801: the place of [`struct@GpioCfg1`].
pub const GPIO_CFG1: Reg<GpioCfg1> = Reg::new(0x801, GpioCfg1 { word: 0x0 });
/// `GPIO_CFG1`: Kind of each GPIO output.
///
/// [`GPIO_CFG1`](const@GPIO_CFG1) is at address 0x801, reset value 0x0000. Datasheet section 12.1.45.
///
/// Role: `lost_in_sleep`.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>–</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td>ODEN7</td><td>ODEN6</td><td>ODEN5</td><td>ODEN4</td><td>ODEN3</td><td>ODEN2</td><td>ODEN1</td><td>ODEN0</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 0 … 7 | `ODEN0` … `ODEN7` | rw | 0 | Makes the output open-drain.<br>Role: `gpio_open_drain`. |
///
/// Reserved bits: a write sets 15:8 to 0.
pub struct GpioCfg1 { word: u16 }
impl GpioCfg1 {
    /// `ODEN<n>`, for `n` from 0 to 7. Makes the output open-drain.
    #[doc(alias("ODEN0", "ODEN1", "ODEN2", "ODEN3", "ODEN4", "ODEN5", "ODEN6", "ODEN7"))]
    #[inline] pub const fn oden(self, n: usize) -> Option<bool> {
        match n { 0..=7 => Some(((self.word >> n) & 1u16) != 0u16), _ => None }
    }
    /// Each `ODEN<n>`, with `ODEN0` in bit 0.
    #[inline] pub const fn oden_bits(self) -> u8 { (self.word & 0xFF_u16) as u8 }
    /// Sets `ODEN<n>`, for `n` from 0 to 7.
    #[inline] pub const fn with_oden(self, n: usize, value: bool) -> Result<Self, OutOfRange> {
        match n { 0..=7 => Ok(Self { word: (self.word & !(1u16 << n)) | ((value as u16) << n) }), _ => Err(OutOfRange) }
    }
    /// Sets each `ODEN<n>`, with `ODEN0` from bit 0.
    #[inline] #[must_use] pub const fn with_oden_bits(self, bits: u8) -> Self {
        Self { word: (self.word & 0xFF00_u16) | (bits as u16) }
    }
}
plumbing::word!(GpioCfg1, u16, ODEN_MASK = 0xFF);
plumbing::register!(GpioCfg1, u16, Bmi7018, Readable, Modifiable, HasReset);
plumbing::writable!(GpioCfg1, GpioCfg1, u16, 0xFF, 0x0, 0xFF);
plumbing::value!(GpioCfg1, "GpioCfg1 ODEN", oden_bits);

/// 0x802: the place of [`struct@GpioOut`].
pub const GPIO_OUT: Reg<GpioOut> = Reg::new(0x802, GpioOut { word: 0x0 });
/// `GPIO_OUT`: Levels of the GPIO outputs.
///
/// [`GPIO_OUT`](const@GPIO_OUT) is at address 0x802, reset value 0x0000. Datasheet section 12.1.46.
///
/// Role: `lost_in_sleep`.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>–</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td>OUT7</td><td>OUT6</td><td>OUT5</td><td>OUT4</td><td>OUT3</td><td>OUT2</td><td>OUT1</td><td>OUT0</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 0 … 7 | `OUT0` … `OUT7` | rw | 0 | 1 is high.<br>Role: `gpio_level`. |
///
/// Reserved bits: a write sets 15:8 to 0.
pub struct GpioOut { word: u16 }
impl GpioOut {
    /// `OUT<n>`, for `n` from 0 to 7. 1 is high.
    #[doc(alias("OUT0", "OUT1", "OUT2", "OUT3", "OUT4", "OUT5", "OUT6", "OUT7"))]
    #[inline] pub const fn out(self, n: usize) -> Option<bool> {
        match n { 0..=7 => Some(((self.word >> n) & 1u16) != 0u16), _ => None }
    }
    /// Each `OUT<n>`, with `OUT0` in bit 0.
    #[inline] pub const fn out_bits(self) -> u8 { (self.word & 0xFF_u16) as u8 }
    /// Sets `OUT<n>`, for `n` from 0 to 7.
    #[inline] pub const fn with_out(self, n: usize, value: bool) -> Result<Self, OutOfRange> {
        match n { 0..=7 => Ok(Self { word: (self.word & !(1u16 << n)) | ((value as u16) << n) }), _ => Err(OutOfRange) }
    }
    /// Sets each `OUT<n>`, with `OUT0` from bit 0.
    #[inline] #[must_use] pub const fn with_out_bits(self, bits: u8) -> Self {
        Self { word: (self.word & 0xFF00_u16) | (bits as u16) }
    }
}
plumbing::word!(GpioOut, u16, OUT_MASK = 0xFF);
plumbing::register!(GpioOut, u16, Bmi7018, Readable, Modifiable, HasReset);
plumbing::writable!(GpioOut, GpioOut, u16, 0xFF, 0x0, 0xFF);
plumbing::value!(GpioOut, "GpioOut OUT", out_bits);

/// 0x804: the place of [`struct@GpioIn`].
pub const GPIO_IN: Reg<GpioIn> = Reg::new(0x804, GpioIn { word: 0x0 });
/// `GPIO_IN`: Levels of the GPIO inputs.
///
/// A read clears the HIGHDET bits.
///
/// [`GPIO_IN`](const@GPIO_IN) is at address 0x804, reset value 0x0000. Datasheet section 12.1.47.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td>HIGHDET7</td><td>HIGHDET6</td><td>HIGHDET5</td><td>HIGHDET4</td><td>HIGHDET3</td><td>HIGHDET2</td><td>HIGHDET1</td><td>HIGHDET0</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td>IN7</td><td>IN6</td><td>IN5</td><td>IN4</td><td>IN3</td><td>IN2</td><td>IN1</td><td>IN0</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 8 … 15 | `HIGHDET0` … `HIGHDET7` | rc | 0 | The pin has been high since the last read.<br>Role: `gpio_was_high`. |
/// | 0 … 7 | `IN0` … `IN7` | ro | 0 | The pin is high now.<br>Role: `gpio_state`. |
///
/// # Side effects
/// - `HIGHDET<n>`: A read clears or destroys it.
pub struct GpioIn { word: u16 }
impl GpioIn {
    /// `HIGHDET<n>`, for `n` from 0 to 7. The pin has been high since the last read.
    #[doc(alias("HIGHDET0", "HIGHDET1", "HIGHDET2", "HIGHDET3", "HIGHDET4", "HIGHDET5", "HIGHDET6", "HIGHDET7"))]
    #[inline] pub const fn highdet(self, n: usize) -> Option<bool> {
        match n { 0..=7 => Some(((self.word >> (8 + n)) & 1u16) != 0u16), _ => None }
    }
    /// Each `HIGHDET<n>`, with `HIGHDET0` in bit 0.
    #[inline] pub const fn highdet_bits(self) -> u8 { ((self.word >> 8u8) & 0xFF_u16) as u8 }
    /// `IN<n>`, for `n` from 0 to 7. The pin is high now.
    #[doc(alias("IN0", "IN1", "IN2", "IN3", "IN4", "IN5", "IN6", "IN7"))]
    #[inline] pub const fn in_(self, n: usize) -> Option<bool> {
        match n { 0..=7 => Some(((self.word >> n) & 1u16) != 0u16), _ => None }
    }
    /// Each `IN<n>`, with `IN0` in bit 0.
    #[inline] pub const fn in_bits(self) -> u8 { (self.word & 0xFF_u16) as u8 }
}
plumbing::word!(GpioIn, u16, HIGHDET_MASK = 0xFF00, IN_MASK = 0xFF);
plumbing::register!(GpioIn, u16, Bmi7018, ClearedByRead, HasReset);
plumbing::value!(GpioIn, "GpioIn HIGHDET IN", highdet_bits, in_bits);

/// 0xC00: the place of [`struct@I2cCfg`].
pub const I2C_CFG: Reg<I2cCfg> = Reg::new(0xC00, I2cCfg { word: 0x0 });
/// `I2C_CFG`: The I2C controller, with SCL on GPIO4 and SDA on GPIO5.
///
/// Let a transfer finish before entering Sleep.
///
/// [`I2C_CFG`](const@I2C_CFG) is at address 0xC00, reset value 0x0000. Datasheet section 12.1.48.
///
/// Role: `lost_in_sleep`.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>–</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=5>–</td><td colspan=2>CLKSEL</td><td>EN</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 2:1 | `CLKSEL` | rw | 0 (`F_100k`) | Bus clock. Code 3 is reserved.<br>A value of [`enum@I2cCfgClksel`]: 0 `F_100k` (100 kHz), 1 `F_400k` (400 kHz), 2 `F_1000k` (1 MHz).<br>In [`Hertz`], 100 kHz to 1 MHz.<br>Role: `i2c_clock`. |
/// | 0 | `EN` | rw | 0 | Takes over the two pins. Clearing it during a transaction sends a stop and frees the bus.<br>Role: `i2c_enable`. |
///
/// Reserved bits: a write sets 15:3 to 0.
pub struct I2cCfg { word: u16 }
impl I2cCfg {
    /// `CLKSEL`. Bus clock. Code 3 is reserved.
    #[inline] pub const fn clksel(self) -> Result<I2cCfgClksel, UnknownCode> {
        I2cCfgClksel::from_code(((self.word >> 1u8) & 3u16) as u32)
    }
    /// `CLKSEL`. In [`Hertz`], 100 kHz to 1 MHz.
    #[inline] pub const fn clksel_value(self) -> Result<Hertz, NoValue> {
        match scales::I2C_CFG_CLKSEL.decode(((self.word >> 1u8) & 3u16) as u32) {
            Ok(value) => Ok(Hertz(value as u32)),
            Err(error) => Err(error),
        }
    }
    /// Sets `CLKSEL`.
    #[inline] #[must_use] pub const fn with_clksel(self, value: I2cCfgClksel) -> Self {
        Self { word: (self.word & 0xFFF9_u16) | ((value as u16) << 1u8) }
    }
    /// Sets `CLKSEL` to the code for a value. In [`Hertz`], 100 kHz to 1 MHz.
    #[inline] pub const fn with_clksel_value(self, value: Hertz, rounding: Rounding) -> Result<Self, OutOfRange> {
        match scales::I2C_CFG_CLKSEL.encode(value.0 as i64, rounding) {
            Ok((code, _)) => Ok(Self { word: (self.word & 0xFFF9_u16) | ((code as u16) << 1u8) }),
            Err(error) => Err(error),
        }
    }
    /// `EN`. Takes over the two pins. Clearing it during a transaction sends a stop and frees the bus.
    #[inline] pub const fn en(self) -> bool { (self.word & 1u16) != 0u16 }
    /// Sets `EN`.
    #[inline] #[must_use] pub const fn with_en(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFFE_u16) | (value as u16) }
    }
}
plumbing::word!(I2cCfg, u16, CLKSEL_MASK = 0x6, EN_MASK = 0x1);
plumbing::register!(I2cCfg, u16, Bmi7018, Readable, Modifiable, HasReset);
plumbing::writable!(I2cCfg, I2cCfg, u16, 0x7, 0x0, 0x7);
plumbing::value!(I2cCfg, "I2cCfg CLKSEL EN", clksel, en);
/// `I2C_CFG.CLKSEL`: Bus clock.
#[derive(Debug, PartialEq)]
#[repr(u8)]
pub enum I2cCfgClksel {
    /// `F_100k`: 100 kHz.
    F100k = 0,
    /// `F_400k`: 400 kHz.
    F400k = 1,
    /// `F_1000k`: 1 MHz.
    F1000k = 2,
}
plumbing::codes!(I2cCfgClksel, F100k = 0, F400k = 1, F1000k = 2);

/// 0xC01: the place of [`struct@I2cCtrl`].
pub const I2C_CTRL: Reg<I2cCtrl> = Reg::new(0xC01, I2cCtrl { word: 0x0 });
/// `I2C_CTRL`: Starts a transfer of the bytes in I2C_DATA0 to I2C_DATA17.
///
/// [`I2C_CTRL`](const@I2C_CTRL) is at address 0xC01, reset value 0x0000. Datasheet section 12.1.49.
///
/// Role: `lost_in_sleep`.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=2>–</td><td colspan=6>RDAFTER</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td>–</td><td>STPAFTER</td><td colspan=6>START</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 13:8 | `RDAFTER` | rw | 0 | Repeats the start condition and turns to reading after this many bytes, 1 to 36. 0 never does.<br>0 to 63.<br>Role: `i2c_read_after`. |
/// | 6 | `STPAFTER` | rw | 0 | Ends with a stop condition. Without it the bus stays held for the next transfer.<br>Role: `i2c_stop`. |
/// | 5:0 | `START` | trigger | 0 | Writing a count of 1 to 36 transfers that many bytes, the device address included.<br>0 to 63.<br>Role: `i2c_count`.<br>**Unverified:** Section 7.8 allows fewer than 14 bytes at a time. What the field reads back is not stated. |
///
/// Reserved bits: a write sets 15:14, 7 to 0.
///
/// # Side effects
/// - `START`: A write starts something, and the chip takes it back.
pub struct I2cCtrl { word: u16 }
impl I2cCtrl {
    /// A write that keeps the settings. It clears no flag and starts nothing.
    #[inline] #[must_use] pub const fn edit(self) -> I2cCtrlWrite { I2cCtrlWrite { word: self.word & 0x3F40_u16 } }
    /// `RDAFTER`. Repeats the start condition and turns to reading after this many bytes, 1 to 36. 0 never does.
    #[inline] pub const fn rdafter(self) -> u8 { ((self.word >> 8u8) & 0x3F_u16) as u8 }
    /// [`Self::edit`], and then [`I2cCtrlWrite::with_rdafter`].
    #[inline] pub const fn with_rdafter(self, value: u8) -> Result<I2cCtrlWrite, OutOfRange> { self.edit().with_rdafter(value) }
    /// `STPAFTER`. Ends with a stop condition. Without it the bus stays held for the next transfer.
    #[inline] pub const fn stpafter(self) -> bool { (self.word & 0x40_u16) != 0u16 }
    /// [`Self::edit`], and then [`I2cCtrlWrite::with_stpafter`].
    #[inline] #[must_use] pub const fn with_stpafter(self, value: bool) -> I2cCtrlWrite { self.edit().with_stpafter(value) }
    /// [`Self::edit`], and then [`I2cCtrlWrite::with_start`].
    #[inline] pub const fn with_start(self, value: u8) -> Result<I2cCtrlWrite, OutOfRange> { self.edit().with_start(value) }
}
plumbing::word!(I2cCtrl, u16, RDAFTER_MASK = 0x3F00, STPAFTER_MASK = 0x40, START_MASK = 0x3F);
plumbing::register!(I2cCtrl, u16, Bmi7018, Readable, Modifiable, HasReset);
plumbing::writable!(I2cCtrl, I2cCtrlWrite, u16, 0x3F7F, 0x0, 0x3F40);
plumbing::value!(I2cCtrl, "I2cCtrl RDAFTER STPAFTER", rdafter, stpafter);
/// A write to [`struct@I2cCtrl`], which does only what its builders say.
pub struct I2cCtrlWrite { word: u16 }
impl I2cCtrlWrite {
    /// Sets `RDAFTER` to a code from 0 to 63.
    #[inline] pub const fn with_rdafter(self, value: u8) -> Result<Self, OutOfRange> {
        match value { 0..=63 => Ok(Self { word: (self.word & 0xC0FF_u16) | ((value as u16) << 8u8) }), _ => Err(OutOfRange) }
    }
    /// Sets `STPAFTER`.
    #[inline] #[must_use] pub const fn with_stpafter(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFBF_u16) | ((value as u16) << 6u8) }
    }
    /// Sets `START` to a code from 0 to 63. Writing a count of 1 to 36 transfers that many bytes, the device address included. **Unverified:** Section 7.8 allows fewer than 14 bytes at a time. What the field reads back is not stated.
    #[doc(alias("START"))]
    #[inline] pub const fn with_start(self, value: u8) -> Result<Self, OutOfRange> {
        match value { 0..=63 => Ok(Self { word: (self.word & 0xFFC0_u16) | (value as u16) }), _ => Err(OutOfRange) }
    }
}
plumbing::word!(I2cCtrlWrite, u16);
plumbing::value!(I2cCtrlWrite);

/// 0xC02: the place of [`struct@I2cStat`].
pub const I2C_STAT: Reg<I2cStat> = Reg::new(0xC02, I2cStat { word: 0x0 });
/// `I2C_STAT`: State of the I2C transfer.
///
/// [`I2C_STAT`](const@I2C_STAT) is at address 0xC02, reset value 0x0000. Datasheet section 12.1.50.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=2>–</td><td colspan=6>LEN</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=4>–</td><td>ARBLOST</td><td>NACKRCV</td><td>ACTIVE</td><td>PENDING</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 13:8 | `LEN` | ro | 0 | Bytes that went through before a NACK, 0 to 36.<br>0 to 63.<br>Role: `i2c_acknowledged`.<br>**Unverified:** Table 148 begins it at bit 12, which could not hold 36. This follows table 149. |
/// | 3 | `ARBLOST` | ro | 0 | A bit on the bus was wrong.<br>Role: `i2c_wrong_bit`. |
/// | 2 | `NACKRCV` | ro | 0 | A byte was not acknowledged.<br>Role: `i2c_nack`. |
/// | 1 | `ACTIVE` | ro | 0 | No stop has been sent yet, and SCL is held low.<br>Role: `i2c_held`. |
/// | 0 | `PENDING` | ro | 0 | A transfer is running. Leave the data registers alone until it ends.<br>Role: `i2c_pending`. |
pub struct I2cStat { word: u16 }
impl I2cStat {
    /// `LEN`. Bytes that went through before a NACK, 0 to 36. **Unverified:** Table 148 begins it at bit 12, which could not hold 36. This follows table 149.
    #[inline] pub const fn len(self) -> u8 { ((self.word >> 8u8) & 0x3F_u16) as u8 }
    /// `ARBLOST`. A bit on the bus was wrong.
    #[inline] pub const fn arblost(self) -> bool { (self.word & 8u16) != 0u16 }
    /// `NACKRCV`. A byte was not acknowledged.
    #[inline] pub const fn nackrcv(self) -> bool { (self.word & 4u16) != 0u16 }
    /// `ACTIVE`. No stop has been sent yet, and SCL is held low.
    #[inline] pub const fn active(self) -> bool { (self.word & 2u16) != 0u16 }
    /// `PENDING`. A transfer is running. Leave the data registers alone until it ends.
    #[inline] pub const fn pending(self) -> bool { (self.word & 1u16) != 0u16 }
}
plumbing::word!(I2cStat, u16, LEN_MASK = 0x3F00, ARBLOST_MASK = 0x8, NACKRCV_MASK = 0x4, ACTIVE_MASK = 0x2, PENDING_MASK = 0x1);
plumbing::register!(I2cStat, u16, Bmi7018, Readable, HasReset);
plumbing::value!(I2cStat, "I2cStat LEN ARBLOST NACKRCV ACTIVE PENDING", len, arblost, nackrcv, active, pending);

/// 0xC04: the place of [`struct@I2cData0`].
pub const I2C_DATA0: Reg<I2cData0> = Reg::new(0xC04, I2cData0 { word: 0x0 });
/// `I2C_DATA0`: Two bytes of the I2C buffer, which starts with the device address.
///
/// Bytes that are read land here too.
///
/// [`I2C_DATA0`](const@I2C_DATA0) is at address 0xC04, reset value 0x0000. Datasheet section 12.1.51 to 12.1.68.
///
/// Role: `i2c_data`.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>BYTE1</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>BYTE0</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 7:0 | `BYTE0` | rwh | 0 | The earlier byte on the bus.<br>0 to 255. |
/// | 15:8 | `BYTE1` | rwh | 0 | The later byte on the bus.<br>0 to 255. |
///
/// # Side effects
/// - `BYTE0`, `BYTE1`: The chip changes it too; `modify` writes back what it read.
pub struct I2cData0 { word: u16 }
impl I2cData0 {
    /// `BYTE0`. The earlier byte on the bus.
    #[inline] pub const fn byte0(self) -> u8 { (self.word & 0xFF_u16) as u8 }
    /// Sets `BYTE0` to a code from 0 to 255.
    #[inline] #[must_use] pub const fn with_byte0(self, value: u8) -> Self {
        Self { word: (self.word & 0xFF00_u16) | (value as u16) }
    }
    /// `BYTE1`. The later byte on the bus.
    #[inline] pub const fn byte1(self) -> u8 { ((self.word >> 8u8) & 0xFF_u16) as u8 }
    /// Sets `BYTE1` to a code from 0 to 255.
    #[inline] #[must_use] pub const fn with_byte1(self, value: u8) -> Self {
        Self { word: (self.word & 0xFF_u16) | ((value as u16) << 8u8) }
    }
}
plumbing::word!(I2cData0, u16, BYTE0_MASK = 0xFF, BYTE1_MASK = 0xFF00);
plumbing::register!(I2cData0, u16, Bmi7018, Readable, Modifiable, HasReset);
plumbing::writable!(I2cData0, I2cData0, u16, 0xFFFF, 0x0, 0x0, 0xFFFF);
plumbing::value!(I2cData0, "I2cData0 BYTE0 BYTE1", byte0, byte1);

/// 0xC05: the place of [`struct@I2cData1`].
pub const I2C_DATA1: Reg<I2cData1> = Reg::new(0xC05, I2cData1 { word: 0x0 });
/// `I2C_DATA1`: Two bytes of the I2C buffer, which starts with the device address.
///
/// Bytes that are read land here too.
///
/// [`I2C_DATA1`](const@I2C_DATA1) is at address 0xC05, reset value 0x0000. Datasheet section 12.1.51 to 12.1.68.
///
/// Role: `i2c_data`.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>BYTE3</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>BYTE2</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 7:0 | `BYTE2` | rwh | 0 | The earlier byte on the bus.<br>0 to 255. |
/// | 15:8 | `BYTE3` | rwh | 0 | The later byte on the bus.<br>0 to 255. |
///
/// # Side effects
/// - `BYTE2`, `BYTE3`: The chip changes it too; `modify` writes back what it read.
pub struct I2cData1 { word: u16 }
impl I2cData1 {
    /// `BYTE2`. The earlier byte on the bus.
    #[inline] pub const fn byte2(self) -> u8 { (self.word & 0xFF_u16) as u8 }
    /// Sets `BYTE2` to a code from 0 to 255.
    #[inline] #[must_use] pub const fn with_byte2(self, value: u8) -> Self {
        Self { word: (self.word & 0xFF00_u16) | (value as u16) }
    }
    /// `BYTE3`. The later byte on the bus.
    #[inline] pub const fn byte3(self) -> u8 { ((self.word >> 8u8) & 0xFF_u16) as u8 }
    /// Sets `BYTE3` to a code from 0 to 255.
    #[inline] #[must_use] pub const fn with_byte3(self, value: u8) -> Self {
        Self { word: (self.word & 0xFF_u16) | ((value as u16) << 8u8) }
    }
}
plumbing::word!(I2cData1, u16, BYTE2_MASK = 0xFF, BYTE3_MASK = 0xFF00);
plumbing::register!(I2cData1, u16, Bmi7018, Readable, Modifiable, HasReset);
plumbing::writable!(I2cData1, I2cData1, u16, 0xFFFF, 0x0, 0x0, 0xFFFF);
plumbing::value!(I2cData1, "I2cData1 BYTE2 BYTE3", byte2, byte3);

/// 0xC06: the place of [`struct@I2cData2`].
pub const I2C_DATA2: Reg<I2cData2> = Reg::new(0xC06, I2cData2 { word: 0x0 });
/// `I2C_DATA2`: Two bytes of the I2C buffer, which starts with the device address.
///
/// Bytes that are read land here too.
///
/// [`I2C_DATA2`](const@I2C_DATA2) is at address 0xC06, reset value 0x0000. Datasheet section 12.1.51 to 12.1.68.
///
/// Role: `i2c_data`.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>BYTE5</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>BYTE4</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 7:0 | `BYTE4` | rwh | 0 | The earlier byte on the bus.<br>0 to 255. |
/// | 15:8 | `BYTE5` | rwh | 0 | The later byte on the bus.<br>0 to 255. |
///
/// # Side effects
/// - `BYTE4`, `BYTE5`: The chip changes it too; `modify` writes back what it read.
pub struct I2cData2 { word: u16 }
impl I2cData2 {
    /// `BYTE4`. The earlier byte on the bus.
    #[inline] pub const fn byte4(self) -> u8 { (self.word & 0xFF_u16) as u8 }
    /// Sets `BYTE4` to a code from 0 to 255.
    #[inline] #[must_use] pub const fn with_byte4(self, value: u8) -> Self {
        Self { word: (self.word & 0xFF00_u16) | (value as u16) }
    }
    /// `BYTE5`. The later byte on the bus.
    #[inline] pub const fn byte5(self) -> u8 { ((self.word >> 8u8) & 0xFF_u16) as u8 }
    /// Sets `BYTE5` to a code from 0 to 255.
    #[inline] #[must_use] pub const fn with_byte5(self, value: u8) -> Self {
        Self { word: (self.word & 0xFF_u16) | ((value as u16) << 8u8) }
    }
}
plumbing::word!(I2cData2, u16, BYTE4_MASK = 0xFF, BYTE5_MASK = 0xFF00);
plumbing::register!(I2cData2, u16, Bmi7018, Readable, Modifiable, HasReset);
plumbing::writable!(I2cData2, I2cData2, u16, 0xFFFF, 0x0, 0x0, 0xFFFF);
plumbing::value!(I2cData2, "I2cData2 BYTE4 BYTE5", byte4, byte5);

/// 0xC07: the place of [`struct@I2cData3`].
pub const I2C_DATA3: Reg<I2cData3> = Reg::new(0xC07, I2cData3 { word: 0x0 });
/// `I2C_DATA3`: Two bytes of the I2C buffer, which starts with the device address.
///
/// Bytes that are read land here too.
///
/// [`I2C_DATA3`](const@I2C_DATA3) is at address 0xC07, reset value 0x0000. Datasheet section 12.1.51 to 12.1.68.
///
/// Role: `i2c_data`.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>BYTE7</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>BYTE6</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 7:0 | `BYTE6` | rwh | 0 | The earlier byte on the bus.<br>0 to 255. |
/// | 15:8 | `BYTE7` | rwh | 0 | The later byte on the bus.<br>0 to 255. |
///
/// # Side effects
/// - `BYTE6`, `BYTE7`: The chip changes it too; `modify` writes back what it read.
pub struct I2cData3 { word: u16 }
impl I2cData3 {
    /// `BYTE6`. The earlier byte on the bus.
    #[inline] pub const fn byte6(self) -> u8 { (self.word & 0xFF_u16) as u8 }
    /// Sets `BYTE6` to a code from 0 to 255.
    #[inline] #[must_use] pub const fn with_byte6(self, value: u8) -> Self {
        Self { word: (self.word & 0xFF00_u16) | (value as u16) }
    }
    /// `BYTE7`. The later byte on the bus.
    #[inline] pub const fn byte7(self) -> u8 { ((self.word >> 8u8) & 0xFF_u16) as u8 }
    /// Sets `BYTE7` to a code from 0 to 255.
    #[inline] #[must_use] pub const fn with_byte7(self, value: u8) -> Self {
        Self { word: (self.word & 0xFF_u16) | ((value as u16) << 8u8) }
    }
}
plumbing::word!(I2cData3, u16, BYTE6_MASK = 0xFF, BYTE7_MASK = 0xFF00);
plumbing::register!(I2cData3, u16, Bmi7018, Readable, Modifiable, HasReset);
plumbing::writable!(I2cData3, I2cData3, u16, 0xFFFF, 0x0, 0x0, 0xFFFF);
plumbing::value!(I2cData3, "I2cData3 BYTE6 BYTE7", byte6, byte7);

/// 0xC08: the place of [`struct@I2cData4`].
pub const I2C_DATA4: Reg<I2cData4> = Reg::new(0xC08, I2cData4 { word: 0x0 });
/// `I2C_DATA4`: Two bytes of the I2C buffer, which starts with the device address.
///
/// Bytes that are read land here too.
///
/// [`I2C_DATA4`](const@I2C_DATA4) is at address 0xC08, reset value 0x0000. Datasheet section 12.1.51 to 12.1.68.
///
/// Role: `i2c_data`.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>BYTE9</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>BYTE8</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 7:0 | `BYTE8` | rwh | 0 | The earlier byte on the bus.<br>0 to 255. |
/// | 15:8 | `BYTE9` | rwh | 0 | The later byte on the bus.<br>0 to 255. |
///
/// # Side effects
/// - `BYTE8`, `BYTE9`: The chip changes it too; `modify` writes back what it read.
pub struct I2cData4 { word: u16 }
impl I2cData4 {
    /// `BYTE8`. The earlier byte on the bus.
    #[inline] pub const fn byte8(self) -> u8 { (self.word & 0xFF_u16) as u8 }
    /// Sets `BYTE8` to a code from 0 to 255.
    #[inline] #[must_use] pub const fn with_byte8(self, value: u8) -> Self {
        Self { word: (self.word & 0xFF00_u16) | (value as u16) }
    }
    /// `BYTE9`. The later byte on the bus.
    #[inline] pub const fn byte9(self) -> u8 { ((self.word >> 8u8) & 0xFF_u16) as u8 }
    /// Sets `BYTE9` to a code from 0 to 255.
    #[inline] #[must_use] pub const fn with_byte9(self, value: u8) -> Self {
        Self { word: (self.word & 0xFF_u16) | ((value as u16) << 8u8) }
    }
}
plumbing::word!(I2cData4, u16, BYTE8_MASK = 0xFF, BYTE9_MASK = 0xFF00);
plumbing::register!(I2cData4, u16, Bmi7018, Readable, Modifiable, HasReset);
plumbing::writable!(I2cData4, I2cData4, u16, 0xFFFF, 0x0, 0x0, 0xFFFF);
plumbing::value!(I2cData4, "I2cData4 BYTE8 BYTE9", byte8, byte9);

/// 0xC09: the place of [`struct@I2cData5`].
pub const I2C_DATA5: Reg<I2cData5> = Reg::new(0xC09, I2cData5 { word: 0x0 });
/// `I2C_DATA5`: Two bytes of the I2C buffer, which starts with the device address.
///
/// Bytes that are read land here too.
///
/// [`I2C_DATA5`](const@I2C_DATA5) is at address 0xC09, reset value 0x0000. Datasheet section 12.1.51 to 12.1.68.
///
/// Role: `i2c_data`.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>BYTE11</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>BYTE10</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 7:0 | `BYTE10` | rwh | 0 | The earlier byte on the bus.<br>0 to 255. |
/// | 15:8 | `BYTE11` | rwh | 0 | The later byte on the bus.<br>0 to 255. |
///
/// # Side effects
/// - `BYTE10`, `BYTE11`: The chip changes it too; `modify` writes back what it read.
pub struct I2cData5 { word: u16 }
impl I2cData5 {
    /// `BYTE10`. The earlier byte on the bus.
    #[inline] pub const fn byte10(self) -> u8 { (self.word & 0xFF_u16) as u8 }
    /// Sets `BYTE10` to a code from 0 to 255.
    #[inline] #[must_use] pub const fn with_byte10(self, value: u8) -> Self {
        Self { word: (self.word & 0xFF00_u16) | (value as u16) }
    }
    /// `BYTE11`. The later byte on the bus.
    #[inline] pub const fn byte11(self) -> u8 { ((self.word >> 8u8) & 0xFF_u16) as u8 }
    /// Sets `BYTE11` to a code from 0 to 255.
    #[inline] #[must_use] pub const fn with_byte11(self, value: u8) -> Self {
        Self { word: (self.word & 0xFF_u16) | ((value as u16) << 8u8) }
    }
}
plumbing::word!(I2cData5, u16, BYTE10_MASK = 0xFF, BYTE11_MASK = 0xFF00);
plumbing::register!(I2cData5, u16, Bmi7018, Readable, Modifiable, HasReset);
plumbing::writable!(I2cData5, I2cData5, u16, 0xFFFF, 0x0, 0x0, 0xFFFF);
plumbing::value!(I2cData5, "I2cData5 BYTE10 BYTE11", byte10, byte11);

/// 0xC0A: the place of [`struct@I2cData6`].
pub const I2C_DATA6: Reg<I2cData6> = Reg::new(0xC0A, I2cData6 { word: 0x0 });
/// `I2C_DATA6`: Two bytes of the I2C buffer, which starts with the device address.
///
/// Bytes that are read land here too.
///
/// [`I2C_DATA6`](const@I2C_DATA6) is at address 0xC0A, reset value 0x0000. Datasheet section 12.1.51 to 12.1.68.
///
/// Role: `i2c_data`.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>BYTE13</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>BYTE12</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 7:0 | `BYTE12` | rwh | 0 | The earlier byte on the bus.<br>0 to 255. |
/// | 15:8 | `BYTE13` | rwh | 0 | The later byte on the bus.<br>0 to 255. |
///
/// # Side effects
/// - `BYTE12`, `BYTE13`: The chip changes it too; `modify` writes back what it read.
pub struct I2cData6 { word: u16 }
impl I2cData6 {
    /// `BYTE12`. The earlier byte on the bus.
    #[inline] pub const fn byte12(self) -> u8 { (self.word & 0xFF_u16) as u8 }
    /// Sets `BYTE12` to a code from 0 to 255.
    #[inline] #[must_use] pub const fn with_byte12(self, value: u8) -> Self {
        Self { word: (self.word & 0xFF00_u16) | (value as u16) }
    }
    /// `BYTE13`. The later byte on the bus.
    #[inline] pub const fn byte13(self) -> u8 { ((self.word >> 8u8) & 0xFF_u16) as u8 }
    /// Sets `BYTE13` to a code from 0 to 255.
    #[inline] #[must_use] pub const fn with_byte13(self, value: u8) -> Self {
        Self { word: (self.word & 0xFF_u16) | ((value as u16) << 8u8) }
    }
}
plumbing::word!(I2cData6, u16, BYTE12_MASK = 0xFF, BYTE13_MASK = 0xFF00);
plumbing::register!(I2cData6, u16, Bmi7018, Readable, Modifiable, HasReset);
plumbing::writable!(I2cData6, I2cData6, u16, 0xFFFF, 0x0, 0x0, 0xFFFF);
plumbing::value!(I2cData6, "I2cData6 BYTE12 BYTE13", byte12, byte13);

/// 0xC0B: the place of [`struct@I2cData7`].
pub const I2C_DATA7: Reg<I2cData7> = Reg::new(0xC0B, I2cData7 { word: 0x0 });
/// `I2C_DATA7`: Two bytes of the I2C buffer, which starts with the device address.
///
/// Bytes that are read land here too.
///
/// [`I2C_DATA7`](const@I2C_DATA7) is at address 0xC0B, reset value 0x0000. Datasheet section 12.1.51 to 12.1.68.
///
/// Role: `i2c_data`.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>BYTE15</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>BYTE14</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 7:0 | `BYTE14` | rwh | 0 | The earlier byte on the bus.<br>0 to 255. |
/// | 15:8 | `BYTE15` | rwh | 0 | The later byte on the bus.<br>0 to 255. |
///
/// # Side effects
/// - `BYTE14`, `BYTE15`: The chip changes it too; `modify` writes back what it read.
pub struct I2cData7 { word: u16 }
impl I2cData7 {
    /// `BYTE14`. The earlier byte on the bus.
    #[inline] pub const fn byte14(self) -> u8 { (self.word & 0xFF_u16) as u8 }
    /// Sets `BYTE14` to a code from 0 to 255.
    #[inline] #[must_use] pub const fn with_byte14(self, value: u8) -> Self {
        Self { word: (self.word & 0xFF00_u16) | (value as u16) }
    }
    /// `BYTE15`. The later byte on the bus.
    #[inline] pub const fn byte15(self) -> u8 { ((self.word >> 8u8) & 0xFF_u16) as u8 }
    /// Sets `BYTE15` to a code from 0 to 255.
    #[inline] #[must_use] pub const fn with_byte15(self, value: u8) -> Self {
        Self { word: (self.word & 0xFF_u16) | ((value as u16) << 8u8) }
    }
}
plumbing::word!(I2cData7, u16, BYTE14_MASK = 0xFF, BYTE15_MASK = 0xFF00);
plumbing::register!(I2cData7, u16, Bmi7018, Readable, Modifiable, HasReset);
plumbing::writable!(I2cData7, I2cData7, u16, 0xFFFF, 0x0, 0x0, 0xFFFF);
plumbing::value!(I2cData7, "I2cData7 BYTE14 BYTE15", byte14, byte15);

/// 0xC0C: the place of [`struct@I2cData8`].
pub const I2C_DATA8: Reg<I2cData8> = Reg::new(0xC0C, I2cData8 { word: 0x0 });
/// `I2C_DATA8`: Two bytes of the I2C buffer, which starts with the device address.
///
/// Bytes that are read land here too.
///
/// [`I2C_DATA8`](const@I2C_DATA8) is at address 0xC0C, reset value 0x0000. Datasheet section 12.1.51 to 12.1.68.
///
/// Role: `i2c_data`.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>BYTE17</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>BYTE16</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 7:0 | `BYTE16` | rwh | 0 | The earlier byte on the bus.<br>0 to 255. |
/// | 15:8 | `BYTE17` | rwh | 0 | The later byte on the bus.<br>0 to 255. |
///
/// # Side effects
/// - `BYTE16`, `BYTE17`: The chip changes it too; `modify` writes back what it read.
pub struct I2cData8 { word: u16 }
impl I2cData8 {
    /// `BYTE16`. The earlier byte on the bus.
    #[inline] pub const fn byte16(self) -> u8 { (self.word & 0xFF_u16) as u8 }
    /// Sets `BYTE16` to a code from 0 to 255.
    #[inline] #[must_use] pub const fn with_byte16(self, value: u8) -> Self {
        Self { word: (self.word & 0xFF00_u16) | (value as u16) }
    }
    /// `BYTE17`. The later byte on the bus.
    #[inline] pub const fn byte17(self) -> u8 { ((self.word >> 8u8) & 0xFF_u16) as u8 }
    /// Sets `BYTE17` to a code from 0 to 255.
    #[inline] #[must_use] pub const fn with_byte17(self, value: u8) -> Self {
        Self { word: (self.word & 0xFF_u16) | ((value as u16) << 8u8) }
    }
}
plumbing::word!(I2cData8, u16, BYTE16_MASK = 0xFF, BYTE17_MASK = 0xFF00);
plumbing::register!(I2cData8, u16, Bmi7018, Readable, Modifiable, HasReset);
plumbing::writable!(I2cData8, I2cData8, u16, 0xFFFF, 0x0, 0x0, 0xFFFF);
plumbing::value!(I2cData8, "I2cData8 BYTE16 BYTE17", byte16, byte17);

/// 0xC0D: the place of [`struct@I2cData9`].
pub const I2C_DATA9: Reg<I2cData9> = Reg::new(0xC0D, I2cData9 { word: 0x0 });
/// `I2C_DATA9`: Two bytes of the I2C buffer, which starts with the device address.
///
/// Bytes that are read land here too.
///
/// [`I2C_DATA9`](const@I2C_DATA9) is at address 0xC0D, reset value 0x0000. Datasheet section 12.1.51 to 12.1.68.
///
/// Role: `i2c_data`.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>BYTE19</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>BYTE18</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 7:0 | `BYTE18` | rwh | 0 | The earlier byte on the bus.<br>0 to 255. |
/// | 15:8 | `BYTE19` | rwh | 0 | The later byte on the bus.<br>0 to 255. |
///
/// # Side effects
/// - `BYTE18`, `BYTE19`: The chip changes it too; `modify` writes back what it read.
pub struct I2cData9 { word: u16 }
impl I2cData9 {
    /// `BYTE18`. The earlier byte on the bus.
    #[inline] pub const fn byte18(self) -> u8 { (self.word & 0xFF_u16) as u8 }
    /// Sets `BYTE18` to a code from 0 to 255.
    #[inline] #[must_use] pub const fn with_byte18(self, value: u8) -> Self {
        Self { word: (self.word & 0xFF00_u16) | (value as u16) }
    }
    /// `BYTE19`. The later byte on the bus.
    #[inline] pub const fn byte19(self) -> u8 { ((self.word >> 8u8) & 0xFF_u16) as u8 }
    /// Sets `BYTE19` to a code from 0 to 255.
    #[inline] #[must_use] pub const fn with_byte19(self, value: u8) -> Self {
        Self { word: (self.word & 0xFF_u16) | ((value as u16) << 8u8) }
    }
}
plumbing::word!(I2cData9, u16, BYTE18_MASK = 0xFF, BYTE19_MASK = 0xFF00);
plumbing::register!(I2cData9, u16, Bmi7018, Readable, Modifiable, HasReset);
plumbing::writable!(I2cData9, I2cData9, u16, 0xFFFF, 0x0, 0x0, 0xFFFF);
plumbing::value!(I2cData9, "I2cData9 BYTE18 BYTE19", byte18, byte19);

/// 0xC0E: the place of [`struct@I2cData10`].
pub const I2C_DATA10: Reg<I2cData10> = Reg::new(0xC0E, I2cData10 { word: 0x0 });
/// `I2C_DATA10`: Two bytes of the I2C buffer, which starts with the device address.
///
/// Bytes that are read land here too.
///
/// [`I2C_DATA10`](const@I2C_DATA10) is at address 0xC0E, reset value 0x0000. Datasheet section 12.1.51 to 12.1.68.
///
/// Role: `i2c_data`.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>BYTE21</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>BYTE20</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 7:0 | `BYTE20` | rwh | 0 | The earlier byte on the bus.<br>0 to 255. |
/// | 15:8 | `BYTE21` | rwh | 0 | The later byte on the bus.<br>0 to 255. |
///
/// # Side effects
/// - `BYTE20`, `BYTE21`: The chip changes it too; `modify` writes back what it read.
pub struct I2cData10 { word: u16 }
impl I2cData10 {
    /// `BYTE20`. The earlier byte on the bus.
    #[inline] pub const fn byte20(self) -> u8 { (self.word & 0xFF_u16) as u8 }
    /// Sets `BYTE20` to a code from 0 to 255.
    #[inline] #[must_use] pub const fn with_byte20(self, value: u8) -> Self {
        Self { word: (self.word & 0xFF00_u16) | (value as u16) }
    }
    /// `BYTE21`. The later byte on the bus.
    #[inline] pub const fn byte21(self) -> u8 { ((self.word >> 8u8) & 0xFF_u16) as u8 }
    /// Sets `BYTE21` to a code from 0 to 255.
    #[inline] #[must_use] pub const fn with_byte21(self, value: u8) -> Self {
        Self { word: (self.word & 0xFF_u16) | ((value as u16) << 8u8) }
    }
}
plumbing::word!(I2cData10, u16, BYTE20_MASK = 0xFF, BYTE21_MASK = 0xFF00);
plumbing::register!(I2cData10, u16, Bmi7018, Readable, Modifiable, HasReset);
plumbing::writable!(I2cData10, I2cData10, u16, 0xFFFF, 0x0, 0x0, 0xFFFF);
plumbing::value!(I2cData10, "I2cData10 BYTE20 BYTE21", byte20, byte21);

/// 0xC0F: the place of [`struct@I2cData11`].
pub const I2C_DATA11: Reg<I2cData11> = Reg::new(0xC0F, I2cData11 { word: 0x0 });
/// `I2C_DATA11`: Two bytes of the I2C buffer, which starts with the device address.
///
/// Bytes that are read land here too.
///
/// [`I2C_DATA11`](const@I2C_DATA11) is at address 0xC0F, reset value 0x0000. Datasheet section 12.1.51 to 12.1.68.
///
/// Role: `i2c_data`.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>BYTE23</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>BYTE22</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 7:0 | `BYTE22` | rwh | 0 | The earlier byte on the bus.<br>0 to 255. |
/// | 15:8 | `BYTE23` | rwh | 0 | The later byte on the bus.<br>0 to 255. |
///
/// # Side effects
/// - `BYTE22`, `BYTE23`: The chip changes it too; `modify` writes back what it read.
pub struct I2cData11 { word: u16 }
impl I2cData11 {
    /// `BYTE22`. The earlier byte on the bus.
    #[inline] pub const fn byte22(self) -> u8 { (self.word & 0xFF_u16) as u8 }
    /// Sets `BYTE22` to a code from 0 to 255.
    #[inline] #[must_use] pub const fn with_byte22(self, value: u8) -> Self {
        Self { word: (self.word & 0xFF00_u16) | (value as u16) }
    }
    /// `BYTE23`. The later byte on the bus.
    #[inline] pub const fn byte23(self) -> u8 { ((self.word >> 8u8) & 0xFF_u16) as u8 }
    /// Sets `BYTE23` to a code from 0 to 255.
    #[inline] #[must_use] pub const fn with_byte23(self, value: u8) -> Self {
        Self { word: (self.word & 0xFF_u16) | ((value as u16) << 8u8) }
    }
}
plumbing::word!(I2cData11, u16, BYTE22_MASK = 0xFF, BYTE23_MASK = 0xFF00);
plumbing::register!(I2cData11, u16, Bmi7018, Readable, Modifiable, HasReset);
plumbing::writable!(I2cData11, I2cData11, u16, 0xFFFF, 0x0, 0x0, 0xFFFF);
plumbing::value!(I2cData11, "I2cData11 BYTE22 BYTE23", byte22, byte23);

/// 0xC10: the place of [`struct@I2cData12`].
pub const I2C_DATA12: Reg<I2cData12> = Reg::new(0xC10, I2cData12 { word: 0x0 });
/// `I2C_DATA12`: Two bytes of the I2C buffer, which starts with the device address.
///
/// Bytes that are read land here too.
///
/// [`I2C_DATA12`](const@I2C_DATA12) is at address 0xC10, reset value 0x0000. Datasheet section 12.1.51 to 12.1.68.
///
/// Role: `i2c_data`.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>BYTE25</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>BYTE24</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 7:0 | `BYTE24` | rwh | 0 | The earlier byte on the bus.<br>0 to 255. |
/// | 15:8 | `BYTE25` | rwh | 0 | The later byte on the bus.<br>0 to 255. |
///
/// # Side effects
/// - `BYTE24`, `BYTE25`: The chip changes it too; `modify` writes back what it read.
pub struct I2cData12 { word: u16 }
impl I2cData12 {
    /// `BYTE24`. The earlier byte on the bus.
    #[inline] pub const fn byte24(self) -> u8 { (self.word & 0xFF_u16) as u8 }
    /// Sets `BYTE24` to a code from 0 to 255.
    #[inline] #[must_use] pub const fn with_byte24(self, value: u8) -> Self {
        Self { word: (self.word & 0xFF00_u16) | (value as u16) }
    }
    /// `BYTE25`. The later byte on the bus.
    #[inline] pub const fn byte25(self) -> u8 { ((self.word >> 8u8) & 0xFF_u16) as u8 }
    /// Sets `BYTE25` to a code from 0 to 255.
    #[inline] #[must_use] pub const fn with_byte25(self, value: u8) -> Self {
        Self { word: (self.word & 0xFF_u16) | ((value as u16) << 8u8) }
    }
}
plumbing::word!(I2cData12, u16, BYTE24_MASK = 0xFF, BYTE25_MASK = 0xFF00);
plumbing::register!(I2cData12, u16, Bmi7018, Readable, Modifiable, HasReset);
plumbing::writable!(I2cData12, I2cData12, u16, 0xFFFF, 0x0, 0x0, 0xFFFF);
plumbing::value!(I2cData12, "I2cData12 BYTE24 BYTE25", byte24, byte25);

/// 0xC11: the place of [`struct@I2cData13`].
pub const I2C_DATA13: Reg<I2cData13> = Reg::new(0xC11, I2cData13 { word: 0x0 });
/// `I2C_DATA13`: Two bytes of the I2C buffer, which starts with the device address.
///
/// Bytes that are read land here too.
///
/// [`I2C_DATA13`](const@I2C_DATA13) is at address 0xC11, reset value 0x0000. Datasheet section 12.1.51 to 12.1.68.
///
/// Role: `i2c_data`.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>BYTE27</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>BYTE26</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 7:0 | `BYTE26` | rwh | 0 | The earlier byte on the bus.<br>0 to 255. |
/// | 15:8 | `BYTE27` | rwh | 0 | The later byte on the bus.<br>0 to 255. |
///
/// # Side effects
/// - `BYTE26`, `BYTE27`: The chip changes it too; `modify` writes back what it read.
pub struct I2cData13 { word: u16 }
impl I2cData13 {
    /// `BYTE26`. The earlier byte on the bus.
    #[inline] pub const fn byte26(self) -> u8 { (self.word & 0xFF_u16) as u8 }
    /// Sets `BYTE26` to a code from 0 to 255.
    #[inline] #[must_use] pub const fn with_byte26(self, value: u8) -> Self {
        Self { word: (self.word & 0xFF00_u16) | (value as u16) }
    }
    /// `BYTE27`. The later byte on the bus.
    #[inline] pub const fn byte27(self) -> u8 { ((self.word >> 8u8) & 0xFF_u16) as u8 }
    /// Sets `BYTE27` to a code from 0 to 255.
    #[inline] #[must_use] pub const fn with_byte27(self, value: u8) -> Self {
        Self { word: (self.word & 0xFF_u16) | ((value as u16) << 8u8) }
    }
}
plumbing::word!(I2cData13, u16, BYTE26_MASK = 0xFF, BYTE27_MASK = 0xFF00);
plumbing::register!(I2cData13, u16, Bmi7018, Readable, Modifiable, HasReset);
plumbing::writable!(I2cData13, I2cData13, u16, 0xFFFF, 0x0, 0x0, 0xFFFF);
plumbing::value!(I2cData13, "I2cData13 BYTE26 BYTE27", byte26, byte27);

/// 0xC12: the place of [`struct@I2cData14`].
pub const I2C_DATA14: Reg<I2cData14> = Reg::new(0xC12, I2cData14 { word: 0x0 });
/// `I2C_DATA14`: Two bytes of the I2C buffer, which starts with the device address.
///
/// Bytes that are read land here too.
///
/// [`I2C_DATA14`](const@I2C_DATA14) is at address 0xC12, reset value 0x0000. Datasheet section 12.1.51 to 12.1.68.
///
/// Role: `i2c_data`.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>BYTE29</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>BYTE28</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 7:0 | `BYTE28` | rwh | 0 | The earlier byte on the bus.<br>0 to 255. |
/// | 15:8 | `BYTE29` | rwh | 0 | The later byte on the bus.<br>0 to 255. |
///
/// # Side effects
/// - `BYTE28`, `BYTE29`: The chip changes it too; `modify` writes back what it read.
pub struct I2cData14 { word: u16 }
impl I2cData14 {
    /// `BYTE28`. The earlier byte on the bus.
    #[inline] pub const fn byte28(self) -> u8 { (self.word & 0xFF_u16) as u8 }
    /// Sets `BYTE28` to a code from 0 to 255.
    #[inline] #[must_use] pub const fn with_byte28(self, value: u8) -> Self {
        Self { word: (self.word & 0xFF00_u16) | (value as u16) }
    }
    /// `BYTE29`. The later byte on the bus.
    #[inline] pub const fn byte29(self) -> u8 { ((self.word >> 8u8) & 0xFF_u16) as u8 }
    /// Sets `BYTE29` to a code from 0 to 255.
    #[inline] #[must_use] pub const fn with_byte29(self, value: u8) -> Self {
        Self { word: (self.word & 0xFF_u16) | ((value as u16) << 8u8) }
    }
}
plumbing::word!(I2cData14, u16, BYTE28_MASK = 0xFF, BYTE29_MASK = 0xFF00);
plumbing::register!(I2cData14, u16, Bmi7018, Readable, Modifiable, HasReset);
plumbing::writable!(I2cData14, I2cData14, u16, 0xFFFF, 0x0, 0x0, 0xFFFF);
plumbing::value!(I2cData14, "I2cData14 BYTE28 BYTE29", byte28, byte29);

/// 0xC13: the place of [`struct@I2cData15`].
pub const I2C_DATA15: Reg<I2cData15> = Reg::new(0xC13, I2cData15 { word: 0x0 });
/// `I2C_DATA15`: Two bytes of the I2C buffer, which starts with the device address.
///
/// Bytes that are read land here too.
///
/// [`I2C_DATA15`](const@I2C_DATA15) is at address 0xC13, reset value 0x0000. Datasheet section 12.1.51 to 12.1.68.
///
/// Role: `i2c_data`.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>BYTE31</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>BYTE30</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 7:0 | `BYTE30` | rwh | 0 | The earlier byte on the bus.<br>0 to 255. |
/// | 15:8 | `BYTE31` | rwh | 0 | The later byte on the bus.<br>0 to 255. |
///
/// # Side effects
/// - `BYTE30`, `BYTE31`: The chip changes it too; `modify` writes back what it read.
pub struct I2cData15 { word: u16 }
impl I2cData15 {
    /// `BYTE30`. The earlier byte on the bus.
    #[inline] pub const fn byte30(self) -> u8 { (self.word & 0xFF_u16) as u8 }
    /// Sets `BYTE30` to a code from 0 to 255.
    #[inline] #[must_use] pub const fn with_byte30(self, value: u8) -> Self {
        Self { word: (self.word & 0xFF00_u16) | (value as u16) }
    }
    /// `BYTE31`. The later byte on the bus.
    #[inline] pub const fn byte31(self) -> u8 { ((self.word >> 8u8) & 0xFF_u16) as u8 }
    /// Sets `BYTE31` to a code from 0 to 255.
    #[inline] #[must_use] pub const fn with_byte31(self, value: u8) -> Self {
        Self { word: (self.word & 0xFF_u16) | ((value as u16) << 8u8) }
    }
}
plumbing::word!(I2cData15, u16, BYTE30_MASK = 0xFF, BYTE31_MASK = 0xFF00);
plumbing::register!(I2cData15, u16, Bmi7018, Readable, Modifiable, HasReset);
plumbing::writable!(I2cData15, I2cData15, u16, 0xFFFF, 0x0, 0x0, 0xFFFF);
plumbing::value!(I2cData15, "I2cData15 BYTE30 BYTE31", byte30, byte31);

/// 0xC14: the place of [`struct@I2cData16`].
pub const I2C_DATA16: Reg<I2cData16> = Reg::new(0xC14, I2cData16 { word: 0x0 });
/// `I2C_DATA16`: Two bytes of the I2C buffer, which starts with the device address.
///
/// Bytes that are read land here too.
///
/// [`I2C_DATA16`](const@I2C_DATA16) is at address 0xC14, reset value 0x0000. Datasheet section 12.1.51 to 12.1.68.
///
/// Role: `i2c_data`.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>BYTE33</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>BYTE32</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 7:0 | `BYTE32` | rwh | 0 | The earlier byte on the bus.<br>0 to 255. |
/// | 15:8 | `BYTE33` | rwh | 0 | The later byte on the bus.<br>0 to 255. |
///
/// # Side effects
/// - `BYTE32`, `BYTE33`: The chip changes it too; `modify` writes back what it read.
pub struct I2cData16 { word: u16 }
impl I2cData16 {
    /// `BYTE32`. The earlier byte on the bus.
    #[inline] pub const fn byte32(self) -> u8 { (self.word & 0xFF_u16) as u8 }
    /// Sets `BYTE32` to a code from 0 to 255.
    #[inline] #[must_use] pub const fn with_byte32(self, value: u8) -> Self {
        Self { word: (self.word & 0xFF00_u16) | (value as u16) }
    }
    /// `BYTE33`. The later byte on the bus.
    #[inline] pub const fn byte33(self) -> u8 { ((self.word >> 8u8) & 0xFF_u16) as u8 }
    /// Sets `BYTE33` to a code from 0 to 255.
    #[inline] #[must_use] pub const fn with_byte33(self, value: u8) -> Self {
        Self { word: (self.word & 0xFF_u16) | ((value as u16) << 8u8) }
    }
}
plumbing::word!(I2cData16, u16, BYTE32_MASK = 0xFF, BYTE33_MASK = 0xFF00);
plumbing::register!(I2cData16, u16, Bmi7018, Readable, Modifiable, HasReset);
plumbing::writable!(I2cData16, I2cData16, u16, 0xFFFF, 0x0, 0x0, 0xFFFF);
plumbing::value!(I2cData16, "I2cData16 BYTE32 BYTE33", byte32, byte33);

/// 0xC15: the place of [`struct@I2cData17`].
pub const I2C_DATA17: Reg<I2cData17> = Reg::new(0xC15, I2cData17 { word: 0x0 });
/// `I2C_DATA17`: Two bytes of the I2C buffer, which starts with the device address.
///
/// Bytes that are read land here too.
///
/// [`I2C_DATA17`](const@I2C_DATA17) is at address 0xC15, reset value 0x0000. Datasheet section 12.1.51 to 12.1.68.
///
/// Role: `i2c_data`.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>BYTE35</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>BYTE34</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 7:0 | `BYTE34` | rwh | 0 | The earlier byte on the bus.<br>0 to 255. |
/// | 15:8 | `BYTE35` | rwh | 0 | The later byte on the bus.<br>0 to 255. |
///
/// # Side effects
/// - `BYTE34`, `BYTE35`: The chip changes it too; `modify` writes back what it read.
pub struct I2cData17 { word: u16 }
impl I2cData17 {
    /// `BYTE34`. The earlier byte on the bus.
    #[inline] pub const fn byte34(self) -> u8 { (self.word & 0xFF_u16) as u8 }
    /// Sets `BYTE34` to a code from 0 to 255.
    #[inline] #[must_use] pub const fn with_byte34(self, value: u8) -> Self {
        Self { word: (self.word & 0xFF00_u16) | (value as u16) }
    }
    /// `BYTE35`. The later byte on the bus.
    #[inline] pub const fn byte35(self) -> u8 { ((self.word >> 8u8) & 0xFF_u16) as u8 }
    /// Sets `BYTE35` to a code from 0 to 255.
    #[inline] #[must_use] pub const fn with_byte35(self, value: u8) -> Self {
        Self { word: (self.word & 0xFF_u16) | ((value as u16) << 8u8) }
    }
}
plumbing::word!(I2cData17, u16, BYTE34_MASK = 0xFF, BYTE35_MASK = 0xFF00);
plumbing::register!(I2cData17, u16, Bmi7018, Readable, Modifiable, HasReset);
plumbing::writable!(I2cData17, I2cData17, u16, 0xFFFF, 0x0, 0x0, 0xFFFF);
plumbing::value!(I2cData17, "I2cData17 BYTE34 BYTE35", byte34, byte35);

/// 0x1000: the place of [`struct@BalGlobCfg`].
pub const BAL_GLOB_CFG: Reg<BalGlobCfg> = Reg::new(0x1000, BalGlobCfg { word: 0x0 });
/// `BAL_GLOB_CFG`: Main switch and modes of balancing.
///
/// Write it last, after BAL_GLOB_TO_TMR, any channel timers and the channel enables. The voltage and temperature modes act only while periodic or cyclic measurements run. Balancing carries on in Sleep.
///
/// [`BAL_GLOB_CFG`](const@BAL_GLOB_CFG) is at address 0x1000, reset value 0x0000. Datasheet section 12.1.69.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=5>–</td><td colspan=3>TEMPSRC</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=2>–</td><td>CCMBALEN</td><td>TEMPMODBALEN</td><td>GLOBUV1BALEN</td><td>CHUV0BALEN</td><td>TMRBALEN</td><td>BALEN</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 10:8 | `TEMPSRC` | rw | 0 (`AIN0`) | The input that TEMPMODBALEN watches. The chip ignores the top bit.<br>A value of [`enum@BalGlobCfgTempsrc`]: 0 `AIN0`, 1 `AIN1`, 2 `AIN2`, 3 `AIN3`. |
/// | 5 | `CCMBALEN` | rw | 0 | Holds the current steady by setting each duty cycle to FULL_PWM_CYCLE_VOLTAGE over the cell's voltage.<br>Role: `unsimulated_settings`. |
/// | 4 | `TEMPMODBALEN` | rw | 0 | Pauses when the TEMPSRC input falls under its UV limit, as a hot NTC does, and resumes when it rises over its OV limit.<br>Role: `unsimulated_settings`. |
/// | 3 | `GLOBUV1BALEN` | rw | 0 | Stops all channels when any cell reaches the UV1 limit.<br>Role: `unsimulated_settings`. |
/// | 2 | `CHUV0BALEN` | rw | 0 | Stops each channel when its cell reaches the UV0 limit.<br>Role: `balance_target_enable`. |
/// | 1 | `TMRBALEN` | rw | 0 | Stops each channel when its timer runs out.<br>Role: `balance_timer_enable`. |
/// | 0 | `BALEN` | rwh | 0 | Balancing runs. The chip clears it when the global timer ends, on a UV1 stop, and once no channel is enabled, so writing back an old 1 can start balancing again.<br>Role: `balance_enable`. |
///
/// Reserved bits: a write sets 15:11, 7:6 to 0.
///
/// # Side effects
/// - `BALEN`: The chip changes it too; `modify` writes back what it read.
pub struct BalGlobCfg { word: u16 }
impl BalGlobCfg {
    /// `TEMPSRC`. The input that TEMPMODBALEN watches. The chip ignores the top bit.
    #[inline] pub const fn tempsrc(self) -> Result<BalGlobCfgTempsrc, UnknownCode> {
        BalGlobCfgTempsrc::from_code(((self.word >> 8u8) & 7u16) as u32)
    }
    /// Sets `TEMPSRC`.
    #[inline] #[must_use] pub const fn with_tempsrc(self, value: BalGlobCfgTempsrc) -> Self {
        Self { word: (self.word & 0xF8FF_u16) | ((value as u16) << 8u8) }
    }
    /// `CCMBALEN`. Holds the current steady by setting each duty cycle to FULL_PWM_CYCLE_VOLTAGE over the cell's voltage.
    #[inline] pub const fn ccmbalen(self) -> bool { (self.word & 0x20_u16) != 0u16 }
    /// Sets `CCMBALEN`.
    #[inline] #[must_use] pub const fn with_ccmbalen(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFDF_u16) | ((value as u16) << 5u8) }
    }
    /// `TEMPMODBALEN`. Pauses when the TEMPSRC input falls under its UV limit, as a hot NTC does, and resumes when it rises over its OV limit.
    #[inline] pub const fn tempmodbalen(self) -> bool { (self.word & 0x10_u16) != 0u16 }
    /// Sets `TEMPMODBALEN`.
    #[inline] #[must_use] pub const fn with_tempmodbalen(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFEF_u16) | ((value as u16) << 4u8) }
    }
    /// `GLOBUV1BALEN`. Stops all channels when any cell reaches the UV1 limit.
    #[inline] pub const fn globuv1balen(self) -> bool { (self.word & 8u16) != 0u16 }
    /// Sets `GLOBUV1BALEN`.
    #[inline] #[must_use] pub const fn with_globuv1balen(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFF7_u16) | ((value as u16) << 3u8) }
    }
    /// `CHUV0BALEN`. Stops each channel when its cell reaches the UV0 limit.
    #[inline] pub const fn chuv0balen(self) -> bool { (self.word & 4u16) != 0u16 }
    /// Sets `CHUV0BALEN`.
    #[inline] #[must_use] pub const fn with_chuv0balen(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFFB_u16) | ((value as u16) << 2u8) }
    }
    /// `TMRBALEN`. Stops each channel when its timer runs out.
    #[inline] pub const fn tmrbalen(self) -> bool { (self.word & 2u16) != 0u16 }
    /// Sets `TMRBALEN`.
    #[inline] #[must_use] pub const fn with_tmrbalen(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFFD_u16) | ((value as u16) << 1u8) }
    }
    /// `BALEN`. Balancing runs. The chip clears it when the global timer ends, on a UV1 stop, and once no channel is enabled, so writing back an old 1 can start balancing again.
    #[inline] pub const fn balen(self) -> bool { (self.word & 1u16) != 0u16 }
    /// Sets `BALEN`.
    #[inline] #[must_use] pub const fn with_balen(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFFE_u16) | (value as u16) }
    }
}
plumbing::word!(
    BalGlobCfg, u16, TEMPSRC_MASK = 0x700, CCMBALEN_MASK = 0x20, TEMPMODBALEN_MASK =
    0x10, GLOBUV1BALEN_MASK = 0x8, CHUV0BALEN_MASK = 0x4, TMRBALEN_MASK = 0x2, BALEN_MASK
    = 0x1
);
plumbing::register!(BalGlobCfg, u16, Bmi7018, Readable, Modifiable, HasReset);
plumbing::writable!(BalGlobCfg, BalGlobCfg, u16, 0x73F, 0x0, 0x73E, 0x1);
plumbing::value!(
    BalGlobCfg,
    "BalGlobCfg TEMPSRC CCMBALEN TEMPMODBALEN GLOBUV1BALEN CHUV0BALEN TMRBALEN BALEN",
    tempsrc, ccmbalen, tempmodbalen, globuv1balen, chuv0balen, tmrbalen, balen
);
/// `BAL_GLOB_CFG.TEMPSRC`: The input that TEMPMODBALEN watches.
#[derive(Debug, PartialEq)]
#[repr(u8)]
pub enum BalGlobCfgTempsrc { Ain0 = 0, Ain1 = 1, Ain2 = 2, Ain3 = 3 }
plumbing::codes!(BalGlobCfgTempsrc, Ain0 = 0, Ain1 = 1, Ain2 = 2, Ain3 = 3);

/// 0x1001: the place of [`struct@BalGlobToTmr`].
pub const BAL_GLOB_TO_TMR: Reg<BalGlobToTmr> = Reg::new(0x1001, BalGlobToTmr { word: 0x0 });
/// `BAL_GLOB_TO_TMR`: Time limit on all balancing.
///
/// It is 0 at reset, which allows none.
///
/// [`BAL_GLOB_TO_TMR`](const@BAL_GLOB_TO_TMR) is at address 0x1001, reset value 0x0000. Datasheet section 12.1.70.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>TOTIME</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>TOTIME</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15:0 | `TOTIME` | rwh | 0 (0 s) | Time left. It counts down whether or not balancing runs, save during the emergency discharge, and clears BALEN at 0.<br>`raw * 10 s` in [`Microseconds`], 0 s to 655350 s in steps of 10 s. By the datasheet, code 0xFFFF is 655350 s.<br>Role: `balance_timeout`. |
///
/// # Side effects
/// - `TOTIME`: The chip changes it too; `modify` writes back what it read.
pub struct BalGlobToTmr { word: u16 }
impl BalGlobToTmr {
    /// `TOTIME`. `raw * 10 s` in [`Microseconds`], 0 s to 655350 s in steps of 10 s. Time left. It counts down whether or not balancing runs, save during the emergency discharge, and clears BALEN at 0.
    #[inline] pub const fn totime(self) -> Microseconds {
        Microseconds(plumbing::certain(scales::BAL_GLOB_TO_TMR_TOTIME.decode(self.word as u32)) as u64)
    }
    /// The code in `TOTIME`.
    #[inline] pub const fn totime_raw(self) -> u16 { self.word }
    /// Sets `TOTIME` to the code for a value. `raw * 10 s` in [`Microseconds`], 0 s to 655350 s in steps of 10 s.
    #[inline] pub const fn with_totime(self, value: Microseconds, rounding: Rounding) -> Result<Self, OutOfRange> {
        match scales::BAL_GLOB_TO_TMR_TOTIME.encode(value.0 as i64, rounding) {
            Ok((code, _)) => Ok(Self { word: code as u16 }),
            Err(error) => Err(error),
        }
    }
    /// Sets `TOTIME` to a code from 0 to 65535.
    #[inline] #[must_use] pub const fn with_totime_raw(self, value: u16) -> Self { Self { word: value } }
}
plumbing::word!(BalGlobToTmr, u16, TOTIME_MASK = 0xFFFF);
plumbing::register!(BalGlobToTmr, u16, Bmi7018, Readable, Modifiable, HasReset);
plumbing::writable!(BalGlobToTmr, BalGlobToTmr, u16, 0xFFFF, 0x0, 0x0, 0xFFFF);
plumbing::value!(BalGlobToTmr, "BalGlobToTmr TOTIME", totime_raw);

/// 0x1002: the place of [`struct@BalChCfg0`].
pub const BAL_CH_CFG0: Reg<BalChCfg0> = Reg::new(0x1002, BalChCfg0 { word: 0x0 });
/// `BAL_CH_CFG0`: Channels 0 to 15 to balance.
///
/// Neighbours may be on together, since the chip takes odd and even switches in turn.
///
/// [`BAL_CH_CFG0`](const@BAL_CH_CFG0) is at address 0x1002, reset value 0x0000. Datasheet section 12.1.71.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td>CHEN15</td><td>CHEN14</td><td>CHEN13</td><td>CHEN12</td><td>CHEN11</td><td>CHEN10</td><td>CHEN9</td><td>CHEN8</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td>CHEN7</td><td>CHEN6</td><td>CHEN5</td><td>CHEN4</td><td>CHEN3</td><td>CHEN2</td><td>CHEN1</td><td>CHEN0</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 0 … 15 | `CHEN0` … `CHEN15` | rwh | 0 | Balances the channel. The chip clears it on overcurrent, on a UV0 stop and when the channel's timer ends, so writing back an old 1 can start the channel again.<br>Role: `balance_channel`. |
///
/// # Side effects
/// - `CHEN<n>`: The chip changes it too; `modify` writes back what it read.
pub struct BalChCfg0 { word: u16 }
impl BalChCfg0 {
    /// `CHEN<n>`, for `n` from 0 to 15. Balances the channel. The chip clears it on overcurrent, on a UV0 stop and when the channel's timer ends, so writing back an old 1 can start the channel again.
    #[doc(
        alias(
            "CHEN0",
            "CHEN1",
            "CHEN2",
            "CHEN3",
            "CHEN4",
            "CHEN5",
            "CHEN6",
            "CHEN7",
            "CHEN8",
            "CHEN9",
            "CHEN10",
            "CHEN11",
            "CHEN12",
            "CHEN13",
            "CHEN14",
            "CHEN15"
        )
    )]
    #[inline] pub const fn chen(self, n: usize) -> Option<bool> {
        match n { 0..=15 => Some(((self.word >> n) & 1u16) != 0u16), _ => None }
    }
    /// Each `CHEN<n>`, with `CHEN0` in bit 0.
    #[inline] pub const fn chen_bits(self) -> u16 { self.word }
    /// Sets `CHEN<n>`, for `n` from 0 to 15.
    #[inline] pub const fn with_chen(self, n: usize, value: bool) -> Result<Self, OutOfRange> {
        match n { 0..=15 => Ok(Self { word: (self.word & !(1u16 << n)) | ((value as u16) << n) }), _ => Err(OutOfRange) }
    }
    /// Sets each `CHEN<n>`, with `CHEN0` from bit 0.
    #[inline] #[must_use] pub const fn with_chen_bits(self, bits: u16) -> Self { Self { word: bits } }
}
plumbing::word!(BalChCfg0, u16, CHEN_MASK = 0xFFFF);
plumbing::register!(BalChCfg0, u16, Bmi7018, Readable, Modifiable, HasReset);
plumbing::writable!(BalChCfg0, BalChCfg0, u16, 0xFFFF, 0x0, 0x0, 0xFFFF);
plumbing::value!(BalChCfg0, "BalChCfg0 CHEN", chen_bits);

/// 0x1003: the place of [`struct@BalChCfg1`].
pub const BAL_CH_CFG1: Reg<BalChCfg1> = Reg::new(0x1003, BalChCfg1 { word: 0x0 });
/// `BAL_CH_CFG1`: Channels 16 and 17 to balance.
///
/// [`BAL_CH_CFG1`](const@BAL_CH_CFG1) is at address 0x1003, reset value 0x0000. Datasheet section 12.1.72.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>–</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=6>–</td><td>CHEN17</td><td>CHEN16</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 0 … 1 | `CHEN16` … `CHEN17` | rwh | 0 | Balances the channel. The chip clears it on overcurrent, on a UV0 stop and when the channel's timer ends, so writing back an old 1 can start the channel again.<br>Role: `balance_channel`. |
///
/// Reserved bits: a write sets 15:2 to 0.
///
/// # Side effects
/// - `CHEN<n>`: The chip changes it too; `modify` writes back what it read.
pub struct BalChCfg1 { word: u16 }
impl BalChCfg1 {
    /// `CHEN<n>`, for `n` from 16 to 17. Balances the channel. The chip clears it on overcurrent, on a UV0 stop and when the channel's timer ends, so writing back an old 1 can start the channel again.
    #[doc(alias("CHEN16", "CHEN17"))]
    #[inline] pub const fn chen(self, n: usize) -> Option<bool> {
        match n { 16..=17 => Some(((self.word >> (n - 16)) & 1u16) != 0u16), _ => None }
    }
    /// Each `CHEN<n>`, with `CHEN16` in bit 0.
    #[inline] pub const fn chen_bits(self) -> u8 { (self.word & 3u16) as u8 }
    /// Sets `CHEN<n>`, for `n` from 16 to 17.
    #[inline] pub const fn with_chen(self, n: usize, value: bool) -> Result<Self, OutOfRange> {
        match n {
            16..=17 => Ok(Self { word: (self.word & !(1u16 << (n - 16))) | ((value as u16) << (n - 16)) }),
            _ => Err(OutOfRange),
        }
    }
    /// Sets each `CHEN<n>`, with `CHEN16` from bit 0.
    #[inline] pub const fn with_chen_bits(self, bits: u8) -> Result<Self, OutOfRange> {
        match bits { 0..=3 => Ok(Self { word: (self.word & 0xFFFC_u16) | (bits as u16) }), _ => Err(OutOfRange) }
    }
}
plumbing::word!(BalChCfg1, u16, CHEN_MASK = 0x3);
plumbing::register!(BalChCfg1, u16, Bmi7018, Readable, Modifiable, HasReset);
plumbing::writable!(BalChCfg1, BalChCfg1, u16, 0x3, 0x0, 0x0, 0x3);
plumbing::value!(BalChCfg1, "BalChCfg1 CHEN", chen_bits);

/// 0x1004: the place of [`struct@BalPreTmr`].
pub const BAL_PRE_TMR: Reg<BalPreTmr> = Reg::new(0x1004, BalPreTmr { word: 0x0 });
/// `BAL_PRE_TMR`: Delays or pauses balancing.
///
/// The channel timers wait with it; the global timer does not.
///
/// [`BAL_PRE_TMR`](const@BAL_PRE_TMR) is at address 0x1004, reset value 0x0000. Datasheet section 12.1.73.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>PREBALTIME</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>PREBALTIME</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15:0 | `PREBALTIME` | rwh | 0 (0 s) | Delay left. It counts down while BALEN is 1.<br>`raw * 10 s` in [`Microseconds`], 0 s to 655350 s in steps of 10 s. By the datasheet, code 0xFFFF is 655350 s.<br>Role: `balance_pause`. |
///
/// # Side effects
/// - `PREBALTIME`: The chip changes it too; `modify` writes back what it read.
pub struct BalPreTmr { word: u16 }
impl BalPreTmr {
    /// `PREBALTIME`. `raw * 10 s` in [`Microseconds`], 0 s to 655350 s in steps of 10 s. Delay left. It counts down while BALEN is 1.
    #[inline] pub const fn prebaltime(self) -> Microseconds {
        Microseconds(plumbing::certain(scales::BAL_GLOB_TO_TMR_TOTIME.decode(self.word as u32)) as u64)
    }
    /// The code in `PREBALTIME`.
    #[inline] pub const fn prebaltime_raw(self) -> u16 { self.word }
    /// Sets `PREBALTIME` to the code for a value. `raw * 10 s` in [`Microseconds`], 0 s to 655350 s in steps of 10 s.
    #[inline] pub const fn with_prebaltime(self, value: Microseconds, rounding: Rounding) -> Result<Self, OutOfRange> {
        match scales::BAL_GLOB_TO_TMR_TOTIME.encode(value.0 as i64, rounding) {
            Ok((code, _)) => Ok(Self { word: code as u16 }),
            Err(error) => Err(error),
        }
    }
    /// Sets `PREBALTIME` to a code from 0 to 65535.
    #[inline] #[must_use] pub const fn with_prebaltime_raw(self, value: u16) -> Self { Self { word: value } }
}
plumbing::word!(BalPreTmr, u16, PREBALTIME_MASK = 0xFFFF);
plumbing::register!(BalPreTmr, u16, Bmi7018, Readable, Modifiable, HasReset);
plumbing::writable!(BalPreTmr, BalPreTmr, u16, 0xFFFF, 0x0, 0x0, 0xFFFF);
plumbing::value!(BalPreTmr, "BalPreTmr PREBALTIME", prebaltime_raw);

/// 0x1005: the place of [`struct@BalAutoDischrgCtrl`].
pub const BAL_AUTO_DISCHRG_CTRL: Reg<BalAutoDischrgCtrl> = Reg::new(0x1005, BalAutoDischrgCtrl { word: 0x2152 });
/// `BAL_AUTO_DISCHRG_CTRL`: Emergency discharge of the whole pack.
///
/// Never write a test pattern here.
///
/// [`BAL_AUTO_DISCHRG_CTRL`](const@BAL_AUTO_DISCHRG_CTRL) is at address 0x1005, reset value 0x2152. Datasheet section 12.1.74.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>KEY</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>KEY</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15:0 | `KEY` | rw | 0x2152 (`DISABLED`) | Starts or stops the discharge. The chip ignores every other code.<br>A value of [`enum@BalAutoDischrgCtrlKey`]: 0x2152 `DISABLED`, 0xDEAD `ENABLED`.<br>Role: `discharge`. |
///
/// # Side effects
/// - `KEY` = `ENABLED`. **Hazard:** Drains every cell at full duty, whatever BALEN, the global timer and the temperature input say, until DISABLED is written or VBAT is low.
pub struct BalAutoDischrgCtrl { word: u16 }
impl BalAutoDischrgCtrl {
    /// `KEY`. Starts or stops the discharge. The chip ignores every other code.
    #[inline] pub const fn key(self) -> Result<BalAutoDischrgCtrlKey, UnknownCode> {
        BalAutoDischrgCtrlKey::from_code(self.word as u32)
    }
    /// Sets `KEY`.
    #[inline] #[must_use] pub const fn with_key(self, value: BalAutoDischrgCtrlKey) -> Self { Self { word: value as u16 } }
}
plumbing::word!(BalAutoDischrgCtrl, u16, KEY_MASK = 0xFFFF);
plumbing::register!(BalAutoDischrgCtrl, u16, Bmi7018, Readable, Modifiable, HasReset);
plumbing::writable!(BalAutoDischrgCtrl, BalAutoDischrgCtrl, u16, 0xFFFF, 0x0, 0xFFFF);
plumbing::value!(BalAutoDischrgCtrl, "BalAutoDischrgCtrl KEY", key);
/// `BAL_AUTO_DISCHRG_CTRL.KEY`: Starts or stops the discharge.
#[derive(Debug, PartialEq)]
#[repr(u16)]
pub enum BalAutoDischrgCtrlKey {
    /// `DISABLED`: Stops the discharge.
    Disabled = 0x2152,
    /// `ENABLED`: Starts the discharge. **Hazard:** Drains every cell at full duty, whatever BALEN, the global timer and the temperature input say, until DISABLED is written or VBAT is low.
    Enabled = 0xDEAD,
}
plumbing::codes!(BalAutoDischrgCtrlKey, Disabled = 0x2152, Enabled = 0xDEAD);

/// 0x1006: the place of [`struct@BalSwitchMonCfg0`].
pub const BAL_SWITCH_MON_CFG0: Reg<BalSwitchMonCfg0> = Reg::new(0x1006, BalSwitchMonCfg0 { word: 0xFFFF });
/// `BAL_SWITCH_MON_CFG0`: Monitoring of balancing switches 0 to 15.
///
/// [`BAL_SWITCH_MON_CFG0`](const@BAL_SWITCH_MON_CFG0) is at address 0x1006, reset value 0xFFFF. Datasheet section 12.1.75.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td>MONEN15</td><td>MONEN14</td><td>MONEN13</td><td>MONEN12</td><td>MONEN11</td><td>MONEN10</td><td>MONEN9</td><td>MONEN8</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td>MONEN7</td><td>MONEN6</td><td>MONEN5</td><td>MONEN4</td><td>MONEN3</td><td>MONEN2</td><td>MONEN1</td><td>MONEN0</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 0 … 15 | `MONEN0` … `MONEN15` | rw | 1 | Checks the state of the switch while BALEN is 1.<br>Role: `switch_monitor`. |
pub struct BalSwitchMonCfg0 { word: u16 }
impl BalSwitchMonCfg0 {
    /// `MONEN<n>`, for `n` from 0 to 15. Checks the state of the switch while BALEN is 1.
    #[doc(
        alias(
            "MONEN0",
            "MONEN1",
            "MONEN2",
            "MONEN3",
            "MONEN4",
            "MONEN5",
            "MONEN6",
            "MONEN7",
            "MONEN8",
            "MONEN9",
            "MONEN10",
            "MONEN11",
            "MONEN12",
            "MONEN13",
            "MONEN14",
            "MONEN15"
        )
    )]
    #[inline] pub const fn monen(self, n: usize) -> Option<bool> {
        match n { 0..=15 => Some(((self.word >> n) & 1u16) != 0u16), _ => None }
    }
    /// Each `MONEN<n>`, with `MONEN0` in bit 0.
    #[inline] pub const fn monen_bits(self) -> u16 { self.word }
    /// Sets `MONEN<n>`, for `n` from 0 to 15.
    #[inline] pub const fn with_monen(self, n: usize, value: bool) -> Result<Self, OutOfRange> {
        match n { 0..=15 => Ok(Self { word: (self.word & !(1u16 << n)) | ((value as u16) << n) }), _ => Err(OutOfRange) }
    }
    /// Sets each `MONEN<n>`, with `MONEN0` from bit 0.
    #[inline] #[must_use] pub const fn with_monen_bits(self, bits: u16) -> Self { Self { word: bits } }
}
plumbing::word!(BalSwitchMonCfg0, u16, MONEN_MASK = 0xFFFF);
plumbing::register!(BalSwitchMonCfg0, u16, Bmi7018, Readable, Modifiable, HasReset);
plumbing::writable!(BalSwitchMonCfg0, BalSwitchMonCfg0, u16, 0xFFFF, 0x0, 0xFFFF);
plumbing::value!(BalSwitchMonCfg0, "BalSwitchMonCfg0 MONEN", monen_bits);

/// 0x1007: the place of [`struct@BalSwitchMonCfg1`].
pub const BAL_SWITCH_MON_CFG1: Reg<BalSwitchMonCfg1> = Reg::new(0x1007, BalSwitchMonCfg1 { word: 0x3 });
/// `BAL_SWITCH_MON_CFG1`: Monitoring of balancing switches 16 and 17.
///
/// [`BAL_SWITCH_MON_CFG1`](const@BAL_SWITCH_MON_CFG1) is at address 0x1007, reset value 0x0003. Datasheet section 12.1.76.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>–</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=6>–</td><td>MONEN17</td><td>MONEN16</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 0 … 1 | `MONEN16` … `MONEN17` | rw | 1 | Checks the state of the switch while BALEN is 1.<br>Role: `switch_monitor`. |
///
/// Reserved bits: a write sets 15:2 to 0.
pub struct BalSwitchMonCfg1 { word: u16 }
impl BalSwitchMonCfg1 {
    /// `MONEN<n>`, for `n` from 16 to 17. Checks the state of the switch while BALEN is 1.
    #[doc(alias("MONEN16", "MONEN17"))]
    #[inline] pub const fn monen(self, n: usize) -> Option<bool> {
        match n { 16..=17 => Some(((self.word >> (n - 16)) & 1u16) != 0u16), _ => None }
    }
    /// Each `MONEN<n>`, with `MONEN16` in bit 0.
    #[inline] pub const fn monen_bits(self) -> u8 { (self.word & 3u16) as u8 }
    /// Sets `MONEN<n>`, for `n` from 16 to 17.
    #[inline] pub const fn with_monen(self, n: usize, value: bool) -> Result<Self, OutOfRange> {
        match n {
            16..=17 => Ok(Self { word: (self.word & !(1u16 << (n - 16))) | ((value as u16) << (n - 16)) }),
            _ => Err(OutOfRange),
        }
    }
    /// Sets each `MONEN<n>`, with `MONEN16` from bit 0.
    #[inline] pub const fn with_monen_bits(self, bits: u8) -> Result<Self, OutOfRange> {
        match bits { 0..=3 => Ok(Self { word: (self.word & 0xFFFC_u16) | (bits as u16) }), _ => Err(OutOfRange) }
    }
}
plumbing::word!(BalSwitchMonCfg1, u16, MONEN_MASK = 0x3);
plumbing::register!(BalSwitchMonCfg1, u16, Bmi7018, Readable, Modifiable, HasReset);
plumbing::writable!(BalSwitchMonCfg1, BalSwitchMonCfg1, u16, 0x3, 0x0, 0x3);
plumbing::value!(BalSwitchMonCfg1, "BalSwitchMonCfg1 MONEN", monen_bits);

/// 0x1008: the place of [`struct@FullPwmCycleVoltage`].
pub const FULL_PWM_CYCLE_VOLTAGE: Reg<FullPwmCycleVoltage> = Reg::new(0x1008, FullPwmCycleVoltage { word: 0x0 });
/// `FULL_PWM_CYCLE_VOLTAGE`: Set point of constant-current balancing, which BAL_GLOB_CFG.CCMBALEN turns on.
///
/// [`FULL_PWM_CYCLE_VOLTAGE`](const@FULL_PWM_CYCLE_VOLTAGE) is at address 0x1008, reset value 0x0000. Datasheet section 12.1.77.
///
/// Role: `harmless_settings`.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>FULLPWM</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>FULLPWM</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15:0 | `FULLPWM` | rw | 0 (0 V) | The cell voltage that gets full duty, normally the lowest at which the cells are used.<br>`raw * 154 uV` in [`Microvolts`], −5.046272 V to 5.046118 V in steps of 154 µV. By the datasheet, code 1 is 154 uV. |
pub struct FullPwmCycleVoltage { word: u16 }
impl FullPwmCycleVoltage {
    /// `FULLPWM`. `raw * 154 uV` in [`Microvolts`], −5.046272 V to 5.046118 V in steps of 154 µV. The cell voltage that gets full duty, normally the lowest at which the cells are used.
    #[inline] pub const fn fullpwm(self) -> Microvolts {
        Microvolts(plumbing::certain(scales::FULL_PWM_CYCLE_VOLTAGE_FULLPWM.decode(self.word as u32)) as i32)
    }
    /// The code in `FULLPWM`.
    #[inline] pub const fn fullpwm_raw(self) -> i16 { self.word as i16 }
    /// Sets `FULLPWM` to the code for a value. `raw * 154 uV` in [`Microvolts`], −5.046272 V to 5.046118 V in steps of 154 µV.
    #[inline] pub const fn with_fullpwm(self, value: Microvolts, rounding: Rounding) -> Result<Self, OutOfRange> {
        match scales::FULL_PWM_CYCLE_VOLTAGE_FULLPWM.encode(value.0 as i64, rounding) {
            Ok((code, _)) => Ok(Self { word: code as u16 }),
            Err(error) => Err(error),
        }
    }
    /// Sets `FULLPWM` to a code from −32768 to 32767.
    #[inline] #[must_use] pub const fn with_fullpwm_raw(self, value: i16) -> Self { Self { word: value as u16 } }
}
plumbing::word!(FullPwmCycleVoltage, u16, FULLPWM_MASK = 0xFFFF);
plumbing::register!(FullPwmCycleVoltage, u16, Bmi7018, Readable, Modifiable, HasReset);
plumbing::writable!(FullPwmCycleVoltage, FullPwmCycleVoltage, u16, 0xFFFF, 0x0, 0xFFFF);
plumbing::value!(FullPwmCycleVoltage, "FullPwmCycleVoltage FULLPWM", fullpwm_raw);

/// 0x1009: the place of [`struct@BalChUv0Stat0`].
pub const BAL_CH_UV0_STAT0: Reg<BalChUv0Stat0> = Reg::new(0x1009, BalChUv0Stat0 { word: 0x0 });
/// `BAL_CH_UV0_STAT0`: Which of channels 0 to 15 stopped balancing at the UV0 limit.
///
/// A read clears it.
///
/// [`BAL_CH_UV0_STAT0`](const@BAL_CH_UV0_STAT0) is at address 0x1009, reset value 0x0000. Datasheet section 12.1.78.
///
/// Role: `unsimulated_results`.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td>CH15</td><td>CH14</td><td>CH13</td><td>CH12</td><td>CH11</td><td>CH10</td><td>CH9</td><td>CH8</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td>CH7</td><td>CH6</td><td>CH5</td><td>CH4</td><td>CH3</td><td>CH2</td><td>CH1</td><td>CH0</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 0 … 15 | `CH0` … `CH15` | rc | 0 | 1 where this holds for the channel. |
///
/// # Side effects
/// - `CH<n>`: A read clears or destroys it.
pub struct BalChUv0Stat0 { word: u16 }
impl BalChUv0Stat0 {
    /// `CH<n>`, for `n` from 0 to 15. 1 where this holds for the channel.
    #[doc(
        alias(
            "CH0",
            "CH1",
            "CH2",
            "CH3",
            "CH4",
            "CH5",
            "CH6",
            "CH7",
            "CH8",
            "CH9",
            "CH10",
            "CH11",
            "CH12",
            "CH13",
            "CH14",
            "CH15"
        )
    )]
    #[inline] pub const fn ch(self, n: usize) -> Option<bool> {
        match n { 0..=15 => Some(((self.word >> n) & 1u16) != 0u16), _ => None }
    }
    /// Each `CH<n>`, with `CH0` in bit 0.
    #[inline] pub const fn ch_bits(self) -> u16 { self.word }
}
plumbing::word!(BalChUv0Stat0, u16, CH_MASK = 0xFFFF);
plumbing::register!(BalChUv0Stat0, u16, Bmi7018, ClearedByRead, HasReset);
plumbing::value!(BalChUv0Stat0, "BalChUv0Stat0 CH", ch_bits);

/// 0x100A: the place of [`struct@BalChUv0Stat1`].
pub const BAL_CH_UV0_STAT1: Reg<BalChUv0Stat1> = Reg::new(0x100A, BalChUv0Stat1 { word: 0x0 });
/// `BAL_CH_UV0_STAT1`: Which of channels 16 and 17 stopped balancing at the UV0 limit.
///
/// A read clears it.
///
/// [`BAL_CH_UV0_STAT1`](const@BAL_CH_UV0_STAT1) is at address 0x100A, reset value 0x0000. Datasheet section 12.1.79.
///
/// Role: `unsimulated_results`.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>–</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=6>–</td><td>CH17</td><td>CH16</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 0 … 1 | `CH16` … `CH17` | rc | 0 | 1 where this holds for the channel. |
///
/// # Side effects
/// - `CH<n>`: A read clears or destroys it.
pub struct BalChUv0Stat1 { word: u16 }
impl BalChUv0Stat1 {
    /// `CH<n>`, for `n` from 16 to 17. 1 where this holds for the channel.
    #[doc(alias("CH16", "CH17"))]
    #[inline] pub const fn ch(self, n: usize) -> Option<bool> {
        match n { 16..=17 => Some(((self.word >> (n - 16)) & 1u16) != 0u16), _ => None }
    }
    /// Each `CH<n>`, with `CH16` in bit 0.
    #[inline] pub const fn ch_bits(self) -> u8 { (self.word & 3u16) as u8 }
}
plumbing::word!(BalChUv0Stat1, u16, CH_MASK = 0x3);
plumbing::register!(BalChUv0Stat1, u16, Bmi7018, ClearedByRead, HasReset);
plumbing::value!(BalChUv0Stat1, "BalChUv0Stat1 CH", ch_bits);

/// 0x100B: the place of [`struct@BalGlobUv1Stat0`].
pub const BAL_GLOB_UV1_STAT0: Reg<BalGlobUv1Stat0> = Reg::new(0x100B, BalGlobUv1Stat0 { word: 0x0 });
/// `BAL_GLOB_UV1_STAT0`: Which of channels 0 to 15 stopped all balancing by reaching the UV1 limit.
///
/// A read clears it.
///
/// [`BAL_GLOB_UV1_STAT0`](const@BAL_GLOB_UV1_STAT0) is at address 0x100B, reset value 0x0000. Datasheet section 12.1.80.
///
/// Role: `unsimulated_results`.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td>CH15</td><td>CH14</td><td>CH13</td><td>CH12</td><td>CH11</td><td>CH10</td><td>CH9</td><td>CH8</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td>CH7</td><td>CH6</td><td>CH5</td><td>CH4</td><td>CH3</td><td>CH2</td><td>CH1</td><td>CH0</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 0 … 15 | `CH0` … `CH15` | rc | 0 | 1 where this holds for the channel. |
///
/// # Side effects
/// - `CH<n>`: A read clears or destroys it.
pub struct BalGlobUv1Stat0 { word: u16 }
impl BalGlobUv1Stat0 {
    /// `CH<n>`, for `n` from 0 to 15. 1 where this holds for the channel.
    #[doc(
        alias(
            "CH0",
            "CH1",
            "CH2",
            "CH3",
            "CH4",
            "CH5",
            "CH6",
            "CH7",
            "CH8",
            "CH9",
            "CH10",
            "CH11",
            "CH12",
            "CH13",
            "CH14",
            "CH15"
        )
    )]
    #[inline] pub const fn ch(self, n: usize) -> Option<bool> {
        match n { 0..=15 => Some(((self.word >> n) & 1u16) != 0u16), _ => None }
    }
    /// Each `CH<n>`, with `CH0` in bit 0.
    #[inline] pub const fn ch_bits(self) -> u16 { self.word }
}
plumbing::word!(BalGlobUv1Stat0, u16, CH_MASK = 0xFFFF);
plumbing::register!(BalGlobUv1Stat0, u16, Bmi7018, ClearedByRead, HasReset);
plumbing::value!(BalGlobUv1Stat0, "BalGlobUv1Stat0 CH", ch_bits);

/// 0x100C: the place of [`struct@BalGlobUv1Stat1`].
pub const BAL_GLOB_UV1_STAT1: Reg<BalGlobUv1Stat1> = Reg::new(0x100C, BalGlobUv1Stat1 { word: 0x0 });
/// `BAL_GLOB_UV1_STAT1`: Which of channels 16 and 17 stopped all balancing by reaching the UV1 limit.
///
/// A read clears it.
///
/// [`BAL_GLOB_UV1_STAT1`](const@BAL_GLOB_UV1_STAT1) is at address 0x100C, reset value 0x0000. Datasheet section 12.1.81.
///
/// Role: `unsimulated_results`.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>–</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=6>–</td><td>CH17</td><td>CH16</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 0 … 1 | `CH16` … `CH17` | rc | 0 | 1 where this holds for the channel. |
///
/// # Side effects
/// - `CH<n>`: A read clears or destroys it.
pub struct BalGlobUv1Stat1 { word: u16 }
impl BalGlobUv1Stat1 {
    /// `CH<n>`, for `n` from 16 to 17. 1 where this holds for the channel.
    #[doc(alias("CH16", "CH17"))]
    #[inline] pub const fn ch(self, n: usize) -> Option<bool> {
        match n { 16..=17 => Some(((self.word >> (n - 16)) & 1u16) != 0u16), _ => None }
    }
    /// Each `CH<n>`, with `CH16` in bit 0.
    #[inline] pub const fn ch_bits(self) -> u8 { (self.word & 3u16) as u8 }
}
plumbing::word!(BalGlobUv1Stat1, u16, CH_MASK = 0x3);
plumbing::register!(BalGlobUv1Stat1, u16, Bmi7018, ClearedByRead, HasReset);
plumbing::value!(BalGlobUv1Stat1, "BalGlobUv1Stat1 CH", ch_bits);

/// 0x100D: the place of [`struct@BalStat0`].
pub const BAL_STAT0: Reg<BalStat0> = Reg::new(0x100D, BalStat0 { word: 0x0 });
/// `BAL_STAT0`: Which of channels 0 to 15 are balancing.
///
/// PWM and the odd and even turns do not show here.
///
/// [`BAL_STAT0`](const@BAL_STAT0) is at address 0x100D, reset value 0x0000. Datasheet section 12.1.82.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td>CH15</td><td>CH14</td><td>CH13</td><td>CH12</td><td>CH11</td><td>CH10</td><td>CH9</td><td>CH8</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td>CH7</td><td>CH6</td><td>CH5</td><td>CH4</td><td>CH3</td><td>CH2</td><td>CH1</td><td>CH0</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 0 … 15 | `CH0` … `CH15` | ro | 0 | 1 where this holds for the channel.<br>Role: `balance_status`. |
pub struct BalStat0 { word: u16 }
impl BalStat0 {
    /// `CH<n>`, for `n` from 0 to 15. 1 where this holds for the channel.
    #[doc(
        alias(
            "CH0",
            "CH1",
            "CH2",
            "CH3",
            "CH4",
            "CH5",
            "CH6",
            "CH7",
            "CH8",
            "CH9",
            "CH10",
            "CH11",
            "CH12",
            "CH13",
            "CH14",
            "CH15"
        )
    )]
    #[inline] pub const fn ch(self, n: usize) -> Option<bool> {
        match n { 0..=15 => Some(((self.word >> n) & 1u16) != 0u16), _ => None }
    }
    /// Each `CH<n>`, with `CH0` in bit 0.
    #[inline] pub const fn ch_bits(self) -> u16 { self.word }
}
plumbing::word!(BalStat0, u16, CH_MASK = 0xFFFF);
plumbing::register!(BalStat0, u16, Bmi7018, Readable, HasReset);
plumbing::value!(BalStat0, "BalStat0 CH", ch_bits);

/// 0x100E: the place of [`struct@BalStat1`].
pub const BAL_STAT1: Reg<BalStat1> = Reg::new(0x100E, BalStat1 { word: 0x0 });
/// `BAL_STAT1`: Which of channels 16 and 17 are balancing.
///
/// PWM and the odd and even turns do not show here.
///
/// [`BAL_STAT1`](const@BAL_STAT1) is at address 0x100E, reset value 0x0000. Datasheet section 12.1.83.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>–</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=6>–</td><td>CH17</td><td>CH16</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 0 … 1 | `CH16` … `CH17` | ro | 0 | 1 where this holds for the channel.<br>Role: `balance_status`. |
pub struct BalStat1 { word: u16 }
impl BalStat1 {
    /// `CH<n>`, for `n` from 16 to 17. 1 where this holds for the channel.
    #[doc(alias("CH16", "CH17"))]
    #[inline] pub const fn ch(self, n: usize) -> Option<bool> {
        match n { 16..=17 => Some(((self.word >> (n - 16)) & 1u16) != 0u16), _ => None }
    }
    /// Each `CH<n>`, with `CH16` in bit 0.
    #[inline] pub const fn ch_bits(self) -> u8 { (self.word & 3u16) as u8 }
}
plumbing::word!(BalStat1, u16, CH_MASK = 0x3);
plumbing::register!(BalStat1, u16, Bmi7018, Readable, HasReset);
plumbing::value!(BalStat1, "BalStat1 CH", ch_bits);

/// 0x100F: the place of [`struct@BalStat2`].
pub const BAL_STAT2: Reg<BalStat2> = Reg::new(0x100F, BalStat2 { word: 0x0 });
/// `BAL_STAT2`: Whether balancing has ended, and what holds it up.
///
/// A read clears BALRDY and BALPROTFLG.
///
/// [`BAL_STAT2`](const@BAL_STAT2) is at address 0x100F, reset value 0x0000. Datasheet section 12.1.84.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td>BALRDY</td><td>BALPROTFLG</td><td colspan=6>–</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=4>–</td><td>BALPROT</td><td>AUTODISCHRG</td><td>TEMPBALINHIBIT</td><td>PREBALTMR</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15 | `BALRDY` | rc | 0 | The chip has ended balancing by itself. Setting BALEN clears it too. |
/// | 14 | `BALPROTFLG` | rc | 0 | BALPROT has been 1 since the last read.<br>Reports: `die_overtemperature`. |
/// | 3 | `BALPROT` | ro | 0 | Paused because the die is hot, from about 144 degC until it is back at 125 degC. |
/// | 2 | `AUTODISCHRG` | ro | 0 | The emergency discharge is running. |
/// | 1 | `TEMPBALINHIBIT` | ro | 0 | Paused by the temperature input. |
/// | 0 | `PREBALTMR` | ro | 0 | Waiting for BAL_PRE_TMR. |
///
/// # Side effects
/// - `BALRDY`, `BALPROTFLG`: A read clears or destroys it.
pub struct BalStat2 { word: u16 }
impl BalStat2 {
    /// `BALRDY`. The chip has ended balancing by itself. Setting BALEN clears it too.
    #[inline] pub const fn balrdy(self) -> bool { (self.word & 0x8000_u16) != 0u16 }
    /// `BALPROTFLG`. BALPROT has been 1 since the last read.
    #[inline] pub const fn balprotflg(self) -> bool { (self.word & 0x4000_u16) != 0u16 }
    /// `BALPROT`. Paused because the die is hot, from about 144 degC until it is back at 125 degC.
    #[inline] pub const fn balprot(self) -> bool { (self.word & 8u16) != 0u16 }
    /// `AUTODISCHRG`. The emergency discharge is running.
    #[inline] pub const fn autodischrg(self) -> bool { (self.word & 4u16) != 0u16 }
    /// `TEMPBALINHIBIT`. Paused by the temperature input.
    #[inline] pub const fn tempbalinhibit(self) -> bool { (self.word & 2u16) != 0u16 }
    /// `PREBALTMR`. Waiting for BAL_PRE_TMR.
    #[inline] pub const fn prebaltmr(self) -> bool { (self.word & 1u16) != 0u16 }
}
plumbing::word!(
    BalStat2, u16, BALRDY_MASK = 0x8000, BALPROTFLG_MASK = 0x4000, BALPROT_MASK = 0x8,
    AUTODISCHRG_MASK = 0x4, TEMPBALINHIBIT_MASK = 0x2, PREBALTMR_MASK = 0x1
);
plumbing::register!(BalStat2, u16, Bmi7018, ClearedByRead, HasReset);
plumbing::value!(
    BalStat2, "BalStat2 BALRDY BALPROTFLG BALPROT AUTODISCHRG TEMPBALINHIBIT PREBALTMR",
    balrdy, balprotflg, balprot, autodischrg, tempbalinhibit, prebaltmr
);

/// 0x1010: the place of [`struct@BalSwitchStat0`].
pub const BAL_SWITCH_STAT0: Reg<BalSwitchStat0> = Reg::new(0x1010, BalSwitchStat0 { word: 0x0 });
/// `BAL_SWITCH_STAT0`: Which of switches 0 to 15 are closed at this instant.
///
/// It follows PWM and the odd and even turns.
///
/// [`BAL_SWITCH_STAT0`](const@BAL_SWITCH_STAT0) is at address 0x1010, reset value 0x0000. Datasheet section 12.1.85.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td>CH15</td><td>CH14</td><td>CH13</td><td>CH12</td><td>CH11</td><td>CH10</td><td>CH9</td><td>CH8</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td>CH7</td><td>CH6</td><td>CH5</td><td>CH4</td><td>CH3</td><td>CH2</td><td>CH1</td><td>CH0</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 0 … 15 | `CH0` … `CH15` | ro | 0 | 1 where this holds for the channel.<br>Role: `balance_switch`. |
pub struct BalSwitchStat0 { word: u16 }
impl BalSwitchStat0 {
    /// `CH<n>`, for `n` from 0 to 15. 1 where this holds for the channel.
    #[doc(
        alias(
            "CH0",
            "CH1",
            "CH2",
            "CH3",
            "CH4",
            "CH5",
            "CH6",
            "CH7",
            "CH8",
            "CH9",
            "CH10",
            "CH11",
            "CH12",
            "CH13",
            "CH14",
            "CH15"
        )
    )]
    #[inline] pub const fn ch(self, n: usize) -> Option<bool> {
        match n { 0..=15 => Some(((self.word >> n) & 1u16) != 0u16), _ => None }
    }
    /// Each `CH<n>`, with `CH0` in bit 0.
    #[inline] pub const fn ch_bits(self) -> u16 { self.word }
}
plumbing::word!(BalSwitchStat0, u16, CH_MASK = 0xFFFF);
plumbing::register!(BalSwitchStat0, u16, Bmi7018, Readable, HasReset);
plumbing::value!(BalSwitchStat0, "BalSwitchStat0 CH", ch_bits);

/// 0x1011: the place of [`struct@BalSwitchStat1`].
pub const BAL_SWITCH_STAT1: Reg<BalSwitchStat1> = Reg::new(0x1011, BalSwitchStat1 { word: 0x0 });
/// `BAL_SWITCH_STAT1`: Which of switches 16 and 17 are closed at this instant.
///
/// It follows PWM and the odd and even turns.
///
/// [`BAL_SWITCH_STAT1`](const@BAL_SWITCH_STAT1) is at address 0x1011, reset value 0x0000. Datasheet section 12.1.86.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>–</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=6>–</td><td>CH17</td><td>CH16</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 0 … 1 | `CH16` … `CH17` | ro | 0 | 1 where this holds for the channel.<br>Role: `balance_switch`. |
pub struct BalSwitchStat1 { word: u16 }
impl BalSwitchStat1 {
    /// `CH<n>`, for `n` from 16 to 17. 1 where this holds for the channel.
    #[doc(alias("CH16", "CH17"))]
    #[inline] pub const fn ch(self, n: usize) -> Option<bool> {
        match n { 16..=17 => Some(((self.word >> (n - 16)) & 1u16) != 0u16), _ => None }
    }
    /// Each `CH<n>`, with `CH16` in bit 0.
    #[inline] pub const fn ch_bits(self) -> u8 { (self.word & 3u16) as u8 }
}
plumbing::word!(BalSwitchStat1, u16, CH_MASK = 0x3);
plumbing::register!(BalSwitchStat1, u16, Bmi7018, Readable, HasReset);
plumbing::value!(BalSwitchStat1, "BalSwitchStat1 CH", ch_bits);

/// 0x1012: the place of [`struct@BalSwitchFltStat0`].
pub const BAL_SWITCH_FLT_STAT0: Reg<BalSwitchFltStat0> = Reg::new(0x1012, BalSwitchFltStat0 { word: 0x0 });
/// `BAL_SWITCH_FLT_STAT0`: Which of switches 0 to 15 were in the wrong state, through damage, leakage or overcurrent.
///
/// A read clears it.
///
/// [`BAL_SWITCH_FLT_STAT0`](const@BAL_SWITCH_FLT_STAT0) is at address 0x1012, reset value 0x0000. Datasheet section 12.1.87.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td>CH15</td><td>CH14</td><td>CH13</td><td>CH12</td><td>CH11</td><td>CH10</td><td>CH9</td><td>CH8</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td>CH7</td><td>CH6</td><td>CH5</td><td>CH4</td><td>CH3</td><td>CH2</td><td>CH1</td><td>CH0</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 0 … 15 | `CH0` … `CH15` | rc | 0 | 1 where this holds for the channel.<br>Reports: `balancing`. |
///
/// # Side effects
/// - `CH<n>`: A read clears or destroys it.
pub struct BalSwitchFltStat0 { word: u16 }
impl BalSwitchFltStat0 {
    /// `CH<n>`, for `n` from 0 to 15. 1 where this holds for the channel.
    #[doc(
        alias(
            "CH0",
            "CH1",
            "CH2",
            "CH3",
            "CH4",
            "CH5",
            "CH6",
            "CH7",
            "CH8",
            "CH9",
            "CH10",
            "CH11",
            "CH12",
            "CH13",
            "CH14",
            "CH15"
        )
    )]
    #[inline] pub const fn ch(self, n: usize) -> Option<bool> {
        match n { 0..=15 => Some(((self.word >> n) & 1u16) != 0u16), _ => None }
    }
    /// Each `CH<n>`, with `CH0` in bit 0.
    #[inline] pub const fn ch_bits(self) -> u16 { self.word }
}
plumbing::word!(BalSwitchFltStat0, u16, CH_MASK = 0xFFFF);
plumbing::register!(BalSwitchFltStat0, u16, Bmi7018, ClearedByRead, HasReset);
plumbing::value!(BalSwitchFltStat0, "BalSwitchFltStat0 CH", ch_bits);

/// 0x1013: the place of [`struct@BalSwitchFltStat1`].
pub const BAL_SWITCH_FLT_STAT1: Reg<BalSwitchFltStat1> = Reg::new(0x1013, BalSwitchFltStat1 { word: 0x0 });
/// `BAL_SWITCH_FLT_STAT1`: Which of switches 16 and 17 were in the wrong state, through damage, leakage or overcurrent.
///
/// A read clears it.
///
/// [`BAL_SWITCH_FLT_STAT1`](const@BAL_SWITCH_FLT_STAT1) is at address 0x1013, reset value 0x0000. Datasheet section 12.1.88.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>–</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=6>–</td><td>CH17</td><td>CH16</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 0 … 1 | `CH16` … `CH17` | rc | 0 | 1 where this holds for the channel.<br>Reports: `balancing`. |
///
/// # Side effects
/// - `CH<n>`: A read clears or destroys it.
pub struct BalSwitchFltStat1 { word: u16 }
impl BalSwitchFltStat1 {
    /// `CH<n>`, for `n` from 16 to 17. 1 where this holds for the channel.
    #[doc(alias("CH16", "CH17"))]
    #[inline] pub const fn ch(self, n: usize) -> Option<bool> {
        match n { 16..=17 => Some(((self.word >> (n - 16)) & 1u16) != 0u16), _ => None }
    }
    /// Each `CH<n>`, with `CH16` in bit 0.
    #[inline] pub const fn ch_bits(self) -> u8 { (self.word & 3u16) as u8 }
}
plumbing::word!(BalSwitchFltStat1, u16, CH_MASK = 0x3);
plumbing::register!(BalSwitchFltStat1, u16, Bmi7018, ClearedByRead, HasReset);
plumbing::value!(BalSwitchFltStat1, "BalSwitchFltStat1 CH", ch_bits);

/// 0x101F: the place of [`struct@BalTmrChAll`].
pub const BAL_TMR_CH_ALL: Reg<BalTmrChAll> = Reg::new(0x101F, BalTmrChAll { word: 0x0 });
/// `BAL_TMR_CH_ALL`: Sets all 18 channel timers in one write.
///
/// [`BAL_TMR_CH_ALL`](const@BAL_TMR_CH_ALL) is at address 0x101F, reset value 0x0000. Datasheet section 12.1.89.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=2>–</td><td colspan=6>BALTIME</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>BALTIME</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 13:0 | `BALTIME` | wo | 0 | Time for each channel. 0 stops them all.<br>`raw * 10 s` in [`Microseconds`], 0 s to 163830 s in steps of 10 s. By the datasheet, code 0x3FFF is 163830 s.<br>Role: `all_balance_timers`. |
///
/// Reserved bits: a write sets 15:14 to 0.
///
/// # Side effects
/// - `BALTIME`: Cannot be read back. No value is neutral, so each write must give one.
pub struct BalTmrChAll { word: u16 }
impl BalTmrChAll {
    /// A write with settings at 0 and the rest neutral. No value of `BALTIME` is neutral, so the caller gives one.
    #[inline] pub const fn new(baltime: u16) -> Result<Self, OutOfRange> {
        match baltime { 0..=16383 => Ok(Self { word: baltime }), _ => Err(OutOfRange) }
    }
    /// Sets `BALTIME` to the code for a value. `raw * 10 s` in [`Microseconds`], 0 s to 163830 s in steps of 10 s. Time for each channel. 0 stops them all.
    #[doc(alias("BALTIME"))]
    #[inline] pub const fn with_baltime(self, value: Microseconds, rounding: Rounding) -> Result<Self, OutOfRange> {
        match scales::BAL_TMR_CH_ALL_BALTIME.encode(value.0 as i64, rounding) {
            Ok((code, _)) => Ok(Self { word: (self.word & 0xC000_u16) | (code as u16) }),
            Err(error) => Err(error),
        }
    }
    /// Sets `BALTIME` to a code from 0 to 16383.
    #[inline] pub const fn with_baltime_raw(self, value: u16) -> Result<Self, OutOfRange> {
        match value { 0..=16383 => Ok(Self { word: (self.word & 0xC000_u16) | value }), _ => Err(OutOfRange) }
    }
}
plumbing::word!(BalTmrChAll, u16, BALTIME_MASK = 0x3FFF);
plumbing::register!(BalTmrChAll, u16, Bmi7018, HasReset);
plumbing::writable!(BalTmrChAll, BalTmrChAll, u16, 0x3FFF, 0x0, 0x0);
plumbing::value!(BalTmrChAll);

/// 0x1020: the place of [`struct@BalTmrCh`].
pub const BAL_TMR_CH0: Reg<BalTmrCh> = Reg::new(0x1020, BalTmrCh { word: 0x0 });
/// 0x1021: the place of [`struct@BalTmrCh`].
pub const BAL_TMR_CH1: Reg<BalTmrCh> = Reg::new(0x1021, BalTmrCh { word: 0x0 });
/// 0x1022: the place of [`struct@BalTmrCh`].
pub const BAL_TMR_CH2: Reg<BalTmrCh> = Reg::new(0x1022, BalTmrCh { word: 0x0 });
/// 0x1023: the place of [`struct@BalTmrCh`].
pub const BAL_TMR_CH3: Reg<BalTmrCh> = Reg::new(0x1023, BalTmrCh { word: 0x0 });
/// 0x1024: the place of [`struct@BalTmrCh`].
pub const BAL_TMR_CH4: Reg<BalTmrCh> = Reg::new(0x1024, BalTmrCh { word: 0x0 });
/// 0x1025: the place of [`struct@BalTmrCh`].
pub const BAL_TMR_CH5: Reg<BalTmrCh> = Reg::new(0x1025, BalTmrCh { word: 0x0 });
/// 0x1026: the place of [`struct@BalTmrCh`].
pub const BAL_TMR_CH6: Reg<BalTmrCh> = Reg::new(0x1026, BalTmrCh { word: 0x0 });
/// 0x1027: the place of [`struct@BalTmrCh`].
pub const BAL_TMR_CH7: Reg<BalTmrCh> = Reg::new(0x1027, BalTmrCh { word: 0x0 });
/// 0x1028: the place of [`struct@BalTmrCh`].
pub const BAL_TMR_CH8: Reg<BalTmrCh> = Reg::new(0x1028, BalTmrCh { word: 0x0 });
/// 0x1029: the place of [`struct@BalTmrCh`].
pub const BAL_TMR_CH9: Reg<BalTmrCh> = Reg::new(0x1029, BalTmrCh { word: 0x0 });
/// 0x102A: the place of [`struct@BalTmrCh`].
pub const BAL_TMR_CH10: Reg<BalTmrCh> = Reg::new(0x102A, BalTmrCh { word: 0x0 });
/// 0x102B: the place of [`struct@BalTmrCh`].
pub const BAL_TMR_CH11: Reg<BalTmrCh> = Reg::new(0x102B, BalTmrCh { word: 0x0 });
/// 0x102C: the place of [`struct@BalTmrCh`].
pub const BAL_TMR_CH12: Reg<BalTmrCh> = Reg::new(0x102C, BalTmrCh { word: 0x0 });
/// 0x102D: the place of [`struct@BalTmrCh`].
pub const BAL_TMR_CH13: Reg<BalTmrCh> = Reg::new(0x102D, BalTmrCh { word: 0x0 });
/// 0x102E: the place of [`struct@BalTmrCh`].
pub const BAL_TMR_CH14: Reg<BalTmrCh> = Reg::new(0x102E, BalTmrCh { word: 0x0 });
/// 0x102F: the place of [`struct@BalTmrCh`].
pub const BAL_TMR_CH15: Reg<BalTmrCh> = Reg::new(0x102F, BalTmrCh { word: 0x0 });
/// 0x1030: the place of [`struct@BalTmrCh`].
pub const BAL_TMR_CH16: Reg<BalTmrCh> = Reg::new(0x1030, BalTmrCh { word: 0x0 });
/// 0x1031: the place of [`struct@BalTmrCh`].
pub const BAL_TMR_CH17: Reg<BalTmrCh> = Reg::new(0x1031, BalTmrCh { word: 0x0 });
/// `BAL_TMR_CH<n>`: Balancing timer of one channel.
///
/// Writing 0 clears the channel's CHEN, even while TMRBALEN is 0.
///
/// Addresses: [`BAL_TMR_CH0`](const@BAL_TMR_CH0) 0x1020, [`BAL_TMR_CH1`](const@BAL_TMR_CH1) 0x1021, [`BAL_TMR_CH2`](const@BAL_TMR_CH2) 0x1022, [`BAL_TMR_CH3`](const@BAL_TMR_CH3) 0x1023, [`BAL_TMR_CH4`](const@BAL_TMR_CH4) 0x1024, [`BAL_TMR_CH5`](const@BAL_TMR_CH5) 0x1025, [`BAL_TMR_CH6`](const@BAL_TMR_CH6) 0x1026, [`BAL_TMR_CH7`](const@BAL_TMR_CH7) 0x1027, [`BAL_TMR_CH8`](const@BAL_TMR_CH8) 0x1028, [`BAL_TMR_CH9`](const@BAL_TMR_CH9) 0x1029, [`BAL_TMR_CH10`](const@BAL_TMR_CH10) 0x102A, [`BAL_TMR_CH11`](const@BAL_TMR_CH11) 0x102B, [`BAL_TMR_CH12`](const@BAL_TMR_CH12) 0x102C, [`BAL_TMR_CH13`](const@BAL_TMR_CH13) 0x102D, [`BAL_TMR_CH14`](const@BAL_TMR_CH14) 0x102E, [`BAL_TMR_CH15`](const@BAL_TMR_CH15) 0x102F, [`BAL_TMR_CH16`](const@BAL_TMR_CH16) 0x1030, [`BAL_TMR_CH17`](const@BAL_TMR_CH17) 0x1031. Reset value 0x0000. Datasheet section 12.1.90 to 12.1.107.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=2>–</td><td colspan=6>BALTIME</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>BALTIME</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 13:0 | `BALTIME` | rwh | 0 (0 s) | Time left. It counts down while BALEN, TMRBALEN and CHEN are 1 and nothing pauses balancing.<br>`raw * 10 s` in [`Microseconds`], 0 s to 163830 s in steps of 10 s. By the datasheet, code 0x3FFF is 163830 s.<br>Role: `balance_timer`. |
///
/// Reserved bits: a write sets 15:14 to 0.
///
/// # Side effects
/// - `BALTIME`: The chip changes it too; `modify` writes back what it read.
pub struct BalTmrCh { word: u16 }
impl BalTmrCh {
    /// `BALTIME`. `raw * 10 s` in [`Microseconds`], 0 s to 163830 s in steps of 10 s. Time left. It counts down while BALEN, TMRBALEN and CHEN are 1 and nothing pauses balancing.
    #[inline] pub const fn baltime(self) -> Microseconds {
        Microseconds(plumbing::certain(scales::BAL_TMR_CH_ALL_BALTIME.decode((self.word & 0x3FFF_u16) as u32)) as u64)
    }
    /// The code in `BALTIME`.
    #[inline] pub const fn baltime_raw(self) -> u16 { self.word & 0x3FFF_u16 }
    /// Sets `BALTIME` to the code for a value. `raw * 10 s` in [`Microseconds`], 0 s to 163830 s in steps of 10 s.
    #[inline] pub const fn with_baltime(self, value: Microseconds, rounding: Rounding) -> Result<Self, OutOfRange> {
        match scales::BAL_TMR_CH_ALL_BALTIME.encode(value.0 as i64, rounding) {
            Ok((code, _)) => Ok(Self { word: (self.word & 0xC000_u16) | (code as u16) }),
            Err(error) => Err(error),
        }
    }
    /// Sets `BALTIME` to a code from 0 to 16383.
    #[inline] pub const fn with_baltime_raw(self, value: u16) -> Result<Self, OutOfRange> {
        match value { 0..=16383 => Ok(Self { word: (self.word & 0xC000_u16) | value }), _ => Err(OutOfRange) }
    }
    /// Each of them, with `BAL_TMR_CH0` at index 0.
    pub const ALL: [Reg<Self>; 18] = [
        BAL_TMR_CH0,
        BAL_TMR_CH1,
        BAL_TMR_CH2,
        BAL_TMR_CH3,
        BAL_TMR_CH4,
        BAL_TMR_CH5,
        BAL_TMR_CH6,
        BAL_TMR_CH7,
        BAL_TMR_CH8,
        BAL_TMR_CH9,
        BAL_TMR_CH10,
        BAL_TMR_CH11,
        BAL_TMR_CH12,
        BAL_TMR_CH13,
        BAL_TMR_CH14,
        BAL_TMR_CH15,
        BAL_TMR_CH16,
        BAL_TMR_CH17,
    ];
}
plumbing::word!(BalTmrCh, u16, BALTIME_MASK = 0x3FFF);
plumbing::register!(BalTmrCh, u16, Bmi7018, Readable, Modifiable, HasReset);
plumbing::writable!(BalTmrCh, BalTmrCh, u16, 0x3FFF, 0x0, 0x0, 0x3FFF);
plumbing::value!(BalTmrCh, "BalTmrCh BALTIME", baltime_raw);

/// 0x1032: the place of [`struct@BalPwmChAll`].
pub const BAL_PWM_CH_ALL: Reg<BalPwmChAll> = Reg::new(0x1032, BalPwmChAll { word: 0xFF });
/// `BAL_PWM_CH_ALL`: Sets all 18 duty cycles in one write.
///
/// [`BAL_PWM_CH_ALL`](const@BAL_PWM_CH_ALL) is at address 0x1032, reset value 0x00FF. Datasheet section 12.1.108.
///
/// Role: `unsimulated_settings`.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>–</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>PWM</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 7:0 | `PWM` | wo | 0xFF | Duty cycle for each channel.<br>`raw / 255` in [`Ppm`], 0 % to 100 % in steps of ≈0.3921569 %. By the datasheet, code 0x80 is 50 %; 0xFF is 100 %. |
///
/// Reserved bits: a write sets 15:8 to 0.
///
/// # Side effects
/// - `PWM`: Cannot be read back. No value is neutral, so each write must give one.
pub struct BalPwmChAll { word: u16 }
impl BalPwmChAll {
    /// A write with settings at 0 and the rest neutral. No value of `PWM` is neutral, so the caller gives one.
    #[inline] #[must_use] pub const fn new(pwm: u8) -> Self { Self { word: pwm as u16 } }
    /// Sets `PWM` to the code for a value. `raw / 255` in [`Ppm`], 0 % to 100 % in steps of ≈0.3921569 %. Duty cycle for each channel.
    #[doc(alias("PWM"))]
    #[inline] pub const fn with_pwm(self, value: Ppm, rounding: Rounding) -> Result<Self, OutOfRange> {
        match scales::BAL_PWM_CH_ALL_PWM.encode(value.0 as i64, rounding) {
            Ok((code, _)) => Ok(Self { word: (self.word & 0xFF00_u16) | (code as u16) }),
            Err(error) => Err(error),
        }
    }
    /// Sets `PWM` to a code from 0 to 255.
    #[inline] #[must_use] pub const fn with_pwm_raw(self, value: u8) -> Self {
        Self { word: (self.word & 0xFF00_u16) | (value as u16) }
    }
}
plumbing::word!(BalPwmChAll, u16, PWM_MASK = 0xFF);
plumbing::register!(BalPwmChAll, u16, Bmi7018, HasReset);
plumbing::writable!(BalPwmChAll, BalPwmChAll, u16, 0xFF, 0x0, 0x0);
plumbing::value!(BalPwmChAll);

/// 0x1033: the place of [`struct@BalPwmCh`].
pub const BAL_PWM_CH0: Reg<BalPwmCh> = Reg::new(0x1033, BalPwmCh { word: 0xFF });
/// 0x1034: the place of [`struct@BalPwmCh`].
pub const BAL_PWM_CH1: Reg<BalPwmCh> = Reg::new(0x1034, BalPwmCh { word: 0xFF });
/// 0x1035: the place of [`struct@BalPwmCh`].
pub const BAL_PWM_CH2: Reg<BalPwmCh> = Reg::new(0x1035, BalPwmCh { word: 0xFF });
/// 0x1036: the place of [`struct@BalPwmCh`].
pub const BAL_PWM_CH3: Reg<BalPwmCh> = Reg::new(0x1036, BalPwmCh { word: 0xFF });
/// 0x1037: the place of [`struct@BalPwmCh`].
pub const BAL_PWM_CH4: Reg<BalPwmCh> = Reg::new(0x1037, BalPwmCh { word: 0xFF });
/// 0x1038: the place of [`struct@BalPwmCh`].
pub const BAL_PWM_CH5: Reg<BalPwmCh> = Reg::new(0x1038, BalPwmCh { word: 0xFF });
/// 0x1039: the place of [`struct@BalPwmCh`].
pub const BAL_PWM_CH6: Reg<BalPwmCh> = Reg::new(0x1039, BalPwmCh { word: 0xFF });
/// 0x103A: the place of [`struct@BalPwmCh`].
pub const BAL_PWM_CH7: Reg<BalPwmCh> = Reg::new(0x103A, BalPwmCh { word: 0xFF });
/// 0x103B: the place of [`struct@BalPwmCh`].
pub const BAL_PWM_CH8: Reg<BalPwmCh> = Reg::new(0x103B, BalPwmCh { word: 0xFF });
/// 0x103C: the place of [`struct@BalPwmCh`].
pub const BAL_PWM_CH9: Reg<BalPwmCh> = Reg::new(0x103C, BalPwmCh { word: 0xFF });
/// 0x103D: the place of [`struct@BalPwmCh`].
pub const BAL_PWM_CH10: Reg<BalPwmCh> = Reg::new(0x103D, BalPwmCh { word: 0xFF });
/// 0x103E: the place of [`struct@BalPwmCh`].
pub const BAL_PWM_CH11: Reg<BalPwmCh> = Reg::new(0x103E, BalPwmCh { word: 0xFF });
/// 0x103F: the place of [`struct@BalPwmCh`].
pub const BAL_PWM_CH12: Reg<BalPwmCh> = Reg::new(0x103F, BalPwmCh { word: 0xFF });
/// 0x1040: the place of [`struct@BalPwmCh`].
pub const BAL_PWM_CH13: Reg<BalPwmCh> = Reg::new(0x1040, BalPwmCh { word: 0xFF });
/// 0x1041: the place of [`struct@BalPwmCh`].
pub const BAL_PWM_CH14: Reg<BalPwmCh> = Reg::new(0x1041, BalPwmCh { word: 0xFF });
/// 0x1042: the place of [`struct@BalPwmCh`].
pub const BAL_PWM_CH15: Reg<BalPwmCh> = Reg::new(0x1042, BalPwmCh { word: 0xFF });
/// 0x1043: the place of [`struct@BalPwmCh`].
pub const BAL_PWM_CH16: Reg<BalPwmCh> = Reg::new(0x1043, BalPwmCh { word: 0xFF });
/// 0x1044: the place of [`struct@BalPwmCh`].
pub const BAL_PWM_CH17: Reg<BalPwmCh> = Reg::new(0x1044, BalPwmCh { word: 0xFF });
/// `BAL_PWM_CH<n>`: Balancing duty cycle of one channel.
///
/// Addresses: [`BAL_PWM_CH0`](const@BAL_PWM_CH0) 0x1033, [`BAL_PWM_CH1`](const@BAL_PWM_CH1) 0x1034, [`BAL_PWM_CH2`](const@BAL_PWM_CH2) 0x1035, [`BAL_PWM_CH3`](const@BAL_PWM_CH3) 0x1036, [`BAL_PWM_CH4`](const@BAL_PWM_CH4) 0x1037, [`BAL_PWM_CH5`](const@BAL_PWM_CH5) 0x1038, [`BAL_PWM_CH6`](const@BAL_PWM_CH6) 0x1039, [`BAL_PWM_CH7`](const@BAL_PWM_CH7) 0x103A, [`BAL_PWM_CH8`](const@BAL_PWM_CH8) 0x103B, [`BAL_PWM_CH9`](const@BAL_PWM_CH9) 0x103C, [`BAL_PWM_CH10`](const@BAL_PWM_CH10) 0x103D, [`BAL_PWM_CH11`](const@BAL_PWM_CH11) 0x103E, [`BAL_PWM_CH12`](const@BAL_PWM_CH12) 0x103F, [`BAL_PWM_CH13`](const@BAL_PWM_CH13) 0x1040, [`BAL_PWM_CH14`](const@BAL_PWM_CH14) 0x1041, [`BAL_PWM_CH15`](const@BAL_PWM_CH15) 0x1042, [`BAL_PWM_CH16`](const@BAL_PWM_CH16) 0x1043, [`BAL_PWM_CH17`](const@BAL_PWM_CH17) 0x1044. Reset value 0x00FF. Datasheet section 12.1.109 to 12.1.126.
///
/// Role: `harmless_settings`.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>–</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>PWM</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 7:0 | `PWM` | rwh | 0xFF (100 %) | Share of its odd or even turn for which the switch is closed. The chip sets it while CCMBALEN is 1.<br>`raw / 255` in [`Ppm`], 0 % to 100 % in steps of ≈0.3921569 %. By the datasheet, code 0x80 is 50 %; 0xFF is 100 %.<br>Role: `balance_duty`. |
///
/// Reserved bits: a write sets 15:8 to 0.
///
/// # Side effects
/// - `PWM`: The chip changes it too; `modify` writes back what it read.
pub struct BalPwmCh { word: u16 }
impl BalPwmCh {
    /// `PWM`. `raw / 255` in [`Ppm`], 0 % to 100 % in steps of ≈0.3921569 %. Share of its odd or even turn for which the switch is closed. The chip sets it while CCMBALEN is 1.
    #[inline] pub const fn pwm(self) -> Ppm {
        Ppm(plumbing::certain(scales::BAL_PWM_CH_ALL_PWM.decode((self.word & 0xFF_u16) as u32)) as i32)
    }
    /// The code in `PWM`.
    #[inline] pub const fn pwm_raw(self) -> u8 { (self.word & 0xFF_u16) as u8 }
    /// Sets `PWM` to the code for a value. `raw / 255` in [`Ppm`], 0 % to 100 % in steps of ≈0.3921569 %.
    #[inline] pub const fn with_pwm(self, value: Ppm, rounding: Rounding) -> Result<Self, OutOfRange> {
        match scales::BAL_PWM_CH_ALL_PWM.encode(value.0 as i64, rounding) {
            Ok((code, _)) => Ok(Self { word: (self.word & 0xFF00_u16) | (code as u16) }),
            Err(error) => Err(error),
        }
    }
    /// Sets `PWM` to a code from 0 to 255.
    #[inline] #[must_use] pub const fn with_pwm_raw(self, value: u8) -> Self {
        Self { word: (self.word & 0xFF00_u16) | (value as u16) }
    }
    /// Each of them, with `BAL_PWM_CH0` at index 0.
    pub const ALL: [Reg<Self>; 18] = [
        BAL_PWM_CH0,
        BAL_PWM_CH1,
        BAL_PWM_CH2,
        BAL_PWM_CH3,
        BAL_PWM_CH4,
        BAL_PWM_CH5,
        BAL_PWM_CH6,
        BAL_PWM_CH7,
        BAL_PWM_CH8,
        BAL_PWM_CH9,
        BAL_PWM_CH10,
        BAL_PWM_CH11,
        BAL_PWM_CH12,
        BAL_PWM_CH13,
        BAL_PWM_CH14,
        BAL_PWM_CH15,
        BAL_PWM_CH16,
        BAL_PWM_CH17,
    ];
}
plumbing::word!(BalPwmCh, u16, PWM_MASK = 0xFF);
plumbing::register!(BalPwmCh, u16, Bmi7018, Readable, Modifiable, HasReset);
plumbing::writable!(BalPwmCh, BalPwmCh, u16, 0xFF, 0x0, 0x0, 0xFF);
plumbing::value!(BalPwmCh, "BalPwmCh PWM", pwm_raw);

/// 0x1400: the place of [`struct@AllmCfg`].
pub const ALLM_CFG: Reg<AllmCfg> = Reg::new(0x1400, AllmCfg { word: 0x0 });
/// `ALLM_CFG`: Writes PRMM_CFG and SECM_CFG together.
///
/// It reads as 0, so read those two to check it.
///
/// [`ALLM_CFG`](const@ALLM_CFG) is at address 0x1400, reset value 0x0000. Datasheet section 12.1.127.
///
/// Role: `both_chains`.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>BALPAUSELEN</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=6>BALPAUSELEN</td><td>BALPAUSECYCMODEN</td><td>MEASEN</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15:2 | `BALPAUSELEN` | wo | 0 | Time for the input filters to settle between pausing balancing and measuring. It must be the same in both chains. A pause that has begun keeps its length.<br>`raw * 10 us` in [`Microseconds`], 0 s to 163.83 ms in steps of 10 µs. By the datasheet, code 0x3FFF is 163830 us. |
/// | 1 | `BALPAUSECYCMODEN` | wo | 0 | Pauses balancing for each measurement in Cyclic mode. Only the primary chain acts on it. |
/// | 0 | `MEASEN` | wo | 0 | Runs the converters. Writing 0 makes all results invalid and drops the ready bits. Entering Sleep clears it, and Cyclic mode measures without it. It does not pause balancing.<br>Role: `measure_start`. |
///
/// # Side effects
/// - `BALPAUSELEN`, `BALPAUSECYCMODEN`, `MEASEN`: Cannot be read back. No value is neutral, so each write must give one.
pub struct AllmCfg { word: u16 }
impl AllmCfg {
    /// A write with settings at 0 and the rest neutral. No value of `BALPAUSELEN`, `BALPAUSECYCMODEN`, `MEASEN` is neutral, so the caller gives one.
    #[inline] pub const fn new(balpauselen: u16, balpausecycmoden: bool, measen: bool) -> Result<Self, OutOfRange> {
        match balpauselen {
            0..=16383 => Ok(Self { word: ((balpauselen << 2u8) | ((balpausecycmoden as u16) << 1u8)) | (measen as u16) }),
            _ => Err(OutOfRange),
        }
    }
    /// Sets `BALPAUSELEN` to the code for a value. `raw * 10 us` in [`Microseconds`], 0 s to 163.83 ms in steps of 10 µs. Time for the input filters to settle between pausing balancing and measuring. It must be the same in both chains. A pause that has begun keeps its length.
    #[doc(alias("BALPAUSELEN"))]
    #[inline] pub const fn with_balpauselen(self, value: Microseconds, rounding: Rounding) -> Result<Self, OutOfRange> {
        match scales::ALLM_CFG_BALPAUSELEN.encode(value.0 as i64, rounding) {
            Ok((code, _)) => Ok(Self { word: (self.word & 3u16) | ((code as u16) << 2u8) }),
            Err(error) => Err(error),
        }
    }
    /// Sets `BALPAUSELEN` to a code from 0 to 16383.
    #[inline] pub const fn with_balpauselen_raw(self, value: u16) -> Result<Self, OutOfRange> {
        match value { 0..=16383 => Ok(Self { word: (self.word & 3u16) | (value << 2u8) }), _ => Err(OutOfRange) }
    }
    /// Sets `BALPAUSECYCMODEN`. Pauses balancing for each measurement in Cyclic mode. Only the primary chain acts on it.
    #[doc(alias("BALPAUSECYCMODEN"))]
    #[inline] #[must_use] pub const fn with_balpausecycmoden(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFFD_u16) | ((value as u16) << 1u8) }
    }
    /// Sets `MEASEN`. Runs the converters. Writing 0 makes all results invalid and drops the ready bits. Entering Sleep clears it, and Cyclic mode measures without it. It does not pause balancing.
    #[doc(alias("MEASEN"))]
    #[inline] #[must_use] pub const fn with_measen(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFFE_u16) | (value as u16) }
    }
}
plumbing::word!(AllmCfg, u16, BALPAUSELEN_MASK = 0xFFFC, BALPAUSECYCMODEN_MASK = 0x2, MEASEN_MASK = 0x1);
plumbing::register!(AllmCfg, u16, Bmi7018, HasReset);
plumbing::writable!(AllmCfg, AllmCfg, u16, 0xFFFF, 0x0, 0x0);
plumbing::value!(AllmCfg);

/// 0x1401: the place of [`struct@AllmAppCtrl`].
pub const ALLM_APP_CTRL: Reg<AllmAppCtrl> = Reg::new(0x1401, AllmAppCtrl { word: 0x7C00 });
/// `ALLM_APP_CTRL`: Writes PRMM_APP_CTRL and SECM_APP_CTRL together, and reads as 0.
///
/// An application result is the average between two captures, so the first capture only starts it. Fewer than 16 scans between them (4 ms at worst), or more than the counter holds (about 15.6 s), give invalid results.
///
/// [`ALLM_APP_CTRL`](const@ALLM_APP_CTRL) is at address 0x1401, reset value 0x7C00. Datasheet section 12.1.128.
///
/// Role: `both_chains`.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td>PAUSEBAL</td><td colspan=5>VCOLNUM</td><td>CAPAIN7</td><td>CAPAIN6</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td>CAPAIN5</td><td>CAPAIN4</td><td>CAPAIN3</td><td>CAPAIN2</td><td>CAPAIN1</td><td>CAPAIN0</td><td>CAPAINA</td><td>CAPVC</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15 | `PAUSEBAL` | wo | 0 | Pauses balancing for the measurement that this write starts. Unless it is paused already, measuring begins BALPAUSELEN later. |
/// | 14:10 | `VCOLNUM` | wo | 0x1F | Channel, 0 to 17, that gets the open-wire test load across its CT pins. 31 is none, and 18 to 30 are reserved. Mind that 0 loads channel 0. It changes only in a write that sets CAPVC.<br>0 to 31.<br>Role: `test_load`. |
/// | 2 … 9 | `CAPAIN0` … `CAPAIN7` | trigger | 0 | Stores the input's average and starts the next.<br>Role: `capture`. |
/// | 1 | `CAPAINA` | trigger | 0 | Stores the average of AINA and starts the next.<br>Role: `capture`. |
/// | 0 | `CAPVC` | trigger | 0 | Stores the averages of all enabled cells and starts the next.<br>Role: `capture`. |
///
/// # Side effects
/// - `PAUSEBAL`: Cannot be read back.
/// - `VCOLNUM`: Cannot be read back. The value that does nothing is 31.
/// - `CAPAIN<n>`, `CAPAINA`, `CAPVC`: A write starts something, and the chip takes it back.
pub struct AllmAppCtrl { word: u16 }
impl AllmAppCtrl {
    /// A write with settings at 0 and the rest neutral.
    #[inline] #[must_use] pub const fn new() -> Self { Self { word: 0x7C00 } }
    /// Sets `PAUSEBAL`. Pauses balancing for the measurement that this write starts. Unless it is paused already, measuring begins BALPAUSELEN later.
    #[doc(alias("PAUSEBAL"))]
    #[inline] #[must_use] pub const fn with_pausebal(self, value: bool) -> Self {
        Self { word: (self.word & 0x7FFF_u16) | ((value as u16) << 15u8) }
    }
    /// Sets `VCOLNUM` to a code from 0 to 31. Channel, 0 to 17, that gets the open-wire test load across its CT pins. 31 is none, and 18 to 30 are reserved. Mind that 0 loads channel 0. It changes only in a write that sets CAPVC.
    #[doc(alias("VCOLNUM"))]
    #[inline] pub const fn with_vcolnum(self, value: u8) -> Result<Self, OutOfRange> {
        match value { 0..=31 => Ok(Self { word: (self.word & 0x83FF_u16) | ((value as u16) << 10u8) }), _ => Err(OutOfRange) }
    }
    /// Sets `CAPAIN<n>`, for `n` from 0 to 7. Stores the input's average and starts the next.
    #[doc(alias("CAPAIN0", "CAPAIN1", "CAPAIN2", "CAPAIN3", "CAPAIN4", "CAPAIN5", "CAPAIN6", "CAPAIN7"))]
    #[inline] pub const fn with_capain(self, n: usize, value: bool) -> Result<Self, OutOfRange> {
        match n {
            0..=7 => Ok(Self { word: (self.word & !(1u16 << (2 + n))) | ((value as u16) << (2 + n)) }),
            _ => Err(OutOfRange),
        }
    }
    /// Sets each `CAPAIN<n>`, with `CAPAIN0` from bit 0.
    #[inline] #[must_use] pub const fn with_capain_bits(self, bits: u8) -> Self {
        Self { word: (self.word & 0xFC03_u16) | ((bits as u16) << 2u8) }
    }
    /// Sets `CAPAINA`. Stores the average of AINA and starts the next.
    #[doc(alias("CAPAINA"))]
    #[inline] #[must_use] pub const fn with_capaina(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFFD_u16) | ((value as u16) << 1u8) }
    }
    /// Sets `CAPVC`. Stores the averages of all enabled cells and starts the next.
    #[doc(alias("CAPVC"))]
    #[inline] #[must_use] pub const fn with_capvc(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFFE_u16) | (value as u16) }
    }
}
plumbing::word!(
    AllmAppCtrl, u16, PAUSEBAL_MASK = 0x8000, VCOLNUM_MASK = 0x7C00, CAPAIN_MASK = 0x3FC,
    CAPAINA_MASK = 0x2, CAPVC_MASK = 0x1
);
plumbing::register!(AllmAppCtrl, u16, Bmi7018, HasReset);
plumbing::writable!(AllmAppCtrl, AllmAppCtrl, u16, 0xFFFF, 0x0, 0x0);
plumbing::value!(AllmAppCtrl);

/// 0x1402: the place of [`struct@AllmPerCtrl`].
pub const ALLM_PER_CTRL: Reg<AllmPerCtrl> = Reg::new(0x1402, AllmPerCtrl { word: 0x10 });
/// `ALLM_PER_CTRL`: Writes PRMM_PER_CTRL and SECM_PER_CTRL together.
///
/// It reads as 0, so read those two to check it.
///
/// [`ALLM_PER_CTRL`](const@ALLM_PER_CTRL) is at address 0x1402, reset value 0x0010. Datasheet section 12.1.129.
///
/// Role: `both_chains`.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=3>–</td><td>PERCTRL</td><td colspan=3>–</td><td>PERLEN</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>PERLEN</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 12 | `PERCTRL` | wo | 0 (`AUTO`) | Lets the periodic results follow each period, or takes a snapshot with every write of ONCE.<br>A value of [`enum@ResultUpdate`]: 0 `AUTO`, 1 `ONCE`. |
/// | 8:0 | `PERLEN` | wo | 0x10 | Scans of 238 us in one periodic or synchronous result, 16 to 511. A smaller number is stored as 16. It must be the same in both chains.<br>0 to 511. |
///
/// Reserved bits: a write sets 15:13, 11:9 to 0.
///
/// # Side effects
/// - `PERCTRL`, `PERLEN`: Cannot be read back. No value is neutral, so each write must give one.
pub struct AllmPerCtrl { word: u16 }
impl AllmPerCtrl {
    /// A write with settings at 0 and the rest neutral. No value of `PERCTRL`, `PERLEN` is neutral, so the caller gives one.
    #[inline] pub const fn new(perctrl: ResultUpdate, perlen: u16) -> Result<Self, OutOfRange> {
        match perlen { 0..=511 => Ok(Self { word: ((perctrl as u16) << 12u8) | perlen }), _ => Err(OutOfRange) }
    }
    /// Sets `PERCTRL`. Lets the periodic results follow each period, or takes a snapshot with every write of ONCE.
    #[doc(alias("PERCTRL"))]
    #[inline] #[must_use] pub const fn with_perctrl(self, value: ResultUpdate) -> Self {
        Self { word: (self.word & 0xEFFF_u16) | ((value as u16) << 12u8) }
    }
    /// Sets `PERLEN` to a code from 0 to 511. Scans of 238 us in one periodic or synchronous result, 16 to 511. A smaller number is stored as 16. It must be the same in both chains.
    #[doc(alias("PERLEN"))]
    #[inline] pub const fn with_perlen(self, value: u16) -> Result<Self, OutOfRange> {
        match value { 0..=511 => Ok(Self { word: (self.word & 0xFE00_u16) | value }), _ => Err(OutOfRange) }
    }
}
plumbing::word!(AllmPerCtrl, u16, PERCTRL_MASK = 0x1000, PERLEN_MASK = 0x1FF);
plumbing::register!(AllmPerCtrl, u16, Bmi7018, HasReset);
plumbing::writable!(AllmPerCtrl, AllmPerCtrl, u16, 0x11FF, 0x0, 0x0);
plumbing::value!(AllmPerCtrl);
/// `RESULT_UPDATE`: When the periodic result registers take new values.
#[derive(Debug, PartialEq)]
#[repr(u8)]
pub enum ResultUpdate {
    /// `AUTO`: After every period.
    Auto = 0,
    /// `ONCE`: Once for each write of this value; they stay frozen in between.
    Once = 1,
}
plumbing::codes!(ResultUpdate, Auto = 0, Once = 1);

/// 0x1403: the place of [`struct@AllmSyncCtrl`].
pub const ALLM_SYNC_CTRL: Reg<AllmSyncCtrl> = Reg::new(0x1403, AllmSyncCtrl { word: 0x7C00 });
/// `ALLM_SYNC_CTRL`: Writes PRMM_SYNC_CTRL and SECM_SYNC_CTRL together, as a synchronous cycle requires, and reads as 0.
///
/// A synchronous and a fast cycle cannot run at once.
///
/// [`ALLM_SYNC_CTRL`](const@ALLM_SYNC_CTRL) is at address 0x1403, reset value 0x7C00. Datasheet section 12.1.130.
///
/// Role: `both_chains`.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td>PAUSEBAL</td><td colspan=5>VBOLNUM</td><td colspan=2>–</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=6>–</td><td>FASTVB</td><td>SYNCCYC</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15 | `PAUSEBAL` | wo | 0 | Pauses balancing for the measurement that this write starts. Unless it is paused already, measuring begins BALPAUSELEN later. |
/// | 14:10 | `VBOLNUM` | wo | 0x1F | Channel, 0 to 17, that gets the open-wire test load across its CB pins. 30 follows the channel being measured, 31 is none, and 18 to 29 are reserved. Mind that 0 loads channel 0.<br>0 to 31. |
/// | 1 | `FASTVB` | trigger | 0 | Measures each enabled cell at its CB pins for 476 us, into the SECM_SYNC_VB registers. |
/// | 0 | `SYNCCYC` | trigger | 0 | Measures each enabled cell in turn for PERLEN scans, at its CT and CB pins at the same time. It is ignored while a cycle runs, or when no cell is enabled.<br>Role: `start_synchronous`. |
///
/// Reserved bits: a write sets 9:2 to 0.
///
/// # Side effects
/// - `PAUSEBAL`: Cannot be read back.
/// - `VBOLNUM`: Cannot be read back. The value that does nothing is 31.
/// - `FASTVB`, `SYNCCYC`: A write starts something, and the chip takes it back.
pub struct AllmSyncCtrl { word: u16 }
impl AllmSyncCtrl {
    /// A write with settings at 0 and the rest neutral.
    #[inline] #[must_use] pub const fn new() -> Self { Self { word: 0x7C00 } }
    /// Sets `PAUSEBAL`. Pauses balancing for the measurement that this write starts. Unless it is paused already, measuring begins BALPAUSELEN later.
    #[doc(alias("PAUSEBAL"))]
    #[inline] #[must_use] pub const fn with_pausebal(self, value: bool) -> Self {
        Self { word: (self.word & 0x7FFF_u16) | ((value as u16) << 15u8) }
    }
    /// Sets `VBOLNUM` to a code from 0 to 31. Channel, 0 to 17, that gets the open-wire test load across its CB pins. 30 follows the channel being measured, 31 is none, and 18 to 29 are reserved. Mind that 0 loads channel 0.
    #[doc(alias("VBOLNUM"))]
    #[inline] pub const fn with_vbolnum(self, value: u8) -> Result<Self, OutOfRange> {
        match value { 0..=31 => Ok(Self { word: (self.word & 0x83FF_u16) | ((value as u16) << 10u8) }), _ => Err(OutOfRange) }
    }
    /// Sets `FASTVB`. Measures each enabled cell at its CB pins for 476 us, into the SECM_SYNC_VB registers.
    #[doc(alias("FASTVB"))]
    #[inline] #[must_use] pub const fn with_fastvb(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFFD_u16) | ((value as u16) << 1u8) }
    }
    /// Sets `SYNCCYC`. Measures each enabled cell in turn for PERLEN scans, at its CT and CB pins at the same time. It is ignored while a cycle runs, or when no cell is enabled.
    #[doc(alias("SYNCCYC"))]
    #[inline] #[must_use] pub const fn with_synccyc(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFFE_u16) | (value as u16) }
    }
}
plumbing::word!(AllmSyncCtrl, u16, PAUSEBAL_MASK = 0x8000, VBOLNUM_MASK = 0x7C00, FASTVB_MASK = 0x2, SYNCCYC_MASK = 0x1);
plumbing::register!(AllmSyncCtrl, u16, Bmi7018, HasReset);
plumbing::writable!(AllmSyncCtrl, AllmSyncCtrl, u16, 0xFC03, 0x0, 0x0);
plumbing::value!(AllmSyncCtrl);

/// 0x1408: the place of [`struct@AllmVcvbCfg0`].
pub const ALLM_VCVB_CFG0: Reg<AllmVcvbCfg0> = Reg::new(0x1408, AllmVcvbCfg0 { word: 0x0 });
/// `ALLM_VCVB_CFG0`: Writes PRMM_VC_CFG0 and SECM_VB_CFG0 together.
///
/// It reads as 0, so read those two to check it.
///
/// [`ALLM_VCVB_CFG0`](const@ALLM_VCVB_CFG0) is at address 0x1408, reset value 0x0000. Datasheet section 12.1.131.
///
/// Role: `both_chains`.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td>VCVB15EN</td><td>VCVB14EN</td><td>VCVB13EN</td><td>VCVB12EN</td><td>VCVB11EN</td><td>VCVB10EN</td><td>VCVB9EN</td><td>VCVB8EN</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td>VCVB7EN</td><td>VCVB6EN</td><td>VCVB5EN</td><td>VCVB4EN</td><td>VCVB3EN</td><td>VCVB2EN</td><td>VCVB1EN</td><td>VCVB0EN</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 0 … 15 | `VCVB0EN` … `VCVB15EN` | wo | 0 | Measures the cell. Changing it while MEASEN is 1 gives undefined results. |
///
/// # Side effects
/// - `VCVB<n>EN`: Cannot be read back. No value is neutral, so each write must give one.
pub struct AllmVcvbCfg0 { word: u16 }
impl AllmVcvbCfg0 {
    /// A write with settings at 0 and the rest neutral. No value of `VCVB<n>EN` is neutral, so the caller gives one.
    #[inline] #[must_use] pub const fn new(vcvb_en: u16) -> Self { Self { word: vcvb_en } }
    /// Sets `VCVB<n>EN`, for `n` from 0 to 15. Measures the cell. Changing it while MEASEN is 1 gives undefined results.
    #[doc(
        alias(
            "VCVB0EN",
            "VCVB1EN",
            "VCVB2EN",
            "VCVB3EN",
            "VCVB4EN",
            "VCVB5EN",
            "VCVB6EN",
            "VCVB7EN",
            "VCVB8EN",
            "VCVB9EN",
            "VCVB10EN",
            "VCVB11EN",
            "VCVB12EN",
            "VCVB13EN",
            "VCVB14EN",
            "VCVB15EN"
        )
    )]
    #[inline] pub const fn with_vcvb_en(self, n: usize, value: bool) -> Result<Self, OutOfRange> {
        match n { 0..=15 => Ok(Self { word: (self.word & !(1u16 << n)) | ((value as u16) << n) }), _ => Err(OutOfRange) }
    }
    /// Sets each `VCVB<n>EN`, with `VCVB0EN` from bit 0.
    #[inline] #[must_use] pub const fn with_vcvb_en_bits(self, bits: u16) -> Self { Self { word: bits } }
}
plumbing::word!(AllmVcvbCfg0, u16, VCVB_EN_MASK = 0xFFFF);
plumbing::register!(AllmVcvbCfg0, u16, Bmi7018, HasReset);
plumbing::writable!(AllmVcvbCfg0, AllmVcvbCfg0, u16, 0xFFFF, 0x0, 0x0);
plumbing::value!(AllmVcvbCfg0);

/// 0x1409: the place of [`struct@AllmVcvbCfg1`].
pub const ALLM_VCVB_CFG1: Reg<AllmVcvbCfg1> = Reg::new(0x1409, AllmVcvbCfg1 { word: 0x0 });
/// `ALLM_VCVB_CFG1`: Writes PRMM_VC_CFG1 and SECM_VB_CFG1 together.
///
/// It reads as 0, so read those two to check it.
///
/// [`ALLM_VCVB_CFG1`](const@ALLM_VCVB_CFG1) is at address 0x1409, reset value 0x0000. Datasheet section 12.1.132.
///
/// Role: `both_chains`.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>–</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=6>–</td><td>VCVB17EN</td><td>VCVB16EN</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 0 … 1 | `VCVB16EN` … `VCVB17EN` | wo | 0 | Measures the cell. Changing it while MEASEN is 1 gives undefined results. |
///
/// Reserved bits: a write sets 15:2 to 0.
///
/// # Side effects
/// - `VCVB<n>EN`: Cannot be read back. No value is neutral, so each write must give one.
pub struct AllmVcvbCfg1 { word: u16 }
impl AllmVcvbCfg1 {
    /// A write with settings at 0 and the rest neutral. No value of `VCVB<n>EN` is neutral, so the caller gives one.
    #[inline] pub const fn new(vcvb_en: u8) -> Result<Self, OutOfRange> {
        match vcvb_en { 0..=3 => Ok(Self { word: vcvb_en as u16 }), _ => Err(OutOfRange) }
    }
    /// Sets `VCVB<n>EN`, for `n` from 16 to 17. Measures the cell. Changing it while MEASEN is 1 gives undefined results.
    #[doc(alias("VCVB16EN", "VCVB17EN"))]
    #[inline] pub const fn with_vcvb_en(self, n: usize, value: bool) -> Result<Self, OutOfRange> {
        match n {
            16..=17 => Ok(Self { word: (self.word & !(1u16 << (n - 16))) | ((value as u16) << (n - 16)) }),
            _ => Err(OutOfRange),
        }
    }
    /// Sets each `VCVB<n>EN`, with `VCVB16EN` from bit 0.
    #[inline] pub const fn with_vcvb_en_bits(self, bits: u8) -> Result<Self, OutOfRange> {
        match bits { 0..=3 => Ok(Self { word: (self.word & 0xFFFC_u16) | (bits as u16) }), _ => Err(OutOfRange) }
    }
}
plumbing::word!(AllmVcvbCfg1, u16, VCVB_EN_MASK = 0x3);
plumbing::register!(AllmVcvbCfg1, u16, Bmi7018, HasReset);
plumbing::writable!(AllmVcvbCfg1, AllmVcvbCfg1, u16, 0x3, 0x0, 0x0);
plumbing::value!(AllmVcvbCfg1);

/// 0x1801: the place of [`struct@PrmmAppCtrl`].
pub const PRMM_APP_CTRL: Reg<PrmmAppCtrl> = Reg::new(0x1801, PrmmAppCtrl { word: 0x7C00 });
/// `PRMM_APP_CTRL`: Captures of the primary chain; see ALLM_APP_CTRL.
///
/// CAPAIN4 to CAPAIN7 store nothing here, but start a balancing pause with PAUSEBAL, which keeps the chains in step.
///
/// [`PRMM_APP_CTRL`](const@PRMM_APP_CTRL) is at address 0x1801, reset value 0x7C00. Datasheet section 12.1.134.
///
/// Role: `primary_chain`.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td>PAUSEBAL</td><td colspan=5>VCOLNUM</td><td>CAPAIN7</td><td>CAPAIN6</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td>CAPAIN5</td><td>CAPAIN4</td><td>CAPAIN3</td><td>CAPAIN2</td><td>CAPAIN1</td><td>CAPAIN0</td><td>CAPAINA</td><td>CAPVC</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15 | `PAUSEBAL` | wo | 0 | Pauses balancing for the measurement that this write starts. Unless it is paused already, measuring begins BALPAUSELEN later.<br>Role: `unsimulated_settings`. |
/// | 14:10 | `VCOLNUM` | rw | 0x1F | Channel, 0 to 17, that gets the open-wire test load across its CT pins. 31 is none, and 18 to 30 are reserved. Mind that 0 loads channel 0. It changes only in a write that sets CAPVC.<br>0 to 31.<br>Role: `held_load`. |
/// | 2 … 9 | `CAPAIN0` … `CAPAIN7` | trigger | 0 | Stores the input's average and starts the next. |
/// | 1 | `CAPAINA` | trigger | 0 | Stores the average of AINA and starts the next. |
/// | 0 | `CAPVC` | trigger | 0 | Stores the averages of all enabled cells and starts the next. |
///
/// # Side effects
/// - `PAUSEBAL`: Cannot be read back.
/// - `CAPAIN<n>`, `CAPAINA`, `CAPVC`: A write starts something, and the chip takes it back.
pub struct PrmmAppCtrl { word: u16 }
impl PrmmAppCtrl {
    /// A write that keeps the settings. It clears no flag and starts nothing.
    #[inline] #[must_use] pub const fn edit(self) -> PrmmAppCtrlWrite { PrmmAppCtrlWrite { word: self.word & 0x7C00_u16 } }
    /// [`Self::edit`], and then [`PrmmAppCtrlWrite::with_pausebal`].
    #[inline] #[must_use] pub const fn with_pausebal(self, value: bool) -> PrmmAppCtrlWrite { self.edit().with_pausebal(value) }
    /// `VCOLNUM`. Channel, 0 to 17, that gets the open-wire test load across its CT pins. 31 is none, and 18 to 30 are reserved. Mind that 0 loads channel 0. It changes only in a write that sets CAPVC.
    #[inline] pub const fn vcolnum(self) -> u8 { ((self.word >> 10u8) & 0x1F_u16) as u8 }
    /// [`Self::edit`], and then [`PrmmAppCtrlWrite::with_vcolnum`].
    #[inline] pub const fn with_vcolnum(self, value: u8) -> Result<PrmmAppCtrlWrite, OutOfRange> {
        self.edit().with_vcolnum(value)
    }
    /// [`Self::edit`], and then [`PrmmAppCtrlWrite::with_capain`].
    #[inline] pub const fn with_capain(self, n: usize, value: bool) -> Result<PrmmAppCtrlWrite, OutOfRange> {
        self.edit().with_capain(n, value)
    }
    /// [`Self::edit`], and then [`PrmmAppCtrlWrite::with_capain_bits`].
    #[inline] #[must_use] pub const fn with_capain_bits(self, bits: u8) -> PrmmAppCtrlWrite { self.edit().with_capain_bits(bits) }
    /// [`Self::edit`], and then [`PrmmAppCtrlWrite::with_capaina`].
    #[inline] #[must_use] pub const fn with_capaina(self, value: bool) -> PrmmAppCtrlWrite { self.edit().with_capaina(value) }
    /// [`Self::edit`], and then [`PrmmAppCtrlWrite::with_capvc`].
    #[inline] #[must_use] pub const fn with_capvc(self, value: bool) -> PrmmAppCtrlWrite { self.edit().with_capvc(value) }
}
plumbing::word!(
    PrmmAppCtrl, u16, PAUSEBAL_MASK = 0x8000, VCOLNUM_MASK = 0x7C00, CAPAIN_MASK = 0x3FC,
    CAPAINA_MASK = 0x2, CAPVC_MASK = 0x1
);
plumbing::register!(PrmmAppCtrl, u16, Bmi7018, Readable, Modifiable, HasReset);
plumbing::writable!(PrmmAppCtrl, PrmmAppCtrlWrite, u16, 0xFFFF, 0x0, 0x7C00);
plumbing::value!(PrmmAppCtrl, "PrmmAppCtrl VCOLNUM", vcolnum);
/// A write to [`struct@PrmmAppCtrl`], which does only what its builders say.
pub struct PrmmAppCtrlWrite { word: u16 }
impl PrmmAppCtrlWrite {
    /// Sets `PAUSEBAL`. Pauses balancing for the measurement that this write starts. Unless it is paused already, measuring begins BALPAUSELEN later.
    #[doc(alias("PAUSEBAL"))]
    #[inline] #[must_use] pub const fn with_pausebal(self, value: bool) -> Self {
        Self { word: (self.word & 0x7FFF_u16) | ((value as u16) << 15u8) }
    }
    /// Sets `VCOLNUM` to a code from 0 to 31.
    #[inline] pub const fn with_vcolnum(self, value: u8) -> Result<Self, OutOfRange> {
        match value { 0..=31 => Ok(Self { word: (self.word & 0x83FF_u16) | ((value as u16) << 10u8) }), _ => Err(OutOfRange) }
    }
    /// Sets `CAPAIN<n>`, for `n` from 0 to 7. Stores the input's average and starts the next.
    #[doc(alias("CAPAIN0", "CAPAIN1", "CAPAIN2", "CAPAIN3", "CAPAIN4", "CAPAIN5", "CAPAIN6", "CAPAIN7"))]
    #[inline] pub const fn with_capain(self, n: usize, value: bool) -> Result<Self, OutOfRange> {
        match n {
            0..=7 => Ok(Self { word: (self.word & !(1u16 << (2 + n))) | ((value as u16) << (2 + n)) }),
            _ => Err(OutOfRange),
        }
    }
    /// Sets each `CAPAIN<n>`, with `CAPAIN0` from bit 0.
    #[inline] #[must_use] pub const fn with_capain_bits(self, bits: u8) -> Self {
        Self { word: (self.word & 0xFC03_u16) | ((bits as u16) << 2u8) }
    }
    /// Sets `CAPAINA`. Stores the average of AINA and starts the next.
    #[doc(alias("CAPAINA"))]
    #[inline] #[must_use] pub const fn with_capaina(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFFD_u16) | ((value as u16) << 1u8) }
    }
    /// Sets `CAPVC`. Stores the averages of all enabled cells and starts the next.
    #[doc(alias("CAPVC"))]
    #[inline] #[must_use] pub const fn with_capvc(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFFE_u16) | (value as u16) }
    }
}
plumbing::word!(PrmmAppCtrlWrite, u16);
plumbing::value!(PrmmAppCtrlWrite);

/// 0x1803: the place of [`struct@PrmmSyncCtrl`].
pub const PRMM_SYNC_CTRL: Reg<PrmmSyncCtrl> = Reg::new(0x1803, PrmmSyncCtrl { word: 0x0 });
/// `PRMM_SYNC_CTRL`: Starts a cycle in the primary chain alone.
///
/// Use ALLM_SYNC_CTRL, or the chains fall out of step.
///
/// [`PRMM_SYNC_CTRL`](const@PRMM_SYNC_CTRL) is at address 0x1803, reset value 0x0000. Datasheet section 12.1.136.
///
/// Role: `primary_chain`.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td>PAUSEBAL</td><td colspan=7>–</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=6>–</td><td>FASTCYC</td><td>SYNCCYC</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15 | `PAUSEBAL` | wo | 0 | Pauses balancing for the measurement that this write starts. Unless it is paused already, measuring begins BALPAUSELEN later. |
/// | 1 | `FASTCYC` | trigger | 0 | Measures nothing, but pauses balancing in step with a fast cycle of the secondary chain. A synchronous cycle overrides it. |
/// | 0 | `SYNCCYC` | trigger | 0 | Measures each enabled cell in turn for PERLEN scans, at its CT and CB pins at the same time. It is ignored while a cycle runs, or when no cell is enabled. |
///
/// Reserved bits: a write sets 14:2 to 0.
///
/// # Side effects
/// - `PAUSEBAL`: Cannot be read back.
/// - `FASTCYC`, `SYNCCYC`: A write starts something, and the chip takes it back.
pub struct PrmmSyncCtrl { word: u16 }
impl PrmmSyncCtrl {
    /// A write with settings at 0 and the rest neutral.
    #[inline] #[must_use] pub const fn new() -> Self { Self { word: 0 } }
    /// Sets `PAUSEBAL`. Pauses balancing for the measurement that this write starts. Unless it is paused already, measuring begins BALPAUSELEN later.
    #[doc(alias("PAUSEBAL"))]
    #[inline] #[must_use] pub const fn with_pausebal(self, value: bool) -> Self {
        Self { word: (self.word & 0x7FFF_u16) | ((value as u16) << 15u8) }
    }
    /// Sets `FASTCYC`. Measures nothing, but pauses balancing in step with a fast cycle of the secondary chain. A synchronous cycle overrides it.
    #[doc(alias("FASTCYC"))]
    #[inline] #[must_use] pub const fn with_fastcyc(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFFD_u16) | ((value as u16) << 1u8) }
    }
    /// Sets `SYNCCYC`. Measures each enabled cell in turn for PERLEN scans, at its CT and CB pins at the same time. It is ignored while a cycle runs, or when no cell is enabled.
    #[doc(alias("SYNCCYC"))]
    #[inline] #[must_use] pub const fn with_synccyc(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFFE_u16) | (value as u16) }
    }
}
plumbing::word!(PrmmSyncCtrl, u16, PAUSEBAL_MASK = 0x8000, FASTCYC_MASK = 0x2, SYNCCYC_MASK = 0x1);
plumbing::register!(PrmmSyncCtrl, u16, Bmi7018, HasReset);
plumbing::writable!(PrmmSyncCtrl, PrmmSyncCtrl, u16, 0x8003, 0x0, 0x0);
plumbing::value!(PrmmSyncCtrl);

/// 0x1808: the place of [`struct@PrmmVcCfg0`].
pub const PRMM_VC_CFG0: Reg<PrmmVcCfg0> = Reg::new(0x1808, PrmmVcCfg0 { word: 0x0 });
/// `PRMM_VC_CFG0`: Which of cells 0 to 15 are measured at the CT pins.
///
/// A scan takes as long with any number of them.
///
/// [`PRMM_VC_CFG0`](const@PRMM_VC_CFG0) is at address 0x1808, reset value 0x0000. Datasheet section 12.1.137.
///
/// Role: `checksummed`, `harmless_settings`, `primary_chain`.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td>VC15EN</td><td>VC14EN</td><td>VC13EN</td><td>VC12EN</td><td>VC11EN</td><td>VC10EN</td><td>VC9EN</td><td>VC8EN</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td>VC7EN</td><td>VC6EN</td><td>VC5EN</td><td>VC4EN</td><td>VC3EN</td><td>VC2EN</td><td>VC1EN</td><td>VC0EN</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 0 … 15 | `VC0EN` … `VC15EN` | rw | 0 | Measures the cell. Changing it while MEASEN is 1 gives undefined results.<br>Role: `cell_enable`. |
pub struct PrmmVcCfg0 { word: u16 }
impl PrmmVcCfg0 {
    /// `VC<n>EN`, for `n` from 0 to 15. Measures the cell. Changing it while MEASEN is 1 gives undefined results.
    #[doc(
        alias(
            "VC0EN",
            "VC1EN",
            "VC2EN",
            "VC3EN",
            "VC4EN",
            "VC5EN",
            "VC6EN",
            "VC7EN",
            "VC8EN",
            "VC9EN",
            "VC10EN",
            "VC11EN",
            "VC12EN",
            "VC13EN",
            "VC14EN",
            "VC15EN"
        )
    )]
    #[inline] pub const fn vc_en(self, n: usize) -> Option<bool> {
        match n { 0..=15 => Some(((self.word >> n) & 1u16) != 0u16), _ => None }
    }
    /// Each `VC<n>EN`, with `VC0EN` in bit 0.
    #[inline] pub const fn vc_en_bits(self) -> u16 { self.word }
    /// Sets `VC<n>EN`, for `n` from 0 to 15.
    #[inline] pub const fn with_vc_en(self, n: usize, value: bool) -> Result<Self, OutOfRange> {
        match n { 0..=15 => Ok(Self { word: (self.word & !(1u16 << n)) | ((value as u16) << n) }), _ => Err(OutOfRange) }
    }
    /// Sets each `VC<n>EN`, with `VC0EN` from bit 0.
    #[inline] #[must_use] pub const fn with_vc_en_bits(self, bits: u16) -> Self { Self { word: bits } }
}
plumbing::word!(PrmmVcCfg0, u16, VC_EN_MASK = 0xFFFF);
plumbing::register!(PrmmVcCfg0, u16, Bmi7018, Readable, Modifiable, HasReset);
plumbing::writable!(PrmmVcCfg0, PrmmVcCfg0, u16, 0xFFFF, 0x0, 0xFFFF);
plumbing::value!(PrmmVcCfg0, "PrmmVcCfg0 VC_EN", vc_en_bits);

/// 0x1809: the place of [`struct@PrmmVcCfg1`].
pub const PRMM_VC_CFG1: Reg<PrmmVcCfg1> = Reg::new(0x1809, PrmmVcCfg1 { word: 0x0 });
/// `PRMM_VC_CFG1`: Which of cells 16 and 17 are measured at the CT pins.
///
/// [`PRMM_VC_CFG1`](const@PRMM_VC_CFG1) is at address 0x1809, reset value 0x0000. Datasheet section 12.1.138.
///
/// Role: `checksummed`, `harmless_settings`, `primary_chain`.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>–</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=6>–</td><td>VC17EN</td><td>VC16EN</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 0 … 1 | `VC16EN` … `VC17EN` | rw | 0 | Measures the cell. Changing it while MEASEN is 1 gives undefined results.<br>Role: `cell_enable`. |
///
/// Reserved bits: a write sets 15:2 to 0.
pub struct PrmmVcCfg1 { word: u16 }
impl PrmmVcCfg1 {
    /// `VC<n>EN`, for `n` from 16 to 17. Measures the cell. Changing it while MEASEN is 1 gives undefined results.
    #[doc(alias("VC16EN", "VC17EN"))]
    #[inline] pub const fn vc_en(self, n: usize) -> Option<bool> {
        match n { 16..=17 => Some(((self.word >> (n - 16)) & 1u16) != 0u16), _ => None }
    }
    /// Each `VC<n>EN`, with `VC16EN` in bit 0.
    #[inline] pub const fn vc_en_bits(self) -> u8 { (self.word & 3u16) as u8 }
    /// Sets `VC<n>EN`, for `n` from 16 to 17.
    #[inline] pub const fn with_vc_en(self, n: usize, value: bool) -> Result<Self, OutOfRange> {
        match n {
            16..=17 => Ok(Self { word: (self.word & !(1u16 << (n - 16))) | ((value as u16) << (n - 16)) }),
            _ => Err(OutOfRange),
        }
    }
    /// Sets each `VC<n>EN`, with `VC16EN` from bit 0.
    #[inline] pub const fn with_vc_en_bits(self, bits: u8) -> Result<Self, OutOfRange> {
        match bits { 0..=3 => Ok(Self { word: (self.word & 0xFFFC_u16) | (bits as u16) }), _ => Err(OutOfRange) }
    }
}
plumbing::word!(PrmmVcCfg1, u16, VC_EN_MASK = 0x3);
plumbing::register!(PrmmVcCfg1, u16, Bmi7018, Readable, Modifiable, HasReset);
plumbing::writable!(PrmmVcCfg1, PrmmVcCfg1, u16, 0x3, 0x0, 0x3);
plumbing::value!(PrmmVcCfg1, "PrmmVcCfg1 VC_EN", vc_en_bits);

/// 0x180A: the place of [`struct@PrmmAinCfg`].
pub const PRMM_AIN_CFG: Reg<PrmmAinCfg> = Reg::new(0x180A, PrmmAinCfg { word: 0x20 });
/// `PRMM_AIN_CFG`: Set-up of AIN0 to AIN3 and AINA.
///
/// Changing an enable or a reference while MEASEN is 1 gives undefined results.
///
/// [`PRMM_AIN_CFG`](const@PRMM_AIN_CFG) is at address 0x180A, reset value 0x0020. Datasheet section 12.1.139.
///
/// Role: `checksummed`.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=2>RATIOMETRICAIN3</td><td colspan=2>RATIOMETRICAIN2</td><td colspan=2>RATIOMETRICAIN1</td><td colspan=2>RATIOMETRICAIN0</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=2>–</td><td>FLTAPPINV</td><td>AINAEN</td><td>AIN3EN</td><td>AIN2EN</td><td>AIN1EN</td><td>AIN0EN</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 9:8 … 15:14 | `RATIOMETRICAIN0` … `RATIOMETRICAIN3` | rw | 0 (`ABSOLUTE`) | Reference of the input, and so the unit of its results and limits.<br>A value of [`enum@AinReference`]: 0 `ABSOLUTE`, 2 `VAUX`, 3 `VDDC`.<br>Role: `setup`, `thermistor_reference`. |
/// | 5 | `FLTAPPINV` | rw | 1 | Makes this chain's AIN application results invalid on a fault that may have spoilt them. |
/// | 4 | `AINAEN` | rw | 0 | Measures AINA.<br>Role: `aux_enable`, `fault_pin_input`. |
/// | 0 … 3 | `AIN0EN` … `AIN3EN` | rw | 0 | Measures the input, and turns off the pin's GPIO output.<br>Role: `aux_enable`, `gpio_setup`, `thermistor_enable`. |
///
/// Reserved bits: a write sets 7:6 to 0.
pub struct PrmmAinCfg { word: u16 }
impl PrmmAinCfg {
    /// `RATIOMETRICAIN<n>`, for `n` from 0 to 3. Reference of the input, and so the unit of its results and limits.
    #[doc(alias("RATIOMETRICAIN0", "RATIOMETRICAIN1", "RATIOMETRICAIN2", "RATIOMETRICAIN3"))]
    #[inline] pub const fn ratiometricain(self, n: usize) -> Option<Result<AinReference, UnknownCode>> {
        match n { 0..=3 => Some(AinReference::from_code(((self.word >> (8 + (n * 2))) & 3u16) as u32)), _ => None }
    }
    /// Sets `RATIOMETRICAIN<n>`, for `n` from 0 to 3.
    #[inline] pub const fn with_ratiometricain(self, n: usize, value: AinReference) -> Result<Self, OutOfRange> {
        match n {
            0..=3 => Ok(Self { word: (self.word & !(3u16 << (8 + (n * 2)))) | ((value as u16) << (8 + (n * 2))) }),
            _ => Err(OutOfRange),
        }
    }
    /// `FLTAPPINV`. Makes this chain's AIN application results invalid on a fault that may have spoilt them.
    #[inline] pub const fn fltappinv(self) -> bool { (self.word & 0x20_u16) != 0u16 }
    /// Sets `FLTAPPINV`.
    #[inline] #[must_use] pub const fn with_fltappinv(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFDF_u16) | ((value as u16) << 5u8) }
    }
    /// `AINAEN`. Measures AINA.
    #[inline] pub const fn ainaen(self) -> bool { (self.word & 0x10_u16) != 0u16 }
    /// Sets `AINAEN`.
    #[inline] #[must_use] pub const fn with_ainaen(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFEF_u16) | ((value as u16) << 4u8) }
    }
    /// `AIN<n>EN`, for `n` from 0 to 3. Measures the input, and turns off the pin's GPIO output.
    #[doc(alias("AIN0EN", "AIN1EN", "AIN2EN", "AIN3EN"))]
    #[inline] pub const fn ain_en(self, n: usize) -> Option<bool> {
        match n { 0..=3 => Some(((self.word >> n) & 1u16) != 0u16), _ => None }
    }
    /// Each `AIN<n>EN`, with `AIN0EN` in bit 0.
    #[inline] pub const fn ain_en_bits(self) -> u8 { (self.word & 0xF_u16) as u8 }
    /// Sets `AIN<n>EN`, for `n` from 0 to 3.
    #[inline] pub const fn with_ain_en(self, n: usize, value: bool) -> Result<Self, OutOfRange> {
        match n { 0..=3 => Ok(Self { word: (self.word & !(1u16 << n)) | ((value as u16) << n) }), _ => Err(OutOfRange) }
    }
    /// Sets each `AIN<n>EN`, with `AIN0EN` from bit 0.
    #[inline] pub const fn with_ain_en_bits(self, bits: u8) -> Result<Self, OutOfRange> {
        match bits { 0..=15 => Ok(Self { word: (self.word & 0xFFF0_u16) | (bits as u16) }), _ => Err(OutOfRange) }
    }
}
plumbing::word!(PrmmAinCfg, u16, RATIOMETRICAIN_MASK = 0xFF00, FLTAPPINV_MASK = 0x20, AINAEN_MASK = 0x10, AIN_EN_MASK = 0xF);
plumbing::register!(PrmmAinCfg, u16, Bmi7018, Readable, Modifiable, HasReset);
plumbing::writable!(PrmmAinCfg, PrmmAinCfg, u16, 0xFF3F, 0x0, 0xFF3F);
plumbing::value!(
    PrmmAinCfg,
    "PrmmAinCfg RATIOMETRICAIN0 RATIOMETRICAIN1 RATIOMETRICAIN2 RATIOMETRICAIN3 FLTAPPINV AINAEN AIN_EN",
    ratiometricain 0, ratiometricain 1, ratiometricain 2, ratiometricain 3, fltappinv,
    ainaen, ain_en_bits
);
/// `AIN_REFERENCE`: What an analog input is measured against. Code 1 is reserved.
#[derive(Debug, PartialEq)]
#[repr(u8)]
pub enum AinReference {
    /// `ABSOLUTE`: The chain's own reference, PRMVREF or SECVREF. The result is a voltage.
    Absolute = 0,
    /// `VAUX`: The result is a share of VAUX.
    Vaux = 2,
    /// `VDDC`: The result is a share of VDDC.
    Vddc = 3,
}
plumbing::codes!(AinReference, Absolute = 0, Vaux = 2, Vddc = 3);

/// 0x180B: the place of [`struct@PrmmAinOlCfg`].
pub const PRMM_AIN_OL_CFG: Reg<PrmmAinOlCfg> = Reg::new(0x180B, PrmmAinOlCfg { word: 0x0 });
/// `PRMM_AIN_OL_CFG`: Open-wire test loads of AIN0 to AIN3 and AINA.
///
/// The host has to measure and judge.
///
/// [`PRMM_AIN_OL_CFG`](const@PRMM_AIN_OL_CFG) is at address 0x180B, reset value 0x0000. Datasheet section 12.1.140.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>–</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=3>–</td><td>AINAEN</td><td>AIN3EN</td><td>AIN2EN</td><td>AIN1EN</td><td>AIN0EN</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 4 | `AINAEN` | rw | 0 | Pulls the pin to ground through about 10 kOhm. |
/// | 0 … 3 | `AIN0EN` … `AIN3EN` | rw | 0 | Pulls the pin to ground through about 10 kOhm.<br>Role: `input_load`. |
///
/// Reserved bits: a write sets 15:5 to 0.
pub struct PrmmAinOlCfg { word: u16 }
impl PrmmAinOlCfg {
    /// `AINAEN`. Pulls the pin to ground through about 10 kOhm.
    #[inline] pub const fn ainaen(self) -> bool { (self.word & 0x10_u16) != 0u16 }
    /// Sets `AINAEN`.
    #[inline] #[must_use] pub const fn with_ainaen(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFEF_u16) | ((value as u16) << 4u8) }
    }
    /// `AIN<n>EN`, for `n` from 0 to 3. Pulls the pin to ground through about 10 kOhm.
    #[doc(alias("AIN0EN", "AIN1EN", "AIN2EN", "AIN3EN"))]
    #[inline] pub const fn ain_en(self, n: usize) -> Option<bool> {
        match n { 0..=3 => Some(((self.word >> n) & 1u16) != 0u16), _ => None }
    }
    /// Each `AIN<n>EN`, with `AIN0EN` in bit 0.
    #[inline] pub const fn ain_en_bits(self) -> u8 { (self.word & 0xF_u16) as u8 }
    /// Sets `AIN<n>EN`, for `n` from 0 to 3.
    #[inline] pub const fn with_ain_en(self, n: usize, value: bool) -> Result<Self, OutOfRange> {
        match n { 0..=3 => Ok(Self { word: (self.word & !(1u16 << n)) | ((value as u16) << n) }), _ => Err(OutOfRange) }
    }
    /// Sets each `AIN<n>EN`, with `AIN0EN` from bit 0.
    #[inline] pub const fn with_ain_en_bits(self, bits: u8) -> Result<Self, OutOfRange> {
        match bits { 0..=15 => Ok(Self { word: (self.word & 0xFFF0_u16) | (bits as u16) }), _ => Err(OutOfRange) }
    }
}
plumbing::word!(PrmmAinOlCfg, u16, AINAEN_MASK = 0x10, AIN_EN_MASK = 0xF);
plumbing::register!(PrmmAinOlCfg, u16, Bmi7018, Readable, Modifiable, HasReset);
plumbing::writable!(PrmmAinOlCfg, PrmmAinOlCfg, u16, 0x1F, 0x0, 0x1F);
plumbing::value!(PrmmAinOlCfg, "PrmmAinOlCfg AINAEN AIN_EN", ainaen, ain_en_bits);

/// 0x1810: the place of [`struct@PrmmVcOvUvCfg0`].
pub const PRMM_VC_OV_UV_CFG0: Reg<PrmmVcOvUvCfg0> = Reg::new(0x1810, PrmmVcOvUvCfg0 { word: 0x0 });
/// `PRMM_VC_OV_UV_CFG0`: Which of cells 0 to 15 are checked against the limits.
///
/// None is at reset.
///
/// [`PRMM_VC_OV_UV_CFG0`](const@PRMM_VC_OV_UV_CFG0) is at address 0x1810, reset value 0x0000. Datasheet section 12.1.142.
///
/// Role: `checksummed`, `harmless_settings`.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td>VC15EN</td><td>VC14EN</td><td>VC13EN</td><td>VC12EN</td><td>VC11EN</td><td>VC10EN</td><td>VC9EN</td><td>VC8EN</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td>VC7EN</td><td>VC6EN</td><td>VC5EN</td><td>VC4EN</td><td>VC3EN</td><td>VC2EN</td><td>VC1EN</td><td>VC0EN</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 0 … 15 | `VC0EN` … `VC15EN` | rw | 0 | Compares each periodic result of the cell with OV, UV0 and UV1.<br>Role: `limit_enable`. |
pub struct PrmmVcOvUvCfg0 { word: u16 }
impl PrmmVcOvUvCfg0 {
    /// `VC<n>EN`, for `n` from 0 to 15. Compares each periodic result of the cell with OV, UV0 and UV1.
    #[doc(
        alias(
            "VC0EN",
            "VC1EN",
            "VC2EN",
            "VC3EN",
            "VC4EN",
            "VC5EN",
            "VC6EN",
            "VC7EN",
            "VC8EN",
            "VC9EN",
            "VC10EN",
            "VC11EN",
            "VC12EN",
            "VC13EN",
            "VC14EN",
            "VC15EN"
        )
    )]
    #[inline] pub const fn vc_en(self, n: usize) -> Option<bool> {
        match n { 0..=15 => Some(((self.word >> n) & 1u16) != 0u16), _ => None }
    }
    /// Each `VC<n>EN`, with `VC0EN` in bit 0.
    #[inline] pub const fn vc_en_bits(self) -> u16 { self.word }
    /// Sets `VC<n>EN`, for `n` from 0 to 15.
    #[inline] pub const fn with_vc_en(self, n: usize, value: bool) -> Result<Self, OutOfRange> {
        match n { 0..=15 => Ok(Self { word: (self.word & !(1u16 << n)) | ((value as u16) << n) }), _ => Err(OutOfRange) }
    }
    /// Sets each `VC<n>EN`, with `VC0EN` from bit 0.
    #[inline] #[must_use] pub const fn with_vc_en_bits(self, bits: u16) -> Self { Self { word: bits } }
}
plumbing::word!(PrmmVcOvUvCfg0, u16, VC_EN_MASK = 0xFFFF);
plumbing::register!(PrmmVcOvUvCfg0, u16, Bmi7018, Readable, Modifiable, HasReset);
plumbing::writable!(PrmmVcOvUvCfg0, PrmmVcOvUvCfg0, u16, 0xFFFF, 0x0, 0xFFFF);
plumbing::value!(PrmmVcOvUvCfg0, "PrmmVcOvUvCfg0 VC_EN", vc_en_bits);

/// 0x1811: the place of [`struct@PrmmVcOvUvCfg1`].
pub const PRMM_VC_OV_UV_CFG1: Reg<PrmmVcOvUvCfg1> = Reg::new(0x1811, PrmmVcOvUvCfg1 { word: 0x0 });
/// `PRMM_VC_OV_UV_CFG1`: Which of cells 16 and 17 are checked against the limits.
///
/// None is at reset.
///
/// [`PRMM_VC_OV_UV_CFG1`](const@PRMM_VC_OV_UV_CFG1) is at address 0x1811, reset value 0x0000. Datasheet section 12.1.143.
///
/// Role: `checksummed`, `harmless_settings`.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>–</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=6>–</td><td>VC17EN</td><td>VC16EN</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 0 … 1 | `VC16EN` … `VC17EN` | rw | 0 | Compares each periodic result of the cell with OV, UV0 and UV1.<br>Role: `limit_enable`. |
///
/// Reserved bits: a write sets 15:2 to 0.
pub struct PrmmVcOvUvCfg1 { word: u16 }
impl PrmmVcOvUvCfg1 {
    /// `VC<n>EN`, for `n` from 16 to 17. Compares each periodic result of the cell with OV, UV0 and UV1.
    #[doc(alias("VC16EN", "VC17EN"))]
    #[inline] pub const fn vc_en(self, n: usize) -> Option<bool> {
        match n { 16..=17 => Some(((self.word >> (n - 16)) & 1u16) != 0u16), _ => None }
    }
    /// Each `VC<n>EN`, with `VC16EN` in bit 0.
    #[inline] pub const fn vc_en_bits(self) -> u8 { (self.word & 3u16) as u8 }
    /// Sets `VC<n>EN`, for `n` from 16 to 17.
    #[inline] pub const fn with_vc_en(self, n: usize, value: bool) -> Result<Self, OutOfRange> {
        match n {
            16..=17 => Ok(Self { word: (self.word & !(1u16 << (n - 16))) | ((value as u16) << (n - 16)) }),
            _ => Err(OutOfRange),
        }
    }
    /// Sets each `VC<n>EN`, with `VC16EN` from bit 0.
    #[inline] pub const fn with_vc_en_bits(self, bits: u8) -> Result<Self, OutOfRange> {
        match bits { 0..=3 => Ok(Self { word: (self.word & 0xFFFC_u16) | (bits as u16) }), _ => Err(OutOfRange) }
    }
}
plumbing::word!(PrmmVcOvUvCfg1, u16, VC_EN_MASK = 0x3);
plumbing::register!(PrmmVcOvUvCfg1, u16, Bmi7018, Readable, Modifiable, HasReset);
plumbing::writable!(PrmmVcOvUvCfg1, PrmmVcOvUvCfg1, u16, 0x3, 0x0, 0x3);
plumbing::value!(PrmmVcOvUvCfg1, "PrmmVcOvUvCfg1 VC_EN", vc_en_bits);

/// 0x1812: the place of [`struct@PrmmVcOvThCfg`].
pub const PRMM_VC_OV_TH_CFG: Reg<PrmmVcOvThCfg> = Reg::new(0x1812, PrmmVcOvThCfg { word: 0x7FFF });
/// `PRMM_VC_OV_TH_CFG`: Overvoltage limit of all cells.
///
/// [`PRMM_VC_OV_TH_CFG`](const@PRMM_VC_OV_TH_CFG) is at address 0x1812, reset value 0x7FFF. Datasheet section 12.1.144.
///
/// Role: `checksummed`, `harmless_settings`.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>LIMIT</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>LIMIT</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15:0 | `LIMIT` | rw | 0x7FFF (5.046118 V) | Compared with periodic results only. The code 0x8000 switches the comparison off.<br>`raw * 154 uV` in [`Microvolts`], −5.046118 V to 5.046118 V in steps of 154 µV. Code 0x8000 is invalid. By the datasheet, code 1 is 154 uV.<br>Role: `overvoltage_limit`, `setup`.<br>**Unverified:** The datasheet only implies that a limit has the scale of its result, and says both that it trips when reached and when passed. |
pub struct PrmmVcOvThCfg { word: u16 }
impl PrmmVcOvThCfg {
    /// `LIMIT`. `raw * 154 uV` in [`Microvolts`], −5.046118 V to 5.046118 V in steps of 154 µV. Code 0x8000 is invalid. Compared with periodic results only. The code 0x8000 switches the comparison off. **Unverified:** The datasheet only implies that a limit has the scale of its result, and says both that it trips when reached and when passed.
    #[inline] pub const fn limit(self) -> Result<Microvolts, NoValue> {
        match scales::PRMM_VC_OV_TH_CFG_LIMIT.decode(self.word as u32) {
            Ok(value) => Ok(Microvolts(value as i32)),
            Err(error) => Err(error),
        }
    }
    /// The code in `LIMIT`.
    #[inline] pub const fn limit_raw(self) -> i16 { self.word as i16 }
    /// Sets `LIMIT` to the code for a value. `raw * 154 uV` in [`Microvolts`], −5.046118 V to 5.046118 V in steps of 154 µV. Code 0x8000 is invalid.
    #[inline] pub const fn with_limit(self, value: Microvolts, rounding: Rounding) -> Result<Self, OutOfRange> {
        match scales::PRMM_VC_OV_TH_CFG_LIMIT.encode(value.0 as i64, rounding) {
            Ok((code, _)) => Ok(Self { word: code as u16 }),
            Err(error) => Err(error),
        }
    }
    /// Sets `LIMIT` to a code from −32768 to 32767.
    #[inline] #[must_use] pub const fn with_limit_raw(self, value: i16) -> Self { Self { word: value as u16 } }
}
plumbing::word!(PrmmVcOvThCfg, u16, LIMIT_MASK = 0xFFFF);
plumbing::register!(PrmmVcOvThCfg, u16, Bmi7018, Readable, Modifiable, HasReset);
plumbing::writable!(PrmmVcOvThCfg, PrmmVcOvThCfg, u16, 0xFFFF, 0x0, 0xFFFF);
plumbing::value!(PrmmVcOvThCfg, "PrmmVcOvThCfg LIMIT", limit_raw);

/// 0x1813: the place of [`struct@PrmmVcUv0ThCfg`].
pub const PRMM_VC_UV0_TH_CFG: Reg<PrmmVcUv0ThCfg> = Reg::new(0x1813, PrmmVcUv0ThCfg { word: 0x0 });
/// `PRMM_VC_UV0_TH_CFG`: First undervoltage limit of all cells.
///
/// With BAL_GLOB_CFG.CHUV0BALEN, a cell that reaches it stops balancing.
///
/// [`PRMM_VC_UV0_TH_CFG`](const@PRMM_VC_UV0_TH_CFG) is at address 0x1813, reset value 0x0000. Datasheet section 12.1.145.
///
/// Role: `checksummed`, `harmless_settings`.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>LIMIT</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>LIMIT</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15:0 | `LIMIT` | rw | 0 (0 V) | Compared with periodic results only. The code 0x8000 switches the comparison off.<br>`raw * 154 uV` in [`Microvolts`], −5.046118 V to 5.046118 V in steps of 154 µV. Code 0x8000 is invalid. By the datasheet, code 1 is 154 uV.<br>Role: `balance_target`, `setup`, `undervoltage_limit`.<br>**Unverified:** The datasheet only implies that a limit has the scale of its result, and says both that it trips when reached and when passed. |
pub struct PrmmVcUv0ThCfg { word: u16 }
impl PrmmVcUv0ThCfg {
    /// `LIMIT`. `raw * 154 uV` in [`Microvolts`], −5.046118 V to 5.046118 V in steps of 154 µV. Code 0x8000 is invalid. Compared with periodic results only. The code 0x8000 switches the comparison off. **Unverified:** The datasheet only implies that a limit has the scale of its result, and says both that it trips when reached and when passed.
    #[inline] pub const fn limit(self) -> Result<Microvolts, NoValue> {
        match scales::PRMM_VC_OV_TH_CFG_LIMIT.decode(self.word as u32) {
            Ok(value) => Ok(Microvolts(value as i32)),
            Err(error) => Err(error),
        }
    }
    /// The code in `LIMIT`.
    #[inline] pub const fn limit_raw(self) -> i16 { self.word as i16 }
    /// Sets `LIMIT` to the code for a value. `raw * 154 uV` in [`Microvolts`], −5.046118 V to 5.046118 V in steps of 154 µV. Code 0x8000 is invalid.
    #[inline] pub const fn with_limit(self, value: Microvolts, rounding: Rounding) -> Result<Self, OutOfRange> {
        match scales::PRMM_VC_OV_TH_CFG_LIMIT.encode(value.0 as i64, rounding) {
            Ok((code, _)) => Ok(Self { word: code as u16 }),
            Err(error) => Err(error),
        }
    }
    /// Sets `LIMIT` to a code from −32768 to 32767.
    #[inline] #[must_use] pub const fn with_limit_raw(self, value: i16) -> Self { Self { word: value as u16 } }
}
plumbing::word!(PrmmVcUv0ThCfg, u16, LIMIT_MASK = 0xFFFF);
plumbing::register!(PrmmVcUv0ThCfg, u16, Bmi7018, Readable, Modifiable, HasReset);
plumbing::writable!(PrmmVcUv0ThCfg, PrmmVcUv0ThCfg, u16, 0xFFFF, 0x0, 0xFFFF);
plumbing::value!(PrmmVcUv0ThCfg, "PrmmVcUv0ThCfg LIMIT", limit_raw);

/// 0x1814: the place of [`struct@PrmmVcUv1ThCfg`].
pub const PRMM_VC_UV1_TH_CFG: Reg<PrmmVcUv1ThCfg> = Reg::new(0x1814, PrmmVcUv1ThCfg { word: 0x0 });
/// `PRMM_VC_UV1_TH_CFG`: Second undervoltage limit of all cells.
///
/// With BAL_GLOB_CFG.GLOBUV1BALEN, a cell that reaches it stops all balancing.
///
/// [`PRMM_VC_UV1_TH_CFG`](const@PRMM_VC_UV1_TH_CFG) is at address 0x1814, reset value 0x0000. Datasheet section 12.1.146.
///
/// Role: `checksummed`, `harmless_settings`.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>LIMIT</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>LIMIT</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15:0 | `LIMIT` | rw | 0 (0 V) | Compared with periodic results only. The code 0x8000 switches the comparison off.<br>`raw * 154 uV` in [`Microvolts`], −5.046118 V to 5.046118 V in steps of 154 µV. Code 0x8000 is invalid. By the datasheet, code 1 is 154 uV.<br>Role: `second_undervoltage_limit`, `setup`.<br>**Unverified:** The datasheet only implies that a limit has the scale of its result, and says both that it trips when reached and when passed. |
pub struct PrmmVcUv1ThCfg { word: u16 }
impl PrmmVcUv1ThCfg {
    /// `LIMIT`. `raw * 154 uV` in [`Microvolts`], −5.046118 V to 5.046118 V in steps of 154 µV. Code 0x8000 is invalid. Compared with periodic results only. The code 0x8000 switches the comparison off. **Unverified:** The datasheet only implies that a limit has the scale of its result, and says both that it trips when reached and when passed.
    #[inline] pub const fn limit(self) -> Result<Microvolts, NoValue> {
        match scales::PRMM_VC_OV_TH_CFG_LIMIT.decode(self.word as u32) {
            Ok(value) => Ok(Microvolts(value as i32)),
            Err(error) => Err(error),
        }
    }
    /// The code in `LIMIT`.
    #[inline] pub const fn limit_raw(self) -> i16 { self.word as i16 }
    /// Sets `LIMIT` to the code for a value. `raw * 154 uV` in [`Microvolts`], −5.046118 V to 5.046118 V in steps of 154 µV. Code 0x8000 is invalid.
    #[inline] pub const fn with_limit(self, value: Microvolts, rounding: Rounding) -> Result<Self, OutOfRange> {
        match scales::PRMM_VC_OV_TH_CFG_LIMIT.encode(value.0 as i64, rounding) {
            Ok((code, _)) => Ok(Self { word: code as u16 }),
            Err(error) => Err(error),
        }
    }
    /// Sets `LIMIT` to a code from −32768 to 32767.
    #[inline] #[must_use] pub const fn with_limit_raw(self, value: i16) -> Self { Self { word: value as u16 } }
}
plumbing::word!(PrmmVcUv1ThCfg, u16, LIMIT_MASK = 0xFFFF);
plumbing::register!(PrmmVcUv1ThCfg, u16, Bmi7018, Readable, Modifiable, HasReset);
plumbing::writable!(PrmmVcUv1ThCfg, PrmmVcUv1ThCfg, u16, 0xFFFF, 0x0, 0xFFFF);
plumbing::value!(PrmmVcUv1ThCfg, "PrmmVcUv1ThCfg LIMIT", limit_raw);

/// 0x1815: the place of [`struct@PrmmAinOvThCfg`].
pub const PRMM_AIN0_OV_TH_CFG: Reg<PrmmAinOvThCfg> = Reg::new(0x1815, PrmmAinOvThCfg { word: 0x7FFF });
/// 0x1816: the place of [`struct@PrmmAinOvThCfg`].
pub const PRMM_AIN1_OV_TH_CFG: Reg<PrmmAinOvThCfg> = Reg::new(0x1816, PrmmAinOvThCfg { word: 0x7FFF });
/// 0x1817: the place of [`struct@PrmmAinOvThCfg`].
pub const PRMM_AIN2_OV_TH_CFG: Reg<PrmmAinOvThCfg> = Reg::new(0x1817, PrmmAinOvThCfg { word: 0x7FFF });
/// 0x1818: the place of [`struct@PrmmAinOvThCfg`].
pub const PRMM_AIN3_OV_TH_CFG: Reg<PrmmAinOvThCfg> = Reg::new(0x1818, PrmmAinOvThCfg { word: 0x7FFF });
/// `PRMM_AIN<n>_OV_TH_CFG`: Upper limit of one input.
///
/// With an NTC to ground this is the cold limit, at which paused balancing resumes.
///
/// Addresses: [`PRMM_AIN0_OV_TH_CFG`](const@PRMM_AIN0_OV_TH_CFG) 0x1815, [`PRMM_AIN1_OV_TH_CFG`](const@PRMM_AIN1_OV_TH_CFG) 0x1816, [`PRMM_AIN2_OV_TH_CFG`](const@PRMM_AIN2_OV_TH_CFG) 0x1817, [`PRMM_AIN3_OV_TH_CFG`](const@PRMM_AIN3_OV_TH_CFG) 0x1818. Reset value 0x7FFF. Datasheet section 12.1.147 to 12.1.150.
///
/// Role: `checksummed`, `harmless_settings`.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>LIMIT</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>LIMIT</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15:0 | `LIMIT` | rw | 0x7FFF | Compared with periodic results only. The code 0x8000 switches the comparison off.<br>`absolute`: `raw * 154 uV` in [`Microvolts`], −5.046118 V to 5.046118 V in steps of 154 µV. Code 0x8000 is invalid. While the input's RATIOMETRICAIN field is ABSOLUTE. By the datasheet, code 1 is 154 uV.<br>`ratio`: `raw / 2^15` in [`Ppm`], −99.9969 % to 99.9969 % in steps of ≈0.003051758 %. Code 0x8000 is invalid. Share of VAUX or VDDC, while the input's RATIOMETRICAIN field selects one. By the datasheet, code 1 is 0.00305176 %.<br>Role: `cold_limit`, `input_limits_off`, `setup`.<br>**Unverified:** The datasheet only implies that a limit has the scale of its result, and says both that it trips when reached and when passed. |
pub struct PrmmAinOvThCfg { word: u16 }
impl PrmmAinOvThCfg {
    /// `LIMIT`. `raw * 154 uV` in [`Microvolts`], −5.046118 V to 5.046118 V in steps of 154 µV. Code 0x8000 is invalid. While the input's RATIOMETRICAIN field is ABSOLUTE. Compared with periodic results only. The code 0x8000 switches the comparison off. **Unverified:** The datasheet only implies that a limit has the scale of its result, and says both that it trips when reached and when passed.
    #[doc(alias("LIMIT"))]
    #[inline] pub const fn limit_absolute(self) -> Result<Microvolts, NoValue> {
        match scales::PRMM_VC_OV_TH_CFG_LIMIT.decode(self.word as u32) {
            Ok(value) => Ok(Microvolts(value as i32)),
            Err(error) => Err(error),
        }
    }
    /// `LIMIT`. `raw / 2^15` in [`Ppm`], −99.9969 % to 99.9969 % in steps of ≈0.003051758 %. Code 0x8000 is invalid. Share of VAUX or VDDC, while the input's RATIOMETRICAIN field selects one.
    #[inline] pub const fn limit_ratio(self) -> Result<Ppm, NoValue> {
        match scales::PRMM_AIN0_OV_TH_CFG_LIMIT_RATIO.decode(self.word as u32) {
            Ok(value) => Ok(Ppm(value as i32)),
            Err(error) => Err(error),
        }
    }
    /// The code in `LIMIT`.
    #[inline] pub const fn limit_raw(self) -> i16 { self.word as i16 }
    /// Sets `LIMIT` to the code for a value. `raw * 154 uV` in [`Microvolts`], −5.046118 V to 5.046118 V in steps of 154 µV. Code 0x8000 is invalid. While the input's RATIOMETRICAIN field is ABSOLUTE.
    #[inline] pub const fn with_limit_absolute(self, value: Microvolts, rounding: Rounding) -> Result<Self, OutOfRange> {
        match scales::PRMM_VC_OV_TH_CFG_LIMIT.encode(value.0 as i64, rounding) {
            Ok((code, _)) => Ok(Self { word: code as u16 }),
            Err(error) => Err(error),
        }
    }
    /// Sets `LIMIT` to the code for a value. `raw / 2^15` in [`Ppm`], −99.9969 % to 99.9969 % in steps of ≈0.003051758 %. Code 0x8000 is invalid. Share of VAUX or VDDC, while the input's RATIOMETRICAIN field selects one.
    #[inline] pub const fn with_limit_ratio(self, value: Ppm, rounding: Rounding) -> Result<Self, OutOfRange> {
        match scales::PRMM_AIN0_OV_TH_CFG_LIMIT_RATIO.encode(value.0 as i64, rounding) {
            Ok((code, _)) => Ok(Self { word: code as u16 }),
            Err(error) => Err(error),
        }
    }
    /// Sets `LIMIT` to a code from −32768 to 32767.
    #[inline] #[must_use] pub const fn with_limit_raw(self, value: i16) -> Self { Self { word: value as u16 } }
    /// Each of them, with `PRMM_AIN0_OV_TH_CFG` at index 0.
    pub const ALL: [Reg<Self>; 4] = [PRMM_AIN0_OV_TH_CFG, PRMM_AIN1_OV_TH_CFG, PRMM_AIN2_OV_TH_CFG, PRMM_AIN3_OV_TH_CFG];
}
plumbing::word!(PrmmAinOvThCfg, u16, LIMIT_MASK = 0xFFFF);
plumbing::register!(PrmmAinOvThCfg, u16, Bmi7018, Readable, Modifiable, HasReset);
plumbing::writable!(PrmmAinOvThCfg, PrmmAinOvThCfg, u16, 0xFFFF, 0x0, 0xFFFF);
plumbing::value!(PrmmAinOvThCfg, "PrmmAinOvThCfg LIMIT", limit_raw);

/// 0x1819: the place of [`struct@PrmmAinaOvThCfg`].
pub const PRMM_AINA_OV_TH_CFG: Reg<PrmmAinaOvThCfg> = Reg::new(0x1819, PrmmAinaOvThCfg { word: 0x7FFF });
/// `PRMM_AINA_OV_TH_CFG`: Upper limit of AINA.
///
/// [`PRMM_AINA_OV_TH_CFG`](const@PRMM_AINA_OV_TH_CFG) is at address 0x1819, reset value 0x7FFF. Datasheet section 12.1.151.
///
/// Role: `checksummed`, `harmless_settings`, `unsimulated_settings`.
///
/// **Unverified:** Section 7.2.2 has its event on a fall below the limit, which is taken for a misprint.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>LIMIT</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>LIMIT</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15:0 | `LIMIT` | rw | 0x7FFF (5.046118 V) | Compared with periodic results only. The code 0x8000 switches the comparison off.<br>`absolute`: `raw * 154 uV` in [`Microvolts`], −5.046118 V to 5.046118 V in steps of 154 µV. Code 0x8000 is invalid. AINA has no ratiometric mode. By the datasheet, code 1 is 154 uV.<br>**Unverified:** The datasheet only implies that a limit has the scale of its result, and says both that it trips when reached and when passed. |
pub struct PrmmAinaOvThCfg { word: u16 }
impl PrmmAinaOvThCfg {
    /// `LIMIT`. `raw * 154 uV` in [`Microvolts`], −5.046118 V to 5.046118 V in steps of 154 µV. Code 0x8000 is invalid. AINA has no ratiometric mode. Compared with periodic results only. The code 0x8000 switches the comparison off. **Unverified:** The datasheet only implies that a limit has the scale of its result, and says both that it trips when reached and when passed.
    #[doc(alias("LIMIT"))]
    #[inline] pub const fn limit_absolute(self) -> Result<Microvolts, NoValue> {
        match scales::PRMM_VC_OV_TH_CFG_LIMIT.decode(self.word as u32) {
            Ok(value) => Ok(Microvolts(value as i32)),
            Err(error) => Err(error),
        }
    }
    /// The code in `LIMIT`.
    #[inline] pub const fn limit_raw(self) -> i16 { self.word as i16 }
    /// Sets `LIMIT` to the code for a value. `raw * 154 uV` in [`Microvolts`], −5.046118 V to 5.046118 V in steps of 154 µV. Code 0x8000 is invalid. AINA has no ratiometric mode.
    #[inline] pub const fn with_limit_absolute(self, value: Microvolts, rounding: Rounding) -> Result<Self, OutOfRange> {
        match scales::PRMM_VC_OV_TH_CFG_LIMIT.encode(value.0 as i64, rounding) {
            Ok((code, _)) => Ok(Self { word: code as u16 }),
            Err(error) => Err(error),
        }
    }
    /// Sets `LIMIT` to a code from −32768 to 32767.
    #[inline] #[must_use] pub const fn with_limit_raw(self, value: i16) -> Self { Self { word: value as u16 } }
}
plumbing::word!(PrmmAinaOvThCfg, u16, LIMIT_MASK = 0xFFFF);
plumbing::register!(PrmmAinaOvThCfg, u16, Bmi7018, Readable, Modifiable, HasReset);
plumbing::writable!(PrmmAinaOvThCfg, PrmmAinaOvThCfg, u16, 0xFFFF, 0x0, 0xFFFF);
plumbing::value!(PrmmAinaOvThCfg, "PrmmAinaOvThCfg LIMIT", limit_raw);

/// 0x181A: the place of [`struct@PrmmAinUvThCfg`].
pub const PRMM_AIN0_UV_TH_CFG: Reg<PrmmAinUvThCfg> = Reg::new(0x181A, PrmmAinUvThCfg { word: 0x8001 });
/// 0x181B: the place of [`struct@PrmmAinUvThCfg`].
pub const PRMM_AIN1_UV_TH_CFG: Reg<PrmmAinUvThCfg> = Reg::new(0x181B, PrmmAinUvThCfg { word: 0x8001 });
/// 0x181C: the place of [`struct@PrmmAinUvThCfg`].
pub const PRMM_AIN2_UV_TH_CFG: Reg<PrmmAinUvThCfg> = Reg::new(0x181C, PrmmAinUvThCfg { word: 0x8001 });
/// 0x181D: the place of [`struct@PrmmAinUvThCfg`].
pub const PRMM_AIN3_UV_TH_CFG: Reg<PrmmAinUvThCfg> = Reg::new(0x181D, PrmmAinUvThCfg { word: 0x8001 });
/// `PRMM_AIN<n>_UV_TH_CFG`: Lower limit of one input.
///
/// With an NTC to ground this is the hot limit, at which TEMPMODBALEN pauses balancing.
///
/// Addresses: [`PRMM_AIN0_UV_TH_CFG`](const@PRMM_AIN0_UV_TH_CFG) 0x181A, [`PRMM_AIN1_UV_TH_CFG`](const@PRMM_AIN1_UV_TH_CFG) 0x181B, [`PRMM_AIN2_UV_TH_CFG`](const@PRMM_AIN2_UV_TH_CFG) 0x181C, [`PRMM_AIN3_UV_TH_CFG`](const@PRMM_AIN3_UV_TH_CFG) 0x181D. Reset value 0x8001. Datasheet section 12.1.152 to 12.1.155.
///
/// Role: `checksummed`, `harmless_settings`.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>LIMIT</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>LIMIT</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15:0 | `LIMIT` | rw | 0x8001 | Compared with periodic results only. The code 0x8000 switches the comparison off.<br>`absolute`: `raw * 154 uV` in [`Microvolts`], −5.046118 V to 5.046118 V in steps of 154 µV. Code 0x8000 is invalid. While the input's RATIOMETRICAIN field is ABSOLUTE. By the datasheet, code 1 is 154 uV.<br>`ratio`: `raw / 2^15` in [`Ppm`], −99.9969 % to 99.9969 % in steps of ≈0.003051758 %. Code 0x8000 is invalid. Share of VAUX or VDDC, while the input's RATIOMETRICAIN field selects one. By the datasheet, code 1 is 0.00305176 %.<br>Role: `hot_limit`, `input_limits_off`, `setup`.<br>**Unverified:** The datasheet only implies that a limit has the scale of its result, and says both that it trips when reached and when passed. |
pub struct PrmmAinUvThCfg { word: u16 }
impl PrmmAinUvThCfg {
    /// `LIMIT`. `raw * 154 uV` in [`Microvolts`], −5.046118 V to 5.046118 V in steps of 154 µV. Code 0x8000 is invalid. While the input's RATIOMETRICAIN field is ABSOLUTE. Compared with periodic results only. The code 0x8000 switches the comparison off. **Unverified:** The datasheet only implies that a limit has the scale of its result, and says both that it trips when reached and when passed.
    #[doc(alias("LIMIT"))]
    #[inline] pub const fn limit_absolute(self) -> Result<Microvolts, NoValue> {
        match scales::PRMM_VC_OV_TH_CFG_LIMIT.decode(self.word as u32) {
            Ok(value) => Ok(Microvolts(value as i32)),
            Err(error) => Err(error),
        }
    }
    /// `LIMIT`. `raw / 2^15` in [`Ppm`], −99.9969 % to 99.9969 % in steps of ≈0.003051758 %. Code 0x8000 is invalid. Share of VAUX or VDDC, while the input's RATIOMETRICAIN field selects one.
    #[inline] pub const fn limit_ratio(self) -> Result<Ppm, NoValue> {
        match scales::PRMM_AIN0_OV_TH_CFG_LIMIT_RATIO.decode(self.word as u32) {
            Ok(value) => Ok(Ppm(value as i32)),
            Err(error) => Err(error),
        }
    }
    /// The code in `LIMIT`.
    #[inline] pub const fn limit_raw(self) -> i16 { self.word as i16 }
    /// Sets `LIMIT` to the code for a value. `raw * 154 uV` in [`Microvolts`], −5.046118 V to 5.046118 V in steps of 154 µV. Code 0x8000 is invalid. While the input's RATIOMETRICAIN field is ABSOLUTE.
    #[inline] pub const fn with_limit_absolute(self, value: Microvolts, rounding: Rounding) -> Result<Self, OutOfRange> {
        match scales::PRMM_VC_OV_TH_CFG_LIMIT.encode(value.0 as i64, rounding) {
            Ok((code, _)) => Ok(Self { word: code as u16 }),
            Err(error) => Err(error),
        }
    }
    /// Sets `LIMIT` to the code for a value. `raw / 2^15` in [`Ppm`], −99.9969 % to 99.9969 % in steps of ≈0.003051758 %. Code 0x8000 is invalid. Share of VAUX or VDDC, while the input's RATIOMETRICAIN field selects one.
    #[inline] pub const fn with_limit_ratio(self, value: Ppm, rounding: Rounding) -> Result<Self, OutOfRange> {
        match scales::PRMM_AIN0_OV_TH_CFG_LIMIT_RATIO.encode(value.0 as i64, rounding) {
            Ok((code, _)) => Ok(Self { word: code as u16 }),
            Err(error) => Err(error),
        }
    }
    /// Sets `LIMIT` to a code from −32768 to 32767.
    #[inline] #[must_use] pub const fn with_limit_raw(self, value: i16) -> Self { Self { word: value as u16 } }
    /// Each of them, with `PRMM_AIN0_UV_TH_CFG` at index 0.
    pub const ALL: [Reg<Self>; 4] = [PRMM_AIN0_UV_TH_CFG, PRMM_AIN1_UV_TH_CFG, PRMM_AIN2_UV_TH_CFG, PRMM_AIN3_UV_TH_CFG];
}
plumbing::word!(PrmmAinUvThCfg, u16, LIMIT_MASK = 0xFFFF);
plumbing::register!(PrmmAinUvThCfg, u16, Bmi7018, Readable, Modifiable, HasReset);
plumbing::writable!(PrmmAinUvThCfg, PrmmAinUvThCfg, u16, 0xFFFF, 0x0, 0xFFFF);
plumbing::value!(PrmmAinUvThCfg, "PrmmAinUvThCfg LIMIT", limit_raw);

/// 0x181E: the place of [`struct@PrmmAinaUvThCfg`].
pub const PRMM_AINA_UV_TH_CFG: Reg<PrmmAinaUvThCfg> = Reg::new(0x181E, PrmmAinaUvThCfg { word: 0x8001 });
/// `PRMM_AINA_UV_TH_CFG`: Lower limit of AINA.
///
/// [`PRMM_AINA_UV_TH_CFG`](const@PRMM_AINA_UV_TH_CFG) is at address 0x181E, reset value 0x8001. Datasheet section 12.1.156.
///
/// Role: `checksummed`, `harmless_settings`, `unsimulated_settings`.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>LIMIT</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>LIMIT</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15:0 | `LIMIT` | rw | 0x8001 (−5.046118 V) | Compared with periodic results only. The code 0x8000 switches the comparison off.<br>`absolute`: `raw * 154 uV` in [`Microvolts`], −5.046118 V to 5.046118 V in steps of 154 µV. Code 0x8000 is invalid. AINA has no ratiometric mode. By the datasheet, code 1 is 154 uV.<br>Role: `test_mark`.<br>**Unverified:** The datasheet only implies that a limit has the scale of its result, and says both that it trips when reached and when passed. |
pub struct PrmmAinaUvThCfg { word: u16 }
impl PrmmAinaUvThCfg {
    /// `LIMIT`. `raw * 154 uV` in [`Microvolts`], −5.046118 V to 5.046118 V in steps of 154 µV. Code 0x8000 is invalid. AINA has no ratiometric mode. Compared with periodic results only. The code 0x8000 switches the comparison off. **Unverified:** The datasheet only implies that a limit has the scale of its result, and says both that it trips when reached and when passed.
    #[doc(alias("LIMIT"))]
    #[inline] pub const fn limit_absolute(self) -> Result<Microvolts, NoValue> {
        match scales::PRMM_VC_OV_TH_CFG_LIMIT.decode(self.word as u32) {
            Ok(value) => Ok(Microvolts(value as i32)),
            Err(error) => Err(error),
        }
    }
    /// The code in `LIMIT`.
    #[inline] pub const fn limit_raw(self) -> i16 { self.word as i16 }
    /// Sets `LIMIT` to the code for a value. `raw * 154 uV` in [`Microvolts`], −5.046118 V to 5.046118 V in steps of 154 µV. Code 0x8000 is invalid. AINA has no ratiometric mode.
    #[inline] pub const fn with_limit_absolute(self, value: Microvolts, rounding: Rounding) -> Result<Self, OutOfRange> {
        match scales::PRMM_VC_OV_TH_CFG_LIMIT.encode(value.0 as i64, rounding) {
            Ok((code, _)) => Ok(Self { word: code as u16 }),
            Err(error) => Err(error),
        }
    }
    /// Sets `LIMIT` to a code from −32768 to 32767.
    #[inline] #[must_use] pub const fn with_limit_raw(self, value: i16) -> Self { Self { word: value as u16 } }
}
plumbing::word!(PrmmAinaUvThCfg, u16, LIMIT_MASK = 0xFFFF);
plumbing::register!(PrmmAinaUvThCfg, u16, Bmi7018, Readable, Modifiable, HasReset);
plumbing::writable!(PrmmAinaUvThCfg, PrmmAinaUvThCfg, u16, 0xFFFF, 0x0, 0xFFFF);
plumbing::value!(PrmmAinaUvThCfg, "PrmmAinaUvThCfg LIMIT", limit_raw);

/// 0x1822: the place of [`struct@PrmmVcOvFltStat0`].
pub const PRMM_VC_OV_FLT_STAT0: Reg<PrmmVcOvFltStat0> = Reg::new(0x1822, PrmmVcOvFltStat0 { word: 0x0 });
/// `PRMM_VC_OV_FLT_STAT0`: Overvoltage flags of cells 0 to 15.
///
/// A read clears them.
///
/// [`PRMM_VC_OV_FLT_STAT0`](const@PRMM_VC_OV_FLT_STAT0) is at address 0x1822, reset value 0x0000. Datasheet section 12.1.159.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td>VC15</td><td>VC14</td><td>VC13</td><td>VC12</td><td>VC11</td><td>VC10</td><td>VC9</td><td>VC8</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td>VC7</td><td>VC6</td><td>VC5</td><td>VC4</td><td>VC3</td><td>VC2</td><td>VC1</td><td>VC0</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 0 … 15 | `VC0` … `VC15` | rc | 0 | A periodic result has tripped the limit since the last read.<br>Reports: `overvoltage`. |
///
/// # Side effects
/// - `VC<n>`: A read clears or destroys it.
pub struct PrmmVcOvFltStat0 { word: u16 }
impl PrmmVcOvFltStat0 {
    /// `VC<n>`, for `n` from 0 to 15. A periodic result has tripped the limit since the last read.
    #[doc(
        alias(
            "VC0",
            "VC1",
            "VC2",
            "VC3",
            "VC4",
            "VC5",
            "VC6",
            "VC7",
            "VC8",
            "VC9",
            "VC10",
            "VC11",
            "VC12",
            "VC13",
            "VC14",
            "VC15"
        )
    )]
    #[inline] pub const fn vc(self, n: usize) -> Option<bool> {
        match n { 0..=15 => Some(((self.word >> n) & 1u16) != 0u16), _ => None }
    }
    /// Each `VC<n>`, with `VC0` in bit 0.
    #[inline] pub const fn vc_bits(self) -> u16 { self.word }
}
plumbing::word!(PrmmVcOvFltStat0, u16, VC_MASK = 0xFFFF);
plumbing::register!(PrmmVcOvFltStat0, u16, Bmi7018, ClearedByRead, HasReset);
plumbing::value!(PrmmVcOvFltStat0, "PrmmVcOvFltStat0 VC", vc_bits);

/// 0x1823: the place of [`struct@PrmmVcOvFltStat1`].
pub const PRMM_VC_OV_FLT_STAT1: Reg<PrmmVcOvFltStat1> = Reg::new(0x1823, PrmmVcOvFltStat1 { word: 0x0 });
/// `PRMM_VC_OV_FLT_STAT1`: Overvoltage flags of cells 16 and 17.
///
/// A read clears them.
///
/// [`PRMM_VC_OV_FLT_STAT1`](const@PRMM_VC_OV_FLT_STAT1) is at address 0x1823, reset value 0x0000. Datasheet section 12.1.160.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>–</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=6>–</td><td>VC17</td><td>VC16</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 0 … 1 | `VC16` … `VC17` | rc | 0 | A periodic result has tripped the limit since the last read.<br>Reports: `overvoltage`. |
///
/// # Side effects
/// - `VC<n>`: A read clears or destroys it.
pub struct PrmmVcOvFltStat1 { word: u16 }
impl PrmmVcOvFltStat1 {
    /// `VC<n>`, for `n` from 16 to 17. A periodic result has tripped the limit since the last read.
    #[doc(alias("VC16", "VC17"))]
    #[inline] pub const fn vc(self, n: usize) -> Option<bool> {
        match n { 16..=17 => Some(((self.word >> (n - 16)) & 1u16) != 0u16), _ => None }
    }
    /// Each `VC<n>`, with `VC16` in bit 0.
    #[inline] pub const fn vc_bits(self) -> u8 { (self.word & 3u16) as u8 }
}
plumbing::word!(PrmmVcOvFltStat1, u16, VC_MASK = 0x3);
plumbing::register!(PrmmVcOvFltStat1, u16, Bmi7018, ClearedByRead, HasReset);
plumbing::value!(PrmmVcOvFltStat1, "PrmmVcOvFltStat1 VC", vc_bits);

/// 0x1824: the place of [`struct@PrmmVcUv0FltStat0`].
pub const PRMM_VC_UV0_FLT_STAT0: Reg<PrmmVcUv0FltStat0> = Reg::new(0x1824, PrmmVcUv0FltStat0 { word: 0x0 });
/// `PRMM_VC_UV0_FLT_STAT0`: UV0 undervoltage flags of cells 0 to 15.
///
/// A read clears them.
///
/// [`PRMM_VC_UV0_FLT_STAT0`](const@PRMM_VC_UV0_FLT_STAT0) is at address 0x1824, reset value 0x0000. Datasheet section 12.1.161.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td>VC15</td><td>VC14</td><td>VC13</td><td>VC12</td><td>VC11</td><td>VC10</td><td>VC9</td><td>VC8</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td>VC7</td><td>VC6</td><td>VC5</td><td>VC4</td><td>VC3</td><td>VC2</td><td>VC1</td><td>VC0</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 0 … 15 | `VC0` … `VC15` | rc | 0 | A periodic result has tripped the limit since the last read.<br>Reports: `undervoltage`. |
///
/// # Side effects
/// - `VC<n>`: A read clears or destroys it.
pub struct PrmmVcUv0FltStat0 { word: u16 }
impl PrmmVcUv0FltStat0 {
    /// `VC<n>`, for `n` from 0 to 15. A periodic result has tripped the limit since the last read.
    #[doc(
        alias(
            "VC0",
            "VC1",
            "VC2",
            "VC3",
            "VC4",
            "VC5",
            "VC6",
            "VC7",
            "VC8",
            "VC9",
            "VC10",
            "VC11",
            "VC12",
            "VC13",
            "VC14",
            "VC15"
        )
    )]
    #[inline] pub const fn vc(self, n: usize) -> Option<bool> {
        match n { 0..=15 => Some(((self.word >> n) & 1u16) != 0u16), _ => None }
    }
    /// Each `VC<n>`, with `VC0` in bit 0.
    #[inline] pub const fn vc_bits(self) -> u16 { self.word }
}
plumbing::word!(PrmmVcUv0FltStat0, u16, VC_MASK = 0xFFFF);
plumbing::register!(PrmmVcUv0FltStat0, u16, Bmi7018, ClearedByRead, HasReset);
plumbing::value!(PrmmVcUv0FltStat0, "PrmmVcUv0FltStat0 VC", vc_bits);

/// 0x1825: the place of [`struct@PrmmVcUv0FltStat1`].
pub const PRMM_VC_UV0_FLT_STAT1: Reg<PrmmVcUv0FltStat1> = Reg::new(0x1825, PrmmVcUv0FltStat1 { word: 0x0 });
/// `PRMM_VC_UV0_FLT_STAT1`: UV0 undervoltage flags of cells 16 and 17.
///
/// A read clears them.
///
/// [`PRMM_VC_UV0_FLT_STAT1`](const@PRMM_VC_UV0_FLT_STAT1) is at address 0x1825, reset value 0x0000. Datasheet section 12.1.162.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>–</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=6>–</td><td>VC17</td><td>VC16</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 0 … 1 | `VC16` … `VC17` | rc | 0 | A periodic result has tripped the limit since the last read.<br>Reports: `undervoltage`. |
///
/// # Side effects
/// - `VC<n>`: A read clears or destroys it.
pub struct PrmmVcUv0FltStat1 { word: u16 }
impl PrmmVcUv0FltStat1 {
    /// `VC<n>`, for `n` from 16 to 17. A periodic result has tripped the limit since the last read.
    #[doc(alias("VC16", "VC17"))]
    #[inline] pub const fn vc(self, n: usize) -> Option<bool> {
        match n { 16..=17 => Some(((self.word >> (n - 16)) & 1u16) != 0u16), _ => None }
    }
    /// Each `VC<n>`, with `VC16` in bit 0.
    #[inline] pub const fn vc_bits(self) -> u8 { (self.word & 3u16) as u8 }
}
plumbing::word!(PrmmVcUv0FltStat1, u16, VC_MASK = 0x3);
plumbing::register!(PrmmVcUv0FltStat1, u16, Bmi7018, ClearedByRead, HasReset);
plumbing::value!(PrmmVcUv0FltStat1, "PrmmVcUv0FltStat1 VC", vc_bits);

/// 0x1826: the place of [`struct@PrmmVcUv1FltStat0`].
pub const PRMM_VC_UV1_FLT_STAT0: Reg<PrmmVcUv1FltStat0> = Reg::new(0x1826, PrmmVcUv1FltStat0 { word: 0x0 });
/// `PRMM_VC_UV1_FLT_STAT0`: UV1 undervoltage flags of cells 0 to 15.
///
/// A read clears them.
///
/// [`PRMM_VC_UV1_FLT_STAT0`](const@PRMM_VC_UV1_FLT_STAT0) is at address 0x1826, reset value 0x0000. Datasheet section 12.1.163.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td>VC15</td><td>VC14</td><td>VC13</td><td>VC12</td><td>VC11</td><td>VC10</td><td>VC9</td><td>VC8</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td>VC7</td><td>VC6</td><td>VC5</td><td>VC4</td><td>VC3</td><td>VC2</td><td>VC1</td><td>VC0</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 0 … 15 | `VC0` … `VC15` | rc | 0 | A periodic result has tripped the limit since the last read.<br>Role: `second_undervoltage_flags`. |
///
/// # Side effects
/// - `VC<n>`: A read clears or destroys it.
pub struct PrmmVcUv1FltStat0 { word: u16 }
impl PrmmVcUv1FltStat0 {
    /// `VC<n>`, for `n` from 0 to 15. A periodic result has tripped the limit since the last read.
    #[doc(
        alias(
            "VC0",
            "VC1",
            "VC2",
            "VC3",
            "VC4",
            "VC5",
            "VC6",
            "VC7",
            "VC8",
            "VC9",
            "VC10",
            "VC11",
            "VC12",
            "VC13",
            "VC14",
            "VC15"
        )
    )]
    #[inline] pub const fn vc(self, n: usize) -> Option<bool> {
        match n { 0..=15 => Some(((self.word >> n) & 1u16) != 0u16), _ => None }
    }
    /// Each `VC<n>`, with `VC0` in bit 0.
    #[inline] pub const fn vc_bits(self) -> u16 { self.word }
}
plumbing::word!(PrmmVcUv1FltStat0, u16, VC_MASK = 0xFFFF);
plumbing::register!(PrmmVcUv1FltStat0, u16, Bmi7018, ClearedByRead, HasReset);
plumbing::value!(PrmmVcUv1FltStat0, "PrmmVcUv1FltStat0 VC", vc_bits);

/// 0x1827: the place of [`struct@PrmmVcUv1FltStat1`].
pub const PRMM_VC_UV1_FLT_STAT1: Reg<PrmmVcUv1FltStat1> = Reg::new(0x1827, PrmmVcUv1FltStat1 { word: 0x0 });
/// `PRMM_VC_UV1_FLT_STAT1`: UV1 undervoltage flags of cells 16 and 17.
///
/// A read clears them.
///
/// [`PRMM_VC_UV1_FLT_STAT1`](const@PRMM_VC_UV1_FLT_STAT1) is at address 0x1827, reset value 0x0000. Datasheet section 12.1.164.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>–</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=6>–</td><td>VC17</td><td>VC16</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 0 … 1 | `VC16` … `VC17` | rc | 0 | A periodic result has tripped the limit since the last read.<br>Role: `second_undervoltage_flags`. |
///
/// # Side effects
/// - `VC<n>`: A read clears or destroys it.
pub struct PrmmVcUv1FltStat1 { word: u16 }
impl PrmmVcUv1FltStat1 {
    /// `VC<n>`, for `n` from 16 to 17. A periodic result has tripped the limit since the last read.
    #[doc(alias("VC16", "VC17"))]
    #[inline] pub const fn vc(self, n: usize) -> Option<bool> {
        match n { 16..=17 => Some(((self.word >> (n - 16)) & 1u16) != 0u16), _ => None }
    }
    /// Each `VC<n>`, with `VC16` in bit 0.
    #[inline] pub const fn vc_bits(self) -> u8 { (self.word & 3u16) as u8 }
}
plumbing::word!(PrmmVcUv1FltStat1, u16, VC_MASK = 0x3);
plumbing::register!(PrmmVcUv1FltStat1, u16, Bmi7018, ClearedByRead, HasReset);
plumbing::value!(PrmmVcUv1FltStat1, "PrmmVcUv1FltStat1 VC", vc_bits);

/// 0x1828: the place of [`struct@PrmmAinOvFltStat`].
pub const PRMM_AIN_OV_FLT_STAT: Reg<PrmmAinOvFltStat> = Reg::new(0x1828, PrmmAinOvFltStat { word: 0x0 });
/// `PRMM_AIN_OV_FLT_STAT`: Upper-limit flags of the inputs.
///
/// A read clears them. AIN4 to AIN7 have no limits.
///
/// [`PRMM_AIN_OV_FLT_STAT`](const@PRMM_AIN_OV_FLT_STAT) is at address 0x1828, reset value 0x0000. Datasheet section 12.1.165.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>–</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=3>–</td><td>AINA</td><td>AIN3</td><td>AIN2</td><td>AIN1</td><td>AIN0</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 4 | `AINA` | rc | 0 | A periodic result has tripped the limit since the last read. |
/// | 0 … 3 | `AIN0` … `AIN3` | rc | 0 | A periodic result has tripped the limit since the last read.<br>Reports: `undertemperature`. |
///
/// # Side effects
/// - `AINA`, `AIN<n>`: A read clears or destroys it.
pub struct PrmmAinOvFltStat { word: u16 }
impl PrmmAinOvFltStat {
    /// `AINA`. A periodic result has tripped the limit since the last read.
    #[inline] pub const fn aina(self) -> bool { (self.word & 0x10_u16) != 0u16 }
    /// `AIN<n>`, for `n` from 0 to 3. A periodic result has tripped the limit since the last read.
    #[doc(alias("AIN0", "AIN1", "AIN2", "AIN3"))]
    #[inline] pub const fn ain(self, n: usize) -> Option<bool> {
        match n { 0..=3 => Some(((self.word >> n) & 1u16) != 0u16), _ => None }
    }
    /// Each `AIN<n>`, with `AIN0` in bit 0.
    #[inline] pub const fn ain_bits(self) -> u8 { (self.word & 0xF_u16) as u8 }
}
plumbing::word!(PrmmAinOvFltStat, u16, AINA_MASK = 0x10, AIN_MASK = 0xF);
plumbing::register!(PrmmAinOvFltStat, u16, Bmi7018, ClearedByRead, HasReset);
plumbing::value!(PrmmAinOvFltStat, "PrmmAinOvFltStat AINA AIN", aina, ain_bits);

/// 0x1829: the place of [`struct@PrmmAinUvFltStat`].
pub const PRMM_AIN_UV_FLT_STAT: Reg<PrmmAinUvFltStat> = Reg::new(0x1829, PrmmAinUvFltStat { word: 0x0 });
/// `PRMM_AIN_UV_FLT_STAT`: Lower-limit flags of the inputs.
///
/// A read clears them. AIN4 to AIN7 have no limits.
///
/// [`PRMM_AIN_UV_FLT_STAT`](const@PRMM_AIN_UV_FLT_STAT) is at address 0x1829, reset value 0x0000. Datasheet section 12.1.166.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>–</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=3>–</td><td>AINA</td><td>AIN3</td><td>AIN2</td><td>AIN1</td><td>AIN0</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 4 | `AINA` | rc | 0 | A periodic result has tripped the limit since the last read. |
/// | 0 … 3 | `AIN0` … `AIN3` | rc | 0 | A periodic result has tripped the limit since the last read.<br>Reports: `overtemperature`. |
///
/// # Side effects
/// - `AINA`, `AIN<n>`: A read clears or destroys it.
pub struct PrmmAinUvFltStat { word: u16 }
impl PrmmAinUvFltStat {
    /// `AINA`. A periodic result has tripped the limit since the last read.
    #[inline] pub const fn aina(self) -> bool { (self.word & 0x10_u16) != 0u16 }
    /// `AIN<n>`, for `n` from 0 to 3. A periodic result has tripped the limit since the last read.
    #[doc(alias("AIN0", "AIN1", "AIN2", "AIN3"))]
    #[inline] pub const fn ain(self, n: usize) -> Option<bool> {
        match n { 0..=3 => Some(((self.word >> n) & 1u16) != 0u16), _ => None }
    }
    /// Each `AIN<n>`, with `AIN0` in bit 0.
    #[inline] pub const fn ain_bits(self) -> u8 { (self.word & 0xF_u16) as u8 }
}
plumbing::word!(PrmmAinUvFltStat, u16, AINA_MASK = 0x10, AIN_MASK = 0xF);
plumbing::register!(PrmmAinUvFltStat, u16, Bmi7018, ClearedByRead, HasReset);
plumbing::value!(PrmmAinUvFltStat, "PrmmAinUvFltStat AINA AIN", aina, ain_bits);

/// 0x183E: the place of [`struct@PrmmMeasStat`].
pub const PRMM_MEAS_STAT: Reg<PrmmMeasStat> = Reg::new(0x183E, PrmmMeasStat { word: 0x0 });
/// `PRMM_MEAS_STAT`: Ready bits of the primary chain, and the fault summary.
///
/// Reading it clears nothing.
///
/// [`PRMM_MEAS_STAT`](const@PRMM_MEAS_STAT) is at address 0x183E, reset value 0x0000. Datasheet section 12.1.167.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td>MEASFLT</td><td>COMFLT</td><td>ANAFLT</td><td>SUPPLYFLT</td><td colspan=2>–</td><td>SYNCRDY</td><td>PERRDY</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=2>–</td><td>APPRDYAIN3</td><td>APPRDYAIN2</td><td>APPRDYAIN1</td><td>APPRDYAIN0</td><td>APPRDYAINA</td><td>APPRDYVC</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15 | `MEASFLT` | ro | 0 | A flag is set in FEH_MEAS_FLT_STAT. |
/// | 14 | `COMFLT` | ro | 0 | A flag is set in FEH_COM_FLT_STAT. |
/// | 13 | `ANAFLT` | ro | 0 | A flag is set in FEH_ANA_FLT_STAT. |
/// | 12 | `SUPPLYFLT` | ro | 0 | A flag is set in FEH_SUPPLY_FLT_STAT0 or FEH_SUPPLY_FLT_STAT1. |
/// | 9 | `SYNCRDY` | ro | 0 | Synchronous results are waiting. Reading one of them clears it. |
/// | 8 | `PERRDY` | ro | 0 | A period has ended. While PERCTRL is AUTO, reading a periodic result of this chain clears it; otherwise the next write of ONCE does. |
/// | 2 … 5 | `APPRDYAIN0` … `APPRDYAIN3` | ro | 0 | The running average has the 16 scans that a capture needs. It does not mean that a result is waiting. |
/// | 1 | `APPRDYAINA` | ro | 0 | The running average has the 16 scans that a capture needs. It does not mean that a result is waiting. |
/// | 0 | `APPRDYVC` | ro | 0 | The running average has the 16 scans that a capture needs. It does not mean that a result is waiting.<br>Role: `capture_ready`. |
pub struct PrmmMeasStat { word: u16 }
impl PrmmMeasStat {
    /// `MEASFLT`. A flag is set in FEH_MEAS_FLT_STAT.
    #[inline] pub const fn measflt(self) -> bool { (self.word & 0x8000_u16) != 0u16 }
    /// `COMFLT`. A flag is set in FEH_COM_FLT_STAT.
    #[inline] pub const fn comflt(self) -> bool { (self.word & 0x4000_u16) != 0u16 }
    /// `ANAFLT`. A flag is set in FEH_ANA_FLT_STAT.
    #[inline] pub const fn anaflt(self) -> bool { (self.word & 0x2000_u16) != 0u16 }
    /// `SUPPLYFLT`. A flag is set in FEH_SUPPLY_FLT_STAT0 or FEH_SUPPLY_FLT_STAT1.
    #[inline] pub const fn supplyflt(self) -> bool { (self.word & 0x1000_u16) != 0u16 }
    /// `SYNCRDY`. Synchronous results are waiting. Reading one of them clears it.
    #[inline] pub const fn syncrdy(self) -> bool { (self.word & 0x200_u16) != 0u16 }
    /// `PERRDY`. A period has ended. While PERCTRL is AUTO, reading a periodic result of this chain clears it; otherwise the next write of ONCE does.
    #[inline] pub const fn perrdy(self) -> bool { (self.word & 0x100_u16) != 0u16 }
    /// `APPRDYAIN<n>`, for `n` from 0 to 3. The running average has the 16 scans that a capture needs. It does not mean that a result is waiting.
    #[doc(alias("APPRDYAIN0", "APPRDYAIN1", "APPRDYAIN2", "APPRDYAIN3"))]
    #[inline] pub const fn apprdyain(self, n: usize) -> Option<bool> {
        match n { 0..=3 => Some(((self.word >> (2 + n)) & 1u16) != 0u16), _ => None }
    }
    /// Each `APPRDYAIN<n>`, with `APPRDYAIN0` in bit 0.
    #[inline] pub const fn apprdyain_bits(self) -> u8 { ((self.word >> 2u8) & 0xF_u16) as u8 }
    /// `APPRDYAINA`. The running average has the 16 scans that a capture needs. It does not mean that a result is waiting.
    #[inline] pub const fn apprdyaina(self) -> bool { (self.word & 2u16) != 0u16 }
    /// `APPRDYVC`. The running average has the 16 scans that a capture needs. It does not mean that a result is waiting.
    #[inline] pub const fn apprdyvc(self) -> bool { (self.word & 1u16) != 0u16 }
}
plumbing::word!(
    PrmmMeasStat, u16, MEASFLT_MASK = 0x8000, COMFLT_MASK = 0x4000, ANAFLT_MASK = 0x2000,
    SUPPLYFLT_MASK = 0x1000, SYNCRDY_MASK = 0x200, PERRDY_MASK = 0x100, APPRDYAIN_MASK =
    0x3C, APPRDYAINA_MASK = 0x2, APPRDYVC_MASK = 0x1
);
plumbing::register!(PrmmMeasStat, u16, Bmi7018, Readable, HasReset);
plumbing::value!(
    PrmmMeasStat,
    "PrmmMeasStat MEASFLT COMFLT ANAFLT SUPPLYFLT SYNCRDY PERRDY APPRDYAIN APPRDYAINA APPRDYVC",
    measflt, comflt, anaflt, supplyflt, syncrdy, perrdy, apprdyain_bits, apprdyaina,
    apprdyvc
);

/// 0x183F: the place of [`struct@PrmmAppVcCnt`].
pub const PRMM_APP_VC_CNT: Reg<PrmmAppVcCnt> = Reg::new(0x183F, PrmmAppVcCnt { word: 0x0 });
/// `PRMM_APP_VC_CNT`: Length of the cells\' last application measurement.
///
/// A read clears it.
///
/// [`PRMM_APP_VC_CNT`](const@PRMM_APP_VC_CNT) is at address 0x183F, reset value 0x0000. Datasheet section 12.1.168.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>NUM</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>NUM</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15:0 | `NUM` | rc | 0 | Scans in the average. Under 16, or at 0xFFFF (an overrun), the results are invalid.<br>0 to 65535.<br>Role: `capture_count`.<br>**Unverified:** After too short a capture the datasheet gives both the true count and 0, and it ends the valid range at both 65534 and 65535. |
///
/// # Side effects
/// - `NUM`: A read clears or destroys it.
pub struct PrmmAppVcCnt { word: u16 }
impl PrmmAppVcCnt {
    /// `NUM`. Scans in the average. Under 16, or at 0xFFFF (an overrun), the results are invalid. **Unverified:** After too short a capture the datasheet gives both the true count and 0, and it ends the valid range at both 65534 and 65535.
    #[inline] pub const fn num(self) -> u16 { self.word }
}
plumbing::word!(PrmmAppVcCnt, u16, NUM_MASK = 0xFFFF);
plumbing::register!(PrmmAppVcCnt, u16, Bmi7018, ClearedByRead, HasReset);
plumbing::value!(PrmmAppVcCnt, "PrmmAppVcCnt NUM", num);

/// 0x1840: the place of [`struct@PrmmAppVc`].
pub const PRMM_APP_VC0: Reg<PrmmAppVc> = Reg::new(0x1840, PrmmAppVc { word: 0x8000 });
/// 0x1841: the place of [`struct@PrmmAppVc`].
pub const PRMM_APP_VC1: Reg<PrmmAppVc> = Reg::new(0x1841, PrmmAppVc { word: 0x8000 });
/// 0x1842: the place of [`struct@PrmmAppVc`].
pub const PRMM_APP_VC2: Reg<PrmmAppVc> = Reg::new(0x1842, PrmmAppVc { word: 0x8000 });
/// 0x1843: the place of [`struct@PrmmAppVc`].
pub const PRMM_APP_VC3: Reg<PrmmAppVc> = Reg::new(0x1843, PrmmAppVc { word: 0x8000 });
/// 0x1844: the place of [`struct@PrmmAppVc`].
pub const PRMM_APP_VC4: Reg<PrmmAppVc> = Reg::new(0x1844, PrmmAppVc { word: 0x8000 });
/// 0x1845: the place of [`struct@PrmmAppVc`].
pub const PRMM_APP_VC5: Reg<PrmmAppVc> = Reg::new(0x1845, PrmmAppVc { word: 0x8000 });
/// 0x1846: the place of [`struct@PrmmAppVc`].
pub const PRMM_APP_VC6: Reg<PrmmAppVc> = Reg::new(0x1846, PrmmAppVc { word: 0x8000 });
/// 0x1847: the place of [`struct@PrmmAppVc`].
pub const PRMM_APP_VC7: Reg<PrmmAppVc> = Reg::new(0x1847, PrmmAppVc { word: 0x8000 });
/// 0x1848: the place of [`struct@PrmmAppVc`].
pub const PRMM_APP_VC8: Reg<PrmmAppVc> = Reg::new(0x1848, PrmmAppVc { word: 0x8000 });
/// 0x1849: the place of [`struct@PrmmAppVc`].
pub const PRMM_APP_VC9: Reg<PrmmAppVc> = Reg::new(0x1849, PrmmAppVc { word: 0x8000 });
/// 0x184A: the place of [`struct@PrmmAppVc`].
pub const PRMM_APP_VC10: Reg<PrmmAppVc> = Reg::new(0x184A, PrmmAppVc { word: 0x8000 });
/// 0x184B: the place of [`struct@PrmmAppVc`].
pub const PRMM_APP_VC11: Reg<PrmmAppVc> = Reg::new(0x184B, PrmmAppVc { word: 0x8000 });
/// 0x184C: the place of [`struct@PrmmAppVc`].
pub const PRMM_APP_VC12: Reg<PrmmAppVc> = Reg::new(0x184C, PrmmAppVc { word: 0x8000 });
/// 0x184D: the place of [`struct@PrmmAppVc`].
pub const PRMM_APP_VC13: Reg<PrmmAppVc> = Reg::new(0x184D, PrmmAppVc { word: 0x8000 });
/// 0x184E: the place of [`struct@PrmmAppVc`].
pub const PRMM_APP_VC14: Reg<PrmmAppVc> = Reg::new(0x184E, PrmmAppVc { word: 0x8000 });
/// 0x184F: the place of [`struct@PrmmAppVc`].
pub const PRMM_APP_VC15: Reg<PrmmAppVc> = Reg::new(0x184F, PrmmAppVc { word: 0x8000 });
/// 0x1850: the place of [`struct@PrmmAppVc`].
pub const PRMM_APP_VC16: Reg<PrmmAppVc> = Reg::new(0x1850, PrmmAppVc { word: 0x8000 });
/// 0x1851: the place of [`struct@PrmmAppVc`].
pub const PRMM_APP_VC17: Reg<PrmmAppVc> = Reg::new(0x1851, PrmmAppVc { word: 0x8000 });
/// `PRMM_APP_VC<n>`: Voltage of one cell at its CT pins, averaged between the last two captures.
///
/// Addresses: [`PRMM_APP_VC0`](const@PRMM_APP_VC0) 0x1840, [`PRMM_APP_VC1`](const@PRMM_APP_VC1) 0x1841, [`PRMM_APP_VC2`](const@PRMM_APP_VC2) 0x1842, [`PRMM_APP_VC3`](const@PRMM_APP_VC3) 0x1843, [`PRMM_APP_VC4`](const@PRMM_APP_VC4) 0x1844, [`PRMM_APP_VC5`](const@PRMM_APP_VC5) 0x1845, [`PRMM_APP_VC6`](const@PRMM_APP_VC6) 0x1846, [`PRMM_APP_VC7`](const@PRMM_APP_VC7) 0x1847, [`PRMM_APP_VC8`](const@PRMM_APP_VC8) 0x1848, [`PRMM_APP_VC9`](const@PRMM_APP_VC9) 0x1849, [`PRMM_APP_VC10`](const@PRMM_APP_VC10) 0x184A, [`PRMM_APP_VC11`](const@PRMM_APP_VC11) 0x184B, [`PRMM_APP_VC12`](const@PRMM_APP_VC12) 0x184C, [`PRMM_APP_VC13`](const@PRMM_APP_VC13) 0x184D, [`PRMM_APP_VC14`](const@PRMM_APP_VC14) 0x184E, [`PRMM_APP_VC15`](const@PRMM_APP_VC15) 0x184F, [`PRMM_APP_VC16`](const@PRMM_APP_VC16) 0x1850, [`PRMM_APP_VC17`](const@PRMM_APP_VC17) 0x1851. Reset value 0x8000. Datasheet section 12.1.169 to 12.1.186.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>VALUE</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>VALUE</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15:0 | `VALUE` | rc | 0x8000 | A read leaves it invalid until the next result, even if the reply is lost. One sample beyond about 5.045 V of either sign clamps the whole average.<br>`raw * 154 uV` in [`Microvolts`], −5.045964 V to 5.045964 V in steps of 154 µV. Code 0x8000 is invalid. Code 0x8001 is clamped low. Code 0x7FFF is clamped high. By the datasheet, code 1 is 154 uV; 0x7FFE is 5.05 V; 0x8002 is \-5.05 V.<br>Role: `cell`. |
///
/// # Side effects
/// - `VALUE`: A read clears or destroys it.
pub struct PrmmAppVc { word: u16 }
impl PrmmAppVc {
    /// `VALUE`. `raw * 154 uV` in [`Microvolts`], −5.045964 V to 5.045964 V in steps of 154 µV. Code 0x8000 is invalid. Code 0x8001 is clamped low. Code 0x7FFF is clamped high. A read leaves it invalid until the next result, even if the reply is lost. One sample beyond about 5.045 V of either sign clamps the whole average.
    #[inline] pub const fn value(self) -> Result<Microvolts, NoValue> {
        match scales::PRMM_APP_VC0_VALUE.decode(self.word as u32) {
            Ok(value) => Ok(Microvolts(value as i32)),
            Err(error) => Err(error),
        }
    }
    /// The code in `VALUE`.
    #[inline] pub const fn value_raw(self) -> i16 { self.word as i16 }
    /// Each of them, with `PRMM_APP_VC0` at index 0.
    pub const ALL: [Reg<Self>; 18] = [
        PRMM_APP_VC0,
        PRMM_APP_VC1,
        PRMM_APP_VC2,
        PRMM_APP_VC3,
        PRMM_APP_VC4,
        PRMM_APP_VC5,
        PRMM_APP_VC6,
        PRMM_APP_VC7,
        PRMM_APP_VC8,
        PRMM_APP_VC9,
        PRMM_APP_VC10,
        PRMM_APP_VC11,
        PRMM_APP_VC12,
        PRMM_APP_VC13,
        PRMM_APP_VC14,
        PRMM_APP_VC15,
        PRMM_APP_VC16,
        PRMM_APP_VC17,
    ];
}
plumbing::word!(PrmmAppVc, u16, VALUE_MASK = 0xFFFF);
plumbing::register!(PrmmAppVc, u16, Bmi7018, ClearedByRead, HasReset);
plumbing::value!(PrmmAppVc, "PrmmAppVc VALUE", value_raw);

/// 0x1852: the place of [`struct@PrmmAppAina`].
pub const PRMM_APP_AINA: Reg<PrmmAppAina> = Reg::new(0x1852, PrmmAppAina { word: 0x8000 });
/// `PRMM_APP_AINA`: AINA, averaged between its last two captures.
///
/// [`PRMM_APP_AINA`](const@PRMM_APP_AINA) is at address 0x1852, reset value 0x8000. Datasheet section 12.1.187.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>VALUE</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>VALUE</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15:0 | `VALUE` | rc | 0x8000 | A read leaves it invalid until the next result, even if the reply is lost.<br>`absolute`: `raw * 154 uV` in [`Microvolts`], −5.045964 V to 5.045964 V in steps of 154 µV. Code 0x8000 is invalid. Code 0x8001 is clamped low. Code 0x7FFF is clamped high. AINA has no ratiometric mode. By the datasheet, code 1 is 154 uV.<br>Role: `aux`.<br>**Unverified:** The level at which it clamps low is printed as FEEh, which cannot be negative. |
///
/// # Side effects
/// - `VALUE`: A read clears or destroys it.
pub struct PrmmAppAina { word: u16 }
impl PrmmAppAina {
    /// `VALUE`. `raw * 154 uV` in [`Microvolts`], −5.045964 V to 5.045964 V in steps of 154 µV. Code 0x8000 is invalid. Code 0x8001 is clamped low. Code 0x7FFF is clamped high. AINA has no ratiometric mode. A read leaves it invalid until the next result, even if the reply is lost. **Unverified:** The level at which it clamps low is printed as FEEh, which cannot be negative.
    #[doc(alias("VALUE"))]
    #[inline] pub const fn value_absolute(self) -> Result<Microvolts, NoValue> {
        match scales::PRMM_APP_VC0_VALUE.decode(self.word as u32) {
            Ok(value) => Ok(Microvolts(value as i32)),
            Err(error) => Err(error),
        }
    }
    /// The code in `VALUE`.
    #[inline] pub const fn value_raw(self) -> i16 { self.word as i16 }
}
plumbing::word!(PrmmAppAina, u16, VALUE_MASK = 0xFFFF);
plumbing::register!(PrmmAppAina, u16, Bmi7018, ClearedByRead, HasReset);
plumbing::value!(PrmmAppAina, "PrmmAppAina VALUE", value_raw);

/// 0x1853: the place of [`struct@PrmmAppAin`].
pub const PRMM_APP_AIN0: Reg<PrmmAppAin> = Reg::new(0x1853, PrmmAppAin { word: 0x8000 });
/// 0x1854: the place of [`struct@PrmmAppAin`].
pub const PRMM_APP_AIN1: Reg<PrmmAppAin> = Reg::new(0x1854, PrmmAppAin { word: 0x8000 });
/// 0x1855: the place of [`struct@PrmmAppAin`].
pub const PRMM_APP_AIN2: Reg<PrmmAppAin> = Reg::new(0x1855, PrmmAppAin { word: 0x8000 });
/// 0x1856: the place of [`struct@PrmmAppAin`].
pub const PRMM_APP_AIN3: Reg<PrmmAppAin> = Reg::new(0x1856, PrmmAppAin { word: 0x8000 });
/// `PRMM_APP_AIN<n>`: One of AIN0 to AIN3, averaged between its last two captures.
///
/// PRMM_AIN_CFG decides its unit.
///
/// Addresses: [`PRMM_APP_AIN0`](const@PRMM_APP_AIN0) 0x1853, [`PRMM_APP_AIN1`](const@PRMM_APP_AIN1) 0x1854, [`PRMM_APP_AIN2`](const@PRMM_APP_AIN2) 0x1855, [`PRMM_APP_AIN3`](const@PRMM_APP_AIN3) 0x1856. Reset value 0x8000. Datasheet section 12.1.188 to 12.1.191.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>VALUE</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>VALUE</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15:0 | `VALUE` | rc | 0x8000 | A read leaves it invalid until the next result, even if the reply is lost.<br>`absolute`: `raw * 154 uV` in [`Microvolts`], −5.045964 V to 5.045964 V in steps of 154 µV. Code 0x8000 is invalid. Code 0x8001 is clamped low. Code 0x7FFF is clamped high. While the input's RATIOMETRICAIN field is ABSOLUTE. By the datasheet, code 1 is 154 uV.<br>`ratio`: `raw / 2^15` in [`Ppm`], −99.9939 % to 99.9939 % in steps of ≈0.003051758 %. Code 0x8000 is invalid. Code 0x8001 is clamped low. Code 0x7FFF is clamped high. Share of VAUX or VDDC, while the input's RATIOMETRICAIN field selects one. By the datasheet, code 1 is 0.00305176 %.<br>Role: `aux`, `thermistor`.<br>**Unverified:** The level at which it clamps low is printed as FEEh, which cannot be negative. |
///
/// # Side effects
/// - `VALUE`: A read clears or destroys it.
pub struct PrmmAppAin { word: u16 }
impl PrmmAppAin {
    /// `VALUE`. `raw * 154 uV` in [`Microvolts`], −5.045964 V to 5.045964 V in steps of 154 µV. Code 0x8000 is invalid. Code 0x8001 is clamped low. Code 0x7FFF is clamped high. While the input's RATIOMETRICAIN field is ABSOLUTE. A read leaves it invalid until the next result, even if the reply is lost. **Unverified:** The level at which it clamps low is printed as FEEh, which cannot be negative.
    #[doc(alias("VALUE"))]
    #[inline] pub const fn value_absolute(self) -> Result<Microvolts, NoValue> {
        match scales::PRMM_APP_VC0_VALUE.decode(self.word as u32) {
            Ok(value) => Ok(Microvolts(value as i32)),
            Err(error) => Err(error),
        }
    }
    /// `VALUE`. `raw / 2^15` in [`Ppm`], −99.9939 % to 99.9939 % in steps of ≈0.003051758 %. Code 0x8000 is invalid. Code 0x8001 is clamped low. Code 0x7FFF is clamped high. Share of VAUX or VDDC, while the input's RATIOMETRICAIN field selects one.
    #[inline] pub const fn value_ratio(self) -> Result<Ppm, NoValue> {
        match scales::PRMM_APP_AIN0_VALUE_RATIO.decode(self.word as u32) {
            Ok(value) => Ok(Ppm(value as i32)),
            Err(error) => Err(error),
        }
    }
    /// The code in `VALUE`.
    #[inline] pub const fn value_raw(self) -> i16 { self.word as i16 }
    /// Each of them, with `PRMM_APP_AIN0` at index 0.
    pub const ALL: [Reg<Self>; 4] = [PRMM_APP_AIN0, PRMM_APP_AIN1, PRMM_APP_AIN2, PRMM_APP_AIN3];
}
plumbing::word!(PrmmAppAin, u16, VALUE_MASK = 0xFFFF);
plumbing::register!(PrmmAppAin, u16, Bmi7018, ClearedByRead, HasReset);
plumbing::value!(PrmmAppAin, "PrmmAppAin VALUE", value_raw);

/// 0x1860: the place of [`struct@PrmmPerVc`].
pub const PRMM_PER_VC0: Reg<PrmmPerVc> = Reg::new(0x1860, PrmmPerVc { word: 0x8000 });
/// 0x1861: the place of [`struct@PrmmPerVc`].
pub const PRMM_PER_VC1: Reg<PrmmPerVc> = Reg::new(0x1861, PrmmPerVc { word: 0x8000 });
/// 0x1862: the place of [`struct@PrmmPerVc`].
pub const PRMM_PER_VC2: Reg<PrmmPerVc> = Reg::new(0x1862, PrmmPerVc { word: 0x8000 });
/// 0x1863: the place of [`struct@PrmmPerVc`].
pub const PRMM_PER_VC3: Reg<PrmmPerVc> = Reg::new(0x1863, PrmmPerVc { word: 0x8000 });
/// 0x1864: the place of [`struct@PrmmPerVc`].
pub const PRMM_PER_VC4: Reg<PrmmPerVc> = Reg::new(0x1864, PrmmPerVc { word: 0x8000 });
/// 0x1865: the place of [`struct@PrmmPerVc`].
pub const PRMM_PER_VC5: Reg<PrmmPerVc> = Reg::new(0x1865, PrmmPerVc { word: 0x8000 });
/// 0x1866: the place of [`struct@PrmmPerVc`].
pub const PRMM_PER_VC6: Reg<PrmmPerVc> = Reg::new(0x1866, PrmmPerVc { word: 0x8000 });
/// 0x1867: the place of [`struct@PrmmPerVc`].
pub const PRMM_PER_VC7: Reg<PrmmPerVc> = Reg::new(0x1867, PrmmPerVc { word: 0x8000 });
/// 0x1868: the place of [`struct@PrmmPerVc`].
pub const PRMM_PER_VC8: Reg<PrmmPerVc> = Reg::new(0x1868, PrmmPerVc { word: 0x8000 });
/// 0x1869: the place of [`struct@PrmmPerVc`].
pub const PRMM_PER_VC9: Reg<PrmmPerVc> = Reg::new(0x1869, PrmmPerVc { word: 0x8000 });
/// 0x186A: the place of [`struct@PrmmPerVc`].
pub const PRMM_PER_VC10: Reg<PrmmPerVc> = Reg::new(0x186A, PrmmPerVc { word: 0x8000 });
/// 0x186B: the place of [`struct@PrmmPerVc`].
pub const PRMM_PER_VC11: Reg<PrmmPerVc> = Reg::new(0x186B, PrmmPerVc { word: 0x8000 });
/// 0x186C: the place of [`struct@PrmmPerVc`].
pub const PRMM_PER_VC12: Reg<PrmmPerVc> = Reg::new(0x186C, PrmmPerVc { word: 0x8000 });
/// 0x186D: the place of [`struct@PrmmPerVc`].
pub const PRMM_PER_VC13: Reg<PrmmPerVc> = Reg::new(0x186D, PrmmPerVc { word: 0x8000 });
/// 0x186E: the place of [`struct@PrmmPerVc`].
pub const PRMM_PER_VC14: Reg<PrmmPerVc> = Reg::new(0x186E, PrmmPerVc { word: 0x8000 });
/// 0x186F: the place of [`struct@PrmmPerVc`].
pub const PRMM_PER_VC15: Reg<PrmmPerVc> = Reg::new(0x186F, PrmmPerVc { word: 0x8000 });
/// 0x1870: the place of [`struct@PrmmPerVc`].
pub const PRMM_PER_VC16: Reg<PrmmPerVc> = Reg::new(0x1870, PrmmPerVc { word: 0x8000 });
/// 0x1871: the place of [`struct@PrmmPerVc`].
pub const PRMM_PER_VC17: Reg<PrmmPerVc> = Reg::new(0x1871, PrmmPerVc { word: 0x8000 });
/// `PRMM_PER_VC<n>`: Voltage of one cell at its CT pins, averaged over one period.
///
/// Addresses: [`PRMM_PER_VC0`](const@PRMM_PER_VC0) 0x1860, [`PRMM_PER_VC1`](const@PRMM_PER_VC1) 0x1861, [`PRMM_PER_VC2`](const@PRMM_PER_VC2) 0x1862, [`PRMM_PER_VC3`](const@PRMM_PER_VC3) 0x1863, [`PRMM_PER_VC4`](const@PRMM_PER_VC4) 0x1864, [`PRMM_PER_VC5`](const@PRMM_PER_VC5) 0x1865, [`PRMM_PER_VC6`](const@PRMM_PER_VC6) 0x1866, [`PRMM_PER_VC7`](const@PRMM_PER_VC7) 0x1867, [`PRMM_PER_VC8`](const@PRMM_PER_VC8) 0x1868, [`PRMM_PER_VC9`](const@PRMM_PER_VC9) 0x1869, [`PRMM_PER_VC10`](const@PRMM_PER_VC10) 0x186A, [`PRMM_PER_VC11`](const@PRMM_PER_VC11) 0x186B, [`PRMM_PER_VC12`](const@PRMM_PER_VC12) 0x186C, [`PRMM_PER_VC13`](const@PRMM_PER_VC13) 0x186D, [`PRMM_PER_VC14`](const@PRMM_PER_VC14) 0x186E, [`PRMM_PER_VC15`](const@PRMM_PER_VC15) 0x186F, [`PRMM_PER_VC16`](const@PRMM_PER_VC16) 0x1870, [`PRMM_PER_VC17`](const@PRMM_PER_VC17) 0x1871. Reset value 0x8000. Datasheet section 12.1.193 to 12.1.210.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>VALUE</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>VALUE</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15:0 | `VALUE` | rc | 0x8000 | A read leaves it invalid until the next result, even if the reply is lost. One sample beyond about 5.045 V of either sign clamps the whole average.<br>`raw * 154 uV` in [`Microvolts`], −5.045964 V to 5.045964 V in steps of 154 µV. Code 0x8000 is invalid. Code 0x8001 is clamped low. Code 0x7FFF is clamped high. By the datasheet, code 1 is 154 uV; 0x7FFE is 5.05 V; 0x8002 is \-5.05 V.<br>Role: `bus_bar`. |
///
/// # Side effects
/// - `VALUE`: A read clears or destroys it.
pub struct PrmmPerVc { word: u16 }
impl PrmmPerVc {
    /// `VALUE`. `raw * 154 uV` in [`Microvolts`], −5.045964 V to 5.045964 V in steps of 154 µV. Code 0x8000 is invalid. Code 0x8001 is clamped low. Code 0x7FFF is clamped high. A read leaves it invalid until the next result, even if the reply is lost. One sample beyond about 5.045 V of either sign clamps the whole average.
    #[inline] pub const fn value(self) -> Result<Microvolts, NoValue> {
        match scales::PRMM_APP_VC0_VALUE.decode(self.word as u32) {
            Ok(value) => Ok(Microvolts(value as i32)),
            Err(error) => Err(error),
        }
    }
    /// The code in `VALUE`.
    #[inline] pub const fn value_raw(self) -> i16 { self.word as i16 }
    /// Each of them, with `PRMM_PER_VC0` at index 0.
    pub const ALL: [Reg<Self>; 18] = [
        PRMM_PER_VC0,
        PRMM_PER_VC1,
        PRMM_PER_VC2,
        PRMM_PER_VC3,
        PRMM_PER_VC4,
        PRMM_PER_VC5,
        PRMM_PER_VC6,
        PRMM_PER_VC7,
        PRMM_PER_VC8,
        PRMM_PER_VC9,
        PRMM_PER_VC10,
        PRMM_PER_VC11,
        PRMM_PER_VC12,
        PRMM_PER_VC13,
        PRMM_PER_VC14,
        PRMM_PER_VC15,
        PRMM_PER_VC16,
        PRMM_PER_VC17,
    ];
}
plumbing::word!(PrmmPerVc, u16, VALUE_MASK = 0xFFFF);
plumbing::register!(PrmmPerVc, u16, Bmi7018, ClearedByRead, HasReset);
plumbing::value!(PrmmPerVc, "PrmmPerVc VALUE", value_raw);

/// 0x1872: the place of [`struct@PrmmPerAina`].
pub const PRMM_PER_AINA: Reg<PrmmPerAina> = Reg::new(0x1872, PrmmPerAina { word: 0x8000 });
/// `PRMM_PER_AINA`: AINA, averaged over one period.
///
/// [`PRMM_PER_AINA`](const@PRMM_PER_AINA) is at address 0x1872, reset value 0x8000. Datasheet section 12.1.211.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>VALUE</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>VALUE</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15:0 | `VALUE` | rc | 0x8000 | A read leaves it invalid until the next result, even if the reply is lost.<br>`absolute`: `raw * 154 uV` in [`Microvolts`], −5.045964 V to 5.045964 V in steps of 154 µV. Code 0x8000 is invalid. Code 0x8001 is clamped low. Code 0x7FFF is clamped high. AINA has no ratiometric mode. By the datasheet, code 1 is 154 uV.<br>**Unverified:** The level at which it clamps low is printed as FEEh, which cannot be negative. |
///
/// # Side effects
/// - `VALUE`: A read clears or destroys it.
pub struct PrmmPerAina { word: u16 }
impl PrmmPerAina {
    /// `VALUE`. `raw * 154 uV` in [`Microvolts`], −5.045964 V to 5.045964 V in steps of 154 µV. Code 0x8000 is invalid. Code 0x8001 is clamped low. Code 0x7FFF is clamped high. AINA has no ratiometric mode. A read leaves it invalid until the next result, even if the reply is lost. **Unverified:** The level at which it clamps low is printed as FEEh, which cannot be negative.
    #[doc(alias("VALUE"))]
    #[inline] pub const fn value_absolute(self) -> Result<Microvolts, NoValue> {
        match scales::PRMM_APP_VC0_VALUE.decode(self.word as u32) {
            Ok(value) => Ok(Microvolts(value as i32)),
            Err(error) => Err(error),
        }
    }
    /// The code in `VALUE`.
    #[inline] pub const fn value_raw(self) -> i16 { self.word as i16 }
}
plumbing::word!(PrmmPerAina, u16, VALUE_MASK = 0xFFFF);
plumbing::register!(PrmmPerAina, u16, Bmi7018, ClearedByRead, HasReset);
plumbing::value!(PrmmPerAina, "PrmmPerAina VALUE", value_raw);

/// 0x1873: the place of [`struct@PrmmPerAin`].
pub const PRMM_PER_AIN0: Reg<PrmmPerAin> = Reg::new(0x1873, PrmmPerAin { word: 0x8000 });
/// 0x1874: the place of [`struct@PrmmPerAin`].
pub const PRMM_PER_AIN1: Reg<PrmmPerAin> = Reg::new(0x1874, PrmmPerAin { word: 0x8000 });
/// 0x1875: the place of [`struct@PrmmPerAin`].
pub const PRMM_PER_AIN2: Reg<PrmmPerAin> = Reg::new(0x1875, PrmmPerAin { word: 0x8000 });
/// 0x1876: the place of [`struct@PrmmPerAin`].
pub const PRMM_PER_AIN3: Reg<PrmmPerAin> = Reg::new(0x1876, PrmmPerAin { word: 0x8000 });
/// `PRMM_PER_AIN<n>`: One of AIN0 to AIN3, averaged over one period.
///
/// PRMM_AIN_CFG decides its unit.
///
/// Addresses: [`PRMM_PER_AIN0`](const@PRMM_PER_AIN0) 0x1873, [`PRMM_PER_AIN1`](const@PRMM_PER_AIN1) 0x1874, [`PRMM_PER_AIN2`](const@PRMM_PER_AIN2) 0x1875, [`PRMM_PER_AIN3`](const@PRMM_PER_AIN3) 0x1876. Reset value 0x8000. Datasheet section 12.1.212 to 12.1.215.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>VALUE</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>VALUE</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15:0 | `VALUE` | rc | 0x8000 | A read leaves it invalid until the next result, even if the reply is lost.<br>`absolute`: `raw * 154 uV` in [`Microvolts`], −5.045964 V to 5.045964 V in steps of 154 µV. Code 0x8000 is invalid. Code 0x8001 is clamped low. Code 0x7FFF is clamped high. While the input's RATIOMETRICAIN field is ABSOLUTE. By the datasheet, code 1 is 154 uV.<br>`ratio`: `raw / 2^15` in [`Ppm`], −99.9939 % to 99.9939 % in steps of ≈0.003051758 %. Code 0x8000 is invalid. Code 0x8001 is clamped low. Code 0x7FFF is clamped high. Share of VAUX or VDDC, while the input's RATIOMETRICAIN field selects one. By the datasheet, code 1 is 0.00305176 %.<br>Role: `periodic_thermistor`.<br>**Unverified:** The level at which it clamps low is printed as FEEh, which cannot be negative. |
///
/// # Side effects
/// - `VALUE`: A read clears or destroys it.
pub struct PrmmPerAin { word: u16 }
impl PrmmPerAin {
    /// `VALUE`. `raw * 154 uV` in [`Microvolts`], −5.045964 V to 5.045964 V in steps of 154 µV. Code 0x8000 is invalid. Code 0x8001 is clamped low. Code 0x7FFF is clamped high. While the input's RATIOMETRICAIN field is ABSOLUTE. A read leaves it invalid until the next result, even if the reply is lost. **Unverified:** The level at which it clamps low is printed as FEEh, which cannot be negative.
    #[doc(alias("VALUE"))]
    #[inline] pub const fn value_absolute(self) -> Result<Microvolts, NoValue> {
        match scales::PRMM_APP_VC0_VALUE.decode(self.word as u32) {
            Ok(value) => Ok(Microvolts(value as i32)),
            Err(error) => Err(error),
        }
    }
    /// `VALUE`. `raw / 2^15` in [`Ppm`], −99.9939 % to 99.9939 % in steps of ≈0.003051758 %. Code 0x8000 is invalid. Code 0x8001 is clamped low. Code 0x7FFF is clamped high. Share of VAUX or VDDC, while the input's RATIOMETRICAIN field selects one.
    #[inline] pub const fn value_ratio(self) -> Result<Ppm, NoValue> {
        match scales::PRMM_APP_AIN0_VALUE_RATIO.decode(self.word as u32) {
            Ok(value) => Ok(Ppm(value as i32)),
            Err(error) => Err(error),
        }
    }
    /// The code in `VALUE`.
    #[inline] pub const fn value_raw(self) -> i16 { self.word as i16 }
    /// Each of them, with `PRMM_PER_AIN0` at index 0.
    pub const ALL: [Reg<Self>; 4] = [PRMM_PER_AIN0, PRMM_PER_AIN1, PRMM_PER_AIN2, PRMM_PER_AIN3];
}
plumbing::word!(PrmmPerAin, u16, VALUE_MASK = 0xFFFF);
plumbing::register!(PrmmPerAin, u16, Bmi7018, ClearedByRead, HasReset);
plumbing::value!(PrmmPerAin, "PrmmPerAin VALUE", value_raw);

/// 0x1877: the place of [`struct@PrmmPerPrmtemp`].
pub const PRMM_PER_PRMTEMP: Reg<PrmmPerPrmtemp> = Reg::new(0x1877, PrmmPerPrmtemp { word: 0x8000 });
/// `PRMM_PER_PRMTEMP`: Die temperature at the primary sensor, averaged over one period.
///
/// It is the one that guards balancing.
///
/// [`PRMM_PER_PRMTEMP`](const@PRMM_PER_PRMTEMP) is at address 0x1877, reset value 0x8000. Datasheet section 12.1.216.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>VALUE</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>VALUE</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15:0 | `VALUE` | rc | 0x8000 | A read leaves it invalid until the next result, even if the reply is lost.<br>`raw * 32.4 mK` in [`Millicelsius`], −1334.768 °C to 788.468 °C in steps of 0.0324 °C. Code 0x8000 is invalid. Code 0x8001 is clamped low. Code 0x7FFF is clamped high. By the datasheet, code 1 is 32.4 mK.<br>Role: `die_temperature`. |
///
/// # Side effects
/// - `VALUE`: A read clears or destroys it.
pub struct PrmmPerPrmtemp { word: u16 }
impl PrmmPerPrmtemp {
    /// `VALUE`. `raw * 32.4 mK` in [`Millicelsius`], −1334.768 °C to 788.468 °C in steps of 0.0324 °C. Code 0x8000 is invalid. Code 0x8001 is clamped low. Code 0x7FFF is clamped high. A read leaves it invalid until the next result, even if the reply is lost.
    #[inline] pub const fn value(self) -> Result<Millicelsius, NoValue> {
        match scales::PRMM_PER_PRMTEMP_VALUE.decode(self.word as u32) {
            Ok(value) => Ok(Millicelsius(value as i32)),
            Err(error) => Err(error),
        }
    }
    /// The code in `VALUE`.
    #[inline] pub const fn value_raw(self) -> i16 { self.word as i16 }
}
plumbing::word!(PrmmPerPrmtemp, u16, VALUE_MASK = 0xFFFF);
plumbing::register!(PrmmPerPrmtemp, u16, Bmi7018, ClearedByRead, HasReset);
plumbing::value!(PrmmPerPrmtemp, "PrmmPerPrmtemp VALUE", value_raw);

/// 0x1878: the place of [`struct@PrmmPerSecvref`].
pub const PRMM_PER_SECVREF: Reg<PrmmPerSecvref> = Reg::new(0x1878, PrmmPerSecvref { word: 0x8000 });
/// `PRMM_PER_SECVREF`: The secondary chain's reference, as the primary chain measures it.
///
/// Both must be running. 0x6577 to 0x65A9 is healthy.
///
/// [`PRMM_PER_SECVREF`](const@PRMM_PER_SECVREF) is at address 0x1878, reset value 0x8000. Datasheet section 12.1.217.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>VALUE</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>VALUE</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15:0 | `VALUE` | rc | 0x8000 | A read leaves it invalid until the next result, even if the reply is lost.<br>`raw * 38.452 uV` in [`Microvolts`], −1.259918 V to 1.259918 V in steps of 38.452 µV. Code 0x8000 is invalid. Code 0x8001 is clamped low. Code 0x7FFF is clamped high. By the datasheet, code 1 is 38.452 uV.<br>Role: `reference`. |
///
/// # Side effects
/// - `VALUE`: A read clears or destroys it.
pub struct PrmmPerSecvref { word: u16 }
impl PrmmPerSecvref {
    /// `VALUE`. `raw * 38.452 uV` in [`Microvolts`], −1.259918 V to 1.259918 V in steps of 38.452 µV. Code 0x8000 is invalid. Code 0x8001 is clamped low. Code 0x7FFF is clamped high. A read leaves it invalid until the next result, even if the reply is lost.
    #[inline] pub const fn value(self) -> Result<Microvolts, NoValue> {
        match scales::PRMM_PER_SECVREF_VALUE.decode(self.word as u32) {
            Ok(value) => Ok(Microvolts(value as i32)),
            Err(error) => Err(error),
        }
    }
    /// The code in `VALUE`.
    #[inline] pub const fn value_raw(self) -> i16 { self.word as i16 }
}
plumbing::word!(PrmmPerSecvref, u16, VALUE_MASK = 0xFFFF);
plumbing::register!(PrmmPerSecvref, u16, Bmi7018, ClearedByRead, HasReset);
plumbing::value!(PrmmPerSecvref, "PrmmPerSecvref VALUE", value_raw);

/// 0x187A: the place of [`struct@PrmmPerVddc`].
pub const PRMM_PER_VDDC: Reg<PrmmPerVddc> = Reg::new(0x187A, PrmmPerVddc { word: 0x8000 });
/// `PRMM_PER_VDDC`: The VDDC supply, averaged over one period.
///
/// [`PRMM_PER_VDDC`](const@PRMM_PER_VDDC) is at address 0x187A, reset value 0x8000. Datasheet section 12.1.219.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>VALUE</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>VALUE</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15:0 | `VALUE` | rc | 0x8000 | A read leaves it invalid until the next result, even if the reply is lost.<br>`raw * 308 uV` in [`Microvolts`], ≈−10.09193 V to ≈10.09193 V in steps of 308 µV. Code 0x8000 is invalid. Code 0x8001 is clamped low. Code 0x7FFF is clamped high. By the datasheet, code 1 is 308 uV.<br>Role: `link_supply`. |
///
/// # Side effects
/// - `VALUE`: A read clears or destroys it.
pub struct PrmmPerVddc { word: u16 }
impl PrmmPerVddc {
    /// `VALUE`. `raw * 308 uV` in [`Microvolts`], ≈−10.09193 V to ≈10.09193 V in steps of 308 µV. Code 0x8000 is invalid. Code 0x8001 is clamped low. Code 0x7FFF is clamped high. A read leaves it invalid until the next result, even if the reply is lost.
    #[inline] pub const fn value(self) -> Result<Microvolts, NoValue> {
        match scales::PRMM_PER_VDDC_VALUE.decode(self.word as u32) {
            Ok(value) => Ok(Microvolts(value as i32)),
            Err(error) => Err(error),
        }
    }
    /// The code in `VALUE`.
    #[inline] pub const fn value_raw(self) -> i16 { self.word as i16 }
}
plumbing::word!(PrmmPerVddc, u16, VALUE_MASK = 0xFFFF);
plumbing::register!(PrmmPerVddc, u16, Bmi7018, ClearedByRead, HasReset);
plumbing::value!(PrmmPerVddc, "PrmmPerVddc VALUE", value_raw);

/// 0x1880: the place of [`struct@PrmmSyncVc`].
pub const PRMM_SYNC_VC0: Reg<PrmmSyncVc> = Reg::new(0x1880, PrmmSyncVc { word: 0x8000 });
/// 0x1881: the place of [`struct@PrmmSyncVc`].
pub const PRMM_SYNC_VC1: Reg<PrmmSyncVc> = Reg::new(0x1881, PrmmSyncVc { word: 0x8000 });
/// 0x1882: the place of [`struct@PrmmSyncVc`].
pub const PRMM_SYNC_VC2: Reg<PrmmSyncVc> = Reg::new(0x1882, PrmmSyncVc { word: 0x8000 });
/// 0x1883: the place of [`struct@PrmmSyncVc`].
pub const PRMM_SYNC_VC3: Reg<PrmmSyncVc> = Reg::new(0x1883, PrmmSyncVc { word: 0x8000 });
/// 0x1884: the place of [`struct@PrmmSyncVc`].
pub const PRMM_SYNC_VC4: Reg<PrmmSyncVc> = Reg::new(0x1884, PrmmSyncVc { word: 0x8000 });
/// 0x1885: the place of [`struct@PrmmSyncVc`].
pub const PRMM_SYNC_VC5: Reg<PrmmSyncVc> = Reg::new(0x1885, PrmmSyncVc { word: 0x8000 });
/// 0x1886: the place of [`struct@PrmmSyncVc`].
pub const PRMM_SYNC_VC6: Reg<PrmmSyncVc> = Reg::new(0x1886, PrmmSyncVc { word: 0x8000 });
/// 0x1887: the place of [`struct@PrmmSyncVc`].
pub const PRMM_SYNC_VC7: Reg<PrmmSyncVc> = Reg::new(0x1887, PrmmSyncVc { word: 0x8000 });
/// 0x1888: the place of [`struct@PrmmSyncVc`].
pub const PRMM_SYNC_VC8: Reg<PrmmSyncVc> = Reg::new(0x1888, PrmmSyncVc { word: 0x8000 });
/// 0x1889: the place of [`struct@PrmmSyncVc`].
pub const PRMM_SYNC_VC9: Reg<PrmmSyncVc> = Reg::new(0x1889, PrmmSyncVc { word: 0x8000 });
/// 0x188A: the place of [`struct@PrmmSyncVc`].
pub const PRMM_SYNC_VC10: Reg<PrmmSyncVc> = Reg::new(0x188A, PrmmSyncVc { word: 0x8000 });
/// 0x188B: the place of [`struct@PrmmSyncVc`].
pub const PRMM_SYNC_VC11: Reg<PrmmSyncVc> = Reg::new(0x188B, PrmmSyncVc { word: 0x8000 });
/// 0x188C: the place of [`struct@PrmmSyncVc`].
pub const PRMM_SYNC_VC12: Reg<PrmmSyncVc> = Reg::new(0x188C, PrmmSyncVc { word: 0x8000 });
/// 0x188D: the place of [`struct@PrmmSyncVc`].
pub const PRMM_SYNC_VC13: Reg<PrmmSyncVc> = Reg::new(0x188D, PrmmSyncVc { word: 0x8000 });
/// 0x188E: the place of [`struct@PrmmSyncVc`].
pub const PRMM_SYNC_VC14: Reg<PrmmSyncVc> = Reg::new(0x188E, PrmmSyncVc { word: 0x8000 });
/// 0x188F: the place of [`struct@PrmmSyncVc`].
pub const PRMM_SYNC_VC15: Reg<PrmmSyncVc> = Reg::new(0x188F, PrmmSyncVc { word: 0x8000 });
/// 0x1890: the place of [`struct@PrmmSyncVc`].
pub const PRMM_SYNC_VC16: Reg<PrmmSyncVc> = Reg::new(0x1890, PrmmSyncVc { word: 0x8000 });
/// 0x1891: the place of [`struct@PrmmSyncVc`].
pub const PRMM_SYNC_VC17: Reg<PrmmSyncVc> = Reg::new(0x1891, PrmmSyncVc { word: 0x8000 });
/// `PRMM_SYNC_VC<n>`: Voltage of one cell at its CT pins, averaged over the same time as its SECM_SYNC_VB result.
///
/// Addresses: [`PRMM_SYNC_VC0`](const@PRMM_SYNC_VC0) 0x1880, [`PRMM_SYNC_VC1`](const@PRMM_SYNC_VC1) 0x1881, [`PRMM_SYNC_VC2`](const@PRMM_SYNC_VC2) 0x1882, [`PRMM_SYNC_VC3`](const@PRMM_SYNC_VC3) 0x1883, [`PRMM_SYNC_VC4`](const@PRMM_SYNC_VC4) 0x1884, [`PRMM_SYNC_VC5`](const@PRMM_SYNC_VC5) 0x1885, [`PRMM_SYNC_VC6`](const@PRMM_SYNC_VC6) 0x1886, [`PRMM_SYNC_VC7`](const@PRMM_SYNC_VC7) 0x1887, [`PRMM_SYNC_VC8`](const@PRMM_SYNC_VC8) 0x1888, [`PRMM_SYNC_VC9`](const@PRMM_SYNC_VC9) 0x1889, [`PRMM_SYNC_VC10`](const@PRMM_SYNC_VC10) 0x188A, [`PRMM_SYNC_VC11`](const@PRMM_SYNC_VC11) 0x188B, [`PRMM_SYNC_VC12`](const@PRMM_SYNC_VC12) 0x188C, [`PRMM_SYNC_VC13`](const@PRMM_SYNC_VC13) 0x188D, [`PRMM_SYNC_VC14`](const@PRMM_SYNC_VC14) 0x188E, [`PRMM_SYNC_VC15`](const@PRMM_SYNC_VC15) 0x188F, [`PRMM_SYNC_VC16`](const@PRMM_SYNC_VC16) 0x1890, [`PRMM_SYNC_VC17`](const@PRMM_SYNC_VC17) 0x1891. Reset value 0x8000. Datasheet section 12.1.221 to 12.1.238.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>VALUE</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>VALUE</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15:0 | `VALUE` | rc | 0x8000 | A read leaves it invalid until the next result, even if the reply is lost. One sample beyond about 5.045 V of either sign clamps the whole average.<br>`raw * 154 uV` in [`Microvolts`], −5.045964 V to 5.045964 V in steps of 154 µV. Code 0x8000 is invalid. Code 0x8001 is clamped low. Code 0x7FFF is clamped high. By the datasheet, code 1 is 154 uV; 0x7FFE is 5.05 V; 0x8002 is \-5.05 V.<br>Role: `first_cell`. |
///
/// # Side effects
/// - `VALUE`: A read clears or destroys it.
pub struct PrmmSyncVc { word: u16 }
impl PrmmSyncVc {
    /// `VALUE`. `raw * 154 uV` in [`Microvolts`], −5.045964 V to 5.045964 V in steps of 154 µV. Code 0x8000 is invalid. Code 0x8001 is clamped low. Code 0x7FFF is clamped high. A read leaves it invalid until the next result, even if the reply is lost. One sample beyond about 5.045 V of either sign clamps the whole average.
    #[inline] pub const fn value(self) -> Result<Microvolts, NoValue> {
        match scales::PRMM_APP_VC0_VALUE.decode(self.word as u32) {
            Ok(value) => Ok(Microvolts(value as i32)),
            Err(error) => Err(error),
        }
    }
    /// The code in `VALUE`.
    #[inline] pub const fn value_raw(self) -> i16 { self.word as i16 }
    /// Each of them, with `PRMM_SYNC_VC0` at index 0.
    pub const ALL: [Reg<Self>; 18] = [
        PRMM_SYNC_VC0,
        PRMM_SYNC_VC1,
        PRMM_SYNC_VC2,
        PRMM_SYNC_VC3,
        PRMM_SYNC_VC4,
        PRMM_SYNC_VC5,
        PRMM_SYNC_VC6,
        PRMM_SYNC_VC7,
        PRMM_SYNC_VC8,
        PRMM_SYNC_VC9,
        PRMM_SYNC_VC10,
        PRMM_SYNC_VC11,
        PRMM_SYNC_VC12,
        PRMM_SYNC_VC13,
        PRMM_SYNC_VC14,
        PRMM_SYNC_VC15,
        PRMM_SYNC_VC16,
        PRMM_SYNC_VC17,
    ];
}
plumbing::word!(PrmmSyncVc, u16, VALUE_MASK = 0xFFFF);
plumbing::register!(PrmmSyncVc, u16, Bmi7018, ClearedByRead, HasReset);
plumbing::value!(PrmmSyncVc, "PrmmSyncVc VALUE", value_raw);

/// 0x1C01: the place of [`struct@SecmAppCtrl`].
pub const SECM_APP_CTRL: Reg<SecmAppCtrl> = Reg::new(0x1C01, SecmAppCtrl { word: 0x0 });
/// `SECM_APP_CTRL`: Captures of the secondary chain; see ALLM_APP_CTRL.
///
/// Only CAPAIN4 to CAPAIN7 store a result here. The other bits keep its pause timing in step with the primary chain.
///
/// [`SECM_APP_CTRL`](const@SECM_APP_CTRL) is at address 0x1C01, reset value 0x0000. Datasheet section 12.1.240.
///
/// Role: `secondary_chain`.
///
/// **Unverified:** The datasheet says both that PAUSEBAL has no effect here and that it forces a pause.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td>PAUSEBAL</td><td colspan=5>–</td><td>CAPAIN7</td><td>CAPAIN6</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td>CAPAIN5</td><td>CAPAIN4</td><td>CAPAIN3</td><td>CAPAIN2</td><td>CAPAIN1</td><td>CAPAIN0</td><td>CAPAINA</td><td>CAPVC</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15 | `PAUSEBAL` | wo | 0 | Pauses balancing for the measurement that this write starts. Unless it is paused already, measuring begins BALPAUSELEN later.<br>Role: `unsimulated_settings`. |
/// | 2 … 9 | `CAPAIN0` … `CAPAIN7` | trigger | 0 | Stores the input's average and starts the next. |
/// | 1 | `CAPAINA` | trigger | 0 | Stores the average of AINA and starts the next. |
/// | 0 | `CAPVC` | trigger | 0 | Stores the averages of all enabled cells and starts the next. |
///
/// Reserved bits: a write sets 14:10 to 0.
///
/// # Side effects
/// - `PAUSEBAL`: Cannot be read back.
/// - `CAPAIN<n>`, `CAPAINA`, `CAPVC`: A write starts something, and the chip takes it back.
pub struct SecmAppCtrl { word: u16 }
impl SecmAppCtrl {
    /// A write with settings at 0 and the rest neutral.
    #[inline] #[must_use] pub const fn new() -> Self { Self { word: 0 } }
    /// Sets `PAUSEBAL`. Pauses balancing for the measurement that this write starts. Unless it is paused already, measuring begins BALPAUSELEN later.
    #[doc(alias("PAUSEBAL"))]
    #[inline] #[must_use] pub const fn with_pausebal(self, value: bool) -> Self {
        Self { word: (self.word & 0x7FFF_u16) | ((value as u16) << 15u8) }
    }
    /// Sets `CAPAIN<n>`, for `n` from 0 to 7. Stores the input's average and starts the next.
    #[doc(alias("CAPAIN0", "CAPAIN1", "CAPAIN2", "CAPAIN3", "CAPAIN4", "CAPAIN5", "CAPAIN6", "CAPAIN7"))]
    #[inline] pub const fn with_capain(self, n: usize, value: bool) -> Result<Self, OutOfRange> {
        match n {
            0..=7 => Ok(Self { word: (self.word & !(1u16 << (2 + n))) | ((value as u16) << (2 + n)) }),
            _ => Err(OutOfRange),
        }
    }
    /// Sets each `CAPAIN<n>`, with `CAPAIN0` from bit 0.
    #[inline] #[must_use] pub const fn with_capain_bits(self, bits: u8) -> Self {
        Self { word: (self.word & 0xFC03_u16) | ((bits as u16) << 2u8) }
    }
    /// Sets `CAPAINA`. Stores the average of AINA and starts the next.
    #[doc(alias("CAPAINA"))]
    #[inline] #[must_use] pub const fn with_capaina(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFFD_u16) | ((value as u16) << 1u8) }
    }
    /// Sets `CAPVC`. Stores the averages of all enabled cells and starts the next.
    #[doc(alias("CAPVC"))]
    #[inline] #[must_use] pub const fn with_capvc(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFFE_u16) | (value as u16) }
    }
}
plumbing::word!(SecmAppCtrl, u16, PAUSEBAL_MASK = 0x8000, CAPAIN_MASK = 0x3FC, CAPAINA_MASK = 0x2, CAPVC_MASK = 0x1);
plumbing::register!(SecmAppCtrl, u16, Bmi7018, HasReset);
plumbing::writable!(SecmAppCtrl, SecmAppCtrl, u16, 0x83FF, 0x0, 0x0);
plumbing::value!(SecmAppCtrl);

/// 0x1C03: the place of [`struct@SecmSyncCtrl`].
pub const SECM_SYNC_CTRL: Reg<SecmSyncCtrl> = Reg::new(0x1C03, SecmSyncCtrl { word: 0x7C00 });
/// `SECM_SYNC_CTRL`: Starts a cycle in the secondary chain alone.
///
/// Use ALLM_SYNC_CTRL, or the chains fall out of step.
///
/// [`SECM_SYNC_CTRL`](const@SECM_SYNC_CTRL) is at address 0x1C03, reset value 0x7C00. Datasheet section 12.1.242.
///
/// Role: `lost_in_sleep`, `secondary_chain`.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td>PAUSEBAL</td><td colspan=5>VBOLNUM</td><td colspan=2>–</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=6>–</td><td>FASTVB</td><td>SYNCCYC</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15 | `PAUSEBAL` | wo | 0 | Pauses balancing for the measurement that this write starts. Unless it is paused already, measuring begins BALPAUSELEN later. |
/// | 14:10 | `VBOLNUM` | rw | 0x1F | Channel, 0 to 17, that gets the open-wire test load across its CB pins. 30 follows the channel being measured, 31 is none, and 18 to 29 are reserved. Mind that 0 loads channel 0.<br>0 to 31.<br>Role: `balance_load`. |
/// | 1 | `FASTVB` | trigger | 0 | Measures each enabled cell at its CB pins for 476 us, into the SECM_SYNC_VB registers.<br>Role: `start_fast`. |
/// | 0 | `SYNCCYC` | trigger | 0 | Measures each enabled cell in turn for PERLEN scans, at its CT and CB pins at the same time. It is ignored while a cycle runs, or when no cell is enabled. |
///
/// Reserved bits: a write sets 9:2 to 0.
///
/// # Side effects
/// - `PAUSEBAL`: Cannot be read back.
/// - `FASTVB`, `SYNCCYC`: A write starts something, and the chip takes it back.
pub struct SecmSyncCtrl { word: u16 }
impl SecmSyncCtrl {
    /// A write that keeps the settings. It clears no flag and starts nothing.
    #[inline] #[must_use] pub const fn edit(self) -> SecmSyncCtrlWrite { SecmSyncCtrlWrite { word: self.word & 0x7C00_u16 } }
    /// [`Self::edit`], and then [`SecmSyncCtrlWrite::with_pausebal`].
    #[inline] #[must_use] pub const fn with_pausebal(self, value: bool) -> SecmSyncCtrlWrite { self.edit().with_pausebal(value) }
    /// `VBOLNUM`. Channel, 0 to 17, that gets the open-wire test load across its CB pins. 30 follows the channel being measured, 31 is none, and 18 to 29 are reserved. Mind that 0 loads channel 0.
    #[inline] pub const fn vbolnum(self) -> u8 { ((self.word >> 10u8) & 0x1F_u16) as u8 }
    /// [`Self::edit`], and then [`SecmSyncCtrlWrite::with_vbolnum`].
    #[inline] pub const fn with_vbolnum(self, value: u8) -> Result<SecmSyncCtrlWrite, OutOfRange> {
        self.edit().with_vbolnum(value)
    }
    /// [`Self::edit`], and then [`SecmSyncCtrlWrite::with_fastvb`].
    #[inline] #[must_use] pub const fn with_fastvb(self, value: bool) -> SecmSyncCtrlWrite { self.edit().with_fastvb(value) }
    /// [`Self::edit`], and then [`SecmSyncCtrlWrite::with_synccyc`].
    #[inline] #[must_use] pub const fn with_synccyc(self, value: bool) -> SecmSyncCtrlWrite { self.edit().with_synccyc(value) }
}
plumbing::word!(SecmSyncCtrl, u16, PAUSEBAL_MASK = 0x8000, VBOLNUM_MASK = 0x7C00, FASTVB_MASK = 0x2, SYNCCYC_MASK = 0x1);
plumbing::register!(SecmSyncCtrl, u16, Bmi7018, Readable, Modifiable, HasReset);
plumbing::writable!(SecmSyncCtrl, SecmSyncCtrlWrite, u16, 0xFC03, 0x0, 0x7C00);
plumbing::value!(SecmSyncCtrl, "SecmSyncCtrl VBOLNUM", vbolnum);
/// A write to [`struct@SecmSyncCtrl`], which does only what its builders say.
pub struct SecmSyncCtrlWrite { word: u16 }
impl SecmSyncCtrlWrite {
    /// Sets `PAUSEBAL`. Pauses balancing for the measurement that this write starts. Unless it is paused already, measuring begins BALPAUSELEN later.
    #[doc(alias("PAUSEBAL"))]
    #[inline] #[must_use] pub const fn with_pausebal(self, value: bool) -> Self {
        Self { word: (self.word & 0x7FFF_u16) | ((value as u16) << 15u8) }
    }
    /// Sets `VBOLNUM` to a code from 0 to 31.
    #[inline] pub const fn with_vbolnum(self, value: u8) -> Result<Self, OutOfRange> {
        match value { 0..=31 => Ok(Self { word: (self.word & 0x83FF_u16) | ((value as u16) << 10u8) }), _ => Err(OutOfRange) }
    }
    /// Sets `FASTVB`. Measures each enabled cell at its CB pins for 476 us, into the SECM_SYNC_VB registers.
    #[doc(alias("FASTVB"))]
    #[inline] #[must_use] pub const fn with_fastvb(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFFD_u16) | ((value as u16) << 1u8) }
    }
    /// Sets `SYNCCYC`. Measures each enabled cell in turn for PERLEN scans, at its CT and CB pins at the same time. It is ignored while a cycle runs, or when no cell is enabled.
    #[doc(alias("SYNCCYC"))]
    #[inline] #[must_use] pub const fn with_synccyc(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFFE_u16) | (value as u16) }
    }
}
plumbing::word!(SecmSyncCtrlWrite, u16);
plumbing::value!(SecmSyncCtrlWrite);

/// 0x1C08: the place of [`struct@SecmVbCfg0`].
pub const SECM_VB_CFG0: Reg<SecmVbCfg0> = Reg::new(0x1C08, SecmVbCfg0 { word: 0x0 });
/// `SECM_VB_CFG0`: Which of cells 0 to 15 are measured at the CB pins.
///
/// Keep it equal to PRMM_VC_CFG0. Each cell lengthens a cycle.
///
/// [`SECM_VB_CFG0`](const@SECM_VB_CFG0) is at address 0x1C08, reset value 0x0000. Datasheet section 12.1.243.
///
/// Role: `checksummed`, `harmless_settings`, `lost_in_sleep`, `secondary_chain`.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td>VB15EN</td><td>VB14EN</td><td>VB13EN</td><td>VB12EN</td><td>VB11EN</td><td>VB10EN</td><td>VB9EN</td><td>VB8EN</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td>VB7EN</td><td>VB6EN</td><td>VB5EN</td><td>VB4EN</td><td>VB3EN</td><td>VB2EN</td><td>VB1EN</td><td>VB0EN</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 0 … 15 | `VB0EN` … `VB15EN` | rw | 0 | Measures the cell. Changing it while MEASEN is 1 gives undefined results.<br>Role: `secondary_cell_enable`. |
pub struct SecmVbCfg0 { word: u16 }
impl SecmVbCfg0 {
    /// `VB<n>EN`, for `n` from 0 to 15. Measures the cell. Changing it while MEASEN is 1 gives undefined results.
    #[doc(
        alias(
            "VB0EN",
            "VB1EN",
            "VB2EN",
            "VB3EN",
            "VB4EN",
            "VB5EN",
            "VB6EN",
            "VB7EN",
            "VB8EN",
            "VB9EN",
            "VB10EN",
            "VB11EN",
            "VB12EN",
            "VB13EN",
            "VB14EN",
            "VB15EN"
        )
    )]
    #[inline] pub const fn vb_en(self, n: usize) -> Option<bool> {
        match n { 0..=15 => Some(((self.word >> n) & 1u16) != 0u16), _ => None }
    }
    /// Each `VB<n>EN`, with `VB0EN` in bit 0.
    #[inline] pub const fn vb_en_bits(self) -> u16 { self.word }
    /// Sets `VB<n>EN`, for `n` from 0 to 15.
    #[inline] pub const fn with_vb_en(self, n: usize, value: bool) -> Result<Self, OutOfRange> {
        match n { 0..=15 => Ok(Self { word: (self.word & !(1u16 << n)) | ((value as u16) << n) }), _ => Err(OutOfRange) }
    }
    /// Sets each `VB<n>EN`, with `VB0EN` from bit 0.
    #[inline] #[must_use] pub const fn with_vb_en_bits(self, bits: u16) -> Self { Self { word: bits } }
}
plumbing::word!(SecmVbCfg0, u16, VB_EN_MASK = 0xFFFF);
plumbing::register!(SecmVbCfg0, u16, Bmi7018, Readable, Modifiable, HasReset);
plumbing::writable!(SecmVbCfg0, SecmVbCfg0, u16, 0xFFFF, 0x0, 0xFFFF);
plumbing::value!(SecmVbCfg0, "SecmVbCfg0 VB_EN", vb_en_bits);

/// 0x1C09: the place of [`struct@SecmVbCfg1`].
pub const SECM_VB_CFG1: Reg<SecmVbCfg1> = Reg::new(0x1C09, SecmVbCfg1 { word: 0x0 });
/// `SECM_VB_CFG1`: Which of cells 16 and 17 are measured at the CB pins.
///
/// Keep it equal to PRMM_VC_CFG1.
///
/// [`SECM_VB_CFG1`](const@SECM_VB_CFG1) is at address 0x1C09, reset value 0x0000. Datasheet section 12.1.244.
///
/// Role: `checksummed`, `harmless_settings`, `lost_in_sleep`, `secondary_chain`.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>–</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=6>–</td><td>VB17EN</td><td>VB16EN</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 0 … 1 | `VB16EN` … `VB17EN` | rw | 0 | Measures the cell. Changing it while MEASEN is 1 gives undefined results.<br>Role: `secondary_cell_enable`. |
///
/// Reserved bits: a write sets 15:2 to 0.
pub struct SecmVbCfg1 { word: u16 }
impl SecmVbCfg1 {
    /// `VB<n>EN`, for `n` from 16 to 17. Measures the cell. Changing it while MEASEN is 1 gives undefined results.
    #[doc(alias("VB16EN", "VB17EN"))]
    #[inline] pub const fn vb_en(self, n: usize) -> Option<bool> {
        match n { 16..=17 => Some(((self.word >> (n - 16)) & 1u16) != 0u16), _ => None }
    }
    /// Each `VB<n>EN`, with `VB16EN` in bit 0.
    #[inline] pub const fn vb_en_bits(self) -> u8 { (self.word & 3u16) as u8 }
    /// Sets `VB<n>EN`, for `n` from 16 to 17.
    #[inline] pub const fn with_vb_en(self, n: usize, value: bool) -> Result<Self, OutOfRange> {
        match n {
            16..=17 => Ok(Self { word: (self.word & !(1u16 << (n - 16))) | ((value as u16) << (n - 16)) }),
            _ => Err(OutOfRange),
        }
    }
    /// Sets each `VB<n>EN`, with `VB16EN` from bit 0.
    #[inline] pub const fn with_vb_en_bits(self, bits: u8) -> Result<Self, OutOfRange> {
        match bits { 0..=3 => Ok(Self { word: (self.word & 0xFFFC_u16) | (bits as u16) }), _ => Err(OutOfRange) }
    }
}
plumbing::word!(SecmVbCfg1, u16, VB_EN_MASK = 0x3);
plumbing::register!(SecmVbCfg1, u16, Bmi7018, Readable, Modifiable, HasReset);
plumbing::writable!(SecmVbCfg1, SecmVbCfg1, u16, 0x3, 0x0, 0x3);
plumbing::value!(SecmVbCfg1, "SecmVbCfg1 VB_EN", vb_en_bits);

/// 0x1C0A: the place of [`struct@SecmAinCfg`].
pub const SECM_AIN_CFG: Reg<SecmAinCfg> = Reg::new(0x1C0A, SecmAinCfg { word: 0x80 });
/// `SECM_AIN_CFG`: Set-up of AIN4 to AIN7, which Cyclic mode does not measure.
///
/// Changing an enable or a reference while MEASEN is 1 gives undefined results.
///
/// [`SECM_AIN_CFG`](const@SECM_AIN_CFG) is at address 0x1C0A, reset value 0x0080. Datasheet section 12.1.245.
///
/// Role: `checksummed`, `lost_in_sleep`.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=2>RATIOMETRICAIN7</td><td colspan=2>RATIOMETRICAIN6</td><td colspan=2>RATIOMETRICAIN5</td><td colspan=2>RATIOMETRICAIN4</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td>FLTAPPINV</td><td colspan=3>–</td><td>AIN7EN</td><td>AIN6EN</td><td>AIN5EN</td><td>AIN4EN</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 9:8 … 15:14 | `RATIOMETRICAIN4` … `RATIOMETRICAIN7` | rw | 0 (`ABSOLUTE`) | Reference of the input, and so the unit of its results.<br>A value of [`enum@AinReference`]: 0 `ABSOLUTE`, 2 `VAUX`, 3 `VDDC`.<br>Role: `setup`, `thermistor_reference`. |
/// | 7 | `FLTAPPINV` | rw | 1 | Makes this chain's AIN application results invalid on a fault that may have spoilt them. |
/// | 0 … 3 | `AIN4EN` … `AIN7EN` | rw | 0 | Measures the input, and turns off the pin's GPIO output.<br>Role: `aux_enable`, `gpio_setup`. |
///
/// Reserved bits: a write sets 6:4 to 0.
pub struct SecmAinCfg { word: u16 }
impl SecmAinCfg {
    /// `RATIOMETRICAIN<n>`, for `n` from 4 to 7. Reference of the input, and so the unit of its results.
    #[doc(alias("RATIOMETRICAIN4", "RATIOMETRICAIN5", "RATIOMETRICAIN6", "RATIOMETRICAIN7"))]
    #[inline] pub const fn ratiometricain(self, n: usize) -> Option<Result<AinReference, UnknownCode>> {
        match n { 4..=7 => Some(AinReference::from_code(((self.word >> (8 + ((n - 4) * 2))) & 3u16) as u32)), _ => None }
    }
    /// Sets `RATIOMETRICAIN<n>`, for `n` from 4 to 7.
    #[inline] pub const fn with_ratiometricain(self, n: usize, value: AinReference) -> Result<Self, OutOfRange> {
        match n {
            4..=7 => Ok(Self { word: (self.word & !(3u16 << (8 + ((n - 4) * 2)))) | ((value as u16) << (8 + ((n - 4) * 2))) }),
            _ => Err(OutOfRange),
        }
    }
    /// `FLTAPPINV`. Makes this chain's AIN application results invalid on a fault that may have spoilt them.
    #[inline] pub const fn fltappinv(self) -> bool { (self.word & 0x80_u16) != 0u16 }
    /// Sets `FLTAPPINV`.
    #[inline] #[must_use] pub const fn with_fltappinv(self, value: bool) -> Self {
        Self { word: (self.word & 0xFF7F_u16) | ((value as u16) << 7u8) }
    }
    /// `AIN<n>EN`, for `n` from 4 to 7. Measures the input, and turns off the pin's GPIO output.
    #[doc(alias("AIN4EN", "AIN5EN", "AIN6EN", "AIN7EN"))]
    #[inline] pub const fn ain_en(self, n: usize) -> Option<bool> {
        match n { 4..=7 => Some(((self.word >> (n - 4)) & 1u16) != 0u16), _ => None }
    }
    /// Each `AIN<n>EN`, with `AIN4EN` in bit 0.
    #[inline] pub const fn ain_en_bits(self) -> u8 { (self.word & 0xF_u16) as u8 }
    /// Sets `AIN<n>EN`, for `n` from 4 to 7.
    #[inline] pub const fn with_ain_en(self, n: usize, value: bool) -> Result<Self, OutOfRange> {
        match n {
            4..=7 => Ok(Self { word: (self.word & !(1u16 << (n - 4))) | ((value as u16) << (n - 4)) }),
            _ => Err(OutOfRange),
        }
    }
    /// Sets each `AIN<n>EN`, with `AIN4EN` from bit 0.
    #[inline] pub const fn with_ain_en_bits(self, bits: u8) -> Result<Self, OutOfRange> {
        match bits { 0..=15 => Ok(Self { word: (self.word & 0xFFF0_u16) | (bits as u16) }), _ => Err(OutOfRange) }
    }
}
plumbing::word!(SecmAinCfg, u16, RATIOMETRICAIN_MASK = 0xFF00, FLTAPPINV_MASK = 0x80, AIN_EN_MASK = 0xF);
plumbing::register!(SecmAinCfg, u16, Bmi7018, Readable, Modifiable, HasReset);
plumbing::writable!(SecmAinCfg, SecmAinCfg, u16, 0xFF8F, 0x0, 0xFF8F);
plumbing::value!(
    SecmAinCfg,
    "SecmAinCfg RATIOMETRICAIN4 RATIOMETRICAIN5 RATIOMETRICAIN6 RATIOMETRICAIN7 FLTAPPINV AIN_EN",
    ratiometricain 4, ratiometricain 5, ratiometricain 6, ratiometricain 7, fltappinv,
    ain_en_bits
);

/// 0x1C0B: the place of [`struct@SecmAinOlCfg`].
pub const SECM_AIN_OL_CFG: Reg<SecmAinOlCfg> = Reg::new(0x1C0B, SecmAinOlCfg { word: 0x0 });
/// `SECM_AIN_OL_CFG`: Open-wire test loads of AIN4 to AIN7.
///
/// The host has to measure and judge.
///
/// [`SECM_AIN_OL_CFG`](const@SECM_AIN_OL_CFG) is at address 0x1C0B, reset value 0x0000. Datasheet section 12.1.246.
///
/// Role: `lost_in_sleep`.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>–</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=4>–</td><td>AIN7EN</td><td>AIN6EN</td><td>AIN5EN</td><td>AIN4EN</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 0 … 3 | `AIN4EN` … `AIN7EN` | rw | 0 | Pulls the pin to ground through about 10 kOhm.<br>Role: `input_load`. |
///
/// Reserved bits: a write sets 15:4 to 0.
pub struct SecmAinOlCfg { word: u16 }
impl SecmAinOlCfg {
    /// `AIN<n>EN`, for `n` from 4 to 7. Pulls the pin to ground through about 10 kOhm.
    #[doc(alias("AIN4EN", "AIN5EN", "AIN6EN", "AIN7EN"))]
    #[inline] pub const fn ain_en(self, n: usize) -> Option<bool> {
        match n { 4..=7 => Some(((self.word >> (n - 4)) & 1u16) != 0u16), _ => None }
    }
    /// Each `AIN<n>EN`, with `AIN4EN` in bit 0.
    #[inline] pub const fn ain_en_bits(self) -> u8 { (self.word & 0xF_u16) as u8 }
    /// Sets `AIN<n>EN`, for `n` from 4 to 7.
    #[inline] pub const fn with_ain_en(self, n: usize, value: bool) -> Result<Self, OutOfRange> {
        match n {
            4..=7 => Ok(Self { word: (self.word & !(1u16 << (n - 4))) | ((value as u16) << (n - 4)) }),
            _ => Err(OutOfRange),
        }
    }
    /// Sets each `AIN<n>EN`, with `AIN4EN` from bit 0.
    #[inline] pub const fn with_ain_en_bits(self, bits: u8) -> Result<Self, OutOfRange> {
        match bits { 0..=15 => Ok(Self { word: (self.word & 0xFFF0_u16) | (bits as u16) }), _ => Err(OutOfRange) }
    }
}
plumbing::word!(SecmAinOlCfg, u16, AIN_EN_MASK = 0xF);
plumbing::register!(SecmAinOlCfg, u16, Bmi7018, Readable, Modifiable, HasReset);
plumbing::writable!(SecmAinOlCfg, SecmAinOlCfg, u16, 0xF, 0x0, 0xF);
plumbing::value!(SecmAinOlCfg, "SecmAinOlCfg AIN_EN", ain_en_bits);

/// 0x1C3E: the place of [`struct@SecmMeasStat`].
pub const SECM_MEAS_STAT: Reg<SecmMeasStat> = Reg::new(0x1C3E, SecmMeasStat { word: 0x0 });
/// `SECM_MEAS_STAT`: Ready bits of the secondary chain, and the fault summary.
///
/// Reading it clears nothing.
///
/// [`SECM_MEAS_STAT`](const@SECM_MEAS_STAT) is at address 0x1C3E, reset value 0x0000. Datasheet section 12.1.250.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td>MEASFLT</td><td>COMFLT</td><td>ANAFLT</td><td>SUPPLYFLT</td><td>–</td><td>FASTVBRDY</td><td>SYNCRDY</td><td>PERRDY</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=4>–</td><td>APPRDYAIN7</td><td>APPRDYAIN6</td><td>APPRDYAIN5</td><td>APPRDYAIN4</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15 | `MEASFLT` | ro | 0 | A flag is set in FEH_MEAS_FLT_STAT. |
/// | 14 | `COMFLT` | ro | 0 | A flag is set in FEH_COM_FLT_STAT. |
/// | 13 | `ANAFLT` | ro | 0 | A flag is set in FEH_ANA_FLT_STAT. |
/// | 12 | `SUPPLYFLT` | ro | 0 | A flag is set in FEH_SUPPLY_FLT_STAT0 or FEH_SUPPLY_FLT_STAT1. |
/// | 10 | `FASTVBRDY` | ro | 0 | Fast results are waiting. Reading one clears it, as does the end of a synchronous cycle. |
/// | 9 | `SYNCRDY` | ro | 0 | Synchronous results are waiting. Reading one clears it, as does the end of a fast cycle. |
/// | 8 | `PERRDY` | ro | 0 | A period has ended. While PERCTRL is AUTO, reading a periodic result of this chain clears it; otherwise the next write of ONCE does. |
/// | 0 … 3 | `APPRDYAIN4` … `APPRDYAIN7` | ro | 0 | The running average has the 16 scans that a capture needs. It does not mean that a result is waiting. |
pub struct SecmMeasStat { word: u16 }
impl SecmMeasStat {
    /// `MEASFLT`. A flag is set in FEH_MEAS_FLT_STAT.
    #[inline] pub const fn measflt(self) -> bool { (self.word & 0x8000_u16) != 0u16 }
    /// `COMFLT`. A flag is set in FEH_COM_FLT_STAT.
    #[inline] pub const fn comflt(self) -> bool { (self.word & 0x4000_u16) != 0u16 }
    /// `ANAFLT`. A flag is set in FEH_ANA_FLT_STAT.
    #[inline] pub const fn anaflt(self) -> bool { (self.word & 0x2000_u16) != 0u16 }
    /// `SUPPLYFLT`. A flag is set in FEH_SUPPLY_FLT_STAT0 or FEH_SUPPLY_FLT_STAT1.
    #[inline] pub const fn supplyflt(self) -> bool { (self.word & 0x1000_u16) != 0u16 }
    /// `FASTVBRDY`. Fast results are waiting. Reading one clears it, as does the end of a synchronous cycle.
    #[inline] pub const fn fastvbrdy(self) -> bool { (self.word & 0x400_u16) != 0u16 }
    /// `SYNCRDY`. Synchronous results are waiting. Reading one clears it, as does the end of a fast cycle.
    #[inline] pub const fn syncrdy(self) -> bool { (self.word & 0x200_u16) != 0u16 }
    /// `PERRDY`. A period has ended. While PERCTRL is AUTO, reading a periodic result of this chain clears it; otherwise the next write of ONCE does.
    #[inline] pub const fn perrdy(self) -> bool { (self.word & 0x100_u16) != 0u16 }
    /// `APPRDYAIN<n>`, for `n` from 4 to 7. The running average has the 16 scans that a capture needs. It does not mean that a result is waiting.
    #[doc(alias("APPRDYAIN4", "APPRDYAIN5", "APPRDYAIN6", "APPRDYAIN7"))]
    #[inline] pub const fn apprdyain(self, n: usize) -> Option<bool> {
        match n { 4..=7 => Some(((self.word >> (n - 4)) & 1u16) != 0u16), _ => None }
    }
    /// Each `APPRDYAIN<n>`, with `APPRDYAIN4` in bit 0.
    #[inline] pub const fn apprdyain_bits(self) -> u8 { (self.word & 0xF_u16) as u8 }
}
plumbing::word!(
    SecmMeasStat, u16, MEASFLT_MASK = 0x8000, COMFLT_MASK = 0x4000, ANAFLT_MASK = 0x2000,
    SUPPLYFLT_MASK = 0x1000, FASTVBRDY_MASK = 0x400, SYNCRDY_MASK = 0x200, PERRDY_MASK =
    0x100, APPRDYAIN_MASK = 0xF
);
plumbing::register!(SecmMeasStat, u16, Bmi7018, Readable, HasReset);
plumbing::value!(
    SecmMeasStat,
    "SecmMeasStat MEASFLT COMFLT ANAFLT SUPPLYFLT FASTVBRDY SYNCRDY PERRDY APPRDYAIN",
    measflt, comflt, anaflt, supplyflt, fastvbrdy, syncrdy, perrdy, apprdyain_bits
);

/// 0x1C53: the place of [`struct@SecmAppAin`].
pub const SECM_APP_AIN4: Reg<SecmAppAin> = Reg::new(0x1C53, SecmAppAin { word: 0x8000 });
/// 0x1C54: the place of [`struct@SecmAppAin`].
pub const SECM_APP_AIN5: Reg<SecmAppAin> = Reg::new(0x1C54, SecmAppAin { word: 0x8000 });
/// 0x1C55: the place of [`struct@SecmAppAin`].
pub const SECM_APP_AIN6: Reg<SecmAppAin> = Reg::new(0x1C55, SecmAppAin { word: 0x8000 });
/// 0x1C56: the place of [`struct@SecmAppAin`].
pub const SECM_APP_AIN7: Reg<SecmAppAin> = Reg::new(0x1C56, SecmAppAin { word: 0x8000 });
/// `SECM_APP_AIN<n>`: One of AIN4 to AIN7, averaged between its last two captures.
///
/// SECM_AIN_CFG decides its unit.
///
/// Addresses: [`SECM_APP_AIN4`](const@SECM_APP_AIN4) 0x1C53, [`SECM_APP_AIN5`](const@SECM_APP_AIN5) 0x1C54, [`SECM_APP_AIN6`](const@SECM_APP_AIN6) 0x1C55, [`SECM_APP_AIN7`](const@SECM_APP_AIN7) 0x1C56. Reset value 0x8000. Datasheet section 12.1.251 to 12.1.254.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>VALUE</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>VALUE</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15:0 | `VALUE` | rc | 0x8000 | A read leaves it invalid until the next result, even if the reply is lost.<br>`absolute`: `raw * 154 uV` in [`Microvolts`], −5.045964 V to 5.045964 V in steps of 154 µV. Code 0x8000 is invalid. Code 0x8001 is clamped low. Code 0x7FFF is clamped high. While the input's RATIOMETRICAIN field is ABSOLUTE. By the datasheet, code 1 is 154 uV.<br>`ratio`: `raw / 2^15` in [`Ppm`], −99.9939 % to 99.9939 % in steps of ≈0.003051758 %. Code 0x8000 is invalid. Code 0x8001 is clamped low. Code 0x7FFF is clamped high. Share of VAUX or VDDC, while the input's RATIOMETRICAIN field selects one. By the datasheet, code 1 is 0.00305176 %.<br>Role: `aux`, `thermistor`.<br>**Unverified:** The level at which it clamps low is printed as FEEh, which cannot be negative. |
///
/// # Side effects
/// - `VALUE`: A read clears or destroys it.
pub struct SecmAppAin { word: u16 }
impl SecmAppAin {
    /// `VALUE`. `raw * 154 uV` in [`Microvolts`], −5.045964 V to 5.045964 V in steps of 154 µV. Code 0x8000 is invalid. Code 0x8001 is clamped low. Code 0x7FFF is clamped high. While the input's RATIOMETRICAIN field is ABSOLUTE. A read leaves it invalid until the next result, even if the reply is lost. **Unverified:** The level at which it clamps low is printed as FEEh, which cannot be negative.
    #[doc(alias("VALUE"))]
    #[inline] pub const fn value_absolute(self) -> Result<Microvolts, NoValue> {
        match scales::PRMM_APP_VC0_VALUE.decode(self.word as u32) {
            Ok(value) => Ok(Microvolts(value as i32)),
            Err(error) => Err(error),
        }
    }
    /// `VALUE`. `raw / 2^15` in [`Ppm`], −99.9939 % to 99.9939 % in steps of ≈0.003051758 %. Code 0x8000 is invalid. Code 0x8001 is clamped low. Code 0x7FFF is clamped high. Share of VAUX or VDDC, while the input's RATIOMETRICAIN field selects one.
    #[inline] pub const fn value_ratio(self) -> Result<Ppm, NoValue> {
        match scales::PRMM_APP_AIN0_VALUE_RATIO.decode(self.word as u32) {
            Ok(value) => Ok(Ppm(value as i32)),
            Err(error) => Err(error),
        }
    }
    /// The code in `VALUE`.
    #[inline] pub const fn value_raw(self) -> i16 { self.word as i16 }
    /// Each of them, with `SECM_APP_AIN4` at index 0.
    pub const ALL: [Reg<Self>; 4] = [SECM_APP_AIN4, SECM_APP_AIN5, SECM_APP_AIN6, SECM_APP_AIN7];
}
plumbing::word!(SecmAppAin, u16, VALUE_MASK = 0xFFFF);
plumbing::register!(SecmAppAin, u16, Bmi7018, ClearedByRead, HasReset);
plumbing::value!(SecmAppAin, "SecmAppAin VALUE", value_raw);

/// 0x1C73: the place of [`struct@SecmPerAin`].
pub const SECM_PER_AIN4: Reg<SecmPerAin> = Reg::new(0x1C73, SecmPerAin { word: 0x8000 });
/// 0x1C74: the place of [`struct@SecmPerAin`].
pub const SECM_PER_AIN5: Reg<SecmPerAin> = Reg::new(0x1C74, SecmPerAin { word: 0x8000 });
/// 0x1C75: the place of [`struct@SecmPerAin`].
pub const SECM_PER_AIN6: Reg<SecmPerAin> = Reg::new(0x1C75, SecmPerAin { word: 0x8000 });
/// 0x1C76: the place of [`struct@SecmPerAin`].
pub const SECM_PER_AIN7: Reg<SecmPerAin> = Reg::new(0x1C76, SecmPerAin { word: 0x8000 });
/// `SECM_PER_AIN<n>`: One of AIN4 to AIN7, averaged over one period.
///
/// SECM_AIN_CFG decides its unit.
///
/// Addresses: [`SECM_PER_AIN4`](const@SECM_PER_AIN4) 0x1C73, [`SECM_PER_AIN5`](const@SECM_PER_AIN5) 0x1C74, [`SECM_PER_AIN6`](const@SECM_PER_AIN6) 0x1C75, [`SECM_PER_AIN7`](const@SECM_PER_AIN7) 0x1C76. Reset value 0x8000. Datasheet section 12.1.256 to 12.1.259.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>VALUE</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>VALUE</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15:0 | `VALUE` | rc | 0x8000 | A read leaves it invalid until the next result, even if the reply is lost.<br>`absolute`: `raw * 154 uV` in [`Microvolts`], −5.045964 V to 5.045964 V in steps of 154 µV. Code 0x8000 is invalid. Code 0x8001 is clamped low. Code 0x7FFF is clamped high. While the input's RATIOMETRICAIN field is ABSOLUTE. By the datasheet, code 1 is 154 uV.<br>`ratio`: `raw / 2^15` in [`Ppm`], −99.9939 % to 99.9939 % in steps of ≈0.003051758 %. Code 0x8000 is invalid. Code 0x8001 is clamped low. Code 0x7FFF is clamped high. Share of VAUX or VDDC, while the input's RATIOMETRICAIN field selects one. By the datasheet, code 1 is 0.00305176 %.<br>Role: `periodic_thermistor`.<br>**Unverified:** The level at which it clamps low is printed as FEEh, which cannot be negative. |
///
/// # Side effects
/// - `VALUE`: A read clears or destroys it.
pub struct SecmPerAin { word: u16 }
impl SecmPerAin {
    /// `VALUE`. `raw * 154 uV` in [`Microvolts`], −5.045964 V to 5.045964 V in steps of 154 µV. Code 0x8000 is invalid. Code 0x8001 is clamped low. Code 0x7FFF is clamped high. While the input's RATIOMETRICAIN field is ABSOLUTE. A read leaves it invalid until the next result, even if the reply is lost. **Unverified:** The level at which it clamps low is printed as FEEh, which cannot be negative.
    #[doc(alias("VALUE"))]
    #[inline] pub const fn value_absolute(self) -> Result<Microvolts, NoValue> {
        match scales::PRMM_APP_VC0_VALUE.decode(self.word as u32) {
            Ok(value) => Ok(Microvolts(value as i32)),
            Err(error) => Err(error),
        }
    }
    /// `VALUE`. `raw / 2^15` in [`Ppm`], −99.9939 % to 99.9939 % in steps of ≈0.003051758 %. Code 0x8000 is invalid. Code 0x8001 is clamped low. Code 0x7FFF is clamped high. Share of VAUX or VDDC, while the input's RATIOMETRICAIN field selects one.
    #[inline] pub const fn value_ratio(self) -> Result<Ppm, NoValue> {
        match scales::PRMM_APP_AIN0_VALUE_RATIO.decode(self.word as u32) {
            Ok(value) => Ok(Ppm(value as i32)),
            Err(error) => Err(error),
        }
    }
    /// The code in `VALUE`.
    #[inline] pub const fn value_raw(self) -> i16 { self.word as i16 }
    /// Each of them, with `SECM_PER_AIN4` at index 0.
    pub const ALL: [Reg<Self>; 4] = [SECM_PER_AIN4, SECM_PER_AIN5, SECM_PER_AIN6, SECM_PER_AIN7];
}
plumbing::word!(SecmPerAin, u16, VALUE_MASK = 0xFFFF);
plumbing::register!(SecmPerAin, u16, Bmi7018, ClearedByRead, HasReset);
plumbing::value!(SecmPerAin, "SecmPerAin VALUE", value_raw);

/// 0x1C77: the place of [`struct@SecmPerSectemp`].
pub const SECM_PER_SECTEMP: Reg<SecmPerSectemp> = Reg::new(0x1C77, SecmPerSectemp { word: 0x8000 });
/// `SECM_PER_SECTEMP`: Die temperature at the secondary sensor, averaged over one period.
///
/// [`SECM_PER_SECTEMP`](const@SECM_PER_SECTEMP) is at address 0x1C77, reset value 0x8000. Datasheet section 12.1.260.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>VALUE</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>VALUE</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15:0 | `VALUE` | rc | 0x8000 | A read leaves it invalid until the next result, even if the reply is lost.<br>`raw * 32.4 mK` in [`Millicelsius`], −1334.768 °C to 788.468 °C in steps of 0.0324 °C. Code 0x8000 is invalid. Code 0x8001 is clamped low. Code 0x7FFF is clamped high. By the datasheet, code 1 is 32.4 mK.<br>Role: `second_die_temperature`. |
///
/// # Side effects
/// - `VALUE`: A read clears or destroys it.
pub struct SecmPerSectemp { word: u16 }
impl SecmPerSectemp {
    /// `VALUE`. `raw * 32.4 mK` in [`Millicelsius`], −1334.768 °C to 788.468 °C in steps of 0.0324 °C. Code 0x8000 is invalid. Code 0x8001 is clamped low. Code 0x7FFF is clamped high. A read leaves it invalid until the next result, even if the reply is lost.
    #[inline] pub const fn value(self) -> Result<Millicelsius, NoValue> {
        match scales::PRMM_PER_PRMTEMP_VALUE.decode(self.word as u32) {
            Ok(value) => Ok(Millicelsius(value as i32)),
            Err(error) => Err(error),
        }
    }
    /// The code in `VALUE`.
    #[inline] pub const fn value_raw(self) -> i16 { self.word as i16 }
}
plumbing::word!(SecmPerSectemp, u16, VALUE_MASK = 0xFFFF);
plumbing::register!(SecmPerSectemp, u16, Bmi7018, ClearedByRead, HasReset);
plumbing::value!(SecmPerSectemp, "SecmPerSectemp VALUE", value_raw);

/// 0x1C78: the place of [`struct@SecmPerPrmvref`].
pub const SECM_PER_PRMVREF: Reg<SecmPerPrmvref> = Reg::new(0x1C78, SecmPerPrmvref { word: 0x8000 });
/// `SECM_PER_PRMVREF`: The primary chain's reference, as the secondary chain measures it.
///
/// Both must be running. 0x6577 to 0x65A9 is healthy.
///
/// [`SECM_PER_PRMVREF`](const@SECM_PER_PRMVREF) is at address 0x1C78, reset value 0x8000. Datasheet section 12.1.261.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>VALUE</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>VALUE</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15:0 | `VALUE` | rc | 0x8000 | A read leaves it invalid until the next result, even if the reply is lost.<br>`raw * 38.452 uV` in [`Microvolts`], −1.259918 V to 1.259918 V in steps of 38.452 µV. Code 0x8000 is invalid. Code 0x8001 is clamped low. Code 0x7FFF is clamped high. By the datasheet, code 1 is 38.452 uV.<br>Role: `reference`. |
///
/// # Side effects
/// - `VALUE`: A read clears or destroys it.
pub struct SecmPerPrmvref { word: u16 }
impl SecmPerPrmvref {
    /// `VALUE`. `raw * 38.452 uV` in [`Microvolts`], −1.259918 V to 1.259918 V in steps of 38.452 µV. Code 0x8000 is invalid. Code 0x8001 is clamped low. Code 0x7FFF is clamped high. A read leaves it invalid until the next result, even if the reply is lost.
    #[inline] pub const fn value(self) -> Result<Microvolts, NoValue> {
        match scales::PRMM_PER_SECVREF_VALUE.decode(self.word as u32) {
            Ok(value) => Ok(Microvolts(value as i32)),
            Err(error) => Err(error),
        }
    }
    /// The code in `VALUE`.
    #[inline] pub const fn value_raw(self) -> i16 { self.word as i16 }
}
plumbing::word!(SecmPerPrmvref, u16, VALUE_MASK = 0xFFFF);
plumbing::register!(SecmPerPrmvref, u16, Bmi7018, ClearedByRead, HasReset);
plumbing::value!(SecmPerPrmvref, "SecmPerPrmvref VALUE", value_raw);

/// 0x1C7A: the place of [`struct@SecmPerVbat`].
pub const SECM_PER_VBAT: Reg<SecmPerVbat> = Reg::new(0x1C7A, SecmPerVbat { word: 0x8000 });
/// `SECM_PER_VBAT`: The VBAT supply, averaged over one period.
///
/// It is wrong during a VBAT overvoltage.
///
/// [`SECM_PER_VBAT`](const@SECM_PER_VBAT) is at address 0x1C7A, reset value 0x8000. Datasheet section 12.1.263.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>VALUE</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>VALUE</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15:0 | `VALUE` | rc | 0x8000 | A read leaves it invalid until the next result, even if the reply is lost.<br>`raw * 3.128 mV` in [`Microvolts`], ≈−102.492 V to ≈102.492 V in steps of 3.128 mV. Code 0x8000 is invalid. Code 0x8001 is clamped low. Code 0x7FFF is clamped high. By the datasheet, code 1 is 3.128 mV.<br>Role: `block`. |
///
/// # Side effects
/// - `VALUE`: A read clears or destroys it.
pub struct SecmPerVbat { word: u16 }
impl SecmPerVbat {
    /// `VALUE`. `raw * 3.128 mV` in [`Microvolts`], ≈−102.492 V to ≈102.492 V in steps of 3.128 mV. Code 0x8000 is invalid. Code 0x8001 is clamped low. Code 0x7FFF is clamped high. A read leaves it invalid until the next result, even if the reply is lost.
    #[inline] pub const fn value(self) -> Result<Microvolts, NoValue> {
        match scales::SECM_PER_VBAT_VALUE.decode(self.word as u32) {
            Ok(value) => Ok(Microvolts(value as i32)),
            Err(error) => Err(error),
        }
    }
    /// The code in `VALUE`.
    #[inline] pub const fn value_raw(self) -> i16 { self.word as i16 }
}
plumbing::word!(SecmPerVbat, u16, VALUE_MASK = 0xFFFF);
plumbing::register!(SecmPerVbat, u16, Bmi7018, ClearedByRead, HasReset);
plumbing::value!(SecmPerVbat, "SecmPerVbat VALUE", value_raw);

/// 0x1C7B: the place of [`struct@SecmPerVdda`].
pub const SECM_PER_VDDA: Reg<SecmPerVdda> = Reg::new(0x1C7B, SecmPerVdda { word: 0x8000 });
/// `SECM_PER_VDDA`: The internal analog supply, averaged over one period.
///
/// [`SECM_PER_VDDA`](const@SECM_PER_VDDA) is at address 0x1C7B, reset value 0x8000. Datasheet section 12.1.264.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>VALUE</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>VALUE</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15:0 | `VALUE` | rc | 0x8000 | A read leaves it invalid until the next result, even if the reply is lost.<br>`raw * 154 uV` in [`Microvolts`], −5.045964 V to 5.045964 V in steps of 154 µV. Code 0x8000 is invalid. Code 0x8001 is clamped low. Code 0x7FFF is clamped high. By the datasheet, code 1 is 154 uV.<br>Role: `analog_supply`. |
///
/// # Side effects
/// - `VALUE`: A read clears or destroys it.
pub struct SecmPerVdda { word: u16 }
impl SecmPerVdda {
    /// `VALUE`. `raw * 154 uV` in [`Microvolts`], −5.045964 V to 5.045964 V in steps of 154 µV. Code 0x8000 is invalid. Code 0x8001 is clamped low. Code 0x7FFF is clamped high. A read leaves it invalid until the next result, even if the reply is lost.
    #[inline] pub const fn value(self) -> Result<Microvolts, NoValue> {
        match scales::PRMM_APP_VC0_VALUE.decode(self.word as u32) {
            Ok(value) => Ok(Microvolts(value as i32)),
            Err(error) => Err(error),
        }
    }
    /// The code in `VALUE`.
    #[inline] pub const fn value_raw(self) -> i16 { self.word as i16 }
}
plumbing::word!(SecmPerVdda, u16, VALUE_MASK = 0xFFFF);
plumbing::register!(SecmPerVdda, u16, Bmi7018, ClearedByRead, HasReset);
plumbing::value!(SecmPerVdda, "SecmPerVdda VALUE", value_raw);

/// 0x1C7C: the place of [`struct@SecmPerVddc`].
pub const SECM_PER_VDDC: Reg<SecmPerVddc> = Reg::new(0x1C7C, SecmPerVddc { word: 0x8000 });
/// `SECM_PER_VDDC`: The VDDC supply, averaged over one period.
///
/// [`SECM_PER_VDDC`](const@SECM_PER_VDDC) is at address 0x1C7C, reset value 0x8000. Datasheet section 12.1.265.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>VALUE</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>VALUE</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15:0 | `VALUE` | rc | 0x8000 | A read leaves it invalid until the next result, even if the reply is lost.<br>`raw * 308 uV` in [`Microvolts`], ≈−10.09193 V to ≈10.09193 V in steps of 308 µV. Code 0x8000 is invalid. Code 0x8001 is clamped low. Code 0x7FFF is clamped high. By the datasheet, code 1 is 308 uV.<br>Role: `link_supply`. |
///
/// # Side effects
/// - `VALUE`: A read clears or destroys it.
pub struct SecmPerVddc { word: u16 }
impl SecmPerVddc {
    /// `VALUE`. `raw * 308 uV` in [`Microvolts`], ≈−10.09193 V to ≈10.09193 V in steps of 308 µV. Code 0x8000 is invalid. Code 0x8001 is clamped low. Code 0x7FFF is clamped high. A read leaves it invalid until the next result, even if the reply is lost.
    #[inline] pub const fn value(self) -> Result<Microvolts, NoValue> {
        match scales::PRMM_PER_VDDC_VALUE.decode(self.word as u32) {
            Ok(value) => Ok(Microvolts(value as i32)),
            Err(error) => Err(error),
        }
    }
    /// The code in `VALUE`.
    #[inline] pub const fn value_raw(self) -> i16 { self.word as i16 }
}
plumbing::word!(SecmPerVddc, u16, VALUE_MASK = 0xFFFF);
plumbing::register!(SecmPerVddc, u16, Bmi7018, ClearedByRead, HasReset);
plumbing::value!(SecmPerVddc, "SecmPerVddc VALUE", value_raw);

/// 0x1C7E: the place of [`struct@SecmPerNpnisense`].
pub const SECM_PER_NPNISENSE: Reg<SecmPerNpnisense> = Reg::new(0x1C7E, SecmPerNpnisense { word: 0x8000 });
/// `SECM_PER_NPNISENSE`: Voltage from VDDC_IMON to VDDC, across the resistor that senses the current of the VDDC transistor, averaged over one period. 0x1C7D is a hole that no burst may cross.
///
/// [`SECM_PER_NPNISENSE`](const@SECM_PER_NPNISENSE) is at address 0x1C7E, reset value 0x8000. Datasheet section 12.1.266.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>VALUE</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>VALUE</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15:0 | `VALUE` | rc | 0x8000 | A read leaves it invalid until the next result, even if the reply is lost.<br>`raw * 7.69 uV` in [`Nanovolts`], ≈−251.9705 mV to ≈251.9705 mV in steps of 7.69 µV. Code 0x8000 is invalid. Code 0x8001 is clamped low. Code 0x7FFF is clamped high. By the datasheet, code 1 is 7.69 uV. |
///
/// # Side effects
/// - `VALUE`: A read clears or destroys it.
pub struct SecmPerNpnisense { word: u16 }
impl SecmPerNpnisense {
    /// `VALUE`. `raw * 7.69 uV` in [`Nanovolts`], ≈−251.9705 mV to ≈251.9705 mV in steps of 7.69 µV. Code 0x8000 is invalid. Code 0x8001 is clamped low. Code 0x7FFF is clamped high. A read leaves it invalid until the next result, even if the reply is lost.
    #[inline] pub const fn value(self) -> Result<Nanovolts, NoValue> {
        match scales::SECM_PER_NPNISENSE_VALUE.decode(self.word as u32) {
            Ok(value) => Ok(Nanovolts(value as i32)),
            Err(error) => Err(error),
        }
    }
    /// The code in `VALUE`.
    #[inline] pub const fn value_raw(self) -> i16 { self.word as i16 }
}
plumbing::word!(SecmPerNpnisense, u16, VALUE_MASK = 0xFFFF);
plumbing::register!(SecmPerNpnisense, u16, Bmi7018, ClearedByRead, HasReset);
plumbing::value!(SecmPerNpnisense, "SecmPerNpnisense VALUE", value_raw);

/// 0x1C80: the place of [`struct@SecmSyncVb`].
pub const SECM_SYNC_VB0: Reg<SecmSyncVb> = Reg::new(0x1C80, SecmSyncVb { word: 0x8000 });
/// 0x1C81: the place of [`struct@SecmSyncVb`].
pub const SECM_SYNC_VB1: Reg<SecmSyncVb> = Reg::new(0x1C81, SecmSyncVb { word: 0x8000 });
/// 0x1C82: the place of [`struct@SecmSyncVb`].
pub const SECM_SYNC_VB2: Reg<SecmSyncVb> = Reg::new(0x1C82, SecmSyncVb { word: 0x8000 });
/// 0x1C83: the place of [`struct@SecmSyncVb`].
pub const SECM_SYNC_VB3: Reg<SecmSyncVb> = Reg::new(0x1C83, SecmSyncVb { word: 0x8000 });
/// 0x1C84: the place of [`struct@SecmSyncVb`].
pub const SECM_SYNC_VB4: Reg<SecmSyncVb> = Reg::new(0x1C84, SecmSyncVb { word: 0x8000 });
/// 0x1C85: the place of [`struct@SecmSyncVb`].
pub const SECM_SYNC_VB5: Reg<SecmSyncVb> = Reg::new(0x1C85, SecmSyncVb { word: 0x8000 });
/// 0x1C86: the place of [`struct@SecmSyncVb`].
pub const SECM_SYNC_VB6: Reg<SecmSyncVb> = Reg::new(0x1C86, SecmSyncVb { word: 0x8000 });
/// 0x1C87: the place of [`struct@SecmSyncVb`].
pub const SECM_SYNC_VB7: Reg<SecmSyncVb> = Reg::new(0x1C87, SecmSyncVb { word: 0x8000 });
/// 0x1C88: the place of [`struct@SecmSyncVb`].
pub const SECM_SYNC_VB8: Reg<SecmSyncVb> = Reg::new(0x1C88, SecmSyncVb { word: 0x8000 });
/// 0x1C89: the place of [`struct@SecmSyncVb`].
pub const SECM_SYNC_VB9: Reg<SecmSyncVb> = Reg::new(0x1C89, SecmSyncVb { word: 0x8000 });
/// 0x1C8A: the place of [`struct@SecmSyncVb`].
pub const SECM_SYNC_VB10: Reg<SecmSyncVb> = Reg::new(0x1C8A, SecmSyncVb { word: 0x8000 });
/// 0x1C8B: the place of [`struct@SecmSyncVb`].
pub const SECM_SYNC_VB11: Reg<SecmSyncVb> = Reg::new(0x1C8B, SecmSyncVb { word: 0x8000 });
/// 0x1C8C: the place of [`struct@SecmSyncVb`].
pub const SECM_SYNC_VB12: Reg<SecmSyncVb> = Reg::new(0x1C8C, SecmSyncVb { word: 0x8000 });
/// 0x1C8D: the place of [`struct@SecmSyncVb`].
pub const SECM_SYNC_VB13: Reg<SecmSyncVb> = Reg::new(0x1C8D, SecmSyncVb { word: 0x8000 });
/// 0x1C8E: the place of [`struct@SecmSyncVb`].
pub const SECM_SYNC_VB14: Reg<SecmSyncVb> = Reg::new(0x1C8E, SecmSyncVb { word: 0x8000 });
/// 0x1C8F: the place of [`struct@SecmSyncVb`].
pub const SECM_SYNC_VB15: Reg<SecmSyncVb> = Reg::new(0x1C8F, SecmSyncVb { word: 0x8000 });
/// 0x1C90: the place of [`struct@SecmSyncVb`].
pub const SECM_SYNC_VB16: Reg<SecmSyncVb> = Reg::new(0x1C90, SecmSyncVb { word: 0x8000 });
/// 0x1C91: the place of [`struct@SecmSyncVb`].
pub const SECM_SYNC_VB17: Reg<SecmSyncVb> = Reg::new(0x1C91, SecmSyncVb { word: 0x8000 });
/// `SECM_SYNC_VB<n>`: Voltage of one cell at its CB pins, from the last synchronous or fast cycle.
///
/// Measurement faults and some supply faults make it invalid.
///
/// Addresses: [`SECM_SYNC_VB0`](const@SECM_SYNC_VB0) 0x1C80, [`SECM_SYNC_VB1`](const@SECM_SYNC_VB1) 0x1C81, [`SECM_SYNC_VB2`](const@SECM_SYNC_VB2) 0x1C82, [`SECM_SYNC_VB3`](const@SECM_SYNC_VB3) 0x1C83, [`SECM_SYNC_VB4`](const@SECM_SYNC_VB4) 0x1C84, [`SECM_SYNC_VB5`](const@SECM_SYNC_VB5) 0x1C85, [`SECM_SYNC_VB6`](const@SECM_SYNC_VB6) 0x1C86, [`SECM_SYNC_VB7`](const@SECM_SYNC_VB7) 0x1C87, [`SECM_SYNC_VB8`](const@SECM_SYNC_VB8) 0x1C88, [`SECM_SYNC_VB9`](const@SECM_SYNC_VB9) 0x1C89, [`SECM_SYNC_VB10`](const@SECM_SYNC_VB10) 0x1C8A, [`SECM_SYNC_VB11`](const@SECM_SYNC_VB11) 0x1C8B, [`SECM_SYNC_VB12`](const@SECM_SYNC_VB12) 0x1C8C, [`SECM_SYNC_VB13`](const@SECM_SYNC_VB13) 0x1C8D, [`SECM_SYNC_VB14`](const@SECM_SYNC_VB14) 0x1C8E, [`SECM_SYNC_VB15`](const@SECM_SYNC_VB15) 0x1C8F, [`SECM_SYNC_VB16`](const@SECM_SYNC_VB16) 0x1C90, [`SECM_SYNC_VB17`](const@SECM_SYNC_VB17) 0x1C91. Reset value 0x8000. Datasheet section 12.1.268 to 12.1.285.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>VALUE</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>VALUE</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15:0 | `VALUE` | rc | 0x8000 | A read leaves it invalid until the next result, even if the reply is lost. One sample outside about -3.04 V to 5.045 V clamps the whole average.<br>`raw * 154 uV` in [`Microvolts`], −5.045964 V to 5.045964 V in steps of 154 µV. Code 0x8000 is invalid. Code 0x8001 is clamped low. Code 0x7FFF is clamped high. By the datasheet, code 1 is 154 uV.<br>Role: `second_cell`. |
///
/// # Side effects
/// - `VALUE`: A read clears or destroys it.
pub struct SecmSyncVb { word: u16 }
impl SecmSyncVb {
    /// `VALUE`. `raw * 154 uV` in [`Microvolts`], −5.045964 V to 5.045964 V in steps of 154 µV. Code 0x8000 is invalid. Code 0x8001 is clamped low. Code 0x7FFF is clamped high. A read leaves it invalid until the next result, even if the reply is lost. One sample outside about -3.04 V to 5.045 V clamps the whole average.
    #[inline] pub const fn value(self) -> Result<Microvolts, NoValue> {
        match scales::PRMM_APP_VC0_VALUE.decode(self.word as u32) {
            Ok(value) => Ok(Microvolts(value as i32)),
            Err(error) => Err(error),
        }
    }
    /// The code in `VALUE`.
    #[inline] pub const fn value_raw(self) -> i16 { self.word as i16 }
    /// Each of them, with `SECM_SYNC_VB0` at index 0.
    pub const ALL: [Reg<Self>; 18] = [
        SECM_SYNC_VB0,
        SECM_SYNC_VB1,
        SECM_SYNC_VB2,
        SECM_SYNC_VB3,
        SECM_SYNC_VB4,
        SECM_SYNC_VB5,
        SECM_SYNC_VB6,
        SECM_SYNC_VB7,
        SECM_SYNC_VB8,
        SECM_SYNC_VB9,
        SECM_SYNC_VB10,
        SECM_SYNC_VB11,
        SECM_SYNC_VB12,
        SECM_SYNC_VB13,
        SECM_SYNC_VB14,
        SECM_SYNC_VB15,
        SECM_SYNC_VB16,
        SECM_SYNC_VB17,
    ];
}
plumbing::word!(SecmSyncVb, u16, VALUE_MASK = 0xFFFF);
plumbing::register!(SecmSyncVb, u16, Bmi7018, ClearedByRead, HasReset);
plumbing::value!(SecmSyncVb, "SecmSyncVb VALUE", value_raw);

/// 0x1800: the place of [`struct@PrmmCfg`].
pub const PRMM_CFG: Reg<PrmmCfg> = Reg::new(0x1800, PrmmCfg { word: 0x0 });
/// `PRMM_CFG`: Main switch of one measurement chain.
///
/// Enable cells and inputs first. ALLM_CFG writes both chains.
///
/// [`PRMM_CFG`](const@PRMM_CFG) is at address 0x1800, reset value 0x0000. Datasheet section 12.1.133 and 12.1.239.
///
/// Role: `checksummed`, `primary_chain`.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>BALPAUSELEN</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=6>BALPAUSELEN</td><td>BALPAUSECYCMODEN</td><td>MEASEN</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15:2 | `BALPAUSELEN` | rw | 0 (0 s) | Time for the input filters to settle between pausing balancing and measuring. It must be the same in both chains. A pause that has begun keeps its length.<br>`raw * 10 us` in [`Microseconds`], 0 s to 163.83 ms in steps of 10 µs. By the datasheet, code 0x3FFF is 163830 us. |
/// | 1 | `BALPAUSECYCMODEN` | rw | 0 | Pauses balancing for each measurement in Cyclic mode. Only the primary chain acts on it.<br>Role: `unsimulated_settings`. |
/// | 0 | `MEASEN` | rwh | 0 | Runs the converters. Writing 0 makes all results invalid and drops the ready bits. Entering Sleep clears it, and Cyclic mode measures without it. It does not pause balancing.<br>Role: `measure_enable`. |
///
/// # Side effects
/// - `MEASEN`: The chip changes it too; `modify` writes back what it read.
pub struct PrmmCfg { word: u16 }
impl PrmmCfg {
    /// `BALPAUSELEN`. `raw * 10 us` in [`Microseconds`], 0 s to 163.83 ms in steps of 10 µs. Time for the input filters to settle between pausing balancing and measuring. It must be the same in both chains. A pause that has begun keeps its length.
    #[inline] pub const fn balpauselen(self) -> Microseconds {
        Microseconds(plumbing::certain(scales::ALLM_CFG_BALPAUSELEN .decode(((self.word >> 2u8) & 0x3FFF_u16) as u32)) as u64)
    }
    /// The code in `BALPAUSELEN`.
    #[inline] pub const fn balpauselen_raw(self) -> u16 { (self.word >> 2u8) & 0x3FFF_u16 }
    /// Sets `BALPAUSELEN` to the code for a value. `raw * 10 us` in [`Microseconds`], 0 s to 163.83 ms in steps of 10 µs.
    #[inline] pub const fn with_balpauselen(self, value: Microseconds, rounding: Rounding) -> Result<Self, OutOfRange> {
        match scales::ALLM_CFG_BALPAUSELEN.encode(value.0 as i64, rounding) {
            Ok((code, _)) => Ok(Self { word: (self.word & 3u16) | ((code as u16) << 2u8) }),
            Err(error) => Err(error),
        }
    }
    /// Sets `BALPAUSELEN` to a code from 0 to 16383.
    #[inline] pub const fn with_balpauselen_raw(self, value: u16) -> Result<Self, OutOfRange> {
        match value { 0..=16383 => Ok(Self { word: (self.word & 3u16) | (value << 2u8) }), _ => Err(OutOfRange) }
    }
    /// `BALPAUSECYCMODEN`. Pauses balancing for each measurement in Cyclic mode. Only the primary chain acts on it.
    #[inline] pub const fn balpausecycmoden(self) -> bool { (self.word & 2u16) != 0u16 }
    /// Sets `BALPAUSECYCMODEN`.
    #[inline] #[must_use] pub const fn with_balpausecycmoden(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFFD_u16) | ((value as u16) << 1u8) }
    }
    /// `MEASEN`. Runs the converters. Writing 0 makes all results invalid and drops the ready bits. Entering Sleep clears it, and Cyclic mode measures without it. It does not pause balancing.
    #[inline] pub const fn measen(self) -> bool { (self.word & 1u16) != 0u16 }
    /// Sets `MEASEN`.
    #[inline] #[must_use] pub const fn with_measen(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFFE_u16) | (value as u16) }
    }
}
plumbing::word!(PrmmCfg, u16, BALPAUSELEN_MASK = 0xFFFC, BALPAUSECYCMODEN_MASK = 0x2, MEASEN_MASK = 0x1);
plumbing::register!(PrmmCfg, u16, Bmi7018, Readable, Modifiable, HasReset);
plumbing::writable!(PrmmCfg, PrmmCfg, u16, 0xFFFF, 0x0, 0xFFFE, 0x1);
plumbing::value!(PrmmCfg, "PrmmCfg BALPAUSELEN BALPAUSECYCMODEN MEASEN", balpauselen_raw, balpausecycmoden, measen);

/// 0x1802: the place of [`struct@PrmmPerCtrl`].
pub const PRMM_PER_CTRL: Reg<PrmmPerCtrl> = Reg::new(0x1802, PrmmPerCtrl { word: 0x10 });
/// `PRMM_PER_CTRL`: Periodic measurement of one chain, which runs while MEASEN is 1.
///
/// ALLM_PER_CTRL writes both chains.
///
/// [`PRMM_PER_CTRL`](const@PRMM_PER_CTRL) is at address 0x1802, reset value 0x0010. Datasheet section 12.1.135 and 12.1.241.
///
/// Role: `checksummed`, `primary_chain`.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=3>–</td><td>PERCTRL</td><td colspan=3>–</td><td>PERLEN</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>PERLEN</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 12 | `PERCTRL` | rw | 0 (`AUTO`) | Lets the periodic results follow each period, or takes a snapshot with every write of ONCE.<br>A value of [`enum@ResultUpdate`]: 0 `AUTO`, 1 `ONCE`.<br>Role: `limit_setup`. |
/// | 8:0 | `PERLEN` | rw | 0x10 | Scans of 238 us in one periodic or synchronous result, 16 to 511. A smaller number is stored as 16. It must be the same in both chains.<br>0 to 511.<br>Role: `limit_setup`, `period_length`, `period_lengths`, `setup`. |
///
/// Reserved bits: a write sets 15:13, 11:9 to 0.
pub struct PrmmPerCtrl { word: u16 }
impl PrmmPerCtrl {
    /// `PERCTRL`. Lets the periodic results follow each period, or takes a snapshot with every write of ONCE.
    #[inline] pub const fn perctrl(self) -> ResultUpdate {
        match ResultUpdate::from_code(((self.word >> 12u8) & 1u16) as u32) { Ok(value) => value, _ => ResultUpdate::Auto }
    }
    /// Sets `PERCTRL`.
    #[inline] #[must_use] pub const fn with_perctrl(self, value: ResultUpdate) -> Self {
        Self { word: (self.word & 0xEFFF_u16) | ((value as u16) << 12u8) }
    }
    /// `PERLEN`. Scans of 238 us in one periodic or synchronous result, 16 to 511. A smaller number is stored as 16. It must be the same in both chains.
    #[inline] pub const fn perlen(self) -> u16 { self.word & 0x1FF_u16 }
    /// Sets `PERLEN` to a code from 0 to 511.
    #[inline] pub const fn with_perlen(self, value: u16) -> Result<Self, OutOfRange> {
        match value { 0..=511 => Ok(Self { word: (self.word & 0xFE00_u16) | value }), _ => Err(OutOfRange) }
    }
}
plumbing::word!(PrmmPerCtrl, u16, PERCTRL_MASK = 0x1000, PERLEN_MASK = 0x1FF);
plumbing::register!(PrmmPerCtrl, u16, Bmi7018, Readable, Modifiable, HasReset);
plumbing::writable!(PrmmPerCtrl, PrmmPerCtrl, u16, 0x11FF, 0x0, 0x11FF);
plumbing::value!(PrmmPerCtrl, "PrmmPerCtrl PERCTRL PERLEN", perctrl, perlen);

/// 0x180C: the place of [`struct@PrmmVbufCfg`].
pub const PRMM_VBUF_CFG: Reg<PrmmVbufCfg> = Reg::new(0x180C, PrmmVbufCfg { word: 0x3 });
/// `PRMM_VBUF_CFG`: Buffers through which one chain measures the supplies.
///
/// [`PRMM_VBUF_CFG`](const@PRMM_VBUF_CFG) is at address 0x180C, reset value 0x0003. Datasheet section 12.1.141 and 12.1.247.
///
/// Role: `checksummed`.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>–</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=6>–</td><td>VDDCEN</td><td>VAUXEN</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 1 | `VDDCEN` | rw | 1 | Turns on the buffer for VDDC. |
/// | 0 | `VAUXEN` | rw | 1 | Turns on the buffer for VAUX. |
///
/// Reserved bits: a write sets 15:2 to 0.
pub struct PrmmVbufCfg { word: u16 }
impl PrmmVbufCfg {
    /// `VDDCEN`. Turns on the buffer for VDDC.
    #[inline] pub const fn vddcen(self) -> bool { (self.word & 2u16) != 0u16 }
    /// Sets `VDDCEN`.
    #[inline] #[must_use] pub const fn with_vddcen(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFFD_u16) | ((value as u16) << 1u8) }
    }
    /// `VAUXEN`. Turns on the buffer for VAUX.
    #[inline] pub const fn vauxen(self) -> bool { (self.word & 1u16) != 0u16 }
    /// Sets `VAUXEN`.
    #[inline] #[must_use] pub const fn with_vauxen(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFFE_u16) | (value as u16) }
    }
}
plumbing::word!(PrmmVbufCfg, u16, VDDCEN_MASK = 0x2, VAUXEN_MASK = 0x1);
plumbing::register!(PrmmVbufCfg, u16, Bmi7018, Readable, Modifiable, HasReset);
plumbing::writable!(PrmmVbufCfg, PrmmVbufCfg, u16, 0x3, 0x0, 0x3);
plumbing::value!(PrmmVbufCfg, "PrmmVbufCfg VDDCEN VAUXEN", vddcen, vauxen);

/// 0x1820: the place of [`struct@PrmmCalCrc`].
pub const PRMM_CAL_CRC: Reg<PrmmCalCrc> = Reg::new(0x1820, PrmmCalCrc { word: 0x0 });
/// `PRMM_CAL_CRC`: Checksum of one chain's factory calibration, taken when that is loaded and at each synchronous cycle.
///
/// The host must check it; the fault flag alone is not enough.
///
/// [`PRMM_CAL_CRC`](const@PRMM_CAL_CRC) is at address 0x1820, reset value 0x0000. Datasheet section 12.1.157 and 12.1.248.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>CRC</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>CRC</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15:0 | `CRC` | rwh | 0 | With a code that has no name, do not trust the chain's results.<br>A value of [`enum@PrmmCalCrcCrc`]: 0xBEEF `CALIBCRC`.<br>Role: `calibration`.<br>**Unverified:** The datasheet lists it as writable, and does not say what a write does. |
///
/// # Side effects
/// - `CRC`: The chip changes it too; `modify` writes back what it read.
pub struct PrmmCalCrc { word: u16 }
impl PrmmCalCrc {
    /// `CRC`. With a code that has no name, do not trust the chain's results. **Unverified:** The datasheet lists it as writable, and does not say what a write does.
    #[inline] pub const fn crc(self) -> Result<PrmmCalCrcCrc, UnknownCode> { PrmmCalCrcCrc::from_code(self.word as u32) }
    /// Sets `CRC`.
    #[inline] #[must_use] pub const fn with_crc(self, value: PrmmCalCrcCrc) -> Self { Self { word: value as u16 } }
}
plumbing::word!(PrmmCalCrc, u16, CRC_MASK = 0xFFFF);
plumbing::register!(PrmmCalCrc, u16, Bmi7018, Readable, Modifiable, HasReset);
plumbing::writable!(PrmmCalCrc, PrmmCalCrc, u16, 0xFFFF, 0x0, 0x0, 0xFFFF);
plumbing::value!(PrmmCalCrc, "PrmmCalCrc CRC", crc);
/// `PRMM_CAL_CRC.CRC`: With a code that has no name, do not trust the chain's results.
#[derive(Debug, PartialEq)]
#[repr(u16)]
pub enum PrmmCalCrcCrc {
    /// `CALIBCRC`: The calibration is sound.
    Calibcrc = 0xBEEF,
}
plumbing::codes!(PrmmCalCrcCrc, Calibcrc = 0xBEEF);

/// 0x1821: the place of [`struct@PrmmCfgCrc`].
pub const PRMM_CFG_CRC: Reg<PrmmCfgCrc> = Reg::new(0x1821, PrmmCfgCrc { word: 0x0 });
/// `PRMM_CFG_CRC`: Checksum of one chain's CFG, PER_CTRL, cell enables, AIN_CFG and VBUF_CFG, and in the primary chain of all limits and their enables.
///
/// The test loads are not covered.
///
/// [`PRMM_CFG_CRC`](const@PRMM_CFG_CRC) is at address 0x1821, reset value 0x0000. Datasheet section 12.1.158 and 12.1.249.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>CRC</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>CRC</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15:0 | `CRC` | ro | 0 | Current at most 100 us after a write to a covered register. The polynomial is 0xD175 in Koopman form, which is not the one that guards frames.<br>0 to 65535.<br>Role: `checksum`.<br>**Unverified:** With no start value or example in the datasheet, the value cannot be predicted. |
pub struct PrmmCfgCrc { word: u16 }
impl PrmmCfgCrc {
    /// `CRC`. Current at most 100 us after a write to a covered register. The polynomial is 0xD175 in Koopman form, which is not the one that guards frames. **Unverified:** With no start value or example in the datasheet, the value cannot be predicted.
    #[inline] pub const fn crc(self) -> u16 { self.word }
}
plumbing::word!(PrmmCfgCrc, u16, CRC_MASK = 0xFFFF);
plumbing::register!(PrmmCfgCrc, u16, Bmi7018, Readable, HasReset);
plumbing::value!(PrmmCfgCrc, "PrmmCfgCrc CRC", crc);

/// 0x185F: the place of [`struct@PrmmPerNum`].
pub const PRMM_PER_NUM: Reg<PrmmPerNum> = Reg::new(0x185F, PrmmPerNum { word: 0x0 });
/// `PRMM_PER_NUM`: Tells one set of periodic results from the next.
///
/// A read leaves it as it is.
///
/// [`PRMM_PER_NUM`](const@PRMM_PER_NUM) is at address 0x185F, reset value 0x0000. Datasheet section 12.1.192 and 12.1.255.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>NUM</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>NUM</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15:0 | `NUM` | ro | 0 | Number of the cycle that the results come from. It wraps around.<br>0 to 65535. |
pub struct PrmmPerNum { word: u16 }
impl PrmmPerNum {
    /// `NUM`. Number of the cycle that the results come from. It wraps around.
    #[inline] pub const fn num(self) -> u16 { self.word }
}
plumbing::word!(PrmmPerNum, u16, NUM_MASK = 0xFFFF);
plumbing::register!(PrmmPerNum, u16, Bmi7018, Readable, HasReset);
plumbing::value!(PrmmPerNum, "PrmmPerNum NUM", num);

/// 0x1879: the place of [`struct@PrmmPerVaux`].
pub const PRMM_PER_VAUX: Reg<PrmmPerVaux> = Reg::new(0x1879, PrmmPerVaux { word: 0x8000 });
/// `PRMM_PER_VAUX`: The VAUX supply, averaged over one period.
///
/// [`PRMM_PER_VAUX`](const@PRMM_PER_VAUX) is at address 0x1879, reset value 0x8000. Datasheet section 12.1.218 and 12.1.262.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>VALUE</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>VALUE</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15:0 | `VALUE` | rc | 0x8000 | A read leaves it invalid until the next result, even if the reply is lost.<br>`raw * 308 uV` in [`Microvolts`], ≈−10.09193 V to ≈10.09193 V in steps of 308 µV. Code 0x8000 is invalid. Code 0x8001 is clamped low. Code 0x7FFF is clamped high. By the datasheet, code 1 is 308 uV.<br>Role: `divider_supply`. |
///
/// # Side effects
/// - `VALUE`: A read clears or destroys it.
pub struct PrmmPerVaux { word: u16 }
impl PrmmPerVaux {
    /// `VALUE`. `raw * 308 uV` in [`Microvolts`], ≈−10.09193 V to ≈10.09193 V in steps of 308 µV. Code 0x8000 is invalid. Code 0x8001 is clamped low. Code 0x7FFF is clamped high. A read leaves it invalid until the next result, even if the reply is lost.
    #[inline] pub const fn value(self) -> Result<Microvolts, NoValue> {
        match scales::PRMM_PER_VDDC_VALUE.decode(self.word as u32) {
            Ok(value) => Ok(Microvolts(value as i32)),
            Err(error) => Err(error),
        }
    }
    /// The code in `VALUE`.
    #[inline] pub const fn value_raw(self) -> i16 { self.word as i16 }
}
plumbing::word!(PrmmPerVaux, u16, VALUE_MASK = 0xFFFF);
plumbing::register!(PrmmPerVaux, u16, Bmi7018, ClearedByRead, HasReset);
plumbing::value!(PrmmPerVaux, "PrmmPerVaux VALUE", value_raw);

/// 0x187F: the place of [`struct@PrmmSyncNum`].
pub const PRMM_SYNC_NUM: Reg<PrmmSyncNum> = Reg::new(0x187F, PrmmSyncNum { word: 0x0 });
/// `PRMM_SYNC_NUM`: Tells one set of synchronous results from the next.
///
/// Fast cycles do not count. A read leaves it as it is.
///
/// [`PRMM_SYNC_NUM`](const@PRMM_SYNC_NUM) is at address 0x187F, reset value 0x0000. Datasheet section 12.1.220 and 12.1.267.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>NUM</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>NUM</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15:0 | `NUM` | ro | 0 | Number of the cycle that the results come from. It wraps around.<br>0 to 65535. |
pub struct PrmmSyncNum { word: u16 }
impl PrmmSyncNum {
    /// `NUM`. Number of the cycle that the results come from. It wraps around.
    #[inline] pub const fn num(self) -> u16 { self.word }
}
plumbing::word!(PrmmSyncNum, u16, NUM_MASK = 0xFFFF);
plumbing::register!(PrmmSyncNum, u16, Bmi7018, Readable, HasReset);
plumbing::value!(PrmmSyncNum, "PrmmSyncNum NUM", num);

/// 0x1C00: the place of [`struct@SecmCfg`].
pub const SECM_CFG: Reg<SecmCfg> = Reg::new(0x1C00, SecmCfg { word: 0x0 });
/// `SECM_CFG`: Main switch of one measurement chain.
///
/// Enable cells and inputs first. ALLM_CFG writes both chains.
///
/// [`SECM_CFG`](const@SECM_CFG) is at address 0x1C00, reset value 0x0000. Datasheet section 12.1.133 and 12.1.239.
///
/// Role: `checksummed`, `lost_in_sleep`, `secondary_chain`.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>BALPAUSELEN</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=6>BALPAUSELEN</td><td>BALPAUSECYCMODEN</td><td>MEASEN</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15:2 | `BALPAUSELEN` | rw | 0 (0 s) | Time for the input filters to settle between pausing balancing and measuring. It must be the same in both chains. A pause that has begun keeps its length.<br>`raw * 10 us` in [`Microseconds`], 0 s to 163.83 ms in steps of 10 µs. By the datasheet, code 0x3FFF is 163830 us. |
/// | 1 | `BALPAUSECYCMODEN` | rw | 0 | Pauses balancing for each measurement in Cyclic mode. Only the primary chain acts on it. |
/// | 0 | `MEASEN` | rwh | 0 | Runs the converters. Writing 0 makes all results invalid and drops the ready bits. Entering Sleep clears it, and Cyclic mode measures without it. It does not pause balancing.<br>Role: `measure_enable`. |
///
/// # Side effects
/// - `MEASEN`: The chip changes it too; `modify` writes back what it read.
pub struct SecmCfg { word: u16 }
impl SecmCfg {
    /// `BALPAUSELEN`. `raw * 10 us` in [`Microseconds`], 0 s to 163.83 ms in steps of 10 µs. Time for the input filters to settle between pausing balancing and measuring. It must be the same in both chains. A pause that has begun keeps its length.
    #[inline] pub const fn balpauselen(self) -> Microseconds {
        Microseconds(plumbing::certain(scales::ALLM_CFG_BALPAUSELEN .decode(((self.word >> 2u8) & 0x3FFF_u16) as u32)) as u64)
    }
    /// The code in `BALPAUSELEN`.
    #[inline] pub const fn balpauselen_raw(self) -> u16 { (self.word >> 2u8) & 0x3FFF_u16 }
    /// Sets `BALPAUSELEN` to the code for a value. `raw * 10 us` in [`Microseconds`], 0 s to 163.83 ms in steps of 10 µs.
    #[inline] pub const fn with_balpauselen(self, value: Microseconds, rounding: Rounding) -> Result<Self, OutOfRange> {
        match scales::ALLM_CFG_BALPAUSELEN.encode(value.0 as i64, rounding) {
            Ok((code, _)) => Ok(Self { word: (self.word & 3u16) | ((code as u16) << 2u8) }),
            Err(error) => Err(error),
        }
    }
    /// Sets `BALPAUSELEN` to a code from 0 to 16383.
    #[inline] pub const fn with_balpauselen_raw(self, value: u16) -> Result<Self, OutOfRange> {
        match value { 0..=16383 => Ok(Self { word: (self.word & 3u16) | (value << 2u8) }), _ => Err(OutOfRange) }
    }
    /// `BALPAUSECYCMODEN`. Pauses balancing for each measurement in Cyclic mode. Only the primary chain acts on it.
    #[inline] pub const fn balpausecycmoden(self) -> bool { (self.word & 2u16) != 0u16 }
    /// Sets `BALPAUSECYCMODEN`.
    #[inline] #[must_use] pub const fn with_balpausecycmoden(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFFD_u16) | ((value as u16) << 1u8) }
    }
    /// `MEASEN`. Runs the converters. Writing 0 makes all results invalid and drops the ready bits. Entering Sleep clears it, and Cyclic mode measures without it. It does not pause balancing.
    #[inline] pub const fn measen(self) -> bool { (self.word & 1u16) != 0u16 }
    /// Sets `MEASEN`.
    #[inline] #[must_use] pub const fn with_measen(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFFE_u16) | (value as u16) }
    }
}
plumbing::word!(SecmCfg, u16, BALPAUSELEN_MASK = 0xFFFC, BALPAUSECYCMODEN_MASK = 0x2, MEASEN_MASK = 0x1);
plumbing::register!(SecmCfg, u16, Bmi7018, Readable, Modifiable, HasReset);
plumbing::writable!(SecmCfg, SecmCfg, u16, 0xFFFF, 0x0, 0xFFFE, 0x1);
plumbing::value!(SecmCfg, "SecmCfg BALPAUSELEN BALPAUSECYCMODEN MEASEN", balpauselen_raw, balpausecycmoden, measen);

/// 0x1C02: the place of [`struct@SecmPerCtrl`].
pub const SECM_PER_CTRL: Reg<SecmPerCtrl> = Reg::new(0x1C02, SecmPerCtrl { word: 0x10 });
/// `SECM_PER_CTRL`: Periodic measurement of one chain, which runs while MEASEN is 1.
///
/// ALLM_PER_CTRL writes both chains.
///
/// [`SECM_PER_CTRL`](const@SECM_PER_CTRL) is at address 0x1C02, reset value 0x0010. Datasheet section 12.1.135 and 12.1.241.
///
/// Role: `checksummed`, `lost_in_sleep`, `secondary_chain`.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=3>–</td><td>PERCTRL</td><td colspan=3>–</td><td>PERLEN</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>PERLEN</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 12 | `PERCTRL` | rw | 0 (`AUTO`) | Lets the periodic results follow each period, or takes a snapshot with every write of ONCE.<br>A value of [`enum@ResultUpdate`]: 0 `AUTO`, 1 `ONCE`. |
/// | 8:0 | `PERLEN` | rw | 0x10 | Scans of 238 us in one periodic or synchronous result, 16 to 511. A smaller number is stored as 16. It must be the same in both chains.<br>0 to 511.<br>Role: `limit_setup`, `period_lengths`, `setup`. |
///
/// Reserved bits: a write sets 15:13, 11:9 to 0.
pub struct SecmPerCtrl { word: u16 }
impl SecmPerCtrl {
    /// `PERCTRL`. Lets the periodic results follow each period, or takes a snapshot with every write of ONCE.
    #[inline] pub const fn perctrl(self) -> ResultUpdate {
        match ResultUpdate::from_code(((self.word >> 12u8) & 1u16) as u32) { Ok(value) => value, _ => ResultUpdate::Auto }
    }
    /// Sets `PERCTRL`.
    #[inline] #[must_use] pub const fn with_perctrl(self, value: ResultUpdate) -> Self {
        Self { word: (self.word & 0xEFFF_u16) | ((value as u16) << 12u8) }
    }
    /// `PERLEN`. Scans of 238 us in one periodic or synchronous result, 16 to 511. A smaller number is stored as 16. It must be the same in both chains.
    #[inline] pub const fn perlen(self) -> u16 { self.word & 0x1FF_u16 }
    /// Sets `PERLEN` to a code from 0 to 511.
    #[inline] pub const fn with_perlen(self, value: u16) -> Result<Self, OutOfRange> {
        match value { 0..=511 => Ok(Self { word: (self.word & 0xFE00_u16) | value }), _ => Err(OutOfRange) }
    }
}
plumbing::word!(SecmPerCtrl, u16, PERCTRL_MASK = 0x1000, PERLEN_MASK = 0x1FF);
plumbing::register!(SecmPerCtrl, u16, Bmi7018, Readable, Modifiable, HasReset);
plumbing::writable!(SecmPerCtrl, SecmPerCtrl, u16, 0x11FF, 0x0, 0x11FF);
plumbing::value!(SecmPerCtrl, "SecmPerCtrl PERCTRL PERLEN", perctrl, perlen);

/// 0x1C0C: the place of [`struct@SecmVbufCfg`].
pub const SECM_VBUF_CFG: Reg<SecmVbufCfg> = Reg::new(0x1C0C, SecmVbufCfg { word: 0x3 });
/// `SECM_VBUF_CFG`: Buffers through which one chain measures the supplies.
///
/// [`SECM_VBUF_CFG`](const@SECM_VBUF_CFG) is at address 0x1C0C, reset value 0x0003. Datasheet section 12.1.141 and 12.1.247.
///
/// Role: `checksummed`, `lost_in_sleep`.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>–</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=6>–</td><td>VDDCEN</td><td>VAUXEN</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 1 | `VDDCEN` | rw | 1 | Turns on the buffer for VDDC. |
/// | 0 | `VAUXEN` | rw | 1 | Turns on the buffer for VAUX. |
///
/// Reserved bits: a write sets 15:2 to 0.
pub struct SecmVbufCfg { word: u16 }
impl SecmVbufCfg {
    /// `VDDCEN`. Turns on the buffer for VDDC.
    #[inline] pub const fn vddcen(self) -> bool { (self.word & 2u16) != 0u16 }
    /// Sets `VDDCEN`.
    #[inline] #[must_use] pub const fn with_vddcen(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFFD_u16) | ((value as u16) << 1u8) }
    }
    /// `VAUXEN`. Turns on the buffer for VAUX.
    #[inline] pub const fn vauxen(self) -> bool { (self.word & 1u16) != 0u16 }
    /// Sets `VAUXEN`.
    #[inline] #[must_use] pub const fn with_vauxen(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFFE_u16) | (value as u16) }
    }
}
plumbing::word!(SecmVbufCfg, u16, VDDCEN_MASK = 0x2, VAUXEN_MASK = 0x1);
plumbing::register!(SecmVbufCfg, u16, Bmi7018, Readable, Modifiable, HasReset);
plumbing::writable!(SecmVbufCfg, SecmVbufCfg, u16, 0x3, 0x0, 0x3);
plumbing::value!(SecmVbufCfg, "SecmVbufCfg VDDCEN VAUXEN", vddcen, vauxen);

/// 0x1C20: the place of [`struct@SecmCalCrc`].
pub const SECM_CAL_CRC: Reg<SecmCalCrc> = Reg::new(0x1C20, SecmCalCrc { word: 0x0 });
/// `SECM_CAL_CRC`: Checksum of one chain's factory calibration, taken when that is loaded and at each synchronous cycle.
///
/// The host must check it; the fault flag alone is not enough.
///
/// [`SECM_CAL_CRC`](const@SECM_CAL_CRC) is at address 0x1C20, reset value 0x0000. Datasheet section 12.1.157 and 12.1.248.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>CRC</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>CRC</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15:0 | `CRC` | rwh | 0 | With a code that has no name, do not trust the chain's results.<br>A value of [`enum@SecmCalCrcCrc`]: 0xBEEF `CALIBCRC`.<br>Role: `calibration`.<br>**Unverified:** The datasheet lists it as writable, and does not say what a write does. |
///
/// # Side effects
/// - `CRC`: The chip changes it too; `modify` writes back what it read.
pub struct SecmCalCrc { word: u16 }
impl SecmCalCrc {
    /// `CRC`. With a code that has no name, do not trust the chain's results. **Unverified:** The datasheet lists it as writable, and does not say what a write does.
    #[inline] pub const fn crc(self) -> Result<SecmCalCrcCrc, UnknownCode> { SecmCalCrcCrc::from_code(self.word as u32) }
    /// Sets `CRC`.
    #[inline] #[must_use] pub const fn with_crc(self, value: SecmCalCrcCrc) -> Self { Self { word: value as u16 } }
}
plumbing::word!(SecmCalCrc, u16, CRC_MASK = 0xFFFF);
plumbing::register!(SecmCalCrc, u16, Bmi7018, Readable, Modifiable, HasReset);
plumbing::writable!(SecmCalCrc, SecmCalCrc, u16, 0xFFFF, 0x0, 0x0, 0xFFFF);
plumbing::value!(SecmCalCrc, "SecmCalCrc CRC", crc);
/// `SECM_CAL_CRC.CRC`: With a code that has no name, do not trust the chain's results.
#[derive(Debug, PartialEq)]
#[repr(u16)]
pub enum SecmCalCrcCrc {
    /// `CALIBCRC`: The calibration is sound.
    Calibcrc = 0xBEEF,
}
plumbing::codes!(SecmCalCrcCrc, Calibcrc = 0xBEEF);

/// 0x1C21: the place of [`struct@SecmCfgCrc`].
pub const SECM_CFG_CRC: Reg<SecmCfgCrc> = Reg::new(0x1C21, SecmCfgCrc { word: 0x0 });
/// `SECM_CFG_CRC`: Checksum of one chain's CFG, PER_CTRL, cell enables, AIN_CFG and VBUF_CFG, and in the primary chain of all limits and their enables.
///
/// The test loads are not covered.
///
/// [`SECM_CFG_CRC`](const@SECM_CFG_CRC) is at address 0x1C21, reset value 0x0000. Datasheet section 12.1.158 and 12.1.249.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>CRC</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>CRC</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15:0 | `CRC` | ro | 0 | Current at most 100 us after a write to a covered register. The polynomial is 0xD175 in Koopman form, which is not the one that guards frames.<br>0 to 65535.<br>Role: `checksum`.<br>**Unverified:** With no start value or example in the datasheet, the value cannot be predicted. |
pub struct SecmCfgCrc { word: u16 }
impl SecmCfgCrc {
    /// `CRC`. Current at most 100 us after a write to a covered register. The polynomial is 0xD175 in Koopman form, which is not the one that guards frames. **Unverified:** With no start value or example in the datasheet, the value cannot be predicted.
    #[inline] pub const fn crc(self) -> u16 { self.word }
}
plumbing::word!(SecmCfgCrc, u16, CRC_MASK = 0xFFFF);
plumbing::register!(SecmCfgCrc, u16, Bmi7018, Readable, HasReset);
plumbing::value!(SecmCfgCrc, "SecmCfgCrc CRC", crc);

/// 0x1C5F: the place of [`struct@SecmPerNum`].
pub const SECM_PER_NUM: Reg<SecmPerNum> = Reg::new(0x1C5F, SecmPerNum { word: 0x0 });
/// `SECM_PER_NUM`: Tells one set of periodic results from the next.
///
/// A read leaves it as it is.
///
/// [`SECM_PER_NUM`](const@SECM_PER_NUM) is at address 0x1C5F, reset value 0x0000. Datasheet section 12.1.192 and 12.1.255.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>NUM</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>NUM</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15:0 | `NUM` | ro | 0 | Number of the cycle that the results come from. It wraps around.<br>0 to 65535. |
pub struct SecmPerNum { word: u16 }
impl SecmPerNum {
    /// `NUM`. Number of the cycle that the results come from. It wraps around.
    #[inline] pub const fn num(self) -> u16 { self.word }
}
plumbing::word!(SecmPerNum, u16, NUM_MASK = 0xFFFF);
plumbing::register!(SecmPerNum, u16, Bmi7018, Readable, HasReset);
plumbing::value!(SecmPerNum, "SecmPerNum NUM", num);

/// 0x1C79: the place of [`struct@SecmPerVaux`].
pub const SECM_PER_VAUX: Reg<SecmPerVaux> = Reg::new(0x1C79, SecmPerVaux { word: 0x8000 });
/// `SECM_PER_VAUX`: The VAUX supply, averaged over one period.
///
/// [`SECM_PER_VAUX`](const@SECM_PER_VAUX) is at address 0x1C79, reset value 0x8000. Datasheet section 12.1.218 and 12.1.262.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>VALUE</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>VALUE</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15:0 | `VALUE` | rc | 0x8000 | A read leaves it invalid until the next result, even if the reply is lost.<br>`raw * 308 uV` in [`Microvolts`], ≈−10.09193 V to ≈10.09193 V in steps of 308 µV. Code 0x8000 is invalid. Code 0x8001 is clamped low. Code 0x7FFF is clamped high. By the datasheet, code 1 is 308 uV.<br>Role: `divider_supply`. |
///
/// # Side effects
/// - `VALUE`: A read clears or destroys it.
pub struct SecmPerVaux { word: u16 }
impl SecmPerVaux {
    /// `VALUE`. `raw * 308 uV` in [`Microvolts`], ≈−10.09193 V to ≈10.09193 V in steps of 308 µV. Code 0x8000 is invalid. Code 0x8001 is clamped low. Code 0x7FFF is clamped high. A read leaves it invalid until the next result, even if the reply is lost.
    #[inline] pub const fn value(self) -> Result<Microvolts, NoValue> {
        match scales::PRMM_PER_VDDC_VALUE.decode(self.word as u32) {
            Ok(value) => Ok(Microvolts(value as i32)),
            Err(error) => Err(error),
        }
    }
    /// The code in `VALUE`.
    #[inline] pub const fn value_raw(self) -> i16 { self.word as i16 }
}
plumbing::word!(SecmPerVaux, u16, VALUE_MASK = 0xFFFF);
plumbing::register!(SecmPerVaux, u16, Bmi7018, ClearedByRead, HasReset);
plumbing::value!(SecmPerVaux, "SecmPerVaux VALUE", value_raw);

/// 0x1C7F: the place of [`struct@SecmSyncNum`].
pub const SECM_SYNC_NUM: Reg<SecmSyncNum> = Reg::new(0x1C7F, SecmSyncNum { word: 0x0 });
/// `SECM_SYNC_NUM`: Tells one set of synchronous results from the next.
///
/// Fast cycles do not count. A read leaves it as it is.
///
/// [`SECM_SYNC_NUM`](const@SECM_SYNC_NUM) is at address 0x1C7F, reset value 0x0000. Datasheet section 12.1.220 and 12.1.267.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>NUM</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>NUM</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15:0 | `NUM` | ro | 0 | Number of the cycle that the results come from. It wraps around.<br>0 to 65535. |
pub struct SecmSyncNum { word: u16 }
impl SecmSyncNum {
    /// `NUM`. Number of the cycle that the results come from. It wraps around.
    #[inline] pub const fn num(self) -> u16 { self.word }
}
plumbing::word!(SecmSyncNum, u16, NUM_MASK = 0xFFFF);
plumbing::register!(SecmSyncNum, u16, Bmi7018, Readable, HasReset);
plumbing::value!(SecmSyncNum, "SecmSyncNum NUM", num);

/// `SYS_UID`: The 48-bit id that is unique to each device.
///
/// 48 bits, joined from [`SYS_UID_HIGH.HIGH`](struct@SysUidHigh), [`SYS_UID_MID.MID`](struct@SysUidMid), [`SYS_UID_LOW.LOW`](struct@SysUidLow).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct SysUid { code: u64 }
impl SysUid {
    /// Joins its registers, the most significant first.
    #[inline] pub const fn from_registers(sys_uid_high: SysUidHigh, sys_uid_mid: SysUidMid, sys_uid_low: SysUidLow) -> Self {
        Self { code: (((sys_uid_high.word as u64) << 32u8) | ((sys_uid_mid.word as u64) << 16u8)) | (sys_uid_low.word as u64) }
    }
    /// The code.
    #[inline] pub const fn raw(self) -> u64 { self.code }
}

mod scales {
    pub const SYS_COM_TO_CFG_COMTO: ::bms_regs::plumbing::Scale<'static> = const {
        use ::bms_regs::plumbing::*;
        Scale::new(0, 0xFF, 10000, 2550000)
            .line(Line::new(0, 10000, 0, 0, 0, 32))
            .except(const { &[Exception::value(0, 0, 10000)] })
    };
    pub const SYS_CYC_WAKEUP_CFG_PERIOD: ::bms_regs::plumbing::Scale<'static> = const {
        use ::bms_regs::plumbing::*;
        Scale::new(0, 0xFFFF, 0, 6553500000).line(Line::new(0, 100000, 0, 0, 0, 32))
    };
    pub const SYS_CLK_SYNC_CTRL_SYNCCNT: ::bms_regs::plumbing::Scale<'static> = const {
        use ::bms_regs::plumbing::*;
        Scale::new(0, 0xFFFF, 0, 655350).line(Line::new(0, 10, 0, 0, 0, 32))
    };
    pub const FEH_ALARM_CFG_ALARMOUTHB: ::bms_regs::plumbing::Scale<'static> = const {
        use ::bms_regs::plumbing::*;
        Scale::new(0, 3, 500, 100000)
            .except(const {
                &[
                    Exception::value(0, 0, 500),
                    Exception::value(1, 1, 1000),
                    Exception::value(2, 2, 10000),
                    Exception::value(3, 3, 100000),
                ]
            })
    };
    pub const I2C_CFG_CLKSEL: ::bms_regs::plumbing::Scale<'static> = const {
        use ::bms_regs::plumbing::*;
        Scale::new(0, 3, 100000, 1000000)
            .except(const { &[Exception::value(0, 0, 100000), Exception::value(1, 1, 400000), Exception::value(2, 2, 1000000)] })
    };
    pub const BAL_GLOB_TO_TMR_TOTIME: ::bms_regs::plumbing::Scale<'static> = const {
        use ::bms_regs::plumbing::*;
        Scale::new(0, 0xFFFF, 0, 655350000000).line(Line::new(0, 10000000, 0, 0, 0, 32))
    };
    pub const FULL_PWM_CYCLE_VOLTAGE_FULLPWM: ::bms_regs::plumbing::Scale<'static> = const {
        use ::bms_regs::plumbing::*;
        Scale::new(0x8000, 0xFFFF, -5046272, 5046118)
            .line(Line::new(-5046272, 154, 0, 0, 0, 32))
    };
    pub const BAL_TMR_CH_ALL_BALTIME: ::bms_regs::plumbing::Scale<'static> = const {
        use ::bms_regs::plumbing::*;
        Scale::new(0, 0x3FFF, 0, 163830000000).line(Line::new(0, 10000000, 0, 0, 0, 32))
    };
    pub const BAL_PWM_CH_ALL_PWM: ::bms_regs::plumbing::Scale<'static> = const {
        use ::bms_regs::plumbing::*;
        Scale::new(0, 0xFF, 0, 1000000).line(Line::new(0, 3921, 2329, 2033, 12, 32))
    };
    pub const ALLM_CFG_BALPAUSELEN: ::bms_regs::plumbing::Scale<'static> = const {
        use ::bms_regs::plumbing::*;
        Scale::new(0, 0x3FFF, 0, 163830).line(Line::new(0, 10, 0, 0, 0, 32))
    };
    pub const PRMM_VC_OV_TH_CFG_LIMIT: ::bms_regs::plumbing::Scale<'static> = const {
        use ::bms_regs::plumbing::*;
        Scale::new(0x8000, 0xFFFF, -5046118, 5046118)
            .line(Line::new(-5046272, 154, 0, 0, 0, 32))
            .except(const { &[Exception::none(0, 0, ::bms_regs::NoValue::Invalid)] })
    };
    pub const PRMM_AIN0_OV_TH_CFG_LIMIT_RATIO: ::bms_regs::plumbing::Scale<'static> = const {
        use ::bms_regs::plumbing::*;
        Scale::new(0x8000, 0xFFFF, -999969, 999969)
            .line(Line::new(-1000000, 30, 265, 256, 9, 32))
            .except(const { &[Exception::none(0, 0, ::bms_regs::NoValue::Invalid)] })
    };
    pub const PRMM_APP_VC0_VALUE: ::bms_regs::plumbing::Scale<'static> = const {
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
    };
    pub const PRMM_APP_AIN0_VALUE_RATIO: ::bms_regs::plumbing::Scale<'static> = const {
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
    };
    pub const PRMM_PER_PRMTEMP_VALUE: ::bms_regs::plumbing::Scale<'static> = const {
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
    };
    pub const PRMM_PER_SECVREF_VALUE: ::bms_regs::plumbing::Scale<'static> = const {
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
    };
    pub const PRMM_PER_VDDC_VALUE: ::bms_regs::plumbing::Scale<'static> = const {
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
    };
    pub const SECM_PER_VBAT_VALUE: ::bms_regs::plumbing::Scale<'static> = const {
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
    };
    pub const SECM_PER_NPNISENSE_VALUE: ::bms_regs::plumbing::Scale<'static> = const {
        use ::bms_regs::plumbing::*;
        Scale::new(0x8000, 0xFFFF, -251970540, 251970540)
            .line(Line::new(-251985920, 7690, 0, 0, 0, 32))
            .except(const {
                &[
                    Exception::none(0, 0, ::bms_regs::NoValue::Invalid),
                    Exception::none(1, 1, ::bms_regs::NoValue::ClampedLow),
                    Exception::none(0xFFFF, 0xFFFF, ::bms_regs::NoValue::ClampedHigh),
                ]
            })
    };
}
