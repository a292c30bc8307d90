//! The word that gives a register what the user asked for, and does nothing else.

use crate::chip::{Register, code_of, is_writable};
use crate::failure::{Failure, Result};
use crate::value::{Board, FieldValue, Round, Setting, parse_setting};
use bms_codegen::model::{Access, Field};

#[derive(Clone, Copy)]
pub struct Rules<'a> {
    pub board: &'a Board,
    pub hazardous: bool,
    pub destructive: bool,
}

/// All that is asked of one register: a whole word, or some fields.
pub struct Change<'a> {
    pub register: Register<'a>,
    whole: Option<u32>,
    fields: Vec<Assignment<'a>>,
}

struct Assignment<'a> {
    field: &'a Field,
    text: &'a str,
    setting: Setting<'a>,
    round: Round,
}

impl<'a> Change<'a> {
    pub fn new(register: Register<'a>) -> Self {
        Self { register, whole: None, fields: Vec::new() }
    }

    /// Gives a field, or the whole register, its value.
    pub fn assign(
        &mut self,
        field: Option<&'a Field>,
        text: &'a str,
        round: Round,
        board: &Board,
    ) -> Result {
        let register = self.register;
        let name = field.map_or(register.name.to_owned(), |field| self.path(field));
        if !field.map_or(register.is_writable(), is_writable) {
            return Err(Failure::new(format!("{name} is read-only")));
        }
        let overlaps = |it: &Assignment<'_>| field.is_none_or(|field| field.name == it.field.name);
        if self.whole.is_some() || self.fields.iter().any(overlaps) {
            return Err(Failure::new(format!("{name} is given more than one value")));
        }
        let Some(field) = field else {
            let advice = format!("a name or a unit needs a field, as in `{name}.FIELD={text}`");
            let has_number = text.trim().starts_with(|c: char| c.is_ascii_digit() || c == '-');
            let is_physical = bms_codegen::formula::parse_quantity(text).is_ok()
                && bms_codegen::scalar::parse_integer(text).is_err();
            let word = register.parse_word(text);
            let wants_field = is_physical || !has_number;
            self.whole = Some(word.map_err(|it| if wants_field { it.help(advice) } else { it })?);
            return Ok(());
        };
        let setting = parse_setting(field, text, board).map_err(|failure| failure.at(name))?;
        self.fields.push(Assignment { field, text, setting, round });
        Ok(())
    }

    pub fn sets(&self, field: &Field) -> bool {
        self.whole.is_some() || self.assignment(field).is_some()
    }

    /// What was typed for a field, if that was a physical value.
    pub fn physical(&self, field: &Field) -> Option<(&str, Round)> {
        let physical =
            self.assignment(field).filter(|it| matches!(it.setting, Setting::Physical(..)));
        physical.map(|assignment| (assignment.text, assignment.round))
    }

    /// Whether to read the register before the write: always where that is harmless.
    pub fn reads_first(&self) -> bool {
        self.register.is_readable() && (!self.register.read_destroys() || self.keeps_settings())
    }

    /// Refuses all that can be refused without the device.
    pub fn check(&self, rules: Rules<'_>) -> Result {
        let Register { name, layout, .. } = self.register;
        if self.whole.is_none() && layout.mask_of(&[Access::Wc]) != 0 {
            return Err(Failure::new(format!("the flags of {name} can only be cleared together"))
                .help(format!("write `{name}=0`")));
        }
        if self.register.read_destroys() && self.keeps_settings() && !rules.destructive {
            return Err(Failure::new(format!(
                "keeping the other settings of {name} takes a destructive read"
            ))
            .help("give each of its settings a value, or allow the read with --destructive"));
        }
        let open = |field: &&Field| {
            !field.access.is_readable() && field.neutral.is_none() && !self.sets(field)
        };
        let missing: Vec<_> = self.register.fields().filter(open).map(|it| &*it.name).collect();
        if let [first, ..] = missing[..] {
            return Err(Failure::new(format!(
                "each write to {name} also sets {}",
                missing.join(", ")
            ))
            .help(format!("that cannot be read back and kept; add `{name}.{first}=VALUE`")));
        }

        let word = self.compose(self.register.reset.unwrap_or(0), rules, false)?;
        let is_settled =
            |field: &Field| self.assignment(field).is_none_or(|it| !it.setting.has_selector());
        self.check_hazards(word, rules, |field| self.sets(field) && is_settled(field))
    }

    /// The word for a register that holds `before`.
    pub fn word(&self, before: Option<u32>, rules: Rules<'_>) -> Result<u32> {
        let word = self.compose(before.or(self.register.reset).unwrap_or(0), rules, true)?;
        self.check_hazards(word, rules, |_| true)?;
        Ok(word)
    }

    fn compose(&self, held: u32, rules: Rules<'_>, is_final: bool) -> Result<u32> {
        let layout = self.register.layout;
        let mut word = self.whole.unwrap_or(held & layout.keep_mask() | layout.idle_word());
        // A formula may depend on another field of the register, so that one goes first.
        let (dependent, plain): (Vec<_>, Vec<_>) =
            self.fields.iter().partition(|it| it.setting.has_selector());
        let dependent = dependent.into_iter().filter(|_| is_final);
        for Assignment { field, setting, round, .. } in plain.into_iter().chain(dependent) {
            let seen = word | held & layout.mask_of(&[Access::Ro, Access::Rc]);
            let code = setting.code(self.register, seen, rules.board, *round);
            let code = code.map_err(|failure| failure.at(self.path(field)))?;
            word = word & !field.mask() | code << field.lsb;
        }
        Ok(word)
    }

    fn check_hazards(
        &self,
        word: u32,
        rules: Rules<'_>,
        counts: impl Fn(&Field) -> bool,
    ) -> Result {
        for field in self.register.fields().filter(|field| is_writable(field) && counts(field)) {
            let value = FieldValue::new(self.register, field, word, rules.board);
            let acts = value.code != code_of(field, self.register.layout.idle_word());
            let hazard = (field.hazard.as_deref().filter(|_| acts))
                .or(value.variant.and_then(|variant| variant.hazard.as_deref()))
                .or((self.assignment(field).is_some() && value.is_undefined())
                    .then_some("the description gives that code no meaning"));
            if let (Some(hazard), false) = (hazard, rules.hazardous) {
                let (path, code) = (self.path(field), value.code);
                return Err(Failure::new(format!("{path} = {code:#X} is hazardous: {hazard}"))
                    .help("nothing was written; give --hazardous if you mean it"));
            }
        }
        Ok(())
    }

    fn keeps_settings(&self) -> bool {
        self.register.fields().any(|field| field.access.is_setting() && !self.sets(field))
    }

    fn assignment(&self, field: &Field) -> Option<&Assignment<'a>> {
        self.fields.iter().find(|assignment| assignment.field.name == field.name)
    }

    fn path(&self, field: &Field) -> String {
        format!("{}.{}", self.register.name, field.name)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::chip::Chip;

    const YAML: &str = "
chip: demo
registers:
  CTRL:
    address: 1
    reserved: { 14: 1 }
    fields:
      START: { bits: 15, access: trigger }
      BUSY: { bits: 15, access: ro }
      RUN: { bits: 13, access: trigger, neutral: 1 }
      HIGH: { bits: 12, access: w1c }
      LOW: { bits: 11, access: w0c }
      BURN: { bits: 10, access: wo, hazard: Burns a fuse. }
      RANGE: { bits: 9:8, values: { FINE: 0, COARSE: 1, DRAIN: { value: 3, hazard: Drains. } } }
      LIMIT: { bits: 7:0, convert: raw * 10 mV * 2^RANGE }
  GAIN:
    address: 2
    fields:
      GAIN: { bits: 7:4, access: wo, neutral: none }
      TRIM: { bits: 3:0, signed: true }
  TIMER:
    address: 3
    fields:
      EVENTS: { bits: 15:12, access: rc }
      ON: { bits: 8 }
      TIME: { bits: 7:0, convert: raw * 1 min }
  STATUS: { address: 4, access: wc, fields: { OVER: { bits: 0 } } }
";

    fn word(name: &str, held: u32, assignments: &str, round: Round) -> Result<u32> {
        let chip = Chip::new(bms_codegen::Description::parse("demo.yaml", YAML)?);
        let (register, board) = (chip.register(name)?, Board::default());
        let rules = Rules { board: &board, hazardous: false, destructive: false };
        let mut change = Change::new(register);
        for (field, text) in assignments.split(' ').filter_map(|text| text.split_once('=')) {
            let field = (!field.is_empty()).then(|| register.field(field)).transpose()?;
            change.assign(field, text, round, &board)?;
        }
        change.check(rules)?;
        change.word(change.reads_first().then_some(held), rules)
    }

    #[test]
    fn a_write_changes_what_it_names_and_nothing_else() {
        use Round::*;
        let cases = [
            // With BUSY and both flags pending; RUN, LOW and the reserved bit go out as 1.
            ("CTRL", 0x9907, "LIMIT=9", Nearest, 0x6909),
            ("CTRL", 0x9907, "HIGH=clear", Nearest, 0x7907),
            ("CTRL", 0x9907, "low=clear start=1", Nearest, 0xE107),
            ("CTRL", 0x0000, "LIMIT=1.006V", Nearest, 0x6865),
            ("CTRL", 0x0000, "LIMIT=1.006V", Down, 0x6864),
            ("CTRL", 0x0000, "LIMIT=1000.0001mV", Up, 0x6865),
            ("CTRL", 0x0100, "LIMIT=4V", Down, 0x69C8),
            ("CTRL", 0x0000, "LIMIT=4V RANGE=coarse", Down, 0x69C8),
            ("CTRL", 0xFFFF, "=0x0012", Nearest, 0x0012),
            ("GAIN", 0x0000, "TRIM=-2 GAIN=3", Nearest, 0x003E),
            ("TIMER", 0xFFFF, "ON=0 TIME=1.5h", Nearest, 0x005A),
        ];
        for (name, held, assignments, round, expected) in cases {
            assert_eq!(word(name, held, assignments, round).unwrap(), expected, "{assignments}");
        }
    }

    #[test]
    fn a_refusal_names_its_cause() {
        let cases = [
            ("CTRL", "BUSY=1", "read-only"),
            ("CTRL", "BURN=1", "Burns a fuse."),
            ("CTRL", "=0x0400", "Burns a fuse."),
            ("CTRL", "RANGE=DRAIN", "Drains."),
            ("CTRL", "RANGE=2", "no meaning"),
            ("CTRL", "RANGE=CORSE", "did you mean `COARSE`?"),
            ("CTRL", "LIMIT=256", "from 0 to 255"),
            ("CTRL", "LIMIT=-1", "from 0 to 255"),
            ("CTRL", "LIMIT=4V", "0 V to 2.55 V"),
            ("CTRL", "LIMIT=1.5", "`1.5V`"),
            ("CTRL", "LIMIT=1,5V", "not a value"),
            ("CTRL", "LIMIT=1.5A", "expected V"),
            ("CTRL", "LIMIT=1 LIMIT=2", "more than one value"),
            ("CTRL", "LIMIT=1 =2", "more than one value"),
            ("CTRL", "=4.2V", "needs a field"),
            ("GAIN", "TRIM=1", "add `GAIN.GAIN=VALUE`"),
            ("GAIN", "TRIM=-9 GAIN=0", "from -8 to 15"),
            ("TIMER", "ON=1", "--destructive"),
            ("TIMER", "ON=1 TIME=2h", "hours or a hexadecimal code"),
            ("STATUS", "OVER=0", "`STATUS=0`"),
        ];
        for (name, assignments, cause) in cases {
            let failure = format!("{:?}", word(name, 0, assignments, Round::Nearest).unwrap_err());
            assert!(failure.contains(cause), "{assignments}: {failure}");
        }
    }
}
