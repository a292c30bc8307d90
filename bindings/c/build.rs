//! Takes the choice of `cargo xtask c-library` from its folder, and leaves the declarations there.

use std::path::{Path, PathBuf};
use std::{env, error::Error, fs};

type Result<T = ()> = std::result::Result<T, Box<dyn Error>>;

/// The link's lists of reasons, which C gets under these names: so each stands once.
const ENUMS: [(&str, &str, &str); 6] = [
    ("../../bms-link/src/error.rs", "Cause", "bms_cause"),
    ("../../bms-link/src/error.rs", "Refusal", "bms_refusal"),
    ("../../bms-link/src/error.rs", "PeripheralError", "bms_peripheral"),
    ("../../bms-link/src/self_test/verdict.rs", "Reason", "bms_skip"),
    ("../../bms-regs/src/error.rs", "NoValue", "bms_no_value"),
    ("../../bms-regs/src/chip.rs", "Fault", "bms_fault"),
];
/// This one has a line `Variant = "name": "meaning",` for each.
const CHECKS: &str = "../../bms-link/src/self_test/check.rs";

fn main() -> Result {
    println!("cargo::rerun-if-env-changed=BMS_C_FOLDER");
    let folder = env::var_os("BMS_C_FOLDER").ok_or("build this with `cargo xtask c-library`")?;
    let (folder, out) = (PathBuf::from(folder), PathBuf::from(env::var("OUT_DIR")?));
    for input in ["src", "cbindgen.toml"] {
        println!("cargo::rerun-if-changed={input}");
    }
    println!("cargo::rerun-if-changed={}", folder.join("stamp").display());
    for option in read(&folder.join("options"))?.lines() {
        println!("cargo::rustc-cfg=has=\"{option}\"");
    }
    println!("cargo::rustc-check-cfg=cfg(thumb)");
    if env::var("TARGET")?.starts_with("thumb") && env::var("CARGO_CFG_TARGET_OS")? == "none" {
        println!("cargo::rustc-cfg=thumb");
    }

    let mut config = cbindgen::Config::from_file("cbindgen.toml")?;
    for file in fs::read_dir("src")? {
        let source = fs::read_to_string(file?.path())?;
        for option in source.split("has = \"").skip(1).filter_map(|rest| rest.split('"').next()) {
            println!("cargo::rustc-check-cfg=cfg(has, values(\"{option}\"))");
            config
                .defines
                .insert(format!("has = {option}"), format!("BMS_HAS_{}", option.to_uppercase()));
        }
    }

    let (mut for_c, mut lists) = (String::new(), String::new());
    for (file, name, c_name) in ENUMS {
        let source = read(Path::new(file))?;
        let body =
            source.split_once(&format!("pub enum {name} {{")).and_then(|it| it.1.split_once("\n}"));
        let lines =
            || body.iter().flat_map(|it| it.0.lines()).map(str::trim).filter(|it| !it.is_empty());
        for_c += &enum_for_c(c_name, lines());
        let variants = lines().filter(|line| !line.starts_with("///"));
        let variants: String = variants.map(|variant| format!("{name}::{variant}")).collect();
        if matches!(name, "Cause" | "Refusal" | "PeripheralError") {
            let list = c_name.trim_start_matches("bms_").to_uppercase();
            lists += &format!("const {list}S: &[{name}] = &[{variants}];\n");
        }
        config.export.include.push(c_name.into());
    }
    for_c += &enum_for_c("bms_check", checks(&read(Path::new(CHECKS))?).lines());
    config.export.include.extend(["bms_check", "bms_error", "bms_gap"].map(String::from));
    fs::write(out.join("enums.rs"), for_c)?;
    fs::write(out.join("lists.rs"), lists)?;

    let builder = cbindgen::Builder::new().with_config(config);
    let header = builder.with_src(out.join("enums.rs")).with_src("src/lib.rs").generate()?;
    header.write_to_file(folder.join("declarations.h"));
    Ok(())
}

/// The checks as the lines of a plain enum.
fn checks(source: &str) -> String {
    let variant = |line: &str| {
        let (variant, rest) = line.trim().split_once(" = \"")?;
        let meaning = rest.split_once("\": \"")?.1.strip_suffix("\",")?;
        Some(format!("/// {meaning}\n{variant},\n"))
    };
    source.lines().filter_map(variant).collect()
}

/// A fault or a check is a bit of a mask. The others count from 1, so that 0 is none.
fn enum_for_c<'a>(name: &str, lines: impl Iterator<Item = &'a str>) -> String {
    let is_mask = matches!(name, "bms_fault" | "bms_check");
    let (size, mut body) =
        if is_mask { ("u32", String::new()) } else { ("u8", "None = 0,\n".into()) };
    let mut place = 0;
    for line in lines {
        match line.strip_suffix(',').filter(|_| !line.starts_with("///")) {
            Some(variant) => {
                body += &format!("{variant} = {},\n", if is_mask { 1 << place } else { place + 1 });
                place += 1;
            }
            None => body += &format!("{line}\n"),
        }
    }
    format!("#[repr({size})]\npub enum {name} {{\n{body}}}\n")
}

fn read(path: &Path) -> Result<String> {
    println!("cargo::rerun-if-changed={}", path.display());
    Ok(fs::read_to_string(path)?)
}
