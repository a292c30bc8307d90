//! All that passes between the link and a simulated chain decodes, and gives the chain's voltages.

use crate::support::Bench;
use bms_codegen::{Description, Loaded, LoadedChip};
use bms_link::{Cells, Config, Node, blocking::Monitor};
use bms_regs::family::{Bcc, Family, IsoUart, PanasonicSpi, Tpl3};
use bms_regs::wire::{Spi, Tpl, Uart, Wire};
use bms_regs::{Microvolts, NoValue};
use bms_sim::Simulator;
use std::fmt::Write;

/// A start-up and a measurement, as Saleae Logic 2 would export them.
fn capture<F: Family, W: Wire>(name: &str) -> String
where
    for<'a> LoadedChip<'a, F>: bms_link::Chip,
{
    let description = Description::builtin(name).unwrap();
    let loaded = Loaded::new(&description).unwrap();
    let sim = Simulator::<W>::from_description(&description, 1).unwrap();
    sim.device(0).set_channel(2, Microvolts(3_210_000));
    sim.start_log();
    let mut monitor = Monitor::<_, _, 1>::new(loaded.chip::<F>().unwrap(), sim.clone());
    monitor.start(&Config::new(&[Cells::Count(sim.device(0).channel_count() as u8)])).unwrap();
    monitor.measure().unwrap();
    monitor.cell_voltages(Node::FIRST, &mut [Err(NoValue::NotReady); 18]).unwrap();

    let mut csv = "name,type,start_time,duration,\"mosi\",\"miso\"\n".to_owned();
    for exchange in sim.take_log() {
        let mut row = |kind: &str, bytes: String| {
            writeln!(csv, "\"Bus\",\"{kind}\",{},1e-06,{bytes}", exchange.at.0 as f64 / 1e6)
                .unwrap();
        };
        if W::IS_SPI {
            row("enable", ",".to_owned());
            for (mosi, miso) in exchange.sent.iter().zip(&exchange.reply) {
                row("result", format!("{mosi:#04X},{miso:#04X}"));
            }
        } else {
            let mirror =
                |byte: &u8| if W::NAME == Uart::NAME { byte.reverse_bits() } else { *byte };
            for byte in exchange.sent.iter().chain(&exchange.reply).map(mirror) {
                row("result", format!("{byte},"));
            }
        }
    }
    csv
}

#[test]
fn a_whole_session_decodes_on_every_family_and_wire() {
    type Capture = fn(&str) -> String;
    let cases: [(&str, Capture); 6] = [
        ("an49503a", capture::<PanasonicSpi, Spi>),
        ("bmi7018", capture::<Tpl3, Spi>),
        ("bmi7018", capture::<Tpl3, Tpl>),
        ("mc33772c", capture::<Bcc, Spi>),
        ("mc33772c", capture::<Bcc, Tpl>),
        ("tle9012dqu", capture::<IsoUart, Uart>),
    ];
    for (chip, capture) in cases {
        let run = Bench::new().feed(&format!("decode --chip {chip} --json"), &capture(chip));
        let frames = run.json_lines();
        let failed: Vec<_> = frames.iter().filter(|frame| frame["verdict"] == "failed").collect();
        // A chip that is still asleep leaves MISO low.
        let is_silence =
            |frame: &&serde_json::Value| frame["remarks"][0] == "nothing is sent on MISO";
        assert!(failed.iter().all(is_silence), "{chip}: {}{failed:?}", run.err);
        let replies = frames.iter().filter(|frame| frame["kind"] == "reply");
        assert!(replies.clone().all(|reply| reply.get("answers").is_some()), "{chip}");
        let fields = replies.flat_map(|reply| reply["words"].as_array().unwrap());
        let mut values = fields.filter_map(|word| word["fields"].as_array()).flatten();
        let is_the_cell = |value: f64| (value - 3.21).abs() < 0.0004;
        assert!(values.any(|field| field["value"].as_f64().is_some_and(is_the_cell)), "{chip}");
    }
}
