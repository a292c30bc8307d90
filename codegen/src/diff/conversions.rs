//! Changes of formulas. Two spellings of one formula are the same.

use super::{Diff, Effect, or_none};
use crate::model::{Conversion, Curve, Meaning};

pub(super) fn compare(diff: &mut Diff, owner: &str, old: &[Conversion], new: &[Conversion]) {
    let subject = |conversion: &Conversion| match &conversion.name {
        Some(name) => format!("{owner} as {name}"),
        None => owner.to_owned(),
    };
    let sides = [old, new].map(|all| all.iter().map(|it| (subject(it), it)));
    diff.each("formula", sides, conversion);
}

fn conversion(diff: &mut Diff, name: &str, old: &Conversion, new: &Conversion) {
    let argument = |it: &Conversion| or_none(it.board.as_ref().map(|step| step.unit.type_name()));
    diff.value(Effect::Breaks, name, "unit", old.unit.type_name(), new.unit.type_name());
    diff.value(Effect::Breaks, name, "board argument", argument(old), argument(new));
    diff.value(Effect::Breaks, name, "can fail to decode", can_fail(old), can_fail(new));

    let step =
        |it: &Conversion| it.board.as_ref().map(|step| (step.operator, step.parameter.clone()));
    let curves = || old.curves.iter().zip(&new.curves);
    let line = |curve: &Curve| curve.line.as_ref().map(|it| (it.offset.clone(), it.slope.clone()));
    let same_lines = step(old) == step(new)
        && (&old.selector, old.curve_unit) == (&new.selector, new.curve_unit)
        && curves().all(|(old, new)| line(old) == line(new));
    let same_exceptions = curves().all(|(old, new)| old.exceptions == new.exceptions);
    let is_table = new.curves.iter().any(|curve| curve.line.is_none());
    let text = if same_lines && same_exceptions {
        return;
    } else if new.formula.is_empty() {
        "the values that its codes stand for differ".to_owned()
    } else if same_lines && (!is_table || old.formula == new.formula) {
        "special codes differ".to_owned()
    } else if old.formula == new.formula {
        format!("formula `{}` gives other values", new.formula)
    } else {
        format!("formula `{}` -> `{}`", old.formula, new.formula)
    };
    diff.note(Effect::Behaves, name, text);
}

/// Whether some code has no value.
fn can_fail(conversion: &Conversion) -> bool {
    let mut exceptions = conversion.curves.iter().flat_map(|curve| &curve.exceptions);
    exceptions.any(|exception| !matches!(exception.meaning, Meaning::Value { .. }))
}
