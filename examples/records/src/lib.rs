//! An example library. Its users call `convert` and `try_cast` without importing anything.

pub mod order;
pub mod versions;
pub mod wire;
