//! `--port`: a serial adapter.

use super::Connection;
use super::port::{Port, PortError, PortResult};
use crate::failure::{Failure, Result};
use bms_link::Serial;
use bms_link::blocking::Transport;
use serialport::ErrorKind;
use std::io;

pub fn open(path: &str, connection: &Connection) -> Result<Box<dyn Port>> {
    let port = serialport::new(path, connection.baud).open_native();
    let port = Box::new(port.map_err(|it| cannot_open(path, &it))?);
    // Without it, everything works and is only slower.
    #[cfg(target_os = "linux")]
    let _ = super::low_latency::request(&*port);
    let serial = if connection.msb_first { Serial::msb_first(port) } else { Serial::new(port) };
    Ok(Box::new(serial.with_latency(connection.latency)))
}

fn cannot_open(path: &str, error: &serialport::Error) -> Failure {
    let help = match error.kind() {
        ErrorKind::Io(io::ErrorKind::NotFound) => {
            "check that the adapter is plugged in; on Linux, `ls /dev/serial/by-id` lists them"
        }
        ErrorKind::Io(io::ErrorKind::PermissionDenied) => {
            "join the group that owns the port (`ls -l` shows it; often dialout), and log in again"
        }
        ErrorKind::NoDevice => "check that it is plugged in, and that no other program has it open",
        _ => "check that it is a serial port, and that it can run at the speed of --baud",
    };
    Failure::new(format!("cannot open {path}: {error}")).help(help)
}

impl Port for Serial {
    fn exchange(&mut self, send: &[u8], receive: &mut [u8], timeout_us: u32) -> PortResult<usize> {
        Transport::exchange(self, send, receive, timeout_us).map_err(PortError::new)
    }
}

/// No test can count on being denied a file, since it may run as root.
#[test]
fn a_denied_port_names_the_group() {
    let denied = serialport::Error::new(ErrorKind::Io(io::ErrorKind::PermissionDenied), "denied");
    let Failure::Failed { help, .. } = cannot_open("tty", &denied) else { panic!() };
    assert!(help.unwrap().contains("dialout"));
}
