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
