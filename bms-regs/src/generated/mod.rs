// Written by `cargo xtask generate`. Edit the files in `chips/` instead.

pub(crate) mod roles;
pub use roles::ability;
#[cfg(feature = "an49503a")]
pub mod an49503a;
#[cfg(feature = "bmi7018")]
pub mod bmi7018;
#[cfg(feature = "bmi7018_spi")]
pub mod bmi7018_spi;
#[cfg(feature = "bmi7018_tpl")]
pub mod bmi7018_tpl;
#[cfg(feature = "mc33772c")]
pub mod mc33772c;
#[cfg(feature = "mc33772c_ta1")]
pub mod mc33772c_ta1;
#[cfg(feature = "mc33772c_ta2")]
pub mod mc33772c_ta2;
#[cfg(feature = "mc33772c_tc0")]
pub mod mc33772c_tc0;
#[cfg(feature = "mc33772c_tc1")]
pub mod mc33772c_tc1;
#[cfg(feature = "mc33772c_tp2")]
pub mod mc33772c_tp2;
#[cfg(feature = "tle9012dqu")]
pub mod tle9012dqu;
#[cfg(feature = "tle9018dqk")]
pub mod tle9018dqk;
