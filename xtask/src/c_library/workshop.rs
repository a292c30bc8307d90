//! Runs cargo in `bindings/`, with a folder through which a build script gets its input and gives
//! its header.

use crate::Result;
use std::fs::{self, File};
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::process::Command;

pub struct Workshop {
    workspace: PathBuf,
    target_folder: PathBuf,
    folder: PathBuf,
    /// Builds for several chips may run at once, as under `make -j`.
    _lock: File,
}

impl Workshop {
    pub fn enter(root: &Path, name: &str) -> Result<Self> {
        let chosen = std::env::var_os("CARGO_TARGET_DIR").filter(|it| !it.is_empty());
        let target_folder = chosen.map_or(Ok(root.join("target")), std::path::absolute)?;
        let folder = target_folder.join("c-library").join(name);
        let lock = fs::create_dir_all(&folder).and_then(|()| File::create(folder.join("lock")));
        let lock =
            lock.and_then(|file| file.lock().map(|()| file)).map_err(cannot("write", &folder))?;
        Ok(Self { workspace: root.join("bindings"), target_folder, folder, _lock: lock })
    }

    /// Leaves a file alone that is current, so that cargo has nothing to do.
    pub fn put(&self, name: &str, text: &str) -> Result {
        let path = self.folder.join(name);
        if !fs::read_to_string(&path).is_ok_and(|old| old == text) {
            fs::write(&path, text).map_err(cannot("write", &path))?;
        }
        Ok(())
    }

    pub fn header(&self) -> Result<String> {
        let path = self.folder.join("declarations.h");
        Ok(fs::read_to_string(&path).map_err(cannot("read", &path))?)
    }

    pub fn build(
        &self,
        package: &str,
        file: &str,
        features: &str,
        target: &str,
    ) -> Result<Vec<u8>> {
        let profile = "firmware";
        self.cargo(&["-p", package, "-F", features, "--profile", profile, "--target", target])?;
        self.read(&Path::new(target).join(profile).join(file))
    }

    pub fn build_for_host(&self, package: &str, file: &str, profile: &str) -> Result<Vec<u8>> {
        self.cargo(&["--package", package, "--profile", profile])?;
        self.read(&Path::new(if profile == "dev" { "debug" } else { profile }).join(file))
    }

    fn read(&self, file: &Path) -> Result<Vec<u8>> {
        let path = self.target_folder.join(file);
        Ok(fs::read(&path).map_err(cannot("read", &path))?)
    }

    fn cargo(&self, arguments: &[&str]) -> Result {
        let mut cargo = crate::cargo();
        cargo.current_dir(&self.workspace).args(["build", "--quiet", "--locked"]).args(arguments);
        cargo.arg("--target-dir").arg(&self.target_folder).env("BMS_C_FOLDER", &self.folder);
        // Makes the build script run again, where its header has been deleted.
        if !self.folder.join("declarations.h").exists() {
            self.put("stamp", &format!("{:?}", std::time::SystemTime::now()))?;
        }
        match cargo.status().map_err(|error| format!("error: cannot run cargo: {error}"))? {
            status if status.success() => Ok(()),
            _ => Err("error: the library did not build".into()),
        }
    }
}

/// The target, or else the host's, if Rust's core library is there for it.
pub fn installed_target(target: Option<&str>) -> Result<String> {
    let ask = |arguments: &[&str]| {
        let rustc = std::env::var_os("RUSTC").unwrap_or("rustc".into());
        let output = Command::new(rustc).args(arguments).output();
        let output = output.map_err(|error| format!("error: cannot run rustc: {error}"))?;
        let text = String::from_utf8_lossy(&output.stdout).trim_end().to_owned();
        Ok::<_, String>(output.status.success().then_some(text))
    };
    let Some(target) = target else {
        return Ok(ask(&["--print=host-tuple"])?.ok_or("error: rustc does not name its host")?);
    };
    match ask(&["--print=target-libdir", "--target", target])? {
        Some(folder) if Path::new(&folder).is_dir() => Ok(target.to_owned()),
        Some(_) => {
            Err(format!("error: {target} is not installed; run `rustup target add {target}`")
                .into())
        }
        None => Err(format!(
            "error: Rust has no target `{target}`; `rustc --print target-list` lists them"
        )
        .into()),
    }
}

/// Writes all files in full before it replaces any.
pub fn deliver(folder: &Path, files: [(&str, &[u8]); 2]) -> Result {
    let write = || {
        fs::create_dir_all(folder)?;
        let mut ready = Vec::new();
        for (name, bytes) in files {
            let create = |path: &Path| File::create_new(path);
            let mut file = tempfile::Builder::new().make_in(folder, create)?;
            file.write_all(bytes)?;
            ready.push((file, folder.join(name)));
        }
        ready
            .into_iter()
            .try_for_each(|(file, path)| file.persist(path).map(drop).map_err(|it| it.error))
    };
    write().map_err(cannot("write to", folder))?;
    crate::print(&format!("wrote {} and {} to {}", files[0].0, files[1].0, folder.display()))
}

fn cannot(verb: &str, path: &Path) -> impl FnOnce(io::Error) -> String {
    move |error| format!("error: cannot {verb} {}: {error}", path.display())
}
