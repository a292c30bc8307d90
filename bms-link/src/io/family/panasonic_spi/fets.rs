//! The charge and discharge FETs.

use super::{
    super::{
        super::{Outcome, Transport, flavor},
        Protocol,
    },
    Driver, NODE, protocol,
};
use crate::{Chip, Error, Refusal, Switches, roles::Roles};
use bms_regs::{
    family::PanasonicSpi,
    plumbing::{Field, Role},
};

const OPEN: Switches = Switches { charge: false, discharge: false };
const CLOSED: Switches = Switches { charge: true, discharge: true };

#[flavor(AFIT)]
impl<C: Chip<Family = PanasonicSpi>, T: Transport, const N: usize> Driver<'_, C, T, N> {
    pub(super) async fn set_switches(&mut self, wanted: Switches) -> Outcome<(), T> {
        let is_started = self.0.is_started();
        if !is_started && wanted == CLOSED {
            return Err(Refusal::NotStarted.into());
        }
        let before = if is_started { self.0.state.closed } else { CLOSED };
        let opens = wanted == OPEN
            || before.charge && !wanted.charge
            || before.discharge && !wanted.discharge;
        let outcome =
            if is_started { self.switch_fets(wanted).await } else { self.only_open(wanted).await };
        match outcome {
            Ok(()) | Err(Error::Refused(_)) => return outcome,
            // A chip that has reset guards nothing.
            Err(Error::Reset { .. }) => {}
            Err(_) if opens => {}
            Err(_) => return outcome,
        }
        // Without a reply the other FET's state is unknown, so both open. The first error is the
        // one to report.
        self.shout_open().await?;
        _ = PanasonicSpi::open_chain(&mut self.0.bus).await;
        self.shout_open().await?;
        outcome
    }

    pub(super) async fn read_switches(&mut self) -> Outcome<Switches, T> {
        self.read_fets(Role::ChargeFetStatus, Role::DischargeFetStatus).await
    }

    #[inline(always)]
    pub(super) async fn read_fets(
        &mut self,
        charge: Role,
        discharge: Role,
    ) -> Outcome<Switches, T> {
        let (charge, discharge) =
            (self.0.bus.chip.field(charge)?, self.0.bus.chip.field(discharge)?);
        let word = self.0.bus.get(NODE, charge).await?;
        let shared = charge.address == discharge.address;
        let other = if shared { word } else { self.0.bus.get(NODE, discharge).await? };
        Ok(Switches { charge: charge.get(word) != 0, discharge: discharge.get(other) != 0 })
    }

    async fn switch_fets(&mut self, wanted: Switches) -> Outcome<(), T> {
        // A chip that has reset must not get to close a FET.
        if wanted != OPEN {
            self.check_configured().await?;
        }
        let closed = &mut self.0.state.closed;
        (closed.charge, closed.discharge) =
            (closed.charge | wanted.charge, closed.discharge | wanted.discharge);
        let chip = self.0.bus.chip;
        let (charge, discharge) = (chip.field(Role::ChargeFet)?, chip.field(Role::DischargeFet)?);
        let charge_bits = charge.put(0, wanted.charge.into());
        let discharge_bits = discharge.put(0, wanted.discharge.into());
        if charge.address == discharge.address {
            let both = Field { mask: charge.mask | discharge.mask, ..charge };
            self.set(both, charge_bits | discharge_bits).await?;
        } else {
            self.set(charge, charge_bits).await?;
            self.set(discharge, discharge_bits).await?;
        }
        self.0.state.closed = wanted;
        self.check_configured().await
    }

    /// For a chip that this monitor has not set up.
    async fn only_open(&mut self, wanted: Switches) -> Outcome<(), T> {
        for (role, stays) in
            [(Role::ChargeFet, wanted.charge), (Role::DischargeFet, wanted.discharge)]
        {
            if !stays {
                self.set_code(role, 0).await?;
            }
        }
        if wanted == OPEN || self.read_fets(Role::ChargeFet, Role::DischargeFet).await? == wanted {
            Ok(())
        } else {
            Err(Refusal::NotStarted.into())
        }
    }

    /// Opens both with no read, and leaves the scans running.
    async fn shout_open(&mut self) -> Result<(), Refusal> {
        let chip = self.0.bus.chip;
        let fets = [chip.field(Role::ChargeFet)?, chip.field(Role::DischargeFet)?];
        for fet in fets {
            let shared = fets.iter().filter(|other| other.address == fet.address);
            let open = shared.fold(fet.fresh(), |word, other| word & !other.mask);
            let scans = [Role::Continuous, Role::StandbyScan].map(|role| chip.field(role));
            let scans = scans.into_iter().flatten().filter(|scan| scan.address == fet.address);
            let word = scans.fold(open, |word, scan| scan.apply(word));
            _ = protocol::send(&mut self.0.bus, fet.address, word).await;
        }
        Ok(())
    }
}
