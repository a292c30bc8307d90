//! Off is always sent, a limit that `protect` returns will trip, and a result means what it says.

use crate::{measuring::measure_temperatures, on_every_rig};
use bms_link::{CellSet, Error, Node, Switches};
use bms_regs::{
    Fault, Microohms, Microseconds, Microvolts, Millicelsius, NoValue, plumbing::Ability,
};
use bms_sim::{Glitch, Line};
use bms_tests::rig::{Flavor, Op, Rig};

#[test]
fn a_fault_from_before_a_restart_of_the_host_shows_or_is_lost() {
    on_every_rig(&[Ability::VoltageLimits], |rig| {
        let node = rig.last();
        rig.setup.overvoltage = Some(Microvolts::from_millivolts(4200));
        rig.must(Op::Start);
        rig.set_cell(node, 0, Microvolts::from_millivolts(4600));
        rig.idle(Microseconds::from_seconds(2));
        rig.set_all_cells(3_600_000);
        rig.must(Op::Restart);
        rig.must(Op::Recover);
        let flags = rig.must(Op::Faults(node)).faults().flags;
        assert!(flags.contains(Fault::Lost) || flags.contains(Fault::Overvoltage), "{flags:?}");
    });
}

/// Silences the chain from each exchange of a read on. Where the error says that the call can be
/// made again, it must then give what an undisturbed one does.
fn assert_can_be_called_again(rig: &mut Rig, op: Op) {
    rig.must(Op::SetRetries(0));
    rig.must(Op::Measure);
    let before = rig.sim.traffic().exchanges;
    let expected = rig.must(op);
    let exchanges = rig.sim.traffic().exchanges - before;
    for skip in (0..exchanges).step_by(exchanges.div_ceil(6) as usize).chain([exchanges - 1]) {
        rig.must(Op::KeepAlive);
        rig.must(Op::Measure);
        rig.sim.inject(skip, Glitch::Stuck { line: Line::Reply, high: true });
        let outcome = rig.run(op);
        rig.sim.heal();
        match outcome {
            Err(Error::Link { .. }) => assert_eq!(rig.run(op), Ok(expected.clone()), "{skip}"),
            Err(Error::DataLost { .. } | Error::WriteInDoubt { .. }) => {}
            other => assert_eq!(other, Ok(expected.clone()), "{skip}"),
        }
    }
}

#[test]
fn a_read_that_fails_with_a_link_error_can_be_made_again() {
    on_every_rig(&[], |rig| {
        rig.setup.shunt = rig.can(Ability::Current).then_some(bms_tests::rig::SHUNT);
        rig.must(Op::Start);
        let reads = [
            (Ability::Cells, Op::PackCells),
            (Ability::Cells, Op::Cells(rig.last())),
            (Ability::PackVoltage, Op::PackVoltage),
            (Ability::PackVoltage, Op::Block(rig.last())),
            (Ability::AuxInputs, Op::Aux(rig.last())),
            (Ability::Current, Op::Current),
        ];
        for (ability, op) in reads {
            if rig.can(ability) {
                assert_can_be_called_again(rig, op);
            }
        }
    });
}

#[test]
fn an_open_thermistor_is_never_hot_and_a_shorted_one_never_cold() {
    on_every_rig(&[Ability::Thermistors], |rig| {
        rig.setup.thermistors = Some(2);
        rig.must(Op::Start);
        for open in [2_000_000, u32::MAX] {
            rig.device(Node::FIRST).set_thermistor(0, Microohms::from_ohms(open));
            rig.device(Node::FIRST).set_thermistor(1, Microohms(0));
            // A chip that picks a current source needs a cycle for each step.
            for _ in 0..8 {
                measure_temperatures(rig);
            }
            let read = rig.must(Op::Temperatures(Node::FIRST)).temperatures();
            assert!(matches!(read[0], Err(NoValue::ClampedLow | NoValue::OutOfRange)), "{read:?}");
            assert!(matches!(read[1], Err(NoValue::ClampedHigh | NoValue::OutOfRange)), "{read:?}");
        }
    });
}

const OPEN: Switches = Switches { charge: false, discharge: false };
const CLOSED: Switches = Switches { charge: true, discharge: true };
const STUCK: [Glitch; 2] = [
    Glitch::Stuck { line: Line::Reply, high: false },
    Glitch::Stuck { line: Line::Reply, high: true },
];

/// Starts the chain with a cell balancing on its first and last device, and its FETs closed.
fn switch_all_on(rig: &mut Rig) {
    rig.sim.heal();
    rig.must(Op::Start);
    for node in [Node::FIRST, rig.last()] {
        rig.must(Op::Balance(node, CellSet::from_bits(1)));
        assert_ne!(rig.device(node).balancing(), 0);
    }
    if rig.can(Ability::Switches) {
        rig.must(Op::SetSwitches(CLOSED));
    }
}

/// Orders everything off, checks that it is, and returns whether all of it was confirmed.
#[track_caller]
fn switch_all_off(rig: &mut Rig) -> bool {
    let mut is_confirmed = rig.run(Op::StopBalancing).is_ok();
    if rig.can(Ability::Switches) {
        is_confirmed &= rig.run(Op::SetSwitches(OPEN)).is_ok();
    }
    for device in rig.nodes().map(|node| rig.device(node)) {
        assert_eq!(
            (device.balancing(), device.charge_fet(), device.discharge_fet()),
            (0, false, false)
        );
    }
    is_confirmed
}

#[test]
fn off_is_sent_and_confirmed_after_a_restart_of_the_host_and_the_limits_stay() {
    on_every_rig(&[Ability::Balancing, Ability::VoltageLimits], |rig| {
        rig.setup.overvoltage = Some(Microvolts::from_millivolts(4200));
        switch_all_on(rig);
        rig.must(Op::Restart);
        assert!(switch_all_off(rig));
        let node = rig.last();
        rig.set_cell(node, 1, Microvolts::from_millivolts(4600));
        let flags = |rig: &Rig| rig.target.fault_words(&rig.device(node), Fault::Overvoltage);
        let before = flags(rig);
        rig.sim.advance(Microseconds::from_millis(if rig.target.link().family == "tpl3" {
            20
        } else {
            500
        }));
        assert_ne!(flags(rig), before);
    });
}

#[test]
fn off_is_sent_after_a_recovery_that_failed_anywhere() {
    on_every_rig(&[Ability::Balancing], |rig| {
        for skip in [0, 1, 2, 3, 5, 8, 13] {
            switch_all_on(rig);
            rig.sim.inject(skip, Glitch::ErrorBeforeSend);
            if rig.run(Op::Recover).is_err() {
                switch_all_off(rig);
            }
        }
    });
}

#[test]
fn off_is_sent_without_a_reply_line_and_is_not_called_confirmed() {
    on_every_rig(&[Ability::Balancing], |rig| {
        for (stuck, restarts) in
            STUCK.into_iter().zip([false, true]).chain(STUCK.into_iter().zip([true, false]))
        {
            switch_all_on(rig);
            if restarts {
                rig.must(Op::Restart);
            }
            rig.sim.inject_lasting(stuck);
            assert!(!switch_all_off(rig), "{stuck:?}");
        }
    });
}

#[test]
fn off_reaches_devices_that_sleep_or_lie_behind_one_that_has_reset() {
    type Upset = fn(&Rig);
    let upsets: [Upset; 3] = [
        |rig| rig.sim.advance(Microseconds::from_seconds(5)),
        |rig| rig.nodes().for_each(|node| rig.device(node).sleep()),
        |rig| rig.device(Node::FIRST).reset(),
    ];
    on_every_rig(&[Ability::Balancing], |rig| {
        for upset in upsets {
            for restarts in [false, true] {
                switch_all_on(rig);
                upset(rig);
                if restarts {
                    rig.must(Op::Restart);
                }
                switch_all_off(rig);
            }
        }
        // The way through a device that has reset does not hide that.
        switch_all_on(rig);
        rig.device(Node::FIRST).reset();
        switch_all_off(rig);
        assert!(matches!(rig.run(Op::KeepAlive), Err(Error::Reset { .. })));
    });
}

/// Overwrites each register in turn. If `protect` then succeeds, `upset` must raise the fault.
fn assert_trips_whatever_was_held(rig: &mut Rig, fault: Fault, upset: impl Fn(&Rig, bool)) {
    if rig.setup.devices.len() > 1 || rig.target.flavor != Flavor::Blocking || rig.target.is_lone {
        return;
    }
    let (node, mut protected) = (Node::FIRST, 0);
    for (address, word) in rig.target.settings().into_iter().flat_map(|at| [(at, 0), (at, 0xFFFF)])
    {
        upset(rig, false);
        rig.device(node).reset();
        rig.must(Op::Start);
        rig.device(node).poke(address, word);
        if rig.run(Op::Protect).is_err() {
            continue;
        }
        protected += 1;
        _ = rig.run(Op::ClearFaults(node, bms_link::FaultSet::ALL));
        upset(rig, true);
        for _ in 0..20 {
            rig.sim.advance(Microseconds::from_millis(30));
            _ = rig.run(Op::KeepAlive);
        }
        // A device that has lost its set-up since says so, and claims nothing.
        if let Ok(faults) = rig.run(Op::Faults(node)) {
            let flags = faults.faults().flags;
            assert!(
                flags.contains(rig.target.shows_as(fault)),
                "{address:#X} = {word:#X}: {flags:?}"
            );
        }
    }
    assert!(protected > 10);
    // Overwritten reserved bits are written back as they were found.
    *rig = Rig::new(&rig.target, &rig.setup.devices);
}

#[test]
fn a_voltage_limit_trips_whatever_a_register_held_before_protect() {
    for (fault, millivolts) in [(Fault::Overvoltage, 4600), (Fault::Undervoltage, 2000)] {
        on_every_rig(&[Ability::VoltageLimits], |rig| {
            rig.setup.overvoltage = Some(Microvolts::from_millivolts(4200));
            rig.setup.undervoltage = Some(Microvolts::from_millivolts(2800));
            assert_trips_whatever_was_held(rig, fault, |rig, on| {
                rig.set_cell(
                    Node::FIRST,
                    0,
                    Microvolts::from_millivolts(if on { millivolts } else { 3600 }),
                );
            });
        });
    }
}

#[test]
fn a_temperature_limit_trips_whatever_a_register_held_before_protect() {
    on_every_rig(&[Ability::HotLimit], |rig| {
        rig.setup.thermistors = Some(2);
        rig.setup.overtemperature = Some(Millicelsius::from_celsius(60));
        assert_trips_whatever_was_held(rig, Fault::Overtemperature, |rig, on| {
            rig.device(Node::FIRST)
                .set_thermistor(0, Microohms::from_ohms(if on { 1500 } else { 10_000 }));
        });
    });
}

#[test]
fn a_limit_trips_while_another_cell_balances() {
    on_every_rig(&[Ability::VoltageLimits, Ability::Balancing], |rig| {
        let node = rig.last();
        rig.setup.overvoltage = Some(Microvolts::from_millivolts(4200));
        switch_all_on(rig);
        rig.set_cell(node, 2, Microvolts::from_millivolts(4600));
        rig.idle(Microseconds::from_seconds(1));
        assert!(
            rig.must(Op::Faults(node))
                .faults()
                .flags
                .contains(rig.target.shows_as(Fault::Overvoltage))
        );
    });
}
