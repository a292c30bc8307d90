//! What the steps of a plan read, and what they make of it.

use super::{iso_uart::answer, iso_uart::request, iso_uart::write, panasonic_spi::holds, *};
use crate::plan::{Mismatch, Plan, Write};
use bms_regs::wire::{Spi, Uart};

/// Sets the low byte of a register, keeps the high one, and reads nothing back.
const fn low_byte(address: u16, word: u16) -> Write {
    Write { address, word, keep: 0xFF00, confirm: 0 }
}

/// Only the lowest four bits count, since the next four are kept.
const EXPECTED: Write = Write { address: 5, word: 0x0005, keep: 0x0FF0, confirm: 0x00FF };
const NOT_READY: Outcome<()> = Err(Error::NotReady { node: Node(1) });

fn send<C: crate::Chip + Speaks<W>, W: Wire>(
    chip: C,
    script: Vec<Step>,
    steps: impl Fn(&mut Plan<C>) + Sync,
) -> Outcome<()> {
    let mut bus = bus::<_, W>(chip, script);
    let outcome = bus.send(Node(1), &steps);
    assert!(bus.transport().steps.is_empty(), "{outcome:?} came early");
    outcome
}

fn reads(address: u16, word: u16) -> Step {
    echoed(request(1, address), &[answer(1, address, word)])
}

fn writes(address: u16, word: u16) -> Step {
    echoed(write(1, address, word), &[vec![0]])
}

#[test]
fn a_change_reads_first_unless_it_has_just_written_that_register() {
    let script = vec![
        reads(5, 0xA5A5),
        writes(5, 0xA503),
        writes(5, 0xA504),
        reads(6, 0x1111),
        writes(6, 0x1105),
        reads(6, 0x2222),
        writes(6, 0x2206),
    ];
    let outcome = send::<_, Uart>(iso_uart::CHIP, script, |plan| {
        plan.write(low_byte(5, 3));
        plan.write(low_byte(5, 4));
        plan.write(low_byte(6, 5));
        plan.wait(10);
        plan.write(low_byte(6, 6));
    });
    assert_eq!(outcome, Ok(()));
}

#[test]
fn an_expectation_always_reads_and_minds_only_its_own_bits() {
    for (held, expected) in [(0x0005, Ok(())), (0xFFF5, Ok(())), (4, NOT_READY), (7, NOT_READY)] {
        let outcome = send::<_, Uart>(iso_uart::CHIP, vec![writes(5, 5), reads(5, held)], |plan| {
            plan.write(Write { keep: 0, confirm: 0, ..EXPECTED });
            plan.expect(Mismatch::NotReady, EXPECTED);
        });
        assert_eq!(outcome, expected, "{held:#X}");
    }
}

#[test]
fn where_replies_are_doubted_it_takes_two_that_agree_to_fail_an_expectation() {
    let cases: [(&[u16], _); 6] = [
        (&[0xFFF5], Ok(())),
        (&[0x0004, 0x0005], Ok(())),
        (&[0x0004, 0xFFF4], NOT_READY),
        (&[0x0007, 0x0007], NOT_READY),
        (&[0x0004, 0x0006], failed(1, Cause::WrongReply)),
        (&[0x0001, 0x0002], failed(1, Cause::WrongReply)),
    ];
    for (held, expected) in cases {
        let script = held.iter().map(|&word| holds(5, &[word])).collect();
        let outcome = send::<_, Spi>(panasonic_spi::CHIP, script, |plan| {
            plan.expect(Mismatch::NotReady, EXPECTED)
        });
        assert_eq!(outcome, expected, "{held:X?}");
    }
}

#[test]
fn where_replies_are_doubted_it_takes_two_that_agree_to_write_bits_back() {
    let told = |word: u16| {
        let body = [&[0xE0, 2 * 5][..], &bytes(&[word])].concat();
        ([&body[..], &[crc8(0xD5, 0, &body)]].concat(), vec![0; 5])
    };
    let cases = [
        (vec![holds(5, &[0xA501]), holds(5, &[0xA502]), told(0xA503)], Ok(())),
        (vec![holds(5, &[0x0001]), holds(5, &[0x0001]), told(0x0003)], Ok(())),
        (vec![holds(5, &[0xA501]), holds(5, &[0xA401])], failed(1, Cause::WrongReply)),
    ];
    for (row, (script, expected)) in cases.into_iter().enumerate() {
        let outcome =
            send::<_, Spi>(panasonic_spi::CHIP, script, |plan| plan.write(low_byte(5, 3)));
        assert_eq!(outcome, expected, "row {row}");
    }
}
