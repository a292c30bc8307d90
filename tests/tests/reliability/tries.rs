//! What is tried again, how often, and what never is.

use crate::{BLOCKING, FIRST, node};
use bms_link::{Cause, Error, FaultSet, Refusal};
use bms_regs::{Fault, Microseconds, Microvolts};
use bms_sim::{Glitch, Line};
use bms_tests::rig::{Op, Rig, Target};

const DAMAGE: Glitch = Glitch::Burst { line: Line::Reply, bit: 36, pattern: 0b101 };

fn started(target: &Target) -> Rig {
    let mut rig = Rig::new(target, &[target.full()]);
    rig.setup.overvoltage = Some(Microvolts::from_millivolts(4_100));
    rig.must(Op::Start);
    rig.sim.start_log();
    rig
}

fn bmi7018_on_tpl() -> Rig {
    let is_it = |one: &&Target| (one.description.name(), one.wire) == ("bmi7018", "tpl");
    started(BLOCKING.iter().find(is_it).unwrap())
}

fn address_of(rig: &Rig, role: &str) -> u16 {
    rig.target.link().roles[role].targets[0].address
}

#[test]
fn each_retry_that_is_allowed_adds_the_same_traffic_and_no_more_are_made() {
    for target in BLOCKING.iter() {
        let exchanges = [0, 1, 2, 255].map(|retries| {
            let mut rig = started(target);
            rig.must(Op::SetRetries(retries));
            rig.sim.inject_lasting(DAMAGE);
            let error = rig.run(Op::ReadWords(FIRST, address_of(&rig, "overvoltage_limit"), 1));
            assert_eq!(error, Err(Error::Link { node: FIRST, cause: Cause::Crc }), "{target}");
            rig.sim.take_log().len()
        });
        let [none, one, two, most] = exchanges;
        assert!(
            none < one && one < two && most - one == 254 * (two - one),
            "{target}: {exchanges:?}"
        );
    }
}

#[test]
fn a_lost_reply_to_a_destructive_read_is_not_asked_for_again() {
    let mut rig = bmi7018_on_tpl();
    rig.set_cell(FIRST, 0, Microvolts::from_millivolts(4_300));
    rig.idle(Microseconds::from_millis(20));
    rig.set_all_cells(3_600_000);
    rig.idle(Microseconds::from_millis(20));
    rig.sim.take_log();

    rig.sim.inject(0, DAMAGE);
    assert_eq!(rig.run(Op::Faults(FIRST)), Err(Error::DataLost { node: FIRST, cause: Cause::Crc }));
    let log = rig.sim.take_log();
    assert_eq!(log.iter().filter(|one| one.sent == log[0].sent).count(), 1);
    for _ in 0..2 {
        assert!(rig.must(Op::Faults(FIRST)).faults().flags.contains(Fault::Lost));
    }
    rig.must(Op::ClearFaults(FIRST, FaultSet::ALL));
    assert_eq!(rig.must(Op::Faults(FIRST)).faults().flags, FaultSet::NONE);

    let cell = address_of(&rig, "cell");
    assert_eq!(rig.run(Op::ReadWords(FIRST, cell, 1)), Err(Refusal::DestructiveRead.into()));
}

#[test]
fn a_write_that_starts_something_goes_out_once() {
    for target in BLOCKING.iter() {
        let roles = &target.link().roles;
        let names = ["start", "start_cells", "capture", "voltage_latch"];
        let trigger = names.iter().find_map(|name| roles.get(name)).unwrap().targets[0];
        let word = (trigger.value.unwrap_or(1) as u16) << trigger.lsb;
        let mut rig = started(target);
        rig.sim.inject(0, Glitch::ShortRead { missing: 1 });
        let outcome = rig.run(Op::WriteWord(FIRST, trigger.address, word, 0));
        assert!(
            matches!(outcome, Err(Error::WriteInDoubt { node: FIRST, .. })),
            "{target}: {outcome:?}"
        );
        let log = rig.sim.take_log();
        assert_eq!(log.iter().filter(|one| one.sent == log[0].sent).count(), 1, "{target}");
    }
}

#[test]
fn an_old_reply_during_the_search_for_a_reset_does_not_spoil_the_next_call() {
    let mut rig = bmi7018_on_tpl();
    rig.must(Op::SetRetries(0));
    let read = Op::ReadWords(FIRST, address_of(&rig, "overvoltage_limit"), 1);
    for (skip, glitch) in (0..).zip([DAMAGE, DAMAGE, Glitch::StaleReply]) {
        rig.sim.inject(skip, glitch);
    }
    rig.run(read).unwrap_err();
    rig.must(read);
}

#[test]
fn a_reply_that_slips_by_a_leading_zero_keeps_its_crc_and_is_not_believed() {
    let is_it = |one: &&Target| one.description.name() == "an49503a";
    let mut rig = started(BLOCKING.iter().find(is_it).unwrap());
    let address = address_of(&rig, "balance_select");
    // A word of 0 takes a second transfer, which is the one to slip.
    for (word, skip) in [(0x0012, 0), (0x0000, 1)] {
        for address in [address, address_of(&rig, "overvoltage_mask")] {
            rig.device(FIRST).poke(address, word);
            rig.sim.inject(skip, Glitch::DropByte { line: Line::Reply, at: 0 });
            assert_eq!(rig.must(Op::ReadWords(FIRST, address, 1)).words(), [word], "{address:#X}");
        }
    }
}

#[test]
fn each_error_names_its_node_and_says_what_happened() {
    let (node, cause) = (node(7), Cause::Crc);
    let cases: [(Error<u8>, &str); 9] = [
        (Error::Transport { node, source: 42 }, "the transport failed: 42"),
        (Error::Link { node, cause }, "bad CRC"),
        (Error::DataLost { node, cause }, "bad CRC; results or flags may be lost"),
        (Error::WriteInDoubt { node, cause }, "bad CRC; the write may have acted"),
        (Error::Reset { node }, "has reset"),
        (Error::NotEnumerated { node, cause }, "not enumerated: bad CRC"),
        (Error::WrongChip { node }, "another kind of chip"),
        (Error::NoSuchRegister { node }, "no register"),
        (Error::NotReady { node }, "not finished"),
    ];
    for (error, words) in cases {
        let text = (&error as &dyn core::error::Error).to_string();
        assert!(text.starts_with("node 7: ") && text.contains(words), "{text}");
        assert_eq!(
            (error.node(), error.cause()),
            (Some(node), words.contains("CRC").then_some(cause))
        );
    }
    assert_eq!(Error::<u8>::from(Refusal::Hazard).node(), None);
}
