//! The TPL3 family against its simulator. Expected values are from the BMI7018 product data sheet,
//! Rev. 1.0. The frames that it prints are tested in `bms-link`.

/// Runs each generic function as a test on SPI and as one on TPL.
macro_rules! on_both_wires {
    ($($name:ident),* $(,)?) => {$(
        mod $name {
            #[test]
            fn spi() {
                super::$name::<bms_sim::wire::Spi>();
            }

            #[test]
            fn tpl() {
                super::$name::<bms_sim::wire::Tpl>();
            }
        }
    )*};
}

mod balancing;
mod bus;
mod chain;
mod corrections;
mod interrupted;
mod measuring;
mod protection;
mod revisions;
mod rig;
mod vectors;
