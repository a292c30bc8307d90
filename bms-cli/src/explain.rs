//! `bms explain`: a word as its fields.

use crate::chip::{ChipArg, Register};
use crate::failure::Result;
use crate::text::{print_json, print_line, print_table};
use crate::value::{Board, BoardArgs, FieldValue};
use bms_codegen::model::Field;
use serde_json::{Value, json};

#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  bms explain --chip tle9012dqu OL_OV_THR 0xFFAE
  bms explain --chip mc33772c 0x47 0xC000 --as absolute --json
  bms explain --chip an49503a CVIH_AD 0x1000 --param SHUNT=1mOhm")]
pub struct Args {
    #[command(flatten)]
    chip: ChipArg,
    /// The register's name or address
    register: String,
    /// Its value, such as 0x5DDA, 5DDAh, 24026 or 0b1010
    value: String,
    #[command(flatten)]
    board: BoardArgs,
    /// Print JSON
    #[arg(long)]
    json: bool,
}

pub fn run(args: &Args) -> Result {
    let chip = args.chip.load()?;
    let register = chip.register(&args.register)?;
    let word = register.parse_word(&args.value)?;
    let explained = Explained::new(register, word, &args.board.resolve(&chip)?, |_| true);
    if args.json { print_json(&explained.json()) } else { explained.print("") }
}

/// A register's word, with some of its fields.
pub struct Explained<'a> {
    pub register: Register<'a>,
    pub word: u32,
    pub fields: Vec<FieldValue<'a>>,
}

impl<'a> Explained<'a> {
    pub fn new(
        register: Register<'a>,
        word: u32,
        board: &Board,
        shows: impl Fn(&Field) -> bool,
    ) -> Self {
        let fields = register.fields().filter(|field| shows(field));
        let fields = fields.map(|field| FieldValue::new(register, field, word, board)).collect();
        Self { register, word, fields }
    }

    /// The bits that are set, though no field names them.
    fn unnamed_bits(&self) -> u32 {
        let fields = &self.register.layout.fields;
        let unnamed = fields.iter().fold(self.word, |word, field| word & !field.mask());
        if fields.is_empty() { 0 } else { unnamed }
    }

    /// Prints a heading that ends in `remark`, and a line a field.
    pub fn print(&self, remark: &str) -> Result {
        let Self { register, word, fields } = self;
        let doubt = if register.layout.unverified.is_some() { " [unverified]" } else { "" };
        let (name, address) = (register.name, register.address);
        print_line(&format!("{name} (0x{address:02X}) = {}{doubt}{remark}", register.hex(*word)))?;
        print_table("  ", &fields.iter().map(FieldValue::row).collect::<Vec<_>>())?;
        match self.unnamed_bits() {
            0 => Ok(()),
            bits => print_line(&format!("  bits outside any field: {}", register.hex(bits))),
        }
    }

    pub fn json(&self) -> Value {
        let mut object = json!({
            "register": self.register.name,
            "address": self.register.address,
            "raw": self.word,
            "fields": self.fields.iter().map(FieldValue::json).collect::<Value>(),
        });
        if self.unnamed_bits() != 0 {
            object["unnamed_bits"] = json!(self.unnamed_bits());
        }
        if let Some(doubt) = &self.register.layout.unverified {
            object["unverified"] = json!(doubt);
        }
        object
    }
}
