//! One device's inputs and outputs. Channels and inputs count from 0.

use crate::{answer, bms_sim, code};
use ::bms_sim::Device;
use bms_regs::{Microamperes, Microohms, Microvolts, Millicelsius};
use std::mem::MaybeUninit;

/// What a device is doing.
#[repr(C)]
pub struct bms_sim_state {
    /// The mask of the channels that balance.
    pub balancing: u32,
    /// Whether it is awake.
    pub awake: bool,
    /// Whether its fault pin signals a fault, whatever the pin's polarity.
    pub fault_pin: bool,
    /// Whether it drives the charge FET on.
    pub charge_fet: bool,
    /// Whether it drives the discharge FET on.
    pub discharge_fet: bool,
    /// The mask of its high-voltage outputs that conduct.
    pub outputs: u8,
    /// How many writes have put a wrong value into reserved bits.
    pub reserved_violations: u64,
}

pub(crate) fn find(sim: Option<&bms_sim>, index: usize) -> Option<Device> {
    on_wire!(sim?, it => (index < it.device_count()).then(|| it.device(index)))
}

/// Sets the voltage across a channel. At first each has a little above 3.7 V.
#[unsafe(no_mangle)]
pub extern "C" fn bms_sim_set_channel(
    sim: Option<&bms_sim>,
    device: usize,
    channel: usize,
    microvolts: i32,
) -> i32 {
    code(|| {
        find(sim, device)
            .filter(|it| channel < it.channel_count())
            .map(|it| it.set_channel(channel, Microvolts(microvolts)))
    })
}

/// Breaks or mends a cell wire. Wire n lies below channel n, and the last one above the top.
#[unsafe(no_mangle)]
pub extern "C" fn bms_sim_set_wire_broken(
    sim: Option<&bms_sim>,
    device: usize,
    wire: usize,
    broken: bool,
) -> i32 {
    code(|| {
        find(sim, device)
            .filter(|it| wire <= it.channel_count())
            .map(|it| it.set_wire_broken(wire, broken))
    })
}

/// Drives an auxiliary input with a voltage.
#[unsafe(no_mangle)]
pub extern "C" fn bms_sim_set_aux_voltage(
    sim: Option<&bms_sim>,
    device: usize,
    input: usize,
    microvolts: i32,
) -> i32 {
    code(|| {
        find(sim, device)
            .filter(|it| input < it.aux_count())
            .map(|it| it.set_aux_voltage(input, Microvolts(microvolts)))
    })
}

/// Connects a thermistor from an input to ground. At first each has one of 10 kilohms.
#[unsafe(no_mangle)]
pub extern "C" fn bms_sim_set_thermistor(
    sim: Option<&bms_sim>,
    device: usize,
    input: usize,
    microohms: i64,
) -> i32 {
    code(|| {
        find(sim, device)
            .filter(|it| input < it.aux_count())
            .map(|it| it.set_thermistor(input, Microohms(microohms)))
    })
}

/// Sets the board's pull-up of each thermistor. It is 10 kilohms at first.
#[unsafe(no_mangle)]
pub extern "C" fn bms_sim_set_pull_up(sim: Option<&bms_sim>, device: usize, microohms: i64) -> i32 {
    code(|| find(sim, device).map(|it| it.set_pull_up(Microohms(microohms))))
}

/// Sets the board's resistor in series with each thermistor. It is 0 at first.
#[unsafe(no_mangle)]
pub extern "C" fn bms_sim_set_series_resistor(
    sim: Option<&bms_sim>,
    device: usize,
    microohms: i64,
) -> i32 {
    code(|| find(sim, device).map(|it| it.set_series_resistor(Microohms(microohms))))
}

/// Sets the chip's own temperature.
#[unsafe(no_mangle)]
pub extern "C" fn bms_sim_set_die_temperature(
    sim: Option<&bms_sim>,
    device: usize,
    millicelsius: i32,
) -> i32 {
    code(|| find(sim, device).map(|it| it.set_die_temperature(Millicelsius(millicelsius))))
}

/// Sets the voltage that this current drops across this shunt.
#[unsafe(no_mangle)]
pub extern "C" fn bms_sim_set_current(
    sim: Option<&bms_sim>,
    device: usize,
    microamperes: i64,
    shunt_microohms: i64,
) -> i32 {
    code(|| {
        find(sim, device)
            .map(|it| it.set_current(Microamperes(microamperes), Microohms(shunt_microohms)))
    })
}

/// Sets what a register holds, without the side effects of a write.
#[unsafe(no_mangle)]
pub extern "C" fn bms_sim_poke(
    sim: Option<&bms_sim>,
    device: usize,
    address: u16,
    word: u16,
) -> i32 {
    code(|| {
        find(sim, device).filter(|it| it.peek(address).is_some()).map(|it| it.poke(address, word))
    })
}

/// What a register holds, without the side effects of a read.
#[unsafe(no_mangle)]
pub extern "C" fn bms_sim_peek(
    sim: Option<&bms_sim>,
    device: usize,
    address: u16,
    word: Option<&mut MaybeUninit<u16>>,
) -> i32 {
    answer(word, || find(sim, device)?.peek(address))
}

/// Cuts a device's power for a moment.
#[unsafe(no_mangle)]
pub extern "C" fn bms_sim_reset(sim: Option<&bms_sim>, device: usize) -> i32 {
    code(|| find(sim, device).map(|it| it.reset()))
}

/// Puts a device to sleep.
#[unsafe(no_mangle)]
pub extern "C" fn bms_sim_sleep(sim: Option<&bms_sim>, device: usize) -> i32 {
    code(|| find(sim, device).map(|it| it.sleep()))
}

/// What a device is doing now.
#[unsafe(no_mangle)]
pub extern "C" fn bms_sim_look(
    sim: Option<&bms_sim>,
    device: usize,
    state: Option<&mut MaybeUninit<bms_sim_state>>,
) -> i32 {
    answer(state, || {
        find(sim, device).map(|it| bms_sim_state {
            balancing: it.balancing(),
            awake: it.is_awake(),
            fault_pin: it.fault_pin(),
            charge_fet: it.charge_fet(),
            discharge_fet: it.discharge_fet(),
            outputs: it.switched_outputs(),
            reserved_violations: it.reserved_violations(),
        })
    })
}
