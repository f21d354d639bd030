//! ImplicitMode one field, in the way that its shape calls for.

use super::container::Container;
use super::shape::{Copied, Each, Identical, IntoSome, OutOfSome, Resolved};
use crate::diagnostics::{Assess, NoTrail, Obstacle, PlanConversion, RunVerdict, TryRunVerdict};
use crate::error::{CastError, RouteError};
use crate::graph::Ends;
use crate::logic::{Bool, False, True};
use crate::resolve::{CastMode, ImplicitMode, Resolve, TryCastMode};
use crate::rules::Rust;
use crate::spelling::{ConversionNeedsTryCast, implicit};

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
    ($way:ty: [$($bound:tt)*] $source:ty => $target:ty, |$value:ident| $result:expr) => {
        impl<T: $($bound)*, Owner> MapField<$source, $target, Owner> for $way {
            #[inline]
            fn map($value: $source) -> $target {
                $result
            }
        }

        impl<T: $($bound)*, Owner> TryMapField<$source, $target, Owner> for $way {
            type Error = CastError;

            #[inline]
            fn try_map<const CHECKED: bool>($value: $source) -> Result<$target, CastError> {
                Ok($result)
            }
        }

        impl<T, Owner> FieldRisk<$source, $target, Owner> for $way {
            type Fails = False;
        }
    };
}

as_it_is!(Identical: [Sized] T => T, |value| value);
as_it_is!(Copied: [Copy] &T => T, |value| *value);
as_it_is!(IntoSome: [Sized] T => Option<T>, |value| Some(value));

/// Only an explicit mapping unwraps, so this impl is there for its error.
impl<S, T, Owner> MapField<S, T, Owner> for OutOfSome
where
    ConversionNeedsTryCast: RunVerdict<S, T, implicit>,
{
    fn map(source: S) -> T {
        ConversionNeedsTryCast::perform(source)
    }
}

impl<T, Owner> TryMapField<Option<T>, T, Owner> for OutOfSome {
    type Error = CastError;

    #[inline]
    fn try_map<const CHECKED: bool>(source: Option<T>) -> Result<T, CastError> {
        source.ok_or_else(CastError::no_value::<Option<T>, T>)
    }
}

impl<S, T, Owner> FieldRisk<S, T, Owner> for OutOfSome {
    type Fails = True;
}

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
