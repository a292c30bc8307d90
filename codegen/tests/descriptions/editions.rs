//! A revision outlives its parent's growth.

use crate::{export, load, refuse};
use bms_codegen::Description;
use serde_json::Value;
use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

const GROWN: &str = "
chip: grown
extends: mc33772c
edition: 2
registers:
  SENSE: { address: 0x7E, access: ro, fields: { VALUE: { bits: 4:0, signed: true, convert: raw * 1 mV } } }
  SPARE: { address: 0x7F, fields: { OLD: { bits: 0 }, FLAG: { bits: 1 } } }
roles: { block: SENSE.VALUE }
link: { max_cells: 6 }
faults: { other: { flags: [FAULT1_STATUS.IS_OC_FLT, SPARE.OLD, SPARE.FLAG] } }
since:
  3: [registers.SENSE, registers.SPARE.fields.FLAG, roles.block, link.max_cells, faults.other.flags: SPARE.FLAG]
";

fn revise(lines: &str) -> Result<Description, String> {
    let revision = format!("chip: mine\nextends: grown\n{lines}");
    load(&[("mine.yaml", &revision), ("grown.yaml", GROWN)])
}

fn headlines(description: &Description) -> Vec<&str> {
    let notes = description.notes().iter().filter(|note| !description.warnings().contains(note));
    notes.map(|note| note.lines().next().unwrap()).collect()
}

fn register(description: &Description, name: &str) -> Option<Value> {
    let all = export(description)["registers"].as_array().unwrap().clone();
    all.into_iter().find(|register| register["name"] == name)
}

#[test]
fn additions_that_fit_are_inherited_without_a_note() {
    let mine = revise("").unwrap();
    assert!(headlines(&mine).is_empty() && register(&mine, "SENSE").is_some());
    assert!(mine.model().link.as_ref().unwrap().roles.contains_key("block"));
}

#[test]
fn a_register_of_the_same_name_stands_alone_and_gets_no_role_of_the_parents() {
    let own = "registers:\n  SENSE: { address: 0x7D, fields: { VALUE: { bits: 4:0, convert: raw * 1 mV } } }";
    let mine = revise(own).unwrap();
    let sense = mine.model().registers.iter().find(|it| it.name == "SENSE").unwrap();
    assert!(!sense.fields[0].signed, "24 mV would read as -8 mV");
    assert!(!mine.model().link.as_ref().unwrap().roles.contains_key("block"));
    let expected = [
        "note: the parent has since gained its own `registers.SENSE`",
        "note: the parent's later `roles.block` is left out",
    ];
    assert_eq!(headlines(&mine), expected);

    let knowing = revise(&format!("edition: 3\n{own}")).unwrap();
    let sense = knowing.model().registers.iter().find(|it| it.name == "SENSE").unwrap();
    assert!(sense.fields[0].signed && headlines(&knowing).is_empty());
}

#[test]
fn the_revision_wins_a_place_and_only_what_does_not_fit_is_left_out() {
    let cases: [(&str, &[&str]); 3] = [
        ("registers: { OWN: { address: 0x7E } }", &["registers.SENSE", "roles.block"]),
        (
            "registers: { SPARE: { fields: { MINE: { bits: 2:1 } } } }",
            &["registers.SPARE.fields.FLAG", "faults.other.flags: SPARE.FLAG"],
        ),
        (
            "roles: { cell: MEAS_CELL1.MEAS_CELL, cell_watch: { remove: true }, \
             own_overvoltage_limit: { remove: true }, own_undervoltage_limit: { remove: true }, \
             balance_channel: { remove: true }, balance_timer: { remove: true }, \
             balance_status: { remove: true }, balance_ended: { remove: true } }\n\
             link: { min_cells: 1, short_pack_bottom: 1 }",
            &["roles.open_path", "link.max_cells"],
        ),
    ];
    for (lines, left_out) in cases {
        let mine = revise(lines).unwrap();
        let note = |name| format!("note: the parent's later `{name}` is left out");
        assert_eq!(headlines(&mine), left_out.iter().map(note).collect::<Vec<_>>(), "{lines}");
        assert!(revise(&format!("edition: 3\n{lines}")).is_err(), "{lines}");
    }
}

#[test]
fn a_revisions_own_mistake_is_still_one() {
    let message = revise("registers: { OWN: { address: 0x7F } }").unwrap_err();
    assert!(message.contains("share the address 0x7F"), "{message}");
    let wrong_path = "chip: a\nregisters: { A: { address: 1 } }\nsince: { 2: [registers.B] }";
    assert!(refuse(wrong_path).contains("`since` names nothing"));
    assert!(refuse("chip: a\nedition: 2\nregisters: { A: { address: 1 } }").contains("parent"));
}

#[test]
fn a_remark_that_the_parent_has_dropped_can_still_be_removed() {
    let mine = revise("registers: { SPARE: { unverified: { remove: true } } }").unwrap();
    assert_eq!(headlines(&mine), ["note: there is no `unverified` to remove"]);
}

fn released_chips() -> Vec<PathBuf> {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("../tests/released/chips");
    let paths = folder.read_dir().unwrap().map(|entry| entry.unwrap().path());
    paths.filter(|path| path.extension().is_some_and(|it| it == "yaml")).collect()
}

fn abilities(description: &Description) -> BTreeSet<&'static str> {
    let link = description.model().link.as_ref().unwrap();
    link.abilities.iter().filter(|(_, lacks)| lacks.is_empty()).map(|(name, _)| *name).collect()
}

/// The body of a revision that removes every register and field which the released chip's roles and
/// faults leave unused, and gives its place to one of its own if it `reuses` them.
fn strip(released: &Description, reuses: bool) -> String {
    let (chip, link) = (released.model(), released.model().link.as_ref().unwrap());
    let faults = link.faults.values().flat_map(|it| [&it.flags, &it.cells, &it.pin]);
    let used: Vec<_> = link.roles.values().map(|it| &it.targets).chain(faults).flatten().collect();
    let text = std::fs::read_to_string(released.files().last().unwrap()).unwrap();
    let listed = text.split("\nregisters:").nth(1).unwrap().split("\nblocks:").next().unwrap();
    let mut lines = String::from("registers:\n");
    for (index, register) in chip.registers.iter().enumerate() {
        let name = &register.name;
        let is_joined = chip.joined.iter().flat_map(|it| &it.parts).any(|it| it.register == index);
        let uses: Vec<_> = used.iter().filter(|it| it.register == index).collect();
        if is_joined || !listed.contains(&format!("\n  {name}:")) {
            continue;
        }
        if uses.is_empty() {
            lines += &format!("  {name}: {{ remove: true }}\n");
            if reuses {
                lines +=
                    &format!("  MINE_{index}: {{ address: {} }}\n", register.members[0].address);
            }
            continue;
        }
        // A formula or a valid bit may name another field, and a whole register takes in all.
        if register.fields.iter().any(|it| !it.conversions.is_empty())
            || uses.iter().any(|it| it.field.is_none())
        {
            continue;
        }
        let key = |field: usize| {
            let field = &register.fields[field];
            field.array.as_ref().unwrap_or(&field.name)
        };
        let kept: BTreeSet<_> = uses.iter().filter_map(|it| it.field).map(key).collect();
        let all: BTreeSet<_> = (0..register.fields.len()).map(key).collect();
        let removals = all.difference(&kept).map(|name| format!("{name}: {{ remove: true }}"));
        let removals = removals.collect::<Vec<_>>().join(", ");
        lines += &format!("  {name}: {{ fields: {{ {removals} }} }}\n");
    }
    lines
}

#[test]
fn a_revision_that_removes_all_it_can_from_a_released_chip_keeps_its_abilities() {
    let mut notes = 0;
    for path in released_chips() {
        let released = Description::load(&path).unwrap();
        for reuses in [false, true] {
            let (name, body) = (released.name(), strip(&released, reuses));
            assert!(body.matches("remove").count() > 10, "{name}: {body}");
            let yaml = format!("chip: mine\nextends: {name}\n{body}");
            let mine =
                Description::parse("mine.yaml", yaml).unwrap_or_else(|it| panic!("{name}: {it}"));
            assert!(abilities(&mine).is_superset(&abilities(&released)), "{name}");
            notes += headlines(&mine).len();
        }
    }
    assert!(notes > 0, "no addition was put to the test");
}

/// Each entry and each item of a list, as `since` would name it, with its text.
fn entries(path: &str, value: &serde_yaml::Value, all: &mut Vec<String>) {
    use serde_yaml::Value::{Mapping, Sequence};
    let text = |value| serde_yaml::to_string(value).unwrap().trim().trim_matches('\'').to_owned();
    match value {
        Mapping(map) => {
            for (key, inner) in map {
                let path = format!("{path}.{}", text(key)).trim_start_matches('.').to_owned();
                entries(&path, inner, all);
                all.push(path);
            }
        }
        Sequence(items) => items.iter().for_each(|item| entries(path, item, all)),
        item if path.starts_with("roles.") || path.starts_with("faults.") => {
            all.push(format!("{path}: {}", text(item)));
        }
        _ => {}
    }
}

fn gains_of(since: &serde_yaml::Value) -> Vec<String> {
    let lists = since.as_mapping().into_iter().flat_map(|editions| editions.values());
    lists
        .flat_map(|list| list.as_sequence().unwrap())
        .map(|gain| serde_yaml::to_string(gain).unwrap().trim().to_owned())
        .collect()
}

#[test]
fn the_built_in_chips_list_all_that_they_have_gained_and_have_lost_only_remarks() {
    let read = |path: &Path| -> serde_yaml::Value {
        serde_yaml::from_str(&std::fs::read_to_string(path).unwrap()).unwrap()
    };
    let is_remark = |entry: &str| {
        [".unverified", ".doc", ".hazard", ".section"].iter().any(|key| entry.ends_with(key))
            || entry.contains(".examples")
    };
    for path in released_chips() {
        let chips = Path::new(env!("CARGO_MANIFEST_DIR")).join("../chips");
        let mut today = read(&chips.join(path.file_name().unwrap()));
        today.as_mapping_mut().unwrap().remove("edition");
        let since = today.as_mapping_mut().unwrap().remove("since").unwrap_or_default();
        let gains = gains_of(&since);
        let is_listed = |entry: &str| {
            let is_within = |rest: &str| rest.is_empty() || rest.starts_with(['.', ':']);
            gains.iter().any(|gain| entry.strip_prefix(gain).is_some_and(is_within))
        };
        let (mut old, mut new) = (Vec::new(), Vec::new());
        entries("", &read(&path), &mut old);
        entries("", &today, &mut new);
        let unlisted = new.iter().filter(|it| !old.contains(it) && !is_listed(it));
        let lost = old.iter().filter(|it| !new.contains(it));
        // A revision may remove what its parent has gained since, as no release of it had that.
        let parent =
            today["extends"].as_str().map(|name| read(&chips.join(format!("{name}.yaml"))));
        let inherited = parent.map(|parent| gains_of(&parent["since"])).unwrap_or_default();
        let is_declined = |entry: &str| {
            inherited.iter().any(|gain| {
                let rest = entry.strip_prefix(gain.as_str());
                rest.is_some_and(|rest| ["", ".remove", ".remove: true"].contains(&rest))
            })
        };
        let unlisted = unlisted.filter(|it| !is_declined(it));
        let wrong: Vec<_> = unlisted.chain(lost).filter(|it| !is_remark(it)).collect();
        assert!(wrong.is_empty(), "{}: {wrong:#?}", path.display());
    }
}
