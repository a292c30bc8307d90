//! Seeded random fields, from their YAML to `decode` and `encode`.

use crate::evaluator::{Fraction, parse};
use crate::oracle;
use bms_codegen::model::Curve;
use bms_codegen::{Description, LoadedScale};
use bms_regs::NoValue;
use fastrand::Rng;
use std::collections::BTreeSet;
use std::ops::RangeInclusive;

type Special = (RangeInclusive<u32>, Result<i64, NoValue>);

/// A current in whole microamperes, whose type has room for every case here.
struct Case {
    width: u32,
    signed: bool,
    formula: String,
    specials: Vec<Special>,
}

impl Case {
    fn new(rng: &mut Rng, width: u32, formula: String) -> Self {
        let last = u32::MAX >> (32 - width);
        // Ends and the sign change are where a search goes wrong, so ranges often touch them.
        let mut pick = || {
            let anywhere = rng.u32(..=last);
            rng.choice([0, last / 2, last / 2 + 1, last, anywhere, anywhere, anywhere]).unwrap()
        };
        let points: BTreeSet<u32> = (0..6).map(|_| pick()).collect();
        let mut points = points.into_iter();
        let mut specials = Vec::new();
        while let Some(first) = points.next().filter(|_| rng.u8(..4) != 0) {
            let end = if rng.bool() { points.next().unwrap_or(first) } else { first };
            let meaning = match rng.u8(..7) {
                0 => Err(NoValue::Invalid),
                1 => Err(NoValue::ClampedHigh),
                2 => Err(NoValue::ClampedLow),
                3 => Err(NoValue::Prohibited),
                _ => Ok(signed_number(rng, 30)),
            };
            specials.push((first..=end, meaning));
        }
        let covered = specials.iter().map(|(codes, _)| u64::from(codes.end() - codes.start()) + 1);
        if covered.sum::<u64>() > u64::from(last) {
            specials.pop();
        }
        Self { width, signed: rng.bool(), formula, specials }
    }

    fn yaml(&self) -> String {
        let specials = self.specials.iter().map(|(codes, meaning)| {
            let meaning = match meaning {
                Ok(value) => format!("{value} uA"),
                Err(NoValue::Prohibited) => "prohibited".to_owned(),
                Err(reason) => reason.to_string().replace(' ', "_"),
            };
            format!("{:#X}..{:#X}: {meaning}", codes.start(), codes.end())
        });
        format!(
            "{{ chip: demo, width: 32, registers: {{ R: {{ address: 0, fields: {{ F: {{ \
             bits: '{}:0', signed: {}, convert: '{}', special: {{ {} }} }} }} }} }} }}",
            self.width - 1,
            self.signed,
            self.formula,
            specials.collect::<Vec<_>>().join(", "),
        )
    }

    fn check(&self) -> Curve {
        let yaml = self.yaml();
        let description = Description::parse("demo.yaml", &yaml).unwrap();
        let curve = &description.model().registers[0].fields[0].conversions[0].curves[0];
        let term = parse(&self.formula, &|name| panic!("unknown name `{name}`"));
        let by_formula = |code: u32| {
            let amperes = term.value(oracle::raw(code, self.width, self.signed), 0);
            amperes.apply('*', Fraction(1_000_000, 1))
        };
        let edges = self.specials.iter().flat_map(|(codes, _)| [*codes.start(), *codes.end()]);
        let codes = oracle::codes(self.width, 10, edges);
        let scale = LoadedScale::new(curve);
        oracle::check(&yaml, scale.scale(), &codes, |code| {
            match self.specials.iter().find(|(codes, _)| codes.contains(&code)) {
                Some((_, meaning)) => meaning.map(|value| Fraction(value.into(), 1)),
                None => Ok(by_formula(code)),
            }
        });

        // The search in `encode` also visits the ranks of special codes.
        if let Some(line) = scale.scale().line {
            for &code in &codes {
                assert!(by_formula(code).is_within_half_of(line.at(code ^ curve.sign)), "{yaml}");
            }
            let largest = line.fraction * u128::from(curve.last) + line.bias;
            assert!(line.shift < line.width && largest.unbounded_shr(line.width.into()) == 0);
        }
        curve.clone()
    }
}

/// From 1 to below `2^bits`, with short numbers as likely as long ones.
fn number(rng: &mut Rng, bits: u32) -> i64 {
    let limit = 1 << rng.u32(1..=bits);
    rng.i64(1..limit)
}

fn signed_number(rng: &mut Rng, bits: u32) -> i64 {
    number(rng, bits) * if rng.bool() { 1 } else { -1 }
}

#[test]
fn straight_lines() {
    let mut rng = Rng::with_seed(1);
    let mut kinds = BTreeSet::new();
    for round in 0..960 {
        let (offset, slope) = (signed_number(&mut rng, 30), signed_number(&mut rng, 28));
        let divisor = if rng.bool() { number(&mut rng, 30) } else { 1 << rng.u32(..20) };
        let formula = format!("({offset} / {} + raw * {slope} / {divisor}) * 1 uA", rng.u8(1..=8));
        let curve = Case::new(&mut rng, 1 + round % 32, formula).check();
        kinds.extend(curve.line.map(|line| (line.width, line.whole < 0, curve.sign != 0)));
    }
    assert_eq!(kinds.len(), 12, "each width must occur rising, falling, signed and unsigned");
}

#[test]
fn tables() {
    let mut rng = Rng::with_seed(2);
    for round in 0..120 {
        let (factor, shift) = (signed_number(&mut rng, 20), rng.i32(-9..9));
        let (width, formula) = match round % 3 {
            0 => (rng.u32(1..=8), format!("(raw + {shift})^2 * {factor} uA / 7")),
            1 => (rng.u32(1..=8), format!("{factor} mA / (2 * (raw + {shift}) + 1)")),
            _ => (rng.u32(1..=4), format!("{factor} uA * 2^(raw + {shift})")),
        };
        assert_eq!(Case::new(&mut rng, width, formula).check().line, None);
    }
}
