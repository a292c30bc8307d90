//! From what a user types for a field to its code.

use super::meaning::{curve, through_board};
use super::quantity::{parse_exact, unit_name};
use super::{Board, Quantity};
use crate::chip::{Register, by_name, suggest};
use crate::failure::{Failure, Result};
use bms_codegen::LoadedScale;
use bms_codegen::model::{Access, Conversion, Field, Operator, Unit};
use bms_codegen::scalar::parse_integer;
use bms_regs::Rounding;
use num_rational::BigRational;
use num_traits::ToPrimitive;

#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
pub enum Round {
    /// To the closest value that the field can hold
    Nearest,
    /// Never above the request: safe for an upper limit
    Down,
    /// Never below the request: safe for a lower limit
    Up,
}

/// A field's new value.
pub enum Setting<'a> {
    Code(u32),
    /// In the unit of this formula, without a prefix.
    Physical(&'a Conversion, BigRational),
}

/// Reads an enum's name, `clear` for a flag, a code, or a value with a unit.
pub fn parse_setting<'a>(field: &'a Field, text: &str, board: &Board) -> Result<Setting<'a>> {
    let text = text.trim();
    let variants = || field.values.iter().flat_map(|values| &values.variants);
    let number = parse_integer(text);
    if let Some(variant) = by_name(variants(), text, |variant| &variant.name) {
        if number.is_ok_and(|number| number != variant.code.into()) {
            return Err(Failure::new(format!("`{text}` is both a name and another code")).help(
                format!("write the code with `0x`; that of the name is {:#X}", variant.code),
            ));
        }
        return Ok(Setting::Code(variant.code));
    }
    match field.access {
        Access::W1c if text.eq_ignore_ascii_case("clear") => return Ok(Setting::Code(last(field))),
        Access::W0c if text.eq_ignore_ascii_case("clear") => return Ok(Setting::Code(0)),
        _ => {}
    }

    let has_unit = text.ends_with(|c: char| !c.is_ascii_digit() && !matches!(c, '.' | ')'));
    let is_time = field.conversions.iter().any(|it| it.unit == Unit::Microseconds);
    let cause = match (number, parse_exact(text)) {
        (Ok(_), Ok(("s", _))) if is_time => {
            return Err(Failure::new(format!("`{text}` could be hours or a hexadecimal code"))
                .help("write a time in `min`, or a code with `0x`"));
        }
        (Ok(number), _) => return code(field, number).map(Setting::Code),
        (_, Ok((symbol, value))) if has_unit && !field.conversions.is_empty() => {
            return Ok(Setting::Physical(formula(field, symbol, board)?, value));
        }
        (Err(cause), _) if field.conversions.is_empty() => cause,
        (_, Err(cause)) => cause,
        (_, Ok(_)) => format!("add a unit, as in `{text}{}`", unit_name(field.conversions[0].unit)),
    };
    let names: Vec<_> = variants().map(|variant| variant.name.as_str()).collect();
    let listed = || (!names.is_empty()).then(|| format!("its values are {}", names.join(", ")));
    let help = suggest(text, names.iter().copied()).or_else(listed).unwrap_or(cause);
    Err(Failure::new(format!("`{text}` is not a value of this field")).help(help))
}

impl Setting<'_> {
    /// Whether the code depends on another field of the register.
    pub fn has_selector(&self) -> bool {
        matches!(self, Self::Physical(conversion, _) if conversion.selector.is_some())
    }

    /// The code, in a register whose other fields are as in `word`.
    pub fn code(
        &self,
        register: Register<'_>,
        word: u32,
        board: &Board,
        round: Round,
    ) -> Result<u32> {
        let (conversion, value) = match self {
            Self::Code(code) => return Ok(*code),
            Self::Physical(conversion, value) => (*conversion, value),
        };
        let steps = before_board(conversion, value, board)? * conversion.curve_unit.steps();
        let (steps, rounding) = match round {
            Round::Nearest => (steps.round(), Rounding::Nearest),
            Round::Down => (steps.floor(), Rounding::Down),
            Round::Up => (steps.ceil(), Rounding::Up),
        };
        let curve = curve(register, conversion, word);
        let scale = LoadedScale::new(curve);
        let encoded = steps.to_i64().and_then(|steps| scale.scale().encode(steps, rounding).ok());
        encoded.map(|(code, _)| code).ok_or_else(|| {
            let [min, max] = [curve.min, curve.max].map(|end| {
                let value = through_board(conversion, BigRational::from_integer(end.into()), board);
                let quantity = value.ok().and_then(|it| Quantity::nearest(conversion.unit, &it));
                quantity.map_or("the end of its unit".to_owned(), |it| it.to_string())
            });
            Failure::new("the value is out of range")
                .help(format!("the field holds {min} to {max}"))
        })
    }
}

fn last(field: &Field) -> u32 {
    field.mask() >> field.lsb
}

fn code(field: &Field, number: i128) -> Result<u32> {
    let last = i128::from(last(field));
    // A signed field also takes its code as it stands in the register.
    let first = if field.signed { -(last + 1) / 2 } else { 0 };
    if (first..=last).contains(&number) {
        return Ok((number & last) as u32);
    }
    let unit = field.conversions.first().map(|it| unit_name(it.unit));
    let hint = unit.map(|unit| format!("; a physical value needs its unit, such as `{unit}`"));
    Err(Failure::new(format!("the code {number} does not fit"))
        .help(format!("the codes run from {first} to {last}{}", hint.unwrap_or_default())))
}

/// The one formula that gives this unit.
fn formula<'a>(field: &'a Field, symbol: &str, board: &Board) -> Result<&'a Conversion> {
    let offered =
        board.chosen(&field.conversions).map_or(&field.conversions[..], std::slice::from_ref);
    let fitting: Vec<_> = offered.iter().filter(|it| it.unit.symbol() == symbol).collect();
    match fitting[..] {
        [only] => Ok(only),
        [] => {
            let mut units: Vec<_> = offered.iter().map(|it| unit_name(it.unit)).collect();
            units.dedup();
            Err(Failure::new("the unit is wrong").help(format!("expected {}", units.join(" or "))))
        }
        _ => {
            let choice = |it: &&Conversion| {
                format!("`--as {}` {}", it.name.as_deref().unwrap_or_default(), it.doc)
            };
            let choices: Vec<_> = fitting.iter().map(choice).collect();
            Err(Failure::new("several formulas give this unit")
                .help(format!("choose one: {}", choices.join(" ").trim_end())))
        }
    }
}

/// Undoes a formula's last step. A parameter that scales is positive, so the order of values stays.
fn before_board(
    conversion: &Conversion,
    value: &BigRational,
    board: &Board,
) -> Result<BigRational> {
    let Some(step) = &conversion.board else { return Ok(value.clone()) };
    let parameter = board.value(step).ok_or_else(|| {
        let (name, doc) = (&step.parameter, &step.doc);
        Failure::new(format!("this needs the board's {name}"))
            .help(format!("give `--param {name}=VALUE`, in {}. {doc}", unit_name(step.unit)))
    })?;
    Ok(match step.operator {
        Operator::Add => value - parameter,
        Operator::Subtract => value + parameter,
        Operator::Multiply => value / parameter,
        Operator::Divide => value * parameter,
    })
}
