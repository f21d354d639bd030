//! Truth values.

use core::convert::Infallible;

use crate::branches::Branch;

pub struct Flag<const VALUE: bool>;
pub type True = Flag<true>;
pub type False = Flag<false>;

pub trait Bool: Branch {
    const VALUE: bool;

    type Not: Bool;
    type And<Other: Bool>: Bool;
    type Or<Other: Bool>: Bool;
    type AndThen<Other: LazyBool>: Bool;
    type OrElse<Other: LazyBool>: Bool;
    type If<Yes: Bool, No: Bool>: Bool;
    type IfAny<Yes, No>;
    type IfLazy<Yes: Lazy, No>;
    /// `T`, or a type with no values.
    type Slot<T>;

    fn fill<T>(value: Option<T>) -> Option<Self::Slot<T>>;
}

impl Bool for True {
    const VALUE: bool = true;

    type Not = False;
    type And<Other: Bool> = Other;
    type Or<Other: Bool> = True;
    type AndThen<Other: LazyBool> = Other::Of;
    type OrElse<Other: LazyBool> = True;
    type If<Yes: Bool, No: Bool> = Yes;
    type IfAny<Yes, No> = Yes;
    type IfLazy<Yes: Lazy, No> = Yes::Of;
    type Slot<T> = T;

    #[inline]
    fn fill<T>(value: Option<T>) -> Option<T> {
        value
    }
}

impl Bool for False {
    const VALUE: bool = false;

    type Not = True;
    type And<Other: Bool> = False;
    type Or<Other: Bool> = Other;
    type AndThen<Other: LazyBool> = False;
    type OrElse<Other: LazyBool> = Other::Of;
    type If<Yes: Bool, No: Bool> = No;
    type IfAny<Yes, No> = No;
    type IfLazy<Yes: Lazy, No> = No;
    type Slot<T> = Infallible;

    #[inline]
    fn fill<T>(_: Option<T>) -> Option<Infallible> {
        None
    }
}

/// A truth value that is computed only when it is needed.
pub trait LazyBool {
    type Of: Bool;
}

/// Any type that is computed only when it is needed.
pub trait Lazy {
    type Of;
}

/// A bound that only [`False`] meets.
pub trait Untrue {}

impl Untrue for False {}

pub type Not<A> = <A as Bool>::Not;
pub type And<A, B> = <A as Bool>::And<B>;
pub type Or<A, B> = <A as Bool>::Or<B>;
pub type AndThen<A, B> = <A as Bool>::AndThen<B>;
pub type OrElse<A, B> = <A as Bool>::OrElse<B>;
pub type If<Test, Yes, No> = <Test as Bool>::If<Yes, No>;
pub type IfAny<Test, Yes, No> = <Test as Bool>::IfAny<Yes, No>;
pub type Slot<Test, T> = <Test as Bool>::Slot<T>;
