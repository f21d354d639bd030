//! The rule sets. One is chosen per call, over the same declarations.
//!
//! Write a rule set without arguments: its `Call` parameter is inferred, and is no part of the
//! public interface.
//!
//! ```
//! use convert_core::rules::{CSharp, Cpp};
//! use convert_core::{Convert, Implicit};
//!
//! #[derive(Convert, Debug, PartialEq)]
//! enum Real {
//!     #[conversion(implicit from)]
//!     Single(f32),
//!     #[conversion(implicit from)]
//!     Double(f64),
//! }
//!
//! assert_eq!(1_i32.convert::<Real>(), Real::Double(1.0));
//! assert_eq!(CSharp::convert::<Real>(1_i32), Real::Single(1.0));
//!
//! fn is_set(value: impl Implicit<bool, Cpp>) -> bool {
//!     Cpp::convert(value)
//! }
//! assert!(is_set(0.5_f32));
//! ```

pub(crate) mod cpp;
mod csharp;
pub(crate) mod rust;

pub use crate::calls::rule_sets::{CSharp, Cpp, Rust};
