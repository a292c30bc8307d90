//! The handle that a test holds.

use crate::bench::{Bench, Shared};
use crate::chip::{Layout, mix};
use crate::family::{self, WireKind};
use crate::glitch::Plan;
use crate::{Device, Exchange, Glitch, GlitchKind, Incident, SetupError, Traffic};
use bms_codegen::Description;
use bms_regs::wire::{self, Wire};
use bms_regs::{Chip, Microseconds};
use std::marker::PhantomData;
use std::mem::take;
use std::sync::{Arc, Mutex, PoisonError};

/// A simulated chip or daisy chain on the wire `W`, with a clock of its own.
///
/// It is a blocking and an async `Transport`. A clone is another handle to the same chain: give one
/// to the code under test, and keep one to change the cells and to look inside.
///
/// ```
/// use bms_regs::Microvolts;
/// use bms_sim::{Description, Glitch, Line, Simulator, wire};
///
/// let chip = Description::builtin("mc33772c")?;
/// let sim = Simulator::<wire::Tpl>::from_description(&chip, 2)?;
/// sim.device(1).set_cells(0b10_0011, &[Microvolts::from_millivolts(3600); 3]);
/// assert_eq!(sim.device(1).channel(2), Microvolts(0));
///
/// // The next reply has its first bit flipped.
/// sim.inject(0, Glitch::Flip { line: Line::Reply, bit: 0 });
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug)]
pub struct Simulator<W: Wire> {
    pub(crate) bench: Shared,
    pub(crate) is_far_end: bool,
    wire: PhantomData<fn() -> W>,
}

impl<W: Wire> Clone for Simulator<W> {
    fn clone(&self) -> Self {
        Self { bench: self.bench.clone(), ..*self }
    }
}

impl<W: Wire> Simulator<W> {
    /// A chain of a built-in chip that has just got power.
    ///
    /// # Errors
    ///
    /// Where no built-in chip has the chip's name, and as [`Self::from_description`].
    pub fn new(chip: impl Chip, devices: usize) -> Result<Self, SetupError> {
        Self::build(&builtin(chip.name())?, devices, family::build)
    }

    /// A chain of any described chip that has just got power.
    ///
    /// # Errors
    ///
    /// Where the description has no `link`, or does not allow this wire or this many devices.
    pub fn from_description(description: &Description, devices: usize) -> Result<Self, SetupError> {
        Self::build(&Arc::new(Layout::new(description.model())?), devices, family::build)
    }

    pub(crate) fn build(
        layout: &Arc<Layout>,
        devices: usize,
        build: family::Build,
    ) -> Result<Self, SetupError> {
        let chip = || layout.name.clone();
        if !layout.wires.contains(&W::NAME) {
            let supported = layout.wires.clone();
            return Err(SetupError::WrongWire { chip: chip(), wire: W::NAME, supported });
        }
        let max = if W::IS_SPI { 1 } else { layout.param("max_devices").unwrap_or(1) as usize };
        if !(1..=max).contains(&devices) {
            return Err(SetupError::WrongCount { chip: chip(), devices, max });
        }
        let wire = match W::NAME {
            wire::Uart::NAME => WireKind::Uart,
            wire::Tpl::NAME => WireKind::Tpl,
            _ => WireKind::Spi,
        };
        let mut bench = Bench::new(build(layout, wire, devices)?, wire);
        bench.transceiver.longest_select_us = layout.time("message_time");
        Ok(Self { bench: Shared::new(bench), is_far_end: false, wire: PhantomData })
    }

    /// An independent copy in the same state, with the same clock, glitches and logs.
    pub fn fork(&self) -> Self {
        Self { bench: Shared::new(self.bench.lock().clone()), ..*self }
    }

    /// The number of devices.
    pub fn device_count(&self) -> usize {
        self.bench.lock().chain.len()
    }

    /// One device; index 0 is nearest the host.
    ///
    /// # Panics
    ///
    /// Where the chain has no such device.
    #[track_caller]
    pub fn device(&self, index: usize) -> Device {
        self.check_device(index);
        Device::new(self.bench.clone(), index)
    }

    /// The time since the chain got power. Only traffic, delays and [`Self::advance`] move it.
    pub fn now(&self) -> Microseconds {
        Microseconds(self.bench.lock().now)
    }

    /// Lets time pass.
    pub fn advance(&self, by: Microseconds) {
        self.bench.lock().advance(by.0);
    }

    /// Whether something would wake the host: a signal has come along the chain since the host last
    /// sent, or a fault pin is active. On TPL the pins do not count.
    pub fn alert(&self) -> bool {
        self.bench.lock().alert()
    }

    /// Closes the chain to a ring, and returns a handle that is the transport at its far end. As
    /// a port for `embedded-hal` or `embedded-io`, it is still the host's end.
    pub fn far_end(&self) -> Self {
        self.bench.lock().is_ring = true;
        Self { is_far_end: true, ..self.clone() }
    }

    /// Gives every converter a lasting error within its tolerance, and noise, as the description has
    /// them. The same seed gives the same errors.
    pub fn add_noise(&self, seed: u64) {
        let mut bench = self.bench.lock();
        let now = bench.now;
        for device in 0..bench.chain.len() {
            let own = Some(mix(seed, device as u64));
            bench.chain.change(now, device, &mut |_, world| world.noise = own);
        }
    }

    /// How much has passed over the wire.
    pub fn traffic(&self) -> Traffic {
        self.bench.lock().traffic
    }

    /// Keeps every exchange from now on, for [`Self::take_log`].
    pub fn start_log(&self) {
        self.bench.lock().log.get_or_insert_default();
    }

    /// The exchanges since the last call; none before [`Self::start_log`].
    pub fn take_log(&self) -> Vec<Exchange> {
        self.bench.lock().log.as_mut().map(take).unwrap_or_default()
    }

    /// Disturbs one exchange, after `skip` others have passed. Several glitches may hit the same one.
    ///
    /// # Panics
    ///
    /// Where the glitch names a device that the chain does not have.
    #[track_caller]
    pub fn inject(&self, skip: u64, glitch: Glitch) {
        self.check_device(glitch.device().unwrap_or(0));
        self.bench.lock().plan.scripted.push((skip, glitch));
    }

    /// Disturbs every exchange until [`Self::heal`].
    ///
    /// # Panics
    ///
    /// Where the glitch names a device that the chain does not have.
    #[track_caller]
    pub fn inject_lasting(&self, glitch: Glitch) {
        self.check_device(glitch.device().unwrap_or(0));
        let mut bench = self.bench.lock();
        bench.plan.lasting.push(glitch);
        bench.note_cuts();
    }

    /// Until [`Self::heal`], hits each exchange with the probability `rate`, by one glitch of these
    /// kinds. The same seed gives the same glitches. It replaces an earlier call.
    ///
    /// # Panics
    ///
    /// Unless `rate` is from 0 to 1.
    #[track_caller]
    pub fn inject_random(&self, seed: u64, rate: f64, kinds: &[GlitchKind]) {
        assert!((0.0..=1.0).contains(&rate), "a rate is from 0 to 1, not {rate}");
        self.bench.lock().plan.randomize(seed, rate, kinds);
    }

    /// Calls off all glitches to come, and drops the bytes that one still holds up. What they did to
    /// the devices stays.
    pub fn heal(&self) {
        let mut bench = self.bench.lock();
        bench.plan = Plan::default();
        bench.note_cuts();
        let now = bench.now;
        bench.inbox.end_stall(now);
    }

    /// Keeps a record of every disturbed exchange from now on, for [`Self::take_incidents`].
    pub fn start_incidents(&self) {
        self.bench.lock().incidents.get_or_insert_default();
    }

    /// The disturbed exchanges since the last call; none before [`Self::start_incidents`].
    pub fn take_incidents(&self) -> Vec<Incident> {
        self.bench.lock().incidents.as_mut().map(take).unwrap_or_default()
    }

    /// From now on a request for what is not simulated no longer fails with
    /// [`PortError::NotSimulated`](crate::PortError::NotSimulated). Such a setting is stored and does
    /// nothing, and such a result keeps its reset value.
    pub fn allow_unsimulated(&self) {
        self.bench.lock().unsimulated.get_or_insert_default();
    }

    /// What has been allowed in that way so far, each once.
    pub fn unsimulated(&self) -> Vec<&'static str> {
        self.bench.lock().unsimulated.clone().unwrap_or_default()
    }

    #[track_caller]
    fn check_device(&self, index: usize) {
        let count = self.device_count();
        assert!(index < count, "there is no device {index} in a chain of {count}");
    }
}

/// Reads each built-in description once in a process.
fn builtin(name: &str) -> Result<Arc<Layout>, SetupError> {
    static KNOWN: Mutex<Vec<Arc<Layout>>> = Mutex::new(Vec::new());
    let mut known = KNOWN.lock().unwrap_or_else(PoisonError::into_inner);
    if let Some(layout) = known.iter().find(|layout| layout.name == name) {
        return Ok(Arc::clone(layout));
    }
    if !Description::builtin_names().contains(&name) {
        return Err(SetupError::UnknownChip { chip: name.into() });
    }
    let description =
        Description::builtin(name).map_err(|error| SetupError::unfit(name, &error.to_string()))?;
    let layout = Arc::new(Layout::new(description.model())?);
    known.push(Arc::clone(&layout));
    Ok(layout)
}
