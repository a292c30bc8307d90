use super::{Meaning, check_encode};
use crate::plumbing::{BoardScale, Step, board::Piece};
use crate::{NoValue, Rounding};

/// The value at a rank for the board's value, in floating point.
type Formula = fn(f64, f64) -> f64;

/// The base, slope, weight and divisor that each scale's one piece holds, and what they mean.
const LINES: &[(Step, &[Piece], Formula)] = &[
    (Step::Add, &[(0, 15, Ok([-50, 21, 3, 4]))], |rank, p| (21.0 * rank - 50.0 + 3.0 * p) / 4.0),
    (Step::Multiply, &[(0, 15, Ok([-40, 5, 0, 6]))], |rank, p| (5.0 * rank - 40.0) * p / 6.0),
    (Step::Divide, &[(0, 15, Ok([301, -45, 0, 2]))], |rank, p| (301.0 - 45.0 * rank) / (2.0 * p)),
];

#[test]
fn each_step_follows_floating_point_in_both_directions() {
    for &(step, pieces, formula) in LINES {
        for (sign, board) in [(0, 7), (8, 7), (0, -3), (0, 1), (0, 0)] {
            let scale = BoardScale { sign, step, pieces, min: -40, max: 35 };
            let meanings: [Meaning; 16] = core::array::from_fn(|code| {
                let value = formula(f64::from(code as u32 ^ sign), board as f64).round();
                if (-40.0..=35.0).contains(&value) {
                    Ok(value as i64)
                } else {
                    Err(NoValue::OutOfRange)
                }
            });
            let name = super::std::format!("{step:?}, sign {sign}, board {board}");
            let decoded = core::array::from_fn(|code| scale.decode(code as u32, board));
            assert_eq!(decoded, meanings, "{name}");
            check_encode(&name, &meanings, |value, rounding| scale.encode(value, board, rounding));
        }
    }
}

const PIECES: BoardScale = BoardScale {
    sign: 0,
    step: Step::Multiply,
    pieces: &[(0, 0, Err(NoValue::NotReady)), (4, 6, Ok([0, 2, 0, 1])), (1, 2, Ok([-2, 5, 0, 1]))],
    min: 9,
    max: 36,
};

#[test]
fn pieces_share_the_codes_and_the_earlier_one_wins_a_tie() {
    let prohibited = Err(NoValue::Prohibited);
    let meanings =
        [Err(NoValue::NotReady), Ok(9), Ok(24), prohibited, Ok(24), Ok(30), Ok(36), prohibited];
    assert_eq!(core::array::from_fn(|code| PIECES.decode(code as u32, 3)), meanings);
    check_encode("pieces", &meanings, |value, rounding| PIECES.encode(value, 3, rounding));
    for rounding in [Rounding::Down, Rounding::Up, Rounding::Nearest] {
        assert_eq!(PIECES.encode(24, 3, rounding), Ok((4, 24)), "{rounding:?}");
    }
}

#[test]
fn a_result_past_128_bits_is_out_of_range() {
    for board in [i128::MAX, i128::MIN] {
        let scale = BoardScale { min: i64::MIN, max: i64::MAX, ..PIECES };
        assert_eq!(scale.decode(4, board), Err(NoValue::OutOfRange), "{board}");
    }
}
