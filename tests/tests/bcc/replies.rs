//! Replies that a sound chip would not give, or that the data sheet leaves open.

use super::*;
use std::{cell::RefCell, rc::Rc};

type Edit = Box<dyn FnMut(Frame, &mut Vec<u8>)>;

/// A simulator whose replies pass through a function, with the request but without the echo.
pub struct Tampered<W: Wire> {
    pub sim: Simulator<W>,
    edit: Rc<RefCell<Edit>>,
}

impl<W: Wire> Tampered<W> {
    pub fn set(&self, edit: impl FnMut(Frame, &mut Vec<u8>) + 'static) {
        *self.edit.borrow_mut() = Box::new(edit);
    }
}

impl<W: Wire> Transport for Tampered<W> {
    type Error = PortError;
    type Wire = W;

    fn exchange(&mut self, send: &[u8], receive: &mut [u8], us: u32) -> Result<usize, PortError> {
        let count = self.sim.exchange(send, receive, us)?;
        let echo = if W::IS_SPI { 0 } else { send.len() };
        let mut reply = receive[echo..count].to_vec();
        self.edit.borrow_mut()(Frame::parse(send, SEED).unwrap(), &mut reply);
        let count = receive.len().min(echo + reply.len());
        receive[echo..count].copy_from_slice(&reply[..count - echo]);
        Ok(count)
    }

    fn pulse_select(&mut self, us: u32) -> Result<(), PortError> {
        self.sim.pulse_select(us)
    }

    fn delay_us(&mut self, us: u32) {
        self.sim.delay_us(us);
    }
}

type Watched<W> = (Tampered<W>, blocking::Monitor<Mc33772c, Tampered<W>, 3>);

fn tampered_chain<W: Wire>(devices: usize) -> Watched<W>
where
    Mc33772c: bms_regs::Speaks<W, Family = bms_regs::family::Bcc>,
{
    let sim = Simulator::new(Mc33772c, devices).unwrap();
    let edit = Rc::new(RefCell::new(Box::new(|_, _: &mut Vec<u8>| {}) as Edit));
    let transport = Tampered { sim: sim.clone(), edit: Rc::clone(&edit) };
    (Tampered { sim, edit }, blocking::Monitor::new(Mc33772c, transport))
}

pub fn tampered<W: Wire>() -> Watched<W>
where
    Mc33772c: bms_regs::Speaks<W, Family = bms_regs::family::Bcc>,
{
    tampered_chain(1)
}

/// Section 10.3, as a long division.
fn seal(frame: &mut [u8]) {
    let dividend = frame[..5].iter().fold(0xFFu64, |all, &byte| all << 8 | u64::from(byte)) << 8;
    let divide =
        |rest: u64, bit: u32| if rest >> bit & 1 == 1 { rest ^ 0x12F << (bit - 8) } else { rest };
    frame[5] = (8..56).rev().fold(dividend, divide) as u8;
}

/// Changes the data of each response.
pub fn rewrite(reply: &mut [u8], data: impl Fn(u16, u16) -> u16) {
    for bytes in reply.chunks_mut(6) {
        let frame = Frame::parse(bytes, SEED).unwrap();
        bytes[..2].copy_from_slice(&data(frame.address(), frame.data()).to_be_bytes());
        seal(bytes);
    }
}

const NULL: [u8; 6] = [0x00, 0x00, 0x00, 0x00, 0xF0, 0xB8];

#[test]
fn null_responses_are_never_zero_volts() {
    let (tampered, mut monitor) = tampered::<wire::Spi>();
    monitor.start(&full(1)).unwrap();
    monitor.measure().unwrap();
    tampered.set(|_, reply| *reply = NULL.into());
    let mut cells = [Ok(mv(1)); 6];
    let error = monitor.cell_voltages(FIRST, &mut cells).unwrap_err();
    assert_eq!(error, Error::Link { node: FIRST, cause: Cause::NullResponse });
    assert!(cells.iter().all(Result::is_err));
    let error = monitor.start(&full(1)).unwrap_err();
    assert_eq!(error, Error::NotEnumerated { node: FIRST, cause: Cause::NullResponse });
}

#[test]
fn start_up_survives_three_null_responses() {
    let (tampered, mut monitor) = tampered::<wire::Spi>();
    let mut nulls = [[0, 0, 0, 0, 0x00, 0x60], [0, 0, 0, 0, 0x10, 0xCE], NULL].into_iter();
    tampered.set(move |_, reply| nulls.next().into_iter().for_each(|null| *reply = null.into()));
    monitor.start(&full(1)).unwrap();
    monitor.measure().unwrap();
    assert_true(&tampered.sim, monitor.cell_voltages(FIRST, &mut [Ok(mv(0)); 6]).unwrap());
}

#[test]
fn the_link_works_under_each_reading_of_section_10_1() {
    type Change = fn(&mut [u8]);
    let readings: [(&str, Change); 3] = [
        ("a read-back is marked as a read", |frame| {
            frame[4] ^= if frame[4] & 3 == 2 { 3 } else { 0 };
        }),
        ("a NOP draws a null response", |frame| {
            if frame[4] & 3 == 0 {
                frame[..4].fill(0);
            }
        }),
        ("bits 11:10 are set", |frame| frame[4] |= if frame[2] == 0 { 0 } else { 0x0C }),
    ];
    for (reading, change) in readings {
        let (tampered, mut monitor) = tampered::<wire::Spi>();
        tampered.set(move |_, reply| {
            change(reply);
            seal(reply);
        });
        monitor.bus().set_retries(0);
        assert_eq!(monitor.start(&guarded(full(1))), Ok(()), "{reading}");
        monitor.balance(FIRST, CellSet::from_bits(1)).unwrap();
        monitor.measure().unwrap();
        assert_true(&tampered.sim, monitor.cell_voltages(FIRST, &mut [Ok(mv(0)); 6]).unwrap());
    }
}

#[test]
fn on_tpl_a_write_has_only_its_echo() {
    let mut rig = Rig::<wire::Tpl>::plain();
    rig.sim.start_log();
    rig.monitor.bus().write_word(FIRST, 0x4B, 0xD190, 0).unwrap();
    let log = rig.sim.take_log();
    assert!(matches!(&log[..], [only] if only.reply.is_empty()), "{log:?}");
    assert_eq!(rig.sim.device(0).peek(0x4B), Some(0xD190));
}

#[test]
fn a_node_that_is_silent_under_its_new_number_is_named() {
    let (tampered, mut monitor) = tampered_chain::<wire::Tpl>(3);
    tampered.set(|request, reply| reply.retain(|_| request.cid() != 2));
    let error = monitor.start(&full(3)).unwrap_err();
    assert_eq!(error, Error::NotEnumerated { node: node(2), cause: Cause::NoReply });
}

#[test]
fn a_write_that_does_not_take_is_an_error() {
    let (tampered, mut monitor) = tampered::<wire::Spi>();
    monitor.start(&full(1)).unwrap();
    tampered.set(|_, reply| {
        rewrite(reply, |address, data| if address == 0x4B { 0xD780 } else { data })
    });
    let error = monitor.protect(&full(1).overvoltage(mv(4100))).unwrap_err();
    assert_eq!(error, Error::Link { node: FIRST, cause: Cause::Unconfirmed });
}

/// The same register is read twice, so only the counter can tell an old reply.
fn an_old_reply_never_passes<W: Link>() {
    for after_an_error in [false, true] {
        for stale in 0..3 {
            let mut rig = Rig::<W>::plain();
            let bus = rig.monitor.bus();
            bus.set_retries(0);
            if after_an_error {
                rig.sim.inject(u64::from(W::IS_SPI), Glitch::ErrorAfterSend);
            }
            assert_eq!(bus.read(rig.node, regs::TH_ALL_CT).is_err(), after_an_error);
            rig.chip.poke(0x4B, 0x1234);
            rig.sim.inject(stale, Glitch::StaleReply);
            let read = bus.read(rig.node, regs::TH_ALL_CT).map(|register| register.word());
            assert!(read.is_err() || read == Ok(0x1234), "{after_an_error} {stale}: {read:?}");
            assert!(stale > 0 || read.is_err());
        }
    }
}

fn each_wrong_reply_has_its_cause<W: Link>() {
    let cases = [
        (Glitch::WrongNode, Cause::WrongNode),
        (Glitch::WrongRegister, Cause::WrongReply),
        (Glitch::Flip { line: Line::Reply, bit: 9 }, Cause::Crc),
        (Glitch::Stuck { line: Line::Reply, high: false }, Cause::Crc),
        (Glitch::Stuck { line: Line::Reply, high: true }, Cause::Crc),
        (Glitch::ShortRead { missing: 1 }, Cause::ShortReply),
    ];
    for (glitch, cause) in cases {
        let mut rig = Rig::<W>::plain();
        rig.sim.inject_lasting(glitch);
        let read = rig.monitor.bus().read(rig.node, regs::TH_ALL_CT);
        assert_eq!(read, Err(Error::Link { node: rig.node, cause }), "{glitch:?}");
    }
}

on_both_wires!(an_old_reply_never_passes, each_wrong_reply_has_its_cause);

#[test]
fn arbitrary_bytes_parse_only_with_their_own_crc() {
    let mut random = fastrand::Rng::with_seed(0x33772);
    let mut accepted = 0;
    for _ in 0..100_000 {
        let length = if random.bool() { 6 } else { random.usize(..14) };
        let bytes: Vec<u8> = (0..length).map(|_| random.u8(..)).collect();
        let mut sealed = bytes.clone();
        sealed.resize(6, 0);
        seal(&mut sealed);
        let parsed = Frame::parse(&bytes, SEED);
        assert_eq!(parsed.is_ok(), sealed == bytes, "{bytes:02X?}");
        if let Ok(frame) = parsed {
            accepted += 1;
            assert_eq!(frame.to_bytes(SEED), bytes[..]);
            let request = Frame::read(frame.cid(), frame.address(), 1).unwrap();
            let is_answer = bytes[2] >= 0x80 && bytes[3] < 0x40 && bytes[4] & 3 == 1;
            assert_eq!(frame.answer_to(request, 0).is_ok(), is_answer, "{bytes:02X?}");
        }
    }
    assert!(accepted > 100);
}
