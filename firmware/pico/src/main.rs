//! Two packs on a Raspberry Pi Pico. The LED is lit while both are read and neither has a fault.
//!
//! | Pin | Goes to |
//! |---|---|
//! | GP0 (TX), GP1 (RX) | The UART pin of a TLE9015DQU: RX directly, TX through 1 kΩ |
//! | GP16, GP17, GP18, GP19 | SDO, SEN, SCL and SDI of an AN49503A |
//! | GP20 | Its VPC, through a level shifter |
//!
//! It is built for the RP2040, and has not run on one.
#![no_std]
#![no_main]

use bms_link::blocking::{Monitor, Spi, Transport, Uart};
use bms_link::{ActiveHigh, Cells, Chip, Config, Error};
use bms_regs::{Microvolts, NoValue, ability, an49503a::An49503a, tle9012dqu::Tle9012dqu};
use embedded_hal::{delay::DelayNs, digital::OutputPin, spi::MODE_1};
use embedded_hal_bus::spi::ExclusiveDevice;
use panic_halt as _;
use rp2040_hal::uart::{DataBits, StopBits, UartConfig, UartPeripheral};
use rp2040_hal::{self as hal, Clock, fugit::RateExtU32, gpio, pac};

#[unsafe(link_section = ".boot2")]
#[used]
static BOOT2: [u8; 256] = rp2040_boot2::BOOT_LOADER_W25Q080;

const CRYSTAL_HZ: u32 = 12_000_000;
const HIGHEST: Microvolts = Microvolts::from_millivolts(4200);
const LOWEST: Microvolts = Microvolts::from_millivolts(2800);

const SMALL_PACK: Config<An49503a> =
    Config::new(&[Cells::Count(13)]).overvoltage(HIGHEST).undervoltage(LOWEST);
const LARGE_PACK: Config<Tle9012dqu> =
    Config::new(&[Cells::Count(12); 2]).overvoltage(HIGHEST).undervoltage(LOWEST);
const MOST_CELLS: usize = 24;

#[hal::entry]
fn main() -> ! {
    let mut mcu = pac::Peripherals::take().unwrap();
    let resets = &mut mcu.RESETS;
    let mut watchdog = hal::Watchdog::new(mcu.WATCHDOG);
    let clocks = hal::clocks::init_clocks_and_plls(
        CRYSTAL_HZ,
        mcu.XOSC,
        mcu.CLOCKS,
        mcu.PLL_SYS,
        mcu.PLL_USB,
        resets,
        &mut watchdog,
    )
    .unwrap();
    let clock = clocks.peripheral_clock.freq();
    let mut timer = hal::Timer::new(mcu.TIMER, resets, &clocks);
    let pins =
        gpio::Pins::new(mcu.IO_BANK0, mcu.PADS_BANK0, hal::Sio::new(mcu.SIO).gpio_bank0, resets);
    let mut led = pins.gpio25.into_push_pull_output();

    let spi_pins = (
        pins.gpio19.into_function::<gpio::FunctionSpi>(),
        pins.gpio16.into_function::<gpio::FunctionSpi>(),
        pins.gpio18.into_function::<gpio::FunctionSpi>(),
    );
    let spi = hal::Spi::<_, _, _, 8>::new(mcu.SPI0, spi_pins).init(resets, clock, 1.MHz(), MODE_1);
    let select = ActiveHigh(pins.gpio17.into_push_pull_output());
    let Ok(device) = ExclusiveDevice::new(spi, select, timer);
    let wake = pins.gpio20.into_push_pull_output();
    let mut small = Monitor::<_, _, 1>::new(An49503a, Spi::with_wake_pin(device, timer, wake));

    // `Uart` needs a port that receives while it sends, and sends without gaps. This one has a FIFO
    // of 32 bytes each way, which holds any request and its echo. At 2 Mbit/s a longer reply fills
    // it in 160 µs, so no interrupt may take that long. One that does causes an error.
    let uart_pins = (pins.gpio0.into_function(), pins.gpio1.into_function());
    let uart = UartPeripheral::new(mcu.UART0, uart_pins, resets)
        .enable(UartConfig::new(2.MHz(), DataBits::Eight, None, StopBits::One), clock)
        .unwrap();
    let mut large = Monitor::<_, _, 2>::new(Tle9012dqu, Uart::new(uart, timer));

    loop {
        let healthy = serve(&mut small, &SMALL_PACK) & serve(&mut large, &LARGE_PACK);
        let Ok(()) = led.set_state(healthy.into());
        // Well inside the `keep_alive_period` of both.
        timer.delay_ms(100);
    }
}

/// Checks a pack once, and starts it if it has not started or has reset.
fn serve<C, T, const N: usize>(monitor: &mut Monitor<C, T, N>, config: &Config<C>) -> bool
where
    C: Chip + ability::Cells + ability::FaultFlags,
    T: Transport,
{
    let outcome = is_healthy(monitor);
    if monitor.nodes().len() == 0 || matches!(outcome, Err(Error::Reset { .. })) {
        // If this fails the monitor is not started, so the next round tries again.
        let _ = monitor.recover(config);
    }
    outcome.unwrap_or(false)
}

fn is_healthy<C, T, const N: usize>(monitor: &mut Monitor<C, T, N>) -> Result<bool, Error<T::Error>>
where
    C: Chip + ability::Cells + ability::FaultFlags,
    T: Transport,
{
    monitor.keep_alive()?;
    monitor.measure()?;
    let mut buffer = [Err(NoValue::NotReady); MOST_CELLS];
    let cells = monitor.pack_cell_voltages(&mut buffer)?;
    let mut healthy = cells.iter().all(|cell| cell.is_ok_and(|it| LOWEST <= it && it <= HIGHEST));
    for node in monitor.nodes() {
        healthy &= monitor.faults(node)?.flags().is_empty();
    }
    Ok(healthy)
}
