//! The snapshot's format. A reader of one version ignores keys that it does not know.

use crate::failure::{Failure, Result};
use crate::files;
use serde::{Deserialize, Serialize};
use std::collections::BTreeSet;
use std::io::Read;
use std::path::Path;
use std::time::SystemTime;

const FORMAT: u64 = 1;

/// Many times the size of the longest chain of the largest chip.
const MOST_BYTES: u64 = 64 << 20;

#[derive(Serialize, Deserialize)]
pub struct Snapshot {
    format: u64,
    pub chip: String,
    /// In seconds since 1970.
    #[serde(default)]
    time: u64,
    pub devices: Vec<Device>,
}

#[derive(Serialize, Deserialize)]
pub struct Device {
    pub node: u8,
    pub registers: Vec<Saved>,
    #[serde(default)]
    pub skipped: Vec<Skipped>,
}

#[derive(Serialize, Deserialize)]
pub struct Saved {
    pub name: String,
    pub address: u16,
    pub value: u32,
}

#[derive(Serialize, Deserialize)]
pub struct Skipped {
    pub name: String,
    pub reason: String,
}

/// All that every version has.
#[derive(Deserialize)]
struct Version {
    format: u64,
}

impl Snapshot {
    pub fn new(chip: &str, devices: Vec<Device>) -> Self {
        let time = SystemTime::UNIX_EPOCH.elapsed().unwrap_or_default().as_secs();
        Self { format: FORMAT, chip: chip.to_owned(), time, devices }
    }

    pub fn load(path: &Path) -> Result<Self> {
        let mut bytes = Vec::new();
        files::as_utf8(files::open(path)?)
            .and_then(|text| text.take(MOST_BYTES).read_to_end(&mut bytes))
            .map_err(|error| files::cannot_read(path.display(), &error))?;
        Self::parse(&String::from_utf8_lossy(&bytes)).map_err(|it| it.at(path.display()))
    }

    pub fn to_json(&self) -> String {
        format!("{:#}\n", serde_json::json!(self))
    }

    fn parse(text: &str) -> Result<Self> {
        let malformed = |error| Failure::new(format!("not a snapshot: {error}"));
        match serde_json::from_str::<Version>(text).map_err(malformed)?.format {
            FORMAT => {}
            0 => return Err(Failure::new("there is no snapshot format 0")),
            newer => {
                return Err(Failure::new(format!(
                    "it has format {newer}, and this version of bms reads format {FORMAT}"
                ))
                .help("a newer bms wrote it; update this one"));
            }
        }
        let snapshot: Self = serde_json::from_str(text).map_err(malformed)?;
        if snapshot.devices.is_empty() {
            return Err(Failure::new("it holds no device"));
        }
        let mut nodes = BTreeSet::new();
        for Device { node, registers, .. } in &snapshot.devices {
            if !nodes.insert(node) {
                return Err(Failure::new(format!("node {node} stands twice")));
            }
            let mut names = BTreeSet::new();
            if let Some(twice) = registers.iter().find(|saved| !names.insert(&saved.name)) {
                return Err(Failure::new(format!("{} of node {node} stands twice", twice.name)));
            }
        }
        Ok(snapshot)
    }
}
