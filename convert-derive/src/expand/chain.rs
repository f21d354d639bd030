//! The bodies of `via` and `via_std` operators.

use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, quote, quote_spanned};
use syn::Type;
use syn::spanned::Spanned;

use super::field::{Ends, Value};
use super::signature::Signature;
use super::witness::Witnesses;
use super::{Extra, Output, local, located, tree};
use crate::attr::Direction;
use crate::model::Operator;
use crate::types::{self, generated};

struct Hop<'a> {
    from: &'a Type,
    to: &'a Type,
    span: Span,
}

fn hops<'a>(signature: &'a Signature, operator: &Operator, stops: &'a [Type]) -> Vec<Hop<'a>> {
    let types: Vec<&Type> =
        [&signature.input].into_iter().chain(stops).chain([&signature.output]).collect();
    let hop = |(position, pair): (usize, &[&'a Type])| {
        // A hop is shown by the type that it leads to. `Self` is not written, so the hop that ends
        // a `from` chain is shown by the type that it leaves.
        let span = match (stops.get(position), operator.direction) {
            (Some(stop), _) => generated(stop.span()),
            (None, Direction::To) => operator.span,
            (None, Direction::From) => generated(pair[0].span()),
        };
        Hop { from: pair[0], to: pair[1], span }
    };
    types.windows(2).enumerate().map(hop).collect()
}

impl Output<'_> {
    pub fn chain(&self, signature: &Signature, operator: &Operator, stops: &[Type]) -> TokenStream {
        let Signature { index, argument, .. } = signature;
        let (private, hops, promises) =
            (&self.private, hops(signature, operator, stops), self.promises(operator));
        let steps = hops.iter().map(|&Hop { to, span, .. }| {
            let (private, value) = (self.private.at(span), located(argument, span));
            let site = quote_spanned!(span=> #private::in_a_hop<Self, #index>);
            let hop = if operator.implicit {
                quote_spanned!(span=> #private::HopsTo::<#to, #site, _, #promises>::hop(#value))
            } else {
                quote_spanned!(span=> #private::HopsByCastTo::<#to, #site, _, #promises>::hop::<__Checks>(#value)?)
            };
            quote!(let #argument = #hop;)
        });
        let mut tokens = if operator.implicit {
            self.call(signature, quote!(#(#steps)* #argument))
        } else {
            self.try_call(
                signature,
                quote!(#private::NestedError),
                quote!(#(#steps)* #private::Ok(#argument)),
            )
        };
        if !operator.is_generic() {
            tokens.extend(self.hop_list(index, operator, &hops));
        }
        tokens
    }

    /// The hops as a type, from which a caller learns whether the chain can fail or would loop.
    fn hop_list(&self, index: &TokenStream, operator: &Operator, hops: &[Hop]) -> TokenStream {
        let (private, own_type) = (&self.private, &self.model.own_type);
        let mode = if operator.implicit { quote!(implicit) } else { quote!(explicit) };
        let hops = hops.iter().map(|hop| {
            let (to, risk) = (types::lasting(hop.to), self.risk(hop, operator));
            let from = match types::lasting(hop.from) {
                // `&'static T` would need `T: 'static`.
                Type::Reference(syn::TypeReference { mutability, elem, .. }) => {
                    let mutable = mutability.is_some();
                    quote!(#private::Behind<#elem, #mutable>)
                }
                from => from.into_token_stream(),
            };
            quote!(#private::Hop<#from, #to, #private::#mode, #risk>)
        });
        let list = tree(
            &hops.collect::<Vec<_>>(),
            &|first, second| quote!(#private::Twice<#first, #second>),
        );
        let mut extra = Extra::default();
        extra.bind(private, &list, quote!(__Hops));
        self.implement(
            &extra,
            quote!(#private::Hops<#index> for #own_type),
            quote!(
                type List = __Hops;
            ),
        )
    }

    /// A constant for whether a hop is followed, or else can fail. Without one it is followed.
    fn risk(&self, hop: &Hop, operator: &Operator) -> Option<TokenStream> {
        let (private, prober) = (&self.private, self.model.prober());
        if types::is_primitive(hop.from) && types::is_primitive(hop.to) {
            return None;
        }
        let (from, to, owner) = (
            prober.instance(hop.from)?,
            prober.instance(hop.to)?,
            prober.instance(&self.model.own_type),
        );
        let joined = prober.ask(quote!(#from, #to), quote!(JOINED));
        let owner = owner.map_or(quote!(()), ToTokens::into_token_stream);
        let fails = if operator.implicit {
            quote!(false)
        } else {
            quote!({ use #private::OtherwiseSafe as _; #private::HopProbe::<#from, #to, #owner, _>::FAILS })
        };
        Some(quote!({ if (#joined) { #private::FOLLOW } else if (#fails) { 1 } else { 0 } }))
    }

    pub fn std_chain(
        &self,
        signature: &Signature,
        operator: &Operator,
        stops: &[Type],
    ) -> TokenStream {
        let (private, argument, mut witnesses) =
            (&self.private, &signature.argument, Witnesses::default());
        let steps = hops(signature, operator, stops).into_iter().map(|Hop { from, to, span }| {
            let (source, expected) = (
                located(argument, span).into_token_stream(),
                quote!(#private::Expected::<#to>::NEW),
            );
            let step = match self.std_hop(
                operator,
                Ends { source: &source, expected: &expected },
                &[from, to],
                &mut witnesses,
                span,
            ) {
                Value::Plain(step) => step,
                step => {
                    let step = step.tokens();
                    quote!(#private::at_field::<__Checks, _, _, _>(#step, #private::None)?)
                }
            };
            quote!(let #argument = #step;)
        });
        let value = quote!({ #(#steps)* #argument });
        if operator.implicit {
            return self.call(signature, value);
        }
        // In a closure, `?` ends only this part of the body.
        let Signature { input, output, .. } = signature;
        let result = quote!(#private::Result<#output, #private::NestedError>);
        let result =
            quote!(#private::apply::<#input, #result>(#argument, |#argument| #private::Ok(#value)));
        self.by_parts(signature, operator, &result, &witnesses)
    }

    /// One hop by `From`, or in an explicit operator by `TryFrom`. Its error's type is made of `parts`.
    pub fn std_hop(
        &self,
        operator: &Operator,
        Ends { source, expected }: Ends,
        parts: &[&Type],
        witnesses: &mut Witnesses,
        span: Span,
    ) -> Value {
        let (private, hop) = (self.private.at(span), local("std_hop", span));
        if operator.implicit {
            return Value::Plain(
                quote_spanned!(span=> { let #hop = #source; #private::HopsByFromTo::hop(#hop, #expected) }),
            );
        }
        let (witness, reject) = (witnesses.add(span), self.reject(parts, &operator.generics));
        Value::Failing(quote_spanned!(span=> {
            let #hop = #source;
            let #hop = #private::HopsByTryFromTo::hop(#hop, #expected);
            #hop.risk().tell(&#witness);
            #hop.finish(#reject)
        }))
    }
}
