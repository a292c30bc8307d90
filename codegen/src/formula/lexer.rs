//! Splits a formula into numbers with their units, names and signs.

use super::fraction::{product, ratio, reduced};
use super::problem::{Problem, Source};
use super::units::{self, Dimension, KNOWN_UNITS};
use crate::model::Span;
use crate::scalar::parse_integer;
use num_bigint::BigInt;
use num_rational::BigRational;

pub(super) const MAX_LENGTH: usize = 500;
const MAX_DECIMAL_EXPONENT: u32 = 40;

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Token<'a> {
    Number(BigRational, Dimension),
    Name(&'a str),
    /// One of `+ - * / ^ ( )`.
    Sign(char),
}

pub(super) fn tokens(source: Source<'_>) -> Result<Vec<(Token<'_>, Span)>, Problem> {
    if source.text.len() > MAX_LENGTH {
        let label = format!("a formula has at most {MAX_LENGTH} bytes");
        return Err(Problem::new("too much text", source.span, label));
    }
    let mut lexer = Lexer { source, at: 0 };
    let mut tokens = Vec::new();
    loop {
        lexer.take_while(char::is_whitespace);
        let start = lexer.at;
        let token = match lexer.rest().chars().next() {
            None => return Ok(tokens),
            Some('0'..='9' | '.') => lexer.quantity()?,
            Some(first) if is_in_word(first) => Token::Name(lexer.take_while(is_in_word)),
            Some(first) => lexer.sign(first)?,
        };
        tokens.push((token, lexer.since(start)));
    }
}

fn is_in_word(character: char) -> bool {
    character.is_alphabetic() || matches!(character, '0'..='9' | '_' | '%' | '°' | '℃')
}

struct Lexer<'a> {
    source: Source<'a>,
    at: usize,
}

impl<'a> Lexer<'a> {
    fn rest(&self) -> &'a str {
        &self.source.text[self.at..]
    }

    fn since(&self, start: usize) -> Span {
        self.source.locate(start..self.at)
    }

    fn take_while(&mut self, wanted: impl Fn(char) -> bool) -> &'a str {
        let rest = self.rest();
        let length = rest.find(|character| !wanted(character)).unwrap_or(rest.len());
        self.at += length;
        &rest[..length]
    }

    fn sign(&mut self, character: char) -> Result<Token<'a>, Problem> {
        let start = self.at;
        self.at += character.len_utf8();
        match character {
            '+' | '-' | '*' | '/' | '^' | '(' | ')' => Ok(Token::Sign(character)),
            '\u{2212}' | '\u{2013}' => Ok(Token::Sign('-')),
            '×' | '·' => Ok(Token::Sign('*')),
            _ => Err(Problem::new("unknown sign", self.since(start), "this has no meaning here")
                .help("a formula is made of numbers with units, names, `+ - * / ^` and `( )`")),
        }
    }

    fn quantity(&mut self) -> Result<Token<'a>, Problem> {
        let start = self.at;
        let number =
            self.number().map_err(|cause| Problem::new("bad number", self.since(start), cause))?;

        let end = self.at;
        self.take_while(char::is_whitespace);
        let unit_start = self.at;
        if !self.rest().starts_with(|first: char| is_in_word(first) && !first.is_ascii_digit()) {
            self.at = end;
            return Ok(Token::Number(number, Dimension::NONE));
        }
        let symbol = self.take_while(is_in_word);
        let (size, dimension) = units::lookup(symbol).ok_or_else(|| {
            let label = format!("`{symbol}` is not a unit");
            Problem::new("unknown unit", self.since(unit_start), label)
                .help(format!("{KNOWN_UNITS}; to multiply by a name, put `*` before it"))
        })?;
        Ok(Token::Number(product(&number, &size), dimension))
    }

    fn number(&mut self) -> Result<BigRational, String> {
        let start = self.at;
        let word = self.take_while(|c| c.is_ascii_alphanumeric() || c == '_');
        if names_its_base(word) {
            return parse_integer(word).map(|value| BigRational::from_integer(value.into()));
        }
        self.at = start;

        let digits = self.take_while(|c| matches!(c, '0'..='9' | '_' | '.' | ','));
        if digits.contains(',') {
            return Err("a comma could mark decimals or thousands; \
                 write decimals with a point, and thousands with nothing"
                .to_owned());
        }
        let plain = digits.replace('_', "");
        let mantissa = match plain.split_once('.') {
            None => BigRational::from_integer(parse_integer(digits)?.into()),
            Some((whole, decimals)) => {
                let all: BigInt = format!("{whole}{decimals}")
                    .parse()
                    .map_err(|_| "expected digits with at most one point")?;
                reduced(all, BigInt::from(10).pow(decimals.len() as u32))
            }
        };
        Ok(product(&mantissa, &ratio(10, 1).pow(self.decimal_exponent()?)))
    }

    /// The `e-3` of `1.5e-3`, or 0.
    fn decimal_exponent(&mut self) -> Result<i32, String> {
        let Some(signed) = self.rest().strip_prefix(['e', 'E']) else { return Ok(0) };
        let digits = signed.strip_prefix(['+', '-']).unwrap_or(signed);
        if !digits.starts_with(|c: char| c.is_ascii_digit()) {
            return Ok(0);
        }
        self.at = self.source.text.len() - digits.len();
        match self.take_while(|c| c.is_ascii_digit()).parse::<u32>() {
            Ok(size @ ..=MAX_DECIMAL_EXPONENT) if signed.starts_with('-') => Ok(-(size as i32)),
            Ok(size @ ..=MAX_DECIMAL_EXPONENT) => Ok(size as i32),
            _ => Err(format!("a power of ten is at most {MAX_DECIMAL_EXPONENT}")),
        }
    }
}

/// True for `0x1E`, `0b11` and `1Eh`, but not for `2h` (hours) or `2Ah` (a unit that we lack).
fn names_its_base(word: &str) -> bool {
    let is_decimal = |digits: &str| digits.chars().all(|c| c.is_ascii_digit());
    match word.strip_suffix('h') {
        Some(digits) if is_decimal(digits.strip_suffix('A').unwrap_or(digits)) => false,
        // Not the prefix of an octal number.
        _ if word.eq_ignore_ascii_case("0Ohm") => false,
        _ if word.ends_with(['h', 'H']) => parse_integer(word).is_ok(),
        _ => matches!(word.get(..2), Some("0x" | "0X" | "0b" | "0B" | "0o" | "0O")),
    }
}
