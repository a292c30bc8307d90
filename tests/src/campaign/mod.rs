//! The fault campaign: random calls over a disturbed link, each judged by the simulator's truth.
//!
//! It is made of episodes. Each has a chain of its own and a seed of its own, so the result does
//! not depend on how threads share them out.

mod calls;
mod episode;
mod escape;
mod life;
mod probe;
mod promises;
mod readings;
mod report;
mod state;
mod trial;
mod world;

pub use report::{Report, Tally};
pub use trial::{Trial, Wrong};

use crate::rig::{Error, Op, Rig, Target, Value};
use episode::Episode;
use std::sync::atomic::{AtomicU64, Ordering};
use std::thread;

/// The most disturbed exchanges that an episode is asked for.
const EPISODE: u64 = 5_000;

/// Sees each call's outcome before it is judged, and may change it or the chain.
pub type Meddler = fn(&Rig, Op, &mut Result<Value, Error>);

/// What to run.
#[derive(Clone, Copy, Debug)]
pub struct Campaign {
    /// The least number of exchanges to disturb, shared evenly between the targets.
    pub count: u64,
    /// The same seed and count give the same report.
    pub seed: u64,
    /// For tests that the campaign can fail.
    pub meddler: Option<Meddler>,
}

impl Campaign {
    /// Runs it on every core.
    pub fn run(&self, targets: &[Target]) -> Report {
        let each = self.count.div_ceil(targets.len() as u64).max(1);
        let rounds = each.div_ceil(EPISODE);
        let next = AtomicU64::new(0);
        let work = || {
            let mut report = Report::new(self.seed, targets);
            loop {
                let number = next.fetch_add(1, Ordering::Relaxed);
                if number >= rounds * targets.len() as u64 {
                    return report;
                }
                let place = (number % targets.len() as u64) as usize;
                let (tally, wrong) =
                    Episode::run(self, &targets[place], number, each.div_ceil(rounds));
                report.tallies[place] += tally;
                report.violations.extend(wrong.map(|wrong| (number, wrong)));
            }
        };
        let threads = thread::available_parallelism().map_or(1, usize::from);
        thread::scope(|scope| {
            let others: Vec<_> = (1..threads).map(|_| scope.spawn(work)).collect();
            let own = work();
            others
                .into_iter()
                .map(|one| one.join().expect("no call panics"))
                .fold(own, Report::merge)
        })
    }
}
