//! Checks that a chip's name can be a module, a file and a cargo feature.

use super::values;
use crate::report::Report;
use crate::tree::Node;

const LONGEST: usize = 64;

const KEYWORDS: &str = "abstract as async await become box break const continue crate do dyn else \
    enum extern false final fn for gen if impl in let loop macro match mod move mut override priv \
    pub ref return self static struct super trait true try type typeof unsafe unsized use virtual \
    where while yield";

/// Modules, features and dependencies of the crates that hold a chip's module.
const TAKEN: &str = "all alloc bms_link bms_regs chip chips core default defmt error generated \
    lib main plumbing quantity register role roles serde std table tables test tests";

pub(super) fn read(node: &Node, report: &mut Report) -> Option<String> {
    let name = values::text(&"`chip`", node, report)?;
    let is_allowed = |c: char| c.is_ascii_lowercase() || c.is_ascii_digit() || c == '_';
    let is_among = |words: &str| words.split_whitespace().any(|word| word == name);
    let mut better = format!("{name}_chip");
    let cause = if !name.starts_with(|c: char| c.is_ascii_lowercase())
        || !name.chars().all(is_allowed)
        || name.split('_').any(str::is_empty)
    {
        let lower = name.to_lowercase();
        let words: Vec<_> =
            lower.split(|c| !is_allowed(c) || c == '_').filter(|it| !it.is_empty()).collect();
        let starts_with_letter =
            words.first().is_some_and(|word| word.as_bytes()[0].is_ascii_lowercase());
        better = [&["chip"][..usize::from(!starts_with_letter)], &words].concat().join("_");
        "expected a lower-case letter, then those or digits, with single `_` between words"
    } else if name.len() > LONGEST {
        better = name[..LONGEST].trim_end_matches('_').to_owned();
        "it is too long for a file and a feature"
    } else if is_among(KEYWORDS) {
        "it is a keyword of Rust"
    } else if is_among(TAKEN) {
        "a module or a cargo feature has this name already"
    } else if is_windows_device(name) {
        "Windows allows no file of this name"
    } else {
        return Some(name.to_owned());
    };
    let finding = report.error(format!("`{name}` cannot be the name of a chip"), node.span, cause);
    if better != "chip" {
        finding.help(format!("`{better}` would do"));
    }
    None
}

fn is_windows_device(name: &str) -> bool {
    matches!(
        name.as_bytes(),
        b"con"
            | b"prn"
            | b"aux"
            | b"nul"
            | [b'c', b'o', b'm', b'0'..=b'9']
            | [b'l', b'p', b't', b'0'..=b'9']
    )
}
