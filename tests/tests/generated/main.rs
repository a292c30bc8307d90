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
    let all = Description::builtin_names().into_iter().map(|it| Description::builtin(it).unwrap());
    // A revision with its parent's map has its parent's types.
    let chips = all.filter(|chip| !chip.model().same_map_as_parent);
    let chips: Vec<_> = chips.map(|chip| (format!("bms_regs::{}", chip.name()), chip)).collect();
    println!("{}", probes::run(&Project::new("built_in"), "", &chips));
}
