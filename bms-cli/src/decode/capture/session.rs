//! sigrok's session files (`.sr`): a ZIP archive of a description and the samples.

use super::channels::Channels;
use super::{Options, Place, Sink, Wiring, levels, unreadable};
use crate::failure::{Failure, Result};
use crate::value::parse_count;
use bms_codegen::model::Unit;
use std::io::{self, BufReader, ErrorKind, Read};
use zip::{ZipArchive, result::ZipError};

pub const SIGNATURE: &[u8] = b"PK\x03\x04";
const LONGEST_METADATA: u64 = 1 << 20;
/// The bytes of one sample, with a bit for each channel.
const WIDEST_SAMPLE: usize = 16;

pub fn read(
    mut source: impl Read,
    options: &Options,
    wiring: Wiring,
    sink: &mut dyn Sink,
) -> Result {
    // An archive's index is at its end, and the source may be a pipe.
    let mut copy = tempfile::tempfile().map_err(unreadable)?;
    io::copy(&mut source, &mut copy).map_err(unreadable)?;
    let mut archive = ZipArchive::new(BufReader::new(copy)).map_err(damaged)?;
    let mut metadata = String::new();
    let entry = archive.by_name("metadata").map_err(|_| {
        Failure::new("it is an archive, but not a session of sigrok")
            .help("export the capture or the sheet as CSV")
    })?;
    entry.take(LONGEST_METADATA).read_to_string(&mut metadata).map_err(unreadable)?;

    let keys = || metadata.lines().filter_map(|line| line.split_once('='));
    let value = |key| keys().find(|it| it.0.trim() == key).map(|it| it.1.trim());
    let stem = value("capturefile").ok_or_else(|| Failure::new("it has no logic channels"))?;
    let width = value("unitsize").and_then(|it| it.parse().ok());
    let width: usize = width
        .filter(|it| (1..=WIDEST_SAMPLE).contains(it))
        .ok_or_else(|| Failure::new(format!("its `unitsize` is not from 1 to {WIDEST_SAMPLE}")))?;
    let rate = value("samplerate").and_then(|rate| parse_count(Unit::Hertz, rate).ok());
    let (bits, names): (Vec<usize>, Vec<String>) = keys()
        .filter_map(|(key, name)| {
            let bit = key.trim().strip_prefix("probe")?.parse::<usize>().ok()?.checked_sub(1)?;
            (bit < 8 * width).then(|| (bit, name.trim().to_owned()))
        })
        .unzip();
    let mut decoder = levels::Decoder::new(Channels::named(names, options)?, wiring, options.baud)?;

    // The first version of the format has one file of samples, and the second numbered parts.
    let parts = (1..).map(|part| format!("{stem}-{part}"));
    let parts: Vec<_> = parts.take_while(|name| archive.index_for_name(name).is_some()).collect();
    let (mut count, mut last) = (0u64, None);
    for name in if parts.is_empty() { vec![stem.to_owned()] } else { parts } {
        let mut samples = BufReader::new(archive.by_name(&name).map_err(damaged)?);
        loop {
            let mut bytes = [0; WIDEST_SAMPLE];
            match samples.read_exact(&mut bytes[..width]) {
                Err(error) if error.kind() == ErrorKind::UnexpectedEof => break,
                read => read.map_err(unreadable)?,
            }
            let sample = u128::from_le_bytes(bytes);
            if last.replace(sample) != Some(sample) {
                let levels: Vec<_> = bits.iter().map(|bit| Some(sample >> bit & 1 == 1)).collect();
                let time = rate.filter(|&rate| rate > 0).map(|rate| count as f64 / rate as f64);
                decoder.take(&levels, Place { line: 1, time }, sink)?;
            }
            count += 1;
        }
    }
    decoder.finish(sink)
}

fn damaged(error: ZipError) -> Failure {
    Failure::new(format!("the archive is damaged: {error}"))
}
