use bms_codegen::Description;
use boon::{Compiler, Schemas};
use serde_json::Value as Json;
use serde_yaml::Value as Yaml;
use std::fs;

/// Reads YAML with another library than ours, as an editor would.
fn to_json(yaml: Yaml) -> Json {
    let key = |key: Yaml| match to_json(key) {
        Json::String(text) => text,
        other => other.to_string(),
    };
    match yaml {
        Yaml::Mapping(map) => map.into_iter().map(|(k, v)| (key(k), to_json(v))).collect(),
        Yaml::Sequence(items) => items.into_iter().map(to_json).collect(),
        scalar => serde_json::to_value(scalar).unwrap(),
    }
}

fn validator() -> impl Fn(&str) -> Result<(), String> {
    let (mut compiler, mut schemas) = (Compiler::new(), Schemas::new());
    let schema = serde_json::from_str(&bms_codegen::json_schema()).unwrap();
    compiler.add_resource("urn:schema", schema).unwrap();
    let index = compiler.compile("urn:schema", &mut schemas).unwrap();
    move |yaml| {
        let json = to_json(serde_yaml::from_str(yaml).unwrap());
        schemas.validate(&json, index).map_err(|error| format!("{error:#}"))
    }
}

fn with_register(keys: &str) -> String {
    format!("chip: demo\nregisters:\n  R: {{ {keys} }}")
}

#[test]
fn it_accepts_the_chips_and_the_manuals_examples() {
    let validate = validator();
    let manual = include_str!("../../../docs/format.md");
    for example in manual.split("```yaml\n").skip(1) {
        validate(example.split("```").next().unwrap()).unwrap();
    }
    let paths = fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/../chips")).unwrap();
    let paths = paths.map(|entry| entry.unwrap().path());
    let chips: Vec<_> =
        paths.filter(|path| path.extension().is_some_and(|it| it == "yaml")).collect();
    assert!(chips.len() >= 5);
    for path in chips {
        assert_eq!(validate(&fs::read_to_string(&path).unwrap()), Ok(()), "{path:?}");
    }
}

#[test]
fn it_accepts_the_spellings_that_the_checks_accept() {
    let addresses = ["30", "'30'", "0X1e", "1Eh", "0b0001_1110", "0o36", "[1]"]
        .map(|it| format!("address: {it}"));
    let bits =
        ["7", "7:4", "[7:4]", "7..4", "7-4"].map(|it| format!("fields: {{ F: {{ bits: {it} }} }}"));
    let access = ["R/W", "RO", "read-only", "RC_W1", "Trigger"].map(|it| format!("access: {it}"));
    let others = [
        "locked: yes",
        "reset: null",
        "section: 4.2",
        "fields: ",
        "<<: { reset: 1 }",
        "reserved: { 1: KEEP, 3:2: 1 }",
    ];
    let others = bits.into_iter().chain(access).chain(others.map(String::from));
    let validate = validator();
    for keys in addresses.into_iter().chain(others.map(|keys| format!("address: 1, {keys}"))) {
        let yaml = format!("x-anchors: [1]\n{}", with_register(&keys));
        Description::parse("demo.yaml", &yaml).unwrap();
        assert_eq!(validate(&yaml), Ok(()), "{keys}");
    }
    let removals = "chip: b\nextends: a\nroles: { cell: { remove: true } }\nlink: { crc_seed: 0x42 }\n\
                    registers: { R: { reset: { remove: true } }, S: { remove: true } }";
    assert_eq!(validate(removals), Ok(()));
}

#[test]
fn it_refuses_what_an_editor_should_underline() {
    let registers = [
        "adress: 1",
        "address: one",
        "access: rx",
        "locked: 1",
        "fields: { F: { bit: 1 } }",
        "fields: [F]",
    ];
    let sections = [
        "link: { family: can }",
        "link: { crc_sed: 1 }",
        "roles: { cel: A.B }",
        "faults: { fire: {} }",
        "regs: {}",
    ];
    let files = sections.map(|section| format!("chip: demo\n{section}"));
    let validate = validator();
    for yaml in registers
        .map(with_register)
        .into_iter()
        .chain(files)
        .chain(["chip: Demo".into(), "doc: No chip.".into()])
    {
        assert!(validate(&yaml).is_err(), "{yaml}");
    }
}
