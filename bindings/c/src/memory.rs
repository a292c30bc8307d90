//! The caller's memory: its objects, its buffers, and the places for results.

use crate::status::{Failure, Outcome, bms_error};
use crate::{config::bms_config, life::bms_monitor, power::bms_charge_counter};
use core::{marker::PhantomPinned, mem::MaybeUninit, ptr::NonNull, slice};

/// A value that knows whether it has been initialized where it now lies.
/// cbindgen:ignore
#[repr(C)]
pub(crate) struct Sealed<T> {
    seal: Seal,
    value: MaybeUninit<T>,
    /// Some values point into themselves.
    _pinned: PhantomPinned,
}

/// It comes first in every object, so that one function checks them all.
/// cbindgen:ignore
struct Seal(usize);

impl Seal {
    /// Nothing that zeroed memory or a stale pointer would hold.
    fn intact(&self) -> usize {
        !(&raw const *self).addr()
    }

    #[inline(never)]
    fn check(this: Option<&Self>) -> Outcome {
        let this = this.ok_or(Failure::NULL)?;
        if this.0 == this.intact() { Ok(()) } else { Err(Failure::of(bms_error::NotInitialized)) }
    }
}

impl<T> Sealed<T> {
    /// Unseals it, so that a failed initialization leaves nothing to use, and gives its place.
    #[inline(always)]
    pub(crate) fn vacate(&mut self, size: usize) -> Outcome<*mut T> {
        const { assert!(align_of::<Self>() <= align_of::<u64>()) };
        if size != size_of::<Self>().next_multiple_of(8) {
            return Err(Failure::of(bms_error::WrongHeader));
        }
        self.seal.0 = 0;
        Ok(self.value.as_mut_ptr())
    }

    /// The value must have been written.
    #[inline(always)]
    pub(crate) unsafe fn seal(&mut self) {
        self.seal.0 = self.seal.intact();
    }

    #[inline(always)]
    pub(crate) fn get(this: Option<&Self>) -> Outcome<&T> {
        Seal::check(this.map(|it| &it.seal))?;
        // SAFETY: it is there, and only a written value is sealed.
        Ok(unsafe { this.unwrap_unchecked().value.assume_init_ref() })
    }

    #[inline(always)]
    pub(crate) fn get_mut(this: Option<&mut Self>) -> Outcome<&mut T> {
        Seal::check(this.as_ref().map(|it| &it.seal))?;
        // SAFETY: as above.
        Ok(unsafe { this.unwrap_unchecked().value.assume_init_mut() })
    }
}

/// For the header, since only the compiler knows them for a target. Nothing links it.
/// cbindgen:ignore
#[unsafe(no_mangle)]
static BMS_SIZES: Sizes = Sizes(
    *b"bms-sizes:",
    [
        size::<bms_monitor>(),
        size::<bms_config>(),
        size::<bms_charge_counter>(),
        size::<bms_tester>(),
    ],
);

#[repr(C)]
struct Sizes([u8; 10], [[u8; 4]; 4]);

#[cfg(has = "self_tests")]
use crate::self_test::bms_tester;
/// cbindgen:ignore
#[cfg(not(has = "self_tests"))]
type bms_tester = ();

const fn size<T>() -> [u8; 4] {
    (size_of::<T>() as u32).to_le_bytes()
}

/// A pointer that the call needs.
#[inline(always)]
pub(crate) fn given<T>(pointer: Option<T>) -> Outcome<T> {
    pointer.ok_or(Failure::NULL)
}

/// Gives a result its place, which must be there before anything is sent.
#[inline(always)]
pub(crate) fn answer<T>(
    place: Option<&mut MaybeUninit<T>>,
    call: impl FnOnce() -> Outcome<T>,
) -> crate::status::bms_status {
    let Some(place) = place else { return Failure::NULL.status() };
    crate::status::status(|| call().map(|value| _ = place.write(value)))
}

/// An array that may be null only if it is empty.
#[inline(always)]
pub(crate) fn start<T>(first: *mut T, count: usize) -> Outcome<NonNull<T>> {
    if count == 0 { Ok(NonNull::dangling()) } else { given(NonNull::new(first)) }
}

#[inline(always)]
pub(crate) unsafe fn list<'a, T>(first: *const T, count: usize) -> Outcome<&'a [T]> {
    // SAFETY: the caller's.
    Ok(unsafe { slice::from_raw_parts(start(first.cast_mut(), count)?.as_ptr(), count) })
}

/// A buffer, with `value` in place of whatever it held.
#[inline(always)]
pub(crate) unsafe fn filled<'a, T: Copy>(
    first: *mut T,
    count: usize,
    value: T,
) -> Outcome<&'a mut [T]> {
    let first = start(first, count)?;
    // SAFETY: the caller's; and each entry is written before there is a reference to it.
    unsafe {
        (0..count).for_each(|index| first.add(index).write(value));
        Ok(slice::from_raw_parts_mut(first.as_ptr(), count))
    }
}
