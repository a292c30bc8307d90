//! A daisy chain on a host's serial port.

use crate::blocking::Transport;
use bms_regs::wire;
use serialport::{ClearBuffer, SerialPort};
use std::io::{self, ErrorKind};
use std::time::{Duration, Instant};
use std::{boxed::Box, fmt, thread, vec::Vec};

/// Several times the 16 ms for which common USB adapters hold received bytes back.
const USUAL_LATENCY: Duration = Duration::from_millis(50);

/// A blocking transport over a serial port in 8N1 whose receiver hears its own transmitter.
///
/// Each exchange takes as long as a USB adapter holds bytes back. On Linux, `setserial PORT
/// low_latency` shortens that.
///
/// ```no_run
/// let port = serialport::new("/dev/ttyUSB0", 2_000_000).open()?;
/// let transport = bms_link::Serial::new(port);
/// # Ok::<(), serialport::Error>(())
/// ```
pub struct Serial {
    port: Box<dyn SerialPort>,
    mirrors: bool,
    latency: Duration,
}

impl Serial {
    /// For an ordinary adapter, which sends the least significant bit first. The chips want the
    /// most significant one first, so each byte is mirrored in both directions.
    pub fn new(port: Box<dyn SerialPort>) -> Self {
        Self { port, mirrors: true, latency: USUAL_LATENCY }
    }

    /// For an adapter that is set to send the most significant bit first.
    pub fn msb_first(port: Box<dyn SerialPort>) -> Self {
        Self { mirrors: false, ..Self::new(port) }
    }

    /// Sets how long the adapter and the system may hold a reply up. It is added to each timeout,
    /// and is 50 ms at first. A reply that comes sooner is not kept waiting.
    #[must_use]
    pub fn with_latency(self, latency: Duration) -> Self {
        Self { latency, ..self }
    }

    /// Gives the port back.
    pub fn release(self) -> Box<dyn SerialPort> {
        self.port
    }

    fn reorder(&self, byte: u8) -> u8 {
        if self.mirrors { byte.reverse_bits() } else { byte }
    }

    fn collect(&mut self, buffer: &mut [u8], timeout: Duration) -> io::Result<usize> {
        let (start, mut filled) = (Instant::now(), 0);
        while let Some(rest @ [_, ..]) = buffer.get_mut(filled..) {
            // With no time left, the port still gives what has arrived while this thread was held up.
            self.port.set_timeout(timeout.saturating_sub(start.elapsed()))?;
            match self.port.read(rest) {
                Ok(0) => return Err(ErrorKind::UnexpectedEof.into()),
                Ok(count) => filled += count,
                Err(error) if error.kind() == ErrorKind::Interrupted => {}
                Err(error) if error.kind() == ErrorKind::TimedOut => break,
                Err(error) => return Err(error),
            }
        }
        Ok(filled)
    }
}

impl Transport for Serial {
    type Error = io::Error;
    type Wire = wire::Uart;

    fn exchange(&mut self, send: &[u8], receive: &mut [u8], timeout_us: u32) -> io::Result<usize> {
        let timeout = self.latency.saturating_add(Duration::from_micros(timeout_us.into()));
        // One write, since a chip drops a request that has a gap.
        let request: Vec<u8> = send.iter().map(|&byte| self.reorder(byte)).collect();
        self.port.clear(ClearBuffer::Input)?;
        self.port.set_timeout(timeout)?;
        self.port.write_all(&request)?;
        let count = self.collect(receive, timeout)?;
        receive.iter_mut().for_each(|byte| *byte = self.reorder(*byte));
        Ok(count)
    }

    fn pulse_select(&mut self, _: u32) -> io::Result<()> {
        Ok(())
    }

    fn delay_us(&mut self, us: u32) {
        thread::sleep(Duration::from_micros(us.into()));
    }
}

impl fmt::Debug for Serial {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Serial")
            .field("port", &self.port.name())
            .field("mirrors", &self.mirrors)
            .field("latency", &self.latency)
            .finish()
    }
}

#[cfg(all(test, unix))]
#[allow(clippy::unwrap_used, clippy::indexing_slicing, reason = "a test may panic")]
mod tests {
    use super::*;
    use serialport::TTYPort;
    use std::io::{Read, Write};

    const PATIENCE: Duration = Duration::from_secs(20);

    fn pair() -> (TTYPort, Box<dyn SerialPort>) {
        let (mut line, host) = TTYPort::pair().unwrap();
        line.set_timeout(PATIENCE).unwrap();
        (line, Box::new(host))
    }

    #[test]
    fn bytes_are_reordered_both_ways_and_old_input_is_dropped() {
        type Make = fn(Box<dyn SerialPort>) -> Serial;
        let cases: [(Make, _, _); 2] = [
            (Serial::new, [0x78, 0x80, 0x6C, 0x15], 0x80),
            (Serial::msb_first, [0x1E, 0x01, 0x36, 0xA8], 0x01),
        ];
        for (make, on_the_line, reply) in cases {
            let (mut line, host) = pair();
            line.write_all(b"old").unwrap();
            while host.bytes_to_read().unwrap() < 3 {
                thread::yield_now();
            }
            let chip = thread::spawn(move || {
                let mut request = [0; 4];
                line.read_exact(&mut request).unwrap();
                line.write_all(&request).unwrap();
                // Far later than the timeout of the exchange, as behind a USB adapter.
                thread::sleep(Duration::from_millis(20));
                line.write_all(&[reply]).unwrap();
                (request, line)
            });
            let mut received = [0; 5];
            let mut serial = make(host).with_latency(PATIENCE);
            assert_eq!(serial.exchange(&[0x1E, 0x01, 0x36, 0xA8], &mut received, 1).unwrap(), 5);
            assert_eq!(received, [0x1E, 0x01, 0x36, 0xA8, 0x01]);
            assert_eq!(chip.join().unwrap().0, on_the_line);
        }
    }

    #[test]
    fn silence_is_a_short_count_and_a_lost_port_is_an_error() {
        let (line, host) = pair();
        let mut serial = Serial::new(host).with_latency(Duration::from_millis(5));
        assert_eq!(serial.exchange(&[0x1E], &mut [0; 4], 100).unwrap(), 0);
        drop(line);
        assert!(serial.exchange(&[0x1E], &mut [0; 4], 100).is_err());
    }
}
