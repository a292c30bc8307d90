//! Whole numbers, in the spellings that datasheets use.

/// Reads `30`, `-30`, `0x1E`, `1Eh`, `0b0001_1110` or `0o36`, in either case.
///
/// The error gives the cause and the fix.
pub fn parse_integer(text: &str) -> Result<i128, String> {
    let text = text.trim();
    let (sign, magnitude) = match text.strip_prefix(['-', '\u{2212}']) {
        Some(rest) => (-1, rest),
        None => (1, text.strip_prefix('+').unwrap_or(text)),
    };
    let lower = magnitude.to_ascii_lowercase();
    // The suffix goes first: `0Bh` is eleven, not a binary number.
    let (radix, digits) = match (lower.strip_suffix('h'), lower.split_at_checked(2)) {
        (Some(digits), _) => (16, digits),
        (None, Some(("0x", digits))) => (16, digits),
        (None, Some(("0b", digits))) => (2, digits),
        (None, Some(("0o", digits))) => (8, digits),
        _ => (10, lower.as_str()),
    };
    let digits = digits.replace('_', "");
    if digits.is_empty() || magnitude.starts_with('_') || !digits.chars().all(|c| c.is_digit(radix))
    {
        return Err(why_not_a_number(text, radix, &digits));
    }
    let significant = digits.trim_start_matches('0');
    if radix == 10 && digits.starts_with('0') && !significant.is_empty() {
        return Err(format!(
            "a leading zero makes the base unclear; write `{significant}` for decimal, \
             or put `0x` or `0b` in front"
        ));
    }
    i128::from_str_radix(&digits, radix)
        .map(|value| sign * value)
        .map_err(|_| "the number is too large".to_owned())
}

fn why_not_a_number(text: &str, radix: u32, digits: &str) -> String {
    let digits_and = |mark: char| {
        digits.contains(mark) && digits.chars().all(|c| c.is_ascii_digit() || c == mark)
    };
    if text.is_empty() {
        "a number is missing".to_owned()
    } else if digits_and(',') {
        "a comma could mark decimals or thousands; write a whole number without it".to_owned()
    } else if digits_and('.') {
        "only a whole number fits here; write it without a point".to_owned()
    } else if radix == 10
        && digits.starts_with(|c: char| c.is_ascii_digit())
        && digits.chars().all(|c| c.is_ascii_hexdigit())
    {
        format!("the base is unclear; write `0x{}` for hexadecimal", digits.to_uppercase())
    } else {
        "expected a whole number, such as `30`, `0x1E`, `1Eh` or `0b0001_1110`".to_owned()
    }
}

#[cfg(test)]
mod tests {
    use super::parse_integer;

    #[test]
    fn every_spelling_gives_its_number() {
        for text in ["30", "+30", " 30 ", "0x1E", "0X1e", "1Eh", "001EH", "0b0001_1110", "0o36"] {
            assert_eq!(parse_integer(text), Ok(30), "{text}");
        }
        let others = [("0", 0), ("00", 0), ("-0x10", -16), ("0Bh", 11), ("FFh", 255)];
        for (text, number) in others {
            assert_eq!(parse_integer(text), Ok(number), "{text}");
        }
    }

    #[test]
    fn a_refusal_names_its_cause() {
        let cases = [
            ("010", "leading zero"),
            ("1,5", "comma"),
            ("1.5", "without a point"),
            ("1E", "`0x1E`"),
            ("", "missing"),
            ("0x", "expected"),
            ("0b12", "expected"),
            ("--1", "expected"),
            ("0x-1", "expected"),
            ("é", "expected"),
            ("0x1_0000_0000_0000_0000_0000_0000_0000_0000", "too large"),
        ];
        for (text, cause) in cases {
            let message = parse_integer(text).unwrap_err();
            assert!(message.contains(cause), "{text}: {message}");
        }
    }
}
