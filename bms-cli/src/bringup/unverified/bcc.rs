//! The open points of the MC33772C's page.

use super::Way::{Settled, Tried, Untried};
use super::{Point, point, second_number};
use crate::bringup::bench::{Bench, unchanged};
use crate::bringup::raw::seed;
use crate::bringup::report::{Verdict, time_text};
use crate::link::Outcome;
use crate::text::hex_bytes;
use bms_link::Refusal;
use bms_link::frame::bcc::Frame;
use std::time::Duration;

#[rustfmt::skip]
pub const POINTS: &[Point] = &[
    point("message counter across the numbering", "", Tried(counter_carries_on)),
    point("second write of the number", "node_id", Settled(second_number)),
    point("reply to a damaged request", "", Tried(damaged_request)),
    point("codes that mark a start", "first_tag", Tried(tags_read_back)),
    point("busy bit during the chip's own conversions", "busy", Tried(cyclic_is_not_busy)),
    point("link.sample_time", "charge_samples", Tried(sample_time)),
    point("open-wire procedure", "odd_loads", Untried("it takes a broken wire")),
    point("turns of an odd number of cells", "odd_cell_count", Untried("it takes a break in the wire above cell 2")),
    point("bits that a limit is compared in", "overvoltage_limit", Untried("it takes a cell that can be set to a millivolt")),
    point("second write while the timers run", "balance_on", Untried("it would discharge a cell for a minute")),
];

fn counter_carries_on(bench: &mut Bench<'_>) -> Outcome<Verdict> {
    let (chip, seed) = (bench.chip, seed(bench.chip) as u8);
    let (field, reset) = (bench.role("node_id")?, bench.role("soft_reset")?);
    bench.reset()?;
    let register = chip.register_at(reset.address).ok_or(Refusal::Address)?;
    let word = unchanged(register, register.reset.unwrap_or(0) as u16) | reset.mask();
    bench.exchange(&Frame::write(1, reset.address, word)?.to_bytes(seed), 0)?;
    bench.wait(bench.time("reset_time"));
    let before = bench.read_bcc(chip, 0, field.address)?;
    bench.exchange(&Frame::write(0, field.address, 1 << field.lsb)?.to_bytes(seed), 0)?;
    let (Some(before), Some(after)) = (before, bench.read_bcc(chip, 1, field.address)?) else {
        return Ok(Verdict::differs("an answer before and after", "silence"));
    };
    // On SPI every transfer brings a frame: here also the write and the second read.
    let expected = (before.counter() + if bench.is_spi() { 3 } else { 1 }) % 16;
    let seen = format!("{} and then {}", before.counter(), after.counter());
    Ok(Verdict::of(
        after.counter() == expected,
        format!("{} and then {expected}", before.counter()),
        seen,
    ))
}

fn damaged_request(bench: &mut Bench<'_>) -> Outcome<Verdict> {
    let (seed, field) = (seed(bench.chip) as u8, bench.role("node_id")?);
    bench.reset()?;
    let request = Frame::read(1, field.address, 1)?;
    let mut damaged = request.to_bytes(seed);
    damaged[5] ^= 1;
    bench.tape.lock().is_trial_of_damage = true;
    let reply = match bench.is_spi() {
        true => bench
            .exchange(&damaged, 0)
            .and_then(|_| bench.exchange(&Frame::nop(1)?.to_bytes(seed), 0)),
        false => bench.ask(&damaged, 6),
    };
    bench.tape.lock().is_trial_of_damage = false;
    let reply = reply?;
    let passes = Frame::parse(&reply, seed).is_ok_and(|reply| reply.answer_to(request, 0).is_ok());
    let seen = if reply.is_empty() { "none".to_owned() } else { hex_bytes(&reply) };
    Ok(Verdict::of(!passes, "nothing that passes for its answer", seen))
}

fn tags_read_back(bench: &mut Bench<'_>) -> Outcome<Verdict> {
    bench.start(1)?;
    let (mut written, mut read) = (Vec::new(), Vec::new());
    for tag in [bench.role("first_tag")?, bench.role("second_tag")?] {
        let code = tag.value.unwrap_or(0) as u16;
        bench.set(&tag, code)?;
        written.push(code);
        read.push(bench.get(&tag)?);
    }
    Ok(Verdict::of(written == read, format!("{written:?}"), format!("{read:?} read back")))
}

/// A conversion is short, so the chip converts without a pause for this.
fn cyclic_is_not_busy(bench: &mut Bench<'_>) -> Outcome<Verdict> {
    const LOOKS: usize = 50;
    let (busy, period) = (bench.role("busy")?, bench.role("watch_period")?);
    let fields = &bench.chip.model().registers[period.register].fields;
    let mut codes =
        period.field.iter().flat_map(|&at| &fields[at].values).flat_map(|it| &it.variants);
    let continuous = codes.find(|it| it.name == "CONTINUOUS").ok_or(Refusal::Unsupported)?.code;
    bench.start(1)?;
    bench.set(&period, continuous as u16)?;
    let mut count = 0;
    for _ in 0..LOOKS {
        bench.wait(bench.time("conversion_time") / 5);
        count += usize::from(bench.get(&busy)? != 0);
    }
    Ok(Verdict::of(
        count == 0,
        "that they leave it 0",
        format!("it is set in {count} of {LOOKS} reads"),
    )
    .because(
        "they set it too, so `measure` will now and then give `NotReady` while a limit is set",
    ))
}

fn sample_time(bench: &mut Bench<'_>) -> Outcome<Verdict> {
    let (samples, other) = (bench.role("charge_samples")?, bench.role("node_id")?);
    bench.start(1)?;
    bench.set(&bench.role("current_on")?, 1)?;
    bench.wait(bench.time("current_start_time"));
    // The count is latched until another register is read.
    let look = |bench: &mut Bench<'_>| {
        bench.get(&other)?;
        Ok::<_, crate::link::LinkError>((
            bench.port().now(),
            bench.get(&samples)?,
            bench.port().now(),
        ))
    };
    let first = look(bench)?;
    bench.wait(Duration::from_millis(100));
    let second = look(bench)?;
    let (count, described) = (u32::from(second.1.wrapping_sub(first.1)), bench.time("sample_time"));
    let expected = format!("a sample every {} or a little more", time_text(described));
    let Some(most) = (second.2 - first.0).checked_div(count) else {
        return Ok(Verdict::differs(expected, "none"));
    };
    let least = (second.0 - first.2) / count;
    let seen =
        format!("one every {:.1} to {:.1} us", least.as_secs_f64() * 1e6, most.as_secs_f64() * 1e6);
    Ok(Verdict::of(most >= described && least <= described.mul_f64(1.25), expected, seen))
}
