//! Cells, other inputs, and the proof that a result is new.

use crate::*;
use bms_link::{Cause, Error, Refusal, frame::iso_uart::parse_request};
use bms_regs::{
    Millicelsius, tle9012dqu::AVM_CONFIG, tle9012dqu::Tle9012dqu, tle9018dqk::Tle9018dqk,
};
use bms_sim::{Glitch, Line};

#[test]
fn a_pack_of_four_cells_sits_at_the_top() {
    let (sim, mut pack) = started(Tle9012dqu, 1, &Config::new(&[Cells::Count(4)]));
    assert_eq!(sim.device(0).peek(0x01), Some(0x0F00));
    pack.measure().unwrap();
    // The codes of 1.25 V, 2.5 V, 3.75 V and 0.625 V.
    (0x21..)
        .zip([0x4000, 0x8000, 0xC000, 0x2000])
        .for_each(|(at, code)| sim.device(0).poke(at, code));
    assert_eq!(cells(&mut pack), [1250, 2500, 3750, 625].map(|millivolts| Ok(mv(millivolts))));
}

#[test]
fn devices_may_differ_in_their_cells() {
    let shapes = [Cells::Count(4), TWELVE, Cells::Channels(0x0C3), Cells::Count(1)];
    let (sim, mut pack) = started(Tle9012dqu, 4, &Config::new(&shapes));
    pack.measure().unwrap();
    assert_true(&sim, &[0xF00, 0xFFF, 0x0C3, 0x800], &cells(&mut pack));
    let block: i32 = (0..12).map(|channel| sim.device(1).channel(channel).0).sum();
    assert!(pack.block_voltage(node(2)).unwrap().unwrap().0.abs_diff(block) < 916);

    let masks = [0x3FFFF, 0x00033, 0x3C000];
    let (sim, mut pack) = started(Tle9018dqk, 3, &Config::new(&masks.map(Cells::Channels)));
    pack.measure().unwrap();
    assert_true(&sim, &masks, &cells(&mut pack));
    let by_count = pack.start(&Config::new(&[Cells::Count(12)]));
    assert_eq!(by_count, Err(Refusal::PackShape.into()));
}

#[test]
fn a_scan_takes_the_bytes_that_its_frames_add_up_to() {
    fn bytes<C: Chip + Speaks<Uart> + ability::Cells>(chip: C, devices: &[Cells]) -> u64 {
        let (sim, mut pack) = started(chip, devices.len(), &Config::new(devices));
        pack.measure().unwrap();
        let before = sim.traffic();
        pack.measure().unwrap();
        cells(&mut pack);
        let after = sim.traffic();
        after.bytes_sent + after.bytes_received - before.bytes_sent - before.bytes_received
    }
    let (write, read) = (7, |answers: u64| 4 + 5 * answers);
    assert_eq!(bytes(Tle9012dqu, &[TWELVE]), write + read(1) + read(12));
    assert_eq!(bytes(Tle9012dqu, &[TWELVE; 62]), write + 13 * read(62));
    assert_eq!(bytes(Tle9018dqk, &[EIGHTEEN]), 2 * write + 20 * read(1));
    assert_eq!(bytes(Tle9018dqk, &[EIGHTEEN; 62]), 2 * write + 20 * read(62));
}

/// `first` is the place of the start command among the exchanges of an undisturbed measurement.
fn a_lost_start_is_found<C>(chip: C, each: Cells, mask: u32, first: usize)
where
    C: Chip + Speaks<Uart> + ability::Cells,
{
    for losses in 1..=4 {
        let (sim, mut pack) = started(chip, 3, &Config::new(&[each; 3]));
        (0..losses).for_each(|_| pack.measure().unwrap());
        sim.device(2).set_channel(11, mv(3000));
        sim.start_log();
        for loss in 0..losses {
            // After a loss, a write and a read clear the register first.
            let place = if loss == 0 { first } else { 2 };
            sim.inject(place as u64, Glitch::BrokenChain { device: 2 });
            sim.inject(place as u64, Glitch::Stuck { line: Line::Reply, high: false });
            sim.take_log();
            assert_eq!(
                pack.measure(),
                Err(Error::Link { node: node(3), cause: Cause::Unconfirmed })
            );
            let hit = parse_request(0xFF, &sim.take_log()[place].sent).unwrap();
            assert!(hit.word.is_some_and(|word| word >> 15 == 1), "{hit:?} is no start");
            assert!(pack.cell_voltages(node(3), &mut [Err(NoValue::Invalid); 18]).is_err());
        }
        pack.measure().unwrap();
        assert_true(&sim, &[mask; 3], &cells(&mut pack));
    }
}

#[test]
fn a_start_that_one_device_missed_is_found_although_a_line_held_low_acknowledges_it() {
    a_lost_start_is_found(Tle9012dqu, TWELVE, 0xFFF, 0);
    a_lost_start_is_found(Tle9018dqk, EIGHTEEN, 0x3FFFF, 2);
}

fn only_the_new_result_is_read<C: Chip + Speaks<Uart> + ability::Cells>(
    chip: C,
    each: Cells,
    mask: u32,
) {
    let (sim, mut pack) = started(chip, 1, &Config::new(&[each]));
    pack.measure().unwrap();
    // The first of these two is given up, and the chip ignores a start while it runs.
    pack.start_measurement().unwrap();
    sim.device(0).set_channel(0, mv(3000));
    let time = pack.start_measurement().unwrap();
    let early = pack.cell_voltages(node(1), &mut [Err(NoValue::Invalid); 18]).map(<[_]>::len);
    assert_eq!(early, Err(Error::NotReady { node: node(1) }));
    sim.advance(time);
    assert_true(&sim, &[mask], &cells(&mut pack));
}

#[test]
fn an_early_read_gives_neither_zero_nor_an_old_result() {
    only_the_new_result_is_read(Tle9012dqu, TWELVE, 0xFFF);
    only_the_new_result_is_read(Tle9018dqk, EIGHTEEN, 0x3FFFF);
}

/// Section 4.11 of the TLE9012DQU's manual, on LOCK_MEAS, and 17.1 of the TLE9018DQK's datasheet.
#[test]
fn a_round_robin_that_was_put_off_costs_no_measurement() {
    fn back_to_back<C: Chip + Speaks<Uart> + ability::Cells>(chip: C, each: Cells, mask: u32) {
        let (sim, mut pack) = started(chip, 1, &Config::new(&[each]));
        for step in 0..100 {
            sim.device(0).set_channel(0, mv(3000 + step));
            pack.measure().unwrap();
            assert_true(&sim, &[mask], &cells(&mut pack));
        }
    }
    back_to_back(Tle9012dqu, TWELVE, 0xFFF);
    back_to_back(Tle9018dqk, EIGHTEEN, 0x3FFFF);

    // A host that does not wait for it gets the last result again.
    let (sim, mut pack) = started(Tle9012dqu, 1, &Config::new(&[TWELVE]));
    let results = (0..30).map(|step| {
        sim.device(0).set_channel(0, mv(3000 + step));
        pack.bus().write_word(node(1), 0x18, 0xE021, 0).unwrap();
        sim.advance(Microseconds(5000));
        sim.device(0).peek(0x19)
    });
    assert!(results.collect::<Vec<_>>().windows(2).any(|pair| pair[0] == pair[1]));
}

#[test]
fn a_timed_run_that_cannot_pause_disturbs_the_neighbours_across_unused_channels() {
    let yaml = "chip: timed\nextends: tle9018dqk\nroles:\n  balance_guard: { remove: true }\n  \
                balance_timer: BAL_CNT_CFG_<n>.TIMER_<n> as timebase_2";
    let description = bms_codegen::Description::parse("timed.yaml", yaml).unwrap();
    let loaded = bms_codegen::Loaded::new(&description).unwrap();
    let sim = Sim::from_description(&description, 1).unwrap();
    let chip = loaded.chip::<bms_regs::family::IsoUart>().unwrap();
    let mut pack = start_on(&sim, chip, &Config::new(&[Cells::Channels(0x3_0303)]));
    for (balancing, expected) in [(0b00_0010, 0b00_0111), (0b01_0000, 0b11_1000)] {
        let balancing = bms_link::CellSet::from_bits(balancing);
        pack.balance_for(node(1), balancing, Microseconds::from_minutes(60)).unwrap();
        pack.measure().unwrap();
        let read = cells(&mut pack);
        let marked = (0..6).filter(|&cell| read[cell] == Err(NoValue::Disturbed));
        assert_eq!(marked.map(|cell| 1 << cell).sum::<u32>(), expected);
    }
}

#[test]
fn inputs_beside_the_thermistors_are_converted_anew_on_each_call() {
    let (sim, mut pack) = started(Tle9012dqu, 1, &Config::new(&[TWELVE]).thermistors(ntcs(3)));
    for millivolts in [500, 1250] {
        sim.device(0).set_aux_voltage(3, mv(millivolts));
        sim.device(0).set_aux_voltage(4, mv(2100));
        pack.measure().unwrap();
        let mut read = [Err(NoValue::NotReady); 5];
        pack.aux_voltages(node(1), &mut read).unwrap();
        assert_eq!(
            read[2..],
            [Err(NoValue::Invalid), Ok(mv(millivolts)), Err(NoValue::ClampedHigh)]
        );
        assert_true(&sim, &[0xFFF], &cells(&mut pack));
    }
}

fn temperatures<C>(pack: &mut Pack<C>, config: &Config<C>) -> Vec<Reading<Millicelsius>>
where
    C: Chip + ability::Thermistors + ability::DieTemperature,
{
    pack.measure().unwrap();
    let die = pack.die_temperature(node(1)).unwrap();
    [pack.temperatures(node(1), config, &mut [Err(NoValue::Invalid); 8]).unwrap(), &[die]].concat()
}

fn only_a_sound_sensor_has_a_temperature<C>(chip: C, each: Cells)
where
    C: Chip + Speaks<Uart> + ability::Thermistors + ability::DieTemperature,
{
    let devices = [each];
    let config = Config::new(&devices).thermistors(ntcs(5));
    let (sim, mut pack) = started(chip, 1, &config);
    assert_eq!(temperatures(&mut pack, &config), [Err(NoValue::NotReady); 6]);
    // By the beta equation, the first three are 25 °C, 60 °C and -20 °C.
    for (input, ohms) in [10_000, 2_981, 77_523, 0, 50_000_000].into_iter().enumerate() {
        sim.device(0).set_thermistor(input, Microohms::from_ohms(ohms));
    }
    sim.device(0).set_die_temperature(Millicelsius(71_000));
    sim.advance(pack.temperature_period());
    let read = temperatures(&mut pack, &config);
    for (place, expected) in [(0, 25_000), (1, 60_000), (2, -20_000), (5, 71_000)] {
        assert!(read[place].is_ok_and(|got| got.0.abs_diff(expected) < 350), "{read:?}");
    }
    assert_eq!(read[3..5], [Err(NoValue::OutOfRange); 2]);
}

#[test]
fn an_unmeasured_open_or_shorted_sensor_has_no_temperature() {
    only_a_sound_sensor_has_a_temperature(Tle9012dqu, TWELVE);
    only_a_sound_sensor_has_a_temperature(Tle9018dqk, EIGHTEEN);
}

#[test]
fn a_temperature_is_read_once_and_not_while_its_input_is_pulled_down() {
    let config = Config::new(&[TWELVE]).thermistors(ntcs(2));
    let (sim, mut pack) = started(Tle9012dqu, 1, &config);
    pack.bus().write_word(node(1), AVM_CONFIG.address(), 0x0001, 0xFFFF).unwrap();
    sim.advance(pack.temperature_period());
    let read = temperatures(&mut pack, &config);
    assert!(read[0].is_ok() && read[1] == Err(NoValue::Disturbed), "{read:?}");
    assert_eq!(temperatures(&mut pack, &config), [Err(NoValue::NotReady); 3]);

    pack.measure().unwrap();
    sim.inject(0, Glitch::Flip { line: Line::Reply, bit: 20 });
    assert_eq!(
        pack.die_temperature(node(1)),
        Err(Error::DataLost { node: node(1), cause: Cause::Crc })
    );
}
