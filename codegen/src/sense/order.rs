//! Roles with a member for each channel or input agree in their order and their count.

use super::Subject;
use crate::catalog::Shape;
use crate::model::{Chip, Target};
use crate::names::rule::numbers;
use crate::report::Report;
use crate::warning::Kind;
use std::collections::BTreeSet;

/// Roles that have one member for each of the same inputs.
const SAME_INPUTS: &[[&str; 2]] = &[
    ["aux", "absolute_input"],
    ["aux", "aux_enable"],
    ["aux", "aux_select"],
    ["thermistor", "thermistor_reference"],
    ["hot_limit", "hot_flags"],
    ["cold_limit", "cold_flags"],
    ["gpio_level", "gpio_input"],
    ["gpio_level", "gpio_output"],
    ["gpio_level", "gpio_open_drain"],
    ["gpio_level", "gpio_setup"],
    ["gpio_level", "gpio_state"],
    ["thermistor_resistance", "thermistor_range"],
    ["thermistor_resistance", "thermistor_pulled_down"],
    ["thermistor_resistance", "thermistor_open"],
    ["thermistor_resistance", "thermistor_shorted"],
];

#[derive(Clone, Copy, PartialEq, Eq)]
enum Direction {
    Up,
    Down,
    Mixed,
}

/// How the numbers in the members' names run, if they tell the members apart.
fn direction(targets: &[Target], chip: &Chip) -> Option<Direction> {
    let of_field = |it: &Target| it.field_in(chip).map_or(Vec::new(), |field| numbers(&field.name));
    let of_register = |it: &Target| numbers(&chip.registers[it.register].members[it.member].name);
    let of_both = |it: &Target| [of_register(it), of_field(it)].concat();
    let of_each = |key: &dyn Fn(&Target) -> Vec<u32>| targets.iter().map(key).collect::<Vec<_>>();
    let keys = [of_each(&of_field), of_each(&of_register), of_each(&of_both)].into_iter().find(
        |keys| {
            let distinct: BTreeSet<_> = keys.iter().filter(|key| !key.is_empty()).collect();
            keys.len() > 1 && distinct.len() == keys.len()
        },
    )?;
    Some(match (keys.is_sorted(), keys.iter().rev().is_sorted()) {
        (true, _) => Direction::Up,
        (_, true) => Direction::Down,
        _ => Direction::Mixed,
    })
}

pub(super) fn check(subject: &Subject<'_>, report: &mut Report) {
    channels(subject, report);
    for &[first, second] in SAME_INPUTS {
        let [a, b] = [first, second].map(|role| subject.targets(role));
        let label = |role, targets: &[Target]| subject.labels(role, span_of(targets, subject.chip));
        let difference = match [a, b].map(|targets| direction(targets, subject.chip)) {
            // One field may serve all inputs.
            _ if a.len() < 2 || b.len() < 2 => continue,
            _ if a.len() != b.len() => "count",
            [Some(a), Some(b)] if a != b => "order",
            _ => continue,
        };
        let title = format!("roles `{first}` and `{second}` differ in their {difference}");
        report
            .doubt(Kind::Order, title, [label(first, a), label(second, b)].concat())
            .help("list the same inputs in both, lowest first");
    }
}

fn span_of(targets: &[Target], chip: &Chip) -> String {
    let name = |target: Option<&Target>| target.map(|it| it.name_in(chip)).unwrap_or_default();
    format!("{} from `{}` to `{}`", targets.len(), name(targets.first()), name(targets.last()))
}

fn channels(subject: &Subject<'_>, report: &mut Report) {
    let per_channel = subject.family.all_roles().filter(|role| {
        role.name == "cell" || matches!(role.shape, Shape::PerChannel | Shape::ChannelBits)
    });
    let roles = per_channel.map(|role| (role.name.to_owned(), subject.targets(role.name)));
    let faults = subject.link.faults.iter().flat_map(|(name, fault)| {
        let sets = fault.cells.chunks(subject.channels().max(1) as usize);
        sets.map(move |set| (format!("{name}.cells"), set))
    });
    let all: Vec<_> = (roles.chain(faults))
        .filter_map(|(name, targets)| Some((name, targets, direction(targets, subject.chip)?)))
        .collect();

    let count = |wanted| all.iter().filter(|(.., direction)| *direction == wanted).count();
    let usual =
        if count(Direction::Down) > count(Direction::Up) { Direction::Down } else { Direction::Up };
    let model = all.iter().find(|(.., direction)| *direction == usual);
    for (name, targets, _) in all.iter().filter(|(.., direction)| *direction != usual) {
        let mut labels = vec![subject.label(name, span_of(targets, subject.chip))];
        labels.extend(targets.iter().map(|it| subject.definition(it)).min_by_key(|it| it.0.file));
        let mut title = format!("`{name}` lists its channels out of order");
        if let Some((other, targets, _)) = model {
            title = format!("`{name}` and `{other}` list the channels in different orders");
            labels.push(subject.label(other, span_of(targets, subject.chip)));
        }
        report.doubt(Kind::Order, title, labels).help(
            "list the lowest channel first; where addresses fall, keep `index` rising and make `stride` negative",
        );
    }
}
