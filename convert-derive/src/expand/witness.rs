//! A body of several parts, whose return type tells a constant whether it can fail.

use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;
use syn::Type;

use super::call::BodyKind;
use super::private::Private;
use super::signature::Signature;
use super::{Extra, Output, local, tuple_tree};
use crate::model::{Body, Operator, Promise, Unmatched};

/// The variables that learn whether each part can fail.
#[derive(Default)]
pub struct Witnesses(Vec<Ident>);

impl Witnesses {
    pub fn add(&mut self, at: Span) -> Ident {
        let witness = local(&format!("witness_{}", self.0.len()), at);
        self.0.push(witness.clone());
        witness
    }

    pub fn declarations(&self, private: &Private) -> TokenStream {
        let witnesses = &self.0;
        quote!(#(let #witnesses = #private::Witness::NEW;)*)
    }
}

impl Output<'_> {
    /// Whether a constant can find out if this explicit body can fail. If not, it is taken to.
    pub fn can_witness(&self, operator: &Operator) -> bool {
        let is_open = match &operator.body {
            Body::Fields(mapping) => {
                let mut fields = mapping.arms.iter().flat_map(|arm| &arm.fields);
                let fails = mapping.check.is_some()
                    || matches!(mapping.unmatched, Unmatched::Fails)
                    || fields.any(|it| it.can_fail());
                !(fails || mapping.recursive || mapping.is_patch)
            }
            Body::Field(field, _) => !field.can_fail(),
            _ => true,
        };
        is_open && self.witnessed_instance(&self.model.own_type, operator).is_some()
    }

    /// The type as a constant names it, with placeholders that meet the bounds of its parameters.
    fn witnessed_instance(&self, ty: &Type, operator: &Operator) -> Option<Type> {
        let prober = self.model.prober_with(&operator.generics);
        if Promise::hold_of_a_number(operator, self.model) {
            return Some(prober.instance_with(ty, &syn::parse_quote!(::core::primitive::u8)));
        }
        prober.instance(ty).filter(|_| !operator.is_generic() && operator.bounds.is_empty())
    }

    /// The impls of an explicit body. `result` is the target, or a `NestedError`.
    pub fn by_parts(
        &self,
        signature: &Signature,
        operator: &Operator,
        result: &TokenStream,
        witnesses: &Witnesses,
    ) -> TokenStream {
        let Signature { index, input, output, argument, extra, attributes, .. } = signature;
        let (private, own_type) = (&self.private, &self.model.own_type);
        let (error, declarations) =
            (quote!(#private::NestedError), witnesses.declarations(private));
        let (ty, name) =
            (quote!(#private::Result<#output, #error>), local("result", operator.span));
        let (body, nesting) = (
            quote!(#declarations let #name: #ty = #result;),
            quote!(.map_err(::core::convert::From::from)),
        );
        if self.body_kind(operator) == BodyKind::FallibleParts {
            return self.try_call(signature, error, quote!(#body #name #nesting));
        }
        let all = tuple_tree(&witnesses.0.iter().map(|it| quote!(#it)).collect::<Vec<_>>());
        let witnessed = quote!(#private::Witnessed<#index, #input, #output>);
        let mut tokens = self.implement(
            extra,
            quote!(#witnessed for #own_type),
            quote! {
                #attributes
                fn run<__Checks: #private::Checks>(#argument: #input) -> (#ty, impl #private::Witnesses) { #body (#name, #all) }
            },
        );
        tokens.extend(self.try_call(
            signature,
            &error,
            quote!(<Self as #witnessed>::run::<__Checks>(#argument).0 #nesting),
        ));
        let [own_instance, input, output] =
            [own_type, input, output].map(|ty| self.witnessed_instance(ty, operator));
        let function = quote!(<#own_instance as #private::Witnessed<#index, #input, #output>>::run::<#private::InRange>);
        tokens.extend(self.implement(
            &Extra::default(),
            quote!(#private::MappingRisk<#index> for #own_type),
            quote!(type FailsUnlessMarkedRecursive = #private::Flag<{ #private::can_fail(#function) }>;),
        ));
        tokens
    }
}
