//! Which glitches hit which exchange.

use super::{Glitch, GlitchKind, Line};
use bms_regs::Microseconds;
use fastrand::Rng;

#[derive(Clone, Debug, Default)]
pub(crate) struct Plan {
    /// Each with the number of exchanges that pass before it.
    pub scripted: Vec<(u64, Glitch)>,
    pub lasting: Vec<Glitch>,
    random: Option<Random>,
}

#[derive(Clone, Debug)]
struct Random {
    rng: Rng,
    rate: f64,
    kinds: Vec<GlitchKind>,
}

impl Plan {
    pub fn randomize(&mut self, seed: u64, rate: f64, kinds: &[GlitchKind]) {
        let random = Random { rng: Rng::with_seed(seed), rate, kinds: kinds.to_vec() };
        self.random = (!kinds.is_empty()).then_some(random);
    }

    /// The glitches of the next exchange.
    pub fn next(&mut self, devices: usize) -> Vec<Glitch> {
        let mut glitches = self.lasting.clone();
        self.scripted.retain_mut(|(wait, glitch)| {
            let due = *wait == 0;
            glitches.extend(due.then_some(*glitch));
            *wait = wait.saturating_sub(1);
            !due
        });
        if let Some(Random { rng, rate, kinds }) = &mut self.random
            && rng.f64() < *rate
        {
            glitches.push(draw(kinds[below(rng, kinds.len())], rng, devices));
        }
        glitches
    }
}

fn draw(kind: GlitchKind, rng: &mut Rng, devices: usize) -> Glitch {
    let line = [Line::Request, Line::Reply, Line::Receive][below(rng, 3)];
    let (place, device) = (below(rng, 1 << 30), below(rng, devices));
    match kind {
        GlitchKind::Flip => Glitch::Flip { line, bit: place },
        GlitchKind::Burst => {
            // Up to 32 bits, so that some are longer than any family's CRC.
            let pattern = (rng.u32(..) | 1 << 31) >> rng.u32(0..31) | 1;
            Glitch::Burst { line, bit: place, pattern }
        }
        GlitchKind::DropByte => Glitch::DropByte { line, at: place },
        GlitchKind::ExtraByte => Glitch::ExtraByte { line, at: place, value: rng.u8(..) },
        GlitchKind::Late => {
            Glitch::Late { bytes: 1 + below(rng, 8), by: Microseconds(rng.u64(1..=5_000)) }
        }
        GlitchKind::Stuck => Glitch::Stuck { line, high: rng.bool() },
        GlitchKind::StaleReply => Glitch::StaleReply,
        GlitchKind::RepeatedReply => Glitch::RepeatedReply,
        GlitchKind::WrongNode => Glitch::WrongNode,
        GlitchKind::WrongRegister => Glitch::WrongRegister,
        GlitchKind::BrokenChain => Glitch::BrokenChain { device },
        GlitchKind::Reset => Glitch::Reset { device },
        GlitchKind::Sleep => Glitch::Sleep { device },
        GlitchKind::ErrorBeforeSend => Glitch::ErrorBeforeSend,
        GlitchKind::ErrorAfterSend => Glitch::ErrorAfterSend,
        GlitchKind::ShortRead => Glitch::ShortRead { missing: 1 + below(rng, 8) },
    }
}

/// Draws in 32 bits, so that a seed gives the same run on every host.
fn below(rng: &mut Rng, end: usize) -> usize {
    rng.u32(..end as u32) as usize
}
