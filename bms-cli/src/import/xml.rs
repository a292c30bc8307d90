//! An XML document as a tree of elements, with bounds on its size and its depth.

use super::too_large;
use crate::failure::{Failure, Result};
use quick_xml::escape::resolve_predefined_entity;
use quick_xml::events::Event;

const MOST_LEVELS: usize = 32;
const MOST_ELEMENTS: usize = 1_000_000;

#[derive(Default)]
pub struct Element {
    /// Without its namespace.
    pub name: String,
    pub line: usize,
    text: String,
    pub children: Vec<Element>,
}

impl Element {
    pub fn all<'a>(&'a self, name: &'a str) -> impl Iterator<Item = &'a Self> {
        self.children.iter().filter(move |child| child.name == name)
    }

    /// The first element at the end of a path such as `resets/reset/value`.
    pub fn find(&self, path: &str) -> Option<&Self> {
        path.split('/').try_fold(self, |it, name| it.children.iter().find(|it| it.name == name))
    }

    /// The text at the first of these paths that there is.
    pub fn text(&self, paths: &[&str]) -> Option<&str> {
        paths.iter().find_map(|path| self.find(path)).map(|found| found.text.trim())
    }
}

/// The root. No entity is expanded but those of XML itself, so none can grow or read a file.
pub fn parse(text: &str) -> Result<Element> {
    let too_many = || too_large(format!("{MOST_ELEMENTS} elements"));
    if text.matches('<').nth(2 * MOST_ELEMENTS).is_some() {
        return Err(too_many());
    }
    let mut reader = quick_xml::Reader::from_str(text);
    reader.config_mut().expand_empty_elements = true;
    let (mut open, mut count) = (vec![Element::default()], 0);
    let (mut line, mut counted) = (1, 0);
    loop {
        let event = reader.read_event();
        let position = (reader.buffer_position() as usize).clamp(counted, text.len());
        line += text.as_bytes()[counted..position].iter().filter(|&&byte| byte == b'\n').count();
        counted = position;
        let invalid =
            |cause: String| Failure::new(format!("line {line}: this is not valid XML: {cause}"));
        let innermost = open.len() - 1;
        match event.map_err(|error| invalid(error.to_string()))? {
            Event::Start(_) if innermost == MOST_LEVELS => {
                return Err(Failure::new(format!(
                    "line {line}: elements are nested too deeply; the limit is {MOST_LEVELS} levels"
                )));
            }
            Event::Start(_) if count == MOST_ELEMENTS => {
                return Err(too_many());
            }
            Event::Start(tag) => {
                count += 1;
                let name = tag.local_name().as_ref().to_owned();
                open.push(Element { name, line, ..Element::default() });
            }
            Event::End(_) if innermost > 0 => {
                let done = open.remove(innermost);
                open[innermost - 1].children.push(done);
            }
            Event::Text(part) => open[innermost].text += &part,
            Event::CData(part) => open[innermost].text += &part,
            Event::GeneralRef(entity) => {
                let character = entity.resolve_char_ref().ok().flatten().map(String::from);
                let known = character.or(resolve_predefined_entity(&entity).map(String::from));
                let unknown =
                    || invalid(format!("the entity `{}` is not one of XML's own", &*entity));
                open[innermost].text += &known.ok_or_else(unknown)?;
            }
            Event::Eof if innermost > 0 => {
                return Err(invalid(format!("it ends inside `{}`", open[innermost].name)));
            }
            Event::Eof => {
                return open[0].children.pop().ok_or_else(|| invalid("it is empty".into()));
            }
            _ => {}
        }
    }
}
