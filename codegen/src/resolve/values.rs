//! Single values, in every spelling that people use. Each reader reports why it returns `None`.

use crate::error::is_unprintable;
use crate::limits;
use crate::model::{Access, Span};
use crate::report::Report;
use crate::scalar::parse_integer;
use crate::tree::{Map, Node, Value};
use std::fmt::Display;
use std::sync::LazyLock;

/// The other spellings of each kind of access, in lower case and without `/`, `-`, `_` and spaces.
pub(crate) const ACCESS_SPELLINGS: &[(&str, Access)] = &[
    ("r", Access::Ro),
    ("rh", Access::Ro),
    ("read", Access::Ro),
    ("readonly", Access::Ro),
    ("w", Access::Wo),
    ("write", Access::Wo),
    ("writeonly", Access::Wo),
    ("readwrite", Access::Rw),
    ("writeonce", Access::Once),
    ("rw1c", Access::W1c),
    ("rcw1", Access::W1c),
    ("rw0c", Access::W0c),
    ("rcw0", Access::W0c),
];

fn wrong_kind(what: &dyn Display, expected: &str, node: &Node, report: &mut Report) {
    let found = match &node.value {
        Value::Text(text) if text.is_empty() => "this has no value",
        Value::Text(_) => "this is a single value",
        Value::List(_) => "this is a list",
        Value::Map(_) => "this is a map",
    };
    report.error(format!("{what} must be {expected}"), node.span, found);
}

/// A key with nothing under it is an empty map.
pub(crate) fn map<'a>(what: &dyn Display, node: &'a Node, report: &mut Report) -> Option<&'a Map> {
    static EMPTY: LazyLock<Map> = LazyLock::new(Map::new);
    match &node.value {
        Value::Map(entries) => Some(entries),
        _ if node.is_empty() => Some(&EMPTY),
        _ => {
            wrong_kind(what, "a map", node, report);
            None
        }
    }
}

pub(super) fn text<'a>(what: &dyn Display, node: &'a Node, report: &mut Report) -> Option<&'a str> {
    if node.text().is_none() {
        wrong_kind(what, "text", node, report);
    }
    node.text()
}

pub(crate) fn integer(what: &dyn Display, node: &Node, report: &mut Report) -> Option<i128> {
    let Some(text) = node.text().filter(|text| !text.is_empty()) else {
        wrong_kind(what, "a number", node, report);
        return None;
    };
    let refuse = |cause| {
        report.error(format!("cannot read {what} as a number"), node.span, cause);
    };
    parse_integer(text).map_err(refuse).ok()
}

/// Reports a number that `width` bits do not hold.
pub(super) fn fit(
    what: &dyn Display,
    owner: &str,
    (number, span): (i128, Span),
    width: u8,
    report: &mut Report,
) -> Option<u32> {
    let largest = (1i128 << width) - 1;
    if (0..=largest).contains(&number) {
        return Some(number as u32);
    }
    let label = match width {
        1 => "1 bit holds 0 or 1".to_owned(),
        2..=7 => format!("{width} bits hold 0 to {largest}"),
        _ => format!("{width} bits hold 0 to {largest:#X}"),
    };
    report.error(format!("{what} does not fit in `{owner}`"), span, label);
    None
}

/// A number that `width` bits hold.
pub(super) fn code(
    what: &dyn Display,
    owner: &str,
    node: &Node,
    width: u8,
    report: &mut Report,
) -> Option<u32> {
    fit(what, owner, (integer(what, node, report)?, node.span), width, report)
}

/// The two ends of `7:4`, `7..4` or `7-4`, with or without square brackets, or one number twice.
pub(crate) fn range(text: &str) -> Result<(i128, i128), String> {
    let bare = text.strip_prefix('[').and_then(|text| text.strip_suffix(']')).unwrap_or(text);
    let separators = ["..=", "...", "..", "…", ":", "-", "–"];
    let ends = separators.iter().find_map(|separator| bare.split_once(separator));
    let (first, last) = ends.unwrap_or((bare, bare));
    if first.trim().is_empty() || last.trim().is_empty() {
        return Err("expected a number from 0 up, or two with `:` or `..` between them".to_owned());
    }
    Ok((parse_integer(first.trim())?, parse_integer(last.trim())?))
}

/// Neighbouring bits of a register.
#[derive(Clone, Copy)]
pub(super) struct Bits {
    pub lsb: u8,
    pub width: u8,
}

impl Bits {
    pub fn parse(
        owner: &str,
        (text, span): (&str, Span),
        register_width: u8,
        report: &mut Report,
    ) -> Option<Self> {
        let refuse = |cause| {
            report
                .error(format!("cannot read the bits of `{owner}`"), span, cause)
                .help("write one bit as `7`, and several as `7:4`");
        };
        let (first, last) = range(text).map_err(refuse).ok()?;
        Self::within(owner, (first.min(last), first.max(last)), span, register_width, report)
    }

    pub fn read(owner: &str, node: &Node, register_width: u8, report: &mut Report) -> Option<Self> {
        // YAML takes `[7:4]` for a list of one text.
        let text = match &node.value {
            Value::List(items) if items.len() == 1 => items[0].text(),
            _ => node.text(),
        };
        Self::parse(owner, (text.unwrap_or_default(), node.span), register_width, report)
    }

    pub fn within(
        owner: &str,
        (lsb, msb): (i128, i128),
        span: Span,
        register_width: u8,
        report: &mut Report,
    ) -> Option<Self> {
        if lsb < 0 || msb >= register_width.into() {
            let bit = if lsb < 0 { lsb } else { msb };
            let label =
                format!("the register has bits {} to 0, and no bit {bit}", register_width - 1);
            report.error(format!("`{owner}` lies outside its register"), span, label);
            return None;
        }
        Some(Self { lsb: lsb as u8, width: (msb - lsb + 1) as u8 })
    }

    pub fn mask(self) -> u32 {
        (((1u64 << self.width) - 1) << self.lsb) as u32
    }
}

impl Display for Bits {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        match self.width {
            1 => write!(f, "bit {}", self.lsb),
            width => write!(f, "bits {}:{}", self.lsb + width - 1, self.lsb),
        }
    }
}

impl Access {
    /// The kind with this name or spelling, which is in lower case and has no punctuation.
    pub fn spelt(word: &str) -> Option<Self> {
        let names = Self::ALL.map(|access| (access.name(), access));
        names.iter().chain(ACCESS_SPELLINGS).find(|(name, _)| *name == word).map(|found| found.1)
    }
}

pub(super) fn access(node: &Node, report: &mut Report) -> Option<Access> {
    let typed = text(&"`access`", node, report)?;
    let plain = typed.to_lowercase().replace(['/', '-', '_', ' '], "");
    let found = Access::spelt(&plain);
    // To one datasheet `R/C` is a flag that a read clears, and to another one that a write clears.
    if typed.eq_ignore_ascii_case("r/c") {
        report
            .error(format!("the access `{typed}` is ambiguous"), node.span, "what clears it?")
            .help("write `rc` if a read clears it, and `w1c` or `w0c` if a write does");
        return None;
    }
    if found.is_none() {
        let kinds = Access::ALL.map(Access::name);
        let finding = report
            .error(format!("unknown access `{typed}`"), node.span, "not a kind of access")
            .help(format!("the kinds are `{}`", kinds.join("`, `")));
        // Among the short names, every one is close to every other.
        finding.suggest(typed, kinds.into_iter().filter(|name| name.len() > 3));
    }
    found
}

/// Checks the name of a register, a field or a value.
pub(super) fn name(name: &str, span: Span, report: &mut Report) -> Option<()> {
    let cause = if name.is_empty() {
        "it is empty".to_owned()
    } else if name.contains(is_unprintable) {
        "it holds a control character".to_owned()
    } else if name.chars().count() > limits::NAME_CHARACTERS {
        format!("the limit is {} characters", limits::NAME_CHARACTERS)
    } else {
        return Some(());
    };
    report.error("this cannot be a name", span, cause);
    None
}
