//! `read`, `write` and `snapshot` on the simulator, and snapshot files.

use crate::support::{Bench, field};
use serde_json::{Value, json};

#[test]
fn the_cells_limits_round_to_the_safe_side_unless_told() {
    let bench = Bench::new();
    let call = "write --chip mc33772c --sim --json TH_ALL_CT ALL_CT_OV_TH=4100mV ALL_CT_UV_TH=2.8V";
    // In steps of 5 V / 256, these are 209.92 and 143.36.
    for (option, word) in [("", 0xD190), ("--round nearest", 0xD28F), ("--round up", 0xD290)] {
        let written = bench.run(&format!("{call} {option}")).json();
        assert_eq!(
            (&written["raw"], &written["before"]),
            (&json!(word), &json!(0xD780)),
            "{option}"
        );
    }
}

#[test]
fn a_current_needs_its_shunt_and_a_locked_register_takes_it() {
    let bench = Bench::new();
    let call = "write --chip an49503a --sim --json OCD_D=50A";
    bench.refuses(1, &[(call, "--param SHUNT=VALUE")]);
    // 100 mV, in steps of 25 mV from 25 mV.
    let written = bench.run(&format!("{call} --param SHUNT=2mOhm")).json();
    assert_eq!(field(&written, "OCD_D")["raw"], 3);
}

#[test]
fn what_has_side_effects_needs_a_flag() {
    let bench = Bench::new();
    let refused = [
        ("read --chip tle9012dqu --sim EXT_TEMP_0", "--destructive"),
        ("read --chip mc33772c --sim COULOMB_CNT", "--destructive"),
        ("read --chip tle9012dqu --sim MULTI_READ --destructive", "no value of its own"),
        ("write --chip an49503a --sim MSET_SHDN=1", "--hazardous"),
        ("write --chip mc33772c --sim CB1_CFG.CBx_TIMER=5min", "also sets"),
        ("write --chip tle9012dqu --sim ICVID 1", "read-only"),
        ("read --chip tle9012dqu --sim OL_OV_THR.OV_TRH", "did you mean `OV_THR`?"),
        ("read --chip mc33772c --sim DATA_RDY", "registers have a field"),
        ("read --chip an49503a --sim --node 2 PWR_CTL", "reaches 1"),
        ("read --chip mc33772c --port no-such-port INIT", "use --spi or --sim"),
    ];
    bench.refuses(1, &refused);
    let read = bench.run("read --chip tle9012dqu --sim EXT_TEMP_0 --destructive").ok();
    assert!(read.out.contains("[destructive read]"), "{read:?}");
}

#[test]
fn read_reaches_a_node_of_a_chain() {
    let read = Bench::new().run("read --chip mc33772c --sim --node 3 CID 0x4B --json").json();
    assert_eq!((&field(&read[0], "CID")["raw"], &read[1]["raw"]), (&json!(3), &json!(0xD780)));
}

#[test]
fn a_snapshot_skips_destructive_reads_unless_told() {
    let bench = Bench::new();
    let holds = |list: &Value| list.as_array().unwrap().iter().any(|it| it["name"] == "EXT_TEMP_0");
    for (option, is_read) in [("", false), ("--destructive", true)] {
        let saved =
            bench.run(&format!("snapshot --chip tle9012dqu --sim --devices 2 {option}")).json();
        let device = &saved["devices"][1];
        assert_eq!((&saved["format"], &device["node"]), (&json!(1), &json!(2)));
        assert_eq!((holds(&device["registers"]), holds(&device["skipped"])), (is_read, !is_read));
    }
}

/// The file must never change: it stands for those that users have saved.
#[test]
fn format_1_stays_readable() {
    let bench = Bench::new();
    let text = bench.read("snapshot-format-1.json");
    let utf16 = format!("\u{FEFF}{}", text.replace('\n', "\r\n"));
    bench.write("utf16.json", utf16.encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<_>>());
    for name in ["snapshot-format-1.json", "utf16.json"] {
        let compared = bench.run(&format!("snapshot --compare {name} --json")).json();
        let [difference] = &compared["differences"].as_array().unwrap()[..] else {
            panic!("{compared}")
        };
        assert_eq!((&difference["before"], &difference["after"]), (&json!(0xFFFF), &json!(0xFFAE)));
        assert_eq!(field(difference, "OV_THR")["after"]["value"], 4.599609);
    }
}

#[test]
fn a_bad_snapshot_is_refused_with_its_cause() {
    let bench = Bench::new();
    let good = bench.read("snapshot-format-1.json");
    let cases = [
        (
            r#"{ "format": 2, "other": [] }"#.to_owned(),
            "format 2, and this version of bms reads format 1",
        ),
        (good[..200].to_owned(), "not a snapshot: EOF"),
        (good.replace("65454", "65536"), "OL_OV_THR is too large"),
        (good.replace("ICVID", "OL_OV_THR"), "stands twice"),
        (good.replace("tle9012dqu", "tle9018dqk"), "of tle9018dqk, not of tle9012dqu"),
    ];
    for (text, cause) in cases {
        bench.write("bad.json", text);
        bench.refuses(1, &[("snapshot --compare snapshot-format-1.json bad.json", cause)]);
    }
    bench.refuses(
        1,
        &[("snapshot --chip an49503a --sim no/folder.json", "cannot write no/folder.json")],
    );
}
