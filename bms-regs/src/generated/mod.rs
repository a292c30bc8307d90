pub(crate) mod roles;
pub use roles::ability;
