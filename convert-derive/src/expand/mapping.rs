//! The body of a `fields` operator, which takes the source apart. For the target, see [`arm`](super::arm).

use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, quote, quote_spanned};
use syn::{Member, Type};

use super::arm::{Statements, reads_the_whole};
use super::field::{Ends, FieldWriter, Value};
use super::patterns::whole_pattern;
use super::reading::Reader;
use super::signature::Signature;
use super::{Output, local, located};
use crate::attr::Direction;
use crate::model::{Arm, MappedField, Mapping, Operator, Parts, Unmatched};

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
pub(super) fn exit() -> syn::Lifetime {
    syn::Lifetime::new("'__convert_body", Span::mixed_site())
}

pub struct Writer<'a> {
    pub(super) output: &'a Output<'a>,
    pub(super) signature: &'a Signature,
    pub(super) operator: &'a Operator,
    pub(super) mapping: &'a Mapping,
    /// The path of the other type.
    other: TokenStream,
    pub fields: FieldWriter<'a>,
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

    pub(super) fn is_from(&self) -> bool {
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
}
