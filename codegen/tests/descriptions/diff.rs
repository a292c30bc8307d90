//! What `diff` says of each kind of change.

use crate::accept;
use bms_codegen::diff::Diff;

const OLD: &str = "\
chip: demo
registers:
  CTRL:
    address: 1
    reset: 0x800
    fields:
      ON: { bits: 0, access: rw }
      MODE: { bits: 2:1, values: { SLOW: 0, FAST: { value: 1, equals: 1 ms } } }
      LIMIT: { bits: 11:4, convert: raw * 5 mV }
  CELL<n>: { index: 1..2, address: 8, access: ro, fields: { V: { bits: 7:0 } } }
joined:
  BOTH: { parts: [CELL1.V, CELL2.V] }
";

#[test]
fn each_change_is_listed_and_marked() {
    let added = |field: &str| format!("{field}\n      ON:");
    let cases: &[(&str, &str, &[&str])] = &[
        ("raw * 5 mV", "0.005 V * raw, doc: New words.", &[]),
        ("address: 1", "address: 2", &["changed   CTRL: address 0x01 -> 0x02"]),
        ("0x800", "0x801", &["BEHAVES   CTRL: reset 0x0800 -> 0x0801"]),
        ("reset: 0x800", "", &["BREAKING  CTRL: reset 0x0800 -> none"]),
        ("0x800", "0x800\n    locked: true", &["changed   CTRL: locked false -> true"]),
        (
            "0x800",
            "0x800\n    reserved: { 15: 1 }",
            &[
                "changed   CTRL: reserved bits (keep 0xF008, set 0x0000) -> (keep 0x7008, set 0x8000)",
            ],
        ),
        ("1..2", "1..3", &["added     CELL3: register added"]),
        ("CTRL", "CFG", &["BREAKING  CTRL: register removed", "added     CFG: register added"]),
        ("bits: 0,", "bits: 3,", &["changed   CTRL.ON: bits 0 -> 3"]),
        ("11:4", "10:4", &["BREAKING  CTRL.LIMIT: bits 11:4 -> 10:4"]),
        ("access: rw", "access: rwh", &["changed   CTRL.ON: access rw -> rwh"]),
        ("access: rw", "access: ro", &["BREAKING  CTRL.ON: access rw -> ro"]),
        ("access: rw", "hazard: Hot.", &["BREAKING  CTRL.ON: hazard false -> true"]),
        ("ON:", &added("NEW: { bits: 3 }"), &["added     CTRL.NEW: field added"]),
        (
            "ON:",
            &added("NEW: { bits: 3, access: rc }"),
            &[
                "added     CTRL.NEW: field added",
                "BREAKING  CTRL: `read` is no longer allowed",
                "BREAKING  CTRL: `modify` is no longer allowed",
            ],
        ),
        (
            "ON:",
            &added("GO: { bits: 3, access: trigger }"),
            &[
                "added     CTRL.GO: field added",
                "BREAKING  CTRL: Rust type of a write Ctrl -> CtrlWrite",
            ],
        ),
        ("SLOW: 0", "SLOW: 2", &["changed   CTRL.MODE = SLOW: code 0 -> 2"]),
        ("SLOW: 0,", "", &["BREAKING  CTRL.MODE = SLOW: value removed"]),
        (
            "SLOW: 0",
            "SLOW: 0, MAX: 3",
            &["BREAKING  CTRL.MODE = MAX: value added, which a `match` must cover"],
        ),
        ("1 ms", "2 ms", &["BEHAVES   CTRL.MODE: the values that its codes stand for differ"]),
        ("5 mV", "6 mV", &["BEHAVES   CTRL.LIMIT: formula `raw * 5 mV` -> `raw * 6 mV`"]),
        ("5 mV", "5 mV, special: { 0: 1 V }", &["BEHAVES   CTRL.LIMIT: special codes differ"]),
        (
            "5 mV",
            "5 mA",
            &[
                "BREAKING  CTRL.LIMIT: unit Microvolts -> Microamperes",
                "BEHAVES   CTRL.LIMIT: formula `raw * 5 mV` -> `raw * 5 mA`",
            ],
        ),
        (
            "CELL1.V, CELL2.V",
            "CELL2.V, CELL1.V",
            &["BREAKING  BOTH: parts CELL1.V, CELL2.V -> CELL2.V, CELL1.V"],
        ),
    ];
    for (old, new, expected) in cases {
        let text = Diff::between(&accept(OLD), &accept(OLD.replace(old, new))).to_string();
        let lines: Vec<_> = text.lines().collect();
        assert_eq!(lines[..lines.len() - 1], **expected, "{old} -> {new}");
    }
}
