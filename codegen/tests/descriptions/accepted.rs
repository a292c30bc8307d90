//! Descriptions that look odd, or use much of the format, and what they resolve to.

use crate::{accept, columns, export, with_fields, with_registers};
use bms_codegen::Description;
use serde_json::json;

#[test]
fn every_built_in_chip_loads() {
    assert_eq!(Description::builtin_names().len(), bms_chips::FILES.len());
    for name in Description::builtin_names() {
        assert_eq!(Description::builtin(name).unwrap().name(), name);
    }
}

#[test]
fn an_unknown_built_in_chip_gets_a_suggestion() {
    let name = Description::builtin_names()[0];
    let message = Description::builtin(&format!("q{name}")).unwrap_err().to_string();
    assert!(message.ends_with(&format!("did you mean `{name}`?")), "{message}");
}

#[test]
fn awkward_field_names_stay_as_written() {
    let cases = [
        ["TYPE", "GEN", "SELF", "ASYNC"],
        ["BITS", "RAW", "RESET", "ADDRESS"],
        ["CRC", "WITH_CRC", "R/W", "2ND"],
        ["ON", "NO", "NULL", "remove"],
    ];
    for names in cases {
        let fields =
            names.iter().enumerate().map(|(bit, name)| format!("{name}: {{ bits: {bit} }}\n"));
        let json = export(&accept(with_fields(&fields.collect::<String>())));
        assert_eq!(
            columns(&json["registers"][0]["fields"], &["name"]),
            json!(names.map(|it| [it]))
        );
    }
}

#[test]
fn an_enum_may_have_gaps_and_names_that_are_no_identifiers() {
    let json = export(&accept(with_fields(
        "F: { bits: 2:0, values: { 8BIT: 1, 12: 2, LOW-NOISE: 5, SELF: 6 } }",
    )));
    assert_eq!(
        columns(&json["registers"][0]["fields"][0]["values"], &["name", "value"]),
        json!([["8BIT", 1], ["12", 2], ["LOW-NOISE", 5], ["SELF", 6]])
    );
}

#[test]
fn registers_that_look_alike_stay_apart() {
    let json = export(&accept(with_registers(
        "AUX_2_3: { address: 1, doc: Sets., fields: { ON: { bits: 0 } } }\n\
         AUX_23: { address: 2, doc: Clears., fields: { ON: { bits: 0 } } }\n\
         IF: { address: 3 }",
    )));
    assert_eq!(
        columns(&json["registers"], &["name", "doc"]),
        json!([["AUX_2_3", "Sets."], ["AUX_23", "Clears."], ["IF", ""]])
    );
}

#[test]
fn doc_text_stays_as_typed() {
    let yaml = with_registers(
        "A:\n  address: 1\n  doc: |\n    AUX[i], <b>, */ and \"this\".\n\n        indented",
    );
    assert_eq!(
        export(&accept(yaml))["registers"][0]["doc"],
        "AUX[i], <b>, */ and \"this\".\n\n    indented"
    );
}

#[test]
fn a_write_that_does_nothing_leaves_flags_and_commands_alone() {
    let description = accept(with_fields(
        "ON: { bits: 1 }\nHOT: { bits: 4, access: w0c }\nLOW: { bits: 6:5, access: w1c }\n\
         GO: { bits: 14, access: trigger }\nRUNNING: { bits: 2, access: ro }\nSTOP: { bits: 2, access: wo }\n\
         COUNT: { bits: 9:8, access: wo, neutral: 3 }\n\
         OP: { bits: 11:10, access: wo, neutral: IDLE, values: { RUN: 0, IDLE: 2 } }",
    ));
    let register = &description.model().registers[0];
    assert_eq!(register.idle_word(), 0b0000_1011_0001_0000);
    assert_eq!(register.keep_mask(), 0b1011_0000_1000_1011);
}

#[test]
fn reserved_rules_override_the_chip() {
    for (unnamed_bits, keep) in [("keep", 0b0011_1110), ("zero", 0b0000_0010)] {
        let yaml = with_registers(
            "A: { address: 1, reserved: { 7:6: 0b10, 1: keep }, fields: { ON: { bits: 0 } } }",
        );
        let json = export(&accept(format!("width: 8\nunnamed_bits: {unnamed_bits}\n{yaml}")));
        assert_eq!(json["registers"][0]["reserved"], json!({ "keep": keep, "ones": 0x80 }));
    }
}

#[test]
fn arrays_of_registers_expand() {
    let cases = [
        ("index: 1..2, address: 8", json!([["R1", 8, null], ["R2", 9, null]])),
        ("index: 2..1, address: 8, reset: 7", json!([["R2", 8, 7], ["R1", 9, 7]])),
        ("index: [1..2], address: 8, stride: -2", json!([["R1", 8, null], ["R2", 6, null]])),
        ("index: ['01', '1_0'], address: [3, 9]", json!([["R01", 3, null], ["R1_0", 9, null]])),
        (
            "index: [A, B], address: 1, reset: [0x400, ~]",
            json!([["RA", 1, 0x400], ["RB", 2, null]]),
        ),
        ("index: [7], address: 1", json!([["R7", 1, null]])),
    ];
    for (keys, expected) in cases {
        let json = export(&accept(with_registers(&format!("R<n>: {{ {keys} }}"))));
        assert_eq!(columns(&json["registers"], &["name", "address", "reset"]), expected, "{keys}");
    }
}

#[test]
fn arrays_of_fields_expand() {
    let json = export(&accept(with_fields(
        "V<n>: { index: 0..1, bits: 2:0, stride: 4, valid: OK<n> }\n\
         OK<n>: { index: 0..1, bits: 15, stride: -1 }\nM<n>: { index: [A, B], bits: 9:8 }",
    )));
    assert_eq!(
        columns(&json["registers"][0]["fields"], &["name", "msb", "lsb", "valid"]),
        json!([
            ["V0", 2, 0, "OK0"],
            ["V1", 6, 4, "OK1"],
            ["OK0", 15, 15, null],
            ["OK1", 14, 14, null],
            ["MA", 9, 8, null],
            ["MB", 11, 10, null],
        ])
    );
}

#[test]
fn blocks_expand_in_the_order_of_the_file() {
    let json = export(&accept(
        "chip: demo\nblocks:\n  B:\n    at: { P: 0x100, S: 0x200 }\n    registers: { R<n>: { index: 0..1, address: 4 } }\n\
         registers: { LAST: { address: 0 } }",
    ));
    assert_eq!(
        columns(&json["registers"], &["name", "address"]),
        json!([["P_R0", 0x104], ["P_R1", 0x105], ["S_R0", 0x204], ["S_R1", 0x205], ["LAST", 0]])
    );
}

#[test]
fn a_field_may_fill_a_32_bit_register() {
    let yaml = with_registers(
        "A: { address: 0xFFFF, reset: 0xFFFF_FFFF, fields: { ALL: { bits: 31:0 } } }",
    );
    let json = export(&accept(format!("width: 32\n{yaml}")));
    assert_eq!(json["registers"][0]["reset"], u32::MAX);
    assert_eq!(columns(&json["registers"][0]["fields"], &["msb", "lsb"]), json!([[31, 0]]));
}

#[test]
fn export_gives_formulas_as_numbers() {
    let json = export(&accept(with_fields(
        "T: { bits: 7:0, signed: true, convert: 1.5 V + raw * 250 mV, special: { 0x80: invalid, 3: 4 V } }",
    )));
    assert_eq!(
        json["registers"][0]["fields"][0]["convert"][0]["curves"],
        json!([{ "unit": "V", "offset": 1.5, "step": 0.25, "special": [
            { "first": 0x80, "last": 0x80, "value": "invalid" },
            { "first": 3, "last": 3, "value": 4.0 },
        ] }])
    );
}
