//! Start-up from any state, resets, sleep and the watchdog.

use crate::pack::{regs::*, *};

on_both_wires!(
    start_survives_any_single_fault,
    a_reset_or_sleep_is_reported_and_recovered,
    silence_resets_the_chain_and_sleep_ends_it,
    a_damaged_calibration_is_refused,
);

fn armed(devices: usize) -> Config<'static, Bmi7018> {
    full(devices).overvoltage(mv(3000)).fault_pin(FaultSet::ALL)
}

/// A chain that balances and has tripped a limit.
fn used<W: Wire>(devices: usize) -> Simulator<W>
where
    Bmi7018: Speaks<W>,
{
    let (sim, mut monitor) = started::<W>(devices, &armed(devices));
    for node in monitor.nodes() {
        monitor.balance(node, CellSet::from_bits(5)).unwrap();
    }
    idle(&sim, &mut monitor, ms(10));
    assert!(sim.device(0).fault_pin());
    sim
}

#[track_caller]
fn assert_clean<W: Wire>(sim: &Simulator<W>, monitor: &mut Monitor<W>) {
    assert_measures(sim, monitor);
    for node in monitor.nodes() {
        let device = sim.device(node.index());
        assert_eq!((device.balancing(), device.fault_pin()), (0, false), "{node}");
        let flags = monitor.faults(node).unwrap().flags();
        assert_eq!(flags.without(Fault::Communication), FaultSet::NONE, "{node}");
    }
}

#[test]
fn start_works_from_every_mix_of_states_and_with_another_length() {
    for states in 0..27 {
        let base = used::<Tpl>(3);
        for device in 0..3 {
            match states / 3usize.pow(device as u32) % 3 {
                1 => base.device(device).reset(),
                2 => base.device(device).sleep(),
                _ => {}
            }
        }
        let sim = base.fork();
        let mut monitor = attach(&sim);
        monitor.bus().set_retries(0);
        for devices in [3, 2, 3, 1] {
            monitor.start(&full(devices)).unwrap_or_else(|error| panic!("{states}: {error}"));
            assert_clean(&sim, &mut monitor);
            assert_eq!(monitor.faults(ONE).unwrap().flags(), FaultSet::NONE);
        }
    }
}

fn start_survives_any_single_fault<W: Wire>()
where
    Bmi7018: Speaks<W>,
{
    let devices = length::<W>().min(2);
    let base = used::<W>(devices);
    let exchanges = {
        let sim = base.fork();
        attach(&sim).start(&full(devices)).unwrap();
        sim.traffic().exchanges - base.traffic().exchanges
    };
    let damage = |line| Glitch::Flip { line, bit: 40 };
    for glitch in [LOSS, damage(Line::Reply), damage(Line::Receive), Glitch::StaleReply] {
        for skip in 0..exchanges {
            let sim = base.fork();
            let mut monitor = attach(&sim);
            sim.inject(skip, glitch);
            monitor.start(&full(devices)).unwrap_or_else(|e| panic!("{glitch:?} {skip}: {e}"));
            assert_clean(&sim, &mut monitor);
        }
    }
}

#[test]
fn a_device_that_misses_every_reset_is_not_taken_for_a_fresh_one() {
    let sim = used::<Tpl>(2);
    let mut monitor = attach(&sim);
    tap(&mut monitor, |sim, frame| {
        if writes(frame, SYS_MODE.address()) && frame.data().eq([0x14]) {
            sim.inject(0, LOSS);
        }
    });
    let error = Error::NotEnumerated { node: ONE, cause: Cause::Unconfirmed };
    assert_eq!(monitor.start(&full(2)), Err(error));
}

#[test]
fn a_device_that_sleeps_and_wakes_during_start_is_noticed() {
    let sim = simulator::<Tpl>(2);
    let (mut monitor, mut is_first) = (attach(&sim), true);
    monitor.bus().set_retries(20);
    tap(&mut monitor, move |sim, frame| {
        if writes(frame, regs::ALLM_CFG.address()) && std::mem::take(&mut is_first) {
            sim.device(0).sleep();
        }
    });
    assert_eq!(monitor.start(&full(2)), Err(Error::Reset { node: ONE }));
}

#[test]
fn a_short_chain_names_the_first_missing_device() {
    let sim = simulator::<Tpl>(2);
    let mut monitor = attach(&sim);
    let missing = Error::NotEnumerated { node: Node::new(3).unwrap(), cause: Cause::NoReply };
    assert_eq!(monitor.start(&full(4)), Err(missing));
    assert_eq!(monitor.count_devices(), Ok(2));
    // Node 1 of 2 on chain 1, by section 12.1.2; the last one does not forward.
    assert_eq!([0, 1].map(|at| sim.device(at).peek(1)), [Some(0x0A41), Some(0x0842)]);
}

#[test]
fn a_broken_chain_is_no_reset() {
    let (sim, mut monitor) = started::<Tpl>(3, &full(3));
    sim.inject_lasting(Glitch::BrokenChain { device: 1 });
    assert_eq!(monitor.keep_alive(), Err(Error::Link { node: TWO, cause: Cause::NoReply }));
}

fn a_reset_or_sleep_is_reported_and_recovered<W: Wire>()
where
    Bmi7018: Speaks<W>,
{
    let devices = length::<W>();
    let (sim, mut monitor) = started::<W>(devices, &full(devices));
    for (node, retries) in monitor.nodes().flat_map(|node| [(node, 0), (node, 2)]) {
        for upset in [bms_sim::Device::reset, bms_sim::Device::sleep] {
            monitor.bus().set_retries(retries);
            upset(&sim.device(node.index()));
            // The second time, the device has woken up.
            for _ in 0..2 {
                assert_eq!(monitor.keep_alive(), Err(Error::Reset { node }));
            }
            assert_eq!(monitor.measure(), Err(Error::Reset { node }));
            monitor.recover(&full(devices)).unwrap();
            assert_measures(&sim, &mut monitor);
        }
    }
}

fn silence_resets_the_chain_and_sleep_ends_it<W: Wire>()
where
    Bmi7018: Speaks<W>,
{
    let (devices, last) = (length::<W>(), length::<W>() - 1);
    let (sim, mut monitor) = started::<W>(devices, &full(devices));
    for (config, period) in [(full(devices), 300), (full(devices).watchdog(ms(2009)), 2000)] {
        monitor.recover(&config).unwrap();
        idle(&sim, &mut monitor, ms(3 * period));
        sim.advance(ms(period - 1));
        assert!(sim.device(last).is_awake());
        sim.advance(ms(2));
        assert_eq!(monitor.keep_alive(), Err(Error::Reset { node: ONE }));
    }
    monitor.recover(&full(devices)).unwrap();
    monitor.sleep().unwrap();
    sim.advance(ms(10));
    assert!((0..devices).all(|device| !sim.device(device).is_awake()));
    monitor.start(&full(devices)).unwrap();
    assert_measures(&sim, &mut monitor);
}

fn a_damaged_calibration_is_refused<W: Wire>()
where
    Bmi7018: Speaks<W>,
{
    let sim = simulator::<W>(1);
    let mut monitor = attach(&sim);
    for address in [PRMM_CAL_CRC.address(), SECM_CAL_CRC.address()] {
        tap(&mut monitor, move |sim, _| sim.device(0).poke(address, 0xBEEE));
        assert_eq!(monitor.start(&full(1)), Err(Error::WrongChip { node: ONE }));
    }
}

#[test]
fn the_longest_chain_starts_and_works_within_its_watchdogs() {
    let limits = full(62).overvoltage(mv(4200)).undervoltage(mv(2800)).fault_pin(FaultSet::ALL);
    let config = limits.thermistors(thermistors(4)).overtemperature(Millicelsius(60_000));
    let (sim, mut monitor) = started::<Tpl>(62, &config);
    monitor.bus().set_retries(0);
    monitor.start(&config.watchdog(ms(100))).unwrap();
    for node in monitor.nodes() {
        monitor.balance(node, CellSet::from_bits(1)).unwrap();
        monitor.keep_alive().unwrap();
    }
    assert_measures(&sim, &mut monitor);
    monitor.keep_alive().unwrap();
    assert_eq!(monitor.open_wires(TWO, &WIRE_TEST), Ok(CellSet::NONE));
    monitor.stop_balancing().unwrap();
    idle(&sim, &mut monitor, ms(300));
}

#[test]
fn off_passes_a_device_whose_numbering_has_failed_at_any_frame() {
    for skip in 0..40 {
        let (sim, mut monitor) = started::<Tpl>(3, &full(3));
        monitor.balance(Node::new(3).unwrap(), CellSet::from_bits(1)).unwrap();
        // No broadcast gets past it, so the others are not reset with it.
        sim.device(0).reset();
        sim.inject(skip, Glitch::ErrorBeforeSend);
        assert!(monitor.recover(&full(3)).is_err(), "{skip}");
        _ = monitor.stop_balancing();
        assert_eq!(sim.device(2).balancing(), 0, "{skip}");
    }
}
