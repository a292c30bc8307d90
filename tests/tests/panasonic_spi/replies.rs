//! Replies of zeros, which pass the CRC.

use super::*;
use bms_link::frame::panasonic_spi::Reply;
use bms_regs::an49503a::CV01_AD;
use proptest::prelude::*;

fn read(rig: &mut Rig, address: u16) -> Result<u16, Error<PortError>> {
    let mut word = [0xBAD];
    rig.monitor.bus().read_words(NODE, address, &mut word).map(|()| word[0])
}

#[test]
fn every_register_reads_as_it_is_also_when_it_holds_zero() {
    let mut rig = Rig::new(&FULL);
    rig.monitor.bus().set_retries(0);
    rig.sim.advance(ms(5));
    let mut zeros = 0;
    for address in 0..0x80 {
        let held = rig.chip.peek(address).unwrap_or(0);
        assert_eq!(read(&mut rig, address), Ok(held), "{address:#X}");
        zeros += usize::from(rig.chip.peek(address) == Some(0));
    }
    assert!(zeros > 30);
}

#[test]
fn zeros_are_no_value_whichever_exchanges_they_hit() {
    let causes = [
        LOW,
        LOST,
        Glitch::Flip { line: Line::Request, bit: 12 },
        Glitch::Stuck { line: Line::Request, high: true },
        Glitch::Late { bytes: 300, by: ms(1) },
    ];
    let mut rig = Rig::new(&FULL);
    rig.monitor.measure().unwrap();
    rig.monitor.bus().set_retries(0);
    for (glitch, hits) in
        causes.into_iter().flat_map(|glitch| (1..64).map(move |hits| (glitch, hits)))
    {
        rig.sim.heal();
        (0..6).filter(|skip| hits >> skip & 1 != 0).for_each(|skip| rig.sim.inject(skip, glitch));
        match rig.monitor.bus().read(NODE, CV01_AD) {
            Ok(cell) => assert!(is_near(cell.cv_ad(), mv(3600)), "{glitch:?} {hits:#b}"),
            Err(error) => assert_eq!(hits & 0b111, 0b111, "{glitch:?}: {error}"),
        }
    }
}

#[test]
fn a_line_that_stays_low_or_high_looks_like_shutdown() {
    for glitch in [LOW, Glitch::Stuck { line: Line::Receive, high: true }] {
        let mut rig = Rig::new(&FULL);
        rig.monitor.measure().unwrap();
        rig.sim.inject_lasting(glitch);
        assert_eq!(rig.monitor.cell_voltages(NODE, &mut [Ok(mv(0)); 16]), Err(RESET));
        assert_eq!(read(&mut rig, 0x15), Err(RESET));
        rig.sim.heal();
        assert_eq!(read(&mut rig, 0x15), Ok(0));
    }
}

#[test]
fn a_shorter_reply_with_zeros_after_it_is_not_taken_for_the_cells() {
    let mut rig = Rig::new(&FULL);
    rig.monitor.measure().unwrap();
    rig.monitor.bus().read_words(NODE, 0x33, &mut [0; 2]).unwrap();
    rig.sim.inject(0, Glitch::StaleReply);
    let mut cells = [Ok(mv(0)); 16];
    rig.monitor.cell_voltages(NODE, &mut cells).unwrap();
    assert!((0..).zip(cells).all(|(cell, read)| is_near(read, mv(3600 + 10 * cell))));
}

#[test]
fn cells_that_are_all_at_zero_volts_read_so() {
    let mut rig = Rig::new(&FULL);
    rig.chip.set_cells(0xFFFF, &[mv(0); 16]);
    assert_eq!(rig.scan(), Ok(vec![Ok(mv(0)); 16]));
}

#[test]
fn a_low_supply_shows_although_its_register_then_holds_zero() {
    let mut rig = Rig::new(&FULL);
    rig.chip.poke(0x54, 0);
    assert_eq!(rig.flags(), Fault::Supply.into());
}

#[test]
fn a_damaged_request_raises_a_flag_that_needs_the_key_to_clear() {
    let mut rig = Rig::new(&FULL);
    rig.sim.inject(0, Glitch::Flip { line: Line::Request, bit: 20 });
    rig.monitor.keep_alive().unwrap();
    assert_eq!(rig.flags(), Fault::Communication.into());
    rig.monitor.clear_faults(NODE, Fault::Communication).unwrap();
    assert_eq!((rig.flags(), rig.peek(0x0B)), (FaultSet::NONE, 0));
}

proptest! {
    #![proptest_config(ProptestConfig {
        rng_seed: proptest::test_runner::RngSeed::Fixed(49503),
        failure_persistence: None,
        ..ProptestConfig::with_cases(2000)
    })]

    #[test]
    fn arbitrary_bytes_are_refused_or_mean_what_they_say(
        seed: u8,
        command in prop_oneof![Just(0xE0), Just(0xE1), any::<u8>()],
        rest in prop::collection::vec(any::<u8>(), 0..8),
        sealed: bool,
    ) {
        let mut bytes = [vec![command], rest].concat();
        if sealed {
            bytes.push(bms_link::frame::panasonic_spi::crc(seed, &bytes));
        }
        if let Ok(request) = Request::parse(seed, &bytes) {
            prop_assert!(bytes.starts_with(&request.encode(seed).unwrap()));
        }
        if let Ok(Reply::Sound(words) | Reply::Flat(words)) = Reply::parse(seed, &bytes) {
            prop_assert!(words.flat_map(u16::to_be_bytes).eq(bytes[..bytes.len() - 1].to_vec()));
        }
    }
}
