//! Two TLE9012DQU behind a TLE9015DQU, on a Nucleo-G071RB with Embassy. The LED is lit while every
//! cell is read and no device has a fault.
//!
//! | Pin | Goes to |
//! |---|---|
//! | PC4 (TX), PC5 (RX) | The UART pin of the TLE9015DQU: RX directly, TX through 1 kΩ |
//!
//! It is built for the STM32G071, and has not run on one.
#![no_std]
#![no_main]

use bms_link::asynch::{Monitor, Transport, Uart};
use bms_link::{Cells, Config, Error};
use bms_regs::{Microvolts, NoValue, tle9012dqu::Tle9012dqu};
use embassy_executor::Spawner;
use embassy_stm32::gpio::{Level, Output, Speed};
use embassy_stm32::peripherals::{DMA1_CH1, DMA1_CH2, USART1};
use embassy_stm32::usart::{self, RingBufferedUartRx, UartTx};
use embassy_stm32::{bind_interrupts, dma, mode::Async, rcc};
use embassy_time::{Delay, Duration, Ticker};
use embedded_io_async::{ErrorType, Read, Write};
use panic_halt as _;

const DEVICES: usize = 2;
const PACK: Config<Tle9012dqu> = Config::new(&[Cells::Count(12); DEVICES])
    .overvoltage(Microvolts::from_millivolts(4200))
    .undervoltage(Microvolts::from_millivolts(2800));

/// Twice the longest answer, which is that of 62 devices to one broadcast.
const RING_BYTES: usize = 640;

bind_interrupts!(struct Irqs {
    USART1 => usart::InterruptHandler<USART1>;
    DMA1_CHANNEL1 => dma::InterruptHandler<DMA1_CH1>;
    DMA1_CHANNEL2_3 => dma::InterruptHandler<DMA1_CH2>;
});

#[embassy_executor::main]
async fn main(_spawner: Spawner) {
    // 64 MHz, so that the UART samples each bit 16 times.
    let mut clocks = embassy_stm32::Config::default();
    clocks.rcc.pll = Some(rcc::Pll {
        source: rcc::PllSource::HSI,
        prediv: rcc::PllPreDiv::DIV1,
        mul: rcc::PllMul::MUL8,
        divp: None,
        divq: None,
        divr: Some(rcc::PllRDiv::DIV2),
    });
    clocks.rcc.sys = rcc::Sysclk::PLL1_R;
    let mcu = embassy_stm32::init(clocks);
    let mut led = Output::new(mcu.PA5, Level::Low, Speed::Low);

    let mut line = usart::Config::default();
    line.baudrate = 2_000_000;
    let uart =
        usart::Uart::new(mcu.USART1, mcu.PC5, mcu.PC4, mcu.DMA1_CH1, mcu.DMA1_CH2, Irqs, line);
    let (tx, rx) = uart.unwrap().split();
    let mut ring = [0; RING_BYTES];
    let uart = Duplex { tx, rx: rx.into_ring_buffered(&mut ring) };
    let mut monitor = Monitor::<_, _, DEVICES>::new(Tle9012dqu, Uart::new(uart, Delay));

    // Well inside the `keep_alive_period`.
    let mut ticker = Ticker::every(Duration::from_millis(100));
    loop {
        let outcome = is_healthy(&mut monitor).await;
        if monitor.nodes().len() == 0 || matches!(outcome, Err(Error::Reset { .. })) {
            // If this fails the monitor is not started, so the next round tries again.
            let _ = monitor.recover(&PACK).await;
        }
        led.set_level(outcome.unwrap_or(false).into());
        ticker.next().await;
    }
}

async fn is_healthy<T: Transport>(
    monitor: &mut Monitor<Tle9012dqu, T, DEVICES>,
) -> Result<bool, Error<T::Error>> {
    monitor.keep_alive().await?;
    monitor.measure().await?;
    let mut buffer = [Err(NoValue::NotReady); 12 * DEVICES];
    let mut healthy = monitor.pack_cell_voltages(&mut buffer).await?.iter().all(Result::is_ok);
    for node in monitor.nodes() {
        healthy &= monitor.faults(node).await?.flags().is_empty();
    }
    Ok(healthy)
}

/// The two halves of the UART as one driver. Only the ring-buffered receiver hears the echo of a
/// request while that is being sent.
struct Duplex<'d> {
    tx: UartTx<'d, Async>,
    rx: RingBufferedUartRx<'d>,
}

impl ErrorType for Duplex<'_> {
    type Error = usart::Error;
}

impl Read for Duplex<'_> {
    async fn read(&mut self, buffer: &mut [u8]) -> Result<usize, usart::Error> {
        self.rx.read(buffer).await
    }
}

impl Write for Duplex<'_> {
    async fn write(&mut self, bytes: &[u8]) -> Result<usize, usart::Error> {
        self.tx.write(bytes).await.map(|()| bytes.len())
    }

    async fn flush(&mut self) -> Result<(), usart::Error> {
        self.tx.flush().await
    }
}
