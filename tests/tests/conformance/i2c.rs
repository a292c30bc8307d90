//! The I2C bus of a device.

use crate::life::assert_measures;
use crate::pins::{address, fit};
use crate::sweep::{every_trouble, once_more};
use crate::{on_every_rig, on_most_rigs};
use bms_codegen::Description;
use bms_link::{Cells, Config, Error, I2c, Node, PeripheralError, Pins, Refusal};
use bms_link::{asynch, blocking, loaded};
use bms_regs::{Hertz, Microseconds, bmi7018::Bmi7018, plumbing::Ability, wire};
use bms_sim::{Device, I2cTarget, Simulator};
use bms_tests::rig::{Op, Rig, Value};
use embassy_futures::block_on;
use embedded_hal::i2c::{Error as _, ErrorKind, I2c as _, NoAcknowledgeSource, Operation};
use std::cell::RefCell;

const ADDRESS: u8 = 0x48;
const SCL: usize = 4;
const SDA: usize = 5;

/// Writes down all that it sees, and gives bytes that count up. It takes no 0xEE.
#[derive(Clone, Default)]
struct Witness {
    seen: Vec<String>,
    next: u8,
}

impl I2cTarget for Witness {
    fn start(&mut self, reads: bool) -> bool {
        self.seen.push(if reads { "R" } else { "W" }.into());
        true
    }

    fn write(&mut self, byte: u8) -> bool {
        self.seen.push(format!("{byte:02X}"));
        byte != 0xEE
    }

    fn read(&mut self) -> u8 {
        self.next = self.next.wrapping_add(1);
        self.next
    }

    fn stop(&mut self) {
        self.seen.push("P".into());
    }
}

fn take_seen(device: &Device) -> String {
    device.with_i2c_target(ADDRESS, |witness: &mut Witness| std::mem::take(witness).seen.join(" "))
}

fn start(rig: &mut Rig) -> (Node, Device) {
    let node = fit(rig, Pins::NONE.i2c());
    rig.device(node).attach_i2c(ADDRESS, Witness::default());
    rig.must(Op::Start);
    (node, rig.device(node))
}

#[test]
fn writes_and_reads_of_every_length_reach_the_target() {
    static BYTES: [u8; 35] = [0xA5; 35];
    on_most_rigs(&[Ability::I2c], |rig| {
        let (node, device) = start(rig);
        let lengths =
            [(1, 0), (2, 0), (35, 0), (0, 1), (0, 2), (0, 35), (1, 1), (2, 3), (1, 33), (33, 1)];
        for (written, read) in lengths {
            let bytes = rig.must(Op::I2c(node, ADDRESS, &BYTES[..written], read)).bytes();
            assert_eq!(bytes, Vec::from_iter(1..=read as u8));
            let write =
                if written > 0 { format!("W {}", "A5 ".repeat(written)) } else { "".into() };
            assert_eq!(take_seen(&device), write + if read > 0 { "R P" } else { "P" });
            rig.must(Op::KeepAlive);
        }
        rig.must(Op::Restart);
        rig.must(Op::Attach);
        assert_measures(rig);
    });
}

#[test]
fn the_registers_hold_what_the_datasheet_asks_for() {
    on_every_rig(&[Ability::I2c], |rig| {
        let (node, device) = start(rig);
        rig.must(Op::I2c(node, ADDRESS, &[0x12, 0x34], 2));
        // Tables 145, 147 and 151: 400 kHz; a turn after 3 bytes, and a stop; the bytes, low half first.
        let names = ["I2C_CFG", "I2C_CTRL", "I2C_DATA0", "I2C_DATA1", "I2C_DATA2"];
        let words = names.map(|name| device.peek(address(rig, name)).unwrap());
        assert_eq!(words, [0x0003, 0x0340, 0x1290, 0x9134, 0x0201]);
    });
}

#[test]
fn what_goes_wrong_on_the_bus_is_named_and_leaves_it_free() {
    on_most_rigs(&[Ability::I2c], |rig| {
        rig.setup.watchdog =
            (rig.setup.devices.len() <= 3).then_some(Microseconds::from_millis(40));
        let (node, device) = start(rig);
        let status = address(rig, "I2C_STAT");
        let cases: [(u8, &[u8], _, _, _); 5] = [
            (0x49, &[1], None, PeripheralError::AddressNack, ""),
            (0x49, &[], None, PeripheralError::AddressNack, ""),
            (ADDRESS, &[1, 0xEE, 2], None, PeripheralError::DataNack, "W 01 EE P"),
            (ADDRESS, &[1], Some(SDA), PeripheralError::WrongBit, ""),
            (ADDRESS, &[1], Some(SCL), PeripheralError::Timeout, ""),
        ];
        for (address, sent, held, error, seen) in cases {
            held.inspect(|&line| device.short_pin(line, Some(false)));
            let outcome = rig.run(Op::I2c(node, address, sent, 1));
            assert_eq!(outcome, Err(Error::Peripheral { node, error }));
            held.inspect(|&line| device.short_pin(line, None));
            assert_eq!(take_seen(&device), seen);
            assert_eq!(device.peek(status).unwrap() & 0b11, 0, "{error:?}");
            rig.must(Op::KeepAlive);
            assert_eq!(rig.must(Op::I2c(node, ADDRESS, &[7], 1)).bytes(), [1]);
            assert_eq!(take_seen(&device), "W 07 R P");
        }
    });
}

#[test]
fn no_trouble_repeats_a_transaction_or_passes_an_old_one_off() {
    every_trouble(
        Ability::I2c,
        |rig| {
            let (node, device) = start(rig);
            // It leaves a good status behind, and other bytes.
            rig.must(Op::I2c(node, ADDRESS, &[0x21, 0x22, 0x23], 3));
            device.with_i2c_target(ADDRESS, |it: &mut Witness| it.seen.clear());
            Op::I2c(node, ADDRESS, &[0x21, 0x22, 0x23], 3)
        },
        |rig, outcome, case| {
            // The next call comes at once, while the last transfer may still run.
            once_more(rig, Op::I2c(rig.last(), ADDRESS, &[0x99], 0));
            let seen = take_seen(&rig.device(rig.last()));
            let has_run = seen == "W 21 22 23 R P W 99 P";
            assert!(has_run || seen == "W 99 P", "{case}: {seen}");
            if let Some(Ok(value)) = outcome {
                assert!(has_run && value == Value::Bytes(vec![4, 5, 6]), "{case}");
            }
        },
    );
}

#[test]
fn a_bus_whose_pins_are_measured_is_refused() {
    on_most_rigs(&[Ability::I2c], |rig| {
        let (node, refused) = (rig.last(), Err(Refusal::Pins.into()));
        rig.device(node).attach_i2c(ADDRESS, Witness::default());
        for thermistors in [None, Some(5)] {
            rig.setup.thermistors = thermistors;
            rig.must(Op::Start);
            assert_eq!(rig.run(Op::I2c(node, ADDRESS, &[1], 0)), refused);
        }
        fit(rig, Pins::NONE.i2c());
        assert_eq!(rig.run(Op::Start), refused);
        assert_eq!(take_seen(&rig.device(node)), "");
    });
}

const THIRD: Node = Node::new(3).unwrap();
const CLOCK: Hertz = Hertz(100_000);
const CELLS: [Cells; 3] = [Cells::Count(18); 3];
const PINS: [Pins; 3] = [Pins::NONE, Pins::NONE, Pins::NONE.i2c()];
const CONFIG: Config<Bmi7018> = Config::new(&CELLS).pins(&PINS);

fn chain(target: impl I2cTarget + Clone) -> Simulator<wire::Tpl> {
    let sim = Simulator::new(Bmi7018, 3).unwrap();
    sim.device(2).attach_i2c(ADDRESS, target);
    sim
}

fn started(sim: &Simulator<wire::Tpl>) -> blocking::Monitor<Bmi7018, Simulator<wire::Tpl>, 3> {
    let mut monitor = blocking::Monitor::new(Bmi7018, sim.clone());
    monitor.start(&CONFIG).unwrap();
    monitor
}

#[test]
fn the_trait_keeps_its_contract_or_refuses() {
    use Operation::{Read, Write};
    let sim = chain(Witness::default());
    let (mut monitor, device) = (started(&sim), sim.device(2));
    let (mut bus, mut a, mut b) = (I2c::new(&mut monitor, THIRD, CLOCK), [0; 1], [0; 2]);
    bus.transaction(ADDRESS, &mut [Write(&[1]), Write(&[2, 3]), Read(&mut a), Read(&mut b)])
        .unwrap();
    assert_eq!((take_seen(&device).as_str(), a, b), ("W 01 02 03 R P", [1], [2, 3]));
    bus.write(ADDRESS, &[]).unwrap();
    assert_eq!(take_seen(&device), "W P");

    let nack = |source| ErrorKind::NoAcknowledge(source);
    assert_eq!(bus.read(0x10, &mut b).unwrap_err().kind(), nack(NoAcknowledgeSource::Address));
    assert_eq!(bus.write(ADDRESS, &[0xEE]).unwrap_err().kind(), nack(NoAcknowledgeSource::Data));
    assert_eq!(b, [2, 3]);

    let (sent, refused) = (sim.traffic().exchanges, Err(Refusal::I2cTransaction.into()));
    assert_eq!(bus.transaction(ADDRESS, &mut []), Ok(()));
    assert_eq!(bus.transaction(ADDRESS, &mut [Read(&mut a), Write(&[1])]), refused);
    assert_eq!(bus.write(ADDRESS, &[0; 36]), refused);
    assert_eq!(bus.write(ADDRESS, &[0; 300]), refused);
    assert_eq!(bus.write_read(ADDRESS, &[0], &mut [0; 34]), refused);
    assert_eq!(bus.read(ADDRESS, &mut []), refused);
    assert_eq!(bus.write(0x80, &[1]), Err(Refusal::Address.into()));
    let mut slow = I2c::new(&mut monitor, THIRD, Hertz(99_999));
    assert_eq!(slow.write(ADDRESS, &[1]), Err(Refusal::Value.into()));
    assert_eq!(sim.traffic().exchanges, sent);

    for (hertz, code) in [(100_000, 0), (399_999, 0), (400_000, 1), (1_000_000, 2), (3_400_000, 2)]
    {
        I2c::new(&mut monitor, THIRD, Hertz(hertz)).write(ADDRESS, &[1]).unwrap();
        assert_eq!(device.peek(0xC00), Some(code << 1 | 1), "{hertz}");
    }
}

#[test]
fn a_fork_has_targets_of_its_own() {
    let sim = chain(Witness::default());
    let fork = sim.fork();
    I2c::new(&mut started(&fork), THIRD, CLOCK).write(ADDRESS, &[1]).unwrap();
    assert_eq!([take_seen(&fork.device(2)), take_seen(&sim.device(2))], ["W 01 P", ""]);
}

/// An LM75 or a TMP102: a pointer, and four registers with the high byte first.
#[derive(Clone, Default)]
struct Thermometer {
    registers: [[u8; 2]; 4],
    pointer: usize,
    /// The bytes since the start.
    count: usize,
}

impl Thermometer {
    /// 0x1980 is 25.5 °C in both of their datasheets.
    fn warm() -> Self {
        Self { registers: [[0x19, 0x80], [0; 2], [0; 2], [0; 2]], ..Self::default() }
    }
}

impl I2cTarget for Thermometer {
    fn start(&mut self, _: bool) -> bool {
        self.count = 0;
        true
    }

    fn write(&mut self, byte: u8) -> bool {
        match self.count {
            0 => self.pointer = usize::from(byte & 3),
            count => self.registers[self.pointer][(count - 1) % 2] = byte,
        }
        self.count += 1;
        true
    }

    fn read(&mut self) -> u8 {
        self.count += 1;
        self.registers[self.pointer][(self.count - 1) % 2]
    }
}

#[test]
fn a_sensors_own_blocking_driver_lives_on_between_scans() {
    let sim = chain(Thermometer::warm());
    let monitor = RefCell::new(started(&sim));
    let mut sensor = lm75::Lm75::new(I2c::new(&monitor, THIRD, CLOCK), lm75::Address::default());
    assert_eq!(sensor.read_temperature().unwrap(), 25.5);

    // In the middle of a measurement, which it leaves good.
    let wait = monitor.borrow_mut().start_measurement().unwrap();
    sensor.set_os_temperature(80.0).unwrap();
    sim.advance(wait);
    let mut cells = [Err(bms_regs::NoValue::NotReady); 18];
    assert!(
        monitor.borrow_mut().cell_voltages(THIRD, &mut cells).unwrap().iter().all(Result::is_ok)
    );
    sim.device(2).with_i2c_target(ADDRESS, |chip: &mut Thermometer| {
        assert_eq!(chip.registers[3], [0x50, 0x00]);
        chip.registers[0] = [0xE7, 0x00];
    });
    assert_eq!(sensor.read_temperature().unwrap(), -25.0);

    let _elsewhere = monitor.borrow();
    let outcome = sensor.read_temperature();
    assert!(matches!(outcome, Err(lm75::Error::I2C(Error::Refused(Refusal::Busy)))));
}

#[test]
fn a_sensors_own_async_driver_works() {
    let sim = chain(Thermometer::warm());
    let mut monitor = asynch::Monitor::<_, _, 3>::new(Bmi7018, sim.clone());
    block_on(async {
        monitor.start(&CONFIG).await.unwrap();
        let bus = I2c::new(&mut monitor, THIRD, CLOCK);
        let mut sensor = tmp1x2::Tmp1x2::new(bus, tmp1x2::SlaveAddr::default());
        assert_eq!(sensor.read_temperature().await.unwrap(), 25.5);

        let shared = RefCell::new(monitor);
        let bus = I2c::new(&shared, THIRD, CLOCK);
        let mut sensor = tmp1x2::Tmp1x2::new(bus, tmp1x2::SlaveAddr::default());
        sensor.set_high_temperature_threshold(80.0).await.unwrap();
    });
    let limit = sim.device(2).with_i2c_target(ADDRESS, |chip: &mut Thermometer| chip.registers[3]);
    assert_eq!(limit, [0x50, 0x00]);
}

#[test]
fn it_works_for_a_loaded_description_too() {
    let chip = loaded::Loaded::new(&Description::builtin("bmi7018").unwrap()).unwrap();
    let mut monitor = loaded::Monitor::new(&chip, chain(Thermometer::warm())).unwrap();
    let mut config = loaded::Config::new(&CELLS);
    config.pins = Some(&PINS);
    monitor.start(&config).unwrap();
    let mut sensor = lm75::Lm75::new(I2c::new(&mut monitor, THIRD, CLOCK), ADDRESS);
    assert_eq!(sensor.read_temperature().unwrap(), 25.5);
    let shared = RefCell::new(monitor);
    let mut sensor = lm75::Lm75::new(I2c::new(&shared, THIRD, CLOCK), ADDRESS);
    assert_eq!(sensor.read_temperature().unwrap(), 25.5);
}
