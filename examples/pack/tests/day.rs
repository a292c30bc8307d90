//! A day in a vehicle, on each chip that forms a chain.

use bms_link::self_test::{self, Check, Reason, Verdict};
use bms_link::{Cells, Chip, Config, Curve, Error, FaultSet, Thermistors};
use bms_regs::wire::{Tpl, Uart, Wire};
use bms_regs::{Fault, Microohms, Microseconds, Microvolts, Speaks, ability};
use bms_regs::{
    bmi7018::Bmi7018, mc33772c::Mc33772c, tle9012dqu::Tle9012dqu, tle9018dqk::Tle9018dqk,
};
use bms_sim::{Defect, Glitch, PortError, Simulator};
use pack::{Pack, Status};

const DEVICES: usize = 4;
const PERIOD: Microseconds = Microseconds::from_millis(100);
const NTC: Curve = Curve::Beta { nominal: Microohms::from_ohms(10_000), beta: 3435 };
const USUAL: Microvolts = Microvolts::from_millivolts(3700);

type Host<'a, C, W> = Pack<'a, C, Simulator<W>, DEVICES>;
type Park<C, W> = fn(&mut Host<'_, C, W>) -> Result<(), Error<PortError>>;

trait Able<W: Wire>:
    Chip
    + Speaks<W>
    + ability::Cells
    + ability::Balancing
    + ability::FaultFlags
    + ability::VoltageLimits
    + ability::Thermistors
{
}
impl Able<Uart> for Tle9012dqu {}
impl Able<Uart> for Tle9018dqk {}
impl Able<Tpl> for Mc33772c {}
impl Able<Tpl> for Bmi7018 {}

/// Scans and tests in turn to the end of a round of tests, and for two seconds more.
fn run<C: Able<W>, W: Wire>(
    sim: &Simulator<W>,
    host: &mut Host<'_, C, W>,
) -> (Status, Vec<Verdict>) {
    let (mut verdicts, mut scans_left, mut due) = (Vec::new(), None, sim.now());
    let wait_until = |time: u64| sim.advance(Microseconds(time.saturating_sub(sim.now().0)));
    for _ in 0..2_000 {
        let status = host.serve();
        if scans_left == Some(0) {
            return (status.unwrap(), verdicts);
        }
        scans_left = scans_left.map(|left| left - 1);
        // A repair may take longer than a period. That is not the tests' doing.
        due.0 = (due.0 + PERIOD.0).max(sim.now().0);
        while let Ok(Some(step)) = host.test(due, || sim.now()) {
            verdicts.extend(step.verdict);
            scans_left = scans_left.or(step.ends_round.then_some(20));
            wait_until(due.0.min(sim.now().0 + step.wait.0));
        }
        assert!(sim.now() <= due, "a scan is {} us late", sim.now().0 - due.0);
        wait_until(due.0);
    }
    panic!("the round does not end: {verdicts:?}")
}

fn day<C: Able<W>, W: Wire>(chip: C, count: u8, resistor: u32, park: Option<Park<C, W>>) {
    let sim = Simulator::<W>::new(chip, DEVICES).unwrap();
    let cells = [Cells::Count(count); DEVICES];
    let config = Config::new(&cells)
        .thermistors(Thermistors::new(2, NTC, Microohms::from_ohms(resistor)))
        .overvoltage(Microvolts::from_millivolts(4200))
        .undervoltage(Microvolts::from_millivolts(2800));
    for device in (0..DEVICES).map(|index| sim.device(index)) {
        device.set_cells((1 << count) - 1, &vec![USUAL; count.into()]);
        device.set_channel(2, Microvolts::from_millivolts(3780));
    }
    let boot = |is_new| Pack::boot(chip, sim.clone(), config, is_new);
    let drive = |host: &mut Host<'_, C, W>| {
        let (status, verdicts) = run(&sim, host);
        assert!(verdicts.iter().all(|it| it.status != self_test::Status::Failed), "{verdicts:?}");
        status
    };
    let balancing = || [0, 1, 2, 3].map(|index| sim.device(index).balancing());
    let is_healthy = |status: Status| status.is_complete && status.faults == FaultSet::NONE;

    let mut host = boot(true);
    run(&sim, &mut host);
    let (status, verdicts) = run(&sim, &mut host);
    // This pack has no shunt, and no wire from the fault pin.
    let lacks = [Reason::NotFitted, Reason::NotWired].map(self_test::Status::Skipped);
    let has_passed = |it: &Verdict| it.status == self_test::Status::Passed;
    assert!(verdicts.iter().all(|it| has_passed(it) || lacks.contains(&it.status)), "{verdicts:?}");
    assert!(verdicts.iter().filter(|it| has_passed(it)).count() >= 3 * DEVICES);
    assert!(is_healthy(status) && status.lowest.unwrap().0.abs_diff(USUAL.0) < 500, "{status:?}");
    assert_eq!(balancing(), [0b100; DEVICES]);

    // The host reboots, and the chain does not notice.
    let mut host = boot(false);
    assert_eq!(balancing(), [0b100; DEVICES]);
    assert_eq!(drive(&mut host).faults.without(Fault::Lost), FaultSet::NONE);
    host.acknowledge().unwrap();

    sim.device(1).reset();
    let status = drive(&mut host);
    assert!(status.is_complete && status.faults == Fault::Lost.into(), "{status:?}");
    host.acknowledge().unwrap();
    assert!(is_healthy(drive(&mut host)));
    assert_eq!(balancing(), [0b100; DEVICES]);

    // A connector comes loose. The near half is still read, and its limits still trip.
    sim.inject_lasting(Glitch::BrokenChain { device: 2 });
    sim.device(0).set_channel(0, Microvolts::from_millivolts(2700));
    let status = drive(&mut host);
    assert!(!status.is_complete && status.lowest.unwrap() < Microvolts::from_millivolts(2701));
    assert!(!status.faults.without(Fault::Lost).is_empty(), "{status:?}");
    assert_eq!(balancing()[..2], [0; 2]);
    sim.heal();
    sim.device(0).set_channel(0, USUAL);
    assert!(drive(&mut host).faults.contains(Fault::Lost));
    host.acknowledge().unwrap();
    assert!(is_healthy(drive(&mut host)));

    // A sense wire breaks. The scans do not show it, but a test does, and balancing stops.
    sim.device(2).set_defect(Defect::BrokenWire, 1, true);
    let is_found = |it: &Verdict| {
        (it.check, it.node.number(), it.status) == (Check::OpenWire, 3, self_test::Status::Failed)
    };
    assert!(run(&sim, &mut host).1.iter().any(is_found));
    assert_eq!(balancing(), [0; DEVICES]);
    sim.device(2).set_defect(Defect::BrokenWire, 1, false);
    host.acknowledge().unwrap();
    assert!(is_healthy(drive(&mut host)));
    assert_eq!(balancing(), [0b100; DEVICES]);

    let Some(park) = park else {
        host.switch_off().unwrap();
        sim.advance(Microseconds::from_minutes(8 * 60));
        return assert!(drive(&mut boot(false)).is_complete);
    };
    park(&mut host).unwrap();
    sim.advance(Microseconds::from_minutes(8 * 60));
    assert!(!sim.alert() && balancing() == [0; DEVICES]);
    sim.device(3).set_channel(1, Microvolts::from_millivolts(4300));
    sim.advance(Microseconds::from_minutes(1));
    assert!(sim.alert());
    sim.device(3).set_channel(1, USUAL);
    let status = drive(&mut boot(false));
    assert!(status.is_complete && status.faults.contains(Fault::Overvoltage), "{status:?}");
}

#[test]
fn tle9012dqu() {
    day::<_, Uart>(Tle9012dqu, 12, 0, Some(|host| host.park()));
}

#[test]
fn tle9018dqk() {
    day::<_, Uart>(Tle9018dqk, 18, 0, None);
}

#[test]
fn mc33772c() {
    day::<_, Tpl>(Mc33772c, 6, 10_000, Some(|host| host.park()));
}

#[test]
fn bmi7018() {
    day::<_, Tpl>(Bmi7018, 18, 10_000, Some(|host| host.park()));
}
