//! Standard steps: what lies between two vertices, as facts that each rule set weighs for itself.

use core::marker::PhantomData;

use super::{Path, Vertex};
use crate::diagnostics::{Clear, Fails, Obstacle, Worse};
use crate::logic::{Bool, False, IfStep, Raise, True, functions};

pub trait Step {
    type Exists: Bool;
    /// The two vertices are one.
    type Identity: Bool;
    /// Identity, an upcast, or a number conversion for which std has `From`.
    type Lossless: Bool;
    /// From an integer of at most 64 bits to a float that cannot hold all its values.
    type Rounds: Bool;
    /// Between two different numbers; `char` counts as an integer.
    type Numeric: Bool;
    /// Between `bool` and a number.
    type Logical: Bool;
    type Upcast: Bool;
    /// Whether `try_cast` has anything to check.
    type Checked: Bool;

    /// The step the other way.
    type Reverse: Step;
    /// What keeps the step from running on a value, or on a reference.
    type Obstacle<Borrowed: Bool>: Obstacle;
}

/// A step that is computed only when it is needed.
pub trait LazyStep {
    type Of: Step;
}

/// The step from `A` to `B`, unless it is a downcast or an unwrapping.
pub type Rise<A, B> = <A as Vertex>::Rise<B>;

/// The step from `A` to `B`, whichever way it goes.
pub type Between<A, B> = IfStep<<Rise<A, B> as Step>::Exists, Rise<A, B>, Descent<A, B>>;

functions! {
    /// A step that is computed already. That nests less deeply than deferring it.
    Computed<S: Step>: LazyStep = S;
    Descent<A: Vertex, B: Vertex>: LazyStep = <Rise<B, A> as Step>::Reverse;
}

/// Sets the facts of a step: those before the semicolon hold, and those after it do not.
macro_rules! facts {
    ($($holds:ident),*; $($fails:ident),*) => {
        $(type $holds = True;)*
        $(type $fails = False;)*
    };
}

pub struct Unrelated;

impl Step for Unrelated {
    facts!(; Exists, Identity, Lossless, Rounds, Numeric, Logical, Upcast, Checked);
    type Reverse = Self;
    type Obstacle<Borrowed: Bool> = Clear;
}

impl LazyStep for Unrelated {
    type Of = Self;
}

pub struct Same;

impl Step for Same {
    facts!(Exists, Identity, Lossless; Rounds, Numeric, Logical, Upcast, Checked);
    type Reverse = Self;
    type Obstacle<Borrowed: Bool> = Clear;
}

/// From a derived type to one of its bases.
pub struct Up<P>(PhantomData<P>);

impl<P: Path> Step for Up<P> {
    facts!(Exists, Lossless, Upcast; Identity, Rounds, Numeric, Logical, Checked);
    type Reverse = Down<P>;
    type Obstacle<Borrowed: Bool> = Raise<Borrowed, P::Borrowing>;
}

/// From a base to a derived type.
pub struct Down<P>(PhantomData<P>);

impl<P: Path> Step for Down<P> {
    facts!(Exists, Checked; Identity, Lossless, Rounds, Numeric, Logical, Upcast);
    type Reverse = Up<P>;
    type Obstacle<Borrowed: Bool> = P::Descending;
}

/// Defines a kind of step from the number `A` to the number `B`.
macro_rules! number_steps {
    ($($(#[$doc:meta])* $name:ident($($facts:tt)*) => $obstacle:ty;)*) => {$(
        $(#[$doc])*
        pub struct $name<A, B>(PhantomData<(A, B)>);

        impl<A: Vertex, B: Vertex> Step for $name<A, B> {
            facts!($($facts)*);
            type Reverse = Rise<B, A>;
            type Obstacle<Borrowed: Bool> = $obstacle;
        }
    )*};
}

number_steps! {
    /// Std has `From`.
    Widening(Exists, Lossless, Numeric; Identity, Rounds, Logical, Upcast, Checked) => Clear;
    /// See [`Step::Rounds`].
    Rounding(Exists, Rounds, Numeric; Identity, Lossless, Logical, Upcast, Checked) => Clear;
    /// Only `as` gets there.
    Narrowing(Exists, Numeric, Checked; Identity, Lossless, Rounds, Logical, Upcast) => Clear;
    /// To `char`, where not even `as` gets there.
    Decoding(Exists, Numeric, Checked; Identity, Lossless, Rounds, Logical, Upcast) => Fails;
    /// To or from `bool`.
    Testing(Exists, Logical; Identity, Lossless, Rounds, Numeric, Upcast, Checked) => Clear;
}

/// A step or route, then `Some`.
pub struct Wrapped<Inner>(PhantomData<Inner>);

impl<S: Step> Step for Wrapped<S> {
    type Exists = S::Exists;
    type Identity = False;
    type Lossless = S::Lossless;
    type Rounds = S::Rounds;
    type Numeric = S::Numeric;
    type Logical = S::Logical;
    type Upcast = False;
    type Checked = S::Checked;
    type Reverse = Unwrapped<S::Reverse>;
    type Obstacle<Borrowed: Bool> = S::Obstacle<Borrowed>;
}

/// A step or route inside an `Option`.
pub struct Mapped<Inner>(PhantomData<Inner>);

impl<S: Step> Step for Mapped<S> {
    type Exists = S::Exists;
    type Identity = S::Identity;
    type Lossless = S::Lossless;
    type Rounds = S::Rounds;
    type Numeric = S::Numeric;
    type Logical = S::Logical;
    type Upcast = S::Upcast;
    type Checked = S::Checked;
    type Reverse = Mapped<S::Reverse>;
    type Obstacle<Borrowed: Bool> = S::Obstacle<Borrowed>;
}

/// Out of `Some`, then a step or route.
pub struct Unwrapped<Inner>(PhantomData<Inner>);

impl<S: Step> Step for Unwrapped<S> {
    type Exists = S::Exists;
    type Identity = False;
    type Lossless = False;
    type Rounds = False;
    type Numeric = False;
    type Logical = False;
    type Upcast = False;
    type Checked = True;
    type Reverse = Wrapped<S::Reverse>;
    type Obstacle<Borrowed: Bool> = Worse<Fails, S::Obstacle<Borrowed>>;
}
