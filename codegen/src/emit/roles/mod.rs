//! What the uniform API needs: each chip's answers, the catalogue's enums, and their manual page.

mod catalog;
mod chip;
mod page;
#[cfg(test)]
mod tests;

pub(crate) use catalog::catalog_module;
pub(crate) use chip::chip_impls;
pub(crate) use page::roles_page;

use crate::model::{Curve, Exception, Line, Meaning};
use proc_macro2::{Ident, Literal, TokenStream};
use quote::{format_ident, quote};

/// A constant `Scale<'static>`.
pub(crate) fn scale(curve: &Curve) -> TokenStream {
    let (sign, last) = (hex(curve.sign), hex(curve.last));
    let (min, max) = (Literal::i64_unsuffixed(curve.min), Literal::i64_unsuffixed(curve.max));
    let line =
        curve.line.as_ref().map(|&Line { base, whole, fraction, bias, shift, width, .. }| {
            let signed = [base, whole].map(Literal::i64_unsuffixed);
            let unsigned =
                [fraction, bias, shift.into(), width.into()].map(Literal::u128_unsuffixed);
            quote!(.line(Line::new(#(#signed,)* #(#unsigned),*)))
        });
    let exceptions = curve.exceptions.iter().map(exception);
    let exceptions =
        (!curve.exceptions.is_empty()).then(|| quote!(.except(const { &[#(#exceptions),*] })));
    quote! {
        const {
            use ::bms_regs::plumbing::*;
            Scale::new(#sign, #last, #min, #max) #line #exceptions
        }
    }
}

fn exception(exception: &Exception) -> TokenStream {
    let (first, last) = (hex(exception.first), hex(exception.last));
    let reason = match exception.meaning {
        Meaning::Value { rounded, .. } => {
            let value = Literal::i64_unsuffixed(rounded);
            return quote!(Exception::value(#first, #last, #value));
        }
        Meaning::Invalid => quote!(Invalid),
        Meaning::ClampedHigh => quote!(ClampedHigh),
        Meaning::ClampedLow => quote!(ClampedLow),
        Meaning::Prohibited => quote!(Prohibited),
    };
    quote!(Exception::none(#first, #last, ::bms_regs::NoValue::#reason))
}

fn hex(number: impl Into<u32>) -> Literal {
    match number.into() {
        digit @ ..10 => Literal::u32_unsuffixed(digit),
        number => format!("{number:#X}").parse().expect("a hexadecimal number is a literal"),
    }
}

/// The Rust name of an entry of the catalogue: `cell_balance` gives `CellBalance`.
fn variant(name: &str) -> Ident {
    let words = name.split('_').map(|word| word[..1].to_uppercase() + &word[1..]);
    format_ident!("{}", words.collect::<String>())
}
