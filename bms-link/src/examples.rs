//! What the examples in the docs share.

/// A rustdoc example that begins with a started `monitor`, its `config`, and the simulator `sim`.
/// Both flavours show it, so it says what differs.
macro_rules! example {
    ($chip:ident, $($line:literal)+) => {
        concat!(
            "\n# Example\n\nAsync code adds `.await` to each call that uses the wire.\n\n```\n",
            "# use bms_link::{blocking::Monitor, *};\n# use bms_regs::*;\n",
            "# fn main() -> Result<(), Error<bms_sim::PortError>> {\n",
            example!(@$chip),
            "# let sim = bms_sim::Simulator::<wire::Spi>::new(chip, 1).unwrap();\n",
            "# let mut monitor: Monitor<_, _> = Monitor::new(chip, sim.clone());\n",
            "# monitor.start(&config)?;\n",
            $($line, "\n",)+
            "# Ok(()) }\n```",
        )
    };
    (@mc33772c) => {
        "# let (chip, config) = (mc33772c::Mc33772c, Config::new(&[Cells::Count(6)]));\n"
    };
    (@an49503a) => {
        "# let (chip, config) = (an49503a::An49503a, Config::new(&[Cells::Count(16)]));\n"
    };
}
