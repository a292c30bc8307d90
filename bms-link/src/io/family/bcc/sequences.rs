//! The family's part of each of the monitor's operations, and start-up.

use super::{super::Sequences, *};
use crate::{
    Config, FaultSet, Faults, Limits, Reading, Refusal, cells::count_bits, charge::Average,
    limits::Codes, open_wire::Test,
};
use bms_regs::Nanovolts;

#[derive(Clone, Copy, Default)]
pub struct State {
    /// Whether the chips convert by themselves, for their limits.
    pub(super) watching: bool,
    pub(super) tags: measure::Tags,
}

#[derive(Clone, Copy, Default)]
pub struct DeviceState {
    /// The channels that may be enabled, and so would start again with the main switch.
    pub(super) enabled: u32,
    /// Whether it may be in Diagnostic mode, or have its cell limits masked.
    pub(super) under_test: bool,
    /// Whether it has an EEPROM that it could not load.
    bad_eeprom: bool,
}

#[flavor(AFIT)]
impl Sequences for Bcc {
    type State = State;
    type DeviceState = DeviceState;
    type Plan = ();
    const BALANCE_SWITCHES: Role = Role::BalanceChannel;

    #[inline(always)]
    async fn configure<C: Chip<Family = Self>, T: Transport, const N: usize>(
        monitor: &mut Monitor<C, T, N>,
        config: &Config<'_, C>,
    ) -> Outcome<(), T> {
        if config.shunt.is_some() {
            current::switch_on(monitor).await?;
        }
        for node in monitor.bus.nodes() {
            monitor.record(node)?.state.bad_eeprom = has_bad_eeprom(&mut monitor.bus, node).await?;
            let (bus, mut tries) = (&mut monitor.bus, Tries::of_write(Repeat::Safe));
            loop {
                let mut outcome = try_set_up(bus, node, config.thermistor_count()).await;
                if !bus.goes_again(&mut outcome, &mut tries).await {
                    break outcome?;
                }
            }
            fit_to_cells(bus, node, config.channels(bus.chip, node)?).await?;
        }
        Ok(())
    }

    /// A chip keeps its number in sleep, and any traffic may have woken it since.
    async fn keep_alive<C: Chip<Family = Self>, T: Transport, const N: usize>(
        monitor: &mut Monitor<C, T, N>,
    ) -> Outcome<(), T> {
        let bus = &mut monitor.bus;
        let mode = bus.chip.field(Role::PreviousMode)?;
        for node in bus.nodes() {
            if shows_sleep(bus.chip, bus.get(node, mode).await?) {
                return Err(Error::Reset { node });
            }
        }
        Ok(())
    }

    /// No frame follows the order, since a slow one on SPI would wake the chip again.
    async fn sleep<C: Chip<Family = Self>, T: Transport, const N: usize>(
        monitor: &mut Monitor<C, T, N>,
    ) -> Outcome<(), T> {
        // The current's limits act only in sleep, and at their reset value any current trips them.
        if core::mem::take(&mut monitor.has_shunt) {
            control::rest(monitor, Node::FIRST).await?;
        }
        let bus = &mut monitor.bus;
        let sleep = bus.chip.field(Role::Sleep)?;
        if T::Wire::IS_SPI {
            spi::tell(bus, order(Command::Write, 1, sleep, 1)).await?;
        } else {
            tpl::tell(bus, Node::FIRST, order(Command::GlobalWrite, 0, sleep, 1)).await?;
        }
        // A chip first ends its conversion, and would miss a wake-up until then.
        bus.wait(Param::ConversionTime).await;
        Ok(())
    }

    #[inline(always)]
    async fn restore<C: Chip<Family = Self>, T: Transport, const N: usize>(
        monitor: &mut Monitor<C, T, N>,
        node: Node,
    ) -> Outcome<(), T> {
        open_wire::end_test(monitor, node).await?;
        control::rest(monitor, node).await
    }

    async fn pause_balancing<C: Chip<Family = Self>, T: Transport, const N: usize>(
        monitor: &mut Monitor<C, T, N>,
        node: Node,
    ) -> Outcome<(), T> {
        let word = control::at_rest(monitor, node, true);
        let paused = control::switch(monitor.bus.chip, Role::BalancePause, word, true);
        control::write(&mut monitor.bus, node, paused).await
    }

    #[inline(always)]
    async fn start_measurement<C: Chip<Family = Self>, T: Transport, const N: usize>(
        monitor: &mut Monitor<C, T, N>,
    ) -> Outcome<u32, T> {
        if monitor.has_shunt {
            current::clear_doubts(&mut monitor.bus).await?;
        }
        measure::start_all(monitor).await?;
        Ok(monitor.bus.chip.number(Param::ConversionTime))
    }

    #[inline(always)]
    async fn finish_measurement<C: Chip<Family = Self>, T: Transport, const N: usize>(
        monitor: &mut Monitor<C, T, N>,
    ) -> Outcome<(), T> {
        measure::finish_all(monitor).await
    }

    #[inline(always)]
    async fn read_cells<C: Chip<Family = Self>, T: Transport, const N: usize>(
        monitor: &mut Monitor<C, T, N>,
        node: Node,
        lowest: u8,
        words: &mut [u16],
    ) -> Outcome<(), T> {
        if T::Wire::IS_SPI {
            return monitor.bus.get_words(node, Role::Cell, lowest, words).await;
        }
        measure::read_connected(monitor, node, lowest, words).await
    }

    #[inline(always)]
    fn plan<C: Chip>(_: C, _: &Config<'_, C>, _: &mut Limits) -> Result<(), Refusal> {
        Ok(())
    }

    async fn protect<C: Chip<Family = Self>, T: Transport, const N: usize>(
        monitor: &mut Monitor<C, T, N>,
        config: &Config<'_, C>,
        codes: &Codes,
        (): &(),
    ) -> Outcome<(), T> {
        protect::arm(monitor, config, codes).await
    }

    #[inline(always)]
    async fn implied_faults<C: Chip<Family = Self>, T: Transport, const N: usize>(
        monitor: &mut Monitor<C, T, N>,
        node: Node,
        _: &Faults<C>,
    ) -> Outcome<FaultSet, T> {
        let is_bad = monitor.record(node)?.state.bad_eeprom;
        Ok(if is_bad { bms_regs::Fault::Internal.into() } else { FaultSet::NONE })
    }

    async fn confirm_stop<C: Chip<Family = Self>, T: Transport, const N: usize>(
        monitor: &mut Monitor<C, T, N>,
        node: Node,
    ) -> Outcome<u32, T> {
        if node == Node::FIRST {
            monitor.bus.wait(Param::SwitchTime).await;
        }
        Self::read_balancing(monitor, node).await
    }

    /// On TPL nothing acknowledges a write, and a flag whose cause lasts cannot confirm one. So the
    /// flags are read again, and named ones that are still there get one more write.
    async fn clear_faults<C: Chip<Family = Self>, T: Transport, const N: usize>(
        monitor: &mut Monitor<C, T, N>,
        node: Node,
        faults: &Faults<C>,
        named: FaultSet,
    ) -> Outcome<(), T> {
        monitor.clear_flags(node, faults, named).await?;
        if T::Wire::IS_SPI {
            return Ok(());
        }
        let left = monitor.read_faults(node).await?;
        monitor.clear_flags(node, &left, named).await
    }

    #[inline(always)]
    async fn balance<C: Chip<Family = Self>, T: Transport, const N: usize>(
        monitor: &mut Monitor<C, T, N>,
        node: Node,
        channels: u32,
        timer: Option<u16>,
    ) -> Outcome<(), T> {
        open_wire::end_test(monitor, node).await?;
        balance::set(monitor, node, channels, timer).await
    }

    fn check_wire_test<C: Chip>(chip: C, test: &Test) -> Result<(), Refusal> {
        let fits = test.settling_us()? <= chip.number(Param::LongestLoadTime);
        if fits { Ok(()) } else { Err(Refusal::Duration) }
    }

    async fn find_open_wires<C: Chip<Family = Self>, T: Transport, const N: usize>(
        monitor: &mut Monitor<C, T, N>,
        node: Node,
        test: &Test,
    ) -> Outcome<u32, T> {
        open_wire::find(monitor, node, test).await
    }

    async fn read_shunt<C: Chip<Family = Self>, T: Transport, const N: usize>(
        monitor: &mut Monitor<C, T, N>,
    ) -> Outcome<Reading<Nanovolts>, T> {
        current::read_sample(&mut monitor.bus).await
    }

    async fn read_average<C: Chip<Family = Self>, T: Transport, const N: usize>(
        monitor: &mut Monitor<C, T, N>,
    ) -> Outcome<Average, T> {
        current::read_totals(&mut monitor.bus).await
    }
}

/// Without an EEPROM the flag is always set. With one, the chip runs without the board's settings.
#[flavor(AFIT)]
#[inline(always)]
async fn has_bad_eeprom<C: Chip, T: Transport, const N: usize>(
    bus: &mut Bus<C, T, N>,
    node: Node,
) -> Outcome<bool, T> {
    for role in [Role::EepromPresent, Role::EepromFlag] {
        let Ok(field) = bus.chip.field(role) else { return Ok(false) };
        if field.get(bus.get(node, field).await?) == 0 {
            return Ok(false);
        }
    }
    Ok(true)
}

/// Tells a device that has just been reset about a short pack. A full one takes no frame.
#[flavor(AFIT)]
#[inline(always)]
async fn fit_to_cells<C: Chip, T: Transport, const N: usize>(
    bus: &mut Bus<C, T, N>,
    node: Node,
    connected: u32,
) -> Outcome<(), T> {
    let chip = bus.chip;
    for part in chip.role(Role::CellWatch).iter() {
        let word = part.put_channels(part.reset, connected);
        if word != part.reset {
            bus.update(node, part, word).await?;
        }
    }
    if count_bits(connected) & 1 != 0 {
        bus.apply(node, Role::OddCellCount).await?;
    }
    bus.apply(node, Role::UnusedWatch).await
}

/// Sets the inputs' modes, and clears the flags of the reset, which hold the fault pin high.
#[flavor(AFIT)]
#[inline(always)]
async fn try_set_up<C: Chip, T: Transport, const N: usize>(
    bus: &mut Bus<C, T, N>,
    node: Node,
    thermistors: u8,
) -> Outcome<(), T> {
    let (chip, mut writes) = (bus.chip, Writes::to(node));
    if let Ok(register) = chip.field(Role::AbsoluteInput) {
        let word = chip.role(Role::AbsoluteInput).fold(
            register.fresh(),
            #[inline(always)]
            |word, input, mode| {
                if input < thermistors { mode.put(word, 0) } else { mode.apply(word) }
            },
        );
        if word != register.fresh() {
            writes.put(bus, register.address, word, register.confirm).await?;
        }
    }
    for setting in chip.role(Role::Startup).iter().chain(chip.role(Role::StaleFlags).iter()) {
        // Only a flag whose cause is past is sure to read as cleared.
        let past = control::mask_at(chip, Role::PowerOnFlag, setting.address)
            | control::mask_at(chip, Role::ResetFlag, setting.address)
            | control::mask_at(chip, Role::IdleFlag, setting.address);
        let confirm = setting.confirm | setting.mask & past;
        writes.put(bus, setting.address, setting.apply(setting.fresh()), confirm).await?;
    }
    writes.finish(bus).await
}
