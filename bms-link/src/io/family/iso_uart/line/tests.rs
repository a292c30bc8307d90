//! The exchanges with several answers. A script never makes a call wait, so `hurry` runs it whole.
#![allow(clippy::unit_arg, reason = "in blocking code the call has run by then")]

use super::*;
use crate::tests::{iso_uart::write, iso_uart::*, *};
use bms_regs::{family::IsoUart, wire::Uart};

fn chain(steps: Vec<Step>) -> Bus<Sketch<IsoUart>, Script<Uart>, 3> {
    let mut bus = Bus::new(CHIP, Script::new(steps));
    bus.set_retries(0);
    assert_eq!(bus.attach(3), Ok(()));
    bus
}

#[test]
fn a_broadcast_read_needs_one_answer_from_each_device() {
    #[flavor(AFIT)]
    async fn check(last: Vec<u8>, expected: crate::tests::Outcome<[u16; 3]>) {
        let answers = [answer(3, 5, 30), answer(1, 5, 10), last];
        let (mut bus, mut words) = (chain(vec![echoed(request(63, 5), &answers)]), [0; 3]);
        let outcome = bus.uart_read_each(Node::ALL, 5, &mut words).await;
        assert_eq!(outcome.map(|()| words), expected, "{answers:02X?}");
        assert_eq!(bus.transport.waited_us, BROADCAST_RELEASE_US);
    }
    hurry(check(answer(2, 5, 20), Ok([10, 20, 30])));
    hurry(check(answer(2, 6, 20), failed(1, Cause::WrongReply)));
    for node in [0, 1, 3, 4] {
        hurry(check(answer(node, 5, 20), failed(1, Cause::WrongNode)));
    }
}

#[test]
fn a_read_of_one_device_is_no_broadcast() {
    #[flavor(AFIT)]
    async fn check() {
        let (mut bus, mut words) =
            (chain(vec![echoed(request(2, 5), &[answer(2, 5, 20)])]), [0; 3]);
        let outcome = bus.uart_read_each(Node(2), 5, &mut words).await;
        assert_eq!(outcome.map(|()| words), Ok([0, 20, 0]));
    }
    hurry(check());
}

#[test]
fn a_multiread_needs_one_answer_for_each_of_the_highest_channels() {
    #[flavor(AFIT)]
    async fn check(count: u8, last: Vec<u8>, expected: crate::tests::Outcome<[u16; 2]>) {
        let others = (32 - u16::from(count)..31).map(|channel| answer(2, CELLS + channel, channel));
        let answers: Vec<_> = others.rev().chain([last]).collect();
        let (mut bus, mut words) = (chain(vec![echoed(request(2, MULTIREAD), &answers)]), [0; 2]);
        let outcome = bus.multiread(Node(2), count, 30, &mut words).await;
        assert_eq!(outcome.map(|()| words), expected, "{:02X?}", answers.last());
        assert_eq!(bus.transport.waited_us, RELEASE_US);
    }
    for count in [3, 32] {
        hurry(check(count, answer(2, CELLS + 31, 31), Ok([30, 31])));
    }
    hurry(check(3, answer(1, CELLS + 31, 31), failed(2, Cause::WrongNode)));
    // One that has come already, one that was not asked for, and no cell at all.
    for address in [CELLS + 30, CELLS + 28, CELLS + 32] {
        hurry(check(3, answer(2, address, 31), failed(2, Cause::WrongReply)));
    }
}

#[test]
fn a_write_to_all_names_the_device_that_missed_it() {
    #[flavor(AFIT)]
    async fn check(held: u16, expected: crate::tests::Outcome<()>) {
        let mut bus = chain(vec![
            echoed(write(63, 5, 7), &[vec![0]]),
            echoed(request(63, 5), &[answer(1, 5, 7), answer(2, 5, held), answer(3, 5, 7)]),
        ]);
        let write = Write { address: 5, word: 7, keep: 0, confirm: u16::MAX };
        let outcome = bus.write_whole(Node::ALL, write, 0, Repeat::Safe).await;
        assert_eq!(outcome, expected);
    }
    hurry(check(7, Ok(())));
    hurry(check(6, failed(2, Cause::Unconfirmed)));
}
