//! What a family's driver does, in one trait an ability.
//!
//! The monitor has checked the arguments, the ability and the node before it calls any of these. Any
//! call may fail or be dropped at any await, so it notes its doubt before it sends, and lifts it
//! afterwards. A step that safety rests on has no default.

use super::super::{Outcome, Transport, flavor};
use crate::addresses::Addresses;
use crate::pack::{Results, Timers};
use crate::view::{View, rounding::Codes};
use crate::{CellSet, Chip, Config, FaultSet, Faults, Node, Reading, Refusal, Switches};
use crate::{board::Sensors, charge::Average, open_wire, self_test::TestLoad};
use bms_regs::{Microohms, Microvolts, Millicelsius, Nanovolts};

#[flavor(AFIT)]
pub trait Lifecycle<C: Chip, T: Transport> {
    /// Refuses a board that the chip cannot serve, before anything is sent.
    fn check_board(chip: C, thermistors: u16, settling_us: u32) -> Result<(), Refusal>;

    /// Resets and numbers the chain, and sets it up so that measuring works and unused channels raise
    /// no fault. If it `saves_faults`, flags that have outlived a sleep stay pending.
    async fn start(&mut self, config: &Config<'_, C>, saves_faults: bool) -> Outcome<(), T>;

    /// That set-up, for all devices in reach or for one that has just got its number.
    async fn set_up(&mut self, to: Node, config: &Config<'_, C>) -> Outcome<(), T>;

    /// Feeds every watchdog, and fails unless every device is there and has kept its configuration.
    async fn keep_alive(&mut self) -> Outcome<(), T>;

    /// Puts the chain to sleep. Balancing has been stopped.
    async fn sleep(&mut self) -> Outcome<(), T>;

    /// Brings an `unsettled` device to rest from any state: no test load, no pause, its protection
    /// on, and its balancing off unless that was ordered. It must not restart a timer.
    async fn restore(&mut self, node: Node) -> Outcome<(), T>;
}

#[flavor(AFIT)]
#[allow(unused_variables, reason = "the defaults name their arguments for those who override them")]
pub trait Measuring<C: Chip, T: Transport> {
    /// Pauses balancing, starts a measurement on all devices, and returns the microseconds until it
    /// is over. With `finish_measurement`, it must prove that no device can offer an older result.
    /// Both leave a self-test's `load` on.
    async fn start_measurement(&mut self, load: impl TestLoad) -> Outcome<u32, T>;

    /// Makes the results readable, or fails with `Error::NotReady`. It is asked again after an error.
    async fn finish_measurement(&mut self, load: impl TestLoad) -> Outcome<(), T>;

    /// Fills `words` with the result registers of the channels from `lowest` up.
    async fn read_cells(&mut self, node: Node, lowest: u8, words: &mut [u16]) -> Outcome<(), T>;

    /// Fills one entry a cell of the whole pack, and returns `true`, where that is shorter than
    /// reading device by device.
    async fn read_pack(&mut self, voltages: &mut [Reading<Microvolts>]) -> Outcome<bool, T> {
        Ok(false)
    }

    /// The channels of a device whose last results balancing has shifted.
    fn disturbed_channels(&self, node: Node) -> u32 {
        0
    }

    /// Fills `words` with the result registers of the block, the die or the auxiliary inputs.
    async fn read_inputs(
        &mut self,
        node: Node,
        results: Results,
        addresses: &Addresses<'_>,
        words: &mut [u16],
    ) -> Outcome<(), T>;

    fn die_temperature(chip: C, word: u16) -> Reading<Millicelsius> {
        chip.die_celsius(word)
    }

    /// Fills `resistances`, which has one entry for each of the `sensors`.
    async fn read_thermistors(
        &mut self,
        node: Node,
        sensors: Sensors<'_>,
        resistances: &mut [Reading<Microohms>],
    ) -> Outcome<(), T>;
}

#[flavor(AFIT)]
pub trait Protecting<C: Chip, T: Transport> {
    /// Writes, confirms and arms the limits that `config` has, with all that they rest on: on
    /// one device, or on all in reach.
    async fn protect(&mut self, to: Node, config: &Config<'_, C>, codes: &Codes) -> Outcome<(), T>;

    async fn read_faults(&mut self, node: Node, faults: &mut Faults<C>) -> Outcome<(), T>;

    /// Reads the faults, and clears the named ones in the chip.
    async fn clear_faults(
        &mut self,
        node: Node,
        faults: &mut Faults<C>,
        named: FaultSet,
    ) -> Outcome<(), T>;
}

#[flavor(AFIT)]
pub trait Balancing<C: Chip, T: Transport> {
    /// Refuses cells, or a timer code, that the chip must not balance with, before anything is sent.
    fn check_balancing(chip: C, cells: CellSet, timer: Option<u16>) -> Result<(), Refusal>;

    /// Makes just these channels balance, for the times of their `balance_timer` codes or until further
    /// notice, and confirms it. The device may be in any state before, and is at rest afterwards.
    async fn balance(
        &mut self,
        node: Node,
        channels: u32,
        timers: Option<&Timers>,
    ) -> Outcome<(), T>;

    /// The channels that are balancing.
    async fn read_balancing(&mut self, node: Node) -> Outcome<u32, T>;

    /// Confirms an order to stop for a device that this monitor has not set up.
    async fn confirm_stop(&mut self, node: Node) -> Outcome<(), T>;
}

#[flavor(AFIT)]
pub trait WireTesting<C: Chip, T: Transport> {
    /// Refuses a test that the chip cannot make, before anything is sent.
    fn check_wire_test(chip: C, test: &open_wire::Test) -> Result<(), Refusal>;

    /// Runs the datasheet's procedure on a device that is not balancing, and returns the channels
    /// that fail it. The monitor calls `restore` afterwards, whatever happens.
    async fn find_open_wires(&mut self, node: Node, test: &open_wire::Test) -> Outcome<u32, T>;
}

/// The shunt, and the first device's FETs and outputs. A family that lacks one refuses the call.
#[flavor(AFIT)]
#[allow(unused_variables, reason = "the defaults name their arguments for those who override them")]
pub trait CurrentPath<T: Transport> {
    /// The voltage across the shunt, from the last measurement.
    async fn read_shunt(&mut self, node: Node) -> Outcome<Reading<Nanovolts>, T> {
        Err(Refusal::Unsupported.into())
    }

    /// The averaging channel. A sequence that can lose a sample takes `Mark::Counting` off
    /// until it has it safe.
    async fn read_average(&mut self, node: Node) -> Outcome<Average, T> {
        Err(Refusal::Unsupported.into())
    }

    async fn set_switches(&mut self, switches: Switches, is_started: bool) -> Outcome<(), T> {
        Err(Refusal::Unsupported.into())
    }

    async fn read_switches(&mut self) -> Outcome<Switches, T> {
        Err(Refusal::Unsupported.into())
    }

    /// Turns just these outputs on. `on_alarm` is what the configuration has them do then.
    async fn set_outputs(&mut self, on: u32, on_alarm: Option<u32>) -> Outcome<(), T> {
        Err(Refusal::Unsupported.into())
    }

    async fn read_outputs(&mut self) -> Outcome<u32, T> {
        Err(Refusal::Unsupported.into())
    }
}
