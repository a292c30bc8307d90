//! One device's inputs and outputs, as a test sees them.

mod defects;
mod peripherals;

use crate::Defect;
use crate::bench::Shared;
use crate::chip::{Aux, Registers, World};
use crate::family::Outputs;
use bms_regs::{Microamperes, Microohms, Microvolts, Millicelsius, Nanovolts};

/// A handle to one device of a [`Simulator`](crate::Simulator).
///
/// At first every channel has a cell a little above 3.7 V, each a different one; every auxiliary
/// input has a thermistor of 10 kΩ; the die is at 25 °C; and no current flows.
///
/// Channels and inputs count from 0, and bit n of a mask is channel n. A method panics on a channel,
/// input, pin or wire that the chip does not have.
#[derive(Clone, Debug)]
pub struct Device {
    bench: Shared,
    index: usize,
}

impl Device {
    pub(crate) fn new(bench: Shared, index: usize) -> Self {
        Self { bench, index }
    }

    /// The number of cell channels.
    pub fn channel_count(&self) -> usize {
        self.inspect(|_, world| world.channels.len())
    }

    /// The number of auxiliary and thermistor inputs.
    pub fn aux_count(&self) -> usize {
        self.inspect(|_, world| world.aux.len())
    }

    /// The true voltage across a channel.
    #[track_caller]
    pub fn channel(&self, channel: usize) -> Microvolts {
        check("channel", channel, self.channel_count());
        Microvolts(self.inspect(|_, world| world.channels[channel]) as i32)
    }

    /// Sets the voltage across a channel.
    #[track_caller]
    pub fn set_channel(&self, channel: usize, voltage: Microvolts) {
        check("channel", channel, self.channel_count());
        self.change(|world| world.channels[channel] = voltage.0.into());
    }

    /// Wires these cells, lowest first, to the channels of `mask`, and shorts the other channels.
    ///
    /// # Panics
    ///
    /// Unless the mask has one channel for each cell.
    #[track_caller]
    pub fn set_cells(&self, mask: u32, cells: &[Microvolts]) {
        if let Some(highest) = mask.checked_ilog2() {
            check("channel", highest as usize, self.channel_count());
        }
        let (wired, given) = (mask.count_ones() as usize, cells.len());
        assert!(wired == given, "mask {mask:#X} has {wired} channels for {given} cells");
        self.change(|world| {
            let mut cells = cells.iter();
            for (channel, voltage) in world.channels.iter_mut().enumerate() {
                let cell = if mask >> channel & 1 != 0 { cells.next() } else { None };
                *voltage = cell.map_or(0, |cell| cell.0.into());
            }
        });
    }

    /// Breaks or mends a cell wire. Wire n lies below channel n, and the last one above the top.
    #[track_caller]
    pub fn set_wire_broken(&self, wire: usize, broken: bool) {
        self.set_defect(Defect::BrokenWire, wire, broken);
    }

    /// Drives an auxiliary input with a voltage.
    #[track_caller]
    pub fn set_aux_voltage(&self, input: usize, voltage: Microvolts) {
        check("input", input, self.aux_count());
        self.change(|world| world.aux[input] = Aux::Voltage(voltage.0.into()));
    }

    /// Connects a thermistor from an auxiliary input to ground.
    #[track_caller]
    pub fn set_thermistor(&self, input: usize, resistance: Microohms) {
        check("input", input, self.aux_count());
        self.change(|world| world.aux[input] = Aux::Thermistor(resistance.0.max(0)));
    }

    /// Sets the board's resistor in series with each thermistor, for chips that drive a current
    /// through it. It is 0 Ω at first.
    pub fn set_series_resistor(&self, resistance: Microohms) {
        self.change(|world| world.series_resistor = resistance.0.max(0));
    }

    /// Sets the board's pull-up of each thermistor, for chips that measure a divider. It is 10 kΩ at
    /// first.
    pub fn set_pull_up(&self, resistance: Microohms) {
        self.change(|world| world.pull_up = resistance.0.max(0));
    }

    /// Sets the chip's own temperature.
    pub fn set_die_temperature(&self, temperature: Millicelsius) {
        self.change(|world| world.die_temperature = temperature.0.into());
    }

    /// Sets the voltage across the shunt.
    pub fn set_shunt_voltage(&self, voltage: Nanovolts) {
        self.change(|world| world.shunt = voltage.0.into());
    }

    /// Sets the voltage that this current drops across this shunt.
    pub fn set_current(&self, current: Microamperes, shunt: Microohms) {
        let picovolts = i128::from(current.0) * i128::from(shunt.0);
        let nanovolts = (picovolts + 500).div_euclid(1_000);
        self.set_shunt_voltage(Nanovolts(nanovolts.clamp(i32::MIN.into(), i32::MAX.into()) as i32));
    }

    /// What a register holds, without the side effects of a read; `None` where there is none.
    pub fn peek(&self, address: u16) -> Option<u16> {
        self.inspect(|regs, _| regs.peek(address))
    }

    /// Sets what a register holds, whatever its access, without the side effects of a write.
    ///
    /// # Panics
    ///
    /// Where there is no such register.
    #[track_caller]
    pub fn poke(&self, address: u16, word: u16) {
        assert!(self.peek(address).is_some(), "there is no register at {address:#06X}");
        let mut bench = self.bench.lock();
        let now = bench.now;
        bench.chain.change(now, self.index, &mut |regs, _| {
            regs.poke(address, word);
        });
    }

    /// How many writes have put a wrong value into reserved bits.
    pub fn reserved_violations(&self) -> u64 {
        self.inspect(|regs, _| regs.reserved_violations)
    }

    /// Cuts the device's power for a moment.
    pub fn reset(&self) {
        let mut bench = self.bench.lock();
        let now = bench.now;
        bench.chain.reset(now, self.index);
    }

    /// Puts the device to sleep.
    pub fn sleep(&self) {
        let mut bench = self.bench.lock();
        let now = bench.now;
        bench.chain.sleep(now, self.index);
    }

    /// Whether it is awake.
    pub fn is_awake(&self) -> bool {
        self.outputs().awake
    }

    /// The mask of the channels that balance.
    pub fn balancing(&self) -> u32 {
        self.outputs().balancing
    }

    /// Whether its fault pin signals a fault, whatever the pin's polarity.
    pub fn fault_pin(&self) -> bool {
        self.outputs().fault_pin
    }

    /// Whether it drives the charge FET on.
    pub fn charge_fet(&self) -> bool {
        self.outputs().charge_fet
    }

    /// Whether it drives the discharge FET on.
    pub fn discharge_fet(&self) -> bool {
        self.outputs().discharge_fet
    }

    /// The mask of its high-voltage outputs that conduct.
    pub fn switched_outputs(&self) -> u8 {
        self.outputs().switched
    }

    fn outputs(&self) -> Outputs {
        let mut bench = self.bench.lock();
        let now = bench.now;
        bench.chain.outputs(now, self.index)
    }

    fn inspect<T>(&self, look: impl FnOnce(&Registers, &World) -> T) -> T {
        let mut bench = self.bench.lock();
        let now = bench.now;
        let (regs, world) = bench.chain.inspect(now, self.index);
        look(regs, world)
    }

    fn change(&self, mut edit: impl FnMut(&mut World)) {
        let mut bench = self.bench.lock();
        let now = bench.now;
        bench.chain.change(now, self.index, &mut |_, world| edit(world));
    }
}

#[track_caller]
fn check(what: &str, index: usize, count: usize) {
    assert!(index < count, "there is no {what} {index}; the chip has {count}, counted from 0");
}
