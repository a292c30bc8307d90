//! What the bus makes of a failed try. It is the same for every family.

use super::{iso_uart::*, *};
use bms_regs::wire::Uart;

fn good(address: u16) -> Step {
    echoed(request(2, address), &[answer(2, address, 7)])
}

fn bad(address: u16) -> Step {
    echoed(request(2, address), &[damaged(answer(2, address, 7))])
}

#[test]
fn a_safe_read_is_repeated_as_often_as_is_set() {
    for (failures, expected) in [(0, Ok(vec![7])), (2, Ok(vec![7])), (3, failed(2, Cause::Crc))] {
        let mut bus = bus::<_, Uart>(CHIP, [vec![bad(5); failures], vec![good(5)]].concat());
        bus.set_retries(2);
        assert_eq!(read(&mut bus, 2, 5, 1), expected, "{failures}");
        #[cfg(feature = "counters")]
        assert_eq!(bus.counters().retries as usize, failures.min(2));
    }
}

#[test]
fn a_read_that_clears_and_a_write_that_acts_are_not_repeated() {
    let (node, cause) = (Node(2), Cause::Crc);
    let refused = echoed(write(2, TRIGGER, 1), &[vec![0x01]]);
    let mut bus = bus::<_, Uart>(CHIP, vec![bad(CLEARED), refused]);
    bus.set_retries(2);
    assert_eq!(bus.take_words(node, CLEARED, &mut [0]), Err(Error::DataLost { node, cause }));
    assert_eq!(bus.write_word(node, TRIGGER, 1, 0), Err(Error::WriteInDoubt { node, cause }));
}

#[test]
fn a_write_is_not_read_back_without_bits_to_confirm_or_where_a_read_clears() {
    for (address, confirm) in [(5, 0), (CLEARED, CONFIRM)] {
        let steps = vec![echoed(write(2, address, WRITTEN), &[vec![0]])];
        let outcome = bus::<_, Uart>(CHIP, steps).write_word(Node(2), address, WRITTEN, confirm);
        assert_eq!(outcome, Ok(()), "{address:#X}");
    }
}

#[test]
fn silence_is_a_reset_if_a_device_without_a_number_answers() {
    let cases = [
        (vec![answer(0, ID, 0)], Err(Error::Reset { node: Node(2) })),
        (vec![], failed(2, Cause::NoReply)),
    ];
    for (unnumbered, expected) in cases {
        let steps = vec![
            echoed(request(2, 5), &[]),
            echoed(request(3, ID), &[]),
            echoed(vec![0x33; 6], &[]),
            echoed(request(0, ID), &unnumbered),
        ];
        assert_eq!(read(&mut bus::<_, Uart>(CHIP, steps), 2, 5, 1), expected);
    }
}
