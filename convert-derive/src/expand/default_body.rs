//! The body of an operator that has no body option: wrapping and unwrapping.

use proc_macro2::{Span, TokenStream};
use quote::{quote, quote_spanned};
use syn::{Expr, Index, Type};

use super::call::BodyKind;
use super::signature::Signature;
use super::{Output, local};
use crate::attr::{By, Direction};
use crate::model::{Body, Field, Operator, Parts};
use crate::types;

impl Output<'_> {
    pub fn default_body(
        &self,
        signature: &Signature,
        operator: &Operator,
        parts: &Parts,
    ) -> TokenStream {
        let private = &self.private;
        if let Some(Field { member, ty, .. }) = narrowed_field(operator) {
            let (mut signature, argument) = (signature.clone(), &signature.argument);
            let (end, body) = match operator.direction {
                Direction::From => {
                    (&mut signature.input, self.construct(parts, [quote!(#argument)].into_iter()))
                }
                Direction::To => (&mut signature.output, quote!(#argument.#member)),
            };
            end.clone_from(ty);
            return self.call(&signature, body);
        }
        let value = match operator.direction {
            Direction::From => self.wrap(signature, operator, parts),
            Direction::To => self.unwrap(signature, operator, parts),
        };
        match self.body_kind(operator) {
            BodyKind::Narrows => {
                self.try_call(signature, quote!(#private::Infallible), quote!(#private::Ok(#value)))
            }
            _ => self.call(signature, value),
        }
    }

    /// The struct or variant, from the values of its parts.
    pub fn construct(
        &self,
        parts: &Parts,
        values: impl Iterator<Item = TokenStream>,
    ) -> TokenStream {
        let (variant, members) =
            (parts.variant.iter(), parts.fields.iter().map(|(field, _)| &field.member));
        let filled = parts.filled.iter().map(|(Field { member, span, .. }, value)| {
            let value = given(value.as_ref(), *span);
            quote!(#member: #value)
        });
        quote!(Self #(::#variant)* { #(#members: #values,)* #(#filled,)* })
    }

    fn wrap(&self, signature: &Signature, operator: &Operator, parts: &Parts) -> TokenStream {
        let argument = &signature.argument;
        let values = parts.fields.iter().enumerate().map(|(index, (field, part))| {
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
            self.step(value, part, &field.ty, operator)
        });
        self.construct(parts, values)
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

    /// Takes `value` from one type to the other: by identity, by `Into` or by narrowing.
    fn step(&self, value: TokenStream, from: &Type, to: &Type, operator: &Operator) -> TokenStream {
        if from == to {
            return value;
        }
        let span = operator.span;
        let (private, variable) = (self.private.at(span), local("value", span));
        let failure = local("failure", span);
        // A `?` would cost more to check than all the rest of the body.
        let or_return = |result| {
            quote_spanned!(span=> match #result {
                #private::Ok(#variable) => #variable,
                #private::Err(#failure) => return #private::Err(#failure),
            })
        };
        let is_checked = self.body_kind(operator) == BodyKind::Narrows;
        if is_checked && types::narrows(from, to) {
            return or_return(
                quote_spanned!(span=> #private::narrowed::<__Checks, #from, #to, _>(#value)),
            );
        }
        let narrowing = is_checked.then(|| {
            let step = quote_spanned!(span=> #private::Narrow::<_, #to>::of(&#variable).step::<__Checks, _>(#variable));
            let narrowed = or_return(step);
            quote!(let #variable = #narrowed;)
        });
        let converted = match operator.preface.track_caller {
            Some(_) => quote_spanned!(span=> ::core::convert::Into::<#to>::into(#variable)),
            None => quote_spanned!(span=> #private::GoesInto::<#to>::go_into(#variable)),
        };
        quote!({ let #variable = #value; #narrowing #converted })
    }

    /// Copies from a `place` behind a reference.
    fn read(&self, place: TokenStream, ty: &Type, operator: &Operator) -> TokenStream {
        let private = self.private.at(operator.span);
        quote_spanned!(operator.span=> { <#ty as #private::IsReadable>::check(); #place })
    }

    /// A statement that refuses, in words that name the fix, to move this field out of a `Drop` type.
    pub fn check_move(&self, Field { ty, span, .. }: &Field) -> Option<TokenStream> {
        (!types::is_primitive(ty)).then(|| {
            let private = self.private.at(*span);
            quote_spanned! {*span=>
                use #private::OtherwiseFree as _;
                #private::CanLeave::check(#private::MoveOut::<Self, #ty>::MOVED);
            }
        })
    }
}

/// The field of a body that does nothing but narrow one number, which `convert-core` then does.
/// A `TryFrom` impl needs the whole body.
pub fn narrowed_field(operator: &Operator) -> Option<&Field> {
    let Body::Default(parts @ Parts { spread: false, .. }) = &operator.body else { return None };
    let [(field, part)] = &parts.fields[..] else { return None };
    let is_by_value = operator.by == By::Value && types::is_primitive(part);
    (is_by_value && !operator.std && parts.plainly_narrows(operator)).then_some(field)
}

/// The value of a field that is filled in: the expression, or else its type's default.
pub fn given(value: Option<&Expr>, span: Span) -> TokenStream {
    value.map_or_else(
        || quote_spanned!(span=> ::core::default::Default::default()),
        |value| quote!(#value),
    )
}
