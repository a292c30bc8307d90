//! Asks Linux to pass a serial port's bytes on at once. An FTDI adapter's latency timer then falls from
//! 16 ms to 1 ms, until it is unplugged.
//!
//! The one crate that wraps this call needs libclang to build.
#![allow(unsafe_code, reason = "an ioctl")]

use libc::{Ioctl, TIOCGSERIAL, TIOCSSERIAL, c_int};
use std::io;
use std::os::fd::AsRawFd;

const ASYNC_LOW_LATENCY: c_int = 1 << 13;

/// The start of the kernel's `serial_struct`, and more than enough room for the rest.
#[derive(Default)]
#[repr(C)]
struct Settings {
    type_line_port_and_irq: [c_int; 4],
    flags: c_int,
    rest: [u64; 16],
}

/// Fails where the driver has no such setting, or does not allow it.
pub fn request(port: &impl AsRawFd) -> io::Result<()> {
    set_flag(|request, settings| {
        // SAFETY: both requests touch one `serial_struct`, for which `settings` has the room and the
        // alignment, and any bytes are valid in it.
        match unsafe { libc::ioctl(port.as_raw_fd(), request, std::ptr::from_mut(settings)) } {
            0 => Ok(()),
            _ => Err(io::Error::last_os_error()),
        }
    })
}

fn set_flag(mut control: impl FnMut(Ioctl, &mut Settings) -> io::Result<()>) -> io::Result<()> {
    let mut settings = Settings::default();
    control(TIOCGSERIAL, &mut settings)?;
    settings.flags |= ASYNC_LOW_LATENCY;
    control(TIOCSSERIAL, &mut settings)
}

#[test]
fn the_flag_is_added_to_the_drivers_settings_where_it_has_any() {
    let mut written = None;
    let driver = |request, settings: &mut Settings| {
        match request {
            TIOCGSERIAL => (settings.flags, settings.rest[0]) = (0x0040, 7),
            _ => written = Some((request, settings.flags, settings.rest[0])),
        }
        Ok(())
    };
    set_flag(driver).unwrap();
    assert_eq!(written, Some((TIOCSSERIAL, 0x2040, 7)));
    assert_eq!(std::mem::offset_of!(Settings, flags), 16);
    assert!(request(&serialport::TTYPort::pair().unwrap().1).is_err());
}
