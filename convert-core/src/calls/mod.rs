//! What users ask: the methods, the bounds, and the traits that join both to the plan.

#[warn(missing_docs)]
pub mod access;
pub mod asking;
#[warn(missing_docs)]
pub mod bounds;
#[cfg(feature = "alloc")]
#[warn(missing_docs)]
pub mod cast_all;
pub mod inherent;
pub mod listed;
#[warn(missing_docs)]
pub mod methods;
#[warn(missing_docs)]
pub mod patch;
#[warn(missing_docs)]
pub mod rule_sets;
