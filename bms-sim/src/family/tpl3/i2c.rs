//! The I2C controller. Sections 7.8 and 12.1.48 to 12.1.68 of the BMI7018 data sheet.

use super::{Timer, Tpl3};
use crate::I2cTarget;
use crate::chip::{Layout, Node, Role, Written};
use std::sync::Arc;

pub(super) struct Controller {
    enable: Role,
    clock: Role,
    count: Role,
    read_after: Role,
    stop: Role,
    data: Role,
    pending: Role,
    held: Role,
    nack: Role,
    acknowledged: Role,
    wrong_bit: Role,
    /// SCL and SDA.
    pins: Vec<u32>,
}

#[derive(Clone, Copy, Default)]
pub(super) struct Transfer {
    count: usize,
    read_after: usize,
    /// The address that the bus has named since the last stop.
    named: Option<u8>,
}

impl Controller {
    pub fn new(layout: &Layout) -> Self {
        Self {
            enable: layout.role("i2c_enable"),
            clock: layout.role("i2c_clock"),
            count: layout.role("i2c_count"),
            read_after: layout.role("i2c_read_after"),
            stop: layout.role("i2c_stop"),
            data: layout.role("i2c_data"),
            pending: layout.role("i2c_pending"),
            held: layout.role("i2c_held"),
            nack: layout.role("i2c_nack"),
            acknowledged: layout.role("i2c_acknowledged"),
            wrong_bit: layout.role("i2c_wrong_bit"),
            pins: layout.list("i2c_gpios").to_vec(),
        }
    }

    pub fn on_write(&self, node: &mut Node<Tpl3>, written: &Written) {
        if !node.regs.holds(&self.enable) {
            if self.enable.is_at(written.address) {
                self.release(node);
            }
            return;
        }
        if self.data.is_at(written.address) && node.regs.any(&self.pending) {
            node.regs.unsimulated.push("a write to the data of a running I2C transfer");
        }
        let Some(count @ 1..) = written.code(&self.count) else { return };
        if node.regs.any(&self.held) || !node.regs.any(&self.stop) {
            return node.regs.unsimulated.push("an I2C transaction in several parts");
        }
        let Some(hertz @ 1..) = node.regs.value(&self.clock, 0) else {
            return node.regs.unsimulated.push("a reserved I2C clock");
        };
        let count = usize::from(count).min(2 * self.data.len());
        node.state.i2c =
            Transfer { count, read_after: node.regs.get(&self.read_after).into(), named: None };
        self.clear_status(node);
        node.regs.set(&self.pending, 1);
        node.regs.set(&self.held, 1);
        node.start(Timer::I2c, (9_000_000 * count as u64 + 2_000_000).div_ceil(hertz as u64));
    }

    /// Makes a transfer whose time is up. Not stated: one whose clock is held low waits for that to
    /// end, and one that fails holds the bus until the controller is turned off.
    pub fn carry_out(&self, node: &mut Node<Tpl3>) {
        let is_low = |line: usize| {
            let wiring = node.regs.wiring;
            self.pins
                .get(line)
                .is_some_and(|&pin| (wiring.tied & !wiring.tied_high) >> pin & 1 != 0)
        };
        if !node.regs.any(&self.pending) || node.is_running(Timer::I2c) || is_low(0) {
            return;
        }
        let is_stuck = is_low(1);
        node.regs.set(&self.pending, 0);
        if is_stuck {
            return node.regs.set(&self.wrong_bit, 1);
        }
        let (Transfer { count, read_after, .. }, mut reads) = (node.state.i2c, false);
        for place in 0..count {
            let mut pair = node.regs.get_at(&self.data, place / 2).to_le_bytes();
            let byte = &mut pair[place % 2];
            let is_address = place == 0 || place == read_after;
            if is_address {
                (node.state.i2c.named, reads) = (Some(*byte >> 1), *byte & 1 != 0);
            }
            let is_acknowledged = named_target(node).is_some_and(|target| match reads {
                _ if is_address => target.start(reads),
                false => target.write(*byte),
                true => {
                    *byte = target.read();
                    true
                }
            });
            if !is_acknowledged {
                node.regs.set(&self.acknowledged, place as u16);
                return node.regs.set(&self.nack, 1);
            }
            node.regs.set_at(&self.data, place / 2, u16::from_le_bytes(pair));
        }
        self.release(node);
    }

    /// Sleep resets the whole block.
    pub fn forget(&self, node: &mut Node<Tpl3>) {
        self.release(node);
        self.clear_status(node);
        node.regs.set(&self.data, 0);
    }

    fn clear_status(&self, node: &mut Node<Tpl3>) {
        for role in [&self.nack, &self.acknowledged, &self.wrong_bit] {
            node.regs.set(role, 0);
        }
    }

    /// Sends a stop, and gives up what has not been sent.
    fn release(&self, node: &mut Node<Tpl3>) {
        if let Some(target) = named_target(node) {
            target.stop();
        }
        node.state.i2c.named = None;
        node.stop(Timer::I2c);
        node.regs.set(&self.pending, 0);
        node.regs.set(&self.held, 0);
    }
}

fn named_target(node: &mut Node<Tpl3>) -> Option<&mut dyn I2cTarget> {
    let address = node.state.i2c.named?;
    Some(&mut *Arc::make_mut(&mut node.world).i2c_targets.get_mut(&address)?.target)
}
