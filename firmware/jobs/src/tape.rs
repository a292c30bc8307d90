//! The format of a recording: one entry for each call of the transport.
//!
//! An entry begins with the [`Call::head`] of its call. That of an exchange goes on with the bytes
//! sent, the number received as a little-endian `u16`, and those bytes.

/// A call of the transport, without its buffers.
#[derive(Clone, Copy, Debug)]
pub enum Call {
    Exchange { length: usize, room: usize, timeout_us: u32 },
    PulseSelect { us: u32 },
    SetWakePin { high: bool },
    Delay { us: u32 },
}

impl Call {
    /// Its kind and its arguments.
    pub fn head(self) -> [u8; 8] {
        let (kind, length, room, number) = match self {
            Self::Exchange { length, room, timeout_us } => (b'x', length, room, timeout_us),
            Self::PulseSelect { us } => (b's', 0, 0, us),
            Self::SetWakePin { high } => (b'w', 0, 0, high.into()),
            Self::Delay { us } => (b'd', 0, 0, us),
        };
        let ([a, b], [c, d, e, f]) = ((room as u16).to_le_bytes(), number.to_le_bytes());
        [kind, length as u8, a, b, c, d, e, f]
    }
}
