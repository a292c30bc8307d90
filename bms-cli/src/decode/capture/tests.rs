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
    check(&spi, "", false, "A5/0F | !07");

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
fn a_refusal_names_the_line_and_the_cause() {
    let cases = [
        ("1E 01\n36 A8 done", "line 2: `done` is not whole bytes"),
        ("1E 013", "line 1: `013` is not whole bytes"),
        ("00000000: 1e01 36a8", "line 1: a number before `: `"),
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
