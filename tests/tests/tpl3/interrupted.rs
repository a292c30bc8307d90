//! Async calls that are dropped at each of their await points, with no retries to hide behind.

use crate::pack::*;
use bms_link::asynch::{self, Transport};
use embassy_futures::block_on;
use std::task::{Context, Waker};

const PACK: [Cells; 2] = [Cells::Count(6); 2];

/// Whether the call finishes within that many polls.
fn finishes(call: impl Future, polls: usize) -> bool {
    let mut call = std::pin::pin!(call);
    (0..polls).any(|_| call.as_mut().poll(&mut Context::from_waker(Waker::noop())).is_ready())
}

fn drop_everywhere<W: Wire, T: Transport<Wire = W, Error: std::fmt::Debug>>(
    connect: impl Fn(&Simulator<W>) -> T,
) where
    Bmi7018: Speaks<W>,
{
    let devices = length::<W>().min(2);
    let config = Config::new(&PACK[..devices]).overvoltage(mv(4200)).undervoltage(mv(2800));
    let fresh = simulator::<W>(devices);
    // The open-wire test repeats itself for each cell, so it gets every seventh point.
    for (operation, step) in [("scan", 1), ("balance", 1), ("wires", 7), ("start", 3)] {
        for polls in (0..).step_by(step) {
            let sim = fresh.fork();
            let mut monitor = asynch::Monitor::<_, _, 2>::new(Bmi7018, connect(&sim));
            let mut read = [Err(NoValue::NotReady); 12];
            monitor.bus().set_retries(0);
            block_on(monitor.start(&config)).unwrap();
            block_on(monitor.balance(ONE, CellSet::from_bits(2))).unwrap();
            let call = async {
                match operation {
                    "scan" => {
                        monitor.measure().await.unwrap();
                        monitor.pack_cell_voltages(&mut read).await.unwrap();
                    }
                    "balance" => monitor.balance(ONE, CellSet::from_bits(1)).await.unwrap(),
                    "wires" => _ = monitor.open_wires(ONE, &WIRE_TEST).await.unwrap(),
                    _ => monitor.start(&config).await.unwrap(),
                }
            };
            if finishes(call, polls) {
                assert!(polls > 10);
                break;
            }
            if operation == "start" {
                block_on(monitor.start(&config)).unwrap();
            }
            sim.device(0).set_channel(2, mv(3333));
            let next = async {
                monitor.measure().await?;
                monitor.cell_voltages(ONE, &mut read).await?;
                monitor.faults(ONE).await
            };
            let faults = block_on(next).unwrap_or_else(|e| panic!("{operation} {polls}: {e}"));
            assert!(are_true(&sim, ONE, &read[..6]), "{operation} {polls}: {read:?}");
            assert_eq!(faults.flags(), FaultSet::NONE, "{operation} {polls}");
            assert_eq!(sim.device(0).peek(regs::PRMM_VC_OV_UV_CFG0.address()), Some(0x3F));
        }
    }
}

#[test]
fn spi() {
    drop_everywhere(Simulator::<Spi>::clone);
}

#[test]
fn tpl() {
    drop_everywhere(Simulator::<Tpl>::clone);
}

#[test]
fn a_response_that_is_still_on_the_wire_does_not_spoil_the_next_read() {
    let sim = simulator::<Tpl>(1);
    let transceiver = asynch::Tpl::new(sim.transmitter(), sim.receiver(), sim.delay());
    let mut bus = asynch::Bus::<_, _, 1>::new(Bmi7018, transceiver);
    bus.set_retries(0);
    block_on(bus.enumerate(1)).unwrap();
    for polls in 0.. {
        let has_finished = finishes(bus.read_array(ONE, regs::BalPwmCh::ALL), polls);
        assert_eq!(block_on(bus.read(ONE, regs::SYS_PROD_VER)).unwrap().word(), 0x0200, "{polls}");
        if has_finished {
            assert!(polls > 5);
            break;
        }
    }
}
