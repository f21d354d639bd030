//! The commonest conversion, decided without ranking: between a number and a newtype of one.
//!
//! Where a [`Sole`](crate::graph::Sole) operator is all there is, and the number widens to or from
//! its operand without loss, every rule set must choose it. Anything else goes to the resolver.

use core::marker::PhantomData;

use crate::graph::Step;
use crate::logic::IfAny;

pub struct NoShortcut;

/// The step `S` to the number `N`, and then the target's operator with this index.
pub struct IntoNewtype<S, N, Index>(PhantomData<(S, N, Index)>);

/// The source's operator with this index, and then the step `S` from the number `N`.
pub struct OutOfNewtype<S, N, Index>(PhantomData<(S, N, Index)>);

pub type Entering<S, N, Index> = IfAny<<S as Step>::Lossless, IntoNewtype<S, N, Index>, NoShortcut>;
pub type Leaving<S, N, Index> = IfAny<<S as Step>::Lossless, OutOfNewtype<S, N, Index>, NoShortcut>;
