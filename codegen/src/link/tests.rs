use crate::Description;

pub(crate) const REGISTERS: &str = "\
chip: demo
parameters: { SHUNT: { unit: Ohm } }
registers:
  CELL<n>:
    index: 1..4
    address: 0x43
    stride: -1
    access: ro
    fields:
      READY: { bits: 15 }
      VALUE: { bits: 14:0, valid: READY, convert: raw * 5 V / 2^15 }
  AUX:
    address: 0x44
    access: rc
    fields:
      RANGE: { bits: 13:12 }
      VALUE:
        bits: 11:0
        convert:
          pin: raw * 1 mV * 2^RANGE
          divided: pin * 2
          fine: { formula: raw * 1 uV, unit: nV }
          current: pin / SHUNT
  CTRL:
    address: 0x01
    reset: 0x4021
    reserved: { 15: 1 }
    fields:
      MODE: { bits: 1:0, values: { OFF: 0, SLOW: 1, FAST: 2 } }
      START: { bits: 2, access: trigger }
      BUSY: { bits: 2, access: ro }
      KEEP_ON: { bits: 3, access: wo, neutral: 1, hazard: Turns the chip off. }
      TRIM: { bits: 7:4, signed: true }
  GAIN: { address: 0x02, reset: 0x0005, fields: { GAIN: { bits: 2:0, access: wo, neutral: none } } }
  ID: { address: 0x03, fields: { ID: { bits: 5:0, access: once } } }
  KEY:
    address: 0x04
    fields:
      KEY: { bits: 15:8, values: { WIPE: { value: 0, hazard: Wipes. }, RUN: 1, BURN: { value: 0xDE, hazard: Burns. } } }
  BAL<n>:
    index: 0..1
    address: 0x08
    reset: [0, 1]
    fields:
      ON<n>: { index: 0..1, bits: 4 }
  MASK: { address: 0x0A, fields: { OV: { bits: 0 }, HOT: { bits: 1 } } }
  FLAGS:
    address: 0x21
    fields:
      OV<n>: { index: 1..4, bits: 0, access: w0c }
      WIRE<n>: { index: 1..4, bits: 7, stride: -1, access: w0c }
      HOT: { bits: 8, access: w1c }
      POWER_ON: { bits: 9, access: w1c }
      SUPPLY_OK: { bits: 10, access: ro }
  LOST: { address: 0x20, fields: { ERRORS: { bits: 2:0, access: wc } } }
  HIGH: { address: 0x30, access: ro, fields: { MSB: { bits: 14:0 } } }
  LOW: { address: 0x31, access: ro, fields: { LSB: { bits: 3:0 } } }
joined:
  SENSE: { parts: [HIGH.MSB, LOW.LSB], signed: true, convert: { formula: raw * 0.6 uV, unit: nV } }
";

/// A description with a sound `link` and a role `cell`, and these further entries.
pub(crate) fn yaml(link: &str, roles: &str, faults: &str) -> String {
    let indent = |text: &str| text.lines().map(|line| format!("  {line}\n")).collect::<String>();
    let faults =
        if faults.is_empty() { String::new() } else { format!("faults:\n{}", indent(faults)) };
    format!(
        "{REGISTERS}link:\n  family: example\n  crc_seed: 0xFF\n{}roles:\n  cell: CELL<n>.VALUE\n{}{faults}",
        indent(link),
        indent(roles),
    )
}

fn messages(descriptions: impl IntoIterator<Item = String>) -> String {
    let message = |yaml: String| match Description::parse("demo.yaml", &yaml) {
        Ok(_) => panic!("accepted:\n{}", yaml.replace(REGISTERS, "")),
        Err(error) => error.to_string(),
    };
    descriptions.into_iter().map(message).collect::<Vec<_>>().join("\n\n")
}

#[test]
fn mistakes_in_the_link() {
    let entries = [
        "crc_sed: 1",
        "block: AUX.VALUE",
        "wires: [spi, uart]",
        "wires: []",
        "max_devices: 64",
        "max_devices: 0",
        "wake_time: 5",
        "wake_time: 2 h",
        "wake_time: 1,5 ms",
        "pattern: [1, -1]",
        "max_cells: 5",
        "min_cells: 3\nmax_cells: 2",
        "min_cells: 2\nshort_pack_top: 3",
        "short_pack_bottom: 2",
        "short_pack_bottom: 1\nshort_pack_top: 1",
    ];
    let edits = [
        ("family: example", "family: iso-uart"),
        ("  family: example\n", ""),
        ("crc_seed: 0xFF", "crc_seed: 0x100"),
        ("  crc_seed: 0xFF\n", ""),
        ("cell: CELL<n>.VALUE", "version: ID.ID"),
        ("link:\n  family: example\n  crc_seed: 0xFF\n", ""),
        ("address: 0x43", "address: 0x81"),
        ("chip: demo", "chip: demo\nwidth: 32"),
        ("MASK: { address", "MASK: { locked: true, address"),
    ];
    let edited = edits.map(|(old, new)| yaml("", "", "").replace(old, new));
    let added = entries.map(|entry| yaml(entry, "", ""));
    insta::assert_snapshot!(messages(added.into_iter().chain(edited)));
}

#[test]
fn mistakes_in_roles() {
    let roles = [
        "blok: AUX.VALUE",
        "wake_time: 5 ms",
        "version: IDD.ID",
        "version: CTRL.MOD",
        "aux: [CELL5.VALUE, CELL<n>.VALU]",
        "aux: []",
        "version: CELL<n>.VALUE",
        "version: SENSE",
        "version: CTRL.START",
        "start: CTRL.BUSY = 1",
        "start: CTRL.MODE",
        "start: CTRL.MODE = FASTT",
        "start: CTRL.MODE = 4",
        "start: CTRL = 0x10000",
        "start: CTRL.TRIM = -9",
        "start: [CTRL = 0, CTRL.START = 1]",
        "timer: BAL<n>",
        "switch: [BAL0.ON<n>, BAL1.ON0, CTRL.MODE]",
        "switch: [BAL0.ON<n>, BAL0.ON<n>]",
        "block: CELL1.VALUE = 1",
        "block: ID.ID",
        "block: AUX.VALUE",
        "block: AUX.VALUE as pinn",
        "block: AUX.VALUE as fine",
        "version: AUX.VALUE as current",
        "aux: [CELL1.VALUE, AUX.VALUE as pin]",
        "sense: [HIGH.MSB, LOW.LSB]",
    ];
    insta::assert_snapshot!(messages(roles.map(|role| yaml("", role, ""))));
}

#[test]
fn mistakes_in_faults() {
    let faults = [
        "over_voltage: { flags: FLAGS.HOT }",
        "other: FLAGS.HOT",
        "other: { flag: FLAGS.HOT }",
        "other: { flags: FLAGS }",
        "other: { flags: CTRL.START }",
        "other: { flags: LOST.ERRORS = 0 }",
        "other: { cells: [FLAGS.OV<n>, FLAGS.HOT] }",
        "other: { pin: MASK.OV }",
        "other: { pin: FLAGS.SUPPLY_OK = 1 }",
        "other: { flags: FLAGS.HOT }\nsupply: { flags: FLAGS.HOT = 0 }",
    ];
    insta::assert_snapshot!(messages(faults.map(|fault| yaml("", "", fault))));
}

#[test]
fn limits_hold_at_their_edge() {
    let array = |count: usize, fields: &str, roles: &str, faults: &str| {
        let register = format!(
            "registers:\n  X<n>: {{ index: 1..{count}, address: 0x50, fields: {{ {fields} }} }}\n"
        );
        yaml("", roles, faults).replace("registers:\n", &register)
    };
    let cells = |count| {
        array(count, "V: { bits: 0, convert: raw * 1 V }", "", "")
            .replace("cell: CELL<n>.VALUE", "cell: X<n>.V")
    };
    let steps = |more| {
        array(17, "B<n>: { index: 1..15, bits: 0 }", &format!("steps: [X<n>.B<n>{more}]"), "")
    };
    let flags = |count| array(count, "B: { bits: 0 }", "", "other: { flags: X<n>.B }");
    let cases = [
        (cells(32), cells(33), "at most 32"),
        (steps(""), steps(", CTRL"), "at most 255"),
        (flags(24), flags(25), "past the 24"),
    ];
    for (fits, too_many, cause) in cases {
        Description::parse("demo.yaml", fits).unwrap();
        assert!(messages([too_many]).contains(cause), "{cause}");
    }
}

#[test]
fn an_ability_lists_what_it_lacks() {
    let lacks = |yaml: String| {
        let link = Description::parse("demo.yaml", yaml).unwrap().model().link.clone().unwrap();
        link.abilities.values().flatten().cloned().collect::<Vec<_>>().join(" ")
    };
    assert_eq!(
        lacks(yaml("", "", "")),
        "switch wake_time faults faults.pin steps faults.open_wire"
    );
    assert_eq!(
        lacks(yaml("wake_time: 1 ms", "steps: CTRL", "open_wire: { pin: MASK.OV = 1 }")),
        "switch faults faults.open_wire"
    );
    let faults = "open_wire: { cells: FLAGS.WIRE<n>, pin: MASK.OV = 1 }";
    assert_eq!(lacks(yaml("wake_time: 1 ms", "steps: CTRL\nswitch: BAL<n>.ON<n>", faults)), "");
}
