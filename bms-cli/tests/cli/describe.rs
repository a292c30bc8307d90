//! The commands that need only a description.

use crate::support::{Bench, field};
use serde_json::{Value, json};

#[test]
fn explain_gives_a_value_only_where_there_is_one() {
    let bench = Bench::new();
    let cases = [
        ("RESULT 24026", "VALUE", json!([24026, 3.700004, "V"])),
        ("0x02 FFFFh", "VALUE", json!([0xFFFF, -0.000154, "V"])),
        ("result 0x8000", "VALUE", json!([0x8000, null, null])),
        ("CTRL 0x0802", "LIMIT", json!([128, 0.625, "V"])),
        ("CTRL 0x0802", "MODE", json!([2, null, null])),
        ("SENSE 0x8001", "CURRENT", json!([1, null, null])),
        ("SENSE 0x8001 --param SHUNT=10uOhm", "CURRENT", json!([1, 33.333333, "A"])),
        ("SENSE 0x0001 --param SHUNT=10uOhm", "CURRENT", json!([1, null, null])),
        ("INPUT 64", "VALUE", json!([64, null, null])),
        ("INPUT 64 --as absolute", "VALUE", json!([64, 0.64, "V"])),
        ("INPUT 64 --as ratio", "VALUE", json!([64, 0.25, ""])),
    ];
    for (arguments, name, expected) in cases {
        let register = bench.run(&format!("explain --chip demo.yaml {arguments} --json")).json();
        let field = field(&register, name);
        assert_eq!(json!([field["raw"], field["value"], field["unit"]]), expected, "{arguments}");
        assert_ne!(field.get("value"), Some(&Value::Null), "{arguments}");
    }
    let text = bench.run("explain --chip demo.yaml CTRL 0x4003").ok().out;
    assert!(text.contains("no name for this code") && text.contains("any field: 0x4000"), "{text}");
}

#[test]
fn frames_match_the_printed_and_the_vendors_ones() {
    let bench = Bench::new();
    let cases = [
        // TLE9012DQU user manual, chapter 3.
        ("TLE9012DQU --node 0 write CONFIG 0x0804", "1E 80 36 08 04 DE"),
        ("tle9012dqu --node all write 0x18 0xE021", "1E BF 18 E0 21 02"),
        ("tle9012dqu read CONFIG --mirrored", "78 80 6C 15"),
        // BMI7018 data sheet, the CRC examples.
        ("bmi7018 --node 63 write 0x1403 0x7C01", "9F F0 14 03 7C 01 D0 C2"),
        ("bmi7018 --node 1 read 0x187F --count 15", "44 10 18 7F 07 0E 94 34"),
        // What public drivers send.
        ("mc33772c --node 0 read INIT", "00 01 01 00 01 F4"),
        ("mc33772c --node 0 write INIT 0x42", "00 42 01 00 02 82"),
        ("an49503a write 0x0B 0xE3B5", "E0 16 E3 B5 22"),
    ];
    for (arguments, bytes) in cases {
        assert_eq!(bench.run(&format!("frame --chip {arguments}")).ok().out, format!("{bytes}\n"));
    }
}

#[test]
fn chips_lists_and_searches() {
    let bench = Bench::new();
    let chips = bench.run("chips --json").json();
    let chip = chips.as_array().unwrap().iter().find(|chip| chip["chip"] == "mc33772c").unwrap();
    assert_eq!((&chip["channels"], &chip["wires"]), (&json!(6), &json!(["spi", "tpl"])));
    let found = bench.run("chips demo.yaml --search fast --json").json();
    assert_eq!(found["registers"].as_array().unwrap().len(), 1);
    assert_eq!(found["registers"][0]["fields"][0]["name"], "MODE");
}

#[test]
fn a_descriptions_text_does_not_act_on_the_terminal() {
    let bench = Bench::new();
    for arguments in ["chips demo.yaml", "chips demo.yaml --search rings", "chips demo.yaml --json"]
    {
        let out = bench.run(arguments).ok().out;
        assert!(out.contains("renames"), "{out}");
        assert!(!out.contains(['\x1B', '\x07', '\u{9B}', '\u{202E}']), "{out:?}");
    }
}

#[test]
fn generate_prints_or_replaces_a_file() {
    let bench = Bench::new();
    let rust = bench.run("generate demo.yaml").ok().out;
    assert!(rust.contains("pub struct Ctrl"), "{rust}");
    bench.run("generate --chip demo.yaml --output demo.rs").ok();
    bench.write("bad.yaml", "chip: bad\nregisters: { A: { address: none } }");
    bench.refuses(
        1,
        &[
            ("generate bad.yaml -o demo.rs", "bad.yaml:2:"),
            ("generate demo.yaml -o demo.yaml", "itself"),
        ],
    );
    assert_eq!(bench.read("demo.rs"), rust);
}

#[test]
fn bad_input_is_1_and_a_wrong_call_is_2() {
    let bench = Bench::new();
    let bad_input = [
        ("explain --chip mc3372c INIT 0", "did you mean `mc33772c`?"),
        ("explain --chip none.yaml INIT 0", "cannot read none.yaml"),
        ("explain --chip demo.yaml RESLT 0", "did you mean `RESULT`?"),
        ("explain --chip demo.yaml 0x09 0", "no register at address 0x09"),
        ("explain --chip demo.yaml CTRL 0x10000", "does not fit in 16 bits"),
        ("explain --chip demo.yaml CTRL 5DDA", "write `0x5DDA`"),
        ("explain --chip demo.yaml SENSE 0 --param SHUT=1Ohm", "did you mean `SHUNT`?"),
        ("explain --chip demo.yaml SENSE 0 --param SHUNT=0Ohm", "above 0"),
        ("explain --chip demo.yaml SENSE 0 --param SHUNT=1V", "in Ohm"),
        ("frame --chip demo.yaml read CTRL", "no `link` section"),
        ("frame --chip mc33772c --node 64 read INIT", "that node"),
        ("frame --chip mc33772c read 0x80", "beyond"),
        ("chips demo.yaml --search zebra", "no register or field matches"),
        ("sim --chip mc33772c --serve", "no UART"),
    ];
    bench.refuses(1, &bad_input);
    let wrong_calls = [
        ("", "Usage"),
        ("explain CTRL 0", "--chip"),
        ("read --chip mc33772c INIT", "--port, --spi or --sim"),
        ("read --chip mc33772c --sim --port x INIT", "cannot be used with"),
        ("write --chip mc33772c --sim INIT", "NAME=VALUE"),
        ("monitor --chip mc33772c --sim --interval 5", "such as `1s`"),
        ("monitor --chip mc33772c --sim --cells 6,6 --devices 3", "one for each"),
    ];
    bench.refuses(2, &wrong_calls);
}

#[test]
fn completions_offer_the_chips() {
    let script = Bench::new().run("completions bash").ok().out;
    assert!(script.contains("tle9012dqu") && script.contains("--select-gpio"));
}

#[test]
fn a_closed_pipe_ends_a_command_quietly() {
    let bench = Bench::new();
    bench.write("long.hex", "1E 01 36 A8\n".repeat(5000));
    let calls = [
        "chips demo.yaml",
        "completions zsh",
        "generate demo.yaml",
        "decode --chip tle9012dqu long.hex",
        "monitor --chip an49503a --sim",
    ];
    for arguments in calls {
        let (reader, writer) = std::io::pipe().unwrap();
        drop(reader);
        let output = bench.command(arguments).stdout(writer).output().unwrap();
        let has_only_notes = String::from_utf8_lossy(&output.stderr)
            .lines()
            .all(|line| line.starts_with("note: no "));
        assert!(output.status.success() && has_only_notes, "{arguments}: {output:?}");
    }
}
