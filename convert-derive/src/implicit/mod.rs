//! `#[implicit]`: a thin generic function in front of a body that is compiled once.

mod attributes;
mod lifetimes;
mod marks;
mod signature;
mod surroundings;
mod wrapper;

use proc_macro2::TokenStream;
use quote::quote;
use syn::parse::{ParseStream, Parser};
use syn::{ImplItem, ImplItemFn, ItemImpl, Path, Token, parse_quote};

use crate::mistakes::Mistakes;
use wrapper::{Home, Wrapper};

pub fn expand(options: TokenStream, item: TokenStream) -> TokenStream {
    let (item, mut mistakes) = (crate::groups::parenthesised(item), Mistakes::default());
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

fn lone_function(mut function: ImplItemFn, core: &Path, mistakes: &mut Mistakes) -> TokenStream {
    if !marks::has_marks(&mut function) {
        mistakes.on(
            &function.sig.ident,
            "no parameter is marked: put `#[implicit]` before each one that should convert",
        );
        return quote!(#function);
    }
    let (home, outer) = surroundings::guess(&function);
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
    let wrapper = Wrapper { core, home: Home::Beside, outer: &block.generics };
    for item in &mut block.items {
        let ImplItem::Fn(function) = item else { continue };
        if block.trait_.is_some() {
            marks::take_marks(function, mistakes);
        } else if marks::has_marks(function) {
            function.attrs.retain(|attribute| !marks::is_mark(&attribute.meta));
            *item = ImplItem::Verbatim(wrapper.expand(function.clone(), mistakes));
        }
    }
    quote!(#block)
}
