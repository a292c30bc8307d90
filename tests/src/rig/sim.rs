//! A simulator on any wire.

use bms_regs::{Microseconds, wire::Wire};
use bms_sim::{Device, Exchange, Glitch, GlitchKind, Incident, Simulator, Traffic};

macro_rules! any_sim {
    ($($name:ident($($argument:ident: $type:ty),*) $(-> $result:ty)?;)*) => {
        /// The methods of [`Simulator`], whatever its wire.
        #[allow(missing_docs)]
        pub trait AnySim {
            $(fn $name(&self $(, $argument: $type)*) $(-> $result)?;)*
        }

        impl<W: Wire> AnySim for Simulator<W> {
            $(fn $name(&self $(, $argument: $type)*) $(-> $result)? {
                Simulator::$name(self $(, $argument)*)
            })*
        }
    };
}

any_sim! {
    device(index: usize) -> Device;
    now() -> Microseconds;
    advance(by: Microseconds);
    traffic() -> Traffic;
    start_log();
    take_log() -> Vec<Exchange>;
    inject(skip: u64, glitch: Glitch);
    inject_lasting(glitch: Glitch);
    inject_random(seed: u64, rate: f64, kinds: &[GlitchKind]);
    heal();
    start_incidents();
    take_incidents() -> Vec<Incident>;
}
