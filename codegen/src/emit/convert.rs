//! Conversions between codes and quantities, for fields and for joined values.

use super::bits::{Argument, Builder, Expr, Int, ident, number};
use crate::board;
use crate::model::{BoardStep, Conversion, Curve, Meaning, Operator, Unit};
use crate::names::rule;
use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};
use std::collections::{HashMap, HashSet};

/// The module's constant scales. Equal ones stand once, under the name of their first user.
#[derive(Default)]
pub struct Scales {
    by_value: HashMap<String, Ident>,
    names: HashSet<Ident>,
    pub items: Vec<TokenStream>,
}

/// A conversion, and where its method finds what it needs.
pub struct Use<'a> {
    pub conversion: &'a Conversion,
    /// Names its scales.
    pub owner: String,
    /// The code of the field that chooses the curve.
    pub selector: Option<Expr>,
}

impl Scales {
    fn constant(&mut self, owner: &str, of_type: TokenStream, value: TokenStream) -> TokenStream {
        let name = self.by_value.entry(value.to_string()).or_insert_with(|| {
            let base = rule::constant(owner);
            let numbered = (1u32..).map(|n| format_ident!("{base}_{n}"));
            let mut names = std::iter::once(ident(&base)).chain(numbered);
            let name = names.find(|name| !self.names.contains(name)).expect("there is no last one");
            self.names.insert(name.clone());
            self.items.push(quote!(pub const #name: #of_type = #value;));
            name
        });
        quote!(scales::#name)
    }

    /// Calls a method of the scale that applies.
    fn call(&mut self, it: &Use<'_>, call: TokenStream) -> TokenStream {
        let conversion = it.conversion;
        let calls = conversion.curves.iter().map(|curve| {
            let (of_type, value) = match &conversion.board {
                Some(step) => (quote!(BoardScale), board_scale(conversion, step, curve)),
                None => (quote!(Scale<'static>), super::roles::scale(curve)),
            };
            let scale = self.constant(&it.owner, quote!(::bms_regs::plumbing::#of_type), value);
            quote!(#scale.#call)
        });
        let mut calls: Vec<_> = calls.collect();
        let last = calls.pop().expect("a conversion has a curve");
        let Some(selector) = it.selector.as_ref().filter(|_| !calls.is_empty()) else {
            return last;
        };
        let codes = (0u32..).map(number);
        let arms = calls.iter().zip(codes).map(|(call, code)| quote!(#code => #call,));
        quote!(match #selector { #(#arms)* _ => #last })
    }

    /// A method that gives the quantity for `code`, unless `not_ready` holds.
    pub fn getter(
        &mut self,
        name: &str,
        it: &Use<'_>,
        code: Expr,
        not_ready: Option<TokenStream>,
    ) -> TokenStream {
        let conversion = it.conversion;
        let (name, unit) = (ident(name), ident(conversion.unit.type_name()));
        let (code, cast) = (code.cast(Int::U32), cast_to(conversion.unit));
        let (argument, board) = board_argument(conversion).unzip();
        let decoded = self.call(it, quote!(decode(#code, #board)));
        if not_ready.is_none() && argument.is_none() && conversion.curves.iter().all(is_total) {
            return quote! {
                #[inline] pub const fn #name(self) -> #unit { #unit(plumbing::certain(#decoded) #cast) }
            };
        }
        let guard = not_ready.map(|test| quote!(if #test { return Err(NoValue::NotReady); }));
        quote! {
            #[inline] pub const fn #name(self, #argument) -> Result<#unit, NoValue> {
                #guard
                match #decoded { Ok(value) => Ok(#unit(value #cast)), Err(error) => Err(error) }
            }
        }
    }

    /// A builder that finds the code for a quantity, and gives `made`, in which it is `code`.
    pub fn inverse(&mut self, it: &Use<'_>, made: TokenStream) -> Builder {
        let unit = it.conversion.unit;
        let (argument, board) = board_argument(it.conversion).unzip();
        // A time beyond `i64::MAX` turns negative here, and so is out of every range.
        let value = if cast_to(unit).is_empty() { quote!(value.0) } else { quote!(value.0 as i64) };
        let board = board.into_iter();
        let encoded = self.call(it, quote!(encode(#value, #(#board,)* rounding)));
        let mut arguments = vec![Argument::any("value", ident(unit.type_name()))];
        arguments.extend(argument);
        arguments.push(Argument::any("rounding", quote!(Rounding)));
        let body = quote!(match #encoded { Ok((code, _)) => Ok(#made), Err(error) => Err(error) });
        Builder { arguments, can_fail: true, body }
    }
}

/// Whether every code has a value.
fn is_total(curve: &Curve) -> bool {
    let covered = curve.exceptions.iter().map(|it| u64::from(it.last - it.first) + 1).sum::<u64>();
    (curve.line.is_some() || covered > u64::from(curve.last))
        && curve.exceptions.iter().all(|it| matches!(it.meaning, Meaning::Value { .. }))
}

/// From `i64` to the count inside a quantity.
fn cast_to(unit: Unit) -> TokenStream {
    match unit {
        Unit::Microamperes | Unit::Microohms => quote!(),
        Unit::Microseconds => quote!(as u64),
        Unit::Hertz => quote!(as u32),
        Unit::Microvolts | Unit::Nanovolts | Unit::Millicelsius | Unit::Ppm => quote!(as i32),
    }
}

/// The board's value as an argument, and as a scale takes it.
fn board_argument(conversion: &Conversion) -> Option<(Argument, TokenStream)> {
    let step = conversion.board.as_ref()?;
    let name = rule::board_argument(&step.parameter);
    let argument = Argument::any(&name, ident(step.unit.type_name()));
    let name = ident(&name);
    Some((argument, quote!(#name.0 as i128)))
}

fn board_scale(conversion: &Conversion, step: &BoardStep, curve: &Curve) -> TokenStream {
    let pieces = board::pieces(conversion, step, curve).expect("`board::check` has passed");
    let pieces = pieces.into_iter().map(|(first, last, meaning)| {
        let meaning = match meaning {
            Ok(fraction) => {
                let terms = fraction.map(number);
                quote!(Ok([#(#terms),*]))
            }
            Err(Meaning::Invalid) => quote!(Err(::bms_regs::NoValue::Invalid)),
            Err(Meaning::ClampedHigh) => quote!(Err(::bms_regs::NoValue::ClampedHigh)),
            Err(Meaning::ClampedLow) => quote!(Err(::bms_regs::NoValue::ClampedLow)),
            Err(_) => quote!(Err(::bms_regs::NoValue::Prohibited)),
        };
        let (first, last) = (number(first), number(last));
        quote!((#first, #last, #meaning))
    });
    let step = match step.operator {
        Operator::Add | Operator::Subtract => quote!(Add),
        Operator::Multiply => quote!(Multiply),
        Operator::Divide => quote!(Divide),
    };
    let (min, max) = board::range(conversion.unit).into_inner();
    let (sign, min, max) = (number(curve.sign), number(min), number(max));
    quote! {
        ::bms_regs::plumbing::BoardScale {
            sign: #sign,
            step: ::bms_regs::plumbing::Step::#step,
            pieces: &[#(#pieces),*],
            min: #min,
            max: #max,
        }
    }
}
