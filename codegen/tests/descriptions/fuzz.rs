//! No input makes the reader panic, and every refusal names a place.

use bms_codegen::Description;
use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::RngSeed;

#[rustfmt::skip]
const PIECES: &[&str] = &[
    "", " ", "\n", "\t", "\r", ":", ": ", ",", "-", "- ", "? ", "#", "{", "}", "[", "]", "{}", "[]", "'", "\"",
    "|", ">", "~", "&a ", "*a", "<<: ", "!!", "%", "---\n", "...", "..", ".", "=", "<n>", "\\", "µ", "🔋",
    "\u{301}", "\u{FEFF}", "\u{85}", "\u{2028}", "0", "1", "-1", "15", "31", "32", "64", "255", "0xFFFF",
    "0xFFFFFFFF", "0x7FFFFFFFFFFFFFFFFFFFFFFFFFFFFFFF", "31:0", "raw", "^", "/", "none", "keep", "true",
    "{ remove: true }", "width: 32\n", "index", "stride", "values", "valid", "neutral", "convert", "wo",
];

fn check(bytes: &[u8]) {
    match Description::parse("fuzz.yaml", bytes) {
        Ok(description) => assert!(description.to_json().contains(description.name())),
        Err(error) => assert!(error.to_string().contains(".yaml:"), "{error}"),
    }
}

/// `PROPTEST_CASES` sets the length of a run.
fn config() -> ProptestConfig {
    ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Default::default() }
}

proptest! {
    #![proptest_config(config())]

    #[test]
    fn arbitrary_bytes(bytes in prop::collection::vec(any::<u8>(), 0..64)) {
        check(&bytes);
    }

    #[test]
    fn arbitrary_pieces_of_yaml(pieces in prop::collection::vec(select(PIECES), 0..24)) {
        check(pieces.concat().as_bytes());
    }

    #[test]
    fn examples_with_bytes_replaced(
        example in select(crate::manual::examples()),
        edits in prop::collection::vec((any::<Index>(), 0..6usize, select(PIECES)), 1..4),
    ) {
        let mut bytes = example.as_bytes().to_vec();
        for (place, length, piece) in edits {
            let start = place.index(bytes.len());
            bytes.splice(start..bytes.len().min(start + length), piece.bytes());
        }
        check(&bytes);
    }

    /// Whole words keep the YAML valid more often, and so reach the later checks.
    #[test]
    fn examples_with_words_replaced(
        example in select(crate::manual::examples()),
        edits in prop::collection::vec((any::<Index>(), any::<Index>(), prop::option::of(select(PIECES))), 1..4),
    ) {
        let is_in_word = |byte: &u8| byte.is_ascii_alphanumeric() || *byte == b'_';
        let mut runs: Vec<_> = example.as_bytes().chunk_by(|a, b| is_in_word(a) == is_in_word(b)).collect();
        let words: Vec<_> = (0..runs.len()).filter(|&run| is_in_word(&runs[run][0])).collect();
        for (place, other, piece) in edits {
            runs[*place.get(&words)] = piece.map_or(runs[*other.get(&words)], str::as_bytes);
        }
        check(&runs.concat());
    }
}
