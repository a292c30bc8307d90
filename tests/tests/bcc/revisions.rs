//! The part variants, and a revision that differs in all that a revision may.

use super::*;
use bms_codegen::{Description, Loaded, LoadedChip};
use bms_regs::{Microamperes, family::Bcc};

/// The abilities that a variant lacks, of those that the full part has.
fn lacking(name: &str) -> String {
    let link = Description::builtin(name).unwrap().model().link.clone().unwrap();
    let lacking = link.abilities.iter().filter(|(_, needs)| !needs.is_empty());
    let mut names: Vec<_> = lacking.map(|(&ability, _)| ability).collect();
    names.sort_unstable();
    names.join(" ")
}

#[test]
fn each_variant_has_what_tables_2_to_4_give_it() {
    let cases = [
        ("mc33772c", ""),
        ("mc33772c_tp2", ""),
        ("mc33772c_ta1", "charge current"),
        ("mc33772c_ta2", "charge current"),
        ("mc33772c_tc1", "balancing open_wire pack_voltage timed_balancing voltage_limits watch"),
        (
            "mc33772c_tc0",
            "balancing cells open_wire pack_voltage timed_balancing voltage_limits watch",
        ),
    ];
    for (name, expected) in cases {
        assert_eq!(lacking(name), expected, "{name}");
    }
    for (count, expected) in [(4, Ok(0x33)), (5, Err(Refusal::PackShape))] {
        assert_eq!(Cells::Count(count).channels(bms_regs::mc33772c_tp2::Mc33772cTp2), expected);
        assert_eq!(Cells::Count(count).channels(bms_regs::mc33772c_ta2::Mc33772cTa2), expected);
    }
}

#[test]
fn a_current_sensor_needs_no_cell_and_shares_the_register_types() {
    let chip = bms_regs::mc33772c_tc0::Mc33772cTc0;
    let sim = Simulator::<wire::Spi>::new(chip, 1).unwrap();
    let mut monitor = blocking::Monitor::<_, _>::new(chip, sim.clone());
    let pack = Config::new(&[Cells::Count(0)]).shunt(SHUNT);
    monitor.start(&pack).unwrap();
    sim.device(0).set_current(Microamperes::from_amperes(60), SHUNT);
    monitor.measure().unwrap();
    assert_eq!(monitor.current(&pack), Ok(Ok(Microamperes::from_amperes(60))));
    assert_eq!(monitor.bus().read(FIRST, regs::OV_UV_EN).unwrap().word(), 0);
    assert_eq!(monitor.faults(FIRST).unwrap().flags(), FaultSet::NONE);
    monitor.sleep().unwrap();
}

const REVISION: &str = "\
chip: revised
extends: mc33772c
link: { crc_seed: 0, divider_microvolts: 5200000, conversion_time: 2 ms }
registers:
  INIT: { address: 0x7E }
  SYS_CFG1: { address: 0x00, reset: 0x1101 }
  ADC_CFG: { address: 0x7D, reset: 0x3000, fields: { EXTRA: { bits: 6 } } }
  ADC2_OFFSET_COMP: { reset: 0x8000 }
  COULOMB_CNT1: { address: 0x7B }
  MEAS_ISENSE1: { address: 0x79 }
  MEAS_CELL<n>:
    index: 1..8
    address: [0x33, 0x34, 0x3A, 0x39, 0x38, 0x71, 0x73, 0x35]
    stride: { remove: true }
    fields: { MEAS_CELL: { convert: raw * 150 uV } }
  CB<n>_CFG: { index: 1..8, address: 0x19, stride: -1 }
  TH_CT<n>: { index: 1..8 }
  OV_UV_EN: { fields: { CT<n>_OVUV_EN: { index: 1..8 } } }
  CELL_OV_FLT: { address: 0x75, fields: { CT<n>_OV_FLT: { index: 1..8, bits: 15, stride: -1 } } }
  CELL_UV_FLT: { fields: { CT<n>_UV_FLT: { index: 1..8 } } }
  CB_OPEN_FLT: { fields: { CB<n>_OPEN_FLT: { index: 1..8 } } }
  CB_SHORT_FLT: { fields: { CB<n>_SHORT_FLT: { index: 1..8 } } }
  CB_DRV_STS: { fields: { CB<n>_STS: { index: 1..8 } } }
  FAULT3_STATUS: { fields: { EOT_CB<n>: { index: 1..8 } } }
";

fn a_revision_needs_no_rust<W: Link>()
where
    for<'a> LoadedChip<'a, Bcc>: bms_regs::Speaks<W, Family = Bcc>,
{
    let description =
        Description::parse("revised.yaml", REVISION).unwrap_or_else(|e| panic!("{e}"));
    let loaded = Loaded::new(&description).unwrap();
    let sim = Simulator::<W>::from_description(&description, W::DEVICES).unwrap();
    let mut monitor = blocking::Monitor::<_, _, 3>::new(loaded.chip::<Bcc>().unwrap(), sim.clone());
    let (chip, last) = (sim.device(W::DEVICES - 1), node(W::DEVICES));
    let pack = Config::new(&[Cells::Count(8); 3][..W::DEVICES]).shunt(SHUNT).overvoltage(mv(4100));
    chip.set_aux_voltage(3, mv(1250));
    sim.device(0).set_current(Microamperes::from_amperes(60), SHUNT);
    monitor.start(&pack).unwrap();

    monitor.balance(last, CellSet::from_bits(0x81)).unwrap();
    monitor.measure().unwrap();
    assert_eq!(chip.balancing(), 0x81);
    assert_true(&sim, monitor.pack_cell_voltages(&mut [Ok(mv(0)); 24]).unwrap());
    assert_eq!(monitor.aux_voltages(last, &mut [Ok(mv(0)); 7]).unwrap()[3], Ok(mv(1250)));
    assert_eq!(monitor.current(&pack), Ok(Ok(Microamperes::from_amperes(60))));

    let mut counter = bms_link::ChargeCounter::new();
    chip.set_channel(7, mv(4200));
    for _ in 0..2 {
        counter.add(monitor.charge_sample(&pack).unwrap(), sim.now()).unwrap();
        sim.advance(ms(100));
    }
    assert_eq!(counter.mean_current(), Some(Microamperes::from_amperes(60)));
    assert_eq!(monitor.faults(last).unwrap().cells(Fault::Overvoltage).bits(), 0x80);

    chip.set_wire_broken(7, true);
    assert_eq!(monitor.open_wires(last, &WIRE_TEST), Ok(CellSet::from_bits(0xC0)));
    chip.reset();
    assert_eq!(monitor.keep_alive(), Err(Error::Reset { node: last }));
}

on_both_wires!(a_revision_needs_no_rust);

#[test]
fn roles_that_one_word_carries_must_share_a_register() {
    let cases = [
        ("balance_pause: SYS_CFG2.NUMB_ODD", "role `balance_pause` lies in another register"),
        (
            "balance_channel: [CB2_CFG.CBx_EN, CB1_CFG.CBx_EN, CB3_CFG.CBx_EN, CB4_CFG.CBx_EN, \
             CB5_CFG.CBx_EN, CB6_CFG.CBx_EN]",
            "role `balance_channel` lies in another register",
        ),
    ];
    for (role, expected) in cases {
        let yaml = format!("chip: revised\nextends: mc33772c\nroles:\n  {role}\n");
        let message = Description::parse("revised.yaml", yaml).err().unwrap().to_string();
        assert!(message.contains(expected), "{message}");
    }
}
