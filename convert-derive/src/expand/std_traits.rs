//! `From` and `TryFrom`, for an operator marked `std`.

use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};

use super::Output;
use super::call::BodyKind;
use super::signature::Signature;
use crate::attr::By;
use crate::model::{Body, Operator};

impl Output<'_> {
    pub fn std_trait(&self, signature: &Signature, operator: &Operator) -> TokenStream {
        let Signature { index, input, output, argument, .. } = signature;
        let (core, private, own_type) = (&self.model.core, &self.private, &self.model.own_type);
        let call =
            |gives| quote!(<#own_type as #private::Call<#index, #input, #gives>>::call(#argument));
        let attempt = quote!(<#own_type as #private::TryCall<#index, #input, #output, _>>::try_call::<true>(#argument));
        let never = quote!(::core::convert::Infallible);
        let dropping = quote!(#attempt.map_err(#private::Failure::dropping_input::<#output>));

        let (error, body) = match (&operator.body, self.body_kind(operator)) {
            (_, BodyKind::Total | BodyKind::ImplicitChain) => {
                let call = call(quote!(#output));
                return self.implement(
                    &signature.extra(),
                    quote_spanned!(operator.span=> ::core::convert::From<#input> for #output),
                    quote!(#[inline] fn from(#argument: #input) -> Self { #call }),
                );
            }
            (Body::TryWith(_, error), _) => {
                (quote!(#error), call(quote!(#private::Result<#output, #error>)))
            }
            (_, BodyKind::Extracts) if operator.by == By::Value => (
                quote!(#core::CastError<#never, #input>),
                quote!(#attempt.map_err(#private::Failure::keeping_input::<#output>)),
            ),
            (_, BodyKind::Extracts | BodyKind::Narrows) => (quote!(#core::CastError), dropping),
            _ => (quote!(#core::CastError<#core::NestedError>), dropping),
        };
        self.implement(
            &signature.extra(),
            quote_spanned!(operator.span=> ::core::convert::TryFrom<#input> for #output),
            quote! {
                type Error = #error;

                #[inline]
                fn try_from(#argument: #input) -> #private::Result<Self, #error> { #body }
            },
        )
    }
}
