//! The calls under a named rule set.

use super::asking::{CastsTo, ConvertsTo, ErrorOf, TryCastsTo};
use crate::graph::body::InRange;
use crate::plan::two_routes::HasOneRouteTo;
use crate::rules::{CSharp, Cpp, Rust, example};

/// Gives a rule set the three calls.
macro_rules! calls {
    ($name:ident) => {
        // The source is a parameter of the type so that a call names only the target.
        impl<S, How, Only> $name<(S, How, Only)> {
            /// [`Convert::convert`](crate::Convert::convert), under these rules.
            ///
            #[doc = example!($name, "convert::<i64>(300_i32), 300")]
            #[inline]
            pub fn convert<T>(source: S) -> T
            where
                S: ConvertsTo<T, How, $name> + HasOneRouteTo<T, Only, Rust>,
            {
                source.__convert()
            }

            /// [`Convert::cast`](crate::Convert::cast), under these rules.
            ///
            #[doc = example!($name, "cast::<u8>(300_i32), 44")]
            #[inline]
            pub fn cast<T>(source: S) -> T
            where
                S: CastsTo<T, How, $name> + HasOneRouteTo<T, Only, $name>,
            {
                source.__cast()
            }

            /// [`Convert::try_cast`](crate::Convert::try_cast), under these rules and with its errors.
            ///
            #[doc = example!($name, "try_cast::<u8>(300_i32).ok(), None")]
            #[inline]
            pub fn try_cast<T>(source: S) -> Result<T, ErrorOf<S, T, How, $name>>
            where
                S: TryCastsTo<T, How, $name> + HasOneRouteTo<T, Only, $name>,
            {
                source.__try_cast::<InRange>()
            }
        }
    };
}

calls!(Rust);
calls!(CSharp);
calls!(Cpp);
