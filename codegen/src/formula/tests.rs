use super::fraction::ratio;
use super::parse_quantity;
use crate::Description;
use crate::model::{Conversion, Meaning, Operator, Unit};

/// A chip whose field `R.F` has these keys.
fn chip(keys: &str) -> String {
    format!(
        "chip: demo
parameters: {{ SHUNT: {{ unit: Ohm }}, VREF: {{ unit: V }}, TRIM: {{ unit: degC }} }}
width: 32
registers:
  R:
    address: 0
    fields:
      GAIN: {{ bits: 31:30 }}
      MODE: {{ bits: 29 }}
      WIDE: {{ bits: 28:24 }}
      F: {{ {keys} }}
"
    )
}

fn conversions(keys: &str) -> Vec<Conversion> {
    let description = Description::parse("demo.yaml", chip(keys)).unwrap();
    description.model().registers[0].fields[3].conversions.clone()
}

fn messages(descriptions: impl IntoIterator<Item = String>) -> String {
    let message = |yaml: String| match Description::parse("demo.yaml", &yaml) {
        Ok(_) => panic!("accepted:\n{yaml}"),
        Err(error) => error.to_string(),
    };
    descriptions.into_iter().map(message).collect::<Vec<_>>().join("\n\n")
}

fn with_formula(formula: &str) -> String {
    chip(&format!("bits: 11:0, convert: '{formula}'"))
}

#[test]
fn spellings_of_one_formula_give_one_curve() {
    let spellings = [
        "raw * 30 uV",
        "raw*30uV",
        "raw * 30 \u{B5}V",
        "raw × 30\u{3BC}V",
        "0x1E uV * raw",
        "raw * 1Eh * 1 uV",
        "raw * 0b0001_1110 uV",
        "raw * 3e-5 V",
        "raw * .03 mV",
        "raw * 30_000 nV",
        "raw * 3 uA * 10 Ohm",
        "raw * 3 nA * 10 k\u{3A9}",
        "raw * 3 mA * 10 m\u{2126}",
        "raw * 3 uA * 10 ohm",
        "raw * 240 uV * 2^-3",
        "raw * 30 uV * 2^9 / 2^3^2",
        "raw * 7.5 uV * (0 - -2^2)",
        "raw * 120 uV / 2 / 2",
        "(raw + 3 - 2 - 1) * 60 uV * 50%",
        "raw * 30 uV * 1 h / 60 min * 1 ms * 1 kHz",
        "\u{2212}raw * -30 uV",
    ];
    for formula in spellings {
        let conversion = &conversions(&format!("bits: 11:0, convert: '{formula}'"))[0];
        let line = conversion.curves[0].line.as_ref().unwrap();
        let found = (conversion.unit, line.offset.clone(), line.slope.clone());
        assert_eq!(found, (Unit::Microvolts, ratio(0, 1), ratio(30, 1)), "{formula}");
    }
}

#[test]
fn quantities_count_in_steps_of_their_unit() {
    let cases = [
        ("4.2V", Unit::Microvolts, ratio(4_200_000, 1)),
        ("0Ohm", Unit::Microohms, ratio(0, 1)),
        ("600 nV", Unit::Microvolts, ratio(3, 5)),
        ("25 °C", Unit::Millicelsius, ratio(25_000, 1)),
        ("-40℃", Unit::Millicelsius, ratio(-40_000, 1)),
        ("300 K", Unit::Millicelsius, ratio(26_850, 1)),
        ("7.5 min", Unit::Microseconds, ratio(450_000_000, 1)),
        ("2h", Unit::Microseconds, ratio(7_200_000_000, 1)),
        ("50%", Unit::Ppm, ratio(500_000, 1)),
        ("-3 kA", Unit::Microamperes, ratio(-3_000_000_000, 1)),
        ("0.1 mOhm", Unit::Microohms, ratio(100, 1)),
        ("2 MHz", Unit::Hertz, ratio(2_000_000, 1)),
    ];
    for (text, unit, steps) in cases {
        assert_eq!(parse_quantity(text), Ok((unit, steps)), "{text}");
    }
    for (text, cause) in [("4,2 V", "comma"), ("4 v", "unit"), ("raw", "number"), ("", "missing")] {
        assert!(parse_quantity(text).unwrap_err().contains(cause), "{text}");
    }
}

#[test]
fn a_selector_gives_one_curve_for_each_of_its_codes() {
    let conversion = &conversions("bits: 11:0, convert: raw * 1 mV * 4^GAIN")[0];
    let steps: Vec<_> = conversion.curves.iter().map(|c| c.line.as_ref().unwrap().whole).collect();
    assert_eq!(conversion.selector.as_deref(), Some("GAIN"));
    assert_eq!(steps, [1000, 4000, 16_000, 64_000]);
}

#[test]
fn a_board_step_is_split_off() {
    use {Operator::*, Unit::*};
    let cases = [
        ("raw * 0.6 uV / SHUNT", Divide, Nanovolts, Microamperes),
        ("raw * 1 mV / SHUNT", Divide, Microvolts, Microamperes),
        ("raw * 2 Ohm - SHUNT", Subtract, Microohms, Microohms),
        ("VREF * (raw / 2^12)", Multiply, Ppm, Microvolts),
        ("TRIM + raw * 0.1 degC", Add, Millicelsius, Millicelsius),
    ];
    for (formula, operator, curve_unit, unit) in cases {
        let found = conversions(&format!("bits: 11:0, convert: '{formula}'")).remove(0);
        let found = (found.board.unwrap().operator, found.curve_unit, found.unit);
        assert_eq!(found, (operator, curve_unit, unit), "{formula}");
    }
}

#[test]
fn a_special_value_passes_through_later_formulas() {
    let all = conversions(
        "bits: 3:0, special: { 15: 0.2 V }, convert: \
         { volts: raw * 10 mV, doubled: volts * 2, current: doubled / SHUNT, same: current }",
    );
    let value = |conversion: &Conversion| match conversion.curves[0].exceptions[0].meaning {
        Meaning::Value { rounded, .. } => (rounded, conversion.curve_unit),
        ref other => panic!("{other:?}"),
    };
    let nanovolts = (400_000_000, Unit::Nanovolts);
    assert_eq!(
        all.iter().map(value).collect::<Vec<_>>(),
        [(200_000, Unit::Microvolts), (400_000, Unit::Microvolts), nanovolts, nanovolts]
    );
}

#[test]
fn special_codes_need_not_fit_the_formula() {
    let cases = [
        ("convert: (raw - 1) * 1 ms, special: { 0: invalid }", 0, 14_000),
        ("convert: 15 ms / raw, special: { 0: invalid }", 1000, 15_000),
        ("convert: raw * 1 kV, special: { 3..15: prohibited }", 0, 2_000_000_000),
    ];
    for (keys, min, max) in cases {
        let curve = &conversions(&format!("bits: 3:0, {keys}"))[0].curves[0];
        assert_eq!((curve.min, curve.max), (min, max), "{keys}");
    }
}

#[test]
fn enum_values_become_a_table() {
    let keys = "bits: 2:0, values: \
         { OFF: 0, SLOW: { value: 7, equals: 8 s }, FAST: { value: 2, equals: 100 ms } }";
    let conversion = &conversions(keys)[0];
    let curve = &conversion.curves[0];
    let ranks: Vec<_> = curve.exceptions.iter().map(|one| (one.first, one.last)).collect();
    assert_eq!((conversion.unit, &curve.line), (Unit::Microseconds, &None));
    assert_eq!((ranks, curve.min, curve.max), (vec![(2, 2), (7, 7)], 100_000, 8_000_000));
}

#[test]
fn syntax_mistakes() {
    let formulas = [
        "",
        "raw * 1,5 V",
        "raw * 010 mV",
        "raw * 1.2.3 V",
        "raw * 5 Volt",
        "raw * 5Ah",
        "raw * 5 µV # 2",
        "raw * (1 V",
        "raw * 1 V)",
        "raw * 1 V +",
        "raw * * 1 V",
        "(raw + 1) mV",
        "raw * mV",
        "RAW * 1 V",
        "raw * 1 V / SHUNTT",
        "5 V",
    ];
    insta::assert_snapshot!(messages(formulas.map(with_formula)));
}

#[test]
fn mistakes_in_units_and_arithmetic() {
    let formulas = [
        "raw * 1 mV + 2 mA",
        "raw * 1 mV + 2",
        "raw * 1 mV * 1 s",
        "raw * 5 / 2^10 V",
        "raw * 32 mK - 40 degC",
        "raw * 32 mK - 273.15 K",
        "(raw / 32 - 273.15) * 1 K",
        "raw * 1 V / (2 - 2)",
        "raw * 1 mV / GAIN",
        "raw * 1 V",
        "raw * 5",
        "(raw - 1) * 1 ms",
        "raw * raw * 1 uV",
        "raw * 1 V * 2^0.5",
        "raw * (1 mV)^GAIN",
        "raw * 1 mV * GAIN * MODE",
        "raw * 1 mV * WIDE",
        "raw * VREF / 2^12",
        "VREF - raw * 1 mV",
        "raw * 1 mV + SHUNT",
        "raw * 1 K + TRIM",
    ];
    insta::assert_snapshot!(messages(formulas.map(with_formula)));
}

#[test]
fn mistakes_in_keys() {
    let fields = [
        "bits: 3:0, convert: 1 s / raw",
        "bits: 3:0, convert: { formula: raw * 1 V, unit: nV }",
        "bits: 3:0, convert: { formula: raw * 1 A, unit: nV }",
        "bits: 3:0, convert: { formula: raw * 1 V, unit: mV }",
        "bits: 3:0, convert: { formula: raw * 1 V, units: nV }",
        "bits: 3:0, convert: { Total: raw * 1 V }",
        "bits: 3:0, convert: { a: b * 2, b: raw * 1 X, c: b * 2 }",
        "bits: 3:0, convert: [raw]",
        "bits: 3:0, special: { 0: invalid }",
        "bits: 3:0, convert: raw * 1 V, special: { 16: invalid, -1: invalid }",
        "bits: 3:0, convert: raw * 1 V, special: { 0: invlaid }",
        "bits: 3:0, convert: raw * 1 V, special: { 0: 1 s }",
        "bits: 3:0, convert: raw * 1 V, special: { 2..5: invalid, 5: 1 V }",
        "bits: 3:0, convert: raw * 1 V, special: { 0..15: invalid }",
        "bits: 0, convert: { a: raw * 1 V, b: a + raw * 1 V }, special: { 0: 1 V }",
        "bits: 0, values: { A: { value: 0, equals: 1 s }, B: { value: 1, equals: 1 V } }",
    ];
    let parameters = ["Ohm", "{ unit: Ohms }", "{ unit: K }", "{ unit: Ohm, docs: Shunt }"]
        .map(|shunt| with_formula("raw * 1 uV / SHUNT").replace("{ unit: Ohm }", shunt));
    insta::assert_snapshot!(messages(fields.map(chip).into_iter().chain(parameters)));
}

#[test]
fn formulas_past_the_limits_are_refused() {
    let doubling = (1..12).map(|n| format!("f{n}: f{0} + f{0}", n - 1)).collect::<Vec<_>>();
    let many = (0..17).map(|n| format!("f{n}: raw * 1 uV")).collect::<Vec<_>>();
    let cases = [
        (with_formula(&"(".repeat(100_000)), "too much text"),
        (with_formula(&"(".repeat(400)), "too deep nesting"),
        (with_formula(&"-".repeat(400)), "too deep nesting"),
        (with_formula(&("2^".repeat(200) + "2")), "too deep nesting"),
        (with_formula(&("1+".repeat(200) + "raw")), "too many terms"),
        (with_formula("raw * 9^9^9"), "bad exponent"),
        (with_formula("raw * (9^99)^99"), "overflow"),
        (with_formula("raw * 1e999999999999 V"), "power of ten"),
        (with_formula("raw * 1 mV * (1 + 1 / 3^150) / 7"), "too many digits"),
        (chip("bits: 7:0, convert: 1 us * 2^raw"), "overflow"),
        (chip(&format!("bits: 0, convert: {{ f0: raw, {} }}", doubling.join(", "))), "many terms"),
        (chip(&format!("bits: 0, convert: {{ {} }}", many.join(", "))), "too many formulas"),
    ];
    for (yaml, cause) in cases {
        let message = messages([yaml]);
        assert!(message.contains(cause), "expected `{cause}` in:\n{message}");
    }
}

#[test]
fn no_text_makes_the_reader_panic() {
    let pieces = "raw GAIN SHUNT 0 1 2 0.5 255 1e3 0x 0xF h V µV °C K % é , . _ + - * / ^ ( )";
    let pieces: Vec<_> = pieces.split(' ').chain([" "]).collect();
    let mut rng = fastrand::Rng::with_seed(3);
    let mut accepted = 0;
    for _ in 0..1500 {
        let tail: String = (0..rng.u8(..6)).map(|_| *rng.choice(&pieces).unwrap()).collect();
        let yaml = chip(&format!("bits: 2:0, signed: true, convert: 'raw*{tail}'"));
        match Description::parse("demo.yaml", yaml) {
            Ok(_) => accepted += 1,
            Err(error) => assert!(error.to_string().contains("demo.yaml:11:"), "{error}"),
        }
    }
    assert!(accepted > 50, "only {accepted} formulas reached the evaluator");
}
