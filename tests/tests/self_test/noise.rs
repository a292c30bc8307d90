//! A sound chip never fails, whatever its tolerances, its noise and its cells.

use crate::*;
use bms_sim::{Defect, GlitchKind};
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

/// Those that a CRC or the length of a reply is sure to show.
const GLITCHES: [GlitchKind; 4] =
    [GlitchKind::Flip, GlitchKind::ErrorBeforeSend, GlitchKind::ErrorAfterSend, GlitchKind::ShortRead];

#[test]
fn a_bad_link_fails_no_sound_chip_passes_no_defect_and_trips_no_limit() {
    on_each_check(of_flavor(Flavor::Loaded), |target, check| {
        for seed in 0..40 {
            let (mut rig, is_sound) = (started(target, &[target.full()]), seed % 2 == 0);
            balance(&mut rig);
            if !is_sound {
                rig.device(Node::FIRST).add_defect(Defect::caught_by(check, &target.description)[0]);
            }
            rig.self_test = only(check);
            rig.sim.inject_random(seed, 0.03, &GLITCHES);
            let verdict = (0..10_000).find_map(|_| {
                _ = rig.run(Op::KeepAlive);
                let step = try_step(&mut rig, usize::MAX)?.ok()?;
                rig.sim.advance(step.wait.min(TICK));
                step.verdict
            });
            let (verdict, wrong) = (verdict.unwrap(), if is_sound { Status::Failed } else { Status::Passed });
            assert_ne!(verdict.status, wrong, "seed {seed}: {verdict:?}");
            rig.sim.heal();
            rig.must(Op::EndSelfTest);
            let of_the_link = FaultSet::of(&[Fault::Communication, Fault::Lost]);
            let faults = faults(&mut rig);
            assert!(!is_sound || faults.iter().all(|it| of_the_link.contains(it)), "seed {seed}: {faults:?}");
        }
    });
}
