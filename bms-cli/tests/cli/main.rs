//! The built `bms`, driven as a user would.

mod bringup;
mod decode;
mod describe;
mod descriptions;
mod import;
mod manual;
mod registers;
mod selftest;
#[cfg(unix)]
mod serial;
mod support;
mod traffic;
mod watch;
