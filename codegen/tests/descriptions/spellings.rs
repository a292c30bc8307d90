//! A file as people type and save it gives the same result as a clean one.

use crate::{accept, export, refuse, with_fields};

const CLEAN: &str = "\
chip: demo
doc: Grüße, at 25 °C
registers:
  CTRL:
    address: 30
    doc: |
      One line.
      Another.
    fields:
      LIMIT: { bits: 7:4, access: rw, convert: raw * 154 uV }
      LOAD: { bits: 11:8, access: ro, signed: true, convert: raw * 2 Ohm }
      HEAT: { bits: 15:12, access: wo, convert: raw * 1 degC }
";

#[test]
fn encodings_and_line_ends() {
    let marked = format!("\u{FEFF}{}", CLEAN.replace('\n', "\r\n"));
    let utf16 =
        |text: &str, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect();
    let cases: [(_, Vec<u8>); _] = [
        ("CRLF", CLEAN.replace('\n', "\r\n").into()),
        ("CR", CLEAN.replace('\n', "\r").into()),
        ("byte-order mark", marked.clone().into()),
        ("UTF-16 LE", utf16(&marked, u16::to_le_bytes)),
        ("UTF-16 BE", utf16(&marked, u16::to_be_bytes)),
        ("UTF-16 with no mark", utf16(CLEAN, u16::to_le_bytes)),
        ("UTF-32", marked.chars().flat_map(|c| u32::from(c).to_le_bytes()).collect()),
        ("no last line end", CLEAN.trim_end().into()),
        ("trailing spaces", CLEAN.replace('\n', "  \n").into()),
        ("document markers", format!("%YAML 1.2\n---\n{CLEAN}...\n").into()),
        ("empty second document", format!("{CLEAN}---\n").into()),
    ];
    for (name, bytes) in cases {
        assert_eq!(export(&accept(bytes)), export(&accept(CLEAN)), "{name}");
    }
}

#[test]
fn spellings_of_values() {
    let cases: &[(&str, &[&str])] = &[
        (
            "30",
            &["0x1E", "0X1e", "1Eh", "0b0001_1110", "'30'", "\"0x1E\"", "30 # thirty", "!!int 30"],
        ),
        ("7:4", &["4:7", "[7:4]", "7..4", "4..=7", "7-4", "7–4", "'7 : 4'", "'[7:4]'", "['7:4']"]),
        ("rw", &["RW", "R/W", "r/w", "read-write", "Read/Write"]),
        ("ro", &["RO", "R", "R/O", "read-only", "rh"]),
        ("wo", &["WO", "W", "write only"]),
        ("true", &["True", "YES", "'true'"]),
        ("154 uV", &["154 µV", "154 μV", "154uV", "0.154 mV"]),
        ("2 Ohm", &["2 Ω", "2 \u{2126}"]),
        ("1 degC", &["1 °C"]),
        (
            "{ bits: 7:4,",
            &[
                "{ <<: { bits: 7:4 },",
                "{ <<: [{ bits: 7:4 }, { bits: 0 }],",
                "{ <<: { bits: 0 }, bits: 7:4,",
            ],
        ),
    ];
    for (clean, spellings) in cases {
        assert_eq!(CLEAN.matches(&format!(" {clean}")).count(), 1, "{clean}");
        for spelling in *spellings {
            let typed = CLEAN.replace(&format!(" {clean}"), &format!(" {spelling}"));
            assert_eq!(export(&accept(typed)), export(&accept(CLEAN)), "{spelling}");
        }
    }
}

#[test]
fn anchors_and_merge_keys() {
    let plain = with_fields(
        "A: { bits: 0, access: w1c, doc: Flag. }\nB: { bits: 1, access: w0c, doc: Flag. }",
    );
    let merged = with_fields("A: { bits: 0, <<: *flag }\nB: { access: w0c, <<: *flag, bits: 1 }");
    let merged = format!("x-flag: &flag {{ access: w1c, doc: Flag. }}\n{merged}");
    assert_eq!(export(&accept(merged)), export(&accept(plain)));
}

#[test]
fn an_ambiguous_form_is_refused_with_its_cause() {
    let cases = [
        ("30", "010", "leading zero"),
        ("30", "1E", "the base is unclear"),
        ("30", "1,000", "comma"),
        ("154 uV", "1,5 V", "comma"),
        ("7:4", "[7, 4]", "several as `7:4`"),
        ("access: ro", "access: R/C", "ambiguous"),
        ("access: ro", "access:ro", "put a space after the colon"),
        ("access: ro", "doc: Load, in steps", "put the whole text in quotes"),
        ("    address", "\taddress", "tab"),
        ("      LOAD", "    \tLOAD", "tab"),
        ("address: ", "address:\u{A0}", "no-break space"),
        ("chip:", "```yaml\nchip:", "Markdown"),
        ("    fields:", "\0    fields:", "control character U+0000"),
    ];
    for (clean, typed, cause) in cases {
        let message = refuse(CLEAN.replace(clean, typed));
        assert!(message.contains(cause) && message.matches("error:").count() == 1, "{message}");
    }
}

#[test]
fn a_column_counts_characters() {
    let yaml = "# µµµ\nchip: demo # ΩΩ\ndoc: |\n  °°° 🔋\n  é\nregisters: { A: { doc: \"µΩ\", section: °C é, address: x } }";
    let message = refuse(yaml);
    assert!(message.contains("demo.yaml:6:54"), "{message}");
}
