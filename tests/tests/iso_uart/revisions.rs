//! Revisions in YAML alone, through the link and the simulator.

use crate::*;
use bms_codegen::{Description, Loaded};
use bms_link::{CellSet, Error, Refusal};
use bms_regs::{Fault, Millicelsius, family::IsoUart, plumbing::Ability};

fn load(yaml: &str, devices: usize) -> (Loaded, Sim) {
    let description =
        Description::parse("test.yaml", yaml).unwrap_or_else(|error| panic!("{error}"));
    (Loaded::new(&description).unwrap(), Sim::from_description(&description, devices).unwrap())
}

fn abilities(loaded: &Loaded) -> Vec<&'static str> {
    let chip = loaded.chip::<IsoUart>().unwrap();
    let able = Ability::ALL.iter().filter(|&&one| bms_regs::Chip::can(&chip, one));
    able.map(|one| one.name()).collect()
}

#[test]
fn the_manual_of_the_tle9018dqk_would_bring_the_missing_abilities() {
    let page = include_str!("../../../docs/chips/tle9018dqk.md");
    let (revised, sim) =
        load(page.split("```yaml").nth(1).unwrap().split("```").next().unwrap(), 2);
    let (plain, plain_sim) = load("chip: plain\nextends: tle9018dqk", 1);
    let mut gained = abilities(&revised);
    gained.retain(|one| !abilities(&plain).contains(one));
    let expected = "pack_voltage aux_inputs identity hot_limit die_limit fault_pin timed_balancing";
    assert_eq!(gained.join(" "), expected);
    let mut pack =
        start_on(&plain_sim, plain.chip::<IsoUart>().unwrap(), &Config::new(&[EIGHTEEN]));
    assert_eq!(pack.identify(node(1)), Err(Error::Refused(Refusal::Unsupported)));

    let config = Config::new(&[Cells::Count(16); 2])
        .thermistors(ntcs(6))
        .overvoltage(mv(4200))
        .overtemperature(Millicelsius(60_000))
        .die_overtemperature(Millicelsius(100_000))
        .fault_pin(Fault::Overvoltage.into());
    let mut pack = start_on(&sim, revised.chip::<IsoUart>().unwrap(), &config);
    let device = sim.device(1);
    device.poke(0xC2, 0x0007);
    assert_eq!(pack.identify(node(2)).unwrap().version, Some(7));

    let time = pack.balance_for(node(2), CellSet::from_bits(0b11), Microseconds::from_minutes(10));
    assert_eq!(time, Ok(Microseconds::from_minutes(8)));
    device.set_aux_voltage(7, mv(1500));
    pack.measure().unwrap();
    assert_true(&sim, &[0x3FFFC; 2], &cells(&mut pack));
    let block: i32 = (0..18).map(|channel| device.channel(channel).0).sum();
    assert!(pack.block_voltage(node(2)).unwrap().unwrap().0.abs_diff(block) < 1374);
    assert_eq!(
        pack.aux_voltages(node(2), &mut [Err(NoValue::Invalid); 8]).unwrap()[7],
        Ok(mv(1500))
    );
    for (millis, balancing) in [(479_000, 0b1100), (2000, 0)] {
        idle(&sim, &mut pack, ms(millis));
        assert_eq!((device.balancing(), device.fault_pin()), (balancing, false));
    }

    device.set_channel(5, mv(4300));
    device.set_thermistor(4, Microohms::from_ohms(2000));
    device.set_die_temperature(Millicelsius(110_000));
    idle(&sim, &mut pack, ms(1500));
    let faults = pack.faults(node(2)).unwrap();
    let kinds =
        [Fault::Overvoltage, Fault::Overtemperature, Fault::DieOvertemperature, Fault::Other];
    assert_eq!((faults.flags(), device.fault_pin()), (FaultSet::of(&kinds), true));
    assert_eq!(faults.cells(Fault::Overvoltage), CellSet::NONE.with(3));
}

#[test]
fn registers_may_move_apart_and_scales_seeds_and_counts_may_change() {
    let yaml = "
chip: moved
extends: tle9012dqu
link: { crc_seed: 0x00 }
registers:
  CONFIG: { address: 0xC0 }
  MEAS_CTRL: { address: 0xC1, reset: 0x6622 }
  WDOG_CNT: { address: 0xC2 }
  GEN_DIAG: { address: 0xC3 }
  PCVM_<n>:
    index: 0..5
    address: [0x90, 0x88, 0x89, 0xA0, 0x70, 0x71]
    fields: { RESULT: { convert: raw * 4.5 V / 2^16 } }
  PART_CONFIG: { reset: 0x0020, fields: { EN_CELL<n>: { index: 0..5 } } }
  BAL_SETTINGS: { fields: { ON<n>: { index: 0..5, bits: 15, stride: -2 } } }
  DIAG_OL: { fields: { OL_<n>: { index: 0..5 } } }
roles:
  balance_timer: [BAL_CNT_0.BAL_CNT_<n>, BAL_CNT_1.BAL_CNT_<n>]
";
    let (loaded, sim) = load(yaml, 2);
    let config = Config::new(&[Cells::Count(6), Cells::Count(5)]).overvoltage(mv(4200));
    let mut pack = start_on(&sim, loaded.chip::<IsoUart>().unwrap(), &config);
    pack.balance_for(node(2), CellSet::from_bits(0b101), Microseconds::from_minutes(8)).unwrap();
    assert_eq!(sim.device(1).balancing(), 0b1010);
    sim.device(0).set_channel(2, mv(4300));
    idle(&sim, &mut pack, ms(300));
    pack.measure().unwrap();
    assert_true(&sim, &[0x3F, 0x3E], &cells(&mut pack));
    assert_eq!(pack.faults(node(1)).unwrap().cells(Fault::Overvoltage), CellSet::NONE.with(2));
    assert_eq!(flags(&mut pack, 2), FaultSet::NONE);
}

#[test]
fn roles_that_go_out_in_one_write_must_share_a_register() {
    let yaml = "chip: apart\nextends: tle9012dqu\nroles: { start_block: MAILBOX.DATA = 1 }";
    let message = Description::parse("apart.yaml", yaml).err().unwrap().to_string();
    assert!(
        message.contains("`MAILBOX.DATA` must share a register with `MEAS_CTRL.PCVM_START`"),
        "{message}"
    );
}
