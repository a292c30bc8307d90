//! Between codes and what they mean, by the formulas of a description.

mod board;
mod meaning;
mod parse;
mod quantity;

pub use board::{Board, BoardArgs};
pub use meaning::{FieldValue, Meanings, is_valid};
pub use parse::{Round, Setting, parse_setting};
pub use quantity::{Quantity, parse_count, parse_duration};
