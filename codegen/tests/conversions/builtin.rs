//! Every conversion of every built-in chip.

use crate::evaluator::{Fraction, Term, parse};
use crate::oracle;
use bms_codegen::model::{Conversion, Curve, Meaning, Operator, Unit};
use bms_codegen::{Description, LoadedScale};
use bms_regs::NoValue;
use num_traits::ToPrimitive;

/// A field or a joined value.
struct Owner<'a> {
    name: String,
    width: u32,
    signed: bool,
    conversions: &'a [Conversion],
}

fn owners(description: &Description) -> impl Iterator<Item = Owner<'_>> {
    let chip = description.model();
    let fields = chip.registers.iter().flat_map(|register| {
        register.fields.iter().map(|field| Owner {
            name: format!("{} {}.{}", chip.name, register.name, field.name),
            width: field.width.into(),
            signed: field.signed,
            conversions: &field.conversions,
        })
    });
    let joined = chip.joined.iter().map(|joined| {
        let parts = joined.parts.iter().map(|at| &chip.registers[at.register].fields[at.field]);
        Owner {
            name: format!("{} {}", chip.name, joined.name),
            width: parts.map(|part| u32::from(part.width)).sum(),
            signed: joined.signed,
            conversions: &joined.conversions,
        }
    });
    fields.chain(joined)
}

fn builtins() -> Vec<Description> {
    Description::builtin_names().iter().map(|name| Description::builtin(name).unwrap()).collect()
}

/// The formula without its board step, for which the parameter takes the value that does nothing.
fn term(conversion: &Conversion, all: &[Conversion]) -> Term {
    parse(&conversion.formula, &|name| {
        if let Some(earlier) = all.iter().find(|other| other.name.as_deref() == Some(name)) {
            return term(earlier, all);
        }
        match conversion.board.as_ref().filter(|step| step.parameter == name).map(|s| s.operator) {
            Some(Operator::Add | Operator::Subtract) => Term::Number(Fraction(0, 1)),
            Some(Operator::Multiply | Operator::Divide) => Term::Number(Fraction(1, 1)),
            None => Term::Selector,
        }
    })
}

fn in_steps(value: Fraction, unit: Unit, is_kelvin: bool) -> Fraction {
    let value = if is_kelvin { value.apply('-', Fraction(27_315, 100)) } else { value };
    let steps = match unit {
        Unit::Hertz => 1,
        Unit::Millicelsius => 1000,
        Unit::Nanovolts => 1_000_000_000,
        _ => 1_000_000,
    };
    value.apply('*', Fraction(steps, 1))
}

/// What `special` or an enum's `equals` says about a code. The model is the only source for that
/// here; the random descriptions test how it gets there.
fn listed(curve: &Curve, code: u32, has_formula: bool) -> Option<Result<Fraction, NoValue>> {
    let rank = code ^ curve.sign;
    let exception = curve.exceptions.iter().find(|one| (one.first..=one.last).contains(&rank));
    Some(match exception.map(|exception| &exception.meaning) {
        None if has_formula => return None,
        Some(Meaning::Value { .. }) if has_formula && curve.line.is_none() => return None,
        Some(Meaning::Value { exact, .. }) => {
            Ok(Fraction(exact.numer().to_i128().unwrap(), exact.denom().to_i128().unwrap()))
        }
        Some(Meaning::Invalid) => Err(NoValue::Invalid),
        Some(Meaning::ClampedHigh) => Err(NoValue::ClampedHigh),
        Some(Meaning::ClampedLow) => Err(NoValue::ClampedLow),
        Some(Meaning::Prohibited) | None => Err(NoValue::Prohibited),
    })
}

#[test]
fn every_conversion_is_exact_in_both_directions() {
    let chips = builtins();
    let mut seen = Vec::new();
    let mut total = 0;
    for Owner { name, width, signed, conversions } in chips.iter().flat_map(owners) {
        for conversion in conversions {
            let term = (!conversion.formula.is_empty()).then(|| term(conversion, conversions));
            let is_kelvin = conversion.formula.split(' ').any(|word| matches!(word, "K" | "mK"));
            for (selector, curve) in conversion.curves.iter().enumerate() {
                let scale = LoadedScale::new(curve);
                let exact = |code: u32| {
                    listed(curve, code, term.is_some()).unwrap_or_else(|| {
                        let raw = oracle::raw(code, width, signed);
                        let value = term.as_ref().unwrap().value(raw, selector);
                        Ok(in_steps(value, conversion.curve_unit, is_kelvin))
                    })
                };
                // A curve that has passed at every code needs only a sample for another formula.
                let exhaustive_bits = if seen.contains(&curve) { 6 } else { 16 };
                let edges = curve.exceptions.iter().flat_map(|one| [one.first, one.last]);
                let codes = oracle::codes(width, exhaustive_bits, edges.map(|r| r ^ curve.sign));
                oracle::check(&name, scale.scale(), &codes, exact);
                if exhaustive_bits == 16 {
                    seen.push(curve);
                    total += codes.len();
                }
            }
        }
    }
    println!("{} distinct curves, {total} codes", seen.len());
    assert!(seen.len() > 50, "the walk over the chips found too little");
}

#[test]
fn cell_voltages_need_no_more_than_32_bit_arithmetic() {
    let cells = [
        "an49503a CV<n>_AD.",
        "bmi7018 PRMM_APP_VC<n>.",
        "mc33772c MEAS_CELL<n>.MEAS_CELL",
        "tle9012dqu PCVM_<n>.",
        "tle9018dqk PCVM_<n>.",
    ];
    let chips = builtins();
    for cell in cells {
        let mut owners = chips.iter().flat_map(owners);
        let owner = owners.find(|one| one.name.starts_with(cell) && !one.conversions.is_empty());
        let line = owner.expect(cell).conversions[0].curves[0].line.as_ref().unwrap();
        assert_eq!(line.width, 32, "{cell}");
    }
}
