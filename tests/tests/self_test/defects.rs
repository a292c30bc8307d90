//! Each defect against each check.

use crate::*;
use bms_link::self_test::Reason;
use bms_sim::Defect;

/// What a defect does to checks that do not claim it, for a reason that lies in the circuit.
const ALSO: &[(&str, Defect, Check)] = &[
    ("iso_uart", Defect::BrokenWire, Check::BalancingCurrent),
    ("bcc", Defect::BrokenWire, Check::BalancingPath),
    ("tpl3", Defect::BrokenWire, Check::OpenBalancingPin),
    ("tpl3", Defect::ReferenceDrift, Check::OpenBalancingPin),
    ("tpl3", Defect::ChannelGain, Check::OpenBalancingPin),
    ("panasonic_spi", Defect::DeadFetDriver, Check::BlockAgainstSum),
];

fn claims(target: &Target, check: Check) -> &'static [Defect] {
    Defect::caught_by(check, &target.description)
}

pub fn defects(target: &Target) -> Vec<Defect> {
    let is_claimed =
        |it: &Defect| target.checks().iter().any(|&check| claims(target, check).contains(it));
    Defect::ALL.iter().copied().filter(is_claimed).collect()
}

#[test]
fn each_defect_fails_the_checks_that_claim_it_and_leaves_the_other_device_alone() {
    on_each_check(of_flavor(Flavor::Loaded), |target, check| {
        assert!(!claims(target, check).is_empty(), "it claims no defect");
        let mut wrong = Vec::new();
        for defect in defects(target) {
            let mut rig = started(target, &pack(target));
            rig.device(Node::FIRST).add_defect(defect);
            rig.self_test = only(check);
            let verdicts = round(&mut rig);
            let status = verdicts[0].status;
            let is_right = match claims(target, check).contains(&defect) {
                true => status == Status::Failed,
                false => {
                    (status == Status::Passed)
                        != ALSO.contains(&(target.link().family, defect, check))
                }
            };
            if !is_right || verdicts[1..].iter().any(|other| other.status != Status::Passed) {
                wrong.push(format!(
                    "{defect}: {:?}",
                    Vec::from_iter(verdicts.iter().map(|it| it.status))
                ));
            }
        }
        assert!(wrong.is_empty(), "{}", wrong.join("; "));
    });
}

#[test]
fn a_whole_round_finds_it_too_with_noise_scans_and_balancing_and_again_the_next_time() {
    on_each(of_flavor(Flavor::Async), |target| {
        for (seed, defect) in (0..).zip(defects(target)) {
            let mut rig = started(target, &[target.full()]);
            rig.sim.add_noise(seed);
            balance(&mut rig);
            rig.device(Node::FIRST).add_defect(defect);
            for number in 1..=2 {
                let verdicts = round_with(&mut rig, |rig, _| _ = rig.must(Op::Scan));
                let claiming =
                    verdicts.iter().filter(|it| claims(target, it.check).contains(&defect));
                let statuses: Vec<_> = claiming.map(|it| (it.check, it.status)).collect();
                // A check that drains cells stays away while the first round's flags are pending.
                let is_kept_away = |it: &(Check, Status)| {
                    number == 2
                        && *it == (Check::BalancingCurrent, Status::Skipped(Reason::FaultPending))
                };
                assert!(
                    statuses.iter().all(|it| it.1 == Status::Failed || is_kept_away(it)),
                    "{defect}, round {number}: {statuses:?}"
                );
            }
        }
    });
}

#[test]
fn a_defect_is_found_at_every_place_and_the_verdict_names_it() {
    use Defect::*;
    on_each_check(chips(), |target, check| {
        for (&defect, cells) in
            claims(target, check).iter().flat_map(|it| [(it, target.full()), (it, target.short(0))])
        {
            let channels = Rig::new(target, &[cells]).channels(Node::FIRST);
            // Each place, with the channels that may be named for it.
            let places: Vec<(usize, u32)> = match defect {
                BrokenWire | InputLeak => {
                    let below = |index: usize| index.checked_sub(1).map_or(0, |it| channels[it]);
                    let span = |index| (2u32 << channels[index]) - (1u32 << below(index));
                    let top = channels[channels.len() - 1];
                    let inner = (0..channels.len()).map(|index| (channels[index], span(index)));
                    inner.chain([(top + 1, 0b11 << top)]).collect()
                }
                // The other pairs of channels are held against the lowest, and fail in its place.
                ChannelGain if check == Check::CellChannels => {
                    let named =
                        |channel: usize| if channel < 2 { u32::MAX } else { 1u32 << channel };
                    channels.iter().map(|&channel| (channel, named(channel))).collect()
                }
                ChannelGain
                | StuckCellComparator
                | OpenBalancingResistor
                | ShortedBalancingResistor => {
                    channels.iter().map(|&channel| (channel, 1 << channel)).collect()
                }
                StuckInputComparator | OpenInput | StuckMultiplexer => vec![(0, 1), (1, 0b10)],
                _ => continue,
            };
            let mut missed = Vec::new();
            for (place, named) in places {
                let mut rig = started(target, &[cells]);
                rig.device(Node::FIRST).set_defect(defect, place, true);
                let verdict = verdict(&mut rig, check, Node::FIRST);
                if verdict.status != Status::Failed || verdict.failed_channels & named == 0 {
                    missed.push((place, verdict.status, verdict.failed_channels));
                }
            }
            assert!(missed.is_empty(), "{defect} with {cells:?}: {missed:?}");
        }
    });
}

#[test]
fn a_mended_defect_passes_once_its_flags_are_cleared() {
    on_each_check(chips(), |target, check| {
        for &defect in claims(target, check).iter().filter(|&&it| it != Defect::RegisterUpset) {
            let mut rig = started(target, &[target.full()]);
            let device = rig.device(Node::FIRST);
            let place = usize::from(matches!(defect, Defect::BrokenWire | Defect::InputLeak));
            device.set_defect(defect, place, true);
            assert_eq!(verdict(&mut rig, check, Node::FIRST).status, Status::Failed, "{defect}");
            device.set_defect(defect, place, false);
            rig.idle(Microseconds::from_millis(1_000));
            rig.must(Op::ClearFaults(Node::FIRST, FaultSet::ALL));
            assert_eq!(verdict(&mut rig, check, Node::FIRST).status, Status::Passed, "{defect}");
        }
    });
}

#[test]
fn a_failed_verdict_has_the_value_and_the_datasheets_limits() {
    use bms_link::self_test::Value::Voltage;
    let mut rig = started(chip("mc33772c"), &[Cells::Count(6)]);
    rig.device(Node::FIRST).add_defect(Defect::ReferenceDrift);
    let seen = verdict(&mut rig, Check::References, Node::FIRST).observation.unwrap();
    let limits = [1175, 1185].map(|it| Some(Voltage(Microvolts::from_millivolts(it))));
    assert_eq!([seen.lowest, seen.highest], limits);
    // 1.18 V, read 2 % high.
    assert!(matches!(seen.value, Ok(Voltage(it)) if it.0.abs_diff(1_203_600) < 200), "{seen:?}");
}

#[test]
fn every_bit_of_a_limit_is_held_against_the_configuration() {
    on_each(chips(), |target| {
        let mut rig = started(target, &pack(target));
        let (node, device) = (rig.last(), rig.device(rig.last()));
        for role in ["overvoltage_limit", "undervoltage_limit"] {
            let field = target.link().roles[role].targets[0];
            for bit in field.lsb..field.lsb + field.width {
                let word = device.peek(field.address).unwrap();
                device.poke(field.address, word ^ 1 << bit);
                let verdict = verdict(&mut rig, Check::Configuration, node);
                let register = verdict.observation.and_then(|seen| seen.register);
                assert_eq!((verdict.status, register), (Status::Failed, Some(field.address)));
                device.poke(field.address, word);
            }
        }
    });
}

#[test]
fn a_revision_says_how_many_samples_the_checks_of_the_current_take() {
    let revised = |samples: u8| {
        let yaml = format!(
            "chip: revised\nextends: mc33772c\nedition: 2\nlink: {{ shunt_samples: {samples} }}\n"
        );
        Target::loaded(&bms_sim::Description::parse("revised.yaml", yaml).unwrap()).remove(0)
    };
    for check in [Check::CurrentOffset, Check::CurrentGain] {
        assert!(!revised(0).checks().contains(&check), "{check}");
        let times = [1, 8].map(revised).map(|target| {
            let mut rig = started(&target, &[target.full()]);
            let began = rig.sim.now().0;
            assert_eq!(verdict(&mut rig, check, Node::FIRST).status, Status::Passed, "{check}");
            let time = rig.sim.now().0 - began;
            rig.device(Node::FIRST).add_defect(claims(&target, check)[0]);
            assert_eq!(verdict(&mut rig, check, Node::FIRST).status, Status::Failed, "{check}");
            time
        });
        let conversion = u64::from(revised(1).param("conversion_time").unwrap());
        assert!(times[1] >= times[0] + 7 * conversion, "{check}: {times:?}");
    }
}
