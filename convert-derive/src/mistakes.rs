//! The mistakes in one declaration, collected so that all are reported together.

use std::fmt::Display;

use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, quote};

#[derive(Default)]
pub struct Mistakes {
    errors: Vec<syn::Error>,
    warnings: Vec<(Span, String)>,
}

impl Mistakes {
    /// How many there are so far. A part that added one is not checked further, since what else
    /// looks wrong with it may only follow from that.
    pub fn count(&self) -> usize {
        self.errors.len()
    }

    pub fn push(&mut self, error: syn::Error) {
        self.errors.push(error);
    }

    pub fn at(&mut self, span: Span, message: impl Display) {
        self.push(syn::Error::new(span, message));
    }

    pub fn on(&mut self, tokens: impl ToTokens, message: impl Display) {
        self.push(syn::Error::new_spanned(tokens, message));
    }

    /// A mistake with which a program still compiles and has a meaning.
    pub fn warn(&mut self, span: Span, message: impl Display) {
        let (message, place) = (message.to_string(), format!("{span:?}"));
        if !self.warnings.iter().any(|it| it.1 == message && format!("{:?}", it.0) == place) {
            self.warnings.push((span, message));
        }
    }

    /// One `compile_error!` for each error. Stable Rust warns for a macro only of what is deprecated.
    pub fn into_compile_errors(self) -> impl Iterator<Item = TokenStream> {
        let warnings = self.warnings.into_iter().map(|(span, message)| {
            let used = Ident::new("CONVERSION_MISTAKE", span);
            quote!(const _: () = { #[deprecated(note = #message)] const CONVERSION_MISTAKE: () = (); #used };)
        });
        self.errors.into_iter().flatten().map(syn::Error::into_compile_error).chain(warnings)
    }
}
