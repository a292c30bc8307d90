//! Chains behind a USB adapter, which holds back what it receives until its latency timer ends.

use bms_link::blocking::{Monitor, Transport};
use bms_link::{CellSet, Cells, Chip, Config, Thermistors};
use bms_regs::{Microohms, Microseconds, Microvolts, NoValue, Speaks, ability, wire::Uart};
use bms_regs::{tle9012dqu::Tle9012dqu, tle9018dqk::Tle9018dqk};
use bms_sim::{PortError, Simulator};

/// What `Serial` adds to each timeout, and so loses on each silence.
const PATIENCE_US: u64 = 50_000;

struct Usb {
    sim: Simulator<Uart>,
    latency_us: u64,
    /// Whether a device without a number keeps silent, as Infineon's library has it.
    hides_node_0: bool,
}

impl Transport for Usb {
    type Error = PortError;
    type Wire = Uart;

    fn exchange(&mut self, send: &[u8], receive: &mut [u8], us: u32) -> Result<usize, PortError> {
        let mut count = self.sim.exchange(send, receive, us)?;
        if self.hides_node_0 && matches!(send, [0x1E, 0x00 | 0x80, ..]) {
            count = send.len();
        }
        let lost = if count < receive.len() { PATIENCE_US } else { self.latency_us };
        self.sim.advance(Microseconds(lost));
        Ok(count)
    }

    fn pulse_select(&mut self, _: u32) -> Result<(), PortError> {
        Ok(())
    }

    fn delay_us(&mut self, us: u32) {
        self.sim.delay_us(us);
    }
}

/// Starts each chain from sleep and again while it runs, and scans it after each, with no retry.
fn serves<C>(
    chip: C,
    cells: u8,
    lengths: impl Iterator<Item = usize>,
    latency_us: u64,
    hides_node_0: bool,
) where
    C: Chip
        + Speaks<Uart>
        + ability::Cells
        + ability::VoltageLimits
        + ability::FaultFlags
        + ability::Balancing
        + ability::Thermistors,
{
    for devices in lengths {
        let case = format!("{devices} {} at {latency_us} us", chip.name());
        let sim = Simulator::new(chip, devices).unwrap();
        let usb = Usb { sim: sim.clone(), latency_us, hides_node_0 };
        let mut pack = Monitor::<_, _, 62>::new(chip, usb);
        pack.bus().set_retries(0);
        let shape = vec![Cells::Count(cells); devices];
        let plain = Config::new(&shape);
        let guarded = plain
            .thermistors(Thermistors::new(2, bms_tests::rig::CURVE, Microohms(0)))
            .overvoltage(Microvolts::from_millivolts(4200))
            .undervoltage(Microvolts::from_millivolts(2800));
        for config in [plain, guarded] {
            assert_eq!(pack.start(&config), Ok(()), "{case}");
            // The call after start-up may come a whole period later.
            sim.advance(pack.keep_alive_period());
            assert_eq!(pack.keep_alive(), Ok(()), "{case}");
            let mut read = vec![Err(NoValue::NotReady); devices * usize::from(cells)];
            let scanned =
                pack.measure().and_then(|()| pack.pack_cell_voltages(&mut read).map(drop));
            assert_eq!(scanned.and_then(|()| pack.keep_alive()), Ok(()), "{case}");
            let top = sim.device(devices - 1).channel(usize::from(cells) - 1);
            assert!(read.last().unwrap().unwrap().0.abs_diff(top.0) < 77, "{case}");
        }
        for node in pack.nodes() {
            if node.number() % 4 == 1 {
                assert_eq!(pack.keep_alive(), Ok(()), "{case}");
            }
            assert_eq!(pack.balance(node, CellSet::NONE.with(0)), Ok(()), "{case}");
        }
        assert_eq!(pack.keep_alive(), Ok(()), "{case}");
        let mut read = vec![Err(NoValue::NotReady); devices * usize::from(cells)];
        let scanned = pack.measure().and_then(|()| pack.pack_cell_voltages(&mut read).map(drop));
        assert_eq!(scanned.and_then(|()| pack.keep_alive()), Ok(()), "{case}");
        assert_eq!(sim.device(devices - 1).balancing(), 1, "{case}");
        assert_eq!(pack.protect(&guarded).map(drop), Ok(()), "{case}");
        assert_eq!(pack.keep_alive().and_then(|()| pack.stop_balancing()), Ok(()), "{case}");
        assert_eq!(pack.keep_alive().and_then(|()| pack.recover(&guarded)), Ok(()), "{case}");
        assert_eq!(pack.keep_alive(), Ok(()), "{case}");
        sim.advance(Microseconds::from_seconds(3));
        assert_eq!(pack.recover(&guarded), Ok(()), "{case}");
        assert_eq!(pack.count_devices(), Ok(devices as u8), "{case}");
    }
}

/// Those from which start-up once failed, those around a feed in passing, and the longest.
const LENGTHS: [usize; 6] = [1, 3, 7, 24, 39, 62];

#[test]
fn chains_of_tle9012dqu_start_and_stay_alive() {
    for (latency_us, hides_node_0) in [(2_000, false), (16_000, true)] {
        serves(Tle9012dqu, 12, LENGTHS.into_iter(), latency_us, hides_node_0);
    }
}

#[test]
fn chains_of_tle9018dqk_start_and_stay_alive() {
    for (latency_us, hides_node_0) in [(2_000, false), (16_000, true)] {
        serves(Tle9018dqk, 18, LENGTHS.into_iter(), latency_us, hides_node_0);
    }
}

#[test]
#[ignore = "it takes minutes"]
fn chains_of_every_length_do() {
    for latency_us in [2_000, 16_000] {
        serves(Tle9012dqu, 12, 1..=62, latency_us, false);
        serves(Tle9018dqk, 18, 1..=62, latency_us, false);
    }
}
