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
            _ if self.mistaken => TokenStream::new(),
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
        let mut tokens = self.function(signature, &signature.output, body);
        if !signature.output_is_known {
            tokens.extend(self.gives(signature, &quote!(::core::convert::Infallible)));
        }
        tokens
    }

    fn function(
        &self,
        signature: &Signature,
        output: &impl ToTokens,
        body: TokenStream,
    ) -> TokenStream {
        let Signature { index, input, argument, .. } = signature;
        let (private, own_type) = (&self.private, &self.model.own_type);
        self.implement(
            &signature.extra(),
            quote!(#private::Call<#index, #input, #output> for #own_type),
            quote!(#[inline] fn call(#argument: #input) -> #output { #body }),
        )
    }

    /// A `TryCall` impl with this body, which gives a `Result` and may use `__CHECKED`.
    pub fn try_call(
        &self,
        signature: &Signature,
        error: impl ToTokens,
        body: TokenStream,
    ) -> TokenStream {
        let Signature { index, input, output, argument, .. } = signature;
        let (private, own_type) = (&self.private, &self.model.own_type);
        let result = quote!(#private::Result<#output, #private::Failure<#error, #input>>);
        let mut tokens = self.implement(
            &signature.extra(),
            quote!(#private::TryCall<#index, #input, #output, #error> for #own_type),
            quote!(#[inline] fn try_call<const __CHECKED: bool>(#argument: #input) -> #result { #body }),
        );
        tokens.extend(self.gives(signature, &error));
        tokens
    }

    fn gives(&self, signature: &Signature, error: &impl ToTokens) -> TokenStream {
        let Signature { index, input, output, .. } = signature;
        let (private, own_type) = (&self.private, &self.model.own_type);
        let mut extra = signature.extra();
        extra.parameters = quote!(__Output, __Error,);
        extra.bounds = quote!((#output, #error): #private::Is<Type = (__Output, __Error)>,);
        self.implement(
            &extra,
            quote!(#private::Gives<#index, #input> for #own_type),
            quote!(
                type Output = __Output;
                type Error = __Error;
            ),
        )
    }

    /// The user's function as a `Call`, which `std` uses too, and a `TryCall` around it.
    fn try_with(&self, signature: &Signature, function: &Expr, error: &Type) -> TokenStream {
        let Signature { index, input, output, argument, .. } = signature;
        let private = &self.private;
        let result = quote!(#private::Result<#output, #error>);
        let mut tokens = self.function(signature, &result, self.apply(function, argument));
        let reject = self.reject(error);
        let call = quote!(<Self as #private::Call<#index, #input, #result>>::call(#argument));
        let body = quote!(#call.map_err(#reject));
        tokens.extend(self.try_call(signature, error, body));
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
