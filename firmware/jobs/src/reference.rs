//! The job by which the vendor's C driver was measured, on one MC33772C over SPI with 6 cells:
//! initialise and enumerate; start a conversion and wait; read the 22 result registers; convert the
//! cells to microvolts; read the 11 fault registers; balance one cell with a timer.

use bms_link::blocking::{Bus, Monitor, Transport};
use bms_link::{CellSet, Cells, Config, Error, Faults, Node, Reading, Refusal};
use bms_regs::mc33772c::{self as regs, AdcCfgPgaGain, Mc33772c, MeasCell, Resolution};
use bms_regs::{Microseconds, Microvolts, NoValue};

/// The cell that is balanced, from 0.
pub const BALANCED_CELL: u8 = 2;
/// For how long.
pub const BALANCING_MINUTES: u16 = 5;

const CONFIG: Config<Mc33772c> = Config::new(&[Cells::Count(6)]);

/// The caller's buffers.
pub struct Results {
    pub cells: [Reading<Microvolts>; 6],
    /// The coulomb counter, the current and the stack.
    pub below_cells: [u16; 6],
    /// The analog inputs, the die and the references.
    pub above_cells: [u16; 10],
}

impl Default for Results {
    fn default() -> Self {
        Self { cells: [Err(NoValue::NotReady); 6], below_cells: [0; 6], above_cells: [0; 10] }
    }
}

/// The job through the uniform API. It takes the results for which that has no use from the bus.
pub fn with_monitor<T: Transport>(
    monitor: &mut Monitor<Mc33772c, T>,
    results: &mut Results,
    use_faults: impl FnOnce(&Faults<Mc33772c>),
) -> Result<(), Error<T::Error>> {
    let node = Node::FIRST;
    monitor.start(&CONFIG)?;
    monitor.measure()?;
    monitor.cell_voltages(node, &mut results.cells)?;
    monitor.bus().take_words(node, regs::CC_NB_SAMPLES.address(), &mut results.below_cells)?;
    monitor.bus().read_words(node, regs::MEAS_AN6.address(), &mut results.above_cells)?;
    use_faults(&monitor.faults(node)?);
    let time = Microseconds::from_minutes(BALANCING_MINUTES.into());
    monitor.balance_for(node, CellSet::NONE.with(BALANCED_CELL), time).map(drop)
}

/// The job through typed registers, the level at which the vendor's driver works. Each frame is
/// checked and retried, and each write is confirmed.
pub fn with_bus<T: Transport>(
    bus: &mut Bus<Mc33772c, T>,
    results: &mut Results,
    use_faults: impl FnOnce(&[u16; 11]),
) -> Result<(), Error<T::Error>> {
    const CONVERSION_US: u32 = 546;
    let node = Node::FIRST;
    bus.enumerate(1)?;

    // The chip has just been reset, so no result is ready until this conversion ends.
    let converter = regs::ADC_CFG.reset().edit(AdcCfgPgaGain::Auto);
    let converter =
        converter.with_adc1_a_def(Resolution::Bits16).with_adc1_b_def(Resolution::Bits16);
    bus.write(node, regs::ADC_CFG, converter.with_soc(true))?;
    bus.transport().delay_us(CONVERSION_US);
    if bus.read(node, regs::ADC_CFG)?.eoc_n() {
        return Err(Error::NotReady { node });
    }

    bus.take_words(node, regs::CC_NB_SAMPLES.address(), &mut results.below_cells)?;
    let cells = bus.read_array(node, MeasCell::ALL)?;
    bus.read_words(node, regs::MEAS_AN6.address(), &mut results.above_cells)?;
    for (voltage, cell) in results.cells.iter_mut().zip(&cells) {
        *voltage = cell.meas_cell();
    }

    let mut faults = [0; 11];
    bus.read_words(node, regs::CELL_OV_FLT.address(), &mut faults[..2])?;
    bus.read_words(node, regs::CB_OPEN_FLT.address(), &mut faults[2..4])?;
    bus.read_words(node, regs::GPIO_STS.address(), &mut faults[4..7])?;
    bus.read_words(node, regs::COM_STATUS.address(), &mut faults[7..])?;
    use_faults(&faults);

    bus.modify(node, regs::SYS_CFG1, |held| held.edit(false).with_cb_drven(true))?;
    let switch = regs::CbCfg::ALL[usize::from(BALANCED_CELL)];
    let timed = switch.reset().edit(true).with_cbx_timer_raw(BALANCING_MINUTES);
    bus.write(node, switch, timed.map_err(|_| Refusal::Duration)?)
}
