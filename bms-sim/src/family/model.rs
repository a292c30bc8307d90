//! What a protocol family adds to the core.

use crate::SetupError;
use crate::chip::{Layout, Node};

/// A family's framing and behaviour.
///
/// The value holds only what [`Model::new`] looked up, and never changes. All that changes lives in
/// the [`Node`]s. The core runs a node's timers up to the present before it hands the node over. A
/// `chain` holds the devices that the host can reach, nearest first, and is never empty.
///
/// Bytes are in the datasheet's bit order, and never include the echo.
pub(crate) trait Model: Sized + Send + Sync + 'static {
    /// What a device holds beside its registers.
    type State: Clone + Default + Send;
    /// The names of a device's timers.
    type Timer: Copy + PartialEq + Send;

    /// The sizes of two defects. A family whose results are coarse needs larger ones.
    const REFERENCE_DRIFT_PPM: i64 = 20_000;
    const BLOCK_OFFSET_MICROVOLTS: i64 = 400_000;

    fn new(layout: &Layout, wire: WireKind) -> Result<Self, SetupError>;

    /// Bits a second. A byte is 10 bits on UART, and 8 on the other wires.
    fn bit_rate(&self) -> u32;

    /// How many auxiliary and thermistor inputs a device has.
    fn aux_inputs(&self) -> usize;

    /// The device has just got power, or lost it for a moment. [`Node::wipe`] has run.
    fn power_on(&self, node: &mut Node<Self>);

    /// The device falls asleep or shuts down unasked.
    fn sleep(&self, node: &mut Node<Self>);

    fn on_timer(&self, node: &mut Node<Self>, timer: Self::Timer);

    /// A test has changed the device's world, or poked a register.
    fn on_change(&self, _node: &mut Node<Self>) {}

    /// On UART: how many bytes make up the request that begins with `start`, or `None` while that
    /// cannot be told. A byte that begins no request counts as one of length 1.
    fn request_length(&self, start: &[u8]) -> Option<usize> {
        Some(start.len())
    }

    /// The last bit of `request` has just come in. It may be of any length but 0, and damaged.
    ///
    /// On SPI it is one transfer, and `reply` takes what the chip sent during it, which the core
    /// cuts or pads with zeros. On TPL it is one frame. On UART it is as long as
    /// [`Model::request_length`] said, or shorter if a gap ended it.
    fn on_request(&self, chain: &mut [Node<Self>], request: &[u8], reply: &mut Reply);

    /// The chip select has just been released, after `us` without a clock.
    fn on_select_pulse(&self, _chain: &mut [Node<Self>], _us: u64) {}

    /// The host has driven the wake pin of the first device.
    fn on_wake_pin(&self, _node: &mut Node<Self>, _high: bool) {}

    /// The host has driven the standby pin of the first device.
    fn on_standby_pin(&self, _node: &mut Node<Self>, _high: bool) {}

    /// Whether the device may call [`Node::signal`] before it is next touched.
    fn watches(&self, _node: &Node<Self>) -> bool {
        false
    }

    /// A device of `part`, which lies between two cuts or ends, has signalled. Returns whether the
    /// signal leaves the part towards the host's end, and towards the far end.
    fn on_signal(&self, _part: &mut [Node<Self>]) -> [bool; 2] {
        [true; 2]
    }

    fn outputs(&self, node: &Node<Self>) -> Outputs;

    /// Turns a reply into one with a valid CRC from another node or register, preferably with other
    /// data. Leaves it alone where it names neither.
    fn forge(&self, chain: &[Node<Self>], asked: &Asked<'_>, how: Forgery, reply: &mut Vec<u8>);

    /// How many of these bytes a chip takes as a request with a good CRC; `None` if it refuses them.
    fn accepts(&self, request: &[u8]) -> Option<usize>;

    /// Whether a sound chain, with any data in its registers, could have given this reply to the
    /// request at this moment: framing, CRC, node, address and counter are all right.
    fn is_plausible(&self, asked: &Asked<'_>, delivered: &[u8]) -> bool;
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum WireKind {
    Spi,
    Tpl,
    Uart,
}

/// What the chain sends back.
#[derive(Clone, Debug, Default)]
pub(crate) struct Reply {
    pub bytes: Vec<u8>,
    /// On UART and TPL: all the idle time before and between its frames.
    pub delay_us: u64,
    pub frames: u64,
    /// What the request has asked for that the model lacks.
    pub unsimulated: Vec<&'static str>,
}

impl Reply {
    /// Adds a frame that follows `gap_us` of idle time. SPI ignores the gap.
    pub fn push(&mut self, gap_us: u64, frame: &[u8]) {
        self.bytes.extend_from_slice(frame);
        self.delay_us += gap_us;
        self.frames += 1;
    }
}

/// What a reply is an answer to.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Asked<'a> {
    /// As the host sent it.
    pub request: &'a [u8],
    /// What the chain answers when nothing disturbs this exchange.
    pub sound: &'a [u8],
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Forgery {
    WrongNode,
    WrongRegister,
}

/// What a probe on the board would see of a device.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Outputs {
    pub awake: bool,
    /// The channels that balance.
    pub balancing: u32,
    /// Whether the pin signals a fault, whatever its polarity.
    pub fault_pin: bool,
    pub charge_fet: bool,
    pub discharge_fet: bool,
    /// The high-voltage outputs that conduct.
    pub switched: u8,
}
