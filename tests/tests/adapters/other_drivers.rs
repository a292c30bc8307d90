//! The simulator under sequences that the datasheets allow and that the link never sends. Frames and
//! CRCs are worked out here.

use bms_link::blocking::Transport;
use bms_regs::{Microseconds, bmi7018::Bmi7018, mc33772c::Mc33772c, tle9012dqu::Tle9012dqu};
use bms_regs::{tle9018dqk::Tle9018dqk, wire::Wire};
use bms_sim::{Simulator, wire};

fn crc(width: u32, polynomial: u32, seed: u32, bytes: &[u8]) -> u32 {
    let bits = bytes.iter().flat_map(|&byte| (0..8).rev().map(move |bit| u32::from(byte) >> bit));
    bits.fold(seed, |crc, bit| {
        let feedback = if (crc >> (width - 1) ^ bit) & 1 == 1 { polynomial } else { 0 };
        (crc << 1 ^ feedback) & ((1 << width) - 1)
    })
}

/// Up to `awaited` bytes of what follows the echo.
fn ask<W: Wire>(sim: &Simulator<W>, request: &[u8], awaited: usize) -> Vec<u8> {
    let echo = if W::IS_SPI { 0 } else { request.len() };
    let mut received = vec![0; echo + awaited];
    let count = sim.clone().exchange(request, &mut received, 1_000).unwrap();
    received[echo..count].to_vec()
}

/// MC33772C data sheet, Rev. 4.1, sections 10.2 to 10.4, in the order of NXP's driver 2.2.
mod bcc {
    use super::*;

    const INIT: u8 = 0x01;
    const SOFT_RESET: (u8, u16) = (0x03, 0x0010);
    const TH_ALL_CT: u8 = 0x4B;
    const READ: u8 = 1;
    const WRITE: u8 = 2;
    const GLOBAL_WRITE: u8 = 3;

    fn frame(command: u8, cid: u8, address: u8, data: u16) -> Vec<u8> {
        let mut bytes = [&data.to_be_bytes()[..], &[address, cid, command]].concat();
        bytes.push(crc(8, 0x2F, 0x42, &bytes) as u8);
        bytes
    }

    /// The data, the CID and the counter.
    #[track_caller]
    fn response(bytes: &[u8], address: u8) -> (u16, u8, u8) {
        assert_eq!((bytes.len(), crc(8, 0x2F, 0x42, bytes)), (6, 0), "{bytes:02X?}");
        assert_eq!(bytes[2], 0x80 | address, "{bytes:02X?}");
        (u16::from_be_bytes([bytes[0], bytes[1]]), bytes[3], bytes[4] >> 4)
    }

    #[test]
    fn on_spi_each_step_of_the_numbering_is_answered_and_counted() {
        let mut sim = Simulator::<wire::Spi>::new(Mc33772c, 1).unwrap();
        sim.advance(Microseconds::from_millis(5));
        // The second round finds the chip with its number, as after a restart of the host.
        for _ in 0..2 {
            sim.pulse_select(80).unwrap();
            sim.delay_us(440);
            ask(&sim, &frame(WRITE, 1, SOFT_RESET.0, SOFT_RESET.1), 6);
            sim.delay_us(5_000);
            let steps = [
                frame(READ, 0, INIT, 1),
                frame(READ, 0, INIT + 1, 1),
                frame(WRITE, 0, INIT, 1),
                frame(READ, 1, INIT, 1),
                frame(READ, 1, INIT + 1, 1),
            ];
            let replies = steps.map(|step| ask(&sim, &step, 6));
            let first = replies[0][4] >> 4;
            assert_eq!(response(&replies[1], INIT), (0, 0, first + 1));
            assert_eq!(response(&replies[2], INIT + 1), (0, 0, first + 2));
            assert_eq!(response(&replies[3], INIT), (1, 1, first + 3));
            assert_eq!(response(&replies[4], INIT), (1, 1, first + 4));
        }
    }

    #[test]
    fn a_chain_of_63_is_numbered_one_by_one_with_a_wake_up_before_each() {
        let mut sim = Simulator::<wire::Tpl>::new(Mc33772c, 63).unwrap();
        let host = sim.clone();
        let read = |cid, address| response(&ask(&host, &frame(READ, cid, address, 1), 6), address);
        // First from idle, and then with every device numbered.
        sim.advance(Microseconds::from_seconds(70));
        for _ in 0..2 {
            for cid in 1..=63 {
                sim.delay_us(2_000);
                sim.pulse_select(25).unwrap();
                sim.delay_us(600);
                sim.pulse_select(25).unwrap();
                sim.delay_us(63 * 750);
                if cid == 1 {
                    ask(&sim, &frame(GLOBAL_WRITE, 0, SOFT_RESET.0, SOFT_RESET.1), 0);
                    sim.delay_us(5_000);
                }
                assert_eq!(read(0, INIT), (0, 0, 0), "before {cid}");
                ask(&sim, &frame(WRITE, 0, INIT, cid.into()), 0);
                assert_eq!(read(cid, INIT), (cid.into(), cid, 1));
            }
            for cid in 1..=63 {
                let own = 0xD700 | u16::from(cid);
                sim.device(usize::from(cid) - 1).poke(TH_ALL_CT.into(), own);
                assert_eq!(read(cid, TH_ALL_CT), (own, cid, 2));
            }
        }
    }
}

/// BMI7018 data sheet, Rev. 1.0: messages to chain 1.
#[test]
fn a_tpl3_chain_of_62_is_numbered_one_by_one() {
    const SYS_COM_CFG: u16 = 0x0001;
    const SYS_DS_STORAGE0: u16 = 0x0080;
    fn message(command: u16, device: u16, address: u16, data: u16) -> Vec<u8> {
        let words = [command << 14 | 1 << 10 | device << 4, address, data];
        let mut bytes: Vec<_> = words.iter().flat_map(|word| word.to_be_bytes()).collect();
        bytes.extend((crc(16, 0x3D65, 0, &bytes) as u16).to_be_bytes());
        bytes
    }
    let mut sim = Simulator::<wire::Tpl>::new(Bmi7018, 62).unwrap();
    let host = sim.clone();
    let read = |device, address| {
        let reply = ask(&host, &message(1, device, address, 0), 8);
        assert_eq!((reply.len(), crc(16, 0x3D65, 0, &reply)), (8, 0), "device {device}");
        assert_eq!(u16::from_be_bytes([reply[0], reply[1]]) >> 4, 3 << 10 | 1 << 6 | device);
        u16::from_be_bytes([reply[4], reply[5]])
    };
    sim.advance(Microseconds::from_millis(10));
    for device in 1..=62 {
        ask(&sim, &[0x1F, 0xFF, 0xFF, 0xFF, 0xFF, 0xEE, 0x7E, 0xF4], 0);
        sim.delay_us(2_400);
        let settings = 62 << 10 | 1 << 9 | 1 << 6 | device;
        ask(&sim, &message(2, 0, SYS_COM_CFG, settings), 0);
        assert_eq!(read(device, SYS_COM_CFG), settings);
    }
    for device in 1..=62 {
        sim.device(usize::from(device) - 1).poke(SYS_DS_STORAGE0, 0xA500 | device);
        assert_eq!(read(device, SYS_DS_STORAGE0), 0xA500 | device);
    }
}

/// TLE9012DQU user manual, Rev. 1.0, chapter 3.
mod iso_uart {
    use super::*;

    type Sim = Simulator<wire::Uart>;
    const CONFIG: u8 = 0x36;

    fn sealed(body: &[u8]) -> Vec<u8> {
        [body, &[!crc(8, 0x1D, 0xFF, body) as u8]].concat()
    }

    fn wake(sim: &Sim) {
        ask(sim, &[0x33; 4], 0);
        sim.advance(Microseconds::from_millis(8));
    }

    fn write(sim: &Sim, node: u8, address: u8, word: u16) -> Vec<u8> {
        let [high, low] = word.to_be_bytes();
        ask(sim, &sealed(&[0x1E, 0x80 | node, address, high, low]), 1)
    }

    #[track_caller]
    fn read(sim: &Sim, node: u8, address: u8) -> u16 {
        let answer = ask(sim, &sealed(&[0x1E, node, address]), 5);
        assert_eq!(answer, sealed(&[node, address, answer[2], answer[3]]));
        u16::from_be_bytes([answer[2], answer[3]])
    }

    #[test]
    fn the_python_drivers_reset_and_multiread_work() {
        let sim = Sim::new(Tle9012dqu, 1).unwrap();
        for _ in 0..2 {
            wake(&sim);
            assert_eq!(write(&sim, 0, CONFIG, 0x0801), [0]);
            assert_eq!(read(&sim, 1, 0x39), 0xC140);
            for (address, word) in [(0x01, 0x0FFF), (0x32, 0x001C), (0x18, 0xEE21)] {
                assert_eq!(write(&sim, 1, address, word), [0]);
            }
            sim.advance(Microseconds::from_millis(10));
            let answers = ask(&sim, &sealed(&[0x1E, 1, 0x31]), 100);
            let mut addresses: Vec<_> = answers.chunks(5).map(|answer| answer[1]).collect();
            addresses.sort_unstable();
            assert_eq!(addresses, Vec::from_iter((0x19..=0x24).chain([0x28])));
            assert_eq!(write(&sim, 0x3F, 0x14, 0xC404), [0]);
            assert!(!sim.device(0).is_awake());
            sim.advance(Microseconds::from_millis(100));
        }
    }

    #[test]
    fn a_chain_of_62_is_numbered_one_by_one_after_a_single_wake_up() {
        // Each chip's register of the number with its bit for the last, and that of the upper limit.
        let chains = [
            (Sim::new(Tle9012dqu, 62).unwrap(), CONFIG, 0x0800, 0x02),
            (Sim::new(Tle9018dqk, 62).unwrap(), 0xC0, 0x8000, 0x04),
        ];
        for (sim, number, last, limit) in chains {
            wake(&sim);
            for node in 1..=62 {
                let word = u16::from(node) | if node == 62 { last } else { 0 };
                assert_eq!(write(&sim, 0, number, word), [0], "node {node}");
                assert_eq!(read(&sim, node, number), word);
                sim.advance(Microseconds::from_millis(2));
            }
            for node in 1..=62 {
                sim.device(usize::from(node) - 1).poke(limit.into(), 0x0380 | u16::from(node));
                assert_eq!(read(&sim, node, limit), 0x0380 | u16::from(node));
            }
        }
    }
}
