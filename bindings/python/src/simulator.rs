//! The simulator. It panics at a wrong index, so each is checked here.

use crate::chip::Chip;
use crate::device::Device;
use crate::error::{Outcome, Raised, bad_value, named};
use crate::transport::End;
use bms_link::blocking::Transport;
use bms_regs::Microseconds;
use bms_regs::wire::{Spi, Tpl, Uart};
use bms_sim::{Glitch, GlitchKind, Line};
use bms_sim_parts::Parts;
use pyo3::exceptions::{PyIndexError, PyOSError};
use pyo3::prelude::*;

#[derive(Clone)]
pub enum Chain {
    Spi(bms_sim::Simulator<Spi>),
    Tpl(bms_sim::Simulator<Tpl>),
    Uart(bms_sim::Simulator<Uart>),
}

/// Evaluates `$body` with the simulator, whatever its wire.
macro_rules! on_wire {
    ($chain:expr, $it:ident => $body:expr) => {
        match $chain {
            Chain::Spi($it) => $body,
            Chain::Tpl($it) => $body,
            Chain::Uart($it) => $body,
        }
    };
}
pub(crate) use on_wire;

#[pyclass(frozen, module = "bms_link._native")]
pub struct Simulator {
    pub chain: Chain,
    parts: Parts,
}

pub fn index(what: &str, index: i64, count: usize) -> Outcome<usize> {
    let message = || format!("there is no {what} {index}; there are {count}, counted from 0");
    let found = usize::try_from(index).ok().filter(|&index| index < count);
    found.ok_or_else(|| PyIndexError::new_err(message()).into())
}

impl Simulator {
    fn drive<T>(
        &self,
        call: impl FnOnce(&mut End) -> Result<T, crate::error::DriverError>,
    ) -> PyResult<T> {
        call(&mut End::Simulated(self.chain.clone())).map_err(|error| PyOSError::new_err(error.0))
    }
}

#[pymethods]
impl Simulator {
    #[new]
    fn new(chip: &Chip, devices: usize, wire: Option<&str>) -> Outcome<Self> {
        let usual = bms_cli::embed::wire_for(chip.0.loaded()?.wires(), devices.min(2) as u8);
        let description = &chip.0.description;
        let chain = match wire.unwrap_or(usual) {
            "spi" => bms_sim::Simulator::from_description(description, devices).map(Chain::Spi),
            "tpl" => bms_sim::Simulator::from_description(description, devices).map(Chain::Tpl),
            "uart" => bms_sim::Simulator::from_description(description, devices).map(Chain::Uart),
            other => return Err(bad_value(format!("a wire is spi, tpl or uart, not `{other}`"))),
        };
        Ok(Self { chain: chain.map_err(bad_value)?, parts: Parts::of(description) })
    }

    pub fn wire(&self) -> &'static str {
        match self.chain {
            Chain::Spi(_) => "spi",
            Chain::Tpl(_) => "tpl",
            Chain::Uart(_) => "uart",
        }
    }

    fn far_end(&self) -> Outcome<Self> {
        let chain = match &self.chain {
            Chain::Spi(_) => {
                return Err(bad_value("a ring needs a chain, and spi reaches one chip"));
            }
            Chain::Tpl(sim) => Chain::Tpl(sim.far_end()),
            Chain::Uart(sim) => Chain::Uart(sim.far_end()),
        };
        Ok(Self { chain, parts: self.parts.clone() })
    }

    fn device(&self, device: i64) -> Outcome<Device> {
        let found =
            on_wire!(&self.chain, it => it.device(index("device", device, it.device_count())?));
        Ok(Device(found, self.parts.clone()))
    }

    fn allow_unsimulated(&self) {
        on_wire!(&self.chain, it => it.allow_unsimulated());
    }

    fn add_noise(&self, seed: u64) {
        on_wire!(&self.chain, it => it.add_noise(seed));
    }

    fn now(&self) -> u64 {
        on_wire!(&self.chain, it => it.now().0)
    }

    fn advance(&self, py: Python<'_>, us: u64) {
        py.detach(|| on_wire!(&self.chain, it => it.advance(Microseconds(us))));
    }

    fn alert(&self) -> bool {
        on_wire!(&self.chain, it => it.alert())
    }

    fn exchange(&self, send: &[u8], size: u16, us: u32) -> PyResult<Vec<u8>> {
        let mut receive = vec![0; size.into()];
        if self.wire() == "spi" && send.len() != receive.len() {
            return Err(bad_value("on SPI, as many bytes come as are sent").into());
        }
        let count = self.drive(|end| end.exchange(send, &mut receive, us))?;
        receive.truncate(count);
        Ok(receive)
    }

    fn pulse_select(&self, us: u32) -> PyResult<()> {
        self.drive(|end| end.pulse_select(us))
    }

    fn set_wake_pin(&self, high: bool) -> PyResult<()> {
        self.drive(|end| end.set_wake_pin(high))
    }

    fn set_standby_pin(&self, high: bool) -> PyResult<()> {
        self.drive(|end| end.set_standby_pin(high))
    }

    /// Without a `skip`, the glitch lasts.
    fn inject(
        &self,
        kind: &str,
        line: &str,
        place: usize,
        value: u32,
        skip: Option<u64>,
    ) -> Outcome {
        let line = named("line", &[Line::Request, Line::Reply, Line::Receive], line)?;
        let device =
            || index("device", place as i64, on_wire!(&self.chain, it => it.device_count()));
        let glitch = match named("glitch", GlitchKind::ALL, kind)? {
            GlitchKind::Flip => Glitch::Flip { line, bit: place },
            GlitchKind::Burst => Glitch::Burst { line, bit: place, pattern: value },
            GlitchKind::DropByte => Glitch::DropByte { line, at: place },
            GlitchKind::ExtraByte => {
                Glitch::ExtraByte { line, at: place, value: value.try_into().map_err(bad_value)? }
            }
            GlitchKind::Late => Glitch::Late { bytes: place, by: Microseconds(value.into()) },
            GlitchKind::Stuck => Glitch::Stuck { line, high: value != 0 },
            GlitchKind::StaleReply => Glitch::StaleReply,
            GlitchKind::RepeatedReply => Glitch::RepeatedReply,
            GlitchKind::WrongNode => Glitch::WrongNode,
            GlitchKind::WrongRegister => Glitch::WrongRegister,
            GlitchKind::BrokenChain => Glitch::BrokenChain { device: device()? },
            GlitchKind::Reset => Glitch::Reset { device: device()? },
            GlitchKind::Sleep => Glitch::Sleep { device: device()? },
            GlitchKind::ErrorBeforeSend => Glitch::ErrorBeforeSend,
            GlitchKind::ErrorAfterSend => Glitch::ErrorAfterSend,
            GlitchKind::ShortRead => Glitch::ShortRead { missing: place },
            _ => return Err(bad_value(format!("`{kind}` can only come at random"))),
        };
        on_wire!(&self.chain, it => skip.map_or_else(|| it.inject_lasting(glitch), |skip| it.inject(skip, glitch)));
        Ok(())
    }

    fn inject_random(&self, seed: u64, rate: f64, kinds: Option<Vec<String>>) -> Outcome {
        if !(0.0..=1.0).contains(&rate) {
            return Err(bad_value(format!("a rate is from 0 to 1, not {rate}")));
        }
        let chosen = |names: Vec<String>| {
            names.iter().map(|it| named("glitch", GlitchKind::ALL, it)).collect()
        };
        let kinds: Vec<_> = kinds.map_or(Ok::<_, Raised>(GlitchKind::ALL.to_vec()), chosen)?;
        on_wire!(&self.chain, it => it.inject_random(seed, rate, &kinds));
        Ok(())
    }

    fn heal(&self) {
        on_wire!(&self.chain, it => it.heal());
    }
}
