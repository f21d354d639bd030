//! `Option`: its vertex, and the steps into, inside and out of it.

use core::marker::PhantomData;

use super::binding::Form;
use super::entry::{Lists, ListsOf};
use super::foreign::Stranger;
use super::lead::{Contested, Inexact, LazyLead, Lead, LeadBetween};
use super::node::Declared;
use super::number::Number;
use super::obstacle::{Fails, Worse};
use super::step::{Between, Computed, OfStep, Rise, RiseOrDescend, Same, Step, Unrelated};
use super::vertex::{Equal, Vertex, Wildcard};
use crate::branches::{Gather, IfCandidates, IfLazyLead, IfLead, IfStep};
use crate::graph::operators::Operators;
use crate::logic::boolean::{And, Bool, False, True};
use crate::logic::{facts, functions};

/// `Option<V>`. As an operand it also takes a plain value, by wrapping. As an end of a conversion
/// it meets only other `Option`s: the rest is left to lifting.
pub struct Optional<V, Wraps>(PhantomData<(V, Wraps)>);

impl<V: Vertex, Wraps: Bool> Vertex for Optional<V, Wraps> {
    facts!(IsOptional; IsClass, IsNumber, IsForeign);
    type IsContainer = V::IsContainer;
    type Core = V::Core;
    type Content = V;
    type Innermost = V::Innermost;

    type Own<G: Gather> = ();
    type Inherited<G: Gather> = ();
    type AmongOutgoing<List: Operators> = V::AmongOutgoing<List>;
    type AmongIncoming<List: Operators> = V::AmongIncoming<List>;
    type Unlisted = Optional<V::Unlisted, Wraps>;
    type AtHome = Optional<V::AtHome, Wraps>;

    // Between two `Option`s, the target has the whole lead.
    type LeadTo<Target: Vertex> = IfLazyLead<Target::IsOptional, (), OutOfAnOption<V, Target>>;
    type LeadFrom<Source: Vertex> =
        IfLazyLead<Source::IsOptional, InsideBoth<Source::Content, V>, IntoAnOption<Source, V>>;

    type Rise<Target: Vertex> = Target::FromOptional<V>;
    type Between<Target: Vertex> = RiseOrDescend<Self, Target>;
    type FromNumber<Source: Number> = IfStep<Wraps, Wrapped<V::FromNumber<Source>>, Unrelated>;
    type FromClass<Source: Declared> = IfStep<Wraps, Wrapped<V::FromClass<Source>>, Unrelated>;
    type FromForeign<Source: Stranger> = IfStep<Wraps, Wrapped<V::FromForeign<Source>>, Unrelated>;
    type FromOptional<Content: Vertex> =
        IfStep<Equal<Content, V>, Same, Computed<Mapped<Rise<Content, V>>>>;
}

type Outgoing<V> = <ListsOf<<V as Vertex>::Core> as Lists>::Outgoing;
type Incoming<V> = <ListsOf<<V as Vertex>::Core> as Lists>::Incoming;

/// No step joins any of these operators to `End`.
type NoneMeets<List, End> = <<List as Operators>::Lead<End> as Lead>::IsEmpty;
type NoneNamesAnOption<List> = NoneMeets<List, Optional<Wildcard, False>>;
type NoneIsMarkedChain<List> = NoneMeets<<List as Operators>::Chains, Wildcard>;

functions! {
    /// An operator that names the `Option` comes before a lifted one, but after a standard conversion.
    UnlessStandard<A: Vertex, B: Vertex>: LazyLead =
        IfLead<<Between<A::Innermost, B::Innermost> as Step>::Exists, Contested, ()>;

    /// From `Option<A>` to `Option<B>`. Only an operator of `B` could see the `None`.
    InsideBoth<A: Vertex, B: Vertex>: LazyLead = IfLead<
        NoneNamesAnOption<A::AmongIncoming<Incoming<B>>>,
        Mapped<LeadBetween<A, B>>,
        Contested,
    >;

    /// From `A` to `Option<B>`. Only an operator of `A` could give a `None`.
    IntoAnOption<A: Vertex, B: Vertex>: LazyLead = IfLazyLead<
        NoneNamesAnOption<B::AmongOutgoing<Outgoing<A>>>,
        ThenSome<A, B>,
        UnlessStandard<B, A>,
    >;
    ThenSome<A: Vertex, B: Vertex>: LazyLead = Wrapped<LeadBetween<A, B>>;

    /// From `Option<A>` to `B`. An operator of `B` could see the `None`, and so could a chain.
    OutOfAnOption<A: Vertex, B: Vertex>: LazyLead = IfLazyLead<
        And<
            NoneNamesAnOption<A::AmongIncoming<Incoming<B>>>,
            And<NoneIsMarkedChain<Outgoing<A>>, NoneIsMarkedChain<Incoming<B>>>,
        >,
        FromSome<A, B>,
        UnlessStandard<A, B>,
    >;
    FromSome<A: Vertex, B: Vertex>: LazyLead = Unwrapped<LeadBetween<A, B>>;
}

/// Each row is a step around the step `S`: the facts that it shares with `S`, and its own items.
macro_rules! around {
    ($($(#[$doc:meta])* $name:ident [$($shared:ident),*] { $($own:tt)* })*) => {$(
        $(#[$doc])*
        pub struct $name<Inner>(PhantomData<Inner>);

        impl<S: Step> Step for $name<S> {
            $(type $shared = S::$shared;)*
            type Exists = S::Exists;
            type Borrows = S::Borrows;
            type From = S::From;
            type To = S::To;
            type Inner = S::Inner;
            type Form<F: Form> = S::Form<F>;
            type Unless<F: OfStep> = IfCandidates<S::Exists, F::Of<Self>, ()>;
            type Lead<O> = IfLead<S::Exists, Inexact, ()>;
            $($own)*
        }
    )*};
}

around! {
    /// A step or route, then `Some`.
    Wrapped [Lossless, Widens, Numeric, Logical, Textual, Unwraps, Checked] {
        type Crosses = True;
        type Identity = False;
        type Upcast = False;
        type Reverse = Unwrapped<S::Reverse>;
        type Obstacle<Borrowed: Bool> = S::Obstacle<Borrowed>;
    }

    /// A step or route inside an `Option`.
    Mapped [Identity, Lossless, Widens, Numeric, Logical, Textual, Upcast, Crosses, Unwraps, Checked] {
        type Reverse = Mapped<S::Reverse>;
        type Obstacle<Borrowed: Bool> = S::Obstacle<Borrowed>;
    }

    /// Out of `Some`, then a step or route.
    Unwrapped [] {
        facts!(Crosses, Unwraps, Checked; Identity, Lossless, Widens, Numeric, Logical, Textual, Upcast);
        type Reverse = Wrapped<S::Reverse>;
        type Obstacle<Borrowed: Bool> = Worse<Fails, S::Obstacle<Borrowed>>;
    }
}
