//! The mistakes in one declaration, collected so that all are reported together.

use std::fmt::Display;

use proc_macro2::{Span, TokenStream};
use quote::ToTokens;

/// These are `syn` errors, since darling's keep only the first token of a span.
#[derive(Default)]
pub struct Mistakes(Vec<syn::Error>);

impl Mistakes {
    /// How many there are so far. A part that added one is not checked further, since what else
    /// looks wrong with it may only follow from that.
    pub fn count(&self) -> usize {
        self.0.len()
    }

    pub fn push(&mut self, error: syn::Error) {
        self.0.push(error);
    }

    pub fn at(&mut self, span: Span, message: impl Display) {
        self.push(syn::Error::new(span, message));
    }

    pub fn on(&mut self, tokens: impl ToTokens, message: impl Display) {
        self.push(syn::Error::new_spanned(tokens, message));
    }

    /// Takes over the errors that darling collected. It says "field" for what is an option here.
    pub fn handle<T>(&mut self, result: darling::Result<T>) -> Option<T> {
        let report = |errors: darling::Error| {
            for error in errors.flatten().into_iter().map(syn::Error::from) {
                let message = error
                    .to_string()
                    .replace("Unknown field:", "unknown option")
                    .replace("Duplicate field", "repeated option");
                self.at(error.span(), message);
            }
        };
        result.map_err(report).ok()
    }

    /// One `compile_error!` for each mistake.
    pub fn into_compile_errors(self) -> impl Iterator<Item = TokenStream> {
        self.0.into_iter().flatten().map(syn::Error::into_compile_error)
    }
}
