//! Scans as plain lines, CSV and JSON Lines.

use super::scan::{Cell, Scan, cells_text, fault_name, faults_text, reading_text};
use crate::chip::Chip;
use crate::failure::{Failure, Result};
use crate::files::cannot_write;
use crate::link::{DeviceReadings, Pack, describe};
use crate::text::{printable, spreadsheet_text};
use bms_link::{Node, Reading};
use serde_json::{Value, json};
use std::fmt::Write as _;
use std::fs::File;
use std::io::{self, BufRead, BufReader, Read, Seek, SeekFrom, Write};
use std::path::{Path, PathBuf};
use std::time::SystemTime;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Format {
    Plain,
    Csv,
    Json,
}

pub struct Recorder {
    chip: String,
    /// The number of CSV columns of each kind.
    cells: usize,
    thermistors: usize,
}

impl Recorder {
    pub fn new(chip: &Chip, pack: &Pack) -> Self {
        let thermistors = pack.thermistors.map_or(0, |ntc| ntc.count.into());
        Self { chip: chip.name().to_owned(), cells: pack.most_cells(), thermistors }
    }

    pub fn header(&self, format: Format) -> String {
        if format != Format::Csv {
            return String::new();
        }
        let names = |names: &'static str| names.split(' ').map(str::to_owned);
        let columns = names("time scan chip node")
            .chain((0..self.cells).map(|cell| format!("cell{cell}_V")))
            .chain((0..self.thermistors).map(|input| format!("ntc{input}_degC")))
            .chain(names("block_V die_degC current_A balancing faults link_errors error"));
        csv_row(columns.collect())
    }

    /// Whole lines.
    pub fn lines(&self, format: Format, scan: &Scan) -> String {
        match format {
            Format::Plain => plain(scan).iter().map(|it| format!("{}\n", printable(it))).collect(),
            Format::Csv => scan.devices.iter().map(|it| self.csv(scan, it.0, &it.1)).collect(),
            Format::Json => format!("{}\n", self.json(scan)),
        }
    }

    fn csv(
        &self,
        scan: &Scan,
        node: Node,
        device: &std::result::Result<DeviceReadings, String>,
    ) -> String {
        let none = DeviceReadings::default();
        let readings = device.as_ref().unwrap_or(&none);
        let values = Values::of(readings);
        let number = |value: Option<&Reading<f64>>| match value {
            Some(Ok(value)) => value.to_string(),
            _ => String::new(),
        };
        let (time, chip) = (format!("{:.3}", seconds(scan.time)), spreadsheet_text(&self.chip));
        let mut row = vec![time, scan.number.to_string(), chip, node.number().to_string()];
        row.extend((0..self.cells).map(|cell| number(values.cells.get(cell))));
        row.extend((0..self.thermistors).map(|input| number(values.thermistors.get(input))));
        row.extend([values.block, values.die, values.current].map(|it| number(it.as_ref())));
        let reasons = values.reasons().map(|(name, reason)| format!("{name}: {reason}"));
        let error = device.as_ref().err().cloned().into_iter().chain(reasons);
        row.extend([
            readings.balancing.map(cells_text).unwrap_or_default(),
            readings.faults.as_deref().map(faults_text).unwrap_or_default(),
            scan.link_errors().to_string(),
            spreadsheet_text(&error.collect::<Vec<_>>().join("; ")),
        ]);
        csv_row(row)
    }

    fn json(&self, scan: &Scan) -> Value {
        let cell = |Cell { voltage, node, index }| json!({ "node": node.number(), "cell": index, "value": millionths(voltage.0) });
        let devices = scan.devices.iter().map(|(node, readings)| match readings {
            Ok(readings) => device_json(*node, readings),
            Err(error) => json!({ "node": node.number(), "error": error }),
        });
        let (extremes, counters) = (scan.extremes(), scan.counters);
        json!({
            "scan": scan.number,
            "time": seconds(scan.time),
            "chip": self.chip,
            "complete": scan.is_complete(),
            "sum": scan.sum().map(|sum| millionths(sum.0)),
            "lowest": extremes.map(|it| cell(it.lowest)),
            "highest": extremes.map(|it| cell(it.highest)),
            "spread": extremes.map(|it| millionths(it.spread().0)),
            "current": scan.current().and_then(|it| it.ok()).map(|it| millionths(it.0)),
            "devices": devices.collect::<Value>(),
            "link": {
                "tries": counters.tries,
                "retries": counters.retries,
                "errors": scan.link_errors(),
                "recoveries": scan.recoveries,
            },
            "error": scan.error.as_ref().map(describe),
        })
    }
}

/// A device's readings in volts, degrees Celsius and amperes.
struct Values {
    cells: Vec<Reading<f64>>,
    thermistors: Vec<Reading<f64>>,
    block: Option<Reading<f64>>,
    die: Option<Reading<f64>>,
    current: Option<Reading<f64>>,
}

impl Values {
    fn of(readings: &DeviceReadings) -> Self {
        let volts = |it: Reading<bms_regs::Microvolts>| it.map(|it| millionths(it.0));
        let degrees = |it: Reading<bms_regs::Millicelsius>| it.map(|it| f64::from(it.0) / 1e3);
        Self {
            cells: readings.cells.iter().copied().map(volts).collect(),
            thermistors: readings.thermistors.iter().copied().map(degrees).collect(),
            block: readings.block.map(volts),
            die: readings.die.map(degrees),
            current: readings.current.map(|it| it.map(|it| millionths(it.0))),
        }
    }

    /// Each input that has no value, and why.
    fn reasons(&self) -> impl Iterator<Item = (String, String)> {
        let cells = self.cells.iter().enumerate().map(|(index, it)| (format!("cell{index}"), *it));
        let ntcs =
            self.thermistors.iter().enumerate().map(|(index, it)| (format!("ntc{index}"), *it));
        let singles = [("block", self.block), ("die", self.die), ("current", self.current)];
        let singles = singles.into_iter().filter_map(|(name, it)| Some((name.to_owned(), it?)));
        cells
            .chain(ntcs)
            .chain(singles)
            .filter_map(|(name, it)| Some((name, it.err()?.to_string())))
    }
}

fn device_json(node: Node, readings: &DeviceReadings) -> Value {
    let values = Values::of(readings);
    let list = |values: &[Reading<f64>]| values.iter().map(|it| it.ok()).collect::<Value>();
    let faults = readings.faults.as_ref().map(|faults| {
        let entries =
            faults.iter().map(|(fault, cells)| (fault_name(*fault), cells.iter().collect()));
        Value::Object(entries.collect())
    });
    json!({
        "node": node.number(),
        "cells": list(&values.cells),
        "thermistors": list(&values.thermistors),
        "block": values.block.and_then(|it| it.ok()),
        "die": values.die.and_then(|it| it.ok()),
        "balancing": readings.balancing.map(|cells| cells.iter().collect::<Value>()),
        "faults": faults,
        "no_value": Value::Object(values.reasons().map(|(name, why)| (name, why.into())).collect()),
    })
}

fn plain(scan: &Scan) -> Vec<String> {
    let mut head = format!("scan {} at {:.3} s:", scan.number, scan.elapsed.as_secs_f64());
    if let Some(extremes) = scan.extremes() {
        let [lowest, highest] = [extremes.lowest, extremes.highest]
            .map(|cell| format!("{:.4} ({} cell {})", cell.voltage, cell.node, cell.index));
        let spread = f64::from(extremes.spread().0) / 1e3;
        let sum = scan.sum().map_or("incomplete".to_owned(), |sum| format!("sum {sum:.3}"));
        _ = write!(head, " {sum}, lowest {lowest}, highest {highest}, spread {spread:.1} mV,");
    }
    if let Some(current) = scan.current() {
        _ = write!(head, " current {},", reading_text(current, 3));
    }
    _ = write!(head, " link errors {}, recoveries {}", scan.link_errors(), scan.recoveries);
    if let (Some(error), None) = (&scan.error, scan.readings().next()) {
        return vec![format!("{head}; no values: {}", describe(error))];
    }
    let devices = scan.devices.iter().map(|(node, readings)| match readings {
        Ok(readings) => format!("  {node}: {}", plain_device(readings)),
        Err(error) => format!("  {node}: no values: {error}"),
    });
    [head].into_iter().chain(devices).collect()
}

fn plain_device(readings: &DeviceReadings) -> String {
    let cells = readings.cells.iter().map(|cell| reading_text(cell.map(|it| millionths(it.0)), 4));
    let mut parts = vec![format!("{} V", cells.collect::<Vec<_>>().join(" "))];
    let thermistors: Vec<_> = readings.thermistors.iter().map(|it| reading_text(*it, 1)).collect();
    let named = [
        ("ntc", thermistors.join(" ")),
        ("die", readings.die.map(|die| reading_text(die, 1)).unwrap_or_default()),
        ("balancing", readings.balancing.map(cells_text).unwrap_or_default()),
        ("FAULTS", readings.faults.as_deref().map(faults_text).unwrap_or_default()),
    ];
    parts.extend(
        named.iter().filter(|it| !it.1.is_empty()).map(|(name, text)| format!("{name} {text}")),
    );
    parts.join(", ")
}

fn millionths(count: impl Into<i64>) -> f64 {
    count.into() as f64 / 1e6
}

/// Since 1970, to the millisecond.
fn seconds(time: SystemTime) -> f64 {
    time.duration_since(SystemTime::UNIX_EPOCH).unwrap_or_default().as_millis() as f64 / 1e3
}

fn csv_row(cells: Vec<String>) -> String {
    let mut writer = csv::Writer::from_writer(Vec::new());
    // Writing to memory cannot fail.
    _ = writer.write_record(cells);
    String::from_utf8_lossy(&writer.into_inner().unwrap_or_default()).into_owned()
}

/// A file that scans are added to. What it held before stays.
pub struct Log {
    path: PathBuf,
    file: File,
    format: Format,
}

impl Log {
    pub fn open(path: &Path, recorder: &Recorder) -> Result<Self> {
        let format = match path.extension().map(|it| it.to_string_lossy().to_lowercase()).as_deref()
        {
            Some("csv") => Format::Csv,
            Some("jsonl" | "ndjson" | "json") => Format::Json,
            _ => return Err(Failure::Usage("the name of a log ends in .csv or .jsonl".into())),
        };
        let failed = |error| cannot_write(path, &error);
        let mut file =
            File::options().read(true).append(true).create(true).open(path).map_err(failed)?;
        let header = recorder.header(format);
        let start = match Self::first_line_and_last_byte(&mut file).map_err(failed)? {
            None => &header,
            Some((first, last)) => {
                let fits = match format {
                    Format::Csv => first.trim_end() == header.trim_end(),
                    _ => first.starts_with("{\"scan\":"),
                };
                if !fits {
                    return Err(Failure::new(format!(
                        "{} is no log of such a pack",
                        path.display()
                    ))
                    .help("it was left as it is; choose another name"));
                }
                if last == b'\n' { "" } else { "\n" }
            }
        };
        file.write_all(start.as_bytes()).map_err(failed)?;
        Ok(Self { path: path.to_owned(), file, format })
    }

    pub fn add(&mut self, recorder: &Recorder, scan: &Scan) -> Result {
        let written = self.file.write_all(recorder.lines(self.format, scan).as_bytes());
        written.map_err(|error| cannot_write(&self.path, &error))
    }

    fn first_line_and_last_byte(file: &mut File) -> io::Result<Option<(String, u8)>> {
        if file.metadata()?.len() == 0 {
            return Ok(None);
        }
        let (mut first, mut last) = (Vec::new(), [0]);
        BufReader::new(Read::by_ref(file).take(4096)).read_until(b'\n', &mut first)?;
        file.seek(SeekFrom::End(-1))?;
        file.read_exact(&mut last)?;
        let first = String::from_utf8_lossy(&first).trim_start_matches('\u{FEFF}').to_owned();
        Ok(Some((first, last[0])))
    }
}
