//! Follows `extends` from file to file.

use super::editions::{self, Gain};
use super::merge::{merge, refuse_removals};
use super::removals::{self, Removal};
use super::source::{Size, Source, decode, read_file};
use super::{lists, renames, yaml};
use crate::limits;
use crate::model::Span;
use crate::report::Report;
use crate::scalar::parse_integer;
use crate::tree::{Map, Node, Value};
use std::cell::OnceCell;
use std::path::{Path, PathBuf};
use std::sync::OnceLock;

/// The version of the format that this code reads.
const FORMAT: i128 = 1;

/// The keys that say what a file is, and so are not inherited.
const OWN_KEYS: [&str; 5] = ["chip", "extends", "format", "edition", "since"];

/// The keys that a revision may have and still share its parent's registers.
const KEYS_BESIDE_THE_MAP: [&str; 4] = ["doc", "link", "roles", "faults"];

/// Where a file's bytes came from.
pub(crate) enum Origin {
    Disk(PathBuf),
    /// Only built-in chips can be its parents.
    Memory(String),
}

/// A file with all that it inherits.
#[derive(Clone)]
pub(crate) struct Document {
    pub root: Node,
    pub same_map_as_parent: bool,
    pub files: Vec<PathBuf>,
    /// What its parents have gained that some revision on the way does not know.
    pub gains: Vec<Gain>,
    /// Such gains that have made room for a revision's own of the same name.
    pub displaced: Vec<Gain>,
    pub removals: Vec<Removal>,
    /// The lists that the file itself has made with `add` and `remove`.
    pub edited: Vec<Span>,
    /// What the file itself is laid over, with the names that it gives by `rename`.
    pub parent: Option<Box<Document>>,
}

/// An embedded description.
pub(crate) struct Builtin {
    pub chip: String,
    pub file_name: &'static str,
    pub bytes: &'static [u8],
}

/// Sorted by chip.
pub(crate) fn builtins() -> &'static [Builtin] {
    static BUILTINS: OnceLock<Vec<Builtin>> = OnceLock::new();
    BUILTINS.get_or_init(|| {
        let builtin = |&(file_name, bytes): &(&'static str, &'static [u8])| {
            Some(Builtin { chip: chip_of(Path::new(file_name), bytes)?, file_name, bytes })
        };
        let mut builtins: Vec<_> = bms_chips::FILES.iter().filter_map(builtin).collect();
        builtins.sort_by(|a, b| a.chip.cmp(&b.chip));
        builtins
    })
}

/// A file too broken to name its chip goes by its own name, so that its mistakes are shown.
fn chip_of(path: &Path, bytes: &[u8]) -> Option<String> {
    let text = decode(bytes).unwrap_or_else(|error| error.before);
    yaml::chip_name(&text).or_else(|| Some(path.file_stem()?.to_str()?.to_owned()))
}

/// Reads a file and its parents into `sources`, and merges them.
pub(crate) fn read(
    origin: Origin,
    bytes: &[u8],
    sources: &mut Vec<Source>,
    report: &mut Report,
) -> Option<Document> {
    let mut chain = Chain {
        sources,
        report,
        size: Size::default(),
        values: 0,
        files: Vec::new(),
        folder: None,
        neighbours: None,
    };
    let (span, first) = chain.file(origin, bytes)?;
    let is_beside_the_map =
        |key: &String| OWN_KEYS.iter().chain(&KEYS_BESIDE_THE_MAP).any(|known| known == key);
    let same_map_as_parent = first.contains_key("extends") && first.keys().all(is_beside_the_map);

    let mut revisions = vec![first];
    while let Some(extends) = revisions.last()?.get("extends") {
        let (origin, bytes) = chain.parent(&extends.node, &revisions)?;
        revisions.push(chain.file(origin, &bytes)?.1);
    }

    let mut merged = revisions.pop()?;
    refuse_removals(&mut merged, chain.report);
    if let Some(edition) = merged.shift_remove("edition") {
        let label = "only a file with `extends` is written for an edition";
        chain.report.error("`edition` without a parent", edition.key, label);
    }
    let (mut gains, mut displaced) = (editions::take_gains(&mut merged, chain.report), Vec::new());
    let (mut removed, mut edited, mut parent) = (Vec::new(), Vec::new(), None);
    for (level, mut revision) in revisions.into_iter().enumerate().rev() {
        let name = merged.get("chip").cloned();
        merged.retain(|key, _| !OWN_KEYS.contains(&key.as_str()));
        displaced.extend(editions::make_room(&mut merged, &mut revision, &mut gains, chain.report));
        renames::apply(&mut merged, &mut revision, &mut gains, chain.report);
        if level == 0 {
            let mut root = merged.clone();
            root.extend(name.map(|name| ("chip".to_owned(), name)));
            parent = Some(Box::new(Document::new(span, root, gains.clone(), displaced.clone())));
        }
        edited = lists::apply(&merged, &mut revision, chain.report);
        removed.extend(removals::find(&merged, &revision));
        merge(&mut merged, revision, chain.report);
        gains.extend(editions::take_gains(&mut merged, chain.report));
    }
    let (files, document) = (chain.files, Document::new(span, merged, gains, displaced));
    Some(Document { same_map_as_parent, files, removals: removed, edited, parent, ..document })
}

impl Document {
    fn new(span: Span, root: Map, mut gains: Vec<Gain>, displaced: Vec<Gain>) -> Self {
        gains.retain(|gain| gain.is_unknown && gain.stands_in(&root));
        Self {
            root: Node { span, value: Value::Map(root) },
            same_map_as_parent: false,
            files: Vec::new(),
            gains,
            displaced,
            removals: Vec::new(),
            edited: Vec::new(),
            parent: None,
        }
    }
}

struct Chain<'a> {
    sources: &'a mut Vec<Source>,
    report: &'a mut Report,
    size: Size,
    values: usize,
    files: Vec<PathBuf>,
    /// That of the last file, if it is on disk.
    folder: Option<PathBuf>,
    /// The descriptions in the folder, once they are needed.
    neighbours: Option<Vec<Neighbour>>,
}

/// A file that is read only when its chip is asked for.
struct Neighbour {
    path: PathBuf,
    chip: OnceCell<Option<String>>,
}

impl Neighbour {
    fn chip(&self) -> Option<&str> {
        let read = || chip_of(&self.path, &read_file(&self.path).unwrap_or_default());
        self.chip.get_or_init(read).as_deref()
    }
}

impl Chain<'_> {
    fn file(&mut self, origin: Origin, bytes: &[u8]) -> Option<(Span, Map)> {
        let name = match origin {
            Origin::Disk(path) => {
                self.folder = path.parent().map(Path::to_owned);
                self.files.push_mut(path).display().to_string()
            }
            Origin::Memory(name) => {
                self.folder = None;
                name
            }
        };
        let file = self.sources.len() as u32;
        let source = self.sources.push_mut(Source { name, text: String::new() });
        self.size.add(bytes);
        if self.size.is_too_large() {
            let (size, lines) = (limits::FILE_BYTES >> 20, limits::FILE_LINES);
            let label =
                format!("the limit is {size} MiB and {lines} lines, with all that it extends");
            self.report.error("the file is too large", Span { file, start: 0, end: 0 }, label);
            return None;
        }
        match decode(bytes) {
            Ok(text) => source.text = text,
            Err(error) => {
                let start = error.before.len() as u32;
                source.text = error.before + "\u{FFFD}";
                let span = Span { file, start, end: source.text.len() as u32 };
                let title = format!("the file is not valid {}", error.encoding);
                self.report
                    .error(title, span, "this character has another encoding")
                    .help("save the file as UTF-8");
                return None;
            }
        }
        let root = yaml::parse(&source.text, file, &mut self.values, self.report)?;
        let Value::Map(entries) = root.value else {
            let label = "expected a map with `chip` and `registers`";
            self.report.error("this is not a chip description", root.span, label);
            return None;
        };
        if let Some(format) = entries.get("format") {
            self.check_format(&format.node)?;
        }
        Some((root.span, entries))
    }

    /// Nothing else is checked in a newer format, where any key may mean something new.
    fn check_format(&mut self, node: &Node) -> Option<()> {
        let label = format!("this version of the toolkit reads format {FORMAT}");
        match node.text().map(parse_integer) {
            Some(Ok(FORMAT)) => return Some(()),
            Some(Ok(newer)) if newer > FORMAT => self
                .report
                .error(format!("the file is in the newer format {newer}"), node.span, label)
                .help("update the toolkit"),
            _ => self.report.error("`format` is not a version of the format", node.span, label),
        };
        None
    }

    fn parent(&mut self, extends: &Node, revisions: &[Map]) -> Option<(Origin, Vec<u8>)> {
        let span = extends.span;
        let Some(name) = extends.text().filter(|name| !name.is_empty()) else {
            self.report.error("`extends` must name one chip", span, "expected a name");
            return None;
        };
        self.refuse_circle(name, span, revisions)?;
        if revisions.len() == limits::REVISIONS {
            let label = format!("the limit is {} files", limits::REVISIONS);
            self.report.error("the chain of `extends` is too long", span, label);
            return None;
        }

        match self.beside(name).as_slice() {
            [] => {}
            [path] => match read_file(path) {
                Ok(bytes) => return Some((Origin::Disk(path.clone()), bytes)),
                Err(error) => {
                    let title = format!("cannot read {}", path.display());
                    self.report.error(title, span, error.to_string());
                    return None;
                }
            },
            [first, second, ..] => {
                let label = format!("both {} and {}", first.display(), second.display());
                self.report
                    .error(format!("two files describe `{name}`"), span, label)
                    .help("give one of them another `chip`, or move it away");
                return None;
            }
        }
        if let Some(builtin) = builtins().iter().find(|builtin| builtin.chip == name) {
            let origin = Origin::Memory(format!("<built-in>/{}", builtin.file_name));
            return Some((origin, builtin.bytes.to_vec()));
        }

        let neighbours = self.neighbours.iter().flatten().filter_map(Neighbour::chip);
        let known = neighbours
            .chain(builtins().iter().map(|builtin| builtin.chip.as_str()))
            .filter(|known| !revisions.iter().any(|revision| chip(revision) == Some(known)));
        let stem = Path::new(name).file_stem().and_then(|stem| stem.to_str()).unwrap_or(name);
        let label = "neither a file beside this one nor a built-in chip has this `chip`";
        self.report
            .error(format!("there is no chip `{name}` to extend"), span, label)
            .suggest(stem, known);
        None
    }

    fn refuse_circle(&mut self, name: &str, span: Span, revisions: &[Map]) -> Option<()> {
        let Some(start) = revisions.iter().position(|revision| chip(revision) == Some(name)) else {
            return Some(());
        };
        let circle = &revisions[start..];
        let names: Vec<_> = circle.iter().filter_map(chip).chain([name]).collect();
        let title = format!("`extends` goes in a circle: {}", names.join(" -> "));
        let finding = self.report.error(title, span, format!("this leads back to `{name}`"));
        match circle {
            [first, _, ..] => finding.also(first["extends"].node.span, "the circle starts here"),
            _ => finding.help("give the revision a `chip` name of its own"),
        };
        None
    }

    /// The files beside the last one that describe a chip. One that is named after it wins.
    fn beside(&mut self, name: &str) -> Vec<PathBuf> {
        let Some(folder) = &self.folder else { return Vec::new() };
        let neighbours = self.neighbours.get_or_insert_with(|| descriptions_in(folder));
        let among = |is_named: bool| -> Vec<_> {
            (neighbours.iter())
                .filter(|it| it.path.file_stem().is_some_and(|stem| stem == name) == is_named)
                .filter(|it| !self.files.contains(&it.path) && it.chip() == Some(name))
                .map(|it| it.path.clone())
                .collect()
        };
        Some(among(true)).filter(|named| !named.is_empty()).unwrap_or_else(|| among(false))
    }
}

fn chip(revision: &Map) -> Option<&str> {
    revision.get("chip")?.node.text()
}

fn descriptions_in(folder: &Path) -> Vec<Neighbour> {
    let listing = Path::new(".").join(folder).read_dir().into_iter().flatten().flatten();
    let describe = |entry: std::fs::DirEntry| {
        let path = folder.join(entry.file_name());
        let name = entry.file_name().to_string_lossy().to_ascii_lowercase();
        let is_yaml = !name.starts_with('.') && (name.ends_with(".yaml") || name.ends_with(".yml"));
        (is_yaml && path.is_file()).then(|| Neighbour { path, chip: OnceCell::new() })
    };
    let mut descriptions: Vec<_> = listing.filter_map(describe).collect();
    descriptions.sort_by(|a, b| a.path.cmp(&b.path));
    descriptions
}
