//! The user's own register settings.

use crate::{Node, plan::Write};
use bms_regs::{Chip, Reg, Writable};
use core::{fmt, marker::PhantomData, panic::RefUnwindSafe};

/// Some bits of a register that the monitor has no use for, as part of a [`Config`](crate::Config).
///
/// ```
/// use bms_link::{Cells, Config, Node, RegisterSetting};
/// use bms_regs::mc33772c::{GPIO_CFG2, Mc33772c};
///
/// let own = [RegisterSetting::<Mc33772c>::new(GPIO_CFG2, GPIO_CFG2.reset()).on(Node::FIRST)];
/// let config = Config::new(&[Cells::Count(6)]).registers(&own);
/// # assert!(config.settings(Mc33772c).is_ok());
/// ```
pub struct RegisterSetting<C> {
    pub(crate) write: Write,
    /// One device, or all.
    pub(crate) node: Node,
    chip: PhantomData<fn() -> C>,
}

impl<C> RegisterSetting<C> {
    /// All settings in a register, on every device.
    pub fn new<R>(register: Reg<R>, value: R::Write) -> Self
    where
        C: Chip,
        R: Writable<Chip = C::Registers, Word = u16>,
    {
        Self::from_word(register.address(), R::encode(value), R::CONFIRMED)
    }

    /// The same by address. `settings` are the bits of `word` that read back as they are written.
    pub const fn from_word(address: u16, word: u16, settings: u16) -> Self {
        let write = Write { address, word, keep: 0, confirm: settings };
        Self { write, node: Node::ALL, chip: PhantomData }
    }

    /// Just the bits of `mask`. The register's other settings stay as they are.
    #[must_use]
    pub const fn only(mut self, mask: u16) -> Self {
        self.write.keep |= self.write.confirm & !mask;
        self.write.word &= !self.write.keep;
        self.write.confirm &= mask;
        self
    }

    /// On just this device.
    #[must_use]
    pub const fn on(self, node: Node) -> Self {
        Self { node, ..self }
    }

    const fn cast<D>(self) -> RegisterSetting<D> {
        RegisterSetting { write: self.write, node: self.node, chip: PhantomData }
    }
}

impl<C> Clone for RegisterSetting<C> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<C> Copy for RegisterSetting<C> {}

impl<C> fmt::Debug for RegisterSetting<C> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Write { address, word, confirm, .. } = self.write;
        write!(f, "{address:#06X} = {word:#06X} & {confirm:#06X}")?;
        if self.node == Node::ALL { Ok(()) } else { write!(f, " on {}", self.node) }
    }
}

/// A list of them without its chip's type, which a configuration would else have to outlive.
pub(crate) trait List: Sync + RefUnwindSafe {
    fn at(&self, place: usize) -> Option<RegisterSetting<()>>;
}

// As a method of the trait, this would link the formatter into all firmware that has a list.
impl fmt::Debug for dyn List + '_ {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries((0..usize::MAX).map_while(|place| self.at(place))).finish()
    }
}

impl<C, const K: usize> List for [RegisterSetting<C>; K] {
    fn at(&self, place: usize) -> Option<RegisterSetting<()>> {
        self.get(place).map(|setting| setting.cast())
    }
}

impl List for &[RegisterSetting<()>] {
    fn at(&self, place: usize) -> Option<RegisterSetting<()>> {
        self.get(place).copied()
    }
}
