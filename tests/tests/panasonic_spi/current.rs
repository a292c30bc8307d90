//! Current and charge.

use super::*;
use bms_link::{ChargeCounter, ChargeGap};
use bms_regs::NoValue;

/// 45 A across 1 mOhm is just 8192 steps of 360 mV / 2^16, and 11.25 C in 250 ms.
const WINDOW: i64 = 11_250_000;

struct Counting {
    rig: Rig,
    counter: ChargeCounter,
    started: Microseconds,
}

impl Counting {
    /// It begins just after the end of a window.
    fn new(amperes: i32) -> Self {
        let mut rig = Rig::new(&FULL.shunt(SHUNT));
        rig.set_amperes(amperes);
        while rig.peek(0x30) & 4 == 0 {
            rig.sim.advance(ms(1));
        }
        let (started, mut counter) = (rig.sim.now(), ChargeCounter::new());
        counter.add(rig.monitor.charge_sample(&GUARDED).unwrap(), started).unwrap();
        Self { rig, counter, started }
    }

    /// `None` if the call fails.
    fn sample(&mut self, after: Microseconds) -> Option<Result<(), ChargeGap>> {
        self.rig.sim.advance(after);
        let sample = self.rig.monitor.charge_sample(&GUARDED).ok()?;
        Some(self.counter.add(sample, self.rig.sim.now()))
    }

    fn windows(&self) -> i64 {
        (self.rig.sim.now().0 - self.started.0) as i64 / 250_000
    }
}

#[test]
fn the_current_is_that_of_the_last_scan_and_clamps_at_both_ends() {
    let mut rig = Rig::new(&FULL.shunt(SHUNT));
    let cases = [
        (45, Ok(45_000_000)),
        (0, Ok(0)),
        (-40, Ok(-40_001_221)),
        (200, Err(NoValue::ClampedHigh)),
        (-200, Err(NoValue::ClampedLow)),
    ];
    for (amperes, expected) in cases {
        rig.set_amperes(amperes);
        rig.monitor.measure().unwrap();
        rig.set_amperes(1);
        assert_eq!(rig.monitor.current(&GUARDED), Ok(expected.map(Microamperes)));
    }
}

#[test]
fn each_window_counts_once_at_any_pace_within_the_period() {
    for pace in [7, 112, 200] {
        let mut run = Counting::new(-45);
        for _ in 0..100 {
            run.rig.scan().unwrap();
            assert_eq!(run.sample(ms(pace)), Some(Ok(())), "{pace} ms");
        }
        assert_eq!(run.counter.charge().0, -WINDOW * run.windows(), "{pace} ms");
    }
}

#[test]
fn a_late_sample_a_restart_and_a_clamped_window_are_reported() {
    let mut run = Counting::new(45);
    assert_eq!(run.rig.monitor.charge_period(), Microseconds(112_500));
    assert_eq!(run.sample(ms(510)), Some(Err(ChargeGap::Missed)));
    assert_eq!((run.sample(ms(100)), run.counter.charge().0), (Some(Ok(())), WINDOW));
    run.rig.monitor.recover(&FULL.shunt(SHUNT)).unwrap();
    assert_eq!(run.sample(ms(1)), Some(Err(ChargeGap::Missed)));

    let mut run = Counting::new(200);
    assert_eq!(
        [130; 2].map(|time| run.sample(ms(time))),
        [Ok(()), Err(ChargeGap::Overflow)].map(Some)
    );
}

#[test]
fn lost_exchanges_never_count_a_window_twice_or_lose_one_unreported() {
    let mut gaps = 0;
    // Up to three exchanges, out of the first ten.
    for hits in (1..1024u32).filter(|hits| hits.count_ones() <= 3) {
        let mut run = Counting::new(45);
        run.rig.monitor.bus().set_retries(hits as u8 % 2);
        // The window before was only partly under load, so it cannot pass for this one.
        let mut results = vec![run.sample(ms(130))];
        (0..10)
            .filter(|skip| hits >> skip & 1 != 0)
            .for_each(|skip| run.rig.sim.inject(skip, LOST));
        results.push(run.sample(ms(130)));
        run.rig.sim.heal();
        results.extend([run.sample(ms(50)), run.sample(ms(50))]);
        let reported = results.contains(&Some(Err(ChargeGap::Missed)));
        let counted = run.counter.charge().0;
        assert!(counted == WINDOW || counted == 0 && reported, "{hits:#b}: {counted} {results:?}");
        gaps += usize::from(counted == 0);
    }
    assert!(gaps > 0);
}
