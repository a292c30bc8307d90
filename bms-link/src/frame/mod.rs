//! Requests to bytes, and bytes to checked replies, for each protocol family. Nothing here does I/O.
//!
//! Bytes are in the datasheet's bit order.

pub mod bcc;
pub mod iso_uart;
pub mod panasonic_spi;
pub mod tpl3;
