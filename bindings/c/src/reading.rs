//! Measured values in the caller's buffers.

use crate::memory::{filled, given};
use crate::status::{Outcome, bms_status, status};
use bms_link::{FaultSet, Reading};
use bms_regs::{Microamperes, Microohms, Microvolts, Millicelsius, NoValue, PackMicrovolts};
use core::{mem::MaybeUninit, ptr::NonNull};

/// A value, or why there is none. A call that fails leaves no reading valid.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct bms_reading {
    /// In the unit that the function names. Unless it is valid, `INT32_MIN`.
    pub value: i32,
    /// Whether there is a value.
    pub valid: bool,
    /// Else why not, as a `bms_no_value`.
    pub reason: u8,
}

/// The same in 64 bits.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct bms_reading64 {
    /// In the unit that the function names. Unless it is valid, `INT64_MIN`.
    pub value: i64,
    /// Whether there is a value.
    pub valid: bool,
    /// Else why not, as a `bms_no_value`.
    pub reason: u8,
}

/// What a reading can hold.
pub(crate) trait Quantity: Copy {
    type ForC: Copy;

    fn for_c(reading: Reading<Self>) -> Self::ForC;
}

macro_rules! quantities {
    ($($quantity:ty => $reading:ident, $none:expr, $number:expr;)*) => {$(
        impl Quantity for $quantity {
            type ForC = $reading;

            fn for_c(reading: Reading<Self>) -> $reading {
                match reading.map($number) {
                    Ok(value) => $reading { value, valid: true, reason: 0 },
                    Err(reason) => $reading { value: $none, valid: false, reason: reason as u8 + 1 },
                }
            }
        }
    )*};
}

quantities! {
    Microvolts => bms_reading, i32::MIN, |it| it.0;
    Millicelsius => bms_reading, i32::MIN, |it| it.0;
    FaultSet => bms_reading, i32::MIN, |it| it.mask() as i32;
    PackMicrovolts => bms_reading64, i64::MIN, |it| it.0;
    Microamperes => bms_reading64, i64::MIN, |it| it.0;
    Microohms => bms_reading64, i64::MIN, |it| it.0;
    i64 => bms_reading64, i64::MIN, |it| it;
}

/// The caller's buffer, which holds the link's readings until this is dropped.
pub(crate) struct Lent<Q: Quantity>(NonNull<[Reading<Q>]>);

impl<Q: Quantity> Lent<Q> {
    #[inline(always)]
    pub(crate) unsafe fn new(first: *mut Q::ForC, room: usize) -> Outcome<Self> {
        const {
            assert!(
                size_of::<Reading<Q>>() == size_of::<Q::ForC>()
                    && align_of::<Reading<Q>>() <= align_of::<Q::ForC>()
            )
        };
        // SAFETY: the caller's, and both kinds of entry take the same room.
        Ok(Self(unsafe { filled(first.cast(), room, Err(NoValue::NotReady)) }?.into()))
    }

    pub(crate) fn get(&mut self) -> &mut [Reading<Q>] {
        // SAFETY: `new` has filled it.
        unsafe { self.0.as_mut() }
    }
}

impl<Q: Quantity> Drop for Lent<Q> {
    fn drop(&mut self) {
        let first = self.0.cast::<Reading<Q>>();
        for index in 0..self.0.len() {
            // SAFETY: each entry is read before it is replaced.
            unsafe { first.add(index).cast().write(Q::for_c(first.add(index).read())) };
        }
    }
}

/// Lets `call` fill a buffer, and counts the part that it returns.
#[inline(always)]
pub(crate) unsafe fn many<Q: Quantity>(
    first: *mut Q::ForC,
    room: usize,
    count: Option<&mut MaybeUninit<usize>>,
    call: impl FnOnce(&mut [Reading<Q>]) -> Outcome<&[Reading<Q>]>,
) -> bms_status {
    status(|| {
        let count = count.map(|count| count.write(0));
        // SAFETY: the caller's.
        let mut buffer = unsafe { Lent::new(first, room) }?;
        let count = given(count)?;
        *count = call(buffer.get())?.len();
        Ok(())
    })
}

#[inline(always)]
pub(crate) fn one<Q: Quantity>(
    place: Option<&mut MaybeUninit<Q::ForC>>,
    call: impl FnOnce() -> Outcome<Reading<Q>>,
) -> bms_status {
    status(|| {
        let place = given(place)?.write(Q::for_c(Err(NoValue::NotReady)));
        *place = Q::for_c(call()?);
        Ok(())
    })
}
