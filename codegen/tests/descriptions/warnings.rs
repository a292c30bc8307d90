//! A likely slip is a warning with its place and its fix, and the description still opens.

use crate::{accept, load, refuse, with_fields};
use bms_codegen::Description;

fn revise(parent: &str, lines: &str) -> Description {
    let yaml = format!("chip: mine\nextends: {parent}\nedition: 99\n{lines}\n");
    load(&[("mine.yaml", &yaml)]).unwrap_or_else(|error| panic!("{lines}\n{error}"))
}

fn headlines(description: &Description) -> Vec<&str> {
    description.warnings().iter().map(|it| it.lines().next().unwrap()).collect()
}

/// A parent, one line of a revision, the kind of its warning, and words of that.
#[rustfmt::skip]
const SLIPS: &[(&str, &str, &str, &str)] = &[
    ("bmi7018", "registers: { PRMM_APP_VC<n>: { fields: { VALUE: { convert: raw * 145 uV } } } }", "example", "gives 145 uV"),
    ("tle9012dqu", "registers: { BVM: { fields: { RESULT: { convert: raw * 60 V / 2^15 } } } }", "example", "inherits"),
    ("bmi7018", "registers: { PRMM_APP_VC<n>: { fields: { VALUE: { convert: raw * 5 V / 2^15 } } } }", "example", "gives 152.5879 uV"),
    ("an49503a", "registers: { CVIH_AD: { fields: { CVIH_AD: { convert: { voltage: { formula: raw * 306 mV / 2^16 } } } } } }", "example", "inherits"),
    ("an49503a", "registers: { CVIH_AD: { fields: { CVIH_AD: { signed: false } } } }", "example", "0x8000"),
    ("an49503a", "registers: { OUVCTL1: { fields: { OVTH: { convert: 2 V + raw * 50 mV } } } }", "example", "2.1 V"),
    ("bmi7018", "registers: { PRMM_PER_PRMTEMP: { fields: { VALUE: { convert: raw * 0.0324 degC } } } }", "example", "inherits"),
    ("tle9012dqu", "registers: { PCVM_<n>: { fields: { RESULT: { convert: raw * 4 V / 2^16, examples: { 0x8000: 2 V } } } } }", "range", "a lithium cell"),
    ("tle9012dqu", "registers: { OL_OV_THR: { fields: { OV_THR: { convert: raw * 5 V / 2^11, examples: { remove: true } } } } }", "range", "upper limits"),
    ("tle9012dqu", "registers: { OL_UV_THR: { fields: { UV_THR: { convert: raw * 5 V / 2^9, examples: { remove: true } } } } }", "range", "but role `cell` at"),
    ("tle9012dqu", "registers: { BVM: { fields: { RESULT: { convert: raw * 40 V / 2^16, examples: { 0x8000: 20 V } } } } }", "range", "all cells"),
    ("an49503a", "registers: { CVIL_AD: { fields: { CVIL_AD: { signed: false } } } }", "range", "both directions"),
    ("mc33772c", "joined: { COULOMB_CNT: { signed: false, convert: { remove: true } } }", "range", "no sign"),
    ("bmi7018", "link: { thermistor_clamp_code: 0x3CCD }", "range", "means 47.5"),
    ("an49503a", "registers: { CV<n>_AD: { access: rw } }", "access", "role `cell` is the setting"),
    ("tle9012dqu", "faults: { die_overtemperature: { flags: FAULT_MASK.M_INT_OT } }", "access", "by the setting"),
    ("bmi7018", "roles: { undervoltage_limit: PRMM_VC_OV_TH_CFG.LIMIT }", "shared", "`overvoltage_limit` and `undervoltage_limit`"),
    ("an49503a", "roles: { discharge_fet: PWR_CTL.FDRV_CHG_FET }", "shared", "`charge_fet` and `discharge_fet`"),
    ("mc33772c", "roles: { second_tag: ADC_CFG.AVG = 14 }", "shared", "`first_tag` and `second_tag`"),
    ("tle9012dqu", "roles: { sleep: OP_MODE.SLEEP_REG_RESET = 1 }", "shared", "`reset` and `sleep`"),
    ("tle9012dqu", "roles: { pause_balancing: MEAS_CTRL.BVM_START = 1 }", "shared", "`pause_balancing` and `start_block`"),
    ("an49503a", "faults: { short_circuit: { flags: STAT.ST_OCD } }", "shared", "`discharge_overcurrent` and `short_circuit`"),
    ("bmi7018", "roles: { balance_channel: [BAL_CH_CFG1.CHEN<n>, BAL_CH_CFG0.CHEN<n>] }", "order", "`balance_channel`"),
    ("an49503a", "registers: { OVL_STAT: { fields: { OV<n>_LF: { index: 16..1, bits: 15, stride: -1 } } } }", "order", "`overvoltage.cells`"),
    ("mc33772c", "registers: { TH_AN<n>_OT: { index: 0..3 } }", "order", "their count"),
    ("tle9012dqu", "link: { max_devices: 63 }", "protocol", "at most 62"),
    ("an49503a", "link: { max_devices: 2 }", "protocol", "at most 1"),
    ("mc33772c", "registers: { INIT: { fields: { CID: { bits: 3:0 } } } }", "protocol", "counts to 15"),
    ("bmi7018", "link: { chain: 0 }", "protocol", "`chain` is 0"),
    ("tle9012dqu", "link: { ranging_codes: [1000, 200] }", "protocol", "`ranging_codes`"),
    ("mc33772c", "link: { wake_gap: 900 us }", "protocol", "`wake_window`"),
    ("mc33772c", "link: { watchdog_time: 1 s }", "protocol", "ends at 256 ms"),
    ("mc33772c", "link: { sleep_modes: [2, 7] }", "protocol", "the code 2"),
    ("tle9012dqu", "link: { byte_time: 2 us }", "protocol", "ten bits"),
    ("bmi7018", "roles: { test_load: SYS_COM_CFG.NUMNODES }", "protocol", "another register"),
    ("an49503a", "roles: { window_latch: ADCTL1.ADI_LATCH_SET = 1 }", "protocol", "another register"),
    ("bmi7018", "roles: { aux: PRMM_APP_VC<n>.VALUE }", "protocol", "has 18 fields"),
    ("an49503a", "roles: { lock: LOCK.LOCK_CONT = 0 }", "value", "`lock` is 0"),
    ("mc33772c", "roles: { first_tag: ADC_CFG.AVG = 0 }", "value", "after a reset"),
    ("tle9012dqu", "roles: { start_cells: [MEAS_CTRL.PCVM_START = 0, MEAS_CTRL.CVM_MODE = BITS_16] }", "value", "starts nothing"),
    ("mc33772c", "registers: { TH_ALL_CT: { reset: 0x80D7 } }", "value", "`overvoltage_limit` is 2.5 V"),
    ("bmi7018", "link: { settling_time: 4.7 us }", "far", "`settling_time`"),
    ("an49503a", "link: { reset_time: 50 ms }", "far", "`reset_time`"),
    ("bmi7018", "link: { min_supply_millivolts: 9 }", "far", "`min_supply_millivolts`"),
    ("tle9012dqu", "registers: { MEAS_CTRL: { fields: { CVM_DEL: { convert: raw * 36.6 ms } } } }", "far", "is far from"),
    ("tle9012dqu", "registers: { INT_TEMP: { fields: { RESULT: { convert: -130 degC + raw * 0.6624 degC } } } }", "far", "the other way"),
    ("mc33772c", "registers: { TH_ALL_CT: { fields: { ALL_CT_OV_TH: { bits: 7:0 }, ALL_CT_UV_TH: { bits: 15:8 } } } }", "swapped", "changed places"),
    ("tle9012dqu", "registers: { OL_OV_THR: { address: 3 }, OL_UV_THR: { address: 2 } }", "swapped", "changed places"),
    ("mc33772c", "registers: { MEAS_CELL<n>: { address: 0x3B, stride: 1 } }", "swapped", "changed places"),
    ("mc33772c", "enums: { RESOLUTION: { values: { BITS_13: 3, BITS_16: 0 } } }", "swapped", "BITS_13"),
    ("mc33772c", "joined: { MEAS_ISENSE: { parts: [MEAS_ISENSE2.MEAS_I_LSB, MEAS_ISENSE1.MEAS_I_MSB] } }", "swapped", "their order"),
    ("an49503a", "roles: { charge_fet: PWR_CTL.FDRV_DIS_FET, discharge_fet: PWR_CTL.FDRV_CHG_FET }", "swapped", "gives to `discharge_fet`"),
    ("mc33772c", "faults: { overvoltage: { pin: FAULT_MASK1.MASK_0_F = 0 } }", "swapped", "`undervoltage.pin`"),
    ("tle9012dqu", "faults: { overvoltage: { pin: FAULT_MASK.M_CELL_OV = 0 } }", "swapped", "the opposite value"),
    ("an49503a", "faults: { supply: { flags: CVDD_STAT.CVDD_UV } }", "swapped", "the opposite value"),
    ("tle9012dqu", "registers: { INT_TEMP: { fields: { RESULT: { bits: 8:0 } } } }", "narrowed", "9 bits"),
    ("an49503a", "registers: { OUVCLT1: { address: 0x7E } }", "misspelt", "did you mean `OUVCTL1`?"),
    ("mc33772c", "registers: { INIT: { fields: { BUSFW: { bits: 15 } } } }", "misspelt", "did you mean `BUS_FW`?"),
    ("mc33772c", "faults: { supply: { flags: FAULT3_STATUS.VCP_UV } }", "lost", "no fault reports `FAULT1_STATUS.VPWR_OV_FLT`"),
];

#[test]
fn each_slip_has_its_warning_at_its_line_and_can_be_allowed() {
    let mut missed = Vec::new();
    for (parent, line, kind, words) in SLIPS {
        let is_it = |it: &&String| it.contains(words) && it.contains(&format!("allow({kind})"));
        let description = revise(parent, line);
        let is_placed =
            |it: &String| it.lines().nth(1).unwrap().contains("mine.yaml:4:") && it.contains("= ");
        if !description.warnings().iter().find(is_it).is_some_and(is_placed) {
            missed.push(format!("{line}\n{}", description.warnings().join("\n")));
        }
        let allowed = revise(parent, &format!("{line} # allow({kind}): It is so."));
        assert_eq!(allowed.warnings().iter().find(is_it), None, "{line}");
    }
    assert!(missed.is_empty(), "{}", missed.join("\n\n"));
}

#[test]
fn the_built_in_chips_and_right_siblings_have_none() {
    for name in Description::builtin_names() {
        assert_eq!(Description::builtin(name).unwrap().notes(), [""; 0], "{name}");
    }
    #[rustfmt::skip]
    let siblings = [
        ("tle9012dqu", "registers: { PCVM_<n>: { fields: { RESULT: { convert: raw * 6 V / 2^16, examples: { 0x8000: 3 V } } } } }"),
        ("tle9012dqu", "registers: { BVM: { fields: { RESULT: { convert: raw * 70 V / 2^16 } } } }"),
        ("mc33772c", "registers: { MEAS_CELL<n>: { fields: { MEAS_CELL: { convert: raw * 5.5 V / 2^15 } } } }"),
        ("mc33772c", "registers: { MEAS_STACK: { fields: { MEAS_STACK: { convert: raw * 5 mV, examples: { 1: 5 mV } } } } }"),
        ("an49503a", "registers: { CV<n>_AD: { fields: { CV_AD: { convert: raw * 305.17578125 uV } } } }"),
        ("mc33772c", "registers: { FAULT_MASK4: { address: 0x7E, fields: { MASK: { bits: 0 } } } }"),
        ("tle9012dqu", "registers: { CELL_OT: { address: 0x7E, fields: { OT: { bits: 0 } } } }"),
        ("bmi7018", "link: { max_devices: 30, max_cells: 14, conversion_time: 8 ms }"),
        ("mc33772c", "faults: { supply: { flags: { remove: FAULT3_STATUS.VCP_UV } } }"),
        ("mc33772c", "registers: { SYS_CFG2: { address: 0x7E } }"),
    ];
    for (parent, line) in siblings {
        assert_eq!(revise(parent, line).warnings(), [""; 0], "{line}");
    }
}

#[test]
fn another_range_with_no_example_of_its_own_is_a_note() {
    let line = "registers: { PCVM_<n>: { fields: { RESULT: { convert: raw * 6 V / 2^16 } } } }";
    let mine = revise("tle9012dqu", line);
    assert!(mine.warnings().is_empty() && mine.notes()[0].contains("has another range"));
}

#[test]
fn an_allow_needs_its_kind_its_line_and_a_reason() {
    let slip = "link: { max_devices: 63 }";
    let (warned, idle) = ("warning: `max_devices` is 63", "warning: this `allow` does nothing");
    let cases: [(String, &[&str]); _] = [
        (format!("# allow(protocol): A later protocol.\n# More words.\n{slip}"), &[]),
        (format!("{slip} # allow(protocol)"), &[warned, idle]),
        (format!("{slip} # allow(range): Another kind."), &[warned, idle]),
        (format!("{slip} # allow(protocl): No kind."), &[warned, idle]),
        (format!("doc: Mine. # allow(protocol): Another line.\n{slip}"), &[warned, idle]),
    ];
    for (lines, expected) in cases {
        assert_eq!(headlines(&revise("bmi7018", &lines)), expected, "{lines}");
    }
}

#[test]
fn an_allow_is_inherited_until_a_revision_changes_the_matter() {
    let parent = "chip: base\nextends: bmi7018\nlink: { chain: 0 } # allow(protocol): Meant.";
    let of = |lines: &str| {
        let mine = format!("chip: mine\nextends: base\n{lines}");
        load(&[("mine.yaml", &mine), ("base.yaml", parent)]).unwrap().warnings().len()
    };
    assert_eq!([of("link: { crc_seed: 1 }"), of("link: { max_devices: 63 }")], [0, 1]);
}

#[test]
fn an_example_holds_to_its_last_digit() {
    let field = |convert: &str, examples: &str| {
        let lines = format!(
            "GAIN: {{ bits: 15:14 }}\nX: {{ bits: 9:0, convert: {convert}, examples: {{ {examples} }} }}"
        );
        with_fields(&lines) + "parameters: { R: { unit: Ohm } }"
    };
    // 215 * 5 V / 256 is 4.19921875 V.
    let volts = "raw * 5 V / 256";
    let named = "{ pin: raw * 1 mV * 2^GAIN, current: pin / R }";
    let cases = [
        (volts, "215: 4.2 V", true),
        (volts, "0xD7: [4199 mV, 4.19 V, 4.19922 V]", true),
        (volts, "215: 4.21 V", false),
        (volts, "215: 4.200 V", false),
        (volts, "215: 4 V", false),
        (volts, "215: 4.2 A", false),
        (volts, "0x400: 20 V", false),
        ("raw * 0.5 K", "596: [25 degC, 298.0 K]", true),
        ("raw * 0.5 degC", "596: 298.0 K", false),
        ("raw * 1 mV, signed: true", "0x3FF: -1 mV", true),
        (named, "5: [20 mV with GAIN = 2, 10 A as current with GAIN = 1 and R = 1 mOhm]", true),
        (named, "5: 20 mV", false),
        (named, "5: 20 mV as pun with GAIN = 2", false),
    ];
    for (convert, examples, holds) in cases {
        assert_eq!(accept(field(convert, examples)).warnings().is_empty(), holds, "{examples}");
    }
    for (examples, cause) in
        [("1: 5 V / 256", "a formula"), ("x: 1 V", "bad code"), ("1: 1 W", "W")]
    {
        assert!(refuse(field(volts, examples)).contains(cause), "{examples}");
    }
    assert!(refuse(with_fields("X: { bits: 0, examples: { 1: 1 V } }")).contains("no formula"));
}

#[test]
fn a_warning_as_its_author_reads_it() {
    let line =
        "registers:\n  MEAS_STACK:\n    fields:\n      MEAS_STACK: { convert: raw * 2.14448 mV }";
    let yaml = format!("chip: mine\nextends: base\n{line}");
    let base = "chip: base\nregisters:\n  MEAS_STACK:\n    address: 1\n    fields:\n      MEAS_STACK:\n        \
        { bits: 14:0, convert: raw * 2.44148 mV, examples: { 1: 2.44148 mV } }";
    let description = load(&[("mine.yaml", &yaml), ("base.yaml", base)]).unwrap();
    let folder = description.files()[0].with_file_name("");
    insta::assert_snapshot!(
        description.warnings().join("\n").replace(folder.to_str().unwrap(), "")
    );
}
