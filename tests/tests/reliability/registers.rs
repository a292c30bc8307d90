//! Typed access over a real bus. Addresses and bits are those of the MC33772C data sheet, Rev. 4.1.

use crate::{FIRST, node};
use bms_link::{Cause, Error, blocking};
use bms_regs::mc33772c::{ADC2_OFFSET_COMP, Mc33772c, TH_ALL_CT, TH_CT1, TH_CT2, TH_CT6, ThAllCt};
use bms_sim::{Glitch, Line, Simulator, wire::Tpl};

type Bus = blocking::Bus<Mc33772c, Simulator<Tpl>, 3>;

const DAMAGE: Glitch = Glitch::Flip { line: Line::Reply, bit: 3 };

fn chain_of_three() -> (Simulator<Tpl>, Bus) {
    let sim = Simulator::new(Mc33772c, 3).unwrap();
    let mut bus = Bus::new(Mc33772c, sim.clone());
    bus.enumerate(3).unwrap();
    (sim, bus)
}

#[test]
fn modify_leaves_the_flags_that_it_does_not_name() {
    let (sim, mut bus) = chain_of_three();
    // Section 11.8: CC_P_OVF and CC_N_OVF are bits 13 and 12, and clear on writing 0.
    sim.device(1).poke(0x07, 0x7000);
    bus.modify(node(2), ADC2_OFFSET_COMP, |held| held.with_adc2_offset_comp_raw(5)).unwrap();
    assert_eq!(sim.device(1).peek(0x07), Some(0x7005));
    bus.modify(node(2), ADC2_OFFSET_COMP, |held| held.clear_cc_p_ovf()).unwrap();
    assert_eq!(sim.device(1).peek(0x07), Some(0x5005));
}

#[test]
fn reads_of_many_keep_their_order_through_a_retry() {
    let (sim, mut bus) = chain_of_three();
    for device in 0..3 {
        sim.device(device).poke(0x4B, 0xA000 + device as u16);
    }
    sim.inject(1, DAMAGE);
    let all: Vec<_> = bus.read_all(TH_ALL_CT).unwrap().map(|held| held.word()).collect();
    assert_eq!(all, [0xA000, 0xA001, 0xA002]);

    for address in 0x54..=0x59 {
        sim.device(2).poke(address, 0xB000 + address);
    }
    sim.inject(1, DAMAGE);
    let some = bus.read_array(node(3), [TH_CT1, TH_CT2, TH_CT6]).unwrap();
    assert_eq!(some.map(|held| held.word()), [0xB059, 0xB058, 0xB054]);
}

#[test]
fn a_broadcast_that_one_device_missed_is_made_again_or_names_it() {
    let (sim, mut bus) = chain_of_three();
    sim.inject(0, Glitch::BrokenChain { device: 2 });
    bus.broadcast(TH_ALL_CT, ThAllCt::from_word(0xC070)).unwrap();
    assert_eq!([0, 1, 2].map(|device| sim.device(device).peek(0x4B)), [Some(0xC070); 3]);

    bus.set_retries(0);
    sim.inject(0, Glitch::BrokenChain { device: 2 });
    let outcome = bus.broadcast(TH_ALL_CT, ThAllCt::from_word(0xC171));
    assert_eq!(outcome, Err(Error::Link { node: node(3), cause: Cause::Unconfirmed }));
}

#[test]
fn the_counters_sort_each_try_by_its_fate() {
    let (sim, mut bus) = chain_of_three();
    let counts = |bus: &Bus| {
        let all = bus.counters();
        [all.tries, all.retries, all.damaged, all.unanswered, all.mismatched, all.transport]
    };
    let cases = [
        (None, [1, 0, 0, 0, 0, 0]),
        (Some(DAMAGE), [2, 1, 1, 0, 0, 0]),
        (Some(Glitch::BrokenChain { device: 0 }), [2, 1, 0, 1, 0, 0]),
        (Some(Glitch::WrongNode), [2, 1, 0, 0, 1, 0]),
        (Some(Glitch::ErrorAfterSend), [1, 0, 0, 0, 0, 1]),
    ];
    for (glitch, added) in cases {
        let before = counts(&bus);
        glitch.into_iter().for_each(|glitch| sim.inject(0, glitch));
        assert_eq!(bus.read(FIRST, TH_ALL_CT).is_err(), added[5] == 1, "{glitch:?}");
        let after = counts(&bus);
        assert_eq!(std::array::from_fn(|at| after[at] - before[at]), added, "{glitch:?}");
    }
}
