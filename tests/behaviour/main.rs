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
mod field_options;
mod fields;
mod foreign;
mod foreign_leads;
mod found_chains;
mod generics;
mod graph;
mod library_api;
mod lifted_chains;
mod lifted_leads;
mod limits;
mod long_lists;
mod mappings;
mod numbers;
mod open_enums;
mod options;
mod parameters;
mod patches;
mod paths;
mod pitfalls;
mod private;
mod promises;
mod rule_sets;
mod std_traits;
mod templates;
mod variants;
