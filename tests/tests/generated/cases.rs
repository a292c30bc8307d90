//! Descriptions that generators are known to get wrong. `programs/cases.rs` uses their code.

use crate::toolchain::{Project, workspace};
use bms_codegen::Description;
use std::fs;

/// Writes the module of each file in `cases`, and gives their declarations.
fn generate(project: &Project) -> String {
    let mut modules = String::new();
    for entry in fs::read_dir(workspace().join("tests/tests/generated/cases")).unwrap() {
        let path = entry.unwrap().path();
        let description = Description::load(&path).unwrap();
        let (name, rust) = (description.name(), description.to_rust());
        assert_eq!(Description::load(&path).unwrap().to_rust(), rust, "{name} varies");
        project.write(&format!("{name}.rs"), &rust);
        modules += &format!("/// A chip.\npub mod {name};\n");
    }
    modules
}

#[test]
fn the_generated_code_does_what_each_case_states() {
    let project = Project::new("cases");
    let program = format!("{}\n{}", include_str!("programs/cases.rs"), generate(&project));
    let printed = project.run(&program, &["--test"]);
    assert!(
        printed.contains(&format!("{} passed", program.matches("#[test]").count())),
        "{printed}"
    );
}

#[test]
fn pages_show_text_as_it_was_typed() {
    let project = Project::new("pages");
    project.write("lib.rs", &format!("//! Cases.\n{}", generate(&project)));
    project.lint("2024");
    project.document();
    let cases = [
        ("text/struct.Ctrl", "Picks CELL[n] and GPIO&lt;k&gt;; see RESULT[9:5]."),
        ("text/struct.Ctrl", "Has */ and \"quotes\" -- and *stars*..."),
        ("text/struct.Ctrl", "<p>wait 5 ms, then read again</p>"),
        ("text/struct.Ctrl", "&lt;script&gt;a | b&lt;/script&gt; https://example.com U+202E"),
        ("shared/struct.IrqSet", "Turns on."),
        ("shared/struct.IrqClr", "Turns off."),
        ("flags/struct.Status", "Writing 0 clears it"),
        ("quantities/struct.Limit", "0 V to 5.1 V in steps of 20 mV"),
        ("quantities/struct.Limit", "at address 0x02, reset value 0x0000. Datasheet section 4.2."),
        ("quantities/struct.Limit", "Locked:"),
    ];
    for (page, text) in cases {
        let html = fs::read_to_string(project.0.join(format!("doc/lib/{page}.html"))).unwrap();
        assert!(html.replace("&quot;", "\"").contains(text), "{page} lacks {text}");
    }
}

#[test]
fn names_that_meet_in_rust_are_refused_with_both_places() {
    let cases = [
        ("A_B: { address: 1 }\n  A-B: { address: 2 }", "`A_B` and `A-B`"),
        ("R_1: { address: 1 }\n  R1: { address: 2 }", "this gives `R1`"),
        ("R: { address: 1, fields: { EN: { bits: 0 },\n    en: { bits: 1 } } }", "`EN` and `en`"),
        (
            "R: { address: 1, fields: { V: { bits: 0, values: { +5V: 0,\n    -5V: 1 } } } }",
            "`+5V` and `-5V`",
        ),
        (
            "R: { address: 1, fields: { V: { bits: 3:0, convert: raw * 1 V },\n    V_RAW: { bits: 4 } } }",
            "this gives `with_v_raw`",
        ),
    ];
    for (registers, expected) in cases {
        let yaml = format!("chip: demo\nregisters:\n  {registers}\n");
        let message = Description::parse("demo.yaml", yaml).unwrap_err().to_string();
        assert!(message.contains(expected), "{message}");
        assert!(message.contains("\n3 |") && message.contains("\n4 |"), "{message}");
        assert_eq!(message.matches("error:").count(), 1, "{message}");
    }
}

#[test]
fn what_cannot_be_generated_is_refused() {
    let cases = [
        ("Ω: { address: 1 }", "`Ω` cannot become a Rust name"),
        ("DEMO: { address: 1 }", "`demo` and `DEMO` have the same name"),
        (
            "R: { address: 1, fields: { I: { bits: 3:0, convert: raw * 1 V * 2^64 / 3^41 / S } } }",
            "the formula with `S` would overflow",
        ),
    ];
    for (register, expected) in cases {
        let yaml =
            format!("chip: demo\nparameters: {{ S: {{ unit: Ohm }} }}\nregisters:\n  {register}\n");
        let message = Description::parse("demo.yaml", yaml).unwrap_err().to_string();
        assert!(message.contains(expected), "{message}");
    }
}
