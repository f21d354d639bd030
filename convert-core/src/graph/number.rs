//! The numbers, `char` and `bool`, and the step between each pair of them.

use super::{
    Declared, Decoding, Narrowing, Node, Rounding, Row, Same, Step, Testing, Unrelated, Vertex,
    Widening,
};
use crate::logic::{Digits, False};

#[rustfmt::skip]
macro_rules! cell {
    (=, $source:ty, $target:ty) => { Same };
    (W, $source:ty, $target:ty) => { Widening<$source, $target> };
    (R, $source:ty, $target:ty) => { Rounding<$source, $target> };
    (N, $source:ty, $target:ty) => { Narrowing<$source, $target> };
    (D, $source:ty, $target:ty) => { Decoding<$source, $target> };
    (T, $source:ty, $target:ty) => { Testing<$source, $target> };
    (-, $source:ty, $target:ty) => { Unrelated };
}

macro_rules! table {
    ($($number:ident $column:ident $row:tt)*) => {
        /// A row of the table.
        pub trait Number: Vertex {
            $(type $column: Step;)*
        }
        table!(@rows [$($number $column)*] $($number $column $row)*);
    };
    (@rows $columns:tt $($number:ident $column:ident $row:tt)*) => {$(
        table!(@row $number $columns $row);

        impl Vertex for $number {
            type Holder = ();
            type Core = ();
            type Content = Self;
            type IsClass = False;
            type IsForeign = False;
            type IsOptional = False;

            type Rise<Target: Vertex> = Target::FromNumber<Self>;
            type FromNumber<Source: Number> = Source::$column;
            type FromClass<Source: Declared> = Unrelated;
            type FromForeign<Owner: Declared, Index: Digits> = Unrelated;
            type FromOptional<Content: Vertex> = Unrelated;
        }

        impl<Other, Role> Node<Other, Role> for $number {
            type Entry = Row<Self>;
        }
    )*};
    (@row $source:ident [$($target:ident $column:ident)*] [$($cell:tt)*]) => {
        impl Number for $source {
            $(type $column = cell!($cell, $source, $target);)*
        }
    };
}

// Rows are sources and columns are targets.
table! {
    //             i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize f32 f64 char bool
    i8    ToI8    [=   W   W   W   W     W   N   N   N   N   N     N    W   W   D    T  ]
    i16   ToI16   [N   =   W   W   W     W   N   N   N   N   N     N    W   W   D    T  ]
    i32   ToI32   [N   N   =   W   W     N   N   N   N   N   N     N    R   W   D    T  ]
    i64   ToI64   [N   N   N   =   W     N   N   N   N   N   N     N    R   R   D    T  ]
    i128  ToI128  [N   N   N   N   =     N   N   N   N   N   N     N    N   N   D    T  ]
    isize ToIsize [N   N   N   N   N     =   N   N   N   N   N     N    N   N   D    T  ]
    u8    ToU8    [N   W   W   W   W     W   =   W   W   W   W     W    W   W   W    T  ]
    u16   ToU16   [N   N   W   W   W     N   N   =   W   W   W     W    W   W   D    T  ]
    u32   ToU32   [N   N   N   W   W     N   N   N   =   W   W     N    R   W   D    T  ]
    u64   ToU64   [N   N   N   N   W     N   N   N   N   =   W     N    R   R   D    T  ]
    u128  ToU128  [N   N   N   N   N     N   N   N   N   N   =     N    N   N   D    T  ]
    usize ToUsize [N   N   N   N   N     N   N   N   N   N   N     =    N   N   D    T  ]
    f32   ToF32   [N   N   N   N   N     N   N   N   N   N   N     N    =   W   -    T  ]
    f64   ToF64   [N   N   N   N   N     N   N   N   N   N   N     N    N   =   -    T  ]
    char  ToChar  [N   N   N   N   N     N   N   N   W   W   W     N    -   -   =    -  ]
    bool  ToBool  [T   T   T   T   T     T   T   T   T   T   T     T    T   T   -    =  ]
}
