//! The numbers, `char` and `bool`, and the step between each pair of them.

use super::binding::Scalar;
use super::entry::Seen;
use super::foreign::Stranger;
use super::node::{Declared, Node};
use super::step::{Decoding, Narrowing, Rounding, Same, Step, Testing, Unrelated, Widening};
use super::vertex::{Vertex, without_operators};
use crate::logic::boolean::{Bool, False, True};
use crate::logic::comparison::{Level, Rung};
use crate::logic::facts;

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
        pub trait Number: Vertex + Kind {
            $(type $column: Step;)*
        }
        table!(@rows [$($number $column)*] $($number $column $row)*);
    };
    (@rows $columns:tt $($number:ident $column:ident $row:tt)*) => {$(
        table!(@row $number $columns $row);

        impl Vertex for $number {
            without_operators!();
            facts!(IsNumber; IsClass, IsForeign, IsOptional, IsContainer);
            type Core = ();
            type Content = Self;
            type Innermost = Self;

            type Rise<Target: Vertex> = Target::FromNumber<Self>;
            type FromNumber<Source: Number> = Source::$column;
            type FromClass<Source: Declared> = Unrelated;
            type FromForeign<Source: Stranger> = Unrelated;
            type FromOptional<Content: Vertex> = Unrelated;
        }

        impl<Other, Role> Node<Other, Role> for $number {
            type Entry = Seen<Self, Scalar>;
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

/// What the rules ask about a number by itself.
pub trait Kind {
    type IsFloat: Bool;
    type IsUnsigned: Bool;
    type IsChar: Bool;
    /// 0 for 8 bits, up to 4 for 128. `usize` and `isize` count as 64 bits.
    type Width: Level;
    /// Its width does not depend on the target.
    type IsFixed: Bool;
}

macro_rules! kinds {
    ($($($number:ident $width:literal $fixed:ty),* => $facts:tt)*) => {$($(
        impl Kind for $number {
            facts!$facts;
            type Width = Rung<$width>;
            type IsFixed = $fixed;
        }
    )*)*};
}

kinds! {
    i8 0 True, i16 1 True, i32 2 True, i64 3 True, i128 4 True, isize 3 False => (; IsFloat, IsUnsigned, IsChar)
    u8 0 True, u16 1 True, u32 2 True, u64 3 True, u128 4 True, usize 3 False => (IsUnsigned; IsFloat, IsChar)
    f32 2 True, f64 3 True => (IsFloat; IsUnsigned, IsChar)
    char 2 True => (IsChar; IsFloat, IsUnsigned)
    bool 0 True => (; IsFloat, IsUnsigned, IsChar)
}
