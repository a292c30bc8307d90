// Included twice, as blocking and as async code. `finish` runs a call to its end.

use crate::drivers::{Link, Port, SurePin};
use crate::{any, keep};
use bms_link::self_test::Testing;
use bms_link::{ActiveHigh, Chip, FaultSet, I2c, NoPin, Ring, WithStandbyPin};
use bms_regs::wire::{self, Wire};
use bms_regs::{ClearedByRead, Modifiable, Readable, Reg, Register, Speaks, Writable, ability};
use bms_regs::{an49503a, bmi7018, mc33772c, tle9012dqu, tle9018dqk};
use core::marker::PhantomData;
use hal::i2c::I2c as _;
use link::{Bus, Monitor, Spi, Tpl, Transport, Uart};

/// More than any protocol's longest chain, so that no check of a length folds away.
const DEVICES: usize = 64;

/// The calls that a chip's abilities allow. An inherent method whose bound fails gives way to the
/// one of `Lacking`, so no list of each chip's abilities can go out of date.
struct Able<C, W>(PhantomData<(C, W)>);

macro_rules! abilities {
    ($monitor:ident; $($name:ident if $ability:ident $calls:block)*) => {
        #[allow(dead_code, reason = "every chip has some of the abilities")]
        trait Lacking {
            $(fn $name() {})*
        }
        impl<C, W> Lacking for Able<C, W> {}
        $(impl<C: Chip + ability::$ability, W: Wire> Able<C, W> {
            fn $name() {
                let $monitor = any::<&mut Monitor<C, Link<W>, DEVICES>>;
                $calls
            }
        })*

        /// Calls the monitor and the bus of every chip, on each of its wires, and the adapters.
        pub fn all() {
            macro_rules! call {
                ($chip:ty, $wire:ty) => {
                    common::<$chip, $wire>();
                    self_tests::<$chip, $wire>();
                    $(Able::<$chip, $wire>::$name();)*
                };
            }
            call!(an49503a::An49503a, wire::Spi);
            call!(bmi7018::Bmi7018, wire::Spi);
            call!(bmi7018::Bmi7018, wire::Tpl);
            call!(mc33772c::Mc33772c, wire::Spi);
            call!(mc33772c::Mc33772c, wire::Tpl);
            call!(tle9012dqu::Tle9012dqu, wire::Uart);
            call!(tle9018dqk::Tle9018dqk, wire::Uart);
            adapters();
        }
    };
}

abilities! {
    monitor;
    cells if Cells {
        finish(monitor().cell_voltages(any(), any()));
        finish(monitor().pack_cell_voltages(any()));
        finish(monitor().scan(any(), any()));
        finish(monitor().collect_scan(any(), any()));
    }
    pack_voltage if PackVoltage {
        finish(monitor().block_voltage(any()));
        finish(monitor().pack_voltage());
    }
    aux_inputs if AuxInputs {
        finish(monitor().aux_voltages(any(), any()));
    }
    die_temperature if DieTemperature {
        finish(monitor().die_temperature(any()));
    }
    thermistors if Thermistors {
        finish(monitor().thermistor_resistances(any(), any(), any()));
        finish(monitor().temperatures(any(), any(), any()));
    }
    identity if Identity {
        finish(monitor().identify(any()));
    }
    fault_flags if FaultFlags {
        finish(monitor().faults(any()));
        finish(monitor().clear_faults(any(), any::<FaultSet>()));
    }
    balancing if Balancing {
        finish(monitor().balance(any(), any()));
        finish(monitor().stop_balancing());
        finish(monitor().balancing(any()));
    }
    timed_balancing if TimedBalancing {
        finish(monitor().balance_for(any(), any(), any()));
        finish(monitor().balance_each_for(any(), any()));
    }
    watch if Watch {
        finish(monitor().watch(any()));
        finish(monitor().wake(any()));
    }
    bus_bars if BusBars {
        finish(monitor().bus_bar_voltages(any(), any(), any()));
    }
    outputs if Outputs {
        finish(monitor().set_outputs(any(), any()));
        finish(monitor().outputs());
    }
    pins if Pins {
        finish(monitor().set_pin(any(), any(), any()));
        finish(monitor().pin(any(), any()));
    }
    i2c if I2c {
        finish(monitor().i2c_transaction(any(), any(), any(), any()));
        finish(I2c::new(monitor(), any(), any()).transaction(any(), any()));
        let shared = any::<&core::cell::RefCell<Monitor<C, Link<W>, DEVICES>>>();
        finish(I2c::new(shared, any(), any()).transaction(any(), any()));
    }
    eeprom if Eeprom {
        finish(monitor().read_eeprom(any(), any(), any()));
        finish(monitor().write_eeprom(any(), any(), any()));
        finish(monitor().write_eeprom_hazardous(any(), any(), any()));
    }
    fuses if Fuses {
        finish(monitor().read_fuses(any(), any(), any()));
    }
    open_wire if OpenWire {
        finish(monitor().open_wires(any(), any()));
    }
    current if Current {
        finish(monitor().current(any()));
    }
    charge if Charge {
        finish(monitor().charge_sample(any()));
        keep(monitor().charge_period());
    }
    switches if Switches {
        finish(monitor().set_switches(any()));
        finish(monitor().switches());
    }
}

fn common<C: Chip + Speaks<W>, W: Wire>() {
    let monitor = any::<&mut Monitor<C, Link<W>, DEVICES>>;
    keep(Monitor::<C, Link<W>, DEVICES>::new(any(), any()).release());
    finish(monitor().start(any()));
    finish(monitor().recover(any()));
    finish(monitor().attach(any()));
    finish(monitor().repair(any()));
    finish(monitor().test_ring(any()));
    monitor().reachable_nodes().for_each(keep);
    keep(monitor().is_reachable(any()));
    finish(monitor().count_devices());
    finish(monitor().keep_alive());
    finish(monitor().sleep());
    finish(monitor().measure());
    finish(monitor().start_measurement());
    finish(monitor().protect(any()));
    monitor().nodes().for_each(keep);
    keep((
        monitor().cell_count(any()),
        monitor().keep_alive_period(),
        monitor().temperature_period(),
    ));

    let bus = || monitor().bus();
    let register = any::<Reg<Word<C>>>;
    keep(Bus::<C, Link<W>, DEVICES>::new(any(), any()));
    keep((bus().set_retries(any()), bus().counters(), bus().transport(), bus().attach(any())));
    bus().nodes().for_each(keep);
    finish(bus().enumerate(any()));
    finish(bus().discover());
    finish(bus().wake(any()));
    keep(bus().acknowledges_writes());
    finish(bus().read_words(any(), any(), any()));
    finish(bus().take_words(any(), any(), any()));
    finish(bus().write_word(any(), any(), any(), any()));
    finish(bus().write_word_hazardous(any(), any(), any(), any()));
    finish(bus().read(any(), register()));
    finish(bus().take(any(), register()));
    finish(bus().read_array(any(), [register(), register(), register()]));
    finish(bus().take_array(any(), [register(), register(), register()]));
    finish(bus().read_all(register()));
    finish(bus().write(any(), register(), any()));
    finish(bus().write_hazardous(any(), register(), any()));
    finish(bus().modify(any(), register(), |_| any()));
    finish(bus().try_modify(any(), register(), |_| any()));
    finish(bus().broadcast(register(), any()));
    keep(any::<&bms_link::Faults<C>>().register(register()));
}

/// With the calls that have to mind a check under way.
fn self_tests<C: Chip + ability::Cells + ability::Balancing + ability::FaultFlags, W: Wire>() {
    let monitor = any::<&mut Monitor<C, Link<W>, DEVICES, Testing>>;
    keep(any::<Monitor<C, Link<W>, DEVICES>>().with_self_tests());
    finish(monitor().self_test(any(), any(), any));
    finish(monitor().end_self_test());
    finish(monitor().record_checksums());
    keep(monitor().check_under_way());
    finish(monitor().start(any()));
    finish(monitor().attach(any()));
    finish(monitor().repair(any()));
    finish(monitor().protect(any()));
    finish(monitor().keep_alive());
    finish(monitor().scan(any(), any()));
    finish(monitor().clear_faults(any(), any::<FaultSet>()));
    finish(monitor().balance(any(), any()));
    finish(monitor().stop_balancing());
    finish(monitor().sleep());
}

fn adapters() {
    fn drive<T: Transport>(transport: &mut T) {
        keep(&mut *transport);
        finish(transport.exchange(any(), any(), any()));
        finish(transport.send_pair(any(), any()));
        finish(transport.pulse_select(any()));
        finish(transport.set_wake_pin(any()));
        finish(transport.delay_us(any()));
        keep((transport.set_standby_pin(any()), transport.route(), transport.set_route(any())));
    }
    drive::<Spi<_, _, NoPin>>(&mut Spi::new(Port, Port));
    drive(&mut Spi::with_wake_pin(Port, Port, ActiveHigh(Port)));
    let mut tpl = Tpl::new(Port, Port, Port);
    keep(tpl.sender());
    finish(tpl.enable(&mut Port));
    finish(tpl.enable_checked(&mut Port, &mut Port));
    drive(&mut &mut tpl);
    drive(&mut Uart::new(Port, Port));
    drive(&mut Ring::new(any::<Link<wire::Tpl>>(), any::<Link<wire::Tpl>>()));
    drive(&mut WithStandbyPin { transport: any::<Link<wire::Spi>>(), pin: SurePin });
    drive(&mut Uart::msb_first(Port, Port));
}

/// Stands for every register of a chip: it allows every access, at any address.
#[derive(Clone, Copy)]
struct Word<C>(u16, PhantomData<C>);

impl<C: Chip> Register for Word<C> {
    type Chip = C::Registers;
    type Word = u16;

    fn from_word(word: u16) -> Self {
        Self(word, PhantomData)
    }
}

impl<C: Chip> Writable for Word<C> {
    type Write = Self;
    const CONFIRMED: u16 = 0x0FF0;

    fn encode(value: Self) -> u16 {
        value.0
    }
}

impl<C: Chip> Readable for Word<C> {}
impl<C: Chip> ClearedByRead for Word<C> {}
impl<C: Chip> Modifiable for Word<C> {}
