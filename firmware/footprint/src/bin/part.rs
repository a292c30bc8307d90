//! The blocking loop job with the one further part that `BMS_PART` names.
#![no_std]
#![no_main]

use bms_link::blocking::{Monitor, Transport};
use bms_link::self_test::{SelfTest, Status};
use bms_link::{
    BalancePlanner, Cells, Chip, Config, Error, Node, Reading, RegisterSetting, Ring, ScanBuffers,
};
use bms_regs::wire::{Tpl, Uart, Wire};
use bms_regs::{Microseconds, Microvolts, NoValue, Speaks, ability};
use bms_regs::{mc33772c::Mc33772c, tle9012dqu::Tle9012dqu};
use footprint as _;
use jobs::board::{Board, board_input, board_output};
use jobs::packs::{Common, begins_with, chosen};

const fn has(part: &str) -> bool {
    matches!(option_env!("BMS_PART"), Some(name) if begins_with(name, part))
}

#[unsafe(no_mangle)]
fn job(cells: &mut [Reading<Microvolts>]) {
    if const { begins_with(chosen(option_env!("BMS_PACK")), "tle") } {
        connect::<_, Uart, 8, 12>(Tle9012dqu, cells);
    } else {
        connect::<_, Tpl, 15, 6>(Mc33772c, cells);
    }
}

fn connect<C, W: Wire, const N: usize, const CELLS: u8>(chip: C, cells: &mut [Reading<Microvolts>])
where
    C: Chip + Speaks<W> + Common + ability::Watch + ability::CheckPeriod + 'static,
{
    let config = &const {
        match Config::new(&[Cells::Count(CELLS); N]) {
            config if has("settings") => config.check_period(Microseconds::from_millis(100)),
            config if has("registers") => {
                config.registers(const { &[RegisterSetting::from_word(0x1E, 1, 1)] })
            }
            config => config,
        }
    };
    let board = Board::<W>::default;
    if const { has("ring") } {
        run(chip, &mut Monitor::<_, _, N>::new(chip, Ring::new(board(), board())), config, cells);
    } else if const { has("self-tests") } {
        let (mut monitor, mut test) =
            (Monitor::<_, _, N>::new(chip, board()).with_self_tests(), SelfTest::new());
        loop {
            let mut outcome = monitor.recover(config);
            while outcome.is_ok() {
                let step =
                    monitor.self_test(&mut test, config, || Microseconds(board_input().into()));
                outcome = step.and_then(|step| {
                    board_output(step.verdict.is_some_and(|it| it.status == Status::Failed).into());
                    jobs::blocking::loops::step(&mut monitor, config, cells)
                });
            }
        }
    } else {
        run(chip, &mut Monitor::<_, _, N>::new(chip, board()), config, cells);
    }
}

fn run<C: Chip + Common + ability::Watch, T: Transport, const N: usize>(
    chip: C,
    monitor: &mut Monitor<C, T, N>,
    config: &Config<'_, C>,
    cells: &mut [Reading<Microvolts>],
) -> ! {
    loop {
        let mut outcome = monitor.recover(config);
        while outcome.is_ok() {
            outcome = further(chip, monitor, config, cells)
                .and_then(|()| jobs::blocking::loops::step(monitor, config, cells));
        }
    }
}

fn further<C: Chip + Common + ability::Watch, T: Transport, const N: usize>(
    chip: C,
    monitor: &mut Monitor<C, T, N>,
    config: &Config<'_, C>,
    cells: &mut [Reading<Microvolts>],
) -> Result<(), Error<T::Error>> {
    if const { has("repair") } {
        if board_input() == 0 { monitor.attach(config)? } else { monitor.repair(config)? }
    }
    if const { has("watch") } {
        if board_input() == 0 { monitor.wake(config)? } else { _ = monitor.watch(config)? }
    }
    if const { has("scan") } {
        let mut faults = [Err(NoValue::NotReady); N];
        let scan = monitor.scan(config, ScanBuffers::new(cells, &mut [], &mut faults))?;
        board_output(scan.lowest().map_or(0, |cell| cell.1.0 as u32));
        board_output(u32::from(scan.is_complete() && scan.all_faults().is_empty()));
    }
    if const { has("planner") } {
        let (planner, lowest) = (BalancePlanner::new(Microvolts(20_000)), board_input() as i32);
        monitor.balance(Node::FIRST, planner.pick(chip, Microvolts(lowest), cells, &[]))?;
    }
    Ok(())
}
