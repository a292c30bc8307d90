//! Blocking firmware, with a transport of its own and a pack that is generic over chips.

use bms_link::blocking::{Bus, Monitor, Transport};
use bms_link::{
    Cause, CellSet, Cells, ChargeCounter, Chip, Config, CurrentLimit, Curve, Error, FaultSet,
    Faults, Limits, Node, Reading, Refusal, Switches, Thermistors, open_wire,
};
use bms_regs::mc33772c::{Mc33772c, TH_ALL_CT, TH_CT1, TH_CT2, ThAllCt};
use bms_regs::wire::{self, Wire};
use bms_regs::{Fault, Microamperes, Microohms, Microseconds, Microvolts, Millicelsius, NoValue};
use bms_regs::{Rounding, Speaks, ability};
use bms_regs::{an49503a::An49503a, bmi7018::Bmi7018};
use bms_regs::{tle9012dqu::Tle9012dqu, tle9018dqk::Tle9018dqk};
use bms_sim::{Glitch, Line, Simulator};

/// It has only the methods that the release demands, and an error with no traits at all.
struct Board<W: Wire>(Simulator<W>);
struct BoardError;

impl<W: Wire> Transport for Board<W> {
    type Error = BoardError;
    type Wire = W;

    fn exchange(&mut self, send: &[u8], receive: &mut [u8], us: u32) -> Result<usize, BoardError> {
        self.0.exchange(send, receive, us).map_err(|_| BoardError)
    }

    fn pulse_select(&mut self, us: u32) -> Result<(), BoardError> {
        self.0.pulse_select(us).map_err(|_| BoardError)
    }

    fn set_wake_pin(&mut self, high: bool) -> Result<(), BoardError> {
        self.0.set_wake_pin(high).map_err(|_| BoardError)
    }

    fn delay_us(&mut self, us: u32) {
        self.0.delay_us(us);
    }
}

/// The types of the link take no more bounds than these.
pub struct Pack<C: Chip, T, const N: usize> {
    monitor: Monitor<C, T, N>,
    config: Config<'static, C>,
}

struct Registers<C, T>(Bus<C, T>);

impl<C, T: Transport, const N: usize> Pack<C, T, N>
where
    C: Chip + Speaks<T::Wire> + ability::Cells + ability::VoltageLimits,
    C: ability::Balancing + ability::FaultFlags,
{
    pub fn start(chip: C, board: T, cells: &'static [Cells]) -> Result<Self, Error<T::Error>> {
        let config = Config::new(cells)
            .overvoltage(Microvolts::from_millivolts(4200))
            .undervoltage(Microvolts::from_millivolts(2800));
        let mut monitor = Monitor::new(chip, board);
        monitor.start(&config)?;
        Ok(Self { monitor, config })
    }

    /// Returns the highest cell, and the last device's faults.
    #[allow(clippy::type_complexity)]
    pub fn round(&mut self) -> Result<(Reading<Microvolts>, Faults<C>), Error<T::Error>> {
        let (monitor, mut cells) = (&mut self.monitor, [Err(NoValue::NotReady); 64]);
        let last = monitor.nodes().next_back().ok_or(Refusal::NotStarted)?;
        let Limits { overvoltage: Some(_), .. } = monitor.protect(&self.config)? else {
            return Err(Refusal::Limit.into());
        };
        monitor.balance(last, CellSet::NONE.with(0))?;
        monitor.stop_balancing()?;
        for _ in 0..40 {
            monitor.keep_alive()?;
            let wait = monitor.keep_alive_period().0.min(50_000);
            monitor.bus().transport().delay_us(wait as u32);
        }
        monitor.measure()?;
        let mut cells = monitor.pack_cell_voltages(&mut cells)?.iter();
        let highest = cells.try_fold(Microvolts(0), |highest, cell| Ok(highest.max((*cell)?)));
        let faults = monitor.faults(last)?;
        monitor.clear_faults(last, FaultSet::ALL)?;
        Ok((highest, faults))
    }
}

/// Takes the last device's top cell over its limit.
pub fn guard<C, W: Wire>(chip: C, sim: &Simulator<W>, cells: &'static [Cells])
where
    C: Chip + Speaks<W> + ability::Cells + ability::VoltageLimits,
    C: ability::Balancing + ability::FaultFlags,
{
    let mut pack = Pack::<_, _, 2>::start(chip, Board(sim.clone()), cells).ok().unwrap();
    assert_eq!(pack.round().ok().unwrap().1.flags(), FaultSet::NONE);
    let device = sim.device(cells.len() - 1);
    device.set_channel(device.channel_count() - 1, Microvolts::from_millivolts(4400));
    let (highest, faults) = pack.round().ok().unwrap();
    assert!(highest.unwrap().0.abs_diff(4_400_000) < 400, "{highest:?}");
    assert!(!faults.flags().is_empty() && faults.words().count() > 0);
    assert!(pack.monitor.recover(&pack.config).is_ok() && pack.monitor.sleep().is_ok());
}

#[test]
fn one_pack_guards_the_cells_of_every_chip() {
    fn on<W: Wire>(chip: impl bms_regs::Chip, devices: usize) -> Simulator<W> {
        Simulator::new(chip, devices).unwrap()
    }
    guard(Mc33772c, &on::<wire::Spi>(Mc33772c, 1), &[Cells::Count(6)]);
    guard(Mc33772c, &on::<wire::Tpl>(Mc33772c, 2), &[Cells::Count(6); 2]);
    guard(Bmi7018, &on::<wire::Spi>(Bmi7018, 1), &[Cells::Count(18)]);
    guard(Bmi7018, &on::<wire::Tpl>(Bmi7018, 2), &[Cells::Count(18); 2]);
    guard(Tle9012dqu, &on::<wire::Uart>(Tle9012dqu, 2), &[Cells::Count(12); 2]);
    guard(Tle9018dqk, &on::<wire::Uart>(Tle9018dqk, 2), &[Cells::Channels(0x3FFFF); 2]);
    guard(An49503a, &on::<wire::Spi>(An49503a, 1), &[Cells::Count(16)]);
}

#[test]
fn a_low_voltage_pack_measures_its_current_and_switches_its_fets() {
    const NTC: Curve = Curve::Beta { nominal: Microohms::from_ohms(10_000), beta: 3435 };
    const fn limit(amperes: i32, delay: u64) -> CurrentLimit {
        CurrentLimit {
            current: Microamperes(amperes as i64 * 1_000_000),
            delay: Microseconds(delay),
        }
    }
    static CONFIG: Config<An49503a> = Config::new(&[Cells::Count(16)])
        .thermistors(Thermistors::new(1, NTC, Microohms(0)))
        .shunt(Microohms(1_000))
        .settling(Microseconds::from_millis(20))
        .charge_overcurrent(limit(50, 4_000))
        .discharge_overcurrent(limit(100, 4_000))
        .short_circuit(limit(200, 200))
        .watchdog(Microseconds::from_minutes(1))
        .fault_pin(FaultSet::of(&[Fault::Overvoltage, Fault::ShortCircuit]))
        .fet_cutoff(true);

    let sim = Simulator::<wire::Spi>::new(An49503a, 1).unwrap();
    sim.device(0).set_current(Microamperes::from_amperes(10), Microohms(1_000));
    let mut monitor: Monitor<_, _> = Monitor::new(An49503a, sim.clone());
    monitor.start(&CONFIG).unwrap();
    monitor.set_switches(Switches { charge: true, discharge: false }).unwrap();
    let Switches { charge, discharge } = monitor.switches().unwrap();
    assert!(charge && !discharge);

    let wait = monitor.start_measurement().unwrap();
    sim.advance(wait);
    assert!(monitor.current(&CONFIG).unwrap().unwrap().0.abs_diff(10_000_000) < 20_000);
    let mut temperature = [Err(NoValue::NotReady)];
    monitor.temperatures(Node::FIRST, &CONFIG, &mut temperature).unwrap();
    assert!(temperature[0].unwrap().0.abs_diff(Millicelsius::from_celsius(25).0) < 200);
    assert!(monitor.block_voltage(Node::FIRST).unwrap().is_ok());
    assert_eq!(monitor.pack_voltage(), Err(Error::Refused(Refusal::NotMeasured)));

    let mut counter = ChargeCounter::new();
    for _ in 0..10 {
        _ = counter.add(monitor.charge_sample(&CONFIG).unwrap(), sim.now());
        sim.advance(monitor.charge_period());
    }
    assert!(counter.charge().0 > 0);
    let test = open_wire::Test::new(Microseconds::from_millis(100), Microvolts(100_000));
    assert_eq!(monitor.open_wires(Node::FIRST, &test), Ok(CellSet::NONE));
    let _: Simulator<wire::Spi> = monitor.release();
}

#[test]
fn registers_are_reached_without_a_monitor() {
    const fn registers(sim: Simulator<wire::Spi>) -> Registers<Mc33772c, Simulator<wire::Spi>> {
        Registers(Bus::new(Mc33772c, sim))
    }
    let sim = Simulator::new(Mc33772c, 1).unwrap();
    let Registers(mut bus) = registers(sim.clone());
    assert_eq!(bus.discover(), Ok(1));
    let limit = Microvolts::from_millivolts(2800);
    bus.try_modify(Node::FIRST, TH_ALL_CT, |r| r.with_all_ct_uv_th(limit, Rounding::Up)).unwrap();
    assert_eq!(bus.read(Node::FIRST, TH_ALL_CT).unwrap().word(), 0xD790);
    bus.broadcast(TH_ALL_CT, ThAllCt::from_word(0xC070)).unwrap();
    assert!(bus.read_all(TH_ALL_CT).unwrap().map(|r| r.word()).eq([0xC070]));
    bus.write_word(Node::FIRST, TH_CT2.address(), 0xB060, 0xFFFF).unwrap();
    assert_eq!(bus.read_array(Node::FIRST, [TH_CT2, TH_CT1]).unwrap()[0].word(), 0xB060);

    bus.set_retries(0);
    sim.inject_lasting(Glitch::Flip { line: Line::Reply, bit: 3 });
    let Err(Error::Link { node, cause }) = bus.read_words(Node::FIRST, 0x4B, &mut [0]) else {
        panic!("a damaged reply passed");
    };
    assert_eq!((node.number(), cause), (1, Cause::Crc));
    assert!(bus.counters().damaged > 0 && format!("{bus:?}").contains("Bus"));
}
