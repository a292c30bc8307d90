//! What is wired to the chips, from the command line.

use super::parse_node;
use crate::chip::Chip;
use crate::failure::{Failure, Result, note};
use crate::value::parse_count;
use bms_codegen::model::Unit;
use bms_codegen::scalar::parse_integer;
use bms_link::{CellSet, Cells, Curve, Node, Thermistors};
use bms_regs::{Microohms, Microvolts};

const USUAL_BETA: u16 = 3435;

#[derive(clap::Args)]
#[command(next_help_heading = "Pack")]
pub struct PackArgs {
    /// Cells on each device: a count or a mask of channels (0xF0F), or a list with one a device
    /// [default: the most that the chip takes]
    #[arg(long, value_name = "CELLS", value_delimiter = ',', value_parser = parse_cells)]
    cells: Vec<Cells>,
    /// The number of NTC thermistors on the lowest auxiliary inputs of each device
    #[arg(long, value_name = "N")]
    thermistors: Option<u8>,
    /// Their resistance at 25 degC
    #[arg(long, value_name = "OHMS", default_value = "10kOhm", requires = "thermistors")]
    #[arg(value_parser = parse_ohms)]
    ntc: Microohms,
    /// Their beta value, in kelvin
    #[arg(long, default_value_t = USUAL_BETA, requires = "thermistors")]
    beta: u16,
    /// The other resistor at each of them [default: a pull-up of 10kOhm where the chip measures a
    /// divider, else none in series]
    #[arg(long, value_name = "OHMS", requires = "thermistors", value_parser = parse_ohms)]
    ntc_resistor: Option<Microohms>,
    /// The current shunt of the first device, such as 100uOhm
    #[arg(long, value_name = "OHMS", value_parser = parse_ohms)]
    shunt: Option<Microohms>,
    /// Have the chips watch for a cell above this, such as 4.2V
    #[arg(long, value_name = "VOLTS", value_parser = parse_volts)]
    overvoltage: Option<Microvolts>,
    /// Have the chips watch for a cell below this
    #[arg(long, value_name = "VOLTS", value_parser = parse_volts)]
    undervoltage: Option<Microvolts>,
    /// Discharge these cells while the command runs, such as 1:0,4; may be repeated
    #[arg(long, value_name = "NODE:CELLS", value_parser = parse_balance)]
    balance: Vec<(Node, CellSet)>,
}

/// A pack that suits its chip, as far as that can be told without the link.
#[derive(Clone)]
pub struct Pack {
    /// The channels in use: one mask for all devices, or one for each.
    channels: Vec<u32>,
    pub thermistors: Option<Ntc>,
    pub shunt: Option<Microohms>,
    pub overvoltage: Option<Microvolts>,
    pub undervoltage: Option<Microvolts>,
    pub balance: Vec<(Node, CellSet)>,
    /// Whether the devices before a cut go on being served.
    pub may_be_cut: bool,
}

#[derive(Clone, Copy)]
pub struct Ntc {
    pub count: u8,
    pub nominal: Microohms,
    pub beta: u16,
    pub resistor: Microohms,
}

impl PackArgs {
    /// The length of the chain, where a list of cells tells it.
    pub fn devices(&self, given: Option<u8>) -> Result<Option<u8>> {
        chain_length(&self.cells, given)
    }

    pub fn resolve(&self, chip: &Chip, needs_cells: bool) -> Result<Pack> {
        chip.loaded()?;
        let wishes = [
            ("--thermistors", "thermistors", self.thermistors.is_some_and(|count| count > 0)),
            ("--shunt", "current", self.shunt.is_some()),
            ("--overvoltage", "voltage_limits", self.overvoltage.is_some()),
            ("--undervoltage", "voltage_limits", self.undervoltage.is_some()),
            ("--balance", "balancing", !self.balance.is_empty()),
            ("this command", "cells", needs_cells),
        ];
        if let Some((option, ability, _)) = wishes.iter().find(|it| it.2 && !chip.can(it.1)) {
            let name = chip.name();
            return Err(Failure::new(format!(
                "{option} needs the ability `{ability}`, which {name} lacks"
            )));
        }

        if let (Some(low), Some(high)) = (self.undervoltage, self.overvoltage)
            && low >= high
        {
            return Err(Failure::new(format!(
                "--undervoltage ({low}) must lie below --overvoltage ({high})"
            )));
        }

        let total = chip.role("cell").len() as u32;
        let most = chip.most_cells();
        let full = [Cells::Count(most as u8)];
        let cells = if self.cells.is_empty() { &full[..] } else { &self.cells };
        let channels = cells.iter().map(|&cells| {
            bms_link::loaded::channels(chip.loaded()?, cells).map_err(|_| {
                let fewest = chip.parameter("min_cells").unwrap_or(1);
                Failure::new(format!("{} cannot be wired as --cells says", chip.name())).help(format!(
                    "it takes {fewest} to {most} cells on {total} channels; where its datasheet \
                     does not say how a short pack is wired, give the channels as a mask"
                ))
            })
        });
        let channels = channels.collect::<Result<_>>()?;

        let mut balance: Vec<(Node, CellSet)> = Vec::new();
        for &(node, cells) in &self.balance {
            match balance.iter_mut().find(|earlier| earlier.0 == node) {
                Some((_, earlier)) => *earlier = earlier.iter().chain(cells.iter()).collect(),
                None => balance.push((node, cells)),
            }
        }
        let Self { shunt, overvoltage, undervoltage, .. } = *self;
        Ok(Pack {
            channels,
            thermistors: self.ntc(chip),
            shunt,
            overvoltage,
            undervoltage,
            balance,
            may_be_cut: false,
        })
    }

    fn ntc(&self, chip: &Chip) -> Option<Ntc> {
        let count = self.thermistors.filter(|&count| count > 0)?;
        let resistor = self.ntc_resistor.unwrap_or_else(|| {
            note(format!("taking {} for --ntc-resistor", usual_resistor(chip)));
            usual_resistor(chip)
        });
        Some(Ntc { count, nominal: self.ntc, beta: self.beta, resistor })
    }
}

fn usual_resistor(chip: &Chip) -> Microohms {
    Microohms::from_ohms(if chip.measures_dividers() { 10_000 } else { 0 })
}

impl Pack {
    /// Adds the thermistors and the shunt that the chip can have, where the options give none.
    pub fn fit_sensors(&mut self, chip: &Chip) {
        let (nominal, resistor) = (Microohms::from_ohms(10_000), usual_resistor(chip));
        let inputs = chip.role("thermistor").len().max(chip.role("thermistor_resistance").len());
        let ntc = Ntc { count: inputs.min(2) as u8, nominal, beta: USUAL_BETA, resistor };
        self.thermistors = self.thermistors.or(chip.can("thermistors").then_some(ntc));
        self.shunt = self.shunt.or(chip.can("current").then_some(Microohms(100)));
    }

    /// The most cells on any one device.
    pub fn most_cells(&self) -> usize {
        self.channels.iter().map(|mask| mask.count_ones() as usize).max().unwrap_or(0)
    }

    /// The cells of each of that many devices.
    pub fn wiring(&self, devices: u8) -> Vec<Cells> {
        (0..devices.into()).map(|device| Cells::Channels(self.channels_of(device))).collect()
    }

    pub fn channels_of(&self, device: usize) -> u32 {
        self.channels.get(device).copied().unwrap_or(self.channels[0])
    }
}

impl From<Ntc> for Thermistors<'static> {
    fn from(Ntc { count, nominal, beta, resistor }: Ntc) -> Self {
        Self::new(count, Curve::Beta { nominal, beta }, resistor)
    }
}

/// The length of the chain, where `--cells` or `--devices` tells it.
pub fn chain_length(cells: &[Cells], given: Option<u8>) -> Result<Option<u8>> {
    match (u8::try_from(cells.len()), given) {
        (Ok(0 | 1), _) => Ok(given),
        (Ok(listed), _) if given.is_none_or(|given| given == listed) => Ok(Some(listed)),
        _ => Err(Failure::Usage("--cells needs one entry, or one for each device".into())),
    }
}

type Parsed<T> = std::result::Result<T, String>;

pub fn parse_cells(text: &str) -> Parsed<Cells> {
    let number = parse_integer(text)?;
    let digits = text.trim().trim_start_matches('+').to_ascii_lowercase();
    let cells = match ["0x", "0b", "0o"].iter().any(|prefix| digits.starts_with(prefix)) {
        true => number.try_into().map(Cells::Channels),
        false => number.try_into().map(Cells::Count),
    };
    cells.map_err(|_| "no chip has that many channels".to_owned())
}

fn parse_ohms(text: &str) -> Parsed<Microohms> {
    parse_count(Unit::Microohms, text).map(Microohms)
}

fn parse_volts(text: &str) -> Parsed<Microvolts> {
    parse_count(Unit::Microvolts, text).map(|count| Microvolts(count as i32))
}

fn parse_balance(text: &str) -> Parsed<(Node, CellSet)> {
    let expected = || "expected a node and its cells, which count from 0, such as 1:0,4".to_owned();
    let (node, cells) = text.split_once(':').ok_or_else(expected)?;
    let cells = cells.split(',').map(|cell| cell.trim().parse::<u8>().map_err(|_| expected()));
    Ok((parse_node(node)?, cells.collect::<Parsed<_>>()?))
}
