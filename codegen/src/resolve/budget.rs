//! Stops arrays, blocks and shared enums from multiplying a small file into a huge model.

use crate::formula::Work;
use crate::limits;
use crate::model::{Conversion, Curve, Exception, Field, Register, Span, Variant};
use crate::report::Report;

#[derive(Default)]
pub(super) struct Budget {
    registers: usize,
    fields: usize,
    bytes: usize,
    pub formulas: Work,
    is_spent: bool,
}

impl Budget {
    pub fn is_spent(&self) -> bool {
        self.is_spent
    }

    /// Counts registers and fields as `export` would list them.
    pub fn count(
        &mut self,
        registers: usize,
        fields: usize,
        span: Span,
        report: &mut Report,
    ) -> Option<()> {
        self.registers += registers;
        self.fields += fields;
        self.check(span, report)
    }

    /// Counts memory before it is taken.
    pub fn reserve(&mut self, bytes: usize, span: Span, report: &mut Report) -> Option<()> {
        self.bytes = self.bytes.saturating_add(bytes);
        self.check(span, report)
    }

    fn check(&mut self, span: Span, report: &mut Report) -> Option<()> {
        if report.is_full() {
            self.is_spent = true;
            return None;
        }
        let limit = if self.registers > limits::REGISTERS {
            format!("{} registers", limits::REGISTERS)
        } else if self.fields > limits::FIELDS {
            format!("{} fields", limits::FIELDS)
        } else if self.formulas.is_spent() {
            format!("{} steps to work out formulas and tables", limits::FORMULA_STEPS)
        } else if self.bytes > limits::EXPANDED_BYTES {
            format!("{} MiB of names, docs, enums and tables", limits::EXPANDED_BYTES >> 20)
        } else {
            return Some(());
        };
        if !self.is_spent {
            let label = format!("the limit is {limit}, with arrays and blocks expanded");
            report.error("the description is too large", span, label);
        }
        self.is_spent = true;
        None
    }
}

fn length(text: &Option<String>) -> usize {
    text.as_ref().map_or(0, String::len)
}

/// Roughly the memory that a copy takes.
pub(super) fn register_bytes(register: &Register) -> usize {
    let texts = register.doc.len() + length(&register.section) + length(&register.unverified);
    texts + register.fields.iter().map(field_bytes).sum::<usize>()
}

pub(super) fn field_bytes(field: &Field) -> usize {
    let variant = |variant: &Variant| {
        size_of::<Variant>() + variant.name.len() + variant.doc.len() + length(&variant.hazard)
    };
    let values = field
        .values
        .iter()
        .map(|values| values.doc.len() + values.variants.iter().map(variant).sum::<usize>());
    let texts =
        field.name.len() + field.doc.len() + length(&field.unverified) + length(&field.hazard);
    texts + values.sum::<usize>() + conversion_bytes(&field.conversions)
}

pub(super) fn conversion_bytes(conversions: &[Conversion]) -> usize {
    let curve =
        |curve: &Curve| size_of::<Curve>() + curve.exceptions.len() * size_of::<Exception>();
    let conversion = |conversion: &Conversion| {
        let board = conversion.board.as_ref().map_or(0, |board| board.doc.len());
        let curves: usize = conversion.curves.iter().map(curve).sum();
        let examples = conversion.examples.iter().map(|it| it.value.len() + length(&it.given));
        conversion.doc.len() + conversion.formula.len() + board + curves + examples.sum::<usize>()
    };
    conversions.iter().map(conversion).sum()
}
