//! Runs each job against the simulator, and records what passes the transport for the images.

use bms_link::Chip;
use bms_link::blocking::{Monitor, Transport};
use bms_regs::{Speaks, wire::Wire};
use bms_sim::{Glitch, Line, PortError, Simulator};
use jobs::packs::{self, Common, Visitor};
use jobs::{scan, tape::Call, world};
use std::{env, fs, path::PathBuf};

fn main() {
    let mut shelf = Shelf { folder: env::var_os("OUT_DIR").unwrap().into(), index: String::new() };
    packs::tours(&mut Tours(&mut shelf));
    packs::scans(&mut Scans(&mut shelf));
    fs::write(shelf.folder.join("tapes.rs"), format!("[{}]", shelf.index)).unwrap();

    println!("cargo::rustc-link-search={}", env!("CARGO_MANIFEST_DIR"));
    println!("cargo::rustc-link-arg=-Tlink.x");
    if env::var_os("CARGO_FEATURE_DEFMT").is_some() {
        println!("cargo::rustc-link-arg=-Tdefmt.x");
    }
    println!("cargo::rerun-if-changed=memory.x");
}

/// The recordings, and the entries of an array that names them.
struct Shelf {
    folder: PathBuf,
    index: String,
}

impl Shelf {
    fn add<W: Wire>(&mut self, name: &str, recorder: Recorder<W>) {
        fs::write(self.folder.join(format!("{name}.tape")), recorder.tape).unwrap();
        self.index += &format!("({name:?}, include_bytes!(\"{name}.tape\")),\n");
    }
}

struct Tours<'a>(&'a mut Shelf);

impl Visitor for Tours<'_> {
    fn visit<C, W, const N: usize, const CELLS: u8>(&mut self, name: &str, chip: C, channels: u32)
    where
        C: Chip + Speaks<W> + Common,
        W: Wire,
    {
        let recorder = Recorder::new(chip, N, channels);
        // One damaged reply during start-up, so that a retry runs on the emulated core too.
        recorder.sim.inject(9, Glitch::Flip { line: Line::Receive, bit: 35 });
        let mut monitor = Monitor::new(chip, recorder);
        jobs::blocking::tour::<_, _, N, CELLS>(chip, &mut monitor, |_, _| {}).expect(name);
        self.0.add(&format!("tour-{name}"), monitor.release());
    }
}

struct Scans<'a>(&'a mut Shelf);

impl Visitor for Scans<'_> {
    fn visit<C, W, const N: usize, const CELLS: u8>(&mut self, name: &str, chip: C, channels: u32)
    where
        C: Chip + Speaks<W> + Common,
        W: Wire,
    {
        let mut monitor = Monitor::new(chip, Recorder::new(chip, N, channels));
        scan::run::<_, _, N, CELLS>(&mut monitor, |_, work| work()).expect(name);
        self.0.add(&format!("scan-{name}"), monitor.release());
    }
}

/// A simulator that notes each call, in the format of [`jobs::tape`].
struct Recorder<W: Wire> {
    sim: Simulator<W>,
    tape: Vec<u8>,
}

impl<W: Wire> Recorder<W> {
    fn new(chip: impl Chip, devices: usize, channels: u32) -> Self {
        let sim = Simulator::new(chip, devices).unwrap();
        for device in 0..devices {
            let cells = 0..channels.count_ones() as usize;
            let voltages: Vec<_> = cells.map(|cell| world::cell_voltage(device, cell)).collect();
            sim.device(device).set_cells(channels, &voltages);
        }
        Self { sim, tape: Vec::new() }
    }
}

impl<W: Wire> Transport for Recorder<W> {
    type Error = PortError;
    type Wire = W;

    fn exchange(
        &mut self,
        send: &[u8],
        receive: &mut [u8],
        timeout_us: u32,
    ) -> Result<usize, PortError> {
        let count = self.sim.exchange(send, receive, timeout_us)?;
        let timeout_us = if W::IS_SPI { 0 } else { timeout_us };
        self.tape
            .extend(Call::Exchange { length: send.len(), room: receive.len(), timeout_us }.head());
        self.tape.extend(send);
        self.tape.extend(u16::try_from(count).unwrap().to_le_bytes());
        self.tape.extend(&receive[..count]);
        Ok(count)
    }

    fn pulse_select(&mut self, us: u32) -> Result<(), PortError> {
        self.tape.extend(Call::PulseSelect { us }.head());
        self.sim.pulse_select(us)
    }

    fn set_wake_pin(&mut self, high: bool) -> Result<(), PortError> {
        self.tape.extend(Call::SetWakePin { high }.head());
        self.sim.set_wake_pin(high)
    }

    fn delay_us(&mut self, us: u32) {
        self.tape.extend(Call::Delay { us }.head());
        self.sim.delay_us(us);
    }
}
