//! What the simulator does not model fails, in place of plausible data.

use bms_codegen::Description;
use bms_link::{Cells, Error, Node, loaded};
use bms_regs::wire::{Spi, Uart, Wire};
use bms_sim::{PortError, Simulator};

/// An address, a word to write or else a read, and the name in the error.
type Case = (u16, Option<u16>, &'static str);

fn fails_until_allowed<W: Wire + Send>(name: &str, cells: u8, cases: &[Case]) {
    let description = Description::builtin(name).unwrap();
    let chip = loaded::Loaded::new(&description).unwrap();
    for &(address, word, expected) in cases {
        let sim = Simulator::<W>::from_description(&description, 1).unwrap();
        let mut monitor = loaded::Monitor::new(&chip, sim.clone()).unwrap();
        monitor.start(&loaded::Config::new(&[Cells::Count(cells)])).unwrap();
        let mut ask = || match word {
            Some(word) => monitor.bus().write_word_hazardous(Node::FIRST, address, word, 0),
            None => monitor.bus().take_words(Node::FIRST, address, &mut [0]),
        };
        let source = PortError::NotSimulated(expected);
        assert_eq!(ask(), Err(Error::Transport { node: Node::FIRST, source }));
        assert!(sim.unsimulated().is_empty());
        sim.allow_unsimulated();
        assert_eq!((ask(), ask(), sim.unsimulated()), (Ok(()), Ok(()), vec![expected]));
        monitor.keep_alive().unwrap();
    }
}

#[test]
fn each_chip_names_what_it_lacks() {
    let mc33772c = [
        (0x1E, Some(0x0100), "GPIO_CFG2.GPIO0_WU"),
        (0x70, Some(0x8008), "FUSE_MIRROR_CNTL.FSTM"),
        (0x6D, None, "DED_ENCODE1"),
    ];
    fails_until_allowed::<Spi>("mc33772c", 6, &mc33772c);
    let bmi7018 =
        [(0x0401, Some(0x0030), "FEH_ALARM_CFG.ALARMOUT"), (0x0480, None, "FEH_POR_REASON")];
    fails_until_allowed::<Spi>("bmi7018", 18, &bmi7018);
    let an49503a = [(0x17, Some(0x2400), "GPIOSEL.GPIO6SEL")];
    fails_until_allowed::<Spi>("an49503a", 16, &an49503a);
    let tle9012dqu = [(0x37, Some(0x8800), "GPIO.PWM_PWM0"), (0x3F, None, "STRESS_AUX")];
    fails_until_allowed::<Uart>("tle9012dqu", 12, &tle9012dqu);
    fails_until_allowed::<Uart>("tle9018dqk", 18, &[(0x38, None, "GEN_STAT")]);
}

#[test]
fn an_i2c_transaction_without_its_stop_fails() {
    let sim = Simulator::<Spi>::new(bms_regs::bmi7018::Bmi7018, 1).unwrap();
    let mut bus = bms_link::blocking::Bus::<_, _>::new(bms_regs::bmi7018::Bmi7018, sim);
    bus.enumerate(1).unwrap();
    bus.write_word(Node::FIRST, 0xC00, 1, 1).unwrap();
    let outcome = bus.write_word(Node::FIRST, 0xC01, 2, 0);
    assert!(matches!(outcome, Err(Error::Transport { source: PortError::NotSimulated(_), .. })));
}

#[test]
fn a_revision_that_sets_one_up_still_starts() {
    let text = "chip: lower\nextends: an49503a\nroles:\n  limit_setup: [INR_CTL.INR_EN = 0, CB_CTL.CB_PROTECT = 1]";
    let description = Description::parse("lower.yaml", text.as_bytes()).unwrap();
    let chip = loaded::Loaded::new(&description).unwrap();
    let sim = Simulator::<Spi>::from_description(&description, 1).unwrap();
    let mut config = loaded::Config::new(&[Cells::Count(16)]);
    config.overvoltage = Some(bms_regs::Microvolts::from_millivolts(4200));
    loaded::Monitor::new(&chip, sim.clone()).unwrap().start(&config).unwrap();
    let control = sim.device(0).peek(bms_regs::an49503a::CB_CTL.address());
    assert_eq!(control.map(|word| word & 0x10), Some(0x10));
}
