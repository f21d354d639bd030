//! `fields(patch)`: see `body/patch.rs` in `convert-core`.

use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};

use super::field::{Ends, FieldWriter, Value};
use super::mapping::Writer;
use super::signature::Signature;
use super::{Output, local};
use crate::model::{Arm, Body, FieldValue, MappedField, Mapping, Operator};

impl Output<'_> {
    pub fn patch(&self, index: u8, operator: &Operator) -> TokenStream {
        let Body::Fields(mapping) = &operator.body else { return TokenStream::new() };
        let signature = &self.signature(index, operator);
        let Signature { index, input, output, argument, extra, .. } = signature;
        let (core, private, own_type) = (&self.model.core, &self.private, &self.model.own_type);
        let stage = |target: TokenStream, body: TokenStream| {
            let write = quote!(impl ::core::ops::FnMut(&mut #target, #private::Phase) -> #private::Result<(), #private::NestedError>);
            quote! {
                #[inline]
                fn stage<__Checks: #private::Checks>(#argument: #input, _: #private::Expected<#target>)
                    -> #private::Result<#write, #private::NestedError> { #body }
            }
        };
        // The body stands in an impl for the annotated type, so that `Self` means that.
        let body = match mapping.arms.first().filter(|_| !self.mistaken) {
            Some(arm) => self.staging(signature, operator, mapping, arm),
            None => {
                quote!(#private::Ok(#private::staged(#private::Expected::<#output>::NEW, |_, _| #private::never_built())))
            }
        };
        let stages = quote!(#private::Stages<#index, #input, #output>);
        let mut tokens =
            self.implement(extra, quote!(#stages for #own_type), stage(quote!(#output), body));
        let forward =
            quote!(<#own_type as #stages>::stage::<__Checks>(#argument, #private::Expected::NEW));
        tokens.extend(self.implement(
            extra,
            quote!(#private::IsPatchedBy<#input> for #output),
            stage(quote!(Self), forward),
        ));
        let traits = [
            Some((
                quote!(TryPatch),
                quote!(try_patch),
                quote!(#private::Result<(), #core::CastFailure>),
            )),
            operator.implicit.then(|| (quote!(Patch), quote!(patch), quote!(()))),
        ];
        for (position, (name, method, result)) in traits.into_iter().flatten().enumerate() {
            let header = quote_spanned!(operator.span=> #core::#name<#input> for #output);
            let item = quote!(#[inline] fn #method(&mut self, value: #input) -> #result { #private::#method(self, value) });
            tokens.extend(self.implement_in_public(extra, header, item, operator, position == 0));
        }
        tokens
    }

    fn staging(
        &self,
        signature: &Signature,
        operator: &Operator,
        mapping: &Mapping,
        arm: &Arm,
    ) -> TokenStream {
        let (private, output, span) = (&self.private, &signature.output, operator.span);
        let (mut writer, reader) =
            (Writer::new(self, signature, operator, mapping), self.reader(signature));
        let [target, phase] = ["target", "phase"].map(|it| local(it, span));
        let variable =
            |kind: &str, index: usize| local(&format!("{kind}_{index}"), arm.fields[index].span);
        let checks = writer.struct_checks(arm, &reader);
        let (opening, values) = writer.values(arm, &reader, |fields, index, source| {
            let (name, expected) = (variable("value", index), variable("expected", index));
            Value::Plain(self.change(
                fields,
                &arm.fields[index],
                Ends { source, expected: &quote!(#expected) },
                &name,
            ))
        });
        let (mut early, mut late, mut writes) = (TokenStream::new(), opening, TokenStream::new());
        for (index, change, is_early) in values {
            let (field, name, expected, change) = (
                &arm.fields[index],
                variable("value", index),
                variable("expected", index),
                change.tokens(),
            );
            let (path, label) = (&field.target, writer.fields.name(field));
            let (start, write) = match field.value {
                FieldValue::Patched => (
                    quote!(#private::None),
                    quote!(#private::pass_on(&mut #name, &mut #target.#path, #phase, #label)?;),
                ),
                _ => (
                    quote!(#expected.nothing()),
                    quote!(#private::swap_in(&mut #name, &mut #target.#path, #phase);),
                ),
            };
            if is_early { &mut early } else { &mut late }.extend(quote! {
                let #expected = #private::Expected::of(|#target: &#output| &raw const #target.#path);
                let mut #name = #start;
                #change;
            });
            writes.extend(write);
        }
        let check = self.check(operator, mapping, &quote!(&*#target)).into_iter();
        let witnesses = writer.fields.witnesses.declarations(private);
        quote! {
            #witnesses #checks #early #late
            #private::Ok(#private::staged(#private::Expected::<#output>::NEW, move |#target, #phase| {
                #writes
                #(if let #private::Phase::Check = #phase { #check?; })*
                #private::Ok(())
            }))
        }
    }

    /// What sets the variable `name` to the field's new value, if it has one.
    fn change(
        &self,
        fields: &mut FieldWriter,
        field: &MappedField,
        ends: Ends,
        name: &syn::Ident,
    ) -> TokenStream {
        let (private, content) = (&self.private, local("content", field.span));
        let set = |value| match value {
            Value::Plain(value) => quote!(#name = #private::Some(#value)),
            value => {
                let value = value.tokens();
                quote!(#name = #private::Some(#value?))
            }
        };
        if !field.is_read() || field.fallback.is_some() {
            return set(fields.value(field, ends));
        }
        let (source, set) =
            (ends.source, set(fields.converted(field, Ends { source: &quote!(#content), ..ends })));
        quote!({
            let #content = #source;
            if let #private::Some(#content) = #private::Change::of(&#content).value(#content) { #set; }
        })
    }
}
