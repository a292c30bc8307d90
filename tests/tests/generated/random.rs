//! Whatever the check accepts compiles without a warning, documents cleanly and is right.
//!
//! `SEED=7 cargo test -p bms-tests --test generated random` tries another batch.

mod describe;

use crate::probes;
use crate::toolchain::Project;
use bms_codegen::Description;
use bms_codegen::model::Chip;
use bms_codegen::names::Names;
use describe::Writer;
use std::collections::BTreeSet;

const CHIPS: usize = 12;

#[test]
fn random_descriptions_give_clean_and_correct_code() {
    let seed = std::env::var("SEED").ok().map(|seed| seed.parse().unwrap());
    let mut writer = Writer::new(seed.unwrap_or(1));
    let project = Project::new("random");

    let mut texts: Vec<_> =
        (0..CHIPS).map(|n| writer.fork().chip([16, 8, 16, 32][n % 4])).collect();
    texts.push(writer.revision());
    let (mut modules, mut chips) = (String::new(), Vec::new());
    for (n, yaml) in texts.iter().enumerate() {
        let description = Description::parse("random.yaml", yaml).unwrap();
        project.write(&format!("chip{n}.yaml"), yaml);
        project.write(&format!("chip{n}.rs"), &description.to_rust());
        // Unused code in a private module draws other warnings than public code does.
        modules += &match n % 3 {
            0 => format!("mod chip{n};\n"),
            1 => format!("/// A chip.\npub mod chip{n};\n"),
            _ => format!("/// A chip.\npub mod chip{n} {{ include!(\"chip{n}.rs\"); }}\n"),
        };
        chips.push((format!("crate::chip{n}"), description));
    }
    if seed.is_none() {
        let seen: BTreeSet<_> = chips.iter().flat_map(|chip| features(chip.1.model())).collect();
        let missing: Vec<_> = FEATURES.split(' ').filter(|it| !seen.contains(*it)).collect();
        assert!(missing.is_empty(), "the batch lacks {missing:?}");
    }

    project.write("lib.rs", &format!("//! Random chips.\n#![no_std]\n{modules}"));
    project.lint("2021");
    project.document();
    // The revision's own map is random like the others; its parent's is probed elsewhere.
    println!("{}", probes::run(&project, &modules, &chips[..CHIPS]));
}

/// What the usual batch must hold, lest the check refuse so much that the test proves little.
const FEATURES: &str = "Get GetValid GetBits Convert Set SetBits Invert Clear ClearBits \
    Rw Rwh Once Ro Rc Wo Trigger W1c W0c Wc Add Subtract Multiply Divide \
    selector joined link enum supplied";

fn features(chip: &Chip) -> BTreeSet<String> {
    let mut seen = BTreeSet::new();
    let names = Names::of(chip);
    for names in names.registers.iter().flat_map(|register| &register.groups) {
        let field = names.group.field();
        let jobs = names.methods.iter().map(|(job, _)| format!("{job:?}"));
        seen.extend(jobs.map(|job| job.split('(').next().unwrap().to_owned()));
        seen.insert(format!("{:?}", field.access));
        for conversion in &field.conversions {
            seen.extend(conversion.board.iter().map(|step| format!("{:?}", step.operator)));
            seen.extend(conversion.selector.iter().map(|_| "selector".into()));
        }
        seen.extend(field.values.iter().map(|_| "enum".into()));
        seen.extend(field.neutral.is_none().then(|| "supplied".into()));
    }
    seen.extend(chip.joined.first().map(|_| "joined".into()));
    seen.extend(chip.link.iter().map(|_| "link".into()));
    seen
}
