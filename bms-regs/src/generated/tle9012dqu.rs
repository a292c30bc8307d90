// Written by `cargo xtask generate`. Edit the files in `chips/` instead.

//! Infineon TLE9012DQU, a monitor and balancer for 12 cells and 5 thermistors on an iso UART daisy chain.
//!
//! A pack with fewer cells uses the highest channels. The round robin is the chip's periodic cycle of measurements and checks. Registers 0x01 to 0x13 survive sleep, so limits and faults can outlive a restart of the host; all others go back to their reset values, as do the balancing flags of GEN_DIAG.
//!
//! Datasheet: TLE9012DQU, TLE9015DQU user manual, rev. 1.0.
//!
//! # Abilities
//!
//! It speaks the `iso_uart` protocol over UART.
//!
//! - It has: `aux_inputs`, `balancing`, `balancing_duty`, `cells`, `check_period`, `die_limit`, `die_temperature`, `fault_flags`, `fault_pin`, `hot_limit`, `identity`, `limit_delays`, `mains_rejection`, `open_wire`, `pack_voltage`, `pins`, `resolution`, `thermistors`, `timed_balancing`, `voltage_limits`, `watch`, `watchdog`.
//! - It lacks: none.
//!
//! # Link
//!
//! A frame's CRC has 8 bits, the polynomial 0x1D, a final XOR with 0xFF and the seed 0xFF, with no reflection.
//!
//! | Parameter | Value | Meaning |
//! |---|---|---|
//! | `max_devices` | 62 | The longest chain. |
//! | `short_pack_bottom` | 0 | A short pack has this many cells on the lowest channels, and the rest on the highest. |
//! | `required_channels` | 0x800 | A mask of the channels that must have a cell, with bit 0 for the lowest. |
//! | `uart_gpios` | 3 | A mask of the digital pins that carry the link while `gpio_uart` is set. |
//! | `wire_test_microvolts` | 223000 | Self-test: the threshold of `open_wire::Test`. |
//! | `second_path_microvolts` | 30000 | Self-test: the most by which a cell's two results differ. |
//! | `block_sum_microvolts` | 103000 | Self-test: the most by which `block` differs from the sum of the cells. |
//! | `block_sum_cell_microvolts` | 3900 | Self-test: what each cell adds to that. |
//! | `die_spread_millicelsius` | 20000 | Self-test: the most by which the two die sensors differ. |
//! | `cell_errors` | 3900, 0 | For the simulator: the tolerance of a cell's result and its rms noise, in µV. |
//! | `second_path_errors` | 16000, 0 | For the simulator: the same for its second result. |
//! | `block_errors` | 95000, 0 | For the simulator: the same for `block`. |
//! | `die_errors` | 10000, 0 | For the simulator: the same for a die sensor, in mK. |
//! | `resolution_bits` | 10, 11, 12, 13, 14, 15, 16 | The bits of a result for each code of `resolutions`, from code 0 up. |
//! | `resolution_times` | 1, 2, 4, 8, 16, 32, 64 | The relative length of a conversion for each of those codes. The last one takes `conversion_time`. |
//! | `bit_rate` | 2000000 | The usual rate, in bits a second. The simulator runs at it. |
//! | `delay_margin` | 16 | `settling_delay` may be long by one part in this many; 16 if left out. |
//! | `watchdog_margin` | 4 | The watchdog may be short by one part in this many; 4 if left out. |
//! | `shorted_ohms` | 390 | A thermistor input with less resistance than this, in ohms, is shorted. |
//! | `ranging_codes` | 200, 1000 | The lowest and the highest code of a thermistor at which the chip keeps its current source. |
//! | `highest_limit_code` | 0x320 | The highest code of `thermistor_limit` that is used while a weaker source would hold the limit too. |
//! | `long_samples` | 8 | The samples that `long_mode` averages. |
//! | `wire_test_least_microvolts` | 60000 | Self-test: the `least_drop` of `open_wire::Test`. |
//! | `balancing_share_ppm` | 177000, 193000 | Self-test: the share of a cell that balancing drops across the board's filter resistor. |
//! | `balancing_margin_microvolts` | 100000 | Self-test: how far the drop may lie outside of that. |
//! | `pull_down_ohms` | 500 | Self-test: the most that an input reads while it is pulled down. |
//! | `source_match_ppm` | 850000, 1150000 | Self-test: what `resistor_result` reads on the second source, as a share of that on the first. |
//! | `test_resistor_ohms` | 2000, 8550, 33000, 125800 | Simulator: the resistor of `resistor_test`, for each code of `resistor_level`. |
//! | `clock_step_nanoseconds` | 281000, 305000 | Self-test: the length of one count of `clock_count`. |
//!
//! | Time | Value | Meaning |
//! |---|---|---|
//! | `wake_time` | 1.5 ms | From a wake-up until one device can talk. |
//! | `reset_time` | 4 ms | From a reset until a device can talk or be woken. |
//! | `conversion_time` | 4.9 ms | The longest that a measurement takes. |
//! | `settling_time` | 37 µs | How long the datasheet's input filter takes to recover from balancing. |
//! | `temperature_time` | 260 ms | Where temperatures have a cycle of their own: the longest until all are new. |
//! | `watchdog_time` | 1.95 s | The shortest silence that ends a device's work, unless `watchdog` is set. |
//! | `byte_time` | 11 µs | Ten bits at the lowest rate that works. Timeouts follow from it. |
//! | `reply_time` | 4 µs | The longest from the end of a request to the start of its reply. |
//! | `release_time` | 4 µs | The pause that must follow a reply. |
//! | `broadcast_release_time` | 16 µs | The pause that must follow the answers to a broadcast read. |
//! | `round_robin_duration` | 2.2 ms | The longest that one round robin runs. A conversion that has put one off may lock out the next start for so long. |
//! | `open_wire_time` | 360 ms | The longest that the round robin takes to flag a broken wire. |
//! | `secondary_time` | 311 µs | Self-test: what `start_secondary` adds to a conversion. |
//! | `sleep_step_time` | 100 ms | For the simulator: one of `sleep_steps`. |
//!
//! # Register map
//!
//! Registers are 16 bits wide.
//!
//! | Address | Register | Reset | Access | Purpose |
//! |---|---|---|---|---|
//! | 0x01 | [`PART_CONFIG`](struct@PartConfig) | 0x0800 | read/write | Which channels have a cell. |
//! | 0x02 | [`OL_OV_THR`](struct@OlOvThr) | 0xFFFF | read/write | Upper limits for cell voltage and for the open-load test. |
//! | 0x03 | [`OL_UV_THR`](struct@OlUvThr) | 0x0000 | read/write | Lower limits for cell voltage and for the open-load test. |
//! | 0x04 | [`TEMP_CONF`](struct@TempConf) | 0x0000 | read/write | Which thermistors are fitted, and the overtemperature limit that they share. |
//! | 0x05 | [`INT_OT_WARN_CONF`](struct@IntOtWarnConf) | 0x0000 | read/write | Overtemperature limit of the die. |
//! | 0x08 | [`RR_ERR_CNT`](struct@RrErrCnt) | 0x0002 | read/write | Fault filtering, and how often the round robin runs in sleep and measures thermistors. |
//! | 0x09 | [`RR_CONFIG`](struct@RrConfig) | 0x8024 | read/write | Timing of the round robin, and which faults bypass the count in RR_ERR_CNT.NR_ERR. |
//! | 0x0A | [`FAULT_MASK`](struct@FaultMask) | 0x0000 | read/write | Which faults the chip signals by itself, and how. |
//! | 0x0B | [`GEN_DIAG`](struct@GenDiag) | 0x0000 | read/write | Summary of faults, and status. **Unverified.** |
//! | 0x0C | [`CELL_UV`](struct@CellUv) | 0x0000 | read/write | Undervoltage by channel. |
//! | 0x0D | [`CELL_OV`](struct@CellOv) | 0x0000 | read/write | Overvoltage by channel. |
//! | 0x0E | [`EXT_TEMP_DIAG`](struct@ExtTempDiag) | 0x0000 | read/write | Thermistor faults by input. |
//! | 0x10 | [`DIAG_OL`](struct@DiagOl) | 0x0000 | read/write | Open load by channel. |
//! | 0x11 | [`REG_CRC_ERR`](struct@RegCrcErr) | 0x0000 | read/write | Where the register CRC check failed. |
//! | 0x12 | [`CELL_UV_DAC_COMP`](struct@CellUvDacComp) | 0x0000 | read/write | Undervoltage as the comparators see it. |
//! | 0x13 | [`CELL_OV_DAC_COMP`](struct@CellOvDacComp) | 0x0000 | read/write | Overvoltage as the comparators see it. |
//! | 0x14 | [`OP_MODE`](struct@OpMode) | 0xC400 | read/write | Sleep, reset and operating options. **Unverified.** |
//! | 0x15 | [`BAL_CURR_THR`](struct@BalCurrThr) | 0x00AC | read/write | Limits that the round robin applies to each channel that is balancing. |
//! | 0x16 | [`BAL_SETTINGS`](struct@BalSettings) | 0x0000 | read/write | Balancing switches, in any combination. |
//! | 0x17 | [`AVM_CONFIG`](struct@AvmConfig) | 0x0007 | read/write | What MEAS_CTRL.AVM_START converts, and self-tests of the thermistor inputs. |
//! | 0x18 | [`MEAS_CTRL`](struct@MeasCtrl) | 0x0021 | read/write | Starts conversions; a broadcast starts a whole chain together. |
//! | 0x19 … 0x24 | [`PCVM_<n>`](struct@Pcvm) | 0x0000 | read | Primary measurement of one cell. |
//! | 0x25 | [`SCVM_HIGH`](struct@ScvmHigh) | 0x0000 | read | The highest cell of those in SCVM_CONFIG, by the secondary path. |
//! | 0x26 | [`SCVM_LOW`](struct@ScvmLow) | 0x0000 | read | The lowest cell of those in SCVM_CONFIG, by the secondary path. |
//! | 0x27 | [`STRESS_PCVM`](struct@StressPcvm) | 0x0000 | read | Correction of the cell results for mechanical stress. |
//! | 0x28 | [`BVM`](struct@Bvm) | 0x0000 | read | Result of MEAS_CTRL.BVM_START. |
//! | 0x29 … 0x2D | [`EXT_TEMP_<n>`](struct@ExtTemp) | 0x0000 | read clears, write | Latest result of one TMP input: a thermistor from the round robin, or a voltage from MEAS_CTRL.AVM_START. |
//! | 0x2F | [`EXT_TEMP_R_DIAG`](struct@ExtTempRDiag) | 0x0000 | read clears | Measurement of the internal diagnostic resistor, which tests the thermistor current sources. |
//! | 0x30 | [`INT_TEMP`](struct@IntTemp) | 0x0000 | read clears | First sensor on the die. |
//! | 0x31 | [`MULTI_READ`](struct@MultiRead) | 0x0000 | read clears | A command: reading it returns one answer for each register that MULTI_READ_CFG selects, and so uses up their VALID bits. **Unverified.** |
//! | 0x32 | [`MULTI_READ_CFG`](struct@MultiReadCfg) | 0x0000 | read/write | What a read of MULTI_READ returns. |
//! | 0x33 | [`BAL_DIAG_OC`](struct@BalDiagOc) | 0x0000 | read/write | Balancing overcurrent by channel. |
//! | 0x34 | [`BAL_DIAG_UC`](struct@BalDiagUc) | 0x0000 | read/write | Balancing undercurrent by channel. |
//! | 0x35 | [`INT_TEMP_2`](struct@IntTemp2) | 0x0000 | read clears | Second sensor on the die. |
//! | 0x36 | [`CONFIG`](struct@Config) | 0x0000 | read/write | The chip's place in the chain, which it forgets in sleep. **Unverified.** |
//! | 0x37 | [`GPIO`](struct@Gpio) | 0x0000 | read/write | The four digital pins. |
//! | 0x38 | [`GPIO_PWM`](struct@GpioPwm) | 0x0000 | read/write | The waveform that both PWM pins share. 0 in either field turns it off. |
//! | 0x39 | [`ICVID`](struct@Icvid) | 0xC140 | read | Identifies the kind of chip. |
//! | 0x3A | [`MAILBOX`](struct@Mailbox) | 0x0000 | read/write | Scratch space for the host. |
//! | 0x3B … 0x3C | [`CUSTOMER_ID_<n>`](struct@CustomerIdN) | – | read | Half of the chip's unique id. |
//! | 0x3D | [`WDOG_CNT`](struct@WdogCnt) | 0x007F | read/write | The watchdog, which has no off switch. |
//! | 0x3E | [`SCVM_CONFIG`](struct@ScvmConfig) | 0x0FFF | read/write | Channels of the secondary measurement. |
//! | 0x3F | [`STRESS_AUX`](struct@StressAux) | 0x0000 | read | Correction of the auxiliary results for mechanical stress. **Unverified.** |
//! | 0x5B | [`BAL_PWM`](struct@BalPwm) | 0x0000 | read/write | Lowers the mean balancing current by pulsing the switches. |
//! | 0x5C | [`BAL_CNT_0`](struct@BalCnt0) | 0x0000 | read/write | Balancing timers of channels 0 to 2. |
//! | 0x5D | [`BAL_CNT_1`](struct@BalCnt1) | 0x0000 | read/write | Balancing timers of channels 3 to 5. |
//! | 0x5E | [`BAL_CNT_2`](struct@BalCnt2) | 0x0000 | read/write | Balancing timers of channels 6 to 8. |
//! | 0x5F | [`BAL_CNT_3`](struct@BalCnt3) | 0x0000 | read/write | Balancing timers of channels 9 to 11. |
//!
//! Values joined from several registers: [`BAVM`](struct@Bavm), [`CUSTOMER_ID`](struct@CustomerId).
#![allow(missing_docs, clippy::style, clippy::complexity, clippy::pedantic, clippy::nursery)]

#[allow(unused_imports)]
use ::bms_regs::{
    Hertz, Microamperes, Microohms, Microseconds, Microvolts, Millicelsius, Nanovolts,
    NoValue, OutOfRange, Ppm, Reg, Rounding, UnknownCode, plumbing,
};

/// The chip `tle9012dqu`, to name it to `bms-link`.
#[derive(Clone, Copy, Debug, Default)]
pub struct Tle9012dqu;
#[allow(unused, clippy::all)]
impl ::bms_regs::Chip for Tle9012dqu {
    type Family = ::bms_regs::family::IsoUart;
    type Registers = Tle9012dqu;
    type KeptFaults = [u16; 0];
    #[inline(always)]
    fn name(&self) -> &str { "tle9012dqu" }
    #[inline(always)]
    fn can(&self, ability: ::bms_regs::plumbing::Ability) -> bool {
        use ::bms_regs::plumbing::Ability;
        matches!(
            ability, Ability::AuxInputs | Ability::Balancing | Ability::BalancingDuty |
            Ability::Cells | Ability::CheckPeriod | Ability::DieLimit |
            Ability::DieTemperature | Ability::FaultFlags | Ability::FaultPin |
            Ability::HotLimit | Ability::Identity | Ability::LimitDelays |
            Ability::MainsRejection | Ability::OpenWire | Ability::PackVoltage |
            Ability::Pins | Ability::Resolution | Ability::Thermistors |
            Ability::TimedBalancing | Ability::VoltageLimits | Ability::Watch |
            Ability::Watchdog
        )
    }
    #[inline(always)]
    fn role(&self, role: ::bms_regs::plumbing::Role) -> ::bms_regs::plumbing::Members<'_> {
        use ::bms_regs::plumbing::*;
        match role {
            Role::Aux => const { Field::new([0x29, 0x3FF, 0, 0x2000], 0, [0, 0, 0x4000, 0]) .series(1, 5) },
            Role::AuxEnable => {
                const {
                    Members::List(
                        &[
                            Field::new([0x17, 8, 0, 0], 0, [7, 0xFBFF, 0, 0xFAFF]),
                            Field::new([0x17, 0x10, 0, 0], 0, [7, 0xFBFF, 0, 0xFAFF]),
                            Field::new([0x17, 0x20, 0, 0], 0, [7, 0xFBFF, 0, 0xFAFF]),
                            Field::new([0x17, 0x40, 0, 0], 0, [7, 0xFBFF, 0, 0xFAFF]),
                            Field::new([0x17, 0x80, 0, 0], 0, [7, 0xFBFF, 0, 0xFAFF]),
                        ],
                    )
                }
            }
            Role::BalanceDuty => const { Field::new([0x5B, 7, 0, 0], 0, [0, 7, 0, 7]).alone() },
            Role::BalanceStart => const { Field::new([0x14, 2, 2, 0], 0, [0xC400, 0xFC0A, 0, 0xFC0A]).alone() },
            Role::BalanceSwitch => const { Field::new([0x16, 0xFFF, 0, 0], 0, [0, 0xFFF, 0, 0]).alone() },
            Role::BalanceTimer => {
                const {
                    Members::List(
                        &[
                            Field::new([0x5C, 0x1F, 0, 0], 0, [0, 0x7FFF, 0, 0x7FFF]),
                            Field::new([0x5C, 0x3E0, 0, 0], 0, [0, 0x7FFF, 0, 0x7FFF]),
                            Field::new([0x5C, 0x7C00, 0, 0], 0, [0, 0x7FFF, 0, 0x7FFF]),
                            Field::new([0x5D, 0x1F, 0, 0], 0, [0, 0x7FFF, 0, 0x7FFF]),
                            Field::new([0x5D, 0x3E0, 0, 0], 0, [0, 0x7FFF, 0, 0x7FFF]),
                            Field::new([0x5D, 0x7C00, 0, 0], 0, [0, 0x7FFF, 0, 0x7FFF]),
                            Field::new([0x5E, 0x1F, 0, 0], 0, [0, 0x7FFF, 0, 0x7FFF]),
                            Field::new([0x5E, 0x3E0, 0, 0], 0, [0, 0x7FFF, 0, 0x7FFF]),
                            Field::new([0x5E, 0x7C00, 0, 0], 0, [0, 0x7FFF, 0, 0x7FFF]),
                            Field::new([0x5F, 0x1F, 0, 0], 0, [0, 0x7FFF, 0, 0x7FFF]),
                            Field::new([0x5F, 0x3E0, 0, 0], 0, [0, 0x7FFF, 0, 0x7FFF]),
                            Field::new([0x5F, 0x7C00, 0, 0], 0, [0, 0x7FFF, 0, 0x7FFF]),
                        ],
                    )
                }
            }
            Role::BalancingDropMax => const { Field::new([0x15, 0xFF, 0, 0], 0, [0xAC, 0xFFFF, 0, 0xFFFF]).alone() },
            Role::BalancingDropMin => const { Field::new([0x15, 0xFF00, 0, 0], 0, [0xAC, 0xFFFF, 0, 0xFFFF]) .alone() },
            Role::Block => const { Field::new([0x28, 0xFFFF, 0, 0], 0, [0, 0, 0, 0]).alone() },
            Role::Cell => const { Field::new([0x19, 0xFFFF, 0, 0], 0, [0, 0, 0, 0]).series(1, 12) },
            Role::CellEnable => const { Field::new([1, 0xFFF, 0, 0], 0, [0x800, 0xFFF, 0, 0xFFF]).alone() },
            Role::ClockCount => const { Field::new([0x3D, 0xFF80, 0, 0], 0, [0x7F, 0x7F, 0, 0]).alone() },
            Role::DieLimit => const { Field::new([5, 0x3FF, 0, 0], 0, [0, 0x3FF, 0, 0x3FF]).alone() },
            Role::DieTemperature => const { Field::new([0x30, 0x3FF, 0, 0x2000], 0, [0, 0, 0, 0]).alone() },
            Role::ErrorCount => const { Field::new([8, 7, 0, 0], 0, [2, 0xFFFF, 0, 0xFFFF]).alone() },
            Role::ExtendedWatchdog => const { Field::new([0x3D, 0x7F, 0, 0], 0, [0x7F, 0x7F, 0, 0]).alone() },
            Role::FinalNode => const { Field::new([0x36, 0x800, 0x800, 0], 0, [0, 0xA3F, 0, 0xA3F]).alone() },
            Role::GpioInput => {
                const {
                    Members::List(
                        &[
                            Field::new([0x37, 4, 0, 0], 0, [0, 0x3BB6, 0x8000, 0x3BB6]),
                            Field::new([0x37, 0x20, 0, 0], 0, [0, 0x3BB6, 0x8000, 0x3BB6]),
                            Field::new([0x37, 0x2000, 0, 0], 0, [0, 0x3BB6, 0x8000, 0x3BB6]),
                            Field::new([0x37, 0x200, 0, 0], 0, [0, 0x3BB6, 0x8000, 0x3BB6]),
                        ],
                    )
                }
            }
            Role::GpioLevel => {
                const {
                    Members::List(
                        &[
                            Field::new([0x37, 2, 0, 0], 0, [0, 0x3BB6, 0x8000, 0x3BB6]),
                            Field::new([0x37, 0x10, 0, 0], 0, [0, 0x3BB6, 0x8000, 0x3BB6]),
                            Field::new([0x37, 0x1000, 0, 0], 0, [0, 0x3BB6, 0x8000, 0x3BB6]),
                            Field::new([0x37, 0x100, 0, 0], 0, [0, 0x3BB6, 0x8000, 0x3BB6]),
                        ],
                    )
                }
            }
            Role::GpioOutput => {
                const {
                    Members::List(
                        &[
                            Field::new([0x37, 4, 4, 0], 0, [0, 0x3BB6, 0x8000, 0x3BB6]),
                            Field::new([0x37, 0x20, 0x20, 0], 0, [0, 0x3BB6, 0x8000, 0x3BB6]),
                            Field::new([0x37, 0x2000, 0x2000, 0], 0, [0, 0x3BB6, 0x8000, 0x3BB6]),
                            Field::new([0x37, 0x200, 0x200, 0], 0, [0, 0x3BB6, 0x8000, 0x3BB6]),
                        ],
                    )
                }
            }
            Role::GpioState => {
                const {
                    Members::List(
                        &[
                            Field::new([0x37, 1, 0, 0], 0, [0, 0x3BB6, 0x8000, 0x3BB6]),
                            Field::new([0x37, 8, 0, 0], 0, [0, 0x3BB6, 0x8000, 0x3BB6]),
                            Field::new([0x37, 0x400, 0, 0], 0, [0, 0x3BB6, 0x8000, 0x3BB6]),
                            Field::new([0x37, 0x40, 0, 0], 0, [0, 0x3BB6, 0x8000, 0x3BB6]),
                        ],
                    )
                }
            }
            Role::GpioSupplyFlag => const { Field::new([0x37, 0x8000, 0, 0], 0, [0, 0x3BB6, 0x8000, 0x3BB6]) .alone() },
            Role::GpioUart => const { Field::new([0xB, 1, 0, 0], 0, [0, 0, 0xFFE0, 0]).alone() },
            Role::HarmlessSettings => {
                const {
                    Members::List(
                        &[
                            Field::new([1, 0xFFFF, 0, 0], 0, [0x800, 0xFFF, 0, 0xFFF]),
                            Field::new([2, 0xFFFF, 0, 0], 0, [0xFFFF, 0xFFFF, 0, 0xFFFF]),
                            Field::new([3, 0xFFFF, 0, 0], 0, [0, 0xFFFF, 0, 0xFFFF]),
                            Field::new([4, 0x3FF, 0, 0], 0, [0, 0x7FFF, 0, 0x7FFF]),
                            Field::new([4, 0xC00, 0, 0], 0, [0, 0x7FFF, 0, 0x7FFF]),
                            Field::new([5, 0xFFFF, 0, 0], 0, [0, 0x3FF, 0, 0x3FF]),
                            Field::new([8, 0xFFFF, 0, 0], 0, [2, 0xFFFF, 0, 0xFFFF]),
                            Field::new([9, 0xFFFF, 0, 0], 0, [0x8024, 0xFFFF, 0, 0xFFFF]),
                            Field::new([0x15, 0xFFFF, 0, 0], 0, [0xAC, 0xFFFF, 0, 0xFFFF]),
                            Field::new([0x32, 0xFFFF, 0, 0], 0, [0, 0xFFF, 0, 0xFFF]),
                            Field::new([0x3A, 0xFFFF, 0, 0], 0, [0, 0xFFFF, 0, 0xFFFF]),
                            Field::new([0x3E, 0xFFFF, 0, 0], 0, [0xFFF, 0xFFF, 0, 0xFFF]),
                            Field::new([0x5B, 0xFFFF, 0, 0], 0, [0, 7, 0, 7]),
                            Field::new([0x5C, 0xFFFF, 0, 0], 0, [0, 0x7FFF, 0, 0x7FFF]),
                            Field::new([0x5D, 0xFFFF, 0, 0], 0, [0, 0x7FFF, 0, 0x7FFF]),
                            Field::new([0x5E, 0xFFFF, 0, 0], 0, [0, 0x7FFF, 0, 0x7FFF]),
                            Field::new([0x5F, 0xFFFF, 0, 0], 0, [0, 0x7FFF, 0, 0x7FFF]),
                        ],
                    )
                }
            }
            Role::KeptSettings => {
                const {
                    Members::List(
                        &[
                            Field::new([2, 0xFFFF, 0, 0], 0, [0xFFFF, 0xFFFF, 0, 0xFFFF]),
                            Field::new([3, 0xFFFF, 0, 0], 0, [0, 0xFFFF, 0, 0xFFFF]),
                            Field::new([4, 0xFFFF, 0, 0], 0, [0, 0x7FFF, 0, 0x7FFF]),
                            Field::new([5, 0xFFFF, 0, 0], 0, [0, 0x3FF, 0, 0x3FF]),
                            Field::new([8, 0xFFFF, 0, 0], 0, [2, 0xFFFF, 0, 0xFFFF]),
                            Field::new([9, 0xFFFF, 0, 0], 0, [0x8024, 0xFFFF, 0, 0xFFFF]),
                            Field::new([0xA, 0xFFFF, 0, 0], 0, [0, 0xFFE0, 0, 0xFFE0]),
                        ],
                    )
                }
            }
            Role::LimitSetup => {
                const {
                    Members::List(
                        &[
                            Field::new([9, 0xFF, 0x24, 0], 0, [0x8024, 0xFFFF, 0, 0xFFFF]),
                            Field::new([8, 0x3F, 2, 0], 0, [2, 0xFFFF, 0, 0xFFFF]),
                            Field::new([0x17, 7, 7, 0], 0, [7, 0xFBFF, 0, 0xFAFF]),
                        ],
                    )
                }
            }
            Role::LongMode => const { Field::new([0x18, 0x7700, 0x7700, 0], 0, [0x21, 0x773F, 0, 0x773F]) .alone() },
            Role::LongStep => const { Field::new([0x14, 0xFC00, 0, 0], 0, [0xC400, 0xFC0A, 0, 0xFC0A]) .alone() },
            Role::Multiread => const { Field::new([0x31, 0xFFFF, 0, 0], 0, [0, 0, 0, 0]).alone() },
            Role::MultireadBlock => const { Field::new([0x32, 0x10, 0, 0], 0, [0, 0xFFF, 0, 0xFFF]).alone() },
            Role::MultireadCells => const { Field::new([0x32, 0xF, 0, 0], 0, [0, 0xFFF, 0, 0xFFF]).alone() },
            Role::MultireadDie => const { Field::new([0x32, 0x200, 0, 0], 0, [0, 0xFFF, 0, 0xFFF]).alone() },
            Role::MultireadThermistors => const { Field::new([0x32, 0xE0, 0, 0], 0, [0, 0xFFF, 0, 0xFFF]).alone() },
            Role::NodeId => const { Field::new([0x36, 0x3F, 0, 0], 0, [0, 0xA3F, 0, 0xA3F]).alone() },
            Role::OpenLoad => const { Field::new([0x10, 0xFFF, 0, 0], 0, [0, 0, 0xFFF, 0]).alone() },
            Role::OpenLoadMax => const { Field::new([2, 0xFC00, 0, 0], 0, [0xFFFF, 0xFFFF, 0, 0xFFFF]).alone() },
            Role::OpenLoadMin => const { Field::new([3, 0xFC00, 0, 0], 0, [0, 0xFFFF, 0, 0xFFFF]).alone() },
            Role::OvervoltageLimit => const { Field::new([2, 0x3FF, 0, 0], 0, [0xFFFF, 0xFFFF, 0, 0xFFFF]).alone() },
            Role::PartId => const { Field::new([0x39, 0xFF00, 0xC100, 0], 0, [0xC140, 0, 0, 0]).alone() },
            Role::PauseBalancing => const { Field::new([0x18, 0x20, 0x20, 0], 0, [0x21, 0x773F, 0, 0x773F]) .alone() },
            Role::PinMode => const { Field::new([0xA, 0x20, 0x20, 0], 0, [0, 0xFFE0, 0, 0xFFE0]).alone() },
            Role::Reset => const { Field::new([0x14, 4, 4, 0], 0, [0xC400, 0xFC0A, 0, 0xFC0A]).alone() },
            Role::ResistorLevel => {
                const {
                    Members::List(
                        &[
                            Field::new([0x17, 0x1800, 0, 0], 0, [7, 0xFBFF, 0, 0xFAFF]),
                            Field::new([0x17, 0x6000, 0, 0], 0, [7, 0xFBFF, 0, 0xFAFF]),
                        ],
                    )
                }
            }
            Role::ResistorResult => const { Field::new([0x2F, 0x3FF, 0, 0x2000], 0, [0, 0, 0, 0]).alone() },
            Role::ResistorSource => const { Field::new([0x17, 0x8000, 0, 0], 0, [7, 0xFBFF, 0, 0xFAFF]).alone() },
            Role::ResistorTest => const { Field::new([0x17, 0x200, 0x200, 0], 0, [7, 0xFBFF, 0, 0xFAFF]) .alone() },
            Role::ResistorUsed => {
                const {
                    Members::List(
                        &[Field::new([0x2F, 0x1000, 0, 0], 0, [0, 0, 0, 0]), Field::new([0x2F, 0xC00, 0, 0], 0, [0, 0, 0, 0])],
                    )
                }
            }
            Role::Resolutions => {
                const {
                    Members::List(
                        &[
                            Field::new([0x18, 0x7000, 0, 0], 0, [0x21, 0x773F, 0, 0x773F]),
                            Field::new([0x18, 0x700, 0, 0], 0, [0x21, 0x773F, 0, 0x773F]),
                        ],
                    )
                }
            }
            Role::RoundRobinPeriod => const { Field::new([9, 0x7F, 0, 0], 0, [0x8024, 0xFFFF, 0, 0xFFFF]).alone() },
            Role::SecondDieTemperature => const { Field::new([0x35, 0x3FF, 0, 0x2000], 0, [0, 0, 0, 0]).alone() },
            Role::SecondaryCount => const { Field::new([0x25, 3, 0, 0], 0, [0, 0, 0, 0]).series(1, 2) },
            Role::SecondaryEnable => const { Field::new([0x3E, 0xFFF, 0, 0], 0, [0xFFF, 0xFFF, 0, 0xFFF]).alone() },
            Role::SecondaryResult => const { Field::new([0x25, 0xFFE0, 0, 0], 0, [0, 0, 0, 0]).series(1, 2) },
            Role::SettlingDelay => const { Field::new([0x18, 0x1F, 0, 0], 0, [0x21, 0x773F, 0, 0x773F]).alone() },
            Role::Sleep => const { Field::new([0x14, 1, 1, 0], 0, [0xC400, 0xFC0A, 0, 0xFC0A]).alone() },
            Role::SleepSteps => const { Field::new([8, 0xFFC0, 0, 0], 0, [2, 0xFFFF, 0, 0xFFFF]).alone() },
            Role::StartAux => const { Field::new([0x18, 0x80, 0x80, 0], 0, [0x21, 0x773F, 0, 0x773F]) .alone() },
            Role::StartBlock => const { Field::new([0x18, 0xF00, 0xE00, 0], 0, [0x21, 0x773F, 0, 0x773F]) .alone() },
            Role::StartCells => const { Field::new([0x18, 0xF000, 0xE000, 0], 0, [0x21, 0x773F, 0, 0x773F]) .alone() },
            Role::StartSecondary => const { Field::new([0x18, 0x40, 0x40, 0], 0, [0x21, 0x773F, 0, 0x773F]) .alone() },
            Role::ThermistorCount => const { Field::new([4, 0x7000, 0, 0], 0, [0, 0x7FFF, 0, 0x7FFF]).alone() },
            Role::ThermistorLimit => const { Field::new([4, 0x3FF, 0, 0], 0, [0, 0x7FFF, 0, 0x7FFF]).alone() },
            Role::ThermistorLimitRange => const { Field::new([4, 0xC00, 0, 0], 0, [0, 0x7FFF, 0, 0x7FFF]).alone() },
            Role::ThermistorOpen => {
                const {
                    Members::List(
                        &[
                            Field::new([0xE, 1, 0, 0], 0, [0, 0, 0x7FFF, 0]),
                            Field::new([0xE, 8, 0, 0], 0, [0, 0, 0x7FFF, 0]),
                            Field::new([0xE, 0x40, 0, 0], 0, [0, 0, 0x7FFF, 0]),
                            Field::new([0xE, 0x200, 0, 0], 0, [0, 0, 0x7FFF, 0]),
                            Field::new([0xE, 0x1000, 0, 0], 0, [0, 0, 0x7FFF, 0]),
                        ],
                    )
                }
            }
            Role::ThermistorPullDown => const { Field::new([0x17, 7, 0, 0], 0, [7, 0xFBFF, 0, 0xFAFF]).alone() },
            Role::ThermistorPulledDown => const { Field::new([0x29, 0x1000, 0, 0], 0, [0, 0, 0x4000, 0]).series(1, 5) },
            Role::ThermistorRange => const { Field::new([0x29, 0xC00, 0, 0], 0, [0, 0, 0x4000, 0]).series(1, 5) },
            Role::ThermistorResistance => const { Field::new([0x29, 0x3FF, 0, 0x2000], 0, [0, 0, 0x4000, 0]) .series(1, 5) },
            Role::ThermistorShorted => {
                const {
                    Members::List(
                        &[
                            Field::new([0xE, 2, 0, 0], 0, [0, 0, 0x7FFF, 0]),
                            Field::new([0xE, 0x10, 0, 0], 0, [0, 0, 0x7FFF, 0]),
                            Field::new([0xE, 0x80, 0, 0], 0, [0, 0, 0x7FFF, 0]),
                            Field::new([0xE, 0x400, 0, 0], 0, [0, 0, 0x7FFF, 0]),
                            Field::new([0xE, 0x2000, 0, 0], 0, [0, 0, 0x7FFF, 0]),
                        ],
                    )
                }
            }
            Role::ThermistorSummary => const { Field::new([0xB, 0x400, 0, 0], 0, [0, 0, 0xFFE0, 0]).alone() },
            Role::ThermistorTestFailed => const { Field::new([0x29, 0x4000, 0, 0], 0, [0, 0, 0x4000, 0]).series(1, 5) },
            Role::UndervoltageLimit => const { Field::new([3, 0x3FF, 0, 0], 0, [0, 0xFFFF, 0, 0xFFFF]).alone() },
            Role::UniqueId => const { Field::new([0x3C, 0xFFFF, 0, 0], 0, [0, 0, 0, 0]).series(-1, 2) },
            Role::UnsimulatedResults => const { Field::new([0x27, 0xFFFF, 0, 0], 0, [0, 0, 0, 0]).series(24, 2) },
            Role::UnsimulatedSettings => {
                const {
                    Members::List(
                        &[
                            Field::new([0x37, 0x800, 0, 0], 0, [0, 0x3BB6, 0x8000, 0x3BB6]),
                            Field::new([0x37, 0x80, 0, 0], 0, [0, 0x3BB6, 0x8000, 0x3BB6]),
                            Field::new([0x17, 0x100, 0, 0], 0, [7, 0xFBFF, 0, 0xFAFF]),
                            Field::new([0x36, 0x200, 0, 0], 0, [0, 0xA3F, 0, 0xA3F]),
                            Field::new([0x32, 0x800, 0, 0], 0, [0, 0xFFF, 0, 0xFFF]),
                            Field::new([9, 0x80, 0x80, 0], 0, [0x8024, 0xFFFF, 0, 0xFFFF]),
                            Field::new([9, 0x2000, 0, 0], 0, [0x8024, 0xFFFF, 0, 0xFFFF]),
                            Field::new([9, 0x1000, 0, 0], 0, [0x8024, 0xFFFF, 0, 0xFFFF]),
                            Field::new([9, 0x800, 0, 0], 0, [0x8024, 0xFFFF, 0, 0xFFFF]),
                            Field::new([9, 0x400, 0, 0], 0, [0x8024, 0xFFFF, 0, 0xFFFF]),
                        ],
                    )
                }
            }
            Role::Version => const { Field::new([0x39, 0xFF, 0, 0], 0, [0xC140, 0, 0, 0]).alone() },
            Role::Watchdog => const { Field::new([0x3D, 0x7F, 0, 0], 0, [0x7F, 0x7F, 0, 0]).alone() },
            _ => Members::NONE,
        }
    }
    #[inline(always)]
    fn scale(&self, role: ::bms_regs::plumbing::Role, word: u16) -> ::bms_regs::plumbing::Scale<'_> {
        use ::bms_regs::plumbing::*;
        match role {
            Role::Aux => {
                const { use ::bms_regs::plumbing::*; Scale::new(0, 0x3FF, 0, 1998047) .line(Line::new(0, 1953, 1, 4, 3, 32)) }
            }
            Role::BalanceDuty => {
                const {
                    use ::bms_regs::plumbing::*;
                    Scale::new(0, 7, 125000, 1000000)
                        .line(Line::new(1000000, -125000, 0, 0, 0, 32))
                }
            }
            Role::BalanceTimer => {
                const {
                    use ::bms_regs::plumbing::*;
                    Scale::new(0, 0x1F, 450000000, 13950000000)
                        .line(Line::new(0, 450000000, 0, 0, 0, 32))
                        .except(const { &[Exception::none(0, 0, ::bms_regs::NoValue::Invalid)] })
                }
            }
            Role::BalancingDropMax | Role::BalancingDropMin => {
                const { use ::bms_regs::plumbing::*; Scale::new(0, 0xFF, 0, 4980469) .line(Line::new(0, 19531, 1, 2, 2, 32)) }
            }
            Role::Block => {
                const {
                    use ::bms_regs::plumbing::*;
                    Scale::new(0, 0xFFFF, 0, 59999084)
                        .line(Line::new(0, 915, 135, 128, 8, 32))
                }
            }
            Role::Cell => {
                const { use ::bms_regs::plumbing::*; Scale::new(0, 0xFFFF, 0, 4999924) .line(Line::new(0, 76, 301, 512, 10, 32)) }
            }
            Role::DieLimit | Role::DieTemperature | Role::SecondDieTemperature => {
                const {
                    use ::bms_regs::plumbing::*;
                    Scale::new(0, 0x3FF, -130335, 547300)
                        .line(Line::new(547300, -663, 1229, 820, 11, 32))
                }
            }
            Role::ExtendedWatchdog => {
                const {
                    use ::bms_regs::plumbing::*;
                    Scale::new(0, 0x7F, 0, 114833400000)
                        .line(Line::new(0, 904200000, 0, 0, 0, 32))
                }
            }
            Role::LongStep => {
                const {
                    use ::bms_regs::plumbing::*;
                    Scale::new(0, 0x3F, 1170, 7708)
                        .line(Line::new(1146, 104, 43, 86, 8, 32))
                        .except(const { &[Exception::value(0, 0, 1170)] })
                }
            }
            Role::OpenLoadMax | Role::OpenLoadMin => {
                const { use ::bms_regs::plumbing::*; Scale::new(0, 0x3F, 0, 1230469) .line(Line::new(0, 19531, 1, 2, 2, 32)) }
            }
            Role::OvervoltageLimit | Role::UndervoltageLimit => {
                const { use ::bms_regs::plumbing::*; Scale::new(0, 0x3FF, 0, 4995117) .line(Line::new(0, 4882, 13, 8, 4, 32)) }
            }
            Role::RoundRobinPeriod => {
                const { use ::bms_regs::plumbing::*; Scale::new(0, 0x7F, 7000, 155590) .line(Line::new(7000, 1170, 0, 0, 0, 32)) }
            }
            Role::SecondaryResult => {
                const { use ::bms_regs::plumbing::*; Scale::new(0, 0x7FF, 0, 4997559) .line(Line::new(0, 2441, 13, 16, 5, 32)) }
            }
            Role::SettlingDelay => {
                const { use ::bms_regs::plumbing::*; Scale::new(0, 0x1F, 0, 1135).line(Line::new(0, 36, 19, 19, 5, 32)) }
            }
            Role::ThermistorLimit | Role::ThermistorResistance => {
                match word & 0xC00 {
                    0 => {
                        const {
                            use ::bms_regs::plumbing::*;
                            Scale::new(0, 0x3FF, 0, 6243896484)
                                .line(Line::new(0, 6103515, 5, 4, 3, 32))
                        }
                    }
                    0x400 => {
                        const {
                            use ::bms_regs::plumbing::*;
                            Scale::new(0, 0x3FF, 0, 24975585938)
                                .line(Line::new(0, 24414062, 1, 1, 1, 32))
                        }
                    }
                    0x800 => {
                        const {
                            use ::bms_regs::plumbing::*;
                            Scale::new(0, 0x3FF, 0, 99902343750)
                                .line(Line::new(0, 97656250, 0, 0, 0, 32))
                        }
                    }
                    _ => {
                        const {
                            use ::bms_regs::plumbing::*;
                            Scale::new(0, 0x3FF, 0, 399609375000)
                                .line(Line::new(0, 390625000, 0, 0, 0, 32))
                        }
                    }
                }
            }
            Role::Watchdog => {
                const { use ::bms_regs::plumbing::*; Scale::new(0, 0x7F, 0, 2032000) .line(Line::new(0, 16000, 0, 0, 0, 32)) }
            }
            _ => Scale::NONE,
        }
    }
    #[inline(always)]
    fn param(&self, param: ::bms_regs::plumbing::Param) -> ::core::option::Option<u32> {
        use ::bms_regs::plumbing::Param;
        use ::core::option::Option::*;
        match param {
            Param::BalancingMarginMicrovolts => Some(100000),
            Param::BitRate => Some(2000000),
            Param::BlockSumCellMicrovolts => Some(3900),
            Param::BlockSumMicrovolts => Some(103000),
            Param::BroadcastReleaseTime => Some(16),
            Param::ByteTime => Some(11),
            Param::ConversionTime => Some(4900),
            Param::CrcSeed => Some(255),
            Param::DelayMargin => Some(16),
            Param::DieSpreadMillicelsius => Some(20000),
            Param::HighestLimitCode => Some(800),
            Param::LongSamples => Some(8),
            Param::MaxDevices => Some(62),
            Param::OpenWireTime => Some(360000),
            Param::PullDownOhms => Some(500),
            Param::ReleaseTime => Some(4),
            Param::ReplyTime => Some(4),
            Param::RequiredChannels => Some(2048),
            Param::ResetTime => Some(4000),
            Param::RoundRobinDuration => Some(2200),
            Param::SecondPathMicrovolts => Some(30000),
            Param::SecondaryTime => Some(311),
            Param::SettlingTime => Some(37),
            Param::ShortPackBottom => Some(0),
            Param::ShortedOhms => Some(390),
            Param::SleepStepTime => Some(100000),
            Param::TemperatureTime => Some(260000),
            Param::UartGpios => Some(3),
            Param::WakeTime => Some(1500),
            Param::WatchdogMargin => Some(4),
            Param::WatchdogTime => Some(1950000),
            Param::WireTestLeastMicrovolts => Some(60000),
            Param::WireTestMicrovolts => Some(223000),
            _ => None,
        }
    }
    #[inline(always)]
    fn list(&self, param: ::bms_regs::plumbing::Param) -> &[u32] {
        use ::bms_regs::plumbing::Param;
        match param {
            Param::BalancingSharePpm => &[177000, 193000],
            Param::BlockErrors => &[95000, 0],
            Param::CellErrors => &[3900, 0],
            Param::ClockStepNanoseconds => &[281000, 305000],
            Param::DieErrors => &[10000, 0],
            Param::RangingCodes => &[200, 1000],
            Param::ResolutionBits => &[10, 11, 12, 13, 14, 15, 16],
            Param::ResolutionTimes => &[1, 2, 4, 8, 16, 32, 64],
            Param::SecondPathErrors => &[16000, 0],
            Param::SourceMatchPpm => &[850000, 1150000],
            Param::TestResistorOhms => &[2000, 8550, 33000, 125800],
            _ => &[],
        }
    }
    #[inline(always)]
    fn faults(&self) -> ::bms_regs::plumbing::FaultMap<'_> {
        use ::bms_regs::{Fault, plumbing::*};
        const {
            FaultMap {
                addresses: &[0xB, 0xC, 0xD, 0xE, 0x10, 0x11, 0x12, 0x13, 0x33, 0x34, 0x37],
                registers: &[
                    Field::new([0xB, 0xFFFF, 0, 0], 0, [0, 0, 0xFFE0, 0])
                        .flags(0, 0xFBE0, 0, 0),
                    Field::new([0xC, 0xFFFF, 0, 0], 0, [0, 0, 0xFFF, 0])
                        .flags(0, 0xFFF, 0, 0),
                    Field::new([0xD, 0xFFFF, 0, 0], 0, [0, 0, 0xFFF, 0])
                        .flags(0, 0xFFF, 0, 0),
                    Field::new([0xE, 0xFFFF, 0, 0], 0, [0, 0, 0x7FFF, 0])
                        .flags(0, 0x7FFF, 0, 0),
                    Field::new([0x10, 0xFFFF, 0, 0], 0, [0, 0, 0xFFF, 0])
                        .flags(0, 0xFFF, 0, 0),
                    Field::new([0x11, 0xFFFF, 0, 0], 0, [0, 0, 0x7F, 0])
                        .flags(0, 0x7F, 0, 0),
                    Field::new([0x12, 0xFFFF, 0, 0], 0, [0, 0, 0xFFF, 0])
                        .flags(0, 0xFFF, 0, 0),
                    Field::new([0x13, 0xFFFF, 0, 0], 0, [0, 0, 0xFFF, 0])
                        .flags(0, 0xFFF, 0, 0),
                    Field::new([0x33, 0xFFFF, 0, 0], 0, [0, 0, 0xFFF, 0])
                        .flags(0, 0xFFF, 0, 0),
                    Field::new([0x34, 0xFFFF, 0, 0], 0, [0, 0, 0xFFF, 0])
                        .flags(0, 0xFFF, 0, 0),
                    Field::new([0x37, 0xFFFF, 0, 0], 0, [0, 0x3BB6, 0x8000, 0x3BB6])
                        .flags(0, 0x8000, 0, 0),
                ],
                bits: &[
                    FaultBits::new(Fault::Overvoltage, 0, 0x2000),
                    FaultBits::new(Fault::Overvoltage, 2, 0xFFF),
                    FaultBits::new(Fault::Overvoltage, 7, 0xFFF),
                    FaultBits::new(Fault::Undervoltage, 0, 0x1000),
                    FaultBits::new(Fault::Undervoltage, 1, 0xFFF),
                    FaultBits::new(Fault::Undervoltage, 6, 0xFFF),
                    FaultBits::new(Fault::Overtemperature, 3, 0x4924),
                    FaultBits::new(Fault::DieOvertemperature, 0, 0x800),
                    FaultBits::new(Fault::OpenWire, 0, 0x80),
                    FaultBits::new(Fault::OpenWire, 4, 0xFFF),
                    FaultBits::new(Fault::Balancing, 0, 0xC000),
                    FaultBits::new(Fault::Balancing, 8, 0xFFF),
                    FaultBits::new(Fault::Balancing, 9, 0xFFF),
                    FaultBits::new(Fault::Sensor, 3, 0x36DB),
                    FaultBits::new(Fault::Supply, 0, 0x20),
                    FaultBits::new(Fault::Internal, 0, 0x340),
                    FaultBits::new(Fault::Internal, 5, 0x7F),
                    FaultBits::new(Fault::Notice, 10, 0x8000),
                ],
                cells: &[
                    FaultBits::new(Fault::Overvoltage, 2, 0xFFF).cells(0),
                    FaultBits::new(Fault::Overvoltage, 7, 0xFFF).cells(0),
                    FaultBits::new(Fault::Undervoltage, 1, 0xFFF).cells(0),
                    FaultBits::new(Fault::Undervoltage, 6, 0xFFF).cells(0),
                    FaultBits::new(Fault::OpenWire, 4, 0xFFF).cells(0),
                    FaultBits::new(Fault::Balancing, 8, 0xFFF).cells(0),
                    FaultBits::new(Fault::Balancing, 9, 0xFFF).cells(0),
                ],
                pins: &[
                    Field::new([0xA, 0x2000, 0x2000, 0], 0, [0, 0xFFE0, 0, 0xFFE0])
                        .routes(Fault::Overvoltage),
                    Field::new([0xA, 0x1000, 0x1000, 0], 0, [0, 0xFFE0, 0, 0xFFE0])
                        .routes(Fault::Undervoltage),
                    Field::new([0xA, 0x400, 0x400, 0], 0, [0, 0xFFE0, 0, 0xFFE0])
                        .routes(Fault::Overtemperature),
                    Field::new([0xA, 0x800, 0x800, 0], 0, [0, 0xFFE0, 0, 0xFFE0])
                        .routes(Fault::DieOvertemperature),
                    Field::new([0xA, 0x80, 0x80, 0], 0, [0, 0xFFE0, 0, 0xFFE0])
                        .routes(Fault::OpenWire),
                    Field::new([0xA, 0xC000, 0xC000, 0], 0, [0, 0xFFE0, 0, 0xFFE0])
                        .routes(Fault::Balancing),
                    Field::new([0xA, 0x400, 0x400, 0], 0, [0, 0xFFE0, 0, 0xFFE0])
                        .routes(Fault::Sensor),
                    Field::new([0xA, 0x340, 0x340, 0], 0, [0, 0xFFE0, 0, 0xFFE0])
                        .routes(Fault::Internal),
                ],
            }
        }
    }
    #[inline(always)]
    fn read_destroys(&self, address: u16) -> bool { matches!(address, 0x29..= 0x2D | 0x2F..= 0x31 | 0x35) }
    #[inline(always)]
    fn write_acts(&self, address: u16, word: u16) -> bool {
        match address {
            0xB => word & 0xFFE0 != 0xFFE0,
            0xC..=0xD | 0x10 | 0x12..=0x13 | 0x33..=0x34 => word & 0xFFF != 0xFFF,
            0xE => word & 0x7FFF != 0x7FFF,
            0x11 => word & 0x7F != 0x7F,
            0x14 => word & 5 != 0,
            0x18 => word & 0x88C0 != 0,
            0x29..=0x2D => word & 0x4000 != 0x4000,
            0x36 => true,
            0x37 => word & 0x8000 != 0x8000,
            _ => false,
        }
    }
    #[inline(always)]
    fn is_locked(&self, address: u16) -> bool { false }
    #[inline(always)]
    fn is_hazardous(&self, address: u16, word: u16) -> bool { match address { _ => false } }
}
impl ::bms_regs::Speaks<::bms_regs::wire::Uart> for Tle9012dqu {}
#[diagnostic::do_not_recommend]
impl ::bms_regs::ability::AuxInputs for Tle9012dqu {}
#[diagnostic::do_not_recommend]
impl ::bms_regs::ability::Balancing for Tle9012dqu {}
#[diagnostic::do_not_recommend]
impl ::bms_regs::ability::BalancingDuty for Tle9012dqu {}
#[diagnostic::do_not_recommend]
impl ::bms_regs::ability::Cells for Tle9012dqu {}
#[diagnostic::do_not_recommend]
impl ::bms_regs::ability::CheckPeriod for Tle9012dqu {}
#[diagnostic::do_not_recommend]
impl ::bms_regs::ability::DieLimit for Tle9012dqu {}
#[diagnostic::do_not_recommend]
impl ::bms_regs::ability::DieTemperature for Tle9012dqu {}
#[diagnostic::do_not_recommend]
impl ::bms_regs::ability::FaultFlags for Tle9012dqu {}
#[diagnostic::do_not_recommend]
impl ::bms_regs::ability::FaultPin for Tle9012dqu {}
#[diagnostic::do_not_recommend]
impl ::bms_regs::ability::HotLimit for Tle9012dqu {}
#[diagnostic::do_not_recommend]
impl ::bms_regs::ability::Identity for Tle9012dqu {}
#[diagnostic::do_not_recommend]
impl ::bms_regs::ability::LimitDelays for Tle9012dqu {}
#[diagnostic::do_not_recommend]
impl ::bms_regs::ability::MainsRejection for Tle9012dqu {}
#[diagnostic::do_not_recommend]
impl ::bms_regs::ability::OpenWire for Tle9012dqu {}
#[diagnostic::do_not_recommend]
impl ::bms_regs::ability::PackVoltage for Tle9012dqu {}
#[diagnostic::do_not_recommend]
impl ::bms_regs::ability::Pins for Tle9012dqu {}
#[diagnostic::do_not_recommend]
impl ::bms_regs::ability::Resolution for Tle9012dqu {}
#[diagnostic::do_not_recommend]
impl ::bms_regs::ability::Thermistors for Tle9012dqu {}
#[diagnostic::do_not_recommend]
impl ::bms_regs::ability::TimedBalancing for Tle9012dqu {}
#[diagnostic::do_not_recommend]
impl ::bms_regs::ability::VoltageLimits for Tle9012dqu {}
#[diagnostic::do_not_recommend]
impl ::bms_regs::ability::Watch for Tle9012dqu {}
#[diagnostic::do_not_recommend]
impl ::bms_regs::ability::Watchdog for Tle9012dqu {}

/// 0x01: the place of [`struct@PartConfig`].
pub const PART_CONFIG: Reg<PartConfig> = Reg::new(0x1, PartConfig { word: 0x800 });
/// `PART_CONFIG`: Which channels have a cell.
///
/// After reset only channel 11 is on.
///
/// [`PART_CONFIG`](const@PART_CONFIG) is at address 0x01, reset value 0x0800. Datasheet section 4.3.
///
/// Role: `harmless_settings`.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=4>–</td><td>EN_<wbr>CELL11</td><td>EN_<wbr>CELL10</td><td>EN_<wbr>CELL9</td><td>EN_<wbr>CELL8</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td>EN_<wbr>CELL7</td><td>EN_<wbr>CELL6</td><td>EN_<wbr>CELL5</td><td>EN_<wbr>CELL4</td><td>EN_<wbr>CELL3</td><td>EN_<wbr>CELL2</td><td>EN_<wbr>CELL1</td><td>EN_<wbr>CELL0</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 0 … 11 | `EN_CELL0` … `EN_CELL11` | rw | varies | Convert this channel and check it in the round robin.<br>Role: `cell_enable`. |
///
/// Reserved bits: a write sets 15:12 to 0.
pub struct PartConfig { word: u16 }
impl PartConfig {
    /// `EN_CELL<n>`, for `n` from 0 to 11. Convert this channel and check it in the round robin.
    #[doc(
        alias(
            "EN_CELL0",
            "EN_CELL1",
            "EN_CELL2",
            "EN_CELL3",
            "EN_CELL4",
            "EN_CELL5",
            "EN_CELL6",
            "EN_CELL7",
            "EN_CELL8",
            "EN_CELL9",
            "EN_CELL10",
            "EN_CELL11"
        )
    )]
    #[inline] pub const fn en_cell(self, n: usize) -> Option<bool> {
        match n { 0..=11 => Some(((self.word >> n) & 1u16) != 0u16), _ => None }
    }
    /// Each `EN_CELL<n>`, with `EN_CELL0` in bit 0.
    #[inline] pub const fn en_cell_bits(self) -> u16 { self.word & 0xFFF_u16 }
    /// Sets `EN_CELL<n>`, for `n` from 0 to 11.
    #[inline] pub const fn with_en_cell(self, n: usize, value: bool) -> Result<Self, OutOfRange> {
        match n { 0..=11 => Ok(Self { word: (self.word & !(1u16 << n)) | ((value as u16) << n) }), _ => Err(OutOfRange) }
    }
    /// Sets each `EN_CELL<n>`, with `EN_CELL0` from bit 0.
    #[inline] pub const fn with_en_cell_bits(self, bits: u16) -> Result<Self, OutOfRange> {
        match bits { 0..=4095 => Ok(Self { word: (self.word & 0xF000_u16) | bits }), _ => Err(OutOfRange) }
    }
}
plumbing::word!(PartConfig, u16, EN_CELL_MASK = 0xFFF);
plumbing::register!(PartConfig, u16, Tle9012dqu, Readable, Modifiable, HasReset);
plumbing::writable!(PartConfig, PartConfig, u16, 0xFFF, 0x0, 0xFFF);
plumbing::value!(PartConfig, "PartConfig EN_CELL", en_cell_bits);

/// 0x02: the place of [`struct@OlOvThr`].
pub const OL_OV_THR: Reg<OlOvThr> = Reg::new(0x2, OlOvThr { word: 0xFFFF });
/// `OL_OV_THR`: Upper limits for cell voltage and for the open-load test.
///
/// Writing one limit writes both.
///
/// [`OL_OV_THR`](const@OL_OV_THR) is at address 0x02, reset value 0xFFFF. Datasheet section 4.4.
///
/// Role: `harmless_settings`, `kept_settings`.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=6>OL_<wbr>THR_<wbr>MAX</td><td colspan=2>OV_<wbr>THR</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>OV_<wbr>THR</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15:10 | `OL_THR_MAX` | rw | 0x3F (≈1.230469 V) | A larger drop across the filter resistor under the test current (10 to 18.3 mA) is an open load. Code 0x0B suits 10 Ohm. With 0 here and in OL_UV_THR.OL_THR_MIN, the test is off.<br>`raw * 5 V / 2^8` in [`Microvolts`], 0 V to 1.230469 V in steps of 19.53125 mV. By the datasheet, code 3 is 0.06 V.<br>Role: `open_load_max`.<br>**Unverified:** The manual gives no figure for the step. 5 V / 2^8 fits its examples and the TLE9018DQK. |
/// | 9:0 | `OV_THR` | rw | 0x3FF (≈4.995117 V) | A cell above this is in overvoltage. Round down to stay on the safe side.<br>`raw * 5 V / 2^10` in [`Microvolts`], 0 V to 4.995117 V in steps of ≈4.882813 mV. By the datasheet, code 0x3AE is 4.6 V.<br>Role: `overvoltage_limit`.<br>**Unverified:** The manual gives no figure for the step. 5 V / 2^10 fits its examples and the TLE9018DQK. |
pub struct OlOvThr { word: u16 }
impl OlOvThr {
    /// `OL_THR_MAX`. `raw * 5 V / 2^8` in [`Microvolts`], 0 V to 1.230469 V in steps of 19.53125 mV. A larger drop across the filter resistor under the test current (10 to 18.3 mA) is an open load. Code 0x0B suits 10 Ohm. With 0 here and in OL_UV_THR.OL_THR_MIN, the test is off. **Unverified:** The manual gives no figure for the step. 5 V / 2^8 fits its examples and the TLE9018DQK.
    #[inline] pub const fn ol_thr_max(self) -> Microvolts {
        Microvolts(plumbing::certain(scales::OL_OV_THR_OL_THR_MAX .decode(((self.word >> 10u8) & 0x3F_u16) as u32)) as i32)
    }
    /// The code in `OL_THR_MAX`.
    #[inline] pub const fn ol_thr_max_raw(self) -> u8 { ((self.word >> 10u8) & 0x3F_u16) as u8 }
    /// Sets `OL_THR_MAX` to the code for a value. `raw * 5 V / 2^8` in [`Microvolts`], 0 V to 1.230469 V in steps of 19.53125 mV.
    #[inline] pub const fn with_ol_thr_max(self, value: Microvolts, rounding: Rounding) -> Result<Self, OutOfRange> {
        match scales::OL_OV_THR_OL_THR_MAX.encode(value.0 as i64, rounding) {
            Ok((code, _)) => Ok(Self { word: (self.word & 0x3FF_u16) | ((code as u16) << 10u8) }),
            Err(error) => Err(error),
        }
    }
    /// Sets `OL_THR_MAX` to a code from 0 to 63.
    #[inline] pub const fn with_ol_thr_max_raw(self, value: u8) -> Result<Self, OutOfRange> {
        match value { 0..=63 => Ok(Self { word: (self.word & 0x3FF_u16) | ((value as u16) << 10u8) }), _ => Err(OutOfRange) }
    }
    /// `OV_THR`. `raw * 5 V / 2^10` in [`Microvolts`], 0 V to 4.995117 V in steps of ≈4.882813 mV. A cell above this is in overvoltage. Round down to stay on the safe side. **Unverified:** The manual gives no figure for the step. 5 V / 2^10 fits its examples and the TLE9018DQK.
    #[inline] pub const fn ov_thr(self) -> Microvolts {
        Microvolts(plumbing::certain(scales::OL_OV_THR_OV_THR.decode((self.word & 0x3FF_u16) as u32)) as i32)
    }
    /// The code in `OV_THR`.
    #[inline] pub const fn ov_thr_raw(self) -> u16 { self.word & 0x3FF_u16 }
    /// Sets `OV_THR` to the code for a value. `raw * 5 V / 2^10` in [`Microvolts`], 0 V to 4.995117 V in steps of ≈4.882813 mV.
    #[inline] pub const fn with_ov_thr(self, value: Microvolts, rounding: Rounding) -> Result<Self, OutOfRange> {
        match scales::OL_OV_THR_OV_THR.encode(value.0 as i64, rounding) {
            Ok((code, _)) => Ok(Self { word: (self.word & 0xFC00_u16) | (code as u16) }),
            Err(error) => Err(error),
        }
    }
    /// Sets `OV_THR` to a code from 0 to 1023.
    #[inline] pub const fn with_ov_thr_raw(self, value: u16) -> Result<Self, OutOfRange> {
        match value { 0..=1023 => Ok(Self { word: (self.word & 0xFC00_u16) | value }), _ => Err(OutOfRange) }
    }
}
plumbing::word!(OlOvThr, u16, OL_THR_MAX_MASK = 0xFC00, OV_THR_MASK = 0x3FF);
plumbing::register!(OlOvThr, u16, Tle9012dqu, Readable, Modifiable, HasReset);
plumbing::writable!(OlOvThr, OlOvThr, u16, 0xFFFF, 0x0, 0xFFFF);
plumbing::value!(OlOvThr, "OlOvThr OL_THR_MAX OV_THR", ol_thr_max_raw, ov_thr_raw);

/// 0x03: the place of [`struct@OlUvThr`].
pub const OL_UV_THR: Reg<OlUvThr> = Reg::new(0x3, OlUvThr { word: 0x0 });
/// `OL_UV_THR`: Lower limits for cell voltage and for the open-load test.
///
/// Writing one limit writes both.
///
/// [`OL_UV_THR`](const@OL_UV_THR) is at address 0x03, reset value 0x0000. Datasheet section 4.5.
///
/// Role: `harmless_settings`, `kept_settings`.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=6>OL_<wbr>THR_<wbr>MIN</td><td colspan=2>UV_<wbr>THR</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>UV_<wbr>THR</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15:10 | `OL_THR_MIN` | rw | 0 (0 V) | A smaller drop across the filter resistor under the test current is an open load. Code 0x03 suits 10 Ohm.<br>`raw * 5 V / 2^8` in [`Microvolts`], 0 V to 1.230469 V in steps of 19.53125 mV. By the datasheet, code 3 is 0.06 V.<br>Role: `open_load_min`.<br>**Unverified:** The manual gives no figure for the step. 5 V / 2^8 fits its examples and the TLE9018DQK. |
/// | 9:0 | `UV_THR` | rw | 0 (0 V) | A cell below this is in undervoltage. Round up to stay on the safe side.<br>`raw * 5 V / 2^10` in [`Microvolts`], 0 V to 4.995117 V in steps of ≈4.882813 mV. By the datasheet, code 0x134 is 1.5 V.<br>Role: `undervoltage_limit`.<br>**Unverified:** The manual gives no figure for the step. 5 V / 2^10 fits its examples and the TLE9018DQK. |
pub struct OlUvThr { word: u16 }
impl OlUvThr {
    /// `OL_THR_MIN`. `raw * 5 V / 2^8` in [`Microvolts`], 0 V to 1.230469 V in steps of 19.53125 mV. A smaller drop across the filter resistor under the test current is an open load. Code 0x03 suits 10 Ohm. **Unverified:** The manual gives no figure for the step. 5 V / 2^8 fits its examples and the TLE9018DQK.
    #[inline] pub const fn ol_thr_min(self) -> Microvolts {
        Microvolts(plumbing::certain(scales::OL_OV_THR_OL_THR_MAX .decode(((self.word >> 10u8) & 0x3F_u16) as u32)) as i32)
    }
    /// The code in `OL_THR_MIN`.
    #[inline] pub const fn ol_thr_min_raw(self) -> u8 { ((self.word >> 10u8) & 0x3F_u16) as u8 }
    /// Sets `OL_THR_MIN` to the code for a value. `raw * 5 V / 2^8` in [`Microvolts`], 0 V to 1.230469 V in steps of 19.53125 mV.
    #[inline] pub const fn with_ol_thr_min(self, value: Microvolts, rounding: Rounding) -> Result<Self, OutOfRange> {
        match scales::OL_OV_THR_OL_THR_MAX.encode(value.0 as i64, rounding) {
            Ok((code, _)) => Ok(Self { word: (self.word & 0x3FF_u16) | ((code as u16) << 10u8) }),
            Err(error) => Err(error),
        }
    }
    /// Sets `OL_THR_MIN` to a code from 0 to 63.
    #[inline] pub const fn with_ol_thr_min_raw(self, value: u8) -> Result<Self, OutOfRange> {
        match value { 0..=63 => Ok(Self { word: (self.word & 0x3FF_u16) | ((value as u16) << 10u8) }), _ => Err(OutOfRange) }
    }
    /// `UV_THR`. `raw * 5 V / 2^10` in [`Microvolts`], 0 V to 4.995117 V in steps of ≈4.882813 mV. A cell below this is in undervoltage. Round up to stay on the safe side. **Unverified:** The manual gives no figure for the step. 5 V / 2^10 fits its examples and the TLE9018DQK.
    #[inline] pub const fn uv_thr(self) -> Microvolts {
        Microvolts(plumbing::certain(scales::OL_OV_THR_OV_THR.decode((self.word & 0x3FF_u16) as u32)) as i32)
    }
    /// The code in `UV_THR`.
    #[inline] pub const fn uv_thr_raw(self) -> u16 { self.word & 0x3FF_u16 }
    /// Sets `UV_THR` to the code for a value. `raw * 5 V / 2^10` in [`Microvolts`], 0 V to 4.995117 V in steps of ≈4.882813 mV.
    #[inline] pub const fn with_uv_thr(self, value: Microvolts, rounding: Rounding) -> Result<Self, OutOfRange> {
        match scales::OL_OV_THR_OV_THR.encode(value.0 as i64, rounding) {
            Ok((code, _)) => Ok(Self { word: (self.word & 0xFC00_u16) | (code as u16) }),
            Err(error) => Err(error),
        }
    }
    /// Sets `UV_THR` to a code from 0 to 1023.
    #[inline] pub const fn with_uv_thr_raw(self, value: u16) -> Result<Self, OutOfRange> {
        match value { 0..=1023 => Ok(Self { word: (self.word & 0xFC00_u16) | value }), _ => Err(OutOfRange) }
    }
}
plumbing::word!(OlUvThr, u16, OL_THR_MIN_MASK = 0xFC00, UV_THR_MASK = 0x3FF);
plumbing::register!(OlUvThr, u16, Tle9012dqu, Readable, Modifiable, HasReset);
plumbing::writable!(OlUvThr, OlUvThr, u16, 0xFFFF, 0x0, 0xFFFF);
plumbing::value!(OlUvThr, "OlUvThr OL_THR_MIN UV_THR", ol_thr_min_raw, uv_thr_raw);

/// 0x04: the place of [`struct@TempConf`].
pub const TEMP_CONF: Reg<TempConf> = Reg::new(0x4, TempConf { word: 0x0 });
/// `TEMP_CONF`: Which thermistors are fitted, and the overtemperature limit that they share.
///
/// [`TEMP_CONF`](const@TEMP_CONF) is at address 0x04, reset value 0x0000. Datasheet section 4.6.
///
/// Role: `kept_settings`.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td>–</td><td colspan=3>NR_<wbr>TEMP_<wbr>SENSE</td><td colspan=2>I_<wbr>NTC</td><td colspan=2>EXT_<wbr>OT_<wbr>THR</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>EXT_<wbr>OT_<wbr>THR</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 14:12 | `NR_TEMP_SENSE` | rw | 0 (`NONE`) | Inputs that the round robin measures, at most two a cycle. More than three clears AVM_CONFIG.AUX_BIPOLAR.<br>A value of [`enum@TmpInputs`]: 0 `NONE`, 1 `TMP0`, 2 `TMP0_1`, 3 `TMP0_2`, 4 `TMP0_3`, 5 `TMP0_4`.<br>Role: `thermistor_count`. |
/// | 11:10 | `I_NTC` | rw | 0 (`I_0`) | The current at which EXT_OT_THR applies.<br>A value of [`enum@NtcCurrent`]: 0 `I_0` (320 µA), 1 `I_1` (80 µA), 2 `I_2` (20 µA), 3 `I_3` (5 µA).<br>In [`Microamperes`], 5 µA to 320 µA.<br>Role: `harmless_settings`, `thermistor_limit_range`. |
/// | 9:0 | `EXT_OT_THR` | rw | 0 | A result below this is an overtemperature, since resistance falls with heat. It stops balancing. 0 never trips.<br>`total`: `raw * 2 V * 4^I_NTC / (2^10 * 320 uA)` in [`Microohms`], 0 Ω to ≈399.6094 kΩ in steps of ≈6.103516 Ω or ≈24.41406 Ω or 97.65625 Ω or 390.625 Ω (by `I_NTC`). Resistance of the thermistor and its filter resistor together.<br>`thermistor`: `total - R_TMP` in [`Microohms`]; before subtracting `r_tmp`, 0 Ω to ≈399.6094 kΩ in steps of ≈6.103516 Ω or ≈24.41406 Ω or 97.65625 Ω or 390.625 Ω (by `I_NTC`). Resistance of the thermistor alone. `r_tmp`: Filter resistor in series with a thermistor; 100 Ohm on the demo board.<br>Role: `harmless_settings`, `thermistor_limit`. |
///
/// Reserved bits: a write sets 15 to 0.
pub struct TempConf { word: u16 }
impl TempConf {
    /// `NR_TEMP_SENSE`. Inputs that the round robin measures, at most two a cycle. More than three clears AVM_CONFIG.AUX_BIPOLAR.
    #[inline] pub const fn nr_temp_sense(self) -> Result<TmpInputs, UnknownCode> {
        TmpInputs::from_code(((self.word >> 12u8) & 7u16) as u32)
    }
    /// Sets `NR_TEMP_SENSE`.
    #[inline] #[must_use] pub const fn with_nr_temp_sense(self, value: TmpInputs) -> Self {
        Self { word: (self.word & 0x8FFF_u16) | ((value as u16) << 12u8) }
    }
    /// `I_NTC`. The current at which EXT_OT_THR applies.
    #[inline] pub const fn i_ntc(self) -> NtcCurrent {
        match NtcCurrent::from_code(((self.word >> 10u8) & 3u16) as u32) { Ok(value) => value, _ => NtcCurrent::I0 }
    }
    /// `I_NTC`. In [`Microamperes`], 5 µA to 320 µA.
    #[inline] pub const fn i_ntc_value(self) -> Microamperes {
        Microamperes(plumbing::certain(scales::TEMP_CONF_I_NTC.decode(((self.word >> 10u8) & 3u16) as u32)))
    }
    /// Sets `I_NTC`.
    #[inline] #[must_use] pub const fn with_i_ntc(self, value: NtcCurrent) -> Self {
        Self { word: (self.word & 0xF3FF_u16) | ((value as u16) << 10u8) }
    }
    /// Sets `I_NTC` to the code for a value. In [`Microamperes`], 5 µA to 320 µA.
    #[inline] pub const fn with_i_ntc_value(self, value: Microamperes, rounding: Rounding) -> Result<Self, OutOfRange> {
        match scales::TEMP_CONF_I_NTC.encode(value.0, rounding) {
            Ok((code, _)) => Ok(Self { word: (self.word & 0xF3FF_u16) | ((code as u16) << 10u8) }),
            Err(error) => Err(error),
        }
    }
    /// `EXT_OT_THR`. `raw * 2 V * 4^I_NTC / (2^10 * 320 uA)` in [`Microohms`], 0 Ω to ≈399.6094 kΩ in steps of ≈6.103516 Ω or ≈24.41406 Ω or 97.65625 Ω or 390.625 Ω (by `I_NTC`). Resistance of the thermistor and its filter resistor together. A result below this is an overtemperature, since resistance falls with heat. It stops balancing. 0 never trips.
    #[doc(alias("EXT_OT_THR"))]
    #[inline] pub const fn ext_ot_thr_total(self) -> Microohms {
        Microohms(
            plumbing::certain(
                match (self.word >> 10u8) & 3u16 {
                    0 => scales::TEMP_CONF_EXT_OT_THR_TOTAL .decode((self.word & 0x3FF_u16) as u32),
                    1 => scales::TEMP_CONF_EXT_OT_THR_TOTAL_1 .decode((self.word & 0x3FF_u16) as u32),
                    2 => scales::TEMP_CONF_EXT_OT_THR_TOTAL_2 .decode((self.word & 0x3FF_u16) as u32),
                    _ => scales::TEMP_CONF_EXT_OT_THR_TOTAL_3 .decode((self.word & 0x3FF_u16) as u32),
                },
            ),
        )
    }
    /// `EXT_OT_THR`. `total - R_TMP` in [`Microohms`]; before subtracting `r_tmp`, 0 Ω to ≈399.6094 kΩ in steps of ≈6.103516 Ω or ≈24.41406 Ω or 97.65625 Ω or 390.625 Ω (by `I_NTC`). Resistance of the thermistor alone. `r_tmp`: Filter resistor in series with a thermistor; 100 Ohm on the demo board.
    #[inline] pub const fn ext_ot_thr_thermistor(self, r_tmp: Microohms) -> Result<Microohms, NoValue> {
        match match (self.word >> 10u8) & 3u16 {
            0 => scales::TEMP_CONF_EXT_OT_THR_THERMISTOR .decode((self.word & 0x3FF_u16) as u32, r_tmp.0 as i128),
            1 => scales::TEMP_CONF_EXT_OT_THR_THERMISTOR_1 .decode((self.word & 0x3FF_u16) as u32, r_tmp.0 as i128),
            2 => scales::TEMP_CONF_EXT_OT_THR_THERMISTOR_2 .decode((self.word & 0x3FF_u16) as u32, r_tmp.0 as i128),
            _ => scales::TEMP_CONF_EXT_OT_THR_THERMISTOR_3 .decode((self.word & 0x3FF_u16) as u32, r_tmp.0 as i128),
        } { Ok(value) => Ok(Microohms(value)), Err(error) => Err(error) }
    }
    /// The code in `EXT_OT_THR`.
    #[inline] pub const fn ext_ot_thr_raw(self) -> u16 { self.word & 0x3FF_u16 }
    /// Sets `EXT_OT_THR` to the code for a value. `raw * 2 V * 4^I_NTC / (2^10 * 320 uA)` in [`Microohms`], 0 Ω to ≈399.6094 kΩ in steps of ≈6.103516 Ω or ≈24.41406 Ω or 97.65625 Ω or 390.625 Ω (by `I_NTC`). Resistance of the thermistor and its filter resistor together. Set `I_NTC` first.
    #[inline] pub const fn with_ext_ot_thr_total(self, value: Microohms, rounding: Rounding) -> Result<Self, OutOfRange> {
        match match (self.word >> 10u8) & 3u16 {
            0 => scales::TEMP_CONF_EXT_OT_THR_TOTAL.encode(value.0, rounding),
            1 => scales::TEMP_CONF_EXT_OT_THR_TOTAL_1.encode(value.0, rounding),
            2 => scales::TEMP_CONF_EXT_OT_THR_TOTAL_2.encode(value.0, rounding),
            _ => scales::TEMP_CONF_EXT_OT_THR_TOTAL_3.encode(value.0, rounding),
        } { Ok((code, _)) => Ok(Self { word: (self.word & 0xFC00_u16) | (code as u16) }), Err(error) => Err(error) }
    }
    /// Sets `EXT_OT_THR` to the code for a value. `total - R_TMP` in [`Microohms`]; before subtracting `r_tmp`, 0 Ω to ≈399.6094 kΩ in steps of ≈6.103516 Ω or ≈24.41406 Ω or 97.65625 Ω or 390.625 Ω (by `I_NTC`). Resistance of the thermistor alone. `r_tmp`: Filter resistor in series with a thermistor; 100 Ohm on the demo board. Set `I_NTC` first.
    #[inline] pub const fn with_ext_ot_thr_thermistor(self, value: Microohms, r_tmp: Microohms, rounding: Rounding) -> Result<Self, OutOfRange> {
        match match (self.word >> 10u8) & 3u16 {
            0 => scales::TEMP_CONF_EXT_OT_THR_THERMISTOR .encode(value.0, r_tmp.0 as i128, rounding),
            1 => scales::TEMP_CONF_EXT_OT_THR_THERMISTOR_1 .encode(value.0, r_tmp.0 as i128, rounding),
            2 => scales::TEMP_CONF_EXT_OT_THR_THERMISTOR_2 .encode(value.0, r_tmp.0 as i128, rounding),
            _ => scales::TEMP_CONF_EXT_OT_THR_THERMISTOR_3 .encode(value.0, r_tmp.0 as i128, rounding),
        } { Ok((code, _)) => Ok(Self { word: (self.word & 0xFC00_u16) | (code as u16) }), Err(error) => Err(error) }
    }
    /// Sets `EXT_OT_THR` to a code from 0 to 1023.
    #[inline] pub const fn with_ext_ot_thr_raw(self, value: u16) -> Result<Self, OutOfRange> {
        match value { 0..=1023 => Ok(Self { word: (self.word & 0xFC00_u16) | value }), _ => Err(OutOfRange) }
    }
}
plumbing::word!(TempConf, u16, NR_TEMP_SENSE_MASK = 0x7000, I_NTC_MASK = 0xC00, EXT_OT_THR_MASK = 0x3FF);
plumbing::register!(TempConf, u16, Tle9012dqu, Readable, Modifiable, HasReset);
plumbing::writable!(TempConf, TempConf, u16, 0x7FFF, 0x0, 0x7FFF);
plumbing::value!(TempConf, "TempConf NR_TEMP_SENSE I_NTC EXT_OT_THR", nr_temp_sense, i_ntc, ext_ot_thr_raw);
/// `TMP_INPUTS`: A run of thermistor inputs that starts at TMP0. The code is their number.
#[derive(Debug, PartialEq)]
#[repr(u8)]
pub enum TmpInputs { None = 0, Tmp0 = 1, Tmp0_1 = 2, Tmp0_2 = 3, Tmp0_3 = 4, Tmp0_4 = 5 }
plumbing::codes!(TmpInputs, None = 0, Tmp0 = 1, Tmp0_1 = 2, Tmp0_2 = 3, Tmp0_3 = 4, Tmp0_4 = 5);
/// `NTC_CURRENT`: Current that the chip drives through a thermistor or its diagnostic resistor.
#[derive(Debug, PartialEq)]
#[repr(u8)]
pub enum NtcCurrent {
    /// `I_0`: 320 µA.
    I0 = 0,
    /// `I_1`: 80 µA.
    I1 = 1,
    /// `I_2`: 20 µA.
    I2 = 2,
    /// `I_3`: 5 µA.
    I3 = 3,
}
plumbing::codes!(NtcCurrent, I0 = 0, I1 = 1, I2 = 2, I3 = 3);

/// 0x05: the place of [`struct@IntOtWarnConf`].
pub const INT_OT_WARN_CONF: Reg<IntOtWarnConf> = Reg::new(0x5, IntOtWarnConf { word: 0x0 });
/// `INT_OT_WARN_CONF`: Overtemperature limit of the die.
///
/// [`INT_OT_WARN_CONF`](const@INT_OT_WARN_CONF) is at address 0x05, reset value 0x0000. Datasheet section 4.7.
///
/// Role: `harmless_settings`, `kept_settings`.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=6>–</td><td colspan=2>INT_<wbr>OT_<wbr>THR</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>INT_<wbr>OT_<wbr>THR</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 9:0 | `INT_OT_THR` | rw | 0 (547.3 °C) | A result below this code sets GEN_DIAG.INT_OT and stops balancing, since codes fall with heat. 0 never trips.<br>`547.3 degC - raw * 0.6624 degC` in [`Millicelsius`], −130.335 °C to 547.3 °C in steps of −0.6624 °C.<br>Role: `die_limit`.<br>**Unverified:** The manual has no formula. The figures are those of the open-source TLE9012_Arduino_Lib. |
///
/// Reserved bits: a write sets 15:10 to 0.
pub struct IntOtWarnConf { word: u16 }
impl IntOtWarnConf {
    /// `INT_OT_THR`. `547.3 degC - raw * 0.6624 degC` in [`Millicelsius`], −130.335 °C to 547.3 °C in steps of −0.6624 °C. A result below this code sets GEN_DIAG.INT_OT and stops balancing, since codes fall with heat. 0 never trips. **Unverified:** The manual has no formula. The figures are those of the open-source TLE9012_Arduino_Lib.
    #[inline] pub const fn int_ot_thr(self) -> Millicelsius {
        Millicelsius(plumbing::certain(scales::INT_OT_WARN_CONF_INT_OT_THR .decode((self.word & 0x3FF_u16) as u32)) as i32)
    }
    /// The code in `INT_OT_THR`.
    #[inline] pub const fn int_ot_thr_raw(self) -> u16 { self.word & 0x3FF_u16 }
    /// Sets `INT_OT_THR` to the code for a value. `547.3 degC - raw * 0.6624 degC` in [`Millicelsius`], −130.335 °C to 547.3 °C in steps of −0.6624 °C.
    #[inline] pub const fn with_int_ot_thr(self, value: Millicelsius, rounding: Rounding) -> Result<Self, OutOfRange> {
        match scales::INT_OT_WARN_CONF_INT_OT_THR.encode(value.0 as i64, rounding) {
            Ok((code, _)) => Ok(Self { word: (self.word & 0xFC00_u16) | (code as u16) }),
            Err(error) => Err(error),
        }
    }
    /// Sets `INT_OT_THR` to a code from 0 to 1023.
    #[inline] pub const fn with_int_ot_thr_raw(self, value: u16) -> Result<Self, OutOfRange> {
        match value { 0..=1023 => Ok(Self { word: (self.word & 0xFC00_u16) | value }), _ => Err(OutOfRange) }
    }
}
plumbing::word!(IntOtWarnConf, u16, INT_OT_THR_MASK = 0x3FF);
plumbing::register!(IntOtWarnConf, u16, Tle9012dqu, Readable, Modifiable, HasReset);
plumbing::writable!(IntOtWarnConf, IntOtWarnConf, u16, 0x3FF, 0x0, 0x3FF);
plumbing::value!(IntOtWarnConf, "IntOtWarnConf INT_OT_THR", int_ot_thr_raw);

/// 0x08: the place of [`struct@RrErrCnt`].
pub const RR_ERR_CNT: Reg<RrErrCnt> = Reg::new(0x8, RrErrCnt { word: 0x2 });
/// `RR_ERR_CNT`: Fault filtering, and how often the round robin runs in sleep and measures thermistors.
///
/// [`RR_ERR_CNT`](const@RR_ERR_CNT) is at address 0x08, reset value 0x0002. Datasheet section 4.8.
///
/// Role: `harmless_settings`, `kept_settings`.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>RR_<wbr>SLEEP_<wbr>CNT</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=2>RR_<wbr>SLEEP_<wbr>CNT</td><td colspan=3>NR_<wbr>EXT_<wbr>TEMP_<wbr>START</td><td colspan=3>NR_<wbr>ERR</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15:6 | `RR_SLEEP_CNT` | rw | 0 | Steps between round robin cycles in sleep; 0 for no cycles.<br>0 to 1023.<br>Role: `sleep_steps`.<br>**Unverified:** The manual gives no figure for the step, so there is no formula. |
/// | 5:3 | `NR_EXT_TEMP_START` | rw | 0 | Cycles that skip the thermistors after each one that measures them.<br>0 to 7.<br>Role: `limit_setup`. |
/// | 2:0 | `NR_ERR` | rw | 2 | Detections in a row that latch a fault, unless RR_CONFIG bypasses the count. Register CRC errors and internal errors are never counted.<br>0 to 7.<br>Role: `error_count`, `limit_setup`. |
pub struct RrErrCnt { word: u16 }
impl RrErrCnt {
    /// `RR_SLEEP_CNT`. Steps between round robin cycles in sleep; 0 for no cycles. **Unverified:** The manual gives no figure for the step, so there is no formula.
    #[inline] pub const fn rr_sleep_cnt(self) -> u16 { (self.word >> 6u8) & 0x3FF_u16 }
    /// Sets `RR_SLEEP_CNT` to a code from 0 to 1023.
    #[inline] pub const fn with_rr_sleep_cnt(self, value: u16) -> Result<Self, OutOfRange> {
        match value { 0..=1023 => Ok(Self { word: (self.word & 0x3F_u16) | (value << 6u8) }), _ => Err(OutOfRange) }
    }
    /// `NR_EXT_TEMP_START`. Cycles that skip the thermistors after each one that measures them.
    #[inline] pub const fn nr_ext_temp_start(self) -> u8 { ((self.word >> 3u8) & 7u16) as u8 }
    /// Sets `NR_EXT_TEMP_START` to a code from 0 to 7.
    #[inline] pub const fn with_nr_ext_temp_start(self, value: u8) -> Result<Self, OutOfRange> {
        match value { 0..=7 => Ok(Self { word: (self.word & 0xFFC7_u16) | ((value as u16) << 3u8) }), _ => Err(OutOfRange) }
    }
    /// `NR_ERR`. Detections in a row that latch a fault, unless RR_CONFIG bypasses the count. Register CRC errors and internal errors are never counted.
    #[inline] pub const fn nr_err(self) -> u8 { (self.word & 7u16) as u8 }
    /// Sets `NR_ERR` to a code from 0 to 7.
    #[inline] pub const fn with_nr_err(self, value: u8) -> Result<Self, OutOfRange> {
        match value { 0..=7 => Ok(Self { word: (self.word & 0xFFF8_u16) | (value as u16) }), _ => Err(OutOfRange) }
    }
}
plumbing::word!(RrErrCnt, u16, RR_SLEEP_CNT_MASK = 0xFFC0, NR_EXT_TEMP_START_MASK = 0x38, NR_ERR_MASK = 0x7);
plumbing::register!(RrErrCnt, u16, Tle9012dqu, Readable, Modifiable, HasReset);
plumbing::writable!(RrErrCnt, RrErrCnt, u16, 0xFFFF, 0x0, 0xFFFF);
plumbing::value!(RrErrCnt, "RrErrCnt RR_SLEEP_CNT NR_EXT_TEMP_START NR_ERR", rr_sleep_cnt, nr_ext_temp_start, nr_err);

/// 0x09: the place of [`struct@RrConfig`].
pub const RR_CONFIG: Reg<RrConfig> = Reg::new(0x9, RrConfig { word: 0x8024 });
/// `RR_CONFIG`: Timing of the round robin, and which faults bypass the count in RR_ERR_CNT.NR_ERR.
///
/// After reset only balancing overcurrent does.
///
/// [`RR_CONFIG`](const@RR_CONFIG) is at address 0x09, reset value 0x8024. Datasheet section 4.9.
///
/// Role: `harmless_settings`, `kept_settings`.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td>M_<wbr>NR_<wbr>ERR_<wbr>BAL_<wbr>OC</td><td>M_<wbr>NR_<wbr>ERR_<wbr>BAL_<wbr>UC</td><td>M_<wbr>NR_<wbr>ERR_<wbr>CELL_<wbr>OV</td><td>M_<wbr>NR_<wbr>ERR_<wbr>CELL_<wbr>UV</td><td>M_<wbr>NR_<wbr>ERR_<wbr>INT_<wbr>OT</td><td>M_<wbr>NR_<wbr>ERR_<wbr>EXT_<wbr>T_<wbr>ERR</td><td>M_<wbr>NR_<wbr>ERR_<wbr>OL_<wbr>ERR</td><td>M_<wbr>NR_<wbr>ERR_<wbr>ADC_<wbr>ERR</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td>RR_<wbr>SYNC</td><td colspan=7>RR_<wbr>CNT</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15 | `M_NR_ERR_BAL_OC` | rw | 1 | Latch a balancing overcurrent at once. |
/// | 14 | `M_NR_ERR_BAL_UC` | rw | 0 | Latch a balancing undercurrent at once. |
/// | 13 | `M_NR_ERR_CELL_OV` | rw | 0 | Latch an overvoltage at once.<br>Role: `unsimulated_settings`. |
/// | 12 | `M_NR_ERR_CELL_UV` | rw | 0 | Latch an undervoltage at once.<br>Role: `unsimulated_settings`. |
/// | 11 | `M_NR_ERR_INT_OT` | rw | 0 | Latch a die overtemperature at once.<br>Role: `unsimulated_settings`. |
/// | 10 | `M_NR_ERR_EXT_T_ERR` | rw | 0 | Latch a thermistor fault at once.<br>Role: `unsimulated_settings`. |
/// | 9 | `M_NR_ERR_OL_ERR` | rw | 0 | Latch an open load at once. |
/// | 8 | `M_NR_ERR_ADC_ERR` | rw | 0 | Latch a converter mismatch at once. |
/// | 7 | `RR_SYNC` | rw | 0 | Each write to WDOG_CNT starts the round robin afresh and zeroes MAIN_CNT.<br>Role: `limit_setup`, `unsimulated_settings`. |
/// | 6:0 | `RR_CNT` | rw | 0x24 (49.12 ms) | Period of the round robin. 0 is the fastest, not off.<br>`7 ms + raw * 1.17 ms` in [`Microseconds`], 7 ms to 155.59 ms in steps of 1.17 ms.<br>Role: `limit_setup`, `round_robin_period`.<br>**Unverified:** The manual gives no figures for this time. They are the TLE9018DQK's. |
pub struct RrConfig { word: u16 }
impl RrConfig {
    /// `M_NR_ERR_BAL_OC`. Latch a balancing overcurrent at once.
    #[inline] pub const fn m_nr_err_bal_oc(self) -> bool { (self.word & 0x8000_u16) != 0u16 }
    /// Sets `M_NR_ERR_BAL_OC`.
    #[inline] #[must_use] pub const fn with_m_nr_err_bal_oc(self, value: bool) -> Self {
        Self { word: (self.word & 0x7FFF_u16) | ((value as u16) << 15u8) }
    }
    /// `M_NR_ERR_BAL_UC`. Latch a balancing undercurrent at once.
    #[inline] pub const fn m_nr_err_bal_uc(self) -> bool { (self.word & 0x4000_u16) != 0u16 }
    /// Sets `M_NR_ERR_BAL_UC`.
    #[inline] #[must_use] pub const fn with_m_nr_err_bal_uc(self, value: bool) -> Self {
        Self { word: (self.word & 0xBFFF_u16) | ((value as u16) << 14u8) }
    }
    /// `M_NR_ERR_CELL_OV`. Latch an overvoltage at once.
    #[inline] pub const fn m_nr_err_cell_ov(self) -> bool { (self.word & 0x2000_u16) != 0u16 }
    /// Sets `M_NR_ERR_CELL_OV`.
    #[inline] #[must_use] pub const fn with_m_nr_err_cell_ov(self, value: bool) -> Self {
        Self { word: (self.word & 0xDFFF_u16) | ((value as u16) << 13u8) }
    }
    /// `M_NR_ERR_CELL_UV`. Latch an undervoltage at once.
    #[inline] pub const fn m_nr_err_cell_uv(self) -> bool { (self.word & 0x1000_u16) != 0u16 }
    /// Sets `M_NR_ERR_CELL_UV`.
    #[inline] #[must_use] pub const fn with_m_nr_err_cell_uv(self, value: bool) -> Self {
        Self { word: (self.word & 0xEFFF_u16) | ((value as u16) << 12u8) }
    }
    /// `M_NR_ERR_INT_OT`. Latch a die overtemperature at once.
    #[inline] pub const fn m_nr_err_int_ot(self) -> bool { (self.word & 0x800_u16) != 0u16 }
    /// Sets `M_NR_ERR_INT_OT`.
    #[inline] #[must_use] pub const fn with_m_nr_err_int_ot(self, value: bool) -> Self {
        Self { word: (self.word & 0xF7FF_u16) | ((value as u16) << 11u8) }
    }
    /// `M_NR_ERR_EXT_T_ERR`. Latch a thermistor fault at once.
    #[inline] pub const fn m_nr_err_ext_t_err(self) -> bool { (self.word & 0x400_u16) != 0u16 }
    /// Sets `M_NR_ERR_EXT_T_ERR`.
    #[inline] #[must_use] pub const fn with_m_nr_err_ext_t_err(self, value: bool) -> Self {
        Self { word: (self.word & 0xFBFF_u16) | ((value as u16) << 10u8) }
    }
    /// `M_NR_ERR_OL_ERR`. Latch an open load at once.
    #[inline] pub const fn m_nr_err_ol_err(self) -> bool { (self.word & 0x200_u16) != 0u16 }
    /// Sets `M_NR_ERR_OL_ERR`.
    #[inline] #[must_use] pub const fn with_m_nr_err_ol_err(self, value: bool) -> Self {
        Self { word: (self.word & 0xFDFF_u16) | ((value as u16) << 9u8) }
    }
    /// `M_NR_ERR_ADC_ERR`. Latch a converter mismatch at once.
    #[inline] pub const fn m_nr_err_adc_err(self) -> bool { (self.word & 0x100_u16) != 0u16 }
    /// Sets `M_NR_ERR_ADC_ERR`.
    #[inline] #[must_use] pub const fn with_m_nr_err_adc_err(self, value: bool) -> Self {
        Self { word: (self.word & 0xFEFF_u16) | ((value as u16) << 8u8) }
    }
    /// `RR_SYNC`. Each write to WDOG_CNT starts the round robin afresh and zeroes MAIN_CNT.
    #[inline] pub const fn rr_sync(self) -> bool { (self.word & 0x80_u16) != 0u16 }
    /// Sets `RR_SYNC`.
    #[inline] #[must_use] pub const fn with_rr_sync(self, value: bool) -> Self {
        Self { word: (self.word & 0xFF7F_u16) | ((value as u16) << 7u8) }
    }
    /// `RR_CNT`. `7 ms + raw * 1.17 ms` in [`Microseconds`], 7 ms to 155.59 ms in steps of 1.17 ms. Period of the round robin. 0 is the fastest, not off. **Unverified:** The manual gives no figures for this time. They are the TLE9018DQK's.
    #[inline] pub const fn rr_cnt(self) -> Microseconds {
        Microseconds(plumbing::certain(scales::RR_CONFIG_RR_CNT.decode((self.word & 0x7F_u16) as u32)) as u64)
    }
    /// The code in `RR_CNT`.
    #[inline] pub const fn rr_cnt_raw(self) -> u8 { (self.word & 0x7F_u16) as u8 }
    /// Sets `RR_CNT` to the code for a value. `7 ms + raw * 1.17 ms` in [`Microseconds`], 7 ms to 155.59 ms in steps of 1.17 ms.
    #[inline] pub const fn with_rr_cnt(self, value: Microseconds, rounding: Rounding) -> Result<Self, OutOfRange> {
        match scales::RR_CONFIG_RR_CNT.encode(value.0 as i64, rounding) {
            Ok((code, _)) => Ok(Self { word: (self.word & 0xFF80_u16) | (code as u16) }),
            Err(error) => Err(error),
        }
    }
    /// Sets `RR_CNT` to a code from 0 to 127.
    #[inline] pub const fn with_rr_cnt_raw(self, value: u8) -> Result<Self, OutOfRange> {
        match value { 0..=127 => Ok(Self { word: (self.word & 0xFF80_u16) | (value as u16) }), _ => Err(OutOfRange) }
    }
}
plumbing::word!(
    RrConfig, u16, M_NR_ERR_BAL_OC_MASK = 0x8000, M_NR_ERR_BAL_UC_MASK = 0x4000,
    M_NR_ERR_CELL_OV_MASK = 0x2000, M_NR_ERR_CELL_UV_MASK = 0x1000, M_NR_ERR_INT_OT_MASK
    = 0x800, M_NR_ERR_EXT_T_ERR_MASK = 0x400, M_NR_ERR_OL_ERR_MASK = 0x200,
    M_NR_ERR_ADC_ERR_MASK = 0x100, RR_SYNC_MASK = 0x80, RR_CNT_MASK = 0x7F
);
plumbing::register!(RrConfig, u16, Tle9012dqu, Readable, Modifiable, HasReset);
plumbing::writable!(RrConfig, RrConfig, u16, 0xFFFF, 0x0, 0xFFFF);
plumbing::value!(
    RrConfig,
    "RrConfig M_NR_ERR_BAL_OC M_NR_ERR_BAL_UC M_NR_ERR_CELL_OV M_NR_ERR_CELL_UV M_NR_ERR_INT_OT M_NR_ERR_EXT_T_ERR M_NR_ERR_OL_ERR M_NR_ERR_ADC_ERR RR_SYNC RR_CNT",
    m_nr_err_bal_oc, m_nr_err_bal_uc, m_nr_err_cell_ov, m_nr_err_cell_uv,
    m_nr_err_int_ot, m_nr_err_ext_t_err, m_nr_err_ol_err, m_nr_err_adc_err, rr_sync,
    rr_cnt_raw
);

/// 0x0A: the place of [`struct@FaultMask`].
pub const FAULT_MASK: Reg<FaultMask> = Reg::new(0xA, FaultMask { word: 0x0 });
/// `FAULT_MASK`: Which faults the chip signals by itself, and how.
///
/// Despite the name, 1 turns a signal on. All are off after reset.
///
/// [`FAULT_MASK`](const@FAULT_MASK) is at address 0x0A, reset value 0x0000. Datasheet section 4.10.
///
/// Role: `kept_settings`.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td>M_<wbr>BAL_<wbr>ERR_<wbr>OC</td><td>M_<wbr>BAL_<wbr>ERR_<wbr>UC</td><td>M_<wbr>CELL_<wbr>OV</td><td>M_<wbr>CELL_<wbr>UV</td><td>M_<wbr>INT_<wbr>OT</td><td>M_<wbr>EXT_<wbr>T_<wbr>ERR</td><td>M_<wbr>REG_<wbr>CRC_<wbr>ERR</td><td>M_<wbr>INT_<wbr>IC_<wbr>ERR</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td>M_<wbr>OL_<wbr>ERR</td><td>M_<wbr>ADC_<wbr>ERR</td><td>ERR_<wbr>PIN</td><td colspan=5>–</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15 | `M_BAL_ERR_OC` | rw | 0 | Signal a balancing overcurrent.<br>Routes to the pin: `balancing`. |
/// | 14 | `M_BAL_ERR_UC` | rw | 0 | Signal a balancing undercurrent.<br>Routes to the pin: `balancing`. |
/// | 13 | `M_CELL_OV` | rw | 0 | Signal an overvoltage.<br>Routes to the pin: `overvoltage`. |
/// | 12 | `M_CELL_UV` | rw | 0 | Signal an undervoltage.<br>Routes to the pin: `undervoltage`. |
/// | 11 | `M_INT_OT` | rw | 0 | Signal a die overtemperature.<br>Routes to the pin: `die_overtemperature`. |
/// | 10 | `M_EXT_T_ERR` | rw | 0 | Signal a thermistor fault.<br>Routes to the pin: `overtemperature`, `sensor`. |
/// | 9 | `M_REG_CRC_ERR` | rw | 0 | Signal a register CRC error.<br>Routes to the pin: `internal`. |
/// | 8 | `M_INT_IC_ERR` | rw | 0 | Signal an internal error.<br>Routes to the pin: `internal`. |
/// | 7 | `M_OL_ERR` | rw | 0 | Signal an open load.<br>Routes to the pin: `open_wire`. |
/// | 6 | `M_ADC_ERR` | rw | 0 | Signal a converter mismatch.<br>Routes to the pin: `internal`. |
/// | 5 | `ERR_PIN` | rw | 0 | 1 signals on the ERR pin, which stays high, with the chip awake, until it is cleared or the watchdog ends. 0 sends the emergency signal (EMM) along the chain instead.<br>Role: `pin_mode`. |
///
/// Reserved bits: a write sets 4:0 to 0.
pub struct FaultMask { word: u16 }
impl FaultMask {
    /// `M_BAL_ERR_OC`. Signal a balancing overcurrent.
    #[inline] pub const fn m_bal_err_oc(self) -> bool { (self.word & 0x8000_u16) != 0u16 }
    /// Sets `M_BAL_ERR_OC`.
    #[inline] #[must_use] pub const fn with_m_bal_err_oc(self, value: bool) -> Self {
        Self { word: (self.word & 0x7FFF_u16) | ((value as u16) << 15u8) }
    }
    /// `M_BAL_ERR_UC`. Signal a balancing undercurrent.
    #[inline] pub const fn m_bal_err_uc(self) -> bool { (self.word & 0x4000_u16) != 0u16 }
    /// Sets `M_BAL_ERR_UC`.
    #[inline] #[must_use] pub const fn with_m_bal_err_uc(self, value: bool) -> Self {
        Self { word: (self.word & 0xBFFF_u16) | ((value as u16) << 14u8) }
    }
    /// `M_CELL_OV`. Signal an overvoltage.
    #[inline] pub const fn m_cell_ov(self) -> bool { (self.word & 0x2000_u16) != 0u16 }
    /// Sets `M_CELL_OV`.
    #[inline] #[must_use] pub const fn with_m_cell_ov(self, value: bool) -> Self {
        Self { word: (self.word & 0xDFFF_u16) | ((value as u16) << 13u8) }
    }
    /// `M_CELL_UV`. Signal an undervoltage.
    #[inline] pub const fn m_cell_uv(self) -> bool { (self.word & 0x1000_u16) != 0u16 }
    /// Sets `M_CELL_UV`.
    #[inline] #[must_use] pub const fn with_m_cell_uv(self, value: bool) -> Self {
        Self { word: (self.word & 0xEFFF_u16) | ((value as u16) << 12u8) }
    }
    /// `M_INT_OT`. Signal a die overtemperature.
    #[inline] pub const fn m_int_ot(self) -> bool { (self.word & 0x800_u16) != 0u16 }
    /// Sets `M_INT_OT`.
    #[inline] #[must_use] pub const fn with_m_int_ot(self, value: bool) -> Self {
        Self { word: (self.word & 0xF7FF_u16) | ((value as u16) << 11u8) }
    }
    /// `M_EXT_T_ERR`. Signal a thermistor fault.
    #[inline] pub const fn m_ext_t_err(self) -> bool { (self.word & 0x400_u16) != 0u16 }
    /// Sets `M_EXT_T_ERR`.
    #[inline] #[must_use] pub const fn with_m_ext_t_err(self, value: bool) -> Self {
        Self { word: (self.word & 0xFBFF_u16) | ((value as u16) << 10u8) }
    }
    /// `M_REG_CRC_ERR`. Signal a register CRC error.
    #[inline] pub const fn m_reg_crc_err(self) -> bool { (self.word & 0x200_u16) != 0u16 }
    /// Sets `M_REG_CRC_ERR`.
    #[inline] #[must_use] pub const fn with_m_reg_crc_err(self, value: bool) -> Self {
        Self { word: (self.word & 0xFDFF_u16) | ((value as u16) << 9u8) }
    }
    /// `M_INT_IC_ERR`. Signal an internal error.
    #[inline] pub const fn m_int_ic_err(self) -> bool { (self.word & 0x100_u16) != 0u16 }
    /// Sets `M_INT_IC_ERR`.
    #[inline] #[must_use] pub const fn with_m_int_ic_err(self, value: bool) -> Self {
        Self { word: (self.word & 0xFEFF_u16) | ((value as u16) << 8u8) }
    }
    /// `M_OL_ERR`. Signal an open load.
    #[inline] pub const fn m_ol_err(self) -> bool { (self.word & 0x80_u16) != 0u16 }
    /// Sets `M_OL_ERR`.
    #[inline] #[must_use] pub const fn with_m_ol_err(self, value: bool) -> Self {
        Self { word: (self.word & 0xFF7F_u16) | ((value as u16) << 7u8) }
    }
    /// `M_ADC_ERR`. Signal a converter mismatch.
    #[inline] pub const fn m_adc_err(self) -> bool { (self.word & 0x40_u16) != 0u16 }
    /// Sets `M_ADC_ERR`.
    #[inline] #[must_use] pub const fn with_m_adc_err(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFBF_u16) | ((value as u16) << 6u8) }
    }
    /// `ERR_PIN`. 1 signals on the ERR pin, which stays high, with the chip awake, until it is cleared or the watchdog ends. 0 sends the emergency signal (EMM) along the chain instead.
    #[inline] pub const fn err_pin(self) -> bool { (self.word & 0x20_u16) != 0u16 }
    /// Sets `ERR_PIN`.
    #[inline] #[must_use] pub const fn with_err_pin(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFDF_u16) | ((value as u16) << 5u8) }
    }
}
plumbing::word!(
    FaultMask, u16, M_BAL_ERR_OC_MASK = 0x8000, M_BAL_ERR_UC_MASK = 0x4000,
    M_CELL_OV_MASK = 0x2000, M_CELL_UV_MASK = 0x1000, M_INT_OT_MASK = 0x800,
    M_EXT_T_ERR_MASK = 0x400, M_REG_CRC_ERR_MASK = 0x200, M_INT_IC_ERR_MASK = 0x100,
    M_OL_ERR_MASK = 0x80, M_ADC_ERR_MASK = 0x40, ERR_PIN_MASK = 0x20
);
plumbing::register!(FaultMask, u16, Tle9012dqu, Readable, Modifiable, HasReset);
plumbing::writable!(FaultMask, FaultMask, u16, 0xFFE0, 0x0, 0xFFE0);
plumbing::value!(
    FaultMask,
    "FaultMask M_BAL_ERR_OC M_BAL_ERR_UC M_CELL_OV M_CELL_UV M_INT_OT M_EXT_T_ERR M_REG_CRC_ERR M_INT_IC_ERR M_OL_ERR M_ADC_ERR ERR_PIN",
    m_bal_err_oc, m_bal_err_uc, m_cell_ov, m_cell_uv, m_int_ot, m_ext_t_err,
    m_reg_crc_err, m_int_ic_err, m_ol_err, m_adc_err, err_pin
);

/// 0x0B: the place of [`struct@GenDiag`].
pub const GEN_DIAG: Reg<GenDiag> = Reg::new(0xB, GenDiag { word: 0x0 });
/// `GEN_DIAG`: Summary of faults, and status.
///
/// Clearing a summary also resets the detail registers that it names, so read those first.
///
/// [`GEN_DIAG`](const@GEN_DIAG) is at address 0x0B, reset value 0x0000. Datasheet section 4.11.
///
/// **Unverified:** The manual does not say that writing 1 leaves a flag alone, here or in any other register, nor whether clearing a detail clears its summary.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td>BAL_<wbr>ERR_<wbr>OC</td><td>BAL_<wbr>ERR_<wbr>UC</td><td>CELL_<wbr>OV</td><td>CELL_<wbr>UV</td><td>INT_<wbr>OT</td><td>EXT_<wbr>T_<wbr>ERR</td><td>REG_<wbr>CRC_<wbr>ERR</td><td>INT_<wbr>IC_<wbr>ERR</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td>OL_<wbr>ERR</td><td>ADC_<wbr>ERR</td><td>PS_<wbr>ERR_<wbr>SLEEP</td><td>RR_<wbr>ACTIVE</td><td>LOCK_<wbr>MEAS</td><td>BAL_<wbr>ACTIVE</td><td>MOT_<wbr>MOB_<wbr>N</td><td>UART_<wbr>WAKEUP</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15 | `BAL_ERR_OC` | w0c | 0 | Balancing overcurrent; details in BAL_DIAG_OC. Lost in sleep.<br>Reports: `balancing`. |
/// | 14 | `BAL_ERR_UC` | w0c | 0 | Balancing undercurrent; details in BAL_DIAG_UC. Lost in sleep.<br>Reports: `balancing`. |
/// | 13 | `CELL_OV` | w0c | 0 | Overvoltage; details in CELL_OV and CELL_OV_DAC_COMP.<br>Reports: `overvoltage`. |
/// | 12 | `CELL_UV` | w0c | 0 | Undervoltage; details in CELL_UV and CELL_UV_DAC_COMP.<br>Reports: `undervoltage`. |
/// | 11 | `INT_OT` | w0c | 0 | The die is too hot. Stops balancing.<br>Reports: `die_overtemperature`. |
/// | 10 | `EXT_T_ERR` | w0c | 0 | Thermistor fault; details in EXT_TEMP_DIAG and each result's PD_ERR. Stops balancing.<br>Role: `thermistor_summary`. |
/// | 9 | `REG_CRC_ERR` | w0c | 0 | A register failed its CRC; details in REG_CRC_ERR. Stops balancing.<br>Reports: `internal`. |
/// | 8 | `INT_IC_ERR` | w0c | 0 | A self-check failed. Stops balancing.<br>Reports: `internal`. |
/// | 7 | `OL_ERR` | w0c | 0 | Open load; details in DIAG_OL. Stops balancing. A resistor ladder in place of cells sets it too.<br>Reports: `open_wire`. |
/// | 6 | `ADC_ERR` | w0c | 0 | The cells do not add up to the block voltage. Stops balancing.<br>Reports: `internal`. |
/// | 5 | `PS_ERR_SLEEP` | w0c | 0 | A supply fault put the chip to sleep. OP_MODE.SLEEP_REG_RESET may also leave it set.<br>Reports: `supply`. |
/// | 4 | `RR_ACTIVE` | ro | 0 | The round robin was running at the time of this read. |
/// | 3 | `LOCK_MEAS` | ro | 0 | A requested conversion or a delayed round robin is under way. |
/// | 2 | `BAL_ACTIVE` | ro | 0 | At least one channel is balancing. |
/// | 1 | `MOT_MOB_N` | ro | 0 | 1 if the host is at the top of the chain; 0 if at the bottom. |
/// | 0 | `UART_WAKEUP` | ro | 0 | 1 if woken through the UART pins; 0 if through iso UART.<br>Role: `gpio_uart`. |
///
/// # Side effects
/// - `BAL_ERR_OC`, `BAL_ERR_UC`, `CELL_OV`, `CELL_UV`, `INT_OT`, `EXT_T_ERR`, `REG_CRC_ERR`, `INT_IC_ERR`, `OL_ERR`, `ADC_ERR`, `PS_ERR_SLEEP`: Writing 0 clears it; it stays pending unless a `clear_` method names it.
pub struct GenDiag { word: u16 }
impl GenDiag {
    /// A write that keeps the settings. It clears no flag and starts nothing.
    #[inline] #[must_use] pub const fn edit(self) -> GenDiagWrite { GenDiagWrite { word: 0xFFE0 } }
    /// `BAL_ERR_OC`. Balancing overcurrent; details in BAL_DIAG_OC. Lost in sleep.
    #[inline] pub const fn bal_err_oc(self) -> bool { (self.word & 0x8000_u16) != 0u16 }
    /// [`Self::edit`], and then [`GenDiagWrite::clear_bal_err_oc`].
    #[inline] #[must_use] pub const fn clear_bal_err_oc(self) -> GenDiagWrite { self.edit().clear_bal_err_oc() }
    /// `BAL_ERR_UC`. Balancing undercurrent; details in BAL_DIAG_UC. Lost in sleep.
    #[inline] pub const fn bal_err_uc(self) -> bool { (self.word & 0x4000_u16) != 0u16 }
    /// [`Self::edit`], and then [`GenDiagWrite::clear_bal_err_uc`].
    #[inline] #[must_use] pub const fn clear_bal_err_uc(self) -> GenDiagWrite { self.edit().clear_bal_err_uc() }
    /// `CELL_OV`. Overvoltage; details in CELL_OV and CELL_OV_DAC_COMP.
    #[inline] pub const fn cell_ov(self) -> bool { (self.word & 0x2000_u16) != 0u16 }
    /// [`Self::edit`], and then [`GenDiagWrite::clear_cell_ov`].
    #[inline] #[must_use] pub const fn clear_cell_ov(self) -> GenDiagWrite { self.edit().clear_cell_ov() }
    /// `CELL_UV`. Undervoltage; details in CELL_UV and CELL_UV_DAC_COMP.
    #[inline] pub const fn cell_uv(self) -> bool { (self.word & 0x1000_u16) != 0u16 }
    /// [`Self::edit`], and then [`GenDiagWrite::clear_cell_uv`].
    #[inline] #[must_use] pub const fn clear_cell_uv(self) -> GenDiagWrite { self.edit().clear_cell_uv() }
    /// `INT_OT`. The die is too hot. Stops balancing.
    #[inline] pub const fn int_ot(self) -> bool { (self.word & 0x800_u16) != 0u16 }
    /// [`Self::edit`], and then [`GenDiagWrite::clear_int_ot`].
    #[inline] #[must_use] pub const fn clear_int_ot(self) -> GenDiagWrite { self.edit().clear_int_ot() }
    /// `EXT_T_ERR`. Thermistor fault; details in EXT_TEMP_DIAG and each result's PD_ERR. Stops balancing.
    #[inline] pub const fn ext_t_err(self) -> bool { (self.word & 0x400_u16) != 0u16 }
    /// [`Self::edit`], and then [`GenDiagWrite::clear_ext_t_err`].
    #[inline] #[must_use] pub const fn clear_ext_t_err(self) -> GenDiagWrite { self.edit().clear_ext_t_err() }
    /// `REG_CRC_ERR`. A register failed its CRC; details in REG_CRC_ERR. Stops balancing.
    #[inline] pub const fn reg_crc_err(self) -> bool { (self.word & 0x200_u16) != 0u16 }
    /// [`Self::edit`], and then [`GenDiagWrite::clear_reg_crc_err`].
    #[inline] #[must_use] pub const fn clear_reg_crc_err(self) -> GenDiagWrite { self.edit().clear_reg_crc_err() }
    /// `INT_IC_ERR`. A self-check failed. Stops balancing.
    #[inline] pub const fn int_ic_err(self) -> bool { (self.word & 0x100_u16) != 0u16 }
    /// [`Self::edit`], and then [`GenDiagWrite::clear_int_ic_err`].
    #[inline] #[must_use] pub const fn clear_int_ic_err(self) -> GenDiagWrite { self.edit().clear_int_ic_err() }
    /// `OL_ERR`. Open load; details in DIAG_OL. Stops balancing. A resistor ladder in place of cells sets it too.
    #[inline] pub const fn ol_err(self) -> bool { (self.word & 0x80_u16) != 0u16 }
    /// [`Self::edit`], and then [`GenDiagWrite::clear_ol_err`].
    #[inline] #[must_use] pub const fn clear_ol_err(self) -> GenDiagWrite { self.edit().clear_ol_err() }
    /// `ADC_ERR`. The cells do not add up to the block voltage. Stops balancing.
    #[inline] pub const fn adc_err(self) -> bool { (self.word & 0x40_u16) != 0u16 }
    /// [`Self::edit`], and then [`GenDiagWrite::clear_adc_err`].
    #[inline] #[must_use] pub const fn clear_adc_err(self) -> GenDiagWrite { self.edit().clear_adc_err() }
    /// `PS_ERR_SLEEP`. A supply fault put the chip to sleep. OP_MODE.SLEEP_REG_RESET may also leave it set.
    #[inline] pub const fn ps_err_sleep(self) -> bool { (self.word & 0x20_u16) != 0u16 }
    /// [`Self::edit`], and then [`GenDiagWrite::clear_ps_err_sleep`].
    #[inline] #[must_use] pub const fn clear_ps_err_sleep(self) -> GenDiagWrite { self.edit().clear_ps_err_sleep() }
    /// `RR_ACTIVE`. The round robin was running at the time of this read.
    #[inline] pub const fn rr_active(self) -> bool { (self.word & 0x10_u16) != 0u16 }
    /// `LOCK_MEAS`. A requested conversion or a delayed round robin is under way.
    #[inline] pub const fn lock_meas(self) -> bool { (self.word & 8u16) != 0u16 }
    /// `BAL_ACTIVE`. At least one channel is balancing.
    #[inline] pub const fn bal_active(self) -> bool { (self.word & 4u16) != 0u16 }
    /// `MOT_MOB_N`. 1 if the host is at the top of the chain; 0 if at the bottom.
    #[inline] pub const fn mot_mob_n(self) -> bool { (self.word & 2u16) != 0u16 }
    /// `UART_WAKEUP`. 1 if woken through the UART pins; 0 if through iso UART.
    #[inline] pub const fn uart_wakeup(self) -> bool { (self.word & 1u16) != 0u16 }
}
plumbing::word!(
    GenDiag, u16, BAL_ERR_OC_MASK = 0x8000, BAL_ERR_UC_MASK = 0x4000, CELL_OV_MASK =
    0x2000, CELL_UV_MASK = 0x1000, INT_OT_MASK = 0x800, EXT_T_ERR_MASK = 0x400,
    REG_CRC_ERR_MASK = 0x200, INT_IC_ERR_MASK = 0x100, OL_ERR_MASK = 0x80, ADC_ERR_MASK =
    0x40, PS_ERR_SLEEP_MASK = 0x20, RR_ACTIVE_MASK = 0x10, LOCK_MEAS_MASK = 0x8,
    BAL_ACTIVE_MASK = 0x4, MOT_MOB_N_MASK = 0x2, UART_WAKEUP_MASK = 0x1
);
plumbing::register!(GenDiag, u16, Tle9012dqu, Readable, Modifiable, HasReset);
plumbing::writable!(GenDiag, GenDiagWrite, u16, 0xFFE0, 0x0, 0x0);
plumbing::value!(
    GenDiag,
    "GenDiag BAL_ERR_OC BAL_ERR_UC CELL_OV CELL_UV INT_OT EXT_T_ERR REG_CRC_ERR INT_IC_ERR OL_ERR ADC_ERR PS_ERR_SLEEP RR_ACTIVE LOCK_MEAS BAL_ACTIVE MOT_MOB_N UART_WAKEUP",
    bal_err_oc, bal_err_uc, cell_ov, cell_uv, int_ot, ext_t_err, reg_crc_err, int_ic_err,
    ol_err, adc_err, ps_err_sleep, rr_active, lock_meas, bal_active, mot_mob_n,
    uart_wakeup
);
/// A write to [`struct@GenDiag`], which does only what its builders say.
pub struct GenDiagWrite { word: u16 }
impl GenDiagWrite {
    /// Clears `BAL_ERR_OC`.
    #[inline] #[must_use] pub const fn clear_bal_err_oc(self) -> Self { Self { word: self.word & 0x7FFF_u16 } }
    /// Clears `BAL_ERR_UC`.
    #[inline] #[must_use] pub const fn clear_bal_err_uc(self) -> Self { Self { word: self.word & 0xBFFF_u16 } }
    /// Clears `CELL_OV`.
    #[inline] #[must_use] pub const fn clear_cell_ov(self) -> Self { Self { word: self.word & 0xDFFF_u16 } }
    /// Clears `CELL_UV`.
    #[inline] #[must_use] pub const fn clear_cell_uv(self) -> Self { Self { word: self.word & 0xEFFF_u16 } }
    /// Clears `INT_OT`.
    #[inline] #[must_use] pub const fn clear_int_ot(self) -> Self { Self { word: self.word & 0xF7FF_u16 } }
    /// Clears `EXT_T_ERR`.
    #[inline] #[must_use] pub const fn clear_ext_t_err(self) -> Self { Self { word: self.word & 0xFBFF_u16 } }
    /// Clears `REG_CRC_ERR`.
    #[inline] #[must_use] pub const fn clear_reg_crc_err(self) -> Self { Self { word: self.word & 0xFDFF_u16 } }
    /// Clears `INT_IC_ERR`.
    #[inline] #[must_use] pub const fn clear_int_ic_err(self) -> Self { Self { word: self.word & 0xFEFF_u16 } }
    /// Clears `OL_ERR`.
    #[inline] #[must_use] pub const fn clear_ol_err(self) -> Self { Self { word: self.word & 0xFF7F_u16 } }
    /// Clears `ADC_ERR`.
    #[inline] #[must_use] pub const fn clear_adc_err(self) -> Self { Self { word: self.word & 0xFFBF_u16 } }
    /// Clears `PS_ERR_SLEEP`.
    #[inline] #[must_use] pub const fn clear_ps_err_sleep(self) -> Self { Self { word: self.word & 0xFFDF_u16 } }
}
plumbing::word!(GenDiagWrite, u16);
plumbing::value!(GenDiagWrite);

/// 0x0C: the place of [`struct@CellUv`].
pub const CELL_UV: Reg<CellUv> = Reg::new(0xC, CellUv { word: 0x0 });
/// `CELL_UV`: Undervoltage by channel.
///
/// A flag stops balancing. Clearing GEN_DIAG.CELL_UV clears them all.
///
/// [`CELL_UV`](const@CELL_UV) is at address 0x0C, reset value 0x0000. Datasheet section 4.12.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=4>–</td><td>UV_<wbr>11</td><td>UV_<wbr>10</td><td>UV_<wbr>9</td><td>UV_<wbr>8</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td>UV_<wbr>7</td><td>UV_<wbr>6</td><td>UV_<wbr>5</td><td>UV_<wbr>4</td><td>UV_<wbr>3</td><td>UV_<wbr>2</td><td>UV_<wbr>1</td><td>UV_<wbr>0</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 0 … 11 | `UV_0` … `UV_11` | w0c | 0 | The cell fell below OL_UV_THR.UV_THR.<br>Reports: `undervoltage`. |
///
/// Reserved bits: a write sets 15:12 to 0.
///
/// # Side effects
/// - `UV_<n>`: Writing 0 clears it; it stays pending unless a `clear_` method names it.
pub struct CellUv { word: u16 }
impl CellUv {
    /// A write that keeps the settings. It clears no flag and starts nothing.
    #[inline] #[must_use] pub const fn edit(self) -> CellUvWrite { CellUvWrite { word: 0xFFF } }
    /// `UV_<n>`, for `n` from 0 to 11. The cell fell below OL_UV_THR.UV_THR.
    #[doc(alias("UV_0", "UV_1", "UV_2", "UV_3", "UV_4", "UV_5", "UV_6", "UV_7", "UV_8", "UV_9", "UV_10", "UV_11"))]
    #[inline] pub const fn uv(self, n: usize) -> Option<bool> {
        match n { 0..=11 => Some(((self.word >> n) & 1u16) != 0u16), _ => None }
    }
    /// Each `UV_<n>`, with `UV_0` in bit 0.
    #[inline] pub const fn uv_bits(self) -> u16 { self.word & 0xFFF_u16 }
    /// [`Self::edit`], and then [`CellUvWrite::clear_uv`].
    #[inline] pub const fn clear_uv(self, n: usize) -> Result<CellUvWrite, OutOfRange> { self.edit().clear_uv(n) }
    /// [`Self::edit`], and then [`CellUvWrite::clear_uv_bits`].
    #[inline] pub const fn clear_uv_bits(self, bits: u16) -> Result<CellUvWrite, OutOfRange> { self.edit().clear_uv_bits(bits) }
}
plumbing::word!(CellUv, u16, UV_MASK = 0xFFF);
plumbing::register!(CellUv, u16, Tle9012dqu, Readable, Modifiable, HasReset);
plumbing::writable!(CellUv, CellUvWrite, u16, 0xFFF, 0x0, 0x0);
plumbing::value!(CellUv, "CellUv UV", uv_bits);
/// A write to [`struct@CellUv`], which does only what its builders say.
pub struct CellUvWrite { word: u16 }
impl CellUvWrite {
    /// Clears `UV_<n>`, for `n` from 0 to 11.
    #[inline] pub const fn clear_uv(self, n: usize) -> Result<Self, OutOfRange> {
        match n { 0..=11 => Ok(Self { word: self.word & !(1u16 << n) }), _ => Err(OutOfRange) }
    }
    /// Clears each `UV_<n>` whose bit is 1, with `UV_0` in bit 0.
    #[inline] pub const fn clear_uv_bits(self, bits: u16) -> Result<Self, OutOfRange> {
        match bits { 0..=4095 => Ok(Self { word: self.word & !bits }), _ => Err(OutOfRange) }
    }
}
plumbing::word!(CellUvWrite, u16);
plumbing::value!(CellUvWrite);

/// 0x0D: the place of [`struct@CellOv`].
pub const CELL_OV: Reg<CellOv> = Reg::new(0xD, CellOv { word: 0x0 });
/// `CELL_OV`: Overvoltage by channel.
///
/// A flag stops balancing. Clearing GEN_DIAG.CELL_OV clears them all.
///
/// [`CELL_OV`](const@CELL_OV) is at address 0x0D, reset value 0x0000. Datasheet section 4.13.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=4>–</td><td>OV_<wbr>11</td><td>OV_<wbr>10</td><td>OV_<wbr>9</td><td>OV_<wbr>8</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td>OV_<wbr>7</td><td>OV_<wbr>6</td><td>OV_<wbr>5</td><td>OV_<wbr>4</td><td>OV_<wbr>3</td><td>OV_<wbr>2</td><td>OV_<wbr>1</td><td>OV_<wbr>0</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 0 … 11 | `OV_0` … `OV_11` | w0c | 0 | The cell rose above OL_OV_THR.OV_THR.<br>Reports: `overvoltage`. |
///
/// Reserved bits: a write sets 15:12 to 0.
///
/// # Side effects
/// - `OV_<n>`: Writing 0 clears it; it stays pending unless a `clear_` method names it.
pub struct CellOv { word: u16 }
impl CellOv {
    /// A write that keeps the settings. It clears no flag and starts nothing.
    #[inline] #[must_use] pub const fn edit(self) -> CellOvWrite { CellOvWrite { word: 0xFFF } }
    /// `OV_<n>`, for `n` from 0 to 11. The cell rose above OL_OV_THR.OV_THR.
    #[doc(alias("OV_0", "OV_1", "OV_2", "OV_3", "OV_4", "OV_5", "OV_6", "OV_7", "OV_8", "OV_9", "OV_10", "OV_11"))]
    #[inline] pub const fn ov(self, n: usize) -> Option<bool> {
        match n { 0..=11 => Some(((self.word >> n) & 1u16) != 0u16), _ => None }
    }
    /// Each `OV_<n>`, with `OV_0` in bit 0.
    #[inline] pub const fn ov_bits(self) -> u16 { self.word & 0xFFF_u16 }
    /// [`Self::edit`], and then [`CellOvWrite::clear_ov`].
    #[inline] pub const fn clear_ov(self, n: usize) -> Result<CellOvWrite, OutOfRange> { self.edit().clear_ov(n) }
    /// [`Self::edit`], and then [`CellOvWrite::clear_ov_bits`].
    #[inline] pub const fn clear_ov_bits(self, bits: u16) -> Result<CellOvWrite, OutOfRange> { self.edit().clear_ov_bits(bits) }
}
plumbing::word!(CellOv, u16, OV_MASK = 0xFFF);
plumbing::register!(CellOv, u16, Tle9012dqu, Readable, Modifiable, HasReset);
plumbing::writable!(CellOv, CellOvWrite, u16, 0xFFF, 0x0, 0x0);
plumbing::value!(CellOv, "CellOv OV", ov_bits);
/// A write to [`struct@CellOv`], which does only what its builders say.
pub struct CellOvWrite { word: u16 }
impl CellOvWrite {
    /// Clears `OV_<n>`, for `n` from 0 to 11.
    #[inline] pub const fn clear_ov(self, n: usize) -> Result<Self, OutOfRange> {
        match n { 0..=11 => Ok(Self { word: self.word & !(1u16 << n) }), _ => Err(OutOfRange) }
    }
    /// Clears each `OV_<n>` whose bit is 1, with `OV_0` in bit 0.
    #[inline] pub const fn clear_ov_bits(self, bits: u16) -> Result<Self, OutOfRange> {
        match bits { 0..=4095 => Ok(Self { word: self.word & !bits }), _ => Err(OutOfRange) }
    }
}
plumbing::word!(CellOvWrite, u16);
plumbing::value!(CellOvWrite);

/// 0x0E: the place of [`struct@ExtTempDiag`].
pub const EXT_TEMP_DIAG: Reg<ExtTempDiag> = Reg::new(0xE, ExtTempDiag { word: 0x0 });
/// `EXT_TEMP_DIAG`: Thermistor faults by input.
///
/// Clearing GEN_DIAG.EXT_T_ERR clears them all.
///
/// [`EXT_TEMP_DIAG`](const@EXT_TEMP_DIAG) is at address 0x0E, reset value 0x0000. Datasheet section 4.14.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td>–</td><td>OT4</td><td>SHORT4</td><td>OPEN4</td><td>OT3</td><td>SHORT3</td><td>OPEN3</td><td>OT2</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td>SHORT2</td><td>OPEN2</td><td>OT1</td><td>SHORT1</td><td>OPEN1</td><td>OT0</td><td>SHORT0</td><td>OPEN0</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 2 … 14 | `OT0` … `OT4` | w0c | 0 | The result fell below TEMP_CONF.EXT_OT_THR.<br>Reports: `overtemperature`. |
/// | 1 … 13 | `SHORT0` … `SHORT4` | w0c | 0 | The input is shorted.<br>Role: `thermistor_shorted`. Reports: `sensor`. |
/// | 0 … 12 | `OPEN0` … `OPEN4` | w0c | 0 | The input is open.<br>Role: `thermistor_open`. Reports: `sensor`. |
///
/// Reserved bits: a write sets 15 to 0.
///
/// # Side effects
/// - `OT<n>`, `SHORT<n>`, `OPEN<n>`: Writing 0 clears it; it stays pending unless a `clear_` method names it.
pub struct ExtTempDiag { word: u16 }
impl ExtTempDiag {
    /// A write that keeps the settings. It clears no flag and starts nothing.
    #[inline] #[must_use] pub const fn edit(self) -> ExtTempDiagWrite { ExtTempDiagWrite { word: 0x7FFF } }
    /// `OT<n>`, for `n` from 0 to 4. The result fell below TEMP_CONF.EXT_OT_THR.
    #[doc(alias("OT0", "OT1", "OT2", "OT3", "OT4"))]
    #[inline] pub const fn ot(self, n: usize) -> Option<bool> {
        match n { 0..=4 => Some(((self.word >> (2 + (n * 3))) & 1u16) != 0u16), _ => None }
    }
    /// Each `OT<n>`, with `OT0` in bit 0.
    #[inline] pub const fn ot_bits(self) -> u8 { plumbing::gather(self.word as u32, 2, 3, 5) as u8 }
    /// [`Self::edit`], and then [`ExtTempDiagWrite::clear_ot`].
    #[inline] pub const fn clear_ot(self, n: usize) -> Result<ExtTempDiagWrite, OutOfRange> { self.edit().clear_ot(n) }
    /// [`Self::edit`], and then [`ExtTempDiagWrite::clear_ot_bits`].
    #[inline] pub const fn clear_ot_bits(self, bits: u8) -> Result<ExtTempDiagWrite, OutOfRange> {
        self.edit().clear_ot_bits(bits)
    }
    /// `SHORT<n>`, for `n` from 0 to 4. The input is shorted.
    #[doc(alias("SHORT0", "SHORT1", "SHORT2", "SHORT3", "SHORT4"))]
    #[inline] pub const fn short(self, n: usize) -> Option<bool> {
        match n { 0..=4 => Some(((self.word >> (1 + (n * 3))) & 1u16) != 0u16), _ => None }
    }
    /// Each `SHORT<n>`, with `SHORT0` in bit 0.
    #[inline] pub const fn short_bits(self) -> u8 { plumbing::gather(self.word as u32, 1, 3, 5) as u8 }
    /// [`Self::edit`], and then [`ExtTempDiagWrite::clear_short`].
    #[inline] pub const fn clear_short(self, n: usize) -> Result<ExtTempDiagWrite, OutOfRange> { self.edit().clear_short(n) }
    /// [`Self::edit`], and then [`ExtTempDiagWrite::clear_short_bits`].
    #[inline] pub const fn clear_short_bits(self, bits: u8) -> Result<ExtTempDiagWrite, OutOfRange> {
        self.edit().clear_short_bits(bits)
    }
    /// `OPEN<n>`, for `n` from 0 to 4. The input is open.
    #[doc(alias("OPEN0", "OPEN1", "OPEN2", "OPEN3", "OPEN4"))]
    #[inline] pub const fn open(self, n: usize) -> Option<bool> {
        match n { 0..=4 => Some(((self.word >> (n * 3)) & 1u16) != 0u16), _ => None }
    }
    /// Each `OPEN<n>`, with `OPEN0` in bit 0.
    #[inline] pub const fn open_bits(self) -> u8 { plumbing::gather(self.word as u32, 0, 3, 5) as u8 }
    /// [`Self::edit`], and then [`ExtTempDiagWrite::clear_open`].
    #[inline] pub const fn clear_open(self, n: usize) -> Result<ExtTempDiagWrite, OutOfRange> { self.edit().clear_open(n) }
    /// [`Self::edit`], and then [`ExtTempDiagWrite::clear_open_bits`].
    #[inline] pub const fn clear_open_bits(self, bits: u8) -> Result<ExtTempDiagWrite, OutOfRange> {
        self.edit().clear_open_bits(bits)
    }
}
plumbing::word!(ExtTempDiag, u16, OT_MASK = 0x4924, SHORT_MASK = 0x2492, OPEN_MASK = 0x1249);
plumbing::register!(ExtTempDiag, u16, Tle9012dqu, Readable, Modifiable, HasReset);
plumbing::writable!(ExtTempDiag, ExtTempDiagWrite, u16, 0x7FFF, 0x0, 0x0);
plumbing::value!(ExtTempDiag, "ExtTempDiag OT SHORT OPEN", ot_bits, short_bits, open_bits);
/// A write to [`struct@ExtTempDiag`], which does only what its builders say.
pub struct ExtTempDiagWrite { word: u16 }
impl ExtTempDiagWrite {
    /// Clears `OT<n>`, for `n` from 0 to 4.
    #[inline] pub const fn clear_ot(self, n: usize) -> Result<Self, OutOfRange> {
        match n { 0..=4 => Ok(Self { word: self.word & !(1u16 << (2 + (n * 3))) }), _ => Err(OutOfRange) }
    }
    /// Clears each `OT<n>` whose bit is 1, with `OT0` in bit 0.
    #[inline] pub const fn clear_ot_bits(self, bits: u8) -> Result<Self, OutOfRange> {
        match bits {
            0..=31 => Ok(Self { word: self.word & !(plumbing::scatter(bits as u32, 2, 3, 5) as u16) }),
            _ => Err(OutOfRange),
        }
    }
    /// Clears `SHORT<n>`, for `n` from 0 to 4.
    #[inline] pub const fn clear_short(self, n: usize) -> Result<Self, OutOfRange> {
        match n { 0..=4 => Ok(Self { word: self.word & !(1u16 << (1 + (n * 3))) }), _ => Err(OutOfRange) }
    }
    /// Clears each `SHORT<n>` whose bit is 1, with `SHORT0` in bit 0.
    #[inline] pub const fn clear_short_bits(self, bits: u8) -> Result<Self, OutOfRange> {
        match bits {
            0..=31 => Ok(Self { word: self.word & !(plumbing::scatter(bits as u32, 1, 3, 5) as u16) }),
            _ => Err(OutOfRange),
        }
    }
    /// Clears `OPEN<n>`, for `n` from 0 to 4.
    #[inline] pub const fn clear_open(self, n: usize) -> Result<Self, OutOfRange> {
        match n { 0..=4 => Ok(Self { word: self.word & !(1u16 << (n * 3)) }), _ => Err(OutOfRange) }
    }
    /// Clears each `OPEN<n>` whose bit is 1, with `OPEN0` in bit 0.
    #[inline] pub const fn clear_open_bits(self, bits: u8) -> Result<Self, OutOfRange> {
        match bits {
            0..=31 => Ok(Self { word: self.word & !(plumbing::scatter(bits as u32, 0, 3, 5) as u16) }),
            _ => Err(OutOfRange),
        }
    }
}
plumbing::word!(ExtTempDiagWrite, u16);
plumbing::value!(ExtTempDiagWrite);

/// 0x10: the place of [`struct@DiagOl`].
pub const DIAG_OL: Reg<DiagOl> = Reg::new(0x10, DiagOl { word: 0x0 });
/// `DIAG_OL`: Open load by channel.
///
/// Clearing GEN_DIAG.OL_ERR clears them all.
///
/// [`DIAG_OL`](const@DIAG_OL) is at address 0x10, reset value 0x0000. Datasheet section 4.15.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=4>–</td><td>OL_<wbr>11</td><td>OL_<wbr>10</td><td>OL_<wbr>9</td><td>OL_<wbr>8</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td>OL_<wbr>7</td><td>OL_<wbr>6</td><td>OL_<wbr>5</td><td>OL_<wbr>4</td><td>OL_<wbr>3</td><td>OL_<wbr>2</td><td>OL_<wbr>1</td><td>OL_<wbr>0</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 0 … 11 | `OL_0` … `OL_11` | w0c | 0 | The drop under the test current was outside its limits.<br>Role: `open_load`. Reports: `open_wire`. |
///
/// Reserved bits: a write sets 15:12 to 0.
///
/// # Side effects
/// - `OL_<n>`: Writing 0 clears it; it stays pending unless a `clear_` method names it.
pub struct DiagOl { word: u16 }
impl DiagOl {
    /// A write that keeps the settings. It clears no flag and starts nothing.
    #[inline] #[must_use] pub const fn edit(self) -> DiagOlWrite { DiagOlWrite { word: 0xFFF } }
    /// `OL_<n>`, for `n` from 0 to 11. The drop under the test current was outside its limits.
    #[doc(alias("OL_0", "OL_1", "OL_2", "OL_3", "OL_4", "OL_5", "OL_6", "OL_7", "OL_8", "OL_9", "OL_10", "OL_11"))]
    #[inline] pub const fn ol(self, n: usize) -> Option<bool> {
        match n { 0..=11 => Some(((self.word >> n) & 1u16) != 0u16), _ => None }
    }
    /// Each `OL_<n>`, with `OL_0` in bit 0.
    #[inline] pub const fn ol_bits(self) -> u16 { self.word & 0xFFF_u16 }
    /// [`Self::edit`], and then [`DiagOlWrite::clear_ol`].
    #[inline] pub const fn clear_ol(self, n: usize) -> Result<DiagOlWrite, OutOfRange> { self.edit().clear_ol(n) }
    /// [`Self::edit`], and then [`DiagOlWrite::clear_ol_bits`].
    #[inline] pub const fn clear_ol_bits(self, bits: u16) -> Result<DiagOlWrite, OutOfRange> { self.edit().clear_ol_bits(bits) }
}
plumbing::word!(DiagOl, u16, OL_MASK = 0xFFF);
plumbing::register!(DiagOl, u16, Tle9012dqu, Readable, Modifiable, HasReset);
plumbing::writable!(DiagOl, DiagOlWrite, u16, 0xFFF, 0x0, 0x0);
plumbing::value!(DiagOl, "DiagOl OL", ol_bits);
/// A write to [`struct@DiagOl`], which does only what its builders say.
pub struct DiagOlWrite { word: u16 }
impl DiagOlWrite {
    /// Clears `OL_<n>`, for `n` from 0 to 11.
    #[inline] pub const fn clear_ol(self, n: usize) -> Result<Self, OutOfRange> {
        match n { 0..=11 => Ok(Self { word: self.word & !(1u16 << n) }), _ => Err(OutOfRange) }
    }
    /// Clears each `OL_<n>` whose bit is 1, with `OL_0` in bit 0.
    #[inline] pub const fn clear_ol_bits(self, bits: u16) -> Result<Self, OutOfRange> {
        match bits { 0..=4095 => Ok(Self { word: self.word & !bits }), _ => Err(OutOfRange) }
    }
}
plumbing::word!(DiagOlWrite, u16);
plumbing::value!(DiagOlWrite);

/// 0x11: the place of [`struct@RegCrcErr`].
pub const REG_CRC_ERR: Reg<RegCrcErr> = Reg::new(0x11, RegCrcErr { word: 0x0 });
/// `REG_CRC_ERR`: Where the register CRC check failed.
///
/// Clearing GEN_DIAG.REG_CRC_ERR clears it too.
///
/// [`REG_CRC_ERR`](const@REG_CRC_ERR) is at address 0x11, reset value 0x0000. Datasheet section 4.16.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>–</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td>–</td><td colspan=7>ADDR</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 6:0 | `ADDR` | w0c | 0 | Address of the corrupt register.<br>0 to 127.<br>Reports: `internal`. |
///
/// Reserved bits: a write sets 15:7 to 0.
///
/// # Side effects
/// - `ADDR`: Writing 0 clears it; it stays pending unless a `clear_` method names it.
pub struct RegCrcErr { word: u16 }
impl RegCrcErr {
    /// A write that keeps the settings. It clears no flag and starts nothing.
    #[inline] #[must_use] pub const fn edit(self) -> RegCrcErrWrite { RegCrcErrWrite { word: 0x7F } }
    /// `ADDR`. Address of the corrupt register.
    #[inline] pub const fn addr(self) -> u8 { (self.word & 0x7F_u16) as u8 }
    /// [`Self::edit`], and then [`RegCrcErrWrite::clear_addr`].
    #[inline] #[must_use] pub const fn clear_addr(self) -> RegCrcErrWrite { self.edit().clear_addr() }
}
plumbing::word!(RegCrcErr, u16, ADDR_MASK = 0x7F);
plumbing::register!(RegCrcErr, u16, Tle9012dqu, Readable, Modifiable, HasReset);
plumbing::writable!(RegCrcErr, RegCrcErrWrite, u16, 0x7F, 0x0, 0x0);
plumbing::value!(RegCrcErr, "RegCrcErr ADDR", addr);
/// A write to [`struct@RegCrcErr`], which does only what its builders say.
pub struct RegCrcErrWrite { word: u16 }
impl RegCrcErrWrite {
    /// Clears `ADDR`.
    #[inline] #[must_use] pub const fn clear_addr(self) -> Self { Self { word: self.word & 0xFF80_u16 } }
}
plumbing::word!(RegCrcErrWrite, u16);
plumbing::value!(RegCrcErrWrite);

/// 0x12: the place of [`struct@CellUvDacComp`].
pub const CELL_UV_DAC_COMP: Reg<CellUvDacComp> = Reg::new(0x12, CellUvDacComp { word: 0x0 });
/// `CELL_UV_DAC_COMP`: Undervoltage as the comparators see it.
///
/// Clearing GEN_DIAG.CELL_UV clears every flag.
///
/// [`CELL_UV_DAC_COMP`](const@CELL_UV_DAC_COMP) is at address 0x12, reset value 0x0000. Datasheet section 4.17.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=4>–</td><td>UV_<wbr>11</td><td>UV_<wbr>10</td><td>UV_<wbr>9</td><td>UV_<wbr>8</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td>UV_<wbr>7</td><td>UV_<wbr>6</td><td>UV_<wbr>5</td><td>UV_<wbr>4</td><td>UV_<wbr>3</td><td>UV_<wbr>2</td><td>UV_<wbr>1</td><td>UV_<wbr>0</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 0 … 11 | `UV_0` … `UV_11` | w0c | 0 | The cell fell below OL_UV_THR.UV_THR.<br>Reports: `undervoltage`. |
///
/// Reserved bits: a write sets 15:12 to 0.
///
/// # Side effects
/// - `UV_<n>`: Writing 0 clears it; it stays pending unless a `clear_` method names it.
pub struct CellUvDacComp { word: u16 }
impl CellUvDacComp {
    /// A write that keeps the settings. It clears no flag and starts nothing.
    #[inline] #[must_use] pub const fn edit(self) -> CellUvDacCompWrite { CellUvDacCompWrite { word: 0xFFF } }
    /// `UV_<n>`, for `n` from 0 to 11. The cell fell below OL_UV_THR.UV_THR.
    #[doc(alias("UV_0", "UV_1", "UV_2", "UV_3", "UV_4", "UV_5", "UV_6", "UV_7", "UV_8", "UV_9", "UV_10", "UV_11"))]
    #[inline] pub const fn uv(self, n: usize) -> Option<bool> {
        match n { 0..=11 => Some(((self.word >> n) & 1u16) != 0u16), _ => None }
    }
    /// Each `UV_<n>`, with `UV_0` in bit 0.
    #[inline] pub const fn uv_bits(self) -> u16 { self.word & 0xFFF_u16 }
    /// [`Self::edit`], and then [`CellUvDacCompWrite::clear_uv`].
    #[inline] pub const fn clear_uv(self, n: usize) -> Result<CellUvDacCompWrite, OutOfRange> { self.edit().clear_uv(n) }
    /// [`Self::edit`], and then [`CellUvDacCompWrite::clear_uv_bits`].
    #[inline] pub const fn clear_uv_bits(self, bits: u16) -> Result<CellUvDacCompWrite, OutOfRange> {
        self.edit().clear_uv_bits(bits)
    }
}
plumbing::word!(CellUvDacComp, u16, UV_MASK = 0xFFF);
plumbing::register!(CellUvDacComp, u16, Tle9012dqu, Readable, Modifiable, HasReset);
plumbing::writable!(CellUvDacComp, CellUvDacCompWrite, u16, 0xFFF, 0x0, 0x0);
plumbing::value!(CellUvDacComp, "CellUvDacComp UV", uv_bits);
/// A write to [`struct@CellUvDacComp`], which does only what its builders say.
pub struct CellUvDacCompWrite { word: u16 }
impl CellUvDacCompWrite {
    /// Clears `UV_<n>`, for `n` from 0 to 11.
    #[inline] pub const fn clear_uv(self, n: usize) -> Result<Self, OutOfRange> {
        match n { 0..=11 => Ok(Self { word: self.word & !(1u16 << n) }), _ => Err(OutOfRange) }
    }
    /// Clears each `UV_<n>` whose bit is 1, with `UV_0` in bit 0.
    #[inline] pub const fn clear_uv_bits(self, bits: u16) -> Result<Self, OutOfRange> {
        match bits { 0..=4095 => Ok(Self { word: self.word & !bits }), _ => Err(OutOfRange) }
    }
}
plumbing::word!(CellUvDacCompWrite, u16);
plumbing::value!(CellUvDacCompWrite);

/// 0x13: the place of [`struct@CellOvDacComp`].
pub const CELL_OV_DAC_COMP: Reg<CellOvDacComp> = Reg::new(0x13, CellOvDacComp { word: 0x0 });
/// `CELL_OV_DAC_COMP`: Overvoltage as the comparators see it.
///
/// Clearing GEN_DIAG.CELL_OV clears every flag.
///
/// [`CELL_OV_DAC_COMP`](const@CELL_OV_DAC_COMP) is at address 0x13, reset value 0x0000. Datasheet section 4.18.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=4>–</td><td>OV_<wbr>11</td><td>OV_<wbr>10</td><td>OV_<wbr>9</td><td>OV_<wbr>8</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td>OV_<wbr>7</td><td>OV_<wbr>6</td><td>OV_<wbr>5</td><td>OV_<wbr>4</td><td>OV_<wbr>3</td><td>OV_<wbr>2</td><td>OV_<wbr>1</td><td>OV_<wbr>0</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 0 … 11 | `OV_0` … `OV_11` | w0c | 0 | The cell rose above OL_OV_THR.OV_THR.<br>Reports: `overvoltage`. |
///
/// Reserved bits: a write sets 15:12 to 0.
///
/// # Side effects
/// - `OV_<n>`: Writing 0 clears it; it stays pending unless a `clear_` method names it.
pub struct CellOvDacComp { word: u16 }
impl CellOvDacComp {
    /// A write that keeps the settings. It clears no flag and starts nothing.
    #[inline] #[must_use] pub const fn edit(self) -> CellOvDacCompWrite { CellOvDacCompWrite { word: 0xFFF } }
    /// `OV_<n>`, for `n` from 0 to 11. The cell rose above OL_OV_THR.OV_THR.
    #[doc(alias("OV_0", "OV_1", "OV_2", "OV_3", "OV_4", "OV_5", "OV_6", "OV_7", "OV_8", "OV_9", "OV_10", "OV_11"))]
    #[inline] pub const fn ov(self, n: usize) -> Option<bool> {
        match n { 0..=11 => Some(((self.word >> n) & 1u16) != 0u16), _ => None }
    }
    /// Each `OV_<n>`, with `OV_0` in bit 0.
    #[inline] pub const fn ov_bits(self) -> u16 { self.word & 0xFFF_u16 }
    /// [`Self::edit`], and then [`CellOvDacCompWrite::clear_ov`].
    #[inline] pub const fn clear_ov(self, n: usize) -> Result<CellOvDacCompWrite, OutOfRange> { self.edit().clear_ov(n) }
    /// [`Self::edit`], and then [`CellOvDacCompWrite::clear_ov_bits`].
    #[inline] pub const fn clear_ov_bits(self, bits: u16) -> Result<CellOvDacCompWrite, OutOfRange> {
        self.edit().clear_ov_bits(bits)
    }
}
plumbing::word!(CellOvDacComp, u16, OV_MASK = 0xFFF);
plumbing::register!(CellOvDacComp, u16, Tle9012dqu, Readable, Modifiable, HasReset);
plumbing::writable!(CellOvDacComp, CellOvDacCompWrite, u16, 0xFFF, 0x0, 0x0);
plumbing::value!(CellOvDacComp, "CellOvDacComp OV", ov_bits);
/// A write to [`struct@CellOvDacComp`], which does only what its builders say.
pub struct CellOvDacCompWrite { word: u16 }
impl CellOvDacCompWrite {
    /// Clears `OV_<n>`, for `n` from 0 to 11.
    #[inline] pub const fn clear_ov(self, n: usize) -> Result<Self, OutOfRange> {
        match n { 0..=11 => Ok(Self { word: self.word & !(1u16 << n) }), _ => Err(OutOfRange) }
    }
    /// Clears each `OV_<n>` whose bit is 1, with `OV_0` in bit 0.
    #[inline] pub const fn clear_ov_bits(self, bits: u16) -> Result<Self, OutOfRange> {
        match bits { 0..=4095 => Ok(Self { word: self.word & !bits }), _ => Err(OutOfRange) }
    }
}
plumbing::word!(CellOvDacCompWrite, u16);
plumbing::value!(CellOvDacCompWrite);

/// 0x14: the place of [`struct@OpMode`].
pub const OP_MODE: Reg<OpMode> = Reg::new(0x14, OpMode { word: 0xC400 });
/// `OP_MODE`: Sleep, reset and operating options.
///
/// A chip that has slept wakes as node 0.
///
/// [`OP_MODE`](const@OP_MODE) is at address 0x14, reset value 0xC400. Datasheet section 4.19.
///
/// **Unverified:** The manual does not say whether a write that starts sleep still gets its reply.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=6>LR_<wbr>TIME</td><td colspan=2>–</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=4>–</td><td>I_<wbr>DIAG_<wbr>EN</td><td>SLEEP_<wbr>REG_<wbr>RESET</td><td>EXT_<wbr>WD</td><td>PD</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15:10 | `LR_TIME` | rw | 0x31 (6.25 ms) | Time between the conversions of long-running mode.<br>`1.25 ms + (raw - 1) * 5 ms / 48` in [`Microseconds`], 1.17 ms to 7.708 ms in steps of ≈104.1667 µs. Code 0x0 is 1.17 ms. By the datasheet, code 0x31 is 6.25 ms.<br>Role: `long_step`.<br>**Unverified:** The manual gives codes 0 and 0x31 only. The others follow the TLE9018DQK. |
/// | 3 | `I_DIAG_EN` | rw | 0 | Keep the open-load test current on for every channel, which discharges the cells. |
/// | 2 | `SLEEP_REG_RESET` | trigger | 0 | Reset every register, limits and faults included, and sleep. The chip stops answering at once, so reset a chain from its far end and allow 4 ms a node.<br>Role: `reset`. |
/// | 1 | `EXT_WD` | rw | 0 | Run the watchdog at its slow rate. The balancing timers need this.<br>Role: `balance_start`. |
/// | 0 | `PD` | trigger | 0 | Go to sleep. The chip stops answering at once.<br>Role: `sleep`. |
///
/// Reserved bits: a write sets 9:4 to 0.
///
/// # Side effects
/// - `SLEEP_REG_RESET`, `PD`: A write starts something, and the chip takes it back.
pub struct OpMode { word: u16 }
impl OpMode {
    /// A write that keeps the settings. It clears no flag and starts nothing.
    #[inline] #[must_use] pub const fn edit(self) -> OpModeWrite { OpModeWrite { word: self.word & 0xFC0A_u16 } }
    /// `LR_TIME`. `1.25 ms + (raw - 1) * 5 ms / 48` in [`Microseconds`], 1.17 ms to 7.708 ms in steps of ≈104.1667 µs. Code 0x0 is 1.17 ms. Time between the conversions of long-running mode. **Unverified:** The manual gives codes 0 and 0x31 only. The others follow the TLE9018DQK.
    #[inline] pub const fn lr_time(self) -> Microseconds {
        Microseconds(plumbing::certain(scales::OP_MODE_LR_TIME.decode(((self.word >> 10u8) & 0x3F_u16) as u32)) as u64)
    }
    /// The code in `LR_TIME`.
    #[inline] pub const fn lr_time_raw(self) -> u8 { ((self.word >> 10u8) & 0x3F_u16) as u8 }
    /// [`Self::edit`], and then [`OpModeWrite::with_lr_time`].
    #[inline] pub const fn with_lr_time(self, value: Microseconds, rounding: Rounding) -> Result<OpModeWrite, OutOfRange> {
        self.edit().with_lr_time(value, rounding)
    }
    /// [`Self::edit`], and then [`OpModeWrite::with_lr_time_raw`].
    #[inline] pub const fn with_lr_time_raw(self, value: u8) -> Result<OpModeWrite, OutOfRange> {
        self.edit().with_lr_time_raw(value)
    }
    /// `I_DIAG_EN`. Keep the open-load test current on for every channel, which discharges the cells.
    #[inline] pub const fn i_diag_en(self) -> bool { (self.word & 8u16) != 0u16 }
    /// [`Self::edit`], and then [`OpModeWrite::with_i_diag_en`].
    #[inline] #[must_use] pub const fn with_i_diag_en(self, value: bool) -> OpModeWrite { self.edit().with_i_diag_en(value) }
    /// [`Self::edit`], and then [`OpModeWrite::with_sleep_reg_reset`].
    #[inline] #[must_use] pub const fn with_sleep_reg_reset(self, value: bool) -> OpModeWrite {
        self.edit().with_sleep_reg_reset(value)
    }
    /// `EXT_WD`. Run the watchdog at its slow rate. The balancing timers need this.
    #[inline] pub const fn ext_wd(self) -> bool { (self.word & 2u16) != 0u16 }
    /// [`Self::edit`], and then [`OpModeWrite::with_ext_wd`].
    #[inline] #[must_use] pub const fn with_ext_wd(self, value: bool) -> OpModeWrite { self.edit().with_ext_wd(value) }
    /// [`Self::edit`], and then [`OpModeWrite::with_pd`].
    #[inline] #[must_use] pub const fn with_pd(self, value: bool) -> OpModeWrite { self.edit().with_pd(value) }
}
plumbing::word!(
    OpMode, u16, LR_TIME_MASK = 0xFC00, I_DIAG_EN_MASK = 0x8, SLEEP_REG_RESET_MASK = 0x4,
    EXT_WD_MASK = 0x2, PD_MASK = 0x1
);
plumbing::register!(OpMode, u16, Tle9012dqu, Readable, Modifiable, HasReset);
plumbing::writable!(OpMode, OpModeWrite, u16, 0xFC0F, 0x0, 0xFC0A);
plumbing::value!(OpMode, "OpMode LR_TIME I_DIAG_EN EXT_WD", lr_time_raw, i_diag_en, ext_wd);
/// A write to [`struct@OpMode`], which does only what its builders say.
pub struct OpModeWrite { word: u16 }
impl OpModeWrite {
    /// Sets `LR_TIME` to the code for a value. `1.25 ms + (raw - 1) * 5 ms / 48` in [`Microseconds`], 1.17 ms to 7.708 ms in steps of ≈104.1667 µs. Code 0x0 is 1.17 ms.
    #[inline] pub const fn with_lr_time(self, value: Microseconds, rounding: Rounding) -> Result<Self, OutOfRange> {
        match scales::OP_MODE_LR_TIME.encode(value.0 as i64, rounding) {
            Ok((code, _)) => Ok(Self { word: (self.word & 0x3FF_u16) | ((code as u16) << 10u8) }),
            Err(error) => Err(error),
        }
    }
    /// Sets `LR_TIME` to a code from 0 to 63.
    #[inline] pub const fn with_lr_time_raw(self, value: u8) -> Result<Self, OutOfRange> {
        match value { 0..=63 => Ok(Self { word: (self.word & 0x3FF_u16) | ((value as u16) << 10u8) }), _ => Err(OutOfRange) }
    }
    /// Sets `I_DIAG_EN`.
    #[inline] #[must_use] pub const fn with_i_diag_en(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFF7_u16) | ((value as u16) << 3u8) }
    }
    /// Sets `SLEEP_REG_RESET`. Reset every register, limits and faults included, and sleep. The chip stops answering at once, so reset a chain from its far end and allow 4 ms a node.
    #[doc(alias("SLEEP_REG_RESET"))]
    #[inline] #[must_use] pub const fn with_sleep_reg_reset(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFFB_u16) | ((value as u16) << 2u8) }
    }
    /// Sets `EXT_WD`.
    #[inline] #[must_use] pub const fn with_ext_wd(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFFD_u16) | ((value as u16) << 1u8) }
    }
    /// Sets `PD`. Go to sleep. The chip stops answering at once.
    #[doc(alias("PD"))]
    #[inline] #[must_use] pub const fn with_pd(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFFE_u16) | (value as u16) }
    }
}
plumbing::word!(OpModeWrite, u16);
plumbing::value!(OpModeWrite);

/// 0x15: the place of [`struct@BalCurrThr`].
pub const BAL_CURR_THR: Reg<BalCurrThr> = Reg::new(0x15, BalCurrThr { word: 0xAC });
/// `BAL_CURR_THR`: Limits that the round robin applies to each channel that is balancing.
///
/// [`BAL_CURR_THR`](const@BAL_CURR_THR) is at address 0x15, reset value 0x00AC. Datasheet section 4.20.
///
/// Role: `harmless_settings`.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>UC_<wbr>THR</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>OC_<wbr>THR</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15:8 | `UC_THR` | rw | 0 | Less than this is a balancing undercurrent.<br>`voltage`: `raw * 5 V / 2^8` in [`Microvolts`], 0 V to 4.980469 V in steps of 19.53125 mV. Drop across the filter resistor. By the datasheet, code 0x30 is 0.93 V.<br>`current`: `voltage / R_F` in [`Microamperes`]; before dividing by `r_f`, 0 V to 4.980469 V in steps of 19.53125 mV. Balancing current that causes this drop. `r_f`: Filter resistor in each cell's sense line; 10 Ohm is recommended.<br>Role: `balancing_drop_min`.<br>**Unverified:** The manual gives no figure for the step. 5 V / 2^8 fits its examples and the TLE9018DQK. |
/// | 7:0 | `OC_THR` | rw | 0xAC | More than this is a balancing overcurrent.<br>`voltage`: `raw * 5 V / 2^8` in [`Microvolts`], 0 V to 4.980469 V in steps of 19.53125 mV. Drop across the filter resistor. By the datasheet, code 0x30 is 0.93 V.<br>`current`: `voltage / R_F` in [`Microamperes`]; before dividing by `r_f`, 0 V to 4.980469 V in steps of 19.53125 mV. Balancing current that causes this drop. `r_f`: Filter resistor in each cell's sense line; 10 Ohm is recommended.<br>Role: `balancing_drop_max`.<br>**Unverified:** The manual gives no figure for the step. 5 V / 2^8 fits its examples and the TLE9018DQK. |
pub struct BalCurrThr { word: u16 }
impl BalCurrThr {
    /// `UC_THR`. `raw * 5 V / 2^8` in [`Microvolts`], 0 V to 4.980469 V in steps of 19.53125 mV. Drop across the filter resistor. Less than this is a balancing undercurrent. **Unverified:** The manual gives no figure for the step. 5 V / 2^8 fits its examples and the TLE9018DQK.
    #[doc(alias("UC_THR"))]
    #[inline] pub const fn uc_thr_voltage(self) -> Microvolts {
        Microvolts(plumbing::certain(scales::BAL_CURR_THR_UC_THR_VOLTAGE .decode(((self.word >> 8u8) & 0xFF_u16) as u32)) as i32)
    }
    /// `UC_THR`. `voltage / R_F` in [`Microamperes`]; before dividing by `r_f`, 0 V to 4.980469 V in steps of 19.53125 mV. Balancing current that causes this drop. `r_f`: Filter resistor in each cell's sense line; 10 Ohm is recommended.
    #[inline] pub const fn uc_thr_current(self, r_f: Microohms) -> Result<Microamperes, NoValue> {
        match scales::BAL_CURR_THR_UC_THR_CURRENT
            .decode(((self.word >> 8u8) & 0xFF_u16) as u32, r_f.0 as i128)
        { Ok(value) => Ok(Microamperes(value)), Err(error) => Err(error) }
    }
    /// The code in `UC_THR`.
    #[inline] pub const fn uc_thr_raw(self) -> u8 { ((self.word >> 8u8) & 0xFF_u16) as u8 }
    /// Sets `UC_THR` to the code for a value. `raw * 5 V / 2^8` in [`Microvolts`], 0 V to 4.980469 V in steps of 19.53125 mV. Drop across the filter resistor.
    #[inline] pub const fn with_uc_thr_voltage(self, value: Microvolts, rounding: Rounding) -> Result<Self, OutOfRange> {
        match scales::BAL_CURR_THR_UC_THR_VOLTAGE.encode(value.0 as i64, rounding) {
            Ok((code, _)) => Ok(Self { word: (self.word & 0xFF_u16) | ((code as u16) << 8u8) }),
            Err(error) => Err(error),
        }
    }
    /// Sets `UC_THR` to the code for a value. `voltage / R_F` in [`Microamperes`]; before dividing by `r_f`, 0 V to 4.980469 V in steps of 19.53125 mV. Balancing current that causes this drop. `r_f`: Filter resistor in each cell's sense line; 10 Ohm is recommended.
    #[inline] pub const fn with_uc_thr_current(self, value: Microamperes, r_f: Microohms, rounding: Rounding) -> Result<Self, OutOfRange> {
        match scales::BAL_CURR_THR_UC_THR_CURRENT
            .encode(value.0, r_f.0 as i128, rounding)
        { Ok((code, _)) => Ok(Self { word: (self.word & 0xFF_u16) | ((code as u16) << 8u8) }), Err(error) => Err(error) }
    }
    /// Sets `UC_THR` to a code from 0 to 255.
    #[inline] #[must_use] pub const fn with_uc_thr_raw(self, value: u8) -> Self {
        Self { word: (self.word & 0xFF_u16) | ((value as u16) << 8u8) }
    }
    /// `OC_THR`. `raw * 5 V / 2^8` in [`Microvolts`], 0 V to 4.980469 V in steps of 19.53125 mV. Drop across the filter resistor. More than this is a balancing overcurrent. **Unverified:** The manual gives no figure for the step. 5 V / 2^8 fits its examples and the TLE9018DQK.
    #[doc(alias("OC_THR"))]
    #[inline] pub const fn oc_thr_voltage(self) -> Microvolts {
        Microvolts(plumbing::certain(scales::BAL_CURR_THR_UC_THR_VOLTAGE.decode((self.word & 0xFF_u16) as u32)) as i32)
    }
    /// `OC_THR`. `voltage / R_F` in [`Microamperes`]; before dividing by `r_f`, 0 V to 4.980469 V in steps of 19.53125 mV. Balancing current that causes this drop. `r_f`: Filter resistor in each cell's sense line; 10 Ohm is recommended.
    #[inline] pub const fn oc_thr_current(self, r_f: Microohms) -> Result<Microamperes, NoValue> {
        match scales::BAL_CURR_THR_UC_THR_CURRENT
            .decode((self.word & 0xFF_u16) as u32, r_f.0 as i128)
        { Ok(value) => Ok(Microamperes(value)), Err(error) => Err(error) }
    }
    /// The code in `OC_THR`.
    #[inline] pub const fn oc_thr_raw(self) -> u8 { (self.word & 0xFF_u16) as u8 }
    /// Sets `OC_THR` to the code for a value. `raw * 5 V / 2^8` in [`Microvolts`], 0 V to 4.980469 V in steps of 19.53125 mV. Drop across the filter resistor.
    #[inline] pub const fn with_oc_thr_voltage(self, value: Microvolts, rounding: Rounding) -> Result<Self, OutOfRange> {
        match scales::BAL_CURR_THR_UC_THR_VOLTAGE.encode(value.0 as i64, rounding) {
            Ok((code, _)) => Ok(Self { word: (self.word & 0xFF00_u16) | (code as u16) }),
            Err(error) => Err(error),
        }
    }
    /// Sets `OC_THR` to the code for a value. `voltage / R_F` in [`Microamperes`]; before dividing by `r_f`, 0 V to 4.980469 V in steps of 19.53125 mV. Balancing current that causes this drop. `r_f`: Filter resistor in each cell's sense line; 10 Ohm is recommended.
    #[inline] pub const fn with_oc_thr_current(self, value: Microamperes, r_f: Microohms, rounding: Rounding) -> Result<Self, OutOfRange> {
        match scales::BAL_CURR_THR_UC_THR_CURRENT
            .encode(value.0, r_f.0 as i128, rounding)
        { Ok((code, _)) => Ok(Self { word: (self.word & 0xFF00_u16) | (code as u16) }), Err(error) => Err(error) }
    }
    /// Sets `OC_THR` to a code from 0 to 255.
    #[inline] #[must_use] pub const fn with_oc_thr_raw(self, value: u8) -> Self {
        Self { word: (self.word & 0xFF00_u16) | (value as u16) }
    }
}
plumbing::word!(BalCurrThr, u16, UC_THR_MASK = 0xFF00, OC_THR_MASK = 0xFF);
plumbing::register!(BalCurrThr, u16, Tle9012dqu, Readable, Modifiable, HasReset);
plumbing::writable!(BalCurrThr, BalCurrThr, u16, 0xFFFF, 0x0, 0xFFFF);
plumbing::value!(BalCurrThr, "BalCurrThr UC_THR OC_THR", uc_thr_raw, oc_thr_raw);

/// 0x16: the place of [`struct@BalSettings`].
pub const BAL_SETTINGS: Reg<BalSettings> = Reg::new(0x16, BalSettings { word: 0x0 });
/// `BAL_SETTINGS`: Balancing switches, in any combination.
///
/// The chip opens them on most faults, so read them back for the true state. Writing back an earlier reading can close such a switch again.
///
/// [`BAL_SETTINGS`](const@BAL_SETTINGS) is at address 0x16, reset value 0x0000. Datasheet section 4.21.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=4>–</td><td>ON11</td><td>ON10</td><td>ON9</td><td>ON8</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td>ON7</td><td>ON6</td><td>ON5</td><td>ON4</td><td>ON3</td><td>ON2</td><td>ON1</td><td>ON0</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 0 … 11 | `ON0` … `ON11` | rwh | 0 | Discharge this channel's cell.<br>Role: `balance_switch`. |
///
/// Reserved bits: a write sets 15:12 to 0.
///
/// # Side effects
/// - `ON<n>`: The chip changes it too; `modify` writes back what it read.
pub struct BalSettings { word: u16 }
impl BalSettings {
    /// `ON<n>`, for `n` from 0 to 11. Discharge this channel's cell.
    #[doc(alias("ON0", "ON1", "ON2", "ON3", "ON4", "ON5", "ON6", "ON7", "ON8", "ON9", "ON10", "ON11"))]
    #[inline] pub const fn on(self, n: usize) -> Option<bool> {
        match n { 0..=11 => Some(((self.word >> n) & 1u16) != 0u16), _ => None }
    }
    /// Each `ON<n>`, with `ON0` in bit 0.
    #[inline] pub const fn on_bits(self) -> u16 { self.word & 0xFFF_u16 }
    /// Sets `ON<n>`, for `n` from 0 to 11.
    #[inline] pub const fn with_on(self, n: usize, value: bool) -> Result<Self, OutOfRange> {
        match n { 0..=11 => Ok(Self { word: (self.word & !(1u16 << n)) | ((value as u16) << n) }), _ => Err(OutOfRange) }
    }
    /// Sets each `ON<n>`, with `ON0` from bit 0.
    #[inline] pub const fn with_on_bits(self, bits: u16) -> Result<Self, OutOfRange> {
        match bits { 0..=4095 => Ok(Self { word: (self.word & 0xF000_u16) | bits }), _ => Err(OutOfRange) }
    }
}
plumbing::word!(BalSettings, u16, ON_MASK = 0xFFF);
plumbing::register!(BalSettings, u16, Tle9012dqu, Readable, Modifiable, HasReset);
plumbing::writable!(BalSettings, BalSettings, u16, 0xFFF, 0x0, 0x0, 0xFFF);
plumbing::value!(BalSettings, "BalSettings ON", on_bits);

/// 0x17: the place of [`struct@AvmConfig`].
pub const AVM_CONFIG: Reg<AvmConfig> = Reg::new(0x17, AvmConfig { word: 0x7 });
/// `AVM_CONFIG`: What MEAS_CTRL.AVM_START converts, and self-tests of the thermistor inputs.
///
/// [`AVM_CONFIG`](const@AVM_CONFIG) is at address 0x17, reset value 0x0007. Datasheet section 4.22.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td>R_<wbr>DIAG_<wbr>CUR_<wbr>SRC</td><td colspan=2>R_<wbr>DIAG_<wbr>SEL_<wbr>1</td><td colspan=2>R_<wbr>DIAG_<wbr>SEL_<wbr>0</td><td>–</td><td>R_<wbr>DIAG</td><td>AUX_<wbr>BIPOLAR</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td>AVM_<wbr>TMP4_<wbr>MASK</td><td>AVM_<wbr>TMP3_<wbr>MASK</td><td>AVM_<wbr>TMP2_<wbr>MASK</td><td>AVM_<wbr>TMP1_<wbr>MASK</td><td>AVM_<wbr>TMP0_<wbr>MASK</td><td colspan=3>TEMP_<wbr>MUX_<wbr>DIAG_<wbr>SEL</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15 | `R_DIAG_CUR_SRC` | rw | 0 | Which of the two sources drives the diagnostic resistor.<br>Role: `resistor_source`. |
/// | 12:11 | `R_DIAG_SEL_0` | rw | 0 (`I_0`) | What this source drives through the diagnostic resistor.<br>A value of [`enum@NtcCurrent`]: 0 `I_0` (320 µA), 1 `I_1` (80 µA), 2 `I_2` (20 µA), 3 `I_3` (5 µA).<br>In [`Microamperes`], 5 µA to 320 µA.<br>Role: `resistor_level`. |
/// | 14:13 | `R_DIAG_SEL_1` | rw | 0 (`I_0`) | What this source drives through the diagnostic resistor.<br>A value of [`enum@NtcCurrent`]: 0 `I_0` (320 µA), 1 `I_1` (80 µA), 2 `I_2` (20 µA), 3 `I_3` (5 µA).<br>In [`Microamperes`], 5 µA to 320 µA.<br>Role: `resistor_level`. |
/// | 9 | `R_DIAG` | rw | 0 | AVM_START measures the diagnostic resistor.<br>Role: `resistor_test`. |
/// | 8 | `AUX_BIPOLAR` | rwh | 0 | BVM_START measures the signed voltage between TMP4 and TMP3 instead of the block. With more than three thermistors the chip clears this bit, and may then raise REG_CRC_ERR.<br>Role: `unsimulated_settings`. |
/// | 3 … 7 | `AVM_TMP0_MASK` … `AVM_TMP4_MASK` | rw | 0 | 1 has AVM_START measure the voltage on this input, if it is not used for a thermistor.<br>Role: `aux_enable`. |
/// | 2:0 | `TEMP_MUX_DIAG_SEL` | rw | 7 (`NO_PD`) | The thermistor input to pull down for a test of the multiplexer.<br>A value of [`enum@AvmConfigTempMuxDiagSel`]: 0 `PD_EXT_TEMP_0`, 1 `PD_EXT_TEMP_1`, 2 `PD_EXT_TEMP_2`, 3 `PD_EXT_TEMP_3`, 4 `PD_EXT_TEMP_4`, 7 `NO_PD`.<br>Role: `limit_setup`, `thermistor_pull_down`. |
///
/// Reserved bits: a write sets 10 to 0.
///
/// # Side effects
/// - `AUX_BIPOLAR`: The chip changes it too; `modify` writes back what it read.
pub struct AvmConfig { word: u16 }
impl AvmConfig {
    /// `R_DIAG_CUR_SRC`. Which of the two sources drives the diagnostic resistor.
    #[inline] pub const fn r_diag_cur_src(self) -> bool { (self.word & 0x8000_u16) != 0u16 }
    /// Sets `R_DIAG_CUR_SRC`.
    #[inline] #[must_use] pub const fn with_r_diag_cur_src(self, value: bool) -> Self {
        Self { word: (self.word & 0x7FFF_u16) | ((value as u16) << 15u8) }
    }
    /// `R_DIAG_SEL_0`. What this source drives through the diagnostic resistor.
    #[inline] pub const fn r_diag_sel_0(self) -> NtcCurrent {
        match NtcCurrent::from_code(((self.word >> 11u8) & 3u16) as u32) { Ok(value) => value, _ => NtcCurrent::I0 }
    }
    /// `R_DIAG_SEL_0`. In [`Microamperes`], 5 µA to 320 µA.
    #[inline] pub const fn r_diag_sel_0_value(self) -> Microamperes {
        Microamperes(plumbing::certain(scales::TEMP_CONF_I_NTC.decode(((self.word >> 11u8) & 3u16) as u32)))
    }
    /// Sets `R_DIAG_SEL_0`.
    #[inline] #[must_use] pub const fn with_r_diag_sel_0(self, value: NtcCurrent) -> Self {
        Self { word: (self.word & 0xE7FF_u16) | ((value as u16) << 11u8) }
    }
    /// Sets `R_DIAG_SEL_0` to the code for a value. In [`Microamperes`], 5 µA to 320 µA.
    #[inline] pub const fn with_r_diag_sel_0_value(self, value: Microamperes, rounding: Rounding) -> Result<Self, OutOfRange> {
        match scales::TEMP_CONF_I_NTC.encode(value.0, rounding) {
            Ok((code, _)) => Ok(Self { word: (self.word & 0xE7FF_u16) | ((code as u16) << 11u8) }),
            Err(error) => Err(error),
        }
    }
    /// `R_DIAG_SEL_1`. What this source drives through the diagnostic resistor.
    #[inline] pub const fn r_diag_sel_1(self) -> NtcCurrent {
        match NtcCurrent::from_code(((self.word >> 13u8) & 3u16) as u32) { Ok(value) => value, _ => NtcCurrent::I0 }
    }
    /// `R_DIAG_SEL_1`. In [`Microamperes`], 5 µA to 320 µA.
    #[inline] pub const fn r_diag_sel_1_value(self) -> Microamperes {
        Microamperes(plumbing::certain(scales::TEMP_CONF_I_NTC.decode(((self.word >> 13u8) & 3u16) as u32)))
    }
    /// Sets `R_DIAG_SEL_1`.
    #[inline] #[must_use] pub const fn with_r_diag_sel_1(self, value: NtcCurrent) -> Self {
        Self { word: (self.word & 0x9FFF_u16) | ((value as u16) << 13u8) }
    }
    /// Sets `R_DIAG_SEL_1` to the code for a value. In [`Microamperes`], 5 µA to 320 µA.
    #[inline] pub const fn with_r_diag_sel_1_value(self, value: Microamperes, rounding: Rounding) -> Result<Self, OutOfRange> {
        match scales::TEMP_CONF_I_NTC.encode(value.0, rounding) {
            Ok((code, _)) => Ok(Self { word: (self.word & 0x9FFF_u16) | ((code as u16) << 13u8) }),
            Err(error) => Err(error),
        }
    }
    /// `R_DIAG`. AVM_START measures the diagnostic resistor.
    #[inline] pub const fn r_diag(self) -> bool { (self.word & 0x200_u16) != 0u16 }
    /// Sets `R_DIAG`.
    #[inline] #[must_use] pub const fn with_r_diag(self, value: bool) -> Self {
        Self { word: (self.word & 0xFDFF_u16) | ((value as u16) << 9u8) }
    }
    /// `AUX_BIPOLAR`. BVM_START measures the signed voltage between TMP4 and TMP3 instead of the block. With more than three thermistors the chip clears this bit, and may then raise REG_CRC_ERR.
    #[inline] pub const fn aux_bipolar(self) -> bool { (self.word & 0x100_u16) != 0u16 }
    /// Sets `AUX_BIPOLAR`.
    #[inline] #[must_use] pub const fn with_aux_bipolar(self, value: bool) -> Self {
        Self { word: (self.word & 0xFEFF_u16) | ((value as u16) << 8u8) }
    }
    /// `AVM_TMP<n>_MASK`, for `n` from 0 to 4. 1 has AVM_START measure the voltage on this input, if it is not used for a thermistor.
    #[doc(alias("AVM_TMP0_MASK", "AVM_TMP1_MASK", "AVM_TMP2_MASK", "AVM_TMP3_MASK", "AVM_TMP4_MASK"))]
    #[inline] pub const fn avm_tmp_mask(self, n: usize) -> Option<bool> {
        match n { 0..=4 => Some(((self.word >> (3 + n)) & 1u16) != 0u16), _ => None }
    }
    /// Each `AVM_TMP<n>_MASK`, with `AVM_TMP0_MASK` in bit 0.
    #[inline] pub const fn avm_tmp_mask_bits(self) -> u8 { ((self.word >> 3u8) & 0x1F_u16) as u8 }
    /// Sets `AVM_TMP<n>_MASK`, for `n` from 0 to 4.
    #[inline] pub const fn with_avm_tmp_mask(self, n: usize, value: bool) -> Result<Self, OutOfRange> {
        match n {
            0..=4 => Ok(Self { word: (self.word & !(1u16 << (3 + n))) | ((value as u16) << (3 + n)) }),
            _ => Err(OutOfRange),
        }
    }
    /// Sets each `AVM_TMP<n>_MASK`, with `AVM_TMP0_MASK` from bit 0.
    #[inline] pub const fn with_avm_tmp_mask_bits(self, bits: u8) -> Result<Self, OutOfRange> {
        match bits { 0..=31 => Ok(Self { word: (self.word & 0xFF07_u16) | ((bits as u16) << 3u8) }), _ => Err(OutOfRange) }
    }
    /// `TEMP_MUX_DIAG_SEL`. The thermistor input to pull down for a test of the multiplexer.
    #[inline] pub const fn temp_mux_diag_sel(self) -> Result<AvmConfigTempMuxDiagSel, UnknownCode> {
        AvmConfigTempMuxDiagSel::from_code((self.word & 7u16) as u32)
    }
    /// Sets `TEMP_MUX_DIAG_SEL`.
    #[inline] #[must_use] pub const fn with_temp_mux_diag_sel(self, value: AvmConfigTempMuxDiagSel) -> Self {
        Self { word: (self.word & 0xFFF8_u16) | (value as u16) }
    }
}
plumbing::word!(
    AvmConfig, u16, R_DIAG_CUR_SRC_MASK = 0x8000, R_DIAG_SEL_0_MASK = 0x1800,
    R_DIAG_SEL_1_MASK = 0x6000, R_DIAG_MASK = 0x200, AUX_BIPOLAR_MASK = 0x100,
    AVM_TMP_MASK_MASK = 0xF8, TEMP_MUX_DIAG_SEL_MASK = 0x7
);
plumbing::register!(AvmConfig, u16, Tle9012dqu, Readable, Modifiable, HasReset);
plumbing::writable!(AvmConfig, AvmConfig, u16, 0xFBFF, 0x0, 0xFAFF, 0x100);
plumbing::value!(
    AvmConfig,
    "AvmConfig R_DIAG_CUR_SRC R_DIAG_SEL_0 R_DIAG_SEL_1 R_DIAG AUX_BIPOLAR AVM_TMP_MASK TEMP_MUX_DIAG_SEL",
    r_diag_cur_src, r_diag_sel_0, r_diag_sel_1, r_diag, aux_bipolar, avm_tmp_mask_bits,
    temp_mux_diag_sel
);
/// `AVM_CONFIG.TEMP_MUX_DIAG_SEL`: The thermistor input to pull down for a test of the multiplexer.
#[derive(Debug, PartialEq)]
#[repr(u8)]
pub enum AvmConfigTempMuxDiagSel { PdExtTemp0 = 0, PdExtTemp1 = 1, PdExtTemp2 = 2, PdExtTemp3 = 3, PdExtTemp4 = 4, NoPd = 7 }
plumbing::codes!(
    AvmConfigTempMuxDiagSel, PdExtTemp0 = 0, PdExtTemp1 = 1, PdExtTemp2 = 2, PdExtTemp3 =
    3, PdExtTemp4 = 4, NoPd = 7
);

/// 0x18: the place of [`struct@MeasCtrl`].
pub const MEAS_CTRL: Reg<MeasCtrl> = Reg::new(0x18, MeasCtrl { word: 0x21 });
/// `MEAS_CTRL`: Starts conversions; a broadcast starts a whole chain together.
///
/// A start bit reads 1 until its result is ready. After reset the resolution is only 10 bits.
///
/// [`MEAS_CTRL`](const@MEAS_CTRL) is at address 0x18, reset value 0x0021. Datasheet section 4.23.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td>PCVM_<wbr>START</td><td colspan=3>CVM_<wbr>MODE</td><td>BVM_<wbr>START</td><td colspan=3>BVM_<wbr>MODE</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td>AVM_<wbr>START</td><td>SCVM_<wbr>START</td><td>PBOFF</td><td colspan=5>CVM_<wbr>DEL</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15 | `PCVM_START` | trigger | 0 | Convert the enabled cells.<br>Role: `start_cells`. |
/// | 14:12 | `CVM_MODE` | rw | 0 (`BITS_10`) | Resolution of the cell results.<br>A value of [`enum@MeasMode`]: 0 `BITS_10`, 1 `BITS_11`, 2 `BITS_12`, 3 `BITS_13`, 4 `BITS_14`, 5 `BITS_15`, 6 `BITS_16`, 7 `LONG`.<br>Role: `long_mode`, `resolutions`, `start_cells`.<br>**Unverified:** Codes 2 to 5 are the TLE9018DQK's; the manual omits them. |
/// | 11 | `BVM_START` | trigger | 0 | Convert the block voltage or the bipolar input.<br>Role: `start_block`. |
/// | 10:8 | `BVM_MODE` | rw | 0 (`BITS_10`) | Resolution of the result in BVM.<br>A value of [`enum@MeasMode`]: 0 `BITS_10`, 1 `BITS_11`, 2 `BITS_12`, 3 `BITS_13`, 4 `BITS_14`, 5 `BITS_15`, 6 `BITS_16`, 7 `LONG`.<br>Role: `long_mode`, `resolutions`, `start_block`.<br>**Unverified:** Codes 2 to 5 are the TLE9018DQK's; the manual omits them. |
/// | 7 | `AVM_START` | trigger | 0 | Convert what AVM_CONFIG selects. Ignored while BVM_START is set.<br>Role: `start_aux`. |
/// | 6 | `SCVM_START` | trigger | 0 | Find the highest and lowest cell by the secondary path.<br>Role: `start_secondary`. |
/// | 5 | `PBOFF` | rw | 1 | Pause balancing for a cell or block conversion.<br>Role: `pause_balancing`. |
/// | 4:0 | `CVM_DEL` | rw | 1 (36.6 µs) | With PBOFF set, how long the input filters may settle before the conversion.<br>`raw * 36.6 us` in [`Microseconds`], 0 s to 1.135 ms in steps of 36.6 µs.<br>Role: `settling_delay`.<br>**Unverified:** The manual gives no figures for this time. They are the TLE9018DQK's. |
///
/// # Side effects
/// - `PCVM_START`, `BVM_START`, `AVM_START`, `SCVM_START`: A write starts something, and the chip takes it back.
pub struct MeasCtrl { word: u16 }
impl MeasCtrl {
    /// A write that keeps the settings. It clears no flag and starts nothing.
    #[inline] #[must_use] pub const fn edit(self) -> MeasCtrlWrite { MeasCtrlWrite { word: self.word & 0x773F_u16 } }
    /// [`Self::edit`], and then [`MeasCtrlWrite::with_pcvm_start`].
    #[inline] #[must_use] pub const fn with_pcvm_start(self, value: bool) -> MeasCtrlWrite { self.edit().with_pcvm_start(value) }
    /// `CVM_MODE`. Resolution of the cell results. **Unverified:** Codes 2 to 5 are the TLE9018DQK's; the manual omits them.
    #[inline] pub const fn cvm_mode(self) -> MeasMode {
        match MeasMode::from_code(((self.word >> 12u8) & 7u16) as u32) { Ok(value) => value, _ => MeasMode::Bits10 }
    }
    /// [`Self::edit`], and then [`MeasCtrlWrite::with_cvm_mode`].
    #[inline] #[must_use] pub const fn with_cvm_mode(self, value: MeasMode) -> MeasCtrlWrite { self.edit().with_cvm_mode(value) }
    /// [`Self::edit`], and then [`MeasCtrlWrite::with_bvm_start`].
    #[inline] #[must_use] pub const fn with_bvm_start(self, value: bool) -> MeasCtrlWrite { self.edit().with_bvm_start(value) }
    /// `BVM_MODE`. Resolution of the result in BVM. **Unverified:** Codes 2 to 5 are the TLE9018DQK's; the manual omits them.
    #[inline] pub const fn bvm_mode(self) -> MeasMode {
        match MeasMode::from_code(((self.word >> 8u8) & 7u16) as u32) { Ok(value) => value, _ => MeasMode::Bits10 }
    }
    /// [`Self::edit`], and then [`MeasCtrlWrite::with_bvm_mode`].
    #[inline] #[must_use] pub const fn with_bvm_mode(self, value: MeasMode) -> MeasCtrlWrite { self.edit().with_bvm_mode(value) }
    /// [`Self::edit`], and then [`MeasCtrlWrite::with_avm_start`].
    #[inline] #[must_use] pub const fn with_avm_start(self, value: bool) -> MeasCtrlWrite { self.edit().with_avm_start(value) }
    /// [`Self::edit`], and then [`MeasCtrlWrite::with_scvm_start`].
    #[inline] #[must_use] pub const fn with_scvm_start(self, value: bool) -> MeasCtrlWrite { self.edit().with_scvm_start(value) }
    /// `PBOFF`. Pause balancing for a cell or block conversion.
    #[inline] pub const fn pboff(self) -> bool { (self.word & 0x20_u16) != 0u16 }
    /// [`Self::edit`], and then [`MeasCtrlWrite::with_pboff`].
    #[inline] #[must_use] pub const fn with_pboff(self, value: bool) -> MeasCtrlWrite { self.edit().with_pboff(value) }
    /// `CVM_DEL`. `raw * 36.6 us` in [`Microseconds`], 0 s to 1.135 ms in steps of 36.6 µs. With PBOFF set, how long the input filters may settle before the conversion. **Unverified:** The manual gives no figures for this time. They are the TLE9018DQK's.
    #[inline] pub const fn cvm_del(self) -> Microseconds {
        Microseconds(plumbing::certain(scales::MEAS_CTRL_CVM_DEL.decode((self.word & 0x1F_u16) as u32)) as u64)
    }
    /// The code in `CVM_DEL`.
    #[inline] pub const fn cvm_del_raw(self) -> u8 { (self.word & 0x1F_u16) as u8 }
    /// [`Self::edit`], and then [`MeasCtrlWrite::with_cvm_del`].
    #[inline] pub const fn with_cvm_del(self, value: Microseconds, rounding: Rounding) -> Result<MeasCtrlWrite, OutOfRange> {
        self.edit().with_cvm_del(value, rounding)
    }
    /// [`Self::edit`], and then [`MeasCtrlWrite::with_cvm_del_raw`].
    #[inline] pub const fn with_cvm_del_raw(self, value: u8) -> Result<MeasCtrlWrite, OutOfRange> {
        self.edit().with_cvm_del_raw(value)
    }
}
plumbing::word!(
    MeasCtrl, u16, PCVM_START_MASK = 0x8000, CVM_MODE_MASK = 0x7000, BVM_START_MASK =
    0x800, BVM_MODE_MASK = 0x700, AVM_START_MASK = 0x80, SCVM_START_MASK = 0x40,
    PBOFF_MASK = 0x20, CVM_DEL_MASK = 0x1F
);
plumbing::register!(MeasCtrl, u16, Tle9012dqu, Readable, Modifiable, HasReset);
plumbing::writable!(MeasCtrl, MeasCtrlWrite, u16, 0xFFFF, 0x0, 0x773F);
plumbing::value!(MeasCtrl, "MeasCtrl CVM_MODE BVM_MODE PBOFF CVM_DEL", cvm_mode, bvm_mode, pboff, cvm_del_raw);
/// A write to [`struct@MeasCtrl`], which does only what its builders say.
pub struct MeasCtrlWrite { word: u16 }
impl MeasCtrlWrite {
    /// Sets `PCVM_START`. Convert the enabled cells.
    #[doc(alias("PCVM_START"))]
    #[inline] #[must_use] pub const fn with_pcvm_start(self, value: bool) -> Self {
        Self { word: (self.word & 0x7FFF_u16) | ((value as u16) << 15u8) }
    }
    /// Sets `CVM_MODE`.
    #[inline] #[must_use] pub const fn with_cvm_mode(self, value: MeasMode) -> Self {
        Self { word: (self.word & 0x8FFF_u16) | ((value as u16) << 12u8) }
    }
    /// Sets `BVM_START`. Convert the block voltage or the bipolar input.
    #[doc(alias("BVM_START"))]
    #[inline] #[must_use] pub const fn with_bvm_start(self, value: bool) -> Self {
        Self { word: (self.word & 0xF7FF_u16) | ((value as u16) << 11u8) }
    }
    /// Sets `BVM_MODE`.
    #[inline] #[must_use] pub const fn with_bvm_mode(self, value: MeasMode) -> Self {
        Self { word: (self.word & 0xF8FF_u16) | ((value as u16) << 8u8) }
    }
    /// Sets `AVM_START`. Convert what AVM_CONFIG selects. Ignored while BVM_START is set.
    #[doc(alias("AVM_START"))]
    #[inline] #[must_use] pub const fn with_avm_start(self, value: bool) -> Self {
        Self { word: (self.word & 0xFF7F_u16) | ((value as u16) << 7u8) }
    }
    /// Sets `SCVM_START`. Find the highest and lowest cell by the secondary path.
    #[doc(alias("SCVM_START"))]
    #[inline] #[must_use] pub const fn with_scvm_start(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFBF_u16) | ((value as u16) << 6u8) }
    }
    /// Sets `PBOFF`.
    #[inline] #[must_use] pub const fn with_pboff(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFDF_u16) | ((value as u16) << 5u8) }
    }
    /// Sets `CVM_DEL` to the code for a value. `raw * 36.6 us` in [`Microseconds`], 0 s to 1.135 ms in steps of 36.6 µs.
    #[inline] pub const fn with_cvm_del(self, value: Microseconds, rounding: Rounding) -> Result<Self, OutOfRange> {
        match scales::MEAS_CTRL_CVM_DEL.encode(value.0 as i64, rounding) {
            Ok((code, _)) => Ok(Self { word: (self.word & 0xFFE0_u16) | (code as u16) }),
            Err(error) => Err(error),
        }
    }
    /// Sets `CVM_DEL` to a code from 0 to 31.
    #[inline] pub const fn with_cvm_del_raw(self, value: u8) -> Result<Self, OutOfRange> {
        match value { 0..=31 => Ok(Self { word: (self.word & 0xFFE0_u16) | (value as u16) }), _ => Err(OutOfRange) }
    }
}
plumbing::word!(MeasCtrlWrite, u16);
plumbing::value!(MeasCtrlWrite);
/// `MEAS_MODE`: Resolution of a conversion. The manual omits codes 2 to 5 and all durations. They are taken from the TLE9018DQK, where a conversion lasts 2^bits / 14 MHz (4.68 ms for 16 bits).
#[derive(Debug, PartialEq)]
#[repr(u8)]
pub enum MeasMode {
    Bits10 = 0,
    Bits11 = 1,
    Bits12 = 2,
    Bits13 = 3,
    Bits14 = 4,
    Bits15 = 5,
    Bits16 = 6,
    /// `LONG`: Long-running mode, paced by OP_MODE.LR_TIME.
    Long = 7,
}
plumbing::codes!(MeasMode, Bits10 = 0, Bits11 = 1, Bits12 = 2, Bits13 = 3, Bits14 = 4, Bits15 = 5, Bits16 = 6, Long = 7);

/// 0x19: the place of [`struct@Pcvm`].
pub const PCVM_0: Reg<Pcvm> = Reg::new(0x19, Pcvm { word: 0x0 });
/// 0x1A: the place of [`struct@Pcvm`].
pub const PCVM_1: Reg<Pcvm> = Reg::new(0x1A, Pcvm { word: 0x0 });
/// 0x1B: the place of [`struct@Pcvm`].
pub const PCVM_2: Reg<Pcvm> = Reg::new(0x1B, Pcvm { word: 0x0 });
/// 0x1C: the place of [`struct@Pcvm`].
pub const PCVM_3: Reg<Pcvm> = Reg::new(0x1C, Pcvm { word: 0x0 });
/// 0x1D: the place of [`struct@Pcvm`].
pub const PCVM_4: Reg<Pcvm> = Reg::new(0x1D, Pcvm { word: 0x0 });
/// 0x1E: the place of [`struct@Pcvm`].
pub const PCVM_5: Reg<Pcvm> = Reg::new(0x1E, Pcvm { word: 0x0 });
/// 0x1F: the place of [`struct@Pcvm`].
pub const PCVM_6: Reg<Pcvm> = Reg::new(0x1F, Pcvm { word: 0x0 });
/// 0x20: the place of [`struct@Pcvm`].
pub const PCVM_7: Reg<Pcvm> = Reg::new(0x20, Pcvm { word: 0x0 });
/// 0x21: the place of [`struct@Pcvm`].
pub const PCVM_8: Reg<Pcvm> = Reg::new(0x21, Pcvm { word: 0x0 });
/// 0x22: the place of [`struct@Pcvm`].
pub const PCVM_9: Reg<Pcvm> = Reg::new(0x22, Pcvm { word: 0x0 });
/// 0x23: the place of [`struct@Pcvm`].
pub const PCVM_10: Reg<Pcvm> = Reg::new(0x23, Pcvm { word: 0x0 });
/// 0x24: the place of [`struct@Pcvm`].
pub const PCVM_11: Reg<Pcvm> = Reg::new(0x24, Pcvm { word: 0x0 });
/// `PCVM_<n>`: Primary measurement of one cell.
///
/// It holds 0 during a conversion and has no valid bit, so wait for MEAS_CTRL.PCVM_START to drop.
///
/// Addresses: [`PCVM_0`](const@PCVM_0) 0x19, [`PCVM_1`](const@PCVM_1) 0x1A, [`PCVM_2`](const@PCVM_2) 0x1B, [`PCVM_3`](const@PCVM_3) 0x1C, [`PCVM_4`](const@PCVM_4) 0x1D, [`PCVM_5`](const@PCVM_5) 0x1E, [`PCVM_6`](const@PCVM_6) 0x1F, [`PCVM_7`](const@PCVM_7) 0x20, [`PCVM_8`](const@PCVM_8) 0x21, [`PCVM_9`](const@PCVM_9) 0x22, [`PCVM_10`](const@PCVM_10) 0x23, [`PCVM_11`](const@PCVM_11) 0x24. Reset value 0x0000. Datasheet section 4.24.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>RESULT</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>RESULT</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15:0 | `RESULT` | ro | 0 | Cell voltage. The manual gives one scale for all resolutions.<br>`raw * 5 V / 2^16` in [`Microvolts`], 0 V to 4.999924 V in steps of ≈76.29395 µV. By the datasheet, code 0xABCD is 3.355 V.<br>Role: `cell`. |
pub struct Pcvm { word: u16 }
impl Pcvm {
    /// `RESULT`. `raw * 5 V / 2^16` in [`Microvolts`], 0 V to 4.999924 V in steps of ≈76.29395 µV. Cell voltage. The manual gives one scale for all resolutions.
    #[inline] pub const fn result(self) -> Microvolts {
        Microvolts(plumbing::certain(scales::PCVM_0_RESULT.decode(self.word as u32)) as i32)
    }
    /// The code in `RESULT`.
    #[inline] pub const fn result_raw(self) -> u16 { self.word }
    /// Each of them, with `PCVM_0` at index 0.
    pub const ALL: [Reg<Self>; 12] = [
        PCVM_0,
        PCVM_1,
        PCVM_2,
        PCVM_3,
        PCVM_4,
        PCVM_5,
        PCVM_6,
        PCVM_7,
        PCVM_8,
        PCVM_9,
        PCVM_10,
        PCVM_11,
    ];
}
plumbing::word!(Pcvm, u16, RESULT_MASK = 0xFFFF);
plumbing::register!(Pcvm, u16, Tle9012dqu, Readable, HasReset);
plumbing::value!(Pcvm, "Pcvm RESULT", result_raw);

/// 0x25: the place of [`struct@ScvmHigh`].
pub const SCVM_HIGH: Reg<ScvmHigh> = Reg::new(0x25, ScvmHigh { word: 0x0 });
/// `SCVM_HIGH`: The highest cell of those in SCVM_CONFIG, by the secondary path.
///
/// The example in section 3.4.1 drops one bit, and so arrives at half the voltage.
///
/// [`SCVM_HIGH`](const@SCVM_HIGH) is at address 0x25, reset value 0x0000. Datasheet section 4.25.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>RESULT</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=3>RESULT</td><td colspan=3>–</td><td colspan=2>UPD_<wbr>CNT</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15:5 | `RESULT` | ro | 0 | Cell voltage.<br>`raw * 5 V / 2^11` in [`Microvolts`], 0 V to 4.997559 V in steps of ≈2.441406 mV.<br>Role: `secondary_result`. |
/// | 1:0 | `UPD_CNT` | ro | 0 | Counts updates of the result.<br>0 to 3.<br>Role: `secondary_count`. |
pub struct ScvmHigh { word: u16 }
impl ScvmHigh {
    /// `RESULT`. `raw * 5 V / 2^11` in [`Microvolts`], 0 V to 4.997559 V in steps of ≈2.441406 mV. Cell voltage.
    #[inline] pub const fn result(self) -> Microvolts {
        Microvolts(plumbing::certain(scales::SCVM_HIGH_RESULT.decode(((self.word >> 5u8) & 0x7FF_u16) as u32)) as i32)
    }
    /// The code in `RESULT`.
    #[inline] pub const fn result_raw(self) -> u16 { (self.word >> 5u8) & 0x7FF_u16 }
    /// `UPD_CNT`. Counts updates of the result.
    #[inline] pub const fn upd_cnt(self) -> u8 { (self.word & 3u16) as u8 }
}
plumbing::word!(ScvmHigh, u16, RESULT_MASK = 0xFFE0, UPD_CNT_MASK = 0x3);
plumbing::register!(ScvmHigh, u16, Tle9012dqu, Readable, HasReset);
plumbing::value!(ScvmHigh, "ScvmHigh RESULT UPD_CNT", result_raw, upd_cnt);

/// 0x26: the place of [`struct@ScvmLow`].
pub const SCVM_LOW: Reg<ScvmLow> = Reg::new(0x26, ScvmLow { word: 0x0 });
/// `SCVM_LOW`: The lowest cell of those in SCVM_CONFIG, by the secondary path.
///
/// [`SCVM_LOW`](const@SCVM_LOW) is at address 0x26, reset value 0x0000. Datasheet section 4.26.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>RESULT</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=3>RESULT</td><td colspan=3>–</td><td colspan=2>UPD_<wbr>CNT</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15:5 | `RESULT` | ro | 0 | Cell voltage.<br>`raw * 5 V / 2^11` in [`Microvolts`], 0 V to 4.997559 V in steps of ≈2.441406 mV.<br>Role: `secondary_result`. |
/// | 1:0 | `UPD_CNT` | ro | 0 | Counts updates of the result.<br>0 to 3.<br>Role: `secondary_count`. |
pub struct ScvmLow { word: u16 }
impl ScvmLow {
    /// `RESULT`. `raw * 5 V / 2^11` in [`Microvolts`], 0 V to 4.997559 V in steps of ≈2.441406 mV. Cell voltage.
    #[inline] pub const fn result(self) -> Microvolts {
        Microvolts(plumbing::certain(scales::SCVM_HIGH_RESULT.decode(((self.word >> 5u8) & 0x7FF_u16) as u32)) as i32)
    }
    /// The code in `RESULT`.
    #[inline] pub const fn result_raw(self) -> u16 { (self.word >> 5u8) & 0x7FF_u16 }
    /// `UPD_CNT`. Counts updates of the result.
    #[inline] pub const fn upd_cnt(self) -> u8 { (self.word & 3u16) as u8 }
}
plumbing::word!(ScvmLow, u16, RESULT_MASK = 0xFFE0, UPD_CNT_MASK = 0x3);
plumbing::register!(ScvmLow, u16, Tle9012dqu, Readable, HasReset);
plumbing::value!(ScvmLow, "ScvmLow RESULT UPD_CNT", result_raw, upd_cnt);

/// 0x27: the place of [`struct@StressPcvm`].
pub const STRESS_PCVM: Reg<StressPcvm> = Reg::new(0x27, StressPcvm { word: 0x0 });
/// `STRESS_PCVM`: Correction of the cell results for mechanical stress.
///
/// [`STRESS_PCVM`](const@STRESS_PCVM) is at address 0x27, reset value 0x0000. Datasheet section 4.27.
///
/// Role: `unsimulated_results`.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>STRESS_<wbr>CORRECTION</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>STRESS_<wbr>CORRECTION</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15:0 | `STRESS_CORRECTION` | ro | 0 | The correction as a code; the manual gives no scale.<br>0 to 65535. |
pub struct StressPcvm { word: u16 }
impl StressPcvm {
    /// `STRESS_CORRECTION`. The correction as a code; the manual gives no scale.
    #[inline] pub const fn stress_correction(self) -> u16 { self.word }
}
plumbing::word!(StressPcvm, u16, STRESS_CORRECTION_MASK = 0xFFFF);
plumbing::register!(StressPcvm, u16, Tle9012dqu, Readable, HasReset);
plumbing::value!(StressPcvm, "StressPcvm STRESS_CORRECTION", stress_correction);

/// 0x28: the place of [`struct@Bvm`].
pub const BVM: Reg<Bvm> = Reg::new(0x28, Bvm { word: 0x0 });
/// `BVM`: Result of MEAS_CTRL.BVM_START.
///
/// [`BVM`](const@BVM) is at address 0x28, reset value 0x0000. Datasheet section 4.28.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>RESULT</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>RESULT</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15:0 | `RESULT` | ro | 0 | Block voltage, from U12P to GND. With AVM_CONFIG.AUX_BIPOLAR set, this scale does not hold: use BAVM.<br>`raw * 60 V / 2^16` in [`Microvolts`], 0 V to ≈59.99908 V in steps of ≈915.5273 µV. By the datasheet, code 0xABCD is 40.266 V.<br>Role: `block`. |
pub struct Bvm { word: u16 }
impl Bvm {
    /// `RESULT`. `raw * 60 V / 2^16` in [`Microvolts`], 0 V to ≈59.99908 V in steps of ≈915.5273 µV. Block voltage, from U12P to GND. With AVM_CONFIG.AUX_BIPOLAR set, this scale does not hold: use BAVM.
    #[inline] pub const fn result(self) -> Microvolts {
        Microvolts(plumbing::certain(scales::BVM_RESULT.decode(self.word as u32)) as i32)
    }
    /// The code in `RESULT`.
    #[inline] pub const fn result_raw(self) -> u16 { self.word }
}
plumbing::word!(Bvm, u16, RESULT_MASK = 0xFFFF);
plumbing::register!(Bvm, u16, Tle9012dqu, Readable, HasReset);
plumbing::value!(Bvm, "Bvm RESULT", result_raw);

/// 0x29: the place of [`struct@ExtTemp`].
pub const EXT_TEMP_0: Reg<ExtTemp> = Reg::new(0x29, ExtTemp { word: 0x0 });
/// 0x2A: the place of [`struct@ExtTemp`].
pub const EXT_TEMP_1: Reg<ExtTemp> = Reg::new(0x2A, ExtTemp { word: 0x0 });
/// 0x2B: the place of [`struct@ExtTemp`].
pub const EXT_TEMP_2: Reg<ExtTemp> = Reg::new(0x2B, ExtTemp { word: 0x0 });
/// 0x2C: the place of [`struct@ExtTemp`].
pub const EXT_TEMP_3: Reg<ExtTemp> = Reg::new(0x2C, ExtTemp { word: 0x0 });
/// 0x2D: the place of [`struct@ExtTemp`].
pub const EXT_TEMP_4: Reg<ExtTemp> = Reg::new(0x2D, ExtTemp { word: 0x0 });
/// `EXT_TEMP_<n>`: Latest result of one TMP input: a thermistor from the round robin, or a voltage from MEAS_CTRL.AVM_START.
///
/// Addresses: [`EXT_TEMP_0`](const@EXT_TEMP_0) 0x29, [`EXT_TEMP_1`](const@EXT_TEMP_1) 0x2A, [`EXT_TEMP_2`](const@EXT_TEMP_2) 0x2B, [`EXT_TEMP_3`](const@EXT_TEMP_3) 0x2C, [`EXT_TEMP_4`](const@EXT_TEMP_4) 0x2D. Reset value 0x0000. Datasheet section 4.29 to 4.33.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td>–</td><td>PD_<wbr>ERR</td><td>VALID</td><td>PULLDOWN</td><td colspan=2>INTC</td><td colspan=2>RESULT</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>RESULT</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 14 | `PD_ERR` | w0c | 0 | The pull-down test failed. Clearing GEN_DIAG.EXT_T_ERR clears it too.<br>Role: `thermistor_test_failed`. |
/// | 13 | `VALID` | rc | 0 | The result is new. Any read clears this bit, be it a retry or a register dump. |
/// | 12 | `PULLDOWN` | ro | 0 | The input was pulled down for a test, so RESULT is not the sensor's.<br>Role: `thermistor_pulled_down`. |
/// | 11:10 | `INTC` | ro | 0 (`I_0`) | The current used for this result.<br>A value of [`enum@NtcCurrent`]: 0 `I_0` (320 µA), 1 `I_1` (80 µA), 2 `I_2` (20 µA), 3 `I_3` (5 µA).<br>In [`Microamperes`], 5 µA to 320 µA.<br>Role: `thermistor_range`. |
/// | 9:0 | `RESULT` | ro | 0 | What the converter read. It says nothing of the sensor while PULLDOWN is set.<br>`total`: `raw * 2 V * 4^INTC / (2^10 * 320 uA)` in [`Microohms`], 0 Ω to ≈399.6094 kΩ in steps of ≈6.103516 Ω or ≈24.41406 Ω or 97.65625 Ω or 390.625 Ω (by `INTC`). Resistance of the thermistor and its filter resistor together.<br>`thermistor`: `total - R_TMP` in [`Microohms`]; before subtracting `r_tmp`, 0 Ω to ≈399.6094 kΩ in steps of ≈6.103516 Ω or ≈24.41406 Ω or 97.65625 Ω or 390.625 Ω (by `INTC`). Resistance of the thermistor alone. `r_tmp`: Filter resistor in series with a thermistor; 100 Ohm on the demo board. By the datasheet, code 0x347 is 20.4 kOhm with INTC = 1 and R_TMP = 100 Ohm.<br>`voltage`: `raw * 2 V / 2^10` in [`Microvolts`], 0 V to 1.998047 V in steps of 1.953125 mV. Voltage on the pin; the only meaning after AVM_START.<br>Counts only while `VALID` is 1.<br>Role: `aux`, `thermistor_resistance`. |
///
/// Reserved bits: a write sets 15 to 0.
///
/// # Side effects
/// - `PD_ERR`: Writing 0 clears it; it stays pending unless a `clear_` method names it.
/// - `VALID`: A read clears or destroys it.
pub struct ExtTemp { word: u16 }
impl ExtTemp {
    /// A write that keeps the settings. It clears no flag and starts nothing.
    #[inline] #[must_use] pub const fn edit(self) -> ExtTempWrite { ExtTempWrite { word: 0x4000 } }
    /// `PD_ERR`. The pull-down test failed. Clearing GEN_DIAG.EXT_T_ERR clears it too.
    #[inline] pub const fn pd_err(self) -> bool { (self.word & 0x4000_u16) != 0u16 }
    /// [`Self::edit`], and then [`ExtTempWrite::clear_pd_err`].
    #[inline] #[must_use] pub const fn clear_pd_err(self) -> ExtTempWrite { self.edit().clear_pd_err() }
    /// `VALID`. The result is new. Any read clears this bit, be it a retry or a register dump.
    #[inline] pub const fn valid(self) -> bool { (self.word & 0x2000_u16) != 0u16 }
    /// `PULLDOWN`. The input was pulled down for a test, so RESULT is not the sensor's.
    #[inline] pub const fn pulldown(self) -> bool { (self.word & 0x1000_u16) != 0u16 }
    /// `INTC`. The current used for this result.
    #[inline] pub const fn intc(self) -> NtcCurrent {
        match NtcCurrent::from_code(((self.word >> 10u8) & 3u16) as u32) { Ok(value) => value, _ => NtcCurrent::I0 }
    }
    /// `INTC`. In [`Microamperes`], 5 µA to 320 µA.
    #[inline] pub const fn intc_value(self) -> Microamperes {
        Microamperes(plumbing::certain(scales::TEMP_CONF_I_NTC.decode(((self.word >> 10u8) & 3u16) as u32)))
    }
    /// `RESULT`. `raw * 2 V * 4^INTC / (2^10 * 320 uA)` in [`Microohms`], 0 Ω to ≈399.6094 kΩ in steps of ≈6.103516 Ω or ≈24.41406 Ω or 97.65625 Ω or 390.625 Ω (by `INTC`). Resistance of the thermistor and its filter resistor together. An error while `VALID` is 0. What the converter read. It says nothing of the sensor while PULLDOWN is set.
    #[doc(alias("RESULT"))]
    #[inline] pub const fn result_total(self) -> Result<Microohms, NoValue> {
        if self.word & 0x2000 == 0 { return Err(NoValue::NotReady); }
        match match (self.word >> 10u8) & 3u16 {
            0 => scales::TEMP_CONF_EXT_OT_THR_TOTAL.decode((self.word & 0x3FF_u16) as u32),
            1 => scales::TEMP_CONF_EXT_OT_THR_TOTAL_1 .decode((self.word & 0x3FF_u16) as u32),
            2 => scales::TEMP_CONF_EXT_OT_THR_TOTAL_2 .decode((self.word & 0x3FF_u16) as u32),
            _ => scales::TEMP_CONF_EXT_OT_THR_TOTAL_3 .decode((self.word & 0x3FF_u16) as u32),
        } { Ok(value) => Ok(Microohms(value)), Err(error) => Err(error) }
    }
    /// `RESULT`. `total - R_TMP` in [`Microohms`]; before subtracting `r_tmp`, 0 Ω to ≈399.6094 kΩ in steps of ≈6.103516 Ω or ≈24.41406 Ω or 97.65625 Ω or 390.625 Ω (by `INTC`). Resistance of the thermistor alone. `r_tmp`: Filter resistor in series with a thermistor; 100 Ohm on the demo board. An error while `VALID` is 0.
    #[inline] pub const fn result_thermistor(self, r_tmp: Microohms) -> Result<Microohms, NoValue> {
        if self.word & 0x2000 == 0 { return Err(NoValue::NotReady); }
        match match (self.word >> 10u8) & 3u16 {
            0 => scales::TEMP_CONF_EXT_OT_THR_THERMISTOR .decode((self.word & 0x3FF_u16) as u32, r_tmp.0 as i128),
            1 => scales::TEMP_CONF_EXT_OT_THR_THERMISTOR_1 .decode((self.word & 0x3FF_u16) as u32, r_tmp.0 as i128),
            2 => scales::TEMP_CONF_EXT_OT_THR_THERMISTOR_2 .decode((self.word & 0x3FF_u16) as u32, r_tmp.0 as i128),
            _ => scales::TEMP_CONF_EXT_OT_THR_THERMISTOR_3 .decode((self.word & 0x3FF_u16) as u32, r_tmp.0 as i128),
        } { Ok(value) => Ok(Microohms(value)), Err(error) => Err(error) }
    }
    /// `RESULT`. `raw * 2 V / 2^10` in [`Microvolts`], 0 V to 1.998047 V in steps of 1.953125 mV. Voltage on the pin; the only meaning after AVM_START. An error while `VALID` is 0.
    #[inline] pub const fn result_voltage(self) -> Result<Microvolts, NoValue> {
        if self.word & 0x2000 == 0 { return Err(NoValue::NotReady); }
        match scales::EXT_TEMP_0_RESULT_VOLTAGE.decode((self.word & 0x3FF_u16) as u32) {
            Ok(value) => Ok(Microvolts(value as i32)),
            Err(error) => Err(error),
        }
    }
    /// The code in `RESULT`, whatever `VALID` says.
    #[inline] pub const fn result_raw(self) -> u16 { self.word & 0x3FF_u16 }
    /// Each of them, with `EXT_TEMP_0` at index 0.
    pub const ALL: [Reg<Self>; 5] = [EXT_TEMP_0, EXT_TEMP_1, EXT_TEMP_2, EXT_TEMP_3, EXT_TEMP_4];
}
plumbing::word!(
    ExtTemp, u16, PD_ERR_MASK = 0x4000, VALID_MASK = 0x2000, PULLDOWN_MASK = 0x1000,
    INTC_MASK = 0xC00, RESULT_MASK = 0x3FF
);
plumbing::register!(ExtTemp, u16, Tle9012dqu, ClearedByRead, HasReset);
plumbing::writable!(ExtTemp, ExtTempWrite, u16, 0x4000, 0x0, 0x0);
plumbing::value!(ExtTemp, "ExtTemp PD_ERR VALID PULLDOWN INTC RESULT", pd_err, valid, pulldown, intc, result_raw);
/// A write to [`struct@ExtTemp`], which does only what its builders say.
pub struct ExtTempWrite { word: u16 }
impl ExtTempWrite {
    /// Clears `PD_ERR`.
    #[inline] #[must_use] pub const fn clear_pd_err(self) -> Self { Self { word: self.word & 0xBFFF_u16 } }
}
plumbing::word!(ExtTempWrite, u16);
plumbing::value!(ExtTempWrite);

/// 0x2F: the place of [`struct@ExtTempRDiag`].
pub const EXT_TEMP_R_DIAG: Reg<ExtTempRDiag> = Reg::new(0x2F, ExtTempRDiag { word: 0x0 });
/// `EXT_TEMP_R_DIAG`: Measurement of the internal diagnostic resistor, which tests the thermistor current sources.
///
/// [`EXT_TEMP_R_DIAG`](const@EXT_TEMP_R_DIAG) is at address 0x2F, reset value 0x0000. Datasheet section 4.34.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=2>–</td><td>VALID</td><td>CUR_<wbr>SRC</td><td colspan=2>INTC</td><td colspan=2>RESULT</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>RESULT</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 13 | `VALID` | rc | 0 | The result is new. Any read clears this bit, be it a retry or a register dump. |
/// | 12 | `CUR_SRC` | ro | 0 | Which of the two sources was used.<br>Role: `resistor_used`. |
/// | 11:10 | `INTC` | ro | 0 (`I_0`) | The current used for this result.<br>A value of [`enum@NtcCurrent`]: 0 `I_0` (320 µA), 1 `I_1` (80 µA), 2 `I_2` (20 µA), 3 `I_3` (5 µA).<br>In [`Microamperes`], 5 µA to 320 µA.<br>Role: `resistor_used`. |
/// | 9:0 | `RESULT` | ro | 0 | Resistance of the diagnostic resistor.<br>`raw * 2 V * 4^INTC / (2^10 * 320 uA)` in [`Microohms`], 0 Ω to ≈399.6094 kΩ in steps of ≈6.103516 Ω or ≈24.41406 Ω or 97.65625 Ω or 390.625 Ω (by `INTC`).<br>Counts only while `VALID` is 1.<br>Role: `resistor_result`.<br>**Unverified:** The manual gives this formula for the thermistor inputs only. |
///
/// # Side effects
/// - `VALID`: A read clears or destroys it.
pub struct ExtTempRDiag { word: u16 }
impl ExtTempRDiag {
    /// `VALID`. The result is new. Any read clears this bit, be it a retry or a register dump.
    #[inline] pub const fn valid(self) -> bool { (self.word & 0x2000_u16) != 0u16 }
    /// `CUR_SRC`. Which of the two sources was used.
    #[inline] pub const fn cur_src(self) -> bool { (self.word & 0x1000_u16) != 0u16 }
    /// `INTC`. The current used for this result.
    #[inline] pub const fn intc(self) -> NtcCurrent {
        match NtcCurrent::from_code(((self.word >> 10u8) & 3u16) as u32) { Ok(value) => value, _ => NtcCurrent::I0 }
    }
    /// `INTC`. In [`Microamperes`], 5 µA to 320 µA.
    #[inline] pub const fn intc_value(self) -> Microamperes {
        Microamperes(plumbing::certain(scales::TEMP_CONF_I_NTC.decode(((self.word >> 10u8) & 3u16) as u32)))
    }
    /// `RESULT`. `raw * 2 V * 4^INTC / (2^10 * 320 uA)` in [`Microohms`], 0 Ω to ≈399.6094 kΩ in steps of ≈6.103516 Ω or ≈24.41406 Ω or 97.65625 Ω or 390.625 Ω (by `INTC`). An error while `VALID` is 0. Resistance of the diagnostic resistor. **Unverified:** The manual gives this formula for the thermistor inputs only.
    #[inline] pub const fn result(self) -> Result<Microohms, NoValue> {
        if self.word & 0x2000 == 0 { return Err(NoValue::NotReady); }
        match match (self.word >> 10u8) & 3u16 {
            0 => scales::TEMP_CONF_EXT_OT_THR_TOTAL.decode((self.word & 0x3FF_u16) as u32),
            1 => scales::TEMP_CONF_EXT_OT_THR_TOTAL_1 .decode((self.word & 0x3FF_u16) as u32),
            2 => scales::TEMP_CONF_EXT_OT_THR_TOTAL_2 .decode((self.word & 0x3FF_u16) as u32),
            _ => scales::TEMP_CONF_EXT_OT_THR_TOTAL_3 .decode((self.word & 0x3FF_u16) as u32),
        } { Ok(value) => Ok(Microohms(value)), Err(error) => Err(error) }
    }
    /// The code in `RESULT`, whatever `VALID` says.
    #[inline] pub const fn result_raw(self) -> u16 { self.word & 0x3FF_u16 }
}
plumbing::word!(ExtTempRDiag, u16, VALID_MASK = 0x2000, CUR_SRC_MASK = 0x1000, INTC_MASK = 0xC00, RESULT_MASK = 0x3FF);
plumbing::register!(ExtTempRDiag, u16, Tle9012dqu, ClearedByRead, HasReset);
plumbing::value!(ExtTempRDiag, "ExtTempRDiag VALID CUR_SRC INTC RESULT", valid, cur_src, intc, result_raw);

/// 0x30: the place of [`struct@IntTemp`].
pub const INT_TEMP: Reg<IntTemp> = Reg::new(0x30, IntTemp { word: 0x0 });
/// `INT_TEMP`: First sensor on the die.
///
/// [`INT_TEMP`](const@INT_TEMP) is at address 0x30, reset value 0x0000. Datasheet section 4.35.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=2>–</td><td>VALID</td><td colspan=3>–</td><td colspan=2>RESULT</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>RESULT</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 13 | `VALID` | rc | 0 | The result is new. Any read clears this bit, be it a retry or a register dump. |
/// | 9:0 | `RESULT` | ro | 0 | Die temperature. Codes fall with heat.<br>`547.3 degC - raw * 0.6624 degC` in [`Millicelsius`], −130.335 °C to 547.3 °C in steps of −0.6624 °C.<br>Counts only while `VALID` is 1.<br>Role: `die_temperature`.<br>**Unverified:** The manual has no formula. The figures are those of the open-source TLE9012_Arduino_Lib. |
///
/// # Side effects
/// - `VALID`: A read clears or destroys it.
pub struct IntTemp { word: u16 }
impl IntTemp {
    /// `VALID`. The result is new. Any read clears this bit, be it a retry or a register dump.
    #[inline] pub const fn valid(self) -> bool { (self.word & 0x2000_u16) != 0u16 }
    /// `RESULT`. `547.3 degC - raw * 0.6624 degC` in [`Millicelsius`], −130.335 °C to 547.3 °C in steps of −0.6624 °C. An error while `VALID` is 0. Die temperature. Codes fall with heat. **Unverified:** The manual has no formula. The figures are those of the open-source TLE9012_Arduino_Lib.
    #[inline] pub const fn result(self) -> Result<Millicelsius, NoValue> {
        if self.word & 0x2000 == 0 { return Err(NoValue::NotReady); }
        match scales::INT_OT_WARN_CONF_INT_OT_THR.decode((self.word & 0x3FF_u16) as u32)
        { Ok(value) => Ok(Millicelsius(value as i32)), Err(error) => Err(error) }
    }
    /// The code in `RESULT`, whatever `VALID` says.
    #[inline] pub const fn result_raw(self) -> u16 { self.word & 0x3FF_u16 }
}
plumbing::word!(IntTemp, u16, VALID_MASK = 0x2000, RESULT_MASK = 0x3FF);
plumbing::register!(IntTemp, u16, Tle9012dqu, ClearedByRead, HasReset);
plumbing::value!(IntTemp, "IntTemp VALID RESULT", valid, result_raw);

/// 0x31: the place of [`struct@MultiRead`].
pub const MULTI_READ: Reg<MultiRead> = Reg::new(0x31, MultiRead { word: 0x0 });
/// `MULTI_READ`: A command: reading it returns one answer for each register that MULTI_READ_CFG selects, and so uses up their VALID bits.
///
/// [`MULTI_READ`](const@MULTI_READ) is at address 0x31, reset value 0x0000. Datasheet section 4.36.
///
/// Role: `multiread`.
///
/// **Unverified:** The manual does not give the order of the answers.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>RES</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>RES</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15:0 | `RES` | rc | 0 | Has no value of its own.<br>0 to 65535. |
///
/// # Side effects
/// - `RES`: A read clears or destroys it.
pub struct MultiRead { word: u16 }
impl MultiRead {
    /// `RES`. Has no value of its own.
    #[inline] pub const fn res(self) -> u16 { self.word }
}
plumbing::word!(MultiRead, u16, RES_MASK = 0xFFFF);
plumbing::register!(MultiRead, u16, Tle9012dqu, ClearedByRead, HasReset);
plumbing::value!(MultiRead, "MultiRead RES", res);

/// 0x32: the place of [`struct@MultiReadCfg`].
pub const MULTI_READ_CFG: Reg<MultiReadCfg> = Reg::new(0x32, MultiReadCfg { word: 0x0 });
/// `MULTI_READ_CFG`: What a read of MULTI_READ returns.
///
/// Write it by broadcast only.
///
/// [`MULTI_READ_CFG`](const@MULTI_READ_CFG) is at address 0x32, reset value 0x0000. Datasheet section 4.37.
///
/// Role: `harmless_settings`.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=4>–</td><td>STRESS_<wbr>PCVM_<wbr>SEL</td><td>SCVM_<wbr>SEL</td><td>INT_<wbr>TEMP_<wbr>SEL</td><td>EXT_<wbr>TEMP_<wbr>R_<wbr>SEL</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=3>EXT_<wbr>TEMP_<wbr>SEL</td><td>BVM_<wbr>SEL</td><td colspan=4>PCVM_<wbr>SEL</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 11 | `STRESS_PCVM_SEL` | rw | 0 | Include STRESS_PCVM.<br>Role: `unsimulated_settings`. |
/// | 10 | `SCVM_SEL` | rw | 0 | Include SCVM_HIGH and SCVM_LOW. |
/// | 9 | `INT_TEMP_SEL` | rw | 0 | Include INT_TEMP.<br>Role: `multiread_die`. |
/// | 8 | `EXT_TEMP_R_SEL` | rw | 0 | Include EXT_TEMP_R_DIAG.<br>**Unverified:** The manual prints 0 for both settings. 1 is taken to select, as for its neighbours. |
/// | 7:5 | `EXT_TEMP_SEL` | rw | 0 (`NONE`) | Include the results of these inputs.<br>A value of [`enum@TmpInputs`]: 0 `NONE`, 1 `TMP0`, 2 `TMP0_1`, 3 `TMP0_2`, 4 `TMP0_3`, 5 `TMP0_4`.<br>Role: `multiread_thermistors`. |
/// | 4 | `BVM_SEL` | rw | 0 | Include BVM.<br>Role: `multiread_block`. |
/// | 3:0 | `PCVM_SEL` | rw | 0 (`NO_PCVM`) | Include this many cell results, from channel 11 down. Codes 13 to 15 select none.<br>A value of [`enum@MultiReadCfgPcvmSel`]: 0 `NO_PCVM`, 1 `RES_CELL_11`, 2 `RES_CELL_11_10`, 3 `RES_CELL_11_9`, 4 `RES_CELL_11_8`, 5 `RES_CELL_11_7`, 6 `RES_CELL_11_6`, 7 `RES_CELL_11_5`, 8 `RES_CELL_11_4`, 9 `RES_CELL_11_3`, 0xA `RES_CELL_11_2`, 0xB `RES_CELL_11_1`, 0xC `RES_CELL_11_0`.<br>Role: `multiread_cells`. |
///
/// Reserved bits: a write sets 15:12 to 0.
pub struct MultiReadCfg { word: u16 }
impl MultiReadCfg {
    /// `STRESS_PCVM_SEL`. Include STRESS_PCVM.
    #[inline] pub const fn stress_pcvm_sel(self) -> bool { (self.word & 0x800_u16) != 0u16 }
    /// Sets `STRESS_PCVM_SEL`.
    #[inline] #[must_use] pub const fn with_stress_pcvm_sel(self, value: bool) -> Self {
        Self { word: (self.word & 0xF7FF_u16) | ((value as u16) << 11u8) }
    }
    /// `SCVM_SEL`. Include SCVM_HIGH and SCVM_LOW.
    #[inline] pub const fn scvm_sel(self) -> bool { (self.word & 0x400_u16) != 0u16 }
    /// Sets `SCVM_SEL`.
    #[inline] #[must_use] pub const fn with_scvm_sel(self, value: bool) -> Self {
        Self { word: (self.word & 0xFBFF_u16) | ((value as u16) << 10u8) }
    }
    /// `INT_TEMP_SEL`. Include INT_TEMP.
    #[inline] pub const fn int_temp_sel(self) -> bool { (self.word & 0x200_u16) != 0u16 }
    /// Sets `INT_TEMP_SEL`.
    #[inline] #[must_use] pub const fn with_int_temp_sel(self, value: bool) -> Self {
        Self { word: (self.word & 0xFDFF_u16) | ((value as u16) << 9u8) }
    }
    /// `EXT_TEMP_R_SEL`. Include EXT_TEMP_R_DIAG. **Unverified:** The manual prints 0 for both settings. 1 is taken to select, as for its neighbours.
    #[inline] pub const fn ext_temp_r_sel(self) -> bool { (self.word & 0x100_u16) != 0u16 }
    /// Sets `EXT_TEMP_R_SEL`.
    #[inline] #[must_use] pub const fn with_ext_temp_r_sel(self, value: bool) -> Self {
        Self { word: (self.word & 0xFEFF_u16) | ((value as u16) << 8u8) }
    }
    /// `EXT_TEMP_SEL`. Include the results of these inputs.
    #[inline] pub const fn ext_temp_sel(self) -> Result<TmpInputs, UnknownCode> {
        TmpInputs::from_code(((self.word >> 5u8) & 7u16) as u32)
    }
    /// Sets `EXT_TEMP_SEL`.
    #[inline] #[must_use] pub const fn with_ext_temp_sel(self, value: TmpInputs) -> Self {
        Self { word: (self.word & 0xFF1F_u16) | ((value as u16) << 5u8) }
    }
    /// `BVM_SEL`. Include BVM.
    #[inline] pub const fn bvm_sel(self) -> bool { (self.word & 0x10_u16) != 0u16 }
    /// Sets `BVM_SEL`.
    #[inline] #[must_use] pub const fn with_bvm_sel(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFEF_u16) | ((value as u16) << 4u8) }
    }
    /// `PCVM_SEL`. Include this many cell results, from channel 11 down. Codes 13 to 15 select none.
    #[inline] pub const fn pcvm_sel(self) -> Result<MultiReadCfgPcvmSel, UnknownCode> {
        MultiReadCfgPcvmSel::from_code((self.word & 0xF_u16) as u32)
    }
    /// Sets `PCVM_SEL`.
    #[inline] #[must_use] pub const fn with_pcvm_sel(self, value: MultiReadCfgPcvmSel) -> Self {
        Self { word: (self.word & 0xFFF0_u16) | (value as u16) }
    }
}
plumbing::word!(
    MultiReadCfg, u16, STRESS_PCVM_SEL_MASK = 0x800, SCVM_SEL_MASK = 0x400,
    INT_TEMP_SEL_MASK = 0x200, EXT_TEMP_R_SEL_MASK = 0x100, EXT_TEMP_SEL_MASK = 0xE0,
    BVM_SEL_MASK = 0x10, PCVM_SEL_MASK = 0xF
);
plumbing::register!(MultiReadCfg, u16, Tle9012dqu, Readable, Modifiable, HasReset);
plumbing::writable!(MultiReadCfg, MultiReadCfg, u16, 0xFFF, 0x0, 0xFFF);
plumbing::value!(
    MultiReadCfg,
    "MultiReadCfg STRESS_PCVM_SEL SCVM_SEL INT_TEMP_SEL EXT_TEMP_R_SEL EXT_TEMP_SEL BVM_SEL PCVM_SEL",
    stress_pcvm_sel, scvm_sel, int_temp_sel, ext_temp_r_sel, ext_temp_sel, bvm_sel,
    pcvm_sel
);
/// `MULTI_READ_CFG.PCVM_SEL`: Include this many cell results, from channel 11 down.
#[derive(Debug, PartialEq)]
#[repr(u8)]
pub enum MultiReadCfgPcvmSel {
    NoPcvm = 0,
    ResCell11 = 1,
    ResCell11_10 = 2,
    ResCell11_9 = 3,
    ResCell11_8 = 4,
    ResCell11_7 = 5,
    ResCell11_6 = 6,
    ResCell11_5 = 7,
    ResCell11_4 = 8,
    ResCell11_3 = 9,
    ResCell11_2 = 10,
    ResCell11_1 = 11,
    ResCell11_0 = 12,
}
plumbing::codes!(
    MultiReadCfgPcvmSel, NoPcvm = 0, ResCell11 = 1, ResCell11_10 = 2, ResCell11_9 = 3,
    ResCell11_8 = 4, ResCell11_7 = 5, ResCell11_6 = 6, ResCell11_5 = 7, ResCell11_4 = 8,
    ResCell11_3 = 9, ResCell11_2 = 10, ResCell11_1 = 11, ResCell11_0 = 12
);

/// 0x33: the place of [`struct@BalDiagOc`].
pub const BAL_DIAG_OC: Reg<BalDiagOc> = Reg::new(0x33, BalDiagOc { word: 0x0 });
/// `BAL_DIAG_OC`: Balancing overcurrent by channel.
///
/// Clearing GEN_DIAG.BAL_ERR_OC clears them all.
///
/// [`BAL_DIAG_OC`](const@BAL_DIAG_OC) is at address 0x33, reset value 0x0000. Datasheet section 4.38.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=4>–</td><td>OC_<wbr>11</td><td>OC_<wbr>10</td><td>OC_<wbr>9</td><td>OC_<wbr>8</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td>OC_<wbr>7</td><td>OC_<wbr>6</td><td>OC_<wbr>5</td><td>OC_<wbr>4</td><td>OC_<wbr>3</td><td>OC_<wbr>2</td><td>OC_<wbr>1</td><td>OC_<wbr>0</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 0 … 11 | `OC_0` … `OC_11` | w0c | 0 | Above BAL_CURR_THR.OC_THR. This channel stops balancing.<br>Reports: `balancing`. |
///
/// Reserved bits: a write sets 15:12 to 0.
///
/// # Side effects
/// - `OC_<n>`: Writing 0 clears it; it stays pending unless a `clear_` method names it.
pub struct BalDiagOc { word: u16 }
impl BalDiagOc {
    /// A write that keeps the settings. It clears no flag and starts nothing.
    #[inline] #[must_use] pub const fn edit(self) -> BalDiagOcWrite { BalDiagOcWrite { word: 0xFFF } }
    /// `OC_<n>`, for `n` from 0 to 11. Above BAL_CURR_THR.OC_THR. This channel stops balancing.
    #[doc(alias("OC_0", "OC_1", "OC_2", "OC_3", "OC_4", "OC_5", "OC_6", "OC_7", "OC_8", "OC_9", "OC_10", "OC_11"))]
    #[inline] pub const fn oc(self, n: usize) -> Option<bool> {
        match n { 0..=11 => Some(((self.word >> n) & 1u16) != 0u16), _ => None }
    }
    /// Each `OC_<n>`, with `OC_0` in bit 0.
    #[inline] pub const fn oc_bits(self) -> u16 { self.word & 0xFFF_u16 }
    /// [`Self::edit`], and then [`BalDiagOcWrite::clear_oc`].
    #[inline] pub const fn clear_oc(self, n: usize) -> Result<BalDiagOcWrite, OutOfRange> { self.edit().clear_oc(n) }
    /// [`Self::edit`], and then [`BalDiagOcWrite::clear_oc_bits`].
    #[inline] pub const fn clear_oc_bits(self, bits: u16) -> Result<BalDiagOcWrite, OutOfRange> {
        self.edit().clear_oc_bits(bits)
    }
}
plumbing::word!(BalDiagOc, u16, OC_MASK = 0xFFF);
plumbing::register!(BalDiagOc, u16, Tle9012dqu, Readable, Modifiable, HasReset);
plumbing::writable!(BalDiagOc, BalDiagOcWrite, u16, 0xFFF, 0x0, 0x0);
plumbing::value!(BalDiagOc, "BalDiagOc OC", oc_bits);
/// A write to [`struct@BalDiagOc`], which does only what its builders say.
pub struct BalDiagOcWrite { word: u16 }
impl BalDiagOcWrite {
    /// Clears `OC_<n>`, for `n` from 0 to 11.
    #[inline] pub const fn clear_oc(self, n: usize) -> Result<Self, OutOfRange> {
        match n { 0..=11 => Ok(Self { word: self.word & !(1u16 << n) }), _ => Err(OutOfRange) }
    }
    /// Clears each `OC_<n>` whose bit is 1, with `OC_0` in bit 0.
    #[inline] pub const fn clear_oc_bits(self, bits: u16) -> Result<Self, OutOfRange> {
        match bits { 0..=4095 => Ok(Self { word: self.word & !bits }), _ => Err(OutOfRange) }
    }
}
plumbing::word!(BalDiagOcWrite, u16);
plumbing::value!(BalDiagOcWrite);

/// 0x34: the place of [`struct@BalDiagUc`].
pub const BAL_DIAG_UC: Reg<BalDiagUc> = Reg::new(0x34, BalDiagUc { word: 0x0 });
/// `BAL_DIAG_UC`: Balancing undercurrent by channel.
///
/// Clearing GEN_DIAG.BAL_ERR_UC clears them all.
///
/// [`BAL_DIAG_UC`](const@BAL_DIAG_UC) is at address 0x34, reset value 0x0000. Datasheet section 4.39.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=4>–</td><td>UC_<wbr>11</td><td>UC_<wbr>10</td><td>UC_<wbr>9</td><td>UC_<wbr>8</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td>UC_<wbr>7</td><td>UC_<wbr>6</td><td>UC_<wbr>5</td><td>UC_<wbr>4</td><td>UC_<wbr>3</td><td>UC_<wbr>2</td><td>UC_<wbr>1</td><td>UC_<wbr>0</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 0 … 11 | `UC_0` … `UC_11` | w0c | 0 | Below BAL_CURR_THR.UC_THR. This channel stops balancing.<br>Reports: `balancing`. |
///
/// Reserved bits: a write sets 15:12 to 0.
///
/// # Side effects
/// - `UC_<n>`: Writing 0 clears it; it stays pending unless a `clear_` method names it.
pub struct BalDiagUc { word: u16 }
impl BalDiagUc {
    /// A write that keeps the settings. It clears no flag and starts nothing.
    #[inline] #[must_use] pub const fn edit(self) -> BalDiagUcWrite { BalDiagUcWrite { word: 0xFFF } }
    /// `UC_<n>`, for `n` from 0 to 11. Below BAL_CURR_THR.UC_THR. This channel stops balancing.
    #[doc(alias("UC_0", "UC_1", "UC_2", "UC_3", "UC_4", "UC_5", "UC_6", "UC_7", "UC_8", "UC_9", "UC_10", "UC_11"))]
    #[inline] pub const fn uc(self, n: usize) -> Option<bool> {
        match n { 0..=11 => Some(((self.word >> n) & 1u16) != 0u16), _ => None }
    }
    /// Each `UC_<n>`, with `UC_0` in bit 0.
    #[inline] pub const fn uc_bits(self) -> u16 { self.word & 0xFFF_u16 }
    /// [`Self::edit`], and then [`BalDiagUcWrite::clear_uc`].
    #[inline] pub const fn clear_uc(self, n: usize) -> Result<BalDiagUcWrite, OutOfRange> { self.edit().clear_uc(n) }
    /// [`Self::edit`], and then [`BalDiagUcWrite::clear_uc_bits`].
    #[inline] pub const fn clear_uc_bits(self, bits: u16) -> Result<BalDiagUcWrite, OutOfRange> {
        self.edit().clear_uc_bits(bits)
    }
}
plumbing::word!(BalDiagUc, u16, UC_MASK = 0xFFF);
plumbing::register!(BalDiagUc, u16, Tle9012dqu, Readable, Modifiable, HasReset);
plumbing::writable!(BalDiagUc, BalDiagUcWrite, u16, 0xFFF, 0x0, 0x0);
plumbing::value!(BalDiagUc, "BalDiagUc UC", uc_bits);
/// A write to [`struct@BalDiagUc`], which does only what its builders say.
pub struct BalDiagUcWrite { word: u16 }
impl BalDiagUcWrite {
    /// Clears `UC_<n>`, for `n` from 0 to 11.
    #[inline] pub const fn clear_uc(self, n: usize) -> Result<Self, OutOfRange> {
        match n { 0..=11 => Ok(Self { word: self.word & !(1u16 << n) }), _ => Err(OutOfRange) }
    }
    /// Clears each `UC_<n>` whose bit is 1, with `UC_0` in bit 0.
    #[inline] pub const fn clear_uc_bits(self, bits: u16) -> Result<Self, OutOfRange> {
        match bits { 0..=4095 => Ok(Self { word: self.word & !bits }), _ => Err(OutOfRange) }
    }
}
plumbing::word!(BalDiagUcWrite, u16);
plumbing::value!(BalDiagUcWrite);

/// 0x35: the place of [`struct@IntTemp2`].
pub const INT_TEMP_2: Reg<IntTemp2> = Reg::new(0x35, IntTemp2 { word: 0x0 });
/// `INT_TEMP_2`: Second sensor on the die.
///
/// [`INT_TEMP_2`](const@INT_TEMP_2) is at address 0x35, reset value 0x0000. Datasheet section 4.40.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=2>–</td><td>VALID</td><td colspan=3>–</td><td colspan=2>RESULT</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>RESULT</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 13 | `VALID` | rc | 0 | The result is new. Any read clears this bit, be it a retry or a register dump. |
/// | 9:0 | `RESULT` | ro | 0 | Die temperature. Codes fall with heat.<br>`547.3 degC - raw * 0.6624 degC` in [`Millicelsius`], −130.335 °C to 547.3 °C in steps of −0.6624 °C.<br>Counts only while `VALID` is 1.<br>Role: `second_die_temperature`.<br>**Unverified:** The manual has no formula. The figures are those of the open-source TLE9012_Arduino_Lib. |
///
/// # Side effects
/// - `VALID`: A read clears or destroys it.
pub struct IntTemp2 { word: u16 }
impl IntTemp2 {
    /// `VALID`. The result is new. Any read clears this bit, be it a retry or a register dump.
    #[inline] pub const fn valid(self) -> bool { (self.word & 0x2000_u16) != 0u16 }
    /// `RESULT`. `547.3 degC - raw * 0.6624 degC` in [`Millicelsius`], −130.335 °C to 547.3 °C in steps of −0.6624 °C. An error while `VALID` is 0. Die temperature. Codes fall with heat. **Unverified:** The manual has no formula. The figures are those of the open-source TLE9012_Arduino_Lib.
    #[inline] pub const fn result(self) -> Result<Millicelsius, NoValue> {
        if self.word & 0x2000 == 0 { return Err(NoValue::NotReady); }
        match scales::INT_OT_WARN_CONF_INT_OT_THR.decode((self.word & 0x3FF_u16) as u32)
        { Ok(value) => Ok(Millicelsius(value as i32)), Err(error) => Err(error) }
    }
    /// The code in `RESULT`, whatever `VALID` says.
    #[inline] pub const fn result_raw(self) -> u16 { self.word & 0x3FF_u16 }
}
plumbing::word!(IntTemp2, u16, VALID_MASK = 0x2000, RESULT_MASK = 0x3FF);
plumbing::register!(IntTemp2, u16, Tle9012dqu, ClearedByRead, HasReset);
plumbing::value!(IntTemp2, "IntTemp2 VALID RESULT", valid, result_raw);

/// 0x36: the place of [`struct@Config`].
pub const CONFIG: Reg<Config> = Reg::new(0x36, Config { word: 0x0 });
/// `CONFIG`: The chip's place in the chain, which it forgets in sleep.
///
/// Set NODE_ID and FN in one write.
///
/// [`CONFIG`](const@CONFIG) is at address 0x36, reset value 0x0000. Datasheet section 4.41.
///
/// **Unverified:** The manual does not say what a second write to NODE_ID or FN does.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=4>–</td><td>FN</td><td>–</td><td>EN_<wbr>ALL_<wbr>ADC</td><td>–</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=2>–</td><td colspan=6>NODE_<wbr>ID</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 11 | `FN` | once | 0 | This is the last node. Without one a broadcast gets no reply.<br>Role: `final_node`. |
/// | 9 | `EN_ALL_ADC` | rw | 0 | Convert all 12 channels whatever PART_CONFIG says.<br>Role: `unsimulated_settings`. |
/// | 5:0 | `NODE_ID` | once | 0 | Node number, 1 to 62. While it is 0 the chip passes no frames on; 63 means broadcast.<br>0 to 63.<br>Role: `node_id`. |
///
/// Reserved bits: a write sets 15:12, 10, 8:6 to 0.
///
/// # Side effects
/// - `FN`, `NODE_ID`: Takes one write after reset.
pub struct Config { word: u16 }
impl Config {
    /// `FN`. This is the last node. Without one a broadcast gets no reply.
    #[inline] pub const fn fn_(self) -> bool { (self.word & 0x800_u16) != 0u16 }
    /// Sets `FN`.
    #[inline] #[must_use] pub const fn with_fn(self, value: bool) -> Self {
        Self { word: (self.word & 0xF7FF_u16) | ((value as u16) << 11u8) }
    }
    /// `EN_ALL_ADC`. Convert all 12 channels whatever PART_CONFIG says.
    #[inline] pub const fn en_all_adc(self) -> bool { (self.word & 0x200_u16) != 0u16 }
    /// Sets `EN_ALL_ADC`.
    #[inline] #[must_use] pub const fn with_en_all_adc(self, value: bool) -> Self {
        Self { word: (self.word & 0xFDFF_u16) | ((value as u16) << 9u8) }
    }
    /// `NODE_ID`. Node number, 1 to 62. While it is 0 the chip passes no frames on; 63 means broadcast.
    #[inline] pub const fn node_id(self) -> u8 { (self.word & 0x3F_u16) as u8 }
    /// Sets `NODE_ID` to a code from 0 to 63.
    #[inline] pub const fn with_node_id(self, value: u8) -> Result<Self, OutOfRange> {
        match value { 0..=63 => Ok(Self { word: (self.word & 0xFFC0_u16) | (value as u16) }), _ => Err(OutOfRange) }
    }
}
plumbing::word!(Config, u16, FN_MASK = 0x800, EN_ALL_ADC_MASK = 0x200, NODE_ID_MASK = 0x3F);
plumbing::register!(Config, u16, Tle9012dqu, Readable, Modifiable, HasReset);
plumbing::writable!(Config, Config, u16, 0xA3F, 0x0, 0xA3F);
plumbing::value!(Config, "Config FN EN_ALL_ADC NODE_ID", fn_, en_all_adc, node_id);

/// 0x37: the place of [`struct@Gpio`].
pub const GPIO: Reg<Gpio> = Reg::new(0x37, Gpio { word: 0x0 });
/// `GPIO`: The four digital pins.
///
/// The bits of GPIO0 and GPIO1 do nothing while those carry the UART.
///
/// [`GPIO`](const@GPIO) is at address 0x37, reset value 0x0000. Datasheet section 4.42.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td>VIO_<wbr>UV</td><td>–</td><td>DIR_<wbr>PWM0</td><td>OUT_<wbr>PWM0</td><td>PWM_<wbr>PWM0</td><td>IN_<wbr>PWM0</td><td>DIR_<wbr>PWM1</td><td>OUT_<wbr>PWM1</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td>PWM_<wbr>PWM1</td><td>IN_<wbr>PWM1</td><td>DIR_<wbr>GPIO1</td><td>OUT_<wbr>GPIO1</td><td>IN_<wbr>GPIO1</td><td>DIR_<wbr>GPIO0</td><td>OUT_<wbr>GPIO0</td><td>IN_<wbr>GPIO0</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15 | `VIO_UV` | w0c | 0 | The pins\' supply was too low.<br>Role: `gpio_supply_flag`. Reports: `notice`. |
/// | 13 … 9 | `DIR_PWM0` … `DIR_PWM1` | rw | 0 | 1 drives the pin; 0 makes it an input.<br>Role: `gpio_input`, `gpio_output`. |
/// | 12 … 8 | `OUT_PWM0` … `OUT_PWM1` | rw | 0 | Level to drive; 1 is high.<br>Role: `gpio_level`. |
/// | 11 … 7 | `PWM_PWM0` … `PWM_PWM1` | rw | 0 | An output follows GPIO_PWM instead of its OUT bit.<br>Role: `unsimulated_settings`. |
/// | 10 … 6 | `IN_PWM0` … `IN_PWM1` | ro | 0 | Level on the pin; also while driven.<br>Role: `gpio_state`. |
/// | 2 … 5 | `DIR_GPIO0` … `DIR_GPIO1` | rw | 0 | 1 drives the pin; 0 makes it an input.<br>Role: `gpio_input`, `gpio_output`. |
/// | 1 … 4 | `OUT_GPIO0` … `OUT_GPIO1` | rw | 0 | Level to drive; 1 is high.<br>Role: `gpio_level`. |
/// | 0 … 3 | `IN_GPIO0` … `IN_GPIO1` | ro | 0 | Level on the pin; also while driven.<br>Role: `gpio_state`. |
///
/// Reserved bits: a write sets 14 to 0.
///
/// # Side effects
/// - `VIO_UV`: Writing 0 clears it; it stays pending unless a `clear_` method names it.
pub struct Gpio { word: u16 }
impl Gpio {
    /// A write that keeps the settings. It clears no flag and starts nothing.
    #[inline] #[must_use] pub const fn edit(self) -> GpioWrite { GpioWrite { word: (self.word & 0x3BB6_u16) | 0x8000 } }
    /// `VIO_UV`. The pins\' supply was too low.
    #[inline] pub const fn vio_uv(self) -> bool { (self.word & 0x8000_u16) != 0u16 }
    /// [`Self::edit`], and then [`GpioWrite::clear_vio_uv`].
    #[inline] #[must_use] pub const fn clear_vio_uv(self) -> GpioWrite { self.edit().clear_vio_uv() }
    /// `DIR_PWM<n>`, for `n` from 0 to 1. 1 drives the pin; 0 makes it an input.
    #[doc(alias("DIR_PWM0", "DIR_PWM1"))]
    #[inline] pub const fn dir_pwm(self, n: usize) -> Option<bool> {
        match n { 0..=1 => Some(((self.word >> (13 - (n * 4))) & 1u16) != 0u16), _ => None }
    }
    /// Each `DIR_PWM<n>`, with `DIR_PWM0` in bit 0.
    #[inline] pub const fn dir_pwm_bits(self) -> u8 { plumbing::gather(self.word as u32, 13, -4, 2) as u8 }
    /// [`Self::edit`], and then [`GpioWrite::with_dir_pwm`].
    #[inline] pub const fn with_dir_pwm(self, n: usize, value: bool) -> Result<GpioWrite, OutOfRange> {
        self.edit().with_dir_pwm(n, value)
    }
    /// [`Self::edit`], and then [`GpioWrite::with_dir_pwm_bits`].
    #[inline] pub const fn with_dir_pwm_bits(self, bits: u8) -> Result<GpioWrite, OutOfRange> {
        self.edit().with_dir_pwm_bits(bits)
    }
    /// `OUT_PWM<n>`, for `n` from 0 to 1. Level to drive; 1 is high.
    #[doc(alias("OUT_PWM0", "OUT_PWM1"))]
    #[inline] pub const fn out_pwm(self, n: usize) -> Option<bool> {
        match n { 0..=1 => Some(((self.word >> (12 - (n * 4))) & 1u16) != 0u16), _ => None }
    }
    /// Each `OUT_PWM<n>`, with `OUT_PWM0` in bit 0.
    #[inline] pub const fn out_pwm_bits(self) -> u8 { plumbing::gather(self.word as u32, 12, -4, 2) as u8 }
    /// [`Self::edit`], and then [`GpioWrite::with_out_pwm`].
    #[inline] pub const fn with_out_pwm(self, n: usize, value: bool) -> Result<GpioWrite, OutOfRange> {
        self.edit().with_out_pwm(n, value)
    }
    /// [`Self::edit`], and then [`GpioWrite::with_out_pwm_bits`].
    #[inline] pub const fn with_out_pwm_bits(self, bits: u8) -> Result<GpioWrite, OutOfRange> {
        self.edit().with_out_pwm_bits(bits)
    }
    /// `PWM_PWM<n>`, for `n` from 0 to 1. An output follows GPIO_PWM instead of its OUT bit.
    #[doc(alias("PWM_PWM0", "PWM_PWM1"))]
    #[inline] pub const fn pwm_pwm(self, n: usize) -> Option<bool> {
        match n { 0..=1 => Some(((self.word >> (11 - (n * 4))) & 1u16) != 0u16), _ => None }
    }
    /// Each `PWM_PWM<n>`, with `PWM_PWM0` in bit 0.
    #[inline] pub const fn pwm_pwm_bits(self) -> u8 { plumbing::gather(self.word as u32, 11, -4, 2) as u8 }
    /// [`Self::edit`], and then [`GpioWrite::with_pwm_pwm`].
    #[inline] pub const fn with_pwm_pwm(self, n: usize, value: bool) -> Result<GpioWrite, OutOfRange> {
        self.edit().with_pwm_pwm(n, value)
    }
    /// [`Self::edit`], and then [`GpioWrite::with_pwm_pwm_bits`].
    #[inline] pub const fn with_pwm_pwm_bits(self, bits: u8) -> Result<GpioWrite, OutOfRange> {
        self.edit().with_pwm_pwm_bits(bits)
    }
    /// `IN_PWM<n>`, for `n` from 0 to 1. Level on the pin; also while driven.
    #[doc(alias("IN_PWM0", "IN_PWM1"))]
    #[inline] pub const fn in_pwm(self, n: usize) -> Option<bool> {
        match n { 0..=1 => Some(((self.word >> (10 - (n * 4))) & 1u16) != 0u16), _ => None }
    }
    /// Each `IN_PWM<n>`, with `IN_PWM0` in bit 0.
    #[inline] pub const fn in_pwm_bits(self) -> u8 { plumbing::gather(self.word as u32, 10, -4, 2) as u8 }
    /// `DIR_GPIO<n>`, for `n` from 0 to 1. 1 drives the pin; 0 makes it an input.
    #[doc(alias("DIR_GPIO0", "DIR_GPIO1"))]
    #[inline] pub const fn dir_gpio(self, n: usize) -> Option<bool> {
        match n { 0..=1 => Some(((self.word >> (2 + (n * 3))) & 1u16) != 0u16), _ => None }
    }
    /// Each `DIR_GPIO<n>`, with `DIR_GPIO0` in bit 0.
    #[inline] pub const fn dir_gpio_bits(self) -> u8 { plumbing::gather(self.word as u32, 2, 3, 2) as u8 }
    /// [`Self::edit`], and then [`GpioWrite::with_dir_gpio`].
    #[inline] pub const fn with_dir_gpio(self, n: usize, value: bool) -> Result<GpioWrite, OutOfRange> {
        self.edit().with_dir_gpio(n, value)
    }
    /// [`Self::edit`], and then [`GpioWrite::with_dir_gpio_bits`].
    #[inline] pub const fn with_dir_gpio_bits(self, bits: u8) -> Result<GpioWrite, OutOfRange> {
        self.edit().with_dir_gpio_bits(bits)
    }
    /// `OUT_GPIO<n>`, for `n` from 0 to 1. Level to drive; 1 is high.
    #[doc(alias("OUT_GPIO0", "OUT_GPIO1"))]
    #[inline] pub const fn out_gpio(self, n: usize) -> Option<bool> {
        match n { 0..=1 => Some(((self.word >> (1 + (n * 3))) & 1u16) != 0u16), _ => None }
    }
    /// Each `OUT_GPIO<n>`, with `OUT_GPIO0` in bit 0.
    #[inline] pub const fn out_gpio_bits(self) -> u8 { plumbing::gather(self.word as u32, 1, 3, 2) as u8 }
    /// [`Self::edit`], and then [`GpioWrite::with_out_gpio`].
    #[inline] pub const fn with_out_gpio(self, n: usize, value: bool) -> Result<GpioWrite, OutOfRange> {
        self.edit().with_out_gpio(n, value)
    }
    /// [`Self::edit`], and then [`GpioWrite::with_out_gpio_bits`].
    #[inline] pub const fn with_out_gpio_bits(self, bits: u8) -> Result<GpioWrite, OutOfRange> {
        self.edit().with_out_gpio_bits(bits)
    }
    /// `IN_GPIO<n>`, for `n` from 0 to 1. Level on the pin; also while driven.
    #[doc(alias("IN_GPIO0", "IN_GPIO1"))]
    #[inline] pub const fn in_gpio(self, n: usize) -> Option<bool> {
        match n { 0..=1 => Some(((self.word >> (n * 3)) & 1u16) != 0u16), _ => None }
    }
    /// Each `IN_GPIO<n>`, with `IN_GPIO0` in bit 0.
    #[inline] pub const fn in_gpio_bits(self) -> u8 { plumbing::gather(self.word as u32, 0, 3, 2) as u8 }
}
plumbing::word!(
    Gpio, u16, VIO_UV_MASK = 0x8000, DIR_PWM_MASK = 0x2200, OUT_PWM_MASK = 0x1100,
    PWM_PWM_MASK = 0x880, IN_PWM_MASK = 0x440, DIR_GPIO_MASK = 0x24, OUT_GPIO_MASK =
    0x12, IN_GPIO_MASK = 0x9
);
plumbing::register!(Gpio, u16, Tle9012dqu, Readable, Modifiable, HasReset);
plumbing::writable!(Gpio, GpioWrite, u16, 0xBBB6, 0x0, 0x3BB6);
plumbing::value!(
    Gpio, "Gpio VIO_UV DIR_PWM OUT_PWM PWM_PWM IN_PWM DIR_GPIO OUT_GPIO IN_GPIO", vio_uv,
    dir_pwm_bits, out_pwm_bits, pwm_pwm_bits, in_pwm_bits, dir_gpio_bits, out_gpio_bits,
    in_gpio_bits
);
/// A write to [`struct@Gpio`], which does only what its builders say.
pub struct GpioWrite { word: u16 }
impl GpioWrite {
    /// Clears `VIO_UV`.
    #[inline] #[must_use] pub const fn clear_vio_uv(self) -> Self { Self { word: self.word & 0x7FFF_u16 } }
    /// Sets `DIR_PWM<n>`, for `n` from 0 to 1.
    #[inline] pub const fn with_dir_pwm(self, n: usize, value: bool) -> Result<Self, OutOfRange> {
        match n {
            0..=1 => Ok(Self { word: (self.word & !(1u16 << (13 - (n * 4)))) | ((value as u16) << (13 - (n * 4))) }),
            _ => Err(OutOfRange),
        }
    }
    /// Sets each `DIR_PWM<n>`, with `DIR_PWM0` from bit 0.
    #[inline] pub const fn with_dir_pwm_bits(self, bits: u8) -> Result<Self, OutOfRange> {
        match bits {
            0..=3 => Ok(Self { word: (self.word & 0xDDFF_u16) | (plumbing::scatter(bits as u32, 13, -4, 2) as u16) }),
            _ => Err(OutOfRange),
        }
    }
    /// Sets `OUT_PWM<n>`, for `n` from 0 to 1.
    #[inline] pub const fn with_out_pwm(self, n: usize, value: bool) -> Result<Self, OutOfRange> {
        match n {
            0..=1 => Ok(Self { word: (self.word & !(1u16 << (12 - (n * 4)))) | ((value as u16) << (12 - (n * 4))) }),
            _ => Err(OutOfRange),
        }
    }
    /// Sets each `OUT_PWM<n>`, with `OUT_PWM0` from bit 0.
    #[inline] pub const fn with_out_pwm_bits(self, bits: u8) -> Result<Self, OutOfRange> {
        match bits {
            0..=3 => Ok(Self { word: (self.word & 0xEEFF_u16) | (plumbing::scatter(bits as u32, 12, -4, 2) as u16) }),
            _ => Err(OutOfRange),
        }
    }
    /// Sets `PWM_PWM<n>`, for `n` from 0 to 1.
    #[inline] pub const fn with_pwm_pwm(self, n: usize, value: bool) -> Result<Self, OutOfRange> {
        match n {
            0..=1 => Ok(Self { word: (self.word & !(1u16 << (11 - (n * 4)))) | ((value as u16) << (11 - (n * 4))) }),
            _ => Err(OutOfRange),
        }
    }
    /// Sets each `PWM_PWM<n>`, with `PWM_PWM0` from bit 0.
    #[inline] pub const fn with_pwm_pwm_bits(self, bits: u8) -> Result<Self, OutOfRange> {
        match bits {
            0..=3 => Ok(Self { word: (self.word & 0xF77F_u16) | (plumbing::scatter(bits as u32, 11, -4, 2) as u16) }),
            _ => Err(OutOfRange),
        }
    }
    /// Sets `DIR_GPIO<n>`, for `n` from 0 to 1.
    #[inline] pub const fn with_dir_gpio(self, n: usize, value: bool) -> Result<Self, OutOfRange> {
        match n {
            0..=1 => Ok(Self { word: (self.word & !(1u16 << (2 + (n * 3)))) | ((value as u16) << (2 + (n * 3))) }),
            _ => Err(OutOfRange),
        }
    }
    /// Sets each `DIR_GPIO<n>`, with `DIR_GPIO0` from bit 0.
    #[inline] pub const fn with_dir_gpio_bits(self, bits: u8) -> Result<Self, OutOfRange> {
        match bits {
            0..=3 => Ok(Self { word: (self.word & 0xFFDB_u16) | (plumbing::scatter(bits as u32, 2, 3, 2) as u16) }),
            _ => Err(OutOfRange),
        }
    }
    /// Sets `OUT_GPIO<n>`, for `n` from 0 to 1.
    #[inline] pub const fn with_out_gpio(self, n: usize, value: bool) -> Result<Self, OutOfRange> {
        match n {
            0..=1 => Ok(Self { word: (self.word & !(1u16 << (1 + (n * 3)))) | ((value as u16) << (1 + (n * 3))) }),
            _ => Err(OutOfRange),
        }
    }
    /// Sets each `OUT_GPIO<n>`, with `OUT_GPIO0` from bit 0.
    #[inline] pub const fn with_out_gpio_bits(self, bits: u8) -> Result<Self, OutOfRange> {
        match bits {
            0..=3 => Ok(Self { word: (self.word & 0xFFED_u16) | (plumbing::scatter(bits as u32, 1, 3, 2) as u16) }),
            _ => Err(OutOfRange),
        }
    }
}
plumbing::word!(GpioWrite, u16);
plumbing::value!(GpioWrite);

/// 0x38: the place of [`struct@GpioPwm`].
pub const GPIO_PWM: Reg<GpioPwm> = Reg::new(0x38, GpioPwm { word: 0x0 });
/// `GPIO_PWM`: The waveform that both PWM pins share. 0 in either field turns it off.
///
/// [`GPIO_PWM`](const@GPIO_PWM) is at address 0x38, reset value 0x0000. Datasheet section 4.43.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=3>–</td><td colspan=5>PWM_<wbr>PERIOD</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=3>–</td><td colspan=5>PWM_<wbr>DUTY_<wbr>CYCLE</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 12:8 | `PWM_PERIOD` | rw | 0 (0 s) | Length of one period.<br>`raw * 2 us` in [`Microseconds`], 0 s to 62 µs in steps of 2 µs. By the datasheet, code 0x1F is 62 us. |
/// | 4:0 | `PWM_DUTY_CYCLE` | rw | 0 (0 %) | Duty cycle, in 28 steps.<br>`raw * 100 % / 28` in [`Ppm`], 0 % to 100 % in steps of ≈3.571429 %. Codes 0x1D to 0x1F are 100 %. By the datasheet, code 1 is 3.57 %; 2 is 7.14 %; 0x1C is 100 %. |
///
/// Reserved bits: a write sets 15:13, 7:5 to 0.
pub struct GpioPwm { word: u16 }
impl GpioPwm {
    /// `PWM_PERIOD`. `raw * 2 us` in [`Microseconds`], 0 s to 62 µs in steps of 2 µs. Length of one period.
    #[inline] pub const fn pwm_period(self) -> Microseconds {
        Microseconds(plumbing::certain(scales::GPIO_PWM_PWM_PERIOD .decode(((self.word >> 8u8) & 0x1F_u16) as u32)) as u64)
    }
    /// The code in `PWM_PERIOD`.
    #[inline] pub const fn pwm_period_raw(self) -> u8 { ((self.word >> 8u8) & 0x1F_u16) as u8 }
    /// Sets `PWM_PERIOD` to the code for a value. `raw * 2 us` in [`Microseconds`], 0 s to 62 µs in steps of 2 µs.
    #[inline] pub const fn with_pwm_period(self, value: Microseconds, rounding: Rounding) -> Result<Self, OutOfRange> {
        match scales::GPIO_PWM_PWM_PERIOD.encode(value.0 as i64, rounding) {
            Ok((code, _)) => Ok(Self { word: (self.word & 0xE0FF_u16) | ((code as u16) << 8u8) }),
            Err(error) => Err(error),
        }
    }
    /// Sets `PWM_PERIOD` to a code from 0 to 31.
    #[inline] pub const fn with_pwm_period_raw(self, value: u8) -> Result<Self, OutOfRange> {
        match value { 0..=31 => Ok(Self { word: (self.word & 0xE0FF_u16) | ((value as u16) << 8u8) }), _ => Err(OutOfRange) }
    }
    /// `PWM_DUTY_CYCLE`. `raw * 100 % / 28` in [`Ppm`], 0 % to 100 % in steps of ≈3.571429 %. Codes 0x1D to 0x1F are 100 %. Duty cycle, in 28 steps.
    #[inline] pub const fn pwm_duty_cycle(self) -> Ppm {
        Ppm(plumbing::certain(scales::GPIO_PWM_PWM_DUTY_CYCLE.decode((self.word & 0x1F_u16) as u32)) as i32)
    }
    /// The code in `PWM_DUTY_CYCLE`.
    #[inline] pub const fn pwm_duty_cycle_raw(self) -> u8 { (self.word & 0x1F_u16) as u8 }
    /// Sets `PWM_DUTY_CYCLE` to the code for a value. `raw * 100 % / 28` in [`Ppm`], 0 % to 100 % in steps of ≈3.571429 %. Codes 0x1D to 0x1F are 100 %.
    #[inline] pub const fn with_pwm_duty_cycle(self, value: Ppm, rounding: Rounding) -> Result<Self, OutOfRange> {
        match scales::GPIO_PWM_PWM_DUTY_CYCLE.encode(value.0 as i64, rounding) {
            Ok((code, _)) => Ok(Self { word: (self.word & 0xFFE0_u16) | (code as u16) }),
            Err(error) => Err(error),
        }
    }
    /// Sets `PWM_DUTY_CYCLE` to a code from 0 to 31.
    #[inline] pub const fn with_pwm_duty_cycle_raw(self, value: u8) -> Result<Self, OutOfRange> {
        match value { 0..=31 => Ok(Self { word: (self.word & 0xFFE0_u16) | (value as u16) }), _ => Err(OutOfRange) }
    }
}
plumbing::word!(GpioPwm, u16, PWM_PERIOD_MASK = 0x1F00, PWM_DUTY_CYCLE_MASK = 0x1F);
plumbing::register!(GpioPwm, u16, Tle9012dqu, Readable, Modifiable, HasReset);
plumbing::writable!(GpioPwm, GpioPwm, u16, 0x1F1F, 0x0, 0x1F1F);
plumbing::value!(GpioPwm, "GpioPwm PWM_PERIOD PWM_DUTY_CYCLE", pwm_period_raw, pwm_duty_cycle_raw);

/// 0x39: the place of [`struct@Icvid`].
pub const ICVID: Reg<Icvid> = Reg::new(0x39, Icvid { word: 0xC140 });
/// `ICVID`: Identifies the kind of chip.
///
/// [`ICVID`](const@ICVID) is at address 0x39, reset value 0xC140. Datasheet section 4.44.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>MANUFACTURER_<wbr>ID</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>VERSION_<wbr>ID</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15:8 | `MANUFACTURER_ID` | ro | 0xC1 | Code of the maker.<br>0 to 255.<br>Role: `part_id`. |
/// | 7:0 | `VERSION_ID` | ro | 0x40 | Code of the chip's version.<br>0 to 255.<br>Role: `version`. |
pub struct Icvid { word: u16 }
impl Icvid {
    /// `MANUFACTURER_ID`. Code of the maker.
    #[inline] pub const fn manufacturer_id(self) -> u8 { ((self.word >> 8u8) & 0xFF_u16) as u8 }
    /// `VERSION_ID`. Code of the chip's version.
    #[inline] pub const fn version_id(self) -> u8 { (self.word & 0xFF_u16) as u8 }
}
plumbing::word!(Icvid, u16, MANUFACTURER_ID_MASK = 0xFF00, VERSION_ID_MASK = 0xFF);
plumbing::register!(Icvid, u16, Tle9012dqu, Readable, HasReset);
plumbing::value!(Icvid, "Icvid MANUFACTURER_ID VERSION_ID", manufacturer_id, version_id);

/// 0x3A: the place of [`struct@Mailbox`].
pub const MAILBOX: Reg<Mailbox> = Reg::new(0x3A, Mailbox { word: 0x0 });
/// `MAILBOX`: Scratch space for the host.
///
/// [`MAILBOX`](const@MAILBOX) is at address 0x3A, reset value 0x0000. Datasheet section 4.45.
///
/// Role: `harmless_settings`.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>DATA</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>DATA</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15:0 | `DATA` | rw | 0 | Any value.<br>0 to 65535. |
pub struct Mailbox { word: u16 }
impl Mailbox {
    /// `DATA`. Any value.
    #[inline] pub const fn data(self) -> u16 { self.word }
    /// Sets `DATA` to a code from 0 to 65535.
    #[inline] #[must_use] pub const fn with_data(self, value: u16) -> Self { Self { word: value } }
}
plumbing::word!(Mailbox, u16, DATA_MASK = 0xFFFF);
plumbing::register!(Mailbox, u16, Tle9012dqu, Readable, Modifiable, HasReset);
plumbing::writable!(Mailbox, Mailbox, u16, 0xFFFF, 0x0, 0xFFFF);
plumbing::value!(Mailbox, "Mailbox DATA", data);

/// 0x3B: the place of [`struct@CustomerIdN`].
pub const CUSTOMER_ID_0: Reg<CustomerIdN> = Reg::new(0x3B, CustomerIdN { word: 0x0 });
/// 0x3C: the place of [`struct@CustomerIdN`].
pub const CUSTOMER_ID_1: Reg<CustomerIdN> = Reg::new(0x3C, CustomerIdN { word: 0x0 });
/// `CUSTOMER_ID_<n>`: Half of the chip's unique id.
///
/// The manual's reset value of 0 is left out, as each chip differs.
///
/// Addresses: [`CUSTOMER_ID_0`](const@CUSTOMER_ID_0) 0x3B, [`CUSTOMER_ID_1`](const@CUSTOMER_ID_1) 0x3C. Reset value not defined. Datasheet section 4.46 and 4.47.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>DATA</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>DATA</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15:0 | `DATA` | ro | – | Sixteen bits of the id.<br>0 to 65535.<br>Role: `unique_id`. |
pub struct CustomerIdN { word: u16 }
impl CustomerIdN {
    /// `DATA`. Sixteen bits of the id.
    #[inline] pub const fn data(self) -> u16 { self.word }
    /// Each of them, with `CUSTOMER_ID_0` at index 0.
    pub const ALL: [Reg<Self>; 2] = [CUSTOMER_ID_0, CUSTOMER_ID_1];
}
plumbing::word!(CustomerIdN, u16, DATA_MASK = 0xFFFF);
plumbing::register!(CustomerIdN, u16, Tle9012dqu, Readable);
plumbing::value!(CustomerIdN, "CustomerIdN DATA", data);

/// 0x3D: the place of [`struct@WdogCnt`].
pub const WDOG_CNT: Reg<WdogCnt> = Reg::new(0x3D, WdogCnt { word: 0x7F });
/// `WDOG_CNT`: The watchdog, which has no off switch.
///
/// A write also restarts the balancing timers if OP_MODE.EXT_WD is set, and the round robin if RR_CONFIG.RR_SYNC is.
///
/// [`WDOG_CNT`](const@WDOG_CNT) is at address 0x3D, reset value 0x007F. Datasheet section 4.48.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>MAIN_<wbr>CNT</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td>MAIN_<wbr>CNT</td><td colspan=7>WD_<wbr>CNT</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15:7 | `MAIN_CNT` | ro | 0 | Counts the main oscillator, so that the host can check its frequency.<br>`raw * 292.57 us` in [`Microseconds`], 0 s to 149.503 ms in steps of 292.57 µs.<br>Role: `clock_count`.<br>**Unverified:** The manual gives no figures for this time. They are the TLE9018DQK's. |
/// | 6:0 | `WD_CNT` | rwh | 0x7F | Time left. It runs down, and at 0 the chip sleeps; write it again before then.<br>`normal`: `raw * 16 ms` in [`Microseconds`], 0 s to 2.032 s in steps of 16 ms. While OP_MODE.EXT_WD is 0.<br>`extended`: `raw * 15.07 min` in [`Microseconds`], 0 s to 114833.4 s in steps of 904.2 s. While OP_MODE.EXT_WD is 1.<br>Role: `extended_watchdog`, `watchdog`.<br>**Unverified:** The manual gives no figures for this time. They are the TLE9018DQK's. |
///
/// # Side effects
/// - `WD_CNT`: The chip changes it too; `modify` writes back what it read.
pub struct WdogCnt { word: u16 }
impl WdogCnt {
    /// `MAIN_CNT`. `raw * 292.57 us` in [`Microseconds`], 0 s to 149.503 ms in steps of 292.57 µs. Counts the main oscillator, so that the host can check its frequency. **Unverified:** The manual gives no figures for this time. They are the TLE9018DQK's.
    #[inline] pub const fn main_cnt(self) -> Microseconds {
        Microseconds(plumbing::certain(scales::WDOG_CNT_MAIN_CNT.decode(((self.word >> 7u8) & 0x1FF_u16) as u32)) as u64)
    }
    /// The code in `MAIN_CNT`.
    #[inline] pub const fn main_cnt_raw(self) -> u16 { (self.word >> 7u8) & 0x1FF_u16 }
    /// `WD_CNT`. `raw * 16 ms` in [`Microseconds`], 0 s to 2.032 s in steps of 16 ms. While OP_MODE.EXT_WD is 0. Time left. It runs down, and at 0 the chip sleeps; write it again before then. **Unverified:** The manual gives no figures for this time. They are the TLE9018DQK's.
    #[doc(alias("WD_CNT"))]
    #[inline] pub const fn wd_cnt_normal(self) -> Microseconds {
        Microseconds(plumbing::certain(scales::WDOG_CNT_WD_CNT_NORMAL.decode((self.word & 0x7F_u16) as u32)) as u64)
    }
    /// `WD_CNT`. `raw * 15.07 min` in [`Microseconds`], 0 s to 114833.4 s in steps of 904.2 s. While OP_MODE.EXT_WD is 1.
    #[inline] pub const fn wd_cnt_extended(self) -> Microseconds {
        Microseconds(plumbing::certain(scales::WDOG_CNT_WD_CNT_EXTENDED.decode((self.word & 0x7F_u16) as u32)) as u64)
    }
    /// The code in `WD_CNT`.
    #[inline] pub const fn wd_cnt_raw(self) -> u8 { (self.word & 0x7F_u16) as u8 }
    /// Sets `WD_CNT` to the code for a value. `raw * 16 ms` in [`Microseconds`], 0 s to 2.032 s in steps of 16 ms. While OP_MODE.EXT_WD is 0.
    #[inline] pub const fn with_wd_cnt_normal(self, value: Microseconds, rounding: Rounding) -> Result<Self, OutOfRange> {
        match scales::WDOG_CNT_WD_CNT_NORMAL.encode(value.0 as i64, rounding) {
            Ok((code, _)) => Ok(Self { word: (self.word & 0xFF80_u16) | (code as u16) }),
            Err(error) => Err(error),
        }
    }
    /// Sets `WD_CNT` to the code for a value. `raw * 15.07 min` in [`Microseconds`], 0 s to 114833.4 s in steps of 904.2 s. While OP_MODE.EXT_WD is 1.
    #[inline] pub const fn with_wd_cnt_extended(self, value: Microseconds, rounding: Rounding) -> Result<Self, OutOfRange> {
        match scales::WDOG_CNT_WD_CNT_EXTENDED.encode(value.0 as i64, rounding) {
            Ok((code, _)) => Ok(Self { word: (self.word & 0xFF80_u16) | (code as u16) }),
            Err(error) => Err(error),
        }
    }
    /// Sets `WD_CNT` to a code from 0 to 127.
    #[inline] pub const fn with_wd_cnt_raw(self, value: u8) -> Result<Self, OutOfRange> {
        match value { 0..=127 => Ok(Self { word: (self.word & 0xFF80_u16) | (value as u16) }), _ => Err(OutOfRange) }
    }
}
plumbing::word!(WdogCnt, u16, MAIN_CNT_MASK = 0xFF80, WD_CNT_MASK = 0x7F);
plumbing::register!(WdogCnt, u16, Tle9012dqu, Readable, Modifiable, HasReset);
plumbing::writable!(WdogCnt, WdogCnt, u16, 0x7F, 0x0, 0x0, 0x7F);
plumbing::value!(WdogCnt, "WdogCnt MAIN_CNT WD_CNT", main_cnt_raw, wd_cnt_raw);

/// 0x3E: the place of [`struct@ScvmConfig`].
pub const SCVM_CONFIG: Reg<ScvmConfig> = Reg::new(0x3E, ScvmConfig { word: 0xFFF });
/// `SCVM_CONFIG`: Channels of the secondary measurement.
///
/// All are on after reset, even those without a cell.
///
/// [`SCVM_CONFIG`](const@SCVM_CONFIG) is at address 0x3E, reset value 0x0FFF. Datasheet section 4.49.
///
/// Role: `harmless_settings`.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=4>–</td><td>EN_<wbr>SCVM11</td><td>EN_<wbr>SCVM10</td><td>EN_<wbr>SCVM9</td><td>EN_<wbr>SCVM8</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td>EN_<wbr>SCVM7</td><td>EN_<wbr>SCVM6</td><td>EN_<wbr>SCVM5</td><td>EN_<wbr>SCVM4</td><td>EN_<wbr>SCVM3</td><td>EN_<wbr>SCVM2</td><td>EN_<wbr>SCVM1</td><td>EN_<wbr>SCVM0</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 0 … 11 | `EN_SCVM0` … `EN_SCVM11` | rw | 1 | Count this channel for SCVM_HIGH and SCVM_LOW.<br>Role: `secondary_enable`. |
///
/// Reserved bits: a write sets 15:12 to 0.
pub struct ScvmConfig { word: u16 }
impl ScvmConfig {
    /// `EN_SCVM<n>`, for `n` from 0 to 11. Count this channel for SCVM_HIGH and SCVM_LOW.
    #[doc(
        alias(
            "EN_SCVM0",
            "EN_SCVM1",
            "EN_SCVM2",
            "EN_SCVM3",
            "EN_SCVM4",
            "EN_SCVM5",
            "EN_SCVM6",
            "EN_SCVM7",
            "EN_SCVM8",
            "EN_SCVM9",
            "EN_SCVM10",
            "EN_SCVM11"
        )
    )]
    #[inline] pub const fn en_scvm(self, n: usize) -> Option<bool> {
        match n { 0..=11 => Some(((self.word >> n) & 1u16) != 0u16), _ => None }
    }
    /// Each `EN_SCVM<n>`, with `EN_SCVM0` in bit 0.
    #[inline] pub const fn en_scvm_bits(self) -> u16 { self.word & 0xFFF_u16 }
    /// Sets `EN_SCVM<n>`, for `n` from 0 to 11.
    #[inline] pub const fn with_en_scvm(self, n: usize, value: bool) -> Result<Self, OutOfRange> {
        match n { 0..=11 => Ok(Self { word: (self.word & !(1u16 << n)) | ((value as u16) << n) }), _ => Err(OutOfRange) }
    }
    /// Sets each `EN_SCVM<n>`, with `EN_SCVM0` from bit 0.
    #[inline] pub const fn with_en_scvm_bits(self, bits: u16) -> Result<Self, OutOfRange> {
        match bits { 0..=4095 => Ok(Self { word: (self.word & 0xF000_u16) | bits }), _ => Err(OutOfRange) }
    }
}
plumbing::word!(ScvmConfig, u16, EN_SCVM_MASK = 0xFFF);
plumbing::register!(ScvmConfig, u16, Tle9012dqu, Readable, Modifiable, HasReset);
plumbing::writable!(ScvmConfig, ScvmConfig, u16, 0xFFF, 0x0, 0xFFF);
plumbing::value!(ScvmConfig, "ScvmConfig EN_SCVM", en_scvm_bits);

/// 0x3F: the place of [`struct@StressAux`].
pub const STRESS_AUX: Reg<StressAux> = Reg::new(0x3F, StressAux { word: 0x0 });
/// `STRESS_AUX`: Correction of the auxiliary results for mechanical stress.
///
/// [`STRESS_AUX`](const@STRESS_AUX) is at address 0x3F, reset value 0x0000. Datasheet section 4.50.
///
/// Role: `unsimulated_results`.
///
/// **Unverified:** The manual's title says auxiliary, but its field table repeats that of STRESS_PCVM.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>STRESS_<wbr>CORRECTION</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>STRESS_<wbr>CORRECTION</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15:0 | `STRESS_CORRECTION` | ro | 0 | The correction as a code; the manual gives no scale.<br>0 to 65535. |
pub struct StressAux { word: u16 }
impl StressAux {
    /// `STRESS_CORRECTION`. The correction as a code; the manual gives no scale.
    #[inline] pub const fn stress_correction(self) -> u16 { self.word }
}
plumbing::word!(StressAux, u16, STRESS_CORRECTION_MASK = 0xFFFF);
plumbing::register!(StressAux, u16, Tle9012dqu, Readable, HasReset);
plumbing::value!(StressAux, "StressAux STRESS_CORRECTION", stress_correction);

/// 0x5B: the place of [`struct@BalPwm`].
pub const BAL_PWM: Reg<BalPwm> = Reg::new(0x5B, BalPwm { word: 0x0 });
/// `BAL_PWM`: Lowers the mean balancing current by pulsing the switches.
///
/// [`BAL_PWM`](const@BAL_PWM) is at address 0x5B, reset value 0x0000. Datasheet section 4.51.
///
/// Role: `harmless_settings`.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>–</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=5>–</td><td colspan=3>BAL_<wbr>PWM</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 2:0 | `BAL_PWM` | rw | 0 (100 %) | Share of the time that a switch is closed. A period starts with it open.<br>`100 % - raw * 12.5 %` in [`Ppm`], 12.5 % to 100 % in steps of −12.5 %. By the datasheet, code 1 is 87.5 %; 7 is 12.5 %.<br>Role: `balance_duty`. |
///
/// Reserved bits: a write sets 15:3 to 0.
pub struct BalPwm { word: u16 }
impl BalPwm {
    /// `BAL_PWM`. `100 % - raw * 12.5 %` in [`Ppm`], 12.5 % to 100 % in steps of −12.5 %. Share of the time that a switch is closed. A period starts with it open.
    #[inline] pub const fn bal_pwm(self) -> Ppm {
        Ppm(plumbing::certain(scales::BAL_PWM_BAL_PWM.decode((self.word & 7u16) as u32)) as i32)
    }
    /// The code in `BAL_PWM`.
    #[inline] pub const fn bal_pwm_raw(self) -> u8 { (self.word & 7u16) as u8 }
    /// Sets `BAL_PWM` to the code for a value. `100 % - raw * 12.5 %` in [`Ppm`], 12.5 % to 100 % in steps of −12.5 %.
    #[inline] pub const fn with_bal_pwm(self, value: Ppm, rounding: Rounding) -> Result<Self, OutOfRange> {
        match scales::BAL_PWM_BAL_PWM.encode(value.0 as i64, rounding) {
            Ok((code, _)) => Ok(Self { word: (self.word & 0xFFF8_u16) | (code as u16) }),
            Err(error) => Err(error),
        }
    }
    /// Sets `BAL_PWM` to a code from 0 to 7.
    #[inline] pub const fn with_bal_pwm_raw(self, value: u8) -> Result<Self, OutOfRange> {
        match value { 0..=7 => Ok(Self { word: (self.word & 0xFFF8_u16) | (value as u16) }), _ => Err(OutOfRange) }
    }
}
plumbing::word!(BalPwm, u16, BAL_PWM_MASK = 0x7);
plumbing::register!(BalPwm, u16, Tle9012dqu, Readable, Modifiable, HasReset);
plumbing::writable!(BalPwm, BalPwm, u16, 0x7, 0x0, 0x7);
plumbing::value!(BalPwm, "BalPwm BAL_PWM", bal_pwm_raw);

/// 0x5C: the place of [`struct@BalCnt0`].
pub const BAL_CNT_0: Reg<BalCnt0> = Reg::new(0x5C, BalCnt0 { word: 0x0 });
/// `BAL_CNT_0`: Balancing timers of channels 0 to 2.
///
/// [`BAL_CNT_0`](const@BAL_CNT_0) is at address 0x5C, reset value 0x0000. Datasheet section 4.52.
///
/// Role: `harmless_settings`.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td>–</td><td colspan=5>BAL_<wbr>CNT_<wbr>2</td><td colspan=2>BAL_<wbr>CNT_<wbr>1</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=3>BAL_<wbr>CNT_<wbr>1</td><td colspan=5>BAL_<wbr>CNT_<wbr>0</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 4:0 | `BAL_CNT_0` | rw | 0 | How long this channel balances. The time counts from the last write to WDOG_CNT with OP_MODE.EXT_WD set, so feeding the watchdog starts it again.<br>`raw * 7.5 min` in [`Microseconds`], 450 s to 13950 s in steps of 450 s. Code 0x0 is invalid. By the datasheet, code 1 is 7.5 min; 0x1F is 3.87 h.<br>Role: `balance_timer`.<br>**Unverified:** The manual does not describe code 0, so it decodes to an error. |
/// | 9:5 | `BAL_CNT_1` | rw | 0 | How long this channel balances. The time counts from the last write to WDOG_CNT with OP_MODE.EXT_WD set, so feeding the watchdog starts it again.<br>`raw * 7.5 min` in [`Microseconds`], 450 s to 13950 s in steps of 450 s. Code 0x0 is invalid. By the datasheet, code 1 is 7.5 min; 0x1F is 3.87 h.<br>Role: `balance_timer`.<br>**Unverified:** The manual does not describe code 0, so it decodes to an error. |
/// | 14:10 | `BAL_CNT_2` | rw | 0 | How long this channel balances. The time counts from the last write to WDOG_CNT with OP_MODE.EXT_WD set, so feeding the watchdog starts it again.<br>`raw * 7.5 min` in [`Microseconds`], 450 s to 13950 s in steps of 450 s. Code 0x0 is invalid. By the datasheet, code 1 is 7.5 min; 0x1F is 3.87 h.<br>Role: `balance_timer`.<br>**Unverified:** The manual does not describe code 0, so it decodes to an error. |
///
/// Reserved bits: a write sets 15 to 0.
pub struct BalCnt0 { word: u16 }
impl BalCnt0 {
    /// `BAL_CNT_0`. `raw * 7.5 min` in [`Microseconds`], 450 s to 13950 s in steps of 450 s. Code 0x0 is invalid. How long this channel balances. The time counts from the last write to WDOG_CNT with OP_MODE.EXT_WD set, so feeding the watchdog starts it again. **Unverified:** The manual does not describe code 0, so it decodes to an error.
    #[inline] pub const fn bal_cnt_0(self) -> Result<Microseconds, NoValue> {
        match scales::BAL_CNT_0_BAL_CNT_0.decode((self.word & 0x1F_u16) as u32) {
            Ok(value) => Ok(Microseconds(value as u64)),
            Err(error) => Err(error),
        }
    }
    /// The code in `BAL_CNT_0`.
    #[inline] pub const fn bal_cnt_0_raw(self) -> u8 { (self.word & 0x1F_u16) as u8 }
    /// Sets `BAL_CNT_0` to the code for a value. `raw * 7.5 min` in [`Microseconds`], 450 s to 13950 s in steps of 450 s. Code 0x0 is invalid.
    #[inline] pub const fn with_bal_cnt_0(self, value: Microseconds, rounding: Rounding) -> Result<Self, OutOfRange> {
        match scales::BAL_CNT_0_BAL_CNT_0.encode(value.0 as i64, rounding) {
            Ok((code, _)) => Ok(Self { word: (self.word & 0xFFE0_u16) | (code as u16) }),
            Err(error) => Err(error),
        }
    }
    /// Sets `BAL_CNT_0` to a code from 0 to 31.
    #[inline] pub const fn with_bal_cnt_0_raw(self, value: u8) -> Result<Self, OutOfRange> {
        match value { 0..=31 => Ok(Self { word: (self.word & 0xFFE0_u16) | (value as u16) }), _ => Err(OutOfRange) }
    }
    /// `BAL_CNT_1`. `raw * 7.5 min` in [`Microseconds`], 450 s to 13950 s in steps of 450 s. Code 0x0 is invalid. How long this channel balances. The time counts from the last write to WDOG_CNT with OP_MODE.EXT_WD set, so feeding the watchdog starts it again. **Unverified:** The manual does not describe code 0, so it decodes to an error.
    #[inline] pub const fn bal_cnt_1(self) -> Result<Microseconds, NoValue> {
        match scales::BAL_CNT_0_BAL_CNT_0.decode(((self.word >> 5u8) & 0x1F_u16) as u32)
        { Ok(value) => Ok(Microseconds(value as u64)), Err(error) => Err(error) }
    }
    /// The code in `BAL_CNT_1`.
    #[inline] pub const fn bal_cnt_1_raw(self) -> u8 { ((self.word >> 5u8) & 0x1F_u16) as u8 }
    /// Sets `BAL_CNT_1` to the code for a value. `raw * 7.5 min` in [`Microseconds`], 450 s to 13950 s in steps of 450 s. Code 0x0 is invalid.
    #[inline] pub const fn with_bal_cnt_1(self, value: Microseconds, rounding: Rounding) -> Result<Self, OutOfRange> {
        match scales::BAL_CNT_0_BAL_CNT_0.encode(value.0 as i64, rounding) {
            Ok((code, _)) => Ok(Self { word: (self.word & 0xFC1F_u16) | ((code as u16) << 5u8) }),
            Err(error) => Err(error),
        }
    }
    /// Sets `BAL_CNT_1` to a code from 0 to 31.
    #[inline] pub const fn with_bal_cnt_1_raw(self, value: u8) -> Result<Self, OutOfRange> {
        match value { 0..=31 => Ok(Self { word: (self.word & 0xFC1F_u16) | ((value as u16) << 5u8) }), _ => Err(OutOfRange) }
    }
    /// `BAL_CNT_2`. `raw * 7.5 min` in [`Microseconds`], 450 s to 13950 s in steps of 450 s. Code 0x0 is invalid. How long this channel balances. The time counts from the last write to WDOG_CNT with OP_MODE.EXT_WD set, so feeding the watchdog starts it again. **Unverified:** The manual does not describe code 0, so it decodes to an error.
    #[inline] pub const fn bal_cnt_2(self) -> Result<Microseconds, NoValue> {
        match scales::BAL_CNT_0_BAL_CNT_0.decode(((self.word >> 10u8) & 0x1F_u16) as u32)
        { Ok(value) => Ok(Microseconds(value as u64)), Err(error) => Err(error) }
    }
    /// The code in `BAL_CNT_2`.
    #[inline] pub const fn bal_cnt_2_raw(self) -> u8 { ((self.word >> 10u8) & 0x1F_u16) as u8 }
    /// Sets `BAL_CNT_2` to the code for a value. `raw * 7.5 min` in [`Microseconds`], 450 s to 13950 s in steps of 450 s. Code 0x0 is invalid.
    #[inline] pub const fn with_bal_cnt_2(self, value: Microseconds, rounding: Rounding) -> Result<Self, OutOfRange> {
        match scales::BAL_CNT_0_BAL_CNT_0.encode(value.0 as i64, rounding) {
            Ok((code, _)) => Ok(Self { word: (self.word & 0x83FF_u16) | ((code as u16) << 10u8) }),
            Err(error) => Err(error),
        }
    }
    /// Sets `BAL_CNT_2` to a code from 0 to 31.
    #[inline] pub const fn with_bal_cnt_2_raw(self, value: u8) -> Result<Self, OutOfRange> {
        match value { 0..=31 => Ok(Self { word: (self.word & 0x83FF_u16) | ((value as u16) << 10u8) }), _ => Err(OutOfRange) }
    }
}
plumbing::word!(BalCnt0, u16, BAL_CNT_0_MASK = 0x1F, BAL_CNT_1_MASK = 0x3E0, BAL_CNT_2_MASK = 0x7C00);
plumbing::register!(BalCnt0, u16, Tle9012dqu, Readable, Modifiable, HasReset);
plumbing::writable!(BalCnt0, BalCnt0, u16, 0x7FFF, 0x0, 0x7FFF);
plumbing::value!(BalCnt0, "BalCnt0 BAL_CNT_0 BAL_CNT_1 BAL_CNT_2", bal_cnt_0_raw, bal_cnt_1_raw, bal_cnt_2_raw);

/// 0x5D: the place of [`struct@BalCnt1`].
pub const BAL_CNT_1: Reg<BalCnt1> = Reg::new(0x5D, BalCnt1 { word: 0x0 });
/// `BAL_CNT_1`: Balancing timers of channels 3 to 5.
///
/// [`BAL_CNT_1`](const@BAL_CNT_1) is at address 0x5D, reset value 0x0000. Datasheet section 4.53.
///
/// Role: `harmless_settings`.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td>–</td><td colspan=5>BAL_<wbr>CNT_<wbr>5</td><td colspan=2>BAL_<wbr>CNT_<wbr>4</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=3>BAL_<wbr>CNT_<wbr>4</td><td colspan=5>BAL_<wbr>CNT_<wbr>3</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 4:0 | `BAL_CNT_3` | rw | 0 | How long this channel balances. The time counts from the last write to WDOG_CNT with OP_MODE.EXT_WD set, so feeding the watchdog starts it again.<br>`raw * 7.5 min` in [`Microseconds`], 450 s to 13950 s in steps of 450 s. Code 0x0 is invalid. By the datasheet, code 1 is 7.5 min; 0x1F is 3.87 h.<br>Role: `balance_timer`.<br>**Unverified:** The manual does not describe code 0, so it decodes to an error. |
/// | 9:5 | `BAL_CNT_4` | rw | 0 | How long this channel balances. The time counts from the last write to WDOG_CNT with OP_MODE.EXT_WD set, so feeding the watchdog starts it again.<br>`raw * 7.5 min` in [`Microseconds`], 450 s to 13950 s in steps of 450 s. Code 0x0 is invalid. By the datasheet, code 1 is 7.5 min; 0x1F is 3.87 h.<br>Role: `balance_timer`.<br>**Unverified:** The manual does not describe code 0, so it decodes to an error. |
/// | 14:10 | `BAL_CNT_5` | rw | 0 | How long this channel balances. The time counts from the last write to WDOG_CNT with OP_MODE.EXT_WD set, so feeding the watchdog starts it again.<br>`raw * 7.5 min` in [`Microseconds`], 450 s to 13950 s in steps of 450 s. Code 0x0 is invalid. By the datasheet, code 1 is 7.5 min; 0x1F is 3.87 h.<br>Role: `balance_timer`.<br>**Unverified:** The manual does not describe code 0, so it decodes to an error. |
///
/// Reserved bits: a write sets 15 to 0.
pub struct BalCnt1 { word: u16 }
impl BalCnt1 {
    /// `BAL_CNT_3`. `raw * 7.5 min` in [`Microseconds`], 450 s to 13950 s in steps of 450 s. Code 0x0 is invalid. How long this channel balances. The time counts from the last write to WDOG_CNT with OP_MODE.EXT_WD set, so feeding the watchdog starts it again. **Unverified:** The manual does not describe code 0, so it decodes to an error.
    #[inline] pub const fn bal_cnt_3(self) -> Result<Microseconds, NoValue> {
        match scales::BAL_CNT_0_BAL_CNT_0.decode((self.word & 0x1F_u16) as u32) {
            Ok(value) => Ok(Microseconds(value as u64)),
            Err(error) => Err(error),
        }
    }
    /// The code in `BAL_CNT_3`.
    #[inline] pub const fn bal_cnt_3_raw(self) -> u8 { (self.word & 0x1F_u16) as u8 }
    /// Sets `BAL_CNT_3` to the code for a value. `raw * 7.5 min` in [`Microseconds`], 450 s to 13950 s in steps of 450 s. Code 0x0 is invalid.
    #[inline] pub const fn with_bal_cnt_3(self, value: Microseconds, rounding: Rounding) -> Result<Self, OutOfRange> {
        match scales::BAL_CNT_0_BAL_CNT_0.encode(value.0 as i64, rounding) {
            Ok((code, _)) => Ok(Self { word: (self.word & 0xFFE0_u16) | (code as u16) }),
            Err(error) => Err(error),
        }
    }
    /// Sets `BAL_CNT_3` to a code from 0 to 31.
    #[inline] pub const fn with_bal_cnt_3_raw(self, value: u8) -> Result<Self, OutOfRange> {
        match value { 0..=31 => Ok(Self { word: (self.word & 0xFFE0_u16) | (value as u16) }), _ => Err(OutOfRange) }
    }
    /// `BAL_CNT_4`. `raw * 7.5 min` in [`Microseconds`], 450 s to 13950 s in steps of 450 s. Code 0x0 is invalid. How long this channel balances. The time counts from the last write to WDOG_CNT with OP_MODE.EXT_WD set, so feeding the watchdog starts it again. **Unverified:** The manual does not describe code 0, so it decodes to an error.
    #[inline] pub const fn bal_cnt_4(self) -> Result<Microseconds, NoValue> {
        match scales::BAL_CNT_0_BAL_CNT_0.decode(((self.word >> 5u8) & 0x1F_u16) as u32)
        { Ok(value) => Ok(Microseconds(value as u64)), Err(error) => Err(error) }
    }
    /// The code in `BAL_CNT_4`.
    #[inline] pub const fn bal_cnt_4_raw(self) -> u8 { ((self.word >> 5u8) & 0x1F_u16) as u8 }
    /// Sets `BAL_CNT_4` to the code for a value. `raw * 7.5 min` in [`Microseconds`], 450 s to 13950 s in steps of 450 s. Code 0x0 is invalid.
    #[inline] pub const fn with_bal_cnt_4(self, value: Microseconds, rounding: Rounding) -> Result<Self, OutOfRange> {
        match scales::BAL_CNT_0_BAL_CNT_0.encode(value.0 as i64, rounding) {
            Ok((code, _)) => Ok(Self { word: (self.word & 0xFC1F_u16) | ((code as u16) << 5u8) }),
            Err(error) => Err(error),
        }
    }
    /// Sets `BAL_CNT_4` to a code from 0 to 31.
    #[inline] pub const fn with_bal_cnt_4_raw(self, value: u8) -> Result<Self, OutOfRange> {
        match value { 0..=31 => Ok(Self { word: (self.word & 0xFC1F_u16) | ((value as u16) << 5u8) }), _ => Err(OutOfRange) }
    }
    /// `BAL_CNT_5`. `raw * 7.5 min` in [`Microseconds`], 450 s to 13950 s in steps of 450 s. Code 0x0 is invalid. How long this channel balances. The time counts from the last write to WDOG_CNT with OP_MODE.EXT_WD set, so feeding the watchdog starts it again. **Unverified:** The manual does not describe code 0, so it decodes to an error.
    #[inline] pub const fn bal_cnt_5(self) -> Result<Microseconds, NoValue> {
        match scales::BAL_CNT_0_BAL_CNT_0.decode(((self.word >> 10u8) & 0x1F_u16) as u32)
        { Ok(value) => Ok(Microseconds(value as u64)), Err(error) => Err(error) }
    }
    /// The code in `BAL_CNT_5`.
    #[inline] pub const fn bal_cnt_5_raw(self) -> u8 { ((self.word >> 10u8) & 0x1F_u16) as u8 }
    /// Sets `BAL_CNT_5` to the code for a value. `raw * 7.5 min` in [`Microseconds`], 450 s to 13950 s in steps of 450 s. Code 0x0 is invalid.
    #[inline] pub const fn with_bal_cnt_5(self, value: Microseconds, rounding: Rounding) -> Result<Self, OutOfRange> {
        match scales::BAL_CNT_0_BAL_CNT_0.encode(value.0 as i64, rounding) {
            Ok((code, _)) => Ok(Self { word: (self.word & 0x83FF_u16) | ((code as u16) << 10u8) }),
            Err(error) => Err(error),
        }
    }
    /// Sets `BAL_CNT_5` to a code from 0 to 31.
    #[inline] pub const fn with_bal_cnt_5_raw(self, value: u8) -> Result<Self, OutOfRange> {
        match value { 0..=31 => Ok(Self { word: (self.word & 0x83FF_u16) | ((value as u16) << 10u8) }), _ => Err(OutOfRange) }
    }
}
plumbing::word!(BalCnt1, u16, BAL_CNT_3_MASK = 0x1F, BAL_CNT_4_MASK = 0x3E0, BAL_CNT_5_MASK = 0x7C00);
plumbing::register!(BalCnt1, u16, Tle9012dqu, Readable, Modifiable, HasReset);
plumbing::writable!(BalCnt1, BalCnt1, u16, 0x7FFF, 0x0, 0x7FFF);
plumbing::value!(BalCnt1, "BalCnt1 BAL_CNT_3 BAL_CNT_4 BAL_CNT_5", bal_cnt_3_raw, bal_cnt_4_raw, bal_cnt_5_raw);

/// 0x5E: the place of [`struct@BalCnt2`].
pub const BAL_CNT_2: Reg<BalCnt2> = Reg::new(0x5E, BalCnt2 { word: 0x0 });
/// `BAL_CNT_2`: Balancing timers of channels 6 to 8.
///
/// [`BAL_CNT_2`](const@BAL_CNT_2) is at address 0x5E, reset value 0x0000. Datasheet section 4.54.
///
/// Role: `harmless_settings`.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td>–</td><td colspan=5>BAL_<wbr>CNT_<wbr>8</td><td colspan=2>BAL_<wbr>CNT_<wbr>7</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=3>BAL_<wbr>CNT_<wbr>7</td><td colspan=5>BAL_<wbr>CNT_<wbr>6</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 4:0 | `BAL_CNT_6` | rw | 0 | How long this channel balances. The time counts from the last write to WDOG_CNT with OP_MODE.EXT_WD set, so feeding the watchdog starts it again.<br>`raw * 7.5 min` in [`Microseconds`], 450 s to 13950 s in steps of 450 s. Code 0x0 is invalid. By the datasheet, code 1 is 7.5 min; 0x1F is 3.87 h.<br>Role: `balance_timer`.<br>**Unverified:** The manual does not describe code 0, so it decodes to an error. |
/// | 9:5 | `BAL_CNT_7` | rw | 0 | How long this channel balances. The time counts from the last write to WDOG_CNT with OP_MODE.EXT_WD set, so feeding the watchdog starts it again.<br>`raw * 7.5 min` in [`Microseconds`], 450 s to 13950 s in steps of 450 s. Code 0x0 is invalid. By the datasheet, code 1 is 7.5 min; 0x1F is 3.87 h.<br>Role: `balance_timer`.<br>**Unverified:** The manual does not describe code 0, so it decodes to an error. |
/// | 14:10 | `BAL_CNT_8` | rw | 0 | How long this channel balances. The time counts from the last write to WDOG_CNT with OP_MODE.EXT_WD set, so feeding the watchdog starts it again.<br>`raw * 7.5 min` in [`Microseconds`], 450 s to 13950 s in steps of 450 s. Code 0x0 is invalid. By the datasheet, code 1 is 7.5 min; 0x1F is 3.87 h.<br>Role: `balance_timer`.<br>**Unverified:** The manual does not describe code 0, so it decodes to an error. |
///
/// Reserved bits: a write sets 15 to 0.
pub struct BalCnt2 { word: u16 }
impl BalCnt2 {
    /// `BAL_CNT_6`. `raw * 7.5 min` in [`Microseconds`], 450 s to 13950 s in steps of 450 s. Code 0x0 is invalid. How long this channel balances. The time counts from the last write to WDOG_CNT with OP_MODE.EXT_WD set, so feeding the watchdog starts it again. **Unverified:** The manual does not describe code 0, so it decodes to an error.
    #[inline] pub const fn bal_cnt_6(self) -> Result<Microseconds, NoValue> {
        match scales::BAL_CNT_0_BAL_CNT_0.decode((self.word & 0x1F_u16) as u32) {
            Ok(value) => Ok(Microseconds(value as u64)),
            Err(error) => Err(error),
        }
    }
    /// The code in `BAL_CNT_6`.
    #[inline] pub const fn bal_cnt_6_raw(self) -> u8 { (self.word & 0x1F_u16) as u8 }
    /// Sets `BAL_CNT_6` to the code for a value. `raw * 7.5 min` in [`Microseconds`], 450 s to 13950 s in steps of 450 s. Code 0x0 is invalid.
    #[inline] pub const fn with_bal_cnt_6(self, value: Microseconds, rounding: Rounding) -> Result<Self, OutOfRange> {
        match scales::BAL_CNT_0_BAL_CNT_0.encode(value.0 as i64, rounding) {
            Ok((code, _)) => Ok(Self { word: (self.word & 0xFFE0_u16) | (code as u16) }),
            Err(error) => Err(error),
        }
    }
    /// Sets `BAL_CNT_6` to a code from 0 to 31.
    #[inline] pub const fn with_bal_cnt_6_raw(self, value: u8) -> Result<Self, OutOfRange> {
        match value { 0..=31 => Ok(Self { word: (self.word & 0xFFE0_u16) | (value as u16) }), _ => Err(OutOfRange) }
    }
    /// `BAL_CNT_7`. `raw * 7.5 min` in [`Microseconds`], 450 s to 13950 s in steps of 450 s. Code 0x0 is invalid. How long this channel balances. The time counts from the last write to WDOG_CNT with OP_MODE.EXT_WD set, so feeding the watchdog starts it again. **Unverified:** The manual does not describe code 0, so it decodes to an error.
    #[inline] pub const fn bal_cnt_7(self) -> Result<Microseconds, NoValue> {
        match scales::BAL_CNT_0_BAL_CNT_0.decode(((self.word >> 5u8) & 0x1F_u16) as u32)
        { Ok(value) => Ok(Microseconds(value as u64)), Err(error) => Err(error) }
    }
    /// The code in `BAL_CNT_7`.
    #[inline] pub const fn bal_cnt_7_raw(self) -> u8 { ((self.word >> 5u8) & 0x1F_u16) as u8 }
    /// Sets `BAL_CNT_7` to the code for a value. `raw * 7.5 min` in [`Microseconds`], 450 s to 13950 s in steps of 450 s. Code 0x0 is invalid.
    #[inline] pub const fn with_bal_cnt_7(self, value: Microseconds, rounding: Rounding) -> Result<Self, OutOfRange> {
        match scales::BAL_CNT_0_BAL_CNT_0.encode(value.0 as i64, rounding) {
            Ok((code, _)) => Ok(Self { word: (self.word & 0xFC1F_u16) | ((code as u16) << 5u8) }),
            Err(error) => Err(error),
        }
    }
    /// Sets `BAL_CNT_7` to a code from 0 to 31.
    #[inline] pub const fn with_bal_cnt_7_raw(self, value: u8) -> Result<Self, OutOfRange> {
        match value { 0..=31 => Ok(Self { word: (self.word & 0xFC1F_u16) | ((value as u16) << 5u8) }), _ => Err(OutOfRange) }
    }
    /// `BAL_CNT_8`. `raw * 7.5 min` in [`Microseconds`], 450 s to 13950 s in steps of 450 s. Code 0x0 is invalid. How long this channel balances. The time counts from the last write to WDOG_CNT with OP_MODE.EXT_WD set, so feeding the watchdog starts it again. **Unverified:** The manual does not describe code 0, so it decodes to an error.
    #[inline] pub const fn bal_cnt_8(self) -> Result<Microseconds, NoValue> {
        match scales::BAL_CNT_0_BAL_CNT_0.decode(((self.word >> 10u8) & 0x1F_u16) as u32)
        { Ok(value) => Ok(Microseconds(value as u64)), Err(error) => Err(error) }
    }
    /// The code in `BAL_CNT_8`.
    #[inline] pub const fn bal_cnt_8_raw(self) -> u8 { ((self.word >> 10u8) & 0x1F_u16) as u8 }
    /// Sets `BAL_CNT_8` to the code for a value. `raw * 7.5 min` in [`Microseconds`], 450 s to 13950 s in steps of 450 s. Code 0x0 is invalid.
    #[inline] pub const fn with_bal_cnt_8(self, value: Microseconds, rounding: Rounding) -> Result<Self, OutOfRange> {
        match scales::BAL_CNT_0_BAL_CNT_0.encode(value.0 as i64, rounding) {
            Ok((code, _)) => Ok(Self { word: (self.word & 0x83FF_u16) | ((code as u16) << 10u8) }),
            Err(error) => Err(error),
        }
    }
    /// Sets `BAL_CNT_8` to a code from 0 to 31.
    #[inline] pub const fn with_bal_cnt_8_raw(self, value: u8) -> Result<Self, OutOfRange> {
        match value { 0..=31 => Ok(Self { word: (self.word & 0x83FF_u16) | ((value as u16) << 10u8) }), _ => Err(OutOfRange) }
    }
}
plumbing::word!(BalCnt2, u16, BAL_CNT_6_MASK = 0x1F, BAL_CNT_7_MASK = 0x3E0, BAL_CNT_8_MASK = 0x7C00);
plumbing::register!(BalCnt2, u16, Tle9012dqu, Readable, Modifiable, HasReset);
plumbing::writable!(BalCnt2, BalCnt2, u16, 0x7FFF, 0x0, 0x7FFF);
plumbing::value!(BalCnt2, "BalCnt2 BAL_CNT_6 BAL_CNT_7 BAL_CNT_8", bal_cnt_6_raw, bal_cnt_7_raw, bal_cnt_8_raw);

/// 0x5F: the place of [`struct@BalCnt3`].
pub const BAL_CNT_3: Reg<BalCnt3> = Reg::new(0x5F, BalCnt3 { word: 0x0 });
/// `BAL_CNT_3`: Balancing timers of channels 9 to 11.
///
/// [`BAL_CNT_3`](const@BAL_CNT_3) is at address 0x5F, reset value 0x0000. Datasheet section 4.55.
///
/// Role: `harmless_settings`.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td>–</td><td colspan=5>BAL_<wbr>CNT_<wbr>11</td><td colspan=2>BAL_<wbr>CNT_<wbr>10</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=3>BAL_<wbr>CNT_<wbr>10</td><td colspan=5>BAL_<wbr>CNT_<wbr>9</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 4:0 | `BAL_CNT_9` | rw | 0 | How long this channel balances. The time counts from the last write to WDOG_CNT with OP_MODE.EXT_WD set, so feeding the watchdog starts it again.<br>`raw * 7.5 min` in [`Microseconds`], 450 s to 13950 s in steps of 450 s. Code 0x0 is invalid. By the datasheet, code 1 is 7.5 min; 0x1F is 3.87 h.<br>Role: `balance_timer`.<br>**Unverified:** The manual does not describe code 0, so it decodes to an error. |
/// | 9:5 | `BAL_CNT_10` | rw | 0 | How long this channel balances. The time counts from the last write to WDOG_CNT with OP_MODE.EXT_WD set, so feeding the watchdog starts it again.<br>`raw * 7.5 min` in [`Microseconds`], 450 s to 13950 s in steps of 450 s. Code 0x0 is invalid. By the datasheet, code 1 is 7.5 min; 0x1F is 3.87 h.<br>Role: `balance_timer`.<br>**Unverified:** The manual does not describe code 0, so it decodes to an error. |
/// | 14:10 | `BAL_CNT_11` | rw | 0 | How long this channel balances. The time counts from the last write to WDOG_CNT with OP_MODE.EXT_WD set, so feeding the watchdog starts it again.<br>`raw * 7.5 min` in [`Microseconds`], 450 s to 13950 s in steps of 450 s. Code 0x0 is invalid. By the datasheet, code 1 is 7.5 min; 0x1F is 3.87 h.<br>Role: `balance_timer`.<br>**Unverified:** The manual does not describe code 0, so it decodes to an error. |
///
/// Reserved bits: a write sets 15 to 0.
pub struct BalCnt3 { word: u16 }
impl BalCnt3 {
    /// `BAL_CNT_9`. `raw * 7.5 min` in [`Microseconds`], 450 s to 13950 s in steps of 450 s. Code 0x0 is invalid. How long this channel balances. The time counts from the last write to WDOG_CNT with OP_MODE.EXT_WD set, so feeding the watchdog starts it again. **Unverified:** The manual does not describe code 0, so it decodes to an error.
    #[inline] pub const fn bal_cnt_9(self) -> Result<Microseconds, NoValue> {
        match scales::BAL_CNT_0_BAL_CNT_0.decode((self.word & 0x1F_u16) as u32) {
            Ok(value) => Ok(Microseconds(value as u64)),
            Err(error) => Err(error),
        }
    }
    /// The code in `BAL_CNT_9`.
    #[inline] pub const fn bal_cnt_9_raw(self) -> u8 { (self.word & 0x1F_u16) as u8 }
    /// Sets `BAL_CNT_9` to the code for a value. `raw * 7.5 min` in [`Microseconds`], 450 s to 13950 s in steps of 450 s. Code 0x0 is invalid.
    #[inline] pub const fn with_bal_cnt_9(self, value: Microseconds, rounding: Rounding) -> Result<Self, OutOfRange> {
        match scales::BAL_CNT_0_BAL_CNT_0.encode(value.0 as i64, rounding) {
            Ok((code, _)) => Ok(Self { word: (self.word & 0xFFE0_u16) | (code as u16) }),
            Err(error) => Err(error),
        }
    }
    /// Sets `BAL_CNT_9` to a code from 0 to 31.
    #[inline] pub const fn with_bal_cnt_9_raw(self, value: u8) -> Result<Self, OutOfRange> {
        match value { 0..=31 => Ok(Self { word: (self.word & 0xFFE0_u16) | (value as u16) }), _ => Err(OutOfRange) }
    }
    /// `BAL_CNT_10`. `raw * 7.5 min` in [`Microseconds`], 450 s to 13950 s in steps of 450 s. Code 0x0 is invalid. How long this channel balances. The time counts from the last write to WDOG_CNT with OP_MODE.EXT_WD set, so feeding the watchdog starts it again. **Unverified:** The manual does not describe code 0, so it decodes to an error.
    #[inline] pub const fn bal_cnt_10(self) -> Result<Microseconds, NoValue> {
        match scales::BAL_CNT_0_BAL_CNT_0.decode(((self.word >> 5u8) & 0x1F_u16) as u32)
        { Ok(value) => Ok(Microseconds(value as u64)), Err(error) => Err(error) }
    }
    /// The code in `BAL_CNT_10`.
    #[inline] pub const fn bal_cnt_10_raw(self) -> u8 { ((self.word >> 5u8) & 0x1F_u16) as u8 }
    /// Sets `BAL_CNT_10` to the code for a value. `raw * 7.5 min` in [`Microseconds`], 450 s to 13950 s in steps of 450 s. Code 0x0 is invalid.
    #[inline] pub const fn with_bal_cnt_10(self, value: Microseconds, rounding: Rounding) -> Result<Self, OutOfRange> {
        match scales::BAL_CNT_0_BAL_CNT_0.encode(value.0 as i64, rounding) {
            Ok((code, _)) => Ok(Self { word: (self.word & 0xFC1F_u16) | ((code as u16) << 5u8) }),
            Err(error) => Err(error),
        }
    }
    /// Sets `BAL_CNT_10` to a code from 0 to 31.
    #[inline] pub const fn with_bal_cnt_10_raw(self, value: u8) -> Result<Self, OutOfRange> {
        match value { 0..=31 => Ok(Self { word: (self.word & 0xFC1F_u16) | ((value as u16) << 5u8) }), _ => Err(OutOfRange) }
    }
    /// `BAL_CNT_11`. `raw * 7.5 min` in [`Microseconds`], 450 s to 13950 s in steps of 450 s. Code 0x0 is invalid. How long this channel balances. The time counts from the last write to WDOG_CNT with OP_MODE.EXT_WD set, so feeding the watchdog starts it again. **Unverified:** The manual does not describe code 0, so it decodes to an error.
    #[inline] pub const fn bal_cnt_11(self) -> Result<Microseconds, NoValue> {
        match scales::BAL_CNT_0_BAL_CNT_0.decode(((self.word >> 10u8) & 0x1F_u16) as u32)
        { Ok(value) => Ok(Microseconds(value as u64)), Err(error) => Err(error) }
    }
    /// The code in `BAL_CNT_11`.
    #[inline] pub const fn bal_cnt_11_raw(self) -> u8 { ((self.word >> 10u8) & 0x1F_u16) as u8 }
    /// Sets `BAL_CNT_11` to the code for a value. `raw * 7.5 min` in [`Microseconds`], 450 s to 13950 s in steps of 450 s. Code 0x0 is invalid.
    #[inline] pub const fn with_bal_cnt_11(self, value: Microseconds, rounding: Rounding) -> Result<Self, OutOfRange> {
        match scales::BAL_CNT_0_BAL_CNT_0.encode(value.0 as i64, rounding) {
            Ok((code, _)) => Ok(Self { word: (self.word & 0x83FF_u16) | ((code as u16) << 10u8) }),
            Err(error) => Err(error),
        }
    }
    /// Sets `BAL_CNT_11` to a code from 0 to 31.
    #[inline] pub const fn with_bal_cnt_11_raw(self, value: u8) -> Result<Self, OutOfRange> {
        match value { 0..=31 => Ok(Self { word: (self.word & 0x83FF_u16) | ((value as u16) << 10u8) }), _ => Err(OutOfRange) }
    }
}
plumbing::word!(BalCnt3, u16, BAL_CNT_9_MASK = 0x1F, BAL_CNT_10_MASK = 0x3E0, BAL_CNT_11_MASK = 0x7C00);
plumbing::register!(BalCnt3, u16, Tle9012dqu, Readable, Modifiable, HasReset);
plumbing::writable!(BalCnt3, BalCnt3, u16, 0x7FFF, 0x0, 0x7FFF);
plumbing::value!(BalCnt3, "BalCnt3 BAL_CNT_9 BAL_CNT_10 BAL_CNT_11", bal_cnt_9_raw, bal_cnt_10_raw, bal_cnt_11_raw);

/// `BAVM`: Voltage between TMP4 and TMP3, which BVM holds while AVM_CONFIG.AUX_BIPOLAR is set.
///
/// 16 bits in two's complement, joined from [`BVM.RESULT`](struct@Bvm).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Bavm { code: u16 }
impl Bavm {
    /// Joins its registers, the most significant first.
    #[inline] pub const fn from_registers(bvm: Bvm) -> Self { Self { code: bvm.word } }
    /// The code.
    #[inline] pub const fn raw(self) -> i16 { self.code as i16 }
    /// `raw * 2 V / 2^15` in [`Microvolts`], −2 V to 1.999939 V in steps of ≈61.03516 µV. By the datasheet, code 0x6000 is 1.5 V.
    #[inline] pub const fn value(self) -> Microvolts {
        Microvolts(plumbing::certain(scales::BAVM_VALUE.decode(self.code as u32)) as i32)
    }
}

/// `CUSTOMER_ID`: The chip's unique id.
///
/// 32 bits, joined from [`CUSTOMER_ID_1.DATA`](struct@CustomerIdN), [`CUSTOMER_ID_0.DATA`](struct@CustomerIdN).
///
/// **Unverified:** The manual does not say which half is the upper one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct CustomerId { code: u32 }
impl CustomerId {
    /// Joins its registers, the most significant first.
    #[inline] pub const fn from_registers(customer_id_1: CustomerIdN, customer_id_0: CustomerIdN) -> Self {
        Self { code: ((customer_id_1.word as u32) << 16u8) | (customer_id_0.word as u32) }
    }
    /// The code.
    #[inline] pub const fn raw(self) -> u32 { self.code }
}

mod scales {
    pub const OL_OV_THR_OL_THR_MAX: ::bms_regs::plumbing::Scale<'static> = const {
        use ::bms_regs::plumbing::*;
        Scale::new(0, 0x3F, 0, 1230469).line(Line::new(0, 19531, 1, 2, 2, 32))
    };
    pub const OL_OV_THR_OV_THR: ::bms_regs::plumbing::Scale<'static> = const {
        use ::bms_regs::plumbing::*;
        Scale::new(0, 0x3FF, 0, 4995117).line(Line::new(0, 4882, 13, 8, 4, 32))
    };
    pub const TEMP_CONF_I_NTC: ::bms_regs::plumbing::Scale<'static> = const {
        use ::bms_regs::plumbing::*;
        Scale::new(0, 3, 5, 320)
            .except(const {
                &[Exception::value(0, 0, 320), Exception::value(1, 1, 80), Exception::value(2, 2, 20), Exception::value(3, 3, 5)]
            })
    };
    pub const TEMP_CONF_EXT_OT_THR_TOTAL: ::bms_regs::plumbing::Scale<'static> = const {
        use ::bms_regs::plumbing::*;
        Scale::new(0, 0x3FF, 0, 6243896484).line(Line::new(0, 6103515, 5, 4, 3, 32))
    };
    pub const TEMP_CONF_EXT_OT_THR_TOTAL_1: ::bms_regs::plumbing::Scale<'static> = const {
        use ::bms_regs::plumbing::*;
        Scale::new(0, 0x3FF, 0, 24975585938).line(Line::new(0, 24414062, 1, 1, 1, 32))
    };
    pub const TEMP_CONF_EXT_OT_THR_TOTAL_2: ::bms_regs::plumbing::Scale<'static> = const {
        use ::bms_regs::plumbing::*;
        Scale::new(0, 0x3FF, 0, 99902343750).line(Line::new(0, 97656250, 0, 0, 0, 32))
    };
    pub const TEMP_CONF_EXT_OT_THR_TOTAL_3: ::bms_regs::plumbing::Scale<'static> = const {
        use ::bms_regs::plumbing::*;
        Scale::new(0, 0x3FF, 0, 399609375000).line(Line::new(0, 390625000, 0, 0, 0, 32))
    };
    pub const TEMP_CONF_EXT_OT_THR_THERMISTOR: ::bms_regs::plumbing::BoardScale = ::bms_regs::plumbing::BoardScale {
        sign: 0,
        step: ::bms_regs::plumbing::Step::Add,
        pieces: &[(0, 1023, Ok([0, 48828125, -8, 8]))],
        min: 0,
        max: 9223372036854775807,
    };
    pub const TEMP_CONF_EXT_OT_THR_THERMISTOR_1: ::bms_regs::plumbing::BoardScale = ::bms_regs::plumbing::BoardScale {
        sign: 0,
        step: ::bms_regs::plumbing::Step::Add,
        pieces: &[(0, 1023, Ok([0, 48828125, -2, 2]))],
        min: 0,
        max: 9223372036854775807,
    };
    pub const TEMP_CONF_EXT_OT_THR_THERMISTOR_2: ::bms_regs::plumbing::BoardScale = ::bms_regs::plumbing::BoardScale {
        sign: 0,
        step: ::bms_regs::plumbing::Step::Add,
        pieces: &[(0, 1023, Ok([0, 97656250, -1, 1]))],
        min: 0,
        max: 9223372036854775807,
    };
    pub const TEMP_CONF_EXT_OT_THR_THERMISTOR_3: ::bms_regs::plumbing::BoardScale = ::bms_regs::plumbing::BoardScale {
        sign: 0,
        step: ::bms_regs::plumbing::Step::Add,
        pieces: &[(0, 1023, Ok([0, 390625000, -1, 1]))],
        min: 0,
        max: 9223372036854775807,
    };
    pub const INT_OT_WARN_CONF_INT_OT_THR: ::bms_regs::plumbing::Scale<'static> = const {
        use ::bms_regs::plumbing::*;
        Scale::new(0, 0x3FF, -130335, 547300)
            .line(Line::new(547300, -663, 1229, 820, 11, 32))
    };
    pub const RR_CONFIG_RR_CNT: ::bms_regs::plumbing::Scale<'static> = const {
        use ::bms_regs::plumbing::*;
        Scale::new(0, 0x7F, 7000, 155590).line(Line::new(7000, 1170, 0, 0, 0, 32))
    };
    pub const OP_MODE_LR_TIME: ::bms_regs::plumbing::Scale<'static> = const {
        use ::bms_regs::plumbing::*;
        Scale::new(0, 0x3F, 1170, 7708)
            .line(Line::new(1146, 104, 43, 86, 8, 32))
            .except(const { &[Exception::value(0, 0, 1170)] })
    };
    pub const BAL_CURR_THR_UC_THR_VOLTAGE: ::bms_regs::plumbing::Scale<'static> = const {
        use ::bms_regs::plumbing::*;
        Scale::new(0, 0xFF, 0, 4980469).line(Line::new(0, 19531, 1, 2, 2, 32))
    };
    pub const BAL_CURR_THR_UC_THR_CURRENT: ::bms_regs::plumbing::BoardScale = ::bms_regs::plumbing::BoardScale {
        sign: 0,
        step: ::bms_regs::plumbing::Step::Divide,
        pieces: &[(0, 255, Ok([0, 19531250000, 0, 1]))],
        min: -9223372036854775808,
        max: 9223372036854775807,
    };
    pub const MEAS_CTRL_CVM_DEL: ::bms_regs::plumbing::Scale<'static> = const {
        use ::bms_regs::plumbing::*;
        Scale::new(0, 0x1F, 0, 1135).line(Line::new(0, 36, 19, 19, 5, 32))
    };
    pub const PCVM_0_RESULT: ::bms_regs::plumbing::Scale<'static> = const {
        use ::bms_regs::plumbing::*;
        Scale::new(0, 0xFFFF, 0, 4999924).line(Line::new(0, 76, 301, 512, 10, 32))
    };
    pub const SCVM_HIGH_RESULT: ::bms_regs::plumbing::Scale<'static> = const {
        use ::bms_regs::plumbing::*;
        Scale::new(0, 0x7FF, 0, 4997559).line(Line::new(0, 2441, 13, 16, 5, 32))
    };
    pub const BVM_RESULT: ::bms_regs::plumbing::Scale<'static> = const {
        use ::bms_regs::plumbing::*;
        Scale::new(0, 0xFFFF, 0, 59999084).line(Line::new(0, 915, 135, 128, 8, 32))
    };
    pub const EXT_TEMP_0_RESULT_VOLTAGE: ::bms_regs::plumbing::Scale<'static> = const {
        use ::bms_regs::plumbing::*;
        Scale::new(0, 0x3FF, 0, 1998047).line(Line::new(0, 1953, 1, 4, 3, 32))
    };
    pub const GPIO_PWM_PWM_PERIOD: ::bms_regs::plumbing::Scale<'static> = const {
        use ::bms_regs::plumbing::*;
        Scale::new(0, 0x1F, 0, 62).line(Line::new(0, 2, 0, 0, 0, 32))
    };
    pub const GPIO_PWM_PWM_DUTY_CYCLE: ::bms_regs::plumbing::Scale<'static> = const {
        use ::bms_regs::plumbing::*;
        Scale::new(0, 0x1F, 0, 1000000)
            .line(Line::new(0, 35714, 36, 73, 7, 32))
            .except(const { &[Exception::value(0x1D, 0x1F, 1000000)] })
    };
    pub const WDOG_CNT_MAIN_CNT: ::bms_regs::plumbing::Scale<'static> = const {
        use ::bms_regs::plumbing::*;
        Scale::new(0, 0x1FF, 0, 149503).line(Line::new(0, 292, 9339, 8192, 14, 32))
    };
    pub const WDOG_CNT_WD_CNT_NORMAL: ::bms_regs::plumbing::Scale<'static> = const {
        use ::bms_regs::plumbing::*;
        Scale::new(0, 0x7F, 0, 2032000).line(Line::new(0, 16000, 0, 0, 0, 32))
    };
    pub const WDOG_CNT_WD_CNT_EXTENDED: ::bms_regs::plumbing::Scale<'static> = const {
        use ::bms_regs::plumbing::*;
        Scale::new(0, 0x7F, 0, 114833400000).line(Line::new(0, 904200000, 0, 0, 0, 32))
    };
    pub const BAL_PWM_BAL_PWM: ::bms_regs::plumbing::Scale<'static> = const {
        use ::bms_regs::plumbing::*;
        Scale::new(0, 7, 125000, 1000000).line(Line::new(1000000, -125000, 0, 0, 0, 32))
    };
    pub const BAL_CNT_0_BAL_CNT_0: ::bms_regs::plumbing::Scale<'static> = const {
        use ::bms_regs::plumbing::*;
        Scale::new(0, 0x1F, 450000000, 13950000000)
            .line(Line::new(0, 450000000, 0, 0, 0, 32))
            .except(const { &[Exception::none(0, 0, ::bms_regs::NoValue::Invalid)] })
    };
    pub const BAVM_VALUE: ::bms_regs::plumbing::Scale<'static> = const {
        use ::bms_regs::plumbing::*;
        Scale::new(0x8000, 0xFFFF, -2000000, 1999939)
            .line(Line::new(-2000000, 61, 9, 128, 8, 32))
    };
}
