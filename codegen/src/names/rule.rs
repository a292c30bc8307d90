//! The one rule that turns a datasheet's name into a Rust name.
//!
//! Users' code depends on the lists here: adding a name to one renames items.

/// Strict and reserved keywords of every edition.
const KEYWORDS: &str = "abstract as async await become box break const continue crate do dyn else \
    enum extern false final fn for gen if impl in let loop macro match mod move mut override priv \
    pub ref return self static struct super trait true try type typeof unsafe unsized use virtual \
    where while yield";

/// Rust's prelude, and what a generated module imports.
const TYPES: &str = "Self AsMut AsRef AsyncFn AsyncFnMut AsyncFnOnce Box Clone Copy Debug Default \
    DoubleEndedIterator Drop Eq Err ExactSizeIterator Extend Fn FnMut FnOnce From FromIterator \
    Future Hash Into IntoFuture IntoIterator Iterator None Ok Option Ord PartialEq PartialOrd \
    Result Send Sized Some String Sync ToOwned ToString TryFrom TryInto Unpin Vec \
    Hertz Microamperes Microohms Microseconds Microvolts Millicelsius Nanovolts NoValue OutOfRange \
    Ppm Reg Rounding UnknownCode";

/// What a register type has whatever its fields are, of its own or from a trait.
const METHODS: &str = "cleared edit encode from_word new word borrow borrow_mut clone clone_from \
    clone_into eq fmt from into ne to_owned try_from try_into type_id";

/// What stands beside a board parameter in a method.
const ARGUMENTS: &str = "code error rounding value";

/// The modules and features that `bms-regs` has whatever its chips are.
const MODULES: &str = "ability alloc bms_regs chip core default defmt error family generated \
    plumbing quantity register roles serde std wire";

/// Whether a Rust name can be made of it.
pub fn has_words(name: &str) -> bool {
    name.contains(|c: char| c.is_ascii_alphanumeric())
}

/// The runs of ASCII letters and digits, with an `n` before a leading digit.
fn words(name: &str) -> Vec<String> {
    let runs = name.split(|c: char| !c.is_ascii_alphanumeric()).filter(|run| !run.is_empty());
    let mut words: Vec<_> = runs.map(str::to_ascii_lowercase).collect();
    match words.first_mut() {
        Some(first) if starts_with_digit(first) => first.insert(0, 'n'),
        Some(_) => {}
        None => words.push("n".into()),
    }
    words
}

fn starts_with_digit(word: &str) -> bool {
    word.starts_with(|c: char| c.is_ascii_digit())
}

pub fn snake(name: &str) -> String {
    words(name).join("_")
}

pub fn constant(name: &str) -> String {
    snake(name).to_ascii_uppercase()
}

/// Keeps `_` between two digits, or `CELL_1_2` and `CELL_12` would meet.
pub fn camel(name: &str) -> String {
    let mut camel = String::new();
    for mut word in words(name) {
        if starts_with_digit(&word) && camel.ends_with(|c: char| c.is_ascii_digit()) {
            camel.push('_');
        }
        word[..1].make_ascii_uppercase();
        camel += &word;
    }
    camel
}

fn avoid(mut name: String, lists: &[&str]) -> String {
    if lists.iter().any(|list| list.split(' ').any(|taken| taken == name)) {
        name.push('_');
    }
    name
}

pub fn type_name(name: &str) -> String {
    avoid(camel(name), &[TYPES])
}

pub fn variant(name: &str) -> String {
    avoid(camel(name), &["Self"])
}

pub fn method(name: &str) -> String {
    avoid(snake(name), &[KEYWORDS, METHODS])
}

pub fn argument(name: &str) -> String {
    avoid(snake(name), &[KEYWORDS])
}

pub fn board_argument(name: &str) -> String {
    avoid(snake(name), &[KEYWORDS, ARGUMENTS])
}

/// Whether a chip of this name could not be a module and a feature of `bms-regs`.
pub fn is_taken_by_a_module(name: &str) -> bool {
    avoid(name.into(), &[KEYWORDS, MODULES]) != name
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn names_follow_the_rule() {
        let cases = [
            ("ADC_CFG", "AdcCfg", "adc_cfg", "ADC_CFG"),
            ("CBx_EN", "CbxEn", "cbx_en", "CBX_EN"),
            ("R/W", "RW", "r_w", "R_W"),
            ("LONG-RUN", "LongRun", "long_run", "LONG_RUN"),
            ("10BIT", "N10bit", "n10bit", "N10BIT"),
            ("16", "N16", "n16", "N16"),
            ("CELL_1_2", "Cell1_2", "cell_1_2", "CELL_1_2"),
            ("CELL_12", "Cell12", "cell_12", "CELL_12"),
            ("__X__", "X", "x", "X"),
            ("TYPE", "Type", "type_", "TYPE"),
            ("SELF", "Self_", "self_", "SELF"),
            ("RESULT", "Result_", "result", "RESULT"),
            ("WORD", "Word", "word_", "WORD"),
        ];
        for (name, as_type, as_method, as_constant) in cases {
            let made = (type_name(name), method(name), constant(name));
            assert_eq!(made, (as_type.into(), as_method.into(), as_constant.into()), "{name}");
        }
    }
}
