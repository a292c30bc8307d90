//! Each setting is applied as it says, outlives a repair, and is verified by `attach`.

use crate::life::{HIGH, flags, start_protected};
use crate::on_every_rig;
use bms_link::{Board, CellSet, Error, FaultSet, Mains, Node, Refusal, Switches};
use bms_regs::{Fault, Microseconds, Microvolts, Ppm, plumbing::Ability};
use bms_tests::rig::{Op, Rig, SHUNT, Setup};

const fn millis(count: u32) -> Microseconds {
    Microseconds::from_millis(count)
}

type Change = fn(&mut Setup);

/// How long a measurement takes, whose results must then lie within `microvolts` of the truth.
#[track_caller]
fn time_to_measure(rig: &mut Rig, microvolts: u32) -> u64 {
    rig.must(Op::Start);
    rig.must(Op::Measure);
    let time = rig.must(Op::StartMeasurement).time();
    rig.sim.advance(time);
    let read = rig.must(Op::Cells(rig.last())).voltages();
    for (read, truth) in read.into_iter().zip(rig.true_cells(rig.last())) {
        assert!(read.unwrap().0.abs_diff(truth.0) <= microvolts, "{read:?} for {truth}");
    }
    time.0
}

#[test]
fn fewer_bits_take_less_time() {
    on_every_rig(&[Ability::Cells, Ability::Resolution], |rig| {
        let usual = time_to_measure(rig, 200);
        rig.setup.resolution = Some(13);
        assert_eq!(rig.settings().unwrap().resolution, Some(13));
        assert!(time_to_measure(rig, 5_000_000 >> 12) < usual);
    });
}

#[test]
fn averaging_rounds_down_and_the_wait_follows() {
    on_every_rig(&[Ability::Cells, Ability::Averaging], |rig| {
        let usual = time_to_measure(rig, 200);
        rig.setup.averaging = Some(100);
        let applied = rig.settings().unwrap();
        assert!(matches!(applied.averaging, Some(64 | 100)), "{applied:?}");
        let time = time_to_measure(rig, 200);
        assert!(time > 2 * usual && time >= applied.conversion_time.0, "{time} after {usual}");
    });
}

#[test]
fn mains_rejection_measures_over_one_period() {
    on_every_rig(&[Ability::MainsRejection], |rig| {
        (rig.setup.mains_rejection, rig.setup.resolution) = (Some(Mains::Hz50), Some(12));
        assert_eq!(rig.run(Op::Start), Err(Refusal::MainsRejection.into()));
        rig.setup.resolution = None;
        for (mains, period) in [(Mains::Hz50, 20_000), (Mains::Hz60, 16_667)] {
            rig.setup.mains_rejection = Some(mains);
            let applied = rig.settings().unwrap().mains_period.unwrap();
            assert!(applied.0.abs_diff(period) < period / 40, "{applied}");
            assert!(time_to_measure(rig, 200) > applied.0);
        }
    });
}

/// The time from a cell's leaving its limit until `has_tripped`, in steps of `step`.
fn time_to_trip(rig: &mut Rig, step: Microseconds, has_tripped: fn(&mut Rig) -> bool) -> u64 {
    let began = rig.sim.now().0;
    rig.set_cell(Node::FIRST, 1, HIGH);
    while !has_tripped(rig) {
        assert!(rig.sim.now().0 - began < 20_000_000, "it never trips");
        rig.idle(step);
    }
    rig.sim.now().0 - began
}

fn shows_overvoltage(rig: &mut Rig) -> bool {
    flags(rig, Node::FIRST).contains(Fault::Overvoltage)
}

#[test]
fn the_chips_check_as_often_as_they_are_told() {
    on_every_rig(&[Ability::VoltageLimits, Ability::CheckPeriod], |rig| {
        if rig.nodes().count() > 3 {
            return;
        }
        rig.setup.check_period = Some(millis(110));
        let period = rig.settings().unwrap().check_period.unwrap().0;
        assert!((100_000..=110_000).contains(&period), "{period}");
        start_protected(rig);
        time_to_trip(rig, millis(2), shows_overvoltage);
        // That was just after a check, so the flag comes back only with a later one.
        rig.must(Op::ClearFaults(Node::FIRST, FaultSet::ALL));
        let time = time_to_trip(rig, millis(2), shows_overvoltage);
        assert!((period * 3 / 4..period * 5 / 4).contains(&time), "{time}");
    });
}

#[test]
fn a_limit_trips_after_its_delay() {
    on_every_rig(&[Ability::LimitDelays], |rig| {
        let delay = millis(if rig.can(Ability::Switches) { 3_100 } else { 310 });
        (rig.setup.overvoltage_delay, rig.setup.fault_pin) = (Some(delay), Some(FaultSet::ALL));
        let applied = rig.settings().unwrap().overvoltage_delay.unwrap().0;
        assert!((delay.0 * 3 / 4..=delay.0).contains(&applied), "{applied}");
        start_protected(rig);
        let time = time_to_trip(rig, millis(10), |rig| rig.device(Node::FIRST).fault_pin());
        assert!((applied * 3 / 4..applied * 5 / 4).contains(&time), "{time} for {applied}");
    });
}

#[test]
fn an_alarm_ends_beyond_its_hysteresis() {
    on_every_rig(&[Ability::Hysteresis], |rig| {
        rig.setup.overvoltage_hysteresis = Some(Microvolts::from_millivolts(280));
        let applied = rig.settings().unwrap().overvoltage_hysteresis;
        assert_eq!(applied, Some(Microvolts::from_millivolts(300)));
        start_protected(rig);
        let limit = rig.must(Op::Protect).limits().overvoltage.unwrap();
        time_to_trip(rig, millis(100), |rig| rig.device(Node::FIRST).fault_pin());
        for (below, lasts) in [(290_000, true), (310_000, false)] {
            rig.set_cell(Node::FIRST, 1, Microvolts(limit.0 - below));
            rig.idle(millis(100));
            assert_eq!(rig.device(Node::FIRST).fault_pin(), lasts);
        }
    });
}

#[test]
fn each_cell_balances_for_its_own_time() {
    on_every_rig(&[Ability::TimedBalancing], |rig| {
        // The hours of keep-alives take too long on every rig.
        if rig.nodes().count() > 1 || rig.target.is_lone {
            return;
        }
        let (node, step) = (rig.last(), Microseconds::from_minutes(16));
        rig.must(Op::Start);
        let times =
            rig.must(Op::BalanceEachFor(node, CellSet::from_bits(0b101), step, step)).times();
        assert_eq!(times[1], Microseconds(0));
        assert!(times[0] <= step && times[0] < times[2] && times[2].0 <= 2 * step.0, "{times:?}");
        let (began, channels) = (rig.sim.now().0, rig.channels(node));
        let (first, third) = (1 << channels[0], 1 << channels[2]);
        let (short, long) = (times[0].0, times[2].0);
        for (at, closed) in
            [(short * 9 / 10, first | third), (short * 11 / 10, third), (long * 11 / 10, 0)]
        {
            rig.idle(Microseconds(began + at - rig.sim.now().0));
            assert_eq!(rig.device(node).balancing(), closed, "after {at} us");
        }
    });
}

#[test]
fn balancing_ends_at_its_target_and_the_lower_limit_stays() {
    on_every_rig(&[Ability::BalancingTarget], |rig| {
        let node = rig.last();
        rig.setup.balancing_target = Some(Microvolts::from_millivolts(3500));
        rig.setup.fault_pin = Some(FaultSet::ALL.without(Fault::Notice));
        start_protected(rig);
        rig.must(Op::Balance(node, CellSet::from_bits(0b101)));
        rig.set_cell(node, 2, Microvolts::from_millivolts(3490));
        rig.idle(millis(100));
        assert_eq!(rig.must(Op::Balancing(node)).cells(), CellSet::from_bits(0b001));
        rig.must(Op::Measure);
        rig.must(Op::Cells(node));
        rig.idle(millis(100));
        assert_eq!(rig.device(node).balancing(), 1);
        assert_eq!((flags(rig, node), rig.device(node).fault_pin()), (FaultSet::NONE, false));

        rig.set_cell(node, 2, Microvolts::from_millivolts(2700));
        rig.idle(millis(100));
        assert!(rig.device(node).fault_pin());
        let faults = rig.must(Op::Faults(node)).faults();
        assert_eq!(faults.cells(Fault::Undervoltage), CellSet::from_bits(0b100));
    });
}

#[test]
fn the_outputs_obey_and_an_alarm_takes_them_over() {
    on_every_rig(&[Ability::Outputs], |rig| {
        (rig.setup.fet_cutoff, rig.setup.outputs_on_alarm) = (Some(true), Some(0b10));
        start_protected(rig);
        rig.must(Op::SetSwitches(Switches { charge: true, discharge: true }));
        let device = rig.device(Node::FIRST);
        for on in [0b11, 0b00, 0b01] {
            rig.must(Op::SetOutputs(on));
            assert_eq!((device.switched_outputs(), rig.must(Op::Outputs).count()), (on, on));
        }
        assert_eq!(rig.run(Op::SetOutputs(0b100)), Err(Refusal::Value.into()));
        rig.must(Op::Restart);
        rig.must(Op::Attach);
        assert_eq!(device.switched_outputs(), 0b01);
        time_to_trip(rig, millis(100), |rig| !rig.device(Node::FIRST).charge_fet());
        assert_eq!(rig.must(Op::Outputs).count(), 0b10);
    });
}

/// One bit of a register that the monitor has no use for.
fn spare_bit(rig: &Rig) -> Option<(u16, u16, u16)> {
    let registers = &rig.target.description.model().registers;
    let names = ["MAILBOX", "GPIO_CFG2", "GPIO_OUT", "GPIO_CTL2"];
    let register = registers.iter().find(|register| names.contains(&register.name.as_str()))?;
    let bit = 1 << register.confirm_mask().trailing_zeros();
    Some((register.members[0].address, bit, bit))
}

#[test]
fn every_setting_is_restored_by_repair_and_wake_and_verified_by_attach() {
    let changes: [(Ability, Change); 6] = [
        (Ability::Cells, |_| ()),
        (Ability::CheckPeriod, |setup| setup.check_period = Some(millis(110))),
        (Ability::LimitDelays, |setup| setup.overvoltage_delay = Some(millis(310))),
        (Ability::Hysteresis, |setup| setup.undervoltage_hysteresis = Some(Microvolts(300_000))),
        (Ability::BalancingDuty, |setup| setup.balancing_duty = Some(Ppm(500_000))),
        (Ability::BalancingTarget, |setup| setup.balancing_target = Some(Microvolts(3_300_000))),
    ];
    on_every_rig(&[Ability::VoltageLimits], |rig| {
        let (node, plain) = (rig.last(), rig.setup.clone());
        for (ability, change) in changes.into_iter().filter(|_| plain.devices.len() <= 3) {
            rig.setup = plain.clone();
            rig.setup.register = spare_bit(rig).filter(|_| ability == Ability::Cells);
            if !rig.can(ability) || ability == Ability::Cells && rig.setup.register.is_none() {
                continue;
            }
            start_protected(rig);
            change(&mut rig.setup);
            if ability == Ability::LimitDelays && rig.can(Ability::Switches) {
                rig.setup.overvoltage_delay = Some(millis(3_000));
            }
            if ability == Ability::CheckPeriod && rig.target.link().family == "bcc" {
                rig.setup.check_period = Some(millis(200));
            }
            if let Some((address, word, mask)) = rig.setup.register {
                assert_eq!(rig.device(node).peek(address).unwrap() & mask, word);
                rig.device(node).poke(address, rig.device(node).peek(address).unwrap() ^ mask);
            }
            let outcome = rig.run(Op::Attach);
            assert!(matches!(outcome, Err(Error::Mismatch { .. })), "{ability:?}: {outcome:?}");

            rig.must(Op::Start);
            rig.device(node).reset();
            rig.must(Op::Repair);
            rig.must(Op::Attach);
            if rig.can(Ability::Watch) {
                rig.must(Op::Watch);
                rig.sim.advance(Microseconds::from_seconds(10));
                rig.must(Op::Wake);
                rig.must(Op::Attach);
            }
        }
    });
}

#[test]
fn a_wrong_setting_is_refused_by_its_name_before_a_byte_is_sent() {
    use {Ability as A, Refusal as R};
    const TOO_MANY_BOARDS: &[Board] = &[Board::new(&[]); 64];
    let cases: [(Ability, Refusal, Change); 11] = [
        (A::Resolution, R::Resolution, |setup| setup.resolution = Some(9)),
        (A::Averaging, R::Averaging, |setup| setup.averaging = Some(0)),
        (A::Averaging, R::Averaging, |setup| setup.averaging = Some(60_000)),
        (A::CheckPeriod, R::CheckPeriod, |setup| setup.check_period = Some(Microseconds(10))),
        (A::Watch, R::WatchPeriod, |setup| setup.watch_period = Some(Microseconds(10))),
        (A::LimitDelays, R::LimitDelay, |setup| setup.overvoltage_delay = Some(Microseconds(10))),
        (A::Hysteresis, R::Hysteresis, |setup| {
            setup.overvoltage_hysteresis = Some(Microvolts(900_000));
        }),
        (A::BalancingDuty, R::BalancingDuty, |setup| setup.balancing_duty = Some(Ppm(1))),
        (A::Outputs, R::Outputs, |setup| setup.outputs_on_alarm = Some(1)),
        (A::Cells, R::Boards, |setup| setup.boards = Some(TOO_MANY_BOARDS)),
        (A::Current, R::ShuntNode, |setup| {
            (setup.shunt, setup.shunt_node) = (Some(SHUNT), Node::new(63));
            setup.devices.truncate(62);
        }),
    ];
    on_every_rig(&[Ability::VoltageLimits], |rig| {
        let plain = rig.setup.clone();
        let limit = rig.target.link().roles["overvoltage_limit"].targets[0].address;
        let mut check = |ability, refusal, change: &dyn Fn(&mut Setup)| {
            rig.setup = plain.clone();
            change(&mut rig.setup);
            let refusal = if rig.can(ability) { refusal } else { R::Unsupported };
            for op in [Op::Start, Op::Attach, Op::Repair] {
                assert_eq!(rig.run(op), Err(refusal.into()), "{op:?}, {ability:?}");
            }
            assert_eq!(rig.sim.traffic().exchanges, 0);
        };
        cases.iter().for_each(|(ability, refusal, change)| check(*ability, *refusal, change));
        check(A::Cells, R::Registers, &|setup| setup.register = Some((limit, 0, u16::MAX)));
    });
}
