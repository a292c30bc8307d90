//! The monitor's side of the link: scanning, keeping the chain awake, and recovering.

use super::scan::Scan;
use crate::failure::note;
use crate::link::{Chain, DeviceReadings, LinkError, Outcome, Pack, describe};
use bms_link::{CellSet, Counters, Error, Node};
use bms_regs::{Fault, Microvolts};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::sync::mpsc::{SyncSender, TrySendError};
use std::time::{Duration, Instant, SystemTime};

/// The longest that an order waits while the link is idle.
const TICK: Duration = Duration::from_millis(20);

/// How often a link that is down is tried.
const RETRY: Duration = Duration::from_millis(100);

/// What the user asks of the link's thread.
#[derive(Default)]
pub struct Orders {
    pub stop: Arc<AtomicBool>,
    pub clear_faults: AtomicBool,
}

pub struct Scanner<'a> {
    chain: Chain<'a>,
    pack: Pack,
    orders: &'a Orders,
    /// Each device's faults as they were last read. They outlast the reset of a recovery.
    pending: Vec<Vec<(Fault, CellSet)>>,
    /// Whether the chain was taken over, and so is never reset as a whole.
    is_attached: bool,
    /// Whether the chain has to be set up again.
    is_lost: bool,
    /// Whether the port has failed since the chain was last set up. Another pack may have taken its place.
    port_failed: bool,
    /// The serial numbers of the devices that the user has told to balance, while those may still
    /// be the ones at the other end.
    balanced: Option<Vec<Option<u64>>>,
    recoveries: u32,
    fed_at: Duration,
    /// Whether a keep-alive has failed since the last scan, whose values are then no longer current.
    missed_feed: bool,
    /// The counts of the first start-up, which finds the chain's state by requests that go unanswered.
    baseline: Counters,
}

impl<'a> Scanner<'a> {
    /// Sets up that many devices, or as many as answer. If `is_attached`, it takes them over instead.
    pub fn start(
        mut chain: Chain<'a>,
        mut pack: Pack,
        devices: Option<u8>,
        is_attached: bool,
        orders: &'a Orders,
    ) -> Outcome<Self> {
        let devices = devices.map_or_else(|| chain.enumerate(None), Ok)?;
        pack.may_be_cut = true;
        let pending = vec![Vec::new(); devices.into()];
        let (fed_at, missed_feed, baseline, recoveries) = Default::default();
        let mut scanner = Self {
            chain,
            pack,
            orders,
            pending,
            is_attached,
            is_lost: true,
            port_failed: false,
            balanced: None,
            recoveries,
            fed_at,
            missed_feed,
            baseline,
        };
        let started = match is_attached {
            true => scanner.chain.take_over(&scanner.pack, devices),
            false => scanner.chain.start(&scanner.pack, devices),
        };
        let started = started
            .and_then(|()| scanner.serials())
            .map(|serials| scanner.balanced = Some(serials));
        started.and_then(|()| scanner.set_up()).inspect_err(|_| _ = scanner.finish())?;
        scanner.baseline = scanner.chain.counters();
        Ok(scanner)
    }

    /// The voltage limits as the chips apply them.
    pub fn limits(&mut self) -> Outcome<[Option<Microvolts>; 2]> {
        if self.pack.overvoltage.or(self.pack.undervoltage).is_none() {
            return Ok([None; 2]);
        }
        let limits = self.chain.protect(&self.pack).inspect_err(|_| _ = self.finish())?;
        Ok([limits.undervoltage, limits.overvoltage])
    }

    pub fn devices(&self) -> u8 {
        self.pending.len() as u8
    }

    /// Scans until `count` is reached or nobody listens, and then stops balancing.
    pub fn run(
        mut self,
        interval: Duration,
        count: Option<u64>,
        scans: &SyncSender<Scan>,
    ) -> Outcome {
        let start = self.now();
        for number in 1..=count.unwrap_or(u64::MAX) {
            let began = self.now();
            let scan = self.scan(number, began - start);
            // A link that is down fails at once, and would fill the log as fast as the disk allows.
            let pause = if scan.error.is_some() { interval.max(RETRY) } else { interval };
            if !self.deliver(scan, scans)
                || Some(number) == count
                || !self.rest_until(began + pause)
            {
                break;
            }
        }
        self.finish()
    }

    fn set_up(&mut self) -> Outcome {
        self.chain.keep_alive()?;
        self.fed_at = self.now();
        for &(node, cells) in self.pack.balance.iter().filter(|_| self.balanced.is_some()) {
            match self.chain.balance(node, cells) {
                // The scans show the fault, and that nothing balances.
                Err(Error::Blocked { .. } | Error::Unreachable { .. }) => {}
                outcome => outcome?,
            }
        }
        self.is_lost = false;
        let ready = self.now() + self.chain.temperature_period();
        self.wait_until(ready);
        Ok(())
    }

    /// A device behind a cut counts as the one that it was.
    fn serials(&mut self) -> Outcome<Vec<Option<u64>>> {
        let serial = |(place, &(node, _))| match (self.chain.serial(node), &self.balanced) {
            (Err(Error::Unreachable { .. }), known) => {
                Ok(known.as_ref().and_then(|known: &Vec<_>| known[place]))
            }
            (outcome, _) => outcome,
        };
        self.pack.balance.iter().enumerate().map(serial).collect()
    }

    fn finish(&mut self) -> Outcome {
        if self.pack.balance.is_empty() {
            return Ok(());
        }
        match self.chain.stop_balancing() {
            // The order went out to all, but only a device that is served can confirm it.
            Err(Error::Unreachable { .. }) => {
                _ = self.chain.repair(&self.pack, self.devices());
                self.chain.stop_balancing()
            }
            outcome => outcome,
        }
    }

    fn scan(&mut self, number: u64, elapsed: Duration) -> Scan {
        let prepared = self.prepare();
        let (began, time) = (Instant::now(), SystemTime::now());
        // After an error of the whole chain, no device is asked any more.
        let mut fatal = prepared.and_then(|()| self.chain.measure()).err();
        let mut error = fatal.clone();
        let mut devices = Vec::new();
        for node in self.nodes() {
            let readings = fatal.clone().map_or_else(|| self.read(node), Err);
            if let Err(failed) = &readings {
                error.get_or_insert_with(|| failed.clone());
                fatal = matches!(failed, Error::Transport { .. }).then(|| failed.clone()).or(fatal);
            }
            devices.push((node, readings.map_err(|error| describe(&error))));
        }
        if let (Some(error), false) = (&error, self.is_lost) {
            self.is_lost = matches!(error, Error::Reset { .. }) || self.chain.keep_alive().is_err();
        }
        self.port_failed |= matches!(error, Some(Error::Transport { .. }));
        self.missed_feed = false;
        let (counters, recoveries) = (self.counters(), self.recoveries);
        Scan { number, began, time, elapsed, devices, error, counters, recoveries }
    }

    fn recover(&mut self) -> Outcome {
        let (devices, reached) = (self.devices(), self.reached());
        let recovered = if !self.port_failed {
            self.chain.repair(&self.pack, devices)
        } else if self.is_attached {
            // This may be another pack, which must be seen to fit the options.
            self.chain.take_over(&self.pack, devices)
        } else {
            // That resets every device, so fetch the flags of those that still answer.
            for node in self.nodes() {
                let Ok(faults) = self.chain.faults(node) else { break };
                self.remember(node, &faults);
            }
            self.chain.recover(&self.pack, devices)
        };
        self.port_failed |= matches!(recovered, Err(Error::Transport { .. }));
        recovered?;
        if !self.is_lost && self.reached() == reached {
            return Ok(());
        }
        let serials = self.serials()?;
        let is_same = !self.port_failed && !serials.contains(&None);
        if self
            .balanced
            .take_if(|known| !(serials.is_empty() || is_same && *known == serials))
            .is_some()
        {
            note("balancing stays off, since these may be other devices than before");
            self.finish()?;
        }
        self.port_failed = false;
        self.set_up()?;
        self.recoveries += 1;
        Ok(())
    }

    /// One try at a link that is down. A chain that has lasted through that is not reset.
    fn reconnect(&mut self) -> bool {
        match self.chain.keep_alive() {
            Ok(()) if !self.port_failed => (self.is_lost, self.fed_at) = (false, self.now()),
            Err(Error::Link { .. }) => {}
            outcome => {
                self.port_failed |= matches!(outcome, Err(Error::Transport { .. }));
                _ = self.recover();
            }
        }
        !self.is_lost
    }

    fn prepare(&mut self) -> Outcome {
        if self.is_lost || self.reached() < self.pending.len() {
            self.recover()?;
        }
        if self.orders.clear_faults.swap(false, Relaxed) {
            for node in self.nodes().take(self.reached()) {
                self.feed_if_due();
                self.chain.clear_faults(node)?;
                self.pending[node.index()].clear();
            }
        }
        Ok(())
    }

    fn read(&mut self, node: Node) -> Result<DeviceReadings, LinkError> {
        self.feed_if_due();
        let mut readings = self.chain.readings(node, &self.pack)?;
        if let Some(faults) = &mut readings.faults {
            self.remember(node, faults);
            faults.clone_from(&self.pending[node.index()]);
        }
        Ok(readings)
    }

    fn remember(&mut self, node: Node, faults: &[(Fault, CellSet)]) {
        let pending = &mut self.pending[node.index()];
        for &(fault, cells) in faults {
            match pending.iter_mut().find(|known| known.0 == fault) {
                Some((_, known)) => *known = known.iter().chain(cells.iter()).collect(),
                None => pending.push((fault, cells)),
            }
        }
    }

    /// Hands a scan over, and keeps the chain awake for as long as that takes.
    fn deliver(&mut self, mut scan: Scan, scans: &SyncSender<Scan>) -> bool {
        loop {
            match scans.try_send(scan) {
                Ok(()) => return true,
                Err(TrySendError::Full(back)) => scan = back,
                Err(TrySendError::Disconnected(_)) => return false,
            }
            let soon = self.now() + Duration::from_millis(1);
            if !self.wait_until(soon) {
                return false;
            }
        }
    }

    /// Like `wait_until`, but ends as soon as the chain is in trouble, or is back.
    fn rest_until(&mut self, end: Duration) -> bool {
        loop {
            let next = end.min(self.now() + if self.is_lost { RETRY } else { TICK });
            let goes_on = self.wait_until(next);
            if !goes_on || self.missed_feed || self.is_lost && self.reconnect() || next == end {
                return goes_on;
            }
        }
    }

    /// Keeps the chain awake until then. Returns `false` if the monitor is to stop.
    fn wait_until(&mut self, end: Duration) -> bool {
        while !self.orders.stop.load(Relaxed) {
            self.feed_if_due();
            let left = end.saturating_sub(self.now());
            if left.is_zero() {
                return true;
            }
            let step = self.feeding_period().map_or(TICK, |period| period.min(TICK));
            self.chain.port().idle(left.min(step));
        }
        false
    }

    /// Half of what the link allows, since a host's timing is loose. `None` without a watchdog.
    fn feeding_period(&self) -> Option<Duration> {
        Some(self.chain.keep_alive_period() / 2).filter(|period| !period.is_zero())
    }

    fn feed_if_due(&mut self) {
        let now = self.now();
        if !self.is_lost && self.feeding_period().is_some_and(|period| now >= self.fed_at + period)
        {
            self.fed_at = now;
            // If the chain is gone, the next scan says so and leads to the recovery.
            let fed = self.chain.keep_alive();
            self.missed_feed |= fed.is_err();
            self.port_failed |= matches!(fed, Err(Error::Transport { .. }));
            self.is_lost = matches!(fed, Err(Error::Reset { .. }));
        }
    }

    fn counters(&mut self) -> Counters {
        let (mut counters, baseline) = (self.chain.counters(), self.baseline);
        counters.tries -= baseline.tries;
        counters.retries -= baseline.retries;
        counters.damaged -= baseline.damaged;
        counters.unanswered -= baseline.unanswered;
        counters.mismatched -= baseline.mismatched;
        counters.transport -= baseline.transport;
        counters
    }

    /// How many devices lie before the first cut.
    fn reached(&self) -> usize {
        self.nodes().filter(|&node| self.chain.is_reachable(node)).count()
    }

    fn now(&mut self) -> Duration {
        self.chain.port().now()
    }

    fn nodes(&self) -> impl Iterator<Item = Node> + use<> {
        (1..=self.devices()).filter_map(Node::new)
    }
}

#[cfg(test)]
mod tests;
