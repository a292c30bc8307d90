//! Bytes from logic levels: rows of samples as sigrok exports them, or of changes as Logic does.

use super::channels::{Channels, Column};
use super::{Place, Sink, Slot, Wiring};
use crate::failure::{Failure, Result};

/// One moment. A line that was not captured is `None`.
#[derive(Clone, Copy, Default)]
struct Levels {
    main: Option<bool>,
    miso: Option<bool>,
    clock: Option<bool>,
    select: Option<bool>,
}

pub struct Decoder {
    channels: Channels,
    /// The channel of MOSI or of the UART. Of several that could be the UART's, it is the one that moves.
    main: Option<usize>,
    /// The last known level of each channel.
    known: Vec<Option<bool>>,
    wiring: Wiring,
    bit_time: f64,
    before: Levels,
    /// The byte under way, and how many of its bits have been sampled. A UART's start bit counts.
    byte: Option<(Slot, u8)>,
}

impl Decoder {
    pub fn new(channels: Channels, wiring: Wiring, baud: u32) -> Result<Self> {
        let is_open = channels.count(Column::Data) > 1;
        if is_open && !wiring.is_uart {
            return Err(channels.unclear());
        }
        let data = channels.position(Column::Data).filter(|_| !is_open);
        Ok(Self {
            main: channels.position(Column::Mosi).or(data),
            known: vec![None; channels.columns.len()],
            channels,
            wiring,
            bit_time: 1.0 / f64::from(baud),
            before: Levels::default(),
            byte: None,
        })
    }

    /// Takes a level for each channel, which is `None` where it is not known.
    pub fn take(&mut self, row: &[Option<bool>], place: Place, sink: &mut dyn Sink) -> Result {
        self.follow_traffic(row)?;
        let level = |index: Option<usize>| row.get(index?).copied().flatten();
        let of = |column| self.channels.position(column);
        // A data line of SPI may float while the other is driven.
        let driven = |index: Option<usize>| index.map(|_| level(index) == Some(true));
        let levels = Levels {
            main: if self.wiring.is_uart { level(self.main) } else { driven(self.main) },
            miso: driven(of(Column::Miso)),
            clock: level(of(Column::Clock)),
            select: of(Column::Select)
                .map(|index| level(Some(index)).unwrap_or(!self.wiring.select_is_high)),
        };
        let is_lost = match (self.wiring.is_uart, self.channels.has(Column::Clock), place.time) {
            (true, _, Some(time)) => {
                self.uart(levels, time, place, sink)?;
                levels.main.is_none()
            }
            (false, true, _) => {
                self.spi(levels, place, sink)?;
                levels.clock.is_none()
            }
            (true, ..) => {
                return Err(Failure::new("a UART's levels need their time")
                    .help("export them with a time column, or with sigrok's header"));
            }
            (false, false, _) => {
                return Err(Failure::new("SPI's levels need the clock")
                    .help("name the columns, as in `--columns time,clk,mosi,miso,cs`"));
            }
        };
        if is_lost {
            self.drop_partial_byte(sink)?;
            sink.gap()?;
        }
        self.before = levels;
        Ok(())
    }

    /// A file of changes ends with the last of them.
    pub fn finish(&mut self, sink: &mut dyn Sink) -> Result {
        if self.wiring.is_uart {
            self.main.ok_or_else(|| self.channels.unclear())?;
            self.uart(self.before, f64::INFINITY, Place::default(), sink)?;
        }
        self.drop_partial_byte(sink)
    }

    fn follow_traffic(&mut self, row: &[Option<bool>]) -> Result {
        for (index, (known, &level)) in self.known.iter_mut().zip(row).enumerate() {
            let falls = (*known, level) == (Some(true), Some(false));
            *known = level.or(*known);
            if !(falls && self.wiring.is_uart && self.channels.columns[index] == Column::Data) {
                continue;
            }
            match self.main.replace(index) {
                None => self.before.main = Some(true),
                Some(main) if main == index => {}
                Some(main) => {
                    let name = |index| self.channels.names.get(index).map_or("?", String::as_str);
                    return Err(super::two_channels(name(main), name(index)));
                }
            }
        }
        Ok(())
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
