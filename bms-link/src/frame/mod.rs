//! Requests to bytes, and bytes to checked replies, for each protocol family. Nothing here does I/O.
//!
//! Bytes are in the datasheet's bit order.

pub mod bcc;
pub mod iso_uart;
pub mod panasonic_spi;
pub mod tpl3;

/// A CRC of 8 bits, high bit first, by its table. The `crc` crate makes the table; its own loop
/// serves every algorithm, and takes several times as long.
const fn crc8(table: &[u8; 256], mut crc: u8, mut bytes: &[u8]) -> u8 {
    while let [byte, rest @ ..] = bytes {
        #[expect(clippy::indexing_slicing, reason = "a byte lies within the table")]
        let next = table[(crc ^ *byte) as usize];
        (crc, bytes) = (next, rest);
    }
    crc
}
