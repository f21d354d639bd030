//! What `try_cast` gives when it fails.

mod cast;
mod failure;
mod nested;
mod reason;
mod report;
mod type_name;

pub use cast::*;
pub use failure::*;
pub use nested::*;
pub use reason::*;
pub use report::*;
pub use type_name::*;
