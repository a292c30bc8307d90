//! The faults that no check of a reply can find.

use crate::rig::Target;
use bms_regs::family::{Family, IsoUart, PanasonicSpi, Tpl3};
use bms_regs::wire::{Spi, Wire};
use bms_sim::{Glitch, Incident, Line};

/// Why a host cannot be blamed for a wrong value.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Escape {
    /// An intact reply that is old, or is another's, and fits the request.
    Replay,
    /// Damage that made another valid reply or request.
    Crc,
}

pub(super) fn crc_bits(target: &Target) -> u32 {
    if target.link().family == Tpl3::NAME { 16 } else { 8 }
}

pub(super) fn escape(target: &Target, incident: &Incident) -> Option<Escape> {
    let any = |test: fn(&Glitch) -> bool| incident.glitches.iter().any(test);
    if any(|glitch| matches!(glitch, Glitch::Stuck { .. })) {
        return None;
    }
    if incident.misheard {
        return Some(Escape::Crc);
    }
    // What a chip really said, after a reset or to a damaged request, is no fault of the reply.
    if !incident.plausible || !any(alters_reply) {
        return None;
    }
    let (sound, delivered) =
        (data(target, incident, &incident.sound), data(target, incident, &incident.delivered));
    if delivered.starts_with(sound) {
        return None;
    }
    Some(if incident.glitches.iter().any(|glitch| damages(target, glitch)) {
        Escape::Crc
    } else {
        Escape::Replay
    })
}

/// Whether a frame has taken more damage than the CRC is sure to catch.
pub(super) fn is_heavy(target: &Target, incident: &Incident) -> bool {
    let changed = incident.heard != incident.sent || incident.delivered != incident.sound;
    changed
        && incident.glitches.iter().any(|glitch| match glitch {
            Glitch::Flip { .. } => false,
            Glitch::Burst { pattern, .. } => pattern.ilog2() >= crc_bits(target),
            other => damages(target, other),
        })
}

fn damages(target: &Target, glitch: &Glitch) -> bool {
    use Glitch::*;
    matches!(glitch, Flip { .. } | Burst { .. } | DropByte { .. } | ExtraByte { .. })
        || matches!(glitch, Late { .. }) && target.wire == Spi::NAME
}

fn alters_reply(glitch: &Glitch) -> bool {
    use Glitch::*;
    match *glitch {
        Flip { line, .. } | Burst { line, .. } | DropByte { line, .. } | ExtraByte { line, .. } => {
            line != Line::Request
        }
        Late { .. } | StaleReply | RepeatedReply | WrongNode | WrongRegister => true,
        _ => false,
    }
}

/// The part of a reply that carries register contents. A mere acknowledgement excuses nothing.
fn data<'a>(target: &Target, incident: &Incident, reply: &'a [u8]) -> &'a [u8] {
    let skip = match (target.link().family, incident.sent.as_slice()) {
        (IsoUart::NAME, _) if incident.sound.len() == 1 => usize::MAX,
        // The request comes first: 3 bytes for one register, and 4 for a burst.
        (PanasonicSpi::NAME, [0xE1, place, ..]) => 3 + usize::from(place & 1),
        (PanasonicSpi::NAME, _) => usize::MAX,
        _ => 0,
    };
    reply.get(skip..).unwrap_or_default()
}
