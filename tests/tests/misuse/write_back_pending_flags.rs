use bms_link::{Node, blocking::Bus};
use bms_regs::{mc33772c::*, wire};

fn misuse(bus: &mut Bus<Mc33772c, bms_sim::Simulator<wire::Spi>>) {
    let _ = bus.modify(Node::FIRST, FAULT1_STATUS, |as_read| as_read);
}

fn main() {}
