//! Injected faults of the link.

mod damage;
mod plan;

pub(crate) use plan::Plan;

use bms_regs::Microseconds;

/// A disturbance of one exchange.
///
/// Bits count from the most significant one of the first byte, in the datasheet's order. A place
/// beyond the end wraps around, so that it always hits. SPI transfers keep their length: they are
/// cut, or padded with zeros.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Glitch {
    /// One bit flips.
    Flip {
        /// Where.
        line: Line,
        /// Which bit.
        bit: usize,
    },
    /// Several bits near each other flip. Those beyond the end are left out.
    Burst {
        /// Where.
        line: Line,
        /// The first bit that flips.
        bit: usize,
        /// Which bits flip, from its highest set bit down.
        pattern: u32,
    },
    /// One byte is lost.
    DropByte {
        /// Where.
        line: Line,
        /// Which byte.
        at: usize,
    },
    /// A byte is added.
    ExtraByte {
        /// Where.
        line: Line,
        /// The number of bytes before it.
        at: usize,
        /// Its value.
        value: u8,
    },
    /// The end of what the host receives is held up, and may run into a later exchange. On SPI the
    /// whole reply slips by that many bytes instead.
    Late {
        /// How many bytes.
        bytes: usize,
        /// For how long.
        by: Microseconds,
    },
    /// A line carries only zeros or only ones, for as many bytes as the receiver waits for.
    Stuck {
        /// Which line.
        line: Line,
        /// Whether it carries ones.
        high: bool,
    },
    /// The last reply comes again, in place of this one.
    StaleReply,
    /// The last reply comes again, ahead of this one.
    RepeatedReply,
    /// The reply has a valid CRC, but comes from another node. No effect where a reply names none.
    WrongNode,
    /// The reply has a valid CRC, but is for another register. No effect where a reply names none.
    WrongRegister,
    /// The chain is cut.
    BrokenChain {
        /// The first device that hears nothing.
        device: usize,
    },
    /// A device loses power for a moment, just before the exchange.
    Reset {
        /// Its index.
        device: usize,
    },
    /// A device falls asleep just before the exchange.
    Sleep {
        /// Its index.
        device: usize,
    },
    /// The driver fails before any byte goes out.
    ErrorBeforeSend,
    /// The driver fails after the chain has heard the request.
    ErrorAfterSend,
    /// The driver hands over too few bytes.
    ShortRead {
        /// How many are missing from the end.
        missing: usize,
    },
}

/// The bytes that a [`Glitch`] hits.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Line {
    /// What the chain hears. The echo stays intact.
    Request,
    /// What the chain answers. The echo stays intact.
    Reply,
    /// All that the host receives: the echo, where the wire has one, and then the reply.
    Receive,
}

macro_rules! kinds {
    ($($kind:ident)*) => {
        /// A [`Glitch`] without its details.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        #[non_exhaustive]
        pub enum GlitchKind {
            $(#[doc = concat!("[`Glitch::", stringify!($kind), "`].")] $kind,)*
        }

        impl GlitchKind {
            /// Every kind.
            pub const ALL: &[Self] = &[$(Self::$kind),*];
        }

        impl Glitch {
            /// Its kind.
            pub fn kind(&self) -> GlitchKind {
                match self {
                    $(Self::$kind { .. } => GlitchKind::$kind,)*
                }
            }
        }
    };
}

kinds! {
    Flip Burst DropByte ExtraByte Late Stuck StaleReply RepeatedReply WrongNode WrongRegister
    BrokenChain Reset Sleep ErrorBeforeSend ErrorAfterSend ShortRead
}

/// The record of one disturbed exchange. Replies are without the echo.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Incident {
    /// The number of exchanges before this one.
    pub exchange: u64,
    /// What hit it, including an earlier [`Glitch::Late`] whose bytes ran into it.
    pub glitches: Vec<Glitch>,
    /// What the host sent.
    pub sent: Vec<u8>,
    /// What the chain heard.
    pub heard: Vec<u8>,
    /// What the chain would have answered, had nothing disturbed this exchange.
    pub sound: Vec<u8>,
    /// What the host got.
    pub delivered: Vec<u8>,
    /// Whether `delivered` passes the family's own framing and CRC, and answers this request. Where
    /// it also differs from `sound`, no check of the reply can tell.
    pub plausible: bool,
    /// Whether `heard` holds a request with a good CRC that the host did not send.
    pub misheard: bool,
}

impl Glitch {
    pub(crate) fn device(&self) -> Option<usize> {
        match *self {
            Self::BrokenChain { device } | Self::Reset { device } | Self::Sleep { device } => {
                Some(device)
            }
            _ => None,
        }
    }

    /// Whether the chain may answer otherwise because of it.
    pub(crate) fn reaches_chain(&self) -> bool {
        self.device().is_some()
            || self.line() == Some(Line::Request)
            || *self == Self::ErrorBeforeSend
    }

    fn line(&self) -> Option<Line> {
        match *self {
            Self::Flip { line, .. }
            | Self::Burst { line, .. }
            | Self::DropByte { line, .. }
            | Self::ExtraByte { line, .. }
            | Self::Stuck { line, .. } => Some(line),
            _ => None,
        }
    }
}
