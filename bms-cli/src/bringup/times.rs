//! How long a conversion takes, and how long the first device lasts in silence.
//!
//! A port and a busy host only ever lengthen a wait. So a time differs only where the clock proves it.

use super::bench::{Bench, FIRST};
use super::overlay::Mend;
use super::report::{Verdict, time_text};
use crate::link::Outcome;
use bms_link::{Cause, Error};
use bms_regs::{Fault, NoValue};
use std::time::Duration;

const LONGEST_CONVERSION: Duration = Duration::from_secs(1);
const LONGEST_SILENCE: Duration = Duration::from_secs(10);
const TRIES: usize = 3;
/// How often the range in which a time lies is halved.
const HALVINGS: usize = 4;

pub fn conversion(bench: &mut Bench<'_>) -> bool {
    let is_started = bench.attempt("start-up", |bench| {
        bench.start(1).map(|()| Verdict::holds("the first device takes the link's settings"))
    });
    if is_started {
        bench.attempt("link.conversion_time", time_conversion);
    }
    is_started
}

fn time_conversion(bench: &mut Bench<'_>) -> Outcome<Verdict> {
    let (described, round_trip) = (bench.time("conversion_time"), bench.round_trip());
    let mut is_ready = true;
    for _ in 0..TRIES {
        is_ready = is_ready && is_converted_after(bench, Duration::ZERO)?;
    }
    let text = time_text(described);
    if is_ready && round_trip > described {
        let reason = format!(
            "the results are there after {text}, but the port adds {}",
            time_text(round_trip)
        );
        return Ok(Verdict::not_tested(reason));
    } else if is_ready {
        return Ok(Verdict::holds(format!("the results are there after {text}")));
    }

    let (mut short, mut enough) = (Duration::ZERO, described.max(Duration::from_micros(100)));
    while !is_converted_after(bench, enough)? {
        (short, enough) = (enough, 2 * enough);
        if enough > LONGEST_CONVERSION || bench.is_halted() {
            let seen = format!("no results after {}", time_text(described + short));
            return Ok(Verdict::differs(format!("at most {text}"), seen));
        }
    }
    for _ in 0..HALVINGS {
        let middle = (short + enough) / 2;
        if is_converted_after(bench, middle)? { enough = middle } else { short = middle }
    }
    // The port has lengthened the wait that was enough, and the mend gets a tenth to spare.
    let most = described + enough + 2 * round_trip;
    bench.conversion_excess = most.mul_f64(1.1) - described;
    bench.mends.push(Mend::parameter("conversion_time", time_text(most.mul_f64(1.1))));
    let seen = format!("between {} and {}", time_text(described + short), time_text(most));
    Ok(Verdict::differs(format!("at most {text}"), seen))
}

/// Measures with as much time as the chip has been seen to need.
pub fn convert(bench: &mut Bench<'_>) -> Outcome {
    convert_with(bench, bench.conversion_excess)
}

fn convert_with(bench: &mut Bench<'_>, excess: Duration) -> Outcome {
    // A start may end the chip's last average, which needs its time too.
    bench.idle(bench.time("conversion_time") + excess)?;
    let time = bench.monitor.start_measurement()?;
    bench.wait(Duration::from_micros(time.0) + excess);
    Ok(())
}

/// Whether all cells have a result once the link's own wait and `excess` have passed.
fn is_converted_after(bench: &mut Bench<'_>, excess: Duration) -> Outcome<bool> {
    let mut buffer = [Err(NoValue::NotReady); 32];
    let read =
        convert_with(bench, excess).and_then(|()| bench.monitor.cell_voltages(FIRST, &mut buffer));
    let is_ready = match read {
        Ok(cells) => !cells.contains(&Err(NoValue::NotReady)),
        // A chip that averages counts no scans where it has had too little time.
        Err(Error::NotReady { .. } | Error::Link { cause: Cause::Unconfirmed, .. }) => false,
        Err(error) => return Err(error),
    };
    if !is_ready {
        // A conversion that is still under way would spoil the next trial.
        bench.start(1)?;
    }
    Ok(is_ready)
}

/// What shows that a silence was too long.
#[derive(Clone, Copy, PartialEq)]
enum Sign {
    Flag,
    Reset,
}

pub fn watchdog(bench: &mut Bench<'_>) -> bool {
    let name = format!("link.watchdog_time of {}", bench.name_of("watchdog"));
    if !bench.chip.role("shutdown").is_empty() {
        let reason = "the chip would shut down, and with it the regulator that may feed the host";
        bench.add(name, Verdict::not_tested(reason));
    } else if bench.chip.parameter("silence_time").is_some() {
        bench.attempt(name, |bench| time_silence(bench, "watchdog_time", Sign::Flag));
        bench
            .attempt("link.silence_time", |bench| time_silence(bench, "silence_time", Sign::Reset));
    } else {
        bench.attempt(name, |bench| time_silence(bench, "watchdog_time", Sign::Reset));
    }
    true
}

fn time_silence(bench: &mut Bench<'_>, parameter: &str, sign: Sign) -> Outcome<Verdict> {
    let described = bench.time(parameter);
    if described.is_zero() || described > LONGEST_SILENCE {
        return Ok(Verdict::not_tested(format!(
            "this waits for {} at most",
            time_text(LONGEST_SILENCE)
        )));
    }
    let mut lasted = described.mul_f64(0.95).saturating_sub(4 * bench.round_trip());
    for left in (0..TRIES).rev() {
        match ends_within(bench, lasted, sign)? {
            None => break,
            Some(ended) if ended < described => return too_short(bench, parameter, ended, sign),
            Some(_) if left > 0 => lasted = lasted.mul_f64(0.9),
            Some(_) => return Ok(Verdict::not_tested("this host has overslept each trial")),
        }
    }
    // The chips' clocks may be slow by far less than this.
    let longer = described.mul_f64(1.25);
    let (expected, lasted) = (time_text(described), time_text(lasted));
    Ok(match ends_within(bench, longer, sign)? {
        Some(_) => {
            Verdict::holds(format!("it lasts for {lasted}, and has ended by {}", time_text(longer)))
        }
        None => Verdict::differs(
            format!("an end soon after {expected}"),
            format!("none by {}", time_text(longer)),
        )
        .because(
            "the watchdog is slower or off, so a host that stops may not end balancing in time",
        ),
    })
}

fn too_short(
    bench: &mut Bench<'_>,
    parameter: &str,
    mut ended: Duration,
    sign: Sign,
) -> Outcome<Verdict> {
    let mut lasted = Duration::ZERO;
    for _ in 0..HALVINGS {
        let middle = (lasted + ended) / 2;
        match ends_within(bench, middle, sign)? {
            Some(within) => ended = ended.min(within),
            None => lasted = middle,
        }
    }
    if !lasted.is_zero() {
        bench.mends.push(Mend::parameter(parameter, time_text(lasted.mul_f64(0.95))));
    }
    let seen = format!("between {} and {}", time_text(lasted), time_text(ended));
    Ok(Verdict::differs(format!("at least {}", time_text(bench.time(parameter))), seen))
}

/// Keeps silent for at least this long. If the sign has come, returns the most that the silence has lasted.
fn ends_within(bench: &mut Bench<'_>, silence: Duration, sign: Sign) -> Outcome<Option<Duration>> {
    bench.start(1)?;
    let fed = bench.port().now();
    bench.monitor.keep_alive()?;
    bench.wait(silence);
    let most = bench.port().now() - fed + 2 * bench.round_trip();
    let has_ended = match bench.monitor.keep_alive() {
        Ok(()) => {
            sign == Sign::Flag
                && bench.monitor.faults(FIRST)?.flags().contains(Fault::Communication)
        }
        Err(Error::Reset { .. } | Error::Link { .. }) => true,
        Err(error) => return Err(error),
    };
    Ok(has_ended.then_some(most))
}
