//! The register that holds all of a device's main switches. Its word follows from what the monitor
//! knows, so it is never read first.

use super::*;

/// `word` with the value of a setting, if the chip has that.
#[inline(always)]
pub fn apply(chip: impl Chip, role: Role, word: u16) -> u16 {
    chip.field(role).map_or(word, |field| field.apply(word))
}

/// `word` with 1 or 0 in a field, if the chip has that.
#[inline(always)]
pub fn switch(chip: impl Chip, role: Role, word: u16, on: bool) -> u16 {
    chip.field(role).map_or(word, |field| field.put(word, on.into()))
}

/// The bits of a role that lie at `address`.
#[inline(always)]
pub fn mask_at(chip: impl Chip, role: Role, address: u16) -> u16 {
    chip.field(role).map_or(0, |field| if field.address == address { field.mask } else { 0 })
}

/// The whole register. The switches that the chip can change too are confirmed as well.
#[inline(always)]
pub fn register(chip: impl Chip) -> Result<Field, crate::Refusal> {
    let field = chip.field(Role::SoftReset)?;
    let switches = mask_at(chip, Role::BalanceOn, field.address)
        | mask_at(chip, Role::DiagnosticMode, field.address);
    Ok(Field { confirm: field.confirm | switches, ..field })
}

/// The word of a device that is neither paused nor under test.
#[inline(always)]
pub fn at_rest<C: Chip<Family = Bcc>, T, const N: usize>(
    monitor: &Monitor<C, T, N>,
    node: Node,
    balancing: bool,
) -> u16 {
    let chip = monitor.bus.chip;
    let mut word = apply(chip, Role::DiagnosticSetup, register(chip).map_or(0, Field::fresh));
    if monitor.state.watching {
        word = apply(chip, Role::WatchOn, word);
    }
    word = switch(chip, Role::CurrentOn, word, monitor.has_shunt && node == Node::FIRST);
    switch(chip, Role::BalanceOn, word, balancing)
}

/// Writing the same word twice does no more than writing it once: only a change of the main switch
/// starts the balancing timers.
#[flavor(AFIT)]
#[inline(always)]
pub async fn write<C: Chip, T: Transport, const N: usize>(
    bus: &mut Bus<C, T, N>,
    node: Node,
    word: u16,
) -> Outcome<(), T> {
    let register = register(bus.chip)?;
    bus.store(node, register.address, word, register.confirm, Repeat::Safe).await
}

/// Writes the word at rest, with balancing as it was ordered.
#[flavor(AFIT)]
#[inline(always)]
pub async fn rest<C: Chip<Family = Bcc>, T: Transport, const N: usize>(
    monitor: &mut Monitor<C, T, N>,
    node: Node,
) -> Outcome<(), T> {
    let balancing = monitor.record(node)?.balancing != 0;
    let word = at_rest(monitor, node, balancing);
    write(&mut monitor.bus, node, word).await
}
