//! The SPI port that receives, as a stream of bytes. PIO follows the transceiver's clock, and DMA moves
//! each byte into a ring, so it listens whatever the processor does.

use core::sync::atomic::{AtomicU8, Ordering};
use embedded_io::{ErrorKind, ErrorType, Read, ReadReady};
use rp2040_hal::pac;
use rp2040_hal::pio::{Buffers, PIOBuilder, PIOExt, ShiftDirection};

/// The ring holds two to this power of bytes, several times the longest answer.
const RING_BITS: u8 = 9;
const RING_BYTES: u32 = 1 << RING_BITS;
/// The DMA stops after this many bytes, and is then started again.
const RUN_BYTES: u32 = 1 << 31;
const CHANNEL: usize = 0;

/// The DMA wraps at a multiple of the ring's size.
#[repr(align(512))]
struct Ring([AtomicU8; RING_BYTES as usize]);

const _: () = assert!(align_of::<Ring>() == RING_BYTES as usize);

static RING: Ring = Ring([const { AtomicU8::new(0) }; _]);

pub struct Receiver {
    dma: pac::DMA,
    /// The count of bytes at which this run of the DMA ends, and the count of those that were read.
    /// Both wrap.
    run_end: u32,
    taken: u32,
}

impl Receiver {
    /// The clock and the select are on the two pins after `data_pin`.
    pub fn start(pio: pac::PIO0, dma: pac::DMA, resets: &mut pac::RESETS, data_pin: u8) -> Self {
        let (mut pio, machine, ..) = pio.split(resets);
        let program = pio.install(&pio::pio_file!("src/follower.pio").program).unwrap();
        let (machine, fifo, _) = PIOBuilder::from_installed_program(program)
            .in_pin_base(data_pin)
            .jmp_pin(data_pin + 2)
            .in_shift_direction(ShiftDirection::Left)
            .out_shift_direction(ShiftDirection::Right)
            .autopush(true)
            .push_threshold(8)
            .buffers(Buffers::OnlyRx)
            .build(machine);

        // The HAL's transfers neither wrap nor tell how far they are.
        resets.reset().modify(|_, w| w.dma().clear_bit());
        while resets.reset_done().read().dma().bit_is_clear() {}
        let channel = dma.ch(CHANNEL);
        // SAFETY: the channel reads this state machine's FIFO and wraps within `RING`, which is
        // static and is only ever read through atomics. `dma` is owned, so nothing else uses it.
        unsafe {
            channel.ch_read_addr().write(|w| w.bits(fifo.fifo_address() as u32));
            channel.ch_write_addr().write(|w| w.bits(RING.0.as_ptr() as u32));
            channel.ch_trans_count().write(|w| w.bits(RUN_BYTES));
            channel.ch_ctrl_trig().write(|w| {
                w.data_size().size_byte().incr_write().set_bit();
                w.ring_sel().set_bit().ring_size().bits(RING_BITS);
                w.treq_sel().bits(fifo.dreq_value()).chain_to().bits(CHANNEL as u8).en().set_bit()
            });
        }
        machine.start();
        Self { dma, run_end: RUN_BYTES, taken: 0 }
    }

    /// How many bytes wait. After an overrun they are all dropped.
    fn waiting(&mut self) -> Result<u32, ErrorKind> {
        let channel = self.dma.ch(CHANNEL);
        if channel.ch_ctrl_trig().read().busy().bit_is_clear() {
            // Any write here starts a run of the same length, from where the last one ended.
            channel.ch_ctrl_trig().modify(|_, w| w.en().set_bit());
            self.run_end = self.run_end.wrapping_add(RUN_BYTES);
        }
        let received = self.run_end.wrapping_sub(channel.ch_trans_count().read().bits());
        let waiting = received.wrapping_sub(self.taken);
        // The other half may be overwritten while this one is read.
        if waiting > RING_BYTES / 2 {
            self.taken = received;
            return Err(ErrorKind::OutOfMemory);
        }
        Ok(waiting)
    }
}

impl ErrorType for Receiver {
    type Error = ErrorKind;
}

impl ReadReady for Receiver {
    fn read_ready(&mut self) -> Result<bool, ErrorKind> {
        Ok(self.waiting()? > 0)
    }
}

impl Read for Receiver {
    fn read(&mut self, buffer: &mut [u8]) -> Result<usize, ErrorKind> {
        while !buffer.is_empty() && !self.read_ready()? {}
        let count = buffer.len().min(self.waiting()? as usize);
        for byte in &mut buffer[..count] {
            *byte = RING.0[(self.taken % RING_BYTES) as usize].load(Ordering::Acquire);
            self.taken = self.taken.wrapping_add(1);
        }
        Ok(count)
    }
}
