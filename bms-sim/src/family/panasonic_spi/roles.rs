//! What the model looks up in a description.

use crate::chip::{FaultBits, Layout, Role};

macro_rules! roles {
    ($($role:ident)*) => {
        pub struct Roles {
            $(pub $role: Role,)*
            pub voltage: [VoltageWatch; 2],
            pub current: [CurrentWatch; 3],
            pub supply_fault: FaultBits,
        }

        impl Roles {
            pub fn new(layout: &Layout) -> Self {
                Self {
                    $($role: layout.role(stringify!($role)),)*
                    voltage: ["overvoltage", "undervoltage"].map(|name| VoltageWatch::new(layout, name)),
                    current: [
                        CurrentWatch::new(layout, "charge", "charge_overcurrent"),
                        CurrentWatch::new(layout, "discharge", "discharge_overcurrent"),
                        CurrentWatch::new(layout, "short_circuit", "short_circuit"),
                    ],
                    supply_fault: layout.fault("supply"),
                }
            }
        }
    };
}

roles! {
    soft_reset shutdown stop_spi watchdog watchdog_on active
    continuous standby_scan single_scan scan_done deferred_latch voltage_latch
    cell channel_select block block_select aux aux_select
    pull_up pull_up_supply supply_select fuse_address fuse_data
    balance_select balance_power balance_on balance_status wire_test wire_load bottom_wire_load
    shunt current_on current_done current_latch
    window_mean window_on both_converters window_done window_latch
    full_range overcurrent_now
    charge_fet discharge_fet charge_fet_status discharge_fet_status
    fet_power fet_cutoff fet_hold fet_release cut_both_fets
    output output_status output_on_alarm outputs_follow_alarm
}

pub struct VoltageWatch {
    pub name: &'static str,
    pub fault: FaultBits,
    pub limit: Role,
    pub mask: Role,
    pub now: Role,
    pub hysteresis: Role,
    pub delay: Role,
}

impl VoltageWatch {
    fn new(layout: &Layout, name: &'static str) -> Self {
        let [limit, mask, now, hysteresis, delay] = ["limit", "mask", "now", "hysteresis", "delay"]
            .map(|part| layout.role(&format!("{name}_{part}")));
        Self { name, fault: layout.fault(name), limit, mask, now, hysteresis, delay }
    }
}

pub struct CurrentWatch {
    pub fault: FaultBits,
    pub limit: Role,
    pub delay: Role,
    pub detect: Role,
}

impl CurrentWatch {
    fn new(layout: &Layout, prefix: &str, fault: &str) -> Self {
        let [limit, delay, detect] =
            ["limit", "delay", "detect"].map(|part| layout.role(&format!("{prefix}_{part}")));
        Self { fault: layout.fault(fault), limit, delay, detect }
    }
}

/// In microseconds.
pub struct Times {
    pub wake: u64,
    pub resume: u64,
    pub reset: u64,
    pub standby: u64,
    pub scan: u64,
    pub standby_scan: u64,
    pub settling: u64,
    pub watchdog: u64,
    pub window: u64,
    pub window_latch: u64,
}

impl Times {
    pub fn new(layout: &Layout) -> Self {
        // A timer that starts itself again needs a length.
        let period = |name| layout.time(name).max(1);
        Self {
            wake: layout.time("wake_time"),
            resume: layout.time("resume_time"),
            standby: layout.time("standby_time"),
            reset: layout.time("reset_time"),
            scan: period("conversion_time"),
            standby_scan: period("standby_scan_time"),
            settling: layout.time("settling_time"),
            watchdog: period("watchdog_time"),
            window: layout.time("window_time"),
            window_latch: layout.time("window_latch_time"),
        }
    }
}
