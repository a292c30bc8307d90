//! What terminals and hex dumps put around the bytes of a line: time stamps, offsets and text.

use super::hex::bytes_of;
use super::time::{self, Moment};
use crate::failure::{Failure, Result};
use std::borrow::Cow;

/// The most bytes that one `*` of a dump may stand for.
const MOST_REPEATED: u64 = 1 << 20;

#[derive(Default)]
pub struct Margins {
    dump: Option<Dump>,
}

/// The last line of a dump.
struct Dump {
    offset: String,
    hex: String,
    length: u64,
    /// A `*` has followed it.
    repeats: bool,
}

impl Margins {
    /// The line without its margins, and its time where a stamp gives that in seconds.
    pub fn strip<'a>(&mut self, line: &'a str) -> Result<(Cow<'a, str>, Option<f64>)> {
        let (line, time) = without_stamp(line);
        Ok((self.dumped(&line)?.map_or(line, Cow::Owned), time))
    }

    /// The hex of a line that is part of a dump.
    fn dumped(&mut self, line: &str) -> Result<Option<String>> {
        let line = line.trim();
        if let ("*", Some(dump)) = (line, &mut self.dump) {
            dump.repeats = true;
            return Ok(Some(String::new()));
        }
        let (word, rest) = line.split_at(line.find([' ', '\t']).unwrap_or(line.len()));
        let offset = word.trim_start_matches("0x").trim_end_matches([':', 'h']);
        if !(4..=16).contains(&offset.len()) || !offset.bytes().all(|it| it.is_ascii_hexdigit()) {
            return Ok(None);
        }
        let skipped = self.dump.as_ref().and_then(|dump| dump.lines_before(offset));
        let mut words = rest.split_whitespace();
        let next_width = words.next().map_or(0, str::len);
        // Without a colon, only its zeros and its width tell a first offset from a run of bytes.
        let is_wider = matches!((offset.len(), next_width), (6..=8, 2) | (7, 4));
        let is_set_off = offset.len() == 4 && rest.starts_with("  ") && next_width == 2;
        let is_whole_row =
            offset.starts_with("000") && offset.ends_with('0') && words.count() >= 15;
        let is_round = is_whole_row || offset.bytes().all(|digit| digit == b'0');
        let has_colon = word.ends_with(':') && next_width > 0;
        if !(skipped.is_some() || has_colon || is_round && (is_wider || is_set_off)) {
            return Ok(None);
        }
        if offset.len() == 7 && !has_colon && next_width == 4 {
            return Err(Failure::new("this dump has words, whose bytes may be swapped")
                .help("make it with `xxd`, `hexdump -C` or `od -t x1`"));
        }
        let (hex, length) = without_text(rest);
        let dump = Dump { offset: offset.into(), hex: hex.into(), length, repeats: false };
        let last = self.dump.replace(dump);
        let repeated = last.zip(skipped).map(|(last, lines)| last.hex.repeat(lines as usize));
        Ok(Some(repeated.unwrap_or_default() + hex))
    }
}

impl Dump {
    /// How often this line is repeated before the one at `offset`, if that one goes on from it.
    fn lines_before(&self, offset: &str) -> Option<u64> {
        // Seven digits are those of `od`, which counts in octal.
        let radices = if offset.len() == 7 { [8, 16] } else { [16, 10] };
        radices.into_iter().filter(|_| offset.len() == self.offset.len()).find_map(|radix| {
            let number = |text| u64::from_str_radix(text, radix).ok();
            let gap =
                number(offset)?.checked_sub(number(&self.offset)?)?.checked_sub(self.length)?;
            let fits = gap == 0 || self.repeats && gap <= MOST_REPEATED;
            (fits && gap.checked_rem(self.length)? == 0).then(|| gap / self.length)
        })
    }
}

/// The hex of a dump's line and the number of its bytes, without the column that shows them as text.
fn without_text(line: &str) -> (&str, u64) {
    let (mut bytes, mut rest) = (Vec::new(), line);
    while !(rest.starts_with("  ") && shows(rest.trim(), &bytes)) {
        let start = rest.trim_start();
        let (word, after) = start.split_at(start.find(char::is_whitespace).unwrap_or(start.len()));
        let Some(more) = bytes_of(word.as_bytes()) else { return (line, bytes.len() as u64) };
        bytes.extend(more);
        rest = after;
    }
    (&line[..line.len() - rest.len()], bytes.len() as u64)
}

fn shows(text: &str, bytes: &[u8]) -> bool {
    let framed = text.strip_prefix(['|', '>']).and_then(|text| text.strip_suffix(['|', '<']));
    [Some(text), framed].into_iter().flatten().any(|text| {
        let mut shown = text.chars().filter(|&it| it != ' ');
        let alike = bytes.iter().filter(|&&byte| byte != b' ').all(|&byte| {
            let stands_in = |it: char| !byte.is_ascii_graphic() && !it.is_ascii_hexdigit();
            shown.next().is_some_and(|it| it == char::from(byte) || stands_in(it))
        });
        alike && shown.next().is_none()
    })
}

fn without_stamp(line: &str) -> (Cow<'_, str>, Option<f64>) {
    // Without a point or a unit, a number could be a byte.
    let seconds = |text: &str| time::seconds(text, 1.0).filter(|_| text.contains(['.', 's']));
    if let Some((before, rest)) = line.split_once(['[', '(', '<'])
        && let Some((stamp, after)) = rest.split_once([']', ')', '>'])
        && (seconds(stamp).is_some() || Moment::parse(stamp).is_some())
    {
        return (format!("{before} {after}").into(), seconds(stamp));
    }
    // At the start of the line, a stamp has up to three words: a date, a time, and AM or PM.
    let line = line.trim_start();
    let ends = line.match_indices([' ', '\t']).map(|(at, _)| at).take(3);
    let stamps = ends.filter_map(|end| {
        let (stamp, after) = (line[..end].trim_end_matches([':', ',']), &line[end..]);
        // `10:01:36` may be bytes, if no others follow in another notation.
        let is_ambiguous = stamp.len() <= 8
            && after.split_whitespace().next().is_none_or(|next| {
                next.get(2..3) == Some(":") && bytes_of(&next.as_bytes()[..2]).is_some()
            });
        let time =
            seconds(stamp).filter(|_| stamp.split_whitespace().skip(1).all(|it| it.ends_with('s')));
        (time.is_some() || Moment::parse(stamp).is_some() && !is_ambiguous).then_some((after, time))
    });
    stamps.last().map_or((line.into(), None), |(after, time)| (after.into(), time))
}
