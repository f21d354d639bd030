//! The body of an operator that has no body option: wrapping and unwrapping.

use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};
use syn::{Index, Type};

use super::call::BodyKind;
use super::signature::Signature;
use super::{Output, local};
use crate::attr::{By, Direction};
use crate::model::{Field, Operator, Parts};
use crate::types;

impl Output<'_> {
    pub fn default_body(
        &self,
        signature: &Signature,
        operator: &Operator,
        parts: &Parts,
    ) -> TokenStream {
        let private = &self.private;
        let never = quote!(::core::convert::Infallible);
        let value = match operator.direction {
            Direction::From => self.wrap(signature, operator, parts),
            Direction::To if parts.variant.is_some() => {
                return self.try_call(signature, never, self.extract(signature, operator, parts));
            }
            Direction::To => self.unwrap(signature, operator, parts),
        };
        match self.body_kind(operator) {
            BodyKind::Narrows => self.try_call(signature, never, quote!(#private::Ok(#value))),
            _ => self.call(signature, value),
        }
    }

    fn wrap(&self, signature: &Signature, operator: &Operator, parts: &Parts) -> TokenStream {
        let (private, argument) = (&self.private, &signature.argument);
        let fields = parts.fields.iter().enumerate().map(|(index, (field, part))| {
            let index = Index::from(index);
            let (value, part) = match (parts.spread, operator.by, part) {
                (true, By::Value, _) => (quote!(#argument.#index), part),
                (true, ..) => (self.read(quote!(#argument.#index), part, operator), part),
                (false, By::Value, Type::Reference(it))
                    if types::is_primitive(&it.elem) && field.ty != *part =>
                {
                    (quote!(*#argument), &*it.elem)
                }
                (false, By::Value, _) => (quote!(#argument), part),
                (false, ..) => (self.read(quote!(*#argument), part, operator), part),
            };
            let (member, value) = (&field.member, self.step(value, part, &field.ty, operator));
            quote!(#member: #value)
        });
        let variant = parts.variant.iter();
        let markers = parts.markers.iter().map(|field| &field.member);
        quote!(Self #(::#variant)* { #(#fields,)* #(#markers: #private::PhantomData,)* })
    }

    fn unwrap(&self, signature: &Signature, operator: &Operator, parts: &Parts) -> TokenStream {
        let argument = &signature.argument;
        let values = parts.fields.iter().map(|(field, part)| {
            let member = &field.member;
            let place = quote!(#argument.#member);
            let value = match (operator.by, part) {
                (By::Value, _) => match self.check_move(field) {
                    Some(check) => quote!({ #check #place }),
                    None => place,
                },
                (_, Type::Reference(it))
                    if it.lifetime.as_ref().is_none_or(|it| it.ident == "_") =>
                {
                    let mutability = &it.mutability;
                    return quote_spanned!(operator.span=> &#mutability #place);
                }
                _ => self.read(place, &field.ty, operator),
            };
            self.step(value, &field.ty, part, operator)
        });
        if parts.spread { quote!((#(#values,)*)) } else { quote!(#(#values)*) }
    }

    fn extract(&self, signature: &Signature, operator: &Operator, parts: &Parts) -> TokenStream {
        let (private, argument, variant) = (&self.private, &signature.argument, &parts.variant);
        let members = parts.fields.iter().map(|(field, _)| &field.member);
        let names: Vec<_> =
            (0..parts.fields.len()).map(|it| local(&it.to_string(), operator.span)).collect();
        let values = parts.fields.iter().zip(&names).map(|((field, _), name)| match operator.by {
            By::Value => {
                let check = self.check_move(field);
                quote!({ #check #name })
            }
            _ => self.read(quote!(*#name), &field.ty, operator),
        });
        let value = if parts.spread { quote!((#(#values,)*)) } else { quote!(#(#values)*) };
        quote! {
            match #argument {
                Self::#variant { #(#members: #names),* } => #private::Ok(#value),
                #argument => #private::Err(#private::Failure::wrong_variant(#argument)),
            }
        }
    }

    /// Takes `value` from one type to the other: by identity, by `Into` or by narrowing.
    fn step(&self, value: TokenStream, from: &Type, to: &Type, operator: &Operator) -> TokenStream {
        if from == to {
            return value;
        }
        let span = operator.span;
        let (private, variable) = (self.private_at(span), local("value", span));
        let converted = match self.body_kind(operator) {
            BodyKind::Narrows => quote_spanned! {span=>
                #private::Narrow::<_, #to>::of(&#variable)
                    .step(#variable, __CHECKED)
                    .map_err(#private::Failure::narrowing)?
            },
            _ => quote_spanned!(span=> #private::into::<_, #to>(#variable)),
        };
        quote!({ let #variable = #value; #converted })
    }

    /// Copies from a `place` behind a reference.
    fn read(&self, place: TokenStream, ty: &Type, operator: &Operator) -> TokenStream {
        let private = self.private_at(operator.span);
        quote_spanned!(operator.span=> { #private::check_read::<#ty>(); #place })
    }

    /// A statement that refuses, in words that name the fix, to move this field out of a `Drop` type.
    pub fn check_move(&self, Field { ty, span, .. }: &Field) -> Option<TokenStream> {
        (!types::is_primitive(ty)).then(|| {
            let private = self.private_at(*span);
            quote_spanned!(*span=> #private::MoveOut::<Self, #ty>::NEW.check();)
        })
    }
}
