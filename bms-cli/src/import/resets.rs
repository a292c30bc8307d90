//! Makes each register's reset value of those that its rows give.

use super::draft::Draft;
use super::{Notes, Place};
use std::collections::BTreeMap;

pub struct Given {
    pub place: Place,
    pub register: usize,
    /// The highest and the lowest bit of its field; `None` where it is surely the whole register's.
    pub bits: Option<(u8, u8)>,
    pub value: u64,
}

impl Given {
    fn fits(&self) -> bool {
        self.bits.is_none_or(|(msb, lsb)| self.value >> (msb - lsb + 1) == 0)
    }
}

/// Some lists repeat the register's value on the row of each field, and others give the field's.
/// Unless `are_of_fields`, the values themselves must tell which.
pub fn assign(all: &[Given], are_of_fields: bool, draft: &mut Draft, notes: &mut Notes) {
    let mut by_register = BTreeMap::<_, Vec<_>>::new();
    all.iter().for_each(|given| by_register.entry(given.register).or_default().push(given));
    let count = |test: fn(&[&Given]) -> bool| by_register.values().filter(|it| test(it)).count();
    let too_wide = count(|rows| !rows.iter().all(|it| it.fits()));
    let differing = count(|rows| rows.iter().any(|it| it.value != rows[0].value));
    let are_of_fields = are_of_fields || differing > too_wide;

    let matters = |it: &&Given| it.value != 0 && it.bits.is_some_and(|(_, lsb)| lsb != 0);
    if let Some(first) = all.iter().find(matters).filter(|_| !are_of_fields && too_wide == 0) {
        let text = "reset values are read as the whole register's; if each is its field's, \
            name the column `field reset`";
        notes.assume(first.place.clone(), text);
    }
    for (index, rows) in by_register {
        let register = &mut draft.registers[index];
        let (of_fields, whole): (Vec<&Given>, Vec<&Given>) =
            rows.iter().partition(|it| are_of_fields && it.bits.is_some());
        let placed = |it: &Given| it.bits.map_or(it.value, |(_, lsb)| it.value << lsb);
        let mask = |it: &Given| it.bits.map_or(0, |(msb, lsb)| (2 << msb) - (1u64 << lsb));
        let sum = || of_fields.iter().filter(|it| it.fits()).fold(0, |word, it| word | placed(it));
        let word = whole.first().map_or_else(sum, |first| first.value);

        let covered = of_fields.iter().fold(0, |bits, it| bits | mask(it));
        let mut fields = register.fields.iter().filter(|field| field.access.is_readable());
        let open = fields.find(|field| whole.is_empty() && covered >> field.lsb & 1 == 0);
        let odd = whole
            .iter()
            .find(|it| it.value != word)
            .or_else(|| of_fields.iter().find(|it| !it.fits() || word & mask(it) != placed(it)));
        let (place, cause) = match (odd, open) {
            (Some(odd), _) => {
                (&odd.place, format!("{:#X} does not fit in with the rest", odd.value))
            }
            (_, Some(field)) => (&field.place, format!("`{}` has none", field.name)),
            (None, None) => {
                register.reset = Some(word);
                continue;
            }
        };
        notes.lose(place.clone(), format!("`{}` gets no reset value: {cause}", register.name));
    }
}
