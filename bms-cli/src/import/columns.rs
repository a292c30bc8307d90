//! Finds the header of a field list, and what each column holds.

use super::numbers::Base;
use std::collections::HashMap;

/// How far down a header may stand.
const MOST_TITLE_ROWS: usize = 100;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Column {
    Register,
    Address,
    RegisterReset,
    RegisterDoc,
    RegisterWidth,
    Field,
    /// The register's name or the field's, by what else its row has.
    Name,
    Bits,
    Msb,
    Lsb,
    /// Of the field, or of every register.
    Width,
    Access,
    /// Of the register, or of each field.
    Reset,
    FieldReset,
    Signed,
    Values,
    Doc,
    Offset,
}

/// In lower case, with letters and digits alone.
#[rustfmt::skip]
const HEADINGS: &[(Column, &[&str])] = &[
    (Column::Register, &["register", "reg", "registername", "regname", "registershortname"]),
    (Column::Address, &["address", "addr", "adr", "registeraddress", "regaddress", "regaddr", "addressoffset", "offsetaddress", "registeroffset"]),
    (Column::RegisterReset, &["registerreset", "regreset", "registerresetvalue", "registerdefault"]),
    (Column::RegisterDoc, &["registerdescription", "regdescription", "registerdoc", "registerlongname"]),
    (Column::RegisterWidth, &["registerwidth", "regwidth", "registersize"]),
    (Column::Field, &["field", "fieldname", "bitfield", "bitfieldname", "bitname", "symbol"]),
    (Column::Name, &["name"]),
    (Column::Bits, &["bits", "bit", "bitrange", "range", "position", "bitposition", "bitpos", "bitno", "bitnumber", "fieldbits", "msblsb"]),
    (Column::Msb, &["msb", "high", "highbit", "bithigh", "endbit", "stopbit", "fieldmsb"]),
    (Column::Lsb, &["lsb", "low", "lowbit", "bitlow", "startbit", "bitoffset", "fieldoffset", "fieldlsb", "shift"]),
    (Column::Width, &["width", "size", "length", "bitwidth", "fieldwidth", "fieldsize"]),
    (Column::Access, &["access", "accesstype", "accessmode", "fieldaccess", "swaccess", "type", "rw", "readwrite", "attribute", "permission", "permissions"]),
    (Column::Reset, &["reset", "resetvalue", "resetval", "default", "defaultvalue", "por", "porvalue", "initialvalue", "initial", "init"]),
    (Column::FieldReset, &["fieldreset", "fieldresetvalue", "fielddefault"]),
    (Column::Signed, &["signed"]),
    (Column::Values, &["values", "enum", "enums", "enumeration", "encoding"]),
    (Column::Doc, &["description", "desc", "doc", "fielddescription", "function", "meaning", "comment", "comments"]),
    (Column::Offset, &["offset"]),
];

pub struct Header {
    /// Its index among the rows.
    pub row: usize,
    places: HashMap<Column, (usize, Option<Base>)>,
    /// The headings that name nothing known, or something twice.
    pub unread: Vec<String>,
    pub length: usize,
}

/// What a heading names, and the base that it gives, as in `Address (hex)`.
fn heading(text: &str) -> Option<(Column, Option<Base>)> {
    let text = text.get(..64).unwrap_or(text).to_lowercase();
    let bases = [("hex", Base::Hex), ("dec", Base::Decimal), ("bin", Base::Binary)];
    let base_of =
        |word: &str| bases.iter().find(|(start, _)| word.starts_with(start)).map(|it| it.1);
    let words = |text: &str| -> Vec<_> {
        text.split(|c: char| !c.is_alphanumeric()).map(str::to_owned).collect()
    };
    let base = words(&text).iter().find_map(|word| base_of(word));
    let name = words(text.split(['(', '[']).next()?);
    let name: String = name.into_iter().filter(|word| base_of(word).is_none()).collect();
    let (column, _) = HEADINGS.iter().find(|(_, names)| names.contains(&name.as_str()))?;
    Some((*column, base))
}

impl Header {
    /// The first row that names a column for registers and one for addresses.
    pub fn find(rows: &[(usize, Vec<String>)]) -> Option<Self> {
        let mut candidates = rows.iter().take(MOST_TITLE_ROWS).enumerate();
        candidates.find_map(|(row, (_, cells))| Self::of(row, cells))
    }

    fn of(row: usize, cells: &[String]) -> Option<Self> {
        let found: Vec<_> = cells.iter().map(|cell| heading(cell)).collect();
        let places = |column| {
            found.iter().enumerate().filter(move |(_, it)| it.is_some_and(|it| it.0 == column))
        };
        let has = |column| places(column).next().is_some();
        let mut header = Self { row, places: HashMap::new(), unread: Vec::new(), length: 0 };
        for (index, cell) in cells.iter().enumerate().filter(|(_, cell)| !cell.is_empty()) {
            header.length = index + 1;
            let Some((column, base)) = found[index] else {
                header.unread.push(cell.clone());
                continue;
            };
            // Of two alike, the first is the register's.
            let comes_again = places(column).any(|(other, _)| other > index);
            let is_register_named = has(Column::Register) || header.has(Column::Register);
            let column = match column {
                Column::Offset if has(Column::Address) => Column::Lsb,
                Column::Offset => Column::Address,
                Column::Name if is_register_named => Column::Field,
                Column::Name if has(Column::Field) || comes_again => Column::Register,
                Column::Reset if comes_again => Column::RegisterReset,
                Column::Doc if comes_again && is_before_the_field(index, &found) => {
                    Column::RegisterDoc
                }
                Column::Width if comes_again => Column::RegisterWidth,
                other => other,
            };
            if header.has(column) {
                header.unread.push(cell.clone());
            } else {
                header.places.insert(column, (index, base));
            }
        }
        let is_named = header.has(Column::Register) || header.has(Column::Name);
        (is_named && header.has(Column::Address)).then_some(header)
    }

    pub fn has(&self, column: Column) -> bool {
        self.places.contains_key(&column)
    }

    pub fn known_columns(&self) -> usize {
        self.places.len()
    }

    pub fn index(&self, column: Column) -> Option<usize> {
        Some(self.places.get(&column)?.0)
    }

    pub fn base(&self, column: Column) -> Option<Base> {
        self.places.get(&column)?.1
    }
}

fn is_before_the_field(index: usize, found: &[Option<(Column, Option<Base>)>]) -> bool {
    found[index..].iter().flatten().any(|it| matches!(it.0, Column::Field | Column::Name))
}
