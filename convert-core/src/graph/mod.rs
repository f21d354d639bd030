//! The conversion graph: what the derive registers, and the facts that follow from it.

mod ancestry;
mod binding;
mod builtin;
mod depth;
mod ends;
mod entry;
mod link;
mod lookups;
mod number;
mod operand;
mod operator;
mod operators;
mod probe;
mod sight;
mod step;
mod vertex;

pub use ancestry::*;
pub use binding::*;
pub use builtin::*;
pub use depth::*;
pub use ends::*;
pub use entry::*;
pub use link::*;
pub use lookups::{BaseLookup, BaseRefLookup};
pub use number::*;
pub use operand::*;
pub use operator::*;
pub use operators::*;
pub use probe::*;
pub use sight::*;
pub use step::*;
pub use vertex::*;
