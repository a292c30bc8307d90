//! Disturbances of the link.

use crate::{bms_sim, code};
use ::bms_sim::{Glitch, GlitchKind, Line};
use bms_regs::Microseconds;

/// A kind of glitch, and the members of `bms_sim_glitch` that it uses.
#[repr(u8)]
#[expect(dead_code, reason = "it names numbers for C, which may pass any")]
pub enum bms_sim_glitch_kind {
    /// Bit `place` of `line` flips, counted from the top of the first byte.
    Flip,
    /// The bits of the pattern `value` flip, from bit `place` of `line` on.
    Burst,
    /// Byte `place` of `line` is lost.
    DropByte,
    /// The byte `value` is added to `line` after `place` others.
    ExtraByte,
    /// The last `place` bytes come `value` microseconds late.
    Late,
    /// `line` carries only zeros, or only ones if `value` is not 0.
    Stuck,
    /// The last reply comes again, in place of this one.
    StaleReply,
    /// The last reply comes again, ahead of this one.
    RepeatedReply,
    /// An intact reply comes from another node.
    WrongNode,
    /// An intact reply is for another register.
    WrongRegister,
    /// The chain is cut before device `place`.
    BrokenChain,
    /// Device `place` loses power for a moment.
    Reset,
    /// Device `place` falls asleep.
    Sleep,
    /// The driver fails before any byte goes out.
    ErrorBeforeSend,
    /// The driver fails after the chain has heard the request.
    ErrorAfterSend,
    /// The driver hands over `place` bytes too few.
    ShortRead,
}

/// The bytes that a glitch hits.
#[repr(u8)]
#[expect(dead_code, reason = "it names numbers for C, which may pass any")]
pub enum bms_sim_line {
    /// What the chain answers.
    Reply,
    /// What the chain hears.
    Request,
    /// All that the host receives, the echo included.
    Receive,
}

/// A disturbance of one exchange.
#[repr(C)]
pub struct bms_sim_glitch {
    /// A `bms_sim_glitch_kind`, which says what the other members mean.
    pub kind: u8,
    /// A `bms_sim_line`.
    pub line: u8,
    /// A bit, a byte, a count or a device.
    pub place: usize,
    /// A pattern, a byte, a time or a level.
    pub value: u32,
}

/// In the order of `bms_sim_glitch_kind`.
fn convert(sim: &bms_sim, glitch: &bms_sim_glitch) -> Option<Glitch> {
    let &bms_sim_glitch { kind, line, place, value } = glitch;
    let line = *[Line::Reply, Line::Request, Line::Receive].get(usize::from(line))?;
    let device = (place < on_wire!(sim, it => it.device_count())).then_some(place);
    let glitches = [
        Some(Glitch::Flip { line, bit: place }),
        Some(Glitch::Burst { line, bit: place, pattern: value }),
        Some(Glitch::DropByte { line, at: place }),
        value.try_into().ok().map(|value| Glitch::ExtraByte { line, at: place, value }),
        Some(Glitch::Late { bytes: place, by: Microseconds(value.into()) }),
        Some(Glitch::Stuck { line, high: value != 0 }),
        Some(Glitch::StaleReply),
        Some(Glitch::RepeatedReply),
        Some(Glitch::WrongNode),
        Some(Glitch::WrongRegister),
        device.map(|device| Glitch::BrokenChain { device }),
        device.map(|device| Glitch::Reset { device }),
        device.map(|device| Glitch::Sleep { device }),
        Some(Glitch::ErrorBeforeSend),
        Some(Glitch::ErrorAfterSend),
        Some(Glitch::ShortRead { missing: place }),
    ];
    *glitches.get(usize::from(kind))?
}

/// Disturbs one exchange, after `skip` others have passed.
#[unsafe(no_mangle)]
pub extern "C" fn bms_sim_inject(
    sim: Option<&bms_sim>,
    skip: u64,
    glitch: Option<&bms_sim_glitch>,
) -> i32 {
    code(|| on_wire!(sim?, it => convert(sim?, glitch?).map(|glitch| it.inject(skip, glitch))))
}

/// Disturbs every exchange until `bms_sim_heal`.
#[unsafe(no_mangle)]
pub extern "C" fn bms_sim_inject_lasting(
    sim: Option<&bms_sim>,
    glitch: Option<&bms_sim_glitch>,
) -> i32 {
    code(|| on_wire!(sim?, it => convert(sim?, glitch?).map(|glitch| it.inject_lasting(glitch))))
}

/// Until `bms_sim_heal`, hits each exchange with the probability `rate`. `kinds` has the bit
/// `1 << kind` for each kind to draw from. The same seed gives the same glitches.
#[unsafe(no_mangle)]
pub extern "C" fn bms_sim_inject_random(
    sim: Option<&bms_sim>,
    seed: u64,
    rate: f64,
    kinds: u32,
) -> i32 {
    code(|| {
        let sim = sim.filter(|_| (0.0..=1.0).contains(&rate))?;
        let one = |kind| convert(sim, &bms_sim_glitch { kind, line: 0, place: 0, value: 0 });
        let chosen = (0..32).filter(|kind| kinds >> kind & 1 != 0).filter_map(one);
        let kinds: Vec<GlitchKind> = chosen.map(|glitch| glitch.kind()).collect();
        on_wire!(sim, it => it.inject_random(seed, rate, &kinds));
        Some(())
    })
}

/// Calls off all glitches to come. What they did to the devices stays.
#[unsafe(no_mangle)]
pub extern "C" fn bms_sim_heal(sim: Option<&bms_sim>) -> i32 {
    code(|| sim.map(|sim| on_wire!(sim, it => it.heal())))
}
