//! Register access: bursts, the message counter, missing registers and the discharge key.

use crate::pack::{regs::*, *};
use bms_link::blocking::Transport;
use bms_link::frame::tpl3::{Burst, Response, Target};

on_both_wires!(
    a_gap_in_the_counter_is_one_error,
    a_missing_register_is_named_and_the_next_read_works,
    no_burst_of_the_monitor_crosses_a_hole,
    only_a_hazardous_write_sends_the_discharge_key,
    a_stuck_line_is_never_a_value,
    the_id_has_its_low_word_first,
    both_chains_take_a_write_that_reads_as_zero,
    a_lost_write_is_made_again_or_reported,
);

/// Reads past the bus, and returns the frames of the response.
fn read_aside<W: Wire>(sim: &Simulator<W>, burst: Burst) -> Vec<Frame> {
    let (mut sim, target) = (sim.clone(), Target::new(1, 1).unwrap());
    let length = Response::new(target, burst, None).remaining_length();
    let mut received = vec![0; 8 + length];
    let request = Frame::read(0, target, burst);
    if W::IS_SPI {
        let (first, second) = received.split_at_mut(8);
        sim.exchange(request.as_bytes(), first, 0).unwrap();
        sim.exchange(Frame::nop(0, target, length).unwrap().as_bytes(), second, 0).unwrap();
    } else {
        sim.exchange(request.as_bytes(), &mut received, 1000).unwrap();
    }
    received[8..].chunks(14).map(|frame| Frame::parse(0, frame).unwrap()).collect()
}

fn a_gap_in_the_counter_is_one_error<W: Wire>()
where
    Bmi7018: Speaks<W>,
{
    let (sim, mut monitor) = started::<W>(1, &full(1));
    monitor.bus().set_retries(0);
    let mut read = || monitor.bus().read(ONE, SYS_PROD_VER).map(|read| read.word());
    assert_eq!(read(), Ok(0x0200));
    read_aside(&sim, Burst::new(0x10, 1, 1, false).unwrap());
    let gap = Err(Error::Link { node: ONE, cause: Cause::Counter });
    assert_eq!([read(), read(), read()], [gap, Ok(0x0200), Ok(0x0200)]);
}

#[test]
fn a_stale_reply_to_the_same_request_is_refused_even_after_an_error() {
    let (sim, mut monitor) = started::<Tpl>(1, &full(1));
    monitor.bus().set_retries(0);
    let storage = SYS_DS_STORAGE0.address();
    for error in [None, Some(Glitch::ErrorAfterSend)] {
        sim.device(0).poke(storage, 1);
        error.inspect(|&glitch| sim.inject(0, glitch));
        assert_eq!(monitor.bus().read(ONE, SYS_DS_STORAGE0).is_ok(), error.is_none());
        sim.device(0).poke(storage, 2);
        sim.inject(0, Glitch::StaleReply);
        assert!(monitor.bus().read(ONE, SYS_DS_STORAGE0).is_err());
        assert_eq!(monitor.bus().read(ONE, SYS_DS_STORAGE0).unwrap().word(), 2);
    }
}

fn a_missing_register_is_named_and_the_next_read_works<W: Wire>()
where
    Bmi7018: Speaks<W>,
{
    let (_, mut monitor) = started::<W>(1, &full(1));
    monitor.bus().set_retries(0);
    for (first, count) in [(0x0007, 1), (0x0000, 9), (0x0010, 20), (0x3FFE, 1)] {
        let outcome = monitor.bus().read_words(ONE, first, &mut vec![0; count]);
        assert_eq!(outcome, Err(Error::NoSuchRegister { node: ONE }), "{first:#X}");
        assert_eq!(monitor.bus().read(ONE, SYS_VERSION).unwrap().type_(), 3);
    }
    assert_eq!(monitor.faults(ONE).unwrap().flags(), FaultSet::NONE);
}

fn no_burst_of_the_monitor_crosses_a_hole<W: Wire>()
where
    Bmi7018: Speaks<W>,
{
    let config = full(1).thermistors(thermistors(6));
    let sim = simulator::<W>(1);
    let mut monitor = attach(&sim);
    tap(&mut monitor, |sim, frame| {
        let count =
            frame.burst().map_or(usize::from(frame.command() == Command::Write), Burst::count);
        for address in (frame.address()..).take(count) {
            assert!(sim.device(0).peek(address).is_some(), "{address:#X}");
        }
    });
    monitor.start(&config).unwrap();
    assert_measures(&sim, &mut monitor);
    monitor.aux_voltages(ONE, &mut [Err(NoValue::NotReady); 9]).unwrap();
    monitor.temperatures(ONE, &config, &mut [Err(NoValue::NotReady); 6]).unwrap();
    monitor.clear_faults(ONE, FaultSet::ALL).unwrap();
    monitor.identify(ONE).unwrap();
    assert_eq!(sim.device(0).reserved_violations(), 0);
}

fn only_a_hazardous_write_sends_the_discharge_key<W: Wire>()
where
    Bmi7018: Speaks<W>,
{
    let (sim, mut monitor) = started::<W>(length::<W>(), &full(length::<W>()));
    let (register, bus) = (BAL_AUTO_DISCHRG_CTRL, monitor.bus());
    let key = register.reset().with_key(BalAutoDischrgCtrlKey::Enabled);
    sim.start_log();
    let outcomes = [
        bus.write(ONE, register, key),
        bus.write(ONE, register, BalAutoDischrgCtrl::from_word(0xDEAD)),
        bus.write_word(ONE, 0x1005, 0xDEAD, 0),
        bus.modify(ONE, register, |_| key),
        bus.broadcast(register, key),
    ];
    assert_eq!(outcomes, [Err(Error::Refused(Refusal::Hazard)); 5]);
    let mut sent = sim.take_log().into_iter().map(|entry| Frame::parse(0, &entry.sent).unwrap());
    assert!(sent.all(|frame| frame.command() != Command::Write));
    assert_eq!(sim.device(0).balancing(), 0);

    bus.write_hazardous(ONE, register, key).unwrap();
    assert_eq!(sim.device(0).balancing(), 0x3FFFF);
    assert_eq!(bus.modify(ONE, register, |held| held), Err(Refusal::Hazard.into()));
    bus.write(ONE, register, register.reset()).unwrap();
    assert_eq!(sim.device(0).balancing(), 0);

    bus.write_hazardous(ONE, register, key).unwrap();
    monitor.start(&full(length::<W>())).unwrap();
    assert_eq!(sim.device(0).balancing(), 0);
}

fn a_stuck_line_is_never_a_value<W: Wire>()
where
    Bmi7018: Speaks<W>,
{
    let (sim, mut monitor) = started::<W>(1, &full(1));
    for (high, cause) in [(false, Cause::NullResponse), (true, Cause::StuckLine)] {
        sim.inject_lasting(Glitch::Stuck { line: Line::Reply, high });
        assert_eq!(monitor.bus().read(ONE, GPIO_OUT), Err(Error::Link { node: ONE, cause }));
        sim.heal();
        assert_eq!(monitor.bus().read(ONE, GPIO_OUT).unwrap().word(), 0);
    }
}

fn the_id_has_its_low_word_first<W: Wire>()
where
    Bmi7018: Speaks<W>,
{
    let (sim, mut monitor) = started::<W>(1, &full(1));
    for (address, word) in [(0x11, 0x1111), (0x12, 0x2222), (0x13, 0x3333)] {
        sim.device(0).poke(address, word);
    }
    let identity = monitor.identify(ONE).unwrap();
    assert_eq!((identity.serial, identity.version), (Some(0x3333_2222_1111), Some(0x0391)));

    let (padded, mut words) = (Burst::new(0x11, 3, 4, true).unwrap(), [0; 3]);
    let [frame] = read_aside(&sim, padded)[..] else { panic!("one frame") };
    assert_eq!(frame.data().collect::<Vec<_>>(), [0x1111, 0x2222, 0x3333, 0]);
    Response::new(frame.target(), padded, None).accept(&frame, &mut words).unwrap();
    let [low, mid, high] = words;
    let parts = (SysUidHigh::from_word(high), SysUidMid::from_word(mid), SysUidLow::from_word(low));
    assert_eq!(SysUid::from_registers(parts.0, parts.1, parts.2).raw(), 0x3333_2222_1111);
}

fn both_chains_take_a_write_that_reads_as_zero<W: Wire>()
where
    Bmi7018: Speaks<W>,
{
    let (_, mut monitor) = started::<W>(1, &full(1));
    monitor.bus().write_word(ONE, ALLM_PER_CTRL.address(), 0x20, 0).unwrap();
    let read = [0x1402, 0x1802, 0x1C02].map(|address| {
        let mut word = [9];
        monitor.bus().read_words(ONE, address, &mut word).map(|()| word[0]).unwrap()
    });
    assert_eq!(read, [0, 0x20, 0x20]);
}

fn a_lost_write_is_made_again_or_reported<W: Wire>()
where
    Bmi7018: Speaks<W>,
{
    let (sim, mut monitor) = started::<W>(1, &full(1));
    let unconfirmed = Err(Error::Link { node: ONE, cause: Cause::Unconfirmed });
    for (retries, outcome, held) in [(0, unconfirmed, 0), (1, Ok(()), 5)] {
        monitor.bus().set_retries(retries);
        sim.inject(0, LOSS);
        assert_eq!(monitor.bus().write(ONE, GPIO_OUT, GpioOut::from_word(5)), outcome);
        assert_eq!(sim.device(0).peek(GPIO_OUT.address()), Some(held));
    }
}

#[test]
fn an_spi_transfer_of_the_wrong_length_is_flagged_and_discarded() {
    let (mut sim, _) = started::<Spi>(1, &full(1));
    let target = Target::new(1, 1).unwrap();
    let read = Frame::read(0, target, Burst::new(0x10, 4, 4, true).unwrap());
    let write = Frame::write(0, target, GPIO_OUT.address(), &[1]).unwrap();
    for frame in [read, write] {
        sim.exchange(frame.as_bytes(), &mut [0; 8], 0).unwrap();
    }
    let held = [GPIO_OUT.address(), FEH_COM_FLT_STAT.address()].map(|at| sim.device(0).peek(at));
    assert_eq!(held, [Some(0), Some(0x0110)]);
}
