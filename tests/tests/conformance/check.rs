//! `Config::check` names what is legal but unwise, and nothing else.

use crate::measuring::thermistor_at;
use bms_codegen::{Description, Loaded};
use bms_link::{Cells, Config, Curve, Finding, Node, Thermistors, blocking::Monitor};
use bms_regs::{
    Chip, Fault, Microohms, Microseconds, Microvolts, Millicelsius, ability, an49503a::An49503a,
    bmi7018::Bmi7018, family::Bcc, mc33772c::Mc33772c, mc33772c_tc1::Mc33772cTc1,
    tle9012dqu::Tle9012dqu, tle9018dqk::Tle9018dqk, wire,
};
use bms_sim::Simulator;
use bms_tests::rig::{CURVE, PULL_UP};

const SENSORS: Thermistors = Thermistors::new(2, CURVE, PULL_UP);
const SIX: &[Cells] = &[Cells::Count(6)];

fn limited<C: ability::VoltageLimits>(devices: &[Cells]) -> Config<'_, C> {
    Config::new(devices).overvoltage(Microvolts(4_200_000)).undervoltage(Microvolts(3_200_000))
}

fn findings<C: Chip>(chip: C, config: Config<'_, C>) -> Vec<String> {
    config.check(chip).map(|finding| finding.to_string()).collect()
}

#[test]
fn a_sound_configuration_has_no_finding() {
    let (hot, cold) = (Millicelsius(60_000), Millicelsius(-10_000));
    let all = limited(SIX).thermistors(SENSORS).overtemperature(hot).undertemperature(cold);
    assert_eq!(findings(Mc33772c, all), [""; 0]);
    assert_eq!(findings(Mc33772c, limited(&[Cells::Count(3)])), [""; 0]);
    assert_eq!(findings(Bmi7018, limited(SIX).thermistors(SENSORS)), [""; 0]);
    assert_eq!(findings(An49503a, limited(SIX).thermistors(SENSORS)), [""; 0]);
    assert_eq!(findings(Tle9012dqu, limited(SIX).thermistors(SENSORS)), [""; 0]);
    assert_eq!(findings(Tle9018dqk, limited(&[Cells::Channels(0x3F)])), [""; 0]);
    // It has no cell to watch.
    assert_eq!(findings(Mc33772cTc1, Config::new(&[Cells::Count(1)])), [""; 0]);
}

#[test]
fn limits_that_are_left_out_are_named_where_the_chip_applies_its_own() {
    let none = "no limits are set";
    let watchdog = Microseconds::from_millis(500);
    assert_eq!(findings(Bmi7018, Config::new(SIX).thermistors(SENSORS).watchdog(watchdog)), [none]);
    assert_eq!(findings(Tle9012dqu, Config::new(SIX)), [none]);
    assert_eq!(findings(Tle9018dqk, Config::new(&[Cells::Count(18)])), [none]);
    assert_eq!(
        findings(An49503a, Config::new(SIX).overvoltage(Microvolts(4_200_000))),
        ["no undervoltage limit is set, so its reset value trips at 0.50 V"]
    );
    // After reset the dividers' limits are 237 and 782 in 1024, or 2,048 Ω and 21,974 Ω here.
    let expected = [
        none,
        "no overvoltage limit is set, so its reset value trips at 4.20 V",
        "no undervoltage limit is set, so its reset value trips at 2.50 V",
        "no overtemperature limit is set, so its reset value trips at 72.6 °C",
        "no undertemperature limit is set, so its reset value trips at 5.9 °C",
    ];
    assert_eq!(findings(Mc33772c, Config::new(SIX).thermistors(SENSORS)), expected);

    let loaded = Loaded::new(&Description::builtin("mc33772c").unwrap()).unwrap();
    let chip = loaded.chip::<Bcc>().unwrap();
    assert_eq!(findings(chip, Config::new(SIX).thermistors(SENSORS)), expected);
}

#[test]
fn the_cold_limit_trips_where_the_finding_says() {
    let config = limited(SIX).thermistors(SENSORS).overtemperature(Millicelsius(60_000));
    let Some(Finding::DefaultTemperatureLimit { fault, limit }) = config.check(Mc33772c).next()
    else {
        panic!("the cold limit is not named");
    };
    assert_eq!(fault, Fault::Undertemperature);
    let sim = Simulator::<wire::Spi>::new(Mc33772c, 1).unwrap();
    sim.device(0).set_pull_up(PULL_UP);
    let mut monitor: Monitor<_, _> = Monitor::new(Mc33772c, sim.clone());
    monitor.start(&config).unwrap();
    for (offset, trips) in [(0.3, false), (-0.3, true)] {
        sim.device(0).set_thermistor(0, thermistor_at(f64::from(limit.0) / 1e3 + offset));
        monitor.measure().unwrap();
        assert_eq!(monitor.faults(Node::FIRST).unwrap().flags().contains(fault), trips);
    }
}

#[test]
fn a_wiring_against_the_datasheet_is_named_with_its_device() {
    fn second<C: ability::VoltageLimits + Chip>(chip: C, mask: u32) -> Vec<Finding> {
        limited(&[Cells::Count(6), Cells::Channels(mask)]).check(chip).collect()
    }
    let node = Node::new(2).unwrap();
    let forbidden = |missing| [Finding::ForbiddenWiring { node, missing }];
    let unusual = |prescribed| [Finding::UnusualWiring { node, prescribed }];
    let too_close = [Finding::BusBarsTooClose { node, spacing: 2 }];

    // MC33772C, section 13.2.2 and Table 91.
    assert_eq!(second(Mc33772c, 0b00_1111), forbidden(0b10_0000));
    assert_eq!(second(Mc33772c, 0b11_1100), forbidden(0b00_0011));
    assert_eq!(second(Mc33772c, 0b10_0111), unusual(0b11_0011));
    assert_eq!(second(Mc33772c, 0b11_1011), []);
    assert_eq!(second(An49503a, 0x00FF), forbidden(0xC000));
    assert_eq!(second(An49503a, 0xE003), unusual(0xC007));
    // TLE9012DQU, section 2.1.7.
    assert_eq!(second(Tle9012dqu, 0x00F), forbidden(0x800));
    assert_eq!(second(Tle9012dqu, 0xF00), []);
    // BMI7018, section 11.1.2.
    assert_eq!(second(Bmi7018, 0b1101_1011), []);
    assert_eq!(second(Bmi7018, 0b1110_1011), too_close);
    assert_eq!(second(Bmi7018, 0b1111_0011), too_close);
}

#[test]
fn settling_must_stay_below_half_of_the_watchdog_as_it_is_rounded() {
    let ms = Microseconds::from_millis;
    let check = |config: Config<'_, Mc33772c>| config.check(Mc33772c).collect::<Vec<_>>();
    let too_long = |settling, watchdog| [Finding::SettlingTooLong { settling, watchdog }];
    assert_eq!(check(limited(SIX).settling(ms(127))), []);
    assert_eq!(check(limited(SIX).settling(ms(128))), too_long(ms(128), ms(256)));
    assert_eq!(check(limited(SIX).settling(ms(20)).watchdog(ms(60))), too_long(ms(20), ms(32)));
}

#[test]
fn a_pack_too_short_to_supply_its_chip_and_a_pull_up_too_small_are_named() {
    let empty = Microvolts(2_800_000);
    assert_eq!(
        findings(An49503a, limited(&[Cells::Count(4)]).undervoltage(empty)),
        ["node 1: at the undervoltage limit its cells give 11.2 V, but the chip needs 12.5 V"]
    );
    assert_eq!(findings(An49503a, limited(&[Cells::Count(5)]).undervoltage(empty)), [""; 0]);

    // The input is rated up to 39 times the pull-up, or 265 kΩ.
    let curve = Curve::Beta { nominal: Microohms::from_ohms(100_000), beta: 3950 };
    assert_eq!(
        findings(Bmi7018, limited(SIX).thermistors(Thermistors::new(1, curve, PULL_UP))),
        ["with this pull-up, a thermistor below 4.6 °C reads like an open one"]
    );
}

#[test]
fn a_configuration_that_start_would_refuse_can_be_checked() {
    let devices = [Cells::Count(0), Cells::Channels(0), Cells::Channels(u32::MAX)].repeat(100);
    let config = limited(&devices)
        .undervoltage(Microvolts(i32::MIN))
        .thermistors(Thermistors::new(200, Curve::Table(&[]), Microohms(-1)))
        .watchdog(Microseconds(u64::MAX))
        .settling(Microseconds(u64::MAX));
    assert_eq!(findings(Mc33772c, config), [""; 0]);
}
