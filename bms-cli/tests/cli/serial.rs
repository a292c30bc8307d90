//! The serial code that hardware would use, against `bms sim --serve` on a real pseudo-terminal.

use crate::support::{Bench, assert_near, field};
use serde_json::{Value, json};
use serialport::{SerialPort, TTYPort};
use std::fs::File;
use std::io::{BufRead, BufReader, Read, Write};
use std::process::{Child, ChildStdout, Command};
use std::time::{Duration, Instant};

/// With the time that a busy machine may take to run the server.
const LINK: &str = "--chip patient.yaml --port port --latency 250ms";
const PATIENCE: Duration = Duration::from_secs(120);

/// A `bms` that is ended when this is dropped.
struct Guard(Child);

struct Running {
    _process: Guard,
    output: BufReader<ChildStdout>,
}

impl Running {
    fn new(bench: &Bench, arguments: &str) -> Self {
        let mut child = bench.command(arguments).stderr(std::io::stderr()).spawn().unwrap();
        let output = BufReader::new(child.stdout.take().unwrap());
        Self { _process: Guard(child), output }
    }

    fn line(&mut self) -> String {
        let mut line = String::new();
        assert!(self.output.read_line(&mut line).unwrap() > 0, "it has ended");
        line.trim_end().to_owned()
    }

    fn scan_where(&mut self, wanted: impl Fn(&Value) -> bool) -> Value {
        let start = Instant::now();
        loop {
            let scan = serde_json::from_str(&self.line()).unwrap();
            if wanted(&scan) {
                return scan;
            }
            assert!(start.elapsed() < PATIENCE, "{scan}");
        }
    }
}

impl Drop for Guard {
    fn drop(&mut self) {
        _ = self.0.kill();
        _ = self.0.wait();
    }
}

/// Serves a chain, and links `port` to it.
fn serve(bench: &Bench, options: &str) -> Running {
    let mut server = Running::new(bench, &format!("sim --chip patient.yaml --serve {options}"));
    std::os::unix::fs::symlink(server.line(), bench.path().join("port")).unwrap();
    server
}

#[test]
fn commands_number_a_chain_once_and_then_leave_it_as_it_is() {
    let bench = Bench::new();
    let _server = serve(&bench, "--devices 2");
    let first = bench.run(&format!("snapshot {LINK} --devices 2 before.json")).ok();
    assert!(first.err.contains("has been woken") && !first.err.contains("reset"), "{first:?}");

    let written = bench.run(&format!("write {LINK} --node 2 OV_THR=4.6V")).ok();
    bench.refuses(1, &[(&format!("read {LINK} --node 3 ICVID"), "the devices before it answer")]);
    let read = bench.run(&format!("read {LINK} --node 2 OL_OV_THR --json"));
    let second = bench.run(&format!("snapshot {LINK} after.json")).ok();
    assert!([&written, &read, &second].iter().all(|run| !run.err.contains("reset")), "{second:?}");
    // The user manual's own example for 4.6 V.
    assert_eq!(read.json()["raw"], 0xFFAE);

    let compared =
        bench.run("snapshot --chip patient.yaml --compare before.json after.json --json").json();
    let differences = compared["differences"].as_array().unwrap();
    let limits: Vec<_> = differences.iter().filter(|it| it["register"] == "OL_OV_THR").collect();
    assert_eq!((limits.len(), &limits[0]["node"]), (1, &json!(2)));
    assert_eq!(field(limits[0], "OV_THR")["after"]["raw"], 0x3AE);
}

#[test]
fn on_a_port_a_self_test_balances_only_when_asked() {
    let bench = Bench::new();
    let _server = serve(&bench, "");
    let verdicts = |options: &str| {
        let checks = "--check balancing-current,pull-down,configuration";
        let report =
            bench.run(&format!("selftest {LINK} --devices 1 {checks} --json {options}")).json();
        let all = report["checks"].as_array().unwrap().iter();
        Value::from_iter(all.map(|it| json!([it["verdict"], it["reason"]])))
    };
    let (unfitted, passed) = (json!(["skipped", "not_fitted"]), json!(["passed", null]));
    assert_eq!(verdicts(""), json!([["skipped", "not_allowed"], unfitted, passed]));
    assert_eq!(verdicts("--attach --may-balance"), json!([passed, unfitted, passed]));
    assert_eq!(bench.run(&format!("read {LINK} BAL_SETTINGS --json")).json()["raw"], 0);
}

#[test]
fn the_server_is_an_ordinary_adapter_to_any_program() {
    let bench = Bench::new();
    let _server = serve(&bench, "");
    bench.run(&format!("read {LINK} --devices 1 ICVID")).ok();
    let path = bench.path().join("port");
    let mut port =
        serialport::new(path.to_string_lossy(), 2_000_000).timeout(PATIENCE).open().unwrap();
    // `1E 01 39 13` and `01 39 C1 40 13`, each byte mirrored.
    port.write_all(&[0x78, 0x80, 0x9C, 0xC8]).unwrap();
    let mut heard = [0; 9];
    port.read_exact(&mut heard).unwrap();
    // With a fault pending, the answer has its DIAG bit set and so another CRC.
    heard[4] &= !0x02;
    assert_eq!(heard[..8], [0x78, 0x80, 0x9C, 0xC8, 0x80, 0x9C, 0x83, 0x02]);
    bench.refuses(1, &[(&format!("read {LINK} ICVID"), "no other program has it open")]);
}

#[test]
fn the_monitor_survives_an_unplugged_cable() {
    let bench = Bench::new();
    let server = serve(&bench, "--devices 2 --set 2:3=4.25V");
    let mut monitor =
        Running::new(&bench, &format!("monitor {LINK} --devices 2 --interval 50ms --json"));
    let scan = monitor.scan_where(|scan| scan["complete"] == true);
    assert_eq!((&scan["highest"]["node"], &scan["highest"]["cell"]), (&json!(2), &json!(3)));
    assert_near(&scan["highest"]["value"], 4.25, 0.0002);

    // The link goes first, since the system may give the terminal's name to another program.
    std::fs::remove_file(bench.path().join("port")).unwrap();
    drop(server);
    let scan = monitor
        .scan_where(|scan| scan["error"].as_str().is_some_and(|it| it.contains("cannot open")));
    assert!(scan["highest"].is_null() && scan["devices"][0].get("cells").is_none(), "{scan}");

    let _server = serve(&bench, "--devices 2 --set 1:0=3V");
    let scan = monitor.scan_where(|scan| scan["complete"] == true);
    assert_near(&scan["lowest"]["value"], 3.0, 0.0002);
    assert!(scan["link"]["recoveries"].as_u64() >= Some(1), "{scan}");
    drop(monitor);
}

#[test]
fn a_failure_says_what_to_check_and_leaves_the_old_snapshot() {
    let bench = Bench::new();
    bench.refuses(1, &[(&format!("read {LINK} ICVID"), "plugged in")]);
    let (_line, silent) = TTYPort::pair().unwrap();
    let no_echo = format!("read --chip tle9012dqu --port {} ICVID", silent.name().unwrap());
    bench.refuses(1, &[(&no_echo, "TX joins RX")]);

    let _server = serve(&bench, "");
    bench.write("old.json", "old");
    let files = bench.path().read_dir().unwrap().count();
    bench.refuses(1, &[(&format!("snapshot {LINK} --no-reset --force old.json"), "node 1")]);
    bench.refuses(1, &[(&format!("read {LINK} --no-reset --msb-first ICVID"), "bit order")]);
    assert_eq!(
        (bench.read("old.json"), bench.path().read_dir().unwrap().count()),
        ("old".into(), files)
    );
}

#[test]
#[cfg(target_os = "linux")]
fn spi_says_what_to_check() {
    let cases = [
        ("read --chip mc33772c --spi spidev9.9 INIT", "SPI is enabled"),
        ("read --chip an49503a --spi demo.yaml PWR_CTL", "--select-gpio"),
    ];
    Bench::new().refuses(1, &cases);
}

/// The live view on a terminal of its own, once it has switched to the alternate screen.
fn live_view(bench: &Bench) -> (Guard, [TTYPort; 2]) {
    let (mut screen, terminal) = TTYPort::pair().unwrap();
    let end = || File::options().read(true).write(true).open(terminal.name().unwrap()).unwrap();
    let mut command = bench.command("monitor --chip an49503a --sim");
    let monitor = Guard(command.env("TERM", "xterm").stdin(end()).stdout(end()).spawn().unwrap());
    wait_for(&mut screen, b"\x1B[?1049h");
    (monitor, [screen, terminal])
}

fn wait_for(screen: &mut TTYPort, code: &[u8]) {
    screen.set_timeout(PATIENCE).unwrap();
    let (mut seen, mut byte) = (Vec::new(), [0]);
    while !seen.ends_with(code) {
        screen.read_exact(&mut byte).unwrap();
        seen.extend(byte);
    }
}

#[test]
fn the_live_view_gives_the_terminal_back_on_ctrl_c_and_on_a_signal() {
    let bench = Bench::new();
    for by_key in [true, false] {
        let (mut monitor, [mut screen, _terminal]) = live_view(&bench);
        if by_key {
            screen.write_all(b"\x03").unwrap();
        } else {
            signal(&monitor, "HUP");
        }
        wait_for(&mut screen, b"\x1B[?1049l");
        assert!(monitor.0.wait().unwrap().success());
    }
}

fn signal(process: &Guard, name: &str) {
    let kill = format!("kill -{name} {}", process.0.id());
    assert!(Command::new("sh").args(["-c", &kill]).status().unwrap().success());
}

#[test]
fn closing_the_terminal_stops_balancing_and_is_a_clean_exit() {
    let bench = Bench::new();
    let _server = serve(&bench, "");
    let (mut screen, terminal) = TTYPort::pair().unwrap();
    let end = || File::options().read(true).write(true).open(terminal.name().unwrap()).unwrap();
    let mut command = bench.command(&format!("monitor {LINK} --balance 1:0"));
    let mut monitor = Guard(
        command.env("TERM", "xterm").stdin(end()).stdout(end()).stderr(end()).spawn().unwrap(),
    );
    wait_for(&mut screen, b"\x1B[?25l");
    drop((screen, terminal, command));
    signal(&monitor, "HUP");
    assert!(monitor.0.wait().unwrap().success());
    assert_eq!(bench.run(&format!("read {LINK} BAL_SETTINGS --json")).json()["raw"], 0);
}

#[test]
fn a_signal_ends_a_monitor_whose_output_nobody_reads() {
    let bench = Bench::new();
    let mut command =
        bench.command("monitor --chip bmi7018 --sim --devices 62 --json --interval 1ms");
    let mut monitor = Guard(command.spawn().unwrap());
    // One scan is more than a pipe holds.
    monitor.0.stdout.as_mut().unwrap().read_exact(&mut [0]).unwrap();
    std::thread::sleep(Duration::from_secs(1));
    signal(&monitor, "TERM");
    assert!(monitor.0.wait().unwrap().success());
}

#[test]
fn a_chain_that_has_slept_keeps_its_limits_and_faults_and_all_its_devices() {
    let bench = Bench::new();
    let _server = serve(&bench, "--devices 3 --set 1:0=4.3V");
    let shortened =
        bench.run(&format!("monitor {LINK} --devices 2 --overvoltage 4.2V --count 2")).ok();
    assert!(shortened.err.contains("has 3 devices"), "{shortened:?}");
    let refused = format!("monitor {LINK} --devices 3 --balance 4:0");
    bench.refuses(1, &[(&refused, "--balance on node 4")]);
    bench.run(&format!("read {LINK} --node 3 ICVID")).ok();
    bench.run(&format!("write {LINK} OP_MODE.PD=1"));

    let read = |name| bench.run(&format!("read {LINK} {name} --json")).json()["raw"].clone();
    // 860 steps of 5 V / 1024 lie just below 4.2 V.
    assert_eq!([read("OL_OV_THR"), read("CELL_OV")], [json!(0xFC00 | 860), json!(1)]);
}

#[test]
fn slips_on_the_command_line_are_named() {
    let bench = Bench::new();
    let monitor = "monitor --chip tle9012dqu --sim --count 1";
    bench.refuses(
        1,
        &[(&format!("{monitor} --overvoltage 2.8V --undervoltage 4.2V"), "must lie below")],
    );
    for cells in ["+12", "1_2"] {
        let run = bench.run(&format!("{monitor} --json --cells {cells}")).ok();
        assert_eq!(run.json_lines()[0]["devices"][0]["cells"].as_array().unwrap().len(), 12);
        assert!(run.err.contains("no limit"), "{run:?}");
    }
    let raw = bench.run("write --chip tle9012dqu --sim UV_THR=3 --json");
    assert!(raw.err.contains("raw code"), "{raw:?}");
    assert_eq!(raw.json()["raw"], 3);
}

#[test]
fn only_a_file_of_the_commands_own_kind_is_replaced_without_force() {
    let bench = Bench::new();
    for command in ["snapshot --chip an49503a --sim -o", "generate demo.yaml -o"] {
        bench.write("mine", "chip: mine");
        bench.refuses(1, &[(&format!("{command} mine"), "--force")]);
        assert_eq!(bench.read("mine"), "chip: mine");
        bench.write("empty", "");
        for rest in ["mine --force", "mine", "empty"] {
            bench.run(&format!("{command} {rest}")).ok();
        }
        assert!(bench.run(&format!("{command} -")).ok().out.len() > 100);
        assert!(!bench.path().join("-").exists());
    }
}

#[test]
fn bringup_finds_how_a_served_chip_deviates_and_its_overlay_mends_that() {
    let bench = Bench::new();
    let deviations = "chip: deviant\nextends: patient\nlink: { conversion_time: 300 ms }\nregisters:\n  \
        SCVM_CONFIG: { reset: 0x0F00 }\n  MAILBOX: { fields: { DATA: { access: ro } } }\n";
    bench.write("deviant.yaml", deviations);
    let mut server = Running::new(&bench, "sim --chip deviant.yaml --serve --devices 2");
    let link = format!("--port {} --latency 250ms --devices 2", server.line());

    let run = bench.run(&format!("bringup --chip patient.yaml {link} --record first.txt"));
    let differing: Vec<_> = run.out.lines().filter(|line| line.contains("differs")).collect();
    let expected = [
        "differs     reset value of SCVM_CONFIG: expected 0x0FFF, seen 0x0F00",
        "differs     writes to MAILBOX: expected that bits 0xFFFF take a write",
        "differs     link.conversion_time: expected at most 4.9 ms, seen between",
    ];
    assert_eq!((run.status, differing.len()), (1, expected.len()), "{run:?}");
    assert!(
        differing.iter().zip(expected).all(|(line, start)| line.starts_with(start)),
        "{differing:#?}"
    );

    let record = bench.read("first.txt");
    assert!(run.out.lines().all(|line| record.contains(line)));
    let frames = bench.run("decode --chip patient.yaml first.txt --json").ok().json_lines();
    let is_proof =
        |frame: &&Value| frame["register"] == "SCVM_CONFIG" && frame["words"][0]["raw"] == 0x0F00;
    assert_eq!(frames.iter().find(is_proof).unwrap()["kind"], "reply");

    bench.write("patient_seen.yaml", run.out.split_once("\n\n").unwrap().1);
    bench.run(&format!("bringup --chip patient_seen.yaml {link} --record first.txt")).ok();
}

#[test]
fn bringup_names_the_wrong_bit_order_and_keeps_its_record_when_it_is_interrupted() {
    let bench = Bench::new();
    let _server = serve(&bench, "");
    let mut run = Running::new(&bench, &format!("bringup {LINK} --msb-first --record cut.txt"));
    assert!(run.line().starts_with("holds       echo"));
    let order = run.line();
    assert!(order.starts_with("differs     bit order") && order.contains("--msb-first"), "{order}");
    while !run.line().contains("identity") {}
    let id = run._process.0.id().to_string();
    assert!(Command::new("kill").args(["-INT", &id]).status().unwrap().success());
    while !run.line().starts_with("holds       safe state") {}
    assert_eq!(run._process.0.wait().unwrap().code(), Some(1));
    assert!(bench.read("cut.txt").contains("limits: the run has ended early"));
}

#[test]
fn an_adapter_that_holds_bytes_back_needs_as_long_a_latency() {
    let bench = Bench::new();
    let _server = serve(&bench, "--latency 30ms");
    let read = "read --chip patient.yaml --port port --devices 1 ICVID --json --latency";
    assert_eq!(bench.run(&format!("{read} 300ms")).json()["raw"], 0xC140);
    assert_eq!(bench.run(&format!("{read} 1ms --no-reset")).status, 1);
}
