//! Limits, flags under a shared summary, and broken wires.

use crate::*;
use bms_link::{CellSet, Refusal, frame::iso_uart::parse_answer, open_wire::Test};
use bms_regs::Fault::{self, *};
use bms_regs::{Millicelsius, tle9012dqu::Tle9012dqu, tle9018dqk::Tle9018dqk};

fn set(faults: &[Fault]) -> FaultSet {
    FaultSet::of(faults)
}

#[test]
fn voltage_limits_trip_by_themselves_and_drive_the_pin_only_if_routed() {
    let config = Config::new(&[Cells::Count(4); 2]).overvoltage(mv(4600)).undervoltage(mv(1500));
    let (sim, mut pack) = started(Tle9012dqu, 2, &config.fault_pin(Overvoltage.into()));
    let device = sim.device(1);
    // The words of the manual's tables 13 and 14, in which the open-load limits are as after reset.
    assert_eq!([device.peek(0x02), device.peek(0x03)], [Some(0xFFAE), Some(0x0134)]);
    device.set_cells(0xF00, &[3700, 1400, 3700, 3700].map(mv));
    idle(&sim, &mut pack, ms(200));
    assert_eq!((flags(&mut pack, 2), device.fault_pin()), (set(&[Undervoltage]), false));
    device.set_cells(0xF00, &[3700, 3700, 3700, 4700].map(mv));
    idle(&sim, &mut pack, ms(200));
    let faults = pack.faults(node(2)).unwrap();
    assert_eq!([Undervoltage, Overvoltage].map(|fault| faults.cells(fault).bits()), [0b10, 0b1000]);
    assert!(device.fault_pin() && flags(&mut pack, 1).is_empty());

    device.set_channel(11, mv(3700));
    pack.clear_faults(node(2), Overvoltage).unwrap();
    assert_eq!((flags(&mut pack, 2), device.fault_pin()), (set(&[Undervoltage]), false));
}

#[test]
fn temperature_limits_are_rounded_down_and_trip_there() {
    // By the beta equation: 2 K below each limit, and 2 K above it.
    for (celsius, cooler, hotter) in
        [(60, 3_173, 2_803), (20, 13_187, 11_238), (-10, 51_164, 41_951)]
    {
        let limit = Millicelsius::from_celsius(celsius);
        let config = Config::new(&[TWELVE]).thermistors(ntcs(1));
        let (sim, mut pack) = started(Tle9012dqu, 1, &config);
        sim.device(0).set_thermistor(0, Microohms::from_ohms(cooler));
        let applied =
            pack.protect(&config.overtemperature(limit)).unwrap().overtemperature.unwrap();
        assert!((0..200).contains(&(limit.0 - applied.0)), "{applied} for {limit}");
        idle(&sim, &mut pack, ms(500));
        assert_eq!(flags(&mut pack, 1), FaultSet::NONE);
        sim.device(0).set_thermistor(0, Microohms::from_ohms(hotter));
        idle(&sim, &mut pack, ms(500));
        assert_eq!(flags(&mut pack, 1), set(&[Overtemperature]));
    }
}

#[test]
fn kinds_under_one_summary_are_cleared_one_at_a_time() {
    // EXT_TEMP_DIAG with OT0 and OPEN1, and EXT_TEMP_2 with PD_ERR.
    let (hot, open, test) = ((0x0E, 0x0004), (0x0E, 0x000C), (0x2B, 0x4000));
    let cases: [(&[_], &[_], _, &[_]); 7] = [
        (&[hot], &[Overtemperature], Overtemperature, &[]),
        (&[hot], &[Overtemperature], Sensor, &[Overtemperature]),
        (&[open], &[Overtemperature, Sensor], Sensor, &[Overtemperature]),
        (&[open], &[Overtemperature, Sensor], Overtemperature, &[Sensor]),
        (&[test], &[Sensor], Notice, &[Sensor]),
        (&[test], &[Sensor], Sensor, &[]),
        (&[hot, test], &[Overtemperature], Overtemperature, &[Sensor]),
    ];
    for (words, before, named, after) in cases {
        let (sim, mut pack) = started(Tle9012dqu, 1, &Config::new(&[TWELVE]));
        sim.device(0).poke(0x0B, 0x0400);
        words.iter().for_each(|&(address, word)| sim.device(0).poke(address, word));
        assert_eq!(flags(&mut pack, 1), set(before), "{words:X?}");
        pack.clear_faults(node(1), named).unwrap();
        assert_eq!(flags(&mut pack, 1), set(after), "{words:X?} without {named:?}");
        assert_eq!(sim.device(0).peek(0x0B) == Some(0), after.is_empty());
    }
}

#[test]
fn a_limit_of_the_tle9018dqk_shows_as_other_and_reads_go_on_under_the_diag_bit() {
    let (sim, mut pack) = started(Tle9018dqk, 1, &Config::new(&[EIGHTEEN]).overvoltage(mv(4200)));
    idle(&sim, &mut pack, ms(1000));
    assert_eq!(flags(&mut pack, 1), FaultSet::NONE);
    sim.device(0).set_channel(7, mv(4300));
    idle(&sim, &mut pack, ms(1000));
    pack.measure().unwrap();
    sim.start_log();
    assert_true(&sim, &[0x3FFFF], &cells(&mut pack));
    let reply: [u8; 5] = sim.take_log().remove(0).reply.try_into().unwrap();
    assert!(reply[0] == 0x41 && parse_answer(0xFF, &reply).unwrap().fault);
    assert_eq!(flags(&mut pack, 1), set(&[Other]));
}

#[test]
fn every_flag_bit_of_the_tle9018dqk_shows_until_it_is_named() {
    let (sim, mut pack) = started(Tle9018dqk, 1, &Config::new(&[EIGHTEEN]));
    for address in 0x0F..=0x1C {
        for bit in 0..if address == 0x0F {
            14
        } else if address == 0x1C {
            10
        } else {
            16
        } {
            let expected = match (address, bit % 8) {
                (0x11..=0x19, 4) => OpenWire,
                (0x11..=0x19, 5 | 6) => Balancing,
                (0x1A | 0x1B, 0 | 4) => Sensor,
                _ => Other,
            };
            sim.device(0).poke(address, 1 << bit);
            pack.clear_faults(node(1), FaultSet::ALL.without(expected)).unwrap();
            assert_eq!(flags(&mut pack, 1), set(&[expected]), "{address:#X}, bit {bit}");
            pack.clear_faults(node(1), expected).unwrap();
            assert_eq!(flags(&mut pack, 1), FaultSet::NONE);
            pack.keep_alive().unwrap();
        }
    }
    // The summary would take the open thermistor with it.
    [0x0F, 0x1A].into_iter().for_each(|address| sim.device(0).poke(address, 1));
    pack.clear_faults(node(1), Other).unwrap();
    assert_eq!(flags(&mut pack, 1), set(&[Sensor, Other]));
    pack.clear_faults(node(1), FaultSet::ALL).unwrap();
    assert_eq!(flags(&mut pack, 1), FaultSet::NONE);
}

fn finds_broken_wires<C>(chip: C, limits: [u16; 2])
where
    C: Chip + Speaks<Uart> + ability::OpenWire + ability::VoltageLimits + ability::FaultFlags,
{
    let config =
        Config::new(&[Cells::Channels(0xFF0); 2]).overvoltage(mv(4200)).undervoltage(mv(2500));
    let (sim, mut pack) = started(chip, 2, &config);
    let words = || limits.map(|address| sim.device(1).peek(address));
    let before = words();
    let test = |most| Test::new(Microseconds(0), mv(most));
    let sound = test(223).least_drop(mv(60));
    assert_eq!(pack.open_wires(node(2), &sound), Ok(CellSet::NONE));
    assert_eq!(flags(&mut pack, 2), FaultSet::NONE);

    sim.device(1).set_wire_broken(6, true);
    assert_eq!(pack.open_wires(node(2), &sound), Ok(CellSet::from_bits(0b0110)));
    sim.device(1).set_wire_broken(6, false);
    assert_eq!(pack.open_wires(node(2), &sound), Ok(CellSet::NONE));
    assert!(flags(&mut pack, 2).contains(OpenWire), "the second test has cleared the fault");
    pack.clear_faults(node(2), FaultSet::ALL).unwrap();
    assert_eq!((flags(&mut pack, 2), words()), (FaultSet::NONE, before));

    // The simulated wires drop 150 mV.
    assert_eq!(
        pack.open_wires(node(1), &test(400).least_drop(mv(200))),
        Ok(CellSet::from_bits(0xFF))
    );
    for unusable in [test(0), test(1300), test(100).least_drop(mv(100))] {
        assert_eq!(pack.open_wires(node(2), &unusable), Err(Refusal::Limit.into()));
    }
}

#[test]
fn broken_wires_are_found_and_the_limits_in_the_same_registers_are_kept() {
    finds_broken_wires(Tle9012dqu, [0x02, 0x03]);
    finds_broken_wires(Tle9018dqk, [0x04, 0x05]);
}
