//! Measuring, and reading each result once.

use super::{
    super::{
        Outcome, Sequences, Transport,
        bus::{MAX_INPUTS, UNREAD},
        flavor,
    },
    Monitor, Phase,
};
use crate::{Chip, Config, Error, Node, Reading, Refusal, cells::count_bits, roles::Roles};
use bms_regs::{
    Microohms, Microseconds, Microvolts, Millicelsius, NoValue, PackMicrovolts, ability,
    plumbing::{Ability, Param, Role},
};

/// The parts of a measurement that are read apart, one bit each.
#[derive(Clone, Copy)]
pub(super) enum Results {
    Cells = 1,
    Block = 2,
    Aux = 4,
    Die = 8,
    Thermistors = 16,
    Current = 32,
}

const MAX_CHANNELS: usize = 32;

#[flavor(AFIT)]
impl<C: Chip, T: Transport, const N: usize> Monitor<C, T, N> {
    /// Measures everything on all devices at once, and waits until the results can be read.
    ///
    /// Balancing pauses meanwhile, and the inputs get the time to settle. If the call fails or is
    /// dropped, the next keep-alive gives the measurement up and lets balancing go on.
    pub async fn measure(&mut self) -> Outcome<(), T> {
        let time = self.start_measurement().await?;
        self.phase = Phase::Awaited;
        self.bus.transport.delay_us(time.0 as u32).await;
        self.finish_measurement().await
    }

    /// Like [`measure`](Self::measure), but returns the time to wait instead of waiting. It may
    /// itself wait for the inputs to settle.
    ///
    /// Balancing stays paused until the first result is read. A read that comes too early gives
    /// [`Error::NotReady`] or [`NoValue::NotReady`], never an old value.
    pub async fn start_measurement(&mut self) -> Outcome<Microseconds, T> {
        self.device(Node::FIRST)?;
        self.phase = Phase::Resting;
        self.each_device(|device| device.unread = 0);
        self.restore_all().await?;
        if !<C::Family as Sequences>::SETTLES_ITSELF {
            self.let_inputs_settle().await?;
        }
        let time = C::Family::start_measurement(self).await?;
        self.each_device(|device| {
            (device.unread, device.disturbed) = (u8::MAX, device.balancing != 0);
        });
        self.phase = Phase::Measuring;
        Ok(Microseconds(time.into()))
    }

    /// Reads the cells of one device into `voltages`, lowest first, and returns the part that it
    /// filled. Each cell has a voltage or the reason why it has none.
    ///
    /// # Errors
    ///
    /// Like every result, they can be read once for each measurement; after that it is
    /// [`Refusal::NotMeasured`]. After an error, `voltages` holds no value for these cells.
    pub async fn cell_voltages<'a>(
        &mut self,
        node: Node,
        voltages: &'a mut [Reading<Microvolts>],
    ) -> Outcome<&'a [Reading<Microvolts>], T>
    where
        C: ability::Cells,
    {
        let chip = self.bus.chip;
        voltages.fill(Err(NoValue::NotReady));
        chip.require(Ability::Cells)?;
        let connected = self.device(node)?.connected;
        let voltages = voltages.get_mut(..count_bits(connected).into()).ok_or(Refusal::Buffer)?;

        let (mut lowest, mut end) = (0, chip.channel_count());
        while lowest < end && connected.wrapping_shr(lowest.into()) & 1 == 0 {
            lowest += 1;
        }
        while end > lowest && connected.wrapping_shr(u32::from(end) - 1) == 0 {
            end -= 1;
        }
        let mut words = [UNREAD; MAX_CHANNELS];
        let words = words.get_mut(..usize::from(end - lowest)).ok_or(Refusal::Unsupported)?;
        self.begin_reading(node, Results::Cells, Role::Cell).await?;
        C::Family::read_cells(self, node, lowest, words)
            .await
            .map_err(|error| self.lost(node, Results::Cells, error))?;
        self.end_reading(node, Results::Cells).await?;

        let disturbed = <C::Family as Sequences>::disturbed_channels(&self.record(node)?.state);
        let mut cells = voltages.iter_mut();
        for (channel, &word) in (lowest..end).zip(&*words) {
            if connected.wrapping_shr(channel.into()) & 1 != 0
                && let Some(cell) = cells.next()
            {
                *cell = super::scan::cell_reading(chip, channel, word, disturbed);
            }
        }
        Ok(voltages)
    }

    /// Like [`cell_voltages`](Self::cell_voltages), for all devices in the order of their nodes.
    pub async fn pack_cell_voltages<'a>(
        &mut self,
        voltages: &'a mut [Reading<Microvolts>],
    ) -> Outcome<&'a [Reading<Microvolts>], T>
    where
        C: ability::Cells,
    {
        voltages.fill(Err(NoValue::NotReady));
        self.device(Node::FIRST)?;
        let total = self.nodes().map(|node| usize::from(self.cell_count(node))).sum();
        let voltages = voltages.get_mut(..total).ok_or(Refusal::Buffer)?;
        self.bus.chip.require(Ability::Cells)?;
        self.check_all_unread(Results::Cells)?;
        let scanned = if C::Family::scans_by_channel(self) {
            self.scan_by_channel(voltages).await
        } else {
            self.scan_by_device(voltages).await
        };
        if let Err(error) = scanned {
            voltages.fill(Err(NoValue::NotReady));
            return Err(self.give_back(Results::Cells, Role::Cell, error));
        }
        Ok(voltages)
    }

    async fn scan_by_device(&mut self, mut rest: &mut [Reading<Microvolts>]) -> Outcome<(), T>
    where
        C: ability::Cells,
    {
        for node in self.nodes() {
            let (own, later) =
                rest.split_at_mut_checked(self.cell_count(node).into()).ok_or(Refusal::Buffer)?;
            self.cell_voltages(node, own).await?;
            rest = later;
        }
        Ok(())
    }

    fn check_all_unread(&self, results: Results) -> Result<(), Refusal> {
        for node in self.nodes() {
            if self.device(node)?.unread & results as u8 == 0 {
                return Err(Refusal::NotMeasured);
            }
        }
        Ok(())
    }

    /// After a read of the whole pack has failed, lets it be made again, or says that it cannot be.
    fn give_back(
        &mut self,
        results: Results,
        role: Role,
        error: Error<T::Error>,
    ) -> Error<T::Error> {
        let chip = self.bus.chip;
        if !chip.field(role).is_ok_and(|field| chip.read_destroys(field.address)) {
            self.each_device(|device| device.unread |= results as u8);
        }
        match error {
            Error::Link { node, cause } if self.check_all_unread(results).is_err() => {
                Error::DataLost { node, cause }
            }
            other => other,
        }
    }

    /// The voltage across all cells of one device, which the chip measures apart from the cells.
    pub async fn block_voltage(&mut self, node: Node) -> Outcome<Reading<Microvolts>, T>
    where
        C: ability::PackVoltage,
    {
        self.bus.chip.require(Ability::PackVoltage)?;
        self.begin_reading(node, Results::Block, Role::Block).await?;
        let voltage = C::Family::read_block(self, node)
            .await
            .map_err(|error| self.lost(node, Results::Block, error))?;
        self.end_reading(node, Results::Block).await?;
        Ok(voltage.map(|value| Microvolts(value as i32)))
    }

    /// The sum of every device's [`block_voltage`](Self::block_voltage), which it reads.
    pub async fn pack_voltage(&mut self) -> Outcome<Reading<PackMicrovolts>, T>
    where
        C: ability::PackVoltage,
    {
        self.device(Node::FIRST)?;
        self.bus.chip.require(Ability::PackVoltage)?;
        self.check_all_unread(Results::Block)?;
        let mut sum = Ok(0);
        for node in self.nodes() {
            let block = self.block_voltage(node).await;
            let block =
                block.map_err(|error| self.give_back(Results::Block, Role::Block, error))?;
            sum = sum.and_then(|sum| Ok(sum + i64::from(block?.0)));
        }
        Ok(sum.map(PackMicrovolts))
    }

    /// Reads a device's auxiliary inputs into `voltages`, and returns the part that it filled: one
    /// entry an input. Those of the thermistors are [`NoValue::Invalid`].
    pub async fn aux_voltages<'a>(
        &mut self,
        node: Node,
        voltages: &'a mut [Reading<Microvolts>],
    ) -> Outcome<&'a [Reading<Microvolts>], T>
    where
        C: ability::AuxInputs,
    {
        let chip = self.bus.chip;
        voltages.fill(Err(NoValue::Invalid));
        chip.require(Ability::AuxInputs)?;
        let voltages =
            voltages.get_mut(..chip.role(Role::Aux).count().into()).ok_or(Refusal::Buffer)?;
        let first = self.thermistors;
        self.begin_reading(node, Results::Aux, Role::Aux).await?;
        let mut read = [Err(NoValue::Invalid); MAX_INPUTS];
        let free = voltages.get_mut(first.into()..).unwrap_or_default();
        let read = read.get_mut(..free.len()).ok_or(Refusal::Unsupported)?;
        if !read.is_empty() {
            C::Family::read_aux(self, node, first, read)
                .await
                .map_err(|error| self.lost(node, Results::Aux, error))?;
        }
        self.end_reading(node, Results::Aux).await?;
        free.iter_mut().zip(read).for_each(|(voltage, read)| *voltage = *read);
        Ok(voltages)
    }

    /// A chip's own temperature. See [`temperature_period`](Self::temperature_period).
    pub async fn die_temperature(&mut self, node: Node) -> Outcome<Reading<Millicelsius>, T>
    where
        C: ability::DieTemperature,
    {
        self.bus.chip.require(Ability::DieTemperature)?;
        self.begin_reading(node, Results::Die, Role::DieTemperature).await?;
        let temperature = C::Family::read_die_temperature(self, node)
            .await
            .map_err(|error| self.lost(node, Results::Die, error))?;
        self.end_reading(node, Results::Die).await?;
        Ok(temperature)
    }

    /// Reads the resistance of a device's thermistors into `resistances`, and returns the part that
    /// it filled. See [`temperature_period`](Self::temperature_period). Here
    /// [`NoValue::ClampedHigh`] is a resistance too high to read: an open or very cold sensor.
    pub async fn thermistor_resistances<'a>(
        &mut self,
        node: Node,
        config: &Config<'_, C>,
        resistances: &'a mut [Reading<Microohms>],
    ) -> Outcome<&'a [Reading<Microohms>], T>
    where
        C: ability::Thermistors,
    {
        resistances.fill(Err(NoValue::NotReady));
        self.bus.chip.require(Ability::Thermistors)?;
        self.device(node)?;
        let thermistors = config
            .thermistors
            .filter(|given| given.count == self.thermistors)
            .ok_or(Refusal::Board)?;
        let resistances = resistances.get_mut(..thermistors.count.into()).ok_or(Refusal::Buffer)?;
        self.begin_reading(node, Results::Thermistors, Role::Thermistor).await?;
        let mut read = [Err(NoValue::NotReady); MAX_INPUTS];
        let read = read.get_mut(..resistances.len()).ok_or(Refusal::Unsupported)?;
        if !read.is_empty() {
            C::Family::read_thermistors(self, node, &thermistors, read)
                .await
                .map_err(|error| self.lost(node, Results::Thermistors, error))?;
        }
        self.end_reading(node, Results::Thermistors).await?;
        resistances.iter_mut().zip(read).for_each(|(resistance, read)| *resistance = *read);
        Ok(resistances)
    }

    /// Like [`thermistor_resistances`](Self::thermistor_resistances), which it reads, through the
    /// configuration's curve. [`NoValue::ClampedLow`] is a sensor that is open or too cold to read,
    /// and [`NoValue::ClampedHigh`] one that is shorted or too hot.
    pub async fn temperatures<'a>(
        &mut self,
        node: Node,
        config: &Config<'_, C>,
        temperatures: &'a mut [Reading<Millicelsius>],
    ) -> Outcome<&'a [Reading<Millicelsius>], T>
    where
        C: ability::Thermistors,
    {
        temperatures.fill(Err(NoValue::NotReady));
        self.bus.chip.require(Ability::Thermistors)?;
        let thermistors = config.thermistors.ok_or(Refusal::Board)?;
        let temperatures =
            temperatures.get_mut(..thermistors.count.into()).ok_or(Refusal::Buffer)?;
        let mut resistances = [Err(NoValue::NotReady); MAX_INPUTS];
        let resistances = self.thermistor_resistances(node, config, &mut resistances).await?;
        for (temperature, resistance) in temperatures.iter_mut().zip(resistances) {
            *temperature = thermistors.temperature(*resistance);
        }
        Ok(temperatures)
    }

    /// Some chips measure temperatures in a cycle of their own. This is the time from start-up, or
    /// from one read, until all of them are new; before that, some are [`NoValue::NotReady`]. It is
    /// 0 where they are part of each measurement.
    pub fn temperature_period(&self) -> Microseconds {
        Microseconds(self.bus.chip.number(Param::TemperatureTime).into())
    }

    async fn let_inputs_settle(&mut self) -> Outcome<(), T> {
        let mut disturbed = false;
        for node in self.bus.nodes() {
            let device = self.record(node)?;
            disturbed |= device.disturbed;
            if device.balancing != 0 {
                device.unsettled = true;
                C::Family::pause_balancing(self, node).await?;
            }
        }
        if disturbed {
            self.bus.transport.delay_us(self.settling_us).await;
        }
        Ok(())
    }

    #[inline(always)]
    async fn finish_measurement(&mut self) -> Outcome<(), T> {
        C::Family::finish_measurement(self).await?;
        self.phase = Phase::Resting;
        self.restore_all().await
    }

    /// One copy for all reads, which firmware that only calls `measure` can do without.
    async fn finish_at_first_read(&mut self) -> Outcome<(), T> {
        self.finish_measurement().await
    }

    /// A read that has used its result up cannot be made again.
    fn lost(&self, of: Node, results: Results, error: Error<T::Error>) -> Error<T::Error> {
        match (error, self.device(of)) {
            (Error::Link { node, cause }, Ok(device)) if device.unread & results as u8 == 0 => {
                Error::DataLost { node, cause }
            }
            (other, _) => other,
        }
    }

    /// Makes sure that there is a new result. One that a read destroys gets no second try.
    #[inline(always)]
    pub(super) async fn begin_reading(
        &mut self,
        node: Node,
        results: Results,
        role: Role,
    ) -> Outcome<(), T> {
        let chip = self.bus.chip;
        if self.device(node)?.unread & results as u8 == 0 {
            return Err(Refusal::NotMeasured.into());
        }
        if self.phase.is_measuring() {
            self.finish_at_first_read().await?;
        }
        if chip.field(role).is_ok_and(|field| chip.read_destroys(field.address)) {
            self.record(node)?.unread &= !(results as u8);
        }
        Ok(())
    }

    #[inline(always)]
    pub(super) async fn end_reading(&mut self, node: Node, results: Results) -> Outcome<(), T> {
        C::Family::check_configured(self, node).await?;
        self.record(node)?.unread &= !(results as u8);
        Ok(())
    }
}
