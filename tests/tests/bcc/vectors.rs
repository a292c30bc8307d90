//! Codes and their values, through the generated register types. Frames are tested in `bms-link`.

use super::*;
use bms_link::ChargeCounter;
use bms_regs::{Microamperes, Nanovolts, Rounding};
use regs::*;

#[test]
fn results_convert_by_the_steps_of_table_9() {
    let cases = [
        (MeasCell::from_word(0xDEB8).meas_cell(), Ok(3_699_951)),
        (MeasCell::from_word(0xFFFF).meas_cell(), Ok(4_999_847)),
        (MeasCell::from_word(0x5EB8).meas_cell(), Err(NoValue::NotReady)),
        (MeasStack::from_word(0xA400).meas_stack(), Ok(22_500_680)),
        (MeasAn::from_word(0x9DA0).meas_an_absolute(), Ok(1_157_227)),
        (MeasAn::from_word(0xC000).meas_an_ratiometric(mv(5000)), Ok(2_500_000)),
    ];
    for (row, (read, microvolts)) in cases.into_iter().enumerate() {
        assert_eq!(read, microvolts.map(Microvolts), "row {row}");
    }
    for (word, millidegrees) in [(0xA465, 24_994), (0x9C76, -39_998)] {
        assert_eq!(MeasIcTemp::from_word(word).meas_ic_temp(), Ok(Millicelsius(millidegrees)));
    }
}

#[test]
fn the_current_is_joined_from_two_registers() {
    // Section 11.35.
    let sample = |high, low| {
        MeasIsense::from_registers(MeasIsense1::from_word(high), MeasIsense2::from_word(low))
    };
    for (high, low, nanovolts) in
        [(0x8271, 0x8300, 6_000_000), (0xFD8F, 0x8300, -6_000_000), (0xFFFF, 0x830F, -600)]
    {
        assert_eq!(sample(high, low).voltage(), Ok(Nanovolts(nanovolts)), "{high:#X} {low:#X}");
    }
    assert_eq!(sample(0xBD09, 0x8000).current(SHUNT), Ok(Microamperes::from_amperes(1500)));

    // Sections 11.34 and 9.7: 1000 samples with this sum are -0.6 A.
    let sum =
        CoulombCnt::from_registers(CoulombCnt1::from_word(0xFFFE), CoulombCnt2::from_word(0x7960));
    assert_eq!(sum.raw(), -100_000);
    assert_eq!(sum.current_sum(SHUNT), Ok(Microamperes(-600_000 * 1000)));
}

#[test]
fn the_mean_current_comes_from_two_reads_of_the_counter() {
    // Section 9.7. In the second row both counters roll over.
    let cases = [
        ([0, 0, 0], [1000, 0xFFFE, 0x7960], -600_000),
        ([0xFFF0, 0x7FFF, 0xFF00], [0x0010, 0x8000, 0x0100], 96_000),
    ];
    for (before, after, microamperes) in cases {
        let (tampered, mut monitor) = replies::tampered::<wire::Tpl>();
        let pack = full(1).shunt(SHUNT);
        monitor.start(&pack).unwrap();
        let mut counter = ChargeCounter::new();
        for (words, now) in [(before, ms(0)), (after, ms(40))] {
            tampered.set(move |_, reply| {
                replies::rewrite(reply, |address, data| match address {
                    0x2D..=0x2F => words[usize::from(address - 0x2D)],
                    _ => data,
                });
            });
            counter.add(monitor.charge_sample(&pack).unwrap(), now).unwrap();
        }
        assert_eq!(counter.mean_current(), Some(Microamperes(microamperes)));
    }
}

#[test]
fn thresholds_convert_both_ways() {
    // Sections 11.37 to 11.41.
    let cells = ThAllCt::from_word(0xD780);
    assert_eq!((cells.all_ct_ov_th(), cells.all_ct_uv_th()), (Microvolts(4_199_219), mv(2500)));
    let cells = cells.with_all_ct_ov_th(mv(4100), Rounding::Down).unwrap();
    assert_eq!(cells.with_all_ct_uv_th(mv(2800), Rounding::Up).unwrap().word(), 0xD190);

    assert_eq!(ThAnOt::from_word(0x0ED).anx_ot_th_absolute(), Microvolts(1_157_227));
    assert_eq!(ThAnUt::from_word(0x30E).anx_ut_th_absolute(), Microvolts(3_818_359));

    let limit =
        TH_ISENSE_OC.reset().with_th_isense_oc_voltage(Nanovolts(2_400_000), Rounding::Down);
    assert_eq!(limit.unwrap().word(), 0x7D0);

    let (high, low) = ThCoulombCnt::from_raw(100_000)
        .split(TH_COULOMB_CNT_MSB.reset(), TH_COULOMB_CNT_LSB.reset());
    assert_eq!((high.word(), low.word()), (0x0001, 0x86A0));
}

#[test]
fn timers_have_their_printed_lengths() {
    // Tables 49, 40 and 41.
    assert_eq!(CbCfg::from_word(0x000).cbx_timer(), Microseconds::from_seconds(30));
    assert_eq!(CbCfg::from_word(0x1FF).cbx_timer(), Microseconds::from_minutes(511));
    assert_eq!(SysCfg1::from_word(7 << 13).cyclic_timer_value(), Ok(Microseconds::from_seconds(8)));
    assert_eq!(SysCfg2::from_word(3 << 4).timeout_comm_value(), ms(256));
}
