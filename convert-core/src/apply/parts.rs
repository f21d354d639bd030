//! Running a route of its own on each part of a container: the fields of a tuple, or the sides of a
//! `Result`.

use super::container::OnItem;
use super::{Run, TryRun};
use crate::error::cast::CastError;
use crate::error::failure::Failure;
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
                let failed = |error| Check::raise(Failure::<_, $source>::from(error).dropping_input::<$target>());
                Ok($shape!(input, $($part $borrow OnItem::<$route, $item, $to>::try_run::<Check>
                    | |error| failed(NestedError::at_field(stringify!($part), error))),*))
            }
        }
    };
}

/// The tuple of each field after its function. With a second one, that can fail, and the failure is returned.
macro_rules! fields {
    ($input:ident, $($field:tt [$($borrow:tt)?] $run:path $(| $failed:expr)?),*) => {
        ($($run($($borrow)? $input.$field) $(.map_err($failed)?)?),*)
    };
}

/// The same for the variant that the input holds.
macro_rules! variants {
    ($input:ident, $($variant:tt $borrow:tt $run:path $(| $failed:expr)?),*) => {
        match $input {
            $($variant(item) => $variant($run(item) $(.map_err($failed)?)?),)*
        }
    };
}

containers!(parts);
