//! The body of a `fields` operator: taking the source apart, and building the target.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, quote, quote_spanned};
use syn::{Member, Type};

use super::field::{Ends, FieldWriter, Value};
use super::patterns::whole_pattern;
use super::reading::Reader;
use super::signature::Signature;
use super::{Output, local, located};
use crate::attr::Direction;
use crate::model::{
    Arm, FieldValue, MappedField, Mapping, Operator, Parts, Target, Unmatched, in_order,
};

impl Output<'_> {
    pub fn mapping(
        &self,
        signature: &Signature,
        operator: &Operator,
        mapping: &Mapping,
    ) -> TokenStream {
        let mut writer = Writer::new(self, signature, operator, mapping);
        let value = match &mapping.arms[..] {
            [arm @ Arm { variants: None, .. }] => writer.of_struct(arm),
            arms => writer.of_enum(arms),
        };
        if operator.implicit {
            return self.call(signature, value);
        }
        let (private, target, exit) = (&self.private, local("target", operator.span), exit());
        let mut value = quote!(#exit: { #value });
        if let Some(check) = self.check(operator, mapping, &quote!(&#target)) {
            let output = &signature.output;
            value = quote!(#private::Result::<#output, _>::and_then(#value, |#target| #check.map(|()| #target)));
        }
        self.by_parts(signature, operator, &value, &writer.fields.witnesses)
    }

    /// The call of a mapping's `check` on a reference to its target.
    pub fn check(
        &self,
        operator: &Operator,
        mapping: &Mapping,
        target: &TokenStream,
    ) -> Option<TokenStream> {
        let (function, checked) = (mapping.check.as_ref()?, local("checked", operator.span));
        let span = crate::types::generated(syn::spanned::Spanned::span(function));
        let (private, call) = (self.private.at(span), self.apply(function, &checked));
        let reject = self.reject(&[&self.model.own_type], &operator.generics);
        Some(quote_spanned!(span=> #private::check_target(#target, |#checked| #call, #reject)))
    }

    /// The body that converts as one field does.
    pub fn single_field(
        &self,
        signature: &Signature,
        operator: &Operator,
        field: &MappedField,
        parts: Option<&Parts>,
    ) -> TokenStream {
        let (private, reader) = (&self.private, self.reader(signature));
        let mut fields = FieldWriter::new(self, operator, reader.borrowed, false);
        let wraps = parts.filter(|_| operator.direction == Direction::From);
        let ty = if wraps.is_some() { &field.ty } else { &signature.output };
        let (statements, source) = if field.source.has_getter() {
            reader.get(field)
        } else {
            let (statements, sources) = reader.read(std::slice::from_ref(field));
            (statements, sources.into_iter().map(|it| it.1).collect())
        };
        let (guards, variable) = (reader.guards(field), local("value", field.span));
        let value = fields.value(
            field,
            Ends { source: &source, expected: &quote!(#private::Expected::<#ty>::NEW) },
        );
        let whole = wraps.map_or(quote!(#variable), |parts| {
            self.construct(parts, [quote!(#variable)].into_iter())
        });
        let body = match value {
            Value::Plain(value) if operator.implicit => {
                return self.call(
                    signature,
                    quote!(#guards #statements let #variable: #ty = #value; #whole),
                );
            }
            Value::Plain(value) => quote!(let #variable: #ty = #value; #private::Ok(#whole)),
            value => {
                let value = value.tokens();
                quote!(let #variable: #private::Result<#ty, _> = #value; #variable.map(|#variable| #whole))
            }
        };
        self.by_parts(
            signature,
            operator,
            &quote!({ #guards #statements #body }),
            &fields.witnesses,
        )
    }

    pub fn reader<'r>(&'r self, signature: &'r Signature) -> Reader<'r> {
        let borrowed = matches!(signature.input, Type::Reference(_));
        Reader { private: &self.private, argument: &signature.argument, borrowed, bound: None }
    }
}

/// The label of the block that a failure leaves. A `?` would cost more to check.
fn exit() -> syn::Lifetime {
    syn::Lifetime::new("'__convert_body", Span::mixed_site())
}

fn variable(kind: &str, index: usize, field: &MappedField) -> Ident {
    local(&format!("{kind}_{index}"), field.span)
}

pub struct Writer<'a> {
    output: &'a Output<'a>,
    signature: &'a Signature,
    operator: &'a Operator,
    mapping: &'a Mapping,
    /// The path of the other type.
    other: TokenStream,
    pub fields: FieldWriter<'a>,
}

/// The statements that give an arm's fields their values.
#[derive(Default)]
struct Statements {
    /// Those that look at the whole source.
    first: TokenStream,
    /// Those that come before any field moves.
    early: TokenStream,
    rest: TokenStream,
}

impl<'a> Writer<'a> {
    pub fn new(
        output: &'a Output<'a>,
        signature: &'a Signature,
        operator: &'a Operator,
        mapping: &'a Mapping,
    ) -> Self {
        let fields =
            FieldWriter::new(output, operator, output.reader(signature).borrowed, mapping.clones);
        Self {
            output,
            signature,
            operator,
            mapping,
            other: mapping.other.to_token_stream(),
            fields,
        }
    }

    fn is_from(&self) -> bool {
        self.operator.direction == Direction::From
    }

    /// The paths of the source and of the target.
    fn ends(&self) -> (TokenStream, TokenStream) {
        if self.is_from() {
            (self.other.clone(), quote!(Self))
        } else {
            (quote!(Self), self.other.clone())
        }
    }

    /// What is checked of a struct before it is read.
    pub fn struct_checks(&self, arm: &Arm, reader: &Reader) -> TokenStream {
        let mut checks: TokenStream =
            arm.fields.iter().filter(|it| it.is_read()).map(|it| reader.guards(it)).collect();
        if let Some((span, other)) = self.mapping.exhaustive.zip(self.mapping.other.as_ref()) {
            let (pattern, argument) = (
                whole_pattern(&quote!(#other), span, arm, &[], |_| quote!(_)),
                located(reader.argument, span),
            );
            checks.extend(quote_spanned!(span=> let #pattern = #argument;));
        } else if self.is_from() && self.mapping.exhaustive.is_none() {
            checks.extend(self.output.name_warnings(self.mapping, arm, reader.argument));
        }
        checks.extend(reader.inner_patterns(self.mapping, arm));
        checks
    }

    fn of_struct(&mut self, arm: &Arm) -> TokenStream {
        let reader = self.output.reader(self.signature);
        let checks = self.struct_checks(arm, &reader);
        let Statements { first, early, rest } = self.arm(arm, &reader, &self.ends().1);
        quote!(#checks #first #early #rest)
    }

    fn of_enum(&mut self, arms: &[Arm]) -> TokenStream {
        let (private, Signature { argument, input, output, .. }) =
            (&self.output.private, self.signature);
        let (span, alias) = (self.operator.span, Ident::new("__Other", self.operator.span));
        let declaration = self.output.enum_alias(self.operator, self.mapping, &alias);
        if declaration.is_some() {
            self.other = quote!(#alias);
        }
        // A reference to an enum with no variants still needs an arm.
        let place = match (self.output.reader(self.signature).borrowed, arms.len()) {
            (false, _) => quote!(#argument),
            (true, 0) => quote!(*#argument),
            (true, _) => quote_spanned!(span=> &*#argument),
        };
        let arms: Vec<_> = arms.iter().map(|arm| self.of_variant(arm, &place)).collect();
        let otherwise = match &self.mapping.unmatched {
            Unmatched::Refused => None,
            Unmatched::Becomes(variant) => Some(self.succeeding(quote!(Self::#variant {}))),
            Unmatched::Fails => {
                Some(quote!(#private::Err(#private::no_counterpart::<#input, #output>())))
            }
        };
        let otherwise = otherwise.iter();
        quote_spanned!(span=> #declaration match #place { #(#arms)* #(_ => #otherwise,)* })
    }

    fn of_variant(&mut self, arm: &Arm, place: &TokenStream) -> TokenStream {
        let (private, span, (source, target)) =
            (&self.output.private, self.operator.span, self.ends());
        let (from, to) = arm.variants.clone().unzip();
        let mut roots: Vec<Member> = Vec::new();
        for root in arm
            .fields
            .iter()
            .filter(|it| it.is_read())
            .filter_map(|it| it.source.fields().0.into_iter().next())
        {
            roots.extend(Some(root).filter(|it| !roots.contains(it)));
        }
        let reader = Reader { bound: Some(roots.clone()), ..self.output.reader(self.signature) };
        let names = roots.iter().map(|root| reader.binding(root, span));
        let pattern = match self.mapping.exhaustive {
            Some(at) => whole_pattern(&quote!(#source::#from), at, arm, &[], |root| {
                if roots.contains(root) {
                    reader.binding(root, Span::call_site()).into_token_stream()
                } else {
                    quote!(_)
                }
            }),
            None => quote_spanned!(span=> #source::#from { #(#roots: #names,)* .. }),
        };
        let guards = arm.fields.iter().filter(|it| it.is_read()).map(|it| reader.guards(it));
        let checks: TokenStream =
            guards.chain([reader.inner_patterns(self.mapping, arm)]).collect();
        let Statements { first, early, rest } =
            self.arm(arm, &reader, &quote_spanned!(span=> #target::#to));
        if !arm.fields.iter().any(reads_the_whole) {
            return quote!(#pattern => { #first #checks #early #rest });
        }
        // The whole source is lent to the computations before the pattern takes it apart.
        quote!(#source::#from { .. } => {
            #first
            match #place { #pattern => { #checks #early #rest } _ => #private::same_variant() }
        })
    }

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

    fn arm(&mut self, arm: &Arm, reader: &Reader, constructor: &TokenStream) -> Statements {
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

    fn succeeding(&self, target: TokenStream) -> TokenStream {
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

/// It is computed from the whole source, or by one of the source's own getters.
fn reads_the_whole(field: &MappedField) -> bool {
    matches!(field.value, FieldValue::Computed(_))
        || field.source.0.first().is_some_and(|it| it.call.is_some())
}
