//! Takes a running chain over, and restores just those devices that need it.
//!
//! A first pass finds each device and what it needs, and numbers those that have no number, which
//! opens the way to the devices behind them before their watchdogs end. A second pass does the rest.
//! A device is in reach only once it is done, so a call that fails or is dropped leaves none half served.

use super::super::driver::{Condition, Lifecycle, SelfTesting, TakingOver, Watching};
use super::super::{Outcome, Transport, bus::Protocol, flavor};
use super::search::Found;
use super::{Abilities, Monitor, Phase};
use crate::pack::{Mark, PerNode};
use crate::self_test::Mode;
use crate::view::{both, rounding::Codes, self_test::TestView};
use crate::{Cause, Chip, Config, Error, Limits, Node, Refusal, plan};
use bms_regs::plumbing::Field;

/// How often the first pass may begin.
const PASSES: u8 = 3;

/// What a device needs.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
enum Need {
    /// It has not been found.
    #[default]
    Absent,
    Nothing,
    /// It has been out of reach, and may have missed a change of its limits.
    Rejoin,
    /// Others have set it up.
    Proof,
    /// It has slept.
    Resume,
    /// It has just got its number.
    SetUp,
    /// A reset, and then its number and set-up.
    Renewal,
}

struct Job<'a, 'c, C, const N: usize> {
    config: &'a Config<'c, C>,
    codes: Codes,
    /// Whether it may change a device that is not as the configuration says.
    restores: bool,
    needs: PerNode<Need, N>,
}

#[flavor(AFIT)]
impl<C: Chip, T: Transport, const N: usize, S: Mode> Monitor<C, T, N, S> {
    /// Takes over a chain that runs with `config`, as after a restart of the host. It resets nothing.
    ///
    /// FETs stay as they are, cells go on balancing, and faults stay pending; a test or a pause that
    /// was left is ended. On a chip whose flags a read clears, the last host may have taken some, so
    /// each device shows [`Fault::Lost`](bms_regs::Fault::Lost).
    ///
    /// # Errors
    ///
    /// [`Error::Reset`] for a device that was never set up or has slept, [`Error::Mismatch`] for one
    /// that is set up otherwise, and [`Error::NotEnumerated`] for one that does not answer. The
    /// monitor is then not started, and [`repair`](Self::repair) or [`start`](Self::start) can follow.
    #[doc = example!(an49503a,
        "monitor.set_switches(Switches { charge: true, discharge: true })?;"
        "// The host restarts."
        "let mut monitor: Monitor<_, _> = Monitor::new(chip, sim.clone());"
        "monitor.attach(&config)?;"
        "assert!(sim.device(0).discharge_fet());"
    )]
    pub async fn attach(&mut self, config: &Config<'_, C>) -> Outcome<(), T> {
        self.take_over(config, false).await
    }

    /// Restores the devices that have reset, slept or come back into reach, and leaves the others
    /// with their balancing and their flags. A device that has lost its set-up no longer balances,
    /// and shows [`Fault::Lost`](bms_regs::Fault::Lost).
    ///
    /// Call it soon after [`Error::Reset`]: the devices behind one without a number hear nothing, and
    /// reset in turn. On a monitor that is not started it first does what [`attach`](Self::attach)
    /// does, and restores each device that `attach` would fail on. One that is set up otherwise
    /// shows `Lost` too.
    ///
    /// # Errors
    ///
    /// [`Error::NotEnumerated`] names the first device that is out of reach, unless the configuration
    /// has [`partial_chain`](Config::partial_chain). After any error, the devices that are done are
    /// served, and the call can be made again.
    #[doc = example!(mc33772c,
        "sim.device(0).reset();"
        "assert_eq!(monitor.keep_alive(), Err(Error::Reset { node: Node::FIRST }));"
        "monitor.repair(&config)?;"
        "monitor.keep_alive()?;"
    )]
    pub async fn repair(&mut self, config: &Config<'_, C>) -> Outcome<(), T> {
        let mut is_last = false;
        loop {
            match self.take_over(config, true).await {
                // One that was set up as the end of a shorter chain has hidden the rest until now.
                Err(Error::NotEnumerated { node, .. }) if !is_last && node > Node::FIRST => {
                    is_last = true
                }
                outcome => return outcome,
            }
        }
    }

    async fn take_over(&mut self, config: &Config<'_, C>, restores: bool) -> Outcome<(), T> {
        let mut job = Job { config, codes: Codes::default(), restores, needs: PerNode::default() };
        if restores && self.check_node(Node::FIRST).is_ok() {
            self.continue_with(&mut job)?;
        } else {
            self.begin_with(&mut job)?;
        }
        let mut passes = 0;
        let missing = loop {
            passes += 1;
            match self.find_all(&mut job).await {
                // Nothing feeds a device without a number, so it may fall asleep as it gets one.
                // And a number may have had to be taken back.
                Err(
                    Error::Reset { .. }
                    | Error::Link { cause: Cause::Unconfirmed | Cause::WrongNode, .. },
                ) if restores && passes < PASSES => {}
                found => break found?,
            }
        };
        let missing = missing.map(|node| Error::NotEnumerated { node, cause: Cause::NoReply });
        let is_needed =
            !config.partial_chain || job.needs.0.iter().all(|&need| need == Need::Absent);
        let missing = missing.filter(|_| is_needed).map_or(Ok(()), Err);
        if !restores && missing.is_err() {
            return missing;
        }
        for node in self.driver.bus.nodes() {
            if !matches!(job.needs[node], Need::Absent | Need::Nothing) {
                // The results of a measurement that a device has missed must not pass for its own.
                self.drop_unread();
                self.bring_back(&job, node).await?;
                job.needs[node] = Need::Nothing;
                self.publish(&job);
                self.feed_found(&job, node).await?;
            }
        }
        for node in self.driver.bus.nodes() {
            let device = &mut self.driver.pack.devices[node];
            if device.is(Mark::Unproved) {
                // Nobody knows whether it balances.
                device.mark(Mark::Unsettled);
            }
        }
        if self.driver.pack.phase == Phase::Stopped && job.needs.0.contains(&Need::Nothing) {
            self.driver.pack.phase = Phase::Resting;
        }
        if self.driver.pack.phase == Phase::Resting {
            self.restore_all().await?;
        }
        missing
    }

    /// For a chain that this monitor is serving.
    fn continue_with(&mut self, job: &mut Job<'_, '_, C, N>) -> Result<(), Refusal> {
        let (chip, config) = (self.chip(), job.config);
        let is_same = |(node, cells): (Node, &crate::Cells)| {
            cells.channels(chip) == Ok(self.driver.pack.devices[node].connected)
        };
        if config.devices.len() != usize::from(self.driver.bus.devices)
            || !self.nodes().zip(config.devices).all(is_same)
        {
            return Err(Refusal::PackShape);
        }
        self.check_wiring(config)?;
        plan::limits::round(chip, config, &mut job.codes, &mut { Limits::NONE })?;
        self.abandon_measurement();
        for node in self.driver.bus.nodes().filter(|&node| self.driver.bus.reaches(node)) {
            job.needs[node] = Need::Nothing;
        }
        Ok(())
    }

    /// For a chain of which this monitor knows at most the faults that it has kept.
    fn begin_with(&mut self, job: &mut Job<'_, '_, C, N>) -> Result<(), Refusal> {
        let (config, before) = (job.config, self.driver.pack.devices.0);
        let has_served = self.driver.pack.phase != Phase::Stopped;
        self.prepare(config, &mut job.codes, false)?;
        let reads_clear =
            self.chip().faults().registers.iter().any(|flags| flags.cleared_by_read != 0);
        for (device, before) in self.driver.pack.devices.0.iter_mut().zip(before) {
            let has_its_flags = has_served || before.is(Mark::Parked);
            device.set(Mark::Lost, before.is(Mark::Lost) || reads_clear && !has_its_flags);
            device.set(Mark::Parked, before.is(Mark::Parked));
            // An order to stop still stands.
            device.set(
                Mark::Unsettled,
                before.is(Mark::Unsettled) && before.balancing == 0 && has_served,
            );
            device.mark(Mark::Unproved);
        }
        self.driver.bus.attach(config.devices.len() as u8)?;
        self.publish(job);
        let pack = &mut self.driver.pack;
        pack.pace = job.codes.pace;
        if config.limits.watchdog.is_some() {
            pack.watchdog_us = job.codes.watchdog_us;
        }
        self.driver.family().assume(config, &job.codes);
        Ok(())
    }

    /// The first pass: from the host's end, and on a ring then from the other. Returns the nearest
    /// device that is out of reach.
    async fn find_all(&mut self, job: &mut Job<'_, '_, C, N>) -> Outcome<Option<Node>, T> {
        let (count, mut near) = (self.driver.bus.devices, 0);
        while near < count {
            let split = self.driver.bus.split();
            self.driver.bus.set_split(split.max(near + 1));
            if !self.look_at(job, Node(near + 1)).await? {
                break;
            }
            near += 1;
        }
        self.driver.bus.set_split(near);
        let mut beyond = count;
        while self.driver.bus.is_ring() && beyond > near && self.look_at(job, Node(beyond)).await? {
            beyond -= 1;
        }
        for node in Node::up_to(beyond).skip(near.into()) {
            job.needs[node] = Need::Absent;
        }
        self.publish(job);
        Ok((near < beyond).then_some(Node(near + 1)))
    }

    /// Notes what a device needs, and numbers it if it has no number. Returns whether it is there.
    async fn look_at(&mut self, job: &mut Job<'_, '_, C, N>, node: Node) -> Outcome<bool, T> {
        let is_new = match self.find(node, job.restores).await? {
            Found::Nothing => return Ok(false),
            Found::Numbered => job.needs[node] == Need::SetUp,
            Found::Unnumbered if !job.restores => return Err(Error::Reset { node }),
            Found::Unnumbered => {
                // It stays so unless its watch is seen to have outlived whatever happened.
                let was_lost = self.give_up(job, node, Need::SetUp).set(Mark::Lost, true);
                self.name(node).await?;
                if self.driver.family().inspect(node).await? == Condition::Watched {
                    self.driver.pack.devices[node].set(Mark::Lost, was_lost);
                }
                true
            }
        };
        if is_new {
            return Ok(true);
        }
        let (condition, device) =
            (self.driver.family().inspect(node).await?, self.driver.pack.devices[node]);
        match condition {
            Condition::Running if !device.is(Mark::Parked) || C::Family::MAX_NODE == 1 => {
                if device.is(Mark::Unproved) {
                    job.needs[node] = Need::Proof;
                } else if job.needs[node] == Need::Absent {
                    job.needs[node] = Need::Rejoin;
                }
            }
            _ if !job.restores => return Err(Error::Reset { node }),
            Condition::Running | Condition::Watched => _ = self.give_up(job, node, Need::Resume),
            Condition::Slept => _ = self.give_up(job, node, Need::Resume).mark(Mark::Lost),
            Condition::Blank => _ = self.give_up(job, node, Need::Renewal).mark(Mark::Lost),
        }
        self.publish(job);
        // Nobody knows when it was last fed.
        self.driver.family().feed_one(node).await.map(|()| true)
    }

    /// Stops serving a device whose balancing and results are gone.
    fn give_up(
        &mut self,
        job: &mut Job<'_, '_, C, N>,
        node: Node,
        need: Need,
    ) -> &mut crate::pack::Device {
        job.needs[node] = need;
        self.publish(job);
        let device = self.driver.pack.devices[node].mark(Mark::Unproved).mark(Mark::Unsettled);
        device.balancing = 0;
        device
    }

    /// The second pass, for one device.
    async fn bring_back(&mut self, job: &Job<'_, '_, C, N>, node: Node) -> Outcome<(), T> {
        if self.tests.trace_on(node).is_some() {
            // What balances there may be the check's own.
            self.driver.pack.devices[node].balancing = 0;
        }
        self.tests.forget(node);
        let mut need = job.needs[node];
        let adopts = need == Need::Proof && !self.driver.pack.devices[node].is(Mark::Unsettled);
        // Each way is tried once the gentler one has not made the device right.
        let mut is_renewed = false;
        loop {
            is_renewed |= need == Need::Renewal;
            need = match self.try_way(job, node, need).await {
                Ok(()) => break,
                // Only a reset mends the register of a device's number.
                Err(Error::Mismatch { address, .. })
                    if job.restores
                        && need == Need::Proof
                        && address != C::Family::name_register(self.chip()) =>
                {
                    // It has watched for other limits, or for none since a reset.
                    self.driver.pack.devices[node].mark(Mark::Lost);
                    Need::Rejoin
                }
                Err(Error::Mismatch { .. }) if job.restores && !is_renewed => Need::Renewal,
                // A device that has slept without a number is not as fresh as a set-up needs.
                Err(Error::Reset { .. }) if need == Need::SetUp => Need::Renewal,
                Err(error) => return Err(error),
            };
        }
        self.driver.family().survey(node, adopts && !is_renewed).await?;
        self.driver.pack.devices[node].mark(Mark::Unsettled).mark(Mark::Disturbed);
        self.driver.family().restore(node).await?;
        let device = &mut self.driver.pack.devices[node];
        for mark in [Mark::Unsettled, Mark::Unproved, Mark::Parked, Mark::Counting] {
            device.set(mark, false);
        }
        Ok(())
    }

    async fn try_way(&mut self, job: &Job<'_, '_, C, N>, node: Node, need: Need) -> Outcome<(), T> {
        let config = job.config;
        // A wrong length of the chain beside its number would spoil the timing of all that follows.
        if let Some(naming) = self.driver.family().naming(node).filter(|_| need != Need::Renewal) {
            self.compare(node, naming).await?;
        }
        match need {
            Need::Renewal => self.renew(node, config).await?,
            Need::SetUp => self.driver.family().set_up(node, config).await?,
            Need::Resume => self.driver.family().resume(node, config).await?,
            _ => {}
        }
        if need != Need::Proof && config.protects() {
            self.arm(node, config, &job.codes).await?;
        }
        self.verify(node, config, &job.codes).await
    }

    /// Resets one device, and sets it up again.
    async fn renew(&mut self, node: Node, config: &Config<'_, C>) -> Outcome<(), T> {
        let device = &mut self.driver.pack.devices[node];
        device.mark(Mark::Lost).mark(Mark::Unproved).mark(Mark::Unsettled).balancing = 0;
        self.driver.family().stash_faults(node).await?;
        self.unname(node).await?;
        match self.find(node, true).await? {
            Found::Unnumbered => self.name(node).await?,
            Found::Numbered if C::Family::MAX_NODE == 1 => {}
            _ => return Err(Cause::Unconfirmed.at(node)),
        }
        self.driver.family().inspect(node).await?;
        self.driver.family().set_up(node, config).await
    }

    /// Fails with `Error::Mismatch` unless a device holds what `config` would have left in it.
    async fn verify(
        &mut self,
        node: Node,
        config: &Config<'_, C>,
        codes: &Codes,
    ) -> Outcome<(), T> {
        let (mut first, mut mark) = (Some(0), None);
        let was_tested = self.driver.family().end_left_test(node).await?;
        while let Some(address) = first {
            let image = self.driver.family().image(node, config, codes, address);
            for &expected in image.entries() {
                if expected.address == self.chip().test_mark().address {
                    mark = Some(expected);
                } else {
                    self.compare_or_put_back(node, expected, was_tested).await?;
                }
            }
            first = image.next;
        }
        // Last, so that a call which does not get this far leaves the sign for the next.
        if let Some(expected) = mark {
            self.compare_or_put_back(node, expected, was_tested).await?;
        }
        // A reset or a sleep in the middle may have spared all that was read since.
        match self.driver.family().inspect(node).await? {
            Condition::Running => Ok(()),
            _ => Err(Error::Mismatch { node, address: C::Family::name_register(self.chip()) }),
        }
    }

    /// Like `compare`, but settings that a self-test may have left changed get their values back.
    async fn compare_or_put_back(
        &mut self,
        node: Node,
        expected: plan::Write,
        was_tested: bool,
    ) -> Outcome<(), T> {
        match self.compare(node, expected).await {
            Err(Error::Mismatch { .. }) if was_tested => {}
            compared => return compared,
        }
        let mut tested = None;
        Abilities::<C, T, N>::test_fields(self.chip(), &mut |field| {
            if field.address == expected.address {
                tested = Some(tested.map_or(field, |others| both(others, field)));
            }
        });
        if let Some(field) = tested.map(|it| Field { mask: it.mask & expected.confirm, ..it }) {
            // A device that differs in other bits too was set up otherwise, and stays as it is.
            self.compare(node, plan::Write { confirm: expected.confirm & !field.mask, ..expected })
                .await?;
            self.driver.family().before_putting_back(node, field.address).await?;
            self.driver.bus.send(node, &move |plan| plan.set(field, expected.word)).await?;
        }
        self.compare(node, expected).await
    }

    /// A difference costs a reset, so it takes two replies that show it.
    async fn compare(&mut self, node: Node, expected: plan::Write) -> Outcome<(), T> {
        let (chip, address) = (self.chip(), expected.address);
        if chip.read_destroys(address) {
            return Ok(());
        }
        for _ in 0..2 {
            let word = self.driver.bus.get(node, address).await?;
            let known =
                expected.confirm & !Abilities::<C, T, N>::transient_bits(chip, address, word);
            if (word ^ expected.word) & known == 0 {
                return Ok(());
            }
        }
        Err(Error::Mismatch { node, address })
    }

    /// Lets the devices be served that are done, and that no device which is not hides.
    fn publish(&mut self, job: &Job<'_, '_, C, N>) {
        let (bus, is_done) =
            (&mut self.driver.bus, |node: &Node| job.needs[*node] == Need::Nothing);
        let near = Node::up_to(bus.split()).take_while(is_done).count() as u8;
        let far = bus.nodes().skip(bus.split().into()).rev().take_while(is_done).count() as u8;
        bus.set_reach(near, far);
        // The bus of one device knows no reach.
        if N == 1 && near == 0 {
            self.driver.pack.phase = Phase::Stopped;
        }
    }

    /// Feeds the devices that have been found, after every fourth that has taken time.
    async fn feed_found(&mut self, job: &Job<'_, '_, C, N>, done: Node) -> Outcome<(), T> {
        for node in self.driver.bus.nodes().filter(|_| done.number().is_multiple_of(4)) {
            if job.needs[node] != Need::Absent {
                self.driver.family().feed_one(node).await?;
            }
        }
        Ok(())
    }

    /// The same for a whole chain.
    pub(super) async fn feed_in_passing(&mut self, done: Node) -> Outcome<(), T> {
        if done.number().is_multiple_of(8) {
            self.driver.family().keep_alive().await?;
        }
        Ok(())
    }
}
