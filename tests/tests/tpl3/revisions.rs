//! The two parts, and revisions that need no Rust.

use crate::pack::*;
use bms_codegen::{Description, Loaded};
use bms_link::blocking;
use bms_regs::{bmi7018_spi::Bmi7018Spi, bmi7018_tpl::Bmi7018Tpl, family::Tpl3};

#[test]
fn each_part_has_one_wire_and_the_parents_registers() {
    let mut spi = blocking::Bus::<_, _>::new(Bmi7018Spi, Simulator::new(Bmi7018Spi, 1).unwrap());
    spi.enumerate(1).unwrap();
    assert_eq!(spi.read(ONE, regs::SYS_VERSION).unwrap().type_(), 3);
    let mut tpl = blocking::Bus::<_, _, 2>::new(Bmi7018Tpl, Simulator::new(Bmi7018Tpl, 2).unwrap());
    tpl.enumerate(2).unwrap();
    assert_eq!(tpl.read(TWO, regs::SYS_COM_CFG).unwrap().dadd(), 2);
    assert!(Simulator::<Tpl>::new(Bmi7018Spi, 1).is_err());
    assert!(Simulator::<Spi>::new(Bmi7018Tpl, 1).is_err());
}

const MOVED: &str = "
chip: moved
extends: bmi7018
link: { crc_seed: 0x1D0F, chain: 5 }
registers:
  SYS_COM_CFG: { address: 0x0007, reset: 0x0000 }
  SYS_MODE: { address: 0x0020 }
  SYS_COM_TO_CFG: { reset: 0x000A }
  ALLM_APP_CTRL: { address: 0x1500 }
  PRMM_AIN_CFG: { reset: 0xFF20 }
  PRMM_APP_VC_CNT: { address: 0x1900 }
  PRMM_VC_OV_FLT_STAT1: { address: 0x0300 }
  BAL_CH_CFG1: { address: 0x0FF0 }
  PRMM_APP_VC<n>: { address: 0x1A40, stride: STRIDE, fields: { VALUE: { convert: raw * 150 uV } } }
";

#[test]
fn moved_registers_another_scale_and_another_seed_work() {
    for stride in ["1", "-1", "3"] {
        let description = Description::parse("moved.yaml", MOVED.replace("STRIDE", stride));
        let description = description.unwrap_or_else(|error| panic!("{error}"));
        let loaded = Loaded::new(&description).unwrap();
        let sim = Simulator::<Tpl>::from_description(&description, 2).unwrap();
        let mut monitor =
            blocking::Monitor::<_, _, 2>::new(loaded.chip::<Tpl3>().unwrap(), sim.clone());
        monitor.start(&Config::new(&FULL[..2]).overvoltage(mv(4100))).unwrap();
        monitor.balance(TWO, CellSet::from_bits(0x2_0001)).unwrap();
        sim.device(1).set_channel(16, mv(4200));
        sim.device(1).set_aux_voltage(0, mv(1540));
        sim.advance(monitor.keep_alive_period());
        monitor.measure().unwrap();

        let mut read = [Err(NoValue::NotReady); 18];
        assert!(are_true(&sim, TWO, monitor.cell_voltages(TWO, &mut read).unwrap()), "{stride}");
        assert_eq!(monitor.aux_voltages(TWO, &mut read).unwrap()[0], Ok(mv(1540)));
        assert_eq!(monitor.faults(TWO).unwrap().cells(Fault::Overvoltage).bits(), 1 << 16);
        assert_eq!(sim.device(1).balancing(), 0x2_0001);
    }
}
