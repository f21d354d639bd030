//! `From` and `TryFrom`, for an operator marked `std`.

use std::cell::Cell;

use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};
use syn::Type;
use syn::spanned::Spanned;

use super::call::BodyKind;
use super::signature::Signature;
use super::{Output, local, located};
use crate::attr::{By, Direction};
use crate::model::{Body, Function, Operator};
use crate::types::generated;

impl Output<'_> {
    pub fn std_trait(&self, signature: &Signature, operator: &Operator) -> TokenStream {
        let Signature { index, input, output, argument, .. } = signature;
        let (private, own_type) = (&self.private, &self.model.own_type);
        let call =
            |gives| quote!(<#own_type as #private::Call<#index, #input, #gives>>::call(#argument));
        // Of the impls for one operator, the first has its documentation.
        let is_first = Cell::new(true);
        let implement = |error, body, bound: Option<TokenStream>| {
            let mut signature = signature.clone();
            signature.extra.bounds.extend(bound);
            self.std_impl(&signature, operator, error, body, is_first.replace(false))
        };
        match &operator.body {
            _ if operator.std_error.is_some() => {
                let (error, body) = self.checked(signature, operator);
                let mut tokens = implement(Some(error), body, None);
                tokens.extend(self.map_err(signature, operator));
                tokens
            }
            Body::Text if operator.direction == Direction::From => {
                let error =
                    quote_spanned!(operator.span=> <#own_type as ::core::str::FromStr>::Err);
                implement(
                    Some(error.clone()),
                    call(quote!(#private::Result<#output, #error>)),
                    None,
                )
            }
            Body::Function(Function { error: Some(error), .. })
            | Body::Payload(_, Function { error: Some(error), .. }) => implement(
                Some(quote!(#error)),
                call(quote!(#private::Result<#output, #error>)),
                None,
            ),
            body if !body.is_checked(operator) => implement(None, call(quote!(#output)), None),
            // Behind an alias, only a constant can tell which of the two traits it is.
            Body::Default(parts) if !parts.plainly_narrows(operator) => {
                let prober = self.model.prober();
                let narrows = parts
                    .steps(operator)
                    .map(|(from, to)| prober.compare(from, &prober, to, quote!(NARROWS)));
                let narrows = quote!((false #(|| #narrows)*));
                let provided = |is| {
                    let is = private.truth(is);
                    Some(
                        quote!(for<'__unused> #own_type: #private::Narrowing<{ #narrows }, Is = #is>,),
                    )
                };
                let unchecked = self.attempt(signature, quote!(Unchecked));
                let (error, checked) = self.checked(signature, operator);
                let mut tokens =
                    implement(None, quote!(#private::never_failing(#unchecked)), provided(false));
                tokens.extend(implement(Some(error), checked, provided(true)));
                tokens
            }
            _ => {
                let (error, body) = self.checked(signature, operator);
                implement(Some(error), body, None)
            }
        }
    }

    /// `From` for a type in `std(..)`.
    pub fn further_from(&self, index: u8, ty: &Type, operator: &Operator) -> TokenStream {
        let mut signature = Signature::new(index, ty, operator, self.model);
        let bounds = operator.bounds.iter().filter(|_| !operator.is_generic());
        signature.extra.bounds.extend(quote!(#(#bounds,)*));
        let Signature { index, input, output, argument, .. } = &signature;
        let span = generated(ty.span());
        let (private, own_type, value) =
            (self.private.at(span), &self.model.own_type, located(argument, span));
        let mut body = quote_spanned!(span=> #private::MapsTo::<#output, #private::in_a_call, _>::map_field(#value, #private::Hint::NEW));
        // The functions of a route do not pass their caller on, so this operator is called from here.
        if operator.preface.track_caller.is_some() {
            let step = |value| quote_spanned!(span=> #private::MapsTo::<_, #private::in_a_call, _>::map_field(#value, #private::Hint::NEW));
            let call = |value| quote!(<#own_type as #private::Call<#index, _, _>>::call(#value));
            let direct = match (operator.direction, operator.by) {
                (Direction::To, _) => step(call(quote!(#value))),
                (_, By::Value)
                    if operator.operand.is_reference() && !matches!(ty, Type::Reference(_)) =>
                {
                    call(step(quote!(&#value)))
                }
                (_, By::Value) => call(step(quote!(#value))),
                (_, By::Ref) => {
                    let step = step(quote!(#value));
                    call(quote!(&#step))
                }
                (_, By::Mut) => {
                    let step = step(quote!(#value));
                    call(quote!(&mut #step))
                }
            };
            let runs_it = quote!(#private::runs_operator::<#input, #output, #private::Foreign<#own_type, #index>, _, _>());
            body = quote!(if #runs_it { #direct } else { #body });
        }
        self.std_impl(&signature, operator, None, body, false)
    }

    /// `From`, or with an error `TryFrom`.
    fn std_impl(
        &self,
        Signature { input, output, argument, extra, attributes, .. }: &Signature,
        operator: &Operator,
        error: Option<TokenStream>,
        body: TokenStream,
        is_documented: bool,
    ) -> TokenStream {
        let private = &self.private;
        let body = if self.mistaken {
            quote!(#private::never_built())
        } else {
            quote!(let #argument = value; #body)
        };
        let (name, items) = match error {
            None => (quote!(From), quote!(#attributes fn from(value: #input) -> Self { #body })),
            Some(error) => (
                quote!(TryFrom),
                quote! {
                    type Error = #error;
                    #attributes fn try_from(value: #input) -> ::core::result::Result<Self, #error> { #body }
                },
            ),
        };
        let header = quote_spanned!(operator.span=> ::core::convert::#name<#input> for #output);
        self.implement_in_public(extra, header, items, operator, is_documented)
    }

    /// The function of `map_err`, in an impl for the annotated type, so that `Self` means that.
    fn map_err(&self, signature: &Signature, operator: &Operator) -> Option<TokenStream> {
        let (function, error, core) =
            (operator.map_err.as_ref()?, operator.std_error.as_ref()?, &self.model.core);
        let Signature { index, input, argument, .. } = signature;
        let inner = Signature {
            index: quote!((#index, #input)),
            input: syn::parse_quote!(#core::CastFailure),
            ..signature.clone()
        };
        Some(self.function(&inner, error, self.apply(function, argument)))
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
        let (core, private, own_type) = (&self.model.core, &self.private, &self.model.own_type);
        let Signature { index, input, output, argument, .. } = signature;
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
        let (spanned, error) = (self.private.at(span), local("error", span));
        let made = match operator.map_err {
            Some(_) => {
                quote!(<#own_type as #private::Call<(#index, #input), #core::CastFailure, #own_error>>::call(::core::convert::Into::into(#error)))
            }
            None => {
                quote_spanned!(span=> <#own_error as #spanned::IsMadeFromACastFailure>::made_from(#error))
            }
        };
        if !operator.body.is_checked(operator) {
            return (
                quote!(#own_error),
                quote!(#private::Ok(<#own_type as #private::Call<#index, #input, #output>>::call(#argument))),
            );
        }
        (quote!(#own_error), quote!(#body.map_err(|#error| #made)))
    }
}
