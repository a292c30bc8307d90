//! Limits, the watchdog and the FETs.

use super::*;
use bms_link::Refusal;

#[test]
fn a_limit_of_3000_millivolts_trips_there_despite_ovhlmt() {
    let mut rig = Rig::new(&FULL);
    rig.chip.set_cells(0xFFFF, &[mv(2990); 16]);
    rig.monitor.start(&FULL.overvoltage(mv(3000))).unwrap();
    rig.sim.advance(ms(10));
    assert_eq!(rig.flags(), FaultSet::NONE);
    rig.chip.set_channel(7, mv(3010));
    rig.sim.advance(ms(10));
    assert_eq!(rig.flagged(Fault::Overvoltage), CellSet::from_bits(1 << 7));
}

#[test]
fn limits_round_to_the_safe_side_and_reach_their_fields() {
    let mut rig = Rig::new(&GUARDED);
    let asked = GUARDED
        .overvoltage(mv(4249))
        .undervoltage(mv(2701))
        .charge_overcurrent(limit(49, 16_000))
        .discharge_overcurrent(limit(99, 1_999))
        .short_circuit(limit(249, 149))
        .watchdog(ms(5_999));
    let applied = rig.monitor.protect(&asked).unwrap();
    assert_eq!((applied.overvoltage, applied.undervoltage), (Some(mv(4200)), Some(mv(2750))));
    assert_eq!(
        [applied.charge_overcurrent, applied.discharge_overcurrent, applied.short_circuit],
        [limit(40, 16_000), limit(75, 1_000), limit(200, 100)].map(Some)
    );
    assert_eq!(applied.watchdog, Some(ms(5_000)));
    let words = [0x02, 0x03, 0x06, 0x0B, 0x11, 0x12, 0x13].map(|address| rig.peek(address));
    assert_eq!(words, [0x1004, 0xC000, 0x2E2D, 0x0000, 0x000F, 0x0C43, 0x040F]);
}

#[test]
fn limits_out_of_range_are_refused_before_anything_is_sent() {
    let cases = [
        (GUARDED.overvoltage(mv(1999)), Refusal::Limit),
        (GUARDED.undervoltage(mv(3001)), Refusal::Limit),
        (GUARDED.charge_overcurrent(limit(9, 1000)), Refusal::Limit),
        (GUARDED.charge_overcurrent(limit(201, 1000)), Refusal::Limit),
        (GUARDED.discharge_overcurrent(limit(-50, 1000)), Refusal::Limit),
        (GUARDED.short_circuit(limit(i32::MAX, 100)).shunt(Microohms(i64::MAX)), Refusal::Limit),
        (GUARDED.discharge_overcurrent(limit(50, 999)), Refusal::Duration),
        (GUARDED.short_circuit(limit(200, 1601)), Refusal::Duration),
        (GUARDED.watchdog(ms(999)), Refusal::Duration),
        (FULL.short_circuit(limit(200, 100)), Refusal::Board),
    ];
    let mut rig = Rig::new(&GUARDED);
    for (config, refusal) in cases {
        let sent = rig.requests(|rig| assert_eq!(rig.monitor.start(&config), Err(refusal.into())));
        assert_eq!(sent, [], "{config:?}");
    }
}

#[test]
fn each_fet_switches_alone_and_no_write_resets_the_chip() {
    let mut rig = Rig::new(&GUARDED);
    assert_eq!(rig.fets(), (false, false));
    for (charge, discharge, word) in
        [(true, false, 0x034A), (false, true, 0x0349), (true, true, 0x034B), (false, false, 0x0348)]
    {
        let switches = Switches { charge, discharge };
        let sent = rig.requests(|rig| rig.monitor.set_switches(switches).unwrap());
        assert_eq!(writes_to(0x01, &sent), [word]);
        assert_eq!((rig.fets(), rig.monitor.switches()), ((charge, discharge), Ok(switches)));
    }
}

#[test]
fn the_fets_open_without_replies_and_never_stay_closed_on_a_chip_that_has_reset() {
    let mut rig = Rig::new(&GUARDED);
    rig.monitor.set_switches(BOTH).unwrap();
    rig.sim.inject_lasting(LOW);
    assert!(rig.monitor.set_switches(Switches::default()).is_err());
    assert_eq!(rig.fets(), (false, false));

    for skip in 0..6 {
        let mut rig = Rig::new(&GUARDED);
        rig.sim.inject(skip, Glitch::Reset { device: 0 });
        assert_eq!((rig.monitor.set_switches(BOTH), rig.fets()), (Err(RESET), (false, false)));
        assert_eq!(rig.monitor.keep_alive(), Err(RESET));
    }
}

#[test]
fn a_wrong_reply_with_a_good_crc_is_not_written_back() {
    for skip in 0..6 {
        let mut rig = Rig::new(&GUARDED);
        rig.sim.inject(skip, Glitch::StaleReply);
        assert_eq!((rig.monitor.set_switches(BOTH), rig.peek(0x01)), (Ok(()), 0x034B), "{skip}");
    }
}

/// Table 11.6.1.
#[test]
fn a_current_alarm_waits_for_its_delay_and_holds_its_fet_until_it_is_cleared() {
    let cases = [
        (Fault::ChargeOvercurrent, 19, 21, 2000, (false, true)),
        (Fault::DischargeOvercurrent, -49, -51, 4000, (true, false)),
        (Fault::ShortCircuit, -49, -201, 100, (true, false)),
    ];
    for (fault, within, beyond, delay, fets) in cases {
        let mut rig = Rig::new(&GUARDED);
        rig.monitor.set_switches(BOTH).unwrap();
        // The second trip shows that the release has been taken back.
        for _ in 0..2 {
            for (amperes, us, trips) in
                [(within, 50_000, false), (beyond, delay - 1, false), (beyond, 1, true)]
            {
                rig.set_amperes(amperes);
                rig.sim.advance(Microseconds(us));
                assert_eq!((rig.chip.fault_pin(), rig.fets() == fets), (trips, trips), "{fault:?}");
            }
            rig.set_amperes(0);
            rig.scan().unwrap();
            rig.monitor.clear_faults(NODE, FaultSet::ALL.without(fault)).unwrap();
            assert_eq!((rig.flags(), rig.fets()), (fault.into(), fets));
            assert_eq!(rig.monitor.switches().map(|held| (held.charge, held.discharge)), Ok(fets));
            rig.monitor.clear_faults(NODE, fault).unwrap();
            assert_eq!(
                (rig.flags(), rig.fets(), rig.peek(0x03)),
                (FaultSet::NONE, (true, true), 0xC000)
            );
        }
    }
}

#[test]
fn voltage_faults_name_their_cells_and_clear_apart() {
    const SHORT: Pack = Config::new(&[Cells::Count(5)])
        .overvoltage(mv(4200))
        .undervoltage(mv(2800))
        .fet_cutoff(true);
    let mut rig = Rig::wired(0xC007, &SHORT);
    rig.monitor.set_switches(BOTH).unwrap();
    rig.chip.set_channel(14, mv(4210));
    rig.chip.set_channel(1, mv(2790));
    rig.sim.advance(ms(900));
    assert_eq!(
        [Fault::Overvoltage, Fault::Undervoltage].map(|fault| rig.flagged(fault).bits()),
        [8, 2]
    );
    assert_eq!((rig.chip.fault_pin(), rig.fets()), (false, (true, true)));
    rig.sim.advance(ms(200));
    assert_eq!((rig.chip.fault_pin(), rig.fets()), (true, (false, false)));

    // Within the hysteresis, the cause still lasts.
    rig.chip.set_channel(14, mv(4150));
    rig.sim.advance(ms(5));
    rig.monitor.clear_faults(NODE, FaultSet::ALL).unwrap();
    assert_eq!((rig.flagged(Fault::Overvoltage).bits(), rig.fets()), (8, (false, false)));

    rig.sim.advance(ms(5));
    rig.chip.set_cells(0xC007, &[mv(3700); 5]);
    rig.sim.advance(ms(5));
    rig.monitor.clear_faults(NODE, Fault::Overvoltage).unwrap();
    assert_eq!((rig.flags(), rig.fets()), (Fault::Undervoltage.into(), (false, false)));
    rig.monitor.clear_faults(NODE, Fault::Undervoltage).unwrap();
    assert_eq!((rig.flags(), rig.fets()), (FaultSet::NONE, (true, true)));
}

/// Table 11.4.1.
#[test]
fn the_pin_and_the_fets_follow_an_alarm_only_if_asked_to() {
    let quiet = GUARDED.fault_pin(FaultSet::NONE).fet_cutoff(false);
    for (config, pin) in [(quiet, false), (quiet.fault_pin(Fault::Overvoltage.into()), true)] {
        let mut rig = Rig::new(&config);
        rig.monitor.set_switches(BOTH).unwrap();
        rig.chip.set_channel(0, mv(4300));
        rig.sim.advance(ms(1100));
        assert_eq!((rig.chip.fault_pin(), rig.fets()), (pin, (true, true)));
        rig.set_amperes(-300);
        rig.sim.advance(ms(1));
        assert!(rig.chip.fault_pin(), "a short circuit cannot be kept off the pin");
    }
}

#[test]
fn the_watchdog_always_runs_and_keep_alive_feeds_it() {
    for (config, period) in [(FULL, 60_000), (GUARDED, 10_000)] {
        let mut rig = Rig::new(&config);
        assert_eq!(rig.monitor.keep_alive_period(), ms(period / 2));
        for _ in 0..3 {
            rig.sim.advance(ms(period - 1));
            rig.monitor.keep_alive().unwrap();
        }
        rig.sim.advance(ms(period + 1));
        assert_eq!((rig.chip.is_awake(), rig.monitor.keep_alive()), (false, Err(RESET)));
        rig.monitor.recover(&config).unwrap();
        rig.monitor.keep_alive().unwrap();
    }
}

#[test]
fn start_up_leaves_nothing_of_an_earlier_run() {
    let mut rig = Rig::new(&GUARDED);
    rig.monitor.set_switches(BOTH).unwrap();
    rig.set_amperes(30);
    rig.chip.set_channel(0, mv(4300));
    rig.sim.advance(ms(10));
    rig.monitor.balance(NODE, CellSet::from_bits(0b101)).unwrap();
    rig.monitor.start(&FULL).unwrap();
    rig.sim.advance(ms(2000));
    assert_eq!(
        (rig.flags(), rig.fets(), rig.chip.balancing()),
        (FaultSet::NONE, (false, false), 0)
    );
}
