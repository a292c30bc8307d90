//! Runs the compiler itself, which is much quicker than a cargo project for each test.

use bms_codegen::Description;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::LazyLock;
use std::{env, fs};

/// `bms-regs` with all of its chips, and with checks for overflow.
static LIBRARY: LazyLock<PathBuf> = LazyLock::new(|| {
    let project = Project::new("bms_regs");
    let mut rustc = tool("rustc");
    for name in Description::builtin_names() {
        rustc.arg(format!("--cfg=feature=\"{name}\""));
    }
    rustc.args(["--edition=2024", "--crate-type=lib", "--crate-name=bms_regs"]).args(CHECKED);
    output(rustc.arg(workspace().join("bms-regs/src/lib.rs")).current_dir(&project.0));
    project.0.join("libbms_regs.rlib")
});

const CHECKED: [&str; 2] = ["-Copt-level=1", "-Coverflow-checks=on"];

pub fn workspace() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR")).parent().unwrap()
}

fn tool(name: &str) -> Command {
    Command::new(env::var_os(name.to_uppercase()).unwrap_or(name.into()))
}

/// What a command prints. It must succeed.
pub fn output(command: &mut Command) -> String {
    let output = command.output().unwrap_or_else(|error| panic!("{command:?}: {error}"));
    let [out, errors] = [output.stdout, output.stderr].map(|it| String::from_utf8(it).unwrap());
    let errors: String = errors.chars().take(8000).collect();
    assert!(output.status.success(), "{command:?}\n{out}\n{errors}");
    out
}

/// A folder under `target`, which stays for a look after a failure.
pub struct Project(pub PathBuf);

impl Project {
    pub fn new(name: &str) -> Self {
        let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("generated").join(name);
        if folder.exists() {
            fs::remove_dir_all(&folder).unwrap();
        }
        fs::create_dir_all(&folder).unwrap();
        Self(folder)
    }

    pub fn write(&self, name: &str, text: &str) {
        fs::write(self.0.join(name), text).unwrap();
    }

    fn command(&self, name: &str, file: &str, edition: &str) -> Command {
        let mut command = tool(name);
        command.current_dir(&self.0).args([file, "--edition", edition, "-Dwarnings"]);
        command.arg(format!("--extern=bms_regs={}", LIBRARY.display()));
        command
    }

    /// Builds a program, in which a warning is an error, and gives what it prints.
    pub fn run(&self, source: &str, options: &[&str]) -> String {
        self.write("program.rs", source);
        output(self.command("rustc", "program.rs", "2024").args(options));
        output(&mut Command::new(self.0.join("program")))
    }

    /// The same for a program that has much to compute.
    pub fn run_optimized(&self, source: &str) -> String {
        self.run(source, &CHECKED)
    }

    /// Checks `lib.rs` with clippy, or with the compiler where clippy is not installed.
    pub fn lint(&self, edition: &str) {
        let has_clippy =
            tool("clippy-driver").arg("-V").output().is_ok_and(|it| it.status.success());
        let name = if has_clippy { "clippy-driver" } else { "rustc" };
        let options = ["--crate-type=lib", "--emit=metadata", "-Wmissing-docs"];
        output(self.command(name, "lib.rs", edition).args(options));
    }

    /// Documents `lib.rs` into `doc/lib`, with no warning and no doctest.
    pub fn document(&self) {
        output(&mut self.command("rustdoc", "lib.rs", "2024"));
        let options = ["--test", "--test-args=--list"];
        let tests = output(self.command("rustdoc", "lib.rs", "2024").args(options));
        assert!(!tests.contains(": test"), "{tests}");
    }
}
