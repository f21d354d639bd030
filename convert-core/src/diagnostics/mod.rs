//! From an outcome to a verdict: go ahead, or an error that says why not.

mod assess;
mod mistaken;
mod obstacle;
mod perform;
mod plan;
pub mod refusal;
mod risk;
mod rivals;
mod verdict;

pub use assess::*;
pub use mistaken::*;
pub use obstacle::*;
pub use perform::*;
pub use plan::*;
pub use risk::*;
pub use rivals::*;
pub use verdict::*;
