//! The open points of the TLE9012DQU's and the TLE9018DQK's pages.

use super::Way::{Settled, Tried, Untried};
use super::{Point, point, second_number};
use crate::bringup::bench::{Bench, code_in, unchanged};
use crate::bringup::raw::{name_register, seed};
use crate::bringup::report::{Verdict, time_text};
use crate::bringup::times::convert;
use crate::link::Outcome;
use crate::text::{counted, hex_bytes};
use bms_link::Refusal;
use bms_link::frame::iso_uart::{BROADCAST, parse_answer, parse_reply, read_request};
use std::time::Duration;

#[rustfmt::skip]
pub const POINTS: &[Point] = &[
    point("reply byte of a write", "", Tried(reply_byte)),
    point("reset by a broadcast, and answers without a number", "reset", Settled(unnumbered)),
    point("second write of the number", "node_id", Settled(second_number)),
    point("broadcast with no final device", "final_node", Tried(open_broadcast)),
    point("step of the watchdog", "watchdog", Settled(watchdog_step)),
    point("answers of a multiread", "multiread", Settled(multiread)),
    point("start during a round robin that was put off", "start_cells", Untried("it takes timing finer than a serial port's")),
    point("step of the open-load limits", "open_load_max", Untried("it takes the board's filter resistors")),
    point("hot limit on another current source", "thermistor_limit", Untried("it takes a thermistor that is warmed")),
    point("end of timed balancing", "balance_start", Untried("it would discharge a cell for minutes")),
];

pub fn fault_in_answer(bench: &mut Bench<'_>) -> Outcome<Verdict> {
    let answer = bench.read_iso_uart(bench.chip, 1, name_register(bench.chip)?)?;
    // The link masks the bit, and learns of faults from their registers.
    Ok(match answer {
        Some(answer) if answer.fault => Verdict::holds("bit 6 of its first byte is set"),
        Some(_) => Verdict::holds("there is none, and the link does not need it"),
        None => Verdict::differs("an answer while a fault is pending", "none"),
    })
}

fn reply_byte(bench: &mut Bench<'_>) -> Outcome<Verdict> {
    bench.start(1)?;
    let (address, word) = bench.feed_word()?;
    let reply = bench.tell(1, address, word)?;
    let is_sound = matches!(reply[..], [byte] if parse_reply(byte).is_ok_and(|it| !it.bad_address));
    Ok(Verdict::of(is_sound, "a byte with a sound CRC", format!("[{}]", hex_bytes(&reply))))
}

/// Resets the chain past the link, wakes it, and returns whether the reset had a reply.
fn reset_and_wake(bench: &mut Bench<'_>) -> Outcome<bool> {
    let (chip, order) = (bench.chip, bench.role("reset")?);
    bench.reset()?;
    let register = chip.register_at(order.address).ok_or(Refusal::Address)?;
    let word = unchanged(register, register.reset.unwrap_or(0) as u16);
    let reply = bench.tell(
        BROADCAST,
        order.address,
        word | (order.value.unwrap_or(1) as u16) << order.lsb,
    )?;
    bench.wake_as(chip)?;
    Ok(!reply.is_empty())
}

fn unnumbered(bench: &mut Bench<'_>) -> Outcome<Verdict> {
    let (chip, had_reply) = (bench.chip, reset_and_wake(bench)?);
    if bench.read_as(chip, 1, name_register(chip)?)?.is_some() {
        return Ok(Verdict::differs(
            "that the device loses its number",
            "that it answers under it",
        ));
    }
    let reply = if had_reply { "the reset gets a reply" } else { "the reset gets no reply" };
    Ok(match bench.read_as(chip, 0, name_register(chip)?)? {
        Some(_) => Verdict::holds(format!("{reply}, and node 0 answers within link.wake_time")),
        None => Verdict::differs("an answer of node 0 within link.wake_time", "none")
            .because("the chip is silent until it has a number; the link copes, but reports a reset as `NoReply`"),
    })
}

/// The link feeds a long chain in this way while it numbers it.
fn open_broadcast(bench: &mut Bench<'_>) -> Outcome<Verdict> {
    let (chip, field) = (bench.chip, bench.role("node_id")?);
    reset_and_wake(bench)?;
    let fresh =
        chip.register_at(field.address).and_then(|register| register.reset).unwrap_or(0) as u16;
    bench.tell(0, field.address, fresh & !field.mask() | 1 << field.lsb)?;
    let (address, word) = bench.feed_word()?;
    // A count well below the full one shows that the broadcast was obeyed.
    let counter = bench.role("watchdog")?;
    let half = word & !counter.mask() | counter.mask() >> 1 & counter.mask();
    bench.tell(BROADCAST, address, half)?;
    let count = bench.read_as(chip, 1, address)?.map(|word| code_in(&counter, word));
    let seen = count.map_or("no answer to the next read".to_owned(), |count| {
        format!("a count of {count} in the next read")
    });
    let written = code_in(&counter, half);
    Ok(Verdict::of(
        count.is_some_and(|count| count <= written),
        format!("a count of {written} at most"),
        seen,
    ))
}

fn watchdog_step(bench: &mut Bench<'_>) -> Outcome<Verdict> {
    let counter = bench.watchdog_counter().ok_or(Refusal::Unsupported)?;
    let conversion = bench
        .chip
        .model()
        .link
        .as_ref()
        .and_then(|it| it.roles.get("watchdog")?.conversion.as_ref());
    let curve = conversion.and_then(|it| it.curves.first()).ok_or(Refusal::Unsupported)?;
    let step = Duration::from_micros(curve.max as u64) / curve.last.max(1);
    bench.start(1)?;
    // Each count is read at some time between two looks at the clock.
    let look = |bench: &mut Bench<'_>| {
        Ok::<_, crate::link::LinkError>((
            bench.port().now(),
            bench.get(&counter)?,
            bench.port().now(),
        ))
    };
    let first = look(bench)?;
    bench.wait((bench.time("watchdog_time") / 4).min(Duration::from_secs(1)));
    let second = look(bench)?;
    let steps = u32::from(first.1.saturating_sub(second.1));
    let (least, most) = (
        (second.0 - first.2) / (steps + 1),
        (second.2 - first.0).checked_div(steps.saturating_sub(1)),
    );
    let Some(most) = most else {
        let is_stuck = second.0 - first.2 > 3 * step;
        let seen = format!("{} in {}", counted(steps, "step"), time_text(second.0 - first.2));
        return Ok(if is_stuck {
            Verdict::differs(time_text(step), seen)
        } else {
            Verdict::not_tested("its steps are too long to count")
        });
    };
    let holds = least <= step.mul_f64(1.05) && most >= step.mul_f64(0.95);
    Ok(Verdict::of(
        holds,
        time_text(step),
        format!("between {} and {}", time_text(least), time_text(most)),
    ))
}

fn multiread(bench: &mut Bench<'_>) -> Outcome<Verdict> {
    let (chip, multiread) = (bench.chip, bench.role("multiread")?);
    let selection = bench.role("multiread_cells")?;
    bench.start(1)?;
    convert(bench)?;
    let count = usize::from(bench.get(&selection)?);
    let reply = bench.ask(&read_request(seed(chip) as u8, 1, multiread.address)?, 5 * count)?;
    let answers =
        reply.as_chunks().0.iter().filter_map(|it| parse_answer(seed(chip) as u8, it).ok());
    let channel = |address| chip.role("cell").iter().position(|cell| cell.address == address);
    let channels: Vec<_> = answers.filter_map(|answer| channel(answer.address)).collect();
    let is_whole = (chip.role("cell").len().saturating_sub(count)..chip.role("cell").len())
        .all(|it| channels.contains(&it));
    Ok(Verdict::of(
        is_whole,
        format!("the {count} highest channels"),
        format!("the channels {channels:?}"),
    ))
}
