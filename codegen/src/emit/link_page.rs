//! What `link`, `roles` and `faults` add to the pages of a chip and its registers, as Markdown.

use super::describe::join;
use super::page::table;
use super::text::{amount, code};
use crate::catalog::{self, ParamKind};
use crate::model::{Chip, Field, Register, Target, Unit};
use indexmap::IndexSet;
use num_rational::BigRational;

/// The rest of each family's frame CRC, whose width is in the catalog and whose seed is the chip's.
const CRCS: &[(&str, &str)] = &[
    ("bcc", "the polynomial 0x2F"),
    ("iso_uart", "the polynomial 0x1D, a final XOR with 0xFF"),
    ("panasonic_spi", "the polynomial 0xD5"),
    ("tpl3", "the polynomial 0x3D65"),
];

/// The CRC, the chain's limits and the timings.
pub fn parameters(chip: &Chip) -> String {
    let Some(link) = &chip.link else { return String::new() };
    let Some(family) = catalog::family(link.family) else { return String::new() };
    let crc = CRCS.iter().find(|(name, _)| *name == family.name).zip(link.params.get("crc_seed"));
    let crc = crc.map_or(String::new(), |((_, rest), seed)| {
        let (bits, seed) = (family.crc_bits, seed[0]);
        format!(
            "A frame's CRC has {bits} bits, {rest} and the seed {seed:#04X}, with no reflection."
        )
    });
    let rows = |times: bool| {
        let params =
            family.all_params().filter(move |it| matches!(it.kind, ParamKind::Time) == times);
        params.filter(|param| param.name != "crc_seed").filter_map(|param| {
            let is_code = param.name.ends_with("_code") || param.name.ends_with("_channels");
            let values = link.params.get(param.name)?.iter().map(|&value| match param.kind {
                ParamKind::Time => {
                    amount(&BigRational::from_integer(value.into()), Unit::Microseconds)
                }
                _ if is_code => format!("{value:#X}"),
                _ => value.to_string(),
            });
            Some(format!("{} | {} | {}", code(param.name), join(values, ", "), param.doc))
        })
    };
    let sections = [
        "# Link".to_owned(),
        crc,
        table(&["Parameter", "Value", "Meaning"], rows(false)),
        table(&["Time", "Value", "Meaning"], rows(true)),
    ];
    join(sections, "\n\n")
}

/// What the link does with the bits of one register.
pub struct Uses<'a> {
    chip: &'a Chip,
    /// How a sentence begins, the role or the fault, and the bits.
    all: Vec<(&'static str, &'static str, &'a Target)>,
}

impl<'a> Uses<'a> {
    pub fn of(chip: &'a Chip, register: &Register) -> Self {
        let mut all = Vec::new();
        for link in chip.link.iter() {
            for (&name, role) in &link.roles {
                all.extend(role.targets.iter().map(|target| ("Role:", name, target)));
            }
            for (&name, fault) in &link.faults {
                all.extend(fault.reporting().map(|target| ("Reports:", name, target)));
                all.extend(fault.pin.iter().map(|target| ("Routes to the pin:", name, target)));
            }
        }
        all.retain(|(.., target)| chip.registers[target.register].name == register.name);
        Self { chip, all }
    }

    /// Those of some fields; with none, those of the whole register.
    pub fn sentences(&self, fields: &[Field]) -> String {
        let is_meant = |target: &Target| match target.field_in(self.chip) {
            Some(field) => fields.iter().any(|it| it.name == field.name),
            None => fields.is_empty(),
        };
        let uses: Vec<_> = self.all.iter().filter(|(.., target)| is_meant(target)).collect();
        let starts: IndexSet<_> = uses.iter().map(|(start, ..)| *start).collect();
        let sentence = |start| {
            let names: IndexSet<_> =
                uses.iter().filter(|it| it.0 == start).map(|it| it.1).collect();
            format!("{start} {}.", join(names.into_iter().map(code), ", "))
        };
        join(starts.into_iter().map(sentence), " ")
    }
}
