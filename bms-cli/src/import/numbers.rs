//! Numbers and bits as datasheets spell them, and as spreadsheets leave them.

use super::{Notes, Place};
use crate::failure::{Failure, Result};

#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
pub enum Base {
    Hex = 16,
    Decimal = 10,
    Binary = 2,
}

const MONTHS: [&str; 12] =
    ["jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"];

/// In lower case, with the ASCII character for each full-width one of East Asian documents.
pub fn plain(text: &str) -> String {
    let narrow = |wide: char| match wide {
        '！'..='～' => char::from((u32::from(wide) - 0xFEE0) as u8),
        _ => wide,
    };
    text.chars().map(narrow).collect::<String>().to_lowercase()
}

/// The digits of a number in lower case, and its base where it tells that.
fn split(text: &str) -> (String, Option<u32>) {
    let text = plain(text).replace(|c: char| c == '_' || c.is_whitespace(), "");
    // As in Verilog: `16'h00FF`.
    let sized = text.split_once('\'').filter(|(size, _)| size.bytes().all(|b| b.is_ascii_digit()));
    let bases = [("h", 16), ("d", 10), ("b", 2), ("o", 8)];
    let verilog = sized.and_then(|(_, rest)| {
        bases.iter().find_map(|(mark, base)| Some((rest.strip_prefix(mark)?, *base)))
    });
    let suffixed = text.strip_suffix('h').map(|digits| (digits, 16));
    let prefixes = [("0x", 16), ("$", 16), ("#", 16), ("&h", 16), ("0b", 2), ("0o", 8)];
    let prefixed = prefixes.iter().find_map(|(mark, base)| {
        let digits = text.strip_prefix(mark).filter(|digits| !digits.is_empty())?;
        digits.chars().all(|c| c.is_digit(*base)).then_some((digits, *base))
    });
    match verilog.or(suffixed).or(prefixed) {
        Some((digits, base)) => (digits.to_owned(), Some(base)),
        None => whole(&text).map_or((text, None), |digits| (digits, None)),
    }
}

/// The digits of `16.00` or `32,768`. `1.000` could be either.
fn whole(text: &str) -> Option<String> {
    let marks = ['.', ',', '\''];
    let (rest, last) = text.rsplit_once(marks)?;
    let is_zeros = last.bytes().all(|byte| byte == b'0');
    if is_zeros && last.len() == 3 && !rest.contains(marks) {
        return None;
    }
    let mut groups = (if is_zeros && last.len() != 3 { rest } else { text }).split(marks);
    let first = groups.next()?;
    let digits = groups.try_fold(first.to_owned(), |all, it| (it.len() == 3).then(|| all + it))?;
    digits.bytes().all(|byte| byte.is_ascii_digit()).then_some(digits)
}

/// A number, in `base` unless it tells its own.
pub fn read(text: &str, base: Base) -> Option<u64> {
    let (digits, own) = split(text);
    let is_binary = own.is_none() && base == Base::Binary;
    let digits = digits.strip_suffix('b').filter(|_| is_binary).unwrap_or(&digits);
    u64::from_str_radix(digits, own.unwrap_or(base as u32))
        .ok()
        .filter(|_| !digits.starts_with('+'))
}

/// The base of those numbers in a column that do not tell theirs.
pub fn base_of<'a>(
    column: &str,
    cells: impl Iterator<Item = (Place, &'a str)>,
    notes: &mut Notes,
) -> Result<Base> {
    let bare = cells.filter_map(|(place, text)| match split(text) {
        (digits, None) if u64::from_str_radix(&digits, 16).is_ok() => Some((place, text, digits)),
        _ => None,
    });
    let bare: Vec<_> = bare.collect();
    let is_marked_binary = |digits: &str| {
        digits.strip_suffix('b').is_some_and(|it| u64::from_str_radix(it, 2).is_ok())
    };
    // One digit is the same in each base.
    let mut telling =
        bare.iter().filter(|(.., it)| u64::from_str_radix(it, 16).is_ok_and(|n| n > 9));
    let Some(first) = telling.clone().next() else { return Ok(Base::Decimal) };
    let (base, (place, text, _), how) = if column != "address"
        && telling.clone().all(|(.., digits)| is_marked_binary(digits))
    {
        (Base::Binary, first, "binary")
    } else if let Some(found) = telling.clone().find(|(.., it)| it.contains(char::is_alphabetic)) {
        (Base::Hex, found, "hexadecimal")
    } else if let Some((place, text, _)) = telling.find(|(.., it)| it.starts_with('0')) {
        let place = place.to_string();
        let place = place.trim_start_matches(", ");
        return Err(Failure::new(format!("{place}: the base of the {column} `{text}` is unclear"))
            .help("give --base hex, decimal or binary, or put `(hex)` in the column's header"));
    } else {
        (Base::Decimal, first, "decimal")
    };
    let text =
        format!("each {column} without `0x`, such as `{text}`, is read as {how}; see --base");
    notes.assume(place.clone(), text);
    Ok(base)
}

/// The two ends of `7:4` in either order, and whether a spreadsheet has made a time or a date of them.
pub fn bits(text: &str) -> Option<([u64; 2], bool)> {
    let text = plain(text);
    if let Some(bit) = whole(&text).and_then(|digits| digits.parse().ok()) {
        return Some(([bit; 2], false));
    }
    let runs = |is_in: fn(char) -> bool| text.split(move |c| !is_in(c)).filter(|it| !it.is_empty());
    let numbers = runs(|c| c.is_ascii_digit()).map(|digits| digits.parse().ok());
    let numbers: Vec<u64> = numbers.collect::<Option<_>>()?;
    let fillers = ["bit", "bits", "b", "d", "to", "downto"];
    let words: Vec<_> = runs(char::is_alphabetic).filter(|word| !fillers.contains(word)).collect();
    let month = |word: &str| Some(MONTHS.iter().position(|month| *month == word)? as u64 + 1);
    let has_range_mark = text.contains([':', '-', '–', '—', '…', '~']) || text.contains("..");
    let (ends, is_mangled) = match (numbers.as_slice(), words.as_slice()) {
        (&[bit], []) if !has_range_mark => ([bit, bit], false),
        (&[a, b], []) if has_range_mark || text.contains("to") => ([a, b], false),
        (&[a, b, 0], []) if text.contains(':') => ([a, b], true),
        (&[a, b] | &[a, b, 0], ["am"]) => ([a % 12, b], true),
        (&[a, b] | &[a, b, 0], ["pm"]) => ([a % 12 + 12, b], true),
        // `7-0` becomes July 2000.
        (&[2000, month, 1], []) => ([month, 0], true),
        (&[(2001..), a, b] | &[a, b, (2001..)], []) => ([a, b], true),
        (&[day], &[word]) => ([month(word)?, day], true),
        _ => return None,
    };
    Some((ends, is_mangled))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_spelling_gives_its_number() {
        let forms =
            ["0x8001", "0X8001", "8001h", "8001 H", "8001_H", "$8001", "16'h8001", "'d32769"];
        for text in
            forms.iter().chain(&["32769", "32769.0", "32,769", "32.769,00", "0b1000000000000001"])
        {
            assert_eq!(read(text, Base::Decimal), Some(0x8001), "{text}");
        }
        assert_eq!([read("0B", Base::Hex), read("101b", Base::Binary)], [Some(11), Some(5)]);
        for text in ["", "1.5", "1.000", "-1", "+1", "1.00E+02", "0x", "1A", "tbd"] {
            assert_eq!(read(text, Base::Decimal), None, "{text}");
        }
    }

    #[test]
    fn bits_survive_what_a_spreadsheet_makes_of_them() {
        let typed = [
            "15:8",
            "[15:8]",
            "15..8",
            "15 - 8",
            "8:15",
            "bits 15 to 8",
            "D15–D8",
            "15:08",
            "１５：８",
        ];
        let mangled = ["15:08:00", "3:08:00 PM", "15-Aug", "Aug-15", "2024-08-15", "8/15/2024"];
        for text in typed.iter().chain(&mangled) {
            let (ends, is_mangled) = bits(text).unwrap_or_else(|| panic!("{text}"));
            assert!(
                [[15, 8], [8, 15]].contains(&ends) && is_mangled == mangled.contains(text),
                "{text}"
            );
        }
        for text in ["", "7, 4", "7 4", "-1", "7.5", "0.29", "all", "7:4:1"] {
            assert_eq!(bits(text), None, "{text}");
        }
    }
}
