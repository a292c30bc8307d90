//! All that does no I/O.

use crate::{any, drivers::DriverError, keep};
use bms_link::*;
use bms_regs::{Hertz, Microamperes, Microcoulombs, Microohms, Microseconds, Microvolts};
use bms_regs::{Millicelsius, Nanovolts, NoValue, OutOfRange, PackMicrovolts, Ppm, UnknownCode};
use bms_regs::{an49503a::An49503a, bmi7018::Bmi7018, mc33772c::Mc33772c};
use bms_regs::{tle9012dqu::Tle9012dqu, tle9018dqk::Tle9018dqk};
use core::fmt::Display;

/// Links each function for any arguments.
macro_rules! link {
    ($($function:expr),* $(,)?) => { $(keep($function as *const ());)* };
}

macro_rules! display {
    ($($type:ty),* $(,)?) => { link!($(<$type as Display>::fmt),*) };
}

/// Calls every pure function of both crates.
pub fn all() {
    // The frame codecs, and every accessor of every register.
    include!(concat!(env!("OUT_DIR"), "/listed.rs"));

    of_chip::<An49503a>();
    of_chip::<Bmi7018>();
    of_chip::<Mc33772c>();
    of_chip::<Tle9012dqu>();
    of_chip::<Tle9018dqk>();

    link!(
        Node::new,
        Node::number,
        Node::index,
        Error::<DriverError>::node,
        Error::<DriverError>::cause
    );
    link!(CellSet::from_bits, CellSet::bits, CellSet::with, CellSet::contains, CellSet::is_empty);
    keep(any::<CellSet>().iter().chain(any::<Option<u8>>()).collect::<CellSet>());
    link!(FaultSet::of, FaultSet::with, FaultSet::without, FaultSet::contains, FaultSet::is_empty);
    link!(FaultSet::mask, FaultSet::from_mask);
    (any::<FaultSet>() | any()).iter().for_each(keep);
    link!(Thermistors::new, Curve::temperature, Curve::resistance);
    link!(
        ChargeCounter::new,
        ChargeCounter::charge,
        ChargeCounter::mean_current,
        ChargeCounter::add
    );
    link!(
        open_wire::Test::new,
        open_wire::Test::least_drop,
        open_wire::collapsed,
        open_wire::dropped
    );

    type Most = Config<'static, An49503a>;
    link!(Most::new, Most::thermistors, Most::shunt, Most::settling, Most::overvoltage);
    link!(Most::undervoltage, Most::charge_overcurrent, Most::discharge_overcurrent);
    link!(Most::short_circuit, Most::watchdog, Most::fault_pin, Most::fet_cutoff);
    link!(Config::<Tle9012dqu>::chain_alarm);
    link!(
        Most::pins,
        Config::<Mc33772c>::pins,
        Config::<Bmi7018>::pins,
        Config::<Tle9012dqu>::pins
    );
    link!(Config::<Mc33772c>::overtemperature, Config::<Mc33772c>::undertemperature);
    link!(Config::<Tle9012dqu>::die_overtemperature);
    link!(Most::shunt_node, Most::shunt_reversed, Most::partial_chain, Most::outputs_on_alarm);
    link!(Most::overvoltage_delay, Most::undervoltage_delay, Most::watch_period, Most::watch_steps);
    link!(Most::overvoltage_hysteresis, Most::undervoltage_hysteresis);
    link!(Config::<Tle9012dqu>::resolution, Config::<Tle9012dqu>::mains_rejection);
    link!(Config::<Bmi7018>::averaging, Config::<Bmi7018>::check_period);
    link!(Config::<Bmi7018>::balancing_duty, Config::<Bmi7018>::balancing_target);

    type Own = RegisterSetting<Mc33772c>;
    link!(Own::new::<bms_regs::mc33772c::GpioCfg2>, Own::from_word, Own::only, Own::on);
    link!(Board::new, Board::bus_bars, ScanBuffers::new);
    link!(Pins::input, Pins::output, Pins::open_drain, Pins::i2c, I2c::<()>::new);
    link!(<Error<DriverError> as embedded_hal::i2c::Error>::kind);
    display!(PeripheralError);
    link!(Scan::lowest, Scan::highest, Scan::coldest, Scan::hottest, Scan::sum);
    link!(Scan::all_faults, Scan::is_complete);
    link!(BalancePlanner::new, BalancePlanner::floor, BalancePlanner::temperature_limit);
    link!(BalancePlanner::most_cells);

    use self_test::{Check, SelfTest};
    link!(SelfTest::new, SelfTest::only, SelfTest::without, SelfTest::wire_test);
    link!(SelfTest::may_balance, SelfTest::sense_fault_pin);
    link!(Check::name, Check::meaning, Check::needs_shunt);
    display!(Check, self_test::Reason, self_test::Value);

    link!(Microvolts::from_millivolts, Microamperes::from_milliamperes, Microamperes::from_amperes);
    link!(Microohms::from_ohms, Millicelsius::from_celsius, Microseconds::from_millis);
    link!(Microseconds::from_seconds, Microseconds::from_minutes);

    display!(Error<DriverError>, Cause, Refusal, Node, ChargeGap, NoValue, OutOfRange, UnknownCode);
    display!(Finding, Hertz, Microamperes, Microcoulombs, Microohms, Microseconds, Microvolts);
    display!(Millicelsius, Nanovolts, PackMicrovolts, Ppm);
}

fn of_chip<C: Chip>() {
    keep(any::<Cells>().channels(any::<C>()));
    any::<&Config<C>>().check(any::<C>()).for_each(keep);
    keep(any::<&Config<C>>().settings(any::<C>()));
    link!(Config::<C>::boards, Config::<C>::registers::<2>, Config::<C>::register_list);
    keep(any::<&BalancePlanner>().pick(any::<C>(), any(), any(), any()));
    self_test::Check::of(any::<C>()).for_each(keep);
    link!(Faults::<C>::flags, Faults::<C>::cells);
    any::<&Faults<C>>().words().for_each(keep);
}
