//! The refusal of two types that the graph does not join at all.
//!
//! It has no verdict, so the compiler prints the message of the trait that was asked.

/// Gives a trait of `Self` and `T` that message, for a kind of conversion and a place.
macro_rules! unjoined {
    (implicit $place:ident: $item:item) => {
        unjoined!(@ $place, "no implicit conversion from `{Self}` to `{T}`",
            "declare one on whichever derives `Convert`: `#[conversion(implicit from = {Self})]` on `{T}`, or `#[conversion(implicit to = {T})]` on `{Self}`",
            "a type parameter needs the bound `Implicit<{T}>`", $item);
    };
    (explicit $place:ident: $item:item) => {
        unjoined!(@ $place, "no explicit conversion from `{Self}` to `{T}`",
            "declare one on whichever derives `Convert`: `#[conversion(explicit from = {Self})]` on `{T}`, or `#[conversion(explicit to = {T})]` on `{Self}`",
            "a type parameter needs the bound `Explicit<{T}>`, or `TryExplicit<{T}>`", $item);
    };
    (@ call, $message:tt, $declare:tt, $bound:tt, $item:item) => {
        #[diagnostic::on_unimplemented(
            message = $message,
            label = "no operator joins these types",
            note = $declare,
            note = $bound
        )]
        $item
    };
    (@ field, $message:tt, $declare:tt, $bound:tt, $item:item) => {
        #[diagnostic::on_unimplemented(
            message = $message,
            label = "no operator joins the types of this field",
            note = $declare,
            note = "if neither does, give the field a function, such as `#[conversion(with = Into::into)]`",
            note = "a borrowed field is cloned only with `fields(clone)`"
        )]
        $item
    };
    (@ hop, $message:tt, $declare:tt, $bound:tt, $item:item) => {
        #[diagnostic::on_unimplemented(
            message = $message,
            label = "no operator joins the types of this hop",
            note = $declare,
            note = "if the hops are `From` impls, write `via_std(..)`"
        )]
        $item
    };
}
pub(crate) use unjoined;
