//! The uniform API: the monitor, and the life of its chain.

mod balance;
mod current;
mod eeprom;
mod faults;
mod fuses;
mod hooks;
mod i2c;
mod measure;
mod pins;
mod protect;
mod ring;
mod scan;
mod search;
mod self_test;
mod take_over;
mod watch;

pub use hooks::Hooks;

use super::bus::Walk;
use super::driver::{Driver, Family, Lifecycle};
use super::{Bus, Outcome, Transport, flavor};
use crate::addresses::Addresses;
use crate::pack::{Device, Mark, Pack, Phase};
use crate::self_test::Mode;
use crate::view::{Roles, View, rounding::Codes};
use crate::{
    Chip, Config, Error, Identity, Limits, Node, Refusal, cells::count_bits, node::Nodes, plan,
};
use bms_regs::{Microseconds, Speaks, ability, plumbing::Ability};

/// The driver of the chip `C`, with its abilities.
type Abilities<C, T, const N: usize> = <<C as bms_regs::Chip>::Family as Family>::Driver<C, T, N>;

/// A chain of at most `N` chips of the kind `C`, in the terms of a battery pack.
///
/// What only some chips can do needs a trait of [`bms_regs::ability`], so asking the wrong chip
/// does not compile. A wrong argument is refused before any byte is sent. After any error the next
/// call works, except that [`Error::Reset`] calls for
/// [`repair`](Self::repair) or [`recover`](Self::recover).
///
/// `S` is [`Testing`](crate::self_test::Testing) after [`with_self_tests`](Self::with_self_tests).
pub struct Monitor<C: Chip, T, const N: usize = 1, S = ()> {
    driver: Driver<C::Family, C, T, N>,
    tests: S,
}

impl<C: Chip, T, const N: usize, S> core::fmt::Debug for Monitor<C, T, N, S> {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        f.debug_struct("Monitor")
            .field("bus", &self.driver.bus)
            .field("is_started", &(self.driver.pack.phase != Phase::Stopped))
            .finish_non_exhaustive()
    }
}

impl<C: Chip, T: Transport, const N: usize> Monitor<C, T, N> {
    /// A monitor that has not been started. It sends nothing.
    pub fn new(chip: C, transport: T) -> Self
    where
        C: Speaks<T::Wire>,
    {
        let mut driver = Driver {
            bus: Bus::new(chip, transport),
            pack: Pack::EMPTY,
            kept_faults: Default::default(),
            state: Default::default(),
        };
        driver.pack.watchdog_us = chip.watchdog_time();
        Self { driver, tests: () }
    }
}

#[flavor(AFIT)]
impl<C: Chip, T: Transport, const N: usize, S: Mode> Monitor<C, T, N, S> {
    /// Every register, typed. The monitor does not know what is written here, and start-up and
    /// recovery undo it.
    pub fn bus(&mut self) -> &mut Bus<C, T, N> {
        &mut self.driver.bus
    }

    /// Gives the transport back, and leaves the chain as it is.
    pub fn release(self) -> T {
        self.driver.bus.release()
    }

    /// Wakes the chain, resets and numbers it, and applies all of `config`, limits included. The
    /// chain may be in any state before. Afterwards no cell balances.
    ///
    /// Where a chip has kept flags through a sleep and `config` has limits, they stay pending.
    ///
    /// # Errors
    ///
    /// A configuration that does not suit the chip is refused, and a running chain is then left
    /// as it was. After any other error, the monitor is not started.
    #[doc = example!(mc33772c,
        "let config = Config::new(&[Cells::Count(6)]).overvoltage(Microvolts::from_millivolts(4200));"
        "monitor.start(&config)?;"
        "assert_eq!(monitor.cell_count(Node::FIRST), 6);"
    )]
    pub fn start(&mut self, config: &Config<'_, C>) -> later!(Outcome<(), T>) {
        self.bring_up(config, false)
    }

    /// Restores the chain and its configuration, as after [`Error::Reset`].
    ///
    /// It is [`start`](Self::start), except that the faults which the monitor has kept stay
    /// pending. Every device is reset on the way and loses the flags that only it holds, so each
    /// shows [`Fault::Lost`](bms_regs::Fault::Lost) afterwards. Read the faults of those that still
    /// answer first.
    #[doc = example!(mc33772c,
        "sim.device(0).reset();"
        "assert_eq!(monitor.keep_alive(), Err(Error::Reset { node: Node::FIRST }));"
        "monitor.recover(&config)?;"
        "assert!(monitor.faults(Node::FIRST)?.flags().contains(Fault::Lost));"
    )]
    pub fn recover(&mut self, config: &Config<'_, C>) -> later!(Outcome<(), T>) {
        self.bring_up(config, true)
    }

    /// Wakes and resets the chain, and returns how many devices answer. Afterwards the monitor is
    /// not started. See [`Bus::discover`].
    pub async fn count_devices(&mut self) -> Outcome<u8, T> {
        self.driver.pack.phase = Phase::Stopped;
        // Its resets take the flags, and a repair cannot tell that where set-up changes nothing.
        self.driver.pack.devices.0.iter_mut().for_each(|device| _ = device.mark(Mark::Lost));
        self.driver.bus.discover().await
    }

    /// The devices of the started chain, beginning nearest the host.
    pub fn nodes(
        &self,
    ) -> impl DoubleEndedIterator<Item = Node> + ExactSizeIterator + use<C, T, N, S> {
        Nodes::<N>::new(if self.driver.pack.phase == Phase::Stopped {
            0
        } else {
            self.driver.bus.devices
        })
    }

    /// How many cells a device has; 0 for one that is not in the started chain.
    pub fn cell_count(&self, node: Node) -> u8 {
        self.check_node(node).map_or(0, |()| count_bits(self.driver.pack.devices[node].connected))
    }

    /// Whether a device of the started chain is being served. With [`Config::partial_chain`], those
    /// behind a cut are not.
    pub fn is_reachable(&self, node: Node) -> bool {
        self.device(node).is_ok()
    }

    /// The devices that are being served, beginning nearest the host.
    pub fn reachable_nodes(&self) -> impl Iterator<Item = Node> + use<C, T, N, S> {
        let (near, beyond) =
            (self.driver.bus.near(), self.driver.bus.devices.wrapping_sub(self.driver.bus.far()));
        self.nodes().filter(move |node| node.0 <= near || node.0 > beyond)
    }

    /// Reads a device's revision and serial number. Start-up has checked that it is the right part,
    /// where the chip tells.
    pub async fn identify(&mut self, node: Node) -> Outcome<Identity, T>
    where
        C: ability::Identity,
    {
        let (chip, mut words) = (self.chip(), [0; 8]);
        chip.require(Ability::Identity)?;
        self.device(node)?;
        let mut identity = Identity { version: None, serial: None };
        if chip.version().mask != 0 {
            identity.version =
                Some(chip.version().get(self.driver.bus.get(node, chip.version().address).await?));
        }
        if let Some(words @ [_, ..]) = words.get_mut(..chip.unique_id().count().into()) {
            self.driver.bus.fetch(node, &Addresses::of(chip.unique_id(), 0), words, None).await?;
            identity.serial = chip.serial_number(words);
        } else {
            identity.serial = self.read_serial_fuses(node).await?;
        }
        Ok(identity)
    }

    /// Feeds every device's watchdog, and checks that each is there and has not reset. It is due
    /// once every [`keep_alive_period`](Self::keep_alive_period), whatever else is called.
    ///
    /// It also ends any pause or test that a failed or dropped call has left behind. Where a chip
    /// cannot watch its cells while it balances, it pauses for a settling time to let the chip look.
    #[doc = example!(mc33772c,
        "for _ in 0..10 {"
        "    sim.advance(monitor.keep_alive_period());"
        "    monitor.keep_alive()?;"
        "}"
        "assert!(sim.device(0).is_awake());"
    )]
    pub async fn keep_alive(&mut self) -> Outcome<(), T> {
        self.check_node(Node::FIRST)?;
        if self.driver.pack.phase == Phase::Awaited {
            self.abandon_measurement();
        }
        if self.driver.pack.phase == Phase::Resting {
            self.tests.age(&mut self.driver.pack);
        }
        loop {
            let mut alive = self.driver.family().keep_alive().await;
            // The devices before one that fails are still fed, so they must still come to rest.
            if self.driver.pack.phase == Phase::Resting && (N > 1 || alive.is_ok()) {
                alive = alive.and(self.restore_all().await);
            }
            if !self.goes_round(&alive) {
                return alive.and(self.check_chain());
            }
        }
    }

    /// How often [`keep_alive`](Self::keep_alive) is due: half of the watchdog's period.
    pub fn keep_alive_period(&self) -> Microseconds {
        Microseconds((self.driver.pack.watchdog_us / 2).into())
    }

    /// Stops all balancing and puts the chain to sleep. [`start`](Self::start) wakes it.
    ///
    /// A sleeping device cannot confirm that it sleeps. A chip with FETs shuts down instead: they
    /// open, and its regulator stops, which may feed the host.
    ///
    /// # Errors
    ///
    /// If a device does not confirm that its balancing is off, the chain stays awake and started,
    /// since some chips go on balancing in sleep.
    #[doc = example!(mc33772c,
        "monitor.sleep()?;"
        "assert_eq!(monitor.measure(), Err(Refusal::NotStarted.into()));"
    )]
    pub async fn sleep(&mut self) -> Outcome<(), T> {
        self.check_node(Node::FIRST)?;
        self.halt_balancing().await?;
        self.driver.pack.phase = Phase::Stopped;
        let outcome = self.driver.family().sleep().await;
        self.driver.bus.forget_chain();
        outcome
    }

    async fn bring_up(&mut self, config: &Config<'_, C>, keeps_faults: bool) -> Outcome<(), T> {
        let mut codes = Codes::default();
        self.prepare(config, &mut codes, keeps_faults)?;
        if !keeps_faults {
            self.driver.kept_faults = Default::default();
        }
        self.driver.state = Default::default();
        self.driver.family().start(config, keeps_faults || config.protects()).await?;
        if config.protects() {
            self.arm(Node::ALL, config, &codes).await?;
        }
        self.driver.pack.phase = Phase::Resting;
        Ok(())
    }

    /// Refuses a configuration that the chip cannot serve, and else forgets the chain as it was.
    fn prepare(
        &mut self,
        config: &Config<'_, C>,
        codes: &mut Codes,
        loses_faults: bool,
    ) -> Result<(), Refusal> {
        let chip = self.chip();
        if config.devices.is_empty() || config.devices.len() > self.driver.bus.capacity().into() {
            return Err(Refusal::ChainLength);
        }
        let mut connected = [0; N];
        for (connected, cells) in connected.iter_mut().zip(config.devices) {
            *connected = cells.channels(chip)?;
        }
        if config.shunt.is_some() {
            chip.require(Ability::Current)?;
            config.usable_shunt()?;
            config.devices.get(config.shunt_node.index()).ok_or(Refusal::ShuntNode)?;
        }
        let settling_us = match config.settling {
            Some(time) => u32::try_from(time.0).map_err(|_| Refusal::Duration)?,
            None => chip.settling_time(),
        };
        plan::limits::round(chip, config, codes, &mut { Limits::NONE })?;
        for node in Nodes::<N>::new(config.devices.len() as u8) {
            Abilities::<C, T, N>::check_board(chip, config.thermistor_inputs(node), settling_us)?;
        }

        self.tests.forget(Node::ALL);
        let pack = &mut self.driver.pack;
        for (node, &connected) in Nodes::<N>::new(N as u8).zip(&connected) {
            // The chain may have been balancing until now, and may have kept flags through a restart
            // of the host.
            let device = &mut pack.devices[node];
            *device = Device::EMPTY;
            (device.connected, device.thermistors) = (connected, config.thermistor_inputs(node));
            device.set(Mark::Shunt, config.has_shunt(node));
            device.set(Mark::Optional, config.partial_chain);
            device.set(Mark::Disturbed, connected != 0);
            device.set(Mark::Lost, loses_faults);
        }
        (pack.phase, pack.pace) = (Phase::Stopped, Default::default());
        (pack.settling_us, pack.watchdog_us) = (settling_us, chip.watchdog_time());
        Ok(())
    }

    fn chip(&self) -> C {
        self.driver.bus.chip
    }

    /// Refuses a node that is not in the started chain.
    fn check_node(&self, node: Node) -> Result<(), Refusal> {
        if self.driver.pack.phase == Phase::Stopped {
            return Err(Refusal::NotStarted);
        }
        self.driver.bus.check_node(node)
    }

    /// Fails for a device that is not being served.
    fn check_device(&self, node: Node) -> Outcome<(), T> {
        self.check_node(node)?;
        if self.driver.bus.reaches(node) { Ok(()) } else { Err(Error::Unreachable { node }) }
    }

    /// A device that is being served.
    #[inline(always)]
    fn device(&self, node: Node) -> Outcome<&Device, T> {
        self.check_device(node).map(|()| &self.driver.pack.devices[node])
    }

    /// Fails unless the chain is started, and all devices that the pack needs are being served.
    fn check_chain(&self) -> Outcome<(), T> {
        self.check_node(Node::FIRST)?;
        let (bus, pack) = (&self.driver.bus, &self.driver.pack);
        match bus.first_unreachable() {
            Some(node) if !pack.is_partial() || bus.near() | bus.far() == 0 => {
                Err(Error::Unreachable { node })
            }
            _ => Ok(()),
        }
    }

    /// Whether a step has met a cut, and is to be made again with what is still in reach.
    fn goes_round<V>(&mut self, outcome: &Outcome<V, T>) -> bool {
        outcome.as_ref().is_err_and(|error| self.driver.goes_round(error))
    }

    /// Passes an error on, unless it is that of a cut and the step is to be made again.
    fn go_round(&mut self, error: Error<T::Error>) -> Outcome<(), T> {
        if self.driver.goes_round(&error) { Ok(()) } else { Err(error) }
    }

    /// Brings every device in reach to rest that may be away from it.
    async fn restore_all(&mut self) -> Outcome<(), T> {
        let mut nodes = Walk::ALL;
        while let Some(node) = nodes.next(&self.driver.bus) {
            if self.driver.pack.devices[node].is(Mark::Unsettled) {
                Hooks::restore(&mut self.tests, &mut self.driver, node).await?;
                self.driver.pack.devices[node].set(Mark::Unsettled, false);
            }
        }
        Ok(())
    }

    /// Gives up a measurement under way, before something that would disturb it.
    fn abandon_measurement(&mut self) {
        if self.driver.pack.phase.is_measuring() {
            self.drop_results();
        }
    }

    fn drop_results(&mut self) {
        self.driver.pack.phase = Phase::Resting;
        self.drop_unread();
    }

    fn drop_unread(&mut self) {
        self.driver.pack.devices.0.iter_mut().for_each(|device| device.unread = 0);
    }
}
