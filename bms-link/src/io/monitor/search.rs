//! Finds the devices of a chain without resetting any, and numbers those that have no number.
//!
//! Only the nearest device without a number hears what is sent to no number. So a number is given
//! only while all before it answer, nobody answers to it, and such a device is proved to be there.

use super::super::bus::{Protocol, Tries};
use super::super::driver::TakingOver;
use super::super::{Outcome, Transport, flavor};
use super::{Abilities, Monitor};
use crate::{Cause, Chip, Error, Node, pack::Mark, plan::Plan};
use bms_regs::wire::Wire;

/// How often a device without a number must answer, each time between two silences of the number.
const WITNESSES: u8 = 3;
/// A device that still holds the spare number after that many ends the search.
const MOST_SILENCES: u8 = 8;

pub(super) enum Found {
    Numbered,
    Unnumbered,
    Nothing,
}

#[flavor(AFIT)]
impl<C: Chip, T: Transport, const N: usize> Monitor<C, T, N> {
    /// Looks for the device at `node`, once all before it on its side have answered.
    pub(super) async fn find(&mut self, node: Node, powers: bool) -> Outcome<Found, T> {
        let (mut silences, mut witnessed, mut missed) = (0, 0, 0);
        let spare = Node(C::Family::MAX_NODE);
        let has_spare = self.driver.bus.devices < spare.0;
        loop {
            if self.hear(node).await?.is_some() {
                return Ok(Found::Numbered);
            }
            silences += 1;
            match silences {
                // An awake chip may count a wake-up as an error, so the first silence is not trusted.
                1 => {}
                2 => self.driver.family().rouse(powers).await?,
                _ if witnessed == WITNESSES => return Ok(Found::Unnumbered),
                _ if missed == 2 => return Ok(Found::Nothing),
                // An order to stop may have lent it the spare number, under which it passes frames on.
                _ if has_spare && self.hear(spare).await?.is_some() => {
                    if silences > MOST_SILENCES {
                        return Err(Cause::WrongNode.at(node));
                    }
                    let take_back =
                        |plan: &mut Plan<C>| C::Family::close_chain(plan, T::Wire::IS_SPI);
                    self.driver.bus.shout(&take_back).await?;
                    self.driver.family().rouse(powers).await?;
                    witnessed = 0;
                }
                _ => {
                    self.driver.bus.aim(node);
                    match self.driver.family().hears_unnumbered().await {
                        Ok(true) => witnessed += 1,
                        Ok(false) | Err(Error::Link { .. }) => missed += 1,
                        Err(error) => return Err(error),
                    }
                }
            }
        }
    }

    /// Gives `node` to the device that `find` has found without a number.
    pub(super) async fn name(&mut self, node: Node) -> Outcome<(), T> {
        let Some(naming) = self.driver.family().naming(node) else { return Ok(()) };
        let from_far = node.0 > self.driver.bus.split();
        let (below, above) = (Node(node.0 - 1), Node(node.0 + 1));
        let (previous, next) = if from_far { (above, below) } else { (below, above) };
        for later in self.beyond(node, from_far) {
            let may_be_astray = later == next || self.driver.pack.devices[later].is(Mark::Unproved);
            if may_be_astray && self.hear_on_side(later, node).await? {
                // Frames pass this place, so its device holds some other number.
                return self.take_numbers_back(node, from_far).await;
            }
        }
        // Had one before it reset meanwhile, that one would have passed for it.
        if previous.index() < self.driver.bus.devices.into() && self.hear(previous).await?.is_none()
        {
            return Err(Error::Reset { node: previous });
        }
        self.driver.bus.aim(node);
        self.driver.bus.shout(&move |plan| plan.tell(Node::UNNUMBERED, naming)).await?;
        match self.hear(node).await? {
            Some(word) if (word ^ naming.word) & naming.confirm == 0 => {}
            _ => return Err(Cause::Unconfirmed.at(node)),
        }
        // Had one before it lost its number just then, that one would have taken this.
        for earlier in self.beyond(node, !from_far) {
            if let Err(error) = self.driver.family().feed_one(earlier).await {
                self.unname(node).await?;
                return Err(error);
            }
        }
        self.driver.family().feed_one(node).await
    }

    pub(super) async fn unname(&mut self, node: Node) -> Outcome<(), T> {
        self.driver.bus.shout(&move |plan| Abilities::<C, T, N>::unname(plan, node)).await
    }

    /// The nodes that lie behind `node`, as seen from one end of the chain.
    fn beyond(&self, node: Node, from_far: bool) -> impl Iterator<Item = Node> + use<C, T, N> {
        self.driver.bus.nodes().filter(move |&it| if from_far { it < node } else { it > node })
    }

    /// Resets the devices beyond `node` that this monitor is not serving.
    async fn take_numbers_back(&mut self, node: Node, from_far: bool) -> Outcome<(), T> {
        for later in self.beyond(node, from_far) {
            let device = &mut self.driver.pack.devices[later];
            if device.is(Mark::Unproved) {
                device.mark(Mark::Lost);
                self.unname(later).await?;
            }
        }
        Err(Cause::WrongNode.at(node))
    }

    /// Whether `node` answers at the end of a ring that `side` is asked from.
    async fn hear_on_side(&mut self, node: Node, side: Node) -> Outcome<bool, T> {
        let split = self.driver.bus.split();
        if (node.0 > split) != (side.0 > split) {
            self.driver.bus.set_split(if side.0 > split { node.0 - 1 } else { node.0 });
        }
        let heard = self.hear(node).await;
        self.driver.bus.set_split(split);
        heard.map(|word| word.is_some())
    }

    /// The register of a device's number, or `None` for silence. A damaged reply is neither.
    async fn hear(&mut self, node: Node) -> Outcome<Option<u16>, T> {
        let mut tries = Tries::SAFE;
        loop {
            match self.driver.bus.hear(node).await {
                Ok(word) => return Ok(word),
                Err(error) => _ = self.driver.bus.again(&mut tries, Err(error)).await?,
            }
        }
    }
}
