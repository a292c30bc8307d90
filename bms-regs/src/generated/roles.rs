#![allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {}
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Param {}
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ability {}
pub mod ability {}
