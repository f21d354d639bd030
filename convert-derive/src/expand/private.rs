//! The path of `convert_core::__private`, which generated code names many times over.

use proc_macro2::{Span, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::Path;

/// It holds single tokens, since to splice in a stream takes two calls into the compiler.
pub struct Private(Vec<TokenTree>);

impl Private {
    pub fn new(core: &Path) -> Self {
        Self(quote!(#core::__private).into_iter().collect())
    }

    /// The same path, located so that an error in what follows it points at `span` alone.
    pub fn at(&self, span: Span) -> Self {
        let mut tokens = self.0.clone();
        tokens.iter_mut().for_each(|token| token.set_span(token.span().located_at(span)));
        Self(tokens)
    }

    /// The type `True` or `False`.
    pub fn truth(&self, value: bool) -> TokenStream {
        if value { quote!(#self::True) } else { quote!(#self::False) }
    }
}

impl ToTokens for Private {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        tokens.extend(self.0.iter().cloned());
    }
}
