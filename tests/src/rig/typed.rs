//! A rig that keeps its chip's type, for tests of one family's registers and frames.

use super::Error;
use bms_link::blocking::{Monitor, Transport};
use bms_link::{Chip, Config, FaultSet, Node, Reading};
use bms_regs::{Microseconds, Microvolts, NoValue, Speaks, ability, wire::Wire};
use bms_sim::{Device, PortError, Simulator};

/// Runs each function, which is generic over the wire, as a test on SPI and as one on TPL.
#[macro_export]
macro_rules! on_both_wires {
    ($($name:ident),* $(,)?) => {$(
        mod $name {
            #[test]
            fn spi() {
                super::$name::<bms_sim::wire::Spi>();
            }

            #[test]
            fn tpl() {
                super::$name::<bms_sim::wire::Tpl>();
            }
        }
    )*};
}

/// So many millivolts.
pub const fn mv(millivolts: i16) -> Microvolts {
    Microvolts::from_millivolts(millivolts)
}

/// So many milliseconds.
pub const fn ms(milliseconds: u32) -> Microseconds {
    Microseconds::from_millis(milliseconds)
}

/// The node with this number.
#[track_caller]
pub fn node(number: impl TryInto<u8>) -> Node {
    number.try_into().ok().and_then(Node::new).expect("a node has this number")
}

/// A monitor and its simulated chain.
pub struct Typed<C: Chip, W: Wire, const N: usize> {
    /// The chain.
    pub sim: Simulator<W>,
    /// What is being tested.
    pub monitor: Monitor<C, Simulator<W>, N>,
    /// The farthest device.
    pub chip: Device,
    /// Its node.
    pub node: Node,
}

impl<C: Chip + ability::Cells + ability::FaultFlags, W: Wire, const N: usize> Typed<C, W, N> {
    /// A new monitor on a chain. Nothing is sent.
    pub fn on(chip: C, sim: Simulator<W>) -> Self
    where
        C: Speaks<W>,
    {
        let (monitor, last) = (Monitor::new(chip, sim.clone()), node(sim.device_count()));
        Self { monitor, chip: sim.device(last.index()), node: last, sim }
    }

    /// The same, started.
    #[track_caller]
    pub fn started(mut self, config: &Config<'_, C>) -> Self {
        self.monitor.start(config).expect("the chain starts");
        self
    }

    /// A register of the farthest device.
    #[track_caller]
    pub fn peek(&self, address: u16) -> u16 {
        self.chip.peek(address).expect("the register exists")
    }

    /// Measures, and reads all cells.
    pub fn scan(&mut self) -> Result<Vec<Reading<Microvolts>>, Error> {
        self.monitor.measure()?;
        pack_cells(&mut self.monitor)
    }

    /// The faults of the farthest device.
    #[track_caller]
    pub fn flags(&mut self) -> FaultSet {
        flags(&mut self.monitor, self.node.number())
    }

    /// See [`idle`].
    #[track_caller]
    pub fn idle(&mut self, time: Microseconds) {
        idle(&self.sim, &mut self.monitor, time);
    }
}

/// Lets time pass, and feeds the watchdogs as often as that is due and at the end.
#[track_caller]
pub fn idle<C: Chip, T: Transport<Error = PortError>, const N: usize>(
    sim: &Simulator<T::Wire>,
    monitor: &mut Monitor<C, T, N>,
    time: Microseconds,
) {
    let end = sim.now().0 + time.0;
    while let left @ 1.. = end.saturating_sub(sim.now().0) {
        sim.advance(Microseconds(left.min(monitor.keep_alive_period().0)));
        monitor.keep_alive().expect("the chain is alive");
    }
}

/// Reads all cells of the last measurement.
pub fn pack_cells<C: Chip + ability::Cells, T: Transport<Error = PortError>, const N: usize>(
    monitor: &mut Monitor<C, T, N>,
) -> Result<Vec<Reading<Microvolts>>, Error> {
    Ok(monitor.pack_cell_voltages(&mut vec![Err(NoValue::Prohibited); 32 * N])?.to_vec())
}

/// The faults of the device with this number.
#[track_caller]
pub fn flags<C: Chip + ability::FaultFlags, T: Transport<Error = PortError>, const N: usize>(
    monitor: &mut Monitor<C, T, N>,
    number: u8,
) -> FaultSet {
    monitor.faults(node(number)).expect("the faults can be read").flags()
}

/// Whether there is a reading for each true voltage, and within `tolerance` microvolts of it.
pub fn agree(read: &[Reading<Microvolts>], truth: &[Microvolts], tolerance: u32) -> bool {
    let is_near = |(read, truth): (&Reading<Microvolts>, &Microvolts)| {
        read.is_ok_and(|read| read.0.abs_diff(truth.0) <= tolerance)
    };
    read.len() == truth.len() && read.iter().zip(truth).all(is_near)
}

/// The true voltages on these channels of each device.
pub fn voltages_on<W: Wire>(sim: &Simulator<W>, masks: &[u32]) -> Vec<Microvolts> {
    let voltages = masks.iter().enumerate().flat_map(|(index, mask)| {
        let channels = (0..32).filter(move |channel| mask >> channel & 1 != 0);
        channels.map(move |channel| sim.device(index).channel(channel))
    });
    voltages.collect()
}

type Hook<W> = Box<dyn FnMut(&Simulator<W>, &[u8])>;

/// A wire that shows each request to a hook before it goes out.
pub struct Tap<W: Wire> {
    sim: Simulator<W>,
    /// At first, it does nothing.
    pub hook: Hook<W>,
}

impl<W: Wire> Tap<W> {
    /// A tap on the wire to a chain.
    pub fn new(sim: &Simulator<W>) -> Self {
        Self { sim: sim.clone(), hook: Box::new(|_, _| {}) }
    }
}

impl<W: Wire> Transport for Tap<W> {
    type Error = PortError;
    type Wire = W;

    fn exchange(&mut self, send: &[u8], receive: &mut [u8], us: u32) -> Result<usize, PortError> {
        (self.hook)(&self.sim, send);
        self.sim.exchange(send, receive, us)
    }

    fn pulse_select(&mut self, us: u32) -> Result<(), PortError> {
        self.sim.pulse_select(us)
    }

    fn set_wake_pin(&mut self, high: bool) -> Result<(), PortError> {
        self.sim.set_wake_pin(high)
    }

    fn delay_us(&mut self, us: u32) {
        self.sim.delay_us(us);
    }
}
