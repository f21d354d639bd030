//! The body of a `fields` operator: taking the source apart, and building the target.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, quote, quote_spanned};
use syn::Member;

use super::call::BodyKind;
use super::field::FieldWriter;
use super::signature::Signature;
use super::{Output, local, located};
use crate::attr::Direction;
use crate::model::{Arm, FieldValue, MappedField, Mapping, Operator, Takes, Target, Unmatched};

impl Output<'_> {
    pub fn mapping(
        &self,
        signature: &Signature,
        operator: &Operator,
        mapping: &Mapping,
    ) -> TokenStream {
        let (kind, other) = (self.body_kind(operator), &mapping.other);
        let (source, target) = match operator.direction {
            Direction::From => (quote!(#other), quote!(Self)),
            Direction::To => (quote!(Self), quote!(#other)),
        };
        let (borrowed, span) = (operator.takes() != Takes::Value, operator.span);
        let fields = FieldWriter::new(self, operator, mapping.clones);
        let mut writer =
            Writer { output: self, signature, mapping, source, target, borrowed, span, fields };
        let value = match &mapping.arms[..] {
            [arm @ Arm { variants: None, .. }] => writer.of_struct(arm),
            arms => writer.of_enum(arms),
        };
        match kind {
            BodyKind::Total => self.call(signature, value),
            _ => self.by_parts(signature, kind, &value, &writer.fields.witnesses),
        }
    }
}

struct Writer<'a> {
    output: &'a Output<'a>,
    signature: &'a Signature,
    mapping: &'a Mapping,
    source: TokenStream,
    target: TokenStream,
    borrowed: bool,
    span: Span,
    fields: FieldWriter<'a>,
}

/// The distinct members that come next in the paths that are read and start with `prefix`.
fn taken<'a>(arm: &'a Arm, prefix: &[Member]) -> Vec<&'a Member> {
    let mut members = Vec::new();
    for path in arm.fields.iter().filter(|it| it.is_read()).map(|it| &it.source.0) {
        let next =
            path.get(prefix.len()).filter(|it| path.starts_with(prefix) && !members.contains(it));
        members.extend(next);
    }
    members
}

fn computed(index: usize, field: &MappedField) -> Ident {
    local(&format!("computed_{index}"), field.span)
}

impl Writer<'_> {
    fn of_struct(&mut self, arm: &Arm) -> TokenStream {
        let (argument, borrowed) = (&self.signature.argument, self.borrowed);
        let (source, target) = (self.source.clone(), self.target.clone());
        let whole = self.mapping.exhaustive.map(|span| {
            let (members, argument) = (taken(arm, &[]), located(argument, span));
            let pattern = whole_pattern(&source, span, &members, |_| quote!(_));
            quote_spanned!(span=> let #pattern = #argument;)
        });
        let (inner, computations) =
            (self.inner_checks(arm, |root| quote!(#argument.#root)), self.computations(arm));
        let rest = self.mapping.rest.as_ref().map(|_| local("rest", self.span));
        let (name, value, output) = (rest.iter(), self.mapping.rest.iter(), &self.signature.output);
        let preparation = quote!(#whole #inner #computations #(let #name: #output = #value;)*);
        let read = |field: &MappedField| {
            let (argument, path) = (located(argument, field.span), &field.source);
            let borrow = borrowed.then(|| quote_spanned!(field.span=> &));
            quote_spanned!(field.span=> #borrow #argument.#path)
        };
        let value = self.build(&target, &arm.target, arm, &read, rest.map(|it| quote!(#it)), false);
        quote!({ #preparation #value })
    }

    fn of_enum(&mut self, arms: &[Arm]) -> TokenStream {
        let (private, Signature { argument, input, output, .. }) =
            (&self.output.private, self.signature);
        let (span, target) = (self.span, self.target.clone());
        // A reference to an enum with no variants still needs an arm.
        let place = match (self.borrowed, arms.len()) {
            (false, _) => quote!(#argument),
            (true, 0) => quote!(*#argument),
            (true, _) => quote_spanned!(span=> &*#argument),
        };
        let arms: Vec<_> = arms.iter().map(|arm| self.of_variant(arm, &place)).collect();
        let otherwise = match &self.mapping.unmatched {
            Unmatched::Refused => None,
            Unmatched::Becomes(variant) => Some(quote!(_ => #target::#variant {},)),
            Unmatched::Fails => {
                Some(quote!(_ => #private::Err(#private::no_counterpart::<#input, #output>())?,))
            }
        };
        quote_spanned!(span=> match #place { #(#arms)* #otherwise })
    }

    fn of_variant(&mut self, arm: &Arm, place: &TokenStream) -> TokenStream {
        let (private, span, borrowed) = (&self.output.private, self.span, self.borrowed);
        let (source, target, (from, to)) =
            (self.source.clone(), &self.target, arm.variants.clone().unzip());
        let roots = taken(arm, &[]);
        let binding = |root: &Member, at| {
            local(&roots.iter().position(|it| *it == root).unwrap_or(0).to_string(), at)
        };
        let names = roots.iter().map(|root| binding(root, span));
        let pattern = match self.mapping.exhaustive {
            Some(at) => whole_pattern(&quote!(#source::#from), at, &roots, |root| {
                binding(root, Span::call_site()).into_token_stream()
            }),
            None => quote_spanned!(span=> #source::#from { #(#roots: #names,)* .. }),
        };
        let checks = self.inner_checks(arm, |root| {
            let name = binding(root, span);
            quote!(#name)
        });
        let read = |field: &MappedField| {
            let (name, rest) = (binding(&field.source.0[0], field.span), &field.source.0[1..]);
            let borrow = (borrowed && !rest.is_empty()).then(|| quote_spanned!(field.span=> &));
            quote_spanned!(field.span=> #borrow #name #(.#rest)*)
        };
        let constructor = quote_spanned!(span=> #target::#to);
        let (computations, value) = (
            self.computations(arm),
            self.build(&constructor, &arm.target, arm, &read, None, false),
        );
        if computations.is_empty() {
            return quote!(#pattern => { #checks #value });
        }
        // The whole source is lent to the computations before the pattern takes it apart.
        quote!(#source::#from { .. } => {
            #computations
            match #place { #pattern => { #checks #value } _ => #private::same_variant() }
        })
    }

    /// In an exhaustive mapping, patterns that refuse a field which nothing takes from a named type.
    fn inner_checks(&self, arm: &Arm, root: impl Fn(&Member) -> TokenStream) -> TokenStream {
        let Some(span) = self.mapping.exhaustive else { return TokenStream::new() };
        let checks = self.mapping.types.iter().filter_map(|(path, constructor)| {
            let (members, start, rest) = (taken(arm, &path.0), root(&path.0[0]), &path.0[1..]);
            let pattern = whole_pattern(&quote!(#constructor), span, &members, |_| quote!(_));
            (!members.is_empty()).then(|| quote_spanned!(span=> let #pattern = #start #(.#rest)*;))
        });
        checks.collect()
    }

    fn computations(&self, arm: &Arm) -> TokenStream {
        let statements = arm.fields.iter().enumerate().filter_map(|(index, field)| {
            let FieldValue::Computed(function) = &field.value else { return None };
            let (name, ty, argument) =
                (computed(index, field), &field.ty, &self.signature.argument);
            let whole = if self.borrowed { quote!(&*#argument) } else { quote!(&#argument) };
            let value = self.output.apply(function, &whole);
            Some(quote!(let #name: #ty = #value;))
        });
        statements.collect()
    }

    /// A struct expression. `read` gives a field's source, and `rest` is the place of what is left.
    fn build(
        &mut self,
        constructor: &TokenStream,
        members: &[(Member, Target)],
        arm: &Arm,
        read: &impl Fn(&MappedField) -> TokenStream,
        rest: Option<TokenStream>,
        is_inner: bool,
    ) -> TokenStream {
        let values: Vec<_> = (members.iter())
            .map(|(member, target)| match target {
                Target::Field(index) => {
                    let field = &arm.fields[*index];
                    let name = computed(*index, field);
                    let source = if field.is_read() { read(field) } else { quote!(#name) };
                    self.fields.value(field, source)
                }
                Target::Struct(path, inner) => {
                    let rest = rest.as_ref().map(|rest| quote!(#rest.#member));
                    self.build(&quote!(#path), inner, arm, read, rest, true)
                }
            })
            .collect();
        let members = members.iter().map(|(member, _)| member);
        // A type on a path may have no field left, and then clippy would object to `..rest`.
        if let Some(rest) = rest.as_ref().filter(|_| is_inner) {
            let built = local("built", self.span);
            return quote_spanned!(self.span=> {
                let mut #built = #rest;
                #(#built.#members = #values;)*
                #built
            });
        }
        let rest = rest.iter();
        quote_spanned!(self.span=> #constructor { #(#members: #values,)* #(..#rest)* })
    }
}

/// A pattern without `..`, as if the user wrote it at `span`: the compiler names the fields that a
/// pattern leaves out only then. Its members stand at the derive, where no edit is suggested.
fn whole_pattern(
    path: &TokenStream,
    span: Span,
    members: &[&Member],
    binding: impl Fn(&Member) -> TokenStream,
) -> TokenStream {
    let respanned = |tokens: TokenStream, span| {
        let mut tokens: Vec<_> = tokens.into_iter().collect();
        tokens.iter_mut().filter(|it| it.to_string() != "$crate").for_each(|it| it.set_span(span));
        TokenStream::from_iter(tokens)
    };
    let path = respanned(path.clone(), span);
    let fields = members.iter().map(|member| {
        let (name, binding) = (respanned(quote!(#member), Span::call_site()), binding(member));
        quote!(#name: #binding)
    });
    quote_spanned!(span=> #path { #(#fields),* })
}
