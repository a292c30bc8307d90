//! Steps through the checks, and runs those that are the same on every chip.

use super::super::driver::self_test::{Job, Next};
use super::super::driver::{Driver, Family, SelfTesting, TakingOver};
use super::super::{Outcome, Transport, flavor};
use super::Monitor;
use crate::pack::Mark;
use crate::self_test::{
    Balance, Check, Judge, Reason, SelfTest, Step, Testing, Trace, Tracing, Work,
};
use crate::view::{rounding::Codes, self_test::TestView};
use crate::{Chip, Config, Limits, Node, Refusal, plan};
use bms_regs::Microseconds;

/// How often a check may be cut short before it is given up.
const TRIES: u8 = 3;

/// A check lasts for this many keep-alives and measurements after a step, and for one more for each
/// `CALL_US` of its wait. That lets a loop of 10 ms make both calls until the next step is due.
const SPARE_CALLS: u32 = 16;
const CALL_US: u32 = 5_000;

/// How long another test's check may be overdue before it is taken for abandoned, and how soon to
/// look at it again until then.
const PATIENCE_US: u64 = 1_000_000;
const POLL_US: u64 = 10_000;

impl<C: Chip, T: Transport, const N: usize> Monitor<C, T, N> {
    /// Makes room for [`self_test`](Monitor::self_test), and has the other calls mind it. Firmware
    /// without this pays nothing for self-tests. It sends nothing.
    pub fn with_self_tests(self) -> Monitor<C, T, N, Testing> {
        Monitor { driver: self.driver, tests: Testing::NEW }
    }
}

#[flavor(AFIT)]
impl<C: Chip, T: Transport, const N: usize> Monitor<C, T, N, Testing> {
    /// Takes one step of `test`, on one device. `clock` gives the time since any fixed moment.
    ///
    /// A step may wait for conversions, but leaves each settling time to the caller. Go on with
    /// keep-alives and scans meanwhile: a result that the check disturbs is then
    /// [`NoValue::Disturbed`](bms_regs::NoValue::Disturbed). A step that has work to do gives up
    /// any results that have not been read. If the steps stop, the monitor ends the check by itself.
    ///
    /// While a check holds a device's balancing up, [`balance`](Self::balance) ends the old order at
    /// once, and the new one begins after the check. Any other order to balance or to stop, and any
    /// change of the limits, ends the check, which then starts over.
    ///
    /// # Errors
    ///
    /// [`Refusal::Unsupported`] if the chip has none of the test's checks. After an error on the
    /// wire, or a drop, the next call that gets through undoes the check.
    #[doc = example!(mc33772c,
        "use bms_link::self_test::{SelfTest, Status};"
        "let (mut monitor, mut test) = (monitor.with_self_tests(), SelfTest::new());"
        "loop {"
        "    monitor.keep_alive()?;"
        "    let step = monitor.self_test(&mut test, &config, || sim.now())?;"
        "    assert!(step.verdict.is_none_or(|verdict| verdict.status != Status::Failed));"
        "    if step.ends_round {"
        "        break;"
        "    }"
        "    sim.advance(step.wait);"
        "}"
    )]
    pub async fn self_test(
        &mut self,
        test: &mut SelfTest,
        config: &Config<'_, C>,
        clock: impl Fn() -> Microseconds,
    ) -> Outcome<Step, T> {
        let options = test.options;
        test.options.fault_pin = None;
        self.check_node(Node::FIRST)?;
        self.check_wiring(config)?;
        let (node, check) =
            self.seek(test).or_else(|| self.seek(test)).ok_or(Refusal::Unsupported)?;
        if let Some(wait) = self.time_to_wait(test, (node, check), clock().0) {
            return Ok(Step::waiting(wait));
        }
        self.drop_results();
        self.restore_all().await?;
        if !self.is_under_way(test, (node, check)) {
            test.interruptions += u8::from(test.ticket.take().is_some());
            if !self.driver.bus.reaches(node) {
                return Ok(self.give_verdict(test, (node, check), Some(Reason::Unreachable)));
            }
            if test.interruptions >= TRIES {
                return Ok(self.give_verdict(test, (node, check), Some(Reason::Interrupted)));
            }
            self.tests.ticket = self.tests.ticket.wrapping_add(1);
            (test.ticket, test.work) = (Some(self.tests.ticket), Work::NEW);
        }
        let stepped = self.take_step(test, (node, check), options, config, &clock).await;
        let restored = self.restore_all().await;
        match stepped? {
            Next::Wait(us) => {
                restored?;
                if let Some(trace) = &mut self.tests.trace {
                    trace.due = clock().0.saturating_add(us.into());
                }
                Ok(Step::waiting(us.into()))
            }
            // Its own device is at rest, and another's error will show again.
            Next::Done => Ok(self.give_verdict(test, (node, check), None)),
        }
    }

    /// Ends a check that is under way, and waits until its device is as it was. The test starts that
    /// check over with its next step.
    pub async fn end_self_test(&mut self) -> Outcome<(), T> {
        self.check_node(Node::FIRST)?;
        if self.tests.interrupt(&mut self.driver.pack).is_some() {
            self.abandon_measurement();
        }
        self.restore_all().await
    }

    /// The device and the check that are between two steps.
    pub fn check_under_way(&self) -> Option<(Node, Check)> {
        self.tests.trace.as_ref().filter(|trace| trace.lease != 0).map(|it| (it.node, it.check))
    }

    /// Records what [`Check::Checksums`] compares with, on a chip that has them. Call it after
    /// `start`, `protect` or a repair, or the next round records them and skips that check. After
    /// your own writes to the chip's settings it is a must. It ends a check that is under way.
    pub async fn record_checksums(&mut self) -> Outcome<(), T> {
        self.end_self_test().await?;
        for node in self.reachable_nodes() {
            if self.chip().has_check(Check::Checksums) {
                self.tests.forget_checksums(node);
                self.compare_checksums(node, &mut { Judge::NEW }).await?;
            }
        }
        Ok(())
    }

    fn seek(&self, test: &mut SelfTest) -> Option<(Node, Check)> {
        let (chip, shunt) = (self.chip(), self.driver.pack.shunt().unwrap_or(Node::FIRST));
        let applies =
            |node, check: Check| chip.has_check(check) && (!check.needs_shunt() || node == shunt);
        test.seek(self.driver.bus.devices, &applies)
    }

    fn is_under_way(&self, test: &SelfTest, place: (Node, Check)) -> bool {
        test.ticket == Some(self.tests.ticket) && self.check_under_way() == Some(place)
    }

    /// The time until the check that is under way needs a step, or leaves room for this test's.
    fn time_to_wait(&mut self, test: &SelfTest, place: (Node, Check), now: u64) -> Option<u64> {
        let is_own = self.is_under_way(test, place);
        let trace = self.tests.trace.as_mut()?;
        if !self.driver.bus.reaches(trace.node) {
            // A repair finds what the check has left.
            let device = self.driver.pack.devices[trace.node].mark(Mark::Unsettled);
            (device.balancing, self.tests.trace) = (0, None);
            return None;
        }
        let left = trace.due.saturating_sub(now);
        if is_own && left > 0 {
            trace.lease = lease(left.min(u32::MAX.into()) as u32);
            return Some(left);
        }
        if !is_own && trace.lease != 0 && now < trace.due.saturating_add(PATIENCE_US) {
            return Some(left.max(POLL_US));
        }
        if !is_own {
            self.tests.interrupt(&mut self.driver.pack);
        }
        None
    }

    async fn take_step<K: Fn() -> Microseconds>(
        &mut self,
        test: &mut SelfTest,
        (node, check): (Node, Check),
        options: crate::self_test::Options,
        config: &Config<'_, C>,
        clock: &K,
    ) -> Outcome<Next, T> {
        if check == Check::Checksums {
            return self.compare_checksums(node, &mut test.work.judge).await.map(|()| Next::Done);
        }
        let trace = self.tests.trace.get_or_insert(Trace::new(node, check));
        trace.lease = 0;
        let device = *self.driver.pack.devices[node].mark(Mark::Unsettled);
        let mut next = Next::Done;
        if !test.work.is_over {
            let (connected, thermistors) = (device.connected, device.thermistors.into());
            let work = &mut test.work;
            let job =
                &mut Job { node, connected, thermistors, config, options, clock, trace, work };
            next = match check {
                Check::Configuration => self.driver.compare_configuration(job).await?,
                _ => self.driver.family().step(job).await?,
            };
            if let Next::Done = next {
                self.driver.release(trace).await?;
                test.work.is_over = true;
                if trace.recovery_us != 0 {
                    next = Next::Wait(trace.recovery_us);
                }
            }
        }
        let mut is_paused = false;
        match next {
            Next::Wait(us) => {
                // A step may have paused balancing for a conversion of its own.
                is_paused = !matches!(trace.balance, Balance::Paused(_))
                    && self.driver.pack.devices[node].balancing != 0;
                // Should the next await be dropped, the whole wait is left to come.
                (trace.lease, trace.due) = (lease(us), clock().0.saturating_add(us.into()));
            }
            Next::Done => self.driver.conclude(&mut self.tests.trace).await?,
        }
        self.driver.pack.devices[node].set(Mark::Unsettled, is_paused);
        Ok(next)
    }

    fn give_verdict(
        &self,
        test: &mut SelfTest,
        (node, check): (Node, Check),
        skipped: Option<Reason>,
    ) -> Step {
        if let Some(reason) = skipped {
            test.work.judge = Judge::NEW;
            test.work.judge.skip(reason);
        }
        let verdict = Some(test.work.judge.verdict(check, node));
        test.pass_on();
        Step { verdict, wait: Microseconds(0), ends_round: self.seek(test).is_none() }
    }

    /// Compares a device's checksums with those on record, or else records them.
    async fn compare_checksums(&mut self, node: Node, judge: &mut Judge) -> Outcome<(), T> {
        let (chip, mut words) = (self.chip(), [0; 8]);
        self.driver.read_role(node, &chip.checksum(), &mut words).await?;
        let sum = words.iter().fold(0u16, |sum, word| sum.rotate_left(3) ^ word);
        let bit = 1u64.unbounded_shl(node.0.into());
        let recorded = self.tests.checksums.get_mut(node.index()).ok_or(Refusal::Node)?;
        if self.tests.recorded & bit != 0 {
            judge.word(None, sum, *recorded);
        } else {
            (*recorded, self.tests.recorded) = (sum, self.tests.recorded | bit);
            judge.skip(Reason::NoBaseline);
        }
        Ok(())
    }
}

fn lease(wait_us: u32) -> u16 {
    (SPARE_CALLS + wait_us / CALL_US).min(u16::MAX.into()) as u16
}

#[flavor(AFIT)]
impl<F: Family, C: Chip<Family = F>, T: Transport, const N: usize> Driver<F, C, T, N> {
    /// Holds one part of the image against the device.
    async fn compare_configuration<K>(&mut self, job: &mut Job<'_, C, K>) -> Outcome<Next, T> {
        let (chip, mut codes, first) = (self.bus.chip, Codes::default(), job.word(0));
        plan::limits::round(chip, job.config, &mut codes, &mut { Limits::NONE })?;
        let image = self.family().image(job.node, job.config, &codes, first);
        for &expected in image.entries() {
            let known = expected.confirm & !self.family().varying_bits(expected.address);
            if known != 0 && !chip.read_destroys(expected.address) {
                let mut word = self.bus.get(job.node, expected.address).await?;
                // It takes two replies that show a difference.
                if (word ^ expected.word) & known != 0 {
                    word = self.bus.get(job.node, expected.address).await?;
                }
                let wanted = word & !known | expected.word & known;
                job.work.judge.word(Some(expected.address), word, wanted);
            }
        }
        let Some(next) = image.next else { return Ok(Next::Done) };
        job.work.words[0] = next;
        Ok(job.next(0))
    }
}
