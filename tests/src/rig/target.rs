//! The chips, wires and flavours that a rig can be built for.

use super::any_chip::AnyChip;
use super::op::{AnyMonitor, CAPACITY};
use super::{AnySim, PULL_UP, sim::AnyWire};
use bms_codegen::{Description, Loaded, model::Link};
use bms_link::{Cells, asynch, blocking, loaded, open_wire, self_test::Check};
use bms_regs::Fault;
use bms_regs::family::{Bcc, Family, IsoUart, Tpl3};
use bms_regs::wire::{Spi, Tpl, Uart, Wire};
use bms_regs::{Microohms, Microseconds, Microvolts, Speaks, plumbing::Ability};
use bms_sim::Simulator;
use num_traits::ToPrimitive;
use std::fmt;

pub(super) type NewMonitor = Box<dyn Fn() -> Box<dyn AnyMonitor>>;
type Connection = (NewMonitor, Box<dyn AnySim>);
type Connect = fn(&Target, usize) -> Connection;

trait Generated<W: Wire>: bms_link::Chip + Speaks<W> + Default + 'static {}

impl<C: bms_link::Chip + Speaks<W> + Default + 'static, W: Wire> Generated<W> for C {}

macro_rules! each_chip {
    ($new:ident) => {
        vec![
            Target::$new::<bms_regs::tle9012dqu::Tle9012dqu, Uart>(),
            Target::$new::<bms_regs::tle9018dqk::Tle9018dqk, Uart>(),
            Target::$new::<bms_regs::mc33772c::Mc33772c, Spi>(),
            Target::$new::<bms_regs::mc33772c::Mc33772c, Tpl>(),
            Target::$new::<bms_regs::bmi7018::Bmi7018, Spi>(),
            Target::$new::<bms_regs::bmi7018::Bmi7018, Tpl>(),
            Target::$new::<bms_regs::an49503a::An49503a, Spi>(),
        ]
    };
}

/// Which form of the API, and of the chip, is used.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Flavor {
    /// A generated chip, blocking.
    Blocking,
    /// A generated chip, async.
    Async,
    /// A description loaded at run time, blocking.
    Loaded,
}

/// One chip on one wire, in one flavour.
#[derive(Clone)]
pub struct Target {
    /// The chip.
    pub description: Description,
    /// The wire's name.
    pub wire: &'static str,
    /// The flavour.
    pub flavor: Flavor,
    /// Whether the monitor's type has room for one device only.
    pub is_lone: bool,
    /// Whether the chain's far end comes back to the host.
    pub is_ring: bool,
    pub(super) loaded: &'static Loaded,
    connect: Connect,
}

impl Target {
    /// Each of the five chips on each of its wires, generated, blocking and async.
    #[inline]
    pub fn generated() -> Vec<Self> {
        Self::blocking().into_iter().zip(Self::asynchronous()).flat_map(<[_; 2]>::from).collect()
    }

    /// Each of the five chips on each of its wires, generated and blocking.
    pub fn blocking() -> Vec<Self> {
        each_chip!(new_blocking)
    }

    /// The same, async.
    // Inline, like `loaded`, so that the optimised campaign does not compile what it does not use.
    #[inline]
    pub fn asynchronous() -> Vec<Self> {
        each_chip!(new_async)
    }

    /// Each chip and wire with room for self-tests: async, and loaded, which is blocking.
    #[inline]
    pub fn testing() -> Vec<Self> {
        let both = |target: Self| {
            [Self { flavor: Flavor::Loaded, connect: connect_loaded, ..target.clone() }, target]
        };
        each_chip!(new_testing).into_iter().flat_map(both).collect()
    }

    /// A description on each of its wires, loaded at run time.
    #[inline]
    pub fn loaded(description: &Description) -> Vec<Self> {
        let link = description.model().link.as_ref().expect("the description has a link");
        let target = |&wire| Self::new(description.clone(), wire, Flavor::Loaded, connect_loaded);
        link.wires.iter().map(target).collect()
    }

    fn new_blocking<C: Generated<W>, W: Wire + 'static>() -> Self {
        Self::new(builtin::<C>(), W::NAME, Flavor::Blocking, |target, devices| {
            let (chip, sim) = (AnyChip(C::default()), target.simulator::<W>(devices));
            if target.is_lone {
                connection(sim, move |sim| blocking::Monitor::<_, _, 1>::new(chip, sim))
            } else {
                connection(sim, move |sim| blocking::Monitor::<_, _, CAPACITY>::new(chip, sim))
            }
        })
    }

    fn new_async<C: Generated<W>, W: Wire + 'static>() -> Self {
        Self::new(builtin::<C>(), W::NAME, Flavor::Async, |target, devices| {
            let (chip, sim) = (AnyChip(C::default()), target.simulator::<W>(devices));
            if target.is_lone {
                connection(sim, move |sim| asynch::Monitor::<_, _, 1>::new(chip, sim))
            } else {
                connection(sim, move |sim| asynch::Monitor::<_, _, CAPACITY>::new(chip, sim))
            }
        })
    }

    fn new_testing<C: Generated<W>, W: Wire + 'static>() -> Self {
        Self::new(builtin::<C>(), W::NAME, Flavor::Async, |target, devices| {
            let (chip, sim) = (AnyChip(C::default()), target.simulator::<W>(devices));
            let new = move |sim| asynch::Monitor::<_, _, CAPACITY>::new(chip, sim);
            connection(sim, move |sim| new(sim).with_self_tests())
        })
    }

    fn new(description: Description, wire: &'static str, flavor: Flavor, connect: Connect) -> Self {
        let loaded =
            Box::leak(Box::new(Loaded::new(&description).expect("the description has a link")));
        Self { description, wire, flavor, is_lone: false, is_ring: false, loaded, connect }
    }

    /// The same generated chip, in a monitor whose type has room for one device only.
    pub fn lone(&self) -> Self {
        assert_ne!(self.flavor, Flavor::Loaded, "a loaded chip has one type of monitor");
        Self { is_lone: true, ..self.clone() }
    }

    /// Each built-in chip that forms a chain, as a ring.
    #[inline]
    pub fn rings() -> Vec<Self> {
        let chains = Self::blocking().into_iter().filter(|target| target.longest_chain() > 1);
        let ring = |chain| Self {
            is_ring: true,
            flavor: Flavor::Loaded,
            connect: connect_loaded,
            ..chain
        };
        chains.map(ring).collect()
    }

    pub(super) fn connect(&self, devices: usize) -> Connection {
        (self.connect)(self, devices)
    }

    fn simulator<W: Wire>(&self, devices: usize) -> Simulator<W> {
        Simulator::from_description(&self.description, devices).expect("the chain can be simulated")
    }

    /// The description's `link`, `roles` and `faults`.
    pub fn link(&self) -> &Link {
        self.description.model().link.as_ref().expect("the description has a link")
    }

    /// Whether the chip has an ability.
    pub fn can(&self, ability: Ability) -> bool {
        self.link().abilities.get(ability.name()).is_some_and(Vec::is_empty)
    }

    /// The chip's self-tests.
    pub fn checks(&self) -> Vec<Check> {
        loaded::checks(self.loaded)
    }

    /// A number or a time from the `link` section.
    pub fn param(&self, name: &str) -> Option<u32> {
        self.link().params.get(name).map(|values| values[0])
    }

    /// How many fields play a role.
    pub fn count(&self, role: &str) -> usize {
        self.link().roles.get(role).map_or(0, |role| role.targets.len())
    }

    /// The exact step of a role's converter, in its unit.
    pub fn step(&self, role: &str) -> f64 {
        let conversion = self.link().roles[role].conversion.as_ref().expect("the role has a unit");
        let line = conversion.curves[0].line.as_ref().expect("the role's formula is a line");
        line.slope.to_f64().expect("a step is finite").abs()
    }

    /// The addresses of the registers that hold settings.
    pub fn settings(&self) -> Vec<u16> {
        let registers = self.description.model().registers.iter();
        let settings = registers.filter(|one| one.confirm_mask() | one.volatile_mask() != 0);
        settings.flat_map(|one| &one.members).map(|member| member.address).collect()
    }

    /// The name under which the chip shows a fault.
    pub fn shows_as(&self, fault: Fault) -> Fault {
        if self.link().faults.contains_key(key(fault).as_str()) { fault } else { Fault::Other }
    }

    /// What a device's flags for a fault hold.
    pub fn fault_words(&self, device: &bms_sim::Device, fault: Fault) -> Vec<Option<u16>> {
        let bits = &self.link().faults[key(self.shows_as(fault)).as_str()];
        let flags = bits.flags.iter().chain(&bits.cells);
        flags
            .map(|it| Some(device.peek(it.address)? >> it.lsb & u16::MAX >> (16 - it.width)))
            .collect()
    }

    /// The most devices that the wire and the chip allow.
    pub fn longest_chain(&self) -> usize {
        if self.wire == Spi::NAME || self.is_lone {
            1
        } else {
            self.param("max_devices").unwrap_or(1) as usize
        }
    }

    /// A device with all the cells that it can have.
    pub fn full(&self) -> Cells {
        Cells::Count(self.param("max_cells").map_or(self.count("cell") as u8, |most| most as u8))
    }

    /// A device with fewer cells, by the datasheet's wiring where it gives one. Each `variety`
    /// differs from the next, where the chip leaves room for that.
    pub fn short(&self, variety: usize) -> Cells {
        let Cells::Count(most) = self.full() else { unreachable!("`full` is a count") };
        let fewest =
            (self.param("min_cells").unwrap_or(1) as u8).max(most.div_ceil(3).max(3)).min(most);
        let count = fewest + (variety % usize::from(most - fewest).max(1)) as u8;
        let has_rule = self.param("short_pack_bottom").or(self.param("short_pack_top")).is_some();
        if has_rule || count == most {
            Cells::Count(count)
        } else {
            Cells::Channels((1 << count) - 1)
        }
    }

    /// The channels that such cells are wired to.
    pub fn channels(&self, cells: Cells) -> u32 {
        loaded::channels(self.loaded, cells).expect("the cells fit the chip")
    }

    /// The board's resistor in series with each thermistor.
    pub fn series_resistor(&self) -> Microohms {
        Microohms::from_ohms(if self.link().family == IsoUart::NAME { 100 } else { 0 })
    }

    /// The resistor that the configuration names for the thermistors.
    pub fn resistor(&self) -> Microohms {
        if self.link().family == IsoUart::NAME { self.series_resistor() } else { PULL_UP }
    }

    /// An open-wire test that suits the datasheet's circuit.
    pub fn wire_test(&self) -> open_wire::Test {
        let test = |millis, millivolts| {
            open_wire::Test::new(
                Microseconds::from_millis(millis),
                Microvolts::from_millivolts(millivolts),
            )
        };
        match self.link().family {
            IsoUart::NAME => test(500, 223).least_drop(Microvolts::from_millivolts(60)),
            Bcc::NAME => test(20, 150),
            Tpl3::NAME => test(20, 300),
            _ => test(100, 100),
        }
    }
}

impl fmt::Display for Target {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} on {}, {:?}", self.description.name(), self.wire, self.flavor)?;
        if self.is_lone { f.write_str(", N = 1") } else { Ok(()) }
    }
}

fn builtin<C: bms_link::Chip + Default>() -> Description {
    Description::builtin(C::default().name()).expect("it is built in")
}

fn connection<W: Wire + 'static, M: AnyMonitor + 'static>(
    sim: Simulator<W>,
    new: impl Fn(Simulator<W>) -> M + 'static,
) -> Connection {
    let wire = sim.clone();
    (Box::new(move || Box::new(new(wire.clone()))), Box::new(sim))
}

// Inline, like `Target::loaded`.
#[inline]
fn connect_loaded(target: &Target, devices: usize) -> Connection {
    let (chip, name, is_ring) = (target.loaded, target.wire, target.is_ring);
    let wire = match name {
        Spi::NAME => AnyWire::Spi(target.simulator(devices)),
        Tpl::NAME => AnyWire::Tpl(target.simulator(devices)),
        _ => AnyWire::Uart(target.simulator(devices)),
    };
    let sim = wire.simulator();
    let new =
        move || loaded::Monitor::on_wire(chip, name, wire.ends(is_ring)).expect("it is its wire");
    (Box::new(move || Box::new(new())), sim)
}

/// The key in a description of a fault whose name is one word.
fn key(fault: Fault) -> String {
    format!("{fault:?}").to_lowercase()
}
