//! Whole runs on simulated boards, which are sound, wired wrongly, or not as described.

use super::*;
use crate::link::{Port, PortResult};
use bms_codegen::Description;
use bms_regs::Microvolts;
use bms_regs::wire::{Spi, Tpl, Uart, Wire};
use bms_sim::{Glitch, Line, Simulator};
use std::sync::atomic::Ordering;
use std::sync::{Arc, Mutex};
use std::time::Duration;

/// What a board does to the bytes on their way to the host, and how many arrive.
type Wiring = fn(&mut [u8]) -> usize;
type Watch<W> = Box<dyn FnMut(&Simulator<W>) + Send>;

struct Board<W: Wire> {
    sim: Simulator<W>,
    mirrors: bool,
    /// The SPI mode of the port, and the only one in which the chip understands.
    modes: (u8, u8),
    wiring: Wiring,
    /// Runs after each exchange.
    watch: Watch<W>,
}

impl<W: Wire + 'static> Port for Board<W> {
    fn exchange(&mut self, send: &[u8], receive: &mut [u8], timeout_us: u32) -> PortResult<usize> {
        let reorder = |byte: &u8| if self.mirrors { byte.reverse_bits() } else { *byte };
        let mut send: Vec<_> = send.iter().map(reorder).collect();
        if self.modes.0 != self.modes.1 {
            shift(&mut send);
        }
        let count = Port::exchange(&mut self.sim, &send, receive, timeout_us)?;
        receive.iter_mut().for_each(|byte| *byte = reorder(byte));
        if self.modes.0 != self.modes.1 {
            shift(receive);
        }
        (self.watch)(&self.sim);
        Ok((self.wiring)(&mut receive[..count]))
    }

    fn pulse_select(&mut self, us: u32) -> PortResult {
        Port::pulse_select(&mut self.sim, us)
    }

    fn set_wake_pin(&mut self, high: bool) -> PortResult {
        Port::set_wake_pin(&mut self.sim, high)
    }

    fn set_spi_mode(&mut self, mode: u8) -> PortResult<Option<u8>> {
        Ok(W::IS_SPI.then(|| std::mem::replace(&mut self.modes.0, mode)))
    }

    fn delay_us(&mut self, us: u32) {
        Port::delay_us(&mut self.sim, us);
    }

    fn clock(&self) -> Box<dyn Fn() -> Duration> {
        self.sim.clock()
    }
}

/// Every bit comes one clock late.
fn shift(bytes: &mut [u8]) {
    bytes.iter_mut().fold(0, |carry, byte| std::mem::replace(byte, carry << 7 | *byte >> 1) & 1);
}

fn described(chip: &str, changes: &str) -> Description {
    Description::parse("a.yaml", format!("chip: odd\nextends: {chip}\n{changes}")).unwrap()
}

impl<W: Wire + 'static> Board<W> {
    fn of(chip: &str, changes: &str, devices: usize) -> Self {
        let sim = Simulator::from_description(&described(chip, changes), devices).unwrap();
        sim.allow_unsimulated();
        Self {
            sim,
            mirrors: false,
            modes: (1, 1),
            wiring: |bytes| bytes.len(),
            watch: Box::new(|_| {}),
        }
    }

    fn bench<'a>(self, chip: &'a Chip, plan: Plan<'a>) -> Bench<'a> {
        Bench::new(chip, plan, W::NAME, Box::new(self), Report::new(false)).unwrap()
    }

    /// The lines of the points that differ, and the overlay.
    fn run(self, chip: &Chip) -> (Vec<String>, Option<String>) {
        let devices = Some(self.sim.device_count() as u8);
        let mut bench = self.bench(chip, Plan { devices, ..Plan::default() });
        try_all(&mut bench);
        (differences(&bench), overlay::write(chip, &bench.mends))
    }

    /// Checks that there is one difference, whose line has all of the words.
    #[track_caller]
    fn differs_in(self, chip: &str, words: &[&str]) -> Option<String> {
        let (lines, overlay) = self.run(&builtin(chip));
        assert!(
            matches!(&lines[..], [line] if words.iter().all(|it| line.contains(it))),
            "{lines:#?}"
        );
        overlay
    }
}

fn builtin(name: &str) -> Chip {
    Chip::load(name.as_ref()).unwrap()
}

fn differences(bench: &Bench<'_>) -> Vec<String> {
    let points = bench.report.points.iter().filter(|point| point.verdict.is_difference());
    points.map(report::Point::line).collect()
}

#[test]
fn a_sound_board_holds_and_drives_nothing() {
    fn check<W: Wire + 'static>(name: &'static str, devices: usize) {
        let (chip, mut board) = (builtin(name), Board::<W>::of(name, "", devices));
        let sim = board.sim.clone();
        let faults = &chip.model().link.as_ref().unwrap().faults;
        let flags = faults.get("overvoltage").map_or(Vec::new(), |fault| fault.cells.clone());
        let has_tripped = Arc::new(Mutex::new(flags.is_empty()));
        let seen = has_tripped.clone();
        board.watch = Box::new(move |sim| {
            for device in (0..sim.device_count()).map(|index| sim.device(index)) {
                assert!(
                    device.balancing() == 0 && !device.charge_fet() && !device.discharge_fet(),
                    "{name}"
                );
            }
            // Some chips raise their pin after any reset, so it is looked at while a limit has tripped.
            let first = sim.device(0);
            if flags.iter().any(|flag| first.peek(flag.address).unwrap() & flag.mask() != 0) {
                *seen.lock().unwrap() = true;
                assert!(!first.fault_pin(), "{name}");
            }
        });
        assert_eq!(board.run(&chip), (Vec::new(), None), "{name}");
        assert!(*has_tripped.lock().unwrap(), "{name}");
        assert_eq!(sim.device(0).reserved_violations(), 0, "{name}");
        let limit = chip.register_at(chip.role("overvoltage_limit")[0].address).unwrap();
        assert!(
            limit.reset.is_none_or(|reset| sim.device(0).peek(limit.address) == Some(reset as u16)),
            "{name}"
        );
    }
    check::<Spi>("an49503a", 1);
    check::<Spi>("bmi7018", 1);
    check::<Tpl>("bmi7018", 2);
    check::<Spi>("mc33772c", 1);
    check::<Tpl>("mc33772c", 2);
    check::<Uart>("tle9012dqu", 2);
    check::<Uart>("tle9018dqk", 2);
}

#[test]
fn a_fault_in_the_wiring_names_its_cause() {
    let uart = |chip| Board::<Uart>::of(chip, "", 3);
    Board { wiring: |_| 0, ..uart("tle9012dqu") }
        .differs_in("tle9012dqu", &["echo:", "no echo resistor"]);
    let invert: Wiring = |bytes| bytes.iter_mut().map(|byte| *byte = !*byte).count();
    Board { wiring: invert, ..uart("tle9012dqu") }.differs_in("tle9012dqu", &["echo:", "inverted"]);
    Board { mirrors: true, ..uart("tle9012dqu") }
        .differs_in("tle9012dqu", &["bit order", "mirrored", "--msb-first"]);
    uart("tle9012dqu").differs_in("tle9018dqk", &["another chip: try --chip tle9012dqu"]);
    uart("tle9018dqk").differs_in("tle9012dqu", &["another chip: try --chip tle9018dqk"]);
    for (device, words) in
        [(0, ["wake-up", "no supply"]), (2, ["seen 2 devices", "from device 2 to the next"])]
    {
        let board = uart("tle9012dqu");
        board.sim.inject_lasting(Glitch::BrokenChain { device });
        board.differs_in("tle9012dqu", &words);
    }
    let board = uart("tle9012dqu");
    board.sim.device(1).set_channel(4, Microvolts(0));
    board.differs_in("tle9012dqu", &["0.000 V on node 2 cell 4", "--cells"]);

    let spi = |chip| Board::<Spi>::of(chip, "", 1);
    for chip in ["an49503a", "bmi7018", "mc33772c"] {
        Board { modes: (1, 2), ..spi(chip) }.differs_in(chip, &["wrong SPI mode", "--spi-mode 2"]);
        let board = spi(chip);
        board.sim.inject_lasting(Glitch::Stuck { line: Line::Reply, high: true });
        board.differs_in(chip, &["FF FF", "MISO is not wired"]);
    }
    Board { modes: (1, 4), ..spi("mc33772c") }
        .differs_in("mc33772c", &["wrong SPI mode", "off by one"]);
    Board { mirrors: true, ..spi("bmi7018") }.differs_in("bmi7018", &["bit order", "mirrored"]);
    spi("bmi7018").differs_in("mc33772c", &["another chip: try --chip bmi7018"]);
    spi("mc33772c").differs_in("bmi7018", &["another chip: try --chip mc33772c"]);
}

#[test]
fn the_overlay_mends_each_difference_that_a_description_can_hold() {
    fn check<W: Wire + 'static>(chip: &str, changes: &str, words: &[&str]) {
        let overlay = Board::<W>::of(chip, changes, 1).differs_in(chip, words).expect(changes);
        let mended = Chip::new(Description::parse("seen.yaml", &overlay).unwrap());
        assert_eq!(Board::<W>::of(chip, changes, 1).run(&mended), (Vec::new(), None), "{overlay}");
    }
    let slow = ["link.conversion_time", "between"];
    check::<Uart>("tle9012dqu", "link: { conversion_time: 5.5 ms }", &slow);
    check::<Uart>("tle9018dqk", "link: { conversion_time: 40 ms }", &slow);
    check::<Spi>("mc33772c", "link: { conversion_time: 900 us }", &slow);
    check::<Spi>("bmi7018", "link: { scan_time: 400 us }", &slow);
    check::<Spi>("an49503a", "link: { conversion_time: 4 ms }", &slow);
    check::<Tpl>(
        "mc33772c",
        "link: { silence_time: 600 ms }",
        &["link.silence_time", "at least 1.024 s"],
    );
    check::<Spi>("mc33772c", "link: { crc_seed: 0x17 }", &["link.crc_seed"]);

    let resets =
        "registers: { TH_CT<n>: { reset: [0xD780, 0xD780, 0xD680, 0xD780, 0xD780, 0xD780] } }";
    check::<Spi>(
        "mc33772c",
        resets,
        &["reset value of TH_CT3", "expected 0xD780, seen 0xD680", "CTx_OV_TH"],
    );
    check::<Uart>(
        "tle9012dqu",
        "registers: { ICVID: { reset: 0xC141 } }",
        &["ICVID", "VERSION_ID"],
    );
    check::<Uart>(
        "tle9012dqu",
        "registers: { GPIO_PWM: { remove: true } }",
        &["address of GPIO_PWM"],
    );
    let stuck = "registers: { BAL_CURR_THR: { fields: { UC_THR: { access: ro } } } }";
    check::<Uart>("tle9012dqu", stuck, &["writes to BAL_CURR_THR", "bits 0xFF00 do not", "UC_THR"]);
}

#[test]
fn a_protection_that_is_not_there_differs() {
    let step = |volts| {
        format!(
            "registers: {{ OL_OV_THR: {{ fields: {{ OV_THR: {{ convert: raw * {volts} V / 2^10 }} }} }} }}"
        )
    };
    Board::<Uart>::of("tle9012dqu", &step(6), 1)
        .differs_in("tle9012dqu", &["OV_THR", "none in 6 s"]);
    Board::<Uart>::of("tle9012dqu", &step(4), 1)
        .differs_in("tle9012dqu", &["OV_THR", "expected no fault"]);
    Board::<Spi>::of("mc33772c", "link: { silence_time: 3 s }", 1)
        .differs_in("mc33772c", &["silence_time", "none by"]);
}

#[test]
fn balancing_is_tried_only_if_asked_and_an_interruption_ends_it() {
    let chip = builtin("tle9012dqu");
    for interrupts in [false, true] {
        let mut board = Board::<Uart>::of("tle9012dqu", "", 2);
        let (sim, flag) = (board.sim.clone(), Arc::<std::sync::atomic::AtomicBool>::default());
        let has_balanced = flag.clone();
        board.watch = Box::new(move |sim| {
            _ = flag.fetch_or(sim.device(0).balancing() != 0, Ordering::Relaxed)
        });
        let mut bench = board.bench(&chip, Plan { balances: true, ..Plan::default() });
        if interrupts {
            bench.interrupted = has_balanced.clone();
        }
        try_all(&mut bench);
        assert_eq!((differences(&bench), bench.halt.is_some()), (Vec::new(), interrupts));
        assert!(has_balanced.load(Ordering::Relaxed) && sim.device(0).balancing() == 0);
        assert_eq!(bench.report.points.last().unwrap().name, "safe state");
    }
}

#[test]
fn a_long_chain_behind_a_slow_adapter_holds() {
    for (name, devices) in [("tle9012dqu", 62), ("tle9018dqk", 25)] {
        let (chip, mut board) = (builtin(name), Board::<Uart>::of(name, "", devices));
        board.watch = Box::new(|sim| sim.advance(bms_regs::Microseconds::from_millis(17)));
        let mut bench = board.bench(&chip, Plan::default());
        try_all(&mut bench);
        assert_eq!((differences(&bench), bench.devices), (Vec::new(), devices as u8), "{name}");
        let conversion = bench.report.points.iter().find(|it| it.name == "link.conversion_time");
        assert!(matches!(conversion.unwrap().verdict, Verdict::NotTested(_)), "{name}");
    }
}
