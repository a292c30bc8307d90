//! The registers of an IP-XACT component, in the versions of 2009, 2014 and 2022.

use super::draft::{Draft, Field, MOST_FIELDS, MOST_REGISTERS, Register, Variant, is_reserved};
use super::numbers::{self, Base};
use super::resets::{self, Given};
use super::xml::Element;
use super::{MOST_BYTES, Notes, Place, too_large};
use crate::failure::{Failure, Result};
use bms_codegen::model::Access;
use bms_codegen::names::rule::identifier;
use std::rc::Rc;

/// What may stand in a map, and that a description has no form for.
const UNREAD: [&str; 5] =
    ["bank", "subspaceMap", "memoryRemap", "alternateRegisters", "memoryMapDefinitionRef"];

type Placed<T = ()> = std::result::Result<T, String>;

/// What a register takes from the elements around it.
#[derive(Clone)]
struct Around<'a> {
    prefix: Rc<str>,
    address: u64,
    unit_bits: u64,
    access: Option<&'a str>,
}

struct Reader<'a> {
    draft: Draft,
    resets: Vec<Given>,
    notes: &'a mut Notes,
    /// Arrays multiply a small file, so each element that is read counts.
    visits: usize,
    bytes: usize,
}

pub fn read(root: &Element, keeps_addresses: bool, notes: &mut Notes) -> Result<Draft> {
    let maps: Vec<_> = root.all("memoryMaps").flat_map(|maps| maps.all("memoryMap")).collect();
    let Some((map, others)) = maps.split_first() else {
        return Err(Failure::new("this XML is no IP-XACT component with a `memoryMap`"));
    };
    for other in others {
        notes.lose(Place::Line(other.line), "left out: a chip has one memory map, the first");
    }
    let unit_bits = number(map, &["addressUnitBits"]).map_err(Failure::new)?.unwrap_or(8).max(1);
    let blocks: Vec<_> = map.all("addressBlock").collect();
    let mut reader =
        Reader { draft: Draft::default(), resets: Vec::new(), notes, visits: 0, bytes: 0 };
    reader.note_unread(map);
    for block in &blocks {
        let prefix = if blocks.len() > 1 { format!("{}_", name(block)) } else { String::new() };
        match required(block, "baseAddress") {
            Ok(address) => {
                let around =
                    Around { prefix: prefix.into(), address, unit_bits, access: access_of(block) };
                reader.contents(block, &around)?;
            }
            Err(cause) => reader.notes.lose(Place::Line(block.line), format!("left out: {cause}")),
        }
    }
    let Reader { mut draft, resets, .. } = reader;
    let described = blocks.iter().chain([map, &root]).find_map(|it| it.text(&["description"]));
    described.unwrap_or_default().clone_into(&mut draft.doc);
    resets::assign(&resets, true, &mut draft, notes);

    let units = u64::from(draft.width.unwrap_or(16)) / unit_bits;
    if units > 1 && !keeps_addresses {
        let text = if draft.registers.iter().all(|register| register.address % units == 0) {
            draft.registers.iter_mut().for_each(|register| register.address /= units);
            format!("each address is divided by {units}, to count registers; see --byte-addresses")
        } else {
            format!(
                "not every address is a multiple of {units}, so they are taken to count registers"
            )
        };
        notes.assume(Place::File, text);
    }
    Ok(draft)
}

fn number(element: &Element, paths: &[&str]) -> Placed<Option<u64>> {
    let read = |text| {
        let cause = || format!("the {} `{text}` is no plain number", paths[0]);
        numbers::read(text, Base::Decimal).ok_or_else(cause)
    };
    element.text(paths).map(read).transpose()
}

fn required(element: &Element, key: &str) -> Placed<u64> {
    number(element, &[key])?.ok_or_else(|| format!("`{}` has no `{key}`", name(element)))
}

/// The display name, where the name is only that spelt as an identifier.
fn name(element: &Element) -> &str {
    let name = element.text(&["name"]).unwrap_or_default();
    let is_same =
        |shown: &&str| identifier(shown).trim_end_matches('_') == name.trim_end_matches('_');
    element.text(&["displayName"]).filter(is_same).unwrap_or(name)
}

fn doc(element: &Element) -> String {
    element.text(&["description"]).unwrap_or_default().to_owned()
}

/// A key of the element itself, or of its access policy since 2022.
fn policy<'a>(element: &'a Element, key: &str) -> Option<&'a str> {
    let policies = ["accessPolicies/accessPolicy", "fieldAccessPolicies/fieldAccessPolicy"];
    let mut homes = [element].into_iter().chain(policies.iter().filter_map(|it| element.find(it)));
    homes.find_map(|home| home.text(&[key]))
}

fn access_of(element: &Element) -> Option<&str> {
    policy(element, "access")
}

fn access(field: &Element, inherited: Option<&str>) -> Placed<Access> {
    let access = access_of(field).or(inherited).unwrap_or("read-write");
    let is_volatile = matches!(field.text(&["volatile"]), Some("true" | "1"));
    Ok(match (access, policy(field, "modifiedWriteValue"), policy(field, "readAction")) {
        ("read-only", _, None) => Access::Ro,
        ("read-only", _, Some(_)) => Access::Rc,
        ("read-write", None, None) if is_volatile => Access::Rwh,
        ("read-write", None, None) => Access::Rw,
        ("read-write", Some("oneToClear"), None) => Access::W1c,
        ("read-write", Some("zeroToClear"), None) => Access::W0c,
        ("read-write", Some("clear"), None) => Access::Wc,
        ("read-writeOnce", None, None) => Access::Once,
        ("write-only" | "writeOnce", None, _) => Access::Wo,
        ("write-only", Some(_), _) => Access::Trigger,
        (access, write, read) => {
            let all: Vec<_> = [Some(access), write, read].into_iter().flatten().collect();
            return Err(format!("no kind of access is `{}`", all.join("` with `")));
        }
    })
}

impl Reader<'_> {
    fn note_unread(&mut self, element: &Element) {
        for child in element.children.iter().filter(|it| UNREAD.contains(&it.name.as_str())) {
            self.notes
                .lose(Place::Line(child.line), format!("left out: a `{}` is not read", child.name));
        }
    }

    fn spend(&mut self, element: &Element) -> Result {
        self.visits += 1 + element.children.len();
        self.bytes += name(element).len() + element.text(&["description"]).map_or(0, str::len);
        let is_over = self.visits > 30 * MOST_FIELDS || self.bytes as u64 > MOST_BYTES;
        if is_over || self.draft.registers.len() > MOST_REGISTERS {
            return Err(too_large(format!("{MOST_REGISTERS} registers and {MOST_FIELDS} fields")));
        }
        Ok(())
    }

    /// The registers and register files of a block or a register file.
    fn contents(&mut self, parent: &Element, around: &Around<'_>) -> Result {
        let is_wanted = |it: &&Element| matches!(it.name.as_str(), "register" | "registerFile");
        for element in parent.children.iter().filter(is_wanted) {
            self.spend(element)?;
            let members = members(element, around);
            let Ok((offset, count, stride)) = members.as_ref().copied().map_err(|cause| {
                self.notes.lose(Place::Line(element.line), format!("left out: {cause}"));
            }) else {
                continue;
            };
            for index in 0..count.unwrap_or(1) {
                self.spend(element)?;
                let suffix = count.map_or(String::new(), |_| index.to_string());
                let name = format!("{}{}{suffix}", around.prefix, name(element));
                self.bytes += name.len();
                let address = (around.address.saturating_add(offset))
                    .saturating_add(index.saturating_mul(stride));
                let access = access_of(element).or(around.access);
                if element.name == "register" {
                    self.register(
                        element,
                        Register::new(Place::Line(element.line), name, address),
                        access,
                    )?;
                } else {
                    let prefix = format!("{name}_").into();
                    self.contents(element, &Around { prefix, address, access, ..around.clone() })?;
                }
            }
        }
        Ok(())
    }

    fn register(
        &mut self,
        element: &Element,
        mut register: Register,
        access: Option<&str>,
    ) -> Result {
        self.note_unread(element);
        let size = required(element, "size").unwrap_or(0);
        self.draft.width = self.draft.width.max(Some(size.next_power_of_two().max(8) as u8));
        register.doc = doc(element);
        register.access = self::access(element, access).ok();
        let mask = number(element, &["reset/mask"]).ok().flatten().unwrap_or(u64::MAX);
        match u64::from(mask.trailing_ones()) >= size {
            true => self.reset(element, &["reset/value"], None),
            false => self
                .notes
                .lose(register.place.clone(), "a reset value of only some bits is left out"),
        }
        for field in element.all("field") {
            self.spend(field)?;
            field
                .all("enumeratedValues")
                .flat_map(|it| &it.children)
                .try_for_each(|it| self.spend(it))?;
            if let Err(cause) = self.field(field, &mut register, access) {
                self.notes
                    .lose(Place::Line(field.line), format!("left out: `{}`: {cause}", name(field)));
            }
        }
        self.draft.registers.push(register);
        Ok(())
    }

    fn reset(&mut self, element: &Element, paths: &[&str], bits: Option<(u8, u8)>) {
        let (place, register) = (Place::Line(element.line), self.draft.registers.len());
        match number(element, paths) {
            Ok(value) => {
                self.resets.extend(value.map(|value| Given { place, register, bits, value }))
            }
            Err(cause) => self.notes.lose(place, format!("{cause}, and is left out")),
        }
    }

    fn field(
        &mut self,
        element: &Element,
        register: &mut Register,
        inherited: Option<&str>,
    ) -> Placed {
        let (lsb, width) = (required(element, "bitOffset")?, required(element, "bitWidth")?);
        if width == 0 || lsb.saturating_add(width) > 32 {
            return Err("it lies outside the bits 31:0".into());
        }
        if element.find("array").is_some() {
            return Err("an array of fields is not read".into());
        }
        let bits = ((lsb + width - 1) as u8, lsb as u8);
        self.reset(element, &["resets/reset/value"], Some(bits));
        let access = access(element, inherited)?;
        if is_reserved(name(element)) {
            // It counts only where the register has no other field.
            register.access = Some(access);
            return Ok(());
        }
        let mut field =
            Field::new(Place::Line(element.line), name(element).to_owned(), bits, access);
        field.doc = doc(element);
        for value in element.all("enumeratedValues").flat_map(|it| it.all("enumeratedValue")) {
            let code = required(value, "value")?;
            field.values.push(Variant { name: name(value).to_owned(), code, doc: doc(value) });
        }
        register.fields.push(field);
        Ok(())
    }
}

/// The offset of a register or a register file, and for an array the count and the stride.
fn members(element: &Element, around: &Around<'_>) -> Placed<(u64, Option<u64>, u64)> {
    if matches!(element.text(&["isPresent"]), Some("0" | "false")) {
        return Err(format!("`{}` is not present", name(element)));
    }
    if element.find("array").unwrap_or(element).all("dim").count() > 1 {
        return Err(format!("`{}` has several dimensions", name(element)));
    }
    let length = match element.name.as_str() {
        "register" => match required(element, "size")? {
            size @ 1..=32 => size.div_ceil(around.unit_bits),
            size => {
                return Err(format!("`{}` has {size} bits, and the limit is 32", name(element)));
            }
        },
        _ => required(element, "range")?,
    };
    let count = number(element, &["dim", "array/dim"])?.filter(|&count| count > 0);
    let stride = number(element, &["array/stride"])?.unwrap_or(length);
    Ok((required(element, "addressOffset")?, count, stride))
}
