//! The sieve of a long list of operators: see `graph/sieve.rs` in `convert-core`.

use proc_macro2::TokenStream;
use quote::{ToTokens, format_ident, quote};

use super::Output;
use crate::attr::Direction;
use crate::model::{OperandKind, Operator};
use crate::types;

/// With fewer operands that may be declared, the links cost more than they save.
const SHORTEST: usize = 8;
/// From so many on, two digits pick a bucket.
const SHORTEST_WIDE: usize = 96;

fn may_be_declared(operator: &Operator) -> bool {
    let operand = &operator.operand;
    operand.kind == OperandKind::Unknown
        && types::last_segment(&operand.bare).is_some()
        && !operator.is_generic()
}

impl Output<'_> {
    pub fn has_sieve(&self, direction: Direction) -> bool {
        !self.mistaken
            && self.model.generics.params.is_empty()
            && self.numbered(direction).filter(|(_, it)| may_be_declared(it)).count() >= SHORTEST
    }

    pub fn sieve(&self, direction: Direction) -> Option<TokenStream> {
        if !self.has_sieve(direction) {
            return None;
        }
        let (private, own_type, prober) =
            (&self.private, &self.model.own_type, self.model.prober());
        let (outgoing, operators) =
            (private.truth(direction == Direction::To), &self.model.operators);
        let marked: Vec<_> =
            self.numbered(direction).filter(|(_, it)| may_be_declared(it)).collect();
        let is_wide = marked.len() >= SHORTEST_WIDE;

        let marks = marked.iter().map(|(_, it)| {
            prober.ask(types::lasting(&it.operand.bare).into_token_stream(), quote!(MARK))
        });
        let kept = self.place(direction, |index| {
            !may_be_declared(&operators[index])
                && operators[index].operand.kind != OperandKind::Primitive
        });
        let table = quote!(<#own_type as #private::HasSieve<#outgoing>>::TABLE);
        let link = |column: TokenStream, row: usize| quote!(#private::Link<Self, #outgoing, { #table.#column[#row] }>);
        let links = (0_u16..).zip(&marked).map(|(number, (index, _))| {
            let place = self.place(direction, |it| it == usize::from(*index));
            let next = link(quote!(next), number.into());
            quote! {
                #[doc(hidden)] impl #private::HasLink<#outgoing, #number> for #own_type {
                    type Bucket = #private::Before<#place, #next>;
                }
            }
        });
        let buckets = (0..16).map(|high| {
            let name = format_ident!("At{high:X}");
            let rows = if is_wide { 16 * high..16 * (high + 1) } else { high..high + 1 };
            let firsts = rows.map(|row| link(quote!(first), row));
            quote!(type #name = (#(#firsts),*);)
        });
        Some(quote! {
            #[doc(hidden)] impl #private::HasSieve<#outgoing> for #own_type {
                const TABLE: &'static #private::Table = &#private::Table::new(&[#(#marks),*], #is_wide);
                type Kept = #kept;
            }
            #[doc(hidden)] impl #private::Buckets<#outgoing> for #own_type { #(#buckets)* }
            #(#links)*
        })
    }
}
