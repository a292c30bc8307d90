//! The state and the plans of a chip that speaks Panasonic's SPI.

use super::{Mismatch, Plan, Write, limits};
use crate::pack::Pack;
use crate::view::panasonic_spi::{MAX_THERMISTORS, PanasonicView};
use crate::view::{View, both, command, rounding::Codes};
use crate::{Config, Node, Switches};
use bms_regs::Chip;
use bms_regs::plumbing::Field;

/// Each flag is raised before the first write that it stands for, and lowered after the last.
#[derive(Default)]
pub struct State {
    /// The voltage limits may be masked for connected cells.
    pub masked: bool,
    /// The open-wire test's currents may flow.
    pub loaded: bool,
    /// The watchdog may be off, or the FETs' release on.
    pub unguarded: bool,
    /// Balancing was ended for a cell beyond a limit, and stays off until that is back.
    pub halted: bool,
    /// A current alarm's flag has been cleared, and its FET may still be held.
    pub owes_release: bool,
    /// The FETs that may have been told to close.
    pub closed: Switches,
    /// The trim code of each thermistor's pull-up, and how many have been read.
    pub trims: [i16; MAX_THERMISTORS],
    pub trimmed: u8,
}

impl State {
    /// Opens the balancing switches, and undoes what a sequence may have left half done. If it
    /// `watches`, the voltage limits act again.
    pub fn tidy_up<C: Chip, const N: usize>(
        &self,
        plan: &mut Plan<C>,
        pack: &Pack<N>,
        watches: bool,
    ) {
        let chip = plan.chip;
        open_switches(plan);
        if self.loaded {
            plan.set_channels(chip.wire_load(), 0);
            plan.switch(chip.bottom_wire_load(), false);
            plan.switch(chip.wire_test(), false);
        }
        if self.unguarded {
            guard(plan);
        }
        if self.masked && watches {
            // The filters recover, and then the last scan that saw them shifted ends.
            plan.wait(pack.settling_us.saturating_add(chip.conversion_time()));
            unmask(plan, pack);
        }
        expect_configured(plan);
    }

    pub fn protect<C: Chip, const N: usize>(
        &self,
        plan: &mut Plan<C>,
        pack: &Pack<N>,
        config: &Config<'_, C>,
        codes: &Codes,
    ) {
        let (chip, connected) = (plan.chip, pack.devices[Node::FIRST].connected);
        plan.expect_setting(chip.continuous(), Mismatch::Reset);
        plan.switch(chip.standby_scan(), true);
        plan.set_channels(chip.channel_select(), connected);
        // A limit that is set during balancing acts when the chip next looks.
        if !self.masked {
            watch(plan, connected);
        }
        limits::write(plan, config, codes);
        expect_configured(plan);
    }
}

/// The reset's own write takes a setting back, which proves that it has arrived.
pub fn reset<C: Chip>(plan: &mut Plan<C>) {
    let chip = plan.chip;
    let Some(receipt) = chip.continuous().get(0) else { return };
    plan.write(Write::whole(receipt, receipt.fresh() ^ receipt.mask));
    plan.tell(Node::FIRST, command(chip.soft_reset()));
    plan.wait(chip.reset_time());
    plan.expect(Mismatch::Unconfirmed, Write::whole(receipt, receipt.fresh()));
}

pub fn configure<C: Chip, const N: usize>(plan: &mut Plan<C>, pack: &Pack<N>) {
    let (chip, connected) = (plan.chip, pack.devices[Node::FIRST].connected);
    plan.expect_setting(chip.part_id(), Mismatch::WrongChip);
    // First, and never again: a reset at any later moment then shows.
    plan.command(chip.deferred_latch());
    plan.switch(chip.watchdog_on(), false);
    for register in chip.defaults().iter() {
        if chip.deferred_latch().iter().all(|mark| mark.address != register.address) {
            plan.write(Write::whole(register, register.fresh()));
        }
    }
    plan.set_channels(chip.channel_select(), connected);
    watch(plan, connected);
    plan.switch(chip.block_select(), true);
    plan.switch(chip.aux_select(), true);
    if pack.thermistors != 0 {
        plan.switch(chip.supply_select(), true);
    }
    for pull_up in chip.pull_up().iter().take(pack.thermistors.into()) {
        plan.set(pull_up, pull_up.mask);
    }
    if pack.has_shunt {
        plan.switch(chip.both_converters(), true);
        plan.switch(chip.current_on(), true);
        plan.switch(chip.window_on(), true);
    }
    // The chip may have been balancing until its reset, and each scan can raise a flag.
    plan.wait(pack.settling_us);
    for flags in chip.faults().registers {
        if flags.cleared_by_write | flags.cleared_together != 0 {
            plan.write(
                Write::whole(flags.register, flags.register.fresh() ^ flags.cleared_by_write)
                    .unconfirmed(),
            );
        }
    }
    // Balancing has no timer, so only the watchdog ends it when the host dies.
    plan.switch(chip.watchdog_on(), true);
    plan.switch(chip.continuous(), true);
    plan.switch(chip.standby_scan(), true);
    expect_configured(plan);
}

/// A chip that has reset answers as before, so every sequence ends with this.
pub fn expect_configured<C: Chip>(plan: &mut Plan<C>) {
    let chip = plan.chip;
    plan.expect_setting(chip.deferred_latch(), Mismatch::Reset);
}

/// In standby nothing is scanned.
pub fn expect_active<C: Chip>(plan: &mut Plan<C>) {
    let chip = plan.chip;
    plan.expect_setting(chip.active(), Mismatch::NotReady);
}

/// Has the chip compare just these channels with its voltage limits.
pub fn watch<C: Chip>(plan: &mut Plan<C>, channels: u32) {
    let chip = plan.chip;
    plan.set_channels(chip.overvoltage_mask(), !channels);
    plan.set_channels(chip.undervoltage_mask(), !channels);
}

/// Lets the chip compare its cells again. Only the next scan shows which faults still last.
pub fn unmask<C: Chip, const N: usize>(plan: &mut Plan<C>, pack: &Pack<N>) {
    watch(plan, pack.devices[Node::FIRST].connected);
    plan.wait(plan.chip.conversion_time());
}

/// Lets alarms hold the FETs, and the watchdog run.
pub fn guard<C: Chip>(plan: &mut Plan<C>) {
    let chip = plan.chip;
    plan.switch(chip.fet_release(), false);
    plan.switch(chip.watchdog_on(), true);
}

/// Stops in the datasheet's order. Afterwards `balance_on` alone closes no switch.
pub fn open_switches<C: Chip>(plan: &mut Plan<C>) {
    let chip = plan.chip;
    plan.set(chip.balance_on(), !chip.balance_on().value);
    plan.set_channels(chip.balance_select(), 0);
    plan.switch(chip.balance_power(), false);
}

pub fn close_switches<C: Chip>(plan: &mut Plan<C>, channels: u32) {
    let chip = plan.chip;
    watch(plan, 0);
    plan.switch(chip.balance_power(), true);
    plan.set_channels(chip.balance_select(), channels);
    // A chip that has reset has no watchdog to end it. A later reset empties the choice.
    expect_configured(plan);
    plan.set(chip.balance_on(), chip.balance_on().value);
    expect_configured(plan);
}

/// Fires latches, given by their bits in place, and proves that the chip has heard it.
///
/// A latch leaves no trace, and old results look like new ones. But the balancing switch shares
/// its register: one write turns it over, and the latch's own write turns it back. While it rests
/// at off, or a measurement has paused it, no channel is chosen and the circuit has no power, so
/// no current flows. Otherwise it only interrupts balancing that was asked for.
pub fn latch<C: Chip>(
    plan: &mut Plan<C>,
    (mask, value): (u16, u16),
    balances: bool,
    was_unsettled: bool,
) {
    let receipt = plan.chip.balance_on();
    if was_unsettled && !balances {
        // A call that failed may have left channels chosen.
        open_switches(plan);
    }
    let rest = if balances { receipt.value } else { !receipt.value } & receipt.mask;
    plan.set(receipt, !rest);
    plan.fire(Write::bits(Field { mask: receipt.mask | mask, ..receipt }, rest | value));
}

/// Sets the FETs, in one write where they share a register.
pub fn set_fets<C: Chip>(plan: &mut Plan<C>, wanted: Switches) {
    let (charge, discharge) = (plan.chip.charge_fet(), plan.chip.discharge_fet());
    let (charge_bits, discharge_bits) =
        (charge.put(0, wanted.charge.into()), discharge.put(0, wanted.discharge.into()));
    if charge.address == discharge.address {
        plan.set(both(charge, discharge), charge_bits | discharge_bits);
    } else {
        plan.set(charge, charge_bits);
        plan.set(discharge, discharge_bits);
    }
}

/// Opens both with no read, and leaves the scans running.
pub fn tell_fets_open<C: Chip>(plan: &mut Plan<C>) {
    let chip = plan.chip;
    let fets = [chip.charge_fet(), chip.discharge_fet()];
    for fet in fets {
        let beside = |other: &Field| other.address == fet.address;
        let open =
            fets.into_iter().filter(beside).fold(fet.fresh(), |word, other| word & !other.mask);
        let scans = chip.continuous().iter().chain(chip.standby_scan().iter()).filter(beside);
        plan.tell(Node::FIRST, Write::whole(fet, scans.fold(open, |word, scan| scan.apply(word))));
    }
}
