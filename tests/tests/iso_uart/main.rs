//! The iso UART family: the TLE9012DQU and the TLE9018DQK.

mod balancing;
mod chain;
mod corrections;
mod dropped;
mod faults;
mod frames;
mod measuring;
mod revisions;
mod vectors;

use bms_link::blocking::Monitor;
use bms_link::{Cells, Chip, Config, Curve, FaultSet, Node, Reading, Thermistors};
use bms_regs::{Microohms, Microseconds, Microvolts, NoValue, Speaks, ability, wire::Uart};

type Sim = bms_sim::Simulator<Uart>;
type Pack<C> = Monitor<C, Sim, 62>;

const TWELVE: Cells = Cells::Count(12);
const EIGHTEEN: Cells = Cells::Count(18);
/// One step of a cell result: 5 V / 2^16.
const STEP_UV: u32 = 77;
const SERIES: Microohms = Microohms::from_ohms(100);

fn node(number: u8) -> Node {
    Node::new(number).unwrap()
}

fn mv(millivolts: i16) -> Microvolts {
    Microvolts::from_millivolts(millivolts)
}

fn ntcs(count: u8) -> Thermistors<'static> {
    let curve = Curve::Beta { nominal: Microohms::from_ohms(10_000), beta: 3435 };
    Thermistors::new(count, curve, SERIES)
}

fn started<C: Chip + Speaks<Uart>>(chip: C, count: usize, config: &Config<C>) -> (Sim, Pack<C>) {
    let sim = Sim::new(chip, count).unwrap();
    let pack = start_on(&sim, chip, config);
    (sim, pack)
}

fn start_on<C: Chip + Speaks<Uart>>(sim: &Sim, chip: C, config: &Config<C>) -> Pack<C> {
    (0..sim.device_count()).for_each(|index| sim.device(index).set_series_resistor(SERIES));
    let mut pack = Monitor::new(chip, sim.clone());
    pack.start(config).unwrap();
    pack
}

/// Lets time pass with nothing but keep-alive.
fn idle<C: Chip>(sim: &Sim, pack: &mut Pack<C>, millis: u32) {
    let end = sim.now().0 + Microseconds::from_millis(millis).0;
    while sim.now().0 < end {
        sim.advance(Microseconds(pack.keep_alive_period().0.min(end - sim.now().0)));
        pack.keep_alive().unwrap();
    }
}

fn cells<C: Chip + ability::Cells>(pack: &mut Pack<C>) -> Vec<Reading<Microvolts>> {
    pack.pack_cell_voltages(&mut [Err(NoValue::Invalid); 62 * 18]).unwrap().to_vec()
}

fn flags<C: Chip + ability::FaultFlags>(pack: &mut Pack<C>, number: u8) -> FaultSet {
    pack.faults(node(number)).unwrap().flags()
}

/// Compares readings with the simulator's cells on these channels of each device.
#[track_caller]
fn assert_true(sim: &Sim, masks: &[u32], read: &[Reading<Microvolts>]) {
    let truth = masks.iter().enumerate().flat_map(|(index, mask)| {
        let channels = (0..32).filter(move |channel| mask >> channel & 1 != 0);
        channels.map(move |channel| sim.device(index).channel(channel))
    });
    let truth: Vec<_> = truth.collect();
    assert_eq!(read.len(), truth.len());
    for (cell, (read, truth)) in read.iter().zip(truth).enumerate() {
        let close = read.is_ok_and(|read| read.0.abs_diff(truth.0) <= STEP_UV);
        assert!(close, "cell {cell}: {read:?} for {truth}");
    }
}
