//! Measuring, and reading each result once.

use super::super::driver::{MAX_CHANNELS, Measuring, Results};
use super::super::{Outcome, Transport, flavor};
use super::{Abilities, Monitor, Phase};
use crate::board::MAX_INPUTS;
use crate::cells::{count_bits, lowest_bits, set_bits};
use crate::pack::Mark;
use crate::self_test::Mode;
use crate::view::peripherals::PeripheralView;
use crate::view::{Roles, View};
use crate::{Chip, Config, Error, Node, Reading, Refusal, addresses::Addresses};
use bms_regs::{
    Microohms, Microseconds, Microvolts, Millicelsius, NoValue, PackMicrovolts, ability,
    plumbing::Ability,
};

#[flavor(AFIT)]
impl<C: Chip, T: Transport, const N: usize, S: Mode> Monitor<C, T, N, S> {
    /// Measures everything on all devices at once, and waits until the results can be read.
    ///
    /// Balancing pauses meanwhile, and the inputs get the time to settle. If the call fails or is
    /// dropped, the next keep-alive gives the measurement up and lets balancing go on.
    #[doc = example!(mc33772c,
        "sim.device(0).set_channel(2, Microvolts::from_millivolts(3750));"
        "monitor.measure()?;"
        "let mut buffer = [Err(NoValue::NotReady); 6];"
        "let cells = monitor.pack_cell_voltages(&mut buffer)?;"
        "assert_eq!(cells[2], Ok(Microvolts::from_millivolts(3750)));"
    )]
    pub async fn measure(&mut self) -> Outcome<(), T> {
        let time = self.start_measurement().await?;
        self.driver.pack.phase = Phase::Awaited;
        self.driver.bus.wait(time.0 as u32).await;
        self.finish_measurement().await
    }

    /// Like [`measure`](Self::measure), but returns the time to wait instead of waiting. It may
    /// itself wait for the inputs to settle.
    ///
    /// Balancing stays paused until the first result is read. A read that comes too early gives
    /// [`Error::NotReady`] or [`NoValue::NotReady`], never an old value.
    pub async fn start_measurement(&mut self) -> Outcome<Microseconds, T> {
        self.check_chain()?;
        self.drop_results();
        self.tests.age(&mut self.driver.pack);
        let time = loop {
            if let Err(error) = self.restore_all().await {
                self.go_round(error)?;
                continue;
            }
            match self.driver.family().start_measurement(self.tests.load()).await {
                Ok(time) => break time,
                Err(error) => self.go_round(error)?,
            }
        };
        for device in &mut self.driver.pack.devices.0 {
            device.unread = u8::MAX;
            device.set(Mark::Disturbed, device.balancing != 0);
        }
        self.driver.pack.phase = Phase::Measuring;
        Ok(Microseconds(time.into()))
    }

    /// Reads the cells of one device into `voltages`, lowest first, and returns the part that it
    /// filled. Each cell has a voltage or the reason why it has none.
    ///
    /// # Errors
    ///
    /// Like every result, they can be read once for each measurement; after that it is
    /// [`Refusal::NotMeasured`]. After an error, `voltages` holds no value for these cells.
    #[doc = example!(mc33772c,
        "monitor.measure()?;"
        "let mut buffer = [Err(NoValue::NotReady); 6];"
        "assert_eq!(monitor.cell_voltages(Node::FIRST, &mut buffer)?.len(), 6);"
        "let again = monitor.cell_voltages(Node::FIRST, &mut buffer);"
        "assert_eq!(again, Err(Refusal::NotMeasured.into()));"
    )]
    pub async fn cell_voltages<'a>(
        &mut self,
        node: Node,
        voltages: &'a mut [Reading<Microvolts>],
    ) -> Outcome<&'a [Reading<Microvolts>], T>
    where
        C: ability::Cells,
    {
        let voltages = self.cell_buffer(node, node, voltages)?;
        self.read_cells(node, voltages).await?;
        Ok(voltages)
    }

    /// Like [`cell_voltages`](Self::cell_voltages), for all devices in the order of their nodes.
    /// The cells of a device that is out of reach are [`NoValue::Unreachable`].
    pub fn pack_cell_voltages<'a>(
        &mut self,
        voltages: &'a mut [Reading<Microvolts>],
    ) -> later!(Outcome<&'a [Reading<Microvolts>], T>)
    where
        C: ability::Cells,
    {
        self.read_pack_cells(voltages)
    }

    pub(super) async fn read_pack_cells<'a>(
        &mut self,
        voltages: &'a mut [Reading<Microvolts>],
    ) -> Outcome<&'a [Reading<Microvolts>], T> {
        let voltages = self.cell_buffer(Node::FIRST, Node(self.driver.bus.devices), voltages)?;
        self.check_chain()?;
        self.check_all_unread(Results::Cells)?;
        if let Err(error) = self.read_pack(voltages).await {
            clear(voltages);
            return Err(self.give_back(Results::Cells, self.cell_register(), error));
        }
        Ok(voltages)
    }

    /// The voltage across all cells of one device, which the chip measures apart from the cells.
    pub async fn block_voltage(&mut self, node: Node) -> Outcome<Reading<Microvolts>, T>
    where
        C: ability::PackVoltage,
    {
        let chip = self.chip();
        chip.require(Ability::PackVoltage)?;
        Ok(chip.block_voltage(self.read_input(node, Results::Block, chip.block().address).await?))
    }

    /// The sum of every device's [`block_voltage`](Self::block_voltage), which it reads.
    pub async fn pack_voltage(&mut self) -> Outcome<Reading<PackMicrovolts>, T>
    where
        C: ability::PackVoltage,
    {
        self.check_chain()?;
        self.chip().require(Ability::PackVoltage)?;
        self.check_all_unread(Results::Block)?;
        if self.driver.bus.first_unreachable().is_some() {
            return Ok(Err(NoValue::Unreachable));
        }
        let mut sum = Ok(0);
        for node in self.nodes() {
            let block = self.block_voltage(node).await;
            let block = block.map_err(|error| {
                self.give_back(Results::Block, self.chip().block().address, error)
            })?;
            sum = sum.and_then(|sum| Ok(sum + i64::from(block?.0)));
        }
        Ok(sum.map(PackMicrovolts))
    }

    /// Reads a device's auxiliary inputs into `voltages`, and returns the part that it filled: one
    /// entry an input. Those of the thermistors and of the digital pins are [`NoValue::Invalid`].
    pub async fn aux_voltages<'a>(
        &mut self,
        node: Node,
        voltages: &'a mut [Reading<Microvolts>],
    ) -> Outcome<&'a [Reading<Microvolts>], T>
    where
        C: ability::AuxInputs,
    {
        let (chip, [mut addresses, mut words]) = (self.chip(), [[0; MAX_INPUTS]; 2]);
        voltages.iter_mut().for_each(|voltage| *voltage = Err(NoValue::Invalid));
        chip.require(Ability::AuxInputs)?;
        let voltages = voltages.get_mut(..chip.aux().count().into()).ok_or(Refusal::Buffer)?;
        let free =
            lowest_bits(chip.aux().count().into()) & !u32::from(self.device(node)?.thermistors);
        let mut count = usize::from(count_bits(free));
        Addresses::pick(chip.aux(), free, &mut addresses);
        if let Some(modes) = chip.input_mode_register().filter(|_| count > 0) {
            *addresses.get_mut(count).ok_or(Refusal::Unsupported)? = modes;
            count += 1;
        }
        let words = words.get_mut(..count).ok_or(Refusal::Unsupported)?;
        self.read_inputs(node, Results::Aux, &Addresses::List(&addresses), words).await?;
        let modes = words.last().copied().unwrap_or(0);
        for (input, &word) in set_bits(free).zip(&*words) {
            if let Some(voltage) = voltages.get_mut(usize::from(input))
                && !chip.is_digital_input(input, modes)
            {
                *voltage = chip.aux_voltage(input, word);
            }
        }
        Ok(voltages)
    }

    /// Reads the voltage across each of a device's [`Board::bus_bars`](crate::Board::bus_bars) into
    /// `voltages`, lowest first, and returns the part that it filled.
    pub async fn bus_bar_voltages<'a>(
        &mut self,
        node: Node,
        config: &Config<'_, C>,
        voltages: &'a mut [Reading<Microvolts>],
    ) -> Outcome<&'a [Reading<Microvolts>], T>
    where
        C: ability::BusBars,
    {
        let (chip, bars, [mut addresses, mut words]) =
            (self.chip(), config.board(node).bus_bars, [[0; MAX_INPUTS]; 2]);
        clear(voltages);
        chip.require(Ability::BusBars)?;
        let voltages = voltages.get_mut(..count_bits(bars).into()).ok_or(Refusal::Buffer)?;
        let is_free = bars & self.device(node)?.connected == 0;
        let words = words.get_mut(..voltages.len()).filter(|_| is_free).ok_or(Refusal::BusBars)?;
        let addresses = Addresses::pick(chip.bus_bar(), bars, &mut addresses);
        self.read_inputs(node, Results::BusBars, &addresses, words).await?;
        for ((channel, voltage), &word) in set_bits(bars).zip(&mut *voltages).zip(&*words) {
            *voltage =
                self.unless_tested(node, Results::BusBars, chip.bus_bar_voltage(channel, word));
        }
        Ok(voltages)
    }

    /// A chip's own temperature. See [`temperature_period`](Self::temperature_period).
    pub async fn die_temperature(&mut self, node: Node) -> Outcome<Reading<Millicelsius>, T>
    where
        C: ability::DieTemperature,
    {
        let chip = self.chip();
        chip.require(Ability::DieTemperature)?;
        let word = self.read_input(node, Results::Die, chip.die_temperature().address).await?;
        Ok(self.unless_tested(
            node,
            Results::Die,
            Abilities::<C, T, N>::die_temperature(chip, word),
        ))
    }

    /// Reads the resistance of a device's thermistors into `resistances`, in the order of their inputs,
    /// and returns the part that it filled. See [`temperature_period`](Self::temperature_period). Here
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
        clear(resistances);
        self.read_resistances(node, config, resistances).await
    }

    /// Like [`thermistor_resistances`](Self::thermistor_resistances), which it reads, through the
    /// configuration's curve. [`NoValue::ClampedLow`] is a sensor that is open or too cold to read,
    /// and [`NoValue::ClampedHigh`] one that is shorted or too hot.
    #[doc = example!(mc33772c,
        "let nominal = Microohms::from_ohms(10_000);"
        "let config = config.thermistors(Thermistors::new(1, Curve::Beta { nominal, beta: 3435 }, nominal));"
        "monitor.start(&config)?;"
        "sim.device(0).set_thermistor(0, nominal);"
        "monitor.measure()?;"
        "let mut buffer = [Err(NoValue::NotReady)];"
        "let read = monitor.temperatures(Node::FIRST, &config, &mut buffer)?;"
        "assert!(read[0].is_ok_and(|read| read.0.abs_diff(25_000) < 100));"
    )]
    pub async fn temperatures<'a>(
        &mut self,
        node: Node,
        config: &Config<'_, C>,
        temperatures: &'a mut [Reading<Millicelsius>],
    ) -> Outcome<&'a [Reading<Millicelsius>], T>
    where
        C: ability::Thermistors,
    {
        clear(temperatures);
        self.read_temperatures(node, config, temperatures).await
    }

    pub(super) async fn read_temperatures<'a>(
        &mut self,
        node: Node,
        config: &Config<'_, C>,
        temperatures: &'a mut [Reading<Millicelsius>],
    ) -> Outcome<&'a [Reading<Millicelsius>], T> {
        self.chip().require(Ability::Thermistors)?;
        let count = count_bits(config.thermistor_inputs(node).into());
        let temperatures = temperatures.get_mut(..count.into()).ok_or(Refusal::Buffer)?;
        let mut resistances = [Err(NoValue::NotReady); MAX_INPUTS];
        let resistances = self.read_resistances(node, config, &mut resistances).await?;
        config.sensors(node).convert(resistances, temperatures, |_, sensor, resistance| {
            sensor.temperature(resistance)
        });
        Ok(temperatures)
    }

    async fn read_resistances<'a>(
        &mut self,
        node: Node,
        config: &Config<'_, C>,
        resistances: &'a mut [Reading<Microohms>],
    ) -> Outcome<&'a [Reading<Microohms>], T> {
        self.chip().require(Ability::Thermistors)?;
        let inputs = self.device(node)?.thermistors;
        if inputs != config.thermistor_inputs(node)
            || config.thermistors.is_none() && config.boards.is_empty()
        {
            return Err(Refusal::Board.into());
        }
        let resistances =
            resistances.get_mut(..count_bits(inputs.into()).into()).ok_or(Refusal::Buffer)?;
        self.begin_reading(node, Results::Thermistors, self.chip().thermistor_register()).await?;
        let outcome = match resistances {
            [] => Ok(()),
            _ => {
                self.driver.family().read_thermistors(node, config.sensors(node), resistances).await
            }
        };
        self.end_reading(node, Results::Thermistors, outcome)?;
        if self.tests.disturbs(node, Results::Thermistors) {
            resistances.iter_mut().for_each(|read| *read = Err(NoValue::Disturbed));
        }
        Ok(resistances)
    }

    /// Some chips measure temperatures in a cycle of their own. This is the time from start-up, or
    /// from one read, until all of them are new; before that, some are [`NoValue::NotReady`]. It is
    /// 0 where they are part of each measurement.
    pub fn temperature_period(&self) -> Microseconds {
        Microseconds(self.driver.pack.pace.cycles(self.chip().temperature_time()).into())
    }

    /// Empties `voltages`, and returns its part for the cells of the devices from `first` to `last`.
    pub(super) fn cell_buffer<'a>(
        &self,
        first: Node,
        last: Node,
        voltages: &'a mut [Reading<Microvolts>],
    ) -> Result<&'a mut [Reading<Microvolts>], Refusal> {
        clear(voltages);
        self.chip().require(Ability::Cells)?;
        self.check_node(first)?;
        let devices =
            self.driver.pack.devices.0.get(first.index()..last.0.into()).unwrap_or_default();
        let total = devices.iter().map(|device| usize::from(count_bits(device.connected))).sum();
        voltages.get_mut(..total).ok_or(Refusal::Buffer)
    }

    async fn read_pack(&mut self, mut voltages: &mut [Reading<Microvolts>]) -> Outcome<(), T> {
        self.finish_measurement().await?;
        let is_read = match self.driver.family().read_pack(voltages).await {
            Ok(is_read) => is_read,
            Err(error) => self.go_round(error).map(|()| false)?,
        };
        for node in self.driver.bus.nodes() {
            let count = count_bits(self.driver.pack.devices[node].connected);
            let own = voltages.split_off_mut(..count.into()).unwrap_or_default();
            if is_read {
                self.end_reading(node, Results::Cells, Ok(()))?;
            } else if self.driver.bus.reaches(node)
                && let Err(error) = self.read_cells(node, own).await
            {
                self.go_round(error)?;
            }
            if !self.driver.bus.reaches(node) {
                own.iter_mut().for_each(|cell| *cell = Err(NoValue::Unreachable));
            }
        }
        Ok(())
    }

    /// Fills the start of `voltages` with a device's cells.
    async fn read_cells(
        &mut self,
        node: Node,
        voltages: &mut [Reading<Microvolts>],
    ) -> Outcome<(), T> {
        let (chip, mut words) = (self.chip(), [0; MAX_CHANNELS]);
        let (mut channels, mut lowest) = (self.driver.pack.devices[node].connected, 0);
        while channels != 0 && channels & 1 == 0 {
            (channels, lowest) = (channels >> 1, lowest + 1);
        }
        let (mut rest, mut span) = (channels, 0);
        while rest != 0 {
            (rest, span) = (rest >> 1, span + 1);
        }
        let words = words.get_mut(..span).unwrap_or_default();
        self.begin_reading(node, Results::Cells, self.cell_register()).await?;
        let outcome = self.driver.family().read_cells(node, lowest, words).await;
        self.end_reading(node, Results::Cells, outcome)?;

        let disturbed =
            self.driver.family().disturbed_channels(node) | self.tests.disturbed_channels(node);
        let mut count = 0;
        for (channel, &word) in (lowest..u8::MAX).zip(&*words) {
            if channels & 1 != 0
                && let Some(cell) = voltages.get_mut(count)
            {
                let is_disturbed = disturbed.wrapping_shr(channel.into()) & 1 != 0;
                (*cell, count) = (
                    if is_disturbed {
                        Err(NoValue::Disturbed)
                    } else {
                        chip.cell_voltage(channel, word)
                    },
                    count + 1,
                );
            }
            channels >>= 1;
        }
        Ok(())
    }

    pub(super) fn unless_tested<Q>(&self, node: Node, of: Results, read: Reading<Q>) -> Reading<Q> {
        if self.tests.disturbs(node, of) { Err(NoValue::Disturbed) } else { read }
    }

    fn cell_register(&self) -> u16 {
        self.chip().cell().get(0).map_or(u16::MAX, |first| first.address)
    }

    async fn read_input(&mut self, node: Node, results: Results, address: u16) -> Outcome<u16, T> {
        let mut word = [0];
        self.read_inputs(node, results, &Addresses::from(address), &mut word)
            .await
            .map(|()| word[0])
    }

    async fn read_inputs(
        &mut self,
        node: Node,
        results: Results,
        addresses: &Addresses<'_>,
        words: &mut [u16],
    ) -> Outcome<(), T> {
        self.begin_reading(node, results, addresses.get(0)).await?;
        let outcome = if words.is_empty() {
            Ok(())
        } else {
            self.driver.family().read_inputs(node, results, addresses, words).await
        };
        self.end_reading(node, results, outcome)
    }

    /// Ends a measurement that is under way, and lets balancing go on.
    async fn finish_measurement(&mut self) -> Outcome<(), T> {
        if !self.driver.pack.phase.is_measuring() {
            return Ok(());
        }
        while let Err(error) = self.driver.family().finish_measurement(self.tests.load()).await {
            self.go_round(error)?;
        }
        self.driver.pack.phase = Phase::Resting;
        while let Err(error) = self.restore_all().await {
            self.go_round(error)?;
        }
        Ok(())
    }

    /// Makes sure that there is a new result. One whose `register` a read destroys gets no second try.
    pub(super) async fn begin_reading(
        &mut self,
        node: Node,
        results: Results,
        register: u16,
    ) -> Outcome<(), T> {
        if self.device(node)?.unread & results as u8 == 0 {
            return Err(Refusal::NotMeasured.into());
        }
        self.finish_measurement().await?;
        // A cut may have shown just now.
        if N > 1 {
            self.check_device(node)?;
        }
        if self.chip().read_destroys(register) {
            self.driver.pack.devices[node].unread &= !(results as u8);
        }
        Ok(())
    }

    /// A read that has failed after using its result up cannot be made again.
    pub(super) fn end_reading<V>(
        &mut self,
        of: Node,
        results: Results,
        outcome: Outcome<V, T>,
    ) -> Outcome<V, T> {
        let unread = &mut self.driver.pack.devices[of].unread;
        match outcome {
            Ok(_) => *unread &= !(results as u8),
            Err(Error::Link { node, cause }) if *unread & results as u8 == 0 => {
                return Err(Error::DataLost { node, cause });
            }
            Err(_) => {}
        }
        outcome
    }

    fn check_all_unread(&self, results: Results) -> Result<(), Refusal> {
        let is_unread = |node| {
            self.driver.pack.devices[node].unread & results as u8 != 0
                || !self.driver.bus.reaches(node)
        };
        if self.driver.bus.nodes().all(is_unread) { Ok(()) } else { Err(Refusal::NotMeasured) }
    }

    /// After a read of the whole pack has failed, lets it be made again, or says that it cannot be.
    fn give_back(
        &mut self,
        results: Results,
        register: u16,
        error: Error<T::Error>,
    ) -> Error<T::Error> {
        if !self.chip().read_destroys(register) {
            self.driver.pack.devices.0.iter_mut().for_each(|device| device.unread |= results as u8);
        }
        match error {
            Error::Link { node, cause } if self.check_all_unread(results).is_err() => {
                Error::DataLost { node, cause }
            }
            other => other,
        }
    }
}

/// Leaves no value in a caller's buffer.
pub(super) fn clear<Q>(readings: &mut [Reading<Q>]) {
    readings.iter_mut().for_each(|reading| *reading = Err(NoValue::NotReady));
}
