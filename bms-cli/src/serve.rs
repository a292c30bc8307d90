//! `bms sim --serve`: a simulated UART chain on a pseudo-terminal.

use crate::chip::ChipArg;
use crate::failure::{Failure, Result};
use crate::link::parse_node;
use crate::value::{parse_count, parse_duration};
use bms_codegen::model::Unit;
use bms_link::Node;
use bms_regs::{Microvolts, wire};
use bms_sim::Simulator;
use std::time::Duration;

#[derive(clap::Args)]
#[command(after_help = "\
It prints the path of the pseudo-terminal, and serves one program after another until it is ended.

Example:
  bms sim --chip tle9012dqu --serve --devices 3 --set 2:11=4.25V")]
pub struct Args {
    #[command(flatten)]
    chip: ChipArg,
    /// Serve the chain as an ordinary UART adapter would: with an echo, and the lowest bit first
    #[arg(long, required = true)]
    serve: bool,
    /// The length of the chain
    #[arg(long, value_name = "N", default_value_t = 1)]
    devices: u8,
    /// The voltage on a channel, which count from 0; the others are a little above 3.7 V
    #[arg(long, value_name = "NODE:CHANNEL=VOLTS", value_parser = parse_voltage)]
    set: Vec<(Node, usize, Microvolts)>,
    /// Hold each echo and reply back for this long, as a USB adapter does
    #[arg(long, value_name = "TIME", default_value = "0ms", value_parser = parse_duration)]
    latency: Duration,
}

pub fn run(args: &Args) -> Result {
    let chip = args.chip.load()?;
    if !chip.loaded()?.wires().contains(&"uart") {
        return Err(Failure::new(format!("{} has no UART to serve", chip.name()))
            .help("give --sim to `monitor`, `read`, `write` or `snapshot`"));
    }
    let sim = Simulator::<wire::Uart>::from_description(&chip.description, args.devices.into())
        .map_err(Failure::new)?;
    for &(node, channel, voltage) in &args.set {
        if node.index() >= sim.device_count() || channel >= sim.device(0).channel_count() {
            return Err(Failure::new(format!(
                "--set: the chain has no channel {channel} on {node}"
            )));
        }
        sim.device(node.index()).set_channel(channel, voltage);
    }
    serve(&sim, args.latency)
}

#[cfg(not(unix))]
fn serve(_: &Simulator<wire::Uart>, _: Duration) -> Result {
    Err(Failure::new("this system has no pseudo-terminals"))
}

#[cfg(unix)]
fn serve(sim: &Simulator<wire::Uart>, latency: Duration) -> Result {
    use bms_regs::Microseconds;
    use serialport::{SerialPort, TTYPort};
    use std::io::{ErrorKind, Read, Write};
    use std::time::Instant;

    /// A pseudo-terminal may split a request, and the system may then pause between the pieces.
    const GAP_LIMIT: Microseconds = Microseconds::from_millis(50);

    fn broken(error: impl std::fmt::Display) -> Failure {
        Failure::new(format!("the pseudo-terminal failed: {error}"))
    }

    // Holding the clients' end open keeps the line from hanging up between two of them.
    let (mut line, clients) = TTYPort::pair().map_err(broken)?;
    crate::text::print_line(&clients.name().unwrap_or_default())?;

    let mut uart = sim.uart().with_gap_limit(GAP_LIMIT);
    let (start, mut passed_us) = (Instant::now(), 0);
    let (mut buffer, mut warned) = ([0; 256], 0);
    // A serial line cannot carry the error, and the server must outlive any client.
    sim.allow_unsimulated();
    loop {
        let count = match line.read(&mut buffer) {
            Err(error) if matches!(error.kind(), ErrorKind::TimedOut | ErrorKind::Interrupted) => {
                // A client that was killed leaves the terminal exclusive; closing a copy ends that.
                drop(clients.try_clone_native());
                0
            }
            read => read.map_err(broken)?,
        };
        let now_us = start.elapsed().as_micros() as u64;
        sim.advance(Microseconds(now_us - std::mem::replace(&mut passed_us, now_us)));

        embedded_io::Write::write_all(&mut uart, &buffer[..count]).map_err(broken)?;
        for name in sim.unsimulated().into_iter().skip(warned) {
            crate::failure::note(format!("a client has used {name}, which is not simulated"));
            warned += 1;
        }
        let mut answer = Vec::new();
        while let Ok(count @ 1..) = embedded_io::Read::read(&mut uart, &mut buffer) {
            answer.extend_from_slice(&buffer[..count]);
        }
        if !answer.is_empty() {
            std::thread::sleep(latency);
        }
        match line.write_all(&answer) {
            // Nobody reads, and the bytes are lost as in an overrun.
            Err(error) if error.kind() == ErrorKind::TimedOut => {}
            written => written.map_err(broken)?,
        }
    }
}

fn parse_voltage(text: &str) -> std::result::Result<(Node, usize, Microvolts), String> {
    let expected = "expected a node, a channel and a voltage, such as 1:0=4.2V";
    let (place, voltage) = text.split_once('=').ok_or(expected)?;
    let (node, channel) = place.split_once(':').ok_or(expected)?;
    let voltage = Microvolts(parse_count(Unit::Microvolts, voltage)? as i32);
    Ok((parse_node(node)?, channel.trim().parse().map_err(|_| expected)?, voltage))
}
