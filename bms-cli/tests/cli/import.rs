//! `import`, and the exports that lead back to it.

use crate::support::{Bench, Run};
use serde_json::{Value, json};
use std::io::{Cursor, Write};
use std::process::Command;

const LIST: &str = "\
Register,Address,Reset,Field,Bits,Access,Description
CTRL,0x01,0x8012,START,15,rwh,\"Starts it, at 25 °C\"
CTRL,0x01,0x8012,MODE,7:4,R/W,Mode
FLAGS,0x1A,0x0000,OV,9:8,rocw,Overvoltage
ID,0x20,0x00C1,PART,15:0,read-only,Part
";

const DRAFT: &str = "\
chip: mine
registers:
  CTRL:
    address: 0x01
    reset: 0x8012
    fields:
      START: { bits: 15, access: rwh, doc: \"Starts it, at 25 °C\" }
      MODE: { bits: 7:4, doc: \"Mode\" }
  FLAGS:
    address: 0x1A
    reset: 0x0000
    fields:
      OV: { bits: 9:8, access: w0c, doc: \"Overvoltage\" }
  ID:
    address: 0x20
    reset: 0x00C1
    fields:
      PART: { bits: 15:0, access: ro, doc: \"Part\" }
";

fn import(contents: impl AsRef<[u8]>) -> Run {
    let bench = Bench::new();
    bench.write("list", contents);
    let run = bench.run("import list --chip mine");
    if run.status == 0 {
        bench.write("mine.yaml", &run.out);
        bench.run("check mine.yaml --strict").ok();
    }
    run
}

fn with(replacements: &[(&str, &str)]) -> String {
    replacements.iter().fold(LIST.to_owned(), |text, (from, to)| text.replace(from, to))
}

fn archive(files: &[(&str, &str)]) -> Vec<u8> {
    let mut zip = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, text) in files {
        zip.start_file(*name, zip::write::SimpleFileOptions::default()).unwrap();
        zip.write_all(text.as_bytes()).unwrap();
    }
    zip.finish().unwrap().into_inner()
}

/// A workbook of one sheet, whose style 1 is a time.
fn workbook(rows: &str) -> Vec<u8> {
    let link = |kind: &str, target: &str| {
        let kind =
            format!("http://schemas.openxmlformats.org/officeDocument/2006/relationships/{kind}");
        format!(
            r#"<Relationships><Relationship Id="r1" Type="{kind}" Target="{target}"/></Relationships>"#
        )
    };
    archive(&[
        ("_rels/.rels", &link("officeDocument", "xl/workbook.xml")),
        (
            "xl/workbook.xml",
            r#"<workbook><sheets><sheet name="Map" sheetId="1" r:id="r1"/></sheets></workbook>"#,
        ),
        ("xl/_rels/workbook.xml.rels", &link("worksheet", "worksheets/sheet1.xml")),
        (
            "xl/styles.xml",
            r#"<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="20"/></cellXfs></styleSheet>"#,
        ),
        (
            "xl/worksheets/sheet1.xml",
            &format!("<worksheet><sheetData>{rows}</sheetData></worksheet>"),
        ),
    ])
}

#[test]
fn a_field_list_imports_alike_however_it_was_saved() {
    let separated = |by: &str| with(&[(",", by), (&format!("it{by}"), "it,")]);
    let utf16 =
        format!("\u{FEFF}{}", separated("\t")).encode_utf16().flat_map(u16::to_le_bytes).collect();
    let legacy = LIST.chars().map(|character| character as u8).collect();
    let texts = [
        LIST.to_owned(),
        format!("\u{FEFF}{}", with(&[("\n", "\r\n")])),
        with(&[("\n", "\r")]),
        format!("sep=;\nRegister map, rev. 2;;\n\n{}", separated(";")),
        separated("|"),
        separated(", "),
        with(&[
            ("\n", ",,\n,,,\n"),
            ("Register,Address,Reset", "REGISTER NAME,Addr.,Default value"),
        ]),
        with(&[("CTRL,0x01,0x8012,MODE", ",,,MODE")]),
        with(&[("FLAGS", &format!("{}\nFLAGS", LIST.lines().next().unwrap()))]),
        with(&[
            ("0x01", "1"),
            ("0x1A", "26"),
            ("0x20", "32.0"),
            ("0x8012", "32786"),
            ("0x00C1", "193"),
        ]),
        with(&[("0x", "")]),
        with(&[("0x01,", "01h,"), ("0x8012", "8012 H"), ("7:4", "[7..4]"), ("MODE", "MODE[3:0]")]),
        with(&[("7:4", "07:04:00"), ("9:8", "9:08:00 AM"), ("15:0", "15:00")]),
        with(&[("Bits", "MSB,LSB"), (",15,", ",15,15,"), (":", ",")]),
        with(&[
            ("Bits", "Bit offset,Width"),
            (",15,", ",15,1,"),
            ("7:4", "4,4"),
            ("9:8", "8,2"),
            ("15:0", "0,16"),
        ]),
        with(&[
            ("0x8012,START", "1,START"),
            ("0x8012,MODE,7:4,R/W,Mode", "1,MODE,7:4,R/W,Mode\n,,2,Reserved,3:0,r,"),
        ]),
        with(&[
            ("Register,Address,Reset,Field", "Name,Address,Reset"),
            ("CTRL,0x01,0x8012,START", "CTRL,0x01,0x8012\nSTART,,"),
            ("CTRL,0x01,0x8012,MODE", "MODE,,"),
            (",OV,", "\nOV,,,"),
            (",PART,", "\nPART,,,"),
        ]),
    ];
    let cell = |text: &str| match text {
        "7:4" => format!(r#"<c s="1"><v>{}</v></c>"#, (7.0 * 60.0 + 4.0) / 1440.0),
        "15" => "<c><v>15</v></c>".to_owned(),
        _ => format!(r#"<c t="inlineStr"><is><t>{}</t></is></c>"#, text.trim_matches('"')),
    };
    let row = |line: &str| format!("<row>{}</row>", line.split('|').map(cell).collect::<String>());
    let book = workbook(&format!("Title\n{}", separated("|")).lines().map(row).collect::<String>());
    for contents in texts.map(String::into_bytes).into_iter().chain([utf16, legacy, book]) {
        let (run, shown) = (import(&contents), String::from_utf8_lossy(&contents));
        assert!(
            run.out == DRAFT && !run.err.contains("warning"),
            "{shown}\n{}{}",
            run.out,
            run.err
        );
    }
    assert_eq!(import(LIST).err, "");
}

#[test]
fn what_is_left_out_or_assumed_is_reported_with_its_row() {
    let cases = [
        ("ID,0x20,,LOW,3:0,ro,", "row 7: left out: `PART` and `LOW` overlap"),
        ("ID,0x21,,X,0,ro,", "row 7: left out: `ID` is at 0x20"),
        ("NEW,0x01,,X,0,ro,", "row 7: left out: `CTRL` and `NEW` share the address"),
        ("NEW,tbd,,X,0,ro,\n,,,Y,1,ro,", "row 8: left out: it belongs to no register"),
        ("NEW,0x10000,,X,0,ro,", "row 7: left out: `NEW` reaches the address"),
        ("CTRL,0x01,,MODE,0,ro,", "row 7: left out: `MODE` stands twice"),
        ("CTRL,0x01,,mode,0,ro,", "row 7: left out:"),
        ("CTRL,0x01,,X,16,ro,", "row 7: left out: `CTRL.X` lies outside"),
        ("CTRL,0x01,,X,low,ro,", "row 7: left out: cannot read the bits `low`"),
        ("CTRL,0x01,,X,0,R/C,", "row 7: left out: `X`: the access `R/C` does not say"),
        ("CTRL,0x01,,X,0,rx,", "the access `rx` is unknown"),
        ("CTRL,0x01,,X,0,,", "row 7: `X` has no access, and gets `rw` from above"),
        ("CTRL,0x01,0x8013,X,0,ro,", "row 7: `CTRL` gets no reset value"),
        ("NEW,0x30,0x12345,X,0,ro,", "row 7: the reset value is left out"),
        ("NEW,48,,X,0,ro,", "row 7: each address without `0x`, such as `48`, is read as decimal"),
        (
            "NEW,0x30,,X,0,ro,\"Open\nNEXT,0x31,,Y,0,ro,Lost",
            "row 7: a cell seems to hold the rows below",
        ),
    ];
    for (row, expected) in cases {
        let run = import(format!("{LIST}\n{row}\n")).ok();
        assert!(run.err.contains(expected) && run.out.contains("PART:"), "{row}: {}", run.err);
    }
}

#[test]
fn what_is_no_field_list_or_too_large_is_refused() {
    let far = r#"<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>"#;
    let array = "<component><memoryMaps><memoryMap><addressBlock><baseAddress>0</baseAddress><register>\
        <name>R</name><dim>4000000000</dim><addressOffset>0</addressOffset><size>8</size></register>\
        </addressBlock></memoryMap></memoryMaps></component>";
    let cases: [(Vec<u8>, &str); _] = [
        (Vec::new(), "no row is a header"),
        ("a,b\n1,2\n".into(), "no row is a header"),
        ("register,address\n".into(), "no register could be placed"),
        ("register,address\nA,0010\n".into(), "row 2: the base of the address `0010` is unclear"),
        (format!("{LIST}{}", "x\n".repeat(100_000)).into(), "too large"),
        (vec![b' '; (32 << 20) + 1], "too large"),
        (archive(&[("xl/sharedStrings.xml", &" ".repeat(33 << 20))]), "once it is unpacked"),
        (archive(&[("other", "")]), "xlsx"),
        (workbook(far), "too large"),
        ("<a>".repeat(100_000).into(), "nested too deeply"),
        (r#"<!DOCTYPE a [<!ENTITY b "c">]><a>&b;</a>"#.into(), "the entity `b`"),
        ("<a>\n<b></a>".into(), "line 2"),
        ("<device/>".into(), "no IP-XACT"),
        (array.into(), "too large"),
    ];
    for (contents, expected) in cases {
        let run = import(contents);
        assert!(
            run.status == 1 && run.out.is_empty() && run.err.contains(expected),
            "{expected}: {run:?}"
        );
    }
    let bench = Bench::new();
    bench.write("list.csv", LIST);
    bench.refuses(1, &[("import list.csv --chip 7up", "cannot be the name of a chip")]);
}

#[test]
fn each_version_of_ip_xact_gives_its_map() {
    let component = |register: &str| {
        format!(
            "<x:component xmlns:x='x'><x:memoryMaps><x:memoryMap><x:addressBlock>
            <x:baseAddress>0x10</x:baseAddress><x:registerFile><x:name>CH</x:name>
            <x:addressOffset>'h4</x:addressOffset><x:range>4</x:range><x:register><x:name>R</x:name>
            <x:addressOffset>2</x:addressOffset><x:size>16</x:size>{register}</x:register>
            </x:registerFile></x:addressBlock></x:memoryMap></x:memoryMaps></x:component>"
        )
    };
    let field = |rest: &str| {
        format!(
            "<x:field><x:name>F</x:name><x:description>a &lt; b</x:description>
            <x:bitOffset>4</x:bitOffset><x:bitWidth>2</x:bitWidth>{rest}</x:field>"
        )
    };
    let clears =
        "<x:access>read-write</x:access><x:modifiedWriteValue>oneToClear</x:modifiedWriteValue>";
    let reset = "<x:resets><x:reset><x:value>2'b10</x:value></x:reset></x:resets>";
    let policy = format!(
        "<x:fieldAccessPolicies><x:fieldAccessPolicy>{clears}</x:fieldAccessPolicy></x:fieldAccessPolicies>"
    );
    for register in [
        format!("<x:dim>2</x:dim><x:reset><x:value>0x20</x:value></x:reset>{}", field(clears)),
        format!("<x:dim>2</x:dim>{}", field(&format!("{reset}{clears}"))),
        format!("<x:array><x:dim>2</x:dim></x:array>{}", field(&format!("{reset}{policy}"))),
    ] {
        let run = import(component(&register)).ok();
        let second = "CH_R1:\n    address: 0x0C\n    reset: 0x0020\n    fields:\n      \
            F: { bits: 5:4, access: w1c, doc: \"a < b\" }\n";
        assert!(run.out.ends_with(second) && run.err.contains("divided by 2"), "{run:?}");
    }
}

const AWKWARD: &str = r#"
chip: awkward
width: 8
doc: "<% print 1 %> `include \"none\" \\"
registers:
  reg:
    address: 1
    reset: 0x81
    doc: "=cmd|' /C calc'!A0"
    fields:
      R/W: { bits: 0, doc: "-1, \"quoted\" \\ <b>&amp;\nsecond line # allow(far): x" }
      10BIT: { bits: 2:1, access: w1c, doc: "'@x", values: { OFF: 0, "ON": 1, "7:4": 2, "=A1": 3 } }
      sw: { bits: 3, access: trigger, doc: "NO" }
      BUSY: { bits: 3, access: ro, doc: "`define X µ" }
  "@BARE": { address: 2, access: ro }
"#;

/// What CSV and IP-XACT carry of a chip, in the order of addresses and bits.
fn map(bench: &Bench, chip: &str) -> Value {
    let json = bench.run(&format!("export {chip}")).json();
    let rows = |list: &Value, row: &dyn Fn(&Value) -> Value| {
        let mut rows: Vec<_> = list.as_array().into_iter().flatten().map(row).collect();
        rows.sort_by_key(Value::to_string);
        Value::from(rows)
    };
    let field = |it: &Value| {
        let values = rows(&it["values"], &|it| json!([it["name"], it["value"]]));
        json!([it["name"], it["msb"], it["lsb"], it["access"], it["doc"], values])
    };
    let register = |it: &Value| {
        json!([it["name"], it["address"], it["reset"], it["doc"], rows(&it["fields"], &field)])
    };
    json!([json["width"], rows(&json["registers"], &register)])
}

fn assert_same_map(bench: &Bench, chip: &str, file: &str) {
    let run = bench.run(&format!("import {file} --chip back")).ok();
    assert!(!run.err.contains("left out"), "{chip}: {}", run.err);
    bench.write("back.yaml", run.out);
    let (back, own) = (map(bench, "back.yaml"), map(bench, chip));
    let pairs = back[1].as_array().unwrap().iter().zip(own[1].as_array().unwrap());
    pairs.for_each(|(back, own)| assert_eq!(back, own, "{chip}"));
    assert!(back == own, "{chip}");
}

const CHIPS: [&str; 6] =
    ["an49503a", "bmi7018", "mc33772c", "tle9012dqu", "tle9018dqk", "awkward.yaml"];

#[test]
fn the_csv_export_imports_to_the_same_map_and_holds_no_formula() {
    let bench = Bench::new();
    bench.write("awkward.yaml", AWKWARD);
    for chip in CHIPS {
        let text = bench.run(&format!("export {chip} --format csv")).ok().out;
        let mut rows = csv::Reader::from_reader(text.as_bytes()).into_records();
        assert!(
            rows.all(|row| row.unwrap().iter().all(|it| !it.starts_with(['=', '+', '-', '@'])))
        );
        bench.write("map.csv", text);
        assert_same_map(&bench, chip, "map.csv");
    }
}

#[test]
fn the_yaml_export_is_the_json_with_every_text_in_quotes() {
    let bench = Bench::new();
    bench.write("awkward.yaml", AWKWARD.replace("second line", r#"\x01 \" \"\\x01 \u202E"#));
    for chip in ["mc33772c", "awkward.yaml"] {
        let yaml = bench.run(&format!("export {chip} --format yaml")).ok().out;
        assert_eq!(
            serde_yaml::from_str::<Value>(&yaml).unwrap(),
            bench.run(&format!("export {chip}")).json()
        );
        assert!(!yaml.contains("name: OFF") && !yaml.contains('\u{202E}'));
    }
}

#[test]
#[ignore = "needs PeakRDL"]
fn peakrdl_takes_the_systemrdl_and_its_ip_xact_imports_to_the_same_map() {
    let bench = Bench::new();
    bench.write("awkward.yaml", AWKWARD);
    for chip in CHIPS {
        bench.write("map.rdl", bench.run(&format!("export {chip} --format systemrdl")).ok().out);
        let mut peakrdl = Command::new("peakrdl");
        let output = peakrdl
            .args(["ip-xact", "map.rdl", "-o", "map.xml"])
            .current_dir(bench.path())
            .output();
        let output = output.expect("`peakrdl` is on the path");
        assert!(output.status.success() && output.stderr.is_empty(), "{chip}: {output:?}");
        assert_same_map(&bench, chip, "map.xml");
    }
    assert!(bench.read("map.xml").contains("print 1"), "the text has run as Perl");
}
