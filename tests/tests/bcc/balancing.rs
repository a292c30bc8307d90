//! Balancing, and the test for broken wires.

use super::*;

fn cells_balance_on_their_channels_and_measure_true<W: Link>() {
    let mut rig = Rig::<W>::short(4, 0x33);
    for (cells, channels) in [(0b1101, 0x31), (0b0010, 0x02), (0, 0), (0b0100, 0x10)] {
        rig.monitor.balance(rig.node, CellSet::from_bits(cells)).unwrap();
        assert_eq!(rig.chip.balancing(), channels);
        rig.assert_measures();
        assert_eq!(rig.monitor.balancing(rig.node), Ok(CellSet::from_bits(cells)));
    }
    assert_eq!(rig.chip.peek(0x10), Some(0x03FF), "the longest timer");
    rig.monitor.stop_balancing().unwrap();
    assert_eq!(rig.chip.balancing(), 0);
}

fn a_timer_ends_on_time_through_pauses<W: Link>() {
    let mut rig = Rig::<W>::new(guarded);
    let asked = Microseconds::from_seconds(59);
    let applied = rig.monitor.balance_for(rig.node, CellSet::from_bits(0b10), asked);
    assert_eq!(applied, Ok(Microseconds::from_seconds(30)));
    rig.idle(ms(20_000));
    rig.assert_measures();
    rig.monitor.protect(&guarded(full(W::DEVICES))).unwrap();
    rig.idle(ms(9_900));
    assert_eq!(rig.chip.balancing(), 0b10);
    rig.idle(ms(100));
    rig.assert_measures();
    assert_eq!((rig.chip.balancing(), rig.chip.peek(0x26).unwrap() & 0x3F), (0, 0b10));
    rig.assert_healthy();

    // A channel that has ended must not start again with the main switch.
    rig.monitor.balance(rig.node, CellSet::from_bits(0b01)).unwrap();
    assert_eq!(rig.chip.balancing(), 0b01);
}

fn only_channels_that_change_are_written<W: Link>() {
    let mut rig = Rig::<W>::plain();
    let minutes = Microseconds::from_minutes;
    rig.sim.start_log();
    rig.monitor.balance_for(rig.node, CellSet::from_bits(0b001), minutes(5)).unwrap();
    assert_eq!(rig.writes(), [(0x0C, 0x0205), (0x03, 0x1C81)]);
    // Section 9.9: no timer is changed while the main switch is on.
    rig.monitor.balance_for(rig.node, CellSet::from_bits(0b100), minutes(7)).unwrap();
    assert_eq!(rig.writes(), [(0x03, 0x1C01), (0x0C, 0x0007), (0x0E, 0x0207), (0x03, 0x1C81)]);
}

fn each_broken_wire_shows_in_a_cell_beside_it<W: Link>() {
    for (count, channels) in WIRING {
        let wired: Vec<usize> = (0..6).filter(|channel| channels >> channel & 1 != 0).collect();
        let mut rig = Rig::<W>::short(count, channels);
        assert_eq!(rig.monitor.open_wires(rig.node, &WIRE_TEST), Ok(CellSet::NONE));
        rig.idle(ms(200));
        rig.assert_healthy();

        let ends =
            (0u8..).zip(wired).flat_map(|(cell, channel)| [(cell, channel), (cell, channel + 1)]);
        for (cell, wire) in ends {
            rig.chip.set_wire_broken(wire, true);
            let open = rig.monitor.open_wires(rig.node, &WIRE_TEST).unwrap();
            let is_beside = |other: u8| other.abs_diff(cell) <= 1;
            assert!(open.contains(cell) && open.iter().all(is_beside), "{count}, {wire}: {open:?}");
            rig.chip.set_wire_broken(wire, false);
        }
    }
}

fn a_long_test_keeps_the_chain_alive_and_restores_the_limits<W: Link>() {
    let mut rig = Rig::<W>::new(guarded);
    rig.monitor.balance(rig.node, CellSet::from_bits(1)).unwrap();
    let test = |settling| open_wire::Test::new(ms(settling), mv(100));
    assert_eq!(rig.monitor.open_wires(rig.node, &test(4001)), Err(Refusal::Duration.into()));
    assert_eq!(rig.monitor.open_wires(rig.node, &test(4000)), Ok(CellSet::NONE));
    rig.assert_measures();
    rig.assert_healthy();
    rig.chip.set_channel(2, mv(4200));
    rig.idle(ms(110));
    assert_eq!(rig.flags(), Fault::Overvoltage.into());
}

on_both_wires!(
    cells_balance_on_their_channels_and_measure_true,
    a_timer_ends_on_time_through_pauses,
    only_channels_that_change_are_written,
    each_broken_wire_shows_in_a_cell_beside_it,
    a_long_test_keeps_the_chain_alive_and_restores_the_limits,
);
