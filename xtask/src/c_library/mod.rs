//! The libraries of `bindings/c`, each with its header.

mod header;
mod workshop;

use crate::{Result, file_or_builtin};
use bms_codegen::model::Link;
use bms_codegen::names::Names;
use std::path::{Path, PathBuf};
use workshop::Workshop;

#[derive(clap::Args)]
pub struct Monitor {
    /// A built-in chip, or the path of a description
    #[arg(long)]
    chip: PathBuf,
    /// The connection to the first chip
    #[arg(long, value_parser = ["spi", "tpl", "uart"], ignore_case = true)]
    wire: String,
    /// The longest chain that a monitor has room for
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u8).range(1..))]
    devices: u8,
    /// The chain's far end comes back to the host, so a monitor takes two transports
    #[arg(long)]
    ring: bool,
    /// Count what becomes of each try, for `bms_counters`
    #[arg(long)]
    counters: bool,
    /// Add the self-tests, which the other calls then have to mind
    #[arg(long)]
    self_tests: bool,
    /// As Rust names it, such as thumbv6m-none-eabi [default: this host]
    #[arg(long)]
    target: Option<String>,
    /// The folder for the two files
    #[arg(long, value_name = "DIR")]
    out: PathBuf,
}

#[derive(clap::Args)]
pub struct Simulator {
    /// Do not optimise: it builds sooner, and simulates slower
    #[arg(long)]
    debug: bool,
    /// The folder for the two files
    #[arg(long, value_name = "DIR")]
    out: PathBuf,
}

impl Monitor {
    pub fn build(mut self, root: &Path) -> Result {
        self.wire.make_ascii_lowercase();
        let description = file_or_builtin(&self.chip)?;
        let (name, model) = (description.name(), description.model());
        let link = (model.link.as_ref())
            .ok_or_else(|| format!("error: the description of {name} has no `link` section"))?;
        self.check(name, link)?;
        let target = workshop::installed_target(self.target.as_deref())?;

        let mut options: Vec<_> = link.present_abilities().collect();
        if self.wire == "uart" && options.contains(&"fault_pin") {
            options.push("chain_alarm");
        }
        options.extend(self.ring.then_some("ring"));
        options.extend(self.self_tests.then_some("self_tests"));
        let features = if self.counters { "counters" } else { "" };
        options.extend(self.counters.then_some("counters"));
        let workshop = Workshop::enter(root, "monitor")?;
        workshop.put("chip.rs", &description.to_rust())?;
        workshop.put("options", &options.join("\n"))?;
        workshop.put("choice.rs", &self.choice(&Names::of(model).chip))?;
        let library = workshop.build("bms-c", "libbms.a", features, &target)?;

        let facts = header::Facts {
            chip: name,
            wire: &self.wire,
            devices: self.devices,
            target: &target,
            options: &options,
        };
        let header = header::complete(&facts, &workshop.header()?, &library)?;
        workshop::deliver(&self.out, [("libbms.a", &library), ("bms.h", header.as_bytes())])
    }

    fn check(&self, name: &str, link: &Link) -> Result {
        let Self { wire, devices, .. } = self;
        if !link.wires.contains(&wire.as_str()) {
            let wires = link.wires.join(" or ");
            return Err(format!("error: {name} cannot be reached over {wire}, only {wires}").into());
        }
        let longest = link.params.get("max_devices").and_then(|it| it.first().copied());
        let most = longest.filter(|_| wire != "spi").unwrap_or(1);
        if u32::from(*devices) > most {
            return Err(format!("error: {wire} reaches {most} of {name}, not {devices}").into());
        }
        if self.ring && wire == "spi" {
            return Err("error: --ring needs a chain, and spi reaches one chip".into());
        }
        Ok(())
    }

    fn choice(&self, chip: &str) -> String {
        let wire = self.wire[..1].to_uppercase() + &self.wire[1..];
        format!(
            "type Chip = chip::{chip};\nconst CHIP: Chip = chip::{chip};\n\
             type Wire = bms_regs::wire::{wire};\nconst DEVICES: usize = {};\n",
            self.devices
        )
    }
}

impl Simulator {
    pub fn build(self, root: &Path) -> Result {
        let workshop = Workshop::enter(root, "simulator")?;
        let (file, profile) = ("libbms_simulator.a", if self.debug { "dev" } else { "release" });
        let library = workshop.build_for_host("bms-c-sim", file, profile)?;
        let header = workshop.header()?;
        workshop::deliver(&self.out, [(file, &library), ("bms_simulator.h", header.as_bytes())])
    }
}
