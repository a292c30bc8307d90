//! Turns a formula into a tree of bounded size.

use super::lexer::{Token, tokens};
use super::problem::{Problem, Source};
use super::units::Dimension;
use crate::model::{Operator, Span};
use num_rational::BigRational;
use std::iter::Peekable;
use std::rc::Rc;

const MAX_NESTING: usize = 32;
/// With earlier formulas written out. It also bounds the depth of every walk over the tree.
const MAX_TERMS: usize = 100;

#[derive(Debug)]
pub(super) struct Expr {
    pub kind: Kind,
    pub span: Span,
    terms: usize,
}

#[derive(Debug)]
pub(super) enum Kind {
    Number(BigRational, Dimension),
    Raw,
    /// The code of another field.
    Selector(String),
    Parameter(String),
    /// An earlier named formula.
    Earlier(Rc<Expr>),
    Negate(Rc<Expr>),
    Binary(Operator, Rc<Expr>, Rc<Expr>),
    Power(Rc<Expr>, Rc<Expr>),
}

impl Kind {
    fn operands(&self) -> impl Iterator<Item = &Expr> {
        let operands = match self {
            Self::Number(..) | Self::Raw | Self::Selector(_) | Self::Parameter(_) => [None, None],
            Self::Earlier(only) | Self::Negate(only) => [Some(only), None],
            Self::Binary(_, left, right) | Self::Power(left, right) => [Some(left), Some(right)],
        };
        operands.into_iter().flatten().map(Rc::as_ref)
    }
}

impl Expr {
    fn new(kind: Kind, span: Span) -> Parsed {
        let terms = 1 + kind.operands().map(|operand| operand.terms).sum::<usize>();
        if terms > MAX_TERMS {
            let label = format!(
                "a formula has at most {MAX_TERMS} numbers, names and signs, \
                 with those of the formulas that it uses"
            );
            return Err(Problem::new("too many terms", span, label));
        }
        Ok(Rc::new(Self { kind, span, terms }))
    }

    /// The leftmost part that is of the wanted kind, in earlier formulas too.
    pub fn find(&self, wanted: &impl Fn(&Kind) -> bool) -> Option<&Self> {
        if wanted(&self.kind) {
            return Some(self);
        }
        self.kind.operands().find_map(|operand| operand.find(wanted))
    }
}

type Parsed = Result<Rc<Expr>, Problem>;

/// Says what a name stands for.
pub(super) type Names<'a> = &'a dyn Fn(&str, Span) -> Result<Kind, Problem>;

pub(super) fn parse(source: Source<'_>, names: Names<'_>) -> Parsed {
    let tokens = tokens(source)?;
    let last = tokens.last().map_or(source.span, |(_, span)| *span);
    let mut parser = Parser { tokens: tokens.into_iter().peekable(), names, last, nesting: 0 };
    let expr = parser.sum()?;
    parser.tokens.next().map_or(Ok(expr), |(token, span)| Err(misplaced(&token, span)))
}

/// A token that follows a complete value, and is no operator.
fn misplaced(token: &Token<'_>, span: Span) -> Problem {
    match token {
        Token::Sign(')') => Problem::new("unmatched bracket", span, "no `(` opens this"),
        _ => Problem::new("missing operator", span, "expected one of `+ - * / ^` before this")
            .help("a unit stands right after a number, as in `raw * 1 mV`"),
    }
}

fn join(first: Span, last: Span) -> Span {
    Span { end: last.end, ..first }
}

struct Parser<'a> {
    tokens: Peekable<std::vec::IntoIter<(Token<'a>, Span)>>,
    names: Names<'a>,
    last: Span,
    nesting: usize,
}

impl Parser<'_> {
    fn eat(&mut self, sign: char) -> Option<Span> {
        self.tokens.next_if(|(token, _)| *token == Token::Sign(sign)).map(|(_, span)| span)
    }

    fn sum(&mut self) -> Parsed {
        self.chain([('+', Operator::Add), ('-', Operator::Subtract)], Self::product)
    }

    fn product(&mut self) -> Parsed {
        self.chain([('*', Operator::Multiply), ('/', Operator::Divide)], Self::signed)
    }

    fn chain(&mut self, signs: [(char, Operator); 2], operand: fn(&mut Self) -> Parsed) -> Parsed {
        let mut left = operand(self)?;
        while let Some(&(_, operator)) = signs.iter().find(|(sign, _)| self.eat(*sign).is_some()) {
            let right = operand(self)?;
            let span = join(left.span, right.span);
            left = Expr::new(Kind::Binary(operator, left, right), span)?;
        }
        Ok(left)
    }

    /// Every recursion passes through here.
    fn signed(&mut self) -> Parsed {
        if self.nesting > MAX_NESTING {
            let span = self.tokens.peek().map_or(self.last, |(_, span)| *span);
            let label = format!("a formula has at most {MAX_NESTING} levels");
            return Err(Problem::new("too deep nesting", span, label));
        }
        self.nesting += 1;
        let expr = if let Some(minus) = self.eat('-') {
            let operand = self.signed()?;
            let span = join(minus, operand.span);
            Expr::new(Kind::Negate(operand), span)
        } else {
            self.eat('+');
            self.power()
        };
        self.nesting -= 1;
        expr
    }

    fn power(&mut self) -> Parsed {
        let base = self.value()?;
        if self.eat('^').is_none() {
            return Ok(base);
        }
        let exponent = self.signed()?;
        let span = join(base.span, exponent.span);
        Expr::new(Kind::Power(base, exponent), span)
    }

    fn value(&mut self) -> Parsed {
        let expected = "expected a number, a name or `(`";
        match self.tokens.next() {
            Some((Token::Number(value, dimension), span)) => {
                Expr::new(Kind::Number(value, dimension), span)
            }
            Some((Token::Name(name), span)) => Expr::new((self.names)(name, span)?, span),
            Some((Token::Sign('('), open)) => {
                let mut inner = self.sum()?;
                match self.tokens.next() {
                    Some((Token::Sign(')'), close)) => {
                        if let Some(inner) = Rc::get_mut(&mut inner) {
                            inner.span = join(open, close);
                        }
                        Ok(inner)
                    }
                    Some((token, span)) => Err(misplaced(&token, span)),
                    None => Err(Problem::new("unmatched bracket", open, "no `)` closes this")),
                }
            }
            Some((Token::Sign(_), span)) => Err(Problem::new("missing value", span, expected)),
            None => Err(Problem::new("missing value", self.last, format!("{expected} next"))),
        }
    }
}
