//! The differences between two snapshots, or between the reset values and one.

use super::Args;
use super::file::{Device, Snapshot};
use crate::chip::{Chip, Register, code_of};
use crate::failure::{Failure, Result, note};
use crate::text::{counted, print_json, print_line, print_table};
use crate::value::{Board, FieldValue};
use bms_codegen::Description;
use serde_json::{Value, json};
use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

/// The words of each node, by address.
type Words = BTreeMap<u8, BTreeMap<u16, u32>>;

struct Difference<'a> {
    node: u8,
    register: Register<'a>,
    /// `None` on the side that does not hold the register.
    words: [Option<u32>; 2],
    fields: Vec<[FieldValue<'a>; 2]>,
}

pub fn run(args: &Args, first_path: &Path, second_path: Option<&PathBuf>) -> Result {
    let first = Snapshot::load(first_path)?;
    let chip = match &args.chip {
        Some(chip) => Chip::load(chip)?,
        None => Description::builtin(&first.chip).map(Chip::new).map_err(|_| {
            Failure::new(format!("its chip, {}, is not built in", first.chip))
                .at(first_path.display())
                .help("give the path of its description with --chip")
        })?,
    };
    let board = args.board.resolve(&chip)?;
    let first = words(&chip, &first, first_path)?;
    let (before, mut after) = match second_path {
        Some(path) => (first, words(&chip, &Snapshot::load(path)?, path)?),
        None => at_reset(&chip, first),
    };
    // Two lone devices are compared with each other, wherever they sit.
    if let (1, 1, Some(&node)) = (before.len(), after.len(), before.keys().next()) {
        after = after.into_values().map(|words| (node, words)).collect();
    }

    let mut differences = Vec::new();
    for node in before.keys().chain(after.keys()).copied().collect::<BTreeSet<_>>() {
        for register in chip.registers() {
            let words =
                [&before, &after].map(|side| side.get(&node)?.get(&register.address).copied());
            differences.extend(Difference::new(node, register, words, &board));
        }
    }
    if args.json {
        let differences: Value = differences.iter().map(Difference::json).collect();
        return print_json(&json!({ "chip": chip.name(), "differences": differences }));
    }
    differences.iter().try_for_each(Difference::print)?;
    let other = if second_path.is_some() { "" } else { " from the reset values" };
    print_line(&format!("{}{other}", counted(differences.len(), "difference")))
}

fn words(chip: &Chip, snapshot: &Snapshot, path: &Path) -> Result<Words> {
    if snapshot.chip != chip.name() {
        let message = format!("it is a snapshot of {}, not of {}", snapshot.chip, chip.name());
        return Err(Failure::new(message).at(path.display()));
    }
    let device = |Device { node, registers, .. }: &Device| {
        let mut words = BTreeMap::new();
        // The address is what was read; a later description may have renamed the register.
        for saved in registers {
            let (name, address) = (&saved.name, saved.address);
            if u64::from(saved.value) >> chip.model().width != 0 {
                return Err(Failure::new(format!("the value of {name} is too large")));
            } else if chip.register_at(address).is_none() {
                note(format!(
                    "{name} is left out: the description has no register at {address:#X}"
                ));
            } else if words.insert(address, saved.value).is_some() {
                return Err(Failure::new(format!(
                    "address {address:#X} of node {node} stands twice"
                )));
            }
        }
        Ok((*node, words))
    };
    snapshot.devices.iter().map(device).collect::<Result<_>>().map_err(|it| it.at(path.display()))
}

/// The reset values, and those of the saved words that have one.
fn at_reset(chip: &Chip, mut saved: Words) -> (Words, Words) {
    let reset = |address: u16| chip.register_at(address).and_then(|register| register.reset);
    let mut resets = Words::new();
    for (&node, words) in &mut saved {
        words.retain(|&address, _| reset(address).is_some());
        resets.insert(node, words.keys().filter_map(|&at| Some((at, reset(at)?))).collect());
    }
    (resets, saved)
}

impl<'a> Difference<'a> {
    fn new(
        node: u8,
        register: Register<'a>,
        words: [Option<u32>; 2],
        board: &Board,
    ) -> Option<Self> {
        let mut fields = Vec::new();
        if let [Some(before), Some(after)] = words {
            let readable = register.fields().filter(|field| field.access.is_readable());
            let changed = readable.filter(|field| code_of(field, before ^ after) != 0);
            fields.extend(changed.map(|field| {
                [before, after].map(|word| FieldValue::new(register, field, word, board))
            }));
        }
        (words[0] != words[1]).then_some(Self { node, register, words, fields })
    }

    fn print(&self) -> Result {
        let Self { node, register, words, fields } = self;
        let [before, after] =
            words.map(|word| word.map_or("not saved".into(), |it| register.hex(it)));
        print_line(&format!("node {node} {}: {before} -> {after}", register.name))?;
        let row = |[before, after]: &[FieldValue<'_>; 2]| {
            [before.field.name.clone(), format!("{} -> {}", before.brief(), after.brief())]
        };
        print_table("  ", &fields.iter().map(row).collect::<Vec<_>>())
    }

    fn json(&self) -> Value {
        let fields = self.fields.iter().map(|[before, after]| {
            json!({ "name": before.field.name, "before": before.json(), "after": after.json() })
        });
        json!({
            "node": self.node,
            "register": self.register.name,
            "before": self.words[0],
            "after": self.words[1],
            "fields": fields.collect::<Value>(),
        })
    }
}
