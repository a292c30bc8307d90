//! What a check has changed in a device. The monitor holds it, so that it can be undone whatever
//! becomes of the [`SelfTest`](super::SelfTest).

use super::Check;
use crate::pack::{Device, Mark, Pack, Results};
use crate::{Node, Refusal, plan::Write};

/// Part of the type of a monitor that can run self-tests, and its room for them.
#[derive(Debug)]
pub struct Testing {
    pub(crate) trace: Option<Trace>,
    /// The number of the last check that was begun.
    pub(crate) ticket: u16,
    /// The checksums of each device as one word, and a bit for each device that has them.
    pub(crate) checksums: [u16; 64],
    pub(crate) recorded: u64,
}

impl Testing {
    pub(crate) const NEW: Self = Self { trace: None, ticket: 0, checksums: [0; 64], recorded: 0 };
}

#[derive(Clone, Copy, Debug)]
pub struct Trace {
    pub node: Node,
    pub check: Check,
    /// For how many more keep-alives and measurements the device stays as it is. At 0 the check has
    /// been cut short, or a step of it is running, and the next call undoes it.
    pub lease: u16,
    /// When the next step has work to do.
    pub due: u64,
    pub balance: Balance,
    /// The channels that are to balance afterwards, if that takes a new order.
    pub order: u32,
    /// The channels, and the other [`Results`], that it disturbs.
    pub channels: u32,
    pub results: u8,
    /// The channel whose load each capture must keep on.
    pub load: Option<u8>,
    /// Whatever else its family must remember; 0 for nothing.
    pub word: u16,
    /// How long the inputs take to recover once the loads are off.
    pub recovery_us: u32,
    /// How many of the oldest entries keep limits and pins quiet, and so stay until then.
    pub guards: u8,
    depth: u8,
    entries: [Undo; 18],
}

/// What a check does with its device's balancing.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Balance {
    Untouched,
    /// It holds these channels up, if any.
    Paused(u32),
    /// It closes switches of its own.
    Taken,
}

#[derive(Clone, Copy, Debug)]
pub enum Undo {
    Write(Write),
    /// Clears the flags in its `confirm`.
    Clear(Write),
}

impl Trace {
    pub(crate) const fn new(node: Node, check: Check) -> Self {
        Self {
            node,
            check,
            lease: 0,
            due: 0,
            balance: Balance::Untouched,
            order: 0,
            channels: 0,
            results: 0,
            load: None,
            word: 0,
            recovery_us: 0,
            guards: 0,
            depth: 0,
            entries: [Undo::Write(Write { address: 0, word: 0, keep: 0, confirm: 0 }); _],
        }
    }

    /// Takes the device's balancing over, so that no measurement lets it go on. Returns whether
    /// there is any.
    pub(crate) fn pause(&mut self, device: &mut Device) -> bool {
        if self.balance == Balance::Untouched {
            self.balance = Balance::Paused(core::mem::take(&mut device.balancing));
        }
        self.holds_balancing()
    }

    pub(crate) const fn holds_balancing(&self) -> bool {
        matches!(self.balance, Balance::Paused(1..))
    }

    /// Nothing is to balance afterwards.
    pub(crate) fn forget_balancing(&mut self) {
        self.order = 0;
        if let Balance::Paused(channels) = &mut self.balance {
            *channels = 0;
        }
    }

    /// Keeps all that has been changed so far until the inputs have recovered.
    pub(crate) const fn guard(&mut self, recovery_us: u32) {
        (self.guards, self.recovery_us) = (self.depth, recovery_us);
    }

    pub(crate) const fn disturb(&mut self, results: Results) {
        self.results |= results as u8;
    }

    pub(crate) const fn disturbs(&self, results: Results) -> bool {
        self.results & results as u8 != 0
    }

    pub(crate) const fn depth(&self) -> u8 {
        self.depth
    }

    pub(crate) fn push(&mut self, undo: Undo) -> Result<(), Refusal> {
        *self.entries.get_mut(usize::from(self.depth)).ok_or(Refusal::Unsupported)? = undo;
        self.depth += 1;
        Ok(())
    }

    /// The newest entry, unless no more than `depth` are left.
    pub(crate) fn newest(&self, depth: u8) -> Option<Undo> {
        self.entries.get(depth.into()..self.depth.into())?.last().copied()
    }

    pub(crate) const fn pop(&mut self) {
        self.depth = self.depth.saturating_sub(1);
    }
}

/// The load that a measurement must leave on. As `()` it costs nothing.
pub trait TestLoad: Copy + Send + Sync {
    fn get(self) -> Option<(Node, u8)>;
}

impl TestLoad for () {
    #[inline]
    fn get(self) -> Option<(Node, u8)> {
        None
    }
}

impl TestLoad for Option<(Node, u8)> {
    fn get(self) -> Self {
        self
    }
}

/// What a monitor's own calls must mind. Without self-tests, all of it folds to nothing.
pub trait Tracing {
    type Load: TestLoad;

    fn load(&self) -> Self::Load;

    fn testing(&self) -> Option<&Testing>;

    fn testing_mut(&mut self) -> Option<&mut Testing>;

    #[inline]
    fn trace_on(&self, node: Node) -> Option<&Trace> {
        self.testing()?.trace.as_ref().filter(|trace| trace.node == node)
    }

    #[inline]
    fn disturbed_channels(&self, node: Node) -> u32 {
        self.trace_on(node).map_or(0, |trace| trace.channels)
    }

    #[inline]
    fn disturbs(&self, node: Node, results: Results) -> bool {
        self.trace_on(node).is_some_and(|trace| trace.disturbs(results))
    }

    /// Cuts a check short. The next call that brings its device to rest undoes it.
    #[inline]
    fn interrupt<const N: usize>(&mut self, pack: &mut Pack<N>) -> Option<&mut Trace> {
        let trace = self.testing_mut()?.trace.as_mut()?;
        trace.lease = 0;
        let device = pack.devices[trace.node].mark(Mark::Unsettled);
        // Nothing would say any longer that these results are disturbed.
        if trace.channels != 0 || trace.results != 0 {
            device.unread = 0;
        }
        Some(trace)
    }

    /// Counts a keep-alive or a measurement against a check that may have been abandoned.
    #[inline]
    fn age<const N: usize>(&mut self, pack: &mut Pack<N>) {
        match self.testing_mut().and_then(|testing| testing.trace.as_mut()) {
            Some(Trace { lease: lease @ 2.., .. }) => *lease -= 1,
            _ => _ = self.interrupt(pack),
        }
    }

    /// Forgets what is known of one device, or of all, whose settings are about to be written or
    /// proved anew.
    #[inline]
    fn forget(&mut self, node: Node) {
        if let Some(testing) = self.testing_mut() {
            testing.trace.take_if(|trace| node == Node::ALL || trace.node == node);
        }
        self.forget_checksums(node);
    }

    #[inline]
    fn forget_checksums(&mut self, node: Node) {
        if let Some(testing) = self.testing_mut() {
            testing.recorded &=
                if node == Node::ALL { 0 } else { !1u64.unbounded_shl(node.0.into()) };
        }
    }
}

impl Tracing for () {
    type Load = ();

    #[inline]
    fn load(&self) {}

    #[inline]
    fn testing(&self) -> Option<&Testing> {
        None
    }

    #[inline]
    fn testing_mut(&mut self) -> Option<&mut Testing> {
        None
    }
}

impl Tracing for Testing {
    type Load = Option<(Node, u8)>;

    fn load(&self) -> Self::Load {
        self.trace.as_ref().and_then(|trace| Some((trace.node, trace.load?)))
    }

    fn testing(&self) -> Option<&Testing> {
        Some(self)
    }

    fn testing_mut(&mut self) -> Option<&mut Testing> {
        Some(self)
    }
}
