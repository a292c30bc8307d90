//! What the model takes from a description.

use crate::chip::{FaultBits, Layout, Role};

macro_rules! roles {
    ($($role:ident)*) => {
        /// Each role under its own name.
        pub(super) struct Map {
            $(pub $role: Role,)*
            /// The faults in which each flag sums up one set of cell bits.
            pub cell_faults: [FaultBits; 3],
        }

        impl Map {
            pub fn new(layout: &Layout) -> Self {
                Self {
                    $($role: layout.role(stringify!($role)),)*
                    cell_faults: ["overvoltage", "undervoltage", "balancing"].map(|name| layout.fault(name)),
                }
            }
        }
    };
}

roles! {
    node_id forwarding_off sleep soft_reset previous_mode silence_response watchdog
    start busy resolution averaging cell block aux thermistor absolute_input die_temperature reference
    watch_period cell_watch overvoltage_limit undervoltage_limit shared_overvoltage shared_undervoltage
    own_overvoltage_limit own_undervoltage_limit hot_limit cold_limit hot_flags cold_flags any_hot any_cold
    balance_on balance_pause balance_channel balance_timer balance_status balance_ended
    diagnostic_mode diagnostic_timeout odd_loads even_loads odd_cell_count
    current_on shunt shunt_saturated shunt_unsteady charge_sum charge_samples charge_reset
    charge_clears_on_read charge_rolls_over charge_overflows any_charge_overflow
    quiet_pin power_on_flag reset_flag idle_flag error_flag error_count error_overflow_flag watchdog_flag
    diagnostic_timeout_flag wake_flag eeprom_flag
    wake_on_overvoltage wake_on_undervoltage wake_on_hot wake_on_cold
    channel_test leak_test leak_polarity path_loads open_path input_test test_level pin_test
    shunt_pull_up open_shunt shunt_grounded shunt_reference shunt_trim
}

macro_rules! params {
    ($($number:ident)*; $($list:ident)*) => {
        /// Each parameter under its own name. Times are in microseconds, and one that is left out is 0.
        pub(super) struct Params {
            $(pub $number: u64,)*
            $(pub $list: Vec<u32>,)*
        }

        impl Params {
            pub fn new(layout: &Layout) -> Self {
                Self {
                    $($number: layout.time(stringify!($number)),)*
                    $($list: layout.list(stringify!($list)).to_vec(),)*
                }
            }
        }
    };
}

params! {
    spi_bit_rate tpl_bit_rate reset_time wake_time wake_pulse_time wake_gap wake_window wake_retry_time
    chain_wake_time response_time frame_time hop_time watchdog_time silence_time idle_time
    conversion_time most_averaging settling_time clamp_code thermistor_clamp_code short_pack_bottom
    current_start_time sample_time divider_microvolts reference_microvolts shunt_range_microvolts
    shutdown_celsius test_switch_time shunt_test_time;
    silence_ignored mode_codes resolution_times zener_range_microvolts shunt_reference_nanovolts
}
