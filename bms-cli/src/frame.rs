//! `bms frame`: the bytes of a request.

use crate::chip::{Chip, ChipArg, parse_word};
use crate::failure::{Failure, Result};
use crate::text::{hex_bytes, print_json, print_line};
use bms_codegen::scalar::parse_integer;
use bms_link::Refusal;
use bms_link::frame::{bcc, iso_uart, panasonic_spi, tpl3};
use bms_regs::family::{Bcc, Family, IsoUart, PanasonicSpi, Tpl3};
use serde_json::json;

#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  bms frame --chip tle9012dqu --node 1 read CONFIG
  bms frame --chip tle9012dqu --node all write MEAS_CTRL 0xE021 --mirrored
  bms frame --chip mc33772c --node 2 read 0x3B --count 6")]
pub struct Args {
    #[command(flatten)]
    chip: ChipArg,
    /// The device: its number, 0 for the nearest that has none yet, or `all`
    #[arg(long, short, global = true, default_value = "1", value_parser = parse_device)]
    node: Device,
    /// Reverse the bits of each byte, as an ordinary UART needs them
    #[arg(long, global = true)]
    mirrored: bool,
    /// Print JSON
    #[arg(long, global = true)]
    json: bool,
    #[command(subcommand)]
    request: Request,
}

#[derive(clap::Subcommand)]
enum Request {
    /// A request for a register's value
    Read {
        /// The register's name, or any address
        register: String,
        /// Read this many neighbouring registers, where the protocol can
        #[arg(long, default_value_t = 1, value_parser = clap::value_parser!(u16).range(1..))]
        count: u16,
    },
    /// A request that writes a whole register
    Write {
        /// The register's name, or any address
        register: String,
        /// Its value, such as 0x0FFF
        value: String,
    },
}

/// `None` for all.
#[derive(Clone, Copy)]
struct Device(Option<u8>);

#[derive(Clone, Copy)]
enum Action {
    Read { count: u16 },
    Write(u16),
}

pub fn run(args: &Args) -> Result {
    let chip = args.chip.load()?;
    let (register, action) = match &args.request {
        Request::Read { register, count } => (register, Action::Read { count: *count }),
        Request::Write { register, value } => {
            (register, Action::Write(parse_word(value, 16)? as u16))
        }
    };
    // Probing an address that the description lacks is a fair thing to do on the bench.
    let by_number = parse_integer(register).ok().and_then(|address| u16::try_from(address).ok());
    let address =
        chip.register(register).map(|it| it.address).or_else(|unknown| by_number.ok_or(unknown))?;

    let family = chip.loaded()?.family();
    let mut bytes = encode(&chip, family, args.node, address, action).map_err(|refusal| {
        Failure::new(match refusal {
            Refusal::Node => format!("the {family} protocol cannot send this request to that node"),
            _ => format!("the address or the count is beyond the {family} protocol"),
        })
    })?;
    if args.mirrored {
        bytes.iter_mut().for_each(|byte| *byte = byte.reverse_bits());
    }
    if !args.json {
        return print_line(&hex_bytes(&bytes));
    }
    let register = chip.register_at(address).map(|register| register.name);
    print_json(
        &json!({ "register": register, "address": address, "bytes": bytes, "hex": hex_bytes(&bytes) }),
    )
}

fn encode(
    chip: &Chip,
    family: &str,
    Device(node): Device,
    address: u16,
    action: Action,
) -> std::result::Result<Vec<u8>, Refusal> {
    let seed = chip.parameter("crc_seed").unwrap_or(0);
    let narrow = |count: u16| u8::try_from(count).map_err(|_| Refusal::Address);
    match family {
        Bcc::NAME => {
            let frame = match (node, action) {
                (Some(cid), Action::Read { count }) => {
                    bcc::Frame::read(cid, address, narrow(count)?)
                }
                (Some(cid), Action::Write(word)) => bcc::Frame::write(cid, address, word),
                (None, Action::Write(word)) => bcc::Frame::global_write(address, word),
                (None, Action::Read { .. }) => Err(Refusal::Node),
            };
            Ok(frame?.to_bytes(seed as u8).into())
        }
        IsoUart::NAME => {
            let (seed, node) = (seed as u8, node.unwrap_or(iso_uart::BROADCAST));
            match action {
                Action::Read { count: 1 } => {
                    Ok(iso_uart::read_request(seed, node, address)?.into())
                }
                Action::Read { .. } => Err(Refusal::Address),
                Action::Write(word) => {
                    Ok(iso_uart::write_request(seed, node, address, word)?.into())
                }
            }
        }
        PanasonicSpi::NAME => {
            let request = match action {
                _ if node.is_some_and(|node| node > 1) => return Err(Refusal::Node),
                Action::Read { count: 1 } => panasonic_spi::Request::Read { address },
                Action::Read { count } => {
                    panasonic_spi::Request::Burst { first: address, count: narrow(count)? }
                }
                Action::Write(word) => panasonic_spi::Request::Write { address, word },
            };
            Ok(request.encode(seed as u8)?.to_vec())
        }
        Tpl3::NAME => {
            use tpl3::{Burst, Frame, Target};
            let device = node.unwrap_or(Target::ALL_DEVICES);
            let chain = match (device, action) {
                (Target::ALL_DEVICES, Action::Read { .. }) => return Err(Refusal::Node),
                (Target::ALL_DEVICES, _) => Target::ALL_CHAINS,
                _ => chip.parameter("chain").unwrap_or(1) as u8,
            };
            let (seed, target) = (seed as u16, Target::new(chain, device)?);
            let frame = match action {
                Action::Read { count } => {
                    let count = usize::from(count);
                    Frame::read(seed, target, Burst::new(address, count, count.min(4), count > 4)?)
                }
                Action::Write(word) => Frame::write(seed, target, address, &[word])?,
            };
            Ok(frame.as_bytes().into())
        }
        _ => Err(Refusal::Unsupported),
    }
}

fn parse_device(text: &str) -> std::result::Result<Device, String> {
    if text.eq_ignore_ascii_case("all") {
        return Ok(Device(None));
    }
    let number = parse_integer(text).ok().and_then(|number| u8::try_from(number).ok());
    number.map(|number| Device(Some(number))).ok_or_else(|| "expected 0 to 63, or `all`".to_owned())
}
