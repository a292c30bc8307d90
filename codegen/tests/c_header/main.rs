//! The C headers, compiled and held against the Rust of the same descriptions.
//!
//! Those tests that need gcc and clang are ignored unless asked for.

mod c_side;
mod inputs;
mod rust_side;

use bms_codegen::Description;
use std::fmt::Write;
use std::fs;
use std::path::Path;
use std::process::{Command, Stdio};

const STRICT: &str = "-Wall -Wextra -Wconversion -pedantic -Werror -Wshadow -Wsign-conversion";

fn own(text: &str) -> Description {
    Description::parse("own.yaml", text).unwrap()
}

/// The chips that have a register map of their own, and one with every shape.
fn maps() -> Vec<Description> {
    let all = Description::builtin_names().into_iter().map(|it| Description::builtin(it).unwrap());
    let distinct = all.filter(|chip| !chip.model().same_map_as_parent);
    distinct.chain([own(include_str!("shapes.yaml"))]).collect()
}

/// Writes each header, and gives the lines that include them.
fn write_headers(folder: &Path, chips: &[Description]) -> String {
    let write = |chip: &Description| {
        fs::write(folder.join(format!("{}.h", chip.name())), chip.to_c()).unwrap();
        format!("#include \"{}.h\"\n", chip.name())
    };
    chips.iter().map(write).collect()
}

#[track_caller]
fn run(folder: &Path, line: &str, input: Option<&str>) -> String {
    let mut words = line.split_whitespace();
    let program = words.next().unwrap();
    let mut command =
        Command::new(program.strip_prefix("./").map_or(program.into(), |it| folder.join(it)));
    let stdin = input.map_or(Stdio::null(), |it| fs::File::open(folder.join(it)).unwrap().into());
    let output = command.args(words).current_dir(folder).stdin(stdin).output();
    let output = output.unwrap_or_else(|error| panic!("{program}: {error}"));
    let errors = String::from_utf8_lossy(&output.stderr);
    assert!(output.status.success(), "{line}: {}\n{errors:.4000}", output.status);
    String::from_utf8(output.stdout).unwrap()
}

#[test]
fn a_descriptions_text_stays_in_its_comment() {
    let header = own(include_str!("hostile.yaml")).to_c();
    let code: String =
        header.split("/*").map(|it| it.split_once("*/").map_or(it, |it| it.1)).collect();
    assert!(header.contains("#error out") && !code.contains("#error"));
    assert!(
        !header.contains("??") && !header.contains("\\\n") && !header.contains(['\0', '\u{202E}'])
    );
    assert_eq!(header.matches("/*").count(), header.matches("*/").count());
    assert!(code.contains("bms_int_a_b_c(") && code.contains("bms_int_a_b_c_2("));
}

#[test]
#[ignore = "needs gcc and clang"]
fn all_headers_compile_together_without_a_warning() {
    let folder = tempfile::tempdir().unwrap();
    let all = Description::builtin_names().into_iter().map(|it| Description::builtin(it).unwrap());
    let long =
        format!("chip: int_a\ndoc: {}\nregisters: {{ B: {{ address: 1 }} }}", "x".repeat(9000));
    let others = [include_str!("shapes.yaml"), include_str!("hostile.yaml"), &long].map(own);
    let headers = write_headers(folder.path(), &all.chain(others).collect::<Vec<_>>());
    let system =
        ["errno", "limits", "math", "stdio", "stdlib"].map(|it| format!("#include <{it}.h>\n"));
    fs::write(folder.path().join("hosted.c"), system.concat() + &headers + "#include \"int.h\"\n")
        .unwrap();
    fs::write(folder.path().join("bare.c"), headers).unwrap();
    for compiler in [
        "gcc -std=c99 hosted.c",
        "g++ -std=c++11 -x c++ hosted.c",
        "clang -std=c99 hosted.c",
        "clang++ -std=c++11 -x c++ hosted.c",
        "gcc -std=gnu17 -x c int.h",
        "clang -std=c99 -x c shapes.h",
        "clang -std=c99 -ffreestanding --target=thumbv6m-none-eabi bare.c",
        // Here an `int` has 16 bits.
        "clang -std=c99 -ffreestanding --target=msp430 bare.c",
    ] {
        run(folder.path(), &format!("{compiler} -fsyntax-only {STRICT}"), None);
    }
}

#[test]
#[ignore = "needs gcc and clang"]
fn every_constant_accessor_and_conversion_gives_what_the_rust_does() {
    let (folder, chips) = (tempfile::tempdir().unwrap(), maps());
    let folder = folder.path();
    let (mut c_calls, mut rust_calls, mut rust_items) = (Vec::new(), Vec::new(), String::new());
    let (mut questions, mut asked, mut random) =
        (String::new(), Vec::new(), fastrand::Rng::with_seed(1));
    for chip in &chips {
        let mut items = c_side::items(&chip.to_c(), chip.name());
        let (calls, implementations) = rust_side::calls(chip.model());
        fs::write(folder.join(format!("{}.rs", chip.name())), chip.to_rust()).unwrap();
        rust_items += &format!("mod {};\n{implementations}", chip.name());
        for call in calls {
            let item = items.remove(&call.c_name).unwrap_or_else(|| panic!("no {}", call.c_name));
            for row in inputs::rows(&item, &call, &mut random) {
                let numbers: String = row.iter().map(|number| format!(" {number}")).collect();
                writeln!(questions, "{}{numbers}", c_calls.len()).unwrap();
                asked.push((c_calls.len(), row));
            }
            c_calls.push((call.c_name, item));
            rust_calls.push(format!("|a| {},\n", call.rust));
        }
        assert_eq!(Vec::from_iter(items.keys()), [""; 0], "these have nothing to be held against");
    }
    fs::write(folder.join("questions"), questions).unwrap();
    let table =
        format!("static CALLS: &[fn(&[i64]) -> Option<Answer>] = &[\n{}];", rust_calls.concat());
    fs::write(
        folder.join("main.rs"),
        [include_str!("harness.rs.in"), &rust_items, &table].concat(),
    )
    .unwrap();
    fs::write(folder.join("main.c"), c_side::program(&write_headers(folder, &chips), &c_calls))
        .unwrap();

    let regs = Path::new(env!("CARGO_MANIFEST_DIR")).join("../bms-regs/src/lib.rs");
    let mut rustc = Command::new("rustc");
    rustc
        .args("--edition 2024 --crate-type lib --crate-name bms_regs --cap-lints allow".split(' '));
    assert!(rustc.arg(regs).current_dir(folder).status().unwrap().success());
    run(folder, "rustc --edition 2024 main.rs --extern bms_regs=libbms_regs.rlib -o rust", None);
    let expected = run(folder, "./rust", Some("questions"));

    let mut has_succeeded = vec![false; c_calls.len()];
    for compiler in ["gcc -O1", "clang -fsanitize=undefined -fsanitize-undefined-trap-on-error"] {
        run(folder, &format!("{compiler} -std=c99 {STRICT} main.c -o c"), None);
        let answers = run(folder, "./c", Some("questions"));
        assert_eq!([answers.lines().count(), expected.lines().count()], [asked.len(); 2]);
        for ((answer, expected), (call, row)) in answers.lines().zip(expected.lines()).zip(&asked) {
            assert_eq!(answer, expected, "{compiler}: {}{row:?}", c_calls[*call].0);
            has_succeeded[*call] |= answer.starts_with("0 ");
        }
    }
    let idle = c_calls.iter().zip(has_succeeded).filter(|(_, has)| !has).map(|((name, _), _)| name);
    assert_eq!(Vec::from_iter(idle), [""; 0], "these were only ever refused");
    println!("{} functions and constants, {} answers", c_calls.len(), asked.len());
}

#[test]
#[ignore = "needs gcc"]
fn the_manuals_example_prints_what_it_shows() {
    let page = include_str!("../../../docs/c.md").replace("\r\n", "\n");
    let section = page.split("\n## ").find(|it| it.starts_with("A header for a chip")).unwrap();
    let block =
        |language: &str| section.split(&format!("```{language}\n")).nth(1)?.split("```").next();
    let folder = tempfile::tempdir().unwrap();
    write_headers(folder.path(), &[Description::builtin("mc33772c").unwrap()]);
    fs::write(folder.path().join("cell.c"), block("c").unwrap()).unwrap();
    let mut printed = String::new();
    let (generate, rest) = block("console").unwrap().split_once('\n').unwrap();
    assert_eq!(generate, "$ bms generate mc33772c --lang c --output mc33772c.h");
    for line in rest.lines().filter_map(|line| line.strip_prefix("$ ")) {
        printed += &format!("$ {line}\n{}", run(folder.path(), line, None));
    }
    assert_eq!(printed, rest);
}
