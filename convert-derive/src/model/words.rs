//! The items of `fields(..)` that would do nothing where they stand.

use syn::spanned::Spanned;

use super::{Arm, Operator, Shape, Takes};
use crate::attr::{Direction, FieldsOptions};
use crate::mistakes::Mistakes;

pub fn check(
    options: &FieldsOptions,
    operator: &Operator,
    shape: &Shape,
    arms: &[Arm],
    mistakes: &mut Mistakes,
) {
    // No `..` here, so that a new item cannot be forgotten.
    let FieldsOptions {
        partial,
        clone,
        patch,
        recursive,
        values,
        computed,
        rest,
        exhaustive: _,
        types: _,
        ignored: _,
    } = options;
    let (is_struct, is_from) =
        (matches!(shape, Shape::Struct(_)), operator.direction == Direction::From);
    let borrows = operator.takes() != Takes::Value
        || arms.iter().flat_map(|arm| &arm.fields).any(|it| it.is_lent || it.source.has_getter());
    let patch_with = |has: bool| patch.filter(|_| has);
    let problems = [
        (partial.filter(|_| is_struct), "`partial` is for the variants of an enum: remove it"),
        (
            partial.filter(|_| !is_struct && operator.implicit),
            "a `partial` mapping can fail: make the operator `explicit`",
        ),
        (
            clone.filter(|_| !borrows),
            "`clone` is for a borrowed source: add `by = ref`, or remove `clone`",
        ),
        (
            patch_with(!is_struct),
            "a patch writes the fields of a struct: for an enum, remove `patch` and assign the result",
        ),
        (
            patch_with(operator.std || operator.chain || operator.private),
            "a patch declares no operator: remove `std`, `chain` or `private`",
        ),
        (patch.and(*recursive), "a patch never needs `recursive`: remove it"),
        (
            patch.and(rest.as_ref().map(Spanned::span)),
            "a patch keeps the rest of its target: remove this",
        ),
    ];
    for (span, problem) in problems {
        span.inspect(|span| mistakes.at(*span, problem));
    }
    if !is_struct || is_from {
        let problem = "`fields(..)` gives values to the extra fields of a struct after `to`: for a \
                       field of this type, put `#[conversion(default = ..)]` on it";
        values.iter().for_each(|(path, _)| mistakes.on(path, problem));
        rest.iter().filter(|_| patch.is_none()).for_each(|rest| mistakes.on(rest, problem));
        let problem = "`fields(compute(..))` fills the extra fields of a struct after `to`: for a field \
                       of this type, put `#[conversion(compute = ..)]` on it";
        computed.iter().for_each(|(path, _)| mistakes.on(path, problem));
    }
}
