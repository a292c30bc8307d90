//! Conversions in both directions, against exact arithmetic that shares no code with the generator.

mod builtin;
mod evaluator;
mod oracle;
mod random;
