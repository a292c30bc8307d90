//! A revision that differs in all that a description can change.

use super::*;
use bms_codegen::{Description, Loaded};
use bms_regs::family::PanasonicSpi;

const REVISION: &str = "
chip: revised
extends: an49503a
link: { crc_seed: SEED }
registers:
  PWR_CTL: { address: 0x10, fields: { NEW: { bits: 12 } } }
  OP_MODE: { address: 0x23, reset: 0x4020, fields: { NEW: { bits: 5 } } }
  ADCTL1: { address: 0x16 }
  LOCK: { address: 0x7F }
  OVL_STAT: { address: 0x00, fields: { OV<n>_LF: { index: 1..6 } } }
  OUVCTL1: { reset: 0x3001 }
  CV<n>_AD:
    index: 1..6
    address: 0x7A
    stride: STRIDE
    fields: { CV_AD: { convert: raw * 6 V / 2^14 } }
  CVSEL: { reset: 0x3F, fields: { CV<n>SEL: { index: 1..6 } } }
  OVMSK: { fields: { OVMSK<n>: { index: 1..6, bits: 15, stride: -1 } } }
  UVMSK: { fields: { UVMSK<n>: { index: 1..6 } } }
  CBSEL: { fields: { DI_CBSEL<n>: { index: 1..6, bits: 2 } } }
  CBSTAT: { fields: { CB_ST<n>: { index: 1..6 } } }
  OVSTAT: { fields: { OV<n>_F: { index: 1..6 } } }
  UVSTAT: { fields: { UV<n>_F: { index: 1..6 } } }
  UVL_STAT: { fields: { UV<n>_LF: { index: 1..6 } } }
roles:
  wire_load: [INRCV1.INR_CV_1, INRCV1.INR_CV_2, INRCV1.INR_CV_3, INRCV1.INR_CV_4, INRCV1.INR_CV_5, INRCV2.INR_CV_16]
";

#[test]
fn a_revision_needs_no_rust() {
    for (seed, stride) in [("0xD5", "-1"), ("0", "-2")] {
        let text = REVISION.replace("SEED", seed).replace("STRIDE", stride);
        let description =
            Description::parse("revised.yaml", text).unwrap_or_else(|e| panic!("{e}"));
        let loaded = Loaded::new(&description).unwrap();
        let sim = Sim::from_description(&description, 1).unwrap();
        let chip = sim.device(0);
        let cells = [3100, 3200, 3300, 3400, 3500].map(mv);
        chip.set_cells(0b11_0111, &cells);
        let config = Config::new(&[Cells::Count(5)])
            .overvoltage(mv(4000))
            .thermistors(Thermistors::new(1, NTC, Microohms(0)));
        let mut monitor: Monitor<_, _> =
            Monitor::new(loaded.chip::<PanasonicSpi>().unwrap(), sim.clone());
        monitor.bus().set_retries(0);
        monitor.start(&config).unwrap();

        monitor.set_switches(BOTH).unwrap();
        monitor.balance(NODE, CellSet::from_bits(0b1001)).unwrap();
        monitor.measure().unwrap();
        let mut read = [Ok(mv(0)); 5];
        monitor.cell_voltages(NODE, &mut read).unwrap();
        assert!(read.iter().zip(cells).all(|(read, cell)| read.unwrap().0.abs_diff(cell.0) <= 184));
        assert_eq!(
            (chip.balancing(), chip.peek(0x23), chip.charge_fet()),
            (0b1_0001, Some(0x4120), true)
        );

        chip.set_wire_broken(6, true);
        assert_eq!(monitor.open_wires(NODE, &balancing::WIRE_TEST), Ok(CellSet::from_bits(1 << 4)));
        assert_eq!(monitor.faults(NODE).unwrap().flags(), FaultSet::NONE);
        chip.set_channel(4, mv(4100));
        sim.advance(ms(5));
        assert_eq!(
            monitor.faults(NODE).unwrap().cells(Fault::Overvoltage),
            CellSet::from_bits(1 << 3)
        );
        chip.reset();
        assert_eq!(monitor.keep_alive(), Err(RESET));
    }
}
