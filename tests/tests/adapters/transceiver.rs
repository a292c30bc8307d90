//! The times of a TPL transceiver: what the simulator refuses, and the wake-up pair.

use bms_regs::{Microseconds, mc33772c::Mc33772c};
use bms_sim::{PortError, Simulator, wire};
use embedded_hal::digital::OutputPin;
use embedded_hal::spi::Operation::{DelayNs, Write};
use embedded_hal::spi::SpiDevice;

type Sim = Simulator<wire::Tpl>;

const FRAME: &[u8] = &[0x00, 0x01, 0x01, 0x00, 0x01, 0xF4];

#[test]
fn a_frame_needs_its_lead_and_lag_and_no_pause() {
    let sim = Sim::new(Mc33772c, 1).unwrap();
    let cases = [
        (1750, 0, 600, true),
        (1749, 0, 600, false),
        (1750, 0, 599, false),
        (3000, 1, 1000, false),
    ];
    for (lead, pause, lag, is_sent) in cases {
        let (head, tail) = FRAME.split_at(3);
        let before = sim.traffic().bytes_sent;
        let mut frame = [DelayNs(lead), Write(head), DelayNs(pause), Write(tail), DelayNs(lag)];
        let outcome = sim.transmitter().transaction(&mut frame);
        let expected = if is_sent { (Ok(()), 6) } else { (Err(PortError::SelectTiming), 0) };
        assert_eq!((outcome, sim.traffic().bytes_sent - before), expected, "{lead} {pause} {lag}");
    }
    assert_eq!(sim.transmitter().write(FRAME), Err(PortError::SelectTiming));
    assert_eq!(sim.transmitter().with_select_times(1750, 600).write(FRAME), Ok(()));
}

#[test]
fn the_transceiver_sends_only_after_a_whole_restart() {
    for (low_us, high_us, is_sent) in [(100, 330, true), (99, 1000, false), (100, 329, false)] {
        let sim = Sim::new(Mc33772c, 1).unwrap();
        sim.enable_pin().set_low().unwrap();
        sim.advance(Microseconds(low_us));
        sim.enable_pin().set_high().unwrap();
        sim.advance(Microseconds(high_us));
        sim.transmitter().with_select_times(1750, 600).write(FRAME).unwrap();
        assert_eq!(sim.traffic().bytes_sent > 0, is_sent, "{low_us} {high_us}");
    }
}
