//! Frames as lines of text or JSON.

use super::Args;
use super::capture::Place;
use super::message::{Device, Kind, Message, Verdict};
use crate::chip::{Chip, Register, is_writable};
use crate::explain::Explained;
use crate::failure::Result;
use crate::text::{counted, hex_bytes, json_text, printable};
use crate::value::Board;
use indicatif::ProgressBar;
use serde_json::{Value, json};
use std::fmt::Write as _;
use std::io::{self, Write};

const BUFFER: usize = 1 << 16;

#[derive(Clone, Copy, Default)]
pub struct Totals {
    pub sound: u64,
    pub unsure: u64,
    pub failed_bytes: u64,
}

pub struct Report<'a> {
    chip: &'a Chip,
    board: &'a Board,
    args: &'a Args,
    progress: ProgressBar,
    buffer: String,
    number: u64,
    pub totals: Totals,
    /// Where there is a list, frames go there and are not printed.
    pub kept: Option<Vec<Value>>,
}

/// One register's word in a frame.
struct Word<'a> {
    address: u16,
    word: u16,
    register: Option<Register<'a>>,
    /// `None` for an unknown register, and for a word that may not be a register's.
    explained: Option<Explained<'a>>,
}

impl<'a> Report<'a> {
    pub fn new(chip: &'a Chip, board: &'a Board, args: &'a Args, progress: ProgressBar) -> Self {
        let (buffer, totals) = Default::default();
        Self { chip, board, args, progress, buffer, number: 0, totals, kept: None }
    }

    /// Frames count from 1.
    pub fn next_number(&self) -> u64 {
        self.number + 1
    }

    /// `bytes` may be only the first of the message's.
    pub fn add(&mut self, message: &Message, bytes: &[u8], place: Place) -> Result {
        self.number += 1;
        match message.verdict {
            Verdict::Sound => self.totals.sound += 1,
            Verdict::Unsure => self.totals.unsure += 1,
            Verdict::Failed => self.totals.failed_bytes += message.span.len() as u64,
        }
        if self.args.failures && message.verdict != Verdict::Failed {
            return Ok(());
        }
        if self.kept.is_some() {
            let frame = self.json(message, bytes, place);
            self.kept.get_or_insert_default().push(frame);
            return Ok(());
        }
        let lines = match self.args.json {
            true => vec![json_text(&self.json(message, bytes, place).to_string())],
            false => self.text(message, bytes, place),
        };
        lines.iter().for_each(|line| _ = writeln!(self.buffer, "{}", printable(line)));
        if self.buffer.len() > BUFFER { self.flush() } else { Ok(()) }
    }

    pub fn flush(&mut self) -> Result {
        let write = || io::stdout().write_all(self.buffer.as_bytes());
        let shares_terminal = io::IsTerminal::is_terminal(&io::stdout());
        let written = if shares_terminal { self.progress.suspend(write) } else { write() };
        self.buffer.clear();
        Ok(written?)
    }

    fn text(&self, message: &Message, bytes: &[u8], place: Place) -> Vec<String> {
        let mut line = format!("{:>5}  ", format!("#{}", self.number));
        place.time.into_iter().for_each(|time| _ = write!(line, "{time:.6} s  "));
        let verdict = match message.verdict {
            Verdict::Sound => "ok",
            Verdict::Unsure => "unsure",
            Verdict::Failed => "FAILED",
        };
        let mut hex = hex_bytes(bytes);
        if bytes.len() < message.span.len() {
            _ = write!(hex, " ... ({})", counted(message.span.len(), "byte"));
        }
        _ = write!(line, "{verdict:6}  {hex:17}  {}", message.kind.name());
        message.answers.into_iter().for_each(|request| _ = write!(line, " to #{request}"));
        match message.device {
            Some(Device::Numbered(node)) => _ = write!(line, " node {node}"),
            Some(Device::All) => line.push_str(" all nodes"),
            None => {}
        }

        let mut words: Vec<_> = self.words(message).map(|word| word.text()).collect();
        match (message.address, words.len()) {
            (_, 1) => _ = write!(line, " {}", words.remove(0)),
            (Some(address), 0) => {
                _ = write!(line, " {}", name(self.chip.register_at(address), address))
            }
            _ => {}
        }
        if message.kind == Kind::Read && message.count > 1 {
            _ = write!(line, " and {} more", message.count - 1);
        }
        let at = (message.verdict == Verdict::Failed).then(|| format!("line {}", place.line));
        let remarks: Vec<_> = at.iter().chain(&message.remarks).map(String::as_str).collect();
        if !remarks.is_empty() {
            _ = write!(line, " [{}]", remarks.join("; "));
        }
        [line].into_iter().chain(words.iter().map(|word| format!("{:17}{word}", ""))).collect()
    }

    fn json(&self, message: &Message, bytes: &[u8], place: Place) -> Value {
        let verdict = match message.verdict {
            Verdict::Sound => "ok",
            Verdict::Unsure => "unsure",
            Verdict::Failed => "failed",
        };
        let register = message.address.and_then(|address| self.chip.register_at(address));
        let words: Vec<_> = self.words(message).map(|word| word.json()).collect();
        let mut object = json!({
            "frame": self.number,
            "line": place.line,
            "time": place.time,
            "verdict": verdict,
            "kind": message.kind.name(),
            "bytes": hex_bytes(bytes),
            "length": message.span.len(),
            "node": message.device.map(|device| match device {
                Device::Numbered(node) => json!(node),
                Device::All => json!("all"),
            }),
            "address": message.address,
            "register": register.map(|register| register.name),
            "count": (message.kind == Kind::Read).then_some(message.count),
            "counter": message.counter,
            "answers": message.answers,
            "words": (!words.is_empty()).then_some(words),
            "remarks": (!message.remarks.is_empty()).then_some(&message.remarks),
        });
        object.as_object_mut().into_iter().for_each(|it| it.retain(|_, value| !value.is_null()));
        object
    }

    fn words(&self, message: &Message) -> impl Iterator<Item = Word<'a>> {
        let certain = message.words.len().saturating_sub(message.doubtful_words);
        message.words.iter().enumerate().map(move |(index, &word)| {
            let address = message.address.unwrap_or(0).wrapping_add(index as u16);
            let register = self.chip.register_at(address);
            let explained = register.filter(|_| index < certain).map(|register| {
                Explained::new(register, word.into(), self.board, |field| match message.kind {
                    Kind::Write => is_writable(field),
                    _ => field.access.is_readable(),
                })
            });
            Word { address, word, register, explained }
        })
    }
}

impl Word<'_> {
    /// With the fields that have a meaning or are not 0.
    fn text(&self) -> String {
        let mut text = format!("{} = 0x{:04X}", name(self.register, self.address), self.word);
        let Some(explained) = &self.explained else {
            return text + if self.register.is_some() { "?" } else { "" };
        };
        let shown = explained.fields.iter().filter(|it| it.code != 0 || !it.meanings.is_empty());
        for (index, value) in shown.enumerate() {
            _ = write!(text, "{} {}", if index == 0 { ":" } else { ";" }, value.field.name);
            if value.field.width > 1 || value.variant.is_some() {
                _ = write!(text, " {}", value.brief());
            }
        }
        text
    }

    fn json(&self) -> Value {
        self.explained.as_ref().map(Explained::json).unwrap_or_else(|| {
            let name = self.register.map(|register| register.name);
            json!({ "register": name, "address": self.address, "raw": self.word })
        })
    }
}

fn name(register: Option<Register<'_>>, address: u16) -> String {
    register.map_or_else(|| format!("unknown 0x{address:02X}"), |register| register.name.to_owned())
}
