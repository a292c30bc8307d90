use super::{Meaning, check_encode};
use crate::plumbing::{Exception, Line, Scale};
use crate::{NoValue::*, Rounding};

const TENS: Line = Line::new(0, 10, 0, 0, 0, 32);
const FALLING: Line = Line::new(70, -10, 0, 0, 0, 32);

/// Scales of three bits, and the meaning of each code.
const SCALES: &[(&str, Scale<'_>, [Meaning; 8])] = &[
    (
        "2.75 a step",
        Scale::new(0, 7, 100, 119).line(Line::new(100, 2, 3, 2, 2, 32)),
        [Ok(100), Ok(103), Ok(106), Ok(108), Ok(111), Ok(114), Ok(117), Ok(119)],
    ),
    (
        "0.75 a step",
        Scale::new(0, 7, 0, 5).line(Line::new(0, 0, 3, 2, 2, 32)),
        [Ok(0), Ok(1), Ok(2), Ok(2), Ok(3), Ok(4), Ok(5), Ok(5)],
    ),
    (
        "2.25 less a step",
        Scale::new(0, 7, 84, 100).line(Line::new(100, -3, 3, 2, 2, 32)),
        [Ok(100), Ok(98), Ok(96), Ok(93), Ok(91), Ok(89), Ok(87), Ok(84)],
    ),
    (
        "signed",
        Scale::new(4, 7, -40, 30).line(Line::new(-40, 10, 0, 0, 0, 32)),
        [Ok(0), Ok(10), Ok(20), Ok(30), Ok(-40), Ok(-30), Ok(-20), Ok(-10)],
    ),
    (
        "falling, with a hole",
        Scale::new(0, 7, 0, 70).line(FALLING).except(&[Exception::none(3, 4, Invalid)]),
        [Ok(70), Ok(60), Ok(50), Err(Invalid), Err(Invalid), Ok(20), Ok(10), Ok(0)],
    ),
    (
        "two holes side by side",
        Scale::new(0, 7, 0, 70)
            .line(TENS)
            .except(&[Exception::none(2, 3, NotReady), Exception::none(4, 4, Invalid)]),
        [Ok(0), Ok(10), Err(NotReady), Err(NotReady), Err(Invalid), Ok(50), Ok(60), Ok(70)],
    ),
    (
        "ends off the line",
        Scale::new(0, 7, -25, 100)
            .line(TENS)
            .except(&[Exception::value(0, 0, -25), Exception::value(6, 7, 100)]),
        [Ok(-25), Ok(10), Ok(20), Ok(30), Ok(40), Ok(50), Ok(100), Ok(100)],
    ),
    (
        "a table out of order",
        Scale::new(0, 7, 1, 9).except(&[
            Exception::value(0, 0, 4),
            Exception::value(1, 1, 9),
            Exception::value(2, 2, 9),
            Exception::value(5, 5, 1),
        ]),
        [
            Ok(4),
            Ok(9),
            Ok(9),
            Err(Prohibited),
            Err(Prohibited),
            Ok(1),
            Err(Prohibited),
            Err(Prohibited),
        ],
    ),
];

#[test]
fn each_code_has_its_meaning() {
    for (name, scale, meanings) in SCALES {
        assert_eq!(&core::array::from_fn(|code| scale.decode(code as u32)), meanings, "{name}");
    }
}

#[test]
fn each_value_rounds_to_the_code_that_a_search_finds() {
    for (name, scale, meanings) in SCALES {
        check_encode(name, meanings, |value, rounding| scale.encode(value, rounding));
    }
    check_encode("no code", &[], |value, rounding| Scale::NONE.encode(value, rounding));
}

#[test]
fn a_saturating_code_is_not_chosen_over_the_line() {
    let saturated = [Exception::value(5, 7, 40)];
    let scale = Scale::new(0, 7, 0, 40).line(TENS).except(&saturated);
    for rounding in [Rounding::Down, Rounding::Up, Rounding::Nearest] {
        assert_eq!(scale.encode(40, rounding), Ok((4, 40)), "{rounding:?}");
    }
}

#[test]
fn a_line_is_exact_in_each_width() {
    // Three quarters, in as many bits as the width has room for.
    for (width, shift) in [(32, 16), (64, 48), (128, 112)] {
        let line = Line::new(-5, 2, 3 << (shift - 2), 1 << (shift - 1), shift, width);
        assert_eq!([0, 1, 3, 60_000].map(|rank| line.at(rank)), [-5, -2, 3, 164_995], "{width}");
    }
}

#[test]
fn values_past_32_bits_are_kept_whole() {
    const STEP: i64 = 1 << 31;
    for (min, max) in [(0, STEP), (-STEP - 1, -1)] {
        let scale = Scale::new(0, 1, min, max).line(Line::new(min, STEP, 0, 0, 0, 32));
        assert_eq!([0, 1].map(|code| scale.decode(code)), [Ok(min), Ok(max)]);
        let encoded = [min, max].map(|value| scale.encode(value, Rounding::Nearest));
        assert_eq!(encoded, [Ok((0, min)), Ok((1, max))]);
    }
}

#[test]
fn two_multiplications_become_one_only_where_32_bits_hold_it() {
    // The last rank; `whole` and a half, with its shift and width; whether they merge; the last value.
    let cases: [(u32, i64, u8, u8, bool, i64); 6] = [
        (0xFFFF, 2, 14, 32, true, 163_838),
        (0xFFFF, 2, 15, 32, false, 163_838),
        (0xFFFF, 2, 14, 64, false, 163_838),
        (0xFFFF, -2, 14, 32, false, -98_302),
        (1, 1, 30, 32, true, 2),
        (1, 1, 31, 32, false, 2),
    ];
    for (row, (last, whole, shift, width, merges, value)) in cases.into_iter().enumerate() {
        let half = 1 << (shift - 1);
        let scale = Scale::new(0, last, value.min(0), value.max(0));
        let scale = scale.line(Line::new(0, whole, half, half, shift, width));
        assert_eq!(scale.decode(last), Ok(value), "row {row}");
        assert_eq!(scale.line.map(|line| line.whole == 0), Some(merges), "row {row}");
    }
}
