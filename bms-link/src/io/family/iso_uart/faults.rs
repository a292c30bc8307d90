//! Limits, summary flags whose clearing resets others, and the round robin's test for broken wires.

use super::*;
use bms_regs::plumbing::Ability;

/// The faults under `thermistor_summary`.
const THERMISTOR_FAULTS: FaultSet =
    FaultSet::of(&[Fault::Overtemperature, Fault::Undertemperature, Fault::Sensor]);

#[flavor(AFIT)]
impl<C: Chip<Family = IsoUart>, T: Transport, const N: usize> Protecting<C, T>
    for Driver<IsoUart, C, T, N>
{
    async fn protect(&mut self, to: Node, config: &Config<'_, C>, codes: &Codes) -> Outcome<(), T> {
        let mut nodes = Walk::to(to);
        self.state.modes = codes.modes;
        while let Some(node) = nodes.next(&self.bus) {
            self.write_unverified(node, false).await?;
            let pack = &self.pack;
            self.bus
                .send(node, &move |plan| {
                    plans::choose_inputs(plan, pack);
                    limits::write(plan, config, codes);
                })
                .await?;
            let is_last = { nodes }.next(&self.bus).is_none();
            if is_last && config.limits.watchdog.is_some() {
                self.state.watchdog = codes.watchdog;
            }
            if is_last || node.number().is_multiple_of(4) {
                self.keep_alive().await?;
            }
        }
        Ok(())
    }

    async fn read_faults(&mut self, node: Node, faults: &mut Faults<C>) -> Outcome<(), T> {
        self.read_own_faults(node, faults).await?;
        faults.implied = faults.implied | self.state.devices[node].saved;
        Ok(())
    }

    async fn clear_faults(
        &mut self,
        node: Node,
        faults: &mut Faults<C>,
        named: FaultSet,
    ) -> Outcome<(), T> {
        let chip = self.bus.chip;
        let has_summary = self.read_own_faults(node, faults).await?;
        let staying = if named == FaultSet::ALL {
            FaultSet::NONE
        } else {
            (faults.flags() | self.state.devices[node].saved).except(named)
        };
        for (word, rules) in faults.words.iter_mut().zip(chip.faults().registers) {
            if !staying.is_empty()
                && chip.summary().iter().any(|one| one.address == rules.register.address)
            {
                *word = rules.inverted;
            }
        }
        self.clear_flags(node, &faults.words, named).await?;
        self.state.devices[node].saved = self.state.devices[node].saved.except(named);
        if !has_summary || staying.shares(THERMISTOR_FAULTS) {
            return Ok(());
        }
        if !named.contains(Fault::Sensor)
            && self.bus.get_channels(node, &chip.thermistor_test_failed()).await? != 0
        {
            return Ok(());
        }
        self.bus.send(node, &|plan| plans::clear(plan, plan.chip.thermistor_summary())).await
    }
}

#[flavor(AFIT)]
impl<C: Chip<Family = IsoUart>, T: Transport, const N: usize> WireTesting<C, T>
    for Driver<IsoUart, C, T, N>
{
    fn check_wire_test(chip: C, test: &open_wire::Test) -> Result<(), Refusal> {
        chip.drop_limits(test).map(drop)
    }

    async fn find_open_wires(&mut self, node: Node, test: &open_wire::Test) -> Outcome<u32, T> {
        let (chip, limits) = (self.bus.chip, self.bus.chip.drop_limits(test)?);
        let most =
            chip.open_load_max().get(self.bus.get(node, chip.open_load_max().address).await?);
        let least =
            chip.open_load_min().get(self.bus.get(node, chip.open_load_min().address).await?);
        self.state.devices[node].drop_limits = Some([most, least]);
        self.bus.send(node, &move |plan| plans::set_drop_limits(plan, limits, true)).await?;
        // An old flag must not decide this test, and must not vanish through it.
        for part in chip.open_load().iter() {
            if self.bus.get(node, part.address).await? & part.mask != 0 {
                self.state.devices[node].saved =
                    self.state.devices[node].saved.with(Fault::OpenWire);
                self.bus.send(node, &move |plan| plans::clear(plan, part)).await?;
            }
        }
        // The description's time holds for the usual period and count of detections.
        let (count, mut time) = (chip.error_count(), self.pack.pace.cycles(chip.open_wire_time()));
        if count.mask != 0 {
            let [usual, set] = [count.reset, self.bus.get(node, count.address).await?]
                .map(|word| u32::from(count.get(word)) + 1);
            let each = time.saturating_add(usual - 1).checked_div(usual).unwrap_or(time);
            time = each.saturating_mul(set.max(usual));
        }
        self.wait_alive(test.settling_us()?.max(time)).await?;
        self.bus.get_channels(node, &chip.open_load()).await
    }
}

#[flavor(AFIT)]
impl<C: Chip<Family = IsoUart>, T: Transport, const N: usize> Driver<IsoUart, C, T, N> {
    /// Reads the faults that the chip itself holds, and returns whether `thermistor_summary` is among
    /// them. With no detail, that counts as `Fault::Sensor`.
    pub(super) async fn read_own_faults(
        &mut self,
        node: Node,
        faults: &mut Faults<C>,
    ) -> Outcome<bool, T> {
        let chip = self.bus.chip;
        self.read_flags(node, faults).await?;
        // The word in `faults` is preferred, since it was read along with the details.
        let known =
            faults.words().find(|&(address, _)| address == chip.thermistor_summary().address);
        let word = match known {
            None if chip.thermistor_summary().mask != 0 => {
                self.bus.get(node, chip.thermistor_summary().address).await?
            }
            known => known.map_or(0, |(_, word)| word),
        };
        let has_summary = word & chip.thermistor_summary().mask != 0;
        if has_summary && !THERMISTOR_FAULTS.shares(faults.flags()) {
            faults.implied = faults.implied.with(Fault::Sensor);
        }
        Ok(has_summary)
    }

    /// Flags outlive sleep, and nobody could read them meanwhile.
    pub(super) async fn save_faults(&mut self, count: u8) -> Outcome<(), T> {
        self.bus.forget_chain();
        match self.bus.ping(Node(count)).await {
            Err(Error::Link { cause: Cause::NoReply, .. })
                if self.bus.chip.can(Ability::FaultFlags) => {}
            awake => return awake.map(drop),
        }
        <IsoUart as Protocol>::wake(&mut self.bus, count).await?;
        for node in Node::up_to(count) {
            self.bus.shout(&move |plan| plans::feed_in_passing(plan, node)).await?;
            let mut faults = self.no_faults(node);
            self.read_own_faults(node, &mut faults).await?;
            // A reset can leave a supply flag by itself.
            self.state.devices[node].saved =
                faults.flags().without(Fault::Supply).without(Fault::Lost);
        }
        Ok(())
    }
}
