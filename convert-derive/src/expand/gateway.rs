//! The container at the end of a chain: see `graph/gateway.rs` in `convert-core`.

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::Type;

use super::{Output, index_type};
use crate::attr::Direction;
use crate::model::{OperandKind, Operator, Referent};
use crate::types;

impl Output<'_> {
    pub fn gateways(&self) -> TokenStream {
        let operators = (0..=u8::MAX)
            .zip(&self.model.operators)
            .filter(|_| !self.mistaken && self.model.base.is_none());
        let mut seen = Vec::new();
        let is_new = |(_, it): &(u8, &Operator)| {
            let pair = (it.direction, it.operand.number);
            let is_new = !seen.contains(&pair);
            seen.push(pair);
            is_new
        };
        operators
            .filter(|(_, it)| may_lead_to_a_container(it))
            .filter(is_new)
            .filter_map(|(index, it)| self.gateway(index, it))
            .collect()
    }

    fn gateway(&self, index: u8, operator: &Operator) -> Option<TokenStream> {
        let (private, own_type, operand) = (&self.private, &self.model.own_type, &operator.operand);
        let leads_on = match self.model.link() {
            Some(_) => quote!(#private::links_end::<#own_type>()),
            None => self.is_a_container(&operand.bare, &operator.generics)?,
        };
        let is_a_rival = |(number, it): &(usize, &Referent)| {
            let is_on_this_side = it
                .operators
                .iter()
                .any(|&at| self.model.operators[at].direction == operator.direction);
            *number != usize::from(operand.number) && it.kind != OperandKind::Own && is_on_this_side
        };
        let rivals = self.model.referents.iter().enumerate().filter(is_a_rival);
        let rivals = rivals
            .map(|(_, it)| self.is_a_container(&it.ty, &it.generics))
            .collect::<Option<Vec<_>>>()?;
        let (outgoing, spare) =
            (private.truth(operator.direction == Direction::To), u16::from(index) + 1);
        let name = index_type(operand.name);
        Some(self.implement(
            &self.in_graph(TokenStream::new()),
            quote!(#private::Gateway<#outgoing, { if (#leads_on) #(&& !(#rivals))* { 0 } else { #spare } }> for #own_type),
            quote!(type Operand = #private::Named<Self, #name>;),
        ))
    }

    /// A constant for whether it is a container or a map, if that can be asked.
    fn is_a_container(&self, ty: &Type, generics: &syn::Generics) -> Option<TokenStream> {
        let prober = self.model.prober_with(generics);
        let ty = prober.instance(ty).filter(|_| generics.params.is_empty())?.into_token_stream();
        let [container, map] =
            [quote!(CONTAINER), quote!(MAP)].map(|question| prober.ask(ty.clone(), question));
        Some(quote!((#container) || (#map)))
    }
}

fn may_lead_to_a_container(Operator { chain, operand, .. }: &Operator) -> bool {
    let is_plain = operand.options == 0
        && operand.content == operand.bare
        && !types::has_elided(&operand.bare);
    *chain && is_plain && matches!(operand.kind, OperandKind::Unknown | OperandKind::Foreign)
}
