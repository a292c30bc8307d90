//! Lists every public function of the frame codecs and of the generated chip modules, so that no
//! new one can escape the audit.

use std::{env, fs, path::Path};
use syn::{ImplItem, Item, ReturnType, Signature, Type, Visibility};

fn main() {
    let own = Path::new(env!("CARGO_MANIFEST_DIR"));
    let mut lines = String::new();
    for (folder, parent) in
        [("bms-link/src/frame", "bms_link::frame"), ("bms-regs/src/generated", "bms_regs")]
    {
        let folder = own.join("../..").join(folder);
        println!("cargo::rerun-if-changed={}", folder.display());
        for item in parse(&folder.join("mod.rs")) {
            if let Item::Mod(module) = item
                && is_public(&module.vis)
            {
                let name = module.ident.to_string();
                lines += &list(&items_of(&folder, &name), &format!("{parent}::{name}"));
            }
        }
        assert!(lines.contains(parent), "found no public function in {parent}");
    }
    let list = Path::new(&env::var_os("OUT_DIR").unwrap()).join("listed.rs");
    fs::write(list, format!("{{\n{lines}}}")).unwrap();
    println!("cargo::rustc-link-arg=-T{}", own.join("../footprint/bare.x").display());
    println!("cargo::rerun-if-changed=../footprint/bare.x");
}

fn parse(path: &Path) -> Vec<Item> {
    syn::parse_file(&fs::read_to_string(path).unwrap()).unwrap().items
}

fn is_public(visibility: &Visibility) -> bool {
    matches!(visibility, Visibility::Public(_))
}

/// The items of a module, and of the files in its folder, whose public items it exports.
fn items_of(folder: &Path, module: &str) -> Vec<Item> {
    let inner =
        fs::read_dir(folder.join(module)).into_iter().flatten().map(|it| it.unwrap().path());
    let mut files: Vec<_> = inner.chain([folder.join(format!("{module}.rs"))]).collect();
    files.sort();
    files.iter().filter(|path| path.is_file()).flat_map(|path| parse(path)).collect()
}

fn list(items: &[Item], module: &str) -> String {
    let is_exported = |name: &syn::Ident| {
        items.iter().any(|item| match item {
            Item::Struct(it) => it.ident == *name && is_public(&it.vis),
            Item::Enum(it) => it.ident == *name && is_public(&it.vis),
            _ => false,
        })
    };
    let mut lines = String::new();
    for item in items {
        match item {
            Item::Fn(function) if is_public(&function.vis) => lines += &line(module, &function.sig),
            Item::Impl(block) => {
                let Type::Path(owner) = &*block.self_ty else { continue };
                let Some(owner) = owner.path.segments.last().filter(|it| is_exported(&it.ident))
                else {
                    continue;
                };
                let owner = format!("{module}::{}", owner.ident);
                let of_trait = block.trait_.as_ref().and_then(|it| it.1.segments.last());
                let owner = match of_trait.map(|it| it.ident.to_string()).as_deref() {
                    None => owner,
                    Some("Display") => format!("<{owner} as core::fmt::Display>"),
                    Some("Deref") => format!("<{owner} as core::ops::Deref>"),
                    Some("Iterator") => format!("<{owner} as Iterator>"),
                    Some(_) => continue,
                };
                for member in &block.items {
                    if let ImplItem::Fn(method) = member
                        && (of_trait.is_some() || is_public(&method.vis))
                    {
                        lines += &line(&owner, &method.sig);
                    }
                }
            }
            _ => {}
        }
    }
    lines
}

/// Taking a function's address links it for any arguments. An iterator must also be run.
fn line(owner: &str, function: &Signature) -> String {
    let name = &function.ident;
    if matches!(&function.output, ReturnType::Type(_, it) if matches!(**it, Type::ImplTrait(_))) {
        format!("{owner}::{name}({}).for_each(keep);\n", "any(), ".repeat(function.inputs.len()))
    } else {
        format!("keep({owner}::{name} as *const ());\n")
    }
}
