//! The layout is that of public drivers, as in the tests of the frames.

use super::*;
use bms_regs::{family::PanasonicSpi, plumbing::Field, wire::Spi};

/// Its anchors are 0x02, 0x09 and 0x14.
pub const CHIP: Sketch<PanasonicSpi> = Sketch::new(0);

fn seeded(seed: u8, first: u16, words: &[u16]) -> Step {
    let sealed = |body: &[u8]| [body, &[crc8(0xD5, seed, body)]].concat();
    let request = match words.len() {
        1 => sealed(&[0xE1, 2 * first as u8]),
        count => sealed(&[0xE1, 2 * first as u8 + 1, count as u8 - 1]),
    };
    let reply = sealed(&bytes(words));
    ([request.clone(), vec![0; reply.len()]].concat(), [vec![0; request.len()], reply].concat())
}

pub fn holds(first: u16, words: &[u16]) -> Step {
    seeded(0, first, words)
}

fn outcome(
    chip: Sketch<PanasonicSpi>,
    first: u16,
    count: usize,
    steps: Vec<Step>,
) -> Outcome<Vec<u16>> {
    let mut bus = bus::<_, Spi>(chip, steps);
    let outcome = read(&mut bus, 1, first, count);
    assert!(bus.transport().steps.is_empty(), "{outcome:?} came early");
    outcome
}

#[test]
fn these_frames_match_a_known_one() {
    let known = (vec![0xE1, 0x02, 0xD5, 0, 0, 0], vec![0, 0, 0, 0x00, 0x48, 0xB4]);
    assert_eq!(holds(0x01, &[0x0048]), known);
}

#[test]
fn zeros_count_only_in_one_burst_with_an_anchor_that_is_set() {
    let zero = || holds(6, &[0]);
    let (above, below) =
        (|anchor| holds(6, &[0, 1, 2, anchor]), |anchor| holds(2, &[anchor, 1, 2, 3, 0]));
    let cases = [
        (vec![holds(6, &[7])], Ok(vec![7])),
        (vec![(zero().0, damaged(holds(6, &[7]).1))], failed(1, Cause::Crc)),
        (vec![zero(), above(9)], Ok(vec![0])),
        (vec![zero(), holds(6, &[7, 0, 0, 9])], Ok(vec![7])),
        (vec![zero(), above(0), below(9)], Ok(vec![0])),
        (vec![zero(), above(0), below(0), holds(2, &[9])], failed(1, Cause::StuckLine)),
        (
            vec![zero(), holds(6, &[0; 4]), holds(2, &[0; 5]), holds(2, &[0])],
            Err(Error::Reset { node: Node(1) }),
        ),
    ];
    for (row, (steps, expected)) in cases.into_iter().enumerate() {
        assert_eq!(outcome(CHIP, 6, 1, steps), expected, "row {row}");
    }
}

#[test]
fn the_way_to_an_anchor_passes_no_register_that_a_read_clears() {
    let steps = vec![holds(CLEARED - 1, &[0]), holds(9, &[9, 1, 2, 3, 4, 5, 6, 7, 0])];
    assert_eq!(outcome(CHIP, CLEARED - 1, 1, steps), Ok(vec![0]));
}

#[test]
fn an_anchor_may_lie_at_the_other_end_of_the_map() {
    const LOWEST: &[Field] = &[field(0, !0, 0)];
    let mut chip = CHIP;
    (chip.anchors, chip.cleared) = (LOWEST, None);
    let all: Vec<_> = (0..128).rev().collect();
    assert_eq!(outcome(chip, 0x7F, 1, vec![holds(0x7F, &[0]), holds(0, &all)]), Ok(vec![0]));
}

#[test]
fn a_reply_that_ends_in_zero_may_be_short_or_early_and_is_read_again() {
    // A last word that begins with the CRC of the others brings the CRC to 0.
    let with_zero = |words: &[u16]| {
        holds(7, &[words, &[u16::from(crc8(0xD5, 0, &bytes(words))) << 8]].concat())
    };
    let cases = [
        vec![holds(7, &[5, 8])],
        vec![with_zero(&[4]), holds(7, &[5, 8, 9])],
        vec![with_zero(&[4]), with_zero(&[4, 7]), holds(7, &[5, 8, 9])],
        // Sound contents can have that CRC too, so the last try counts.
        vec![with_zero(&[4]), with_zero(&[4, 7]), with_zero(&[5, 8])],
    ];
    for (row, steps) in cases.into_iter().enumerate() {
        assert_eq!(outcome(CHIP, 7, 2, steps), Ok(vec![5, 8]), "row {row}");
    }
    // Under this seed a single word other than 0 has that CRC.
    let steps = vec![seeded(0xD5, 8, &[0xD500]), seeded(0xD5, 8, &[5, 9])];
    assert_eq!(outcome(Sketch::new(0xD5), 8, 1, steps), Ok(vec![5]));
}

#[test]
fn of_two_anchors_as_near_the_first_is_taken() {
    let steps = vec![holds(5, &[0, 0]), holds(2, &[9, 1, 2, 0, 0])];
    assert_eq!(outcome(CHIP, 5, 2, steps), Ok(vec![0, 0]));
}

#[test]
fn a_long_read_goes_on_where_a_burst_has_ended() {
    let words: Vec<_> = (1..=18).collect();
    let steps = vec![holds(0x20, &words[..16]), holds(0x30, &words[16..])];
    assert_eq!(outcome(CHIP, 0x20, 18, steps), Ok(words));
}

#[test]
fn a_read_as_long_as_the_last_takes_a_harmless_neighbour_along() {
    let cases = [
        (CLEARED, 5, holds(5, &[7])),
        (CLEARED, 7, holds(7, &[7, 8])),
        (CLEARED, CLEARED - 1, holds(CLEARED - 2, &[6, 7])),
        (CLEARED, 0x7F, holds(0x7E, &[6, 7])),
        (0x7E, 0x7F, holds(0x7F, &[7])),
    ];
    for (cleared, address, step) in cases {
        let mut chip = CHIP;
        chip.cleared = Some(cleared);
        let mut bus = bus::<_, Spi>(chip, vec![holds(5, &[3]), step]);
        assert_eq!(read(&mut bus, 1, 5, 1), Ok(vec![3]));
        assert_eq!(read(&mut bus, 1, address, 1), Ok(vec![7]), "{address:#X}");
    }
}

#[test]
fn the_last_reply_is_that_before_a_silence() {
    let silence = [holds(6, &[0]), holds(6, &[0; 4]), holds(2, &[0; 5]), holds(2, &[0])];
    let steps = [&[holds(5, &[3, 4])], &silence[..], &[holds(7, &[7, 8, 9])]].concat();
    let mut bus = bus::<_, Spi>(CHIP, steps);
    assert_eq!(read(&mut bus, 1, 5, 2), Ok(vec![3, 4]));
    assert_eq!(read(&mut bus, 1, 6, 1), Err(Error::Reset { node: Node(1) }));
    assert_eq!(read(&mut bus, 1, 7, 2), Ok(vec![7, 8]));
}

#[test]
fn a_silent_chip_at_start_up_is_missing_and_has_not_reset() {
    let mut bus = bus::<_, Spi>(CHIP, vec![]);
    bus.transport().ends_low = true;
    bus.set_retries(2);
    let missing = Error::NotEnumerated { node: Node(1), cause: Cause::StuckLine };
    assert_eq!(bus.enumerate(1), Err(missing));
}
