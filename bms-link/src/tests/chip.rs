//! A made-up chip of any family, with just the roles that the checks ask for.

use bms_regs::plumbing::{Ability, FaultMap, Field, Line, Members, Param, Role, Scale};
use bms_regs::{Speaks, family::Family, wire::Wire};
use core::marker::PhantomData;

/// The register that holds a device's number, and plays each role that is not named below.
pub const ID: u16 = 0x01;
/// A read clears this one.
pub const CLEARED: u16 = 0x12;
/// A write to this one starts something.
pub const TRIGGER: u16 = 0x13;
/// The first of the cells' registers.
pub const CELLS: u16 = 0x40;
pub const MULTIREAD: u16 = 0x31;
pub const RELEASE_US: u32 = 3;
pub const BROADCAST_RELEASE_US: u32 = 16;

pub const fn field(address: u16, mask: u16, valid: u16) -> Field {
    Field::new([address, mask, 0, valid], 0, [0, mask, 0, mask])
}

const ANCHORS: &[Field] = &[field(0x02, !0, 0), field(0x09, !0, 0), field(0x14, !0, 0)];
const JOINED: &[Field] = &[field(0x30, 0x7FFF, 0x8000), field(0x31, 0x00F0, 0x8000)];

#[derive(Clone, Copy)]
pub struct Sketch<F> {
    pub seed: u32,
    /// The sign bit of its codes.
    pub sign: u32,
    pub anchors: &'static [Field],
    pub cleared: Option<u16>,
    family: PhantomData<F>,
}

impl<F> Sketch<F> {
    pub const fn new(seed: u32) -> Self {
        Self { seed, sign: 0, anchors: ANCHORS, cleared: Some(CLEARED), family: PhantomData }
    }
}

impl<F: Family + Copy, W: Wire> Speaks<W> for Sketch<F> {}

impl<F: Family + Copy> bms_regs::Chip for Sketch<F> {
    type Family = F;
    type Registers = Self;
    type KeptFaults = [u16; 0];

    fn name(&self) -> &str {
        "sketch"
    }

    fn can(&self, _: Ability) -> bool {
        true
    }

    fn role(&self, role: Role) -> Members<'_> {
        match role {
            Role::Anchor => Members::List(self.anchors),
            Role::Cell | Role::Aux | Role::Thermistor | Role::Block => {
                field(CELLS, 0x0FF0, 0x8000).series(1, 32)
            }
            Role::Multiread => field(MULTIREAD, !0, 0).alone(),
            Role::Shunt => Members::List(JOINED),
            _ => field(ID, 0x003F, 0).alone(),
        }
    }

    /// 100, and 10 more for each rank.
    fn scale(&self, _: Role, _: u16) -> Scale<'_> {
        Scale::new(self.sign, 0xFF, 100, 2650).line(Line::new(100, 10, 0, 0, 0, 32))
    }

    fn param(&self, param: Param) -> Option<u32> {
        match param {
            Param::CrcSeed => Some(self.seed),
            Param::MaxDevices => Some(3),
            Param::Chain => Some(1),
            Param::ClampCode => Some(0xF0),
            Param::ThermistorClampCode => Some(0xE0),
            Param::ReleaseTime => Some(RELEASE_US),
            Param::BroadcastReleaseTime => Some(BROADCAST_RELEASE_US),
            _ => None,
        }
    }

    fn list(&self, _: Param) -> &[u32] {
        &[]
    }

    fn faults(&self) -> FaultMap<'_> {
        FaultMap { addresses: &[], registers: &[], bits: &[], cells: &[], pins: &[] }
    }

    fn read_destroys(&self, address: u16) -> bool {
        Some(address) == self.cleared
    }

    fn write_acts(&self, address: u16, _: u16) -> bool {
        address == TRIGGER
    }

    fn is_locked(&self, _: u16) -> bool {
        false
    }

    fn is_hazardous(&self, _: u16, _: u16) -> bool {
        false
    }
}
