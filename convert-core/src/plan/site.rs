//! Which call is made, and where.

use core::marker::PhantomData;

use crate::diagnostics::words::{
    by_cast, by_try_cast, explicit, implicit, implicitly, in_a_call, in_a_field, in_a_hop,
    in_a_nested_field,
};
use crate::graph::foreign::Foreign;
use crate::logic::boolean::Bool;
use crate::logic::facts;
use crate::resolve::assess::Unwatched;
use crate::resolve::request::Mode;

/// What a plan depends on, besides the two types. See [`Assess`](crate::resolve::assess::Assess)
/// for the last two.
pub struct Request<Rules, M, Caller, Trail>(PhantomData<(Rules, M, Caller, Trail)>);

/// [`implicitly`], [`by_cast`] or [`by_try_cast`].
pub trait CallKind {
    type Mode: Mode;
    type MayFail: Bool;
    type MustSucceed: Bool;
    /// The trail of a call: only one that cannot report a failure asks whether a body can fail.
    type Trail;
}

macro_rules! call_kinds {
    ($($kind:ty: $mode:ty, ($($facts:tt)*), $trail:ty;)*) => {$(
        impl CallKind for $kind {
            facts!($($facts)*);
            type Mode = $mode;
            type Trail = $trail;
        }
    )*};
}

call_kinds! {
    implicitly: implicit, (MustSucceed; MayFail), ();
    by_cast: explicit, (MustSucceed; MayFail), ();
    by_try_cast: explicit, (MayFail; MustSucceed), Unwatched;
}

pub trait Site {
    type IsField: Bool;
    type IsHop: Bool;
    type Request<Rules, K: CallKind>;
}

macro_rules! sites {
    ($([$($generics:tt)*] $site:ty: ($($facts:tt)*), $trail:ty;)*) => {$(
        impl<$($generics)*> Site for $site {
            facts!($($facts)*);
            type Request<Rules, K: CallKind> = Request<Rules, K::Mode, Owner, $trail>;
        }
    )*};
}

sites! {
    [Owner] in_a_call<Owner>: (; IsField, IsHop), K::Trail;
    [Owner] in_a_field<Owner>: (IsField; IsHop), ();
    [Owner] in_a_nested_field<Owner>: (IsField; IsHop), Unwatched;
    // The operator itself is running, so a hop that leads back to it is refused.
    [Owner, Index] in_a_hop<Owner, Index>: (IsHop; IsField), (Foreign<Owner, Index>, ());
}
