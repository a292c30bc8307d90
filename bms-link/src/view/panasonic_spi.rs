//! The description of a chip that speaks Panasonic's SPI.

use super::View;
use crate::{FaultSet, Faults, Reading, plan::Write};
use bms_regs::plumbing::{Field, Members, Param, Role, Scale};
use bms_regs::{Fault, Microohms, Nanovolts, NoValue};

pub const MAX_THERMISTORS: usize = 8;

pub(crate) trait PanasonicView: View {
    view! {
        fields {
            soft_reset: SoftReset, shutdown: Shutdown, voltage_latch: VoltageLatch,
            current_latch: CurrentLatch, window_latch: WindowLatch, window_done: WindowDone,
            window_mean: WindowMean, pull_up_supply: PullUpSupply, fuse_address: FuseAddress,
            fuse_data: FuseData, balance_on: BalanceOn, charge_fet: ChargeFet,
            discharge_fet: DischargeFet, charge_fet_status: ChargeFetStatus,
            discharge_fet_status: DischargeFetStatus, stop_spi: StopSpi,
            outputs_follow_alarm: OutputsFollowAlarm,
        }
        roles {
            anchor: Anchor, defaults: Defaults, active: Active, continuous: Continuous,
            standby_scan: StandbyScan, deferred_latch: DeferredLatch, channel_select: ChannelSelect,
            block_select: BlockSelect, aux_select: AuxSelect, supply_select: SupplySelect,
            pull_up: PullUp, overvoltage_mask: OvervoltageMask, undervoltage_mask: UndervoltageMask,
            balance_select: BalanceSelect, balance_power: BalancePower, wire_test: WireTest,
            wire_load: WireLoad, bottom_wire_load: BottomWireLoad, current_on: CurrentOn,
            window_on: WindowOn, both_converters: BothConverters, output: Output,
            output_status: OutputStatus, output_on_alarm: OutputOnAlarm,
        }
        numbers {
            resume_time: ResumeTime, window_time: WindowTime, window_latch_time: WindowLatchTime,
            sourcing_pins: SourcingPins, standby_time: StandbyTime,
        }
    }

    /// Whether each latch shares the register of `balance_on`. Without that receipt in the same
    /// write, a lost latch would pass old results off as new.
    #[inline(always)]
    fn has_receipts(&self) -> bool {
        let receipt = self.balance_on().address;
        is_at(self.role(Role::VoltageLatch), receipt)
            && is_at(self.role(Role::CurrentLatch), receipt)
            && is_at(self.role(Role::WindowLatch), receipt)
    }

    /// What balancing, a test, a change of the guards and the outputs' orders leave behind.
    #[inline(always)]
    fn transient_bits(&self, address: u16) -> u16 {
        use Role::*;
        #[rustfmt::skip]
        let roles = [
            BalanceOn, BalanceSelect, BalancePower, WireTest, WireLoad, BottomWireLoad,
            OvervoltageMask, UndervoltageMask, WatchdogOn, FetRelease, Lock, Output, Active,
        ];
        roles.iter().fold(0, |bits, &role| bits | super::all_bits_at(self.role(role), address))
    }

    /// What a device at rest may have changed of those. Only balancing leaves its cells `masked`.
    #[inline(always)]
    fn varying_bits(&self, address: u16, masked: bool) -> u16 {
        let at = |role| super::all_bits_at(role, address);
        let masks = at(self.overvoltage_mask()) | at(self.undervoltage_mask());
        let guards = at(self.watchdog_on()) | at(self.fet_release()) | at(self.wire_test());
        self.transient_bits(address) & !guards & !(if masked { 0 } else { masks })
    }

    /// The voltage faults whose cause is there now, by the flags for the present among `faults`.
    #[inline(always)]
    fn lasting_faults(&self, faults: &Faults<Self>) -> FaultSet {
        let mut lasting = FaultSet::NONE;
        for (&address, word) in self.faults().addresses.iter().zip(&faults.words) {
            for fault in [Fault::Overvoltage, Fault::Undervoltage] {
                if word & self.present_flags(fault, address) != 0 {
                    lasting = lasting.with(fault);
                }
            }
        }
        lasting
    }

    /// The `index`th group of fault bits, if it shows a voltage that is beyond its limit: its fault,
    /// and what its register holds in a sound chip. Without flags for the present, latched ones count.
    #[inline(always)]
    fn crossing(&self, index: usize) -> Option<(Fault, Write)> {
        let map = self.faults();
        let bits = map.bits.get(index)?;
        let flags = map.registers.get(usize::from(bits.slot))?;
        let has_present = match bits.fault {
            Fault::Overvoltage => self.role(Role::OvervoltageNow).count() > 0,
            Fault::Undervoltage => self.role(Role::UndervoltageNow).count() > 0,
            _ => return None,
        };
        let sound = Write::held(Field { mask: bits.mask, ..flags.register }, flags.inverted);
        (!has_present || self.present_flags(bits.fault, sound.address) != 0)
            .then_some((bits.fault, sound))
    }

    #[inline(always)]
    fn present_flags(&self, fault: Fault, address: u16) -> u16 {
        match fault {
            Fault::Overvoltage => {
                super::bits_at(self.role(Role::OvervoltageNow), address, u32::MAX)
            }
            _ => super::bits_at(self.role(Role::UndervoltageNow), address, u32::MAX),
        }
    }

    #[inline(always)]
    fn shunt_voltage(&self, words: &[u16]) -> Reading<Nanovolts> {
        clamped(
            self.scale(Role::Shunt, words.first().copied().unwrap_or(0)),
            self.join(Role::Shunt, words)?,
        )
    }

    #[inline(always)]
    fn window_voltage(&self, word: u16) -> Reading<Nanovolts> {
        clamped(self.scale(Role::WindowMean, word), self.join(Role::WindowMean, &[word])?)
    }

    /// How many thermistors the description has everything for.
    #[inline(always)]
    fn thermistor_capacity(&self) -> usize {
        let inputs = self.aux().count().min(self.pull_up().count());
        let trimmed = 1 + self.list(Param::PullUpOffsets).len() / 3;
        trimmed.min(self.list(Param::PinResistances).len()).min(inputs.into()).min(MAX_THERMISTORS)
    }

    /// Where the trim code of the first pull-up lies, or what a later one adds to it: each part as a
    /// fuse address, a lowest bit and a width.
    #[inline(always)]
    fn trim_parts(&self, input: usize) -> &[[u32; 3]] {
        match input.checked_sub(1) {
            None => self.list(Param::PullUpTrim).as_chunks().0,
            Some(later) => {
                self.list(Param::PullUpOffsets).as_chunks().0.get(later..input).unwrap_or_default()
            }
        }
    }

    /// A thermistor from the words of its input and of the supply.
    #[inline(always)]
    fn resistance(&self, input: u8, word: u16, supply: u16, trim: i16) -> Reading<Microohms> {
        let voltage = self.decode(Role::Aux, input, word)?;
        let supply = self.reading(Role::PullUpSupply, 0, supply)?;
        let pull_up = Microohms::from_ohms(self.number(Param::PullUpNominal)).0
            + i64::from(trim) * i64::from(self.number(Param::PullUpStep));
        let pin =
            self.list(Param::PinResistances).get(usize::from(input)).ok_or(NoValue::Invalid)?;
        let pin = Microohms::from_ohms(*pin).0;
        // Within the converter's error of either end, a sensor cannot be told from a defect. The
        // supply can lie above the converter's range, and an open input with it.
        let margin = i64::from(self.number(Param::ThermistorMarginMicrovolts));
        let is_clear = voltage < (supply - margin).min(self.scale(Role::Aux, word).max)
            && (voltage - margin).saturating_mul(pull_up) > supply.saturating_mul(pin);
        lower_leg(voltage, supply, pull_up, pin).filter(|_| is_clear).ok_or(NoValue::OutOfRange)
    }
}

impl<C: bms_regs::Chip> PanasonicView for C {}

#[inline(always)]
fn is_at(role: Members<'_>, address: u16) -> bool {
    role.fold(true, |all, _, field| all && field.address == address)
}

/// The last code at each end also stands for all beyond it.
#[inline(always)]
fn clamped(scale: Scale<'_>, code: u64) -> Reading<Nanovolts> {
    match scale.decode(code as u32)? {
        top if top == scale.max => Err(NoValue::ClampedHigh),
        bottom if bottom == scale.min => Err(NoValue::ClampedLow),
        within => Ok(Nanovolts(within as i32)),
    }
}

/// The thermistor of a divider, where `pin` is the part of the pull-up below the measured point.
fn lower_leg(voltage: i64, supply: i64, pull_up: i64, pin: i64) -> Option<Microohms> {
    let positive = |value: i64| u64::try_from(value).ok();
    let product = positive(voltage)?.checked_mul(positive(pull_up - pin)?)?;
    let (below, _) = crate::thermistor::long_divide(product, positive(supply - voltage)?)?;
    i64::try_from(below.checked_sub(positive(pin)?)?).ok().map(Microohms)
}
