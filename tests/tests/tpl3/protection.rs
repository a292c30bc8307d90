//! Limits, faults and the fault pin.

use crate::pack::{regs::*, *};

on_both_wires!(
    voltage_limits_trip_unasked_and_stay_pending,
    the_pin_follows_only_routed_faults,
    temperature_limits_trip_on_the_right_side,
    writing_one_clears_only_the_named_flags,
    a_share_beyond_the_rated_one_is_no_reading_and_no_limit,
);

fn voltage_limits_trip_unasked_and_stay_pending<W: Wire>()
where
    Bmi7018: Speaks<W>,
{
    let config = full(1).overvoltage(mv(4100)).undervoltage(mv(2800));
    let (sim, mut monitor) = started::<W>(1, &config);
    let applied = monitor.protect(&config).unwrap();
    let expected = [26_623 * 154, 18_182 * 154].map(|value| Some(Microvolts(value)));
    assert_eq!([applied.overvoltage, applied.undervoltage], expected);

    let set = |high, low| {
        sim.device(0).set_channel(17, mv(high));
        sim.device(0).set_channel(2, mv(low));
    };
    set(4099, 2801);
    idle(&sim, &mut monitor, ms(10));
    assert_eq!(monitor.faults(ONE).unwrap().flags(), FaultSet::NONE);
    set(4101, 2799);
    idle(&sim, &mut monitor, ms(10));
    set(3700, 3700);
    idle(&sim, &mut monitor, ms(10));
    for _ in 0..2 {
        let faults = monitor.faults(ONE).unwrap();
        let cells =
            [Fault::Overvoltage, Fault::Undervoltage].map(|fault| faults.cells(fault).bits());
        assert_eq!(cells, [1 << 17, 1 << 2]);
    }
    monitor.clear_faults(ONE, Fault::Overvoltage).unwrap();
    assert_eq!(monitor.faults(ONE).unwrap().flags(), Fault::Undervoltage.into());
}

fn the_pin_follows_only_routed_faults<W: Wire>()
where
    Bmi7018: Speaks<W>,
{
    let limits = full(1).overvoltage(mv(4100)).undervoltage(mv(2800));
    let (sim, mut monitor) = started::<W>(1, &limits.fault_pin(Fault::Overvoltage.into()));
    for (voltage, pin) in [(2000, false), (4200, true), (3700, true)] {
        sim.device(0).set_channel(0, mv(voltage));
        idle(&sim, &mut monitor, ms(10));
        assert_eq!(sim.device(0).fault_pin(), pin, "{voltage}");
    }
    for (cleared, pin) in [(Fault::Supply, true), (Fault::Overvoltage, false)] {
        monitor.clear_faults(ONE, cleared).unwrap();
        assert_eq!(sim.device(0).fault_pin(), pin, "{cleared:?}");
    }
}

fn temperature_limits_trip_on_the_right_side<W: Wire>()
where
    Bmi7018: Speaks<W>,
{
    let limits = full(1).overtemperature(Millicelsius(60_000)).undertemperature(Millicelsius(0));
    let (sim, mut monitor) = started::<W>(1, &limits.thermistors(thermistors(3)));
    // By the beta equation, 60 °C is 2981 Ω and 0 °C is 28 704 Ω. Input 3 has no thermistor.
    let cases = [
        (2, 3_000, FaultSet::NONE),
        (2, 28_600, FaultSet::NONE),
        (3, 100, FaultSet::NONE),
        (2, 2_960, Fault::Overtemperature.into()),
        (0, 28_800, Fault::Undertemperature.into()),
    ];
    for (input, ohms, flags) in cases {
        for ohms in [ohms, 10_000] {
            sim.device(0).set_thermistor(input, Microohms(ohms * 1_000_000));
            idle(&sim, &mut monitor, ms(10));
        }
        assert_eq!(monitor.faults(ONE).unwrap().flags(), flags, "{input} {ohms}");
        monitor.clear_faults(ONE, FaultSet::ALL).unwrap();
    }
    // Only four inputs have limits.
    assert_eq!(monitor.start(&limits.thermistors(thermistors(5))), Err(Refusal::Limit.into()));
    assert_eq!(monitor.start(&full(1).thermistors(thermistors(9))), Err(Refusal::Board.into()));
}

fn a_share_beyond_the_rated_one_is_no_reading_and_no_limit<W: Wire>()
where
    Bmi7018: Speaks<W>,
{
    // 97.5 % is 390 kΩ under the 10 kΩ pull-up, or about −47 °C by the beta equation.
    let config = full(1).thermistors(thermistors(2));
    let (sim, mut monitor) = started::<W>(1, &config);
    sim.device(0).set_thermistor(0, Microohms::from_ohms(385_000));
    sim.device(0).set_thermistor(1, Microohms::from_ohms(395_000));
    monitor.measure().unwrap();
    let mut read = [Err(NoValue::NotReady); 2];
    monitor.thermistor_resistances(ONE, &config, &mut read).unwrap();
    assert!(read[0].is_ok() && read[1] == Err(NoValue::ClampedHigh), "{read:?}");

    let cold = |celsius| config.undertemperature(Millicelsius::from_celsius(celsius));
    assert!(monitor.protect(&cold(-46)).is_ok());
    assert_eq!(monitor.protect(&cold(-48)), Err(Refusal::Limit.into()));
}

fn writing_one_clears_only_the_named_flags<W: Wire>()
where
    Bmi7018: Speaks<W>,
{
    let (sim, mut monitor) = started::<W>(1, &full(1));
    sim.device(0).poke(FEH_SUPPLY_FLT_STAT1.address(), 0x0001);
    sim.device(0).poke(FEH_ANA_FLT_STAT.address(), 0x0003);
    sim.inject(0, LOSS);
    monitor.keep_alive().unwrap();
    let order = [Fault::Balancing, Fault::Communication, Fault::Internal, Fault::Supply];
    for (done, &fault) in order.iter().enumerate() {
        assert_eq!(monitor.faults(ONE).unwrap().flags(), FaultSet::of(&order[done..]));
        monitor.clear_faults(ONE, fault).unwrap();
    }
    assert_eq!(monitor.faults(ONE).unwrap().flags(), FaultSet::NONE);
}
