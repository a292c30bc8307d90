//! `check`, `diff`, `export` and `schema`.

use crate::support::{Bench, Run};

fn check(parent: &str, lines: &str, options: &str) -> Run {
    let bench = Bench::new();
    bench.write("mine.yaml", format!("chip: mine\nextends: {parent}\n{lines}\n"));
    bench.run(&format!("check mine.yaml {options}"))
}

#[test]
fn every_built_in_chip_passes_its_trial_run_without_a_warning() {
    let bench = Bench::new();
    for chip in bench.run("chips --json").json().as_array().unwrap() {
        let run = bench.run(&format!("check {} --strict", chip["chip"].as_str().unwrap())).ok();
        assert!(run.out.contains("tried on the simulator") && run.err.is_empty(), "{run:?}");
    }
}

#[test]
fn a_sibling_with_fewer_cells_passes_and_its_faults_name_the_right_ones() {
    let lines = "\
registers:
  CV<n>_AD: { index: 1..10 }
  CVSEL: { reset: 0x03FF, fields: { CV<n>SEL: &bits { index: 1..10 } } }
  UVMSK: { fields: { UVMSK<n>: *bits } }
  OVMSK: { fields: { OVMSK<n>: *bits } }
  CBSEL: { fields: { DI_CBSEL<n>: *bits } }
  CBSTAT: { fields: { CB_ST<n>: *bits } }
  OVSTAT: { fields: { OV<n>_F: *bits } }
  UVSTAT: { fields: { UV<n>_F: *bits } }
roles:
  wire_load:
    remove: [INRCV1.INR_CV_11, INRCV1.INR_CV_12, INRCV1.INR_CV_13, INRCV1.INR_CV_14,
      INRCV1.INR_CV_15, INRCV2.INR_CV_16]";
    assert!(check("an49503a", lines, "--strict").ok().out.contains("has voltage_limits"));
}

#[test]
fn the_trial_run_finds_what_does_not_work_together() {
    #[rustfmt::skip]
    let cases = [
        ("mc33772c", "roles: { watch_on: SYS_CFG1.CYCLIC_TIMER = 0 }", "lacks voltage_limits, since cell 0 at 4.2 V"),
        ("mc33772c", "link: { clamp_code: 0x6000 }", "lacks cells, since cell 5 at 4.25 V reads as clamped high"),
        ("mc33772c", "joined: { MEAS_ISENSE: { signed: false } }", "lacks current, since a current at -20 A"),
        ("bmi7018", "roles: { test_load: PRMM_APP_CTRL.VCOLNUM }", "lacks open_wire, since role test_load lies"),
        ("mc33772c", "link: { watchdog_time: 9 s }", "lacks fault_flags, since a sound pack reports communication"),
    ];
    for (parent, line, expected) in cases {
        let run = check(parent, line, "").ok();
        assert!(run.out.contains(expected) && run.err.contains("mine.yaml:"), "{line}: {run:?}");
        assert_eq!(check(parent, line, "--strict").status, 1, "{line}");
    }
}

#[test]
fn strict_passes_notes_and_allowed_warnings() {
    let taken = "registers: { INR_CTL: { fields: { INR_EN: { unverified: { remove: true } } } } }";
    assert!(check("an49503a", taken, "--strict").ok().err.starts_with("note:"));
    let allowed =
        "# allow(range): Rated to 3.75 V.\n# allow(trial): The same.\nlink: { clamp_code: 0x6000 }";
    let bench = Bench::new();
    let yaml = format!("chip: mine # allow(trial): Rated to 3.75 V.\nextends: mc33772c\n{allowed}");
    bench.write("mine.yaml", yaml);
    assert!(bench.run("check mine.yaml --strict").ok().out.contains("lacks cells"));
}

#[test]
fn a_step_that_the_board_gives_converts_both_signs() {
    let bench = Bench::new();
    let field = "I: { bits: 15:0, signed: true, convert: raw * STEP }";
    let yaml = "chip: gauge\nparameters: { STEP: { unit: A } }\nregisters:";
    bench.write("gauge.yaml", format!("{yaml} {{ R: {{ address: 1, fields: {{ {field} }} }} }}"));
    for (word, value) in [("0xFFFF", "-1 mA"), ("0x7FFF", "32.767 A")] {
        let run = bench.run(&format!("explain --chip gauge.yaml R {word} --param STEP=1mA")).ok();
        assert!(run.out.contains(value), "{run:?}");
    }
}

#[test]
fn diff_fails_on_request_where_code_would_behave_otherwise() {
    let bench = Bench::new();
    #[rustfmt::skip]
    let cases = [
        ("registers: { INIT: { address: 0x7E } }\nlink: { crc_seed: 1 }", "changed   INIT", 0),
        ("registers: { MEAS_STACK: { fields: { MEAS_STACK: { convert: raw * 2.5 mV } } } }", "BEHAVES   MEAS_STACK", 1),
        ("registers: { MEAS_CELL<n>: { index: 6..1, address: 0x3B, stride: 1 } }", "BEHAVES   roles.cell", 1),
        ("registers: { MEAS_CELL<n>: { address: 0x3B, stride: 1 } }", "BEHAVES   MEAS_CELL1: address", 1),
        ("faults: { sensor: { remove: true } }", "BEHAVES   faults.sensor.flags", 1),
        ("registers: { INIT: { rename: START } }", "changed   roles.node_id", 1),
    ];
    for (lines, expected, status) in cases {
        bench.write("mine.yaml", format!("chip: mine\nextends: mc33772c\n{lines}"));
        assert!(bench.run("diff mc33772c mine.yaml").ok().out.contains(expected), "{lines}");
        assert_eq!(bench.run("diff mc33772c mine.yaml --strict").status, status, "{lines}");
    }
}

#[test]
fn the_json_holds_roles_faults_and_parameters() {
    let json = Bench::new().run("export mc33772c").json();
    let parameters = &json["link"]["parameters"];
    assert_eq!((&parameters["crc_seed"], &parameters["reset_time"]), (&0x42.into(), &0.005.into()));
    assert_eq!(json["roles"]["cell"]["fields"][5]["register"], "MEAS_CELL6");
    assert_eq!(json["roles"]["aux"]["formula"], "absolute");
    assert_eq!(json["faults"]["overvoltage"]["pin"][0]["value"], 0);
}

#[test]
fn a_built_in_chip_and_the_schema_are_printed_as_they_are_kept() {
    let (bench, chips) = (Bench::new(), concat!(env!("CARGO_MANIFEST_DIR"), "/../chips"));
    for (call, file) in [("chips an49503a --yaml", "an49503a.yaml"), ("schema", "schema.json")] {
        let kept = std::fs::read_to_string(format!("{chips}/{file}")).unwrap();
        assert!(bench.run(call).ok().out == kept.replace("\r\n", "\n"), "{call}");
    }
    bench.refuses(2, &[("chips --yaml", "needs a chip"), ("export demo.yaml --format svd", "csv")]);
    bench.refuses(
        1,
        &[("check missing.yaml", "cannot read"), ("diff demo.yaml nothing", "nothing")],
    );
}

#[test]
fn the_manual_leads_from_a_spreadsheet_to_a_checked_chip() {
    let page = include_str!("../../../docs/revisions.md").replace("\r\n", "\n");
    let section = page.split("\n## ").find(|it| it.starts_with("From a spreadsheet")).unwrap();
    let (bench, mut commands) = (Bench::new(), 0);
    for block in section.split("```").skip(1).step_by(2) {
        let (first, rest) = block.split_once('\n').unwrap().1.split_once('\n').unwrap();
        let Some(line) = first.strip_prefix("$ bms ") else {
            bench.write(first.trim_start_matches("# "), rest);
            continue;
        };
        let (call, file) = line.split_once(" > ").unwrap_or((line, ""));
        let Run { mut out, err, .. } = bench.run(call).ok();
        if !file.is_empty() {
            bench.write(file, std::mem::take(&mut out));
        }
        // A line of dots stands for any lines.
        let printed = err + &out;
        let left =
            rest.split("...\n").try_fold(&*printed, |left, part| Some(left.split_once(part)?.1));
        assert!(left == Some("") && printed.starts_with(&rest[..10]), "{line}\n{printed}");
        commands += 1;
    }
    assert_eq!(commands, 2);
}
