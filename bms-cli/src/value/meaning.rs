//! From a code to its name and its physical values.

use super::{Board, Quantity};
use crate::chip::{Register, bits_of, code_of};
use bms_codegen::LoadedScale;
use bms_codegen::model::{Conversion, Curve, Field, Meaning, Operator, Unit, Variant};
use bms_regs::NoValue;
use num_rational::BigRational;
use num_traits::Signed;
use serde_json::{Map, Value, json};
use std::fmt;

/// What one formula makes of a code.
#[derive(Clone, Copy)]
pub enum Outcome<'a> {
    Value(Quantity),
    None(NoValue),
    /// It takes this board parameter, which was not given.
    Needs(&'a str),
}

/// What all formulas of a field or a joined value make of a code.
pub struct Meanings<'a> {
    all: Vec<(Option<&'a str>, Outcome<'a>)>,
    /// The one that holds whatever the chip's other settings are, or that the user chose.
    main: Option<(Option<&'a str>, Outcome<'a>)>,
}

/// One field of a word.
pub struct FieldValue<'a> {
    pub field: &'a Field,
    pub code: u32,
    pub variant: Option<&'a Variant>,
    pub meanings: Meanings<'a>,
}

impl<'a> Meanings<'a> {
    fn new(
        conversions: &'a [Conversion],
        board: &Board,
        outcome: impl Fn(&'a Conversion) -> Outcome<'a>,
    ) -> Self {
        let named = |conversion: &'a Conversion| (conversion.name.as_deref(), outcome(conversion));
        if let Some(chosen) = board.chosen(conversions).map(named) {
            return Self { all: vec![chosen], main: Some(chosen) };
        }
        let all: Vec<_> = conversions.iter().map(named).collect();
        let mut plain = all.iter().zip(conversions).filter(|(_, it)| it.board.is_none());
        let main = match (&all[..], plain.next(), plain.next()) {
            ([only], ..) | (_, Some((only, _)), None) => Some(*only),
            _ => None,
        };
        Self { all, main }
    }

    /// For a value that lies in several registers.
    pub fn of_joined(conversions: &'a [Conversion], code: u32, valid: bool, board: &Board) -> Self {
        Self::new(conversions, board, |conversion| match valid {
            true => decode(conversion, &conversion.curves[0], code, board),
            false => Outcome::None(NoValue::NotReady),
        })
    }

    pub fn is_empty(&self) -> bool {
        self.all.is_empty()
    }

    pub fn is_prohibited(&self) -> bool {
        self.all.iter().any(|(_, outcome)| matches!(outcome, Outcome::None(NoValue::Prohibited)))
    }

    pub fn add_to(&self, object: &mut Map<String, Value>) {
        if let Some((name, outcome)) = self.main {
            object.extend(name.map(|name| ("formula".to_owned(), name.into())));
            outcome.add_to(object);
        }
        if self.all.len() > 1 {
            let entries = self.all.iter().map(|(name, outcome)| {
                let mut entry = Map::new();
                outcome.add_to(&mut entry);
                (name.unwrap_or_default().to_owned(), entry.into())
            });
            object.insert("formulas".to_owned(), Value::Object(entries.collect()));
        }
    }
}

impl fmt::Display for Meanings<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (index, (name, outcome)) in self.all.iter().enumerate() {
            f.write_str(if index == 0 { "" } else { ", " })?;
            name.map_or(Ok(()), |name| write!(f, "{name} "))?;
            match outcome {
                Outcome::Value(quantity) => write!(f, "{quantity}")?,
                Outcome::None(reason) => write!(f, "({reason})")?,
                Outcome::Needs(parameter) => write!(f, "(needs {parameter})")?,
            }
        }
        Ok(())
    }
}

impl Outcome<'_> {
    fn add_to(self, object: &mut Map<String, Value>) {
        let mut add = |key: &str, value: Value| object.insert(key.to_owned(), value);
        match self {
            Self::Value(quantity) => {
                add("value", quantity.value().into());
                add("unit", quantity.symbol().into())
            }
            Self::None(reason) => add("no_value", reason.to_string().into()),
            Self::Needs(parameter) => add("needs", parameter.into()),
        };
    }
}

impl<'a> FieldValue<'a> {
    pub fn new(register: Register<'a>, field: &'a Field, word: u32, board: &Board) -> Self {
        let code = code_of(field, word);
        let valid = is_valid(register, field, word);
        let meanings = Meanings::new(&field.conversions, board, |conversion| match valid {
            true => decode(conversion, curve(register, conversion, word), code, board),
            false => Outcome::None(NoValue::NotReady),
        });
        let variant = field.values.iter().flat_map(|it| &it.variants).find(|it| it.code == code);
        // An enum's value may have a name and no `equals`, which does not make it prohibited.
        let meanings = match variant {
            Some(_) if meanings.is_prohibited() => Meanings { all: Vec::new(), main: None },
            _ => meanings,
        };
        Self { field, code, variant, meanings }
    }

    /// Whether the description gives this code no meaning, though it gives one to others.
    pub fn is_undefined(&self) -> bool {
        self.field.values.is_some() && self.variant.is_none() || self.meanings.is_prohibited()
    }

    /// The code as a number, which is negative only in a signed field.
    pub fn number(&self) -> i64 {
        let sign = i64::from(self.field.signed) << (self.field.width - 1);
        (i64::from(self.code) ^ sign) - sign
    }

    /// The code, in hexadecimal too where that helps.
    pub fn raw_text(&self) -> String {
        match self.code {
            0..10 => self.number().to_string(),
            code => format!("{} ({code:#X})", self.number()),
        }
    }

    /// Its name and physical values; empty for a plain number.
    pub fn meaning_text(&self) -> String {
        match (self.variant, &self.field.values) {
            (Some(variant), _) if self.meanings.is_empty() => variant.name.clone(),
            (Some(variant), _) => format!("{} ({})", variant.name, self.meanings),
            (None, Some(_)) => "(no name for this code)".to_owned(),
            (None, None) => self.meanings.to_string(),
        }
    }

    /// Its meaning, or its number where it has none.
    pub fn brief(&self) -> String {
        match self.meaning_text() {
            text if text.is_empty() => self.number().to_string(),
            text if self.is_undefined() => format!("{} {text}", self.number()),
            text => text,
        }
    }

    pub fn row(&self) -> [String; 5] {
        let field = self.field;
        let doubt = if field.unverified.is_some() { " [unverified]" } else { "" };
        let meaning = format!("{}{doubt}", self.meaning_text()).trim_start().to_owned();
        [bits_of(field), field.name.clone(), field.access.name().into(), self.raw_text(), meaning]
    }

    pub fn json(&self) -> Value {
        let field = self.field;
        let mut object = Map::new();
        let mut add = |key: &str, value: Value| _ = object.insert(key.to_owned(), value);
        add("name", json!(field.name));
        add("msb", json!(field.msb()));
        add("lsb", json!(field.lsb));
        add("access", json!(field.access.name()));
        add("raw", json!(self.code));
        self.variant.into_iter().for_each(|variant| add("enum", json!(variant.name)));
        field.unverified.iter().for_each(|doubt| add("unverified", json!(doubt)));
        self.meanings.add_to(&mut object);
        object.into()
    }
}

/// Whether the field's valid bit, if it has one, is set.
pub fn is_valid(register: Register<'_>, field: &Field, word: u32) -> bool {
    field.valid.as_ref().is_none_or(|name| sibling(register, name, word) != 0)
}

fn sibling(register: Register<'_>, name: &str, word: u32) -> u32 {
    let field = register.layout.fields.iter().find(|field| field.name == name);
    field.map_or(0, |field| code_of(field, word))
}

/// The curve that holds in a register with this word.
pub fn curve<'a>(register: Register<'_>, conversion: &'a Conversion, word: u32) -> &'a Curve {
    let selected = conversion.selector.as_ref().map_or(0, |name| sibling(register, name, word));
    &conversion.curves[selected as usize]
}

fn decode<'a>(conversion: &'a Conversion, curve: &Curve, code: u32, board: &Board) -> Outcome<'a> {
    let steps = match LoadedScale::new(curve).scale().decode(code) {
        Ok(steps) => steps,
        Err(reason) => return Outcome::None(reason),
    };
    let quantity = match &conversion.board {
        None => Quantity::new(conversion.unit, steps),
        Some(_) => match through_board(conversion, exact_steps(curve, code), board) {
            Ok(value) if conversion.unit == Unit::Microohms && value.is_negative() => None,
            Ok(value) => Quantity::nearest(conversion.unit, &value),
            Err(parameter) => return Outcome::Needs(parameter),
        },
    };
    quantity.map_or(Outcome::None(NoValue::OutOfRange), Outcome::Value)
}

/// The value of a code that has one, before rounding, which a board's value would magnify.
fn exact_steps(curve: &Curve, code: u32) -> BigRational {
    let rank = code ^ curve.sign;
    let exception = curve.exceptions.iter().find(|it| (it.first..=it.last).contains(&rank));
    match (exception.map(|it| &it.meaning), &curve.line) {
        (Some(Meaning::Value { exact, .. }), _) => exact.clone(),
        (_, Some(line)) => {
            let raw = i64::from(rank) - i64::from(curve.sign);
            &line.offset + &line.slope * BigRational::from_integer(raw.into())
        }
        (_, None) => BigRational::default(),
    }
}

/// The result, in its unit without a prefix, for steps of the curve; or the missing parameter.
pub fn through_board<'a>(
    conversion: &'a Conversion,
    steps: BigRational,
    board: &Board,
) -> Result<BigRational, &'a str> {
    let value = steps / conversion.curve_unit.steps();
    let Some(step) = &conversion.board else { return Ok(value) };
    let parameter = board.value(step).ok_or(step.parameter.as_str())?;
    Ok(match step.operator {
        Operator::Add => value + parameter,
        Operator::Subtract => value - parameter,
        Operator::Multiply => value * parameter,
        Operator::Divide => value / parameter,
    })
}
