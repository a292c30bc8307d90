//! What sigrok's SPI and UART decoders print, in lines such as `120-184 SPI: MOSI data: 1E`.
//!
//! `sigrok-cli` may leave out the samples and the row, as in `spi-1: 1E`. It then gives MISO first and
//! MOSI second.

use super::hex::bytes_of;
use super::lines::Lines;
use super::{Channel, Options, Place, Sink, Slot, excerpt};
use crate::failure::{Failure, Result};
use std::collections::VecDeque;

/// PulseView can export one line's bytes ahead of all of the other's. This many can wait.
const MOST_WAITING: usize = 1 << 19;

pub struct Annotation<'a> {
    pub first_sample: Option<u64>,
    /// The row or class, such as `MOSI data` or `rx-data`; else the decoder.
    pub row: &'a str,
    pub text: &'a str,
}

/// What an annotation is about.
#[derive(Clone, Copy, PartialEq)]
enum Subject {
    Uart(&'static str),
    /// A UART's last byte was wrong.
    Error,
    Mosi,
    Miso,
    /// One of the two.
    Spi,
    Nothing,
}

#[derive(Clone, Copy)]
struct Waiting {
    first_sample: Option<u64>,
    slot: Slot,
}

pub struct Reader<'a> {
    channel: Channel<'a>,
    /// Whether annotations that have neither samples nor rows alternate between SPI's lines.
    alternates: bool,
    takes_transfers: Option<bool>,
    /// MOSI's and MISO's.
    queues: [VecDeque<Waiting>; 2],
    /// The last bytes, which the next annotation may pair with others or mark as wrong.
    held: Vec<Waiting>,
}

pub fn is_annotated(sample: &[&str]) -> bool {
    // The last line may be cut off.
    let whole = &sample[..sample.len().saturating_sub(1).max(1)];
    let mut lines = whole.iter().filter(|line| !is_remark(line)).peekable();
    sample.iter().any(|line| parse(line).is_some_and(|it| it.first_sample.is_some()))
        || lines.peek().is_some() && lines.all(|line| parse(line).is_some())
}

pub fn read(
    mut lines: Lines<'_>,
    sample: &[&str],
    options: &Options,
    sink: &mut dyn Sink,
) -> Result {
    let mut reader = Reader::new(options, alternates(sample, sink));
    while let Some((line, text)) = lines.next()? {
        let taken = match parse(&text) {
            Some(annotation) => reader.take(&annotation, Place { line, time: None }, sink),
            None if is_remark(&text) => Ok(()),
            None => Err(Failure::new(format!("`{}` is not an annotation", excerpt(&text)))),
        };
        taken.map_err(|failure| failure.at(format_args!("line {line}")))?;
    }
    reader.finish(sink)
}

fn is_remark(line: &str) -> bool {
    line.trim().is_empty() || line.starts_with('#')
}

fn parse(line: &str) -> Option<Annotation<'_>> {
    let line = line.trim();
    let sampled = line.split_once(char::is_whitespace).and_then(|(samples, rest)| {
        let (first, last) = samples.split_once('-')?;
        last.parse::<u64>().ok()?;
        Some((first.parse().ok()?, rest))
    });
    let (decoder, _) = line.split_once(':')?;
    let is_decoder = |(name, number): (&str, &str)| {
        matches!(name, "spi" | "uart") && number.parse::<u8>().is_ok()
    };
    if sampled.is_none() && !decoder.split_once('-').is_some_and(is_decoder) {
        return None;
    }
    let (names, text) = sampled.map_or(line, |it| it.1).rsplit_once(':')?;
    let row = names.rsplit(':').next()?.trim();
    Some(Annotation { first_sample: sampled.map(|it| it.0), row, text: text.trim() })
}

/// Whether the first annotations give as many frames as two lines in turn as they do as one.
fn alternates(sample: &[&str], sink: &dyn Sink) -> bool {
    let (mut one, mut two, mut takes_transfers) = (Vec::new(), [Vec::new(), Vec::new()], None);
    let annotations = sample.iter().filter_map(|line| parse(line)).filter(|it| {
        let (subject, is_transfer) = it.subject();
        subject == Subject::Spi && *takes_transfers.get_or_insert(is_transfer) == is_transfer
    });
    for (index, annotation) in annotations.enumerate() {
        let bytes = annotation.bytes().unwrap_or_default();
        one.extend(&bytes);
        two[index % 2].extend(bytes);
    }
    let [miso, mosi] = &two;
    let length = miso.len().min(mosi.len());
    let as_two = sink.sound_bytes(&mosi[..length], Some(&miso[..length]));
    as_two > 0 && as_two >= sink.sound_bytes(&one, None)
}

impl Annotation<'_> {
    /// With whether it repeats the bytes of a whole transfer.
    fn subject(&self) -> (Subject, bool) {
        let (row, text) = (self.row.to_lowercase(), self.text);
        let is_prose = text.split_whitespace().any(|word| {
            word.len() > 2
                && word.bytes().all(|it| it.is_ascii_alphabetic())
                && bytes_of(word.as_bytes()).is_none()
        });
        let subject = match row.split([' ', '-']).collect::<Vec<_>>()[..] {
            _ if ["Frame error", "Parity error"].contains(&text) => Subject::Error,
            _ if is_prose || text.is_empty() => Subject::Nothing,
            [name @ ("mosi" | "miso"), kind @ ("data" | "transfer" | "transfers")] => {
                return (
                    if name == "mosi" { Subject::Mosi } else { Subject::Miso },
                    kind != "data",
                );
            }
            ["rx"] | ["rx", "data"] => Subject::Uart("rx"),
            ["tx"] | ["tx", "data"] => Subject::Uart("tx"),
            ["rx/tx"] | ["rx/tx", "data"] => Subject::Uart("rx/tx"),
            // One digit is a bit.
            [name @ ("uart" | "spi"), number] if number.parse::<u8>().is_ok() && text.len() > 1 => {
                if name == "spi" {
                    Subject::Spi
                } else {
                    Subject::Uart("")
                }
            }
            _ => Subject::Nothing,
        };
        (subject, text.contains(' '))
    }

    fn bytes(&self) -> Result<Vec<u8>> {
        let mut bytes = Vec::new();
        for word in self.text.split_whitespace() {
            let not_hex = || Failure::new(format!("`{}` is not a byte in hex", excerpt(word)));
            bytes.extend(bytes_of(word.as_bytes()).ok_or_else(not_hex)?);
        }
        Ok(bytes)
    }
}

impl<'a> Reader<'a> {
    pub fn new(options: &'a Options, alternates: bool) -> Self {
        let (queues, held) = Default::default();
        Self { channel: Channel::new(options), alternates, takes_transfers: None, queues, held }
    }

    pub fn take(
        &mut self,
        annotation: &Annotation<'_>,
        place: Place,
        sink: &mut dyn Sink,
    ) -> Result {
        let (subject, is_transfer) = annotation.subject();
        match subject {
            Subject::Nothing => return Ok(()),
            Subject::Uart(name) if !name.is_empty() && !self.channel.takes(name)? => return Ok(()),
            Subject::Error => {
                let row = annotation.row.to_lowercase();
                let line = row.split([' ', '-']).next().filter(|it| ["rx", "tx"].contains(it));
                if line.is_some_and(|line| self.channel.takes(line).is_ok_and(|takes| !takes)) {
                    return Ok(());
                }
                let last = self.held.pop();
                self.release_held(sink)?;
                return last
                    .map_or(Ok(()), |it| sink.damaged(it.slot, "the analyser marks an error"));
            }
            // Transfers repeat the data, so only the kind that comes first counts.
            _ if *self.takes_transfers.get_or_insert(is_transfer) != is_transfer => return Ok(()),
            _ => {}
        }
        let first_sample = annotation.first_sample;
        let waiting = |byte| Waiting { first_sample, slot: Slot::new(byte, None, place) };
        let bytes: Vec<_> = annotation.bytes()?.into_iter().map(waiting).collect();
        let is_twin = self.held.len() == bytes.len()
            && self.held[0].first_sample == first_sample
            && (first_sample.is_some() || self.alternates);
        match subject {
            Subject::Mosi | Subject::Miso => {
                self.queues[usize::from(subject == Subject::Miso)].extend(bytes);
                while self.queues.iter().all(|it| !it.is_empty())
                    || self.queues.iter().any(|it| it.len() >= MOST_WAITING)
                {
                    self.release_earliest(sink)?;
                }
            }
            Subject::Spi if is_twin => {
                for (miso, mosi) in std::mem::take(&mut self.held).into_iter().zip(bytes) {
                    sink.push(Slot { miso: Some(miso.slot.byte), ..mosi.slot })?;
                }
                if is_transfer {
                    sink.gap()?;
                }
            }
            // The echo of a byte that was sent.
            Subject::Uart("") if is_twin && self.held[0].slot.byte == bytes[0].slot.byte => {}
            _ => {
                self.release_held(sink)?;
                self.held = bytes;
            }
        }
        Ok(())
    }

    pub fn finish(mut self, sink: &mut dyn Sink) -> Result {
        while self.queues.iter().any(|queue| !queue.is_empty()) {
            self.release_earliest(sink)?;
        }
        self.release_held(sink)
    }

    fn release_held(&mut self, sink: &mut dyn Sink) -> Result {
        self.held.drain(..).try_for_each(|held| sink.push(held.slot))
    }

    /// Passes on the earliest byte, with the other line's if that began at the same sample.
    fn release_earliest(&mut self, sink: &mut dyn Sink) -> Result {
        let firsts = self.queues.iter().filter_map(|queue| Some(queue.front()?.first_sample));
        let earliest = firsts.min();
        let [mosi, miso] = self
            .queues
            .each_mut()
            .map(|it| it.pop_front_if(|it| Some(it.first_sample) == earliest));
        let Some(main) = mosi.or(miso) else { return Ok(()) };
        sink.push(Slot { miso: mosi.and(miso).map(|miso| miso.slot.byte), ..main.slot })
    }
}
