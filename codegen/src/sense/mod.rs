//! Warnings for descriptions that are well formed, and most likely not what their author means.
//!
//! The checks here judge a chip by what a battery monitor must be like. Those under `parent` judge
//! a revision by what it replaces.

mod order;
pub(crate) mod parent;
mod protocol;
mod ranges;
mod sharing;
mod values;

use crate::catalog::{self, Family, Shape};
use crate::model::{Chip, Conversion, Joined, Link, Span, Target};
use crate::report::Report;

type Labels = Vec<(Span, String)>;

const CHECKS: &[fn(&Subject<'_>, &mut Report)] =
    &[ranges::check, sharing::check, order::check, protocol::check, values::check];

/// `edited` are the lists that the revision has made with `add` and `remove`.
pub(crate) fn check(chip: &Chip, parent: Option<&Chip>, edited: &[Span], report: &mut Report) {
    let of = |chip| {
        let mut found = Report::default();
        if let Some(subject) = Subject::of(chip) {
            CHECKS.iter().for_each(|check| check(&subject, &mut found));
        }
        found.warnings
    };
    let own = of(chip);
    // What the parent has already stays its matter, where its `allow` covers it.
    let inherited = parent.filter(|_| !own.is_empty()).map(of).unwrap_or_default();
    for warning in own {
        let same = inherited.iter().find(|it| it.title == warning.title);
        report.warnings.push(same.cloned().unwrap_or(warning));
    }
    if let Some(parent) = parent {
        parent::check(parent, chip, edited, report);
    }
}

/// A chip with a link.
struct Subject<'a> {
    chip: &'a Chip,
    link: &'a Link,
    family: &'static Family,
}

impl<'a> Subject<'a> {
    fn of(chip: &'a Chip) -> Option<Self> {
        let link = chip.link.as_ref()?;
        Some(Self { chip, link, family: catalog::family(link.family)? })
    }

    /// Empty where the chip lacks the role.
    fn targets(&self, role: &str) -> &'a [Target] {
        self.link.roles.get(role).map_or(&[], |role| &role.targets)
    }

    fn conversion(&self, role: &str) -> Option<&'a Conversion> {
        self.link.roles.get(role)?.conversion.as_ref()
    }

    fn number(&self, param: &str) -> Option<u32> {
        self.link.params.get(param)?.first().copied()
    }

    fn channels(&self) -> u32 {
        self.targets("cell").len() as u32
    }

    /// The most cells on one device.
    fn cells(&self) -> u32 {
        self.number("max_cells").unwrap_or(u32::MAX).min(self.channels())
    }

    /// The code of some bits after a reset.
    fn reset(&self, target: &Target) -> Option<u32> {
        let word = self.chip.registers[target.register].members[target.member].reset?;
        Some((word & u32::from(target.mask())) >> target.lsb)
    }

    /// The place of a role, a parameter, or a list such as `supply.flags`.
    fn label(&self, name: &str, text: impl Into<String>) -> (Span, String) {
        (self.link.places.get(name).copied().unwrap_or(self.chip.span), text.into())
    }

    /// Where the latest revision speaks of these bits.
    fn definition(&self, target: &Target) -> (Span, String) {
        let field = target.field_in(self.chip).map(|field| field.span);
        let register = self.chip.registers[target.register].span;
        let span = field.filter(|field| field.file <= register.file).unwrap_or(register);
        (span, format!("this is `{}`", target.name_in(self.chip)))
    }

    /// A role's place, and that of its first field or its joined value.
    fn labels(&self, role: &str, text: impl Into<String>) -> Labels {
        let joined = self.joined(role).map(|it| (it.span, format!("this is `{}`", it.name)));
        let field = self.targets(role).first().map(|target| self.definition(target));
        let defined = joined.into_iter().chain(field).min_by_key(|(span, _)| span.file);
        [self.label(role, text)].into_iter().chain(defined).collect()
    }

    fn joined(&self, role: &str) -> Option<&'a Joined> {
        self.family.all_roles().find(|it| it.name == role && it.shape == Shape::Joined)?;
        let parts = || self.targets(role).iter().map(|it| (it.register, it.member, it.field));
        self.chip.joined.iter().find(|joined| {
            joined.parts.iter().map(|it| (it.register, it.member, Some(it.field))).eq(parts())
        })
    }
}

impl Conversion {
    /// The lowest and the highest value of any code, in steps of its curves' unit.
    fn range(&self) -> (i64, i64) {
        let ends = self.curves.iter().map(|curve| (curve.min, curve.max));
        ends.reduce(|a, b| (a.0.min(b.0), a.1.max(b.1))).unwrap_or_default()
    }

    fn print(&self, steps: i64) -> String {
        self.curve_unit.print(&num_rational::BigRational::from_integer(steps.into()))
    }

    fn print_range(&self) -> String {
        let (min, max) = self.range();
        format!("{} to {}", self.print(min), self.print(max))
    }

    /// The rounded value of a code on the first curve.
    fn value(&self, code: u32) -> Option<i64> {
        num_traits::ToPrimitive::to_i64(&self.curves.first()?.exact(code)?.round())
    }
}
