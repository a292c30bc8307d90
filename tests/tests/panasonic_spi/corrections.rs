//! Protection that the chip cannot give by itself, and details that the sequences must heed.

use super::*;
use bms_regs::{NoValue, an49503a as regs};

const FIRST_CELL: CellSet = CellSet::from_bits(1);

#[test]
fn an_overvoltage_ends_balancing_and_opens_the_fet_however_the_firmware_renews_it() {
    type Round = fn(&mut Rig);
    let rounds: [Round; 4] = [
        |rig| drop((rig.monitor.balance(NODE, FIRST_CELL), rig.scan())),
        |rig| {
            drop((
                rig.scan(),
                rig.monitor.clear_faults(NODE, FaultSet::ALL),
                rig.monitor.balance(NODE, FIRST_CELL),
            ))
        },
        |rig| _ = (rig.monitor.keep_alive(), rig.monitor.balance(NODE, FIRST_CELL)),
        |rig| _ = (rig.monitor.start_measurement(), rig.monitor.keep_alive()),
    ];
    for (index, round) in rounds.into_iter().enumerate() {
        let mut rig = Rig::new(&GUARDED);
        rig.monitor.set_switches(BOTH).unwrap();
        rig.monitor.balance(NODE, FIRST_CELL).unwrap();
        rig.chip.set_channel(7, mv(4600));
        for _ in 0..4 {
            round(&mut rig);
            rig.sim.advance(ms(500));
        }
        assert_eq!((rig.chip.balancing(), rig.fets()), (0, (false, true)), "{index}");
        assert_eq!(rig.flagged(Fault::Overvoltage), CellSet::from_bits(1 << 7), "{index}");
    }
}

#[test]
fn balancing_does_not_begin_while_an_alarm_waits_for_its_delay() {
    let mut rig = Rig::new(&GUARDED);
    rig.monitor.set_switches(BOTH).unwrap();
    rig.chip.set_channel(7, mv(2000));
    rig.sim.advance(ms(500));
    assert_eq!(rig.monitor.balance(NODE, FIRST_CELL), Err(Error::Blocked { node: NODE }));
    rig.sim.advance(ms(510));
    assert_eq!(rig.fets(), (true, false));
}

#[test]
fn an_empty_pack_can_be_charged_after_an_inrush() {
    let overcurrent = Fault::ChargeOvercurrent.into();
    let orders: [&[FaultSet]; 3] =
        [&[FaultSet::ALL], &[overcurrent], &[overcurrent, FaultSet::ALL]];
    for order in orders {
        let mut rig = Rig::new(&GUARDED);
        rig.monitor.set_switches(BOTH).unwrap();
        rig.chip.set_channel(3, mv(2500));
        rig.sim.advance(ms(1100));
        rig.set_amperes(30);
        rig.sim.advance(ms(20));
        rig.set_amperes(0);
        assert_eq!(rig.fets(), (false, false));
        order.iter().for_each(|&named| rig.monitor.clear_faults(NODE, named).unwrap());
        rig.monitor.set_switches(BOTH).unwrap();
        assert_eq!(rig.fets(), (true, false), "{order:?}");
    }
}

#[test]
fn one_fet_opens_after_a_restart_of_the_host_and_none_closes() {
    let mut rig = Rig::new(&GUARDED);
    rig.monitor.set_switches(BOTH).unwrap();
    rig.monitor = Monitor::new(An49503a, rig.sim.clone());
    rig.monitor.set_switches(Switches { charge: false, discharge: true }).unwrap();
    assert_eq!(rig.fets(), (false, true));
    let refused = rig.monitor.set_switches(Switches { charge: true, discharge: false });
    assert_eq!((refused, rig.fets()), (Err(bms_link::Refusal::NotStarted.into()), (false, false)));
}

#[test]
fn the_order_to_open_one_fet_goes_out_without_a_reply_line() {
    let mut rig = Rig::new(&GUARDED);
    rig.monitor.set_switches(BOTH).unwrap();
    rig.sim.inject_lasting(Glitch::Flip { line: Line::Reply, bit: 30 });
    assert!(rig.monitor.set_switches(Switches { charge: false, discharge: true }).is_err());
    assert!(!rig.chip.charge_fet());
}

#[test]
fn a_replayed_reply_never_gives_one_cell_the_voltage_of_another() {
    let four = Config::new(&[Cells::Count(4)]);
    for skip in 0..20 {
        let mut rig = Rig::wired(0xC003, &four);
        rig.monitor.bus().set_retries(0);
        rig.sim.inject(skip, Glitch::StaleReply);
        for (read, truth) in rig.scan().into_iter().flatten().zip([3600, 3610, 3620, 3630]) {
            assert!(is_near(read, mv(truth)), "{skip}: {read:?}");
        }
    }
}

#[test]
fn the_voltage_limits_go_on_in_standby() {
    let mut rig = Rig::new(&GUARDED);
    rig.monitor.set_switches(BOTH).unwrap();
    assert_eq!(rig.peek(0x01), 0x034B);
    rig.chip.poke(regs::MODE_STAT.address(), 2);
    rig.chip.set_channel(7, mv(4600));
    for (wait, flagged, closed) in [(990, 0, true), (20, 1 << 7, true), (1000, 1 << 7, false)] {
        rig.sim.advance(ms(wait));
        assert_eq!((rig.peek(regs::OVSTAT.address()), rig.chip.charge_fet()), (flagged, closed));
    }
}

#[test]
fn the_inputs_settle_exponentially_and_the_default_waits_for_that() {
    let error = |config: &Pack| {
        let mut rig = Rig::new(config);
        rig.monitor.balance(NODE, CellSet::from_bits(0x5555)).unwrap();
        let began = rig.sim.now();
        let read = rig.scan().unwrap()[4].unwrap();
        (read.0.abs_diff(mv(3640).0), (rig.sim.now().0 - began.0) / 1000)
    };
    let ((half, _), (whole, time)) = (error(&FULL.settling(ms(20))), error(&FULL));
    assert!((3000..28_000).contains(&half) && whole <= 153, "{half} {whole}");
    assert!((40..56).contains(&time), "{time}");
}

#[test]
fn a_thermistor_within_20_mv_of_an_open_or_a_short_has_no_value() {
    // The simulated supply is 4.95 V, and a short on the first input gives 79.2 mV.
    for (millivolts, has_value) in
        [(4940, false), (4920, true), (81, false), (98, false), (102, true)]
    {
        let mut rig = Rig::new(&GUARDED);
        rig.chip.set_aux_voltage(0, mv(millivolts));
        rig.monitor.measure().unwrap();
        let read = rig
            .monitor
            .thermistor_resistances(NODE, &GUARDED, &mut [Err(NoValue::Invalid); 5])
            .unwrap()[0];
        assert_eq!(read.err(), (!has_value).then_some(NoValue::OutOfRange), "{millivolts}");
    }
}

#[test]
fn a_data_line_that_is_pulled_up_confirms_the_shutdown_too() {
    let mut rig = Rig::new(&FULL);
    let before = rig.requests(|rig| rig.monitor.stop_balancing().unwrap()).len() as u64;
    let mut rig = Rig::new(&FULL);
    rig.monitor.bus().set_retries(0);
    rig.sim.inject(before + 1, Glitch::Stuck { line: Line::Receive, high: true });
    assert_eq!((rig.monitor.sleep(), rig.chip.is_awake()), (Ok(()), false));
}
