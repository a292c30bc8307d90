//! What the link asks of a chip.

use crate::plumbing::{Ability, FaultMap, Members, Param, Role, Scale};

/// A chip that the uniform API can drive.
///
/// The generator implements it for a zero-sized type, whose answers fold to constants. A
/// description loaded at run time gives the same answers on a host. Do not implement it yourself:
/// its hidden items change with the generator.
pub trait Chip: Copy {
    /// The protocol that it speaks.
    type Family: family::Family;

    /// The chip whose register types it uses: itself, or a parent with the same map.
    type Registers;

    /// Room for a copy of each fault register, where the chip can lose a flag; else empty.
    #[doc(hidden)]
    type KeptFaults: Copy + Default + AsRef<[u16]> + AsMut<[u16]>;

    /// The name in its description.
    fn name(&self) -> &str;

    /// Whether its description has all that the ability needs.
    #[doc(hidden)]
    fn can(&self, ability: Ability) -> bool;

    /// The fields that play a role; none where the description leaves it out.
    #[doc(hidden)]
    fn role(&self, role: Role) -> Members<'_>;

    /// The conversion of a role's fields, in a register that holds `word`.
    #[doc(hidden)]
    fn scale(&self, role: Role, word: u16) -> Scale<'_>;

    /// A number, or a time in microseconds, from the `link` section.
    #[doc(hidden)]
    fn param(&self, param: Param) -> Option<u32>;

    /// A list from the `link` section; empty where it is left out.
    #[doc(hidden)]
    fn list(&self, param: Param) -> &[u32];

    /// The `faults` section.
    #[doc(hidden)]
    fn faults(&self) -> FaultMap<'_>;

    /// Whether a read of this address clears or destroys something.
    #[doc(hidden)]
    fn read_destroys(&self, address: u16) -> bool;

    /// Whether a second write of this word might do more than the first: it fires a trigger, sets a
    /// write-only or write-once field, or clears a flag.
    #[doc(hidden)]
    fn write_acts(&self, address: u16, word: u16) -> bool;

    /// Whether this address takes a write only while the chip is unlocked.
    #[doc(hidden)]
    fn is_locked(&self, address: u16) -> bool;

    /// Whether the description marks this write as a hazard.
    #[doc(hidden)]
    fn is_hazardous(&self, address: u16, word: u16) -> bool;
}

/// Implemented by a chip for each [`wire`] that it can be reached over.
#[diagnostic::on_unimplemented(message = "`{Self}` cannot be reached over `{W}`")]
pub trait Speaks<W: wire::Wire>: Chip {}

/// The protocol families. Chips of one family share their frames and sequences.
pub mod family {
    /// A protocol family.
    pub trait Family: super::Sealed {
        /// Its name in a description's `link` section.
        const NAME: &'static str;
    }

    macro_rules! families {
        ($($(#[$doc:meta])* $family:ident = $name:literal,)*) => {$(
            $(#[$doc])*
            #[derive(Clone, Copy, Debug)]
            pub enum $family {}
            impl super::Sealed for $family {}
            impl Family for $family {
                const NAME: &'static str = $name;
            }
        )*};
    }

    families! {
        /// NXP's battery cell controllers with 48-bit frames, over SPI or TPL.
        Bcc = "bcc",
        /// Infineon's iso UART.
        IsoUart = "iso_uart",
        /// Panasonic's SPI with an active-high select and a lock key.
        PanasonicSpi = "panasonic_spi",
        /// NXP's TPL3 messages of 64 to 112 bits, over SPI or TPL.
        Tpl3 = "tpl3",
    }
}

/// The kinds of connection between a host and the first chip.
pub mod wire {
    /// A kind of connection.
    pub trait Wire: super::Sealed {
        /// Its name in a description's `link` section.
        const NAME: &'static str;
        /// Whether the host clocks every byte, and so hears no echo and reaches one chip only.
        const IS_SPI: bool;
    }

    macro_rules! wires {
        ($($(#[$doc:meta])* $wire:ident = $name:literal, $is_spi:literal,)*) => {$(
            $(#[$doc])*
            #[derive(Clone, Copy, Debug)]
            pub enum $wire {}
            impl super::Sealed for $wire {}
            impl Wire for $wire {
                const NAME: &'static str = $name;
                const IS_SPI: bool = $is_spi;
            }
        )*};
    }

    wires! {
        /// One chip on an SPI port.
        Spi = "spi", true,
        /// A daisy chain behind a transformer-coupled TPL transceiver.
        Tpl = "tpl", false,
        /// A daisy chain on a half-duplex UART line.
        Uart = "uart", false,
    }
}

/// Keeps the sets of families and wires ours to extend.
pub trait Sealed {}

/// A kind of fault that all chips report alike.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Fault {
    /// A cell is above its limit.
    Overvoltage,
    /// A cell is below its limit.
    Undervoltage,
    /// A thermistor is hotter than its limit.
    Overtemperature,
    /// A thermistor is colder than its limit.
    Undertemperature,
    /// The chip itself is too hot.
    DieOvertemperature,
    /// The charging current is above its limit.
    ChargeOvercurrent,
    /// The discharging current is above its limit.
    DischargeOvercurrent,
    /// The current is above the short-circuit limit.
    ShortCircuit,
    /// A wire to a cell is broken.
    OpenWire,
    /// A balancing switch or resistor is open or shorted.
    Balancing,
    /// A thermistor, a shunt or another input is open or shorted.
    Sensor,
    /// A supply is out of range.
    Supply,
    /// The chip saw a damaged frame, or too long a silence.
    Communication,
    /// One of the chip's checks of itself failed.
    Internal,
    /// A fault of no kind above, or whose kind is not known.
    Other,
    /// No fault: a flag that a healthy board can show too, kept in the chip's own detail.
    Notice,
    /// A fault may have gone unseen: a reply was lost after the chip had cleared its flags, or a
    /// recovery has reset the chip.
    Lost,
}

impl Fault {
    /// Every kind.
    #[rustfmt::skip]
    pub const ALL: &[Self] = &[
        Self::Overvoltage, Self::Undervoltage, Self::Overtemperature, Self::Undertemperature,
        Self::DieOvertemperature, Self::ChargeOvercurrent, Self::DischargeOvercurrent,
        Self::ShortCircuit, Self::OpenWire, Self::Balancing, Self::Sensor, Self::Supply,
        Self::Communication, Self::Internal, Self::Other, Self::Notice, Self::Lost,
    ];
}
