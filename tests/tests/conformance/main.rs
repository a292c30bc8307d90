//! One suite for the uniform API. It runs on every chip and wire, blocking, async and loaded at run
//! time, with `N = 1` and on the longest chain, with full and short packs.

mod balancing;
mod boards;
mod chain;
mod check;
mod current;
mod eeprom;
mod i2c;
mod life;
mod loaded;
mod manual;
mod measuring;
mod pins;
mod planner;
mod promises;
mod protection;
mod refusals;
mod revisions;
mod settings;
mod sweep;
mod unsimulated;
mod watch;

use bms_codegen::Description;
use bms_link::Cells;
use bms_regs::plumbing::Ability;
use bms_tests::rig::{Flavor, Rig, Target};
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::LazyLock;

static TARGETS: LazyLock<Vec<Target>> = LazyLock::new(|| {
    let built_in =
        Description::builtin_names().into_iter().map(|name| Description::builtin(name).unwrap());
    let described = built_in
        .filter(|chip| chip.model().link.is_some())
        .chain(revisions::all())
        .chain(released());
    Target::generated()
        .into_iter()
        .flat_map(|target| [target.lone(), target])
        .chain(described.flat_map(|chip| Target::loaded(&chip)))
        .collect()
});

/// The first release's descriptions, which lack every role that came later.
fn released() -> [Description; 5] {
    ["an49503a", "bmi7018", "mc33772c", "tle9012dqu", "tle9018dqk"].map(|name| {
        Description::load(format!("{}/released/chips/{name}.yaml", env!("CARGO_MANIFEST_DIR")))
            .unwrap()
    })
}

/// The packs that a target is tried with. A loaded description shares all code with the generated
/// chips, so a chain of three is enough for it.
fn packs(target: &Target) -> Vec<Vec<Cells>> {
    let longest =
        target.longest_chain().min(if target.flavor == Flavor::Loaded { 3 } else { usize::MAX });
    let mut packs = vec![vec![target.full()], vec![target.short(0)]];
    if longest > 1 {
        packs.push(vec![target.full(); longest]);
        packs.push((0..longest).map(|index| target.short(index)).collect());
    }
    packs.dedup();
    packs
}

/// Runs a check on a fresh rig for each pack of each target that has these abilities.
#[track_caller]
fn on_every_rig(needs: &[Ability], check: impl Fn(&mut Rig)) {
    on_rigs(needs, |_, _| true, check);
}

/// The same for a check that takes long: of the longest chains, only one is tried for each chip.
#[track_caller]
fn on_most_rigs(needs: &[Ability], check: impl Fn(&mut Rig)) {
    let picks = |target: &Target, pack: &[Cells]| {
        pack.len() <= 3 || target.flavor == Flavor::Blocking && pack[0] != target.full()
    };
    on_rigs(needs, picks, check);
}

#[track_caller]
fn on_rigs(needs: &[Ability], picks: fn(&Target, &[Cells]) -> bool, check: impl Fn(&mut Rig)) {
    let (mut tried, mut failed) = (0, Vec::new());
    for target in TARGETS.iter().filter(|target| needs.iter().all(|&ability| target.can(ability))) {
        for pack in packs(target).into_iter().filter(|pack| picks(target, pack)) {
            tried += 1;
            let outcome = catch_unwind(AssertUnwindSafe(|| {
                let mut rig = Rig::new(target, &pack);
                check(&mut rig);
                let violations: u64 =
                    rig.nodes().map(|node| rig.device(node).reserved_violations()).sum();
                assert_eq!(violations, 0, "writes with wrong reserved bits");
            }));
            if let Err(panic) = outcome {
                let message = panic.downcast_ref::<String>().map_or("see above", String::as_str);
                failed.push(format!("{target}, {} x {:?}: {message}", pack.len(), pack[0]));
            }
        }
    }
    assert!(tried > 0, "no chip has {needs:?}");
    assert!(failed.is_empty(), "{} of {tried} rigs failed:\n{}", failed.len(), failed.join("\n"));
}
