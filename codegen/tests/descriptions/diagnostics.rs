//! Each kind of mistake, with its whole message.

use crate::{refuse, with_fields, with_registers};

/// The message for each case, under its name.
fn messages<const N: usize>(wrap: fn(&str) -> String, cases: [(&str, &str); N]) -> String {
    cases.map(|(name, yaml)| format!("# {name}\n{}\n", refuse(wrap(yaml)))).join("\n")
}

#[test]
fn fields() {
    insta::assert_snapshot!(messages(
        with_fields,
        [
            ("overlap", "MODE: { bits: 3:0 }\nGAIN: { bits: 4:3 }"),
            (
                "overlap of two arrays",
                "A<n>: { index: 0..3, bits: 0 }\nB<n>: { index: 0..3, bits: 1 }"
            ),
            ("duplicate key", "SPARE: { bits: 1:0 }\nSPARE: { bits: 9:8 }"),
            ("name of an array's member", "A<n>: { index: 0..1, bits: 0 }\nA1: { bits: 5 }"),
            ("past the width", "MODE: { bits: 16:14 }"),
            ("array past the width", "OV<n>: { index: 1..18, bits: 0 }"),
            ("no bits", "MODE: { access: ro }"),
            ("not a map", "MODE: 3"),
            ("near-miss key", "MODE: { bit: 0 }"),
            ("unknown key", "MODE: { bits: 0, colour: red }"),
            ("unknown access", "MODE: { bits: 0, access: rx }"),
            ("not a boolean", "MODE: { bits: 1:0, signed: 1 }"),
            ("no reason", "MODE: { bits: 0, hazard: false }"),
            ("no index", "OV<n>: { bits: 0 }"),
            ("no placeholder", "OV: { index: 1..2, bits: 0 }"),
            ("valid bit missing", "READY: { bits: 15 }\nV: { bits: 7:0, valid: REDY }"),
            ("valid bit too wide", "READY: { bits: 15:14 }\nV: { bits: 7:0, valid: READY }"),
            ("neutral on a setting", "V: { bits: 0, neutral: 1 }"),
            ("neutral too large", "V: { bits: 0, access: wo, neutral: 2 }"),
            ("neutral unknown", "V: { bits: 0, access: wo, neutral: IDEL, values: { IDLE: 1 } }"),
            ("same name in Rust", "LOW-POWER: { bits: 0 }\nLOW_POWER: { bits: 1 }"),
        ]
    ));
}

#[test]
fn enums_and_formulas() {
    insta::assert_snapshot!(messages(
        with_fields,
        [
            (
                "two in one run",
                "A: { bits: 1:0, values: { IDLE: 2, WAIT: 2 } }\nB: { bits: 4:2, values: { DIV8: 8 } }"
            ),
            ("negative code", "A: { bits: 1:0, values: { DOWN: -1 } }"),
            ("no values", "A: { bits: 1:0, values: {} }"),
            ("unknown shared enum", "A: { bits: 1:0, values: SPEED }"),
            ("enum and formula", "A: { bits: 1:0, values: { OFF: 0 }, convert: raw * 1 V }"),
            ("units", "A: { bits: 7:0, convert: raw * 1 V + 2 A }"),
            ("division by zero", "A: { bits: 7:0, convert: raw * 1 V / 0 }"),
            ("overflow", "A: { bits: 15:0, convert: raw * 1 kV }"),
        ]
    ));
}

#[test]
fn registers() {
    insta::assert_snapshot!(messages(
        with_registers,
        [
            ("shared address", "A: { address: 0x10 }\nB: { address: 16 }"),
            (
                "address inside an array",
                "C<n>: { index: 1..6, address: 0x10 }\nD<n>: { index: 1..6, address: 0x14 }"
            ),
            ("name of an array's member", "C<n>: { index: 1..2, address: 1 }\nC2: { address: 5 }"),
            ("address too large", "A: { address: 0x10000 }"),
            ("array below address 0", "C<n>: { index: 1..6, address: 2, stride: -1 }"),
            ("stride of 0", "C<n>: { index: 1..6, address: 2, stride: 0 }"),
            ("stride beside a list", "C<n>: { index: 1..2, address: [1, 2], stride: 2 }"),
            ("index twice", "C<n>: { index: [A, B, A], address: 2 }"),
            ("too few resets", "C<n>: { index: 1..3, address: 2, reset: [0, 1] }"),
            ("reset too large", "A: { address: 1, reset: 0x10000 }"),
            ("no address", "A: { reset: 0 }"),
            ("another format's key", "A: { offset: 1 }"),
            (
                "reserved bits with a field",
                "A: { address: 1, reserved: { 3:2: 1 }, fields: { F: { bits: 2:0 } } }"
            ),
            ("reserved twice", "A: { address: 1, reserved: { 3:2: 1, 3: keep } }"),
            ("reserved value too large", "A: { address: 1, reserved: { 3: 2 } }"),
            ("removal with no parent", "A: { address: 1 }\nB: { remove: true }"),
            (
                "mistake behind an alias",
                "A: { address: 1, fields: &f { F: { bits: 20 } } }\nB: { address: 2, fields: *f }"
            ),
        ]
    ));
}

#[test]
fn files() {
    insta::assert_snapshot!(messages(
        str::to_owned,
        [
            ("empty", "# Nothing yet.\n"),
            ("not a map", "Hello"),
            ("not YAML", "chip: demo\nregisters: { A: { address: 1 }\n"),
            ("tab", "chip: demo\nregisters:\n\tA: { address: 1 }"),
            ("two documents", "chip: a\n---\nchip: b"),
            ("unknown alias", "chip: demo\nregisters: *all"),
            ("alias of itself", "chip: demo\nregisters: &all { A: *all }"),
            ("newer format", "format: 2\nchip: demo\nnovelty: 1"),
            ("no chip", "registers: { A: { address: 1 } }"),
            ("no registers", "chip: demo"),
            ("near-miss key", "chip: demo\nregsiters: { A: { address: 1 } }"),
            ("width", "chip: demo\nwidth: 24\nregisters: { A: { address: 1, reset: 0xFFFFFF } }"),
            ("chip name", "chip: My-Chip\nregisters: { A: { address: 1 } }"),
            (
                "shared enum too wide",
                "chip: demo\nenums:\n  SPEED: { values: { FAST: 2 } }\nregisters:\n  A: { address: 1, fields: { F: { bits: 0, values: SPEED } } }"
            ),
            (
                "blocks that overlap",
                "chip: demo\nblocks:\n  B:\n    at: { P: 0x10, S: 0x11 }\n    registers: { R<n>: { index: 0..1, address: 0 } }"
            ),
            (
                "joined parts",
                "chip: demo\nregisters: { HIGH: { address: 1, fields: { MSB: { bits: 0 } } } }\njoined:\n  J: { parts: [HIHG.MSB, HIGH.MBS, HIGH] }"
            ),
        ]
    ));
}

#[test]
fn names_that_no_chip_can_have() {
    for name in [
        "Demo", "9018", "a-b", "a__b", "_a", "../a", "self", "mod", "default", "defmt", "aux",
        "com1", "''",
    ] {
        let message = refuse(format!("chip: {name}\nregisters: {{ R: {{ address: 1 }} }}"));
        assert!(message.contains("cannot be the name of a chip"), "{message}");
    }
}

#[test]
fn a_mistake_is_not_repeated_where_its_subject_is_used() {
    let yaml = "\
chip: demo
enums:
  SPEED: { values: { SLOW: 0, FAST: one } }
registers:
  A:
    address: 1
    fields:
      READY: { bits: 99 }
      RANGE: { bits: x }
      V: { bits: 7:0, valid: READY, convert: raw * 1 mV * 2^RANGE }
      S: { bits: 8, access: wo, values: SPEED, neutral: FAST }
  B<n>: { index: 1..2, address: zero, fields: { V: { bits: 0, values: SPEED } } }
joined:
  J: { parts: [A.RANGE, B1.V] }
";
    let message = refuse(yaml);
    let lines: Vec<_> =
        message.lines().filter_map(|line| line.split("demo.yaml:").nth(1)).collect();
    assert_eq!(lines, ["3:37", "8:22", "9:22", "12:33"], "{message}");
}

#[test]
fn a_file_in_a_legacy_encoding_is_refused_at_its_first_odd_byte() {
    let message = refuse(b"chip: demo\ndoc: 5 \xB5V");
    assert!(
        message.contains("demo.yaml:2:8") && message.contains("save the file as UTF-8"),
        "{message}"
    );
}

#[test]
fn a_message_cannot_steer_the_terminal() {
    let cases = ["\"\\e[2J\\a\": 1", "doc: \x1B[2J", "\u{9B}2J\u{202E}: 1", "\"x\\ny\\r\": 1"];
    for line in cases {
        let message = refuse(format!("{line}\n{}", with_registers("A: { address: 1 }")));
        assert!(
            !message.contains(|c: char| c != '\n' && (c.is_control() || c == '\u{202E}')),
            "{message:?}"
        );
    }
}
