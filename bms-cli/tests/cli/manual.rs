//! Runs the manual's `console` blocks. Those that need hardware are marked `sh`.

use crate::support::Bench;

#[test]
fn the_manuals_examples_print_what_it_shows() {
    let path = concat!(env!("CARGO_MANIFEST_DIR"), "/../docs/cli.md");
    let manual = std::fs::read_to_string(path).unwrap().replace("\r\n", "\n");
    let blocks = manual.split("```console").skip(1).map(|rest| rest.split("```").next().unwrap());
    let examples: Vec<_> = blocks.flat_map(|block| block.split("\n$ ").skip(1)).collect();
    assert!(examples.len() >= 10);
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
