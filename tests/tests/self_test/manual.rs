//! The manual's tables, against the simulator's clock.

use crate::between_steps::longest_to_flag;
use crate::*;

#[test]
fn print() {
    for target in chips() {
        println!("{target}");
        for check in target.checks() {
            let mut rig = started(target, &[target.full()]);
            rig.self_test = only(check);
            let (began, mut longest, mut steps) = (rig.sim.now().0, 0, 0);
            loop {
                let before = rig.sim.now().0;
                let step = step(&mut rig);
                longest = longest.max(rig.sim.now().0 - before);
                steps += 1;
                if step.ends_round {
                    break;
                }
                rig.idle(step.wait);
            }
            let took = rig.sim.now().0 - began;
            let hot = target
                .can(Ability::HotLimit)
                .then(|| longest_to_flag(target, check, Fault::Overtemperature).0);
            println!(
                "{check} {took} steps {steps} longest {longest} ov {:?} hot {hot:?}",
                longest_to_flag(target, check, Fault::Overvoltage).0
            );
        }
    }
}
