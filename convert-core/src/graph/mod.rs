//! The conversion graph: what the derive registers, and the facts that follow from it.

pub mod ancestry;
pub mod binding;
pub mod body;
pub mod builtin;
pub mod container;
pub mod depth;
pub mod entry;
pub mod foreign;
pub mod gateway;
pub mod lead;
pub mod link;
pub mod manner;
pub mod map;
pub mod node;
pub mod number;
pub mod obstacle;
pub mod operand;
pub mod operator;
pub mod operators;
pub mod optional;
pub mod probe;
pub mod sieve;
pub mod sieve_table;
pub mod sight;
pub mod step;
pub mod vertex;
