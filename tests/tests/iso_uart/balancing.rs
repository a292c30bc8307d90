//! Balancing, its timers, and what it does to a measurement.

use crate::*;
use bms_link::{CellSet, Refusal};
use bms_regs::{Millicelsius, tle9012dqu::Tle9012dqu, tle9018dqk::Tle9018dqk};
use bms_sim::Glitch;

const MINUTE: u32 = 60_000;
const SOME: CellSet = CellSet::from_bits(0b0110);

/// Whether `OP_MODE.EXT_WD` is set.
fn is_extended(sim: &Sim, index: usize) -> bool {
    sim.device(index).peek(0x14).unwrap() & 2 != 0
}

#[test]
fn the_chip_pauses_balancing_for_a_measurement_and_lets_the_inputs_settle() {
    let config = Config::new(&[Cells::Count(4)]).settling(Microseconds(500));
    let (sim, mut pack) = started(Tle9012dqu, 1, &config);
    pack.balance(node(1), SOME).unwrap();
    for _ in 0..3 {
        pack.measure().unwrap();
        assert_true(&sim, &[0xF00], &cells(&mut pack));
        assert_eq!(sim.device(0).balancing(), 0x600);
        // 500 µs are 13.7 steps of 36.6 µs.
        assert!(matches!(sim.device(0).peek(0x18).unwrap() & 0x1F, 14 | 15));
    }
    assert_eq!(pack.start(&config.settling(Microseconds(1200))), Err(Refusal::Duration.into()));

    // The longest delay has no neighbour to take turns with.
    pack.start(&config.settling(Microseconds(1130))).unwrap();
    (0..2).for_each(|_| pack.measure().unwrap());
    assert_true(&sim, &[0xF00], &cells(&mut pack));
}

#[test]
fn the_link_pauses_balancing_where_the_chip_is_not_known_to() {
    for count in [1, 2] {
        let (sim, mut pack) = started(Tle9018dqk, count, &Config::new(&[EIGHTEEN; 2][..count]));
        pack.balance(node(1), SOME).unwrap();
        assert_eq!((sim.device(0).balancing(), pack.balancing(node(1))), (0b0110, Ok(SOME)));
        pack.measure().unwrap();
        pack.stop_balancing().unwrap();
        assert_true(&sim, &[0x3FFFF; 2][..count], &cells(&mut pack));

        pack.balance(node(1), SOME).unwrap();
        pack.stop_balancing().unwrap();
        pack.measure().unwrap();
        assert_true(&sim, &[0x3FFFF; 2][..count], &cells(&mut pack));
    }
}

#[test]
fn timed_runs_of_different_lengths_end_on_time_under_keep_alive() {
    let (sim, mut pack) = started(Tle9012dqu, 3, &Config::new(&[TWELVE; 3]));
    let mut run =
        |number, minutes| pack.balance_for(node(number), SOME, Microseconds::from_minutes(minutes));
    assert_eq!(run(1, 7), Err(Refusal::Duration.into()));
    assert_eq!(run(1, 16), Ok(Microseconds::from_minutes(15)));
    assert_eq!(run(3, 8), Ok(Microseconds::from_seconds(450)));
    pack.balance(node(2), SOME).unwrap();
    let steps = [
        (15 * MINUTE / 2 - 1000, [true, true, true]),
        (2000, [true, true, false]),
        (15 * MINUTE / 2 - 2000, [true, true, false]),
        (2000, [false, true, false]),
    ];
    for (millis, on) in steps {
        idle(&sim, &mut pack, ms(millis));
        pack.measure().unwrap();
        assert_eq!([0, 1, 2].map(|index| sim.device(index).balancing() != 0), on);
        assert_eq!([is_extended(&sim, 0), is_extended(&sim, 2)], [on[0], on[2]]);
    }
    sim.advance(Microseconds::from_millis(2100));
    assert!((0..3).all(|index| !sim.device(index).is_awake()));
}

#[test]
fn the_longest_run_ends_without_a_host_and_the_chip_then_sleeps() {
    let (sim, mut pack) = started(Tle9012dqu, 1, &Config::new(&[TWELVE]));
    pack.balance_for(node(1), SOME, Microseconds::from_seconds(13_950)).unwrap();
    for (minutes, balancing, awake) in [(232, 0b0110, true), (1, 0, true), (88, 0, false)] {
        sim.advance(Microseconds::from_minutes(minutes));
        assert_eq!((sim.device(0).balancing(), sim.device(0).is_awake()), (balancing, awake));
    }
}

#[test]
fn the_timer_of_an_earlier_run_does_not_end_a_later_one() {
    let (sim, mut pack) = started(Tle9012dqu, 1, &Config::new(&[TWELVE]));
    pack.balance_for(node(1), SOME, Microseconds::from_minutes(8)).unwrap();
    pack.balance(node(1), SOME).unwrap();
    assert!(!is_extended(&sim, 0));
    idle(&sim, &mut pack, ms(9 * MINUTE));
    assert_eq!(pack.balancing(node(1)), Ok(SOME));
}

#[test]
fn a_timed_run_that_fails_at_any_step_is_undone_by_the_next_keep_alive() {
    for skip in 0.. {
        let (sim, mut pack) = started(Tle9012dqu, 1, &Config::new(&[TWELVE]));
        sim.inject(skip, Glitch::ErrorAfterSend);
        if pack.balance_for(node(1), SOME, Microseconds::from_minutes(8)).is_ok() {
            return assert!(skip > 10);
        }
        pack.keep_alive().unwrap();
        assert_eq!((sim.device(0).balancing(), is_extended(&sim, 0)), (0, false), "{skip}");
        idle(&sim, &mut pack, ms(3000));
    }
}

#[test]
fn a_switch_that_the_chip_has_opened_stays_open() {
    let config = Config::new(&[TWELVE]).die_overtemperature(Millicelsius(100_000));
    let (sim, mut pack) = started(Tle9012dqu, 1, &config);
    pack.balance(node(1), SOME).unwrap();
    for millicelsius in [110_000, 25_000] {
        sim.device(0).set_die_temperature(Millicelsius(millicelsius));
        idle(&sim, &mut pack, ms(200));
    }
    pack.measure().unwrap();
    pack.protect(&config).unwrap();
    pack.clear_faults(node(1), FaultSet::ALL).unwrap();
    assert_eq!((sim.device(0).balancing(), pack.balancing(node(1))), (0, Ok(CellSet::NONE)));
}

#[test]
fn start_up_ends_balancing_that_went_on_in_sleep() {
    let config = Config::new(&[EIGHTEEN; 2]);
    let (sim, mut pack) = started(Tle9018dqk, 2, &config);
    pack.balance(node(2), SOME).unwrap();
    sim.advance(Microseconds::from_minutes(60));
    assert_eq!((sim.device(1).is_awake(), sim.device(1).balancing()), (false, 0b0110));
    pack.start(&config).unwrap();
    assert_eq!(sim.device(1).balancing(), 0);
}
