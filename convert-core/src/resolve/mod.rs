//! From a pair of vertices to a route, a tie or nothing, under any rule set.

pub mod assess;
pub mod candidate;
pub mod candidates;
pub mod gather;
pub mod lifting;
pub mod outcome;
pub mod request;
pub mod risk;
pub mod rivals;
pub mod route;
pub mod sequence;
pub mod settle;
mod yielding;
