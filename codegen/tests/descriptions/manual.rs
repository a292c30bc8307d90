//! The examples of `docs/format.md`.

use crate::load;
use bms_codegen::diff::Diff;

const MANUAL: &str = include_str!("../../../docs/format.md");

pub fn examples() -> Vec<&'static str> {
    MANUAL.split("```yaml\n").skip(1).map(|rest| rest.split("```").next().unwrap()).collect()
}

/// Loads an example with the first one beside it, which a revision may extend.
fn load_example(example: &str) -> bms_codegen::Description {
    load(&[("example.yaml", example), ("demo.yaml", examples()[0])])
        .unwrap_or_else(|error| panic!("{error}"))
}

#[test]
fn every_example_is_accepted() {
    assert!(examples().len() >= 8);
    for example in examples() {
        assert!(example.contains(&format!("chip: {}\n", load_example(example).name())));
    }
}

#[test]
fn the_diff_is_the_one_shown() {
    let revision = examples().into_iter().find(|it| it.starts_with("chip: demo_b\n")).unwrap();
    let diff = Diff::between(&load_example(examples()[0]), &load_example(revision));
    assert!(MANUAL.contains(&format!("demo_b.yaml\n{diff}\n```")), "{diff}");
}
