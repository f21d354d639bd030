//! `#[implicit]`: a thin generic function in front of a body that is compiled once.

mod wrapper;

use proc_macro2::TokenStream;
use quote::quote;
use syn::parse::{ParseStream, Parser};
use syn::{Generics, ImplItem, ImplItemFn, ItemImpl, Path, Token, parse_quote};

use crate::mistakes::Mistakes;
use crate::types;
use wrapper::{Home, Wrapper};

pub fn expand(options: TokenStream, item: TokenStream) -> TokenStream {
    let mut mistakes = Mistakes::default();
    let core = core_path.parse2(options).unwrap_or_else(|error| {
        mistakes.push(error);
        parse_quote!(::convert_core)
    });
    let expanded = if let Ok(block) = syn::parse2::<ItemImpl>(item.clone()) {
        impl_block(block, &core, &mut mistakes)
    } else if let Ok(function) = syn::parse2::<ImplItemFn>(item.clone()) {
        lone_function(function, &core, &mut mistakes)
    } else {
        mistakes.at(
            proc_macro2::Span::call_site(),
            "`#[implicit]` goes on a function with a body, or on an `impl` block",
        );
        item
    };
    let errors = mistakes.into_compile_errors();
    quote!(#(#errors)* #expanded)
}

fn core_path(input: ParseStream) -> syn::Result<Path> {
    if input.is_empty() {
        return Ok(parse_quote!(::convert_core));
    }
    if !input.peek(Token![crate]) {
        return Err(input.error(
            "the only option is `crate = path`: mark each parameter with its own `#[implicit]`",
        ));
    }
    input.parse::<Token![crate]>()?;
    input.parse::<Token![=]>()?;
    Path::parse_mod_style(input)
}

fn lone_function(function: ImplItemFn, core: &Path, mistakes: &mut Mistakes) -> TokenStream {
    if !wrapper::has_marks(&function) {
        mistakes.on(
            &function.sig.ident,
            "no parameter is marked: put `#[implicit]` before each one that should convert",
        );
        return quote!(#function);
    }
    // The attribute cannot see the `impl` around a method, so it goes by what the method says.
    let own = syn::Ident::new("Self", function.sig.ident.span());
    let is_method = function.sig.receiver().is_some() || types::mentions(&function.sig, &own);
    let home = if is_method { Home::Impl } else { Home::Free };
    let outer = if is_method { wrapper::likely_parameters(&function) } else { Generics::default() };
    Wrapper { core, home, outer: &outer }.expand(function, mistakes)
}

fn impl_block(mut block: ItemImpl, core: &Path, mistakes: &mut Mistakes) -> TokenStream {
    if let Some((path, _)) = &block.trait_ {
        mistakes.on(
            path,
            "a trait's methods keep the trait's signatures: put `#[implicit]` on an inherent \
             `impl`",
        );
    }
    let wrapper = Wrapper { core, home: Home::Impl, outer: &block.generics };
    for item in &mut block.items {
        match item {
            ImplItem::Fn(function) if block.trait_.is_some() => {
                drop(wrapper::take_marks(function, mistakes))
            }
            ImplItem::Fn(function) if wrapper::has_marks(function) => {
                function.attrs.retain(|attribute| !wrapper::is_mark(attribute));
                *item = ImplItem::Verbatim(wrapper.expand(function.clone(), mistakes));
            }
            _ => {}
        }
    }
    quote!(#block)
}
