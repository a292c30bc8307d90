//! The simulated chip punishes what the data sheet forbids.

use super::*;

fn word<W: Link>(rig: &mut Rig<W>, address: u16) -> u16 {
    let mut word = [0];
    rig.monitor.bus().take_words(FIRST, address, &mut word).unwrap();
    word[0]
}

fn write<W: Link>(rig: &mut Rig<W>, writes: &[(u16, u16)]) {
    for &(address, word) in writes {
        rig.monitor.bus().write_word(FIRST, address, word, 0).unwrap();
    }
}

#[test]
fn on_spi_answers_come_one_frame_late() {
    let sim = Rig::<wire::Spi>::unstarted(1).sim;
    assert_eq!(raw(&sim, Frame::read(0, 0x03, 1)), None, "not ready for 5 ms");
    sim.advance(ms(5));
    // Each request, and the data that comes out meanwhile unless that is a null response.
    let steps = [
        (Frame::write(0, 0x4B, 0x1234), None),
        (Frame::read(0, 0x4B, 1), None),
        (Frame::write(0, 0x01, 7), Some(0xD780)),
        (Frame::global_write(0x4B, 0x1234), Some(7)),
        (Frame::read(0, 0x4B, 1), None),
        (Frame::read(7, 0x4B, 1), None),
        (Frame::write(7, 0x01, 8), Some(0xD780)),
        (Frame::nop(7), Some(7)),
    ];
    for (counter, (request, expected)) in (0..).zip(steps) {
        let reply = raw(&sim, request).unwrap();
        assert_eq!(
            (reply.counter(), (!reply.is_null()).then(|| reply.data())),
            (counter, expected)
        );
    }
}

#[test]
fn on_spi_only_a_long_pulse_wakes() {
    for (pulse, wakes) in [(12, false), (65, false), (66, true)] {
        let mut rig = Rig::<wire::Spi>::plain();
        rig.monitor.sleep().unwrap();
        rig.sim.pulse_select(pulse).unwrap();
        assert_eq!(raw(&rig.sim, Frame::nop(1)), None);
        rig.sim.advance(Microseconds(440));
        assert_eq!(raw(&rig.sim, Frame::nop(1)).is_some(), wakes, "{pulse} µs");
    }
}

#[test]
fn on_tpl_only_two_messages_at_the_right_distance_wake() {
    let cases: [(&[u64], bool); 5] = [
        (&[600], true),
        (&[400], false),
        (&[800], false),
        (&[100, 500], false),
        (&[100, 1300, 600], true),
    ];
    for (gaps, wakes) in cases {
        let mut rig = Rig::<wire::Tpl>::plain();
        rig.monitor.sleep().unwrap();
        rig.sim.pulse_select(0).unwrap();
        for &gap in gaps {
            rig.sim.advance(Microseconds(gap));
            rig.sim.pulse_select(0).unwrap();
        }
        assert_eq!(raw(&rig.sim, Frame::read(3, 0x01, 1)), None, "0.75 ms a device");
        rig.sim.advance(ms(2));
        assert_eq!(raw(&rig.sim, Frame::read(3, 0x01, 1)).is_some(), wakes, "{gaps:?}");
    }
}

#[test]
fn on_tpl_a_damaged_frame_is_counted_by_all_and_answered_by_none() {
    let rig = Rig::<wire::Tpl>::plain();
    rig.sim.inject(0, DAMAGED);
    assert_eq!(raw(&rig.sim, Frame::read(1, 0x01, 1)), None);
    assert_eq!((rig.chip.peek(0x23), rig.chip.peek(0x24)), (Some(0x0100), Some(0x0200)));
}

#[test]
fn balancing_shifts_a_result_unless_it_is_paused_and_has_settled() {
    for (control, wait, is_true) in [(0x1081, 5, false), (0x10A1, 0, false), (0x10A1, 3, true)] {
        let mut rig = Rig::<wire::Spi>::plain();
        rig.chip.set_channel(0, mv(3750));
        write(&mut rig, &[(0x0C, 0x0205), (0x03, 0x1081), (0x03, control)]);
        rig.sim.advance(ms(wait));
        write(&mut rig, &[(0x06, 0x0C3F)]);
        assert_eq!(word(&mut rig, 0x40) >> 15, 0, "DATA_RDY");
        rig.sim.advance(ms(1));
        assert_eq!(word(&mut rig, 0x40) == 0xE000, is_true, "{control:#X}, {wait} ms");
    }
}

#[test]
fn a_limit_needs_its_selection_and_a_conversion() {
    let limit = (0x4B, 0xB080);
    let (select, cycle) = ((0x08, 0x803F), (0x03, 0x5001));
    let cases: [(&[_], _); 3] =
        [(&[limit, select], 0), (&[limit, cycle], 0), (&[limit, select, cycle], 0x3F)];
    for (writes, flags) in cases {
        let mut rig = Rig::<wire::Spi>::plain();
        write(&mut rig, writes);
        rig.sim.advance(ms(200));
        assert_eq!(word(&mut rig, 0x09), flags, "{writes:X?}");
    }
}

#[test]
fn diagnostic_mode_needs_a_write_of_its_own_and_times_out() {
    let mut rig = Rig::<wire::Spi>::plain();
    write(&mut rig, &[(0x03, 0x5001), (0x03, 0x1041), (0x05, 0x0008)]);
    assert_eq!(word(&mut rig, 0x05), 0);
    write(&mut rig, &[(0x03, 0x1041), (0x05, 0x0008)]);
    assert_eq!(word(&mut rig, 0x05), 0x0008);
    rig.idle(ms(1001));
    assert_eq!([0x03, 0x05, 0x26].map(|address| word(&mut rig, address)), [0x1001, 0, 0x4000]);
}

#[test]
fn the_coulomb_counter_is_latched_and_cleared_only_on_demand() {
    let mut rig = Rig::<wire::Spi>::new(|pack| pack.shunt(SHUNT));
    let later = |rig: &mut Rig<_>| {
        rig.sim.advance(ms(35));
        word(rig, 0x2D) / 1000
    };
    assert_eq!([later(&mut rig), later(&mut rig)], [1, 1]);
    word(&mut rig, 0x01);
    assert_eq!(later(&mut rig), 3);
    write(&mut rig, &[(0x07, 0xC000)]);
    for expected in [4, 1] {
        word(&mut rig, 0x01);
        assert_eq!(later(&mut rig), expected);
    }
}
