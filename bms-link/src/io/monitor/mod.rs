//! The uniform API: the monitor, and the life of its chain.

mod balance;
mod current;
mod faults;
mod measure;
mod protect;
mod scan;

use super::{Bus, Outcome, Sequences, Transport, flavor};
use crate::{
    Chip, Config, Error, Identity, Node, Refusal, cells::count_bits, node::Nodes, roles::Roles,
};
use bms_regs::{
    Microseconds, Speaks, ability,
    plumbing::{Ability, Param, Role},
};

/// A chain of at most `N` chips of the kind `C`, in the terms of a battery pack.
///
/// What only some chips can do needs a trait of [`bms_regs::ability`], so asking the wrong chip
/// does not compile. A wrong argument is refused before any byte is sent. After any error the next
/// call works, except that [`Error::Reset`] calls for [`recover`](Self::recover).
pub struct Monitor<C: Chip, T, const N: usize = 1> {
    pub(super) bus: Bus<C, T, N>,
    pub(super) devices: [Device<C>; N],
    pub(super) state: <C::Family as Sequences>::State,
    phase: Phase,
    /// How many of the lowest auxiliary inputs are thermistors.
    pub(super) thermistors: u8,
    /// Whether the current channel is on.
    pub(super) has_shunt: bool,
    /// Whether the next sample of charge carries on from the last.
    pub(super) charge_continues: bool,
    pub(super) settling_us: u32,
    watchdog_us: u32,
}

/// What the monitor knows about one device.
pub(super) struct Device<C: Chip> {
    /// The channels that have a cell.
    pub connected: u32,
    /// The channels that were told to balance. A timer or a fault may have stopped them since.
    pub balancing: u32,
    /// Whether it may be away from rest: paused, under test, or left by a call that did not finish.
    pub unsettled: bool,
    /// Whether current has flowed in its input filters since the last measurement.
    pub disturbed: bool,
    /// The results of the last measurement that have not been read: a set of `measure::Results`.
    unread: u8,
    lost_faults: bool,
    /// Flags that the chip no longer holds, and that have not been cleared.
    pub kept_faults: C::KeptFaults,
    pub state: <C::Family as Sequences>::DeviceState,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Phase {
    Stopped,
    Resting,
    /// The caller will come back for the results.
    Measuring,
    /// `measure` is waiting. Any other call finds this only after that one failed or was dropped.
    Awaited,
}

impl Phase {
    #[inline(always)]
    fn is_measuring(self) -> bool {
        matches!(self, Self::Measuring | Self::Awaited)
    }
}

impl<C: Chip> Clone for Device<C> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<C: Chip> Copy for Device<C> {}

impl<C: Chip> Device<C> {
    #[inline(always)]
    fn new() -> Self {
        Self {
            connected: 0,
            balancing: 0,
            unsettled: false,
            disturbed: false,
            unread: 0,
            lost_faults: false,
            kept_faults: Default::default(),
            state: Default::default(),
        }
    }
}

#[flavor(AFIT)]
impl<C: Chip, T: Transport, const N: usize> Monitor<C, T, N> {
    /// A monitor that has not been started. It sends nothing.
    pub fn new(chip: C, transport: T) -> Self
    where
        C: Speaks<T::Wire>,
    {
        Self {
            bus: Bus::new(chip, transport),
            devices: [Device::new(); N],
            state: Default::default(),
            phase: Phase::Stopped,
            thermistors: 0,
            has_shunt: false,
            charge_continues: false,
            settling_us: 0,
            watchdog_us: chip.number(Param::WatchdogTime),
        }
    }

    /// Every register, typed. The monitor does not know what is written here, and start-up and
    /// recovery undo it.
    pub fn bus(&mut self) -> &mut Bus<C, T, N> {
        &mut self.bus
    }

    /// Gives the transport back, and leaves the chain as it is.
    pub fn release(self) -> T {
        self.bus.release()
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
    #[inline(always)]
    pub async fn start(&mut self, config: &Config<'_, C>) -> Outcome<(), T> {
        self.bring_up(config, false).await
    }

    /// Restores the chain and its configuration, as after [`Error::Reset`].
    ///
    /// It is [`start`](Self::start), except that the faults which the monitor has kept stay
    /// pending. Every device is reset on the way and loses the flags that only it holds, so each
    /// shows [`Fault::Lost`](bms_regs::Fault::Lost) afterwards. Read the faults of those that still
    /// answer first.
    #[inline(always)]
    pub async fn recover(&mut self, config: &Config<'_, C>) -> Outcome<(), T> {
        self.bring_up(config, true).await
    }

    /// Wakes and resets the chain, and returns how many devices answer. Afterwards the monitor is
    /// not started. See [`Bus::discover`].
    pub async fn count_devices(&mut self) -> Outcome<u8, T> {
        self.phase = Phase::Stopped;
        self.bus.discover().await
    }

    /// The devices of the started chain, beginning nearest the host.
    #[inline(always)]
    pub fn nodes(
        &self,
    ) -> impl DoubleEndedIterator<Item = Node> + ExactSizeIterator + use<C, T, N> {
        Nodes::<N>::new(if self.phase == Phase::Stopped { 0 } else { self.bus.devices })
    }

    /// How many cells a device has; 0 for one that is not in the started chain.
    pub fn cell_count(&self, node: Node) -> u8 {
        self.device(node).map_or(0, |device| count_bits(device.connected))
    }

    /// Reads a device's revision and serial number. Start-up has checked that it is the right part,
    /// where the chip tells.
    pub async fn identify(&mut self, node: Node) -> Outcome<Identity, T>
    where
        C: ability::Identity,
    {
        let chip = self.bus.chip;
        chip.require(Ability::Identity)?;
        self.device(node)?;
        let mut identity = Identity { version: None, serial: None };
        if let Ok(field) = chip.field(Role::Version) {
            identity.version = Some(field.get(self.bus.get(node, field).await?));
        }
        let mut words = [0; 8];
        if let Some(words @ [_, ..]) = words.get_mut(..chip.role(Role::UniqueId).count().into()) {
            self.bus.get_words(node, Role::UniqueId, 0, words).await?;
            identity.serial = chip.join(Role::UniqueId, words).ok();
        }
        Ok(identity)
    }

    /// Feeds every device's watchdog, and checks that each is there and has not reset. It is due
    /// once every [`keep_alive_period`](Self::keep_alive_period), whatever else is called.
    ///
    /// It also ends any pause or test that a failed or dropped call has left behind. Where a chip
    /// cannot watch its cells while it balances, it pauses for a settling time to let the chip look.
    pub async fn keep_alive(&mut self) -> Outcome<(), T> {
        self.device(Node::FIRST)?;
        if self.phase == Phase::Awaited {
            self.abandon_measurement();
        }
        let alive = C::Family::keep_alive(self).await;
        // The devices before one that fails are still fed, so they must still come to rest.
        if self.phase == Phase::Resting && (N > 1 || alive.is_ok()) {
            return alive.and(self.restore_all().await);
        }
        alive
    }

    /// How often [`keep_alive`](Self::keep_alive) is due: half of the watchdog's period.
    pub fn keep_alive_period(&self) -> Microseconds {
        Microseconds((self.watchdog_us / 2).into())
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
    pub async fn sleep(&mut self) -> Outcome<(), T> {
        self.device(Node::FIRST)?;
        self.halt_balancing().await?;
        self.phase = Phase::Stopped;
        let outcome = C::Family::sleep(self).await;
        self.bus.forget_chain();
        outcome
    }

    #[inline(always)]
    async fn bring_up(&mut self, config: &Config<'_, C>, keeps_faults: bool) -> Outcome<(), T> {
        let chip = self.bus.chip;
        let settling_us = self.check_config(config)?;
        let protection = if config.protects() { Some(Self::plan(chip, config)?) } else { None };

        self.phase = Phase::Stopped;
        for node in Nodes::<N>::new(config.devices.len() as u8) {
            let (connected, device) = (config.channels(chip, node)?, self.record(node)?);
            let kept = if keeps_faults { &*device } else { &Device::<C>::new() };
            *device = Device {
                connected,
                // The chain may have been balancing until now.
                disturbed: true,
                // Also on a new monitor: the host may have restarted while the chain kept flags.
                lost_faults: keeps_faults,
                kept_faults: kept.kept_faults,
                ..Device::new()
            };
        }
        self.state = Default::default();
        self.thermistors = config.thermistor_count();
        self.has_shunt = config.shunt.is_some();
        self.charge_continues = false;
        self.settling_us = settling_us;
        self.watchdog_us = chip.number(Param::WatchdogTime);

        if keeps_faults || protection.is_some() {
            C::Family::save_faults(self, config.devices.len() as u8).await?;
        }
        self.bus.enumerate(config.devices.len() as u8).await?;
        for node in self.bus.nodes() {
            for field in chip.role(Role::PartId).iter() {
                if !field.holds(self.bus.get(node, field).await?) {
                    return Err(Error::WrongChip { node });
                }
            }
        }
        C::Family::configure(self, config).await?;
        if let Some(protection) = &protection {
            self.arm(config, protection).await?;
        }
        self.phase = Phase::Resting;
        Ok(())
    }

    /// Refuses a chain or a board that the chip cannot serve, and returns the settling time.
    #[inline(always)]
    fn check_config(&self, config: &Config<'_, C>) -> Result<u32, Refusal> {
        let chip = self.bus.chip;
        if config.devices.is_empty() || config.devices.len() > self.bus.capacity().into() {
            return Err(Refusal::ChainLength);
        }
        for node in Nodes::<N>::new(config.devices.len() as u8) {
            config.channels(chip, node)?;
        }
        if let Some(thermistors) = &config.thermistors {
            chip.require(Ability::Thermistors)?;
            if !thermistors.curve.is_sound() || thermistors.resistor.0 < 0 {
                return Err(Refusal::Board);
            }
        }
        if config.shunt.is_some() {
            chip.require(Ability::Current)?;
            config.usable_shunt()?;
        }
        C::Family::check_board(chip, config)?;
        match config.settling {
            Some(time) => u32::try_from(time.0).map_err(|_| Refusal::Duration),
            None => Ok(chip.number(Param::SettlingTime)),
        }
    }

    #[inline(always)]
    pub(super) fn is_started(&self) -> bool {
        self.phase != Phase::Stopped
    }

    /// A device of the started chain.
    #[inline(always)]
    fn device(&self, node: Node) -> Result<&Device<C>, Refusal> {
        if self.phase == Phase::Stopped {
            return Err(Refusal::NotStarted);
        }
        self.bus.check_node(node)?;
        self.devices.get(node.index()).ok_or(Refusal::Node)
    }

    /// A device's record, also during start-up.
    #[inline(always)]
    pub(super) fn record(&mut self, node: Node) -> Result<&mut Device<C>, Refusal> {
        self.devices.get_mut(node.index()).ok_or(Refusal::Node)
    }

    /// Brings every device to rest that may be away from it.
    #[inline(always)]
    async fn restore_all(&mut self) -> Outcome<(), T> {
        // In line for a lone device, so that firmware which never unsettles it links nothing for this.
        if N == 1 { self.restore(Node::FIRST).await } else { self.restore_each().await }
    }

    async fn restore_each(&mut self) -> Outcome<(), T> {
        for node in self.bus.nodes() {
            self.restore(node).await?;
        }
        Ok(())
    }

    #[inline(always)]
    async fn restore(&mut self, node: Node) -> Outcome<(), T> {
        if self.record(node)?.unsettled {
            C::Family::restore(self, node).await?;
            self.record(node)?.unsettled = false;
        }
        Ok(())
    }

    /// Gives up a measurement under way, before something that would disturb it.
    #[inline(always)]
    fn abandon_measurement(&mut self) {
        if self.phase.is_measuring() {
            self.phase = Phase::Resting;
            self.each_device(|device| device.unread = 0);
        }
    }

    /// Changes every record. An optimiser for size would keep a loop even over one.
    #[inline(always)]
    fn each_device(&mut self, change: impl Fn(&mut Device<C>)) {
        match self.devices.as_mut_slice() {
            [only] => change(only),
            all => all.iter_mut().for_each(change),
        }
    }
}
