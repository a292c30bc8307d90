//! The packs that the images run on. Each has one recording, under its name.

pub use crate::Common;
use bms_link::Chip;
use bms_regs::Speaks;
use bms_regs::wire::{Spi, Tpl, Uart, Wire};
use bms_regs::{an49503a::An49503a, bmi7018::Bmi7018, mc33772c::Mc33772c};
use bms_regs::{tle9012dqu::Tle9012dqu, tle9018dqk::Tle9018dqk};

/// Something to do with a pack.
pub trait Visitor {
    /// Only packs whose names begin with this are visited. No code is built for the others.
    const PREFIX: &str = "";

    /// A chain of `N` devices, each with `CELLS` cells on these `channels`.
    fn visit<C, W, const N: usize, const CELLS: u8>(&mut self, name: &str, chip: C, channels: u32)
    where
        C: Chip + Speaks<W> + Common,
        W: Wire;
}

macro_rules! packs {
    ($(#[$doc:meta])* $list:ident: $($name:literal, $chip:ident, $wire:ident, $devices:literal, $cells:literal, $channels:literal;)*) => {
        $(#[$doc])*
        #[inline(always)]
        pub fn $list<V: Visitor>(visitor: &mut V) {
            const { assert!($(begins_with($name, V::PREFIX))||*, "no pack has such a name") };
            $(if const { begins_with($name, V::PREFIX) } {
                visitor.visit::<$chip, $wire, $devices, $cells>($name, $chip, $channels);
            })*
        }
    };
}

packs! {
    /// Short packs, wired as their datasheets say, on every wire of every chip.
    tours:
    "an49503a-spi", An49503a, Spi, 1, 13, 0xC7FF;
    "bmi7018-spi", Bmi7018, Spi, 1, 18, 0x3_FFFF;
    "bmi7018-tpl", Bmi7018, Tpl, 3, 14, 0x3FFF;
    "mc33772c-spi", Mc33772c, Spi, 1, 5, 0x3B;
    "mc33772c-tpl", Mc33772c, Tpl, 3, 4, 0x33;
    "tle9012dqu-uart", Tle9012dqu, Uart, 3, 8, 0xFF0;
    "tle9018dqk-uart", Tle9018dqk, Uart, 3, 18, 0x3_FFFF;
}

packs! {
    /// Full packs: one device on each wire, and the longest chain.
    scans:
    "an49503a-spi-01", An49503a, Spi, 1, 16, 0xFFFF;
    "bmi7018-spi-01", Bmi7018, Spi, 1, 18, 0x3_FFFF;
    "bmi7018-tpl-01", Bmi7018, Tpl, 1, 18, 0x3_FFFF;
    "bmi7018-tpl-62", Bmi7018, Tpl, 62, 18, 0x3_FFFF;
    "mc33772c-spi-01", Mc33772c, Spi, 1, 6, 0x3F;
    "mc33772c-tpl-01", Mc33772c, Tpl, 1, 6, 0x3F;
    "mc33772c-tpl-15", Mc33772c, Tpl, 15, 6, 0x3F;
    "mc33772c-tpl-63", Mc33772c, Tpl, 63, 6, 0x3F;
    "tle9012dqu-uart-01", Tle9012dqu, Uart, 1, 12, 0xFFF;
    "tle9012dqu-uart-62", Tle9012dqu, Uart, 62, 12, 0xFFF;
    "tle9018dqk-uart-01", Tle9018dqk, Uart, 1, 18, 0x3_FFFF;
    "tle9018dqk-uart-62", Tle9018dqk, Uart, 62, 18, 0x3_FFFF;
}

packs! {
    /// The packs of the loop job.
    loops:
    "an49503a-spi-01", An49503a, Spi, 1, 13, 0xC7FF;
    "bmi7018-tpl-06", Bmi7018, Tpl, 6, 18, 0x3_FFFF;
    "mc33772c-spi-01", Mc33772c, Spi, 1, 6, 0x3F;
    "mc33772c-tpl-15", Mc33772c, Tpl, 15, 6, 0x3F;
    "tle9012dqu-uart-08", Tle9012dqu, Uart, 8, 12, 0xFFF;
}

/// The pack that an image is built for, which the variable `BMS_PACK` names at build time.
pub const fn chosen(variable: Option<&str>) -> &str {
    match variable {
        Some(name) => name,
        None => "mc33772c-spi-01",
    }
}

/// `str::starts_with`, for constants.
pub const fn begins_with(text: &str, prefix: &str) -> bool {
    match text.split_at_checked(prefix.len()) {
        Some((start, _)) => start.eq_ignore_ascii_case(prefix),
        None => false,
    }
}
