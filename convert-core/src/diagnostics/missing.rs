//! The refusals where nothing applies. Each names only fixes that can be made where it appears.

use super::refusal::{refusals, refusals_by_kind};

refusals_by_kind! {
    NoOperatorOnEither: HaveAnOperatorOnEither or HaveAnOperatorOnEitherByCast, of ends {
        label = "no operator applies",
        note = "to go through another type, add `via(..)` to the new operator, or mark an operator on the way with `chain`",
    }
    advising "declare one: `#[conversion(implicit from = {A})]` on `{B}`, or `#[conversion(implicit to = {B})]` on `{A}`"
          or "declare one: `#[conversion(explicit from = {A})]` on `{B}`, or `#[conversion(explicit to = {B})]` on `{A}`";

    NoOperatorOnTheTarget: HaveAnOperatorOnTheTarget or HaveAnOperatorOnTheTargetByCast, of ends {
        label = "no operator applies",
    }
    advising "declare one: `#[conversion(implicit from = {A})]` on `{B}`"
          or "declare one: `#[conversion(explicit from = {A})]` on `{B}`";

    NoOperatorForALiteral: HaveAnOperatorForALiteral or HaveAnOperatorForALiteralByCast, of ends {
        label = "no operator applies",
        note = "a literal without a suffix has the type `{A}`: for another type, write a suffix, as in `1_u8` or `1.5_f32`",
    }
    advising "declare one: `#[conversion(implicit from = {A})]` on `{B}`"
          or "declare one: `#[conversion(explicit from = {A})]` on `{B}`";

    NoOperatorOnTheSource: HaveAnOperatorOnTheSource or HaveAnOperatorOnTheSourceByCast, of ends {
        label = "no operator applies",
    }
    advising "declare one: `#[conversion(implicit to = {B})]` on `{A}`"
          or "declare one: `#[conversion(explicit to = {B})]` on `{A}`";

    NoStandardStep: HaveAStandardStep or HaveAStandardStepByCast, of ends {
        label = "no standard step leads from `{A}` to `{B}`",
        note = "neither type is yours to extend: use `From`, a comparison or a method such as `parse` or `to_string`",
    };

    NoStandardStepForALiteral: HaveAStandardStepForALiteral or HaveAStandardStepForALiteralByCast, of ends {
        label = "no standard step leads from `{A}` to `{B}`",
        note = "a literal without a suffix has the type `{A}`",
        note = "neither type is yours to extend: use `From`, a comparison or a method such as `to_string`",
    };

    NoStandardStepInAField: HaveAStandardStepInAField or HaveAStandardStepInAFieldByCast, of items {
        label = "no standard step joins these types",
        note = "mark the field: `via_std` for a `From` or `TryFrom` impl, `via_text` for `FromStr` and `Display`, or `with = ..`; add `each` if it is for the items",
    };

    NoStandardStepInAHop: HaveAStandardStepInAHop or HaveAStandardStepInAHopByCast, of ends {
        label = "no standard step leads from `{A}` to `{B}`",
        note = "if the hops are `From` impls, write `via_std(..)`; else give the operator a body with `with = ..`",
    };

    NoRuleForContainers: HaveARuleForContainers or HaveARuleForContainersByCast, of ends {
        label = "containers and slices convert only under the `Rust` rules",
        note = "convert each item under this rule set, as in `.into_iter().map(..).collect()`",
    };

    AChainThatIsTooLong: HaveAShortChain or HaveAShortChainByCast, of ends {
        label = "the search for a chain stops at 16 operators",
        note = "convert in two calls, or declare an operator between `{A}` and `{B}` that skips ahead with `via(..)`",
    };
}

refusals! {
    OnlyACast: ConvertWithoutACast {
        message = "no implicit conversion from `{S}` to `{T}`",
        label = "this conversion needs a cast",
        note = "`{A}` converts explicitly to `{B}`: use `.cast::<{T}>()`, or `.try_cast::<{T}>()` to check that the value fits",
    }

    OnlyACastForALiteral: ConvertALiteralWithoutACast {
        message = "no implicit conversion from `{S}` to `{T}`",
        label = "this conversion needs a cast",
        note = "a literal without a suffix has the type `{A}`: for another type, write a suffix, as in `1_u8` or `1.5_f32`",
        note = "`{A}` converts explicitly to `{B}`: use `.cast::<{T}>()`, or `.try_cast::<{T}>()` to check that the value fits",
    }

    OnlyATryCast: ConvertWithoutATryCast {
        message = "no implicit conversion from `{S}` to `{T}`",
        label = "this conversion needs a cast, and can fail",
        note = "`{A}` converts explicitly to `{B}`: use `.try_cast::<{T}>()`",
    }

    OnlyATryCastForALiteral: ConvertALiteralWithoutATryCast {
        message = "no implicit conversion from `{S}` to `{T}`",
        label = "this conversion needs a cast, and can fail",
        note = "a literal without a suffix has the type `{A}`: for another type, write a suffix, as in `1_u8` or `1.5_f32`",
        note = "`{A}` converts explicitly to `{B}`: use `.try_cast::<{T}>()`",
    }

    OnlyAnExplicitMapping: ConvertInAnImplicitMapping {
        message = "no implicit conversion from `{A}` to `{B}`",
        label = "this field converts only explicitly",
        note = "make the mapping explicit: write `explicit` for `implicit` on the operator that has `fields`; or give the field `with = ..`, or `or = ..` for the `None` of an `Option`",
    }
    OnlyAnExplicitHop: ConvertInAnImplicitHop {
        message = "no implicit conversion from `{S}` to `{T}`",
        label = "`{A}` converts to `{B}` only explicitly",
        note = "make the operator explicit: write `explicit` for `implicit` on the operator that has `via(..)`",
    }
}
