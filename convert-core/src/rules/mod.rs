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

use core::marker::PhantomData;

macro_rules! example {
    ($name:ident, $assertion:literal) => {
        concat!(
            "```\nuse convert_core::rules::",
            stringify!($name),
            ";\n\nassert_eq!(",
            stringify!($name),
            "::",
            $assertion,
            ");\n```"
        )
    };
}

pub(crate) use example;

/// The default rules: those of [`CSharp`], with lossless implicit steps, and with text, containers
/// and chains.
///
#[doc = example!(Rust, "convert::<f64>(1_i32), 1.0")]
pub struct Rust<Call = ()>(PhantomData<Call>);

/// The rules of C#: ECMA-334, clauses 13.4.2 to 13.4.4.
///
#[doc = example!(CSharp, "convert::<f32>(1_i64), 1.0")]
pub struct CSharp<Call = ()>(PhantomData<Call>);

/// The rules of C++17. `convert` is copy-initialisation and `cast` is `static_cast`; a `to`
/// operator is a conversion function and a `from` operator is a constructor.
///
#[doc = example!(Cpp, "convert::<u8>(2.5_f64), 2")]
pub struct Cpp<Call = ()>(PhantomData<Call>);
