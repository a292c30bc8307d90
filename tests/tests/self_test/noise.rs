//! A sound chip never fails, whatever its tolerances, its noise and its cells.

use crate::*;
use fastrand::Rng;

/// Each tenth round has another chip, and each round other cells, temperatures and current.
fn passes(target: &Target, rounds: u64) {
    for seed in 0..rounds / 10 {
        let mut random = Rng::with_seed(seed);
        let cells = if seed % 2 == 0 { target.full() } else { target.short(seed as usize / 2) };
        let mut rig = wired(target, &[cells]);
        rig.sim.add_noise(seed);
        start(&mut rig);
        let device = rig.device(Node::FIRST);
        for number in 0..10 {
            let lowest = random.i32(2_700_000..4_100_000);
            for cell in 0..rig.channels(Node::FIRST).len() as u8 {
                rig.set_cell(Node::FIRST, cell, Microvolts(lowest + random.i32(0..100_000)));
            }
            for input in 0..2 {
                // From 0 to 50 degC.
                device.set_thermistor(input, Microohms::from_ohms(random.u32(4_100..28_000)));
            }
            device.set_die_temperature(Millicelsius(random.i32(-20_000..85_000)));
            device.set_current(Microamperes::from_amperes(random.i32(-50..=50)), SHUNT);
            let settled = rig.must(Op::TemperaturePeriod).time();
            rig.idle(settled);
            rig.must(Op::Balance(
                Node::FIRST,
                if random.bool() { BALANCED } else { CellSet::NONE },
            ));
            let scans = random.bool();
            let verdicts = round_with(&mut rig, |rig, step| {
                if scans && step.wait <= TICK {
                    rig.must(Op::Scan);
                }
            });
            let others: Vec<_> = verdicts.iter().filter(|it| it.status != Status::Passed).collect();
            assert!(others.is_empty(), "seed {seed}, round {number}, {lowest} uV: {others:?}");
        }
        assert_eq!(faults(&mut rig), FaultSet::NONE, "seed {seed}");
    }
}

#[test]
fn no_check_fails_or_is_skipped_in_a_thousand_rounds() {
    on_each(chips(), |target| passes(target, 1_000));
}

#[test]
fn noise_is_off_by_default_follows_its_seed_and_stays_within_the_tolerance() {
    on_each(chips(), |target| {
        let scan = |seed: Option<u64>| {
            let mut rig = started(target, &[target.full()]);
            seed.into_iter().for_each(|seed| rig.sim.add_noise(seed));
            rig.idle(TICK);
            let (read, truth) = (rig.must(Op::Scan).scan().cells, rig.true_cells(Node::FIRST));
            Vec::from_iter(read.iter().zip(truth).map(|(read, truth)| read.unwrap().0 - truth.0))
        };
        let worst = |errors: &[i32]| f64::from(errors.iter().map(|it| it.abs()).max().unwrap());
        let [tolerance, rms] = target.link().params["cell_errors"][..] else { unreachable!() };
        let (step, noisy) = (target.step("cell"), scan(Some(1)));
        assert!(worst(&scan(None)) <= step);
        assert!(worst(&noisy) > f64::from(tolerance) / 4.0, "{noisy:?}");
        assert!(worst(&noisy) <= f64::from(tolerance + 3 * rms) + step, "{noisy:?}");
        assert!(noisy == scan(Some(1)) && noisy != scan(Some(2)));
    });
}
