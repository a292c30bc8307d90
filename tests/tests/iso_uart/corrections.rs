//! Details of the documents and of Infineon's drivers that the sequences must heed.

use crate::*;
use bms_link::{CellSet, Error, blocking::Transport};
use bms_regs::{Fault, Millicelsius, tle9012dqu::Tle9012dqu, tle9018dqk::Tle9018dqk};
use bms_sim::{Glitch, Line, PortError};

const ONE: Node = Node::FIRST;

/// A line that shows each request to a hook, before and after it goes out.
struct Tap<F>(Sim, F);

impl<F: FnMut(&Sim, &[u8], bool)> Transport for Tap<F> {
    type Error = PortError;
    type Wire = Uart;

    fn exchange(&mut self, send: &[u8], receive: &mut [u8], us: u32) -> Result<usize, PortError> {
        self.1(&self.0, send, false);
        let outcome = self.0.exchange(send, receive, us);
        self.1(&self.0, send, true);
        outcome
    }

    fn pulse_select(&mut self, us: u32) -> Result<(), PortError> {
        self.0.pulse_select(us)
    }

    fn delay_us(&mut self, us: u32) {
        self.0.delay_us(us);
    }
}

fn tapped<C: Chip + Speaks<Uart>, F: FnMut(&Sim, &[u8], bool)>(
    chip: C,
    hook: F,
) -> (Sim, Monitor<C, Tap<F>>) {
    let sim = Sim::new(chip, 1).unwrap();
    (sim.clone(), Monitor::new(chip, Tap(sim, hook)))
}

fn is_write(request: &[u8], address: u8) -> bool {
    matches!(request, [0x1E, id, at, _, _, _] if id & 0x80 != 0 && *at == address)
}

/// A thermistor's resistance by the beta formula.
fn ohms(nominal: f64, beta: f64, celsius: f64) -> Microohms {
    Microohms((nominal * 1e6 * (beta * (1.0 / (celsius + 273.15) - 1.0 / 298.15)).exp()) as i64)
}

#[test]
fn a_hot_limit_takes_a_source_on_which_a_warming_sensor_trips_in_time() {
    for (nominal, beta, limit, source, code) in
        [(100_000, 3950, 60, 2, 256), (10_000, 3435, 40, 1, 240)]
    {
        let curve = Curve::Beta { nominal: Microohms::from_ohms(nominal), beta };
        let config = Config::new(&[TWELVE]).thermistors(Thermistors::new(1, curve, SERIES));
        let (sim, mut pack) = started(Tle9012dqu, 1, &config);
        let warm_to =
            |celsius| sim.device(0).set_thermistor(0, ohms(nominal.into(), beta.into(), celsius));
        warm_to(20.0);
        idle(&sim, &mut pack, ms(500));
        pack.protect(&config.overtemperature(Millicelsius::from_celsius(limit))).unwrap();
        assert_eq!(sim.device(0).peek(0x04).unwrap() & 0xFFF, source << 10 | code);
        for celsius in 21..=limit + 1 {
            warm_to(f64::from(celsius) - 0.5);
            idle(&sim, &mut pack, ms(300));
            assert_eq!(
                flags(&mut pack, 1).contains(Fault::Overtemperature),
                celsius > limit,
                "{celsius}"
            );
        }
    }
}

fn resistance<C: Chip + Speaks<Uart> + ability::Thermistors>(
    chip: C,
    cells: Cells,
    address: u16,
    word: u16,
) -> Reading<Microohms> {
    let devices = [cells];
    let config = Config::new(&devices).thermistors(ntcs(1));
    let (sim, mut pack) = started(chip, 1, &config);
    pack.measure().unwrap();
    sim.device(0).poke(address, word);
    pack.thermistor_resistances(ONE, &config, &mut [Err(NoValue::Invalid)]).unwrap()[0]
}

#[test]
fn a_code_outside_of_the_chips_window_is_no_temperature() {
    use {
        NoValue::NotReady, NoValue::OutOfRange, bms_regs::tle9012dqu as twelve,
        bms_regs::tle9018dqk as eighteen,
    };
    // Source 0 is the strongest on the one chip, and the weakest on the other.
    for (source, code, reason) in [
        (3, 1016, Some(OutOfRange)),
        (0, 1020, Some(NotReady)),
        (3, 5, Some(NotReady)),
        (0, 150, None),
        (3, 1000, None),
    ] {
        let word = 1 << 13 | source << 10 | code;
        assert_eq!(
            resistance(Tle9012dqu, TWELVE, twelve::EXT_TEMP_0.address(), word).err(),
            reason,
            "{source} {code}"
        );
    }
    for (source, code, reason) in [
        (0, 1016, Some(OutOfRange)),
        (7, 1020, Some(NotReady)),
        (0, 5, Some(NotReady)),
        (7, 0, Some(OutOfRange)),
        (0, 0, Some(NotReady)),
        (7, 180, None),
    ] {
        let word = source << 10 | code;
        assert_eq!(
            resistance(Tle9018dqk, EIGHTEEN, eighteen::EXT_TEMP_0.address(), word).err(),
            reason,
            "{source} {code}"
        );
    }
}

#[test]
fn all_18_cells_are_read_while_some_balance_and_only_those_that_were_on_go_on() {
    let (sim, mut pack) = started(Tle9018dqk, 2, &Config::new(&[EIGHTEEN; 2]));
    pack.balance(ONE, CellSet::from_bits(0x1_5555)).unwrap();
    // The chip stops channel 2 by itself.
    sim.device(0).poke(0xE6, 0x5554);
    for _ in 0..2 {
        pack.measure().unwrap();
        assert_true(&sim, &[0x3_FFFF; 2], &cells(&mut pack));
        assert_eq!(sim.device(0).balancing(), 0x1_5551);
    }
}

#[test]
fn start_up_writes_the_words_of_the_makers_driver_and_lets_them_read_back_otherwise() {
    let rr_cfg = bms_regs::tle9018dqk::RR_CFG_1.address();
    for (held, starts) in [(0xFF00, true), (0x0000, false)] {
        let (sim, mut pack) = tapped(Tle9018dqk, |sim, request, is_over| {
            if is_over && is_write(request, rr_cfg as u8) {
                sim.device(0).poke(rr_cfg, held);
            }
        });
        assert_eq!(pack.start(&Config::new(&[EIGHTEEN])).is_ok(), starts);
        assert_eq!(
            [0x03, 0x06, 0x0A].map(|at| sim.device(0).peek(at).unwrap()),
            [0x0650, 0x1FFF, 0x00FF]
        );
    }
}

#[test]
fn balancing_that_a_fault_blocks_is_reported_and_the_fault_stays() {
    let (sim, mut pack) = tapped(Tle9018dqk, |sim, request, is_over| {
        if is_over && is_write(request, 0xE6) {
            sim.device(0).poke(0xE6, 0);
        }
    });
    pack.start(&Config::new(&[EIGHTEEN]).overvoltage(mv(4200))).unwrap();
    sim.device(0).set_channel(0, mv(4300));
    sim.advance(Microseconds::from_seconds(1));
    assert_eq!(pack.balance(ONE, CellSet::from_bits(4)), Err(Error::Blocked { node: ONE }));
    assert_eq!(pack.faults(ONE).unwrap().flags(), Fault::Other.into());
}

#[test]
fn faults_go_to_the_pin_or_along_the_chain() {
    let config = Config::new(&[TWELVE]).fault_pin(Fault::Overvoltage.into());
    let (sim, mut pack) = started(Tle9012dqu, 1, &config);
    assert_eq!(sim.device(0).peek(0x0A), Some(0x2020));
    pack.protect(&config.chain_alarm(true)).unwrap();
    assert_eq!(sim.device(0).peek(0x0A), Some(0x2000));
}

#[test]
fn a_chain_starts_whose_devices_say_nothing_until_they_have_a_number() {
    let (sim, mut pack) = tapped(Tle9012dqu, |sim, request, is_over| match request {
        _ if is_over => sim.heal(),
        [0x1E, 0x00 | 0x80, ..] => sim.inject(0, Glitch::Stuck { line: Line::Reply, high: true }),
        _ => {}
    });
    sim.start_log();
    pack.start(&Config::new(&[TWELVE])).unwrap();
    // Two periods a byte.
    let wake_ups = sim.take_log().into_iter().filter(|exchange| exchange.sent[0] != 0x1E);
    assert!(wake_ups.map(|exchange| exchange.sent).eq(vec![vec![0x33; 6]; 2]));
}

#[test]
fn flags_from_before_a_sleep_outlive_start_and_recover() {
    let config = Config::new(&[TWELVE; 3]).overvoltage(mv(4200));
    for recovers in [false, true] {
        let (sim, mut pack) = started(Tle9012dqu, 3, &config);
        sim.device(2).set_channel(0, mv(4300));
        sim.advance(Microseconds::from_seconds(5));
        sim.device(2).set_channel(0, mv(3600));
        if recovers { pack.recover(&config) } else { pack.start(&config) }.unwrap();
        assert_eq!(
            [2, 3].map(|node| flags(&mut pack, node).without(Fault::Lost)),
            [FaultSet::NONE, Fault::Overvoltage.into()]
        );
        pack.clear_faults(node(3), FaultSet::ALL).unwrap();
        assert_eq!(flags(&mut pack, 3), FaultSet::NONE);
    }
}

#[test]
fn switches_that_the_chips_pause_has_cleared_are_closed_again() {
    let switches = bms_regs::tle9012dqu::BAL_SETTINGS.address();
    let (sim, mut pack) = tapped(Tle9012dqu, |sim, request, is_over| {
        if is_over && is_write(request, 0x18) {
            sim.device(0).poke(switches, 0);
        }
    });
    pack.start(&Config::new(&[TWELVE])).unwrap();
    pack.balance(ONE, CellSet::from_bits(0b101)).unwrap();
    pack.measure().unwrap();
    assert_eq!(sim.device(0).balancing(), 0b101);
}

#[test]
fn a_lone_device_answers_as_the_python_driver_expects() {
    let mut sim = Sim::new(Tle9012dqu, 1).unwrap();
    let mut bus = bms_link::blocking::Bus::<_, _, 1>::new(Tle9012dqu, sim.clone());
    bus.enumerate(1).unwrap();
    let mut answer = [0; 9];
    sim.exchange(&[0x1E, 0x01, 0x39, 0x13], &mut answer, 1000).unwrap();
    assert_eq!(answer[4..], [0x01, 0x39, 0xC1, 0x40, 0x13]);

    bus.write_word(ONE, bms_regs::tle9012dqu::MULTI_READ_CFG.address(), 0x001C, 0xFFFF).unwrap();
    let multiread = bms_link::frame::iso_uart::read_request(
        0xFF,
        1,
        bms_regs::tle9012dqu::MULTI_READ.address(),
    );
    assert_eq!(sim.exchange(&multiread.unwrap(), &mut [0; 100], 10_000), Ok(4 + 13 * 5));
}

#[test]
fn the_flag_that_a_reset_may_leave_is_no_fault() {
    let yaml = "chip: flagging\nextends: tle9012dqu\nlink: { flag_after_reset: 1 }";
    let sim = Sim::from_description(&bms_codegen::Description::parse("a.yaml", yaml).unwrap(), 1)
        .unwrap();
    let mut pack = start_on(&sim, Tle9012dqu, &Config::new(&[TWELVE]));
    assert_eq!(flags(&mut pack, 1), FaultSet::NONE);
    pack.bus().enumerate(1).unwrap();
    assert_eq!(flags(&mut pack, 1), Fault::Supply.into());
}
