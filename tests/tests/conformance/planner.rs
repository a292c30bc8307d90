//! The planner, against its rules.

use bms_link::{BalancePlanner, CellSet, Reading};
use bms_regs::{Microvolts, Millicelsius, NoValue, an49503a::An49503a, bmi7018::Bmi7018};
use fastrand::Rng;

const LOWEST: Microvolts = Microvolts::from_millivolts(3700);
const PLANNER: BalancePlanner = BalancePlanner::new(Microvolts::from_millivolts(10));

#[test]
fn a_cell_at_the_threshold_or_the_floor_stays() {
    let cells = [3_710_000, 3_710_001, 3_750_000, 3_750_001].map(|it| Ok(Microvolts(it)));
    assert_eq!(PLANNER.pick(Bmi7018, LOWEST, &cells, &[]).bits(), 0b1110);
    assert_eq!(PLANNER.floor(Microvolts(3_750_000)).pick(Bmi7018, LOWEST, &cells, &[]).bits(), 0b1000);
    assert_eq!(PLANNER.pick(Bmi7018, Microvolts(i32::MAX), &cells, &[]), CellSet::NONE);
    let negative = BalancePlanner::new(Microvolts(-50_000));
    assert_eq!(negative.pick(Bmi7018, LOWEST, &[Ok(LOWEST)], &[]), CellSet::NONE);
}

#[test]
fn under_a_temperature_limit_only_a_device_known_to_be_cool_balances() {
    let (limit, cells) = (Millicelsius(45_000), [Ok(Microvolts::from_millivolts(3800))]);
    let picks = |temperatures: &[Reading<Millicelsius>]| {
        !PLANNER.temperature_limit(limit).pick(Bmi7018, LOWEST, &cells, temperatures).is_empty()
    };
    assert!(picks(&[Ok(limit), Ok(Millicelsius(-40_000))]));
    assert!(!picks(&[Ok(limit), Ok(Millicelsius(45_001))]));
    assert!(!picks(&[Ok(limit), Err(NoValue::NotReady)]));
    assert!(!picks(&[]));
}

#[test]
fn a_high_cell_is_left_only_for_a_neighbour_or_a_quota_of_higher_ones() {
    let mut random = Rng::with_seed(12);
    for _ in 0..2_000 {
        let cell = |_| match random.i32(3_690..3_745) {
            3_740.. => Err(NoValue::ClampedHigh),
            millivolts => Ok(Microvolts::from_millivolts(millivolts)),
        };
        let cells: Vec<_> = (0..16).map(cell).collect();
        let (most, is_apart) = (random.u8(..18), random.bool());
        let planner = PLANNER.most_cells(most);
        let picked = match is_apart {
            true => planner.pick(An49503a, LOWEST, &cells, &[]),
            false => planner.pick(Bmi7018, LOWEST, &cells, &[]),
        };
        let voltage = |cell: u8| cells[usize::from(cell)].map_or(0, |it| it.0);
        assert!(picked.iter().count() <= most.into());
        assert!(!is_apart || picked.bits() & picked.bits() >> 1 == 0);
        for cell in 0..16 {
            let rivals = || picked.iter().filter(|&it| it != cell && voltage(it) >= voltage(cell));
            let gives_way = rivals().count() >= most.into()
                || is_apart && rivals().any(|rival| rival.abs_diff(cell) == 1);
            match picked.contains(cell) {
                true => assert!(voltage(cell) > 3_710_000, "{cell} of {cells:?}"),
                false => assert!(voltage(cell) <= 3_710_000 || gives_way, "{cell} of {cells:?}"),
            }
        }
    }
}
