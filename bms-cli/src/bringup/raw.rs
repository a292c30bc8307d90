//! Frames that go past the link: to a device with no number, or to a chip that may be another one.

use super::bench::{Bench, FIRST, unchanged};
use crate::chip::Chip;
use crate::link::{Outcome, PortResult};
use bms_link::frame::{bcc, iso_uart, panasonic_spi, tpl3};
use bms_link::{Error, Refusal};
use bms_regs::family::{Bcc, Family, IsoUart, PanasonicSpi, Tpl3};

/// Longer than any one device takes to answer.
const TIMEOUT_US: u32 = 2_000;

pub fn family(chip: &Chip) -> &'static str {
    chip.model().link.as_ref().map_or("", |link| link.family)
}

pub fn seed(chip: &Chip) -> u16 {
    chip.parameter("crc_seed").unwrap_or(0) as u16
}

/// A register that any device answers for, and that is not 0 where zeros cannot be told from silence.
pub fn name_register(chip: &Chip) -> Outcome<u16> {
    let mut roles =
        ["node_id", "device_address", "anchor"].into_iter().flat_map(|it| chip.role(it));
    Ok(roles.next().ok_or(Refusal::Unsupported)?.address)
}

pub fn of_port<T>(result: PortResult<T>) -> Outcome<T> {
    result.map_err(|source| Error::Transport { node: FIRST, source })
}

impl Bench<'_> {
    /// All that comes back: on SPI during the request, and elsewhere its echo and up to `reply` bytes.
    pub fn exchange(&mut self, request: &[u8], reply: usize) -> Outcome<Vec<u8>> {
        let mut received = vec![0; request.len() + if self.is_spi() { 0 } else { reply }];
        let count = of_port(self.port().exchange(request, &mut received, TIMEOUT_US))?;
        received.truncate(count);
        Ok(received)
    }

    /// What follows the echo.
    pub fn ask(&mut self, request: &[u8], reply: usize) -> Outcome<Vec<u8>> {
        let received = self.exchange(request, reply)?;
        Ok(received.strip_prefix(request).unwrap_or_default().to_vec())
    }

    /// Wakes the first device as `chip` is woken, and writes nothing.
    pub fn wake_as(&mut self, chip: &Chip) -> Outcome {
        let time = |name| chip.parameter(name).unwrap_or(0);
        // It may have got its supply just now.
        self.port().delay_us(time("reset_time") + time("wake_retry_time"));
        match family(chip) {
            IsoUart::NAME => _ = self.exchange(&iso_uart::WAKE_UP.repeat(2), 0)?,
            Bcc::NAME if self.is_spi() => {
                of_port(self.port().pulse_select(time("wake_pulse_time")))?
            }
            Bcc::NAME => {
                let nop = bcc::Frame::nop(0)?.to_bytes(seed(chip) as u8);
                self.exchange(&nop, 0)?;
                self.port().delay_us(time("wake_gap"));
                self.exchange(&nop, 0)?;
            }
            Tpl3::NAME => _ = self.exchange(tpl3::Frame::wake_up(seed(chip)).as_bytes(), 0)?,
            PanasonicSpi::NAME => {
                let raised = self.port().set_wake_pin(true);
                self.port().delay_us(time("wake_time"));
                of_port(raised.and(self.port().set_wake_pin(false)))?;
                of_port(self.port().pulse_select(time("resume_time")))?;
            }
            _ => return Err(Refusal::Unsupported.into()),
        }
        self.port().delay_us(time("wake_time").max(time("chain_wake_time")));
        Ok(())
    }

    /// Sends a write on iso UART, and returns its reply.
    pub fn tell(&mut self, number: u8, address: u16, word: u16) -> Outcome<Vec<u8>> {
        self.ask(&iso_uart::write_request(seed(self.chip) as u8, number, address, word)?, 1)
    }

    /// The address and the word that fill a watchdog which counts down.
    pub fn feed_word(&self) -> Outcome<(u16, u16)> {
        let counter = self.role("watchdog")?;
        let register = self.chip.register_at(counter.address).ok_or(Refusal::Address)?;
        Ok((counter.address, unchanged(register, 0) | counter.mask()))
    }

    /// Any traffic does this for the other families.
    pub fn feed_all(&mut self) -> Outcome {
        if family(self.chip) == IsoUart::NAME {
            let (address, word) = self.feed_word()?;
            self.tell(iso_uart::BROADCAST, address, word)?;
        }
        Ok(())
    }

    /// Reads a register as `chip` is read, from the device that has this number or none.
    pub fn read_as(&mut self, chip: &Chip, number: u8, address: u16) -> Outcome<Option<u16>> {
        Ok(match family(chip) {
            IsoUart::NAME => self.read_iso_uart(chip, number, address)?.map(|answer| answer.word),
            Bcc::NAME => self.read_bcc(chip, number, address)?.map(bcc::Frame::data),
            Tpl3::NAME => {
                let frame =
                    self.read_tpl3(chip, number, tpl3::Burst::new(address, 1, 1, false)?)?;
                frame.filter(|it| it.address() == address).and_then(|it| it.data().next())
            }
            _ => {
                let request = panasonic_spi::Request::Read { address };
                let sent = [&request.encode(seed(chip) as u8)?[..], &[0; 3]].concat();
                let received = self.exchange(&sent, 0)?;
                let reply = received.get(request.length()..).unwrap_or_default();
                match panasonic_spi::Reply::parse(seed(chip) as u8, reply) {
                    Ok(panasonic_spi::Reply::Sound(mut words)) => words.next(),
                    _ => None,
                }
            }
        })
    }

    pub fn read_iso_uart(
        &mut self,
        chip: &Chip,
        number: u8,
        address: u16,
    ) -> Outcome<Option<iso_uart::Answer>> {
        let reply = self.ask(&iso_uart::read_request(seed(chip) as u8, number, address)?, 5)?;
        let answer =
            reply.first_chunk().and_then(|it| iso_uart::parse_answer(seed(chip) as u8, it).ok());
        Ok(answer.filter(|answer| (answer.node, answer.address) == (number, address)))
    }

    pub fn read_bcc(
        &mut self,
        chip: &Chip,
        number: u8,
        address: u16,
    ) -> Outcome<Option<bcc::Frame>> {
        let (seed, request) = (seed(chip) as u8, bcc::Frame::read(number, address, 1)?);
        let reply =
            self.answer_to(&request.to_bytes(seed), &bcc::Frame::nop(number)?.to_bytes(seed))?;
        Ok(bcc::Frame::parse(&reply, seed).ok().filter(|reply| reply.answer_to(request, 0).is_ok()))
    }

    /// The first frame of the response.
    pub fn read_tpl3(
        &mut self,
        chip: &Chip,
        number: u8,
        burst: tpl3::Burst,
    ) -> Outcome<Option<tpl3::Frame>> {
        let target = tpl3::Target::new(chip.parameter("chain").unwrap_or(1) as u8, number)?;
        let length = tpl3::MIN_LENGTH + 2 * (burst.per_frame() - 1);
        let nop = tpl3::Frame::nop(seed(chip), target, length)?;
        let reply = self
            .answer_to(tpl3::Frame::read(seed(chip), target, burst).as_bytes(), nop.as_bytes())?;
        let frame = tpl3::Frame::parse(seed(chip), &reply).ok();
        Ok(frame.filter(|frame| frame.command() == tpl3::Command::Response))
    }

    /// On SPI it comes during `nop`, which is as long as the answer.
    fn answer_to(&mut self, request: &[u8], nop: &[u8]) -> Outcome<Vec<u8>> {
        if !self.is_spi() {
            return self.ask(request, nop.len());
        }
        self.exchange(request, 0)?;
        self.exchange(nop, 0)
    }
}
