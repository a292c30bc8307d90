//! Runs the manual's `console` blocks. Those that need hardware are marked `sh`.

use crate::support::Bench;

#[test]
fn the_manuals_examples_print_what_it_shows() {
    run_examples("cli.md", 10);
}

#[test]
fn so_do_those_of_the_bring_up() {
    run_examples("bring-up.md", 2);
}

fn run_examples(page: &str, fewest: usize) {
    let path = format!("{}/../docs/{page}", env!("CARGO_MANIFEST_DIR"));
    let manual = std::fs::read_to_string(path).unwrap().replace("\r\n", "\n");
    let blocks = manual.split("```console").skip(1).map(|rest| rest.split("```").next().unwrap());
    let examples: Vec<_> = blocks.flat_map(|block| block.split("\n$ ").skip(1)).collect();
    assert!(examples.len() >= fewest);
    let bench = Bench::new();
    for example in examples {
        let (call, shown) = example.split_once('\n').unwrap_or((example, ""));
        let (input, call) = call.split_once("' | ").unwrap_or(("", call));
        let run =
            bench.feed(call.strip_prefix("bms ").unwrap(), input.trim_start_matches("echo '"));
        assert_eq!(run.status != 0, shown.contains("error: "), "{call}: {run:?}");
        // A last line of dots stands for the rest.
        let printed = run.out + &run.err;
        match shown.trim_end().strip_suffix("...") {
            Some(start) => assert!(printed.starts_with(start), "{call}:\n{printed}"),
            None => assert_eq!(printed.trim_end(), shown.trim_end(), "{call}"),
        }
    }
}
