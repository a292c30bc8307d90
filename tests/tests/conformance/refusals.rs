//! A wrong call is a typed error before any byte is sent.

use crate::on_every_rig;
use bms_link::{CellSet, Cells, FaultSet, Node, Refusal, Switches};
use bms_regs::{Microohms, Microseconds, Microvolts, Millicelsius, plumbing::Ability};
use bms_tests::rig::{Op, Rig, Setup};

#[track_caller]
fn assert_refused(rig: &mut Rig, op: Op, refusal: Refusal) {
    let before = rig.sim.traffic();
    assert_eq!(rig.run(op), Err(refusal.into()), "{op:?} with {:?}", rig.setup);
    assert_eq!(rig.sim.traffic(), before, "{op:?} sent something");
}

/// Each call that needs an ability.
fn calls(rig: &Rig, node: Node) -> [(Ability, Op); 12] {
    let cell = CellSet::NONE.with(0);
    [
        (Ability::Identity, Op::Identify(node)),
        (Ability::Cells, Op::Cells(node)),
        (Ability::PackVoltage, Op::Block(node)),
        (Ability::AuxInputs, Op::Aux(node)),
        (Ability::DieTemperature, Op::Die(node)),
        (Ability::Thermistors, Op::Resistances(node)),
        (Ability::FaultFlags, Op::Faults(node)),
        (Ability::FaultFlags, Op::ClearFaults(node, FaultSet::ALL)),
        (Ability::Balancing, Op::Balance(node, cell)),
        (Ability::Balancing, Op::Balancing(node)),
        (Ability::TimedBalancing, Op::BalanceFor(node, cell, Microseconds::from_minutes(30))),
        (Ability::OpenWire, Op::OpenWires(node, rig.target.wire_test())),
    ]
}

#[test]
fn a_call_before_start_past_the_chain_or_beyond_the_chip() {
    on_every_rig(&[], |rig| {
        let refusal = |rig: &Rig, ability, otherwise| {
            if rig.can(ability) { otherwise } else { Refusal::Unsupported }
        };
        for (ability, op) in calls(rig, Node::FIRST) {
            assert_refused(rig, op, refusal(rig, ability, Refusal::NotStarted));
        }
        let whole_pack = [
            (Ability::Current, Op::Current),
            (Ability::Charge, Op::ChargeSample),
            (Ability::Switches, Op::SetSwitches(Switches { charge: true, discharge: true })),
            (Ability::Switches, Op::Switches),
        ];
        for (ability, op) in whole_pack {
            assert_refused(rig, op, refusal(rig, ability, Refusal::NotStarted));
        }
        rig.must(Op::Start);
        rig.must(Op::Measure);
        if let Some(beyond) = Node::new(rig.last().number() + 1) {
            for (ability, op) in calls(rig, beyond) {
                assert_refused(rig, op, refusal(rig, ability, Refusal::Node));
            }
            assert_refused(rig, Op::WriteWord(beyond, 1, 0, 0), Refusal::Node);
        }
        assert_refused(rig, Op::Current, refusal(rig, Ability::Current, Refusal::Board));
        assert_refused(rig, Op::ReadWords(Node::FIRST, 0xFFFF, 1), Refusal::Address);
    });
}

#[test]
fn a_cell_or_a_time_that_cannot_be_balanced() {
    on_every_rig(&[Ability::Balancing], |rig| {
        let node = rig.last();
        rig.must(Op::Start);
        for cell in [rig.channels(node).len() as u8, 32, 255] {
            assert_refused(rig, Op::Balance(node, CellSet::NONE.with(cell)), Refusal::Cell);
        }
        if rig.can(Ability::TimedBalancing) {
            for time in [0, 1, 1 << 50, u64::MAX].map(Microseconds) {
                assert_refused(
                    rig,
                    Op::BalanceFor(node, CellSet::NONE.with(0), time),
                    Refusal::Duration,
                );
            }
        }
    });
}

#[test]
fn a_configuration_that_does_not_suit_the_chip_leaves_the_chain_running() {
    on_every_rig(&[], |rig| {
        rig.must(Op::Start);
        let (good, channels) = (rig.setup.clone(), rig.target.count("cell"));
        let volts = |millivolts| Some(Microvolts::from_millivolts(millivolts));
        let lacking =
            |ability, otherwise| if rig.can(ability) { otherwise } else { Refusal::Unsupported };
        let bad_limit = lacking(Ability::VoltageLimits, Refusal::Limit);
        let hot = Some(Millicelsius::from_celsius(60));
        let cases = [
            (Setup::new(&[]), Refusal::ChainLength),
            (
                Setup::new(&vec![rig.target.full(); rig.target.longest_chain() + 1]),
                Refusal::ChainLength,
            ),
            (Setup::new(&[Cells::Count(channels as u8 + 1)]), Refusal::PackShape),
            (Setup::new(&[Cells::Count(255)]), Refusal::PackShape),
            (Setup::new(&[Cells::Channels(u32::MAX << 1)]), Refusal::PackShape),
            (Setup { overvoltage: volts(9000), ..good.clone() }, bad_limit),
            (Setup { undervoltage: volts(-9000), ..good.clone() }, bad_limit),
            (
                Setup { overvoltage: volts(2500), undervoltage: volts(2900), ..good.clone() },
                bad_limit,
            ),
            (
                Setup { overtemperature: hot, ..good.clone() },
                lacking(Ability::HotLimit, Refusal::Board),
            ),
            (
                Setup { thermistors: Some(17), ..good.clone() },
                lacking(Ability::Thermistors, Refusal::Board),
            ),
            (
                Setup { shunt: Some(Microohms(0)), ..good.clone() },
                lacking(Ability::Current, Refusal::Board),
            ),
            (
                Setup { watchdog: Some(Microseconds(1)), ..good.clone() },
                lacking(Ability::Watchdog, Refusal::Duration),
            ),
        ];
        for (setup, refusal) in cases {
            rig.setup = setup;
            assert_refused(rig, Op::Start, refusal);
        }
        rig.setup = good;
        rig.must(Op::Measure);
    });
}
