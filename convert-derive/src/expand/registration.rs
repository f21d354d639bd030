//! The type's entry in the graph: its key, its bases and its operators.

use proc_macro2::{Literal, TokenStream};
use quote::{quote, quote_spanned};

use super::{Output, tuple_tree};
use crate::attr::Direction;
use crate::model::{Operator, Takes};

impl Output<'_> {
    pub fn registration(&self) -> TokenStream {
        let (private, own_type) = (&self.private, &self.model.own_type);
        let (key, arguments) = (self.key(), self.arguments());
        let ancestry = match &self.model.base {
            Some(base) => {
                let private = self.private_at(base.span());
                quote_spanned!(base.span()=> #private::BasesOf<Self>)
            }
            None => quote!(#private::Root),
        };
        let [incoming, outgoing] = [Direction::From, Direction::To].map(|it| self.operators(it));
        let extra = self.in_graph(quote!(__Other,));
        let mut tokens = self.implement(
            &extra,
            quote!(#private::Declared<__Other> for #own_type),
            quote! {
                type Vertex = #private::Class<Self>;
                type Key = #key;
                type Arguments = #arguments;
                type Ancestry = #ancestry;
                type Outgoing = #outgoing;
                type Incoming = #incoming;
                const FILE: &'static str = ::core::file!();
            },
        );
        tokens.extend(self.implement(
            &extra,
            quote!(#private::Node<__Other> for #own_type),
            quote!(type Vertex = #private::Class<Self>; type Form = #private::Owned;),
        ));
        tokens
    }

    /// The macro hashes what it can see. Only the compiler knows the module, and the place from
    /// which a `macro_rules!` was called.
    fn key(&self) -> TokenStream {
        let private = &self.private;
        let version = std::env::var("CARGO_PKG_VERSION").unwrap_or_default();
        let text = format!("{} {version}", self.model.ident);
        let hash = text
            .bytes()
            .fold(0x811c_9dc5_u32, |hash, byte| (hash ^ u32::from(byte)).wrapping_mul(0x0100_0193));
        let [a, b, c, d] = hash.to_le_bytes();
        let (first, second) = (a ^ c, b ^ d);
        let place = quote!(::core::concat!(
            ::core::module_path!(),
            ::core::line!(),
            ":",
            ::core::column!()
        ));
        quote!(#private::KeyOf<#first, #second, { #private::place(#place, 0) }, { #private::place(#place, 8) }, { #private::place(#place, 16) }>)
    }

    fn arguments(&self) -> TokenStream {
        let (generics, distinct) = (&self.model.generics, &self.model.distinct);
        let unlisted = generics.const_params().next().is_some()
            || generics.type_params().any(|parameter| !distinct.contains(&parameter.ident));
        let unlisted = self.flag(unlisted);
        distinct.iter().fold(quote!((#unlisted,)), |rest, argument| quote!((#argument, #rest)))
    }

    fn operators(&self, direction: Direction) -> TokenStream {
        let numbered = (0..=u8::MAX).zip(&self.model.operators);
        let own = numbered.filter(|(_, operator)| operator.direction == direction);
        tuple_tree(&own.map(|(index, operator)| self.entry(index, operator)).collect::<Vec<_>>())
    }

    fn entry(&self, index: u8, operator: &Operator) -> TokenStream {
        let private = &self.private;
        let line = Literal::usize_unsuffixed(line(operator));
        let direction = self.direction(operator.direction);
        let operand = self.operand(operator);
        let (implicit, hidden) = (self.flag(operator.implicit), self.flag(operator.private));
        let takes = match operator.takes() {
            Takes::Value => quote!(ByValue),
            Takes::Ref => quote!(ByRef),
            Takes::Mut => quote!(ByMut),
            Takes::Loan => quote!(ByLoan),
        };
        let body = self.body_kind(operator).name();
        quote!(#private::Op<Self, #index, #line, #direction, #operand, (#implicit, #private::#takes, #private::#body, #hidden)>)
    }

    pub fn direction(&self, direction: Direction) -> TokenStream {
        let private = &self.private;
        match direction {
            Direction::From => quote!(#private::Incoming),
            Direction::To => quote!(#private::Outgoing),
        }
    }

    fn flag(&self, value: bool) -> TokenStream {
        let private = &self.private;
        if value { quote!(#private::True) } else { quote!(#private::False) }
    }
}

fn line(operator: &Operator) -> usize {
    // Unit tests run outside the compiler.
    if proc_macro::is_available() { operator.start.unwrap().line() } else { 0 }
}
