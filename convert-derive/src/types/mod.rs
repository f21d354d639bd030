//! What can be learnt from the syntax of a type, and what can be done to it.

mod inspect;
mod overlap;
mod probe;
mod rewrite;

pub use inspect::{
    INTEGERS, arguments, children, inside, is_integer, is_parameter, is_phantom, is_primitive,
    is_str, is_string, last_segment, may_be_number, mentions, mentions_generics,
    mentions_type_parameter, narrows, parts, text, word,
};
pub use overlap::{may_be_same, overlap};
pub use probe::{Prober, is_of_std, is_placeholder_trait};
pub use rewrite::{
    BORROW, ELIDED, freeing_lifetimes, generated, has_elided, lasting, lifetime, naming_elided,
    normalised, normalised_bounds, normalised_generics, quiet, with_lifetimes,
};
