//! Digital pins.

use crate::life::{assert_measures, flags, start_protected};
use crate::sweep::{every_trouble, once_more};
use crate::{on_every_rig, on_most_rigs};
use bms_link::{Error, FaultSet, Node, PeripheralError, Pins, Refusal};
use bms_regs::{Fault, Microvolts, NoValue, plumbing::Ability};
use bms_tests::rig::{Op, Rig, Value};

/// Every chip has these four.
const USUAL: Pins = Pins::NONE.input(0).output(1, false).output(2, true).input(3);

/// Gives the last device these pins, and the others none.
pub fn fit(rig: &mut Rig, pins: Pins) -> Node {
    let mut all = vec![Pins::NONE; rig.setup.devices.len()];
    all[rig.last().index()] = pins;
    rig.setup.pins = Some(all.leak());
    rig.last()
}

/// Where a register lies, since a revision may have moved it.
pub fn address(rig: &Rig, name: &str) -> u16 {
    let mut registers = rig.target.description.model().registers.iter();
    registers.find(|register| register.name == name).unwrap().members[0].address
}

fn driven(rig: &Rig) -> [Option<bool>; 4] {
    [0, 1, 2, 3].map(|pin| rig.device(rig.last()).pin(pin))
}

const FIRST_LEVELS: [Option<bool>; 4] = [None, Some(false), Some(true), None];
const SWAPPED: [Option<bool>; 4] = [None, Some(true), Some(false), None];

fn swap(rig: &mut Rig) {
    rig.must(Op::SetPin(rig.last(), 1, true));
    rig.must(Op::SetPin(rig.last(), 2, false));
    assert_eq!(driven(rig), SWAPPED);
}

fn family(rig: &Rig) -> &'static str {
    rig.target.link().family
}

#[test]
fn each_pin_is_driven_and_read_on_its_device_alone() {
    on_most_rigs(&[Ability::Pins], |rig| {
        let count = rig.device(rig.last()).pin_count() as u8;
        let pins = if rig.setup.devices.len() > 3 { 0..1 } else { 0..count };
        for (output, input) in pins.map(|pin| (pin, (pin + 1) % count)) {
            let node = fit(rig, Pins::NONE.output(output, true).input(input));
            rig.must(Op::Start);
            for high in [false, true] {
                rig.device(node).pull_pin(input.into(), !high);
                rig.must(Op::SetPin(node, output, high));
                assert_eq!(rig.must(Op::Pin(node, output)).level(), high);
                assert_eq!(rig.must(Op::Pin(node, input)).level(), !high);
                for (at, pin) in rig.nodes().flat_map(|at| (0..count).map(move |pin| (at, pin))) {
                    let expected = ((at, pin) == (node, output)).then_some(high);
                    assert_eq!(rig.device(at).pin(pin.into()), expected, "{at}, pin {pin}");
                }
            }
            assert_eq!(flags(rig, node).without(Fault::Notice), FaultSet::NONE);
        }
    });
}

#[test]
fn the_registers_hold_what_the_datasheets_ask_for() {
    on_every_rig(&[Ability::Pins], |rig| {
        let node = fit(rig, USUAL);
        rig.must(Op::Start);
        let words: &[(u16, u16)] = match rig.target.description.model().name.as_str() {
            // Tables 53 and 54, with the other pins as absolute inputs.
            "mc33772c" => &[(0x1D, 0b01_01_01_10_11_11_10), (0x1E, 0b0100)],
            // Tables 137 and 141, and of PRMM_AIN_CFG only AINAEN and the reset value.
            "bmi7018" => &[(0x800, 0x060F), (0x802, 0b0100), (0x180A, 0x0030)],
            // Section 4.42: DIR_GPIO1, and DIR_, OUT_ and IN_PWM0.
            "tle9012dqu" => &[(0x37, 1 << 5 | 1 << 13 | 1 << 12 | 1 << 10)],
            // Section 14.3.
            "an49503a" => &[(0x0C, 0x390F), (0x0D, 0), (0x0E, 0x0404)],
            _ => &[],
        };
        for &(address, word) in words {
            assert_eq!(rig.device(node).peek(address), Some(word), "{address:#X}");
        }
    });
}

#[test]
fn an_order_takes_or_fails_and_leaves_the_other_pins_alone() {
    every_trouble(
        Ability::Pins,
        |rig| {
            let node = fit(rig, USUAL);
            rig.must(Op::Start);
            rig.device(node).reset();
            assert!(rig.run(Op::KeepAlive).is_err());
            rig.must(Op::Repair);
            swap(rig);
            Op::SetPin(node, 2, true)
        },
        |rig, outcome, case| {
            let [_, other, own, _] = driven(rig);
            assert_ne!(other, Some(false), "{case}");
            assert!(own != Some(false) || !matches!(outcome, Some(Ok(_))), "{case}");
            assert!(!matches!(outcome, Some(Err(Error::Refused(_)))), "{case}");
            once_more(rig, Op::SetPin(rig.last(), 2, true));
            assert_eq!(driven(rig)[2], Some(true), "{case}");
        },
    );
}

#[test]
fn start_up_gives_an_output_its_level_before_it_drives_it() {
    on_most_rigs(&[Ability::Pins], |rig| {
        fit(rig, USUAL);
        for pauses in (0..).step_by(3).take(if rig.setup.devices.len() == 1 { 1000 } else { 0 }) {
            rig.device(rig.last()).reset();
            let is_done = rig.run_for(Op::Start, pauses).is_some();
            let mut levels = driven(rig).into_iter().zip(FIRST_LEVELS);
            assert!(levels.all(|(now, first)| now == first || now.is_none() && !is_done));
            if is_done {
                break;
            }
        }
    });
}

#[test]
fn a_level_that_is_read_is_true_or_an_error() {
    every_trouble(
        Ability::Pins,
        |rig| {
            let node = fit(rig, USUAL);
            rig.must(Op::Start);
            rig.device(node).pull_pin(3, true);
            Op::Pin(node, 3)
        },
        |_, outcome, case| assert_ne!(outcome, Some(Ok(Value::Level(false))), "{case}"),
    );
}

#[test]
fn levels_outlive_all_but_a_new_set_up() {
    on_most_rigs(&[Ability::Pins, Ability::Watch], |rig| {
        let node = fit(rig, USUAL);
        start_protected(rig);
        assert_eq!(driven(rig), FIRST_LEVELS);
        swap(rig);
        for op in [Op::Protect, Op::Measure, Op::Repair, Op::Restart, Op::Attach, Op::KeepAlive] {
            rig.must(op);
            assert_eq!(driven(rig), SWAPPED, "{op:?}");
        }
        assert_measures(rig);

        rig.must(Op::Watch);
        let stands_by = family(rig) == "panasonic_spi";
        assert_eq!(driven(rig), if stands_by { SWAPPED } else { [None; 4] });
        rig.must(Op::Wake);
        let keeps = stands_by || family(rig) == "bcc";
        assert_eq!(driven(rig), if keeps { SWAPPED } else { FIRST_LEVELS });

        for op in [Op::Repair, Op::Recover, Op::Start] {
            swap(rig);
            if op == Op::Repair {
                rig.device(node).reset();
                let outcome = rig.run(Op::SetPin(node, 1, true));
                assert!(matches!(outcome, Err(Error::Reset { .. })), "{outcome:?}");
            }
            rig.must(op);
            assert_eq!(driven(rig), FIRST_LEVELS, "{op:?}");
        }
    });
}

#[test]
fn attach_finds_another_direction_and_repair_mends_it() {
    on_most_rigs(&[Ability::Pins], |rig| {
        for other in [USUAL.input(1), USUAL.output(3, false)] {
            fit(rig, other);
            rig.must(Op::Start);
            let node = fit(rig, USUAL);
            rig.must(Op::Restart);
            let outcome = rig.run(Op::Attach);
            assert!(matches!(outcome, Err(Error::Mismatch { node: at, .. }) if at == node));
            rig.must(Op::Repair);
            assert_eq!(driven(rig), FIRST_LEVELS);
        }
    });
}

#[test]
fn an_open_drain_leaves_its_pin_to_the_board() {
    on_every_rig(&[Ability::Pins], |rig| {
        let node = fit(rig, Pins::NONE.open_drain(2, true));
        if rig.target.count("gpio_open_drain") == 0 {
            return assert_eq!(rig.run(Op::Start), Err(Refusal::Pins.into()));
        }
        rig.must(Op::Start);
        for pulled in [false, true] {
            rig.device(node).pull_pin(2, pulled);
            assert_eq!((driven(rig)[2], rig.must(Op::Pin(node, 2)).level()), (None, pulled));
        }
        rig.must(Op::SetPin(node, 2, false));
        assert_eq!((driven(rig)[2], rig.must(Op::Pin(node, 2)).level()), (Some(false), false));
    });
}

#[test]
fn a_shorted_output_reads_as_it_is() {
    on_most_rigs(&[Ability::Pins], |rig| {
        let node = fit(rig, USUAL);
        rig.must(Op::Start);
        rig.device(node).short_pin(2, Some(false));
        assert!(!rig.must(Op::Pin(node, 2)).level());
        assert_eq!(flags(rig, node).contains(Fault::Sensor), family(rig) == "bcc");
    });
}

#[test]
fn pins_that_are_missing_or_taken_are_refused() {
    on_most_rigs(&[Ability::Pins, Ability::Thermistors], |rig| {
        let (refused, count) =
            (Err(Refusal::Pins.into()), rig.device(rig.last()).pin_count() as u8);
        let shares = matches!(family(rig), "bcc" | "tpl3");
        rig.setup.thermistors = Some(1);
        let mut wrong = vec![Pins::NONE.input(count), Pins::NONE.output(255, true)];
        wrong.extend(shares.then_some(Pins::NONE.output(0, false)));
        wrong.push(if rig.can(Ability::I2c) {
            Pins::NONE.i2c().input(4)
        } else {
            Pins::NONE.i2c()
        });
        for pins in wrong {
            fit(rig, pins);
            assert_eq!(rig.run(Op::Start), refused, "{pins:?}");
        }
        rig.setup.pins = Some(&[]);
        assert_eq!(rig.run(Op::Start), refused);

        let node = fit(rig, Pins::NONE.output(1, false).input(2));
        let level = rig.target.link().roles["gpio_level"].targets[1];
        rig.setup.register = Some((level.address, 0, 1 << level.lsb));
        assert_eq!(rig.run(Op::Start), Err(Refusal::Registers.into()));
        assert_eq!(rig.run(Op::SetPin(node, 1, true)), Err(Refusal::NotStarted.into()));
        assert_eq!(rig.sim.traffic().exchanges, 0);

        rig.setup.register = None;
        rig.must(Op::Start);
        let sent = rig.sim.traffic().exchanges;
        for pin in [count, 255].into_iter().chain(shares.then_some(0)) {
            assert_eq!(rig.run(Op::SetPin(node, pin, true)), refused);
            assert_eq!(rig.run(Op::Pin(node, pin)), refused);
        }
        assert_eq!(rig.sim.traffic().exchanges, sent);
        for input in [2, 3] {
            assert_eq!(rig.run(Op::SetPin(node, input, true)), refused);
        }
        assert_eq!(driven(rig), [None, Some(false), None, None]);
    });
}

#[test]
fn a_digital_pin_is_no_voltage() {
    on_most_rigs(&[Ability::Pins, Ability::AuxInputs], |rig| {
        let (node, volts) = (fit(rig, Pins::NONE.input(1).output(2, true)), Microvolts(1_000_000));
        (0..4).for_each(|input| rig.device(node).set_aux_voltage(input, volts));
        rig.must(Op::Start);
        rig.must(Op::Measure);
        for (input, read) in rig.must(Op::Aux(node)).voltages()[..4].iter().enumerate() {
            if matches!((family(rig), input), ("bcc" | "tpl3", 1 | 2)) {
                assert_eq!(*read, Err(NoValue::Invalid), "{input}");
            } else {
                assert!(read.is_ok_and(|read| read.0.abs_diff(volts.0) < 5_000), "{read:?}");
            }
        }
    });
}

#[test]
fn pins_without_their_supply_or_with_the_uart_on_them_fail() {
    on_most_rigs(&[Ability::Pins], |rig| {
        if rig.target.count("gpio_supply_flag") == 0 {
            return;
        }
        let node = fit(rig, USUAL);
        rig.must(Op::Start);
        let (device, gpio, diag) =
            (rig.device(node), address(rig, "GPIO"), address(rig, "GEN_DIAG"));
        // VIO_UV
        device.poke(gpio, device.peek(gpio).unwrap() | 0x8000);
        let off = Err(Error::Peripheral { node, error: PeripheralError::PinSupply });
        assert_eq!(rig.run(Op::SetPin(node, 2, true)), off);
        assert_eq!(rig.run(Op::Pin(node, 2)), off);
        rig.must(Op::ClearFaults(node, Fault::Notice.into()));
        assert!(rig.must(Op::Pin(node, 2)).level());

        // UART_WAKEUP
        device.poke(diag, device.peek(diag).unwrap() | 1);
        assert_eq!(rig.run(Op::Pin(node, 0)), Err(Refusal::Pins.into()));
        assert_eq!(rig.run(Op::SetPin(node, 1, true)), Err(Refusal::Pins.into()));
        rig.must(Op::SetPin(node, 2, false));
    });
}
