//! Seeing the graph, and what the resolver makes of it.

mod describe;
mod explain;
mod explanation;
mod export;
mod operator_info;

pub use explain::*;
pub use explanation::*;
pub use export::*;
pub use operator_info::OperatorInfo;
