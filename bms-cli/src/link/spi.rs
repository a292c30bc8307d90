//! `--spi`: Linux's spidev, with GPIO lines for the select and the wake-up pin.

use super::port::{Port, PortError, PortResult, wait_precisely};
use super::{Connection, Gpio};
use crate::failure::{Failure, Result};
use bms_regs::family::{Family, PanasonicSpi};
use gpio_cdev::{LineHandle, LineRequestFlags};
use spidev::{SpiModeFlags, Spidev, SpidevOptions, SpidevTransfer};
use std::io;
use std::path::Path;
use std::time::Duration;

/// Longer than any of the chips needs between two frames, and around a frame's clock.
const GAP: Duration = Duration::from_micros(2);

/// What the kernel offers. A test stands in for it.
trait Device: Send {
    fn transfer(&mut self, send: &[u8], receive: &mut [u8]) -> io::Result<()>;
    /// One message with the controller's select active, of nothing but these delays.
    fn hold(&mut self, delays_us: &[u16]) -> io::Result<()>;
    fn set_mode(&mut self, flags: SpiModeFlags) -> io::Result<()>;
}

trait Pin: Send {
    fn set(&mut self, active: bool) -> PortResult;
}

struct SpiPort<D, P> {
    device: D,
    mode: SpiModeFlags,
    select: Option<P>,
    wake: Option<P>,
}

pub fn open(path: &Path, connection: &Connection, family: &str) -> Result<Box<dyn Port>> {
    let active_high = family == PanasonicSpi::NAME;
    let mut device = Spidev::open(path).map_err(|error| {
        let help = match error.kind() {
            io::ErrorKind::PermissionDenied => {
                "join the group that owns it (`ls -l` shows it; often spi), and log in again"
            }
            _ => {
                "check that SPI is enabled in the device tree; `ls /dev/spidev*` lists the devices"
            }
        };
        Failure::new(format!("cannot open {}: {error}", path.display())).help(help)
    })?;

    let mut mode = SpiModeFlags::from_bits_truncate(connection.spi_mode.into());
    mode.set(SpiModeFlags::SPI_CS_HIGH, active_high && connection.select_gpio.is_none());
    let mut options = SpidevOptions::new();
    options.bits_per_word(8).max_speed_hz(connection.spi_speed).lsb_first(false).mode(mode);
    device.configure(&options).map_err(|error| {
        Failure::new(format!("cannot set {} up: {error}", path.display())).help(
            "check that it is an SPI device and takes --spi-speed; \
             if it has no active-high select, use --select-gpio",
        )
    })?;

    let select = connection.select_gpio.as_ref().map(|gpio| output(gpio, active_high));
    let wake = connection.wake_gpio.as_ref().map(|gpio| output(gpio, true));
    Ok(Box::new(SpiPort { device, mode, select: select.transpose()?, wake: wake.transpose()? }))
}

/// Claims a line, and makes it inactive.
fn output(Gpio { chip, line }: &Gpio, active_high: bool) -> Result<LineHandle> {
    let mut flags = LineRequestFlags::OUTPUT;
    flags.set(LineRequestFlags::ACTIVE_LOW, !active_high);
    let found = gpio_cdev::Chip::new(chip).and_then(|mut chip| chip.get_line(*line));
    found.and_then(|line| line.request(flags, 0, "bms")).map_err(|error| {
        Failure::new(format!("cannot use line {line} of {}: {error}", chip.display()))
            .help("`gpioinfo` lists the lines and who holds them; you may need the group gpio")
    })
}

impl<D: Device, P: Pin> SpiPort<D, P> {
    /// Acts while the GPIO select, if any, is active, and releases it whatever happens.
    fn selected(&mut self, act: impl FnOnce(&mut D) -> io::Result<()>) -> PortResult {
        wait_precisely(GAP);
        let Some(select) = &mut self.select else {
            return act(&mut self.device).map_err(PortError::new);
        };
        select.set(true)?;
        wait_precisely(GAP);
        let outcome = act(&mut self.device).map_err(PortError::new);
        wait_precisely(GAP);
        outcome.and(select.set(false))
    }
}

impl<D: Device, P: Pin> Port for SpiPort<D, P> {
    fn exchange(&mut self, send: &[u8], receive: &mut [u8], _: u32) -> PortResult<usize> {
        self.selected(|device| device.transfer(send, receive)).map(|()| receive.len())
    }

    fn pulse_select(&mut self, us: u32) -> PortResult {
        let by_gpio = self.select.is_some();
        self.selected(|device| {
            if by_gpio {
                wait_precisely(Duration::from_micros(us.into()));
                return Ok(());
            }
            // The delay of one transfer has only 16 bits.
            let mut delays = vec![u16::MAX; (us / u32::from(u16::MAX)) as usize];
            delays.push((us % u32::from(u16::MAX)) as u16);
            device.hold(&delays)
        })
    }

    fn set_wake_pin(&mut self, high: bool) -> PortResult {
        self.wake.as_mut().map_or(Ok(()), |pin| pin.set(high))
    }

    fn set_spi_mode(&mut self, mode: u8) -> PortResult<Option<u8>> {
        // The two lowest flags are the mode's number.
        let before = (self.mode & SpiModeFlags::SPI_MODE_3).bits() as u8;
        self.mode.remove(SpiModeFlags::SPI_MODE_3);
        self.mode.insert(SpiModeFlags::from_bits_truncate(mode.into()));
        self.device.set_mode(self.mode).map(|()| Some(before)).map_err(PortError::new)
    }
}

impl Device for Spidev {
    fn transfer(&mut self, send: &[u8], receive: &mut [u8]) -> io::Result<()> {
        Spidev::transfer(self, &mut SpidevTransfer::read_write(send, receive))
    }

    fn hold(&mut self, delays_us: &[u16]) -> io::Result<()> {
        let mut transfers: Vec<_> = delays_us.iter().map(|&us| SpidevTransfer::delay(us)).collect();
        self.transfer_multiple(&mut transfers)
    }

    fn set_mode(&mut self, flags: SpiModeFlags) -> io::Result<()> {
        self.configure(SpidevOptions::new().mode(flags))
    }
}

impl Pin for LineHandle {
    fn set(&mut self, active: bool) -> PortResult {
        self.set_value(active.into()).map_err(PortError::new)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use std::sync::mpsc::{Sender, channel};
    use std::time::Instant;

    struct Recorder(&'static str, Sender<(String, Instant)>);

    impl Recorder {
        fn record(&self, what: impl std::fmt::Debug) {
            self.1.send((format!("{} {what:?}", self.0), Instant::now())).unwrap();
        }
    }

    impl Device for Recorder {
        fn transfer(&mut self, send: &[u8], _: &mut [u8]) -> io::Result<()> {
            self.record(send);
            Err(io::Error::other("broken"))
        }

        fn hold(&mut self, delays_us: &[u16]) -> io::Result<()> {
            self.record(delays_us);
            Ok(())
        }

        fn set_mode(&mut self, flags: SpiModeFlags) -> io::Result<()> {
            self.record(flags.bits());
            Ok(())
        }
    }

    impl Pin for Recorder {
        fn set(&mut self, active: bool) -> PortResult {
            self.record(active);
            Ok(())
        }
    }

    #[test]
    fn the_select_is_held_for_a_pulse_and_released_after_an_error() {
        let (sender, events) = channel();
        let part = |name| Recorder(name, sender.clone());
        let mut port = SpiPort {
            device: part("spi"),
            mode: SpiModeFlags::SPI_MODE_1 | SpiModeFlags::SPI_CS_HIGH,
            select: Some(part("select")),
            wake: Some(part("wake")),
        };
        port.pulse_select(3000).unwrap();
        assert!(port.exchange(&[7], &mut [0], 0).is_err());
        port.set_wake_pin(true).unwrap();
        port.select = None;
        port.pulse_select(70_000).unwrap();
        assert_eq!(port.set_spi_mode(2).unwrap(), Some(1));

        let (names, times): (Vec<_>, Vec<_>) = events.try_iter().unzip();
        let expected = "select true, select false, select true, spi [7], select false, \
                        wake true, spi [65535, 4465], spi 6";
        assert_eq!(names.join(", "), expected);
        assert!(times[1] - times[0] >= Duration::from_millis(3));
    }
}
