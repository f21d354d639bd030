//! Running a route on each field of a tuple.

use super::container::OnItem;
use super::{Run, TryRun};
use crate::error::cast::CastError;
use crate::error::failure::Failure;
use crate::error::nested::NestedError;
use crate::graph::body::Checks;
use crate::graph::container::list;
use crate::logic::same::Arrives;
use crate::resolve::route::Each;

/// Each row has, for each field, its number and the names of its route, source and target.
macro_rules! tuples {
    (@ [$($lifetime:tt)*] $source:ty,
        $($number:tt $route:ident $from:ident $to:ident: $item:ty, [$($borrow:tt)?]),*
    ) => {
        impl<$($lifetime)* $($route, $from, $to),*> Run<$source, ($($to),*)> for Each<list!($($route),*)>
        where
            $($route: Run<$item, $to, Output: Arrives<$to>>,)*
        {
            type Output = ($($to),*);

            #[inline]
            fn run(input: $source) -> Self::Output {
                ($(OnItem::<$route, $item, $to>::run($($borrow)? input.$number)),*)
            }
        }

        impl<$($lifetime)* $($route, $from, $to),*> TryRun<$source, ($($to),*)> for Each<list!($($route),*)>
        where
            $($route: TryRun<$item, $to, Output: Arrives<$to>>,)*
        {
            type Output = ($($to),*);
            type Error = CastError<NestedError>;

            #[inline]
            fn try_run<Check: Checks>(input: $source) -> Result<Self::Output, Check::Error<Self::Error>> {
                let failed = |error| Check::raise(Failure::<_, $source>::from(error).dropping_input::<Self::Output>());
                Ok(($(
                    OnItem::<$route, $item, $to>::try_run::<Check>($($borrow)? input.$number)
                        .map_err(|error| failed(NestedError::at_field(stringify!($number), error)))?
                ),*))
            }
        }
    };
    ($($($number:tt $route:ident $from:ident $to:ident),*;)*) => {$(
        tuples!(@ [] ($($from),*), $($number $route $from $to: $from, []),*);
        tuples!(@ ['a,] &'a ($($from),*), $($number $route $from $to: &'a $from, [&]),*);
    )*};
}

tuples! {
    0 R0 A0 B0, 1 R1 A1 B1;
    0 R0 A0 B0, 1 R1 A1 B1, 2 R2 A2 B2;
    0 R0 A0 B0, 1 R1 A1 B1, 2 R2 A2 B2, 3 R3 A3 B3;
    0 R0 A0 B0, 1 R1 A1 B1, 2 R2 A2 B2, 3 R3 A3 B3, 4 R4 A4 B4;
    0 R0 A0 B0, 1 R1 A1 B1, 2 R2 A2 B2, 3 R3 A3 B3, 4 R4 A4 B4, 5 R5 A5 B5;
}
