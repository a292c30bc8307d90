//! Programs on a host: descriptions, frames and the simulator's ports.

use bms_codegen::Description;
use bms_link::frame::{iso_uart, tpl3};
use bms_link::{Cells, Config, Node, blocking};
use bms_regs::{mc33772c::Mc33772c, wire};
use bms_sim::Simulator;

#[test]
fn every_description_opens_and_is_still_built_in() {
    let files = std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/chips")).unwrap();
    let paths: Vec<_> = files.map(|file| file.unwrap().path()).collect();
    assert_eq!(paths.len(), 12);
    for path in paths {
        let description = Description::load(&path).unwrap_or_else(|error| panic!("{error}"));
        assert!(description.files().contains(&path));
        assert!(Description::builtin_names().contains(&description.name()));
        assert!(description.to_json().contains("\"registers\""));
    }
    let yaml = "{ chip: mine, extends: an49503a, link: { min_cells: 5 } }";
    assert!(Description::parse("mine.yaml", yaml).unwrap().to_rust().contains("pub struct Mine"));
}

#[test]
fn frames_are_built_and_parsed_without_a_bus() {
    assert_eq!(iso_uart::read_request(0xFF, 1, 0x39), Ok([0x1E, 0x01, 0x39, 0x13]));
    let answer = iso_uart::parse_answer(0xFF, &[0x01, 0x39, 0xC1, 0x40, 0x13]).unwrap();
    assert_eq!((answer.address, answer.word), (0x39, 0xC140));
    let frame = tpl3::Frame::parse(0, &[0x44, 0x10, 0x18, 0x7F, 0x07, 0x0E, 0x94, 0x34]).unwrap();
    assert_eq!((frame.command(), frame.address()), (tpl3::Command::Read, 0x187F));
}

#[test]
fn an_adapter_joins_the_link_to_the_traits_of_embedded_hal() {
    let sim = Simulator::<wire::Spi>::new(Mc33772c, 1).unwrap();
    let board = blocking::Spi::new(sim.spi(), sim.delay());
    let mut monitor: blocking::Monitor<_, _> = blocking::Monitor::new(Mc33772c, board);
    monitor.start(&Config::new(&[Cells::Count(6)])).unwrap();
    assert!(monitor.identify(Node::FIRST).unwrap().version.is_some());
    assert_eq!(monitor.cell_count(Node::FIRST), 6);
}
