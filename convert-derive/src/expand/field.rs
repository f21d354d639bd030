//! The conversion of one field, by each of the options that a field can have.

use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, quote, quote_spanned};
use syn::Type;

use super::call::BodyKind;
use super::default_body::given;
use super::hints::{depth, is_plain};
use super::witness::Witnesses;
use super::{Output, local};

use crate::model::{FieldValue, Function, MappedField, Operator};

pub struct FieldWriter<'a> {
    pub(super) output: &'a Output<'a>,
    pub(super) operator: &'a Operator,
    kind: BodyKind,
    pub(super) promises: Option<TokenStream>,
    /// The whole source is borrowed.
    borrowed: bool,
    clones: bool,
    pub witnesses: Witnesses,
}

/// An expression for a field's value.
pub enum Value {
    Plain(TokenStream),
    /// A `Result` with a `NestedError`.
    Located(TokenStream),
    /// A `Result` with a `Failure`, which does not say where it is.
    Failing(TokenStream),
}

impl Value {
    pub fn tokens(self) -> TokenStream {
        let (Self::Plain(tokens) | Self::Located(tokens) | Self::Failing(tokens)) = self;
        tokens
    }

    /// The same kind of value, from another expression.
    pub fn map(self, change: impl FnOnce(TokenStream) -> TokenStream) -> Self {
        match self {
            Self::Plain(tokens) => Self::Plain(change(tokens)),
            Self::Located(tokens) => Self::Located(change(tokens)),
            Self::Failing(tokens) => Self::Failing(change(tokens)),
        }
    }
}

/// The two ends of a step: an expression for the value, and one for the `Expected` type.
#[derive(Clone, Copy)]
pub struct Ends<'a> {
    pub source: &'a TokenStream,
    pub expected: &'a TokenStream,
}

impl<'a> FieldWriter<'a> {
    pub fn new(
        output: &'a Output<'a>,
        operator: &'a Operator,
        borrowed: bool,
        clones: bool,
    ) -> Self {
        let (kind, promises) = (output.body_kind(operator), output.promises(operator));
        Self { output, operator, kind, promises, borrowed, clones, witnesses: Witnesses::default() }
    }

    /// The value of a field, which is plain or located. The source of a computed one is the whole source.
    pub fn value(&mut self, field: &MappedField, ends: Ends) -> Value {
        let Some(fallback) = &field.fallback else { return self.converted(field, ends) };
        let (private, content) = (self.output.private.at(field.span), local("content", field.span));
        let value = self.converted(field, Ends { source: &quote!(#content), ..ends });
        let (Ends { source, expected }, fallback) = (ends, given(fallback.as_ref(), field.span));
        let mut fallback = quote_spanned!(field.span=> #expected.make(|| #fallback));
        if let Value::Located(_) = value {
            fallback = quote!(#private::Ok(#fallback));
        }
        value.map(|value| quote_spanned! {field.span=>
            match #private::IsAnOption::open(#source) { #private::Some(#content) => #value, #private::None => #fallback }
        })
    }

    /// The same, where any `Option` that `or` is for has been opened.
    pub fn converted(&mut self, field: &MappedField, ends: Ends) -> Value {
        let value = if field.each { self.each(field, ends) } else { self.step(field, ends) };
        let (private, name) = (&self.output.private, self.name(field));
        match value {
            Value::Failing(result) => {
                Value::Located(quote!(#private::at_field::<__Checks, _, _, _>(#result, #name)))
            }
            value => value,
        }
    }

    pub(super) fn step(&mut self, field: &MappedField, ends: Ends) -> Value {
        match &field.value {
            FieldValue::Given(value) => Value::Plain(given(value.as_ref(), field.span)),
            FieldValue::Converted => self.by_the_graph(field, ends, &self.name(field), true),
            FieldValue::Function(function) | FieldValue::Computed(function) => {
                match &function.error {
                    None => Value::Plain(self.output.apply(&function.expression, ends.source)),
                    Some(error) => {
                        self.failing(field, ends, &self.closure(function, field.span), error)
                    }
                }
            }
            FieldValue::Via(stops) => self.via(field, stops, ends),
            FieldValue::ViaStd(stops) => self.via_std(field, stops, ends),
            FieldValue::Parsed => self.parsed(field, ends),
            FieldValue::Displayed => {
                let span = field.option_span;
                Value::Plain(self.output.write_text(ends.source, &quote_spanned!(span=> _), span))
            }
            FieldValue::Collected => self.collected(field, ends),
            FieldValue::Patched => {
                let (private, Ends { source, expected }) =
                    (self.output.private.at(field.option_span), ends);
                if self.operator.implicit {
                    return Value::Plain(
                        quote_spanned!(field.option_span=> #private::IsPatchedImplicitlyBy::stage(#source, #expected)),
                    );
                }
                let staged = quote_spanned!(field.option_span=> #private::IsPatchedBy::stage::<__Checks>(#source, #expected));
                let name = self.name(field);
                Value::Located(quote!(#private::within(#staged, #expected, #name)))
            }
        }
    }

    /// As a call would. The field's source may need a clone if this `is_first` of its steps.
    pub(super) fn by_the_graph(
        &mut self,
        field: &MappedField,
        ends: Ends,
        name: &TokenStream,
        is_first: bool,
    ) -> Value {
        let (span, expected) = (field.span, ends.expected);
        let (private, kind, site) =
            (self.output.private.at(span), self.kind_word(), self.site(span));
        let [items, hint] = ["items", "hint"].map(|it| local(it, span));
        let mut source = ends.source.clone();
        if is_first && self.may_clone(field) {
            let caller = self.output.caller();
            source = self.prepared(
                &source,
                &quote!((&&&&#expected.borrowing::<#kind, #caller, _>(&#items))),
                span,
            );
        }
        let is_simple = is_plain(&field.ty) && self.promises.is_none();
        let levels = if is_simple { 0 } else { depth(&field.ty) };
        let (arguments, hints) = if is_simple {
            (quote_spanned!(span=> #source, #private::Hint::NEW), quote_spanned!(span=> ()))
        } else {
            (quote_spanned!(span=> #items, #hint), quote_spanned!(span=> _))
        };
        let items_types = (levels > 0).then(|| quote_spanned!(span=> _, _));
        let value = if self.operator.implicit {
            Value::Plain(
                quote_spanned!(span=> #private::MapsTo::<_, #site, _, #hints, #items_types>::map_field(#arguments)),
            )
        } else {
            let witness = self.witnesses.add(span);
            Value::Located(quote_spanned! {span=>
                #private::MapsByCastTo::<_, #site, _, #hints, _, #items_types>::cast_field::<__Checks>(#arguments, #name, &#witness)
            })
        };
        if is_simple {
            return value;
        }
        let walk = self.output.walk(&field.ty, self.promises.as_ref(), span);
        let found = if levels == 0 {
            quote_spanned!(span=> #private::Hint::of(#walk))
        } else {
            let inside = self.inside(expected, &quote!(#private::ToDescribe), levels, span);
            quote_spanned!(span=> #private::Hint::of_items(#inside, #walk))
        };
        // The branch that finds the hint is there for its type alone. A `break` right after its
        // start keeps the compiler from warning that the rest is unreachable.
        let label = syn::Lifetime::new("'__convert_unreached", Span::mixed_site());
        value.map(|value| {
            quote_spanned!(span=> {
                use #private::Repeats as _;
                let #items = #source;
                let #hint = if true { #private::Hint::NEW } else { #label: { #private::unreached(); break #label }; #found };
                #value
            })
        })
    }

    fn parsed(&self, field: &MappedField, ends: Ends) -> Value {
        let (span, text) = (field.option_span, local("text", field.option_span));
        let read = self.output.read_text(&text.to_token_stream(), &quote_spanned!(span=> _), span);
        self.failing(field, ends, &quote!(|#text| #read), &syn::parse_quote!(_))
    }

    /// By a closure that gives a `Result` with this error.
    pub(super) fn failing(
        &self,
        field: &MappedField,
        Ends { source, expected }: Ends,
        closure: &TokenStream,
        error: &Type,
    ) -> Value {
        let private = self.output.private.at(field.span);
        let reject = self.reject(if matches!(error, Type::Infer(_)) { &field.ty } else { error });
        Value::Failing(
            quote_spanned!(field.span=> #private::try_function::<_, _, #error>(#source, #expected, #closure, #reject)),
        )
    }

    /// The source as `probe` prepares it, which may look at the variable `items`.
    pub(super) fn prepared(
        &self,
        source: &TokenStream,
        probe: &TokenStream,
        span: Span,
    ) -> TokenStream {
        let (private, items) = (self.output.private.at(span), local("items", span));
        quote_spanned!(span=> {
            use #private::{AsBorrowed as _, AsCloned as _, AsClonedAnyway as _, AsEntered as _};
            let #items = #source;
            #private::IsBorrowedOrClone::value(#probe.prepare(#items))
        })
    }

    pub(super) fn may_borrow(&self, field: &MappedField) -> bool {
        self.borrowed || field.is_lent || field.source.has_getter()
    }

    pub(super) fn may_clone(&self, field: &MappedField) -> bool {
        self.clones && self.may_borrow(field)
    }

    /// What lies at most `levels` deep in the variable `items`.
    pub(super) fn inside(
        &self,
        expected: &TokenStream,
        goal: &TokenStream,
        levels: usize,
        span: Span,
    ) -> TokenStream {
        let (items, kind) = (local("items", span), self.kind_word());
        let peels = (0..levels).map(|_| quote_spanned!(span=> .peel()));
        quote_spanned!(span=> #expected.inside::<#kind, #goal, _>(&#items) #(#peels)*)
    }

    pub(super) fn site(&self, span: Span) -> TokenStream {
        let (private, caller) = (self.output.private.at(span), self.output.caller());
        match self.kind {
            BodyKind::FallibleParts => quote_spanned!(span=> #private::in_a_nested_field<#caller>),
            _ => quote_spanned!(span=> #private::in_a_field<#caller>),
        }
    }

    pub fn name(&self, field: &MappedField) -> TokenStream {
        let private = &self.output.private;
        field
            .name
            .as_ref()
            .map_or_else(|| quote!(#private::None), |name| quote!(#private::Some(#name)))
    }

    fn kind_word(&self) -> TokenStream {
        let private = &self.output.private;
        if self.operator.implicit { quote!(#private::implicit) } else { quote!(#private::explicit) }
    }

    pub(super) fn closure(&self, function: &Function, span: Span) -> TokenStream {
        let variable = local("field", span);
        let call = self.output.apply(&function.expression, &variable);
        quote!(|#variable| #call)
    }

    pub(super) fn reject(&self, error: &Type) -> TokenStream {
        self.output.reject(&[error], &self.operator.generics)
    }
}
