//! Summary flags, whose clearing resets others, and the round robin's test for broken wires.

use super::super::super::{Outcome, Transport, bus::Repeat, flavor};
use super::Pack;
use crate::{Chip, FaultSet, Faults, Node, Refusal, open_wire, roles::Roles};
use bms_regs::plumbing::{Field, Param, Role};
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
    pub async fn implied_faults(&mut self, node: Node, faults: &Faults<C>) -> Outcome<FaultSet, T> {
        let mut implied = FaultSet::NONE;
        if self.0.record(node)?.state.had_open_wire {
            implied = implied.with(Fault::OpenWire);
        }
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
        self.0.record(node)?.state.had_open_wire &= !named.contains(Fault::OpenWire);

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
                self.0.record(node)?.state.had_open_wire = true;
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
