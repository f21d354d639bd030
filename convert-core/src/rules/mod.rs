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

mod cpp;
mod csharp;
mod rust;

use core::marker::PhantomData;

use crate::{Explicit, Implicit, TryExplicit};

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

/// The default rules: those of [`CSharp`], except that an implicit step never loses precision,
/// and that an operator from a field base to its derived type is used.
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

/// Gives a rule set the three calls.
macro_rules! calls {
    ($name:ident) => {
        // The source is a parameter of the type so that a call names only the target.
        impl<S, Lookup> $name<(S, Lookup)> {
            /// [`Convert::convert`](crate::Convert::convert), under these rules.
            ///
            #[doc = example!($name, "convert::<i64>(300_i32), 300")]
            #[inline]
            pub fn convert<T>(source: S) -> T
            where
                S: Implicit<T, $name, Lookup>,
            {
                source.__convert()
            }

            /// [`Convert::cast`](crate::Convert::cast), under these rules.
            ///
            #[doc = example!($name, "cast::<u8>(300_i32), 44")]
            #[inline]
            pub fn cast<T>(source: S) -> T
            where
                S: Explicit<T, $name, Lookup>,
            {
                source.__cast()
            }

            /// [`Convert::try_cast`](crate::Convert::try_cast), under these rules and with its errors.
            ///
            #[doc = example!($name, "try_cast::<u8>(300_i32).ok(), None")]
            #[inline]
            pub fn try_cast<T>(source: S) -> Result<T, S::Error>
            where
                S: TryExplicit<T, $name, Lookup>,
            {
                source.__try_cast()
            }
        }
    };
}

calls!(Rust);
calls!(CSharp);
calls!(Cpp);
