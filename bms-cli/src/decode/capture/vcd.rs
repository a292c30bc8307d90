//! Value change dumps (IEEE 1364), as sigrok, Logic and HDL simulators write them.
//!
//! sigrok's own files break the standard, with spaces in names and a line ahead of the header.

use super::channels::Channels;
use super::lines::Lines;
use super::{Options, Place, Sink, Wiring, excerpt, levels, time};
use crate::failure::{Failure, Result};

pub fn is_vcd(sample: &[&str]) -> bool {
    let keywords = ["$timescale", "$enddefinitions", "$var "];
    sample.iter().any(|line| keywords.iter().any(|keyword| line.trim_start().starts_with(keyword)))
}

#[derive(Default)]
struct Header {
    /// The seconds in one step of time.
    step: Option<f64>,
    /// Of the signals that have one bit.
    codes: Vec<String>,
    names: Vec<String>,
}

pub fn read(
    mut lines: Lines<'_>,
    options: &Options,
    wiring: Wiring,
    sink: &mut dyn Sink,
) -> Result {
    let Header { step, codes, names } = Header::read(&mut lines)?;
    let mut decoder = levels::Decoder::new(Channels::named(names, options)?, wiring, options.baud)?;
    let mut levels = vec![None; codes.len()];
    let mut place = Place { line: 0, time: step.map(|_| 0.0) };
    let (mut in_comment, mut vector) = (false, None);
    while let Some((line, text)) = lines.next()? {
        let at = |failure: Failure| failure.at(format_args!("line {line}"));
        for word in text.split_whitespace() {
            let wrong = || at(Failure::new(format!("`{}` is no time or change", excerpt(word))));
            let (first, rest) = word.split_at(word.ceil_char_boundary(1));
            let (value, code) = match (vector.take(), first) {
                (Some(value), _) => (value, word),
                (_, "$") => {
                    in_comment = rest == "comment" || in_comment && rest != "end";
                    continue;
                }
                _ if in_comment => continue,
                (_, "#") => {
                    let steps: u64 = rest.parse().map_err(|_| wrong())?;
                    decoder.take(&levels, place, sink).map_err(at)?;
                    place = Place { line, time: step.map(|step| step * steps as f64) };
                    continue;
                }
                (_, "b" | "B" | "r" | "R" | "s" | "S") => {
                    vector = Some(level(rest));
                    continue;
                }
                (_, "0" | "1" | "x" | "X" | "z" | "Z") => (level(first), rest),
                _ => return Err(wrong()),
            };
            let changed = levels.iter_mut().zip(&codes).filter(|(_, own)| *own == code);
            changed.for_each(|(level, _)| *level = value);
        }
    }
    decoder.take(&levels, place, sink)?;
    decoder.finish(sink)
}

fn level(value: &str) -> Option<bool> {
    matches!(value, "0" | "1").then_some(value == "1")
}

impl Header {
    fn read(lines: &mut Lines<'_>) -> Result<Self> {
        /// More than any declaration has. A comment may be longer.
        const MOST_WORDS: usize = 32;
        let (mut header, mut words) = (Self::default(), Vec::new());
        while let Some((line, text)) = lines.next()? {
            for word in text.split_whitespace() {
                if word != "$end" {
                    let belongs = !words.is_empty() || word.starts_with('$');
                    words.extend((belongs && words.len() < MOST_WORDS).then(|| word.to_owned()));
                    continue;
                }
                match &words.iter().map(String::as_str).collect::<Vec<_>>()[..] {
                    ["$enddefinitions"] => return Ok(header),
                    ["$timescale", step @ ..] => {
                        let wrong = format!("line {line}: `{}` is no time", step.join(" "));
                        let step = time::seconds(&step.concat(), 1.0);
                        header.step = Some(step.ok_or_else(|| Failure::new(wrong))?);
                    }
                    // A signal is declared again, with the same code, in each scope that it enters.
                    ["$var", _, "1", code, name @ ..]
                        if !header.codes.iter().any(|it| it == code) =>
                    {
                        header.codes.push((*code).to_owned());
                        header.names.push(name.join(" "));
                    }
                    _ => {}
                }
                words.clear();
            }
        }
        Err(Failure::new("it ends before `$enddefinitions`"))
    }
}
