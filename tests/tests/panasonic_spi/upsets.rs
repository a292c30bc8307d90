//! A glitch, a reset and a dropped call at every step of every operation.

use super::*;
use bms_link::asynch;
use embassy_futures::block_on;
use std::task::{Context, Waker};

type Async = asynch::Monitor<An49503a, Sim>;

#[derive(Clone, Copy, Debug, PartialEq)]
enum Call {
    Start,
    Scan,
    Balance,
    StopBalancing,
    OpenWires,
    Protect,
    ClearFaults,
    Charge,
    Switch,
}

use Call::*;
const CALLS: [Call; 9] =
    [Start, Scan, Balance, StopBalancing, OpenWires, Protect, ClearFaults, Charge, Switch];

async fn run(monitor: &mut Async, call: Call) -> Result<(), Error<PortError>> {
    match call {
        Start => monitor.start(&GUARDED).await,
        Scan => {
            monitor.measure().await?;
            let mut cells = [Ok(mv(0)); 16];
            monitor.cell_voltages(NODE, &mut cells).await?;
            assert!(cells.into_iter().all(|cell| is_near(cell, mv(3700))), "{cells:?}");
            Ok(())
        }
        Balance => monitor.balance(NODE, CellSet::from_bits(0b1_0100)).await,
        StopBalancing => monitor.stop_balancing().await,
        OpenWires => {
            let found = monitor.open_wires(NODE, &balancing::WIRE_TEST).await?;
            assert_eq!(found, CellSet::NONE);
            Ok(())
        }
        Protect => monitor.protect(&GUARDED).await.map(drop),
        ClearFaults => monitor.clear_faults(NODE, FaultSet::ALL).await,
        Charge => monitor.charge_sample(&GUARDED).await.map(drop),
        Switch => monitor.set_switches(BOTH).await,
    }
}

/// A chip whose second cell balances, with a window of charge waiting.
fn busy() -> (Sim, Async) {
    let sim = Sim::new(An49503a, 1).unwrap();
    sim.device(0).set_cells(0xFFFF, &[mv(3700); 16]);
    let mut monitor = Async::new(An49503a, sim.clone());
    block_on(monitor.start(&GUARDED)).unwrap();
    block_on(monitor.balance(NODE, CellSet::from_bits(0b10))).unwrap();
    sim.advance(ms(250));
    (sim, monitor)
}

fn exchanges(call: Call) -> u64 {
    let (sim, mut monitor) = busy();
    let before = sim.traffic().exchanges;
    block_on(run(&mut monitor, call)).unwrap();
    sim.traffic().exchanges - before
}

/// The next calls work, and bring back all that protects the pack.
fn assert_recovers(sim: &Sim, monitor: &mut Async, case: &str) {
    let chip = sim.device(0);
    monitor.bus().set_retries(0);
    if monitor.nodes().len() == 0 {
        block_on(run(monitor, Start)).expect(case);
    }
    block_on(run(monitor, Scan)).expect(case);
    block_on(monitor.keep_alive()).expect(case);
    let masks = if chip.balancing() == 0 { 0 } else { 0xFFFF };
    let words =
        [0x02, 0x03, 0x08, 0x09, 0x1E, 0x52, 0x53].map(|address| chip.peek(address).unwrap());
    assert_eq!(words, [0x1009, 0xC000, masks, masks, 0, 0, 0], "{case}");
}

#[test]
fn after_a_drop_at_any_await_the_wake_pin_is_low_and_protection_comes_back() {
    for call in CALLS {
        // Past the wake-up, a dropped start leaves nothing that the next one does not reset.
        for polls in (1..).filter(|polls| call != Start || *polls < 30 || polls % 23 == 0) {
            let (sim, mut monitor) = busy();
            let mut future = Box::pin(run(&mut monitor, call));
            let mut context = Context::from_waker(Waker::noop());
            if (0..polls).any(|_| future.as_mut().poll(&mut context).is_ready()) {
                break;
            }
            drop(future);
            let case = format!("{call:?} dropped after {polls} polls");
            // A chip whose wake pin is high comes back from shutdown.
            let twin = sim.fork();
            twin.device(0).sleep();
            twin.advance(ms(100));
            assert!(!twin.device(0).is_awake(), "{case}");
            sim.advance(ms(5));
            assert_recovers(&sim, &mut monitor, &case);
        }
    }
}

#[test]
fn after_a_failure_at_any_exchange_protection_comes_back() {
    for call in CALLS.into_iter().filter(|&call| call != Start) {
        for (skip, glitch) in
            (0..exchanges(call)).flat_map(|n| [(n, LOST), (n, Glitch::ErrorAfterSend)])
        {
            let (sim, mut monitor) = busy();
            monitor.bus().set_retries(0);
            sim.inject(skip, glitch);
            _ = block_on(run(&mut monitor, call));
            sim.heal();
            assert_recovers(&sim, &mut monitor, &format!("{call:?}, {glitch:?} at {skip}"));
        }
    }
}

#[test]
fn start_up_gets_over_any_single_fault_on_the_wire() {
    let flip = |line| Glitch::Flip { line, bit: 29 };
    let glitches = [
        LOW,
        LOST,
        flip(Line::Request),
        flip(Line::Reply),
        Glitch::StaleReply,
        Glitch::ShortRead { missing: 1 },
    ];
    let (before, _) = busy();
    for (skip, glitch) in (0..exchanges(Start)).flat_map(|n| glitches.map(|glitch| (n, glitch))) {
        let sim = before.fork();
        sim.inject(skip, glitch);
        let started = block_on(Async::new(An49503a, sim.clone()).start(&GUARDED));
        let words = [0x01, 0x02, 0x03, 0x06, 0x09, 0x11, 0x15].map(|at| sim.device(0).peek(at));
        let expected = [0x0348, 0x1009, 0xC000, 0x2E2E, 0, 0x000F, 0].map(Some);
        assert_eq!((started, words), (Ok(()), expected), "{glitch:?} at {skip}");
    }
}

#[test]
fn a_reset_at_any_exchange_is_reported_and_starts_nothing() {
    for call in CALLS {
        for skip in 0..exchanges(call) {
            let (sim, mut monitor) = busy();
            sim.inject(skip, Glitch::Reset { device: 0 });
            let outcome = block_on(run(&mut monitor, call));
            let case = format!("{call:?}, reset at {skip}: {outcome:?}");
            if call != Start {
                assert_eq!(block_on(monitor.keep_alive()), Err(RESET), "{case}");
                let chip = sim.device(0);
                assert!(chip.balancing() == 0 && !chip.charge_fet(), "{case}");
                block_on(monitor.recover(&GUARDED)).expect(&case);
            }
            assert_recovers(&sim, &mut monitor, &case);
        }
    }
}
