//! Who hears a frame, and what is sent back (sections 10.1, 10.2 and 10.4).

use super::frame::{BYTES, Command, Frame};
use super::{Bcc, Device, Mode, Reply, Timer};

const LAST_ADDRESS: u16 = 0x7F;

impl Bcc {
    /// One SPI transfer; `None` for a damaged one. A chip that does not listen leaves the line low.
    pub(super) fn on_transfer(&self, node: &mut Device, request: Option<Frame>, reply: &mut Reply) {
        if !listens(node) {
            return;
        }
        let answer = node.state.answer.take().unwrap_or_default();
        reply.push(0, &self.respond(node, answer));
        // Not stated: a null response follows a damaged frame.
        let Some(request) = request else { return self.count_error(node) };
        if request.command == Command::GlobalWrite || !self.is_for(node, request) {
            return;
        }
        self.execute(node, request);
        // Not stated: a device that is left without a number answers only a read.
        let is_answered = node.state.mode != Mode::Init || request.command == Command::Read;
        if is_answered && listens(node) {
            let data = match request.command {
                Command::Nop => 0,
                Command::Read => self.read(node, request.address),
                _ => node.regs.peek(request.address).unwrap_or(0),
            };
            let cid = node.regs.get(&self.map.node_id);
            node.state.answer = Some(Frame { data, is_response: true, cid, ..request });
        }
    }

    /// A select pulse on SPI.
    pub(super) fn on_pulse(&self, node: &mut Device, us: u64) {
        if listens(node) {
            // It is a frame of no bits.
            node.state.answer = None;
            self.count_error(node);
        } else if sleeps(node) && us >= self.params.wake_pulse_time {
            node.regs.set(&self.map.wake_flag, 1);
            self.wake(node, self.params.wake_time);
        }
    }

    /// One message on TPL; `None` for a damaged one.
    pub(super) fn on_message(
        &self,
        chain: &mut [Device],
        request: Option<Frame>,
        reply: &mut Reply,
    ) {
        for index in 0..chain.len() {
            let node = &mut chain[index];
            if sleeps(node) {
                return self.on_wake_message(&mut chain[index..]);
            }
            if !listens(node) {
                return;
            }
            // A repeater has passed a frame on before it acts on it.
            let forwards = self.forwards(node);
            if request.is_some() {
                self.hear_traffic(node);
            }
            match request {
                None => self.count_error(node),
                Some(request) if self.is_for(node, request) => {
                    self.execute(node, request);
                    if request.command == Command::Read {
                        self.answer_read(node, index, request, reply);
                    }
                }
                Some(_) => {}
            }
            if !forwards {
                return;
            }
        }
    }

    fn answer_read(&self, node: &mut Device, hops: usize, request: Frame, reply: &mut Reply) {
        // Not stated: of two devices with one number, the nearer is heard, and nothing is garbled.
        let is_heard = reply.bytes.is_empty();
        let sending = self.sending_time();
        let mut gap = self.params.response_time + self.params.hop_time * hops as u64;
        for offset in 0..(request.data & 0x7F).max(1) {
            let address = (request.address + offset) & LAST_ADDRESS;
            let data = self.read(node, address);
            let bytes = self.respond(node, Frame { data, is_response: true, address, ..request });
            if is_heard {
                reply.push(gap, &bytes);
            }
            gap = self.params.frame_time.saturating_sub(sending);
        }
    }

    /// Section 10.2.6.2. A second message that comes too early spoils the attempt, like a late one.
    fn on_wake_message(&self, chain: &mut [Device]) {
        let (first, params) = (&mut chain[0], &self.params);
        let now = first.now;
        let Some((began, is_open)) =
            first.state.wake_up.filter(|(began, _)| now - began < params.wake_retry_time)
        else {
            first.state.wake_up = Some((now, true));
            return;
        };
        first.state.wake_up = Some((began, false));
        // The window holds both frames, and `now - began` only one.
        let latest = match params.wake_window {
            0 => u64::MAX,
            window => window.saturating_sub(self.sending_time()),
        };
        if !is_open || !(params.wake_gap..=latest).contains(&(now - began)) {
            return;
        }
        for (place, node) in (1..).zip(chain) {
            // Not stated: a device without a number does not pass a wake-up on.
            let passes_on = node.state.mode == Mode::Sleep || listens(node) && self.forwards(node);
            if sleeps(node) {
                self.wake(node, (began + place * params.chain_wake_time).saturating_sub(now));
            }
            if !passes_on {
                return;
            }
        }
    }

    fn sending_time(&self) -> u64 {
        8_000_000 * BYTES as u64 / u64::from(super::Model::bit_rate(self))
    }

    fn is_for(&self, node: &Device, request: Frame) -> bool {
        let is_global = request.command == Command::GlobalWrite;
        !request.is_response && (is_global || request.cid == node.regs.get(&self.map.node_id))
    }

    fn forwards(&self, node: &Device) -> bool {
        node.state.mode != Mode::Init && !node.regs.any(&self.map.forwarding_off)
    }

    fn execute(&self, node: &mut Device, request: Frame) {
        let is_global = request.command == Command::GlobalWrite;
        if !is_global {
            self.feed_watchdogs(node);
        }
        if is_global || request.command == Command::Write {
            self.count_charge(node);
            self.write(node, request.address, request.data, is_global);
            self.refresh(node);
        }
    }

    fn read(&self, node: &mut Device, address: u16) -> u16 {
        self.latch_charge(node, address);
        // The description's `rc` fields are cleared only in one mode, which the latch sees to.
        node.regs.note_read(address);
        node.regs.peek(address).unwrap_or(0)
    }

    fn respond(&self, node: &mut Device, frame: Frame) -> [u8; BYTES] {
        let counter = node.state.counter;
        node.state.counter = (counter + 1) % 16;
        self.codec.bytes(Frame { counter, ..frame })
    }

    fn count_error(&self, node: &mut Device) {
        let (map, regs) = (&self.map, &mut node.regs);
        regs.set(&map.error_flag, 1);
        if let Some(field) = map.error_count.fields.first() {
            match regs.field(field) {
                full if full == field.of(u16::MAX) => regs.set(&map.error_overflow_flag, 1),
                count => regs.set_field(field, count + 1),
            }
        }
    }
}

fn listens(node: &Device) -> bool {
    node.state.mode.is_awake() && !node.is_running(Timer::Deaf)
}

fn sleeps(node: &Device) -> bool {
    matches!(node.state.mode, Mode::Sleep | Mode::Idle)
}
