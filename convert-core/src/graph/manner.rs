//! The options of an operator, as one type. The trait solver pays for each parameter of each impl
//! that it uses, and most operators have no options.

use core::marker::PhantomData;

use super::binding::{ByValue, Fit, Form, Takes};
use super::body::{Body, Total};
use crate::logic::boolean::{And, Bool, False, Not, Or, True};
use crate::logic::facts;

pub trait Manner {
    type Implicit: Bool;
    type Body: Body;
    type Takes: Takes;
    type Private: Bool;
    type Generic: Bool;
    type Chain: Bool;
    /// It was not written but comes with another, and so serves only where no other does.
    type Yields: Bool;

    /// It is of the kind asked for, and is not private, generic or yielding.
    type IsOpen<IsCast: Bool>: Bool;
    /// It is open, its body is safe, and it takes a source that is held as `F` just as it is.
    type IsDirect<F: Form, IsCast: Bool>: Bool;
}

/// Implicit, by value, and with a body that cannot fail.
pub struct Usual;

impl Manner for Usual {
    facts!(Implicit; Private, Generic, Chain, Yields);
    type Body = Total;
    type Takes = ByValue;
    type IsOpen<IsCast: Bool> = True;
    type IsDirect<F: Form, IsCast: Bool> = <F::ByValue as Fit>::AsItIs;
}

/// Any other manner. `Marks` is `()`, or says whether it is private, generic, marked `chain` and yielding.
pub struct Stated<Implicit, Body = Total, Takes = ByValue, Marks = ()>(
    PhantomData<(Implicit, Body, Takes, Marks)>,
);

/// Each row is a kind of marks: the four facts, and whether the operator is open.
macro_rules! stated {
    ($([$($mark:ident),*] $marks:ty: $private:ty, $generic:ty, $chain:ty, $yields:ty => $open:ty;)*) => {$(
        impl<K: Bool, B: Body, T: Takes, $($mark: Bool),*> Manner for Stated<K, B, T, $marks> {
            type Implicit = K;
            type Body = B;
            type Takes = T;
            type Private = $private;
            type Generic = $generic;
            type Chain = $chain;
            type Yields = $yields;
            type IsOpen<IsCast: Bool> = $open;
            type IsDirect<F: Form, IsCast: Bool> = And<$open, And<B::IsSafe, <T::Fit<F> as Fit>::AsItIs>>;
        }
    )*};
}

stated! {
    [] (): False, False, False, False => Or<K, IsCast>;
    [P, G, C, Y] (P, G, C, Y): P, G, C, Y => And<Or<K, IsCast>, Not<Or<Or<P, G>, Y>>>;
}
