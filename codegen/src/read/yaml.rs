//! From text to a tree, with aliases expanded and merge keys applied.

use super::events::{Events, Stop};
use crate::limits;
use crate::model::Span;
use crate::report::Report;
use crate::tree::{Entry, Node, Value};
use indexmap::IndexMap;
use saphyr_parser::{Event, ScalarStyle};
use std::collections::HashMap;

/// Reads the one document of a file. `values` counts towards [`limits::VALUES`].
pub(super) fn parse(
    text: &str,
    file: u32,
    values: &mut usize,
    report: &mut Report,
) -> Option<Node> {
    let mut reader = Reader {
        events: Events::new(text, file),
        anchors: HashMap::new(),
        deepest: 0,
        values,
        report,
    };
    reader.refuse_control_characters()?;
    reader.document()
}

/// The `chip` of a file, which is read no further than that.
pub(super) fn chip_name(text: &str) -> Option<String> {
    let (mut depth, mut is_key, mut follows_chip) = (0, true, false);
    let mut events = Events::new(text, 0);
    loop {
        match events.next().ok()?.0 {
            Event::StreamEnd => return None,
            Event::Scalar(name, ..) if depth == 1 && follows_chip => {
                return Some(name.trim().to_owned());
            }
            Event::Scalar(key, ..) if depth == 1 => {
                follows_chip = is_key && key == "chip";
                is_key = !is_key;
            }
            Event::Alias(_) if depth == 1 => (is_key, follows_chip) = (!is_key, false),
            Event::MappingStart(..) | Event::SequenceStart(..) => depth += 1,
            Event::MappingEnd | Event::SequenceEnd => {
                depth -= 1;
                (is_key, follows_chip) = (true, false);
            }
            _ => {}
        }
    }
}

struct Anchor {
    node: Node,
    values: usize,
    height: usize,
}

/// Each method returns `None` after a mistake that leaves the rest of the file unreadable.
struct Reader<'a> {
    events: Events<'a>,
    anchors: HashMap<usize, Anchor>,
    /// The deepest level reached inside the value that is being read.
    deepest: usize,
    values: &'a mut usize,
    report: &'a mut Report,
}

impl<'a> Reader<'a> {
    /// The parser would take a zero byte for the end of the file, and drop the rest.
    fn refuse_control_characters(&mut self) -> Option<()> {
        let is_control = |byte: u8| byte.is_ascii_control() && byte != b'\n' && byte != b'\t';
        let Some(offset) = self.events.text.bytes().position(is_control) else { return Some(()) };
        let code = self.events.text.as_bytes()[offset];
        let title = format!("the file holds the control character U+{code:04X}");
        self.report.error(title, self.events.span(offset, offset + 1), "YAML does not allow it");
        None
    }

    fn document(&mut self) -> Option<Node> {
        let mut root = None;
        loop {
            match self.next()? {
                (Event::StreamStart | Event::DocumentStart(_) | Event::DocumentEnd, _) => {}
                (Event::StreamEnd, _) => break,
                (event, span) => {
                    let node = self.node(event, span, 0)?;
                    if node.is_empty() {
                        continue;
                    }
                    if root.replace(node).is_some() {
                        self.report
                            .error("the file holds a second document", span, "it starts here")
                            .help("give each chip a file of its own");
                        return None;
                    }
                }
            }
        }
        if root.is_none() {
            let label = "a description needs `chip` and `registers`";
            self.report.error("the file is empty", self.events.span(0, 0), label);
        }
        root
    }

    fn next(&mut self) -> Option<(Event<'a>, Span)> {
        match self.events.next() {
            Ok(next) => return Some(next),
            Err(Stop::Syntax { offset, cause }) => self.syntax_error(offset, &cause),
            Err(Stop::TooLong { offset }) => {
                let label = format!("from here on; the limit is {} characters", limits::READ_AHEAD);
                let title = "a text, a comment or a part in brackets is too long";
                self.report.error(title, self.events.span(offset, offset), label);
            }
        }
        None
    }

    fn syntax_error(&mut self, offset: usize, cause: &str) {
        let text = self.events.text;
        let line_start = text[..offset].rfind('\n').map_or(0, |end| end + 1);
        // The parser may notice a tab only on the line after the place that it names.
        let mut start = line_start;
        for line in text[line_start..].split_inclusive('\n').take(2) {
            let indentation = &line[..line.len() - line.trim_start_matches([' ', '\t']).len()];
            let is_to_blame = start == line_start || cause.contains("tab");
            if let Some(tab) = indentation.find('\t').filter(|_| is_to_blame) {
                let span = self.events.span(start + tab, start + tab + 1);
                self.report
                    .error("YAML does not allow a tab as indentation", span, "this is a tab")
                    .help("indent with spaces");
                return;
            }
            start += line.len();
        }
        let span = self.events.span(offset, offset);
        if cause.contains("recursion limit") {
            self.too_deep(span);
            return;
        }
        // A key that lacks its space is noticed only on the next line.
        let previous = text[..line_start.saturating_sub(1)].rfind('\n').map_or(0, |end| end + 1);
        let mut lines = text[previous..].lines().take(2);
        let help = if text[line_start..].starts_with("```") {
            "remove the lines with ```, which belong to Markdown"
        } else if lines.any(|line| line.contains('\u{A0}')) {
            "this line or the one above holds a no-break space; type a plain one"
        } else if cause.contains("anchor") {
            "an alias (`*name`) needs an anchor (`&name`) above it, in the same file"
        } else {
            "check the indentation and the brackets, and quote text that holds `: ` or a bracket"
        };
        self.report.error("this is not valid YAML", span, cause).help(help);
    }

    fn too_deep(&mut self, span: Span) {
        let label = format!("the limit is {} levels", limits::NESTING);
        self.report.error("maps and lists are nested too deeply", span, label);
    }

    fn reach(&mut self, depth: usize, span: Span) -> Option<()> {
        self.deepest = self.deepest.max(depth);
        if depth > limits::NESTING {
            self.too_deep(span);
            return None;
        }
        Some(())
    }

    fn spend(&mut self, values: usize, span: Span) -> Option<()> {
        *self.values += values;
        if *self.values > limits::VALUES {
            let label =
                format!("the limit is {} values, with all that aliases repeat", limits::VALUES);
            self.report.error("the description is too large", span, label);
            return None;
        }
        Some(())
    }

    fn node(&mut self, event: Event<'a>, span: Span, depth: usize) -> Option<Node> {
        let (values_before, deepest_outside) = (*self.values, self.deepest);
        self.deepest = 0;
        self.reach(depth, span)?;
        self.spend(1, span)?;
        let (node, anchor) = match event {
            Event::Alias(anchor) => (self.alias(anchor, span, depth)?, 0),
            Event::SequenceStart(anchor, _) => (self.list(span, depth)?, anchor),
            Event::MappingStart(anchor, _) => (self.map(span, depth)?, anchor),
            Event::Scalar(text, style, anchor, _) => {
                self.spend(text.len() / limits::BYTES_PER_VALUE, span)?;
                let is_null = style == ScalarStyle::Plain && matches!(&*text, "~" | "null");
                let text = if is_null { "" } else { text.trim() };
                (Node { span, value: Value::Text(text.to_owned()) }, anchor)
            }
            _ => {
                self.report.error("this is not valid YAML", span, "expected a value");
                return None;
            }
        };
        if anchor != 0 {
            let (values, height) = (*self.values - values_before, self.deepest - depth);
            self.spend(values, span)?;
            self.anchors.insert(anchor, Anchor { node: node.clone(), values, height });
        }
        self.deepest = self.deepest.max(deepest_outside);
        Some(node)
    }

    fn alias(&mut self, anchor: usize, span: Span, depth: usize) -> Option<Node> {
        let Some(&Anchor { values, height, .. }) = self.anchors.get(&anchor) else {
            self.report.error(
                "an alias stands inside its own anchor",
                span,
                "this would never end",
            );
            return None;
        };
        self.spend(values, span)?;
        self.reach(depth + height, span)?;
        Some(self.anchors[&anchor].node.clone())
    }

    fn list(&mut self, start: Span, depth: usize) -> Option<Node> {
        let mut items = Vec::new();
        loop {
            match self.next()? {
                (Event::SequenceEnd, end) => {
                    items.shrink_to_fit();
                    return Some(Node {
                        span: self.events.collection(start, end),
                        value: Value::List(items),
                    });
                }
                (event, span) => items.push(self.node(event, span, depth + 1)?),
            }
        }
    }

    fn map(&mut self, start: Span, depth: usize) -> Option<Node> {
        let mut entries = IndexMap::new();
        // Where each `<<` stood among the entries, and what it names.
        let mut merges = Vec::new();
        let end = loop {
            let (name, key) = match self.next()? {
                (Event::MappingEnd, end) => break end,
                (Event::Scalar(name, _, 0, _), key) => (name.trim().to_owned(), key),
                (event, key) => (self.unusual_key(event, key, depth)?, key),
            };
            self.spend(name.len() / limits::BYTES_PER_VALUE, key)?;
            let (event, span) = self.next()?;
            let mut node = self.node(event, span, depth + 1)?;
            if node.is_empty() {
                node.span = key;
                if self.rejoin_number(&mut entries, &name, key) {
                    continue;
                }
            }
            if name == "<<" {
                merges.push((entries.len(), node));
            } else if let Some(first) = entries.get(&name) {
                self.report
                    .error(format!("`{name}` stands twice in one map"), key, "here again")
                    .also(first.key, "first here")
                    .help("rename or remove one of them");
            } else {
                entries.insert(name, Entry { key, node });
            }
        };
        if !merges.is_empty() {
            entries = self.apply_merges(entries, merges);
        }
        entries.shrink_to_fit();
        Some(Node { span: self.events.collection(start, end), value: Value::Map(entries) })
    }

    fn unusual_key(&mut self, event: Event<'a>, key: Span, depth: usize) -> Option<String> {
        let name = match self.node(event, key, depth + 1)?.value {
            Value::Text(name) => Some(name),
            // Bits as a datasheet writes them: `[7:4]`.
            Value::List(items) if items.len() == 1 => {
                items[0].text().map(|bits| format!("[{bits}]"))
            }
            _ => None,
        };
        if name.is_none() {
            self.report.error("a key must be text", key, "this starts a list or a map");
        }
        name
    }

    /// Inside `{ }`, YAML splits `1,5 V` into a value and a key. With the halves together again,
    /// the code that reads the number can name the comma as the cause.
    fn rejoin_number(&self, entries: &mut IndexMap<String, Entry>, name: &str, key: Span) -> bool {
        let Some((_, Entry { node: Node { span, value: Value::Text(text) }, .. })) =
            entries.last_mut()
        else {
            return false;
        };
        let is_digit = |character: char| character.is_ascii_digit();
        let is_split = self.events.text.get(span.end as usize..key.start as usize) == Some(",")
            && text.ends_with(is_digit)
            && name.starts_with(is_digit);
        if is_split {
            text.push(',');
            text.push_str(name);
            span.end = key.end;
        }
        is_split
    }

    /// A map's own entries win over merged ones, and an earlier merge over a later one.
    fn apply_merges(
        &mut self,
        own: IndexMap<String, Entry>,
        merges: Vec<(usize, Node)>,
    ) -> IndexMap<String, Entry> {
        let mut entries = IndexMap::new();
        let (mut own, mut taken) = (own.into_iter(), 0);
        for (position, node) in merges {
            entries.extend(own.by_ref().take(position - taken));
            taken = position;
            let sources = match node.value {
                Value::List(sources) => sources,
                _ => vec![node],
            };
            for source in sources {
                let Value::Map(merged) = source.value else {
                    self.report.error("`<<` merges only maps", source.span, "this is not a map");
                    continue;
                };
                for (name, entry) in merged {
                    entries.entry(name).or_insert(entry);
                }
            }
        }
        entries.extend(own);
        entries
    }
}
