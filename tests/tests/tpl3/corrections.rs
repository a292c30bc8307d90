//! Precautions that the data sheet asks for, and writes that nothing acknowledges.

use crate::pack::*;
use std::{cell::RefCell, rc::Rc};

on_both_wires!(
    an_untimed_run_fills_the_timers_first,
    one_write_starts_both_chains,
    the_fault_pin_is_not_measured,
    a_modify_whose_write_is_lost_holds_or_fails,
);

fn an_untimed_run_fills_the_timers_first<W: Wire>()
where
    Bmi7018: Speaks<W>,
{
    let (sim, mut monitor) = started::<W>(1, &full(1));
    monitor.balance(ONE, CellSet::from_bits(1 << 17)).unwrap();
    assert_eq!(sim.device(0).peek(regs::BAL_TMR_CH17.address()).unwrap() & 0x3FFF, 0x3FFF);
    assert_eq!(sim.device(0).balancing(), 1 << 17);
}

fn one_write_starts_both_chains<W: Wire + 'static>()
where
    Bmi7018: Speaks<W>,
{
    let mut monitor = attach(&simulator::<W>(1));
    let seen = Rc::new(RefCell::new(Vec::new()));
    let noted = Rc::clone(&seen);
    // ALLM_CFG, PRMM_CFG and SECM_CFG.
    tap(&mut monitor, move |_, frame| {
        noted
            .borrow_mut()
            .extend([0x1400, 0x1800, 0x1C00].into_iter().filter(|&at| writes(frame, at)))
    });
    monitor.start(&full(1)).unwrap();
    assert_eq!(*seen.borrow(), [0x1400]);
}

fn the_fault_pin_is_not_measured<W: Wire>()
where
    Bmi7018: Speaks<W>,
{
    let with_pin = full(1).fault_pin(Fault::Overvoltage.into());
    let ainaen = |sim: &Simulator<W>| sim.device(0).peek(0x180A).unwrap() >> 4 & 1;
    assert_eq!(ainaen(&started::<W>(1, &with_pin).0), 0);
    let (sim, mut monitor) = started::<W>(1, &full(1));
    assert_eq!(ainaen(&sim), 1);
    monitor.protect(&with_pin).unwrap();
    assert_eq!(ainaen(&sim), 0);
    assert_measures(&sim, &mut monitor);
}

fn a_modify_whose_write_is_lost_holds_or_fails<W: Wire>()
where
    Bmi7018: Speaks<W>,
{
    for retries in [0, 2] {
        let (sim, mut monitor) = started::<W>(1, &full(1));
        monitor.bus().set_retries(retries);
        let mut loss = Some(LOSS);
        tap(&mut monitor, move |sim, frame| {
            if let Some(loss) = loss.take_if(|_| frame.command() == Command::Write) {
                sim.inject(0, loss);
            }
        });
        // The chip can clear this bit by itself.
        let outcome = monitor
            .bus()
            .try_modify(ONE, regs::BAL_CH_CFG0, |channels| channels.with_chen(3, true));
        assert_eq!(outcome.is_ok(), sim.device(0).peek(regs::BAL_CH_CFG0.address()) == Some(8));
    }
}

#[test]
fn only_the_last_device_terminates_its_upper_port() {
    let (sim, _) = started::<Tpl>(3, &full(3));
    assert_eq!([0, 1, 2].map(|index| sim.device(index).peek(0x0006).unwrap()), [0x10, 0x10, 0x18]);
}
