//! The loop jobs on the pack that `BMS_PACK` names.

use bms_link::{Cells, Chip, Config, Curve, Reading, Thermistors, asynch, blocking};
use bms_regs::{Microohms, Microvolts, Speaks, wire::Wire};
use core::pin::pin;
use core::task::{Context, Waker};
use jobs::board::Board;
use jobs::packs::{self, Common, Visitor};

const NTC: Curve = Curve::Beta { nominal: Microohms::from_ohms(10_000), beta: 3435 };
const THERMISTORS: Thermistors = Thermistors::new(2, NTC, Microohms::from_ohms(10_000));

/// Runs one of the two jobs in one of the two flavours.
#[inline(always)]
pub fn run<const ASYNC: bool, const WITH_THERMISTORS: bool>(cells: &mut [Reading<Microvolts>]) {
    packs::loops(&mut Loop::<ASYNC, WITH_THERMISTORS>(cells));
}

struct Loop<'a, const ASYNC: bool, const WITH_THERMISTORS: bool>(&'a mut [Reading<Microvolts>]);

impl<const ASYNC: bool, const WITH_THERMISTORS: bool> Visitor
    for Loop<'_, ASYNC, WITH_THERMISTORS>
{
    const PREFIX: &'static str = packs::chosen(option_env!("BMS_PACK"));

    fn visit<C, W, const N: usize, const CELLS: u8>(&mut self, _: &str, chip: C, _: u32)
    where
        C: Chip + Speaks<W> + Common,
        W: Wire,
    {
        let config = &const {
            let cells = Config::new(&[Cells::Count(CELLS); N]);
            if WITH_THERMISTORS { cells.thermistors(THERMISTORS) } else { cells }
        };
        let (board, cells) = (Board::<W>::default(), &mut *self.0);
        if ASYNC {
            let monitor = &mut asynch::Monitor::<_, _, N>::new(chip, board);
            if WITH_THERMISTORS {
                execute(jobs::asynch::loops::run_with_thermistors(monitor, config, cells));
            } else {
                execute(jobs::asynch::loops::run(monitor, config, cells));
            }
        } else {
            let monitor = &mut blocking::Monitor::<_, _, N>::new(chip, board);
            if WITH_THERMISTORS {
                jobs::blocking::loops::run_with_thermistors(monitor, config, cells);
            } else {
                jobs::blocking::loops::run(monitor, config, cells);
            }
        }
    }
}

#[inline(always)]
fn execute(job: impl Future) {
    let mut job = pin!(job);
    while job.as_mut().poll(&mut Context::from_waker(Waker::noop())).is_pending() {}
}
