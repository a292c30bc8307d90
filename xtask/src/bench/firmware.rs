//! Flash, RAM, instructions and bytes on the wire, on Cortex-M.

use super::budgets::Figures;
use super::minimum::SCANS;
use super::page::{Table, grouped};
use crate::Result;
use crate::firmware::build::{Build, Core};
use crate::firmware::{qemu, tools};
use std::path::Path;

pub fn measure(root: &Path) -> Result<(Vec<Table>, Figures)> {
    tools::check_installed()?;
    let mut bench = Bench { root, figures: Figures::default() };
    let tables = vec![
        bench.reference()?,
        bench.fields()?,
        bench.conversions()?,
        bench.unused()?,
        bench.scans()?,
        super::minimum::table(),
    ];
    Ok((tables, bench.figures))
}

struct Bench<'a> {
    root: &'a Path,
    figures: Figures,
}

fn key(core: Core) -> &'static str {
    match core {
        Core::M0 => "m0",
        Core::M4 => "m4",
    }
}

/// A ceiling of the reference job, which recording new budgets does not lift.
fn at_most(value: u64, ceiling: u64, unit: &str) -> Result<u64> {
    if value > ceiling {
        return Err(format!("error: the reference job takes {value} {unit}, over {ceiling}").into());
    }
    Ok(value)
}

impl Bench<'_> {
    fn footprint(&self, core: Core) -> Build {
        Build::new(self.root, core, "footprint")
    }

    fn reference(&mut self) -> Result<Table> {
        let mut table = Table::new("reference", "Figure | This project | Vendor's C");
        let mut statics = 0;
        for (core, vendor) in [(Core::M0, 2_492), (Core::M4, 2_524)] {
            let size = self.footprint(core).one("reference_size")?.size()?;
            let name = format!("reference.flash.{}", key(core));
            let flash = self.figures.compiled(name, at_most(size.flash, vendor, "bytes of flash")?);
            table.row(&format!("Flash, {core} | {} B | {} B", grouped(flash), grouped(vendor)));
            statics = size.ram.max(statics);
        }
        let run = qemu::run(Core::M0, &Build::new(self.root, Core::M0, "qemu").one("reference")?)?;
        let state = at_most(run.figure("state")? + statics, 128, "bytes of state")?;
        let frames = at_most(run.figure("exchanges")?, 53, "frames")?;
        let state = self.figures.exact("reference.state".into(), state);
        let frames = self.figures.exact("reference.frames".into(), frames);
        table.row(&format!("State in RAM | {state} B | 1,156 B"));
        table.row(&format!("SPI frames | {frames} | 53"));
        for core in Core::ALL {
            let size = self.footprint(core).one("reference_opaque_size")?.size()?;
            let name = format!("reference.opaque.flash.{}", key(core));
            let flash = grouped(self.figures.compiled(name, size.flash));
            table.row(&format!("Flash with opaque state, {core} | {flash} B | not measured"));
        }
        Ok(table)
    }

    fn fields(&mut self) -> Result<Table> {
        let mut table = Table::new("fields", "Core | Function | Typed | By hand | Instructions");
        for core in Core::ALL {
            let images = self.footprint(core).all(["fields_typed", "fields_by_hand"])?;
            let (typed, by_hand) = (images[0].functions()?, images[1].functions()?);
            for function in typed.iter().filter(|function| function.name != "job") {
                let name = &function.name;
                let twin = by_hand.iter().find(|twin| twin.name == *name);
                let twin =
                    twin.ok_or_else(|| format!("error: `{name}` is only in the typed image"))?;
                let (ours, theirs) = (&function.instructions, &twin.instructions);
                let differs = ours != theirs;
                self.figures.exact(format!("fields.{name}.differs.{}", key(core)), differs.into());
                let verdict = if differs { "differ" } else { "the same" };
                table.row(&format!(
                    "{core} | `{name}` | {} | {} | {verdict}",
                    ours.len(),
                    theirs.len()
                ));
            }
        }
        Ok(table)
    }

    fn conversions(&mut self) -> Result<Table> {
        let mut table = Table::new("conversions", "Function | Instructions | Calls");
        let functions = self.footprint(Core::M0).one("conversions")?.functions()?;
        for function in functions.iter().filter(|function| function.name != "job") {
            let name = |figure: &str| format!("conversion.{}.{figure}", function.name);
            let count =
                self.figures.compiled(name("instructions"), function.instructions.len() as u64);
            let calls = self.figures.exact(name("calls"), function.callees().count() as u64);
            table.row(&format!("`{}` | {count} | {calls}", function.name));
        }
        Ok(table)
    }

    fn unused(&mut self) -> Result<Table> {
        let build = self.footprint(Core::M0);
        let reference = |arguments: &[&str]| build.with(arguments).one("reference_size")?.size();
        let (all_chips, one_chip) = (reference(&[])?, reference(&["--no-default-features"])?);
        let with_defmt = reference(&["--features", "defmt"])?;
        let (typed, by_hand) =
            (build.one("fields_typed")?.size()?, build.one("fields_by_hand")?.size()?);
        let cases = [
            ("chips", "All other chips, in the reference job", &all_chips, &one_chip),
            ("feature", "The feature `defmt`, in the reference job", &with_defmt, &all_chips),
            ("registers", "All other registers, in the image of typed fields", &typed, &by_hand),
        ];
        let mut table = Table::new("unused", "Compiled and not used | Flash and RAM that it adds");
        for (name, title, with, without) in cases {
            let added = (with.flash + with.ram).saturating_sub(without.flash + without.ram);
            table.row(&format!(
                "{title} | {} B",
                self.figures.exact(format!("unused.{name}"), added)
            ));
        }
        Ok(table)
    }

    fn scans(&mut self) -> Result<Table> {
        let heads = "Chip | Wire | Devices | Flash, M0+ | Flash, M4 | State | Stack | Instructions \
                     | Bytes on the wire | Fewest | Above that";
        let mut table = Table::new("scans", heads);
        for (scan, &devices) in
            SCANS.iter().flat_map(|scan| scan.devices.iter().map(move |it| (scan, it)))
        {
            let pack = format!("{}-{}-{devices:02}", scan.chip, scan.wire).to_lowercase();
            let name = |figure: &str| format!("scan.{pack}.{figure}");
            let mut row = format!("{} | {} | {devices}", scan.chip, scan.wire);
            for core in Core::ALL {
                let size = self.footprint(core).for_scan(&pack).one("scan_size")?.size()?;
                let flash =
                    self.figures.compiled(name(&format!("flash.{}", key(core))), size.flash);
                row += &format!(" | {} B", grouped(flash));
            }
            let image = Build::new(self.root, Core::M0, "qemu").for_scan(&pack).one("scan")?;
            let run = qemu::trace(Core::M0, &image)?;
            let (bytes, fewest) = (run.figure("bytes")?, scan.fewest_bytes(devices));
            if bytes < fewest {
                return Err(format!(
                    "error: {pack} takes {bytes} bytes, so {fewest} is no minimum"
                )
                .into());
            }
            let [state, stack, instructions, bytes_text, fewest_text] = [
                self.figures.exact(name("state"), run.figure("state")?),
                self.figures.compiled(name("stack"), run.figure("stack")?),
                self.figures.compiled(name("instructions"), run.instructions),
                self.figures.exact(name("bytes"), bytes),
                fewest,
            ]
            .map(grouped);
            let excess = ((bytes - fewest) * 100).div_ceil(fewest);
            table.row(&format!(
                "{row} | {state} B | {stack} B | {instructions} | {bytes_text} | {fewest_text} | {excess}%"
            ));
        }
        Ok(table)
    }
}
