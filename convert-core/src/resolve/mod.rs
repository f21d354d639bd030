//! From a pair of vertices to a route, a tie or nothing, under any rule set.

mod candidate;
mod gather;
mod lifting;
mod outcome;
mod request;
mod shortcut;
mod twins;

pub use candidate::*;
pub use gather::*;
pub use lifting::*;
pub use outcome::*;
pub use request::*;
pub use shortcut::*;
pub use twins::*;
