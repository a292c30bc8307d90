//! Limits and settings as the chips apply them, as JSON in the link's units.

use bms_link::{Limits, Settings};
use serde_json::json;

pub fn limits_json(limits: Limits) -> String {
    let current =
        |limit: Option<bms_link::CurrentLimit>| limit.map(|it| (it.current.0, it.delay.0));
    let limits = json!({
        "overvoltage": limits.overvoltage.map(|it| it.0),
        "undervoltage": limits.undervoltage.map(|it| it.0),
        "overtemperature": limits.overtemperature.map(|it| it.0),
        "undertemperature": limits.undertemperature.map(|it| it.0),
        "die_overtemperature": limits.die_overtemperature.map(|it| it.0),
        "charge_overcurrent": current(limits.charge_overcurrent),
        "discharge_overcurrent": current(limits.discharge_overcurrent),
        "short_circuit": current(limits.short_circuit),
        "watchdog": limits.watchdog.map(|it| it.0),
    });
    limits.to_string()
}

pub fn settings_json(settings: Settings) -> String {
    let settings = json!({
        "conversion_time": settings.conversion_time.0,
        "resolution": settings.resolution,
        "averaging": settings.averaging,
        "mains_period": settings.mains_period.map(|it| it.0),
        "check_period": settings.check_period.map(|it| it.0),
        "watch_period": settings.watch_period.map(|it| it.0),
        "overvoltage_delay": settings.overvoltage_delay.map(|it| it.0),
        "undervoltage_delay": settings.undervoltage_delay.map(|it| it.0),
        "overvoltage_hysteresis": settings.overvoltage_hysteresis.map(|it| it.0),
        "undervoltage_hysteresis": settings.undervoltage_hysteresis.map(|it| it.0),
        "balancing_duty": settings.balancing_duty.map(|it| it.0),
        "balancing_target": settings.balancing_target.map(|it| it.0),
    });
    settings.to_string()
}
