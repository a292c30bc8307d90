//! A configuration from the JSON that `bms_link.Config` makes, in the link's units.

use crate::error::{Outcome, bad_value, named, to_node};
use bms_link::{
    Board, Cells, CurrentLimit, Curve, FaultSet, Input, Mains, Pins, Refusal, RegisterSetting,
    Thermistors, loaded,
};
use bms_regs::{Fault, Microamperes, Microohms, Microseconds, Microvolts, Millicelsius, Ppm};
use serde::Deserialize;

#[derive(Deserialize)]
#[serde(untagged)]
enum Wiring {
    Count(u8),
    Channels { mask: u32 },
}

#[derive(Deserialize)]
struct Sensor {
    nominal: i64,
    beta: u16,
    resistor: i64,
    table: Vec<(i32, i64)>,
}

#[derive(Deserialize)]
struct PinUses {
    inputs: Vec<u8>,
    outputs: Vec<(u8, bool)>,
    open_drains: Vec<(u8, bool)>,
    i2c: bool,
}

macro_rules! config {
    ($($name:ident: $type:ty => $convert:expr,)*) => {
        #[derive(Deserialize)]
        #[serde(deny_unknown_fields)]
        struct Given {
            cells: Vec<Wiring>,
            thermistors: Option<(u8, Sensor)>,
            boards: Option<Vec<(Vec<Option<Sensor>>, u32)>>,
            registers: Option<Vec<(Option<i64>, String, u16, u16)>>,
            pins: Option<Vec<PinUses>>,
            chain_alarm: Option<bool>,
            fault_pin: Option<Vec<String>>,
            shunt_node: Option<i64>,
            mains_rejection: Option<u8>,
            $($name: Option<$type>,)*
        }

        impl Given {
            fn copy_plain(&self, config: &mut loaded::Config<'_>) {
                $(config.$name = self.$name.map($convert);)*
            }
        }
    };
}

config! {
    shunt: i64 => Microohms,
    settling: u64 => Microseconds,
    overvoltage: i32 => Microvolts,
    undervoltage: i32 => Microvolts,
    overtemperature: i32 => Millicelsius,
    undertemperature: i32 => Millicelsius,
    die_overtemperature: i32 => Millicelsius,
    charge_overcurrent: (i64, u64) => current_limit,
    discharge_overcurrent: (i64, u64) => current_limit,
    short_circuit: (i64, u64) => current_limit,
    watchdog: u64 => Microseconds,
    fet_cutoff: bool => bool::from,
    partial_chain: bool => bool::from,
    shunt_reversed: bool => bool::from,
    resolution: u8 => u8::from,
    averaging: u16 => u16::from,
    check_period: u64 => Microseconds,
    watch_period: u64 => Microseconds,
    watch_steps: u16 => u16::from,
    overvoltage_delay: u64 => Microseconds,
    undervoltage_delay: u64 => Microseconds,
    overvoltage_hysteresis: i32 => Microvolts,
    undervoltage_hysteresis: i32 => Microvolts,
    balancing_duty: i32 => Ppm,
    balancing_target: i32 => Microvolts,
    outputs_on_alarm: u8 => u8::from,
}

fn current_limit((current, delay): (i64, u64)) -> CurrentLimit {
    CurrentLimit { current: Microamperes(current), delay: Microseconds(delay) }
}

pub fn to_faults(names: &[String]) -> Outcome<FaultSet> {
    names
        .iter()
        .try_fold(FaultSet::NONE, |set, name| Ok(set.with(named("fault", Fault::ALL, name)?)))
}

type Table = Vec<(Millicelsius, Microohms)>;

impl Sensor {
    fn points(&self) -> Table {
        self.table.iter().map(|&(heat, ohms)| (Millicelsius(heat), Microohms(ohms))).collect()
    }

    fn curve<'a>(&self, points: &'a Table) -> Curve<'a> {
        let beta = Curve::Beta { nominal: Microohms(self.nominal), beta: self.beta };
        if points.is_empty() { beta } else { Curve::Table(points) }
    }

    fn input<'a>(&self, points: &'a Table) -> Input<'a> {
        Input::Thermistor { curve: self.curve(points), resistor: Microohms(self.resistor) }
    }
}

impl PinUses {
    fn pins(&self) -> Pins {
        let pins = if self.i2c { Pins::NONE.i2c() } else { Pins::NONE };
        let pins = self.inputs.iter().fold(pins, |pins, &pin| pins.input(pin));
        let pins = self.outputs.iter().fold(pins, |pins, &(pin, high)| pins.output(pin, high));
        self.open_drains.iter().fold(pins, |pins, &(pin, high)| pins.open_drain(pin, high))
    }
}

/// Lends the configuration, which refers to lists that live here.
pub fn with_config<T>(
    chip: &bms_cli::embed::Chip,
    json: &str,
    call: impl FnOnce(&loaded::Config<'_>) -> Outcome<T>,
) -> Outcome<T> {
    let given: Given =
        serde_json::from_str(json).map_err(|it| bad_value(format!("the configuration: {it}")))?;
    let devices = Vec::from_iter(given.cells.iter().map(|wiring| match *wiring {
        Wiring::Count(count) => Cells::Count(count),
        Wiring::Channels { mask } => Cells::Channels(mask),
    }));
    let mut config = loaded::Config::new(&devices);
    given.copy_plain(&mut config);
    config.chain_alarm = given.chain_alarm.unwrap_or(false);
    config.fault_pin = given.fault_pin.as_deref().map(to_faults).transpose()?;
    config.shunt_node = given.shunt_node.map(to_node).transpose()?;
    config.mains_rejection = match given.mains_rejection {
        None => None,
        Some(50) => Some(Mains::Hz50),
        Some(60) => Some(Mains::Hz60),
        Some(_) => return Err(Refusal::MainsRejection.into()),
    };

    let points = given.thermistors.as_ref().map(|it| it.1.points()).unwrap_or_default();
    config.thermistors = (given.thermistors.as_ref())
        .map(|(count, it)| Thermistors::new(*count, it.curve(&points), Microohms(it.resistor)));

    let wired = given.boards.as_deref().unwrap_or_default();
    let points_of = |input: &Option<Sensor>| input.as_ref().map(Sensor::points).unwrap_or_default();
    let tables: Vec<Vec<Table>> =
        wired.iter().map(|it| it.0.iter().map(points_of).collect()).collect();
    let inputs = Vec::from_iter(wired.iter().zip(&tables).map(|(board, tables)| {
        let inputs = board.0.iter().zip(tables);
        Vec::from_iter(
            inputs.map(|(it, points)| it.as_ref().map_or(Input::Voltage, |it| it.input(points))),
        )
    }));
    let boards = Vec::from_iter(
        wired.iter().zip(&inputs).map(|(it, inputs)| Board::new(inputs).bus_bars(it.1)),
    );
    config.boards = given.boards.is_some().then_some(&boards);

    let pins = given.pins.as_ref().map(|all| Vec::from_iter(all.iter().map(PinUses::pins)));
    config.pins = pins.as_deref();

    let mut registers = Vec::new();
    for (node, name, word, mask) in given.registers.iter().flatten() {
        let register = chip.register(name)?;
        let setting = RegisterSetting::from_word(register.address, *word, register.confirmed(true))
            .only(*mask);
        registers.push(node.map(to_node).transpose()?.map_or(setting, |node| setting.on(node)));
    }
    config.registers = &registers;
    call(&config)
}
