//! A description's text in rustdoc, where it must stay text.

use crate::model::Unit;
use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{Signed, Zero};
use proc_macro2::TokenStream;
use quote::quote;

/// Doc comments with these lines of Markdown.
pub fn doc(markdown: &str) -> TokenStream {
    let lines = markdown.trim_end().lines().map(|line| format!(" {line}"));
    quote!(#(#[doc = #lines])*)
}

/// The same for the module that holds them.
pub fn inner_doc(markdown: &str) -> TokenStream {
    let lines = markdown.trim_end().lines().map(|line| format!(" {line}"));
    quote!(#(#![doc = #lines])*)
}

/// Lets a search for these names find an item, where its own name would not.
pub fn aliases<'a>(item: &str, names: impl IntoIterator<Item = &'a str>) -> TokenStream {
    let allowed = |c: char| c == ' ' || (c.is_ascii_graphic() && !matches!(c, '"' | '\''));
    let searched = |name: &str| name.replace('_', "").to_ascii_lowercase();
    let names = names.into_iter().map(str::trim).filter(|name| name.chars().all(allowed));
    let names: Vec<_> = names.filter(|name| searched(name) != searched(item)).collect();
    if names.is_empty() { quote!() } else { quote!(#[doc(alias(#(#names),*))]) }
}

/// Spells out what would be invisible or would reorder the source, and evens out white space.
pub fn visible(text: &str) -> String {
    let mut shown = String::new();
    for c in text.split_whitespace().collect::<Vec<_>>().join(" ").chars() {
        let formats = matches!(c, '\u{AD}' | '\u{61C}' | '\u{200B}'..='\u{200F}'
            | '\u{202A}'..='\u{202E}' | '\u{2060}'..='\u{2069}' | '\u{FEFF}');
        if c.is_control() || formats {
            shown += &format!("U+{:04X}", u32::from(c));
        } else {
            shown.push(c);
        }
    }
    shown
}

fn line(text: &str) -> String {
    let text: Vec<_> = visible(text).chars().collect();
    let digits = text.iter().take_while(|c| c.is_ascii_digit()).count();
    let mut escaped = String::new();
    for (at, &c) in text.iter().enumerate() {
        let (before, after) = (at.checked_sub(1).map(|at| text[at]), text.get(at + 1).copied());
        let in_word = [before, after].iter().all(|c| c.is_some_and(char::is_alphanumeric));
        let ends_list_mark = at == digits && after.is_none_or(|c| c == ' ');
        let is_markup = match c {
            '\\' | '`' | '*' | '[' | ']' | '<' | '>' | '&' | '|' | '~' | '#' | '"' | '{' | '$' => {
                true
            }
            '_' | '\'' => !in_word,
            // A run of either becomes a dash or an ellipsis.
            '-' => at == 0 || before == Some(c),
            '.' => ends_list_mark || before == Some(c),
            ')' => ends_list_mark,
            '+' | '=' | '!' | '%' => at == 0,
            // Splits `https://`, which rustdoc wants to be a link.
            '/' => matches!(before, Some(':' | '/')),
            _ => false,
        };
        if is_markup {
            escaped.push('\\');
        }
        escaped.push(c);
    }
    escaped
}

/// Text on one line of Markdown, as a table cell or a list item needs it.
pub fn inline(text: &str) -> String {
    let lines: Vec<_> = text.lines().map(line).filter(|line| !line.is_empty()).collect();
    lines.join("<br>")
}

/// Text as Markdown paragraphs, which blank lines separate.
pub fn paragraphs(text: &str) -> String {
    let lines: Vec<_> = text.lines().map(line).collect();
    let paragraphs = lines.split(String::is_empty).filter(|lines| !lines.is_empty());
    paragraphs.map(|lines| lines.join("<br>")).collect::<Vec<_>>().join("\n\n")
}

fn split_summary(text: &str) -> (&str, &str) {
    let text = text.trim();
    let paragraph = text.split("\n\n").next().unwrap_or_default();
    let ends_sentence = |&at: &usize| paragraph[at + 2..].starts_with(char::is_uppercase);
    let end = paragraph.match_indices(". ").map(|(at, _)| at).find(ends_sentence);
    text.split_at(end.map_or(paragraph.len(), |end| end + 1))
}

/// The first sentence of a text, on one line of Markdown.
pub fn summary(text: &str) -> String {
    line(split_summary(text).0)
}

/// The rest of a text, as Markdown paragraphs.
pub fn after_summary(text: &str) -> String {
    paragraphs(split_summary(text).1)
}

/// A name or a formula in the code font.
pub fn code(text: &str) -> String {
    let text = visible(text);
    if text.is_empty() || text.contains(['`', '|', '\\', '[', ']']) {
        line(&text)
    } else {
        format!("`{text}`")
    }
}

/// Text inside an HTML element.
pub fn html(text: &str) -> String {
    let plain = |c: char| c.is_alphanumeric() || matches!(c, '_' | ' ');
    let escape = |c: char| if plain(c) { c.into() } else { format!("&#{};", u32::from(c)) };
    visible(text).chars().map(escape).collect()
}

/// A count of a unit's steps as people write it, with `≈` where seven digits are not all.
pub fn amount(count: &BigRational, unit: Unit) -> String {
    let power = |exponent: i32| BigRational::from(BigInt::from(10)).pow(exponent);
    let value = count / unit.steps();
    let (symbol, prefixes): (_, &[(&str, i32)]) = match unit {
        Unit::Ppm => ("%", &[("", -2)]),
        Unit::Millicelsius => ("°C", &[("", 0)]),
        Unit::Microseconds => ("s", &[("", 0), ("m", -3), ("µ", -6), ("n", -9)]),
        _ => (
            if unit == Unit::Microohms { "Ω" } else { unit.symbol() },
            &[("M", 6), ("k", 3), ("", 0), ("m", -3), ("µ", -6), ("n", -9)],
        ),
    };
    if value.is_zero() {
        return format!("0 {symbol}");
    }
    let fitting = prefixes.iter().find(|(_, exponent)| value.abs() >= power(*exponent));
    let &(prefix, exponent) = fitting.unwrap_or(&prefixes[prefixes.len() - 1]);
    let size = value.abs() / power(exponent);
    let decimals = (0..24).find(|&decimals| &size * power(decimals) >= power(6)).unwrap_or(24);
    let scaled = size * power(decimals);
    let digits = format!("{:0>1$}", scaled.round().to_integer().to_string(), decimals as usize + 1);
    let (whole, fraction) = digits.split_at(digits.len() - decimals as usize);
    let fraction = fraction.trim_end_matches('0');
    let about = if scaled.is_integer() { "" } else { "≈" };
    let sign = if value.is_negative() { "−" } else { "" };
    let point = if fraction.is_empty() { "" } else { "." };
    format!("{about}{sign}{whole}{point}{fraction} {prefix}{symbol}")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn amounts_read_as_people_write_them() {
        let cases = [
            (154_i64, 1, Unit::Microvolts, "154 µV"),
            (5_000_000, 1024, Unit::Microvolts, "≈4.882813 mV"),
            (-600, 1, Unit::Nanovolts, "−600 nV"),
            (0, 1, Unit::Microamperes, "0 A"),
            (30_660_000_000, 1, Unit::Microseconds, "30660 s"),
            (6_250_000_000, 1, Unit::Microohms, "6.25 kΩ"),
            (32, 1, Unit::Millicelsius, "0.032 °C"),
            (875_000, 1, Unit::Ppm, "87.5 %"),
        ];
        for (numerator, denominator, unit, expected) in cases {
            let count = BigRational::new(BigInt::from(numerator), denominator.into());
            assert_eq!(amount(&count, unit), expected);
        }
    }
}
