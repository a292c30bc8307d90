use super::std::format;
use crate::NoValue;
use crate::plumbing::{certain, debug_fields, debug_word, gather, scatter};
use core::fmt;

#[test]
fn bits_that_lie_apart_are_packed_and_spread() {
    // The lowest bit, the stride and the count; the word with only those bits; the packed bits.
    let cases = [
        ((1, 2, 4), 0b1000_1010, 0b1011),
        ((9, -3, 3), 0b10_0100_0000, 0b011),
        ((30, 1, 2), 0x8000_0000, 0b10),
    ];
    for ((lsb, stride, count), word, bits) in cases {
        let others = !(0..count).map(|n| 1 << (lsb + stride * n)).sum::<u32>();
        assert_eq!(gather(word | others, lsb, stride, count), bits, "{word:#b}");
        assert_eq!(scatter(bits | u32::MAX << count, lsb, stride, count), word, "{word:#b}");
    }
}

#[test]
fn a_certain_value_passes_and_a_missing_one_is_far_out_of_range() {
    assert_eq!([Ok(-7), Err(NoValue::Invalid)].map(certain), [-7, i64::MAX]);
}

#[test]
fn debug_shows_the_word_or_the_fields() {
    let word = fmt::from_fn(|f| debug_word(f, "Key", &0xE3B5u16));
    assert_eq!(format!("{word:?}"), "Key(0xE3B5)");
    let fields = fmt::from_fn(|f| debug_fields(f, "Ctrl mode on", &[&3, &true]));
    assert_eq!(format!("{fields:?}"), "Ctrl { mode: 3, on: true }");
}
