//! The transport, the clock and the handles.

use super::toy::{self, CONVERSION_US, WATCHDOG_US, answer, ask, chain, read, write};
use crate::Simulator;
use crate::wire::{Spi, Tpl, Uart};
use bms_link::{asynch, blocking};
use bms_regs::{Microseconds, Microvolts};
use std::task::{Context, Waker};

#[test]
fn a_wrong_set_up_is_named() {
    let layout = toy::layout(&["spi", "tpl"]);
    let cases = [
        (
            toy::try_chain::<Uart>(&layout, 1).err(),
            "`toy` cannot be reached over uart, only spi or tpl",
        ),
        (toy::try_chain::<Spi>(&layout, 2).err(), "this wire reaches exactly one `toy`, not 2"),
        (toy::try_chain::<Tpl>(&layout, 0).err(), "a chain of `toy` has 1 to 63 devices, not 0"),
        (toy::try_chain::<Tpl>(&layout, 64).err(), "a chain of `toy` has 1 to 63 devices, not 64"),
        (
            Simulator::<Spi>::from_description(&toy::description(), 1).err(),
            "`toy` cannot be simulated: it has no `link` section",
        ),
    ];
    for (error, message) in cases {
        assert_eq!(error.unwrap().to_string(), message);
    }
}

#[test]
fn bytes_and_timeouts_take_their_time() {
    let sim = chain::<Uart>(2);
    sim.start_log();
    assert_eq!(ask(&sim, &read(1, 1)).unwrap(), [read(1, 1), answer(1, 1, 0x4005)].concat());
    assert_eq!(sim.now(), Microseconds(60 + 20 + 50));
    assert_eq!(ask(&sim, &read(2, 1)).unwrap(), read(2, 1));
    assert_eq!(sim.now(), Microseconds(130 + 60 + 1_000));

    // Two bytes of the answer come within 45 µs, and the next exchange sees none of the rest.
    let count = blocking::Transport::exchange(&mut sim.clone(), &read(0, 1), &mut [0; 11], 45);
    assert_eq!(count, Ok(8));
    assert_eq!(ask(&sim, &read(0, 3)).unwrap(), [read(0, 3), answer(0, 3, 0xFF)].concat());

    let traffic = sim.traffic();
    let counts = (traffic.exchanges, traffic.frames, traffic.bytes_sent, traffic.bytes_received);
    assert_eq!(counts, (4, 7, 24, 12));
    let log = sim.take_log();
    assert_eq!((log.len(), log[1].at.0, &log[1].sent), (4, 130, &read(2, 1)));
    assert_eq!(log[0].reply, answer(1, 1, 0x4005));
}

#[test]
fn a_timer_sees_the_world_as_it_was_when_it_ran_out() {
    let sim = chain::<Tpl>(63);
    let device = sim.device(62);
    device.set_cells(0b101, &[Microvolts(1_540_000), Microvolts(4_620_000)]);
    ask(&sim, &write(62, 1, 0xC010)).unwrap();
    // The answer took 60 µs of the conversion.
    sim.advance(Microseconds(CONVERSION_US - 61));
    assert_eq!((device.peek(0x12), device.fault_pin()), (Some(0x8000), false));
    sim.advance(Microseconds(1));
    device.set_channel(0, Microvolts(0));
    let words = [0x12, 0x11, 0x10, 0x02].map(|address| device.peek(address).unwrap());
    assert_eq!((words, device.fault_pin()), ([10_000, 0, 30_000, 0x0114], true));
}

#[test]
fn a_restarted_timer_runs_out_later_and_a_fork_goes_its_own_way() {
    let sim = chain::<Tpl>(2);
    sim.advance(Microseconds(WATCHDOG_US / 2));
    let fork = sim.fork();
    ask(&sim, &write(1, 1, 0x4009)).unwrap();
    sim.device(1).set_channel(0, Microvolts(1));
    let outcome = [sim, fork].map(|sim| {
        sim.advance(Microseconds(WATCHDOG_US / 2));
        let last = sim.device(1);
        (sim.device(0).is_awake(), last.is_awake(), last.peek(1).unwrap(), last.channel(0).0)
    });
    assert_eq!(outcome, [(false, true, 0x4009, 1), (false, false, 0x4005, 3_700_700)]);
}

#[test]
fn an_async_exchange_can_be_dropped_before_and_after_its_bytes() {
    for (polls, done, word) in [(1, false, 0x4005), (2, false, 0x4009), (3, true, 0x4009)] {
        let (mut sim, request, mut received) = (chain::<Uart>(1), write(0, 1, 0x4009), [0; 11]);
        let device = sim.device(0);
        let mut call = Box::pin(asynch::Transport::exchange(&mut sim, &request, &mut received, 99));
        let mut context = Context::from_waker(Waker::noop());
        let ready = (0..polls).any(|_| call.as_mut().poll(&mut context).is_ready());
        assert_eq!((ready, device.peek(1)), (done, Some(word)), "{polls} polls");
    }
}

#[test]
fn a_handle_works_on_another_thread() {
    let sim = chain::<Spi>(1);
    let other = sim.clone();
    std::thread::spawn(move || ask(&other, &read(0, 1))).join().unwrap().unwrap();
    assert_eq!(ask(&sim, &read(0, 2)).unwrap()[..5], answer(0, 1, 0x4005));
}

#[test]
#[should_panic = "there is no channel 3; the chip has 3, counted from 0"]
fn a_mask_beyond_the_channels_is_refused() {
    chain::<Spi>(1).device(0).set_cells(0b1000, &[Microvolts(1)]);
}
