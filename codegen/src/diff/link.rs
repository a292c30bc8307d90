//! Changes of what the uniform API uses.

use super::{Diff, Effect, or_none};
use crate::catalog::{self, ParamKind};
use crate::model::{Chip, Link, Target};
use std::collections::{BTreeMap, BTreeSet};

pub(super) fn compare(diff: &mut Diff, old: &Chip, new: &Chip) {
    let sides = [old, new].map(|chip| chip.link.as_ref().map(|link| ("link", (chip, link))));
    diff.each("section", sides, |diff, name, old, new| {
        diff.value(Effect::Breaks, name, "family", old.1.family, new.1.family);
        let links = [old.1, new.1];
        diff.each(
            "wire",
            links.map(|it| it.wires.iter().map(|wire| (wire, ()))),
            |_, _, (), ()| {},
        );
        let abilities = links.map(|link| link.present_abilities().map(|ability| (ability, ())));
        diff.each("ability", abilities, |_, _, (), ()| {});

        let (old, new) = (settings(old.0, old.1), settings(new.0, new.1));
        for name in old.keys().chain(new.keys()).collect::<BTreeSet<_>>() {
            let (old, new) = (old.get(name), new.get(name));
            if old.map(|it| &it.text) != new.map(|it| &it.text) {
                let (from, to) = (old.map(|it| &it.text), new.map(|it| &it.text));
                let effect = match (old, new) {
                    (None, _) => Effect::Added,
                    // Frames follow the seed, and a role follows its bits under a new name.
                    (Some(old), Some(new)) => {
                        Effect::behaves_if(name != "link.crc_seed" && old.bits != new.bits)
                    }
                    (Some(_), None) => Effect::Behaves,
                };
                diff.note(effect, name, format!("{} -> {}", or_none(from), or_none(to)));
            }
        }
    });
}

struct Setting {
    text: String,
    /// The same without the names of registers and fields.
    bits: String,
}

/// Each parameter, role and list of fault bits. Code reaches them through abilities alone.
fn settings(chip: &Chip, link: &Link) -> BTreeMap<String, Setting> {
    let list = |items: Vec<String>| match items.as_slice() {
        [item] => item.clone(),
        _ => format!("[{}]", items.join(", ")),
    };
    let targets = |targets: &[Target], formula: &str| {
        let places: Vec<_> = targets.iter().map(|it| (it.address, it.mask(), it.value)).collect();
        let text = list(targets.iter().map(|it| reference(chip, it)).collect()) + formula;
        Setting { text, bits: format!("{places:?}{formula}") }
    };
    let mut settings = BTreeMap::new();
    for (name, numbers) in &link.params {
        let family = catalog::family(link.family).into_iter();
        let mut params = family.flat_map(|family| family.all_params());
        let is_time = params.any(|it| it.name == *name && matches!(it.kind, ParamKind::Time));
        let unit = if is_time { " us" } else { "" };
        let numbers = numbers.iter().map(|number| format!("{number}{unit}"));
        let text = list(numbers.collect());
        settings.insert(format!("link.{name}"), Setting { bits: text.clone(), text });
    }
    for (name, role) in &link.roles {
        let formula = role.conversion.as_ref().and_then(|conversion| conversion.name.as_ref());
        let formula = formula.map(|name| format!(" as {name}")).unwrap_or_default();
        settings.insert(format!("roles.{name}"), targets(&role.targets, &formula));
    }
    for (name, fault) in &link.faults {
        for (key, bits) in [("flags", &fault.flags), ("cells", &fault.cells), ("pin", &fault.pin)] {
            if !bits.is_empty() {
                settings.insert(format!("faults.{name}.{key}"), targets(bits, ""));
            }
        }
    }
    settings
}

fn reference(chip: &Chip, target: &Target) -> String {
    let value = target.value.map(|value| format!(" = {value}"));
    target.name_in(chip) + &value.unwrap_or_default()
}

#[cfg(test)]
mod tests {
    use super::Diff;
    use crate::{Description, link::tests::yaml};

    #[test]
    fn each_change_of_the_link_is_listed_and_marked() {
        let old = yaml("wake_time: 1 ms", "start: CTRL.MODE = SLOW", "other: { flags: FLAGS.HOT }");
        let cases: [(_, _, &[&str]); _] = [
            ("crc_seed: 0xFF", "crc_seed: 0", &["changed   link.crc_seed: 255 -> 0"]),
            (
                "wake_time: 1 ms",
                "wake_time: 2 ms",
                &["BEHAVES   link.wake_time: 1000 us -> 2000 us"],
            ),
            ("crc_seed", "wires: [spi]\n  crc_seed", &["BREAKING  tpl: wire removed"]),
            ("= SLOW", "= FAST", &["BEHAVES   roles.start: CTRL.MODE = 1 -> CTRL.MODE = 2"]),
            (
                "other: { flags: FLAGS.HOT }",
                "{}",
                &[
                    "BREAKING  fault_flags: ability removed",
                    "BEHAVES   faults.other.flags: FLAGS.HOT -> none",
                ],
            ),
            (
                "FLAGS.HOT }",
                "FLAGS.HOT, pin: MASK.HOT = 1 }",
                &[
                    "added     fault_pin: ability added",
                    "added     faults.other.pin: none -> MASK.HOT = 1",
                ],
            ),
        ];
        let parse = |yaml: &str| Description::parse("demo.yaml", yaml).unwrap();
        for (from, to, expected) in cases {
            let text = Diff::between(&parse(&old), &parse(&old.replace(from, to))).to_string();
            let lines: Vec<_> = text.lines().collect();
            assert_eq!(lines[..lines.len() - 1], *expected, "{from} -> {to}");
        }
    }
}
