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

/// No name in the lists above is longer.
const LONGEST_TAKEN: usize = 24;

/// Whether a Rust name can be made of it.
pub fn has_words(name: &str) -> bool {
    name.contains(|c: char| c.is_ascii_alphanumeric())
}

/// A name for formats that take only ASCII letters, digits and `_`. Most names stay as they are.
pub fn identifier(name: &str) -> String {
    let plain = name.replace(|c: char| !c.is_ascii_alphanumeric(), "_");
    if plain.starts_with(|c: char| c.is_ascii_digit()) { format!("_{plain}") } else { plain }
}

/// The decimal numbers in a name.
pub(crate) fn numbers(name: &str) -> Vec<u32> {
    name.split(|c: char| !c.is_ascii_digit()).filter_map(|digits| digits.parse().ok()).collect()
}

/// The runs of ASCII letters and digits in lower case, with an `n` before a leading digit.
pub fn snake(name: &str) -> String {
    let mut snake = String::with_capacity(name.len() + 2);
    let mut is_in_word = false;
    for byte in name.bytes() {
        let was_in_word = std::mem::replace(&mut is_in_word, byte.is_ascii_alphanumeric());
        match (snake.is_empty(), was_in_word) {
            _ if !is_in_word => continue,
            (true, _) if byte.is_ascii_digit() => snake.push('n'),
            (false, false) => snake.push('_'),
            _ => {}
        }
        snake.push(byte.to_ascii_lowercase().into());
    }
    if snake.is_empty() { "n".into() } else { snake }
}

pub fn constant(name: &str) -> String {
    snake(name).to_ascii_uppercase()
}

/// Keeps `_` between two digits, or `CELL_1_2` and `CELL_12` would meet.
pub fn camel(name: &str) -> String {
    let mut camel = String::new();
    let is_digit = |c: char| c.is_ascii_digit();
    for word in snake(name).split('_') {
        if word.starts_with(is_digit) && camel.ends_with(is_digit) {
            camel.push('_');
        }
        let start = camel.len();
        camel += word;
        camel[start..=start].make_ascii_uppercase();
    }
    camel
}

fn avoid(mut name: String, lists: &[&str]) -> String {
    // Most names are in no list, and the first two tests tell that many times sooner.
    let has = |list: &&str| list.contains(&name) && list.split(' ').any(|taken| taken == name);
    if name.len() <= LONGEST_TAKEN && lists.iter().any(has) {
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
    fn every_taken_name_is_avoided() {
        for list in [KEYWORDS, TYPES, METHODS, ARGUMENTS, MODULES] {
            for name in list.split(' ') {
                assert_eq!(avoid(name.into(), &[list]), format!("{name}_"));
            }
        }
    }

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
