//! What sigrok's SPI and UART decoders print, in lines such as `120-184 SPI: MOSI data: 1E`.

use super::hex::bytes_of;
use super::lines::Lines;
use super::{Channel, Options, Place, Sink, Slot, excerpt};
use crate::failure::{Failure, Result};
use std::collections::VecDeque;

/// PulseView can export one line's bytes ahead of all of the other's. This many can wait.
const MOST_WAITING: usize = 1 << 19;

struct Annotation<'a> {
    first_sample: u64,
    /// The row or class, such as `MOSI data` or `rx-data`; else the decoder.
    row: &'a str,
    text: &'a str,
}

#[derive(Clone, Copy)]
struct Waiting {
    first_sample: u64,
    line: u64,
    byte: u8,
}

pub fn is_annotation(line: &str) -> bool {
    parse(line).is_some()
}

fn parse(line: &str) -> Option<Annotation<'_>> {
    let (samples, rest) = line.trim().split_once(char::is_whitespace)?;
    let (first, last) = samples.split_once('-')?;
    last.parse::<u64>().ok()?;
    let (names, text) = rest.rsplit_once(':')?;
    let row = names.rsplit(':').next()?.trim();
    Some(Annotation { first_sample: first.parse().ok()?, row, text: text.trim() })
}

pub fn read(mut lines: Lines<'_>, options: &Options, sink: &mut dyn Sink) -> Result {
    let mut channel = Channel::new(options);
    // MOSI's and MISO's.
    let mut queues: [VecDeque<Waiting>; 2] = Default::default();
    let mut takes_transfers = None;
    while let Some((line, text)) = lines.next()? {
        let at = |failure: Failure| failure.at(format_args!("line {line}"));
        let Some(Annotation { first_sample, row, text }) = parse(&text) else {
            if text.trim().is_empty() || text.starts_with('#') {
                continue;
            }
            return Err(at(Failure::new(format!("`{}` is not an annotation", excerpt(&text)))));
        };
        let row = row.to_lowercase();
        let words: Vec<_> = row.split([' ', '-']).collect();
        let (lane, is_transfer) = match words[..] {
            [name @ ("mosi" | "miso"), kind @ ("data" | "transfer" | "transfers")] => {
                (Some(usize::from(name == "miso")), kind != "data")
            }
            [name @ ("rx" | "tx" | "rx/tx")] | [name @ ("rx" | "tx" | "rx/tx"), "data"] => {
                if text.contains(' ') || !channel.takes(name).map_err(at)? {
                    continue;
                }
                (None, false)
            }
            ["uart" | "spi", number]
                if number.parse::<u8>().is_ok() && text.len() > 1 && !text.ends_with(" bit") =>
            {
                (None, false)
            }
            _ => continue,
        };
        // Transfers repeat the data, so only the kind that comes first counts.
        if *takes_transfers.get_or_insert(is_transfer) != is_transfer {
            continue;
        }
        for word in text.split_whitespace() {
            let not_hex = || Failure::new(format!("`{}` is not a byte in hex", excerpt(word)));
            for byte in bytes_of(word.as_bytes()).ok_or_else(not_hex).map_err(at)? {
                match lane {
                    Some(lane) => queues[lane].push_back(Waiting { first_sample, line, byte }),
                    None => sink.push(Slot::new(byte, None, Place { line, time: None }))?,
                }
            }
        }
        while queues.iter().all(|it| !it.is_empty())
            || queues.iter().any(|it| it.len() >= MOST_WAITING)
        {
            release_earliest(&mut queues, sink)?;
        }
    }
    while queues.iter().any(|queue| !queue.is_empty()) {
        release_earliest(&mut queues, sink)?;
    }
    Ok(())
}

/// Passes on the earliest byte, with the other line's if that began at the same sample.
fn release_earliest(queues: &mut [VecDeque<Waiting>; 2], sink: &mut dyn Sink) -> Result {
    let earliest = queues.iter().filter_map(|queue| Some(queue.front()?.first_sample)).min();
    let [mosi, miso] =
        queues.each_mut().map(|queue| queue.pop_front_if(|it| Some(it.first_sample) == earliest));
    let Some(main) = mosi.or(miso) else { return Ok(()) };
    let place = Place { line: main.line, time: None };
    sink.push(Slot::new(main.byte, mosi.and(miso).map(|miso| miso.byte), place))
}
