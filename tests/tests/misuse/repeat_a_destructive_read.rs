use bms_link::{Node, blocking::Bus};
use bms_regs::{bmi7018::*, wire};

fn misuse(bus: &mut Bus<Bmi7018, bms_sim::Simulator<wire::Spi>>) {
    let _ = bus.read(Node::FIRST, PRMM_APP_VC0);
}

fn main() {}
