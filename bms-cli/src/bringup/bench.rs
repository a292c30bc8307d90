//! What the stages share: the chain, the report, and registers by their roles.

use super::Plan;
use super::overlay::Mend;
use super::record::{Tap, Tape};
use super::report::{Point, Report, Verdict};
use crate::chip::{Chip, Register};
use crate::failure::{Failure, Result};
use crate::link::{AnyWire, LinkError, Outcome, Port, describe};
use bms_codegen::model::{Access, Target};
use bms_link::loaded::{Config, Monitor};
use bms_link::{Cells, Error, FaultSet, Node, Refusal};
use bms_regs::wire::{Spi, Wire};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;

pub const FIRST: Node = Node::FIRST;

pub struct Bench<'a> {
    pub chip: &'a Chip,
    pub plan: Plan<'a>,
    pub wire: &'static str,
    pub monitor: Monitor<'a, AnyWire>,
    pub tape: Tape,
    pub report: Report,
    pub mends: Vec<Mend>,
    pub interrupted: Arc<AtomicBool>,
    /// Why the run ends early.
    pub halt: Option<Failure>,
    /// How many devices have taken a number.
    pub devices: u8,
    /// Whether they are known to be another chip, which gets no further write.
    pub is_other_chip: bool,
    /// How much longer than described a conversion has been seen to take.
    pub conversion_excess: Duration,
    /// The names of the registers and fields whose unverified marks a trial has dealt with.
    pub settled: Vec<String>,
    fed_at: Duration,
}

impl<'a> Bench<'a> {
    pub fn new(
        chip: &'a Chip,
        plan: Plan<'a>,
        wire: &'static str,
        port: Box<dyn Port>,
        report: Report,
    ) -> Result<Self> {
        let tape = Tape::default();
        let tap = AnyWire(Box::new(Tap::new(
            port,
            tape.clone(),
            wire == Spi::NAME,
            chip.loaded()?.family(),
        )));
        let monitor = Monitor::on_wire(chip.loaded()?, wire, tap).map_err(Failure::new)?;
        let (mends, interrupted, halt, devices, is_other_chip) = Default::default();
        let (conversion_excess, settled, fed_at) = Default::default();
        Ok(Self {
            chip,
            plan,
            wire,
            monitor,
            tape,
            report,
            mends,
            interrupted,
            halt,
            devices,
            is_other_chip,
            conversion_excess,
            settled,
            fed_at,
        })
    }

    pub fn is_halted(&mut self) -> bool {
        if self.interrupted.load(Ordering::Relaxed) {
            self.halt.get_or_insert_with(|| Failure::new("interrupted"));
        }
        self.halt.is_some()
    }

    pub fn add(&mut self, name: impl Into<String>, verdict: Verdict) {
        let point = Point { name: name.into(), verdict };
        self.tape.remark(&point.line());
        self.report.add(point);
    }

    /// Tries a point unless the run is ending, and returns whether nothing speaks against it.
    pub fn attempt(
        &mut self,
        name: impl Into<String>,
        trial: impl FnOnce(&mut Self) -> Outcome<Verdict>,
    ) -> bool {
        if self.is_halted() {
            return false;
        }
        let verdict = trial(self).unwrap_or_else(|error| self.verdict_on(&error));
        let passes = !verdict.is_difference() && self.halt.is_none();
        self.add(name, verdict);
        passes
    }

    /// An error of the port ends the run.
    pub fn verdict_on(&mut self, error: &LinkError) -> Verdict {
        match error {
            Error::Refused(refusal) => Verdict::not_tested(refusal),
            Error::Transport { .. } => {
                let failure = Failure::new(describe(error)).help("check the cable to the adapter");
                self.halt.get_or_insert(failure);
                Verdict::not_tested(describe(error))
            }
            _ => Verdict::differs("a sound answer", format!("an error ({})", describe(error))),
        }
    }

    pub fn is_spi(&self) -> bool {
        self.wire == Spi::NAME
    }

    pub fn port(&mut self) -> &mut dyn Port {
        &mut *self.monitor.bus().transport().0
    }

    pub fn wait(&mut self, time: Duration) {
        self.port().delay_us(time.as_micros().try_into().unwrap_or(u32::MAX));
    }

    /// Waits on a started chain, and keeps it alive.
    pub fn idle(&mut self, mut time: Duration) -> Outcome {
        while !time.is_zero() {
            let step = time.min(
                Duration::from_micros(self.monitor.keep_alive_period().0 / 2)
                    .max(Duration::from_millis(1)),
            );
            self.wait(step);
            self.monitor.keep_alive()?;
            time -= step;
        }
        Ok(())
    }

    /// A parameter of the description; 0 where it has none.
    pub fn time(&self, parameter: &str) -> Duration {
        Duration::from_micros(self.chip.parameter(parameter).unwrap_or(0).into())
    }

    /// The least by which the port blurs any time that is measured through it.
    pub fn round_trip(&self) -> Duration {
        self.tape.lock().round_trip.unwrap_or_default()
    }

    /// Resets the chain, and numbers its first device alone.
    pub fn reset(&mut self) -> Outcome {
        self.monitor.bus().enumerate(1)?;
        self.fed_at = self.port().now();
        Ok(())
    }

    /// Starts that many devices with no limits, and with no fault on their pins.
    pub fn start(&mut self, devices: u8) -> Outcome {
        let wiring = self.wiring(devices);
        self.monitor.start(&self.config(&wiring))
    }

    pub fn config<'c>(&self, wiring: &'c [Cells]) -> Config<'c> {
        let faults = self.chip.model().link.iter().flat_map(|link| link.faults.values());
        let is_routed_at_reset = faults.flat_map(|fault| &fault.pin).any(|pin| {
            let reset = self.chip.register_at(pin.address).and_then(|register| register.reset);
            reset.is_some_and(|word| Some(u32::from(code_in(pin, word as u16))) == pin.value)
        });
        let mut config = Config::new(wiring);
        config.fault_pin =
            (is_routed_at_reset && self.chip.can("fault_pin")).then_some(FaultSet::NONE);
        config
    }

    pub fn wiring(&self, devices: u8) -> Vec<Cells> {
        let full = Cells::Count(self.chip.most_cells() as u8);
        let cells = &self.plan.cells;
        (0..devices.into())
            .map(|index| *cells.get(index).or(cells.first()).unwrap_or(&full))
            .collect()
    }

    /// The first field of a role.
    pub fn role(&self, name: &str) -> Outcome<Target> {
        Ok(*self.chip.role(name).first().ok_or(Refusal::Unsupported)?)
    }

    /// `REGISTER.FIELD` of a role's first field, or else the role's name.
    pub fn name_of(&self, role: &str) -> String {
        self.role(role).map_or_else(|_| role.to_owned(), |target| path(self.chip, &target))
    }

    /// Reads a register of the first device, also one that the read clears.
    pub fn read(&mut self, address: u16) -> Outcome<u16> {
        let (mut words, register) = ([0], self.chip.register_at(address));
        match register.is_some_and(|register| register.layout.read_destroys()) {
            true => self.monitor.bus().take_words(FIRST, address, &mut words)?,
            false => self.monitor.bus().read_words(FIRST, address, &mut words)?,
        }
        Ok(words[0])
    }

    pub fn get(&mut self, target: &Target) -> Outcome<u16> {
        Ok(code_in(target, self.read(target.address)?))
    }

    /// Writes a word that is no hazard to the first device, and does not read it back.
    pub fn write(&mut self, address: u16, word: u16) -> Outcome {
        self.monitor.bus().write_word(FIRST, address, word, 0)
    }

    /// Changes a field, and nothing else in its register.
    pub fn set(&mut self, target: &Target, code: u16) -> Outcome {
        let register = self.chip.register_at(target.address).ok_or(Refusal::Address)?;
        let word = unchanged(register, self.read(target.address)?);
        self.write(target.address, word & !target.mask() | code << target.lsb & target.mask())
    }

    /// Between the accesses to a chain that is not started, feeds watchdogs that traffic does not.
    pub fn keep_awake(&mut self) -> Outcome {
        let (now, period) = (self.port().now(), self.time("watchdog_time") / 8);
        if now >= self.fed_at + period.min(Duration::from_millis(100)) {
            self.fed_at = now;
            self.feed_all()?;
        }
        Ok(())
    }

    /// The watchdog's field, where that counts down.
    pub fn watchdog_counter(&self) -> Option<Target> {
        let target = self.role("watchdog").ok()?;
        let counts = self.chip.register_at(target.address)?.layout.mask_of(&[Access::Rwh]) as u16;
        (counts & target.mask() != 0).then_some(target)
    }

    /// The field that holds a device's number.
    pub fn number_field(&self) -> Option<Target> {
        self.role("node_id").or_else(|_| self.role("device_address")).ok()
    }
}

pub fn code_in(target: &Target, word: u16) -> u16 {
    (word & target.mask()) >> target.lsb
}

/// The word whose write changes nothing in a register that reads as `held`.
pub fn unchanged(register: Register<'_>, held: u16) -> u16 {
    (u32::from(held) & register.layout.keep_mask() | register.layout.idle_word()) as u16
}

pub fn path(chip: &Chip, target: &Target) -> String {
    let layout = &chip.model().registers[target.register];
    let register = &layout.members[target.member].name;
    target
        .field
        .map_or(register.clone(), |field| format!("{register}.{}", layout.fields[field].name))
}
