//! Searches images of the whole API for panics, allocation and floating point.
//!
//! The linker keeps only what can be reached, so code that an image lacks cannot run.

use super::build::{Build, Core};
use super::image::Function;
use crate::{Result, print};
use std::collections::BTreeSet;
use std::{fs, io, path::Path};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Kind {
    Panic,
    Allocation,
    FloatingPoint,
}

/// The compiler gives every `async fn` this panic, for a poll after it has returned. `.await` never
/// makes one, and no flag of a stable compiler removes it.
const RESUMED: &str = "core::panicking::panic_const::panic_const_async_fn_resumed";

pub fn run(root: &Path) -> Result {
    check_coverage(root)?;
    for core in Core::ALL {
        let images = Build::new(root, core, "audit").all(["blocking", "asynch", "control"])?;
        for (image, name) in images.iter().zip(["blocking", "async"]) {
            let functions = image.functions()?;
            let findings = search(&functions, name == "async");
            if !findings.is_empty() {
                let lines: String =
                    findings.iter().map(|it| format!("\n  {:?}: {}", it.0, it.1)).collect();
                return Err(format!(
                    "error: the {name} API on {core} holds what it must not:{lines}"
                )
                .into());
            }
            let count = functions.len();
            print(&format!(
                "{core}: no panic, allocator or floating point in the {name} API ({count} functions)"
            ))?;
        }
        // This shows that the search still works with this compiler. Allocation needs no such proof:
        // the images define no allocator, so one that needed it would not build.
        let findings = search(&images[2].functions()?, true);
        for kind in [Kind::Panic, Kind::FloatingPoint] {
            if !findings.iter().any(|it| it.0 == kind) {
                return Err(format!(
                    "error: the audit misses {kind:?} in the control image on {core}"
                )
                .into());
            }
        }
    }
    Ok(())
}

/// Each place where sound code enters forbidden code.
fn search(functions: &[Function], allows_resumed: bool) -> BTreeSet<(Kind, String)> {
    let mut findings = BTreeSet::new();
    let mut present = BTreeSet::new();
    for function in functions {
        let name = &function.name;
        if let Some(kind) = kind_of(name) {
            present.insert((kind, name.clone()));
            continue;
        }
        for callee in function.callees().filter(|&callee| !(allows_resumed && callee == RESUMED)) {
            findings.extend(kind_of(callee).map(|kind| (kind, format!("{name} calls {callee}"))));
        }
        if function.instructions.iter().any(|it| it.contains(".f32") || it.contains(".f64")) {
            findings.insert((Kind::FloatingPoint, format!("{name} uses the FPU")));
        }
    }
    // What no call by name explains is reached through a pointer.
    let on_the_way = ["core::panicking::panic_fmt", "rust_begin_unwind", RESUMED];
    present.retain(|(kind, name)| {
        let is_allowed = allows_resumed && on_the_way.iter().any(|it| name.ends_with(it));
        !is_allowed && !findings.iter().any(|it| it.0 == *kind)
    });
    findings.append(&mut present);
    findings
}

fn kind_of(name: &str) -> Option<Kind> {
    let has = |parts: &[&str]| parts.iter().any(|part| name.contains(part));
    let is_float_helper = name.strip_prefix("__aeabi_").is_some_and(|rest| {
        rest.starts_with(['f', 'd', 'h'])
            || rest.starts_with("cf")
            || rest.starts_with("cd")
            || rest.contains('2')
    });
    if has(&["core::panicking", "rust_begin_unwind", "board_panic"]) {
        Some(Kind::Panic)
    } else if has(&["__rust_alloc", "__rust_realloc", "__rg_alloc", "alloc::"]) {
        Some(Kind::Allocation)
    } else if is_float_helper || has(&["::float::", "flt2dec", "dec2flt", "libm"]) {
        Some(Kind::FloatingPoint)
    } else {
        None
    }
}

/// Fails for a public function of `bms-link` whose name is nowhere in the images' source. The
/// images' build script lists the frame codecs and the generated modules by itself.
fn check_coverage(root: &Path) -> Result {
    let read = |folder: &str| {
        sources(&root.join(folder)).map_err(|error| format!("error: cannot read {folder}: {error}"))
    };
    let (library, images) = (read("bms-link/src")?, read("firmware/audit/src")?);
    let is_name = |it: char| it.is_alphanumeric() || it == '_';
    let named: BTreeSet<_> = images.split(|it| !is_name(it)).collect();
    let mut missing = BTreeSet::new();
    for line in library.lines().map(str::trim_start) {
        let heads = ["pub fn ", "pub const fn ", "pub async fn "];
        let rest = heads.iter().find_map(|head| line.strip_prefix(head));
        missing.extend(rest.and_then(|rest| rest.split(|it| !is_name(it)).next()));
    }
    missing.retain(|name| !name.is_empty() && !named.contains(name));
    if missing.is_empty() {
        return Ok(());
    }
    let names = Vec::from_iter(missing).join(", ");
    Err(format!("error: firmware/audit/src does not call these functions of bms-link: {names}")
        .into())
}

/// The text of all files under a folder, without the private modules, which public calls reach,
/// and what needs `std`.
fn sources(folder: &Path) -> io::Result<String> {
    let mut text = String::new();
    for entry in fs::read_dir(folder)? {
        let path = entry?.path();
        match path.file_stem().and_then(|stem| stem.to_str()) {
            Some("driver" | "family" | "frame" | "pack" | "plan" | "protocol" | "view") => {}
            Some("loaded" | "serial_port" | "tests") => {}
            _ if path.is_dir() => text += &sources(&path)?,
            _ => text += &fs::read_to_string(path)?,
        }
    }
    Ok(text)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn kinds(image: &[(&str, &str)], allows_resumed: bool) -> Vec<Kind> {
        let function = |&(name, instruction): &(&str, &str)| Function {
            name: name.into(),
            instructions: vec![instruction.into()],
        };
        let functions: Vec<_> = image.iter().map(function).collect();
        search(&functions, allows_resumed).into_iter().map(|it| it.0).collect()
    }

    #[test]
    fn only_the_compilers_own_async_panic_is_let_through() {
        let (resume, panic) = (format!("bl <{RESUMED}>"), "bl <core::panicking::panic_fmt>");
        let image = [("poll", &*resume), (RESUMED, panic), ("core::panicking::panic_fmt", "udf")];
        assert_eq!(kinds(&image, true), []);
        assert_eq!(kinds(&image, false), [Kind::Panic]);
        assert_eq!(kinds(&[&image[..], &[("read", panic)]].concat(), true), [Kind::Panic]);
    }

    #[test]
    fn forbidden_code_is_found_however_it_is_reached() {
        let cases = [
            (("f", "bl <__aeabi_i2f>"), vec![Kind::FloatingPoint]),
            (("f", "vadd.f32 s0, s0, s1"), vec![Kind::FloatingPoint]),
            (("__aeabi_dmul", "bx lr"), vec![Kind::FloatingPoint]),
            (("__rustc::__rust_alloc", "bx lr"), vec![Kind::Allocation]),
            (("f", "bl <__aeabi_uldivmod>"), vec![]),
            (("f", "bl <__aeabi_memcpy4>"), vec![]),
        ];
        for (function, expected) in cases {
            assert_eq!(kinds(&[function], true), expected, "{function:?}");
        }
    }
}
