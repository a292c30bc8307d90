//! Times as analysers and terminals write them.

/// Whole seconds and a fraction, since an `f64` cannot hold a date to the nanosecond.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Moment(i64, f64);

impl Moment {
    /// `14:06:09`, perhaps with a fraction, a date such as `2026-01-30T` before it, and a zone behind.
    pub fn parse(text: &str) -> Option<Self> {
        let text = text.trim();
        let (days, clock) = match text.split_once(['T', ' ']) {
            Some((date, clock)) if !date.contains(':') => (days(date)?, clock),
            _ => (0, text),
        };
        let (clock, zone) = clock.split_at(clock.find(['Z', '+', '-', ' ']).unwrap_or(clock.len()));
        let is_offset = zone.bytes().all(|it| it.is_ascii_digit() || b"Z+-:".contains(&it));
        let (whole, fraction) = clock.split_once(['.', ',']).unwrap_or((clock, "0"));
        let [hours @ 0..24, minutes @ 0..60, seconds @ 0..=60] = three_numbers(whole, ':')? else {
            return None;
        };
        let fraction = format!("0.{fraction}").parse().ok().filter(|_| is_digits(fraction))?;
        let whole = ((days * 24 + hours) * 60 + minutes) * 60 + seconds;
        (is_offset || matches!(zone, " AM" | " PM")).then_some(Self(whole, fraction))
    }

    pub fn seconds_since(self, earlier: Self) -> f64 {
        (self.0 - earlier.0) as f64 + (self.1 - earlier.1)
    }
}

/// A number that has its own unit, as in `59.667 µs`, or else `unit` seconds to the count.
pub fn seconds(text: &str, unit: f64) -> Option<f64> {
    let units = [("ps", 1e-12), ("ns", 1e-9), ("us", 1e-6), ("µs", 1e-6), ("μs", 1e-6)];
    let mut units = units.into_iter().chain([("ms", 1e-3), ("s", 1.0)]);
    let text = text.trim();
    let own = units.find_map(|(name, unit)| Some((text.strip_suffix(name)?, unit)));
    let (number, unit) = own.unwrap_or((text, unit));
    let number = number.parse().or_else(|_| number.replace(',', ".").replace(' ', "").parse());
    number.ok().map(|number: f64| number * unit).filter(|time| time.is_finite())
}

/// Counted from an arbitrary day, in years that begin in March.
fn days(date: &str) -> Option<i64> {
    let [year, month @ 1..=12, day @ 1..=31] = three_numbers(date, '-')? else { return None };
    let (year, month) = if month < 3 { (year - 1, month + 9) } else { (year, month - 3) };
    Some(365 * year + year / 4 - year / 100 + year / 400 + (153 * month + 2) / 5 + day)
}

fn three_numbers(text: &str, separator: char) -> Option<[i64; 3]> {
    let number = |part: &str| part.parse().ok().filter(|_| is_digits(part) && part.len() <= 4);
    text.split(separator).map(number).collect::<Option<Vec<_>>>()?.try_into().ok()
}

fn is_digits(text: &str) -> bool {
    text.bytes().all(|byte| byte.is_ascii_digit())
}
