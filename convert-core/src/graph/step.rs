//! Standard steps: what lies between two vertices, as facts that each rule set weighs for itself.

use core::marker::PhantomData;

use super::binding::Form;
use super::lead::{Exact, Inexact, Lead, Widened};
use super::link::Path;
use super::number::Number;
use super::obstacle::{Clear, Fails, Obstacle};
use super::vertex::Vertex;
use crate::branches::{Candidates, IfStep, Raise};
use crate::logic::boolean::{AndThen, Bool, LazyBool, Or};
use crate::logic::{facts, functions};

pub trait Step {
    type Exists: Bool;
    /// The two vertices are one.
    type Identity: Bool;
    /// Identity, an upcast, or a number conversion for which std has `From`.
    type Lossless: Bool;
    /// Lossless, or from an integer of at most 64 bits to a float that cannot hold all its values.
    type Widens: Bool;
    /// Between two different numbers; `char` counts as an integer.
    type Numeric: Bool;
    /// Between `bool` and a number.
    type Logical: Bool;
    /// Between `String` and `&str`, or from a `Vec` or an array to a slice.
    type Textual: Bool;
    /// The result borrows from a value, so the step cannot follow an operator.
    type Borrows: Bool;
    type Upcast: Bool;
    /// It adds or removes an `Option`.
    type Crosses: Bool;
    /// It removes one, and so fails on `None`.
    type Unwraps: Bool;
    /// Whether `try_cast` has anything to check.
    type Checked: Bool;

    /// The numbers that a numeric step joins.
    type From: Number;
    type To: Number;
    /// The step inside any `Option`s.
    type Inner: Step;
    /// The step the other way.
    type Reverse: Step;
    /// How a source that is held as `F` is held after the step.
    type Form<F: Form>: Form;
    /// What keeps the step from running on a value, or on a reference.
    type Obstacle<Borrowed: Bool>: Obstacle;
    /// What `F` makes of the step. It is not asked where there is none, which is the usual case.
    type Unless<F: OfStep>: Candidates;
    /// The lead of the operator `O` alone, if this step joins it to an end.
    type Lead<O>: Lead;
}

/// The candidates that follow from a step.
pub trait OfStep {
    type Of<S: Step>: Candidates;
}

/// A step that is computed only when it is needed.
pub trait LazyStep {
    type Of: Step;
}

/// The step from `A` to `B`, unless it is a downcast or an unwrapping.
pub type Rise<A, B> = <A as Vertex>::Rise<B>;

/// The step from `A` to `B`, whichever way it goes.
pub type Between<A, B> = <A as Vertex>::Between<B>;

/// [`Between`], for vertices whose steps may go only one way.
pub type RiseOrDescend<A, B> = IfStep<<Rise<A, B> as Step>::Exists, Rise<A, B>, Descent<A, B>>;

/// Whether a step leads from `A` to `B`. Only a cast may go downward.
pub type HasAStep<A, B, IsCast> = Or<<Rise<A, B> as Step>::Exists, AndThen<IsCast, Descends<A, B>>>;

functions! {
    Descends<A: Vertex, B: Vertex>: LazyBool = <Between<A, B> as Step>::Exists;
    /// A step that is computed already. That nests less deeply than deferring it.
    Computed<S: Step>: LazyStep = S;
    Descent<A: Vertex, B: Vertex>: LazyStep = <Rise<B, A> as Step>::Reverse;
}

/// Each row is a kind of step: its facts, its numbers, its reverse, the form after it, its
/// obstacle, what follows from it, and its lead.
macro_rules! steps {
    ($(
        $(#[$doc:meta])*
        $name:ident $(<$($parameter:ident: $bound:ident),*>)? ($($facts:tt)*)
            [$from:ty, $to:ty] reverse $reverse:ty, form $form:ty, $obstacle:ty, $follows:ty, $lead:ty;
    )*) => {$(
        $(#[$doc])*
        pub struct $name $(<$($parameter),*>(PhantomData<($($parameter,)*)>))?;

        impl $(<$($parameter: $bound),*>)? Step for $name $(<$($parameter),*>)? {
            facts!($($facts)*);
            type From = $from;
            type To = $to;
            facts!(; Crosses, Unwraps);
            type Inner = Self;
            type Reverse = $reverse;
            type Form<F: Form> = $form;
            type Obstacle<Borrowed: Bool> = $obstacle;
            type Unless<F: OfStep> = $follows;
            type Lead<O> = $lead;
        }
    )*};
}

steps! {
    Unrelated(; Exists, Identity, Lossless, Widens, Numeric, Logical, Textual, Borrows, Upcast, Checked)
        [bool, bool] reverse Self, form F, Clear, (), ();
    Same(Exists, Identity, Lossless, Widens; Numeric, Logical, Textual, Borrows, Upcast, Checked)
        [bool, bool] reverse Self, form F, Clear, F::Of<Self>, Exact<O>;

    /// From a derived type to one of its bases.
    Up<P: Path>(Exists, Lossless, Widens, Upcast; Identity, Numeric, Logical, Textual, Borrows, Checked)
        [bool, bool] reverse Down<P>, form F, Raise<Borrowed, P::Borrowing>, F::Of<Self>, Inexact;
    /// From a base to a derived type.
    Down<P: Path>(Exists, Checked; Identity, Lossless, Widens, Numeric, Logical, Textual, Borrows, Upcast)
        [bool, bool] reverse Up<P>, form F, P::Descending, F::Of<Self>, Inexact;

    /// Std has `From`.
    Widening<A: Number, B: Number>
        (Exists, Lossless, Widens, Numeric; Identity, Logical, Textual, Borrows, Upcast, Checked)
        [A, B] reverse Rise<B, A>, form F, Clear, F::Of<Self>, Widened<O, Self>;
    /// To a float that cannot hold all of an integer's values.
    Rounding<A: Number, B: Number>
        (Exists, Widens, Numeric; Identity, Lossless, Logical, Textual, Borrows, Upcast, Checked)
        [A, B] reverse Rise<B, A>, form F, Clear, F::Of<Self>, Inexact;
    /// Only `as` gets there.
    Narrowing<A: Number, B: Number>
        (Exists, Numeric, Checked; Identity, Lossless, Widens, Logical, Textual, Borrows, Upcast)
        [A, B] reverse Rise<B, A>, form F, Clear, F::Of<Self>, Inexact;
    /// To `char`, where not even `as` gets there.
    Decoding<A: Number, B: Number>
        (Exists, Numeric, Checked; Identity, Lossless, Widens, Logical, Textual, Borrows, Upcast)
        [A, B] reverse Rise<B, A>, form F, Fails, F::Of<Self>, Inexact;
    /// To or from `bool`.
    Testing<A: Number, B: Number>
        (Exists, Logical; Identity, Lossless, Widens, Numeric, Textual, Borrows, Upcast, Checked)
        [A, B] reverse Rise<B, A>, form F, Clear, F::Of<Self>, Inexact;

    /// From `&str` to `String`.
    Allocating(Exists, Textual; Identity, Lossless, Widens, Numeric, Logical, Borrows, Upcast, Checked)
        [bool, bool] reverse Lending, form F::Allocated, Clear, F::Of<Self>, Inexact;
    /// From `String` to `&str`.
    Lending(Exists, Textual, Borrows; Identity, Lossless, Widens, Numeric, Logical, Upcast, Checked)
        [bool, bool] reverse Allocating, form F::Viewed, Clear, F::Of<Self>, Inexact;
    /// From a foreign operand to the slice or `str` that it derefs to.
    Viewing(Exists, Textual; Identity, Lossless, Widens, Numeric, Logical, Borrows, Upcast, Checked)
        [bool, bool] reverse Unrelated, form F::Viewed, Clear, F::Of<Self>, Inexact;
}

impl LazyStep for Unrelated {
    type Of = Self;
}
