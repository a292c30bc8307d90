//! Choosing the inputs, and running the converters.

use super::{
    super::{
        super::bus::{Repeat, Tries},
        Bus, Monitor, Outcome, Transport, flavor,
    },
    balance::withdraw,
    check_awake, exchange, keep_fed, measure,
};
use crate::{Chip, Error, Node, roles::Roles};
use bms_regs::{
    family::Tpl3,
    plumbing::{Field, Role},
    wire::Wire,
};

#[flavor(AFIT)]
pub(super) async fn configure<C: Chip<Family = Tpl3>, T: Transport, const N: usize>(
    monitor: &mut Monitor<C, T, N>,
    has_pin: bool,
) -> Outcome<(), T> {
    let chip = monitor.bus.chip;
    for field in chip.role(Role::Setup).iter() {
        let word = field.apply(field.fresh());
        monitor.bus.store_all(field.address, word, field.confirm, Repeat::Safe).await?;
    }
    for node in monitor.bus.nodes() {
        let connected = monitor.record(node)?.connected;
        let bus = &mut monitor.bus;
        keep_fed(bus).await?;
        for field in chip.role(Role::Calibration).iter() {
            if !field.holds(bus.get(node, field).await?) {
                return Err(Error::WrongChip { node });
            }
        }
        if !T::Wire::IS_SPI && node.number() == bus.devices {
            bus.apply(node, Role::ChainEnd).await?;
        }
        bus.set_channels(node, Role::SecondaryCellEnable, connected).await?;
        bus.set_channels(node, Role::LimitEnable, connected).await?;
        bus.set_channels(node, Role::SwitchMonitor, connected).await?;
        bus.apply(node, Role::AuxEnable).await?;
        start_converters(bus, node, inputs(chip, connected, monitor.thermistors, has_pin)).await?;
    }
    measure::prime(monitor).await
}

/// The fields that choose the inputs which the limits and the pin rest on, each with its value.
#[inline(always)]
fn inputs<C: Chip>(
    chip: C,
    connected: u32,
    thermistors: u8,
    has_pin: bool,
) -> impl Fn(u8) -> Option<Field> {
    move |mut index| {
        let roles = [
            (Role::CellEnable, u8::MAX),
            (Role::ThermistorReference, thermistors),
            (Role::ThermistorEnable, thermistors),
            (Role::FaultPinInput, if has_pin { u8::MAX } else { 0 }),
        ];
        for (role, most) in roles {
            let members = chip.role(role);
            let Some(later) = index.checked_sub(members.count().min(most)) else {
                let field = members.get(index)?;
                let value = if role == Role::CellEnable {
                    field.put_channels(0, connected)
                } else {
                    field.value
                };
                return Some(Field { value, ..field });
            };
            index = later;
        }
        None
    }
}

/// Sets those inputs right if something has changed them. That takes a stop of the converters.
#[flavor(AFIT)]
pub(super) async fn mend_inputs<C: Chip<Family = Tpl3>, T: Transport, const N: usize>(
    monitor: &mut Monitor<C, T, N>,
    node: Node,
    has_pin: bool,
) -> Outcome<(), T> {
    let connected = monitor.record(node)?.connected;
    let inputs = inputs(monitor.bus.chip, connected, monitor.thermistors, has_pin);
    for field in (0..u8::MAX).map_while(&inputs) {
        if !field.holds(monitor.bus.get(node, field).await?) {
            check_awake(&mut monitor.bus, node).await?;
            monitor.record(node)?.state.count = measure::Count::Unknown;
            withdraw(&mut monitor.bus, node, Role::MeasureEnable).await?;
            return start_converters(&mut monitor.bus, node, &inputs).await;
        }
    }
    Ok(())
}

/// An enable that changes while the converters run gives undefined results, so those go first.
#[flavor(AFIT)]
async fn start_converters<C: Chip, T: Transport, const N: usize>(
    bus: &mut Bus<C, T, N>,
    node: Node,
    inputs: impl Fn(u8) -> Option<Field>,
) -> Outcome<(), T> {
    for field in (0..u8::MAX).map_while(inputs) {
        bus.update(node, field, field.value).await?;
    }
    match bus.chip.field(Role::MeasureStart) {
        Ok(start) => {
            let mut tries = Tries::of_write(Repeat::Safe);
            loop {
                let mut outcome = try_start(bus, node, start).await;
                if !bus.goes_again(&mut outcome, &mut tries).await {
                    break outcome?;
                }
            }
        }
        Err(_) => bus.apply(node, Role::MeasureEnable).await?,
    }
    // Had it slept on the way, it would now measure with a part of its settings.
    let never_slept = bus.chip.field(Role::NeverSlept)?;
    if never_slept.holds(bus.get(node, never_slept).await?) {
        Ok(())
    } else {
        Err(Error::Reset { node })
    }
}

#[flavor(AFIT)]
async fn try_start<C: Chip, T: Transport, const N: usize>(
    bus: &mut Bus<C, T, N>,
    node: Node,
    start: Field,
) -> Outcome<(), T> {
    let chip = bus.chip;
    exchange::send(bus, node, start.address, start.apply(start.fresh())).await?;
    for enable in chip.role(Role::MeasureEnable).iter() {
        bus.read_back(node, enable.address, enable.value, enable.mask).await?;
    }
    Ok(())
}
