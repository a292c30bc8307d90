//! Async firmware, and a host that moves its monitor and its calls between threads.

use bms_link::{CellSet, Cells, Config, Error, Faults, Node, asynch::Monitor};
use bms_regs::{Microseconds, Microvolts, NoValue, wire};
use bms_regs::{an49503a::An49503a, bmi7018::Bmi7018, mc33772c::Mc33772c, tle9012dqu::Tle9012dqu};
use bms_sim::{PortError, Simulator};

fn on_another_thread<R: Send>(task: impl Future<Output = R> + Send) -> R {
    std::thread::scope(|threads| threads.spawn(|| embassy_futures::block_on(task)).join().unwrap())
}

macro_rules! task {
    ($name:ident, $chip:ident, $wire:ident, $cells:literal) => {
        #[test]
        fn $name() -> Result<(), Error<PortError>> {
            const CONFIG: Config<$chip> =
                Config::new(&[Cells::Count($cells)]).overvoltage(Microvolts(4_200_000));
            let sim = Simulator::<wire::$wire>::new($chip, 1).unwrap();
            let mut monitor = Monitor::<_, _, 4>::new($chip, sim.clone());
            let mut cells = [Err(NoValue::NotReady); $cells];
            let faults: Faults<$chip> = on_another_thread(async {
                monitor.start(&CONFIG).await?;
                monitor.protect(&CONFIG).await?;
                monitor.measure().await?;
                monitor.pack_cell_voltages(&mut cells).await?;
                monitor.stop_balancing().await?;
                monitor.balance(Node::FIRST, CellSet::from_bits(1)).await?;
                monitor.keep_alive().await?;
                monitor.clear_faults(Node::FIRST, bms_link::FaultSet::ALL).await?;
                monitor.faults(Node::FIRST).await
            })?;
            sim.advance(Microseconds::from_millis(10));
            assert!(faults.flags().is_empty() && sim.device(0).balancing() == 1);
            assert!(cells[0].unwrap().0.abs_diff(sim.device(0).channel(0).0) < 400);
            Ok(())
        }
    };
}

task!(mc33772c, Mc33772c, Tpl, 6);
task!(bmi7018, Bmi7018, Spi, 18);
task!(tle9012dqu, Tle9012dqu, Uart, 12);
task!(an49503a, An49503a, Spi, 16);

#[test]
fn values_keep_their_traits() {
    fn plain<T: Copy + Send + Sync + Unpin + std::fmt::Debug + std::panic::UnwindSafe>(_: T) {}
    const CONFIG: Config<Mc33772c> = Config::new(&[Cells::Count(6)]);
    plain(CONFIG);
    plain(None::<Faults<Mc33772c>>);
    plain(None::<(bms_link::Limits, bms_link::ChargeSample, bms_link::Identity, Error<()>)>);
    assert!(format!("{CONFIG:?}").contains("Count(6)"));
}
