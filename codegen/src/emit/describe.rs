//! Fields, formulas and enum values in words, as Markdown.

use super::bits::limits;
use super::text::{amount, code, inline, paragraphs, summary};
use crate::model::{Access, Conversion, Curve, Field, Meaning, Operator, Register, Unit, Variant};
use crate::names::rule;
use crate::names::shape::{Group, Job, Kind};
use num_bigint::BigInt;
use num_rational::BigRational;

/// A datasheet's name before some Markdown.
pub fn titled(name: &str, markdown: &str) -> String {
    let name = code(name);
    if markdown.is_empty() { format!("{name}.") } else { format!("{name}: {markdown}") }
}

/// Joins the parts that are not empty.
pub fn join(parts: impl IntoIterator<Item = String>, separator: &str) -> String {
    parts.into_iter().filter(|part| !part.is_empty()).collect::<Vec<_>>().join(separator)
}

pub fn marked(mark: &str, text: Option<&String>) -> String {
    text.map_or(String::new(), |text| format!("**{mark}:** {}", inline(text)))
}

/// Whether each value of the field acts, so that no write can leave it alone.
pub fn must_be_supplied(field: &Field) -> bool {
    Kind::of(field) == Kind::Command && field.neutral.is_none()
}

pub fn bits(field: &Field) -> String {
    if field.width == 1 { field.lsb.to_string() } else { format!("{}:{}", field.msb(), field.lsb) }
}

pub fn number(code: u32) -> String {
    if code < 10 { code.to_string() } else { format!("{code:#X}") }
}

/// What a field does that a plain setting or status does not, to follow its name and a colon.
pub fn side_effect(field: &Field) -> Option<String> {
    let neutral = match field.neutral {
        None => " No value is neutral, so each write must give one.".into(),
        Some(0) => String::new(),
        Some(code) => format!(" The value that does nothing is {code}."),
    };
    Some(match field.access {
        Access::Rw | Access::Ro => return None,
        Access::Rwh => "The chip changes it too; `modify` writes back what it read.".into(),
        Access::Once => "Takes one write after reset.".into(),
        Access::Rc => "A read clears or destroys it.".into(),
        Access::Wo => format!("Cannot be read back.{neutral}"),
        Access::Trigger => {
            format!("A write starts something, and the chip takes it back.{neutral}")
        }
        Access::W1c => {
            "Writing 1 clears it; it stays pending unless a `clear_` method names it.".into()
        }
        Access::W0c => {
            "Writing 0 clears it; it stays pending unless a `clear_` method names it.".into()
        }
        Access::Wc => "Only writing 0 to the whole register clears it.".into(),
    })
}

pub fn number_range(width: u8, signed: bool) -> String {
    let (min, max) = limits(width, signed);
    format!("{min} to {max}").replace('-', "−")
}

/// The doc comment of a method. The first of a field tells what the field is.
pub fn method(group: &Group<'_>, job: Job, is_first: bool) -> String {
    let (field, name) = (group.field(), code(group.name()));
    let members = group
        .index
        .map_or(String::new(), |index| format!(", for `n` from {} to {}", index.first, index.last));
    let lowest = || {
        let first = group.index.map_or(0, |index| index.first).to_string();
        code(&group.name().replace("<n>", &first))
    };
    let is_number = !group.is_bool() && group.values().is_none();
    let range = match is_number {
        true => format!(" to a code from {}", number_range(field.width, field.signed)),
        false => String::new(),
    };
    let valid = field.valid.as_deref().map(code);
    let counts =
        valid.as_ref().map_or(String::new(), |valid| format!(" An error while {valid} is 0."));
    let does = match job {
        Job::Get if is_first => format!("{name}{members}."),
        Job::Get => match valid {
            Some(valid) => format!("The code in {name}, whatever {valid} says."),
            None => format!("The code in {name}."),
        },
        Job::GetValid => format!("{name}.{counts}"),
        Job::GetBits => format!("Each {name}, with {} in bit 0.", lowest()),
        Job::Convert(n) => format!("{name}. {}{counts}", conversion(&field.conversions[n])),
        Job::Set => format!("Sets {name}{range}{members}."),
        Job::SetBits => format!("Sets each {name}, with {} from bit 0.", lowest()),
        Job::Invert(n) => {
            let conversion = &field.conversions[n];
            let selector = conversion.selector.as_deref().map(code);
            let order = selector.map_or(String::new(), |name| format!(" Set {name} first."));
            format!("Sets {name} to the code for a value. {}{order}", self::conversion(conversion))
        }
        Job::Clear => format!("Clears {name}{members}."),
        Job::ClearBits => format!("Clears each {name} whose bit is 1, with {} in bit 0.", lowest()),
    };
    let writes = !matches!(job, Job::Get | Job::GetValid | Job::GetBits | Job::Convert(_));
    let only = |wanted: bool, text: String| if wanted { text } else { String::new() };
    let parts = [
        does,
        only(is_first, inline(&field.doc)),
        only(is_first, marked("Unverified", field.unverified.as_ref())),
        only(writes, marked("Hazard", field.hazard.as_ref())),
    ];
    join(parts, " ")
}

/// A formula with its unit, step, range and special codes.
pub fn conversion(conversion: &Conversion) -> String {
    let unit = conversion.unit.type_name();
    let mut words = match conversion.formula.as_str() {
        "" => format!("In [`{unit}`]"),
        formula => format!("{} in [`{unit}`]", code(formula)),
    };
    let (curves, unit) = (&conversion.curves, conversion.curve_unit);
    if let Some(step) = &conversion.board {
        let verb = match step.operator {
            Operator::Add => "adding",
            Operator::Subtract => "subtracting",
            Operator::Multiply => "multiplying by",
            Operator::Divide => "dividing by",
        };
        words += &format!("; before {verb} `{}`", rule::board_argument(&step.parameter));
    }
    let min = curves.iter().map(|curve| curve.min).min().unwrap_or(0);
    let max = curves.iter().map(|curve| curve.max).max().unwrap_or(0);
    // Before a board's step, a plain number may be a count and no share.
    let is_count = unit == Unit::Ppm && conversion.board.is_some() && max.max(-min) > 10_000_000;
    let amount = |steps: &BigRational, unit: Unit| match is_count {
        true => (steps / unit.steps()).to_string(),
        false => amount(steps, unit),
    };
    let [min, max] = [min, max].map(|count| amount(&BigInt::from(count).into(), unit));
    words += &format!(", {min} to {max}");
    let step = |curve: &Curve| curve.line.as_ref().map(|line| amount(&line.slope, unit));
    let mut steps: Vec<_> = curves.iter().filter_map(step).collect();
    steps.dedup();
    if !steps.is_empty() {
        words += &format!(" in steps of {}", steps.join(" or "));
        if let Some(selector) = conversion.selector.as_ref().filter(|_| steps.len() > 1) {
            words += &format!(" (by {})", code(selector));
        }
    }
    let board = conversion.board.iter().filter(|step| !step.doc.is_empty());
    let board =
        board.map(|step| titled(&rule::board_argument(&step.parameter), &inline(&step.doc)));
    let specials = curves.first().map_or(String::new(), |curve| specials(curve, unit));
    join([words + ".", specials, inline(&conversion.doc)].into_iter().chain(board), " ")
}

/// The datasheet's figures that the formula agrees with.
pub fn examples(conversion: &Conversion) -> String {
    let examples = conversion.examples.iter().filter(|example| example.holds).map(|example| {
        let given = example.given.as_ref().map(|given| format!(" with {}", inline(given)));
        format!(
            "{} is {}{}",
            number(example.code),
            inline(&example.value),
            given.unwrap_or_default()
        )
    });
    let examples = join(examples, "; ");
    if examples.is_empty() { examples } else { format!("By the datasheet, code {examples}.") }
}

fn specials(curve: &Curve, unit: Unit) -> String {
    let sentences = curve.exceptions.iter().filter_map(|exception| {
        let meaning = match &exception.meaning {
            // Without a line these are the formula's own values.
            Meaning::Value { .. } if curve.line.is_none() => return None,
            Meaning::Value { exact, .. } => amount(exact, unit),
            Meaning::Invalid => "invalid".into(),
            Meaning::ClampedHigh => "clamped high".into(),
            Meaning::ClampedLow => "clamped low".into(),
            Meaning::Prohibited => "prohibited".into(),
        };
        let (first, last) = (exception.first ^ curve.sign, exception.last ^ curve.sign);
        Some(match first == last {
            true => format!("Code {first:#X} is {meaning}."),
            false => format!("Codes {first:#X} to {last:#X} are {meaning}."),
        })
    });
    join(sentences, " ")
}

/// The physical value that a code of an enum stands for.
pub fn equals(field: &Field, code: u32) -> Option<String> {
    let conversion = field.conversions.first()?;
    let curve = conversion.curves.first()?;
    let rank = code ^ curve.sign;
    let exception = curve.exceptions.get(curve.exceptions.partition_point(|it| it.last < rank))?;
    let exact: &BigRational = match &exception.meaning {
        Meaning::Value { exact, .. } if exception.first <= rank => exact,
        _ => return None,
    };
    Some(amount(exact, conversion.unit))
}

/// Empty where there is nothing to add to its name.
pub fn variant(variant: &Variant, equals: Option<String>) -> String {
    let equals = equals.map_or(String::new(), |value| format!("{value}."));
    let text = join([equals, inline(&variant.doc), marked("Hazard", variant.hazard.as_ref())], " ");
    if text.is_empty() { text } else { titled(&variant.name, &text) }
}

/// The doc comment of the enum of a field.
pub fn enumeration(register: &Register, group: &Group<'_>) -> String {
    match group.values().and_then(|values| Some((values.shared.as_ref()?, &values.doc))) {
        Some(((name, _), doc)) => titled(name, &paragraphs(doc)),
        None => {
            titled(&format!("{}.{}", register.name, group.name()), &summary(&group.field().doc))
        }
    }
}
