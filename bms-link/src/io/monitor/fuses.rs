//! A device's factory data, which its chip shows one word at a time.

use super::super::{Outcome, Transport, flavor};
use super::Monitor;
use crate::plan::Write;
use crate::self_test::Mode;
use crate::view::{Roles, peripherals::PeripheralView};
use crate::{Chip, Node, Refusal, cells::lowest_bits};
use bms_regs::{ability, plumbing::Ability};

#[flavor(AFIT)]
impl<C: Chip, T: Transport, const N: usize, S: Mode> Monitor<C, T, N, S> {
    /// Fills `words` with a device's factory data, from the address `first` up, as the chip works with
    /// it: calibration from an EEPROM has taken the place of the factory's.
    ///
    /// # Errors
    ///
    /// [`Refusal::Address`] beyond the last word. After any error, `words` holds nothing of use.
    pub async fn read_fuses(&mut self, node: Node, first: u8, words: &mut [u16]) -> Outcome<(), T>
    where
        C: ability::Fuses,
    {
        self.chip().require(Ability::Fuses)?;
        self.device(node)?;
        if words.len().saturating_add(first.into()) > self.chip().fuse_words() as usize {
            return Err(Refusal::Address.into());
        }
        let mut address = u16::from(first);
        for word in words {
            *word = self.read_fuse(node, address).await?;
            address = address.wrapping_add(1);
        }
        Ok(())
    }

    /// The serial number, on a chip that has it among those words.
    pub(super) async fn read_serial_fuses(&mut self, node: Node) -> Outcome<Option<u64>, T> {
        let (chip, mut serial) = (self.chip(), None::<u64>);
        for &[address, bits] in chip.serial_fuses() {
            let (word, bits) = (self.read_fuse(node, address as u16).await?, bits.min(16));
            let part = u32::from(word) & lowest_bits(bits);
            serial = Some(serial.unwrap_or(0) << bits | u64::from(part));
        }
        Ok(serial)
    }

    async fn read_fuse(&mut self, node: Node, address: u16) -> Outcome<u16, T> {
        let (choice, data) = (self.chip().fuse_choice(), self.chip().fuse_word());
        let write = Write::whole(choice, choice.put(choice.fresh(), address));
        self.driver.bus.send(node, &move |plan| plan.write(write)).await?;
        Ok(data.get(self.driver.bus.get(node, data.address).await?))
    }
}
