use bms_link::{Switches, blocking::Monitor};
use bms_regs::{tle9012dqu::Tle9012dqu, wire};

fn misuse(monitor: &mut Monitor<Tle9012dqu, bms_sim::Simulator<wire::Uart>>) {
    let _ = monitor.set_switches(Switches::default());
}

fn main() {}
