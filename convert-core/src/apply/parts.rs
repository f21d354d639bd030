//! Running a route of its own on each part of a container: the fields of a tuple, or the sides of a
//! `Result`.

use super::container::OnItem;
use super::{Run, TryRun};
use crate::error::cast::CastError;
use crate::error::failure::Failure;
use crate::error::gathering::Failures;
use crate::error::nested::NestedError;
use crate::graph::body::Checks;
use crate::graph::container::{containers, list};
use crate::logic::same::Arrives;
use crate::resolve::route::Each;

/// Runs a row of the table of containers, if it has several kinds of item.
macro_rules! parts {
    (fields $parts:tt $items:tt $source:ty => $target:ty, $($facts:tt)*) => {
        parts!(@held fields $parts $items $source => $target);
    };
    (variants $parts:tt $items:tt $source:ty => $target:ty, $($facts:tt)*) => {
        parts!(@held variants $parts $items $source => $target);
    };
    ($one_kind:ident $($row:tt)*) => {};
    (@held $shape:ident [$($part:tt $route:ident),*] [$($from:ident => $to:ident),*] $source:ty => $target:ty) => {
        parts!(@ $shape [] $source => $target, $($part $route $from $to: $from, []),*);
        parts!(@ $shape ['a,] &'a $source => $target, $($part $route $from $to: &'a $from, [&]),*);
    };
    (@ $shape:ident [$($lifetime:tt)*] $source:ty => $target:ty,
        $($part:tt $route:ident $from:ident $to:ident: $item:ty, $borrow:tt),*
    ) => {
        impl<$($lifetime)* $($route, $from, $to),*> Run<$source, $target> for Each<list!($($route),*)>
        where
            $($route: Run<$item, $to, Output: Arrives<$to>>,)*
        {
            type Output = $target;

            #[inline]
            fn run(input: $source) -> $target {
                $shape!(input, $($part $borrow OnItem::<$route, $item, $to>::run),*)
            }
        }

        impl<$($lifetime)* $($route, $from, $to),*> TryRun<$source, $target> for Each<list!($($route),*)>
        where
            $($route: TryRun<$item, $to, Output: Arrives<$to>>,)*
        {
            type Output = $target;
            type Error = CastError<NestedError>;

            #[inline]
            fn try_run<Check: Checks>(input: $source) -> Result<$target, Check::Error<Self::Error>> {
                let parts = || $shape!(checked Check, input, $($part $route $borrow OnItem::<$route, $item, $to>::try_run::<Check>),*);
                parts().map_err(|error: NestedError| {
                    Check::raise(Failure::<_, $source>::from(error).dropping_input::<$target>())
                })
            }
        }
    };
}

/// The tuple of each field after its function. If that is `checked`, it gives a `Result`.
macro_rules! fields {
    ($input:ident, $($field:tt [$($borrow:tt)?] $run:path),*) => {
        ($($run($($borrow)? $input.$field)),*)
    };
    (checked $checks:ident, $input:ident, $($field:tt $name:ident [$($borrow:tt)?] $run:path),*) => {{
        let mut failures = Failures::NEW;
        let values = ($(
            failures.keep::<$checks, _>(at!($field, $run($($borrow)? $input.$field)))?
        ),*);
        #[expect(non_snake_case, reason = "each value takes the name of its route")]
        let ($(Some($name)),*) = values else { return Err(failures.into_error()) };
        Ok(($($name),*))
    }};
}

/// The same for the variant that the input holds.
macro_rules! variants {
    ($input:ident, $($variant:tt $borrow:tt $run:path),*) => {
        match $input {
            $($variant(item) => $variant($run(item)),)*
        }
    };
    (checked $checks:ident, $input:ident, $($variant:tt $name:ident $borrow:tt $run:path),*) => {
        match $input {
            $($variant(item) => at!($variant, $run(item)).map($variant),)*
        }
    };
}

/// A result, whose failure lies in this part.
macro_rules! at {
    ($part:tt, $result:expr) => {
        $result.map_err(|error| NestedError::at_field(stringify!($part), error))
    };
}

containers!(parts);
