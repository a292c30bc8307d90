//! `rename`, edits of lists, and removals that break references.

use crate::{export, load};
use bms_codegen::Description;
use serde_json::{Value, json};

const BASE: &str = "\
chip: base
parameters: { SHUNT: { unit: Ohm } }
enums: { SPEED: { values: { SLOW: 0, FAST: 1 } } }
registers:
  CTRL:
    address: 1
    fields:
      GO: { bits: 1:0, access: wo, values: SPEED, neutral: FAST }
      READY: { bits: 15, access: ro }
      V: { bits: 14:13 }
      SENSE:
        bits: 12:4
        valid: READY
        convert: { pin: raw * 1 V / 2^V, current: pin / SHUNT }
        examples: { 1: 500 A as current with V = 1 and SHUNT = 1 mOhm }
  PART<n>: { index: 1..2, address: 8, fields: { BITS: { bits: 3:0 } } }
blocks:
  CHAIN: { at: { A: 0x10, B: 0x20 }, registers: { ID: { address: 0, fields: { LOW: { bits: 0 } } } } }
joined:
  ALL: { parts: [PART2.BITS, PART1.BITS, B_ID.LOW] }
";

fn revise(parent: &str, lines: &str) -> Result<Description, String> {
    load(&[("mine.yaml", &format!("chip: mine\nextends: {parent}\n{lines}")), ("base.yaml", BASE)])
}

fn without_its_name(description: &Description) -> Value {
    let mut json = export(description);
    (json["chip"], json["extends"]) = (Value::Null, Value::Null);
    json
}

#[test]
fn a_rename_gives_what_editing_the_parent_would() {
    let field = |line: &str| format!("registers: {{ CTRL: {{ fields: {{ {line} }} }} }}");
    let cases: [(String, &[(&str, &str)]); _] = [
        (field("READY: { rename: DONE }"), &[("READY", "DONE")]),
        (field("V: { rename: GAIN }"), &[("V:", "GAIN:"), ("^V", "^GAIN"), ("h V", "h GAIN")]),
        (field("SENSE: { convert: { pin: { rename: drop } } }"), &[("pin", "drop")]),
        ("parameters: { SHUNT: { rename: R_S } }".into(), &[("SHUNT", "R_S")]),
        (
            "enums: { SPEED: { rename: PACE, values: { FAST: { rename: QUICK } } } }".into(),
            &[("SPEED", "PACE"), ("FAST", "QUICK")],
        ),
        (
            "registers: { PART<n>: { rename: P<n>_ID, address: 4, fields: { BITS: { rename: X } } } }".into(),
            &[("PART<n>", "P<n>_ID"), ("PART1", "P1_ID"), ("PART2", "P2_ID"), ("BITS", "X"), (": 8", ": 4")],
        ),
        (
            "blocks: { CHAIN: { at: { B: { rename: SEC } }, registers: { ID: { rename: NO } } } }".into(),
            &[("B: 0x", "SEC: 0x"), ("B_ID", "SEC_NO"), ("ID:", "NO:")],
        ),
        (
            field("READY: { rename: GO }, GO: { rename: READY }"),
            &[("READY", "@"), ("GO", "READY"), ("@", "GO")],
        ),
    ];
    for (lines, replacements) in cases {
        let edited = replacements.iter().fold(BASE.to_owned(), |text, (a, b)| text.replace(a, b));
        let renamed = revise("base", &lines).unwrap();
        assert_eq!(without_its_name(&renamed), without_its_name(&crate::accept(edited)), "{lines}");
        assert_eq!(renamed.notes(), [""; 0], "{lines}");
    }
}

#[test]
fn every_register_and_field_of_a_built_in_chip_can_be_renamed() {
    for name in ["an49503a", "mc33772c", "tle9012dqu", "tle9018dqk"] {
        let parent = Description::builtin(name).unwrap();
        let mut lines = "registers:\n".to_owned();
        for register in &parent.model().registers {
            let mut names: Vec<_> =
                register.fields.iter().map(|it| it.array.as_ref().unwrap_or(&it.name)).collect();
            names.dedup();
            let fields = names.iter().map(|name| format!("{name}: {{ rename: ZZ_{name} }}"));
            let (name, fields) = (&register.name, fields.collect::<Vec<_>>().join(", "));
            lines += &format!("  {name}: {{ rename: ZZ_{name}, fields: {{ {fields} }} }}\n");
        }
        let renamed = revise(name, &lines).unwrap();
        let json = without_its_name(&renamed).to_string();
        assert_eq!(json.replace("ZZ_", ""), without_its_name(&parent).to_string(), "{name}");
        assert_eq!(renamed.notes(), [""; 0], "{name}");
    }
}

#[test]
fn one_entry_of_a_list_comes_and_goes() {
    let flags = |lines: &str| {
        let json = export(&revise("an49503a", lines).unwrap());
        let flags = json["faults"]["supply"]["flags"].as_array().unwrap().clone();
        flags.iter().map(|flag| flag["field"].clone()).collect::<Value>()
    };
    let low = "registers: { NEW: { address: 0x7E, fields: { LOW: { bits: 0, access: w1c } } } }";
    let edit =
        |edit: &str| flags(&format!("{low}\nfaults: {{ supply: {{ flags: {{ {edit} }} }} }}"));
    assert_eq!(edit("add: NEW.LOW"), json!(["CVDD_UV", "LOW"]));
    assert_eq!(edit("add: [NEW.LOW], remove: CVDD_STAT.CVDD_UV"), json!(["LOW"]));

    let shorter =
        export(&revise("base", "joined: { ALL: { parts: { remove: B_ID.LOW } } }").unwrap());
    assert_eq!(shorter["joined"][0]["parts"], json!(["PART2.BITS", "PART1.BITS"]));
}

#[test]
fn a_removal_is_one_mistake_however_many_use_it() {
    let message = revise("mc33772c", "registers: { FAULT1_STATUS: { remove: true } }").unwrap_err();
    assert_eq!(message.matches("error:").count(), 1, "{message}");
    for words in ["mine.yaml:3:14", "`roles.startup` (", "`faults.overvoltage.flags`", "rename"] {
        assert!(message.contains(words), "{words}: {message}");
    }
}

#[test]
fn a_removed_name_that_an_array_takes_over_is_a_warning() {
    let lines = "registers: { PART1: { remove: true }, PART<n>: { index: 1..2 } }";
    let base = BASE
        .replace("1..2, address: 8", "2..3, address: 8")
        .replace("blocks:", "  PART1: { address: 4, fields: { BITS: { bits: 3:0 } } }\nblocks:");
    let mine = format!("chip: mine\nextends: base\n{lines}");
    let description = load(&[("mine.yaml", &mine), ("base.yaml", &base)]).unwrap();
    assert!(description.warnings()[0].contains("`PART1` is removed, and its name comes to mean"));
}

#[test]
fn flags_beyond_the_last_channel_name_no_cell() {
    let flags = "FLAGS<n>: { index: [A, B], address: 0x78, fields: { F<n>: { index: 1..9, bits: 0, access: w0c } } }";
    let high = "HIGH: { address: 0x7A, fields: { F<n>: { index: 10..12, bits: 0, access: w0c } } }";
    for cells in
        ["[FLAGSA.F<n>, FLAGSB.F<n>]", "FLAGS<n>.F<n>", "[FLAGSA.F<n>, HIGH.F<n>, FLAGSB.F<n>]"]
    {
        let lines = format!(
            "registers: {{ {flags}, {high} }}\nfaults: {{ open_wire: {{ cells: {cells} }} }}"
        );
        let fault = &export(&revise("mc33772c", &lines).unwrap())["faults"]["open_wire"];
        let names = crate::columns(&fault["cells"], &["register", "field"]);
        let set = |register| (1..=6).map(move |cell| json!([register, format!("F{cell}")]));
        assert_eq!(names, set("FLAGSA").chain(set("FLAGSB")).collect::<Value>(), "{cells}");
        assert_eq!(fault["flags"][0]["field"], "F7", "{cells}");
    }
}

#[test]
fn mistakes_in_edits() {
    let cases = [
        "registers: { CTLR: { rename: CFG } }",
        "registers: { CTRL: { fields: { GO: { rename: READY } } } }",
        "registers: { PART<n>: { rename: PART } }",
        "joined: { ALL: { parts: { remove: PART3.BITS, ad: CTRL.V } } }",
        "registers: { CTRL: { fields: { READY: { remove: true }, V: { remove: true } } } }",
        "enums: { SPEED: { remove: true } }\nregisters: { PART<n>: { remove: true } }",
    ];
    let message = |lines: &str| format!("{}\n", revise("base", lines).unwrap_err());
    insta::assert_snapshot!(cases.map(message).join("\n"));
}
