//! What a chip's description says, as small typed values.
//!
//! A view names each role and parameter as a literal, so that for a generated chip each of its
//! methods folds to a constant. Call a method where its value is used: one that is passed on or held
//! over an await no longer folds.

/// A method for each role of one field, each role of several, and each number or time.
macro_rules! view {
    (
        fields { $($field:ident: $one:ident,)* }
        roles { $($role:ident: $many:ident,)* }
        numbers { $($number:ident: $param:ident,)* }
    ) => {
        $(#[inline(always)] fn $field(&self) -> Field { self.one(Role::$one) })*
        $(#[inline(always)] fn $role(&self) -> Members<'_> { self.role(Role::$many) })*
        $(#[inline(always)] fn $number(&self) -> u32 { self.number(Param::$param) })*
    };
}

pub mod bcc;
pub mod iso_uart;
pub mod ownership;
pub mod panasonic_spi;
pub mod peripherals;
mod roles;
pub mod rounding;
pub mod self_test;
pub mod settings;
mod steps;
pub mod tpl3;

pub(crate) use roles::Roles;

use crate::{Config, Faults, Reading, plan::Write, settings::Setting};
use bms_regs::plumbing::{Field, Members, Param, Role};
use bms_regs::{Microvolts, Millicelsius, Ppm};

/// The field of a role that a description leaves out. It has no bits, and no plan writes it.
pub const ABSENT: Field = Field {
    address: u16::MAX,
    mask: 0,
    value: 0,
    valid: 0,
    first_channel: 0,
    reset: 0,
    keep: 0,
    idle: 0,
    confirm: 0,
};

/// What means the same in every family.
pub(crate) trait View: Roles {
    view! {
        fields {
            lock: Lock, watchdog: Watchdog, block: Block, die_temperature: DieTemperature,
            version: Version, thermistor_limit: ThermistorLimit,
            thermistor_limit_range: ThermistorLimitRange, die_limit: DieLimit,
            balance_target: BalanceTarget, second_undervoltage_pin: SecondUndervoltagePin,
        }
        roles {
            cell: Cell, aux: Aux, thermistor: Thermistor, shunt: Shunt, part_id: PartId,
            unique_id: UniqueId, balance_status: BalanceStatus, balance_timer: BalanceTimer,
            limit_setup: LimitSetup, overvoltage_limit: OvervoltageLimit,
            undervoltage_limit: UndervoltageLimit, shared_overvoltage: SharedOvervoltage,
            shared_undervoltage: SharedUndervoltage, full_range: FullRange, hot_limit: HotLimit,
            cold_limit: ColdLimit, hot_flags: HotFlags, cold_flags: ColdFlags,
            absolute_input: AbsoluteInput, quiet_pin: QuietPin, fault_pin_enable: FaultPinEnable,
            pin_mode: PinMode, watchdog_on: WatchdogOn, fet_release: FetRelease, fet_hold: FetHold,
            fet_cutoff: FetCutoff, bus_bar: BusBar, outlast_silence: OutlastSilence,
            wake_on_overvoltage: WakeOnOvervoltage, wake_on_undervoltage: WakeOnUndervoltage,
            wake_on_second_undervoltage: WakeOnSecondUndervoltage, wake_on_hot: WakeOnHot,
            wake_on_cold: WakeOnCold,
        }
        numbers {
            crc_seed: CrcSeed, wake_time: WakeTime, reset_time: ResetTime,
            conversion_time: ConversionTime, settling_time: SettlingTime,
            watchdog_time: WatchdogTime, temperature_time: TemperatureTime, charge_time: ChargeTime,
        }
    }

    /// The switches that end all balancing with no read, in registers that hold no limit.
    #[inline(always)]
    fn balancing_switches(&self) -> Members<'_> {
        match (self.role(Role::BalanceChannel), self.role(Role::BalanceSelect)) {
            (role, _) | (_, role) if role.count() > 0 => role,
            _ => self.role(Role::BalanceSwitch),
        }
    }

    /// Chips that choose channels apart from switching them must not.
    #[inline(always)]
    fn balances_neighbours(&self) -> bool {
        self.role(Role::BalanceSelect).count() == 0
    }

    /// Whether `undervoltage_limit` is the target of balancing, and a second limit protects.
    #[inline(always)]
    fn has_target(&self, config: &Config<'_, Self>) -> bool {
        self.balance_target().mask != 0 && config.asked.has(Setting::BalancingTarget)
    }

    #[inline(always)]
    fn bus_bar_voltage(&self, channel: u8, word: u16) -> Reading<Microvolts> {
        self.reading(Role::BusBar, channel, word).map(|value| Microvolts(value as i32))
    }

    /// Whether the watchdog's field counts down, so that each feed sets its period.
    #[inline(always)]
    fn watchdog_counts_down(&self) -> bool {
        self.watchdog().mask & !self.watchdog().confirm != 0
    }

    /// On a chip that any frame for it keeps awake, but perhaps no other: a write that does nothing.
    #[inline(always)]
    fn feed(&self) -> Write {
        Write::whole(self.one(Role::DeepSleep), self.one(Role::DeepSleep).fresh())
    }

    /// The flags of one register that mean nothing, given all `faults`.
    #[inline(always)]
    fn void_flags(&self, address: u16, faults: &Faults<Self>) -> u16 {
        let (flag, addresses) = (self.one(Role::VoidingFlag), self.faults().addresses);
        let mut is_void = false;
        for (&address, word) in addresses.iter().zip(&faults.words) {
            is_void |= address == flag.address && word & flag.mask != 0;
        }
        let spare_inputs = !u32::from(faults.thermistors);
        bits_at(self.hot_flags(), address, spare_inputs)
            | bits_at(self.cold_flags(), address, spare_inputs)
            | if is_void { bits_at(self.role(Role::VoidFlags), address, u32::MAX) } else { 0 }
    }

    #[inline(always)]
    fn cell_voltage(&self, channel: u8, word: u16) -> Reading<Microvolts> {
        self.reading(Role::Cell, channel, word).map(|value| Microvolts(value as i32))
    }

    /// Like `cell_voltage`, but the top code counts as a voltage.
    #[inline(always)]
    fn unclamped_cell_voltage(&self, channel: u8, word: u16) -> Reading<Microvolts> {
        self.decode(Role::Cell, channel, word).map(|value| Microvolts(value as i32))
    }

    #[inline(always)]
    fn block_voltage(&self, word: u16) -> Reading<Microvolts> {
        self.reading(Role::Block, 0, word).map(|value| Microvolts(value as i32))
    }

    #[inline(always)]
    fn aux_voltage(&self, input: u8, word: u16) -> Reading<Microvolts> {
        self.reading(Role::Aux, input, word).map(|value| Microvolts(value as i32))
    }

    #[inline(always)]
    fn die_celsius(&self, word: u16) -> Reading<Millicelsius> {
        self.reading(Role::DieTemperature, 0, word).map(|value| Millicelsius(value as i32))
    }

    /// The first thermistor's result, in whichever way the chip measures it.
    #[inline(always)]
    fn thermistor_register(&self) -> u16 {
        self.thermistor().get(0).unwrap_or(self.one(Role::ThermistorResistance)).address
    }

    #[inline(always)]
    fn divider_share(&self, input: u8, word: u16) -> Reading<Ppm> {
        self.reading(Role::Thermistor, input, word).map(|share| Ppm(share as i32))
    }

    #[inline(always)]
    fn serial_number(&self, words: &[u16]) -> Option<u64> {
        self.join(Role::UniqueId, words).ok()
    }
}

impl<C: bms_regs::Chip> View for C {}

/// A word with a setting's value, which changes nothing else from how it is after a reset.
#[inline(always)]
pub const fn command(setting: Field) -> Write {
    Write::whole(setting, setting.apply(setting.fresh()))
}

/// Two fields of one register as one.
#[inline(always)]
pub const fn both(first: Field, second: Field) -> Field {
    Field { mask: first.mask | second.mask, value: first.value | second.value, ..first }
}

/// The bits of a role at `address`.
#[inline(always)]
fn all_bits_at(role: Members<'_>, address: u16) -> u16 {
    role.fold(
        0,
        #[inline(always)]
        |mask, _, field| if field.address == address { mask | field.mask } else { mask },
    )
}

/// The bits at `address` of some members of a role of single bits.
#[inline(always)]
fn bits_at(role: Members<'_>, address: u16, members: u32) -> u16 {
    role.fold(
        0,
        #[inline(always)]
        |mask, _, part| {
            if part.address == address { mask | part.put_channels(0, members) } else { mask }
        },
    )
}
