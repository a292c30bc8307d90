//! `cargo xtask firmware`: builds the images in `firmware/`, runs them, and audits the whole API.

mod audit;
pub mod build;
mod guide;
pub mod image;
pub mod qemu;
pub mod tools;

use crate::{Result, print};
use build::{Build, Core};
use std::path::Path;

const CHIPS: [&str; 5] = ["an49503a", "bmi7018", "mc33772c", "tle9012dqu", "tle9018dqk"];
const EXAMPLES: [&str; 4] = ["e-bike-stm32", "pico", "pico-tpl", "stm32"];

/// Prints a line for each step, and stops at the first that fails.
pub fn run(root: &Path) -> Result {
    tools::check_installed()?;
    for core in Core::ALL {
        let images = Build::new(root, core, "qemu");
        let names = CHIPS.into_iter().chain(["embassy"]);
        for (name, image) in names.clone().zip(images.all(names)?) {
            qemu::run(core, &image)?;
            print(&format!("{core}: {name} passed in QEMU"))?;
        }
        qemu::run(core, &images.with(&["--features", "defmt"]).one("embassy")?)?;
        print(&format!("{core}: embassy with defmt passed in QEMU"))?;
    }
    for example in EXAMPLES {
        Build::new(root, Core::M0, example).one(example)?;
        print(&format!("The example `{example}` builds"))?;
    }
    guide::build(root)?;
    print("RP2040: the crate of docs/firmware.md builds")?;
    audit::run(root)
}
