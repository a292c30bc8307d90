//! A device's digital pins, I2C bus, EEPROM and fuses.

use super::{Device, check};
use crate::chip::{Eeprom, Wiring};
use crate::i2c::{Attached, I2cTarget};
use std::any::Any;

impl Device {
    /// The number of digital pins.
    pub fn pin_count(&self) -> usize {
        self.inspect(|regs, _| regs.pin_count())
    }

    /// Whether the chip drives a digital pin high or low; `None` while it leaves it to the board.
    #[track_caller]
    pub fn pin(&self, pin: usize) -> Option<bool> {
        check("pin", pin, self.pin_count());
        let (driven, levels) = self.inspect(|regs, _| regs.driven_pins());
        (self.is_awake() && driven >> pin & 1 != 0).then_some(levels >> pin & 1 != 0)
    }

    /// Pulls a digital pin high or low, for as long as the chip does not drive it. All are low at first.
    #[track_caller]
    pub fn pull_pin(&self, pin: usize, high: bool) {
        self.rewire(pin, |wiring| put(&mut wiring.pulled_high, pin, high));
    }

    /// Ties a digital pin to its upper or lower rail, whatever the chip drives; `None` frees it. On a
    /// pin of the I2C bus, low stands for a target that holds the line.
    #[track_caller]
    pub fn short_pin(&self, pin: usize, high: Option<bool>) {
        self.rewire(pin, |wiring| {
            put(&mut wiring.tied, pin, high.is_some());
            put(&mut wiring.tied_high, pin, high == Some(true));
        });
    }

    /// Hangs a target on the I2C bus, in the place of any other at its 7-bit address.
    ///
    /// # Panics
    ///
    /// Where the chip has no I2C controller, or the address has more bits.
    #[track_caller]
    pub fn attach_i2c(&self, address: u8, target: impl I2cTarget + Clone) {
        let has_bus = self.inspect(|regs, _| !regs.layout().any_role("i2c_enable").is_empty());
        assert!(has_bus, "the chip has no I2C controller");
        assert!(address < 0x80, "{address:#X} is no 7-bit address");
        self.change(|world| _ = world.i2c_targets.insert(address, Attached::new(target.clone())));
    }

    /// Looks at a target, or changes it. `act` must not call the simulator.
    ///
    /// # Panics
    ///
    /// Unless a target of this type is attached at the address.
    #[track_caller]
    pub fn with_i2c_target<T: I2cTarget, R>(
        &self,
        address: u8,
        act: impl FnOnce(&mut T) -> R,
    ) -> R {
        let (mut act, mut result) = (Some(act), None);
        self.change(|world| {
            let found = world.i2c_targets.get_mut(&address);
            let target = found.and_then(|it| (&mut *it.target as &mut dyn Any).downcast_mut());
            result = act.take().zip(target).map(|(act, target)| act(target));
        });
        let Some(result) = result else { panic!("no target of this type is at {address:#X}") };
        result
    }

    /// Fits an EEPROM that begins with these bytes, and is erased to 0xFF behind them. At first there
    /// is none. The chip looks for calibration in it at its next reset.
    ///
    /// # Panics
    ///
    /// Where the chip takes no EEPROM, or none of that size.
    #[track_caller]
    pub fn fit_eeprom(&self, bytes: &[u8]) {
        let address = self.inspect(|regs, _| regs.layout().any_role("eeprom_address"));
        assert!(!address.is_empty(), "the chip takes no EEPROM");
        let mut all = vec![0xFF; 1 << address.fields[0].width];
        check("byte", bytes.len().saturating_sub(1), all.len());
        all[..bytes.len()].copy_from_slice(bytes);
        self.change(|world| {
            world.eeprom = Some(Eeprom { bytes: all.clone(), ..Eeprom::default() })
        });
    }

    /// Makes the EEPROM acknowledge writes and drop them, as its protection pin does.
    ///
    /// # Panics
    ///
    /// Where none is fitted.
    #[track_caller]
    pub fn protect_eeprom(&self, protected: bool) {
        assert!(self.eeprom().is_some(), "no EEPROM is fitted");
        self.change(|world| world.eeprom.iter_mut().for_each(|it| it.is_protected = protected));
    }

    /// What the EEPROM holds, if one is fitted.
    pub fn eeprom(&self) -> Option<Vec<u8>> {
        self.inspect(|_, world| world.eeprom.as_ref().map(|eeprom| eeprom.bytes.clone()))
    }

    /// How many bytes the EEPROM has programmed since it was fitted.
    pub fn eeprom_writes(&self) -> u64 {
        self.inspect(|_, world| world.eeprom.as_ref().map_or(0, |eeprom| eeprom.writes))
    }

    /// Sets a word of the factory data that `Monitor::read_fuses` reads. At first each device has a
    /// serial number of its own there, and 0 elsewhere. The converters stay ideal.
    #[track_caller]
    pub fn set_fuse(&self, address: usize, word: u16) {
        check("fuse word", address, self.inspect(|_, world| world.fuses.len()));
        self.change(|world| world.fuses[address] = word);
    }

    #[track_caller]
    fn rewire(&self, pin: usize, edit: impl Fn(&mut Wiring)) {
        check("pin", pin, self.pin_count());
        let mut bench = self.bench.lock();
        let now = bench.now;
        bench.chain.change(now, self.index, &mut |regs, _| edit(&mut regs.wiring));
    }
}

fn put(mask: &mut u32, pin: usize, on: bool) {
    *mask = *mask & !(1 << pin) | u32::from(on) << pin;
}
