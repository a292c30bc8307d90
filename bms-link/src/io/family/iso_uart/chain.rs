//! Resetting and numbering a chain, from whatever state it is in.
//!
//! A device without a number passes nothing on, so a reset reaches only as far as the first such
//! device, and numbered ones may hide behind it. Each pass therefore resets what it can reach, and
//! numbers what it then finds, which opens the way for the next reset. Once a pass has numbered the
//! whole chain, the reset of the next one reaches every device.

use super::super::super::{Outcome, Transport, bus::Repeat, flavor};
use super::line::Line;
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
        Error::unanswered(
            self.write(BROADCAST, watchdog.address, watchdog.fresh() | watchdog.mask).await,
        )
    }

    /// Leaves in `reached` the node that it was working on.
    async fn pass(&mut self, count: u8, reached: &mut Node) -> Outcome<(), T> {
        Error::unanswered(self.command(Role::Reset).await)?;
        self.0.wait(Param::ResetTime).await;
        // Had the reset been lost, devices past the end of the chain would take the numbers again.
        match self.ping(Node::FIRST).await {
            Ok(_) => return Err(Cause::Unconfirmed.at(Node::FIRST)),
            Err(error) => Error::unanswered(Err(error))?,
        }
        for node in Node::up_to(count) {
            *reached = node;
            self.number(node, count).await?;
        }
        Ok(())
    }

    /// Numbers the devices that have slept, and leaves the others as they are.
    pub async fn renumber(&mut self, count: u8) -> Outcome<(), T> {
        let mut has_slept = false;
        for node in Node::up_to(count) {
            // Silence is slow, and expected behind a device that has slept.
            let heard =
                if has_slept { self.ping(node).await } else { self.0.hear_from(node).await };
            let outcome = match heard {
                Err(Error::Link { cause: Cause::NoReply, .. }) => {
                    has_slept = true;
                    self.number(node, count).await
                }
                heard => heard.map(drop),
            };
            if let Err(Error::Link { cause, .. }) = outcome {
                return Err(Error::NotEnumerated { node, cause });
            }
            outcome?;
        }
        Ok(())
    }

    /// Gives the highest number to each device that has none.
    pub async fn open_chain(&mut self) -> Outcome<(), T> {
        let id = self.0.chip.field(Role::NodeId)?;
        for node in self.0.nodes() {
            self.offer(node, id.put(id.fresh(), (BROADCAST - 1).into())).await?;
        }
        Ok(())
    }

    async fn number(&mut self, node: Node, count: u8) -> Outcome<(), T> {
        let (id, last) = (self.0.chip.field(Role::NodeId)?, self.0.chip.field(Role::FinalNode)?);
        let word = id.put(id.fresh(), node.number().into());
        let word = if node.number() == count { last.apply(word) } else { word };
        self.offer(node, word).await?;
        let held = self.0.hear_from(node).await?;
        if (held ^ word) & (id.mask | last.mask) == 0 {
            Ok(())
        } else {
            Err(Cause::Unconfirmed.at(node))
        }
    }

    /// Wakes the device at `node`, and writes its `node_id`. Whether one without a number answers
    /// is disputed, so nothing rests on that. If the write took, a second would reach the next one.
    async fn offer(&mut self, node: Node, word: u16) -> Outcome<(), T> {
        let address = self.0.chip.field(Role::NodeId)?.address;
        self.feed_in_passing(node).await?;
        self.wake().await?;
        Error::unanswered(self.write(Node::UNNUMBERED.number(), address, word).await)
    }
}
