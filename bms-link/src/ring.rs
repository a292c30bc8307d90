//! A chain whose far end comes back to the host.

/// The two transports of a chain that loops back. It is a transport itself.
///
/// While the ring is whole, only `near` is used. After a cut the monitor serves each half from its
/// own end, under the same nodes. The manual's page on the life cycle says what each chip allows.
#[derive(Debug)]
pub struct Ring<A, B> {
    /// The transport at node 1.
    pub near: A,
    /// The transport at the last node.
    pub far: B,
    pub(crate) route: Route,
}

impl<A, B> Ring<A, B> {
    /// A ring that is taken to be whole.
    pub const fn new(near: A, far: B) -> Self {
        Self { near, far, route: Route::WHOLE }
    }
}

/// Which end of a ring serves which devices.
#[doc(hidden)]
#[derive(Clone, Copy, Debug)]
pub struct Route {
    /// Nodes above this are asked from the far end.
    pub(crate) split: u8,
    /// How many devices are in reach from there.
    pub(crate) far: u8,
    /// Whether the next frame leaves there.
    pub(crate) from_far: bool,
    /// Whether a broadcast leaves from both ends.
    pub(crate) doubles: bool,
}

impl Route {
    pub(crate) const WHOLE: Self = Self { split: u8::MAX, far: 0, from_far: false, doubles: false };
}
