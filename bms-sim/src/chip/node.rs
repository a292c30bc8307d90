//! One device of a chain, with its timers.

use super::{Registers, World};
use crate::family::Model;
use std::sync::Arc;

/// One device. Times are in microseconds since the simulator was made.
pub(crate) struct Node<M: Model> {
    /// Its place in the chain; 0 is nearest the host.
    pub index: usize,
    pub regs: Registers,
    pub world: Arc<World>,
    pub state: M::State,
    /// The present; in [`Model::on_timer`], the moment at which the timer ran out.
    pub now: u64,
    /// Nothing from outside touches the device before this time, so a periodic timer whose work
    /// would come out the same may skip ahead to it.
    pub quiet_until: u64,
    /// Whether what it hears now comes from the far end of a ring.
    pub hears_far_end: bool,
    /// When it first sent a signal to wake the host that the chain has not yet passed on.
    pub signalled: Option<u64>,
    timers: Vec<(M::Timer, u64)>,
    /// No timer runs out before this.
    earliest: u64,
}

impl<M: Model> Node<M> {
    pub fn new(index: usize, regs: Registers, world: World) -> Self {
        Self {
            index,
            regs,
            world: Arc::new(world),
            state: M::State::default(),
            now: 0,
            quiet_until: 0,
            hears_far_end: false,
            signalled: None,
            timers: Vec::new(),
            earliest: u64::MAX,
        }
    }

    /// Starts a timer, or starts it again.
    pub fn start(&mut self, timer: M::Timer, after_us: u64) {
        let due = self.now.saturating_add(after_us);
        match self.timers.iter_mut().find(|entry| entry.0 == timer) {
            Some(entry) => entry.1 = due,
            None => self.timers.push((timer, due)),
        }
        self.earliest = self.earliest.min(due);
    }

    pub fn stop(&mut self, timer: M::Timer) {
        self.stop_where(|running| running == timer);
    }

    pub fn stop_where(&mut self, test: impl Fn(M::Timer) -> bool) {
        self.timers.retain(|entry| !test(entry.0));
    }

    /// The time that a timer has left; `None` unless it runs.
    pub fn remaining(&self, timer: M::Timer) -> Option<u64> {
        self.timers.iter().find(|entry| entry.0 == timer).map(|entry| entry.1 - self.now)
    }

    pub fn is_running(&self, timer: M::Timer) -> bool {
        self.remaining(timer).is_some()
    }

    /// Sends a signal that is meant to wake the host.
    pub fn signal(&mut self) {
        self.signalled.get_or_insert(self.now);
    }

    /// Stops all timers, and resets all registers and the model's state.
    pub fn wipe(&mut self) {
        self.regs.reset();
        self.state = M::State::default();
        self.timers.clear();
    }

    /// Lets time pass, and hands the model each timer that runs out, in order.
    pub fn run_until(&mut self, model: &M, now: u64) {
        self.quiet_until = now;
        while self.earliest <= now {
            let next = self.timers.iter().enumerate().min_by_key(|(_, entry)| entry.1);
            match next.map(|(place, &(timer, due))| (place, timer, due)) {
                Some((place, timer, due)) if due <= now => {
                    self.timers.remove(place);
                    self.now = due;
                    model.on_timer(self, timer);
                }
                later => {
                    self.earliest = later.map_or(u64::MAX, |(_, _, due)| due);
                    break;
                }
            }
        }
        self.now = now;
    }
}

impl<M: Model> Clone for Node<M> {
    fn clone(&self) -> Self {
        Self {
            regs: self.regs.clone(),
            world: Arc::clone(&self.world),
            state: self.state.clone(),
            timers: self.timers.clone(),
            ..*self
        }
    }
}
