use bms_link::{Node, blocking::Bus};
use bms_regs::{mc33772c::*, wire};

fn misuse(bus: &mut Bus<Mc33772c, bms_sim::Simulator<wire::Spi>>) {
    let _ = bus.write(Node::FIRST, MEAS_CELL1, MeasCell::from_word(0));
}

fn main() {}
