// Written by `cargo xtask generate`. Edit the files in `chips/` instead.

//! Panasonic (now Nuvoton) AN49503A, a monitor for 4 to 16 cells on SPI, with five thermistor inputs, two current converters, voltage and current protection, and drivers for high-side charge and discharge FETs.
//!
//! Addresses that have no register here are reserved and must not be written.
//!
//! Datasheet: AN49503A Product Standards, TA4-EA-06320, revision 2.
//!
//! # Abilities
//!
//! It speaks the `panasonic_spi` protocol over SPI.
//!
//! - It has: `aux_inputs`, `balancing`, `cells`, `charge`, `current`, `current_limits`, `fault_flags`, `fault_pin`, `hysteresis`, `limit_delays`, `open_wire`, `outputs`, `pack_voltage`, `pins`, `switches`, `thermistors`, `voltage_limits`, `watch`, `watchdog`.
//! - It lacks: none.
//!
//! # Link
//!
//! A frame's CRC has 8 bits, the polynomial 0xD5 and the seed 0x00, with no reflection.
//!
//! | Parameter | Value | Meaning |
//! |---|---|---|
//! | `min_cells` | 4 | The fewest cells on one device; 1 if left out. |
//! | `short_pack_top` | 2 | A short pack has this many cells on the highest channels, and the rest on the lowest. |
//! | `required_channels` | 0xC003 | A mask of the channels that must have a cell, with bit 0 for the lowest. |
//! | `min_supply_millivolts` | 12500 | The lowest supply that the chip is rated for. |
//! | `wire_test_microvolts` | 100000 | Self-test: the threshold of `open_wire::Test`. |
//! | `reference_range_microvolts` | 4750000, 5250000 | Self-test: what a sound reference reads. |
//! | `block_sum_microvolts` | 1100000 | Self-test: the most by which `block` differs from the sum of the cells. |
//! | `block_sum_cell_microvolts` | 10000 | Self-test: what each cell adds to that. |
//! | `cell_errors` | 10000, 0 | For the simulator: the tolerance of a cell's result and its rms noise, in µV. |
//! | `block_errors` | 1000000, 0 | For the simulator: the same for `block`. |
//! | `input_errors` | 10000, 0 | For the simulator: the same for an auxiliary input. |
//! | `sourcing_pins` | 2 | How many of the lowest cell pins source their test current. The others sink it. |
//! | `test_currents` | 40, 37 | For the simulator: the current that a pin sources, and the one that it sinks, in µA. |
//! | `pull_up_nominal` | 10000 | A thermistor's pull-up at trim code 0, in Ω. |
//! | `pull_up_step` | 5859375 | What one step of a trim code adds to it, in µΩ. |
//! | `pull_up_trim` | 43, 11, 5, 44, 11, 5 | The signed trim code of the first pull-up: fuse address, lowest bit and width of each part, most significant first. |
//! | `pull_up_offsets` | 46, 0, 8, 46, 8, 8, 47, 0, 8, 47, 8, 8 | The signed code that each further pull-up adds to that: one fuse address, lowest bit and width each. |
//! | `pin_resistances` | 155, 150, 135, 120, 100 | For each thermistor input, the part of its pull-up that lies between the converter and the pin, in Ω. |
//! | `thermistor_margin_microvolts` | 20000 | A thermistor input this close to its supply is open, and this close to the level of a short is shorted. |
//!
//! | Time | Value | Meaning |
//! |---|---|---|
//! | `wake_time` | 50 ms | From a wake-up until one device can talk. |
//! | `reset_time` | 5 ms | From a reset until a device can talk or be woken. |
//! | `conversion_time` | 1.5 ms | The longest that a measurement takes. |
//! | `settling_time` | 40 ms | How long the datasheet's input filter takes to recover from balancing. |
//! | `charge_time` | 225 ms | The longest between two reads of the averaging channel that loses no charge. |
//! | `watchdog_time` | 60 s | The shortest silence that ends a device's work, unless `watchdog` is set. |
//! | `wire_test_time` | 100 ms | Self-test: how long the board's filters take to follow the load on a wire. |
//! | `resume_time` | 1.1 ms | How long the select must be active to switch a stopped SPI port on again. |
//! | `standby_time` | 2 ms | From a change of the standby pin until the chip has followed it. |
//! | `window_time` | 250 ms | The length of one window of the averaging current converter. |
//! | `standby_scan_time` | 1 s | For the simulator: the silence after which `standby_scan` acts. |
//! | `window_latch_time` | 48 µs | From `window_latch` until `window_mean` is new. |
//!
//! # Register map
//!
//! Registers are 16 bits wide.
//!
//! | Address | Register | Reset | Access | Purpose |
//! |---|---|---|---|---|
//! | 0x01 | [`PWR_CTL`](struct@PwrCtl) | 0x0048 | read/write | Operating mode, continuous measurement and the two FET switches. |
//! | 0x02 | [`SPIWD_CTL`](struct@SpiwdCtl) | 0x003B | read/write (locked) | SPI watchdog. **Unverified.** |
//! | 0x03 | [`FDRV_CTL`](struct@FdrvCtl) | 0x0000 | read/write | Gate drive, and what an alarm does to the FETs. |
//! | 0x04 | [`CVSEL`](struct@Cvsel) | 0xFFFF | read/write (locked) | Cells to measure. |
//! | 0x05 | [`GVSEL`](struct@Gvsel) | 0x0001 | read/write (locked) | Inputs to measure besides the cells. |
//! | 0x06 | [`OUVCTL1`](struct@Ouvctl1) | 0x3400 | read/write (locked) | Cell voltage limits. |
//! | 0x07 | [`OUVCTL2`](struct@Ouvctl2) | 0x8000 | read/write (locked) | Hysteresis and delay of the voltage limits. |
//! | 0x08 | [`UVMSK`](struct@Uvmsk) | 0x0000 | read/write (locked) | Cells exempt from undervoltage detection. **Unverified.** |
//! | 0x09 | [`OVMSK`](struct@Ovmsk) | 0x0000 | read/write (locked) | Cells exempt from overvoltage detection. |
//! | 0x0A | [`OP_MODE`](struct@OpMode) | 0x4000 | read/write | Starts a scan, latches results and switches balancing. |
//! | 0x0B | [`LOCK`](struct@Lock) | 0x0000 | read/write | Write protection. **Unverified.** |
//! | 0x0C | [`GPIO_CTL1`](struct@GpioCtl1) | 0x3F00 | read/write | Direction of the GPIO pins. |
//! | 0x0D | [`GPIO_CTL2`](struct@GpioCtl2) | 0x0000 | read/write | Output type and pull-down of the GPIO pins. |
//! | 0x0E | [`GPIO_CTL3`](struct@GpioCtl3) | 0x0000 | read/write | Levels of the GPIO pins. |
//! | 0x0F | [`GPIO_CTL4`](struct@GpioCtl4) | 0x0000 | read/write | Thermistor pull-ups, and drive strength of the GPIO pins. |
//! | 0x11 | [`ALARM_CTL1`](struct@AlarmCtl1) | 0x0000 | read/write (locked) | Turns on the current comparators, which also work in standby, and routes alarms to the active-low alarm pins. |
//! | 0x12 | [`ALARM_CTL2`](struct@AlarmCtl2) | 0x0000 | read/write (locked) | Current limits, as magnitudes of the voltage across the shunt. |
//! | 0x13 | [`ALARM_CTL3`](struct@AlarmCtl3) | 0x0000 | read/write (locked) | How long a current must stay over its limit, without a break, to raise the alarm. **Unverified.** |
//! | 0x14 | [`CB_CTL`](struct@CbCtl) | 0x0001 | read/write | Balancing circuit. |
//! | 0x15 | [`CBSEL`](struct@Cbsel) | 0x0000 | read/write (locked) | Cells to balance; never choose two neighbours. |
//! | 0x17 | [`GPIOSEL`](struct@Gpiosel) | 0x2000 | read/write (locked) | Function of each GPIO pin. **Unverified.** |
//! | 0x18 | [`SPICTL`](struct@Spictl) | 0x0700 | read/write | Pull-downs of the SPI pins, and two ways to save power in standby. |
//! | 0x19 | [`ADCTL1`](struct@Adctl1) | 0x0C80 | read/write (locked) | Whether a latch command in OP_MODE takes the last finished result or waits for the next. **Unverified.** |
//! | 0x1A | [`ADCTL2`](struct@Adctl2) | 0x0030 | read/write (locked) | The two current converters. |
//! | 0x1B | [`GPOH_CTL`](struct@GpohCtl) | 0x0000 | read/write (locked) | The two high-voltage open-drain outputs, which can drive P-channel FETs. |
//! | 0x1C | [`INRCV1`](struct@Inrcv1) | 0x0000 | read/write (locked) | Pins C0 to C15 in the open-wire test. |
//! | 0x1D | [`INRCV2`](struct@Inrcv2) | 0x0000 | read/write (locked) | Pin C16 in the open-wire test. |
//! | 0x1E | [`INR_CTL`](struct@InrCtl) | 0x0000 | read/write (locked) | Open-wire test. |
//! | 0x21 | [`SPI_STAT`](struct@SpiStat) | 0x0000 | read/write (locked) | SPI error flag. |
//! | 0x22 | [`MODE_STAT`](struct@ModeStat) | – | read | Operating mode, which the pins decide at start-up, and the live outputs of the current comparators. |
//! | 0x2E | [`FUSE_RADR`](struct@FuseRadr) | 0x0000 | read/write | Chooses the word of factory data that FUSE_DATA shows. |
//! | 0x2F | [`FUSE_DATA`](struct@FuseData) | – | read | A word of factory data. |
//! | 0x30 | [`STAT`](struct@Stat) | 0x0000 | read/write | Alarms and finished measurements. |
//! | 0x31 | [`OVSTAT`](struct@Ovstat) | 0x0000 | read | Cells in overvoltage now. |
//! | 0x32 | [`UVSTAT`](struct@Uvstat) | 0x0000 | read | Cells in undervoltage now. |
//! | 0x33 … 0x42 | [`CV<n>_AD`](struct@CvAd) | 0x0000 | read | Cell voltage. **Unverified.** |
//! | 0x43 | [`VPACK_AD`](struct@VpackAd) | 0x0000 | read | Voltage from the VPACK pin to ground. |
//! | 0x44 … 0x48 | [`TMONI<n>_AD`](struct@TmoniAd) | 0x0000 | read | Voltage V from a thermistor pin to ground. **Unverified.** |
//! | 0x49 | [`VDD50_AD`](struct@Vdd50Ad) | 0x0000 | read | Output of the 5 V regulator, which feeds the thermistor pull-ups. |
//! | 0x4A … 0x4B | [`GPIO<n>_AD`](struct@GpioAd) | 0x0000 | read | Voltage from a GPIO pin to ground, while it is an analog input. |
//! | 0x4C | [`CVIH_AD`](struct@CvihAd) | 0x0000 | read | Fast current result as of the last OP_MODE.ADIH_LATCH, taken over 0.81 ms of a voltage scan. |
//! | 0x4D | [`CVIL_AD`](struct@CvilAd) | 0x0000 | read | Slow current result as of the last OP_MODE.ADIL_LATCH, the mean over one window of 250 ms. **Unverified.** |
//! | 0x52 | [`OVL_STAT`](struct@OvlStat) | 0x0000 | read/write | Cells that have been in overvoltage. **Unverified.** |
//! | 0x53 | [`UVL_STAT`](struct@UvlStat) | 0x0000 | read/write | Cells that have been in undervoltage. **Unverified.** |
//! | 0x54 | [`CVDD_STAT`](struct@CvddStat) | – | read | State of the digital supply. |
//! | 0x55 | [`FDRVSTAT`](struct@Fdrvstat) | 0x0000 | read | Real state of the FET and GPOH pins. **Unverified.** |
//! | 0x56 | [`CBSTAT`](struct@Cbstat) | 0x0000 | read | Real state of the balancing switches. |
#![allow(missing_docs, clippy::style, clippy::complexity, clippy::pedantic, clippy::nursery)]

#[allow(unused_imports)]
use ::bms_regs::{
    Hertz, Microamperes, Microohms, Microseconds, Microvolts, Millicelsius, Nanovolts,
    NoValue, OutOfRange, Ppm, Reg, Rounding, UnknownCode, plumbing,
};

/// The chip `an49503a`, to name it to `bms-link`.
#[derive(Clone, Copy, Debug, Default)]
pub struct An49503a;
#[allow(unused, clippy::all)]
impl ::bms_regs::Chip for An49503a {
    type Family = ::bms_regs::family::PanasonicSpi;
    type Registers = An49503a;
    type KeptFaults = [u16; 7];
    #[inline(always)]
    fn name(&self) -> &str { "an49503a" }
    #[inline(always)]
    fn can(&self, ability: ::bms_regs::plumbing::Ability) -> bool {
        use ::bms_regs::plumbing::Ability;
        matches!(
            ability, Ability::AuxInputs | Ability::Balancing | Ability::Cells |
            Ability::Charge | Ability::Current | Ability::CurrentLimits |
            Ability::FaultFlags | Ability::FaultPin | Ability::Hysteresis |
            Ability::LimitDelays | Ability::OpenWire | Ability::Outputs |
            Ability::PackVoltage | Ability::Pins | Ability::Switches |
            Ability::Thermistors | Ability::VoltageLimits | Ability::Watch |
            Ability::Watchdog
        )
    }
    #[inline(always)]
    fn role(&self, role: ::bms_regs::plumbing::Role) -> ::bms_regs::plumbing::Members<'_> {
        use ::bms_regs::plumbing::*;
        match role {
            Role::Active => const { Field::new([0x22, 1, 1, 0], 0, [0, 0, 0, 0]).alone() },
            Role::Anchor => {
                const {
                    Members::List(
                        &[
                            Field::new([1, 0xFFFF, 0, 0], 0, [0x48, 0x38F, 0x40, 0x38F]),
                            Field::new([0xA, 0xFFFF, 0, 0], 0, [0x4000, 0x100, 0x4000, 0x100]),
                            Field::new([0x19, 0xFFFF, 0, 0], 0, [0xC80, 0x30, 0xC80, 0x30]),
                            Field::new([0x22, 0xFFFF, 0, 0], 0, [0, 0, 0, 0]),
                            Field::new([0x54, 0xFFFF, 0, 0], 0, [0, 0, 0, 0]),
                        ],
                    )
                }
            }
            Role::Aux => const { Field::new([0x44, 0xFFFF, 0, 0], 0, [0, 0, 0, 0]).series(1, 5) },
            Role::AuxSelect => const { Field::new([5, 0x3E, 0x3E, 0], 0, [1, 0x1FF, 0, 0x1FF]).alone() },
            Role::BalanceOn => const { Field::new([0xA, 0x100, 0x100, 0], 0, [0x4000, 0x100, 0x4000, 0x100]) .alone() },
            Role::BalancePower => const { Field::new([0x14, 1, 0, 0], 0, [1, 0x11, 0, 0x11]).alone() },
            Role::BalanceSelect => const { Field::new([0x15, 0xFFFF, 0, 0], 0, [0, 0xFFFF, 0, 0xFFFF]).alone() },
            Role::BalanceStatus => const { Field::new([0x56, 0xFFFF, 0, 0], 0, [0, 0, 0, 0]).alone() },
            Role::Block => const { Field::new([0x43, 0xFFFF, 0, 0], 0, [0, 0, 0, 0]).alone() },
            Role::BlockSelect => const { Field::new([5, 1, 1, 0], 0, [1, 0x1FF, 0, 0x1FF]).alone() },
            Role::BothConverters => const { Field::new([0x1A, 0x10, 0, 0], 0, [0x30, 0x3013, 0x20, 0x3013]) .alone() },
            Role::BottomWireLoad => const { Field::new([0x1C, 1, 1, 0], 0, [0, 0xFFFF, 0, 0xFFFF]).alone() },
            Role::Cell => const { Field::new([0x33, 0xFFFF, 0, 0], 0, [0, 0, 0, 0]).series(1, 16) },
            Role::ChannelSelect => const { Field::new([4, 0xFFFF, 0, 0], 0, [0xFFFF, 0xFFFF, 0, 0xFFFF]).alone() },
            Role::ChargeDelay => const { Field::new([0x13, 0xF, 0, 0], 0, [0, 0x7DEF, 0, 0x7DEF]).alone() },
            Role::ChargeDetect => const { Field::new([0x11, 3, 3, 0], 0, [0, 0x800F, 0, 0x800F]).alone() },
            Role::ChargeFet => const { Field::new([1, 2, 0, 0], 0, [0x48, 0x38F, 0x40, 0x38F]).alone() },
            Role::ChargeFetStatus => const { Field::new([0x55, 4, 0, 0], 0, [0, 0, 0, 0]).alone() },
            Role::ChargeLimit => const { Field::new([0x12, 0x1F, 0, 0], 0, [0, 0x3FFF, 0, 0x3FFF]).alone() },
            Role::Continuous => const { Field::new([1, 0x100, 0x100, 0], 0, [0x48, 0x38F, 0x40, 0x38F]) .alone() },
            Role::CurrentDone => const { Field::new([0x30, 2, 0, 0], 0, [0, 0, 0, 0]).alone() },
            Role::CurrentLatch => const { Field::new([0xA, 2, 2, 0], 0, [0x4000, 0x100, 0x4000, 0x100]).alone() },
            Role::CurrentOn => const { Field::new([0x1A, 0x2001, 0x2001, 0], 0, [0x30, 0x3013, 0x20, 0x3013]) .alone() },
            Role::CutBothFets => const { Field::new([3, 2, 2, 0], 0, [0, 0xE11E, 0, 0xE11E]).alone() },
            Role::Defaults => {
                const {
                    Members::List(
                        &[
                            Field::new([0xA, 0xFFFF, 0, 0], 0, [0x4000, 0x100, 0x4000, 0x100]),
                            Field::new([0x14, 0xFFFF, 0, 0], 0, [1, 0x11, 0, 0x11]),
                            Field::new([0x15, 0xFFFF, 0, 0], 0, [0, 0xFFFF, 0, 0xFFFF]),
                            Field::new([0x1C, 0xFFFF, 0, 0], 0, [0, 0xFFFF, 0, 0xFFFF]),
                            Field::new([0x1D, 0xFFFF, 0, 0], 0, [0, 1, 0, 1]),
                            Field::new([0x1E, 0xFFFF, 0, 0], 0, [0, 1, 0, 1]),
                            Field::new([2, 0xFFFF, 0, 0], 0, [0x3B, 0x1FFF, 0, 0x1FFF]),
                            Field::new([3, 0xFFFF, 0, 0], 0, [0, 0xE11E, 0, 0xE11E]),
                            Field::new([6, 0xFFFF, 0, 0], 0, [0x3400, 0x3F3F, 0, 0x3F3F]),
                            Field::new([7, 0xFFFF, 0, 0], 0, [0x8000, 0xF733, 0, 0xF733]),
                            Field::new([0x11, 0xFFFF, 0, 0], 0, [0, 0x800F, 0, 0x800F]),
                            Field::new([0xF, 0xFFFF, 0, 0], 0, [0, 0x1F3F, 0, 0x1F3F]),
                            Field::new([0x1A, 0xFFFF, 0, 0], 0, [0x30, 0x3013, 0x20, 0x3013]),
                            Field::new([0x1B, 0xFFFF, 0, 0], 0, [0, 0x37, 0, 0x37]),
                        ],
                    )
                }
            }
            Role::DeferredLatch => const { Field::new([0x19, 0x30, 0x30, 0], 0, [0xC80, 0x30, 0xC80, 0x30]) .alone() },
            Role::DischargeDelay => const { Field::new([0x13, 0x1E0, 0, 0], 0, [0, 0x7DEF, 0, 0x7DEF]).alone() },
            Role::DischargeDetect => const { Field::new([0x11, 5, 5, 0], 0, [0, 0x800F, 0, 0x800F]).alone() },
            Role::DischargeFet => const { Field::new([1, 1, 0, 0], 0, [0x48, 0x38F, 0x40, 0x38F]).alone() },
            Role::DischargeFetStatus => const { Field::new([0x55, 8, 0, 0], 0, [0, 0, 0, 0]).alone() },
            Role::DischargeLimit => const { Field::new([0x12, 0x3E0, 0, 0], 0, [0, 0x3FFF, 0, 0x3FFF]).alone() },
            Role::FetCutoff => const { Field::new([3, 0x8000, 0x8000, 0], 0, [0, 0xE11E, 0, 0xE11E]).alone() },
            Role::FetHold => const { Field::new([3, 0x4000, 0x4000, 0], 0, [0, 0xE11E, 0, 0xE11E]).alone() },
            Role::FetPower => const { Field::new([1, 8, 8, 0], 0, [0x48, 0x38F, 0x40, 0x38F]).alone() },
            Role::FetRelease => const { Field::new([3, 0x2000, 0x2000, 0], 0, [0, 0xE11E, 0, 0xE11E]).alone() },
            Role::FullRange => const { Field::new([7, 0x8000, 0, 0], 0, [0x8000, 0xF733, 0, 0xF733]).alone() },
            Role::FuseAddress => const { Field::new([0x2E, 0xFF, 0, 0], 0, [0, 0xFF, 0, 0xFF]).alone() },
            Role::FuseData => const { Field::new([0x2F, 0xFFFF, 0, 0], 0, [0, 0, 0, 0]).alone() },
            Role::GpioInput => {
                const {
                    Members::List(
                        &[
                            Field::new([0xC, 1, 1, 0], 0, [0x3F00, 0x3F3F, 0, 0x3F3F]),
                            Field::new([0xC, 2, 2, 0], 0, [0x3F00, 0x3F3F, 0, 0x3F3F]),
                            Field::new([0xC, 4, 4, 0], 0, [0x3F00, 0x3F3F, 0, 0x3F3F]),
                            Field::new([0xC, 8, 8, 0], 0, [0x3F00, 0x3F3F, 0, 0x3F3F]),
                            Field::new([0xC, 0x10, 0x10, 0], 0, [0x3F00, 0x3F3F, 0, 0x3F3F]),
                            Field::new([0xC, 0x20, 0x20, 0], 0, [0x3F00, 0x3F3F, 0, 0x3F3F]),
                        ],
                    )
                }
            }
            Role::GpioLevel => {
                const {
                    Members::List(
                        &[
                            Field::new([0xE, 1, 0, 0], 0, [0, 0x3F, 0, 0x3F]),
                            Field::new([0xE, 2, 0, 0], 0, [0, 0x3F, 0, 0x3F]),
                            Field::new([0xE, 4, 0, 0], 0, [0, 0x3F, 0, 0x3F]),
                            Field::new([0xE, 8, 0, 0], 0, [0, 0x3F, 0, 0x3F]),
                            Field::new([0xE, 0x10, 0, 0], 0, [0, 0x3F, 0, 0x3F]),
                            Field::new([0xE, 0x20, 0, 0], 0, [0, 0x3F, 0, 0x3F]),
                        ],
                    )
                }
            }
            Role::GpioOpenDrain => {
                const {
                    Members::List(
                        &[
                            Field::new([0xD, 0x100, 0x100, 0], 0, [0, 0x3F3F, 0, 0x3F3F]),
                            Field::new([0xD, 0x200, 0x200, 0], 0, [0, 0x3F3F, 0, 0x3F3F]),
                            Field::new([0xD, 0x400, 0x400, 0], 0, [0, 0x3F3F, 0, 0x3F3F]),
                            Field::new([0xD, 0x800, 0x800, 0], 0, [0, 0x3F3F, 0, 0x3F3F]),
                            Field::new([0xD, 0x1000, 0x1000, 0], 0, [0, 0x3F3F, 0, 0x3F3F]),
                            Field::new([0xD, 0x2000, 0x2000, 0], 0, [0, 0x3F3F, 0, 0x3F3F]),
                        ],
                    )
                }
            }
            Role::GpioOutput => {
                const {
                    Members::List(
                        &[
                            Field::new([0xC, 0x100, 0, 0], 0, [0x3F00, 0x3F3F, 0, 0x3F3F]),
                            Field::new([0xC, 0x200, 0, 0], 0, [0x3F00, 0x3F3F, 0, 0x3F3F]),
                            Field::new([0xC, 0x400, 0, 0], 0, [0x3F00, 0x3F3F, 0, 0x3F3F]),
                            Field::new([0xC, 0x800, 0, 0], 0, [0x3F00, 0x3F3F, 0, 0x3F3F]),
                            Field::new([0xC, 0x1000, 0, 0], 0, [0x3F00, 0x3F3F, 0, 0x3F3F]),
                            Field::new([0xC, 0x2000, 0, 0], 0, [0x3F00, 0x3F3F, 0, 0x3F3F]),
                        ],
                    )
                }
            }
            Role::GpioSetup => {
                const {
                    Members::List(
                        &[
                            Field::new([0x17, 3, 0, 0], 0, [0x2000, 0x3FFF, 0, 0x3FFF]),
                            Field::new([0x17, 0xC, 0, 0], 0, [0x2000, 0x3FFF, 0, 0x3FFF]),
                            Field::new([0x17, 0x30, 0, 0], 0, [0x2000, 0x3FFF, 0, 0x3FFF]),
                            Field::new([0x17, 0xC0, 0, 0], 0, [0x2000, 0x3FFF, 0, 0x3FFF]),
                            Field::new([0x17, 0x300, 0, 0], 0, [0x2000, 0x3FFF, 0, 0x3FFF]),
                            Field::new([0x17, 0xC00, 0, 0], 0, [0x2000, 0x3FFF, 0, 0x3FFF]),
                        ],
                    )
                }
            }
            Role::GpioState => {
                const {
                    Members::List(
                        &[
                            Field::new([0xE, 0x100, 0, 0], 0, [0, 0x3F, 0, 0x3F]),
                            Field::new([0xE, 0x200, 0, 0], 0, [0, 0x3F, 0, 0x3F]),
                            Field::new([0xE, 0x400, 0, 0], 0, [0, 0x3F, 0, 0x3F]),
                            Field::new([0xE, 0x800, 0, 0], 0, [0, 0x3F, 0, 0x3F]),
                            Field::new([0xE, 0x1000, 0, 0], 0, [0, 0x3F, 0, 0x3F]),
                            Field::new([0xE, 0x2000, 0, 0], 0, [0, 0x3F, 0, 0x3F]),
                        ],
                    )
                }
            }
            Role::HarmlessSettings => {
                const {
                    Members::List(
                        &[
                            Field::new([4, 0xFFFF, 0, 0], 0, [0xFFFF, 0xFFFF, 0, 0xFFFF]),
                            Field::new([5, 0xFFFF, 0, 0], 0, [1, 0x1FF, 0, 0x1FF]),
                            Field::new([6, 0xFFFF, 0, 0], 0, [0x3400, 0x3F3F, 0, 0x3F3F]),
                            Field::new([8, 0xFFFF, 0, 0], 0, [0, 0xFFFF, 0, 0xFFFF]),
                            Field::new([9, 0xFFFF, 0, 0], 0, [0, 0xFFFF, 0, 0xFFFF]),
                            Field::new([0x12, 0xFFFF, 0, 0], 0, [0, 0x3FFF, 0, 0x3FFF]),
                            Field::new([0x13, 0xFFFF, 0, 0], 0, [0, 0x7DEF, 0, 0x7DEF]),
                            Field::new([7, 0x7000, 0, 0], 0, [0x8000, 0xF733, 0, 0xF733]),
                            Field::new([7, 0x30, 0, 0], 0, [0x8000, 0xF733, 0, 0xF733]),
                            Field::new([7, 0x700, 0, 0], 0, [0x8000, 0xF733, 0, 0xF733]),
                            Field::new([7, 3, 0, 0], 0, [0x8000, 0xF733, 0, 0xF733]),
                        ],
                    )
                }
            }
            Role::LimitSetup => const { Field::new([0x1E, 1, 0, 0], 0, [0, 1, 0, 1]).alone() },
            Role::Lock => const { Field::new([0xB, 0xFFFF, 0xE3B5, 0], 0, [0, 0xFFFF, 0, 0xFFFF]) .alone() },
            Role::Output => const { Field::new([0x1B, 3, 0, 0], 0, [0, 0x37, 0, 0x37]).alone() },
            Role::OutputOnAlarm => const { Field::new([0x1B, 0x30, 0, 0], 0, [0, 0x37, 0, 0x37]).alone() },
            Role::OutputStatus => const { Field::new([0x55, 3, 0, 0], 0, [0, 0, 0, 0]).alone() },
            Role::OutputsFollowAlarm => const { Field::new([0x1B, 4, 4, 0], 0, [0, 0x37, 0, 0x37]).alone() },
            Role::OvercurrentNow => {
                const {
                    Members::List(
                        &[
                            Field::new([0x22, 8, 0, 0], 0, [0, 0, 0, 0]),
                            Field::new([0x22, 0x10, 0, 0], 0, [0, 0, 0, 0]),
                            Field::new([0x22, 0x20, 0, 0], 0, [0, 0, 0, 0]),
                        ],
                    )
                }
            }
            Role::OvervoltageDelay => const { Field::new([7, 0x30, 0, 0], 0, [0x8000, 0xF733, 0, 0xF733]).alone() },
            Role::OvervoltageHysteresis => const { Field::new([7, 0x7000, 0, 0], 0, [0x8000, 0xF733, 0, 0xF733]).alone() },
            Role::OvervoltageLimit => const { Field::new([6, 0x3F00, 0, 0], 0, [0x3400, 0x3F3F, 0, 0x3F3F]).alone() },
            Role::OvervoltageMask => const { Field::new([9, 0xFFFF, 0, 0], 0, [0, 0xFFFF, 0, 0xFFFF]).alone() },
            Role::OvervoltageNow => const { Field::new([0x31, 0xFFFF, 0, 0], 0, [0, 0, 0, 0]).alone() },
            Role::PullUp => {
                const {
                    Members::List(
                        &[
                            Field::new([0xF, 0x100, 0, 0], 0, [0, 0x1F3F, 0, 0x1F3F]),
                            Field::new([0xF, 0x200, 0, 0], 0, [0, 0x1F3F, 0, 0x1F3F]),
                            Field::new([0xF, 0x400, 0, 0], 0, [0, 0x1F3F, 0, 0x1F3F]),
                            Field::new([0xF, 0x800, 0, 0], 0, [0, 0x1F3F, 0, 0x1F3F]),
                            Field::new([0xF, 0x1000, 0, 0], 0, [0, 0x1F3F, 0, 0x1F3F]),
                        ],
                    )
                }
            }
            Role::PullUpSupply => const { Field::new([0x49, 0xFFFF, 0, 0], 0, [0, 0, 0, 0]).alone() },
            Role::ScanDone => const { Field::new([0x30, 1, 0, 0], 0, [0, 0, 0, 0]).alone() },
            Role::ShortCircuitDelay => const { Field::new([0x13, 0x7C00, 0, 0], 0, [0, 0x7DEF, 0, 0x7DEF]).alone() },
            Role::ShortCircuitDetect => const { Field::new([0x11, 9, 9, 0], 0, [0, 0x800F, 0, 0x800F]).alone() },
            Role::ShortCircuitLimit => const { Field::new([0x12, 0x3C00, 0, 0], 0, [0, 0x3FFF, 0, 0x3FFF]).alone() },
            Role::Shunt => const { Field::new([0x4C, 0xFFFF, 0, 0], 0, [0, 0, 0, 0]).alone() },
            Role::Shutdown => const { Field::new([1, 0x80, 0x80, 0], 0, [0x48, 0x38F, 0x40, 0x38F]).alone() },
            Role::SingleScan => const { Field::new([0xA, 0x10, 0x10, 0], 0, [0x4000, 0x100, 0x4000, 0x100]) .alone() },
            Role::SoftReset => const { Field::new([1, 0x40, 0, 0], 0, [0x48, 0x38F, 0x40, 0x38F]).alone() },
            Role::StandbyScan => const { Field::new([1, 0x200, 0x200, 0], 0, [0x48, 0x38F, 0x40, 0x38F]) .alone() },
            Role::StopSpi => const { Field::new([0x18, 1, 1, 0], 0, [0x700, 0x710, 0, 0x710]).alone() },
            Role::SupplySelect => const { Field::new([5, 0x40, 0x40, 0], 0, [1, 0x1FF, 0, 0x1FF]).alone() },
            Role::UndervoltageDelay => const { Field::new([7, 3, 0, 0], 0, [0x8000, 0xF733, 0, 0xF733]).alone() },
            Role::UndervoltageHysteresis => const { Field::new([7, 0x700, 0, 0], 0, [0x8000, 0xF733, 0, 0xF733]).alone() },
            Role::UndervoltageLimit => const { Field::new([6, 0x3F, 0, 0], 0, [0x3400, 0x3F3F, 0, 0x3F3F]).alone() },
            Role::UndervoltageMask => const { Field::new([8, 0xFFFF, 0, 0], 0, [0, 0xFFFF, 0, 0xFFFF]).alone() },
            Role::UndervoltageNow => const { Field::new([0x32, 0xFFFF, 0, 0], 0, [0, 0, 0, 0]).alone() },
            Role::UnsimulatedSettings => {
                const {
                    Members::List(
                        &[
                            Field::new([5, 0x80, 0, 0], 0, [1, 0x1FF, 0, 0x1FF]),
                            Field::new([5, 0x100, 0, 0], 0, [1, 0x1FF, 0, 0x1FF]),
                            Field::new([0x14, 0x10, 0, 0], 0, [1, 0x11, 0, 0x11]),
                            Field::new([0x17, 3, 0, 0], 0, [0x2000, 0x3FFF, 0, 0x3FFF]),
                            Field::new([0x17, 0xC, 0, 0], 0, [0x2000, 0x3FFF, 0, 0x3FFF]),
                            Field::new([0x17, 0x30, 0, 0], 0, [0x2000, 0x3FFF, 0, 0x3FFF]),
                            Field::new([0x17, 0xC0, 0, 0], 0, [0x2000, 0x3FFF, 0, 0x3FFF]),
                            Field::new([0x17, 0x300, 0, 0], 0, [0x2000, 0x3FFF, 0, 0x3FFF]),
                            Field::new([0x17, 0xC00, 0, 0], 0, [0x2000, 0x3FFF, 0, 0x3FFF]),
                        ],
                    )
                }
            }
            Role::VoltageLatch => const { Field::new([0xA, 1, 1, 0], 0, [0x4000, 0x100, 0x4000, 0x100]).alone() },
            Role::Watchdog => const { Field::new([2, 0xFFF, 0, 0], 0, [0x3B, 0x1FFF, 0, 0x1FFF]).alone() },
            Role::WatchdogOn => const { Field::new([2, 0x1000, 0x1000, 0], 0, [0x3B, 0x1FFF, 0, 0x1FFF]) .alone() },
            Role::WindowDone => const { Field::new([0x30, 4, 0, 0], 0, [0, 0, 0, 0]).alone() },
            Role::WindowLatch => const { Field::new([0xA, 4, 4, 0], 0, [0x4000, 0x100, 0x4000, 0x100]).alone() },
            Role::WindowMean => const { Field::new([0x4D, 0xFFFF, 0, 0], 0, [0, 0, 0, 0]).alone() },
            Role::WindowOn => const { Field::new([0x1A, 0x1002, 0x1002, 0], 0, [0x30, 0x3013, 0x20, 0x3013]) .alone() },
            Role::WireLoad => {
                const {
                    Members::List(
                        &[
                            Field::new([0x1C, 0xFFFE, 0, 0], 0, [0, 0xFFFF, 0, 0xFFFF]),
                            Field::new([0x1D, 1, 0, 0], 15, [0, 1, 0, 1]),
                        ],
                    )
                }
            }
            Role::WireTest => const { Field::new([0x1E, 1, 1, 0], 0, [0, 1, 0, 1]).alone() },
            _ => Members::NONE,
        }
    }
    #[inline(always)]
    fn scale(&self, role: ::bms_regs::plumbing::Role, word: u16) -> ::bms_regs::plumbing::Scale<'_> {
        use ::bms_regs::plumbing::*;
        match role {
            Role::Aux | Role::Cell => {
                const {
                    use ::bms_regs::plumbing::*;
                    Scale::new(0, 0xFFFF, 0, 4999695)
                        .line(Line::new(0, 305, 45, 128, 8, 32))
                        .except(const { &[Exception::none(0x4000, 0xFFFF, ::bms_regs::NoValue::Invalid)] })
                }
            }
            Role::Block => {
                const {
                    use ::bms_regs::plumbing::*;
                    Scale::new(0, 0xFFFF, 0, 99993896)
                        .line(Line::new(0, 6103, 33, 32, 6, 32))
                        .except(const { &[Exception::none(0x4000, 0xFFFF, ::bms_regs::NoValue::Invalid)] })
                }
            }
            Role::ChargeDelay | Role::DischargeDelay => {
                const { use ::bms_regs::plumbing::*; Scale::new(0, 0xF, 1000, 16000) .line(Line::new(1000, 1000, 0, 0, 0, 32)) }
            }
            Role::ChargeLimit => {
                const {
                    use ::bms_regs::plumbing::*;
                    Scale::new(0, 0x1F, 10000000, 200000000)
                        .line(Line::new(10000000, 10000000, 0, 0, 0, 32))
                        .except(const { &[Exception::value(0x14, 0x1F, 200000000)] })
                }
            }
            Role::DischargeLimit => {
                const {
                    use ::bms_regs::plumbing::*;
                    Scale::new(0, 0x1F, 25000000, 800000000)
                        .line(Line::new(25000000, 25000000, 0, 0, 0, 32))
                }
            }
            Role::OvervoltageDelay | Role::UndervoltageDelay => {
                const {
                    use ::bms_regs::plumbing::*;
                    Scale::new(0, 3, 1000000, 4000000)
                        .line(Line::new(1000000, 1000000, 0, 0, 0, 32))
                }
            }
            Role::OvervoltageHysteresis | Role::UndervoltageHysteresis => {
                const {
                    use ::bms_regs::plumbing::*;
                    Scale::new(0, 7, 100000, 450000)
                        .line(Line::new(100000, 50000, 0, 0, 0, 32))
                }
            }
            Role::OvervoltageLimit => {
                const {
                    use ::bms_regs::plumbing::*;
                    Scale::new(0, 0x3F, 2000000, 4500000)
                        .line(Line::new(1900000, 50000, 0, 0, 0, 32))
                        .except(const {
                            &[Exception::none(0, 1, ::bms_regs::NoValue::Prohibited), Exception::value(0x35, 0x3F, 4500000)]
                        })
                }
            }
            Role::PullUpSupply => {
                const {
                    use ::bms_regs::plumbing::*;
                    Scale::new(0, 0xFFFF, 0, 7499542)
                        .line(Line::new(0, 457, 391, 256, 9, 32))
                        .except(const { &[Exception::none(0x4000, 0xFFFF, ::bms_regs::NoValue::Invalid)] })
                }
            }
            Role::ShortCircuitDelay => {
                const { use ::bms_regs::plumbing::*; Scale::new(0, 0x1F, 50, 1600).line(Line::new(50, 50, 0, 0, 0, 32)) }
            }
            Role::ShortCircuitLimit => {
                const {
                    use ::bms_regs::plumbing::*;
                    Scale::new(0, 0xF, 50000000, 800000000)
                        .line(Line::new(50000000, 50000000, 0, 0, 0, 32))
                }
            }
            Role::Shunt | Role::WindowMean => {
                const {
                    use ::bms_regs::plumbing::*;
                    Scale::new(0x8000, 0xFFFF, -180000000, 179994507)
                        .line(Line::new(-180000000, 5493, 21, 64, 7, 32))
                }
            }
            Role::UndervoltageLimit => {
                const {
                    use ::bms_regs::plumbing::*;
                    Scale::new(0, 0x3F, 500000, 3000000)
                        .line(Line::new(500000, 50000, 0, 0, 0, 32))
                        .except(const { &[Exception::none(0x33, 0x3F, ::bms_regs::NoValue::Prohibited)] })
                }
            }
            Role::Watchdog => {
                const {
                    use ::bms_regs::plumbing::*;
                    Scale::new(0, 0xFFF, 1000000, 4096000000)
                        .line(Line::new(1000000, 1000000, 0, 0, 0, 32))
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
            Param::BlockSumCellMicrovolts => Some(10000),
            Param::BlockSumMicrovolts => Some(1100000),
            Param::ChargeTime => Some(225000),
            Param::ConversionTime => Some(1500),
            Param::CrcSeed => Some(0),
            Param::MinCells => Some(4),
            Param::MinSupplyMillivolts => Some(12500),
            Param::PullUpNominal => Some(10000),
            Param::PullUpStep => Some(5859375),
            Param::RequiredChannels => Some(49155),
            Param::ResetTime => Some(5000),
            Param::ResumeTime => Some(1100),
            Param::SettlingTime => Some(40000),
            Param::ShortPackTop => Some(2),
            Param::SourcingPins => Some(2),
            Param::StandbyScanTime => Some(1000000),
            Param::StandbyTime => Some(2000),
            Param::ThermistorMarginMicrovolts => Some(20000),
            Param::WakeTime => Some(50000),
            Param::WatchdogTime => Some(60000000),
            Param::WindowLatchTime => Some(48),
            Param::WindowTime => Some(250000),
            Param::WireTestMicrovolts => Some(100000),
            Param::WireTestTime => Some(100000),
            _ => None,
        }
    }
    #[inline(always)]
    fn list(&self, param: ::bms_regs::plumbing::Param) -> &[u32] {
        use ::bms_regs::plumbing::Param;
        match param {
            Param::BlockErrors => &[1000000, 0],
            Param::CellErrors => &[10000, 0],
            Param::InputErrors => &[10000, 0],
            Param::PinResistances => &[155, 150, 135, 120, 100],
            Param::PullUpOffsets => &[46, 0, 8, 46, 8, 8, 47, 0, 8, 47, 8, 8],
            Param::PullUpTrim => &[43, 11, 5, 44, 11, 5],
            Param::ReferenceRangeMicrovolts => &[4750000, 5250000],
            Param::TestCurrents => &[40, 37],
            _ => &[],
        }
    }
    #[inline(always)]
    fn faults(&self) -> ::bms_regs::plumbing::FaultMap<'_> {
        use ::bms_regs::{Fault, plumbing::*};
        const {
            FaultMap {
                addresses: &[0x21, 0x30, 0x31, 0x32, 0x52, 0x53, 0x54],
                registers: &[
                    Field::new([0x21, 0xFFFF, 0, 0], 0, [0, 0, 0, 0])
                        .flags(0, 0x4000, 0, 0),
                    Field::new([0x30, 0xFFFF, 0, 0], 0, [0, 0, 0, 0])
                        .flags(0, 0x70, 0, 0),
                    Field::new([0x31, 0xFFFF, 0, 0], 0, [0, 0, 0, 0]).flags(0, 0, 0, 0),
                    Field::new([0x32, 0xFFFF, 0, 0], 0, [0, 0, 0, 0]).flags(0, 0, 0, 0),
                    Field::new([0x52, 0xFFFF, 0, 0], 0, [0, 0, 0, 0])
                        .flags(0, 0, 0, 0xFFFF),
                    Field::new([0x53, 0xFFFF, 0, 0], 0, [0, 0, 0, 0])
                        .flags(0, 0, 0, 0xFFFF),
                    Field::new([0x54, 0xFFFF, 0, 0], 0, [0, 0, 0, 0]).flags(4, 0, 0, 0),
                ],
                bits: &[
                    FaultBits::new(Fault::Overvoltage, 1, 0x200),
                    FaultBits::new(Fault::Overvoltage, 2, 0xFFFF),
                    FaultBits::new(Fault::Overvoltage, 4, 0xFFFF),
                    FaultBits::new(Fault::Undervoltage, 1, 0x100),
                    FaultBits::new(Fault::Undervoltage, 3, 0xFFFF),
                    FaultBits::new(Fault::Undervoltage, 5, 0xFFFF),
                    FaultBits::new(Fault::ChargeOvercurrent, 1, 0x10),
                    FaultBits::new(Fault::DischargeOvercurrent, 1, 0x20),
                    FaultBits::new(Fault::ShortCircuit, 1, 0x40),
                    FaultBits::new(Fault::Supply, 6, 4),
                    FaultBits::new(Fault::Communication, 0, 0x4000),
                ],
                cells: &[
                    FaultBits::new(Fault::Overvoltage, 4, 0xFFFF).cells(0),
                    FaultBits::new(Fault::Overvoltage, 2, 0xFFFF).cells(0),
                    FaultBits::new(Fault::Undervoltage, 5, 0xFFFF).cells(0),
                    FaultBits::new(Fault::Undervoltage, 3, 0xFFFF).cells(0),
                ],
                pins: &[
                    Field::new([0x11, 0x8000, 0, 0], 0, [0, 0x800F, 0, 0x800F])
                        .routes(Fault::Overvoltage),
                    Field::new([0x11, 0x8000, 0, 0], 0, [0, 0x800F, 0, 0x800F])
                        .routes(Fault::Undervoltage),
                    Field::new([0x11, 0x8000, 0, 0], 0, [0, 0x800F, 0, 0x800F])
                        .routes(Fault::ChargeOvercurrent),
                    Field::new([0x11, 0x8000, 0, 0], 0, [0, 0x800F, 0, 0x800F])
                        .routes(Fault::DischargeOvercurrent),
                ],
            }
        }
    }
    #[inline(always)]
    fn read_destroys(&self, address: u16) -> bool { false }
    #[inline(always)]
    fn write_acts(&self, address: u16, word: u16) -> bool {
        match address {
            1 => word & 0x40 != 0x40,
            0xA => word & 0x17 != 0,
            0x18 => word & 1 != 0,
            0x21 => word & 0x4000 != 0,
            0x30 => word & 0x77 != 0,
            0x52..=0x53 => word & 0xFFFF == 0,
            _ => false,
        }
    }
    #[inline(always)]
    fn is_locked(&self, address: u16) -> bool { matches!(address, 2 | 4..= 9 | 0x11..= 0x13 | 0x15 | 0x17 | 0x19..= 0x1E | 0x21) }
    #[inline(always)]
    fn is_hazardous(&self, address: u16, word: u16) -> bool { match address { 1 => word & 0x80 != 0, _ => false } }
}
impl ::bms_regs::Speaks<::bms_regs::wire::Spi> for An49503a {}
#[diagnostic::do_not_recommend]
impl ::bms_regs::ability::AuxInputs for An49503a {}
#[diagnostic::do_not_recommend]
impl ::bms_regs::ability::Balancing for An49503a {}
#[diagnostic::do_not_recommend]
impl ::bms_regs::ability::Cells for An49503a {}
#[diagnostic::do_not_recommend]
impl ::bms_regs::ability::Charge for An49503a {}
#[diagnostic::do_not_recommend]
impl ::bms_regs::ability::Current for An49503a {}
#[diagnostic::do_not_recommend]
impl ::bms_regs::ability::CurrentLimits for An49503a {}
#[diagnostic::do_not_recommend]
impl ::bms_regs::ability::FaultFlags for An49503a {}
#[diagnostic::do_not_recommend]
impl ::bms_regs::ability::FaultPin for An49503a {}
#[diagnostic::do_not_recommend]
impl ::bms_regs::ability::Hysteresis for An49503a {}
#[diagnostic::do_not_recommend]
impl ::bms_regs::ability::LimitDelays for An49503a {}
#[diagnostic::do_not_recommend]
impl ::bms_regs::ability::OpenWire for An49503a {}
#[diagnostic::do_not_recommend]
impl ::bms_regs::ability::Outputs for An49503a {}
#[diagnostic::do_not_recommend]
impl ::bms_regs::ability::PackVoltage for An49503a {}
#[diagnostic::do_not_recommend]
impl ::bms_regs::ability::Pins for An49503a {}
#[diagnostic::do_not_recommend]
impl ::bms_regs::ability::Switches for An49503a {}
#[diagnostic::do_not_recommend]
impl ::bms_regs::ability::Thermistors for An49503a {}
#[diagnostic::do_not_recommend]
impl ::bms_regs::ability::VoltageLimits for An49503a {}
#[diagnostic::do_not_recommend]
impl ::bms_regs::ability::Watch for An49503a {}
#[diagnostic::do_not_recommend]
impl ::bms_regs::ability::Watchdog for An49503a {}

/// 0x01: the place of [`struct@PwrCtl`].
pub const PWR_CTL: Reg<PwrCtl> = Reg::new(0x1, PwrCtl { word: 0x48 });
/// `PWR_CTL`: Operating mode, continuous measurement and the two FET switches.
///
/// NPD_RST and NPD_FDRV are active low, so leaving them at 0 causes a reset and switches the FET drivers off.
///
/// [`PWR_CTL`](const@PWR_CTL) is at address 0x01, reset value 0x0048. Datasheet section 14.3, 3.1, 5.1.
///
/// Role: `anchor`.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=6>–</td><td>STB_<wbr>MONEN</td><td>ADC_<wbr>CONT</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td>MSET_<wbr>SHDN</td><td>NPD_<wbr>RST</td><td colspan=2>–</td><td>NPD_<wbr>FDRV</td><td>FDRV_<wbr>LPWR</td><td>FDRV_<wbr>CHG_<wbr>FET</td><td>FDRV_<wbr>DIS_<wbr>FET</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 9 | `STB_MONEN` | rw | 0 | In standby, wake for one voltage scan after each second without SPI traffic, which keeps overvoltage and undervoltage detection going. Must be 0 while ADC_CONT is 0.<br>Role: `standby_scan`. |
/// | 8 | `ADC_CONT` | rw | 0 | 1 repeats the scan of voltages and fast current, about every 1.3 ms, while the chip is active. At 0, each scan needs OP_MODE.ADC_TRG.<br>Role: `continuous`. |
/// | 7 | `MSET_SHDN` | rw | 0 | 1 shuts the chip down, provided that the VPC pin is low.<br>Role: `shutdown`.<br>**Hazard:** Turns off the FETs, all protection and the 5 V regulator, which may feed the host. Only the VPC pin wakes the chip. |
/// | 6 | `NPD_RST` | trigger | 1 | Soft reset, active low. Writing 0 resets the chip, and the bit then reads 1 again.<br>Role: `soft_reset`.<br>**Unverified:** The datasheet says neither which registers the reset reaches nor how long it takes. |
/// | 3 | `NPD_FDRV` | rw | 1 | 1 powers the CHG and DIS drivers; 0 powers them down.<br>Role: `fet_power`. |
/// | 2 | `FDRV_LPWR` | rw | 0 | 1 runs the CHG and DIS drivers at low power. |
/// | 1 | `FDRV_CHG_FET` | rw | 0 | 1 turns the charge FET on. The FETOFF pin and alarms can override it; FDRVSTAT has the real state. Clear FDRV_CTL.FDRV_STBY before changing it.<br>Role: `charge_fet`. |
/// | 0 | `FDRV_DIS_FET` | rw | 0 | 1 turns the discharge FET on. The notes on FDRV_CHG_FET hold here too.<br>Role: `discharge_fet`. |
///
/// Reserved bits: a write sets 15:10, 5:4 to 0.
///
/// # Side effects
/// - `NPD_RST`: A write starts something, and the chip takes it back. The value that does nothing is 1.
pub struct PwrCtl { word: u16 }
impl PwrCtl {
    /// A write that keeps the settings. It clears no flag and starts nothing.
    #[inline] #[must_use] pub const fn edit(self) -> PwrCtlWrite { PwrCtlWrite { word: (self.word & 0x38F_u16) | 0x40 } }
    /// `STB_MONEN`. In standby, wake for one voltage scan after each second without SPI traffic, which keeps overvoltage and undervoltage detection going. Must be 0 while ADC_CONT is 0.
    #[inline] pub const fn stb_monen(self) -> bool { (self.word & 0x200_u16) != 0u16 }
    /// [`Self::edit`], and then [`PwrCtlWrite::with_stb_monen`].
    #[inline] #[must_use] pub const fn with_stb_monen(self, value: bool) -> PwrCtlWrite { self.edit().with_stb_monen(value) }
    /// `ADC_CONT`. 1 repeats the scan of voltages and fast current, about every 1.3 ms, while the chip is active. At 0, each scan needs OP_MODE.ADC_TRG.
    #[inline] pub const fn adc_cont(self) -> bool { (self.word & 0x100_u16) != 0u16 }
    /// [`Self::edit`], and then [`PwrCtlWrite::with_adc_cont`].
    #[inline] #[must_use] pub const fn with_adc_cont(self, value: bool) -> PwrCtlWrite { self.edit().with_adc_cont(value) }
    /// `MSET_SHDN`. 1 shuts the chip down, provided that the VPC pin is low.
    #[inline] pub const fn mset_shdn(self) -> bool { (self.word & 0x80_u16) != 0u16 }
    /// [`Self::edit`], and then [`PwrCtlWrite::with_mset_shdn`].
    #[inline] #[must_use] pub const fn with_mset_shdn(self, value: bool) -> PwrCtlWrite { self.edit().with_mset_shdn(value) }
    /// [`Self::edit`], and then [`PwrCtlWrite::with_npd_rst`].
    #[inline] #[must_use] pub const fn with_npd_rst(self, value: bool) -> PwrCtlWrite { self.edit().with_npd_rst(value) }
    /// `NPD_FDRV`. 1 powers the CHG and DIS drivers; 0 powers them down.
    #[inline] pub const fn npd_fdrv(self) -> bool { (self.word & 8u16) != 0u16 }
    /// [`Self::edit`], and then [`PwrCtlWrite::with_npd_fdrv`].
    #[inline] #[must_use] pub const fn with_npd_fdrv(self, value: bool) -> PwrCtlWrite { self.edit().with_npd_fdrv(value) }
    /// `FDRV_LPWR`. 1 runs the CHG and DIS drivers at low power.
    #[inline] pub const fn fdrv_lpwr(self) -> bool { (self.word & 4u16) != 0u16 }
    /// [`Self::edit`], and then [`PwrCtlWrite::with_fdrv_lpwr`].
    #[inline] #[must_use] pub const fn with_fdrv_lpwr(self, value: bool) -> PwrCtlWrite { self.edit().with_fdrv_lpwr(value) }
    /// `FDRV_CHG_FET`. 1 turns the charge FET on. The FETOFF pin and alarms can override it; FDRVSTAT has the real state. Clear FDRV_CTL.FDRV_STBY before changing it.
    #[inline] pub const fn fdrv_chg_fet(self) -> bool { (self.word & 2u16) != 0u16 }
    /// [`Self::edit`], and then [`PwrCtlWrite::with_fdrv_chg_fet`].
    #[inline] #[must_use] pub const fn with_fdrv_chg_fet(self, value: bool) -> PwrCtlWrite {
        self.edit().with_fdrv_chg_fet(value)
    }
    /// `FDRV_DIS_FET`. 1 turns the discharge FET on. The notes on FDRV_CHG_FET hold here too.
    #[inline] pub const fn fdrv_dis_fet(self) -> bool { (self.word & 1u16) != 0u16 }
    /// [`Self::edit`], and then [`PwrCtlWrite::with_fdrv_dis_fet`].
    #[inline] #[must_use] pub const fn with_fdrv_dis_fet(self, value: bool) -> PwrCtlWrite {
        self.edit().with_fdrv_dis_fet(value)
    }
}
plumbing::word!(
    PwrCtl, u16, STB_MONEN_MASK = 0x200, ADC_CONT_MASK = 0x100, MSET_SHDN_MASK = 0x80,
    NPD_RST_MASK = 0x40, NPD_FDRV_MASK = 0x8, FDRV_LPWR_MASK = 0x4, FDRV_CHG_FET_MASK =
    0x2, FDRV_DIS_FET_MASK = 0x1
);
plumbing::register!(PwrCtl, u16, An49503a, Readable, Modifiable, HasReset);
plumbing::writable!(PwrCtl, PwrCtlWrite, u16, 0x3CF, 0x0, 0x38F);
plumbing::value!(
    PwrCtl,
    "PwrCtl STB_MONEN ADC_CONT MSET_SHDN NPD_FDRV FDRV_LPWR FDRV_CHG_FET FDRV_DIS_FET",
    stb_monen, adc_cont, mset_shdn, npd_fdrv, fdrv_lpwr, fdrv_chg_fet, fdrv_dis_fet
);
/// A write to [`struct@PwrCtl`], which does only what its builders say.
pub struct PwrCtlWrite { word: u16 }
impl PwrCtlWrite {
    /// Sets `STB_MONEN`.
    #[inline] #[must_use] pub const fn with_stb_monen(self, value: bool) -> Self {
        Self { word: (self.word & 0xFDFF_u16) | ((value as u16) << 9u8) }
    }
    /// Sets `ADC_CONT`.
    #[inline] #[must_use] pub const fn with_adc_cont(self, value: bool) -> Self {
        Self { word: (self.word & 0xFEFF_u16) | ((value as u16) << 8u8) }
    }
    /// Sets `MSET_SHDN`. **Hazard:** Turns off the FETs, all protection and the 5 V regulator, which may feed the host. Only the VPC pin wakes the chip.
    #[inline] #[must_use] pub const fn with_mset_shdn(self, value: bool) -> Self {
        Self { word: (self.word & 0xFF7F_u16) | ((value as u16) << 7u8) }
    }
    /// Sets `NPD_RST`. Soft reset, active low. Writing 0 resets the chip, and the bit then reads 1 again. **Unverified:** The datasheet says neither which registers the reset reaches nor how long it takes.
    #[doc(alias("NPD_RST"))]
    #[inline] #[must_use] pub const fn with_npd_rst(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFBF_u16) | ((value as u16) << 6u8) }
    }
    /// Sets `NPD_FDRV`.
    #[inline] #[must_use] pub const fn with_npd_fdrv(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFF7_u16) | ((value as u16) << 3u8) }
    }
    /// Sets `FDRV_LPWR`.
    #[inline] #[must_use] pub const fn with_fdrv_lpwr(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFFB_u16) | ((value as u16) << 2u8) }
    }
    /// Sets `FDRV_CHG_FET`.
    #[inline] #[must_use] pub const fn with_fdrv_chg_fet(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFFD_u16) | ((value as u16) << 1u8) }
    }
    /// Sets `FDRV_DIS_FET`.
    #[inline] #[must_use] pub const fn with_fdrv_dis_fet(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFFE_u16) | (value as u16) }
    }
}
plumbing::word!(PwrCtlWrite, u16);
plumbing::value!(PwrCtlWrite);

/// 0x02: the place of [`struct@SpiwdCtl`].
pub const SPIWD_CTL: Reg<SpiwdCtl> = Reg::new(0x2, SpiwdCtl { word: 0x3B });
/// `SPIWD_CTL`: SPI watchdog.
///
/// If the host stays silent for the set time while the VPC pin is low, the chip shuts down, and its 5 V regulator with it. The watchdog rests while SPICTL.COM_STP has SPI turned off.
///
/// [`SPIWD_CTL`](const@SPIWD_CTL) is at address 0x02, reset value 0x003B. Datasheet section 14.3, 13.6.
///
/// Role: `defaults`.
///
/// **Unverified:** The register map prints the reset word 0x103B, with the watchdog on, but both bit tables and the description of COMTIMON give 0x003B. Write this register at start-up.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=3>–</td><td>COMTIMON</td><td colspan=4>SPI_<wbr>WDTCOUNT</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>SPI_<wbr>WDTCOUNT</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 12 | `COMTIMON` | rw | 0 | 1 runs the watchdog.<br>Role: `watchdog_on`. |
/// | 11:0 | `SPI_WDTCOUNT` | rw | 0x3B (60 s) | Longest silence. Change it only while COMTIMON is 0.<br>`(raw + 1) * 1 s` in [`Microseconds`], 1 s to 4096 s in steps of 1 s. By the datasheet, code 0x3B is 60 s.<br>Role: `watchdog`. |
///
/// Reserved bits: a write sets 15:13 to 0.
///
/// # Side effects
/// - **Locked:** a write takes effect only while the chip is unlocked.
pub struct SpiwdCtl { word: u16 }
impl SpiwdCtl {
    /// `COMTIMON`. 1 runs the watchdog.
    #[inline] pub const fn comtimon(self) -> bool { (self.word & 0x1000_u16) != 0u16 }
    /// Sets `COMTIMON`.
    #[inline] #[must_use] pub const fn with_comtimon(self, value: bool) -> Self {
        Self { word: (self.word & 0xEFFF_u16) | ((value as u16) << 12u8) }
    }
    /// `SPI_WDTCOUNT`. `(raw + 1) * 1 s` in [`Microseconds`], 1 s to 4096 s in steps of 1 s. Longest silence. Change it only while COMTIMON is 0.
    #[inline] pub const fn spi_wdtcount(self) -> Microseconds {
        Microseconds(plumbing::certain(scales::SPIWD_CTL_SPI_WDTCOUNT.decode((self.word & 0xFFF_u16) as u32)) as u64)
    }
    /// The code in `SPI_WDTCOUNT`.
    #[inline] pub const fn spi_wdtcount_raw(self) -> u16 { self.word & 0xFFF_u16 }
    /// Sets `SPI_WDTCOUNT` to the code for a value. `(raw + 1) * 1 s` in [`Microseconds`], 1 s to 4096 s in steps of 1 s.
    #[inline] pub const fn with_spi_wdtcount(self, value: Microseconds, rounding: Rounding) -> Result<Self, OutOfRange> {
        match scales::SPIWD_CTL_SPI_WDTCOUNT.encode(value.0 as i64, rounding) {
            Ok((code, _)) => Ok(Self { word: (self.word & 0xF000_u16) | (code as u16) }),
            Err(error) => Err(error),
        }
    }
    /// Sets `SPI_WDTCOUNT` to a code from 0 to 4095.
    #[inline] pub const fn with_spi_wdtcount_raw(self, value: u16) -> Result<Self, OutOfRange> {
        match value { 0..=4095 => Ok(Self { word: (self.word & 0xF000_u16) | value }), _ => Err(OutOfRange) }
    }
}
plumbing::word!(SpiwdCtl, u16, COMTIMON_MASK = 0x1000, SPI_WDTCOUNT_MASK = 0xFFF);
plumbing::register!(SpiwdCtl, u16, An49503a, Readable, Modifiable, HasReset);
plumbing::writable!(SpiwdCtl, SpiwdCtl, u16, 0x1FFF, 0x0, 0x1FFF);
plumbing::value!(SpiwdCtl, "SpiwdCtl COMTIMON SPI_WDTCOUNT", comtimon, spi_wdtcount_raw);

/// 0x03: the place of [`struct@FdrvCtl`].
pub const FDRV_CTL: Reg<FdrvCtl> = Reg::new(0x3, FdrvCtl { word: 0x0 });
/// `FDRV_CTL`: Gate drive, and what an alarm does to the FETs.
///
/// After reset, alarms leave the FETs alone.
///
/// [`FDRV_CTL`](const@FDRV_CTL) is at address 0x03, reset value 0x0000. Datasheet section 14.3, 5.1, 11.5, 11.6.
///
/// Role: `defaults`.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td>FDRV_<wbr>ALM_<wbr>SD</td><td>FDRV_<wbr>ALM_<wbr>RCV</td><td>FDRV_<wbr>ALM_<wbr>CLR</td><td colspan=4>–</td><td>FDRV_<wbr>STBY</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=3>–</td><td colspan=3>FDRV_<wbr>LEVEL</td><td>FDRV_<wbr>OUVCTL</td><td>–</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15 | `FDRV_ALM_SD` | rw | 0 | 1 lets alarms act. Overvoltage and charge overcurrent turn the charge FET off; undervoltage, discharge overcurrent and short circuit turn the discharge FET off. See also FDRV_OUVCTL and GPOH_CTL.GPOH_FET.<br>Role: `fet_cutoff`. |
/// | 14 | `FDRV_ALM_RCV` | rw | 0 | How the FETs and GPOH pins come back after a voltage alarm. At 0 they do so once it ends; at 1 they wait for FDRV_ALM_CLR.<br>Role: `fet_hold`. |
/// | 13 | `FDRV_ALM_CLR` | rw | 0 | 1 releases the FETs and GPOH pins from an alarm that has ended. The chip does not take this bit back, so write 0 afterwards. For a current alarm, clear its flag in STAT too.<br>Role: `fet_release`.<br>**Unverified:** Section 14.3 ties this bit to FDRV_ALM_RCV = 1, while section 11.5 makes it the only way out of a current alarm. We assume that it always works for current alarms. |
/// | 8 | `FDRV_STBY` | rw | 0 | 1 saves power in standby by running the charge pump in bursts. The FETs hold their state but switch very slowly, except when an alarm switches them. |
/// | 4:2 | `FDRV_LEVEL` | rw | 0 (0 V) | Offset of the gate drive, 0 V to -7 V.<br>`0 V - raw * 1 V` in [`Microvolts`], −7 V to 0 V in steps of −1 V. By the datasheet, code 1 is \-1 V; 7 is \-7 V.<br>**Unverified:** The datasheet names no base for the offset. We take it to be the typical drive of 11 V. |
/// | 1 | `FDRV_OUVCTL` | rw | 0 | 1 makes an overvoltage or undervoltage alarm turn off both FETs instead of one.<br>Role: `cut_both_fets`. |
///
/// Reserved bits: a write sets 12:9, 7:5, 0 to 0.
pub struct FdrvCtl { word: u16 }
impl FdrvCtl {
    /// `FDRV_ALM_SD`. 1 lets alarms act. Overvoltage and charge overcurrent turn the charge FET off; undervoltage, discharge overcurrent and short circuit turn the discharge FET off. See also FDRV_OUVCTL and GPOH_CTL.GPOH_FET.
    #[inline] pub const fn fdrv_alm_sd(self) -> bool { (self.word & 0x8000_u16) != 0u16 }
    /// Sets `FDRV_ALM_SD`.
    #[inline] #[must_use] pub const fn with_fdrv_alm_sd(self, value: bool) -> Self {
        Self { word: (self.word & 0x7FFF_u16) | ((value as u16) << 15u8) }
    }
    /// `FDRV_ALM_RCV`. How the FETs and GPOH pins come back after a voltage alarm. At 0 they do so once it ends; at 1 they wait for FDRV_ALM_CLR.
    #[inline] pub const fn fdrv_alm_rcv(self) -> bool { (self.word & 0x4000_u16) != 0u16 }
    /// Sets `FDRV_ALM_RCV`.
    #[inline] #[must_use] pub const fn with_fdrv_alm_rcv(self, value: bool) -> Self {
        Self { word: (self.word & 0xBFFF_u16) | ((value as u16) << 14u8) }
    }
    /// `FDRV_ALM_CLR`. 1 releases the FETs and GPOH pins from an alarm that has ended. The chip does not take this bit back, so write 0 afterwards. For a current alarm, clear its flag in STAT too. **Unverified:** Section 14.3 ties this bit to FDRV_ALM_RCV = 1, while section 11.5 makes it the only way out of a current alarm. We assume that it always works for current alarms.
    #[inline] pub const fn fdrv_alm_clr(self) -> bool { (self.word & 0x2000_u16) != 0u16 }
    /// Sets `FDRV_ALM_CLR`.
    #[inline] #[must_use] pub const fn with_fdrv_alm_clr(self, value: bool) -> Self {
        Self { word: (self.word & 0xDFFF_u16) | ((value as u16) << 13u8) }
    }
    /// `FDRV_STBY`. 1 saves power in standby by running the charge pump in bursts. The FETs hold their state but switch very slowly, except when an alarm switches them.
    #[inline] pub const fn fdrv_stby(self) -> bool { (self.word & 0x100_u16) != 0u16 }
    /// Sets `FDRV_STBY`.
    #[inline] #[must_use] pub const fn with_fdrv_stby(self, value: bool) -> Self {
        Self { word: (self.word & 0xFEFF_u16) | ((value as u16) << 8u8) }
    }
    /// `FDRV_LEVEL`. `0 V - raw * 1 V` in [`Microvolts`], −7 V to 0 V in steps of −1 V. Offset of the gate drive, 0 V to -7 V. **Unverified:** The datasheet names no base for the offset. We take it to be the typical drive of 11 V.
    #[inline] pub const fn fdrv_level(self) -> Microvolts {
        Microvolts(plumbing::certain(scales::FDRV_CTL_FDRV_LEVEL.decode(((self.word >> 2u8) & 7u16) as u32)) as i32)
    }
    /// The code in `FDRV_LEVEL`.
    #[inline] pub const fn fdrv_level_raw(self) -> u8 { ((self.word >> 2u8) & 7u16) as u8 }
    /// Sets `FDRV_LEVEL` to the code for a value. `0 V - raw * 1 V` in [`Microvolts`], −7 V to 0 V in steps of −1 V.
    #[inline] pub const fn with_fdrv_level(self, value: Microvolts, rounding: Rounding) -> Result<Self, OutOfRange> {
        match scales::FDRV_CTL_FDRV_LEVEL.encode(value.0 as i64, rounding) {
            Ok((code, _)) => Ok(Self { word: (self.word & 0xFFE3_u16) | ((code as u16) << 2u8) }),
            Err(error) => Err(error),
        }
    }
    /// Sets `FDRV_LEVEL` to a code from 0 to 7.
    #[inline] pub const fn with_fdrv_level_raw(self, value: u8) -> Result<Self, OutOfRange> {
        match value { 0..=7 => Ok(Self { word: (self.word & 0xFFE3_u16) | ((value as u16) << 2u8) }), _ => Err(OutOfRange) }
    }
    /// `FDRV_OUVCTL`. 1 makes an overvoltage or undervoltage alarm turn off both FETs instead of one.
    #[inline] pub const fn fdrv_ouvctl(self) -> bool { (self.word & 2u16) != 0u16 }
    /// Sets `FDRV_OUVCTL`.
    #[inline] #[must_use] pub const fn with_fdrv_ouvctl(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFFD_u16) | ((value as u16) << 1u8) }
    }
}
plumbing::word!(
    FdrvCtl, u16, FDRV_ALM_SD_MASK = 0x8000, FDRV_ALM_RCV_MASK = 0x4000,
    FDRV_ALM_CLR_MASK = 0x2000, FDRV_STBY_MASK = 0x100, FDRV_LEVEL_MASK = 0x1C,
    FDRV_OUVCTL_MASK = 0x2
);
plumbing::register!(FdrvCtl, u16, An49503a, Readable, Modifiable, HasReset);
plumbing::writable!(FdrvCtl, FdrvCtl, u16, 0xE11E, 0x0, 0xE11E);
plumbing::value!(
    FdrvCtl,
    "FdrvCtl FDRV_ALM_SD FDRV_ALM_RCV FDRV_ALM_CLR FDRV_STBY FDRV_LEVEL FDRV_OUVCTL",
    fdrv_alm_sd, fdrv_alm_rcv, fdrv_alm_clr, fdrv_stby, fdrv_level_raw, fdrv_ouvctl
);

/// 0x04: the place of [`struct@Cvsel`].
pub const CVSEL: Reg<Cvsel> = Reg::new(0x4, Cvsel { word: 0xFFFF });
/// `CVSEL`: Cells to measure.
///
/// A pack of fewer than 16 cells always uses channels 1, 2, 15 and 16, and fills the others from below.
///
/// [`CVSEL`](const@CVSEL) is at address 0x04, reset value 0xFFFF. Datasheet section 14.3, 9.3.1, 2.
///
/// Role: `harmless_settings`.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td>CV16SEL</td><td>CV15SEL</td><td>CV14SEL</td><td>CV13SEL</td><td>CV12SEL</td><td>CV11SEL</td><td>CV10SEL</td><td>CV9SEL</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td>CV8SEL</td><td>CV7SEL</td><td>CV6SEL</td><td>CV5SEL</td><td>CV4SEL</td><td>CV3SEL</td><td>CV2SEL</td><td>CV1SEL</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 0 … 15 | `CV1SEL` … `CV16SEL` | rw | 1 | 1 measures the cell and lets OP_MODE.ADV_LATCH update its result.<br>Role: `channel_select`. |
///
/// # Side effects
/// - **Locked:** a write takes effect only while the chip is unlocked.
pub struct Cvsel { word: u16 }
impl Cvsel {
    /// `CV<n>SEL`, for `n` from 1 to 16. 1 measures the cell and lets OP_MODE.ADV_LATCH update its result.
    #[doc(
        alias(
            "CV1SEL",
            "CV2SEL",
            "CV3SEL",
            "CV4SEL",
            "CV5SEL",
            "CV6SEL",
            "CV7SEL",
            "CV8SEL",
            "CV9SEL",
            "CV10SEL",
            "CV11SEL",
            "CV12SEL",
            "CV13SEL",
            "CV14SEL",
            "CV15SEL",
            "CV16SEL"
        )
    )]
    #[inline] pub const fn cv_sel(self, n: usize) -> Option<bool> {
        match n { 1..=16 => Some(((self.word >> (n - 1)) & 1u16) != 0u16), _ => None }
    }
    /// Each `CV<n>SEL`, with `CV1SEL` in bit 0.
    #[inline] pub const fn cv_sel_bits(self) -> u16 { self.word }
    /// Sets `CV<n>SEL`, for `n` from 1 to 16.
    #[inline] pub const fn with_cv_sel(self, n: usize, value: bool) -> Result<Self, OutOfRange> {
        match n {
            1..=16 => Ok(Self { word: (self.word & !(1u16 << (n - 1))) | ((value as u16) << (n - 1)) }),
            _ => Err(OutOfRange),
        }
    }
    /// Sets each `CV<n>SEL`, with `CV1SEL` from bit 0.
    #[inline] #[must_use] pub const fn with_cv_sel_bits(self, bits: u16) -> Self { Self { word: bits } }
}
plumbing::word!(Cvsel, u16, CV_SEL_MASK = 0xFFFF);
plumbing::register!(Cvsel, u16, An49503a, Readable, Modifiable, HasReset);
plumbing::writable!(Cvsel, Cvsel, u16, 0xFFFF, 0x0, 0xFFFF);
plumbing::value!(Cvsel, "Cvsel CV_SEL", cv_sel_bits);

/// 0x05: the place of [`struct@Gvsel`].
pub const GVSEL: Reg<Gvsel> = Reg::new(0x5, Gvsel { word: 0x1 });
/// `GVSEL`: Inputs to measure besides the cells.
///
/// [`GVSEL`](const@GVSEL) is at address 0x05, reset value 0x0001. Datasheet section 14.3, 9.4 to 9.7.
///
/// Role: `harmless_settings`.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=7>–</td><td>GPAD2SEL</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td>GPAD1SEL</td><td>VDD50SEL</td><td>TMONI5SEL</td><td>TMONI4SEL</td><td>TMONI3SEL</td><td>TMONI2SEL</td><td>TMONI1SEL</td><td>VPACKSEL</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 7 … 8 | `GPAD1SEL` … `GPAD2SEL` | rw | 0 | 1 measures the GPIO pin. Make it an analog input in GPIOSEL first.<br>Role: `unsimulated_settings`. |
/// | 6 | `VDD50SEL` | rw | 0 | 1 measures the 5 V regulator. A thermistor reading needs this result too.<br>Role: `supply_select`. |
/// | 1 … 5 | `TMONI1SEL` … `TMONI5SEL` | rw | 0 | 1 measures the thermistor pin.<br>Role: `aux_select`. |
/// | 0 | `VPACKSEL` | rw | 1 | 1 measures the VPACK pin.<br>Role: `block_select`. |
///
/// Reserved bits: a write sets 15:9 to 0.
///
/// # Side effects
/// - **Locked:** a write takes effect only while the chip is unlocked.
pub struct Gvsel { word: u16 }
impl Gvsel {
    /// `GPAD<n>SEL`, for `n` from 1 to 2. 1 measures the GPIO pin. Make it an analog input in GPIOSEL first.
    #[doc(alias("GPAD1SEL", "GPAD2SEL"))]
    #[inline] pub const fn gpad_sel(self, n: usize) -> Option<bool> {
        match n { 1..=2 => Some(((self.word >> (7 + (n - 1))) & 1u16) != 0u16), _ => None }
    }
    /// Each `GPAD<n>SEL`, with `GPAD1SEL` in bit 0.
    #[inline] pub const fn gpad_sel_bits(self) -> u8 { ((self.word >> 7u8) & 3u16) as u8 }
    /// Sets `GPAD<n>SEL`, for `n` from 1 to 2.
    #[inline] pub const fn with_gpad_sel(self, n: usize, value: bool) -> Result<Self, OutOfRange> {
        match n {
            1..=2 => Ok(Self { word: (self.word & !(1u16 << (7 + (n - 1)))) | ((value as u16) << (7 + (n - 1))) }),
            _ => Err(OutOfRange),
        }
    }
    /// Sets each `GPAD<n>SEL`, with `GPAD1SEL` from bit 0.
    #[inline] pub const fn with_gpad_sel_bits(self, bits: u8) -> Result<Self, OutOfRange> {
        match bits { 0..=3 => Ok(Self { word: (self.word & 0xFE7F_u16) | ((bits as u16) << 7u8) }), _ => Err(OutOfRange) }
    }
    /// `VDD50SEL`. 1 measures the 5 V regulator. A thermistor reading needs this result too.
    #[inline] pub const fn vdd50sel(self) -> bool { (self.word & 0x40_u16) != 0u16 }
    /// Sets `VDD50SEL`.
    #[inline] #[must_use] pub const fn with_vdd50sel(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFBF_u16) | ((value as u16) << 6u8) }
    }
    /// `TMONI<n>SEL`, for `n` from 1 to 5. 1 measures the thermistor pin.
    #[doc(alias("TMONI1SEL", "TMONI2SEL", "TMONI3SEL", "TMONI4SEL", "TMONI5SEL"))]
    #[inline] pub const fn tmoni_sel(self, n: usize) -> Option<bool> {
        match n { 1..=5 => Some(((self.word >> (1 + (n - 1))) & 1u16) != 0u16), _ => None }
    }
    /// Each `TMONI<n>SEL`, with `TMONI1SEL` in bit 0.
    #[inline] pub const fn tmoni_sel_bits(self) -> u8 { ((self.word >> 1u8) & 0x1F_u16) as u8 }
    /// Sets `TMONI<n>SEL`, for `n` from 1 to 5.
    #[inline] pub const fn with_tmoni_sel(self, n: usize, value: bool) -> Result<Self, OutOfRange> {
        match n {
            1..=5 => Ok(Self { word: (self.word & !(1u16 << (1 + (n - 1)))) | ((value as u16) << (1 + (n - 1))) }),
            _ => Err(OutOfRange),
        }
    }
    /// Sets each `TMONI<n>SEL`, with `TMONI1SEL` from bit 0.
    #[inline] pub const fn with_tmoni_sel_bits(self, bits: u8) -> Result<Self, OutOfRange> {
        match bits { 0..=31 => Ok(Self { word: (self.word & 0xFFC1_u16) | ((bits as u16) << 1u8) }), _ => Err(OutOfRange) }
    }
    /// `VPACKSEL`. 1 measures the VPACK pin.
    #[inline] pub const fn vpacksel(self) -> bool { (self.word & 1u16) != 0u16 }
    /// Sets `VPACKSEL`.
    #[inline] #[must_use] pub const fn with_vpacksel(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFFE_u16) | (value as u16) }
    }
}
plumbing::word!(Gvsel, u16, GPAD_SEL_MASK = 0x180, VDD50SEL_MASK = 0x40, TMONI_SEL_MASK = 0x3E, VPACKSEL_MASK = 0x1);
plumbing::register!(Gvsel, u16, An49503a, Readable, Modifiable, HasReset);
plumbing::writable!(Gvsel, Gvsel, u16, 0x1FF, 0x0, 0x1FF);
plumbing::value!(Gvsel, "Gvsel GPAD_SEL VDD50SEL TMONI_SEL VPACKSEL", gpad_sel_bits, vdd50sel, tmoni_sel_bits, vpacksel);

/// 0x06: the place of [`struct@Ouvctl1`].
pub const OUVCTL1: Reg<Ouvctl1> = Reg::new(0x6, Ouvctl1 { word: 0x3400 });
/// `OUVCTL1`: Cell voltage limits.
///
/// The chip compares them with ADC results, so they protect only while scans run.
///
/// [`OUVCTL1`](const@OUVCTL1) is at address 0x06, reset value 0x3400. Datasheet section 14.3, 11.3.1.
///
/// Role: `defaults`, `harmless_settings`.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=2>–</td><td colspan=6>OVTH</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=2>–</td><td colspan=6>UVTH</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 13:8 | `OVTH` | rw | 0x34 (4.5 V) | Overvoltage limit, 2 V to 4.5 V. While OUVCTL2.OVHLMT is 1, as it is after reset, the chip acts on this code with bit 5 set, so a request for 2.5 V gives 4.1 V and one for 3 V gives 4.5 V. Clear OVHLMT before setting a limit under 3.5 V.<br>`1.9 V + raw * 50 mV` in [`Microvolts`], 2 V to 4.5 V in steps of 50 mV. Codes 0x0 to 0x1 are prohibited. Codes 0x35 to 0x3F are 4.5 V. By the datasheet, code 2 is 2.00 V; 0x20 is 3.50 V; 0x34 is 4.50 V.<br>Role: `overvoltage_limit`.<br>**Unverified:** The datasheet does not say whether a read shows the bit that OVHLMT forces. |
/// | 5:0 | `UVTH` | rw | 0 (500 mV) | Undervoltage limit, 0.5 V to 3 V.<br>`0.5 V + raw * 50 mV` in [`Microvolts`], 500 mV to 3 V in steps of 50 mV. Codes 0x33 to 0x3F are prohibited. By the datasheet, code 0 is 0.50 V; 0x32 is 3.00 V.<br>Role: `undervoltage_limit`. |
///
/// Reserved bits: a write sets 15:14, 7:6 to 0.
///
/// # Side effects
/// - **Locked:** a write takes effect only while the chip is unlocked.
pub struct Ouvctl1 { word: u16 }
impl Ouvctl1 {
    /// `OVTH`. `1.9 V + raw * 50 mV` in [`Microvolts`], 2 V to 4.5 V in steps of 50 mV. Codes 0x0 to 0x1 are prohibited. Codes 0x35 to 0x3F are 4.5 V. Overvoltage limit, 2 V to 4.5 V. While OUVCTL2.OVHLMT is 1, as it is after reset, the chip acts on this code with bit 5 set, so a request for 2.5 V gives 4.1 V and one for 3 V gives 4.5 V. Clear OVHLMT before setting a limit under 3.5 V. **Unverified:** The datasheet does not say whether a read shows the bit that OVHLMT forces.
    #[inline] pub const fn ovth(self) -> Result<Microvolts, NoValue> {
        match scales::OUVCTL1_OVTH.decode(((self.word >> 8u8) & 0x3F_u16) as u32) {
            Ok(value) => Ok(Microvolts(value as i32)),
            Err(error) => Err(error),
        }
    }
    /// The code in `OVTH`.
    #[inline] pub const fn ovth_raw(self) -> u8 { ((self.word >> 8u8) & 0x3F_u16) as u8 }
    /// Sets `OVTH` to the code for a value. `1.9 V + raw * 50 mV` in [`Microvolts`], 2 V to 4.5 V in steps of 50 mV. Codes 0x0 to 0x1 are prohibited. Codes 0x35 to 0x3F are 4.5 V.
    #[inline] pub const fn with_ovth(self, value: Microvolts, rounding: Rounding) -> Result<Self, OutOfRange> {
        match scales::OUVCTL1_OVTH.encode(value.0 as i64, rounding) {
            Ok((code, _)) => Ok(Self { word: (self.word & 0xC0FF_u16) | ((code as u16) << 8u8) }),
            Err(error) => Err(error),
        }
    }
    /// Sets `OVTH` to a code from 0 to 63.
    #[inline] pub const fn with_ovth_raw(self, value: u8) -> Result<Self, OutOfRange> {
        match value { 0..=63 => Ok(Self { word: (self.word & 0xC0FF_u16) | ((value as u16) << 8u8) }), _ => Err(OutOfRange) }
    }
    /// `UVTH`. `0.5 V + raw * 50 mV` in [`Microvolts`], 500 mV to 3 V in steps of 50 mV. Codes 0x33 to 0x3F are prohibited. Undervoltage limit, 0.5 V to 3 V.
    #[inline] pub const fn uvth(self) -> Result<Microvolts, NoValue> {
        match scales::OUVCTL1_UVTH.decode((self.word & 0x3F_u16) as u32) {
            Ok(value) => Ok(Microvolts(value as i32)),
            Err(error) => Err(error),
        }
    }
    /// The code in `UVTH`.
    #[inline] pub const fn uvth_raw(self) -> u8 { (self.word & 0x3F_u16) as u8 }
    /// Sets `UVTH` to the code for a value. `0.5 V + raw * 50 mV` in [`Microvolts`], 500 mV to 3 V in steps of 50 mV. Codes 0x33 to 0x3F are prohibited.
    #[inline] pub const fn with_uvth(self, value: Microvolts, rounding: Rounding) -> Result<Self, OutOfRange> {
        match scales::OUVCTL1_UVTH.encode(value.0 as i64, rounding) {
            Ok((code, _)) => Ok(Self { word: (self.word & 0xFFC0_u16) | (code as u16) }),
            Err(error) => Err(error),
        }
    }
    /// Sets `UVTH` to a code from 0 to 63.
    #[inline] pub const fn with_uvth_raw(self, value: u8) -> Result<Self, OutOfRange> {
        match value { 0..=63 => Ok(Self { word: (self.word & 0xFFC0_u16) | (value as u16) }), _ => Err(OutOfRange) }
    }
}
plumbing::word!(Ouvctl1, u16, OVTH_MASK = 0x3F00, UVTH_MASK = 0x3F);
plumbing::register!(Ouvctl1, u16, An49503a, Readable, Modifiable, HasReset);
plumbing::writable!(Ouvctl1, Ouvctl1, u16, 0x3F3F, 0x0, 0x3F3F);
plumbing::value!(Ouvctl1, "Ouvctl1 OVTH UVTH", ovth_raw, uvth_raw);

/// 0x07: the place of [`struct@Ouvctl2`].
pub const OUVCTL2: Reg<Ouvctl2> = Reg::new(0x7, Ouvctl2 { word: 0x8000 });
/// `OUVCTL2`: Hysteresis and delay of the voltage limits.
///
/// The status flags rise as soon as a cell crosses a limit; the delay holds back only the alarm.
///
/// [`OUVCTL2`](const@OUVCTL2) is at address 0x07, reset value 0x8000. Datasheet section 14.3, 11.3.1.
///
/// Role: `defaults`.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td>OVHLMT</td><td colspan=3>OV_<wbr>HYS</td><td>–</td><td colspan=3>UV_<wbr>HYS</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=2>–</td><td colspan=2>OV_<wbr>DLY</td><td colspan=2>–</td><td colspan=2>UV_<wbr>DLY</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15 | `OVHLMT` | rw | 1 | 1 keeps the overvoltage limit at 3.5 V or more by forcing bit 5 of OUVCTL1.OVTH.<br>Role: `full_range`. |
/// | 14:12 | `OV_HYS` | rw | 0 (100 mV) | How far a cell must fall below the limit to end an overvoltage.<br>`100 mV + raw * 50 mV` in [`Microvolts`], 100 mV to 450 mV in steps of 50 mV. By the datasheet, code 0 is 100 mV; 7 is 450 mV.<br>Role: `harmless_settings`, `overvoltage_hysteresis`. |
/// | 10:8 | `UV_HYS` | rw | 0 (100 mV) | How far a cell must rise above the limit to end an undervoltage.<br>`100 mV + raw * 50 mV` in [`Microvolts`], 100 mV to 450 mV in steps of 50 mV. By the datasheet, code 0 is 100 mV; 7 is 450 mV.<br>Role: `harmless_settings`, `undervoltage_hysteresis`. |
/// | 5:4 | `OV_DLY` | rw | 0 (1 s) | How long an overvoltage must last to raise the alarm.<br>`(raw + 1) * 1 s` in [`Microseconds`], 1 s to 4 s in steps of 1 s. By the datasheet, code 0 is 1000 ms; 3 is 4000 ms.<br>Role: `harmless_settings`, `overvoltage_delay`. |
/// | 1:0 | `UV_DLY` | rw | 0 (1 s) | How long an undervoltage must last to raise the alarm.<br>`(raw + 1) * 1 s` in [`Microseconds`], 1 s to 4 s in steps of 1 s. By the datasheet, code 0 is 1000 ms; 3 is 4000 ms.<br>Role: `harmless_settings`, `undervoltage_delay`. |
///
/// Reserved bits: a write sets 11, 7:6, 3:2 to 0.
///
/// # Side effects
/// - **Locked:** a write takes effect only while the chip is unlocked.
pub struct Ouvctl2 { word: u16 }
impl Ouvctl2 {
    /// `OVHLMT`. 1 keeps the overvoltage limit at 3.5 V or more by forcing bit 5 of OUVCTL1.OVTH.
    #[inline] pub const fn ovhlmt(self) -> bool { (self.word & 0x8000_u16) != 0u16 }
    /// Sets `OVHLMT`.
    #[inline] #[must_use] pub const fn with_ovhlmt(self, value: bool) -> Self {
        Self { word: (self.word & 0x7FFF_u16) | ((value as u16) << 15u8) }
    }
    /// `OV_HYS`. `100 mV + raw * 50 mV` in [`Microvolts`], 100 mV to 450 mV in steps of 50 mV. How far a cell must fall below the limit to end an overvoltage.
    #[inline] pub const fn ov_hys(self) -> Microvolts {
        Microvolts(plumbing::certain(scales::OUVCTL2_OV_HYS.decode(((self.word >> 12u8) & 7u16) as u32)) as i32)
    }
    /// The code in `OV_HYS`.
    #[inline] pub const fn ov_hys_raw(self) -> u8 { ((self.word >> 12u8) & 7u16) as u8 }
    /// Sets `OV_HYS` to the code for a value. `100 mV + raw * 50 mV` in [`Microvolts`], 100 mV to 450 mV in steps of 50 mV.
    #[inline] pub const fn with_ov_hys(self, value: Microvolts, rounding: Rounding) -> Result<Self, OutOfRange> {
        match scales::OUVCTL2_OV_HYS.encode(value.0 as i64, rounding) {
            Ok((code, _)) => Ok(Self { word: (self.word & 0x8FFF_u16) | ((code as u16) << 12u8) }),
            Err(error) => Err(error),
        }
    }
    /// Sets `OV_HYS` to a code from 0 to 7.
    #[inline] pub const fn with_ov_hys_raw(self, value: u8) -> Result<Self, OutOfRange> {
        match value { 0..=7 => Ok(Self { word: (self.word & 0x8FFF_u16) | ((value as u16) << 12u8) }), _ => Err(OutOfRange) }
    }
    /// `UV_HYS`. `100 mV + raw * 50 mV` in [`Microvolts`], 100 mV to 450 mV in steps of 50 mV. How far a cell must rise above the limit to end an undervoltage.
    #[inline] pub const fn uv_hys(self) -> Microvolts {
        Microvolts(plumbing::certain(scales::OUVCTL2_OV_HYS.decode(((self.word >> 8u8) & 7u16) as u32)) as i32)
    }
    /// The code in `UV_HYS`.
    #[inline] pub const fn uv_hys_raw(self) -> u8 { ((self.word >> 8u8) & 7u16) as u8 }
    /// Sets `UV_HYS` to the code for a value. `100 mV + raw * 50 mV` in [`Microvolts`], 100 mV to 450 mV in steps of 50 mV.
    #[inline] pub const fn with_uv_hys(self, value: Microvolts, rounding: Rounding) -> Result<Self, OutOfRange> {
        match scales::OUVCTL2_OV_HYS.encode(value.0 as i64, rounding) {
            Ok((code, _)) => Ok(Self { word: (self.word & 0xF8FF_u16) | ((code as u16) << 8u8) }),
            Err(error) => Err(error),
        }
    }
    /// Sets `UV_HYS` to a code from 0 to 7.
    #[inline] pub const fn with_uv_hys_raw(self, value: u8) -> Result<Self, OutOfRange> {
        match value { 0..=7 => Ok(Self { word: (self.word & 0xF8FF_u16) | ((value as u16) << 8u8) }), _ => Err(OutOfRange) }
    }
    /// `OV_DLY`. `(raw + 1) * 1 s` in [`Microseconds`], 1 s to 4 s in steps of 1 s. How long an overvoltage must last to raise the alarm.
    #[inline] pub const fn ov_dly(self) -> Microseconds {
        Microseconds(plumbing::certain(scales::OUVCTL2_OV_DLY.decode(((self.word >> 4u8) & 3u16) as u32)) as u64)
    }
    /// The code in `OV_DLY`.
    #[inline] pub const fn ov_dly_raw(self) -> u8 { ((self.word >> 4u8) & 3u16) as u8 }
    /// Sets `OV_DLY` to the code for a value. `(raw + 1) * 1 s` in [`Microseconds`], 1 s to 4 s in steps of 1 s.
    #[inline] pub const fn with_ov_dly(self, value: Microseconds, rounding: Rounding) -> Result<Self, OutOfRange> {
        match scales::OUVCTL2_OV_DLY.encode(value.0 as i64, rounding) {
            Ok((code, _)) => Ok(Self { word: (self.word & 0xFFCF_u16) | ((code as u16) << 4u8) }),
            Err(error) => Err(error),
        }
    }
    /// Sets `OV_DLY` to a code from 0 to 3.
    #[inline] pub const fn with_ov_dly_raw(self, value: u8) -> Result<Self, OutOfRange> {
        match value { 0..=3 => Ok(Self { word: (self.word & 0xFFCF_u16) | ((value as u16) << 4u8) }), _ => Err(OutOfRange) }
    }
    /// `UV_DLY`. `(raw + 1) * 1 s` in [`Microseconds`], 1 s to 4 s in steps of 1 s. How long an undervoltage must last to raise the alarm.
    #[inline] pub const fn uv_dly(self) -> Microseconds {
        Microseconds(plumbing::certain(scales::OUVCTL2_OV_DLY.decode((self.word & 3u16) as u32)) as u64)
    }
    /// The code in `UV_DLY`.
    #[inline] pub const fn uv_dly_raw(self) -> u8 { (self.word & 3u16) as u8 }
    /// Sets `UV_DLY` to the code for a value. `(raw + 1) * 1 s` in [`Microseconds`], 1 s to 4 s in steps of 1 s.
    #[inline] pub const fn with_uv_dly(self, value: Microseconds, rounding: Rounding) -> Result<Self, OutOfRange> {
        match scales::OUVCTL2_OV_DLY.encode(value.0 as i64, rounding) {
            Ok((code, _)) => Ok(Self { word: (self.word & 0xFFFC_u16) | (code as u16) }),
            Err(error) => Err(error),
        }
    }
    /// Sets `UV_DLY` to a code from 0 to 3.
    #[inline] pub const fn with_uv_dly_raw(self, value: u8) -> Result<Self, OutOfRange> {
        match value { 0..=3 => Ok(Self { word: (self.word & 0xFFFC_u16) | (value as u16) }), _ => Err(OutOfRange) }
    }
}
plumbing::word!(
    Ouvctl2, u16, OVHLMT_MASK = 0x8000, OV_HYS_MASK = 0x7000, UV_HYS_MASK = 0x700,
    OV_DLY_MASK = 0x30, UV_DLY_MASK = 0x3
);
plumbing::register!(Ouvctl2, u16, An49503a, Readable, Modifiable, HasReset);
plumbing::writable!(Ouvctl2, Ouvctl2, u16, 0xF733, 0x0, 0xF733);
plumbing::value!(Ouvctl2, "Ouvctl2 OVHLMT OV_HYS UV_HYS OV_DLY UV_DLY", ovhlmt, ov_hys_raw, uv_hys_raw, ov_dly_raw, uv_dly_raw);

/// 0x08: the place of [`struct@Uvmsk`].
pub const UVMSK: Reg<Uvmsk> = Reg::new(0x8, Uvmsk { word: 0x0 });
/// `UVMSK`: Cells exempt from undervoltage detection.
///
/// Mask unused channels, and mask all while balancing.
///
/// [`UVMSK`](const@UVMSK) is at address 0x08, reset value 0x0000. Datasheet section 14.3, 11.3.1, 8.1.
///
/// Role: `harmless_settings`.
///
/// **Unverified:** The datasheet does not say whether a channel that CVSEL leaves out is still compared.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td>UVMSK16</td><td>UVMSK15</td><td>UVMSK14</td><td>UVMSK13</td><td>UVMSK12</td><td>UVMSK11</td><td>UVMSK10</td><td>UVMSK9</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td>UVMSK8</td><td>UVMSK7</td><td>UVMSK6</td><td>UVMSK5</td><td>UVMSK4</td><td>UVMSK3</td><td>UVMSK2</td><td>UVMSK1</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 0 … 15 | `UVMSK1` … `UVMSK16` | rw | 0 | 1 turns detection off for the cell.<br>Role: `undervoltage_mask`. |
///
/// # Side effects
/// - **Locked:** a write takes effect only while the chip is unlocked.
pub struct Uvmsk { word: u16 }
impl Uvmsk {
    /// `UVMSK<n>`, for `n` from 1 to 16. 1 turns detection off for the cell.
    #[doc(
        alias(
            "UVMSK1",
            "UVMSK2",
            "UVMSK3",
            "UVMSK4",
            "UVMSK5",
            "UVMSK6",
            "UVMSK7",
            "UVMSK8",
            "UVMSK9",
            "UVMSK10",
            "UVMSK11",
            "UVMSK12",
            "UVMSK13",
            "UVMSK14",
            "UVMSK15",
            "UVMSK16"
        )
    )]
    #[inline] pub const fn uvmsk(self, n: usize) -> Option<bool> {
        match n { 1..=16 => Some(((self.word >> (n - 1)) & 1u16) != 0u16), _ => None }
    }
    /// Each `UVMSK<n>`, with `UVMSK1` in bit 0.
    #[inline] pub const fn uvmsk_bits(self) -> u16 { self.word }
    /// Sets `UVMSK<n>`, for `n` from 1 to 16.
    #[inline] pub const fn with_uvmsk(self, n: usize, value: bool) -> Result<Self, OutOfRange> {
        match n {
            1..=16 => Ok(Self { word: (self.word & !(1u16 << (n - 1))) | ((value as u16) << (n - 1)) }),
            _ => Err(OutOfRange),
        }
    }
    /// Sets each `UVMSK<n>`, with `UVMSK1` from bit 0.
    #[inline] #[must_use] pub const fn with_uvmsk_bits(self, bits: u16) -> Self { Self { word: bits } }
}
plumbing::word!(Uvmsk, u16, UVMSK_MASK = 0xFFFF);
plumbing::register!(Uvmsk, u16, An49503a, Readable, Modifiable, HasReset);
plumbing::writable!(Uvmsk, Uvmsk, u16, 0xFFFF, 0x0, 0xFFFF);
plumbing::value!(Uvmsk, "Uvmsk UVMSK", uvmsk_bits);

/// 0x09: the place of [`struct@Ovmsk`].
pub const OVMSK: Reg<Ovmsk> = Reg::new(0x9, Ovmsk { word: 0x0 });
/// `OVMSK`: Cells exempt from overvoltage detection.
///
/// Mask all while balancing.
///
/// [`OVMSK`](const@OVMSK) is at address 0x09, reset value 0x0000. Datasheet section 14.3, 11.3.1, 8.1.
///
/// Role: `harmless_settings`.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td>OVMSK16</td><td>OVMSK15</td><td>OVMSK14</td><td>OVMSK13</td><td>OVMSK12</td><td>OVMSK11</td><td>OVMSK10</td><td>OVMSK9</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td>OVMSK8</td><td>OVMSK7</td><td>OVMSK6</td><td>OVMSK5</td><td>OVMSK4</td><td>OVMSK3</td><td>OVMSK2</td><td>OVMSK1</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 0 … 15 | `OVMSK1` … `OVMSK16` | rw | 0 | 1 turns detection off for the cell.<br>Role: `overvoltage_mask`. |
///
/// # Side effects
/// - **Locked:** a write takes effect only while the chip is unlocked.
pub struct Ovmsk { word: u16 }
impl Ovmsk {
    /// `OVMSK<n>`, for `n` from 1 to 16. 1 turns detection off for the cell.
    #[doc(
        alias(
            "OVMSK1",
            "OVMSK2",
            "OVMSK3",
            "OVMSK4",
            "OVMSK5",
            "OVMSK6",
            "OVMSK7",
            "OVMSK8",
            "OVMSK9",
            "OVMSK10",
            "OVMSK11",
            "OVMSK12",
            "OVMSK13",
            "OVMSK14",
            "OVMSK15",
            "OVMSK16"
        )
    )]
    #[inline] pub const fn ovmsk(self, n: usize) -> Option<bool> {
        match n { 1..=16 => Some(((self.word >> (n - 1)) & 1u16) != 0u16), _ => None }
    }
    /// Each `OVMSK<n>`, with `OVMSK1` in bit 0.
    #[inline] pub const fn ovmsk_bits(self) -> u16 { self.word }
    /// Sets `OVMSK<n>`, for `n` from 1 to 16.
    #[inline] pub const fn with_ovmsk(self, n: usize, value: bool) -> Result<Self, OutOfRange> {
        match n {
            1..=16 => Ok(Self { word: (self.word & !(1u16 << (n - 1))) | ((value as u16) << (n - 1)) }),
            _ => Err(OutOfRange),
        }
    }
    /// Sets each `OVMSK<n>`, with `OVMSK1` from bit 0.
    #[inline] #[must_use] pub const fn with_ovmsk_bits(self, bits: u16) -> Self { Self { word: bits } }
}
plumbing::word!(Ovmsk, u16, OVMSK_MASK = 0xFFFF);
plumbing::register!(Ovmsk, u16, An49503a, Readable, Modifiable, HasReset);
plumbing::writable!(Ovmsk, Ovmsk, u16, 0xFFFF, 0x0, 0xFFFF);
plumbing::value!(Ovmsk, "Ovmsk OVMSK", ovmsk_bits);

/// 0x0A: the place of [`struct@OpMode`].
pub const OP_MODE: Reg<OpMode> = Reg::new(0xA, OpMode { word: 0x4000 });
/// `OP_MODE`: Starts a scan, latches results and switches balancing.
///
/// A result register changes only when it is latched here. Carry CB_SET over in every write, or the write stops balancing.
///
/// [`OP_MODE`](const@OP_MODE) is at address 0x0A, reset value 0x4000. Datasheet section 14.3, 9.1.2, 10.1, 8.2.2.
///
/// Role: `anchor`, `defaults`.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=7>–</td><td>CB_<wbr>SET</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=3>–</td><td>ADC_<wbr>TRG</td><td>–</td><td>ADIL_<wbr>LATCH</td><td>ADIH_<wbr>LATCH</td><td>ADV_<wbr>LATCH</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 8 | `CB_SET` | rw | 0 | 1 balances the cells chosen in CBSEL, if CB_CTL.CB_PD is 0. There is no timer. Voltage detection is unreliable meanwhile, so mask it and watch the cells from the host.<br>Role: `balance_on`. |
/// | 4 | `ADC_TRG` | trigger | 0 | Starts one scan of about 1.3 ms, and reads 1 until it ends. Never set it while PWR_CTL.ADC_CONT is 1.<br>Role: `single_scan`. |
/// | 2 | `ADIL_LATCH` | trigger | 0 | Copies the slow current result to CVIL_AD and lowers ADIRQ2. Takes 48 us.<br>Role: `window_latch`. |
/// | 1 | `ADIH_LATCH` | trigger | 0 | Copies the fast current result to CVIH_AD. Takes 315 ns; see also ADCTL1.<br>Role: `current_latch`. |
/// | 0 | `ADV_LATCH` | trigger | 0 | Copies the voltage results to their registers and lowers ADIRQ1. Takes 315 ns; see also ADCTL1.<br>Role: `voltage_latch`. |
///
/// Reserved bits: a write sets 14 to 1; it sets 15, 13:9, 7:5, 3 to 0.
///
/// # Side effects
/// - `ADC_TRG`, `ADIL_LATCH`, `ADIH_LATCH`, `ADV_LATCH`: A write starts something, and the chip takes it back.
pub struct OpMode { word: u16 }
impl OpMode {
    /// A write that keeps the settings. It clears no flag and starts nothing.
    #[inline] #[must_use] pub const fn edit(self) -> OpModeWrite { OpModeWrite { word: (self.word & 0x100_u16) | 0x4000 } }
    /// `CB_SET`. 1 balances the cells chosen in CBSEL, if CB_CTL.CB_PD is 0. There is no timer. Voltage detection is unreliable meanwhile, so mask it and watch the cells from the host.
    #[inline] pub const fn cb_set(self) -> bool { (self.word & 0x100_u16) != 0u16 }
    /// [`Self::edit`], and then [`OpModeWrite::with_cb_set`].
    #[inline] #[must_use] pub const fn with_cb_set(self, value: bool) -> OpModeWrite { self.edit().with_cb_set(value) }
    /// [`Self::edit`], and then [`OpModeWrite::with_adc_trg`].
    #[inline] #[must_use] pub const fn with_adc_trg(self, value: bool) -> OpModeWrite { self.edit().with_adc_trg(value) }
    /// [`Self::edit`], and then [`OpModeWrite::with_adil_latch`].
    #[inline] #[must_use] pub const fn with_adil_latch(self, value: bool) -> OpModeWrite { self.edit().with_adil_latch(value) }
    /// [`Self::edit`], and then [`OpModeWrite::with_adih_latch`].
    #[inline] #[must_use] pub const fn with_adih_latch(self, value: bool) -> OpModeWrite { self.edit().with_adih_latch(value) }
    /// [`Self::edit`], and then [`OpModeWrite::with_adv_latch`].
    #[inline] #[must_use] pub const fn with_adv_latch(self, value: bool) -> OpModeWrite { self.edit().with_adv_latch(value) }
}
plumbing::word!(
    OpMode, u16, CB_SET_MASK = 0x100, ADC_TRG_MASK = 0x10, ADIL_LATCH_MASK = 0x4,
    ADIH_LATCH_MASK = 0x2, ADV_LATCH_MASK = 0x1
);
plumbing::register!(OpMode, u16, An49503a, Readable, Modifiable, HasReset);
plumbing::writable!(OpMode, OpModeWrite, u16, 0x117, 0x4000, 0x100);
plumbing::value!(OpMode, "OpMode CB_SET", cb_set);
/// A write to [`struct@OpMode`], which does only what its builders say.
pub struct OpModeWrite { word: u16 }
impl OpModeWrite {
    /// Sets `CB_SET`.
    #[inline] #[must_use] pub const fn with_cb_set(self, value: bool) -> Self {
        Self { word: (self.word & 0xFEFF_u16) | ((value as u16) << 8u8) }
    }
    /// Sets `ADC_TRG`. Starts one scan of about 1.3 ms, and reads 1 until it ends. Never set it while PWR_CTL.ADC_CONT is 1.
    #[doc(alias("ADC_TRG"))]
    #[inline] #[must_use] pub const fn with_adc_trg(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFEF_u16) | ((value as u16) << 4u8) }
    }
    /// Sets `ADIL_LATCH`. Copies the slow current result to CVIL_AD and lowers ADIRQ2. Takes 48 us.
    #[doc(alias("ADIL_LATCH"))]
    #[inline] #[must_use] pub const fn with_adil_latch(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFFB_u16) | ((value as u16) << 2u8) }
    }
    /// Sets `ADIH_LATCH`. Copies the fast current result to CVIH_AD. Takes 315 ns; see also ADCTL1.
    #[doc(alias("ADIH_LATCH"))]
    #[inline] #[must_use] pub const fn with_adih_latch(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFFD_u16) | ((value as u16) << 1u8) }
    }
    /// Sets `ADV_LATCH`. Copies the voltage results to their registers and lowers ADIRQ1. Takes 315 ns; see also ADCTL1.
    #[doc(alias("ADV_LATCH"))]
    #[inline] #[must_use] pub const fn with_adv_latch(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFFE_u16) | (value as u16) }
    }
}
plumbing::word!(OpModeWrite, u16);
plumbing::value!(OpModeWrite);

/// 0x0B: the place of [`struct@Lock`].
pub const LOCK: Reg<Lock> = Reg::new(0xB, Lock { word: 0x0 });
/// `LOCK`: Write protection.
///
/// Locked registers can always be read, but take writes only while this one holds the key.
///
/// [`LOCK`](const@LOCK) is at address 0x0B, reset value 0x0000. Datasheet section 14.3, 14.1.1.
///
/// **Unverified:** The datasheet does not say whether a write to a locked register raises an error. We assume that it is dropped silently.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>LOCK_<wbr>CONT</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>LOCK_<wbr>CONT</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15:0 | `LOCK_CONT` | rw | 0 (`LOCKED`) | The key. It stays in force until it is overwritten.<br>A value of [`enum@LockLockCont`]: 0 `LOCKED`, 0xE3B5 `UNLOCKED`.<br>Role: `lock`. |
pub struct Lock { word: u16 }
impl Lock {
    /// `LOCK_CONT`. The key. It stays in force until it is overwritten.
    #[inline] pub const fn lock_cont(self) -> Result<LockLockCont, UnknownCode> { LockLockCont::from_code(self.word as u32) }
    /// Sets `LOCK_CONT`.
    #[inline] #[must_use] pub const fn with_lock_cont(self, value: LockLockCont) -> Self { Self { word: value as u16 } }
}
plumbing::word!(Lock, u16, LOCK_CONT_MASK = 0xFFFF);
plumbing::register!(Lock, u16, An49503a, Readable, Modifiable, HasReset);
plumbing::writable!(Lock, Lock, u16, 0xFFFF, 0x0, 0xFFFF);
plumbing::value!(Lock, "Lock LOCK_CONT", lock_cont);
/// `LOCK.LOCK_CONT`: The key.
#[derive(Debug, PartialEq)]
#[repr(u16)]
pub enum LockLockCont {
    /// `LOCKED`: The state after reset. Any other value but the key locks too.
    Locked = 0x0,
    /// `UNLOCKED`: Locked registers take writes.
    Unlocked = 0xE3B5,
}
plumbing::codes!(LockLockCont, Locked = 0x0, Unlocked = 0xE3B5);

/// 0x0C: the place of [`struct@GpioCtl1`].
pub const GPIO_CTL1: Reg<GpioCtl1> = Reg::new(0xC, GpioCtl1 { word: 0x3F00 });
/// `GPIO_CTL1`: Direction of the GPIO pins.
///
/// A pin that GPIOSEL gives an output function needs its driver turned on here too.
///
/// [`GPIO_CTL1`](const@GPIO_CTL1) is at address 0x0C, reset value 0x3F00. Datasheet section 14.3, 7.3.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=2>–</td><td>GPIO6_<wbr>NOE</td><td>GPIO5_<wbr>NOE</td><td>GPIO4_<wbr>NOE</td><td>GPIO3_<wbr>NOE</td><td>GPIO2_<wbr>NOE</td><td>GPIO1_<wbr>NOE</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=2>–</td><td>GPIO6_<wbr>IE</td><td>GPIO5_<wbr>IE</td><td>GPIO4_<wbr>IE</td><td>GPIO3_<wbr>IE</td><td>GPIO2_<wbr>IE</td><td>GPIO1_<wbr>IE</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 8 … 13 | `GPIO1_NOE` … `GPIO6_NOE` | rw | 1 | 0 turns the output driver on; 1 turns it off.<br>Role: `gpio_output`. |
/// | 0 … 5 | `GPIO1_IE` … `GPIO6_IE` | rw | 0 | 1 turns the digital input on. Keep it 0 on an analog input.<br>Role: `gpio_input`.<br>**Unverified:** Table 9.5.1 alone asks for 1 on an analog input; chapter 7 and section 14.3 ask for 0. |
///
/// Reserved bits: a write sets 15:14, 7:6 to 0.
pub struct GpioCtl1 { word: u16 }
impl GpioCtl1 {
    /// `GPIO<n>_NOE`, for `n` from 1 to 6. 0 turns the output driver on; 1 turns it off.
    #[doc(alias("GPIO1_NOE", "GPIO2_NOE", "GPIO3_NOE", "GPIO4_NOE", "GPIO5_NOE", "GPIO6_NOE"))]
    #[inline] pub const fn gpio_noe(self, n: usize) -> Option<bool> {
        match n { 1..=6 => Some(((self.word >> (8 + (n - 1))) & 1u16) != 0u16), _ => None }
    }
    /// Each `GPIO<n>_NOE`, with `GPIO1_NOE` in bit 0.
    #[inline] pub const fn gpio_noe_bits(self) -> u8 { ((self.word >> 8u8) & 0x3F_u16) as u8 }
    /// Sets `GPIO<n>_NOE`, for `n` from 1 to 6.
    #[inline] pub const fn with_gpio_noe(self, n: usize, value: bool) -> Result<Self, OutOfRange> {
        match n {
            1..=6 => Ok(Self { word: (self.word & !(1u16 << (8 + (n - 1)))) | ((value as u16) << (8 + (n - 1))) }),
            _ => Err(OutOfRange),
        }
    }
    /// Sets each `GPIO<n>_NOE`, with `GPIO1_NOE` from bit 0.
    #[inline] pub const fn with_gpio_noe_bits(self, bits: u8) -> Result<Self, OutOfRange> {
        match bits { 0..=63 => Ok(Self { word: (self.word & 0xC0FF_u16) | ((bits as u16) << 8u8) }), _ => Err(OutOfRange) }
    }
    /// `GPIO<n>_IE`, for `n` from 1 to 6. 1 turns the digital input on. Keep it 0 on an analog input. **Unverified:** Table 9.5.1 alone asks for 1 on an analog input; chapter 7 and section 14.3 ask for 0.
    #[doc(alias("GPIO1_IE", "GPIO2_IE", "GPIO3_IE", "GPIO4_IE", "GPIO5_IE", "GPIO6_IE"))]
    #[inline] pub const fn gpio_ie(self, n: usize) -> Option<bool> {
        match n { 1..=6 => Some(((self.word >> (n - 1)) & 1u16) != 0u16), _ => None }
    }
    /// Each `GPIO<n>_IE`, with `GPIO1_IE` in bit 0.
    #[inline] pub const fn gpio_ie_bits(self) -> u8 { (self.word & 0x3F_u16) as u8 }
    /// Sets `GPIO<n>_IE`, for `n` from 1 to 6.
    #[inline] pub const fn with_gpio_ie(self, n: usize, value: bool) -> Result<Self, OutOfRange> {
        match n {
            1..=6 => Ok(Self { word: (self.word & !(1u16 << (n - 1))) | ((value as u16) << (n - 1)) }),
            _ => Err(OutOfRange),
        }
    }
    /// Sets each `GPIO<n>_IE`, with `GPIO1_IE` from bit 0.
    #[inline] pub const fn with_gpio_ie_bits(self, bits: u8) -> Result<Self, OutOfRange> {
        match bits { 0..=63 => Ok(Self { word: (self.word & 0xFFC0_u16) | (bits as u16) }), _ => Err(OutOfRange) }
    }
}
plumbing::word!(GpioCtl1, u16, GPIO_NOE_MASK = 0x3F00, GPIO_IE_MASK = 0x3F);
plumbing::register!(GpioCtl1, u16, An49503a, Readable, Modifiable, HasReset);
plumbing::writable!(GpioCtl1, GpioCtl1, u16, 0x3F3F, 0x0, 0x3F3F);
plumbing::value!(GpioCtl1, "GpioCtl1 GPIO_NOE GPIO_IE", gpio_noe_bits, gpio_ie_bits);

/// 0x0D: the place of [`struct@GpioCtl2`].
pub const GPIO_CTL2: Reg<GpioCtl2> = Reg::new(0xD, GpioCtl2 { word: 0x0 });
/// `GPIO_CTL2`: Output type and pull-down of the GPIO pins.
///
/// [`GPIO_CTL2`](const@GPIO_CTL2) is at address 0x0D, reset value 0x0000. Datasheet section 14.3, 7.3.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=2>–</td><td>GPIO6_<wbr>OD</td><td>GPIO5_<wbr>OD</td><td>GPIO4_<wbr>OD</td><td>GPIO3_<wbr>OD</td><td>GPIO2_<wbr>OD</td><td>GPIO1_<wbr>OD</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=2>–</td><td>GPIO6_<wbr>PD</td><td>GPIO5_<wbr>PD</td><td>GPIO4_<wbr>PD</td><td>GPIO3_<wbr>PD</td><td>GPIO2_<wbr>PD</td><td>GPIO1_<wbr>PD</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 8 … 13 | `GPIO1_OD` … `GPIO6_OD` | rw | 0 | 1 for open drain; 0 for push-pull.<br>Role: `gpio_open_drain`. |
/// | 0 … 5 | `GPIO1_PD` … `GPIO6_PD` | rw | 0 | 1 connects the pull-down resistor. Not allowed on an output. |
///
/// Reserved bits: a write sets 15:14, 7:6 to 0.
pub struct GpioCtl2 { word: u16 }
impl GpioCtl2 {
    /// `GPIO<n>_OD`, for `n` from 1 to 6. 1 for open drain; 0 for push-pull.
    #[doc(alias("GPIO1_OD", "GPIO2_OD", "GPIO3_OD", "GPIO4_OD", "GPIO5_OD", "GPIO6_OD"))]
    #[inline] pub const fn gpio_od(self, n: usize) -> Option<bool> {
        match n { 1..=6 => Some(((self.word >> (8 + (n - 1))) & 1u16) != 0u16), _ => None }
    }
    /// Each `GPIO<n>_OD`, with `GPIO1_OD` in bit 0.
    #[inline] pub const fn gpio_od_bits(self) -> u8 { ((self.word >> 8u8) & 0x3F_u16) as u8 }
    /// Sets `GPIO<n>_OD`, for `n` from 1 to 6.
    #[inline] pub const fn with_gpio_od(self, n: usize, value: bool) -> Result<Self, OutOfRange> {
        match n {
            1..=6 => Ok(Self { word: (self.word & !(1u16 << (8 + (n - 1)))) | ((value as u16) << (8 + (n - 1))) }),
            _ => Err(OutOfRange),
        }
    }
    /// Sets each `GPIO<n>_OD`, with `GPIO1_OD` from bit 0.
    #[inline] pub const fn with_gpio_od_bits(self, bits: u8) -> Result<Self, OutOfRange> {
        match bits { 0..=63 => Ok(Self { word: (self.word & 0xC0FF_u16) | ((bits as u16) << 8u8) }), _ => Err(OutOfRange) }
    }
    /// `GPIO<n>_PD`, for `n` from 1 to 6. 1 connects the pull-down resistor. Not allowed on an output.
    #[doc(alias("GPIO1_PD", "GPIO2_PD", "GPIO3_PD", "GPIO4_PD", "GPIO5_PD", "GPIO6_PD"))]
    #[inline] pub const fn gpio_pd(self, n: usize) -> Option<bool> {
        match n { 1..=6 => Some(((self.word >> (n - 1)) & 1u16) != 0u16), _ => None }
    }
    /// Each `GPIO<n>_PD`, with `GPIO1_PD` in bit 0.
    #[inline] pub const fn gpio_pd_bits(self) -> u8 { (self.word & 0x3F_u16) as u8 }
    /// Sets `GPIO<n>_PD`, for `n` from 1 to 6.
    #[inline] pub const fn with_gpio_pd(self, n: usize, value: bool) -> Result<Self, OutOfRange> {
        match n {
            1..=6 => Ok(Self { word: (self.word & !(1u16 << (n - 1))) | ((value as u16) << (n - 1)) }),
            _ => Err(OutOfRange),
        }
    }
    /// Sets each `GPIO<n>_PD`, with `GPIO1_PD` from bit 0.
    #[inline] pub const fn with_gpio_pd_bits(self, bits: u8) -> Result<Self, OutOfRange> {
        match bits { 0..=63 => Ok(Self { word: (self.word & 0xFFC0_u16) | (bits as u16) }), _ => Err(OutOfRange) }
    }
}
plumbing::word!(GpioCtl2, u16, GPIO_OD_MASK = 0x3F00, GPIO_PD_MASK = 0x3F);
plumbing::register!(GpioCtl2, u16, An49503a, Readable, Modifiable, HasReset);
plumbing::writable!(GpioCtl2, GpioCtl2, u16, 0x3F3F, 0x0, 0x3F3F);
plumbing::value!(GpioCtl2, "GpioCtl2 GPIO_OD GPIO_PD", gpio_od_bits, gpio_pd_bits);

/// 0x0E: the place of [`struct@GpioCtl3`].
pub const GPIO_CTL3: Reg<GpioCtl3> = Reg::new(0xE, GpioCtl3 { word: 0x0 });
/// `GPIO_CTL3`: Levels of the GPIO pins.
///
/// [`GPIO_CTL3`](const@GPIO_CTL3) is at address 0x0E, reset value 0x0000. Datasheet section 14.3, 7.3.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=2>–</td><td>ST_<wbr>GPIO6</td><td>ST_<wbr>GPIO5</td><td>ST_<wbr>GPIO4</td><td>ST_<wbr>GPIO3</td><td>ST_<wbr>GPIO2</td><td>ST_<wbr>GPIO1</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=2>–</td><td>GPIO6_<wbr>OUT</td><td>GPIO5_<wbr>OUT</td><td>GPIO4_<wbr>OUT</td><td>GPIO3_<wbr>OUT</td><td>GPIO2_<wbr>OUT</td><td>GPIO1_<wbr>OUT</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 8 … 13 | `ST_GPIO1` … `ST_GPIO6` | ro | 0 | 1 while the pin is high. Meaningful only with its IE bit set in GPIO_CTL1.<br>Role: `gpio_state`. |
/// | 0 … 5 | `GPIO1_OUT` … `GPIO6_OUT` | rw | 0 | 0 drives the pin low. 1 drives it high or releases an open drain.<br>Role: `gpio_level`. |
///
/// Reserved bits: a write sets 15:14, 7:6 to 0.
pub struct GpioCtl3 { word: u16 }
impl GpioCtl3 {
    /// `ST_GPIO<n>`, for `n` from 1 to 6. 1 while the pin is high. Meaningful only with its IE bit set in GPIO_CTL1.
    #[doc(alias("ST_GPIO1", "ST_GPIO2", "ST_GPIO3", "ST_GPIO4", "ST_GPIO5", "ST_GPIO6"))]
    #[inline] pub const fn st_gpio(self, n: usize) -> Option<bool> {
        match n { 1..=6 => Some(((self.word >> (8 + (n - 1))) & 1u16) != 0u16), _ => None }
    }
    /// Each `ST_GPIO<n>`, with `ST_GPIO1` in bit 0.
    #[inline] pub const fn st_gpio_bits(self) -> u8 { ((self.word >> 8u8) & 0x3F_u16) as u8 }
    /// `GPIO<n>_OUT`, for `n` from 1 to 6. 0 drives the pin low. 1 drives it high or releases an open drain.
    #[doc(alias("GPIO1_OUT", "GPIO2_OUT", "GPIO3_OUT", "GPIO4_OUT", "GPIO5_OUT", "GPIO6_OUT"))]
    #[inline] pub const fn gpio_out(self, n: usize) -> Option<bool> {
        match n { 1..=6 => Some(((self.word >> (n - 1)) & 1u16) != 0u16), _ => None }
    }
    /// Each `GPIO<n>_OUT`, with `GPIO1_OUT` in bit 0.
    #[inline] pub const fn gpio_out_bits(self) -> u8 { (self.word & 0x3F_u16) as u8 }
    /// Sets `GPIO<n>_OUT`, for `n` from 1 to 6.
    #[inline] pub const fn with_gpio_out(self, n: usize, value: bool) -> Result<Self, OutOfRange> {
        match n {
            1..=6 => Ok(Self { word: (self.word & !(1u16 << (n - 1))) | ((value as u16) << (n - 1)) }),
            _ => Err(OutOfRange),
        }
    }
    /// Sets each `GPIO<n>_OUT`, with `GPIO1_OUT` from bit 0.
    #[inline] pub const fn with_gpio_out_bits(self, bits: u8) -> Result<Self, OutOfRange> {
        match bits { 0..=63 => Ok(Self { word: (self.word & 0xFFC0_u16) | (bits as u16) }), _ => Err(OutOfRange) }
    }
}
plumbing::word!(GpioCtl3, u16, ST_GPIO_MASK = 0x3F00, GPIO_OUT_MASK = 0x3F);
plumbing::register!(GpioCtl3, u16, An49503a, Readable, Modifiable, HasReset);
plumbing::writable!(GpioCtl3, GpioCtl3, u16, 0x3F, 0x0, 0x3F);
plumbing::value!(GpioCtl3, "GpioCtl3 ST_GPIO GPIO_OUT", st_gpio_bits, gpio_out_bits);

/// 0x0F: the place of [`struct@GpioCtl4`].
pub const GPIO_CTL4: Reg<GpioCtl4> = Reg::new(0xF, GpioCtl4 { word: 0x0 });
/// `GPIO_CTL4`: Thermistor pull-ups, and drive strength of the GPIO pins.
///
/// [`GPIO_CTL4`](const@GPIO_CTL4) is at address 0x0F, reset value 0x0000. Datasheet section 14.3, 7.3, 9.6.1.
///
/// Role: `defaults`.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=3>–</td><td>PULLUP_<wbr>SEL5</td><td>PULLUP_<wbr>SEL4</td><td>PULLUP_<wbr>SEL3</td><td>PULLUP_<wbr>SEL2</td><td>PULLUP_<wbr>SEL1</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=2>–</td><td>GPIO6_<wbr>CHDRV</td><td>GPIO5_<wbr>CHDRV</td><td>GPIO4_<wbr>CHDRV</td><td>GPIO3_<wbr>CHDRV</td><td>GPIO2_<wbr>CHDRV</td><td>GPIO1_<wbr>CHDRV</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 8 … 12 | `PULLUP_SEL1` … `PULLUP_SEL5` | rw | 0 | 1 pulls the TMONI pin up to VDD50 while it is being measured. The resistor lies anywhere from 7 to 13 kOhm; FUSE_DATA has its measured value.<br>Role: `pull_up`. |
/// | 0 … 5 | `GPIO1_CHDRV` … `GPIO6_CHDRV` | rw | 0 | 1 drives the pin with 4 mA; 0 with 2 mA. |
///
/// Reserved bits: a write sets 15:13, 7:6 to 0.
pub struct GpioCtl4 { word: u16 }
impl GpioCtl4 {
    /// `PULLUP_SEL<n>`, for `n` from 1 to 5. 1 pulls the TMONI pin up to VDD50 while it is being measured. The resistor lies anywhere from 7 to 13 kOhm; FUSE_DATA has its measured value.
    #[doc(alias("PULLUP_SEL1", "PULLUP_SEL2", "PULLUP_SEL3", "PULLUP_SEL4", "PULLUP_SEL5"))]
    #[inline] pub const fn pullup_sel(self, n: usize) -> Option<bool> {
        match n { 1..=5 => Some(((self.word >> (8 + (n - 1))) & 1u16) != 0u16), _ => None }
    }
    /// Each `PULLUP_SEL<n>`, with `PULLUP_SEL1` in bit 0.
    #[inline] pub const fn pullup_sel_bits(self) -> u8 { ((self.word >> 8u8) & 0x1F_u16) as u8 }
    /// Sets `PULLUP_SEL<n>`, for `n` from 1 to 5.
    #[inline] pub const fn with_pullup_sel(self, n: usize, value: bool) -> Result<Self, OutOfRange> {
        match n {
            1..=5 => Ok(Self { word: (self.word & !(1u16 << (8 + (n - 1)))) | ((value as u16) << (8 + (n - 1))) }),
            _ => Err(OutOfRange),
        }
    }
    /// Sets each `PULLUP_SEL<n>`, with `PULLUP_SEL1` from bit 0.
    #[inline] pub const fn with_pullup_sel_bits(self, bits: u8) -> Result<Self, OutOfRange> {
        match bits { 0..=31 => Ok(Self { word: (self.word & 0xE0FF_u16) | ((bits as u16) << 8u8) }), _ => Err(OutOfRange) }
    }
    /// `GPIO<n>_CHDRV`, for `n` from 1 to 6. 1 drives the pin with 4 mA; 0 with 2 mA.
    #[doc(alias("GPIO1_CHDRV", "GPIO2_CHDRV", "GPIO3_CHDRV", "GPIO4_CHDRV", "GPIO5_CHDRV", "GPIO6_CHDRV"))]
    #[inline] pub const fn gpio_chdrv(self, n: usize) -> Option<bool> {
        match n { 1..=6 => Some(((self.word >> (n - 1)) & 1u16) != 0u16), _ => None }
    }
    /// Each `GPIO<n>_CHDRV`, with `GPIO1_CHDRV` in bit 0.
    #[inline] pub const fn gpio_chdrv_bits(self) -> u8 { (self.word & 0x3F_u16) as u8 }
    /// Sets `GPIO<n>_CHDRV`, for `n` from 1 to 6.
    #[inline] pub const fn with_gpio_chdrv(self, n: usize, value: bool) -> Result<Self, OutOfRange> {
        match n {
            1..=6 => Ok(Self { word: (self.word & !(1u16 << (n - 1))) | ((value as u16) << (n - 1)) }),
            _ => Err(OutOfRange),
        }
    }
    /// Sets each `GPIO<n>_CHDRV`, with `GPIO1_CHDRV` from bit 0.
    #[inline] pub const fn with_gpio_chdrv_bits(self, bits: u8) -> Result<Self, OutOfRange> {
        match bits { 0..=63 => Ok(Self { word: (self.word & 0xFFC0_u16) | (bits as u16) }), _ => Err(OutOfRange) }
    }
}
plumbing::word!(GpioCtl4, u16, PULLUP_SEL_MASK = 0x1F00, GPIO_CHDRV_MASK = 0x3F);
plumbing::register!(GpioCtl4, u16, An49503a, Readable, Modifiable, HasReset);
plumbing::writable!(GpioCtl4, GpioCtl4, u16, 0x1F3F, 0x0, 0x1F3F);
plumbing::value!(GpioCtl4, "GpioCtl4 PULLUP_SEL GPIO_CHDRV", pullup_sel_bits, gpio_chdrv_bits);

/// 0x11: the place of [`struct@AlarmCtl1`].
pub const ALARM_CTL1: Reg<AlarmCtl1> = Reg::new(0x11, AlarmCtl1 { word: 0x0 });
/// `ALARM_CTL1`: Turns on the current comparators, which also work in standby, and routes alarms to the active-low alarm pins.
///
/// [`ALARM_CTL1`](const@ALARM_CTL1) is at address 0x11, reset value 0x0000. Datasheet section 14.3, 11.3.2, 11.4.
///
/// Role: `defaults`.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td>ALARMSEL</td><td colspan=7>–</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=4>–</td><td>EN_<wbr>SCD</td><td>EN_<wbr>OCD</td><td>EN_<wbr>OCC</td><td>EN_<wbr>CP</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15 | `ALARMSEL` | rw | 0 | 0 puts every alarm on ALARM1. 1 leaves only short circuit there, and moves the rest to ALARM2, which GPIOSEL must put on GPIO6.<br>Routes to the pin: `charge_overcurrent`, `discharge_overcurrent`, `overvoltage`, `undervoltage`. |
/// | 3 | `EN_SCD` | rw | 0 | 1 detects a short circuit on discharge.<br>Role: `short_circuit_detect`. |
/// | 2 | `EN_OCD` | rw | 0 | 1 detects discharge overcurrent.<br>Role: `discharge_detect`. |
/// | 1 | `EN_OCC` | rw | 0 | 1 detects charge overcurrent.<br>Role: `charge_detect`. |
/// | 0 | `EN_CP` | rw | 0 | Master switch. The three detectors work only while it is 1.<br>Role: `charge_detect`, `discharge_detect`, `short_circuit_detect`. |
///
/// Reserved bits: a write sets 14:4 to 0.
///
/// # Side effects
/// - **Locked:** a write takes effect only while the chip is unlocked.
pub struct AlarmCtl1 { word: u16 }
impl AlarmCtl1 {
    /// `ALARMSEL`. 0 puts every alarm on ALARM1. 1 leaves only short circuit there, and moves the rest to ALARM2, which GPIOSEL must put on GPIO6.
    #[inline] pub const fn alarmsel(self) -> bool { (self.word & 0x8000_u16) != 0u16 }
    /// Sets `ALARMSEL`.
    #[inline] #[must_use] pub const fn with_alarmsel(self, value: bool) -> Self {
        Self { word: (self.word & 0x7FFF_u16) | ((value as u16) << 15u8) }
    }
    /// `EN_SCD`. 1 detects a short circuit on discharge.
    #[inline] pub const fn en_scd(self) -> bool { (self.word & 8u16) != 0u16 }
    /// Sets `EN_SCD`.
    #[inline] #[must_use] pub const fn with_en_scd(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFF7_u16) | ((value as u16) << 3u8) }
    }
    /// `EN_OCD`. 1 detects discharge overcurrent.
    #[inline] pub const fn en_ocd(self) -> bool { (self.word & 4u16) != 0u16 }
    /// Sets `EN_OCD`.
    #[inline] #[must_use] pub const fn with_en_ocd(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFFB_u16) | ((value as u16) << 2u8) }
    }
    /// `EN_OCC`. 1 detects charge overcurrent.
    #[inline] pub const fn en_occ(self) -> bool { (self.word & 2u16) != 0u16 }
    /// Sets `EN_OCC`.
    #[inline] #[must_use] pub const fn with_en_occ(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFFD_u16) | ((value as u16) << 1u8) }
    }
    /// `EN_CP`. Master switch. The three detectors work only while it is 1.
    #[inline] pub const fn en_cp(self) -> bool { (self.word & 1u16) != 0u16 }
    /// Sets `EN_CP`.
    #[inline] #[must_use] pub const fn with_en_cp(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFFE_u16) | (value as u16) }
    }
}
plumbing::word!(
    AlarmCtl1, u16, ALARMSEL_MASK = 0x8000, EN_SCD_MASK = 0x8, EN_OCD_MASK = 0x4,
    EN_OCC_MASK = 0x2, EN_CP_MASK = 0x1
);
plumbing::register!(AlarmCtl1, u16, An49503a, Readable, Modifiable, HasReset);
plumbing::writable!(AlarmCtl1, AlarmCtl1, u16, 0x800F, 0x0, 0x800F);
plumbing::value!(AlarmCtl1, "AlarmCtl1 ALARMSEL EN_SCD EN_OCD EN_OCC EN_CP", alarmsel, en_scd, en_ocd, en_occ, en_cp);

/// 0x12: the place of [`struct@AlarmCtl2`].
pub const ALARM_CTL2: Reg<AlarmCtl2> = Reg::new(0x12, AlarmCtl2 { word: 0x0 });
/// `ALARM_CTL2`: Current limits, as magnitudes of the voltage across the shunt.
///
/// They have no hysteresis.
///
/// [`ALARM_CTL2`](const@ALARM_CTL2) is at address 0x12, reset value 0x0000. Datasheet section 14.3, 11.3.2.
///
/// Role: `harmless_settings`.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=2>–</td><td colspan=4>SCD_<wbr>D</td><td colspan=2>OCD_<wbr>D</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=3>OCD_<wbr>D</td><td colspan=5>OCC_<wbr>D</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 13:10 | `SCD_D` | rw | 0 | Short-circuit limit, 50 mV to 800 mV.<br>`voltage`: `(raw + 1) * 50 mV` in [`Nanovolts`], 50 mV to 800 mV in steps of 50 mV. By the datasheet, code 0xE is 750 mV.<br>`current`: `voltage / SHUNT` in [`Microamperes`]; before dividing by `shunt`, 50 mV to 800 mV in steps of 50 mV. `shunt`: Current shunt between the SRP and SRN pins.<br>Role: `short_circuit_limit`. |
/// | 9:5 | `OCD_D` | rw | 0 | Discharge overcurrent limit, 25 mV to 800 mV.<br>`voltage`: `(raw + 1) * 25 mV` in [`Nanovolts`], 25 mV to 800 mV in steps of 25 mV. By the datasheet, code 0x1E is 775 mV.<br>`current`: `voltage / SHUNT` in [`Microamperes`]; before dividing by `shunt`, 25 mV to 800 mV in steps of 25 mV. `shunt`: Current shunt between the SRP and SRN pins.<br>Role: `discharge_limit`. |
/// | 4:0 | `OCC_D` | rw | 0 | Charge overcurrent limit, 10 mV to 200 mV.<br>`voltage`: `(raw + 1) * 10 mV` in [`Nanovolts`], 10 mV to 200 mV in steps of 10 mV. Codes 0x14 to 0x1F are 200 mV. By the datasheet, code 0x13 is 200 mV.<br>`current`: `voltage / SHUNT` in [`Microamperes`]; before dividing by `shunt`, 10 mV to 200 mV in steps of 10 mV. Codes 0x14 to 0x1F are 200 mV. `shunt`: Current shunt between the SRP and SRN pins.<br>Role: `charge_limit`. |
///
/// Reserved bits: a write sets 15:14 to 0.
///
/// # Side effects
/// - **Locked:** a write takes effect only while the chip is unlocked.
pub struct AlarmCtl2 { word: u16 }
impl AlarmCtl2 {
    /// `SCD_D`. `(raw + 1) * 50 mV` in [`Nanovolts`], 50 mV to 800 mV in steps of 50 mV. Short-circuit limit, 50 mV to 800 mV.
    #[doc(alias("SCD_D"))]
    #[inline] pub const fn scd_d_voltage(self) -> Nanovolts {
        Nanovolts(plumbing::certain(scales::ALARM_CTL2_SCD_D_VOLTAGE .decode(((self.word >> 10u8) & 0xF_u16) as u32)) as i32)
    }
    /// `SCD_D`. `voltage / SHUNT` in [`Microamperes`]; before dividing by `shunt`, 50 mV to 800 mV in steps of 50 mV. `shunt`: Current shunt between the SRP and SRN pins.
    #[inline] pub const fn scd_d_current(self, shunt: Microohms) -> Result<Microamperes, NoValue> {
        match scales::ALARM_CTL2_SCD_D_CURRENT
            .decode(((self.word >> 10u8) & 0xF_u16) as u32, shunt.0 as i128)
        { Ok(value) => Ok(Microamperes(value)), Err(error) => Err(error) }
    }
    /// The code in `SCD_D`.
    #[inline] pub const fn scd_d_raw(self) -> u8 { ((self.word >> 10u8) & 0xF_u16) as u8 }
    /// Sets `SCD_D` to the code for a value. `(raw + 1) * 50 mV` in [`Nanovolts`], 50 mV to 800 mV in steps of 50 mV.
    #[inline] pub const fn with_scd_d_voltage(self, value: Nanovolts, rounding: Rounding) -> Result<Self, OutOfRange> {
        match scales::ALARM_CTL2_SCD_D_VOLTAGE.encode(value.0 as i64, rounding) {
            Ok((code, _)) => Ok(Self { word: (self.word & 0xC3FF_u16) | ((code as u16) << 10u8) }),
            Err(error) => Err(error),
        }
    }
    /// Sets `SCD_D` to the code for a value. `voltage / SHUNT` in [`Microamperes`]; before dividing by `shunt`, 50 mV to 800 mV in steps of 50 mV. `shunt`: Current shunt between the SRP and SRN pins.
    #[inline] pub const fn with_scd_d_current(self, value: Microamperes, shunt: Microohms, rounding: Rounding) -> Result<Self, OutOfRange> {
        match scales::ALARM_CTL2_SCD_D_CURRENT.encode(value.0, shunt.0 as i128, rounding)
        { Ok((code, _)) => Ok(Self { word: (self.word & 0xC3FF_u16) | ((code as u16) << 10u8) }), Err(error) => Err(error) }
    }
    /// Sets `SCD_D` to a code from 0 to 15.
    #[inline] pub const fn with_scd_d_raw(self, value: u8) -> Result<Self, OutOfRange> {
        match value { 0..=15 => Ok(Self { word: (self.word & 0xC3FF_u16) | ((value as u16) << 10u8) }), _ => Err(OutOfRange) }
    }
    /// `OCD_D`. `(raw + 1) * 25 mV` in [`Nanovolts`], 25 mV to 800 mV in steps of 25 mV. Discharge overcurrent limit, 25 mV to 800 mV.
    #[doc(alias("OCD_D"))]
    #[inline] pub const fn ocd_d_voltage(self) -> Nanovolts {
        Nanovolts(plumbing::certain(scales::ALARM_CTL2_OCD_D_VOLTAGE .decode(((self.word >> 5u8) & 0x1F_u16) as u32)) as i32)
    }
    /// `OCD_D`. `voltage / SHUNT` in [`Microamperes`]; before dividing by `shunt`, 25 mV to 800 mV in steps of 25 mV. `shunt`: Current shunt between the SRP and SRN pins.
    #[inline] pub const fn ocd_d_current(self, shunt: Microohms) -> Result<Microamperes, NoValue> {
        match scales::ALARM_CTL2_OCD_D_CURRENT
            .decode(((self.word >> 5u8) & 0x1F_u16) as u32, shunt.0 as i128)
        { Ok(value) => Ok(Microamperes(value)), Err(error) => Err(error) }
    }
    /// The code in `OCD_D`.
    #[inline] pub const fn ocd_d_raw(self) -> u8 { ((self.word >> 5u8) & 0x1F_u16) as u8 }
    /// Sets `OCD_D` to the code for a value. `(raw + 1) * 25 mV` in [`Nanovolts`], 25 mV to 800 mV in steps of 25 mV.
    #[inline] pub const fn with_ocd_d_voltage(self, value: Nanovolts, rounding: Rounding) -> Result<Self, OutOfRange> {
        match scales::ALARM_CTL2_OCD_D_VOLTAGE.encode(value.0 as i64, rounding) {
            Ok((code, _)) => Ok(Self { word: (self.word & 0xFC1F_u16) | ((code as u16) << 5u8) }),
            Err(error) => Err(error),
        }
    }
    /// Sets `OCD_D` to the code for a value. `voltage / SHUNT` in [`Microamperes`]; before dividing by `shunt`, 25 mV to 800 mV in steps of 25 mV. `shunt`: Current shunt between the SRP and SRN pins.
    #[inline] pub const fn with_ocd_d_current(self, value: Microamperes, shunt: Microohms, rounding: Rounding) -> Result<Self, OutOfRange> {
        match scales::ALARM_CTL2_OCD_D_CURRENT.encode(value.0, shunt.0 as i128, rounding)
        { Ok((code, _)) => Ok(Self { word: (self.word & 0xFC1F_u16) | ((code as u16) << 5u8) }), Err(error) => Err(error) }
    }
    /// Sets `OCD_D` to a code from 0 to 31.
    #[inline] pub const fn with_ocd_d_raw(self, value: u8) -> Result<Self, OutOfRange> {
        match value { 0..=31 => Ok(Self { word: (self.word & 0xFC1F_u16) | ((value as u16) << 5u8) }), _ => Err(OutOfRange) }
    }
    /// `OCC_D`. `(raw + 1) * 10 mV` in [`Nanovolts`], 10 mV to 200 mV in steps of 10 mV. Codes 0x14 to 0x1F are 200 mV. Charge overcurrent limit, 10 mV to 200 mV.
    #[doc(alias("OCC_D"))]
    #[inline] pub const fn occ_d_voltage(self) -> Nanovolts {
        Nanovolts(plumbing::certain(scales::ALARM_CTL2_OCC_D_VOLTAGE.decode((self.word & 0x1F_u16) as u32)) as i32)
    }
    /// `OCC_D`. `voltage / SHUNT` in [`Microamperes`]; before dividing by `shunt`, 10 mV to 200 mV in steps of 10 mV. Codes 0x14 to 0x1F are 200 mV. `shunt`: Current shunt between the SRP and SRN pins.
    #[inline] pub const fn occ_d_current(self, shunt: Microohms) -> Result<Microamperes, NoValue> {
        match scales::ALARM_CTL2_OCC_D_CURRENT
            .decode((self.word & 0x1F_u16) as u32, shunt.0 as i128)
        { Ok(value) => Ok(Microamperes(value)), Err(error) => Err(error) }
    }
    /// The code in `OCC_D`.
    #[inline] pub const fn occ_d_raw(self) -> u8 { (self.word & 0x1F_u16) as u8 }
    /// Sets `OCC_D` to the code for a value. `(raw + 1) * 10 mV` in [`Nanovolts`], 10 mV to 200 mV in steps of 10 mV. Codes 0x14 to 0x1F are 200 mV.
    #[inline] pub const fn with_occ_d_voltage(self, value: Nanovolts, rounding: Rounding) -> Result<Self, OutOfRange> {
        match scales::ALARM_CTL2_OCC_D_VOLTAGE.encode(value.0 as i64, rounding) {
            Ok((code, _)) => Ok(Self { word: (self.word & 0xFFE0_u16) | (code as u16) }),
            Err(error) => Err(error),
        }
    }
    /// Sets `OCC_D` to the code for a value. `voltage / SHUNT` in [`Microamperes`]; before dividing by `shunt`, 10 mV to 200 mV in steps of 10 mV. Codes 0x14 to 0x1F are 200 mV. `shunt`: Current shunt between the SRP and SRN pins.
    #[inline] pub const fn with_occ_d_current(self, value: Microamperes, shunt: Microohms, rounding: Rounding) -> Result<Self, OutOfRange> {
        match scales::ALARM_CTL2_OCC_D_CURRENT.encode(value.0, shunt.0 as i128, rounding)
        { Ok((code, _)) => Ok(Self { word: (self.word & 0xFFE0_u16) | (code as u16) }), Err(error) => Err(error) }
    }
    /// Sets `OCC_D` to a code from 0 to 31.
    #[inline] pub const fn with_occ_d_raw(self, value: u8) -> Result<Self, OutOfRange> {
        match value { 0..=31 => Ok(Self { word: (self.word & 0xFFE0_u16) | (value as u16) }), _ => Err(OutOfRange) }
    }
}
plumbing::word!(AlarmCtl2, u16, SCD_D_MASK = 0x3C00, OCD_D_MASK = 0x3E0, OCC_D_MASK = 0x1F);
plumbing::register!(AlarmCtl2, u16, An49503a, Readable, Modifiable, HasReset);
plumbing::writable!(AlarmCtl2, AlarmCtl2, u16, 0x3FFF, 0x0, 0x3FFF);
plumbing::value!(AlarmCtl2, "AlarmCtl2 SCD_D OCD_D OCC_D", scd_d_raw, ocd_d_raw, occ_d_raw);

/// 0x13: the place of [`struct@AlarmCtl3`].
pub const ALARM_CTL3: Reg<AlarmCtl3> = Reg::new(0x13, AlarmCtl3 { word: 0x0 });
/// `ALARM_CTL3`: How long a current must stay over its limit, without a break, to raise the alarm.
///
/// [`ALARM_CTL3`](const@ALARM_CTL3) is at address 0x13, reset value 0x0000. Datasheet section 14.3, 11.3.2.
///
/// Role: `harmless_settings`.
///
/// **Unverified:** Table 14.2.1 lists this register as always writable; the register map and section 14.3 show it as locked.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td>–</td><td colspan=5>SCD_<wbr>DLY</td><td>–</td><td>OCD_<wbr>DLY</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=3>OCD_<wbr>DLY</td><td>–</td><td colspan=4>OCC_<wbr>DLY</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 14:10 | `SCD_DLY` | rw | 0 (50 µs) | Delay for a short circuit.<br>`(raw + 1) * 50 us` in [`Microseconds`], 50 µs to 1.6 ms in steps of 50 µs. By the datasheet, code 0 is 50 us; 0x1F is 1600 us.<br>Role: `short_circuit_delay`. |
/// | 8:5 | `OCD_DLY` | rw | 0 (1 ms) | Delay for discharge overcurrent.<br>`(raw + 1) * 1 ms` in [`Microseconds`], 1 ms to 16 ms in steps of 1 ms. By the datasheet, code 0 is 1 ms; 0xF is 16 ms.<br>Role: `discharge_delay`. |
/// | 3:0 | `OCC_DLY` | rw | 0 (1 ms) | Delay for charge overcurrent.<br>`(raw + 1) * 1 ms` in [`Microseconds`], 1 ms to 16 ms in steps of 1 ms. By the datasheet, code 0 is 1 ms; 0xF is 16 ms.<br>Role: `charge_delay`. |
///
/// Reserved bits: a write sets 15, 9, 4 to 0.
///
/// # Side effects
/// - **Locked:** a write takes effect only while the chip is unlocked.
pub struct AlarmCtl3 { word: u16 }
impl AlarmCtl3 {
    /// `SCD_DLY`. `(raw + 1) * 50 us` in [`Microseconds`], 50 µs to 1.6 ms in steps of 50 µs. Delay for a short circuit.
    #[inline] pub const fn scd_dly(self) -> Microseconds {
        Microseconds(plumbing::certain(scales::ALARM_CTL3_SCD_DLY .decode(((self.word >> 10u8) & 0x1F_u16) as u32)) as u64)
    }
    /// The code in `SCD_DLY`.
    #[inline] pub const fn scd_dly_raw(self) -> u8 { ((self.word >> 10u8) & 0x1F_u16) as u8 }
    /// Sets `SCD_DLY` to the code for a value. `(raw + 1) * 50 us` in [`Microseconds`], 50 µs to 1.6 ms in steps of 50 µs.
    #[inline] pub const fn with_scd_dly(self, value: Microseconds, rounding: Rounding) -> Result<Self, OutOfRange> {
        match scales::ALARM_CTL3_SCD_DLY.encode(value.0 as i64, rounding) {
            Ok((code, _)) => Ok(Self { word: (self.word & 0x83FF_u16) | ((code as u16) << 10u8) }),
            Err(error) => Err(error),
        }
    }
    /// Sets `SCD_DLY` to a code from 0 to 31.
    #[inline] pub const fn with_scd_dly_raw(self, value: u8) -> Result<Self, OutOfRange> {
        match value { 0..=31 => Ok(Self { word: (self.word & 0x83FF_u16) | ((value as u16) << 10u8) }), _ => Err(OutOfRange) }
    }
    /// `OCD_DLY`. `(raw + 1) * 1 ms` in [`Microseconds`], 1 ms to 16 ms in steps of 1 ms. Delay for discharge overcurrent.
    #[inline] pub const fn ocd_dly(self) -> Microseconds {
        Microseconds(plumbing::certain(scales::ALARM_CTL3_OCD_DLY.decode(((self.word >> 5u8) & 0xF_u16) as u32)) as u64)
    }
    /// The code in `OCD_DLY`.
    #[inline] pub const fn ocd_dly_raw(self) -> u8 { ((self.word >> 5u8) & 0xF_u16) as u8 }
    /// Sets `OCD_DLY` to the code for a value. `(raw + 1) * 1 ms` in [`Microseconds`], 1 ms to 16 ms in steps of 1 ms.
    #[inline] pub const fn with_ocd_dly(self, value: Microseconds, rounding: Rounding) -> Result<Self, OutOfRange> {
        match scales::ALARM_CTL3_OCD_DLY.encode(value.0 as i64, rounding) {
            Ok((code, _)) => Ok(Self { word: (self.word & 0xFE1F_u16) | ((code as u16) << 5u8) }),
            Err(error) => Err(error),
        }
    }
    /// Sets `OCD_DLY` to a code from 0 to 15.
    #[inline] pub const fn with_ocd_dly_raw(self, value: u8) -> Result<Self, OutOfRange> {
        match value { 0..=15 => Ok(Self { word: (self.word & 0xFE1F_u16) | ((value as u16) << 5u8) }), _ => Err(OutOfRange) }
    }
    /// `OCC_DLY`. `(raw + 1) * 1 ms` in [`Microseconds`], 1 ms to 16 ms in steps of 1 ms. Delay for charge overcurrent.
    #[inline] pub const fn occ_dly(self) -> Microseconds {
        Microseconds(plumbing::certain(scales::ALARM_CTL3_OCD_DLY.decode((self.word & 0xF_u16) as u32)) as u64)
    }
    /// The code in `OCC_DLY`.
    #[inline] pub const fn occ_dly_raw(self) -> u8 { (self.word & 0xF_u16) as u8 }
    /// Sets `OCC_DLY` to the code for a value. `(raw + 1) * 1 ms` in [`Microseconds`], 1 ms to 16 ms in steps of 1 ms.
    #[inline] pub const fn with_occ_dly(self, value: Microseconds, rounding: Rounding) -> Result<Self, OutOfRange> {
        match scales::ALARM_CTL3_OCD_DLY.encode(value.0 as i64, rounding) {
            Ok((code, _)) => Ok(Self { word: (self.word & 0xFFF0_u16) | (code as u16) }),
            Err(error) => Err(error),
        }
    }
    /// Sets `OCC_DLY` to a code from 0 to 15.
    #[inline] pub const fn with_occ_dly_raw(self, value: u8) -> Result<Self, OutOfRange> {
        match value { 0..=15 => Ok(Self { word: (self.word & 0xFFF0_u16) | (value as u16) }), _ => Err(OutOfRange) }
    }
}
plumbing::word!(AlarmCtl3, u16, SCD_DLY_MASK = 0x7C00, OCD_DLY_MASK = 0x1E0, OCC_DLY_MASK = 0xF);
plumbing::register!(AlarmCtl3, u16, An49503a, Readable, Modifiable, HasReset);
plumbing::writable!(AlarmCtl3, AlarmCtl3, u16, 0x7DEF, 0x0, 0x7DEF);
plumbing::value!(AlarmCtl3, "AlarmCtl3 SCD_DLY OCD_DLY OCC_DLY", scd_dly_raw, ocd_dly_raw, occ_dly_raw);

/// 0x14: the place of [`struct@CbCtl`].
pub const CB_CTL: Reg<CbCtl> = Reg::new(0x14, CbCtl { word: 0x1 });
/// `CB_CTL`: Balancing circuit.
///
/// To balance, keep the 5 V regulator in normal mode, mask voltage detection, clear CB_PD, choose cells in CBSEL and set OP_MODE.CB_SET. To stop, undo these in reverse order.
///
/// [`CB_CTL`](const@CB_CTL) is at address 0x14, reset value 0x0001. Datasheet section 14.3, 8.2.2.
///
/// Role: `defaults`.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>–</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=3>–</td><td>CB_<wbr>PROTECT</td><td colspan=3>–</td><td>CB_<wbr>PD</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 4 | `CB_PROTECT` | rw | 0 | 1 balances only the lower of two adjacent chosen cells. Advised when all 16 channels are in use.<br>Role: `unsimulated_settings`.<br>**Unverified:** The datasheet does not say what happens with three or more cells in a row. |
/// | 0 | `CB_PD` | rw | 1 | 1 powers the balancing circuit down.<br>Role: `balance_power`. |
///
/// Reserved bits: a write sets 15:5, 3:1 to 0.
pub struct CbCtl { word: u16 }
impl CbCtl {
    /// `CB_PROTECT`. 1 balances only the lower of two adjacent chosen cells. Advised when all 16 channels are in use. **Unverified:** The datasheet does not say what happens with three or more cells in a row.
    #[inline] pub const fn cb_protect(self) -> bool { (self.word & 0x10_u16) != 0u16 }
    /// Sets `CB_PROTECT`.
    #[inline] #[must_use] pub const fn with_cb_protect(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFEF_u16) | ((value as u16) << 4u8) }
    }
    /// `CB_PD`. 1 powers the balancing circuit down.
    #[inline] pub const fn cb_pd(self) -> bool { (self.word & 1u16) != 0u16 }
    /// Sets `CB_PD`.
    #[inline] #[must_use] pub const fn with_cb_pd(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFFE_u16) | (value as u16) }
    }
}
plumbing::word!(CbCtl, u16, CB_PROTECT_MASK = 0x10, CB_PD_MASK = 0x1);
plumbing::register!(CbCtl, u16, An49503a, Readable, Modifiable, HasReset);
plumbing::writable!(CbCtl, CbCtl, u16, 0x11, 0x0, 0x11);
plumbing::value!(CbCtl, "CbCtl CB_PROTECT CB_PD", cb_protect, cb_pd);

/// 0x15: the place of [`struct@Cbsel`].
pub const CBSEL: Reg<Cbsel> = Reg::new(0x15, Cbsel { word: 0x0 });
/// `CBSEL`: Cells to balance; never choose two neighbours.
///
/// An internal switch may carry 50 mA alone, or 25 mA when several are on.
///
/// [`CBSEL`](const@CBSEL) is at address 0x15, reset value 0x0000. Datasheet section 14.3, 8.1.
///
/// Role: `defaults`.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td>DI_<wbr>CBSEL16</td><td>DI_<wbr>CBSEL15</td><td>DI_<wbr>CBSEL14</td><td>DI_<wbr>CBSEL13</td><td>DI_<wbr>CBSEL12</td><td>DI_<wbr>CBSEL11</td><td>DI_<wbr>CBSEL10</td><td>DI_<wbr>CBSEL9</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td>DI_<wbr>CBSEL8</td><td>DI_<wbr>CBSEL7</td><td>DI_<wbr>CBSEL6</td><td>DI_<wbr>CBSEL5</td><td>DI_<wbr>CBSEL4</td><td>DI_<wbr>CBSEL3</td><td>DI_<wbr>CBSEL2</td><td>DI_<wbr>CBSEL1</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 0 … 15 | `DI_CBSEL1` … `DI_CBSEL16` | rw | 0 | 1 balances the cell while OP_MODE.CB_SET is 1.<br>Role: `balance_select`. |
///
/// # Side effects
/// - **Locked:** a write takes effect only while the chip is unlocked.
pub struct Cbsel { word: u16 }
impl Cbsel {
    /// `DI_CBSEL<n>`, for `n` from 1 to 16. 1 balances the cell while OP_MODE.CB_SET is 1.
    #[doc(
        alias(
            "DI_CBSEL1",
            "DI_CBSEL2",
            "DI_CBSEL3",
            "DI_CBSEL4",
            "DI_CBSEL5",
            "DI_CBSEL6",
            "DI_CBSEL7",
            "DI_CBSEL8",
            "DI_CBSEL9",
            "DI_CBSEL10",
            "DI_CBSEL11",
            "DI_CBSEL12",
            "DI_CBSEL13",
            "DI_CBSEL14",
            "DI_CBSEL15",
            "DI_CBSEL16"
        )
    )]
    #[inline] pub const fn di_cbsel(self, n: usize) -> Option<bool> {
        match n { 1..=16 => Some(((self.word >> (n - 1)) & 1u16) != 0u16), _ => None }
    }
    /// Each `DI_CBSEL<n>`, with `DI_CBSEL1` in bit 0.
    #[inline] pub const fn di_cbsel_bits(self) -> u16 { self.word }
    /// Sets `DI_CBSEL<n>`, for `n` from 1 to 16.
    #[inline] pub const fn with_di_cbsel(self, n: usize, value: bool) -> Result<Self, OutOfRange> {
        match n {
            1..=16 => Ok(Self { word: (self.word & !(1u16 << (n - 1))) | ((value as u16) << (n - 1)) }),
            _ => Err(OutOfRange),
        }
    }
    /// Sets each `DI_CBSEL<n>`, with `DI_CBSEL1` from bit 0.
    #[inline] #[must_use] pub const fn with_di_cbsel_bits(self, bits: u16) -> Self { Self { word: bits } }
}
plumbing::word!(Cbsel, u16, DI_CBSEL_MASK = 0xFFFF);
plumbing::register!(Cbsel, u16, An49503a, Readable, Modifiable, HasReset);
plumbing::writable!(Cbsel, Cbsel, u16, 0xFFFF, 0x0, 0xFFFF);
plumbing::value!(Cbsel, "Cbsel DI_CBSEL", di_cbsel_bits);

/// 0x17: the place of [`struct@Gpiosel`].
pub const GPIOSEL: Reg<Gpiosel> = Reg::new(0x17, Gpiosel { word: 0x2000 });
/// `GPIOSEL`: Function of each GPIO pin.
///
/// Codes without a name are prohibited. An output also needs its NOE bit cleared in GPIO_CTL1.
///
/// [`GPIOSEL`](const@GPIOSEL) is at address 0x17, reset value 0x2000. Datasheet section 14.3, 7.3.
///
/// **Unverified:** The register map prints the reset word 0x0000, but both bit tables and the default of OSC2_DIV give 0x2000.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=2>–</td><td colspan=2>OSC2_<wbr>DIV</td><td colspan=2>GPIO6SEL</td><td colspan=2>GPIO5SEL</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=2>GPIO4SEL</td><td colspan=2>GPIO3SEL</td><td colspan=2>GPIO2SEL</td><td colspan=2>GPIO1SEL</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 13:12 | `OSC2_DIV` | rw | 2 (`DIV_64`) | Divider of the slow clock that GPIO4 can put out.<br>A value of [`enum@GpioselOsc2Div`]: 0 `DIV_1` (262.144 kHz), 1 `DIV_32` (8.192 kHz), 2 `DIV_64` (4.096 kHz), 3 `DIV_128` (2.048 kHz).<br>In [`Hertz`], 2.048 kHz to 262.144 kHz. |
/// | 11:10 | `GPIO6SEL` | rw | 0 (`GPIO`) | Function of GPIO6.<br>A value of [`enum@GpioselGpio6sel`]: 0 `GPIO`, 1 `ALARM2`, 3 `STANDBY_STATE`.<br>Role: `gpio_setup`, `unsimulated_settings`. |
/// | 9:8 | `GPIO5SEL` | rw | 0 (`GPIO`) | Function of GPIO5.<br>A value of [`enum@GpioselGpio5sel`]: 0 `GPIO`, 1 `ADIRQ1`, 3 `ACTIVE_STATE`.<br>Role: `gpio_setup`, `unsimulated_settings`. |
/// | 7:6 | `GPIO4SEL` | rw | 0 (`GPIO`) | Function of GPIO4.<br>A value of [`enum@GpioselGpio4sel`]: 0 `GPIO`, 1 `ADIRQ2`, 3 `SLOW_CLOCK`.<br>Role: `gpio_setup`, `unsimulated_settings`. |
/// | 5:4 | `GPIO3SEL` | rw | 0 (`GPIO`) | Function of GPIO3.<br>A value of [`enum@GpioselGpio3sel`]: 0 `GPIO`, 3 `FAST_CLOCK`.<br>Role: `gpio_setup`, `unsimulated_settings`. |
/// | 3:2 | `GPIO2SEL` | rw | 0 (`GPIO`) | Function of GPIO2.<br>A value of [`enum@AnalogPinFunction`]: 0 `GPIO`, 2 `ANALOG_INPUT`, 3 `GPOH`.<br>Role: `gpio_setup`, `unsimulated_settings`. |
/// | 1:0 | `GPIO1SEL` | rw | 0 (`GPIO`) | Function of GPIO1.<br>A value of [`enum@AnalogPinFunction`]: 0 `GPIO`, 2 `ANALOG_INPUT`, 3 `GPOH`.<br>Role: `gpio_setup`, `unsimulated_settings`. |
///
/// Reserved bits: a write sets 15:14 to 0.
///
/// # Side effects
/// - **Locked:** a write takes effect only while the chip is unlocked.
pub struct Gpiosel { word: u16 }
impl Gpiosel {
    /// `OSC2_DIV`. Divider of the slow clock that GPIO4 can put out.
    #[inline] pub const fn osc2_div(self) -> GpioselOsc2Div {
        match GpioselOsc2Div::from_code(((self.word >> 12u8) & 3u16) as u32) { Ok(value) => value, _ => GpioselOsc2Div::Div1 }
    }
    /// `OSC2_DIV`. In [`Hertz`], 2.048 kHz to 262.144 kHz.
    #[inline] pub const fn osc2_div_value(self) -> Hertz {
        Hertz(plumbing::certain(scales::GPIOSEL_OSC2_DIV.decode(((self.word >> 12u8) & 3u16) as u32)) as u32)
    }
    /// Sets `OSC2_DIV`.
    #[inline] #[must_use] pub const fn with_osc2_div(self, value: GpioselOsc2Div) -> Self {
        Self { word: (self.word & 0xCFFF_u16) | ((value as u16) << 12u8) }
    }
    /// Sets `OSC2_DIV` to the code for a value. In [`Hertz`], 2.048 kHz to 262.144 kHz.
    #[inline] pub const fn with_osc2_div_value(self, value: Hertz, rounding: Rounding) -> Result<Self, OutOfRange> {
        match scales::GPIOSEL_OSC2_DIV.encode(value.0 as i64, rounding) {
            Ok((code, _)) => Ok(Self { word: (self.word & 0xCFFF_u16) | ((code as u16) << 12u8) }),
            Err(error) => Err(error),
        }
    }
    /// `GPIO6SEL`. Function of GPIO6.
    #[inline] pub const fn gpio6sel(self) -> Result<GpioselGpio6sel, UnknownCode> {
        GpioselGpio6sel::from_code(((self.word >> 10u8) & 3u16) as u32)
    }
    /// Sets `GPIO6SEL`.
    #[inline] #[must_use] pub const fn with_gpio6sel(self, value: GpioselGpio6sel) -> Self {
        Self { word: (self.word & 0xF3FF_u16) | ((value as u16) << 10u8) }
    }
    /// `GPIO5SEL`. Function of GPIO5.
    #[inline] pub const fn gpio5sel(self) -> Result<GpioselGpio5sel, UnknownCode> {
        GpioselGpio5sel::from_code(((self.word >> 8u8) & 3u16) as u32)
    }
    /// Sets `GPIO5SEL`.
    #[inline] #[must_use] pub const fn with_gpio5sel(self, value: GpioselGpio5sel) -> Self {
        Self { word: (self.word & 0xFCFF_u16) | ((value as u16) << 8u8) }
    }
    /// `GPIO4SEL`. Function of GPIO4.
    #[inline] pub const fn gpio4sel(self) -> Result<GpioselGpio4sel, UnknownCode> {
        GpioselGpio4sel::from_code(((self.word >> 6u8) & 3u16) as u32)
    }
    /// Sets `GPIO4SEL`.
    #[inline] #[must_use] pub const fn with_gpio4sel(self, value: GpioselGpio4sel) -> Self {
        Self { word: (self.word & 0xFF3F_u16) | ((value as u16) << 6u8) }
    }
    /// `GPIO3SEL`. Function of GPIO3.
    #[inline] pub const fn gpio3sel(self) -> Result<GpioselGpio3sel, UnknownCode> {
        GpioselGpio3sel::from_code(((self.word >> 4u8) & 3u16) as u32)
    }
    /// Sets `GPIO3SEL`.
    #[inline] #[must_use] pub const fn with_gpio3sel(self, value: GpioselGpio3sel) -> Self {
        Self { word: (self.word & 0xFFCF_u16) | ((value as u16) << 4u8) }
    }
    /// `GPIO2SEL`. Function of GPIO2.
    #[inline] pub const fn gpio2sel(self) -> Result<AnalogPinFunction, UnknownCode> {
        AnalogPinFunction::from_code(((self.word >> 2u8) & 3u16) as u32)
    }
    /// Sets `GPIO2SEL`.
    #[inline] #[must_use] pub const fn with_gpio2sel(self, value: AnalogPinFunction) -> Self {
        Self { word: (self.word & 0xFFF3_u16) | ((value as u16) << 2u8) }
    }
    /// `GPIO1SEL`. Function of GPIO1.
    #[inline] pub const fn gpio1sel(self) -> Result<AnalogPinFunction, UnknownCode> {
        AnalogPinFunction::from_code((self.word & 3u16) as u32)
    }
    /// Sets `GPIO1SEL`.
    #[inline] #[must_use] pub const fn with_gpio1sel(self, value: AnalogPinFunction) -> Self {
        Self { word: (self.word & 0xFFFC_u16) | (value as u16) }
    }
}
plumbing::word!(
    Gpiosel, u16, OSC2_DIV_MASK = 0x3000, GPIO6SEL_MASK = 0xC00, GPIO5SEL_MASK = 0x300,
    GPIO4SEL_MASK = 0xC0, GPIO3SEL_MASK = 0x30, GPIO2SEL_MASK = 0xC, GPIO1SEL_MASK = 0x3
);
plumbing::register!(Gpiosel, u16, An49503a, Readable, Modifiable, HasReset);
plumbing::writable!(Gpiosel, Gpiosel, u16, 0x3FFF, 0x0, 0x3FFF);
plumbing::value!(
    Gpiosel, "Gpiosel OSC2_DIV GPIO6SEL GPIO5SEL GPIO4SEL GPIO3SEL GPIO2SEL GPIO1SEL",
    osc2_div, gpio6sel, gpio5sel, gpio4sel, gpio3sel, gpio2sel, gpio1sel
);
/// `GPIOSEL.OSC2_DIV`: Divider of the slow clock that GPIO4 can put out.
#[derive(Debug, PartialEq)]
#[repr(u8)]
pub enum GpioselOsc2Div {
    /// `DIV_1`: 262.144 kHz.
    Div1 = 0,
    /// `DIV_32`: 8.192 kHz.
    Div32 = 1,
    /// `DIV_64`: 4.096 kHz.
    Div64 = 2,
    /// `DIV_128`: 2.048 kHz.
    Div128 = 3,
}
plumbing::codes!(GpioselOsc2Div, Div1 = 0, Div32 = 1, Div64 = 2, Div128 = 3);
/// `GPIOSEL.GPIO6SEL`: Function of GPIO6.
#[derive(Debug, PartialEq)]
#[repr(u8)]
pub enum GpioselGpio6sel {
    /// `GPIO`: Digital input or output.
    Gpio = 0,
    /// `ALARM2`: Second alarm output; see ALARM_CTL1.ALARMSEL.
    Alarm2 = 1,
    /// `STANDBY_STATE`: Shows whether the chip is in standby.
    StandbyState = 3,
}
plumbing::codes!(GpioselGpio6sel, Gpio = 0, Alarm2 = 1, StandbyState = 3);
/// `GPIOSEL.GPIO5SEL`: Function of GPIO5.
#[derive(Debug, PartialEq)]
#[repr(u8)]
pub enum GpioselGpio5sel {
    /// `GPIO`: Digital input or output.
    Gpio = 0,
    /// `ADIRQ1`: High from the end of a scan until OP_MODE.ADV_LATCH.
    Adirq1 = 1,
    /// `ACTIVE_STATE`: Shows whether the chip is active.
    ActiveState = 3,
}
plumbing::codes!(GpioselGpio5sel, Gpio = 0, Adirq1 = 1, ActiveState = 3);
/// `GPIOSEL.GPIO4SEL`: Function of GPIO4.
#[derive(Debug, PartialEq)]
#[repr(u8)]
pub enum GpioselGpio4sel {
    /// `GPIO`: Digital input or output.
    Gpio = 0,
    /// `ADIRQ2`: High from the end of a slow current measurement until OP_MODE.ADIL_LATCH.
    Adirq2 = 1,
    /// `SLOW_CLOCK`: The slow clock after OSC2_DIV.
    SlowClock = 3,
}
plumbing::codes!(GpioselGpio4sel, Gpio = 0, Adirq2 = 1, SlowClock = 3);
/// `GPIOSEL.GPIO3SEL`: Function of GPIO3.
#[derive(Debug, PartialEq)]
#[repr(u8)]
pub enum GpioselGpio3sel {
    /// `GPIO`: Digital input or output.
    Gpio = 0,
    /// `FAST_CLOCK`: A clock divided from the fast oscillator.
    FastClock = 3,
}
plumbing::codes!(GpioselGpio3sel, Gpio = 0, FastClock = 3);
/// `ANALOG_PIN_FUNCTION`: Function of GPIO1 or GPIO2. Code 1 is prohibited.
#[derive(Debug, PartialEq)]
#[repr(u8)]
pub enum AnalogPinFunction {
    /// `GPIO`: Digital input or output.
    Gpio = 0,
    /// `ANALOG_INPUT`: Input of the voltage ADC. Keep the pin's NOE bit at 1 and its IE bit at 0.
    AnalogInput = 2,
    /// `GPOH`: Logic-level copy of the GPOH output of the same number. Keep the pin's OD bit at 0.
    Gpoh = 3,
}
plumbing::codes!(AnalogPinFunction, Gpio = 0, AnalogInput = 2, Gpoh = 3);

/// 0x18: the place of [`struct@Spictl`].
pub const SPICTL: Reg<Spictl> = Reg::new(0x18, Spictl { word: 0x700 });
/// `SPICTL`: Pull-downs of the SPI pins, and two ways to save power in standby.
///
/// [`SPICTL`](const@SPICTL) is at address 0x18, reset value 0x0700. Datasheet section 14.3, 4.1, 13.7.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=5>–</td><td>SDI_<wbr>PLDW</td><td>SCL_<wbr>PLDW</td><td>SEN_<wbr>PLDW</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=3>–</td><td>LP50EN</td><td colspan=3>–</td><td>COM_<wbr>STP</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 10 | `SDI_PLDW` | rw | 1 | 1 pulls SDI down. |
/// | 9 | `SCL_PLDW` | rw | 1 | 1 pulls SCL down. |
/// | 8 | `SEN_PLDW` | rw | 1 | 1 pulls SEN down. |
/// | 4 | `LP50EN` | rw | 0 | 1 puts the 5 V regulator into low-power mode during standby, where it supplies 5 mA instead of 50 mA. A change of mode needs 2 ms to settle. Do not balance in that mode. |
/// | 0 | `COM_STP` | trigger | 0 | Turns SPI off; works in standby only. To talk again, hold SEN high for more than 1 ms, then wait 1 ms.<br>Role: `stop_spi`. |
///
/// Reserved bits: a write sets 15:11, 7:5, 3:1 to 0.
///
/// # Side effects
/// - `COM_STP`: A write starts something, and the chip takes it back.
pub struct Spictl { word: u16 }
impl Spictl {
    /// A write that keeps the settings. It clears no flag and starts nothing.
    #[inline] #[must_use] pub const fn edit(self) -> SpictlWrite { SpictlWrite { word: self.word & 0x710_u16 } }
    /// `SDI_PLDW`. 1 pulls SDI down.
    #[inline] pub const fn sdi_pldw(self) -> bool { (self.word & 0x400_u16) != 0u16 }
    /// [`Self::edit`], and then [`SpictlWrite::with_sdi_pldw`].
    #[inline] #[must_use] pub const fn with_sdi_pldw(self, value: bool) -> SpictlWrite { self.edit().with_sdi_pldw(value) }
    /// `SCL_PLDW`. 1 pulls SCL down.
    #[inline] pub const fn scl_pldw(self) -> bool { (self.word & 0x200_u16) != 0u16 }
    /// [`Self::edit`], and then [`SpictlWrite::with_scl_pldw`].
    #[inline] #[must_use] pub const fn with_scl_pldw(self, value: bool) -> SpictlWrite { self.edit().with_scl_pldw(value) }
    /// `SEN_PLDW`. 1 pulls SEN down.
    #[inline] pub const fn sen_pldw(self) -> bool { (self.word & 0x100_u16) != 0u16 }
    /// [`Self::edit`], and then [`SpictlWrite::with_sen_pldw`].
    #[inline] #[must_use] pub const fn with_sen_pldw(self, value: bool) -> SpictlWrite { self.edit().with_sen_pldw(value) }
    /// `LP50EN`. 1 puts the 5 V regulator into low-power mode during standby, where it supplies 5 mA instead of 50 mA. A change of mode needs 2 ms to settle. Do not balance in that mode.
    #[inline] pub const fn lp50en(self) -> bool { (self.word & 0x10_u16) != 0u16 }
    /// [`Self::edit`], and then [`SpictlWrite::with_lp50en`].
    #[inline] #[must_use] pub const fn with_lp50en(self, value: bool) -> SpictlWrite { self.edit().with_lp50en(value) }
    /// [`Self::edit`], and then [`SpictlWrite::with_com_stp`].
    #[inline] #[must_use] pub const fn with_com_stp(self, value: bool) -> SpictlWrite { self.edit().with_com_stp(value) }
}
plumbing::word!(
    Spictl, u16, SDI_PLDW_MASK = 0x400, SCL_PLDW_MASK = 0x200, SEN_PLDW_MASK = 0x100,
    LP50EN_MASK = 0x10, COM_STP_MASK = 0x1
);
plumbing::register!(Spictl, u16, An49503a, Readable, Modifiable, HasReset);
plumbing::writable!(Spictl, SpictlWrite, u16, 0x711, 0x0, 0x710);
plumbing::value!(Spictl, "Spictl SDI_PLDW SCL_PLDW SEN_PLDW LP50EN", sdi_pldw, scl_pldw, sen_pldw, lp50en);
/// A write to [`struct@Spictl`], which does only what its builders say.
pub struct SpictlWrite { word: u16 }
impl SpictlWrite {
    /// Sets `SDI_PLDW`.
    #[inline] #[must_use] pub const fn with_sdi_pldw(self, value: bool) -> Self {
        Self { word: (self.word & 0xFBFF_u16) | ((value as u16) << 10u8) }
    }
    /// Sets `SCL_PLDW`.
    #[inline] #[must_use] pub const fn with_scl_pldw(self, value: bool) -> Self {
        Self { word: (self.word & 0xFDFF_u16) | ((value as u16) << 9u8) }
    }
    /// Sets `SEN_PLDW`.
    #[inline] #[must_use] pub const fn with_sen_pldw(self, value: bool) -> Self {
        Self { word: (self.word & 0xFEFF_u16) | ((value as u16) << 8u8) }
    }
    /// Sets `LP50EN`.
    #[inline] #[must_use] pub const fn with_lp50en(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFEF_u16) | ((value as u16) << 4u8) }
    }
    /// Sets `COM_STP`. Turns SPI off; works in standby only. To talk again, hold SEN high for more than 1 ms, then wait 1 ms.
    #[doc(alias("COM_STP"))]
    #[inline] #[must_use] pub const fn with_com_stp(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFFE_u16) | (value as u16) }
    }
}
plumbing::word!(SpictlWrite, u16);
plumbing::value!(SpictlWrite);

/// 0x19: the place of [`struct@Adctl1`].
pub const ADCTL1: Reg<Adctl1> = Reg::new(0x19, Adctl1 { word: 0xC80 });
/// `ADCTL1`: Whether a latch command in OP_MODE takes the last finished result or waits for the next.
///
/// [`ADCTL1`](const@ADCTL1) is at address 0x19, reset value 0x0C80. Datasheet section 14.3.
///
/// Role: `anchor`.
///
/// **Unverified:** The register map prints the reset word 0x0C87, but both bit tables give 0x0C80, and bits 2 to 0 must be written as 0.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>–</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=2>–</td><td>ADI_<wbr>LATCH_<wbr>SET</td><td>ADV_<wbr>LATCH_<wbr>SET</td><td colspan=4>–</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 5 | `ADI_LATCH_SET` | rw | 0 | 1 makes ADIH_LATCH wait for the running fast current measurement; at 0 it acts at once.<br>Role: `deferred_latch`. |
/// | 4 | `ADV_LATCH_SET` | rw | 0 | 1 makes ADV_LATCH wait for the running scan; at 0 it acts at once.<br>Role: `deferred_latch`. |
///
/// Reserved bits: a write sets 11:10, 7 to 1; it sets 15:12, 9:8, 6, 3:0 to 0.
///
/// # Side effects
/// - **Locked:** a write takes effect only while the chip is unlocked.
pub struct Adctl1 { word: u16 }
impl Adctl1 {
    /// `ADI_LATCH_SET`. 1 makes ADIH_LATCH wait for the running fast current measurement; at 0 it acts at once.
    #[inline] pub const fn adi_latch_set(self) -> bool { (self.word & 0x20_u16) != 0u16 }
    /// Sets `ADI_LATCH_SET`.
    #[inline] #[must_use] pub const fn with_adi_latch_set(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFDF_u16) | ((value as u16) << 5u8) }
    }
    /// `ADV_LATCH_SET`. 1 makes ADV_LATCH wait for the running scan; at 0 it acts at once.
    #[inline] pub const fn adv_latch_set(self) -> bool { (self.word & 0x10_u16) != 0u16 }
    /// Sets `ADV_LATCH_SET`.
    #[inline] #[must_use] pub const fn with_adv_latch_set(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFEF_u16) | ((value as u16) << 4u8) }
    }
}
plumbing::word!(Adctl1, u16, ADI_LATCH_SET_MASK = 0x20, ADV_LATCH_SET_MASK = 0x10);
plumbing::register!(Adctl1, u16, An49503a, Readable, Modifiable, HasReset);
plumbing::writable!(Adctl1, Adctl1, u16, 0x30, 0xC80, 0x30);
plumbing::value!(Adctl1, "Adctl1 ADI_LATCH_SET ADV_LATCH_SET", adi_latch_set, adv_latch_set);

/// 0x1A: the place of [`struct@Adctl2`].
pub const ADCTL2: Reg<Adctl2> = Reg::new(0x1A, Adctl2 { word: 0x30 });
/// `ADCTL2`: The two current converters.
///
/// The fast one runs with each voltage scan. The slow one, the coulomb counter, runs by itself, in standby too. Each needs both of its bits set.
///
/// [`ADCTL2`](const@ADCTL2) is at address 0x1A, reset value 0x0030. Datasheet section 14.3, 10.1.
///
/// Role: `defaults`.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=2>–</td><td>ADSWHY_<wbr>EN</td><td>ADSWSD_<wbr>EN</td><td colspan=4>–</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=3>–</td><td>ISD_<wbr>STOPEN</td><td colspan=2>–</td><td>ADIL_<wbr>ON</td><td>ADIH_<wbr>ON</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 13 | `ADSWHY_EN` | rw | 0 | 1 enables the fast converter; set ADIH_ON too.<br>Role: `current_on`. |
/// | 12 | `ADSWSD_EN` | rw | 0 | 1 enables the slow converter; set ADIL_ON too.<br>Role: `window_on`. |
/// | 4 | `ISD_STOPEN` | rw | 1 | Gives the fast converter priority over the slow one. Both run together only at 0.<br>Role: `both_converters`. |
/// | 1 | `ADIL_ON` | rw | 0 | 1 runs the slow converter.<br>Role: `window_on`. |
/// | 0 | `ADIH_ON` | rw | 0 | 1 runs the fast converter from the next scan on.<br>Role: `current_on`. |
///
/// Reserved bits: a write sets 5 to 1; it sets 15:14, 11:6, 3:2 to 0.
///
/// # Side effects
/// - **Locked:** a write takes effect only while the chip is unlocked.
pub struct Adctl2 { word: u16 }
impl Adctl2 {
    /// `ADSWHY_EN`. 1 enables the fast converter; set ADIH_ON too.
    #[inline] pub const fn adswhy_en(self) -> bool { (self.word & 0x2000_u16) != 0u16 }
    /// Sets `ADSWHY_EN`.
    #[inline] #[must_use] pub const fn with_adswhy_en(self, value: bool) -> Self {
        Self { word: (self.word & 0xDFFF_u16) | ((value as u16) << 13u8) }
    }
    /// `ADSWSD_EN`. 1 enables the slow converter; set ADIL_ON too.
    #[inline] pub const fn adswsd_en(self) -> bool { (self.word & 0x1000_u16) != 0u16 }
    /// Sets `ADSWSD_EN`.
    #[inline] #[must_use] pub const fn with_adswsd_en(self, value: bool) -> Self {
        Self { word: (self.word & 0xEFFF_u16) | ((value as u16) << 12u8) }
    }
    /// `ISD_STOPEN`. Gives the fast converter priority over the slow one. Both run together only at 0.
    #[inline] pub const fn isd_stopen(self) -> bool { (self.word & 0x10_u16) != 0u16 }
    /// Sets `ISD_STOPEN`.
    #[inline] #[must_use] pub const fn with_isd_stopen(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFEF_u16) | ((value as u16) << 4u8) }
    }
    /// `ADIL_ON`. 1 runs the slow converter.
    #[inline] pub const fn adil_on(self) -> bool { (self.word & 2u16) != 0u16 }
    /// Sets `ADIL_ON`.
    #[inline] #[must_use] pub const fn with_adil_on(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFFD_u16) | ((value as u16) << 1u8) }
    }
    /// `ADIH_ON`. 1 runs the fast converter from the next scan on.
    #[inline] pub const fn adih_on(self) -> bool { (self.word & 1u16) != 0u16 }
    /// Sets `ADIH_ON`.
    #[inline] #[must_use] pub const fn with_adih_on(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFFE_u16) | (value as u16) }
    }
}
plumbing::word!(
    Adctl2, u16, ADSWHY_EN_MASK = 0x2000, ADSWSD_EN_MASK = 0x1000, ISD_STOPEN_MASK =
    0x10, ADIL_ON_MASK = 0x2, ADIH_ON_MASK = 0x1
);
plumbing::register!(Adctl2, u16, An49503a, Readable, Modifiable, HasReset);
plumbing::writable!(Adctl2, Adctl2, u16, 0x3013, 0x20, 0x3013);
plumbing::value!(
    Adctl2, "Adctl2 ADSWHY_EN ADSWSD_EN ISD_STOPEN ADIL_ON ADIH_ON", adswhy_en,
    adswsd_en, isd_stopen, adil_on, adih_on
);

/// 0x1B: the place of [`struct@GpohCtl`].
pub const GPOH_CTL: Reg<GpohCtl> = Reg::new(0x1B, GpohCtl { word: 0x0 });
/// `GPOH_CTL`: The two high-voltage open-drain outputs, which can drive P-channel FETs.
///
/// [`GPOH_CTL`](const@GPOH_CTL) is at address 0x1B, reset value 0x0000. Datasheet section 14.3, 6.3, 11.6.2.
///
/// Role: `defaults`.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>–</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=2>–</td><td>GPOH2_<wbr>ALM_<wbr>ST</td><td>GPOH1_<wbr>ALM_<wbr>ST</td><td>–</td><td>GPOH_<wbr>FET</td><td>GPOH2_<wbr>EN</td><td>GPOH1_<wbr>EN</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 4 … 5 | `GPOH1_ALM_ST` … `GPOH2_ALM_ST` | rw | 0 | State of the pin during an alarm; see GPOH_FET. 1 pulls it low; 0 releases it.<br>Role: `output_on_alarm`. |
/// | 2 | `GPOH_FET` | rw | 0 | 1 hands both pins to their ALM_ST bits during an alarm. Needs FDRV_CTL.FDRV_ALM_SD too.<br>Role: `outputs_follow_alarm`. |
/// | 0 … 1 | `GPOH1_EN` … `GPOH2_EN` | rw | 0 | Normal state of the pin. 1 pulls it low; 0 releases it.<br>Role: `output`. |
///
/// Reserved bits: a write sets 15:6, 3 to 0.
///
/// # Side effects
/// - **Locked:** a write takes effect only while the chip is unlocked.
pub struct GpohCtl { word: u16 }
impl GpohCtl {
    /// `GPOH<n>_ALM_ST`, for `n` from 1 to 2. State of the pin during an alarm; see GPOH_FET. 1 pulls it low; 0 releases it.
    #[doc(alias("GPOH1_ALM_ST", "GPOH2_ALM_ST"))]
    #[inline] pub const fn gpoh_alm_st(self, n: usize) -> Option<bool> {
        match n { 1..=2 => Some(((self.word >> (4 + (n - 1))) & 1u16) != 0u16), _ => None }
    }
    /// Each `GPOH<n>_ALM_ST`, with `GPOH1_ALM_ST` in bit 0.
    #[inline] pub const fn gpoh_alm_st_bits(self) -> u8 { ((self.word >> 4u8) & 3u16) as u8 }
    /// Sets `GPOH<n>_ALM_ST`, for `n` from 1 to 2.
    #[inline] pub const fn with_gpoh_alm_st(self, n: usize, value: bool) -> Result<Self, OutOfRange> {
        match n {
            1..=2 => Ok(Self { word: (self.word & !(1u16 << (4 + (n - 1)))) | ((value as u16) << (4 + (n - 1))) }),
            _ => Err(OutOfRange),
        }
    }
    /// Sets each `GPOH<n>_ALM_ST`, with `GPOH1_ALM_ST` from bit 0.
    #[inline] pub const fn with_gpoh_alm_st_bits(self, bits: u8) -> Result<Self, OutOfRange> {
        match bits { 0..=3 => Ok(Self { word: (self.word & 0xFFCF_u16) | ((bits as u16) << 4u8) }), _ => Err(OutOfRange) }
    }
    /// `GPOH_FET`. 1 hands both pins to their ALM_ST bits during an alarm. Needs FDRV_CTL.FDRV_ALM_SD too.
    #[inline] pub const fn gpoh_fet(self) -> bool { (self.word & 4u16) != 0u16 }
    /// Sets `GPOH_FET`.
    #[inline] #[must_use] pub const fn with_gpoh_fet(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFFB_u16) | ((value as u16) << 2u8) }
    }
    /// `GPOH<n>_EN`, for `n` from 1 to 2. Normal state of the pin. 1 pulls it low; 0 releases it.
    #[doc(alias("GPOH1_EN", "GPOH2_EN"))]
    #[inline] pub const fn gpoh_en(self, n: usize) -> Option<bool> {
        match n { 1..=2 => Some(((self.word >> (n - 1)) & 1u16) != 0u16), _ => None }
    }
    /// Each `GPOH<n>_EN`, with `GPOH1_EN` in bit 0.
    #[inline] pub const fn gpoh_en_bits(self) -> u8 { (self.word & 3u16) as u8 }
    /// Sets `GPOH<n>_EN`, for `n` from 1 to 2.
    #[inline] pub const fn with_gpoh_en(self, n: usize, value: bool) -> Result<Self, OutOfRange> {
        match n {
            1..=2 => Ok(Self { word: (self.word & !(1u16 << (n - 1))) | ((value as u16) << (n - 1)) }),
            _ => Err(OutOfRange),
        }
    }
    /// Sets each `GPOH<n>_EN`, with `GPOH1_EN` from bit 0.
    #[inline] pub const fn with_gpoh_en_bits(self, bits: u8) -> Result<Self, OutOfRange> {
        match bits { 0..=3 => Ok(Self { word: (self.word & 0xFFFC_u16) | (bits as u16) }), _ => Err(OutOfRange) }
    }
}
plumbing::word!(GpohCtl, u16, GPOH_ALM_ST_MASK = 0x30, GPOH_FET_MASK = 0x4, GPOH_EN_MASK = 0x3);
plumbing::register!(GpohCtl, u16, An49503a, Readable, Modifiable, HasReset);
plumbing::writable!(GpohCtl, GpohCtl, u16, 0x37, 0x0, 0x37);
plumbing::value!(GpohCtl, "GpohCtl GPOH_ALM_ST GPOH_FET GPOH_EN", gpoh_alm_st_bits, gpoh_fet, gpoh_en_bits);

/// 0x1C: the place of [`struct@Inrcv1`].
pub const INRCV1: Reg<Inrcv1> = Reg::new(0x1C, Inrcv1 { word: 0x0 });
/// `INRCV1`: Pins C0 to C15 in the open-wire test.
///
/// The numbers are those of pins, not of cells.
///
/// [`INRCV1`](const@INRCV1) is at address 0x1C, reset value 0x0000. Datasheet section 14.3, 12.1.
///
/// Role: `defaults`.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td>INR_<wbr>CV_<wbr>15</td><td>INR_<wbr>CV_<wbr>14</td><td>INR_<wbr>CV_<wbr>13</td><td>INR_<wbr>CV_<wbr>12</td><td>INR_<wbr>CV_<wbr>11</td><td>INR_<wbr>CV_<wbr>10</td><td>INR_<wbr>CV_<wbr>9</td><td>INR_<wbr>CV_<wbr>8</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td>INR_<wbr>CV_<wbr>7</td><td>INR_<wbr>CV_<wbr>6</td><td>INR_<wbr>CV_<wbr>5</td><td>INR_<wbr>CV_<wbr>4</td><td>INR_<wbr>CV_<wbr>3</td><td>INR_<wbr>CV_<wbr>2</td><td>INR_<wbr>CV_<wbr>1</td><td>INR_<wbr>CV_<wbr>0</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 0 … 15 | `INR_CV_0` … `INR_CV_15` | rw | 0 | 1 turns on the pin's test current. C0 and C1 source 40 uA; the others sink 37 uA.<br>Role: `bottom_wire_load`, `wire_load`. |
///
/// # Side effects
/// - **Locked:** a write takes effect only while the chip is unlocked.
pub struct Inrcv1 { word: u16 }
impl Inrcv1 {
    /// `INR_CV_<n>`, for `n` from 0 to 15. 1 turns on the pin's test current. C0 and C1 source 40 uA; the others sink 37 uA.
    #[doc(
        alias(
            "INR_CV_0",
            "INR_CV_1",
            "INR_CV_2",
            "INR_CV_3",
            "INR_CV_4",
            "INR_CV_5",
            "INR_CV_6",
            "INR_CV_7",
            "INR_CV_8",
            "INR_CV_9",
            "INR_CV_10",
            "INR_CV_11",
            "INR_CV_12",
            "INR_CV_13",
            "INR_CV_14",
            "INR_CV_15"
        )
    )]
    #[inline] pub const fn inr_cv(self, n: usize) -> Option<bool> {
        match n { 0..=15 => Some(((self.word >> n) & 1u16) != 0u16), _ => None }
    }
    /// Each `INR_CV_<n>`, with `INR_CV_0` in bit 0.
    #[inline] pub const fn inr_cv_bits(self) -> u16 { self.word }
    /// Sets `INR_CV_<n>`, for `n` from 0 to 15.
    #[inline] pub const fn with_inr_cv(self, n: usize, value: bool) -> Result<Self, OutOfRange> {
        match n { 0..=15 => Ok(Self { word: (self.word & !(1u16 << n)) | ((value as u16) << n) }), _ => Err(OutOfRange) }
    }
    /// Sets each `INR_CV_<n>`, with `INR_CV_0` from bit 0.
    #[inline] #[must_use] pub const fn with_inr_cv_bits(self, bits: u16) -> Self { Self { word: bits } }
}
plumbing::word!(Inrcv1, u16, INR_CV_MASK = 0xFFFF);
plumbing::register!(Inrcv1, u16, An49503a, Readable, Modifiable, HasReset);
plumbing::writable!(Inrcv1, Inrcv1, u16, 0xFFFF, 0x0, 0xFFFF);
plumbing::value!(Inrcv1, "Inrcv1 INR_CV", inr_cv_bits);

/// 0x1D: the place of [`struct@Inrcv2`].
pub const INRCV2: Reg<Inrcv2> = Reg::new(0x1D, Inrcv2 { word: 0x0 });
/// `INRCV2`: Pin C16 in the open-wire test.
///
/// [`INRCV2`](const@INRCV2) is at address 0x1D, reset value 0x0000. Datasheet section 14.3, 12.1.
///
/// Role: `defaults`.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>–</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=7>–</td><td>INR_<wbr>CV_<wbr>16</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 0 | `INR_CV_16` | rw | 0 | 1 makes C16 sink its test current of 37 uA.<br>Role: `wire_load`. |
///
/// Reserved bits: a write sets 15:1 to 0.
///
/// # Side effects
/// - **Locked:** a write takes effect only while the chip is unlocked.
pub struct Inrcv2 { word: u16 }
impl Inrcv2 {
    /// `INR_CV_16`. 1 makes C16 sink its test current of 37 uA.
    #[inline] pub const fn inr_cv_16(self) -> bool { (self.word & 1u16) != 0u16 }
    /// Sets `INR_CV_16`.
    #[inline] #[must_use] pub const fn with_inr_cv_16(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFFE_u16) | (value as u16) }
    }
}
plumbing::word!(Inrcv2, u16, INR_CV_16_MASK = 0x1);
plumbing::register!(Inrcv2, u16, An49503a, Readable, Modifiable, HasReset);
plumbing::writable!(Inrcv2, Inrcv2, u16, 0x1, 0x0, 0x1);
plumbing::value!(Inrcv2, "Inrcv2 INR_CV_16", inr_cv_16);

/// 0x1E: the place of [`struct@InrCtl`].
pub const INR_CTL: Reg<InrCtl> = Reg::new(0x1E, InrCtl { word: 0x0 });
/// `INR_CTL`: Open-wire test.
///
/// The chip has no flag for it: measure the cells, set INR_EN, choose pins in INRCV1 and INRCV2, wait 100 ms for each uF of input filter, and measure again. A change of more than 100 mV marks an open wire: cell 1 falls for C0 and rises for C1, and each other cell falls for its upper pin. With 1 kOhm filter resistors, allow 200 mV for C2.
///
/// [`INR_CTL`](const@INR_CTL) is at address 0x1E, reset value 0x0000. Datasheet section 14.3, 12.1, 12.3.
///
/// Role: `defaults`.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>–</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=7>–</td><td>INR_<wbr>EN</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 0 | `INR_EN` | rw | 0 | 1 enables the test currents.<br>Role: `limit_setup`, `wire_test`. |
///
/// Reserved bits: a write sets 15:1 to 0.
///
/// # Side effects
/// - **Locked:** a write takes effect only while the chip is unlocked.
pub struct InrCtl { word: u16 }
impl InrCtl {
    /// `INR_EN`. 1 enables the test currents.
    #[inline] pub const fn inr_en(self) -> bool { (self.word & 1u16) != 0u16 }
    /// Sets `INR_EN`.
    #[inline] #[must_use] pub const fn with_inr_en(self, value: bool) -> Self {
        Self { word: (self.word & 0xFFFE_u16) | (value as u16) }
    }
}
plumbing::word!(InrCtl, u16, INR_EN_MASK = 0x1);
plumbing::register!(InrCtl, u16, An49503a, Readable, Modifiable, HasReset);
plumbing::writable!(InrCtl, InrCtl, u16, 0x1, 0x0, 0x1);
plumbing::value!(InrCtl, "InrCtl INR_EN", inr_en);

/// 0x21: the place of [`struct@SpiStat`].
pub const SPI_STAT: Reg<SpiStat> = Reg::new(0x21, SpiStat { word: 0x0 });
/// `SPI_STAT`: SPI error flag.
///
/// Even clearing it needs the key in LOCK.
///
/// [`SPI_STAT`](const@SPI_STAT) is at address 0x21, reset value 0x0000. Datasheet section 14.3, 13.5.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td>–</td><td>SPI_<wbr>F</td><td colspan=6>–</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>–</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 14 | `SPI_F` | w1c | 0 | A transfer went wrong. The chip also signals this by pulling SDO low, which can pass for a reply of zero.<br>Reports: `communication`.<br>**Unverified:** The datasheet says neither what counts as an error nor how long SDO stays low. |
///
/// Reserved bits: a write sets 15, 13:0 to 0.
///
/// # Side effects
/// - `SPI_F`: Writing 1 clears it; it stays pending unless a `clear_` method names it.
/// - **Locked:** a write takes effect only while the chip is unlocked.
pub struct SpiStat { word: u16 }
impl SpiStat {
    /// A write that keeps the settings. It clears no flag and starts nothing.
    #[inline] #[must_use] pub const fn edit(self) -> SpiStatWrite { SpiStatWrite { word: 0 } }
    /// `SPI_F`. A transfer went wrong. The chip also signals this by pulling SDO low, which can pass for a reply of zero. **Unverified:** The datasheet says neither what counts as an error nor how long SDO stays low.
    #[inline] pub const fn spi_f(self) -> bool { (self.word & 0x4000_u16) != 0u16 }
    /// [`Self::edit`], and then [`SpiStatWrite::clear_spi_f`].
    #[inline] #[must_use] pub const fn clear_spi_f(self) -> SpiStatWrite { self.edit().clear_spi_f() }
}
plumbing::word!(SpiStat, u16, SPI_F_MASK = 0x4000);
plumbing::register!(SpiStat, u16, An49503a, Readable, Modifiable, HasReset);
plumbing::writable!(SpiStat, SpiStatWrite, u16, 0x4000, 0x0, 0x0);
plumbing::value!(SpiStat, "SpiStat SPI_F", spi_f);
/// A write to [`struct@SpiStat`], which does only what its builders say.
pub struct SpiStatWrite { word: u16 }
impl SpiStatWrite {
    /// Clears `SPI_F`.
    #[inline] #[must_use] pub const fn clear_spi_f(self) -> Self { Self { word: self.word | 0x4000_u16 } }
}
plumbing::word!(SpiStatWrite, u16);
plumbing::value!(SpiStatWrite);

/// 0x22: the place of [`struct@ModeStat`].
pub const MODE_STAT: Reg<ModeStat> = Reg::new(0x22, ModeStat { word: 0x0 });
/// `MODE_STAT`: Operating mode, which the pins decide at start-up, and the live outputs of the current comparators.
///
/// These need no delay and do not latch; STAT has the alarms.
///
/// [`MODE_STAT`](const@MODE_STAT) is at address 0x22, reset value not defined. Datasheet section 14.3, 3.1, 11.3.2.
///
/// Role: `anchor`.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>–</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=2>–</td><td>COND_<wbr>SCD</td><td>COND_<wbr>OCD</td><td>COND_<wbr>OCC</td><td>ST_<wbr>SDWN</td><td>ST_<wbr>STBY</td><td>ST_<wbr>ACT</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 5 | `COND_SCD` | ro | – | The current is over the short-circuit limit now.<br>Role: `overcurrent_now`. |
/// | 4 | `COND_OCD` | ro | – | The discharge current is over its limit now.<br>Role: `overcurrent_now`. |
/// | 3 | `COND_OCC` | ro | – | The charge current is over its limit now.<br>Role: `overcurrent_now`. |
/// | 2 | `ST_SDWN` | ro | – | The chip is in shutdown mode. |
/// | 1 | `ST_STBY` | ro | – | The chip is in standby. Voltages and fast current are not measured. |
/// | 0 | `ST_ACT` | ro | – | The chip is active.<br>Role: `active`. |
pub struct ModeStat { word: u16 }
impl ModeStat {
    /// `COND_SCD`. The current is over the short-circuit limit now.
    #[inline] pub const fn cond_scd(self) -> bool { (self.word & 0x20_u16) != 0u16 }
    /// `COND_OCD`. The discharge current is over its limit now.
    #[inline] pub const fn cond_ocd(self) -> bool { (self.word & 0x10_u16) != 0u16 }
    /// `COND_OCC`. The charge current is over its limit now.
    #[inline] pub const fn cond_occ(self) -> bool { (self.word & 8u16) != 0u16 }
    /// `ST_SDWN`. The chip is in shutdown mode.
    #[inline] pub const fn st_sdwn(self) -> bool { (self.word & 4u16) != 0u16 }
    /// `ST_STBY`. The chip is in standby. Voltages and fast current are not measured.
    #[inline] pub const fn st_stby(self) -> bool { (self.word & 2u16) != 0u16 }
    /// `ST_ACT`. The chip is active.
    #[inline] pub const fn st_act(self) -> bool { (self.word & 1u16) != 0u16 }
}
plumbing::word!(
    ModeStat, u16, COND_SCD_MASK = 0x20, COND_OCD_MASK = 0x10, COND_OCC_MASK = 0x8,
    ST_SDWN_MASK = 0x4, ST_STBY_MASK = 0x2, ST_ACT_MASK = 0x1
);
plumbing::register!(ModeStat, u16, An49503a, Readable);
plumbing::value!(
    ModeStat, "ModeStat COND_SCD COND_OCD COND_OCC ST_SDWN ST_STBY ST_ACT", cond_scd,
    cond_ocd, cond_occ, st_sdwn, st_stby, st_act
);

/// 0x2E: the place of [`struct@FuseRadr`].
pub const FUSE_RADR: Reg<FuseRadr> = Reg::new(0x2E, FuseRadr { word: 0x0 });
/// `FUSE_RADR`: Chooses the word of factory data that FUSE_DATA shows.
///
/// [`FUSE_RADR`](const@FUSE_RADR) is at address 0x2E, reset value 0x0000. Datasheet section 14.3, 9.8.2.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>–</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>FUSE_<wbr>RADR</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 7:0 | `FUSE_RADR` | rw | 0 | Address among the fuses. It has nothing to do with register addresses.<br>0 to 255.<br>Role: `fuse_address`. |
///
/// Reserved bits: a write sets 15:8 to 0.
pub struct FuseRadr { word: u16 }
impl FuseRadr {
    /// `FUSE_RADR`. Address among the fuses. It has nothing to do with register addresses.
    #[inline] pub const fn fuse_radr(self) -> u8 { (self.word & 0xFF_u16) as u8 }
    /// Sets `FUSE_RADR` to a code from 0 to 255.
    #[inline] #[must_use] pub const fn with_fuse_radr(self, value: u8) -> Self {
        Self { word: (self.word & 0xFF00_u16) | (value as u16) }
    }
}
plumbing::word!(FuseRadr, u16, FUSE_RADR_MASK = 0xFF);
plumbing::register!(FuseRadr, u16, An49503a, Readable, Modifiable, HasReset);
plumbing::writable!(FuseRadr, FuseRadr, u16, 0xFF, 0x0, 0xFF);
plumbing::value!(FuseRadr, "FuseRadr FUSE_RADR", fuse_radr);

/// 0x2F: the place of [`struct@FuseData`].
pub const FUSE_DATA: Reg<FuseData> = Reg::new(0x2F, FuseData { word: 0x0 });
/// `FUSE_DATA`: A word of factory data.
///
/// The thermistor pull-ups are stored as signed codes with a step of 6 kOhm / 1024. That of TMONI1 is 10 kOhm plus a 10-bit code, whose upper and lower halves are the top five bits of fuses 0x2B and 0x2C. The others are that of TMONI1 plus one byte: the low and high byte of fuse 0x2E for TMONI2 and TMONI3, and of fuse 0x2F for TMONI4 and TMONI5.
///
/// [`FUSE_DATA`](const@FUSE_DATA) is at address 0x2F, reset value not defined. Datasheet section 14.3, 9.8.2.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>FUSE_<wbr>DATA</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>FUSE_<wbr>DATA</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15:0 | `FUSE_DATA` | ro | – | The word at the address in FUSE_RADR.<br>0 to 65535.<br>Role: `fuse_data`. |
pub struct FuseData { word: u16 }
impl FuseData {
    /// `FUSE_DATA`. The word at the address in FUSE_RADR.
    #[inline] pub const fn fuse_data(self) -> u16 { self.word }
}
plumbing::word!(FuseData, u16, FUSE_DATA_MASK = 0xFFFF);
plumbing::register!(FuseData, u16, An49503a, Readable);
plumbing::value!(FuseData, "FuseData FUSE_DATA", fuse_data);

/// 0x30: the place of [`struct@Stat`].
pub const STAT: Reg<Stat> = Reg::new(0x30, Stat { word: 0x0 });
/// `STAT`: Alarms and finished measurements.
///
/// Writing back a word that was just read clears every pending current alarm.
///
/// [`STAT`](const@STAT) is at address 0x30, reset value 0x0000. Datasheet section 14.3, 11.3, 11.4.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=6>–</td><td>ST_<wbr>OV</td><td>ST_<wbr>UV</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td>–</td><td>ST_<wbr>SCD</td><td>ST_<wbr>OCD</td><td>ST_<wbr>OCC</td><td>–</td><td>IADS_<wbr>DONE</td><td>IADH_<wbr>DONE</td><td>VAD_<wbr>DONE</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 9 | `ST_OV` | ro | 0 | Some cell is flagged in OVSTAT now.<br>Reports: `overvoltage`. |
/// | 8 | `ST_UV` | ro | 0 | Some cell is flagged in UVSTAT now.<br>Reports: `undervoltage`. |
/// | 6 | `ST_SCD` | w1c | 0 | A short circuit outlasted its delay. Holds ALARM1 low until cleared.<br>Reports: `short_circuit`. |
/// | 5 | `ST_OCD` | w1c | 0 | A discharge overcurrent outlasted its delay. Holds its alarm pin low until cleared.<br>Reports: `discharge_overcurrent`. |
/// | 4 | `ST_OCC` | w1c | 0 | A charge overcurrent outlasted its delay. Holds its alarm pin low until cleared.<br>Reports: `charge_overcurrent`. |
/// | 2 | `IADS_DONE` | w1c | 0 | A slow current result is ready for OP_MODE.ADIL_LATCH.<br>Role: `window_done`. |
/// | 1 | `IADH_DONE` | w1c | 0 | A fast current result is ready for OP_MODE.ADIH_LATCH.<br>Role: `current_done`. |
/// | 0 | `VAD_DONE` | w1c | 0 | A voltage scan is ready for OP_MODE.ADV_LATCH.<br>Role: `scan_done`. |
///
/// Reserved bits: a write sets 15:10, 7, 3 to 0.
///
/// # Side effects
/// - `ST_SCD`, `ST_OCD`, `ST_OCC`, `IADS_DONE`, `IADH_DONE`, `VAD_DONE`: Writing 1 clears it; it stays pending unless a `clear_` method names it.
pub struct Stat { word: u16 }
impl Stat {
    /// A write that keeps the settings. It clears no flag and starts nothing.
    #[inline] #[must_use] pub const fn edit(self) -> StatWrite { StatWrite { word: 0 } }
    /// `ST_OV`. Some cell is flagged in OVSTAT now.
    #[inline] pub const fn st_ov(self) -> bool { (self.word & 0x200_u16) != 0u16 }
    /// `ST_UV`. Some cell is flagged in UVSTAT now.
    #[inline] pub const fn st_uv(self) -> bool { (self.word & 0x100_u16) != 0u16 }
    /// `ST_SCD`. A short circuit outlasted its delay. Holds ALARM1 low until cleared.
    #[inline] pub const fn st_scd(self) -> bool { (self.word & 0x40_u16) != 0u16 }
    /// [`Self::edit`], and then [`StatWrite::clear_st_scd`].
    #[inline] #[must_use] pub const fn clear_st_scd(self) -> StatWrite { self.edit().clear_st_scd() }
    /// `ST_OCD`. A discharge overcurrent outlasted its delay. Holds its alarm pin low until cleared.
    #[inline] pub const fn st_ocd(self) -> bool { (self.word & 0x20_u16) != 0u16 }
    /// [`Self::edit`], and then [`StatWrite::clear_st_ocd`].
    #[inline] #[must_use] pub const fn clear_st_ocd(self) -> StatWrite { self.edit().clear_st_ocd() }
    /// `ST_OCC`. A charge overcurrent outlasted its delay. Holds its alarm pin low until cleared.
    #[inline] pub const fn st_occ(self) -> bool { (self.word & 0x10_u16) != 0u16 }
    /// [`Self::edit`], and then [`StatWrite::clear_st_occ`].
    #[inline] #[must_use] pub const fn clear_st_occ(self) -> StatWrite { self.edit().clear_st_occ() }
    /// `IADS_DONE`. A slow current result is ready for OP_MODE.ADIL_LATCH.
    #[inline] pub const fn iads_done(self) -> bool { (self.word & 4u16) != 0u16 }
    /// [`Self::edit`], and then [`StatWrite::clear_iads_done`].
    #[inline] #[must_use] pub const fn clear_iads_done(self) -> StatWrite { self.edit().clear_iads_done() }
    /// `IADH_DONE`. A fast current result is ready for OP_MODE.ADIH_LATCH.
    #[inline] pub const fn iadh_done(self) -> bool { (self.word & 2u16) != 0u16 }
    /// [`Self::edit`], and then [`StatWrite::clear_iadh_done`].
    #[inline] #[must_use] pub const fn clear_iadh_done(self) -> StatWrite { self.edit().clear_iadh_done() }
    /// `VAD_DONE`. A voltage scan is ready for OP_MODE.ADV_LATCH.
    #[inline] pub const fn vad_done(self) -> bool { (self.word & 1u16) != 0u16 }
    /// [`Self::edit`], and then [`StatWrite::clear_vad_done`].
    #[inline] #[must_use] pub const fn clear_vad_done(self) -> StatWrite { self.edit().clear_vad_done() }
}
plumbing::word!(
    Stat, u16, ST_OV_MASK = 0x200, ST_UV_MASK = 0x100, ST_SCD_MASK = 0x40, ST_OCD_MASK =
    0x20, ST_OCC_MASK = 0x10, IADS_DONE_MASK = 0x4, IADH_DONE_MASK = 0x2, VAD_DONE_MASK =
    0x1
);
plumbing::register!(Stat, u16, An49503a, Readable, Modifiable, HasReset);
plumbing::writable!(Stat, StatWrite, u16, 0x77, 0x0, 0x0);
plumbing::value!(
    Stat, "Stat ST_OV ST_UV ST_SCD ST_OCD ST_OCC IADS_DONE IADH_DONE VAD_DONE", st_ov,
    st_uv, st_scd, st_ocd, st_occ, iads_done, iadh_done, vad_done
);
/// A write to [`struct@Stat`], which does only what its builders say.
pub struct StatWrite { word: u16 }
impl StatWrite {
    /// Clears `ST_SCD`.
    #[inline] #[must_use] pub const fn clear_st_scd(self) -> Self { Self { word: self.word | 0x40_u16 } }
    /// Clears `ST_OCD`.
    #[inline] #[must_use] pub const fn clear_st_ocd(self) -> Self { Self { word: self.word | 0x20_u16 } }
    /// Clears `ST_OCC`.
    #[inline] #[must_use] pub const fn clear_st_occ(self) -> Self { Self { word: self.word | 0x10_u16 } }
    /// Clears `IADS_DONE`.
    #[inline] #[must_use] pub const fn clear_iads_done(self) -> Self { Self { word: self.word | 4u16 } }
    /// Clears `IADH_DONE`.
    #[inline] #[must_use] pub const fn clear_iadh_done(self) -> Self { Self { word: self.word | 2u16 } }
    /// Clears `VAD_DONE`.
    #[inline] #[must_use] pub const fn clear_vad_done(self) -> Self { Self { word: self.word | 1u16 } }
}
plumbing::word!(StatWrite, u16);
plumbing::value!(StatWrite);

/// 0x31: the place of [`struct@Ovstat`].
pub const OVSTAT: Reg<Ovstat> = Reg::new(0x31, Ovstat { word: 0x0 });
/// `OVSTAT`: Cells in overvoltage now.
///
/// OVL_STAT keeps the history.
///
/// [`OVSTAT`](const@OVSTAT) is at address 0x31, reset value 0x0000. Datasheet section 14.3, 11.3.1.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td>OV16_<wbr>F</td><td>OV15_<wbr>F</td><td>OV14_<wbr>F</td><td>OV13_<wbr>F</td><td>OV12_<wbr>F</td><td>OV11_<wbr>F</td><td>OV10_<wbr>F</td><td>OV9_<wbr>F</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td>OV8_<wbr>F</td><td>OV7_<wbr>F</td><td>OV6_<wbr>F</td><td>OV5_<wbr>F</td><td>OV4_<wbr>F</td><td>OV3_<wbr>F</td><td>OV2_<wbr>F</td><td>OV1_<wbr>F</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 0 … 15 | `OV1_F` … `OV16_F` | ro | 0 | Rises as soon as the cell crosses the limit and falls once it is back past the hysteresis.<br>Role: `overvoltage_now`. Reports: `overvoltage`. |
pub struct Ovstat { word: u16 }
impl Ovstat {
    /// `OV<n>_F`, for `n` from 1 to 16. Rises as soon as the cell crosses the limit and falls once it is back past the hysteresis.
    #[doc(
        alias(
            "OV1_F",
            "OV2_F",
            "OV3_F",
            "OV4_F",
            "OV5_F",
            "OV6_F",
            "OV7_F",
            "OV8_F",
            "OV9_F",
            "OV10_F",
            "OV11_F",
            "OV12_F",
            "OV13_F",
            "OV14_F",
            "OV15_F",
            "OV16_F"
        )
    )]
    #[inline] pub const fn ov_f(self, n: usize) -> Option<bool> {
        match n { 1..=16 => Some(((self.word >> (n - 1)) & 1u16) != 0u16), _ => None }
    }
    /// Each `OV<n>_F`, with `OV1_F` in bit 0.
    #[inline] pub const fn ov_f_bits(self) -> u16 { self.word }
}
plumbing::word!(Ovstat, u16, OV_F_MASK = 0xFFFF);
plumbing::register!(Ovstat, u16, An49503a, Readable, HasReset);
plumbing::value!(Ovstat, "Ovstat OV_F", ov_f_bits);

/// 0x32: the place of [`struct@Uvstat`].
pub const UVSTAT: Reg<Uvstat> = Reg::new(0x32, Uvstat { word: 0x0 });
/// `UVSTAT`: Cells in undervoltage now.
///
/// UVL_STAT keeps the history.
///
/// [`UVSTAT`](const@UVSTAT) is at address 0x32, reset value 0x0000. Datasheet section 14.3, 11.3.1.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td>UV16_<wbr>F</td><td>UV15_<wbr>F</td><td>UV14_<wbr>F</td><td>UV13_<wbr>F</td><td>UV12_<wbr>F</td><td>UV11_<wbr>F</td><td>UV10_<wbr>F</td><td>UV9_<wbr>F</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td>UV8_<wbr>F</td><td>UV7_<wbr>F</td><td>UV6_<wbr>F</td><td>UV5_<wbr>F</td><td>UV4_<wbr>F</td><td>UV3_<wbr>F</td><td>UV2_<wbr>F</td><td>UV1_<wbr>F</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 0 … 15 | `UV1_F` … `UV16_F` | ro | 0 | Rises as soon as the cell crosses the limit and falls once it is back past the hysteresis.<br>Role: `undervoltage_now`. Reports: `undervoltage`. |
pub struct Uvstat { word: u16 }
impl Uvstat {
    /// `UV<n>_F`, for `n` from 1 to 16. Rises as soon as the cell crosses the limit and falls once it is back past the hysteresis.
    #[doc(
        alias(
            "UV1_F",
            "UV2_F",
            "UV3_F",
            "UV4_F",
            "UV5_F",
            "UV6_F",
            "UV7_F",
            "UV8_F",
            "UV9_F",
            "UV10_F",
            "UV11_F",
            "UV12_F",
            "UV13_F",
            "UV14_F",
            "UV15_F",
            "UV16_F"
        )
    )]
    #[inline] pub const fn uv_f(self, n: usize) -> Option<bool> {
        match n { 1..=16 => Some(((self.word >> (n - 1)) & 1u16) != 0u16), _ => None }
    }
    /// Each `UV<n>_F`, with `UV1_F` in bit 0.
    #[inline] pub const fn uv_f_bits(self) -> u16 { self.word }
}
plumbing::word!(Uvstat, u16, UV_F_MASK = 0xFFFF);
plumbing::register!(Uvstat, u16, An49503a, Readable, HasReset);
plumbing::value!(Uvstat, "Uvstat UV_F", uv_f_bits);

/// 0x33: the place of [`struct@CvAd`].
pub const CV01_AD: Reg<CvAd> = Reg::new(0x33, CvAd { word: 0x0 });
/// 0x34: the place of [`struct@CvAd`].
pub const CV02_AD: Reg<CvAd> = Reg::new(0x34, CvAd { word: 0x0 });
/// 0x35: the place of [`struct@CvAd`].
pub const CV03_AD: Reg<CvAd> = Reg::new(0x35, CvAd { word: 0x0 });
/// 0x36: the place of [`struct@CvAd`].
pub const CV04_AD: Reg<CvAd> = Reg::new(0x36, CvAd { word: 0x0 });
/// 0x37: the place of [`struct@CvAd`].
pub const CV05_AD: Reg<CvAd> = Reg::new(0x37, CvAd { word: 0x0 });
/// 0x38: the place of [`struct@CvAd`].
pub const CV06_AD: Reg<CvAd> = Reg::new(0x38, CvAd { word: 0x0 });
/// 0x39: the place of [`struct@CvAd`].
pub const CV07_AD: Reg<CvAd> = Reg::new(0x39, CvAd { word: 0x0 });
/// 0x3A: the place of [`struct@CvAd`].
pub const CV08_AD: Reg<CvAd> = Reg::new(0x3A, CvAd { word: 0x0 });
/// 0x3B: the place of [`struct@CvAd`].
pub const CV09_AD: Reg<CvAd> = Reg::new(0x3B, CvAd { word: 0x0 });
/// 0x3C: the place of [`struct@CvAd`].
pub const CV10_AD: Reg<CvAd> = Reg::new(0x3C, CvAd { word: 0x0 });
/// 0x3D: the place of [`struct@CvAd`].
pub const CV11_AD: Reg<CvAd> = Reg::new(0x3D, CvAd { word: 0x0 });
/// 0x3E: the place of [`struct@CvAd`].
pub const CV12_AD: Reg<CvAd> = Reg::new(0x3E, CvAd { word: 0x0 });
/// 0x3F: the place of [`struct@CvAd`].
pub const CV13_AD: Reg<CvAd> = Reg::new(0x3F, CvAd { word: 0x0 });
/// 0x40: the place of [`struct@CvAd`].
pub const CV14_AD: Reg<CvAd> = Reg::new(0x40, CvAd { word: 0x0 });
/// 0x41: the place of [`struct@CvAd`].
pub const CV15_AD: Reg<CvAd> = Reg::new(0x41, CvAd { word: 0x0 });
/// 0x42: the place of [`struct@CvAd`].
pub const CV16_AD: Reg<CvAd> = Reg::new(0x42, CvAd { word: 0x0 });
/// `CV<n>_AD`: Cell voltage.
///
/// Nothing in the register tells a fresh result from an old one.
///
/// Addresses: [`CV01_AD`](const@CV01_AD) 0x33, [`CV02_AD`](const@CV02_AD) 0x34, [`CV03_AD`](const@CV03_AD) 0x35, [`CV04_AD`](const@CV04_AD) 0x36, [`CV05_AD`](const@CV05_AD) 0x37, [`CV06_AD`](const@CV06_AD) 0x38, [`CV07_AD`](const@CV07_AD) 0x39, [`CV08_AD`](const@CV08_AD) 0x3A, [`CV09_AD`](const@CV09_AD) 0x3B, [`CV10_AD`](const@CV10_AD) 0x3C, [`CV11_AD`](const@CV11_AD) 0x3D, [`CV12_AD`](const@CV12_AD) 0x3E, [`CV13_AD`](const@CV13_AD) 0x3F, [`CV14_AD`](const@CV14_AD) 0x40, [`CV15_AD`](const@CV15_AD) 0x41, [`CV16_AD`](const@CV16_AD) 0x42. Reset value 0x0000. Datasheet section 14.3, 9.3.
///
/// **Unverified:** We assume that the register of a cell that CVSEL leaves out keeps its old value.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>CV_<wbr>AD</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>CV_<wbr>AD</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15:0 | `CV_AD` | ro | 0 | The 14-bit result as of the last OP_MODE.ADV_LATCH. The chip never sets the top two bits.<br>`raw * 5 V / 2^14` in [`Microvolts`], 0 V to 4.999695 V in steps of ≈305.1758 µV. Codes 0x4000 to 0xFFFF are invalid. By the datasheet, code 0x3FFF is 4.999695 V; 1 is 0.000305 V.<br>Role: `cell`. |
pub struct CvAd { word: u16 }
impl CvAd {
    /// `CV_AD`. `raw * 5 V / 2^14` in [`Microvolts`], 0 V to 4.999695 V in steps of ≈305.1758 µV. Codes 0x4000 to 0xFFFF are invalid. The 14-bit result as of the last OP_MODE.ADV_LATCH. The chip never sets the top two bits.
    #[inline] pub const fn cv_ad(self) -> Result<Microvolts, NoValue> {
        match scales::CV01_AD_CV_AD.decode(self.word as u32) {
            Ok(value) => Ok(Microvolts(value as i32)),
            Err(error) => Err(error),
        }
    }
    /// The code in `CV_AD`.
    #[inline] pub const fn cv_ad_raw(self) -> u16 { self.word }
    /// Each of them, with `CV01_AD` at index 0.
    pub const ALL: [Reg<Self>; 16] = [
        CV01_AD,
        CV02_AD,
        CV03_AD,
        CV04_AD,
        CV05_AD,
        CV06_AD,
        CV07_AD,
        CV08_AD,
        CV09_AD,
        CV10_AD,
        CV11_AD,
        CV12_AD,
        CV13_AD,
        CV14_AD,
        CV15_AD,
        CV16_AD,
    ];
}
plumbing::word!(CvAd, u16, CV_AD_MASK = 0xFFFF);
plumbing::register!(CvAd, u16, An49503a, Readable, HasReset);
plumbing::value!(CvAd, "CvAd CV_AD", cv_ad_raw);

/// 0x43: the place of [`struct@VpackAd`].
pub const VPACK_AD: Reg<VpackAd> = Reg::new(0x43, VpackAd { word: 0x0 });
/// `VPACK_AD`: Voltage from the VPACK pin to ground.
///
/// This is the pack's terminal, not VBAT or a sum of the cells.
///
/// [`VPACK_AD`](const@VPACK_AD) is at address 0x43, reset value 0x0000. Datasheet section 14.3, 9.4.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>VPACK_<wbr>AD</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>VPACK_<wbr>AD</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15:0 | `VPACK_AD` | ro | 0 | The 14-bit result as of the last OP_MODE.ADV_LATCH. The chip never sets the top two bits.<br>`raw * 100 V / 2^14` in [`Microvolts`], 0 V to ≈99.9939 V in steps of ≈6.103516 mV. Codes 0x4000 to 0xFFFF are invalid. By the datasheet, code 0x3FFF is 99.993896 V.<br>Role: `block`. |
pub struct VpackAd { word: u16 }
impl VpackAd {
    /// `VPACK_AD`. `raw * 100 V / 2^14` in [`Microvolts`], 0 V to ≈99.9939 V in steps of ≈6.103516 mV. Codes 0x4000 to 0xFFFF are invalid. The 14-bit result as of the last OP_MODE.ADV_LATCH. The chip never sets the top two bits.
    #[inline] pub const fn vpack_ad(self) -> Result<Microvolts, NoValue> {
        match scales::VPACK_AD_VPACK_AD.decode(self.word as u32) {
            Ok(value) => Ok(Microvolts(value as i32)),
            Err(error) => Err(error),
        }
    }
    /// The code in `VPACK_AD`.
    #[inline] pub const fn vpack_ad_raw(self) -> u16 { self.word }
}
plumbing::word!(VpackAd, u16, VPACK_AD_MASK = 0xFFFF);
plumbing::register!(VpackAd, u16, An49503a, Readable, HasReset);
plumbing::value!(VpackAd, "VpackAd VPACK_AD", vpack_ad_raw);

/// 0x44: the place of [`struct@TmoniAd`].
pub const TMONI1_AD: Reg<TmoniAd> = Reg::new(0x44, TmoniAd { word: 0x0 });
/// 0x45: the place of [`struct@TmoniAd`].
pub const TMONI2_AD: Reg<TmoniAd> = Reg::new(0x45, TmoniAd { word: 0x0 });
/// 0x46: the place of [`struct@TmoniAd`].
pub const TMONI3_AD: Reg<TmoniAd> = Reg::new(0x46, TmoniAd { word: 0x0 });
/// 0x47: the place of [`struct@TmoniAd`].
pub const TMONI4_AD: Reg<TmoniAd> = Reg::new(0x47, TmoniAd { word: 0x0 });
/// 0x48: the place of [`struct@TmoniAd`].
pub const TMONI5_AD: Reg<TmoniAd> = Reg::new(0x48, TmoniAd { word: 0x0 });
/// `TMONI<n>_AD`: Voltage V from a thermistor pin to ground.
///
/// With the internal pull-up R_PU (see FUSE_DATA), the thermistor has V / (VDD50 - V) \* (R_PU - R_Z) - R_Z, where R_Z is 155, 150, 135, 120 and 100 Ohm for pins 1 to 5. Work in volts, since VDD50_AD has another scale.
///
/// Addresses: [`TMONI1_AD`](const@TMONI1_AD) 0x44, [`TMONI2_AD`](const@TMONI2_AD) 0x45, [`TMONI3_AD`](const@TMONI3_AD) 0x46, [`TMONI4_AD`](const@TMONI4_AD) 0x47, [`TMONI5_AD`](const@TMONI5_AD) 0x48. Reset value 0x0000. Datasheet section 14.3, 9.6, 9.8.
///
/// **Unverified:** We read section 9.8.1 as saying that the fuses give R_PU with R_Z included.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>TMONI_<wbr>AD</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>TMONI_<wbr>AD</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15:0 | `TMONI_AD` | ro | 0 | The 14-bit result as of the last OP_MODE.ADV_LATCH. The chip never sets the top two bits.<br>`raw * 5 V / 2^14` in [`Microvolts`], 0 V to 4.999695 V in steps of ≈305.1758 µV. Codes 0x4000 to 0xFFFF are invalid. By the datasheet, code 0x3FFF is 4.999695 V; 1 is 0.000305 V.<br>Role: `aux`. |
pub struct TmoniAd { word: u16 }
impl TmoniAd {
    /// `TMONI_AD`. `raw * 5 V / 2^14` in [`Microvolts`], 0 V to 4.999695 V in steps of ≈305.1758 µV. Codes 0x4000 to 0xFFFF are invalid. The 14-bit result as of the last OP_MODE.ADV_LATCH. The chip never sets the top two bits.
    #[inline] pub const fn tmoni_ad(self) -> Result<Microvolts, NoValue> {
        match scales::CV01_AD_CV_AD.decode(self.word as u32) {
            Ok(value) => Ok(Microvolts(value as i32)),
            Err(error) => Err(error),
        }
    }
    /// The code in `TMONI_AD`.
    #[inline] pub const fn tmoni_ad_raw(self) -> u16 { self.word }
    /// Each of them, with `TMONI1_AD` at index 0.
    pub const ALL: [Reg<Self>; 5] = [TMONI1_AD, TMONI2_AD, TMONI3_AD, TMONI4_AD, TMONI5_AD];
}
plumbing::word!(TmoniAd, u16, TMONI_AD_MASK = 0xFFFF);
plumbing::register!(TmoniAd, u16, An49503a, Readable, HasReset);
plumbing::value!(TmoniAd, "TmoniAd TMONI_AD", tmoni_ad_raw);

/// 0x49: the place of [`struct@Vdd50Ad`].
pub const VDD50_AD: Reg<Vdd50Ad> = Reg::new(0x49, Vdd50Ad { word: 0x0 });
/// `VDD50_AD`: Output of the 5 V regulator, which feeds the thermistor pull-ups.
///
/// [`VDD50_AD`](const@VDD50_AD) is at address 0x49, reset value 0x0000. Datasheet section 14.3, 9.7.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>VDD50_<wbr>AD</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>VDD50_<wbr>AD</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15:0 | `VDD50_AD` | ro | 0 | The 14-bit result as of the last OP_MODE.ADV_LATCH. The chip never sets the top two bits.<br>`raw * 7.5 V / 2^14` in [`Microvolts`], 0 V to 7.499542 V in steps of ≈457.7637 µV. Codes 0x4000 to 0xFFFF are invalid. By the datasheet, code 0x3FFF is 7.499542 V.<br>Role: `pull_up_supply`. |
pub struct Vdd50Ad { word: u16 }
impl Vdd50Ad {
    /// `VDD50_AD`. `raw * 7.5 V / 2^14` in [`Microvolts`], 0 V to 7.499542 V in steps of ≈457.7637 µV. Codes 0x4000 to 0xFFFF are invalid. The 14-bit result as of the last OP_MODE.ADV_LATCH. The chip never sets the top two bits.
    #[inline] pub const fn vdd50_ad(self) -> Result<Microvolts, NoValue> {
        match scales::VDD50_AD_VDD50_AD.decode(self.word as u32) {
            Ok(value) => Ok(Microvolts(value as i32)),
            Err(error) => Err(error),
        }
    }
    /// The code in `VDD50_AD`.
    #[inline] pub const fn vdd50_ad_raw(self) -> u16 { self.word }
}
plumbing::word!(Vdd50Ad, u16, VDD50_AD_MASK = 0xFFFF);
plumbing::register!(Vdd50Ad, u16, An49503a, Readable, HasReset);
plumbing::value!(Vdd50Ad, "Vdd50Ad VDD50_AD", vdd50_ad_raw);

/// 0x4A: the place of [`struct@GpioAd`].
pub const GPIO1_AD: Reg<GpioAd> = Reg::new(0x4A, GpioAd { word: 0x0 });
/// 0x4B: the place of [`struct@GpioAd`].
pub const GPIO2_AD: Reg<GpioAd> = Reg::new(0x4B, GpioAd { word: 0x0 });
/// `GPIO<n>_AD`: Voltage from a GPIO pin to ground, while it is an analog input.
///
/// Addresses: [`GPIO1_AD`](const@GPIO1_AD) 0x4A, [`GPIO2_AD`](const@GPIO2_AD) 0x4B. Reset value 0x0000. Datasheet section 14.3, 9.5.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>GPIO_<wbr>AD</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>GPIO_<wbr>AD</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15:0 | `GPIO_AD` | ro | 0 | The 14-bit result as of the last OP_MODE.ADV_LATCH. The chip never sets the top two bits.<br>`raw * 5 V / 2^14` in [`Microvolts`], 0 V to 4.999695 V in steps of ≈305.1758 µV. Codes 0x4000 to 0xFFFF are invalid. By the datasheet, code 0x3FFF is 4.999695 V; 1 is 0.000305 V. |
pub struct GpioAd { word: u16 }
impl GpioAd {
    /// `GPIO_AD`. `raw * 5 V / 2^14` in [`Microvolts`], 0 V to 4.999695 V in steps of ≈305.1758 µV. Codes 0x4000 to 0xFFFF are invalid. The 14-bit result as of the last OP_MODE.ADV_LATCH. The chip never sets the top two bits.
    #[inline] pub const fn gpio_ad(self) -> Result<Microvolts, NoValue> {
        match scales::CV01_AD_CV_AD.decode(self.word as u32) {
            Ok(value) => Ok(Microvolts(value as i32)),
            Err(error) => Err(error),
        }
    }
    /// The code in `GPIO_AD`.
    #[inline] pub const fn gpio_ad_raw(self) -> u16 { self.word }
    /// Each of them, with `GPIO1_AD` at index 0.
    pub const ALL: [Reg<Self>; 2] = [GPIO1_AD, GPIO2_AD];
}
plumbing::word!(GpioAd, u16, GPIO_AD_MASK = 0xFFFF);
plumbing::register!(GpioAd, u16, An49503a, Readable, HasReset);
plumbing::value!(GpioAd, "GpioAd GPIO_AD", gpio_ad_raw);

/// 0x4C: the place of [`struct@CvihAd`].
pub const CVIH_AD: Reg<CvihAd> = Reg::new(0x4C, CvihAd { word: 0x0 });
/// `CVIH_AD`: Fast current result as of the last OP_MODE.ADIH_LATCH, taken over 0.81 ms of a voltage scan.
///
/// It resolves 15 bits, on the same 16-bit scale as CVIL_AD.
///
/// [`CVIH_AD`](const@CVIH_AD) is at address 0x4C, reset value 0x0000. Datasheet section 14.3, 10.1.2, 10.3.3.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>CVIH_<wbr>AD</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>CVIH_<wbr>AD</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15:0 | `CVIH_AD` | ro | 0 | Voltage across the shunt, from -180 mV to just under 180 mV.<br>`voltage`: `raw * 360 mV / 2^16` in [`Nanovolts`], −180 mV to ≈179.9945 mV in steps of ≈5.493164 µV. By the datasheet, code 0x7FFF is 179.994507 mV; 0x8000 is \-180 mV.<br>`current`: `voltage / SHUNT` in [`Microamperes`]; before dividing by `shunt`, −180 mV to ≈179.9945 mV in steps of ≈5.493164 µV. `shunt`: Current shunt between the SRP and SRN pins.<br>Role: `shunt`.<br>**Unverified:** The datasheet does not say which sign means charging; that depends on how the shunt is wired. |
pub struct CvihAd { word: u16 }
impl CvihAd {
    /// `CVIH_AD`. `raw * 360 mV / 2^16` in [`Nanovolts`], −180 mV to ≈179.9945 mV in steps of ≈5.493164 µV. Voltage across the shunt, from -180 mV to just under 180 mV. **Unverified:** The datasheet does not say which sign means charging; that depends on how the shunt is wired.
    #[doc(alias("CVIH_AD"))]
    #[inline] pub const fn cvih_ad_voltage(self) -> Nanovolts {
        Nanovolts(plumbing::certain(scales::CVIH_AD_CVIH_AD_VOLTAGE.decode(self.word as u32)) as i32)
    }
    /// `CVIH_AD`. `voltage / SHUNT` in [`Microamperes`]; before dividing by `shunt`, −180 mV to ≈179.9945 mV in steps of ≈5.493164 µV. `shunt`: Current shunt between the SRP and SRN pins.
    #[inline] pub const fn cvih_ad_current(self, shunt: Microohms) -> Result<Microamperes, NoValue> {
        match scales::CVIH_AD_CVIH_AD_CURRENT.decode(self.word as u32, shunt.0 as i128) {
            Ok(value) => Ok(Microamperes(value)),
            Err(error) => Err(error),
        }
    }
    /// The code in `CVIH_AD`.
    #[inline] pub const fn cvih_ad_raw(self) -> i16 { self.word as i16 }
}
plumbing::word!(CvihAd, u16, CVIH_AD_MASK = 0xFFFF);
plumbing::register!(CvihAd, u16, An49503a, Readable, HasReset);
plumbing::value!(CvihAd, "CvihAd CVIH_AD", cvih_ad_raw);

/// 0x4D: the place of [`struct@CvilAd`].
pub const CVIL_AD: Reg<CvilAd> = Reg::new(0x4D, CvilAd { word: 0x0 });
/// `CVIL_AD`: Slow current result as of the last OP_MODE.ADIL_LATCH, the mean over one window of 250 ms.
///
/// No register accumulates charge, so the host must add up the windows.
///
/// [`CVIL_AD`](const@CVIL_AD) is at address 0x4D, reset value 0x0000. Datasheet section 14.3, 10.1.3, 10.3.3.
///
/// **Unverified:** We assume that a window is lost unless it is latched before the next one ends.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>CVIL_<wbr>AD</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=8>CVIL_<wbr>AD</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 15:0 | `CVIL_AD` | ro | 0 | Voltage across the shunt, from -180 mV to just under 180 mV.<br>`voltage`: `raw * 360 mV / 2^16` in [`Nanovolts`], −180 mV to ≈179.9945 mV in steps of ≈5.493164 µV. By the datasheet, code 0x7FFF is 179.994507 mV; 0x8000 is \-180 mV.<br>`current`: `voltage / SHUNT` in [`Microamperes`]; before dividing by `shunt`, −180 mV to ≈179.9945 mV in steps of ≈5.493164 µV. `shunt`: Current shunt between the SRP and SRN pins.<br>Role: `window_mean`.<br>**Unverified:** The datasheet does not say which sign means charging; that depends on how the shunt is wired. |
pub struct CvilAd { word: u16 }
impl CvilAd {
    /// `CVIL_AD`. `raw * 360 mV / 2^16` in [`Nanovolts`], −180 mV to ≈179.9945 mV in steps of ≈5.493164 µV. Voltage across the shunt, from -180 mV to just under 180 mV. **Unverified:** The datasheet does not say which sign means charging; that depends on how the shunt is wired.
    #[doc(alias("CVIL_AD"))]
    #[inline] pub const fn cvil_ad_voltage(self) -> Nanovolts {
        Nanovolts(plumbing::certain(scales::CVIH_AD_CVIH_AD_VOLTAGE.decode(self.word as u32)) as i32)
    }
    /// `CVIL_AD`. `voltage / SHUNT` in [`Microamperes`]; before dividing by `shunt`, −180 mV to ≈179.9945 mV in steps of ≈5.493164 µV. `shunt`: Current shunt between the SRP and SRN pins.
    #[inline] pub const fn cvil_ad_current(self, shunt: Microohms) -> Result<Microamperes, NoValue> {
        match scales::CVIH_AD_CVIH_AD_CURRENT.decode(self.word as u32, shunt.0 as i128) {
            Ok(value) => Ok(Microamperes(value)),
            Err(error) => Err(error),
        }
    }
    /// The code in `CVIL_AD`.
    #[inline] pub const fn cvil_ad_raw(self) -> i16 { self.word as i16 }
}
plumbing::word!(CvilAd, u16, CVIL_AD_MASK = 0xFFFF);
plumbing::register!(CvilAd, u16, An49503a, Readable, HasReset);
plumbing::value!(CvilAd, "CvilAd CVIL_AD", cvil_ad_raw);

/// 0x52: the place of [`struct@OvlStat`].
pub const OVL_STAT: Reg<OvlStat> = Reg::new(0x52, OvlStat { word: 0x0 });
/// `OVL_STAT`: Cells that have been in overvoltage.
///
/// Writing 0 to the register clears all flags.
///
/// [`OVL_STAT`](const@OVL_STAT) is at address 0x52, reset value 0x0000. Datasheet section 14.3, 11.3.1.
///
/// **Unverified:** The bit tables show the register as read-only, and the effect of writing anything but 0 is not stated.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td>OV16_<wbr>LF</td><td>OV15_<wbr>LF</td><td>OV14_<wbr>LF</td><td>OV13_<wbr>LF</td><td>OV12_<wbr>LF</td><td>OV11_<wbr>LF</td><td>OV10_<wbr>LF</td><td>OV9_<wbr>LF</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td>OV8_<wbr>LF</td><td>OV7_<wbr>LF</td><td>OV6_<wbr>LF</td><td>OV5_<wbr>LF</td><td>OV4_<wbr>LF</td><td>OV3_<wbr>LF</td><td>OV2_<wbr>LF</td><td>OV1_<wbr>LF</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 0 … 15 | `OV1_LF` … `OV16_LF` | wc | 0 | Rises as soon as the cell crosses the limit and stays until cleared.<br>Reports: `overvoltage`. |
///
/// # Side effects
/// - `OV<n>_LF`: Only writing 0 to the whole register clears it.
pub struct OvlStat { word: u16 }
impl OvlStat {
    /// A write of 0 to the whole register, which clears its flags.
    #[inline] #[must_use] pub const fn cleared() -> OvlStatWrite { OvlStatWrite { word: 0 } }
    /// `OV<n>_LF`, for `n` from 1 to 16. Rises as soon as the cell crosses the limit and stays until cleared.
    #[doc(
        alias(
            "OV1_LF",
            "OV2_LF",
            "OV3_LF",
            "OV4_LF",
            "OV5_LF",
            "OV6_LF",
            "OV7_LF",
            "OV8_LF",
            "OV9_LF",
            "OV10_LF",
            "OV11_LF",
            "OV12_LF",
            "OV13_LF",
            "OV14_LF",
            "OV15_LF",
            "OV16_LF"
        )
    )]
    #[inline] pub const fn ov_lf(self, n: usize) -> Option<bool> {
        match n { 1..=16 => Some(((self.word >> (n - 1)) & 1u16) != 0u16), _ => None }
    }
    /// Each `OV<n>_LF`, with `OV1_LF` in bit 0.
    #[inline] pub const fn ov_lf_bits(self) -> u16 { self.word }
}
plumbing::word!(OvlStat, u16, OV_LF_MASK = 0xFFFF);
plumbing::register!(OvlStat, u16, An49503a, Readable, HasReset);
plumbing::writable!(OvlStat, OvlStatWrite, u16, 0xFFFF, 0x0, 0x0);
plumbing::value!(OvlStat, "OvlStat OV_LF", ov_lf_bits);
/// A write to [`struct@OvlStat`], which does only what its builders say.
pub struct OvlStatWrite { word: u16 }
plumbing::word!(OvlStatWrite, u16);
plumbing::value!(OvlStatWrite);

/// 0x53: the place of [`struct@UvlStat`].
pub const UVL_STAT: Reg<UvlStat> = Reg::new(0x53, UvlStat { word: 0x0 });
/// `UVL_STAT`: Cells that have been in undervoltage.
///
/// Writing 0 to the register clears all flags.
///
/// [`UVL_STAT`](const@UVL_STAT) is at address 0x53, reset value 0x0000. Datasheet section 14.3, 11.3.1.
///
/// **Unverified:** The bit tables show the register as read-only, and the effect of writing anything but 0 is not stated.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td>UV16_<wbr>LF</td><td>UV15_<wbr>LF</td><td>UV14_<wbr>LF</td><td>UV13_<wbr>LF</td><td>UV12_<wbr>LF</td><td>UV11_<wbr>LF</td><td>UV10_<wbr>LF</td><td>UV9_<wbr>LF</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td>UV8_<wbr>LF</td><td>UV7_<wbr>LF</td><td>UV6_<wbr>LF</td><td>UV5_<wbr>LF</td><td>UV4_<wbr>LF</td><td>UV3_<wbr>LF</td><td>UV2_<wbr>LF</td><td>UV1_<wbr>LF</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 0 … 15 | `UV1_LF` … `UV16_LF` | wc | 0 | Rises as soon as the cell crosses the limit and stays until cleared.<br>Reports: `undervoltage`. |
///
/// # Side effects
/// - `UV<n>_LF`: Only writing 0 to the whole register clears it.
pub struct UvlStat { word: u16 }
impl UvlStat {
    /// A write of 0 to the whole register, which clears its flags.
    #[inline] #[must_use] pub const fn cleared() -> UvlStatWrite { UvlStatWrite { word: 0 } }
    /// `UV<n>_LF`, for `n` from 1 to 16. Rises as soon as the cell crosses the limit and stays until cleared.
    #[doc(
        alias(
            "UV1_LF",
            "UV2_LF",
            "UV3_LF",
            "UV4_LF",
            "UV5_LF",
            "UV6_LF",
            "UV7_LF",
            "UV8_LF",
            "UV9_LF",
            "UV10_LF",
            "UV11_LF",
            "UV12_LF",
            "UV13_LF",
            "UV14_LF",
            "UV15_LF",
            "UV16_LF"
        )
    )]
    #[inline] pub const fn uv_lf(self, n: usize) -> Option<bool> {
        match n { 1..=16 => Some(((self.word >> (n - 1)) & 1u16) != 0u16), _ => None }
    }
    /// Each `UV<n>_LF`, with `UV1_LF` in bit 0.
    #[inline] pub const fn uv_lf_bits(self) -> u16 { self.word }
}
plumbing::word!(UvlStat, u16, UV_LF_MASK = 0xFFFF);
plumbing::register!(UvlStat, u16, An49503a, Readable, HasReset);
plumbing::writable!(UvlStat, UvlStatWrite, u16, 0xFFFF, 0x0, 0x0);
plumbing::value!(UvlStat, "UvlStat UV_LF", uv_lf_bits);
/// A write to [`struct@UvlStat`], which does only what its builders say.
pub struct UvlStatWrite { word: u16 }
plumbing::word!(UvlStatWrite, u16);
plumbing::value!(UvlStatWrite);

/// 0x54: the place of [`struct@CvddStat`].
pub const CVDD_STAT: Reg<CvddStat> = Reg::new(0x54, CvddStat { word: 0x0 });
/// `CVDD_STAT`: State of the digital supply.
///
/// The unnamed bits 9, 8 and 4 may read as anything.
///
/// [`CVDD_STAT`](const@CVDD_STAT) is at address 0x54, reset value not defined. Datasheet section 14.3, 11.3.3.
///
/// Role: `anchor`.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>–</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=5>–</td><td>CVDD_<wbr>UV</td><td colspan=2>–</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 2 | `CVDD_UV` | ro | – | Active low. It falls to 0 when CVDD drops under about 2.45 V, where SPI may fail, and returns to 1 above about 2.8 V. It does not act on the FETs.<br>Reports: `supply`.<br>**Unverified:** The text of section 11.3.3 has 1 as the fault; its table and sections 1.2.4 and 14.3 have 0. |
pub struct CvddStat { word: u16 }
impl CvddStat {
    /// `CVDD_UV`. Active low. It falls to 0 when CVDD drops under about 2.45 V, where SPI may fail, and returns to 1 above about 2.8 V. It does not act on the FETs. **Unverified:** The text of section 11.3.3 has 1 as the fault; its table and sections 1.2.4 and 14.3 have 0.
    #[inline] pub const fn cvdd_uv(self) -> bool { (self.word & 4u16) != 0u16 }
}
plumbing::word!(CvddStat, u16, CVDD_UV_MASK = 0x4);
plumbing::register!(CvddStat, u16, An49503a, Readable);
plumbing::value!(CvddStat, "CvddStat CVDD_UV", cvdd_uv);

/// 0x55: the place of [`struct@Fdrvstat`].
pub const FDRVSTAT: Reg<Fdrvstat> = Reg::new(0x55, Fdrvstat { word: 0x0 });
/// `FDRVSTAT`: Real state of the FET and GPOH pins.
///
/// Charge and discharge stand in the opposite order to that in PWR_CTL.
///
/// [`FDRVSTAT`](const@FDRVSTAT) is at address 0x55, reset value 0x0000. Datasheet section 14.3, 6.4.
///
/// **Unverified:** The datasheet gives no polarity for the two FET bits. We take 1 as on.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td colspan=8>–</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td colspan=4>–</td><td>FDRV_<wbr>DIS_<wbr>ST</td><td>FDRV_<wbr>CHG_<wbr>ST</td><td>GPOH2_<wbr>ST</td><td>GPOH1_<wbr>ST</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 3 | `FDRV_DIS_ST` | ro | 0 | 1 while the DIS pin turns the discharge FET on.<br>Role: `discharge_fet_status`. |
/// | 2 | `FDRV_CHG_ST` | ro | 0 | 1 while the CHG pin turns the charge FET on.<br>Role: `charge_fet_status`. |
/// | 0 … 1 | `GPOH1_ST` … `GPOH2_ST` | ro | 0 | 1 while the pin is pulled low; 0 while it is released.<br>Role: `output_status`. |
pub struct Fdrvstat { word: u16 }
impl Fdrvstat {
    /// `FDRV_DIS_ST`. 1 while the DIS pin turns the discharge FET on.
    #[inline] pub const fn fdrv_dis_st(self) -> bool { (self.word & 8u16) != 0u16 }
    /// `FDRV_CHG_ST`. 1 while the CHG pin turns the charge FET on.
    #[inline] pub const fn fdrv_chg_st(self) -> bool { (self.word & 4u16) != 0u16 }
    /// `GPOH<n>_ST`, for `n` from 1 to 2. 1 while the pin is pulled low; 0 while it is released.
    #[doc(alias("GPOH1_ST", "GPOH2_ST"))]
    #[inline] pub const fn gpoh_st(self, n: usize) -> Option<bool> {
        match n { 1..=2 => Some(((self.word >> (n - 1)) & 1u16) != 0u16), _ => None }
    }
    /// Each `GPOH<n>_ST`, with `GPOH1_ST` in bit 0.
    #[inline] pub const fn gpoh_st_bits(self) -> u8 { (self.word & 3u16) as u8 }
}
plumbing::word!(Fdrvstat, u16, FDRV_DIS_ST_MASK = 0x8, FDRV_CHG_ST_MASK = 0x4, GPOH_ST_MASK = 0x3);
plumbing::register!(Fdrvstat, u16, An49503a, Readable, HasReset);
plumbing::value!(Fdrvstat, "Fdrvstat FDRV_DIS_ST FDRV_CHG_ST GPOH_ST", fdrv_dis_st, fdrv_chg_st, gpoh_st_bits);

/// 0x56: the place of [`struct@Cbstat`].
pub const CBSTAT: Reg<Cbstat> = Reg::new(0x56, Cbstat { word: 0x0 });
/// `CBSTAT`: Real state of the balancing switches.
///
/// [`CBSTAT`](const@CBSTAT) is at address 0x56, reset value 0x0000. Datasheet section 14.3, 8.2.
///
/// <table style="display:table;width:100%;table-layout:fixed;text-align:center;font-size:80%;overflow-wrap:anywhere"><tr><th>15</th><th>14</th><th>13</th><th>12</th><th>11</th><th>10</th><th>9</th><th>8</th></tr><tr><td>CB_<wbr>ST16</td><td>CB_<wbr>ST15</td><td>CB_<wbr>ST14</td><td>CB_<wbr>ST13</td><td>CB_<wbr>ST12</td><td>CB_<wbr>ST11</td><td>CB_<wbr>ST10</td><td>CB_<wbr>ST9</td></tr><tr><th>7</th><th>6</th><th>5</th><th>4</th><th>3</th><th>2</th><th>1</th><th>0</th></tr><tr><td>CB_<wbr>ST8</td><td>CB_<wbr>ST7</td><td>CB_<wbr>ST6</td><td>CB_<wbr>ST5</td><td>CB_<wbr>ST4</td><td>CB_<wbr>ST3</td><td>CB_<wbr>ST2</td><td>CB_<wbr>ST1</td></tr></table>
///
/// | Bits | Field | Access | Reset | Meaning |
/// |---|---|---|---|---|
/// | 0 … 15 | `CB_ST1` … `CB_ST16` | ro | 0 | 1 while the cell is being balanced.<br>Role: `balance_status`. |
pub struct Cbstat { word: u16 }
impl Cbstat {
    /// `CB_ST<n>`, for `n` from 1 to 16. 1 while the cell is being balanced.
    #[doc(
        alias(
            "CB_ST1",
            "CB_ST2",
            "CB_ST3",
            "CB_ST4",
            "CB_ST5",
            "CB_ST6",
            "CB_ST7",
            "CB_ST8",
            "CB_ST9",
            "CB_ST10",
            "CB_ST11",
            "CB_ST12",
            "CB_ST13",
            "CB_ST14",
            "CB_ST15",
            "CB_ST16"
        )
    )]
    #[inline] pub const fn cb_st(self, n: usize) -> Option<bool> {
        match n { 1..=16 => Some(((self.word >> (n - 1)) & 1u16) != 0u16), _ => None }
    }
    /// Each `CB_ST<n>`, with `CB_ST1` in bit 0.
    #[inline] pub const fn cb_st_bits(self) -> u16 { self.word }
}
plumbing::word!(Cbstat, u16, CB_ST_MASK = 0xFFFF);
plumbing::register!(Cbstat, u16, An49503a, Readable, HasReset);
plumbing::value!(Cbstat, "Cbstat CB_ST", cb_st_bits);

mod scales {
    pub const SPIWD_CTL_SPI_WDTCOUNT: ::bms_regs::plumbing::Scale<'static> = const {
        use ::bms_regs::plumbing::*;
        Scale::new(0, 0xFFF, 1000000, 4096000000)
            .line(Line::new(1000000, 1000000, 0, 0, 0, 32))
    };
    pub const FDRV_CTL_FDRV_LEVEL: ::bms_regs::plumbing::Scale<'static> = const {
        use ::bms_regs::plumbing::*;
        Scale::new(0, 7, -7000000, 0).line(Line::new(0, -1000000, 0, 0, 0, 32))
    };
    pub const OUVCTL1_OVTH: ::bms_regs::plumbing::Scale<'static> = const {
        use ::bms_regs::plumbing::*;
        Scale::new(0, 0x3F, 2000000, 4500000)
            .line(Line::new(1900000, 50000, 0, 0, 0, 32))
            .except(const { &[Exception::none(0, 1, ::bms_regs::NoValue::Prohibited), Exception::value(0x35, 0x3F, 4500000)] })
    };
    pub const OUVCTL1_UVTH: ::bms_regs::plumbing::Scale<'static> = const {
        use ::bms_regs::plumbing::*;
        Scale::new(0, 0x3F, 500000, 3000000)
            .line(Line::new(500000, 50000, 0, 0, 0, 32))
            .except(const { &[Exception::none(0x33, 0x3F, ::bms_regs::NoValue::Prohibited)] })
    };
    pub const OUVCTL2_OV_HYS: ::bms_regs::plumbing::Scale<'static> = const {
        use ::bms_regs::plumbing::*;
        Scale::new(0, 7, 100000, 450000).line(Line::new(100000, 50000, 0, 0, 0, 32))
    };
    pub const OUVCTL2_OV_DLY: ::bms_regs::plumbing::Scale<'static> = const {
        use ::bms_regs::plumbing::*;
        Scale::new(0, 3, 1000000, 4000000).line(Line::new(1000000, 1000000, 0, 0, 0, 32))
    };
    pub const ALARM_CTL2_SCD_D_VOLTAGE: ::bms_regs::plumbing::Scale<'static> = const {
        use ::bms_regs::plumbing::*;
        Scale::new(0, 0xF, 50000000, 800000000)
            .line(Line::new(50000000, 50000000, 0, 0, 0, 32))
    };
    pub const ALARM_CTL2_SCD_D_CURRENT: ::bms_regs::plumbing::BoardScale = ::bms_regs::plumbing::BoardScale {
        sign: 0,
        step: ::bms_regs::plumbing::Step::Divide,
        pieces: &[(0, 15, Ok([50000000000, 50000000000, 0, 1]))],
        min: -9223372036854775808,
        max: 9223372036854775807,
    };
    pub const ALARM_CTL2_OCD_D_VOLTAGE: ::bms_regs::plumbing::Scale<'static> = const {
        use ::bms_regs::plumbing::*;
        Scale::new(0, 0x1F, 25000000, 800000000)
            .line(Line::new(25000000, 25000000, 0, 0, 0, 32))
    };
    pub const ALARM_CTL2_OCD_D_CURRENT: ::bms_regs::plumbing::BoardScale = ::bms_regs::plumbing::BoardScale {
        sign: 0,
        step: ::bms_regs::plumbing::Step::Divide,
        pieces: &[(0, 31, Ok([25000000000, 25000000000, 0, 1]))],
        min: -9223372036854775808,
        max: 9223372036854775807,
    };
    pub const ALARM_CTL2_OCC_D_VOLTAGE: ::bms_regs::plumbing::Scale<'static> = const {
        use ::bms_regs::plumbing::*;
        Scale::new(0, 0x1F, 10000000, 200000000)
            .line(Line::new(10000000, 10000000, 0, 0, 0, 32))
            .except(const { &[Exception::value(0x14, 0x1F, 200000000)] })
    };
    pub const ALARM_CTL2_OCC_D_CURRENT: ::bms_regs::plumbing::BoardScale = ::bms_regs::plumbing::BoardScale {
        sign: 0,
        step: ::bms_regs::plumbing::Step::Divide,
        pieces: &[(0, 19, Ok([10000000000, 10000000000, 0, 1])), (20, 31, Ok([200000000000, 0, 0, 1]))],
        min: -9223372036854775808,
        max: 9223372036854775807,
    };
    pub const ALARM_CTL3_SCD_DLY: ::bms_regs::plumbing::Scale<'static> = const {
        use ::bms_regs::plumbing::*;
        Scale::new(0, 0x1F, 50, 1600).line(Line::new(50, 50, 0, 0, 0, 32))
    };
    pub const ALARM_CTL3_OCD_DLY: ::bms_regs::plumbing::Scale<'static> = const {
        use ::bms_regs::plumbing::*;
        Scale::new(0, 0xF, 1000, 16000).line(Line::new(1000, 1000, 0, 0, 0, 32))
    };
    pub const GPIOSEL_OSC2_DIV: ::bms_regs::plumbing::Scale<'static> = const {
        use ::bms_regs::plumbing::*;
        Scale::new(0, 3, 2048, 262144)
            .except(const {
                &[
                    Exception::value(0, 0, 262144),
                    Exception::value(1, 1, 8192),
                    Exception::value(2, 2, 4096),
                    Exception::value(3, 3, 2048),
                ]
            })
    };
    pub const CV01_AD_CV_AD: ::bms_regs::plumbing::Scale<'static> = const {
        use ::bms_regs::plumbing::*;
        Scale::new(0, 0xFFFF, 0, 4999695)
            .line(Line::new(0, 305, 45, 128, 8, 32))
            .except(const { &[Exception::none(0x4000, 0xFFFF, ::bms_regs::NoValue::Invalid)] })
    };
    pub const VPACK_AD_VPACK_AD: ::bms_regs::plumbing::Scale<'static> = const {
        use ::bms_regs::plumbing::*;
        Scale::new(0, 0xFFFF, 0, 99993896)
            .line(Line::new(0, 6103, 33, 32, 6, 32))
            .except(const { &[Exception::none(0x4000, 0xFFFF, ::bms_regs::NoValue::Invalid)] })
    };
    pub const VDD50_AD_VDD50_AD: ::bms_regs::plumbing::Scale<'static> = const {
        use ::bms_regs::plumbing::*;
        Scale::new(0, 0xFFFF, 0, 7499542)
            .line(Line::new(0, 457, 391, 256, 9, 32))
            .except(const { &[Exception::none(0x4000, 0xFFFF, ::bms_regs::NoValue::Invalid)] })
    };
    pub const CVIH_AD_CVIH_AD_VOLTAGE: ::bms_regs::plumbing::Scale<'static> = const {
        use ::bms_regs::plumbing::*;
        Scale::new(0x8000, 0xFFFF, -180000000, 179994507)
            .line(Line::new(-180000000, 5493, 21, 64, 7, 32))
    };
    pub const CVIH_AD_CVIH_AD_CURRENT: ::bms_regs::plumbing::BoardScale = ::bms_regs::plumbing::BoardScale {
        sign: 32768,
        step: ::bms_regs::plumbing::Step::Divide,
        pieces: &[(0, 65535, Ok([-2880000000000, 87890625, 0, 16]))],
        min: -9223372036854775808,
        max: 9223372036854775807,
    };
}
