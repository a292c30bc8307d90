//! Chips whose generated code was committed, and overlays that are read at run time.

use crate::firmware::guard;
use bms_codegen::{Description, Loaded};
use bms_link::Cells;
use bms_regs::{family, wire};
use bms_sim::Simulator;

mod secret6 {
    include!("../generated/secret6.rs");
}

mod secret12 {
    include!("../generated/secret12.rs");
}

fn overlay(name: &str) -> Description {
    Description::load(format!("{}/overlays/{name}.yaml", env!("CARGO_MANIFEST_DIR"))).unwrap()
}

#[test]
fn committed_code_drives_its_chip() {
    let six = overlay("secret6");
    let sim = Simulator::<wire::Spi>::from_description(&six, 1).unwrap();
    guard(secret6::Secret6, &sim, &[Cells::Count(6)]);
    let sim = Simulator::<wire::Tpl>::from_description(&six, 2).unwrap();
    guard(secret6::Secret6, &sim, &[Cells::Count(6); 2]);
    assert_eq!(secret6::TH_ALL_CT.address(), 0x7E);

    let sim = Simulator::<wire::Uart>::from_description(&overlay("secret12"), 2).unwrap();
    guard(secret12::Secret12, &sim, &[Cells::Count(12); 2]);
    assert_eq!(secret12::OL_OV_THR.address(), 0x6F);
}

#[test]
fn an_overlay_drives_its_chip_at_run_time() {
    let description = overlay("secret12");
    let loaded = Loaded::new(&description).unwrap();
    assert_eq!((loaded.family(), loaded.wires()), ("iso_uart", &["uart"][..]));
    assert!(loaded.chip::<family::Bcc>().is_none());
    let sim = Simulator::<wire::Uart>::from_description(&description, 2).unwrap();
    guard(loaded.chip::<family::IsoUart>().unwrap(), &sim, &[Cells::Count(12); 2]);
}
