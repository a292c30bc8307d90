//! A port, the simulator or a Python object as the link's transport.

use crate::error::DriverError;
use crate::simulator::{Chain, on_wire};
use bms_cli::embed::{Port, wait_precisely};
use bms_link::{Ring, Route, blocking::Transport};
use pyo3::exceptions::{PyException, PyValueError};
use pyo3::{call::PyCallArgs, prelude::*, types::PyBytes};
use std::sync::{Arc, Mutex, PoisonError};
use std::{fmt, time::Duration};

type Done<T = ()> = Result<T, DriverError>;

/// An exception that the link must not swallow, such as Ctrl-C. It is raised once the call is over.
#[derive(Clone, Default)]
pub struct Deferred(Arc<Mutex<Option<PyErr>>>);

impl Deferred {
    fn keep(&self, error: PyErr) {
        self.0.lock().unwrap_or_else(PoisonError::into_inner).get_or_insert(error);
    }

    pub fn take(&self) -> Option<PyErr> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner).take()
    }
}

pub enum End {
    Port(Box<dyn Port>),
    Simulated(Chain),
    Object(Object),
}

pub struct Object(pub Py<PyAny>, pub Deferred);

impl Object {
    fn failed(&self, py: Python<'_>, error: PyErr) -> DriverError {
        if !error.is_instance_of::<PyException>(py) {
            self.1.keep(error.clone_ref(py));
        }
        DriverError(error.to_string(), Some(error))
    }

    /// Returns whether the object has the method.
    fn call_if_there(&self, method: &str, arguments: impl for<'py> PyCallArgs<'py>) -> Done<bool> {
        Python::attach(|py| {
            let call =
                || self.0.bind(py).getattr_opt(method)?.map(|it| it.call1(arguments)).transpose();
            call().map(|result| result.is_some()).map_err(|error| self.failed(py, error))
        })
    }

    fn exchange(&self, send: &[u8], receive: &mut [u8], us: u32) -> Done<usize> {
        Python::attach(|py| {
            let mut call = || {
                let arguments = (PyBytes::new(py, send), receive.len(), seconds(us));
                let bytes: Vec<u8> = self.0.call_method1(py, "exchange", arguments)?.extract(py)?;
                let (count, room) = (bytes.len(), receive.len());
                let too_many = || {
                    PyValueError::new_err(format!(
                        "exchange gave {count} bytes, not at most {room}"
                    ))
                };
                receive.get_mut(..count).ok_or_else(too_many)?.copy_from_slice(&bytes);
                Ok(count)
            };
            call().map_err(|error| self.failed(py, error))
        })
    }

    /// A wait that is cut short would let a result be read too early, so it is made again.
    fn delay_us(&self, us: u32) {
        match self.call_if_there("delay", (seconds(us),)) {
            Ok(true) => return,
            Ok(false) => {}
            Err(DriverError(_, error)) => error.into_iter().for_each(|error| self.1.keep(error)),
        }
        wait_precisely(Duration::from_micros(us.into()));
    }
}

fn seconds(us: u32) -> f64 {
    f64::from(us) / 1e6
}

fn of_port(error: impl fmt::Debug) -> DriverError {
    DriverError(format!("{error:?}"), None)
}

fn of_simulator(error: bms_sim::PortError) -> DriverError {
    DriverError(error.to_string(), None)
}

/// The monitor is told the wire by name.
impl Transport for End {
    type Error = DriverError;
    type Wire = bms_regs::wire::Uart;

    fn exchange(&mut self, send: &[u8], receive: &mut [u8], us: u32) -> Done<usize> {
        match self {
            Self::Port(port) => port.exchange(send, receive, us).map_err(of_port),
            Self::Simulated(chain) => {
                on_wire!(chain, it => Transport::exchange(it, send, receive, us))
                    .map_err(of_simulator)
            }
            Self::Object(object) => object.exchange(send, receive, us),
        }
    }

    fn pulse_select(&mut self, us: u32) -> Done {
        match self {
            Self::Port(port) => port.pulse_select(us).map_err(of_port),
            Self::Simulated(chain) => {
                on_wire!(chain, it => Transport::pulse_select(it, us)).map_err(of_simulator)
            }
            Self::Object(object) if object.call_if_there("pulse_select", (seconds(us),))? => Ok(()),
            Self::Object(_) => {
                Err(DriverError("this chip needs a method `pulse_select`".into(), None))
            }
        }
    }

    fn set_wake_pin(&mut self, high: bool) -> Done {
        match self {
            Self::Port(port) => port.set_wake_pin(high).map_err(of_port),
            Self::Simulated(chain) => {
                on_wire!(chain, it => Transport::set_wake_pin(it, high)).map_err(of_simulator)
            }
            Self::Object(object) => object.call_if_there("set_wake_pin", (high,)).map(drop),
        }
    }

    fn set_standby_pin(&mut self, high: bool) -> Done {
        match self {
            Self::Port(_) => Ok(()),
            Self::Simulated(chain) => {
                on_wire!(chain, it => it.set_standby_pin(high)).map_err(of_simulator)
            }
            Self::Object(object) => object.call_if_there("set_standby_pin", (high,)).map(drop),
        }
    }

    fn delay_us(&mut self, us: u32) {
        match self {
            Self::Port(port) => port.delay_us(us),
            Self::Simulated(chain) => on_wire!(chain, it => Transport::delay_us(it, us)),
            Self::Object(object) => object.delay_us(us),
        }
    }
}

pub enum Ends {
    One(End),
    Ring(Ring<End, End>),
}

macro_rules! forward {
    ($($name:ident($($argument:ident: $type:ty),*) -> $result:ty;)*) => {$(
        fn $name(&mut self, $($argument: $type),*) -> $result {
            match self {
                Self::One(end) => end.$name($($argument),*),
                Self::Ring(ring) => ring.$name($($argument),*),
            }
        }
    )*};
}

impl Transport for Ends {
    type Error = DriverError;
    type Wire = bms_regs::wire::Uart;

    forward! {
        exchange(send: &[u8], receive: &mut [u8], us: u32) -> Done<usize>;
        send_pair(frame: &[u8], spacing_us: u32) -> Done;
        pulse_select(us: u32) -> Done;
        set_wake_pin(high: bool) -> Done;
        set_standby_pin(high: bool) -> Done;
        delay_us(us: u32) -> ();
        set_route(route: Route) -> ();
    }

    fn route(&self) -> Option<Route> {
        if let Self::Ring(ring) = self { ring.route() } else { None }
    }
}
