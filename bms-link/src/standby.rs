//! The standby pin of a chip that has one.

/// A transport with the chip's standby pin beside it, which `Monitor::watch` raises. Without it the
/// chip watches just as well, but stays active.
#[derive(Debug)]
pub struct WithStandbyPin<T, P> {
    /// The transport.
    pub transport: T,
    /// High puts the chip into standby. Keep it as it is while the host sleeps.
    pub pin: P,
}
