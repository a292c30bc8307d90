//! The fuses, their mirror and the EEPROM (section 9.12).

use super::{Device, Timer};
use crate::chip::{Layout, Role, Written};
use std::sync::Arc;

pub(super) struct Memories {
    write: Role,
    address: Role,
    byte: Role,
    busy: Role,
    error: Role,
    data: Role,
    present: Role,
    load_failed: Role,
    fuse_address: Role,
    fuse_data: Role,
    start: Role,
    transfer_us: u64,
    write_us: u64,
    key: Option<u32>,
    calibration_bytes: usize,
}

#[derive(Clone, Default)]
pub(super) struct State {
    /// The words that the last reset has loaded from the EEPROM.
    loaded: Vec<u16>,
    /// The address of the transfer that runs, and the byte if it programs one.
    transfer: Option<(usize, Option<u8>)>,
}

impl Memories {
    pub fn new(layout: &Layout) -> Self {
        Self {
            write: layout.role("eeprom_write"),
            address: layout.role("eeprom_address"),
            byte: layout.role("eeprom_byte"),
            busy: layout.role("eeprom_busy"),
            error: layout.role("eeprom_error"),
            data: layout.role("eeprom_data"),
            present: layout.role("eeprom_present"),
            load_failed: layout.role("eeprom_flag"),
            fuse_address: layout.role("fuse_address"),
            fuse_data: layout.role("fuse_data"),
            start: layout.role("start"),
            transfer_us: layout.time("eeprom_time"),
            write_us: layout.time("eeprom_write_time"),
            key: layout.param("eeprom_key"),
            calibration_bytes: layout.time("calibration_bytes") as usize,
        }
    }

    /// Ends a reset. Not stated: an EEPROM without the key counts as none.
    pub fn load(&self, node: &mut Device) {
        let eeprom = node.world.eeprom.as_ref();
        let first = eeprom.and_then(|eeprom| eeprom.bytes.get(..self.calibration_bytes));
        match first.and_then(<[u8]>::split_first) {
            Some((&key, bytes)) if Some(key.into()) == self.key => {
                let words = bytes.as_chunks().0.iter().map(|&pair| u16::from_be_bytes(pair));
                node.state.memories.loaded = words.collect();
                node.regs.set(&self.present, 1);
            }
            _ => node.regs.set(&self.load_failed, 1),
        }
        self.show_fuse(node);
    }

    pub fn show_fuse(&self, node: &mut Device) {
        let address = usize::from(node.regs.get(&self.fuse_address));
        let word = node.state.memories.loaded.get(address).or(node.world.fuses.get(address));
        node.regs.set(&self.fuse_data, word.copied().unwrap_or(0));
    }

    /// Not stated: an order is ignored while the last one runs.
    pub fn on_write(&self, node: &mut Device, written: &Written) {
        if self.fuse_address.is_at(written.address) || self.fuse_data.is_at(written.address) {
            self.show_fuse(node);
        }
        if written.fires(&self.start) && !node.world.fuses.starts_with(&node.state.memories.loaded)
        {
            node.regs.unsimulated.push("a measurement with the calibration of an EEPROM");
        }
        if let Some(address) = written.code(&self.address)
            && !node.is_running(Timer::Eeprom)
        {
            let byte = written.code(&self.byte).filter(|_| written.fires(&self.write));
            node.state.memories.transfer = Some((address.into(), byte.map(|byte| byte as u8)));
            node.regs.set(&self.busy, 1);
            node.start(Timer::Eeprom, self.transfer_us);
        }
    }

    /// An EEPROM does not answer while it programs a byte. One that is protected drops it.
    pub fn end_transfer(&self, node: &mut Device) {
        let Some((address, byte)) = node.state.memories.transfer.take() else { return };
        let now = node.now;
        let eeprom = Arc::make_mut(&mut node.world).eeprom.as_mut();
        let eeprom = eeprom.filter(|eeprom| now >= eeprom.busy_until);
        node.regs.set(&self.busy, 0);
        node.regs.set(&self.error, eeprom.is_none().into());
        match (eeprom, byte) {
            (Some(eeprom), None) => node.regs.set(&self.data, eeprom.bytes[address].into()),
            (Some(eeprom), Some(byte)) if !eeprom.is_protected => {
                (eeprom.bytes[address], eeprom.busy_until) = (byte, now + self.write_us);
                eeprom.writes += 1;
            }
            _ => {}
        }
    }
}
