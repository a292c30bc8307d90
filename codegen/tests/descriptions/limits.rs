//! The limits that the manual states.

use crate::{accept, load, refuse, with_fields, with_registers};

fn lines(count: usize, line: impl Fn(usize) -> String) -> String {
    (0..count).map(|n| line(n) + "\n").collect()
}

fn arrays(count: usize, fields: &str) -> String {
    with_registers(&lines(count, |n| {
        format!("R{n}_<n>: {{ index: 1..1000, address: {}, fields: {{ {fields} }} }}", n * 1000)
    }))
}

fn registers(count: usize, fields: impl Fn(usize) -> String) -> String {
    with_registers(&lines(count, |n| {
        format!("R{n}: {{ address: {n}, fields: {{ {} }} }}", fields(n))
    }))
}

#[test]
fn past_a_limit_a_description_is_refused_once() {
    let doubling = lines(25, |n| format!("x-{}: &a{} [*a{n}, *a{n}]", n + 1, n + 1));
    let deepening = lines(40, |n| format!("x-{}: &a{} [*a{n}]", n + 1, n + 1));
    let long_text = "x".repeat(400_000);
    let places = |count| lines(count, |n| format!("      P{n}: {}", n * 1000));
    let block = |count, keys: &str| {
        format!(
            "chip: demo\nblocks:\n  B:\n    at:\n{}    registers:\n      R<n>: {{ address: 0, {keys} }}",
            places(count)
        )
    };
    let selected = |count, formula: &str| {
        registers(count, |_| format!("S: {{ bits: 11:8 }}, V: {{ bits: 7:0, convert: {formula} }}"))
    };
    let cases = [
        ("8 MiB", "#".repeat((8 << 20) + 1)),
        ("400000 lines", "\n".repeat(400_001)),
        ("500000 characters", format!("[{}]", "1,".repeat(300_000))),
        ("500000 characters", format!("{}#{}", with_fields(""), "x".repeat(501_000))),
        ("32 levels", "[".repeat(100_000)),
        ("32 levels", "- ".repeat(100_000)),
        ("32 levels", format!("x-0: &a0 [1]\n{deepening}")),
        ("400000 values", format!("x-0: &a0 [1]\n{doubling}")),
        ("400000 values", format!("x-0: &a {long_text}\nx-1: [{}]", "*a, ".repeat(1000))),
        ("1024 members", with_registers("R<n>: { index: 0..1024, address: 0 }")),
        ("1024 members", with_fields("F<n>: { index: 0..0xFFFF_FFFF_FFFF_FFFF_FFFF, bits: 0 }")),
        ("10000 registers", arrays(11, "")),
        ("10000 registers", block(11, "index: 1..1000")),
        ("60000 fields", arrays(4, "F<n>: { index: 0..15, bits: 0 }")),
        ("128 in a register", with_fields(&lines(129, |n| format!("F{n}: {{ bits: 0 }}")))),
        ("128 characters", with_fields(&format!("{}: {{ bits: 0 }}", "F".repeat(129)))),
        ("1500000 steps", selected(25, "raw * raw * (S + 1) * 1 uV")),
        ("1500000 steps", selected(25, "raw * raw * S * 0 V")),
        ("1500000 steps", selected(1, "(raw * raw + S + 3^100 / 5^70 + 7^50 / 5^70) * 1 uV")),
        ("1500000 steps", selected(1500, "raw * (S + 1) * 1 uV")),
        ("400000 lines", "\r".repeat(400_001)),
        ("32 MiB", block(200, &format!("index: [A], doc: {long_text}"))),
    ];
    for (limit, yaml) in cases {
        let message = refuse(yaml);
        assert!(message.contains(limit), "{limit}: {message}");
        assert_eq!(message.matches("-->").count(), 1, "{message}");
        assert!(message.len() < 1000, "{message}");
    }
}

#[test]
fn at_a_limit_it_is_accepted() {
    let cases = [
        (with_registers("R<n>: { index: 1..1024, address: 0 }"), 1024),
        (arrays(10, "F<n>: { index: 0..5, bits: 0 }"), 10_000),
        (registers(6000, |n| format!("V: {{ bits: 9:0, convert: raw * {n}.5 mV / 2^10 }}")), 6000),
        // Worked out each time, these would pass the limit of steps.
        (registers(1000, |_| "V: { bits: 7:0, convert: raw * raw * 1 mV }".into()), 1000),
    ];
    for (yaml, registers) in cases {
        let description = accept(yaml);
        let members = description.model().registers.iter().map(|it| it.members.len());
        assert_eq!(members.sum::<usize>(), registers);
    }
}

#[test]
fn a_chain_of_revisions_has_at_most_256_files() {
    let mut files: Vec<_> = (1..=256)
        .rev()
        .map(|n| (format!("c{n}.yaml"), format!("chip: c{n}\nextends: c{}", n - 1)))
        .collect();
    files.push(("c0.yaml".into(), "chip: c0\nregisters: { R: { address: 1 } }".into()));
    let files: Vec<_> = files.iter().map(|(name, text)| (name.as_str(), text.as_str())).collect();
    assert_eq!(load(&files[1..]).unwrap().name(), "c255");
    assert!(load(&files).unwrap_err().contains("256 files"));
}

#[test]
fn a_file_and_its_parents_share_the_limit_of_size() {
    let blank = "\n".repeat(200_000);
    let parent = format!("chip: a\nregisters: {{ R: {{ address: 1 }} }}{blank}");
    let revision = format!("chip: b\nextends: a{blank}");
    assert!(load(&[("a.yaml", &parent)]).is_ok());
    assert!(
        load(&[("b.yaml", &revision), ("a.yaml", &parent)]).unwrap_err().contains("400000 lines")
    );
}

#[test]
fn a_formula_that_stands_twice_fits_each_of_its_fields() {
    let field = |name, bits, signed| {
        format!("{name}: {{ bits: {bits}, signed: {signed}, convert: raw * 1 mV }}\n")
    };
    let fields = [field("A", "3:0", false), field("B", "7:4", true), field("C", "12:8", false)];
    let description = accept(with_fields(&fields.concat()));
    let curves =
        description.model().registers[0].fields.iter().map(|it| &it.conversions[0].curves[0]);
    let ranges: Vec<_> = curves.map(|curve| (curve.min, curve.max)).collect();
    assert_eq!(ranges, [(0, 15_000), (-8_000, 7_000), (0, 31_000)]);
}

#[test]
fn mistakes_past_the_first_hundred_are_counted() {
    let message = refuse(with_registers(&lines(150, |n| format!("R{n}: {{ address: x }}"))));
    assert_eq!(message.matches("-->").count(), 100);
    assert!(message.ends_with("error: 50 more mistakes are not shown"), "{message}");
}
