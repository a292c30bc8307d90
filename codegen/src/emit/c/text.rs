//! C's types and literals, and a description's text in comments, where it must stay text.

use crate::emit::text::visible;
use crate::model::{Conversion, Unit};

const COMMENT_COLUMNS: usize = 96;

/// The smallest type that holds so many bits.
pub fn integer(bits: u8, signed: bool) -> String {
    format!("{}int{}_t", if signed { "" } else { "u" }, bits.next_power_of_two().max(8))
}

pub fn hex(number: u32) -> String {
    format!("UINT32_C({number:#X})")
}

pub fn hex64(number: u64) -> String {
    format!("UINT64_C({number:#X})")
}

pub fn decimal(number: i64) -> String {
    match number {
        i64::MIN => "INT64_MIN".into(),
        _ if number < 0 => format!("-INT64_C({})", -number),
        _ => format!("INT64_C({number})"),
    }
}

/// The type of a quantity, as wide as in Rust, and its name as an argument.
pub fn quantity(unit: Unit) -> (&'static str, String) {
    let of_type = match unit {
        Unit::Microamperes | Unit::Microohms => "int64_t",
        Unit::Microseconds => "uint64_t",
        Unit::Hertz => "uint32_t",
        Unit::Microvolts | Unit::Nanovolts | Unit::Millicelsius | Unit::Ppm => "int32_t",
    };
    (of_type, unit.type_name().to_lowercase())
}

pub fn marked(mark: &str, text: Option<&String>) -> String {
    text.map_or(String::new(), |text| format!("{mark}: {text}"))
}

pub fn titled(name: &str, doc: &str) -> String {
    if doc.is_empty() { format!("{name}.") } else { format!("{name}: {doc}") }
}

/// A formula, its docs and its examples.
pub fn conversion(conversion: &Conversion) -> String {
    let formula = Some(&conversion.formula).filter(|it| !it.is_empty()).map(|it| format!("{it}."));
    let board = conversion.board.iter().map(|step| titled(&step.parameter, &step.doc));
    let examples = conversion.examples.iter().filter(|example| example.holds).map(|example| {
        let given = example.given.as_ref().map_or(String::new(), |given| format!(" with {given}"));
        format!("Code {:#X} is {}{given}.", example.code, example.value)
    });
    let parts = formula.into_iter().chain([conversion.doc.clone()]).chain(board).chain(examples);
    parts.collect::<Vec<_>>().join(" ")
}

/// One comment with a paragraph for each text that is not empty.
pub fn comment(texts: &[String]) -> String {
    let mut lines = Vec::<String>::new();
    for text in texts.iter().map(|text| harmless(text)).filter(|text| !text.is_empty()) {
        lines.push(String::new());
        for word in text.split(' ') {
            for part in word.chars().collect::<Vec<_>>().chunks(COMMENT_COLUMNS) {
                let line = lines.last_mut().expect("one was pushed");
                let part = String::from_iter(part);
                match line.chars().count() {
                    0 => *line = part,
                    used if used + part.chars().count() < COMMENT_COLUMNS => {
                        *line += &format!(" {part}")
                    }
                    _ => lines.push(part),
                }
            }
        }
    }
    // A backslash at the end would join two lines.
    let lines =
        lines.iter().map(|it| it.strip_suffix('\\').map_or(it.clone(), |it| format!("{it}U+005C")));
    let text = lines.collect::<Vec<_>>().join("\n * ");
    if text.is_empty() { text } else { format!("/* {text} */\n") }
}

/// With nothing that ends a comment, begins one or forms a trigraph.
fn harmless(text: &str) -> String {
    let mut harmless = String::new();
    for character in visible(text).chars() {
        let pair = (harmless.chars().next_back(), character);
        if matches!(pair, (Some('*'), '/') | (Some('/'), '*') | (Some('?'), '?')) {
            harmless.push(' ');
        }
        harmless.push(character);
    }
    harmless
}
