//! Physical quantities as integers.

use core::fmt;

/// Which code to take for a value that lies between two.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Rounding {
    /// The code with the highest value that is not above the request: safe for an upper limit.
    Down,
    /// The code with the lowest value that is not below the request: safe for a lower limit.
    Up,
    /// The closer of the two, and the lower one on a tie.
    Nearest,
}

/// A unit symbol, and the power of ten that turns a count into it.
type Prefix = (&'static str, u32);

macro_rules! quantity {
    ($(#[$doc:meta])* $name:ident($count:ty), $unit:literal, $prefixes:expr
        $(, $(#[$from_doc:meta])* $from:ident($source:ty) * $factor:literal)*) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub struct $name(pub $count);

        impl $name {
            $(
                $(#[$from_doc])*
                pub const fn $from(value: $source) -> Self {
                    Self(value as $count * $factor) // The narrow argument cannot overflow.
                }
            )*
        }

        impl fmt::Display for $name {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                let count = i128::from(self.0);
                display(f, count < 0, count.unsigned_abs() as u64, $prefixes)
            }
        }

        #[cfg(feature = "defmt")]
        impl defmt::Format for $name {
            fn format(&self, f: defmt::Formatter<'_>) {
                defmt::write!(f, "{} {=str}", self.0, $unit);
            }
        }
    };
}

quantity! {
    /// A voltage in steps of 1 µV, which spans ±2147 V.
    Microvolts(i32), "µV", &[("V", 6), ("mV", 3), ("µV", 0)],
    /// That many millivolts.
    from_millivolts(i16) * 1_000
}
quantity! {
    /// The voltage of a whole chain in steps of 1 µV.
    PackMicrovolts(i64), "µV", &[("V", 6), ("mV", 3), ("µV", 0)]
}
quantity! {
    /// A small voltage, such as that across a shunt, in steps of 1 nV. It spans ±2.147 V.
    Nanovolts(i32), "nV", &[("V", 9), ("mV", 6), ("µV", 3), ("nV", 0)]
}
quantity! {
    /// A current in steps of 1 µA.
    Microamperes(i64), "µA", &[("A", 6), ("mA", 3), ("µA", 0)],
    /// That many milliamperes.
    from_milliamperes(i32) * 1_000,
    /// That many amperes.
    from_amperes(i32) * 1_000_000
}
quantity! {
    /// A charge in steps of 1 µC. One ampere-hour is 3600 C.
    Microcoulombs(i64), "µC", &[("C", 6), ("mC", 3), ("µC", 0)]
}
quantity! {
    /// A resistance in steps of 1 µΩ, from a shunt to a thermistor.
    Microohms(i64), "µΩ", &[("Ω", 6), ("mΩ", 3), ("µΩ", 0)],
    /// That many ohms.
    from_ohms(u32) * 1_000_000
}
quantity! {
    /// A duration, or a time since some fixed moment, in steps of 1 µs.
    Microseconds(u64), "µs", &[("s", 6), ("ms", 3), ("µs", 0)],
    /// That many milliseconds.
    from_millis(u32) * 1_000,
    /// That many seconds.
    from_seconds(u32) * 1_000_000,
    /// That many minutes.
    from_minutes(u32) * 60_000_000
}
quantity! {
    /// A temperature in steps of 0.001 °C.
    Millicelsius(i32), "m°C", &[("°C", 3)],
    /// That many degrees Celsius.
    from_celsius(i16) * 1_000
}
quantity! {
    /// A ratio in parts per million.
    Ppm(i32), "ppm", &[("%", 4)]
}
quantity! {
    /// A frequency in steps of 1 Hz.
    Hertz(u32), "Hz", &[("MHz", 6), ("kHz", 3), ("Hz", 0)]
}

/// Writes every digit that counts, under the largest prefix that leaves a whole part. Width and
/// alignment work as for a number, and a precision rounds in the first prefix.
fn display(
    f: &mut fmt::Formatter<'_>,
    negative: bool,
    count: u64,
    prefixes: &[Prefix],
) -> fmt::Result {
    let power = |exponent: u32| {
        core::num::NonZero::new(10u64.pow(exponent.min(18)))
            .unwrap_or(core::num::NonZero::<u64>::MIN)
    };
    let fits =
        |prefix: &&Prefix| count == 0 || f.precision().is_some() || count >= power(prefix.1).get();
    let &(symbol, exponent) = prefixes.iter().find(fits).or(prefixes.last()).ok_or(fmt::Error)?;

    let (mut count, mut decimals) = (count, exponent);
    match f.precision() {
        Some(wanted) => {
            decimals = exponent.min(wanted.min(18) as u32);
            let dropped = power(exponent - decimals);
            count = count.saturating_add(dropped.get() / 2) / dropped;
        }
        None => {
            while decimals > 0 && count % 10 == 0 {
                (count, decimals) = (count / 10, decimals - 1);
            }
        }
    }
    let (whole, fraction) = (count / power(decimals), count % power(decimals));
    let sign = if negative && count != 0 { "-" } else { "" };

    let digits = whole.checked_ilog10().unwrap_or(0) + 1 + decimals + u32::from(decimals > 0);
    let length = sign.len() + digits as usize + 1 + symbol.chars().count();
    let padding = f.width().unwrap_or(0).saturating_sub(length);
    let before = match f.align() {
        Some(fmt::Alignment::Left) => 0,
        Some(fmt::Alignment::Center) => padding / 2,
        Some(fmt::Alignment::Right) | None => padding,
    };
    let fill = f.fill();
    (0..before).try_for_each(|_| fmt::Write::write_char(f, fill))?;
    write!(f, "{sign}{whole}")?;
    if decimals > 0 {
        f.write_str(".")?;
        (0..decimals).rev().try_for_each(|place| write!(f, "{}", fraction / power(place) % 10))?;
    }
    write!(f, " {symbol}")?;
    (before..padding).try_for_each(|_| fmt::Write::write_char(f, fill))
}

#[cfg(test)]
mod tests {
    extern crate std;
    use super::*;
    use std::format;

    #[test]
    fn quantities_print_as_people_write_them() {
        let cases = [
            (format!("{}", Microvolts(3_700_004)), "3.700004 V"),
            (format!("{}", Microvolts::from_millivolts(4200)), "4.2 V"),
            (format!("{}", Microvolts(-19_500)), "-19.5 mV"),
            (format!("{}", Microvolts(154)), "154 µV"),
            (format!("{}", Microvolts(0)), "0 V"),
            (format!("{}", Microvolts(i32::MIN)), "-2147.483648 V"),
            (format!("{}", PackMicrovolts(4_700_000_000)), "4700 V"),
            (format!("{}", Nanovolts(600)), "600 nV"),
            (format!("{}", Microamperes::from_amperes(-3000)), "-3000 A"),
            (format!("{}", Microohms(100)), "100 µΩ"),
            (format!("{}", Microseconds::from_seconds(655_350)), "655350 s"),
            (format!("{}", Microseconds(u64::MAX)), "18446744073709.551615 s"),
            (format!("{}", Millicelsius(-50)), "-0.05 °C"),
            (format!("{}", Ppm(875_000)), "87.5 %"),
            (format!("{:.3}", Microvolts(3_699_951)), "3.700 V"),
            (format!("{:.3}", Microvolts(-154)), "0.000 V"),
            (format!("{:9.1}", Millicelsius(24_994)), "  25.0 °C"),
            (format!("{:<7}", Microvolts(1_050_000)), "1.05 V "),
        ];
        for (printed, expected) in cases {
            assert_eq!(printed, expected);
        }
    }
}
