//! One arm of a mapping: the values of its fields in their order, and the target that they make.

use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, quote, quote_spanned};
use syn::Member;

use super::field::{Ends, FieldWriter, Value};
use super::local;
use super::mapping::{Writer, exit};
use super::reading::Reader;
use crate::model::{Arm, FieldValue, MappedField, Target, in_order};

/// The statements that give an arm's fields their values.
#[derive(Default)]
pub(super) struct Statements {
    /// Those that look at the whole source.
    pub first: TokenStream,
    /// Those that come before any field moves.
    pub early: TokenStream,
    pub rest: TokenStream,
}

impl Writer<'_> {
    /// The statements that open the `Option`s on the paths, and for each field its index, its `value`
    /// and whether that must come before any field moves.
    pub fn values(
        &mut self,
        arm: &Arm,
        reader: &Reader,
        mut value: impl FnMut(&mut FieldWriter, usize, &TokenStream) -> Value,
    ) -> (TokenStream, Vec<(usize, Value, bool)>) {
        let (opening, sources) = reader.read(&arm.fields);
        let of = |index: usize| {
            let field = &arm.fields[index];
            let (value, is_early) = match sources.iter().find(|it| it.0 == index) {
                Some((_, source)) => (value(&mut self.fields, index, source), false),
                None if field.is_read() => {
                    let (statements, source) = reader.get(field);
                    (
                        value(&mut self.fields, index, &source)
                            .map(|value| quote!({ #statements #value })),
                        true,
                    )
                }
                None => (
                    value(&mut self.fields, index, &reader.whole()),
                    matches!(field.value, FieldValue::Computed(_)),
                ),
            };
            (index, value, is_early)
        };
        (opening, in_order(&arm.target).into_iter().map(of).collect())
    }

    pub(super) fn arm(
        &mut self,
        arm: &Arm,
        reader: &Reader,
        constructor: &TokenStream,
    ) -> Statements {
        let (private, is_from, span, exit) =
            (&self.output.private, self.is_from(), self.operator.span, exit());
        let (opening, values) = self.values(arm, reader, |writer, index, source| {
            let (field, name) =
                (&arm.fields[index], variable("expected", index, &arm.fields[index]));
            let ty = &field.ty;
            let expected =
                if is_from { quote!(#private::Expected::<#ty>::NEW) } else { quote!(#name) };
            writer.value(field, Ends { source, expected: &expected })
        });
        let failing: Vec<_> =
            values.iter().filter(|it| !matches!(it.1, Value::Plain(_))).map(|it| it.0).collect();
        let [failures, error, done] = ["failures", "error", "done"].map(|it| local(it, span));
        let mut statements = Statements { rest: opening, ..Statements::default() };
        if !is_from {
            statements.first = self.pins(arm, constructor, &failing);
        }
        for (index, value, is_early) in values {
            let (field, is_plain) = (&arm.fields[index], matches!(value, Value::Plain(_)));
            let (name, ty, mut value) =
                (variable("value", index, field), &field.ty, value.tokens());
            let early = if arm.variants.is_some() && reads_the_whole(field) {
                &mut statements.first
            } else {
                &mut statements.early
            };
            if is_plain {
                let statement = if is_from {
                    quote!(let #name: #ty = #value;)
                } else {
                    quote!(#name = #value;)
                };
                if is_early { early } else { &mut statements.rest }.extend(statement);
                continue;
            }
            // A failure is reported in the order of the fields, whenever it happened.
            if is_early {
                early.extend(quote!(let #name = #value;));
                value = quote!(#name);
            }
            let ty = if is_from { quote!(#ty) } else { quote!(_) };
            let result = if failing.len() > 1 {
                quote!(#failures.keep::<__Checks, #ty>(#value))
            } else {
                value
            };
            let annotation = (failing.len() == 1).then(|| quote!(: #ty));
            statements.rest.extend(quote! {
                let #name #annotation = match #result { #private::Ok(#done) => #done, #private::Err(#error) => break #exit #private::Err(#error) };
            });
        }
        if let Some(rest) = &self.mapping.rest {
            let (name, output) = (local("rest", span), &self.signature.output);
            let warnings = self.output.name_warnings(self.mapping, arm, &name);
            statements.early.extend(quote!(let #name: #output = #rest; #warnings));
        }
        let mut target = self.succeeding(self.build(constructor, &arm.target, arm));
        if failing.len() > 1 {
            let names: Vec<_> =
                failing.iter().map(|&index| variable("value", index, &arm.fields[index])).collect();
            statements.first.extend(quote!(let mut #failures = #private::Failures::NEW;));
            target = quote!(match (#(#names),*) { (#(#private::Some(#names)),*) => #target, _ => #private::Err(#failures.into_error()) });
        }
        statements.rest.extend(target);
        statements
    }

    /// Declares the variables of a target that is not the annotated type. A branch that never runs
    /// builds it, so that their types are known before their values are written.
    fn pins(&self, arm: &Arm, constructor: &TokenStream, failing: &[usize]) -> TokenStream {
        let (private, output) = (&self.output.private, &self.signature.output);
        let (mut declarations, mut assignments) = (TokenStream::new(), TokenStream::new());
        for (index, field) in arm.fields.iter().enumerate() {
            let (name, expected) =
                (variable("value", index, field), variable("expected", index, field));
            let (inside, outside) = if failing.contains(&index) {
                (Some(quote!(let)), None)
            } else {
                (None, Some(quote!(let #name;)))
            };
            declarations.extend(quote!(let #expected = #private::Expected::NEW; #outside));
            assignments.extend(quote!(#inside #name = #expected.never();));
        }
        let rest = self.mapping.rest.iter().map(|_| local("rest", self.operator.span));
        let target = self.build(constructor, &arm.target, arm);
        quote!(#declarations if false {
            #(let #rest = #private::Expected::<#output>::NEW.never();)*
            #assignments
            let _: #output = #target;
            #private::never_built()
        })
    }

    pub(super) fn succeeding(&self, target: TokenStream) -> TokenStream {
        let private = &self.output.private;
        if self.operator.implicit { target } else { quote!(#private::Ok(#target)) }
    }

    /// A struct expression, from the variables of the fields.
    fn build(
        &self,
        constructor: &TokenStream,
        members: &[(Member, Target)],
        arm: &Arm,
    ) -> TokenStream {
        let span = self.operator.span;
        let (rest, built) =
            (self.mapping.rest.as_ref().map(|_| local("rest", span)), local("built", span));
        let value = |index: usize| variable("value", index, &arm.fields[index]);
        let has_paths = members.iter().any(|it| matches!(it.1, Target::Struct(..)));
        // A type on a path may have no field left, and then clippy would object to `..rest`.
        if let Some(rest) = rest.as_ref().filter(|_| has_paths) {
            let assignments = in_order(members).into_iter().map(|index| {
                let (path, value) = (&arm.fields[index].target.0, value(index));
                quote_spanned!(span=> #built #(.#path)* = #value;)
            });
            return quote_spanned!(span=> { let mut #built = #rest; #(#assignments)* #built });
        }
        let values = members.iter().map(|(_, target)| match target {
            Target::Field(index) => value(*index).into_token_stream(),
            Target::Struct(path, inner) => self.build(&quote!(#path), inner, arm),
        });
        let (members, rest) = (members.iter().map(|(member, _)| member), rest.iter());
        quote_spanned!(span=> #constructor { #(#members: #values,)* #(..#rest)* })
    }
}

fn variable(kind: &str, index: usize, field: &MappedField) -> Ident {
    local(&format!("{kind}_{index}"), field.span)
}

/// It is computed from the whole source, or by one of the source's own getters.
pub(super) fn reads_the_whole(field: &MappedField) -> bool {
    matches!(field.value, FieldValue::Computed(_))
        || field.source.0.first().is_some_and(|it| it.call.is_some())
}
