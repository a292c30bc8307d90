//! Bytes from logic levels: rows of samples as sigrok exports them, or of changes as Logic does.

use super::{Place, Sink, Slot, Wiring};
use crate::failure::{Failure, Result};

/// One row. A line that was not captured is `None`.
#[derive(Clone, Copy, Default)]
pub struct Levels {
    pub main: Option<bool>,
    pub miso: Option<bool>,
    pub clock: Option<bool>,
    pub select: Option<bool>,
}

pub struct Decoder {
    wiring: Wiring,
    bit_time: f64,
    before: Levels,
    /// The byte under way, and how many of its bits have been sampled. A UART's start bit counts.
    byte: Option<(Slot, u8)>,
}

impl Decoder {
    pub fn new(wiring: Wiring, baud: u32) -> Self {
        Self { wiring, bit_time: 1.0 / f64::from(baud), before: Levels::default(), byte: None }
    }

    pub fn take(&mut self, levels: Levels, place: Place, sink: &mut dyn Sink) -> Result {
        match (self.wiring.is_uart, levels.clock, place.time) {
            (true, _, Some(time)) => self.uart(levels, time, place, sink)?,
            (false, Some(_), _) => self.spi(levels, place, sink)?,
            (true, ..) => {
                return Err(Failure::new("a UART's levels need their time")
                    .help("export them with a time column, or with sigrok's header"));
            }
            (false, None, _) => {
                return Err(Failure::new("SPI's levels need the clock")
                    .help("name the columns, as in `--columns time,clk,mosi,miso,cs`"));
            }
        }
        self.before = levels;
        Ok(())
    }

    /// A file of changes ends with the last of them.
    pub fn finish(&mut self, sink: &mut dyn Sink) -> Result {
        if self.wiring.is_uart {
            self.uart(self.before, f64::INFINITY, Place::default(), sink)?;
        }
        self.drop_partial_byte(sink)
    }

    /// Mode 1, most significant bit first: a bit counts as the clock falls.
    fn spi(&mut self, levels: Levels, place: Place, sink: &mut dyn Sink) -> Result {
        let held = self.before;
        let is_selected = held.select.is_none_or(|level| level == self.wiring.select_is_high);
        if is_selected && (held.clock, levels.clock) == (Some(true), Some(false)) {
            let (slot, bits) = self.byte.get_or_insert((Slot::new(0, None, place), 0));
            let shift = |byte: u8, level: bool| byte << 1 | u8::from(level);
            slot.byte = shift(slot.byte, held.main.or(held.miso) == Some(true));
            slot.miso = held.main.and(held.miso).map(|level| shift(slot.miso.unwrap_or(0), level));
            *bits += 1;
            if let Some((slot, _)) = self.byte.take_if(|byte| byte.1 == 8) {
                sink.push(slot)?;
            }
        }
        if levels.select != held.select {
            self.drop_partial_byte(sink)?;
            sink.gap()?;
        }
        Ok(())
    }

    /// 8N1, most significant bit first as the chips send it. A bit counts at its middle.
    fn uart(&mut self, levels: Levels, now: f64, place: Place, sink: &mut dyn Sink) -> Result {
        let held = self.before.main == Some(true);
        while let Some((slot, bits)) = &mut self.byte
            && slot
                .place
                .time
                .is_some_and(|start| start + (f64::from(*bits) + 0.5) * self.bit_time < now)
        {
            *bits += 1;
            match (*bits, held) {
                (1, false) => continue,
                // Too short for a start bit.
                (1, true) => {}
                (2..=9, _) => {
                    slot.byte = slot.byte << 1 | u8::from(held);
                    continue;
                }
                (_, true) => sink.push(*slot)?,
                (_, false) => sink.damaged(*slot, "no stop bit; check --baud")?,
            }
            self.byte = None;
        }
        if self.byte.is_none() && held && levels.main == Some(false) {
            self.byte = Some((Slot::new(0, None, place), 0));
        }
        Ok(())
    }

    fn drop_partial_byte(&mut self, sink: &mut dyn Sink) -> Result {
        self.byte
            .take()
            .map_or(Ok(()), |(slot, bits)| sink.damaged(slot, &format!("only {bits} of 8 bits")))
    }
}
