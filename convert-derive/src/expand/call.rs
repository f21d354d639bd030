//! The impl that holds an operator's body.

use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, quote, quote_spanned};
use syn::spanned::Spanned;
use syn::{Expr, Type};

use super::signature::Signature;
use super::{Output, local};
use crate::model::{Body, Operator};
use crate::types::{self, generated};

/// The kinds of body that `convert-core` knows.
#[derive(Clone, Copy, PartialEq)]
pub enum BodyKind {
    Total,
    Narrows,
    Fallible,
    Extracts,
    ImplicitChain,
    ExplicitChain,
    ExplicitFields,
}

impl BodyKind {
    pub fn name(self) -> TokenStream {
        match self {
            Self::Total => quote!(Total),
            Self::Narrows => quote!(Narrows),
            Self::Fallible => quote!(Fallible),
            Self::Extracts => quote!(Extracts),
            Self::ImplicitChain => quote!(ImplicitChain),
            Self::ExplicitChain => quote!(ExplicitChain),
            Self::ExplicitFields => quote!(ExplicitFields),
        }
    }
}

impl Output<'_> {
    pub fn body_kind(&self, operator: &Operator) -> BodyKind {
        match &operator.body {
            Body::TryWith(..) => BodyKind::Fallible,
            Body::Via(_) if operator.implicit => BodyKind::ImplicitChain,
            Body::Via(_) => BodyKind::ExplicitChain,
            Body::Fields(mapping) if !operator.implicit => {
                if self.can_work_out_risk(mapping) {
                    BodyKind::ExplicitFields
                } else {
                    BodyKind::Fallible
                }
            }
            Body::Default(parts) if parts.extracts(operator) => BodyKind::Extracts,
            Body::Default(parts) if parts.may_narrow(operator) => BodyKind::Narrows,
            _ => BodyKind::Total,
        }
    }

    pub fn operator(&self, index: u8, operator: &Operator) -> TokenStream {
        let signature = Signature::new(index, operator, self.model);
        let mut tokens = match &operator.body {
            Body::With(function) => {
                self.call(&signature, self.apply(function, &signature.argument))
            }
            Body::TryWith(function, error) => self.try_with(&signature, function, error),
            Body::Via(stops) => self.chain(&signature, operator, stops),
            Body::Fields(mapping) => self.mapping(&signature, operator, mapping),
            Body::Default(parts) => self.default_body(&signature, operator, parts),
            Body::Mistaken => TokenStream::new(),
        };
        if operator.std {
            tokens.extend(self.std_trait(&signature, operator));
        }
        tokens
    }

    /// A `Call` impl with this body.
    pub fn call(&self, signature: &Signature, body: TokenStream) -> TokenStream {
        let Signature { index, input, output, argument, .. } = signature;
        let (private, own_type) = (&self.private, &self.model.own_type);
        let mut extra = signature.extra();
        let (mut tokens, name, body) = if output == own_type || types::is_primitive(output) {
            (TokenStream::new(), output.to_token_stream(), body)
        } else {
            extra.bind(private, output, quote!(__Output));
            let (inner, call) = self.inner(signature, output, body, quote!(false));
            (inner, quote!(__Output), quote!(<#output as #private::Is>::same(#call)))
        };
        tokens.extend(self.implement(
            &extra,
            quote!(#private::Call<#index, #input> for #own_type),
            quote!(type Output = #name; #[inline] fn call(#argument: #input) -> #name { #body }),
        ));
        tokens
    }

    /// A `TryCall` impl with this body, which gives a `Result` and may use `__CHECKED`.
    pub fn try_call(
        &self,
        signature: &Signature,
        error: impl ToTokens,
        body: TokenStream,
    ) -> TokenStream {
        let result = self.result(signature, &error);
        let (mut tokens, call) = self.inner(signature, &result, body, quote!(__CHECKED));
        tokens.extend(self.forward_try_call(signature, &error, call));
        tokens
    }

    /// A `TryCall` impl that gives what `call` does.
    pub fn forward_try_call(
        &self,
        signature: &Signature,
        error: &impl ToTokens,
        call: TokenStream,
    ) -> TokenStream {
        let Signature { index, input, argument, .. } = signature;
        let (private, own_type) = (&self.private, &self.model.own_type);
        let real = self.result(signature, error);
        let named = quote!(#private::Result<__Output, #private::Failure<__Error, #input>>);
        let mut extra = signature.extra();
        extra.parameters = quote!(__Output, __Error,);
        extra.bounds = quote!(#real: #private::Is<Type = #named>,);
        self.implement(
            &extra,
            quote!(#private::TryCall<#index, #input> for #own_type),
            quote! {
                type Output = __Output;
                type Error = __Error;

                #[inline]
                fn try_call<const __CHECKED: ::core::primitive::bool>(#argument: #input) -> #named {
                    <#real as #private::Is>::same(#call)
                }
            },
        )
    }

    /// What a body that can fail gives.
    pub fn result(
        &self,
        Signature { input, output, .. }: &Signature,
        error: &impl ToTokens,
    ) -> TokenStream {
        let private = &self.private;
        quote!(#private::Result<#output, #private::Failure<#error, #input>>)
    }

    /// The body in an impl of its own, and the expression that calls it.
    fn inner(
        &self,
        signature: &Signature,
        gives: &impl ToTokens,
        body: TokenStream,
        checked: TokenStream,
    ) -> (TokenStream, TokenStream) {
        let Signature { index, input, argument, .. } = signature;
        let (private, own_type) = (&self.private, &self.model.own_type);
        let inner = quote!(#private::InnerBody<#index, #input, #gives>);
        let tokens = self.implement(
            &signature.extra(),
            quote!(#inner for #own_type),
            quote!(#[inline] fn run<const __CHECKED: ::core::primitive::bool>(#argument: #input) -> #gives { #body }),
        );
        (tokens, quote!(<Self as #inner>::run::<#checked>(#argument)))
    }

    fn try_with(&self, signature: &Signature, function: &Expr, error: &Type) -> TokenStream {
        let (private, output) = (&self.private, &signature.output);
        let body = self.apply(function, &signature.argument);
        let (mut tokens, call) =
            self.inner(signature, &quote!(#private::Result<#output, #error>), body, quote!(true));
        let reject = self.reject(error);
        tokens.extend(self.forward_try_call(signature, error, quote!(#call.map_err(#reject))));
        tokens
    }

    /// A function from the user's error to a `Failure`.
    pub fn reject(&self, error: &Type) -> TokenStream {
        let private = &self.private;
        // Only a `'static` error can be a `source()`.
        let ladder = if types::mentions_generics(error, &self.model.generics) {
            quote!(AsDisplay)
        } else {
            quote!(AsSendableError)
        };
        let variable = local("error", Span::call_site());
        quote!(|#variable| #private::#ladder::<#error>::NEW.reject(#variable))
    }

    /// Calls the user's function. A path is called directly, so that its argument may coerce.
    pub fn apply(&self, function: &Expr, argument: &impl ToTokens) -> TokenStream {
        let span = generated(function.span());
        let private = self.private_at(span);
        match function {
            Expr::Group(group) => self.apply(&group.expr, argument),
            Expr::Path(path) => quote_spanned!(span=> #path(#argument)),
            _ => quote_spanned!(span=> #private::apply(#argument, #function)),
        }
    }
}
