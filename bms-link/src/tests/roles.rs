use super::Sketch;
use crate::view::Roles;
use bms_regs::{NoValue::*, Rounding, family::Bcc, plumbing::Role};

const CHIP: Sketch<Bcc> = Sketch::new(0);

#[test]
fn a_result_needs_its_ready_bit_and_must_lie_below_the_clamp() {
    let cases = [
        (Role::Cell, 0x8050, Ok(150)),
        (Role::Cell, 0xF05F, Ok(150)),
        (Role::Cell, 0x7FFF, Err(NotReady)),
        (Role::Cell, 0x0000, Err(NotReady)),
        (Role::Cell, 0x8EF0, Ok(2490)),
        (Role::Cell, 0x8F00, Err(ClampedHigh)),
        (Role::Aux, 0x8F00, Err(ClampedHigh)),
        (Role::Thermistor, 0x8DF0, Ok(2330)),
        (Role::Thermistor, 0x8E00, Err(ClampedHigh)),
        (Role::Block, 0x8FE0, Ok(2640)),
        (Role::Block, 0x8FF0, Err(ClampedHigh)),
    ];
    for (role, word, expected) in cases {
        assert_eq!(CHIP.reading(role, 0, word), expected, "{role:?} {word:#06X}");
    }
    assert_eq!(CHIP.decode(Role::Block, 0, 0x8FF0), Ok(2650));
    assert_eq!(CHIP.decode(Role::Block, 32, 0x8050), Err(Invalid));
}

#[test]
fn signed_codes_meet_the_clamp_in_the_order_of_their_values() {
    let mut chip = CHIP;
    chip.sign = 0x80;
    // The clamp's code 0xF0 now stands for -16.
    for (word, expected) in [
        (0x8800, Ok(100)),
        (0x8EF0, Ok(1210)),
        (0x8F00, Err(ClampedHigh)),
        (0x8050, Err(ClampedHigh)),
    ] {
        assert_eq!(chip.reading(Role::Cell, 0, word), expected, "{word:#06X}");
    }
}

#[test]
fn a_value_becomes_a_code_on_the_asked_side() {
    assert_eq!(CHIP.encode(Role::Cell, 155, Rounding::Down), Some((5, 150)));
    assert_eq!(CHIP.encode(Role::Cell, 155, Rounding::Up), Some((6, 160)));
    assert_eq!(CHIP.encode(Role::Cell, 99, Rounding::Up), None);
}

#[test]
fn parts_join_from_the_top_if_all_are_ready() {
    assert_eq!(CHIP.join(Role::Shunt, &[0xC321, 0x8F5F]), Ok(0x4_3215));
    assert_eq!(CHIP.join(Role::Shunt, &[0x4321, 0x8050]), Err(NotReady));
    assert_eq!(CHIP.join(Role::Shunt, &[0xC321, 0x0050]), Err(NotReady));
}
