use bms_link::{Node, blocking::Bus};
use bms_regs::{mc33772c::Mc33772c, tle9012dqu, wire};

fn misuse(bus: &mut Bus<Mc33772c, bms_sim::Simulator<wire::Spi>>) {
    let _ = bus.read(Node::FIRST, tle9012dqu::MEAS_CTRL);
}

fn main() {}
