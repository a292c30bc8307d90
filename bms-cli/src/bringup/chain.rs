//! The chain as a whole: its length, what its devices are, and the state that it is left in.

use super::bench::{Bench, code_in, path};
use super::contact::other_chip;
use super::overlay::Mend;
use super::report::Verdict;
use crate::link::{Outcome, describe};
use crate::text::counted;
use bms_link::{Error, Node};

/// Goes on with the devices that there are.
pub fn number(bench: &mut Bench<'_>) -> bool {
    let name = bench.number_field().map(|field| format!(" by {}", path(bench.chip, &field)));
    bench.attempt(format!("numbering{}", name.unwrap_or_default()), |bench| {
        let said = bench.plan.devices;
        let expected = counted(said.unwrap_or(1), "device");
        let found = match bench.monitor.count_devices() {
            Ok(found) => found,
            Err(error @ Error::NotEnumerated { node, .. }) => {
                bench.devices = node.number() - 1;
                let cause = match node {
                    Node::FIRST => match other_chip(bench)? {
                        Some(name) => {
                            bench.is_other_chip = true;
                            format!("another chip: try --chip {name}")
                        }
                        None => "another chip, or one that takes no write".to_owned(),
                    },
                    _ => "noise on the cable to that device, or another chip there".to_owned(),
                };
                return Ok(Verdict::differs(expected, format!("an error ({})", describe(&error))).because(cause));
            }
            Err(error) => return Err(error),
        };
        bench.devices = found.min(said.unwrap_or(found));
        let cause = match said {
            Some(said) if said > found => {
                format!("the cable from device {found} to the next is open or swapped, or that has no supply")
            }
            _ => "--devices is too low".to_owned(),
        };
        let holds = said.is_none_or(|said| said == found);
        Ok(Verdict::of(holds, expected, counted(found, "device")).because(cause))
    });
    bench.devices > 0
}

pub fn identify(bench: &mut Bench<'_>) -> bool {
    let chip = bench.chip;
    for (index, id) in chip.role("part_id").iter().enumerate() {
        let is_right = bench.attempt(format!("identity {}", path(chip, id)), |bench| {
            if index == 0 {
                let devices = bench.devices;
                bench.monitor.bus().enumerate(devices)?;
            }
            let expected = id.value.unwrap_or(0) as u16;
            let codes = read_each(bench, id.address)?.into_iter().map(|word| code_in(id, word));
            let Some((node, code)) = (1..).zip(codes).find(|(_, code)| *code != expected) else {
                return Ok(Verdict::holds(format!(
                    "{expected:#X} on {}",
                    counted(bench.devices, "device")
                )));
            };
            bench.is_other_chip = true;
            let cause =
                other_chip(bench)?.filter(|_| node == 1).map(|name| format!(": try --chip {name}"));
            if let (None, [_]) = (&cause, chip.role("part_id")) {
                bench.mends.push(Mend::role("part_id", format!("{} = {code:#X}", path(chip, id))));
            }
            Ok(Verdict::differs(format!("{expected:#X}"), format!("{code:#X} on node {node}"))
                .because(format!("another chip{}", cause.unwrap_or_default())))
        });
        if !is_right {
            return false;
        }
    }
    if chip.role("part_id").is_empty() {
        bench.add("identity", Verdict::not_tested("no known register names the part"));
    }
    if !chip.role("unique_id").is_empty() {
        bench.attempt("serial numbers", |bench| {
            let mut serials = vec![String::new(); bench.devices.into()];
            for part in chip.role("unique_id") {
                let words = read_each(bench, part.address)?;
                serials
                    .iter_mut()
                    .zip(words)
                    .for_each(|(serial, word)| *serial += &format!("{word:04X}"));
            }
            let is_distinct =
                serials.iter().enumerate().all(|(index, it)| !serials[..index].contains(it));
            Ok(Verdict::of(is_distinct, "one for each device", serials.join(", "))
                .because("one device answers under two numbers"))
        });
    }
    true
}

fn read_each(bench: &mut Bench<'_>, address: u16) -> Outcome<Vec<u16>> {
    let mut words = vec![0; bench.devices.into()];
    for (node, word) in (1..).filter_map(Node::new).zip(words.chunks_mut(1)) {
        bench.keep_awake()?;
        bench.monitor.bus().read_words(node, address, word)?;
    }
    Ok(words)
}

/// Runs also where the run is ending early. A start-up undoes what a reset may not reach.
pub fn leave(bench: &mut Bench<'_>) {
    if bench.devices == 0 || bench.is_other_chip {
        return;
    }
    let (devices, stopped) = (bench.devices, bench.start(1));
    let verdict = match (bench.monitor.bus().enumerate(devices), stopped) {
        (Ok(()), _) => Verdict::holds(
            "the chain is reset, so no cell balances and no limit of this run is set",
        ),
        (Err(error), _) => match bench.verdict_on(&error) {
            Verdict::NotTested(_) => Verdict::differs("a reset", describe(&error)),
            verdict => verdict,
        }
        .because("the link is lost; the chips' watchdogs must end what this run has begun"),
    };
    bench.add("safe state", verdict);
}
