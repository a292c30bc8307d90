//! Conversions between codes and quantities: the constants of `bms_regs::plumbing`, in C.

use super::text::{decimal, hex, hex64, quantity};
use super::{Function, Header};
use crate::board;
use crate::model::{BoardStep, Conversion, Curve, Line, Meaning, Operator};
use crate::names::rule;

/// Stands for a scale's name until it has one.
const NAME: &str = "@";

/// A conversion, and the expression for the code of the field that chooses its curve.
pub struct Use<'a> {
    pub conversion: &'a Conversion,
    pub selector: Option<String>,
}

impl Use<'_> {
    /// Ends a function that gives the quantity for `code`.
    pub fn decode(&self, header: &mut Header<'_>, mut function: Function, code: &str) -> Function {
        let (of_type, name) = quantity(self.conversion.unit);
        let (kind, board) = self.board(&mut function);
        function.arguments.push(format!("{of_type} *{name}"));
        let scale = self.scale(header, &mut function);
        function.body.extend([
            "int64_t value = 0;".into(),
            format!(
                "bms_reg_status status = bms_reg_{kind}decode({scale}, {code}, {board}&value);"
            ),
        ]);
        function.refuse("status != BMS_REG_OK", "status");
        function.finish([format!("*{name} = ({of_type})value;")])
    }

    /// Continues a function that takes the quantity. After this, `code` holds its code.
    pub fn encode(&self, header: &mut Header<'_>, function: &mut Function) {
        let (of_type, name) = quantity(self.conversion.unit);
        function.arguments.push(format!("{of_type} {name}"));
        let (kind, board) = self.board(function);
        function.arguments.push("bms_reg_rounding rounding".into());
        // A time beyond INT64_MAX turns negative here, and so is out of every range.
        let value = if of_type == "uint64_t" { format!("bms_reg_signed({name})") } else { name };
        let scale = self.scale(header, function);
        function.body.extend([
            "uint32_t code = 0;".into(),
            format!("bms_reg_status status = bms_reg_{kind}encode({scale}, {value}, {board}rounding, &code);"),
        ]);
        function.refuse("status != BMS_REG_OK", "status");
    }

    /// Adds the board's value as an argument. Its unit in the name keeps it from being a keyword.
    fn board(&self, function: &mut Function) -> (&'static str, String) {
        let Some(step) = &self.conversion.board else { return ("", String::new()) };
        let (of_type, unit) = quantity(step.unit);
        let name = format!("{}_in_{unit}", rule::snake(&step.parameter));
        function.arguments.push(format!("{of_type} {name}"));
        let is_negative =
            if of_type.starts_with('u') { "false".into() } else { format!("{name} < 0") };
        ("board_", format!("bms_reg_widen((uint64_t){name}, {is_negative}), "))
    }

    fn scale(&self, header: &mut Header<'_>, function: &mut Function) -> String {
        let conversion = self.conversion;
        let names = conversion.curves.iter().map(|curve| {
            let text = match &conversion.board {
                Some(step) => board_scale(conversion, step, curve),
                None => scale(curve),
            };
            if let Some(name) = header.known_scales.get(&text) {
                return name.clone();
            }
            // No name that comes from a description mixes the cases.
            let name = format!("{}_Scale{}", header.prefix, header.known_scales.len());
            header.scales += &text.replace(NAME, &name);
            header.known_scales.insert(text, name.clone());
            name
        });
        let names: Vec<_> = names.collect();
        let Some(selector) = self.selector.as_ref().filter(|_| names.len() > 1) else {
            return format!("{}()", names[0]);
        };
        let kind = if conversion.board.is_some() { "board_" } else { "" };
        let names = names.join(", ");
        function.body.push(format!(
            "static const bms_reg_{kind}scale *(*const scales[])(void) = {{{names}}};"
        ));
        format!("scales[{selector}]()")
    }
}

fn status(meaning: &Meaning) -> &'static str {
    match meaning {
        Meaning::Value { .. } => "BMS_REG_OK",
        Meaning::Invalid => "BMS_REG_INVALID",
        Meaning::ClampedHigh => "BMS_REG_CLAMPED_HIGH",
        Meaning::ClampedLow => "BMS_REG_CLAMPED_LOW",
        Meaning::Prohibited => "BMS_REG_PROHIBITED",
    }
}

/// A function that holds the constants, so that a file that never calls it has none of them.
fn holder(of_type: &str, (row_type, rows): (&str, Vec<String>), members: String) -> String {
    let (table, last) = match rows.len() {
        0 => (String::new(), "NULL, 0".to_owned()),
        count => {
            let rows: String = rows.iter().map(|row| format!("        {{{row}}},\n")).collect();
            (
                format!("    static const {row_type} rows[] = {{\n{rows}    }};\n"),
                format!("rows, {count}"),
            )
        }
    };
    format!(
        "\nBMS_REG_INLINE const {of_type} *{NAME}(void)\n{{\n{table}    \
         static const {of_type} scale = {{{members}, {last}}};\n    return &scale;\n}}\n"
    )
}

fn scale(curve: &Curve) -> String {
    let rows = curve.exceptions.iter().map(|it| {
        let value = if let Meaning::Value { rounded, .. } = it.meaning { rounded } else { 0 };
        format!("{}, {}, {}, {}", hex(it.first), hex(it.last), status(&it.meaning), decimal(value))
    });
    let (function, name, falls) = match &curve.line {
        Some(own) => (line(own, curve.last), format!("{NAME}_line"), own.whole < 0),
        None => (String::new(), "NULL".into(), false),
    };
    let (sign, last, min, max) =
        (hex(curve.sign), hex(curve.last), decimal(curve.min), decimal(curve.max));
    let members = format!("{sign}, {last}, {min}, {max}, {name}, {falls}");
    function + &holder("bms_reg_scale", ("bms_reg_exception", rows.collect()), members)
}

/// `base + whole * rank + ((fraction * rank + bias) >> shift)`, in the narrowest arithmetic.
fn line(line: &Line, last: u32) -> String {
    let Line { base, whole, fraction, bias, shift, width, .. } = *line;
    let part = match width {
        32 => format!("({} * rank + {}) >> {shift}", hex(fraction as u32), hex(bias as u32)),
        64 => format!("({} * rank + {}) >> {shift}", hex64(fraction as u64), hex64(bias as u64)),
        _ => format!(
            "bms_reg_bits_from(bms_reg_add_product(bias, fraction, bms_reg_widen(rank, false)), {shift})"
        ),
    };
    let constants = match width {
        32 | 64 => String::new(),
        _ => format!(
            "    static const bms_reg_wide fraction = {}, bias = {};\n",
            wide(fraction, false),
            wide(bias, false)
        ),
    };
    let end = i128::from(base)
        + i128::from(whole) * i128::from(last)
        + ((fraction * u128::from(last) + bias) >> shift) as i128;
    let value = match i32::try_from(base).is_ok() && i32::try_from(end).is_ok() {
        true => format!(
            "bms_reg_signed32({} + {} * rank + (uint32_t)({part}))",
            hex(base as u32),
            hex(whole as u32)
        ),
        false => format!(
            "bms_reg_signed({} + {} * rank + ({part}))",
            hex64(base as u64),
            hex64(whole as u64)
        ),
    };
    format!(
        "\nBMS_REG_INLINE int64_t {NAME}_line(uint32_t rank)\n{{\n{constants}    return {value};\n}}\n"
    )
}

fn wide(bits: u128, is_negative: bool) -> String {
    let rest = if is_negative { u32::MAX } else { 0 };
    let words = [0, 32, 64, 96].map(|shift| (bits >> shift) as u32).into_iter().chain([rest; 2]);
    let words = words.map(|word| if word == 0 { "0".into() } else { format!("{word:#X}u") });
    format!("{{{{{}}}}}", words.collect::<Vec<String>>().join(", "))
}

fn board_scale(conversion: &Conversion, step: &BoardStep, curve: &Curve) -> String {
    let pieces = board::pieces(conversion, step, curve).expect("`board::check` has passed");
    let rows = pieces.into_iter().map(|(first, last, meaning)| {
        let terms = meaning.unwrap_or_default().map(|term| wide(term as u128, term < 0)).join(", ");
        format!(
            "{}, {}, {}, {terms}",
            hex(first),
            hex(last),
            meaning.err().map_or("BMS_REG_OK", status)
        )
    });
    let step = if step.operator == Operator::Subtract { Operator::Add } else { step.operator };
    let (min, max) = board::range(conversion.unit).into_inner();
    let members =
        format!("{}, '{}', {}, {}", hex(curve.sign), step.symbol(), decimal(min), decimal(max));
    holder("bms_reg_board_scale", ("bms_reg_piece", rows.collect()), members)
}
