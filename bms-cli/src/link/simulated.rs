//! `--sim`: a simulated chain in this process.

use super::Pack;
use super::port::{Port, PortError, PortResult};
use crate::chip::Chip;
use crate::failure::{Failure, Result};
use bms_link::blocking::Transport;
use bms_regs::Microseconds;
use bms_regs::wire::{self, Wire};
use bms_sim::{Device, Simulator};
use std::time::Duration;

/// SPI for a lone chip that has it, and else the wire of a chain.
pub fn wire_for(wires: &[&'static str], devices: u8) -> &'static str {
    let suitable = wires.iter().find(|&&name| (name == wire::Spi::NAME) == (devices == 1));
    suitable.or(wires.first()).copied().unwrap_or_default()
}

pub fn open(chip: &Chip, wire: &str, devices: u8, pack: Option<&Pack>) -> Result<Box<dyn Port>> {
    Ok(match wire {
        wire::Spi::NAME => Box::new(build::<wire::Spi>(chip, devices, pack)?),
        wire::Tpl::NAME => Box::new(build::<wire::Tpl>(chip, devices, pack)?),
        _ => Box::new(build::<wire::Uart>(chip, devices, pack)?),
    })
}

fn build<W: Wire>(chip: &Chip, devices: u8, pack: Option<&Pack>) -> Result<Simulator<W>> {
    let sim =
        Simulator::from_description(&chip.description, devices.into()).map_err(Failure::new)?;
    let Some(pack) = pack else { return Ok(sim) };
    for index in 0..sim.device_count() {
        let (device, wired) = (sim.device(index), pack.channels_of(index));
        let channels = (0..device.channel_count()).filter(|channel| wired >> channel & 1 != 0);
        let cells: Vec<_> = channels.map(|channel| device.channel(channel)).collect();
        device.set_cells(wired, &cells);
        if let Some(ntc) = pack.thermistors {
            device.set_pull_up(ntc.resistor);
            device.set_series_resistor(ntc.resistor);
            let inputs = 0..device.aux_count().min(ntc.count.into());
            inputs.for_each(|input| device.set_thermistor(input, ntc.nominal));
        }
    }
    Ok(sim)
}

/// It keeps to its own clock, so a busy host cannot make its watchdog run out.
impl<W: Wire + 'static> Port for Simulator<W> {
    fn exchange(&mut self, send: &[u8], receive: &mut [u8], timeout_us: u32) -> PortResult<usize> {
        Transport::exchange(self, send, receive, timeout_us).map_err(PortError::new)
    }

    fn pulse_select(&mut self, us: u32) -> PortResult {
        Transport::pulse_select(self, us).map_err(PortError::new)
    }

    fn set_wake_pin(&mut self, high: bool) -> PortResult {
        Transport::set_wake_pin(self, high).map_err(PortError::new)
    }

    fn delay_us(&mut self, us: u32) {
        Transport::delay_us(self, us);
    }

    fn allow_unsimulated(&mut self) -> Vec<&'static str> {
        Simulator::allow_unsimulated(self);
        self.unsimulated()
    }

    fn simulated_devices(&self) -> Vec<Device> {
        (0..self.device_count()).map(|index| self.device(index)).collect()
    }

    fn clock(&self) -> Box<dyn Fn() -> Duration> {
        let sim = self.clone();
        Box::new(move || Duration::from_micros(Simulator::now(&sim).0))
    }

    fn idle(&mut self, time: Duration) {
        std::thread::sleep(time);
        self.advance(Microseconds(time.as_micros() as u64));
    }
}
