//! The procedural macros of `convert-core`, which re-exports and documents them.
//!
//! The derive goes from attributes (`attr`) to a checked model (`model`) to tokens (`expand`). It
//! resolves nothing: it sees one item, and the trait solver sees them all.

#![forbid(unsafe_code)]

mod attr;
mod expand;
mod groups;
mod implicit;
mod mistakes;
mod model;
#[cfg(test)]
mod tests;
mod types;

use proc_macro2::TokenStream;

/// The macro is defined in `convert-derive`. Use it through `convert-core`.
#[proc_macro_derive(Convert, attributes(conversion))]
pub fn derive_convert(item: proc_macro::TokenStream) -> proc_macro::TokenStream {
    derive(item.into()).into()
}

/// The macro is defined in `convert-derive`. Use it through `convert-core`.
#[proc_macro_attribute]
pub fn implicit(
    options: proc_macro::TokenStream,
    item: proc_macro::TokenStream,
) -> proc_macro::TokenStream {
    implicit::expand(options.into(), item.into()).into()
}

fn derive(item: TokenStream) -> TokenStream {
    let input = match syn::parse2(groups::parenthesised(item)) {
        Ok(input) => input,
        Err(error) => return error.into_compile_error(),
    };
    let mut mistakes = mistakes::Mistakes::default();
    let model = model::Model::new(&input, &mut mistakes);
    expand::all(&model, mistakes)
}
