//! The markers that errors spell out.

use core::marker::PhantomData;

/// Defines markers. A parameter with a default is left out when the compiler prints one.
macro_rules! markers {
    ($($(#[$doc:meta])* $name:ident $(<$($parameter:ident $(= $default:ty)?),+>)?;)*) => {$(
        $(#[$doc])*
        pub struct $name $(<$($parameter $(= $default)?),+>(PhantomData<($($parameter,)+)>))?;
    )*};
}

// Which operators a conversion may use.
markers! { implicit; explicit; }

// Which call is made.
markers! { implicitly; by_cast; by_try_cast; }

// Where it is made. `Owner`'s private operators may run there.
markers! {
    in_a_call<Owner = ()>;
    in_a_field<Owner = ()>;
    /// A field of a mapping that may contain itself, so that whether it can fail is not asked.
    in_a_nested_field<Owner = ()>;
    in_a_hop<Owner, Index>;
    in_a_bound;
    in_an_argument;
}

// The way from one type to another. `plan::ways` has their table.
markers! {
    as_it_is;
    by_copy;
    AConversion<How = by_operator>;

    by_operator;
    from_a_foreign_type;
    to_a_foreign_type;
    from_an_inherited_type;
    from_an_inherited_reference;
    of_contents<How>;

    within_an_option<How>;
    into_an_option<How>;
    out_of_an_option<How>;
    directly<How>;

    item_by_item<Ways>;
    value_by_value<Ways>;
    lent_value_by_value<Ways>;
    as_the_same_map;
    as_a_slice;
    as_the_named_type<Position>;
    by_a_bound<Call, Position>;
    into_a_chain<Ways>;
    out_of_a_chain<Ways>;
}

markers! {
    /// No item may change, so that the items of an argument tell a type parameter.
    with_the_same_items;
}

// What a type parameter lacks.
markers! { given_a_bound; }

// A position in a list.
markers! { the_first; the_next<Position>; }

// Whether a cast under the C++ rules has a rival route.
markers! { the_only_route; another_through_a_foreign_type<Function, Constructor>; }

/// What a refusal's trait is not implemented for. Were that the source type, the compiler would
/// print the message of the outermost bound instead.
pub struct TheseTypes;
