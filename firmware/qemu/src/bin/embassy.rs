//! The async tour on the Embassy executor, beside a second task. With the feature `defmt` it logs
//! the cells through that.
//!
//! It plays the recording of the blocking tour, so both must make the very same calls.
#![no_std]
#![no_main]

use bms_link::asynch::{Monitor, Transport};
use bms_link::{Node, Reading, blocking};
use bms_regs::{Microvolts, mc33772c::Mc33772c, wire::Tpl};
use core::sync::atomic::{AtomicU32, Ordering::Relaxed};
use embassy_executor::Spawner;
use embassy_futures::yield_now;
use jobs::board::{Board, DriverError};
use qemu::player;

/// How often the second task has run.
static TURNS: AtomicU32 = AtomicU32::new(0);

#[embassy_executor::main]
async fn main(spawner: Spawner) {
    spawner.spawn(count_turns().unwrap());
    player::load(const { player::tape("tour-", "mc33772c", "tpl") });

    let mut monitor = Monitor::new(Mc33772c, Yielding(Board::default()));
    jobs::asynch::tour::<_, _, 3, 4>(Mc33772c, &mut monitor, show).await.unwrap();

    player::check_finished();
    let (turns, exchanges) = (TURNS.load(Relaxed), player::take_traffic().exchanges);
    assert!(
        turns as usize >= exchanges,
        "the other task had {turns} turns in {exchanges} exchanges"
    );
    qemu::pass()
}

#[embassy_executor::task]
async fn count_turns() {
    loop {
        // A Cortex-M0 has no atomic addition, and only this task writes.
        TURNS.store(TURNS.load(Relaxed) + 1, Relaxed);
        yield_now().await;
    }
}

fn show(node: Node, cells: &[Reading<Microvolts>]) {
    #[cfg(feature = "defmt")]
    defmt::println!("{}: {}", node, cells);
    #[cfg(not(feature = "defmt"))]
    cortex_m_semihosting::hprintln!("{}: {:?}", node, cells);
}

/// Stands for a driver that waits for DMA or a timer, and lets other tasks run meanwhile.
struct Yielding(Board<Tpl>);

impl Transport for Yielding {
    type Error = DriverError;
    type Wire = Tpl;

    async fn exchange(
        &mut self,
        send: &[u8],
        receive: &mut [u8],
        timeout_us: u32,
    ) -> Result<usize, DriverError> {
        yield_now().await;
        blocking::Transport::exchange(&mut self.0, send, receive, timeout_us)
    }

    async fn pulse_select(&mut self, us: u32) -> Result<(), DriverError> {
        yield_now().await;
        blocking::Transport::pulse_select(&mut self.0, us)
    }

    async fn set_wake_pin(&mut self, high: bool) -> Result<(), DriverError> {
        blocking::Transport::set_wake_pin(&mut self.0, high)
    }

    async fn delay_us(&mut self, us: u32) {
        yield_now().await;
        blocking::Transport::delay_us(&mut self.0, us);
    }
}
