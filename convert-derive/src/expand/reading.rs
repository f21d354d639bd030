//! Reading the paths of a mapping from its source.

use proc_macro2::{Span, TokenStream};
use quote::{quote, quote_spanned};
use syn::Member;

use super::private::Private;
use super::{local, located};
use crate::attr::Segment;
use crate::model::MappedField;
use crate::types::generated;

/// Where paths start.
pub struct Reader<'a> {
    pub private: &'a Private,
    /// The variable that holds the source.
    pub argument: &'a syn::Ident,
    /// It holds a reference.
    pub borrowed: bool,
    /// The fields of a variant, which a pattern has bound.
    pub bound: Option<Vec<Member>>,
}

/// Some fields, each by its index, with what is left of its path.
type Pending<'a> = Vec<(usize, &'a MappedField, &'a [Segment])>;

fn members(segments: &[Segment]) -> TokenStream {
    let members = segments.iter().map(|it| &it.member);
    quote!(#(.#members)*)
}

impl Reader<'_> {
    /// The variable that a pattern binds this field of a variant to.
    pub fn binding(&self, member: &Member, span: Span) -> syn::Ident {
        let position = self.bound.iter().flatten().position(|it| it == member);
        local(&position.unwrap_or(0).to_string(), span)
    }

    /// A shared reference to the whole source.
    pub fn whole(&self) -> TokenStream {
        let argument = self.argument;
        if self.borrowed { quote!(&*#argument) } else { quote!(&#argument) }
    }

    /// The variable that a path starts from, and what is left of the path.
    pub fn start<'p>(&self, path: &'p [Segment], span: Span) -> (syn::Ident, &'p [Segment]) {
        match path {
            [first, rest @ ..] if self.bound.is_some() && first.call.is_none() => {
                (self.binding(&first.member, span), rest)
            }
            _ => (located(self.argument, span), path),
        }
    }

    /// The place of a path that has only fields.
    pub fn place(&self, path: &[Segment], span: Span) -> TokenStream {
        let (variable, rest) = self.start(path, span);
        let members = members(rest);
        if self.borrowed && rest.is_empty() {
            quote_spanned!(span=> (*#variable))
        } else {
            quote_spanned!(span=> #variable #members)
        }
    }

    fn value(&self, field: &MappedField, place: TokenStream) -> TokenStream {
        if self.borrowed || field.is_lent { quote_spanned!(field.span=> &#place) } else { place }
    }

    /// Statements that refuse, in words that name the fix, a path through an `Option` without `?`.
    pub fn guards(&self, field: &MappedField) -> TokenStream {
        let path = &field.source.0;
        let plain = path.iter().take_while(|it| it.call.is_none() && it.option.is_none()).count();
        let passed =
            (1..=plain).filter(|length| path.get(*length).is_some_and(|next| next.call.is_none()));
        let guard = |length: usize| {
            let span = generated(syn::spanned::Spanned::span(&path[length - 1].member));
            let (private, place, variable) = (
                self.private.at(span),
                self.place(&path[..length], span),
                self.start(path, span).0,
            );
            quote_spanned! {span=>
                let #variable = #private::HasNoOptionOnItsPath::source(#private::Passing::of(&raw const #place).pass(#variable));
            }
        };
        passed.map(guard).collect()
    }

    /// The statements that open the `Option`s on the paths without getters, and the source of each
    /// such field, by its index. Fields behind one `Option` are moved out of it together.
    pub fn read(&self, fields: &[MappedField]) -> (TokenStream, Vec<(usize, TokenStream)>) {
        let pending =
            fields.iter().enumerate().filter(|(_, it)| it.is_read() && !it.source.has_getter());
        let pending = pending.map(|(index, it)| (index, it, &it.source.0[..])).collect();
        let (statements, sources) = self.open(pending, &|path, span| self.place(path, span));
        (statements, sources.into_iter().map(|(index, source, _)| (index, source)).collect())
    }

    /// Also says of each source whether it is an `Option` that a `?` has made.
    fn open(
        &self,
        mut pending: Pending,
        place: &dyn Fn(&[Segment], Span) -> TokenStream,
    ) -> (TokenStream, Vec<(usize, TokenStream, bool)>) {
        let (mut statements, mut sources) = (TokenStream::new(), Vec::new());
        while let Some(&(index, field, path)) = pending.first() {
            let Some((last, mark)) =
                path.iter().enumerate().find_map(|(at, it)| Some((at, it.option?)))
            else {
                sources.push((index, self.value(field, place(path, field.span)), false));
                pending.remove(0);
                continue;
            };
            let (prefix, span) = (&path[..=last], generated(mark));
            let behind: Pending;
            (behind, pending) = pending.into_iter().partition(|it| it.2.starts_with(prefix));
            let (private, content) = (self.private.at(span), local("content", span));
            let is_lent = self.borrowed || field.is_lent;
            let inside = |rest: &[Segment], span| {
                let (content, members) = (located(&content, span), members(rest));
                if is_lent && rest.is_empty() {
                    quote_spanned!(span=> (*#content))
                } else {
                    quote_spanned!(span=> #content #members)
                }
            };
            let (inner, values) = self.open(
                behind
                    .iter()
                    .map(|&(index, it, path)| (index, it, &path[prefix.len()..]))
                    .collect(),
                &inside,
            );
            let names: Vec<_> = values
                .iter()
                .map(|it| local(&format!("optional_{}", it.0), fields_span(&behind, it.0)))
                .collect();
            let somes = values.iter().map(|(_, value, is_optional)| {
                if *is_optional { quote!(#value) } else { quote!(#private::Some(#value)) }
            });
            let (nones, option) = (
                values.iter().map(|_| quote!(#private::None)),
                self.value(field, place(prefix, span)),
            );
            statements.extend(quote_spanned! {span=>
                let (#(#names,)*) = match #private::IsAnOption::open(#option) {
                    #private::Some(#content) => { #inner (#(#somes,)*) }
                    #private::None => (#(#nones,)*),
                };
            });
            sources.extend(
                values.iter().zip(&names).map(|(value, name)| (value.0, quote!(#name), true)),
            );
        }
        (statements, sources)
    }

    /// The statements that follow a path with getters, and its value. Each result on the way gets a
    /// variable, since the next may borrow from it.
    pub fn get(&self, field: &MappedField) -> (TokenStream, TokenStream) {
        let (span, path) = (field.span, &field.source.0[..]);
        let (private, content) = (self.private.at(span), local("content", span));
        let last_getter = path.iter().rposition(|it| it.call.is_some()).unwrap_or(0);
        let (mut statements, mut held, mut is_optional, mut start) =
            (TokenStream::new(), None, false, 0);
        for (at, segment) in path.iter().enumerate() {
            if segment.call.is_none() && segment.option.is_none() && at + 1 < path.len() {
                continue;
            }
            let (fields, member) =
                (&path[start..if segment.call.is_some() { at } else { at + 1 }], &segment.member);
            let holder = if is_optional { Some(&content) } else { held.as_ref() };
            let place = holder.map_or_else(
                || self.place(fields, span),
                |it| {
                    let members = members(fields);
                    quote!(#it #members)
                },
            );
            let mut value = match (segment.call, holder) {
                (Some(_), _) => quote_spanned!(span=> #place.#member()),
                (None, Some(holder)) if at > last_getter => self.project(holder, fields, span),
                (None, _) => quote_spanned!(span=> &#place),
            };
            if let Some(mark) = segment.option.map(generated) {
                let private = self.private.at(mark);
                value = quote_spanned!(mark=> #private::IsAnOption::open(#value));
            } else if is_optional {
                value = quote!(#private::Some(#value));
            }
            if is_optional {
                let borrow = (at <= last_getter).then(|| quote!(&));
                value = quote!(match #borrow #held { #private::Some(#content) => #value, #private::None => #private::None });
            }
            let name = local(&format!("held_{at}"), span);
            statements.extend(quote!(let #name = #value;));
            (held, is_optional, start) =
                (Some(name), is_optional || segment.option.is_some(), at + 1);
        }
        (statements, quote!(#held))
    }

    /// A field of what a getter gave: borrowed if that is a reference, and else moved.
    fn project(&self, holder: &syn::Ident, fields: &[Segment], span: Span) -> TokenStream {
        let (private, members) = (self.private.at(span), members(fields));
        let [it, owns] = ["it", "owns"].map(|name| local(name, span));
        quote_spanned! {span=>
            #private::Got::of(&#holder).field(#holder, |#it, #owns| { #owns(); #it #members }, |#it| &#it #members)
        }
    }
}

fn fields_span(fields: &Pending, index: usize) -> Span {
    fields.iter().find(|it| it.0 == index).map_or_else(Span::call_site, |it| it.1.span)
}
