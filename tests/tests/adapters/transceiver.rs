//! The times of a TPL transceiver: what the simulator refuses, and the wake-up pair.

use bms_link::asynch::{Bus, Tpl, Transport};
use bms_regs::{Microseconds, bmi7018::Bmi7018, mc33772c::Mc33772c};
use bms_sim::{PortError, Simulator, port, wire};
use embassy_futures::block_on;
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

#[test]
fn a_select_may_not_outlast_the_chips_timeout_of_a_message() {
    // MC33772C, Rev. 4.1, t_EOM; BMI7018, Rev. 1.0, t_to(EOM). The frame takes 24 us.
    for (sim, timeout_us) in [(Sim::new(Mc33772c, 1), 238), (Sim::new(Bmi7018, 1), 250)] {
        let sim = sim.unwrap();
        let select =
            |us: u32| sim.transmitter().with_select_times((us - 25) * 1000, 1000).write(FRAME);
        assert_eq!(
            (select(timeout_us - 1), select(timeout_us)),
            (Ok(()), Err(PortError::SelectTiming))
        );
    }
}

/// An executor's timer, which ends each delay this many microseconds late.
struct Late(port::Delay, u32);

impl embedded_hal_async::delay::DelayNs for Late {
    async fn delay_ns(&mut self, ns: u32) {
        self.0.delay_ns(ns + 1000 * self.1).await;
    }
}

type Adapter = Tpl<port::Spi, port::TplReceiver, Late>;

/// A board that times the pair with a busy wait.
struct Board(Adapter, port::Delay);

impl Transport for Board {
    type Error = <Adapter as Transport>::Error;
    type Wire = wire::Tpl;

    async fn exchange(
        &mut self,
        send: &[u8],
        receive: &mut [u8],
        us: u32,
    ) -> Result<usize, Self::Error> {
        self.0.exchange(send, receive, us).await
    }

    async fn send_pair(&mut self, frame: &[u8], spacing_us: u32) -> Result<(), Self::Error> {
        for us in [0, spacing_us] {
            embedded_hal::delay::DelayNs::delay_us(&mut self.1, us);
            let sent =
                self.0.sender().transaction(&mut [DelayNs(1750), Write(frame), DelayNs(600)]);
            sent.map_err(bms_link::AdapterError::Spi)?;
        }
        Ok(())
    }

    async fn pulse_select(&mut self, us: u32) -> Result<(), Self::Error> {
        self.0.pulse_select(us).await
    }

    async fn delay_us(&mut self, us: u32) {
        self.0.delay_us(us).await;
    }
}

#[test]
fn the_wake_up_pair_bears_one_late_timer_and_any_where_the_board_times_it() {
    fn wakes<T: Transport<Wire = wire::Tpl>>(
        late_us: u32,
        board: fn(Adapter, port::Delay) -> T,
    ) -> bool {
        let sim = Sim::new(Mc33772c, 2).unwrap();
        sim.advance(Microseconds::from_seconds(70));
        let adapter = Tpl::new(sim.transmitter(), sim.receiver(), Late(sim.delay(), late_us));
        block_on(Bus::<_, _, 2>::new(Mc33772c, board(adapter, sim.delay())).enumerate(2)).is_ok()
    }
    assert!(wakes(148, |adapter, _| adapter));
    assert!(!wakes(1000, |adapter, _| adapter));
    assert!(wakes(1000, Board));
}
