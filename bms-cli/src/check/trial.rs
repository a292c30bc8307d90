//! The trial run: each ability of a description, tried on a fresh simulated chain.
//!
//! The simulator follows the same description. So this shows whether the roles work together, and
//! not whether they are the datasheet's.

use super::bench::{Bench, Outcome};
use super::{actions, limits, readings, settings};
use crate::chip::Chip;
use bms_link::Cells;
use bms_regs::Fault;
use bms_regs::wire::{Spi, Wire};
use std::collections::BTreeMap;

#[derive(Default)]
pub struct Trial {
    pub wires: Vec<&'static str>,
    /// The reason for each ability that has failed.
    pub failed: BTreeMap<&'static str, String>,
    pub untried: Vec<&'static str>,
}

pub fn run(chip: &Chip) -> Trial {
    let mut trial = Trial::default();
    for &name in chip.model().link.iter().flat_map(|link| &link.wires) {
        on_wire(chip, name, &mut trial);
        trial.wires.push(name);
    }
    trial
}

fn on_wire(chip: &Chip, wire: &str, trial: &mut Trial) {
    let is_chain = wire != Spi::NAME && chip.parameter("max_devices") != Some(1);
    let devices = vec![Cells::Count(chip.most_cells() as u8); if is_chain { 2 } else { 1 }];
    let starts = Bench::new(chip, wire, &devices).and_then(|mut bench| bench.start());

    let abilities = chip.model().link.iter().flat_map(|link| link.present_abilities());
    trial.untried.clear();
    for ability in abilities.filter(|ability| chip.description.refusal(ability).is_none()) {
        let Some(probe) = probe(ability) else {
            trial.untried.push(ability);
            continue;
        };
        let outcome = starts.clone().and_then(|()| probe(&mut Bench::new(chip, wire, &devices)?));
        if let Err(reason) = outcome {
            trial.failed.entry(ability).or_insert(reason);
        }
    }
}

fn probe(ability: &str) -> Option<fn(&mut Bench<'_>) -> Outcome> {
    Some(match ability {
        "cells" => readings::cells,
        "pack_voltage" => readings::pack_voltage,
        "aux_inputs" => readings::aux_inputs,
        "die_temperature" => readings::die_temperature,
        "thermistors" => readings::thermistors,
        "identity" => readings::identity,
        "voltage_limits" => limits::voltage_limits,
        "hot_limit" => |bench| limits::thermistor_limit(bench, Fault::Overtemperature),
        "cold_limit" => |bench| limits::thermistor_limit(bench, Fault::Undertemperature),
        "die_limit" => limits::die_limit,
        "current_limits" => limits::current_limits,
        "watchdog" => limits::watchdog,
        "fault_flags" => |bench| bench.start().and_then(|()| limits::stays_quiet(bench)),
        "fault_pin" => limits::fault_pin,
        "balancing" => actions::balancing,
        "timed_balancing" => actions::timed_balancing,
        "open_wire" => actions::open_wires,
        "current" => readings::current,
        "charge" => readings::charge,
        "switches" => actions::switches,
        "watch" => limits::watch,
        "resolution" => |bench| settings::holds(bench, "resolution"),
        "averaging" => |bench| settings::holds(bench, "averaging"),
        "mains_rejection" => |bench| settings::holds(bench, "mains_rejection"),
        "check_period" => |bench| settings::holds(bench, "check_period"),
        "limit_delays" => |bench| settings::holds(bench, "limit_delays"),
        "hysteresis" => |bench| settings::holds(bench, "hysteresis"),
        "balancing_duty" => |bench| settings::holds(bench, "balancing_duty"),
        "balancing_target" => settings::balancing_target,
        "bus_bars" => settings::bus_bars,
        "outputs" => settings::outputs,
        _ => return None,
    })
}
