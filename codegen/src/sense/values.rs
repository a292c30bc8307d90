//! The values of settings, and those after a reset, do what their roles say.

use super::Subject;
use crate::catalog::{Shape, Usage};
use crate::model::Target;
use crate::report::Report;
use crate::warning::Kind;

/// Roles that the link undoes by writing 0, and what 0 does.
const UNDONE_BY_ZERO: &[(&str, &str)] = &[
    ("watch_on", "stops the watch, so no limit trips between measurements"),
    ("lock", "locks the registers"),
    ("absolute_input", "measures a share of the supply"),
    ("balance_pause", "lets balancing go on"),
    ("start_cells", "starts nothing"),
    ("start_block", "starts nothing"),
    ("start_aux", "starts nothing"),
];

/// Roles by whose value the link tells a device that has not reset.
const UNLIKE_RESET: &[&str] = &["first_tag", "second_tag", "deferred_latch", "final_node"];

/// An upper limit, and its lower one.
const LIMITS: &[[&str; 2]] = &[
    ["overvoltage_limit", "undervoltage_limit"],
    ["own_overvoltage_limit", "own_undervoltage_limit"],
    ["cold_limit", "hot_limit"],
];

pub(super) fn check(subject: &Subject<'_>, report: &mut Report) {
    let mut warn = |role: &str, is: &str, label: String| {
        let title = format!("role `{role}` is {is}");
        let help = "give it the value that has its effect";
        report.doubt(Kind::Value, title, subject.labels(role, label)).help(help);
    };
    let all = |role: &str, test: &dyn Fn(&Target) -> bool| {
        let targets = subject.targets(role);
        !targets.is_empty() && targets.iter().all(|it| it.value.is_some() && test(it))
    };
    for (role, effect) in UNDONE_BY_ZERO {
        // The first field starts, and the others only configure.
        let starts_nothing = role.starts_with("start")
            && subject.targets(role).first().is_some_and(|first| first.value == Some(0));
        if starts_nothing || all(role, &|target| target.value == Some(0)) {
            warn(role, "0", format!("0 {effect}"));
        }
    }
    for role in UNLIKE_RESET.iter().filter(|role| all(role, &|it| it.value == subject.reset(it))) {
        warn(role, "the value after a reset", "the link must tell the two apart".into());
    }
    let is_neutral = |target: &Target| {
        let field = target.field_in(subject.chip);
        field.is_some_and(|field| !field.access.is_readable() && field.neutral == target.value)
    };
    // The write itself fetches a byte of the EEPROM, and its setting only tells the direction.
    let written = subject.family.all_roles().filter(|role| {
        (role.shape, role.usage) == (Shape::Setting, Usage::Write)
            && !role.name.starts_with("start")
            && role.name != "eeprom_read"
    });
    for role in written.filter(|role| all(role.name, &is_neutral)) {
        warn(role.name, "the neutral value of a command", "writing it does nothing".into());
    }
    limits_at_reset(subject, report);
}

fn limits_at_reset(subject: &Subject<'_>, report: &mut Report) {
    for &[upper, lower] in LIMITS {
        let values = |role| {
            let value = move |it| Some((subject.conversion(role)?.value(subject.reset(it)?)?, it));
            subject.targets(role).iter().map(value)
        };
        let mut pairs = values(upper).zip(values(lower)).filter_map(|(high, low)| high.zip(low));
        // A chip may leave both at 0, and unarmed.
        let crossed = pairs.find(|((high, _), (low, _))| high < low || high == low && *low != 0);
        if let Some((((high, a), (low, b)), unit)) = crossed.zip(subject.conversion(upper)) {
            let (high, low) = (unit.print(high), unit.print(low));
            let title = format!("after a reset, `{upper}` is {high} and `{lower}` is {low}");
            let roles =
                [subject.label(upper, "the upper limit"), subject.label(lower, "the lower")];
            let labels = [roles, [subject.definition(a), subject.definition(b)]].concat();
            let help = "check `reset` and `bits`, and that the two are not swapped";
            report.doubt(Kind::Value, title, labels).help(help);
        }
    }
}
