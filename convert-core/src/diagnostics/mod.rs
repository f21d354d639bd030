//! The words of compile errors, and nothing that decides one.
//!
//! The compiler prints the types and traits that led to an error, so those here are named to read
//! as sentences. It prints a bare name only for what is not hidden, so this module is hidden from
//! rustdoc alone. It is no part of the public interface. Its names are unusual, because a user's
//! type of the same name would be printed with its path.

#![allow(non_camel_case_types, reason = "they stand in sentences")]

pub mod ambiguity;
pub mod missing;
pub mod obstacles;
pub mod refusal;
pub mod unjoined;
pub mod words;
