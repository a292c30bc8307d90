//! `bms_codegen::build`, in a process of its own with the variables that cargo would set.

use crate::toolchain::{Project, output};
use std::{env, fs, process::Command};

const FILE: &str = "BMS_TEST_DESCRIPTION";

#[test]
fn a_build_script_writes_the_module_and_names_its_inputs() {
    if let Some(path) = env::var_os(FILE) {
        return bms_codegen::build(path).unwrap_or_else(|error| println!("{error:?}"));
    }
    let project = Project::new("build_script");
    project.write("base.yaml", "chip: base\nregisters:\n  CTRL: { address: 1 }\n");
    project.write("next.yaml", "chip: later\nextends: base\nregisters:\n  CTRL: { address: 2 }\n");
    project.write("bad.yaml", "chip: bad\nregisters:\n  CTRL: { adress: 1 }\n");
    let build = |file: &str| {
        let mut script = Command::new(env::current_exe().unwrap());
        script.args(["a_build_script_writes", "--nocapture"]).current_dir(&project.0);
        output(script.env(FILE, file).env("OUT_DIR", &project.0))
    };

    let printed = build("next.yaml");
    let watched = printed.split("cargo::rerun-if-changed=").skip(1);
    let watched: Vec<_> = watched.map(|rest| rest.lines().next().unwrap()).collect();
    assert!(
        matches!(watched[..], [own, parent] if own == "next.yaml" && parent.ends_with("base.yaml"))
    );
    let program = "mod chip { include!(\"later.rs\"); }
        fn main() { print!(\"{}\", chip::CTRL.address()); }";
    assert_eq!(project.run(program, &[]), "2");

    let printed = build("bad.yaml");
    assert!(printed.contains("bad.yaml:3:11") && printed.contains("`address`"), "{printed}");
    assert!(!fs::exists(project.0.join("bad.rs")).unwrap());
    assert!(build("absent.yaml").contains("error: cannot read absent.yaml"));
}
