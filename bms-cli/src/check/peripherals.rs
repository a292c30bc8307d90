//! Probes of the digital pins, the I2C controller, the EEPROM and the fuses.

use super::bench::{Bench, Outcome, call, ensure};
use bms_link::{I2c, Pins, loaded};
use bms_regs::Hertz;
use bms_sim::I2cTarget;
use embedded_hal::i2c::I2c as _;

fn start_with(bench: &mut Bench<'_>, pins: Pins) -> Outcome {
    let all = vec![pins; bench.config.devices.len()];
    let mut config = loaded::Config::new(bench.config.devices);
    config.pins = Some(&all);
    call("start", bench.monitor.start(&config))?;
    call("attach", bench.monitor.attach(&config))
}

/// Each pin as an output, with the next as an input.
pub fn pins(bench: &mut Bench<'_>) -> Outcome {
    let count = bench.device.pin_count().min(15) as u8;
    for (output, input) in (0..count).map(|pin| (pin, (pin + 1) % count)) {
        start_with(bench, Pins::NONE.input(input).output(output, false))?;
        for high in [true, false] {
            bench.device.pull_pin(input.into(), !high);
            call("set_pin", bench.monitor.set_pin(bench.node, output, high))?;
            let shown = call("pin", bench.monitor.pin(bench.node, output))?;
            let follows = bench.device.pin(output.into()) == Some(high) && shown == high;
            ensure(follows, format!("pin {output} does not follow as an output"))?;
            let follows =
                input == output || call("pin", bench.monitor.pin(bench.node, input))? != high;
            ensure(follows, format!("pin {input} does not follow as an input"))?;
        }
    }
    Ok(())
}

/// Gives back what it was sent, last byte first.
#[derive(Clone, Default)]
struct Stack(Vec<u8>);

impl I2cTarget for Stack {
    fn start(&mut self, _: bool) -> bool {
        true
    }

    fn write(&mut self, byte: u8) -> bool {
        self.0.push(byte);
        true
    }

    fn read(&mut self) -> u8 {
        self.0.pop().unwrap_or(0xFF)
    }
}

pub fn i2c(bench: &mut Bench<'_>) -> Outcome {
    start_with(bench, Pins::NONE.i2c())?;
    bench.device.attach_i2c(0x48, Stack::default());
    let (mut bus, mut read) = (I2c::new(&mut bench.monitor, bench.node, Hertz(400_000)), [0; 3]);
    call("i2c_transaction", bus.write_read(0x48, &[1, 2, 3], &mut read))?;
    ensure(read == [3, 2, 1], format!("a target that sends [3, 2, 1] reads {read:?}"))?;
    ensure(bus.write(0x49, &[1]).is_err(), "a write to no target succeeds")
}

pub fn eeprom(bench: &mut Bench<'_>) -> Outcome {
    let (first, mut read) = (bench.chip.parameter("calibration_bytes").unwrap_or(0) as u8, [0; 2]);
    bench.device.fit_eeprom(&[]);
    bench.start()?;
    call("write_eeprom", bench.monitor.write_eeprom(bench.node, first, &[0x5A, 0xC3]))?;
    call("read_eeprom", bench.monitor.read_eeprom(bench.node, first, &mut read))?;
    let held = bench.device.eeprom().unwrap_or_default();
    ensure(
        read == [0x5A, 0xC3] && held[first.into()..].starts_with(&read),
        "bytes do not read back",
    )
}

pub fn fuses(bench: &mut Bench<'_>) -> Outcome {
    let count = bench.chip.parameter("fuse_words").unwrap_or(0) as u16;
    let words: Vec<_> = (0..count).map(|address| 0x8100 + address).collect();
    words.iter().enumerate().for_each(|(address, &word)| bench.device.set_fuse(address, word));
    bench.start()?;
    let mut read = vec![0; words.len()];
    call("read_fuses", bench.monitor.read_fuses(bench.node, 0, &mut read))?;
    ensure(read == words, "the words are not those at their addresses")
}
