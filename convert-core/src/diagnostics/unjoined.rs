//! The refusal of two types that the graph does not join at all.
//!
//! It has no verdict, so the compiler prints the message of the trait that was asked.

/// Gives a trait that message, for a kind of conversion and a place.
///
/// The trait is of `Self` and `T`. For an item it also has the `Source` and `Target` that hold those,
/// and for a field the items `A` and `B` that those hold.
macro_rules! unjoined {
    (implicit item: $item:item) => {
        unjoined!(@ item, "no implicit conversion from `{Source}` to `{Target}`",
            "declare one: `#[conversion(implicit from = {Self})]` if `{T}` derives `Convert`, or `#[conversion(implicit to = {T})]` if `{Self}` does",
            "in generic code, bound the container: `{Source}: Implicit<{Target}>`", $item);
    };
    (explicit item: $item:item) => {
        unjoined!(@ item, "no explicit conversion from `{Source}` to `{Target}`",
            "declare one: `#[conversion(explicit from = {Self})]` if `{T}` derives `Convert`, or `#[conversion(explicit to = {T})]` if `{Self}` does",
            "in generic code, bound the container: `{Source}: Explicit<{Target}>`, or `TryExplicit`", $item);
    };
    (implicit field: $item:item) => {
        unjoined!(@ field, "no implicit conversion from `{A}` to `{B}`",
            "declare one: `#[conversion(implicit from = {A})]` if `{B}` derives `Convert`, or `#[conversion(implicit to = {B})]` if `{A}` does",
            $item);
    };
    (explicit field: $item:item) => {
        unjoined!(@ field, "no explicit conversion from `{A}` to `{B}`",
            "declare one: `#[conversion(explicit from = {A})]` if `{B}` derives `Convert`, or `#[conversion(explicit to = {B})]` if `{A}` does",
            $item);
    };
    // A call and a hop.
    (implicit $place:ident: $item:item) => {
        unjoined!(@ $place, "no implicit conversion from `{Self}` to `{T}`",
            "declare one: `#[conversion(implicit from = {Self})]` if `{T}` derives `Convert`, or `#[conversion(implicit to = {T})]` if `{Self}` does",
            "a type parameter needs the bound `Implicit<{T}>`, and a generic operator applies only within its bounds", $item);
    };
    (explicit $place:ident: $item:item) => {
        unjoined!(@ $place, "no explicit conversion from `{Self}` to `{T}`",
            "declare one: `#[conversion(explicit from = {Self})]` if `{T}` derives `Convert`, or `#[conversion(explicit to = {T})]` if `{Self}` does",
            "a type parameter needs the bound `Explicit<{T}>` or `TryExplicit<{T}>`, and a generic operator applies only within its bounds", $item);
    };

    (@ call, $message:tt, $declare:tt, $bound:tt, $item:item) => {
        #[diagnostic::on_unimplemented(
            message = $message,
            label = "no operator joins these types",
            note = $declare,
            note = "for `Option`s or containers, declare it between their items; for a set, the keys of a map or two foreign types, use an iterator, `From` or a method",
            note = $bound
        )]
        $item
    };
    (@ item, $message:tt, $declare:tt, $bound:tt, $item:item) => {
        #[diagnostic::on_unimplemented(
            message = $message,
            label = "no operator joins the items, `{Self}` and `{T}`",
            note = $declare,
            note = "if neither does, convert each item with `From` or a method",
            note = $bound
        )]
        $item
    };
    (@ field, $message:tt, $declare:tt, $item:item) => {
        #[diagnostic::on_unimplemented(
            message = $message,
            label = "no operator joins the types of this field",
            note = $declare,
            note = "or mark the field: `via_std` for a `From` or `TryFrom` impl, `via_text` for `FromStr` and `Display`, `collect` for a set, keys or another container, or `with = ..`; add `each` if it is for the items",
            note = "a borrowed field is cloned only with `fields(clone)`, and a type parameter needs a bound such as `Implicit<{B}>` in the declaration"
        )]
        $item
    };
    (@ hop, $message:tt, $declare:tt, $bound:tt, $item:item) => {
        #[diagnostic::on_unimplemented(
            message = $message,
            label = "no operator joins the types of this hop",
            note = $declare,
            note = "for `Option`s or containers, declare it between their items; if the hops are `From` impls, write `via_std(..)`"
        )]
        $item
    };
}
pub(crate) use unjoined;
