//! The bodies that take a variant's payload, or make it with a function.

use proc_macro2::TokenStream;
use quote::quote;
use syn::{Index, Type};

use super::signature::Signature;
use super::{Output, local};
use crate::attr::By;
use crate::model::{Body, Field, Function, Operator, Parts};
use crate::types;

/// The part of a borrowed payload is a reference to the field, and not a copy of it.
fn is_lent((field, part): &(Field, Type)) -> bool {
    field.ty != *part
}

impl Output<'_> {
    pub fn extract(
        &self,
        signature: &Signature,
        operator: &Operator,
        arms: &[Parts],
    ) -> TokenStream {
        let (private, argument) = (&self.private, &signature.argument);
        let arms = arms.iter().map(|Parts { variant, fields, spread, .. }| {
            let members = fields.iter().map(|(field, _)| &field.member);
            let names: Vec<_> =
                (0..fields.len()).map(|it| local(&it.to_string(), operator.span)).collect();
            let values = fields.iter().zip(&names).map(|(pair, name)| match operator.by {
                By::Value => {
                    let check = self.check_move(&pair.0);
                    quote!({ #check #name })
                }
                _ if is_lent(pair) => quote!(#name),
                _ => quote!(*#name),
            });
            let value = if *spread { quote!((#(#values,)*)) } else { quote!(#(#values)*) };
            quote!(Self::#variant { #(#members: #names,)* .. } => #private::Ok(#value),)
        });
        let otherwise =
            quote!(#argument => #private::Err(#private::Failure::wrong_variant(#argument)));
        self.try_call(
            signature,
            quote!(#private::Infallible),
            quote!(match #argument { #(#arms)* #otherwise }),
        )
    }

    /// The bounds under which a borrowed payload can be copied. Under a binder they may be false.
    pub fn copy_bounds(&self, operator: &Operator) -> TokenStream {
        let Body::Extract(arms) = &operator.body else { return TokenStream::new() };
        let fields = arms.iter().take(1).flat_map(|parts| &parts.fields);
        let copied = fields
            .filter(|pair| operator.by != By::Value && !is_lent(pair))
            .map(|(field, _)| &field.ty);
        let copied =
            copied.filter(|ty| !types::is_primitive(ty) && !matches!(ty, Type::Reference(_)));
        quote!(#(for<'__unused> #copied: ::core::marker::Copy,)*)
    }

    pub fn payload(
        &self,
        signature: &Signature,
        operator: &Operator,
        parts: &Parts,
        function: &Function,
    ) -> TokenStream {
        let (private, payload) = (&self.private, local("payload", signature.argument.span()));
        let types = parts.fields.iter().map(|(field, _)| &field.ty);
        let ty = if parts.spread { quote!((#(#types,)*)) } else { quote!(#(#types)*) };
        let values = (0..parts.fields.len())
            .map(Index::from)
            .map(|index| if parts.spread { quote!(#payload.#index) } else { quote!(#payload) });
        let (mut call, value) = (
            self.own_function(&function.expression, signature, operator),
            self.construct(parts, values),
        );
        let (given, result) = match &function.error {
            None => (ty, value),
            Some(error) => {
                (quote!(#private::Result<#ty, #error>), quote!(#payload.map(|#payload| #value)))
            }
        };
        // A closure that is written in place may `return`, so it gets a function of its own.
        let mut tokens = TokenStream::new();
        if operator.preface.track_caller.is_some() {
            let Signature { index, input, argument, .. } = signature;
            let inner = Signature { index: quote!((#index,)), ..signature.clone() };
            tokens = self.function(&inner, &given, call);
            call = quote!(<Self as #private::Call<(#index,), #input, #given>>::call(#argument));
        }
        tokens.extend(self.by_function(
            signature,
            quote!(let #payload: #given = #call; #result),
            &function.error,
        ));
        tokens
    }
}
