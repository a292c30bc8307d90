//! Frames in pasted hex. The bytes are those that datasheets print, or that public drivers send.

use crate::support::Bench;

/// Each frame as `verdict kind register=word<request`, and the exit status.
fn decode(chip: &str, hex: &str) -> (String, i32) {
    let run = Bench::new().feed(&format!("decode --chip {chip} --json"), hex);
    let frames = run.json_lines().into_iter().map(|frame| {
        let mut text = format!("{} {}", frame["verdict"], frame["kind"]).replace('"', "");
        text.extend(frame["address"].as_u64().map(|address| format!(" {address:X}")));
        for word in frame["words"].as_array().into_iter().flatten() {
            let mark = if word.get("fields").is_some() { "" } else { "?" };
            text += &format!("={:X}{mark}", word["raw"].as_u64().unwrap());
        }
        text.extend(frame.get("answers").map(|request| format!("<{request}")));
        text
    });
    (frames.collect::<Vec<_>>().join(", "), run.status)
}

fn check(chip: &str, cases: &[(&str, &str)]) {
    for (hex, frames) in cases {
        let status = i32::from(frames.contains("failed") || frames.is_empty());
        assert_eq!(decode(chip, hex), (frames.to_string(), status), "{hex}");
    }
}

#[test]
fn iso_uart() {
    let cases = [
        (
            "1E 3F 39 3D 01 39 C1 40 13 02 39 C1 40 A9",
            "ok read 39, ok reply 39=C140<1, ok reply 39=C140<1",
        ),
        ("33 33 33 33 1E 80 36 00 01 ED 00", "ok wake-up, ok write 36=1, ok status<2"),
        ("78 80 9C C8 80 9C 83 02 C8", "ok read 39, ok reply 39=C140<1"),
        ("1E 01 39 13 02 39 C1 40 A9", "ok read 39, failed reply 39"),
        ("1E 01 39 13 01 39 C1 41 13", "ok read 39, failed damaged"),
        ("1E 01 39 13 00 00 00 00 00", "ok read 39, failed damaged"),
        ("FF 1E 81 1E 01 36 A8 1E 01", "failed damaged, unsure read 36, failed damaged"),
        ("1E 81 01 0F FF A9 1E 01 36 A8", "failed damaged, ok read 36"),
        ("1E 81 01 0F FF A8 01", "ok write 1=FFF, failed damaged"),
        ("# nothing", ""),
    ];
    check("tle9012dqu", &cases);
    let run = Bench::new().feed("decode --chip tle9012dqu", "78 80 6C 15").ok();
    assert!(run.out.contains("1E 01 36 A8") && run.err.contains("bit-mirrored"), "{run:?}");
}

#[test]
fn bcc() {
    let (read, reply, null) = ("00 01 40 01 01 E2", "DE B8 C0 01 51 30", "00 00 00 00 F0 B8");
    let other = "00 01 01 00 01 F4";
    let late = format!("MOSI: {read}\nMISO: {null}\nMOSI: {other}\nMISO: {reply}");
    let wrong = format!("MOSI: {other}\nMISO: {null}\nMOSI: {read}\nMISO: {reply}");
    let damaged = late.replace("DE B8", "DE B9");
    let cases = [
        (&*late, "ok null, ok read 40, ok reply 40=DEB8<2, ok read 1"),
        (&wrong, "ok null, ok read 1, failed reply 40, ok read 40"),
        (&damaged, "ok null, ok read 40, failed damaged, ok read 1"),
        (&format!("{read} {other} {reply}"), "ok read 40, ok read 1, ok reply 40=DEB8<1"),
        (&format!("{read} {null}"), "ok read 40, unsure null"),
        (&format!("12 34 {read} {reply}"), "failed damaged, ok read 40, ok reply 40=DEB8<2"),
    ];
    check("mc33772c", &cases);
}

#[test]
fn tpl3() {
    let cases = [
        ("1FFF FFFF FFEE 7EF4", "ok wake-up"),
        ("00 00 44 10 18 7F 07 0E 94 34", "failed damaged, ok read 187F"),
        ("44 10 18 7F 07 0E 94 34 00 00 00 00 00 00 00 00", "ok read 187F, unsure null"),
        ("9F F0 14 03 7C 01 D0 C3", "failed damaged"),
    ];
    check("bmi7018", &cases);
}

#[test]
fn panasonic_spi() {
    let cases = [
        ("E0 16 E3 B5 22 E1 02 D5 00 48 B4", "ok write B=E3B5, ok read 1, ok reply 1=48<2"),
        ("MOSI: E1 02 D5 FF FF FF\nMISO: FF FF FF 00 48 B4", "ok read 1, ok reply 1=48<1"),
        ("MOSI: E1 02 D5 FF FF FF\nMISO: 00 00 00 00 00 00", "ok read 1, unsure reply 1=0?<1"),
        ("MOSI: E1 02 D5 FF FF FF\nMISO: FF FF FF FF FF FF", "ok read 1, failed damaged"),
        ("E1 02 D5 E1 02 D5", "ok read 1, ok read 1"),
        ("E1 02 D5 00 49 B4", "ok read 1, failed damaged"),
    ];
    check("an49503a", &cases);
}

#[test]
fn frames_are_found_across_the_edges_of_the_window() {
    let hex = "1E 01 39 13 01 39 C1 40 13 1E 01 36 A8 FF ".repeat(2000);
    let run = Bench::new().feed("decode --chip tle9012dqu --failures", &hex);
    assert_eq!(run.out.lines().count(), 2000);
    assert_eq!(run.err, "error: 2000 bytes failed; 6000 sound frames, 0 unsure\n");
}

#[test]
fn every_byte_of_noise_is_accounted_for() {
    let mut random = fastrand::Rng::with_seed(7);
    let mut byte = || [0x00, 0xFF, 0x1E, 0xE1, random.u8(..), random.u8(..)][random.usize(..6)];
    let bench = Bench::new();
    bench.write("noise.bin", (0..20_000).map(|_| byte()).collect::<Vec<_>>());
    let rows = (0..5000).map(|row| format!("{},{},{}\n", row / 37, byte(), byte()));
    bench.write("noise.csv", format!("Packet ID,MOSI,MISO\n{}", rows.collect::<String>()));
    for chip in ["an49503a", "bmi7018", "mc33772c", "tle9012dqu"] {
        assert_eq!(bench.run(&format!("decode --chip {chip} noise.csv")).status, 1, "{chip}");
        let run = bench.run(&format!("decode --chip {chip} --binary noise.bin --json"));
        let lengths = run.json_lines().into_iter().map(|frame| frame["length"].as_u64().unwrap());
        assert_eq!((run.status, lengths.sum::<u64>()), (1, 20_000), "{chip}");
    }
}

#[test]
fn frames_of_the_older_chips_never_pass() {
    // Reads and their replies, with the same CRC over 40 bits. Each reply is followed by a zero.
    let sealed = |body: [u8; 4]| {
        let step = |crc: u8, _| crc << 1 ^ if crc & 0x80 != 0 { 0x2F } else { 0 };
        let crc = body.iter().fold(0x42, |crc, byte| (0..8).fold(crc ^ byte, step));
        body.iter().chain([&crc]).map(|byte| format!("{byte:02X}")).collect::<String>()
    };
    let pair = |address| [[0, 1, address, 0x21], [0xD0, address, 0x80 | address, 0x20]].map(sealed);
    let frames: Vec<_> = (0..0x80).flat_map(pair).collect();
    let transfers = frames.chunks(2).map(|it| format!("MOSI: {} MISO: {}\n", it[0], it[1]));
    let cut = format!("77 {} 00 01", frames.join(" "));
    for capture in [frames.join("\n"), frames.concat(), transfers.collect(), cut] {
        let run = Bench::new().feed("decode --chip mc33772c --json", &capture);
        assert!(run.json_lines().iter().all(|frame| frame["verdict"] == "failed"), "{}", run.out);
        assert!(run.status == 1 && run.err.contains("5-byte (40-bit) frames"), "{}", run.err);
    }
    // One frame in 256 of the right format ends in a zero too.
    let ends_in_zero = sealed([0xDE, 0xB8, 0xC0, 0x01]) + "00";
    let run = Bench::new()
        .feed("decode --chip mc33772c", &format!("0001400101E2 {ends_in_zero} 0001010001F4"));
    assert_eq!(run.ok().err, "note: 3 sound frames, 0 unsure\n");
}

#[test]
fn nothing_but_zeros_fails_on_every_chip() {
    for chip in ["an49503a", "bmi7018", "mc33772c", "tle9012dqu", "tle9018dqk"] {
        for capture in ["00 ".repeat(48), format!("MOSI: {0} MISO: {0}", "00".repeat(24))] {
            let run = Bench::new().feed(&format!("decode --chip {chip}"), &capture);
            assert!(run.status == 1 && run.err.contains("nothing but zeros"), "{chip}: {run:?}");
        }
    }
}

#[test]
fn bytes_of_sigrok_with_no_rows_or_samples_are_sorted_into_their_lines() {
    let lines = |bytes: &mut dyn Iterator<Item = &str>| {
        bytes.map(|it| format!("spi-1: {it}\n")).collect::<String>()
    };
    let sessions = [
        (
            "mc33772c",
            ["00 01 40 01 01 E2", "00 01 01 00 01 F4"],
            ["00 00 00 00 F0 B8", "DE B8 C0 01 51 30"],
            "ok null, ok read 40, ok reply 40=DEB8<2, ok read 1",
            "ok read 40, ok read 1",
        ),
        (
            "an49503a",
            ["E0 16 E3 B5 22", "E1 02 D5 FF FF FF"],
            ["FF FF FF FF FF", "FF FF FF 00 48 B4"],
            "ok write B=E3B5, ok read 1, ok reply 1=48<2",
            "ok write B=E3B5, unsure read 1",
        ),
    ];
    for (chip, mosi, miso, both, alone) in sessions {
        let (sent, received) = (mosi.join(" "), miso.join(" "));
        let bytes = lines(&mut received.split(' ').zip(sent.split(' ')).flat_map(<[_; 2]>::from));
        let transfers = lines(&mut miso.into_iter().zip(mosi).flat_map(<[_; 2]>::from));
        check(chip, &[(&bytes, both), (&transfers, both)]);
        check(
            chip,
            &[(&lines(&mut sent.split(' ')), alone), (&lines(&mut mosi.into_iter()), alone)],
        );
    }
}

#[test]
fn a_session_of_sigrok_decodes_on_either_wire() {
    use std::io::{Cursor, Write};
    let session = |probes: &str, samples: Vec<u16>| {
        let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
        let metadata =
            format!("[device 1]\ncapturefile=logic-1\nsamplerate=8 MHz\n{probes}\nunitsize=2\n");
        let bytes: Vec<_> = samples.iter().flat_map(|sample| sample.to_le_bytes()).collect();
        // More than ten parts, whose names do not sort as their numbers do.
        let parts =
            bytes.chunks(24).enumerate().map(|(index, it)| (format!("logic-1-{}", index + 1), it));
        for (name, contents) in parts.chain([("metadata".into(), metadata.as_bytes())]) {
            archive.start_file(name, zip::write::SimpleFileOptions::default()).unwrap();
            archive.write_all(contents).unwrap();
        }
        archive.finish().unwrap().into_inner()
    };
    let bits = |byte: u16| (0..8).rev().map(move |bit| byte >> bit & 1);
    let bench = Bench::new();

    let framed =
        [0x1E, 0x01, 0x39, 0x13].map(|byte| [1, 0].into_iter().chain(bits(byte)).chain([1]));
    let uart = framed.into_iter().flatten().flat_map(|level| [level << 9 | 1; 4]);
    bench.write("uart.sr", session("probe1=D0\nprobe10=D9", uart.collect()));
    let run = bench.run("decode --chip tle9012dqu uart.sr").ok();
    assert!(run.out.contains(" s  ok      1E 01 39 13"), "{run:?}");

    let mosi = [0x00, 0x01, 0x40, 0x01, 0x01, 0xE2].into_iter().flat_map(bits);
    let miso = [0x00, 0x00, 0x00, 0x00, 0xF0, 0xB8].into_iter().flat_map(bits);
    let clocked = mosi.zip(miso).flat_map(|(si, so)| [1, 0].map(|clock| clock | si << 1 | so << 2));
    let spi: Vec<_> = [8].into_iter().chain(clocked).chain([8]).collect();
    bench.write("named.sr", session("probe1=SCLK\nprobe2=SI\nprobe3=SO\nprobe4=CSB", spi.clone()));
    bench.write("plain.sr", session("probe1=D0\nprobe2=D1\nprobe3=D2\nprobe4=D3", spi));
    for call in ["named.sr", "plain.sr --columns clk,mosi,miso,cs"] {
        let run = bench.run(&format!("decode --chip mc33772c {call}")).ok();
        assert_eq!(run.err, "note: 2 sound frames, 0 unsure\n");
    }
    bench.refuses(1, &[("decode --chip mc33772c plain.sr", "D0, D1, D2, D3")]);
}
