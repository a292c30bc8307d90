use bms_link::blocking::Monitor;
use bms_regs::{an49503a::An49503a, wire};

fn misuse(uart: bms_sim::Simulator<wire::Uart>) {
    let _: Monitor<_, _> = Monitor::new(An49503a, uart);
}

fn main() {}
