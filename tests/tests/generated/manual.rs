//! The examples in `docs/generated-code.md`.

use crate::toolchain::{Project, workspace};
use bms_codegen::Description;

#[test]
fn the_manual_s_examples_run() {
    let page = std::fs::read_to_string(workspace().join("docs/generated-code.md")).unwrap();
    let blocks = |language: &str| -> Vec<_> {
        let fenced = page.split("```").skip(1).step_by(2);
        fenced.filter_map(|block| block.strip_prefix(language)).collect()
    };
    let (descriptions, examples) = (blocks("yaml"), blocks("rust"));
    assert!(descriptions.len() == 1 && !examples.is_empty());

    let project = Project::new("manual");
    project.write("demo.rs", &Description::parse("demo.yaml", descriptions[0]).unwrap().to_rust());
    let examples: String = examples.iter().map(|example| format!("{{{example}}}")).collect();
    let program = format!(
        "mod demo; use {{bms_regs::*, demo::*}};
        fn main() -> Result<(), Box<dyn std::error::Error>> {{ {examples} Ok(()) }}"
    );
    project.run(&program, &[]);
}
