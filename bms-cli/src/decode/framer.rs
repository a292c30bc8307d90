//! Finds the frames in a stream of bytes, also after garbage and in either bit order.

use super::capture::{Place, Sink, Slot};
use super::grammar::{Bytes, Grammar, LONGEST_STEP, Step};
use super::message::{Kind, Message, Verdict};
use super::pairing::Pairing;
use super::report::Report;
use crate::failure::Result;

/// Enough for a frame, a rival that overlaps it, and the frame after that.
const LOOKAHEAD: usize = 3 * LONGEST_STEP;
const WINDOW: usize = 8 * LOOKAHEAD;
/// A longer run of garbage is shown only in part.
const SHOWN_GARBAGE: usize = 32;

pub struct Framer<'a, 'b> {
    grammar: &'a dyn Grammar,
    report: &'a mut Report<'b>,
    /// The bytes since the last gap that are still to be framed, from `at` on.
    slots: Vec<Slot>,
    /// Their main line as captured, the same mirrored, and their MISO line.
    lines: [Vec<u8>; 3],
    at: usize,
    pairing: Pairing,
    garbage: Option<Garbage>,
    /// `None` until a frame has told.
    is_mirrored: Option<bool>,
    /// Whether the last frame was of an older format.
    follows_older: bool,
    pub seen: Seen,
}

/// What a capture shows as a whole.
#[derive(Clone, Copy, Default)]
pub struct Seen {
    /// A frame in the mirrored bit order.
    pub mirrored: bool,
    /// A frame of an older format, which this describes.
    pub older: Option<&'static str>,
    /// A byte that is not zero.
    pub signal: bool,
}

struct Garbage {
    place: Place,
    /// The first bytes.
    bytes: Vec<u8>,
    length: usize,
}

impl Sink for Framer<'_, '_> {
    fn push(&mut self, slot: Slot) -> Result {
        if self.slots.last().is_some_and(|last| last.miso.is_some() != slot.miso.is_some()) {
            self.gap()?;
        }
        self.seen.signal |= slot.byte | slot.miso.unwrap_or(0) != 0;
        self.slots.push(slot);
        self.lines[0].push(slot.byte);
        self.lines[1].push(slot.byte.reverse_bits());
        self.lines[2].extend(slot.miso);
        if self.slots.len() >= WINDOW { self.frame(LOOKAHEAD) } else { Ok(()) }
    }

    fn gap(&mut self) -> Result {
        self.frame(0)?;
        self.end_garbage()
    }

    fn damaged(&mut self, slot: Slot, cause: &str) -> Result {
        self.gap()?;
        self.emit(Message::damaged(1, cause), &[slot.byte], slot.place)
    }

    fn sound_bytes(&self, main: &[u8], miso: Option<&[u8]>) -> usize {
        let (mut at, mut count) = (0, 0);
        while at < main.len() {
            let range = at..main.len().min(at + LONGEST_STEP);
            let miso = miso.map(|miso| &miso[range.clone()]);
            let bytes = Bytes { main: &main[range], miso, follows_older: false };
            let step = self.grammar.parse(bytes, None).filter(Step::is_telling);
            let messages = step.iter().flat_map(|step| &step.messages);
            // A request on the chip's line shows that it is not the chip's.
            let is_sound = |it: &&Message| {
                it.verdict == Verdict::Sound
                    && !(it.on_miso && matches!(it.kind, Kind::Read | Kind::Write | Kind::Nop))
            };
            count += messages.filter(is_sound).map(|it| it.span.len()).sum::<usize>();
            at += step.map_or(1, |step| step.length);
        }
        count
    }
}

impl<'a, 'b> Framer<'a, 'b> {
    pub fn new(grammar: &'a dyn Grammar, report: &'a mut Report<'b>) -> Self {
        Self {
            grammar,
            report,
            slots: Vec::new(),
            lines: Default::default(),
            at: 0,
            pairing: Pairing::default(),
            garbage: None,
            is_mirrored: None,
            follows_older: false,
            seen: Seen::default(),
        }
    }

    /// Frames the window, but for its last `reserve` bytes.
    fn frame(&mut self, reserve: usize) -> Result {
        while self.slots.len() - self.at > reserve {
            if self.slots[self.at].begins_line {
                self.end_garbage()?;
            }
            match self.choose() {
                Some((step, is_mirrored)) => self.take(step, is_mirrored)?,
                None => self.skip(),
            }
        }
        let done = std::mem::take(&mut self.at);
        self.slots.drain(..done);
        self.lines.iter_mut().for_each(|line| _ = line.drain(..done.min(line.len())));
        Ok(())
    }

    /// The step that begins here. A short CRC passes on garbage by chance, so it must be followed
    /// by another frame, or have no rival that is.
    fn choose(&self) -> Option<(Step, bool)> {
        let (mut step, is_mirrored) = self.parse(self.at, self.pairing)?;
        let has_failed = step.messages.iter().any(|it| it.verdict == Verdict::Failed);
        if self.garbage.is_some() && has_failed && step.older.is_none() {
            return None;
        }
        if !self.is_confirmed(self.at, &step, is_mirrored) {
            let mut starts = self.at + 1..self.at + step.length.min(16);
            let has_rival = starts.any(|start| {
                let rival = self.parse(start, Pairing::default());
                rival.is_some_and(|(rival, order)| {
                    rival.is_telling() && self.is_confirmed(start, &rival, order)
                })
            });
            if has_rival {
                return None;
            }
            if self.garbage.is_some() {
                for message in &mut step.messages {
                    message.judge(Verdict::Unsure, "amid garbage, its CRC may pass by chance");
                    message.doubtful_words = message.words.len();
                }
            }
        }
        Some((step, is_mirrored))
    }

    /// Whether another frame, a new line or a gap follows the step.
    fn is_confirmed(&self, start: usize, step: &Step, is_mirrored: bool) -> bool {
        let (end, mut pairing) = (start + step.length, Pairing::default());
        if self.slots.get(end).is_none_or(|next| next.begins_line) {
            return true;
        }
        if let Some(request) = step.messages.last().filter(|it| it.kind == Kind::Write) {
            pairing.pair(&mut request.clone(), 0, self.grammar);
        }
        self.grammar.parse(self.bytes(end, is_mirrored), pairing.last()).is_some()
    }

    /// Tries the bit order that has held so far, and then the other.
    fn parse(&self, start: usize, pairing: Pairing) -> Option<(Step, bool)> {
        let parse =
            |order| Some((self.grammar.parse(self.bytes(start, order), pairing.last())?, order));
        let usual = self.is_mirrored.unwrap_or(false);
        let other = || {
            // Once the order is known, only a request is strong enough to change it.
            let is_request =
                |step: &Step| matches!(step.messages[0].kind, Kind::Read | Kind::Write);
            parse(!usual).filter(|(step, _)| self.is_mirrored.is_none() || is_request(step))
        };
        parse(usual).or_else(|| self.grammar.wiring().is_uart.then(other).flatten())
    }

    fn bytes(&self, start: usize, is_mirrored: bool) -> Bytes<'_> {
        let range = start..self.slots.len().min(start + LONGEST_STEP);
        let miso = self.lines[2].get(range.clone()).filter(|miso| !miso.is_empty());
        let main = &self.lines[usize::from(is_mirrored)][range];
        Bytes { main, miso, follows_older: self.follows_older }
    }

    fn take(&mut self, step: Step, is_mirrored: bool) -> Result {
        self.end_garbage()?;
        if step.is_telling() {
            self.is_mirrored = Some(is_mirrored);
            self.seen.mirrored |= is_mirrored;
        }
        self.follows_older = step.older.is_some();
        self.seen.older = self.seen.older.or(step.older);
        let start = self.at;
        self.at += step.length;
        for mut message in step.messages {
            let line = if message.on_miso { 2 } else { usize::from(is_mirrored) };
            let span = start + message.span.start..start + message.span.end;
            self.pairing.pair(&mut message, self.report.next_number(), self.grammar);
            self.report.add(
                &message,
                &self.lines[line][span.clone()],
                self.slots[span.start].place,
            )?;
        }
        Ok(())
    }

    fn skip(&mut self) {
        let (place, byte) = (
            self.slots[self.at].place,
            self.bytes(self.at, self.is_mirrored == Some(true)).main[0],
        );
        let garbage = self.garbage.get_or_insert(Garbage { place, bytes: Vec::new(), length: 0 });
        garbage.bytes.extend((garbage.length < SHOWN_GARBAGE).then_some(byte));
        garbage.length += 1;
        self.pairing = Pairing::default();
        self.at += 1;
    }

    fn end_garbage(&mut self) -> Result {
        let Some(Garbage { place, bytes, length }) = self.garbage.take() else { return Ok(()) };
        let is_frame_sized = length == bytes.len() && self.grammar.is_frame_sized(&bytes);
        let cause =
            if is_frame_sized { "bad CRC" } else { "no frame: a bad CRC, or lost or extra bytes" };
        self.emit(Message::damaged(length, cause), &bytes, place)
    }

    fn emit(&mut self, mut message: Message, bytes: &[u8], place: Place) -> Result {
        self.pairing.pair(&mut message, self.report.next_number(), self.grammar);
        self.report.add(&message, bytes, place)
    }
}
