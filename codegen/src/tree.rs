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
    /// Any scalar, as text. Its key decides how it is read.
    Text(String),
    List(Vec<Node>),
    Map(IndexMap<String, Entry>),
}

/// A value in a map, and the place of its key.
#[derive(Clone, Debug)]
pub(crate) struct Entry {
    pub key: Span,
    pub node: Node,
}
