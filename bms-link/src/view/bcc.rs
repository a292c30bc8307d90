//! The description of a battery cell controller.

use super::View;
use crate::Node;
use crate::plan::Write;
use bms_regs::Rounding;
use bms_regs::plumbing::{Field, Members, Param, Role, Scale};

pub(crate) trait BccView: View {
    view! {
        fields {
            node_id: NodeId, chain_end: ChainEnd, sleep: Sleep, previous_mode: PreviousMode,
            soft_reset: SoftReset, watch_on: WatchOn, current_on: CurrentOn, balance_on: BalanceOn,
            balance_pause: BalancePause, diagnostic_mode: DiagnosticMode,
            diagnostic_setup: DiagnosticSetup, start: Start, busy: Busy,
            converter_setup: ConverterSetup, first_tag: FirstTag, second_tag: SecondTag,
            odd_loads: OddLoads, even_loads: EvenLoads, shunt_saturated: ShuntSaturated,
            shunt_unsteady: ShuntUnsteady, charge_mode: ChargeMode, charge_samples: ChargeSamples,
            eeprom_present: EepromPresent, eeprom_flag: EepromFlag, first_input: AbsoluteInput,
            charge_reset: ChargeReset, diagnostic_timeout: DiagnosticTimeout,
        }
        roles {
            startup: Startup, stale_flags: StaleFlags, cell_watch: CellWatch,
            unused_watch: UnusedWatch, odd_cell_count: OddCellCount,
            balance_channel: BalanceChannel, charge_sum: ChargeSum,
        }
        numbers {
            wake_pulse_time: WakePulseTime, wake_gap: WakeGap, wake_retry_time: WakeRetryTime,
            chain_wake_time: ChainWakeTime, frame_time: FrameTime, switch_time: SwitchTime,
            longest_load_time: LongestLoadTime, current_start_time: CurrentStartTime,
            sample_time: SampleTime,
        }
    }

    /// The register of a device's main switches. Its word follows from what the driver knows, so it
    /// is never read first, and the switches that the chip can change too are confirmed as well.
    #[inline(always)]
    fn control(&self, word: u16) -> Write {
        let write = Write::whole(self.soft_reset(), word);
        Write {
            confirm: write.confirm | self.balance_on().mask | self.diagnostic_mode().mask,
            ..write
        }
    }

    /// That word with all switches off.
    #[inline(always)]
    fn idle_control(&self) -> u16 {
        self.diagnostic_setup().apply(self.soft_reset().fresh())
    }

    /// `control` with the shortest timeout of Diagnostic mode that outlasts a turn of a test. Until
    /// that ends, a host that has stopped goes unnoticed.
    #[inline(always)]
    fn with_timeout(&self, control: u16, settling_us: u32) -> u16 {
        let (timeout, scale) =
            (self.one(Role::DiagnosticTimeout), self.scale(Role::DiagnosticTimeout, 0));
        let shortest = self.param(Param::TestOverheadTime).and_then(|overhead| {
            let time = 2 * i64::from(settling_us) + i64::from(overhead);
            scale.encode(time.max(scale.min), Rounding::Up).ok()
        });
        match shortest {
            Some((code, _)) if timeout.address == self.soft_reset().address => {
                timeout.put(control, code as u16)
            }
            _ => control,
        }
    }

    /// The converters' word. It starts nothing.
    #[inline(always)]
    fn converters(&self) -> Write {
        Write::whole(self.start(), self.converter_setup().apply(self.start().fresh()))
    }

    #[inline(always)]
    fn tag(&self, second: bool) -> Field {
        Field {
            value: if second { self.second_tag().value } else { self.first_tag().value },
            ..self.first_tag()
        }
    }

    /// The converters' word with a tag.
    #[inline(always)]
    fn tagged(&self, second: bool) -> Write {
        Write { word: self.tag(second).apply(self.converters().word), ..self.converters() }
    }

    /// A code in a field, and its reset settings in the rest of its register.
    #[inline(always)]
    fn order(&self, field: Field, code: u16) -> Write {
        Write::whole(field, field.put(field.fresh(), code))
    }

    /// The word that measures the inputs of thermistors as shares of their supply, and the rest as voltages.
    #[inline(always)]
    fn input_modes(&self, thermistors: u16) -> Write {
        let word = self.absolute_input().fold(
            self.first_input().fresh(),
            #[inline(always)]
            |word, input, mode| {
                if thermistors.unbounded_shr(input.into()) & 1 != 0 {
                    mode.put(word, 0)
                } else {
                    mode.apply(word)
                }
            },
        );
        Write::whole(self.first_input(), word)
    }

    /// The word that gives a device its number.
    #[inline(always)]
    fn naming(&self, node: Node, ends_chain: bool) -> Write {
        let write = self.order(self.node_id(), node.number().into());
        if ends_chain { Write { word: self.chain_end().apply(write.word), ..write } } else { write }
    }

    /// The bits that change with the work: all of the converters', and those of balancing and tests.
    /// A test clears the enables of the limits, but nothing leaves a part of them.
    #[inline(always)]
    fn transient_bits(&self, address: u16, word: u16) -> u16 {
        let if_cleared = |mask| if word & mask == 0u16 { mask } else { 0 };
        let mut bits = if_cleared(super::all_bits_at(self.cell_watch(), address));
        if address == self.soft_reset().address {
            bits |=
                self.balance_on().mask | self.balance_pause().mask | self.diagnostic_mode().mask;
            bits |= self.diagnostic_setup().mask | self.diagnostic_timeout().mask;
            bits |= if_cleared(self.watch_on().mask);
        }
        if address == self.start().address { u16::MAX } else { bits }
    }

    /// A setting of start-up. Only a flag whose cause is past is sure to read as cleared.
    #[inline(always)]
    fn startup_write(&self, setting: Field) -> Write {
        let flags =
            [self.one(Role::PowerOnFlag), self.one(Role::ResetFlag), self.one(Role::IdleFlag)];
        let [power_on, reset, idle] = flags;
        let at = |flag: Field| if flag.address == setting.address { flag.mask } else { 0 };
        let write = super::command(setting);
        Write {
            confirm: write.confirm | setting.mask & (at(power_on) | at(reset) | at(idle)),
            ..write
        }
    }

    /// Whether the register of `previous_mode` tells of a sleep.
    #[inline(always)]
    fn shows_sleep(&self, word: u16) -> bool {
        self.list(Param::SleepModes)
            .iter()
            .any(|&mode| mode == u32::from(self.previous_mode().get(word)))
    }

    /// On TPL: the longest from a request to the end of `count` responses from the farthest device.
    #[inline(always)]
    fn reply_time(&self, count: usize) -> u32 {
        let travel = self.number(Param::HopTime).saturating_mul(crate::frame::bcc::MAX_CID.into());
        let frames = self.frame_time().min(u16::MAX.into()) * (u32::from(count as u8) + 1);
        self.number(Param::ResponseTime).saturating_add(travel).saturating_add(frames)
    }

    #[inline(always)]
    fn shunt_scale(&self) -> Scale<'_> {
        self.scale(Role::Shunt, 0)
    }

    #[inline(always)]
    fn shunt_code(&self, words: &[u16]) -> crate::Reading<u64> {
        self.join(Role::Shunt, words)
    }

    #[inline(always)]
    fn charge_code(&self, words: &[u16]) -> crate::Reading<u64> {
        self.join(Role::ChargeSum, words)
    }
}

impl<C: bms_regs::Chip> BccView for C {}
