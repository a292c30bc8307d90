//! The open points of the BMI7018's page. The link works under either reading of most, which then hold
//! with the one that was seen.

use super::Way::{Settled, Tried, Untried};
use super::{Point, point};
use crate::bringup::bench::{Bench, unchanged};
use crate::bringup::raw::{name_register, seed};
use crate::bringup::report::Verdict;
use crate::link::Outcome;
use bms_link::Refusal;
use bms_link::frame::tpl3::{Burst, Frame, Target};

#[rustfmt::skip]
pub const POINTS: &[Point] = &[
    point("message counter after a reset, and the need of a number", "deep_sleep", Tried(after_reset)),
    point("length of a padded frame", "", Tried(padding)),
    point("frames for a missing register", "", Tried(error_frame)),
    point("frames for other devices", "watchdog", Settled(others_feed)),
    point("count of a short capture, and its clearing by a read", "capture_count", Settled(short_capture)),
    point("a limit that is just reached", "overvoltage_limit", Untried("it takes a cell that can be set to a tenth of a millivolt")),
    point("limit of a ratiometric input", "hot_limit", Untried("it takes a thermistor")),
    point("release of the fault pin", "fault_pin_enable", Untried("it would drive that pin")),
];

fn target(bench: &Bench<'_>, number: u8) -> Outcome<Target> {
    Ok(Target::new(bench.chip.parameter("chain").unwrap_or(1) as u8, number)?)
}

fn after_reset(bench: &mut Bench<'_>) -> Outcome<Verdict> {
    let (chip, order) = (bench.chip, bench.role("deep_sleep")?);
    bench.reset()?;
    let word = (order.value.unwrap_or(0) as u16) << order.lsb;
    bench.exchange(
        Frame::write(seed(chip), target(bench, 1)?, order.address, &[word])?.as_bytes(),
        0,
    )?;
    bench.wake_as(chip)?;
    let burst = Burst::new(name_register(chip)?, 1, 1, false)?;
    let Some(first) = bench.read_tpl3(chip, 0, burst)? else {
        return Ok(Verdict::differs("an answer of device 0 within link.wake_time", "none"));
    };
    let need = if bench.read_tpl3(chip, 1, burst)?.is_some() {
        "answers under any number"
    } else {
        "needs its number"
    };
    Ok(Verdict::holds(format!("it counts from {}, and {need}", first.counter())))
}

/// Three registers in a frame that has room for four.
fn padding(bench: &mut Bench<'_>) -> Outcome<Verdict> {
    let chip = bench.chip;
    let is_plain = |address| {
        chip.register_at(address).is_some_and(|it| it.is_readable() && !it.read_destroys())
    };
    let mut firsts = chip.registers().map(|register| register.address);
    let first =
        firsts.find(|&first| (first..first + 3).all(is_plain)).ok_or(Refusal::Unsupported)?;
    bench.reset()?;
    let words =
        bench.read_tpl3(chip, 1, Burst::new(first, 3, 4, true)?)?.map(|frame| frame.data().len());
    Ok(match words {
        Some(4) => Verdict::holds("it counts the padding"),
        Some(3) => Verdict::holds("it does not count the padding"),
        _ => Verdict::differs("a frame with room for four words", "none with three or four"),
    })
}

fn error_frame(bench: &mut Bench<'_>) -> Outcome<Verdict> {
    let chip = bench.chip;
    let last = chip.registers().last().ok_or(Refusal::Unsupported)?.address;
    let missing = last.saturating_add(0x100).min(bms_link::frame::tpl3::MAX_ADDRESS - 1);
    bench.reset()?;
    let frame = bench.read_tpl3(chip, 1, Burst::new(missing, 2, 2, true)?)?;
    let expected =
        format!("an error frame for {missing:#06X}, as long as the one that it replaces");
    Ok(match frame.and_then(|frame| frame.missing_register()) {
        Some(_) => Verdict::holds(expected),
        None => Verdict::differs(expected, "another frame, or none"),
    })
}

fn others_feed(bench: &mut Bench<'_>) -> Outcome<Verdict> {
    let chip = bench.chip;
    let burst = Burst::new(name_register(chip)?, 1, 1, false)?;
    bench.start(1)?;
    for _ in 0..8 {
        bench.wait(bench.time("watchdog_time") / 5);
        bench.read_tpl3(chip, 2, burst)?;
    }
    let is_alive = bench.read_tpl3(chip, 1, burst)?.is_some();
    Ok(Verdict::holds(if is_alive {
        "they feed the watchdog"
    } else {
        "they do not feed the watchdog"
    }))
}

fn short_capture(bench: &mut Bench<'_>) -> Outcome<Verdict> {
    let (count, capture) = (bench.role("capture_count")?, bench.role("capture")?);
    let register = bench.chip.register_at(capture.address).ok_or(Refusal::Address)?;
    let capture_after = |bench: &mut Bench<'_>, time| {
        bench.wait(time);
        bench.write(capture.address, unchanged(register, 0) | capture.mask())?;
        bench.wait(bench.time("capture_time"));
        bench.get(&count)
    };
    bench.start(1)?;
    let whole = capture_after(bench, bench.time("conversion_time") + bench.conversion_excess)?;
    let again = bench.get(&count)?;
    if whole == 0 || again != 0 {
        return Ok(Verdict::differs("a count, and then 0", format!("{whole}, and then {again}")));
    }
    let short = capture_after(bench, bench.time("scan_time"))?;
    Ok(Verdict::holds(format!(
        "{whole} after a whole one, 0 once that is read, and {short} after a short one"
    )))
}
