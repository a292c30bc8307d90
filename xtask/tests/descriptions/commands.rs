use bms_codegen::Description;
use std::process::Command;
use std::{fs, io};
use tempfile::TempDir;

fn folder() -> TempDir {
    let folder = tempfile::tempdir().unwrap();
    let files = [
        ("a.yaml", "chip: a\nregisters: { R: { address: 1, fields: { F: { bits: 3:0 } } } }"),
        ("b.yml", "chip: b\nextends: a\nregisters: { R: { address: 2 } }"),
        ("bad.yaml", "chip: bad\nregisters: { R: { adress: 1 } }"),
    ];
    for (name, text) in files {
        fs::write(folder.path().join(name), text).unwrap();
    }
    folder
}

fn xtask(folder: &TempDir, line: &str) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_xtask"));
    command.current_dir(folder).args(line.split_whitespace());
    command
}

#[test]
fn results_go_to_standard_output_and_mistakes_to_standard_error() {
    let builtin = Description::builtin_names()[0];
    let cases = [
        ("check a.yaml", 0, "a: ok, 1 register, 1 field"),
        ("export b.yml", 0, "\"address\": 2"),
        ("diff a.yaml b.yml", 0, "R: address 0x01 -> 0x02"),
        (&format!("diff {builtin} {builtin}"), 0, "no changes"),
        (&format!("diff a.yaml {builtin}"), 0, "BREAKING  R: register removed"),
        ("check bad.yaml", 1, "bad.yaml:2:19"),
        ("export bad.yaml", 1, "did you mean `address`?"),
        ("check missing.yaml", 1, "cannot read missing.yaml"),
        ("check .", 1, "cannot read ."),
        ("diff a.yaml nothing", 1, "no built-in chip `nothing`"),
        ("", 2, "Usage"),
        ("check", 2, "<FILE>"),
        ("diff a.yaml", 2, "<B>"),
        ("chekc a.yaml", 2, "check"),
    ];
    let folder = folder();
    for (line, status, expected) in cases {
        let output = xtask(&folder, line).output().unwrap();
        let (used, unused) = match status {
            0 => (output.stdout, output.stderr),
            _ => (output.stderr, output.stdout),
        };
        let text = String::from_utf8(used).unwrap();
        assert_eq!(output.status.code(), Some(status), "{line}: {text}");
        assert!(text.contains(expected) && unused.is_empty(), "{line}: {text}");
    }
}

#[test]
fn a_closed_pipe_does_not_change_the_status() {
    let folder = folder();
    for (line, status) in [("export a.yaml", 0), ("export bad.yaml", 1)] {
        let (_, closed) = io::pipe().unwrap();
        let outcome =
            xtask(&folder, line).stdout(closed.try_clone().unwrap()).stderr(closed).status();
        assert_eq!(outcome.unwrap().code(), Some(status), "{line}");
    }
}
