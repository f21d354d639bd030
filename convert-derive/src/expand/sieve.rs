//! The sieve of a long list of operators: see `graph/sieve.rs` in `convert-core`.

use proc_macro2::TokenStream;
use quote::quote;

use super::{Output, tuple_tree};
use crate::attr::Direction;
use crate::model::{OperandKind, Operator};
use crate::types;

/// With fewer operands that may be declared, the marks cost more than they save.
const SHORTEST: usize = 8;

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
        let (private, own_type, prober) =
            (&self.private, &self.model.own_type, self.model.prober());
        let mark = |operator: &Operator| {
            let operand =
                prober.instance(&operator.operand.bare).filter(|_| may_be_declared(operator));
            let mark = operand
                .map_or(quote!(#private::UNSIFTED), |it| prober.ask(quote!(#it), quote!(MARK)));
            quote!(#private::KeyMark<{ #mark }>)
        };
        self.has_sieve(direction).then(|| {
            let marks =
                tuple_tree(&Vec::from_iter(self.numbered(direction).map(|(_, it)| mark(it))));
            let is_outgoing = direction == Direction::To;
            quote!(impl #private::HasSieve<#is_outgoing> for #own_type { type Sieve = #marks; })
        })
    }
}
