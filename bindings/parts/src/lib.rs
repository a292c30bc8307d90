//! The defects and peripherals that a simulated chip can take. The simulator panics at any other,
//! so C and Python ask here first.

mod memory;

pub use memory::I2cMemory;

use bms_sim::{Defect, Description};

#[derive(Clone)]
pub struct Parts {
    pub defects: Vec<Defect>,
    pub has_i2c: bool,
    pub has_eeprom: bool,
    pub fuse_words: usize,
}

impl Parts {
    pub fn of(chip: &Description) -> Self {
        let link = chip.model().link.as_ref();
        let has = |name| link.is_some_and(|link| link.present_abilities().any(|it| it == name));
        let fuse_words = link.and_then(|link| link.params.get("fuse_words")?.first());
        Self {
            defects: Defect::of(chip).collect(),
            has_i2c: has("i2c"),
            has_eeprom: has("eeprom"),
            fuse_words: fuse_words.map_or(0, |&words| words as usize),
        }
    }

    pub fn defect(&self, name: &str) -> Option<Defect> {
        Defect::named(name).filter(|defect| self.defects.contains(defect))
    }
}
