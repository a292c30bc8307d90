//! Tests that compile generated code and run it.

mod build_script;
mod cases;
mod manual;
mod probes;
mod random;
mod toolchain;

use bms_codegen::Description;
use toolchain::Project;

#[test]
fn every_method_of_the_built_in_chips_agrees_with_its_description() {
    let chips = Description::builtin_names()
        .into_iter()
        .map(|name| (format!("bms_regs::{name}"), Description::builtin(name).unwrap()));
    let counts = probes::run(&Project::new("built_in"), "", &chips.collect::<Vec<_>>());
    println!("{counts}");
}
