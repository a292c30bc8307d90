//! Scripts and files from the first release, in `tests/released`, work with today's tool.

use serde_json::{Deserializer, Value};
use std::collections::BTreeSet;
use std::process::Command;

const RELEASED: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../tests/released");

fn bms(arguments: &str) -> String {
    let mut command = Command::new(env!("CARGO_BIN_EXE_bms"));
    let output = command.args(arguments.split(' ')).current_dir(RELEASED).output().unwrap();
    assert!(output.status.success(), "{arguments}: {}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

fn read(file: &str) -> Value {
    serde_json::from_slice(&std::fs::read(format!("{RELEASED}/{file}")).unwrap()).unwrap()
}

/// Each command line of a section of `tool.json`, with each text that is listed under it.
fn recorded(section: &str) -> Vec<(String, Vec<String>)> {
    let calls = read("tool.json")[section].as_object().unwrap().clone();
    calls.into_iter().map(|(call, texts)| (call, serde_json::from_value(texts).unwrap())).collect()
}

/// Notes the path and the type of each value.
fn note_shape(value: &Value, path: &str, shape: &mut BTreeSet<String>) {
    let kind = match value {
        Value::Object(keys) => {
            return keys
                .iter()
                .for_each(|(key, it)| note_shape(it, &format!("{path}.{key}"), shape));
        }
        Value::Array(items) => {
            return items.iter().for_each(|it| note_shape(it, &format!("{path}[]"), shape));
        }
        Value::Null => return,
        Value::Bool(_) => "boolean",
        Value::Number(_) => "number",
        Value::String(_) => "string",
    };
    shape.insert(format!("{path}: {kind}"));
}

#[test]
fn every_option_is_still_there() {
    for (command, options) in recorded("options") {
        let help = bms(&format!("{command} --help")).replace('\n', " ");
        for option in options {
            assert!(help.contains(&format!(" {option} ")), "{command} has lost {option}");
        }
    }
}

#[test]
fn every_key_of_the_json_is_still_there_with_its_type() {
    for (call, keys) in recorded("json") {
        let mut shape = BTreeSet::new();
        for value in Deserializer::from_str(&bms(&call)).into_iter() {
            note_shape(&value.unwrap(), "", &mut shape);
        }
        let lost: Vec<_> = keys.iter().filter(|&key| !shape.contains(key)).collect();
        assert!(lost.is_empty(), "{call} has lost {lost:?}");
    }
}

#[test]
fn every_register_of_a_snapshot_is_still_read() {
    let folder = tempfile::tempdir().unwrap();
    for chip in ["an49503a", "bmi7018", "mc33772c", "tle9012dqu", "tle9018dqk"] {
        let file = format!("snapshots/{chip}.json");
        let mut inverse = read(&file);
        let registers = inverse["devices"][0]["registers"].as_array_mut().unwrap();
        for register in registers.iter_mut() {
            register["value"] = (register["value"].as_u64().unwrap() ^ 0xFFFF).into();
        }
        let (count, other) = (registers.len(), folder.path().join("inverse.json"));
        std::fs::write(&other, inverse.to_string()).unwrap();
        let compared = bms(&format!("snapshot --compare {file} {}", other.display()));
        assert!(compared.ends_with(&format!("{count} differences\n")), "{chip}: {compared}");
    }
}
