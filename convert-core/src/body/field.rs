//! ImplicitMode one field, in the way that its shape calls for.

use super::container::Container;
use super::shape::{Copied, Each, Identical, Resolved};
use crate::diagnostics::{Assess, NoTrail, Obstacle, PlanConversion, RunVerdict, TryRunVerdict};
use crate::error::{CastError, RouteError};
use crate::graph::Ends;
use crate::logic::{Bool, False};
use crate::resolve::{CastMode, ImplicitMode, Resolve, TryCastMode};
use crate::rules::Rust;
use crate::spelling::implicit;

/// Maps a field implicitly, in an operator of `Owner`.
pub trait MapField<S, T, Owner> {
    fn map(source: S) -> T;
}

/// Maps a field explicitly.
pub trait TryMapField<S, T, Owner> {
    type Error: RouteError;

    fn try_map<const CHECKED: bool>(source: S) -> Result<T, Self::Error>;
}

/// Whether mapping a field explicitly can fail even unchecked.
pub trait FieldRisk<S, T, Owner> {
    type Fails: Bool;
}

macro_rules! as_it_is {
    ($way:ty: [$($bound:tt)*] $source:ty, |$value:ident| $result:expr) => {
        impl<T: $($bound)*, Owner> MapField<$source, T, Owner> for $way {
            #[inline]
            fn map($value: $source) -> T {
                $result
            }
        }

        impl<T: $($bound)*, Owner> TryMapField<$source, T, Owner> for $way {
            type Error = CastError;

            #[inline]
            fn try_map<const CHECKED: bool>($value: $source) -> Result<T, CastError> {
                Ok($result)
            }
        }

        impl<T, Owner> FieldRisk<$source, T, Owner> for $way {
            type Fails = False;
        }
    };
}

as_it_is!(Identical: [Sized] T, |value| value);
as_it_is!(Copied: [Copy] &T, |value| *value);

impl<S, T, Owner, Lookup> MapField<S, T, Owner> for Resolved<Lookup>
where
    S: PlanConversion<
            T,
            Lookup,
            (Rust, ImplicitMode, Owner, NoTrail),
            Verdict: RunVerdict<S, T, implicit>,
        >,
{
    #[inline]
    fn map(source: S) -> T {
        S::Verdict::perform(source)
    }
}

impl<S, T, Owner, Lookup> TryMapField<S, T, Owner> for Resolved<Lookup>
where
    S: PlanConversion<T, Lookup, (Rust, TryCastMode, Owner, NoTrail), Verdict: TryRunVerdict<S, T>>,
{
    type Error = <S::Verdict as TryRunVerdict<S, T>>::Error;

    #[inline]
    fn try_map<const CHECKED: bool>(source: S) -> Result<T, Self::Error> {
        S::Verdict::try_perform::<CHECKED>(source)
    }
}

impl<S, T, Owner, Lookup, O> FieldRisk<S, T, Owner> for Resolved<Lookup>
where
    S: Ends<T, Lookup, Query: Resolve<Rust, CastMode, Outcome = O>>,
    O: Assess<Owner, ()>,
{
    type Fails = <O::Obstacle as Obstacle>::IsFallible;
}

impl<S: Container<T>, T, Owner, Way> MapField<S, T, Owner> for Each<Way>
where
    Way: MapField<S::Item, S::TargetItem, Owner>,
{
    #[inline]
    fn map(source: S) -> T {
        source.map_each(Way::map)
    }
}

impl<S: Container<T>, T, Owner, Way> TryMapField<S, T, Owner> for Each<Way>
where
    Way: TryMapField<S::Item, S::TargetItem, Owner>,
{
    type Error = Way::Error;

    #[inline]
    fn try_map<const CHECKED: bool>(source: S) -> Result<T, Way::Error> {
        source.try_map_each(Way::try_map::<CHECKED>)
    }
}

impl<S: Container<T>, T, Owner, Way> FieldRisk<S, T, Owner> for Each<Way>
where
    Way: FieldRisk<S::Item, S::TargetItem, Owner>,
{
    type Fails = Way::Fails;
}
