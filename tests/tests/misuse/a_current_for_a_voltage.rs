use bms_link::Config;
use bms_regs::{Microamperes, mc33772c::Mc33772c};

fn misuse(config: Config<Mc33772c>) {
    let _ = config.overvoltage(Microamperes(4_200_000));
}

fn main() {}
