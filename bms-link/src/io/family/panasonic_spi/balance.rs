//! Balancing and the open-wire test. Both shift the inputs, so the voltage limits rest meanwhile.
//!
//! Each measurement and keep-alive pauses balancing and lets the chip look. If it finds a cell beyond
//! a limit, balancing ends, since masking that cell again would start its alarm's delay afresh.

use super::{
    super::super::{Outcome, Transport, flavor},
    Driver, NODE,
};
use crate::{Chip, Error, FaultSet, Refusal, cells::set_bits, open_wire, roles::Roles};
use bms_regs::{
    Fault, Microvolts,
    family::PanasonicSpi,
    plumbing::{Ability, Param, Role},
};

type CellWords = [u16; 32];

#[flavor(AFIT)]
impl<C: Chip<Family = PanasonicSpi>, T: Transport, const N: usize> Driver<'_, C, T, N> {
    pub(super) async fn balance(&mut self, channels: u32) -> Outcome<(), T> {
        self.open_switches().await?;
        self.tidy_up().await?;
        if channels == 0 {
            return self.resume_watching().await;
        }
        if !self.0.state.masked && !self.may_stop_watching().await? {
            return Err(Error::Blocked { node: NODE });
        }
        self.close_switches(channels).await
    }

    async fn close_switches(&mut self, channels: u32) -> Outcome<(), T> {
        self.stop_watching().await?;
        self.switch(Role::BalancePower, true).await?;
        self.set_channels(Role::BalanceSelect, channels).await?;
        // A chip that has reset has no watchdog to end it. A later reset empties the choice.
        self.check_configured().await?;
        self.switch(Role::BalanceOn, true).await
    }

    pub(super) async fn restore(&mut self) -> Outcome<(), T> {
        self.balance(0).await?;
        let channels = self.0.record(NODE)?.balancing;
        if channels == 0 {
            return Ok(());
        }
        self.0.state.halted = !self.crossed_limits().await?.is_empty();
        // In standby the chip has not looked.
        if self.0.state.halted || !self.holds(Role::Active).await? {
            self.0.record(NODE)?.balancing = 0;
            return Ok(());
        }
        self.close_switches(channels).await
    }

    /// Ends balancing that an earlier host began, and takes its masks off the cells that it measured.
    pub(super) async fn take_over_stop(&mut self) -> Outcome<u32, T> {
        self.open_switches().await?;
        let chip = self.0.bus.chip;
        let balancing = self.0.bus.get_channels(NODE, Role::BalanceStatus).await?;
        if balancing == 0 && chip.field(Role::ChannelSelect).is_ok() {
            let settling = self.0.settling_us.max(chip.number(Param::SettlingTime));
            self.0.bus.transport.delay_us(settling).await;
            let measured = self.0.bus.get_channels(NODE, Role::ChannelSelect).await?;
            self.watch(measured).await?;
        }
        Ok(balancing)
    }

    /// The voltage faults that the last scan has found.
    async fn crossed_limits(&mut self) -> Outcome<FaultSet, T> {
        let (chip, mut crossed) = (self.0.bus.chip, FaultSet::NONE);
        let map = chip.faults();
        for bits in map.bits {
            let now = chip.role(match bits.fault {
                Fault::Overvoltage => Role::OvervoltageNow,
                Fault::Undervoltage => Role::UndervoltageNow,
                _ => continue,
            });
            // Without flags for the present, latched ones count until they are cleared.
            if let Some(flags) = map.registers.get(usize::from(bits.slot))
                && (now.count() == 0 || now.iter().any(|now| now.address == flags.register.address))
                && (self.0.bus.get(NODE, flags.register).await? ^ flags.inverted) & bits.mask != 0
            {
                crossed = crossed.with(bits.fault);
            }
        }
        Ok(crossed)
    }

    /// Masking a cell beyond a limit must wait until its alarm has opened the FET, which then stays open.
    async fn may_stop_watching(&mut self) -> Outcome<bool, T> {
        let crossed = self.crossed_limits().await?;
        self.0.state.halted &= !crossed.is_empty();
        if crossed.is_empty() {
            return Ok(true);
        }
        if self.0.state.halted {
            return Ok(false);
        }
        if !self.0.bus.chip.can(Ability::Switches) || !self.holds(Role::FetCutoff).await? {
            return Ok(true);
        }
        let driven = self.read_switches().await?;
        Ok(!(crossed.contains(Fault::Overvoltage) && driven.charge
            || crossed.contains(Fault::Undervoltage) && driven.discharge))
    }

    /// Stops in the datasheet's order. Afterwards `balance_on` alone closes no switch.
    pub(super) async fn open_switches(&mut self) -> Outcome<(), T> {
        self.switch(Role::BalanceOn, false).await?;
        self.set_channels(Role::BalanceSelect, 0).await?;
        self.switch(Role::BalancePower, false).await
    }

    pub(super) async fn find_open_wires(&mut self, test: &open_wire::Test) -> Outcome<u32, T> {
        let (chip, connected) = (self.0.bus.chip, self.0.record(NODE)?.connected);
        let [mut before, mut after] = [CellWords::default(); 2];
        self.scan(&mut before).await?;
        self.stop_watching().await?;
        self.0.state.loaded = true;
        self.switch(Role::WireTest, true).await?;
        self.switch(Role::BottomWireLoad, true).await?;
        self.set_channels(Role::WireLoad, connected).await?;
        self.0.wait_alive(test.settling_us()?).await?;
        self.scan(&mut after).await?;

        let (mut open, mut lower_sources) = (0, chip.number(Param::SourcingPins) > 0);
        for channel in set_bits(connected) {
            let [before, after] = [&before, &after].map(|words| {
                let word = words.get(usize::from(channel)).copied().unwrap_or(0);
                chip.decode(Role::Cell, channel, word).map(|value| Microvolts(value as i32))
            });
            let upper_sources = u32::from(channel) + 1 < chip.number(Param::SourcingPins);
            // Between a source and a sink, the drops across two sound filter resistors add up.
            let factor = if lower_sources && !upper_sources { 2 } else { 1 };
            let threshold = Microvolts(test.threshold.0.saturating_mul(factor));
            let is_open = open_wire::dropped(before, after, threshold)
                || upper_sources && open_wire::dropped(after, before, threshold)
                // An input that had already drained cannot fall.
                || open_wire::collapsed(after, test.threshold);
            open |= u32::from(is_open) << channel;
            lower_sources = upper_sources;
        }
        Ok(open)
    }

    async fn scan(&mut self, words: &mut CellWords) -> Outcome<(), T> {
        let channels = self.0.bus.chip.channel_count();
        let time = self.start_measurement().await?;
        self.0.bus.transport.delay_us(time).await;
        self.finish_measurement().await?;
        self.read_cells(0, words.get_mut(..channels.into()).ok_or(Refusal::Unsupported)?).await?;
        self.check_configured().await
    }

    /// Undoes what a sequence may have left half done.
    async fn tidy_up(&mut self) -> Outcome<(), T> {
        if self.0.state.loaded {
            self.set_channels(Role::WireLoad, 0).await?;
            self.switch(Role::BottomWireLoad, false).await?;
            self.switch(Role::WireTest, false).await?;
            self.0.state.loaded = false;
        }
        if self.0.state.unguarded {
            self.guard().await?;
        }
        Ok(())
    }

    async fn stop_watching(&mut self) -> Outcome<(), T> {
        self.0.state.masked = true;
        self.watch(0).await
    }

    async fn resume_watching(&mut self) -> Outcome<(), T> {
        if self.0.state.masked {
            // The filters recover, and then the last scan that saw them shifted ends.
            let scan = self.0.bus.chip.number(Param::ConversionTime);
            self.0.wait_alive(self.0.settling_us.saturating_add(scan)).await?;
            self.unmask().await?;
        }
        Ok(())
    }

    /// Lets the chip compare its cells again, once the inputs have settled.
    pub(super) async fn unmask(&mut self) -> Outcome<(), T> {
        let connected = self.0.record(NODE)?.connected;
        self.watch(connected).await?;
        // Only the next scan shows which faults still last.
        self.0.bus.wait(Param::ConversionTime).await;
        self.0.state.masked = false;
        Ok(())
    }
}
