//! `cargo xtask generate` on small copies of the workspace.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::SystemTime;

const BASE: &str = "chip: base\nregisters:\n  CTRL: { address: 1, fields: { EN: { bits: 0 } } }\n";

struct Workspace(tempfile::TempDir);

fn repository() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR")).parent().unwrap()
}

/// The bytes and the time of each file under a folder.
fn files(folder: &Path) -> BTreeMap<PathBuf, (Vec<u8>, SystemTime)> {
    let mut found = BTreeMap::new();
    for path in fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()) {
        if path.is_dir() {
            found.extend(files(&path));
        } else {
            let time = path.metadata().unwrap().modified().unwrap();
            found.insert(path.clone(), (fs::read(path).unwrap(), time));
        }
    }
    found
}

fn generate(root: &Path, options: &[&str]) -> (i32, String) {
    let mut xtask = Command::new(env!("CARGO_BIN_EXE_xtask"));
    let output = xtask.arg("generate").args(options).arg("--root").arg(root).output().unwrap();
    (output.status.code().unwrap(), String::from_utf8(output.stderr).unwrap())
}

impl Workspace {
    /// `bms-regs` without its generated code, and one chip.
    fn new() -> Self {
        let workspace = Self(tempfile::tempdir().unwrap());
        for (path, (bytes, _)) in files(&repository().join("bms-regs")) {
            let path = path.strip_prefix(repository()).unwrap();
            if !path.starts_with("bms-regs/src/generated") {
                workspace.write(path, bytes);
            }
        }
        workspace.write("chips/base.yaml", BASE);
        workspace
    }

    fn path(&self, path: impl AsRef<Path>) -> PathBuf {
        self.0.path().join(path)
    }

    fn write(&self, path: impl AsRef<Path>, bytes: impl AsRef<[u8]>) {
        fs::create_dir_all(self.path(&path).parent().unwrap()).unwrap();
        fs::write(self.path(path), bytes).unwrap();
    }

    fn read(&self, path: &str) -> String {
        fs::read_to_string(self.path(path)).unwrap()
    }

    fn generate(&self) {
        assert_eq!(generate(self.0.path(), &[]), (0, String::new()));
    }

    /// Runs it, and requires that it touches no file.
    fn changes_nothing(&self, options: &[&str]) -> (i32, String) {
        let before = files(self.0.path());
        let result = generate(self.0.path(), options);
        assert!(files(self.0.path()) == before, "{result:?}");
        result
    }
}

#[test]
fn the_committed_files_are_current() {
    assert_eq!(generate(repository(), &["--check"]), (0, String::new()));
}

#[test]
fn check_names_what_is_stale_and_generate_mends_only_that() {
    let workspace = Workspace::new();
    assert_eq!(workspace.changes_nothing(&["--check"]).0, 1);
    workspace.generate();
    assert_eq!(workspace.changes_nothing(&["--check"]).0, 0);
    assert_eq!(workspace.changes_nothing(&[]).0, 0);

    let module = "bms-regs/src/generated/base.rs";
    let (text, index) = (workspace.read(module), workspace.path("bms-regs/src/generated/mod.rs"));
    let before = files(workspace.0.path());
    workspace.write(module, b"not Rust \xFF");
    workspace.write("bms-regs/src/generated/stray.rs", "");
    let (status, message) = workspace.changes_nothing(&["--check"]);
    assert!(
        status == 1 && message.contains("base.rs") && message.contains("stray.rs"),
        "{message}"
    );
    assert!(!message.contains("mod.rs"), "{message}");

    workspace.generate();
    let after = files(workspace.0.path());
    assert_eq!(workspace.read(module), text);
    assert!(after.keys().eq(before.keys()) && after[&index] == before[&index]);
}

#[test]
fn a_file_brings_its_module_and_feature_and_takes_them_away() {
    let workspace = Workspace::new();
    workspace.generate();
    let contents = || files(workspace.0.path()).into_iter().map(|(path, file)| (path, file.0));
    let before: Vec<_> = contents().collect();
    let added = [
        ("chips/a.yml", "chip: same\nextends: base\ndoc: Another package.\n"),
        ("chips/b.YAML", "chip: third\nextends: same\n"),
        ("chips/c.yaml", "chip: moved\nextends: base\nregisters: { CTRL: { address: 2 } }\n"),
    ];
    added.iter().for_each(|(path, text)| workspace.write(path, text));
    workspace.generate();

    let manifest = workspace.read("bms-regs/Cargo.toml");
    let features = "base = []\nmoved = []\nsame = [\"base\"]\nthird = [\"base\"]\n";
    assert!(manifest.ends_with(&format!("\"third\",\n]\n{features}")), "{manifest}");
    let uses = "const _: Reg<base::Ctrl> = third::CTRL;
        const _: (same::Same, third::Third) = (same::Same, third::Third);
        const _: () = assert!(same::CTRL.address() == 1 && moved::CTRL.address() == 2);";
    let library = workspace.read("bms-regs/src/lib.rs");
    workspace.write("bms-regs/src/lib.rs", format!("{library}{uses}"));
    let mut rustc = Command::new(std::env::var_os("RUSTC").unwrap_or("rustc".into()));
    rustc.args(["--edition=2024", "--crate-type=lib", "--emit=metadata", "-Dwarnings"]);
    rustc.args(["base", "moved", "same", "third"].map(|name| format!("--cfg=feature=\"{name}\"")));
    let elsewhere = tempfile::tempdir().unwrap();
    rustc.arg(workspace.path("bms-regs/src/lib.rs")).arg("--out-dir").arg(elsewhere.path());
    let output = rustc.output().unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));

    workspace.write("bms-regs/src/lib.rs", library);
    added.iter().for_each(|(path, _)| fs::remove_file(workspace.path(path)).unwrap());
    workspace.generate();
    assert!(contents().eq(before));
}

#[test]
fn the_output_does_not_depend_on_the_place_or_on_line_endings() {
    let [first, second] = [Workspace::new(), Workspace::new()];
    fs::remove_file(second.path("chips/base.yaml")).unwrap();
    second.write("chips/other.yml", format!("\u{FEFF}{}", BASE.replace('\n', "\r\n")));
    let [first, second] = [first, second].map(|workspace| {
        workspace.generate();
        files(&workspace.path("bms-regs")).into_values().map(|file| file.0).collect::<Vec<_>>()
    });
    assert!(first == second);
}

#[test]
fn a_failure_names_every_cause_and_leaves_every_file_as_it_was() {
    type Damage = fn(&Workspace);
    let cases: [(Damage, &[&str]); 4] = [
        (
            |workspace| {
                workspace.write("chips/x.yaml", "chip: x\nregisters: { A: { adress: 1 } }\n");
                workspace.write("chips/y.yaml", "chip: y\nextends: absent\n");
            },
            &["x.yaml:2", "y.yaml:2"],
        ),
        (
            |workspace| workspace.write("chips/copy.yaml", BASE),
            &["base.yaml and ", "copy.yaml both describe the chip `base`"],
        ),
        (
            |workspace| workspace.write("bms-regs/Cargo.toml", "[features]\n"),
            &["Cargo.toml lacks this line"],
        ),
        (
            |workspace| {
                fs::remove_dir_all(workspace.path("docs")).unwrap();
                workspace.write("docs", "A file where a folder belongs.");
            },
            &["roles.md"],
        ),
    ];
    for (damage, expected) in cases {
        let workspace = Workspace::new();
        workspace.generate();
        workspace.write("chips/base.yaml", BASE.replace("address: 1", "address: 2"));
        workspace.write("chips/new.yaml", "chip: new\nextends: base\n");
        damage(&workspace);
        let (status, message) = workspace.changes_nothing(&[]);
        assert!(status == 1 && expected.iter().all(|text| message.contains(text)), "{message}");
    }
}
