//! `From` and `TryFrom`, for an operator marked `std`.

use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};
use syn::spanned::Spanned;

use super::call::BodyKind;
use super::signature::Signature;
use super::{Output, local};
use crate::attr::By;
use crate::model::{Body, Function, Operator};
use crate::types::generated;

impl Output<'_> {
    pub fn std_trait(&self, signature: &Signature, operator: &Operator) -> TokenStream {
        let Signature { index, input, output, argument, .. } = signature;
        let (private, own_type) = (&self.private, &self.model.own_type);
        let call =
            |gives| quote!(<#own_type as #private::Call<#index, #input, #gives>>::call(#argument));
        let implement = |error, body, bound| self.std_impl(signature, operator, error, body, bound);
        match &operator.body {
            Body::Function(Function { error: Some(error), .. })
            | Body::Payload(_, Function { error: Some(error), .. }) => implement(
                Some(quote!(#error)),
                call(quote!(#private::Result<#output, #error>)),
                None,
            ),
            body if !body.is_checked(operator) => implement(None, call(quote!(#output)), None),
            // Behind an alias, only a constant can tell which of the two traits it is.
            Body::Default(parts)
                if !parts.plainly_narrows(operator) && operator.std_error.is_none() =>
            {
                let prober = self.model.prober();
                let narrows = parts
                    .steps(operator)
                    .map(|(from, to)| prober.compare(from, &prober, to, quote!(NARROWS)));
                let narrows = quote!((false #(|| #narrows)*));
                let unless = |test| {
                    Some(quote!(for<'__unused> #private::Flag<{ #test }>: #private::Untrue,))
                };
                let unchecked = self.attempt(signature, quote!(Unchecked));
                let (error, checked) = self.checked(signature, operator);
                let mut tokens = implement(
                    None,
                    quote!(#private::never_failing(#unchecked)),
                    unless(narrows.clone()),
                );
                tokens.extend(implement(Some(error), checked, unless(quote!(!#narrows))));
                tokens
            }
            _ => {
                let (error, body) = self.checked(signature, operator);
                implement(Some(error), body, None)
            }
        }
    }

    /// `From`, or with an error `TryFrom`.
    fn std_impl(
        &self,
        Signature { input, output, argument, extra, .. }: &Signature,
        operator: &Operator,
        error: Option<TokenStream>,
        body: TokenStream,
        bound: Option<TokenStream>,
    ) -> TokenStream {
        let private = &self.private;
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
        let mut extra = extra.clone();
        extra.bounds.extend(bound);
        self.implement(
            &extra,
            quote_spanned!(operator.span=> ::core::convert::#name<#input> for #output),
            items,
        )
    }

    fn attempt(
        &self,
        Signature { index, input, output, argument, .. }: &Signature,
        checks: TokenStream,
    ) -> TokenStream {
        let (private, own_type) = (&self.private, &self.model.own_type);
        quote!(<#own_type as #private::TryCall<#index, #input, #output, _>>::try_call::<#private::#checks>(#argument))
    }

    /// The error type and body of a `TryFrom` impl, for a body with no error of its own.
    fn checked(&self, signature: &Signature, operator: &Operator) -> (TokenStream, TokenStream) {
        let (core, private, Signature { input, output, .. }) =
            (&self.model.core, &self.private, signature);
        let (error, report) = match self.body_kind(operator) {
            BodyKind::Extracts if operator.by == By::Value => {
                (quote!(#core::CastError<#private::Infallible, #input>), quote!(keeping_input))
            }
            BodyKind::Extracts | BodyKind::Narrows | BodyKind::Selects => {
                (quote!(#core::CastError), quote!(dropping_input))
            }
            _ => (quote!(#core::CastError<#core::NestedError>), quote!(dropping_input)),
        };
        let attempt = self.attempt(signature, quote!(InRange));
        let body = quote!(#attempt.map_err(#private::Failure::#report::<#output>));
        let Some(own_error) = &operator.std_error else { return (error, body) };
        let span = generated(own_error.span());
        let (private, error) = (self.private.at(span), local("error", span));
        let made = quote_spanned!(span=> <#own_error as #private::IsMadeFromACastFailure>::made_from(#error));
        (quote!(#own_error), quote!(#body.map_err(|#error| #made)))
    }
}
