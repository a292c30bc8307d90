use super::{Loaded, LoadedChip, fault};
use crate::Description;
use crate::link::tests::{REGISTERS, yaml};
use bms_regs::plumbing::{Ability, Param, Role};
use bms_regs::{Chip, NoValue, family};

fn load() -> Loaded {
    let yaml = yaml("", "block: AUX.VALUE as pin\nlock: ID.ID = 1", "")
        .replace("MASK: { address", "MASK: { locked: true, address");
    Loaded::new(&Description::parse("demo.yaml", yaml).unwrap()).unwrap()
}

/// The example family has no type, so another stands in.
fn chip(loaded: &Loaded) -> LoadedChip<'_, family::Bcc> {
    LoadedChip { loaded, family: Default::default() }
}

#[test]
fn a_chip_needs_a_link_of_its_own_family() {
    assert!(Loaded::new(&Description::parse("demo.yaml", REGISTERS).unwrap()).is_none());
    assert!(load().chip::<family::Bcc>().is_none());
    assert!(Loaded { family: "bcc", ..load() }.chip::<family::Bcc>().is_some());
}

#[test]
fn it_answers_for_roles_parameters_and_abilities() {
    let loaded = load();
    let chip = chip(&loaded);
    let cells: Vec<_> = chip.role(Role::Cell).iter().map(|cell| cell.address).collect();
    assert_eq!(cells, [0x43, 0x42, 0x41, 0x40]);
    assert_eq!(chip.role(Role::Aux).count(), 0);
    assert_eq!((chip.param(Param::CrcSeed), chip.param(Param::WakeTime)), (Some(0xFF), None));
    assert!(chip.can(Ability::Cells) && !chip.can(Ability::Balancing));
    assert!(!chip.can(Ability::Switches), "the family has no such ability");

    assert_eq!(chip.scale(Role::Cell, 0xFFFF).decode(0x4000), Ok(2_500_000));
    assert_eq!(chip.scale(Role::Block, 0xCFFF).decode(3), Ok(3000));
    assert_eq!(chip.scale(Role::Block, 0x2000).decode(3), Ok(12_000));
    assert_eq!(chip.scale(Role::Aux, 0).decode(0), Err(NoValue::Prohibited));
}

#[test]
fn it_knows_the_side_effects_of_each_access() {
    let loaded = load();
    let chip = chip(&loaded);
    let all = || 0..=0x7F;
    assert_eq!(all().filter(|&address| chip.read_destroys(address)).collect::<Vec<_>>(), [0x44]);
    assert_eq!(all().filter(|&address| chip.is_locked(address)).collect::<Vec<_>>(), [0x0A]);

    let cases = [
        ("settings alone", 0x01, 0x80FB, false, false),
        ("a trigger", 0x01, 0x000C, true, false),
        ("0 where 1 is neutral", 0x01, 0x0000, true, true),
        ("no neutral value", 0x02, 0x0005, true, false),
        ("write-once", 0x03, 0x0000, true, false),
        ("a harmless key", 0x04, 0x0100, false, false),
        ("a hazardous key of 0", 0x04, 0x00FF, false, true),
        ("another hazardous key", 0x04, 0xDE00, false, true),
        ("flags left alone", 0x21, 0x00FF, false, false),
        ("a w0c flag", 0x21, 0x00FE, true, false),
        ("a w1c flag", 0x21, 0x01FF, true, false),
        ("wc flags", 0x20, 0x0000, true, false),
        ("wc flags left alone", 0x20, 0x0007, false, false),
        ("no register", 0x7F, 0xFFFF, false, false),
    ];
    for (name, address, word, acts, is_hazardous) in cases {
        assert_eq!(chip.write_acts(address, word), acts, "{name}");
        assert_eq!(chip.is_hazardous(address, word), is_hazardous, "{name}");
    }
}

#[test]
fn each_fault_of_the_catalogue_has_its_own_variant() {
    for name in crate::catalog::FAULTS {
        assert_eq!(format!("{:?}", fault(name)).to_lowercase(), name.replace('_', ""));
    }
}
