//! Summary flags, whose clearing resets others, and the round robin's test for broken wires.

use super::super::super::{Outcome, Transport, bus::Repeat, flavor};
use super::{Pack, line::Line};
use crate::{Cause, Chip, Error, FaultSet, Faults, Node, Refusal, open_wire, roles::Roles};
use bms_regs::plumbing::{Ability, Field, Param, Role};
use bms_regs::{Fault, Microvolts, Rounding};

/// The faults under `thermistor_summary`.
const THERMISTOR_FAULTS: [Fault; 3] =
    [Fault::Overtemperature, Fault::Undertemperature, Fault::Sensor];

/// The codes of the most and the least drop of a sound wire.
#[inline(always)]
pub(super) fn drop_limits(chip: impl Chip, test: &open_wire::Test) -> Result<[u16; 2], Refusal> {
    let encode = |role, drop: Microvolts| {
        chip.encode(role, drop.0.into(), Rounding::Nearest).ok_or(Refusal::Limit)
    };
    let most = encode(Role::OpenLoadMax, test.threshold)?;
    let least = encode(Role::OpenLoadMin, test.least_drop)?;
    // This also refuses two zeros, which would turn the test off and pass every wire.
    if least.1 < most.1 { Ok([most.0, least.0]) } else { Err(Refusal::Limit) }
}

#[flavor(AFIT)]
impl<C: Chip<Family = super::IsoUart>, T: Transport, const N: usize> Pack<'_, C, T, N> {
    /// Flags outlive sleep, and nobody could read them meanwhile. Whatever is wrong with the chain,
    /// the start-up that follows will say.
    pub async fn save_faults(&mut self, count: u8) -> Outcome<(), T> {
        let outcome = self.read_after_sleep(count).await;
        self.0.bus.forget_chain();
        outcome.or_else(
            |error| if matches!(error, Error::Transport { .. }) { Err(error) } else { Ok(()) },
        )
    }

    async fn read_after_sleep(&mut self, count: u8) -> Outcome<(), T> {
        self.0.bus.forget_chain();
        match Line(&mut self.0.bus).ping(Node(count)).await {
            Err(Error::Link { cause: Cause::NoReply, .. })
                if self.0.bus.chip.can(Ability::FaultFlags) => {}
            awake => return awake.map(drop),
        }
        self.0.bus.wake(count).await?;
        for node in self.0.bus.nodes() {
            Line(&mut self.0.bus).feed_in_passing(node).await?;
            // A reset can leave a supply flag by itself.
            let routine = FaultSet::of(&[Fault::Supply, Fault::Notice, Fault::Lost]);
            let saved = self.0.read_faults(node).await?.flags().except(routine);
            self.0.record(node)?.state.saved = saved;
        }
        Ok(())
    }

    /// Names a pending fault as the cause if switches that were told to close have stayed open.
    pub async fn blame_fault(&mut self, node: Node, outcome: Outcome<(), T>) -> Outcome<(), T> {
        let Err(Error::Link { cause: Cause::Unconfirmed, .. }) = outcome else { return outcome };
        Err(if self.has_fault(node).await? {
            Error::Blocked { node }
        } else {
            Cause::Unconfirmed.at(node)
        })
    }

    /// Whether the chip itself holds a fault.
    pub async fn has_fault(&mut self, node: Node) -> Outcome<bool, T> {
        let faults = Faults { implied: FaultSet::NONE, ..self.0.read_faults(node).await? };
        let has_flag = !faults.flags().without(Fault::Notice).is_empty();
        Ok(has_flag || self.thermistor_summary(node, &faults).await?.is_some())
    }

    pub async fn implied_faults(&mut self, node: Node, faults: &Faults<C>) -> Outcome<FaultSet, T> {
        let mut implied = self.0.record(node)?.state.saved;
        let explained = THERMISTOR_FAULTS.iter().any(|&fault| faults.flags().contains(fault));
        if !explained && self.thermistor_summary(node, faults).await?.is_some() {
            implied = implied.with(Fault::Sensor);
        }
        Ok(implied)
    }

    pub async fn clear_faults(
        &mut self,
        node: Node,
        faults: &Faults<C>,
        named: FaultSet,
    ) -> Outcome<(), T> {
        let (chip, pending) = (self.0.bus.chip, faults.flags());
        let stays = |fault| pending.contains(fault) && !named.contains(fault);
        let mut clearable = *faults;
        if pending.iter().any(stays) {
            let map = chip.faults();
            for (word, rules) in clearable.words.iter_mut().zip(map.registers) {
                if chip.role(Role::Summary).iter().any(|one| one.address == rules.register.address)
                {
                    *word = rules.inverted;
                }
            }
        }
        self.0.clear_flags(node, &clearable, named).await?;
        let state = &mut self.0.record(node)?.state;
        state.saved = state.saved.except(named);

        if THERMISTOR_FAULTS.into_iter().any(stays) {
            return Ok(());
        }
        let Some(summary) = self.thermistor_summary(node, faults).await? else { return Ok(()) };
        if !named.contains(Fault::Sensor) {
            for flag in chip.role(Role::ThermistorTestFailed).iter() {
                if self.0.bus.get(node, flag).await? & flag.mask != 0 {
                    return Ok(());
                }
            }
        }
        self.clear(node, summary).await
    }

    pub async fn find_open_wires(&mut self, node: Node, test: &open_wire::Test) -> Outcome<u32, T> {
        let chip = self.0.bus.chip;
        let (most, least) = (chip.field(Role::OpenLoadMax)?, chip.field(Role::OpenLoadMin)?);
        let old_most = most.get(self.0.bus.get(node, most).await?);
        let old_least = least.get(self.0.bus.get(node, least).await?);
        self.0.record(node)?.state.drop_limits = Some([old_most, old_least]);
        let [most_code, least_code] = drop_limits(chip, test)?;
        self.0.bus.update(node, most, most.put(0, most_code)).await?;
        self.0.bus.update(node, least, least.put(0, least_code)).await?;

        // An old flag must not decide this test, and must not vanish through it.
        for part in chip.role(Role::OpenLoad).iter() {
            if self.0.bus.get(node, part).await? & part.mask != 0 {
                let state = &mut self.0.record(node)?.state;
                state.saved = state.saved.with(Fault::OpenWire);
                self.clear(node, part).await?;
            }
        }
        self.0.wait_alive(test.settling_us()?.max(chip.number(Param::OpenWireTime))).await?;
        self.0.bus.get_channels(node, Role::OpenLoad).await
    }

    /// Puts back the limits that a test of the wires has replaced.
    pub async fn end_wire_test(&mut self, node: Node) -> Outcome<(), T> {
        if let Some([most, least]) = self.0.record(node)?.state.drop_limits {
            self.0.bus.set_each(node, Role::OpenLoadMin, 1, Some(least)).await?;
            self.0.bus.set_each(node, Role::OpenLoadMax, 1, Some(most)).await?;
            self.0.record(node)?.state.drop_limits = None;
        }
        Ok(())
    }

    /// The flag, if it is raised. The word in `faults` is preferred, since it was read along with
    /// the details.
    async fn thermistor_summary(
        &mut self,
        node: Node,
        faults: &Faults<C>,
    ) -> Outcome<Option<Field>, T> {
        let Ok(summary) = self.0.bus.chip.field(Role::ThermistorSummary) else { return Ok(None) };
        let known = faults.words().find(|&(address, _)| address == summary.address);
        let word = match known {
            Some((_, word)) => word,
            None => self.0.bus.get(node, summary).await?,
        };
        Ok((word & summary.mask != 0).then_some(summary))
    }

    async fn clear(&mut self, node: Node, flags: Field) -> Outcome<(), T> {
        let held = if flags.keep == 0 { 0 } else { self.0.bus.get(node, flags).await? };
        let word = flags.unchanged(held) ^ flags.mask;
        self.0.bus.store(node, flags.address, word, flags.confirm, Repeat::Never).await
    }
}
