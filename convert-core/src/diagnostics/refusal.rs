//! The text of each refusal.

use crate::spelling::*;

/// Makes `$verdict` an error with the given text: carrying it out needs `$unmet`, which nothing
/// implements. That trait's `Self` must not be the source type, or the compiler prints the message
/// of the outermost bound instead.
macro_rules! refusal {
    ($verdict:ty: $unmet:ident $(<$($name:ident),*>)? { $($text:tt)* }) => {
        #[diagnostic::on_unimplemented($($text)*)]
        pub trait $unmet<S, T $($(, $name)*)?> {
            fn never() -> !;
        }

        impl<S, T, Kind $($(, $name)*)?> $crate::diagnostics::RunVerdict<S, T, Kind> for $verdict
        where
            (): $unmet<S, T $($(, $name)*)?>,
        {
            fn perform(_: S) -> T {
                <() as $unmet<S, T $($(, $name)*)?>>::never()
            }
        }

        impl<S, T $($(, $name)*)?> $crate::diagnostics::TryRunVerdict<S, T> for $verdict
        where
            (): $unmet<S, T $($(, $name)*)?>,
        {
            type Error = $crate::CastError;

            fn try_perform<const CHECKED: bool>(_: S) -> Result<T, Self::Error> {
                <() as $unmet<S, T $($(, $name)*)?>>::never()
            }
        }
    };
}
pub(super) use refusal;

refusal!(ConversionIsMissing<implicit>: HasImplicitOperator {
    message = "no implicit conversion from `{S}` to `{T}`",
    label = "no operator applies",
    note = "declare one: `#[conversion(implicit from = ..)]` on the target, or `#[conversion(implicit to = ..)]` on the source",
    note = "operators do not chain by themselves: convert in two calls, or add `via(..)` to the new operator",
});

refusal!(ConversionIsMissing<explicit>: HasExplicitOperator {
    message = "no explicit conversion from `{S}` to `{T}`",
    label = "no operator applies",
    note = "declare one: `#[conversion(explicit from = ..)]` on the target, or `#[conversion(explicit to = ..)]` on the source",
    note = "operators do not chain by themselves: cast in two calls, or add `via(..)` to the new operator",
});

refusal!(ConversionNeedsCast: NeedsNoCast {
    message = "no implicit conversion from `{S}` to `{T}`",
    label = "this conversion needs a cast",
    note = "an explicit conversion exists: use `.cast::<{T}>()`, or `.try_cast::<{T}>()` to check that the value fits",
});

refusal!(ConversionNeedsTryCast: NeedsNoTryCast {
    message = "no implicit conversion from `{S}` to `{T}`",
    label = "this conversion needs a cast, and can fail",
    note = "an explicit conversion exists: use `.try_cast::<{T}>()`",
});

refusal!(ConversionNeedsValue<implicit>: ConvertsByReference {
    message = "no implicit conversion from `{S}` to `{T}`",
    label = "this conversion takes its source by value",
    note = "dereference or clone the source first, or declare an operator with `by = ref`",
});

refusal!(ConversionNeedsValue<explicit>: CastsByReference {
    message = "no explicit conversion from `{S}` to `{T}`",
    label = "this conversion takes its source by value",
    note = "dereference or clone the source first, or declare an operator with `by = ref`",
});

refusal!(ConversionNeedsBorrow<implicit>: ConvertsAsPassed {
    message = "no implicit conversion from `{S}` to `{T}`",
    label = "the operator borrows its source",
    note = "pass `&mut source` to an operator with `by = mut`, or `&source` to one whose result keeps the borrow",
});

refusal!(ConversionNeedsBorrow<explicit>: CastsAsPassed {
    message = "no explicit conversion from `{S}` to `{T}`",
    label = "the operator borrows its source",
    note = "pass `&mut source` to an operator with `by = mut`, or `&source` to one whose result keeps the borrow",
});

refusal!(ConversionNeedsDowncast: NeedsNoDowncast {
    message = "conversion from `{S}` to `{T}` needs a downcast",
    label = "the route goes from a base to a type that has it as a field",
    note = "a base does not hold the other fields: declare an operator between these two types, or make the base an enum with `#[conversion(base = Enum::Variant)]`",
});

refusal!(ConversionCanFail: NeverFails {
    message = "conversion from `{S}` to `{T}` can fail",
    label = "only `try_cast` can report a failure",
    note = "use `.try_cast::<{T}>()` and handle its error",
});

refusal!(ConversionIsPrivate: HasPublicOperator {
    message = "conversion from `{S}` to `{T}` is private",
    label = "the best operator is marked `private`",
    note = "the module that declares it can run it through the declaring type, as in `Type::private_access(source).convert::<{T}>()`",
});

refusal!(ConversionLoops: HasNoLoop {
    message = "conversion from `{S}` to `{T}` depends on itself",
    label = "this leads back into a chain that is already running",
    note = "give one operator on the loop a body of its own, or change the types in `via(..)`",
});
