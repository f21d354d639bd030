//! What `try_cast` and `cast_all` give when they fail.

pub mod cast;
#[cfg_attr(not(feature = "alloc"), path = "cause_inline.rs")]
mod cause;
#[cfg(feature = "alloc")]
mod erasure;
pub mod failure;
pub mod gathering;
pub mod ladder;
#[cfg(feature = "alloc")]
pub mod list;
pub mod nested;
pub mod path;
pub mod reason;
pub mod report;
#[cfg(feature = "alloc")]
mod trace;
pub mod type_name;
pub mod unified;
