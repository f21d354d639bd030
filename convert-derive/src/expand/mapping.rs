//! The body of a `fields` operator.

use proc_macro2::{Ident, TokenStream};
use quote::{quote, quote_spanned};

use super::call::BodyKind;
use super::signature::Signature;
use super::{Extra, Output, local, tuple_tree};
use crate::attr::Direction;
use crate::model::{Arm, FieldValue, MappedField, Mapping, Operator, Takes};

impl Output<'_> {
    /// Whether a constant can find out if this explicit mapping can fail. If not, it is taken to.
    pub fn can_work_out_risk(&self, mapping: &Mapping) -> bool {
        let mut fields = mapping.arms.iter().flat_map(|arm| &arm.fields);
        !mapping.recursive
            && !fields.any(|field| matches!(field.value, FieldValue::TryWith(..)))
            && self.model.prober().instance(&self.model.own_type).is_some()
    }

    pub fn mapping(
        &self,
        signature: &Signature,
        operator: &Operator,
        mapping: &Mapping,
    ) -> TokenStream {
        let kind = self.body_kind(operator);
        let mut writer = Writer { output: self, signature, operator, kind, witnesses: Vec::new() };
        let value = writer.target(mapping);
        let private = &self.private;
        match kind {
            BodyKind::Total => self.call(signature, value),
            BodyKind::Fallible => self.try_call(
                signature,
                quote!(#private::NestedError),
                quote!(#private::Ok(#value)),
            ),
            _ => self.witnessed(signature, &value, &writer.witnesses),
        }
    }

    /// A body whose return type tells a constant whether it can fail.
    fn witnessed(
        &self,
        signature: &Signature,
        value: &TokenStream,
        witnesses: &[Ident],
    ) -> TokenStream {
        let Signature { index, input, output, argument, .. } = signature;
        let (private, own_type) = (&self.private, &self.model.own_type);
        let error = quote!(#private::NestedError);
        let result = quote!(#private::Result<#output, #error>);
        // In a closure, `?` ends only this part of the body.
        let body =
            quote!(#private::apply::<#input, #result>(#argument, |#argument| #private::Ok(#value)));
        let all = tuple_tree(&witnesses.iter().map(|it| quote!(#it)).collect::<Vec<_>>());
        let mapping = quote!(#private::Mapping<#index, #input, #output>);
        let mut tokens = self.implement(
            &signature.extra(),
            quote!(#mapping for #own_type),
            quote! {
                #[inline]
                fn map<const __CHECKED: bool>(#argument: #input)
                    -> (#result, impl #private::Witnesses)
                {
                    #(let #witnesses = #private::Witness::NEW;)*
                    (#body, #all)
                }
            },
        );
        tokens.extend(self.try_call(
            signature,
            &error,
            quote!(<Self as #mapping>::map::<__CHECKED>(#argument).0.map_err(::core::convert::From::from)),
        ));

        let prober = self.model.prober();
        let [own_instance, input, output] = [own_type, input, output].map(|ty| prober.instance(ty));
        tokens.extend(self.implement(
            &Extra::default(),
            quote!(#private::MappingRisk<#index> for #own_type),
            quote! {
                type FailsUnlessMarkedRecursive = #private::Flag<{
                    #private::mapping_fails(
                        <#own_instance as #private::Mapping<#index, #input, #output>>::map::<true>
                    )
                }>;
            },
        ));
        tokens
    }
}

struct Writer<'a> {
    output: &'a Output<'a>,
    signature: &'a Signature,
    operator: &'a Operator,
    kind: BodyKind,
    witnesses: Vec<Ident>,
}

impl Writer<'_> {
    /// The expression that builds the target.
    fn target(&mut self, Mapping { other, arms, .. }: &Mapping) -> TokenStream {
        let (span, argument) = (self.operator.span, &self.signature.argument);
        let (source, target) = match self.operator.direction {
            Direction::From => (quote!(#other), quote!(Self)),
            Direction::To => (quote!(Self), quote!(#other)),
        };
        let borrowed = self.operator.takes() != Takes::Value;
        if let [Arm { variants: None, fields }] = &arms[..] {
            let fields = fields.iter().map(|field| {
                let (member, borrow) =
                    (&field.source, borrowed.then(|| quote_spanned!(field.span=> &)));
                let mut argument = argument.clone();
                argument.set_span(argument.span().located_at(field.span));
                self.field(field, quote_spanned!(field.span=> #borrow #argument.#member))
            });
            return quote_spanned!(span=> #target { #(#fields,)* });
        }
        let arms = arms.iter().map(|Arm { variants, fields }| {
            let (from, to) = variants.clone().unzip();
            let name = |(index, it): (usize, &MappedField)| local(&index.to_string(), it.span);
            let names: Vec<_> = fields.iter().enumerate().map(name).collect();
            let read = fields.iter().zip(&names).filter(|(it, _)| !matches!(it.value, FieldValue::Given(_)));
            let bindings = read.map(|(MappedField { source, .. }, name)| quote!(#source: #name));
            let fields = fields.iter().zip(&names).map(|(field, name)| self.field(field, quote!(#name)));
            quote_spanned!(span=> #source::#from { #(#bindings,)* .. } => #target::#to { #(#fields,)* },)
        });
        // A reference to an enum with no variants still needs an arm.
        let place = match (borrowed, arms.len()) {
            (false, _) => quote!(#argument),
            (true, 0) => quote!(*#argument),
            (true, _) => quote_spanned!(span=> &*#argument),
        };
        quote_spanned!(span=> match #place { #(#arms)* })
    }

    /// `target: value`, where `source` is the source's field.
    fn field(&mut self, field: &MappedField, source: TokenStream) -> TokenStream {
        let MappedField { target, name, span, .. } = field;
        let private = self.output.private_at(*span);
        let attempt =
            quote_spanned!(*span=> try_map_field::<__CHECKED, Self, _, _, _>(#source, #name)?);
        let value = match (&field.value, self.kind) {
            (FieldValue::Given(Some(value)), _) => quote!(#value),
            (FieldValue::Given(None), _) => {
                quote_spanned!(*span=> ::core::default::Default::default())
            }
            (FieldValue::With(function), _) => self.output.apply(function, &source),
            (FieldValue::TryWith(function, error), _) => {
                let (call, reject) = (
                    self.output.apply(function, &local("field", *span)),
                    self.output.reject(error),
                );
                let variable = local("field", *span);
                let arguments = quote!(#source, #name, |#variable| #call, #reject);
                quote_spanned!(*span=> #private::try_function::<_, _, #error>(#arguments)?)
            }
            (FieldValue::Converted, BodyKind::Total) => {
                quote_spanned!(*span=> #private::map_field::<Self, _, _, _>(#source))
            }
            (FieldValue::Converted, BodyKind::Fallible) => {
                quote_spanned!(*span=> #private::#attempt)
            }
            (FieldValue::Converted, _) => {
                let witness = local(&format!("witness_{}", self.witnesses.len()), *span);
                self.witnesses.push(witness.clone());
                quote_spanned!(*span=> #witness.#attempt)
            }
        };
        quote!(#target: #value)
    }
}
