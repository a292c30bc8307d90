//! The manual's tables, against the simulator's clock.

use crate::between_steps::longest_to_flag;
use crate::*;
use bms_sim::Defect;

const MANUAL: &str = include_str!("../../../docs/self-tests.md");

fn page(target: &Target) -> String {
    let name = target.description.name();
    std::fs::read_to_string(format!("{}/../docs/chips/{name}.md", env!("CARGO_MANIFEST_DIR")))
        .unwrap()
}

/// Rounded up to whole milliseconds, or to tenths of a second.
fn shown(us: u64) -> String {
    match us.div_ceil(1_000) {
        ms @ ..1_000 => format!("{ms} ms"),
        ms => format!("{:.1} s", ms.div_ceil(100) as f64 / 10.0),
    }
}

/// The time of the whole check, and that of its longest step.
fn times(target: &Target, check: Check) -> [u64; 2] {
    let mut rig = started(target, &[target.full()]);
    rig.self_test = only(check);
    let (began, mut longest) = (rig.sim.now().0, 0);
    loop {
        let before = rig.sim.now().0;
        let step = step(&mut rig);
        longest = longest.max(rig.sim.now().0 - before);
        if step.ends_round {
            return [rig.sim.now().0 - began, longest];
        }
        rig.idle(step.wait);
    }
}

#[test]
fn each_chips_table_has_its_checks_with_their_defects_and_times() {
    on_each_check(chips(), |target, check| {
        let head = format!("\n### {}\n", target.description.name().to_uppercase());
        let section = MANUAL.split_once(&head).unwrap().1.split("\n#").next().unwrap();
        let rows = || section.lines().filter(|line| line.starts_with("| `"));
        assert_eq!(rows().count(), target.checks().len());

        let defects = Defect::caught_by(check, &target.description).iter();
        let defects = Vec::from_iter(defects.map(|defect| format!("`{defect}`"))).join(", ");
        let [whole, step] = times(target, check).map(shown);
        let start = format!("| `{check}` | {whole} | {step} | {defects} |");
        assert!(rows().any(|row| row.starts_with(&start)), "no row begins with {start}");
    });
}

#[test]
fn each_chips_page_has_the_longest_time_for_which_a_check_blinds_a_limit() {
    let has_limit =
        |target: &Target, fault| fault == Fault::Overvoltage || target.can(Ability::HotLimit);
    let limits =
        [(Fault::Overvoltage, "A cell's voltage"), (Fault::Overtemperature, "A thermistor")];
    let cases =
        chips().flat_map(|target| limits.map(|limit| (target.to_string(), (target, limit))));
    on_cases(
        cases.filter(|(_, (target, limit))| has_limit(target, limit.0)),
        |(target, (fault, name))| {
            let time = |check| (longest_to_flag(target, check, fault).0, check);
            let (longest, check) =
                target.checks().into_iter().map(time).max_by_key(|it| it.0).unwrap();
            let row = format!("| {name} | {} | `{check}` |", shown(longest));
            assert!(page(target).contains(&row), "no row {row}");
        },
    );
}
