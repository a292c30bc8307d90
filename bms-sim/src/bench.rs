//! The chain, the wire and the clock: everything behind a [`Simulator`](crate::Simulator).

use crate::chain::{AnyChain, Reach};
use crate::family::{Asked, Forgery, Reply, WireKind};
use crate::glitch::Plan;
use crate::inbox::Inbox;
use crate::port::Transceiver;
use crate::{Exchange, Glitch, Incident, Line, PortError, Traffic};
use bms_regs::Microseconds;
use std::mem::take;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

/// The handle that a simulator, its devices and its ports share.
#[derive(Clone)]
pub(crate) struct Shared(Arc<Mutex<Bench>>);

impl Shared {
    pub fn new(bench: Bench) -> Self {
        Self(Arc::new(Mutex::new(bench)))
    }

    pub fn lock(&self) -> MutexGuard<'_, Bench> {
        // A test that caught a panic over a wrong index may go on.
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl std::fmt::Debug for Shared {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str("..")
    }
}

impl Clone for Box<dyn AnyChain> {
    fn clone(&self) -> Self {
        self.fork()
    }
}

#[derive(Clone)]
pub(crate) struct Bench {
    pub chain: Box<dyn AnyChain>,
    pub wire: WireKind,
    /// In microseconds.
    pub now: u64,
    pub plan: Plan,
    pub inbox: Inbox,
    pub transceiver: Transceiver,
    pub traffic: Traffic,
    pub log: Option<Vec<Exchange>>,
    pub incidents: Option<Vec<Incident>>,
    /// Where unsimulated functions are allowed: those that were asked for, each once.
    pub unsimulated: Option<Vec<&'static str>>,
    /// Whether the chain's far end comes back to the host, and whether the host now sends there.
    pub is_ring: bool,
    pub from_far: bool,
    byte_ns: u64,
    /// The start of a UART request, and when the host last sent a byte.
    partial: Vec<u8>,
    last_sent_at: u64,
    last_reply: Vec<u8>,
    /// Kept for their capacity.
    spare: Buffers,
}

#[derive(Clone, Default)]
struct Buffers {
    heard: Vec<u8>,
    reply: Reply,
    received: Vec<u8>,
}

/// How the host receives.
pub(crate) enum Receiver<'a> {
    /// Into this buffer, before the call returns.
    Buffer { bytes: &'a mut [u8], timeout_us: u64 },
    /// Later, from the inbox. A UART request may go on in the next call, within this gap.
    Stream { gap_us: u64 },
}

impl Bench {
    pub fn new(chain: Box<dyn AnyChain>, wire: WireKind) -> Self {
        let bits: u64 = if wire == WireKind::Uart { 10 } else { 8 };
        Self {
            byte_ns: (bits * 1_000_000_000).div_ceil(chain.bit_rate().max(1).into()),
            chain,
            wire,
            now: 0,
            plan: Plan::default(),
            inbox: Inbox::default(),
            transceiver: Transceiver::default(),
            traffic: Traffic::default(),
            log: None,
            incidents: None,
            unsimulated: None,
            is_ring: false,
            from_far: false,
            partial: Vec::new(),
            last_sent_at: 0,
            last_reply: Vec::new(),
            spare: Buffers::default(),
        }
    }

    pub fn advance(&mut self, us: u64) {
        // The upper half stays free, so that no sum of the clock and a duration overflows.
        self.now = self.now.saturating_add(us).min(u64::MAX / 2).max(self.now);
    }

    pub fn pulse_select(&mut self, us: u64) {
        self.advance(us);
        let reach = self.reach(&self.plan.lasting);
        self.chain.select_pulse(self.now, reach, us);
    }

    pub fn set_wake_pin(&mut self, high: bool) {
        self.chain.wake_pin(self.now, high);
    }

    /// One exchange, with its glitches. Returns how many bytes the host has got, or will get.
    pub fn exchange(&mut self, send: &[u8], mut host: Receiver<'_>) -> Result<usize, PortError> {
        let start = self.now;
        let mut glitches = self.plan.next(self.chain.len());
        let (awaited, gap_us, held_up) = match &host {
            Receiver::Buffer { bytes, .. } => (bytes.len(), None, self.inbox.discard(start)),
            Receiver::Stream { gap_us } => (0, Some(*gap_us), None),
        };
        let echo = if self.wire == WireKind::Spi { 0 } else { send.len() };
        let mut buffers = take(&mut self.spare);
        let Buffers { heard, reply, received } = &mut buffers;
        heard.clear();
        received.clear();
        reply.bytes.clear();
        reply.unsimulated.clear();
        (reply.delay_us, reply.frames) = (0, 0);

        let undisturbed = self.incidents.is_some() && glitches.iter().any(Glitch::reaches_chain);
        let sound = undisturbed.then(|| self.undisturbed_reply(send, gap_us));
        for glitch in &glitches {
            match *glitch {
                Glitch::Reset { device } => self.chain.reset(start, device),
                Glitch::Sleep { device } => self.chain.sleep(start, device),
                _ => {}
            }
        }
        let goes_out = !glitches.contains(&Glitch::ErrorBeforeSend);
        if goes_out {
            heard.extend_from_slice(send);
            glitches.iter().for_each(|glitch| glitch.damage(Line::Request, heard, 0));
            self.transmit(send.len(), heard, self.reach(&glitches), gap_us, reply);
            received.extend_from_slice(&reply.bytes);
            self.disturb_reply(&glitches, send, &reply.bytes, awaited, received);
            self.deliver(&glitches, start, reply.delay_us, echo, &mut host, received);
        }
        let fails = !goes_out || glitches.contains(&Glitch::ErrorAfterSend);
        let delivered = if fails { &[] } else { received.get(echo..).unwrap_or_default() };

        glitches.extend(held_up);
        if let Some(incidents) = self.incidents.as_mut().filter(|_| !glitches.is_empty()) {
            let sound = sound.unwrap_or_else(|| reply.bytes.clone());
            let asked = Asked { request: send, sound: &sound };
            incidents.push(Incident {
                exchange: self.traffic.exchanges,
                plausible: !fails && self.chain.is_plausible(&asked, delivered),
                misheard: heard != send
                    && holds_other_request(&*self.chain, self.wire, send, heard),
                glitches,
                sent: send.to_vec(),
                heard: heard.clone(),
                sound,
                delivered: delivered.to_vec(),
            });
        }
        self.traffic.exchanges += 1;
        if goes_out {
            self.remember(start, send, &reply.bytes, delivered);
        }
        let count = received.len();
        // What a damaged request has come to mean is not the host's doing.
        let modelled = if heard == send { self.admit(&reply.unsimulated) } else { Ok(()) };
        self.spare = buffers;
        if fails { Err(PortError::Injected) } else { modelled.map(|()| count) }
    }

    fn admit(&mut self, unsimulated: &[&'static str]) -> Result<(), PortError> {
        for &name in unsimulated {
            let allowed = self.unsimulated.as_mut().ok_or(PortError::NotSimulated(name))?;
            if !allowed.contains(&name) {
                allowed.push(name);
            }
        }
        Ok(())
    }

    pub fn wire_time(&self, bytes: usize) -> u64 {
        (bytes as u64 * self.byte_ns).div_ceil(1_000)
    }

    fn reach(&self, glitches: &[Glitch]) -> Reach {
        let (count, from_far) = (self.chain.len(), self.from_far);
        let before = |cut| if from_far { count - cut } else { cut };
        Reach { devices: cuts(glitches).map(before).min().unwrap_or(count), from_far }
    }

    /// Tells the chain which of its wires stay cut.
    pub fn note_cuts(&mut self) {
        let cuts = cuts(&self.plan.lasting).fold(0, |mask, device| mask | 1 << device);
        self.chain.set_cuts(self.now, cuts);
    }

    pub fn alert(&mut self) -> bool {
        let [near, far] = self.chain.alerts(self.now);
        // A board on TPL has no wire for the pins, which lie at the cells' potential.
        let wired = if self.wire == WireKind::Tpl { 0 } else { self.chain.len() };
        near || far && self.is_ring
            || (0..wired).any(|device| self.chain.outputs(self.now, device).fault_pin)
    }

    fn undisturbed_reply(&self, send: &[u8], gap_us: Option<u64>) -> Vec<u8> {
        let mut twin = Self {
            now: self.now,
            partial: self.partial.clone(),
            last_sent_at: self.last_sent_at,
            ..Self::new(self.chain.fork(), self.wire)
        };
        let mut reply = Reply::default();
        twin.transmit(send.len(), send, self.reach(&[]), gap_us, &mut reply);
        reply.bytes
    }

    /// Spends the time of `length` bytes, and hands the chain each request that they complete.
    fn transmit(
        &mut self,
        length: usize,
        heard: &[u8],
        reach: Reach,
        gap_us: Option<u64>,
        reply: &mut Reply,
    ) {
        if gap_us.is_none_or(|gap| self.now - self.last_sent_at > gap) {
            self.partial.clear();
        }
        self.advance(self.wire_time(length));
        self.last_sent_at = self.now;
        self.partial.extend_from_slice(heard);
        let mut rest = self.partial.as_slice();
        while !rest.is_empty() {
            let whole = match self.wire {
                WireKind::Uart => self.chain.request_length(rest).filter(|&n| n <= rest.len()),
                WireKind::Spi | WireKind::Tpl => Some(rest.len()),
            };
            let Some(whole) = whole.or(gap_us.is_none().then_some(rest.len())) else { break };
            let request;
            (request, rest) = rest.split_at(whole.max(1));
            self.chain.request(self.now, reach, request, reply);
            self.traffic.frames += 1;
        }
        let used = self.partial.len() - rest.len();
        self.partial.drain(..used);
        match self.wire {
            WireKind::Spi => reply.bytes.resize(length, 0),
            WireKind::Tpl | WireKind::Uart => self.traffic.frames += reply.frames,
        }
    }

    /// Turns the chain's reply, in `received`, into all that reaches the host's receiver.
    fn disturb_reply(
        &self,
        glitches: &[Glitch],
        send: &[u8],
        reply: &[u8],
        awaited: usize,
        received: &mut Vec<u8>,
    ) {
        let spi = self.wire == WireKind::Spi;
        let echo = if spi { &[] } else { send };
        let asked = Asked { request: send, sound: reply };
        for glitch in glitches {
            match *glitch {
                Glitch::StaleReply => received.clone_from(&self.last_reply),
                Glitch::RepeatedReply => drop(received.splice(..0, self.last_reply.clone())),
                Glitch::WrongNode => self.chain.forge(&asked, Forgery::WrongNode, received),
                Glitch::WrongRegister => self.chain.forge(&asked, Forgery::WrongRegister, received),
                Glitch::Late { bytes, .. } if spi => {
                    received.splice(..0, std::iter::repeat_n(0, bytes.min(send.len())));
                }
                _ => glitch.damage(Line::Reply, received, awaited.saturating_sub(echo.len())),
            }
        }
        received.splice(..0, echo.iter().copied());
        glitches.iter().for_each(|glitch| glitch.damage(Line::Receive, received, awaited));
        if spi {
            received.resize(send.len(), 0);
        }
        for glitch in glitches {
            if let Glitch::ShortRead { missing } = *glitch {
                received.truncate(received.len().saturating_sub(missing));
            }
        }
    }

    /// Hands `received` to the host in time, and leaves in it what the host got.
    fn deliver(
        &mut self,
        glitches: &[Glitch],
        start: u64,
        delay_us: u64,
        echo: usize,
        host: &mut Receiver<'_>,
        received: &mut Vec<u8>,
    ) {
        if self.wire != WireKind::Spi {
            let late = glitches.iter().find_map(|&glitch| match glitch {
                Glitch::Late { bytes, by } => Some((glitch, bytes, by.0)),
                _ => None,
            });
            for (place, &byte) in received.iter().enumerate() {
                let idle = if place < echo { 0 } else { delay_us };
                let held = late.filter(|late| received.len() - place <= late.1);
                let at = start + idle + self.wire_time(place + 1);
                self.inbox.push(at.saturating_add(held.map_or(0, |late| late.2)), byte);
            }
            if let Some((glitch, ..)) = late {
                self.inbox.blame(glitch);
            }
        }
        let Receiver::Buffer { bytes, timeout_us } = host else { return };
        if self.wire != WireKind::Spi {
            let deadline = self.now + *timeout_us;
            received.clear();
            while received.len() < bytes.len() {
                let next = self.inbox.pop(deadline);
                self.now = self.now.max(next.map_or(deadline, |(at, _)| at));
                let Some((_, byte)) = next else { break };
                received.push(byte);
            }
        }
        received.truncate(bytes.len());
        bytes[..received.len()].copy_from_slice(received);
    }

    fn remember(&mut self, start: u64, send: &[u8], reply: &[u8], delivered: &[u8]) {
        self.traffic.bytes_sent += send.len() as u64;
        self.traffic.bytes_received += delivered.len() as u64;
        if !reply.is_empty() {
            reply.clone_into(&mut self.last_reply);
        }
        if let Some(log) = &mut self.log {
            let (sent, reply) = (send.to_vec(), delivered.to_vec());
            log.push(Exchange { at: Microseconds(start), sent, reply });
        }
    }
}

fn cuts(glitches: &[Glitch]) -> impl Iterator<Item = usize> {
    glitches.iter().filter_map(|glitch| match *glitch {
        Glitch::BrokenChain { device } => Some(device),
        _ => None,
    })
}

fn holds_other_request(
    chain: &dyn AnyChain,
    wire: WireKind,
    sent: &[u8],
    mut heard: &[u8],
) -> bool {
    while !heard.is_empty() {
        let whole = if wire == WireKind::Uart { chain.request_length(heard) } else { None };
        let request;
        (request, heard) = heard.split_at(whole.unwrap_or(heard.len()).clamp(1, heard.len()));
        if chain.accepts(request).is_some_and(|length| !sent.starts_with(&request[..length])) {
            return true;
        }
    }
    false
}
