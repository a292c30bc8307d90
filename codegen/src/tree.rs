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

impl Node {
    pub fn text(&self) -> Option<&str> {
        match &self.value {
            Value::Text(text) => Some(text),
            _ => None,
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
