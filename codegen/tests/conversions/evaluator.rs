//! A second, minimal reader of formulas. It trusts its input and ignores dimensions.

/// A fraction with a positive denominator. Overflow panics, as tests run with overflow checks.
#[derive(Clone, Copy, Debug)]
pub struct Fraction(pub i128, pub i128);

impl Fraction {
    fn reduced(self) -> Self {
        let (mut a, mut b) = (self.0.abs(), self.1);
        while b != 0 {
            (a, b) = (b, a % b);
        }
        Self(self.0 / a, self.1 / a)
    }

    pub fn apply(self, operator: char, Self(c, d): Self) -> Self {
        let Self(a, b) = self;
        match operator {
            '+' => Self(a * d + c * b, b * d),
            '-' => Self(a * d - c * b, b * d),
            '*' => Self(a * c, b * d),
            '/' => Self(a * d * c.signum(), b * c.abs()),
            _ => {
                let power = u32::try_from((c / d).abs()).unwrap();
                let raised = Self(a.pow(power), b.pow(power));
                if c < 0 { Self(1, 1).apply('/', raised) } else { raised }
            }
        }
    }

    pub fn is_within_half_of(self, count: i64) -> bool {
        2 * (i128::from(count) * self.1 - self.0).abs() <= self.1
    }
}

pub enum Term {
    Number(Fraction),
    Raw,
    Selector,
    Binary(char, Box<Term>, Box<Term>),
}

impl Term {
    pub fn value(&self, raw: i64, selector: usize) -> Fraction {
        match self {
            Self::Number(number) => *number,
            Self::Raw => Fraction(raw.into(), 1),
            Self::Selector => Fraction(selector as i128, 1),
            Self::Binary(operator, left, right) => {
                left.value(raw, selector).apply(*operator, right.value(raw, selector))
            }
        }
    }
}

/// Reads a formula, and asks `names` for each name but `raw`.
pub fn parse(text: &str, names: &dyn Fn(&str) -> Term) -> Term {
    let mut reader = Reader { rest: text, names };
    let term = reader.level(0);
    assert_eq!(reader.rest.trim(), "", "left over in `{text}`");
    term
}

struct Reader<'a> {
    rest: &'a str,
    names: &'a dyn Fn(&str) -> Term,
}

impl<'a> Reader<'a> {
    fn take(&mut self, wanted: impl Fn(char) -> bool) -> &'a str {
        let rest = self.rest.trim_start();
        self.rest = rest.trim_start_matches(wanted);
        &rest[..rest.len() - self.rest.len()]
    }

    fn sign(&mut self, signs: &str) -> Option<char> {
        let sign = self.rest.trim_start().chars().next().filter(|&sign| signs.contains(sign))?;
        self.rest = &self.rest.trim_start()[1..];
        Some(sign)
    }

    fn level(&mut self, level: usize) -> Term {
        let Some(signs) = ["+-", "*/", "^"].get(level) else { return self.atom() };
        let mut term = self.level(level + 1);
        while let Some(sign) = self.sign(signs) {
            term = Term::Binary(sign, term.into(), self.level(level + 1).into());
        }
        term
    }

    fn atom(&mut self) -> Term {
        match self.sign("(-") {
            Some('(') => return (self.level(0), self.sign(")").unwrap()).0,
            Some(_) => {
                return Term::Binary(
                    '-',
                    Term::Number(Fraction(0, 1)).into(),
                    self.level(2).into(),
                );
            }
            None => {}
        }
        let digits = self.take(|c| c.is_ascii_digit() || c == '.');
        let word = self.take(|c| c.is_alphanumeric() || c == '_' || c == '%');
        if digits.is_empty() {
            return if word == "raw" { Term::Raw } else { (self.names)(word) };
        }
        let decimals = digits.split_once('.').map_or(0, |(_, decimals)| decimals.len());
        let number =
            Fraction(digits.replace('.', "").parse().unwrap(), 10i128.pow(decimals as u32));
        Term::Number(number.apply('*', size(word)).reduced())
    }
}

fn size(unit: &str) -> Fraction {
    match unit {
        "" | "V" | "A" | "Ohm" | "s" | "Hz" | "degC" | "K" => Fraction(1, 1),
        "min" => Fraction(60, 1),
        "h" => Fraction(3600, 1),
        "%" => Fraction(1, 100),
        _ => size(&unit[1..]).apply(
            '*',
            match &unit[..1] {
                "n" => Fraction(1, 1_000_000_000),
                "u" => Fraction(1, 1_000_000),
                "m" => Fraction(1, 1000),
                "k" => Fraction(1000, 1),
                "M" => Fraction(1_000_000, 1),
                _ => panic!("unknown unit `{unit}`"),
            },
        ),
    }
}
