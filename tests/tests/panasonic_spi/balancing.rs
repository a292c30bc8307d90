//! Balancing and the open-wire test.

use super::*;
use bms_link::{Refusal, open_wire};

pub const WIRE_TEST: open_wire::Test = open_wire::Test::new(ms(100), mv(100));
const SIX: Pack = Config::new(&[Cells::Count(6)]).overvoltage(mv(4200)).undervoltage(mv(2800));

#[test]
fn a_measurement_pauses_balancing_and_its_latch_leaves_cb_set() {
    let mut rig = Rig::new(&GUARDED);
    rig.monitor.balance(NODE, CellSet::from_bits(0b1010)).unwrap();
    let sent = rig.requests(|rig| {
        let cells = rig.scan().unwrap();
        assert!((0..).zip(cells).all(|(cell, read)| is_near(read, mv(3600 + 10 * cell))));
        rig.sim.advance(ms(250));
        rig.monitor.charge_sample(&GUARDED).unwrap();
    });
    let latches: Vec<_> = writes_to(0x0A, &sent).into_iter().filter(|word| word & 7 != 0).collect();
    assert_eq!(latches, [0x4103, 0x4104]);
    assert_eq!(rig.chip.balancing(), 0b1010);
    assert_eq!(rig.monitor.balancing(NODE), Ok(CellSet::from_bits(0b1010)));
}

/// Figure 8.2.1, with CB_CTL at 0x14 and CBSEL at 0x15.
#[test]
fn a_pause_stops_and_starts_in_the_order_of_the_datasheet() {
    let mut rig = Rig::new(&FULL);
    rig.monitor.balance(NODE, CellSet::from_bits(0b1010)).unwrap();
    let sent = rig.requests(|rig| rig.monitor.measure().unwrap());
    let writes = sent.iter().filter_map(|request| match *request {
        Request::Write { address: address @ (0x0A | 0x14 | 0x15), word } => Some((address, word)),
        _ => None,
    });
    let stop = [(0x0A, 0x4000), (0x15, 0), (0x14, 1)];
    let latch = [(0x0A, 0x4000), (0x0A, 0x4101)];
    let start = [(0x14, 0), (0x15, 0b1010), (0x0A, 0x4100)];
    assert_eq!(writes.collect::<Vec<_>>(), [&stop[..], &latch, &stop, &start].concat());
}

#[test]
fn after_a_failed_stop_a_latch_closes_no_switch_wherever_it_fails() {
    let mut rig = Rig::new(&GUARDED);
    rig.monitor.bus().set_retries(0);
    for skip in 0..30 {
        rig.monitor.balance(NODE, CellSet::from_bits(0b1010)).unwrap();
        // CB_SET is cleared and read back; the cells stay chosen.
        rig.sim.inject(2, Glitch::ErrorAfterSend);
        assert!(rig.monitor.balance(NODE, CellSet::NONE).is_err());
        assert_eq!((rig.chip.balancing(), rig.peek(0x15)), (0, 0b1010));
        rig.sim.advance(ms(250));
        rig.sim.inject(skip, Glitch::ErrorAfterSend);
        _ = rig.monitor.charge_sample(&GUARDED);
        rig.sim.heal();
        assert_eq!(rig.chip.balancing(), 0, "failure at {skip}");
    }
}

#[test]
fn the_simulator_punishes_balancing_with_the_limits_unmasked() {
    let mut rig = Rig::new(&GUARDED);
    rig.monitor.balance(NODE, CellSet::from_bits(0b10)).unwrap();
    rig.monitor.bus().write_word(NODE, 0x09, 0, 0xFFFF).unwrap();
    rig.sim.advance(ms(5));
    assert_eq!(rig.flagged(Fault::Overvoltage), CellSet::from_bits(0b101));
}

#[test]
fn neighbours_are_refused_in_pack_order() {
    let mut rig = Rig::wired(0xC00F, &SIX);
    for cells in [0b11, 0b01_1000, 0b11_0000] {
        let refused = rig.monitor.balance(NODE, CellSet::from_bits(cells));
        assert_eq!(refused, Err(Refusal::Neighbours.into()));
    }
    rig.monitor.balance(NODE, CellSet::from_bits(0b10_1001)).unwrap();
    assert_eq!(rig.chip.balancing(), 0x8009);
}

#[test]
fn limits_rest_while_balancing_and_one_set_meanwhile_acts_afterwards() {
    let mut rig = Rig::wired(0xC00F, &SIX);
    rig.monitor.balance(NODE, CellSet::from_bits(0b100)).unwrap();
    rig.chip.set_channel(15, mv(4100));
    rig.monitor.protect(&SIX.overvoltage(mv(4000))).unwrap();
    rig.sim.advance(ms(2000));
    assert_eq!((rig.flags(), rig.chip.balancing()), (FaultSet::NONE, 0b100));
    rig.monitor.stop_balancing().unwrap();
    rig.sim.advance(ms(5));
    assert_eq!([0x08, 0x09, 0x14, 0x15].map(|address| rig.peek(address)), [0x3FF0, 0x3FF0, 1, 0]);
    assert_eq!(rig.flags(), Fault::Overvoltage.into());
    assert_eq!(rig.flagged(Fault::Overvoltage), CellSet::from_bits(1 << 5));
}

#[test]
fn balancing_an_overcharged_cell_does_not_close_the_charge_fet() {
    let mut rig = Rig::new(&GUARDED);
    rig.monitor.set_switches(BOTH).unwrap();
    rig.chip.set_channel(4, mv(4300));
    rig.sim.advance(ms(1100));
    rig.monitor.balance(NODE, CellSet::from_bits(1 << 4)).unwrap();
    rig.sim.advance(ms(1100));
    assert_eq!(rig.fets(), (false, true));

    // Nor does clearing it, until the chip watches the cell again and finds it sound.
    for (cells, cell, closes) in [(1 << 4, 4300, false), (0, 4300, false), (0, 4000, true)] {
        rig.chip.set_channel(4, mv(cell));
        rig.sim.advance(ms(5));
        rig.monitor.balance(NODE, CellSet::from_bits(cells)).unwrap();
        rig.monitor.clear_faults(NODE, FaultSet::ALL).unwrap();
        let pending = rig.flags().contains(Fault::Overvoltage);
        rig.sim.advance(ms(5));
        assert_eq!((pending, rig.fets()), (!closes, (closes, true)), "{cells:#b}, {cell} mV");
    }
}

/// Table 12.1.1.
#[test]
fn each_broken_wire_shows_in_a_cell_at_its_ends_and_in_no_other() {
    for (config, channels) in [(GUARDED, 0xFFFF), (SIX, 0xC00F)] {
        let mut rig = Rig::wired(channels, &config);
        assert_eq!(rig.monitor.open_wires(NODE, &WIRE_TEST), Ok(CellSet::NONE));
        assert_eq!(rig.flags(), FaultSet::NONE);
        for wire in 0..=16 {
            rig.chip.set_wire_broken(wire, true);
            let found = rig.monitor.open_wires(NODE, &WIRE_TEST).unwrap().bits();
            let cells_below = (channels & ((1 << wire) - 1)).count_ones();
            assert!(found != 0 && found & !(0b11 << cells_below >> 1) == 0, "C{wire}: {found:#b}");
            rig.chip.set_wire_broken(wire, false);
        }
        assert_eq!([0x1C, 0x1D, 0x1E].map(|address| rig.peek(address)), [0; 3]);
        assert_eq!(rig.peek(0x09), !channels as u16);
    }
}

#[test]
fn cell_2_gets_twice_the_threshold_and_a_drained_input_counts_as_open() {
    // Sound wires move cell 2 by 77 mV, and the others by 3 mV at most.
    let mut rig = Rig::new(&FULL);
    for (millivolts, found) in [(40, 0), (38, 0b10)] {
        let test = open_wire::Test::new(ms(100), mv(millivolts));
        assert_eq!(rig.monitor.open_wires(NODE, &test), Ok(CellSet::from_bits(found)));
    }
    rig.chip.set_channel(9, mv(20));
    assert_eq!(rig.monitor.open_wires(NODE, &WIRE_TEST), Ok(CellSet::from_bits(1 << 9)));
}
