#![doc = include_str!("../README.md")]
#![no_std]
#![forbid(unsafe_code)]

#[cfg(feature = "alloc")]
extern crate alloc;

// The layers, from the top down. Each imports only from those below it.

// What users and generated code ask.
mod body;
mod calls;
#[cfg(feature = "alloc")]
mod inspect;

// The one relation: from two types to a route or a refusal.
mod plan;

// One file or directory for each rule set, and running a route.
mod apply;
#[warn(missing_docs)]
pub mod rules;

// Candidates, ranking, routes and obstacles.
mod resolve;

// The words of errors, at compile time and at run time.
#[cfg_attr(doc, doc(hidden))]
pub mod diagnostics;

// Vertices, operators and steps.
mod graph;

// Run-time errors, and truth values and keys.
mod error;
mod logic;

// The exception: it names the results of all layers.
mod branches;

// Errors name an item by the first hidden module that has it.
#[doc(hidden)]
pub mod spelling;

#[doc(hidden)]
#[path = "generated.rs"]
pub mod __private;

#[cfg_attr(doc, doc(hidden))]
pub mod spelled_bare;

pub use calls::access::Access;
pub use calls::bounds::{Explicit, Implicit, Registered, TryExplicit};
#[cfg(feature = "alloc")]
pub use calls::cast_all::CastAll;
pub use calls::listed::ConvertsWith;
pub use calls::methods::Convert;
pub use calls::patch::{Patch, TryPatch};
// The pages of the reference are one here. The anchors come first, and so beat the links between files.
#[doc = include_str!("../docs/anchors.md")]
#[doc = ""]
#[doc = include_str!("../docs/derive.md")]
#[doc = ""]
#[doc = include_str!("../docs/operators.md")]
#[doc = ""]
#[doc = include_str!("../docs/std.md")]
#[doc = ""]
#[doc = include_str!("../docs/mappings.md")]
#[doc = ""]
#[doc = include_str!("../docs/fields.md")]
#[doc = ""]
#[doc = include_str!("../docs/enums.md")]
#[doc = ""]
#[doc = include_str!("../docs/generics.md")]
pub use convert_derive::Convert;
#[doc = include_str!("../docs/implicit.md")]
pub use convert_derive::implicit;
pub use error::cast::CastError;
#[cfg(feature = "alloc")]
pub use error::list::CastFailures;
pub use error::nested::NestedError;
pub use error::path::PathSegment;
pub use error::reason::{CastReason, CastStep};
pub use error::unified::CastFailure;
#[cfg(feature = "alloc")]
pub use inspect::{
    explanation::{Explanation, Verdict},
    export::Graph,
    operator_info::OperatorInfo,
};

/// The derive without the trait of the same name.
///
/// With the trait in scope, `x.convert()` and `x.cast()` find its methods before a `&self` method of
/// that name. Import the derive from here where a type has such a method of its own.
///
/// ```
/// use convert_core::derive::Convert;
///
/// #[derive(Convert)]
/// #[conversion(no_methods, implicit to = f64)]
/// struct Celsius(f64);
///
/// impl Celsius {
///     fn convert(&self) -> f64 { self.0 * 1.8 + 32.0 }
/// }
///
/// assert_eq!(Celsius(100.0).convert(), 212.0);
/// ```
pub mod derive {
    #[doc(no_inline)]
    pub use convert_derive::Convert;
}
