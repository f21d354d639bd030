//! The one relation: from two Rust types to a route or a refusal.
//!
//! Calls, fields, hops, implicit parameters and `explain!` all go through the same four stages:
//!
//! | stage | module | gives |
//! | --- | --- | --- |
//! | 1 | [`finding`] infers it, or [`bounds`] computes it, from the table in [`ways`] | the way: which containers, which lookup |
//! | 2 | [`planning`], with [`ends`] and [`judge`] | the [`verdict`] on each pair of items |
//! | 3 | [`wording`] | the words of a refusal |
//! | 4 | [`perform`], with [`direct`] or [`fitting`] | the code that runs the route |

pub mod bare;
pub mod bounds;
pub mod contents;
pub mod direct;
pub mod ends;
pub mod failing;
pub mod finding;
pub mod fitting;
pub mod hints;
pub mod items;
pub mod judge;
pub mod perform;
pub mod planning;
pub mod rivals;
pub mod site;
pub mod two_routes;
pub mod undisputed;
pub mod verdict;
mod ways;
pub mod wording;
