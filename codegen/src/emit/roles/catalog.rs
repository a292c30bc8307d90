//! The enums and traits that `bms-link` is written against.

use super::variant;
use crate::catalog::{ABILITIES, FAMILIES, PARAMS, ROLES};
use indexmap::IndexMap;
use proc_macro2::TokenStream;
use quote::quote;

/// The items of `bms-regs/src/generated/roles.rs`.
pub(crate) fn catalog_module() -> TokenStream {
    let own_roles = FAMILIES.iter().flat_map(|family| {
        family.roles.iter().map(|role| (role.name, format!("`{}`: {}", family.name, role.doc)))
    });
    let own_params = FAMILIES.iter().flat_map(|family| {
        family.params.iter().map(|param| (param.name, format!("`{}`: {}", family.name, param.doc)))
    });
    let roles = names(
        quote!(Role),
        " What some fields of a chip are for.",
        ROLES.iter().map(|role| (role.name, role.doc.to_owned())).chain(own_roles),
    );
    let params = names(
        quote!(Param),
        " A number, a time or a list in the `link` section.",
        PARAMS.iter().map(|param| (param.name, param.doc.to_owned())).chain(own_params),
    );
    let abilities = names(
        quote!(Ability),
        " A group of operations that a chip may have.",
        ABILITIES.iter().map(|&(name, doc)| (name, doc.to_owned())),
    );
    let traits = ABILITIES.iter().map(|&(name, doc)| ability_trait(name, doc));
    let trait_names = ABILITIES.iter().map(|(name, _)| variant(name));
    quote! {
        #roles
        #params
        #abilities

        /// What a chip can do. The generator implements each trait where a description has the
        /// roles for it, so an operation that a chip lacks does not compile.
        pub mod ability {
            #(#traits)*
        }

        /// Calls a macro with the name of every ability's trait.
        #[doc(hidden)]
        #[macro_export]
        macro_rules! __with_abilities {
            ($callback:ident) => {
                $callback! { #(#trait_names)* }
            };
        }
    }
}

/// An enum with one variant for each name. A name that stands twice gets both texts.
fn names(
    name: TokenStream,
    doc: &str,
    entries: impl Iterator<Item = (&'static str, String)>,
) -> TokenStream {
    let mut docs = IndexMap::<&str, Vec<String>>::new();
    for (name, doc) in entries {
        docs.entry(name).or_default().push(format!(" {doc}"));
    }
    let (texts, variants): (Vec<&str>, Vec<_>) =
        docs.keys().map(|&name| (name, variant(name))).unzip();
    let docs = docs.values().map(|lines| quote!(#(#[doc = #lines])*));
    quote! {
        #[doc = #doc]
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        #[cfg_attr(feature = "defmt", derive(defmt::Format))]
        pub enum #name {
            #(#docs #variants,)*
        }

        impl #name {
            /// All of them, each at the index of its discriminant.
            pub const ALL: &[Self] = &[#(Self::#variants),*];

            /// Its name in a description.
            pub const fn name(self) -> &'static str {
                match self {
                    #(Self::#variants => #texts,)*
                }
            }
        }
    }
}

fn ability_trait(name: &str, doc: &str) -> TokenStream {
    let ident = variant(name);
    let action = doc[..1].to_lowercase() + doc[1..].trim_end_matches('.');
    let doc = format!(" A chip that can {action}.");
    let message = format!("`{{Self}}` cannot {action}");
    let label = format!("this needs the ability `{name}`");
    let note = format!(
        "either the chip lacks it, or its description does; docs/roles.md lists what `{name}` takes"
    );
    quote! {
        #[doc = #doc]
        #[diagnostic::on_unimplemented(message = #message, label = #label, note = #note)]
        pub trait #ident: crate::Chip {}
    }
}
