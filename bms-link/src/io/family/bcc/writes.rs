//! Confirmed writes in a row.

use super::{spi::Pipeline, *};

/// One try at some writes to one device. On SPI each frame fetches the read-back of the one before.
pub struct Writes {
    node: Node,
    pipeline: Pipeline,
}

#[flavor(AFIT)]
impl Writes {
    #[inline(always)]
    pub const fn to(node: Node) -> Self {
        Self { node, pipeline: Pipeline::new() }
    }

    /// The bits of `confirm` are checked by the time that `finish` returns.
    #[inline(always)]
    pub async fn put<C: Chip, T: Transport, const N: usize>(
        &mut self,
        bus: &mut Bus<C, T, N>,
        address: u16,
        word: u16,
        confirm: u16,
    ) -> Outcome<(), T> {
        let node = if T::Wire::IS_SPI { Node::FIRST } else { self.node };
        let request = Frame::request(Command::Write, node.number(), address, word);
        if T::Wire::IS_SPI {
            self.pipeline.step(bus, request, confirm).await
        } else {
            tpl::tell(bus, node, request).await?;
            bus.read_back(node, address, word, confirm).await
        }
    }

    #[inline(always)]
    pub async fn finish<C: Chip, T: Transport, const N: usize>(
        &mut self,
        bus: &mut Bus<C, T, N>,
    ) -> Outcome<(), T> {
        if T::Wire::IS_SPI {
            self.pipeline.step(bus, spi::nop(Node::FIRST), 0).await?;
        }
        Ok(())
    }
}
