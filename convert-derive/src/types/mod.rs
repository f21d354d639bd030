//! What can be learnt from the syntax of a type, and what can be done to it.

mod inspect;
mod probe;
mod rewrite;

pub use inspect::*;
pub use probe::*;
pub use rewrite::*;
