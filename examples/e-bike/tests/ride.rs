//! A ride, a reboot, a stalled motor and a night in the shed.

use bms_regs::{
    Fault, Microamperes, Microohms, Microseconds, Microvolts, an49503a::An49503a, wire::Spi,
};
use bms_sim::Simulator;
use e_bike::{Battery, PERIOD, SHUNT, Status};
use embassy_futures::block_on;

fn run(battery: &mut Battery<Simulator<Spi>>, sim: &Simulator<Spi>, rounds: u64) -> Status {
    let began = sim.now().0;
    let round = |number: u64| {
        let status = block_on(battery.serve(sim.now())).unwrap();
        sim.advance(Microseconds((began + number * PERIOD.0).saturating_sub(sim.now().0)));
        status
    };
    (1..=rounds).map(round).collect::<Vec<_>>().pop().unwrap()
}

#[test]
fn a_day() {
    let sim = Simulator::<Spi>::new(An49503a, 1).unwrap();
    let (chip, mut battery) = (sim.device(0), Battery::new(sim.clone()));
    let paths = || (chip.charge_fet(), chip.discharge_fet(), chip.switched_outputs());

    run(&mut battery, &sim, 1);
    assert_eq!(paths(), (true, false, 0b01));
    let before = run(&mut battery, &sim, 8).charge;
    assert_eq!(paths(), (true, true, 0));

    // 12 A for 10 s, to within a window of 250 ms at each end.
    chip.set_current(Microamperes::from_amperes(-12), SHUNT);
    let drawn = before.0 - run(&mut battery, &sim, 80).charge.0;
    assert!(drawn.abs_diff(120_000_000) <= 6_000_000, "{drawn}");

    let mut battery = Battery::new(sim.clone());
    run(&mut battery, &sim, 1);
    assert_eq!(paths(), (true, true, 0), "the motor keeps its power through a reboot");

    chip.set_current(Microamperes::from_amperes(-80), SHUNT);
    sim.advance(Microseconds::from_millis(10));
    assert!(!chip.discharge_fet(), "the chip opens it by itself");
    chip.set_current(Microamperes(0), SHUNT);
    assert!(run(&mut battery, &sim, 8).faults.contains(Fault::DischargeOvercurrent));
    assert_eq!(paths(), (false, false, 0));
    block_on(battery.acknowledge()).unwrap();
    run(&mut battery, &sim, 8);
    assert_eq!(paths(), (true, true, 0));

    // About -8 degrees: it may be ridden, but not charged.
    chip.set_thermistor(1, Microohms::from_ohms(42_000));
    run(&mut battery, &sim, 1);
    assert_eq!(paths(), (false, true, 0));

    block_on(battery.stand_by()).unwrap();
    sim.advance(Microseconds::from_minutes(8 * 60));
    assert!(!sim.alert() && chip.discharge_fet());
    chip.set_channel(3, Microvolts::from_millivolts(2600));
    sim.advance(Microseconds::from_seconds(10));
    assert!(sim.alert() && !chip.discharge_fet());
    assert!(run(&mut battery, &sim, 1).faults.contains(Fault::Undervoltage));
}
