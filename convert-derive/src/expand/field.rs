//! The value of one field of a mapping.

use proc_macro2::{Span, TokenStream};
use quote::{format_ident, quote, quote_spanned};
use syn::{GenericArgument, Type};

use super::call::BodyKind;
use super::default_body::given;
use super::witness::Witnesses;
use super::{Output, local};
use crate::model::{FieldValue, Function, MappedField, Operator};
use crate::types;

pub struct FieldWriter<'a> {
    output: &'a Output<'a>,
    operator: &'a Operator,
    kind: BodyKind,
    clones: bool,
    pub witnesses: Witnesses,
}

impl<'a> FieldWriter<'a> {
    pub fn new(output: &'a Output<'a>, operator: &'a Operator, clones: bool) -> Self {
        Self {
            output,
            operator,
            kind: output.body_kind(operator),
            clones,
            witnesses: Witnesses::default(),
        }
    }

    /// `source` is the source's field, or the variable that holds a computed value.
    pub fn value(&mut self, field: &MappedField, source: TokenStream) -> TokenStream {
        match &field.value {
            FieldValue::Given(value) => given(value.as_ref(), field.span),
            FieldValue::Computed(_) => source,
            FieldValue::Converted if self.clones => self.cloned(field, &source),
            FieldValue::Converted => self.converted(field, &source),
            FieldValue::Function { function, each: true } => self.each(field, function, &source),
            FieldValue::Function { function: Function { expression, error: None }, .. } => {
                self.output.apply(expression, &source)
            }
            FieldValue::Function {
                function: function @ Function { error: Some(error), .. },
                ..
            } => {
                let (private, name) = (self.output.private.at(field.span), &field.name);
                let (function, reject) = (self.closure(function, field.span), self.reject(error));
                quote_spanned!(field.span=> #private::try_function::<_, _, #error>(#source, #name, #function, #reject)?)
            }
        }
    }

    fn converted(&mut self, field: &MappedField, source: &TokenStream) -> TokenStream {
        let MappedField { ty, span, .. } = field;
        // To find the items costs compile time, so it is left out where they can take no operator.
        if depth(ty) == 0 || leaves(ty).is_empty() {
            return self.asked(field, source, false);
        }
        let [items, pair] = ["items", "pair"].map(|it| local(it, *span));
        let inside = self.inside(depth(ty), *span);
        let value = self.asked(field, &quote!(#items, #pair), true);
        self.expecting(*span, &quote!(let #items = #source; let #pair = #inside.items(); #value))
    }

    /// The call that converts a field. If it `has_items`, they follow the source in `arguments`.
    fn asked(
        &mut self,
        MappedField { ty, name, span, .. }: &MappedField,
        arguments: &TokenStream,
        has_items: bool,
    ) -> TokenStream {
        let (private, caller, named) =
            (self.output.private.at(*span), self.output.caller(), self.named(ty, *span));
        let site = match self.kind {
            BodyKind::FallibleParts => quote_spanned!(*span=> #private::in_a_nested_field<#caller>),
            _ => quote_spanned!(*span=> #private::in_a_field<#caller>),
        };
        let (items, what) =
            if has_items { (Some(quote_spanned!(*span=> _, _)), "items") } else { (None, "field") };
        if self.operator.implicit {
            let method = format_ident!("map_{what}", span = *span);
            return quote_spanned! {*span=>
                #private::MapsTo::<_, #site, _, _, #items>::#method(#arguments, #named)
            };
        }
        let (method, witness) =
            (format_ident!("cast_{what}", span = *span), self.witnesses.add(*span));
        quote_spanned! {*span=>
            #private::MapsByCastTo::<_, #site, _, _, _, #items>::#method::<__Checks>(#arguments, #named, #name, &#witness)?
        }
    }

    /// What lies at most `levels` deep in the variables `items` and `expected`.
    fn inside(&self, levels: usize, span: Span) -> TokenStream {
        let ([expected, items], kind) =
            (["expected", "items"].map(|it| local(it, span)), self.kind_word());
        let peels = (0..levels).map(|_| quote_spanned!(span=> .peel()));
        quote_spanned!(span=> #expected.inside::<#kind, _>(&#items) #(#peels)*)
    }

    /// The list of the foreign types in the field's own type.
    fn named(&self, ty: &Type, span: Span) -> TokenStream {
        let (private, found) = (&self.output.private, leaves(ty));
        if found.is_empty() {
            return quote_spanned!(span=> ());
        }
        let list = found.iter().fold(
            quote!(()),
            |rest, leaf| quote!(#private::Leaf::<#leaf>::NEW.peel().peel().list(#rest)),
        );
        quote_spanned!(span=> { use #private::Unpeeled as _; #list })
    }

    fn cloned(&mut self, field: &MappedField, source: &TokenStream) -> TokenStream {
        let (private, expected) =
            (self.output.private.at(field.span), local("expected", field.span));
        let (kind, caller) = (self.kind_word(), self.output.caller());
        let prepared = quote_spanned! {field.span=>
            #private::IsBorrowedOrClone::value((&#expected.borrowing::<#kind, #caller, _>(#source)).prepare())
        };
        let value = self.converted(field, &prepared);
        self.expecting(field.span, &quote!(use #private::{AsBorrowed as _, AsCloned as _}; #value))
    }

    fn each(
        &mut self,
        field: &MappedField,
        function: &Function,
        source: &TokenStream,
    ) -> TokenStream {
        let MappedField { ty, name, span, .. } = field;
        let [expected, items] = ["expected", "items"].map(|it| local(it, *span));
        let closure = self.closure(function, *span);
        let call = match &function.error {
            Some(error) => {
                let reject = self.reject(error);
                quote_spanned!(*span=> try_map::<#error, _, _>(#items, &#expected, #name, #closure, #reject)?)
            }
            None if self.operator.implicit => {
                quote_spanned!(*span=> map(#items, &#expected, #closure))
            }
            None => {
                let witness = self.witnesses.add(*span);
                quote_spanned!(*span=> cast_items(#items, &#expected, #name, &#witness, #closure)?)
            }
        };
        // The other side's type may have more levels than this one shows.
        let inside = self.inside(depth(ty) + 4, *span);
        self.expecting(*span, &quote_spanned!(*span=> let #items = #source; #inside.#call))
    }

    /// Runs `statements` where the variable `expected` knows the type of the target's field.
    fn expecting(&self, span: Span, statements: &TokenStream) -> TokenStream {
        let (private, [expected, value]) =
            (&self.output.private, ["expected", "value"].map(|it| local(it, span)));
        quote!({
            let #expected = #private::Expected::NEW;
            match #expected.value() { #private::Some(#value) => #value, #private::None => { #statements } }
        })
    }

    fn kind_word(&self) -> TokenStream {
        let private = &self.output.private;
        if self.operator.implicit { quote!(#private::implicit) } else { quote!(#private::explicit) }
    }

    fn closure(&self, function: &Function, span: Span) -> TokenStream {
        let variable = local("field", span);
        let call = self.output.apply(&function.expression, &variable);
        quote!(|#variable| #call)
    }

    fn reject(&self, error: &Type) -> TokenStream {
        self.output.reject(&[error], &self.operator.generics)
    }
}

/// The types of the items, if the type is written as a container.
fn items(ty: &Type) -> Vec<&Type> {
    let is_map = types::last_segment(ty)
        .is_some_and(|it| ["HashMap", "BTreeMap", "IndexMap"].iter().any(|name| it.ident == name));
    match (ty, types::arguments(ty).get(1)) {
        (Type::Array(array), _) => vec![&array.elem],
        (Type::Tuple(tuple), _) if (2..=6).contains(&tuple.elems.len()) => {
            tuple.elems.iter().collect()
        }
        (_, Some(GenericArgument::Type(value))) if is_map => vec![value],
        _ => Vec::from_iter(types::inside(ty, &["Option", "Vec", "VecDeque"])),
    }
}

/// The innermost types that may be foreign.
fn leaves(ty: &Type) -> Vec<&Type> {
    let mut found = Vec::new();
    add_leaves(ty, &mut found);
    found
}

fn add_leaves<'a>(ty: &'a Type, found: &mut Vec<&'a Type>) {
    let items = items(ty);
    let is_known = types::is_primitive(ty) || types::word(ty).is_some_and(|it| it == "String");
    if items.is_empty() && !is_known && !found.contains(&ty) {
        found.push(ty);
    }
    items.into_iter().for_each(|item| add_leaves(item, found));
}

fn depth(ty: &Type) -> usize {
    let inner = items(ty).into_iter().chain(types::inside(ty, &["Box"]));
    inner.map(|item| depth(item) + 1).max().unwrap_or(0)
}
