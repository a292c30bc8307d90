//! Async calls that are dropped while the chain is still talking, through the UART adapter.

use crate::*;
use bms_link::{CellSet, asynch};
use bms_regs::tle9012dqu::Tle9012dqu;
use embassy_futures::block_on;
use std::task::{Context, Waker};

/// Returns whether the call ended within that many polls.
fn drop_after(polls: usize, call: impl Future) -> bool {
    let (mut call, mut context) = (std::pin::pin!(call), Context::from_waker(Waker::noop()));
    (0..polls).any(|_| call.as_mut().poll(&mut context).is_ready())
}

#[test]
fn the_next_call_works_without_retries() {
    let sim = Sim::new(Tle9012dqu, 2).unwrap();
    let mut pack =
        asynch::Monitor::<_, _, 2>::new(Tle9012dqu, asynch::Uart::new(sim.uart(), sim.delay()));
    pack.bus().set_retries(0);
    block_on(pack.start(&Config::new(&[TWELVE; 2]))).unwrap();
    let mut read = [Err(NoValue::Invalid); 24];
    for polls in 1.. {
        let ended = drop_after(polls, async {
            pack.measure().await.unwrap();
            pack.pack_cell_voltages(&mut read).await.unwrap();
            let time = Microseconds::from_minutes(8);
            pack.balance_for(node(2), CellSet::from_bits(1), time).await.unwrap();
            pack.stop_balancing().await.unwrap();
        });
        sim.device(1).set_channel(0, Microvolts(3_000_000 + polls as i32 % 1000 * 1000));
        block_on(pack.measure()).unwrap();
        assert_true(&sim, &[0xFFF; 2], block_on(pack.pack_cell_voltages(&mut read)).unwrap());
        block_on(pack.stop_balancing()).unwrap();
        block_on(pack.keep_alive()).unwrap();
        assert_eq!((sim.device(1).balancing(), sim.device(1).peek(0x14)), (0, Some(0xC400)));
        if ended {
            return assert!(polls > 100);
        }
    }
}
