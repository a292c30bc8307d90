//! Arguments that reach the edges of a function.

use crate::c_side::{Item, is_input, is_word};
use crate::rust_side::Call;
use bms_codegen::model::{Conversion, Curve, Meaning, Operator};
use fastrand::Rng;
use num_traits::ToPrimitive;

pub fn rows(item: &Item, call: &Call<'_>, random: &mut Rng) -> Vec<Vec<i64>> {
    let Some(arguments) = &item.arguments else { return vec![Vec::new()] };
    let count = match (call.conversion, arguments.len()) {
        (Some(_), _) => 600,
        (None, 1) => 24,
        (None, 2) => 100,
        _ => 400,
    };
    let row = |_| {
        let board = if random.bool() { 1 << random.u8(4..24) } else { any(random) };
        let inputs = arguments.iter().filter(|(_, name)| is_input(name));
        let argument = |(of_type, name): &(String, String)| {
            let number = match (name.as_str(), call.conversion) {
                ("rounding", _) => random.i64(0..3),
                ("n", _) => random.i64(0..34),
                _ if is_word(name) => call.word.map_or_else(|| word(call, random), i64::from),
                _ if name.contains("_in_") => board,
                (_, Some(conversion)) if random.u8(..8) != 0 => {
                    near_a_code(conversion, board, random)
                }
                _ => code(call, random),
            };
            as_type(number, of_type)
        };
        inputs.map(argument).collect()
    };
    (0..count).map(row).collect()
}

fn as_type(number: i64, of_type: &str) -> i64 {
    match of_type {
        "uint8_t" => (number as u8).into(),
        "uint16_t" => (number as u16).into(),
        "uint32_t" => (number as u32).into(),
        "int32_t" => (number as i32).into(),
        _ => number,
    }
}

/// Of any size and sign, and often next to a power of two.
fn any(random: &mut Rng) -> i64 {
    let bits = random.u8(..64);
    let size = if random.bool() {
        (1i64 << bits).wrapping_add(random.i64(-1..=1))
    } else {
        random.i64(..) >> bits
    };
    if random.u8(..4) == 0 { size.wrapping_neg() } else { size }
}

fn code(call: &Call<'_>, random: &mut Rng) -> i64 {
    let enums = call.field.into_iter().chain(call.supplied).flat_map(|field| &field.values);
    let named = random.choice(enums.map(|it| &it.variants).collect::<Vec<_>>());
    let edge = call.field.map_or(4, |field| 1 << (field.width - u8::from(field.signed)));
    match (random.u8(..4), named) {
        (0, Some(variants)) => variants[random.usize(..variants.len())].code.into(),
        (0 | 1, _) => random.i64(0..3),
        (2, _) => [edge - 1, edge, -edge, -edge - 1][random.usize(..4)],
        _ => any(random),
    }
}

/// A rank at an end of the curve, at the edge of an exception, or anywhere.
fn rank(curve: &Curve, random: &mut Rng) -> u32 {
    let edges = curve.exceptions.iter().flat_map(|it| [it.first, it.last]);
    let edges: Vec<_> = edges.chain([0, curve.sign, curve.last]).collect();
    let near_an_edge = edges[random.usize(..edges.len())].wrapping_add_signed(random.i32(-1..=1));
    (if random.u8(..3) == 0 { near_an_edge } else { random.u32(..) >> (random.u8(..4) * 4) })
        & curve.last
}

fn word(call: &Call<'_>, random: &mut Rng) -> i64 {
    let word = [0, u32::MAX, random.u32(..)][random.usize(..8).min(2)];
    let Some((field, conversion)) = call.field.zip(call.conversion) else { return word.into() };
    let curve = &conversion.curves[0];
    (word & !field.mask() | (rank(curve, random) ^ curve.sign) << field.lsb).into()
}

/// The value of a code, or that half way to the next, give or take one.
fn near_a_code(conversion: &Conversion, board: i64, random: &mut Rng) -> i64 {
    let curve = &conversion.curves[random.usize(..conversion.curves.len())];
    let rank = rank(curve, random);
    let code = f64::from(rank) - f64::from(curve.sign) + if random.bool() { 0.5 } else { 0.0 };
    let special = curve.exceptions.iter().find(|it| (it.first..=it.last).contains(&rank));
    let steps = match (special.map(|it| &it.meaning), &curve.line) {
        (Some(Meaning::Value { rounded, .. }), _) => *rounded as f64,
        (_, Some(line)) => line.offset.to_f64().unwrap() + line.slope.to_f64().unwrap() * code,
        _ => random.i64(curve.min..=curve.max) as f64,
    };
    let size = |unit: bms_codegen::model::Unit| 10f64.powi(unit.decimals() as i32);
    let value = steps / size(conversion.curve_unit);
    let value = conversion.board.as_ref().map_or(value, |step| {
        let board = board as f64 / size(step.unit);
        match step.operator {
            Operator::Add => value + board,
            Operator::Subtract => value - board,
            Operator::Multiply => value * board,
            Operator::Divide => value / board,
        }
    });
    ((value * size(conversion.unit)).round() as i64).saturating_add(random.i64(-1..=1))
}
