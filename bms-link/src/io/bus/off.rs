//! Reaching a chain in an unknown state, without resetting it.

use super::{
    super::{Outcome, Transport, family::Protocol, flavor},
    Bus, Repeat, Tries,
};
use crate::{Chip, Node, addresses::Addresses, roles::Roles};
use bms_regs::plumbing::Role;

#[flavor(AFIT)]
impl<C: Chip, T: Transport, const N: usize> Bus<C, T, N> {
    /// Sends 0 for a role's bits to every device, whatever comes back and whatever fails.
    pub(in super::super) async fn shout_off(&mut self, role: Role) {
        let chip = self.chip;
        for field in chip.role(role).iter() {
            let lock = chip.field(Role::Lock).ok().filter(|_| chip.is_locked(field.address));
            if let Some(key) = lock {
                _ = C::Family::broadcast(self, key.address, key.apply(key.fresh())).await;
            }
            for field in [Some(field), lock].into_iter().flatten() {
                _ = C::Family::broadcast(self, field.address, field.put(field.fresh(), 0)).await;
            }
        }
    }

    /// Like `shout_off`, and once more for devices that sleep or lie behind one without a number.
    pub(in super::super) async fn force_off(&mut self, role: Role) {
        self.shout_off(role).await;
        // The longest chain has no number to spare, so it lends one only if it must.
        let last = Node(self.devices);
        let is_whole = N >= C::Family::MAX_NODE.into()
            && last.0 == C::Family::MAX_NODE.max(2)
            && self.hear_from(last).await.is_ok();
        if !is_whole {
            self.has_lent = true;
            _ = C::Family::open_chain(self).await;
        }
        self.shout_off(role).await;
        if !is_whole {
            _ = C::Family::close_chain(self).await;
        }
    }

    /// Reads the register that names a device, numbered or not as far as the bus knows.
    pub(in super::super) async fn hear_from(&mut self, node: Node) -> Outcome<u16, T> {
        let address = Addresses::from(self.chip.field(C::Family::NAME)?.address);
        let (mut tries, mut word) = (Tries::of_read(Repeat::Safe), 0);
        loop {
            let mut outcome =
                C::Family::read(self, node, address, core::slice::from_mut(&mut word)).await;
            if !self.goes_again(&mut outcome, &mut tries).await {
                return outcome.map(|()| word);
            }
        }
    }
}
