//! The lowest stage: the echo, the bit order and the wake-up, and the likely cause if nothing answers.
//!
//! Whatever it tries in another way than the options say, it only reads.

use super::bench::{Bench, code_in};
use super::overlay::Mend;
use super::raw::{family, name_register, of_port, seed};
use super::report::{Verdict, time_text};
use crate::chip::Chip;
use crate::link::Outcome;
use crate::text::hex_bytes;
use bms_codegen::Description;
use bms_link::Error;
use bms_link::frame::{bcc, iso_uart, tpl3};
use bms_regs::family::{Bcc, Family, IsoUart, PanasonicSpi};
use bms_regs::wire::{Uart, Wire};
use std::time::Duration;

/// A round trip that is longer shows a USB adapter's latency timer.
const SLOW: Duration = Duration::from_millis(4);
const DESCRIBED_MODE: u8 = 1;

/// The way in which the first device has answered.
enum Heard {
    AsDescribed,
    Mirrored,
    InMode(u8),
    AsOtherChip(String),
    Not(Silence),
}

/// What came in place of an answer.
struct Silence {
    seen: String,
    cause: String,
}

pub fn run(bench: &mut Bench<'_>) -> bool {
    if !bench.is_spi() && !bench.attempt("echo", echo) {
        return false;
    }
    let heard = match listen(bench) {
        Ok(heard) => heard,
        Err(error) => return bench.attempt("wake-up", |_| Err(error)),
    };
    let untold = || Verdict::not_tested("no answer has told it");
    let order = match heard {
        Heard::Not(_) => untold(),
        Heard::Mirrored if bench.is_spi() => {
            Verdict::differs("the highest bit first", "mirrored bits")
                .because("the SPI controller sends the lowest bit first")
        }
        Heard::Mirrored => {
            Verdict::differs("the order of the options", "an answer to mirrored bits alone")
                .because("the adapter has the other bit order: add --msb-first, or leave it out")
        }
        _ => Verdict::holds("the highest bit goes first"),
    };
    bench.add("bit order", order);
    if bench.is_spi() {
        let mode = match heard {
            Heard::Not(_) => untold(),
            Heard::InMode(mode) => Verdict::differs("the mode of the options", format!("an answer in mode {mode} alone"))
                .because(format!("the wrong SPI mode, as behind an isolator that inverts the clock: give --spi-mode {mode}")),
            _ => Verdict::holds("the chip's answer is sound"),
        };
        bench.add("SPI mode", mode);
    }
    let wake_up = match &heard {
        Heard::Not(Silence { seen, cause }) => Verdict::differs("an answer", seen).because(cause),
        Heard::AsOtherChip(name) => {
            bench.is_other_chip = true;
            Verdict::differs(
                format!("an answer of {}", bench.chip.name()),
                format!("one of {name}"),
            )
            .because(format!("another chip: try --chip {name}"))
        }
        _ => Verdict::holds("the first device answers"),
    };
    let goes_on = !wake_up.is_difference();
    bench.add("wake-up", wake_up);
    goes_on
}

fn echo(bench: &mut Bench<'_>) -> Outcome<Verdict> {
    let (chip, address) = (bench.chip, name_register(bench.chip)?);
    // A request for the highest number, which asks nothing of a chain that has no such device.
    let request = match family(chip) {
        IsoUart::NAME => {
            iso_uart::read_request(seed(chip) as u8, iso_uart::BROADCAST - 1, address)?.to_vec()
        }
        Bcc::NAME => bcc::Frame::nop(0)?.to_bytes(seed(chip) as u8).to_vec(),
        _ => tpl3::Frame::wake_up(seed(chip)).as_bytes().to_vec(),
    };
    let mut heard = Vec::new();
    // The first bytes after a port is opened may be lost.
    for _ in 0..3 {
        heard = bench.exchange(&request, 0)?;
        bench.wait(Duration::from_millis(1));
    }
    let cause = match heard.is_empty() {
        _ if heard == request => {
            let hint = ", which makes long chains slow; a lower latency timer in the adapter helps";
            let hint = if bench.round_trip() > SLOW { hint } else { "" };
            return Ok(Verdict::holds(format!(
                "it is back after {}{hint}",
                time_text(bench.round_trip())
            )));
        }
        _ if bench.wire != Uart::NAME => {
            "the transceiver is not enabled, or its receiving port is not wired"
        }
        true => "no echo resistor between TX and RX, or this is another port",
        false => {
            "the line is inverted or too slow for --baud, the echo resistor is too large, or something else drives it"
        }
    };
    let seen = if heard.is_empty() { "nothing".to_owned() } else { hex_bytes(&heard) };
    Ok(Verdict::differs(hex_bytes(&request), seen).because(cause))
}

/// Leaves the port in the way that has worked.
fn listen(bench: &mut Bench<'_>) -> Outcome<Heard> {
    let chip = bench.chip;
    if greet(bench, chip)?.is_some() {
        return Ok(Heard::AsDescribed);
    }
    let transfers = std::mem::take(&mut bench.tape.lock().transfers);
    bench.tape.remark("bytes are mirrored");
    bench.tape.lock().mirrors = true;
    if greet(bench, chip)?.is_some() {
        return Ok(Heard::Mirrored);
    }
    bench.tape.remark("bytes are no longer mirrored");
    bench.tape.lock().mirrors = false;
    if let Some(given) = of_port(bench.port().set_spi_mode(DESCRIBED_MODE))? {
        for mode in (0..4).filter(|&mode| mode != given) {
            of_port(bench.port().set_spi_mode(mode))?;
            if greet(bench, chip)?.is_some() {
                return Ok(Heard::InMode(mode));
            }
        }
        of_port(bench.port().set_spi_mode(given))?;
    }
    if let Some(name) = other_chip(bench)? {
        return Ok(Heard::AsOtherChip(name));
    }
    // Not every device answers before it has a number, and it may have kept any number.
    match bench.reset() {
        Ok(()) => Ok(Heard::AsDescribed),
        Err(error @ (Error::Transport { .. } | Error::Refused(_))) => Err(error),
        Err(_) if bench.is_spi() => Ok(Heard::Not(read_miso(bench, &transfers))),
        Err(_) => Ok(Heard::Not(Silence {
            seen: "the echo alone".to_owned(),
            cause: "the chips or the transceiver have no supply, the pair of wires is swapped or at the \
                    wrong port, --baud is wrong, the bits are mirrored, or it is another chip"
                .to_owned(),
        })),
    }
}

/// Wakes the first device as `chip`, and returns the number under which it answers.
fn greet(bench: &mut Bench<'_>, chip: &Chip) -> Outcome<Option<u8>> {
    bench.wake_as(chip)?;
    for number in [0, 1] {
        if bench.read_as(chip, number, name_register(chip)?)?.is_some() {
            return Ok(Some(number));
        }
    }
    Ok(None)
}

/// The name of another built-in chip as which the first device answers. One that names itself counts first.
pub fn other_chip(bench: &mut Bench<'_>) -> Outcome<Option<String>> {
    let has_high_select = |chip: &Chip| family(chip) == PanasonicSpi::NAME;
    let chips =
        Description::builtin_names().into_iter().filter_map(|name| Description::builtin(name).ok());
    let mut found = None;
    for chip in chips.filter(|it| it.model().extends.is_none()).map(Chip::new) {
        let shares_wire = chip.loaded().is_ok_and(|it| it.wires().contains(&bench.wire));
        let is_own = [Some(bench.chip.name()), bench.chip.model().extends.as_deref()]
            .contains(&Some(chip.name()));
        if is_own || !shares_wire || has_high_select(&chip) != has_high_select(bench.chip) {
            continue;
        }
        bench.tape.remark(&format!("asking as {}", chip.name()));
        let Some(number) = greet(bench, &chip)? else { continue };
        let Some(id) = chip.role("part_id").first() else {
            found = Some(chip.name().to_owned());
            continue;
        };
        if bench.read_as(&chip, number, id.address)?.map(|word| code_in(id, word).into())
            == id.value
        {
            return Ok(Some(chip.name().to_owned()));
        }
    }
    Ok(found)
}

/// What the bytes on MISO show, of transfers in which no answer came.
fn read_miso(bench: &mut Bench<'_>, transfers: &[(Vec<u8>, Vec<u8>)]) -> Silence {
    let own = seed(bench.chip) as u8;
    let all =
        |test: &dyn Fn(&[u8], &[u8]) -> bool| transfers.iter().all(|(mosi, miso)| test(mosi, miso));
    let is_flat = |level: u8| all(&|_, miso| miso.iter().all(|&byte| byte == level));
    // This family sends a frame with a CRC even where it has understood nothing.
    let is_bcc = family(bench.chip) == Bcc::NAME;
    let passes = |seed: u8, change: &dyn Fn(u64) -> u64| {
        is_bcc
            && all(&|_, miso| {
                let bits = miso.iter().fold(0, |bits, &byte| bits << 8 | u64::from(byte));
                bcc::Frame::parse(&change(bits).to_be_bytes()[2..], seed).is_ok()
            })
    };
    // A bit that was shifted out may have been either.
    let is_shifted = is_bcc
        && all(&|_, miso| {
            let bits = miso.iter().fold(0, |bits, &byte| bits << 8 | u64::from(byte));
            let guesses = [bits << 1, bits << 1 | 1, bits >> 1, bits >> 1 | 1 << 47];
            guesses.iter().any(|it| bcc::Frame::parse(&it.to_be_bytes()[2..], own).is_ok())
        });
    let cause = if is_flat(0x00) || is_flat(0xFF) {
        "the chip has no supply or sleeps on (see --wake-gpio), its select or MISO is not wired (see \
         --select-gpio), or it is another chip"
    } else if all(&|mosi, miso| mosi == miso) {
        "MISO is joined to MOSI"
    } else if passes(own, &|bits| bits & !0xFF) {
        "another chip: these are the 5-byte frames of the older MC33771B and MC33772B"
    } else if passes(own, &|bits| bits) {
        "the chip sends, but takes no request: MOSI is not wired, or the SPI mode is wrong"
    } else if is_shifted {
        "the wrong SPI mode, or a clock too fast for the isolator (see --spi-speed): the bits are off by one"
    } else if let Some(seed) = (0..=u8::MAX).find(|&seed| passes(seed, &|bits| bits)) {
        bench.mends.push(Mend::parameter("crc_seed", format!("{seed:#04X}")));
        "another chip, or another link.crc_seed"
    } else {
        "the wrong SPI mode, a clock too fast (see --spi-speed), noise, or another chip"
    };
    let last = transfers.last().map(|(_, miso)| hex_bytes(miso)).unwrap_or_default();
    Silence { seen: format!("{last} on MISO"), cause: cause.to_owned() }
}
