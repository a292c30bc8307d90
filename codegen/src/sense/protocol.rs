//! Parameters and counting fields are what the family's protocol can work with.

use super::Subject;
use crate::catalog::ParamKind;
use crate::report::Report;
use crate::warning::Kind;
use std::collections::BTreeSet;

/// The most devices that each family's frames can number.
const LONGEST_CHAINS: &[(&str, u32)] =
    &[("bcc", 63), ("iso_uart", 62), ("panasonic_spi", 1), ("tpl3", 62)];

/// Parameters for which 0 cannot be meant.
#[rustfmt::skip]
const NEVER_ZERO: &[&str] = &[
    "chain", "bit_rate", "spi_bit_rate", "tpl_bit_rate", "delay_margin", "watchdog_margin",
    "conversion_time", "watchdog_time", "byte_time", "frame_time", "sample_time", "window_time",
    "charge_time", "scan_time", "wake_pulse_time", "pull_up_nominal",
];

/// The first time must be shorter than the second.
const SHORTER: &[[&str; 2]] = &[
    ["conversion_time", "watchdog_time"],
    ["settling_time", "watchdog_time"],
    ["wake_gap", "wake_window"],
    ["sample_time", "charge_time"],
    ["charge_time", "window_time"],
];

/// Lists of a fixed length, whose entries differ.
const LISTS: &[(&str, usize)] = &[("ranging_codes", 2), ("mode_codes", 5)];

pub(super) fn check(subject: &Subject<'_>, report: &mut Report) {
    parameters(subject, report);
    times(subject, report);
    let devices = subject.number("max_devices");
    let thermistors = subject.targets("thermistor_resistance").len() as u32;
    let counts = [
        ("node_id", devices, Some("max_devices")),
        ("device_address", devices, Some("max_devices")),
        ("chain_length", devices, Some("max_devices")),
        ("chain_address", subject.number("chain"), Some("chain")),
        ("thermistor_limit", subject.number("highest_limit_code"), Some("highest_limit_code")),
        ("multiread_cells", Some(subject.channels()), None),
        ("test_load", subject.channels().checked_sub(1), None),
        ("thermistor_count", Some(thermistors), None),
    ];
    for (role, most, param) in counts {
        let Some((target, most)) = subject.targets(role).first().zip(most) else { continue };
        let highest = u32::from(target.mask() >> target.lsb);
        if highest < most {
            let title = format!("role `{role}` counts to {highest}, and must hold {most}");
            let mut labels = subject.labels(role, format!("this has {} bits", target.width));
            labels.extend(param.map(|param| subject.label(param, format!("this is {most}"))));
            report.doubt(Kind::Protocol, title, labels).help("widen the field, or lower the count");
        }
    }
}

fn parameters(subject: &Subject<'_>, report: &mut Report) {
    let mut warn = |param: &str, title: String, label: String| {
        let help = format!("correct `link.{param}`");
        report.doubt(Kind::Protocol, title, vec![subject.label(param, label)]).help(help);
    };
    let family = subject.link.family;
    if let Some((_, most)) = LONGEST_CHAINS.iter().find(|(name, _)| *name == family)
        && let Some(devices) = subject.number("max_devices").filter(|devices| devices > most)
    {
        let label = format!("the protocol `{family}` numbers at most {most}");
        warn("max_devices", format!("`max_devices` is {devices}"), label);
    }
    for param in NEVER_ZERO.iter().filter(|param| subject.number(param) == Some(0)) {
        warn(param, format!("`{param}` is 0"), "the link cannot work with that".into());
    }
    for &(param, length) in LISTS {
        let Some(list) = subject.link.params.get(param) else { continue };
        let is_ordered = param != "ranging_codes" || list.is_sorted();
        if BTreeSet::from_iter(list).len() != length || list.len() != length || !is_ordered {
            let label = format!("expected {length} different codes, in the order that it defines");
            warn(param, format!("`{param}` is {list:?}"), label);
        }
    }
    let list = |param| subject.link.params.get(param).map_or(&[][..], Vec::as_slice);
    let awake = list("mode_codes").iter().take(4);
    if let Some(code) = awake.into_iter().find(|code| list("sleep_modes").contains(code)) {
        let label = "`mode_codes` gives it to a mode that is awake".into();
        warn("sleep_modes", format!("`sleep_modes` holds the code {code}"), label);
    }
}

fn times(subject: &Subject<'_>, report: &mut Report) {
    let is_time = |name: &str| {
        subject.family.all_params().any(|it| it.name == name && matches!(it.kind, ParamKind::Time))
    };
    for &[short, long] in SHORTER.iter().filter(|pair| pair.iter().all(|name| is_time(name))) {
        if let Some((a, b)) = subject.number(short).zip(subject.number(long))
            && a > b
        {
            let title = format!("`{short}` is {a} us, which is above the {b} us of `{long}`");
            let labels =
                vec![subject.label(short, "the shorter"), subject.label(long, "the longer")];
            report.doubt(Kind::Protocol, title, labels).help("check the units of both");
        }
    }
    if let Some((rate, time)) = subject.number("bit_rate").zip(subject.number("byte_time"))
        && (1..10_000_000).contains(&(u64::from(rate) * u64::from(time)))
    {
        let title = format!("ten bits at {rate} a second do not fit in a `byte_time` of {time} us");
        let labels =
            vec![subject.label("byte_time", "too short"), subject.label("bit_rate", "the rate")];
        report.doubt(Kind::Protocol, title, labels).help("give ten bits at the lowest rate");
    }
    if let Some((time, field)) = subject.number("watchdog_time").zip(subject.conversion("watchdog"))
        && i64::from(time) > field.range().1
    {
        let longest = field.print(field.range().1);
        let title = format!("`watchdog_time` is {time} us, but the watchdog ends at {longest}");
        let mut labels = vec![subject.label("watchdog_time", "keep-alive would come too late")];
        labels.extend(subject.labels("watchdog", "the watchdog"));
        report
            .doubt(Kind::Protocol, title, labels)
            .help("give the period that holds after start-up");
    }
}
