//! What a protocol family supplies: its exchanges, and its part of each of the monitor's operations.
//!
//! Any call may fail or be dropped at any await. So a sequence notes the doubt before it sends, and
//! lifts it afterwards.

mod bcc;
mod iso_uart;
mod panasonic_spi;
mod tpl3;

use super::{Bus, Monitor, Outcome, Transport, flavor};
use crate::{
    Cause, CellSet, Chip, Config, FaultSet, Faults, Limits, Node, Reading, Refusal, Switches,
    Thermistors, addresses::Addresses, charge::Average, limits::Codes, open_wire, thermistor,
};
use bms_regs::{Microohms, Microvolts, Millicelsius, Nanovolts, Ppm, plumbing::Role};

/// Single tries at an exchange. A fault on the wire is an `Error::Link`; the bus does the retries.
#[flavor(AFIT)]
pub trait Protocol: Sized {
    const MAX_ADDRESS: u16;
    const MAX_NODE: u8;
    /// The most registers that `read_burst` takes.
    const MAX_BURST: usize;
    /// A role whose register a read leaves alone. It holds a device's number, where there is one.
    const NAME: Role;

    /// Whether a device answers a write.
    fn acknowledges_writes(on_spi: bool) -> bool;

    /// Whether a device whose `NAME` register holds `word` was numbered as the last of its chain.
    fn ends_chain(chip: impl Chip, node: Node, word: u16) -> bool;

    /// Wakes `count` devices with no reset, and numbers those whose chip forgets that in sleep.
    async fn wake<C: Chip, T: Transport, const N: usize>(
        bus: &mut Bus<C, T, N>,
        count: u8,
    ) -> Outcome<(), T>;

    /// Lets a broadcast reach all devices: wakes them, and lends the highest number to those that
    /// have none. It depends on no reply.
    async fn open_chain<C: Chip, T: Transport, const N: usize>(
        bus: &mut Bus<C, T, N>,
    ) -> Outcome<(), T>;

    /// Takes that number back, so that those devices still show that they have lost their set-up.
    async fn close_chain<C: Chip, T: Transport, const N: usize>(
        bus: &mut Bus<C, T, N>,
    ) -> Outcome<(), T>;

    /// Wakes the chain, resets it from any state, and numbers `count` devices, with retries. The
    /// first that does not answer is an `Error::NotEnumerated`.
    async fn enumerate<C: Chip, T: Transport, const N: usize>(
        bus: &mut Bus<C, T, N>,
        count: u8,
    ) -> Outcome<(), T>;

    /// Reads neighbouring registers, from `first` up.
    async fn read_burst<C: Chip, T: Transport, const N: usize>(
        bus: &mut Bus<C, T, N>,
        node: Node,
        first: u16,
        words: &mut [u16],
    ) -> Outcome<(), T>;

    /// Reads any registers.
    async fn read<C: Chip, T: Transport, const N: usize>(
        bus: &mut Bus<C, T, N>,
        node: Node,
        addresses: Addresses<'_>,
        words: &mut [u16],
    ) -> Outcome<(), T> {
        read_in_bursts::<Self, C, T, N>(bus, node, addresses, words).await
    }

    /// Reads one register of each device.
    async fn read_all<C: Chip, T: Transport, const N: usize>(
        bus: &mut Bus<C, T, N>,
        address: u16,
        words: &mut [u16],
    ) -> Outcome<(), T> {
        for (node, word) in bus.nodes().zip(words) {
            Self::read(bus, node, Addresses::from(address), core::slice::from_mut(word)).await?;
        }
        Ok(())
    }

    /// Writes a register, and checks that the bits of `confirm` took.
    async fn write<C: Chip, T: Transport, const N: usize>(
        bus: &mut Bus<C, T, N>,
        node: Node,
        address: u16,
        word: u16,
        confirm: u16,
    ) -> Outcome<(), T>;

    /// Writes to all devices, and checks whatever acknowledges that. The bus reads it back.
    async fn broadcast<C: Chip, T: Transport, const N: usize>(
        bus: &mut Bus<C, T, N>,
        address: u16,
        word: u16,
    ) -> Outcome<(), T>;

    /// Whether the last try at `node` failed because a device has reset or slept.
    async fn has_reset<C: Chip, T: Transport, const N: usize>(
        bus: &mut Bus<C, T, N>,
        node: Node,
        cause: Cause,
    ) -> bool;
}

#[flavor(AFIT)]
async fn read_in_bursts<P: Protocol, C: Chip, T: Transport, const N: usize>(
    bus: &mut Bus<C, T, N>,
    node: Node,
    addresses: Addresses<'_>,
    words: &mut [u16],
) -> Outcome<(), T> {
    let mut done = 0;
    while done < words.len() {
        let run = addresses.run(done, (words.len() - done).min(P::MAX_BURST));
        let part = words.get_mut(done..done + run.length).ok_or(Refusal::Buffer)?;
        P::read_burst(bus, node, run.lowest, part).await?;
        if run.descending {
            // `reverse` would link a panic.
            let mut rest = part;
            while let [first, between @ .., last] = rest {
                core::mem::swap(first, last);
                rest = between;
            }
        }
        done += run.length;
    }
    Ok(())
}

/// The monitor has checked the arguments, the ability and the node before it calls any of these.
#[flavor(AFIT)]
#[allow(unused_variables, reason = "the defaults name their arguments for those who override them")]
pub trait Sequences: Protocol {
    /// What the family remembers about a chain. Start-up sets it to its default.
    type State: Copy + Default;
    /// What it remembers about each device, likewise.
    type DeviceState: Copy + Default;
    /// The codes of the limits that only this family has.
    type Plan;

    /// Whether the chip waits for its inputs to settle, as part of a measurement.
    const SETTLES_ITSELF: bool = false;
    /// The role whose bits end all balancing when they are 0, in registers that hold no limit.
    const BALANCE_SWITCHES: Role;

    /// Before start-up resets the chain: saves the flags of `count` devices that have slept.
    #[inline(always)]
    async fn save_faults<C: Chip<Family = Self>, T: Transport, const N: usize>(
        monitor: &mut Monitor<C, T, N>,
        count: u8,
    ) -> Outcome<(), T> {
        Ok(())
    }

    /// Refuses a board that the chip cannot serve, before anything is sent.
    #[inline(always)]
    fn check_board<C: Chip>(chip: C, config: &Config<'_, C>) -> Result<(), Refusal> {
        let fits = config.thermistor_count() <= chip.role(Role::Thermistor).count();
        if fits { Ok(()) } else { Err(Refusal::Board) }
    }

    /// Sets up freshly numbered devices for their cells, thermistors and shunt, so that
    /// measuring works and unused channels raise no fault.
    async fn configure<C: Chip<Family = Self>, T: Transport, const N: usize>(
        monitor: &mut Monitor<C, T, N>,
        config: &Config<'_, C>,
    ) -> Outcome<(), T>;

    /// Fails with `Error::Reset` if a device that still answers has lost its configuration. The
    /// monitor asks after it has read or written, so that a reset on the way shows too.
    #[inline(always)]
    async fn check_configured<C: Chip<Family = Self>, T: Transport, const N: usize>(
        monitor: &mut Monitor<C, T, N>,
        node: Node,
    ) -> Outcome<(), T> {
        Ok(())
    }

    /// Feeds the watchdogs between two devices of a long sequence, where frames for one device may
    /// not feed the others.
    #[inline(always)]
    async fn feed<C: Chip<Family = Self>, T: Transport, const N: usize>(
        monitor: &mut Monitor<C, T, N>,
    ) -> Outcome<(), T> {
        Ok(())
    }

    /// Feeds every watchdog, and fails unless every device is there and has kept its configuration.
    async fn keep_alive<C: Chip<Family = Self>, T: Transport, const N: usize>(
        monitor: &mut Monitor<C, T, N>,
    ) -> Outcome<(), T>;

    /// Puts the chain to sleep. Balancing has been stopped.
    async fn sleep<C: Chip<Family = Self>, T: Transport, const N: usize>(
        monitor: &mut Monitor<C, T, N>,
    ) -> Outcome<(), T>;

    /// Brings an `unsettled` device to rest from any state: no test load, no pause, its protection
    /// on, and its balancing off if `Device::balancing` is 0. It must not restart a timer.
    async fn restore<C: Chip<Family = Self>, T: Transport, const N: usize>(
        monitor: &mut Monitor<C, T, N>,
        node: Node,
    ) -> Outcome<(), T>;

    /// Opens the switches of a balancing device, until `restore`. Not asked if it `SETTLES_ITSELF`.
    async fn pause_balancing<C: Chip<Family = Self>, T: Transport, const N: usize>(
        monitor: &mut Monitor<C, T, N>,
        node: Node,
    ) -> Outcome<(), T> {
        Ok(())
    }

    /// Starts a measurement on all devices, and returns the microseconds until it is over. With
    /// `finish_measurement`, it must prove that no device can offer an older result.
    async fn start_measurement<C: Chip<Family = Self>, T: Transport, const N: usize>(
        monitor: &mut Monitor<C, T, N>,
    ) -> Outcome<u32, T>;

    /// Makes the results readable, or fails with `Error::NotReady`. It is asked again after an
    /// error. Balancing resumes once it has succeeded.
    async fn finish_measurement<C: Chip<Family = Self>, T: Transport, const N: usize>(
        monitor: &mut Monitor<C, T, N>,
    ) -> Outcome<(), T>;

    /// Fills `words` with the result registers of the channels from `lowest` up.
    #[inline(always)]
    async fn read_cells<C: Chip<Family = Self>, T: Transport, const N: usize>(
        monitor: &mut Monitor<C, T, N>,
        node: Node,
        lowest: u8,
        words: &mut [u16],
    ) -> Outcome<(), T> {
        monitor.bus.get_words(node, Role::Cell, lowest, words).await
    }

    /// Whether `Protocol::read_all` of each channel is the shortest way to the cells of a whole pack.
    #[inline(always)]
    fn scans_by_channel<C: Chip<Family = Self>, T: Transport, const N: usize>(
        monitor: &Monitor<C, T, N>,
    ) -> bool {
        false
    }

    /// The channels of a device whose last results balancing has shifted.
    #[inline(always)]
    fn disturbed_channels(state: &Self::DeviceState) -> u32 {
        0
    }

    /// The voltage across all cells, in microvolts.
    #[inline(always)]
    async fn read_block<C: Chip<Family = Self>, T: Transport, const N: usize>(
        monitor: &mut Monitor<C, T, N>,
        node: Node,
    ) -> Outcome<Reading<i64>, T> {
        monitor.bus.get_value(node, Role::Block).await
    }

    /// Fills `voltages` from the auxiliary inputs from `first` up.
    async fn read_aux<C: Chip<Family = Self>, T: Transport, const N: usize>(
        monitor: &mut Monitor<C, T, N>,
        node: Node,
        first: u8,
        voltages: &mut [Reading<Microvolts>],
    ) -> Outcome<(), T> {
        monitor
            .bus
            .get_values(node, Role::Aux, first, voltages, |value| Ok(Microvolts(value as i32)))
            .await
    }

    async fn read_die_temperature<C: Chip<Family = Self>, T: Transport, const N: usize>(
        monitor: &mut Monitor<C, T, N>,
        node: Node,
    ) -> Outcome<Reading<Millicelsius>, T> {
        Ok(monitor
            .bus
            .get_value(node, Role::DieTemperature)
            .await?
            .map(|value| Millicelsius(value as i32)))
    }

    /// Fills `resistances`, which has one entry a thermistor.
    async fn read_thermistors<C: Chip<Family = Self>, T: Transport, const N: usize>(
        monitor: &mut Monitor<C, T, N>,
        node: Node,
        thermistors: &Thermistors<'_>,
        resistances: &mut [Reading<Microohms>],
    ) -> Outcome<(), T> {
        let convert =
            |ratio| thermistor::divider_resistance(Ppm(ratio as i32), thermistors.resistor);
        monitor.bus.get_values(node, Role::Thermistor, 0, resistances, convert).await
    }

    /// Rounds the limits that have no shared role, and notes in `applied` what they became.
    fn plan<C: Chip>(
        chip: C,
        config: &Config<'_, C>,
        applied: &mut Limits,
    ) -> Result<Self::Plan, Refusal>;

    /// Writes, confirms and arms the limits that `config` has, and leaves the others. The monitor
    /// routes the faults to the pin afterwards; whatever else the pin needs is done here.
    async fn protect<C: Chip<Family = Self>, T: Transport, const N: usize>(
        monitor: &mut Monitor<C, T, N>,
        config: &Config<'_, C>,
        codes: &Codes,
        plan: &Self::Plan,
    ) -> Outcome<(), T>;

    /// Faults that are pending although no bit of the `faults` section shows them.
    #[inline(always)]
    async fn implied_faults<C: Chip<Family = Self>, T: Transport, const N: usize>(
        monitor: &mut Monitor<C, T, N>,
        node: Node,
        faults: &Faults<C>,
    ) -> Outcome<FaultSet, T> {
        Ok(FaultSet::NONE)
    }

    /// Clears the named faults in the chip. `faults` has just been read.
    async fn clear_faults<C: Chip<Family = Self>, T: Transport, const N: usize>(
        monitor: &mut Monitor<C, T, N>,
        node: Node,
        faults: &Faults<C>,
        named: FaultSet,
    ) -> Outcome<(), T> {
        monitor.clear_flags(node, faults, named).await
    }

    /// Refuses cells, or a timer code, that the chip must not balance with, before anything is sent.
    #[inline(always)]
    fn check_balancing<C: Chip<Family = Self>, T: Transport, const N: usize>(
        monitor: &Monitor<C, T, N>,
        node: Node,
        cells: CellSet,
        timer: Option<u16>,
    ) -> Result<(), Refusal> {
        Ok(())
    }

    /// Makes just these channels balance, for the time of a `balance_timer` code or until further
    /// notice, and confirms it. The device may be in any state before, and is at rest afterwards.
    async fn balance<C: Chip<Family = Self>, T: Transport, const N: usize>(
        monitor: &mut Monitor<C, T, N>,
        node: Node,
        channels: u32,
        timer: Option<u16>,
    ) -> Outcome<(), T>;

    /// After an order to stop from a monitor that is not started: the channels that still balance.
    async fn confirm_stop<C: Chip<Family = Self>, T: Transport, const N: usize>(
        monitor: &mut Monitor<C, T, N>,
        node: Node,
    ) -> Outcome<u32, T> {
        <Self as Sequences>::read_balancing(monitor, node).await
    }

    /// The channels that are balancing.
    async fn read_balancing<C: Chip<Family = Self>, T: Transport, const N: usize>(
        monitor: &mut Monitor<C, T, N>,
        node: Node,
    ) -> Outcome<u32, T> {
        monitor.bus.get_channels(node, Role::BalanceStatus).await
    }

    /// Refuses a test that the chip cannot make, before anything is sent.
    fn check_wire_test<C: Chip>(chip: C, test: &open_wire::Test) -> Result<(), Refusal> {
        Ok(())
    }

    /// Runs the datasheet's procedure on a device that is not balancing, and returns the channels
    /// that fail it. The monitor calls `restore` afterwards, whatever happens.
    async fn find_open_wires<C: Chip<Family = Self>, T: Transport, const N: usize>(
        monitor: &mut Monitor<C, T, N>,
        node: Node,
        test: &open_wire::Test,
    ) -> Outcome<u32, T>;

    /// The voltage across the first device's shunt, from the last measurement.
    async fn read_shunt<C: Chip<Family = Self>, T: Transport, const N: usize>(
        monitor: &mut Monitor<C, T, N>,
    ) -> Outcome<Reading<Nanovolts>, T> {
        Err(Refusal::Unsupported.into())
    }

    /// The first device's averaging channel. A sequence that can lose a sample sets
    /// `Monitor::charge_continues` to `false` until it has it safe.
    async fn read_average<C: Chip<Family = Self>, T: Transport, const N: usize>(
        monitor: &mut Monitor<C, T, N>,
    ) -> Outcome<Average, T> {
        Err(Refusal::Unsupported.into())
    }

    /// The monitor need not be started.
    async fn set_switches<C: Chip<Family = Self>, T: Transport, const N: usize>(
        monitor: &mut Monitor<C, T, N>,
        switches: Switches,
    ) -> Outcome<(), T> {
        Err(Refusal::Unsupported.into())
    }

    async fn read_switches<C: Chip<Family = Self>, T: Transport, const N: usize>(
        monitor: &mut Monitor<C, T, N>,
    ) -> Outcome<Switches, T> {
        Err(Refusal::Unsupported.into())
    }
}
