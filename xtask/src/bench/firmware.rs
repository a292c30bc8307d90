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
    let mut tables = vec![bench.loops()?, bench.fields()?, bench.conversions()?, bench.unused()?];
    tables.extend(bench.scans()?);
    tables.extend([bench.parts()?, bench.life_cycle()?]);
    tables.push(super::minimum::table());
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

/// The packs of `jobs::packs::loops`: name, title, and the flash of the vendor's C on Cortex-M0+.
const LOOPS: [(&str, &str, Option<u64>); 5] = [
    ("mc33772c-spi-01", "MC33772C, SPI, 1 x 6 cells", Some(3_440)),
    ("mc33772c-tpl-15", "MC33772C, TPL, 15 x 6", Some(3_750)),
    ("tle9012dqu-uart-08", "TLE9012DQU, 8 x 12", None),
    ("bmi7018-tpl-06", "BMI7018, TPL, 6 x 18", None),
    ("an49503a-spi-01", "AN49503A, 1 x 13", None),
];

const PARTS: [(&str, &str); 8] = [
    ("repair", "`attach` and `repair`"),
    ("watch", "`watch` and `wake`, which holds `repair`"),
    ("ring", "A `Ring` as the transport"),
    ("settings", "The settings of measuring, checking and balancing"),
    ("registers", "`Config::registers`"),
    ("scan", "`scan`, which holds temperatures and current"),
    ("planner", "`BalancePlanner`"),
    ("self-tests", "All self-tests"),
];

impl Bench<'_> {
    fn footprint(&self, core: Core) -> Build {
        Build::new(self.root, core, "footprint")
    }

    fn loops(&mut self) -> Result<Table> {
        let heads = "Pack | Blocking | Async | NXP's C | With thermistors and sleep, blocking \
                     | The same, async | State | Future";
        let mut table = Table::new("loops", heads);
        let state = Build::new(self.root, Core::M0, "qemu").one("loop_state")?;
        let state = qemu::run(Core::M0, &state)?;
        for (pack, title, vendor) in LOOPS {
            let jobs = ["loop_blocking", "loop_async", "thermistors_blocking", "thermistors_async"];
            let mut flash = Vec::new();
            for (job, image) in jobs.iter().zip(self.footprint(Core::M0).for_pack(pack).all(jobs)?)
            {
                let size = image.size()?;
                if size.ram != 0 {
                    return Err(format!("error: {job} on {pack} has static data").into());
                }
                let name = format!("{}.{pack}.flash", job.replace('_', "."));
                flash.push(format!("{} B", grouped(self.figures.compiled(name, size.flash))));
            }
            flash.insert(2, vendor.map_or(String::new(), |bytes| format!("{} B", grouped(bytes))));
            let name = |figure: &str| format!("loop.{pack}.{figure}");
            let measured = |figure: &str| state.figure(&format!("{pack}.{figure}"));
            let monitor = grouped(self.figures.exact(name("state"), measured("state")?));
            let future = grouped(self.figures.compiled(name("future"), measured("future")?));
            table.row(&format!("{title} | {} | {monitor} B | {future} B", flash.join(" | ")));
        }
        Ok(table)
    }

    /// What each part of `footprint`'s `part` adds to the loop job.
    fn parts(&mut self) -> Result<Table> {
        let packs = [LOOPS[1], LOOPS[2]];
        let mut table = Table::new("parts", &format!("Part | {} | {}", packs[0].1, packs[1].1));
        let build = self.footprint(Core::M0);
        let flash = |pack, part| -> Result<u64> {
            let image = build.clone().for_pack(pack).with_variable("BMS_PART", part).one("part")?;
            Ok(image.size()?.flash)
        };
        let bases = [flash(packs[0].0, "none")?, flash(packs[1].0, "none")?];
        for (part, title) in PARTS {
            let mut row = title.to_owned();
            for ((pack, ..), base) in packs.into_iter().zip(bases) {
                let size =
                    self.figures.compiled(format!("part.{part}.{pack}.flash"), flash(pack, part)?);
                row += &format!(" | {} B", grouped(size.saturating_sub(base)));
            }
            table.row(&row);
        }
        Ok(table)
    }

    /// The time and the bytes of each way back to a served chain, on the simulator.
    fn life_cycle(&mut self) -> Result<Table> {
        let mut cargo = crate::cargo();
        cargo.current_dir(self.root).args(["run", "--quiet", "--profile", "faults"]);
        let lines = tools::output(cargo.args(["--package", "bms-tests", "--bin", "life_cycle"]))?;
        let heads = "Chain | `recover` | `attach` | `repair`, none reset | `repair`, one reset \
                     | `repair`, all reset";
        let mut table = Table::new("life cycle", heads);
        for line in lines.lines() {
            let mut cells = line.split(',');
            let (chip, devices) =
                (cells.next().unwrap_or_default(), cells.next().unwrap_or_default());
            let mut row = format!("{} x {devices}", chip.to_uppercase());
            for cell in cells {
                let [case, millis, bytes] = cell.split(' ').collect::<Vec<_>>()[..] else {
                    return Err(format!("error: `life_cycle` printed `{line}`").into());
                };
                let mut figure = |name, text: &str| -> Result<String> {
                    let value = text.parse().map_err(|_| format!("error: `{text}` is no count"))?;
                    Ok(grouped(self.figures.exact(format!("life.{chip}.{case}.{name}"), value)))
                };
                row +=
                    &format!(" | {} ms, {} B", figure("millis", millis)?, figure("bytes", bytes)?);
            }
            table.row(&row);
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
        let build = self.footprint(Core::M0).with_variable("BMS_GAPLESS", "1");
        let job = |arguments: &[&str]| build.with(arguments).one("one_chip")?.size();
        let (all_chips, one_chip) = (job(&[])?, job(&["--no-default-features"])?);
        let with_defmt = job(&["--features", "defmt"])?;
        let (typed, by_hand) =
            (build.one("fields_typed")?.size()?, build.one("fields_by_hand")?.size()?);
        let cases = [
            ("chips", "All other chips, in the loop job", &all_chips, &one_chip),
            ("feature", "The feature `defmt`, in the loop job", &with_defmt, &all_chips),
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

    /// The tables of one scan, and of one round of the faults.
    fn scans(&mut self) -> Result<[Table; 2]> {
        let heads = "Chip | Wire | Devices | Flash, M0+ | Flash, M4 | State | Stack | Instructions \
                     | Bytes on the wire | Fewest | Above that";
        let mut scans = Table::new("scans", heads);
        let heads = "Chip | Wire | Devices | Stack | Instructions | Bytes on the wire";
        let mut faults = Table::new("faults", heads);
        for (scan, &devices) in
            SCANS.iter().flat_map(|scan| scan.devices.iter().map(move |it| (scan, it)))
        {
            let pack = format!("{}-{}-{devices:02}", scan.chip, scan.wire).to_lowercase();
            let title = format!("{} | {} | {devices}", scan.chip, scan.wire);
            let mut row = title.clone();
            for core in Core::ALL {
                let size = self.footprint(core).for_pack(&pack).one("scan_size")?.size()?;
                let name = format!("scan.{pack}.flash.{}", key(core));
                row += &format!(" | {} B", grouped(self.figures.compiled(name, size.flash)));
            }
            let image = Build::new(self.root, Core::M0, "qemu").for_pack(&pack).one("scan")?;
            let run = qemu::trace(Core::M0, &image)?;
            let (bytes, fewest) = (run.figure("scan.bytes")?, scan.fewest_bytes(devices));
            if bytes < fewest {
                return Err(format!(
                    "error: {pack} takes {bytes} bytes, so {fewest} is no minimum"
                )
                .into());
            }
            let state = self.figures.exact(format!("scan.{pack}.state"), run.figure("state")?);
            let excess = ((bytes - fewest) * 100).div_ceil(fewest);
            let (state, fewest) = (grouped(state), grouped(fewest));
            let costs = self.costs(&run, 0, "scan", &pack)?;
            scans.row(&format!("{row} | {state} B | {costs} | {fewest} | {excess}%"));
            faults.row(&format!("{title} | {}", self.costs(&run, 1, "faults", &pack)?));
        }
        Ok([scans, faults])
    }

    /// The cells for stack, instructions and bytes of the `span`-th piece of work that `run` marked.
    fn costs(&mut self, run: &qemu::Run, span: usize, work: &str, pack: &str) -> Result<String> {
        let name = |figure: &str| format!("{work}.{pack}.{figure}");
        let [stack, instructions, bytes] = [
            self.figures.compiled(name("stack"), run.figure(&format!("{work}.stack"))?),
            self.figures.compiled(name("instructions"), run.instructions(span)?),
            self.figures.exact(name("bytes"), run.figure(&format!("{work}.bytes"))?),
        ]
        .map(grouped);
        Ok(format!("{stack} B | {instructions} | {bytes}"))
    }
}
