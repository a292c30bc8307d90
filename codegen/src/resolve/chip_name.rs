//! Checks that a chip's name can be a module, a file and a cargo feature.

use super::values;
use crate::names::rule;
use crate::report::Report;
use crate::tree::Node;

const LONGEST: usize = 64;

pub(super) fn read(node: &Node, report: &mut Report) -> Option<String> {
    let name = values::text(&"`chip`", node, report)?;
    let plain = rule::snake(name);
    let is_taken = rule::is_taken_by_a_module(&plain);
    let cause = if plain != name {
        "expected a lower-case letter, then those or digits, with single `_` between words"
    } else if name.len() > LONGEST {
        "it is too long for a file and a feature"
    } else if is_taken {
        "a keyword of Rust, a module or a cargo feature has this name already"
    } else if is_windows_device(name) {
        "Windows allows no file of this name"
    } else {
        return Some(plain);
    };
    let finding = report.error(format!("`{name}` cannot be the name of a chip"), node.span, cause);
    if rule::has_words(name) && name.len() < LONGEST {
        let prefix = if is_taken || is_windows_device(&plain) { "my_" } else { "" };
        finding.help(format!("`{prefix}{plain}` would do"));
    }
    None
}

fn is_windows_device(name: &str) -> bool {
    let is_port =
        |kind| name.strip_prefix(kind).is_some_and(|n| matches!(n.as_bytes(), [b'0'..=b'9']));
    ["con", "prn", "aux", "nul"].contains(&name) || is_port("com") || is_port("lpt")
}
