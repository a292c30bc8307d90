//! Cuts, resets and restarts in a random order, on partial chains and on rings.

use crate::{BLOCKING, node};
use bms_link::CellSet;
use bms_regs::{Fault, Microseconds, Microvolts};
use bms_sim::{Glitch, Line};
use bms_tests::rig::{Op, Rig, Target};
use fastrand::Rng;

const DEVICES: u8 = 4;
const SEEDS: u64 = 25;
const EVENTS: usize = 40;

/// Every cell has a voltage of its own, so that one device cannot pass for another.
fn assert_no_wrong_cell(rig: &mut Rig, lowest: i32) -> usize {
    rig.set_all_cells(lowest);
    let Ok(read) = rig.run(Op::Measure).and_then(|_| rig.run(Op::PackCells)) else { return 0 };
    let (read, truths) = (read.voltages(), rig.nodes().flat_map(|node| rig.true_cells(node)));
    for (&cell, truth) in read.iter().zip(truths).filter(|it| it.0.is_ok()) {
        assert!(rig.is_true_cell(cell, truth), "{cell:?} for {truth}");
    }
    read.iter().flatten().count()
}

/// The host feeds the chain meanwhile, as far as it can.
fn wait(rig: &mut Rig, tenths: u32) {
    for _ in 0..tenths {
        _ = rig.run(Op::KeepAlive);
        rig.sim.advance(Microseconds::from_millis(100));
    }
}

fn live(target: &Target, seed: u64) {
    let (mut rig, mut random) =
        (Rig::new(target, &[target.full(); DEVICES as usize]), Rng::with_seed(seed));
    rig.setup.overvoltage = Some(Microvolts::from_millivolts(4110));
    rig.setup.partial_chain = Some(true);
    rig.must(Op::Start);
    for _ in 0..EVENTS {
        let (some, event) = (node(random.u8(1..=DEVICES)), random.u32(..12));
        println!("  event {event} at {some}, {:?}", rig.numbers());
        match event {
            0 => rig.sim.inject_lasting(Glitch::BrokenChain { device: some.index() }),
            1 => rig.sim.heal(),
            2 => rig.device(some).reset(),
            3 => _ = rig.run(Op::Restart).and_then(|_| rig.run(Op::Attach)),
            4 => wait(&mut rig, random.u32(..40)),
            5 => _ = rig.run_for(Op::Repair, random.usize(..400)),
            6 | 7 => _ = rig.run(Op::Repair),
            8 => _ = rig.run(Op::Balance(some, CellSet::NONE.with(0))),
            9 if rig.run(Op::StopBalancing).is_ok() => {
                for node in rig.must(Op::ReachableNodes).nodes() {
                    assert_eq!(rig.device(node).balancing(), 0, "{node} goes on balancing");
                }
            }
            _ => _ = assert_no_wrong_cell(&mut rig, random.i32(3_200_000..3_700_000)),
        }
    }

    rig.sim.heal();
    wait(&mut rig, 30);
    rig.must(Op::Repair);
    let cells: usize = rig.nodes().map(|node| rig.channels(node).len()).sum();
    assert_eq!(assert_no_wrong_cell(&mut rig, 3_600_000), cells);
    rig.nodes().for_each(|node| rig.set_cell(node, 1, Microvolts::from_millivolts(4300)));
    rig.idle(Microseconds::from_seconds(2));
    for node in rig.nodes() {
        let faults = rig.must(Op::Faults(node)).faults().flags;
        assert!(faults.contains(target.shows_as(Fault::Overvoltage)), "{node}: {faults:?}");
    }
}

#[test]
fn no_value_is_wrong_meanwhile_and_a_repair_then_restores_every_device() {
    let chains = BLOCKING.iter().filter(|target| target.longest_chain() >= DEVICES.into());
    for target in chains.cloned().chain(Target::rings()) {
        for seed in 0..SEEDS {
            println!("{target}, seed {seed}");
            live(&target, seed);
        }
    }
}

#[test]
fn a_device_that_sleeps_during_a_start_and_a_lost_frame_never_mix_the_numbers_up() {
    let is_uart = |target: &&Target| target.wire == "uart" && target.longest_chain() >= 3;
    for target in BLOCKING.iter().filter(is_uart) {
        for (sleep, later) in (0..30).flat_map(|sleep| (1..8).map(move |later| (sleep, later))) {
            let mut rig = Rig::new(target, &[target.full(); 3]);
            rig.sim.inject(sleep, Glitch::Sleep { device: 0 });
            rig.sim.inject(sleep + later, Glitch::Flip { line: Line::Request, bit: 20 });
            // Even after a start that has failed, a repair trusts a chain in which all numbers answer.
            _ = rig.run(Op::Start);
            if (1..=3).all(|number| rig.numbers().contains(&number)) {
                assert_eq!(rig.numbers(), [1, 2, 3], "{target}: {sleep}, and {later} later");
            }
        }
    }
}
