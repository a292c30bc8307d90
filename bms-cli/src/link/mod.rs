//! From the command line's connection to a chain that answers.

mod chain;
#[cfg(target_os = "linux")]
mod low_latency;
mod pack;
mod port;
mod serial;
mod session;
mod set_up;
mod simulated;
#[cfg(target_os = "linux")]
mod spi;

#[cfg(test)]
pub use chain::new as chain_on;
pub use chain::{Chain, DeviceReadings, LinkError, Outcome, describe, findings};
pub use pack::{Pack, PackArgs, chain_length, parse_cells};
pub use port::{AnyWire, Port, PortResult, wait_precisely};
pub use session::{Session, SessionArgs};
pub use set_up::note_findings;
pub use simulated::wire_for;

use crate::chip::Chip;
use crate::failure::{Failure, Result, note};
use crate::value::parse_duration;
use bms_link::Node;
use port::Reopening;
use std::path::PathBuf;
use std::time::Duration;

#[derive(clap::Args, Clone)]
#[command(next_help_heading = "Connection")]
#[command(group = clap::ArgGroup::new("connection").args(["port", "spi", "sim"]))]
pub struct Connection {
    /// A serial port with a UART chain, such as /dev/ttyUSB0 or COM3
    #[arg(long, value_name = "PATH")]
    port: Option<String>,
    /// A Linux SPI device with one chip, such as /dev/spidev0.0
    #[arg(long, value_name = "PATH")]
    spi: Option<PathBuf>,
    /// A simulated chain, which lasts for this command
    #[arg(long)]
    pub sim: bool,
    /// The length of the chain [default: as many as answer; 1 with --sim]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u8).range(1..=63))]
    pub devices: Option<u8>,
    /// The serial port's speed
    #[arg(long, default_value_t = 2_000_000, conflicts_with_all = ["spi", "sim"])]
    #[arg(value_parser = clap::value_parser!(u32).range(1..))]
    baud: u32,
    /// The serial adapter sends the highest bit first, so that bytes need no mirroring
    #[arg(long, conflicts_with_all = ["spi", "sim"])]
    msb_first: bool,
    /// How long the serial adapter may hold a reply up
    #[arg(long, value_name = "TIME", default_value = "50ms", value_parser = parse_duration)]
    #[arg(conflicts_with_all = ["spi", "sim"])]
    latency: Duration,
    /// The SPI clock, in Hz
    #[arg(long, value_name = "HZ", default_value_t = 1_000_000)]
    #[arg(value_parser = clap::value_parser!(u32).range(1..), conflicts_with_all = ["port", "sim"])]
    spi_speed: u32,
    /// The SPI mode, for a board that inverts the clock or a chip that needs another
    #[arg(long, value_name = "MODE", default_value_t = 1)]
    #[arg(value_parser = clap::value_parser!(u8).range(..=3), conflicts_with_all = ["port", "sim"])]
    spi_mode: u8,
    /// A GPIO line that drives the chip select, such as gpiochip0:25
    #[arg(long, value_name = "CHIP:LINE", value_parser = parse_gpio)]
    #[arg(conflicts_with_all = ["port", "sim"])]
    select_gpio: Option<Gpio>,
    /// A GPIO line that drives the chip's wake-up pin
    #[arg(long, value_name = "CHIP:LINE", value_parser = parse_gpio)]
    #[arg(conflicts_with_all = ["port", "sim"])]
    wake_gpio: Option<Gpio>,
}

#[derive(Clone)]
#[cfg_attr(not(target_os = "linux"), allow(dead_code))]
struct Gpio {
    chip: PathBuf,
    line: u32,
}

impl Connection {
    /// Opens the port, and sends nothing. A simulator gets `devices`, wired as `pack` says.
    pub fn open<'a>(&self, chip: &'a Chip, devices: u8, pack: Option<&Pack>) -> Result<Chain<'a>> {
        let (wire, port) = self.open_port(chip, devices, pack)?;
        chain::new(chip.loaded()?, wire, port)
    }

    /// Like [`Self::open`], for the bare port and the name of its wire.
    pub fn open_port(
        &self,
        chip: &Chip,
        devices: u8,
        pack: Option<&Pack>,
    ) -> Result<(&'static str, Box<dyn Port>)> {
        self.check()?;
        let loaded = chip.loaded()?;
        let wire = match (&self.port, &self.spi) {
            (Some(_), _) => "uart",
            (_, Some(_)) => "spi",
            _ => simulated::wire_for(loaded.wires(), devices),
        };
        if !loaded.wires().contains(&wire) {
            let options = loaded.wires().iter().filter_map(|&wire| match wire {
                "uart" => Some("--port or "),
                "spi" => Some("--spi or "),
                _ => None,
            });
            let (name, options) = (chip.name(), options.collect::<String>());
            return Err(Failure::new(format!(
                "{name} cannot be reached over {}",
                wire.to_uppercase()
            ))
            .help(format!("use {options}--sim")));
        }
        let most = self.most_devices(chip);
        if devices > most {
            let name = chip.name();
            return Err(Failure::new(format!(
                "this connection reaches {most} of {name}, not {devices}"
            )));
        }

        let port: Box<dyn Port> = if self.sim {
            simulated::open(chip, wire, devices, pack)?
        } else {
            let (connection, family) = (self.clone(), loaded.family());
            Box::new(Reopening::new(move || connection.open_hardware(family))?)
        };
        Ok((wire, port))
    }

    /// The longest chain that this connection reaches.
    pub fn most_devices(&self, chip: &Chip) -> u8 {
        let is_spi = self.spi.is_some() || chip.loaded().is_ok_and(|chip| chip.wires() == ["spi"]);
        if is_spi { 1 } else { chip.parameter("max_devices").unwrap_or(1) as u8 }
    }

    /// Sets a simulated pack up, so that what the link refuses is known before a byte is sent.
    pub fn rehearse(&self, chip: &Chip, devices: u8, pack: &Pack) -> Result {
        let mut chain = Self { port: None, spi: None, sim: true, ..self.clone() }.open(
            chip,
            devices,
            Some(pack),
        )?;
        let refusal = |outcome: Outcome| match outcome {
            Err(bms_link::Error::Refused(refusal)) => {
                Err(Failure::new(refusal).help("check the pack's options"))
            }
            _ => Ok(()),
        };
        let started = chain.start(pack, devices);
        for &(node, cells) in pack.balance.iter().filter(|_| started.is_ok()) {
            refusal(chain.balance(node, cells))
                .map_err(|failure| failure.at(format!("--balance on {node}")))?;
        }
        refusal(started)
    }

    /// Wakes a chain without resetting it, and says so if it is not as long as the user has said.
    pub fn survey(&self, chain: &mut Chain<'_>, chip: &Chip, said: Option<u8>) -> Outcome<u8> {
        let found = chain.wake(self.most_devices(chip))?;
        if let Some(said) = said.filter(|&said| said < found) {
            note(format!(
                "the chain has {found} devices, and the options name only the first {said}"
            ));
        }
        Ok(found)
    }

    /// Refuses a call that names no connection.
    pub fn check(&self) -> Result {
        if self.port.is_none() && self.spi.is_none() && !self.sim {
            return Err(Failure::Usage(
                "a connection is missing: give --port, --spi or --sim".into(),
            ));
        }
        Ok(())
    }

    /// Its name in a heading.
    pub fn name(&self) -> String {
        let spi = self.spi.as_ref().map(|path| path.display().to_string());
        self.port.clone().or(spi).unwrap_or_else(|| "simulator".to_owned())
    }

    /// Tells what went wrong, and what to check on this kind of connection.
    pub fn failure(&self, error: &LinkError) -> Failure {
        use bms_link::{Cause, Error};
        let help = match (error, error.cause()) {
            (Error::Transport { .. }, _) if !self.sim => "check the cable to the adapter",
            (Error::WrongChip { .. }, _) => "check --chip",
            (Error::Reset { .. }, _) => "a chain resets or sleeps once its watchdog runs out",
            (Error::WriteInDoubt { .. }, _) => {
                "read the register to see; a write that resets or renumbers a device ends like this too"
            }
            (_, cause) if cause.is_none() || self.sim => return Failure::new(describe(error)),
            (_, Some(Cause::NoEcho)) => {
                "the adapter must hear its own bytes: check that TX joins RX through a resistor, \
                 and that this is the right port"
            }
            (_, Some(Cause::Unconfirmed)) => "it may take only one write after a reset",
            _ if is_silence(error) && error.node() != Some(Node::FIRST) => {
                "the devices before it answer: check --devices and --node, and its supply and cable"
            }
            _ if self.port.is_some() => {
                "check the chips' supply and wiring, --chip, --baud, the bit order (--msb-first) \
                 and --latency"
            }
            _ => {
                "check the chip's supply and wiring, --chip, --spi-speed, and whether it needs \
                 --select-gpio or --wake-gpio"
            }
        };
        Failure::new(describe(error)).help(help)
    }

    #[cfg_attr(not(target_os = "linux"), allow(unused_variables))]
    fn open_hardware(&self, family: &str) -> Result<Box<dyn Port>> {
        match (&self.port, &self.spi) {
            (Some(path), _) => serial::open(path, self),
            #[cfg(target_os = "linux")]
            (_, Some(path)) => spi::open(path, self, family),
            _ => Err(Failure::new("--spi works only on Linux")),
        }
    }
}

/// Whether this is how a device looks that is absent, asleep or without a number.
fn is_silence(error: &LinkError) -> bool {
    use bms_link::Cause::{NoReply, NullResponse, StuckLine};
    matches!(error, bms_link::Error::Reset { .. })
        || matches!(error.cause(), Some(NoReply | NullResponse | StuckLine))
}

pub fn parse_node(text: &str) -> std::result::Result<Node, String> {
    let node = text.trim().parse().ok().and_then(Node::new);
    node.ok_or_else(|| "nodes count from 1, nearest the host, to 63".to_owned())
}

fn parse_gpio(text: &str) -> std::result::Result<Gpio, String> {
    let parts = text.rsplit_once(':').and_then(|(chip, line)| Some((chip, line.parse().ok()?)));
    let (chip, line) = parts.ok_or("expected a GPIO chip and a line, such as gpiochip0:25")?;
    Ok(Gpio { chip: PathBuf::from("/dev").join(chip), line })
}
