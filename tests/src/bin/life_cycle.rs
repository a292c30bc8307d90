//! For `cargo xtask bench firmware`: what each way back to a served chain costs. A line has a chip, the
//! length of its longest chain, and for each case its name, milliseconds and bytes.

use bms_regs::Microvolts;
use bms_tests::rig::{Op, Rig, Target};

fn main() {
    for target in Target::blocking().iter().filter(|target| target.longest_chain() > 1) {
        let count = target.longest_chain();
        let mut rig = Rig::new(target, &vec![target.full(); count]);
        rig.setup.overvoltage = Some(Microvolts::from_millivolts(4200));
        rig.setup.undervoltage = Some(Microvolts::from_millivolts(2800));
        let cases = [
            ("recover", Op::Recover, 0..0),
            ("attach", Op::Attach, 0..0),
            ("sound", Op::Repair, 0..0),
            ("one", Op::Repair, count / 2..count / 2 + 1),
            ("all", Op::Repair, 0..count),
        ];
        let mut line = format!("{},{count}", target.description.name());
        for (name, op, reset) in cases {
            rig.must(Op::Start);
            rig.must(Op::KeepAlive);
            reset.for_each(|index| rig.sim.device(index).reset());
            let bytes = |rig: &Rig| rig.sim.traffic().bytes_sent + rig.sim.traffic().bytes_received;
            let (began, before) = (rig.sim.now().0, bytes(&rig));
            rig.must(op);
            let millis = (rig.sim.now().0 - began).div_ceil(1_000);
            line += &format!(",{name} {millis} {}", bytes(&rig) - before);
        }
        println!("{line}");
    }
}
