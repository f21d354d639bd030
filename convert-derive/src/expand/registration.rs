//! The type's entry in the graph: its key, its bases and its operators.

use proc_macro2::{Literal, TokenStream};
use quote::quote;

use super::call::BodyKind;
use super::default_body::narrowed_field;
use super::{Output, in_compiler, index_type, tuple_tree};
use crate::attr::Direction;
use crate::model::{Field, Operator, Takes};
use crate::types;

/// The most operators in one `Part` of a long list.
const LONGEST_PART: usize = 8;

impl Output<'_> {
    pub fn registration(&self) -> TokenStream {
        let (private, own_type) = (&self.private, &self.model.own_type);
        let mut parts = Vec::new();
        let [outgoing, incoming] =
            [Direction::To, Direction::From].map(|it| self.list(it, &mut parts));
        let (key, rest) = (self.key(), self.bases_and_arguments());
        let role = if self.relays() { quote!(#private::Role<__Role>) } else { quote!(__Role) };
        let registration = self.implement(
            &self.in_graph(quote!(__Other, __Role,)),
            quote!(#private::Node<__Other, #role> for #own_type),
            quote!(type Entry = #private::Record<Self, #key, #outgoing, #incoming, #rest>;),
        );
        let [onward, back] = [Direction::To, Direction::From].map(|it| self.sieve(it));
        quote!(#registration #(#parts)* #onward #back)
    }

    /// The last arguments of the `Record`, unless they are the defaults.
    fn bases_and_arguments(&self) -> Option<TokenStream> {
        let private = &self.private;
        let bases = match &self.model.base {
            Some(base) if types::mentions_type_parameter(base.ty(), &self.model.generics) => {
                quote!(#private::BasesOf<Self>)
            }
            Some(base) => {
                let declared = self.model.prober().is_declared(base.ty());
                quote!(#private::BasesIf<Self, #declared>)
            }
            None if self.relays() => quote!(#private::Linked<Self>),
            None if self.model.distinct.is_empty() => return None,
            None => quote!(#private::Root),
        };
        let arguments =
            self.model.distinct.iter().fold(quote!(()), |rest, it| quote!((#it, #rest)));
        Some(quote!(#bases, #arguments))
    }

    pub fn numbered(&self, direction: Direction) -> impl Iterator<Item = (u8, &Operator)> {
        (0..=u8::MAX).zip(&self.model.operators).filter(move |(_, it)| it.direction == direction)
    }

    fn list(&self, direction: Direction, parts: &mut Vec<TokenStream>) -> TokenStream {
        let private = &self.private;
        if self.mistaken {
            return quote!(#private::Mistaken);
        }
        let entries = self.numbered(direction).map(|(index, it)| self.entry(index, it));
        let entries: Vec<_> = entries.collect();
        let mut list = if entries.len() > 2 * LONGEST_PART {
            self.in_parts(&entries, parts)
        } else {
            tuple_tree(&entries)
        };
        if self.has_sieve(direction) {
            let is_outgoing = private.truth(direction == Direction::To);
            list = quote!(#private::Sifted<#list, Self, #is_outgoing>);
        }
        if !self.numbered(direction).any(|(_, it)| it.chain) {
            return list;
        }
        let chains = self.place(direction, |index| self.model.operators[index].chain);
        quote!(#private::Chaining<#list, #chains>)
    }

    /// The tree of `entries`, whose lowest subtrees get impls of their own in `parts`.
    fn in_parts(&self, entries: &[TokenStream], parts: &mut Vec<TokenStream>) -> TokenStream {
        let (private, own_type) = (&self.private, &self.model.own_type);
        if entries.len() > LONGEST_PART {
            let (left, right) = entries.split_at(entries.len() / 2);
            return tuple_tree(&[self.in_parts(left, parts), self.in_parts(right, parts)]);
        }
        let (number, list) = (index_type(parts.len() as u8), tuple_tree(entries));
        parts.push(self.implement(
            &self.in_graph(TokenStream::new()),
            quote!(#private::HasPart<#number> for #own_type),
            quote!(type List = #list;),
        ));
        quote!(#private::Part<Self, #number>)
    }

    /// The `Place`, in the list for `direction`, of the operators whose indices are `wanted`.
    pub fn place(&self, direction: Direction, wanted: impl Fn(usize) -> bool) -> TokenStream {
        let marks: Vec<bool> =
            self.numbered(direction).map(|(index, _)| wanted(index.into())).collect();
        self.place_of(&marks)
    }

    /// It halves the list as [`tuple_tree`] does. `*const` leads left, and `*mut` right.
    fn place_of(&self, marks: &[bool]) -> TokenStream {
        let private = &self.private;
        let (left, right) = marks.split_at(marks.len() / 2);
        match (left.contains(&true), right.contains(&true)) {
            _ if !marks.contains(&false) => quote!(#private::Everywhere),
            (false, false) => quote!(()),
            (on_left, on_right) => {
                let left = on_left.then(|| self.place_of(left)).map(|it| quote!(*const #it));
                let right = on_right.then(|| self.place_of(right)).map(|it| quote!(*mut #it));
                tuple_tree(&Vec::from_iter(left.into_iter().chain(right)))
            }
        }
    }

    fn entry(&self, index: u8, operator: &Operator) -> TokenStream {
        let private = &self.private;
        let line =
            Literal::usize_unsuffixed(in_compiler(operator.start).map_or(0, |span| span.line()));
        let (index, operand) = (index_type(index), self.operand(operator));
        let name = match operator.direction {
            Direction::From => quote!(OpFrom),
            Direction::To => quote!(OpTo),
        };
        let manner = self.manner(operator);
        quote!(#private::#name<Self, #index, #private::Line<#line>, #operand, #manner>)
    }

    /// The `Manner`, unless it is the usual one, and without the last arguments that are defaults.
    fn manner(&self, operator: &Operator) -> Option<TokenStream> {
        let private = &self.private;
        let (body, takes) = (self.body_kind(operator), operator.takes());
        let marks = [operator.private, operator.is_generic(), operator.chain, operator.yields];
        let unusual = [
            !operator.implicit,
            body != BodyKind::Total,
            takes != Takes::Value,
            marks.contains(&true),
        ];
        let count = unusual.iter().rposition(|it| *it)? + 1;
        let option = |position| match position {
            0 => private.truth(operator.implicit),
            1 => match (narrowed_field(operator), operator.direction) {
                (Some(Field { ty, .. }), Direction::From) => quote!(#private::NarrowsTo<#ty>),
                (Some(Field { ty, .. }), Direction::To) => quote!(#private::NarrowsFrom<#ty>),
                (None, _) => {
                    let name = body.name();
                    quote!(#private::#name)
                }
            },
            2 => match takes {
                Takes::Value => quote!(#private::ByValue),
                Takes::Ref => quote!(#private::ByRef),
                Takes::Mut => quote!(#private::ByMut),
                Takes::Loan => quote!(#private::ByLoan),
            },
            _ => {
                let marks = marks.map(|it| private.truth(it));
                quote!((#(#marks),*))
            }
        };
        let options = (0..count).map(option);
        Some(quote!(#private::Stated<#(#options),*>))
    }
}
