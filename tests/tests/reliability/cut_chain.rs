//! A device that cannot be reached, and the way back.

use crate::{BLOCKING, FIRST, node};
use bms_link::{CellSet, Error, FaultSet};
use bms_regs::{Fault, Microseconds, Microvolts};
use bms_sim::Glitch;
use bms_tests::rig::{Op, Rig};

const CUT: Glitch = Glitch::BrokenChain { device: 2 };
const LOWEST: CellSet = CellSet::NONE.with(0);

fn chains_of_three() -> impl Iterator<Item = Rig> {
    BLOCKING.iter().filter(|target| target.longest_chain() >= 3).map(|target| {
        let mut rig = Rig::new(target, &[target.full(); 3]);
        rig.must(Op::Start);
        rig
    })
}

#[test]
fn stopping_reaches_the_devices_before_a_cut_and_names_the_first_behind_it() {
    for op in [Op::StopBalancing, Op::Sleep] {
        for mut rig in chains_of_three() {
            for node in rig.nodes() {
                rig.must(Op::Balance(node, LOWEST));
            }
            rig.sim.inject_lasting(CUT);
            let error = rig.run(op).unwrap_err();
            let case = format!("{}, {op:?}: {error}", rig.target);
            assert_eq!(error.node(), Some(node(3)), "{case}");
            let balancing = |rig: &Rig| [1, 2, 3].map(|at| rig.device(node(at)).balancing());
            assert_eq!(balancing(&rig), [0, 0, 1], "{case}");
            // The monitor is still started, and finishes the job once it can.
            rig.sim.heal();
            rig.must(Op::KeepAlive);
            assert_eq!(balancing(&rig), [0, 0, 0], "{case}");
        }
    }
}

#[test]
fn keep_alive_ends_a_pause_before_a_cut() {
    for mut rig in chains_of_three() {
        rig.must(Op::Balance(FIRST, LOWEST));
        rig.sim.inject_lasting(CUT);
        rig.run(Op::Measure).unwrap_err();
        assert_eq!(rig.run(Op::KeepAlive).unwrap_err().node(), Some(node(3)), "{}", rig.target);
        rig.sim.advance(Microseconds::from_millis(10));
        assert_eq!(rig.device(FIRST).balancing(), 1, "{}", rig.target);
    }
}

#[test]
fn a_test_of_the_wires_does_not_hide_an_earlier_sleep() {
    for target in BLOCKING.iter() {
        let mut rig = Rig::new(target, &[target.full()]);
        rig.must(Op::Start);
        // Right after start-up, the test would first wait for the inputs, with a keep-alive.
        rig.must(Op::Measure);
        rig.device(FIRST).sleep();
        // The first call wakes the device, as any traffic may.
        for op in [Op::KeepAlive, Op::OpenWires(FIRST, target.wire_test()), Op::KeepAlive] {
            assert_eq!(rig.run(op), Err(Error::Reset { node: FIRST }), "{target}, {op:?}");
        }
    }
}

#[test]
fn a_recovery_works_right_after_a_sleep_that_failed_during_a_conversion() {
    for target in BLOCKING.iter() {
        let mut rig = Rig::new(target, &[target.full()]);
        rig.must(Op::SetRetries(0));
        rig.must(Op::Start);
        for skip in 0.. {
            rig.must(Op::StartMeasurement);
            rig.sim.inject(skip, Glitch::ErrorAfterSend);
            if rig.run(Op::Sleep).is_ok() {
                break;
            }
            assert_eq!(rig.run(Op::Recover).err(), None, "{target}, exchange {skip}");
        }
    }
}

#[test]
fn a_recovery_says_that_faults_may_be_lost_and_a_start_does_not() {
    for target in BLOCKING.iter() {
        let mut rig = Rig::new(target, &[target.full()]);
        let flags = |rig: &mut Rig| rig.must(Op::Faults(FIRST)).faults().flags;
        rig.setup.overvoltage = Some(Microvolts::from_millivolts(4_100));
        rig.must(Op::Recover);
        assert_eq!(flags(&mut rig), Fault::Lost.into(), "{target}: the host may have restarted");
        rig.must(Op::Start);

        // A fault that comes and goes, and that only the chip knows of.
        rig.set_cell(FIRST, 0, Microvolts::from_millivolts(4_300));
        rig.idle(Microseconds::from_seconds(2));
        rig.set_all_cells(3_600_000);
        rig.device(FIRST).reset();
        assert_eq!(rig.run(Op::KeepAlive), Err(Error::Reset { node: FIRST }), "{target}");
        rig.must(Op::Recover);
        assert_eq!(flags(&mut rig), Fault::Lost.into(), "{target}");
        rig.must(Op::ClearFaults(FIRST, Fault::Lost.into()));
        assert_eq!(flags(&mut rig), FaultSet::NONE, "{target}");

        rig.must(Op::Recover);
        rig.must(Op::Start);
        assert_eq!(flags(&mut rig), FaultSet::NONE, "{target}");
    }
}

#[test]
fn a_repair_after_a_count_says_that_faults_may_be_lost() {
    for target in BLOCKING.iter() {
        let mut rig = Rig::new(target, &[target.full()]);
        [Op::Start, Op::CountDevices, Op::Repair].into_iter().for_each(|op| _ = rig.must(op));
        assert!(rig.must(Op::Faults(FIRST)).faults().flags.contains(Fault::Lost), "{target}");
    }
}
