use super::*;
use crate::chip::Chip;
use crate::link::{PackArgs, chain_on};
use bms_regs::wire::Tpl;
use bms_sim::{Glitch, Simulator};
use clap::Parser;
use std::sync::mpsc::sync_channel;

#[derive(Parser)]
struct Call {
    #[command(flatten)]
    pack: PackArgs,
}

/// Runs a test on a started chain of three devices, whose watchdogs end within 300 ms.
fn on_chain(options: &str, test: impl FnOnce(Scanner<'_>, Simulator<Tpl>, &Orders)) {
    let chip = Chip::load("bmi7018".as_ref()).unwrap();
    let call = Call::parse_from(["monitor"].into_iter().chain(options.split_whitespace()));
    let sim = Simulator::from_description(&chip.description, 3).unwrap();
    let chain = chain_on(chip.loaded().unwrap(), "tpl", Box::new(sim.clone())).unwrap();
    let (pack, orders) = (call.pack.resolve(&chip, true).unwrap(), Orders::default());
    test(Scanner::start(chain, pack, Some(3), false, &orders).unwrap(), sim, &orders);
}

fn next(scanner: &mut Scanner<'_>) -> Scan {
    scanner.scan(1, Duration::ZERO)
}

fn faults(scan: &Scan) -> Vec<(Fault, CellSet)> {
    scan.readings().flat_map(|(_, readings)| readings.faults.clone().unwrap()).collect()
}

#[test]
fn a_broken_or_reset_chain_gives_no_old_value_and_comes_back() {
    let glitches = [Glitch::BrokenChain { device: 2 }, Glitch::Reset { device: 2 }];
    for glitch in glitches {
        on_chain("", |mut scanner, sim, _| {
            assert!(next(&mut scanner).is_complete());
            sim.device(2).set_channel(0, Microvolts(3_080_000));
            sim.inject_lasting(glitch);
            let broken = next(&mut scanner);
            assert!(
                broken.error.is_some() && broken.devices[2].1.is_err() && broken.sum().is_none()
            );
            assert!(next(&mut scanner).error.is_some());
            sim.heal();
            let mended = next(&mut scanner);
            assert_eq!(mended.extremes().unwrap().lowest.voltage, Microvolts(3_080_000));
            assert_eq!((mended.recoveries, mended.is_complete()), (1, true));
        });
    }
}

#[test]
fn a_fault_outlasts_a_recovery_until_it_is_cleared() {
    on_chain("--overvoltage 4.2V", |mut scanner, sim, orders| {
        sim.device(0).set_channel(4, Microvolts(4_300_000));
        scanner.chain.port().delay_us(100_000);
        sim.device(0).set_channel(4, Microvolts(3_700_000));
        sim.device(2).reset();
        assert!(next(&mut scanner).error.is_some());
        assert_eq!(faults(&next(&mut scanner))[0], (Fault::Overvoltage, CellSet::NONE.with(4)));
        orders.clear_faults.store(true, Relaxed);
        assert_eq!(faults(&next(&mut scanner)), []);
    });
}

#[test]
fn trouble_between_scans_is_shown_at_once() {
    on_chain("", |scanner, sim, _| {
        let (sender, scans) = sync_channel(1);
        std::thread::scope(|threads| {
            threads.spawn(move || scanner.run(Duration::from_secs(60), Some(2), &sender));
            assert!(scans.recv().unwrap().error.is_none());
            sim.inject_lasting(Glitch::BrokenChain { device: 0 });
            let second = scans.recv().unwrap();
            assert!(second.error.is_some() && second.elapsed < Duration::from_secs(60));
        });
    });
}

#[test]
fn the_chain_stays_awake_for_a_slow_reader_and_balancing_ends_with_the_monitor() {
    on_chain("--balance 2:0,4", |scanner, sim, _| {
        let (sender, scans) = sync_channel(1);
        let overdue = sim.now().0 + 700_000;
        std::thread::scope(|threads| {
            threads.spawn(move || scanner.run(Duration::ZERO, Some(3), &sender).unwrap());
            while sim.now().0 < overdue {
                std::thread::sleep(TICK);
            }
            assert_eq!(sim.device(1).balancing(), 0b1_0001);
            let last = scans.iter().last().unwrap();
            assert_eq!((last.number, last.recoveries, last.is_complete()), (3, 0, true));
        });
        assert_eq!(sim.device(1).balancing(), 0);
    });
}

#[test]
fn a_short_cut_between_rare_scans_is_over_at_once_and_resets_nothing() {
    on_chain("--balance 1:0", |mut scanner, sim, _| {
        sim.inject_lasting(Glitch::BrokenChain { device: 0 });
        assert!(next(&mut scanner).error.is_some());
        sim.heal();
        let began = scanner.now();
        assert!(scanner.rest_until(began + Duration::from_secs(10)));
        assert!(scanner.now() < began + 2 * RETRY);
        let scan = next(&mut scanner);
        assert_eq!((scan.is_complete(), scan.recoveries, sim.device(0).balancing()), (true, 0, 1));
    });
}

#[test]
fn balancing_is_stopped_after_a_recovery_that_failed() {
    on_chain("--balance 1:0", |mut scanner, sim, _| {
        sim.inject_lasting(Glitch::BrokenChain { device: 0 });
        assert!(next(&mut scanner).error.is_some() && next(&mut scanner).error.is_some());
        sim.heal();
        assert_eq!(sim.device(0).balancing(), 1);
        assert_eq!((scanner.finish().is_ok(), sim.device(0).balancing()), (true, 0));
    });
}

#[test]
fn balancing_resumes_only_on_the_same_devices_behind_a_port_that_never_failed() {
    for (port_fails, is_other, resumes) in [(false, false, 1), (true, false, 0), (false, true, 0)] {
        on_chain("--balance 1:0", |mut scanner, sim, _| {
            if port_fails {
                sim.inject_lasting(Glitch::ErrorBeforeSend);
            }
            if is_other {
                scanner.balanced = Some(vec![Some(1)]);
            }
            sim.device(0).reset();
            assert!(next(&mut scanner).error.is_some());
            sim.heal();
            assert_eq!(
                (next(&mut scanner).is_complete(), sim.device(0).balancing()),
                (true, resumes)
            );
        });
    }
}

#[test]
fn a_cut_chain_shows_its_near_part_and_a_repair_spares_it() {
    on_chain("--balance 1:0", |mut scanner, sim, _| {
        sim.inject_lasting(Glitch::BrokenChain { device: 1 });
        for _ in 0..10 {
            let scan = next(&mut scanner);
            assert!(scan.devices[0].1.as_ref().unwrap().cells.iter().all(Result::is_ok));
            assert!(scan.error.is_some() && scan.devices[1].1.is_err() && scan.recoveries == 0);
            let soon = scanner.now() + Duration::from_millis(200);
            scanner.wait_until(soon);
        }
        sim.heal();
        let scan = next(&mut scanner);
        assert_eq!((scan.is_complete(), scan.recoveries, sim.device(0).balancing()), (true, 1, 1));
        let lost = scan.readings().map(|(_, readings)| readings.faults.as_ref().unwrap().len());
        assert!(lost.eq([0, 1, 1]));
    });
}

#[test]
fn attaching_keeps_the_balancing_and_refuses_other_limits() {
    on_chain("--balance 2:3 --overvoltage 4.2V", |scanner, sim, orders| {
        let chip = Chip::load("bmi7018".as_ref()).unwrap();
        let attach = |overvoltage| {
            let chain = chain_on(chip.loaded().unwrap(), "tpl", Box::new(sim.clone())).unwrap();
            let mut pack = scanner.pack.clone();
            (pack.overvoltage, pack.balance) = (Some(Microvolts(overvoltage)), Vec::new());
            Scanner::start(chain, pack, Some(3), true, orders)
        };
        assert!(matches!(attach(4_100_000), Err(Error::Mismatch { .. })));
        let mut attached = attach(4_200_000).unwrap();
        let scan = next(&mut attached);
        assert_eq!(scan.devices[1].1.as_ref().unwrap().balancing, Some(CellSet::NONE.with(3)));
        attached.finish().unwrap();
        assert_eq!(sim.device(1).balancing(), 0b1000);
    });
}
