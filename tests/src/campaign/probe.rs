//! Looks into a simulated chip, past the link, at the places that its description names.

use crate::rig::Target;
use bms_codegen::model::{self, Access};
use bms_link::FaultSet;
use bms_regs::Fault;
use bms_regs::family::{Family, IsoUart};
use bms_sim::Device;

/// What `protect` sets, and no other call changes.
const LIMITS: &str = "overvoltage_limit undervoltage_limit shared_overvoltage shared_undervoltage \
    hot_limit cold_limit thermistor_limit thermistor_limit_range die_limit charge_limit \
    charge_delay charge_detect fet_cutoff fet_hold fault_pin_enable pin_mode";
/// What start-up sets, and a call may change only for a while.
const REST: &str = "cell_enable channel_select measure_enable continuous watch_on cell_watch \
    limit_enable watchdog_on fet_release balance_pause diagnostic_mode odd_loads even_loads \
    wire_test wire_load bottom_wire_load open_load_max open_load_min";
/// The same, and also changed by balancing.
const MASKS: &str = "overvoltage_mask undervoltage_mask";

/// The flags of these also stand for inputs without a thermistor, which the link leaves out.
pub(super) const UNJUDGED: FaultSet = FaultSet::of(&[
    Fault::Overtemperature,
    Fault::Undertemperature,
    Fault::Sensor,
    Fault::Notice,
    Fault::Lost,
]);

/// Some bits of a register.
#[derive(Clone, Copy, Debug)]
pub(super) struct Bits {
    pub address: u16,
    pub mask: u16,
}

impl Bits {
    fn of(target: &model::Target) -> Self {
        Self { address: target.address, mask: mask(target.lsb, target.width) }
    }

    pub fn peek(self, device: &Device) -> u16 {
        device.peek(self.address).unwrap_or(0) & self.mask
    }
}

struct Flags {
    bits: Bits,
    fault: Fault,
    active_low: bool,
    /// Whether they stay when their cause has gone.
    latches: bool,
}

pub(super) struct Probe {
    pub limits: Vec<Bits>,
    pub rest: Vec<Bits>,
    pub masks: Vec<Bits>,
    /// The charge FET's bit and the discharge FET's, on a chip that has them.
    pub fets: Vec<Bits>,
    pub overvoltage: Bits,
    /// The registers that hold nothing but settings, lowest first.
    pub plain: Vec<Bits>,
    flags: Vec<Flags>,
}

impl Probe {
    pub fn new(target: &Target) -> Self {
        let (link, registers) = (target.link(), &target.description.model().registers);
        let roles = |names: &'static str| {
            let bound = names.split_whitespace().filter_map(|name| link.roles.get(name));
            bound.flat_map(|role| &role.targets).map(Bits::of)
        };
        // On iso UART the watchdog's register counts down.
        let watchdog = if link.family == IsoUart::NAME { "" } else { "watchdog" };
        let pins = link.faults.values().flat_map(|fault| &fault.pin).map(Bits::of);

        let mut plain = Vec::new();
        for register in registers {
            let fields = register.fields.iter();
            if !register.fields.is_empty() && fields.clone().all(|field| field.access == Access::Rw)
            {
                let mask = fields.fold(0, |all, field| all | mask(field.lsb, field.width));
                plain
                    .extend(register.members.iter().map(|one| Bits { address: one.address, mask }));
            }
        }
        plain.retain(|bits| roles("watchdog").all(|other| other.address != bits.address));
        plain.sort_by_key(|bits| bits.address);

        let mut flags: Vec<Flags> = Vec::new();
        for (name, binding) in &link.faults {
            let named =
                |fault: &&Fault| format!("{fault:?}").eq_ignore_ascii_case(&name.replace('_', ""));
            let fault = *Fault::ALL.iter().find(named).expect("each kind has its variant");
            for place in binding.flags.iter().chain(&binding.cells) {
                let register = &registers[place.register];
                let access = place.field.map_or(register.access, |at| register.fields[at].access);
                let (bits, active_low) = (Bits::of(place), place.value == Some(0));
                let new = Flags { bits, fault, active_low, latches: access != Access::Ro };
                let key = |one: &Flags| (one.bits.address, one.fault, one.active_low, one.latches);
                match flags.iter_mut().find(|old| key(old) == key(&new)) {
                    Some(old) => old.bits.mask |= bits.mask,
                    None if UNJUDGED.contains(fault) => {}
                    None => flags.push(new),
                }
            }
        }
        Self {
            limits: merged(roles(LIMITS).chain(roles(watchdog)).chain(pins)),
            rest: merged(roles(REST)),
            masks: merged(roles(MASKS)),
            fets: roles("charge_fet discharge_fet").collect(),
            overvoltage: roles("overvoltage_limit").next().expect("each chip has this limit"),
            plain,
            flags,
        }
    }

    /// The faults that a device shows, and those among them that will stay until they are cleared.
    pub fn faults(&self, device: &Device) -> (FaultSet, FaultSet) {
        let (mut shown, mut latched) = (FaultSet::NONE, FaultSet::NONE);
        for flags in &self.flags {
            if flags.bits.peek(device) != if flags.active_low { flags.bits.mask } else { 0 } {
                shown = shown.with(flags.fault);
                latched = if flags.latches { latched.with(flags.fault) } else { latched };
            }
        }
        (shown, latched)
    }
}

fn mask(lsb: u8, width: u8) -> u16 {
    (((1u32 << width) - 1) << lsb) as u16
}

/// One entry a register.
fn merged(parts: impl Iterator<Item = Bits>) -> Vec<Bits> {
    let mut all: Vec<Bits> = Vec::new();
    for part in parts {
        match all.iter_mut().find(|old| old.address == part.address) {
            Some(old) => old.mask |= part.mask,
            None => all.push(part),
        }
    }
    all
}
