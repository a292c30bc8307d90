//! Which request a reply answers. On SPI, some chips send it during the next transfer.

use super::grammar::Grammar;
use super::message::{Device, Kind, Message, Verdict};

#[derive(Clone, Copy)]
pub struct Request {
    number: u64,
    pub kind: Kind,
    device: Option<Device>,
    address: u16,
    count: u16,
    pub is_answered: bool,
}

/// The last two requests, the newer first.
#[derive(Clone, Copy, Default)]
pub struct Pairing([Option<Request>; 2]);

impl Pairing {
    pub fn last(&self) -> Option<Request> {
        self.0[0]
    }

    /// Notes a request, or checks a reply against those noted.
    pub fn pair(&mut self, message: &mut Message, number: u64, grammar: &dyn Grammar) {
        match message.kind {
            Kind::Nop if !grammar.answers_nop() => {}
            Kind::Read | Kind::Write | Kind::Nop => {
                let Message { kind, device, address, count, .. } = *message;
                let address = address.unwrap_or(0);
                let request = Request { number, kind, device, address, count, is_answered: false };
                self.0 = [Some(request), self.last()];
            }
            Kind::Reply => self.pair_reply(message, grammar),
            Kind::Status => {
                if let Some(request) = &mut self.0[0] {
                    (message.answers, request.is_answered) = (Some(request.number), true);
                }
            }
            Kind::Null => {
                let waits = |it: &Request| it.kind == Kind::Read && !it.is_answered;
                if let Some(Request { number, .. }) = self.last().filter(waits) {
                    message.judge(Verdict::Unsure, format!("#{number} got no answer"));
                }
            }
            // What was lost may have been a request, unless it was on the chip's line.
            Kind::Damaged if message.on_miso => {}
            Kind::Damaged | Kind::Wake => *self = Self::default(),
        }
    }

    fn pair_reply(&mut self, reply: &mut Message, grammar: &dyn Grammar) {
        let Some(last) = self.last() else { return };
        if reply.on_miso && last.kind == Kind::Nop {
            // What such an answer holds is not stated.
            (reply.kind, reply.address, reply.answers) = (Kind::Status, None, Some(last.number));
            return reply.words.clear();
        }
        // In one stream of both directions, a late reply may follow the next request.
        let is_strict = reply.on_miso || !grammar.answers_late();
        let candidates = self.0.iter_mut().take(if is_strict { 1 } else { 2 }).flatten();
        let mut fitting =
            candidates.filter_map(|it| Some((it.registers_left(reply, grammar)?, it)));
        match fitting.next() {
            Some((left, request)) => {
                (reply.answers, request.is_answered) = (Some(request.number), true);
                // The rest is padding.
                reply.words.truncate(left.into());
                reply.doubtful_words *= usize::from(reply.verdict != Verdict::Sound);
            }
            None if is_strict && (reply.on_miso || !last.is_answered) => {
                reply.judge(
                    Verdict::Failed,
                    format!("it is intact, but no answer to #{}", last.number),
                );
            }
            None => reply.judge(Verdict::Sound, "its request was not seen"),
        }
    }
}

impl Request {
    /// How many registers it asks for from the reply's first on, if that is one of its replies.
    fn registers_left(&self, reply: &Message, grammar: &dyn Grammar) -> Option<u16> {
        // A device answers under the number that a write has just given it.
        let is_renumbered = self.kind == Kind::Write && self.device == Some(Device::Numbered(0));
        let is_asked =
            self.device == reply.device || self.device == Some(Device::All) || is_renumbered;
        let offset = grammar.offset(self.address, reply.address?);
        (is_asked && self.kind != Kind::Nop && offset < self.count).then(|| self.count - offset)
    }
}
