//! Limits, faults and the fault pin.

use super::*;

fn limits_round_inwards<W: Link>() {
    let mut rig = Rig::<W>::plain();
    let pack = full(W::DEVICES).overvoltage(mv(4100)).undervoltage(mv(2800)).watchdog(ms(100));
    let limits = rig.monitor.protect(&pack).unwrap();
    assert_eq!(rig.chip.peek(0x4B), Some(0xD190));
    assert_eq!(limits.overvoltage, Some(Microvolts(4_082_031)));
    assert_eq!(limits.undervoltage, Some(Microvolts(2_812_500)));
    assert_eq!((limits.watchdog, rig.monitor.keep_alive_period()), (Some(ms(64)), ms(32)));
}

fn a_limit_beyond_the_clamp_is_refused<W: Link>() {
    let pack = full(W::DEVICES).thermistors(THERMISTORS);
    let mut rig = Rig::<W>::new(|_| pack);
    let cold = |celsius| pack.undertemperature(Millicelsius::from_celsius(celsius));
    let cases = [
        (pack.overvoltage(mv(4830)), true),
        (pack.overvoltage(mv(4850)), false),
        (cold(-25), true),
        (cold(-35), false),
    ];
    for (pack, fits) in cases {
        let refusal = rig.monitor.protect(&pack).err();
        assert_eq!(refusal, (!fits).then_some(Refusal::Limit.into()), "{pack:?}");
    }
}

fn limits_trip_under_keep_alive_alone<W: Link>() {
    type Case = (fn(&Device), Fault, u32, bool);
    // The 10 kΩ thermistor has 2981 Ω at 60 °C, and 46.3 kΩ at -10 °C.
    let cases: [Case; 4] = [
        (|chip| chip.set_channel(5, mv(4090)), Fault::Overvoltage, 0b1000, true),
        (|chip| chip.set_channel(4, mv(2805)), Fault::Undervoltage, 0b0100, false),
        (
            |chip| chip.set_thermistor(1, Microohms::from_ohms(2900)),
            Fault::Overtemperature,
            0,
            true,
        ),
        (
            |chip| chip.set_thermistor(0, Microohms::from_ohms(47_000)),
            Fault::Undertemperature,
            0,
            false,
        ),
    ];
    for (cross, fault, cells, is_routed) in cases {
        let mut rig = Rig::<W>::short(4, 0x33);
        cross(&rig.chip);
        rig.idle(ms(110));
        let faults = rig.monitor.faults(rig.node).unwrap();
        assert_eq!((faults.flags(), faults.cells(fault).bits()), (fault.into(), cells));
        assert_eq!(rig.chip.fault_pin(), is_routed, "{fault:?}");
    }
}

fn clearing_takes_only_what_is_named<W: Link>() {
    let mut rig = Rig::<W>::new(guarded);
    rig.chip.set_cells(0x3F, &[4200, 2000, 3700, 3700, 3700, 3700].map(mv));
    rig.idle(ms(110));
    rig.chip.set_cells(0x3F, &[mv(3700); 6]);
    rig.monitor.clear_faults(rig.node, Fault::Overvoltage).unwrap();
    assert_eq!((rig.flags(), rig.chip.fault_pin()), (Fault::Undervoltage.into(), false));
    rig.monitor.clear_faults(rig.node, FaultSet::ALL).unwrap();
    rig.assert_healthy();
}

fn a_missing_eeprom_is_no_fault<W: Link>() {
    let mut rig = Rig::<W>::new(|pack| pack.fault_pin(FaultSet::ALL));
    rig.chip.poke(0x24, 0x0040);
    let faults = rig.monitor.faults(rig.node).unwrap();
    assert!(faults.register(regs::FAULT1_STATUS).unwrap().i2c_err_flt());
    rig.assert_healthy();
}

fn an_input_without_a_thermistor_has_no_temperature<W: Link>() {
    let pack = full(W::DEVICES).thermistors(THERMISTORS);
    let mut rig = Rig::<W>::new(|_| pack);
    rig.chip.set_aux_voltage(2, mv(0));
    rig.chip.set_aux_voltage(6, mv(5000));
    rig.assert_measures();
    assert_eq!((rig.chip.peek(0x20), rig.flags()), (Some(0x0440), FaultSet::NONE));
    rig.monitor.protect(&pack.fault_pin(FaultSet::ALL)).unwrap();
    rig.assert_measures();
    rig.assert_healthy();
}

fn flags_are_void_while_the_analog_supply_is_low<W: Link>() {
    // Section 9.4.2.
    let mut rig = Rig::<W>::new(guarded);
    for (address, word) in [(0x09, 0x0001), (0x0A, 0x0002), (0x20, 0x0001), (0x25, 0x0400)] {
        rig.chip.poke(address, word);
    }
    let all = [Fault::Overvoltage, Fault::Undervoltage, Fault::Undertemperature, Fault::Internal];
    assert_eq!(rig.flags(), FaultSet::of(&all));
    rig.chip.poke(0x25, 0x1400);
    assert_eq!(rig.flags(), FaultSet::of(&[Fault::Supply, Fault::Undervoltage]));
    assert!(rig.monitor.faults(rig.node).unwrap().cells(Fault::Overvoltage).is_empty());
    rig.monitor.clear_faults(rig.node, FaultSet::ALL).unwrap();
    rig.assert_healthy();
}

fn a_late_keep_alive_is_a_fault_before_it_is_a_reset<W: Link>() {
    let mut rig = Rig::<W>::plain();
    rig.sim.advance(ms(257));
    rig.monitor.keep_alive().unwrap();
    assert_eq!(rig.flags(), Fault::Communication.into());
    rig.sim.advance(ms(1025));
    assert_eq!(rig.monitor.keep_alive(), Err(Error::Reset { node: FIRST }));
}

on_both_wires!(
    limits_round_inwards,
    a_limit_beyond_the_clamp_is_refused,
    limits_trip_under_keep_alive_alone,
    clearing_takes_only_what_is_named,
    a_missing_eeprom_is_no_fault,
    an_input_without_a_thermistor_has_no_temperature,
    flags_are_void_while_the_analog_supply_is_low,
    a_late_keep_alive_is_a_fault_before_it_is_a_reset,
);

#[test]
fn on_tpl_a_lost_write_does_not_leave_a_flag() {
    let mut rig = Rig::<wire::Tpl>::plain();
    rig.chip.poke(0x09, 0x0001);
    // The flags lie in six runs of registers.
    rig.sim.inject(6, LOST);
    rig.sim.start_log();
    rig.monitor.clear_faults(rig.node, Fault::Overvoltage).unwrap();
    assert_eq!(rig.writes(), [(0x09, 0); 2]);
    rig.assert_healthy();
}

#[test]
fn a_thermal_shutdown_is_a_reset_with_a_flag() {
    let mut rig = Rig::<wire::Spi>::plain();
    rig.chip.set_die_temperature(Millicelsius::from_celsius(175));
    assert!(rig.chip.fault_pin() && rig.monitor.keep_alive().is_err());
    rig.chip.set_die_temperature(Millicelsius::from_celsius(100));
    assert_eq!(rig.monitor.keep_alive(), Err(Error::Reset { node: FIRST }));
    rig.monitor.recover(&full(1)).unwrap();
    assert_eq!(rig.flags(), bms_link::FaultSet::of(&[Fault::DieOvertemperature, Fault::Lost]));
}
