//! From the rows of a field list to registers and fields.

use super::columns::{Column, Header};
use super::draft::{Draft, Field, Register, Variant, is_reserved};
use super::numbers::{self, Base};
use super::resets::{self, Given};
use super::{Notes, Place, Sheet, access};
use crate::failure::{Failure, Result};
use bms_codegen::model::Access;
use std::collections::HashMap;

/// What people put in a cell that has nothing to say.
const BLANKS: [&str; 8] = ["-", "--", "–", "—", "n/a", "na", "none", "undefined"];

type Placed<T = ()> = std::result::Result<T, String>;

pub fn read(sheets: &[Sheet], base: Option<Base>, notes: &mut Notes) -> Result<Draft> {
    let tables: Vec<_> = sheets.iter().map(|sheet| (sheet, Header::find(&sheet.rows))).collect();
    if tables.iter().all(|(_, header)| header.is_none()) {
        return Err(Failure::new("no row is a header with the columns `register` and `address`")
            .help("name the columns: register, address, reset, field, bits, access, description"));
    }
    let (mut draft, mut by_name) = (Draft::default(), HashMap::new());
    for (sheet, header) in &tables {
        let Some(header) = header else {
            let name = sheet.name.as_deref().unwrap_or_default();
            notes.lose(Place::File, format!("the sheet `{name}` has no header, and is left out"));
            continue;
        };
        let (number, headings) = &sheet.rows[header.row];
        let place = Place::Row(sheet.name.clone(), *number);
        let rows = sheet.rows[header.row + 1..].iter().filter(|(_, cells)| {
            let is_rule = cells.iter().all(|cell| cell.chars().all(|c| "-=:+ ".contains(c)));
            cells != headings && !is_rule
        });
        let rows = rows.map(|(number, cells)| Row { sheet, number: *number, cells, header });
        let rows: Vec<_> = rows.collect();
        note_columns(header, &place, notes);
        let mut reader = Reader::new(&rows, header, base, &mut draft, &mut by_name, notes)?;
        for row in &rows {
            if let Err(cause) = reader.row(row) {
                reader.notes.lose(row.place(), format!("left out: {cause}"));
            }
        }
        let Reader { resets, .. } = reader;
        resets::assign(&resets, header.has(Column::FieldReset), &mut draft, notes);
    }
    Ok(draft)
}

fn note_columns(header: &Header, place: &Place, notes: &mut Notes) {
    if !header.unread.is_empty() {
        let unread = header.unread.join("`, `");
        notes.lose(place.clone(), format!("these columns are not read: `{unread}`"));
    }
    if !header.has(Column::Access) {
        notes.assume(place.clone(), "no column gives the access, so every field is `rw`");
    }
}

struct Row<'a> {
    sheet: &'a Sheet,
    number: usize,
    cells: &'a [String],
    header: &'a Header,
}

impl<'a> Row<'a> {
    fn place(&self) -> Place {
        Place::Row(self.sheet.name.clone(), self.number)
    }

    /// Without the marks by which a spreadsheet is told that it is text.
    fn text(&self, column: Column) -> &'a str {
        let cell = self.header.index(column).and_then(|index| self.cells.get(index));
        let cell = cell.map_or("", String::as_str);
        let is_prose = matches!(column, Column::Doc | Column::RegisterDoc);
        let is_guarded = |rest: &&str| match is_prose {
            true => rest.trim_start_matches('\'').trim_start().starts_with(['=', '+', '-', '@']),
            false => !rest.starts_with(['h', 'b', 'd']) || column == Column::Field,
        };
        let quoted = cell.strip_prefix("=\"").and_then(|rest| rest.strip_suffix('"'));
        quoted.filter(|_| !is_prose).or(cell.strip_prefix('\'').filter(is_guarded)).unwrap_or(cell)
    }

    fn get(&self, column: Column) -> Option<&'a str> {
        let is_blank = |text: &str| BLANKS.iter().any(|blank| blank.eq_ignore_ascii_case(text));
        let is_name = matches!(column, Column::Register | Column::Field | Column::Name);
        Some(self.text(column)).filter(|text| !text.is_empty() && (is_name || !is_blank(text)))
    }

    fn has_bits(&self) -> bool {
        [Column::Bits, Column::Msb, Column::Lsb].iter().any(|&column| self.get(column).is_some())
    }

    /// The names of its register and its field. One column may hold both, in turns.
    fn names(&self) -> (Option<&'a str>, Option<&'a str>) {
        match self.get(Column::Name) {
            Some(name) if self.has_bits() => (None, Some(name)),
            Some(name) => (Some(name), None),
            None => (self.get(Column::Register), self.get(Column::Field)),
        }
    }
}

struct Reader<'a> {
    draft: &'a mut Draft,
    by_name: &'a mut HashMap<String, usize>,
    notes: &'a mut Notes,
    bases: HashMap<Column, Base>,
    /// Whether the column `width` is that of the fields.
    has_field_widths: bool,
    /// The register of the row above, unless that was left out.
    current: Option<usize>,
    has_noted_dates: bool,
    resets: Vec<Given>,
}

impl<'a> Reader<'a> {
    fn new(
        rows: &[Row<'_>],
        header: &Header,
        base: Option<Base>,
        draft: &'a mut Draft,
        by_name: &'a mut HashMap<String, usize>,
        notes: &'a mut Notes,
    ) -> Result<Self> {
        let cells =
            |column| rows.iter().filter_map(move |row| Some((row.place(), row.get(column)?)));
        let mut bases = HashMap::new();
        for column in [Column::Address, Column::Reset, Column::RegisterReset, Column::FieldReset] {
            let name = if column == Column::Address { "address" } else { "reset value" };
            let told = header.base(column).or(base);
            bases.insert(
                column,
                told.map_or_else(|| numbers::base_of(name, cells(column), notes), Ok)?,
            );
        }
        let one_width = |column| {
            let mut widths = cells(column).map(|(_, text)| numbers::read(text, Base::Decimal));
            let first = widths.next()??;
            (widths.all(|it| it == Some(first)) && [8, 16, 32].contains(&first))
                .then_some(first as u8)
        };
        let has_both_ends = header.has(Column::Msb) || header.has(Column::Bits);
        let shared = one_width(Column::Width).filter(|_| has_both_ends);
        draft.width = draft.width.max(one_width(Column::RegisterWidth).or(shared));
        let (has_field_widths, resets) = (shared.is_none(), Vec::new());
        Ok(Self {
            draft,
            by_name,
            notes,
            bases,
            has_field_widths,
            current: None,
            has_noted_dates: false,
            resets,
        })
    }

    fn number(&self, row: &Row<'_>, column: Column, what: &str) -> Placed<Option<u64>> {
        let base = self.bases.get(&column).copied().unwrap_or(Base::Decimal);
        let read = |text: &str| {
            // A spreadsheet makes `1.00E+02` of the address `1E2`, and drops digits of a long number.
            let help = if text.contains("E+") { "; format the column as text" } else { "" };
            numbers::read(text, base).ok_or(format!("the {what} `{text}` is no whole number{help}"))
        };
        row.get(column).map(read).transpose()
    }

    fn row(&mut self, row: &Row<'_>) -> Placed {
        if row.cells.len() > row.header.length {
            let text = "the cells past the header's end are not read";
            self.notes.lose(row.place(), text);
        }
        let (name, field) = row.names();
        let is_field = field.is_some() || row.has_bits();
        let is_total =
            |name: &str| ["total", "sum"].contains(&name.to_lowercase().trim_end_matches(':'));
        if field.is_none() && name.is_some_and(is_total) {
            return Err("it is taken for a row of totals".into());
        }
        let index = self.register(row, name, is_field)?;
        let register = &mut self.draft.registers[index];
        let doc = row.get(Column::RegisterDoc).or(row.get(Column::Doc).filter(|_| !is_field));
        if register.doc.is_empty() {
            doc.unwrap_or_default().clone_into(&mut register.doc);
        }
        self.reset(row, Column::RegisterReset, index, None);
        if is_field {
            return self.field(row, index, field.unwrap_or_default());
        }
        self.reset(row, Column::Reset, index, None);
        if let Some(text) = row.get(Column::Access) {
            let register = &mut self.draft.registers[index];
            match access::read(text) {
                Ok((access, locked)) => (register.access, register.locked) = (Some(access), locked),
                Err(cause) => self.notes.lose(row.place(), cause),
            }
        }
        Ok(())
    }

    /// An empty cell stands for the one above it, as where cells are merged.
    fn register(&mut self, row: &Row<'_>, name: Option<&str>, is_field: bool) -> Placed<usize> {
        let above = self.current.take();
        let address = self.number(row, Column::Address, "address")?;
        let known = name.map_or(above, |name| self.by_name.get(&name.to_lowercase()).copied());
        let index = match (known, name, address) {
            (Some(index), _, Some(address)) if self.draft.registers[index].address != address => {
                let Register { name: other, address: first, .. } = &self.draft.registers[index];
                return Err(format!(
                    "`{other}` is at {first:#04X}, and this row says {address:#04X}"
                ));
            }
            (Some(index), None, None) if !is_field => {
                self.current = Some(index);
                return Err("it names no register and no field".into());
            }
            (Some(index), ..) => index,
            (None, Some(name), Some(address)) => {
                self.by_name.insert(name.to_lowercase(), self.draft.registers.len());
                self.draft.registers.push(Register::new(row.place(), name.to_owned(), address));
                self.draft.registers.len() - 1
            }
            (None, Some(name), None) => return Err(format!("`{name}` has no address")),
            (None, None, _) => return Err("it belongs to no register".into()),
        };
        self.current = Some(index);
        Ok(index)
    }

    fn reset(&mut self, row: &Row<'_>, column: Column, register: usize, bits: Option<(u8, u8)>) {
        match self.number(row, column, "reset value") {
            Ok(None) => {}
            Ok(Some(value)) => {
                self.resets.push(Given { place: row.place(), register, bits, value })
            }
            Err(cause) => self.notes.lose(row.place(), format!("{cause}, and is left out")),
        }
    }

    fn field(&mut self, row: &Row<'_>, index: usize, name: &str) -> Placed {
        let (msb, lsb) = self.bits(row, name)?;
        let own =
            if row.header.has(Column::FieldReset) { Column::FieldReset } else { Column::Reset };
        self.reset(row, own, index, Some((msb, lsb)));
        if own != Column::Reset {
            self.reset(row, Column::Reset, index, None);
        }
        // `RES` may also be a result or a resolution, and then its row says so.
        let doc = row.get(Column::Doc).map(str::to_lowercase);
        let is_res =
            name.eq_ignore_ascii_case("res") && doc.is_none_or(|it| it.contains("reserved"));
        if name.is_empty() || is_res {
            self.notes.assume(row.place(), format!("the bits {msb}:{lsb} are taken as reserved"));
        }
        if is_reserved(name) || is_res {
            return Ok(());
        }

        let register = &mut self.draft.registers[index];
        let (access, locked) =
            match (row.get(Column::Access), register.access, register.fields.last()) {
                (Some(text), ..) => {
                    access::read(text).map_err(|cause| format!("`{name}`: {cause}"))?
                }
                (None, Some(access), _) => (access, false),
                _ if !row.header.has(Column::Access) => (Access::Rw, false),
                (None, None, Some(above)) => {
                    let text = format!(
                        "`{name}` has no access, and gets `{}` from above",
                        above.access.name()
                    );
                    self.notes.assume(row.place(), text);
                    (above.access, false)
                }
                (None, None, None) => return Err(format!("`{name}` has no access")),
            };
        register.locked |= locked;
        // Datasheets repeat the width in the name: `MODE[1:0]`.
        let name = name.strip_suffix(&format!("[{}:0]", msb - lsb)).map_or(name, str::trim_end);
        let mut field = Field::new(row.place(), name.to_owned(), (msb, lsb), access);
        row.get(Column::Doc).unwrap_or_default().clone_into(&mut field.doc);
        match row.get(Column::Signed).unwrap_or("no").to_lowercase().as_str() {
            "yes" | "y" | "true" | "1" | "x" | "signed" => field.signed = true,
            "no" | "n" | "false" | "0" | "unsigned" => {}
            other => return Err(format!("`{other}` does not say whether `{name}` is signed")),
        }
        match row.get(Column::Values).map(values) {
            Some(Some(values)) => field.values = values,
            Some(None) => {
                let text = format!("the values of `{name}` are left out; write `0 = OFF; 1 = ON`");
                self.notes.lose(row.place(), text);
            }
            None => {}
        }
        register.fields.push(field);
        Ok(())
    }

    /// The highest bit and the lowest.
    fn bits(&mut self, row: &Row<'_>, name: &str) -> Placed<(u8, u8)> {
        let width = self.number(row, Column::Width, "width")?.filter(|_| self.has_field_widths);
        let (msb, lsb) =
            (self.number(row, Column::Msb, "msb")?, self.number(row, Column::Lsb, "lsb")?);
        let (msb, lsb) = match (row.get(Column::Bits), msb.or(lsb)) {
            (Some(text), None) => {
                let read =
                    numbers::bits(text).ok_or(format!("cannot read the bits `{text}` of `{name}`"));
                let ([a, b], is_mangled) = read?;
                if is_mangled && !std::mem::replace(&mut self.has_noted_dates, true) {
                    let text =
                        format!("times and dates are read as bits, such as `{text}` as {a}:{b}");
                    self.notes.assume(row.place(), text);
                }
                (Some(a.max(b)).filter(|_| a != b), Some(a.min(b)))
            }
            _ => (msb, lsb),
        };
        let is_one_end =
            row.get(Column::Bits).is_none() && width.is_none() && msb.xor(lsb).is_some();
        let (msb, lsb) = match (msb, lsb, width.map(|width| width.wrapping_sub(1))) {
            (Some(a), Some(b), extra) if extra.is_some_and(|extra| extra != a.abs_diff(b)) => {
                return Err(format!("the width of `{name}` does not match its bits {a}:{b}"));
            }
            (Some(a), Some(b), _) => (a.max(b), a.min(b)),
            (None, Some(lsb), extra) => (lsb.saturating_add(extra.unwrap_or(0)), lsb),
            (Some(msb), None, extra) => (msb, msb.wrapping_sub(extra.unwrap_or(0))),
            (None, None, _) => return Err(format!("`{name}` has no bits")),
        };
        if msb > 31 || lsb > msb {
            return Err(format!("`{name}` lies outside the bits 31:0"));
        }
        if is_one_end {
            self.notes
                .assume(row.place(), format!("`{name}` has one end, and is taken as one bit"));
        }
        Ok((msb as u8, lsb as u8))
    }
}

/// `0 = OFF; 1 = ON`, also with `:`, with commas or on lines of their own, or with the name first.
fn values(text: &str) -> Option<Vec<Variant>> {
    let separator = ['\n', ';', ','].into_iter().find(|&it| text.contains(it)).unwrap_or('\n');
    let value = |item: &str| {
        let (a, b) = item.split_once(['=', ':']).map(|(a, b)| (a.trim(), b.trim()))?;
        // `10` may be binary or decimal; beside `00` or `01` it is unclear.
        let is_clear =
            |it: &&str| it.len() == 1 || !it.starts_with('0') || it.contains(['x', 'b', 'h']);
        let number = |text| numbers::read(Some(text).filter(is_clear)?, Base::Decimal);
        let (code, name) = number(a).map(|code| (code, b)).or_else(|| Some((number(b)?, a)))?;
        Some(Variant { name: name.to_owned(), code, doc: String::new() })
    };
    text.split(separator).filter(|item| !item.trim().is_empty()).map(value).collect()
}
