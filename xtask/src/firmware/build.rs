//! Cargo, for the workspace in `firmware/`.

use super::{image::Image, tools};
use crate::Result;
use std::fmt;
use std::path::{Path, PathBuf};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Core {
    M0,
    M4,
}

impl Core {
    pub const ALL: [Self; 2] = [Self::M0, Self::M4];

    pub fn target(self) -> &'static str {
        match self {
            Self::M0 => "thumbv6m-none-eabi",
            Self::M4 => "thumbv7em-none-eabihf",
        }
    }
}

impl fmt::Display for Core {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::M0 => "Cortex-M0+",
            Self::M4 => "Cortex-M4",
        })
    }
}

/// A release build of one package. A later build of the same binary replaces its image.
#[derive(Clone)]
pub struct Build {
    folder: PathBuf,
    target_folder: PathBuf,
    core: Core,
    arguments: Vec<String>,
    variables: Vec<(&'static str, String)>,
}

impl Build {
    pub fn new(root: &Path, core: Core, package: &str) -> Self {
        Self::in_folder(root, core, root.join("firmware")).with(&["--package", package])
    }

    /// For a crate outside the workspace. It shares the workspace's compiled dependencies.
    pub fn in_folder(root: &Path, core: Core, folder: PathBuf) -> Self {
        let target_folder = root.join("firmware/target");
        Self { folder, target_folder, core, arguments: Vec::new(), variables: Vec::new() }
    }

    /// With more arguments for cargo.
    pub fn with(&self, arguments: &[&str]) -> Self {
        let mut build = self.clone();
        build.arguments.extend(arguments.iter().map(|&it| it.into()));
        build
    }

    /// For one of the packs in `firmware/jobs/src/packs.rs`.
    pub fn for_pack(self, name: &str) -> Self {
        self.with_variable("BMS_PACK", name)
    }

    /// With a variable that the source reads at build time.
    pub fn with_variable(mut self, name: &'static str, value: &str) -> Self {
        self.variables.push((name, value.into()));
        self
    }

    pub fn one(&self, binary: &str) -> Result<Image> {
        Ok(self.all([binary])?.remove(0))
    }

    pub fn all<'a>(&self, binaries: impl IntoIterator<Item = &'a str>) -> Result<Vec<Image>> {
        let mut cargo = crate::cargo();
        cargo.current_dir(&self.folder).args(["build", "--quiet", "--release"]);
        cargo.args(["--target", self.core.target()]).args(&self.arguments);
        cargo.arg("--target-dir").arg(&self.target_folder);
        // Flags that are meant for the host would break these builds, or change their figures.
        for variable in
            ["RUSTFLAGS", "CARGO_ENCODED_RUSTFLAGS", "CARGO_INCREMENTAL", "BMS_PACK", "BMS_GAPLESS"]
        {
            cargo.env_remove(variable);
        }
        cargo.envs(self.variables.iter().cloned());

        let folder = self.target_folder.join(self.core.target()).join("release");
        let mut images = Vec::new();
        for binary in binaries {
            cargo.args(["--bin", binary]);
            images.push(Image { path: folder.join(binary) });
        }
        tools::output(&mut cargo)?;
        Ok(images)
    }
}
