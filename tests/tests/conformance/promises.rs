//! Off is always sent, a limit that `protect` returns will trip, and a result means what it says.

use crate::{measuring::measure_temperatures, on_every_rig};
use bms_link::{Error, Node};
use bms_regs::{Fault, Microohms, Microseconds, Microvolts, NoValue, plumbing::Ability};
use bms_sim::{Glitch, Line};
use bms_tests::rig::{Op, Rig};

#[test]
fn a_fault_from_before_a_restart_of_the_host_shows_or_is_lost() {
    on_every_rig(&[Ability::VoltageLimits], |rig| {
        let node = rig.last();
        rig.setup.overvoltage = Some(Microvolts::from_millivolts(4200));
        rig.must(Op::Start);
        rig.set_cell(node, 0, Microvolts::from_millivolts(4600));
        rig.idle(Microseconds::from_seconds(2));
        rig.set_all_cells(3_600_000);
        rig.must(Op::Restart);
        rig.must(Op::Recover);
        let flags = rig.must(Op::Faults(node)).faults().flags;
        assert!(flags.contains(Fault::Lost) || flags.contains(Fault::Overvoltage), "{flags:?}");
    });
}

/// Silences the chain from each exchange of a read on. Where the error says that the call can be
/// made again, it must then give what an undisturbed one does.
fn assert_can_be_called_again(rig: &mut Rig, op: Op) {
    rig.must(Op::SetRetries(0));
    rig.must(Op::Measure);
    let before = rig.sim.traffic().exchanges;
    let expected = rig.must(op);
    let exchanges = rig.sim.traffic().exchanges - before;
    for skip in (0..exchanges).step_by(exchanges.div_ceil(6) as usize).chain([exchanges - 1]) {
        rig.must(Op::KeepAlive);
        rig.must(Op::Measure);
        rig.sim.inject(skip, Glitch::Stuck { line: Line::Reply, high: true });
        let outcome = rig.run(op);
        rig.sim.heal();
        match outcome {
            Err(Error::Link { .. }) => assert_eq!(rig.run(op), Ok(expected.clone()), "{skip}"),
            Err(Error::DataLost { .. } | Error::WriteInDoubt { .. }) => {}
            other => assert_eq!(other, Ok(expected.clone()), "{skip}"),
        }
    }
}

#[test]
fn a_read_that_fails_with_a_link_error_can_be_made_again() {
    on_every_rig(&[], |rig| {
        rig.setup.shunt = rig.can(Ability::Current).then_some(bms_tests::rig::SHUNT);
        rig.must(Op::Start);
        let reads = [
            (Ability::Cells, Op::PackCells),
            (Ability::Cells, Op::Cells(rig.last())),
            (Ability::PackVoltage, Op::PackVoltage),
            (Ability::PackVoltage, Op::Block(rig.last())),
            (Ability::AuxInputs, Op::Aux(rig.last())),
            (Ability::Current, Op::Current),
        ];
        for (ability, op) in reads {
            if rig.can(ability) {
                assert_can_be_called_again(rig, op);
            }
        }
    });
}

#[test]
fn an_open_thermistor_is_never_hot_and_a_shorted_one_never_cold() {
    on_every_rig(&[Ability::Thermistors], |rig| {
        rig.setup.thermistors = Some(2);
        rig.must(Op::Start);
        for open in [2_000_000, u32::MAX] {
            rig.device(Node::FIRST).set_thermistor(0, Microohms::from_ohms(open));
            rig.device(Node::FIRST).set_thermistor(1, Microohms(0));
            // A chip that picks a current source needs a cycle for each step.
            for _ in 0..8 {
                measure_temperatures(rig);
            }
            let read = rig.must(Op::Temperatures(Node::FIRST)).temperatures();
            assert!(matches!(read[0], Err(NoValue::ClampedLow | NoValue::OutOfRange)), "{read:?}");
            assert!(matches!(read[1], Err(NoValue::ClampedHigh | NoValue::OutOfRange)), "{read:?}");
        }
    });
}
