//! `bms bringup` on its own simulator. `serial.rs` has it on a port.

use crate::support::Bench;

#[test]
fn the_record_decodes_and_shows_no_write_to_an_output_or_a_fuse() {
    let chips =
        [("an49503a", 1), ("bmi7018", 2), ("mc33772c", 1), ("tle9012dqu", 1), ("tle9018dqk", 1)];
    for (chip, devices) in chips {
        let bench = Bench::new();
        let run = bench
            .run(&format!("bringup --chip {chip} --sim --devices {devices} --record r.txt"))
            .ok();
        let verdicts = ["holds  ", "not tested  "];
        assert!(
            run.out.lines().all(|line| verdicts.iter().any(|it| line.starts_with(it))),
            "{}",
            run.out
        );
        assert!(!run.out.contains("differs"), "{}", run.out);

        let registers = bench.run(&format!("chips {chip} --json")).json();
        let reset = |name: &str| {
            &registers["registers"]
                .as_array()
                .unwrap()
                .iter()
                .find(|it| it["name"] == name)
                .unwrap()["reset"]
        };
        let frames = bench.run(&format!("decode --chip {chip} r.txt --json")).ok().json_lines();
        let writes: Vec<_> = frames.iter().filter(|frame| frame["kind"] == "write").collect();
        assert!(writes.len() > 100, "{chip}");
        for word in writes.iter().flat_map(|frame| frame["words"].as_array().unwrap()) {
            let name = word["register"].as_str().unwrap();
            let is_guarded = ["GPIO", "GPOH", "FUSE", "EEPROM", "I2C", "DISCHRG"]
                .iter()
                .any(|it| name.contains(it));
            // The link makes the MC33772C's pins analog inputs.
            let is_input = (chip, name) == ("mc33772c", "GPIO_CFG1")
                && word["raw"].as_u64().unwrap() & 0xAAAA == 0;
            assert!(!is_guarded || is_input || word["raw"] == *reset(name), "{chip}: {word}");
        }
    }
}

#[test]
fn a_named_register_is_flipped_too_but_for_its_hazards() {
    let run =
        Bench::new().run("bringup --chip mc33772c --sim --write GPIO_CFG2,FUSE_MIRROR_DATA").ok();
    assert!(run.out.contains("holds       writes to GPIO_CFG2: bits"), "{}", run.out);
    assert!(!run.out.contains("writes to FUSE_MIRROR_DATA:"), "{}", run.out);
}

#[test]
fn json_has_each_point_with_its_verdict() {
    let report = Bench::new().run("bringup --chip tle9012dqu --sim --json").json();
    let point =
        |name| report["points"].as_array().unwrap().iter().find(|it| it["name"] == name).unwrap();
    // User manual, Rev. 1.0: OP_MODE resets to C400h.
    assert_eq!(point("reset value of OP_MODE")["seen"], "0xC400");
    assert_eq!(point("balancing")["verdict"], "not tested");
    assert!(report["overlay"].is_null());
}

#[test]
fn a_wrong_call_is_refused_before_anything_is_sent() {
    let bench = Bench::new();
    let call = |options| format!("bringup --chip mc33772c {options}");
    bench.refuses(
        2,
        &[
            (&call(""), "a connection is missing"),
            (&call("--sim --devices 3 --cells 6,6"), "--cells"),
        ],
    );
    let refused = [
        ("--sim --cells 2", "cannot be wired"),
        ("--sim --write TH_AL_CT", "did you mean `TH_ALL_CT`"),
        ("--sim --record demo.yaml", "--force"),
        ("--sim --record missing/r.txt", "cannot write"),
    ];
    refused.iter().for_each(|(options, text)| bench.refuses(1, &[(&call(options), text)]));
}
