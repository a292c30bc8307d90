//! What rustdoc tells in place of the datasheet's register chapter.

use bms_codegen::Description;

#[test]
fn the_pages_hold_resets_codes_reserved_bits_examples_roles_and_the_link() {
    #[rustfmt::skip]
    let cases = [
        ("mc33772c", "| `ALL_CT_UV_TH` | rw | 0x80 (2.5 V) |"),
        ("mc33772c", "| `DIAG_TIMEOUT` | rw | 4 (`S_1`) |"),
        ("mc33772c", "0 `DISABLED`, 1 `CONTINUOUS`, 2 `MS_100` (100 ms)"),
        ("mc33772c", "By the datasheet, code 0xD7 is 4.2 V"),
        ("mc33772c", "Role: `overvoltage_limit`."),
        ("mc33772c", "Reports: `overvoltage`."),
        ("mc33772c", "Routes to the pin: `undervoltage`."),
        ("mc33772c", "8 bits, the polynomial 0x2F and the seed 0x42"),
        ("mc33772c", "| `max_devices` | 63 |"),
        ("mc33772c", "| `conversion_time` | 546 µs |"),
        ("tle9012dqu", "code 0x347 is 20.4 kOhm with INTC = 1 and R_TMP = 100 Ohm"),
    ];
    for (chip, words) in cases {
        assert!(Description::builtin(chip).unwrap().to_rust().contains(words), "{words}");
    }
    let register = "R: { address: 1, reserved: { 14: 1, 7:6: 0 }, fields: { F: { bits: 3:0 } } }";
    let rule = "Reserved bits: a write keeps 15, 13:8, 5:4; it sets 14 to 1; it sets 7:6 to 0.";
    assert!(crate::accept(crate::with_registers(register)).to_rust().contains(rule));
}
