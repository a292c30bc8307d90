//! Frames and figures from the documents, and from public drivers where a comment says so.
//!
//! "The manual" is the TLE9012DQU user manual, rev. 1.0, and "the datasheet" the TLE9018DQK's, rev. 1.00.

use crate::frames::{Script, hex};
use crate::{SERIES, mv};
use bms_codegen::{Description, Loaded};
use bms_link::Cause;
use bms_link::blocking::{Transport, Uart};
use bms_link::frame::iso_uart::*;
use bms_regs::{Chip, Rounding, family::IsoUart, plumbing::Role, tle9012dqu as a, tle9018dqk as b};

/// `got` is in millionths, and must round to the printed figure.
#[track_caller]
fn assert_prints(got: impl Into<i128>, printed: f64, decimals: i32) {
    let got = got.into() as f64 / 1e6;
    assert!((got - printed).abs() <= 0.5001 * 10f64.powi(-decimals), "{got} is not {printed}");
}

/// For a formula of the datasheet whose field has no known place.
fn evaluate(field: &str, code: u32) -> i64 {
    let yaml = format!(
        "chip: formula\nextends: tle9018dqk\nroles: {{ error_count: PROBE.VALUE as it }}\n\
         registers: {{ PROBE: {{ address: 0xFF, fields: {{ VALUE: {{ {field} }} }} }} }}"
    );
    let description =
        Description::parse("probe.yaml", yaml).unwrap_or_else(|error| panic!("{error}"));
    let loaded = Loaded::new(&description).unwrap();
    loaded.chip::<IsoUart>().unwrap().scale(Role::ErrorCount, 0).decode(code).unwrap()
}

#[test]
fn requests() {
    let cases = [
        // The manual, tables 7 to 26, with the CRC of table 22 corrected.
        (0, 0x36, Some(0x0001), "1E 80 36 00 01 ED"),
        (0, 0x36, Some(0x0002), "1E 80 36 00 02 CA"),
        (0, 0x36, Some(0x0003), "1E 80 36 00 03 D7"),
        (0, 0x36, Some(0x0804), "1E 80 36 08 04 DE"),
        (1, 0x01, Some(0x0FFF), "1E 81 01 0F FF A8"),
        (1, 0x02, Some(0xFFAE), "1E 81 02 FF AE 05"),
        (1, 0x03, Some(0x0134), "1E 81 03 01 34 BE"),
        (1, 0x02, Some(0x2FFF), "1E 81 02 2F FF 51"),
        (1, 0x03, Some(0x0C00), "1E 81 03 0C 00 BB"),
        (1, 0x04, Some(0x5000), "1E 81 04 50 00 18"),
        (1, 0x15, Some(0x1330), "1E 81 15 13 30 FB"),
        (1, 0x18, Some(0xE021), "1E 81 18 E0 21 98"),
        (63, 0x18, Some(0xE021), "1E BF 18 E0 21 02"),
        (1, 0x18, Some(0x0E21), "1E 81 18 0E 21 21"),
        (1, 0x17, Some(0x0107), "1E 81 17 01 07 CD"),
        (1, 0x16, Some(0x0FFF), "1E 81 16 0F FF 3A"),
        (1, 0x14, Some(0xC401), "1E 81 14 C4 01 4D"),
        (1, 0x14, Some(0xC404), "1E 81 14 C4 04 24"),
        (1, 0x36, None, "1E 01 36 A8"),
        // From pyTLE9012DQU and TLE9012_Arduino_Lib.
        (0, 0x36, Some(0x0801), "1E 80 36 08 01 B7"),
        (63, 0x14, Some(0xC404), "1E BF 14 C4 04 BE"),
        (1, 0x14, Some(0xC402), "1E 81 14 C4 02 6A"),
        (1, 0x3D, Some(0x007F), "1E 81 3D 00 7F 0F"),
        (1, 0x18, Some(0xEE21), "1E 81 18 EE 21 77"),
        (1, 0x32, Some(0x001C), "1E 81 32 00 1C 3A"),
        (63, 0x3D, Some(0x007F), "1E BF 3D 00 7F 95"),
        (1, 0x18, Some(0xEE61), "1E 81 18 EE 61 64"),
        (1, 0x0B, Some(0x0000), "1E 81 0B 00 00 C0"),
        (1, 0x31, None, "1E 01 31 FB"),
        (1, 0x39, None, "1E 01 39 13"),
        // The TLE9018DQK's unverified addresses, under the CRC of the datasheet's section 16.1.3.
        (0, 0xC0, Some(0x0001), "1E 80 C0 00 01 60"),
        (0, 0xC0, Some(0x8006), "1E 80 C0 80 06 FA"),
        (1, 0x01, Some(0xFFFF), "1E 81 01 FF FF 4A"),
        (1, 0x02, Some(0xC000), "1E 81 02 C0 00 60"),
        (1, 0x3A, Some(0xE021), "1E 81 3A E0 21 AB"),
        (1, 0xB0, Some(0x000A), "1E 81 B0 00 0A 7A"),
        (1, 0x0F, Some(0xFFFF), "1E 81 0F FF FF 43"),
        (1, 0x90, Some(0x0001), "1E 81 90 00 01 85"),
        (1, 0xC0, None, "1E 01 C0 99"),
        (63, 0x3E, None, "1E 3F 3E 6E"),
        (1, 0x5C, None, "1E 01 5C EE"),
    ];
    for (node, address, word, bytes) in cases {
        let built = match word {
            Some(word) => write_request(0xFF, node, address, word).map(Vec::from),
            None => read_request(0xFF, node, address).map(Vec::from),
        };
        assert_eq!(built, Ok(hex(bytes)));
        let parsed = parse_request(0xFF, &hex(bytes)).unwrap();
        assert_eq!((parsed.node, parsed.address, parsed.word), (node, address, word), "{bytes}");
    }
}

#[test]
fn the_misprinted_crc_of_table_22_is_refused() {
    assert_eq!(parse_request(0xFF, &hex("1E 81 17 01 07 85")), Err(Cause::Crc));
}

#[test]
fn the_tle9018dqk_has_the_same_crc() {
    let seed = b::Tle9018dqk.param(bms_regs::plumbing::Param::CrcSeed).unwrap() as u8;
    for frame in [
        "1E 80 36 00 01 ED",
        "1E 80 36 08 04 DE",
        "1E 01 36 A8",
        "1E 81 01 0F FF A8",
        "1E BF 18 E0 21 02",
    ] {
        assert!(parse_request(seed, &hex(frame)).is_ok(), "{frame}");
    }
}

#[test]
fn an_ordinary_uart_gets_mirrored_bytes() {
    // As pyTLE9012DQU sends the manual's frames.
    let cases = [
        ("1E 80 36 00 01 ED", "78 01 6C 00 80 B7"),
        ("1E 80 36 08 04 DE", "78 01 6C 10 20 7B"),
        ("1E 01 36 A8", "78 80 6C 15"),
        ("1E 81 01 0F FF A8", "78 81 80 F0 FF 15"),
    ];
    for (frame, mirrored) in cases {
        let mut uart = Uart::new(Script::default(), Script::default());
        uart.exchange(&hex(frame), &mut [], 0).unwrap();
        assert_eq!(uart.release().0.sent, hex(mirrored));
    }
}

#[test]
fn answers_and_replies() {
    // Values of the manual's figure 16 and section 4.44, laid out as pyTLE9012DQU checks them.
    let answers = [
        (1, 0x24, 0x55A7, "01 24 55 A7 3F"),
        (1, 0x19, 0x55A0, "01 19 55 A0 C1"),
        (1, 0x39, 0xC140, "01 39 C1 40 13"),
    ];
    for (node, address, word, bytes) in answers {
        let got = parse_answer(0xFF, &hex(bytes).try_into().unwrap()).unwrap();
        assert_eq!((got.node, got.address, got.word, got.fault), (node, address, word, false));
    }
    // For both chips: the datasheet's table 18, with the start value of TLE9012_Arduino_Lib.
    let replies = [
        (0b000, 0x00),
        (0b001, 0x0B),
        (0b010, 0x16),
        (0b011, 0x1D),
        (0b100, 0x27),
        (0b101, 0x2C),
        (0b110, 0x31),
        (0b111, 0x3A),
    ];
    for (status, byte) in replies {
        let got = parse_reply(byte).unwrap();
        let bits = [got.register_error, got.bad_address, got.fault].map(u8::from);
        assert_eq!(bits, [status >> 2, status >> 1 & 1, status & 1]);
    }
}

#[test]
fn results_of_the_tle9012dqu() {
    // The manual, section 3.4.1, and the codes of figure 16.
    for (code, volts) in [
        (0xABCD, 3.355484),
        (0x55A7, 1.672897),
        (0x55B2, 1.673737),
        (0x5586, 1.67038),
        (0x55A9, 1.67305),
        (0x5594, 1.671448),
        (0x55AD, 1.673355),
        (0x559C, 1.672058),
        (0x558B, 1.670761),
        (0x5593, 1.671371),
        (0x55B6, 1.674042),
        (0x55AB, 1.673203),
        (0x55A0, 1.672363),
    ] {
        assert_prints(a::Pcvm::from_word(code).result().0, volts, 6);
    }
    assert_prints(a::Bvm::from_word(0xABCD).result().0, 40.265808, 6);
    // The manual prints half of this, from 10 of the 11 bits.
    assert_prints(a::ScvmHigh::from_word(0xABE0).result().0, 3.356934, 6);
    assert_prints(a::Bavm::from_registers(a::Bvm::from_word(0x6000)).value().0, 1.5, 6);
    // Section 3.4.2.
    assert_prints(a::ExtTemp::from_word(0x2747).result_thermistor(SERIES).unwrap().0, 20383.4, 1);
}

#[test]
fn settings_of_the_tle9012dqu() {
    // The manual, tables 13 to 16 and 18.
    let (upper, lower, balancing) =
        (a::OL_OV_THR.reset(), a::OL_UV_THR.reset(), a::BAL_CURR_THR.reset());
    assert_eq!(upper.with_ov_thr(mv(4600), Rounding::Down).unwrap().ov_thr_raw(), 0x3AE);
    assert_eq!(lower.with_uv_thr(mv(1500), Rounding::Up).unwrap().uv_thr_raw(), 0x134);
    assert_eq!(upper.with_ol_thr_max(mv(223), Rounding::Nearest).unwrap().ol_thr_max_raw(), 0x0B);
    assert_eq!(lower.with_ol_thr_min(mv(60), Rounding::Nearest).unwrap().ol_thr_min_raw(), 0x03);
    let balancing = balancing.with_uc_thr_voltage(mv(380), Rounding::Nearest).unwrap();
    assert_eq!(balancing.with_oc_thr_voltage(mv(930), Rounding::Nearest).unwrap().word(), 0x1330);
    // Sections 4.52, 4.51 and 4.43.
    for (code, minutes) in [(0x01, 7.5), (0x1F, 232.5)] {
        assert_prints(a::BalCnt0::from_word(code).bal_cnt_0().unwrap().0, minutes * 60.0, 6);
    }
    for (code, percent) in [(0x01, 87.5), (0x07, 12.5)] {
        assert_prints(a::BalPwm::from_word(code).bal_pwm().0 * 100, percent, 4);
    }
    for (code, percent) in [(0x01, 3.57), (0x02, 7.14), (0x1C, 100.0), (0x1F, 100.0)] {
        assert_prints(a::GpioPwm::from_word(code).pwm_duty_cycle().0 * 100, percent, 2);
    }
    assert_eq!(a::GpioPwm::from_word(0x1F00).pwm_period().0, 62);
}

#[test]
fn described_fields_of_the_tle9018dqk() {
    // The datasheet, sections 8.1 and 12.1, on the manual's examples.
    assert_prints(b::Pcvm::from_word(0xABCD).result().0, 3.355484, 6);
    let ntc = |intc: u16| b::ExtTemp::from_word(intc << 10 | 0x347);
    assert_prints(ntc(4).result_thermistor(SERIES).unwrap().0, 20383.4, 1);
    assert_prints(ntc(7).result_thermistor(SERIES).unwrap().0, 2460.0, 0);
    // Table 14.
    for (intc, microamperes) in
        [(0, 5), (1, 10), (2, 20), (3, 40), (4, 80), (5, 160), (6, 320), (7, 640)]
    {
        assert_eq!(ntc(intc).intc_value().0, microamperes);
    }
    // The maxima of tables 16, 7 and 15.
    assert_prints(b::OlOvCfg::from_word(0x3F << 10).ol_thr_max().0, 1.23, 2);
    assert_prints(b::UcOcCfg::from_word(0xFF).oc_thr_voltage().0, 4.98, 2);
    assert_prints(b::WdogCnt::from_word(0x7F).wd_cnt_normal().0, 2.03, 2);
    assert_prints(b::WdogCnt::from_word(0x7F).wd_cnt_extended().0 / 3600, 31.9, 1);
    assert_prints(b::BalCntCfg::from_word(0x1F).timer_0_timebase_2().0 / 3600, 4.13, 2);
}

#[test]
fn formulas_of_the_tle9018dqk_whose_fields_are_unknown() {
    // The datasheet, sections 10.1 and 11.1.
    assert_prints(evaluate("bits: 15:0, convert: { it: raw * 90 V / 2^16 }", 0xABCD), 60.398712, 6);
    let bipolar = "bits: 15:0, signed: true, convert: { it: raw * 2 V / 2^15 }";
    assert_prints(evaluate(bipolar, 0x6000), 1.5, 6);
    // Table 8, from the formula of table 9.
    for (mode, millis) in
        [(0, 0.07), (1, 0.15), (2, 0.29), (3, 0.59), (4, 1.17), (5, 2.34), (6, 4.68)]
    {
        let time = evaluate("bits: 2:0, convert: { it: 2^(10 + raw) * 1 us / 14 }", mode);
        assert_prints(time * 1000, millis, 2);
    }
    // The maxima of tables 9 and 20. Times are in whole microseconds, so 1134.6 of them are 1135.
    assert_eq!(evaluate("bits: 4:0, convert: { it: raw * 36.6 us }", 0x1F) / 10, 113);
    assert_prints(evaluate("bits: 11:0, convert: { it: raw * 2 s }", 0xFFF) / 3600, 2.28, 2);
}
