//! Conversions, through the generated register types.

use crate::pack::{regs::*, *};
use bms_link::frame::tpl3::{Burst, Response, Target, crc};

#[test]
fn cell_codes_follow_table_14() {
    let cases = [
        (0x0001, Ok(154)),
        (0x0000, Ok(0)),
        (0xFFFF, Ok(-154)),
        // Printed as 5.05 V and -5.05 V.
        (0x7FFE, Ok(32_766 * 154)),
        (0x8002, Ok(-32_766 * 154)),
        (0x7FFF, Err(NoValue::ClampedHigh)),
        (0x8001, Err(NoValue::ClampedLow)),
        (0x8000, Err(NoValue::Invalid)),
    ];
    for (code, value) in cases {
        assert_eq!(PrmmAppVc::from_word(code).value(), value.map(Microvolts), "{code:#06X}");
    }
}

#[test]
fn times_follow_the_field_tables() {
    let seconds = |count: u32| ms(count * 1000);
    let cases = [
        ("12.1.3", SysComToCfg::from_word(0x0000).comto(), ms(10)),
        ("12.1.3", SysComToCfg::from_word(0x0001).comto(), ms(10)),
        ("12.1.3", SysComToCfg::from_word(0x001E).comto(), ms(300)),
        ("12.1.3", SysComToCfg::from_word(0x00FF).comto(), ms(2550)),
        ("12.1.6", SysCycWakeupCfg::from_word(0x0001).period(), ms(100)),
        ("12.1.6", SysCycWakeupCfg::from_word(0xFFFF).period(), ms(6_553_500)),
        ("12.1.8", SysClkSyncCtrl::from_word(0x0001).synccnt(), Microseconds(10)),
        ("12.1.70", BalGlobToTmr::from_word(0xFFFF).totime(), seconds(655_350)),
        ("12.1.73", BalPreTmr::from_word(0xFFFF).prebaltime(), seconds(655_350)),
        ("12.1.90", BalTmrCh::from_word(0x3FFF).baltime(), seconds(163_830)),
        (
            "12.1.133",
            PRMM_CFG.reset().with_balpauselen_raw(1).unwrap().balpauselen(),
            Microseconds(10),
        ),
        (
            "12.1.133",
            PRMM_CFG.reset().with_balpauselen_raw(0x3FFF).unwrap().balpauselen(),
            Microseconds(163_830),
        ),
    ];
    for (section, time, expected) in cases {
        assert_eq!(time, expected, "section {section}");
    }
}

#[test]
fn duty_cycles_follow_section_12_1_108() {
    for (code, percent) in [(0x00, 0), (0x80, 50), (0xFF, 100)] {
        assert_eq!((BalPwmCh::from_word(code).pwm().0 + 5_000) / 10_000, percent, "{code:#X}");
    }
}

#[test]
fn arbitrary_bytes_never_panic_and_pass_only_with_their_crc() {
    let (mut random, mut parsed) = (fastrand::Rng::with_seed(7018), 0);
    for _ in 0..20_000 {
        let mut bytes: Vec<_> = (0..random.usize(..15)).map(|_| random.u8(..)).collect();
        let is_sealed = random.bool();
        let check = crc(0, &bytes) ^ if is_sealed { 0 } else { random.u16(1..) };
        bytes.extend(check.to_be_bytes());
        let Ok(frame) = Frame::parse(0, &bytes) else { continue };
        assert!(is_sealed && frame.as_bytes() == bytes && frame.data().count() > 0, "{bytes:02X?}");
        parsed += 1;

        let own =
            Burst::new(frame.address(), random.usize(1..9), random.usize(1..5), random.bool());
        let Some(burst) = frame.burst().or(own.ok()) else { continue };
        let target = Target::new(7, frame.target().device()).unwrap();
        let mut response = Response::new(target, burst, None);
        let (before, mut words) = (response.remaining_length(), vec![0; random.usize(..9)]);
        let taken = response.accept(&frame, &mut words).map_or(0, |()| bytes.len());
        assert_eq!(response.remaining_length(), before - taken);
    }
    assert!(parsed > 1000, "{parsed}");
}
