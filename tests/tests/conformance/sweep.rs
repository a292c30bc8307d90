//! Trouble at every step of one call.

use crate::TARGETS;
use bms_regs::plumbing::Ability;
use bms_sim::{Glitch, Line};
use bms_tests::rig::{Error, Flavor, Op, Rig, Value};

/// `None` for a call that was dropped.
pub type Outcome = Option<Result<Value, Error>>;

/// Makes the call that `prepare` returns on the last of up to two devices, once for each glitch at
/// each of its exchanges and once for a drop at each await. `judge` sees the healed chain afterwards.
pub fn every_trouble(
    ability: Ability,
    prepare: impl Fn(&mut Rig) -> Op,
    judge: impl Fn(&mut Rig, Outcome, &str),
) {
    let targets = TARGETS.iter().filter(|it| it.flavor == Flavor::Async && !it.is_lone);
    let targets: Vec<_> = targets.filter(|target| target.can(ability)).collect();
    assert!(!targets.is_empty());
    for target in targets {
        let pack = vec![target.full(); target.longest_chain().min(2)];
        let (device, mut rig) = (pack.len() - 1, Rig::new(target, &pack));
        let glitches = [
            Glitch::Flip { line: Line::Request, bit: 20 },
            Glitch::Flip { line: Line::Reply, bit: 20 },
            Glitch::BrokenChain { device },
            Glitch::StaleReply,
            Glitch::ErrorBeforeSend,
            Glitch::ErrorAfterSend,
            Glitch::Reset { device },
            Glitch::Sleep { device },
        ];
        for glitch in glitches.into_iter().map(Some).chain([None]) {
            for step in 0.. {
                let (op, before) = (prepare(&mut rig), rig.sim.traffic().exchanges);
                let outcome = match glitch {
                    Some(glitch) => {
                        rig.sim.inject(step, glitch);
                        Some(rig.run(op))
                    }
                    None => rig.run_for(op, step as usize),
                };
                let is_late = match glitch {
                    Some(_) => rig.sim.traffic().exchanges - before <= step,
                    None => outcome.is_some(),
                };
                let case = format!("{target}, {glitch:?} at {step}: {outcome:?}");
                assert!(!is_late || step > 0 && matches!(outcome, Some(Ok(_))), "{case}");
                rig.sim.heal();
                judge(&mut rig, outcome, &case);
                if is_late {
                    break;
                }
            }
        }
    }
}

/// Makes a call that must succeed, after a repair if a device has lost its set-up.
#[track_caller]
pub fn once_more(rig: &mut Rig, op: Op) -> Value {
    if rig.run(Op::KeepAlive).is_err() {
        rig.must(Op::Repair);
    }
    rig.must(op)
}
