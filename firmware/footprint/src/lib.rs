//! Each image here is one function, `job`, with all that it pulls in. Its arguments are unknown to
//! the optimiser, and its results go to the caller or to `black_box`.
#![no_std]

#[cfg(feature = "all-chips")]
pub mod loops;

#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    unsafe extern "C" {
        safe fn board_panic() -> !;
    }
    board_panic()
}

/// An image of small functions, which stay apart and keep their names.
#[macro_export]
macro_rules! functions {
    ($(fn $name:ident($($argument:ident: $type:ty),*) -> $result:ty $body:block)*) => {
        $(
            #[unsafe(no_mangle)]
            fn $name($($argument: $type),*) -> $result $body
        )*

        #[unsafe(no_mangle)]
        fn job() {
            $(core::hint::black_box($name as *const ());)*
        }
    };
}
