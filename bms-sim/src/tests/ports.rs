//! The `embedded-hal` and `embedded-io` ports.

use super::toy::{answer, chain, read};
use crate::wire::{Spi, Tpl, Uart};
use crate::{Glitch, Line, PortError};
use bms_regs::Microseconds;
use embedded_hal::delay::DelayNs;
use embedded_hal::digital::OutputPin;
use embedded_hal::spi::{Operation, SpiDevice};
use embedded_io::{Read, ReadReady, Write};

fn drain(port: &mut impl Read<Error = PortError>) -> Vec<u8> {
    let (mut all, mut buffer) = (Vec::new(), [0; 4]);
    while let Ok(count) = port.read(&mut buffer) {
        all.extend(&buffer[..count]);
    }
    all
}

fn mirrored(bytes: &[u8]) -> Vec<u8> {
    bytes.iter().map(|byte| byte.reverse_bits()).collect()
}

#[test]
fn a_uart_takes_mirrored_requests_in_any_pieces() {
    let stream = mirrored(&[&[0x55][..], &read(0, 1), &read(1, 3)].concat());
    for size in 1..=stream.len() {
        let mut uart = chain::<Uart>(2).uart();
        let mut replies = Vec::new();
        for piece in stream.chunks(size) {
            uart.write_all(piece).unwrap();
            replies.extend(drain(&mut uart).strip_prefix(piece).unwrap().iter().copied());
        }
        let expected = [answer(0, 1, 0x4005), answer(1, 3, 0xFF)].concat();
        assert_eq!(replies, mirrored(&expected), "pieces of {size}");
    }
}

#[test]
fn a_pause_ends_a_uart_request() {
    for (limit, length) in [(199, 6), (200, 11)] {
        let sim = chain::<Uart>(1);
        let mut uart = sim.uart().msb_first().with_gap_limit(Microseconds(limit));
        uart.write_all(&read(0, 1)[..3]).unwrap();
        sim.delay().delay_us(200);
        uart.write_all(&read(0, 1)[3..]).unwrap();
        assert_eq!(drain(&mut uart).len(), length, "{limit} µs");
    }
}

#[test]
fn tpl_answers_on_its_receive_port_in_time() {
    let sim = chain::<Tpl>(1);
    let (mut receiver, mut buffer) = (sim.receiver(), [0; 16]);
    sim.inject(0, Glitch::Flip { line: Line::Reply, bit: 0 });
    sim.transmitter().with_select_times(2000, 1000).write(&read(0, 1)).unwrap();
    assert_eq!(receiver.read(&mut buffer), Ok(6));
    while !receiver.read_ready().unwrap() {}
    assert_eq!(sim.now(), Microseconds(3 + 48 + 20 + 8));
    assert_eq!(drain(&mut receiver), [&[0x80], &answer(0, 1, 0x4005)[1..]].concat());
    assert_eq!(receiver.read(&mut buffer), Err(PortError::TimedOut));
}

#[test]
fn an_spi_transaction_is_one_frame() {
    let mut spi = chain::<Spi>(1).spi();
    spi.write(&read(0, 1)).unwrap();
    let request = read(0, 3);
    let (mut first, mut second, mut third) = ([0; 2], [9; 2], [request[5]]);
    spi.transaction(&mut [
        Operation::Transfer(&mut first, &request[..3]),
        Operation::Read(&mut second),
        Operation::TransferInPlace(&mut third),
    ])
    .unwrap();
    assert_eq!((first, second), ([0, 1], [0x05, answer(0, 1, 0x4005)[4]]));
    let mut next = [0; 5];
    spi.read(&mut next).unwrap();
    assert_eq!(next[..], answer(0, 3, 0xFF));
}

#[test]
fn a_long_select_pulse_or_the_pin_wakes() {
    let sim = chain::<Spi>(1);
    let device = sim.device(0);
    for (ns, awake) in [(49_000, false), (50_000, true)] {
        device.sleep();
        sim.spi().transaction(&mut [Operation::DelayNs(ns)]).unwrap();
        assert_eq!(device.is_awake(), awake, "{ns} ns");
    }
    device.sleep();
    sim.wake_pin().set_high().unwrap();
    assert_eq!((device.is_awake(), sim.now()), (true, Microseconds(99)));
}

#[test]
fn the_async_ports_move_the_same_bytes() {
    use {embedded_hal_async as hal, embedded_io_async as io};
    let (uart, tpl) = (chain::<Uart>(1), chain::<Tpl>(1));
    let (mut from_uart, mut from_tpl) = ([0; 11], [0; 11]);
    embassy_futures::block_on(async {
        io::Write::write_all(&mut uart.uart(), &mirrored(&read(0, 1))).await.unwrap();
        io::Read::read_exact(&mut uart.uart(), &mut from_uart).await.unwrap();
        let mut transmitter = tpl.transmitter().with_select_times(2000, 1000);
        hal::spi::SpiDevice::write(&mut transmitter, &read(0, 1)).await.unwrap();
        io::Read::read_exact(&mut tpl.receiver(), &mut from_tpl).await.unwrap();
        hal::delay::DelayNs::delay_ms(&mut tpl.delay(), 2).await;
    });
    let expected = [read(0, 1), answer(0, 1, 0x4005)].concat();
    assert_eq!((mirrored(&from_uart), &from_tpl[..]), (expected.clone(), &expected[..]));
    assert_eq!(tpl.now(), Microseconds(3 + 108 + 2_000));
}
