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
        let Signature { input, output, argument, .. } = signature;
        let private = &self.private;
        let (error, body) = self.error_and_body(signature, operator);
        let body = if self.mistaken { quote!(#private::never_built()) } else { body };
        let (name, items) = match error {
            None => (quote!(From), quote!(#[inline] fn from(#argument: #input) -> Self { #body })),
            Some(error) => (
                quote!(TryFrom),
                quote! {
                    type Error = #error;

                    #[inline]
                    fn try_from(#argument: #input) -> #private::Result<Self, #error> { #body }
                },
            ),
        };
        let header = quote_spanned!(operator.span=> ::core::convert::#name<#input> for #output);
        self.implement(&signature.extra(), header, items)
    }

    /// The impl's error type, if it can fail, and its body.
    fn error_and_body(
        &self,
        signature: &Signature,
        operator: &Operator,
    ) -> (Option<TokenStream>, TokenStream) {
        let Signature { index, input, output, argument, .. } = signature;
        let (core, private, own_type) = (&self.model.core, &self.private, &self.model.own_type);
        let call =
            |gives| quote!(<#own_type as #private::Call<#index, #input, #gives>>::call(#argument));
        let attempt = |report| {
            quote! {
                <#own_type as #private::TryCall<#index, #input, #output, _>>::try_call::<true>(#argument)
                    .map_err(#private::Failure::#report::<#output>)
            }
        };
        match (&operator.body, self.body_kind(operator)) {
            (_, BodyKind::Total | BodyKind::ImplicitChain) => (None, call(quote!(#output))),
            (Body::TryWith(_, error), _) => {
                (Some(quote!(#error)), call(quote!(#private::Result<#output, #error>)))
            }
            (_, BodyKind::Extracts) if operator.by == By::Value => (
                Some(quote!(#core::CastError<::core::convert::Infallible, #input>)),
                attempt(quote!(keeping_input)),
            ),
            (_, BodyKind::Extracts | BodyKind::Narrows) => {
                (Some(quote!(#core::CastError)), attempt(quote!(dropping_input)))
            }
            _ => (
                Some(quote!(#core::CastError<#core::NestedError>)),
                attempt(quote!(dropping_input)),
            ),
        }
    }
}
