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
use bms_tests::rig::CURVE;
use bms_tests::rig::typed::{agree, flags, idle, ms, mv, node, pack_cells, voltages_on};

type Sim = bms_sim::Simulator<Uart>;
type Pack<C> = Monitor<C, Sim, 62>;

const TWELVE: Cells = Cells::Count(12);
const EIGHTEEN: Cells = Cells::Count(18);
/// One step of a cell result: 5 V / 2^16.
const STEP_UV: u32 = 77;
const SERIES: Microohms = Microohms::from_ohms(100);

fn ntcs(count: u8) -> Thermistors<'static> {
    Thermistors::new(count, CURVE, SERIES)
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

fn cells<C: Chip + ability::Cells>(pack: &mut Pack<C>) -> Vec<Reading<Microvolts>> {
    pack_cells(pack).unwrap()
}

/// Compares readings with the simulator's cells on these channels of each device.
#[track_caller]
fn assert_true(sim: &Sim, masks: &[u32], read: &[Reading<Microvolts>]) {
    let truth = voltages_on(sim, masks);
    assert!(agree(read, &truth, STEP_UV), "read {read:?} for {truth:?}");
}
