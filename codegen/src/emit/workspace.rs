//! The generated files of this workspace, as text. `cargo xtask generate` writes them.

use super::bits::ident;
use super::print::print;
use super::{module, roles};
use crate::model::{Chip, Description};
use quote::quote;
use std::collections::BTreeMap;

const HEADER: &str =
    "// Written by `cargo xtask generate`. Edit the files in `chips/` instead.\n\n";

/// What the built-in chips become.
#[derive(Debug)]
pub struct Generated {
    /// Each file of `bms-regs/src/generated`, by name.
    pub modules: BTreeMap<String, String>,
    /// The chips' lines under `[features]` in `bms-regs/Cargo.toml`.
    pub features: String,
    /// `docs/roles.md`.
    pub roles_page: String,
}

/// Generates the chips, whose names differ.
pub fn generate(descriptions: &[Description]) -> Generated {
    let mut descriptions = descriptions.to_vec();
    descriptions.sort_by(|a, b| a.name().cmp(b.name()));
    let chips: BTreeMap<_, _> = descriptions.iter().map(|it| (it.name(), it.model())).collect();
    let names: Vec<_> = descriptions.iter().map(Description::name).collect();

    let all: String = names.iter().map(|name| format!("    \"{name}\",\n")).collect();
    let mut features = format!("all-chips = [\n{all}]\n");
    let mut modules = BTreeMap::new();
    for (description, name) in descriptions.iter().zip(&names) {
        let chip = description.model();
        let owner = map_owner(chip, &chips);
        features += &match owner.name.as_str() {
            owner if owner == *name => format!("{name} = []\n"),
            owner => format!("{name} = [\"{owner}\"]\n"),
        };
        modules.insert(format!("{name}.rs"), module::built_in(chip, owner));
    }

    let idents = names.iter().map(|name| ident(name));
    let index = quote! {
        pub(crate) mod roles;
        pub use roles::ability;
        #(#[cfg(feature = #names)] pub mod #idents;)*
    };
    modules.insert("mod.rs".into(), print(index));
    modules.insert("roles.rs".into(), print(roles::catalog_module()));
    modules.values_mut().for_each(|text| text.insert_str(0, HEADER));
    Generated { modules, features, roles_page: roles::roles_page(&descriptions) }
}

/// The earliest of these chips from which `chip` has its map unchanged.
fn map_owner<'a>(chip: &'a Chip, chips: &BTreeMap<&str, &'a Chip>) -> &'a Chip {
    let parent = |chip: &&Chip| {
        chips.get(chip.extends.as_deref().filter(|_| chip.same_map_as_parent)?).copied()
    };
    std::iter::successors(Some(chip), parent).take(chips.len()).last().unwrap_or(chip)
}
