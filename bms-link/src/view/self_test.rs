//! The roles and limits of the self-tests, and which checks a description has all that for.

use super::{
    View, bcc::BccView, iso_uart::IsoUartView, panasonic_spi::PanasonicView, tpl3::Tpl3View,
};
use crate::{Reading, open_wire, self_test::Check};
use bms_regs::family::{Bcc, Family, IsoUart, Tpl3};
use bms_regs::plumbing::{Ability, Field, Members, Param, Role};
use bms_regs::{Microseconds, Microvolts, NoValue, Rounding};

/// A method for each range, each limit, and the value of each role's results.
macro_rules! test_view {
    (
        ranges { $($range:ident: $both:ident,)* }
        limits { $($limit:ident: $one:ident,)* }
        values { $($value:ident: $role:ident,)* }
    ) => {
        $(#[inline(always)]
        fn $range(&self) -> [i32; 2] {
            match *self.list(Param::$both) {
                [lowest, highest] => [lowest as i32, highest as i32],
                _ => [i32::MAX, i32::MIN],
            }
        })*
        $(#[inline(always)]
        fn $limit(&self) -> i32 {
            self.number(Param::$one) as i32
        })*
        $(/// Its top code counts as a value.
        #[inline(always)]
        fn $value(&self, member: u8, word: u16) -> Reading<i32> {
            self.decode(Role::$role, member, word).map(|value| value as i32)
        })*
    };
}

/// Whether the description has these roles, and then these parameters.
macro_rules! has {
    ($chip:ident: $($role:ident)* $(; $($param:ident)*)?) => {
        $($chip.role(Role::$role).count() > 0 &&)*
        $($(($chip.param(Param::$param).is_some() || !$chip.list(Param::$param).is_empty()) &&)*)?
        true
    };
}

pub(crate) trait TestView: View {
    view! {
        fields {
            open_shunt: OpenShunt, highest_gain: HighestGain, lowest_gain: LowestGain,
            shunt_trim: ShuntTrim, comparator_test: ComparatorTest, channel_test: ChannelTest,
            leak_test: LeakTest, leak_polarity: LeakPolarity, input_test: InputTest,
            shunt_pull_up: ShuntPullUp, shunt_grounded: ShuntGrounded,
            shunt_reference: ShuntReference, pin_test: PinTest, samples: Averaging,
            held_load: HeldLoad, test_mark: TestMark, start_synchronous: StartSynchronous,
            start_fast: StartFast, balance_load: BalanceLoad, start_monitor_test: StartMonitorTest,
            monitor_test_done: MonitorTestDone, monitor_test_failed: MonitorTestFailed,
            monitor_flags: MonitorFlags, second_die_temperature: SecondDieTemperature,
            balancing_drop_min: BalancingDropMin, balancing_drop_max: BalancingDropMax,
            start_secondary: StartSecondary, pull_down: ThermistorPullDown,
            resistor_test: ResistorTest, resistor_source: ResistorSource,
            resistor_result: ResistorResult, clock_count: ClockCount,
        }
        roles {
            reference: Reference, path_loads: PathLoads, open_path: OpenPath, test_level: TestLevel,
            first_cell: FirstCell, second_cell: SecondCell, input_load: InputLoad,
            periodic_thermistor: PeriodicThermistor, input_limits_off: InputLimitsOff,
            analog_supply: AnalogSupply, divider_supply: DividerSupply, link_supply: LinkSupply,
            checksum: Checksum, monitor_responses: MonitorResponses,
            secondary_enable: SecondaryEnable, secondary_result: SecondaryResult,
            secondary_count: SecondaryCount, resistor_level: ResistorLevel,
            resistor_used: ResistorUsed, pulled_down: ThermistorPulledDown,
        }
        numbers {
            late_step_time: LateStepTime, test_averaging: TestAveraging,
            test_switch_time: TestSwitchTime, shunt_test_time: ShuntTestTime,
            shunt_recovery_time: ShuntRecoveryTime, fast_cycle_time: FastCycleTime,
            monitor_test_time: MonitorTestTime, secondary_time: SecondaryTime,
            wire_test_time: WireTestTime, shunt_samples: ShuntSamples,
        }
    }

    test_view! {
        ranges {
            reference_range: ReferenceRangeMicrovolts, zener_range: ZenerRangeMicrovolts,
            shunt_reference_range: ShuntReferenceNanovolts, loaded_share: LoadedSharePpm,
            input_load_range: InputLoadOhms, analog_supply_range: AnalogSupplyMicrovolts,
            divider_supply_range: DividerSupplyMicrovolts, link_supply_range: LinkSupplyMicrovolts,
            balancing_share: BalancingSharePpm, source_match: SourceMatchPpm,
            clock_step: ClockStepNanoseconds,
        }
        limits {
            channel_shortfall: ChannelShortfallMicrovolts, channel_excess: ChannelExcessMicrovolts,
            most_leak: LeakMicrovolts, most_shunt_offset: ShuntOffsetNanovolts,
            second_path_spread: SecondPathMicrovolts, lowest_loaded_cell: LoadedCellMicrovolts,
            input_floor: InputFloorPpm, die_spread: DieSpreadMillicelsius,
            balancing_margin: BalancingMarginMicrovolts, most_pull_down: PullDownOhms,
        }
        values {
            cell_value: Cell, block_value: Block, reference_value: Reference,
            share_value: Thermistor, periodic_cell_value: BusBar, first_cell_value: FirstCell,
            second_cell_value: SecondCell, periodic_share_value: PeriodicThermistor,
            analog_supply_value: AnalogSupply, divider_supply_value: DividerSupply,
            link_supply_value: LinkSupply, die_value: DieTemperature,
            second_die_value: SecondDieTemperature, secondary_value: SecondaryResult,
            pull_up_supply_value: PullUpSupply, shunt_trim_value: ShuntTrim,
            hot_limit_value: HotLimit, cold_limit_value: ColdLimit,
        }
    }

    #[inline(always)]
    fn has_check(&self, check: Check) -> bool {
        let is = |family: &str| <Self::Family as Family>::NAME == family;
        let shares = |first: Field, second: Field| first.address == second.address;
        let diagnoses = has!(self: DiagnosticMode DiagnosticTimeout; LateStepTime TestOverheadTime);
        let averages = has!(self: Averaging; TestAveraging);
        let has_shunt = diagnoses && self.can(Ability::Current);
        let converts_gain =
            |gain| has_shunt && self.shunt_samples() > 0 && shares(gain, BccView::start(self));
        let is_marked = has!(self: TestMark);
        match check {
            Check::OpenWire if is(Bcc::NAME) => self.can(Ability::OpenWire) && diagnoses,
            Check::OpenWire if is(Tpl3::NAME) => {
                self.can(Ability::OpenWire)
                    && is_marked
                    && has!(self: HeldLoad BusBar)
                    && shares(self.test_load(), self.capture())
            }
            Check::OpenWire => self.can(Ability::OpenWire),
            Check::References => {
                (has!(self: Reference) && (averages || !is(Bcc::NAME)) || has!(self: PullUpSupply))
                    && has!(self: ; ReferenceRangeMicrovolts)
            }
            Check::CellChannels => {
                diagnoses
                    && averages
                    && has!(self: Cell ChannelTest; ZenerRangeMicrovolts ChannelShortfallMicrovolts ChannelExcessMicrovolts)
            }
            Check::CellComparators => {
                diagnoses
                    && self.can(Ability::OpenWire)
                    && self.can(Ability::VoltageLimits)
                    && has!(self: ComparatorTest; ComparatorTestMillivolts WireTestTime)
            }
            Check::Leakage => {
                diagnoses
                    && averages
                    && has!(self: Cell Block LeakTest LeakPolarity; LeakMicrovolts)
            }
            Check::BalancingPath => diagnoses && has!(self: PathLoads OpenPath; TestSwitchTime),
            Check::InputComparators => {
                diagnoses
                    && self.can(Ability::HotLimit)
                    && self.can(Ability::ColdLimit)
                    && has!(self: InputTest TestLevel; TestSwitchTime)
            }
            Check::OpenShunt => {
                has_shunt && has!(self: ShuntPullUp OpenShunt; ShuntTestTime ShuntRecoveryTime)
            }
            Check::CurrentOffset => {
                converts_gain(self.highest_gain())
                    && has!(self: ShuntGrounded; ShuntOffsetNanovolts)
            }
            Check::CurrentGain => {
                converts_gain(self.lowest_gain())
                    && has!(self: ShuntReference; ShuntReferenceNanovolts)
            }
            Check::FaultPin => diagnoses && has!(self: PinTest; TestSwitchTime),
            Check::RedundantCells => {
                has!(self: StartSynchronous FirstCell SecondCell; SecondPathMicrovolts)
            }
            Check::OpenBalancingPin => {
                has!(self: TestMark StartFast BalanceLoad SecondCell BusBar; FastCycleTime LoadedSharePpm SecondPathMicrovolts)
            }
            Check::OpenInput => {
                self.can(Ability::Thermistors)
                    && has!(self: TestMark InputLoad PeriodicThermistor InputLimitsOff; InputLoadOhms InputFloorPpm)
            }
            Check::SecondaryMeasurement => {
                has!(self: SecondaryEnable; SecondPathMicrovolts)
                    && (self.secondary_result().count(), self.secondary_count().count()) == (2, 2)
                    && shares(self.start_secondary(), self.start_cells())
                    && self.pauses_itself()
            }
            Check::BlockAgainstSum => {
                self.can(Ability::PackVoltage)
                    && has!(self: Cell; BlockSumMicrovolts)
                    && (!is(IsoUart::NAME) || self.pauses_itself())
            }
            Check::BalancingCurrent => {
                self.can(Ability::Balancing)
                    && self.can(Ability::FaultFlags)
                    && has!(self: BalancingDropMin BalancingDropMax; BalancingSharePpm OpenWireTime)
            }
            Check::PullDown => {
                self.can(Ability::Thermistors)
                    && has!(self: ThermistorPullDown ThermistorPulledDown; PullDownOhms)
            }
            Check::ReferenceResistor => {
                has!(self: StartAux ResistorTest ResistorSource ResistorResult; SourceMatchPpm)
                    && (self.resistor_level().count(), self.resistor_used().count()) == (2, 2)
            }
            Check::Supplies => {
                has!(self: AnalogSupply DividerSupply LinkSupply; AnalogSupplyMicrovolts DividerSupplyMicrovolts LinkSupplyMicrovolts)
            }
            Check::DieSensors => {
                has!(self: DieTemperature SecondDieTemperature; DieSpreadMillicelsius)
                    && (is(Tpl3::NAME) || is(IsoUart::NAME))
            }
            Check::Oscillator => has!(self: ClockCount; ClockStepNanoseconds),
            Check::SupplyMonitors => {
                has!(self: TestMark StartMonitorTest MonitorTestDone MonitorTestFailed MonitorFlags MonitorResponses InputLimitsOff; MonitorTestTime)
            }
            Check::Outputs => self.can(Ability::Switches) || self.balance_select().count() > 0,
            Check::Checksums => has!(self: Checksum),
            Check::Configuration => true,
        }
    }

    /// The description's values for a test of the wires.
    #[inline(always)]
    fn usual_wire_test(&self) -> Option<open_wire::Test> {
        let threshold = Microvolts(self.param(Param::WireTestMicrovolts)? as i32);
        let least = Microvolts(self.number(Param::WireTestLeastMicrovolts) as i32);
        Some(
            open_wire::Test::new(Microseconds(self.wire_test_time().into()), threshold)
                .least_drop(least),
        )
    }

    /// The most by which the block may differ from the sum of that many cells.
    #[inline(always)]
    fn block_spread(&self, cells: u8) -> i32 {
        let each = self.number(Param::BlockSumCellMicrovolts).saturating_mul(cells.into());
        self.number(Param::BlockSumMicrovolts).saturating_add(each) as i32
    }

    /// The code and the value of the lower and of the upper test limit, for cells up to `highest`.
    #[inline(always)]
    fn comparator_limits(&self, highest: i32) -> Option<[(u16, i64); 2]> {
        let rows = self.list(Param::ComparatorTestMillivolts).as_chunks::<3>().0;
        let microvolts = |millivolts: u32| i64::from(millivolts) * 1000;
        let fitting = rows.iter().find(|row| microvolts(row[0]) >= highest.into());
        let &[_, low, high] = fitting.or(rows.last())?;
        Some([
            self.encode(Role::UndervoltageLimit, microvolts(low), Rounding::Up)?,
            self.encode(Role::OvervoltageLimit, microvolts(high), Rounding::Down)?,
        ])
    }

    /// The codes of the least and the most drop of a balancing current. A least of 0 tests nothing.
    #[inline(always)]
    fn balancing_drop_codes(&self, least: i64, most: i64) -> Option<[u16; 2]> {
        let least = self.encode(Role::BalancingDropMin, least, Rounding::Down)?;
        let most = self.encode(Role::BalancingDropMax, most, Rounding::Up)?;
        (least.1 > 0).then_some([least.0, most.0])
    }

    /// The resistance at an input in ohms, whether or not a scan has used the result up.
    #[inline(always)]
    fn input_ohms(&self, input: u8, word: u16) -> Reading<i32> {
        let result = self.thermistor_resistance().get(input).ok_or(NoValue::Invalid)?;
        let total = self.decode(Role::ThermistorResistance, input, word | result.valid)?;
        Ok((total.unsigned_abs() / 1_000_000).min(i32::MAX as u64) as i32)
    }
}

impl<C: bms_regs::Chip> TestView for C {}
