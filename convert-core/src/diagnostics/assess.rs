//! Finding the obstacle on a route.

use super::{Fails, Obstacle, Private, Risk, Unresolved, Worse};
use crate::graph::{Declared, Fit, Form, Mapped, Operator, SameClass, Step, Unwrapped, Wrapped};
use crate::logic::{AndThen, False, LazyBool, Not, Raise, functions};
use crate::resolve::{Found, Missing, Standard, Through, Tie, Twice};

/// The obstacle on an outcome or a route, for code that may run `Caller`'s private operators.
///
/// `Trail` lists the chains that are running: `()`, or `(chain, trail)`. It is [`NoTrail`] where
/// it does not matter whether a body can fail.
pub trait Assess<Caller, Trail> {
    type Obstacle: Obstacle;
}

pub struct NoTrail;

impl<Caller, Trail> Assess<Caller, Trail> for Missing {
    type Obstacle = Unresolved;
}

impl<Caller, Trail, Set, O, Pending> Assess<Caller, Trail> for Tie<Set, O, Pending> {
    type Obstacle = Unresolved;
}

macro_rules! as_inner {
    ($($name:ident),*) => {$(
        impl<Caller, Trail, R: Assess<Caller, Trail>> Assess<Caller, Trail> for $name<R> {
            type Obstacle = R::Obstacle;
        }
    )*};
}

as_inner!(Found, Wrapped, Mapped);

impl<Caller, Trail, R: Assess<Caller, Trail>> Assess<Caller, Trail> for Unwrapped<R> {
    type Obstacle = Worse<Fails, R::Obstacle>;
}

impl<Caller, Trail, First, Second> Assess<Caller, Trail> for Twice<First, Second>
where
    First: Assess<Caller, Trail>,
    Second: Assess<Caller, Trail>,
{
    type Obstacle = Worse<First::Obstacle, Second::Obstacle>;
}

impl<Caller, Trail, F: Form, S: Step> Assess<Caller, Trail> for Standard<F, S> {
    type Obstacle = Worse<S::Obstacle<False>, F::Obstacle>;
}

impl<Caller, Trail, F, Before, O, After> Assess<Caller, Trail> for Through<F, Before, O, After>
where
    Caller: Declared,
    F: Fit,
    Before: Step,
    O: Operator<Body: Risk<O, Trail>>,
    After: Step,
{
    type Obstacle = Worse<
        Worse<Before::Obstacle<F::Borrowed>, After::Obstacle<False>>,
        Worse<
            Raise<AndThen<O::Private, IsOutsider<Caller, O>>, Private>,
            <O::Body as Risk<O, Trail>>::Obstacle,
        >,
    >;
}

functions! {
    IsOutsider<Caller: Declared, O: Operator>: LazyBool = Not<SameClass<Caller, O::Owner>>;
}
