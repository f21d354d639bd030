//! The search for a chain along a line, as the versions of a record make one.
//!
//! On a line, one end has no marked operator, each type on the way from the other end has one, and
//! no type has a base. So there is one trail, and no need of layers or of a set of visited types.
//! Wherever that stops being so, the search starts again [`InFull`].

use core::marker::PhantomData;

use super::middle::Joining;
use super::search::{Chosen, Done, InFull, Search};
use super::sequels::{Backward, ComesAfter, ComesBefore, Forward, LeadsNowhere};
use crate::branches::{Follows, IfOutcome, IfSearch};
use crate::graph::ancestry::Ancestry;
use crate::graph::binding::{Fit, Form, Owned, Takes};
use crate::graph::entry::{BasesOfClass, Lists, ListsOf};
use crate::graph::node::Declared;
use crate::graph::operator::Operator;
use crate::graph::operators::Operators;
use crate::graph::step::Same;
use crate::graph::vertex::{Class, Equal, Vertex};
use crate::logic::boolean::{And, False, Not, Or, True};
use crate::resolve::candidates::IsEmpty;
use crate::resolve::outcome::LazyOutcome;
use crate::resolve::request::{Ask, Mode, Query};
use crate::resolve::route::{AsItIs, Leg, Rewrite, Through};

type Source<Q> = <<Q as Query>::Source as Vertex>::Unlisted;
type Target<Q> = <<Q as Query>::Target as Vertex>::Unlisted;
type Held<Q> = <Q as Query>::Form;
type Core<V> = <V as Vertex>::Core;
type Outgoing<T> = <ListsOf<T> as Lists>::Outgoing;
type Incoming<T> = <ListsOf<T> as Lists>::Incoming;
type HasNoBase<T> = <BasesOfClass<T> as Ancestry>::IsEmpty;
type CanEndALine<V> = And<Not<<V as Vertex>::IsOptional>, HasNoBase<Core<V>>>;
type Afresh<M, Q> = InFull<(M, False), Q>;
type Marked<List, Trail> = <<List as Operators>::Chains as Operators>::Follow<Trail>;
type Meets<List, End, M> = <List as Operators>::Meets<End, <M as Mode>::IsExplicit>;
type FitOf<O, F> = <<O as Operator>::Takes as Takes>::Fit<F>;

/// The search for `Q`, before its first round.
pub type Outset<M, Q> = IfSearch<
    And<CanEndALine<Source<Q>>, CanEndALine<Target<Q>>>,
    IfSearch<
        LeadsNowhere<Forward<(M, False)>, Source<Q>, Held<Q>>,
        Marked<Incoming<Core<Target<Q>>>, Departing<Backward<M>, Q, Owned, AsItIs>>,
        IfSearch<
            LeadsNowhere<Backward<(M, False)>, Target<Q>, Owned>,
            Marked<Outgoing<Core<Source<Q>>>, Departing<Forward<M>, Q, Held<Q>, AsItIs>>,
            Done<Afresh<M, Q>>,
        >,
    >,
    Done<Afresh<M, Q>>,
>;

/// A trail in the direction `D`, whose value is held as `F`. `Extend` joins a route onto its end.
pub struct Departing<D, Q, F, Extend>(PhantomData<(D, Q, F, Extend)>);

/// The same, once it has come to the type `At`. As an outcome, it is the chain that ends there.
pub struct Reached<D, Q, At, Extend>(PhantomData<(D, Q, At, Extend)>);

/// Each row is a direction: its rewrite, the end that it starts from and the list that it follows,
/// the other end and the list of that, and the chains that join the trail to the other end.
macro_rules! lines {
    ($($way:ident by $joined:ident: from $start:ident along $list:ident, to $end:ident with $facing:ident, $chains:ty;)*) => {$(
        impl<M: Mode, Q: Query, F: Form, Extend: Rewrite> Follows for Departing<$way<M>, Q, F, Extend> {
            type One<O: Operator, Far: Vertex, Stop> = IfSearch<
                And<Far::IsClass, And<Or<O::Implicit, M::IsExplicit>, <FitOf<O, F> as Fit>::Viable>>,
                Reached<$way<M>, Q, Far::Core, $joined<Extend::Of<Leg<Through<FitOf<O, F>, Same, O, Same>>>, Stop>>,
                Done<Afresh<M, Q>>,
            >;
            type Several = Done<Afresh<M, Q>>;
        }

        impl<M: Mode, Q: Query, At: Declared, Extend: Rewrite> Search for Reached<$way<M>, Q, At, Extend> {
            type Next = IfSearch<
                Or<
                    Or<Meets<$list<At>, $end<Q>, M>, Meets<$facing<Core<$end<Q>>>, Class<At>, M>>,
                    Not<HasNoBase<At>>,
                >,
                Done<Self>,
                Marked<$list<At>, Departing<$way<M>, Q, Owned, Extend>>,
            >;
            // The line is too long, or runs in a circle.
            type Outcome = <Afresh<M, Q> as LazyOutcome>::Of;
        }

        impl<M: Mode, Q: Query, At: Declared, Extend: Rewrite> LazyOutcome for Reached<$way<M>, Q, At, Extend> {
            type Of = IfOutcome<Or<IsEmpty<$chains>, Equal<Class<At>, $start<Q>>>, Afresh<M, Q>, Chosen<$chains>>;
        }
    )*};
}

lines! {
    Backward by ComesBefore: from Target along Incoming, to Source with Outgoing,
        Joining<(M, False), Ask<Source<Q>, Held<Q>, Class<At>>, True, AsItIs, Extend>;
    Forward by ComesAfter: from Source along Outgoing, to Target with Incoming,
        Joining<(M, False), Ask<Class<At>, Owned, Target<Q>>, False, Extend, AsItIs>;
}
