//! Measurements that provably lie between two captures of our own.
//!
//! A capture ends one average and begins the next, and nothing acknowledges it. With the opening
//! one lost, a result would reach back to the last measurement. With the closing one lost, the
//! result that the opening one stored would pass as new. But each capture leaves its number of
//! scans in a register that a read clears. So a count that was cleared and is no longer 0 proves
//! one capture, and reading it prepares the proof of the next.

use super::*;

#[flavor(AFIT)]
impl<C: Chip<Family = Tpl3>, T: Transport, const N: usize> Measuring<C, T>
    for Driver<Tpl3, C, T, N>
{
    /// Opens an average on every device.
    async fn start_measurement(&mut self) -> Outcome<u32, T> {
        let (chip, (balances, settling_us)) = (self.bus.chip, self.begin_pause());
        if balances {
            let pack = &self.pack;
            self.bus
                .send(Node::ALL, &move |plan| {
                    if pack.devices[plan.node()].balancing != 0 {
                        plans::pause(plan, true);
                    }
                })
                .await?;
        }
        if settling_us != 0 {
            self.bus.wait(settling_us).await;
        }
        self.clear_counts().await?;
        (self.state.closing, self.state.period_over) = (false, false);
        self.set_counts(Count::Unknown);
        self.capture_all().await?;
        let mut has_waited = false;
        let mut nodes = Walk::ALL;
        while let Some(node) = nodes.next(&self.bus) {
            if !has_waited {
                self.state.last_opened = node.number();
            }
            let count = self.take_count(node).await;
            let is_proved = matches!(count, Ok(1..));
            self.bus.again(&mut { Tries::SAFE }, count.map(drop)).await?;
            // Else it was lost, or followed the last capture so closely that the chip counts nothing.
            if !is_proved {
                self.capture_one(node, command(chip.capture()).word, !has_waited).await?;
                (has_waited, self.state.last_opened) = (true, node.number());
            }
        }
        Ok(self.pack.pace.conversion(chip.conversion_time()))
    }

    /// Closes the average on every device. Each device's count is checked with its first result.
    async fn finish_measurement(&mut self) -> Outcome<(), T> {
        let (chip, node) = (self.bus.chip, Node(self.state.last_opened));
        if self.state.closing || !self.bus.reaches(node) {
            // An earlier try may have begun a new average. Balancing is still paused, so that will do.
            self.bus.wait(self.pack.pace.conversion(chip.conversion_time())).await;
        } else if !chip
            .capture_ready()
            .holds(self.bus.get(node, chip.capture_ready().address).await?)
        {
            return self.not_ready(node).await;
        }
        self.state.closing = true;
        self.set_counts(Count::Due);
        self.capture_all().await
    }

    /// Reads the cells in one burst with their count, where the registers allow.
    async fn read_cells(&mut self, node: Node, lowest: u8, words: &mut [u16]) -> Outcome<(), T> {
        let (chip, mut burst) = (self.bus.chip, [0; exchange::MAX_BURST]);
        let is_due = lowest == 0
            && chip.cells_follow_count()
            && self.state.devices[node].count == Count::Due;
        let burst = burst.get_mut(..1 + words.len()).filter(|_| is_due).unwrap_or_default();
        self.prove_closed(node, burst).await?;
        if let [_, cells @ ..] = burst {
            words.iter_mut().zip(cells).for_each(|(word, cell)| *word = *cell);
            return Ok(());
        }
        self.bus.fetch(node, &Addresses::of(chip.cell(), lowest), words, None).await
    }

    async fn read_inputs(
        &mut self,
        node: Node,
        results: Results,
        addresses: &Addresses<'_>,
        words: &mut [u16],
    ) -> Outcome<(), T> {
        if results == Results::Aux {
            self.prove_closed(node, &mut []).await?;
        } else if results != Results::Die && !self.state.period_over {
            // A whole period since the measurement began takes two at worst, and that has lasted the
            // shortest one.
            let shortest = self.bus.chip.conversion_time();
            let periods = self.pack.pace.cycles(shortest).saturating_mul(2);
            self.wait_fed(periods.saturating_sub(shortest)).await?;
            self.state.period_over = true;
        }
        self.bus.fetch(node, addresses, words, None).await
    }

    async fn read_thermistors(
        &mut self,
        node: Node,
        sensors: Sensors<'_>,
        resistances: &mut [Reading<Microohms>],
    ) -> Outcome<(), T> {
        self.prove_closed(node, &mut []).await?;
        self.read_dividers(node, sensors, resistances).await
    }
}

#[flavor(AFIT)]
impl<C: Chip<Family = Tpl3>, T: Transport, const N: usize> Driver<Tpl3, C, T, N> {
    /// Fails unless the device took the closing capture. If its count is due, `burst` gets that and
    /// the registers above it.
    async fn prove_closed(&mut self, node: Node, burst: &mut [u16]) -> Outcome<(), T> {
        let chip = self.bus.chip;
        if self.state.devices[node].count == Count::Due {
            self.state.devices[node].count = Count::Unknown;
            let words = if burst.is_empty() { &mut [0] } else { burst };
            self.bus
                .fetch(
                    node,
                    &Addresses::from(chip.capture_count().address),
                    words,
                    Some(Repeat::ReadOnce),
                )
                .await?;
            let has_scans = words.first().is_some_and(|word| word & chip.capture_count().mask != 0);
            self.state.devices[node].count = if has_scans { Count::Proved } else { Count::Cleared };
        }
        if self.state.devices[node].count == Count::Proved {
            Ok(())
        } else {
            self.not_ready(node).await
        }
    }

    /// The error for a device that has no result. One that has slept will never have one.
    async fn not_ready(&mut self, node: Node) -> Outcome<(), T> {
        self.bus.send(node, &plans::expect_awake).await.and(Err(Error::NotReady { node }))
    }

    /// Captures on one device until its count proves it. The average that this ends has enough scans,
    /// if `waits` is set or the caller has waited.
    pub(super) async fn capture_one(
        &mut self,
        node: Node,
        word: u16,
        waits: bool,
    ) -> Outcome<(), T> {
        let mut tries = Tries::SAFE;
        loop {
            let outcome = self.try_capture(node, word, waits || tries.failures > 0).await;
            if !self.bus.again(&mut tries, outcome).await? {
                return Ok(());
            }
        }
    }

    async fn try_capture(&mut self, node: Node, word: u16, waits: bool) -> Outcome<(), T> {
        // The wait also lets the count of any earlier capture arrive before it is cleared.
        if waits {
            let feeds = self.is_chain();
            self.bus
                .shout(&move |plan| {
                    if feeds {
                        plans::feed(plan);
                    }
                    plan.wait(plan.chip.conversion_time());
                })
                .await?;
        }
        if !self.state.devices[node].count.is_cleared() {
            self.take_count(node).await?;
        }
        self.state.devices[node].count = Count::Unknown;
        self.bus.shout(&move |plan| capture(plan, node, word)).await?;
        if self.take_count(node).await? == 0 { Err(Cause::Unconfirmed.at(node)) } else { Ok(()) }
    }

    /// On a cut ring each device gets its own, since a cut that has closed would double a broadcast.
    pub(super) async fn capture_all(&mut self) -> Outcome<(), T> {
        let each = if self.bus.is_split() { self.bus.devices } else { 0 };
        self.bus
            .shout(&move |plan| {
                let word = command(plan.chip.capture()).word;
                for node in Node::up_to(each.saturating_sub(1)) {
                    plan.tell(node, Write::whole(plan.chip.capture(), word));
                }
                capture(plan, if each == 0 { Node::ALL } else { Node(each) }, word)
            })
            .await
    }

    /// Waits, and feeds the watchdogs if that takes long.
    async fn wait_fed(&mut self, us: u32) -> Outcome<(), T> {
        if us < self.pack.watchdog_us / 4 {
            self.bus.wait(us).await;
            return Ok(());
        }
        self.wait_alive(us).await
    }

    /// Clears the counts that the last measurement left unread.
    pub(super) async fn clear_counts(&mut self) -> Outcome<(), T> {
        let (chip, mut has_waited) = (self.bus.chip, false);
        let mut nodes = Walk::ALL;
        while let Some(node) = nodes.next(&self.bus) {
            if !self.state.devices[node].count.is_cleared() {
                // The count of a dropped call's capture may still be on its way.
                if !core::mem::replace(&mut has_waited, true) {
                    self.bus.wait(chip.capture_time()).await;
                }
                // Only the clearing is wanted, so this read can be repeated.
                self.bus.fetch_one(node, chip.capture_count().address, Some(Repeat::Safe)).await?;
                self.state.devices[node].count = Count::Cleared;
            }
        }
        Ok(())
    }

    /// One try at reading and clearing a device's count.
    async fn take_count(&mut self, node: Node) -> Outcome<u16, T> {
        let (chip, mut word) = (self.bus.chip, [0]);
        let count = Addresses::from(chip.capture_count().address);
        self.bus.read_bursts::<Tpl3>(node, &count, &mut word).await?;
        self.state.devices[node].count = Count::Cleared;
        Ok(chip.capture_count().get(word[0]))
    }

    fn set_counts(&mut self, count: Count) {
        self.state.devices.0.iter_mut().for_each(|device| device.count = count);
    }
}

/// A damaged echo is left to the counts to judge.
fn capture<C: Chip>(plan: &mut Plan<C>, to: Node, word: u16) {
    plan.tell(to, Write::whole(plan.chip.capture(), word));
    plan.wait(plan.chip.capture_time());
}
