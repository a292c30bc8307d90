//! A tiny family. A request is `A5, write << 7 | device, address, high, low, CRC`, and each gets the
//! answer `device, address, high, low, CRC`, on SPI one transfer late. A byte takes 10 µs on UART
//! and 8 µs elsewhere.

use crate::chain::Chain;
use crate::chip::{Crc, Layout, Node, Role};
use crate::family::{Asked, Forgery, Model, Outputs, Reply, WireKind};
use crate::{Description, PortError, SetupError, Simulator};
use bms_codegen::model::{Chip, FaultBinding, Link, RoleBinding, Target};
use bms_link::blocking::Transport;
use bms_regs::wire::Wire;
use std::sync::{Arc, LazyLock};

pub const CRC: Crc = Crc { width: 8, polynomial: 0x1D, seed: 0xFF, final_xor: 0xFF };
pub const CONVERSION_US: u64 = 500;
pub const WATCHDOG_US: u64 = 1_000_000;
const TURNAROUND_US: u64 = 20;

pub struct Toy {
    spi: bool,
    cell: Role,
    start: Role,
    busy: Role,
    limit: Role,
}

#[derive(Clone, Default)]
pub struct State {
    asleep: bool,
    pending: Vec<u8>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Timer {
    Conversion,
    Watchdog,
}

impl Model for Toy {
    type State = State;
    type Timer = Timer;

    fn new(layout: &Layout, wire: WireKind) -> Result<Self, SetupError> {
        let [cell, start, busy, limit] = ["cell", "start", "busy", "limit"].map(|r| layout.role(r));
        Ok(Self { spi: wire == WireKind::Spi, cell, start, busy, limit })
    }

    fn bit_rate(&self) -> u32 {
        1_000_000
    }

    fn aux_inputs(&self) -> usize {
        2
    }

    fn power_on(&self, node: &mut Node<Self>) {
        node.start(Timer::Watchdog, WATCHDOG_US);
    }

    fn sleep(&self, node: &mut Node<Self>) {
        node.state.asleep = true;
        node.stop(Timer::Conversion);
    }

    fn on_timer(&self, node: &mut Node<Self>, timer: Timer) {
        if timer == Timer::Watchdog {
            return self.sleep(node);
        }
        for (channel, &voltage) in node.world.channels.iter().enumerate() {
            node.regs.measure(&self.cell, channel, voltage);
        }
        let limit = node.regs.value(&self.limit, 0).unwrap_or(i64::MAX);
        match node.world.channels_where(|_, voltage| voltage > limit) {
            0 => {}
            over => node.regs.raise("overvoltage", over),
        }
        node.regs.set(&self.busy, 0);
    }

    fn request_length(&self, start: &[u8]) -> Option<usize> {
        Some(if start[0] == 0xA5 { 6 } else { 1 })
    }

    fn on_request(&self, chain: &mut [Node<Self>], request: &[u8], reply: &mut Reply) {
        if self.spi {
            reply.push(0, &std::mem::take(&mut chain[0].state.pending));
        }
        let &[0xA5, id, address, high, low, crc] = request else { return };
        let Some(node) = chain.get_mut(usize::from(id & 0x7F)) else { return };
        if node.state.asleep || CRC.of(&request[..5]) != u16::from(crc) {
            return;
        }
        node.start(Timer::Watchdog, WATCHDOG_US);
        let word = if id & 0x80 == 0 {
            node.regs.read(address.into()).unwrap_or(0)
        } else {
            let written = node.regs.write(address.into(), u16::from_be_bytes([high, low]));
            if written.is_ok_and(|written| written.fires(&self.start)) {
                node.regs.set(&self.busy, 1);
                node.start(Timer::Conversion, CONVERSION_US);
            }
            0
        };
        let frame = answer(id & 0x7F, address, word);
        if self.spi { node.state.pending = frame } else { reply.push(TURNAROUND_US, &frame) }
    }

    fn on_select_pulse(&self, chain: &mut [Node<Self>], us: u64) {
        chain.iter_mut().for_each(|node| node.state.asleep &= us < 50);
    }

    fn on_wake_pin(&self, node: &mut Node<Self>, high: bool) {
        node.state.asleep &= !high;
    }

    fn outputs(&self, node: &Node<Self>) -> Outputs {
        let (awake, fault_pin) = (!node.state.asleep, node.regs.has_routed_fault());
        Outputs { awake, fault_pin, ..Outputs::default() }
    }

    fn forge(&self, _: &[Node<Self>], _: &Asked<'_>, how: Forgery, reply: &mut Vec<u8>) {
        if let &[device, address, ..] = reply.as_slice() {
            *reply = match how {
                Forgery::WrongNode => answer(device ^ 1, address, 0xBAD),
                Forgery::WrongRegister => answer(device, address ^ 1, 0xBAD),
            };
        }
    }

    fn accepts(&self, _: &[u8]) -> Option<usize> {
        None
    }

    fn is_plausible(&self, asked: &Asked<'_>, delivered: &[u8]) -> bool {
        let (&[device, address, ..], &[_, _, high, low, ..]) = (asked.sound, delivered) else {
            return false;
        };
        delivered.starts_with(&answer(device, address, u16::from_be_bytes([high, low])))
    }
}

fn sealed(bytes: &[u8]) -> Vec<u8> {
    [bytes, &[CRC.of(bytes) as u8]].concat()
}

pub fn answer(device: u8, address: u8, word: u16) -> Vec<u8> {
    sealed(&[device, address, (word >> 8) as u8, word as u8])
}

pub fn read(device: u8, address: u8) -> Vec<u8> {
    sealed(&[0xA5, device, address, 0, 0])
}

pub fn write(device: u8, address: u8, word: u16) -> Vec<u8> {
    sealed(&[0xA5, 0x80 | device, address, (word >> 8) as u8, word as u8])
}

/// All that comes back, echo included, to a host that waits 1 ms for one answer.
pub fn ask<W: Wire>(sim: &Simulator<W>, request: &[u8]) -> Result<Vec<u8>, PortError> {
    let mut received = vec![0xEE; if W::IS_SPI { 6 } else { 11 }];
    let count = sim.clone().exchange(request, &mut received, 1_000)?;
    received.truncate(count);
    Ok(received)
}

pub fn try_chain<W: Wire>(
    layout: &Arc<Layout>,
    devices: usize,
) -> Result<Simulator<W>, SetupError> {
    Simulator::build(layout, devices, Chain::<Toy>::boxed)
}

pub fn chain<W: Wire>(devices: usize) -> Simulator<W> {
    try_chain(&LAYOUT, devices).unwrap()
}

pub static LAYOUT: LazyLock<Arc<Layout>> = LazyLock::new(|| layout(&["spi", "tpl", "uart"]));

pub fn description() -> Description {
    Description::parse("toy.yaml", include_str!("toy.yaml")).unwrap_or_else(|e| panic!("{e}"))
}

/// The link is put together here, since a description can name only the real families.
pub fn layout(wires: &[&'static str]) -> Arc<Layout> {
    let mut chip = description().model().clone();
    let targets = |names: &[&str]| names.iter().map(|name| target(&chip, name)).collect::<Vec<_>>();
    let role = |names: &[&str]| {
        let targets = targets(names);
        let field = &chip.registers[targets[0].register].fields[targets[0].field.unwrap()];
        RoleBinding { targets, conversion: field.conversions.first().cloned() }
    };
    let sense = chip.joined[0].conversions.first().cloned();
    let roles = [
        ("cell", role(&["CELL0.VALUE", "CELL1.VALUE", "CELL2.VALUE"])),
        ("start", role(&["CTRL.START"])),
        ("busy", role(&["CTRL.BUSY"])),
        ("gain", role(&["CTRL.GAIN"])),
        ("limit", role(&["LIMIT.VALUE"])),
        ("lock", role(&["LOCK.KEY=58293"])),
        ("ntc", role(&["NTC.RESULT"])),
        ("die", role(&["DIE.VALUE"])),
        ("sense", RoleBinding { conversion: sense, ..role(&["HIGH.MSB", "LOW.LSB"]) }),
    ];
    let overvoltage = FaultBinding {
        spare: Vec::new(),
        flags: targets(&["FLAGS.ANY"]),
        cells: targets(&["FLAGS.OV0", "FLAGS.OV1", "FLAGS.OV2"]),
        pin: targets(&["CTRL.PIN=1"]),
    };
    let supply = FaultBinding { flags: targets(&["FLAGS.SUPPLY_GOOD=0"]), ..Default::default() };
    chip.link = Some(Link {
        places: Default::default(),
        family: "toy",
        wires: wires.to_vec(),
        params: [("max_devices", vec![63])].into(),
        roles: roles.into(),
        faults: [("overvoltage", overvoltage), ("supply", supply)].into(),
        abilities: Default::default(),
    });
    Arc::new(Layout::new(&chip).unwrap())
}

fn target(chip: &Chip, reference: &str) -> Target {
    let words: Vec<_> = reference.split(['.', '=']).collect();
    let found = chip.registers.iter().enumerate().find_map(|(register, own)| {
        let member = own.members.iter().position(|member| member.name == words[0])?;
        let field = own.fields.iter().position(|field| field.name == words[1])?;
        Some(Target {
            register,
            member,
            field: Some(field),
            address: own.members[member].address,
            lsb: own.fields[field].lsb,
            width: own.fields[field].width,
            value: words.get(2).map(|value| value.parse().unwrap()),
        })
    });
    found.unwrap()
}
