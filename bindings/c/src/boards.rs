//! The parts of a configuration that are lists, and the memory that holds them.

use crate::config::{bms_config, edit};
use crate::memory::{given, list};
use crate::status::{Outcome, bms_status, status, to_node};
use bms_link::{Board, Curve, Input, Pins, Refusal, RegisterSetting, Thermistors};
use bms_regs::{Microohms, Millicelsius};
use core::{ptr::NonNull, slice};

/// Room for one board, input, point of a curve, register setting or device's pins.
#[repr(C)]
pub struct bms_slot {
    /// The library's.
    pub opaque: [u64; 4],
}

/// The slots that are still free.
#[derive(Clone, Copy)]
pub(crate) struct Arena {
    next: NonNull<bms_slot>,
    left: usize,
}

impl Arena {
    pub(crate) const EMPTY: Self = Self { next: NonNull::dangling(), left: 0 };

    /// Keeps what `convert` makes of each item.
    fn keep<A, B>(
        &mut self,
        items: &[A],
        mut convert: impl FnMut(&mut Self, &A) -> Outcome<B>,
    ) -> Outcome<&'static [B]> {
        const {
            assert!(
                size_of::<B>() <= size_of::<bms_slot>()
                    && align_of::<B>() <= align_of::<bms_slot>()
            )
        };
        self.left = self.left.checked_sub(items.len()).ok_or(Refusal::Buffer)?;
        let first = self.next.cast::<B>();
        // SAFETY: these slots were free, and last as long as the configuration does.
        unsafe {
            self.next = self.next.add(items.len());
            for (index, item) in items.iter().enumerate() {
                first.add(index).write(convert(self, item)?);
            }
            Ok(slice::from_raw_parts(first.as_ptr(), items.len()))
        }
    }
}

/// A point of a thermistor's curve.
#[repr(C)]
pub struct bms_point {
    /// The temperature.
    pub millicelsius: i32,
    /// The resistance there.
    pub microohms: i64,
}

/// A thermistor between an input and ground. It has either `points`, or a nominal value and a beta.
#[repr(C)]
pub struct bms_thermistor {
    /// The resistance at 25 degrees Celsius.
    pub nominal_microohms: i64,
    /// The beta value, in kelvin.
    pub beta: u16,
    /// The board's pull-up, or the resistor in series where the chip drives a current.
    pub resistor_microohms: i64,
    /// At least two, coldest first.
    pub points: *const bms_point,
    /// How many.
    pub point_count: usize,
}

/// What is wired to one device beside its cells.
#[repr(C)]
pub struct bms_board {
    /// For each auxiliary input from the lowest up: its thermistor, or null for a voltage.
    pub inputs: *const *const bms_thermistor,
    /// How many. Further inputs are voltages.
    pub input_count: usize,
    /// The channels that have a bus bar across them.
    pub bus_bars: u32,
}

/// What one device's digital pins are used for, as masks with bit 0 for its first pin.
#[repr(C)]
pub struct bms_pins {
    /// The inputs.
    pub inputs: u16,
    /// The outputs that drive both ways.
    pub outputs: u16,
    /// The outputs that drive low only.
    pub open_drains: u16,
    /// The outputs of either kind that are high at first.
    pub high: u16,
    /// Whether the two pins of the chip's I2C controller are kept for that.
    pub i2c: bool,
}

/// Some bits of a register that the monitor has no use for.
#[repr(C)]
pub struct bms_register_setting {
    /// The device, or 0 for all.
    pub node: u8,
    /// The register.
    pub address: u16,
    /// Its value.
    pub word: u16,
    /// All its bits that read back as they are written: `_CONFIRMED` in the chip's header.
    pub confirmed: u16,
    /// The bits to set. The register's other settings stay as they are.
    pub mask: u16,
}

impl bms_thermistor {
    unsafe fn curve(&self, arena: &mut Arena) -> Outcome<Curve<'static>> {
        // SAFETY: the caller's.
        match unsafe { list(self.points, self.point_count) }? {
            [] => Ok(Curve::Beta { nominal: Microohms(self.nominal_microohms), beta: self.beta }),
            _ if self.beta != 0 => Err(Refusal::Board.into()),
            points => arena
                .keep(points, |_, it| Ok((Millicelsius(it.millicelsius), Microohms(it.microohms))))
                .map(Curve::Table),
        }
    }
}

impl bms_pins {
    fn for_link(&self) -> Outcome<Pins> {
        let mut pins = if self.i2c { Pins::NONE.i2c() } else { Pins::NONE };
        for pin in 0..16 {
            let has = |mask: u16| mask >> pin & 1 != 0;
            pins = match (
                has(self.inputs),
                has(self.outputs),
                has(self.open_drains),
                has(self.high),
            ) {
                (false, false, false, false) => pins,
                (true, false, false, false) => pins.input(pin),
                (false, true, false, high) => pins.output(pin, high),
                (false, false, true, high) => pins.open_drain(pin, high),
                _ => return Err(Refusal::Pins.into()),
            };
        }
        Ok(pins)
    }
}

/// A setter that fails takes no slots.
#[inline(always)]
fn change(
    config: Option<&mut bms_config>,
    set: impl FnOnce(crate::Config, &mut Arena) -> Outcome<crate::Config>,
) -> bms_status {
    status(|| {
        let owned = edit(config)?;
        let mut arena = owned.arena;
        (owned.config, owned.arena) = (set(owned.config, &mut arena)?, arena);
        Ok(())
    })
}

/// Gives a configuration `count` slots, into which the functions below copy their lists. They must
/// last as long as it does. With too few, those functions give `BMS_REFUSAL_BUFFER`.
/// A slot that is in use must not be given again until after `bms_config_init`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bms_config_memory(
    config: Option<&mut bms_config>,
    slots: *mut bms_slot,
    count: usize,
) -> bms_status {
    status(|| {
        edit(config)?.arena = Arena { next: given(NonNull::new(slots))?, left: count };
        Ok(())
    })
}

/// Equal thermistors on the `count` lowest inputs of each device. It takes a slot for each point.
#[cfg(has = "thermistors")]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bms_config_thermistors(
    config: Option<&mut bms_config>,
    count: u8,
    thermistor: Option<&bms_thermistor>,
) -> bms_status {
    change(config, |config, arena| {
        let thermistor = given(thermistor)?;
        // SAFETY: the crate's contract.
        let curve = unsafe { thermistor.curve(arena) }?;
        Ok(config.thermistors(Thermistors::new(
            count,
            curve,
            Microohms(thermistor.resistor_microohms),
        )))
    })
}

/// The inputs and bus bars of each device, nearest the host first. It takes a slot for each board,
/// for each of its inputs, and for each of their points.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bms_config_boards(
    config: Option<&mut bms_config>,
    boards: *const bms_board,
    count: usize,
) -> bms_status {
    // SAFETY: the crate's contract.
    change(config, |config, arena| unsafe {
        let boards = arena.keep(list(boards, count)?, |arena, board| {
            let inputs = arena.keep(list(board.inputs, board.input_count)?, |arena, input| {
                let Some(it) = input.as_ref() else { return Ok(Input::Voltage) };
                Ok(Input::Thermistor {
                    curve: it.curve(arena)?,
                    resistor: Microohms(it.resistor_microohms),
                })
            })?;
            Ok(Board::new(inputs).bus_bars(board.bus_bars))
        })?;
        Ok(config.boards(boards))
    })
}

/// The digital pins of each device, nearest the host first. It takes a slot for each. A pin with two
/// uses is refused, and so is a level for one that is no output.
#[cfg(has = "pins")]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bms_config_pins(
    config: Option<&mut bms_config>,
    pins: *const bms_pins,
    count: usize,
) -> bms_status {
    change(config, |config, arena| {
        // SAFETY: the crate's contract.
        Ok(config.pins(arena.keep(unsafe { list(pins, count) }?, |_, it| it.for_link())?))
    })
}

/// Your own register settings, which are written wherever a device is set up. It takes a slot for
/// each, and one more.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bms_config_registers(
    config: Option<&mut bms_config>,
    settings: *const bms_register_setting,
    count: usize,
) -> bms_status {
    change(config, |config, arena| {
        // SAFETY: the crate's contract.
        let settings = arena.keep(unsafe { list(settings, count) }?, |_, it| {
            let setting =
                RegisterSetting::from_word(it.address, it.word, it.confirmed).only(it.mask);
            Ok(if it.node == 0 { setting } else { setting.on(to_node(it.node)?) })
        })?;
        let list = arena.keep(&[settings], |_, &settings| Ok(settings))?.first();
        Ok(config.register_list(list.ok_or(Refusal::Buffer)?))
    })
}
