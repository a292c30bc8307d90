//! `monitor` on the simulator, whose cells rise from 3.7 V by 3 mV a channel and 0.7 mV a device.

use crate::support::{Bench, assert_near};
use serde_json::json;

#[test]
fn every_chip_gives_its_cells_and_temperatures() {
    let chips = [
        ("an49503a", 1, 16),
        ("bmi7018", 3, 18),
        ("mc33772c", 1, 6),
        ("tle9012dqu", 2, 12),
        ("tle9018dqk", 2, 18),
    ];
    for (chip, devices, cells) in chips {
        let call = format!(
            "monitor --chip {chip} --sim --devices {devices} --thermistors 2 --count 1 --json"
        );
        let scan = Bench::new().run(&call).json();
        assert_eq!(scan["devices"].as_array().unwrap().len(), devices, "{chip}");
        assert_eq!(
            (&scan["highest"]["node"], &scan["highest"]["cell"]),
            (&json!(devices), &json!(cells - 1))
        );
        assert_near(&scan["lowest"]["value"], 3.7, 0.0004);
        assert_near(
            &scan["spread"],
            0.003 * f64::from(cells - 1) + 0.0007 * (devices - 1) as f64,
            0.0005,
        );
        assert_near(&scan["devices"][0]["thermistors"][1], 25.0, 0.3);
        assert_eq!(scan["devices"][0]["faults"], json!({}), "{chip}");
    }
}

#[test]
fn the_chain_stays_awake_through_an_interval_longer_than_its_watchdog() {
    let run = Bench::new().run("monitor --chip bmi7018 --sim --interval 1s --count 2 --json").ok();
    let [_, second] = &run.json_lines()[..] else { panic!("{run:?}") };
    assert_eq!((&second["complete"], &second["link"]["recoveries"]), (&json!(true), &json!(0)));
}

#[test]
fn the_pack_comes_from_the_options() {
    let call = "monitor --chip mc33772c --sim --cells 6,4,0b100011 --shunt 100uOhm --overvoltage 3.72V \
                --balance 2:1,3 --interval 100ms --count 3 --json";
    let run = Bench::new().run(call).ok();
    let scan = &run.json_lines()[2];
    let counts = [0, 1, 2].map(|device| scan["devices"][device]["cells"].as_array().unwrap().len());
    assert_eq!((counts, &scan["current"]), ([6, 4, 3], &json!(0.0)));
    assert_eq!(scan["devices"][1]["balancing"], json!([1, 3]));
    // 190 steps of 5 V / 256.
    assert!(run.err.contains("upper limit as 3.710938 V"), "{run:?}");
    assert_eq!(scan["devices"][0]["faults"], json!({ "overvoltage": [4, 5] }));

    let refused = [
        ("monitor --chip mc33772c --sim --cells 7", "3 to 6 cells"),
        ("monitor --chip tle9012dqu --sim --shunt 1mOhm", "--shunt needs"),
        ("monitor --chip mc33772c --sim --balance 1:6", "no such cell"),
        ("monitor --chip mc33772c --sim --overvoltage 9V", "out of range"),
    ];
    Bench::new().refuses(1, &refused);
}

#[test]
fn a_log_grows_and_never_replaces_a_file() {
    let bench = Bench::new();
    let call = "monitor --chip mc33772c --sim --cells 3,4 --interval 0 --count 2 --log";
    for name in ["pack.csv", "pack.csv", "pack.jsonl", "pack.jsonl"] {
        assert!(bench.run(&format!("{call} {name}")).ok().out.starts_with("scan 1 at"));
    }
    assert_eq!(bench.read("pack.jsonl").lines().count(), 4);
    let log = bench.read("pack.csv");
    let rows: Vec<Vec<_>> = log.lines().map(|line| line.split(',').collect()).collect();
    assert_eq!((rows.len(), &rows[0][3..6]), (9, &["node", "cell0_V", "cell1_V"][..]));
    assert_eq!((rows[0][7], rows[1][7]), ("cell3_V", ""));
    assert!(
        rows.iter().all(|row| row.len() == rows[0].len()) && rows[2][7].starts_with("3.71"),
        "{log}"
    );

    bench.write("other.csv", "a,b\n");
    bench.refuses(1, &[(&format!("{call} other.csv"), "left as it is")]);
    assert_eq!(bench.read("other.csv"), "a,b\n");
}
