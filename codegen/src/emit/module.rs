//! The module of one chip.

use super::bits::ident;
use super::convert::Scales;
use super::print::print;
use super::text::{code, doc, inner_doc};
use super::{describe, joined, page, register, roles};
use crate::model::Chip;
use crate::names::{Names, rule};
use proc_macro2::TokenStream;
use quote::quote;
use std::collections::HashSet;

/// A datasheet's names and masks are not ours to restyle, and an enum's value may have no doc.
fn allowed_lints() -> TokenStream {
    quote!(missing_docs, clippy::style, clippy::complexity, clippy::pedantic, clippy::nursery)
}

/// A file that is a module of `bms-regs`. `owner` is the chip whose register types it uses.
pub fn built_in(chip: &Chip, owner: &Chip) -> String {
    let names = Names::of(chip);
    let (page, lints) = (inner_doc(&page::chip(chip, &names)), allowed_lints());
    let mut text = print(quote!(#page #![allow(#lints)]));
    let summary = doc(&format!("The chip {}, to name it to `bms-link`.", code(&chip.name)));
    let mut add = |items| text += &format!("\n{}", print(items));
    if owner.name == chip.name {
        items(chip, &names, summary, &mut add);
    } else {
        let (module, owner) = (ident(&owner.name), ident(&rule::type_name(&owner.name)));
        add(quote!(#[doc(no_inline)] pub use super::#module::*;));
        add(chip_type(chip, &names, summary, &quote!(super::#module::#owner)));
    }
    text
}

/// A file for a user's crate. `include!` takes no inner attribute, so the items stand in a private
/// module that has outer ones, and the chip's page is that of its type.
pub fn standalone(chip: &Chip) -> String {
    let names = Names::of(chip);
    let (module, lints) = (ident(&format!("generated_{}", chip.name)), allowed_lints());
    let mut text = print(quote! {
        #[allow(unused_imports, unreachable_pub, clippy::wildcard_imports)]
        pub use self::#module::*;
        #[rustfmt::skip]
        #[allow(dead_code, unreachable_pub, unused_qualifications, clippy::restriction, #lints)]
        mod #module {}
    });
    // One item at a time keeps the memory for a large chip small.
    text.truncate(text.trim_end().len() - "}".len());
    items(chip, &names, doc(&page::chip(chip, &names)), &mut |items| {
        text.push('\n');
        text.extend(print(items).lines().flat_map(|line| ["    ", line, "\n"]));
    });
    text + "}\n"
}

fn chip_type(
    chip: &Chip,
    names: &Names<'_>,
    doc: TokenStream,
    registers_type: &TokenStream,
) -> TokenStream {
    let name = ident(&names.chip);
    let impls = roles::chip_impls(chip, &name, registers_type);
    quote! {
        #doc
        #[derive(Clone, Copy, Debug, Default)]
        pub struct #name;
        #impls
    }
}

fn items(chip: &Chip, names: &Names<'_>, doc: TokenStream, add: &mut dyn FnMut(TokenStream)) {
    add(quote! {
        #[allow(unused_imports)]
        use ::bms_regs::{
            Hertz, Microamperes, Microohms, Microseconds, Microvolts, Millicelsius, Nanovolts,
            NoValue, OutOfRange, Ppm, Reg, Rounding, UnknownCode, plumbing,
        };
    });
    let own_type = ident(&names.chip);
    add(chip_type(chip, names, doc, &quote!(#own_type)));

    let (mut scales, mut enums) = (Scales::default(), HashSet::new());
    for (register, names) in chip.registers.iter().zip(&names.registers) {
        let emitter = register::Emitter { chip, chip_type: &own_type, register, names };
        let mut items = emitter.items(&mut scales);
        for names in &names.groups {
            let group = &names.group;
            if let (Some(name), Some(values)) = (&names.enum_type, group.values())
                && enums.insert(name)
            {
                let summary = describe::enumeration(register, group);
                items.extend(register::enumeration(name, values, &summary, group.field()));
            }
        }
        add(items);
    }
    for (joined, own_names) in chip.joined.iter().zip(&names.joined) {
        add(joined::Emitter { chip, all_names: names, joined, names: own_names }.items(&mut scales));
    }
    if !scales.items.is_empty() {
        let scales = scales.items;
        add(quote!(mod scales { #(#scales)* }));
    }
}
