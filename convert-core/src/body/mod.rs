//! What the bodies that the derive writes are made of.

mod chain;
mod container;
mod default;
mod field;
mod mapping;
mod methods;
mod parameter;
mod shape;

pub use chain::*;
pub use default::*;
pub use mapping::*;
pub use methods::*;
pub use parameter::*;
