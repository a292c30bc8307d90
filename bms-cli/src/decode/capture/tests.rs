use super::*;
use clap::Parser;

/// Writes `1E` for a byte, `1E/00` for one with MISO, `!1E` for a damaged one, and `|` for a gap.
impl Sink for Vec<String> {
    fn push(&mut self, slot: Slot) -> Result {
        let miso = slot.miso.map(|byte| format!("/{byte:02X}")).unwrap_or_default();
        Vec::push(self, format!("{:02X}{miso}", slot.byte));
        Ok(())
    }

    fn gap(&mut self) -> Result {
        self.extend(self.last().is_some_and(|last| last != "|").then(|| "|".to_owned()));
        Ok(())
    }

    fn damaged(&mut self, slot: Slot, _: &str) -> Result {
        Vec::push(self, format!("!{:02X}", slot.byte));
        Ok(())
    }

    fn sound_bytes(&self, _: &[u8], _: Option<&[u8]>) -> usize {
        0
    }
}

#[derive(Parser)]
struct Call {
    #[command(flatten)]
    options: Options,
}

fn bytes(capture: impl AsRef<[u8]>, options: &str, is_uart: bool) -> Result<String> {
    let call = Call::parse_from(["decode"].into_iter().chain(options.split_whitespace()));
    let mut sink = Vec::<String>::new();
    read(capture.as_ref(), &call.options, Wiring { is_uart, ..Wiring::default() }, &mut sink)?;
    Ok(sink.join(" ").trim_end_matches(" |").to_owned())
}

/// Checks the text as it is, and as other programs save it.
fn check(capture: &str, options: &str, is_uart: bool, expected: &str) {
    let utf16 =
        |text: &str, order: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(order).collect();
    let variants: [Vec<u8>; 7] = [
        capture.into(),
        format!("\u{FEFF}{capture}\n\n").into(),
        capture.replace('\n', "\r\n").into(),
        capture.replace('\n', "\r").into(),
        utf16(&format!("\u{FEFF}{capture}"), u16::to_le_bytes),
        utf16(&format!("\u{FEFF}{capture}"), u16::to_be_bytes),
        utf16(capture, u16::to_le_bytes),
    ];
    for (index, variant) in variants.iter().enumerate() {
        let found = bytes(variant, options, is_uart).unwrap_or_else(|it| it.message());
        assert_eq!(found, expected, "variant {index} of:\n{capture}");
    }
}

#[test]
fn every_spelling_of_one_line_gives_its_bytes() {
    let captures = [
        "1E 01 36 A8",
        "1e0136a8",
        "1E01 36A8\n",
        "{0x1E, 0x1, 0X36,0xa8};",
        "[1Eh 01h 36h A8h]",
        "\\x1e\\x01\\x36\\xa8",
        "1E:01:36:A8",
        "1E-01-36-A8 // a read",
        "$1E\u{A0}$01\t$36;$A8",
        "# node 1\nTX: 1E 01\nRX 36 A8 # CRC",
        "MOSI: 1E, 01, 36, A8",
        "[12:01:02] 1E 01\n[12:01:03.250] RX: 36 A8",
        "12:01:02 1E 01\n12:01:02.345 -> 36\nTX (0.25 s) A8",
        "2026-01-30 12:01:02,345 1E:01\n2026-01-30T12:01:03Z 36\n[  17.000231] A8",
        "1:02:03 PM 1E 01\n0.5 ms: 36\n0.75 A8",
        "00000000: 1e01 36a8                                ..6.",
        "00000000  1e 01 36  a8   |..6.|\n00000004",
        "0000000 1e 01\n0000002 36 a8  >6.<\n0000004",
        "0000   1e 01 36   ..6\n0003   a8   .",
        "\t0x0010:  1e01 36a8",
        "Time [s], Analyzer Name, Decoded Protocol Result\n0,Serial,0x1E\n1,Serial,0x01\n2,Serial,0x36\n3,Serial,0xA8",
        "uart-1: Start bit\nuart-1: 0\nuart-1: 1\nuart-1: 1E\nuart-1: Stop bit\nuart-1: 01\nuart-1: 36\nuart-1: A8",
        "Sample,Time,Decoder,Ann Row,Ann Class,Value\n1,1 µs,UART,RX,RX start bit,Start bit\n2,2 µs,UART,RX bits,RX data bit,1\n\
         2,2 µs,UART,RX,RX data,1E\n3,3 µs,UART,RX,RX data,01\n4,4 µs,UART,RX,RX data,36\n5,5 µs,UART,RX,RX data,A8",
        "uart-1: 1E\nuart-1: 01\nuart-1: 36\nuart-1: A8",
        "Time [s],Value,Parity Error,Framing Error\n0.1,0x1E,,\n0.2,0x01,,\n0.3,0x36,,\n0.4,0xA8,,",
        "A title\n\nTime [s];Value;Parity Error\n0,1;30;\n0,2;1;\n;;\n0,3;54\n0,4;168;",
        "Time [s],Value\n0,'30' (0x1E)\n1,'1' (0x01)\n2,6 (0x36)\n3,0b  1010  1000",
        "Time [s],Value\n0,'30'\n1,'1'\n2,6\n3,'168'",
        "name,type,start_time,duration,\"data\"\n\"A\",\"data\",0,1,\\x1E\nA,data,1,1,\\x01\nA,data,2,1,6\nA,data,3,1,\\xA8",
        "name,type,data,error\nA,data,0x000000000000001E,\nA,data,0x01,\nA,data,0x36,\nA,data,0xA8,",
        "Id\tTime[ns]\t0:UART: RX/TX\n1\t10\t1E\n2\t20\t01\n3\t30\t36\n4\t40\tA8",
        "1-2 UART: RX: Start bit\n2-9 UART: RX bits: 1\n2-9 UART: RX: 1E\n12-19 UART: RX data: 01\n\
         22-29 uart-1: rx-data: 36\n32-39 uart-1: A8",
    ];
    captures.iter().for_each(|capture| check(capture, "", true, "1E 01 36 A8"));
}

#[test]
fn both_lines_of_spi_stay_in_step() {
    let cases = [
        ("MOSI: 01 02\nMISO: 0A 0B\nMOSI: 03  MISO: 0C", "01/0A 02/0B 03/0C"),
        ("MOSI: 01 02\nMISO: 0A\nMOSI: 03\nMOSI: 04\nMISO: 0D", "01 02 0A 03 04/0D"),
        (
            "Time [s],Packet ID,MOSI,MISO\n0,0,0x01,0x0A\n1,0,0x02,0x0B\n2,1,0x03,0x0C",
            "01/0A 02/0B | 03/0C",
        ),
        ("Time [s],Packet ID,MOSI,MISO\n0,,0x0102,0x0A0B\n1,,,0x0C", "01/0A 02/0B 0C"),
        (
            "name,type,start_time,duration,miso,mosi\nS,enable,0,0,,\nS,result,1,1,10,1\n\
             S,disable,2,0,,\nS,enable,3,0,,\nS,result,4,1,11,2",
            "01/0A | 02/0B",
        ),
        (
            "1-8 SPI: MISO data: 0A\n9-16 SPI: MISO data: 0B\n1-8 SPI: MOSI data: 01\n\
             9-16 SPI: MOSI data: 02\n0-17 SPI: MOSI transfer: 01 02",
            "01/0A 02/0B",
        ),
        ("0-17 SPI: MOSI transfer: 01 02\n0-17 SPI: MISO transfer: 0A 0B", "01/0A 02/0B"),
        (
            "1-2 spi-1: 0\n1-8 spi-1: 0A\n1-8 spi-1: 01\n9-16 spi-1: 0B\n9-16 spi-1: 02\n\
             0-17 spi-1: 0A 0B\n0-17 spi-1: 01 02",
            "01/0A 02/0B",
        ),
        ("0-9 spi-1: 0A 0B\n0-9 spi-1: 01 02\n10-19 spi-1: 03 04", "01/0A 02/0B | 03 04"),
        (
            "Time [s], Analyzer Name, Decoded Protocol Result\n0,SPI,MOSI: 0x01;  MISO: 0x0A\n\
             1,SPI,MOSI: 0x02;  MISO: 0x0B\n2,SPI,MOSI: 0x03",
            "01/0A 02/0B 03",
        ),
        (
            "Sample,Time,Decoder,Ann Row,Ann Class,Value\n1,1 µs,SPI,MISO data,MISO data,0A\n\
             1,1 µs,SPI,MOSI data,MOSI data,01",
            "01/0A",
        ),
    ];
    cases.iter().for_each(|(capture, expected)| check(capture, "", false, expected));
}

#[test]
fn options_settle_what_a_file_leaves_open() {
    let cases = [
        ("data\n10\n36", "", "0A 24"),
        ("data\n10\n36", "--radix hex", "10 36"),
        ("0.1,7,0x1E\n0.2,7,0x01", "--columns time,-,data", "1E 01"),
        ("when,what\n0.1,0x1E", "--columns time,data", "1E"),
        ("name,data\nTX,0x01\nRX,0x02", "--channel rx", "02"),
        ("Time,TX,RX\n0,0x01,0x02", "--channel rx", "02"),
        ("1-2 UART: TX: 01\n1-2 UART: RX: 02", "--channel rx", "02"),
        ("Time [s],Value,Framing Error\n0,0x01,\n1,0x02,Error", "", "01 !02"),
        ("1-9 uart-1: 01\n11-19 uart-1: 02\n19-20 uart-1: Frame error", "", "01 !02"),
        ("1-9 uart-1: 01\n1-9 uart-1: 01\n11-19 uart-1: 01", "", "01 01"),
        ("Time, Analyzer Name, Decoded Protocol Result\n0,A,0x02 (framing error)", "", "!02"),
        ("10:01:36\n10:01:36 11:02:37", "", "10 01 36 10 01 36 11 02 37"),
        ("000000 41 42  AB\n*\n000006 43 44  CD\n000008", "", "41 42 41 42 41 42 43 44"),
        ("00000000 F0B8\n00010100 01 F4", "", "00 00 00 00 F0 B8 00 01 01 00 01 F4"),
        ("0001 0100 01F4\n0000 0000 F0B8", "", "00 01 01 00 01 F4 00 00 00 00 F0 B8"),
    ];
    cases.iter().for_each(|(capture, options, expected)| check(capture, options, true, expected));
    assert_eq!(bytes(b"\xFF\xFE\x00", "--binary", true).unwrap(), "FF FE 00");
}

#[test]
fn logic_levels_give_their_bytes() {
    // 0xA5 out and 0x0F back, after a clock for another device; then three stray bits.
    let mut spi =
        "; Channels (4/8): CLK, MOSI, MISO, CS#\nlogic,logic,logic,logic\n1,0,0,1\n0,0,0,1\n"
            .to_owned();
    for bit in (0..8).rev() {
        let (mosi, miso) = (0xA5 >> bit & 1, 0x0F >> bit & 1);
        spi += &format!("1,{mosi},{miso},0\n0,{mosi},{miso},0\n");
    }
    spi += &format!("0,0,0,1\n{}0,0,0,1", "1,1,0,0\n0,1,0,0\n".repeat(3));
    for names in ["CLK, MOSI, MISO, CS#", "SCLK, SI, SO, CSB", "SCL, SDI, SDO, CSN"] {
        check(&spi.replace("CLK, MOSI, MISO, CS#", names), "", false, "A5/0F | !07");
    }

    // 0x1E with its start and stop bits, at four samples a bit.
    let samples: String = "1 0 00011110 1"
        .chars()
        .filter(|c| *c != ' ')
        .map(|c| format!("{c}\n").repeat(4))
        .collect();
    check(&format!("; Channels (1/8): D0\n; Samplerate: 8 MHz\nlogic\n{samples}"), "", true, "1E");
    let changes = "Time [s],Channel 0\n0,1\n0.000001,0\n0.000005,1\n0.000009,0\n0.000010,1";
    check(changes, "--baud 1000000", true, "1E");
}

#[test]
fn a_uarts_levels_may_come_in_any_layout() {
    /// 0x1E at 1 Mbit/s: the microseconds and the level of each change.
    const CHANGES: [(u32, u32); 5] = [(0, 1), (1, 0), (5, 1), (9, 0), (10, 1)];
    let changes = |head: &str, row: fn(u32, u32) -> String| {
        CHANGES.iter().fold(head.to_owned(), |text, &(us, level)| text + "\n" + &row(us, level))
    };
    let samples = |head: &str, row: fn(u32, u32) -> String| {
        let level = |sample| CHANGES.iter().rfind(|change| change.0 * 3 <= sample).unwrap().1;
        (0..40).fold(head.to_owned(), |text, sample| text + "\n" + &row(sample, level(sample)))
    };
    let captures = [
        changes("Time [s],Channel 10", |us, level| format!("{us}e-6,{level}")),
        changes("Time [s],to the pack", |us, level| format!("{us}e-6,{level}")),
        changes("Time [s],RX\n-0.1,X", |us, level| format!("{us}e-6,{level}")),
        changes(",Time [s],RX", |us, level| format!("{us},{us}e-06,{level}.0")),
        changes("Time [s],Channel 0,Channel 1", |us, level| format!("{us}e-6,1,{level}")),
        changes("Time [s],RX", |us, level| match us {
            ..5 => format!("2028-02-29T23:59:59.99999{}000+01:00,{level}", us + 5),
            _ => format!("2028-03-01T00:00:00.00000{}000+01:00,{level}", us - 5),
        }),
        samples("; Channels (2/8): D0, D1\n; Samplerate: 3 MHz\nlogic,logic", |_, it| {
            format!("0,{it}")
        }),
        samples("; Channels (1/1): RX\nMETA samplerate: 3000000\nlogic", |_, it| format!("{it}")),
        samples("; Channels (1/1): RX\n; Samplerate: 3 MHz", |_, it| format!("{it}")),
        samples("; Channels (1/1): RX\n; Samplerate: 3 MHz\nTime,RX", |at, it| {
            format!("{},{it}", 333 * at)
        }),
        changes(
            "META samplerate: 1\n$comment\n#1 $end\n$timescale 100 ns $end\n$var wire 1 ! my line $end\n\
             $var wire 8 \" bus $end $var reg 1 # idle $end\n$enddefinitions $end\n$dumpvars x! 1# b10 \" $end",
            |us, level| format!("#{} {level}!", 10 * us),
        ),
    ];
    captures.iter().for_each(|capture| check(capture, "--baud 1000000", true, "1E"));
    let both = samples("; Channels (2/8): D0, D1\n; Samplerate: 3 MHz\nlogic,logic", |at, it| {
        format!("{},{it}", at % 2)
    });
    check(&both, "--baud 1000000 --channel d1", true, "1E");
    assert!(bytes(both, "", true).unwrap_err().message().contains("both `D0` and `D1`"));
    check("Time [s],RX\n0,1\n1e-6,0\n5e-6,X\n1,1", "--baud 1000000", true, "!00");
}

#[test]
fn every_byte_survives_an_export_as_ascii() {
    let logic_1 = |byte: u8| match byte {
        b' ' => "' '".to_owned(),
        b',' => "COMMA".to_owned(),
        b'!'..=b'~' => char::from(byte).to_string(),
        _ => format!("'{byte}'"),
    };
    let logic_2 = |byte: u8| match byte {
        b'\t' | b'\n' | b'\r' | b' '..=b'~' => format!("\"{}\"", char::from(byte)),
        _ => format!("\"\\x{byte:02X}\""),
    };
    type Spelling = fn(u8) -> String;
    let layouts: [(&str, &str, Spelling, &str); 3] = [
        ("Time [s],Packet ID,MOSI,MISO", "0.1,,", logic_1, ""),
        ("Time [s],MOSI,MISO,Error,Error", "0.1,", logic_1, ",,"),
        ("name,type,start_time,\"mosi\",\"miso\"", "\"SPI\",\"result\",0.1,", logic_2, ""),
    ];
    let awkward = [b'\n', b'\r', b'"', b',', b'A'];
    let pairs = (0..=255).flat_map(|byte| awkward.map(|other| [(byte, other), (other, byte)]));
    let pairs: Vec<(u8, u8)> = pairs.flatten().collect();
    let expected: Vec<_> = pairs.iter().map(|(a, b)| format!("{a:02X}/{b:02X}")).collect();
    for (header, before, spell, after) in layouts {
        let rows =
            pairs.iter().map(|&(a, b)| format!("{before}{},{}{after}\n", spell(a), spell(b)));
        let capture = format!("{header}\n{}", rows.collect::<String>());
        for capture in [capture.replace('\n', "\r\n"), capture] {
            let found = bytes(capture, "", false).unwrap();
            let wrong = found.split(' ').zip(&expected).find(|(found, expected)| found != expected);
            assert_eq!((wrong, found.len()), (None, 6 * pairs.len() - 1), "{header}");
        }
    }
}

#[test]
fn a_refusal_names_the_line_and_the_cause() {
    let cases = [
        ("1E 01\n36 A8 done", "line 2: `done` is not whole bytes"),
        ("1E 013", "line 1: `013` is not whole bytes"),
        ("12: 1e01 36a8", "line 1: a number before `: `"),
        ("0000000 011e a836", "line 1: this dump has words"),
        ("$timescale 1 ns $end", "it ends before `$enddefinitions`"),
        ("$timescale 1 ns $end $var wire 1 ! RX $end\n$enddefinitions $end\n#x", "line 3: `#x`"),
        ("PK\x03\x04", "the archive is damaged"),
        ("Time [s],Value\n0,30\n1,300", "line 3: `300` is not a byte"),
        ("name,data\nTX,0x01\nRX,0x02", "line 3: it holds both `TX` and `RX`"),
        ("Time [s],Channel 0,Channel 1\n0,1,1", "line 1: the header does not tell"),
        ("MOSI,MISO\n0x0102,0x01", "line 2: MOSI and MISO differ"),
        ("1-2 UART: RX: 1E\nnonsense", "line 2: `nonsense` is not an annotation"),
    ];
    for (capture, cause) in cases {
        let message = bytes(capture, "", true).unwrap_err().message();
        assert!(message.starts_with(cause), "{capture}: {message}");
    }
    let endless_row = format!("Time,Value\n0,{}", "0".repeat(1 << 17));
    assert!(bytes(endless_row, "", true).unwrap_err().message().contains("too long"));
}

#[test]
fn a_run_of_digits_may_be_longer_than_any_buffer() {
    let found = bytes(format!("0x{}", "1E0136".repeat(30_000)), "", true).unwrap();
    assert!(found == "1E 01 36 ".repeat(30_000).trim_end());
}
