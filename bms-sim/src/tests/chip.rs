//! The register file, roles, conversions and CRC.

use super::toy::{CRC, LAYOUT};
use crate::chip::{Aux, Crc, Exact, Registers, World, registers::Refusal};

fn fresh() -> Registers {
    Registers::new(LAYOUT.clone())
}

#[test]
fn crcs_give_the_catalogued_check_values() {
    let cases = [
        ("SAE J1850", CRC, 0x4B),
        ("DVB-S2", Crc { width: 8, polynomial: 0xD5, seed: 0, final_xor: 0 }, 0xBC),
        ("EN 13757", Crc { width: 16, polynomial: 0x3D65, seed: 0, final_xor: 0xFFFF }, 0xC2B7),
        ("CRC-3/GSM", Crc { width: 3, polynomial: 0x3, seed: 0, final_xor: 7 }, 0x4),
    ];
    for (name, crc, check) in cases {
        assert_eq!(crc.of(b"123456789"), check, "{name}");
    }
    // x^3 leaves x + 1.
    assert_eq!(Crc { width: 3, polynomial: 0x3, seed: 0, final_xor: 0 }.of_bits(1, 5), 0b011);
}

#[test]
fn each_kind_of_access_takes_a_write_its_own_way() {
    let cases: [(&str, u16, u16, &[u16], u16); 11] = [
        ("rw takes it; trigger, wo and unnamed bits do not", 0x01, 0x4005, &[0xBFFA], 0x401A),
        ("ro under a trigger stays", 0x01, 0xC005, &[0x4005], 0xC005),
        ("w1c clears on 1, w0c stays on 1", 0x02, 0x0117, &[0x0012], 0x0115),
        ("w0c clears on 0, w1c stays on 0", 0x02, 0x0117, &[0x0000], 0x0107),
        ("no write sets a flag", 0x02, 0x0000, &[0xFFFF], 0x0000),
        ("wc stays on a partial write", 0x03, 0x00FF, &[0x0001], 0x00FF),
        ("wc clears on 0", 0x03, 0x00FF, &[0x0000], 0x0000),
        ("once takes the first write only", 0x04, 0, &[0x0003, 0x0107], 0x0103),
        ("a locked register stays", 0x06, 0x002E, &[0x0010], 0x002E),
        ("ro stays", 0x08, 0x0123, &[0x0000], 0x0123),
        ("rc stays", 0x10, 0x0123, &[0x0000], 0x0123),
    ];
    for (name, address, before, writes, after) in cases {
        let mut regs = fresh();
        regs.poke(address, before);
        writes.iter().for_each(|&word| _ = regs.write(address, word));
        assert_eq!(regs.peek(address), Some(after), "{name}");
    }
}

#[test]
fn a_write_tells_the_model_what_it_did() {
    let (mut regs, start, gain) = (fresh(), LAYOUT.role("start"), LAYOUT.role("gain"));
    assert!(regs.write(0x01, 0xC200).unwrap().fires(&start));
    assert_eq!((regs.get(&gain), regs.peek(0x01), regs.reserved_violations), (2, Some(0x4000), 0));
    assert!(!regs.write(0x01, 0x0000).unwrap().fires(&start));
    assert_eq!(regs.reserved_violations, 1);
    assert!(regs.write(0x08, 0).unwrap().read_only);
    assert_eq!(regs.write(0x02, 0x0001).unwrap().cleared, 0x0011);
    assert_eq!(regs.write(0x09, 0).unwrap_err(), Refusal::NoRegister);
    assert_eq!(regs.write(0x06, 0x10).unwrap_err(), Refusal::Locked);
    regs.write(0x05, 0xE3B5).unwrap();
    regs.write(0x06, 0x10).unwrap();
    regs.write(0x04, 3).unwrap();

    regs.reset_except(|address| address == 0x06);
    regs.write(0x04, 5).unwrap();
    let words = [0x01, 0x04, 0x05, 0x06].map(|address| regs.peek(address).unwrap());
    assert_eq!(words, [0x4005, 5, 0, 0x10]);
}

#[test]
fn a_read_destroys_what_a_peek_leaves() {
    let mut regs = fresh();
    regs.measure(&LAYOUT.role("cell"), 0, 3_700_000);
    assert_eq!(
        [regs.peek(0x12), regs.read(0x12), regs.read(0x12)],
        [24026, 24026, 0x8000].map(Some)
    );
    // 10 kOhm at 80 uA is 0.8 V, or 409.6 steps of 2 V / 1024.
    regs.write(0x07, 0x0400).unwrap();
    regs.measure(&LAYOUT.role("ntc"), 0, 10_000_000_000);
    assert_eq!([regs.read(0x07), regs.read(0x07)], [0x2400 + 410, 0x0400 + 410].map(Some));
}

#[test]
fn values_become_the_nearest_usable_code() {
    let cases = [
        ("cell", 76, 0),
        ("cell", 78, 1),
        ("cell", -78, 0xFFFF),
        ("cell", 6_000_000, 0x7FFF),
        ("cell", -6_000_000, 0x8001),
        ("limit", 0, 2),
        ("limit", 4_200_000, 46),
        ("die", 25_000, 788),
        ("die", 600_000, 0),
        ("sense", -600, 0x7FFFF),
        ("sense", 1_000_000_000, 0x3FFFF),
    ];
    for (role, value, code) in cases {
        assert_eq!(LAYOUT.role(role).scales[0].code(value), code, "{role} {value}");
    }
    let mut regs = fresh();
    regs.measure_joined(&LAYOUT.role("sense"), -1_200);
    assert_eq!([regs.peek(0x20), regs.peek(0x21)], [0x7FFF, 0xE].map(Some));
}

#[test]
fn codes_have_exact_values() {
    let cases = [
        ("cell", 0xFFFE, Some(Exact::from(-308))),
        ("cell", 0x8000, None),
        ("limit", 1, None),
        ("limit", 0x3F, Some(Exact::from(4_500_000))),
        ("die", 1, Some(Exact::new(5_466_376, 10))),
    ];
    for (role, code, value) in cases {
        assert_eq!(LAYOUT.role(role).scales[0].exact(code), value, "{role} {code}");
    }
}

#[test]
fn faults_reach_their_flags_cells_and_pin() {
    let mut regs = fresh();
    assert!(!regs.has_fault());
    regs.raise("supply", 0);
    assert_eq!((regs.peek(0x02), regs.has_fault()), (Some(0), true));
    regs.write(0x01, 0x4010).unwrap();
    assert!(!regs.has_routed_fault());
    regs.raise("overvoltage", 0b001);
    regs.raise("overvoltage", 0b100);
    assert_eq!((regs.peek(0x02), regs.has_routed_fault()), (Some(0x15), true));
    regs.write(0x01, 0x4000).unwrap();
    assert!(!regs.has_routed_fault());
}

#[test]
fn the_board_shapes_what_an_input_sees() {
    let mut world = World::new(0, 3, 2);
    world.aux = vec![Aux::Thermistor(30_000_000_000), Aux::Voltage(7)];
    world.series_resistor = 100_000_000;
    for wire in [0, 3] {
        world.set_defect(crate::Defect::BrokenWire, wire, true);
    }
    assert_eq!([0, 1].map(|input| world.divided(input, 5_000_000)), [3_750_000, 7]);
    assert_eq!([0, 1].map(|input| world.resistance(input)), [Some(30_100_000_000), None]);
    assert_eq!(world.open_channels(), 0b101);
}

fn built_in() -> crate::chip::Layout {
    crate::chip::Layout::new(crate::Description::builtin("mc33772c").unwrap().model()).unwrap()
}

#[test]
#[should_panic(expected = "`bcc` has no `capture`")]
fn a_role_of_another_family_is_refused() {
    built_in().role("capture");
}

#[test]
#[should_panic(expected = "there is no fault `overvolt`")]
fn a_misspelt_fault_is_refused() {
    built_in().fault("overvolt");
}
