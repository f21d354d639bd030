//! What compiles and what it does at run time, one module for each topic. What must not compile is
//! in `tests/ui`.

#![forbid(warnings)]

mod bases;
mod borrowing;
mod causes;
mod chains;
mod containers;
mod declaring;
mod every_failure;
mod explain;
mod failures;
mod fields;
mod foreign;
mod found_chains;
mod generics;
mod graph;
mod lifted_leads;
mod limits;
mod long_lists;
mod mappings;
mod numbers;
mod options;
mod parameters;
mod pitfalls;
mod private;
mod rule_sets;
mod std_traits;
mod templates;
mod variants;
