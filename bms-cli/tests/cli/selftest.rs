//! `bms selftest` on the simulator.

use crate::support::Bench;
use bms_codegen::Description;
use serde_json::{Value, json};

fn checks(report: &Value) -> &[Value] {
    report["checks"].as_array().unwrap()
}

#[test]
fn a_sound_chip_passes_every_check_on_its_list_and_none_is_skipped() {
    let bench = Bench::new();
    for chip in Description::builtin_names() {
        let listed = bench.run(&format!("selftest --chip {chip} --list --json")).json();
        let report = bench.run(&format!("selftest --chip {chip} --sim --json")).json();
        let seen = |it: &Value| json!([it["name"], it["node"], it["verdict"]]);
        let expected = |it: &Value| json!([it["name"], 1, "passed"]);
        assert!(checks(&listed).len() >= 3 && report["complete"] == true, "{report}");
        assert_eq!(
            Vec::from_iter(checks(&report).iter().map(seen)),
            Vec::from_iter(checks(&listed).iter().map(expected)),
            "{chip}"
        );
    }
}

#[test]
fn each_listed_defect_fails_its_check() {
    let bench = Bench::new();
    for chip in Description::builtin_names() {
        for check in checks(&bench.run(&format!("selftest --chip {chip} --list --json")).json()) {
            let name = check["name"].as_str().unwrap();
            let defects = check["catches"].as_array().unwrap();
            assert!(!defects.is_empty(), "{chip}: {check}");
            for defect in defects.iter().map(|it| it.as_str().unwrap()) {
                let run = bench.run(&format!(
                    "selftest --chip {chip} --sim --json --check {name} --defect {defect}"
                ));
                let report = serde_json::from_str(&run.out).unwrap();
                let own = checks(&report).iter().find(|it| it["name"] == check["name"]).unwrap();
                assert!(run.status == 1 && own["verdict"] == "failed", "{chip}, {defect}: {own}");
            }
        }
    }
}

#[test]
fn a_failure_names_its_device_and_channel_with_the_value_and_the_limit() {
    let options = "--chip bmi7018 --sim --devices 2 --check Redundant_Cells --defect channel-gain";
    let run = Bench::new().run(&format!("selftest {options} --json"));
    let report = serde_json::from_str(&run.out).unwrap();
    let [first, second] = checks(&report) else { panic!("{report}") };
    assert_eq!((&first["failed_channels"], &first["unit"]), (&json!([1]), &json!("V")));
    // 2 % of 3.703 V, against the description's 10 mV.
    crate::support::assert_near(&json!(first["value"].as_f64().unwrap().abs()), 0.074, 0.001);
    assert_eq!((&first["lowest"], &first["highest"]), (&json!(-0.01), &json!(0.01)));
    assert_eq!((&second["node"], &second["verdict"]), (&json!(2), &json!("passed")));
    assert!(run.status == 1 && run.err.contains("1 check failed"), "{run:?}");
}

#[test]
fn a_revision_changes_a_limit() {
    let bench = Bench::new();
    bench.write(
        "board.yaml",
        "chip: board\nextends: mc33772c\nedition: 2\nlink: { leak_microvolts: 70000 }",
    );
    // The defect drops 60 mV.
    let options = "--sim --check leakage --defect input-leak --json";
    let report = bench.run(&format!("selftest --chip board.yaml {options}")).json();
    assert_eq!(checks(&report)[0]["highest"], 0.07);
}

#[test]
fn wrong_names_and_a_defect_without_the_simulator_are_wrong_calls() {
    let cases = [
        ("selftest --chip mc33772c --sim --defect rust", "reference-drift"),
        ("selftest --chip mc33772c --sim --defect dead-fet-driver", "has no defect"),
        ("selftest --chip an49503a --sim --check leakage", "open-wire"),
        ("selftest --chip tle9012dqu --port none --defect broken-wire", "--defect"),
    ];
    Bench::new().refuses(2, &cases);
}
