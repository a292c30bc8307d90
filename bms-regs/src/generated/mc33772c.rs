// Written by `cargo xtask generate`. Edit the files in `chips/` instead.

//! NXP MC33772C, a monitor for 3 to 6 cells with seven analog inputs, a current channel and a coulomb counter, on SPI or a TPL daisy chain.
//!
//! This is the full part, TP1. The others have descriptions of their own, and no register tells them apart. Cells count from 1 and analog inputs from 0. A short pack leaves out middle channels: five cells use 1, 2, 4, 5 and 6, four use 1, 2, 5 and 6, and three use 1, 2 and 6.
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

#[allow(unused_imports)]
use ::bms_regs::{
    Hertz, Microamperes, Microohms, Microseconds, Microvolts, Millicelsius, Nanovolts,
    NoValue, OutOfRange, Ppm, Reg, Rounding, UnknownCode, plumbing,
};

/// The chip `mc33772c`, to name it to `bms-link`.
#[derive(Clone, Copy, Debug, Default)]
pub struct Mc33772c;
#[allow(unused, clippy::all)]
impl ::bms_regs::Chip for Mc33772c {
    type Family = ::bms_regs::family::Bcc;
    type Registers = Mc33772c;
    type KeptFaults = [u16; 0];
    #[inline(always)]
    fn name(&self) -> &str { "mc33772c" }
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
impl ::bms_regs::Speaks<::bms_regs::wire::Spi> for Mc33772c {}
impl ::bms_regs::Speaks<::bms_regs::wire::Tpl> for Mc33772c {}
#[diagnostic::do_not_recommend]
impl ::bms_regs::ability::AuxInputs for Mc33772c {}
#[diagnostic::do_not_recommend]
impl ::bms_regs::ability::Averaging for Mc33772c {}
#[diagnostic::do_not_recommend]
impl ::bms_regs::ability::Balancing for Mc33772c {}
#[diagnostic::do_not_recommend]
impl ::bms_regs::ability::Cells for Mc33772c {}
#[diagnostic::do_not_recommend]
impl ::bms_regs::ability::Charge for Mc33772c {}
#[diagnostic::do_not_recommend]
impl ::bms_regs::ability::CheckPeriod for Mc33772c {}
#[diagnostic::do_not_recommend]
impl ::bms_regs::ability::ColdLimit for Mc33772c {}
#[diagnostic::do_not_recommend]
impl ::bms_regs::ability::Current for Mc33772c {}
#[diagnostic::do_not_recommend]
impl ::bms_regs::ability::DieTemperature for Mc33772c {}
#[diagnostic::do_not_recommend]
impl ::bms_regs::ability::Eeprom for Mc33772c {}
#[diagnostic::do_not_recommend]
impl ::bms_regs::ability::FaultFlags for Mc33772c {}
#[diagnostic::do_not_recommend]
impl ::bms_regs::ability::FaultPin for Mc33772c {}
#[diagnostic::do_not_recommend]
impl ::bms_regs::ability::Fuses for Mc33772c {}
#[diagnostic::do_not_recommend]
impl ::bms_regs::ability::HotLimit for Mc33772c {}
#[diagnostic::do_not_recommend]
impl ::bms_regs::ability::Identity for Mc33772c {}
#[diagnostic::do_not_recommend]
impl ::bms_regs::ability::OpenWire for Mc33772c {}
#[diagnostic::do_not_recommend]
impl ::bms_regs::ability::PackVoltage for Mc33772c {}
#[diagnostic::do_not_recommend]
impl ::bms_regs::ability::Pins for Mc33772c {}
#[diagnostic::do_not_recommend]
impl ::bms_regs::ability::Resolution for Mc33772c {}
#[diagnostic::do_not_recommend]
impl ::bms_regs::ability::Thermistors for Mc33772c {}
#[diagnostic::do_not_recommend]
impl ::bms_regs::ability::TimedBalancing for Mc33772c {}
#[diagnostic::do_not_recommend]
impl ::bms_regs::ability::VoltageLimits for Mc33772c {}
#[diagnostic::do_not_recommend]
impl ::bms_regs::ability::Watch for Mc33772c {}
#[diagnostic::do_not_recommend]
impl ::bms_regs::ability::Watchdog for Mc33772c {}

/// 0x01: the place of [`struct@Init`].
pub const INIT: Reg<Init> = Reg::new(0x1, Init { word: 0x0 });
/// `INIT`: Node address and TPL port setup.
///
/// After any reset the chip answers at CID 0, forwards nothing, and takes writes to this register alone until it has a CID.
///
/// [`INIT`](const@INIT) is at address 0x01, reset value 0x0000. Datasheet section 11.2.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=7>–</td><td>BUS_<wbr>FW</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td>TPL1_<wbr>TX_<wbr>TERM</td><td>TPL2_<wbr>TX_<wbr>TERM</td><td colspan=6>CID</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 8 | `BUS_FW` | rw | 0 | 1 stops forwarding to the next node, and replies leave only by the port that asked. 0 forwards.<br>Role: `forwarding_off`. |
/// | 7 | `TPL1_TX_TERM` | rw | 0 | Terminates the lower port, RDTX_IN. Set it only where that port is the open end of a chain. |
/// | 6 | `TPL2_TX_TERM` | rw | 0 | Terminates the upper port, RDTX_OUT. Set it only where that port is the open end of a chain.<br>Role: `chain_end`. |
/// | 5:0 | `CID` | once | 0 | Node address, 1 to 63; 0 until one is assigned. A global write cannot set it.<br>0 to 63.<br>Role: `node_id`.<br>**Unverified:** The section's text fixes the CID until the next reset, while its table allows a new one. Taken as fixed. |
///
/// Reserved bits: a write keeps 15:9.
///
/// # Side effects
/// - `CID`: Takes one write after reset.
pub struct Init { word: u16 }
impl Init {
    /// `BUS_FW`. 1 stops forwarding to the next node, and replies leave only by the port that asked. 0 forwards.
    #[inline] pub const fn bus_fw(self) -> bool { (self.word & 0x100_u16) != 0u16 }
    /// Sets `BUS_FW`.
    #[inline] #[must_use] pub const fn with_bus_fw(self, value: bool) -> Self {
        Self { word: (self.word & 0xFEFF_u16) | ((value as u16) << 8u8) }
    }
    /// `TPL1_TX_TERM`. Terminates the lower port, RDTX_IN. Set it only where that port is the open end of a chain.
    #[inline] pub const fn tpl1_tx_term(self) -> bool { (self.word & 0x80_u16) != 0u16 }
    /// Sets `TPL1_TX_TERM`.
    #[inline] #[must_use] pub const fn with_tpl1_tx_term(self, value: bool) -> Self {
        Self { word: (self.word & 0xFF7F_u16) | ((value as u16) << 7u8) }
    }
    /// `TPL2_TX_TERM`. Terminates the upper port, RDTX_OUT. Set it only where that port is the open end of a chain.
    #[inline] pub const fn tpl2_tx_term(self) -> bool { (self.word & 0x40_u16) != 0u16 }
    /// Sets `TPL2_TX_TERM`.
    #[inline] #[must_use] pub const fn with_tpl2_tx_term(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFBF_u16) | ((value as u16) << 6u8) }
    }
    /// `CID`. Node address, 1 to 63; 0 until one is assigned. A global write cannot set it. **Unverified:** The section's text fixes the CID until the next reset, while its table allows a new one. Taken as fixed.
    #[inline] pub const fn cid(self) -> u8 { (self.word & 0x3F_u16) as u8 }
    /// Sets `CID` to a code from 0 to 63.
    #[inline] pub const fn with_cid(self, value: u8) -> Result<Self, OutOfRange> {
        match value { 0..=63 => Ok(Self { word: (self.word & 0xFFC0_u16) | (value as u16) }), _ => Err(OutOfRange) }
    }
}
plumbing::word!(Init, u16, BUS_FW_MASK = 0x100, TPL1_TX_TERM_MASK = 0x80, TPL2_TX_TERM_MASK = 0x40, CID_MASK = 0x3F);
plumbing::register!(Init, u16, Mc33772c, Readable, Modifiable, HasReset);
plumbing::writable!(Init, Init, u16, 0xFFFF, 0x0, 0x1FF);
plumbing::value!(Init, "Init BUS_FW TPL1_TX_TERM TPL2_TX_TERM CID", bus_fw, tpl1_tx_term, tpl2_tx_term, cid);

/// 0x02: the place of [`struct@SysCfgGlobal`].
pub const SYS_CFG_GLOBAL: Reg<SysCfgGlobal> = Reg::new(0x2, SysCfgGlobal { word: 0x0 });
/// `SYS_CFG_GLOBAL`: Sleep command.
///
/// On TPL only a global write reaches it, and on SPI only a local one.
///
/// [`SYS_CFG_GLOBAL`](const@SYS_CFG_GLOBAL) is at address 0x02, reset value 0x0000. Datasheet section 11.3.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>–</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=7>–</td><td>GO2SLEEP</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 0 | `GO2SLEEP` | trigger | 0 | Enters Sleep mode once any running conversion has ended.<br>Role: `sleep`. |
///
/// Reserved bits: a write keeps 15:1.
///
/// # Side effects
/// - `GO2SLEEP`: A write starts something, and the chip takes it back.
pub struct SysCfgGlobal { word: u16 }
impl SysCfgGlobal {
    /// A write with settings at 0 and the rest neutral.
    #[inline] #[must_use] pub const fn new() -> Self { Self { word: 0 } }
    /// Sets `GO2SLEEP`. Enters Sleep mode once any running conversion has ended.
    #[doc(alias("GO2SLEEP"))]
    #[inline] #[must_use] pub const fn with_go2sleep(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFFE_u16) | (value as u16) }
    }
}
plumbing::word!(SysCfgGlobal, u16, GO2SLEEP_MASK = 0x1);
plumbing::register!(SysCfgGlobal, u16, Mc33772c, HasReset);
plumbing::writable!(SysCfgGlobal, SysCfgGlobal, u16, 0xFFFF, 0x0, 0x0);
plumbing::value!(SysCfgGlobal);

/// 0x03: the place of [`struct@SysCfg1`].
pub const SYS_CFG1: Reg<SysCfg1> = Reg::new(0x3, SysCfg1 { word: 0x1001 });
/// `SYS_CFG1`: Cyclic conversion, Diagnostic mode, the main switches for current and balancing, and soft reset.
///
/// [`SYS_CFG1`](const@SYS_CFG1) is at address 0x03, reset value 0x1001. Datasheet section 11.4.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=3>CYCLIC_<wbr>TIMER</td><td colspan=3>DIAG_<wbr>TIMEOUT</td><td>I_<wbr>MEAS_<wbr>EN</td><td>–</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td>CB_<wbr>DRVEN</td><td>GO2DIAG / DIAG_<wbr>ST</td><td>CB_<wbr>MANUAL_<wbr>PAUSE</td><td>SOFT_<wbr>RST</td><td>FAULT_<wbr>WAVE</td><td colspan=2>WAVE_<wbr>DC_<wbr>BITx</td><td>–</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15:13 | `CYCLIC_TIMER` | rw | 0 (`DISABLED`) | Period of the chip's own conversions in Normal and Sleep mode. They update the fault flags, but never the result registers.<br>A value of [`enum@SysCfg1CyclicTimer`]: 0 `DISABLED`, 1 `CONTINUOUS`, 2 `MS_100` (100 ms), 3 `MS_200` (200 ms), 4 `S_1` (1 s), 5 `S_2` (2 s), 6 `S_4` (4 s), 7 `S_8` (8 s).<br>In [`Microseconds`], 100 ms to 8 s.<br>Role: `watch_on`, `watch_period`. |
/// | 12:10 | `DIAG_TIMEOUT` | rw | 4 (`S_1`) | Longest stay in Diagnostic mode. Then the chip returns to Normal mode and sets DIAG_TO_FLT.<br>A value of [`enum@SysCfg1DiagTimeout`]: 0 `FORBIDDEN`, 1 `MS_50` (50 ms), 2 `MS_100` (100 ms), 3 `MS_200` (200 ms), 4 `S_1` (1 s), 5 `S_2` (2 s), 6 `S_4` (4 s), 7 `S_8` (8 s).<br>In [`Microseconds`], 50 ms to 8 s.<br>Role: `diagnostic_setup`, `diagnostic_timeout`. |
/// | 9 | `I_MEAS_EN` | rw | 0 | Runs the current channel and the coulomb counter. Once set, the channel zeroes itself for about 200 us, and SOC must not follow within 27 us.<br>Role: `current_on`. |
/// | 7 | `CB_DRVEN` | rwh | 0 | Main switch for balancing. Clearing it opens all switches and zeroes the running timers, but keeps each CBx_CFG, so setting it again starts the old jobs afresh. The chip clears it on a short if ALLCBOFF_ON_SHORT is set.<br>Role: `balance_on`. |
/// | 6 | `GO2DIAG` | wo | 0 | 1 enters Diagnostic mode or restarts its timeout, and 0 leaves it. The mode halts cyclic limit checks. Turn CYCLIC_TIMER off in an earlier write.<br>Role: `diagnostic_mode`. |
/// | 6 | `DIAG_ST` | ro | 0 | The chip is in Diagnostic mode. |
/// | 5 | `CB_MANUAL_PAUSE` | rw | 0 | Holds all balancing switches open. Their timers keep running.<br>Role: `balance_pause`. |
/// | 4 | `SOFT_RST` | trigger | 0 | Resets the chip, which loses its CID and all settings.<br>Role: `soft_reset`. |
/// | 3 | `FAULT_WAVE` | rw | 0 | 1 makes the FAULT pin send 500 us heartbeat pulses while all is well. With 0, it is high on a fault and low otherwise.<br>Role: `unsimulated_settings`. |
/// | 2:1 | `WAVE_DC_BITx` | rw | 0 (`US_500`) | Gap between heartbeat pulses.<br>A value of [`enum@SysCfg1WaveDcBitx`]: 0 `US_500` (500 µs), 1 `MS_1` (1 ms), 2 `MS_10` (10 ms), 3 `MS_100` (100 ms).<br>In [`Microseconds`], 500 µs to 100 ms. |
///
/// Reserved bits: a write keeps 8, 0.
///
/// # Side effects
/// - `CB_DRVEN`: The chip changes it too; `modify` writes back what it read.
/// - `GO2DIAG`: Cannot be read back. No value is neutral, so each write must give one.
/// - `SOFT_RST`: A write starts something, and the chip takes it back.
pub struct SysCfg1 { word: u16 }
impl SysCfg1 {
    /// A write that keeps the settings. It clears no flag and starts nothing. No value of `GO2DIAG` is neutral, so the caller gives one.
    #[inline] #[must_use] pub const fn edit(self, go2diag: bool) -> SysCfg1Write {
        SysCfg1Write { word: (self.word & 0xFFAF_u16) | ((go2diag as u16) << 6u8) }
    }
    /// `CYCLIC_TIMER`. Period of the chip's own conversions in Normal and Sleep mode. They update the fault flags, but never the result registers.
    #[inline] pub const fn cyclic_timer(self) -> SysCfg1CyclicTimer {
        match SysCfg1CyclicTimer::from_code(((self.word >> 13u8) & 7u16) as u32) {
            Ok(value) => value,
            _ => SysCfg1CyclicTimer::Disabled,
        }
    }
    /// `CYCLIC_TIMER`. In [`Microseconds`], 100 ms to 8 s.
    #[inline] pub const fn cyclic_timer_value(self) -> Result<Microseconds, NoValue> {
        match scales::SYS_CFG1_CYCLIC_TIMER.decode(((self.word >> 13u8) & 7u16) as u32) {
            Ok(value) => Ok(Microseconds(value as u64)),
            Err(error) => Err(error),
        }
    }
    /// `DIAG_TIMEOUT`. Longest stay in Diagnostic mode. Then the chip returns to Normal mode and sets DIAG_TO_FLT.
    #[inline] pub const fn diag_timeout(self) -> SysCfg1DiagTimeout {
        match SysCfg1DiagTimeout::from_code(((self.word >> 10u8) & 7u16) as u32) {
            Ok(value) => value,
            _ => SysCfg1DiagTimeout::Forbidden,
        }
    }
    /// `DIAG_TIMEOUT`. In [`Microseconds`], 50 ms to 8 s.
    #[inline] pub const fn diag_timeout_value(self) -> Result<Microseconds, NoValue> {
        match scales::SYS_CFG1_DIAG_TIMEOUT.decode(((self.word >> 10u8) & 7u16) as u32) {
            Ok(value) => Ok(Microseconds(value as u64)),
            Err(error) => Err(error),
        }
    }
    /// `I_MEAS_EN`. Runs the current channel and the coulomb counter. Once set, the channel zeroes itself for about 200 us, and SOC must not follow within 27 us.
    #[inline] pub const fn i_meas_en(self) -> bool { (self.word & 0x200_u16) != 0u16 }
    /// `CB_DRVEN`. Main switch for balancing. Clearing it opens all switches and zeroes the running timers, but keeps each CBx_CFG, so setting it again starts the old jobs afresh. The chip clears it on a short if ALLCBOFF_ON_SHORT is set.
    #[inline] pub const fn cb_drven(self) -> bool { (self.word & 0x80_u16) != 0u16 }
    /// `DIAG_ST`. The chip is in Diagnostic mode.
    #[inline] pub const fn diag_st(self) -> bool { (self.word & 0x40_u16) != 0u16 }
    /// `CB_MANUAL_PAUSE`. Holds all balancing switches open. Their timers keep running.
    #[inline] pub const fn cb_manual_pause(self) -> bool { (self.word & 0x20_u16) != 0u16 }
    /// `FAULT_WAVE`. 1 makes the FAULT pin send 500 us heartbeat pulses while all is well. With 0, it is high on a fault and low otherwise.
    #[inline] pub const fn fault_wave(self) -> bool { (self.word & 8u16) != 0u16 }
    /// `WAVE_DC_BITx`. Gap between heartbeat pulses.
    #[inline] pub const fn wave_dc_bitx(self) -> SysCfg1WaveDcBitx {
        match SysCfg1WaveDcBitx::from_code(((self.word >> 1u8) & 3u16) as u32) {
            Ok(value) => value,
            _ => SysCfg1WaveDcBitx::Us500,
        }
    }
    /// `WAVE_DC_BITx`. In [`Microseconds`], 500 µs to 100 ms.
    #[inline] pub const fn wave_dc_bitx_value(self) -> Microseconds {
        Microseconds(plumbing::certain(scales::SYS_CFG1_WAVE_DC_BITX.decode(((self.word >> 1u8) & 3u16) as u32)) as u64)
    }
}
plumbing::word!(
    SysCfg1, u16, CYCLIC_TIMER_MASK = 0xE000, DIAG_TIMEOUT_MASK = 0x1C00, I_MEAS_EN_MASK
    = 0x200, CB_DRVEN_MASK = 0x80, GO2DIAG_MASK = 0x40, DIAG_ST_MASK = 0x40,
    CB_MANUAL_PAUSE_MASK = 0x20, SOFT_RST_MASK = 0x10, FAULT_WAVE_MASK = 0x8,
    WAVE_DC_BITX_MASK = 0x6
);
plumbing::register!(SysCfg1, u16, Mc33772c, Readable, Modifiable, HasReset);
plumbing::writable!(SysCfg1, SysCfg1Write, u16, 0xFFFF, 0x0, 0xFE2E, 0x80);
plumbing::value!(
    SysCfg1,
    "SysCfg1 CYCLIC_TIMER DIAG_TIMEOUT I_MEAS_EN CB_DRVEN DIAG_ST CB_MANUAL_PAUSE FAULT_WAVE WAVE_DC_BITX",
    cyclic_timer, diag_timeout, i_meas_en, cb_drven, diag_st, cb_manual_pause,
    fault_wave, wave_dc_bitx
);
/// A write to [`struct@SysCfg1`], which does only what its builders say.
pub struct SysCfg1Write { word: u16 }
impl SysCfg1Write {
    /// Sets `CYCLIC_TIMER`.
    #[inline] #[must_use] pub const fn with_cyclic_timer(self, value: SysCfg1CyclicTimer) -> Self {
        Self { word: (self.word & 0x1FFF_u16) | ((value as u16) << 13u8) }
    }
    /// Sets `CYCLIC_TIMER` to the code for a value. In [`Microseconds`], 100 ms to 8 s.
    #[inline] pub const fn with_cyclic_timer_value(self, value: Microseconds, rounding: Rounding) -> Result<Self, OutOfRange> {
        match scales::SYS_CFG1_CYCLIC_TIMER.encode(value.0 as i64, rounding) {
            Ok((code, _)) => Ok(Self { word: (self.word & 0x1FFF_u16) | ((code as u16) << 13u8) }),
            Err(error) => Err(error),
        }
    }
    /// Sets `DIAG_TIMEOUT`.
    #[inline] #[must_use] pub const fn with_diag_timeout(self, value: SysCfg1DiagTimeout) -> Self {
        Self { word: (self.word & 0xE3FF_u16) | ((value as u16) << 10u8) }
    }
    /// Sets `DIAG_TIMEOUT` to the code for a value. In [`Microseconds`], 50 ms to 8 s.
    #[inline] pub const fn with_diag_timeout_value(self, value: Microseconds, rounding: Rounding) -> Result<Self, OutOfRange> {
        match scales::SYS_CFG1_DIAG_TIMEOUT.encode(value.0 as i64, rounding) {
            Ok((code, _)) => Ok(Self { word: (self.word & 0xE3FF_u16) | ((code as u16) << 10u8) }),
            Err(error) => Err(error),
        }
    }
    /// Sets `I_MEAS_EN`.
    #[inline] #[must_use] pub const fn with_i_meas_en(self, value: bool) -> Self {
        Self { word: (self.word & 0xFDFF_u16) | ((value as u16) << 9u8) }
    }
    /// Sets `CB_DRVEN`.
    #[inline] #[must_use] pub const fn with_cb_drven(self, value: bool) -> Self {
        Self { word: (self.word & 0xFF7F_u16) | ((value as u16) << 7u8) }
    }
    /// Sets `GO2DIAG`. 1 enters Diagnostic mode or restarts its timeout, and 0 leaves it. The mode halts cyclic limit checks. Turn CYCLIC_TIMER off in an earlier write.
    #[doc(alias("GO2DIAG"))]
    #[inline] #[must_use] pub const fn with_go2diag(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFBF_u16) | ((value as u16) << 6u8) }
    }
    /// Sets `CB_MANUAL_PAUSE`.
    #[inline] #[must_use] pub const fn with_cb_manual_pause(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFDF_u16) | ((value as u16) << 5u8) }
    }
    /// Sets `SOFT_RST`. Resets the chip, which loses its CID and all settings.
    #[doc(alias("SOFT_RST"))]
    #[inline] #[must_use] pub const fn with_soft_rst(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFEF_u16) | ((value as u16) << 4u8) }
    }
    /// Sets `FAULT_WAVE`.
    #[inline] #[must_use] pub const fn with_fault_wave(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFF7_u16) | ((value as u16) << 3u8) }
    }
    /// Sets `WAVE_DC_BITx`.
    #[inline] #[must_use] pub const fn with_wave_dc_bitx(self, value: SysCfg1WaveDcBitx) -> Self {
        Self { word: (self.word & 0xFFF9_u16) | ((value as u16) << 1u8) }
    }
    /// Sets `WAVE_DC_BITx` to the code for a value. In [`Microseconds`], 500 µs to 100 ms.
    #[inline] pub const fn with_wave_dc_bitx_value(self, value: Microseconds, rounding: Rounding) -> Result<Self, OutOfRange> {
        match scales::SYS_CFG1_WAVE_DC_BITX.encode(value.0 as i64, rounding) {
            Ok((code, _)) => Ok(Self { word: (self.word & 0xFFF9_u16) | ((code as u16) << 1u8) }),
            Err(error) => Err(error),
        }
    }
}
plumbing::word!(SysCfg1Write, u16);
plumbing::value!(SysCfg1Write);
/// `SYS_CFG1.CYCLIC_TIMER`: Period of the chip's own conversions in Normal and Sleep mode.
#[derive(Debug, PartialEq)]
#[repr(u8)]
pub enum SysCfg1CyclicTimer {
    /// `DISABLED`: Limits are checked only when the host starts a conversion.
    Disabled = 0,
    /// `CONTINUOUS`: Back to back. Not for Sleep mode while I_MEAS_EN is set.
    Continuous = 1,
    /// `MS_100`: 100 ms.
    Ms100 = 2,
    /// `MS_200`: 200 ms.
    Ms200 = 3,
    /// `S_1`: 1 s.
    S1 = 4,
    /// `S_2`: 2 s.
    S2 = 5,
    /// `S_4`: 4 s.
    S4 = 6,
    /// `S_8`: 8 s.
    S8 = 7,
}
plumbing::codes!(SysCfg1CyclicTimer, Disabled = 0, Continuous = 1, Ms100 = 2, Ms200 = 3, S1 = 4, S2 = 5, S4 = 6, S8 = 7);
/// `SYS_CFG1.DIAG_TIMEOUT`: Longest stay in Diagnostic mode.
#[derive(Debug, PartialEq)]
#[repr(u8)]
pub enum SysCfg1DiagTimeout {
    /// `FORBIDDEN`: Diagnostic mode cannot be entered.
    Forbidden = 0,
    /// `MS_50`: 50 ms.
    Ms50 = 1,
    /// `MS_100`: 100 ms.
    Ms100 = 2,
    /// `MS_200`: 200 ms.
    Ms200 = 3,
    /// `S_1`: 1 s.
    S1 = 4,
    /// `S_2`: 2 s.
    S2 = 5,
    /// `S_4`: 4 s.
    S4 = 6,
    /// `S_8`: 8 s.
    S8 = 7,
}
plumbing::codes!(SysCfg1DiagTimeout, Forbidden = 0, Ms50 = 1, Ms100 = 2, Ms200 = 3, S1 = 4, S2 = 5, S4 = 6, S8 = 7);
/// `SYS_CFG1.WAVE_DC_BITx`: Gap between heartbeat pulses.
#[derive(Debug, PartialEq)]
#[repr(u8)]
pub enum SysCfg1WaveDcBitx {
    /// `US_500`: 500 µs.
    Us500 = 0,
    /// `MS_1`: 1 ms.
    Ms1 = 1,
    /// `MS_10`: 10 ms.
    Ms10 = 2,
    /// `MS_100`: 100 ms.
    Ms100 = 3,
}
plumbing::codes!(SysCfg1WaveDcBitx, Us500 = 0, Ms1 = 1, Ms10 = 2, Ms100 = 3);

/// 0x04: the place of [`struct@SysCfg2`].
pub const SYS_CFG2: Reg<SysCfg2> = Reg::new(0x4, SysCfg2 { word: 0x334 });
/// `SYS_CFG2`: Communication timeouts, the faults that reset the chip, and the mode that it came from.
///
/// [`SYS_CFG2`](const@SYS_CFG2) is at address 0x04, reset value 0x0334. Datasheet section 11.5.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=3>–</td><td colspan=3>PREVIOUS_<wbr>STATE</td><td colspan=2>FLT_<wbr>RST_<wbr>CFG</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=2>FLT_<wbr>RST_<wbr>CFG</td><td colspan=2>TIMEOUT_<wbr>COMM</td><td>–</td><td>VPRE_<wbr>UV</td><td>NUMB_<wbr>ODD</td><td>HAMM_<wbr>ENCOD</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 12:10 | `PREVIOUS_STATE` | ro | 0 (`INIT`) | The mode before the present one.<br>A value of [`enum@SysCfg2PreviousState`]: 0 `INIT`, 1 `IDLE`, 2 `NORMAL`, 3 `DIAG`, 6 `CYCLIC_WUP`, 7 `SLEEP`.<br>Role: `previous_mode`. |
/// | 9:6 | `FLT_RST_CFG` | rw | 0xC (`COM_RESET_OSC_RESET`) | Whether 1024 ms of silence in Normal mode resets the chip (COM), and whether the low-power oscillator is watched (OSC). Such a reset drops the CID and all settings. A code without a name acts as the default, COM_RESET_OSC_RESET. The datasheet advises against turning the reset off after a communication timeout.<br>A value of [`enum@SysCfg2FltRstCfg`]: 3 `DISABLED`, 5 `OSC_MONITOR`, 6 `OSC_RESET`, 9 `COM_RESET`, 0xA `COM_RESET_OSC_MONITOR`, 0xC `COM_RESET_OSC_RESET`.<br>Role: `outlast_silence`, `silence_response`. |
/// | 5:4 | `TIMEOUT_COMM` | rw | 3 (`MS_256`) | Time without a local message that sets COM_LOSS_FLT. It does not move the 1024 ms reset.<br>A value of [`enum@SysCfg2TimeoutComm`]: 0 `MS_32` (32 ms), 1 `MS_64` (64 ms), 2 `MS_128` (128 ms), 3 `MS_256` (256 ms).<br>In [`Microseconds`], 32 ms to 256 ms.<br>Role: `watchdog`. |
/// | 2 | `VPRE_UV` | w0c | 1 | The VPRE supply was too low. Expect it to be set after a reset.<br>Role: `stale_flags`. Reports: `supply`.<br>**Unverified:** The bit map resets it to 1 and the field's text to 0. The bit map is used. |
/// | 1 | `NUMB_ODD` | rw | 0 | Set it for three or five cells; open-wire diagnosis depends on it.<br>Role: `odd_cell_count`. |
/// | 0 | `HAMM_ENCOD` | rw | 0 | 1 makes the ECC logic compute DED_ENCODE1 and DED_ENCODE2 instead of guarding the calibration data. Keep it 0 in service. The bit map spells it HAMM_ENCODED.<br>Role: `unsimulated_settings`. Reports: `internal`. |
///
/// Reserved bits: a write keeps 15:13, 3.
///
/// # Side effects
/// - `VPRE_UV`: Writing 0 clears it; it stays pending unless a `clear_` method names it.
pub struct SysCfg2 { word: u16 }
impl SysCfg2 {
    /// A write that keeps the settings. It clears no flag and starts nothing.
    #[inline] #[must_use] pub const fn edit(self) -> SysCfg2Write { SysCfg2Write { word: (self.word & 0xE3FB_u16) | 0x4 } }
    /// `PREVIOUS_STATE`. The mode before the present one.
    #[inline] pub const fn previous_state(self) -> Result<SysCfg2PreviousState, UnknownCode> {
        SysCfg2PreviousState::from_code(((self.word >> 10u8) & 7u16) as u32)
    }
    /// `FLT_RST_CFG`. Whether 1024 ms of silence in Normal mode resets the chip (COM), and whether the low-power oscillator is watched (OSC). Such a reset drops the CID and all settings. A code without a name acts as the default, COM_RESET_OSC_RESET. The datasheet advises against turning the reset off after a communication timeout.
    #[inline] pub const fn flt_rst_cfg(self) -> Result<SysCfg2FltRstCfg, UnknownCode> {
        SysCfg2FltRstCfg::from_code(((self.word >> 6u8) & 0xF_u16) as u32)
    }
    /// [`Self::edit`], and then [`SysCfg2Write::with_flt_rst_cfg`].
    #[inline] #[must_use] pub const fn with_flt_rst_cfg(self, value: SysCfg2FltRstCfg) -> SysCfg2Write {
        self.edit().with_flt_rst_cfg(value)
    }
    /// `TIMEOUT_COMM`. Time without a local message that sets COM_LOSS_FLT. It does not move the 1024 ms reset.
    #[inline] pub const fn timeout_comm(self) -> SysCfg2TimeoutComm {
        match SysCfg2TimeoutComm::from_code(((self.word >> 4u8) & 3u16) as u32) {
            Ok(value) => value,
            _ => SysCfg2TimeoutComm::Ms32,
        }
    }
    /// `TIMEOUT_COMM`. In [`Microseconds`], 32 ms to 256 ms.
    #[inline] pub const fn timeout_comm_value(self) -> Microseconds {
        Microseconds(plumbing::certain(scales::SYS_CFG2_TIMEOUT_COMM.decode(((self.word >> 4u8) & 3u16) as u32)) as u64)
    }
    /// [`Self::edit`], and then [`SysCfg2Write::with_timeout_comm`].
    #[inline] #[must_use] pub const fn with_timeout_comm(self, value: SysCfg2TimeoutComm) -> SysCfg2Write {
        self.edit().with_timeout_comm(value)
    }
    /// [`Self::edit`], and then [`SysCfg2Write::with_timeout_comm_value`].
    #[inline] pub const fn with_timeout_comm_value(self, value: Microseconds, rounding: Rounding) -> Result<SysCfg2Write, OutOfRange> {
        self.edit().with_timeout_comm_value(value, rounding)
    }
    /// `VPRE_UV`. The VPRE supply was too low. Expect it to be set after a reset. **Unverified:** The bit map resets it to 1 and the field's text to 0. The bit map is used.
    #[inline] pub const fn vpre_uv(self) -> bool { (self.word & 4u16) != 0u16 }
    /// [`Self::edit`], and then [`SysCfg2Write::clear_vpre_uv`].
    #[inline] #[must_use] pub const fn clear_vpre_uv(self) -> SysCfg2Write { self.edit().clear_vpre_uv() }
    /// `NUMB_ODD`. Set it for three or five cells; open-wire diagnosis depends on it.
    #[inline] pub const fn numb_odd(self) -> bool { (self.word & 2u16) != 0u16 }
    /// [`Self::edit`], and then [`SysCfg2Write::with_numb_odd`].
    #[inline] #[must_use] pub const fn with_numb_odd(self, value: bool) -> SysCfg2Write { self.edit().with_numb_odd(value) }
    /// `HAMM_ENCOD`. 1 makes the ECC logic compute DED_ENCODE1 and DED_ENCODE2 instead of guarding the calibration data. Keep it 0 in service. The bit map spells it HAMM_ENCODED.
    #[inline] pub const fn hamm_encod(self) -> bool { (self.word & 1u16) != 0u16 }
    /// [`Self::edit`], and then [`SysCfg2Write::with_hamm_encod`].
    #[inline] #[must_use] pub const fn with_hamm_encod(self, value: bool) -> SysCfg2Write { self.edit().with_hamm_encod(value) }
}
plumbing::word!(
    SysCfg2, u16, PREVIOUS_STATE_MASK = 0x1C00, FLT_RST_CFG_MASK = 0x3C0,
    TIMEOUT_COMM_MASK = 0x30, VPRE_UV_MASK = 0x4, NUMB_ODD_MASK = 0x2, HAMM_ENCOD_MASK =
    0x1
);
plumbing::register!(SysCfg2, u16, Mc33772c, Readable, Modifiable, HasReset);
plumbing::writable!(SysCfg2, SysCfg2Write, u16, 0xE3FF, 0x0, 0x3F3);
plumbing::value!(
    SysCfg2,
    "SysCfg2 PREVIOUS_STATE FLT_RST_CFG TIMEOUT_COMM VPRE_UV NUMB_ODD HAMM_ENCOD",
    previous_state, flt_rst_cfg, timeout_comm, vpre_uv, numb_odd, hamm_encod
);
/// A write to [`struct@SysCfg2`], which does only what its builders say.
pub struct SysCfg2Write { word: u16 }
impl SysCfg2Write {
    /// Sets `FLT_RST_CFG`.
    #[inline] #[must_use] pub const fn with_flt_rst_cfg(self, value: SysCfg2FltRstCfg) -> Self {
        Self { word: (self.word & 0xFC3F_u16) | ((value as u16) << 6u8) }
    }
    /// Sets `TIMEOUT_COMM`.
    #[inline] #[must_use] pub const fn with_timeout_comm(self, value: SysCfg2TimeoutComm) -> Self {
        Self { word: (self.word & 0xFFCF_u16) | ((value as u16) << 4u8) }
    }
    /// Sets `TIMEOUT_COMM` to the code for a value. In [`Microseconds`], 32 ms to 256 ms.
    #[inline] pub const fn with_timeout_comm_value(self, value: Microseconds, rounding: Rounding) -> Result<Self, OutOfRange> {
        match scales::SYS_CFG2_TIMEOUT_COMM.encode(value.0 as i64, rounding) {
            Ok((code, _)) => Ok(Self { word: (self.word & 0xFFCF_u16) | ((code as u16) << 4u8) }),
            Err(error) => Err(error),
        }
    }
    /// Clears `VPRE_UV`.
    #[inline] #[must_use] pub const fn clear_vpre_uv(self) -> Self { Self { word: self.word & 0xFFFB_u16 } }
    /// Sets `NUMB_ODD`.
    #[inline] #[must_use] pub const fn with_numb_odd(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFFD_u16) | ((value as u16) << 1u8) }
    }
    /// Sets `HAMM_ENCOD`.
    #[inline] #[must_use] pub const fn with_hamm_encod(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFFE_u16) | (value as u16) }
    }
}
plumbing::word!(SysCfg2Write, u16);
plumbing::value!(SysCfg2Write);
/// `SYS_CFG2.PREVIOUS_STATE`: The mode before the present one.
#[derive(Debug, PartialEq)]
#[repr(u8)]
pub enum SysCfg2PreviousState { Init = 0, Idle = 1, Normal = 2, Diag = 3, CyclicWup = 6, Sleep = 7 }
plumbing::codes!(SysCfg2PreviousState, Init = 0, Idle = 1, Normal = 2, Diag = 3, CyclicWup = 6, Sleep = 7);
/// `SYS_CFG2.FLT_RST_CFG`: Whether 1024 ms of silence in Normal mode resets the chip (COM), and whether the low-power oscillator is watched (OSC).
#[derive(Debug, PartialEq)]
#[repr(u8)]
pub enum SysCfg2FltRstCfg {
    /// `DISABLED`: Silence does not reset; the oscillator is not watched.
    Disabled = 3,
    /// `OSC_MONITOR`: Silence does not reset; an oscillator fault is flagged.
    OscMonitor = 5,
    /// `OSC_RESET`: Silence does not reset; an oscillator fault does.
    OscReset = 6,
    /// `COM_RESET`: Silence resets; the oscillator is not watched.
    ComReset = 9,
    /// `COM_RESET_OSC_MONITOR`: Silence resets; an oscillator fault is flagged.
    ComResetOscMonitor = 10,
    /// `COM_RESET_OSC_RESET`: Silence and an oscillator fault both reset.
    ComResetOscReset = 12,
}
plumbing::codes!(
    SysCfg2FltRstCfg, Disabled = 3, OscMonitor = 5, OscReset = 6, ComReset = 9,
    ComResetOscMonitor = 10, ComResetOscReset = 12
);
/// `SYS_CFG2.TIMEOUT_COMM`: Time without a local message that sets COM_LOSS_FLT.
#[derive(Debug, PartialEq)]
#[repr(u8)]
pub enum SysCfg2TimeoutComm {
    /// `MS_32`: 32 ms.
    Ms32 = 0,
    /// `MS_64`: 64 ms.
    Ms64 = 1,
    /// `MS_128`: 128 ms.
    Ms128 = 2,
    /// `MS_256`: 256 ms.
    Ms256 = 3,
}
plumbing::codes!(SysCfg2TimeoutComm, Ms32 = 0, Ms64 = 1, Ms128 = 2, Ms256 = 3);

/// 0x05: the place of [`struct@SysDiag`].
pub const SYS_DIAG: Reg<SysDiag> = Reg::new(0x5, SysDiag { word: 0x0 });
/// `SYS_DIAG`: Test switches.
///
/// Writes count only in Diagnostic mode, and the chip clears the register on leaving it.
///
/// [`SYS_DIAG`](const@SYS_DIAG) is at address 0x05, reset value 0x0000. Datasheet section 11.6.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td>FAULT_<wbr>DIAG</td><td colspan=2>–</td><td colspan=2>I_<wbr>MUX</td><td>ISENSE_<wbr>OL_<wbr>DIAG</td><td>ANx_<wbr>OL_<wbr>DIAG</td><td>ANx_<wbr>TEMP_<wbr>DIAG</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td>DA_<wbr>DIAG</td><td>POLARITY</td><td>CT_<wbr>LEAK_<wbr>DIAG</td><td>CT_<wbr>OV_<wbr>UV</td><td>CT_<wbr>OL_<wbr>ODD</td><td>CT_<wbr>OL_<wbr>EVEN</td><td>CB_<wbr>OL_<wbr>ODD</td><td>CB_<wbr>OL_<wbr>EVEN</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15 | `FAULT_DIAG` | rwh | 0 | Drives the FAULT pin high.<br>Role: `pin_test`. |
/// | 12:11 | `I_MUX` | rwh | 0 (`ISENSE`) | Input of the current amplifier. The coulomb counter sums whatever is chosen, so reset it after a change.<br>A value of [`enum@SysDiagIMux`]: 0 `ISENSE`, 1 `GPIO5_GPIO6`, 2 `VREF_DIAG`, 3 `PGA_ZERO`.<br>Role: `shunt_grounded`, `shunt_reference`, `unsimulated_settings`. |
/// | 10 | `ISENSE_OL_DIAG` | rwh | 0 | Pulls the ISENSE pins up, so that an open one sets IS_OL_FLT.<br>Role: `shunt_pull_up`. |
/// | 9 | `ANx_OL_DIAG` | rwh | 0 | Pulls the analog inputs down, so that an open one sets its ANx_OPEN.<br>Role: `unsimulated_settings`. |
/// | 8 | `ANx_TEMP_DIAG` | rwh | 0 | Tests the temperature limits of the analog inputs.<br>Role: `input_test`. |
/// | 7 | `DA_DIAG` | rwh | 0 | Tests the cell channels against Zener references. Never together with CT_LEAK_DIAG.<br>Role: `channel_test`. |
/// | 6 | `POLARITY` | rwh | 0 | Swaps the inputs of ADC1-A and ADC1-B for the leakage test.<br>Role: `leak_polarity`. |
/// | 5 | `CT_LEAK_DIAG` | rwh | 0 | Converts the voltage between each CT pin and its CB pin instead of the cell, to find leakage. Never together with DA_DIAG.<br>Role: `leak_test`. |
/// | 4 | `CT_OV_UV` | rwh | 0 | Tests the cell voltage limits. Keep it 0 in an open-wire test.<br>Role: `comparator_test`. |
/// | 3 | `CT_OL_ODD` | rwh | 0 | Loads the odd cell terminals for the open-wire test. Never together with CT_OL_EVEN.<br>Role: `odd_loads`. |
/// | 2 | `CT_OL_EVEN` | rwh | 0 | Loads the even cell terminals for the open-wire test. Never together with CT_OL_ODD.<br>Role: `even_loads`. |
/// | 1 | `CB_OL_ODD` | rwh | 0 | Tests the odd balancing paths for an open load.<br>Role: `path_loads`. |
/// | 0 | `CB_OL_EVEN` | rwh | 0 | Tests the even balancing paths for an open load.<br>Role: `path_loads`. |
///
/// Reserved bits: a write keeps 14:13.
///
/// # Side effects
/// - `FAULT_DIAG`, `I_MUX`, `ISENSE_OL_DIAG`, `ANx_OL_DIAG`, `ANx_TEMP_DIAG`, `DA_DIAG`, `POLARITY`, `CT_LEAK_DIAG`, `CT_OV_UV`, `CT_OL_ODD`, `CT_OL_EVEN`, `CB_OL_ODD`, `CB_OL_EVEN`: The chip changes it too; `modify` writes back what it read.
pub struct SysDiag { word: u16 }
impl SysDiag {
    /// `FAULT_DIAG`. Drives the FAULT pin high.
    #[inline] pub const fn fault_diag(self) -> bool { (self.word & 0x8000_u16) != 0u16 }
    /// Sets `FAULT_DIAG`.
    #[inline] #[must_use] pub const fn with_fault_diag(self, value: bool) -> Self {
        Self { word: (self.word & 0x7FFF_u16) | ((value as u16) << 15u8) }
    }
    /// `I_MUX`. Input of the current amplifier. The coulomb counter sums whatever is chosen, so reset it after a change.
    #[inline] pub const fn i_mux(self) -> SysDiagIMux {
        match SysDiagIMux::from_code(((self.word >> 11u8) & 3u16) as u32) { Ok(value) => value, _ => SysDiagIMux::Isense }
    }
    /// Sets `I_MUX`.
    #[inline] #[must_use] pub const fn with_i_mux(self, value: SysDiagIMux) -> Self {
        Self { word: (self.word & 0xE7FF_u16) | ((value as u16) << 11u8) }
    }
    /// `ISENSE_OL_DIAG`. Pulls the ISENSE pins up, so that an open one sets IS_OL_FLT.
    #[inline] pub const fn isense_ol_diag(self) -> bool { (self.word & 0x400_u16) != 0u16 }
    /// Sets `ISENSE_OL_DIAG`.
    #[inline] #[must_use] pub const fn with_isense_ol_diag(self, value: bool) -> Self {
        Self { word: (self.word & 0xFBFF_u16) | ((value as u16) << 10u8) }
    }
    /// `ANx_OL_DIAG`. Pulls the analog inputs down, so that an open one sets its ANx_OPEN.
    #[inline] pub const fn anx_ol_diag(self) -> bool { (self.word & 0x200_u16) != 0u16 }
    /// Sets `ANx_OL_DIAG`.
    #[inline] #[must_use] pub const fn with_anx_ol_diag(self, value: bool) -> Self {
        Self { word: (self.word & 0xFDFF_u16) | ((value as u16) << 9u8) }
    }
    /// `ANx_TEMP_DIAG`. Tests the temperature limits of the analog inputs.
    #[inline] pub const fn anx_temp_diag(self) -> bool { (self.word & 0x100_u16) != 0u16 }
    /// Sets `ANx_TEMP_DIAG`.
    #[inline] #[must_use] pub const fn with_anx_temp_diag(self, value: bool) -> Self {
        Self { word: (self.word & 0xFEFF_u16) | ((value as u16) << 8u8) }
    }
    /// `DA_DIAG`. Tests the cell channels against Zener references. Never together with CT_LEAK_DIAG.
    #[inline] pub const fn da_diag(self) -> bool { (self.word & 0x80_u16) != 0u16 }
    /// Sets `DA_DIAG`.
    #[inline] #[must_use] pub const fn with_da_diag(self, value: bool) -> Self {
        Self { word: (self.word & 0xFF7F_u16) | ((value as u16) << 7u8) }
    }
    /// `POLARITY`. Swaps the inputs of ADC1-A and ADC1-B for the leakage test.
    #[inline] pub const fn polarity(self) -> bool { (self.word & 0x40_u16) != 0u16 }
    /// Sets `POLARITY`.
    #[inline] #[must_use] pub const fn with_polarity(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFBF_u16) | ((value as u16) << 6u8) }
    }
    /// `CT_LEAK_DIAG`. Converts the voltage between each CT pin and its CB pin instead of the cell, to find leakage. Never together with DA_DIAG.
    #[inline] pub const fn ct_leak_diag(self) -> bool { (self.word & 0x20_u16) != 0u16 }
    /// Sets `CT_LEAK_DIAG`.
    #[inline] #[must_use] pub const fn with_ct_leak_diag(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFDF_u16) | ((value as u16) << 5u8) }
    }
    /// `CT_OV_UV`. Tests the cell voltage limits. Keep it 0 in an open-wire test.
    #[inline] pub const fn ct_ov_uv(self) -> bool { (self.word & 0x10_u16) != 0u16 }
    /// Sets `CT_OV_UV`.
    #[inline] #[must_use] pub const fn with_ct_ov_uv(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFEF_u16) | ((value as u16) << 4u8) }
    }
    /// `CT_OL_ODD`. Loads the odd cell terminals for the open-wire test. Never together with CT_OL_EVEN.
    #[inline] pub const fn ct_ol_odd(self) -> bool { (self.word & 8u16) != 0u16 }
    /// Sets `CT_OL_ODD`.
    #[inline] #[must_use] pub const fn with_ct_ol_odd(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFF7_u16) | ((value as u16) << 3u8) }
    }
    /// `CT_OL_EVEN`. Loads the even cell terminals for the open-wire test. Never together with CT_OL_ODD.
    #[inline] pub const fn ct_ol_even(self) -> bool { (self.word & 4u16) != 0u16 }
    /// Sets `CT_OL_EVEN`.
    #[inline] #[must_use] pub const fn with_ct_ol_even(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFFB_u16) | ((value as u16) << 2u8) }
    }
    /// `CB_OL_ODD`. Tests the odd balancing paths for an open load.
    #[inline] pub const fn cb_ol_odd(self) -> bool { (self.word & 2u16) != 0u16 }
    /// Sets `CB_OL_ODD`.
    #[inline] #[must_use] pub const fn with_cb_ol_odd(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFFD_u16) | ((value as u16) << 1u8) }
    }
    /// `CB_OL_EVEN`. Tests the even balancing paths for an open load.
    #[inline] pub const fn cb_ol_even(self) -> bool { (self.word & 1u16) != 0u16 }
    /// Sets `CB_OL_EVEN`.
    #[inline] #[must_use] pub const fn with_cb_ol_even(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFFE_u16) | (value as u16) }
    }
}
plumbing::word!(
    SysDiag, u16, FAULT_DIAG_MASK = 0x8000, I_MUX_MASK = 0x1800, ISENSE_OL_DIAG_MASK =
    0x400, ANX_OL_DIAG_MASK = 0x200, ANX_TEMP_DIAG_MASK = 0x100, DA_DIAG_MASK = 0x80,
    POLARITY_MASK = 0x40, CT_LEAK_DIAG_MASK = 0x20, CT_OV_UV_MASK = 0x10, CT_OL_ODD_MASK
    = 0x8, CT_OL_EVEN_MASK = 0x4, CB_OL_ODD_MASK = 0x2, CB_OL_EVEN_MASK = 0x1
);
plumbing::register!(SysDiag, u16, Mc33772c, Readable, Modifiable, HasReset);
plumbing::writable!(SysDiag, SysDiag, u16, 0xFFFF, 0x0, 0x0, 0x9FFF);
plumbing::value!(
    SysDiag,
    "SysDiag FAULT_DIAG I_MUX ISENSE_OL_DIAG ANX_OL_DIAG ANX_TEMP_DIAG DA_DIAG POLARITY CT_LEAK_DIAG CT_OV_UV CT_OL_ODD CT_OL_EVEN CB_OL_ODD CB_OL_EVEN",
    fault_diag, i_mux, isense_ol_diag, anx_ol_diag, anx_temp_diag, da_diag, polarity,
    ct_leak_diag, ct_ov_uv, ct_ol_odd, ct_ol_even, cb_ol_odd, cb_ol_even
);
/// `SYS_DIAG.I_MUX`: Input of the current amplifier.
#[derive(Debug, PartialEq)]
#[repr(u8)]
pub enum SysDiagIMux {
    /// `ISENSE`: The ISENSE pins.
    Isense = 0,
    /// `GPIO5_GPIO6`: GPIO5 as plus and GPIO6 as minus. Make both digital inputs.
    Gpio5Gpio6 = 1,
    /// `VREF_DIAG`: An internal test reference.
    VrefDiag = 2,
    /// `PGA_ZERO`: Both inputs grounded.
    PgaZero = 3,
}
plumbing::codes!(SysDiagIMux, Isense = 0, Gpio5Gpio6 = 1, VrefDiag = 2, PgaZero = 3);

/// 0x06: the place of [`struct@AdcCfg`].
pub const ADC_CFG: Reg<AdcCfg> = Reg::new(0x6, AdcCfg { word: 0x417 });
/// `ADC_CFG`: Sets up the converters and starts a conversion.
///
/// A sequence typically takes 148, 201, 307 or 520 us at 13 to 16 bits, times the number of samples averaged.
///
/// [`ADC_CFG`](const@ADC_CFG) is at address 0x06, reset value 0x0417. Datasheet section 11.7.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=4>AVG</td><td>SOC / EOC_<wbr>N</td><td colspan=3>PGA_<wbr>GAIN / PGA_<wbr>GAIN_<wbr>S</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td>CC_<wbr>RST</td><td>–</td><td colspan=2>ADC1_<wbr>A_<wbr>DEF</td><td colspan=2>ADC1_<wbr>B_<wbr>DEF</td><td colspan=2>ADC2_<wbr>DEF</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15:12 | `AVG` | rw | 0 (`SAMPLES_1`) | Samples averaged for the cells, the stack and the references. Codes above 8 act as SAMPLES_1. The current's DATA_RDY toggles during averaging, so wait on EOC_N.<br>A value of [`enum@AdcCfgAvg`]: 0 `SAMPLES_1`, 1 `SAMPLES_2`, 2 `SAMPLES_4`, 3 `SAMPLES_8`, 4 `SAMPLES_16`, 5 `SAMPLES_32`, 6 `SAMPLES_64`, 7 `SAMPLES_128`, 8 `SAMPLES_256`.<br>Role: `averaging`, `converter_setup`, `first_tag`, `second_tag`. |
/// | 11 | `SOC` | trigger | 0 | Converts every channel and clears each DATA_RDY until then. A running sequence starts over.<br>Role: `start`. |
/// | 11 | `EOC_N` | ro | 0 | 1 while the requested conversion runs, 0 once it is done.<br>Role: `busy`. |
/// | 10:8 | `PGA_GAIN` | wo | 4 (`AUTO`) | Gain of the current amplifier; AUTO after reset. It cannot be read back, so every write must give it.<br>A value of [`enum@AdcCfgPgaGain`]: 0 `GAIN_4`, 1 `GAIN_16`, 2 `GAIN_64`, 3 `GAIN_256`, 4 `AUTO`.<br>Role: `converter_setup`, `highest_gain`, `lowest_gain`. |
/// | 10:8 | `PGA_GAIN_S` | ro | 4 (`AUTO_4`) | The gain in use, and whether the chip chose it. It means nothing while I_MEAS_EN is 0.<br>A value of [`enum@AdcCfgPgaGainS`]: 0 `FIXED_4`, 1 `FIXED_16`, 2 `FIXED_64`, 3 `FIXED_256`, 4 `AUTO_4`, 5 `AUTO_16`, 6 `AUTO_64`, 7 `AUTO_256`. |
/// | 7 | `CC_RST` | trigger | 0 | Zeroes the coulomb counter and its sample count.<br>Role: `charge_reset`. |
/// | 5:4 | `ADC1_A_DEF` | rw | 1 (`BITS_14`) | Resolution of ADC1-A. Keep it equal to ADC1_B_DEF. The rated accuracy needs 16 bits.<br>A value of [`enum@Resolution`]: 0 `BITS_13`, 1 `BITS_14`, 2 `BITS_15`, 3 `BITS_16`.<br>Role: `converter_setup`, `resolution`, `resolutions`. |
/// | 3:2 | `ADC1_B_DEF` | rw | 1 (`BITS_14`) | Resolution of ADC1-B. Keep it equal to ADC1_A_DEF.<br>A value of [`enum@Resolution`]: 0 `BITS_13`, 1 `BITS_14`, 2 `BITS_15`, 3 `BITS_16`.<br>Role: `converter_setup`, `resolutions`. |
/// | 1:0 | `ADC2_DEF` | rw | 3 (`BITS_16`) | Resolution of the current converter. The rated accuracy needs 16 bits.<br>A value of [`enum@Resolution`]: 0 `BITS_13`, 1 `BITS_14`, 2 `BITS_15`, 3 `BITS_16`.<br>Role: `converter_setup`. |
///
/// Reserved bits: a write keeps 6.
///
/// # Side effects
/// - `SOC`, `CC_RST`: A write starts something, and the chip takes it back.
/// - `PGA_GAIN`: Cannot be read back. No value is neutral, so each write must give one.
pub struct AdcCfg { word: u16 }
impl AdcCfg {
    /// A write that keeps the settings. It clears no flag and starts nothing. No value of `PGA_GAIN` is neutral, so the caller gives one.
    #[inline] #[must_use] pub const fn edit(self, pga_gain: AdcCfgPgaGain) -> AdcCfgWrite {
        AdcCfgWrite { word: (self.word & 0xF07F_u16) | ((pga_gain as u16) << 8u8) }
    }
    /// `AVG`. Samples averaged for the cells, the stack and the references. Codes above 8 act as SAMPLES_1. The current's DATA_RDY toggles during averaging, so wait on EOC_N.
    #[inline] pub const fn avg(self) -> Result<AdcCfgAvg, UnknownCode> {
        AdcCfgAvg::from_code(((self.word >> 12u8) & 0xF_u16) as u32)
    }
    /// `EOC_N`. 1 while the requested conversion runs, 0 once it is done.
    #[inline] pub const fn eoc_n(self) -> bool { (self.word & 0x800_u16) != 0u16 }
    /// `PGA_GAIN_S`. The gain in use, and whether the chip chose it. It means nothing while I_MEAS_EN is 0.
    #[inline] pub const fn pga_gain_s(self) -> AdcCfgPgaGainS {
        match AdcCfgPgaGainS::from_code(((self.word >> 8u8) & 7u16) as u32) { Ok(value) => value, _ => AdcCfgPgaGainS::Fixed4 }
    }
    /// `ADC1_A_DEF`. Resolution of ADC1-A. Keep it equal to ADC1_B_DEF. The rated accuracy needs 16 bits.
    #[inline] pub const fn adc1_a_def(self) -> Resolution {
        match Resolution::from_code(((self.word >> 4u8) & 3u16) as u32) { Ok(value) => value, _ => Resolution::Bits13 }
    }
    /// `ADC1_B_DEF`. Resolution of ADC1-B. Keep it equal to ADC1_A_DEF.
    #[inline] pub const fn adc1_b_def(self) -> Resolution {
        match Resolution::from_code(((self.word >> 2u8) & 3u16) as u32) { Ok(value) => value, _ => Resolution::Bits13 }
    }
    /// `ADC2_DEF`. Resolution of the current converter. The rated accuracy needs 16 bits.
    #[inline] pub const fn adc2_def(self) -> Resolution {
        match Resolution::from_code((self.word & 3u16) as u32) { Ok(value) => value, _ => Resolution::Bits13 }
    }
}
plumbing::word!(
    AdcCfg, u16, AVG_MASK = 0xF000, SOC_MASK = 0x800, EOC_N_MASK = 0x800, PGA_GAIN_MASK =
    0x700, PGA_GAIN_S_MASK = 0x700, CC_RST_MASK = 0x80, ADC1_A_DEF_MASK = 0x30,
    ADC1_B_DEF_MASK = 0xC, ADC2_DEF_MASK = 0x3
);
plumbing::register!(AdcCfg, u16, Mc33772c, Readable, Modifiable, HasReset);
plumbing::writable!(AdcCfg, AdcCfgWrite, u16, 0xFFFF, 0x0, 0xF03F);
plumbing::value!(
    AdcCfg, "AdcCfg AVG EOC_N PGA_GAIN_S ADC1_A_DEF ADC1_B_DEF ADC2_DEF", avg, eoc_n,
    pga_gain_s, adc1_a_def, adc1_b_def, adc2_def
);
/// A write to [`struct@AdcCfg`], which does only what its builders say.
pub struct AdcCfgWrite { word: u16 }
impl AdcCfgWrite {
    /// Sets `AVG`.
    #[inline] #[must_use] pub const fn with_avg(self, value: AdcCfgAvg) -> Self {
        Self { word: (self.word & 0xFFF_u16) | ((value as u16) << 12u8) }
    }
    /// Sets `SOC`. Converts every channel and clears each DATA_RDY until then. A running sequence starts over.
    #[doc(alias("SOC"))]
    #[inline] #[must_use] pub const fn with_soc(self, value: bool) -> Self {
        Self { word: (self.word & 0xF7FF_u16) | ((value as u16) << 11u8) }
    }
    /// Sets `PGA_GAIN`. Gain of the current amplifier; AUTO after reset. It cannot be read back, so every write must give it.
    #[doc(alias("PGA_GAIN"))]
    #[inline] #[must_use] pub const fn with_pga_gain(self, value: AdcCfgPgaGain) -> Self {
        Self { word: (self.word & 0xF8FF_u16) | ((value as u16) << 8u8) }
    }
    /// Sets `CC_RST`. Zeroes the coulomb counter and its sample count.
    #[doc(alias("CC_RST"))]
    #[inline] #[must_use] pub const fn with_cc_rst(self, value: bool) -> Self {
        Self { word: (self.word & 0xFF7F_u16) | ((value as u16) << 7u8) }
    }
    /// Sets `ADC1_A_DEF`.
    #[inline] #[must_use] pub const fn with_adc1_a_def(self, value: Resolution) -> Self {
        Self { word: (self.word & 0xFFCF_u16) | ((value as u16) << 4u8) }
    }
    /// Sets `ADC1_B_DEF`.
    #[inline] #[must_use] pub const fn with_adc1_b_def(self, value: Resolution) -> Self {
        Self { word: (self.word & 0xFFF3_u16) | ((value as u16) << 2u8) }
    }
    /// Sets `ADC2_DEF`.
    #[inline] #[must_use] pub const fn with_adc2_def(self, value: Resolution) -> Self {
        Self { word: (self.word & 0xFFFC_u16) | (value as u16) }
    }
}
plumbing::word!(AdcCfgWrite, u16);
plumbing::value!(AdcCfgWrite);
/// `ADC_CFG.AVG`: Samples averaged for the cells, the stack and the references.
#[derive(Debug, PartialEq)]
#[repr(u8)]
pub enum AdcCfgAvg {
    Samples1 = 0,
    Samples2 = 1,
    Samples4 = 2,
    Samples8 = 3,
    Samples16 = 4,
    Samples32 = 5,
    Samples64 = 6,
    Samples128 = 7,
    Samples256 = 8,
}
plumbing::codes!(
    AdcCfgAvg, Samples1 = 0, Samples2 = 1, Samples4 = 2, Samples8 = 3, Samples16 = 4,
    Samples32 = 5, Samples64 = 6, Samples128 = 7, Samples256 = 8
);
/// `ADC_CFG.PGA_GAIN`: Gain of the current amplifier; AUTO after reset.
#[derive(Debug, PartialEq)]
#[repr(u8)]
pub enum AdcCfgPgaGain {
    /// `GAIN_4`: Saturates near 150 mV.
    Gain4 = 0,
    /// `GAIN_16`: Saturates near 78.1 mV.
    Gain16 = 1,
    /// `GAIN_64`: Saturates near 19.5 mV.
    Gain64 = 2,
    /// `GAIN_256`: Saturates near 4.9 mV.
    Gain256 = 3,
    /// `AUTO`: The chip follows the signal. Codes 5 to 7 do the same.
    Auto = 4,
}
plumbing::codes!(AdcCfgPgaGain, Gain4 = 0, Gain16 = 1, Gain64 = 2, Gain256 = 3, Auto = 4);
/// `ADC_CFG.PGA_GAIN_S`: The gain in use, and whether the chip chose it.
#[derive(Debug, PartialEq)]
#[repr(u8)]
pub enum AdcCfgPgaGainS { Fixed4 = 0, Fixed16 = 1, Fixed64 = 2, Fixed256 = 3, Auto4 = 4, Auto16 = 5, Auto64 = 6, Auto256 = 7 }
plumbing::codes!(
    AdcCfgPgaGainS, Fixed4 = 0, Fixed16 = 1, Fixed64 = 2, Fixed256 = 3, Auto4 = 4, Auto16
    = 5, Auto64 = 6, Auto256 = 7
);
/// `RESOLUTION`: Resolution of a converter. More bits take longer; the step of the result stays the same.
#[derive(Debug, PartialEq)]
#[repr(u8)]
pub enum Resolution { Bits13 = 0, Bits14 = 1, Bits15 = 2, Bits16 = 3 }
plumbing::codes!(Resolution, Bits13 = 0, Bits14 = 1, Bits15 = 2, Bits16 = 3);

/// 0x07: the place of [`struct@Adc2OffsetComp`].
pub const ADC2_OFFSET_COMP: Reg<Adc2OffsetComp> = Reg::new(0x7, Adc2OffsetComp { word: 0x4000 });
/// `ADC2_OFFSET_COMP`: Offset of the current channel, settings and flags of the coulomb counter, and the response to a balancing short.
///
/// [`ADC2_OFFSET_COMP`](const@ADC2_OFFSET_COMP) is at address 0x07, reset value 0x4000. Datasheet section 11.8.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td>CC_<wbr>RST_<wbr>CFG</td><td>FREE_<wbr>CNT</td><td>CC_<wbr>P_<wbr>OVF</td><td>CC_<wbr>N_<wbr>OVF</td><td>SAMP_<wbr>OVF</td><td>CC_<wbr>OVT</td><td>–</td><td>ALLCBOFF_<wbr>ON_<wbr>SHORT</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>ADC2_<wbr>OFFSET_<wbr>COMP</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15 | `CC_RST_CFG` | rw | 0 | 1 makes a read of CC_NB_SAMPLES, COULOMB_CNT1 or COULOMB_CNT2 zero the counter.<br>Role: `charge_clears_on_read`, `charge_mode`. |
/// | 14 | `FREE_CNT` | rw | 1 | 1 lets the sum and the sample count wrap; 0 holds them at their limits.<br>Role: `charge_mode`, `charge_rolls_over`. |
/// | 13 | `CC_P_OVF` | w0c | 0 | The sum passed its positive limit.<br>Role: `charge_overflows`. |
/// | 12 | `CC_N_OVF` | w0c | 0 | The sum passed its negative limit.<br>Role: `charge_overflows`. |
/// | 11 | `SAMP_OVF` | w0c | 0 | The sample count passed its limit.<br>Role: `charge_overflows`. |
/// | 10 | `CC_OVT` | w0c | 0 | The sum crossed TH_COULOMB_CNT in Sleep mode. |
/// | 8 | `ALLCBOFF_ON_SHORT` | rw | 0 | 1 makes a short in any balancing path clear CB_DRVEN; with 0, only that switch opens. Do not change it while balancing. |
/// | 7:0 | `ADC2_OFFSET_COMP` | rw | 0 | Added to each current sample, at any gain, to cancel the board's offset.<br>`voltage`: `raw * 0.6 uV` in [`Nanovolts`], −76.8 µV to 76.2 µV in steps of 600 nV. Voltage across the shunt. By the datasheet, code 1 is 0.6 uV.<br>`current`: `voltage / SHUNT` in [`Microamperes`]; before dividing by `shunt`, −76.8 µV to 76.2 µV in steps of 600 nV. Current through the shunt. `shunt`: Current shunt between the ISENSE pins.<br>Role: `shunt_trim`. |
///
/// Reserved bits: a write keeps 9.
///
/// # Side effects
/// - `CC_P_OVF`, `CC_N_OVF`, `SAMP_OVF`, `CC_OVT`: Writing 0 clears it; it stays pending unless a `clear_` method names it.
pub struct Adc2OffsetComp { word: u16 }
impl Adc2OffsetComp {
    /// A write that keeps the settings. It clears no flag and starts nothing.
    #[inline] #[must_use] pub const fn edit(self) -> Adc2OffsetCompWrite {
        Adc2OffsetCompWrite { word: (self.word & 0xC3FF_u16) | 0x3C00 }
    }
    /// `CC_RST_CFG`. 1 makes a read of CC_NB_SAMPLES, COULOMB_CNT1 or COULOMB_CNT2 zero the counter.
    #[inline] pub const fn cc_rst_cfg(self) -> bool { (self.word & 0x8000_u16) != 0u16 }
    /// [`Self::edit`], and then [`Adc2OffsetCompWrite::with_cc_rst_cfg`].
    #[inline] #[must_use] pub const fn with_cc_rst_cfg(self, value: bool) -> Adc2OffsetCompWrite {
        self.edit().with_cc_rst_cfg(value)
    }
    /// `FREE_CNT`. 1 lets the sum and the sample count wrap; 0 holds them at their limits.
    #[inline] pub const fn free_cnt(self) -> bool { (self.word & 0x4000_u16) != 0u16 }
    /// [`Self::edit`], and then [`Adc2OffsetCompWrite::with_free_cnt`].
    #[inline] #[must_use] pub const fn with_free_cnt(self, value: bool) -> Adc2OffsetCompWrite {
        self.edit().with_free_cnt(value)
    }
    /// `CC_P_OVF`. The sum passed its positive limit.
    #[inline] pub const fn cc_p_ovf(self) -> bool { (self.word & 0x2000_u16) != 0u16 }
    /// [`Self::edit`], and then [`Adc2OffsetCompWrite::clear_cc_p_ovf`].
    #[inline] #[must_use] pub const fn clear_cc_p_ovf(self) -> Adc2OffsetCompWrite { self.edit().clear_cc_p_ovf() }
    /// `CC_N_OVF`. The sum passed its negative limit.
    #[inline] pub const fn cc_n_ovf(self) -> bool { (self.word & 0x1000_u16) != 0u16 }
    /// [`Self::edit`], and then [`Adc2OffsetCompWrite::clear_cc_n_ovf`].
    #[inline] #[must_use] pub const fn clear_cc_n_ovf(self) -> Adc2OffsetCompWrite { self.edit().clear_cc_n_ovf() }
    /// `SAMP_OVF`. The sample count passed its limit.
    #[inline] pub const fn samp_ovf(self) -> bool { (self.word & 0x800_u16) != 0u16 }
    /// [`Self::edit`], and then [`Adc2OffsetCompWrite::clear_samp_ovf`].
    #[inline] #[must_use] pub const fn clear_samp_ovf(self) -> Adc2OffsetCompWrite { self.edit().clear_samp_ovf() }
    /// `CC_OVT`. The sum crossed TH_COULOMB_CNT in Sleep mode.
    #[inline] pub const fn cc_ovt(self) -> bool { (self.word & 0x400_u16) != 0u16 }
    /// [`Self::edit`], and then [`Adc2OffsetCompWrite::clear_cc_ovt`].
    #[inline] #[must_use] pub const fn clear_cc_ovt(self) -> Adc2OffsetCompWrite { self.edit().clear_cc_ovt() }
    /// `ALLCBOFF_ON_SHORT`. 1 makes a short in any balancing path clear CB_DRVEN; with 0, only that switch opens. Do not change it while balancing.
    #[inline] pub const fn allcboff_on_short(self) -> bool { (self.word & 0x100_u16) != 0u16 }
    /// [`Self::edit`], and then [`Adc2OffsetCompWrite::with_allcboff_on_short`].
    #[inline] #[must_use] pub const fn with_allcboff_on_short(self, value: bool) -> Adc2OffsetCompWrite {
        self.edit().with_allcboff_on_short(value)
    }
    /// `ADC2_OFFSET_COMP`. `raw * 0.6 uV` in [`Nanovolts`], −76.8 µV to 76.2 µV in steps of 600 nV. Voltage across the shunt. Added to each current sample, at any gain, to cancel the board's offset.
    #[doc(alias("ADC2_OFFSET_COMP"))]
    #[inline] pub const fn adc2_offset_comp_voltage(self) -> Nanovolts {
        Nanovolts(
            plumbing::certain(scales::ADC2_OFFSET_COMP_ADC2_OFFSET_COMP_VOLTAGE .decode((self.word & 0xFF_u16) as u32)) as i32,
        )
    }
    /// `ADC2_OFFSET_COMP`. `voltage / SHUNT` in [`Microamperes`]; before dividing by `shunt`, −76.8 µV to 76.2 µV in steps of 600 nV. Current through the shunt. `shunt`: Current shunt between the ISENSE pins.
    #[inline] pub const fn adc2_offset_comp_current(self, shunt: Microohms) -> Result<Microamperes, NoValue> {
        match scales::ADC2_OFFSET_COMP_ADC2_OFFSET_COMP_CURRENT
            .decode((self.word & 0xFF_u16) as u32, shunt.0 as i128)
        { Ok(value) => Ok(Microamperes(value)), Err(error) => Err(error) }
    }
    /// The code in `ADC2_OFFSET_COMP`.
    #[inline] pub const fn adc2_offset_comp_raw(self) -> i8 { (self.word & 0xFF_u16) as i8 }
    /// [`Self::edit`], and then [`Adc2OffsetCompWrite::with_adc2_offset_comp_voltage`].
    #[inline] pub const fn with_adc2_offset_comp_voltage(self, value: Nanovolts, rounding: Rounding) -> Result<Adc2OffsetCompWrite, OutOfRange> {
        self.edit().with_adc2_offset_comp_voltage(value, rounding)
    }
    /// [`Self::edit`], and then [`Adc2OffsetCompWrite::with_adc2_offset_comp_current`].
    #[inline] pub const fn with_adc2_offset_comp_current(self, value: Microamperes, shunt: Microohms, rounding: Rounding) -> Result<Adc2OffsetCompWrite, OutOfRange> {
        self.edit().with_adc2_offset_comp_current(value, shunt, rounding)
    }
    /// [`Self::edit`], and then [`Adc2OffsetCompWrite::with_adc2_offset_comp_raw`].
    #[inline] #[must_use] pub const fn with_adc2_offset_comp_raw(self, value: i8) -> Adc2OffsetCompWrite {
        self.edit().with_adc2_offset_comp_raw(value)
    }
}
plumbing::word!(
    Adc2OffsetComp, u16, CC_RST_CFG_MASK = 0x8000, FREE_CNT_MASK = 0x4000, CC_P_OVF_MASK
    = 0x2000, CC_N_OVF_MASK = 0x1000, SAMP_OVF_MASK = 0x800, CC_OVT_MASK = 0x400,
    ALLCBOFF_ON_SHORT_MASK = 0x100, ADC2_OFFSET_COMP_MASK = 0xFF
);
plumbing::register!(Adc2OffsetComp, u16, Mc33772c, Readable, Modifiable, HasReset);
plumbing::writable!(Adc2OffsetComp, Adc2OffsetCompWrite, u16, 0xFFFF, 0x0, 0xC1FF);
plumbing::value!(
    Adc2OffsetComp,
    "Adc2OffsetComp CC_RST_CFG FREE_CNT CC_P_OVF CC_N_OVF SAMP_OVF CC_OVT ALLCBOFF_ON_SHORT ADC2_OFFSET_COMP",
    cc_rst_cfg, free_cnt, cc_p_ovf, cc_n_ovf, samp_ovf, cc_ovt, allcboff_on_short,
    adc2_offset_comp_raw
);
/// A write to [`struct@Adc2OffsetComp`], which does only what its builders say.
pub struct Adc2OffsetCompWrite { word: u16 }
impl Adc2OffsetCompWrite {
    /// Sets `CC_RST_CFG`.
    #[inline] #[must_use] pub const fn with_cc_rst_cfg(self, value: bool) -> Self {
        Self { word: (self.word & 0x7FFF_u16) | ((value as u16) << 15u8) }
    }
    /// Sets `FREE_CNT`.
    #[inline] #[must_use] pub const fn with_free_cnt(self, value: bool) -> Self {
        Self { word: (self.word & 0xBFFF_u16) | ((value as u16) << 14u8) }
    }
    /// Clears `CC_P_OVF`.
    #[inline] #[must_use] pub const fn clear_cc_p_ovf(self) -> Self { Self { word: self.word & 0xDFFF_u16 } }
    /// Clears `CC_N_OVF`.
    #[inline] #[must_use] pub const fn clear_cc_n_ovf(self) -> Self { Self { word: self.word & 0xEFFF_u16 } }
    /// Clears `SAMP_OVF`.
    #[inline] #[must_use] pub const fn clear_samp_ovf(self) -> Self { Self { word: self.word & 0xF7FF_u16 } }
    /// Clears `CC_OVT`.
    #[inline] #[must_use] pub const fn clear_cc_ovt(self) -> Self { Self { word: self.word & 0xFBFF_u16 } }
    /// Sets `ALLCBOFF_ON_SHORT`.
    #[inline] #[must_use] pub const fn with_allcboff_on_short(self, value: bool) -> Self {
        Self { word: (self.word & 0xFEFF_u16) | ((value as u16) << 8u8) }
    }
    /// Sets `ADC2_OFFSET_COMP` to the code for a value. `raw * 0.6 uV` in [`Nanovolts`], −76.8 µV to 76.2 µV in steps of 600 nV. Voltage across the shunt.
    #[inline] pub const fn with_adc2_offset_comp_voltage(self, value: Nanovolts, rounding: Rounding) -> Result<Self, OutOfRange> {
        match scales::ADC2_OFFSET_COMP_ADC2_OFFSET_COMP_VOLTAGE
            .encode(value.0 as i64, rounding)
        { Ok((code, _)) => Ok(Self { word: (self.word & 0xFF00_u16) | (code as u16) }), Err(error) => Err(error) }
    }
    /// Sets `ADC2_OFFSET_COMP` to the code for a value. `voltage / SHUNT` in [`Microamperes`]; before dividing by `shunt`, −76.8 µV to 76.2 µV in steps of 600 nV. Current through the shunt. `shunt`: Current shunt between the ISENSE pins.
    #[inline] pub const fn with_adc2_offset_comp_current(self, value: Microamperes, shunt: Microohms, rounding: Rounding) -> Result<Self, OutOfRange> {
        match scales::ADC2_OFFSET_COMP_ADC2_OFFSET_COMP_CURRENT
            .encode(value.0, shunt.0 as i128, rounding)
        { Ok((code, _)) => Ok(Self { word: (self.word & 0xFF00_u16) | (code as u16) }), Err(error) => Err(error) }
    }
    /// Sets `ADC2_OFFSET_COMP` to a code from −128 to 127.
    #[inline] #[must_use] pub const fn with_adc2_offset_comp_raw(self, value: i8) -> Self {
        Self { word: (self.word & 0xFF00_u16) | ((value as u16) & 0xFF_u16) }
    }
}
plumbing::word!(Adc2OffsetCompWrite, u16);
plumbing::value!(Adc2OffsetCompWrite);

/// 0x08: the place of [`struct@OvUvEn`].
pub const OV_UV_EN: Reg<OvUvEn> = Reg::new(0x8, OvUvEn { word: 0x3F });
/// `OV_UV_EN`: Which cells are checked against limits, and against which.
///
/// [`OV_UV_EN`](const@OV_UV_EN) is at address 0x08, reset value 0x003F. Datasheet section 11.9.
///
/// Role: `harmless_settings`.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td>COMMON_<wbr>OV_<wbr>TH</td><td>COMMON_<wbr>UV_<wbr>TH</td><td colspan=6>–</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=2>–</td><td>CT6_<wbr>OVUV_<wbr>EN</td><td>CT5_<wbr>OVUV_<wbr>EN</td><td>CT4_<wbr>OVUV_<wbr>EN</td><td>CT3_<wbr>OVUV_<wbr>EN</td><td>CT2_<wbr>OVUV_<wbr>EN</td><td>CT1_<wbr>OVUV_<wbr>EN</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15 | `COMMON_OV_TH` | rw | 0 | 1 takes the upper limit from TH_ALL_CT, 0 from each cell's TH_CTx.<br>Role: `shared_overvoltage`. |
/// | 14 | `COMMON_UV_TH` | rw | 0 | 1 takes the lower limit from TH_ALL_CT, 0 from each cell's TH_CTx.<br>Role: `shared_undervoltage`. |
/// | 0 … 5 | `CT1_OVUV_EN` … `CT6_OVUV_EN` | rw | 1 | Checks this cell. Clear it for an unused channel, which reads near 0 V and would trip.<br>Role: `cell_watch`. |
///
/// Reserved bits: a write keeps 13:6.
pub struct OvUvEn { word: u16 }
impl OvUvEn {
    /// `COMMON_OV_TH`. 1 takes the upper limit from TH_ALL_CT, 0 from each cell's TH_CTx.
    #[inline] pub const fn common_ov_th(self) -> bool { (self.word & 0x8000_u16) != 0u16 }
    /// Sets `COMMON_OV_TH`.
    #[inline] #[must_use] pub const fn with_common_ov_th(self, value: bool) -> Self {
        Self { word: (self.word & 0x7FFF_u16) | ((value as u16) << 15u8) }
    }
    /// `COMMON_UV_TH`. 1 takes the lower limit from TH_ALL_CT, 0 from each cell's TH_CTx.
    #[inline] pub const fn common_uv_th(self) -> bool { (self.word & 0x4000_u16) != 0u16 }
    /// Sets `COMMON_UV_TH`.
    #[inline] #[must_use] pub const fn with_common_uv_th(self, value: bool) -> Self {
        Self { word: (self.word & 0xBFFF_u16) | ((value as u16) << 14u8) }
    }
    /// `CT<n>_OVUV_EN`, for `n` from 1 to 6. Checks this cell. Clear it for an unused channel, which reads near 0 V and would trip.
    #[doc(alias("CT1_OVUV_EN", "CT2_OVUV_EN", "CT3_OVUV_EN", "CT4_OVUV_EN", "CT5_OVUV_EN", "CT6_OVUV_EN"))]
    #[inline] pub const fn ct_ovuv_en(self, n: usize) -> Option<bool> {
        match n { 1..=6 => Some(((self.word >> (n - 1)) & 1u16) != 0u16), _ => None }
    }
    /// Each `CT<n>_OVUV_EN`, with `CT1_OVUV_EN` in bit 0.
    #[inline] pub const fn ct_ovuv_en_bits(self) -> u8 { (self.word & 0x3F_u16) as u8 }
    /// Sets `CT<n>_OVUV_EN`, for `n` from 1 to 6.
    #[inline] pub const fn with_ct_ovuv_en(self, n: usize, value: bool) -> Result<Self, OutOfRange> {
        match n {
            1..=6 => Ok(Self { word: (self.word & !(1u16 << (n - 1))) | ((value as u16) << (n - 1)) }),
            _ => Err(OutOfRange),
        }
    }
    /// Sets each `CT<n>_OVUV_EN`, with `CT1_OVUV_EN` from bit 0.
    #[inline] pub const fn with_ct_ovuv_en_bits(self, bits: u8) -> Result<Self, OutOfRange> {
        match bits { 0..=63 => Ok(Self { word: (self.word & 0xFFC0_u16) | (bits as u16) }), _ => Err(OutOfRange) }
    }
}
plumbing::word!(OvUvEn, u16, COMMON_OV_TH_MASK = 0x8000, COMMON_UV_TH_MASK = 0x4000, CT_OVUV_EN_MASK = 0x3F);
plumbing::register!(OvUvEn, u16, Mc33772c, Readable, Modifiable, HasReset);
plumbing::writable!(OvUvEn, OvUvEn, u16, 0xFFFF, 0x0, 0xC03F);
plumbing::value!(OvUvEn, "OvUvEn COMMON_OV_TH COMMON_UV_TH CT_OVUV_EN", common_ov_th, common_uv_th, ct_ovuv_en_bits);

/// 0x09: the place of [`struct@CellOvFlt`].
pub const CELL_OV_FLT: Reg<CellOvFlt> = Reg::new(0x9, CellOvFlt { word: 0x0 });
/// `CELL_OV_FLT`: Overvoltage flags, set by cyclic and by requested conversions.
///
/// Clear one once its cause is gone.
///
/// [`CELL_OV_FLT`](const@CELL_OV_FLT) is at address 0x09, reset value 0x0000. Datasheet section 11.10.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>–</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=2>–</td><td>CT6_<wbr>OV_<wbr>FLT</td><td>CT5_<wbr>OV_<wbr>FLT</td><td>CT4_<wbr>OV_<wbr>FLT</td><td>CT3_<wbr>OV_<wbr>FLT</td><td>CT2_<wbr>OV_<wbr>FLT</td><td>CT1_<wbr>OV_<wbr>FLT</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 0 … 5 | `CT1_OV_FLT` … `CT6_OV_FLT` | w0c | 0 | This cell was above its upper limit.<br>Role: `void_flags`. Reports: `overvoltage`. |
///
/// Reserved bits: a write keeps 15:6.
///
/// # Side effects
/// - `CT<n>_OV_FLT`: Writing 0 clears it; it stays pending unless a `clear_` method names it.
pub struct CellOvFlt { word: u16 }
impl CellOvFlt {
    /// A write that keeps the settings. It clears no flag and starts nothing.
    #[inline] #[must_use] pub const fn edit(self) -> CellOvFltWrite { CellOvFltWrite { word: (self.word & 0xFFC0_u16) | 0x3F } }
    /// `CT<n>_OV_FLT`, for `n` from 1 to 6. This cell was above its upper limit.
    #[doc(alias("CT1_OV_FLT", "CT2_OV_FLT", "CT3_OV_FLT", "CT4_OV_FLT", "CT5_OV_FLT", "CT6_OV_FLT"))]
    #[inline] pub const fn ct_ov_flt(self, n: usize) -> Option<bool> {
        match n { 1..=6 => Some(((self.word >> (n - 1)) & 1u16) != 0u16), _ => None }
    }
    /// Each `CT<n>_OV_FLT`, with `CT1_OV_FLT` in bit 0.
    #[inline] pub const fn ct_ov_flt_bits(self) -> u8 { (self.word & 0x3F_u16) as u8 }
    /// [`Self::edit`], and then [`CellOvFltWrite::clear_ct_ov_flt`].
    #[inline] pub const fn clear_ct_ov_flt(self, n: usize) -> Result<CellOvFltWrite, OutOfRange> {
        self.edit().clear_ct_ov_flt(n)
    }
    /// [`Self::edit`], and then [`CellOvFltWrite::clear_ct_ov_flt_bits`].
    #[inline] pub const fn clear_ct_ov_flt_bits(self, bits: u8) -> Result<CellOvFltWrite, OutOfRange> {
        self.edit().clear_ct_ov_flt_bits(bits)
    }
}
plumbing::word!(CellOvFlt, u16, CT_OV_FLT_MASK = 0x3F);
plumbing::register!(CellOvFlt, u16, Mc33772c, Readable, Modifiable, HasReset);
plumbing::writable!(CellOvFlt, CellOvFltWrite, u16, 0xFFFF, 0x0, 0x0);
plumbing::value!(CellOvFlt, "CellOvFlt CT_OV_FLT", ct_ov_flt_bits);
/// A write to [`struct@CellOvFlt`], which does only what its builders say.
pub struct CellOvFltWrite { word: u16 }
impl CellOvFltWrite {
    /// Clears `CT<n>_OV_FLT`, for `n` from 1 to 6.
    #[inline] pub const fn clear_ct_ov_flt(self, n: usize) -> Result<Self, OutOfRange> {
        match n { 1..=6 => Ok(Self { word: self.word & !(1u16 << (n - 1)) }), _ => Err(OutOfRange) }
    }
    /// Clears each `CT<n>_OV_FLT` whose bit is 1, with `CT1_OV_FLT` in bit 0.
    #[inline] pub const fn clear_ct_ov_flt_bits(self, bits: u8) -> Result<Self, OutOfRange> {
        match bits { 0..=63 => Ok(Self { word: self.word & !(bits as u16) }), _ => Err(OutOfRange) }
    }
}
plumbing::word!(CellOvFltWrite, u16);
plumbing::value!(CellOvFltWrite);

/// 0x0A: the place of [`struct@CellUvFlt`].
pub const CELL_UV_FLT: Reg<CellUvFlt> = Reg::new(0xA, CellUvFlt { word: 0x0 });
/// `CELL_UV_FLT`: Undervoltage flags, set by cyclic and by requested conversions.
///
/// Clear one once its cause is gone.
///
/// [`CELL_UV_FLT`](const@CELL_UV_FLT) is at address 0x0A, reset value 0x0000. Datasheet section 11.11.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>–</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=2>–</td><td>CT6_<wbr>UV_<wbr>FLT</td><td>CT5_<wbr>UV_<wbr>FLT</td><td>CT4_<wbr>UV_<wbr>FLT</td><td>CT3_<wbr>UV_<wbr>FLT</td><td>CT2_<wbr>UV_<wbr>FLT</td><td>CT1_<wbr>UV_<wbr>FLT</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 0 … 5 | `CT1_UV_FLT` … `CT6_UV_FLT` | w0c | 0 | This cell was below its lower limit.<br>Reports: `undervoltage`. |
///
/// Reserved bits: a write keeps 15:6.
///
/// # Side effects
/// - `CT<n>_UV_FLT`: Writing 0 clears it; it stays pending unless a `clear_` method names it.
pub struct CellUvFlt { word: u16 }
impl CellUvFlt {
    /// A write that keeps the settings. It clears no flag and starts nothing.
    #[inline] #[must_use] pub const fn edit(self) -> CellUvFltWrite { CellUvFltWrite { word: (self.word & 0xFFC0_u16) | 0x3F } }
    /// `CT<n>_UV_FLT`, for `n` from 1 to 6. This cell was below its lower limit.
    #[doc(alias("CT1_UV_FLT", "CT2_UV_FLT", "CT3_UV_FLT", "CT4_UV_FLT", "CT5_UV_FLT", "CT6_UV_FLT"))]
    #[inline] pub const fn ct_uv_flt(self, n: usize) -> Option<bool> {
        match n { 1..=6 => Some(((self.word >> (n - 1)) & 1u16) != 0u16), _ => None }
    }
    /// Each `CT<n>_UV_FLT`, with `CT1_UV_FLT` in bit 0.
    #[inline] pub const fn ct_uv_flt_bits(self) -> u8 { (self.word & 0x3F_u16) as u8 }
    /// [`Self::edit`], and then [`CellUvFltWrite::clear_ct_uv_flt`].
    #[inline] pub const fn clear_ct_uv_flt(self, n: usize) -> Result<CellUvFltWrite, OutOfRange> {
        self.edit().clear_ct_uv_flt(n)
    }
    /// [`Self::edit`], and then [`CellUvFltWrite::clear_ct_uv_flt_bits`].
    #[inline] pub const fn clear_ct_uv_flt_bits(self, bits: u8) -> Result<CellUvFltWrite, OutOfRange> {
        self.edit().clear_ct_uv_flt_bits(bits)
    }
}
plumbing::word!(CellUvFlt, u16, CT_UV_FLT_MASK = 0x3F);
plumbing::register!(CellUvFlt, u16, Mc33772c, Readable, Modifiable, HasReset);
plumbing::writable!(CellUvFlt, CellUvFltWrite, u16, 0xFFFF, 0x0, 0x0);
plumbing::value!(CellUvFlt, "CellUvFlt CT_UV_FLT", ct_uv_flt_bits);
/// A write to [`struct@CellUvFlt`], which does only what its builders say.
pub struct CellUvFltWrite { word: u16 }
impl CellUvFltWrite {
    /// Clears `CT<n>_UV_FLT`, for `n` from 1 to 6.
    #[inline] pub const fn clear_ct_uv_flt(self, n: usize) -> Result<Self, OutOfRange> {
        match n { 1..=6 => Ok(Self { word: self.word & !(1u16 << (n - 1)) }), _ => Err(OutOfRange) }
    }
    /// Clears each `CT<n>_UV_FLT` whose bit is 1, with `CT1_UV_FLT` in bit 0.
    #[inline] pub const fn clear_ct_uv_flt_bits(self, bits: u8) -> Result<Self, OutOfRange> {
        match bits { 0..=63 => Ok(Self { word: self.word & !(bits as u16) }), _ => Err(OutOfRange) }
    }
}
plumbing::word!(CellUvFltWrite, u16);
plumbing::value!(CellUvFltWrite);

/// 0x0B: the place of [`struct@TplCfg`].
pub const TPL_CFG: Reg<TplCfg> = Reg::new(0xB, TplCfg { word: 0x6262 });
/// `TPL_CFG`: Tuning of the TPL transmitters, preset for a 120 ohm line.
///
/// No bit is documented, and none may be changed.
///
/// [`TPL_CFG`](const@TPL_CFG) is at address 0x0B, reset value 0x6262. Datasheet section 11.12.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>–</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>–</td></tr></table>
pub struct TplCfg { word: u16 }
plumbing::word!(TplCfg, u16);
plumbing::register!(TplCfg, u16, Mc33772c, Readable, Modifiable, HasReset);
plumbing::writable!(TplCfg, TplCfg, u16, 0xFFFF, 0x0, 0x0);
plumbing::value!(TplCfg);

/// 0x0C: the place of [`struct@CbCfg`].
pub const CB1_CFG: Reg<CbCfg> = Reg::new(0xC, CbCfg { word: 0x0 });
/// 0x0D: the place of [`struct@CbCfg`].
pub const CB2_CFG: Reg<CbCfg> = Reg::new(0xD, CbCfg { word: 0x0 });
/// 0x0E: the place of [`struct@CbCfg`].
pub const CB3_CFG: Reg<CbCfg> = Reg::new(0xE, CbCfg { word: 0x0 });
/// 0x0F: the place of [`struct@CbCfg`].
pub const CB4_CFG: Reg<CbCfg> = Reg::new(0xF, CbCfg { word: 0x0 });
/// 0x10: the place of [`struct@CbCfg`].
pub const CB5_CFG: Reg<CbCfg> = Reg::new(0x10, CbCfg { word: 0x0 });
/// 0x11: the place of [`struct@CbCfg`].
pub const CB6_CFG: Reg<CbCfg> = Reg::new(0x11, CbCfg { word: 0x0 });
/// `CB<n>_CFG`: Balancing of one cell, which also needs SYS_CFG1.CB_DRVEN.
///
/// It goes on in Sleep mode. Use CB_MANUAL_PAUSE to open the switches for a measurement.
///
/// Addresses: [`CB1_CFG`](const@CB1_CFG) 0x0C, [`CB2_CFG`](const@CB2_CFG) 0x0D, [`CB3_CFG`](const@CB3_CFG) 0x0E, [`CB4_CFG`](const@CB4_CFG) 0x0F, [`CB5_CFG`](const@CB5_CFG) 0x10, [`CB6_CFG`](const@CB6_CFG) 0x11. Reset value 0x0000. Datasheet section 11.13.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=6>–</td><td>CBx_<wbr>EN / CBx_<wbr>STS</td><td>CBx_<wbr>TIMER</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>CBx_<wbr>TIMER</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 9 | `CBx_EN` | wo | 0 | 1 turns balancing on and starts the timer from zero, even if it was running; 0 turns it off.<br>Role: `balance_channel`. |
/// | 9 | `CBx_STS` | ro | 0 | The switch is closed now. This is not a read-back of CBx_EN. |
/// | 8:0 | `CBx_TIMER` | rw | 0 (30 s) | How long to balance; code 0 is half a minute. At the end the switch opens and EOT_CBx is set. Do not change it while balancing.<br>`raw * 1 min` in [`Microseconds`], 30 s to 30660 s in steps of 60 s. Code 0x0 is 30 s. By the datasheet, code 0x1FF is 511 min.<br>Role: `balance_timer`. |
///
/// Reserved bits: a write keeps 15:10.
///
/// # Side effects
/// - `CBx_EN`: Cannot be read back. No value is neutral, so each write must give one.
pub struct CbCfg { word: u16 }
impl CbCfg {
    /// A write that keeps the settings. It clears no flag and starts nothing. No value of `CBx_EN` is neutral, so the caller gives one.
    #[inline] #[must_use] pub const fn edit(self, cbx_en: bool) -> CbCfgWrite {
        CbCfgWrite { word: (self.word & 0xFDFF_u16) | ((cbx_en as u16) << 9u8) }
    }
    /// `CBx_STS`. The switch is closed now. This is not a read-back of CBx_EN.
    #[inline] pub const fn cbx_sts(self) -> bool { (self.word & 0x200_u16) != 0u16 }
    /// `CBx_TIMER`. `raw * 1 min` in [`Microseconds`], 30 s to 30660 s in steps of 60 s. Code 0x0 is 30 s. How long to balance; code 0 is half a minute. At the end the switch opens and EOT_CBx is set. Do not change it while balancing.
    #[inline] pub const fn cbx_timer(self) -> Microseconds {
        Microseconds(plumbing::certain(scales::CB1_CFG_CBX_TIMER.decode((self.word & 0x1FF_u16) as u32)) as u64)
    }
    /// The code in `CBx_TIMER`.
    #[inline] pub const fn cbx_timer_raw(self) -> u16 { self.word & 0x1FF_u16 }
    /// Each of them, with `CB1_CFG` at index 0.
    pub const ALL: [Reg<Self>; 6] = [CB1_CFG, CB2_CFG, CB3_CFG, CB4_CFG, CB5_CFG, CB6_CFG];
}
plumbing::word!(CbCfg, u16, CBX_EN_MASK = 0x200, CBX_STS_MASK = 0x200, CBX_TIMER_MASK = 0x1FF);
plumbing::register!(CbCfg, u16, Mc33772c, Readable, Modifiable, HasReset);
plumbing::writable!(CbCfg, CbCfgWrite, u16, 0xFFFF, 0x0, 0x1FF);
plumbing::value!(CbCfg, "CbCfg CBX_STS CBX_TIMER", cbx_sts, cbx_timer_raw);
/// A write to [`struct@CbCfg`], which does only what its builders say.
pub struct CbCfgWrite { word: u16 }
impl CbCfgWrite {
    /// Sets `CBx_EN`. 1 turns balancing on and starts the timer from zero, even if it was running; 0 turns it off.
    #[doc(alias("CBx_EN"))]
    #[inline] #[must_use] pub const fn with_cbx_en(self, value: bool) -> Self {
        Self { word: (self.word & 0xFDFF_u16) | ((value as u16) << 9u8) }
    }
    /// Sets `CBx_TIMER` to the code for a value. `raw * 1 min` in [`Microseconds`], 30 s to 30660 s in steps of 60 s. Code 0x0 is 30 s.
    #[inline] pub const fn with_cbx_timer(self, value: Microseconds, rounding: Rounding) -> Result<Self, OutOfRange> {
        match scales::CB1_CFG_CBX_TIMER.encode(value.0 as i64, rounding) {
            Ok((code, _)) => Ok(Self { word: (self.word & 0xFE00_u16) | (code as u16) }),
            Err(error) => Err(error),
        }
    }
    /// Sets `CBx_TIMER` to a code from 0 to 511.
    #[inline] pub const fn with_cbx_timer_raw(self, value: u16) -> Result<Self, OutOfRange> {
        match value { 0..=511 => Ok(Self { word: (self.word & 0xFE00_u16) | value }), _ => Err(OutOfRange) }
    }
}
plumbing::word!(CbCfgWrite, u16);
plumbing::value!(CbCfgWrite);

/// 0x1A: the place of [`struct@CbOpenFlt`].
pub const CB_OPEN_FLT: Reg<CbOpenFlt> = Reg::new(0x1A, CbOpenFlt { word: 0x0 });
/// `CB_OPEN_FLT`: Open balancing paths, found with SYS_DIAG.CB_OL_ODD and CB_OL_EVEN.
///
/// [`CB_OPEN_FLT`](const@CB_OPEN_FLT) is at address 0x1A, reset value 0x0000. Datasheet section 11.14.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>–</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=2>–</td><td>CB6_<wbr>OPEN_<wbr>FLT</td><td>CB5_<wbr>OPEN_<wbr>FLT</td><td>CB4_<wbr>OPEN_<wbr>FLT</td><td>CB3_<wbr>OPEN_<wbr>FLT</td><td>CB2_<wbr>OPEN_<wbr>FLT</td><td>CB1_<wbr>OPEN_<wbr>FLT</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 0 … 5 | `CB1_OPEN_FLT` … `CB6_OPEN_FLT` | w0c | 0 | This path had no load while its switch was open.<br>Role: `open_path`. Reports: `balancing`. |
///
/// Reserved bits: a write keeps 15:6.
///
/// # Side effects
/// - `CB<n>_OPEN_FLT`: Writing 0 clears it; it stays pending unless a `clear_` method names it.
pub struct CbOpenFlt { word: u16 }
impl CbOpenFlt {
    /// A write that keeps the settings. It clears no flag and starts nothing.
    #[inline] #[must_use] pub const fn edit(self) -> CbOpenFltWrite { CbOpenFltWrite { word: (self.word & 0xFFC0_u16) | 0x3F } }
    /// `CB<n>_OPEN_FLT`, for `n` from 1 to 6. This path had no load while its switch was open.
    #[doc(alias("CB1_OPEN_FLT", "CB2_OPEN_FLT", "CB3_OPEN_FLT", "CB4_OPEN_FLT", "CB5_OPEN_FLT", "CB6_OPEN_FLT"))]
    #[inline] pub const fn cb_open_flt(self, n: usize) -> Option<bool> {
        match n { 1..=6 => Some(((self.word >> (n - 1)) & 1u16) != 0u16), _ => None }
    }
    /// Each `CB<n>_OPEN_FLT`, with `CB1_OPEN_FLT` in bit 0.
    #[inline] pub const fn cb_open_flt_bits(self) -> u8 { (self.word & 0x3F_u16) as u8 }
    /// [`Self::edit`], and then [`CbOpenFltWrite::clear_cb_open_flt`].
    #[inline] pub const fn clear_cb_open_flt(self, n: usize) -> Result<CbOpenFltWrite, OutOfRange> {
        self.edit().clear_cb_open_flt(n)
    }
    /// [`Self::edit`], and then [`CbOpenFltWrite::clear_cb_open_flt_bits`].
    #[inline] pub const fn clear_cb_open_flt_bits(self, bits: u8) -> Result<CbOpenFltWrite, OutOfRange> {
        self.edit().clear_cb_open_flt_bits(bits)
    }
}
plumbing::word!(CbOpenFlt, u16, CB_OPEN_FLT_MASK = 0x3F);
plumbing::register!(CbOpenFlt, u16, Mc33772c, Readable, Modifiable, HasReset);
plumbing::writable!(CbOpenFlt, CbOpenFltWrite, u16, 0xFFFF, 0x0, 0x0);
plumbing::value!(CbOpenFlt, "CbOpenFlt CB_OPEN_FLT", cb_open_flt_bits);
/// A write to [`struct@CbOpenFlt`], which does only what its builders say.
pub struct CbOpenFltWrite { word: u16 }
impl CbOpenFltWrite {
    /// Clears `CB<n>_OPEN_FLT`, for `n` from 1 to 6.
    #[inline] pub const fn clear_cb_open_flt(self, n: usize) -> Result<Self, OutOfRange> {
        match n { 1..=6 => Ok(Self { word: self.word & !(1u16 << (n - 1)) }), _ => Err(OutOfRange) }
    }
    /// Clears each `CB<n>_OPEN_FLT` whose bit is 1, with `CB1_OPEN_FLT` in bit 0.
    #[inline] pub const fn clear_cb_open_flt_bits(self, bits: u8) -> Result<Self, OutOfRange> {
        match bits { 0..=63 => Ok(Self { word: self.word & !(bits as u16) }), _ => Err(OutOfRange) }
    }
}
plumbing::word!(CbOpenFltWrite, u16);
plumbing::value!(CbOpenFltWrite);

/// 0x1B: the place of [`struct@CbShortFlt`].
pub const CB_SHORT_FLT: Reg<CbShortFlt> = Reg::new(0x1B, CbShortFlt { word: 0x0 });
/// `CB_SHORT_FLT`: Shorted balancing paths.
///
/// [`CB_SHORT_FLT`](const@CB_SHORT_FLT) is at address 0x1B, reset value 0x0000. Datasheet section 11.15.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>–</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=2>–</td><td>CB6_<wbr>SHORT_<wbr>FLT</td><td>CB5_<wbr>SHORT_<wbr>FLT</td><td>CB4_<wbr>SHORT_<wbr>FLT</td><td>CB3_<wbr>SHORT_<wbr>FLT</td><td>CB2_<wbr>SHORT_<wbr>FLT</td><td>CB1_<wbr>SHORT_<wbr>FLT</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 0 … 5 | `CB1_SHORT_FLT` … `CB6_SHORT_FLT` | w0c | 0 | This path was shorted while its switch was closed.<br>Reports: `balancing`. |
///
/// Reserved bits: a write keeps 15:6.
///
/// # Side effects
/// - `CB<n>_SHORT_FLT`: Writing 0 clears it; it stays pending unless a `clear_` method names it.
pub struct CbShortFlt { word: u16 }
impl CbShortFlt {
    /// A write that keeps the settings. It clears no flag and starts nothing.
    #[inline] #[must_use] pub const fn edit(self) -> CbShortFltWrite { CbShortFltWrite { word: (self.word & 0xFFC0_u16) | 0x3F } }
    /// `CB<n>_SHORT_FLT`, for `n` from 1 to 6. This path was shorted while its switch was closed.
    #[doc(alias("CB1_SHORT_FLT", "CB2_SHORT_FLT", "CB3_SHORT_FLT", "CB4_SHORT_FLT", "CB5_SHORT_FLT", "CB6_SHORT_FLT"))]
    #[inline] pub const fn cb_short_flt(self, n: usize) -> Option<bool> {
        match n { 1..=6 => Some(((self.word >> (n - 1)) & 1u16) != 0u16), _ => None }
    }
    /// Each `CB<n>_SHORT_FLT`, with `CB1_SHORT_FLT` in bit 0.
    #[inline] pub const fn cb_short_flt_bits(self) -> u8 { (self.word & 0x3F_u16) as u8 }
    /// [`Self::edit`], and then [`CbShortFltWrite::clear_cb_short_flt`].
    #[inline] pub const fn clear_cb_short_flt(self, n: usize) -> Result<CbShortFltWrite, OutOfRange> {
        self.edit().clear_cb_short_flt(n)
    }
    /// [`Self::edit`], and then [`CbShortFltWrite::clear_cb_short_flt_bits`].
    #[inline] pub const fn clear_cb_short_flt_bits(self, bits: u8) -> Result<CbShortFltWrite, OutOfRange> {
        self.edit().clear_cb_short_flt_bits(bits)
    }
}
plumbing::word!(CbShortFlt, u16, CB_SHORT_FLT_MASK = 0x3F);
plumbing::register!(CbShortFlt, u16, Mc33772c, Readable, Modifiable, HasReset);
plumbing::writable!(CbShortFlt, CbShortFltWrite, u16, 0xFFFF, 0x0, 0x0);
plumbing::value!(CbShortFlt, "CbShortFlt CB_SHORT_FLT", cb_short_flt_bits);
/// A write to [`struct@CbShortFlt`], which does only what its builders say.
pub struct CbShortFltWrite { word: u16 }
impl CbShortFltWrite {
    /// Clears `CB<n>_SHORT_FLT`, for `n` from 1 to 6.
    #[inline] pub const fn clear_cb_short_flt(self, n: usize) -> Result<Self, OutOfRange> {
        match n { 1..=6 => Ok(Self { word: self.word & !(1u16 << (n - 1)) }), _ => Err(OutOfRange) }
    }
    /// Clears each `CB<n>_SHORT_FLT` whose bit is 1, with `CB1_SHORT_FLT` in bit 0.
    #[inline] pub const fn clear_cb_short_flt_bits(self, bits: u8) -> Result<Self, OutOfRange> {
        match bits { 0..=63 => Ok(Self { word: self.word & !(bits as u16) }), _ => Err(OutOfRange) }
    }
}
plumbing::word!(CbShortFltWrite, u16);
plumbing::value!(CbShortFltWrite);

/// 0x1C: the place of [`struct@CbDrvSts`].
pub const CB_DRV_STS: Reg<CbDrvSts> = Reg::new(0x1C, CbDrvSts { word: 0x0 });
/// `CB_DRV_STS`: Present state of all balancing switches.
///
/// [`CB_DRV_STS`](const@CB_DRV_STS) is at address 0x1C, reset value 0x0000. Datasheet section 11.16.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>–</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=2>–</td><td>CB6_<wbr>STS</td><td>CB5_<wbr>STS</td><td>CB4_<wbr>STS</td><td>CB3_<wbr>STS</td><td>CB2_<wbr>STS</td><td>CB1_<wbr>STS</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 0 … 5 | `CB1_STS` … `CB6_STS` | ro | 0 | This switch is closed.<br>Role: `balance_status`. |
pub struct CbDrvSts { word: u16 }
impl CbDrvSts {
    /// `CB<n>_STS`, for `n` from 1 to 6. This switch is closed.
    #[doc(alias("CB1_STS", "CB2_STS", "CB3_STS", "CB4_STS", "CB5_STS", "CB6_STS"))]
    #[inline] pub const fn cb_sts(self, n: usize) -> Option<bool> {
        match n { 1..=6 => Some(((self.word >> (n - 1)) & 1u16) != 0u16), _ => None }
    }
    /// Each `CB<n>_STS`, with `CB1_STS` in bit 0.
    #[inline] pub const fn cb_sts_bits(self) -> u8 { (self.word & 0x3F_u16) as u8 }
}
plumbing::word!(CbDrvSts, u16, CB_STS_MASK = 0x3F);
plumbing::register!(CbDrvSts, u16, Mc33772c, Readable, HasReset);
plumbing::value!(CbDrvSts, "CbDrvSts CB_STS", cb_sts_bits);

/// 0x1D: the place of [`struct@GpioCfg1`].
pub const GPIO_CFG1: Reg<GpioCfg1> = Reg::new(0x1D, GpioCfg1 { word: 0x0 });
/// `GPIO_CFG1`: Use of each GPIO pin.
///
/// The stack voltage is less accurate while GPIO0 or GPIO1 is digital.
///
/// [`GPIO_CFG1`](const@GPIO_CFG1) is at address 0x1D, reset value 0x0000. Datasheet section 11.17.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=2>–</td><td colspan=2>GPIO6_<wbr>CFG</td><td colspan=2>GPIO5_<wbr>CFG</td><td colspan=2>GPIO4_<wbr>CFG</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=2>GPIO3_<wbr>CFG</td><td colspan=2>GPIO2_<wbr>CFG</td><td colspan=2>GPIO1_<wbr>CFG</td><td colspan=2>GPIO0_<wbr>CFG</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 1:0 … 13:12 | `GPIO0_CFG` … `GPIO6_CFG` | rw | 0 (`ANALOG_RATIOMETRIC`) | Use of this pin.<br>A value of [`enum@PinMode`]: 0 `ANALOG_RATIOMETRIC`, 1 `ANALOG_ABSOLUTE`, 2 `DIGITAL_INPUT`, 3 `DIGITAL_OUTPUT`.<br>Role: `absolute_input`, `gpio_input`, `gpio_output`. |
///
/// Reserved bits: a write keeps 15:14.
pub struct GpioCfg1 { word: u16 }
impl GpioCfg1 {
    /// `GPIO<n>_CFG`, for `n` from 0 to 6. Use of this pin.
    #[doc(alias("GPIO0_CFG", "GPIO1_CFG", "GPIO2_CFG", "GPIO3_CFG", "GPIO4_CFG", "GPIO5_CFG", "GPIO6_CFG"))]
    #[inline] pub const fn gpio_cfg(self, n: usize) -> Option<PinMode> {
        match n {
            0..=6 => {
                Some(
                    match PinMode::from_code(((self.word >> (n * 2)) & 3u16) as u32) {
                        Ok(value) => value,
                        _ => PinMode::AnalogRatiometric,
                    },
                )
            }
            _ => None,
        }
    }
    /// Sets `GPIO<n>_CFG`, for `n` from 0 to 6.
    #[inline] pub const fn with_gpio_cfg(self, n: usize, value: PinMode) -> Result<Self, OutOfRange> {
        match n {
            0..=6 => Ok(Self { word: (self.word & !(3u16 << (n * 2))) | ((value as u16) << (n * 2)) }),
            _ => Err(OutOfRange),
        }
    }
}
plumbing::word!(GpioCfg1, u16, GPIO_CFG_MASK = 0x3FFF);
plumbing::register!(GpioCfg1, u16, Mc33772c, Readable, Modifiable, HasReset);
plumbing::writable!(GpioCfg1, GpioCfg1, u16, 0xFFFF, 0x0, 0x3FFF);
plumbing::value!(
    GpioCfg1,
    "GpioCfg1 GPIO0_CFG GPIO1_CFG GPIO2_CFG GPIO3_CFG GPIO4_CFG GPIO5_CFG GPIO6_CFG",
    gpio_cfg 0, gpio_cfg 1, gpio_cfg 2, gpio_cfg 3, gpio_cfg 4, gpio_cfg 5, gpio_cfg 6
);
/// `PIN_MODE`: What a GPIO pin is used for.
#[derive(Debug, PartialEq)]
#[repr(u8)]
pub enum PinMode {
    /// `ANALOG_RATIOMETRIC`: Analog input measured as a share of VCOM.
    AnalogRatiometric = 0,
    /// `ANALOG_ABSOLUTE`: Analog input measured against the internal reference.
    AnalogAbsolute = 1,
    DigitalInput = 2,
    DigitalOutput = 3,
}
plumbing::codes!(PinMode, AnalogRatiometric = 0, AnalogAbsolute = 1, DigitalInput = 2, DigitalOutput = 3);

/// 0x1E: the place of [`struct@GpioCfg2`].
pub const GPIO_CFG2: Reg<GpioCfg2> = Reg::new(0x1E, GpioCfg2 { word: 0x0 });
/// `GPIO_CFG2`: Output levels, and the extra jobs of GPIO0 and GPIO2, which need the pin to be a digital input.
///
/// [`GPIO_CFG2`](const@GPIO_CFG2) is at address 0x1E, reset value 0x0000. Datasheet section 11.18.
///
/// **Unverified:** The bit map shows every bit reading as 0. It is taken to read back what was written.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=6>–</td><td>GPIO2_<wbr>SOC</td><td>GPIO0_<wbr>WU</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td>GPIO0_<wbr>FLT_<wbr>ACT</td><td>GPIO6_<wbr>DR</td><td>GPIO5_<wbr>DR</td><td>GPIO4_<wbr>DR</td><td>GPIO3_<wbr>DR</td><td>GPIO2_<wbr>DR</td><td>GPIO1_<wbr>DR</td><td>GPIO0_<wbr>DR</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 9 | `GPIO2_SOC` | rw | 0 | A rising edge on GPIO2 starts a conversion in Normal mode.<br>Role: `unsimulated_settings`. |
/// | 8 | `GPIO0_WU` | rw | 0 | Either edge on GPIO0 wakes the chip from Sleep mode.<br>Role: `unsimulated_settings`. |
/// | 7 | `GPIO0_FLT_ACT` | rw | 0 | A high level on GPIO0 drives the FAULT pin, to chain the fault lines of several chips.<br>Role: `unsimulated_settings`. |
/// | 0 … 6 | `GPIO0_DR` … `GPIO6_DR` | rw | 0 | Level of this pin while it is a digital output; 1 is high.<br>Role: `gpio_level`, `test_level`. |
///
/// Reserved bits: a write keeps 15:10.
pub struct GpioCfg2 { word: u16 }
impl GpioCfg2 {
    /// `GPIO2_SOC`. A rising edge on GPIO2 starts a conversion in Normal mode.
    #[inline] pub const fn gpio2_soc(self) -> bool { (self.word & 0x200_u16) != 0u16 }
    /// Sets `GPIO2_SOC`.
    #[inline] #[must_use] pub const fn with_gpio2_soc(self, value: bool) -> Self {
        Self { word: (self.word & 0xFDFF_u16) | ((value as u16) << 9u8) }
    }
    /// `GPIO0_WU`. Either edge on GPIO0 wakes the chip from Sleep mode.
    #[inline] pub const fn gpio0_wu(self) -> bool { (self.word & 0x100_u16) != 0u16 }
    /// Sets `GPIO0_WU`.
    #[inline] #[must_use] pub const fn with_gpio0_wu(self, value: bool) -> Self {
        Self { word: (self.word & 0xFEFF_u16) | ((value as u16) << 8u8) }
    }
    /// `GPIO0_FLT_ACT`. A high level on GPIO0 drives the FAULT pin, to chain the fault lines of several chips.
    #[inline] pub const fn gpio0_flt_act(self) -> bool { (self.word & 0x80_u16) != 0u16 }
    /// Sets `GPIO0_FLT_ACT`.
    #[inline] #[must_use] pub const fn with_gpio0_flt_act(self, value: bool) -> Self {
        Self { word: (self.word & 0xFF7F_u16) | ((value as u16) << 7u8) }
    }
    /// `GPIO<n>_DR`, for `n` from 0 to 6. Level of this pin while it is a digital output; 1 is high.
    #[doc(alias("GPIO0_DR", "GPIO1_DR", "GPIO2_DR", "GPIO3_DR", "GPIO4_DR", "GPIO5_DR", "GPIO6_DR"))]
    #[inline] pub const fn gpio_dr(self, n: usize) -> Option<bool> {
        match n { 0..=6 => Some(((self.word >> n) & 1u16) != 0u16), _ => None }
    }
    /// Each `GPIO<n>_DR`, with `GPIO0_DR` in bit 0.
    #[inline] pub const fn gpio_dr_bits(self) -> u8 { (self.word & 0x7F_u16) as u8 }
    /// Sets `GPIO<n>_DR`, for `n` from 0 to 6.
    #[inline] pub const fn with_gpio_dr(self, n: usize, value: bool) -> Result<Self, OutOfRange> {
        match n { 0..=6 => Ok(Self { word: (self.word & !(1u16 << n)) | ((value as u16) << n) }), _ => Err(OutOfRange) }
    }
    /// Sets each `GPIO<n>_DR`, with `GPIO0_DR` from bit 0.
    #[inline] pub const fn with_gpio_dr_bits(self, bits: u8) -> Result<Self, OutOfRange> {
        match bits { 0..=127 => Ok(Self { word: (self.word & 0xFF80_u16) | (bits as u16) }), _ => Err(OutOfRange) }
    }
}
plumbing::word!(GpioCfg2, u16, GPIO2_SOC_MASK = 0x200, GPIO0_WU_MASK = 0x100, GPIO0_FLT_ACT_MASK = 0x80, GPIO_DR_MASK = 0x7F);
plumbing::register!(GpioCfg2, u16, Mc33772c, Readable, Modifiable, HasReset);
plumbing::writable!(GpioCfg2, GpioCfg2, u16, 0xFFFF, 0x0, 0x3FF);
plumbing::value!(GpioCfg2, "GpioCfg2 GPIO2_SOC GPIO0_WU GPIO0_FLT_ACT GPIO_DR", gpio2_soc, gpio0_wu, gpio0_flt_act, gpio_dr_bits);

/// 0x1F: the place of [`struct@GpioSts`].
pub const GPIO_STS: Reg<GpioSts> = Reg::new(0x1F, GpioSts { word: 0x0 });
/// `GPIO_STS`: Latched edges and live levels of the GPIO pins.
///
/// [`GPIO_STS`](const@GPIO_STS) is at address 0x1F, reset value 0x0000. Datasheet section 11.19.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td>–</td><td>GPIO6_<wbr>H</td><td>GPIO5_<wbr>H</td><td>GPIO4_<wbr>H</td><td>GPIO3_<wbr>H</td><td>GPIO2_<wbr>H</td><td>GPIO1_<wbr>H</td><td>GPIO0_<wbr>H</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td>–</td><td>GPIO6_<wbr>ST</td><td>GPIO5_<wbr>ST</td><td>GPIO4_<wbr>ST</td><td>GPIO3_<wbr>ST</td><td>GPIO2_<wbr>ST</td><td>GPIO1_<wbr>ST</td><td>GPIO0_<wbr>ST</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 8 … 14 | `GPIO0_H` … `GPIO6_H` | w0c | 0 | This pin has gone high.<br>Role: `gpio_rose`. Reports: `notice`. |
/// | 0 … 6 | `GPIO0_ST` … `GPIO6_ST` | ro | 0 | This pin is high now.<br>Role: `gpio_state`. |
///
/// Reserved bits: a write keeps 15, 7.
///
/// # Side effects
/// - `GPIO<n>_H`: Writing 0 clears it; it stays pending unless a `clear_` method names it.
pub struct GpioSts { word: u16 }
impl GpioSts {
    /// A write that keeps the settings. It clears no flag and starts nothing.
    #[inline] #[must_use] pub const fn edit(self) -> GpioStsWrite { GpioStsWrite { word: (self.word & 0x8080_u16) | 0x7F00 } }
    /// `GPIO<n>_H`, for `n` from 0 to 6. This pin has gone high.
    #[doc(alias("GPIO0_H", "GPIO1_H", "GPIO2_H", "GPIO3_H", "GPIO4_H", "GPIO5_H", "GPIO6_H"))]
    #[inline] pub const fn gpio_h(self, n: usize) -> Option<bool> {
        match n { 0..=6 => Some(((self.word >> (8 + n)) & 1u16) != 0u16), _ => None }
    }
    /// Each `GPIO<n>_H`, with `GPIO0_H` in bit 0.
    #[inline] pub const fn gpio_h_bits(self) -> u8 { ((self.word >> 8u8) & 0x7F_u16) as u8 }
    /// [`Self::edit`], and then [`GpioStsWrite::clear_gpio_h`].
    #[inline] pub const fn clear_gpio_h(self, n: usize) -> Result<GpioStsWrite, OutOfRange> { self.edit().clear_gpio_h(n) }
    /// [`Self::edit`], and then [`GpioStsWrite::clear_gpio_h_bits`].
    #[inline] pub const fn clear_gpio_h_bits(self, bits: u8) -> Result<GpioStsWrite, OutOfRange> {
        self.edit().clear_gpio_h_bits(bits)
    }
    /// `GPIO<n>_ST`, for `n` from 0 to 6. This pin is high now.
    #[doc(alias("GPIO0_ST", "GPIO1_ST", "GPIO2_ST", "GPIO3_ST", "GPIO4_ST", "GPIO5_ST", "GPIO6_ST"))]
    #[inline] pub const fn gpio_st(self, n: usize) -> Option<bool> {
        match n { 0..=6 => Some(((self.word >> n) & 1u16) != 0u16), _ => None }
    }
    /// Each `GPIO<n>_ST`, with `GPIO0_ST` in bit 0.
    #[inline] pub const fn gpio_st_bits(self) -> u8 { (self.word & 0x7F_u16) as u8 }
}
plumbing::word!(GpioSts, u16, GPIO_H_MASK = 0x7F00, GPIO_ST_MASK = 0x7F);
plumbing::register!(GpioSts, u16, Mc33772c, Readable, Modifiable, HasReset);
plumbing::writable!(GpioSts, GpioStsWrite, u16, 0xFF80, 0x0, 0x0);
plumbing::value!(GpioSts, "GpioSts GPIO_H GPIO_ST", gpio_h_bits, gpio_st_bits);
/// A write to [`struct@GpioSts`], which does only what its builders say.
pub struct GpioStsWrite { word: u16 }
impl GpioStsWrite {
    /// Clears `GPIO<n>_H`, for `n` from 0 to 6.
    #[inline] pub const fn clear_gpio_h(self, n: usize) -> Result<Self, OutOfRange> {
        match n { 0..=6 => Ok(Self { word: self.word & !(1u16 << (8 + n)) }), _ => Err(OutOfRange) }
    }
    /// Clears each `GPIO<n>_H` whose bit is 1, with `GPIO0_H` in bit 0.
    #[inline] pub const fn clear_gpio_h_bits(self, bits: u8) -> Result<Self, OutOfRange> {
        match bits { 0..=127 => Ok(Self { word: self.word & !((bits as u16) << 8u8) }), _ => Err(OutOfRange) }
    }
}
plumbing::word!(GpioStsWrite, u16);
plumbing::value!(GpioStsWrite);

/// 0x20: the place of [`struct@AnOtUtFlt`].
pub const AN_OT_UT_FLT: Reg<AnOtUtFlt> = Reg::new(0x20, AnOtUtFlt { word: 0x0 });
/// `AN_OT_UT_FLT`: Temperature flags of the analog inputs.
///
/// The next conversion sets a cleared flag again if its cause remains.
///
/// [`AN_OT_UT_FLT`](const@AN_OT_UT_FLT) is at address 0x20, reset value 0x0000. Datasheet section 11.20.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td>–</td><td>AN6_<wbr>OT</td><td>AN5_<wbr>OT</td><td>AN4_<wbr>OT</td><td>AN3_<wbr>OT</td><td>AN2_<wbr>OT</td><td>AN1_<wbr>OT</td><td>AN0_<wbr>OT</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td>–</td><td>AN6_<wbr>UT</td><td>AN5_<wbr>UT</td><td>AN4_<wbr>UT</td><td>AN3_<wbr>UT</td><td>AN2_<wbr>UT</td><td>AN1_<wbr>UT</td><td>AN0_<wbr>UT</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 8 … 14 | `AN0_OT` … `AN6_OT` | w0c | 0 | This input crossed its limit in TH_ANx_OT.<br>Role: `hot_flags`. Reports: `overtemperature`. |
/// | 0 … 6 | `AN0_UT` … `AN6_UT` | w0c | 0 | This input crossed its limit in TH_ANx_UT.<br>Role: `cold_flags`, `void_flags`. Reports: `undertemperature`. |
///
/// Reserved bits: a write keeps 15, 7.
///
/// # Side effects
/// - `AN<n>_OT`, `AN<n>_UT`: Writing 0 clears it; it stays pending unless a `clear_` method names it.
pub struct AnOtUtFlt { word: u16 }
impl AnOtUtFlt {
    /// A write that keeps the settings. It clears no flag and starts nothing.
    #[inline] #[must_use] pub const fn edit(self) -> AnOtUtFltWrite { AnOtUtFltWrite { word: (self.word & 0x8080_u16) | 0x7F7F } }
    /// `AN<n>_OT`, for `n` from 0 to 6. This input crossed its limit in TH_ANx_OT.
    #[doc(alias("AN0_OT", "AN1_OT", "AN2_OT", "AN3_OT", "AN4_OT", "AN5_OT", "AN6_OT"))]
    #[inline] pub const fn an_ot(self, n: usize) -> Option<bool> {
        match n { 0..=6 => Some(((self.word >> (8 + n)) & 1u16) != 0u16), _ => None }
    }
    /// Each `AN<n>_OT`, with `AN0_OT` in bit 0.
    #[inline] pub const fn an_ot_bits(self) -> u8 { ((self.word >> 8u8) & 0x7F_u16) as u8 }
    /// [`Self::edit`], and then [`AnOtUtFltWrite::clear_an_ot`].
    #[inline] pub const fn clear_an_ot(self, n: usize) -> Result<AnOtUtFltWrite, OutOfRange> { self.edit().clear_an_ot(n) }
    /// [`Self::edit`], and then [`AnOtUtFltWrite::clear_an_ot_bits`].
    #[inline] pub const fn clear_an_ot_bits(self, bits: u8) -> Result<AnOtUtFltWrite, OutOfRange> {
        self.edit().clear_an_ot_bits(bits)
    }
    /// `AN<n>_UT`, for `n` from 0 to 6. This input crossed its limit in TH_ANx_UT.
    #[doc(alias("AN0_UT", "AN1_UT", "AN2_UT", "AN3_UT", "AN4_UT", "AN5_UT", "AN6_UT"))]
    #[inline] pub const fn an_ut(self, n: usize) -> Option<bool> {
        match n { 0..=6 => Some(((self.word >> n) & 1u16) != 0u16), _ => None }
    }
    /// Each `AN<n>_UT`, with `AN0_UT` in bit 0.
    #[inline] pub const fn an_ut_bits(self) -> u8 { (self.word & 0x7F_u16) as u8 }
    /// [`Self::edit`], and then [`AnOtUtFltWrite::clear_an_ut`].
    #[inline] pub const fn clear_an_ut(self, n: usize) -> Result<AnOtUtFltWrite, OutOfRange> { self.edit().clear_an_ut(n) }
    /// [`Self::edit`], and then [`AnOtUtFltWrite::clear_an_ut_bits`].
    #[inline] pub const fn clear_an_ut_bits(self, bits: u8) -> Result<AnOtUtFltWrite, OutOfRange> {
        self.edit().clear_an_ut_bits(bits)
    }
}
plumbing::word!(AnOtUtFlt, u16, AN_OT_MASK = 0x7F00, AN_UT_MASK = 0x7F);
plumbing::register!(AnOtUtFlt, u16, Mc33772c, Readable, Modifiable, HasReset);
plumbing::writable!(AnOtUtFlt, AnOtUtFltWrite, u16, 0xFFFF, 0x0, 0x0);
plumbing::value!(AnOtUtFlt, "AnOtUtFlt AN_OT AN_UT", an_ot_bits, an_ut_bits);
/// A write to [`struct@AnOtUtFlt`], which does only what its builders say.
pub struct AnOtUtFltWrite { word: u16 }
impl AnOtUtFltWrite {
    /// Clears `AN<n>_OT`, for `n` from 0 to 6.
    #[inline] pub const fn clear_an_ot(self, n: usize) -> Result<Self, OutOfRange> {
        match n { 0..=6 => Ok(Self { word: self.word & !(1u16 << (8 + n)) }), _ => Err(OutOfRange) }
    }
    /// Clears each `AN<n>_OT` whose bit is 1, with `AN0_OT` in bit 0.
    #[inline] pub const fn clear_an_ot_bits(self, bits: u8) -> Result<Self, OutOfRange> {
        match bits { 0..=127 => Ok(Self { word: self.word & !((bits as u16) << 8u8) }), _ => Err(OutOfRange) }
    }
    /// Clears `AN<n>_UT`, for `n` from 0 to 6.
    #[inline] pub const fn clear_an_ut(self, n: usize) -> Result<Self, OutOfRange> {
        match n { 0..=6 => Ok(Self { word: self.word & !(1u16 << n) }), _ => Err(OutOfRange) }
    }
    /// Clears each `AN<n>_UT` whose bit is 1, with `AN0_UT` in bit 0.
    #[inline] pub const fn clear_an_ut_bits(self, bits: u8) -> Result<Self, OutOfRange> {
        match bits { 0..=127 => Ok(Self { word: self.word & !(bits as u16) }), _ => Err(OutOfRange) }
    }
}
plumbing::word!(AnOtUtFltWrite, u16);
plumbing::value!(AnOtUtFltWrite);

/// 0x21: the place of [`struct@GpioShortAnxOpenSts`].
pub const GPIO_SHORT_ANX_OPEN_STS: Reg<GpioShortAnxOpenSts> = Reg::new(0x21, GpioShortAnxOpenSts { word: 0x0 });
/// `GPIO_SHORT_ANx_OPEN_STS`: Wiring faults on the GPIO pins.
///
/// [`GPIO_SHORT_ANx_OPEN_STS`](const@GPIO_SHORT_ANX_OPEN_STS) is at address 0x21, reset value 0x0000. Datasheet section 11.21.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td>–</td><td>GPIO6_<wbr>SH</td><td>GPIO5_<wbr>SH</td><td>GPIO4_<wbr>SH</td><td>GPIO3_<wbr>SH</td><td>GPIO2_<wbr>SH</td><td>GPIO1_<wbr>SH</td><td>GPIO0_<wbr>SH</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td>–</td><td>AN6_<wbr>OPEN</td><td>AN5_<wbr>OPEN</td><td>AN4_<wbr>OPEN</td><td>AN3_<wbr>OPEN</td><td>AN2_<wbr>OPEN</td><td>AN1_<wbr>OPEN</td><td>AN0_<wbr>OPEN</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 8 … 14 | `GPIO0_SH` … `GPIO6_SH` | w0c | 0 | This output did not follow the level that it was driven to.<br>Role: `gpio_shorted`. Reports: `sensor`. |
/// | 0 … 6 | `AN0_OPEN` … `AN6_OPEN` | w0c | 0 | SYS_DIAG.ANx_OL_DIAG found this input open.<br>Reports: `sensor`. |
///
/// Reserved bits: a write keeps 15, 7.
///
/// # Side effects
/// - `GPIO<n>_SH`, `AN<n>_OPEN`: Writing 0 clears it; it stays pending unless a `clear_` method names it.
pub struct GpioShortAnxOpenSts { word: u16 }
impl GpioShortAnxOpenSts {
    /// A write that keeps the settings. It clears no flag and starts nothing.
    #[inline] #[must_use] pub const fn edit(self) -> GpioShortAnxOpenStsWrite {
        GpioShortAnxOpenStsWrite { word: (self.word & 0x8080_u16) | 0x7F7F }
    }
    /// `GPIO<n>_SH`, for `n` from 0 to 6. This output did not follow the level that it was driven to.
    #[doc(alias("GPIO0_SH", "GPIO1_SH", "GPIO2_SH", "GPIO3_SH", "GPIO4_SH", "GPIO5_SH", "GPIO6_SH"))]
    #[inline] pub const fn gpio_sh(self, n: usize) -> Option<bool> {
        match n { 0..=6 => Some(((self.word >> (8 + n)) & 1u16) != 0u16), _ => None }
    }
    /// Each `GPIO<n>_SH`, with `GPIO0_SH` in bit 0.
    #[inline] pub const fn gpio_sh_bits(self) -> u8 { ((self.word >> 8u8) & 0x7F_u16) as u8 }
    /// [`Self::edit`], and then [`GpioShortAnxOpenStsWrite::clear_gpio_sh`].
    #[inline] pub const fn clear_gpio_sh(self, n: usize) -> Result<GpioShortAnxOpenStsWrite, OutOfRange> {
        self.edit().clear_gpio_sh(n)
    }
    /// [`Self::edit`], and then [`GpioShortAnxOpenStsWrite::clear_gpio_sh_bits`].
    #[inline] pub const fn clear_gpio_sh_bits(self, bits: u8) -> Result<GpioShortAnxOpenStsWrite, OutOfRange> {
        self.edit().clear_gpio_sh_bits(bits)
    }
    /// `AN<n>_OPEN`, for `n` from 0 to 6. SYS_DIAG.ANx_OL_DIAG found this input open.
    #[doc(alias("AN0_OPEN", "AN1_OPEN", "AN2_OPEN", "AN3_OPEN", "AN4_OPEN", "AN5_OPEN", "AN6_OPEN"))]
    #[inline] pub const fn an_open(self, n: usize) -> Option<bool> {
        match n { 0..=6 => Some(((self.word >> n) & 1u16) != 0u16), _ => None }
    }
    /// Each `AN<n>_OPEN`, with `AN0_OPEN` in bit 0.
    #[inline] pub const fn an_open_bits(self) -> u8 { (self.word & 0x7F_u16) as u8 }
    /// [`Self::edit`], and then [`GpioShortAnxOpenStsWrite::clear_an_open`].
    #[inline] pub const fn clear_an_open(self, n: usize) -> Result<GpioShortAnxOpenStsWrite, OutOfRange> {
        self.edit().clear_an_open(n)
    }
    /// [`Self::edit`], and then [`GpioShortAnxOpenStsWrite::clear_an_open_bits`].
    #[inline] pub const fn clear_an_open_bits(self, bits: u8) -> Result<GpioShortAnxOpenStsWrite, OutOfRange> {
        self.edit().clear_an_open_bits(bits)
    }
}
plumbing::word!(GpioShortAnxOpenSts, u16, GPIO_SH_MASK = 0x7F00, AN_OPEN_MASK = 0x7F);
plumbing::register!(GpioShortAnxOpenSts, u16, Mc33772c, Readable, Modifiable, HasReset);
plumbing::writable!(GpioShortAnxOpenSts, GpioShortAnxOpenStsWrite, u16, 0xFFFF, 0x0, 0x0);
plumbing::value!(GpioShortAnxOpenSts, "GpioShortAnxOpenSts GPIO_SH AN_OPEN", gpio_sh_bits, an_open_bits);
/// A write to [`struct@GpioShortAnxOpenSts`], which does only what its builders say.
pub struct GpioShortAnxOpenStsWrite { word: u16 }
impl GpioShortAnxOpenStsWrite {
    /// Clears `GPIO<n>_SH`, for `n` from 0 to 6.
    #[inline] pub const fn clear_gpio_sh(self, n: usize) -> Result<Self, OutOfRange> {
        match n { 0..=6 => Ok(Self { word: self.word & !(1u16 << (8 + n)) }), _ => Err(OutOfRange) }
    }
    /// Clears each `GPIO<n>_SH` whose bit is 1, with `GPIO0_SH` in bit 0.
    #[inline] pub const fn clear_gpio_sh_bits(self, bits: u8) -> Result<Self, OutOfRange> {
        match bits { 0..=127 => Ok(Self { word: self.word & !((bits as u16) << 8u8) }), _ => Err(OutOfRange) }
    }
    /// Clears `AN<n>_OPEN`, for `n` from 0 to 6.
    #[inline] pub const fn clear_an_open(self, n: usize) -> Result<Self, OutOfRange> {
        match n { 0..=6 => Ok(Self { word: self.word & !(1u16 << n) }), _ => Err(OutOfRange) }
    }
    /// Clears each `AN<n>_OPEN` whose bit is 1, with `AN0_OPEN` in bit 0.
    #[inline] pub const fn clear_an_open_bits(self, bits: u8) -> Result<Self, OutOfRange> {
        match bits { 0..=127 => Ok(Self { word: self.word & !(bits as u16) }), _ => Err(OutOfRange) }
    }
}
plumbing::word!(GpioShortAnxOpenStsWrite, u16);
plumbing::value!(GpioShortAnxOpenStsWrite);

/// 0x22: the place of [`struct@IStatus`].
pub const I_STATUS: Reg<IStatus> = Reg::new(0x22, IStatus { word: 0x0 });
/// `I_STATUS`: Outcome of the current amplifier's auto-zero.
///
/// [`I_STATUS`](const@I_STATUS) is at address 0x22, reset value 0x0000. Datasheet section 11.22.
///
/// Role: `unsimulated_results`.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>PGA_<wbr>DAC</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td>PGA_<wbr>DAC</td><td colspan=7>–</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15:7 | `PGA_DAC` | ro | 0 | Code of the DAC that cancels the amplifier's offset.<br>0 to 511.<br>**Unverified:** The bit map shows bits 15:7, which are used here. NXP's BCC driver 2.2 has 15:8. |
pub struct IStatus { word: u16 }
impl IStatus {
    /// `PGA_DAC`. Code of the DAC that cancels the amplifier's offset. **Unverified:** The bit map shows bits 15:7, which are used here. NXP's BCC driver 2.2 has 15:8.
    #[inline] pub const fn pga_dac(self) -> u16 { (self.word >> 7u8) & 0x1FF_u16 }
}
plumbing::word!(IStatus, u16, PGA_DAC_MASK = 0xFF80);
plumbing::register!(IStatus, u16, Mc33772c, Readable, HasReset);
plumbing::value!(IStatus, "IStatus PGA_DAC", pga_dac);

/// 0x23: the place of [`struct@ComStatus`].
pub const COM_STATUS: Reg<ComStatus> = Reg::new(0x23, ComStatus { word: 0x0 });
/// `COM_STATUS`: Count of bad frames.
///
/// [`COM_STATUS`](const@COM_STATUS) is at address 0x23, reset value 0x0000. Datasheet section 11.23.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>COM_<wbr>ERR_<wbr>COUNT</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>–</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15:8 | `COM_ERR_COUNT` | w0c | 0 | Communication errors since it was cleared. It stops at 255; overflow sets COM_ERR_OVR_FLT.<br>0 to 255.<br>Role: `error_count`. Reports: `notice`. |
///
/// Reserved bits: a write keeps 7:0.
///
/// # Side effects
/// - `COM_ERR_COUNT`: Writing 0 clears it; it stays pending unless a `clear_` method names it.
pub struct ComStatus { word: u16 }
impl ComStatus {
    /// A write that keeps the settings. It clears no flag and starts nothing.
    #[inline] #[must_use] pub const fn edit(self) -> ComStatusWrite { ComStatusWrite { word: (self.word & 0xFF_u16) | 0xFF00 } }
    /// `COM_ERR_COUNT`. Communication errors since it was cleared. It stops at 255; overflow sets COM_ERR_OVR_FLT.
    #[inline] pub const fn com_err_count(self) -> u8 { ((self.word >> 8u8) & 0xFF_u16) as u8 }
    /// [`Self::edit`], and then [`ComStatusWrite::clear_com_err_count`].
    #[inline] #[must_use] pub const fn clear_com_err_count(self) -> ComStatusWrite { self.edit().clear_com_err_count() }
}
plumbing::word!(ComStatus, u16, COM_ERR_COUNT_MASK = 0xFF00);
plumbing::register!(ComStatus, u16, Mc33772c, Readable, Modifiable, HasReset);
plumbing::writable!(ComStatus, ComStatusWrite, u16, 0xFFFF, 0x0, 0x0);
plumbing::value!(ComStatus, "ComStatus COM_ERR_COUNT", com_err_count);
/// A write to [`struct@ComStatus`], which does only what its builders say.
pub struct ComStatusWrite { word: u16 }
impl ComStatusWrite {
    /// Clears `COM_ERR_COUNT`.
    #[inline] #[must_use] pub const fn clear_com_err_count(self) -> Self { Self { word: self.word & 0xFF_u16 } }
}
plumbing::word!(ComStatusWrite, u16);
plumbing::value!(ComStatusWrite);

/// 0x24: the place of [`struct@Fault1Status`].
pub const FAULT1_STATUS: Reg<Fault1Status> = Reg::new(0x24, Fault1Status { word: 0x8000 });
/// `FAULT1_STATUS`: Reset, supply, communication and limit flags.
///
/// Bits 14:9 may start set, by the cause of the reset and the supply at the time. Bits 3:0 only sum up other registers: clear the flags there.
///
/// [`FAULT1_STATUS`](const@FAULT1_STATUS) is at address 0x24, reset value 0x8000. Datasheet section 11.24.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td>POR</td><td>RESET_<wbr>FLT</td><td>COM_<wbr>ERR_<wbr>OVR_<wbr>FLT</td><td>VPWR_<wbr>OV_<wbr>FLT</td><td>VPWR_<wbr>LV_<wbr>FLT</td><td>COM_<wbr>LOSS_<wbr>FLT</td><td>COM_<wbr>ERR_<wbr>FLT</td><td>CSB_<wbr>WUP_<wbr>FLT</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td>GPIO0_<wbr>WUP_<wbr>FLT</td><td>I2C_<wbr>ERR_<wbr>FLT</td><td>IS_<wbr>OL_<wbr>FLT</td><td>IS_<wbr>OC_<wbr>FLT</td><td>AN_<wbr>OT_<wbr>FLT</td><td>AN_<wbr>UT_<wbr>FLT</td><td>CT_<wbr>OV_<wbr>FLT</td><td>CT_<wbr>UV_<wbr>FLT</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15 | `POR` | w0c | 1 | The chip has powered up.<br>Role: `power_on_flag`, `startup`. Reports: `notice`. |
/// | 14 | `RESET_FLT` | w0c | 0 | The chip was reset by its pin, by SOFT_RST, by silence on the bus or by an oscillator fault.<br>Role: `reset_flag`, `startup`. Reports: `notice`. |
/// | 13 | `COM_ERR_OVR_FLT` | w0c | 0 | COM_ERR_COUNT overflowed.<br>Role: `error_overflow_flag`, `startup`. Reports: `communication`. |
/// | 12 | `VPWR_OV_FLT` | w0c | 0 | The supply rose above about 33.5 V. Void while VANA_UV_FLT is set.<br>Role: `startup`. Reports: `supply`. |
/// | 11 | `VPWR_LV_FLT` | w0c | 0 | The supply fell below about 7.8 V. A short pack can get there without any fault.<br>Role: `startup`. Reports: `supply`. |
/// | 10 | `COM_LOSS_FLT` | w0c | 0 | No local message came within TIMEOUT_COMM in Normal mode.<br>Role: `startup`, `watchdog_flag`. Reports: `communication`. |
/// | 9 | `COM_ERR_FLT` | w0c | 0 | A bad frame arrived.<br>Role: `error_flag`, `startup`. Reports: `communication`. |
/// | 8 | `CSB_WUP_FLT` | w0c | 0 | The CSB pin woke the chip.<br>Role: `startup`, `wake_flag`. Reports: `notice`. |
/// | 7 | `GPIO0_WUP_FLT` | w0c | 0 | GPIO0 woke the chip.<br>Reports: `notice`. |
/// | 6 | `I2C_ERR_FLT` | w0c | 0 | Loading from the EEPROM failed. A board without an EEPROM always sets it.<br>Role: `eeprom_flag`, `startup`. Reports: `notice`. |
/// | 5 | `IS_OL_FLT` | w0c | 0 | SYS_DIAG.ISENSE_OL_DIAG found an ISENSE pin open.<br>Role: `open_shunt`. Reports: `sensor`. |
/// | 4 | `IS_OC_FLT` | w0c | 0 | The current exceeded TH_ISENSE_OC in Sleep mode. No other mode checks it.<br>Reports: `other`. |
/// | 3 | `AN_OT_FLT` | ro | 0 | An ANx_OT flag is set in AN_OT_UT_FLT.<br>Role: `any_hot`. |
/// | 2 | `AN_UT_FLT` | ro | 0 | An ANx_UT flag is set in AN_OT_UT_FLT. Void while VANA_UV_FLT is set.<br>Role: `any_cold`. |
/// | 1 | `CT_OV_FLT` | ro | 0 | A flag is set in CELL_OV_FLT. Void while VANA_UV_FLT is set.<br>Role: `void_flags`. Reports: `overvoltage`. |
/// | 0 | `CT_UV_FLT` | ro | 0 | A flag is set in CELL_UV_FLT.<br>Reports: `undervoltage`. |
///
/// # Side effects
/// - `POR`, `RESET_FLT`, `COM_ERR_OVR_FLT`, `VPWR_OV_FLT`, `VPWR_LV_FLT`, `COM_LOSS_FLT`, `COM_ERR_FLT`, `CSB_WUP_FLT`, `GPIO0_WUP_FLT`, `I2C_ERR_FLT`, `IS_OL_FLT`, `IS_OC_FLT`: Writing 0 clears it; it stays pending unless a `clear_` method names it.
pub struct Fault1Status { word: u16 }
impl Fault1Status {
    /// A write that keeps the settings. It clears no flag and starts nothing.
    #[inline] #[must_use] pub const fn edit(self) -> Fault1StatusWrite { Fault1StatusWrite { word: 0xFFF0 } }
    /// `POR`. The chip has powered up.
    #[inline] pub const fn por(self) -> bool { (self.word & 0x8000_u16) != 0u16 }
    /// [`Self::edit`], and then [`Fault1StatusWrite::clear_por`].
    #[inline] #[must_use] pub const fn clear_por(self) -> Fault1StatusWrite { self.edit().clear_por() }
    /// `RESET_FLT`. The chip was reset by its pin, by SOFT_RST, by silence on the bus or by an oscillator fault.
    #[inline] pub const fn reset_flt(self) -> bool { (self.word & 0x4000_u16) != 0u16 }
    /// [`Self::edit`], and then [`Fault1StatusWrite::clear_reset_flt`].
    #[inline] #[must_use] pub const fn clear_reset_flt(self) -> Fault1StatusWrite { self.edit().clear_reset_flt() }
    /// `COM_ERR_OVR_FLT`. COM_ERR_COUNT overflowed.
    #[inline] pub const fn com_err_ovr_flt(self) -> bool { (self.word & 0x2000_u16) != 0u16 }
    /// [`Self::edit`], and then [`Fault1StatusWrite::clear_com_err_ovr_flt`].
    #[inline] #[must_use] pub const fn clear_com_err_ovr_flt(self) -> Fault1StatusWrite { self.edit().clear_com_err_ovr_flt() }
    /// `VPWR_OV_FLT`. The supply rose above about 33.5 V. Void while VANA_UV_FLT is set.
    #[inline] pub const fn vpwr_ov_flt(self) -> bool { (self.word & 0x1000_u16) != 0u16 }
    /// [`Self::edit`], and then [`Fault1StatusWrite::clear_vpwr_ov_flt`].
    #[inline] #[must_use] pub const fn clear_vpwr_ov_flt(self) -> Fault1StatusWrite { self.edit().clear_vpwr_ov_flt() }
    /// `VPWR_LV_FLT`. The supply fell below about 7.8 V. A short pack can get there without any fault.
    #[inline] pub const fn vpwr_lv_flt(self) -> bool { (self.word & 0x800_u16) != 0u16 }
    /// [`Self::edit`], and then [`Fault1StatusWrite::clear_vpwr_lv_flt`].
    #[inline] #[must_use] pub const fn clear_vpwr_lv_flt(self) -> Fault1StatusWrite { self.edit().clear_vpwr_lv_flt() }
    /// `COM_LOSS_FLT`. No local message came within TIMEOUT_COMM in Normal mode.
    #[inline] pub const fn com_loss_flt(self) -> bool { (self.word & 0x400_u16) != 0u16 }
    /// [`Self::edit`], and then [`Fault1StatusWrite::clear_com_loss_flt`].
    #[inline] #[must_use] pub const fn clear_com_loss_flt(self) -> Fault1StatusWrite { self.edit().clear_com_loss_flt() }
    /// `COM_ERR_FLT`. A bad frame arrived.
    #[inline] pub const fn com_err_flt(self) -> bool { (self.word & 0x200_u16) != 0u16 }
    /// [`Self::edit`], and then [`Fault1StatusWrite::clear_com_err_flt`].
    #[inline] #[must_use] pub const fn clear_com_err_flt(self) -> Fault1StatusWrite { self.edit().clear_com_err_flt() }
    /// `CSB_WUP_FLT`. The CSB pin woke the chip.
    #[inline] pub const fn csb_wup_flt(self) -> bool { (self.word & 0x100_u16) != 0u16 }
    /// [`Self::edit`], and then [`Fault1StatusWrite::clear_csb_wup_flt`].
    #[inline] #[must_use] pub const fn clear_csb_wup_flt(self) -> Fault1StatusWrite { self.edit().clear_csb_wup_flt() }
    /// `GPIO0_WUP_FLT`. GPIO0 woke the chip.
    #[inline] pub const fn gpio0_wup_flt(self) -> bool { (self.word & 0x80_u16) != 0u16 }
    /// [`Self::edit`], and then [`Fault1StatusWrite::clear_gpio0_wup_flt`].
    #[inline] #[must_use] pub const fn clear_gpio0_wup_flt(self) -> Fault1StatusWrite { self.edit().clear_gpio0_wup_flt() }
    /// `I2C_ERR_FLT`. Loading from the EEPROM failed. A board without an EEPROM always sets it.
    #[inline] pub const fn i2c_err_flt(self) -> bool { (self.word & 0x40_u16) != 0u16 }
    /// [`Self::edit`], and then [`Fault1StatusWrite::clear_i2c_err_flt`].
    #[inline] #[must_use] pub const fn clear_i2c_err_flt(self) -> Fault1StatusWrite { self.edit().clear_i2c_err_flt() }
    /// `IS_OL_FLT`. SYS_DIAG.ISENSE_OL_DIAG found an ISENSE pin open.
    #[inline] pub const fn is_ol_flt(self) -> bool { (self.word & 0x20_u16) != 0u16 }
    /// [`Self::edit`], and then [`Fault1StatusWrite::clear_is_ol_flt`].
    #[inline] #[must_use] pub const fn clear_is_ol_flt(self) -> Fault1StatusWrite { self.edit().clear_is_ol_flt() }
    /// `IS_OC_FLT`. The current exceeded TH_ISENSE_OC in Sleep mode. No other mode checks it.
    #[inline] pub const fn is_oc_flt(self) -> bool { (self.word & 0x10_u16) != 0u16 }
    /// [`Self::edit`], and then [`Fault1StatusWrite::clear_is_oc_flt`].
    #[inline] #[must_use] pub const fn clear_is_oc_flt(self) -> Fault1StatusWrite { self.edit().clear_is_oc_flt() }
    /// `AN_OT_FLT`. An ANx_OT flag is set in AN_OT_UT_FLT.
    #[inline] pub const fn an_ot_flt(self) -> bool { (self.word & 8u16) != 0u16 }
    /// `AN_UT_FLT`. An ANx_UT flag is set in AN_OT_UT_FLT. Void while VANA_UV_FLT is set.
    #[inline] pub const fn an_ut_flt(self) -> bool { (self.word & 4u16) != 0u16 }
    /// `CT_OV_FLT`. A flag is set in CELL_OV_FLT. Void while VANA_UV_FLT is set.
    #[inline] pub const fn ct_ov_flt(self) -> bool { (self.word & 2u16) != 0u16 }
    /// `CT_UV_FLT`. A flag is set in CELL_UV_FLT.
    #[inline] pub const fn ct_uv_flt(self) -> bool { (self.word & 1u16) != 0u16 }
}
plumbing::word!(
    Fault1Status, u16, POR_MASK = 0x8000, RESET_FLT_MASK = 0x4000, COM_ERR_OVR_FLT_MASK =
    0x2000, VPWR_OV_FLT_MASK = 0x1000, VPWR_LV_FLT_MASK = 0x800, COM_LOSS_FLT_MASK =
    0x400, COM_ERR_FLT_MASK = 0x200, CSB_WUP_FLT_MASK = 0x100, GPIO0_WUP_FLT_MASK = 0x80,
    I2C_ERR_FLT_MASK = 0x40, IS_OL_FLT_MASK = 0x20, IS_OC_FLT_MASK = 0x10, AN_OT_FLT_MASK
    = 0x8, AN_UT_FLT_MASK = 0x4, CT_OV_FLT_MASK = 0x2, CT_UV_FLT_MASK = 0x1
);
plumbing::register!(Fault1Status, u16, Mc33772c, Readable, Modifiable, HasReset);
plumbing::writable!(Fault1Status, Fault1StatusWrite, u16, 0xFFF0, 0x0, 0x0);
plumbing::value!(
    Fault1Status,
    "Fault1Status POR RESET_FLT COM_ERR_OVR_FLT VPWR_OV_FLT VPWR_LV_FLT COM_LOSS_FLT COM_ERR_FLT CSB_WUP_FLT GPIO0_WUP_FLT I2C_ERR_FLT IS_OL_FLT IS_OC_FLT AN_OT_FLT AN_UT_FLT CT_OV_FLT CT_UV_FLT",
    por, reset_flt, com_err_ovr_flt, vpwr_ov_flt, vpwr_lv_flt, com_loss_flt, com_err_flt,
    csb_wup_flt, gpio0_wup_flt, i2c_err_flt, is_ol_flt, is_oc_flt, an_ot_flt, an_ut_flt,
    ct_ov_flt, ct_uv_flt
);
/// A write to [`struct@Fault1Status`], which does only what its builders say.
pub struct Fault1StatusWrite { word: u16 }
impl Fault1StatusWrite {
    /// Clears `POR`.
    #[inline] #[must_use] pub const fn clear_por(self) -> Self { Self { word: self.word & 0x7FFF_u16 } }
    /// Clears `RESET_FLT`.
    #[inline] #[must_use] pub const fn clear_reset_flt(self) -> Self { Self { word: self.word & 0xBFFF_u16 } }
    /// Clears `COM_ERR_OVR_FLT`.
    #[inline] #[must_use] pub const fn clear_com_err_ovr_flt(self) -> Self { Self { word: self.word & 0xDFFF_u16 } }
    /// Clears `VPWR_OV_FLT`.
    #[inline] #[must_use] pub const fn clear_vpwr_ov_flt(self) -> Self { Self { word: self.word & 0xEFFF_u16 } }
    /// Clears `VPWR_LV_FLT`.
    #[inline] #[must_use] pub const fn clear_vpwr_lv_flt(self) -> Self { Self { word: self.word & 0xF7FF_u16 } }
    /// Clears `COM_LOSS_FLT`.
    #[inline] #[must_use] pub const fn clear_com_loss_flt(self) -> Self { Self { word: self.word & 0xFBFF_u16 } }
    /// Clears `COM_ERR_FLT`.
    #[inline] #[must_use] pub const fn clear_com_err_flt(self) -> Self { Self { word: self.word & 0xFDFF_u16 } }
    /// Clears `CSB_WUP_FLT`.
    #[inline] #[must_use] pub const fn clear_csb_wup_flt(self) -> Self { Self { word: self.word & 0xFEFF_u16 } }
    /// Clears `GPIO0_WUP_FLT`.
    #[inline] #[must_use] pub const fn clear_gpio0_wup_flt(self) -> Self { Self { word: self.word & 0xFF7F_u16 } }
    /// Clears `I2C_ERR_FLT`.
    #[inline] #[must_use] pub const fn clear_i2c_err_flt(self) -> Self { Self { word: self.word & 0xFFBF_u16 } }
    /// Clears `IS_OL_FLT`.
    #[inline] #[must_use] pub const fn clear_is_ol_flt(self) -> Self { Self { word: self.word & 0xFFDF_u16 } }
    /// Clears `IS_OC_FLT`.
    #[inline] #[must_use] pub const fn clear_is_oc_flt(self) -> Self { Self { word: self.word & 0xFFEF_u16 } }
}
plumbing::word!(Fault1StatusWrite, u16);
plumbing::value!(Fault1StatusWrite);

/// 0x25: the place of [`struct@Fault2Status`].
pub const FAULT2_STATUS: Reg<Fault2Status> = Reg::new(0x25, Fault2Status { word: 0x0 });
/// `FAULT2_STATUS`: Faults of the chip itself and of its wiring.
///
/// Bits 15:12, 9 and 2:0 may start set after a reset. Bits 6:3 only sum up other registers: clear the flags there.
///
/// [`FAULT2_STATUS`](const@FAULT2_STATUS) is at address 0x25, reset value 0x0000. Datasheet section 11.25.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td>VCOM_<wbr>OV_<wbr>FLT</td><td>VCOM_<wbr>UV_<wbr>FLT</td><td>VANA_<wbr>OV_<wbr>FLT</td><td>VANA_<wbr>UV_<wbr>FLT</td><td>ADC1_<wbr>B_<wbr>FLT</td><td>ADC1_<wbr>A_<wbr>FLT</td><td>GND_<wbr>LOSS_<wbr>FLT</td><td>IC_<wbr>TSD_<wbr>FLT</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td>IDLE_<wbr>MODE_<wbr>FLT</td><td>AN_<wbr>OPEN_<wbr>FLT</td><td>GPIO_<wbr>SHORT_<wbr>FLT</td><td>CB_<wbr>SHORT_<wbr>FLT</td><td>CB_<wbr>OPEN_<wbr>FLT</td><td>OSC_<wbr>ERR_<wbr>FLT</td><td>DED_<wbr>ERR_<wbr>FLT</td><td>FUSE_<wbr>ERR_<wbr>FLT</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15 | `VCOM_OV_FLT` | w0c | 0 | The VCOM supply was too high.<br>Role: `startup`. Reports: `supply`.<br>**Unverified:** A footnote of Table 61 makes it void while VANA_UV_FLT is set, but the list of such flags in section 9.4.2 leaves it out. |
/// | 14 | `VCOM_UV_FLT` | w0c | 0 | The VCOM supply was too low.<br>Role: `startup`. Reports: `supply`. |
/// | 13 | `VANA_OV_FLT` | w0c | 0 | The analog supply was too high. Void while VANA_UV_FLT is set.<br>Role: `startup`. Reports: `supply`. |
/// | 12 | `VANA_UV_FLT` | w0c | 0 | The analog supply was too low. Several other flags mean nothing while this is set; each says so.<br>Role: `startup`, `voiding_flag`. Reports: `supply`. |
/// | 11 | `ADC1_B_FLT` | w0c | 0 | ADC1-B read its test reference out of range. Void while VANA_UV_FLT is set.<br>Role: `void_flags`. Reports: `internal`. |
/// | 10 | `ADC1_A_FLT` | w0c | 0 | ADC1-A read its test reference out of range. Void while VANA_UV_FLT is set.<br>Role: `void_flags`. Reports: `internal`. |
/// | 9 | `GND_LOSS_FLT` | w0c | 0 | A ground pin lost its connection.<br>Role: `startup`. Reports: `supply`. |
/// | 8 | `IC_TSD_FLT` | w0c | 0 | The die overheated (about 170 degC) and shut down, which erased the CID and all settings.<br>Reports: `die_overtemperature`. |
/// | 7 | `IDLE_MODE_FLT` | w0c | 0 | The chip has been in Idle mode, which it enters after about 60 s without a CID.<br>Role: `idle_flag`, `startup`. Reports: `notice`. |
/// | 6 | `AN_OPEN_FLT` | ro | 0 | An ANx_OPEN flag is set in GPIO_SHORT_ANx_OPEN_STS. |
/// | 5 | `GPIO_SHORT_FLT` | ro | 0 | A GPIOx_SH flag is set in GPIO_SHORT_ANx_OPEN_STS.<br>Role: `any_gpio_shorted`. |
/// | 4 | `CB_SHORT_FLT` | ro | 0 | A flag is set in the register CB_SHORT_FLT.<br>Reports: `balancing`. |
/// | 3 | `CB_OPEN_FLT` | ro | 0 | A flag is set in the register CB_OPEN_FLT.<br>Reports: `balancing`. |
/// | 2 | `OSC_ERR_FLT` | w0c | 0 | The low-power oscillator ran too fast or too slow.<br>Reports: `internal`. |
/// | 1 | `DED_ERR_FLT` | w0c | 0 | The calibration data has a double error, which ECC cannot repair.<br>Reports: `internal`. |
/// | 0 | `FUSE_ERR_FLT` | w0c | 0 | Loading the calibration data from the fuses did not finish.<br>Reports: `internal`. |
///
/// # Side effects
/// - `VCOM_OV_FLT`, `VCOM_UV_FLT`, `VANA_OV_FLT`, `VANA_UV_FLT`, `ADC1_B_FLT`, `ADC1_A_FLT`, `GND_LOSS_FLT`, `IC_TSD_FLT`, `IDLE_MODE_FLT`, `OSC_ERR_FLT`, `DED_ERR_FLT`, `FUSE_ERR_FLT`: Writing 0 clears it; it stays pending unless a `clear_` method names it.
pub struct Fault2Status { word: u16 }
impl Fault2Status {
    /// A write that keeps the settings. It clears no flag and starts nothing.
    #[inline] #[must_use] pub const fn edit(self) -> Fault2StatusWrite { Fault2StatusWrite { word: 0xFF87 } }
    /// `VCOM_OV_FLT`. The VCOM supply was too high. **Unverified:** A footnote of Table 61 makes it void while VANA_UV_FLT is set, but the list of such flags in section 9.4.2 leaves it out.
    #[inline] pub const fn vcom_ov_flt(self) -> bool { (self.word & 0x8000_u16) != 0u16 }
    /// [`Self::edit`], and then [`Fault2StatusWrite::clear_vcom_ov_flt`].
    #[inline] #[must_use] pub const fn clear_vcom_ov_flt(self) -> Fault2StatusWrite { self.edit().clear_vcom_ov_flt() }
    /// `VCOM_UV_FLT`. The VCOM supply was too low.
    #[inline] pub const fn vcom_uv_flt(self) -> bool { (self.word & 0x4000_u16) != 0u16 }
    /// [`Self::edit`], and then [`Fault2StatusWrite::clear_vcom_uv_flt`].
    #[inline] #[must_use] pub const fn clear_vcom_uv_flt(self) -> Fault2StatusWrite { self.edit().clear_vcom_uv_flt() }
    /// `VANA_OV_FLT`. The analog supply was too high. Void while VANA_UV_FLT is set.
    #[inline] pub const fn vana_ov_flt(self) -> bool { (self.word & 0x2000_u16) != 0u16 }
    /// [`Self::edit`], and then [`Fault2StatusWrite::clear_vana_ov_flt`].
    #[inline] #[must_use] pub const fn clear_vana_ov_flt(self) -> Fault2StatusWrite { self.edit().clear_vana_ov_flt() }
    /// `VANA_UV_FLT`. The analog supply was too low. Several other flags mean nothing while this is set; each says so.
    #[inline] pub const fn vana_uv_flt(self) -> bool { (self.word & 0x1000_u16) != 0u16 }
    /// [`Self::edit`], and then [`Fault2StatusWrite::clear_vana_uv_flt`].
    #[inline] #[must_use] pub const fn clear_vana_uv_flt(self) -> Fault2StatusWrite { self.edit().clear_vana_uv_flt() }
    /// `ADC1_B_FLT`. ADC1-B read its test reference out of range. Void while VANA_UV_FLT is set.
    #[inline] pub const fn adc1_b_flt(self) -> bool { (self.word & 0x800_u16) != 0u16 }
    /// [`Self::edit`], and then [`Fault2StatusWrite::clear_adc1_b_flt`].
    #[inline] #[must_use] pub const fn clear_adc1_b_flt(self) -> Fault2StatusWrite { self.edit().clear_adc1_b_flt() }
    /// `ADC1_A_FLT`. ADC1-A read its test reference out of range. Void while VANA_UV_FLT is set.
    #[inline] pub const fn adc1_a_flt(self) -> bool { (self.word & 0x400_u16) != 0u16 }
    /// [`Self::edit`], and then [`Fault2StatusWrite::clear_adc1_a_flt`].
    #[inline] #[must_use] pub const fn clear_adc1_a_flt(self) -> Fault2StatusWrite { self.edit().clear_adc1_a_flt() }
    /// `GND_LOSS_FLT`. A ground pin lost its connection.
    #[inline] pub const fn gnd_loss_flt(self) -> bool { (self.word & 0x200_u16) != 0u16 }
    /// [`Self::edit`], and then [`Fault2StatusWrite::clear_gnd_loss_flt`].
    #[inline] #[must_use] pub const fn clear_gnd_loss_flt(self) -> Fault2StatusWrite { self.edit().clear_gnd_loss_flt() }
    /// `IC_TSD_FLT`. The die overheated (about 170 degC) and shut down, which erased the CID and all settings.
    #[inline] pub const fn ic_tsd_flt(self) -> bool { (self.word & 0x100_u16) != 0u16 }
    /// [`Self::edit`], and then [`Fault2StatusWrite::clear_ic_tsd_flt`].
    #[inline] #[must_use] pub const fn clear_ic_tsd_flt(self) -> Fault2StatusWrite { self.edit().clear_ic_tsd_flt() }
    /// `IDLE_MODE_FLT`. The chip has been in Idle mode, which it enters after about 60 s without a CID.
    #[inline] pub const fn idle_mode_flt(self) -> bool { (self.word & 0x80_u16) != 0u16 }
    /// [`Self::edit`], and then [`Fault2StatusWrite::clear_idle_mode_flt`].
    #[inline] #[must_use] pub const fn clear_idle_mode_flt(self) -> Fault2StatusWrite { self.edit().clear_idle_mode_flt() }
    /// `AN_OPEN_FLT`. An ANx_OPEN flag is set in GPIO_SHORT_ANx_OPEN_STS.
    #[inline] pub const fn an_open_flt(self) -> bool { (self.word & 0x40_u16) != 0u16 }
    /// `GPIO_SHORT_FLT`. A GPIOx_SH flag is set in GPIO_SHORT_ANx_OPEN_STS.
    #[inline] pub const fn gpio_short_flt(self) -> bool { (self.word & 0x20_u16) != 0u16 }
    /// `CB_SHORT_FLT`. A flag is set in the register CB_SHORT_FLT.
    #[inline] pub const fn cb_short_flt(self) -> bool { (self.word & 0x10_u16) != 0u16 }
    /// `CB_OPEN_FLT`. A flag is set in the register CB_OPEN_FLT.
    #[inline] pub const fn cb_open_flt(self) -> bool { (self.word & 8u16) != 0u16 }
    /// `OSC_ERR_FLT`. The low-power oscillator ran too fast or too slow.
    #[inline] pub const fn osc_err_flt(self) -> bool { (self.word & 4u16) != 0u16 }
    /// [`Self::edit`], and then [`Fault2StatusWrite::clear_osc_err_flt`].
    #[inline] #[must_use] pub const fn clear_osc_err_flt(self) -> Fault2StatusWrite { self.edit().clear_osc_err_flt() }
    /// `DED_ERR_FLT`. The calibration data has a double error, which ECC cannot repair.
    #[inline] pub const fn ded_err_flt(self) -> bool { (self.word & 2u16) != 0u16 }
    /// [`Self::edit`], and then [`Fault2StatusWrite::clear_ded_err_flt`].
    #[inline] #[must_use] pub const fn clear_ded_err_flt(self) -> Fault2StatusWrite { self.edit().clear_ded_err_flt() }
    /// `FUSE_ERR_FLT`. Loading the calibration data from the fuses did not finish.
    #[inline] pub const fn fuse_err_flt(self) -> bool { (self.word & 1u16) != 0u16 }
    /// [`Self::edit`], and then [`Fault2StatusWrite::clear_fuse_err_flt`].
    #[inline] #[must_use] pub const fn clear_fuse_err_flt(self) -> Fault2StatusWrite { self.edit().clear_fuse_err_flt() }
}
plumbing::word!(
    Fault2Status, u16, VCOM_OV_FLT_MASK = 0x8000, VCOM_UV_FLT_MASK = 0x4000,
    VANA_OV_FLT_MASK = 0x2000, VANA_UV_FLT_MASK = 0x1000, ADC1_B_FLT_MASK = 0x800,
    ADC1_A_FLT_MASK = 0x400, GND_LOSS_FLT_MASK = 0x200, IC_TSD_FLT_MASK = 0x100,
    IDLE_MODE_FLT_MASK = 0x80, AN_OPEN_FLT_MASK = 0x40, GPIO_SHORT_FLT_MASK = 0x20,
    CB_SHORT_FLT_MASK = 0x10, CB_OPEN_FLT_MASK = 0x8, OSC_ERR_FLT_MASK = 0x4,
    DED_ERR_FLT_MASK = 0x2, FUSE_ERR_FLT_MASK = 0x1
);
plumbing::register!(Fault2Status, u16, Mc33772c, Readable, Modifiable, HasReset);
plumbing::writable!(Fault2Status, Fault2StatusWrite, u16, 0xFF87, 0x0, 0x0);
plumbing::value!(
    Fault2Status,
    "Fault2Status VCOM_OV_FLT VCOM_UV_FLT VANA_OV_FLT VANA_UV_FLT ADC1_B_FLT ADC1_A_FLT GND_LOSS_FLT IC_TSD_FLT IDLE_MODE_FLT AN_OPEN_FLT GPIO_SHORT_FLT CB_SHORT_FLT CB_OPEN_FLT OSC_ERR_FLT DED_ERR_FLT FUSE_ERR_FLT",
    vcom_ov_flt, vcom_uv_flt, vana_ov_flt, vana_uv_flt, adc1_b_flt, adc1_a_flt,
    gnd_loss_flt, ic_tsd_flt, idle_mode_flt, an_open_flt, gpio_short_flt, cb_short_flt,
    cb_open_flt, osc_err_flt, ded_err_flt, fuse_err_flt
);
/// A write to [`struct@Fault2Status`], which does only what its builders say.
pub struct Fault2StatusWrite { word: u16 }
impl Fault2StatusWrite {
    /// Clears `VCOM_OV_FLT`.
    #[inline] #[must_use] pub const fn clear_vcom_ov_flt(self) -> Self { Self { word: self.word & 0x7FFF_u16 } }
    /// Clears `VCOM_UV_FLT`.
    #[inline] #[must_use] pub const fn clear_vcom_uv_flt(self) -> Self { Self { word: self.word & 0xBFFF_u16 } }
    /// Clears `VANA_OV_FLT`.
    #[inline] #[must_use] pub const fn clear_vana_ov_flt(self) -> Self { Self { word: self.word & 0xDFFF_u16 } }
    /// Clears `VANA_UV_FLT`.
    #[inline] #[must_use] pub const fn clear_vana_uv_flt(self) -> Self { Self { word: self.word & 0xEFFF_u16 } }
    /// Clears `ADC1_B_FLT`.
    #[inline] #[must_use] pub const fn clear_adc1_b_flt(self) -> Self { Self { word: self.word & 0xF7FF_u16 } }
    /// Clears `ADC1_A_FLT`.
    #[inline] #[must_use] pub const fn clear_adc1_a_flt(self) -> Self { Self { word: self.word & 0xFBFF_u16 } }
    /// Clears `GND_LOSS_FLT`.
    #[inline] #[must_use] pub const fn clear_gnd_loss_flt(self) -> Self { Self { word: self.word & 0xFDFF_u16 } }
    /// Clears `IC_TSD_FLT`.
    #[inline] #[must_use] pub const fn clear_ic_tsd_flt(self) -> Self { Self { word: self.word & 0xFEFF_u16 } }
    /// Clears `IDLE_MODE_FLT`.
    #[inline] #[must_use] pub const fn clear_idle_mode_flt(self) -> Self { Self { word: self.word & 0xFF7F_u16 } }
    /// Clears `OSC_ERR_FLT`.
    #[inline] #[must_use] pub const fn clear_osc_err_flt(self) -> Self { Self { word: self.word & 0xFFFB_u16 } }
    /// Clears `DED_ERR_FLT`.
    #[inline] #[must_use] pub const fn clear_ded_err_flt(self) -> Self { Self { word: self.word & 0xFFFD_u16 } }
    /// Clears `FUSE_ERR_FLT`.
    #[inline] #[must_use] pub const fn clear_fuse_err_flt(self) -> Self { Self { word: self.word & 0xFFFE_u16 } }
}
plumbing::word!(Fault2StatusWrite, u16);
plumbing::value!(Fault2StatusWrite);

/// 0x26: the place of [`struct@Fault3Status`].
pub const FAULT3_STATUS: Reg<Fault3Status> = Reg::new(0x26, Fault3Status { word: 0x0 });
/// `FAULT3_STATUS`: Flags of the coulomb counter, Diagnostic mode, the charge pump and the balancing timers.
///
/// [`FAULT3_STATUS`](const@FAULT3_STATUS) is at address 0x26, reset value 0x0000. Datasheet section 11.26.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td>CC_<wbr>OVR_<wbr>FLT</td><td>DIAG_<wbr>TO_<wbr>FLT</td><td>VCP_<wbr>UV</td><td colspan=5>–</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=2>–</td><td>EOT_<wbr>CB6</td><td>EOT_<wbr>CB5</td><td>EOT_<wbr>CB4</td><td>EOT_<wbr>CB3</td><td>EOT_<wbr>CB2</td><td>EOT_<wbr>CB1</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15 | `CC_OVR_FLT` | ro | 0 | CC_P_OVF, CC_N_OVF, SAMP_OVF or CC_OVT is set in ADC2_OFFSET_COMP. Clear it there.<br>Role: `any_charge_overflow`. |
/// | 14 | `DIAG_TO_FLT` | w0c | 0 | DIAG_TIMEOUT ended Diagnostic mode.<br>Role: `diagnostic_timeout_flag`. Reports: `notice`. |
/// | 13 | `VCP_UV` | w0c | 0 | The VCP supply was too low. Void while VANA_UV_FLT is set.<br>Reports: `supply`. |
/// | 0 … 5 | `EOT_CB1` … `EOT_CB6` | w0c | 0 | This cell's balancing timer ran out and its switch opened.<br>Role: `balance_ended`. Reports: `notice`. |
///
/// Reserved bits: a write keeps 12:6.
///
/// # Side effects
/// - `DIAG_TO_FLT`, `VCP_UV`, `EOT_CB<n>`: Writing 0 clears it; it stays pending unless a `clear_` method names it.
pub struct Fault3Status { word: u16 }
impl Fault3Status {
    /// A write that keeps the settings. It clears no flag and starts nothing.
    #[inline] #[must_use] pub const fn edit(self) -> Fault3StatusWrite {
        Fault3StatusWrite { word: (self.word & 0x1FC0_u16) | 0x603F }
    }
    /// `CC_OVR_FLT`. CC_P_OVF, CC_N_OVF, SAMP_OVF or CC_OVT is set in ADC2_OFFSET_COMP. Clear it there.
    #[inline] pub const fn cc_ovr_flt(self) -> bool { (self.word & 0x8000_u16) != 0u16 }
    /// `DIAG_TO_FLT`. DIAG_TIMEOUT ended Diagnostic mode.
    #[inline] pub const fn diag_to_flt(self) -> bool { (self.word & 0x4000_u16) != 0u16 }
    /// [`Self::edit`], and then [`Fault3StatusWrite::clear_diag_to_flt`].
    #[inline] #[must_use] pub const fn clear_diag_to_flt(self) -> Fault3StatusWrite { self.edit().clear_diag_to_flt() }
    /// `VCP_UV`. The VCP supply was too low. Void while VANA_UV_FLT is set.
    #[inline] pub const fn vcp_uv(self) -> bool { (self.word & 0x2000_u16) != 0u16 }
    /// [`Self::edit`], and then [`Fault3StatusWrite::clear_vcp_uv`].
    #[inline] #[must_use] pub const fn clear_vcp_uv(self) -> Fault3StatusWrite { self.edit().clear_vcp_uv() }
    /// `EOT_CB<n>`, for `n` from 1 to 6. This cell's balancing timer ran out and its switch opened.
    #[doc(alias("EOT_CB1", "EOT_CB2", "EOT_CB3", "EOT_CB4", "EOT_CB5", "EOT_CB6"))]
    #[inline] pub const fn eot_cb(self, n: usize) -> Option<bool> {
        match n { 1..=6 => Some(((self.word >> (n - 1)) & 1u16) != 0u16), _ => None }
    }
    /// Each `EOT_CB<n>`, with `EOT_CB1` in bit 0.
    #[inline] pub const fn eot_cb_bits(self) -> u8 { (self.word & 0x3F_u16) as u8 }
    /// [`Self::edit`], and then [`Fault3StatusWrite::clear_eot_cb`].
    #[inline] pub const fn clear_eot_cb(self, n: usize) -> Result<Fault3StatusWrite, OutOfRange> { self.edit().clear_eot_cb(n) }
    /// [`Self::edit`], and then [`Fault3StatusWrite::clear_eot_cb_bits`].
    #[inline] pub const fn clear_eot_cb_bits(self, bits: u8) -> Result<Fault3StatusWrite, OutOfRange> {
        self.edit().clear_eot_cb_bits(bits)
    }
}
plumbing::word!(Fault3Status, u16, CC_OVR_FLT_MASK = 0x8000, DIAG_TO_FLT_MASK = 0x4000, VCP_UV_MASK = 0x2000, EOT_CB_MASK = 0x3F);
plumbing::register!(Fault3Status, u16, Mc33772c, Readable, Modifiable, HasReset);
plumbing::writable!(Fault3Status, Fault3StatusWrite, u16, 0x7FFF, 0x0, 0x0);
plumbing::value!(Fault3Status, "Fault3Status CC_OVR_FLT DIAG_TO_FLT VCP_UV EOT_CB", cc_ovr_flt, diag_to_flt, vcp_uv, eot_cb_bits);
/// A write to [`struct@Fault3Status`], which does only what its builders say.
pub struct Fault3StatusWrite { word: u16 }
impl Fault3StatusWrite {
    /// Clears `DIAG_TO_FLT`.
    #[inline] #[must_use] pub const fn clear_diag_to_flt(self) -> Self { Self { word: self.word & 0xBFFF_u16 } }
    /// Clears `VCP_UV`.
    #[inline] #[must_use] pub const fn clear_vcp_uv(self) -> Self { Self { word: self.word & 0xDFFF_u16 } }
    /// Clears `EOT_CB<n>`, for `n` from 1 to 6.
    #[inline] pub const fn clear_eot_cb(self, n: usize) -> Result<Self, OutOfRange> {
        match n { 1..=6 => Ok(Self { word: self.word & !(1u16 << (n - 1)) }), _ => Err(OutOfRange) }
    }
    /// Clears each `EOT_CB<n>` whose bit is 1, with `EOT_CB1` in bit 0.
    #[inline] pub const fn clear_eot_cb_bits(self, bits: u8) -> Result<Self, OutOfRange> {
        match bits { 0..=63 => Ok(Self { word: self.word & !(bits as u16) }), _ => Err(OutOfRange) }
    }
}
plumbing::word!(Fault3StatusWrite, u16);
plumbing::value!(Fault3StatusWrite);

/// 0x27: the place of [`struct@FaultMask1`].
pub const FAULT_MASK1: Reg<FaultMask1> = Reg::new(0x27, FaultMask1 { word: 0x0 });
/// `FAULT_MASK1`: A 1 keeps the flag at the same bit of FAULT1_STATUS off the FAULT pin.
///
/// The flag itself is still set.
///
/// [`FAULT_MASK1`](const@FAULT_MASK1) is at address 0x27, reset value 0x0000. Datasheet section 11.27.
///
/// Role: `harmless_settings`.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=3>–</td><td>MASK_<wbr>12_<wbr>F</td><td>MASK_<wbr>11_<wbr>F</td><td>MASK_<wbr>10_<wbr>F</td><td>MASK_<wbr>9_<wbr>F</td><td>MASK_<wbr>8_<wbr>F</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td>MASK_<wbr>7_<wbr>F</td><td>MASK_<wbr>6_<wbr>F</td><td>MASK_<wbr>5_<wbr>F</td><td>MASK_<wbr>4_<wbr>F</td><td>MASK_<wbr>3_<wbr>F</td><td>MASK_<wbr>2_<wbr>F</td><td>MASK_<wbr>1_<wbr>F</td><td>MASK_<wbr>0_<wbr>F</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 12 | `MASK_12_F` | rw | 0 | Masks VPWR_OV_FLT.<br>Routes to the pin: `supply`. |
/// | 11 | `MASK_11_F` | rw | 0 | Masks VPWR_LV_FLT.<br>Routes to the pin: `supply`. |
/// | 10 | `MASK_10_F` | rw | 0 | Masks COM_LOSS_FLT.<br>Routes to the pin: `communication`. |
/// | 9 | `MASK_9_F` | rw | 0 | Masks COM_ERR_FLT.<br>Routes to the pin: `communication`. |
/// | 8 | `MASK_8_F` | rw | 0 | Masks CSB_WUP_FLT.<br>Role: `quiet_pin`. |
/// | 7 | `MASK_7_F` | rw | 0 | Masks GPIO0_WUP_FLT.<br>Role: `quiet_pin`. |
/// | 6 | `MASK_6_F` | rw | 0 | Masks I2C_ERR_FLT.<br>Role: `quiet_pin`. |
/// | 5 | `MASK_5_F` | rw | 0 | Masks IS_OL_FLT.<br>Routes to the pin: `sensor`. |
/// | 4 | `MASK_4_F` | rw | 0 | Masks IS_OC_FLT.<br>Routes to the pin: `other`. |
/// | 3 | `MASK_3_F` | rw | 0 | Masks AN_OT_FLT.<br>Routes to the pin: `overtemperature`. |
/// | 2 | `MASK_2_F` | rw | 0 | Masks AN_UT_FLT.<br>Routes to the pin: `undertemperature`. |
/// | 1 | `MASK_1_F` | rw | 0 | Masks CT_OV_FLT.<br>Routes to the pin: `overvoltage`. |
/// | 0 | `MASK_0_F` | rw | 0 | Masks CT_UV_FLT.<br>Routes to the pin: `undervoltage`. |
///
/// Reserved bits: a write keeps 15:13.
pub struct FaultMask1 { word: u16 }
impl FaultMask1 {
    /// `MASK_12_F`. Masks VPWR_OV_FLT.
    #[inline] pub const fn mask_12_f(self) -> bool { (self.word & 0x1000_u16) != 0u16 }
    /// Sets `MASK_12_F`.
    #[inline] #[must_use] pub const fn with_mask_12_f(self, value: bool) -> Self {
        Self { word: (self.word & 0xEFFF_u16) | ((value as u16) << 12u8) }
    }
    /// `MASK_11_F`. Masks VPWR_LV_FLT.
    #[inline] pub const fn mask_11_f(self) -> bool { (self.word & 0x800_u16) != 0u16 }
    /// Sets `MASK_11_F`.
    #[inline] #[must_use] pub const fn with_mask_11_f(self, value: bool) -> Self {
        Self { word: (self.word & 0xF7FF_u16) | ((value as u16) << 11u8) }
    }
    /// `MASK_10_F`. Masks COM_LOSS_FLT.
    #[inline] pub const fn mask_10_f(self) -> bool { (self.word & 0x400_u16) != 0u16 }
    /// Sets `MASK_10_F`.
    #[inline] #[must_use] pub const fn with_mask_10_f(self, value: bool) -> Self {
        Self { word: (self.word & 0xFBFF_u16) | ((value as u16) << 10u8) }
    }
    /// `MASK_9_F`. Masks COM_ERR_FLT.
    #[inline] pub const fn mask_9_f(self) -> bool { (self.word & 0x200_u16) != 0u16 }
    /// Sets `MASK_9_F`.
    #[inline] #[must_use] pub const fn with_mask_9_f(self, value: bool) -> Self {
        Self { word: (self.word & 0xFDFF_u16) | ((value as u16) << 9u8) }
    }
    /// `MASK_8_F`. Masks CSB_WUP_FLT.
    #[inline] pub const fn mask_8_f(self) -> bool { (self.word & 0x100_u16) != 0u16 }
    /// Sets `MASK_8_F`.
    #[inline] #[must_use] pub const fn with_mask_8_f(self, value: bool) -> Self {
        Self { word: (self.word & 0xFEFF_u16) | ((value as u16) << 8u8) }
    }
    /// `MASK_7_F`. Masks GPIO0_WUP_FLT.
    #[inline] pub const fn mask_7_f(self) -> bool { (self.word & 0x80_u16) != 0u16 }
    /// Sets `MASK_7_F`.
    #[inline] #[must_use] pub const fn with_mask_7_f(self, value: bool) -> Self {
        Self { word: (self.word & 0xFF7F_u16) | ((value as u16) << 7u8) }
    }
    /// `MASK_6_F`. Masks I2C_ERR_FLT.
    #[inline] pub const fn mask_6_f(self) -> bool { (self.word & 0x40_u16) != 0u16 }
    /// Sets `MASK_6_F`.
    #[inline] #[must_use] pub const fn with_mask_6_f(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFBF_u16) | ((value as u16) << 6u8) }
    }
    /// `MASK_5_F`. Masks IS_OL_FLT.
    #[inline] pub const fn mask_5_f(self) -> bool { (self.word & 0x20_u16) != 0u16 }
    /// Sets `MASK_5_F`.
    #[inline] #[must_use] pub const fn with_mask_5_f(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFDF_u16) | ((value as u16) << 5u8) }
    }
    /// `MASK_4_F`. Masks IS_OC_FLT.
    #[inline] pub const fn mask_4_f(self) -> bool { (self.word & 0x10_u16) != 0u16 }
    /// Sets `MASK_4_F`.
    #[inline] #[must_use] pub const fn with_mask_4_f(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFEF_u16) | ((value as u16) << 4u8) }
    }
    /// `MASK_3_F`. Masks AN_OT_FLT.
    #[inline] pub const fn mask_3_f(self) -> bool { (self.word & 8u16) != 0u16 }
    /// Sets `MASK_3_F`.
    #[inline] #[must_use] pub const fn with_mask_3_f(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFF7_u16) | ((value as u16) << 3u8) }
    }
    /// `MASK_2_F`. Masks AN_UT_FLT.
    #[inline] pub const fn mask_2_f(self) -> bool { (self.word & 4u16) != 0u16 }
    /// Sets `MASK_2_F`.
    #[inline] #[must_use] pub const fn with_mask_2_f(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFFB_u16) | ((value as u16) << 2u8) }
    }
    /// `MASK_1_F`. Masks CT_OV_FLT.
    #[inline] pub const fn mask_1_f(self) -> bool { (self.word & 2u16) != 0u16 }
    /// Sets `MASK_1_F`.
    #[inline] #[must_use] pub const fn with_mask_1_f(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFFD_u16) | ((value as u16) << 1u8) }
    }
    /// `MASK_0_F`. Masks CT_UV_FLT.
    #[inline] pub const fn mask_0_f(self) -> bool { (self.word & 1u16) != 0u16 }
    /// Sets `MASK_0_F`.
    #[inline] #[must_use] pub const fn with_mask_0_f(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFFE_u16) | (value as u16) }
    }
}
plumbing::word!(
    FaultMask1, u16, MASK_12_F_MASK = 0x1000, MASK_11_F_MASK = 0x800, MASK_10_F_MASK =
    0x400, MASK_9_F_MASK = 0x200, MASK_8_F_MASK = 0x100, MASK_7_F_MASK = 0x80,
    MASK_6_F_MASK = 0x40, MASK_5_F_MASK = 0x20, MASK_4_F_MASK = 0x10, MASK_3_F_MASK =
    0x8, MASK_2_F_MASK = 0x4, MASK_1_F_MASK = 0x2, MASK_0_F_MASK = 0x1
);
plumbing::register!(FaultMask1, u16, Mc33772c, Readable, Modifiable, HasReset);
plumbing::writable!(FaultMask1, FaultMask1, u16, 0xFFFF, 0x0, 0x1FFF);
plumbing::value!(
    FaultMask1,
    "FaultMask1 MASK_12_F MASK_11_F MASK_10_F MASK_9_F MASK_8_F MASK_7_F MASK_6_F MASK_5_F MASK_4_F MASK_3_F MASK_2_F MASK_1_F MASK_0_F",
    mask_12_f, mask_11_f, mask_10_f, mask_9_f, mask_8_f, mask_7_f, mask_6_f, mask_5_f,
    mask_4_f, mask_3_f, mask_2_f, mask_1_f, mask_0_f
);

/// 0x28: the place of [`struct@FaultMask2`].
pub const FAULT_MASK2: Reg<FaultMask2> = Reg::new(0x28, FaultMask2 { word: 0x0 });
/// `FAULT_MASK2`: A 1 keeps the flag at the same bit of FAULT2_STATUS off the FAULT pin.
///
/// The flag itself is still set.
///
/// [`FAULT_MASK2`](const@FAULT_MASK2) is at address 0x28, reset value 0x0000. Datasheet section 11.28.
///
/// Role: `harmless_settings`.
///
/// **Unverified:** The bit map shows every bit reading as 0. It is taken to read back what was written.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td>MASK_<wbr>15_<wbr>F</td><td>MASK_<wbr>14_<wbr>F</td><td>MASK_<wbr>13_<wbr>F</td><td>MASK_<wbr>12_<wbr>F</td><td>MASK_<wbr>11_<wbr>F</td><td>MASK_<wbr>10_<wbr>F</td><td>MASK_<wbr>9_<wbr>F</td><td>–</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td>–</td><td>MASK_<wbr>6_<wbr>F</td><td>MASK_<wbr>5_<wbr>F</td><td>MASK_<wbr>4_<wbr>F</td><td>MASK_<wbr>3_<wbr>F</td><td>MASK_<wbr>2_<wbr>F</td><td>MASK_<wbr>1_<wbr>F</td><td>MASK_<wbr>0_<wbr>F</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15 | `MASK_15_F` | rw | 0 | Masks VCOM_OV_FLT.<br>Routes to the pin: `supply`. |
/// | 14 | `MASK_14_F` | rw | 0 | Masks VCOM_UV_FLT.<br>Routes to the pin: `supply`. |
/// | 13 | `MASK_13_F` | rw | 0 | Masks VANA_OV_FLT.<br>Routes to the pin: `supply`. |
/// | 12 | `MASK_12_F` | rw | 0 | Masks VANA_UV_FLT.<br>Routes to the pin: `supply`. |
/// | 11 | `MASK_11_F` | rw | 0 | Masks ADC1_B_FLT.<br>Routes to the pin: `internal`. |
/// | 10 | `MASK_10_F` | rw | 0 | Masks ADC1_A_FLT.<br>Routes to the pin: `internal`. |
/// | 9 | `MASK_9_F` | rw | 0 | Masks GND_LOSS_FLT.<br>Routes to the pin: `supply`. |
/// | 6 | `MASK_6_F` | rw | 0 | Masks AN_OPEN_FLT.<br>Routes to the pin: `sensor`. |
/// | 5 | `MASK_5_F` | rw | 0 | Masks GPIO_SHORT_FLT.<br>Routes to the pin: `sensor`. |
/// | 4 | `MASK_4_F` | rw | 0 | Masks CB_SHORT_FLT.<br>Routes to the pin: `balancing`. |
/// | 3 | `MASK_3_F` | rw | 0 | Masks CB_OPEN_FLT.<br>Routes to the pin: `balancing`. |
/// | 2 | `MASK_2_F` | rw | 0 | Masks OSC_ERR_FLT.<br>Routes to the pin: `internal`. |
/// | 1 | `MASK_1_F` | rw | 0 | Masks DED_ERR_FLT.<br>Routes to the pin: `internal`. |
/// | 0 | `MASK_0_F` | rw | 0 | Masks FUSE_ERR_FLT.<br>Routes to the pin: `internal`. |
///
/// Reserved bits: a write keeps 8:7.
pub struct FaultMask2 { word: u16 }
impl FaultMask2 {
    /// `MASK_15_F`. Masks VCOM_OV_FLT.
    #[inline] pub const fn mask_15_f(self) -> bool { (self.word & 0x8000_u16) != 0u16 }
    /// Sets `MASK_15_F`.
    #[inline] #[must_use] pub const fn with_mask_15_f(self, value: bool) -> Self {
        Self { word: (self.word & 0x7FFF_u16) | ((value as u16) << 15u8) }
    }
    /// `MASK_14_F`. Masks VCOM_UV_FLT.
    #[inline] pub const fn mask_14_f(self) -> bool { (self.word & 0x4000_u16) != 0u16 }
    /// Sets `MASK_14_F`.
    #[inline] #[must_use] pub const fn with_mask_14_f(self, value: bool) -> Self {
        Self { word: (self.word & 0xBFFF_u16) | ((value as u16) << 14u8) }
    }
    /// `MASK_13_F`. Masks VANA_OV_FLT.
    #[inline] pub const fn mask_13_f(self) -> bool { (self.word & 0x2000_u16) != 0u16 }
    /// Sets `MASK_13_F`.
    #[inline] #[must_use] pub const fn with_mask_13_f(self, value: bool) -> Self {
        Self { word: (self.word & 0xDFFF_u16) | ((value as u16) << 13u8) }
    }
    /// `MASK_12_F`. Masks VANA_UV_FLT.
    #[inline] pub const fn mask_12_f(self) -> bool { (self.word & 0x1000_u16) != 0u16 }
    /// Sets `MASK_12_F`.
    #[inline] #[must_use] pub const fn with_mask_12_f(self, value: bool) -> Self {
        Self { word: (self.word & 0xEFFF_u16) | ((value as u16) << 12u8) }
    }
    /// `MASK_11_F`. Masks ADC1_B_FLT.
    #[inline] pub const fn mask_11_f(self) -> bool { (self.word & 0x800_u16) != 0u16 }
    /// Sets `MASK_11_F`.
    #[inline] #[must_use] pub const fn with_mask_11_f(self, value: bool) -> Self {
        Self { word: (self.word & 0xF7FF_u16) | ((value as u16) << 11u8) }
    }
    /// `MASK_10_F`. Masks ADC1_A_FLT.
    #[inline] pub const fn mask_10_f(self) -> bool { (self.word & 0x400_u16) != 0u16 }
    /// Sets `MASK_10_F`.
    #[inline] #[must_use] pub const fn with_mask_10_f(self, value: bool) -> Self {
        Self { word: (self.word & 0xFBFF_u16) | ((value as u16) << 10u8) }
    }
    /// `MASK_9_F`. Masks GND_LOSS_FLT.
    #[inline] pub const fn mask_9_f(self) -> bool { (self.word & 0x200_u16) != 0u16 }
    /// Sets `MASK_9_F`.
    #[inline] #[must_use] pub const fn with_mask_9_f(self, value: bool) -> Self {
        Self { word: (self.word & 0xFDFF_u16) | ((value as u16) << 9u8) }
    }
    /// `MASK_6_F`. Masks AN_OPEN_FLT.
    #[inline] pub const fn mask_6_f(self) -> bool { (self.word & 0x40_u16) != 0u16 }
    /// Sets `MASK_6_F`.
    #[inline] #[must_use] pub const fn with_mask_6_f(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFBF_u16) | ((value as u16) << 6u8) }
    }
    /// `MASK_5_F`. Masks GPIO_SHORT_FLT.
    #[inline] pub const fn mask_5_f(self) -> bool { (self.word & 0x20_u16) != 0u16 }
    /// Sets `MASK_5_F`.
    #[inline] #[must_use] pub const fn with_mask_5_f(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFDF_u16) | ((value as u16) << 5u8) }
    }
    /// `MASK_4_F`. Masks CB_SHORT_FLT.
    #[inline] pub const fn mask_4_f(self) -> bool { (self.word & 0x10_u16) != 0u16 }
    /// Sets `MASK_4_F`.
    #[inline] #[must_use] pub const fn with_mask_4_f(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFEF_u16) | ((value as u16) << 4u8) }
    }
    /// `MASK_3_F`. Masks CB_OPEN_FLT.
    #[inline] pub const fn mask_3_f(self) -> bool { (self.word & 8u16) != 0u16 }
    /// Sets `MASK_3_F`.
    #[inline] #[must_use] pub const fn with_mask_3_f(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFF7_u16) | ((value as u16) << 3u8) }
    }
    /// `MASK_2_F`. Masks OSC_ERR_FLT.
    #[inline] pub const fn mask_2_f(self) -> bool { (self.word & 4u16) != 0u16 }
    /// Sets `MASK_2_F`.
    #[inline] #[must_use] pub const fn with_mask_2_f(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFFB_u16) | ((value as u16) << 2u8) }
    }
    /// `MASK_1_F`. Masks DED_ERR_FLT.
    #[inline] pub const fn mask_1_f(self) -> bool { (self.word & 2u16) != 0u16 }
    /// Sets `MASK_1_F`.
    #[inline] #[must_use] pub const fn with_mask_1_f(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFFD_u16) | ((value as u16) << 1u8) }
    }
    /// `MASK_0_F`. Masks FUSE_ERR_FLT.
    #[inline] pub const fn mask_0_f(self) -> bool { (self.word & 1u16) != 0u16 }
    /// Sets `MASK_0_F`.
    #[inline] #[must_use] pub const fn with_mask_0_f(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFFE_u16) | (value as u16) }
    }
}
plumbing::word!(
    FaultMask2, u16, MASK_15_F_MASK = 0x8000, MASK_14_F_MASK = 0x4000, MASK_13_F_MASK =
    0x2000, MASK_12_F_MASK = 0x1000, MASK_11_F_MASK = 0x800, MASK_10_F_MASK = 0x400,
    MASK_9_F_MASK = 0x200, MASK_6_F_MASK = 0x40, MASK_5_F_MASK = 0x20, MASK_4_F_MASK =
    0x10, MASK_3_F_MASK = 0x8, MASK_2_F_MASK = 0x4, MASK_1_F_MASK = 0x2, MASK_0_F_MASK =
    0x1
);
plumbing::register!(FaultMask2, u16, Mc33772c, Readable, Modifiable, HasReset);
plumbing::writable!(FaultMask2, FaultMask2, u16, 0xFFFF, 0x0, 0xFE7F);
plumbing::value!(
    FaultMask2,
    "FaultMask2 MASK_15_F MASK_14_F MASK_13_F MASK_12_F MASK_11_F MASK_10_F MASK_9_F MASK_6_F MASK_5_F MASK_4_F MASK_3_F MASK_2_F MASK_1_F MASK_0_F",
    mask_15_f, mask_14_f, mask_13_f, mask_12_f, mask_11_f, mask_10_f, mask_9_f, mask_6_f,
    mask_5_f, mask_4_f, mask_3_f, mask_2_f, mask_1_f, mask_0_f
);

/// 0x29: the place of [`struct@FaultMask3`].
pub const FAULT_MASK3: Reg<FaultMask3> = Reg::new(0x29, FaultMask3 { word: 0x0 });
/// `FAULT_MASK3`: A 1 keeps the flag at the same bit of FAULT3_STATUS off the FAULT pin.
///
/// The flag itself is still set.
///
/// [`FAULT_MASK3`](const@FAULT_MASK3) is at address 0x29, reset value 0x0000. Datasheet section 11.29.
///
/// Role: `harmless_settings`.
///
/// **Unverified:** The bit map shows every bit reading as 0. It is taken to read back what was written.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td>MASK_<wbr>15_<wbr>F</td><td>MASK_<wbr>14_<wbr>F</td><td>MASK_<wbr>13_<wbr>F</td><td colspan=5>–</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=2>–</td><td>MASK_<wbr>5_<wbr>F</td><td>MASK_<wbr>4_<wbr>F</td><td>MASK_<wbr>3_<wbr>F</td><td>MASK_<wbr>2_<wbr>F</td><td>MASK_<wbr>1_<wbr>F</td><td>MASK_<wbr>0_<wbr>F</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15 | `MASK_15_F` | rw | 0 | Masks CC_OVR_FLT.<br>Role: `quiet_pin`. |
/// | 14 | `MASK_14_F` | rw | 0 | Masks DIAG_TO_FLT.<br>Role: `quiet_pin`. |
/// | 13 | `MASK_13_F` | rw | 0 | Masks VCP_UV.<br>Routes to the pin: `supply`. |
/// | 0 … 5 | `MASK_0_F` … `MASK_5_F` | rw | 0 | Masks one EOT_CBx; bit 0 belongs to cell 1.<br>Role: `quiet_pin`. |
///
/// Reserved bits: a write keeps 12:6.
pub struct FaultMask3 { word: u16 }
impl FaultMask3 {
    /// `MASK_15_F`. Masks CC_OVR_FLT.
    #[inline] pub const fn mask_15_f(self) -> bool { (self.word & 0x8000_u16) != 0u16 }
    /// Sets `MASK_15_F`.
    #[inline] #[must_use] pub const fn with_mask_15_f(self, value: bool) -> Self {
        Self { word: (self.word & 0x7FFF_u16) | ((value as u16) << 15u8) }
    }
    /// `MASK_14_F`. Masks DIAG_TO_FLT.
    #[inline] pub const fn mask_14_f(self) -> bool { (self.word & 0x4000_u16) != 0u16 }
    /// Sets `MASK_14_F`.
    #[inline] #[must_use] pub const fn with_mask_14_f(self, value: bool) -> Self {
        Self { word: (self.word & 0xBFFF_u16) | ((value as u16) << 14u8) }
    }
    /// `MASK_13_F`. Masks VCP_UV.
    #[inline] pub const fn mask_13_f(self) -> bool { (self.word & 0x2000_u16) != 0u16 }
    /// Sets `MASK_13_F`.
    #[inline] #[must_use] pub const fn with_mask_13_f(self, value: bool) -> Self {
        Self { word: (self.word & 0xDFFF_u16) | ((value as u16) << 13u8) }
    }
    /// `MASK_<n>_F`, for `n` from 0 to 5. Masks one EOT_CBx; bit 0 belongs to cell 1.
    #[doc(alias("MASK_0_F", "MASK_1_F", "MASK_2_F", "MASK_3_F", "MASK_4_F", "MASK_5_F"))]
    #[inline] pub const fn mask_f(self, n: usize) -> Option<bool> {
        match n { 0..=5 => Some(((self.word >> n) & 1u16) != 0u16), _ => None }
    }
    /// Each `MASK_<n>_F`, with `MASK_0_F` in bit 0.
    #[inline] pub const fn mask_f_bits(self) -> u8 { (self.word & 0x3F_u16) as u8 }
    /// Sets `MASK_<n>_F`, for `n` from 0 to 5.
    #[inline] pub const fn with_mask_f(self, n: usize, value: bool) -> Result<Self, OutOfRange> {
        match n { 0..=5 => Ok(Self { word: (self.word & !(1u16 << n)) | ((value as u16) << n) }), _ => Err(OutOfRange) }
    }
    /// Sets each `MASK_<n>_F`, with `MASK_0_F` from bit 0.
    #[inline] pub const fn with_mask_f_bits(self, bits: u8) -> Result<Self, OutOfRange> {
        match bits { 0..=63 => Ok(Self { word: (self.word & 0xFFC0_u16) | (bits as u16) }), _ => Err(OutOfRange) }
    }
}
plumbing::word!(FaultMask3, u16, MASK_15_F_MASK = 0x8000, MASK_14_F_MASK = 0x4000, MASK_13_F_MASK = 0x2000, MASK_F_MASK = 0x3F);
plumbing::register!(FaultMask3, u16, Mc33772c, Readable, Modifiable, HasReset);
plumbing::writable!(FaultMask3, FaultMask3, u16, 0xFFFF, 0x0, 0xE03F);
plumbing::value!(FaultMask3, "FaultMask3 MASK_15_F MASK_14_F MASK_13_F MASK_F", mask_15_f, mask_14_f, mask_13_f, mask_f_bits);

/// 0x2A: the place of [`struct@WakeupMask1`].
pub const WAKEUP_MASK1: Reg<WakeupMask1> = Reg::new(0x2A, WakeupMask1 { word: 0x189F });
/// `WAKEUP_MASK1`: A 1 stops the flag at the same bit of FAULT1_STATUS from ending Sleep mode.
///
/// All start masked.
///
/// [`WAKEUP_MASK1`](const@WAKEUP_MASK1) is at address 0x2A, reset value 0x189F. Datasheet section 11.30.
///
/// Role: `harmless_settings`.
///
/// **Unverified:** The bit map shows every bit reading as 0. It is taken to read back what was written.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=3>–</td><td>MASK_<wbr>12_<wbr>F</td><td>MASK_<wbr>11_<wbr>F</td><td colspan=3>–</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td>MASK_<wbr>7_<wbr>F</td><td colspan=2>–</td><td>MASK_<wbr>4_<wbr>F</td><td>MASK_<wbr>3_<wbr>F</td><td>MASK_<wbr>2_<wbr>F</td><td>MASK_<wbr>1_<wbr>F</td><td>MASK_<wbr>0_<wbr>F</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 12 | `MASK_12_F` | rw | 1 | Masks VPWR_OV_FLT. |
/// | 11 | `MASK_11_F` | rw | 1 | Masks VPWR_LV_FLT. |
/// | 7 | `MASK_7_F` | rw | 1 | Masks GPIO0_WUP_FLT. |
/// | 4 | `MASK_4_F` | rw | 1 | Masks IS_OC_FLT. |
/// | 3 | `MASK_3_F` | rw | 1 | Masks AN_OT_FLT.<br>Role: `wake_on_hot`. |
/// | 2 | `MASK_2_F` | rw | 1 | Masks AN_UT_FLT.<br>Role: `wake_on_cold`. |
/// | 1 | `MASK_1_F` | rw | 1 | Masks CT_OV_FLT.<br>Role: `wake_on_overvoltage`. |
/// | 0 | `MASK_0_F` | rw | 1 | Masks CT_UV_FLT.<br>Role: `wake_on_undervoltage`. |
///
/// Reserved bits: a write keeps 15:13, 10:8, 6:5.
pub struct WakeupMask1 { word: u16 }
impl WakeupMask1 {
    /// `MASK_12_F`. Masks VPWR_OV_FLT.
    #[inline] pub const fn mask_12_f(self) -> bool { (self.word & 0x1000_u16) != 0u16 }
    /// Sets `MASK_12_F`.
    #[inline] #[must_use] pub const fn with_mask_12_f(self, value: bool) -> Self {
        Self { word: (self.word & 0xEFFF_u16) | ((value as u16) << 12u8) }
    }
    /// `MASK_11_F`. Masks VPWR_LV_FLT.
    #[inline] pub const fn mask_11_f(self) -> bool { (self.word & 0x800_u16) != 0u16 }
    /// Sets `MASK_11_F`.
    #[inline] #[must_use] pub const fn with_mask_11_f(self, value: bool) -> Self {
        Self { word: (self.word & 0xF7FF_u16) | ((value as u16) << 11u8) }
    }
    /// `MASK_7_F`. Masks GPIO0_WUP_FLT.
    #[inline] pub const fn mask_7_f(self) -> bool { (self.word & 0x80_u16) != 0u16 }
    /// Sets `MASK_7_F`.
    #[inline] #[must_use] pub const fn with_mask_7_f(self, value: bool) -> Self {
        Self { word: (self.word & 0xFF7F_u16) | ((value as u16) << 7u8) }
    }
    /// `MASK_4_F`. Masks IS_OC_FLT.
    #[inline] pub const fn mask_4_f(self) -> bool { (self.word & 0x10_u16) != 0u16 }
    /// Sets `MASK_4_F`.
    #[inline] #[must_use] pub const fn with_mask_4_f(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFEF_u16) | ((value as u16) << 4u8) }
    }
    /// `MASK_3_F`. Masks AN_OT_FLT.
    #[inline] pub const fn mask_3_f(self) -> bool { (self.word & 8u16) != 0u16 }
    /// Sets `MASK_3_F`.
    #[inline] #[must_use] pub const fn with_mask_3_f(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFF7_u16) | ((value as u16) << 3u8) }
    }
    /// `MASK_2_F`. Masks AN_UT_FLT.
    #[inline] pub const fn mask_2_f(self) -> bool { (self.word & 4u16) != 0u16 }
    /// Sets `MASK_2_F`.
    #[inline] #[must_use] pub const fn with_mask_2_f(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFFB_u16) | ((value as u16) << 2u8) }
    }
    /// `MASK_1_F`. Masks CT_OV_FLT.
    #[inline] pub const fn mask_1_f(self) -> bool { (self.word & 2u16) != 0u16 }
    /// Sets `MASK_1_F`.
    #[inline] #[must_use] pub const fn with_mask_1_f(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFFD_u16) | ((value as u16) << 1u8) }
    }
    /// `MASK_0_F`. Masks CT_UV_FLT.
    #[inline] pub const fn mask_0_f(self) -> bool { (self.word & 1u16) != 0u16 }
    /// Sets `MASK_0_F`.
    #[inline] #[must_use] pub const fn with_mask_0_f(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFFE_u16) | (value as u16) }
    }
}
plumbing::word!(
    WakeupMask1, u16, MASK_12_F_MASK = 0x1000, MASK_11_F_MASK = 0x800, MASK_7_F_MASK =
    0x80, MASK_4_F_MASK = 0x10, MASK_3_F_MASK = 0x8, MASK_2_F_MASK = 0x4, MASK_1_F_MASK =
    0x2, MASK_0_F_MASK = 0x1
);
plumbing::register!(WakeupMask1, u16, Mc33772c, Readable, Modifiable, HasReset);
plumbing::writable!(WakeupMask1, WakeupMask1, u16, 0xFFFF, 0x0, 0x189F);
plumbing::value!(
    WakeupMask1,
    "WakeupMask1 MASK_12_F MASK_11_F MASK_7_F MASK_4_F MASK_3_F MASK_2_F MASK_1_F MASK_0_F",
    mask_12_f, mask_11_f, mask_7_f, mask_4_f, mask_3_f, mask_2_f, mask_1_f, mask_0_f
);

/// 0x2B: the place of [`struct@WakeupMask2`].
pub const WAKEUP_MASK2: Reg<WakeupMask2> = Reg::new(0x2B, WakeupMask2 { word: 0xFF36 });
/// `WAKEUP_MASK2`: A 1 stops the flag at the same bit of FAULT2_STATUS from ending Sleep mode.
///
/// All start masked.
///
/// [`WAKEUP_MASK2`](const@WAKEUP_MASK2) is at address 0x2B, reset value 0xFF36. Datasheet section 11.31.
///
/// Role: `harmless_settings`.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td>MASK_<wbr>15_<wbr>F</td><td>MASK_<wbr>14_<wbr>F</td><td>MASK_<wbr>13_<wbr>F</td><td>MASK_<wbr>12_<wbr>F</td><td>MASK_<wbr>11_<wbr>F</td><td>MASK_<wbr>10_<wbr>F</td><td>MASK_<wbr>9_<wbr>F</td><td>MASK_<wbr>8_<wbr>F</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=2>–</td><td>MASK_<wbr>5_<wbr>F</td><td>MASK_<wbr>4_<wbr>F</td><td>–</td><td>MASK_<wbr>2_<wbr>F</td><td>MASK_<wbr>1_<wbr>F</td><td>–</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15 | `MASK_15_F` | rw | 1 | Masks VCOM_OV_FLT. |
/// | 14 | `MASK_14_F` | rw | 1 | Masks VCOM_UV_FLT. |
/// | 13 | `MASK_13_F` | rw | 1 | Masks VANA_OV_FLT. |
/// | 12 | `MASK_12_F` | rw | 1 | Masks VANA_UV_FLT. |
/// | 11 | `MASK_11_F` | rw | 1 | Masks ADC1_B_FLT. |
/// | 10 | `MASK_10_F` | rw | 1 | Masks ADC1_A_FLT. |
/// | 9 | `MASK_9_F` | rw | 1 | Masks GND_LOSS_FLT. |
/// | 8 | `MASK_8_F` | rw | 1 | Masks IC_TSD_FLT. |
/// | 5 | `MASK_5_F` | rw | 1 | Masks GPIO_SHORT_FLT. |
/// | 4 | `MASK_4_F` | rw | 1 | Masks CB_SHORT_FLT. |
/// | 2 | `MASK_2_F` | rw | 1 | Masks OSC_ERR_FLT. |
/// | 1 | `MASK_1_F` | rw | 1 | Masks DED_ERR_FLT. |
///
/// Reserved bits: a write keeps 7:6, 3, 0.
pub struct WakeupMask2 { word: u16 }
impl WakeupMask2 {
    /// `MASK_15_F`. Masks VCOM_OV_FLT.
    #[inline] pub const fn mask_15_f(self) -> bool { (self.word & 0x8000_u16) != 0u16 }
    /// Sets `MASK_15_F`.
    #[inline] #[must_use] pub const fn with_mask_15_f(self, value: bool) -> Self {
        Self { word: (self.word & 0x7FFF_u16) | ((value as u16) << 15u8) }
    }
    /// `MASK_14_F`. Masks VCOM_UV_FLT.
    #[inline] pub const fn mask_14_f(self) -> bool { (self.word & 0x4000_u16) != 0u16 }
    /// Sets `MASK_14_F`.
    #[inline] #[must_use] pub const fn with_mask_14_f(self, value: bool) -> Self {
        Self { word: (self.word & 0xBFFF_u16) | ((value as u16) << 14u8) }
    }
    /// `MASK_13_F`. Masks VANA_OV_FLT.
    #[inline] pub const fn mask_13_f(self) -> bool { (self.word & 0x2000_u16) != 0u16 }
    /// Sets `MASK_13_F`.
    #[inline] #[must_use] pub const fn with_mask_13_f(self, value: bool) -> Self {
        Self { word: (self.word & 0xDFFF_u16) | ((value as u16) << 13u8) }
    }
    /// `MASK_12_F`. Masks VANA_UV_FLT.
    #[inline] pub const fn mask_12_f(self) -> bool { (self.word & 0x1000_u16) != 0u16 }
    /// Sets `MASK_12_F`.
    #[inline] #[must_use] pub const fn with_mask_12_f(self, value: bool) -> Self {
        Self { word: (self.word & 0xEFFF_u16) | ((value as u16) << 12u8) }
    }
    /// `MASK_11_F`. Masks ADC1_B_FLT.
    #[inline] pub const fn mask_11_f(self) -> bool { (self.word & 0x800_u16) != 0u16 }
    /// Sets `MASK_11_F`.
    #[inline] #[must_use] pub const fn with_mask_11_f(self, value: bool) -> Self {
        Self { word: (self.word & 0xF7FF_u16) | ((value as u16) << 11u8) }
    }
    /// `MASK_10_F`. Masks ADC1_A_FLT.
    #[inline] pub const fn mask_10_f(self) -> bool { (self.word & 0x400_u16) != 0u16 }
    /// Sets `MASK_10_F`.
    #[inline] #[must_use] pub const fn with_mask_10_f(self, value: bool) -> Self {
        Self { word: (self.word & 0xFBFF_u16) | ((value as u16) << 10u8) }
    }
    /// `MASK_9_F`. Masks GND_LOSS_FLT.
    #[inline] pub const fn mask_9_f(self) -> bool { (self.word & 0x200_u16) != 0u16 }
    /// Sets `MASK_9_F`.
    #[inline] #[must_use] pub const fn with_mask_9_f(self, value: bool) -> Self {
        Self { word: (self.word & 0xFDFF_u16) | ((value as u16) << 9u8) }
    }
    /// `MASK_8_F`. Masks IC_TSD_FLT.
    #[inline] pub const fn mask_8_f(self) -> bool { (self.word & 0x100_u16) != 0u16 }
    /// Sets `MASK_8_F`.
    #[inline] #[must_use] pub const fn with_mask_8_f(self, value: bool) -> Self {
        Self { word: (self.word & 0xFEFF_u16) | ((value as u16) << 8u8) }
    }
    /// `MASK_5_F`. Masks GPIO_SHORT_FLT.
    #[inline] pub const fn mask_5_f(self) -> bool { (self.word & 0x20_u16) != 0u16 }
    /// Sets `MASK_5_F`.
    #[inline] #[must_use] pub const fn with_mask_5_f(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFDF_u16) | ((value as u16) << 5u8) }
    }
    /// `MASK_4_F`. Masks CB_SHORT_FLT.
    #[inline] pub const fn mask_4_f(self) -> bool { (self.word & 0x10_u16) != 0u16 }
    /// Sets `MASK_4_F`.
    #[inline] #[must_use] pub const fn with_mask_4_f(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFEF_u16) | ((value as u16) << 4u8) }
    }
    /// `MASK_2_F`. Masks OSC_ERR_FLT.
    #[inline] pub const fn mask_2_f(self) -> bool { (self.word & 4u16) != 0u16 }
    /// Sets `MASK_2_F`.
    #[inline] #[must_use] pub const fn with_mask_2_f(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFFB_u16) | ((value as u16) << 2u8) }
    }
    /// `MASK_1_F`. Masks DED_ERR_FLT.
    #[inline] pub const fn mask_1_f(self) -> bool { (self.word & 2u16) != 0u16 }
    /// Sets `MASK_1_F`.
    #[inline] #[must_use] pub const fn with_mask_1_f(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFFD_u16) | ((value as u16) << 1u8) }
    }
}
plumbing::word!(
    WakeupMask2, u16, MASK_15_F_MASK = 0x8000, MASK_14_F_MASK = 0x4000, MASK_13_F_MASK =
    0x2000, MASK_12_F_MASK = 0x1000, MASK_11_F_MASK = 0x800, MASK_10_F_MASK = 0x400,
    MASK_9_F_MASK = 0x200, MASK_8_F_MASK = 0x100, MASK_5_F_MASK = 0x20, MASK_4_F_MASK =
    0x10, MASK_2_F_MASK = 0x4, MASK_1_F_MASK = 0x2
);
plumbing::register!(WakeupMask2, u16, Mc33772c, Readable, Modifiable, HasReset);
plumbing::writable!(WakeupMask2, WakeupMask2, u16, 0xFFFF, 0x0, 0xFF36);
plumbing::value!(
    WakeupMask2,
    "WakeupMask2 MASK_15_F MASK_14_F MASK_13_F MASK_12_F MASK_11_F MASK_10_F MASK_9_F MASK_8_F MASK_5_F MASK_4_F MASK_2_F MASK_1_F",
    mask_15_f, mask_14_f, mask_13_f, mask_12_f, mask_11_f, mask_10_f, mask_9_f, mask_8_f,
    mask_5_f, mask_4_f, mask_2_f, mask_1_f
);

/// 0x2C: the place of [`struct@WakeupMask3`].
pub const WAKEUP_MASK3: Reg<WakeupMask3> = Reg::new(0x2C, WakeupMask3 { word: 0xA03F });
/// `WAKEUP_MASK3`: A 1 stops the flag at the same bit of FAULT3_STATUS from ending Sleep mode.
///
/// All start masked.
///
/// [`WAKEUP_MASK3`](const@WAKEUP_MASK3) is at address 0x2C, reset value 0xA03F. Datasheet section 11.32.
///
/// Role: `harmless_settings`.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td>MASK_<wbr>15_<wbr>F</td><td>–</td><td>MASK_<wbr>13_<wbr>F</td><td colspan=5>–</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=2>–</td><td>MASK_<wbr>5_<wbr>F</td><td>MASK_<wbr>4_<wbr>F</td><td>MASK_<wbr>3_<wbr>F</td><td>MASK_<wbr>2_<wbr>F</td><td>MASK_<wbr>1_<wbr>F</td><td>MASK_<wbr>0_<wbr>F</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15 | `MASK_15_F` | rw | 1 | Masks CC_OVR_FLT. |
/// | 13 | `MASK_13_F` | rw | 1 | Masks VCP_UV. |
/// | 0 … 5 | `MASK_0_F` … `MASK_5_F` | rw | 1 | Masks one EOT_CBx; bit 0 belongs to cell 1. |
///
/// Reserved bits: a write keeps 14, 12:6.
pub struct WakeupMask3 { word: u16 }
impl WakeupMask3 {
    /// `MASK_15_F`. Masks CC_OVR_FLT.
    #[inline] pub const fn mask_15_f(self) -> bool { (self.word & 0x8000_u16) != 0u16 }
    /// Sets `MASK_15_F`.
    #[inline] #[must_use] pub const fn with_mask_15_f(self, value: bool) -> Self {
        Self { word: (self.word & 0x7FFF_u16) | ((value as u16) << 15u8) }
    }
    /// `MASK_13_F`. Masks VCP_UV.
    #[inline] pub const fn mask_13_f(self) -> bool { (self.word & 0x2000_u16) != 0u16 }
    /// Sets `MASK_13_F`.
    #[inline] #[must_use] pub const fn with_mask_13_f(self, value: bool) -> Self {
        Self { word: (self.word & 0xDFFF_u16) | ((value as u16) << 13u8) }
    }
    /// `MASK_<n>_F`, for `n` from 0 to 5. Masks one EOT_CBx; bit 0 belongs to cell 1.
    #[doc(alias("MASK_0_F", "MASK_1_F", "MASK_2_F", "MASK_3_F", "MASK_4_F", "MASK_5_F"))]
    #[inline] pub const fn mask_f(self, n: usize) -> Option<bool> {
        match n { 0..=5 => Some(((self.word >> n) & 1u16) != 0u16), _ => None }
    }
    /// Each `MASK_<n>_F`, with `MASK_0_F` in bit 0.
    #[inline] pub const fn mask_f_bits(self) -> u8 { (self.word & 0x3F_u16) as u8 }
    /// Sets `MASK_<n>_F`, for `n` from 0 to 5.
    #[inline] pub const fn with_mask_f(self, n: usize, value: bool) -> Result<Self, OutOfRange> {
        match n { 0..=5 => Ok(Self { word: (self.word & !(1u16 << n)) | ((value as u16) << n) }), _ => Err(OutOfRange) }
    }
    /// Sets each `MASK_<n>_F`, with `MASK_0_F` from bit 0.
    #[inline] pub const fn with_mask_f_bits(self, bits: u8) -> Result<Self, OutOfRange> {
        match bits { 0..=63 => Ok(Self { word: (self.word & 0xFFC0_u16) | (bits as u16) }), _ => Err(OutOfRange) }
    }
}
plumbing::word!(WakeupMask3, u16, MASK_15_F_MASK = 0x8000, MASK_13_F_MASK = 0x2000, MASK_F_MASK = 0x3F);
plumbing::register!(WakeupMask3, u16, Mc33772c, Readable, Modifiable, HasReset);
plumbing::writable!(WakeupMask3, WakeupMask3, u16, 0xFFFF, 0x0, 0xA03F);
plumbing::value!(WakeupMask3, "WakeupMask3 MASK_15_F MASK_13_F MASK_F", mask_15_f, mask_13_f, mask_f_bits);

/// 0x2D: the place of [`struct@CcNbSamples`].
pub const CC_NB_SAMPLES: Reg<CcNbSamples> = Reg::new(0x2D, CcNbSamples { word: 0x0 });
/// `CC_NB_SAMPLES`: Sample count of the coulomb counter.
///
/// Reading this, COULOMB_CNT1 or COULOMB_CNT2 latches all three, and they stay frozen until another address is read. While CC_RST_CFG is set, that read also zeroes the counter.
///
/// [`CC_NB_SAMPLES`](const@CC_NB_SAMPLES) is at address 0x2D, reset value 0x0000. Datasheet section 11.33.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>CC_<wbr>NB_<wbr>SAMPLES</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>CC_<wbr>NB_<wbr>SAMPLES</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15:0 | `CC_NB_SAMPLES` | rc | 0 | Number of current samples in the latched sum.<br>0 to 65535.<br>Role: `charge_samples`. |
///
/// # Side effects
/// - `CC_NB_SAMPLES`: A read clears or destroys it.
pub struct CcNbSamples { word: u16 }
impl CcNbSamples {
    /// `CC_NB_SAMPLES`. Number of current samples in the latched sum.
    #[inline] pub const fn cc_nb_samples(self) -> u16 { self.word }
}
plumbing::word!(CcNbSamples, u16, CC_NB_SAMPLES_MASK = 0xFFFF);
plumbing::register!(CcNbSamples, u16, Mc33772c, ClearedByRead, HasReset);
plumbing::value!(CcNbSamples, "CcNbSamples CC_NB_SAMPLES", cc_nb_samples);

/// 0x2E: the place of [`struct@CoulombCnt1`].
pub const COULOMB_CNT1: Reg<CoulombCnt1> = Reg::new(0x2E, CoulombCnt1 { word: 0x0 });
/// `COULOMB_CNT1`: Upper half of COULOMB_CNT.
///
/// A read has the side effects given at CC_NB_SAMPLES.
///
/// [`COULOMB_CNT1`](const@COULOMB_CNT1) is at address 0x2E, reset value 0x0000. Datasheet section 11.34.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>COULOMB_<wbr>CNT_<wbr>MSB</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>COULOMB_<wbr>CNT_<wbr>MSB</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15:0 | `COULOMB_CNT_MSB` | rc | 0 | Bits 31:16 of the sum.<br>0 to 65535.<br>Role: `charge_sum`. |
///
/// # Side effects
/// - `COULOMB_CNT_MSB`: A read clears or destroys it.
pub struct CoulombCnt1 { word: u16 }
impl CoulombCnt1 {
    /// `COULOMB_CNT_MSB`. Bits 31:16 of the sum.
    #[inline] pub const fn coulomb_cnt_msb(self) -> u16 { self.word }
}
plumbing::word!(CoulombCnt1, u16, COULOMB_CNT_MSB_MASK = 0xFFFF);
plumbing::register!(CoulombCnt1, u16, Mc33772c, ClearedByRead, HasReset);
plumbing::value!(CoulombCnt1, "CoulombCnt1 COULOMB_CNT_MSB", coulomb_cnt_msb);

/// 0x2F: the place of [`struct@CoulombCnt2`].
pub const COULOMB_CNT2: Reg<CoulombCnt2> = Reg::new(0x2F, CoulombCnt2 { word: 0x0 });
/// `COULOMB_CNT2`: Lower half of COULOMB_CNT.
///
/// A read has the side effects given at CC_NB_SAMPLES.
///
/// [`COULOMB_CNT2`](const@COULOMB_CNT2) is at address 0x2F, reset value 0x0000. Datasheet section 11.34.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>COULOMB_<wbr>CNT_<wbr>LSB</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>COULOMB_<wbr>CNT_<wbr>LSB</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15:0 | `COULOMB_CNT_LSB` | rc | 0 | Bits 15:0 of the sum.<br>0 to 65535.<br>Role: `charge_sum`. |
///
/// # Side effects
/// - `COULOMB_CNT_LSB`: A read clears or destroys it.
pub struct CoulombCnt2 { word: u16 }
impl CoulombCnt2 {
    /// `COULOMB_CNT_LSB`. Bits 15:0 of the sum.
    #[inline] pub const fn coulomb_cnt_lsb(self) -> u16 { self.word }
}
plumbing::word!(CoulombCnt2, u16, COULOMB_CNT_LSB_MASK = 0xFFFF);
plumbing::register!(CoulombCnt2, u16, Mc33772c, ClearedByRead, HasReset);
plumbing::value!(CoulombCnt2, "CoulombCnt2 COULOMB_CNT_LSB", coulomb_cnt_lsb);

/// 0x30: the place of [`struct@MeasIsense1`].
pub const MEAS_ISENSE1: Reg<MeasIsense1> = Reg::new(0x30, MeasIsense1 { word: 0x0 });
/// `MEAS_ISENSE1`: Upper part of MEAS_ISENSE, the current sample of the last requested conversion.
///
/// [`MEAS_ISENSE1`](const@MEAS_ISENSE1) is at address 0x30, reset value 0x0000. Datasheet section 11.35.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td>DATA_<wbr>RDY</td><td colspan=7>MEAS_<wbr>I_<wbr>MSB</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>MEAS_<wbr>I_<wbr>MSB</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15 | `DATA_RDY` | ro | 0 | The result is complete. SOC or the GPIO2 trigger clears it; cyclic conversions touch neither it nor the result. |
/// | 14:0 | `MEAS_I_MSB` | ro | 0 | Bits 18:4 of the sample.<br>0 to 32767.<br>Counts only while `DATA_RDY` is 1.<br>Role: `shunt`. |
pub struct MeasIsense1 { word: u16 }
impl MeasIsense1 {
    /// `DATA_RDY`. The result is complete. SOC or the GPIO2 trigger clears it; cyclic conversions touch neither it nor the result.
    #[inline] pub const fn data_rdy(self) -> bool { (self.word & 0x8000_u16) != 0u16 }
    /// `MEAS_I_MSB`. An error while `DATA_RDY` is 0. Bits 18:4 of the sample.
    #[inline] pub const fn meas_i_msb(self) -> Result<u16, NoValue> {
        if self.word & 0x8000 == 0 { return Err(NoValue::NotReady); }
        Ok(self.word & 0x7FFF_u16)
    }
    /// The code in `MEAS_I_MSB`, whatever `DATA_RDY` says.
    #[inline] pub const fn meas_i_msb_raw(self) -> u16 { self.word & 0x7FFF_u16 }
}
plumbing::word!(MeasIsense1, u16, DATA_RDY_MASK = 0x8000, MEAS_I_MSB_MASK = 0x7FFF);
plumbing::register!(MeasIsense1, u16, Mc33772c, Readable, HasReset);
plumbing::value!(MeasIsense1, "MeasIsense1 DATA_RDY MEAS_I_MSB", data_rdy, meas_i_msb_raw);

/// 0x31: the place of [`struct@MeasIsense2`].
pub const MEAS_ISENSE2: Reg<MeasIsense2> = Reg::new(0x31, MeasIsense2 { word: 0x0 });
/// `MEAS_ISENSE2`: Lower part of MEAS_ISENSE, with the flags that mark a doubtful sample.
///
/// They stay set until cleared.
///
/// [`MEAS_ISENSE2`](const@MEAS_ISENSE2) is at address 0x31, reset value 0x0000. Datasheet section 11.35.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td>DATA_<wbr>RDY</td><td colspan=5>–</td><td colspan=2>PGA_<wbr>GAIN</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td>ADC2_<wbr>SAT</td><td>PGA_<wbr>GCHANGE</td><td colspan=2>–</td><td colspan=4>MEAS_<wbr>I_<wbr>LSB</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15 | `DATA_RDY` | ro | 0 | The result is complete. SOC or the GPIO2 trigger clears it; cyclic conversions touch neither it nor the result. |
/// | 9:8 | `PGA_GAIN` | ro | 0 (`GAIN_4`) | Gain of the current amplifier. The result is already scaled for it.<br>A value of [`enum@MeasIsense2PgaGain`]: 0 `GAIN_4`, 1 `GAIN_16`, 2 `GAIN_64`, 3 `GAIN_256`. |
/// | 7 | `ADC2_SAT` | w0c | 0 | The converter saturated in a requested conversion, so the true current may be larger than the result.<br>Role: `shunt_saturated`. |
/// | 6 | `PGA_GCHANGE` | w0c | 0 | The gain changed in the middle of the sample, which makes it less accurate.<br>Role: `shunt_unsteady`. |
/// | 3:0 | `MEAS_I_LSB` | ro | 0 | Bits 3:0 of the sample.<br>0 to 15.<br>Counts only while `DATA_RDY` is 1.<br>Role: `shunt`. |
///
/// Reserved bits: a write keeps 14:10, 5:4.
///
/// # Side effects
/// - `ADC2_SAT`, `PGA_GCHANGE`: Writing 0 clears it; it stays pending unless a `clear_` method names it.
pub struct MeasIsense2 { word: u16 }
impl MeasIsense2 {
    /// A write that keeps the settings. It clears no flag and starts nothing.
    #[inline] #[must_use] pub const fn edit(self) -> MeasIsense2Write {
        MeasIsense2Write { word: (self.word & 0x7C30_u16) | 0xC0 }
    }
    /// `DATA_RDY`. The result is complete. SOC or the GPIO2 trigger clears it; cyclic conversions touch neither it nor the result.
    #[inline] pub const fn data_rdy(self) -> bool { (self.word & 0x8000_u16) != 0u16 }
    /// `PGA_GAIN`. Gain of the current amplifier. The result is already scaled for it.
    #[inline] pub const fn pga_gain(self) -> MeasIsense2PgaGain {
        match MeasIsense2PgaGain::from_code(((self.word >> 8u8) & 3u16) as u32) {
            Ok(value) => value,
            _ => MeasIsense2PgaGain::Gain4,
        }
    }
    /// `ADC2_SAT`. The converter saturated in a requested conversion, so the true current may be larger than the result.
    #[inline] pub const fn adc2_sat(self) -> bool { (self.word & 0x80_u16) != 0u16 }
    /// [`Self::edit`], and then [`MeasIsense2Write::clear_adc2_sat`].
    #[inline] #[must_use] pub const fn clear_adc2_sat(self) -> MeasIsense2Write { self.edit().clear_adc2_sat() }
    /// `PGA_GCHANGE`. The gain changed in the middle of the sample, which makes it less accurate.
    #[inline] pub const fn pga_gchange(self) -> bool { (self.word & 0x40_u16) != 0u16 }
    /// [`Self::edit`], and then [`MeasIsense2Write::clear_pga_gchange`].
    #[inline] #[must_use] pub const fn clear_pga_gchange(self) -> MeasIsense2Write { self.edit().clear_pga_gchange() }
    /// `MEAS_I_LSB`. An error while `DATA_RDY` is 0. Bits 3:0 of the sample.
    #[inline] pub const fn meas_i_lsb(self) -> Result<u8, NoValue> {
        if self.word & 0x8000 == 0 { return Err(NoValue::NotReady); }
        Ok((self.word & 0xF_u16) as u8)
    }
    /// The code in `MEAS_I_LSB`, whatever `DATA_RDY` says.
    #[inline] pub const fn meas_i_lsb_raw(self) -> u8 { (self.word & 0xF_u16) as u8 }
}
plumbing::word!(
    MeasIsense2, u16, DATA_RDY_MASK = 0x8000, PGA_GAIN_MASK = 0x300, ADC2_SAT_MASK =
    0x80, PGA_GCHANGE_MASK = 0x40, MEAS_I_LSB_MASK = 0xF
);
plumbing::register!(MeasIsense2, u16, Mc33772c, Readable, Modifiable, HasReset);
plumbing::writable!(MeasIsense2, MeasIsense2Write, u16, 0x7CF0, 0x0, 0x0);
plumbing::value!(
    MeasIsense2, "MeasIsense2 DATA_RDY PGA_GAIN ADC2_SAT PGA_GCHANGE MEAS_I_LSB",
    data_rdy, pga_gain, adc2_sat, pga_gchange, meas_i_lsb_raw
);
/// A write to [`struct@MeasIsense2`], which does only what its builders say.
pub struct MeasIsense2Write { word: u16 }
impl MeasIsense2Write {
    /// Clears `ADC2_SAT`.
    #[inline] #[must_use] pub const fn clear_adc2_sat(self) -> Self { Self { word: self.word & 0xFF7F_u16 } }
    /// Clears `PGA_GCHANGE`.
    #[inline] #[must_use] pub const fn clear_pga_gchange(self) -> Self { Self { word: self.word & 0xFFBF_u16 } }
}
plumbing::word!(MeasIsense2Write, u16);
plumbing::value!(MeasIsense2Write);
/// `MEAS_ISENSE2.PGA_GAIN`: Gain of the current amplifier.
#[derive(Debug, PartialEq)]
#[repr(u8)]
pub enum MeasIsense2PgaGain { Gain4 = 0, Gain16 = 1, Gain64 = 2, Gain256 = 3 }
plumbing::codes!(MeasIsense2PgaGain, Gain4 = 0, Gain16 = 1, Gain64 = 2, Gain256 = 3);

/// 0x32: the place of [`struct@MeasStack`].
pub const MEAS_STACK: Reg<MeasStack> = Reg::new(0x32, MeasStack { word: 0x0 });
/// `MEAS_STACK`: Stack voltage from the last requested conversion.
///
/// [`MEAS_STACK`](const@MEAS_STACK) is at address 0x32, reset value 0x0000. Datasheet section 11.36.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td>DATA_<wbr>RDY</td><td colspan=7>MEAS_<wbr>STACK</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>MEAS_<wbr>STACK</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15 | `DATA_RDY` | ro | 0 | The result is complete. SOC or the GPIO2 trigger clears it; cyclic conversions touch neither it nor the result. |
/// | 14:0 | `MEAS_STACK` | ro | 0 | Voltage at the VPWR pins, so behind any resistor in the supply line.<br>`raw * 2.44148 mV` in [`Microvolts`], 0 V to ≈79.99998 V in steps of 2.44148 mV. By the datasheet, code 1 is 2.44148 mV.<br>Counts only while `DATA_RDY` is 1.<br>Role: `block`.<br>**Unverified:** The step is the one printed in Table 9, which is 80 V / 32767. A step of 80 V / 2^15 would read 1 mV less at 30 V. |
pub struct MeasStack { word: u16 }
impl MeasStack {
    /// `DATA_RDY`. The result is complete. SOC or the GPIO2 trigger clears it; cyclic conversions touch neither it nor the result.
    #[inline] pub const fn data_rdy(self) -> bool { (self.word & 0x8000_u16) != 0u16 }
    /// `MEAS_STACK`. `raw * 2.44148 mV` in [`Microvolts`], 0 V to ≈79.99998 V in steps of 2.44148 mV. An error while `DATA_RDY` is 0. Voltage at the VPWR pins, so behind any resistor in the supply line. **Unverified:** The step is the one printed in Table 9, which is 80 V / 32767. A step of 80 V / 2^15 would read 1 mV less at 30 V.
    #[inline] pub const fn meas_stack(self) -> Result<Microvolts, NoValue> {
        if self.word & 0x8000 == 0 { return Err(NoValue::NotReady); }
        match scales::MEAS_STACK_MEAS_STACK.decode((self.word & 0x7FFF_u16) as u32) {
            Ok(value) => Ok(Microvolts(value as i32)),
            Err(error) => Err(error),
        }
    }
    /// The code in `MEAS_STACK`, whatever `DATA_RDY` says.
    #[inline] pub const fn meas_stack_raw(self) -> u16 { self.word & 0x7FFF_u16 }
}
plumbing::word!(MeasStack, u16, DATA_RDY_MASK = 0x8000, MEAS_STACK_MASK = 0x7FFF);
plumbing::register!(MeasStack, u16, Mc33772c, Readable, HasReset);
plumbing::value!(MeasStack, "MeasStack DATA_RDY MEAS_STACK", data_rdy, meas_stack_raw);

/// 0x40: the place of [`struct@MeasCell`].
pub const MEAS_CELL1: Reg<MeasCell> = Reg::new(0x40, MeasCell { word: 0x0 });
/// 0x3F: the place of [`struct@MeasCell`].
pub const MEAS_CELL2: Reg<MeasCell> = Reg::new(0x3F, MeasCell { word: 0x0 });
/// 0x3E: the place of [`struct@MeasCell`].
pub const MEAS_CELL3: Reg<MeasCell> = Reg::new(0x3E, MeasCell { word: 0x0 });
/// 0x3D: the place of [`struct@MeasCell`].
pub const MEAS_CELL4: Reg<MeasCell> = Reg::new(0x3D, MeasCell { word: 0x0 });
/// 0x3C: the place of [`struct@MeasCell`].
pub const MEAS_CELL5: Reg<MeasCell> = Reg::new(0x3C, MeasCell { word: 0x0 });
/// 0x3B: the place of [`struct@MeasCell`].
pub const MEAS_CELL6: Reg<MeasCell> = Reg::new(0x3B, MeasCell { word: 0x0 });
/// `MEAS_CELL<n>`: Voltage of one cell from the last requested conversion.
///
/// Addresses: [`MEAS_CELL1`](const@MEAS_CELL1) 0x40, [`MEAS_CELL2`](const@MEAS_CELL2) 0x3F, [`MEAS_CELL3`](const@MEAS_CELL3) 0x3E, [`MEAS_CELL4`](const@MEAS_CELL4) 0x3D, [`MEAS_CELL5`](const@MEAS_CELL5) 0x3C, [`MEAS_CELL6`](const@MEAS_CELL6) 0x3B. Reset value 0x0000. Datasheet section 11.36.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td>DATA_<wbr>RDY</td><td colspan=7>MEAS_<wbr>CELL</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>MEAS_<wbr>CELL</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15 | `DATA_RDY` | ro | 0 | The result is complete. SOC or the GPIO2 trigger clears it; cyclic conversions touch neither it nor the result. |
/// | 14:0 | `MEAS_CELL` | ro | 0 | Cell voltage. Above 4.85 V it may clamp, and no code says so.<br>`raw * 5 V / 2^15` in [`Microvolts`], 0 V to 4.999847 V in steps of ≈152.5879 µV. By the datasheet, code 1 is 152.58789 uV.<br>Counts only while `DATA_RDY` is 1.<br>Role: `cell`. |
pub struct MeasCell { word: u16 }
impl MeasCell {
    /// `DATA_RDY`. The result is complete. SOC or the GPIO2 trigger clears it; cyclic conversions touch neither it nor the result.
    #[inline] pub const fn data_rdy(self) -> bool { (self.word & 0x8000_u16) != 0u16 }
    /// `MEAS_CELL`. `raw * 5 V / 2^15` in [`Microvolts`], 0 V to 4.999847 V in steps of ≈152.5879 µV. An error while `DATA_RDY` is 0. Cell voltage. Above 4.85 V it may clamp, and no code says so.
    #[inline] pub const fn meas_cell(self) -> Result<Microvolts, NoValue> {
        if self.word & 0x8000 == 0 { return Err(NoValue::NotReady); }
        match scales::MEAS_CELL1_MEAS_CELL.decode((self.word & 0x7FFF_u16) as u32) {
            Ok(value) => Ok(Microvolts(value as i32)),
            Err(error) => Err(error),
        }
    }
    /// The code in `MEAS_CELL`, whatever `DATA_RDY` says.
    #[inline] pub const fn meas_cell_raw(self) -> u16 { self.word & 0x7FFF_u16 }
    /// Each of them, with `MEAS_CELL1` at index 0.
    pub const ALL: [Reg<Self>; 6] = [MEAS_CELL1, MEAS_CELL2, MEAS_CELL3, MEAS_CELL4, MEAS_CELL5, MEAS_CELL6];
}
plumbing::word!(MeasCell, u16, DATA_RDY_MASK = 0x8000, MEAS_CELL_MASK = 0x7FFF);
plumbing::register!(MeasCell, u16, Mc33772c, Readable, HasReset);
plumbing::value!(MeasCell, "MeasCell DATA_RDY MEAS_CELL", data_rdy, meas_cell_raw);

/// 0x47: the place of [`struct@MeasAn`].
pub const MEAS_AN0: Reg<MeasAn> = Reg::new(0x47, MeasAn { word: 0x0 });
/// 0x46: the place of [`struct@MeasAn`].
pub const MEAS_AN1: Reg<MeasAn> = Reg::new(0x46, MeasAn { word: 0x0 });
/// 0x45: the place of [`struct@MeasAn`].
pub const MEAS_AN2: Reg<MeasAn> = Reg::new(0x45, MeasAn { word: 0x0 });
/// 0x44: the place of [`struct@MeasAn`].
pub const MEAS_AN3: Reg<MeasAn> = Reg::new(0x44, MeasAn { word: 0x0 });
/// 0x43: the place of [`struct@MeasAn`].
pub const MEAS_AN4: Reg<MeasAn> = Reg::new(0x43, MeasAn { word: 0x0 });
/// 0x42: the place of [`struct@MeasAn`].
pub const MEAS_AN5: Reg<MeasAn> = Reg::new(0x42, MeasAn { word: 0x0 });
/// 0x41: the place of [`struct@MeasAn`].
pub const MEAS_AN6: Reg<MeasAn> = Reg::new(0x41, MeasAn { word: 0x0 });
/// `MEAS_AN<n>`: One analog input from the last requested conversion.
///
/// Addresses: [`MEAS_AN0`](const@MEAS_AN0) 0x47, [`MEAS_AN1`](const@MEAS_AN1) 0x46, [`MEAS_AN2`](const@MEAS_AN2) 0x45, [`MEAS_AN3`](const@MEAS_AN3) 0x44, [`MEAS_AN4`](const@MEAS_AN4) 0x43, [`MEAS_AN5`](const@MEAS_AN5) 0x42, [`MEAS_AN6`](const@MEAS_AN6) 0x41. Reset value 0x0000. Datasheet section 11.36.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td>DATA_<wbr>RDY</td><td colspan=7>MEAS_<wbr>AN</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>MEAS_<wbr>AN</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15 | `DATA_RDY` | ro | 0 | The result is complete. SOC or the GPIO2 trigger clears it; cyclic conversions touch neither it nor the result. |
/// | 14:0 | `MEAS_AN` | ro | 0 | Level at the pin; GPIO_CFG1 decides which formula holds. Above 4.85 V it may clamp, and no code says so.<br>`absolute`: `raw * 5 V / 2^15` in [`Microvolts`], 0 V to 4.999847 V in steps of ≈152.5879 µV. Voltage while the pin is ANALOG_ABSOLUTE. By the datasheet, code 1 is 152.58789 uV.<br>`ratio`: `raw / 2^15` in [`Ppm`], 0 % to 99.9969 % in steps of ≈0.003051758 %. Share of VCOM while the pin is ANALOG_RATIOMETRIC, as it is after reset. By the datasheet, code 1 is 30.51758 ppm.<br>`ratiometric`: `ratio * VCOM` in [`Microvolts`]; before multiplying by `vcom`, 0 % to 99.9969 % in steps of ≈0.003051758 %. Voltage while the pin is ANALOG_RATIOMETRIC. `vcom`: Voltage of the VCOM supply, the reference of a ratiometric input; nominally 5 V.<br>Counts only while `DATA_RDY` is 1.<br>Role: `aux`, `thermistor`. |
pub struct MeasAn { word: u16 }
impl MeasAn {
    /// `DATA_RDY`. The result is complete. SOC or the GPIO2 trigger clears it; cyclic conversions touch neither it nor the result.
    #[inline] pub const fn data_rdy(self) -> bool { (self.word & 0x8000_u16) != 0u16 }
    /// `MEAS_AN`. `raw * 5 V / 2^15` in [`Microvolts`], 0 V to 4.999847 V in steps of ≈152.5879 µV. Voltage while the pin is ANALOG_ABSOLUTE. An error while `DATA_RDY` is 0. Level at the pin; GPIO_CFG1 decides which formula holds. Above 4.85 V it may clamp, and no code says so.
    #[doc(alias("MEAS_AN"))]
    #[inline] pub const fn meas_an_absolute(self) -> Result<Microvolts, NoValue> {
        if self.word & 0x8000 == 0 { return Err(NoValue::NotReady); }
        match scales::MEAS_CELL1_MEAS_CELL.decode((self.word & 0x7FFF_u16) as u32) {
            Ok(value) => Ok(Microvolts(value as i32)),
            Err(error) => Err(error),
        }
    }
    /// `MEAS_AN`. `raw / 2^15` in [`Ppm`], 0 % to 99.9969 % in steps of ≈0.003051758 %. Share of VCOM while the pin is ANALOG_RATIOMETRIC, as it is after reset. An error while `DATA_RDY` is 0.
    #[inline] pub const fn meas_an_ratio(self) -> Result<Ppm, NoValue> {
        if self.word & 0x8000 == 0 { return Err(NoValue::NotReady); }
        match scales::MEAS_AN0_MEAS_AN_RATIO.decode((self.word & 0x7FFF_u16) as u32) {
            Ok(value) => Ok(Ppm(value as i32)),
            Err(error) => Err(error),
        }
    }
    /// `MEAS_AN`. `ratio * VCOM` in [`Microvolts`]; before multiplying by `vcom`, 0 % to 99.9969 % in steps of ≈0.003051758 %. Voltage while the pin is ANALOG_RATIOMETRIC. `vcom`: Voltage of the VCOM supply, the reference of a ratiometric input; nominally 5 V. An error while `DATA_RDY` is 0.
    #[inline] pub const fn meas_an_ratiometric(self, vcom: Microvolts) -> Result<Microvolts, NoValue> {
        if self.word & 0x8000 == 0 { return Err(NoValue::NotReady); }
        match scales::MEAS_AN0_MEAS_AN_RATIOMETRIC
            .decode((self.word & 0x7FFF_u16) as u32, vcom.0 as i128)
        { Ok(value) => Ok(Microvolts(value as i32)), Err(error) => Err(error) }
    }
    /// The code in `MEAS_AN`, whatever `DATA_RDY` says.
    #[inline] pub const fn meas_an_raw(self) -> u16 { self.word & 0x7FFF_u16 }
    /// Each of them, with `MEAS_AN0` at index 0.
    pub const ALL: [Reg<Self>; 7] = [MEAS_AN0, MEAS_AN1, MEAS_AN2, MEAS_AN3, MEAS_AN4, MEAS_AN5, MEAS_AN6];
}
plumbing::word!(MeasAn, u16, DATA_RDY_MASK = 0x8000, MEAS_AN_MASK = 0x7FFF);
plumbing::register!(MeasAn, u16, Mc33772c, Readable, HasReset);
plumbing::value!(MeasAn, "MeasAn DATA_RDY MEAS_AN", data_rdy, meas_an_raw);

/// 0x48: the place of [`struct@MeasIcTemp`].
pub const MEAS_IC_TEMP: Reg<MeasIcTemp> = Reg::new(0x48, MeasIcTemp { word: 0x0 });
/// `MEAS_IC_TEMP`: Die temperature from the last requested conversion.
///
/// [`MEAS_IC_TEMP`](const@MEAS_IC_TEMP) is at address 0x48, reset value 0x0000. Datasheet section 11.36.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td>DATA_<wbr>RDY</td><td colspan=7>MEAS_<wbr>IC_<wbr>TEMP</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>MEAS_<wbr>IC_<wbr>TEMP</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15 | `DATA_RDY` | ro | 0 | The result is complete. SOC or the GPIO2 trigger clears it; cyclic conversions touch neither it nor the result. |
/// | 14:0 | `MEAS_IC_TEMP` | ro | 0 | Die temperature, within 3 K.<br>`raw * 0.032 K` in [`Millicelsius`], −273.15 °C to 775.394 °C in steps of 0.032 °C. By the datasheet, code 1 is 0.032 K.<br>Counts only while `DATA_RDY` is 1.<br>Role: `die_temperature`.<br>**Unverified:** The datasheet gives only the step. That code 0 is absolute zero comes from NXP's BCC driver 2.2. |
pub struct MeasIcTemp { word: u16 }
impl MeasIcTemp {
    /// `DATA_RDY`. The result is complete. SOC or the GPIO2 trigger clears it; cyclic conversions touch neither it nor the result.
    #[inline] pub const fn data_rdy(self) -> bool { (self.word & 0x8000_u16) != 0u16 }
    /// `MEAS_IC_TEMP`. `raw * 0.032 K` in [`Millicelsius`], −273.15 °C to 775.394 °C in steps of 0.032 °C. An error while `DATA_RDY` is 0. Die temperature, within 3 K. **Unverified:** The datasheet gives only the step. That code 0 is absolute zero comes from NXP's BCC driver 2.2.
    #[inline] pub const fn meas_ic_temp(self) -> Result<Millicelsius, NoValue> {
        if self.word & 0x8000 == 0 { return Err(NoValue::NotReady); }
        match scales::MEAS_IC_TEMP_MEAS_IC_TEMP.decode((self.word & 0x7FFF_u16) as u32) {
            Ok(value) => Ok(Millicelsius(value as i32)),
            Err(error) => Err(error),
        }
    }
    /// The code in `MEAS_IC_TEMP`, whatever `DATA_RDY` says.
    #[inline] pub const fn meas_ic_temp_raw(self) -> u16 { self.word & 0x7FFF_u16 }
}
plumbing::word!(MeasIcTemp, u16, DATA_RDY_MASK = 0x8000, MEAS_IC_TEMP_MASK = 0x7FFF);
plumbing::register!(MeasIcTemp, u16, Mc33772c, Readable, HasReset);
plumbing::value!(MeasIcTemp, "MeasIcTemp DATA_RDY MEAS_IC_TEMP", data_rdy, meas_ic_temp_raw);

/// 0x49: the place of [`struct@MeasVbgDiagAdc1`].
pub const MEAS_VBG_DIAG_ADC1A: Reg<MeasVbgDiagAdc1> = Reg::new(0x49, MeasVbgDiagAdc1 { word: 0x0 });
/// 0x4A: the place of [`struct@MeasVbgDiagAdc1`].
pub const MEAS_VBG_DIAG_ADC1B: Reg<MeasVbgDiagAdc1> = Reg::new(0x4A, MeasVbgDiagAdc1 { word: 0x0 });
/// `MEAS_VBG_DIAG_ADC1<n>`: The test reference as ADC1-A or ADC1-B measured it.
///
/// A value out of range sets ADC1_A_FLT or ADC1_B_FLT.
///
/// Addresses: [`MEAS_VBG_DIAG_ADC1A`](const@MEAS_VBG_DIAG_ADC1A) 0x49, [`MEAS_VBG_DIAG_ADC1B`](const@MEAS_VBG_DIAG_ADC1B) 0x4A. Reset value 0x0000. Datasheet section 11.36.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td>DATA_<wbr>RDY</td><td colspan=7>MEAS_<wbr>VBG_<wbr>DIAG</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>MEAS_<wbr>VBG_<wbr>DIAG</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15 | `DATA_RDY` | ro | 0 | The result is complete. SOC or the GPIO2 trigger clears it; cyclic conversions touch neither it nor the result. |
/// | 14:0 | `MEAS_VBG_DIAG` | ro | 0 | Voltage of the band-gap reference.<br>`raw * 5 V / 2^15` in [`Microvolts`], 0 V to 4.999847 V in steps of ≈152.5879 µV. By the datasheet, code 1 is 152.58789 uV.<br>Counts only while `DATA_RDY` is 1.<br>Role: `reference`. |
pub struct MeasVbgDiagAdc1 { word: u16 }
impl MeasVbgDiagAdc1 {
    /// `DATA_RDY`. The result is complete. SOC or the GPIO2 trigger clears it; cyclic conversions touch neither it nor the result.
    #[inline] pub const fn data_rdy(self) -> bool { (self.word & 0x8000_u16) != 0u16 }
    /// `MEAS_VBG_DIAG`. `raw * 5 V / 2^15` in [`Microvolts`], 0 V to 4.999847 V in steps of ≈152.5879 µV. An error while `DATA_RDY` is 0. Voltage of the band-gap reference.
    #[inline] pub const fn meas_vbg_diag(self) -> Result<Microvolts, NoValue> {
        if self.word & 0x8000 == 0 { return Err(NoValue::NotReady); }
        match scales::MEAS_CELL1_MEAS_CELL.decode((self.word & 0x7FFF_u16) as u32) {
            Ok(value) => Ok(Microvolts(value as i32)),
            Err(error) => Err(error),
        }
    }
    /// The code in `MEAS_VBG_DIAG`, whatever `DATA_RDY` says.
    #[inline] pub const fn meas_vbg_diag_raw(self) -> u16 { self.word & 0x7FFF_u16 }
    /// Each of them, with `MEAS_VBG_DIAG_ADC1A` at index 0.
    pub const ALL: [Reg<Self>; 2] = [MEAS_VBG_DIAG_ADC1A, MEAS_VBG_DIAG_ADC1B];
}
plumbing::word!(MeasVbgDiagAdc1, u16, DATA_RDY_MASK = 0x8000, MEAS_VBG_DIAG_MASK = 0x7FFF);
plumbing::register!(MeasVbgDiagAdc1, u16, Mc33772c, Readable, HasReset);
plumbing::value!(MeasVbgDiagAdc1, "MeasVbgDiagAdc1 DATA_RDY MEAS_VBG_DIAG", data_rdy, meas_vbg_diag_raw);

/// 0x4B: the place of [`struct@ThAllCt`].
pub const TH_ALL_CT: Reg<ThAllCt> = Reg::new(0x4B, ThAllCt { word: 0xD780 });
/// `TH_ALL_CT`: Voltage limits that all cells share.
///
/// Each is unused until OV_UV_EN selects it.
///
/// [`TH_ALL_CT`](const@TH_ALL_CT) is at address 0x4B, reset value 0xD780. Datasheet section 11.37.
///
/// Role: `harmless_settings`.
///
/// **Unverified:** The datasheet does not say whether a value equal to a limit trips it.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>ALL_<wbr>CT_<wbr>OV_<wbr>TH</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>ALL_<wbr>CT_<wbr>UV_<wbr>TH</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15:8 | `ALL_CT_OV_TH` | rw | 0xD7 (≈4.199219 V) | Upper limit while COMMON_OV_TH is 1; about 4.2 V after reset.<br>`raw * 5 V / 2^8` in [`Microvolts`], 0 V to 4.980469 V in steps of 19.53125 mV. By the datasheet, code 0xD7 is 4.2 V; 1 is 19.53125 mV.<br>Role: `overvoltage_limit`. |
/// | 7:0 | `ALL_CT_UV_TH` | rw | 0x80 (2.5 V) | Lower limit while COMMON_UV_TH is 1; 2.5 V after reset.<br>`raw * 5 V / 2^8` in [`Microvolts`], 0 V to 4.980469 V in steps of 19.53125 mV. By the datasheet, code 0x80 is 2.5 V; 1 is 19.53125 mV.<br>Role: `undervoltage_limit`. |
pub struct ThAllCt { word: u16 }
impl ThAllCt {
    /// `ALL_CT_OV_TH`. `raw * 5 V / 2^8` in [`Microvolts`], 0 V to 4.980469 V in steps of 19.53125 mV. Upper limit while COMMON_OV_TH is 1; about 4.2 V after reset.
    #[inline] pub const fn all_ct_ov_th(self) -> Microvolts {
        Microvolts(plumbing::certain(scales::TH_ALL_CT_ALL_CT_OV_TH .decode(((self.word >> 8u8) & 0xFF_u16) as u32)) as i32)
    }
    /// The code in `ALL_CT_OV_TH`.
    #[inline] pub const fn all_ct_ov_th_raw(self) -> u8 { ((self.word >> 8u8) & 0xFF_u16) as u8 }
    /// Sets `ALL_CT_OV_TH` to the code for a value. `raw * 5 V / 2^8` in [`Microvolts`], 0 V to 4.980469 V in steps of 19.53125 mV.
    #[inline] pub const fn with_all_ct_ov_th(self, value: Microvolts, rounding: Rounding) -> Result<Self, OutOfRange> {
        match scales::TH_ALL_CT_ALL_CT_OV_TH.encode(value.0 as i64, rounding) {
            Ok((code, _)) => Ok(Self { word: (self.word & 0xFF_u16) | ((code as u16) << 8u8) }),
            Err(error) => Err(error),
        }
    }
    /// Sets `ALL_CT_OV_TH` to a code from 0 to 255.
    #[inline] #[must_use] pub const fn with_all_ct_ov_th_raw(self, value: u8) -> Self {
        Self { word: (self.word & 0xFF_u16) | ((value as u16) << 8u8) }
    }
    /// `ALL_CT_UV_TH`. `raw * 5 V / 2^8` in [`Microvolts`], 0 V to 4.980469 V in steps of 19.53125 mV. Lower limit while COMMON_UV_TH is 1; 2.5 V after reset.
    #[inline] pub const fn all_ct_uv_th(self) -> Microvolts {
        Microvolts(plumbing::certain(scales::TH_ALL_CT_ALL_CT_OV_TH.decode((self.word & 0xFF_u16) as u32)) as i32)
    }
    /// The code in `ALL_CT_UV_TH`.
    #[inline] pub const fn all_ct_uv_th_raw(self) -> u8 { (self.word & 0xFF_u16) as u8 }
    /// Sets `ALL_CT_UV_TH` to the code for a value. `raw * 5 V / 2^8` in [`Microvolts`], 0 V to 4.980469 V in steps of 19.53125 mV.
    #[inline] pub const fn with_all_ct_uv_th(self, value: Microvolts, rounding: Rounding) -> Result<Self, OutOfRange> {
        match scales::TH_ALL_CT_ALL_CT_OV_TH.encode(value.0 as i64, rounding) {
            Ok((code, _)) => Ok(Self { word: (self.word & 0xFF00_u16) | (code as u16) }),
            Err(error) => Err(error),
        }
    }
    /// Sets `ALL_CT_UV_TH` to a code from 0 to 255.
    #[inline] #[must_use] pub const fn with_all_ct_uv_th_raw(self, value: u8) -> Self {
        Self { word: (self.word & 0xFF00_u16) | (value as u16) }
    }
}
plumbing::word!(ThAllCt, u16, ALL_CT_OV_TH_MASK = 0xFF00, ALL_CT_UV_TH_MASK = 0xFF);
plumbing::register!(ThAllCt, u16, Mc33772c, Readable, Modifiable, HasReset);
plumbing::writable!(ThAllCt, ThAllCt, u16, 0xFFFF, 0x0, 0xFFFF);
plumbing::value!(ThAllCt, "ThAllCt ALL_CT_OV_TH ALL_CT_UV_TH", all_ct_ov_th_raw, all_ct_uv_th_raw);

/// 0x59: the place of [`struct@ThCt`].
pub const TH_CT1: Reg<ThCt> = Reg::new(0x59, ThCt { word: 0xD780 });
/// 0x58: the place of [`struct@ThCt`].
pub const TH_CT2: Reg<ThCt> = Reg::new(0x58, ThCt { word: 0xD780 });
/// 0x57: the place of [`struct@ThCt`].
pub const TH_CT3: Reg<ThCt> = Reg::new(0x57, ThCt { word: 0xD780 });
/// 0x56: the place of [`struct@ThCt`].
pub const TH_CT4: Reg<ThCt> = Reg::new(0x56, ThCt { word: 0xD780 });
/// 0x55: the place of [`struct@ThCt`].
pub const TH_CT5: Reg<ThCt> = Reg::new(0x55, ThCt { word: 0xD780 });
/// 0x54: the place of [`struct@ThCt`].
pub const TH_CT6: Reg<ThCt> = Reg::new(0x54, ThCt { word: 0xD780 });
/// `TH_CT<n>`: Voltage limits of one cell.
///
/// They are checked only during a conversion, and only while its CTx_OVUV_EN is set.
///
/// Addresses: [`TH_CT1`](const@TH_CT1) 0x59, [`TH_CT2`](const@TH_CT2) 0x58, [`TH_CT3`](const@TH_CT3) 0x57, [`TH_CT4`](const@TH_CT4) 0x56, [`TH_CT5`](const@TH_CT5) 0x55, [`TH_CT6`](const@TH_CT6) 0x54. Reset value 0xD780. Datasheet section 11.38.
///
/// Role: `harmless_settings`.
///
/// **Unverified:** The datasheet does not say whether a value equal to a limit trips it.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>CTx_<wbr>OV_<wbr>TH</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>CTx_<wbr>UV_<wbr>TH</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15:8 | `CTx_OV_TH` | rw | 0xD7 (≈4.199219 V) | Upper limit while COMMON_OV_TH is 0; about 4.2 V after reset.<br>`raw * 5 V / 2^8` in [`Microvolts`], 0 V to 4.980469 V in steps of 19.53125 mV. By the datasheet, code 0xD7 is 4.2 V; 1 is 19.53125 mV.<br>Role: `own_overvoltage_limit`. |
/// | 7:0 | `CTx_UV_TH` | rw | 0x80 (2.5 V) | Lower limit while COMMON_UV_TH is 0; 2.5 V after reset.<br>`raw * 5 V / 2^8` in [`Microvolts`], 0 V to 4.980469 V in steps of 19.53125 mV. By the datasheet, code 0x80 is 2.5 V; 1 is 19.53125 mV.<br>Role: `own_undervoltage_limit`. |
pub struct ThCt { word: u16 }
impl ThCt {
    /// `CTx_OV_TH`. `raw * 5 V / 2^8` in [`Microvolts`], 0 V to 4.980469 V in steps of 19.53125 mV. Upper limit while COMMON_OV_TH is 0; about 4.2 V after reset.
    #[inline] pub const fn ctx_ov_th(self) -> Microvolts {
        Microvolts(plumbing::certain(scales::TH_ALL_CT_ALL_CT_OV_TH .decode(((self.word >> 8u8) & 0xFF_u16) as u32)) as i32)
    }
    /// The code in `CTx_OV_TH`.
    #[inline] pub const fn ctx_ov_th_raw(self) -> u8 { ((self.word >> 8u8) & 0xFF_u16) as u8 }
    /// Sets `CTx_OV_TH` to the code for a value. `raw * 5 V / 2^8` in [`Microvolts`], 0 V to 4.980469 V in steps of 19.53125 mV.
    #[inline] pub const fn with_ctx_ov_th(self, value: Microvolts, rounding: Rounding) -> Result<Self, OutOfRange> {
        match scales::TH_ALL_CT_ALL_CT_OV_TH.encode(value.0 as i64, rounding) {
            Ok((code, _)) => Ok(Self { word: (self.word & 0xFF_u16) | ((code as u16) << 8u8) }),
            Err(error) => Err(error),
        }
    }
    /// Sets `CTx_OV_TH` to a code from 0 to 255.
    #[inline] #[must_use] pub const fn with_ctx_ov_th_raw(self, value: u8) -> Self {
        Self { word: (self.word & 0xFF_u16) | ((value as u16) << 8u8) }
    }
    /// `CTx_UV_TH`. `raw * 5 V / 2^8` in [`Microvolts`], 0 V to 4.980469 V in steps of 19.53125 mV. Lower limit while COMMON_UV_TH is 0; 2.5 V after reset.
    #[inline] pub const fn ctx_uv_th(self) -> Microvolts {
        Microvolts(plumbing::certain(scales::TH_ALL_CT_ALL_CT_OV_TH.decode((self.word & 0xFF_u16) as u32)) as i32)
    }
    /// The code in `CTx_UV_TH`.
    #[inline] pub const fn ctx_uv_th_raw(self) -> u8 { (self.word & 0xFF_u16) as u8 }
    /// Sets `CTx_UV_TH` to the code for a value. `raw * 5 V / 2^8` in [`Microvolts`], 0 V to 4.980469 V in steps of 19.53125 mV.
    #[inline] pub const fn with_ctx_uv_th(self, value: Microvolts, rounding: Rounding) -> Result<Self, OutOfRange> {
        match scales::TH_ALL_CT_ALL_CT_OV_TH.encode(value.0 as i64, rounding) {
            Ok((code, _)) => Ok(Self { word: (self.word & 0xFF00_u16) | (code as u16) }),
            Err(error) => Err(error),
        }
    }
    /// Sets `CTx_UV_TH` to a code from 0 to 255.
    #[inline] #[must_use] pub const fn with_ctx_uv_th_raw(self, value: u8) -> Self {
        Self { word: (self.word & 0xFF00_u16) | (value as u16) }
    }
    /// Each of them, with `TH_CT1` at index 0.
    pub const ALL: [Reg<Self>; 6] = [TH_CT1, TH_CT2, TH_CT3, TH_CT4, TH_CT5, TH_CT6];
}
plumbing::word!(ThCt, u16, CTX_OV_TH_MASK = 0xFF00, CTX_UV_TH_MASK = 0xFF);
plumbing::register!(ThCt, u16, Mc33772c, Readable, Modifiable, HasReset);
plumbing::writable!(ThCt, ThCt, u16, 0xFFFF, 0x0, 0xFFFF);
plumbing::value!(ThCt, "ThCt CTX_OV_TH CTX_UV_TH", ctx_ov_th_raw, ctx_uv_th_raw);

/// 0x60: the place of [`struct@ThAnOt`].
pub const TH_AN0_OT: Reg<ThAnOt> = Reg::new(0x60, ThAnOt { word: 0xED });
/// 0x5F: the place of [`struct@ThAnOt`].
pub const TH_AN1_OT: Reg<ThAnOt> = Reg::new(0x5F, ThAnOt { word: 0xED });
/// 0x5E: the place of [`struct@ThAnOt`].
pub const TH_AN2_OT: Reg<ThAnOt> = Reg::new(0x5E, ThAnOt { word: 0xED });
/// 0x5D: the place of [`struct@ThAnOt`].
pub const TH_AN3_OT: Reg<ThAnOt> = Reg::new(0x5D, ThAnOt { word: 0xED });
/// 0x5C: the place of [`struct@ThAnOt`].
pub const TH_AN4_OT: Reg<ThAnOt> = Reg::new(0x5C, ThAnOt { word: 0xED });
/// 0x5B: the place of [`struct@ThAnOt`].
pub const TH_AN5_OT: Reg<ThAnOt> = Reg::new(0x5B, ThAnOt { word: 0xED });
/// 0x5A: the place of [`struct@ThAnOt`].
pub const TH_AN6_OT: Reg<ThAnOt> = Reg::new(0x5A, ThAnOt { word: 0xED });
/// `TH_AN<n>_OT`: Overtemperature limit of one analog input, as a level at the pin.
///
/// Addresses: [`TH_AN0_OT`](const@TH_AN0_OT) 0x60, [`TH_AN1_OT`](const@TH_AN1_OT) 0x5F, [`TH_AN2_OT`](const@TH_AN2_OT) 0x5E, [`TH_AN3_OT`](const@TH_AN3_OT) 0x5D, [`TH_AN4_OT`](const@TH_AN4_OT) 0x5C, [`TH_AN5_OT`](const@TH_AN5_OT) 0x5B, [`TH_AN6_OT`](const@TH_AN6_OT) 0x5A. Reset value 0x00ED. Datasheet section 11.39.
///
/// Role: `harmless_settings`.
///
/// **Unverified:** The side that trips is inferred from the defaults, which suit an NTC to ground. The step is printed in volts only; the ratio assumes that the limit is compared with the top ten bits of the result.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=6>–</td><td colspan=2>ANx_<wbr>OT_<wbr>TH</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>ANx_<wbr>OT_<wbr>TH</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 9:0 | `ANx_OT_TH` | rw | 0xED | A level below this sets ANx_OT; about 1.16 V after reset.<br>`absolute`: `raw * 5 V / 2^10` in [`Microvolts`], 0 V to 4.995117 V in steps of ≈4.882813 mV. Voltage while the pin is ANALOG_ABSOLUTE. By the datasheet, code 0xED is 1.16 V; 1 is 4.8828125 mV.<br>`ratio`: `raw / 2^10` in [`Ppm`], 0 % to 99.9023 % in steps of 0.09765625 %. Share of VCOM while the pin is ANALOG_RATIOMETRIC, as it is after reset.<br>`ratiometric`: `ratio * VCOM` in [`Microvolts`]; before multiplying by `vcom`, 0 % to 99.9023 % in steps of 0.09765625 %. Voltage while the pin is ANALOG_RATIOMETRIC. `vcom`: Voltage of the VCOM supply, the reference of a ratiometric input; nominally 5 V.<br>Role: `hot_limit`. |
///
/// Reserved bits: a write keeps 15:10.
pub struct ThAnOt { word: u16 }
impl ThAnOt {
    /// `ANx_OT_TH`. `raw * 5 V / 2^10` in [`Microvolts`], 0 V to 4.995117 V in steps of ≈4.882813 mV. Voltage while the pin is ANALOG_ABSOLUTE. A level below this sets ANx_OT; about 1.16 V after reset.
    #[doc(alias("ANx_OT_TH"))]
    #[inline] pub const fn anx_ot_th_absolute(self) -> Microvolts {
        Microvolts(plumbing::certain(scales::TH_AN0_OT_ANX_OT_TH_ABSOLUTE .decode((self.word & 0x3FF_u16) as u32)) as i32)
    }
    /// `ANx_OT_TH`. `raw / 2^10` in [`Ppm`], 0 % to 99.9023 % in steps of 0.09765625 %. Share of VCOM while the pin is ANALOG_RATIOMETRIC, as it is after reset.
    #[inline] pub const fn anx_ot_th_ratio(self) -> Ppm {
        Ppm(plumbing::certain(scales::TH_AN0_OT_ANX_OT_TH_RATIO.decode((self.word & 0x3FF_u16) as u32)) as i32)
    }
    /// `ANx_OT_TH`. `ratio * VCOM` in [`Microvolts`]; before multiplying by `vcom`, 0 % to 99.9023 % in steps of 0.09765625 %. Voltage while the pin is ANALOG_RATIOMETRIC. `vcom`: Voltage of the VCOM supply, the reference of a ratiometric input; nominally 5 V.
    #[inline] pub const fn anx_ot_th_ratiometric(self, vcom: Microvolts) -> Result<Microvolts, NoValue> {
        match scales::TH_AN0_OT_ANX_OT_TH_RATIOMETRIC
            .decode((self.word & 0x3FF_u16) as u32, vcom.0 as i128)
        { Ok(value) => Ok(Microvolts(value as i32)), Err(error) => Err(error) }
    }
    /// The code in `ANx_OT_TH`.
    #[inline] pub const fn anx_ot_th_raw(self) -> u16 { self.word & 0x3FF_u16 }
    /// Sets `ANx_OT_TH` to the code for a value. `raw * 5 V / 2^10` in [`Microvolts`], 0 V to 4.995117 V in steps of ≈4.882813 mV. Voltage while the pin is ANALOG_ABSOLUTE.
    #[inline] pub const fn with_anx_ot_th_absolute(self, value: Microvolts, rounding: Rounding) -> Result<Self, OutOfRange> {
        match scales::TH_AN0_OT_ANX_OT_TH_ABSOLUTE.encode(value.0 as i64, rounding) {
            Ok((code, _)) => Ok(Self { word: (self.word & 0xFC00_u16) | (code as u16) }),
            Err(error) => Err(error),
        }
    }
    /// Sets `ANx_OT_TH` to the code for a value. `raw / 2^10` in [`Ppm`], 0 % to 99.9023 % in steps of 0.09765625 %. Share of VCOM while the pin is ANALOG_RATIOMETRIC, as it is after reset.
    #[inline] pub const fn with_anx_ot_th_ratio(self, value: Ppm, rounding: Rounding) -> Result<Self, OutOfRange> {
        match scales::TH_AN0_OT_ANX_OT_TH_RATIO.encode(value.0 as i64, rounding) {
            Ok((code, _)) => Ok(Self { word: (self.word & 0xFC00_u16) | (code as u16) }),
            Err(error) => Err(error),
        }
    }
    /// Sets `ANx_OT_TH` to the code for a value. `ratio * VCOM` in [`Microvolts`]; before multiplying by `vcom`, 0 % to 99.9023 % in steps of 0.09765625 %. Voltage while the pin is ANALOG_RATIOMETRIC. `vcom`: Voltage of the VCOM supply, the reference of a ratiometric input; nominally 5 V.
    #[inline] pub const fn with_anx_ot_th_ratiometric(self, value: Microvolts, vcom: Microvolts, rounding: Rounding) -> Result<Self, OutOfRange> {
        match scales::TH_AN0_OT_ANX_OT_TH_RATIOMETRIC
            .encode(value.0 as i64, vcom.0 as i128, rounding)
        { Ok((code, _)) => Ok(Self { word: (self.word & 0xFC00_u16) | (code as u16) }), Err(error) => Err(error) }
    }
    /// Sets `ANx_OT_TH` to a code from 0 to 1023.
    #[inline] pub const fn with_anx_ot_th_raw(self, value: u16) -> Result<Self, OutOfRange> {
        match value { 0..=1023 => Ok(Self { word: (self.word & 0xFC00_u16) | value }), _ => Err(OutOfRange) }
    }
    /// Each of them, with `TH_AN0_OT` at index 0.
    pub const ALL: [Reg<Self>; 7] = [TH_AN0_OT, TH_AN1_OT, TH_AN2_OT, TH_AN3_OT, TH_AN4_OT, TH_AN5_OT, TH_AN6_OT];
}
plumbing::word!(ThAnOt, u16, ANX_OT_TH_MASK = 0x3FF);
plumbing::register!(ThAnOt, u16, Mc33772c, Readable, Modifiable, HasReset);
plumbing::writable!(ThAnOt, ThAnOt, u16, 0xFFFF, 0x0, 0x3FF);
plumbing::value!(ThAnOt, "ThAnOt ANX_OT_TH", anx_ot_th_raw);

/// 0x67: the place of [`struct@ThAnUt`].
pub const TH_AN0_UT: Reg<ThAnUt> = Reg::new(0x67, ThAnUt { word: 0x30E });
/// 0x66: the place of [`struct@ThAnUt`].
pub const TH_AN1_UT: Reg<ThAnUt> = Reg::new(0x66, ThAnUt { word: 0x30E });
/// 0x65: the place of [`struct@ThAnUt`].
pub const TH_AN2_UT: Reg<ThAnUt> = Reg::new(0x65, ThAnUt { word: 0x30E });
/// 0x64: the place of [`struct@ThAnUt`].
pub const TH_AN3_UT: Reg<ThAnUt> = Reg::new(0x64, ThAnUt { word: 0x30E });
/// 0x63: the place of [`struct@ThAnUt`].
pub const TH_AN4_UT: Reg<ThAnUt> = Reg::new(0x63, ThAnUt { word: 0x30E });
/// 0x62: the place of [`struct@ThAnUt`].
pub const TH_AN5_UT: Reg<ThAnUt> = Reg::new(0x62, ThAnUt { word: 0x30E });
/// 0x61: the place of [`struct@ThAnUt`].
pub const TH_AN6_UT: Reg<ThAnUt> = Reg::new(0x61, ThAnUt { word: 0x30E });
/// `TH_AN<n>_UT`: Undertemperature limit of one analog input, as a level at the pin.
///
/// Addresses: [`TH_AN0_UT`](const@TH_AN0_UT) 0x67, [`TH_AN1_UT`](const@TH_AN1_UT) 0x66, [`TH_AN2_UT`](const@TH_AN2_UT) 0x65, [`TH_AN3_UT`](const@TH_AN3_UT) 0x64, [`TH_AN4_UT`](const@TH_AN4_UT) 0x63, [`TH_AN5_UT`](const@TH_AN5_UT) 0x62, [`TH_AN6_UT`](const@TH_AN6_UT) 0x61. Reset value 0x030E. Datasheet section 11.39.
///
/// Role: `harmless_settings`.
///
/// **Unverified:** The side that trips is inferred from the defaults, which suit an NTC to ground. The step is printed in volts only; the ratio assumes that the limit is compared with the top ten bits of the result.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=6>–</td><td colspan=2>ANx_<wbr>UT_<wbr>TH</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>ANx_<wbr>UT_<wbr>TH</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 9:0 | `ANx_UT_TH` | rw | 0x30E | A level above this sets ANx_UT; about 3.82 V after reset.<br>`absolute`: `raw * 5 V / 2^10` in [`Microvolts`], 0 V to 4.995117 V in steps of ≈4.882813 mV. Voltage while the pin is ANALOG_ABSOLUTE. By the datasheet, code 0x30E is 3.82 V; 1 is 4.8828125 mV.<br>`ratio`: `raw / 2^10` in [`Ppm`], 0 % to 99.9023 % in steps of 0.09765625 %. Share of VCOM while the pin is ANALOG_RATIOMETRIC, as it is after reset.<br>`ratiometric`: `ratio * VCOM` in [`Microvolts`]; before multiplying by `vcom`, 0 % to 99.9023 % in steps of 0.09765625 %. Voltage while the pin is ANALOG_RATIOMETRIC. `vcom`: Voltage of the VCOM supply, the reference of a ratiometric input; nominally 5 V.<br>Role: `cold_limit`. |
///
/// Reserved bits: a write keeps 15:10.
pub struct ThAnUt { word: u16 }
impl ThAnUt {
    /// `ANx_UT_TH`. `raw * 5 V / 2^10` in [`Microvolts`], 0 V to 4.995117 V in steps of ≈4.882813 mV. Voltage while the pin is ANALOG_ABSOLUTE. A level above this sets ANx_UT; about 3.82 V after reset.
    #[doc(alias("ANx_UT_TH"))]
    #[inline] pub const fn anx_ut_th_absolute(self) -> Microvolts {
        Microvolts(plumbing::certain(scales::TH_AN0_OT_ANX_OT_TH_ABSOLUTE .decode((self.word & 0x3FF_u16) as u32)) as i32)
    }
    /// `ANx_UT_TH`. `raw / 2^10` in [`Ppm`], 0 % to 99.9023 % in steps of 0.09765625 %. Share of VCOM while the pin is ANALOG_RATIOMETRIC, as it is after reset.
    #[inline] pub const fn anx_ut_th_ratio(self) -> Ppm {
        Ppm(plumbing::certain(scales::TH_AN0_OT_ANX_OT_TH_RATIO.decode((self.word & 0x3FF_u16) as u32)) as i32)
    }
    /// `ANx_UT_TH`. `ratio * VCOM` in [`Microvolts`]; before multiplying by `vcom`, 0 % to 99.9023 % in steps of 0.09765625 %. Voltage while the pin is ANALOG_RATIOMETRIC. `vcom`: Voltage of the VCOM supply, the reference of a ratiometric input; nominally 5 V.
    #[inline] pub const fn anx_ut_th_ratiometric(self, vcom: Microvolts) -> Result<Microvolts, NoValue> {
        match scales::TH_AN0_OT_ANX_OT_TH_RATIOMETRIC
            .decode((self.word & 0x3FF_u16) as u32, vcom.0 as i128)
        { Ok(value) => Ok(Microvolts(value as i32)), Err(error) => Err(error) }
    }
    /// The code in `ANx_UT_TH`.
    #[inline] pub const fn anx_ut_th_raw(self) -> u16 { self.word & 0x3FF_u16 }
    /// Sets `ANx_UT_TH` to the code for a value. `raw * 5 V / 2^10` in [`Microvolts`], 0 V to 4.995117 V in steps of ≈4.882813 mV. Voltage while the pin is ANALOG_ABSOLUTE.
    #[inline] pub const fn with_anx_ut_th_absolute(self, value: Microvolts, rounding: Rounding) -> Result<Self, OutOfRange> {
        match scales::TH_AN0_OT_ANX_OT_TH_ABSOLUTE.encode(value.0 as i64, rounding) {
            Ok((code, _)) => Ok(Self { word: (self.word & 0xFC00_u16) | (code as u16) }),
            Err(error) => Err(error),
        }
    }
    /// Sets `ANx_UT_TH` to the code for a value. `raw / 2^10` in [`Ppm`], 0 % to 99.9023 % in steps of 0.09765625 %. Share of VCOM while the pin is ANALOG_RATIOMETRIC, as it is after reset.
    #[inline] pub const fn with_anx_ut_th_ratio(self, value: Ppm, rounding: Rounding) -> Result<Self, OutOfRange> {
        match scales::TH_AN0_OT_ANX_OT_TH_RATIO.encode(value.0 as i64, rounding) {
            Ok((code, _)) => Ok(Self { word: (self.word & 0xFC00_u16) | (code as u16) }),
            Err(error) => Err(error),
        }
    }
    /// Sets `ANx_UT_TH` to the code for a value. `ratio * VCOM` in [`Microvolts`]; before multiplying by `vcom`, 0 % to 99.9023 % in steps of 0.09765625 %. Voltage while the pin is ANALOG_RATIOMETRIC. `vcom`: Voltage of the VCOM supply, the reference of a ratiometric input; nominally 5 V.
    #[inline] pub const fn with_anx_ut_th_ratiometric(self, value: Microvolts, vcom: Microvolts, rounding: Rounding) -> Result<Self, OutOfRange> {
        match scales::TH_AN0_OT_ANX_OT_TH_RATIOMETRIC
            .encode(value.0 as i64, vcom.0 as i128, rounding)
        { Ok((code, _)) => Ok(Self { word: (self.word & 0xFC00_u16) | (code as u16) }), Err(error) => Err(error) }
    }
    /// Sets `ANx_UT_TH` to a code from 0 to 1023.
    #[inline] pub const fn with_anx_ut_th_raw(self, value: u16) -> Result<Self, OutOfRange> {
        match value { 0..=1023 => Ok(Self { word: (self.word & 0xFC00_u16) | value }), _ => Err(OutOfRange) }
    }
    /// Each of them, with `TH_AN0_UT` at index 0.
    pub const ALL: [Reg<Self>; 7] = [TH_AN0_UT, TH_AN1_UT, TH_AN2_UT, TH_AN3_UT, TH_AN4_UT, TH_AN5_UT, TH_AN6_UT];
}
plumbing::word!(ThAnUt, u16, ANX_UT_TH_MASK = 0x3FF);
plumbing::register!(ThAnUt, u16, Mc33772c, Readable, Modifiable, HasReset);
plumbing::writable!(ThAnUt, ThAnUt, u16, 0xFFFF, 0x0, 0x3FF);
plumbing::value!(ThAnUt, "ThAnUt ANX_UT_TH", anx_ut_th_raw);

/// 0x68: the place of [`struct@ThIsenseOc`].
pub const TH_ISENSE_OC: Reg<ThIsenseOc> = Reg::new(0x68, ThIsenseOc { word: 0x0 });
/// `TH_ISENSE_OC`: Current limit for Sleep mode alone, where cyclic conversions check it.
///
/// It protects nothing in Normal mode.
///
/// [`TH_ISENSE_OC`](const@TH_ISENSE_OC) is at address 0x68, reset value 0x0000. Datasheet section 11.40.
///
/// Role: `harmless_settings`, `unsimulated_settings`.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=4>–</td><td colspan=4>TH_<wbr>ISENSE_<wbr>OC</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>TH_<wbr>ISENSE_<wbr>OC</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 11:0 | `TH_ISENSE_OC` | rw | 0 | Three samples out of four above this set IS_OC_FLT.<br>`voltage`: `raw * 1.2 uV` in [`Nanovolts`], 0 V to 4.914 mV in steps of 1.2 µV. Voltage across the shunt. By the datasheet, code 1 is 1.2 uV.<br>`current`: `voltage / SHUNT` in [`Microamperes`]; before dividing by `shunt`, 0 V to 4.914 mV in steps of 1.2 µV. Current through the shunt. `shunt`: Current shunt between the ISENSE pins.<br>**Unverified:** The limit is unsigned, and the datasheet does not say that it applies to both directions of current. |
///
/// Reserved bits: a write keeps 15:12.
pub struct ThIsenseOc { word: u16 }
impl ThIsenseOc {
    /// `TH_ISENSE_OC`. `raw * 1.2 uV` in [`Nanovolts`], 0 V to 4.914 mV in steps of 1.2 µV. Voltage across the shunt. Three samples out of four above this set IS_OC_FLT. **Unverified:** The limit is unsigned, and the datasheet does not say that it applies to both directions of current.
    #[doc(alias("TH_ISENSE_OC"))]
    #[inline] pub const fn th_isense_oc_voltage(self) -> Nanovolts {
        Nanovolts(plumbing::certain(scales::TH_ISENSE_OC_TH_ISENSE_OC_VOLTAGE .decode((self.word & 0xFFF_u16) as u32)) as i32)
    }
    /// `TH_ISENSE_OC`. `voltage / SHUNT` in [`Microamperes`]; before dividing by `shunt`, 0 V to 4.914 mV in steps of 1.2 µV. Current through the shunt. `shunt`: Current shunt between the ISENSE pins.
    #[inline] pub const fn th_isense_oc_current(self, shunt: Microohms) -> Result<Microamperes, NoValue> {
        match scales::TH_ISENSE_OC_TH_ISENSE_OC_CURRENT
            .decode((self.word & 0xFFF_u16) as u32, shunt.0 as i128)
        { Ok(value) => Ok(Microamperes(value)), Err(error) => Err(error) }
    }
    /// The code in `TH_ISENSE_OC`.
    #[inline] pub const fn th_isense_oc_raw(self) -> u16 { self.word & 0xFFF_u16 }
    /// Sets `TH_ISENSE_OC` to the code for a value. `raw * 1.2 uV` in [`Nanovolts`], 0 V to 4.914 mV in steps of 1.2 µV. Voltage across the shunt.
    #[inline] pub const fn with_th_isense_oc_voltage(self, value: Nanovolts, rounding: Rounding) -> Result<Self, OutOfRange> {
        match scales::TH_ISENSE_OC_TH_ISENSE_OC_VOLTAGE.encode(value.0 as i64, rounding)
        { Ok((code, _)) => Ok(Self { word: (self.word & 0xF000_u16) | (code as u16) }), Err(error) => Err(error) }
    }
    /// Sets `TH_ISENSE_OC` to the code for a value. `voltage / SHUNT` in [`Microamperes`]; before dividing by `shunt`, 0 V to 4.914 mV in steps of 1.2 µV. Current through the shunt. `shunt`: Current shunt between the ISENSE pins.
    #[inline] pub const fn with_th_isense_oc_current(self, value: Microamperes, shunt: Microohms, rounding: Rounding) -> Result<Self, OutOfRange> {
        match scales::TH_ISENSE_OC_TH_ISENSE_OC_CURRENT
            .encode(value.0, shunt.0 as i128, rounding)
        { Ok((code, _)) => Ok(Self { word: (self.word & 0xF000_u16) | (code as u16) }), Err(error) => Err(error) }
    }
    /// Sets `TH_ISENSE_OC` to a code from 0 to 4095.
    #[inline] pub const fn with_th_isense_oc_raw(self, value: u16) -> Result<Self, OutOfRange> {
        match value { 0..=4095 => Ok(Self { word: (self.word & 0xF000_u16) | value }), _ => Err(OutOfRange) }
    }
}
plumbing::word!(ThIsenseOc, u16, TH_ISENSE_OC_MASK = 0xFFF);
plumbing::register!(ThIsenseOc, u16, Mc33772c, Readable, Modifiable, HasReset);
plumbing::writable!(ThIsenseOc, ThIsenseOc, u16, 0xFFFF, 0x0, 0xFFF);
plumbing::value!(ThIsenseOc, "ThIsenseOc TH_ISENSE_OC", th_isense_oc_raw);

/// 0x69: the place of [`struct@ThCoulombCntMsb`].
pub const TH_COULOMB_CNT_MSB: Reg<ThCoulombCntMsb> = Reg::new(0x69, ThCoulombCntMsb { word: 0x0 });
/// `TH_COULOMB_CNT_MSB`: Upper half of TH_COULOMB_CNT.
///
/// [`TH_COULOMB_CNT_MSB`](const@TH_COULOMB_CNT_MSB) is at address 0x69, reset value 0x0000. Datasheet section 11.41.
///
/// Role: `harmless_settings`, `unsimulated_settings`.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>TH_<wbr>COULOMB_<wbr>CNT_<wbr>MSB</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>TH_<wbr>COULOMB_<wbr>CNT_<wbr>MSB</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15:0 | `TH_COULOMB_CNT_MSB` | rw | 0 | Bits 31:16 of the limit.<br>0 to 65535. |
pub struct ThCoulombCntMsb { word: u16 }
impl ThCoulombCntMsb {
    /// `TH_COULOMB_CNT_MSB`. Bits 31:16 of the limit.
    #[inline] pub const fn th_coulomb_cnt_msb(self) -> u16 { self.word }
    /// Sets `TH_COULOMB_CNT_MSB` to a code from 0 to 65535.
    #[inline] #[must_use] pub const fn with_th_coulomb_cnt_msb(self, value: u16) -> Self { Self { word: value } }
}
plumbing::word!(ThCoulombCntMsb, u16, TH_COULOMB_CNT_MSB_MASK = 0xFFFF);
plumbing::register!(ThCoulombCntMsb, u16, Mc33772c, Readable, Modifiable, HasReset);
plumbing::writable!(ThCoulombCntMsb, ThCoulombCntMsb, u16, 0xFFFF, 0x0, 0xFFFF);
plumbing::value!(ThCoulombCntMsb, "ThCoulombCntMsb TH_COULOMB_CNT_MSB", th_coulomb_cnt_msb);

/// 0x6A: the place of [`struct@ThCoulombCntLsb`].
pub const TH_COULOMB_CNT_LSB: Reg<ThCoulombCntLsb> = Reg::new(0x6A, ThCoulombCntLsb { word: 0x0 });
/// `TH_COULOMB_CNT_LSB`: Lower half of TH_COULOMB_CNT.
///
/// [`TH_COULOMB_CNT_LSB`](const@TH_COULOMB_CNT_LSB) is at address 0x6A, reset value 0x0000. Datasheet section 11.41.
///
/// Role: `harmless_settings`, `unsimulated_settings`.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>TH_<wbr>COULOMB_<wbr>CNT_<wbr>LSB</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>TH_<wbr>COULOMB_<wbr>CNT_<wbr>LSB</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15:0 | `TH_COULOMB_CNT_LSB` | rw | 0 | Bits 15:0 of the limit.<br>0 to 65535. |
pub struct ThCoulombCntLsb { word: u16 }
impl ThCoulombCntLsb {
    /// `TH_COULOMB_CNT_LSB`. Bits 15:0 of the limit.
    #[inline] pub const fn th_coulomb_cnt_lsb(self) -> u16 { self.word }
    /// Sets `TH_COULOMB_CNT_LSB` to a code from 0 to 65535.
    #[inline] #[must_use] pub const fn with_th_coulomb_cnt_lsb(self, value: u16) -> Self { Self { word: value } }
}
plumbing::word!(ThCoulombCntLsb, u16, TH_COULOMB_CNT_LSB_MASK = 0xFFFF);
plumbing::register!(ThCoulombCntLsb, u16, Mc33772c, Readable, Modifiable, HasReset);
plumbing::writable!(ThCoulombCntLsb, ThCoulombCntLsb, u16, 0xFFFF, 0x0, 0xFFFF);
plumbing::value!(ThCoulombCntLsb, "ThCoulombCntLsb TH_COULOMB_CNT_LSB", th_coulomb_cnt_lsb);

/// 0x6B: the place of [`struct@SiliconRev`].
pub const SILICON_REV: Reg<SiliconRev> = Reg::new(0x6B, SiliconRev { word: 0x0 });
/// `SILICON_REV`: Revision of the die, FREV.MREV.
///
/// It does not tell the part variants apart.
///
/// [`SILICON_REV`](const@SILICON_REV) is at address 0x6B, reset value not defined. Datasheet section 11.42.
///
/// Role: `version`.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>–</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td>–</td><td colspan=4>FREV</td><td colspan=3>MREV</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 6:3 | `FREV` | ro | – | Major revision, counted from 1.<br>0 to 15.<br>**Unverified:** The bit map shows bits 6:3, which are used here. NXP's BCC driver 2.2 has 5:3. |
/// | 2:0 | `MREV` | ro | – | Minor (metal mask) revision, counted from 0.<br>0 to 7. |
pub struct SiliconRev { word: u16 }
impl SiliconRev {
    /// `FREV`. Major revision, counted from 1. **Unverified:** The bit map shows bits 6:3, which are used here. NXP's BCC driver 2.2 has 5:3.
    #[inline] pub const fn frev(self) -> u8 { ((self.word >> 3u8) & 0xF_u16) as u8 }
    /// `MREV`. Minor (metal mask) revision, counted from 0.
    #[inline] pub const fn mrev(self) -> u8 { (self.word & 7u16) as u8 }
}
plumbing::word!(SiliconRev, u16, FREV_MASK = 0x78, MREV_MASK = 0x7);
plumbing::register!(SiliconRev, u16, Mc33772c, Readable);
plumbing::value!(SiliconRev, "SiliconRev FREV MREV", frev, mrev);

/// 0x6C: the place of [`struct@EepromCtrl`].
pub const EEPROM_CTRL: Reg<EepromCtrl> = Reg::new(0x6C, EepromCtrl { word: 0x0 });
/// `EEPROM_CTRL`: Moves one byte to or from the optional I2C EEPROM; the register list calls it EEPROM_CNTL.
///
/// Every write starts a transfer, and a word with bit 15 clear, such as one just read, programs a byte. If byte 0 holds 0xCB, the bytes after it replace the factory calibration at each reset.
///
/// [`EEPROM_CTRL`](const@EEPROM_CTRL) is at address 0x6C, reset value 0x0000. Datasheet section 11.43.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td>R&#47;W / BUSY</td><td>EEPROM_<wbr>ADD / ERROR</td><td>EEPROM_<wbr>ADD / EE_<wbr>PRESENT</td><td colspan=5>EEPROM_<wbr>ADD</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>DATA_<wbr>TO_<wbr>WRITE / READ_<wbr>DATA</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15 | `R/W` | wo | 0 (`WRITE`) | Direction of the transfer.<br>A value of [`enum@EepromCtrlRW`]: 0 `WRITE`, 1 `READ`.<br>Role: `eeprom_read`, `eeprom_write`. |
/// | 14:8 | `EEPROM_ADD` | wo | 0 | Address of the byte.<br>0 to 127.<br>Role: `eeprom_address`. |
/// | 7:0 | `DATA_TO_WRITE` | wo | 0 | The byte that a WRITE programs.<br>0 to 255.<br>Role: `eeprom_byte`. |
/// | 15 | `BUSY` | ro | 0 | The transfer is still running.<br>Role: `eeprom_busy`. |
/// | 14 | `ERROR` | ro | 0 | The transfer failed.<br>Role: `eeprom_error`. |
/// | 13 | `EE_PRESENT` | ro | 0 | The chip has found an EEPROM.<br>Role: `eeprom_present`. |
/// | 7:0 | `READ_DATA` | ro | 0 | The byte that the last READ fetched. Trust it only while BUSY and ERROR are 0.<br>0 to 255.<br>Role: `eeprom_data`. |
///
/// # Side effects
/// - `R/W`: Cannot be read back. The value that does nothing is 1.
/// - `EEPROM_ADD`: Cannot be read back. No value is neutral, so each write must give one.
/// - `DATA_TO_WRITE`: Cannot be read back.
/// - `R/W` = `WRITE`. **Hazard:** Programs the EEPROM. A wrong byte in its calibration area skews measurements after every later reset.
pub struct EepromCtrl { word: u16 }
impl EepromCtrl {
    /// A write that keeps the settings. It clears no flag and starts nothing. No value of `EEPROM_ADD` is neutral, so the caller gives one.
    #[inline] pub const fn edit(self, eeprom_add: u8) -> Result<EepromCtrlWrite, OutOfRange> {
        match eeprom_add { 0..=127 => Ok(EepromCtrlWrite { word: 0x8000 | ((eeprom_add as u16) << 8u8) }), _ => Err(OutOfRange) }
    }
    /// `BUSY`. The transfer is still running.
    #[inline] pub const fn busy(self) -> bool { (self.word & 0x8000_u16) != 0u16 }
    /// `ERROR`. The transfer failed.
    #[inline] pub const fn error(self) -> bool { (self.word & 0x4000_u16) != 0u16 }
    /// `EE_PRESENT`. The chip has found an EEPROM.
    #[inline] pub const fn ee_present(self) -> bool { (self.word & 0x2000_u16) != 0u16 }
    /// `READ_DATA`. The byte that the last READ fetched. Trust it only while BUSY and ERROR are 0.
    #[inline] pub const fn read_data(self) -> u8 { (self.word & 0xFF_u16) as u8 }
}
plumbing::word!(
    EepromCtrl, u16, R_W_MASK = 0x8000, EEPROM_ADD_MASK = 0x7F00, DATA_TO_WRITE_MASK =
    0xFF, BUSY_MASK = 0x8000, ERROR_MASK = 0x4000, EE_PRESENT_MASK = 0x2000,
    READ_DATA_MASK = 0xFF
);
plumbing::register!(EepromCtrl, u16, Mc33772c, Readable, Modifiable, HasReset);
plumbing::writable!(EepromCtrl, EepromCtrlWrite, u16, 0xFFFF, 0x0, 0x0);
plumbing::value!(EepromCtrl, "EepromCtrl BUSY ERROR EE_PRESENT READ_DATA", busy, error, ee_present, read_data);
/// A write to [`struct@EepromCtrl`], which does only what its builders say.
pub struct EepromCtrlWrite { word: u16 }
impl EepromCtrlWrite {
    /// Sets `R/W`. Direction of the transfer.
    #[doc(alias("R/W"))]
    #[inline] #[must_use] pub const fn with_r_w(self, value: EepromCtrlRW) -> Self {
        Self { word: (self.word & 0x7FFF_u16) | ((value as u16) << 15u8) }
    }
    /// Sets `EEPROM_ADD` to a code from 0 to 127. Address of the byte.
    #[doc(alias("EEPROM_ADD"))]
    #[inline] pub const fn with_eeprom_add(self, value: u8) -> Result<Self, OutOfRange> {
        match value { 0..=127 => Ok(Self { word: (self.word & 0x80FF_u16) | ((value as u16) << 8u8) }), _ => Err(OutOfRange) }
    }
    /// Sets `DATA_TO_WRITE` to a code from 0 to 255. The byte that a WRITE programs.
    #[doc(alias("DATA_TO_WRITE"))]
    #[inline] #[must_use] pub const fn with_data_to_write(self, value: u8) -> Self {
        Self { word: (self.word & 0xFF00_u16) | (value as u16) }
    }
}
plumbing::word!(EepromCtrlWrite, u16);
plumbing::value!(EepromCtrlWrite);
/// `EEPROM_CTRL.R/W`: Direction of the transfer.
#[derive(Debug, PartialEq)]
#[repr(u8)]
pub enum EepromCtrlRW {
    /// `WRITE`: **Hazard:** Programs the EEPROM. A wrong byte in its calibration area skews measurements after every later reset.
    Write = 0,
    Read = 1,
}
plumbing::codes!(EepromCtrlRW, Write = 0, Read = 1);

/// 0x6D: the place of [`struct@DedEncode1`].
pub const DED_ENCODE1: Reg<DedEncode1> = Reg::new(0x6D, DedEncode1 { word: 0x0 });
/// `DED_ENCODE1`: Upper check bits for changed calibration data, computed while SYS_CFG2.HAMM_ENCOD is 1.
///
/// [`DED_ENCODE1`](const@DED_ENCODE1) is at address 0x6D, reset value 0x0000. Datasheet section 11.44.
///
/// Role: `unsimulated_results`.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>DED_<wbr>HAMMING_<wbr>COUT1_<wbr>23_<wbr>8</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>DED_<wbr>HAMMING_<wbr>COUT1_<wbr>23_<wbr>8</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15:0 | `DED_HAMMING_COUT1_23_8` | ro | 0 | Check bits 23:8, to be stored in mirror word 0x0F.<br>0 to 65535. |
pub struct DedEncode1 { word: u16 }
impl DedEncode1 {
    /// `DED_HAMMING_COUT1_23_8`. Check bits 23:8, to be stored in mirror word 0x0F.
    #[inline] pub const fn ded_hamming_cout1_23_8(self) -> u16 { self.word }
}
plumbing::word!(DedEncode1, u16, DED_HAMMING_COUT1_23_8_MASK = 0xFFFF);
plumbing::register!(DedEncode1, u16, Mc33772c, Readable, HasReset);
plumbing::value!(DedEncode1, "DedEncode1 DED_HAMMING_COUT1_23_8", ded_hamming_cout1_23_8);

/// 0x6E: the place of [`struct@DedEncode2`].
pub const DED_ENCODE2: Reg<DedEncode2> = Reg::new(0x6E, DedEncode2 { word: 0x0 });
/// `DED_ENCODE2`: Lower check bits for changed calibration data, computed while SYS_CFG2.HAMM_ENCOD is 1.
///
/// [`DED_ENCODE2`](const@DED_ENCODE2) is at address 0x6E, reset value 0x0000. Datasheet section 11.45.
///
/// Role: `unsimulated_results`.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>DED_<wbr>HAMMING_<wbr>COUT_<wbr>1_<wbr>7_<wbr>0</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>–</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15:8 | `DED_HAMMING_COUT_1_7_0` | ro | 0 | Check bits 7:0, to be stored in mirror word 0x0E.<br>0 to 255.<br>**Unverified:** The field's text speaks of 16 bits. Its name and the bit map give the 8 used here. |
pub struct DedEncode2 { word: u16 }
impl DedEncode2 {
    /// `DED_HAMMING_COUT_1_7_0`. Check bits 7:0, to be stored in mirror word 0x0E. **Unverified:** The field's text speaks of 16 bits. Its name and the bit map give the 8 used here.
    #[inline] pub const fn ded_hamming_cout_1_7_0(self) -> u8 { ((self.word >> 8u8) & 0xFF_u16) as u8 }
}
plumbing::word!(DedEncode2, u16, DED_HAMMING_COUT_1_7_0_MASK = 0xFF00);
plumbing::register!(DedEncode2, u16, Mc33772c, Readable, HasReset);
plumbing::value!(DedEncode2, "DedEncode2 DED_HAMMING_COUT_1_7_0", ded_hamming_cout_1_7_0);

/// 0x6F: the place of [`struct@FuseMirrorData`].
pub const FUSE_MIRROR_DATA: Reg<FuseMirrorData> = Reg::new(0x6F, FuseMirrorData { word: 0x0 });
/// `FUSE_MIRROR_DATA`: Window on the fuse mirror, the working copy of the calibration data that each reset reloads.
///
/// [`FUSE_MIRROR_DATA`](const@FUSE_MIRROR_DATA) is at address 0x6F, reset value 0x0000. Datasheet section 11.46.
///
/// **Unverified:** The bit map shows it as read-only. It is taken as writable, since section 9.12.2 writes it.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>FMR_<wbr>DATA</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>FMR_<wbr>DATA</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15:0 | `FMR_DATA` | rwh | 0 | The mirror word at FMR_ADDR. A write needs the mirror opened through FSTM and FST.<br>0 to 65535.<br>Role: `fuse_data`.<br>**Hazard:** Overwrites calibration data, which skews measurements until the next reset. |
///
/// # Side effects
/// - `FMR_DATA`: The chip changes it too; `modify` writes back what it read.
pub struct FuseMirrorData { word: u16 }
impl FuseMirrorData {
    /// `FMR_DATA`. The mirror word at FMR_ADDR. A write needs the mirror opened through FSTM and FST.
    #[inline] pub const fn fmr_data(self) -> u16 { self.word }
    /// Sets `FMR_DATA` to a code from 0 to 65535. **Hazard:** Overwrites calibration data, which skews measurements until the next reset.
    #[inline] #[must_use] pub const fn with_fmr_data(self, value: u16) -> Self { Self { word: value } }
}
plumbing::word!(FuseMirrorData, u16, FMR_DATA_MASK = 0xFFFF);
plumbing::register!(FuseMirrorData, u16, Mc33772c, Readable, Modifiable, HasReset);
plumbing::writable!(FuseMirrorData, FuseMirrorData, u16, 0xFFFF, 0x0, 0x0, 0xFFFF);
plumbing::value!(FuseMirrorData, "FuseMirrorData FMR_DATA", fmr_data);

/// 0x70: the place of [`struct@FuseMirrorCntl`].
pub const FUSE_MIRROR_CNTL: Reg<FuseMirrorCntl> = Reg::new(0x70, FuseMirrorCntl { word: 0x0 });
/// `FUSE_MIRROR_CNTL`: Selects a word of the fuse mirror.
///
/// To read one, write FMR_ADDR with FSTM clear and then read FUSE_MIRROR_DATA. To change words, write FSTM with ENABLE_SPI_WRITE, then each address and its data, and end with FSTM and LOW_POWER.
///
/// [`FUSE_MIRROR_CNTL`](const@FUSE_MIRROR_CNTL) is at address 0x70, reset value 0x0000. Datasheet section 11.46.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td>SEC_<wbr>ERR_<wbr>FLT</td><td colspan=2>–</td><td colspan=5>FMR_<wbr>ADDR</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=4>–</td><td>FSTM</td><td colspan=3>FST / FST_<wbr>ST</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15 | `SEC_ERR_FLT` | w0c | 0 | ECC repaired a single error in the calibration data. The chip is still fit for use.<br>Reports: `other`. |
/// | 12:8 | `FMR_ADDR` | rw | 0 | Mirror word: 0x00 to 0x0F hold calibration and check bits, and 0x10 to 0x12 the read-only serial number.<br>0 to 31.<br>Role: `fuse_address`. |
/// | 3 | `FSTM` | wo | 0 | 1 makes FST count in the same write.<br>Role: `unsimulated_settings`.<br>**Hazard:** Can open the calibration data for writing. |
/// | 2:0 | `FST` | wo | 0 (`ENABLE_SPI_WRITE`) | Next state of the mirror. It is ignored unless FSTM is 1.<br>A value of [`enum@FuseMirrorCntlFst`]: 0 `ENABLE_SPI_WRITE`, 4 `LOW_POWER`.<br>**Unverified:** Only the two codes of the write sequence in Table 18 are named. |
/// | 2:0 | `FST_ST` | ro | 0 | Present state of the mirror.<br>0 to 7.<br>**Unverified:** The datasheet's text gives no codes for the states. |
///
/// Reserved bits: a write keeps 14:13, 7:4.
///
/// # Side effects
/// - `SEC_ERR_FLT`: Writing 0 clears it; it stays pending unless a `clear_` method names it.
/// - `FSTM`, `FST`: Cannot be read back.
pub struct FuseMirrorCntl { word: u16 }
impl FuseMirrorCntl {
    /// A write that keeps the settings. It clears no flag and starts nothing.
    #[inline] #[must_use] pub const fn edit(self) -> FuseMirrorCntlWrite {
        FuseMirrorCntlWrite { word: (self.word & 0x7FF0_u16) | 0x8000 }
    }
    /// `SEC_ERR_FLT`. ECC repaired a single error in the calibration data. The chip is still fit for use.
    #[inline] pub const fn sec_err_flt(self) -> bool { (self.word & 0x8000_u16) != 0u16 }
    /// [`Self::edit`], and then [`FuseMirrorCntlWrite::clear_sec_err_flt`].
    #[inline] #[must_use] pub const fn clear_sec_err_flt(self) -> FuseMirrorCntlWrite { self.edit().clear_sec_err_flt() }
    /// `FMR_ADDR`. Mirror word: 0x00 to 0x0F hold calibration and check bits, and 0x10 to 0x12 the read-only serial number.
    #[inline] pub const fn fmr_addr(self) -> u8 { ((self.word >> 8u8) & 0x1F_u16) as u8 }
    /// [`Self::edit`], and then [`FuseMirrorCntlWrite::with_fmr_addr`].
    #[inline] pub const fn with_fmr_addr(self, value: u8) -> Result<FuseMirrorCntlWrite, OutOfRange> {
        self.edit().with_fmr_addr(value)
    }
    /// [`Self::edit`], and then [`FuseMirrorCntlWrite::with_fstm`].
    #[inline] #[must_use] pub const fn with_fstm(self, value: bool) -> FuseMirrorCntlWrite { self.edit().with_fstm(value) }
    /// [`Self::edit`], and then [`FuseMirrorCntlWrite::with_fst`].
    #[inline] #[must_use] pub const fn with_fst(self, value: FuseMirrorCntlFst) -> FuseMirrorCntlWrite {
        self.edit().with_fst(value)
    }
    /// `FST_ST`. Present state of the mirror. **Unverified:** The datasheet's text gives no codes for the states.
    #[inline] pub const fn fst_st(self) -> u8 { (self.word & 7u16) as u8 }
}
plumbing::word!(
    FuseMirrorCntl, u16, SEC_ERR_FLT_MASK = 0x8000, FMR_ADDR_MASK = 0x1F00, FSTM_MASK =
    0x8, FST_MASK = 0x7, FST_ST_MASK = 0x7
);
plumbing::register!(FuseMirrorCntl, u16, Mc33772c, Readable, Modifiable, HasReset);
plumbing::writable!(FuseMirrorCntl, FuseMirrorCntlWrite, u16, 0xFFFF, 0x0, 0x1F00);
plumbing::value!(FuseMirrorCntl, "FuseMirrorCntl SEC_ERR_FLT FMR_ADDR FST_ST", sec_err_flt, fmr_addr, fst_st);
/// A write to [`struct@FuseMirrorCntl`], which does only what its builders say.
pub struct FuseMirrorCntlWrite { word: u16 }
impl FuseMirrorCntlWrite {
    /// Clears `SEC_ERR_FLT`.
    #[inline] #[must_use] pub const fn clear_sec_err_flt(self) -> Self { Self { word: self.word & 0x7FFF_u16 } }
    /// Sets `FMR_ADDR` to a code from 0 to 31.
    #[inline] pub const fn with_fmr_addr(self, value: u8) -> Result<Self, OutOfRange> {
        match value { 0..=31 => Ok(Self { word: (self.word & 0xE0FF_u16) | ((value as u16) << 8u8) }), _ => Err(OutOfRange) }
    }
    /// Sets `FSTM`. 1 makes FST count in the same write. **Hazard:** Can open the calibration data for writing.
    #[doc(alias("FSTM"))]
    #[inline] #[must_use] pub const fn with_fstm(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFF7_u16) | ((value as u16) << 3u8) }
    }
    /// Sets `FST`. Next state of the mirror. It is ignored unless FSTM is 1. **Unverified:** Only the two codes of the write sequence in Table 18 are named.
    #[doc(alias("FST"))]
    #[inline] #[must_use] pub const fn with_fst(self, value: FuseMirrorCntlFst) -> Self {
        Self { word: (self.word & 0xFFF8_u16) | (value as u16) }
    }
}
plumbing::word!(FuseMirrorCntlWrite, u16);
plumbing::value!(FuseMirrorCntlWrite);
/// `FUSE_MIRROR_CNTL.FST`: Next state of the mirror.
#[derive(Debug, PartialEq)]
#[repr(u8)]
pub enum FuseMirrorCntlFst {
    /// `ENABLE_SPI_WRITE`: Opens the mirror for writing.
    EnableSpiWrite = 0,
    /// `LOW_POWER`: Closes the mirror again.
    LowPower = 4,
}
plumbing::codes!(FuseMirrorCntlFst, EnableSpiWrite = 0, LowPower = 4);

/// `MEAS_ISENSE`: The current sample of the last requested conversion, rated for 150 mV either way. It needs I_MEAS_EN. Check ADC2_SAT and PGA_GCHANGE too. The board decides which sign is charging.
///
/// 19 bits in two's complement, joined from [`MEAS_ISENSE1.MEAS_I_MSB`](struct@MeasIsense1), [`MEAS_ISENSE2.MEAS_I_LSB`](struct@MeasIsense2).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct MeasIsense { code: u32, valid: bool }
impl MeasIsense {
    /// Joins its registers, the most significant first.
    #[inline] pub const fn from_registers(meas_isense1: MeasIsense1, meas_isense2: MeasIsense2) -> Self {
        Self {
            code: (((meas_isense1.word & 0x7FFF_u16) as u32) << 4u8)
                | ((meas_isense2.word & 0xF_u16) as u32),
            valid: meas_isense1.word & 0x8000 == 0x8000
                && meas_isense2.word & 0x8000 == 0x8000,
        }
    }
    /// The code, while each part is valid.
    #[inline] pub const fn raw(self) -> Result<i32, NoValue> {
        match self.valid { true => Ok(((self.code as i32) << 13u8) >> 13u8), false => Err(NoValue::NotReady) }
    }
    /// `raw * 0.6 uV` in [`Nanovolts`], −157.2864 mV to 157.2858 mV in steps of 600 nV. Voltage across the shunt. By the datasheet, code 1 is 0.6 uV.
    #[inline] pub const fn voltage(self) -> Result<Nanovolts, NoValue> {
        if !self.valid { return Err(NoValue::NotReady); }
        match scales::MEAS_ISENSE_VOLTAGE.decode(self.code) { Ok(value) => Ok(Nanovolts(value as i32)), Err(error) => Err(error) }
    }
    /// `voltage / SHUNT` in [`Microamperes`]; before dividing by `shunt`, −157.2864 mV to 157.2858 mV in steps of 600 nV. Current through the shunt. `shunt`: Current shunt between the ISENSE pins. By the datasheet, code 1 is 6.0 mA with SHUNT = 100 uOhm.
    #[inline] pub const fn current(self, shunt: Microohms) -> Result<Microamperes, NoValue> {
        if !self.valid { return Err(NoValue::NotReady); }
        match scales::MEAS_ISENSE_CURRENT.decode(self.code, shunt.0 as i128) {
            Ok(value) => Ok(Microamperes(value)),
            Err(error) => Err(error),
        }
    }
}

/// `COULOMB_CNT`: Sum of all current samples, which is not yet a charge. Its change divided by the change of CC_NB_SAMPLES is the mean current, and the host's clock supplies the time. After Sleep mode it stands still until it has been read and reset.
///
/// 32 bits in two's complement, joined from [`COULOMB_CNT1.COULOMB_CNT_MSB`](struct@CoulombCnt1), [`COULOMB_CNT2.COULOMB_CNT_LSB`](struct@CoulombCnt2).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct CoulombCnt { code: u32 }
impl CoulombCnt {
    /// Joins its registers, the most significant first.
    #[inline] pub const fn from_registers(coulomb_cnt1: CoulombCnt1, coulomb_cnt2: CoulombCnt2) -> Self {
        Self { code: ((coulomb_cnt1.word as u32) << 16u8) | (coulomb_cnt2.word as u32) }
    }
    /// The code.
    #[inline] pub const fn raw(self) -> i32 { self.code as i32 }
    /// `raw * 0.6 uV` in [`Microvolts`], ≈−1.28849 kV to ≈1.28849 kV in steps of 600 nV. Shunt voltage added up over the samples. By the datasheet, code 1 is 0.6 uV.
    #[inline] pub const fn voltage_sum(self) -> Microvolts {
        Microvolts(plumbing::certain(scales::COULOMB_CNT_VOLTAGE_SUM.decode(self.code)) as i32)
    }
    /// `voltage_sum / SHUNT` in [`Microamperes`]; before dividing by `shunt`, ≈−1.28849 kV to ≈1.28849 kV in steps of 600 nV. Current added up over the samples. `shunt`: Current shunt between the ISENSE pins.
    #[inline] pub const fn current_sum(self, shunt: Microohms) -> Result<Microamperes, NoValue> {
        match scales::COULOMB_CNT_CURRENT_SUM.decode(self.code, shunt.0 as i128) {
            Ok(value) => Ok(Microamperes(value)),
            Err(error) => Err(error),
        }
    }
}

/// `TH_COULOMB_CNT`: Limit on COULOMB_CNT, in the same steps, for Sleep mode alone. Crossing it sets CC_OVT.
///
/// 32 bits, joined from [`TH_COULOMB_CNT_MSB.TH_COULOMB_CNT_MSB`](struct@ThCoulombCntMsb), [`TH_COULOMB_CNT_LSB.TH_COULOMB_CNT_LSB`](struct@ThCoulombCntLsb).
///
/// **Unverified:** The datasheet gives the limit no sign, and does not say how a negative sum is compared. Taken as unsigned.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ThCoulombCnt { code: u32 }
impl ThCoulombCnt {
    /// Joins its registers, the most significant first.
    #[inline] pub const fn from_registers(th_coulomb_cnt_msb: ThCoulombCntMsb, th_coulomb_cnt_lsb: ThCoulombCntLsb) -> Self {
        Self { code: ((th_coulomb_cnt_msb.word as u32) << 16u8) | (th_coulomb_cnt_lsb.word as u32) }
    }
    /// The code.
    #[inline] pub const fn raw(self) -> u32 { self.code }
    /// The value with this code.
    #[inline] #[must_use] pub const fn from_raw(value: u32) -> Self { Self { code: value } }
    /// Puts its parts into these writes, whose other bits stay as they are.
    #[allow(unused_variables, reason = "a part may fill its register")]
    #[inline] #[must_use] pub const fn split(self, th_coulomb_cnt_msb: ThCoulombCntMsb, th_coulomb_cnt_lsb: ThCoulombCntLsb) -> (ThCoulombCntMsb, ThCoulombCntLsb) {
        (
            ThCoulombCntMsb { word: ((self.code >> 16u8) & 0xFFFF_u32) as u16 },
            ThCoulombCntLsb { word: (self.code & 0xFFFF_u32) as u16 },
        )
    }
}

mod scales {
    pub const SYS_CFG1_CYCLIC_TIMER: ::bms_regs::plumbing::Scale<'static> = const {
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
    };
    pub const SYS_CFG1_DIAG_TIMEOUT: ::bms_regs::plumbing::Scale<'static> = const {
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
    };
    pub const SYS_CFG1_WAVE_DC_BITX: ::bms_regs::plumbing::Scale<'static> = const {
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
    pub const SYS_CFG2_TIMEOUT_COMM: ::bms_regs::plumbing::Scale<'static> = const {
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
    };
    pub const ADC2_OFFSET_COMP_ADC2_OFFSET_COMP_VOLTAGE: ::bms_regs::plumbing::Scale<
        'static,
    > = const { use ::bms_regs::plumbing::*; Scale::new(0x80, 0xFF, -76800, 76200).line(Line::new(-76800, 600, 0, 0, 0, 32)) };
    pub const ADC2_OFFSET_COMP_ADC2_OFFSET_COMP_CURRENT: ::bms_regs::plumbing::BoardScale = ::bms_regs::plumbing::BoardScale {
        sign: 128,
        step: ::bms_regs::plumbing::Step::Divide,
        pieces: &[(0, 255, Ok([-76800000, 600000, 0, 1]))],
        min: -9223372036854775808,
        max: 9223372036854775807,
    };
    pub const CB1_CFG_CBX_TIMER: ::bms_regs::plumbing::Scale<'static> = const {
        use ::bms_regs::plumbing::*;
        Scale::new(0, 0x1FF, 30000000, 30660000000)
            .line(Line::new(0, 60000000, 0, 0, 0, 32))
            .except(const { &[Exception::value(0, 0, 30000000)] })
    };
    pub const MEAS_STACK_MEAS_STACK: ::bms_regs::plumbing::Scale<'static> = const {
        use ::bms_regs::plumbing::*;
        Scale::new(0, 0x7FFF, 0, 79999975)
            .line(Line::new(0, 2441, 125829, 129762, 18, 32))
    };
    pub const MEAS_CELL1_MEAS_CELL: ::bms_regs::plumbing::Scale<'static> = const {
        use ::bms_regs::plumbing::*;
        Scale::new(0, 0x7FFF, 0, 4999847).line(Line::new(0, 152, 301, 256, 9, 32))
    };
    pub const MEAS_AN0_MEAS_AN_RATIO: ::bms_regs::plumbing::Scale<'static> = const {
        use ::bms_regs::plumbing::*;
        Scale::new(0, 0x7FFF, 0, 999969).line(Line::new(0, 30, 265, 256, 9, 32))
    };
    pub const MEAS_AN0_MEAS_AN_RATIOMETRIC: ::bms_regs::plumbing::BoardScale = ::bms_regs::plumbing::BoardScale {
        sign: 0,
        step: ::bms_regs::plumbing::Step::Multiply,
        pieces: &[(0, 32767, Ok([0, 1, 0, 32768]))],
        min: -2147483648,
        max: 2147483647,
    };
    pub const MEAS_IC_TEMP_MEAS_IC_TEMP: ::bms_regs::plumbing::Scale<'static> = const {
        use ::bms_regs::plumbing::*;
        Scale::new(0, 0x7FFF, -273150, 775394).line(Line::new(-273150, 32, 0, 0, 0, 32))
    };
    pub const TH_ALL_CT_ALL_CT_OV_TH: ::bms_regs::plumbing::Scale<'static> = const {
        use ::bms_regs::plumbing::*;
        Scale::new(0, 0xFF, 0, 4980469).line(Line::new(0, 19531, 1, 2, 2, 32))
    };
    pub const TH_AN0_OT_ANX_OT_TH_ABSOLUTE: ::bms_regs::plumbing::Scale<'static> = const {
        use ::bms_regs::plumbing::*;
        Scale::new(0, 0x3FF, 0, 4995117).line(Line::new(0, 4882, 13, 8, 4, 32))
    };
    pub const TH_AN0_OT_ANX_OT_TH_RATIO: ::bms_regs::plumbing::Scale<'static> = const {
        use ::bms_regs::plumbing::*;
        Scale::new(0, 0x3FF, 0, 999023).line(Line::new(0, 976, 9, 8, 4, 32))
    };
    pub const TH_AN0_OT_ANX_OT_TH_RATIOMETRIC: ::bms_regs::plumbing::BoardScale = ::bms_regs::plumbing::BoardScale {
        sign: 0,
        step: ::bms_regs::plumbing::Step::Multiply,
        pieces: &[(0, 1023, Ok([0, 1, 0, 1024]))],
        min: -2147483648,
        max: 2147483647,
    };
    pub const TH_ISENSE_OC_TH_ISENSE_OC_VOLTAGE: ::bms_regs::plumbing::Scale<'static> = const {
        use ::bms_regs::plumbing::*;
        Scale::new(0, 0xFFF, 0, 4914000).line(Line::new(0, 1200, 0, 0, 0, 32))
    };
    pub const TH_ISENSE_OC_TH_ISENSE_OC_CURRENT: ::bms_regs::plumbing::BoardScale = ::bms_regs::plumbing::BoardScale {
        sign: 0,
        step: ::bms_regs::plumbing::Step::Divide,
        pieces: &[(0, 4095, Ok([0, 1200000, 0, 1]))],
        min: -9223372036854775808,
        max: 9223372036854775807,
    };
    pub const MEAS_ISENSE_VOLTAGE: ::bms_regs::plumbing::Scale<'static> = const {
        use ::bms_regs::plumbing::*;
        Scale::new(0x40000, 0x7FFFF, -157286400, 157285800)
            .line(Line::new(-157286400, 600, 0, 0, 0, 32))
    };
    pub const MEAS_ISENSE_CURRENT: ::bms_regs::plumbing::BoardScale = ::bms_regs::plumbing::BoardScale {
        sign: 262144,
        step: ::bms_regs::plumbing::Step::Divide,
        pieces: &[(0, 524287, Ok([-157286400000, 600000, 0, 1]))],
        min: -9223372036854775808,
        max: 9223372036854775807,
    };
    pub const COULOMB_CNT_VOLTAGE_SUM: ::bms_regs::plumbing::Scale<'static> = const {
        use ::bms_regs::plumbing::*;
        Scale::new(0x80000000, 0xFFFFFFFF, -1288490189, 1288490188)
            .line(Line::new(-1288490189, 0, 5153960755, 6012954215, 33, 128))
    };
    pub const COULOMB_CNT_CURRENT_SUM: ::bms_regs::plumbing::BoardScale = ::bms_regs::plumbing::BoardScale {
        sign: 2147483648,
        step: ::bms_regs::plumbing::Step::Divide,
        pieces: &[(0, 4294967295, Ok([-1288490188800000, 600000, 0, 1]))],
        min: -9223372036854775808,
        max: 9223372036854775807,
    };
}
