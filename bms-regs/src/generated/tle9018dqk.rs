// Written by `cargo xtask generate`. Edit the files in `chips/` instead.

//! Infineon TLE9018DQK, a monitor and balancer for 18 cells and 8 thermistors on an iso UART daisy chain.
//!
//! This map is partial and has no reset values, so change a register by reading it first. A field named WORD stands for a register whose layout is unknown. The round robin is the chip's periodic cycle of measurements and checks. The registers are not those of the TLE9012DQU.
//!
//! Datasheet: TLE9018DQK Li-ion battery monitoring and balancing IC, datasheet, rev. 1.00.
//!
//! **Unverified:** The datasheet gives names, formulas and behaviour, but no register map. Addresses, bit positions and the way that flags clear come from one third-party firmware (Cdd_Tle9018_Driver.c, version 1.0.0, and its headers). Check them against Infineon's user manual before use.
//!
//! # Abilities
//!
//! It speaks the `iso_uart` protocol over UART.
//!
//! - It has: `balancing`, `cells`, `die_temperature`, `fault_flags`, `open_wire`, `thermistors`, `voltage_limits`, `watchdog`.
//! - It lacks: `aux_inputs`, `balancing_duty`, `check_period`, `die_limit`, `fault_pin`, `hot_limit`, `identity`, `limit_delays`, `mains_rejection`, `pack_voltage`, `pins`, `resolution`, `timed_balancing`, `watch`.
//!
//! # Link
//!
//! A frame's CRC has 8 bits, the polynomial 0x1D, a final XOR with 0xFF and the seed 0xFF, with no reflection.
//!
//! | Parameter | Value | Meaning |
//! |---|---|---|
//! | `max_devices` | 62 | The longest chain. |
//! | `min_supply_millivolts` | 6000 | The lowest supply that the chip is rated for. |
//! | `wire_test_microvolts` | 250000 | Self-test: the threshold of `open_wire::Test`. |
//! | `cell_errors` | 3900, 0 | For the simulator: the tolerance of a cell's result and its rms noise, in µV. |
//! | `die_errors` | 10000, 0 | For the simulator: the same for a die sensor, in mK. |
//! | `bit_rate` | 3000000 | The usual rate, in bits a second. The simulator runs at it. |
//! | `delay_margin` | 16 | `settling_delay` may be long by one part in this many; 16 if left out. |
//! | `watchdog_margin` | 4 | The watchdog may be short by one part in this many; 4 if left out. |
//! | `shorted_ohms` | 390 | A thermistor input with less resistance than this, in ohms, is shorted. |
//! | `ranging_codes` | 200, 1000 | The lowest and the highest code of a thermistor at which the chip keeps its current source. |
//! | `highest_limit_code` | 0x320 | The highest code of `thermistor_limit` that is used while a weaker source would hold the limit too. |
//! | `wire_test_least_microvolts` | 60000 | Self-test: the `least_drop` of `open_wire::Test`. |
//! | `balancing_share_ppm` | 189000, 197000 | Self-test: the share of a cell that balancing drops across the board's filter resistor. |
//! | `balancing_margin_microvolts` | 100000 | Self-test: how far the drop may lie outside of that. |
//!
//! | Time | Value | Meaning |
//! |---|---|---|
//! | `wake_time` | 1.5 ms | From a wake-up until one device can talk. |
//! | `reset_time` | 4 ms | From a reset until a device can talk or be woken. |
//! | `conversion_time` | 6.1 ms | The longest that a measurement takes. |
//! | `settling_time` | 1.13 ms | How long the datasheet's input filter takes to recover from balancing. |
//! | `temperature_time` | 805 ms | Where temperatures have a cycle of their own: the longest until all are new. |
//! | `watchdog_time` | 1.95 s | The shortest silence that ends a device's work, unless `watchdog` is set. |
//! | `byte_time` | 11 µs | Ten bits at the lowest rate that works. Timeouts follow from it. |
//! | `reply_time` | 4 µs | The longest from the end of a request to the start of its reply. |
//! | `release_time` | 4 µs | The pause that must follow a reply. |
//! | `broadcast_release_time` | 16 µs | The pause that must follow the answers to a broadcast read. |
//! | `round_robin_time` | 161 ms | The longest period of the round robin. The simulator uses it where there is no `round_robin_period`. |
//! | `round_robin_duration` | 2.2 ms | The longest that one round robin runs. A conversion that has put one off may lock out the next start for so long. |
//! | `open_wire_time` | 5 s | The longest that the round robin takes to flag a broken wire. |
//!
//! # Register map
//!
//! Registers are 16 bits wide.
//!
//! | Address | Register | Reset | Access | Purpose |
//! |---|---|---|---|---|
//! | 0x01 | [`PART_CFG_0`](struct@PartCfg0) | – | read/write | Which of channels 2 to 17 have a cell. **Unverified.** |
//! | 0x02 | [`PART_CFG_1`](struct@PartCfg1) | – | read/write | Which of channels 0 and 1 have a cell. **Unverified.** |
//! | 0x03 | [`GEN_CFG`](struct@GenCfg) | – | read/write | General options, such as external wake-up, the ERR pin's polarity and which mismatches stop balancing. **Unverified.** |
//! | 0x04 | [`OL_OV_CFG`](struct@OlOvCfg) | – | read/write | Upper limits for cell voltage and for the open-load test. **Unverified.** |
//! | 0x05 | [`OL_UV_CFG`](struct@OlUvCfg) | – | read/write | Lower limits for cell voltage and for the open-load test. **Unverified.** |
//! | 0x06 | [`EXT_TEMP_CFG_0`](struct@ExtTempCfg0) | – | read/write | The first of two thermistor overtemperature limits, and the current at which it applies. **Unverified.** |
//! | 0x08 | [`EXT_TEMP_CFG_2`](struct@ExtTempCfg2) | – | read/write | Which thermistors are fitted. **Unverified.** |
//! | 0x0A | [`UC_OC_CFG`](struct@UcOcCfg) | – | read/write | Limits that the round robin applies to each channel that is balancing. **Unverified.** |
//! | 0x0C … 0x0D | [`RR_CFG_<n>`](struct@RrCfg) | – | read/write | Timing of the round robin; a period of 0 turns it off. **Unverified.** |
//! | 0x0E | [`FAULT_MASK_CFG`](struct@FaultMaskCfg) | – | read/write | Which faults the chip signals by itself, and whether on the ERR pin or along the chain. **Unverified.** |
//! | 0x0F | [`GEN_DIAG`](struct@GenDiag) | – | read/write | Summary of faults, kept in sleep. **Unverified.** |
//! | 0x10 | [`CH_DIAG`](struct@ChDiag) | – | read/write | Summary of the channels\' faults. **Unverified.** |
//! | 0x11 … 0x19 | [`DIAG_<n>`](struct@Diag) | – | read/write | Faults of two channels, kept in sleep: the even one in the low byte and the odd one in the high byte. **Unverified.** |
//! | 0x1A | [`EXT_TEMP_DIAG_0`](struct@ExtTempDiag0) | – | read/write | Faults of thermistors 0 to 3, kept in sleep. **Unverified.** |
//! | 0x1B | [`EXT_TEMP_DIAG_1`](struct@ExtTempDiag1) | – | read/write | Faults of thermistors 4 to 7, kept in sleep. **Unverified.** |
//! | 0x1C | [`TMP_REF_DIAG`](struct@TmpRefDiag) | – | read/write | Faults from the self-tests of the thermistor inputs, such as the pull-down test. **Unverified.** |
//! | 0x1E | [`RR_SLEEP_STAT`](struct@RrSleepStat) | – | read/write | Status of the round robin in sleep. **Unverified.** |
//! | 0x31 | [`MULTI_READ`](struct@MultiRead) | – | read clears | A command: reading it returns one answer for each selected register, and so uses up their valid bits. **Unverified.** |
//! | 0x32 | [`MULTI_READ_CFG`](struct@MultiReadCfg) | – | read/write | Part of the selection for MULTI_READ. **Unverified.** |
//! | 0x33 | [`MULTI_READ_CFG_SEL`](struct@MultiReadCfgSel) | – | read/write | Part of the selection for MULTI_READ. **Unverified.** |
//! | 0x34 … 0x36 | [`MULTI_READ_CFG_<n>`](struct@MultiReadCfgN) | – | read/write | Part of the selection for MULTI_READ. **Unverified.** |
//! | 0x38 | [`GEN_STAT`](struct@GenStat) | – | read | General status. **Unverified.** |
//! | 0x3A | [`MEAS_CTRL`](struct@MeasCtrl) | – | write | Starts conversions. **Unverified.** |
//! | 0x3B | [`MISC_CTRL`](struct@MiscCtrl) | – | read/write | Switches for the thermistor currents, the supply current sink and calibration. **Unverified.** |
//! | 0x3C … 0x3D | [`EXT_TEMP_CTRL_<n>`](struct@ExtTempCtrl) | – | read/write | Fixes a thermistor's current in place of automatic ranging. **Unverified.** |
//! | 0x3E … 0x4F | [`PCVM_<n>`](struct@Pcvm) | – | read | Primary measurement of one cell. **Unverified.** |
//! | 0x5C | [`INT_TEMP_0`](struct@IntTemp0) | – | read | First sensor on the die, updated by the round robin. **Unverified.** |
//! | 0x5D | [`INT_TEMP_1`](struct@IntTemp1) | – | read | Second sensor on the die. **Unverified.** |
//! | 0x5E … 0x65 | [`EXT_TEMP_<n>`](struct@ExtTemp) | – | read | Latest result of one thermistor. **Unverified.** |
//! | 0x90 | [`OP_MODE`](struct@OpMode) | – | write | Sleep, reset and operating options. **Unverified.** |
//! | 0x93 … 0x94 | [`AVM_CFG_<n>`](struct@AvmCfg) | – | read/write | Settings for voltage measurements on the TMP pins. **Unverified.** |
//! | 0xB0 | [`WDOG_CNT`](struct@WdogCnt) | – | read/write | The watchdog. **Unverified.** |
//! | 0xC0 | [`IF_CFG`](struct@IfCfg) | – | read/write | The chip's place in the chain, which it forgets in sleep. **Unverified.** |
//! | 0xC2 | [`ICVID`](struct@Icvid) | – | read | By its name, the chip's version and maker. **Unverified.** |
//! | 0xE0 … 0xE5 | [`BAL_CNT_CFG_<n>`](struct@BalCntCfg) | – | read/write | Balancing timers, three channels a register, from channel 0 up. **Unverified.** |
//! | 0xE6 | [`BAL_CTRL_0`](struct@BalCtrl0) | – | read/write | Balancing switches of channels 2 to 17, in any combination. **Unverified.** |
//! | 0xE7 | [`BAL_CTRL_1`](struct@BalCtrl1) | – | read/write | Balancing switches of channels 0 and 1, and the start of the timers. **Unverified.** |
#![allow(missing_docs, clippy::style, clippy::complexity, clippy::pedantic, clippy::nursery)]

#[allow(unused_imports)]
use ::bms_regs::{
    Hertz, Microamperes, Microohms, Microseconds, Microvolts, Millicelsius, Nanovolts,
    NoValue, OutOfRange, Ppm, Reg, Rounding, UnknownCode, plumbing,
};

/// The chip `tle9018dqk`, to name it to `bms-link`.
#[derive(Clone, Copy, Debug, Default)]
pub struct Tle9018dqk;
#[allow(unused, clippy::all)]
impl ::bms_regs::Chip for Tle9018dqk {
    type Family = ::bms_regs::family::IsoUart;
    type Registers = Tle9018dqk;
    type KeptFaults = [u16; 0];
    #[inline(always)]
    fn name(&self) -> &str { "tle9018dqk" }
    #[inline(always)]
    fn can(&self, ability: ::bms_regs::plumbing::Ability) -> bool {
        use ::bms_regs::plumbing::Ability;
        matches!(
            ability, Ability::Balancing | Ability::Cells | Ability::DieTemperature |
            Ability::FaultFlags | Ability::OpenWire | Ability::Thermistors |
            Ability::VoltageLimits | Ability::Watchdog
        )
    }
    #[inline(always)]
    fn role(&self, role: ::bms_regs::plumbing::Role) -> ::bms_regs::plumbing::Members<'_> {
        use ::bms_regs::plumbing::*;
        match role {
            Role::BalanceGuard => {
                const {
                    Members::List(
                        &[
                            Field::new([0xE0, 0x1F, 0, 0], 0, [0, 0xFFFF, 0, 0x7FFF]),
                            Field::new([0xE0, 0x3E0, 0, 0], 0, [0, 0xFFFF, 0, 0x7FFF]),
                            Field::new([0xE0, 0x7C00, 0, 0], 0, [0, 0xFFFF, 0, 0x7FFF]),
                            Field::new([0xE1, 0x1F, 0, 0], 0, [0, 0xFFFF, 0, 0x7FFF]),
                            Field::new([0xE1, 0x3E0, 0, 0], 0, [0, 0xFFFF, 0, 0x7FFF]),
                            Field::new([0xE1, 0x7C00, 0, 0], 0, [0, 0xFFFF, 0, 0x7FFF]),
                            Field::new([0xE2, 0x1F, 0, 0], 0, [0, 0xFFFF, 0, 0x7FFF]),
                            Field::new([0xE2, 0x3E0, 0, 0], 0, [0, 0xFFFF, 0, 0x7FFF]),
                            Field::new([0xE2, 0x7C00, 0, 0], 0, [0, 0xFFFF, 0, 0x7FFF]),
                            Field::new([0xE3, 0x1F, 0, 0], 0, [0, 0xFFFF, 0, 0x7FFF]),
                            Field::new([0xE3, 0x3E0, 0, 0], 0, [0, 0xFFFF, 0, 0x7FFF]),
                            Field::new([0xE3, 0x7C00, 0, 0], 0, [0, 0xFFFF, 0, 0x7FFF]),
                            Field::new([0xE4, 0x1F, 0, 0], 0, [0, 0xFFFF, 0, 0x7FFF]),
                            Field::new([0xE4, 0x3E0, 0, 0], 0, [0, 0xFFFF, 0, 0x7FFF]),
                            Field::new([0xE4, 0x7C00, 0, 0], 0, [0, 0xFFFF, 0, 0x7FFF]),
                            Field::new([0xE5, 0x1F, 0, 0], 0, [0, 0xFFFF, 0, 0x7FFF]),
                            Field::new([0xE5, 0x3E0, 0, 0], 0, [0, 0xFFFF, 0, 0x7FFF]),
                            Field::new([0xE5, 0x7C00, 0, 0], 0, [0, 0xFFFF, 0, 0x7FFF]),
                        ],
                    )
                }
            }
            Role::BalanceStart => const { Field::new([0xE7, 1, 1, 0], 0, [0, 0xFFFF, 0, 0]).alone() },
            Role::BalanceSwitch => {
                const {
                    Members::List(
                        &[
                            Field::new([0xE7, 0xC000, 0, 0], 0, [0, 0xFFFF, 0, 0]),
                            Field::new([0xE6, 0xFFFF, 0, 0], 2, [0, 0xFFFF, 0, 0]),
                        ],
                    )
                }
            }
            Role::BalancingDropMax => const { Field::new([0xA, 0xFF, 0, 0], 0, [0, 0xFFFF, 0, 0xFFFF]).alone() },
            Role::BalancingDropMin => const { Field::new([0xA, 0xFF00, 0, 0], 0, [0, 0xFFFF, 0, 0xFFFF]).alone() },
            Role::Cell => const { Field::new([0x3E, 0xFFFF, 0, 0], 0, [0, 0, 0, 0]).series(1, 18) },
            Role::CellEnable => {
                const {
                    Members::List(
                        &[
                            Field::new([2, 0xC000, 0, 0], 0, [0, 0xFFFF, 0, 0xC000]),
                            Field::new([1, 0xFFFF, 0, 0], 2, [0, 0xFFFF, 0, 0xFFFF]),
                        ],
                    )
                }
            }
            Role::DieTemperature => const { Field::new([0x5C, 0xFFF, 0, 0], 0, [0, 0xF000, 0, 0]).alone() },
            Role::FinalNode => const { Field::new([0xC0, 0x8000, 0x8000, 0], 0, [0, 0xFFFF, 0, 0x803F]) .alone() },
            Role::HarmlessSettings => {
                const {
                    Members::List(
                        &[
                            Field::new([1, 0xFFFF, 0, 0], 0, [0, 0xFFFF, 0, 0xFFFF]),
                            Field::new([2, 0xFFFF, 0, 0], 0, [0, 0xFFFF, 0, 0xC000]),
                            Field::new([4, 0xFFFF, 0, 0], 0, [0, 0xFFFF, 0, 0xFFFF]),
                            Field::new([5, 0xFFFF, 0, 0], 0, [0, 0xFFFF, 0, 0xFFFF]),
                            Field::new([0xA, 0xFFFF, 0, 0], 0, [0, 0xFFFF, 0, 0xFFFF]),
                            Field::new([0xE0, 0xFFFF, 0, 0], 0, [0, 0xFFFF, 0, 0x7FFF]),
                            Field::new([0xE1, 0xFFFF, 0, 0], 0, [0, 0xFFFF, 0, 0x7FFF]),
                            Field::new([0xE2, 0xFFFF, 0, 0], 0, [0, 0xFFFF, 0, 0x7FFF]),
                            Field::new([0xE3, 0xFFFF, 0, 0], 0, [0, 0xFFFF, 0, 0x7FFF]),
                            Field::new([0xE4, 0xFFFF, 0, 0], 0, [0, 0xFFFF, 0, 0x7FFF]),
                            Field::new([0xE5, 0xFFFF, 0, 0], 0, [0, 0xFFFF, 0, 0x7FFF]),
                        ],
                    )
                }
            }
            Role::NodeId => const { Field::new([0xC0, 0x3F, 0, 0], 0, [0, 0xFFFF, 0, 0x803F]).alone() },
            Role::OpenLoad => {
                const {
                    Members::List(
                        &[
                            Field::new([0x11, 0x10, 0, 0], 0, [0, 0, 0, 0]),
                            Field::new([0x11, 0x1000, 0, 0], 1, [0, 0, 0, 0]),
                            Field::new([0x12, 0x10, 0, 0], 2, [0, 0, 0, 0]),
                            Field::new([0x12, 0x1000, 0, 0], 3, [0, 0, 0, 0]),
                            Field::new([0x13, 0x10, 0, 0], 4, [0, 0, 0, 0]),
                            Field::new([0x13, 0x1000, 0, 0], 5, [0, 0, 0, 0]),
                            Field::new([0x14, 0x10, 0, 0], 6, [0, 0, 0, 0]),
                            Field::new([0x14, 0x1000, 0, 0], 7, [0, 0, 0, 0]),
                            Field::new([0x15, 0x10, 0, 0], 8, [0, 0, 0, 0]),
                            Field::new([0x15, 0x1000, 0, 0], 9, [0, 0, 0, 0]),
                            Field::new([0x16, 0x10, 0, 0], 10, [0, 0, 0, 0]),
                            Field::new([0x16, 0x1000, 0, 0], 11, [0, 0, 0, 0]),
                            Field::new([0x17, 0x10, 0, 0], 12, [0, 0, 0, 0]),
                            Field::new([0x17, 0x1000, 0, 0], 13, [0, 0, 0, 0]),
                            Field::new([0x18, 0x10, 0, 0], 14, [0, 0, 0, 0]),
                            Field::new([0x18, 0x1000, 0, 0], 15, [0, 0, 0, 0]),
                            Field::new([0x19, 0x10, 0, 0], 16, [0, 0, 0, 0]),
                            Field::new([0x19, 0x1000, 0, 0], 17, [0, 0, 0, 0]),
                        ],
                    )
                }
            }
            Role::OpenLoadMax => const { Field::new([4, 0xFC00, 0, 0], 0, [0, 0xFFFF, 0, 0xFFFF]).alone() },
            Role::OpenLoadMin => const { Field::new([5, 0xFC00, 0, 0], 0, [0, 0xFFFF, 0, 0xFFFF]).alone() },
            Role::OvervoltageLimit => const { Field::new([4, 0x3FF, 0, 0], 0, [0, 0xFFFF, 0, 0xFFFF]).alone() },
            Role::Reset => const { Field::new([0x90, 0x100, 0x100, 0], 0, [0, 0xFEFE, 0, 0]).alone() },
            Role::RoundRobin => {
                const {
                    Members::List(
                        &[
                            Field::new([0xC, 0xFFFF, 0x10, 0], 0, [0, 0xFFFF, 0, 0xFFFF]),
                            Field::new([0xD, 0xFFFF, 0xFF01, 0], 0, [0, 0xFFFF, 0, 0xFFFF]),
                        ],
                    )
                }
            }
            Role::Setup => {
                const {
                    Members::List(
                        &[
                            Field::new([4, 0xFFFF, 0x3FF, 0], 0, [0, 0xFFFF, 0, 0xFFFF]),
                            Field::new([5, 0xFFFF, 0, 0], 0, [0, 0xFFFF, 0, 0xFFFF]),
                            Field::new([0xA, 0xFFFF, 0xFF, 0], 0, [0, 0xFFFF, 0, 0xFFFF]),
                        ],
                    )
                }
            }
            Role::Sleep => const { Field::new([0x90, 1, 1, 0], 0, [0, 0xFEFE, 0, 0]).alone() },
            Role::StartCells => const { Field::new([0x3A, 0xFFFF, 0xE021, 0], 0, [0, 0, 0, 0]).alone() },
            Role::Summary => const { Field::new([0xF, 0xFFFF, 0, 0], 0, [0, 0, 0, 0]).series(1, 2) },
            Role::ThermistorCount => const { Field::new([8, 0xF000, 0, 0], 0, [0, 0xFFFF, 0, 0xF000]).alone() },
            Role::ThermistorOpen => {
                const {
                    Members::List(
                        &[
                            Field::new([0x1A, 1, 0, 0], 0, [0, 0, 0, 0]),
                            Field::new([0x1A, 0x10, 0, 0], 0, [0, 0, 0, 0]),
                            Field::new([0x1A, 0x100, 0, 0], 0, [0, 0, 0, 0]),
                            Field::new([0x1A, 0x1000, 0, 0], 0, [0, 0, 0, 0]),
                            Field::new([0x1B, 1, 0, 0], 0, [0, 0, 0, 0]),
                            Field::new([0x1B, 0x10, 0, 0], 0, [0, 0, 0, 0]),
                            Field::new([0x1B, 0x100, 0, 0], 0, [0, 0, 0, 0]),
                            Field::new([0x1B, 0x1000, 0, 0], 0, [0, 0, 0, 0]),
                        ],
                    )
                }
            }
            Role::ThermistorRange => const { Field::new([0x5E, 0x1C00, 0, 0], 0, [0, 0xE000, 0, 0]).series(1, 8) },
            Role::ThermistorResistance => const { Field::new([0x5E, 0x3FF, 0, 0], 0, [0, 0xE000, 0, 0]).series(1, 8) },
            Role::UndervoltageLimit => const { Field::new([5, 0x3FF, 0, 0], 0, [0, 0xFFFF, 0, 0xFFFF]).alone() },
            Role::UnsimulatedResults => {
                const {
                    Members::List(
                        &[
                            Field::new([0x1E, 0xFFFF, 0, 0], 0, [0, 0xF800, 0, 0]),
                            Field::new([0x38, 0xFFFF, 0, 0], 0, [0, 0, 0, 0]),
                            Field::new([0x5D, 0xFFFF, 0, 0], 0, [0, 0xFFFF, 0, 0]),
                        ],
                    )
                }
            }
            Role::UnverifiedSetup => {
                const {
                    Members::List(
                        &[
                            Field::new([3, 0xFFFF, 0x650, 0], 0, [0, 0xFFFF, 0, 0xFFFF]),
                            Field::new([6, 0xFFFF, 0x1FFF, 0], 0, [0, 0xFFFF, 0, 0xFFFF]),
                        ],
                    )
                }
            }
            Role::Watchdog => const { Field::new([0xB0, 0x7F, 0, 0], 0, [0, 0xFFFF, 0, 0]).alone() },
            _ => Members::NONE,
        }
    }
    #[inline(always)]
    fn scale(&self, role: ::bms_regs::plumbing::Role, word: u16) -> ::bms_regs::plumbing::Scale<'_> {
        use ::bms_regs::plumbing::*;
        match role {
            Role::BalanceGuard => {
                const {
                    use ::bms_regs::plumbing::*;
                    Scale::new(0, 0x1F, 0, 14880000000)
                        .line(Line::new(0, 480000000, 0, 0, 0, 32))
                }
            }
            Role::BalancingDropMax | Role::BalancingDropMin => {
                const { use ::bms_regs::plumbing::*; Scale::new(0, 0xFF, 0, 4980469) .line(Line::new(0, 19531, 1, 2, 2, 32)) }
            }
            Role::Cell => {
                const { use ::bms_regs::plumbing::*; Scale::new(0, 0xFFFF, 0, 4999924) .line(Line::new(0, 76, 301, 512, 10, 32)) }
            }
            Role::DieTemperature => {
                const {
                    use ::bms_regs::plumbing::*;
                    Scale::new(0, 0xFFF, -112971, 541000)
                        .line(Line::new(541000, -160, 4915, 9011, 14, 32))
                }
            }
            Role::OpenLoadMax | Role::OpenLoadMin => {
                const { use ::bms_regs::plumbing::*; Scale::new(0, 0x3F, 0, 1230469) .line(Line::new(0, 19531, 1, 2, 2, 32)) }
            }
            Role::OvervoltageLimit | Role::UndervoltageLimit => {
                const { use ::bms_regs::plumbing::*; Scale::new(0, 0x3FF, 0, 4995117) .line(Line::new(0, 4882, 13, 8, 4, 32)) }
            }
            Role::ThermistorResistance => {
                match word & 0x1C00 {
                    0 => {
                        const {
                            use ::bms_regs::plumbing::*;
                            Scale::new(0, 0x3FF, 0, 399218750000)
                                .line(Line::new(0, 390625000, 0, 0, 0, 32))
                                .except(const { &[Exception::none(0x3FF, 0x3FF, ::bms_regs::NoValue::ClampedHigh)] })
                        }
                    }
                    0x400 => {
                        const {
                            use ::bms_regs::plumbing::*;
                            Scale::new(0, 0x3FF, 0, 199609375000)
                                .line(Line::new(0, 195312500, 0, 0, 0, 32))
                                .except(const { &[Exception::none(0x3FF, 0x3FF, ::bms_regs::NoValue::ClampedHigh)] })
                        }
                    }
                    0x800 => {
                        const {
                            use ::bms_regs::plumbing::*;
                            Scale::new(0, 0x3FF, 0, 99804687500)
                                .line(Line::new(0, 97656250, 0, 0, 0, 32))
                                .except(const { &[Exception::none(0x3FF, 0x3FF, ::bms_regs::NoValue::ClampedHigh)] })
                        }
                    }
                    0xC00 => {
                        const {
                            use ::bms_regs::plumbing::*;
                            Scale::new(0, 0x3FF, 0, 49902343750)
                                .line(Line::new(0, 48828125, 0, 0, 0, 32))
                                .except(const { &[Exception::none(0x3FF, 0x3FF, ::bms_regs::NoValue::ClampedHigh)] })
                        }
                    }
                    0x1000 => {
                        const {
                            use ::bms_regs::plumbing::*;
                            Scale::new(0, 0x3FF, 0, 24951171875)
                                .line(Line::new(0, 24414062, 1, 1, 1, 32))
                                .except(const { &[Exception::none(0x3FF, 0x3FF, ::bms_regs::NoValue::ClampedHigh)] })
                        }
                    }
                    0x1400 => {
                        const {
                            use ::bms_regs::plumbing::*;
                            Scale::new(0, 0x3FF, 0, 12475585938)
                                .line(Line::new(0, 12207031, 1, 2, 2, 32))
                                .except(const { &[Exception::none(0x3FF, 0x3FF, ::bms_regs::NoValue::ClampedHigh)] })
                        }
                    }
                    0x1800 => {
                        const {
                            use ::bms_regs::plumbing::*;
                            Scale::new(0, 0x3FF, 0, 6237792969)
                                .line(Line::new(0, 6103515, 5, 4, 3, 32))
                                .except(const { &[Exception::none(0x3FF, 0x3FF, ::bms_regs::NoValue::ClampedHigh)] })
                        }
                    }
                    _ => {
                        const {
                            use ::bms_regs::plumbing::*;
                            Scale::new(0, 0x3FF, 0, 3118896484)
                                .line(Line::new(0, 3051757, 13, 8, 4, 32))
                                .except(const { &[Exception::none(0x3FF, 0x3FF, ::bms_regs::NoValue::ClampedHigh)] })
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
            Param::BitRate => Some(3000000),
            Param::BroadcastReleaseTime => Some(16),
            Param::ByteTime => Some(11),
            Param::ConversionTime => Some(6100),
            Param::CrcSeed => Some(255),
            Param::DelayMargin => Some(16),
            Param::HighestLimitCode => Some(800),
            Param::MaxDevices => Some(62),
            Param::MinSupplyMillivolts => Some(6000),
            Param::OpenWireTime => Some(5000000),
            Param::ReleaseTime => Some(4),
            Param::ReplyTime => Some(4),
            Param::ResetTime => Some(4000),
            Param::RoundRobinDuration => Some(2200),
            Param::RoundRobinTime => Some(161000),
            Param::SettlingTime => Some(1130),
            Param::ShortedOhms => Some(390),
            Param::TemperatureTime => Some(805000),
            Param::WakeTime => Some(1500),
            Param::WatchdogMargin => Some(4),
            Param::WatchdogTime => Some(1950000),
            Param::WireTestLeastMicrovolts => Some(60000),
            Param::WireTestMicrovolts => Some(250000),
            _ => None,
        }
    }
    #[inline(always)]
    fn list(&self, param: ::bms_regs::plumbing::Param) -> &[u32] {
        use ::bms_regs::plumbing::Param;
        match param {
            Param::BalancingSharePpm => &[189000, 197000],
            Param::CellErrors => &[3900, 0],
            Param::DieErrors => &[10000, 0],
            Param::RangingCodes => &[200, 1000],
            _ => &[],
        }
    }
    #[inline(always)]
    fn faults(&self) -> ::bms_regs::plumbing::FaultMap<'_> {
        use ::bms_regs::{Fault, plumbing::*};
        const {
            FaultMap {
                addresses: &[0xF, 0x10, 0x11, 0x12, 0x13, 0x14, 0x15, 0x16, 0x17, 0x18, 0x19, 0x1A, 0x1B, 0x1C],
                registers: &[
                    Field::new([0xF, 0xFFFF, 0, 0], 0, [0, 0, 0, 0])
                        .flags(0, 0x3FFF, 0, 0),
                    Field::new([0x10, 0xFFFF, 0, 0], 0, [0, 0, 0, 0])
                        .flags(0, 0xFFFF, 0, 0),
                    Field::new([0x11, 0xFFFF, 0, 0], 0, [0, 0, 0, 0])
                        .flags(0, 0xFFFF, 0, 0),
                    Field::new([0x12, 0xFFFF, 0, 0], 0, [0, 0, 0, 0])
                        .flags(0, 0xFFFF, 0, 0),
                    Field::new([0x13, 0xFFFF, 0, 0], 0, [0, 0, 0, 0])
                        .flags(0, 0xFFFF, 0, 0),
                    Field::new([0x14, 0xFFFF, 0, 0], 0, [0, 0, 0, 0])
                        .flags(0, 0xFFFF, 0, 0),
                    Field::new([0x15, 0xFFFF, 0, 0], 0, [0, 0, 0, 0])
                        .flags(0, 0xFFFF, 0, 0),
                    Field::new([0x16, 0xFFFF, 0, 0], 0, [0, 0, 0, 0])
                        .flags(0, 0xFFFF, 0, 0),
                    Field::new([0x17, 0xFFFF, 0, 0], 0, [0, 0, 0, 0])
                        .flags(0, 0xFFFF, 0, 0),
                    Field::new([0x18, 0xFFFF, 0, 0], 0, [0, 0, 0, 0])
                        .flags(0, 0xFFFF, 0, 0),
                    Field::new([0x19, 0xFFFF, 0, 0], 0, [0, 0, 0, 0])
                        .flags(0, 0xFFFF, 0, 0),
                    Field::new([0x1A, 0xFFFF, 0, 0], 0, [0, 0, 0, 0])
                        .flags(0, 0xFFFF, 0, 0),
                    Field::new([0x1B, 0xFFFF, 0, 0], 0, [0, 0, 0, 0])
                        .flags(0, 0xFFFF, 0, 0),
                    Field::new([0x1C, 0xFFFF, 0, 0], 0, [0, 0, 0, 0])
                        .flags(0, 0x3FF, 0, 0),
                ],
                bits: &[
                    FaultBits::new(Fault::OpenWire, 2, 0x1010),
                    FaultBits::new(Fault::OpenWire, 3, 0x1010),
                    FaultBits::new(Fault::OpenWire, 4, 0x1010),
                    FaultBits::new(Fault::OpenWire, 5, 0x1010),
                    FaultBits::new(Fault::OpenWire, 6, 0x1010),
                    FaultBits::new(Fault::OpenWire, 7, 0x1010),
                    FaultBits::new(Fault::OpenWire, 8, 0x1010),
                    FaultBits::new(Fault::OpenWire, 9, 0x1010),
                    FaultBits::new(Fault::OpenWire, 10, 0x1010),
                    FaultBits::new(Fault::Balancing, 2, 0x6060),
                    FaultBits::new(Fault::Balancing, 3, 0x6060),
                    FaultBits::new(Fault::Balancing, 4, 0x6060),
                    FaultBits::new(Fault::Balancing, 5, 0x6060),
                    FaultBits::new(Fault::Balancing, 6, 0x6060),
                    FaultBits::new(Fault::Balancing, 7, 0x6060),
                    FaultBits::new(Fault::Balancing, 8, 0x6060),
                    FaultBits::new(Fault::Balancing, 9, 0x6060),
                    FaultBits::new(Fault::Balancing, 10, 0x6060),
                    FaultBits::new(Fault::Sensor, 11, 0x1111),
                    FaultBits::new(Fault::Sensor, 12, 0x1111),
                    FaultBits::new(Fault::Other, 0, 0x3FFF),
                    FaultBits::new(Fault::Other, 1, 0xFFFF),
                    FaultBits::new(Fault::Other, 2, 0x8F8F),
                    FaultBits::new(Fault::Other, 3, 0x8F8F),
                    FaultBits::new(Fault::Other, 4, 0x8F8F),
                    FaultBits::new(Fault::Other, 5, 0x8F8F),
                    FaultBits::new(Fault::Other, 6, 0x8F8F),
                    FaultBits::new(Fault::Other, 7, 0x8F8F),
                    FaultBits::new(Fault::Other, 8, 0x8F8F),
                    FaultBits::new(Fault::Other, 9, 0x8F8F),
                    FaultBits::new(Fault::Other, 10, 0x8F8F),
                    FaultBits::new(Fault::Other, 11, 0xEEEE),
                    FaultBits::new(Fault::Other, 12, 0xEEEE),
                    FaultBits::new(Fault::Other, 13, 0x3FF),
                ],
                cells: &[
                    FaultBits::new(Fault::OpenWire, 2, 0x10).cells(0),
                    FaultBits::new(Fault::OpenWire, 2, 0x1000).cells(1),
                    FaultBits::new(Fault::OpenWire, 3, 0x10).cells(2),
                    FaultBits::new(Fault::OpenWire, 3, 0x1000).cells(3),
                    FaultBits::new(Fault::OpenWire, 4, 0x10).cells(4),
                    FaultBits::new(Fault::OpenWire, 4, 0x1000).cells(5),
                    FaultBits::new(Fault::OpenWire, 5, 0x10).cells(6),
                    FaultBits::new(Fault::OpenWire, 5, 0x1000).cells(7),
                    FaultBits::new(Fault::OpenWire, 6, 0x10).cells(8),
                    FaultBits::new(Fault::OpenWire, 6, 0x1000).cells(9),
                    FaultBits::new(Fault::OpenWire, 7, 0x10).cells(10),
                    FaultBits::new(Fault::OpenWire, 7, 0x1000).cells(11),
                    FaultBits::new(Fault::OpenWire, 8, 0x10).cells(12),
                    FaultBits::new(Fault::OpenWire, 8, 0x1000).cells(13),
                    FaultBits::new(Fault::OpenWire, 9, 0x10).cells(14),
                    FaultBits::new(Fault::OpenWire, 9, 0x1000).cells(15),
                    FaultBits::new(Fault::OpenWire, 10, 0x10).cells(16),
                    FaultBits::new(Fault::OpenWire, 10, 0x1000).cells(17),
                    FaultBits::new(Fault::Balancing, 2, 0x20).cells(0),
                    FaultBits::new(Fault::Balancing, 2, 0x2000).cells(1),
                    FaultBits::new(Fault::Balancing, 3, 0x20).cells(2),
                    FaultBits::new(Fault::Balancing, 3, 0x2000).cells(3),
                    FaultBits::new(Fault::Balancing, 4, 0x20).cells(4),
                    FaultBits::new(Fault::Balancing, 4, 0x2000).cells(5),
                    FaultBits::new(Fault::Balancing, 5, 0x20).cells(6),
                    FaultBits::new(Fault::Balancing, 5, 0x2000).cells(7),
                    FaultBits::new(Fault::Balancing, 6, 0x20).cells(8),
                    FaultBits::new(Fault::Balancing, 6, 0x2000).cells(9),
                    FaultBits::new(Fault::Balancing, 7, 0x20).cells(10),
                    FaultBits::new(Fault::Balancing, 7, 0x2000).cells(11),
                    FaultBits::new(Fault::Balancing, 8, 0x20).cells(12),
                    FaultBits::new(Fault::Balancing, 8, 0x2000).cells(13),
                    FaultBits::new(Fault::Balancing, 9, 0x20).cells(14),
                    FaultBits::new(Fault::Balancing, 9, 0x2000).cells(15),
                    FaultBits::new(Fault::Balancing, 10, 0x20).cells(16),
                    FaultBits::new(Fault::Balancing, 10, 0x2000).cells(17),
                    FaultBits::new(Fault::Balancing, 2, 0x40).cells(0),
                    FaultBits::new(Fault::Balancing, 2, 0x4000).cells(1),
                    FaultBits::new(Fault::Balancing, 3, 0x40).cells(2),
                    FaultBits::new(Fault::Balancing, 3, 0x4000).cells(3),
                    FaultBits::new(Fault::Balancing, 4, 0x40).cells(4),
                    FaultBits::new(Fault::Balancing, 4, 0x4000).cells(5),
                    FaultBits::new(Fault::Balancing, 5, 0x40).cells(6),
                    FaultBits::new(Fault::Balancing, 5, 0x4000).cells(7),
                    FaultBits::new(Fault::Balancing, 6, 0x40).cells(8),
                    FaultBits::new(Fault::Balancing, 6, 0x4000).cells(9),
                    FaultBits::new(Fault::Balancing, 7, 0x40).cells(10),
                    FaultBits::new(Fault::Balancing, 7, 0x4000).cells(11),
                    FaultBits::new(Fault::Balancing, 8, 0x40).cells(12),
                    FaultBits::new(Fault::Balancing, 8, 0x4000).cells(13),
                    FaultBits::new(Fault::Balancing, 9, 0x40).cells(14),
                    FaultBits::new(Fault::Balancing, 9, 0x4000).cells(15),
                    FaultBits::new(Fault::Balancing, 10, 0x40).cells(16),
                    FaultBits::new(Fault::Balancing, 10, 0x4000).cells(17),
                ],
                pins: &[],
            }
        }
    }
    #[inline(always)]
    fn read_destroys(&self, address: u16) -> bool { matches!(address, 0x31) }
    #[inline(always)]
    fn write_acts(&self, address: u16, word: u16) -> bool {
        match address {
            0xF => word & 0x3FFF != 0,
            0x10..=0x1B => word & 0xFFFF != 0,
            0x1C => word & 0x3FF != 0,
            0x1E => word & 0x7FF != 0,
            0x3A => true,
            0x90 => word & 0x101 != 0,
            _ => false,
        }
    }
    #[inline(always)]
    fn is_locked(&self, address: u16) -> bool { false }
    #[inline(always)]
    fn is_hazardous(&self, address: u16, word: u16) -> bool { match address { _ => false } }
}
impl ::bms_regs::Speaks<::bms_regs::wire::Uart> for Tle9018dqk {}
#[diagnostic::do_not_recommend]
impl ::bms_regs::ability::Balancing for Tle9018dqk {}
#[diagnostic::do_not_recommend]
impl ::bms_regs::ability::Cells for Tle9018dqk {}
#[diagnostic::do_not_recommend]
impl ::bms_regs::ability::DieTemperature for Tle9018dqk {}
#[diagnostic::do_not_recommend]
impl ::bms_regs::ability::FaultFlags for Tle9018dqk {}
#[diagnostic::do_not_recommend]
impl ::bms_regs::ability::OpenWire for Tle9018dqk {}
#[diagnostic::do_not_recommend]
impl ::bms_regs::ability::Thermistors for Tle9018dqk {}
#[diagnostic::do_not_recommend]
impl ::bms_regs::ability::VoltageLimits for Tle9018dqk {}
#[diagnostic::do_not_recommend]
impl ::bms_regs::ability::Watchdog for Tle9018dqk {}

/// 0x01: the place of [`struct@PartCfg0`].
pub const PART_CFG_0: Reg<PartCfg0> = Reg::new(0x1, PartCfg0 { word: 0x0 });
/// `PART_CFG_0`: Which of channels 2 to 17 have a cell.
///
/// [`PART_CFG_0`](const@PART_CFG_0) is at address 0x01, reset value not defined. Datasheet section 8.1.
///
/// Role: `harmless_settings`.
///
/// **Unverified:** The address comes from third-party firmware.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td>EN_<wbr>CELL_<wbr>17</td><td>EN_<wbr>CELL_<wbr>16</td><td>EN_<wbr>CELL_<wbr>15</td><td>EN_<wbr>CELL_<wbr>14</td><td>EN_<wbr>CELL_<wbr>13</td><td>EN_<wbr>CELL_<wbr>12</td><td>EN_<wbr>CELL_<wbr>11</td><td>EN_<wbr>CELL_<wbr>10</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td>EN_<wbr>CELL_<wbr>9</td><td>EN_<wbr>CELL_<wbr>8</td><td>EN_<wbr>CELL_<wbr>7</td><td>EN_<wbr>CELL_<wbr>6</td><td>EN_<wbr>CELL_<wbr>5</td><td>EN_<wbr>CELL_<wbr>4</td><td>EN_<wbr>CELL_<wbr>3</td><td>EN_<wbr>CELL_<wbr>2</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 0 … 15 | `EN_CELL_2` … `EN_CELL_17` | rw | – | Convert this channel and check it in the round robin.<br>Role: `cell_enable`.<br>**Unverified:** The position comes from third-party firmware. |
pub struct PartCfg0 { word: u16 }
impl PartCfg0 {
    /// A write with settings at 0 and the rest neutral.
    #[inline] #[must_use] pub const fn new() -> Self { Self { word: 0 } }
    /// `EN_CELL_<n>`, for `n` from 2 to 17. Convert this channel and check it in the round robin. **Unverified:** The position comes from third-party firmware.
    #[doc(
        alias(
            "EN_CELL_2",
            "EN_CELL_3",
            "EN_CELL_4",
            "EN_CELL_5",
            "EN_CELL_6",
            "EN_CELL_7",
            "EN_CELL_8",
            "EN_CELL_9",
            "EN_CELL_10",
            "EN_CELL_11",
            "EN_CELL_12",
            "EN_CELL_13",
            "EN_CELL_14",
            "EN_CELL_15",
            "EN_CELL_16",
            "EN_CELL_17"
        )
    )]
    #[inline] pub const fn en_cell(self, n: usize) -> Option<bool> {
        match n { 2..=17 => Some(((self.word >> (n - 2)) & 1u16) != 0u16), _ => None }
    }
    /// Each `EN_CELL_<n>`, with `EN_CELL_2` in bit 0.
    #[inline] pub const fn en_cell_bits(self) -> u16 { self.word }
    /// Sets `EN_CELL_<n>`, for `n` from 2 to 17.
    #[inline] pub const fn with_en_cell(self, n: usize, value: bool) -> Result<Self, OutOfRange> {
        match n {
            2..=17 => Ok(Self { word: (self.word & !(1u16 << (n - 2))) | ((value as u16) << (n - 2)) }),
            _ => Err(OutOfRange),
        }
    }
    /// Sets each `EN_CELL_<n>`, with `EN_CELL_2` from bit 0.
    #[inline] #[must_use] pub const fn with_en_cell_bits(self, bits: u16) -> Self { Self { word: bits } }
}
plumbing::word!(PartCfg0, u16, EN_CELL_MASK = 0xFFFF);
plumbing::register!(PartCfg0, u16, Tle9018dqk, Readable, Modifiable);
plumbing::writable!(PartCfg0, PartCfg0, u16, 0xFFFF, 0x0, 0xFFFF);
plumbing::value!(PartCfg0, "PartCfg0 EN_CELL", en_cell_bits);

/// 0x02: the place of [`struct@PartCfg1`].
pub const PART_CFG_1: Reg<PartCfg1> = Reg::new(0x2, PartCfg1 { word: 0x0 });
/// `PART_CFG_1`: Which of channels 0 and 1 have a cell.
///
/// [`PART_CFG_1`](const@PART_CFG_1) is at address 0x02, reset value not defined. Datasheet section 8.1.
///
/// Role: `harmless_settings`.
///
/// **Unverified:** The address comes from third-party firmware.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td>EN_<wbr>CELL_<wbr>1</td><td>EN_<wbr>CELL_<wbr>0</td><td colspan=6>–</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>–</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 14 … 15 | `EN_CELL_0` … `EN_CELL_1` | rw | – | Convert this channel and check it in the round robin.<br>Role: `cell_enable`.<br>**Unverified:** The position comes from third-party firmware. |
///
/// Reserved bits: a write keeps 13:0.
pub struct PartCfg1 { word: u16 }
impl PartCfg1 {
    /// A write with settings at 0 and the rest neutral.
    #[inline] #[must_use] pub const fn new() -> Self { Self { word: 0 } }
    /// `EN_CELL_<n>`, for `n` from 0 to 1. Convert this channel and check it in the round robin. **Unverified:** The position comes from third-party firmware.
    #[doc(alias("EN_CELL_0", "EN_CELL_1"))]
    #[inline] pub const fn en_cell(self, n: usize) -> Option<bool> {
        match n { 0..=1 => Some(((self.word >> (14 + n)) & 1u16) != 0u16), _ => None }
    }
    /// Each `EN_CELL_<n>`, with `EN_CELL_0` in bit 0.
    #[inline] pub const fn en_cell_bits(self) -> u8 { ((self.word >> 14u8) & 3u16) as u8 }
    /// Sets `EN_CELL_<n>`, for `n` from 0 to 1.
    #[inline] pub const fn with_en_cell(self, n: usize, value: bool) -> Result<Self, OutOfRange> {
        match n {
            0..=1 => Ok(Self { word: (self.word & !(1u16 << (14 + n))) | ((value as u16) << (14 + n)) }),
            _ => Err(OutOfRange),
        }
    }
    /// Sets each `EN_CELL_<n>`, with `EN_CELL_0` from bit 0.
    #[inline] pub const fn with_en_cell_bits(self, bits: u8) -> Result<Self, OutOfRange> {
        match bits { 0..=3 => Ok(Self { word: (self.word & 0x3FFF_u16) | ((bits as u16) << 14u8) }), _ => Err(OutOfRange) }
    }
}
plumbing::word!(PartCfg1, u16, EN_CELL_MASK = 0xC000);
plumbing::register!(PartCfg1, u16, Tle9018dqk, Readable, Modifiable);
plumbing::writable!(PartCfg1, PartCfg1, u16, 0xFFFF, 0x0, 0xC000);
plumbing::value!(PartCfg1, "PartCfg1 EN_CELL", en_cell_bits);

/// 0x03: the place of [`struct@GenCfg`].
pub const GEN_CFG: Reg<GenCfg> = Reg::new(0x3, GenCfg { word: 0x0 });
/// `GEN_CFG`: General options, such as external wake-up, the ERR pin's polarity and which mismatches stop balancing.
///
/// The third-party firmware writes 0x0650.
///
/// [`GEN_CFG`](const@GEN_CFG) is at address 0x03, reset value not defined. Datasheet section 15.1.
///
/// **Unverified:** The address comes from third-party firmware.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>WORD</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>WORD</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15:0 | `WORD` | rw | – | The whole register.<br>0 to 65535.<br>Role: `unverified_setup`.<br>**Unverified:** The layout is unknown. |
pub struct GenCfg { word: u16 }
impl GenCfg {
    /// A write with settings at 0 and the rest neutral.
    #[inline] #[must_use] pub const fn new() -> Self { Self { word: 0 } }
    /// `WORD`. The whole register. **Unverified:** The layout is unknown.
    #[inline] pub const fn word_(self) -> u16 { self.word }
    /// Sets `WORD` to a code from 0 to 65535.
    #[inline] #[must_use] pub const fn with_word(self, value: u16) -> Self { Self { word: value } }
}
plumbing::word!(GenCfg, u16, WORD_MASK = 0xFFFF);
plumbing::register!(GenCfg, u16, Tle9018dqk, Readable, Modifiable);
plumbing::writable!(GenCfg, GenCfg, u16, 0xFFFF, 0x0, 0xFFFF);
plumbing::value!(GenCfg, "GenCfg WORD", word_);

/// 0x04: the place of [`struct@OlOvCfg`].
pub const OL_OV_CFG: Reg<OlOvCfg> = Reg::new(0x4, OlOvCfg { word: 0x0 });
/// `OL_OV_CFG`: Upper limits for cell voltage and for the open-load test.
///
/// [`OL_OV_CFG`](const@OL_OV_CFG) is at address 0x04, reset value not defined. Datasheet section 14.1 and 17.1.
///
/// Role: `harmless_settings`.
///
/// **Unverified:** The name and the address come from third-party firmware.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=6>OL_<wbr>THR_<wbr>MAX</td><td colspan=2>OV_<wbr>THR</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>OV_<wbr>THR</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15:10 | `OL_THR_MAX` | rw | – | If the test current (10 to 21 mA) lowers a cell's reading by more, that is an open load. With 0 here and in OL_UV_CFG.OL_THR_MIN, the test is off.<br>`raw * 5 V / 2^8` in [`Microvolts`], 0 V to 1.230469 V in steps of 19.53125 mV. By the datasheet, code 0x3F is 1.23 V.<br>Role: `open_load_max`, `setup`.<br>**Unverified:** The position comes from third-party firmware. |
/// | 9:0 | `OV_THR` | rw | – | A cell above this is in overvoltage. 0x3FF turns the check off.<br>`raw * 5 V / 2^10` in [`Microvolts`], 0 V to 4.995117 V in steps of ≈4.882813 mV. By the datasheet, code 0x3FF is 5 V.<br>Role: `overvoltage_limit`, `setup`.<br>**Unverified:** The position comes from third-party firmware. |
pub struct OlOvCfg { word: u16 }
impl OlOvCfg {
    /// A write with settings at 0 and the rest neutral.
    #[inline] #[must_use] pub const fn new() -> Self { Self { word: 0 } }
    /// `OL_THR_MAX`. `raw * 5 V / 2^8` in [`Microvolts`], 0 V to 1.230469 V in steps of 19.53125 mV. If the test current (10 to 21 mA) lowers a cell's reading by more, that is an open load. With 0 here and in OL_UV_CFG.OL_THR_MIN, the test is off. **Unverified:** The position comes from third-party firmware.
    #[inline] pub const fn ol_thr_max(self) -> Microvolts {
        Microvolts(plumbing::certain(scales::OL_OV_CFG_OL_THR_MAX .decode(((self.word >> 10u8) & 0x3F_u16) as u32)) as i32)
    }
    /// The code in `OL_THR_MAX`.
    #[inline] pub const fn ol_thr_max_raw(self) -> u8 { ((self.word >> 10u8) & 0x3F_u16) as u8 }
    /// Sets `OL_THR_MAX` to the code for a value. `raw * 5 V / 2^8` in [`Microvolts`], 0 V to 1.230469 V in steps of 19.53125 mV.
    #[inline] pub const fn with_ol_thr_max(self, value: Microvolts, rounding: Rounding) -> Result<Self, OutOfRange> {
        match scales::OL_OV_CFG_OL_THR_MAX.encode(value.0 as i64, rounding) {
            Ok((code, _)) => Ok(Self { word: (self.word & 0x3FF_u16) | ((code as u16) << 10u8) }),
            Err(error) => Err(error),
        }
    }
    /// Sets `OL_THR_MAX` to a code from 0 to 63.
    #[inline] pub const fn with_ol_thr_max_raw(self, value: u8) -> Result<Self, OutOfRange> {
        match value { 0..=63 => Ok(Self { word: (self.word & 0x3FF_u16) | ((value as u16) << 10u8) }), _ => Err(OutOfRange) }
    }
    /// `OV_THR`. `raw * 5 V / 2^10` in [`Microvolts`], 0 V to 4.995117 V in steps of ≈4.882813 mV. A cell above this is in overvoltage. 0x3FF turns the check off. **Unverified:** The position comes from third-party firmware.
    #[inline] pub const fn ov_thr(self) -> Microvolts {
        Microvolts(plumbing::certain(scales::OL_OV_CFG_OV_THR.decode((self.word & 0x3FF_u16) as u32)) as i32)
    }
    /// The code in `OV_THR`.
    #[inline] pub const fn ov_thr_raw(self) -> u16 { self.word & 0x3FF_u16 }
    /// Sets `OV_THR` to the code for a value. `raw * 5 V / 2^10` in [`Microvolts`], 0 V to 4.995117 V in steps of ≈4.882813 mV.
    #[inline] pub const fn with_ov_thr(self, value: Microvolts, rounding: Rounding) -> Result<Self, OutOfRange> {
        match scales::OL_OV_CFG_OV_THR.encode(value.0 as i64, rounding) {
            Ok((code, _)) => Ok(Self { word: (self.word & 0xFC00_u16) | (code as u16) }),
            Err(error) => Err(error),
        }
    }
    /// Sets `OV_THR` to a code from 0 to 1023.
    #[inline] pub const fn with_ov_thr_raw(self, value: u16) -> Result<Self, OutOfRange> {
        match value { 0..=1023 => Ok(Self { word: (self.word & 0xFC00_u16) | value }), _ => Err(OutOfRange) }
    }
}
plumbing::word!(OlOvCfg, u16, OL_THR_MAX_MASK = 0xFC00, OV_THR_MASK = 0x3FF);
plumbing::register!(OlOvCfg, u16, Tle9018dqk, Readable, Modifiable);
plumbing::writable!(OlOvCfg, OlOvCfg, u16, 0xFFFF, 0x0, 0xFFFF);
plumbing::value!(OlOvCfg, "OlOvCfg OL_THR_MAX OV_THR", ol_thr_max_raw, ov_thr_raw);

/// 0x05: the place of [`struct@OlUvCfg`].
pub const OL_UV_CFG: Reg<OlUvCfg> = Reg::new(0x5, OlUvCfg { word: 0x0 });
/// `OL_UV_CFG`: Lower limits for cell voltage and for the open-load test.
///
/// [`OL_UV_CFG`](const@OL_UV_CFG) is at address 0x05, reset value not defined. Datasheet section 14.1 and 17.1.
///
/// Role: `harmless_settings`.
///
/// **Unverified:** The name and the address come from third-party firmware.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=6>OL_<wbr>THR_<wbr>MIN</td><td colspan=2>UV_<wbr>THR</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>UV_<wbr>THR</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15:10 | `OL_THR_MIN` | rw | – | If the test current lowers a cell's reading by less, that is an open load.<br>`raw * 5 V / 2^8` in [`Microvolts`], 0 V to 1.230469 V in steps of 19.53125 mV. By the datasheet, code 0x3F is 1.23 V.<br>Role: `open_load_min`, `setup`.<br>**Unverified:** The position comes from third-party firmware, and the name is ours. |
/// | 9:0 | `UV_THR` | rw | – | A cell below this is in undervoltage. 0 turns the check off.<br>`raw * 5 V / 2^10` in [`Microvolts`], 0 V to 4.995117 V in steps of ≈4.882813 mV. By the datasheet, code 0x3FF is 5 V.<br>Role: `setup`, `undervoltage_limit`.<br>**Unverified:** The position comes from third-party firmware. |
pub struct OlUvCfg { word: u16 }
impl OlUvCfg {
    /// A write with settings at 0 and the rest neutral.
    #[inline] #[must_use] pub const fn new() -> Self { Self { word: 0 } }
    /// `OL_THR_MIN`. `raw * 5 V / 2^8` in [`Microvolts`], 0 V to 1.230469 V in steps of 19.53125 mV. If the test current lowers a cell's reading by less, that is an open load. **Unverified:** The position comes from third-party firmware, and the name is ours.
    #[inline] pub const fn ol_thr_min(self) -> Microvolts {
        Microvolts(plumbing::certain(scales::OL_OV_CFG_OL_THR_MAX .decode(((self.word >> 10u8) & 0x3F_u16) as u32)) as i32)
    }
    /// The code in `OL_THR_MIN`.
    #[inline] pub const fn ol_thr_min_raw(self) -> u8 { ((self.word >> 10u8) & 0x3F_u16) as u8 }
    /// Sets `OL_THR_MIN` to the code for a value. `raw * 5 V / 2^8` in [`Microvolts`], 0 V to 1.230469 V in steps of 19.53125 mV.
    #[inline] pub const fn with_ol_thr_min(self, value: Microvolts, rounding: Rounding) -> Result<Self, OutOfRange> {
        match scales::OL_OV_CFG_OL_THR_MAX.encode(value.0 as i64, rounding) {
            Ok((code, _)) => Ok(Self { word: (self.word & 0x3FF_u16) | ((code as u16) << 10u8) }),
            Err(error) => Err(error),
        }
    }
    /// Sets `OL_THR_MIN` to a code from 0 to 63.
    #[inline] pub const fn with_ol_thr_min_raw(self, value: u8) -> Result<Self, OutOfRange> {
        match value { 0..=63 => Ok(Self { word: (self.word & 0x3FF_u16) | ((value as u16) << 10u8) }), _ => Err(OutOfRange) }
    }
    /// `UV_THR`. `raw * 5 V / 2^10` in [`Microvolts`], 0 V to 4.995117 V in steps of ≈4.882813 mV. A cell below this is in undervoltage. 0 turns the check off. **Unverified:** The position comes from third-party firmware.
    #[inline] pub const fn uv_thr(self) -> Microvolts {
        Microvolts(plumbing::certain(scales::OL_OV_CFG_OV_THR.decode((self.word & 0x3FF_u16) as u32)) as i32)
    }
    /// The code in `UV_THR`.
    #[inline] pub const fn uv_thr_raw(self) -> u16 { self.word & 0x3FF_u16 }
    /// Sets `UV_THR` to the code for a value. `raw * 5 V / 2^10` in [`Microvolts`], 0 V to 4.995117 V in steps of ≈4.882813 mV.
    #[inline] pub const fn with_uv_thr(self, value: Microvolts, rounding: Rounding) -> Result<Self, OutOfRange> {
        match scales::OL_OV_CFG_OV_THR.encode(value.0 as i64, rounding) {
            Ok((code, _)) => Ok(Self { word: (self.word & 0xFC00_u16) | (code as u16) }),
            Err(error) => Err(error),
        }
    }
    /// Sets `UV_THR` to a code from 0 to 1023.
    #[inline] pub const fn with_uv_thr_raw(self, value: u16) -> Result<Self, OutOfRange> {
        match value { 0..=1023 => Ok(Self { word: (self.word & 0xFC00_u16) | value }), _ => Err(OutOfRange) }
    }
}
plumbing::word!(OlUvCfg, u16, OL_THR_MIN_MASK = 0xFC00, UV_THR_MASK = 0x3FF);
plumbing::register!(OlUvCfg, u16, Tle9018dqk, Readable, Modifiable);
plumbing::writable!(OlUvCfg, OlUvCfg, u16, 0xFFFF, 0x0, 0xFFFF);
plumbing::value!(OlUvCfg, "OlUvCfg OL_THR_MIN UV_THR", ol_thr_min_raw, uv_thr_raw);

/// 0x06: the place of [`struct@ExtTempCfg0`].
pub const EXT_TEMP_CFG_0: Reg<ExtTempCfg0> = Reg::new(0x6, ExtTempCfg0 { word: 0x0 });
/// `EXT_TEMP_CFG_0`: The first of two thermistor overtemperature limits, and the current at which it applies.
///
/// The third-party firmware writes 0x1FFF.
///
/// [`EXT_TEMP_CFG_0`](const@EXT_TEMP_CFG_0) is at address 0x06, reset value not defined. Datasheet section 12.1.
///
/// **Unverified:** The address comes from third-party firmware.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>WORD</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>WORD</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15:0 | `WORD` | rw | – | The whole register.<br>0 to 65535.<br>Role: `unverified_setup`.<br>**Unverified:** The layout is unknown. |
pub struct ExtTempCfg0 { word: u16 }
impl ExtTempCfg0 {
    /// A write with settings at 0 and the rest neutral.
    #[inline] #[must_use] pub const fn new() -> Self { Self { word: 0 } }
    /// `WORD`. The whole register. **Unverified:** The layout is unknown.
    #[inline] pub const fn word_(self) -> u16 { self.word }
    /// Sets `WORD` to a code from 0 to 65535.
    #[inline] #[must_use] pub const fn with_word(self, value: u16) -> Self { Self { word: value } }
}
plumbing::word!(ExtTempCfg0, u16, WORD_MASK = 0xFFFF);
plumbing::register!(ExtTempCfg0, u16, Tle9018dqk, Readable, Modifiable);
plumbing::writable!(ExtTempCfg0, ExtTempCfg0, u16, 0xFFFF, 0x0, 0xFFFF);
plumbing::value!(ExtTempCfg0, "ExtTempCfg0 WORD", word_);

/// 0x08: the place of [`struct@ExtTempCfg2`].
pub const EXT_TEMP_CFG_2: Reg<ExtTempCfg2> = Reg::new(0x8, ExtTempCfg2 { word: 0x0 });
/// `EXT_TEMP_CFG_2`: Which thermistors are fitted.
///
/// Bits of unknown position choose a limit for each.
///
/// [`EXT_TEMP_CFG_2`](const@EXT_TEMP_CFG_2) is at address 0x08, reset value not defined. Datasheet section 12.1.
///
/// **Unverified:** The address comes from third-party firmware.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=4>NR_<wbr>TEMP_<wbr>SENSE</td><td colspan=4>–</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>–</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15:12 | `NR_TEMP_SENSE` | rw | – | Inputs that the round robin measures, from TMP0 up. The code is their number.<br>A value of [`enum@ExtTempCfg2NrTempSense`]: 0 `NONE`, 1 `TMP0`, 2 `TMP0_1`, 3 `TMP0_2`, 4 `TMP0_3`, 5 `TMP0_4`, 6 `TMP0_5`, 7 `TMP0_6`, 8 `TMP0_7`.<br>Role: `thermistor_count`.<br>**Unverified:** The position comes from third-party firmware. |
///
/// Reserved bits: a write keeps 11:0.
pub struct ExtTempCfg2 { word: u16 }
impl ExtTempCfg2 {
    /// A write with settings at 0 and the rest neutral.
    #[inline] #[must_use] pub const fn new() -> Self { Self { word: 0 } }
    /// `NR_TEMP_SENSE`. Inputs that the round robin measures, from TMP0 up. The code is their number. **Unverified:** The position comes from third-party firmware.
    #[inline] pub const fn nr_temp_sense(self) -> Result<ExtTempCfg2NrTempSense, UnknownCode> {
        ExtTempCfg2NrTempSense::from_code(((self.word >> 12u8) & 0xF_u16) as u32)
    }
    /// Sets `NR_TEMP_SENSE`.
    #[inline] #[must_use] pub const fn with_nr_temp_sense(self, value: ExtTempCfg2NrTempSense) -> Self {
        Self { word: (self.word & 0xFFF_u16) | ((value as u16) << 12u8) }
    }
}
plumbing::word!(ExtTempCfg2, u16, NR_TEMP_SENSE_MASK = 0xF000);
plumbing::register!(ExtTempCfg2, u16, Tle9018dqk, Readable, Modifiable);
plumbing::writable!(ExtTempCfg2, ExtTempCfg2, u16, 0xFFFF, 0x0, 0xF000);
plumbing::value!(ExtTempCfg2, "ExtTempCfg2 NR_TEMP_SENSE", nr_temp_sense);
/// `EXT_TEMP_CFG_2.NR_TEMP_SENSE`: Inputs that the round robin measures, from TMP0 up.
#[derive(Debug, PartialEq)]
#[repr(u8)]
pub enum ExtTempCfg2NrTempSense {
    None = 0,
    Tmp0 = 1,
    Tmp0_1 = 2,
    Tmp0_2 = 3,
    Tmp0_3 = 4,
    Tmp0_4 = 5,
    Tmp0_5 = 6,
    Tmp0_6 = 7,
    Tmp0_7 = 8,
}
plumbing::codes!(
    ExtTempCfg2NrTempSense, None = 0, Tmp0 = 1, Tmp0_1 = 2, Tmp0_2 = 3, Tmp0_3 = 4,
    Tmp0_4 = 5, Tmp0_5 = 6, Tmp0_6 = 7, Tmp0_7 = 8
);

/// 0x0A: the place of [`struct@UcOcCfg`].
pub const UC_OC_CFG: Reg<UcOcCfg> = Reg::new(0xA, UcOcCfg { word: 0x0 });
/// `UC_OC_CFG`: Limits that the round robin applies to each channel that is balancing.
///
/// [`UC_OC_CFG`](const@UC_OC_CFG) is at address 0x0A, reset value not defined. Datasheet section 14.1.
///
/// Role: `harmless_settings`.
///
/// **Unverified:** The name and the address come from third-party firmware.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>UC_<wbr>THR</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>OC_<wbr>THR</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15:8 | `UC_THR` | rw | – | Less than this is a balancing undercurrent.<br>`voltage`: `raw * 5 V / 2^8` in [`Microvolts`], 0 V to 4.980469 V in steps of 19.53125 mV. Drop across the filter resistor. By the datasheet, code 0xFF is 4.98 V.<br>`current`: `voltage / R_F` in [`Microamperes`]; before dividing by `r_f`, 0 V to 4.980469 V in steps of 19.53125 mV. Balancing current that causes this drop. `r_f`: Filter resistor in each cell's sense line.<br>Role: `balancing_drop_min`, `setup`.<br>**Unverified:** Which byte is which is inferred from one third-party write of 0x0C47. |
/// | 7:0 | `OC_THR` | rw | – | More than this is a balancing overcurrent.<br>`voltage`: `raw * 5 V / 2^8` in [`Microvolts`], 0 V to 4.980469 V in steps of 19.53125 mV. Drop across the filter resistor. By the datasheet, code 0xFF is 4.98 V.<br>`current`: `voltage / R_F` in [`Microamperes`]; before dividing by `r_f`, 0 V to 4.980469 V in steps of 19.53125 mV. Balancing current that causes this drop. `r_f`: Filter resistor in each cell's sense line.<br>Role: `balancing_drop_max`, `setup`.<br>**Unverified:** Which byte is which is inferred from one third-party write of 0x0C47. |
pub struct UcOcCfg { word: u16 }
impl UcOcCfg {
    /// A write with settings at 0 and the rest neutral.
    #[inline] #[must_use] pub const fn new() -> Self { Self { word: 0 } }
    /// `UC_THR`. `raw * 5 V / 2^8` in [`Microvolts`], 0 V to 4.980469 V in steps of 19.53125 mV. Drop across the filter resistor. Less than this is a balancing undercurrent. **Unverified:** Which byte is which is inferred from one third-party write of 0x0C47.
    #[doc(alias("UC_THR"))]
    #[inline] pub const fn uc_thr_voltage(self) -> Microvolts {
        Microvolts(plumbing::certain(scales::UC_OC_CFG_UC_THR_VOLTAGE .decode(((self.word >> 8u8) & 0xFF_u16) as u32)) as i32)
    }
    /// `UC_THR`. `voltage / R_F` in [`Microamperes`]; before dividing by `r_f`, 0 V to 4.980469 V in steps of 19.53125 mV. Balancing current that causes this drop. `r_f`: Filter resistor in each cell's sense line.
    #[inline] pub const fn uc_thr_current(self, r_f: Microohms) -> Result<Microamperes, NoValue> {
        match scales::UC_OC_CFG_UC_THR_CURRENT
            .decode(((self.word >> 8u8) & 0xFF_u16) as u32, r_f.0 as i128)
        { Ok(value) => Ok(Microamperes(value)), Err(error) => Err(error) }
    }
    /// The code in `UC_THR`.
    #[inline] pub const fn uc_thr_raw(self) -> u8 { ((self.word >> 8u8) & 0xFF_u16) as u8 }
    /// Sets `UC_THR` to the code for a value. `raw * 5 V / 2^8` in [`Microvolts`], 0 V to 4.980469 V in steps of 19.53125 mV. Drop across the filter resistor.
    #[inline] pub const fn with_uc_thr_voltage(self, value: Microvolts, rounding: Rounding) -> Result<Self, OutOfRange> {
        match scales::UC_OC_CFG_UC_THR_VOLTAGE.encode(value.0 as i64, rounding) {
            Ok((code, _)) => Ok(Self { word: (self.word & 0xFF_u16) | ((code as u16) << 8u8) }),
            Err(error) => Err(error),
        }
    }
    /// Sets `UC_THR` to the code for a value. `voltage / R_F` in [`Microamperes`]; before dividing by `r_f`, 0 V to 4.980469 V in steps of 19.53125 mV. Balancing current that causes this drop. `r_f`: Filter resistor in each cell's sense line.
    #[inline] pub const fn with_uc_thr_current(self, value: Microamperes, r_f: Microohms, rounding: Rounding) -> Result<Self, OutOfRange> {
        match scales::UC_OC_CFG_UC_THR_CURRENT.encode(value.0, r_f.0 as i128, rounding) {
            Ok((code, _)) => Ok(Self { word: (self.word & 0xFF_u16) | ((code as u16) << 8u8) }),
            Err(error) => Err(error),
        }
    }
    /// Sets `UC_THR` to a code from 0 to 255.
    #[inline] #[must_use] pub const fn with_uc_thr_raw(self, value: u8) -> Self {
        Self { word: (self.word & 0xFF_u16) | ((value as u16) << 8u8) }
    }
    /// `OC_THR`. `raw * 5 V / 2^8` in [`Microvolts`], 0 V to 4.980469 V in steps of 19.53125 mV. Drop across the filter resistor. More than this is a balancing overcurrent. **Unverified:** Which byte is which is inferred from one third-party write of 0x0C47.
    #[doc(alias("OC_THR"))]
    #[inline] pub const fn oc_thr_voltage(self) -> Microvolts {
        Microvolts(plumbing::certain(scales::UC_OC_CFG_UC_THR_VOLTAGE.decode((self.word & 0xFF_u16) as u32)) as i32)
    }
    /// `OC_THR`. `voltage / R_F` in [`Microamperes`]; before dividing by `r_f`, 0 V to 4.980469 V in steps of 19.53125 mV. Balancing current that causes this drop. `r_f`: Filter resistor in each cell's sense line.
    #[inline] pub const fn oc_thr_current(self, r_f: Microohms) -> Result<Microamperes, NoValue> {
        match scales::UC_OC_CFG_UC_THR_CURRENT
            .decode((self.word & 0xFF_u16) as u32, r_f.0 as i128)
        { Ok(value) => Ok(Microamperes(value)), Err(error) => Err(error) }
    }
    /// The code in `OC_THR`.
    #[inline] pub const fn oc_thr_raw(self) -> u8 { (self.word & 0xFF_u16) as u8 }
    /// Sets `OC_THR` to the code for a value. `raw * 5 V / 2^8` in [`Microvolts`], 0 V to 4.980469 V in steps of 19.53125 mV. Drop across the filter resistor.
    #[inline] pub const fn with_oc_thr_voltage(self, value: Microvolts, rounding: Rounding) -> Result<Self, OutOfRange> {
        match scales::UC_OC_CFG_UC_THR_VOLTAGE.encode(value.0 as i64, rounding) {
            Ok((code, _)) => Ok(Self { word: (self.word & 0xFF00_u16) | (code as u16) }),
            Err(error) => Err(error),
        }
    }
    /// Sets `OC_THR` to the code for a value. `voltage / R_F` in [`Microamperes`]; before dividing by `r_f`, 0 V to 4.980469 V in steps of 19.53125 mV. Balancing current that causes this drop. `r_f`: Filter resistor in each cell's sense line.
    #[inline] pub const fn with_oc_thr_current(self, value: Microamperes, r_f: Microohms, rounding: Rounding) -> Result<Self, OutOfRange> {
        match scales::UC_OC_CFG_UC_THR_CURRENT.encode(value.0, r_f.0 as i128, rounding) {
            Ok((code, _)) => Ok(Self { word: (self.word & 0xFF00_u16) | (code as u16) }),
            Err(error) => Err(error),
        }
    }
    /// Sets `OC_THR` to a code from 0 to 255.
    #[inline] #[must_use] pub const fn with_oc_thr_raw(self, value: u8) -> Self {
        Self { word: (self.word & 0xFF00_u16) | (value as u16) }
    }
}
plumbing::word!(UcOcCfg, u16, UC_THR_MASK = 0xFF00, OC_THR_MASK = 0xFF);
plumbing::register!(UcOcCfg, u16, Tle9018dqk, Readable, Modifiable);
plumbing::writable!(UcOcCfg, UcOcCfg, u16, 0xFFFF, 0x0, 0xFFFF);
plumbing::value!(UcOcCfg, "UcOcCfg UC_THR OC_THR", uc_thr_raw, oc_thr_raw);

/// 0x0C: the place of [`struct@RrCfg`].
pub const RR_CFG_0: Reg<RrCfg> = Reg::new(0xC, RrCfg { word: 0x0 });
/// 0x0D: the place of [`struct@RrCfg`].
pub const RR_CFG_1: Reg<RrCfg> = Reg::new(0xD, RrCfg { word: 0x0 });
/// `RR_CFG_<n>`: Timing of the round robin; a period of 0 turns it off.
///
/// The third-party firmware starts it with 0x0010 in RR_CFG_0 and 0xFF01 in RR_CFG_1.
///
/// Addresses: [`RR_CFG_0`](const@RR_CFG_0) 0x0C, [`RR_CFG_1`](const@RR_CFG_1) 0x0D. Reset value not defined. Datasheet section 17.1.
///
/// **Unverified:** The address comes from third-party firmware.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>WORD</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>WORD</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15:0 | `WORD` | rw | – | The whole register.<br>0 to 65535.<br>Role: `round_robin`.<br>**Unverified:** The layout is unknown. |
pub struct RrCfg { word: u16 }
impl RrCfg {
    /// A write with settings at 0 and the rest neutral.
    #[inline] #[must_use] pub const fn new() -> Self { Self { word: 0 } }
    /// `WORD`. The whole register. **Unverified:** The layout is unknown.
    #[inline] pub const fn word_(self) -> u16 { self.word }
    /// Sets `WORD` to a code from 0 to 65535.
    #[inline] #[must_use] pub const fn with_word(self, value: u16) -> Self { Self { word: value } }
    /// Each of them, with `RR_CFG_0` at index 0.
    pub const ALL: [Reg<Self>; 2] = [RR_CFG_0, RR_CFG_1];
}
plumbing::word!(RrCfg, u16, WORD_MASK = 0xFFFF);
plumbing::register!(RrCfg, u16, Tle9018dqk, Readable, Modifiable);
plumbing::writable!(RrCfg, RrCfg, u16, 0xFFFF, 0x0, 0xFFFF);
plumbing::value!(RrCfg, "RrCfg WORD", word_);

/// 0x0E: the place of [`struct@FaultMaskCfg`].
pub const FAULT_MASK_CFG: Reg<FaultMaskCfg> = Reg::new(0xE, FaultMaskCfg { word: 0x0 });
/// `FAULT_MASK_CFG`: Which faults the chip signals by itself, and whether on the ERR pin or along the chain.
///
/// The third-party firmware calls it FAULT_MASK_CONFIG, writes 0, and names 0x3B00 for waking on faults.
///
/// [`FAULT_MASK_CFG`](const@FAULT_MASK_CFG) is at address 0x0E, reset value not defined. Datasheet section 18.1.
///
/// **Unverified:** The address comes from third-party firmware.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>WORD</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>WORD</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15:0 | `WORD` | rw | – | The whole register.<br>0 to 65535.<br>**Unverified:** The layout is unknown. |
pub struct FaultMaskCfg { word: u16 }
impl FaultMaskCfg {
    /// A write with settings at 0 and the rest neutral.
    #[inline] #[must_use] pub const fn new() -> Self { Self { word: 0 } }
    /// `WORD`. The whole register. **Unverified:** The layout is unknown.
    #[inline] pub const fn word_(self) -> u16 { self.word }
    /// Sets `WORD` to a code from 0 to 65535.
    #[inline] #[must_use] pub const fn with_word(self, value: u16) -> Self { Self { word: value } }
}
plumbing::word!(FaultMaskCfg, u16, WORD_MASK = 0xFFFF);
plumbing::register!(FaultMaskCfg, u16, Tle9018dqk, Readable, Modifiable);
plumbing::writable!(FaultMaskCfg, FaultMaskCfg, u16, 0xFFFF, 0x0, 0xFFFF);
plumbing::value!(FaultMaskCfg, "FaultMaskCfg WORD", word_);

/// 0x0F: the place of [`struct@GenDiag`].
pub const GEN_DIAG: Reg<GenDiag> = Reg::new(0xF, GenDiag { word: 0x0 });
/// `GEN_DIAG`: Summary of faults, kept in sleep.
///
/// Read and clear the detail registers before this one.
///
/// [`GEN_DIAG`](const@GEN_DIAG) is at address 0x0F, reset value not defined. Datasheet section 17.1.
///
/// Role: `summary`.
///
/// **Unverified:** The address, and that writing 1 clears a flag, come from third-party firmware.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=2>–</td><td colspan=6>FAULTS</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>FAULTS</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 13:0 | `FAULTS` | w1c | – | Any 1 is a fault. Which bit means what is unknown.<br>0 to 16383.<br>Reports: `other`.<br>**Unverified:** The position comes from third-party firmware, and the name is ours. |
///
/// Reserved bits: a write sets 15:14 to 0.
///
/// # Side effects
/// - `FAULTS`: Writing 1 clears it; it stays pending unless a `clear_` method names it.
pub struct GenDiag { word: u16 }
impl GenDiag {
    /// A write that keeps the settings. It clears no flag and starts nothing.
    #[inline] #[must_use] pub const fn edit(self) -> GenDiagWrite { GenDiagWrite { word: 0 } }
    /// A write with settings at 0 and the rest neutral.
    #[inline] #[must_use] pub const fn new() -> GenDiagWrite { GenDiagWrite { word: 0 } }
    /// `FAULTS`. Any 1 is a fault. Which bit means what is unknown. **Unverified:** The position comes from third-party firmware, and the name is ours.
    #[inline] pub const fn faults(self) -> u16 { self.word & 0x3FFF_u16 }
    /// [`Self::edit`], and then [`GenDiagWrite::clear_faults`].
    #[inline] #[must_use] pub const fn clear_faults(self) -> GenDiagWrite { self.edit().clear_faults() }
}
plumbing::word!(GenDiag, u16, FAULTS_MASK = 0x3FFF);
plumbing::register!(GenDiag, u16, Tle9018dqk, Readable, Modifiable);
plumbing::writable!(GenDiag, GenDiagWrite, u16, 0x3FFF, 0x0, 0x0);
plumbing::value!(GenDiag, "GenDiag FAULTS", faults);
/// A write to [`struct@GenDiag`], which does only what its builders say.
pub struct GenDiagWrite { word: u16 }
impl GenDiagWrite {
    /// Clears `FAULTS`.
    #[inline] #[must_use] pub const fn clear_faults(self) -> Self { Self { word: self.word | 0x3FFF_u16 } }
}
plumbing::word!(GenDiagWrite, u16);
plumbing::value!(GenDiagWrite);

/// 0x10: the place of [`struct@ChDiag`].
pub const CH_DIAG: Reg<ChDiag> = Reg::new(0x10, ChDiag { word: 0x0 });
/// `CH_DIAG`: Summary of the channels\' faults.
///
/// [`CH_DIAG`](const@CH_DIAG) is at address 0x10, reset value not defined.
///
/// Role: `summary`.
///
/// **Unverified:** Known only from third-party firmware; the datasheet does not mention it.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>WORD</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>WORD</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15:0 | `WORD` | w1c | – | The whole register.<br>0 to 65535.<br>Reports: `other`.<br>**Unverified:** The layout is unknown. |
///
/// # Side effects
/// - `WORD`: Writing 1 clears it; it stays pending unless a `clear_` method names it.
pub struct ChDiag { word: u16 }
impl ChDiag {
    /// A write that keeps the settings. It clears no flag and starts nothing.
    #[inline] #[must_use] pub const fn edit(self) -> ChDiagWrite { ChDiagWrite { word: 0 } }
    /// A write with settings at 0 and the rest neutral.
    #[inline] #[must_use] pub const fn new() -> ChDiagWrite { ChDiagWrite { word: 0 } }
    /// `WORD`. The whole register. **Unverified:** The layout is unknown.
    #[inline] pub const fn word_(self) -> u16 { self.word }
    /// [`Self::edit`], and then [`ChDiagWrite::clear_word`].
    #[inline] #[must_use] pub const fn clear_word(self) -> ChDiagWrite { self.edit().clear_word() }
}
plumbing::word!(ChDiag, u16, WORD_MASK = 0xFFFF);
plumbing::register!(ChDiag, u16, Tle9018dqk, Readable, Modifiable);
plumbing::writable!(ChDiag, ChDiagWrite, u16, 0xFFFF, 0x0, 0x0);
plumbing::value!(ChDiag, "ChDiag WORD", word_);
/// A write to [`struct@ChDiag`], which does only what its builders say.
pub struct ChDiagWrite { word: u16 }
impl ChDiagWrite {
    /// Clears `WORD`.
    #[inline] #[must_use] pub const fn clear_word(self) -> Self { Self { word: self.word | 0xFFFF_u16 } }
}
plumbing::word!(ChDiagWrite, u16);
plumbing::value!(ChDiagWrite);

/// 0x11: the place of [`struct@Diag`].
pub const DIAG_1_0: Reg<Diag> = Reg::new(0x11, Diag { word: 0x0 });
/// 0x12: the place of [`struct@Diag`].
pub const DIAG_3_2: Reg<Diag> = Reg::new(0x12, Diag { word: 0x0 });
/// 0x13: the place of [`struct@Diag`].
pub const DIAG_5_4: Reg<Diag> = Reg::new(0x13, Diag { word: 0x0 });
/// 0x14: the place of [`struct@Diag`].
pub const DIAG_7_6: Reg<Diag> = Reg::new(0x14, Diag { word: 0x0 });
/// 0x15: the place of [`struct@Diag`].
pub const DIAG_9_8: Reg<Diag> = Reg::new(0x15, Diag { word: 0x0 });
/// 0x16: the place of [`struct@Diag`].
pub const DIAG_11_10: Reg<Diag> = Reg::new(0x16, Diag { word: 0x0 });
/// 0x17: the place of [`struct@Diag`].
pub const DIAG_13_12: Reg<Diag> = Reg::new(0x17, Diag { word: 0x0 });
/// 0x18: the place of [`struct@Diag`].
pub const DIAG_15_14: Reg<Diag> = Reg::new(0x18, Diag { word: 0x0 });
/// 0x19: the place of [`struct@Diag`].
pub const DIAG_17_16: Reg<Diag> = Reg::new(0x19, Diag { word: 0x0 });
/// `DIAG_<n>`: Faults of two channels, kept in sleep: the even one in the low byte and the odd one in the high byte.
///
/// Overvoltage and undervoltage flags lie somewhere among the unknown bits.
///
/// Addresses: [`DIAG_1_0`](const@DIAG_1_0) 0x11, [`DIAG_3_2`](const@DIAG_3_2) 0x12, [`DIAG_5_4`](const@DIAG_5_4) 0x13, [`DIAG_7_6`](const@DIAG_7_6) 0x14, [`DIAG_9_8`](const@DIAG_9_8) 0x15, [`DIAG_11_10`](const@DIAG_11_10) 0x16, [`DIAG_13_12`](const@DIAG_13_12) 0x17, [`DIAG_15_14`](const@DIAG_15_14) 0x18, [`DIAG_17_16`](const@DIAG_17_16) 0x19. Reset value not defined. Datasheet section 17.1.
///
/// **Unverified:** The address, and that writing 1 clears a flag, come from third-party firmware.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td>UNKNOWN_<wbr>HIGH_<wbr>ODD</td><td>BAL_<wbr>ERR_<wbr>B_<wbr>ODD</td><td>BAL_<wbr>ERR_<wbr>A_<wbr>ODD</td><td>OL_<wbr>ODD</td><td colspan=4>UNKNOWN_<wbr>LOW_<wbr>ODD</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td>UNKNOWN_<wbr>HIGH_<wbr>EVEN</td><td>BAL_<wbr>ERR_<wbr>B_<wbr>EVEN</td><td>BAL_<wbr>ERR_<wbr>A_<wbr>EVEN</td><td>OL_<wbr>EVEN</td><td colspan=4>UNKNOWN_<wbr>LOW_<wbr>EVEN</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 7 | `UNKNOWN_HIGH_EVEN` | w1c | – | Taken as a fault of unknown kind.<br>Reports: `other`.<br>**Unverified:** The layout is unknown. |
/// | 15 | `UNKNOWN_HIGH_ODD` | w1c | – | Taken as a fault of unknown kind.<br>Reports: `other`.<br>**Unverified:** The layout is unknown. |
/// | 6 | `BAL_ERR_B_EVEN` | w1c | – | Balancing overcurrent or undercurrent; which is unknown. This channel stops balancing.<br>Reports: `balancing`.<br>**Unverified:** The position comes from third-party firmware, and the name is ours. |
/// | 14 | `BAL_ERR_B_ODD` | w1c | – | Balancing overcurrent or undercurrent; which is unknown. This channel stops balancing.<br>Reports: `balancing`.<br>**Unverified:** The position comes from third-party firmware, and the name is ours. |
/// | 5 | `BAL_ERR_A_EVEN` | w1c | – | Balancing overcurrent or undercurrent; which is unknown. This channel stops balancing.<br>Reports: `balancing`.<br>**Unverified:** The position comes from third-party firmware, and the name is ours. |
/// | 13 | `BAL_ERR_A_ODD` | w1c | – | Balancing overcurrent or undercurrent; which is unknown. This channel stops balancing.<br>Reports: `balancing`.<br>**Unverified:** The position comes from third-party firmware, and the name is ours. |
/// | 4 | `OL_EVEN` | w1c | – | Open load. Every channel stops balancing.<br>Role: `open_load`. Reports: `open_wire`.<br>**Unverified:** The position comes from third-party firmware, and the name is ours. |
/// | 12 | `OL_ODD` | w1c | – | Open load. Every channel stops balancing.<br>Role: `open_load`. Reports: `open_wire`.<br>**Unverified:** The position comes from third-party firmware, and the name is ours. |
/// | 3:0 | `UNKNOWN_LOW_EVEN` | w1c | – | Taken as a fault of unknown kind.<br>0 to 15.<br>Reports: `other`.<br>**Unverified:** The layout is unknown. |
/// | 11:8 | `UNKNOWN_LOW_ODD` | w1c | – | Taken as a fault of unknown kind.<br>0 to 15.<br>Reports: `other`.<br>**Unverified:** The layout is unknown. |
///
/// # Side effects
/// - `UNKNOWN_HIGH_EVEN`, `UNKNOWN_HIGH_ODD`, `BAL_ERR_B_EVEN`, `BAL_ERR_B_ODD`, `BAL_ERR_A_EVEN`, `BAL_ERR_A_ODD`, `OL_EVEN`, `OL_ODD`, `UNKNOWN_LOW_EVEN`, `UNKNOWN_LOW_ODD`: Writing 1 clears it; it stays pending unless a `clear_` method names it.
pub struct Diag { word: u16 }
impl Diag {
    /// A write that keeps the settings. It clears no flag and starts nothing.
    #[inline] #[must_use] pub const fn edit(self) -> DiagWrite { DiagWrite { word: 0 } }
    /// A write with settings at 0 and the rest neutral.
    #[inline] #[must_use] pub const fn new() -> DiagWrite { DiagWrite { word: 0 } }
    /// `UNKNOWN_HIGH_EVEN`. Taken as a fault of unknown kind. **Unverified:** The layout is unknown.
    #[inline] pub const fn unknown_high_even(self) -> bool { (self.word & 0x80_u16) != 0u16 }
    /// [`Self::edit`], and then [`DiagWrite::clear_unknown_high_even`].
    #[inline] #[must_use] pub const fn clear_unknown_high_even(self) -> DiagWrite { self.edit().clear_unknown_high_even() }
    /// `UNKNOWN_HIGH_ODD`. Taken as a fault of unknown kind. **Unverified:** The layout is unknown.
    #[inline] pub const fn unknown_high_odd(self) -> bool { (self.word & 0x8000_u16) != 0u16 }
    /// [`Self::edit`], and then [`DiagWrite::clear_unknown_high_odd`].
    #[inline] #[must_use] pub const fn clear_unknown_high_odd(self) -> DiagWrite { self.edit().clear_unknown_high_odd() }
    /// `BAL_ERR_B_EVEN`. Balancing overcurrent or undercurrent; which is unknown. This channel stops balancing. **Unverified:** The position comes from third-party firmware, and the name is ours.
    #[inline] pub const fn bal_err_b_even(self) -> bool { (self.word & 0x40_u16) != 0u16 }
    /// [`Self::edit`], and then [`DiagWrite::clear_bal_err_b_even`].
    #[inline] #[must_use] pub const fn clear_bal_err_b_even(self) -> DiagWrite { self.edit().clear_bal_err_b_even() }
    /// `BAL_ERR_B_ODD`. Balancing overcurrent or undercurrent; which is unknown. This channel stops balancing. **Unverified:** The position comes from third-party firmware, and the name is ours.
    #[inline] pub const fn bal_err_b_odd(self) -> bool { (self.word & 0x4000_u16) != 0u16 }
    /// [`Self::edit`], and then [`DiagWrite::clear_bal_err_b_odd`].
    #[inline] #[must_use] pub const fn clear_bal_err_b_odd(self) -> DiagWrite { self.edit().clear_bal_err_b_odd() }
    /// `BAL_ERR_A_EVEN`. Balancing overcurrent or undercurrent; which is unknown. This channel stops balancing. **Unverified:** The position comes from third-party firmware, and the name is ours.
    #[inline] pub const fn bal_err_a_even(self) -> bool { (self.word & 0x20_u16) != 0u16 }
    /// [`Self::edit`], and then [`DiagWrite::clear_bal_err_a_even`].
    #[inline] #[must_use] pub const fn clear_bal_err_a_even(self) -> DiagWrite { self.edit().clear_bal_err_a_even() }
    /// `BAL_ERR_A_ODD`. Balancing overcurrent or undercurrent; which is unknown. This channel stops balancing. **Unverified:** The position comes from third-party firmware, and the name is ours.
    #[inline] pub const fn bal_err_a_odd(self) -> bool { (self.word & 0x2000_u16) != 0u16 }
    /// [`Self::edit`], and then [`DiagWrite::clear_bal_err_a_odd`].
    #[inline] #[must_use] pub const fn clear_bal_err_a_odd(self) -> DiagWrite { self.edit().clear_bal_err_a_odd() }
    /// `OL_EVEN`. Open load. Every channel stops balancing. **Unverified:** The position comes from third-party firmware, and the name is ours.
    #[inline] pub const fn ol_even(self) -> bool { (self.word & 0x10_u16) != 0u16 }
    /// [`Self::edit`], and then [`DiagWrite::clear_ol_even`].
    #[inline] #[must_use] pub const fn clear_ol_even(self) -> DiagWrite { self.edit().clear_ol_even() }
    /// `OL_ODD`. Open load. Every channel stops balancing. **Unverified:** The position comes from third-party firmware, and the name is ours.
    #[inline] pub const fn ol_odd(self) -> bool { (self.word & 0x1000_u16) != 0u16 }
    /// [`Self::edit`], and then [`DiagWrite::clear_ol_odd`].
    #[inline] #[must_use] pub const fn clear_ol_odd(self) -> DiagWrite { self.edit().clear_ol_odd() }
    /// `UNKNOWN_LOW_EVEN`. Taken as a fault of unknown kind. **Unverified:** The layout is unknown.
    #[inline] pub const fn unknown_low_even(self) -> u8 { (self.word & 0xF_u16) as u8 }
    /// [`Self::edit`], and then [`DiagWrite::clear_unknown_low_even`].
    #[inline] #[must_use] pub const fn clear_unknown_low_even(self) -> DiagWrite { self.edit().clear_unknown_low_even() }
    /// `UNKNOWN_LOW_ODD`. Taken as a fault of unknown kind. **Unverified:** The layout is unknown.
    #[inline] pub const fn unknown_low_odd(self) -> u8 { ((self.word >> 8u8) & 0xF_u16) as u8 }
    /// [`Self::edit`], and then [`DiagWrite::clear_unknown_low_odd`].
    #[inline] #[must_use] pub const fn clear_unknown_low_odd(self) -> DiagWrite { self.edit().clear_unknown_low_odd() }
    /// Each of them, with `DIAG_1_0` at index 0.
    pub const ALL: [Reg<Self>; 9] = [
        DIAG_1_0,
        DIAG_3_2,
        DIAG_5_4,
        DIAG_7_6,
        DIAG_9_8,
        DIAG_11_10,
        DIAG_13_12,
        DIAG_15_14,
        DIAG_17_16,
    ];
}
plumbing::word!(
    Diag, u16, UNKNOWN_HIGH_EVEN_MASK = 0x80, UNKNOWN_HIGH_ODD_MASK = 0x8000,
    BAL_ERR_B_EVEN_MASK = 0x40, BAL_ERR_B_ODD_MASK = 0x4000, BAL_ERR_A_EVEN_MASK = 0x20,
    BAL_ERR_A_ODD_MASK = 0x2000, OL_EVEN_MASK = 0x10, OL_ODD_MASK = 0x1000,
    UNKNOWN_LOW_EVEN_MASK = 0xF, UNKNOWN_LOW_ODD_MASK = 0xF00
);
plumbing::register!(Diag, u16, Tle9018dqk, Readable, Modifiable);
plumbing::writable!(Diag, DiagWrite, u16, 0xFFFF, 0x0, 0x0);
plumbing::value!(
    Diag,
    "Diag UNKNOWN_HIGH_EVEN UNKNOWN_HIGH_ODD BAL_ERR_B_EVEN BAL_ERR_B_ODD BAL_ERR_A_EVEN BAL_ERR_A_ODD OL_EVEN OL_ODD UNKNOWN_LOW_EVEN UNKNOWN_LOW_ODD",
    unknown_high_even, unknown_high_odd, bal_err_b_even, bal_err_b_odd, bal_err_a_even,
    bal_err_a_odd, ol_even, ol_odd, unknown_low_even, unknown_low_odd
);
/// A write to [`struct@Diag`], which does only what its builders say.
pub struct DiagWrite { word: u16 }
impl DiagWrite {
    /// Clears `UNKNOWN_HIGH_EVEN`.
    #[inline] #[must_use] pub const fn clear_unknown_high_even(self) -> Self { Self { word: self.word | 0x80_u16 } }
    /// Clears `UNKNOWN_HIGH_ODD`.
    #[inline] #[must_use] pub const fn clear_unknown_high_odd(self) -> Self { Self { word: self.word | 0x8000_u16 } }
    /// Clears `BAL_ERR_B_EVEN`.
    #[inline] #[must_use] pub const fn clear_bal_err_b_even(self) -> Self { Self { word: self.word | 0x40_u16 } }
    /// Clears `BAL_ERR_B_ODD`.
    #[inline] #[must_use] pub const fn clear_bal_err_b_odd(self) -> Self { Self { word: self.word | 0x4000_u16 } }
    /// Clears `BAL_ERR_A_EVEN`.
    #[inline] #[must_use] pub const fn clear_bal_err_a_even(self) -> Self { Self { word: self.word | 0x20_u16 } }
    /// Clears `BAL_ERR_A_ODD`.
    #[inline] #[must_use] pub const fn clear_bal_err_a_odd(self) -> Self { Self { word: self.word | 0x2000_u16 } }
    /// Clears `OL_EVEN`.
    #[inline] #[must_use] pub const fn clear_ol_even(self) -> Self { Self { word: self.word | 0x10_u16 } }
    /// Clears `OL_ODD`.
    #[inline] #[must_use] pub const fn clear_ol_odd(self) -> Self { Self { word: self.word | 0x1000_u16 } }
    /// Clears `UNKNOWN_LOW_EVEN`.
    #[inline] #[must_use] pub const fn clear_unknown_low_even(self) -> Self { Self { word: self.word | 0xF_u16 } }
    /// Clears `UNKNOWN_LOW_ODD`.
    #[inline] #[must_use] pub const fn clear_unknown_low_odd(self) -> Self { Self { word: self.word | 0xF00_u16 } }
}
plumbing::word!(DiagWrite, u16);
plumbing::value!(DiagWrite);

/// 0x1A: the place of [`struct@ExtTempDiag0`].
pub const EXT_TEMP_DIAG_0: Reg<ExtTempDiag0> = Reg::new(0x1A, ExtTempDiag0 { word: 0x0 });
/// `EXT_TEMP_DIAG_0`: Faults of thermistors 0 to 3, kept in sleep.
///
/// Only the flags for an open input are known.
///
/// [`EXT_TEMP_DIAG_0`](const@EXT_TEMP_DIAG_0) is at address 0x1A, reset value not defined. Datasheet section 17.1.
///
/// **Unverified:** The address, and that writing 1 clears a flag, come from third-party firmware.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=3>UNKNOWN_<wbr>3</td><td>OPEN_<wbr>3</td><td colspan=3>UNKNOWN_<wbr>2</td><td>OPEN_<wbr>2</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=3>UNKNOWN_<wbr>1</td><td>OPEN_<wbr>1</td><td colspan=3>UNKNOWN_<wbr>0</td><td>OPEN_<wbr>0</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 3:1 … 15:13 | `UNKNOWN_0` … `UNKNOWN_3` | w1c | – | Taken as a fault of unknown kind.<br>0 to 7.<br>Reports: `other`.<br>**Unverified:** The layout is unknown. |
/// | 0 … 12 | `OPEN_0` … `OPEN_3` | w1c | – | The input is open.<br>Role: `thermistor_open`. Reports: `sensor`.<br>**Unverified:** The position comes from third-party firmware, and the name is ours. |
///
/// # Side effects
/// - `UNKNOWN_<n>`, `OPEN_<n>`: Writing 1 clears it; it stays pending unless a `clear_` method names it.
pub struct ExtTempDiag0 { word: u16 }
impl ExtTempDiag0 {
    /// A write that keeps the settings. It clears no flag and starts nothing.
    #[inline] #[must_use] pub const fn edit(self) -> ExtTempDiag0Write { ExtTempDiag0Write { word: 0 } }
    /// A write with settings at 0 and the rest neutral.
    #[inline] #[must_use] pub const fn new() -> ExtTempDiag0Write { ExtTempDiag0Write { word: 0 } }
    /// `UNKNOWN_<n>`, for `n` from 0 to 3. Taken as a fault of unknown kind. **Unverified:** The layout is unknown.
    #[doc(alias("UNKNOWN_0", "UNKNOWN_1", "UNKNOWN_2", "UNKNOWN_3"))]
    #[inline] pub const fn unknown(self, n: usize) -> Option<u8> {
        match n { 0..=3 => Some(((self.word >> (1 + (n * 4))) & 7u16) as u8), _ => None }
    }
    /// [`Self::edit`], and then [`ExtTempDiag0Write::clear_unknown`].
    #[inline] pub const fn clear_unknown(self, n: usize) -> Result<ExtTempDiag0Write, OutOfRange> { self.edit().clear_unknown(n) }
    /// `OPEN_<n>`, for `n` from 0 to 3. The input is open. **Unverified:** The position comes from third-party firmware, and the name is ours.
    #[doc(alias("OPEN_0", "OPEN_1", "OPEN_2", "OPEN_3"))]
    #[inline] pub const fn open(self, n: usize) -> Option<bool> {
        match n { 0..=3 => Some(((self.word >> (n * 4)) & 1u16) != 0u16), _ => None }
    }
    /// Each `OPEN_<n>`, with `OPEN_0` in bit 0.
    #[inline] pub const fn open_bits(self) -> u8 { plumbing::gather(self.word as u32, 0, 4, 4) as u8 }
    /// [`Self::edit`], and then [`ExtTempDiag0Write::clear_open`].
    #[inline] pub const fn clear_open(self, n: usize) -> Result<ExtTempDiag0Write, OutOfRange> { self.edit().clear_open(n) }
    /// [`Self::edit`], and then [`ExtTempDiag0Write::clear_open_bits`].
    #[inline] pub const fn clear_open_bits(self, bits: u8) -> Result<ExtTempDiag0Write, OutOfRange> {
        self.edit().clear_open_bits(bits)
    }
}
plumbing::word!(ExtTempDiag0, u16, UNKNOWN_MASK = 0xEEEE, OPEN_MASK = 0x1111);
plumbing::register!(ExtTempDiag0, u16, Tle9018dqk, Readable, Modifiable);
plumbing::writable!(ExtTempDiag0, ExtTempDiag0Write, u16, 0xFFFF, 0x0, 0x0);
plumbing::value!(
    ExtTempDiag0, "ExtTempDiag0 UNKNOWN_0 UNKNOWN_1 UNKNOWN_2 UNKNOWN_3 OPEN", unknown 0,
    unknown 1, unknown 2, unknown 3, open_bits
);
/// A write to [`struct@ExtTempDiag0`], which does only what its builders say.
pub struct ExtTempDiag0Write { word: u16 }
impl ExtTempDiag0Write {
    /// Clears `UNKNOWN_<n>`, for `n` from 0 to 3.
    #[inline] pub const fn clear_unknown(self, n: usize) -> Result<Self, OutOfRange> {
        match n { 0..=3 => Ok(Self { word: self.word | (7u16 << (1 + (n * 4))) }), _ => Err(OutOfRange) }
    }
    /// Clears `OPEN_<n>`, for `n` from 0 to 3.
    #[inline] pub const fn clear_open(self, n: usize) -> Result<Self, OutOfRange> {
        match n { 0..=3 => Ok(Self { word: self.word | (1u16 << (n * 4)) }), _ => Err(OutOfRange) }
    }
    /// Clears each `OPEN_<n>` whose bit is 1, with `OPEN_0` in bit 0.
    #[inline] pub const fn clear_open_bits(self, bits: u8) -> Result<Self, OutOfRange> {
        match bits {
            0..=15 => Ok(Self { word: self.word | (plumbing::scatter(bits as u32, 0, 4, 4) as u16) }),
            _ => Err(OutOfRange),
        }
    }
}
plumbing::word!(ExtTempDiag0Write, u16);
plumbing::value!(ExtTempDiag0Write);

/// 0x1B: the place of [`struct@ExtTempDiag1`].
pub const EXT_TEMP_DIAG_1: Reg<ExtTempDiag1> = Reg::new(0x1B, ExtTempDiag1 { word: 0x0 });
/// `EXT_TEMP_DIAG_1`: Faults of thermistors 4 to 7, kept in sleep.
///
/// Only the flags for an open input are known.
///
/// [`EXT_TEMP_DIAG_1`](const@EXT_TEMP_DIAG_1) is at address 0x1B, reset value not defined. Datasheet section 17.1.
///
/// **Unverified:** The address, and that writing 1 clears a flag, come from third-party firmware.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=3>UNKNOWN_<wbr>7</td><td>OPEN_<wbr>7</td><td colspan=3>UNKNOWN_<wbr>6</td><td>OPEN_<wbr>6</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=3>UNKNOWN_<wbr>5</td><td>OPEN_<wbr>5</td><td colspan=3>UNKNOWN_<wbr>4</td><td>OPEN_<wbr>4</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 3:1 … 15:13 | `UNKNOWN_4` … `UNKNOWN_7` | w1c | – | Taken as a fault of unknown kind.<br>0 to 7.<br>Reports: `other`.<br>**Unverified:** The layout is unknown. |
/// | 0 … 12 | `OPEN_4` … `OPEN_7` | w1c | – | The input is open.<br>Role: `thermistor_open`. Reports: `sensor`.<br>**Unverified:** The position comes from third-party firmware, and the name is ours. |
///
/// # Side effects
/// - `UNKNOWN_<n>`, `OPEN_<n>`: Writing 1 clears it; it stays pending unless a `clear_` method names it.
pub struct ExtTempDiag1 { word: u16 }
impl ExtTempDiag1 {
    /// A write that keeps the settings. It clears no flag and starts nothing.
    #[inline] #[must_use] pub const fn edit(self) -> ExtTempDiag1Write { ExtTempDiag1Write { word: 0 } }
    /// A write with settings at 0 and the rest neutral.
    #[inline] #[must_use] pub const fn new() -> ExtTempDiag1Write { ExtTempDiag1Write { word: 0 } }
    /// `UNKNOWN_<n>`, for `n` from 4 to 7. Taken as a fault of unknown kind. **Unverified:** The layout is unknown.
    #[doc(alias("UNKNOWN_4", "UNKNOWN_5", "UNKNOWN_6", "UNKNOWN_7"))]
    #[inline] pub const fn unknown(self, n: usize) -> Option<u8> {
        match n { 4..=7 => Some(((self.word >> (1 + ((n - 4) * 4))) & 7u16) as u8), _ => None }
    }
    /// [`Self::edit`], and then [`ExtTempDiag1Write::clear_unknown`].
    #[inline] pub const fn clear_unknown(self, n: usize) -> Result<ExtTempDiag1Write, OutOfRange> { self.edit().clear_unknown(n) }
    /// `OPEN_<n>`, for `n` from 4 to 7. The input is open. **Unverified:** The position comes from third-party firmware, and the name is ours.
    #[doc(alias("OPEN_4", "OPEN_5", "OPEN_6", "OPEN_7"))]
    #[inline] pub const fn open(self, n: usize) -> Option<bool> {
        match n { 4..=7 => Some(((self.word >> ((n - 4) * 4)) & 1u16) != 0u16), _ => None }
    }
    /// Each `OPEN_<n>`, with `OPEN_4` in bit 0.
    #[inline] pub const fn open_bits(self) -> u8 { plumbing::gather(self.word as u32, 0, 4, 4) as u8 }
    /// [`Self::edit`], and then [`ExtTempDiag1Write::clear_open`].
    #[inline] pub const fn clear_open(self, n: usize) -> Result<ExtTempDiag1Write, OutOfRange> { self.edit().clear_open(n) }
    /// [`Self::edit`], and then [`ExtTempDiag1Write::clear_open_bits`].
    #[inline] pub const fn clear_open_bits(self, bits: u8) -> Result<ExtTempDiag1Write, OutOfRange> {
        self.edit().clear_open_bits(bits)
    }
}
plumbing::word!(ExtTempDiag1, u16, UNKNOWN_MASK = 0xEEEE, OPEN_MASK = 0x1111);
plumbing::register!(ExtTempDiag1, u16, Tle9018dqk, Readable, Modifiable);
plumbing::writable!(ExtTempDiag1, ExtTempDiag1Write, u16, 0xFFFF, 0x0, 0x0);
plumbing::value!(
    ExtTempDiag1, "ExtTempDiag1 UNKNOWN_4 UNKNOWN_5 UNKNOWN_6 UNKNOWN_7 OPEN", unknown 4,
    unknown 5, unknown 6, unknown 7, open_bits
);
/// A write to [`struct@ExtTempDiag1`], which does only what its builders say.
pub struct ExtTempDiag1Write { word: u16 }
impl ExtTempDiag1Write {
    /// Clears `UNKNOWN_<n>`, for `n` from 4 to 7.
    #[inline] pub const fn clear_unknown(self, n: usize) -> Result<Self, OutOfRange> {
        match n { 4..=7 => Ok(Self { word: self.word | (7u16 << (1 + ((n - 4) * 4))) }), _ => Err(OutOfRange) }
    }
    /// Clears `OPEN_<n>`, for `n` from 4 to 7.
    #[inline] pub const fn clear_open(self, n: usize) -> Result<Self, OutOfRange> {
        match n { 4..=7 => Ok(Self { word: self.word | (1u16 << ((n - 4) * 4)) }), _ => Err(OutOfRange) }
    }
    /// Clears each `OPEN_<n>` whose bit is 1, with `OPEN_4` in bit 0.
    #[inline] pub const fn clear_open_bits(self, bits: u8) -> Result<Self, OutOfRange> {
        match bits {
            0..=15 => Ok(Self { word: self.word | (plumbing::scatter(bits as u32, 0, 4, 4) as u16) }),
            _ => Err(OutOfRange),
        }
    }
}
plumbing::word!(ExtTempDiag1Write, u16);
plumbing::value!(ExtTempDiag1Write);

/// 0x1C: the place of [`struct@TmpRefDiag`].
pub const TMP_REF_DIAG: Reg<TmpRefDiag> = Reg::new(0x1C, TmpRefDiag { word: 0x0 });
/// `TMP_REF_DIAG`: Faults from the self-tests of the thermistor inputs, such as the pull-down test.
///
/// Kept in sleep.
///
/// [`TMP_REF_DIAG`](const@TMP_REF_DIAG) is at address 0x1C, reset value not defined. Datasheet section 12.1.
///
/// **Unverified:** The address, and that writing 1 clears a flag, come from third-party firmware.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=6>–</td><td colspan=2>FAULTS</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>FAULTS</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 9:0 | `FAULTS` | w1c | – | Which bit means what is unknown.<br>0 to 1023.<br>Reports: `other`.<br>**Unverified:** The position comes from third-party firmware, and the name is ours. |
///
/// Reserved bits: a write sets 15:10 to 0.
///
/// # Side effects
/// - `FAULTS`: Writing 1 clears it; it stays pending unless a `clear_` method names it.
pub struct TmpRefDiag { word: u16 }
impl TmpRefDiag {
    /// A write that keeps the settings. It clears no flag and starts nothing.
    #[inline] #[must_use] pub const fn edit(self) -> TmpRefDiagWrite { TmpRefDiagWrite { word: 0 } }
    /// A write with settings at 0 and the rest neutral.
    #[inline] #[must_use] pub const fn new() -> TmpRefDiagWrite { TmpRefDiagWrite { word: 0 } }
    /// `FAULTS`. Which bit means what is unknown. **Unverified:** The position comes from third-party firmware, and the name is ours.
    #[inline] pub const fn faults(self) -> u16 { self.word & 0x3FF_u16 }
    /// [`Self::edit`], and then [`TmpRefDiagWrite::clear_faults`].
    #[inline] #[must_use] pub const fn clear_faults(self) -> TmpRefDiagWrite { self.edit().clear_faults() }
}
plumbing::word!(TmpRefDiag, u16, FAULTS_MASK = 0x3FF);
plumbing::register!(TmpRefDiag, u16, Tle9018dqk, Readable, Modifiable);
plumbing::writable!(TmpRefDiag, TmpRefDiagWrite, u16, 0x3FF, 0x0, 0x0);
plumbing::value!(TmpRefDiag, "TmpRefDiag FAULTS", faults);
/// A write to [`struct@TmpRefDiag`], which does only what its builders say.
pub struct TmpRefDiagWrite { word: u16 }
impl TmpRefDiagWrite {
    /// Clears `FAULTS`.
    #[inline] #[must_use] pub const fn clear_faults(self) -> Self { Self { word: self.word | 0x3FF_u16 } }
}
plumbing::word!(TmpRefDiagWrite, u16);
plumbing::value!(TmpRefDiagWrite);

/// 0x1E: the place of [`struct@RrSleepStat`].
pub const RR_SLEEP_STAT: Reg<RrSleepStat> = Reg::new(0x1E, RrSleepStat { word: 0x0 });
/// `RR_SLEEP_STAT`: Status of the round robin in sleep.
///
/// [`RR_SLEEP_STAT`](const@RR_SLEEP_STAT) is at address 0x1E, reset value not defined. Datasheet section 17.1.
///
/// Role: `unsimulated_results`.
///
/// **Unverified:** The address comes from third-party firmware.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=5>–</td><td colspan=3>WAKEUP_<wbr>CNT</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>WAKEUP_<wbr>CNT</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 10:0 | `WAKEUP_CNT` | w1c | – | Round robin cycles run in sleep. Writing 0x7FF sets it to 0.<br>0 to 2047.<br>**Unverified:** The position comes from third-party firmware. |
///
/// Reserved bits: a write keeps 15:11.
///
/// # Side effects
/// - `WAKEUP_CNT`: Writing 1 clears it; it stays pending unless a `clear_` method names it.
pub struct RrSleepStat { word: u16 }
impl RrSleepStat {
    /// A write that keeps the settings. It clears no flag and starts nothing.
    #[inline] #[must_use] pub const fn edit(self) -> RrSleepStatWrite { RrSleepStatWrite { word: self.word & 0xF800_u16 } }
    /// A write with settings at 0 and the rest neutral.
    #[inline] #[must_use] pub const fn new() -> RrSleepStatWrite { RrSleepStatWrite { word: 0 } }
    /// `WAKEUP_CNT`. Round robin cycles run in sleep. Writing 0x7FF sets it to 0. **Unverified:** The position comes from third-party firmware.
    #[inline] pub const fn wakeup_cnt(self) -> u16 { self.word & 0x7FF_u16 }
    /// [`Self::edit`], and then [`RrSleepStatWrite::clear_wakeup_cnt`].
    #[inline] #[must_use] pub const fn clear_wakeup_cnt(self) -> RrSleepStatWrite { self.edit().clear_wakeup_cnt() }
}
plumbing::word!(RrSleepStat, u16, WAKEUP_CNT_MASK = 0x7FF);
plumbing::register!(RrSleepStat, u16, Tle9018dqk, Readable, Modifiable);
plumbing::writable!(RrSleepStat, RrSleepStatWrite, u16, 0xFFFF, 0x0, 0x0);
plumbing::value!(RrSleepStat, "RrSleepStat WAKEUP_CNT", wakeup_cnt);
/// A write to [`struct@RrSleepStat`], which does only what its builders say.
pub struct RrSleepStatWrite { word: u16 }
impl RrSleepStatWrite {
    /// Clears `WAKEUP_CNT`.
    #[inline] #[must_use] pub const fn clear_wakeup_cnt(self) -> Self { Self { word: self.word | 0x7FF_u16 } }
}
plumbing::word!(RrSleepStatWrite, u16);
plumbing::value!(RrSleepStatWrite);

/// 0x31: the place of [`struct@MultiRead`].
pub const MULTI_READ: Reg<MultiRead> = Reg::new(0x31, MultiRead { word: 0x0 });
/// `MULTI_READ`: A command: reading it returns one answer for each selected register, and so uses up their valid bits.
///
/// [`MULTI_READ`](const@MULTI_READ) is at address 0x31, reset value not defined. Datasheet section 16.1.2.
///
/// **Unverified:** The address comes from third-party firmware.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>WORD</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>WORD</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15:0 | `WORD` | rc | – | The whole register.<br>0 to 65535.<br>**Unverified:** The layout is unknown. |
///
/// # Side effects
/// - `WORD`: A read clears or destroys it.
pub struct MultiRead { word: u16 }
impl MultiRead {
    /// `WORD`. The whole register. **Unverified:** The layout is unknown.
    #[inline] pub const fn word_(self) -> u16 { self.word }
}
plumbing::word!(MultiRead, u16, WORD_MASK = 0xFFFF);
plumbing::register!(MultiRead, u16, Tle9018dqk, ClearedByRead);
plumbing::value!(MultiRead, "MultiRead WORD", word_);

/// 0x32: the place of [`struct@MultiReadCfg`].
pub const MULTI_READ_CFG: Reg<MultiReadCfg> = Reg::new(0x32, MultiReadCfg { word: 0x0 });
/// `MULTI_READ_CFG`: Part of the selection for MULTI_READ.
///
/// The third-party firmware writes 0x0FDC.
///
/// [`MULTI_READ_CFG`](const@MULTI_READ_CFG) is at address 0x32, reset value not defined. Datasheet section 16.1.2.
///
/// **Unverified:** Third-party firmware has both MULTI_READ_CFG and MULTI_READ_CFG_SEL where the datasheet has only MULTI_READ_SEL.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>WORD</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>WORD</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15:0 | `WORD` | rw | – | The whole register.<br>0 to 65535.<br>**Unverified:** The layout is unknown. |
pub struct MultiReadCfg { word: u16 }
impl MultiReadCfg {
    /// A write with settings at 0 and the rest neutral.
    #[inline] #[must_use] pub const fn new() -> Self { Self { word: 0 } }
    /// `WORD`. The whole register. **Unverified:** The layout is unknown.
    #[inline] pub const fn word_(self) -> u16 { self.word }
    /// Sets `WORD` to a code from 0 to 65535.
    #[inline] #[must_use] pub const fn with_word(self, value: u16) -> Self { Self { word: value } }
}
plumbing::word!(MultiReadCfg, u16, WORD_MASK = 0xFFFF);
plumbing::register!(MultiReadCfg, u16, Tle9018dqk, Readable, Modifiable);
plumbing::writable!(MultiReadCfg, MultiReadCfg, u16, 0xFFFF, 0x0, 0xFFFF);
plumbing::value!(MultiReadCfg, "MultiReadCfg WORD", word_);

/// 0x33: the place of [`struct@MultiReadCfgSel`].
pub const MULTI_READ_CFG_SEL: Reg<MultiReadCfgSel> = Reg::new(0x33, MultiReadCfgSel { word: 0x0 });
/// `MULTI_READ_CFG_SEL`: Part of the selection for MULTI_READ.
///
/// No bit is known.
///
/// [`MULTI_READ_CFG_SEL`](const@MULTI_READ_CFG_SEL) is at address 0x33, reset value not defined. Datasheet section 16.1.2.
///
/// **Unverified:** Third-party firmware has both MULTI_READ_CFG and MULTI_READ_CFG_SEL where the datasheet has only MULTI_READ_SEL.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>–</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>–</td></tr></table>
pub struct MultiReadCfgSel { word: u16 }
plumbing::word!(MultiReadCfgSel, u16);
plumbing::register!(MultiReadCfgSel, u16, Tle9018dqk, Readable, Modifiable);
plumbing::writable!(MultiReadCfgSel, MultiReadCfgSel, u16, 0xFFFF, 0x0, 0x0);
plumbing::value!(MultiReadCfgSel);

/// 0x34: the place of [`struct@MultiReadCfgN`].
pub const MULTI_READ_CFG_0: Reg<MultiReadCfgN> = Reg::new(0x34, MultiReadCfgN { word: 0x0 });
/// 0x36: the place of [`struct@MultiReadCfgN`].
pub const MULTI_READ_CFG_2: Reg<MultiReadCfgN> = Reg::new(0x36, MultiReadCfgN { word: 0x0 });
/// `MULTI_READ_CFG_<n>`: Part of the selection for MULTI_READ.
///
/// The third-party firmware writes 0x0012 to MULTI_READ_CFG_0 and 0x0080 to MULTI_READ_CFG_2.
///
/// Addresses: [`MULTI_READ_CFG_0`](const@MULTI_READ_CFG_0) 0x34, [`MULTI_READ_CFG_2`](const@MULTI_READ_CFG_2) 0x36. Reset value not defined. Datasheet section 16.1.2.
///
/// **Unverified:** The address comes from third-party firmware.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>WORD</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>WORD</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15:0 | `WORD` | rw | – | The whole register.<br>0 to 65535.<br>**Unverified:** The layout is unknown. |
pub struct MultiReadCfgN { word: u16 }
impl MultiReadCfgN {
    /// A write with settings at 0 and the rest neutral.
    #[inline] #[must_use] pub const fn new() -> Self { Self { word: 0 } }
    /// `WORD`. The whole register. **Unverified:** The layout is unknown.
    #[inline] pub const fn word_(self) -> u16 { self.word }
    /// Sets `WORD` to a code from 0 to 65535.
    #[inline] #[must_use] pub const fn with_word(self, value: u16) -> Self { Self { word: value } }
    /// Each of them, with `MULTI_READ_CFG_0` at index 0.
    pub const ALL: [Reg<Self>; 2] = [MULTI_READ_CFG_0, MULTI_READ_CFG_2];
}
plumbing::word!(MultiReadCfgN, u16, WORD_MASK = 0xFFFF);
plumbing::register!(MultiReadCfgN, u16, Tle9018dqk, Readable, Modifiable);
plumbing::writable!(MultiReadCfgN, MultiReadCfgN, u16, 0xFFFF, 0x0, 0xFFFF);
plumbing::value!(MultiReadCfgN, "MultiReadCfgN WORD", word_);

/// 0x38: the place of [`struct@GenStat`].
pub const GEN_STAT: Reg<GenStat> = Reg::new(0x38, GenStat { word: 0x0 });
/// `GEN_STAT`: General status.
///
/// [`GEN_STAT`](const@GEN_STAT) is at address 0x38, reset value not defined.
///
/// Role: `unsimulated_results`.
///
/// **Unverified:** Known only from third-party firmware; the datasheet does not mention it.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>WORD</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>WORD</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15:0 | `WORD` | ro | – | The whole register.<br>0 to 65535.<br>**Unverified:** The layout is unknown. |
pub struct GenStat { word: u16 }
impl GenStat {
    /// `WORD`. The whole register. **Unverified:** The layout is unknown.
    #[inline] pub const fn word_(self) -> u16 { self.word }
}
plumbing::word!(GenStat, u16, WORD_MASK = 0xFFFF);
plumbing::register!(GenStat, u16, Tle9018dqk, Readable);
plumbing::value!(GenStat, "GenStat WORD", word_);

/// 0x3A: the place of [`struct@MeasCtrl`].
pub const MEAS_CTRL: Reg<MeasCtrl> = Reg::new(0x3A, MeasCtrl { word: 0x0 });
/// `MEAS_CTRL`: Starts conversions.
///
/// A start bit drops when its result is ready, but its position is unknown.
///
/// [`MEAS_CTRL`](const@MEAS_CTRL) is at address 0x3A, reset value not defined. Datasheet section 7.1.
///
/// **Unverified:** The address comes from third-party firmware.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>WORD</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>WORD</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15:0 | `WORD` | trigger | – | The whole register. One command is known.<br>A value of [`enum@MeasCtrlWord`]: 0xE021 `CONVERT_CELLS`.<br>Role: `start_cells`.<br>**Unverified:** The layout is unknown. |
///
/// # Side effects
/// - `WORD`: A write starts something, and the chip takes it back. No value is neutral, so each write must give one.
pub struct MeasCtrl { word: u16 }
impl MeasCtrl {
    /// A write with settings at 0 and the rest neutral. No value of `WORD` is neutral, so the caller gives one.
    #[inline] #[must_use] pub const fn new(word: MeasCtrlWord) -> Self { Self { word: word as u16 } }
    /// Sets `WORD`. The whole register. One command is known. **Unverified:** The layout is unknown.
    #[doc(alias("WORD"))]
    #[inline] #[must_use] pub const fn with_word(self, value: MeasCtrlWord) -> Self { Self { word: value as u16 } }
}
plumbing::word!(MeasCtrl, u16, WORD_MASK = 0xFFFF);
plumbing::register!(MeasCtrl, u16, Tle9018dqk);
plumbing::writable!(MeasCtrl, MeasCtrl, u16, 0xFFFF, 0x0, 0x0);
plumbing::value!(MeasCtrl);
/// `MEAS_CTRL.WORD`: The whole register.
#[derive(Debug, PartialEq)]
#[repr(u16)]
pub enum MeasCtrlWord {
    /// `CONVERT_CELLS`: Convert the enabled cells. On the TLE9012DQU this word means 16 bits, which here take 4.68 ms.
    ConvertCells = 0xE021,
}
plumbing::codes!(MeasCtrlWord, ConvertCells = 0xE021);

/// 0x3B: the place of [`struct@MiscCtrl`].
pub const MISC_CTRL: Reg<MiscCtrl> = Reg::new(0x3B, MiscCtrl { word: 0x0 });
/// `MISC_CTRL`: Switches for the thermistor currents, the supply current sink and calibration.
///
/// No bit is known.
///
/// [`MISC_CTRL`](const@MISC_CTRL) is at address 0x3B, reset value not defined. Datasheet section 12.1.
///
/// **Unverified:** The address comes from third-party firmware.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>–</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>–</td></tr></table>
pub struct MiscCtrl { word: u16 }
plumbing::word!(MiscCtrl, u16);
plumbing::register!(MiscCtrl, u16, Tle9018dqk, Readable, Modifiable);
plumbing::writable!(MiscCtrl, MiscCtrl, u16, 0xFFFF, 0x0, 0x0);
plumbing::value!(MiscCtrl);

/// 0x3C: the place of [`struct@ExtTempCtrl`].
pub const EXT_TEMP_CTRL_0: Reg<ExtTempCtrl> = Reg::new(0x3C, ExtTempCtrl { word: 0x0 });
/// 0x3D: the place of [`struct@ExtTempCtrl`].
pub const EXT_TEMP_CTRL_1: Reg<ExtTempCtrl> = Reg::new(0x3D, ExtTempCtrl { word: 0x0 });
/// `EXT_TEMP_CTRL_<n>`: Fixes a thermistor's current in place of automatic ranging.
///
/// No bit is known.
///
/// Addresses: [`EXT_TEMP_CTRL_0`](const@EXT_TEMP_CTRL_0) 0x3C, [`EXT_TEMP_CTRL_1`](const@EXT_TEMP_CTRL_1) 0x3D. Reset value not defined. Datasheet section 12.1.
///
/// **Unverified:** The address comes from third-party firmware.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>–</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>–</td></tr></table>
pub struct ExtTempCtrl { word: u16 }
impl ExtTempCtrl {
    /// Each of them, with `EXT_TEMP_CTRL_0` at index 0.
    pub const ALL: [Reg<Self>; 2] = [EXT_TEMP_CTRL_0, EXT_TEMP_CTRL_1];
}
plumbing::word!(ExtTempCtrl, u16);
plumbing::register!(ExtTempCtrl, u16, Tle9018dqk, Readable, Modifiable);
plumbing::writable!(ExtTempCtrl, ExtTempCtrl, u16, 0xFFFF, 0x0, 0x0);
plumbing::value!(ExtTempCtrl);

/// 0x3E: the place of [`struct@Pcvm`].
pub const PCVM_0: Reg<Pcvm> = Reg::new(0x3E, Pcvm { word: 0x0 });
/// 0x3F: the place of [`struct@Pcvm`].
pub const PCVM_1: Reg<Pcvm> = Reg::new(0x3F, Pcvm { word: 0x0 });
/// 0x40: the place of [`struct@Pcvm`].
pub const PCVM_2: Reg<Pcvm> = Reg::new(0x40, Pcvm { word: 0x0 });
/// 0x41: the place of [`struct@Pcvm`].
pub const PCVM_3: Reg<Pcvm> = Reg::new(0x41, Pcvm { word: 0x0 });
/// 0x42: the place of [`struct@Pcvm`].
pub const PCVM_4: Reg<Pcvm> = Reg::new(0x42, Pcvm { word: 0x0 });
/// 0x43: the place of [`struct@Pcvm`].
pub const PCVM_5: Reg<Pcvm> = Reg::new(0x43, Pcvm { word: 0x0 });
/// 0x44: the place of [`struct@Pcvm`].
pub const PCVM_6: Reg<Pcvm> = Reg::new(0x44, Pcvm { word: 0x0 });
/// 0x45: the place of [`struct@Pcvm`].
pub const PCVM_7: Reg<Pcvm> = Reg::new(0x45, Pcvm { word: 0x0 });
/// 0x46: the place of [`struct@Pcvm`].
pub const PCVM_8: Reg<Pcvm> = Reg::new(0x46, Pcvm { word: 0x0 });
/// 0x47: the place of [`struct@Pcvm`].
pub const PCVM_9: Reg<Pcvm> = Reg::new(0x47, Pcvm { word: 0x0 });
/// 0x48: the place of [`struct@Pcvm`].
pub const PCVM_10: Reg<Pcvm> = Reg::new(0x48, Pcvm { word: 0x0 });
/// 0x49: the place of [`struct@Pcvm`].
pub const PCVM_11: Reg<Pcvm> = Reg::new(0x49, Pcvm { word: 0x0 });
/// 0x4A: the place of [`struct@Pcvm`].
pub const PCVM_12: Reg<Pcvm> = Reg::new(0x4A, Pcvm { word: 0x0 });
/// 0x4B: the place of [`struct@Pcvm`].
pub const PCVM_13: Reg<Pcvm> = Reg::new(0x4B, Pcvm { word: 0x0 });
/// 0x4C: the place of [`struct@Pcvm`].
pub const PCVM_14: Reg<Pcvm> = Reg::new(0x4C, Pcvm { word: 0x0 });
/// 0x4D: the place of [`struct@Pcvm`].
pub const PCVM_15: Reg<Pcvm> = Reg::new(0x4D, Pcvm { word: 0x0 });
/// 0x4E: the place of [`struct@Pcvm`].
pub const PCVM_16: Reg<Pcvm> = Reg::new(0x4E, Pcvm { word: 0x0 });
/// 0x4F: the place of [`struct@Pcvm`].
pub const PCVM_17: Reg<Pcvm> = Reg::new(0x4F, Pcvm { word: 0x0 });
/// `PCVM_<n>`: Primary measurement of one cell.
///
/// It keeps its old value until a conversion ends, so an early read is stale. The round robin does not update it.
///
/// Addresses: [`PCVM_0`](const@PCVM_0) 0x3E, [`PCVM_1`](const@PCVM_1) 0x3F, [`PCVM_2`](const@PCVM_2) 0x40, [`PCVM_3`](const@PCVM_3) 0x41, [`PCVM_4`](const@PCVM_4) 0x42, [`PCVM_5`](const@PCVM_5) 0x43, [`PCVM_6`](const@PCVM_6) 0x44, [`PCVM_7`](const@PCVM_7) 0x45, [`PCVM_8`](const@PCVM_8) 0x46, [`PCVM_9`](const@PCVM_9) 0x47, [`PCVM_10`](const@PCVM_10) 0x48, [`PCVM_11`](const@PCVM_11) 0x49, [`PCVM_12`](const@PCVM_12) 0x4A, [`PCVM_13`](const@PCVM_13) 0x4B, [`PCVM_14`](const@PCVM_14) 0x4C, [`PCVM_15`](const@PCVM_15) 0x4D, [`PCVM_16`](const@PCVM_16) 0x4E, [`PCVM_17`](const@PCVM_17) 0x4F. Reset value not defined. Datasheet section 8.1.
///
/// **Unverified:** Third-party firmware names the first address only, and counts up from it.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>RESULT</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>RESULT</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15:0 | `RESULT` | ro | – | Cell voltage.<br>`raw * 5 V / 2^16` in [`Microvolts`], 0 V to 4.999924 V in steps of ≈76.29395 µV. By the datasheet, code 0xFFFF is 5 V.<br>Role: `cell`.<br>**Unverified:** The position comes from third-party firmware. |
pub struct Pcvm { word: u16 }
impl Pcvm {
    /// `RESULT`. `raw * 5 V / 2^16` in [`Microvolts`], 0 V to 4.999924 V in steps of ≈76.29395 µV. Cell voltage. **Unverified:** The position comes from third-party firmware.
    #[inline] pub const fn result(self) -> Microvolts {
        Microvolts(plumbing::certain(scales::PCVM_0_RESULT.decode(self.word as u32)) as i32)
    }
    /// The code in `RESULT`.
    #[inline] pub const fn result_raw(self) -> u16 { self.word }
    /// Each of them, with `PCVM_0` at index 0.
    pub const ALL: [Reg<Self>; 18] = [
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
        PCVM_12,
        PCVM_13,
        PCVM_14,
        PCVM_15,
        PCVM_16,
        PCVM_17,
    ];
}
plumbing::word!(Pcvm, u16, RESULT_MASK = 0xFFFF);
plumbing::register!(Pcvm, u16, Tle9018dqk, Readable);
plumbing::value!(Pcvm, "Pcvm RESULT", result_raw);

/// 0x5C: the place of [`struct@IntTemp0`].
pub const INT_TEMP_0: Reg<IntTemp0> = Reg::new(0x5C, IntTemp0 { word: 0x0 });
/// `INT_TEMP_0`: First sensor on the die, updated by the round robin.
///
/// A read clears a valid bit whose position is unknown, so a result may be stale or not yet measured.
///
/// [`INT_TEMP_0`](const@INT_TEMP_0) is at address 0x5C, reset value not defined. Datasheet section 12.1.
///
/// **Unverified:** The address comes from third-party firmware.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=4>–</td><td colspan=4>RESULT</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>RESULT</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 11:0 | `RESULT` | ro | – | Die temperature, within 10 K. Codes fall with heat.<br>`541 degC - raw * 0.1597 degC` in [`Millicelsius`], −112.971 °C to 541 °C in steps of −0.1597 °C. By the datasheet, code 0 is 541 degC.<br>Role: `die_temperature`.<br>**Unverified:** The position comes from third-party firmware. |
pub struct IntTemp0 { word: u16 }
impl IntTemp0 {
    /// `RESULT`. `541 degC - raw * 0.1597 degC` in [`Millicelsius`], −112.971 °C to 541 °C in steps of −0.1597 °C. Die temperature, within 10 K. Codes fall with heat. **Unverified:** The position comes from third-party firmware.
    #[inline] pub const fn result(self) -> Millicelsius {
        Millicelsius(plumbing::certain(scales::INT_TEMP_0_RESULT.decode((self.word & 0xFFF_u16) as u32)) as i32)
    }
    /// The code in `RESULT`.
    #[inline] pub const fn result_raw(self) -> u16 { self.word & 0xFFF_u16 }
}
plumbing::word!(IntTemp0, u16, RESULT_MASK = 0xFFF);
plumbing::register!(IntTemp0, u16, Tle9018dqk, Readable);
plumbing::value!(IntTemp0, "IntTemp0 RESULT", result_raw);

/// 0x5D: the place of [`struct@IntTemp1`].
pub const INT_TEMP_1: Reg<IntTemp1> = Reg::new(0x5D, IntTemp1 { word: 0x0 });
/// `INT_TEMP_1`: Second sensor on the die.
///
/// No bit is known.
///
/// [`INT_TEMP_1`](const@INT_TEMP_1) is at address 0x5D, reset value not defined. Datasheet section 12.1.
///
/// Role: `unsimulated_results`.
///
/// **Unverified:** The name and the address come from third-party firmware.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>–</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>–</td></tr></table>
pub struct IntTemp1 { word: u16 }
plumbing::word!(IntTemp1, u16);
plumbing::register!(IntTemp1, u16, Tle9018dqk, Readable);
plumbing::value!(IntTemp1);

/// 0x5E: the place of [`struct@ExtTemp`].
pub const EXT_TEMP_0: Reg<ExtTemp> = Reg::new(0x5E, ExtTemp { word: 0x0 });
/// 0x5F: the place of [`struct@ExtTemp`].
pub const EXT_TEMP_1: Reg<ExtTemp> = Reg::new(0x5F, ExtTemp { word: 0x0 });
/// 0x60: the place of [`struct@ExtTemp`].
pub const EXT_TEMP_2: Reg<ExtTemp> = Reg::new(0x60, ExtTemp { word: 0x0 });
/// 0x61: the place of [`struct@ExtTemp`].
pub const EXT_TEMP_3: Reg<ExtTemp> = Reg::new(0x61, ExtTemp { word: 0x0 });
/// 0x62: the place of [`struct@ExtTemp`].
pub const EXT_TEMP_4: Reg<ExtTemp> = Reg::new(0x62, ExtTemp { word: 0x0 });
/// 0x63: the place of [`struct@ExtTemp`].
pub const EXT_TEMP_5: Reg<ExtTemp> = Reg::new(0x63, ExtTemp { word: 0x0 });
/// 0x64: the place of [`struct@ExtTemp`].
pub const EXT_TEMP_6: Reg<ExtTemp> = Reg::new(0x64, ExtTemp { word: 0x0 });
/// 0x65: the place of [`struct@ExtTemp`].
pub const EXT_TEMP_7: Reg<ExtTemp> = Reg::new(0x65, ExtTemp { word: 0x0 });
/// `EXT_TEMP_<n>`: Latest result of one thermistor.
///
/// The round robin needs up to three cycles for all of them, and measures none in its first after wake-up. A read clears a valid bit whose position is unknown, so a result may be stale or not yet measured.
///
/// Addresses: [`EXT_TEMP_0`](const@EXT_TEMP_0) 0x5E, [`EXT_TEMP_1`](const@EXT_TEMP_1) 0x5F, [`EXT_TEMP_2`](const@EXT_TEMP_2) 0x60, [`EXT_TEMP_3`](const@EXT_TEMP_3) 0x61, [`EXT_TEMP_4`](const@EXT_TEMP_4) 0x62, [`EXT_TEMP_5`](const@EXT_TEMP_5) 0x63, [`EXT_TEMP_6`](const@EXT_TEMP_6) 0x64, [`EXT_TEMP_7`](const@EXT_TEMP_7) 0x65. Reset value not defined. Datasheet section 12.1.
///
/// **Unverified:** Third-party firmware names the first address only, and counts up from it.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=3>–</td><td colspan=3>INTC</td><td colspan=2>RESULT</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>RESULT</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 12:10 | `INTC` | ro | – | The current used for this result. The order is the reverse of the TLE9012DQU's.<br>A value of [`enum@ExtTempIntc`]: 0 `I_0` (5 µA), 1 `I_1` (10 µA), 2 `I_2` (20 µA), 3 `I_3` (40 µA), 4 `I_4` (80 µA), 5 `I_5` (160 µA), 6 `I_6` (320 µA), 7 `I_7` (640 µA).<br>In [`Microamperes`], 5 µA to 640 µA.<br>Role: `thermistor_range`.<br>**Unverified:** The position comes from third-party firmware. |
/// | 9:0 | `RESULT` | ro | – | What the converter read. The current suits the sensor for codes 200 to 1000. Full scale at 5 uA is an open input, and 0.25 V or less at 640 uA is a short.<br>`total`: `raw * 2 V * 2^(7 - INTC) / (2^10 * 640 uA)` in [`Microohms`], 0 Ω to ≈399.2188 kΩ in steps of 390.625 Ω or 195.3125 Ω or 97.65625 Ω or ≈48.82813 Ω or ≈24.41406 Ω or ≈12.20703 Ω or ≈6.103516 Ω or ≈3.051758 Ω (by `INTC`). Code 0x3FF is clamped high. Resistance of the thermistor and its filter resistor together.<br>`thermistor`: `total - R_TMP` in [`Microohms`]; before subtracting `r_tmp`, 0 Ω to ≈399.2188 kΩ in steps of 390.625 Ω or 195.3125 Ω or 97.65625 Ω or ≈48.82813 Ω or ≈24.41406 Ω or ≈12.20703 Ω or ≈6.103516 Ω or ≈3.051758 Ω (by `INTC`). Code 0x3FF is clamped high. Resistance of the thermistor alone. `r_tmp`: Filter resistor in series with a thermistor.<br>`voltage`: `raw * 2 V / 2^10` in [`Microvolts`], 0 V to 1.996094 V in steps of 1.953125 mV. Code 0x3FF is clamped high. Voltage on the pin.<br>Role: `thermistor_resistance`.<br>**Unverified:** The position comes from third-party firmware. |
pub struct ExtTemp { word: u16 }
impl ExtTemp {
    /// `INTC`. The current used for this result. The order is the reverse of the TLE9012DQU's. **Unverified:** The position comes from third-party firmware.
    #[inline] pub const fn intc(self) -> ExtTempIntc {
        match ExtTempIntc::from_code(((self.word >> 10u8) & 7u16) as u32) { Ok(value) => value, _ => ExtTempIntc::I0 }
    }
    /// `INTC`. In [`Microamperes`], 5 µA to 640 µA.
    #[inline] pub const fn intc_value(self) -> Microamperes {
        Microamperes(plumbing::certain(scales::EXT_TEMP_0_INTC.decode(((self.word >> 10u8) & 7u16) as u32)))
    }
    /// `RESULT`. `raw * 2 V * 2^(7 - INTC) / (2^10 * 640 uA)` in [`Microohms`], 0 Ω to ≈399.2188 kΩ in steps of 390.625 Ω or 195.3125 Ω or 97.65625 Ω or ≈48.82813 Ω or ≈24.41406 Ω or ≈12.20703 Ω or ≈6.103516 Ω or ≈3.051758 Ω (by `INTC`). Code 0x3FF is clamped high. Resistance of the thermistor and its filter resistor together. What the converter read. The current suits the sensor for codes 200 to 1000. Full scale at 5 uA is an open input, and 0.25 V or less at 640 uA is a short. **Unverified:** The position comes from third-party firmware.
    #[doc(alias("RESULT"))]
    #[inline] pub const fn result_total(self) -> Result<Microohms, NoValue> {
        match match (self.word >> 10u8) & 7u16 {
            0 => scales::EXT_TEMP_0_RESULT_TOTAL.decode((self.word & 0x3FF_u16) as u32),
            1 => scales::EXT_TEMP_0_RESULT_TOTAL_1.decode((self.word & 0x3FF_u16) as u32),
            2 => scales::EXT_TEMP_0_RESULT_TOTAL_2.decode((self.word & 0x3FF_u16) as u32),
            3 => scales::EXT_TEMP_0_RESULT_TOTAL_3.decode((self.word & 0x3FF_u16) as u32),
            4 => scales::EXT_TEMP_0_RESULT_TOTAL_4.decode((self.word & 0x3FF_u16) as u32),
            5 => scales::EXT_TEMP_0_RESULT_TOTAL_5.decode((self.word & 0x3FF_u16) as u32),
            6 => scales::EXT_TEMP_0_RESULT_TOTAL_6.decode((self.word & 0x3FF_u16) as u32),
            _ => scales::EXT_TEMP_0_RESULT_TOTAL_7.decode((self.word & 0x3FF_u16) as u32),
        } { Ok(value) => Ok(Microohms(value)), Err(error) => Err(error) }
    }
    /// `RESULT`. `total - R_TMP` in [`Microohms`]; before subtracting `r_tmp`, 0 Ω to ≈399.2188 kΩ in steps of 390.625 Ω or 195.3125 Ω or 97.65625 Ω or ≈48.82813 Ω or ≈24.41406 Ω or ≈12.20703 Ω or ≈6.103516 Ω or ≈3.051758 Ω (by `INTC`). Code 0x3FF is clamped high. Resistance of the thermistor alone. `r_tmp`: Filter resistor in series with a thermistor.
    #[inline] pub const fn result_thermistor(self, r_tmp: Microohms) -> Result<Microohms, NoValue> {
        match match (self.word >> 10u8) & 7u16 {
            0 => scales::EXT_TEMP_0_RESULT_THERMISTOR .decode((self.word & 0x3FF_u16) as u32, r_tmp.0 as i128),
            1 => scales::EXT_TEMP_0_RESULT_THERMISTOR_1 .decode((self.word & 0x3FF_u16) as u32, r_tmp.0 as i128),
            2 => scales::EXT_TEMP_0_RESULT_THERMISTOR_2 .decode((self.word & 0x3FF_u16) as u32, r_tmp.0 as i128),
            3 => scales::EXT_TEMP_0_RESULT_THERMISTOR_3 .decode((self.word & 0x3FF_u16) as u32, r_tmp.0 as i128),
            4 => scales::EXT_TEMP_0_RESULT_THERMISTOR_4 .decode((self.word & 0x3FF_u16) as u32, r_tmp.0 as i128),
            5 => scales::EXT_TEMP_0_RESULT_THERMISTOR_5 .decode((self.word & 0x3FF_u16) as u32, r_tmp.0 as i128),
            6 => scales::EXT_TEMP_0_RESULT_THERMISTOR_6 .decode((self.word & 0x3FF_u16) as u32, r_tmp.0 as i128),
            _ => scales::EXT_TEMP_0_RESULT_THERMISTOR_7 .decode((self.word & 0x3FF_u16) as u32, r_tmp.0 as i128),
        } { Ok(value) => Ok(Microohms(value)), Err(error) => Err(error) }
    }
    /// `RESULT`. `raw * 2 V / 2^10` in [`Microvolts`], 0 V to 1.996094 V in steps of 1.953125 mV. Code 0x3FF is clamped high. Voltage on the pin.
    #[inline] pub const fn result_voltage(self) -> Result<Microvolts, NoValue> {
        match scales::EXT_TEMP_0_RESULT_VOLTAGE.decode((self.word & 0x3FF_u16) as u32) {
            Ok(value) => Ok(Microvolts(value as i32)),
            Err(error) => Err(error),
        }
    }
    /// The code in `RESULT`.
    #[inline] pub const fn result_raw(self) -> u16 { self.word & 0x3FF_u16 }
    /// Each of them, with `EXT_TEMP_0` at index 0.
    pub const ALL: [Reg<Self>; 8] = [
        EXT_TEMP_0,
        EXT_TEMP_1,
        EXT_TEMP_2,
        EXT_TEMP_3,
        EXT_TEMP_4,
        EXT_TEMP_5,
        EXT_TEMP_6,
        EXT_TEMP_7,
    ];
}
plumbing::word!(ExtTemp, u16, INTC_MASK = 0x1C00, RESULT_MASK = 0x3FF);
plumbing::register!(ExtTemp, u16, Tle9018dqk, Readable);
plumbing::value!(ExtTemp, "ExtTemp INTC RESULT", intc, result_raw);
/// `EXT_TEMP_<n>.INTC`: The current used for this result.
#[derive(Debug, PartialEq)]
#[repr(u8)]
pub enum ExtTempIntc {
    /// `I_0`: 5 µA.
    I0 = 0,
    /// `I_1`: 10 µA.
    I1 = 1,
    /// `I_2`: 20 µA.
    I2 = 2,
    /// `I_3`: 40 µA.
    I3 = 3,
    /// `I_4`: 80 µA.
    I4 = 4,
    /// `I_5`: 160 µA.
    I5 = 5,
    /// `I_6`: 320 µA.
    I6 = 6,
    /// `I_7`: 640 µA.
    I7 = 7,
}
plumbing::codes!(ExtTempIntc, I0 = 0, I1 = 1, I2 = 2, I3 = 3, I4 = 4, I5 = 5, I6 = 6, I7 = 7);

/// 0x90: the place of [`struct@OpMode`].
pub const OP_MODE: Reg<OpMode> = Reg::new(0x90, OpMode { word: 0x0 });
/// `OP_MODE`: Sleep, reset and operating options.
///
/// A chip that has slept wakes as node 0.
///
/// [`OP_MODE`](const@OP_MODE) is at address 0x90, reset value not defined. Datasheet section 5.1.
///
/// **Unverified:** The address comes from third-party firmware.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=7>–</td><td>SLEEP_<wbr>REG_<wbr>RESET</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=7>–</td><td>PD</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 8 | `SLEEP_REG_RESET` | trigger | – | Reset every register, also those kept in sleep.<br>Role: `reset`.<br>**Unverified:** Inferred from a third-party reset that writes 0x0100. |
/// | 0 | `PD` | trigger | – | Go to sleep. Channels whose timers are set go on balancing.<br>Role: `sleep`.<br>**Unverified:** The position comes from third-party firmware. |
///
/// Reserved bits: a write keeps 15:9, 7:1.
///
/// # Side effects
/// - `SLEEP_REG_RESET`, `PD`: A write starts something, and the chip takes it back.
pub struct OpMode { word: u16 }
impl OpMode {
    /// A write with settings at 0 and the rest neutral.
    #[inline] #[must_use] pub const fn new() -> Self { Self { word: 0 } }
    /// Sets `SLEEP_REG_RESET`. Reset every register, also those kept in sleep. **Unverified:** Inferred from a third-party reset that writes 0x0100.
    #[doc(alias("SLEEP_REG_RESET"))]
    #[inline] #[must_use] pub const fn with_sleep_reg_reset(self, value: bool) -> Self {
        Self { word: (self.word & 0xFEFF_u16) | ((value as u16) << 8u8) }
    }
    /// Sets `PD`. Go to sleep. Channels whose timers are set go on balancing. **Unverified:** The position comes from third-party firmware.
    #[doc(alias("PD"))]
    #[inline] #[must_use] pub const fn with_pd(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFFE_u16) | (value as u16) }
    }
}
plumbing::word!(OpMode, u16, SLEEP_REG_RESET_MASK = 0x100, PD_MASK = 0x1);
plumbing::register!(OpMode, u16, Tle9018dqk);
plumbing::writable!(OpMode, OpMode, u16, 0xFFFF, 0x0, 0x0);
plumbing::value!(OpMode);

/// 0x93: the place of [`struct@AvmCfg`].
pub const AVM_CFG_0: Reg<AvmCfg> = Reg::new(0x93, AvmCfg { word: 0x0 });
/// 0x94: the place of [`struct@AvmCfg`].
pub const AVM_CFG_1: Reg<AvmCfg> = Reg::new(0x94, AvmCfg { word: 0x0 });
/// `AVM_CFG_<n>`: Settings for voltage measurements on the TMP pins.
///
/// No bit is known.
///
/// Addresses: [`AVM_CFG_0`](const@AVM_CFG_0) 0x93, [`AVM_CFG_1`](const@AVM_CFG_1) 0x94. Reset value not defined. Datasheet section 11.1.
///
/// **Unverified:** The addresses, and the name AVM_CFG_1, come from third-party firmware.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>–</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>–</td></tr></table>
pub struct AvmCfg { word: u16 }
impl AvmCfg {
    /// Each of them, with `AVM_CFG_0` at index 0.
    pub const ALL: [Reg<Self>; 2] = [AVM_CFG_0, AVM_CFG_1];
}
plumbing::word!(AvmCfg, u16);
plumbing::register!(AvmCfg, u16, Tle9018dqk, Readable, Modifiable);
plumbing::writable!(AvmCfg, AvmCfg, u16, 0xFFFF, 0x0, 0x0);
plumbing::value!(AvmCfg);

/// 0xB0: the place of [`struct@WdogCnt`].
pub const WDOG_CNT: Reg<WdogCnt> = Reg::new(0xB0, WdogCnt { word: 0x0 });
/// `WDOG_CNT`: The watchdog.
///
/// The register also holds a free-running 9-bit counter, of unknown position.
///
/// [`WDOG_CNT`](const@WDOG_CNT) is at address 0xB0, reset value not defined. Datasheet section 6.1.
///
/// **Unverified:** The address comes from third-party firmware.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>–</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td>–</td><td colspan=7>WD_<wbr>CNT</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 6:0 | `WD_CNT` | rwh | – | Time left; full after wake-up. It runs down, and at 0 the chip sleeps.<br>`normal`: `raw * 16 ms` in [`Microseconds`], 0 s to 2.032 s in steps of 16 ms. While the extended watchdog is off. By the datasheet, code 0x7F is 2.03 s.<br>`extended`: `raw * 15.07 min` in [`Microseconds`], 0 s to 114833.4 s in steps of 904.2 s. While it is on; the position of EXT_WD is unknown. By the datasheet, code 0x7F is 31.9 h.<br>Role: `watchdog`.<br>**Unverified:** The position is inferred from a third-party write of 0x000A. |
///
/// Reserved bits: a write keeps 15:7.
///
/// # Side effects
/// - `WD_CNT`: The chip changes it too; `modify` writes back what it read.
pub struct WdogCnt { word: u16 }
impl WdogCnt {
    /// A write with settings at 0 and the rest neutral.
    #[inline] #[must_use] pub const fn new() -> Self { Self { word: 0 } }
    /// `WD_CNT`. `raw * 16 ms` in [`Microseconds`], 0 s to 2.032 s in steps of 16 ms. While the extended watchdog is off. Time left; full after wake-up. It runs down, and at 0 the chip sleeps. **Unverified:** The position is inferred from a third-party write of 0x000A.
    #[doc(alias("WD_CNT"))]
    #[inline] pub const fn wd_cnt_normal(self) -> Microseconds {
        Microseconds(plumbing::certain(scales::WDOG_CNT_WD_CNT_NORMAL.decode((self.word & 0x7F_u16) as u32)) as u64)
    }
    /// `WD_CNT`. `raw * 15.07 min` in [`Microseconds`], 0 s to 114833.4 s in steps of 904.2 s. While it is on; the position of EXT_WD is unknown.
    #[inline] pub const fn wd_cnt_extended(self) -> Microseconds {
        Microseconds(plumbing::certain(scales::WDOG_CNT_WD_CNT_EXTENDED.decode((self.word & 0x7F_u16) as u32)) as u64)
    }
    /// The code in `WD_CNT`.
    #[inline] pub const fn wd_cnt_raw(self) -> u8 { (self.word & 0x7F_u16) as u8 }
    /// Sets `WD_CNT` to the code for a value. `raw * 16 ms` in [`Microseconds`], 0 s to 2.032 s in steps of 16 ms. While the extended watchdog is off.
    #[inline] pub const fn with_wd_cnt_normal(self, value: Microseconds, rounding: Rounding) -> Result<Self, OutOfRange> {
        match scales::WDOG_CNT_WD_CNT_NORMAL.encode(value.0 as i64, rounding) {
            Ok((code, _)) => Ok(Self { word: (self.word & 0xFF80_u16) | (code as u16) }),
            Err(error) => Err(error),
        }
    }
    /// Sets `WD_CNT` to the code for a value. `raw * 15.07 min` in [`Microseconds`], 0 s to 114833.4 s in steps of 904.2 s. While it is on; the position of EXT_WD is unknown.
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
plumbing::word!(WdogCnt, u16, WD_CNT_MASK = 0x7F);
plumbing::register!(WdogCnt, u16, Tle9018dqk, Readable, Modifiable);
plumbing::writable!(WdogCnt, WdogCnt, u16, 0xFFFF, 0x0, 0x0, 0x7F);
plumbing::value!(WdogCnt, "WdogCnt WD_CNT", wd_cnt_raw);

/// 0xC0: the place of [`struct@IfCfg`].
pub const IF_CFG: Reg<IfCfg> = Reg::new(0xC0, IfCfg { word: 0x0 });
/// `IF_CFG`: The chip's place in the chain, which it forgets in sleep.
///
/// [`IF_CFG`](const@IF_CFG) is at address 0xC0, reset value not defined. Datasheet section 6.1.
///
/// **Unverified:** The address comes from third-party firmware. Whether it takes a second write is unknown.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td>FN</td><td colspan=7>–</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=2>–</td><td colspan=6>NODE_<wbr>ID</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15 | `FN` | rw | – | This is the last node; it replies to a broadcast.<br>Role: `final_node`.<br>**Unverified:** The position comes from third-party firmware. |
/// | 5:0 | `NODE_ID` | rw | – | Node number, 1 to 62. While it is 0 the chip passes no frames on; 63 means broadcast.<br>0 to 63.<br>Role: `node_id`.<br>**Unverified:** The position comes from third-party firmware. |
///
/// Reserved bits: a write keeps 14:6.
pub struct IfCfg { word: u16 }
impl IfCfg {
    /// A write with settings at 0 and the rest neutral.
    #[inline] #[must_use] pub const fn new() -> Self { Self { word: 0 } }
    /// `FN`. This is the last node; it replies to a broadcast. **Unverified:** The position comes from third-party firmware.
    #[inline] pub const fn fn_(self) -> bool { (self.word & 0x8000_u16) != 0u16 }
    /// Sets `FN`.
    #[inline] #[must_use] pub const fn with_fn(self, value: bool) -> Self {
        Self { word: (self.word & 0x7FFF_u16) | ((value as u16) << 15u8) }
    }
    /// `NODE_ID`. Node number, 1 to 62. While it is 0 the chip passes no frames on; 63 means broadcast. **Unverified:** The position comes from third-party firmware.
    #[inline] pub const fn node_id(self) -> u8 { (self.word & 0x3F_u16) as u8 }
    /// Sets `NODE_ID` to a code from 0 to 63.
    #[inline] pub const fn with_node_id(self, value: u8) -> Result<Self, OutOfRange> {
        match value { 0..=63 => Ok(Self { word: (self.word & 0xFFC0_u16) | (value as u16) }), _ => Err(OutOfRange) }
    }
}
plumbing::word!(IfCfg, u16, FN_MASK = 0x8000, NODE_ID_MASK = 0x3F);
plumbing::register!(IfCfg, u16, Tle9018dqk, Readable, Modifiable);
plumbing::writable!(IfCfg, IfCfg, u16, 0xFFFF, 0x0, 0x803F);
plumbing::value!(IfCfg, "IfCfg FN NODE_ID", fn_, node_id);

/// 0xC2: the place of [`struct@Icvid`].
pub const ICVID: Reg<Icvid> = Reg::new(0xC2, Icvid { word: 0x0 });
/// `ICVID`: By its name, the chip's version and maker.
///
/// The value to expect is unknown.
///
/// [`ICVID`](const@ICVID) is at address 0xC2, reset value not defined.
///
/// **Unverified:** Known only from third-party firmware; the datasheet does not mention it.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>WORD</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>WORD</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15:0 | `WORD` | ro | – | The whole register.<br>0 to 65535.<br>**Unverified:** The layout is unknown. |
pub struct Icvid { word: u16 }
impl Icvid {
    /// `WORD`. The whole register. **Unverified:** The layout is unknown.
    #[inline] pub const fn word_(self) -> u16 { self.word }
}
plumbing::word!(Icvid, u16, WORD_MASK = 0xFFFF);
plumbing::register!(Icvid, u16, Tle9018dqk, Readable);
plumbing::value!(Icvid, "Icvid WORD", word_);

/// 0xE0: the place of [`struct@BalCntCfg`].
pub const BAL_CNT_CFG_0: Reg<BalCntCfg> = Reg::new(0xE0, BalCntCfg { word: 0x0 });
/// 0xE1: the place of [`struct@BalCntCfg`].
pub const BAL_CNT_CFG_1: Reg<BalCntCfg> = Reg::new(0xE1, BalCntCfg { word: 0x0 });
/// 0xE2: the place of [`struct@BalCntCfg`].
pub const BAL_CNT_CFG_2: Reg<BalCntCfg> = Reg::new(0xE2, BalCntCfg { word: 0x0 });
/// 0xE3: the place of [`struct@BalCntCfg`].
pub const BAL_CNT_CFG_3: Reg<BalCntCfg> = Reg::new(0xE3, BalCntCfg { word: 0x0 });
/// 0xE4: the place of [`struct@BalCntCfg`].
pub const BAL_CNT_CFG_4: Reg<BalCntCfg> = Reg::new(0xE4, BalCntCfg { word: 0x0 });
/// 0xE5: the place of [`struct@BalCntCfg`].
pub const BAL_CNT_CFG_5: Reg<BalCntCfg> = Reg::new(0xE5, BalCntCfg { word: 0x0 });
/// `BAL_CNT_CFG_<n>`: Balancing timers, three channels a register, from channel 0 up.
///
/// Addresses: [`BAL_CNT_CFG_0`](const@BAL_CNT_CFG_0) 0xE0, [`BAL_CNT_CFG_1`](const@BAL_CNT_CFG_1) 0xE1, [`BAL_CNT_CFG_2`](const@BAL_CNT_CFG_2) 0xE2, [`BAL_CNT_CFG_3`](const@BAL_CNT_CFG_3) 0xE3, [`BAL_CNT_CFG_4`](const@BAL_CNT_CFG_4) 0xE4, [`BAL_CNT_CFG_5`](const@BAL_CNT_CFG_5) 0xE5. Reset value not defined. Datasheet section 13.1.
///
/// Role: `harmless_settings`.
///
/// **Unverified:** Third-party firmware names the first register only, and counts up from its address.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td>–</td><td colspan=5>TIMER_<wbr>2</td><td colspan=2>TIMER_<wbr>1</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=3>TIMER_<wbr>1</td><td colspan=5>TIMER_<wbr>0</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 4:0 | `TIMER_0` | rw | – | How long the channel balances after BAL_CTRL_1.START_CNT, even if the chip goes to sleep.<br>`timebase_2`: `raw * 8 min` in [`Microseconds`], 0 s to 14880 s in steps of 480 s. Only while BAL_CNT_TIMEBASE is 2. Its place and its reset value are unknown. By the datasheet, code 0x1F is 4.13 h.<br>Role: `balance_guard`.<br>**Unverified:** The position comes from third-party firmware, and the name is ours. |
/// | 9:5 | `TIMER_1` | rw | – | How long the channel balances after BAL_CTRL_1.START_CNT, even if the chip goes to sleep.<br>`timebase_2`: `raw * 8 min` in [`Microseconds`], 0 s to 14880 s in steps of 480 s. Only while BAL_CNT_TIMEBASE is 2. Its place and its reset value are unknown. By the datasheet, code 0x1F is 4.13 h.<br>Role: `balance_guard`.<br>**Unverified:** The position comes from third-party firmware, and the name is ours. |
/// | 14:10 | `TIMER_2` | rw | – | How long the channel balances after BAL_CTRL_1.START_CNT, even if the chip goes to sleep.<br>`timebase_2`: `raw * 8 min` in [`Microseconds`], 0 s to 14880 s in steps of 480 s. Only while BAL_CNT_TIMEBASE is 2. Its place and its reset value are unknown. By the datasheet, code 0x1F is 4.13 h.<br>Role: `balance_guard`.<br>**Unverified:** The position comes from third-party firmware, and the name is ours. |
///
/// Reserved bits: a write keeps 15.
pub struct BalCntCfg { word: u16 }
impl BalCntCfg {
    /// A write with settings at 0 and the rest neutral.
    #[inline] #[must_use] pub const fn new() -> Self { Self { word: 0 } }
    /// `TIMER_0`. `raw * 8 min` in [`Microseconds`], 0 s to 14880 s in steps of 480 s. Only while BAL_CNT_TIMEBASE is 2. Its place and its reset value are unknown. How long the channel balances after BAL_CTRL_1.START_CNT, even if the chip goes to sleep. **Unverified:** The position comes from third-party firmware, and the name is ours.
    #[doc(alias("TIMER_0"))]
    #[inline] pub const fn timer_0_timebase_2(self) -> Microseconds {
        Microseconds(plumbing::certain(scales::BAL_CNT_CFG_0_TIMER_0_TIMEBASE_2 .decode((self.word & 0x1F_u16) as u32)) as u64)
    }
    /// The code in `TIMER_0`.
    #[inline] pub const fn timer_0_raw(self) -> u8 { (self.word & 0x1F_u16) as u8 }
    /// Sets `TIMER_0` to the code for a value. `raw * 8 min` in [`Microseconds`], 0 s to 14880 s in steps of 480 s. Only while BAL_CNT_TIMEBASE is 2. Its place and its reset value are unknown.
    #[inline] pub const fn with_timer_0_timebase_2(self, value: Microseconds, rounding: Rounding) -> Result<Self, OutOfRange> {
        match scales::BAL_CNT_CFG_0_TIMER_0_TIMEBASE_2.encode(value.0 as i64, rounding) {
            Ok((code, _)) => Ok(Self { word: (self.word & 0xFFE0_u16) | (code as u16) }),
            Err(error) => Err(error),
        }
    }
    /// Sets `TIMER_0` to a code from 0 to 31.
    #[inline] pub const fn with_timer_0_raw(self, value: u8) -> Result<Self, OutOfRange> {
        match value { 0..=31 => Ok(Self { word: (self.word & 0xFFE0_u16) | (value as u16) }), _ => Err(OutOfRange) }
    }
    /// `TIMER_1`. `raw * 8 min` in [`Microseconds`], 0 s to 14880 s in steps of 480 s. Only while BAL_CNT_TIMEBASE is 2. Its place and its reset value are unknown. How long the channel balances after BAL_CTRL_1.START_CNT, even if the chip goes to sleep. **Unverified:** The position comes from third-party firmware, and the name is ours.
    #[doc(alias("TIMER_1"))]
    #[inline] pub const fn timer_1_timebase_2(self) -> Microseconds {
        Microseconds(
            plumbing::certain(scales::BAL_CNT_CFG_0_TIMER_0_TIMEBASE_2 .decode(((self.word >> 5u8) & 0x1F_u16) as u32)) as u64,
        )
    }
    /// The code in `TIMER_1`.
    #[inline] pub const fn timer_1_raw(self) -> u8 { ((self.word >> 5u8) & 0x1F_u16) as u8 }
    /// Sets `TIMER_1` to the code for a value. `raw * 8 min` in [`Microseconds`], 0 s to 14880 s in steps of 480 s. Only while BAL_CNT_TIMEBASE is 2. Its place and its reset value are unknown.
    #[inline] pub const fn with_timer_1_timebase_2(self, value: Microseconds, rounding: Rounding) -> Result<Self, OutOfRange> {
        match scales::BAL_CNT_CFG_0_TIMER_0_TIMEBASE_2.encode(value.0 as i64, rounding) {
            Ok((code, _)) => Ok(Self { word: (self.word & 0xFC1F_u16) | ((code as u16) << 5u8) }),
            Err(error) => Err(error),
        }
    }
    /// Sets `TIMER_1` to a code from 0 to 31.
    #[inline] pub const fn with_timer_1_raw(self, value: u8) -> Result<Self, OutOfRange> {
        match value { 0..=31 => Ok(Self { word: (self.word & 0xFC1F_u16) | ((value as u16) << 5u8) }), _ => Err(OutOfRange) }
    }
    /// `TIMER_2`. `raw * 8 min` in [`Microseconds`], 0 s to 14880 s in steps of 480 s. Only while BAL_CNT_TIMEBASE is 2. Its place and its reset value are unknown. How long the channel balances after BAL_CTRL_1.START_CNT, even if the chip goes to sleep. **Unverified:** The position comes from third-party firmware, and the name is ours.
    #[doc(alias("TIMER_2"))]
    #[inline] pub const fn timer_2_timebase_2(self) -> Microseconds {
        Microseconds(
            plumbing::certain(scales::BAL_CNT_CFG_0_TIMER_0_TIMEBASE_2 .decode(((self.word >> 10u8) & 0x1F_u16) as u32)) as u64,
        )
    }
    /// The code in `TIMER_2`.
    #[inline] pub const fn timer_2_raw(self) -> u8 { ((self.word >> 10u8) & 0x1F_u16) as u8 }
    /// Sets `TIMER_2` to the code for a value. `raw * 8 min` in [`Microseconds`], 0 s to 14880 s in steps of 480 s. Only while BAL_CNT_TIMEBASE is 2. Its place and its reset value are unknown.
    #[inline] pub const fn with_timer_2_timebase_2(self, value: Microseconds, rounding: Rounding) -> Result<Self, OutOfRange> {
        match scales::BAL_CNT_CFG_0_TIMER_0_TIMEBASE_2.encode(value.0 as i64, rounding) {
            Ok((code, _)) => Ok(Self { word: (self.word & 0x83FF_u16) | ((code as u16) << 10u8) }),
            Err(error) => Err(error),
        }
    }
    /// Sets `TIMER_2` to a code from 0 to 31.
    #[inline] pub const fn with_timer_2_raw(self, value: u8) -> Result<Self, OutOfRange> {
        match value { 0..=31 => Ok(Self { word: (self.word & 0x83FF_u16) | ((value as u16) << 10u8) }), _ => Err(OutOfRange) }
    }
    /// Each of them, with `BAL_CNT_CFG_0` at index 0.
    pub const ALL: [Reg<Self>; 6] = [BAL_CNT_CFG_0, BAL_CNT_CFG_1, BAL_CNT_CFG_2, BAL_CNT_CFG_3, BAL_CNT_CFG_4, BAL_CNT_CFG_5];
}
plumbing::word!(BalCntCfg, u16, TIMER_0_MASK = 0x1F, TIMER_1_MASK = 0x3E0, TIMER_2_MASK = 0x7C00);
plumbing::register!(BalCntCfg, u16, Tle9018dqk, Readable, Modifiable);
plumbing::writable!(BalCntCfg, BalCntCfg, u16, 0xFFFF, 0x0, 0x7FFF);
plumbing::value!(BalCntCfg, "BalCntCfg TIMER_0 TIMER_1 TIMER_2", timer_0_raw, timer_1_raw, timer_2_raw);

/// 0xE6: the place of [`struct@BalCtrl0`].
pub const BAL_CTRL_0: Reg<BalCtrl0> = Reg::new(0xE6, BalCtrl0 { word: 0x0 });
/// `BAL_CTRL_0`: Balancing switches of channels 2 to 17, in any combination.
///
/// [`BAL_CTRL_0`](const@BAL_CTRL_0) is at address 0xE6, reset value not defined. Datasheet section 13.1.
///
/// **Unverified:** The address comes from third-party firmware.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td>ON_<wbr>17</td><td>ON_<wbr>16</td><td>ON_<wbr>15</td><td>ON_<wbr>14</td><td>ON_<wbr>13</td><td>ON_<wbr>12</td><td>ON_<wbr>11</td><td>ON_<wbr>10</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td>ON_<wbr>9</td><td>ON_<wbr>8</td><td>ON_<wbr>7</td><td>ON_<wbr>6</td><td>ON_<wbr>5</td><td>ON_<wbr>4</td><td>ON_<wbr>3</td><td>ON_<wbr>2</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 0 … 15 | `ON_2` … `ON_17` | rwh | – | Discharge this channel's cell. The chip stops it on a fault or when its timer ends.<br>Role: `balance_switch`.<br>**Unverified:** The position comes from third-party firmware, and the name is ours. |
///
/// # Side effects
/// - `ON_<n>`: The chip changes it too; `modify` writes back what it read.
pub struct BalCtrl0 { word: u16 }
impl BalCtrl0 {
    /// A write with settings at 0 and the rest neutral.
    #[inline] #[must_use] pub const fn new() -> Self { Self { word: 0 } }
    /// `ON_<n>`, for `n` from 2 to 17. Discharge this channel's cell. The chip stops it on a fault or when its timer ends. **Unverified:** The position comes from third-party firmware, and the name is ours.
    #[doc(
        alias(
            "ON_2",
            "ON_3",
            "ON_4",
            "ON_5",
            "ON_6",
            "ON_7",
            "ON_8",
            "ON_9",
            "ON_10",
            "ON_11",
            "ON_12",
            "ON_13",
            "ON_14",
            "ON_15",
            "ON_16",
            "ON_17"
        )
    )]
    #[inline] pub const fn on(self, n: usize) -> Option<bool> {
        match n { 2..=17 => Some(((self.word >> (n - 2)) & 1u16) != 0u16), _ => None }
    }
    /// Each `ON_<n>`, with `ON_2` in bit 0.
    #[inline] pub const fn on_bits(self) -> u16 { self.word }
    /// Sets `ON_<n>`, for `n` from 2 to 17.
    #[inline] pub const fn with_on(self, n: usize, value: bool) -> Result<Self, OutOfRange> {
        match n {
            2..=17 => Ok(Self { word: (self.word & !(1u16 << (n - 2))) | ((value as u16) << (n - 2)) }),
            _ => Err(OutOfRange),
        }
    }
    /// Sets each `ON_<n>`, with `ON_2` from bit 0.
    #[inline] #[must_use] pub const fn with_on_bits(self, bits: u16) -> Self { Self { word: bits } }
}
plumbing::word!(BalCtrl0, u16, ON_MASK = 0xFFFF);
plumbing::register!(BalCtrl0, u16, Tle9018dqk, Readable, Modifiable);
plumbing::writable!(BalCtrl0, BalCtrl0, u16, 0xFFFF, 0x0, 0x0, 0xFFFF);
plumbing::value!(BalCtrl0, "BalCtrl0 ON", on_bits);

/// 0xE7: the place of [`struct@BalCtrl1`].
pub const BAL_CTRL_1: Reg<BalCtrl1> = Reg::new(0xE7, BalCtrl1 { word: 0x0 });
/// `BAL_CTRL_1`: Balancing switches of channels 0 and 1, and the start of the timers.
///
/// [`BAL_CTRL_1`](const@BAL_CTRL_1) is at address 0xE7, reset value not defined. Datasheet section 13.1.
///
/// **Unverified:** The address comes from third-party firmware.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td>ON_<wbr>1</td><td>ON_<wbr>0</td><td colspan=6>–</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=7>–</td><td>START_<wbr>CNT</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 14 … 15 | `ON_0` … `ON_1` | rwh | – | Discharge this channel's cell. The chip stops it on a fault or when its timer ends.<br>Role: `balance_switch`.<br>**Unverified:** The position comes from third-party firmware, and the name is ours. |
/// | 0 | `START_CNT` | rwh | – | Start the balancing timers.<br>Role: `balance_start`.<br>**Unverified:** Inferred from third-party firmware, which sets this bit in every write. Whether the chip clears it is unknown. |
///
/// Reserved bits: a write keeps 13:1.
///
/// # Side effects
/// - `ON_<n>`, `START_CNT`: The chip changes it too; `modify` writes back what it read.
pub struct BalCtrl1 { word: u16 }
impl BalCtrl1 {
    /// A write with settings at 0 and the rest neutral.
    #[inline] #[must_use] pub const fn new() -> Self { Self { word: 0 } }
    /// `ON_<n>`, for `n` from 0 to 1. Discharge this channel's cell. The chip stops it on a fault or when its timer ends. **Unverified:** The position comes from third-party firmware, and the name is ours.
    #[doc(alias("ON_0", "ON_1"))]
    #[inline] pub const fn on(self, n: usize) -> Option<bool> {
        match n { 0..=1 => Some(((self.word >> (14 + n)) & 1u16) != 0u16), _ => None }
    }
    /// Each `ON_<n>`, with `ON_0` in bit 0.
    #[inline] pub const fn on_bits(self) -> u8 { ((self.word >> 14u8) & 3u16) as u8 }
    /// Sets `ON_<n>`, for `n` from 0 to 1.
    #[inline] pub const fn with_on(self, n: usize, value: bool) -> Result<Self, OutOfRange> {
        match n {
            0..=1 => Ok(Self { word: (self.word & !(1u16 << (14 + n))) | ((value as u16) << (14 + n)) }),
            _ => Err(OutOfRange),
        }
    }
    /// Sets each `ON_<n>`, with `ON_0` from bit 0.
    #[inline] pub const fn with_on_bits(self, bits: u8) -> Result<Self, OutOfRange> {
        match bits { 0..=3 => Ok(Self { word: (self.word & 0x3FFF_u16) | ((bits as u16) << 14u8) }), _ => Err(OutOfRange) }
    }
    /// `START_CNT`. Start the balancing timers. **Unverified:** Inferred from third-party firmware, which sets this bit in every write. Whether the chip clears it is unknown.
    #[inline] pub const fn start_cnt(self) -> bool { (self.word & 1u16) != 0u16 }
    /// Sets `START_CNT`.
    #[inline] #[must_use] pub const fn with_start_cnt(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFFE_u16) | (value as u16) }
    }
}
plumbing::word!(BalCtrl1, u16, ON_MASK = 0xC000, START_CNT_MASK = 0x1);
plumbing::register!(BalCtrl1, u16, Tle9018dqk, Readable, Modifiable);
plumbing::writable!(BalCtrl1, BalCtrl1, u16, 0xFFFF, 0x0, 0x0, 0xC001);
plumbing::value!(BalCtrl1, "BalCtrl1 ON START_CNT", on_bits, start_cnt);

mod scales {
    pub const OL_OV_CFG_OL_THR_MAX: ::bms_regs::plumbing::Scale<'static> = const {
        use ::bms_regs::plumbing::*;
        Scale::new(0, 0x3F, 0, 1230469).line(Line::new(0, 19531, 1, 2, 2, 32))
    };
    pub const OL_OV_CFG_OV_THR: ::bms_regs::plumbing::Scale<'static> = const {
        use ::bms_regs::plumbing::*;
        Scale::new(0, 0x3FF, 0, 4995117).line(Line::new(0, 4882, 13, 8, 4, 32))
    };
    pub const UC_OC_CFG_UC_THR_VOLTAGE: ::bms_regs::plumbing::Scale<'static> = const {
        use ::bms_regs::plumbing::*;
        Scale::new(0, 0xFF, 0, 4980469).line(Line::new(0, 19531, 1, 2, 2, 32))
    };
    pub const UC_OC_CFG_UC_THR_CURRENT: ::bms_regs::plumbing::BoardScale = ::bms_regs::plumbing::BoardScale {
        sign: 0,
        step: ::bms_regs::plumbing::Step::Divide,
        pieces: &[(0, 255, Ok([0, 19531250000, 0, 1]))],
        min: -9223372036854775808,
        max: 9223372036854775807,
    };
    pub const PCVM_0_RESULT: ::bms_regs::plumbing::Scale<'static> = const {
        use ::bms_regs::plumbing::*;
        Scale::new(0, 0xFFFF, 0, 4999924).line(Line::new(0, 76, 301, 512, 10, 32))
    };
    pub const INT_TEMP_0_RESULT: ::bms_regs::plumbing::Scale<'static> = const {
        use ::bms_regs::plumbing::*;
        Scale::new(0, 0xFFF, -112971, 541000)
            .line(Line::new(541000, -160, 4915, 9011, 14, 32))
    };
    pub const EXT_TEMP_0_INTC: ::bms_regs::plumbing::Scale<'static> = const {
        use ::bms_regs::plumbing::*;
        Scale::new(0, 7, 5, 640)
            .except(const {
                &[
                    Exception::value(0, 0, 5),
                    Exception::value(1, 1, 10),
                    Exception::value(2, 2, 20),
                    Exception::value(3, 3, 40),
                    Exception::value(4, 4, 80),
                    Exception::value(5, 5, 160),
                    Exception::value(6, 6, 320),
                    Exception::value(7, 7, 640),
                ]
            })
    };
    pub const EXT_TEMP_0_RESULT_TOTAL: ::bms_regs::plumbing::Scale<'static> = const {
        use ::bms_regs::plumbing::*;
        Scale::new(0, 0x3FF, 0, 399218750000)
            .line(Line::new(0, 390625000, 0, 0, 0, 32))
            .except(const { &[Exception::none(0x3FF, 0x3FF, ::bms_regs::NoValue::ClampedHigh)] })
    };
    pub const EXT_TEMP_0_RESULT_TOTAL_1: ::bms_regs::plumbing::Scale<'static> = const {
        use ::bms_regs::plumbing::*;
        Scale::new(0, 0x3FF, 0, 199609375000)
            .line(Line::new(0, 195312500, 0, 0, 0, 32))
            .except(const { &[Exception::none(0x3FF, 0x3FF, ::bms_regs::NoValue::ClampedHigh)] })
    };
    pub const EXT_TEMP_0_RESULT_TOTAL_2: ::bms_regs::plumbing::Scale<'static> = const {
        use ::bms_regs::plumbing::*;
        Scale::new(0, 0x3FF, 0, 99804687500)
            .line(Line::new(0, 97656250, 0, 0, 0, 32))
            .except(const { &[Exception::none(0x3FF, 0x3FF, ::bms_regs::NoValue::ClampedHigh)] })
    };
    pub const EXT_TEMP_0_RESULT_TOTAL_3: ::bms_regs::plumbing::Scale<'static> = const {
        use ::bms_regs::plumbing::*;
        Scale::new(0, 0x3FF, 0, 49902343750)
            .line(Line::new(0, 48828125, 0, 0, 0, 32))
            .except(const { &[Exception::none(0x3FF, 0x3FF, ::bms_regs::NoValue::ClampedHigh)] })
    };
    pub const EXT_TEMP_0_RESULT_TOTAL_4: ::bms_regs::plumbing::Scale<'static> = const {
        use ::bms_regs::plumbing::*;
        Scale::new(0, 0x3FF, 0, 24951171875)
            .line(Line::new(0, 24414062, 1, 1, 1, 32))
            .except(const { &[Exception::none(0x3FF, 0x3FF, ::bms_regs::NoValue::ClampedHigh)] })
    };
    pub const EXT_TEMP_0_RESULT_TOTAL_5: ::bms_regs::plumbing::Scale<'static> = const {
        use ::bms_regs::plumbing::*;
        Scale::new(0, 0x3FF, 0, 12475585938)
            .line(Line::new(0, 12207031, 1, 2, 2, 32))
            .except(const { &[Exception::none(0x3FF, 0x3FF, ::bms_regs::NoValue::ClampedHigh)] })
    };
    pub const EXT_TEMP_0_RESULT_TOTAL_6: ::bms_regs::plumbing::Scale<'static> = const {
        use ::bms_regs::plumbing::*;
        Scale::new(0, 0x3FF, 0, 6237792969)
            .line(Line::new(0, 6103515, 5, 4, 3, 32))
            .except(const { &[Exception::none(0x3FF, 0x3FF, ::bms_regs::NoValue::ClampedHigh)] })
    };
    pub const EXT_TEMP_0_RESULT_TOTAL_7: ::bms_regs::plumbing::Scale<'static> = const {
        use ::bms_regs::plumbing::*;
        Scale::new(0, 0x3FF, 0, 3118896484)
            .line(Line::new(0, 3051757, 13, 8, 4, 32))
            .except(const { &[Exception::none(0x3FF, 0x3FF, ::bms_regs::NoValue::ClampedHigh)] })
    };
    pub const EXT_TEMP_0_RESULT_THERMISTOR: ::bms_regs::plumbing::BoardScale = ::bms_regs::plumbing::BoardScale {
        sign: 0,
        step: ::bms_regs::plumbing::Step::Add,
        pieces: &[(0, 1022, Ok([0, 390625000, -1, 1])), (1023, 1023, Err(::bms_regs::NoValue::ClampedHigh))],
        min: 0,
        max: 9223372036854775807,
    };
    pub const EXT_TEMP_0_RESULT_THERMISTOR_1: ::bms_regs::plumbing::BoardScale = ::bms_regs::plumbing::BoardScale {
        sign: 0,
        step: ::bms_regs::plumbing::Step::Add,
        pieces: &[(0, 1022, Ok([0, 195312500, -1, 1])), (1023, 1023, Err(::bms_regs::NoValue::ClampedHigh))],
        min: 0,
        max: 9223372036854775807,
    };
    pub const EXT_TEMP_0_RESULT_THERMISTOR_2: ::bms_regs::plumbing::BoardScale = ::bms_regs::plumbing::BoardScale {
        sign: 0,
        step: ::bms_regs::plumbing::Step::Add,
        pieces: &[(0, 1022, Ok([0, 97656250, -1, 1])), (1023, 1023, Err(::bms_regs::NoValue::ClampedHigh))],
        min: 0,
        max: 9223372036854775807,
    };
    pub const EXT_TEMP_0_RESULT_THERMISTOR_3: ::bms_regs::plumbing::BoardScale = ::bms_regs::plumbing::BoardScale {
        sign: 0,
        step: ::bms_regs::plumbing::Step::Add,
        pieces: &[(0, 1022, Ok([0, 48828125, -1, 1])), (1023, 1023, Err(::bms_regs::NoValue::ClampedHigh))],
        min: 0,
        max: 9223372036854775807,
    };
    pub const EXT_TEMP_0_RESULT_THERMISTOR_4: ::bms_regs::plumbing::BoardScale = ::bms_regs::plumbing::BoardScale {
        sign: 0,
        step: ::bms_regs::plumbing::Step::Add,
        pieces: &[(0, 1022, Ok([0, 48828125, -2, 2])), (1023, 1023, Err(::bms_regs::NoValue::ClampedHigh))],
        min: 0,
        max: 9223372036854775807,
    };
    pub const EXT_TEMP_0_RESULT_THERMISTOR_5: ::bms_regs::plumbing::BoardScale = ::bms_regs::plumbing::BoardScale {
        sign: 0,
        step: ::bms_regs::plumbing::Step::Add,
        pieces: &[(0, 1022, Ok([0, 48828125, -4, 4])), (1023, 1023, Err(::bms_regs::NoValue::ClampedHigh))],
        min: 0,
        max: 9223372036854775807,
    };
    pub const EXT_TEMP_0_RESULT_THERMISTOR_6: ::bms_regs::plumbing::BoardScale = ::bms_regs::plumbing::BoardScale {
        sign: 0,
        step: ::bms_regs::plumbing::Step::Add,
        pieces: &[(0, 1022, Ok([0, 48828125, -8, 8])), (1023, 1023, Err(::bms_regs::NoValue::ClampedHigh))],
        min: 0,
        max: 9223372036854775807,
    };
    pub const EXT_TEMP_0_RESULT_THERMISTOR_7: ::bms_regs::plumbing::BoardScale = ::bms_regs::plumbing::BoardScale {
        sign: 0,
        step: ::bms_regs::plumbing::Step::Add,
        pieces: &[(0, 1022, Ok([0, 48828125, -16, 16])), (1023, 1023, Err(::bms_regs::NoValue::ClampedHigh))],
        min: 0,
        max: 9223372036854775807,
    };
    pub const EXT_TEMP_0_RESULT_VOLTAGE: ::bms_regs::plumbing::Scale<'static> = const {
        use ::bms_regs::plumbing::*;
        Scale::new(0, 0x3FF, 0, 1996094)
            .line(Line::new(0, 1953, 1, 4, 3, 32))
            .except(const { &[Exception::none(0x3FF, 0x3FF, ::bms_regs::NoValue::ClampedHigh)] })
    };
    pub const WDOG_CNT_WD_CNT_NORMAL: ::bms_regs::plumbing::Scale<'static> = const {
        use ::bms_regs::plumbing::*;
        Scale::new(0, 0x7F, 0, 2032000).line(Line::new(0, 16000, 0, 0, 0, 32))
    };
    pub const WDOG_CNT_WD_CNT_EXTENDED: ::bms_regs::plumbing::Scale<'static> = const {
        use ::bms_regs::plumbing::*;
        Scale::new(0, 0x7F, 0, 114833400000).line(Line::new(0, 904200000, 0, 0, 0, 32))
    };
    pub const BAL_CNT_CFG_0_TIMER_0_TIMEBASE_2: ::bms_regs::plumbing::Scale<'static> = const {
        use ::bms_regs::plumbing::*;
        Scale::new(0, 0x1F, 0, 14880000000).line(Line::new(0, 480000000, 0, 0, 0, 32))
    };
}
