//! The description of a chip that speaks iso UART.

use super::View;
use crate::Node;
use crate::{Reading, Refusal, open_wire, plan::Write};
use bms_regs::plumbing::{Field, Members, Param, Role};
use bms_regs::{Microohms, Millicelsius, NoValue, Rounding};

pub(crate) trait IsoUartView: View {
    view! {
        fields {
            node_id: NodeId, final_node: FinalNode, reset: Reset, sleep: Sleep,
            start_cells: StartCells, start_block: StartBlock, pause_balancing: PauseBalancing,
            settling_delay: SettlingDelay, multiread: Multiread, multiread_cells: MultireadCells,
            thermistor_count: ThermistorCount, thermistor_summary: ThermistorSummary,
            balance_start: BalanceStart, extended_watchdog: ExtendedWatchdog,
            open_load_max: OpenLoadMax, open_load_min: OpenLoadMin, sleep_steps: SleepSteps,
            error_count: ErrorCount,
        }
        roles {
            kept_settings: KeptSettings, setup: Setup, unverified_setup: UnverifiedSetup,
            round_robin: RoundRobin, cell_enable: CellEnable, start_aux: StartAux,
            aux_enable: AuxEnable, thermistor_resistance: ThermistorResistance,
            thermistor_test_failed: ThermistorTestFailed, summary: Summary,
            balance_switch: BalanceSwitch, balance_guard: BalanceGuard, open_load: OpenLoad,
        }
        numbers {
            release_time: ReleaseTime, broadcast_release_time: BroadcastReleaseTime,
            round_robin_duration: RoundRobinDuration, open_wire_time: OpenWireTime,
        }
    }

    /// Allows for a turn of the line before each byte.
    #[inline(always)]
    fn time_for(&self, bytes: usize) -> u32 {
        let each = self.number(Param::ByteTime).saturating_add(self.number(Param::ReplyTime));
        each.min(u16::MAX.into()) * u32::from(bytes as u16)
    }

    /// The channel whose result lies at `address`.
    #[inline(always)]
    fn channel_at(&self, address: u16) -> Option<usize> {
        match self.cell() {
            Members::Series { first, stride: 1, count } => {
                Some(address.wrapping_sub(first.address).into())
                    .filter(|&channel| channel < count.into())
            }
            cells => cells.iter().position(|cell| cell.address == address),
        }
    }

    /// The writes of `unverified_setup`, and then those of `round_robin`.
    #[inline(always)]
    fn unverified_write(&self, index: u8) -> Option<Write> {
        let later = || self.round_robin().get(index.wrapping_sub(self.unverified_setup().count()));
        self.unverified_setup()
            .get(index)
            .or_else(later)
            .map(|field| Write::bits(field, field.value))
    }

    /// From 1 up, the word that clears every flag of a fault register, and at 0 that for
    /// `thermistor_summary`. One broadcast cannot keep a register's settings, so there is none for that.
    #[inline(always)]
    fn clearing(&self, index: usize) -> Option<Write> {
        let (summary, map) = (self.thermistor_summary(), self.faults());
        let (register, word) = match map.registers.get(index.wrapping_sub(1)) {
            None if summary.mask != 0 => (summary, summary.fresh() ^ summary.mask),
            Some(flags) if flags.register.keep == 0 && flags.cleared_by_write != 0 => {
                (flags.register, flags.register.idle ^ flags.cleared_by_write)
            }
            _ => return None,
        };
        Some(Write::whole(register, word).unconfirmed())
    }

    /// The word that gives a device its number.
    #[inline(always)]
    fn naming(&self, number: Node, is_last: bool) -> Write {
        let word = self.node_id().put(self.node_id().fresh(), number.number().into());
        let word = if is_last { self.final_node().apply(word) } else { word };
        let confirm = self.node_id().mask | self.final_node().mask;
        Write { confirm, ..Write::whole(self.node_id(), word) }
    }

    /// The watchdog, which counts down, and the limits that a test of the wires sets.
    #[inline(always)]
    fn transient_bits(&self, address: u16) -> u16 {
        let fields = [self.watchdog(), self.open_load_max(), self.open_load_min()];
        fields
            .iter()
            .filter(|field| field.address == address)
            .fold(0, |bits, field| bits | field.mask)
    }

    /// The codes that start-up leaves in those limits.
    #[inline(always)]
    fn usual_drop_limits(&self) -> [u16; 2] {
        [self.open_load_max(), self.open_load_min()].map(|field| {
            let setup = self.setup().iter().filter(|setting| setting.address == field.address);
            field.get(setup.fold(field.reset, |word, setting| setting.apply(word)))
        })
    }

    /// Whether a conversion opens the switches, and waits for the inputs to settle.
    #[inline(always)]
    fn pauses_itself(&self) -> bool {
        self.pause_balancing().mask != 0 && self.settling_delay().mask != 0
    }

    /// Whether the balancing timers hang on the watchdog.
    #[inline(always)]
    fn has_extended_watchdog(&self) -> bool {
        self.extended_watchdog().mask != 0
    }

    /// The code that lets the inputs settle for long enough; 0 on a chip without such a delay.
    #[inline(always)]
    fn settling_code(&self, settling_us: u32) -> Result<u8, Refusal> {
        if self.settling_delay().mask == 0 {
            return Ok(0);
        }
        let time = i64::from(settling_us).max(self.scale(Role::SettlingDelay, 0).min);
        let (code, _) =
            self.encode(Role::SettlingDelay, time, Rounding::Up).ok_or(Refusal::Duration)?;
        u8::try_from(code).map_err(|_| Refusal::Duration)
    }

    /// The delay of a start command, and the most that a slow clock adds to it.
    #[inline(always)]
    fn settling_of(&self, start: u16) -> (u32, u32) {
        let delay = self.decode(Role::SettlingDelay, 0, start).unwrap_or(0) as u32;
        (delay, delay / self.param(Param::DelayMargin).unwrap_or(16).max(1))
    }

    /// The code of the extended watchdog that outlasts a timer's code, with one more code above it.
    #[inline(always)]
    fn outlasting(&self, timer: u16) -> Result<u16, Refusal> {
        let time = self.scale(Role::BalanceTimer, 0).decode(timer.into()).unwrap_or(i64::MAX);
        let margin = time.unsigned_abs() / u64::from(self.watchdog_margin());
        let code =
            self.encode(Role::ExtendedWatchdog, time.saturating_add_unsigned(margin), Rounding::Up);
        // Its first step may be cut short.
        let code = code.map(|(code, _)| code.saturating_add(1));
        code.filter(|&code| code < self.extended_watchdog().get(u16::MAX)).ok_or(Refusal::Duration)
    }

    /// The watchdog may be fast by one part in this many.
    #[inline(always)]
    fn watchdog_margin(&self) -> u16 {
        (self.param(Param::WatchdogMargin).unwrap_or(4) as u16).max(1)
    }

    /// The codes of the most and the least drop of a sound wire.
    #[inline(always)]
    fn drop_limits(&self, test: &open_wire::Test) -> Result<[u16; 2], Refusal> {
        let most = self.encode(Role::OpenLoadMax, test.threshold.0.into(), Rounding::Nearest);
        let least = self.encode(Role::OpenLoadMin, test.least_drop.0.into(), Rounding::Nearest);
        match (most, least) {
            // Two zeros would turn the test off, and pass every wire.
            (Some(most), Some(least)) if least.1 < most.1 => Ok([most.0, least.0]),
            _ => Err(Refusal::Limit),
        }
    }

    #[inline(always)]
    fn cyclic_die_celsius(&self, word: u16) -> Reading<Millicelsius> {
        let field = self.die_temperature();
        match self.die_celsius(word) {
            _ if is_unmeasured(field, word) => Err(NoValue::NotReady),
            // Codes fall with heat, so the highest is the bottom of the range.
            Ok(_) if word & field.mask == field.mask => Err(NoValue::ClampedLow),
            reading => reading,
        }
    }

    /// A thermistor's own resistance, behind a `series` resistor.
    #[inline(always)]
    fn resistance(&self, input: u8, word: u16, series: Microohms) -> Reading<Microohms> {
        let result = self.thermistor_resistance().get(input).ok_or(NoValue::Invalid)?;
        let source = self.role(Role::ThermistorRange).get(input).unwrap_or(super::ABSENT);
        let reach = |word| self.scale(Role::ThermistorResistance, word).max;
        let mut others = (0..=source.get(u16::MAX)).map(|code| reach(source.put(word, code)));
        let code = u32::from(result.get(word));
        let total = self.reading(Role::ThermistorResistance, input, word);
        let pulled_down = self.role(Role::ThermistorPulledDown).get(input);
        let shorted = i64::from(self.number(Param::ShortedOhms)) * 1_000_000;
        match (total, self.list(Param::RangingCodes)) {
            (Err(NoValue::NotReady), _) => Err(NoValue::NotReady),
            _ if is_unmeasured(result, word) && source.get(word) == 0 => Err(NoValue::NotReady),
            _ if pulled_down.is_some_and(|bit| word & bit.mask != 0) => Err(NoValue::Disturbed),
            // Outside of its window the chip moves to another source, if it has one.
            (_, &[_, highest]) if code > highest => {
                Err(if others.any(|other| other > reach(word)) {
                    NoValue::NotReady
                } else {
                    NoValue::OutOfRange
                })
            }
            (_, &[lowest, _]) if code < lowest && others.any(|other| other < reach(word)) => {
                Err(NoValue::NotReady)
            }
            // Within the tolerance of the series resistor, a sensor cannot be told from a short.
            (Ok(total), _) if total > shorted && total.saturating_sub(series.0) > series.0 >> 4 => {
                Ok(Microohms(total - series.0))
            }
            (Ok(_) | Err(NoValue::ClampedHigh), _) => Err(NoValue::OutOfRange),
            (Err(reason), _) => Err(reason),
        }
    }
}

impl<C: bms_regs::Chip> IsoUartView for C {}

/// Without a valid bit, 0 is taken for a result of the round robin that was never measured.
const fn is_unmeasured(result: Field, word: u16) -> bool {
    result.valid == 0 && result.get(word) == 0
}
