//! A body of several parts, whose return type tells a constant whether it can fail.

use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;

use super::call::BodyKind;
use super::signature::Signature;
use super::{Extra, Output, local, tuple_tree};
use crate::model::{Body, FieldValue, Operator, Unmatched};

/// The variables that learn whether each part can fail.
#[derive(Default)]
pub struct Witnesses(Vec<Ident>);

impl Witnesses {
    pub fn add(&mut self, at: Span) -> Ident {
        let witness = local(&format!("witness_{}", self.0.len()), at);
        self.0.push(witness.clone());
        witness
    }
}

impl Output<'_> {
    /// Whether a constant can find out if this explicit body can fail. If not, it is taken to.
    pub fn can_witness(&self, operator: &Operator) -> bool {
        let is_open = match &operator.body {
            Body::Fields(mapping) => {
                let mut values =
                    mapping.arms.iter().flat_map(|arm| &arm.fields).map(|it| &it.value);
                !mapping.recursive
                    && !matches!(mapping.unmatched, Unmatched::Fails)
                    && !values.any(|it| matches!(it, FieldValue::Function { function, .. } if function.error.is_some()))
            }
            _ => true,
        };
        is_open
            && !operator.is_generic()
            && self.model.prober().instance(&self.model.own_type).is_some()
    }

    /// The impls of an explicit body. `value` builds the target, and may use `?` on a `NestedError`.
    pub fn by_parts(
        &self,
        signature: &Signature,
        kind: BodyKind,
        value: &TokenStream,
        Witnesses(witnesses): &Witnesses,
    ) -> TokenStream {
        let Signature { index, input, output, argument, extra, .. } = signature;
        let (private, own_type) = (&self.private, &self.model.own_type);
        let error = quote!(#private::NestedError);
        let declarations = quote!(#(let #witnesses = #private::Witness::NEW;)*);
        if kind == BodyKind::FallibleParts {
            return self.try_call(signature, error, quote!(#declarations #private::Ok(#value)));
        }
        let result = quote!(#private::Result<#output, #error>);
        // In a closure, `?` ends only this part of the body.
        let body =
            quote!(#private::apply::<#input, #result>(#argument, |#argument| #private::Ok(#value)));
        let all = tuple_tree(&witnesses.iter().map(|it| quote!(#it)).collect::<Vec<_>>());
        let witnessed = quote!(#private::Witnessed<#index, #input, #output>);
        let mut tokens = self.implement(
            extra,
            quote!(#witnessed for #own_type),
            quote! {
                #[inline]
                fn run<__Checks: #private::Checks>(#argument: #input) -> (#result, impl #private::Witnesses) {
                    #declarations
                    (#body, #all)
                }
            },
        );
        let run = quote!(<Self as #witnessed>::run::<__Checks>(#argument).0.map_err(::core::convert::From::from));
        tokens.extend(self.try_call(signature, &error, run));

        let prober = self.model.prober();
        let [own_instance, input, output] = [own_type, input, output].map(|ty| prober.instance(ty));
        let function = quote!(<#own_instance as #private::Witnessed<#index, #input, #output>>::run::<#private::InRange>);
        tokens.extend(self.implement(
            &Extra::default(),
            quote!(#private::MappingRisk<#index> for #own_type),
            quote!(type FailsUnlessMarkedRecursive = #private::Flag<{ #private::can_fail(#function) }>;),
        ));
        tokens
    }
}
