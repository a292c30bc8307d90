//! Resetting and numbering a chain, from whatever state it is in.
//!
//! A device without a number passes nothing on, so a reset reaches only as far as the first such
//! device, and numbered ones may hide behind it. Each pass therefore resets what it can reach, and
//! numbers what it then finds, which opens the way for the next reset. Once a pass has numbered the
//! whole chain, the reset of the next one reaches every device.

use super::super::super::{Outcome, Transport, bus::Repeat, bus::Verdict, flavor};
use super::line::{Line, unanswered};
use crate::{Cause, Chip, Error, Node, frame::iso_uart::BROADCAST, roles::Roles};
use bms_regs::plumbing::{Param, Role};

#[flavor(AFIT)]
impl<C: Chip, T: Transport, const N: usize> Line<'_, C, T, N> {
    pub async fn enumerate(&mut self, count: u8) -> Outcome<(), T> {
        let (mut failures, mut farthest, mut all_in_reach) = (0, Node::UNNUMBERED, false);
        loop {
            let mut node = Node::FIRST;
            match self.pass(count, &mut node).await {
                Ok(()) if all_in_reach => return Ok(()),
                Ok(()) => all_in_reach = true,
                Err(Error::Link { cause, .. }) => {
                    all_in_reach = false;
                    if node > farthest {
                        farthest = node;
                    } else if self
                        .0
                        .judge(Err(cause.at(node)), Repeat::Safe, &mut failures)
                        .await
                        .is_err()
                    {
                        return Err(Error::NotEnumerated { node, cause });
                    }
                }
                Err(other) => return Err(other),
            }
        }
    }

    /// Whether the far end is out of reach because a device has lost its number.
    pub async fn has_unnumbered(&mut self) -> bool {
        self.ping(Node(self.0.devices)).await.is_err()
            && self.wake().await.is_ok()
            && self.ping(Node::UNNUMBERED).await.is_ok()
    }

    /// Broadcasts a command that may take a device off the line before it replies.
    #[inline(always)]
    pub async fn command(&mut self, role: Role) -> Outcome<(), T> {
        let command = self.0.chip.field(role)?;
        self.write(BROADCAST, command.address, command.apply(command.fresh())).await
    }

    /// Keeps the devices that have a number awake during a start-up over a slow transport.
    pub async fn feed_in_passing(&mut self, node: Node) -> Outcome<(), T> {
        if !node.number().is_multiple_of(8) {
            return Ok(());
        }
        let watchdog = self.0.chip.field(Role::Watchdog)?;
        unanswered(self.write(BROADCAST, watchdog.address, watchdog.fresh() | watchdog.mask).await)
    }

    /// Leaves in `reached` the node that it was working on.
    async fn pass(&mut self, count: u8, reached: &mut Node) -> Outcome<(), T> {
        let chip = self.0.chip;
        let (id, last) = (chip.field(Role::NodeId)?, chip.field(Role::FinalNode)?);
        unanswered(self.command(Role::Reset).await)?;
        self.0.wait(Param::ResetTime).await;
        // Had the reset been lost, devices past the end of the chain would take the numbers again.
        match self.ping(Node::FIRST).await {
            Ok(_) => return Err(Cause::Unconfirmed.at(Node::FIRST)),
            Err(error) => unanswered(Err(error))?,
        }
        for node in Node::up_to(count) {
            *reached = node;
            self.feed_in_passing(node).await?;
            self.wake().await?;
            self.hear_from(Node::UNNUMBERED).await?;
            let word = id.put(id.fresh(), node.number().into());
            let word = if node.number() == count { last.apply(word) } else { word };
            // Never repeated: if the first write took, a second would reach the next device.
            unanswered(self.write(Node::UNNUMBERED.number(), id.address, word).await)?;
            if (self.hear_from(node).await? ^ word) & (id.mask | last.mask) != 0 {
                return Err(Cause::Unconfirmed.at(node));
            }
        }
        Ok(())
    }

    async fn hear_from(&mut self, node: Node) -> Outcome<u16, T> {
        let (mut failures, mut word) = (0, 0);
        loop {
            let outcome = self.ping(node).await.map(|held| word = held);
            if let Verdict::Done = self.0.judge(outcome, Repeat::Safe, &mut failures).await? {
                return Ok(word);
            }
        }
    }
}
