//! The battery of `examples/e-bike` on an STM32G071. The LED is lit while it can be ridden.
//!
//! | Pin | Goes to |
//! |---|---|
//! | PB3, PB4, PB5, PB6 | SCL, SDO, SDI and SEN of the AN49503A |
//! | PA8 | Its VPC, through a level shifter |
//! | PA9, PA0 | Its STB and ALARM1 |
//! | PA4 | The key switch, to ground |
//!
//! It is built for the STM32G071, and has not run on one.
#![no_std]
#![no_main]

use bms_link::{ActiveHigh, WithStandbyPin, asynch::Spi};
use bms_regs::Microseconds;
use e_bike::{Battery, PERIOD};
use embassy_executor::Spawner;
use embassy_futures::select::select;
use embassy_stm32::exti::{self, ExtiInput};
use embassy_stm32::gpio::{Level, Output, Pull, Speed};
use embassy_stm32::peripherals::{DMA1_CH1, DMA1_CH2};
use embassy_stm32::{bind_interrupts, dma, interrupt::typelevel, spi, time::mhz};
use embassy_time::{Delay, Duration, Instant, Ticker};
use embedded_hal_bus::spi::ExclusiveDevice;
use panic_halt as _;

bind_interrupts!(struct Irqs {
    DMA1_CHANNEL1 => dma::InterruptHandler<DMA1_CH1>;
    DMA1_CHANNEL2_3 => dma::InterruptHandler<DMA1_CH2>;
    EXTI0_1 => exti::InterruptHandler<typelevel::EXTI0_1>;
    EXTI4_15 => exti::InterruptHandler<typelevel::EXTI4_15>;
});

#[embassy_executor::main]
async fn main(_spawner: Spawner) {
    let mcu = embassy_stm32::init(Default::default());
    let mut led = Output::new(mcu.PA5, Level::Low, Speed::Low);
    let mut alarm = ExtiInput::new(mcu.PA0, mcu.EXTI0, Pull::None, Irqs);
    let mut key = ExtiInput::new(mcu.PA4, mcu.EXTI4, Pull::Up, Irqs);

    let mut line = spi::Config::default();
    (line.mode, line.frequency) = (spi::MODE_1, mhz(1));
    let bus =
        spi::Spi::new(mcu.SPI1, mcu.PB3, mcu.PB5, mcu.PB4, mcu.DMA1_CH1, mcu.DMA1_CH2, Irqs, line);
    let select_pin = ActiveHigh(Output::new(mcu.PB6, Level::Low, Speed::Low));
    let Ok(device) = ExclusiveDevice::new(bus, select_pin, Delay);
    let transport = Spi::with_wake_pin(device, Delay, Output::new(mcu.PA8, Level::Low, Speed::Low));
    let pin = Output::new(mcu.PA9, Level::Low, Speed::Low);
    let mut battery = Battery::new(WithStandbyPin { transport, pin });

    let mut ticker = Ticker::every(Duration::from_micros(PERIOD.0));
    let mut was_on = key.is_low();
    loop {
        let status = battery.serve(Microseconds(Instant::now().as_micros())).await;
        led.set_level(status.is_ok_and(|status| status.switches.discharge).into());
        let is_on = key.is_low();
        if is_on && !was_on {
            _ = battery.acknowledge().await;
        } else if !is_on && battery.stand_by().await.is_ok() {
            // The chip itself opens the FETs, so an edge that came before this wait loses no protection.
            led.set_low();
            select(key.wait_for_low(), alarm.wait_for_any_edge()).await;
            ticker.reset();
        }
        was_on = is_on;
        ticker.next().await;
    }
}
