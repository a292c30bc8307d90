//! Balancing, and the open-wire test.

use crate::pack::{regs::*, *};

on_both_wires!(
    all_cells_balance_although_the_switches_take_turns,
    measuring_pauses_balancing_and_lets_the_inputs_settle,
    a_timed_run_ends_on_time_despite_pauses,
    broken_wires_are_found_and_sound_ones_trip_nothing,
);

fn all_cells_balance_although_the_switches_take_turns<W: Wire>()
where
    Bmi7018: Speaks<W>,
{
    let (sim, mut monitor) = started::<W>(1, &full(1));
    let all = CellSet::from_bits(0x3FFFF);
    monitor.balance(ONE, all).unwrap();
    let mut switches = [0; 2].map(|_| {
        idle(&sim, &mut monitor, ms(250));
        assert_eq!(monitor.balancing(ONE), Ok(all));
        monitor.bus().read(ONE, BAL_SWITCH_STAT0).unwrap().word()
    });
    switches.sort_unstable();
    assert_eq!(switches, [0x5555, 0xAAAA]);
    monitor.stop_balancing().unwrap();
    assert_eq!((monitor.balancing(ONE), sim.device(0).balancing()), (Ok(CellSet::NONE), 0));
}

fn measuring_pauses_balancing_and_lets_the_inputs_settle<W: Wire>()
where
    Bmi7018: Speaks<W>,
{
    let (sim, mut monitor) = started::<W>(1, &full(1));
    monitor.balance(ONE, CellSet::from_bits(0x2_0003)).unwrap();
    for _ in 0..2 {
        assert_measures(&sim, &mut monitor);
        assert_eq!(sim.device(0).balancing(), 0x2_0003);
    }
    monitor.stop_balancing().unwrap();
    assert_measures(&sim, &mut monitor);

    // The simulator does punish a host that is too hasty.
    monitor.start(&full(1).settling(ms(1))).unwrap();
    monitor.balance(ONE, CellSet::from_bits(1)).unwrap();
    sim.advance(ms(10));
    monitor.measure().unwrap();
    assert!(!are_true(&sim, ONE, &cells(&mut monitor, ONE).unwrap()));
}

fn a_timed_run_ends_on_time_despite_pauses<W: Wire>()
where
    Bmi7018: Speaks<W>,
{
    let (sim, mut monitor) = started::<W>(1, &full(1).watchdog(ms(2000)));
    let cells = CellSet::from_bits(0x1_0004);
    assert_eq!(monitor.balance_for(ONE, cells, ms(9_999)), Err(Refusal::Duration.into()));
    assert_eq!(monitor.balance_for(ONE, cells, ms(29_000)), Ok(ms(20_000)));
    let end = sim.now().0 + 20_000_000;
    while sim.now().0 < end - 1_000_000 {
        monitor.measure().unwrap();
        idle(&sim, &mut monitor, ms(900));
        assert_eq!(monitor.balancing(ONE), Ok(cells));
    }
    // It ends during a pause, and the end of the pause does not bring it back.
    monitor.start_measurement().unwrap();
    idle(&sim, &mut monitor, Microseconds(end - sim.now().0));
    assert_measures(&sim, &mut monitor);
    assert_eq!(sim.device(0).balancing(), 0);

    monitor.balance(ONE, cells).unwrap();
    idle(&sim, &mut monitor, ms(30_000));
    assert_eq!(monitor.balancing(ONE), Ok(cells));
}

fn broken_wires_are_found_and_sound_ones_trip_nothing<W: Wire>()
where
    Bmi7018: Speaks<W>,
{
    let config = full(1).overvoltage(mv(4200)).undervoltage(mv(2800));
    let (sim, mut monitor) = started::<W>(1, &config);
    assert_eq!(monitor.open_wires(ONE, &WIRE_TEST), Ok(CellSet::NONE));
    assert_measures(&sim, &mut monitor);
    assert_eq!(monitor.faults(ONE).unwrap().flags(), FaultSet::NONE);
    assert_eq!(monitor.bus().read(ONE, PRMM_APP_CTRL).unwrap().vcolnum(), 0x1F);

    for (wire, cells) in [(0, 0b1), (5, 0b11_0000), (18, 1 << 17)] {
        sim.device(0).set_wire_broken(wire, true);
        assert_eq!(monitor.open_wires(ONE, &WIRE_TEST), Ok(CellSet::from_bits(cells)), "{wire}");
        sim.device(0).set_wire_broken(wire, false);
    }
    sim.device(0).set_channel(4, mv(4300));
    idle(&sim, &mut monitor, ms(10));
    assert_eq!(monitor.faults(ONE).unwrap().cells(Fault::Overvoltage).bits(), 1 << 4);
}

#[test]
fn a_break_further_up_the_chain_does_not_leave_the_limits_off() {
    let (sim, mut monitor) =
        started::<Tpl>(3, &full(3).overvoltage(mv(4200)).undervoltage(mv(2800)));
    monitor.measure().unwrap();
    sim.inject_lasting(Glitch::BrokenChain { device: 2 });
    assert_eq!(monitor.open_wires(ONE, &WIRE_TEST).unwrap_err().node(), Node::new(3));
    sim.device(0).set_channel(4, mv(4300));
    sim.advance(ms(10));
    let faults = monitor.faults(ONE).unwrap();
    assert_eq!(faults.flags(), Fault::Overvoltage.into());
    assert_eq!(faults.cells(Fault::Overvoltage).bits(), 1 << 4);
}

#[test]
fn a_break_further_up_the_chain_does_not_let_a_failed_stop_run_on() {
    let (sim, mut monitor) = started::<Tpl>(3, &full(3));
    monitor.balance(ONE, CellSet::from_bits(1)).unwrap();
    sim.inject(0, Glitch::ErrorBeforeSend);
    monitor.balance(ONE, CellSet::NONE).unwrap_err();
    assert_eq!(sim.device(0).balancing(), 1);
    sim.inject_lasting(Glitch::BrokenChain { device: 2 });
    assert_eq!(monitor.keep_alive().unwrap_err().node(), Node::new(3));
    assert_eq!(sim.device(0).balancing(), 0);
}
