//! Access by the register types of `bms-regs`.

use super::super::{Outcome, Transport, flavor};
use super::{Bus, Protocol, Repeat};
use crate::{Chip, Node, Refusal, addresses::Addresses, plan::Write};
use bms_regs::wire::Wire;
use bms_regs::{ClearedByRead, Modifiable, OutOfRange, Readable, Reg, Register, Writable};

#[flavor(AFIT)]
impl<C: Chip, T: Transport, const N: usize> Bus<C, T, N> {
    /// Reads a register.
    #[inline]
    pub async fn read<R>(&mut self, node: Node, register: Reg<R>) -> Outcome<R, T>
    where
        R: Readable<Chip = C::Registers, Word = u16>,
    {
        self.check_node(node)?;
        self.fetch_one(node, register.address(), Some(Repeat::Safe)).await.map(R::from_word)
    }

    /// Reads a register whose value the read uses up. It never retries.
    ///
    /// Flags that are taken here do not reach `Monitor::faults`.
    ///
    /// # Errors
    ///
    /// After [`DataLost`](crate::Error::DataLost) or [`Transport`](crate::Error::Transport), take
    /// the value as lost.
    #[inline]
    pub async fn take<R>(&mut self, node: Node, register: Reg<R>) -> Outcome<R, T>
    where
        R: ClearedByRead<Chip = C::Registers, Word = u16>,
    {
        self.check_node(node)?;
        self.fetch_one(node, register.address(), Some(Repeat::ReadOnce)).await.map(R::from_word)
    }

    /// Reads the members of an array, in bursts where the chip has them.
    #[inline]
    pub async fn read_array<R, const K: usize>(
        &mut self,
        node: Node,
        registers: [Reg<R>; K],
    ) -> Outcome<[R; K], T>
    where
        R: Readable<Chip = C::Registers, Word = u16>,
    {
        self.fetch_array(node, registers, Repeat::Safe).await
    }

    /// Like [`take`](Self::take), for the members of an array.
    #[inline]
    pub async fn take_array<R, const K: usize>(
        &mut self,
        node: Node,
        registers: [Reg<R>; K],
    ) -> Outcome<[R; K], T>
    where
        R: ClearedByRead<Chip = C::Registers, Word = u16>,
    {
        self.fetch_array(node, registers, Repeat::ReadOnce).await
    }

    /// Reads one register of every device, by broadcast where the protocol has that. It yields one
    /// value a node, beginning nearest the host.
    pub async fn read_all<R>(
        &mut self,
        register: Reg<R>,
    ) -> Outcome<impl Iterator<Item = R> + use<R, C, T, N>, T>
    where
        R: Readable<Chip = C::Registers, Word = u16>,
    {
        self.check_node(Node::FIRST)?;
        let mut words = [0; N];
        self.fetch_all(register.address(), &mut words).await?;
        Ok(words.into_iter().take(self.devices.into()).map(R::from_word))
    }

    /// Writes a register, and confirms its settings by reading them back. It unlocks a locked
    /// register, and locks it again.
    ///
    /// # Errors
    ///
    /// [`Refusal::Hazard`] for a value that the description marks as a hazard.
    #[inline]
    pub async fn write<R>(
        &mut self,
        node: Node,
        register: Reg<R>,
        value: R::Write,
    ) -> Outcome<(), T>
    where
        R: Writable<Chip = C::Registers, Word = u16>,
    {
        self.write_word(node, register.address(), R::encode(value), self.confirmed::<R>()).await
    }

    /// Like [`write`](Self::write), also for a value that is a hazard, such as a key that drains
    /// the pack or burns fuses.
    #[inline]
    pub async fn write_hazardous<R>(
        &mut self,
        node: Node,
        register: Reg<R>,
        value: R::Write,
    ) -> Outcome<(), T>
    where
        R: Writable<Chip = C::Registers, Word = u16>,
    {
        self.write_word_hazardous(node, register.address(), R::encode(value), self.confirmed::<R>())
            .await
    }

    /// Reads a register, and writes what `change` makes of it. Flags that `change` does not name
    /// stay pending, and no trigger fires unless it is named.
    #[inline]
    pub async fn modify<R>(
        &mut self,
        node: Node,
        register: Reg<R>,
        change: impl FnOnce(R) -> R::Write,
    ) -> Outcome<(), T>
    where
        R: Modifiable<Chip = C::Registers, Word = u16>,
    {
        let value = change(self.read(node, register).await?);
        self.write(node, register, value).await
    }

    /// Like [`modify`](Self::modify), for builders whose argument can be out of range.
    ///
    /// # Errors
    ///
    /// [`Refusal::Value`] if `change` fails. The register has then been read, but not written.
    #[inline]
    pub async fn try_modify<R>(
        &mut self,
        node: Node,
        register: Reg<R>,
        change: impl FnOnce(R) -> Result<R::Write, OutOfRange>,
    ) -> Outcome<(), T>
    where
        R: Modifiable<Chip = C::Registers, Word = u16>,
    {
        let value = change(self.read(node, register).await?).map_err(|_| Refusal::Value)?;
        self.write(node, register, value).await
    }

    /// Like [`write`](Self::write), to all devices at once. It never makes a hazardous write.
    #[inline]
    pub async fn broadcast<R>(&mut self, register: Reg<R>, value: R::Write) -> Outcome<(), T>
    where
        R: Writable<Chip = C::Registers, Word = u16>,
    {
        let (address, word) = (register.address(), R::encode(value));
        if self.chip.is_hazardous(address, word) {
            return Err(Refusal::Hazard.into());
        }
        self.check_node(Node::FIRST)?;
        let write = Write { address, word, keep: 0, confirm: self.confirmed::<R>() };
        if T::Wire::IS_SPI || self.capacity() == 1 || self.chip.is_locked(address) {
            return self.write_to(Node::ALL, write).await;
        }
        let repeat =
            if self.chip.write_acts(address, word) { Repeat::WriteOnce } else { Repeat::Safe };
        self.write_whole(Node::ALL, write, 0, repeat).await
    }

    /// Where nothing acknowledges a write, even bits that the chip can change must read back.
    #[inline]
    fn confirmed<R: Writable<Word = u16>>(&self) -> u16 {
        R::CONFIRMED | if self.acknowledges_writes() { 0 } else { R::VOLATILE as u16 }
    }

    /// Whether the chip answers each write. If not, only a read-back shows that one has arrived.
    #[inline]
    pub fn acknowledges_writes(&self) -> bool {
        C::Family::acknowledges_writes(T::Wire::IS_SPI)
    }

    #[inline]
    async fn fetch_array<R: Register<Word = u16>, const K: usize>(
        &mut self,
        node: Node,
        registers: [Reg<R>; K],
        repeat: Repeat,
    ) -> Outcome<[R; K], T> {
        self.check_node(node)?;
        let mut words = [0; K];
        self.fetch(node, &Addresses::List(&registers.map(Reg::address)), &mut words, Some(repeat))
            .await?;
        Ok(words.map(R::from_word))
    }
}
