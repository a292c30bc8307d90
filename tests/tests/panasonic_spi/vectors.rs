//! The datasheet's figures. Those of the frames are with the unit tests of `bms_link::frame`.

use super::*;
use bms_link::blocking::Transport;
use bms_regs::{NoValue, an49503a::*};

#[test]
fn results_match_the_conversion_tables() {
    let cell = |code| CvAd::from_word(code).cv_ad();
    let pack = |code| VpackAd::from_word(code).vpack_ad();
    let cases = [
        ("table 9.3.1", cell(0x3FFF), 4_999_695),
        ("table 9.3.1", cell(0x2001), 2_500_305),
        ("table 9.3.1", cell(0x0001), 305),
        ("section 9.3.2", cell(0x2F5C), 3_699_951),
        ("table 9.4.1", pack(0x3FFF), 99_993_896),
        ("table 9.4.1", pack(0x0001), 6_104),
        ("table 9.7.1", Vdd50Ad::from_word(0x3FFF).vdd50_ad(), 7_499_542),
        ("table 9.6.1", TmoniAd::from_word(0x1FFF).tmoni_ad(), 2_499_695),
    ];
    for (source, read, microvolts) in cases {
        assert_eq!(read, Ok(Microvolts(microvolts)), "{source}");
    }
    for (code, nanovolts) in [(0x7FFF, 179_994_507), (0xFFFF, -5_493), (0x8000, -180_000_000)] {
        assert_eq!(CvihAd::from_word(code).cvih_ad_voltage().0, nanovolts, "table 10.3.1");
        assert_eq!(CvilAd::from_word(code).cvil_ad_voltage().0, nanovolts, "table 10.3.1");
    }
    assert_eq!(CvihAd::from_word(0xE38E).cvih_ad_current(SHUNT), Ok(Microamperes(-40_001_221)));
}

#[test]
fn limits_match_their_tables() {
    let over = |code: u16| Ouvctl1::from_word(code << 8).ovth();
    let under = |code| Ouvctl1::from_word(code).uvth();
    let prohibited = Err(NoValue::Prohibited);
    // Tables 11.3.5 and 11.3.6, and OUVCTL1 in section 14.3.
    assert_eq!(
        [0x34, 0x20, 0x02, 0x3F, 0x0C].map(over),
        [4500, 3500, 2000, 4500, 2500].map(mv).map(Ok)
    );
    assert_eq!([0x32, 0x00].map(under), [Ok(mv(3000)), Ok(mv(500))]);
    assert_eq!([over(0x01), under(0x33)], [prohibited; 2]);
    assert_eq!([over(0x2E), under(0x2D)], [Ok(mv(4200)), Ok(mv(2750))]);

    // Tables 11.3.10 to 11.3.12.
    let currents = [
        (AlarmCtl2::from_word(0x13).occ_d_voltage(), 200),
        (AlarmCtl2::from_word(0x1F).occ_d_voltage(), 200),
        (AlarmCtl2::from_word(0x1E << 5).ocd_d_voltage(), 775),
        (AlarmCtl2::from_word(0x0E << 10).scd_d_voltage(), 750),
    ];
    for (read, millivolts) in currents {
        assert_eq!(read.0, millivolts * 1_000_000);
    }

    // Section 14.3.
    let slowest = Ouvctl2::from_word(0x7733);
    assert_eq!([slowest.ov_hys(), slowest.uv_hys()], [mv(450); 2]);
    assert_eq!([slowest.ov_dly(), slowest.uv_dly()], [ms(4000); 2]);
    assert_eq!(AlarmCtl3::from_word(0x1F << 10).scd_dly(), Microseconds(1600));
    let delays = AlarmCtl3::from_word(0x01EF);
    assert_eq!(
        [delays.scd_dly(), delays.ocd_dly(), delays.occ_dly()],
        [Microseconds(50), ms(16), ms(16)]
    );
    assert_eq!(SpiwdCtl::from_word(0x03B).spi_wdtcount(), ms(60_000));
}

/// The note under table 11.3.5.
#[test]
fn with_ovhlmt_set_code_0x0c_trips_at_4100_millivolts() {
    let mut rig = Rig::new(&FULL);
    rig.monitor.bus().write_word(NODE, 0x06, 0x0C00, 0x3F3F).unwrap();
    for (millivolts, trips) in [(4095, false), (4105, true)] {
        rig.chip.set_channel(0, mv(millivolts));
        rig.sim.advance(ms(5));
        assert_eq!(rig.flags().contains(Fault::Overvoltage), trips);
    }
}

/// The simulated chip with other fuses at 0x2B to 0x2F.
struct Fused(Sim, [u16; 5]);

impl Transport for Fused {
    type Error = PortError;
    type Wire = wire::Spi;

    fn exchange(&mut self, send: &[u8], receive: &mut [u8], us: u32) -> Result<usize, PortError> {
        let count = self.0.exchange(send, receive, us)?;
        let fuse = usize::from(self.0.device(0).peek(0x2E).unwrap()).wrapping_sub(0x2B);
        if let (Some(word), Ok(request)) = (self.1.get(fuse), Request::parse(0, send))
            && request == (Request::Read { address: 0x2F })
        {
            let bytes = word.to_be_bytes();
            receive[3..5].copy_from_slice(&bytes);
            receive[5] = bms_link::frame::panasonic_spi::crc(0, &bytes);
        }
        Ok(count)
    }

    fn pulse_select(&mut self, us: u32) -> Result<(), PortError> {
        self.0.pulse_select(us)
    }

    fn set_wake_pin(&mut self, high: bool) -> Result<(), PortError> {
        self.0.set_wake_pin(high)
    }

    fn delay_us(&mut self, us: u32) {
        self.0.delay_us(us);
    }
}

/// In ohms.
fn thermistor(fuses: [u16; 5], pin: u16, tmoni: u16, vdd50: u16) -> f64 {
    let sim = Sim::new(An49503a, 1).unwrap();
    let mut monitor: Monitor<_, _> = Monitor::new(An49503a, Fused(sim.clone(), fuses));
    monitor.start(&GUARDED).unwrap();
    monitor.measure().unwrap();
    sim.device(0).poke(0x43 + pin, tmoni);
    sim.device(0).poke(0x49, vdd50);
    let mut read = [Ok(Microohms(0)); 5];
    monitor.thermistor_resistances(NODE, &GUARDED, &mut read).unwrap();
    read[usize::from(pin) - 1].unwrap().0 as f64 / 1e6
}

/// The bits outside the codes are 1.
fn fuses(trim: u16, offsets: [u8; 4]) -> [u16; 5] {
    let [second, third, fourth, fifth] = offsets;
    let pair = |low, high| u16::from_le_bytes([low, high]);
    [trim >> 5 << 11 | 0x7FF, trim << 11 | 0x7FF, 0xFFFF, pair(second, third), pair(fourth, fifth)]
}

#[test]
fn pull_ups_match_the_fuse_tables() {
    let cases = [
        ("table 9.8.2", fuses(0x1FF, [1; 4]), 1, 12_994.14),
        ("table 9.8.2", fuses(0x200, [1; 4]), 1, 7_000.0),
        ("table 9.8.3", fuses(0, [0x81, 1, 1, 1]), 2, 10_000.0 - 744.14),
        ("section 9.8.2", [0xF7FF, 0x5123, 0xFFFF, 0x10F0, 0xFFFF], 3, 9_777.34),
        ("section 9.8.2", fuses(0, [1, 1, 0x7F, 1]), 4, 10_744.14),
    ];
    for (source, fuses, pin, ohms) in cases {
        // At half of the supply, the formula of section 9.8.1 gives R_PU - 2 R_Z.
        let series = [155.0, 150.0, 135.0, 120.0][usize::from(pin) - 1];
        let pull_up = thermistor(fuses, pin, 0x1800, 0x2000) + 2.0 * series;
        assert!((pull_up - ohms).abs() < 0.01, "{source}, TMONI{pin}: {pull_up}");
    }
}

#[test]
fn thermistors_follow_section_9_8_1() {
    // The second pull-up is 10 kOhm less 64 steps, which is 9625 Ohm.
    let cases = [
        (fuses(0, [1; 4]), 1, 0x2000, 0x2AAB, 9_689.4),
        (fuses(0, [1, 1, 1, 0xC0]), 5, 0x0C00, 0x2A00, 2_141.2),
    ];
    for (fuses, pin, tmoni, vdd50, ohms) in cases {
        let read = thermistor(fuses, pin, tmoni, vdd50);
        assert!((read - ohms).abs() < 0.05, "TMONI{pin}: {read}");
    }
}
