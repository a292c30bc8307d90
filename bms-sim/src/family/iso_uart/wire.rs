//! Frames, and who hears and answers them.

use super::{Asked, Forgery, IsoUart, Reply};
use crate::chip::{Crc, Node};

const SYNC: u8 = 0x1E;
const WRITE: u8 = 0x80;
const DIAG: u8 = 0x40;
const ALL: u8 = 0x3F;
const REPLY_CRC: Crc = Crc { width: 3, polynomial: 0b011, seed: 0, final_xor: 0 };

pub(super) fn request_length(start: &[u8]) -> Option<usize> {
    match start {
        [SYNC] => None,
        [SYNC, id, ..] => Some(if id & WRITE == 0 { 4 } else { 6 }),
        _ => Some(1),
    }
}

impl IsoUart {
    pub(super) fn serve(&self, chain: &mut [Node<Self>], request: &[u8], reply: &mut Reply) {
        // Each numbered device repeats what it hears, the final one too.
        let repeaters = chain.iter().take_while(|node| self.id(node).is_some_and(|id| id != 0));
        let repeaters = repeaters.count();
        self.hear_edges(&mut chain[repeaters..], request);

        let Some((&crc, body)) = request.split_last() else { return };
        let (id, address, word) = match *body {
            [SYNC, id, address] if id & WRITE == 0 => (id, address, None),
            [SYNC, id, address, high, low] => (id, address, Some(u16::from_be_bytes([high, low]))),
            _ => return,
        };
        if self.crc.of(body) != u16::from(crc) {
            return;
        }
        match (id & ALL, word) {
            // The documents do not say whether a device without a number obeys a broadcast. It does
            // not here, so a reset by broadcast cannot be relied on to reach it.
            (ALL, Some(word)) => {
                let mut last_reply = None;
                for node in &mut chain[..repeaters] {
                    let is_final = node.regs.holds(&self.roles.final_node);
                    let own = self.take_write(node, address, word, true);
                    last_reply = last_reply.or(own.filter(|_| is_final));
                }
                last_reply.into_iter().for_each(|byte| reply.push(self.reply_us, &[byte]));
            }
            // Nor do they give the order of the answers. The far end goes first here.
            (ALL, None) => {
                let is_final = |node: &Node<Self>| node.regs.holds(&self.roles.final_node);
                let end =
                    chain[..repeaters].iter().position(is_final).map_or(repeaters, |at| at + 1);
                for node in chain[..end].iter_mut().rev() {
                    let answers = self.take_read(node, address);
                    answers.iter().for_each(|answer| reply.push(self.reply_us, answer));
                }
            }
            (id, word) => {
                let listeners = chain.iter_mut().take(repeaters + 1);
                let asked = listeners.filter(|node| self.id(node) == Some(id));
                let replies = asked.map(|node| match word {
                    Some(word) => self.take_write(node, address, word, false).into_iter().collect(),
                    None => self.take_read(node, address).concat(),
                });
                // Two devices with one number talk over each other.
                let garble =
                    |a: Vec<u8>, b: Vec<u8>| a.iter().zip(b).map(|(a, b)| a ^ !b).collect();
                for frame in replies.reduce(garble).unwrap_or_default().chunks(5) {
                    reply.push(self.reply_us, frame);
                }
            }
        }
    }

    pub(super) fn is_sound(&self, request: &[u8]) -> bool {
        matches!(request, [body @ .., crc] if body.len() > 1
            && request_length(request) == Some(request.len())
            && self.crc.of(body) == u16::from(*crc))
    }

    /// The number of a device that is awake, and faces the sender.
    fn id(&self, node: &Node<Self>) -> Option<u8> {
        let hears = node.state.awake && node.state.faces_far_end == node.hears_far_end;
        hears.then(|| node.regs.get(&self.roles.node_id) as u8)
    }

    fn has_fault(&self, node: &Node<Self>) -> bool {
        node.regs.has_fault() || node.regs.any(&self.roles.thermistor_summary)
    }

    /// The reply, unless the write has put the device to sleep: the manual promises none then. A
    /// reset of all gets one, which the driver pyTLE9012DQU relies on.
    fn take_write(&self, node: &mut Node<Self>, address: u8, word: u16, all: bool) -> Option<u8> {
        let address = u16::from(address);
        let (mut status, mut resets_all) = (0, false);
        let is_alone = node.index == 0 && node.regs.holds(&self.roles.final_node);
        if all || is_alone || !self.roles.multiread_cells.is_at(address) {
            let count = self.watchdog_count(node);
            match node.regs.write(address, word) {
                Ok(written) if written.read_only => status = 0b100,
                Ok(written) => {
                    resets_all = all && written.fires(&self.roles.reset);
                    self.on_write(node, &written, count);
                }
                Err(_) => status = 0b010,
            }
        }
        status |= u8::from(self.has_fault(node));
        let replies = node.state.awake || resets_all;
        replies.then(|| status << 3 | REPLY_CRC.of_bits(status.into(), 3) as u8)
    }

    /// A read of an address with no register is not documented, and gets no answer here.
    fn take_read(&self, node: &mut Node<Self>, address: u8) -> Vec<[u8; 5]> {
        let (roles, address) = (&self.roles, u16::from(address));
        let mut addresses = vec![address];
        if roles.multiread.is_at(address) {
            let selections = [
                (&roles.multiread_die, &roles.die_temperature, false),
                (&roles.multiread_cells, &roles.cell, true),
                (&roles.multiread_block, &roles.block, false),
                (&roles.multiread_thermistors, &roles.thermistor_resistance, false),
            ];
            addresses.clear();
            for (selection, results, from_top) in selections {
                let mut all: Vec<_> = results.fields.iter().map(|field| field.address).collect();
                if from_top {
                    all.reverse();
                }
                addresses.extend(all.get(..node.regs.get(selection).into()).unwrap_or_default());
            }
        }
        let id = self.id(node).unwrap_or(0) | if self.has_fault(node) { DIAG } else { 0 };
        let answer = |address| {
            if roles.watchdog.is_at(address) {
                node.regs.set(&roles.watchdog, self.watchdog_count(node));
            }
            if roles.clock_count.is_at(address) {
                self.show_clock(node);
            }
            if roles.thermistor_resistance.is_at(address) {
                node.state.cycles.stir();
            }
            Some(self.answer(id, address as u8, node.regs.read(address)?))
        };
        addresses.into_iter().filter_map(answer).collect()
    }

    fn answer(&self, id: u8, address: u8, word: u16) -> [u8; 5] {
        let [high, low] = word.to_be_bytes();
        [id, address, high, low, self.crc.of(&[id, address, high, low]) as u8]
    }

    pub(super) fn forge_answer(&self, how: Forgery, reply: &mut [u8]) {
        if let Some(first) = reply.first_chunk_mut::<5>() {
            let [id, address, high, low, _] = *first;
            let word = u16::from_be_bytes([high, low]) ^ 0x0155;
            *first = match how {
                Forgery::WrongNode => self.answer(id ^ 1, address, word),
                Forgery::WrongRegister => self.answer(id, address ^ 1, word),
            };
        }
    }

    pub(super) fn could_answer(&self, asked: &Asked<'_>, delivered: &[u8]) -> bool {
        let Some(delivered) = delivered.get(..asked.sound.len()) else { return false };
        // The node and register of each answer, in any order; `None` if one is damaged.
        let heads = |bytes: &[u8]| {
            let head = |&[id, address, high, low, crc]: &[u8; 5]| {
                let intact = self.crc.of(&[id, address, high, low]) == u16::from(crc);
                intact.then_some((id & !DIAG, address))
            };
            let mut heads = bytes.as_chunks().0.iter().map(head).collect::<Option<Vec<_>>>()?;
            heads.sort_unstable();
            Some(heads)
        };
        match *delivered {
            [] => false,
            [byte] => {
                byte < 0x40 && REPLY_CRC.of_bits((byte >> 3).into(), 3) == u16::from(byte & 7)
            }
            _ => heads(delivered).is_some_and(|got| Some(got) == heads(asked.sound)),
        }
    }
}
