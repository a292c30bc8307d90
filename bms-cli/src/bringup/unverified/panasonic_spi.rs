//! The open points of the AN49503A's page.

use super::Way::{Settled, Tried, Untried};
use super::{Point, point};
use crate::bringup::bench::{Bench, FIRST, code_in, unchanged};
use crate::bringup::raw::seed;
use crate::bringup::report::Verdict;
use crate::link::Outcome;
use bms_link::frame::panasonic_spi::{Reply, Request};
use bms_link::{Refusal, Switches};
use bms_regs::Fault;

#[rustfmt::skip]
pub const POINTS: &[Point] = &[
    point("frame layout, link.crc_seed, and bursts across reserved addresses", "", Tried(burst)),
    point("write without the key", "lock", Settled(locked_write)),
    point("status of open FETs", "charge_fet_status", Tried(fets_are_open)),
    point("balancing with no cell chosen", "balance_on", Untried("it could start balancing")),
    point("shutdown while the wake pin is high", "shutdown", Untried("it turns off the regulator that may feed the host")),
    point("alarm of a masked cell", "overvoltage_mask", Untried("it takes FETs that are closed")),
    point("sign of charging", "shunt", Untried("it takes a known current")),
    point("scale of the fuses", "fuse_data", Untried("it takes a known resistor on a thermistor input")),
];

/// One burst over the lowest registers up to the first after a gap, against a read of each.
fn burst(bench: &mut Bench<'_>) -> Outcome<Verdict> {
    let (chip, seed) = (bench.chip, seed(bench.chip) as u8);
    let plain = chip.registers().take_while(|register| !register.read_destroys());
    let plain: Vec<_> = plain.collect();
    let end = plain
        .windows(2)
        .position(|it| it[1].address > it[0].address + 1)
        .map_or(plain.len(), |at| at + 2);
    let (Some(first), Some(last)) = (plain.first(), plain[..end].last()) else {
        return Err(Refusal::Unsupported.into());
    };
    bench.reset()?;
    let request =
        Request::Burst { first: first.address, count: (last.address - first.address + 1) as u8 };
    let sent = [&request.encode(seed)?[..], &vec![0; request.reply_length()]].concat();
    let received = bench.exchange(&sent, 0)?;
    let expected = format!("the same from {} to {} as single reads give", first.name, last.name);
    let Ok(Reply::Sound(words)) =
        Reply::parse(seed, received.get(request.length()..).unwrap_or_default())
    else {
        return Ok(Verdict::differs(expected, "a bad CRC"));
    };
    let words: Vec<_> = words.collect();
    for register in &plain[..end] {
        let in_burst = words[usize::from(register.address - first.address)];
        if unchanged(*register, in_burst) != unchanged(*register, bench.read(register.address)?) {
            return Ok(Verdict::differs(
                expected,
                format!("{in_burst:#06X} for {}", register.name),
            ));
        }
    }
    Ok(Verdict::holds(expected))
}

fn locked_write(bench: &mut Bench<'_>) -> Outcome<Verdict> {
    let (chip, limit) = (bench.chip, bench.role("overvoltage_limit")?);
    let register = chip
        .register_at(limit.address)
        .filter(|it| it.layout.locked)
        .ok_or(Refusal::Unsupported)?;
    bench.start(1)?;
    let before = bench.read(limit.address)?;
    let lower = code_in(&limit, before).saturating_sub(1) << limit.lsb;
    let word = unchanged(register, before) & !limit.mask() | lower;
    bench
        .exchange(&Request::Write { address: limit.address, word }.encode(seed(chip) as u8)?, 0)?;
    let seen = match bench.read(limit.address)? == before {
        false => "the register takes it",
        true if bench.monitor.faults(FIRST)?.flags().contains(Fault::Communication) => {
            "it raises an error"
        }
        true => return Ok(Verdict::holds(format!("{} drops it in silence", register.name))),
    };
    Ok(Verdict::differs(
        format!("that {} drops it in silence", register.name),
        format!("that {seen}"),
    ))
}

fn fets_are_open(bench: &mut Bench<'_>) -> Outcome<Verdict> {
    bench.start(1)?;
    let Switches { charge, discharge } = bench.monitor.switches()?;
    Ok(match charge || discharge {
        false => Verdict::holds("both read as open"),
        true => Verdict::differs("that both read as open", "one that reads as closed")
            .because("the status bits have the other polarity"),
    })
}
