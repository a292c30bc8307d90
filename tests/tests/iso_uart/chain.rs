//! Start-up from any state, the watchdog, resets and sleep.

use crate::*;
use bms_link::{Cause, CellSet, Error, Refusal};
use bms_regs::{Fault, tle9012dqu::Tle9012dqu, tle9018dqk::Tle9018dqk};
use bms_sim::{Glitch, Line};

/// A chain of five, of which `count` have limits that have tripped, and balance.
fn used_chain(count: usize) -> Sim {
    let config = Config::new(&[TWELVE; 5][..count]).overvoltage(mv(3730)).fault_pin(FaultSet::ALL);
    let (sim, mut pack) = started(Tle9012dqu, 5, &config);
    idle(&sim, &mut pack, ms(300));
    for node in pack.nodes() {
        assert!(pack.faults(node).unwrap().flags().contains(Fault::Overvoltage));
        pack.balance_for(node, CellSet::from_bits(1), Microseconds::from_minutes(30)).unwrap();
    }
    sim
}

#[track_caller]
fn assert_fresh(sim: &Sim, pack: &mut Pack<Tle9012dqu>, case: &str) {
    idle(sim, pack, ms(300));
    for node in pack.nodes() {
        let device = sim.device(node.index());
        assert_eq!(flags(pack, node.number()), FaultSet::NONE, "{case}");
        let kept = [0x02, 0x0A, 0x14].map(|address| device.peek(address).unwrap());
        assert_eq!((kept, device.balancing()), ([0xFFFF, 0, 0xC400], 0), "{case}");
    }
    pack.measure().unwrap();
    assert_true(sim, &vec![0xFFF; pack.nodes().len()], &cells(pack));
}

#[test]
fn start_up_works_from_any_state_and_leaves_nothing_old() {
    for before in [2, 5] {
        let used = used_chain(before);
        for (asleep, count) in (0..32).flat_map(|asleep| [(asleep, 2), (asleep, 5)]) {
            let sim = used.fork();
            (0..5)
                .filter(|index| asleep >> index & 1 != 0)
                .for_each(|index| sim.device(index).sleep());
            let mut pack = Pack::new(Tle9012dqu, sim.clone());
            pack.bus().set_retries(0);
            let case = format!("{before} devices, then {count}, with {asleep:05b} asleep");
            assert_eq!(pack.start(&Config::new(&[TWELVE; 5][..count])), Ok(()), "{case}");
            assert_fresh(&sim, &mut pack, &case);
        }
    }
}

#[test]
fn start_up_survives_one_fault_at_any_exchange() {
    let (used, config) = (used_chain(5), Config::new(&[TWELVE; 2]));
    let trial = used.fork();
    start_on(&trial, Tle9012dqu, &config);
    let glitches = [
        Glitch::Flip { line: Line::Request, bit: 19 },
        Glitch::Flip { line: Line::Reply, bit: 5 },
        Glitch::Stuck { line: Line::Reply, high: false },
        Glitch::StaleReply,
        Glitch::Sleep { device: 1 },
    ];
    for skip in 0..trial.traffic().exchanges - used.traffic().exchanges {
        for glitch in glitches {
            let (sim, case) = (used.fork(), format!("{glitch:?} at exchange {skip}"));
            sim.inject(skip, glitch);
            let mut pack = Pack::new(Tle9012dqu, sim.clone());
            if let Err(error) = pack.start(&config) {
                let slept = matches!((glitch, error), (Glitch::Sleep { .. }, Error::Reset { .. }));
                assert!(slept, "{case}: {error}");
                pack.start(&config).unwrap();
            }
            assert_fresh(&sim, &mut pack, &case);
        }
    }
}

#[test]
fn a_chain_is_counted_and_a_missing_device_is_named() {
    let sim = Sim::new(Tle9018dqk, 3).unwrap();
    let mut pack = Pack::new(Tle9018dqk, sim);
    assert_eq!(pack.count_devices(), Ok(3));
    let missing = Error::NotEnumerated { node: node(4), cause: Cause::NoReply };
    assert_eq!(pack.start(&Config::new(&[EIGHTEEN; 5])), Err(missing));
}

#[test]
fn a_device_that_resets_is_told_from_a_broken_chain() {
    let config = Config::new(&[EIGHTEEN; 3]).overvoltage(mv(4200));
    for index in 0..3 {
        let (sim, mut pack) = started(Tle9018dqk, 3, &config);
        let node = node(index as u8 + 1);
        sim.inject_lasting(Glitch::BrokenChain { device: index });
        assert_eq!(pack.keep_alive(), Err(Error::Link { node, cause: Cause::NoReply }));
        sim.heal();
        pack.keep_alive().unwrap();
        sim.device(index).reset();
        assert_eq!(pack.keep_alive(), Err(Error::Reset { node }));
        assert_eq!(pack.measure(), Err(Error::Reset { node }));
        pack.recover(&config).unwrap();
        assert_eq!(sim.device(index).peek(0x04), Some(860));
    }
}

#[test]
fn only_keep_alive_feeds_the_watchdog() {
    let config = Config::new(&[TWELVE; 2]).watchdog(Microseconds::from_millis(100));
    let (sim, mut pack) = started(Tle9012dqu, 2, &config);
    assert_eq!(pack.keep_alive_period(), Microseconds::from_millis(48));
    idle(&sim, &mut pack, ms(1000));
    let too_short = config.watchdog(Microseconds::from_millis(40));
    assert_eq!(pack.protect(&too_short), Err(Refusal::Duration.into()));
    sim.advance(Microseconds::from_millis(90));
    pack.identify(node(2)).unwrap();
    sim.advance(Microseconds::from_millis(7));
    assert!(!sim.device(1).is_awake());
    assert_eq!(pack.keep_alive(), Err(Error::Reset { node: node(1) }));
}

#[test]
fn a_lost_feed_is_found_although_a_line_held_low_acknowledges_it() {
    let (sim, mut pack) = started(Tle9012dqu, 2, &Config::new(&[TWELVE; 2]));
    pack.bus().set_retries(0);
    sim.advance(pack.keep_alive_period());
    sim.inject(0, Glitch::BrokenChain { device: 1 });
    sim.inject(0, Glitch::Stuck { line: Line::Reply, high: false });
    assert_eq!(pack.keep_alive(), Err(Error::Link { node: node(2), cause: Cause::Unconfirmed }));
}

#[test]
fn a_chain_sleeps_and_starts_again() {
    let config = Config::new(&[TWELVE; 3]);
    let (sim, mut pack) = started(Tle9012dqu, 3, &config);
    assert_eq!(pack.identify(node(3)).unwrap().version, Some(0x40));
    pack.sleep().unwrap();
    sim.advance(Microseconds::from_millis(50));
    assert!((0..3).all(|index| !sim.device(index).is_awake()));
    pack.start(&config).unwrap();
    assert_fresh(&sim, &mut pack, "after sleep");
}

#[test]
fn the_longest_chains_measure_under_the_shortest_watchdog() {
    fn run<C>(chip: C, each: Cells, mask: u32)
    where
        C: Chip + Speaks<Uart> + ability::Cells + ability::Watchdog + ability::VoltageLimits,
    {
        let devices = [each; 62];
        let config =
            Config::new(&devices).watchdog(Microseconds::from_millis(48)).undervoltage(mv(3000));
        let (sim, mut pack) = started(chip, 62, &config);
        pack.protect(&config).unwrap();
        idle(&sim, &mut pack, ms(100));
        pack.measure().unwrap();
        pack.keep_alive().unwrap();
        assert_true(&sim, &[mask; 62], &cells(&mut pack));
        pack.keep_alive().unwrap();
    }
    run(Tle9012dqu, TWELVE, 0xFFF);
    run(Tle9018dqk, EIGHTEEN, 0x3FFFF);
}
