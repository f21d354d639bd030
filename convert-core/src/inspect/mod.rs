//! Seeing the graph, and what the plan makes of it.

mod describe;
pub mod explain;
pub mod explanation;
pub mod export;
pub mod operator_info;
