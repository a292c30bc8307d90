//! The transports over `embedded-hal` and `embedded-io`, on the simulator's ports.

mod embassy;
mod other_drivers;
mod transceiver;
mod usb;

use bms_link::{ActiveHigh, AdapterError, Cause, Cells, Config, Error, Node};
use bms_regs::{
    Microseconds, Microvolts, an49503a::An49503a, bmi7018::Bmi7018, mc33772c::Mc33772c,
    tle9012dqu::Tle9012dqu,
};
use bms_sim::{Glitch, Line, PortError, Simulator, wire};
use embassy_futures::block_on;
use embedded_hal::digital::{self, OutputPin};
use embedded_io::{ErrorType, Read, ReadReady, Write};

/// Makes a module of the same tests for one flavor. `$wait` gives the result of a call.
macro_rules! flavor {
    ($flavor:ident, $wait:path) => {
        use super::*;
        use bms_link::$flavor::{Monitor, Spi, Tpl, Transport, Uart};

        /// Starts a chain, and reads its cells with no retry, and again after a damaged reply.
        fn drives<C, T>(chip: C, sim: &Simulator<T::Wire>, transport: T)
        where
            C: bms_link::Chip + bms_regs::ability::Cells + bms_regs::Speaks<T::Wire>,
            T: Transport<Error: std::fmt::Debug>,
        {
            let (devices, channels) = (sim.device_count(), sim.device(0).channel_count());
            let shape = vec![Cells::Count(channels as u8); devices];
            let mut monitor = Monitor::<C, T, 3>::new(chip, transport);
            monitor.bus().set_retries(0);
            $wait(monitor.start(&Config::new(&shape))).unwrap();
            for millivolts in [3300, 3400] {
                sim.device(devices - 1).set_channel(1, Microvolts::from_millivolts(millivolts));
                $wait(monitor.measure()).unwrap();
                let mut cells = vec![Ok(Microvolts(0)); devices * channels];
                $wait(monitor.pack_cell_voltages(&mut cells)).unwrap();
                for (index, cell) in cells.into_iter().enumerate() {
                    let truth = sim.device(index / channels).channel(index % channels);
                    assert!(cell.unwrap().0.abs_diff(truth.0) < 200, "cell {index}: {cell:?}");
                }
                sim.inject_lasting(Glitch::Stuck { line: Line::Reply, high: true });
                assert!($wait(monitor.keep_alive()).is_err());
                sim.heal();
                monitor.bus().set_retries(2);
            }
        }

        #[test]
        fn spi_drives_each_chip_and_wakes_it_by_its_select_or_its_pin() {
            let sim = Simulator::new(Mc33772c, 1).unwrap();
            sim.device(0).sleep();
            drives(Mc33772c, &sim, Spi::new(sim.spi(), sim.delay()));
            let sim = Simulator::new(Bmi7018, 1).unwrap();
            drives(Bmi7018, &sim, Spi::new(sim.spi(), sim.delay()));
            let sim = Simulator::new(An49503a, 1).unwrap();
            drives(An49503a, &sim, Spi::with_wake_pin(sim.spi(), sim.delay(), sim.wake_pin()));
        }

        #[test]
        fn tpl_drives_a_chain_of_each_chip() {
            let sim = Simulator::new(Mc33772c, 3).unwrap();
            drives(Mc33772c, &sim, Tpl::new(sim.transmitter(), sim.receiver(), sim.delay()));
            let sim = Simulator::new(Bmi7018, 3).unwrap();
            drives(Bmi7018, &sim, Tpl::new(sim.transmitter(), sim.receiver(), sim.delay()));
        }

        #[test]
        fn tpl_enables_its_transceiver_and_misses_one_that_does_not_answer() {
            for is_checked in [false, true] {
                let sim = Simulator::new(Mc33772c, 2).unwrap();
                let (mut en, mut intb) = (sim.enable_pin(), sim.interrupt_pin());
                let mut tpl = Tpl::new(sim.transmitter(), sim.receiver(), sim.delay());
                en.set_low().unwrap();
                assert_eq!($wait(tpl.exchange(&[0; 6], &mut [0; 6], 100)), Ok(0));
                match is_checked {
                    true => $wait(tpl.enable_checked(&mut en, &mut intb)).unwrap(),
                    false => $wait(tpl.enable(&mut en)).unwrap(),
                }
                assert_eq!($wait(tpl.exchange(&[0; 6], &mut [0; 6], 100)), Ok(6));
                drives(Mc33772c, &sim, &mut tpl);
                let unwired = $wait(tpl.enable_checked(&mut bms_link::NoPin, &mut intb));
                assert_eq!(unwired, Err(bms_link::EnableError::NoPulse));
            }
        }

        #[test]
        fn a_monitor_and_its_bus_are_printed_whatever_their_transport() {
            let sim = Simulator::<wire::Uart>::new(Tle9012dqu, 2).unwrap();
            let mut unprintable = Uart::new(Narrow(sim.uart(), 8), sim.delay());
            let mut monitor = Monitor::<_, _, 2>::new(Tle9012dqu, &mut unprintable);
            $wait(monitor.start(&Config::new(&[Cells::Count(12); 2]))).unwrap();
            let bus = r#"Bus { chip: "tle9012dqu", devices: 2, retries: 2, .. }"#;
            assert_eq!(format!("{:?}", monitor.bus()), bus);
            let printed = format!("Monitor {{ bus: {bus}, is_started: true, .. }}");
            assert_eq!(format!("{monitor:?}"), printed);
        }

        #[test]
        fn uart_drives_a_chain_in_either_bit_order_and_a_byte_at_a_time() {
            let chain = || Simulator::<wire::Uart>::new(Tle9012dqu, 3).unwrap();
            let sim = chain();
            drives(Tle9012dqu, &sim, Uart::new(sim.uart(), sim.delay()));
            let sim = chain();
            drives(Tle9012dqu, &sim, Uart::msb_first(sim.uart().msb_first(), sim.delay()));
            let sim = chain();
            drives(Tle9012dqu, &sim, Uart::new(Narrow(sim.uart(), 1), sim.delay()));
        }

        #[test]
        fn a_wrong_set_up_fails_with_its_own_cause() {
            fn start<C, T>(chip: C, cells: u8, transport: T) -> Option<Cause>
            where
                C: bms_link::Chip + bms_regs::Speaks<T::Wire>,
                T: Transport,
            {
                let mut monitor = Monitor::<C, T>::new(chip, transport);
                $wait(monitor.start(&Config::new(&[Cells::Count(cells)]))).err()?.cause()
            }
            let sim = Simulator::<wire::Uart>::new(Tle9012dqu, 1).unwrap();
            let mirrored = Uart::msb_first(sim.uart(), sim.delay());
            assert_eq!(start(Tle9012dqu, 12, mirrored), Some(Cause::NoReply));
            let takes_nothing = Uart::new(Narrow(sim.uart(), 0), sim.delay());
            assert_eq!(start(Tle9012dqu, 12, takes_nothing), Some(Cause::NoEcho));
            let never_silent = Uart::new(Noise, sim.delay());
            assert_eq!(start(Tle9012dqu, 12, never_silent), Some(Cause::BadEcho));
            let sim = Simulator::new(An49503a, 1).unwrap();
            let no_wake_pin = Spi::new(sim.spi(), sim.delay());
            assert_eq!(start(An49503a, 16, no_wake_pin), Some(Cause::StuckLine));
        }

        /// Nothing answers these bytes, so only their echo comes back.
        fn echoes<T: Transport<Error: std::fmt::Debug>>(
            sim: &Simulator<T::Wire>,
            mut transport: T,
        ) {
            let mut received = [0; 8];
            let before = sim.now().0;
            let count = $wait(transport.exchange(&[1, 2, 3], &mut received, 2_000)).unwrap();
            assert_eq!(received[..count], [1, 2, 3]);
            let waited = sim.now().0 - before;
            assert!((2_000..2_500).contains(&waited), "{waited} us");

            // The end of one echo comes too late, and must not pass for the start of the next.
            sim.inject(0, Glitch::Late { bytes: 2, by: Microseconds(5_000) });
            assert_eq!($wait(transport.exchange(&[4, 5, 6], &mut received, 100)).unwrap(), 1);
            sim.advance(Microseconds(10_000));
            let before = sim.now().0;
            let count = $wait(transport.exchange(&[7, 8, 9], &mut received[..3], 50_000)).unwrap();
            assert_eq!(received[..count], [7, 8, 9]);
            assert!(sim.now().0 - before < 100, "a full buffer ends the wait");
        }

        #[test]
        fn a_stream_keeps_its_timeout_and_drops_what_came_earlier() {
            let sim = Simulator::<wire::Uart>::new(Tle9012dqu, 1).unwrap();
            echoes(&sim, Uart::new(sim.uart(), sim.delay()));
            let sim = Simulator::<wire::Tpl>::new(Bmi7018, 1).unwrap();
            echoes(&sim, Tpl::new(sim.transmitter(), sim.receiver(), sim.delay()));
        }

        #[test]
        fn a_drivers_error_comes_through_and_names_its_driver() {
            fn fails<T: Transport>(sim: &Simulator<T::Wire>, mut transport: T) -> Option<T::Error> {
                sim.inject(0, Glitch::ErrorBeforeSend);
                $wait(transport.exchange(&[0; 6], &mut [0; 6], 100)).err()
            }
            let sim = Simulator::<wire::Uart>::new(Tle9012dqu, 1).unwrap();
            assert_eq!(fails(&sim, Uart::new(sim.uart(), sim.delay())), Some(PortError::Injected));
            let sim = Simulator::<wire::Tpl>::new(Bmi7018, 1).unwrap();
            let tpl = Tpl::new(sim.transmitter(), sim.receiver(), sim.delay());
            assert_eq!(fails(&sim, tpl), Some(AdapterError::Spi(PortError::Injected)));
            let sim = Simulator::new(An49503a, 1).unwrap();
            let spi = Spi::new(sim.spi(), sim.delay());
            assert_eq!(fails(&sim, spi), Some(AdapterError::Spi(PortError::Injected)));

            // A pin that reports an error may have risen all the same.
            let mut pin = Pin { levels: Vec::new(), fails: true };
            let spi = Spi::with_wake_pin(sim.spi(), sim.delay(), &mut pin);
            let mut monitor: Monitor<_, _> = Monitor::new(An49503a, spi);
            let source = AdapterError::Other(digital::ErrorKind::Other);
            let started = $wait(monitor.start(&Config::new(&[Cells::Count(16)])));
            assert_eq!(started, Err(Error::Transport { node: Node::FIRST, source }));
            assert_eq!(pin.levels, [true, false]);
        }
    };
}

mod in_place {
    flavor!(blocking, std::convert::identity);
}

mod awaited {
    flavor!(asynch, block_on);
}

#[test]
fn active_high_inverts_a_select() {
    let mut select = ActiveHigh(Pin { levels: Vec::new(), fails: false });
    select.set_low().unwrap();
    select.set_high().unwrap();
    assert_eq!(select.0.levels, [true, false]);
}

struct Pin {
    levels: Vec<bool>,
    fails: bool,
}

impl digital::ErrorType for Pin {
    type Error = digital::ErrorKind;
}

impl OutputPin for Pin {
    fn set_low(&mut self) -> Result<(), Self::Error> {
        self.set_state(false.into())
    }

    fn set_high(&mut self) -> Result<(), Self::Error> {
        self.set_state(true.into())
    }

    fn set_state(&mut self, state: digital::PinState) -> Result<(), Self::Error> {
        self.levels.push(state.into());
        if self.fails { Err(digital::ErrorKind::Other) } else { Ok(()) }
    }
}

/// A UART that takes at most this many bytes a call, and gives one.
struct Narrow(bms_sim::port::Uart, usize);

impl Read for Narrow {
    fn read(&mut self, buffer: &mut [u8]) -> Result<usize, PortError> {
        self.0.read(&mut buffer[..1])
    }
}

impl ReadReady for Narrow {
    fn read_ready(&mut self) -> Result<bool, PortError> {
        self.0.read_ready()
    }
}

impl Write for Narrow {
    fn write(&mut self, bytes: &[u8]) -> Result<usize, PortError> {
        self.0.write(&bytes[..self.1.min(bytes.len())])
    }

    fn flush(&mut self) -> Result<(), PortError> {
        Ok(())
    }
}

/// A UART that always has more bytes.
struct Noise;

impl Read for Noise {
    fn read(&mut self, buffer: &mut [u8]) -> Result<usize, PortError> {
        buffer.fill(0x5A);
        Ok(buffer.len())
    }
}

impl ReadReady for Noise {
    fn read_ready(&mut self) -> Result<bool, PortError> {
        Ok(true)
    }
}

impl Write for Noise {
    fn write(&mut self, bytes: &[u8]) -> Result<usize, PortError> {
        Ok(bytes.len())
    }

    fn flush(&mut self) -> Result<(), PortError> {
        Ok(())
    }
}

macro_rules! also_async {
    ($($uart:ty),*) => {$(
        impl ErrorType for $uart {
            type Error = PortError;
        }

        impl embedded_io_async::Read for $uart {
            async fn read(&mut self, buffer: &mut [u8]) -> Result<usize, PortError> {
                Read::read(self, buffer)
            }
        }

        impl embedded_io_async::Write for $uart {
            async fn write(&mut self, bytes: &[u8]) -> Result<usize, PortError> {
                Write::write(self, bytes)
            }

            async fn flush(&mut self) -> Result<(), PortError> {
                Ok(())
            }
        }
    )*};
}

also_async!(Narrow, Noise);
