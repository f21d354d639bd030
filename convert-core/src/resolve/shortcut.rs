//! The commonest conversion, decided without ranking: between a number and a newtype of one.
//!
//! Where a [`Sole`](crate::graph::Sole) operator is all there is, and the number widens to or from
//! its operand without loss, every rule set must choose it. Anything else goes to the resolver.

use core::marker::PhantomData;

use crate::graph::Step;
use crate::logic::IfAny;

pub struct NoShortcut;

/// Widening to the number `N`, and then the target's operator with this index.
pub struct IntoNewtype<N, Index>(PhantomData<(N, Index)>);

/// The source's operator with this index, and then widening from the number `N`.
pub struct OutOfNewtype<N, Index>(PhantomData<(N, Index)>);

/// `Way`, if its step `S` is lossless.
pub type Shortcut<S, Way> = IfAny<<S as Step>::Lossless, Way, NoShortcut>;
