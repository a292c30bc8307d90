//! What generated methods must do, from first principles. It is part of the programs that
//! `probes` writes, and shares no arithmetic with `bms-regs`.

use bms_regs::{NoValue, OutOfRange, Rounding, UnknownCode};
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

pub static METHODS: AtomicU64 = AtomicU64::new(0);
pub static CODES: AtomicU64 = AtomicU64::new(0);
pub static INVERSES: AtomicU64 = AtomicU64::new(0);

/// Makes a method that cannot fail look like one that can.
pub trait Lift<T, E> {
    fn lift(self) -> Result<T, E>;
}

impl<T, E> Lift<T, E> for T {
    fn lift(self) -> Result<T, E> {
        Ok(self)
    }
}

impl<T, E> Lift<T, E> for Result<T, E> {
    fn lift(self) -> Self {
        self
    }
}

pub fn built<T>(made: impl Lift<T, OutOfRange>) -> Option<T> {
    made.lift().ok()
}

pub fn named<T>(value: impl Lift<T, UnknownCode>) -> Result<T, i64> {
    value.lift().map_err(|unknown| unknown.0.into())
}

pub fn measured<T>(value: impl Lift<T, NoValue>) -> Result<T, NoValue> {
    value.lift()
}

pub fn flag(value: i64) -> Option<bool> {
    (value == 0 || value == 1).then_some(value == 1)
}

/// Some words of `bits` bits: none set, all set, each bit alone, and mixtures.
fn words(bits: u32) -> impl Iterator<Item = u32> {
    let mixed = (1..24u32).map(|n| n.wrapping_mul(0x9E37_79B9).rotate_left(n));
    let words = [0, u32::MAX].into_iter().chain((0..bits).map(|bit| 1 << bit)).chain(mixed);
    words.map(move |word| word & (u32::MAX >> (32 - bits)))
}

/// A number whose bits lie at these places of a word, the lowest first.
pub struct Number {
    pub label: &'static str,
    pub word_bits: u32,
    pub places: &'static [u32],
    pub signed: bool,
    /// The codes that have a name; empty unless it is an enum.
    pub names: &'static [i64],
}

impl Number {
    fn read(&self, word: u32) -> i64 {
        let top = self.places.len() - 1;
        let weight = |n: usize| if self.signed && n == top { -(1 << n) } else { 1 << n };
        (0..=top).filter(|&n| word >> self.places[n] & 1 == 1).map(weight).sum()
    }

    fn written(&self, word: u32, value: i64) -> u32 {
        let bits = self.places.iter().enumerate();
        bits.fold(word, |word, (n, place)| {
            word & !(1 << place) | ((value >> n & 1) as u32) << place
        })
    }

    fn allows(&self, value: i64) -> bool {
        self.read(self.written(0, value)) == value
            && (self.names.is_empty() || self.names.contains(&value))
    }

    /// Each power of two with its neighbours, of both signs, and each name.
    fn values(&self) -> Vec<i64> {
        let near = (0..=self.places.len()).flat_map(|n| [-1, 0, 1].map(|by| (1i64 << n) + by));
        near.flat_map(|value| [value, -value]).chain(self.names.iter().copied()).collect()
    }

    /// `method` gives `Err` with a code that has no name.
    pub fn gets(&self, method: fn(u32) -> Result<i64, i64>) {
        METHODS.fetch_add(1, Relaxed);
        let named = self.names.iter().map(|&code| self.written(0, code));
        for word in words(self.word_bits).chain(named) {
            let value = self.read(word);
            let expected = if self.allows(value) { Ok(value) } else { Err(value) };
            assert_eq!(method(word), expected, "{} in {word:#X}", self.label);
        }
    }

    pub fn gets_while(&self, valid: u32, method: fn(u32) -> Result<i64, NoValue>) {
        METHODS.fetch_add(1, Relaxed);
        for word in words(self.word_bits) {
            let expected = match self.read(word) {
                _ if word & valid == 0 => Err(NoValue::NotReady),
                value if self.allows(value) => Ok(value),
                _ => Err(NoValue::Prohibited),
            };
            assert_eq!(method(word), expected, "{} in {word:#X}", self.label);
        }
    }

    pub fn sets(&self, method: fn(u32, i64) -> Option<u32>) {
        self.changes(method, |word, value| self.written(word, value));
    }

    /// `method` clears the flags whose bits are 1 in its argument, by writing `level` to them.
    pub fn clears(&self, level: bool, method: fn(u32, i64) -> Option<u32>) {
        self.changes(method, |word, value| match level {
            true => word | self.written(0, value),
            false => word & !self.written(0, value),
        });
    }

    fn changes(&self, method: fn(u32, i64) -> Option<u32>, expected: impl Fn(u32, i64) -> u32) {
        METHODS.fetch_add(1, Relaxed);
        for value in self.values() {
            for word in words(self.word_bits) {
                let expected = self.allows(value).then(|| expected(word, value));
                assert_eq!(method(word, value), expected, "{}: {value} in {word:#X}", self.label);
            }
        }
    }
}

/// `method` must give `word & keep | set` for each word.
pub fn maps(label: &str, word_bits: u32, keep: u32, set: u32, method: fn(u32) -> Option<u32>) {
    METHODS.fetch_add(1, Relaxed);
    for word in words(word_bits) {
        assert_eq!(method(word), Some(word & keep | set), "{label} of {word:#X}");
    }
}

/// A numerator, and a denominator above 0.
pub type Ratio = (i128, i128);

/// A conversion, with values in steps of its units.
pub struct Formula {
    pub label: &'static str,
    pub width: u32,
    pub signed: bool,
    /// The value of code 0 and the step, over one denominator.
    pub line: Option<(i128, i128, i128)>,
    /// From a first to a last number.
    pub exceptions: &'static [(i64, i64, Result<Ratio, NoValue>)],
    /// The operator, and the decimals of the curve, the board's value and the result.
    pub board: Option<(char, i32, i32, i32)>,
    pub boards: &'static [i64],
    pub results: (i64, i64),
    pub get: Option<fn(u32, i64) -> Result<i64, NoValue>>,
    pub set: Option<fn(i64, i64, Rounding) -> Option<u32>>,
}

fn scaled((numerator, denominator): Ratio, decimals: i32) -> Ratio {
    let power = 10i128.pow(decimals.unsigned_abs());
    if decimals < 0 { (numerator, denominator * power) } else { (numerator * power, denominator) }
}

impl Formula {
    fn exact(&self, code: u32, board: i64) -> Result<Ratio, NoValue> {
        let is_negative = self.signed && code >> (self.width - 1) == 1;
        let number = i64::from(code) - (i64::from(is_negative) << self.width);
        let exception = self.exceptions.iter().find(|it| it.0 <= number && number <= it.1);
        let (n, d) = match (exception, self.line) {
            (Some(exception), _) => exception.2?,
            (_, Some((offset, step, d))) => (offset + step * i128::from(number), d),
            _ => return Err(NoValue::Prohibited),
        };
        let Some((operator, curve, own, result)) = self.board else { return Ok((n, d)) };
        let board = i128::from(board);
        Ok(match operator {
            '*' => scaled((n * board, d), result - curve - own),
            '/' if board == 0 => return Err(NoValue::OutOfRange),
            '/' => scaled((n * board.signum(), d * board.abs()), result - curve + own),
            _ => {
                let (n, d) = scaled((n, d), result - curve);
                let (m, e) =
                    scaled((if operator == '+' { board } else { -board }, 1), result - own);
                (n * e + m * d, d * e)
            }
        })
    }

    /// The nearest integer. A board's step sends a half away from zero, and a plain line up.
    fn rounded(&self, (n, d): Ratio) -> Result<i64, NoValue> {
        let value = match self.board {
            Some(_) => n.signum() * ((2 * n.abs() + d) / (2 * d)),
            None => (2 * n + d).div_euclid(2 * d),
        };
        let fits = |value: &i64| self.results.0 <= *value && *value <= self.results.1;
        i64::try_from(value).ok().filter(fits).ok_or(NoValue::OutOfRange)
    }

    /// All codes up to 20 bits. Beyond that, both ends, the middle and an even spread.
    fn codes(&self) -> Vec<u32> {
        let last = u32::MAX >> (32 - self.width);
        if self.width <= 20 {
            return (0..=last).collect();
        }
        let ends = (0..512).flat_map(|n| [n, last / 2 - n, last / 2 + 1 + n, last - n]);
        ends.chain((0..=last).step_by((last >> 15 | 1) as usize)).collect()
    }

    fn value(&self, code: u32, board: i64) -> Result<i64, NoValue> {
        let exact = self.exact(code, board);
        let expected = exact.and_then(|exact| self.rounded(exact));
        let Some(get) = self.get else { return expected };
        match (get(code, board), exact) {
            (Ok(value), Ok((n, d)))
                if expected.is_ok() && 2 * (i128::from(value) * d - n).abs() <= d =>
            {
                Ok(value)
            }
            (value, _) => {
                assert_eq!(value, expected, "{}: code {code:#X}, board {board}", self.label);
                value
            }
        }
    }

    pub fn check(&self) {
        METHODS.fetch_add(u64::from(self.get.is_some()) + u64::from(self.set.is_some()), Relaxed);
        for &board in self.boards {
            let codes = self.codes();
            CODES.fetch_add(if self.get.is_some() { codes.len() as u64 } else { 0 }, Relaxed);
            let values = codes.into_iter().filter_map(|code| self.value(code, board).ok());
            let mut values: Vec<_> = values.collect();
            if let Some(set) = self.set {
                values.sort_unstable();
                values.dedup();
                self.check_inverse(&values, board, set);
            }
        }
    }

    fn check_inverse(
        &self,
        values: &[i64],
        board: i64,
        set: fn(i64, i64, Rounding) -> Option<u32>,
    ) {
        let check = |target: i64, expected: [Option<i64>; 3]| {
            INVERSES.fetch_add(3, Relaxed);
            let found = [Rounding::Down, Rounding::Up, Rounding::Nearest].map(|rounding| {
                set(target, board, rounding).map(|code| self.value(code, board).unwrap())
            });
            assert_eq!(found, expected, "{}: {target}, board {board}", self.label);
        };
        let (Some(&min), Some(&max)) = (values.first(), values.last()) else {
            return check(0, [None; 3]);
        };
        for &value in values {
            check(value, [Some(value); 3]);
        }
        // A sample of the codes says nothing of what lies between them.
        if self.width > 20 {
            return;
        }
        for outside in [min.checked_sub(1), max.checked_add(1)].into_iter().flatten() {
            check(outside, [None; 3]);
        }
        for &[below, above] in values.array_windows() {
            let middle = below + (above - below) / 2;
            for target in [below + 1, middle, middle + 1, above - 1] {
                if below < target && target < above {
                    let nearest = if target <= middle { below } else { above };
                    check(target, [below, above, nearest].map(Some));
                }
            }
        }
    }
}
