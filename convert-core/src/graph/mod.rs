//! The conversion graph: what the derive registers, and the facts that follow from it.

mod ancestry;
mod binding;
mod builtin;
mod ends;
mod number;
mod operator;
mod probe;
mod step;
mod vertex;

pub use ancestry::*;
pub use binding::*;
pub use builtin::*;
pub use ends::*;
pub use number::*;
pub use operator::*;
pub use probe::*;
pub use step::*;
pub use vertex::*;
