//! What the manual says about the chips is what their descriptions say.

use bms_codegen::Description;
use bms_regs::plumbing::Ability;
use bms_tests::rig::Target;
use std::path::{Path, PathBuf};

fn root() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("..")
}

fn page(name: &str) -> String {
    std::fs::read_to_string(root().join(name)).unwrap()
}

#[test]
fn the_table_of_operations_is_true_and_complete() {
    let page = page("docs/monitor.md");
    let table = page.lines().skip_while(|line| !line.starts_with("| Ability"));
    let rows: Vec<Vec<_>> = table
        .map(|line| line.split('|').map(|cell| cell.trim().trim_matches('`')).collect())
        .collect();
    assert_eq!(rows.len() - 2, Ability::ALL.len());
    for (column, chip) in rows[0].iter().enumerate().skip(3).filter(|(_, chip)| !chip.is_empty()) {
        let target = Target::loaded(&Description::builtin(chip).unwrap()).remove(0);
        for (row, &ability) in rows[2..].iter().zip(Ability::ALL) {
            let expected = if target.can(ability) { "yes" } else { "no" };
            assert_eq!(
                (row[1], row[column]),
                (format!("{ability:?}").as_str(), expected),
                "{chip}"
            );
        }
    }
}

#[test]
fn the_readme_quotes_the_description_truly() {
    let readme = page("README.md");
    let excerpt = readme.split("```yaml\n").nth(1).unwrap().split("```").next().unwrap();
    let text = format!("chip: excerpt\nregisters:\n  {}", excerpt.replace('\n', "\n  "));
    let facts = |chip: Description| {
        let register =
            chip.model().registers.iter().find(|register| register.name == "TH_ALL_CT").unwrap();
        let fields = register
            .fields
            .iter()
            .map(|field| (field.name.clone(), field.mask(), field.conversions[0].curves.clone()));
        (register.members[0].address, register.members[0].reset, fields.collect::<Vec<_>>())
    };
    let quoted = Description::parse("README.md", text.as_bytes()).unwrap();
    assert_eq!(facts(quoted), facts(Description::builtin("mc33772c").unwrap()));
}

#[test]
fn every_link_between_pages_leads_to_a_file() {
    let folders = ["", "docs", "docs/chips"].map(|folder| root().join(folder));
    let pages = folders
        .iter()
        .flat_map(|folder| std::fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()));
    for path in pages.filter(|path| path.extension().is_some_and(|extension| extension == "md")) {
        for link in std::fs::read_to_string(&path).unwrap().split("](").skip(1) {
            let file = link.split([')', '#']).next().unwrap();
            let exists = file.contains("://") || path.parent().unwrap().join(file).exists();
            assert!(exists, "{} links to {file}", path.display());
        }
    }
}
