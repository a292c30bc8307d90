//! The whole pack in one call.

use super::super::{Outcome, Transport, flavor};
use super::{Hooks, Monitor, measure::clear};
use crate::cells::count_bits;
use crate::self_test::Mode;
use crate::{Chip, Config, Error, FaultSet, Node, Reading, Refusal, Scan, ScanBuffers, pack::Mark};
use bms_regs::{NoValue, ability, plumbing::Ability};

#[flavor(AFIT)]
impl<C: Chip, T: Transport, const N: usize, S: Mode> Monitor<C, T, N, S> {
    /// Measures, and reads every cell, every thermistor, the current and the faults.
    ///
    /// # Errors
    ///
    /// [`Refusal::Buffer`] before anything is sent. After any error the buffers hold no value.
    #[doc = example!(mc33772c,
        "sim.device(0).set_channel(4, Microvolts::from_millivolts(3750));"
        "let (mut cells, mut faults) = ([Err(NoValue::NotReady); 6], [Err(NoValue::NotReady)]);"
        "let scan = monitor.scan(&config, ScanBuffers::new(&mut cells, &mut [], &mut faults))?;"
        "assert!(scan.is_complete() && scan.all_faults().is_empty());"
        "assert_eq!(scan.highest(), Some((4, Microvolts::from_millivolts(3750))));"
    )]
    pub async fn scan<'a>(
        &mut self,
        config: &Config<'_, C>,
        buffers: ScanBuffers<'a>,
    ) -> Outcome<Scan<'a>, T>
    where
        C: ability::Cells,
    {
        let buffers = self.fit_buffers(config, buffers)?;
        self.measure().await?;
        self.collect_scan(config, buffers).await
    }

    /// The second half of [`scan`](Self::scan), for a caller that has other work meanwhile: call
    /// [`start_measurement`](Self::start_measurement), and this once its time is over.
    ///
    /// # Errors
    ///
    /// As for `scan`. After [`Error::NotReady`], call it again later.
    pub async fn collect_scan<'a>(
        &mut self,
        config: &Config<'_, C>,
        buffers: ScanBuffers<'a>,
    ) -> Outcome<Scan<'a>, T>
    where
        C: ability::Cells,
    {
        let mut buffers = self.fit_buffers(config, buffers)?;
        let mut current = config.shunt.map(|_| Err(NoValue::NotReady));
        let filled = self.fill_buffers(config, &mut buffers, &mut current).await;
        let ScanBuffers { cells, temperatures, faults } = buffers;
        if let Err(error) = filled {
            clear(cells);
            clear(temperatures);
            clear(faults);
            return Err(error);
        }
        Ok(Scan { cells, temperatures, faults, current })
    }

    /// Empties the buffers, and cuts them to the pack's size.
    fn fit_buffers<'a>(
        &self,
        config: &Config<'_, C>,
        buffers: ScanBuffers<'a>,
    ) -> Result<ScanBuffers<'a>, Refusal> {
        let ScanBuffers { cells, temperatures, faults } = buffers;
        clear(temperatures);
        clear(faults);
        let cells = self.cell_buffer(Node::FIRST, Node(self.driver.bus.devices), cells)?;
        self.check_wiring(config)?;
        let thermistors = self.nodes().map(|node| self.thermistor_count(node)).sum();
        let temperatures = temperatures.get_mut(..thermistors).ok_or(Refusal::Buffer)?;
        let faults = faults.get_mut(..self.driver.bus.devices.into()).ok_or(Refusal::Buffer)?;
        Ok(ScanBuffers { cells, temperatures, faults })
    }

    async fn fill_buffers(
        &mut self,
        config: &Config<'_, C>,
        buffers: &mut ScanBuffers<'_>,
        current: &mut Option<Reading<bms_regs::Microamperes>>,
    ) -> Outcome<(), T> {
        self.read_pack_cells(buffers.cells).await?;
        let mut rest = &mut *buffers.temperatures;
        for (node, faults) in self.nodes().zip(&mut *buffers.faults) {
            let temperatures =
                rest.split_off_mut(..self.thermistor_count(node)).unwrap_or_default();
            let has_shunt = self.driver.pack.devices[node].is(Mark::Shunt);
            let mut outcome = self.device(node).map(drop);
            if outcome.is_ok() && !temperatures.is_empty() {
                outcome = self.read_temperatures(node, config, temperatures).await.map(drop);
            }
            if outcome.is_ok() && has_shunt {
                outcome = self.read_current(config).await.map(|read| *current = Some(read));
            }
            if outcome.is_ok() {
                outcome = self.pending_faults(node).await.map(|flags| *faults = flags);
            }
            if !self.goes_round(&outcome) && !matches!(outcome, Err(Error::Unreachable { .. })) {
                outcome?;
            }
            if !self.driver.bus.reaches(node) {
                temperatures.iter_mut().for_each(|read| *read = Err(NoValue::Unreachable));
                *faults = Err(NoValue::Unreachable);
                if has_shunt {
                    *current = Some(Err(NoValue::Unreachable));
                }
            }
        }
        Ok(())
    }

    async fn pending_faults(&mut self, node: Node) -> Outcome<Reading<FaultSet>, T> {
        if !self.chip().can(Ability::FaultFlags) {
            return Ok(Err(NoValue::Invalid));
        }
        let mut faults = self.driver.no_faults(node);
        Hooks::read_faults(&mut self.tests, &mut self.driver, node, &mut faults).await?;
        Ok(Ok(faults.flags()))
    }

    fn thermistor_count(&self, node: Node) -> usize {
        count_bits(self.driver.pack.devices[node].thermistors.into()).into()
    }
}
