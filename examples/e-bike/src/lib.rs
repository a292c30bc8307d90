//! An e-bike's battery: 13 cells on an AN49503A, with FETs, precharge, current limits, a charge
//! count and a watched standby. `firmware/e-bike` runs it on Embassy, on a Cortex-M0+.
#![no_std]

use bms_link::asynch::{Monitor, Transport};
use bms_link::{Cells, ChargeCounter, Config, CurrentLimit, Curve, Error, FaultSet};
use bms_link::{ScanBuffers, Switches, Thermistors};
use bms_regs::{Fault, Microamperes, Microcoulombs, Microohms, Microseconds, Microvolts};
use bms_regs::{Millicelsius, NoValue, an49503a::An49503a, wire::Spi};

/// The cells in series.
pub const CELLS: usize = 13;
/// The shunt. A charging current is positive.
pub const SHUNT: Microohms = Microohms(1_000);
/// How often [`Battery::serve`] is due: twice in each window of the chip's charge count.
pub const PERIOD: Microseconds = Microseconds::from_millis(125);

/// GPOH1 drives a FET that fills the motor controller's capacitors through a resistor.
const PRECHARGE: u8 = 0b01;
const PRECHARGE_TIME: Microseconds = Microseconds::from_millis(300);
const NTC: Curve = Curve::Beta { nominal: Microohms::from_ohms(10_000), beta: 3435 };

const fn limit(amperes: i32, micros: u64) -> CurrentLimit {
    CurrentLimit { current: Microamperes::from_amperes(amperes), delay: Microseconds(micros) }
}

const CONFIG: Config<An49503a> = Config::new(&[Cells::Count(CELLS as u8)])
    .thermistors(Thermistors::new(2, NTC, Microohms::from_ohms(10_000)))
    .shunt(SHUNT)
    .overvoltage(Microvolts::from_millivolts(4250))
    .undervoltage(Microvolts::from_millivolts(2800))
    .charge_overcurrent(limit(10, 8_000))
    .discharge_overcurrent(limit(50, 8_000))
    .short_circuit(limit(150, 200))
    .fet_cutoff(true)
    .outputs_on_alarm(0);

type Outcome<V, T> = Result<V, Error<<T as Transport>::Error>>;

/// What the display shows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Status {
    /// The FETs as they were ordered.
    pub switches: Switches,
    /// They keep the FETs open until [`Battery::acknowledge`].
    pub faults: FaultSet,
    /// What has gone into the cells since the host started.
    pub charge: Microcoulombs,
}

/// The battery and what its host remembers.
pub struct Battery<T> {
    monitor: Monitor<An49503a, T>,
    counter: ChargeCounter,
    precharged_at: Option<Microseconds>,
}

impl<T: Transport<Wire = Spi>> Battery<T> {
    /// It sends nothing. The transport needs the wake pin and the standby pin.
    pub fn new(transport: T) -> Self {
        let monitor = Monitor::new(An49503a, transport);
        Self { monitor, counter: ChargeCounter::new(), precharged_at: None }
    }

    /// One round. After an error the FETs have been told to open.
    pub async fn serve(&mut self, now: Microseconds) -> Outcome<Status, T> {
        let status = self.guard(now).await;
        if status.is_err() {
            self.precharged_at = None;
            _ = self.monitor.set_switches(Switches::default()).await;
            _ = self.monitor.set_outputs(&CONFIG, 0).await;
        }
        status
    }

    /// Clears the faults, as when the rider switches the bike off and on.
    pub async fn acknowledge(&mut self) -> Outcome<(), T> {
        self.monitor.clear_faults(bms_link::Node::FIRST, FaultSet::ALL).await
    }

    /// Leaves the cells to the chip, with the FETs as they are. Its alarm pin wakes the host, and
    /// the next round wakes the chip.
    pub async fn stand_by(&mut self) -> Outcome<(), T> {
        self.monitor.watch(&CONFIG).await.map(drop)
    }

    async fn guard(&mut self, now: Microseconds) -> Outcome<Status, T> {
        let monitor = &mut self.monitor;
        if monitor.keep_alive().await.is_err() {
            // After a restart of the host or a standby, this leaves the FETs as they are.
            monitor.repair(&CONFIG).await?;
        }
        match monitor.charge_sample(&CONFIG).await {
            // A gap, as after a standby, adds nothing.
            Ok(sample) => _ = self.counter.add(sample, now),
            Err(Error::NotReady { .. }) => {}
            Err(error) => return Err(error),
        }
        let mut room = ([Err(NoValue::NotReady); CELLS], [Err(NoValue::NotReady); 2]);
        let mut faults = [Err(NoValue::NotReady)];
        let scan =
            monitor.scan(&CONFIG, ScanBuffers::new(&mut room.0, &mut room.1, &mut faults)).await?;

        // The chip watches no temperature. `Lost` follows a cold start too, and so stops nothing.
        let faults = scan.all_faults().without(Fault::Lost).without(Fault::Notice);
        let is_between = |low, high| {
            let range = Millicelsius::from_celsius(low)..=Millicelsius::from_celsius(high);
            scan.temperatures.iter().all(|read| read.is_ok_and(|read| range.contains(&read)))
        };
        let is_sound = scan.is_complete() && faults.is_empty();
        let wanted = Switches {
            charge: is_sound && is_between(0, 45),
            discharge: is_sound && is_between(-20, 60),
        };
        let switches = self.switch(wanted, now).await?;
        Ok(Status { switches, faults, charge: self.counter.charge() })
    }

    /// The discharge FET closes only once the precharge has had its time.
    async fn switch(&mut self, wanted: Switches, now: Microseconds) -> Outcome<Switches, T> {
        let is_closed = self.monitor.switches().await?.discharge;
        let end = self.precharged_at.unwrap_or(Microseconds(now.0 + PRECHARGE_TIME.0));
        let precharges = wanted.discharge && !is_closed && now < end;
        self.precharged_at = precharges.then_some(end);
        let switches = Switches { discharge: wanted.discharge && !precharges, ..wanted };
        self.monitor.set_switches(switches).await?;
        self.monitor.set_outputs(&CONFIG, if precharges { PRECHARGE } else { 0 }).await?;
        Ok(switches)
    }
}
