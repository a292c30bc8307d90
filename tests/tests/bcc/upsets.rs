//! A fault, or a dropped future, at each step of a round of all operations.

use super::*;
use embassy_futures::block_on;
use std::pin::pin;
use std::task::{Context, Waker};

fn pack<W: Link>() -> Pack<'static> {
    full(W::DEVICES).shunt(SHUNT).overvoltage(mv(4100)).undervoltage(mv(2800))
}

/// Whatever succeeds must be true.
async fn round<W: Link>(sim: &Simulator<W>, monitor: &mut AsyncMonitor<W>) -> Outcome<()> {
    let (last, chip) = (node(W::DEVICES), sim.device(W::DEVICES - 1));
    chip.set_channel(0, Microvolts(chip.channel(0).0 + 1000));
    monitor.keep_alive().await?;
    for cells in [0b011, 0b110] {
        monitor.balance(last, CellSet::from_bits(cells)).await?;
        assert_eq!(chip.balancing(), cells);
    }
    monitor.measure().await?;
    assert_true(sim, monitor.pack_cell_voltages(&mut [Ok(mv(0)); 18]).await?);
    assert_eq!(monitor.current(&pack::<W>()).await?.map(|read| read.0), Ok(0));
    assert_eq!(monitor.open_wires(last, &WIRE_TEST).await?, CellSet::NONE);
    let flags = monitor.faults(last).await?.flags();
    assert_eq!(flags.without(Fault::Communication).without(Fault::Lost), FaultSet::NONE);
    Ok(())
}

fn started<W: Link>() -> (Simulator<W>, AsyncMonitor<W>) {
    let sim = Simulator::new(Mc33772c, W::DEVICES).unwrap();
    let mut monitor = W::async_monitor(&sim);
    monitor.bus().set_retries(0);
    block_on(monitor.start(&pack::<W>())).unwrap();
    (sim, monitor)
}

/// Keep-alive alone brings the limits back, and then everything works.
fn assert_recovers<W: Link>(sim: &Simulator<W>, monitor: &mut AsyncMonitor<W>, case: &str) {
    assert_eq!(block_on(monitor.keep_alive()), Ok(()), "{case}");
    let chip = sim.device(W::DEVICES - 1);
    let (control, watched) = (chip.peek(0x03).unwrap(), chip.peek(0x08).unwrap());
    assert_eq!((control & 0xE040, watched), (0x4000, 0xC03F), "{case}");
    assert_eq!(block_on(round(sim, monitor)), Ok(()), "{case}");
}

fn exchanges_of_a_round<W: Link>() -> u64 {
    let (sim, mut monitor) = started::<W>();
    let before = sim.traffic().exchanges;
    block_on(round(&sim, &mut monitor)).unwrap();
    sim.traffic().exchanges - before
}

fn a_glitch_gives_the_truth_or_an_error<W: Link>() {
    let glitches = [
        LOST,
        DAMAGED,
        Glitch::StaleReply,
        Glitch::WrongRegister,
        Glitch::Stuck { line: Line::Receive, high: false },
        Glitch::ExtraByte { line: Line::Receive, at: 2, value: 0x55 },
        Glitch::ErrorAfterSend,
    ];
    for skip in 0..exchanges_of_a_round::<W>() {
        for glitch in glitches {
            let (sim, mut monitor) = started::<W>();
            sim.inject(skip, glitch);
            let outcome = block_on(round(&sim, &mut monitor));
            assert!(!matches!(outcome, Err(Error::Reset { .. })), "{glitch:?} at {skip}");
            assert_recovers(&sim, &mut monitor, &format!("{glitch:?} at {skip}"));
        }
    }
}

fn a_reset_at_any_step_is_reported<W: Link>() {
    let device = W::DEVICES - 1;
    for skip in 0..exchanges_of_a_round::<W>() {
        for glitch in [Glitch::Reset { device }, Glitch::Sleep { device }] {
            let (sim, mut monitor) = started::<W>();
            sim.inject(skip, glitch);
            let outcome = block_on(round(&sim, &mut monitor));
            assert!(
                matches!(outcome, Err(Error::Reset { .. })),
                "{glitch:?} at {skip}: {outcome:?}"
            );
            block_on(monitor.recover(&pack::<W>())).unwrap();
            assert_recovers(&sim, &mut monitor, &format!("{glitch:?} at {skip}"));
        }
    }
}

/// Whether it finished within that many polls.
fn poll_then_drop(future: impl Future, polls: usize) -> bool {
    let mut future = pin!(future);
    (0..polls).any(|_| future.as_mut().poll(&mut Context::from_waker(Waker::noop())).is_ready())
}

fn the_next_call_works_after_a_drop<W: Link>() {
    for polls in 1.. {
        let (sim, mut monitor) = started::<W>();
        if poll_then_drop(round(&sim, &mut monitor), polls) {
            return assert!(polls > 100);
        }
        assert_recovers(&sim, &mut monitor, &format!("{polls} polls"));
    }
}

fn start_up_works_after_a_dropped_one<W: Link>() {
    for polls in 1.. {
        let (sim, mut monitor) = started::<W>();
        if poll_then_drop(monitor.start(&full(W::DEVICES)), polls) {
            return assert!(polls > 10);
        }
        assert_eq!(block_on(monitor.start(&pack::<W>())), Ok(()), "{polls} polls");
        assert_recovers(&sim, &mut monitor, &format!("{polls} polls"));
    }
}

on_both_wires!(
    a_glitch_gives_the_truth_or_an_error,
    a_reset_at_any_step_is_reported,
    the_next_call_works_after_a_drop,
    start_up_works_after_a_dropped_one,
);
