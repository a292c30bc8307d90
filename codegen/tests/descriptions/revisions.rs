//! `extends`: finding parents, and merging.

use crate::{accept, columns, export, load};
use bms_codegen::Description;
use serde_json::json;

const BASE: &str = "\
chip: base
registers:
  CTRL:
    address: 1
    reset: 0x800
    fields:
      START: { bits: 15, access: trigger }
      MODE: { bits: 1:0, values: { OFF: 0, SLOW: 1 } }
  CELL<n>: { index: 1..2, address: 0x10, stride: 2 }
";

fn revise(lines: &str) -> Description {
    load(&[("b.yaml", &format!("chip: b\nextends: base\n{lines}")), ("base.yaml", BASE)]).unwrap()
}

#[test]
fn maps_merge_at_every_level() {
    let json = export(&revise(
        "registers:\n  CTRL:\n    reset: 0x801\n    fields:\n      TURBO: { bits: 2 }\n      START: { remove: true }\n      \
         MODE: { values: { FAST: 2, OFF: { remove: true } } }",
    ));
    let fields = &json["registers"][0]["fields"];
    assert_eq!((&json["chip"], &json["registers"][0]["reset"]), (&json!("b"), &json!(0x801)));
    assert_eq!(columns(fields, &["name", "lsb"]), json!([["MODE", 0], ["TURBO", 2]]));
    assert_eq!(
        columns(&fields[0]["values"], &["name", "value"]),
        json!([["SLOW", 1], ["FAST", 2]])
    );
}

#[test]
fn one_key_revises_an_array() {
    let cases = [
        ("{ address: 0x20 }", json!([["CTRL", 1], ["CELL1", 0x20], ["CELL2", 0x22]])),
        ("{ address: [5, 9] }", json!([["CTRL", 1], ["CELL1", 5], ["CELL2", 9]])),
        (
            "{ index: 0..2 }",
            json!([["CTRL", 1], ["CELL0", 0x10], ["CELL1", 0x12], ["CELL2", 0x14]]),
        ),
        ("{ stride: { remove: true } }", json!([["CTRL", 1], ["CELL1", 0x10], ["CELL2", 0x11]])),
        ("{ remove: true }", json!([["CTRL", 1]])),
        ("{ remove: false }", json!([["CTRL", 1], ["CELL1", 0x10], ["CELL2", 0x12]])),
        ("", json!([["CTRL", 1], ["CELL1", 0x10], ["CELL2", 0x12]])),
    ];
    for (change, expected) in cases {
        let json = export(&revise(&format!("registers:\n  CELL<n>: {change}")));
        assert_eq!(columns(&json["registers"], &["name", "address"]), expected, "{change}");
    }
}

#[test]
fn a_revision_knows_whether_it_has_its_parents_map() {
    for (lines, same) in
        [("", true), ("doc: Other.", true), ("registers: { CTRL: { reset: 1 } }", false)]
    {
        assert_eq!(revise(lines).model().same_map_as_parent, same, "{lines}");
    }
}

#[test]
fn parents_are_found_by_their_chip_whatever_else_lies_there() {
    let description = load(&[
        ("c.yaml", "chip: c\nextends: b\nregisters: { CTRL: { fields: { START: { bits: 14 } } } }"),
        (
            "Second Revision.YML",
            "registers: { CTRL: { fields: { START: { remove: true } } } }\nchip: b\nextends: base",
        ),
        ("base.yml", BASE),
        ("base copy.yaml", &BASE.replace("0x800", "0x900")),
        ("broken.yaml", "chip: [\n\t"),
        ("b.yaml", "chip: other"),
    ])
    .unwrap();
    let register = &export(&description)["registers"][0];
    assert_eq!(register["reset"], 0x800);
    assert_eq!(
        columns(&register["fields"], &["name", "access"]),
        json!([["MODE", "rw"], ["START", "rw"]])
    );
    let files: Vec<_> = description.files().iter().map(|path| path.file_name().unwrap()).collect();
    assert_eq!(files, ["c.yaml", "Second Revision.YML", "base.yml"]);
}

#[test]
fn a_file_beside_comes_before_a_built_in_chip() {
    let name = Description::builtin_names()[0];
    let revision = format!("chip: mine\nextends: {name}");
    let builtin = export(&Description::builtin(name).unwrap());
    assert_eq!(export(&accept(&revision))["registers"], builtin["registers"]);

    let beside =
        load(&[("mine.yaml", &revision), ("x.yaml", &BASE.replace("base", name))]).unwrap();
    assert_eq!(export(&beside)["registers"].as_array().unwrap().len(), 3);

    // A broken one must not be passed over in silence.
    let broken = load(&[("mine.yaml", &revision), (&format!("{name}.yaml"), "]")]).unwrap_err();
    assert!(broken.contains(&format!("{name}.yaml:1:1")), "{broken}");
}

#[test]
fn mistakes_in_revisions() {
    let revision = |lines: &str| format!("chip: b\nextends: base\n{lines}");
    let cases = [
        ("missing_parent", "chip: b\nextends: bsae".to_owned(), BASE.to_owned()),
        ("circle", revision(""), format!("extends: b\n{BASE}")),
        ("extends_itself", "chip: b\nextends: b".to_owned(), BASE.to_owned()),
        ("inherited_mistake", revision(""), BASE.replace("trigger", "triger")),
        (
            "clash_with_parent",
            revision(
                "registers:\n  CTRL: { fields: { TURBO: { bits: 1 } } }\n  NEW: { address: 0x12 }",
            ),
            BASE.to_owned(),
        ),
        (
            "nothing_to_remove",
            revision("registers:\n  CTRL: { fields: { STRAT: { remove: true } } }"),
            BASE.to_owned(),
        ),
        (
            "removed_and_changed",
            revision("registers:\n  CTRL: { remove: true, reset: 1 }"),
            BASE.to_owned(),
        ),
        (
            "nothing_to_revise",
            revision("registers:\n  CTLR: { reset: 1 }\n  CELL2: { reset: 1 }"),
            BASE.to_owned(),
        ),
        ("parent_in_a_newer_format", revision(""), format!("format: 2\n{BASE}")),
    ];
    let message = |(name, revision, base): (&str, String, String)| {
        format!("# {name}\n{}\n", load(&[("b.yaml", &revision), ("base.yaml", &base)]).unwrap_err())
    };
    insta::assert_snapshot!(cases.map(message).join("\n"));
}

#[test]
fn two_candidates_for_a_parent_are_refused() {
    let files = [("b.yaml", "chip: b\nextends: base"), ("one.yaml", BASE), ("two.yaml", BASE)];
    assert!(load(&files).unwrap_err().contains("both one.yaml and two.yaml"));
}
