//! Two MC33772C behind an MC33664, on a Raspberry Pi Pico. The LED is lit while every cell is read and
//! no device has a fault. It blinks fast if the transceiver does not answer.
//!
//! | Pin | The MC33664's |
//! |---|---|
//! | GP17, GP18, GP19 | CSB_TX, SCLK_TX and DATA_TX |
//! | GP10, GP11, GP12 | DATA_RX, SCLK_RX and CSB_RX |
//! | GP20, GP21 | EN and INTB |
//!
//! It is built for the RP2040, and has not run on one.
#![no_std]
#![no_main]

mod receiver;
mod sender;

use bms_link::blocking::{Monitor, Tpl, Transport};
use bms_link::{Cells, Config, Error};
use bms_regs::{Microvolts, NoValue, mc33772c::Mc33772c};
use embedded_hal::digital::{OutputPin, StatefulOutputPin};
use embedded_hal::{delay::DelayNs, spi::MODE_1};
use panic_halt as _;
use receiver::Receiver;
use rp2040_hal::gpio::{self, FunctionPio0, FunctionSpi, PullDown, PullUp};
use rp2040_hal::{self as hal, Clock, fugit::RateExtU32, pac};
use sender::Sender;

#[unsafe(link_section = ".boot2")]
#[used]
static BOOT2: [u8; 256] = rp2040_boot2::BOOT_LOADER_W25Q080;

const CRYSTAL_HZ: u32 = 12_000_000;
const DEVICES: usize = 2;
const PACK: Config<Mc33772c> = Config::new(&[Cells::Count(6); DEVICES])
    .overvoltage(Microvolts::from_millivolts(4200))
    .undervoltage(Microvolts::from_millivolts(2800));

#[hal::entry]
fn main() -> ! {
    let mut mcu = pac::Peripherals::take().unwrap();
    let (resets, watchdog) = (&mut mcu.RESETS, &mut hal::Watchdog::new(mcu.WATCHDOG));
    let clocks = hal::clocks::init_clocks_and_plls(
        CRYSTAL_HZ,
        mcu.XOSC,
        mcu.CLOCKS,
        mcu.PLL_SYS,
        mcu.PLL_USB,
        resets,
        watchdog,
    )
    .unwrap();
    let mut timer = hal::Timer::new(mcu.TIMER, resets, &clocks);
    let bank = hal::Sio::new(mcu.SIO).gpio_bank0;
    let pins = gpio::Pins::new(mcu.IO_BANK0, mcu.PADS_BANK0, bank, resets);
    let mut led = pins.gpio25.into_push_pull_output();

    let data = pins.gpio19.into_function::<FunctionSpi>();
    let spi =
        hal::Spi::<_, _, _, 16>::new(mcu.SPI0, (data, pins.gpio18.into_function::<FunctionSpi>()));
    let spi = spi.init(resets, clocks.peripheral_clock.freq(), 2.MHz(), MODE_1);
    let select = pins.gpio17.into_push_pull_output_in_state(gpio::PinState::High);
    let sender = Sender::new(spi, select, clocks.system_clock.freq().to_MHz());

    let data = pins.gpio10.reconfigure::<FunctionPio0, PullDown>();
    pins.gpio11.reconfigure::<FunctionPio0, PullDown>();
    pins.gpio12.reconfigure::<FunctionPio0, PullUp>();
    let receiver = Receiver::start(mcu.PIO0, mcu.DMA, resets, data.id().num);

    let mut tpl = Tpl::new(sender, receiver, timer);
    let (mut en, mut intb) =
        (pins.gpio20.into_push_pull_output(), pins.gpio21.into_pull_up_input());
    while tpl.enable_checked(&mut en, &mut intb).is_err() {
        let Ok(()) = led.toggle();
        timer.delay_ms(100);
    }

    // No interrupt is enabled, so the adapter's one delay keeps the wake-up pair within its window.
    let mut monitor = Monitor::<_, _, DEVICES>::new(Mc33772c, tpl);
    loop {
        let outcome = is_healthy(&mut monitor);
        if monitor.nodes().len() == 0 || matches!(outcome, Err(Error::Reset { .. })) {
            // If this fails the monitor is not started, so the next round tries again.
            let _ = monitor.recover(&PACK);
        }
        let Ok(()) = led.set_state(outcome.unwrap_or(false).into());
        // Well inside the `keep_alive_period`.
        timer.delay_ms(50);
    }
}

fn is_healthy<T: Transport>(
    monitor: &mut Monitor<Mc33772c, T, DEVICES>,
) -> Result<bool, Error<T::Error>> {
    monitor.keep_alive()?;
    monitor.measure()?;
    let mut buffer = [Err(NoValue::NotReady); 6 * DEVICES];
    let mut healthy = monitor.pack_cell_voltages(&mut buffer)?.iter().all(Result::is_ok);
    for node in monitor.nodes() {
        healthy &= monitor.faults(node)?.flags().is_empty();
    }
    Ok(healthy)
}
