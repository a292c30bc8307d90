//! The tables of `docs/performance.md`, each between `<!-- bench: NAME -->` and `<!-- end -->`.

use crate::Result;
use std::{fs, path::Path};

pub const PATH: &str = "docs/performance.md";

/// A table in Markdown.
pub struct Table {
    pub name: &'static str,
    pub text: String,
}

impl Table {
    /// `heads` are the columns' titles with ` | ` between them, as are the cells of a row.
    pub fn new(name: &'static str, heads: &str) -> Self {
        let rule = "---|".repeat(heads.split(" | ").count());
        Self { name, text: format!("| {heads} |\n|{rule}\n") }
    }

    pub fn row(&mut self, cells: &str) {
        self.text += &format!("| {cells} |\n");
    }
}

/// A number with a comma between its thousands.
pub fn grouped(number: u64) -> String {
    match number / 1000 {
        0 => number.to_string(),
        thousands => format!("{},{:03}", grouped(thousands), number % 1000),
    }
}

pub fn is_current(root: &Path, tables: &[Table]) -> Result<bool> {
    let page = read(root)?;
    Ok(filled(&page, tables)? == page)
}

pub fn write(root: &Path, tables: &[Table]) -> Result {
    let page = filled(&read(root)?, tables)?;
    Ok(fs::write(root.join(PATH), page)
        .map_err(|error| format!("error: cannot write {PATH}: {error}"))?)
}

fn read(root: &Path) -> Result<String> {
    let page = fs::read_to_string(root.join(PATH));
    Ok(page.map_err(|error| format!("error: cannot read {PATH}: {error}"))?.replace("\r\n", "\n"))
}

fn filled(page: &str, tables: &[Table]) -> Result<String> {
    let mut page = page.to_owned();
    for Table { name, text } in tables {
        let (open, close) = (format!("<!-- bench: {name} -->\n"), "<!-- end -->");
        let start = page.find(&open).map(|at| at + open.len());
        let place = start.and_then(|start| Some(start..start + page[start..].find(close)?));
        let place =
            place.ok_or_else(|| format!("error: {PATH} has no place for the table `{name}`"))?;
        page.replace_range(place, text);
    }
    Ok(page)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_table_replaces_its_own_place_only() {
        let mut table = Table::new("b", "x | y");
        table.row(&format!("{} | {}", grouped(999), grouped(1_002_030)));
        let page = "<!-- bench: a -->\nA\n<!-- end -->\n<!-- bench: b -->\nB\n<!-- end -->\n";
        let new = page.replace("B\n", "| x | y |\n|---|---|\n| 999 | 1,002,030 |\n");
        assert_eq!(filled(page, &[table]).unwrap(), new);
        assert!(filled(page, &[Table::new("c", "x")]).is_err());
    }
}
