//! A YAML document in which every key and value knows its place.

use crate::model::Span;
use indexmap::IndexMap;

/// A value, with aliases expanded and merge keys applied.
#[derive(Clone, Debug)]
pub(crate) struct Node {
    pub span: Span,
    pub value: Value,
}

#[derive(Clone, Debug)]
pub(crate) enum Value {
    /// Any scalar, as text, with no spaces around it; empty for null. Its key decides how it is read.
    Text(String),
    List(Vec<Node>),
    Map(Map),
}

pub(crate) type Map = IndexMap<String, Entry>;

/// A value in a map, and the place of its key.
#[derive(Clone, Debug)]
pub(crate) struct Entry {
    pub key: Span,
    pub node: Node,
}

impl Entry {
    /// Where a message points: at a value on the line of its key, and else at the key.
    pub fn place(&self) -> Span {
        let is_own_text = self.node.text().is_some() && self.node.span.start > self.key.start;
        if is_own_text { self.node.span } else { self.key }
    }
}

impl Node {
    pub fn text(&self) -> Option<&str> {
        match &self.value {
            Value::Text(text) => Some(text),
            _ => None,
        }
    }

    pub fn map(&self) -> Option<&Map> {
        match &self.value {
            Value::Map(entries) => Some(entries),
            _ => None,
        }
    }

    /// The entries of a list and of the lists in it, or the node itself.
    pub fn items(&self) -> Box<dyn Iterator<Item = &Self> + '_> {
        match &self.value {
            Value::List(nodes) => Box::new(nodes.iter().flat_map(Self::items)),
            _ => Box::new(std::iter::once(self)),
        }
    }

    /// Whether nothing stands after its key.
    pub fn is_empty(&self) -> bool {
        self.text() == Some("")
    }

    pub fn boolean(&self) -> Option<bool> {
        let is = |word: &str| self.text().is_some_and(|text| text.eq_ignore_ascii_case(word));
        (is("true") || is("yes")).then_some(true).or((is("false") || is("no")).then_some(false))
    }
}
