//! The record of a run: its traffic as hex, with the report between as remarks.

use crate::link::{Port, PortResult};
use crate::text::{hex_bytes, printable};
use bms_regs::family::{Bcc, Family};
use std::fmt::Write;
use std::io::Read;
use std::path::Path;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::Duration;

const FIRST_WORDS: &str = "# bms bringup";

pub fn is_record(path: &Path) -> bool {
    let mut start = [0; FIRST_WORDS.len()];
    let read = std::fs::File::open(path).and_then(|mut file| file.read_exact(&mut start));
    read.is_ok() && start == FIRST_WORDS.as_bytes()
}

/// What the bench and the [`Tap`] on its port share.
#[derive(Clone, Default)]
pub struct Tape(Arc<Mutex<Recording>>);

#[derive(Default)]
pub struct Recording {
    text: String,
    /// Whether bytes are mirrored once more than the options say.
    pub mirrors: bool,
    /// Whether the frames are wrong on purpose, and so are kept as remarks.
    pub is_trial_of_damage: bool,
    /// On SPI, the transfers since this was last taken: MOSI and MISO.
    pub transfers: Vec<(Vec<u8>, Vec<u8>)>,
    /// The shortest that an answered exchange has taken.
    pub round_trip: Option<Duration>,
}

impl Tape {
    pub fn lock(&self) -> MutexGuard<'_, Recording> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub fn remark(&self, text: &str) {
        _ = writeln!(self.lock().text, "# {}", printable(text));
    }

    pub fn text(&self, heading: &str, overlay: Option<&str>) -> String {
        overlay.into_iter().flat_map(str::lines).for_each(|line| self.remark(line));
        let version = env!("CARGO_PKG_VERSION");
        format!(
            "{FIRST_WORDS} {version}: {}\n# Times are in seconds, and bytes in the datasheet's bit \
             order. Each point follows its traffic.\n{}",
            printable(heading),
            self.lock().text
        )
    }
}

/// A port that records all that passes.
pub struct Tap {
    port: Box<dyn Port>,
    tape: Tape,
    is_spi: bool,
    /// Whether a MISO that stays at one level, as that of a sleeping chip, would decode as damage.
    omits_silence: bool,
    start: Duration,
}

impl Tap {
    pub fn new(port: Box<dyn Port>, tape: Tape, is_spi: bool, family: &str) -> Self {
        Self { start: port.now(), port, tape, is_spi, omits_silence: family == Bcc::NAME }
    }

    fn lines(&self, send: &[u8], received: &[u8]) -> [String; 2] {
        let (sent, heard) = (hex_bytes(send), hex_bytes(received));
        let is_flat = [0x00, 0xFF].iter().any(|level| received.iter().all(|byte| byte == level));
        let is_silent = is_flat && self.omits_silence;
        match received.strip_prefix(send) {
            _ if self.is_spi && is_silent => {
                [format!("MOSI: {sent}  # MISO: {heard}"), String::new()]
            }
            _ if self.is_spi => [format!("MOSI: {sent}  MISO: {heard}"), String::new()],
            Some([]) => [format!("TX: {sent}"), String::new()],
            Some(reply) => [format!("TX: {sent}"), format!("RX: {}", hex_bytes(reply))],
            None => [format!("TX: {sent}  # in place of its echo: {heard}"), String::new()],
        }
    }
}

impl Port for Tap {
    fn exchange(&mut self, send: &[u8], receive: &mut [u8], timeout_us: u32) -> PortResult<usize> {
        let mirrors = self.tape.lock().mirrors;
        let reorder = |byte: &u8| if mirrors { byte.reverse_bits() } else { *byte };
        let (began, request) = (self.port.now(), send.iter().map(reorder).collect::<Vec<_>>());
        let outcome = self.port.exchange(&request, receive, timeout_us);
        let took = self.port.now() - began;
        receive.iter_mut().for_each(|byte| *byte = reorder(byte));
        let received = &receive[..*outcome.as_ref().unwrap_or(&0)];

        let mut tape = self.tape.lock();
        let mark = if tape.is_trial_of_damage { "# on purpose: " } else { "" };
        let time = (began - self.start).as_secs_f64();
        for line in self.lines(send, received).iter().filter(|line| !line.is_empty()) {
            _ = writeln!(tape.text, "{mark}[{time:.6}] {line}");
        }
        if self.is_spi {
            tape.transfers.push((send.to_vec(), received.to_vec()));
        }
        if !received.is_empty() && received.len() == receive.len() {
            tape.round_trip = Some(tape.round_trip.map_or(took, |shortest| shortest.min(took)));
        }
        outcome
    }

    fn pulse_select(&mut self, us: u32) -> PortResult {
        self.tape.remark(&format!("select held for {us} us"));
        self.port.pulse_select(us)
    }

    fn set_wake_pin(&mut self, high: bool) -> PortResult {
        self.tape.remark(if high { "wake pin high" } else { "wake pin low" });
        self.port.set_wake_pin(high)
    }

    fn set_spi_mode(&mut self, mode: u8) -> PortResult<Option<u8>> {
        let before = self.port.set_spi_mode(mode)?;
        before.inspect(|_| self.tape.remark(&format!("SPI mode {mode}")));
        Ok(before)
    }

    fn delay_us(&mut self, us: u32) {
        self.port.delay_us(us);
    }

    fn clock(&self) -> Box<dyn Fn() -> Duration> {
        self.port.clock()
    }
}
