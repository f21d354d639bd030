//! Which of a function's attributes go on its wrapper, and which on its body.

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::ext::IdentExt;
use syn::parse::ParseStream;
use syn::punctuated::Punctuated;
use syn::{Attribute, Ident, Meta, Token, parse_quote};

/// One of the two functions.
#[derive(Clone, Copy, PartialEq)]
pub enum Part {
    /// The wrapper, whose lint levels reach the body if it `encloses` that.
    Wrapper {
        encloses: bool,
    },
    Body {
        is_enclosed: bool,
    },
}

/// The condition and the attributes of a `cfg_attr`.
pub fn conditional(meta: &Meta) -> Option<(TokenStream, Vec<Meta>)> {
    let list = meta.require_list().ok().filter(|list| list.path.is_ident("cfg_attr"))?;
    let parts = |input: ParseStream| {
        let mut condition = TokenStream::new();
        while !input.is_empty() && !input.peek(Token![,]) {
            condition.extend([input.parse::<proc_macro2::TokenTree>()?]);
        }
        input.parse::<Token![,]>()?;
        Ok((condition, Vec::from_iter(Punctuated::<Meta, Token![,]>::parse_terminated(input)?)))
    };
    list.parse_args_with(parts).ok()
}

/// The attributes for one part of the function `name`. All come out as outer attributes.
pub fn for_part(attributes: &[Attribute], part: Part, name: &Ident) -> Vec<Attribute> {
    let metas = attributes.iter().filter_map(|attribute| share(&attribute.meta, part, name));
    metas.map(|meta| parse_quote!(#[#meta])).collect()
}

fn share(meta: &Meta, part: Part, function: &Ident) -> Option<TokenStream> {
    if let Some((condition, inner)) = conditional(meta) {
        let inner: Vec<_> = inner.iter().filter_map(|meta| share(meta, part, function)).collect();
        return (!inner.is_empty()).then(|| quote!(cfg_attr(#condition, #(#inner),*)));
    }
    let name = meta.path().get_ident().map(Ident::to_string).unwrap_or_default();
    let on_wrapper = matches!(part, Part::Wrapper { .. });
    let is_nested =
        matches!(part, Part::Wrapper { encloses: true } | Part::Body { is_enclosed: true });
    let is_unmangled = crate::types::mentions(meta, &Ident::new("no_mangle", function.span()));
    let keep = match (name.as_str(), meta) {
        ("doc" | "must_use" | "deprecated", _) => on_wrapper,
        ("cfg" | "track_caller" | "target_feature", _) => true,
        // Nothing says which of two functions side by side will meet an expectation.
        ("expect", Meta::List(lints)) if !is_nested => {
            let lints = &lints.tokens;
            return Some(quote!(allow(#lints)));
        }
        ("allow" | "warn" | "deny" | "forbid" | "expect", _) => on_wrapper || !is_nested,
        // The body is what has a symbol, and it keeps the function's name there.
        ("unsafe" | "no_mangle", _) if is_unmangled && !on_wrapper => {
            let (path, symbol) = (meta.path(), function.unraw().to_string());
            let export =
                quote::quote_spanned!(syn::spanned::Spanned::span(path)=> export_name = #symbol);
            return Some(if name == "unsafe" { quote!(#path(#export)) } else { export });
        }
        // Any other is about the code, as another macro's attribute is.
        _ => !on_wrapper,
    };
    keep.then(|| meta.to_token_stream())
}
