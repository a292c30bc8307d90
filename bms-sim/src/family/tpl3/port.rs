//! How frames reach the devices, and what comes back.

use super::frame::{ALL_DEVICES, ERROR_ADDRESS, Flaw, Message, NOP, READ, WRITE};
use super::{Mode, Tpl3};
use crate::chip::Node;
use crate::family::{Model, Reply};

/// Between two frames of a response, in microseconds.
const FRAME_GAP: u64 = 3;
const ERROR_PADDING: u16 = 0x8000;

impl Tpl3 {
    /// One SPI transfer, which carries a frame of the response to an earlier one.
    pub(super) fn transfer(&self, node: &mut Node<Self>, request: &[u8], reply: &mut Reply) {
        if node.state.mode != Mode::Active {
            if self.wire_time(request) >= self.times.wake_pulse {
                self.rouse(node);
            }
            return;
        }
        let sent = node.state.pending.pop_front();
        if let Some(frame) = &sent {
            reply.push(0, frame);
        }
        match self.codec.decode(request) {
            _ if sent.is_some_and(|frame| frame.len() != request.len()) => {
                self.note(node, Flaw::TransferLength);
            }
            Err(flaw) => self.note(node, flaw),
            Ok(message) => {
                if message.command != NOP {
                    node.state.pending.clear();
                }
                // Unverified: whether this part minds the device address. Here it does.
                let frames = self.execute(node, &message);
                node.state.pending.extend(frames);
            }
        }
    }

    /// One frame on TPL, which goes as far as the devices pass it on.
    pub(super) fn pass_along(&self, chain: &mut [Node<Self>], request: &[u8], reply: &mut Reply) {
        let message = self.codec.decode(request);
        let mut answer: Option<(u64, Vec<Vec<u8>>)> = None;
        for (hops, node) in (0..).zip(chain) {
            if !self.rouse(node) {
                break;
            }
            // A frame is on its way to the next device before this one acts on it.
            let roles = &self.roles;
            let passes = node.regs.any(&roles.device_address) && node.regs.any(&roles.forwarding);
            let is_busy = node.now.saturating_sub(self.wire_time(request)) < node.state.busy_until;
            match &message {
                Err(flaw) => self.note(node, *flaw),
                Ok(_) if is_busy => {}
                Ok(message) => match (self.execute(node, message), &mut answer) {
                    (frames, _) if frames.is_empty() => {}
                    (frames, None) => answer = Some((hops, frames)),
                    // Two devices with one number answer at once, and garble each other.
                    (_, Some((_, frames))) => frames.iter_mut().for_each(|frame| frame[5] ^= 0x5A),
                },
            }
            if !passes {
                break;
            }
        }
        if let Some((hops, frames)) = answer {
            let mut gap = self.times.reply + 2 * hops * self.times.hop;
            for frame in frames {
                reply.push(gap, &frame);
                gap = FRAME_GAP;
            }
        }
    }

    /// Acts on a sound frame, and returns the frames that answer it.
    fn execute(&self, node: &mut Node<Self>, message: &Message) -> Vec<Vec<u8>> {
        let own = node.regs.get(&self.roles.device_address);
        let is_broadcast = message.device == ALL_DEVICES;
        // Unverified: what else feeds the watchdog. Here only a frame that the device acts on does.
        match message.command {
            READ if message.device == own && !is_broadcast => {
                self.feed(node);
                return self.respond(node, message);
            }
            WRITE if message.device == own || is_broadcast => {
                if is_broadcast {
                    let length = node.regs.get(&self.roles.chain_length);
                    let hops = if message.from_far_end {
                        own.saturating_sub(1)
                    } else {
                        length.saturating_sub(own)
                    };
                    node.state.busy_until = node.now + u64::from(hops) * self.times.hop;
                }
                for (address, &word) in (message.address..).zip(&message.data) {
                    self.write(node, address, word, message.data.len() == 1);
                }
                if node.state.mode == Mode::Active {
                    self.feed(node);
                }
            }
            _ => {}
        }
        Vec::new()
    }

    fn respond(&self, node: &mut Node<Self>, read: &Message) -> Vec<Vec<u8>> {
        let own = node.regs.get(&self.roles.device_address);
        // Unverified: which chain a response names. Here it is always the device's own setting.
        let from = (node.regs.get(&self.roles.chain_address), own);
        let (mut first, mut has_failed, mut frames) = (read.address, false, Vec::new());
        for (registers, words) in read.shares() {
            let mut data = Vec::with_capacity(words);
            let mut missing = has_failed.then_some(first);
            for address in (first..).take(registers).take_while(|_| !has_failed) {
                let Some(word) = self.read(node, address) else {
                    missing = Some(address);
                    break;
                };
                data.push(word);
            }
            has_failed = missing.is_some();
            let (address, padding) = match missing {
                Some(address) => {
                    data = vec![address % 0x4000];
                    (ERROR_ADDRESS, ERROR_PADDING)
                }
                None => (first, 0),
            };
            data.resize(words, padding);
            frames.push(self.codec.response(from, node.state.counter, address, &data));
            node.state.counter = (node.state.counter + 1) % 16;
            first += registers as u16;
        }
        frames
    }

    /// Flags and counts a frame that is discarded.
    fn note(&self, node: &mut Node<Self>, flaw: Flaw) {
        let errors = &self.roles.link_errors;
        node.regs.set_at(errors, flaw as usize, 1);
        if let Some(count) = errors.fields.get(3) {
            let next = node.regs.field(count).saturating_add(1).min(count.of(u16::MAX));
            node.regs.set_field(count, next);
        }
        self.latch_alarm(node);
    }

    fn wire_time(&self, frame: &[u8]) -> u64 {
        frame.len() as u64 * 8_000_000 / u64::from(self.bit_rate())
    }
}
