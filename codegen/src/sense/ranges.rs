//! Results and limits reach the values that a lithium pack has.

use super::Subject;
use crate::report::Report;
use crate::warning::Kind;

const VOLT: i64 = 1_000_000;
const FULL_CELL: i64 = 4_200_000;
/// A cell's result must show an overvoltage as one.
const ABOVE_A_FULL_CELL: i64 = 4_300_000;
const COARSEST_CELL_STEP: i64 = 20_000;
const FIX: &str = "check the formula, `bits` and `signed`, and that the role names the right field";

/// A role, the values that its range must hold in steps of its unit, and what those are.
const NEEDED: &[(&str, i64, i64, &str)] = &[
    ("cell", 2 * VOLT, ABOVE_A_FULL_CELL, "a lithium cell"),
    ("overvoltage_limit", 3_650_000, FULL_CELL, "the upper limits of lithium cells"),
    ("own_overvoltage_limit", 3_650_000, FULL_CELL, "the upper limits of lithium cells"),
    ("undervoltage_limit", 2_500_000, 2_800_000, "the lower limits of lithium cells"),
    ("own_undervoltage_limit", 2_500_000, 2_800_000, "the lower limits of lithium cells"),
    ("die_temperature", -20_000, 100_000, "a working chip's temperature"),
    ("die_limit", 85_000, 100_000, "the limits of a chip's temperature"),
    ("thermistor", 200_000, 800_000, "a thermistor's share of its divider"),
    ("shunt", -1, 1, "a current in both directions"),
    ("window_mean", -1, 1, "a current in both directions"),
];

/// A limit, the result that it is compared with, and whether it can be set as high as that goes.
const LIMITS: &[(&str, &str, bool)] = &[
    ("overvoltage_limit", "cell", true),
    ("own_overvoltage_limit", "cell", true),
    ("undervoltage_limit", "cell", false),
    ("own_undervoltage_limit", "cell", false),
    ("hot_limit", "thermistor", true),
    ("cold_limit", "thermistor", true),
];

pub(super) fn check(subject: &Subject<'_>, report: &mut Report) {
    let cells = i64::from(subject.cells());
    let block = ("block", cells * 2_500_000, cells * FULL_CELL, "all cells of a device");
    for &(role, low, high, what) in NEEDED.iter().chain([&block]) {
        let Some(conversion) = subject.conversion(role) else { continue };
        let (min, max) = conversion.range();
        if min > low || max < high {
            let title =
                format!("role `{role}` spans {}, which misses {what}", conversion.print_range());
            let label = match low {
                -1 => "this must go below and above 0".to_owned(),
                _ => format!(
                    "this must hold {} to {}",
                    conversion.print(low),
                    conversion.print(high)
                ),
            };
            report.doubt(Kind::Range, title, subject.labels(role, label)).help(FIX);
        }
    }
    cell(subject, report);
    limits(subject, report);
    clamp(subject, ("clamp_code", "cell"), ABOVE_A_FULL_CELL, report);
    clamp(subject, ("thermistor_clamp_code", "thermistor"), 800_000, report);
    if subject.joined("charge_sum").is_some_and(|sum| !sum.signed) {
        let labels = subject.labels("charge_sum", "a discharge makes this sum negative");
        report.doubt(Kind::Range, "role `charge_sum` has no sign".into(), labels).help(FIX);
    }
}

fn cell(subject: &Subject<'_>, report: &mut Report) {
    let Some(conversion) = subject.conversion("cell") else { return };
    let (min, max) = conversion.range();
    let codes = conversion.curves.first().map_or(1, |curve| i64::from(curve.last));
    let has_example = conversion.examples.iter().any(|example| example.holds);
    let label = if max > 2 * FULL_CELL && !has_example {
        "this goes past two cells"
    } else if (max - min) / codes > COARSEST_CELL_STEP {
        "its steps are too coarse for a cell"
    } else {
        return;
    };
    let title = format!("role `cell` spans {}", conversion.print_range());
    report.doubt(Kind::Range, title, subject.labels("cell", label)).help(FIX);
}

fn limits(subject: &Subject<'_>, report: &mut Report) {
    for &(limit, result, reaches_the_top) in LIMITS {
        let Some((own, other)) = subject.conversion(limit).zip(subject.conversion(result)) else {
            continue;
        };
        let (top, other_top) = (own.range().1, other.range().1);
        let are_confirmed = [own, other].iter().all(|it| it.examples.iter().any(|it| it.holds));
        let is_off = 2 * top > 3 * other_top || reaches_the_top && 9 * top < 5 * other_top;
        if is_off && !are_confirmed {
            let (top, other_top) = (own.print(top), other.print(other_top));
            let title = format!("role `{limit}` ends at {top}, but role `{result}` at {other_top}");
            let labels = [subject.labels(limit, "the limit"), subject.labels(result, "its result")];
            let help = "correct one of the formulas, or confirm both with `examples`";
            report.doubt(Kind::Range, title, labels.concat()).help(help);
        }
    }
}

/// From the clamp code on, the link gives no value. It must lie above all that can occur.
fn clamp(subject: &Subject<'_>, (param, role): (&str, &str), lowest: i64, report: &mut Report) {
    let Some((code, conversion)) = subject.number(param).zip(subject.conversion(role)) else {
        return;
    };
    let meaning = match conversion.value(code) {
        Some(value) if value < lowest => format!("means {}", conversion.print(value)),
        None if conversion.curves.iter().all(|curve| code > curve.last) => {
            format!("is no code of role `{role}`")
        }
        _ => return,
    };
    let mut labels = vec![subject.label(param, "from this code on, a result counts as clamped")];
    labels.extend(subject.targets(role).first().map(|target| subject.definition(target)));
    report
        .doubt(Kind::Range, format!("`{param}` {code:#X} {meaning}"), labels)
        .help(format!("give `link.{param}` in the codes of this field, or remove it"));
}
