//! Revisions that are nothing but YAML. The whole suite runs on each.

use bms_codegen::Description;
use std::fmt::Write;

/// A chip, the sum of each old and new address, its cell register with a new scale, and a setting
/// with a new reset value and a new field.
#[rustfmt::skip]
const MOVED: [(&str, u16, &str, &str); 5] = [
    ("tle9012dqu", 0xFF, "PCVM_<n>: { fields: { RESULT: { convert: raw * 6 V / 2^16 } }",
        "PART_CONFIG: { reset: 0x0C00, fields: { TURBO: { bits: 15 } }"),
    ("tle9018dqk", 0xFF, "PCVM_<n>: { fields: { RESULT: { convert: raw * 6 V / 2^16 } }",
        "PART_CFG_1: { reset: 0x8001, fields: { TURBO: { bits: 0 } }"),
    ("mc33772c", 0x80, "MEAS_CELL<n>: { fields: { MEAS_CELL: { convert: raw * 6 V / 2^15 } }",
        "OV_UV_EN: { reset: 0x0101, fields: { TURBO: { bits: 8 } }"),
    ("bmi7018", 0x3FFE, "PRMM_APP_VC<n>: { fields: { VALUE: { convert: raw * 170 uV } }",
        "PRMM_VC_CFG1: { reset: 0x0101, fields: { TURBO: { bits: 8 } }"),
    ("an49503a", 0x80, "CV<n>_AD: { fields: { CV_AD: { convert: raw * 6 V / 2^14 } }",
        "CBSEL: { reset: 0x0000, fields: {}"),
];

const MORE_OR_FEWER_CELLS: [&str; 5] = [
    "chip: bcc_8_cells
extends: mc33772c
registers:
  MEAS_CELL<n>: &registers { index: 1..8 }
  CB<n>_CFG: *registers
  TH_CT<n>: *registers
  OV_UV_EN: { fields: { CT<n>_OVUV_EN: &bits { index: 1..8 } } }
  CELL_OV_FLT: { fields: { CT<n>_OV_FLT: *bits } }
  CELL_UV_FLT: { fields: { CT<n>_UV_FLT: *bits } }
  CB_OPEN_FLT: { fields: { CB<n>_OPEN_FLT: *bits } }
  CB_SHORT_FLT: { fields: { CB<n>_SHORT_FLT: *bits } }
  CB_DRV_STS: { fields: { CB<n>_STS: *bits } }
  FAULT3_STATUS: { fields: { EOT_CB<n>: *bits } }
",
    "chip: iso_uart_14_cells
extends: tle9012dqu
registers:
  PCVM_<n>: { index: 0..13, address: 0x70 }
  PART_CONFIG: { fields: { EN_CELL<n>: &bits { index: 0..13 } } }
  CELL_UV: &under { fields: { UV_<n>: *bits } }
  CELL_UV_DAC_COMP: *under
  CELL_OV: &over { fields: { OV_<n>: *bits } }
  CELL_OV_DAC_COMP: *over
  DIAG_OL: { fields: { OL_<n>: *bits } }
  BAL_SETTINGS: { fields: { ON<n>: *bits } }
  BAL_DIAG_OC: { fields: { OC_<n>: *bits } }
  BAL_DIAG_UC: { fields: { UC_<n>: *bits } }
  BVM: { fields: { RESULT: { convert: raw * 70 V / 2^16 } } }
roles:
  balance_timer: { remove: true }
  balance_start: { remove: true }
  extended_watchdog: { remove: true }
",
    "chip: tpl3_17_cells
extends: bmi7018
registers:
  PRMM_APP_VC<n>: &registers { index: 0..16 }
  BAL_TMR_CH<n>: *registers
  PRMM_VC_CFG1: &enable { fields: { VC<n>EN: &bits { index: [16] } } }
  PRMM_VC_OV_UV_CFG1: *enable
  SECM_VB_CFG1: { fields: { VB<n>EN: *bits } }
  PRMM_VC_OV_FLT_STAT1: &flags { fields: { VC<n>: *bits } }
  PRMM_VC_UV0_FLT_STAT1: *flags
  PRMM_VC_UV1_FLT_STAT1: *flags
  PRMM_PER_VC<n>: *registers
  BAL_PWM_CH<n>: *registers
  BAL_CH_CFG1: { fields: { CHEN<n>: *bits } }
  BAL_SWITCH_MON_CFG1: { fields: { MONEN<n>: *bits } }
  BAL_STAT1: &status { fields: { CH<n>: *bits } }
  BAL_SWITCH_STAT1: *status
  BAL_SWITCH_FLT_STAT1: *status
",
    "chip: panasonic_10_cells
extends: an49503a
registers:
  CV<n>_AD: { index: 1..10 }
  CVSEL: { reset: 0x03FF, fields: { CV<n>SEL: &bits { index: 1..10 } } }
  UVMSK: { fields: { UVMSK<n>: *bits } }
  OVMSK: { fields: { OVMSK<n>: *bits } }
  CBSEL: { fields: { DI_CBSEL<n>: *bits } }
  CBSTAT: { fields: { CB_ST<n>: *bits } }
  OVSTAT: { fields: { OV<n>_F: *bits } }
  UVSTAT: { fields: { UV<n>_F: *bits } }
  OVL_STAT: { fields: { OV<n>_LF: *bits } }
  UVL_STAT: { fields: { UV<n>_LF: *bits } }
roles:
  wire_load: [INRCV1.INR_CV_1, INRCV1.INR_CV_2, INRCV1.INR_CV_3, INRCV1.INR_CV_4, INRCV1.INR_CV_5,
    INRCV1.INR_CV_6, INRCV1.INR_CV_7, INRCV1.INR_CV_8, INRCV1.INR_CV_9, INRCV1.INR_CV_10]
",
    "chip: bcc_5_cells
extends: mc33772c
link: { max_cells: 5 }
",
];

/// Turns the whole map upside down, so that each run of registers changes its direction too.
fn moved((parent, sum, scale, setting): (&str, u16, &str, &str)) -> String {
    let file = format!("{}/../chips/{parent}.yaml", env!("CARGO_MANIFEST_DIR"));
    let source = std::fs::read_to_string(file).unwrap();
    let mut text = format!(
        "chip: moved_{parent}\nextends: {parent}\nlink: {{ crc_seed: 0x5A }}\nregisters:\n"
    );
    for register in &Description::builtin(parent).unwrap().model().registers {
        let key = format!("{}:", register.name);
        // The registers of a block stand under other keys, and stay.
        if !source.contains(&format!("\n  {key}")) {
            continue;
        }
        let addresses: Vec<_> =
            register.members.iter().map(|member| sum - member.address).collect();
        let place = match addresses[..] {
            [one] if !register.name.contains("<n>") => format!("address: {one}"),
            _ => format!("address: {addresses:?}"),
        };
        match [scale, setting].into_iter().find(|change| change.starts_with(&key)) {
            Some(change) => writeln!(text, "  {change}, {place} }}").unwrap(),
            None => writeln!(text, "  {key} {{ {place} }}").unwrap(),
        }
    }
    assert!(text.contains(scale) && text.contains(setting), "{text}");
    text
}

pub fn all() -> Vec<Description> {
    let texts = MOVED.map(moved).into_iter().chain(MORE_OR_FEWER_CELLS.map(String::from));
    texts
        .map(|text| {
            Description::parse("revision.yaml", text.as_bytes())
                .unwrap_or_else(|error| panic!("{error}"))
        })
        .collect()
}

#[test]
fn a_revision_keeps_the_abilities_of_its_parent() {
    let abilities = |chip: &Description| chip.model().link.as_ref().unwrap().abilities.clone();
    for revision in all() {
        let parent = Description::builtin(revision.model().extends.as_ref().unwrap()).unwrap();
        for ((name, lacks), (_, parent_lacks)) in
            abilities(&revision).into_iter().zip(abilities(&parent))
        {
            let dropped = revision.name() == "iso_uart_14_cells" && name == "timed_balancing";
            assert_eq!(
                lacks.is_empty(),
                parent_lacks.is_empty() && !dropped,
                "{}: {name}",
                revision.name()
            );
        }
    }
}
