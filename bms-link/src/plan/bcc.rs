//! The state and the plans of a battery cell controller. Sections are those of the MC33772C data
//! sheet, Rev. 4.1.

use super::{Mismatch, Plan, Write, limits};
use crate::cells::count_bits;
use crate::frame::bcc::MAX_CID;
use crate::pack::{Mark, Pack, PerNode, Timers};
use crate::view::{ABSENT, View, bcc::BccView, rounding::Codes};
use crate::{Config, Node};
use bms_regs::{Chip, plumbing::Field};

pub struct State<const N: usize> {
    /// The code of `watch_on` under which the chips convert by themselves, for their limits; else 0.
    pub watch: u8,
    /// The bits that the settings turn over in the converters' word.
    pub modes: u16,
    /// Which of the two tags the last start carried.
    pub second_tag: bool,
    /// Whether some device may hold the other one.
    pub tag_in_doubt: bool,
    /// The channels that may be enabled, and so would start again with the main switch.
    pub enabled: PerNode<u32, N>,
    pub devices: PerNode<Device, N>,
}

/// A constant, which is stored in one go.
impl<const N: usize> Default for State<N> {
    fn default() -> Self {
        const {
            let device = Device { under_test: false, bad_eeprom: false, stashed: 0 };
            Self {
                watch: 0,
                modes: 0,
                second_tag: false,
                tag_in_doubt: false,
                enabled: PerNode([0; N]),
                devices: PerNode([device; N]),
            }
        }
    }
}

#[derive(Clone, Copy, Default)]
pub struct Device {
    /// Whether it may be in Diagnostic mode, or have its cell limits masked.
    pub under_test: bool,
    /// Whether it has an EEPROM that it could not load.
    pub bad_eeprom: bool,
    /// The pending faults of its limits that were taken out of the chip for a watch.
    pub stashed: u8,
}

impl<const N: usize> State<N> {
    /// Takes the settings of a configuration over.
    pub fn note<C: Chip>(&mut self, chip: C, config: &Config<'_, C>, codes: &Codes) {
        let limits = &config.limits;
        if self.watch != 0
            || limits.overvoltage.is_some()
            || limits.undervoltage.is_some()
            || limits.overtemperature.is_some()
            || limits.undertemperature.is_some()
        {
            let usual = chip.watch_on().get(chip.watch_on().value) as u8;
            self.watch = if codes.check_period == 0 { usual } else { codes.check_period };
        }
        self.modes = codes.modes;
    }

    /// The converters' word, with the settings. It starts nothing.
    pub fn converters(&self, chip: impl Chip) -> Write {
        Write { word: chip.converters().word ^ self.modes, ..chip.converters() }
    }

    /// Whether the settings need the field of the tags, and so take the second one's place.
    pub fn averages(&self, chip: impl Chip) -> bool {
        self.modes & chip.first_tag().mask != 0
    }

    /// The converters' word with a tag.
    pub fn tagged(&self, chip: impl Chip, second: bool) -> Write {
        let plain = self.converters(chip);
        if second && self.averages(chip) {
            plain
        } else {
            Write { word: chip.tag(second).apply(plain.word), ..plain }
        }
    }

    /// The main switches of a device that is neither paused nor under test.
    fn at_rest(&self, chip: impl Chip, node: Node, pack: &Pack<N>, balancing: bool) -> u16 {
        let word = chip.watch_on().put(chip.idle_control(), self.watch.into());
        let word = chip.current_on().put(word, pack.devices[node].is(Mark::Shunt).into());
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
        if pack.devices[plan.node()].is(Mark::Shunt) {
            if !chip.charge_mode().holds(chip.charge_mode().reset) {
                plan.set(chip.charge_mode(), chip.charge_mode().value);
            }
            plan.write(chip.control(self.unwatched(chip, plan.node(), pack)));
            plan.wait(chip.current_start_time());
        }
        plan.together(|plan| {
            let inputs = chip.input_modes(pack.devices[plan.node()].thermistors);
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
        if self.watch != 0 {
            plan.set_channels(chip.cell_watch(), pack.devices[plan.node()].connected);
            // The chip's own conversions have the resolution of the last start, or that of a reset.
            plan.write(self.converters(chip));
            self.rest(plan, pack);
        }
    }

    /// Ends a test and makes just these channels balance, or with none brings the device to rest
    /// (section 9.9).
    pub fn balance<C: Chip>(
        &self,
        plan: &mut Plan<C>,
        pack: &Pack<N>,
        run: Run<'_>,
        reads_back: bool,
    ) {
        let (chip, Run { before, channels, timers }) = (plan.chip, run);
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
                    // With no time given, the highest code is the longest.
                    let timer = timers.map_or(u16::MAX, |timers| timers.code(channel));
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
pub struct Run<'a> {
    /// The channels that may be enabled already.
    pub before: u32,
    pub channels: u32,
    pub timers: Option<&'a Timers>,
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

/// Starts one device's conversion with the converters' word.
pub fn start_conversion<C: Chip>(plan: &mut Plan<C>, converters: Write) {
    plan.fire(Write { word: plan.chip.start().put(converters.word, 1), ..converters });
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
