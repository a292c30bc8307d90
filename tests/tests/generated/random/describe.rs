//! Writes random descriptions, as JSON, with the names and texts most likely to do harm.

use bms_codegen::Description;
use serde_json::{Value, json};
use std::collections::BTreeSet;

const NAMES: &str = "A B R1 X_1_2 X_12 EN en Mode SELF Self self SUPER CRATE TYPE GEN FN ASYNC TRY \
    MATCH OPTION RESULT OK ERR SOME NONE REG COPY CLONE EQ DEBUG DEFAULT INTO FROM NEW EDIT WORD \
    FROM_WORD ALL CLEARED ENCODE RAW BITS VALUE CODE ERROR N ROUNDING MICROVOLTS OUT_OF_RANGE \
    NO_VALUE U8 U16 BOOL USIZE STR CORE BMS_REGS PLUMBING SCALES SCALE LINE FIELD ROLE FAULT \
    WITH_EN CLEAR_EN EN_RAW EN_MASK A_WRITE WRITE A_B LEN IS_EMPTY NEXT NOT ADD TO_STRING AS_MUT \
    FOO 1 16 10BIT 0x1F R/W LONG-RUN _X_ __Y V+ µV Ω1 A.B A|B A`B A\\B [A] <b> A\"B it's #1 *A* \
    http://a.b";

const TEXTS: &[&str] = &[
    "Plain. And more.",
    "CELL[n], [a](b), [`Reg`], ![i](j), [^1] and <k>, </td>, <script>x</script>, <!-- &amp;",
    "Ends */ with /* \"quotes\", 'single', \\ and `ticks`` -- ... {x} $y ~~z~~ | a | b |",
    "First\n\n    panic!()\n\n```\npanic!()\n```\n\n~~~rust\nfn main() {}\n~~~",
    "# Title\n===\n- item\nlazy\n  1. one\n2) two\n> quote\n+ plus\n---\n[a]: b\n- [ ] task\n: term",
    "See https://example.com/a_b, <http://example.com>, www.example.com and a@example.com.",
    "\u{202E}reversed\u{2066} zero\u{200B}width soft\u{AD}hyphen\ttab \u{2028}line \u{85} é 漢字",
    "/ slash first, and a backslash last \\",
    "! bang. 1. Two",
    "1.",
    "_a_ *b* __c__ a_b_c SAFETY: none. fn main() {} #[test]",
];

const FORMULAS: &[&str] = &[
    "raw * 154 uV",
    "raw * 5 V / 2^10 - 1 V",
    "4.5 V - raw * 7 mV / 3",
    "raw * 0.37 degC - 40 degC",
    "raw * 1 K / 7",
    "raw * 10 us",
    "32 ms * 2^raw",
    "1 MHz / (raw + 1)",
    "raw / 255",
    "raw * 3 mA / 7",
    "raw * 1 Ohm / 3",
    "raw * 0.6 uV / SHUNT",
    "(raw * 1 mV - 2 mV) / SHUNT",
    "raw * 20 Ohm / 3 - SHUNT",
    "raw * 1 mV / 3 + VALUE",
    "raw / 1023 * VALUE",
    "raw * 1 mA * SHUNT",
    "1 V / (raw + 1) / SHUNT",
    "raw * 2^S * 1 mV / 3",
    "raw * 4^S * 1 Ohm / 3 - SHUNT",
];

const ACCESS: &str = "rw rw rw rwh once ro ro rc wo wo trigger w1c w1c w0c w0c wc";

pub struct Writer(fastrand::Rng);

/// Adds a value at a path of keys, unless one is there or the check refuses it.
fn try_to_add(chip: &mut Value, path: &[&str], value: Value) {
    let mut changed = chip.clone();
    let place = path.iter().fold(&mut changed, |place, key| &mut place[key]);
    if place.is_null() {
        *place = value;
        if Description::parse("random.yaml", changed.to_string()).is_ok() {
            *chip = changed;
        }
    }
}

/// A reference to each field, with its width.
fn fields(chip: &Value) -> Vec<(String, u8)> {
    let description = Description::parse("random.yaml", chip.to_string()).unwrap();
    let mut fields = Vec::new();
    for register in &description.model().registers {
        let name = &register.members[0].name;
        fields.extend(register.fields.iter().map(|it| (format!("{name}.{}", it.name), it.width)));
    }
    fields
}

impl Writer {
    pub fn new(seed: u64) -> Self {
        Self(fastrand::Rng::with_seed(seed))
    }

    fn one_in(&mut self, count: u8) -> bool {
        self.0.u8(..count) == 0
    }

    fn word(&mut self, words: &'static str) -> &'static str {
        self.0.choice(words.split(' ').collect::<Vec<_>>()).unwrap()
    }

    fn name(&mut self) -> String {
        self.word(NAMES).into()
    }

    /// Gives some of these keys a text.
    fn texts(&mut self, map: &mut Value, keys: &[&str]) {
        for key in keys {
            if self.one_in(if *key == "doc" { 2 } else { 6 }) {
                map[key] = json!(self.0.choice(TEXTS));
            }
        }
    }

    /// A writer whose choices do not depend on how many this one has yet to make.
    pub fn fork(&mut self) -> Self {
        Self(self.0.fork())
    }

    pub fn chip(&mut self, width: u32) -> String {
        let mut chip = json!({
            "chip": self.word("demo a r1 option result n1 a_b reg field scales"),
            "width": width,
            "unnamed_bits": self.word("keep zero"),
            "parameters": {
                "SHUNT": { "unit": "Ohm", "doc": self.0.choice(TEXTS) },
                "VALUE": { "unit": "V" },
            },
            "registers": { "FIRST": { "address": 0x7F } },
        });
        if Description::parse("random.yaml", chip.to_string()).is_err() {
            return self.chip(width);
        }
        self.texts(&mut chip, &["doc", "datasheet", "unverified"]);
        let mut shared = json!({ "values": self.values(2) });
        self.texts(&mut shared, &["doc"]);
        let shared_name = self.name();
        try_to_add(&mut chip, &["enums", &shared_name], shared);
        for n in 0..7 {
            let (name, register) = self.register(n * 16, width, &shared_name);
            try_to_add(&mut chip, &["registers", &name], register);
        }
        let (name, register) = self.register(0, width, &shared_name);
        let at = json!({ self.name(): 0x68, self.name(): 0x70 });
        try_to_add(
            &mut chip,
            &["blocks", "B"],
            json!({ "at": at, "registers": { name: register } }),
        );
        for _ in 0..3 {
            let joined = self.joined(&chip);
            try_to_add(&mut chip, &["joined", &self.name()], joined);
        }
        self.link(&mut chip);
        format!("{chip:#}")
    }

    /// Gives roles and faults to random fields, in a family that requires no others.
    fn link(&mut self, chip: &mut Value) {
        let family = self.word("bcc iso_uart panasonic_spi tpl3");
        try_to_add(chip, &["link"], json!({ "family": family, "crc_seed": 1 }));
        let fields = fields(chip);
        for _ in 0..if chip["link"].is_null() { 0 } else { 12 } {
            let Some((field, _)) = self.0.choice(&fields) else { return };
            let role = self.word("cell block aux version unique_id watchdog overvoltage_limit");
            try_to_add(chip, &["roles", role], json!(field));
            let fault = self.word("overvoltage supply notice");
            try_to_add(chip, &["faults", fault, self.word("flags cells")], json!([field]));
            try_to_add(chip, &["faults", fault, "pin"], json!([format!("{field} = 1")]));
        }
    }

    /// A revision of the smallest built-in chip with a link, with more registers and fewer roles.
    pub fn revision(&mut self) -> String {
        let all = Description::builtin_names().into_iter().flat_map(Description::builtin);
        let parent = all.min_by_key(|it| (it.model().link.is_none(), it.model().registers.len()));
        let parent = parent.unwrap();
        let model = parent.model();
        let mut chip = json!({ "chip": "field", "extends": parent.name() });
        let is_free = |address: &u32| {
            let mut members = model.registers.iter().flat_map(|register| &register.members);
            members.all(|member| u32::from(member.address) != *address)
        };
        for address in (0..).filter(is_free).take(6) {
            let (name, register) = self.register(address, 16, "NONE");
            try_to_add(&mut chip, &["registers", &name], register);
        }
        for role in model.link.iter().flat_map(|link| link.roles.keys()) {
            if self.one_in(4) {
                try_to_add(&mut chip, &["roles", role], json!({ "remove": true }));
            }
        }
        format!("{chip:#}")
    }

    fn array(&mut self, name: &str, map: &mut Value, count: u32) -> String {
        let first = self.0.u32(0..12);
        map["index"] = match self.0.u8(..5) {
            0 => json!(
                (0..count).map(|n| format!("{}", (b'A' + n as u8) as char)).collect::<Vec<_>>()
            ),
            1 => json!((first..first + count).rev().collect::<Vec<_>>()),
            _ => json!(format!("{first}..{}", first + count - 1)),
        };
        if self.one_in(4) { format!("<n>{name}") } else { format!("{name}{}<n>", self.word("_ X")) }
    }

    fn register(&mut self, address: u32, width: u32, shared: &str) -> (String, Value) {
        let (mut name, mut register) = (self.name(), json!({ "address": address }));
        self.texts(&mut register, &["doc", "section", "unverified"]);
        register["locked"] = json!(self.one_in(6));
        register["access"] = json!(self.word(ACCESS));
        if self.one_in(4) {
            let count = self.0.u32(1..4);
            name = self.array(&name, &mut register, count);
        }
        if self.0.bool() {
            register["reset"] = json!(self.0.u32(..) >> (32 - width));
        }
        // Each field is tried in a chip of its own, so that one mistake costs one field.
        let mut alone = json!({
            "chip": "alone",
            "width": width,
            "parameters": { "SHUNT": { "unit": "Ohm" }, "VALUE": { "unit": "V" } },
            "enums": { shared: { "values": { "X": 3 } } },
            "registers": { "R": { "address": 0, "access": register["access"] } },
        });
        let mut lsb = if self.one_in(12) { width } else { 0 };
        let mut add =
            |name: &str, field| try_to_add(&mut alone, &["registers", "R", "fields", name], field);
        if lsb == 0 && self.one_in(3) {
            add("S", json!({ "bits": "1:0", "access": self.word("rw rw ro wo") }));
            add("V", json!({ "bits": 2, "access": "ro" }));
            lsb = 3;
        }
        while lsb < width {
            let bits =
                self.0.choice([1, 1, 1, 2, 2, 3, 4, 7, 8, 9, 16, 31, 32]).unwrap().min(width - lsb);
            let (mut name, mut field) = (self.name(), self.field(bits, shared));
            let stride = bits + self.0.u32(0..2);
            let (room, mut first, mut used) = ((width - lsb) / stride, lsb, bits);
            if room > 1 && self.one_in(3) {
                let count = self.0.u32(2..=room.min(9));
                name = self.array(&name, &mut field, count);
                used = count * stride;
                field["stride"] = json!(stride);
                if self.one_in(3) {
                    first += used - stride;
                    field["stride"] = json!(-(stride as i32));
                }
            }
            field["bits"] = json!(format!("{}:{first}", first + bits - 1));
            if field["access"] == "wo" && self.0.bool() {
                add(&self.name(), json!({ "bits": field["bits"], "access": "ro" }));
            }
            add(&name, field);
            lsb += used + self.0.u32(0..2);
        }
        for bit in [width - 1, width / 2] {
            try_to_add(&mut alone, &["registers", "R", "reserved", &bit.to_string()], json!(1));
        }
        for key in ["fields", "reserved"] {
            if let Some(value) = alone["registers"]["R"].get(key) {
                register[key] = value.clone();
            }
        }
        (name, register)
    }

    fn field(&mut self, bits: u32, shared: &str) -> Value {
        let mut field = json!({});
        self.texts(&mut field, &["doc", "unverified"]);
        if !self.one_in(3) {
            field["access"] = json!(self.word(ACCESS));
        }
        if field["access"] == "wo" || field["access"] == "trigger" {
            field["neutral"] = json!(self.word("none none 0 1"));
            self.texts(&mut field, &["hazard"]);
        }
        if self.one_in(8) {
            field["valid"] = json!("V");
        }
        match self.0.u8(..8) {
            0 => field["values"] = json!(shared),
            1 => field["values"] = self.values(bits),
            2 => field["signed"] = json!(true),
            // Every code is tried, so wide formulas are for the built-in chips' test.
            3..6 if !(10..=20).contains(&bits) && bits > 1 => self.formulas(&mut field),
            _ => {}
        }
        field
    }

    fn values(&mut self, bits: u32) -> Value {
        let (mut values, has_times) = (json!({}), self.one_in(3));
        let last = u32::MAX >> (32 - bits);
        for code in BTreeSet::from([0, 1, 2, 3, last].map(|code| code.min(last))) {
            let mut value = json!({ "value": code });
            self.texts(&mut value, &["doc", "hazard"]);
            if has_times && !self.one_in(4) {
                value["equals"] = json!(format!("{} ms", self.0.u8(..)));
            }
            if code == 0 || !self.one_in(6) {
                values[self.name()] = value;
            }
        }
        values
    }

    fn formulas(&mut self, owner: &mut Value) {
        owner["signed"] = json!(self.one_in(3));
        let formula = *self.0.choice(FORMULAS).unwrap();
        owner["convert"] = json!(formula);
        if self.one_in(3) {
            let mut first = json!({ "formula": formula });
            self.texts(&mut first, &["doc"]);
            let names = "voltage value bits word type self split registers new mask a__b";
            owner["convert"] =
                json!({ self.word(names): first, self.word(names): self.0.choice(FORMULAS) });
        } else if self.one_in(2) {
            let meaning = self.word("invalid clamped_high clamped_low prohibited 1V 3mV 2s");
            owner["special"] = json!({ self.word("0 1 3 0..1 2..3"): meaning });
        }
    }

    fn joined(&mut self, chip: &Value) -> Value {
        let count = self.0.usize(1..4);
        let (parts, widths): (Vec<_>, Vec<_>) =
            self.0.choose_multiple(fields(chip), count).into_iter().unzip();
        let mut joined = json!({ "parts": parts, "signed": self.0.bool() });
        self.texts(&mut joined, &["doc", "unverified"]);
        if !(12..=20).contains(&widths.iter().sum::<u8>()) && self.0.bool() {
            self.formulas(&mut joined);
        }
        joined
    }
}
