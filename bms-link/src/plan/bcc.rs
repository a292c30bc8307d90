//! The state and the plans of a battery cell controller. Sections are those of the MC33772C data
//! sheet, Rev. 4.1.

use super::{Mismatch, Plan, Write, limits};
use crate::cells::count_bits;
use crate::frame::bcc::MAX_CID;
use crate::pack::{Pack, PerNode};
use crate::view::{ABSENT, View, bcc::BccView, rounding::Codes};
use crate::{Config, Node};
use bms_regs::{Chip, plumbing::Field};

#[derive(Default)]
pub struct State<const N: usize> {
    /// Whether the chips convert by themselves, for their limits.
    pub watching: bool,
    /// Which of the two tags the last start carried.
    pub second_tag: bool,
    /// Whether some device may hold the other one.
    pub tag_in_doubt: bool,
    pub devices: PerNode<Device, N>,
}

#[derive(Clone, Copy, Default)]
pub struct Device {
    /// The channels that may be enabled, and so would start again with the main switch.
    pub enabled: u32,
    /// Whether it may be in Diagnostic mode, or have its cell limits masked.
    pub under_test: bool,
    /// Whether it has an EEPROM that it could not load.
    pub bad_eeprom: bool,
}

impl<const N: usize> State<N> {
    /// The main switches of a device that is neither paused nor under test.
    fn at_rest(&self, chip: impl Chip, node: Node, pack: &Pack<N>, balancing: bool) -> u16 {
        let word = if self.watching {
            chip.watch_on().apply(chip.idle_control())
        } else {
            chip.idle_control()
        };
        let word = chip.current_on().put(word, (pack.has_shunt && node == Node::FIRST).into());
        chip.balance_on().put(word, balancing.into())
    }

    /// Writes them, with balancing as it was ordered. A second write does no more than the first:
    /// only a change of the main switch starts the timers.
    pub fn rest<C: Chip>(&self, plan: &mut Plan<C>, pack: &Pack<N>) {
        let word =
            self.at_rest(plan.chip, plan.node(), pack, pack.devices[plan.node()].balancing != 0);
        plan.write(plan.chip.control(word));
    }

    /// The same with no balancing and no cyclic conversion, which Diagnostic mode forbids.
    pub fn unwatched(&self, chip: impl Chip, node: Node, pack: &Pack<N>) -> u16 {
        chip.watch_on().put(self.at_rest(chip, node, pack, false), 0)
    }

    /// Sets a device up that has just been reset. A full pack with no shunt takes the fewest frames.
    pub fn configure<C: Chip>(&self, plan: &mut Plan<C>, pack: &Pack<N>) {
        let (chip, connected) = (plan.chip, pack.devices[plan.node()].connected);
        plan.expect_setting(chip.part_id(), Mismatch::WrongChip);
        if pack.has_shunt && plan.node() == Node::FIRST {
            if !chip.charge_mode().holds(chip.charge_mode().reset) {
                plan.set(chip.charge_mode(), chip.charge_mode().value);
            }
            self.rest(plan, pack);
            plan.wait(chip.current_start_time());
        }
        plan.together(|plan| {
            let inputs = chip.input_modes(pack.thermistors);
            if inputs.address != ABSENT.address && inputs.word != chip.first_input().fresh() {
                plan.write(inputs);
            }
            // The flags of the reset hold the fault pin high.
            plan.start_up(chip.startup());
            plan.start_up(chip.stale_flags());
        });
        let changes = |part: Field| part.put_channels(part.reset, connected) != part.reset;
        if chip.cell_watch().iter().any(changes) {
            plan.set_channels(chip.cell_watch(), connected);
        }
        if count_bits(connected) & 1 != 0 {
            plan.switch(chip.odd_cell_count(), true);
        }
        plan.switch(chip.unused_watch(), true);
    }

    /// The chip compares its limits only when it converts (section 9.4.2).
    pub fn protect<C: Chip>(
        &self,
        plan: &mut Plan<C>,
        pack: &Pack<N>,
        config: &Config<'_, C>,
        codes: &Codes,
    ) {
        let chip = plan.chip;
        limits::write(plan, config, codes);
        if self.watching {
            plan.set_channels(chip.cell_watch(), pack.devices[plan.node()].connected);
            // The chip's own conversions have the resolution of the last start, or that of a reset.
            plan.write(chip.converters());
            self.rest(plan, pack);
        }
    }

    /// Ends a test and makes just these channels balance, or with none brings the device to rest
    /// (section 9.9).
    pub fn balance<C: Chip>(&self, plan: &mut Plan<C>, pack: &Pack<N>, run: Run, reads_back: bool) {
        let (chip, Run { before, channels, timer }) = (plan.chip, run);
        let under_test = self.devices[plan.node()].under_test;
        if under_test {
            // The cell limits are armed again once the inputs have recovered.
            plan.write(chip.control(self.unwatched(chip, plan.node(), pack)));
            plan.wait(pack.settling_us.saturating_add(chip.conversion_time()));
            plan.set_channels(chip.cell_watch(), pack.devices[plan.node()].connected);
        }
        // The main switch alone stops all, and no timer may be changed while it is on.
        if under_test || before != 0 || channels == 0 {
            self.rest(plan, pack);
        }
        if channels == 0 {
            return;
        }
        plan.together(|plan| {
            for channel in 0..chip.cell().count() {
                let bit = 1u32.wrapping_shl(channel.into());
                if (before | channels) & bit != 0
                    && let Some(enable) = chip.balance_channel().get(channel)
                    && let Some(time) = chip.balance_timer().get(channel)
                {
                    plan.fire(Write::whole(
                        time,
                        enable.put(time.put(time.fresh(), timer), (channels & bit != 0).into()),
                    ));
                }
            }
            plan.fire(chip.control(self.at_rest(plan.chip, plan.node(), pack, true)));
        });
        // On TPL a channel's enable bit cannot be read back, so only the switches confirm it.
        if !reads_back {
            expect_balancing(plan, channels);
        }
    }

    pub fn pause<C: Chip>(&self, plan: &mut Plan<C>, pack: &Pack<N>) {
        if pack.devices[plan.node()].balancing != 0 {
            let word =
                plan.chip.balance_pause().put(self.at_rest(plan.chip, plan.node(), pack, true), 1);
            plan.write(plan.chip.control(word));
        }
    }
}

/// An order to balance.
#[derive(Clone, Copy)]
pub struct Run {
    /// The channels that may be enabled already.
    pub before: u32,
    pub channels: u32,
    pub timer: u16,
}

pub fn expect_balancing<C: Chip>(plan: &mut Plan<C>, channels: u32) {
    let chip = plan.chip;
    plan.wait(chip.switch_time());
    plan.expect_channels(chip.balance_status(), channels);
}

/// Clears the flags of the last current sample, which would stay. If the write is lost, they only
/// keep a good sample from counting.
pub fn clear_doubts<C: Chip>(plan: &mut Plan<C>) {
    let (saturated, unsteady) = (plan.chip.shunt_saturated(), plan.chip.shunt_unsteady());
    plan.write(
        Write::whole(saturated, unsteady.put(saturated.put(saturated.fresh(), 0), 0)).unconfirmed(),
    );
}

/// Starts one device's conversion. Where no answer confirms that, a change of its tag does.
pub fn start_conversion<C: Chip>(plan: &mut Plan<C>, is_answered: bool) {
    let chip = plan.chip;
    if !is_answered {
        plan.write(chip.tagged(false));
    }
    let write = if is_answered { chip.converters() } else { chip.tagged(true) };
    plan.fire(Write { word: chip.start().put(write.word, 1), ..write });
}

/// On TPL: wakes `count` devices, and gives the highest number to those that have none, so that they
/// forward. A `thorough` call also undoes an order not to forward, and with it the mark of the last.
pub fn open_chain<C: Chip>(plan: &mut Plan<C>, count: u8, thorough: bool) {
    let chip = plan.chip;
    plan.wait(chip.reset_time());
    // The first wake-up runs along all that have a number. A spare round makes up for a lost frame.
    for round in 0..count + 1 {
        plan.wake();
        plan.wait(chip.chain_wake_time().saturating_mul(if round == 0 { count.into() } else { 1 }));
        if thorough {
            plan.tell(Node::ALL, chip.order(chip.node_id(), 0));
        }
        plan.tell(Node::UNNUMBERED, chip.order(chip.node_id(), MAX_CID.into()));
    }
}

/// Resets the devices of one number, or all.
pub fn reset<C: Chip>(plan: &mut Plan<C>, to: Node) {
    plan.tell(to, plan.chip.order(plan.chip.soft_reset(), 1));
}
