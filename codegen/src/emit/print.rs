//! From tokens to text.

use proc_macro2::TokenStream;

/// The longest line that joining may make.
const WIDTH: usize = 130;

/// Formats items, and puts each block that fits on one line, since most are one expression.
pub fn print(items: TokenStream) -> String {
    let file = syn::parse2(items).expect("the emitter writes well-formed items");
    let mut lines: Vec<String> = Vec::new();
    for line in prettyplease::unparse(&file).lines() {
        let follows_hint = lines.last().is_some_and(|last| {
            !is_comment(last) && (last.ends_with("#[inline]") || last.ends_with("#[must_use]"))
        });
        match lines.last_mut() {
            Some(last) if follows_hint => *last = format!("{last} {}", line.trim_start()),
            _ => lines.push(line.into()),
        }
        join_block(&mut lines);
    }
    lines.iter().flat_map(|line| [line, "\n"]).collect()
}

fn is_comment(line: &str) -> bool {
    line.trim_start().starts_with("//")
}

fn indent(line: &str) -> usize {
    line.len() - line.trim_start().len()
}

/// Joins the block that the last line closes, if it is short and holds no comment.
fn join_block(lines: &mut Vec<String>) -> Option<()> {
    let (close, earlier) = lines.split_last()?;
    if !close.trim_start().starts_with(['}', ')', ']']) {
        return None;
    }
    let length = earlier.iter().rev().take(WIDTH).position(|line| indent(line) <= indent(close))?;
    let start = earlier.len() - 1 - length;
    let open = &earlier[start];
    if !open.ends_with(['{', '(', '[']) || lines[start..].iter().any(|line| is_comment(line)) {
        return None;
    }

    let inner: Vec<_> = earlier[start + 1..].iter().map(|line| line.trim_start()).collect();
    let inner = inner.join(" ");
    // The comma is what makes a tuple of one.
    let may_be_tuple = length == 1 && (open.ends_with(" (") || open.ends_with("(("));
    let inner = inner.strip_suffix(',').filter(|_| !may_be_tuple).unwrap_or(&inner);
    let space = if open.ends_with('{') { " " } else { "" };
    let joined = format!("{open}{space}{inner}{space}{}", close.trim_start());
    // A match arm needs no braces once it is on one line.
    let is_arm = open.ends_with("=> {") && close.trim_start() == "}" && !inner.contains(';');
    let joined = if is_arm { format!("{}{inner},", open.trim_end_matches('{')) } else { joined };
    // A signature is always joined, so that its body is found again.
    let is_signature = open.ends_with('(') && open.contains(" fn ");
    if joined.len() <= WIDTH || is_signature {
        lines.truncate(start);
        lines.push(joined);
    }
    Some(())
}
