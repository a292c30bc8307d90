//! Judges measured values by the world.

use super::trial::{Trial, Wrong, ensure};
use super::world::{Inputs, MILLIAMPERES, THERMISTORS, World, resistance};
use crate::rig::{Op, SHUNT, ScanReport, Target, Value};
use bms_link::{ChargeSample, FaultSet, Node, Reading};
use bms_regs::{Microvolts, NoValue};
use std::fmt::Debug;

/// One step of each converter: how far a true result may lie from the truth.
pub(super) struct Steps {
    cell: f64,
    block: f64,
    aux: f64,
    die: f64,
    current: f64,
}

impl Steps {
    pub fn new(target: &Target) -> Self {
        let step = |role| if target.count(role) == 0 { 0.0 } else { target.step(role) };
        Self {
            cell: step("cell"),
            block: step("block"),
            aux: step("aux"),
            die: step("die_temperature"),
            // One chip resolves only every second code.
            current: 2.0 * step("shunt") * 1e3 / SHUNT.0 as f64,
        }
    }
}

/// Whether the call reads a result of the last measurement.
pub(super) fn reads_result(op: Op) -> bool {
    use Op::*;
    matches!(op, Cells(_) | PackCells | Block(_) | PackVoltage | Aux(_) | Die(_) | Current)
        || matches!(op, Resistances(_) | Temperatures(_))
}

impl Trial {
    /// A reading with no value passes. `began` is when the call did.
    pub(super) fn judge_result(&self, op: Op, value: &Value, began: u64) -> Result<(), Wrong> {
        let (world, steps) = (&self.world, &self.steps);
        let of = |node: Node| &world.devices[node.index()];
        let block =
            |inputs: &Inputs| inputs.cells.iter().map(|cell| f64::from(cell.0)).sum::<f64>();
        match (op, value) {
            (Op::Cells(node), Value::Voltages(read)) => voltages(read, &of(node).cells, steps.cell),
            (Op::PackCells, Value::Voltages(read)) => {
                let all: Vec<_> = world.devices.iter().flat_map(|one| one.cells.clone()).collect();
                voltages(read, &all, steps.cell)
            }
            (Op::Aux(node), Value::Voltages(read)) => {
                let (thermistors, free) = read.split_at(THERMISTORS);
                ensure!(
                    thermistors == [Err(NoValue::Invalid); THERMISTORS],
                    "a thermistor's input has a voltage"
                );
                voltages(free, &of(node).aux, steps.aux)
            }
            (Op::Block(node), Value::Voltage(read)) => {
                near(read, |read| read.0.into(), [block(of(node))], steps.block)
            }
            (Op::PackVoltage, Value::PackVoltage(read)) => {
                let (sum, blocks) = (world.devices.iter().map(block).sum(), world.devices.len());
                near(read, |read| read.0 as f64, [sum], steps.block * blocks as f64)
            }
            (Op::Current, Value::Current(read)) => {
                near(read, |read| read.0 as f64, [world.current.0 as f64], steps.current)
            }
            (Op::Die(node), Value::Temperature(read)) => {
                let truths = self.recent(node, began).map(|inputs| inputs.die.0.into());
                near(read, |read| read.0.into(), truths, steps.die)
            }
            // The coarsest converter has 10 bits, which is up to 0.6 % and 0.2 K.
            (Op::Temperatures(node), Value::Temperatures(read)) => {
                (0..THERMISTORS).try_for_each(|input| {
                    let truths =
                        self.recent(node, began).map(|one| one.thermistors[input].0.into());
                    near(&read[input], |read| read.0.into(), truths, 200.0)
                })
            }
            (Op::Resistances(node), Value::Resistances(read)) => {
                (0..THERMISTORS).try_for_each(|input| {
                    let logarithm =
                        |one: &Inputs| (resistance(one.thermistors[input]).0 as f64).ln();
                    let truths = self.recent(node, began).map(logarithm);
                    near(&read[input], |read| (read.0 as f64).ln(), truths, 0.006)
                })
            }
            _ => Err(format!("{value:?} is no result of this call")),
        }
    }

    pub(super) fn judge_scan(&mut self, scan: &ScanReport, began: u64) -> Result<(), Wrong> {
        self.judge_result(Op::PackCells, &scan.cells.clone().into(), began)?;
        scan.current.map_or(Ok(()), |read| self.judge_result(Op::Current, &read.into(), began))?;
        for (node, temperatures) in self.rig.nodes().zip(scan.temperatures.chunks(THERMISTORS)) {
            self.judge_result(Op::Temperatures(node), &temperatures.to_vec().into(), began)?;
            let faults =
                scan.faults[node.index()].map_err(|why| format!("its faults are {why}"))?;
            self.judge_faults(node, FaultSet::NONE, faults)?;
        }
        Ok(())
    }

    /// The mean spans many worlds, so it is held only to the range of them all.
    pub(super) fn judge_charge(&mut self, sample: ChargeSample) -> Result<(), Wrong> {
        self.sampled_at = self.rig.sim.now().0;
        let counted = self.counter.add(sample, self.rig.sim.now());
        let Some(mean) = self.counter.mean_current().filter(|_| counted.is_ok()) else {
            return Ok(());
        };
        let range = MILLIAMPERES.start() - 100..=MILLIAMPERES.end() + 100;
        ensure!(range.contains(&((mean.0 / 1_000) as i32)), "the current never was {mean}");
        Ok(())
    }

    /// The inputs now, and in the time that a temperature cycle of the chip's own may take.
    fn recent(&self, node: Node, began: u64) -> impl Iterator<Item = &Inputs> {
        let is_recent = move |past: &&(u64, World)| past.0 + self.temperature_us > began;
        let past = self.past.iter().filter(is_recent).map(|past| &past.1);
        past.chain([&self.world]).map(move |world| &world.devices[node.index()])
    }
}

fn voltages(read: &[Reading<Microvolts>], truths: &[Microvolts], step: f64) -> Result<(), Wrong> {
    ensure!(read.len() == truths.len(), "{} values for {} inputs", read.len(), truths.len());
    let mut pairs = read.iter().zip(truths);
    pairs.try_for_each(|(read, truth)| near(read, |read| read.0.into(), [truth.0.into()], step))
}

fn near<Q: Debug>(
    read: &Reading<Q>,
    number: fn(&Q) -> f64,
    truths: impl IntoIterator<Item = f64>,
    tolerance: f64,
) -> Result<(), Wrong> {
    let Ok(read) = read else { return Ok(()) };
    let mut latest = f64::NAN;
    for truth in truths {
        if (number(read) - truth).abs() <= tolerance {
            return Ok(());
        }
        latest = truth;
    }
    Err(format!("it read {read:?}, which is {}, for {latest}", number(read)))
}
