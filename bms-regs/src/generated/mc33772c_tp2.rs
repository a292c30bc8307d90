// Written by `cargo xtask generate`. Edit the files in `chips/` instead.

//! NXP MC33772CTP2, the MC33772C for 3 or 4 cells, with the current channel.
//!
//! A revision of `mc33772c`.
//!
//! Datasheet: MC33772C Battery cell controller IC, product data sheet, Rev. 4.1.
//!
//! # Abilities
//!
//! It speaks the `bcc` protocol over SPI or TPL.
//!
//! - It has: `aux_inputs`, `averaging`, `balancing`, `cells`, `charge`, `check_period`, `cold_limit`, `current`, `die_temperature`, `eeprom`, `fault_flags`, `fault_pin`, `fuses`, `hot_limit`, `identity`, `open_wire`, `pack_voltage`, `pins`, `resolution`, `thermistors`, `timed_balancing`, `voltage_limits`, `watch`, `watchdog`.
//! - It lacks: none.
//!
//! # Link
//!
//! A frame's CRC has 8 bits, the polynomial 0x2F and the seed 0x42, with no reflection.
//!
//! | Parameter | Value | Meaning |
//! |---|---|---|
//! | `max_devices` | 63 | The longest chain. |
//! | `min_cells` | 3 | The fewest cells on one device; 1 if left out. |
//! | `max_cells` | 4 | The most cells on one device; one a channel if left out. |
//! | `short_pack_bottom` | 2 | A short pack has this many cells on the lowest channels, and the rest on the highest. |
//! | `required_channels` | 0x23 | A mask of the channels that must have a cell, with bit 0 for the lowest. |
//! | `min_supply_millivolts` | 6000 | The lowest supply that the chip is rated for. |
//! | `clamp_code` | 0x7BC0 | The lowest code of a cell or an auxiliary input that may stand for a higher voltage. |
//! | `thermistor_clamp_code` | 0x76FD | The same for a thermistor input. |
//! | `analog_gpios` | 127 | A mask of the digital pins that are also the auxiliary inputs of the same numbers. |
//! | `wire_test_microvolts` | 150000 | Self-test: the threshold of `open_wire::Test`. |
//! | `reference_range_microvolts` | 1175000, 1185000 | Self-test: what a sound reference reads. |
//! | `cell_errors` | 2800, 400 | For the simulator: the tolerance of a cell's result and its rms noise, in µV. |
//! | `input_errors` | 8000, 400 | For the simulator: the same for an auxiliary input. |
//! | `reference_errors` | 4500, 400 | For the simulator: the same for a reference. |
//! | `shunt_errors` | 500, 3010 | For the simulator: the same for `shunt`, in nV. |
//! | `die_errors` | 3000, 0 | For the simulator: the same for a die sensor, in mK. |
//! | `resolution_bits` | 13, 14, 15, 16 | The bits of a result for each code of `resolutions`, from code 0 up. |
//! | `resolution_times` | 148, 201, 307, 520 | The relative length of a conversion for each of those codes. The last one takes `conversion_time`. |
//! | `sleep_modes` | 6, 7 | The codes of `previous_mode` that tell of a sleep. |
//! | `calibration_bytes` | 33 | How many of the EEPROM's lowest bytes a reset may load as calibration. |
//! | `eeprom_key` | 203 | Simulator: the byte at address 0 that makes it do so. |
//! | `fuse_words` | 19 | The number of words of factory data. |
//! | `serial_fuses` | 16, 16, 17, 16, 18, 5 | The serial number, highest part first: for each, the address of a word and how many of its low bits count. |
//! | `test_averaging` | 3 | Self-test: the code of `averaging` for the references, the channels and leakage. |
//! | `zener_range_microvolts` | 4450000, 4850000 | Self-test: what a channel reads under `channel_test`. |
//! | `channel_shortfall_microvolts` | 22000 | Self-test: how far a pair of channels may then read below the lowest pair. |
//! | `channel_excess_microvolts` | 6000 | Self-test: how far above it. |
//! | `comparator_test_millivolts` | 2700, 390, 1800, 3700, 650, 3500, 4300, 1200, 4000 | Self-test: rows of the highest cell, and the lower and upper test limit for it, ascending. |
//! | `leak_microvolts` | 15000 | Self-test: the most that a sound pin reads under `leak_test`. |
//! | `shunt_samples` | 4 | Self-test: of how many conversions the checks of the current's offset and gain take the mean. With 0 the chip has neither. |
//! | `shunt_offset_nanovolts` | 37200 | Self-test: the most that the current channel reads with its inputs grounded. |
//! | `shunt_reference_nanovolts` | 123500000, 129500000 | Self-test: what it reads from its reference. |
//! | `spi_bit_rate` | 4000000 | Simulator: bits a second on SPI. |
//! | `tpl_bit_rate` | 2000000 | Simulator: bits a second on TPL. |
//! | `silence_ignored` | 3, 5, 6 | Simulator: the codes of `silence_response` under which it does not. |
//! | `mode_codes` | 0, 1, 2, 3, 7 | Simulator: the codes of `previous_mode` for Init, Idle, Normal, Diagnostic and Sleep. |
//! | `most_averaging` | 8 | The highest code of `averaging` that averages. |
//! | `divider_microvolts` | 5000000 | Simulator: the supply of the thermistors' dividers. |
//! | `reference_microvolts` | 1180000 | Simulator: the voltage of `reference`. |
//! | `shunt_range_microvolts` | 150000 | Simulator: the shunt voltage at which the current channel saturates. |
//! | `shutdown_celsius` | 170 | Simulator: the die temperature that shuts a device down. |
//!
//! | Time | Value | Meaning |
//! |---|---|---|
//! | `message_time` | 238 µs | On TPL: how long a device waits for the end of a message. The simulator refuses a select of that length. |
//! | `wake_time` | 440 µs | From a wake-up until one device can talk. |
//! | `reset_time` | 5 ms | From a reset until a device can talk or be woken. |
//! | `conversion_time` | 546 µs | The longest that a measurement takes. |
//! | `settling_time` | 3 ms | How long the datasheet's input filter takes to recover from balancing. |
//! | `charge_time` | 286.685 ms | The longest between two reads of the averaging channel that loses no charge. |
//! | `watchdog_time` | 256 ms | The shortest silence that ends a device's work, unless `watchdog` is set. |
//! | `wire_test_time` | 5 ms | Self-test: how long the board's filters take to follow the load on a wire. |
//! | `wake_pulse_time` | 66 µs | On SPI: the shortest select pulse that wakes a chip. |
//! | `wake_gap` | 500 µs | On TPL: the least time between the two messages of a wake-up. |
//! | `wake_retry_time` | 1.3 ms | On TPL: from a lone message until a sleeping device can be woken. |
//! | `chain_wake_time` | 750 µs | On TPL: what each device adds to a wake-up. |
//! | `response_time` | 9 µs | On TPL: the longest from a request to its first response. |
//! | `frame_time` | 32 µs | On TPL: the longest that a frame and the gap after it take. |
//! | `hop_time` | 2 µs | On TPL: what each device adds to the way there and back. |
//! | `switch_time` | 450 µs | The longest that a balancing switch takes to close. |
//! | `longest_load_time` | 4 s | The longest settling time of an open-wire test. It must lie well within the timeout that `diagnostic_setup` sets. |
//! | `test_overhead_time` | 20 ms | What a turn of that test may take beyond twice its settling time. The shortest `diagnostic_timeout` that covers both is used. |
//! | `current_start_time` | 200 µs | From `current_on` until the first good sample. |
//! | `sample_time` | 35 µs | The shortest time between two samples of the coulomb counter. |
//! | `eeprom_time` | 400 µs | What the transfer of one byte to or from the EEPROM takes. |
//! | `eeprom_write_time` | 5 ms | How long the EEPROM then takes to program a byte. |
//! | `eeprom_timeout` | 20 ms | The longest that a transfer may stay busy, or the EEPROM deaf. |
//! | `late_step_time` | 600 ms | Self-test: how late a step may be. It counts as settling time for `diagnostic_timeout`, whose code must then differ from those after reset and in `diagnostic_setup`. |
//! | `test_switch_time` | 100 µs | Self-test: from a test switch until a pin has followed it. |
//! | `shunt_test_time` | 47 ms | Self-test: the longest until `shunt_pull_up` flags an open shunt. |
//! | `shunt_recovery_time` | 25 ms | Self-test: how long the shunt's filter takes to recover from that. |
//! | `wake_window` | 700 µs | Simulator: the most time between the two messages of a wake-up. |
//! | `idle_time` | 54 s | Simulator: how long a device without a number stays awake. |
//! | `silence_time` | 1.024 s | Simulator: the silence that resets a device. |
//!
//! # Register map
//!
//! Registers are 16 bits wide.
//!
//! | Address | Register | Reset | Access | Purpose |
//! |---|---|---|---|---|
//! | 0x01 | [`INIT`](struct@Init) | 0x0000 | read/write | Node address and TPL port setup. |
//! | 0x02 | [`SYS_CFG_GLOBAL`](struct@SysCfgGlobal) | 0x0000 | write | Sleep command. |
//! | 0x03 | [`SYS_CFG1`](struct@SysCfg1) | 0x1001 | read/write | Cyclic conversion, Diagnostic mode, the main switches for current and balancing, and soft reset. |
//! | 0x04 | [`SYS_CFG2`](struct@SysCfg2) | 0x0334 | read/write | Communication timeouts, the faults that reset the chip, and the mode that it came from. |
//! | 0x05 | [`SYS_DIAG`](struct@SysDiag) | 0x0000 | read/write | Test switches. |
//! | 0x06 | [`ADC_CFG`](struct@AdcCfg) | 0x0417 | read/write | Sets up the converters and starts a conversion. |
//! | 0x07 | [`ADC2_OFFSET_COMP`](struct@Adc2OffsetComp) | 0x4000 | read/write | Offset of the current channel, settings and flags of the coulomb counter, and the response to a balancing short. |
//! | 0x08 | [`OV_UV_EN`](struct@OvUvEn) | 0x003F | read/write | Which cells are checked against limits, and against which. |
//! | 0x09 | [`CELL_OV_FLT`](struct@CellOvFlt) | 0x0000 | read/write | Overvoltage flags, set by cyclic and by requested conversions. |
//! | 0x0A | [`CELL_UV_FLT`](struct@CellUvFlt) | 0x0000 | read/write | Undervoltage flags, set by cyclic and by requested conversions. |
//! | 0x0B | [`TPL_CFG`](struct@TplCfg) | 0x6262 | read/write | Tuning of the TPL transmitters, preset for a 120 ohm line. |
//! | 0x0C … 0x11 | [`CB<n>_CFG`](struct@CbCfg) | 0x0000 | read/write | Balancing of one cell, which also needs SYS_CFG1.CB_DRVEN. |
//! | 0x1A | [`CB_OPEN_FLT`](struct@CbOpenFlt) | 0x0000 | read/write | Open balancing paths, found with SYS_DIAG.CB_OL_ODD and CB_OL_EVEN. |
//! | 0x1B | [`CB_SHORT_FLT`](struct@CbShortFlt) | 0x0000 | read/write | Shorted balancing paths. |
//! | 0x1C | [`CB_DRV_STS`](struct@CbDrvSts) | 0x0000 | read | Present state of all balancing switches. |
//! | 0x1D | [`GPIO_CFG1`](struct@GpioCfg1) | 0x0000 | read/write | Use of each GPIO pin. |
//! | 0x1E | [`GPIO_CFG2`](struct@GpioCfg2) | 0x0000 | read/write | Output levels, and the extra jobs of GPIO0 and GPIO2, which need the pin to be a digital input. **Unverified.** |
//! | 0x1F | [`GPIO_STS`](struct@GpioSts) | 0x0000 | read/write | Latched edges and live levels of the GPIO pins. |
//! | 0x20 | [`AN_OT_UT_FLT`](struct@AnOtUtFlt) | 0x0000 | read/write | Temperature flags of the analog inputs. |
//! | 0x21 | [`GPIO_SHORT_ANx_OPEN_STS`](struct@GpioShortAnxOpenSts) | 0x0000 | read/write | Wiring faults on the GPIO pins. |
//! | 0x22 | [`I_STATUS`](struct@IStatus) | 0x0000 | read | Outcome of the current amplifier's auto-zero. |
//! | 0x23 | [`COM_STATUS`](struct@ComStatus) | 0x0000 | read/write | Count of bad frames. |
//! | 0x24 | [`FAULT1_STATUS`](struct@Fault1Status) | 0x8000 | read/write | Reset, supply, communication and limit flags. |
//! | 0x25 | [`FAULT2_STATUS`](struct@Fault2Status) | 0x0000 | read/write | Faults of the chip itself and of its wiring. |
//! | 0x26 | [`FAULT3_STATUS`](struct@Fault3Status) | 0x0000 | read/write | Flags of the coulomb counter, Diagnostic mode, the charge pump and the balancing timers. |
//! | 0x27 | [`FAULT_MASK1`](struct@FaultMask1) | 0x0000 | read/write | A 1 keeps the flag at the same bit of FAULT1_STATUS off the FAULT pin. |
//! | 0x28 | [`FAULT_MASK2`](struct@FaultMask2) | 0x0000 | read/write | A 1 keeps the flag at the same bit of FAULT2_STATUS off the FAULT pin. **Unverified.** |
//! | 0x29 | [`FAULT_MASK3`](struct@FaultMask3) | 0x0000 | read/write | A 1 keeps the flag at the same bit of FAULT3_STATUS off the FAULT pin. **Unverified.** |
//! | 0x2A | [`WAKEUP_MASK1`](struct@WakeupMask1) | 0x189F | read/write | A 1 stops the flag at the same bit of FAULT1_STATUS from ending Sleep mode. **Unverified.** |
//! | 0x2B | [`WAKEUP_MASK2`](struct@WakeupMask2) | 0xFF36 | read/write | A 1 stops the flag at the same bit of FAULT2_STATUS from ending Sleep mode. |
//! | 0x2C | [`WAKEUP_MASK3`](struct@WakeupMask3) | 0xA03F | read/write | A 1 stops the flag at the same bit of FAULT3_STATUS from ending Sleep mode. |
//! | 0x2D | [`CC_NB_SAMPLES`](struct@CcNbSamples) | 0x0000 | read clears | Sample count of the coulomb counter. |
//! | 0x2E | [`COULOMB_CNT1`](struct@CoulombCnt1) | 0x0000 | read clears | Upper half of COULOMB_CNT. |
//! | 0x2F | [`COULOMB_CNT2`](struct@CoulombCnt2) | 0x0000 | read clears | Lower half of COULOMB_CNT. |
//! | 0x30 | [`MEAS_ISENSE1`](struct@MeasIsense1) | 0x0000 | read | Upper part of MEAS_ISENSE, the current sample of the last requested conversion. |
//! | 0x31 | [`MEAS_ISENSE2`](struct@MeasIsense2) | 0x0000 | read/write | Lower part of MEAS_ISENSE, with the flags that mark a doubtful sample. |
//! | 0x32 | [`MEAS_STACK`](struct@MeasStack) | 0x0000 | read | Stack voltage from the last requested conversion. |
//! | 0x40 … 0x3B | [`MEAS_CELL<n>`](struct@MeasCell) | 0x0000 | read | Voltage of one cell from the last requested conversion. |
//! | 0x47 … 0x41 | [`MEAS_AN<n>`](struct@MeasAn) | 0x0000 | read | One analog input from the last requested conversion. |
//! | 0x48 | [`MEAS_IC_TEMP`](struct@MeasIcTemp) | 0x0000 | read | Die temperature from the last requested conversion. |
//! | 0x49 … 0x4A | [`MEAS_VBG_DIAG_ADC1<n>`](struct@MeasVbgDiagAdc1) | 0x0000 | read | The test reference as ADC1-A or ADC1-B measured it. |
//! | 0x4B | [`TH_ALL_CT`](struct@ThAllCt) | 0xD780 | read/write | Voltage limits that all cells share. **Unverified.** |
//! | 0x59 … 0x54 | [`TH_CT<n>`](struct@ThCt) | 0xD780 | read/write | Voltage limits of one cell. **Unverified.** |
//! | 0x60 … 0x5A | [`TH_AN<n>_OT`](struct@ThAnOt) | 0x00ED | read/write | Overtemperature limit of one analog input, as a level at the pin. **Unverified.** |
//! | 0x67 … 0x61 | [`TH_AN<n>_UT`](struct@ThAnUt) | 0x030E | read/write | Undertemperature limit of one analog input, as a level at the pin. **Unverified.** |
//! | 0x68 | [`TH_ISENSE_OC`](struct@ThIsenseOc) | 0x0000 | read/write | Current limit for Sleep mode alone, where cyclic conversions check it. |
//! | 0x69 | [`TH_COULOMB_CNT_MSB`](struct@ThCoulombCntMsb) | 0x0000 | read/write | Upper half of TH_COULOMB_CNT. |
//! | 0x6A | [`TH_COULOMB_CNT_LSB`](struct@ThCoulombCntLsb) | 0x0000 | read/write | Lower half of TH_COULOMB_CNT. |
//! | 0x6B | [`SILICON_REV`](struct@SiliconRev) | – | read | Revision of the die, FREV.MREV. |
//! | 0x6C | [`EEPROM_CTRL`](struct@EepromCtrl) | 0x0000 | read/write | Moves one byte to or from the optional I2C EEPROM; the register list calls it EEPROM_CNTL. |
//! | 0x6D | [`DED_ENCODE1`](struct@DedEncode1) | 0x0000 | read | Upper check bits for changed calibration data, computed while SYS_CFG2.HAMM_ENCOD is 1. |
//! | 0x6E | [`DED_ENCODE2`](struct@DedEncode2) | 0x0000 | read | Lower check bits for changed calibration data, computed while SYS_CFG2.HAMM_ENCOD is 1. |
//! | 0x6F | [`FUSE_MIRROR_DATA`](struct@FuseMirrorData) | 0x0000 | read/write | Window on the fuse mirror, the working copy of the calibration data that each reset reloads. **Unverified.** |
//! | 0x70 | [`FUSE_MIRROR_CNTL`](struct@FuseMirrorCntl) | 0x0000 | read/write | Selects a word of the fuse mirror. |
//!
//! Values joined from several registers: [`MEAS_ISENSE`](struct@MeasIsense), [`COULOMB_CNT`](struct@CoulombCnt), [`TH_COULOMB_CNT`](struct@ThCoulombCnt).
#![allow(missing_docs, clippy::style, clippy::complexity, clippy::pedantic, clippy::nursery)]

#[doc(no_inline)]
pub use super::mc33772c::*;

/// The chip `mc33772c_tp2`, to name it to `bms-link`.
#[derive(Clone, Copy, Debug, Default)]
pub struct Mc33772cTp2;
#[allow(unused, clippy::all)]
impl ::bms_regs::Chip for Mc33772cTp2 {
    type Family = ::bms_regs::family::Bcc;
    type Registers = super::mc33772c::Mc33772c;
    type KeptFaults = [u16; 0];
    #[inline(always)]
    fn name(&self) -> &str { "mc33772c_tp2" }
    #[inline(always)]
    fn can(&self, ability: ::bms_regs::plumbing::Ability) -> bool {
        use ::bms_regs::plumbing::Ability;
        matches!(
            ability, Ability::AuxInputs | Ability::Averaging | Ability::Balancing |
            Ability::Cells | Ability::Charge | Ability::CheckPeriod | Ability::ColdLimit
            | Ability::Current | Ability::DieTemperature | Ability::Eeprom |
            Ability::FaultFlags | Ability::FaultPin | Ability::Fuses | Ability::HotLimit
            | Ability::Identity | Ability::OpenWire | Ability::PackVoltage |
            Ability::Pins | Ability::Resolution | Ability::Thermistors |
            Ability::TimedBalancing | Ability::VoltageLimits | Ability::Watch |
            Ability::Watchdog
        )
    }
    #[inline(always)]
    fn role(&self, role: ::bms_regs::plumbing::Role) -> ::bms_regs::plumbing::Members<'_> {
        use ::bms_regs::plumbing::*;
        match role {
            Role::AbsoluteInput => {
                const {
                    Members::List(
                        &[
                            Field::new([0x1D, 3, 1, 0], 0, [0, 0xFFFF, 0, 0x3FFF]),
                            Field::new([0x1D, 0xC, 4, 0], 0, [0, 0xFFFF, 0, 0x3FFF]),
                            Field::new([0x1D, 0x30, 0x10, 0], 0, [0, 0xFFFF, 0, 0x3FFF]),
                            Field::new([0x1D, 0xC0, 0x40, 0], 0, [0, 0xFFFF, 0, 0x3FFF]),
                            Field::new([0x1D, 0x300, 0x100, 0], 0, [0, 0xFFFF, 0, 0x3FFF]),
                            Field::new([0x1D, 0xC00, 0x400, 0], 0, [0, 0xFFFF, 0, 0x3FFF]),
                            Field::new([0x1D, 0x3000, 0x1000, 0], 0, [0, 0xFFFF, 0, 0x3FFF]),
                        ],
                    )
                }
            }
            Role::AnyChargeOverflow => const { Field::new([0x26, 0x8000, 0, 0], 0, [0, 0x1FC0, 0x603F, 0]).alone() },
            Role::AnyCold => const { Field::new([0x24, 4, 0, 0], 0, [0x8000, 0, 0xFFF0, 0]).alone() },
            Role::AnyGpioShorted => const { Field::new([0x25, 0x20, 0, 0], 0, [0, 0, 0xFF87, 0]).alone() },
            Role::AnyHot => const { Field::new([0x24, 8, 0, 0], 0, [0x8000, 0, 0xFFF0, 0]).alone() },
            Role::Aux => const { Field::new([0x47, 0x7FFF, 0, 0x8000], 0, [0, 0, 0, 0]).series(-1, 7) },
            Role::Averaging => const { Field::new([6, 0xF000, 0, 0], 0, [0x417, 0xF07F, 0x400, 0xF03F]) .alone() },
            Role::BalanceChannel => const { Field::new([0xC, 0x200, 0, 0], 0, [0, 0xFDFF, 0, 0x1FF]).series(1, 6) },
            Role::BalanceEnded => const { Field::new([0x26, 0x3F, 0, 0], 0, [0, 0x1FC0, 0x603F, 0]).alone() },
            Role::BalanceOn => const { Field::new([3, 0x80, 0, 0], 0, [0x1001, 0xFFAF, 0, 0xFE2E]).alone() },
            Role::BalancePause => const { Field::new([3, 0x20, 0, 0], 0, [0x1001, 0xFFAF, 0, 0xFE2E]).alone() },
            Role::BalanceStatus => const { Field::new([0x1C, 0x3F, 0, 0], 0, [0, 0xFFC0, 0, 0]).alone() },
            Role::BalanceTimer => const { Field::new([0xC, 0x1FF, 0, 0], 0, [0, 0xFDFF, 0, 0x1FF]).series(1, 6) },
            Role::Block => const { Field::new([0x32, 0x7FFF, 0, 0x8000], 0, [0, 0, 0, 0]).alone() },
            Role::Busy => const { Field::new([6, 0x800, 0, 0], 0, [0x417, 0xF07F, 0x400, 0xF03F]) .alone() },
            Role::Cell => const { Field::new([0x40, 0x7FFF, 0, 0x8000], 0, [0, 0, 0, 0]).series(-1, 6) },
            Role::CellWatch => const { Field::new([8, 0x3F, 0, 0], 0, [0x3F, 0xFFFF, 0, 0xC03F]).alone() },
            Role::ChainEnd => const { Field::new([1, 0x40, 0x40, 0], 0, [0, 0xFFFF, 0, 0x1FF]).alone() },
            Role::ChannelTest => const { Field::new([5, 0x80, 0x80, 0], 0, [0, 0xFFFF, 0, 0]).alone() },
            Role::ChargeClearsOnRead => const { Field::new([7, 0x8000, 0, 0], 0, [0x4000, 0xC3FF, 0x3C00, 0xC1FF]) .alone() },
            Role::ChargeMode => const { Field::new([7, 0xC000, 0x4000, 0], 0, [0x4000, 0xC3FF, 0x3C00, 0xC1FF]) .alone() },
            Role::ChargeOverflows => {
                const {
                    Members::List(
                        &[
                            Field::new([7, 0x2000, 0, 0], 0, [0x4000, 0xC3FF, 0x3C00, 0xC1FF]),
                            Field::new([7, 0x1000, 0, 0], 1, [0x4000, 0xC3FF, 0x3C00, 0xC1FF]),
                            Field::new([7, 0x800, 0, 0], 2, [0x4000, 0xC3FF, 0x3C00, 0xC1FF]),
                        ],
                    )
                }
            }
            Role::ChargeReset => const { Field::new([6, 0x80, 0, 0], 0, [0x417, 0xF07F, 0x400, 0xF03F]) .alone() },
            Role::ChargeRollsOver => const { Field::new([7, 0x4000, 0, 0], 0, [0x4000, 0xC3FF, 0x3C00, 0xC1FF]) .alone() },
            Role::ChargeSamples => const { Field::new([0x2D, 0xFFFF, 0, 0], 0, [0, 0, 0, 0]).alone() },
            Role::ChargeSum => const { Field::new([0x2E, 0xFFFF, 0, 0], 0, [0, 0, 0, 0]).series(1, 2) },
            Role::ColdFlags => const { Field::new([0x20, 0x7F, 0, 0], 0, [0, 0x8080, 0x7F7F, 0]).alone() },
            Role::ColdLimit => const { Field::new([0x67, 0x3FF, 0, 0], 0, [0x30E, 0xFFFF, 0, 0x3FF]) .series(-1, 7) },
            Role::ComparatorTest => const { Field::new([5, 0x10, 0x10, 0], 0, [0, 0xFFFF, 0, 0]).alone() },
            Role::ConverterSetup => const { Field::new([6, 0xF73F, 0x43F, 0], 0, [0x417, 0xF07F, 0x400, 0xF03F]) .alone() },
            Role::CurrentOn => const { Field::new([3, 0x200, 0, 0], 0, [0x1001, 0xFFAF, 0, 0xFE2E]).alone() },
            Role::DiagnosticMode => const { Field::new([3, 0x40, 0, 0], 0, [0x1001, 0xFFAF, 0, 0xFE2E]).alone() },
            Role::DiagnosticSetup => const { Field::new([3, 0x1C00, 0x1C00, 0], 0, [0x1001, 0xFFAF, 0, 0xFE2E]) .alone() },
            Role::DiagnosticTimeout => const { Field::new([3, 0x1C00, 0, 0], 0, [0x1001, 0xFFAF, 0, 0xFE2E]).alone() },
            Role::DiagnosticTimeoutFlag => const { Field::new([0x26, 0x4000, 0, 0], 0, [0, 0x1FC0, 0x603F, 0]).alone() },
            Role::DieTemperature => const { Field::new([0x48, 0x7FFF, 0, 0x8000], 0, [0, 0, 0, 0]).alone() },
            Role::EepromAddress => const { Field::new([0x6C, 0x7F00, 0, 0], 0, [0, 0, 0x8000, 0]).alone() },
            Role::EepromBusy => const { Field::new([0x6C, 0x8000, 0, 0], 0, [0, 0, 0x8000, 0]).alone() },
            Role::EepromByte => const { Field::new([0x6C, 0xFF, 0, 0], 0, [0, 0, 0x8000, 0]).alone() },
            Role::EepromData => const { Field::new([0x6C, 0xFF, 0, 0], 0, [0, 0, 0x8000, 0]).alone() },
            Role::EepromError => const { Field::new([0x6C, 0x4000, 0, 0], 0, [0, 0, 0x8000, 0]).alone() },
            Role::EepromFlag => const { Field::new([0x24, 0x40, 0, 0], 0, [0x8000, 0, 0xFFF0, 0]).alone() },
            Role::EepromPresent => const { Field::new([0x6C, 0x2000, 0, 0], 0, [0, 0, 0x8000, 0]).alone() },
            Role::EepromRead => const { Field::new([0x6C, 0x8000, 0x8000, 0], 0, [0, 0, 0x8000, 0]).alone() },
            Role::EepromWrite => const { Field::new([0x6C, 0x8000, 0, 0], 0, [0, 0, 0x8000, 0]).alone() },
            Role::ErrorCount => const { Field::new([0x23, 0xFF00, 0, 0], 0, [0, 0xFF, 0xFF00, 0]).alone() },
            Role::ErrorFlag => const { Field::new([0x24, 0x200, 0, 0], 0, [0x8000, 0, 0xFFF0, 0]).alone() },
            Role::ErrorOverflowFlag => const { Field::new([0x24, 0x2000, 0, 0], 0, [0x8000, 0, 0xFFF0, 0]).alone() },
            Role::EvenLoads => const { Field::new([5, 4, 0, 0], 0, [0, 0xFFFF, 0, 0]).alone() },
            Role::FirstTag => const { Field::new([6, 0xF000, 0xE000, 0], 0, [0x417, 0xF07F, 0x400, 0xF03F]) .alone() },
            Role::ForwardingOff => const { Field::new([1, 0x100, 0, 0], 0, [0, 0xFFFF, 0, 0x1FF]).alone() },
            Role::FuseAddress => const { Field::new([0x70, 0x1F00, 0, 0], 0, [0, 0x7FF0, 0x8000, 0x1F00]) .alone() },
            Role::FuseData => const { Field::new([0x6F, 0xFFFF, 0, 0], 0, [0, 0xFFFF, 0, 0]).alone() },
            Role::GpioInput => {
                const {
                    Members::List(
                        &[
                            Field::new([0x1D, 3, 2, 0], 0, [0, 0xFFFF, 0, 0x3FFF]),
                            Field::new([0x1D, 0xC, 8, 0], 0, [0, 0xFFFF, 0, 0x3FFF]),
                            Field::new([0x1D, 0x30, 0x20, 0], 0, [0, 0xFFFF, 0, 0x3FFF]),
                            Field::new([0x1D, 0xC0, 0x80, 0], 0, [0, 0xFFFF, 0, 0x3FFF]),
                            Field::new([0x1D, 0x300, 0x200, 0], 0, [0, 0xFFFF, 0, 0x3FFF]),
                            Field::new([0x1D, 0xC00, 0x800, 0], 0, [0, 0xFFFF, 0, 0x3FFF]),
                            Field::new([0x1D, 0x3000, 0x2000, 0], 0, [0, 0xFFFF, 0, 0x3FFF]),
                        ],
                    )
                }
            }
            Role::GpioLevel => {
                const {
                    Members::List(
                        &[
                            Field::new([0x1E, 1, 0, 0], 0, [0, 0xFFFF, 0, 0x3FF]),
                            Field::new([0x1E, 2, 0, 0], 0, [0, 0xFFFF, 0, 0x3FF]),
                            Field::new([0x1E, 4, 0, 0], 0, [0, 0xFFFF, 0, 0x3FF]),
                            Field::new([0x1E, 8, 0, 0], 0, [0, 0xFFFF, 0, 0x3FF]),
                            Field::new([0x1E, 0x10, 0, 0], 0, [0, 0xFFFF, 0, 0x3FF]),
                            Field::new([0x1E, 0x20, 0, 0], 0, [0, 0xFFFF, 0, 0x3FF]),
                            Field::new([0x1E, 0x40, 0, 0], 0, [0, 0xFFFF, 0, 0x3FF]),
                        ],
                    )
                }
            }
            Role::GpioOutput => {
                const {
                    Members::List(
                        &[
                            Field::new([0x1D, 3, 3, 0], 0, [0, 0xFFFF, 0, 0x3FFF]),
                            Field::new([0x1D, 0xC, 0xC, 0], 0, [0, 0xFFFF, 0, 0x3FFF]),
                            Field::new([0x1D, 0x30, 0x30, 0], 0, [0, 0xFFFF, 0, 0x3FFF]),
                            Field::new([0x1D, 0xC0, 0xC0, 0], 0, [0, 0xFFFF, 0, 0x3FFF]),
                            Field::new([0x1D, 0x300, 0x300, 0], 0, [0, 0xFFFF, 0, 0x3FFF]),
                            Field::new([0x1D, 0xC00, 0xC00, 0], 0, [0, 0xFFFF, 0, 0x3FFF]),
                            Field::new([0x1D, 0x3000, 0x3000, 0], 0, [0, 0xFFFF, 0, 0x3FFF]),
                        ],
                    )
                }
            }
            Role::GpioRose => const { Field::new([0x1F, 0x7F00, 0, 0], 0, [0, 0x8080, 0x7F00, 0]).alone() },
            Role::GpioShorted => const { Field::new([0x21, 0x7F00, 0, 0], 0, [0, 0x8080, 0x7F7F, 0]).alone() },
            Role::GpioState => {
                const {
                    Members::List(
                        &[
                            Field::new([0x1F, 1, 0, 0], 0, [0, 0x8080, 0x7F00, 0]),
                            Field::new([0x1F, 2, 0, 0], 0, [0, 0x8080, 0x7F00, 0]),
                            Field::new([0x1F, 4, 0, 0], 0, [0, 0x8080, 0x7F00, 0]),
                            Field::new([0x1F, 8, 0, 0], 0, [0, 0x8080, 0x7F00, 0]),
                            Field::new([0x1F, 0x10, 0, 0], 0, [0, 0x8080, 0x7F00, 0]),
                            Field::new([0x1F, 0x20, 0, 0], 0, [0, 0x8080, 0x7F00, 0]),
                            Field::new([0x1F, 0x40, 0, 0], 0, [0, 0x8080, 0x7F00, 0]),
                        ],
                    )
                }
            }
            Role::HarmlessSettings => {
                const {
                    Members::List(
                        &[
                            Field::new([8, 0xFFFF, 0, 0], 0, [0x3F, 0xFFFF, 0, 0xC03F]),
                            Field::new([0x27, 0xFFFF, 0, 0], 0, [0, 0xFFFF, 0, 0x1FFF]),
                            Field::new([0x28, 0xFFFF, 0, 0], 0, [0, 0xFFFF, 0, 0xFE7F]),
                            Field::new([0x29, 0xFFFF, 0, 0], 0, [0, 0xFFFF, 0, 0xE03F]),
                            Field::new([0x2A, 0xFFFF, 0, 0], 0, [0x189F, 0xFFFF, 0, 0x189F]),
                            Field::new([0x2B, 0xFFFF, 0, 0], 0, [0xFF36, 0xFFFF, 0, 0xFF36]),
                            Field::new([0x2C, 0xFFFF, 0, 0], 0, [0xA03F, 0xFFFF, 0, 0xA03F]),
                            Field::new([0x4B, 0xFFFF, 0, 0], 0, [0xD780, 0xFFFF, 0, 0xFFFF]),
                            Field::new([0x59, 0xFFFF, 0, 0], 0, [0xD780, 0xFFFF, 0, 0xFFFF]),
                            Field::new([0x58, 0xFFFF, 0, 0], 0, [0xD780, 0xFFFF, 0, 0xFFFF]),
                            Field::new([0x57, 0xFFFF, 0, 0], 0, [0xD780, 0xFFFF, 0, 0xFFFF]),
                            Field::new([0x56, 0xFFFF, 0, 0], 0, [0xD780, 0xFFFF, 0, 0xFFFF]),
                            Field::new([0x55, 0xFFFF, 0, 0], 0, [0xD780, 0xFFFF, 0, 0xFFFF]),
                            Field::new([0x54, 0xFFFF, 0, 0], 0, [0xD780, 0xFFFF, 0, 0xFFFF]),
                            Field::new([0x60, 0xFFFF, 0, 0], 0, [0xED, 0xFFFF, 0, 0x3FF]),
                            Field::new([0x5F, 0xFFFF, 0, 0], 0, [0xED, 0xFFFF, 0, 0x3FF]),
                            Field::new([0x5E, 0xFFFF, 0, 0], 0, [0xED, 0xFFFF, 0, 0x3FF]),
                            Field::new([0x5D, 0xFFFF, 0, 0], 0, [0xED, 0xFFFF, 0, 0x3FF]),
                            Field::new([0x5C, 0xFFFF, 0, 0], 0, [0xED, 0xFFFF, 0, 0x3FF]),
                            Field::new([0x5B, 0xFFFF, 0, 0], 0, [0xED, 0xFFFF, 0, 0x3FF]),
                            Field::new([0x5A, 0xFFFF, 0, 0], 0, [0xED, 0xFFFF, 0, 0x3FF]),
                            Field::new([0x67, 0xFFFF, 0, 0], 0, [0x30E, 0xFFFF, 0, 0x3FF]),
                            Field::new([0x66, 0xFFFF, 0, 0], 0, [0x30E, 0xFFFF, 0, 0x3FF]),
                            Field::new([0x65, 0xFFFF, 0, 0], 0, [0x30E, 0xFFFF, 0, 0x3FF]),
                            Field::new([0x64, 0xFFFF, 0, 0], 0, [0x30E, 0xFFFF, 0, 0x3FF]),
                            Field::new([0x63, 0xFFFF, 0, 0], 0, [0x30E, 0xFFFF, 0, 0x3FF]),
                            Field::new([0x62, 0xFFFF, 0, 0], 0, [0x30E, 0xFFFF, 0, 0x3FF]),
                            Field::new([0x61, 0xFFFF, 0, 0], 0, [0x30E, 0xFFFF, 0, 0x3FF]),
                            Field::new([0x68, 0xFFFF, 0, 0], 0, [0, 0xFFFF, 0, 0xFFF]),
                            Field::new([0x69, 0xFFFF, 0, 0], 0, [0, 0xFFFF, 0, 0xFFFF]),
                            Field::new([0x6A, 0xFFFF, 0, 0], 0, [0, 0xFFFF, 0, 0xFFFF]),
                        ],
                    )
                }
            }
            Role::HighestGain => const { Field::new([6, 0x700, 0x300, 0], 0, [0x417, 0xF07F, 0x400, 0xF03F]) .alone() },
            Role::HotFlags => const { Field::new([0x20, 0x7F00, 0, 0], 0, [0, 0x8080, 0x7F7F, 0]).alone() },
            Role::HotLimit => const { Field::new([0x60, 0x3FF, 0, 0], 0, [0xED, 0xFFFF, 0, 0x3FF]) .series(-1, 7) },
            Role::IdleFlag => const { Field::new([0x25, 0x80, 0, 0], 0, [0, 0, 0xFF87, 0]).alone() },
            Role::InputTest => const { Field::new([5, 0x100, 0x100, 0], 0, [0, 0xFFFF, 0, 0]).alone() },
            Role::LeakPolarity => const { Field::new([5, 0x40, 0x40, 0], 0, [0, 0xFFFF, 0, 0]).alone() },
            Role::LeakTest => const { Field::new([5, 0x20, 0x20, 0], 0, [0, 0xFFFF, 0, 0]).alone() },
            Role::LowestGain => const { Field::new([6, 0x700, 0, 0], 0, [0x417, 0xF07F, 0x400, 0xF03F]) .alone() },
            Role::NodeId => const { Field::new([1, 0x3F, 0, 0], 0, [0, 0xFFFF, 0, 0x1FF]).alone() },
            Role::OddCellCount => const { Field::new([4, 2, 2, 0], 0, [0x334, 0xE3FB, 4, 0x3F3]).alone() },
            Role::OddLoads => const { Field::new([5, 8, 0, 0], 0, [0, 0xFFFF, 0, 0]).alone() },
            Role::OpenPath => const { Field::new([0x1A, 0x3F, 0, 0], 0, [0, 0xFFC0, 0x3F, 0]).alone() },
            Role::OpenShunt => const { Field::new([0x24, 0x20, 0, 0], 0, [0x8000, 0, 0xFFF0, 0]).alone() },
            Role::OutlastSilence => const { Field::new([4, 0x3C0, 0x180, 0], 0, [0x334, 0xE3FB, 4, 0x3F3]) .alone() },
            Role::OvervoltageLimit => const { Field::new([0x4B, 0xFF00, 0, 0], 0, [0xD780, 0xFFFF, 0, 0xFFFF]) .alone() },
            Role::OwnOvervoltageLimit => {
                const { Field::new([0x59, 0xFF00, 0, 0], 0, [0xD780, 0xFFFF, 0, 0xFFFF]) .series(-1, 6) }
            }
            Role::OwnUndervoltageLimit => const { Field::new([0x59, 0xFF, 0, 0], 0, [0xD780, 0xFFFF, 0, 0xFFFF]) .series(-1, 6) },
            Role::PathLoads => {
                const {
                    Members::List(
                        &[Field::new([5, 2, 2, 0], 0, [0, 0xFFFF, 0, 0]), Field::new([5, 1, 1, 0], 0, [0, 0xFFFF, 0, 0])],
                    )
                }
            }
            Role::PinTest => const { Field::new([5, 0x8000, 0x8000, 0], 0, [0, 0xFFFF, 0, 0]).alone() },
            Role::PowerOnFlag => const { Field::new([0x24, 0x8000, 0, 0], 0, [0x8000, 0, 0xFFF0, 0]).alone() },
            Role::PreviousMode => const { Field::new([4, 0x1C00, 0, 0], 0, [0x334, 0xE3FB, 4, 0x3F3]).alone() },
            Role::QuietPin => {
                const {
                    Members::List(
                        &[
                            Field::new([0x27, 0x1C0, 0x1C0, 0], 0, [0, 0xFFFF, 0, 0x1FFF]),
                            Field::new([0x29, 0xC03F, 0xC03F, 0], 0, [0, 0xFFFF, 0, 0xE03F]),
                        ],
                    )
                }
            }
            Role::Reference => const { Field::new([0x49, 0x7FFF, 0, 0x8000], 0, [0, 0, 0, 0]).series(1, 2) },
            Role::ResetFlag => const { Field::new([0x24, 0x4000, 0, 0], 0, [0x8000, 0, 0xFFF0, 0]).alone() },
            Role::Resolution => const { Field::new([6, 0x30, 0, 0], 0, [0x417, 0xF07F, 0x400, 0xF03F]) .alone() },
            Role::Resolutions => {
                const {
                    Members::List(
                        &[
                            Field::new([6, 0x30, 0, 0], 0, [0x417, 0xF07F, 0x400, 0xF03F]),
                            Field::new([6, 0xC, 0, 0], 0, [0x417, 0xF07F, 0x400, 0xF03F]),
                        ],
                    )
                }
            }
            Role::SecondTag => const { Field::new([6, 0xF000, 0xF000, 0], 0, [0x417, 0xF07F, 0x400, 0xF03F]) .alone() },
            Role::SharedOvervoltage => const { Field::new([8, 0x8000, 0x8000, 0], 0, [0x3F, 0xFFFF, 0, 0xC03F]) .alone() },
            Role::SharedUndervoltage => const { Field::new([8, 0x4000, 0x4000, 0], 0, [0x3F, 0xFFFF, 0, 0xC03F]) .alone() },
            Role::Shunt => {
                const {
                    Members::List(
                        &[
                            Field::new([0x30, 0x7FFF, 0, 0x8000], 0, [0, 0, 0, 0]),
                            Field::new([0x31, 0xF, 0, 0x8000], 0, [0, 0x7C30, 0xC0, 0]),
                        ],
                    )
                }
            }
            Role::ShuntGrounded => const { Field::new([5, 0x1800, 0x1800, 0], 0, [0, 0xFFFF, 0, 0]).alone() },
            Role::ShuntPullUp => const { Field::new([5, 0x400, 0x400, 0], 0, [0, 0xFFFF, 0, 0]).alone() },
            Role::ShuntReference => const { Field::new([5, 0x1800, 0x1000, 0], 0, [0, 0xFFFF, 0, 0]).alone() },
            Role::ShuntSaturated => const { Field::new([0x31, 0x80, 0, 0], 0, [0, 0x7C30, 0xC0, 0]).alone() },
            Role::ShuntTrim => const { Field::new([7, 0xFF, 0, 0], 0, [0x4000, 0xC3FF, 0x3C00, 0xC1FF]) .alone() },
            Role::ShuntUnsteady => const { Field::new([0x31, 0x40, 0, 0], 0, [0, 0x7C30, 0xC0, 0]).alone() },
            Role::SilenceResponse => const { Field::new([4, 0x3C0, 0, 0], 0, [0x334, 0xE3FB, 4, 0x3F3]).alone() },
            Role::Sleep => const { Field::new([2, 1, 0, 0], 0, [0, 0xFFFE, 0, 0]).alone() },
            Role::SoftReset => const { Field::new([3, 0x10, 0, 0], 0, [0x1001, 0xFFAF, 0, 0xFE2E]).alone() },
            Role::StaleFlags => const { Field::new([4, 4, 0, 0], 0, [0x334, 0xE3FB, 4, 0x3F3]).alone() },
            Role::Start => const { Field::new([6, 0x800, 0, 0], 0, [0x417, 0xF07F, 0x400, 0xF03F]) .alone() },
            Role::Startup => {
                const {
                    Members::List(
                        &[
                            Field::new([0x24, 0xFF40, 0, 0], 0, [0x8000, 0, 0xFFF0, 0]),
                            Field::new([0x25, 0xF280, 0, 0], 0, [0, 0, 0xFF87, 0]),
                        ],
                    )
                }
            }
            Role::TestLevel => const { Field::new([0x1E, 0x7F, 0, 0], 0, [0, 0xFFFF, 0, 0x3FF]).alone() },
            Role::Thermistor => const { Field::new([0x47, 0x7FFF, 0, 0x8000], 0, [0, 0, 0, 0]).series(-1, 7) },
            Role::UndervoltageLimit => const { Field::new([0x4B, 0xFF, 0, 0], 0, [0xD780, 0xFFFF, 0, 0xFFFF]) .alone() },
            Role::UnsimulatedResults => {
                const {
                    Members::List(
                        &[
                            Field::new([0x22, 0xFFFF, 0, 0], 0, [0, 0x7F, 0, 0]),
                            Field::new([0x6D, 0xFFFF, 0, 0], 0, [0, 0, 0, 0]),
                            Field::new([0x6E, 0xFFFF, 0, 0], 0, [0, 0xFF, 0, 0]),
                        ],
                    )
                }
            }
            Role::UnsimulatedSettings => {
                const {
                    Members::List(
                        &[
                            Field::new([3, 8, 0, 0], 0, [0x1001, 0xFFAF, 0, 0xFE2E]),
                            Field::new([4, 1, 0, 0], 0, [0x334, 0xE3FB, 4, 0x3F3]),
                            Field::new([0x70, 8, 0, 0], 0, [0, 0x7FF0, 0x8000, 0x1F00]),
                            Field::new([5, 0x200, 0, 0], 0, [0, 0xFFFF, 0, 0]),
                            Field::new([5, 0x1800, 0x800, 0], 0, [0, 0xFFFF, 0, 0]),
                            Field::new([0x1E, 0x200, 0, 0], 0, [0, 0xFFFF, 0, 0x3FF]),
                            Field::new([0x1E, 0x100, 0, 0], 0, [0, 0xFFFF, 0, 0x3FF]),
                            Field::new([0x1E, 0x80, 0, 0], 0, [0, 0xFFFF, 0, 0x3FF]),
                            Field::new([0x68, 0xFFFF, 0, 0], 0, [0, 0xFFFF, 0, 0xFFF]),
                            Field::new([0x69, 0xFFFF, 0, 0], 0, [0, 0xFFFF, 0, 0xFFFF]),
                            Field::new([0x6A, 0xFFFF, 0, 0], 0, [0, 0xFFFF, 0, 0xFFFF]),
                        ],
                    )
                }
            }
            Role::Version => const { Field::new([0x6B, 0xFFFF, 0, 0], 0, [0, 0xFF80, 0, 0]).alone() },
            Role::VoidFlags => {
                const {
                    Members::List(
                        &[
                            Field::new([0x24, 2, 0, 0], 0, [0x8000, 0, 0xFFF0, 0]),
                            Field::new([9, 0x3F, 0, 0], 1, [0, 0xFFC0, 0x3F, 0]),
                            Field::new([0x20, 0x7F, 0, 0], 7, [0, 0x8080, 0x7F7F, 0]),
                            Field::new([0x25, 0xC00, 0, 0], 14, [0, 0, 0xFF87, 0]),
                        ],
                    )
                }
            }
            Role::VoidingFlag => const { Field::new([0x25, 0x1000, 0, 0], 0, [0, 0, 0xFF87, 0]).alone() },
            Role::WakeFlag => const { Field::new([0x24, 0x100, 0, 0], 0, [0x8000, 0, 0xFFF0, 0]).alone() },
            Role::WakeOnCold => const { Field::new([0x2A, 4, 0, 0], 0, [0x189F, 0xFFFF, 0, 0x189F]).alone() },
            Role::WakeOnHot => const { Field::new([0x2A, 8, 0, 0], 0, [0x189F, 0xFFFF, 0, 0x189F]).alone() },
            Role::WakeOnOvervoltage => const { Field::new([0x2A, 2, 0, 0], 0, [0x189F, 0xFFFF, 0, 0x189F]).alone() },
            Role::WakeOnUndervoltage => const { Field::new([0x2A, 1, 0, 0], 0, [0x189F, 0xFFFF, 0, 0x189F]).alone() },
            Role::WatchOn => const { Field::new([3, 0xE000, 0x4000, 0], 0, [0x1001, 0xFFAF, 0, 0xFE2E]) .alone() },
            Role::WatchPeriod => const { Field::new([3, 0xE000, 0, 0], 0, [0x1001, 0xFFAF, 0, 0xFE2E]).alone() },
            Role::Watchdog => const { Field::new([4, 0x30, 0, 0], 0, [0x334, 0xE3FB, 4, 0x3F3]).alone() },
            Role::WatchdogFlag => const { Field::new([0x24, 0x400, 0, 0], 0, [0x8000, 0, 0xFFF0, 0]).alone() },
            _ => Members::NONE,
        }
    }
    #[inline(always)]
    fn scale(&self, role: ::bms_regs::plumbing::Role, word: u16) -> ::bms_regs::plumbing::Scale<'_> {
        use ::bms_regs::plumbing::*;
        match role {
            Role::Aux | Role::Cell | Role::Reference => {
                const { use ::bms_regs::plumbing::*; Scale::new(0, 0x7FFF, 0, 4999847) .line(Line::new(0, 152, 301, 256, 9, 32)) }
            }
            Role::BalanceTimer => {
                const {
                    use ::bms_regs::plumbing::*;
                    Scale::new(0, 0x1FF, 30000000, 30660000000)
                        .line(Line::new(0, 60000000, 0, 0, 0, 32))
                        .except(const { &[Exception::value(0, 0, 30000000)] })
                }
            }
            Role::Block => {
                const {
                    use ::bms_regs::plumbing::*;
                    Scale::new(0, 0x7FFF, 0, 79999975)
                        .line(Line::new(0, 2441, 125829, 129762, 18, 32))
                }
            }
            Role::ColdLimit | Role::HotLimit => {
                const { use ::bms_regs::plumbing::*; Scale::new(0, 0x3FF, 0, 999023).line(Line::new(0, 976, 9, 8, 4, 32)) }
            }
            Role::DiagnosticTimeout => {
                const {
                    use ::bms_regs::plumbing::*;
                    Scale::new(0, 7, 50000, 8000000)
                        .except(const {
                            &[
                                Exception::value(1, 1, 50000),
                                Exception::value(2, 2, 100000),
                                Exception::value(3, 3, 200000),
                                Exception::value(4, 4, 1000000),
                                Exception::value(5, 5, 2000000),
                                Exception::value(6, 6, 4000000),
                                Exception::value(7, 7, 8000000),
                            ]
                        })
                }
            }
            Role::DieTemperature => {
                const {
                    use ::bms_regs::plumbing::*;
                    Scale::new(0, 0x7FFF, -273150, 775394)
                        .line(Line::new(-273150, 32, 0, 0, 0, 32))
                }
            }
            Role::OvervoltageLimit
            | Role::OwnOvervoltageLimit
            | Role::OwnUndervoltageLimit
            | Role::UndervoltageLimit => {
                const { use ::bms_regs::plumbing::*; Scale::new(0, 0xFF, 0, 4980469) .line(Line::new(0, 19531, 1, 2, 2, 32)) }
            }
            Role::Shunt => {
                const {
                    use ::bms_regs::plumbing::*;
                    Scale::new(0x40000, 0x7FFFF, -157286400, 157285800)
                        .line(Line::new(-157286400, 600, 0, 0, 0, 32))
                }
            }
            Role::ShuntTrim => {
                const {
                    use ::bms_regs::plumbing::*;
                    Scale::new(0x80, 0xFF, -76800, 76200)
                        .line(Line::new(-76800, 600, 0, 0, 0, 32))
                }
            }
            Role::Thermistor => {
                const { use ::bms_regs::plumbing::*; Scale::new(0, 0x7FFF, 0, 999969) .line(Line::new(0, 30, 265, 256, 9, 32)) }
            }
            Role::WatchPeriod => {
                const {
                    use ::bms_regs::plumbing::*;
                    Scale::new(0, 7, 100000, 8000000)
                        .except(const {
                            &[
                                Exception::value(2, 2, 100000),
                                Exception::value(3, 3, 200000),
                                Exception::value(4, 4, 1000000),
                                Exception::value(5, 5, 2000000),
                                Exception::value(6, 6, 4000000),
                                Exception::value(7, 7, 8000000),
                            ]
                        })
                }
            }
            Role::Watchdog => {
                const {
                    use ::bms_regs::plumbing::*;
                    Scale::new(0, 3, 32000, 256000)
                        .except(const {
                            &[
                                Exception::value(0, 0, 32000),
                                Exception::value(1, 1, 64000),
                                Exception::value(2, 2, 128000),
                                Exception::value(3, 3, 256000),
                            ]
                        })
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
            Param::AnalogGpios => Some(127),
            Param::CalibrationBytes => Some(33),
            Param::ChainWakeTime => Some(750),
            Param::ChannelExcessMicrovolts => Some(6000),
            Param::ChannelShortfallMicrovolts => Some(22000),
            Param::ChargeTime => Some(286685),
            Param::ClampCode => Some(31680),
            Param::ConversionTime => Some(546),
            Param::CrcSeed => Some(66),
            Param::CurrentStartTime => Some(200),
            Param::DividerMicrovolts => Some(5000000),
            Param::EepromKey => Some(203),
            Param::EepromTime => Some(400),
            Param::EepromTimeout => Some(20000),
            Param::EepromWriteTime => Some(5000),
            Param::FrameTime => Some(32),
            Param::FuseWords => Some(19),
            Param::HopTime => Some(2),
            Param::IdleTime => Some(54000000),
            Param::LateStepTime => Some(600000),
            Param::LeakMicrovolts => Some(15000),
            Param::LongestLoadTime => Some(4000000),
            Param::MaxCells => Some(4),
            Param::MaxDevices => Some(63),
            Param::MessageTime => Some(238),
            Param::MinCells => Some(3),
            Param::MinSupplyMillivolts => Some(6000),
            Param::MostAveraging => Some(8),
            Param::ReferenceMicrovolts => Some(1180000),
            Param::RequiredChannels => Some(35),
            Param::ResetTime => Some(5000),
            Param::ResponseTime => Some(9),
            Param::SampleTime => Some(35),
            Param::SettlingTime => Some(3000),
            Param::ShortPackBottom => Some(2),
            Param::ShuntOffsetNanovolts => Some(37200),
            Param::ShuntRangeMicrovolts => Some(150000),
            Param::ShuntRecoveryTime => Some(25000),
            Param::ShuntSamples => Some(4),
            Param::ShuntTestTime => Some(47000),
            Param::ShutdownCelsius => Some(170),
            Param::SilenceTime => Some(1024000),
            Param::SpiBitRate => Some(4000000),
            Param::SwitchTime => Some(450),
            Param::TestAveraging => Some(3),
            Param::TestOverheadTime => Some(20000),
            Param::TestSwitchTime => Some(100),
            Param::ThermistorClampCode => Some(30461),
            Param::TplBitRate => Some(2000000),
            Param::WakeGap => Some(500),
            Param::WakePulseTime => Some(66),
            Param::WakeRetryTime => Some(1300),
            Param::WakeTime => Some(440),
            Param::WakeWindow => Some(700),
            Param::WatchdogTime => Some(256000),
            Param::WireTestMicrovolts => Some(150000),
            Param::WireTestTime => Some(5000),
            _ => None,
        }
    }
    #[inline(always)]
    fn list(&self, param: ::bms_regs::plumbing::Param) -> &[u32] {
        use ::bms_regs::plumbing::Param;
        match param {
            Param::CellErrors => &[2800, 400],
            Param::ComparatorTestMillivolts => &[2700, 390, 1800, 3700, 650, 3500, 4300, 1200, 4000],
            Param::DieErrors => &[3000, 0],
            Param::InputErrors => &[8000, 400],
            Param::ModeCodes => &[0, 1, 2, 3, 7],
            Param::ReferenceErrors => &[4500, 400],
            Param::ReferenceRangeMicrovolts => &[1175000, 1185000],
            Param::ResolutionBits => &[13, 14, 15, 16],
            Param::ResolutionTimes => &[148, 201, 307, 520],
            Param::SerialFuses => &[16, 16, 17, 16, 18, 5],
            Param::ShuntErrors => &[500, 3010],
            Param::ShuntReferenceNanovolts => &[123500000, 129500000],
            Param::SilenceIgnored => &[3, 5, 6],
            Param::SleepModes => &[6, 7],
            Param::ZenerRangeMicrovolts => &[4450000, 4850000],
            _ => &[],
        }
    }
    #[inline(always)]
    fn faults(&self) -> ::bms_regs::plumbing::FaultMap<'_> {
        use ::bms_regs::{Fault, plumbing::*};
        const {
            FaultMap {
                addresses: &[4, 9, 0xA, 0x1A, 0x1B, 0x1F, 0x20, 0x21, 0x23, 0x24, 0x25, 0x26, 0x70],
                registers: &[
                    Field::new([4, 0xFFFF, 0, 0], 0, [0x334, 0xE3FB, 4, 0x3F3])
                        .flags(0, 4, 0, 0),
                    Field::new([9, 0xFFFF, 0, 0], 0, [0, 0xFFC0, 0x3F, 0])
                        .flags(0, 0x3F, 0, 0),
                    Field::new([0xA, 0xFFFF, 0, 0], 0, [0, 0xFFC0, 0x3F, 0])
                        .flags(0, 0x3F, 0, 0),
                    Field::new([0x1A, 0xFFFF, 0, 0], 0, [0, 0xFFC0, 0x3F, 0])
                        .flags(0, 0x3F, 0, 0),
                    Field::new([0x1B, 0xFFFF, 0, 0], 0, [0, 0xFFC0, 0x3F, 0])
                        .flags(0, 0x3F, 0, 0),
                    Field::new([0x1F, 0xFFFF, 0, 0], 0, [0, 0x8080, 0x7F00, 0])
                        .flags(0, 0x7F00, 0, 0),
                    Field::new([0x20, 0xFFFF, 0, 0], 0, [0, 0x8080, 0x7F7F, 0])
                        .flags(0, 0x7F7F, 0, 0),
                    Field::new([0x21, 0xFFFF, 0, 0], 0, [0, 0x8080, 0x7F7F, 0])
                        .flags(0, 0x7F7F, 0, 0),
                    Field::new([0x23, 0xFFFF, 0, 0], 0, [0, 0xFF, 0xFF00, 0])
                        .flags(0, 0xFF00, 0, 0),
                    Field::new([0x24, 0xFFFF, 0, 0], 0, [0x8000, 0, 0xFFF0, 0])
                        .flags(0, 0xFFF0, 0, 0),
                    Field::new([0x25, 0xFFFF, 0, 0], 0, [0, 0, 0xFF87, 0])
                        .flags(0, 0xFF87, 0, 0),
                    Field::new([0x26, 0xFFFF, 0, 0], 0, [0, 0x1FC0, 0x603F, 0])
                        .flags(0, 0x603F, 0, 0),
                    Field::new([0x70, 0xFFFF, 0, 0], 0, [0, 0x7FF0, 0x8000, 0x1F00])
                        .flags(0, 0x8000, 0, 0),
                ],
                bits: &[
                    FaultBits::new(Fault::Overvoltage, 1, 0x3F),
                    FaultBits::new(Fault::Overvoltage, 9, 2),
                    FaultBits::new(Fault::Undervoltage, 2, 0x3F),
                    FaultBits::new(Fault::Undervoltage, 9, 1),
                    FaultBits::new(Fault::Overtemperature, 6, 0x7F00),
                    FaultBits::new(Fault::Undertemperature, 6, 0x7F),
                    FaultBits::new(Fault::DieOvertemperature, 10, 0x100),
                    FaultBits::new(Fault::Balancing, 3, 0x3F),
                    FaultBits::new(Fault::Balancing, 4, 0x3F),
                    FaultBits::new(Fault::Balancing, 10, 0x18),
                    FaultBits::new(Fault::Sensor, 7, 0x7F7F),
                    FaultBits::new(Fault::Sensor, 9, 0x20),
                    FaultBits::new(Fault::Supply, 0, 4),
                    FaultBits::new(Fault::Supply, 9, 0x1800),
                    FaultBits::new(Fault::Supply, 10, 0xF200),
                    FaultBits::new(Fault::Supply, 11, 0x2000),
                    FaultBits::new(Fault::Communication, 9, 0x2600),
                    FaultBits::new(Fault::Internal, 0, 1),
                    FaultBits::new(Fault::Internal, 10, 0xC07),
                    FaultBits::new(Fault::Other, 9, 0x10),
                    FaultBits::new(Fault::Other, 12, 0x8000),
                    FaultBits::new(Fault::Notice, 5, 0x7F00),
                    FaultBits::new(Fault::Notice, 8, 0xFF00),
                    FaultBits::new(Fault::Notice, 9, 0xC1C0),
                    FaultBits::new(Fault::Notice, 10, 0x80),
                    FaultBits::new(Fault::Notice, 11, 0x403F),
                ],
                cells: &[
                    FaultBits::new(Fault::Overvoltage, 1, 0x3F).cells(0),
                    FaultBits::new(Fault::Undervoltage, 2, 0x3F).cells(0),
                    FaultBits::new(Fault::Balancing, 4, 0x3F).cells(0),
                    FaultBits::new(Fault::Balancing, 3, 0x3F).cells(0),
                ],
                pins: &[
                    Field::new([0x27, 2, 0, 0], 0, [0, 0xFFFF, 0, 0x1FFF])
                        .routes(Fault::Overvoltage),
                    Field::new([0x27, 1, 0, 0], 0, [0, 0xFFFF, 0, 0x1FFF])
                        .routes(Fault::Undervoltage),
                    Field::new([0x27, 8, 0, 0], 0, [0, 0xFFFF, 0, 0x1FFF])
                        .routes(Fault::Overtemperature),
                    Field::new([0x27, 4, 0, 0], 0, [0, 0xFFFF, 0, 0x1FFF])
                        .routes(Fault::Undertemperature),
                    Field::new([0x28, 0x18, 0, 0], 0, [0, 0xFFFF, 0, 0xFE7F])
                        .routes(Fault::Balancing),
                    Field::new([0x27, 0x20, 0, 0], 0, [0, 0xFFFF, 0, 0x1FFF])
                        .routes(Fault::Sensor),
                    Field::new([0x28, 0x60, 0, 0], 0, [0, 0xFFFF, 0, 0xFE7F])
                        .routes(Fault::Sensor),
                    Field::new([0x27, 0x1800, 0, 0], 0, [0, 0xFFFF, 0, 0x1FFF])
                        .routes(Fault::Supply),
                    Field::new([0x29, 0x2000, 0, 0], 0, [0, 0xFFFF, 0, 0xE03F])
                        .routes(Fault::Supply),
                    Field::new([0x28, 0xF200, 0, 0], 0, [0, 0xFFFF, 0, 0xFE7F])
                        .routes(Fault::Supply),
                    Field::new([0x27, 0x600, 0, 0], 0, [0, 0xFFFF, 0, 0x1FFF])
                        .routes(Fault::Communication),
                    Field::new([0x28, 0xC07, 0, 0], 0, [0, 0xFFFF, 0, 0xFE7F])
                        .routes(Fault::Internal),
                    Field::new([0x27, 0x10, 0, 0], 0, [0, 0xFFFF, 0, 0x1FFF])
                        .routes(Fault::Other),
                ],
            }
        }
    }
    #[inline(always)]
    fn read_destroys(&self, address: u16) -> bool { matches!(address, 0x2D..= 0x2F) }
    #[inline(always)]
    fn write_acts(&self, address: u16, word: u16) -> bool {
        match address {
            1 | 3 | 6 | 0xC..=0x11 | 0x6C => true,
            2 => word & 1 != 0,
            4 => word & 4 != 4,
            7 => word & 0x3C00 != 0x3C00,
            9..=0xA | 0x1A..=0x1B => word & 0x3F != 0x3F,
            0x1F => word & 0x7F00 != 0x7F00,
            0x20..=0x21 => word & 0x7F7F != 0x7F7F,
            0x23 => word & 0xFF00 != 0xFF00,
            0x24 => word & 0xFFF0 != 0xFFF0,
            0x25 => word & 0xFF87 != 0xFF87,
            0x26 => word & 0x603F != 0x603F,
            0x31 => word & 0xC0 != 0xC0,
            0x70 => word & 0x800F != 0x8000,
            _ => false,
        }
    }
    #[inline(always)]
    fn is_locked(&self, address: u16) -> bool { false }
    #[inline(always)]
    fn is_hazardous(&self, address: u16, word: u16) -> bool {
        match address { 0x6C => word & 0x8000 == 0, 0x6F => word & 0xFFFF != 0, 0x70 => word & 8 != 0, _ => false }
    }
}
impl ::bms_regs::Speaks<::bms_regs::wire::Spi> for Mc33772cTp2 {}
impl ::bms_regs::Speaks<::bms_regs::wire::Tpl> for Mc33772cTp2 {}
#[diagnostic::do_not_recommend]
impl ::bms_regs::ability::AuxInputs for Mc33772cTp2 {}
#[diagnostic::do_not_recommend]
impl ::bms_regs::ability::Averaging for Mc33772cTp2 {}
#[diagnostic::do_not_recommend]
impl ::bms_regs::ability::Balancing for Mc33772cTp2 {}
#[diagnostic::do_not_recommend]
impl ::bms_regs::ability::Cells for Mc33772cTp2 {}
#[diagnostic::do_not_recommend]
impl ::bms_regs::ability::Charge for Mc33772cTp2 {}
#[diagnostic::do_not_recommend]
impl ::bms_regs::ability::CheckPeriod for Mc33772cTp2 {}
#[diagnostic::do_not_recommend]
impl ::bms_regs::ability::ColdLimit for Mc33772cTp2 {}
#[diagnostic::do_not_recommend]
impl ::bms_regs::ability::Current for Mc33772cTp2 {}
#[diagnostic::do_not_recommend]
impl ::bms_regs::ability::DieTemperature for Mc33772cTp2 {}
#[diagnostic::do_not_recommend]
impl ::bms_regs::ability::Eeprom for Mc33772cTp2 {}
#[diagnostic::do_not_recommend]
impl ::bms_regs::ability::FaultFlags for Mc33772cTp2 {}
#[diagnostic::do_not_recommend]
impl ::bms_regs::ability::FaultPin for Mc33772cTp2 {}
#[diagnostic::do_not_recommend]
impl ::bms_regs::ability::Fuses for Mc33772cTp2 {}
#[diagnostic::do_not_recommend]
impl ::bms_regs::ability::HotLimit for Mc33772cTp2 {}
#[diagnostic::do_not_recommend]
impl ::bms_regs::ability::Identity for Mc33772cTp2 {}
#[diagnostic::do_not_recommend]
impl ::bms_regs::ability::OpenWire for Mc33772cTp2 {}
#[diagnostic::do_not_recommend]
impl ::bms_regs::ability::PackVoltage for Mc33772cTp2 {}
#[diagnostic::do_not_recommend]
impl ::bms_regs::ability::Pins for Mc33772cTp2 {}
#[diagnostic::do_not_recommend]
impl ::bms_regs::ability::Resolution for Mc33772cTp2 {}
#[diagnostic::do_not_recommend]
impl ::bms_regs::ability::Thermistors for Mc33772cTp2 {}
#[diagnostic::do_not_recommend]
impl ::bms_regs::ability::TimedBalancing for Mc33772cTp2 {}
#[diagnostic::do_not_recommend]
impl ::bms_regs::ability::VoltageLimits for Mc33772cTp2 {}
#[diagnostic::do_not_recommend]
impl ::bms_regs::ability::Watch for Mc33772cTp2 {}
#[diagnostic::do_not_recommend]
impl ::bms_regs::ability::Watchdog for Mc33772cTp2 {}
