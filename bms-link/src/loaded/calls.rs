//! Passes each call on to the monitor of the description's family.

use super::{Bus, Config, Driver, Faults, Monitor};
use crate::blocking::Transport;
use crate::self_test::{Check, SelfTest, Step};
use crate::{
    CellSet, ChargeSample, Chip, Counters, Error, FaultSet, Identity, Limits, Node, Reading,
    Refusal, Scan, ScanBuffers, Switches, open_wire,
};
use bms_codegen::LoadedChip;
use bms_regs::{
    Hertz, Microamperes, Microohms, Microseconds, Microvolts, Millicelsius, PackMicrovolts,
    family::Family, wire::Wire,
};
use embedded_hal::i2c::Operation;
use std::vec::Vec;

type Outcome<V, T> = Result<V, Error<<T as Transport>::Error>>;

/// Each call as a method of an object-safe trait, and as one of the public type that holds it.
macro_rules! calls {
    (
        trait $trait:ident $(: $base:ident)? for $public:ident.$($field:ident).+, as $it:ident;
        reading { $($ask:ident($($given:ident: $kind:ty),*) -> $answer:ty = $asked:expr;)* }
        changing {
            $($name:ident $(<$life:lifetime>)? ($($argument:ident: $type:ty),*) -> $result:ty = $call:expr;)*
        }
    ) => {
        pub(super) trait $trait<T: Transport>: core::fmt::Debug $(+ $base<T>)? {
            $(fn $ask(&self $(, $given: $kind)*) -> $answer;)*
            $(fn $name $(<$life>)? (&mut self $(, $argument: $type)*) -> $result;)*
        }

        impl<'a, F: Family, T: Transport, W: Wire> $trait<T> for Driver<'a, F, T, W>
        where
            LoadedChip<'a, F>: Chip,
        {
            $(fn $ask(&self $(, $given: $kind)*) -> $answer {
                let $it = self;
                $asked
            })*
            $(fn $name $(<$life>)? (&mut self $(, $argument: $type)*) -> $result {
                let $it = self;
                $call
            })*
        }

        calls!(@public $trait, $public, [$($field).+],
            $($ask [] ($($given: $kind),*) -> $answer;)*
            $($name $(<$life>)? [mut] ($($argument: $type),*) -> $result;)*);
    };
    (
        @public $trait:ident, $public:ident, $driver:tt,
        $($name:ident $(<$life:lifetime>)? [$($mut:tt)?] ($($argument:ident: $type:ty),*) -> $result:ty;)*
    ) => {
        impl<T: Transport> $public<'_, T> {$(
            #[doc = concat!("See [`crate::blocking::", stringify!($public), "::", stringify!($name), "`].")]
            pub fn $name $(<$life>)? (&$($mut)? self $(, $argument: $type)*) -> $result {
                $trait::$name(&$($mut)? *calls!(@field self, $driver), $($argument),*)
            }
        )*}
    };
    (@field $this:expr, [$($field:ident).+]) => {
        $this.$($field).+
    };
}

calls! {
    trait MonitorCalls: BusCalls for Monitor.bus.driver, as monitor;
    reading {
        nodes() -> std::vec::IntoIter<Node> = Vec::from_iter(monitor.nodes()).into_iter();
        reachable_nodes() -> std::vec::IntoIter<Node> = Vec::from_iter(monitor.reachable_nodes()).into_iter();
        is_reachable(node: Node) -> bool = monitor.is_reachable(node);
        check_under_way() -> Option<(Node, Check)> = monitor.check_under_way();
        cell_count(node: Node) -> u8 = monitor.cell_count(node);
        keep_alive_period() -> Microseconds = monitor.keep_alive_period();
        temperature_period() -> Microseconds = monitor.temperature_period();
        charge_period() -> Microseconds = monitor.charge_period();
    }
    changing {
        start(config: &Config<'_>) -> Outcome<(), T> = monitor.start(&config.typed()?);
        recover(config: &Config<'_>) -> Outcome<(), T> = monitor.recover(&config.typed()?);
        attach(config: &Config<'_>) -> Outcome<(), T> = monitor.attach(&config.typed()?);
        repair(config: &Config<'_>) -> Outcome<(), T> = monitor.repair(&config.typed()?);
        watch(config: &Config<'_>) -> Outcome<Limits, T> = monitor.watch(&config.typed()?);
        wake(config: &Config<'_>) -> Outcome<(), T> = monitor.wake(&config.typed()?);
        self_test(test: &mut SelfTest, config: &Config<'_>, clock: &dyn Fn() -> Microseconds) -> Outcome<Step, T> =
            monitor.self_test(test, &config.typed()?, clock);
        end_self_test() -> Outcome<(), T> = monitor.end_self_test();
        record_checksums() -> Outcome<(), T> = monitor.record_checksums();
        test_ring(count: u8) -> Outcome<(), T> = monitor.test_ring(count);
        count_devices() -> Outcome<u8, T> = monitor.count_devices();
        identify(node: Node) -> Outcome<Identity, T> = monitor.identify(node);
        keep_alive() -> Outcome<(), T> = monitor.keep_alive();
        sleep() -> Outcome<(), T> = monitor.sleep();

        measure() -> Outcome<(), T> = monitor.measure();
        start_measurement() -> Outcome<Microseconds, T> = monitor.start_measurement();
        scan<'v>(config: &Config<'_>, buffers: ScanBuffers<'v>) -> Outcome<Scan<'v>, T>
            = monitor.scan(&config.typed()?, buffers);
        collect_scan<'v>(config: &Config<'_>, buffers: ScanBuffers<'v>) -> Outcome<Scan<'v>, T>
            = monitor.collect_scan(&config.typed()?, buffers);
        bus_bar_voltages<'v>(node: Node, config: &Config<'_>, voltages: &'v mut [Reading<Microvolts>])
            -> Outcome<&'v [Reading<Microvolts>], T>
            = monitor.bus_bar_voltages(node, &config.typed()?, voltages);
        cell_voltages<'v>(node: Node, voltages: &'v mut [Reading<Microvolts>])
            -> Outcome<&'v [Reading<Microvolts>], T> = monitor.cell_voltages(node, voltages);
        pack_cell_voltages<'v>(voltages: &'v mut [Reading<Microvolts>])
            -> Outcome<&'v [Reading<Microvolts>], T> = monitor.pack_cell_voltages(voltages);
        block_voltage(node: Node) -> Outcome<Reading<Microvolts>, T> = monitor.block_voltage(node);
        pack_voltage() -> Outcome<Reading<PackMicrovolts>, T> = monitor.pack_voltage();
        aux_voltages<'v>(node: Node, voltages: &'v mut [Reading<Microvolts>])
            -> Outcome<&'v [Reading<Microvolts>], T> = monitor.aux_voltages(node, voltages);
        die_temperature(node: Node) -> Outcome<Reading<Millicelsius>, T>
            = monitor.die_temperature(node);
        thermistor_resistances<'v>(
            node: Node, config: &Config<'_>, resistances: &'v mut [Reading<Microohms>]
        ) -> Outcome<&'v [Reading<Microohms>], T>
            = monitor.thermistor_resistances(node, &config.typed()?, resistances);
        temperatures<'v>(
            node: Node, config: &Config<'_>, temperatures: &'v mut [Reading<Millicelsius>]
        ) -> Outcome<&'v [Reading<Millicelsius>], T>
            = monitor.temperatures(node, &config.typed()?, temperatures);

        protect(config: &Config<'_>) -> Outcome<Limits, T> = monitor.protect(&config.typed()?);
        faults(node: Node) -> Outcome<Faults, T> = monitor.faults(node).map(Faults::from);
        clear_faults(node: Node, named: FaultSet) -> Outcome<(), T>
            = monitor.clear_faults(node, named);

        balance(node: Node, cells: CellSet) -> Outcome<(), T> = monitor.balance(node, cells);
        balance_for(node: Node, cells: CellSet, time: Microseconds) -> Outcome<Microseconds, T>
            = monitor.balance_for(node, cells, time);
        balance_each_for(node: Node, times: &mut [Microseconds]) -> Outcome<(), T>
            = monitor.balance_each_for(node, times);
        stop_balancing() -> Outcome<(), T> = monitor.stop_balancing();
        balancing(node: Node) -> Outcome<CellSet, T> = monitor.balancing(node);
        open_wires(node: Node, test: &open_wire::Test) -> Outcome<CellSet, T>
            = monitor.open_wires(node, test);

        current(config: &Config<'_>) -> Outcome<Reading<Microamperes>, T>
            = monitor.current(&config.typed()?);
        charge_sample(config: &Config<'_>) -> Outcome<ChargeSample, T>
            = monitor.charge_sample(&config.typed()?);
        set_switches(switches: Switches) -> Outcome<(), T> = monitor.set_switches(switches);
        set_outputs(config: &Config<'_>, on: u8) -> Outcome<(), T>
            = monitor.set_outputs(&config.typed()?, on);
        outputs() -> Outcome<u8, T> = monitor.outputs();
        switches() -> Outcome<Switches, T> = monitor.switches();

        set_pin(node: Node, pin: u8, high: bool) -> Outcome<(), T> = monitor.set_pin(node, pin, high);
        pin(node: Node, pin: u8) -> Outcome<bool, T> = monitor.pin(node, pin);
        i2c_transaction(node: Node, clock: Hertz, address: u8, operations: &mut [Operation<'_>])
            -> Outcome<(), T> = monitor.i2c_transaction(node, clock, address, operations);
        read_eeprom(node: Node, first: u8, bytes: &mut [u8]) -> Outcome<(), T>
            = monitor.read_eeprom(node, first, bytes);
        write_eeprom(node: Node, first: u8, bytes: &[u8]) -> Outcome<(), T>
            = monitor.write_eeprom(node, first, bytes);
        write_eeprom_hazardous(node: Node, first: u8, bytes: &[u8]) -> Outcome<(), T>
            = monitor.write_eeprom_hazardous(node, first, bytes);
        read_fuses(node: Node, first: u8, words: &mut [u16]) -> Outcome<(), T>
            = monitor.read_fuses(node, first, words);
    }
}

calls! {
    trait BusCalls for Bus.driver, as monitor;
    reading {}
    changing {
        transport() -> &mut T = &mut monitor.bus().transport().transport;
        set_retries(retries: u8) -> () = monitor.bus().set_retries(retries);
        counters() -> Counters = monitor.bus().counters();
        acknowledges_writes() -> bool = monitor.bus().acknowledges_writes();
        enumerate(count: u8) -> Outcome<(), T> = monitor.bus().enumerate(count);
        attach(count: u8) -> Result<(), Refusal> = monitor.bus().attach(count);
        wake(count: u8) -> Outcome<(), T> = monitor.bus().wake(count);
        read_words(node: Node, first: u16, words: &mut [u16]) -> Outcome<(), T>
            = monitor.bus().read_words(node, first, words);
        take_words(node: Node, first: u16, words: &mut [u16]) -> Outcome<(), T>
            = monitor.bus().take_words(node, first, words);
        write_word(node: Node, address: u16, word: u16, confirm: u16) -> Outcome<(), T>
            = monitor.bus().write_word(node, address, word, confirm);
        write_word_hazardous(node: Node, address: u16, word: u16, confirm: u16) -> Outcome<(), T>
            = monitor.bus().write_word_hazardous(node, address, word, confirm);
    }
}
