//! Finding the obstacle on a route.

use super::outcome::{Fork, Found, InDoubt, Missing, Tie, TooFar};
use super::risk::Risk;
use super::route::{Chained, Leg, Standard, Then, Through, Twice};
use crate::branches::Raise;
use crate::graph::binding::{Fit, Form};
use crate::graph::entry::Mistaken;
use crate::graph::manner::Manner;
use crate::graph::node::Declared;
use crate::graph::obstacle::{Clear, Fails, Obstacle, Private, Unresolved, Worse};
use crate::graph::operator::Op;
use crate::graph::optional::{Mapped, Unwrapped, Wrapped};
use crate::graph::step::Step;
use crate::graph::vertex::SameClass;
use crate::logic::boolean::{False, Not, True};

/// The obstacle on an outcome or a route, for code that may run `Caller`'s private operators.
///
/// `Trail` lists the `via` operators that are running: `()`, or `(operator, trail)`. It is
/// [`Unwatched`] where it does not matter whether a body can fail.
pub trait Assess<Caller, Trail> {
    type Obstacle: Obstacle;
}

pub struct Unwatched;

/// Each row is an impl of [`Assess`]: the parts that it assesses in turn, and its obstacle.
macro_rules! assess {
    ($([$($generics:tt)*] $type:ty $(, of $($part:ident)+)? => $obstacle:ty;)*) => {$(
        impl<Caller, Trail, $($($part: Assess<Caller, Trail>,)+)? $($generics)*> Assess<Caller, Trail> for $type {
            type Obstacle = $obstacle;
        }
    )*};
}

assess! {
    [] Missing => Unresolved;
    [] TooFar => Unresolved;
    [] InDoubt => Unresolved;
    [A, B] Fork<A, B> => Unresolved;
    [Set, O, Pending] Tie<Set, O, Pending> => Unresolved;
    [] Mistaken => Clear;
    [] Found<R>, of R => R::Obstacle;

    [F: Form, S: Step] Standard<F, S> => Worse<S::Obstacle<False>, <S::Form<F> as Form>::Obstacle>;
    [] Wrapped<R>, of R => R::Obstacle;
    [] Mapped<R>, of R => R::Obstacle;
    [] Unwrapped<R>, of R => Worse<Fails, R::Obstacle>;
    [] Twice<A, B>, of A B => Worse<A::Obstacle, B::Obstacle>;
    [] Chained<R>, of R => R::Obstacle;
    [] Leg<R>, of R => R::Obstacle;
    [Stop] Then<A, Stop, B>, of A B => Worse<A::Obstacle, B::Obstacle>;
}

impl<Caller, Trail, F, Before, After, const OUTGOING: bool, Owner, Index, L, X, M>
    Assess<Caller, Trail> for Through<F, Before, Op<OUTGOING, Owner, Index, L, X, M>, After>
where
    F: Fit,
    Before: Step,
    After: Step,
    M: Manner<Body: Risk<Owner, Index, Trail>, Private: Admits<Caller, Owner>>,
{
    type Obstacle = Worse<
        Worse<Before::Obstacle<F::Borrowed>, After::Obstacle<False>>,
        <M::Private as Admits<Caller, Owner>>::Or<<M::Body as Risk<Owner, Index, Trail>>::Obstacle>,
    >;
}

/// Whether an operator of `Owner` may be run for `Caller`. `Self` is whether it is private.
pub trait Admits<Caller, Owner> {
    /// `Other`, unless it may not.
    type Or<Other: Obstacle>: Obstacle;
}

impl<Caller, Owner> Admits<Caller, Owner> for False {
    type Or<Other: Obstacle> = Other;
}

impl<Caller: Declared, Owner: Declared> Admits<Caller, Owner> for True {
    type Or<Other: Obstacle> = Worse<Raise<Not<SameClass<Caller, Owner>>, Private>, Other>;
}
