//! The refusals of a route that has won.

use core::marker::PhantomData;

use super::refusal::{Casting, Converting, Performs, Refused, refusals, refusals_by_kind};
use super::words::{TheseTypes, explicit};
use crate::graph::body::Checks;

refusals_by_kind! {
    ARouteByValue: ConvertByReference or ConvertByReferenceByCast, of ends {
        label = "this conversion takes its source by value",
        note = "dereference or clone the source first, or declare an operator from `{A}` to `{B}` with `by = ref`",
    };

    AFieldByValue: ConvertABorrowedField or ConvertABorrowedFieldByCast, of items {
        label = "this conversion takes its source by value",
        note = "a mapping never clones by itself: write `fields(clone)`, or give the field `#[conversion(with = ..)]`",
    };

    ARouteThatBorrows: ConvertAsPassed or ConvertAsPassedByCast, of ends {
        label = "the operator borrows its source",
        note = "from `{A}` to `{B}`, an operator with `by = mut` needs `&mut source`, and a result that keeps the borrow needs `&source`",
    };
}

refusals! {
    ARouteDownFromAField: ConvertWithoutADowncast {
        message = "conversion from `{S}` to `{T}` needs a downcast",
        label = "the route goes from a base to a type that has it as a field",
        note = "a base does not hold the other fields: declare an operator from `{A}` to `{B}`, or make the base an enum with `#[conversion(base = Enum::Variant)]`",
    }

    ARouteThatCanFail: ConvertWithoutFailing {
        message = "conversion from `{S}` to `{T}` can fail",
        label = "only `try_cast` can report a failure",
        note = "use `.try_cast::<{T}>()` and handle its error",
    }

    APrivateOperator: HaveAPublicOperator {
        message = "conversion from `{S}` to `{T}` is private",
        label = "the best operator from `{A}` to `{B}` is marked `private`",
        note = "the module that declares it can run it through the declaring type, as in `Type::private_access(source).convert::<{T}>()`",
    }

    ARouteThatLoops: ConvertWithoutALoop {
        message = "conversion from `{S}` to `{T}` depends on itself",
        label = "this leads back into a chain that is already running",
        note = "give one operator on the loop a body of its own, or change the types in `via(..)`",
    }

    ARouteInDoubt: HaveOneRouteInABound {
        message = "ambiguous conversion from `{S}` to `{T}`",
        label = "a route through a foreign type may compete, which a bound cannot find out",
        note = "call `Cpp::cast` on the concrete types, or cast in two calls through the type you mean",
    }
}

/// From a reference to the value behind it, which is refused unless that is `Copy`.
pub struct ACopy<Kind>(PhantomData<Kind>);

#[diagnostic::on_unimplemented(
    message = "no {Kind} conversion from `{S}` to `{T}`",
    label = "this conversion takes its source by value",
    note = "a reference converts only to its own value, if that is `Copy`; nothing is cloned unasked, so write `.clone()`"
)]
pub trait CanBeCopied<S, T, Kind> {
    fn copy(value: S) -> T;
}

#[diagnostic::do_not_recommend]
impl<S: IsACopyOf<T>, T, Kind> CanBeCopied<S, T, Kind> for TheseTypes {
    #[inline]
    fn copy(value: S) -> T {
        value.copied()
    }
}

/// Where the header of an impl does not match, the compiler quotes it. So this one is a step further.
pub trait IsACopyOf<T> {
    fn copied(self) -> T;
}

impl<T: Copy> IsACopyOf<T> for &T {
    #[inline]
    fn copied(self) -> T {
        *self
    }
}

impl<S, T, Kind> Converting<S, T, Kind> for ACopy<Kind>
where
    TheseTypes: CanBeCopied<S, T, Kind>,
{
    type Code = Self;
}

impl<S, T, Kind> Performs<S, T> for ACopy<Kind>
where
    TheseTypes: CanBeCopied<S, T, Kind>,
{
    #[inline]
    fn perform(source: S) -> T {
        TheseTypes::copy(source)
    }
}

impl<S, T> Casting<S, T> for ACopy<explicit>
where
    TheseTypes: CanBeCopied<S, T, explicit>,
{
    type Error = Refused;

    #[inline]
    fn try_perform<C: Checks>(source: S) -> Result<T, C::Error<Refused>> {
        Ok(TheseTypes::copy(source))
    }
}
