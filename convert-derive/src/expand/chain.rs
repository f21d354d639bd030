//! The body of a `via` operator.

use proc_macro2::TokenStream;
use quote::{ToTokens, quote, quote_spanned};
use syn::Type;
use syn::spanned::Spanned;

use super::signature::Signature;
use super::{Output, tree};
use crate::attr::Direction;
use crate::model::Operator;
use crate::types::{self, generated};

impl Output<'_> {
    pub fn chain(&self, signature: &Signature, operator: &Operator, stops: &[Type]) -> TokenStream {
        let Signature { index, input, output, argument, .. } = signature;
        let private = &self.private;
        let types: Vec<&Type> = [input].into_iter().chain(stops).chain([output]).collect();

        let hops = types.windows(2).enumerate().map(|(position, pair)| {
            // A hop is shown by the type that it leads to. `Self` is not written, so the hop that
            // ends a `from` chain is shown by the type that it leaves.
            let span = match (stops.get(position), operator.direction) {
                (Some(stop), _) => generated(stop.span()),
                (None, Direction::To) => operator.span,
                (None, Direction::From) => generated(pair[0].span()),
            };
            let (private, to) = (self.private_at(span), pair[1]);
            let mut value = argument.clone();
            value.set_span(value.span().located_at(span));
            let hop = if operator.implicit {
                quote_spanned!(span=> #private::ImplicitHop::<#to, Self, #index>::hop(#value))
            } else {
                quote_spanned!(span=> #private::ExplicitHop::<#to, Self, #index>::hop::<__CHECKED>(#value)?)
            };
            quote!(let #argument = #hop;)
        });
        let mut tokens = if operator.implicit {
            self.call(signature, quote!(#(#hops)* #argument))
        } else {
            self.try_call(
                signature,
                quote!(#private::NestedError),
                quote!(#(#hops)* #private::Ok(#argument)),
            )
        };
        tokens.extend(self.hop_list(signature, operator, &types));
        tokens
    }

    /// The hops as a type, from which a caller learns whether the chain can fail or would loop.
    fn hop_list(&self, signature: &Signature, operator: &Operator, types: &[&Type]) -> TokenStream {
        let (private, own_type, index) = (&self.private, &self.model.own_type, &signature.index);
        let mode = if operator.implicit { quote!(ImplicitMode) } else { quote!(CastMode) };
        let hops = types.windows(2).map(|pair| {
            let to = types::lasting(pair[1]);
            let from = match types::lasting(pair[0]) {
                // `&'static T` would need `T: 'static`.
                Type::Reference(syn::TypeReference { mutability, elem, .. }) => {
                    let mutable = mutability.is_some();
                    quote!(#private::Behind<#elem, #mutable>)
                }
                from => from.into_token_stream(),
            };
            quote!(#private::HopOf<#from, #to, #private::#mode>)
        });
        let hops = tree(
            &hops.collect::<Vec<_>>(),
            &|first, second| quote!(#private::Twice<#first, #second>),
        );
        let mut extra = super::Extra::default();
        extra.bind(private, &hops, quote!(__Hops));
        self.implement(
            &extra,
            quote!(#private::Chain<#index> for #own_type),
            quote!(
                type Hops = __Hops;
            ),
        )
    }
}
