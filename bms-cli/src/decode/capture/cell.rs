//! The bytes in one cell of an analyser's table.

use super::hex::bytes_of;

#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub enum Radix {
    Hex,
    Decimal,
    Ascii,
}

impl Radix {
    /// A wrong guess cannot go unnoticed, since the CRCs then fail.
    pub fn guess<'a>(cells: impl Iterator<Item = &'a str> + Clone) -> Self {
        let any = |test: fn(&[u8]) -> bool| cells.clone().any(|cell| test(cell.trim().as_bytes()));
        if any(|cell| matches!(cell, [b'\\', b'x' | b'0', ..] | [b'\'', .., b'\''])) {
            Self::Ascii
        } else if any(|cell| {
            let is_bare = cell.len() > 1 && cell.iter().all(u8::is_ascii_hexdigit);
            is_bare
                && (cell[0] == b'0' && cell.len() != 3 || cell.iter().any(u8::is_ascii_alphabetic))
        }) {
            Self::Hex
        } else {
            Self::Decimal
        }
    }

    /// None for an empty cell, and several for a word of 16 bits or a whole transfer.
    pub fn bytes(self, cell: &str) -> Option<Vec<u8>> {
        if self == Self::Ascii
            && let Some(byte) = character(cell)
        {
            return Some(vec![byte]);
        }
        let cell = cell.trim();
        // Logic 1 can write a character and then its code, and puts spaces into binary numbers.
        let code = cell.strip_suffix(')').and_then(|cell| cell.rsplit_once('('));
        let cell = code.map_or(cell, |(_, code)| code);
        let bits = cell.strip_prefix("0b").map(|bits| bits.replace(' ', ""));
        if let Some(bits) = bits.filter(|bits| bits.len() == 8 && self != Self::Hex) {
            return Some(vec![u8::from_str_radix(&bits, 2).ok()?]);
        }
        let mut bytes = Vec::new();
        for word in cell.split_whitespace() {
            if self == Self::Hex || word.contains(['x', 'X', 'h', 'H']) {
                bytes.extend(bytes_of(word.as_bytes())?);
            } else {
                bytes.push(word.strip_suffix(".0").unwrap_or(word).parse().ok()?);
            }
        }
        Some(bytes)
    }
}

fn character(cell: &str) -> Option<u8> {
    let mut characters = cell.chars();
    match (cell, characters.next()?, characters.next()) {
        (_, only, None) => only.try_into().ok(),
        ("\\0", ..) => Some(0),
        ("\\t", ..) => Some(b'\t'),
        ("\\n", ..) => Some(b'\n'),
        ("\\r", ..) => Some(b'\r'),
        ("\\\\", ..) => Some(b'\\'),
        ("' '", ..) => Some(b' '),
        ("COMMA", ..) => Some(b','),
        _ => cell.strip_prefix('\'')?.strip_suffix('\'')?.parse().ok(),
    }
}
