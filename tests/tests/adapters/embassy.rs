//! `Uart` on a model of `RingBufferedUartRx`, as `embassy-stm32` 0.6.0 has it in
//! `src/usart/ringbuffered.rs`:
//!
//! - Only `read` starts the DMA. A byte that comes before that is lost, and sets the port's overrun flag.
//! - `read` reports and clears that flag before it starts anything.
//! - Once the ring has overrun, `read_ready` fails until a `read` has reported it, which stops the DMA.
//! - A waiting `read` is woken only by an idle line, or when half of the ring is full.

use bms_link::{Cells, Config, Error, asynch, blocking};
use bms_regs::{Microseconds, NoValue, tle9012dqu::Tle9012dqu};
use bms_sim::{Simulator, port, wire};
use embassy_futures::block_on;
use embedded_io::{ErrorKind, ErrorType, Read, ReadReady, Write};
use std::cell::{Cell, RefCell};
use std::collections::VecDeque;
use std::future::poll_fn;
use std::rc::Rc;
use std::task::Poll;

const RING: usize = 256;
const OVERRUN: ErrorKind = ErrorKind::Other;
const PACK: Config<Tle9012dqu> = Config::new(&[Cells::Count(12); 3]);

struct State {
    line: port::Uart,
    ring: VecDeque<u8>,
    is_running: bool,
    port_overrun: bool,
    /// The line never looks idle, as under noise that follows a reply.
    hides_idle: bool,
    noise_after_request: usize,
}

#[derive(Clone)]
struct RingBuffered(Rc<RefCell<State>>);

impl RingBuffered {
    fn on(sim: &Simulator<wire::Uart>) -> Self {
        let (ring, is_running, port_overrun, hides_idle, noise_after_request) = Default::default();
        let state = State {
            line: sim.uart(),
            ring,
            is_running,
            port_overrun,
            hides_idle,
            noise_after_request,
        };
        Self(Rc::new(RefCell::new(state)))
    }

    fn flood(&self) {
        (0..=RING).for_each(|_| self.0.borrow_mut().receive(0x5A));
    }
}

impl State {
    fn receive(&mut self, byte: u8) {
        self.port_overrun |= !self.is_running;
        self.ring.extend(self.is_running.then_some(byte));
    }

    /// What `read` does before it waits.
    fn take(&mut self, buffer: &mut [u8]) -> Result<usize, ErrorKind> {
        let mut byte = [0];
        while self.line.read_ready() == Ok(true) && Read::read(&mut self.line, &mut byte).is_ok() {
            self.receive(byte[0]);
        }
        if std::mem::take(&mut self.port_overrun) {
            return Err(OVERRUN);
        }
        self.is_running = self.ring.len() <= RING;
        if !self.is_running {
            self.ring.clear();
            return Err(OVERRUN);
        }
        Ok(std::io::Read::read(&mut self.ring, buffer).unwrap())
    }

    /// Lets the bytes arrive that are on their way, and says whether that wakes a reader.
    fn run(&mut self) -> bool {
        let (mut byte, mut is_idle) = ([0], false);
        while Read::read(&mut self.line, &mut byte).is_ok() {
            self.receive(byte[0]);
            is_idle = !self.hides_idle;
        }
        is_idle || self.ring.len() >= RING / 2
    }
}

impl ErrorType for RingBuffered {
    type Error = ErrorKind;
}

impl embedded_io_async::Read for RingBuffered {
    async fn read(&mut self, buffer: &mut [u8]) -> Result<usize, ErrorKind> {
        loop {
            if let count @ 1.. = self.0.borrow_mut().take(buffer)? {
                return Ok(count);
            }
            embassy_futures::yield_now().await;
            poll_fn(|_| if self.0.borrow_mut().run() { Poll::Ready(()) } else { Poll::Pending })
                .await;
        }
    }
}

impl embedded_io_async::Write for RingBuffered {
    async fn write(&mut self, bytes: &[u8]) -> Result<usize, ErrorKind> {
        Write::write(self, bytes)
    }

    async fn flush(&mut self) -> Result<(), ErrorKind> {
        Ok(())
    }
}

/// The same driver behind the blocking traits.
struct Blocking(RingBuffered);

impl ErrorType for Blocking {
    type Error = ErrorKind;
}

impl Read for Blocking {
    fn read(&mut self, buffer: &mut [u8]) -> Result<usize, ErrorKind> {
        let count = self.0.0.borrow_mut().take(buffer)?;
        assert!(count > 0, "this read would block for ever");
        Ok(count)
    }
}

impl ReadReady for Blocking {
    fn read_ready(&mut self) -> Result<bool, ErrorKind> {
        let mut state = self.0.0.borrow_mut();
        // A blocking driver must listen without being read.
        state.is_running = true;
        state.run();
        if state.ring.len() > RING { Err(OVERRUN) } else { Ok(!state.ring.is_empty()) }
    }
}

impl Write for Blocking {
    fn write(&mut self, bytes: &[u8]) -> Result<usize, ErrorKind> {
        self.0.write(bytes)
    }

    fn flush(&mut self) -> Result<(), ErrorKind> {
        Ok(())
    }
}

impl Write for RingBuffered {
    fn write(&mut self, bytes: &[u8]) -> Result<usize, ErrorKind> {
        let (mut state, mut echo) = (self.0.borrow_mut(), vec![0; bytes.len()]);
        Write::write_all(&mut state.line, bytes).unwrap();
        Read::read_exact(&mut state.line, &mut echo).unwrap();
        echo.extend(vec![0x5A; std::mem::take(&mut state.noise_after_request)]);
        echo.into_iter().for_each(|byte| state.receive(byte));
        Ok(bytes.len())
    }

    fn flush(&mut self) -> Result<(), ErrorKind> {
        Ok(())
    }
}

/// Counts the delays that are begun.
struct Counted(port::Delay, Rc<Cell<u64>>);

impl embedded_hal_async::delay::DelayNs for Counted {
    async fn delay_ns(&mut self, ns: u32) {
        self.1.set(self.1.get() + 1);
        self.0.delay_ns(ns).await;
    }
}

type Pack = asynch::Monitor<Tle9012dqu, asynch::Uart<RingBuffered, port::Delay>, 3>;

fn started() -> (Simulator<wire::Uart>, RingBuffered, Pack) {
    let sim = Simulator::new(Tle9012dqu, 3).unwrap();
    let uart = RingBuffered::on(&sim);
    let mut pack = Pack::new(Tle9012dqu, asynch::Uart::new(uart.clone(), sim.delay()));
    pack.bus().set_retries(0);
    block_on(pack.start(&PACK)).unwrap();
    (sim, uart, pack)
}

#[track_caller]
fn assert_scans(sim: &Simulator<wire::Uart>, pack: &mut Pack) {
    block_on(pack.measure()).unwrap();
    let mut cells = [Err(NoValue::NotReady); 36];
    block_on(pack.pack_cell_voltages(&mut cells)).unwrap();
    assert!(cells[35].unwrap().0.abs_diff(sim.device(2).channel(11).0) < 77);
}

#[test]
fn the_first_request_is_heard_though_only_a_read_starts_the_dma() {
    let (sim, _, mut pack) = started();
    assert_scans(&sim, &mut pack);
}

#[test]
fn overruns_between_two_calls_cost_nothing() {
    let (sim, uart, mut pack) = started();
    for port_too in [false, true] {
        uart.flood();
        uart.0.borrow_mut().port_overrun = port_too;
        assert_scans(&sim, &mut pack);
    }
}

#[test]
fn an_overrun_within_a_call_fails_that_call_alone() {
    let (sim, uart, mut pack) = started();
    uart.0.borrow_mut().noise_after_request = RING;
    let outcome = block_on(pack.keep_alive());
    assert!(matches!(outcome, Err(Error::Transport { source: OVERRUN, .. })), "{outcome:?}");
    assert_scans(&sim, &mut pack);
    uart.flood();
    sim.advance(Microseconds::from_seconds(3));
    block_on(pack.recover(&PACK)).unwrap();
    assert_scans(&sim, &mut pack);
}

#[test]
fn bytes_that_woke_nobody_are_taken_at_the_timeout() {
    let (sim, uart, mut pack) = started();
    uart.0.borrow_mut().hides_idle = true;
    assert_scans(&sim, &mut pack);
}

#[test]
fn a_wait_takes_one_timer_however_long_it_is() {
    use asynch::Transport;
    let sim = Simulator::<wire::Uart>::new(Tle9012dqu, 1).unwrap();
    let delays = Rc::new(Cell::new(0));
    let mut uart = asynch::Uart::new(RingBuffered::on(&sim), Counted(sim.delay(), delays.clone()));
    assert_eq!(block_on(uart.exchange(&[1, 2], &mut [0; 9], 50_000)), Ok(2));
    assert_eq!((delays.get(), sim.now().0 / 1000), (1, 50));
}

#[test]
fn the_blocking_adapter_reads_an_overrun_away() {
    let sim = Simulator::new(Tle9012dqu, 3).unwrap();
    let uart = RingBuffered::on(&sim);
    let transport = blocking::Uart::new(Blocking(uart.clone()), sim.delay());
    let mut pack = blocking::Monitor::<_, _, 3>::new(Tle9012dqu, transport);
    pack.start(&PACK).unwrap();
    uart.flood();
    assert_eq!(pack.keep_alive(), Ok(()));
}
