//! Access by the register types of `bms-regs`.

use super::{
    super::{Outcome, Transport, family::Protocol, flavor},
    Bus, Repeat, UNREAD, Verdict,
};
use crate::{Chip, Node, Refusal, addresses::Addresses};
use bms_regs::{ClearedByRead, Modifiable, OutOfRange, Readable, Reg, Register, Writable};

#[flavor(AFIT)]
impl<C: Chip, T: Transport, const N: usize> Bus<C, T, N> {
    /// Reads a register.
    #[inline(always)]
    pub async fn read<R>(&mut self, node: Node, register: Reg<R>) -> Outcome<R, T>
    where
        R: Readable<Chip = C::Registers, Word = u16>,
    {
        self.fetch_one(node, register.address(), Repeat::Safe).await.map(R::from_word)
    }

    /// Reads a register whose value the read uses up. It never retries.
    ///
    /// Flags that are taken here do not reach `Monitor::faults`.
    ///
    /// # Errors
    ///
    /// After [`DataLost`](crate::Error::DataLost) or [`Transport`](crate::Error::Transport), take
    /// the value as lost.
    #[inline(always)]
    pub async fn take<R>(&mut self, node: Node, register: Reg<R>) -> Outcome<R, T>
    where
        R: ClearedByRead<Chip = C::Registers, Word = u16>,
    {
        self.fetch_one(node, register.address(), Repeat::Never).await.map(R::from_word)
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
        self.fetch_array(node, registers, Repeat::Never).await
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
    #[inline(always)]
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
    #[inline(always)]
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
    #[inline(always)]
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
    #[inline(always)]
    pub async fn broadcast<R>(&mut self, register: Reg<R>, value: R::Write) -> Outcome<(), T>
    where
        R: Writable<Chip = C::Registers, Word = u16>,
    {
        let (address, word) = (register.address(), R::encode(value));
        if self.chip.is_hazardous(address, word) {
            return Err(Refusal::Hazard.into());
        }
        self.store_all(address, word, self.confirmed::<R>(), self.repeat_of_write(address, word))
            .await
    }

    /// Where nothing acknowledges a write, even bits that the chip can change must read back.
    #[inline(always)]
    fn confirmed<R: Writable<Word = u16>>(&self) -> u16 {
        R::CONFIRMED | if self.acknowledges_writes() { 0 } else { R::VOLATILE as u16 }
    }

    /// Whether the chip answers each write. If not, only a read-back shows that one has arrived.
    #[inline(always)]
    pub fn acknowledges_writes(&self) -> bool {
        C::Family::acknowledges_writes(<T::Wire as bms_regs::wire::Wire>::IS_SPI)
    }

    pub(in super::super) async fn fetch_one(
        &mut self,
        node: Node,
        address: u16,
        repeat: Repeat,
    ) -> Outcome<u16, T> {
        let mut word = 0;
        self.fetch(node, Addresses::from(address), core::slice::from_mut(&mut word), repeat)
            .await?;
        Ok(word)
    }

    /// One word a device, from a register that a read leaves alone.
    pub(in super::super) async fn fetch_all(
        &mut self,
        address: u16,
        words: &mut [u16; N],
    ) -> Outcome<(), T> {
        self.check_node(Node::FIRST)?;
        let words = words.get_mut(..self.devices.into()).unwrap_or_default();
        let mut failures = 0;
        loop {
            let outcome = C::Family::read_all(self, address, words).await;
            if let Verdict::Done = self.judge(outcome, Repeat::Safe, &mut failures).await? {
                return Ok(());
            }
        }
    }

    #[inline(always)]
    async fn fetch_array<R: Register<Word = u16>, const K: usize>(
        &mut self,
        node: Node,
        registers: [Reg<R>; K],
        repeat: Repeat,
    ) -> Outcome<[R; K], T> {
        let mut words = [UNREAD; K];
        self.fetch(node, Addresses::List(&registers.map(Reg::address)), &mut words, repeat).await?;
        Ok(words.map(R::from_word))
    }
}
