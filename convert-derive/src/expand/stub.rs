//! The output for a declaration with mistakes.
//!
//! Each `compile_error!` stands where a type should. The compiler says nothing more about what
//! depends on such a type, so no use of the declaration gives a second error.

use proc_macro2::TokenStream;
use quote::quote;

use super::{Extra, Output};
use crate::mistakes::Mistakes;
use crate::model::Model;

pub fn stub(model: &Model, mistakes: Mistakes) -> TokenStream {
    let output = Output::new(model);
    let (private, own_type) = (&output.private, &model.own_type);
    let errors = mistakes.into_compile_errors();
    let extra = Extra { parameters: quote!(__Other, __Role,), ..Extra::default() };
    let node = output.implement(
        &extra,
        quote!(#private::Node<__Other, __Role> for #own_type),
        quote!(type Entry = (#(#errors,)*);),
    );
    let methods = output.methods();
    quote!(#node #methods)
}
