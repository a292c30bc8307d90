//! One device of the simulator, which panics at what it lacks, so each argument is checked here.

use crate::error::{Outcome, bad_value, find};
use crate::simulator::index;
use bms_regs::{Microamperes, Microohms, Microvolts, Millicelsius};
use bms_sim::Defect;
use bms_sim_parts::{I2cMemory, Parts};
use pyo3::prelude::*;

#[pyclass(frozen, module = "bms_link._native")]
pub struct Device(pub bms_sim::Device, pub Parts);

impl Device {
    fn defect(&self, name: &str) -> Outcome<Defect> {
        find("defect", &self.1.defects, Defect::to_string, name)
    }
}

#[pymethods]
impl Device {
    fn channels(&self) -> Vec<i32> {
        (0..self.0.channel_count()).map(|channel| self.0.channel(channel).0).collect()
    }

    fn set_channel(&self, channel: i64, microvolts: i32) -> Outcome {
        index("channel", channel, self.0.channel_count())
            .map(|it| self.0.set_channel(it, Microvolts(microvolts)))
    }

    fn set_wire_broken(&self, wire: i64, broken: bool) -> Outcome {
        index("wire", wire, self.0.channel_count() + 1).map(|it| self.0.set_wire_broken(it, broken))
    }

    fn add_defect(&self, name: &str) -> Outcome {
        self.defect(name).map(|defect| self.0.add_defect(defect))
    }

    fn set_defect(&self, name: &str, place: i64, present: bool) -> Outcome {
        let defect = self.defect(name)?;
        let (what, count) = self.0.defect_places(defect);
        index(what, place, count).map(|place| self.0.set_defect(defect, place, present))
    }

    fn pin(&self, pin: i64) -> Outcome<Option<bool>> {
        index("pin", pin, self.0.pin_count()).map(|pin| self.0.pin(pin))
    }

    fn pull_pin(&self, pin: i64, high: bool) -> Outcome {
        index("pin", pin, self.0.pin_count()).map(|pin| self.0.pull_pin(pin, high))
    }

    fn attach_i2c(&self, address: i64, contents: Vec<u8>) -> Outcome {
        if !self.1.has_i2c {
            return Err(bad_value("the chip has no I2C controller"));
        }
        index("address", address, 0x80)
            .map(|it| self.0.attach_i2c(it as u8, I2cMemory::new(&contents)))
    }

    fn fit_eeprom(&self) -> Outcome {
        let fitted = self.1.has_eeprom.then(|| self.0.fit_eeprom(&[]));
        fitted.ok_or_else(|| bad_value("the chip takes no EEPROM"))
    }

    fn set_fuse(&self, address: i64, word: u16) -> Outcome {
        index("fuse word", address, self.1.fuse_words).map(|it| self.0.set_fuse(it, word))
    }

    fn set_aux_voltage(&self, input: i64, microvolts: i32) -> Outcome {
        index("input", input, self.0.aux_count())
            .map(|it| self.0.set_aux_voltage(it, Microvolts(microvolts)))
    }

    fn set_thermistor(&self, input: i64, microohms: i64) -> Outcome {
        index("input", input, self.0.aux_count())
            .map(|it| self.0.set_thermistor(it, Microohms(microohms)))
    }

    fn set_pull_up(&self, microohms: i64) {
        self.0.set_pull_up(Microohms(microohms));
    }

    fn set_series_resistor(&self, microohms: i64) {
        self.0.set_series_resistor(Microohms(microohms));
    }

    fn set_die_temperature(&self, millicelsius: i32) {
        self.0.set_die_temperature(Millicelsius(millicelsius));
    }

    fn set_current(&self, microamperes: i64, microohms: i64) {
        self.0.set_current(Microamperes(microamperes), Microohms(microohms));
    }

    fn peek(&self, address: u16) -> Outcome<u16> {
        self.0
            .peek(address)
            .ok_or_else(|| bad_value(format!("there is no register at {address:#06X}")))
    }

    fn poke(&self, address: u16, word: u16) -> Outcome {
        self.peek(address).map(|_| self.0.poke(address, word))
    }

    fn reset(&self) {
        self.0.reset();
    }

    fn sleep(&self) {
        self.0.sleep();
    }

    fn masks(&self) -> (u32, u8) {
        (self.0.balancing(), self.0.switched_outputs())
    }

    fn levels(&self) -> (bool, bool, bool, bool) {
        (self.0.is_awake(), self.0.fault_pin(), self.0.charge_fet(), self.0.discharge_fet())
    }
}
