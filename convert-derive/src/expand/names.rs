//! Operands, as an operator's entry holds them: see `graph/operand.rs` in `convert-core`.

use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};

use super::signature::{lends, with_lifetime};
use super::{Output, index_type};
use crate::attr::Direction;
use crate::model::{Operand, OperandKind, Operator};
use crate::types;

impl Output<'_> {
    pub fn operand(&self, operator: &Operator) -> TokenStream {
        let (private, Operand { bare, kind, options, name, number, .. }) =
            (&self.private, &operator.operand);
        let (content, options) = match kind {
            OperandKind::Primitive => (quote!(#bare), *options),
            OperandKind::Parameter => (quote!(#private::Plain<#bare>), *options),
            OperandKind::Text => (quote!(#private::StringSlice), *options),
            OperandKind::Wildcard => (quote!(#private::AnyOption), options.saturating_sub(1)),
            _ => {
                let number = (name != number).then(|| index_type(*number));
                let (name, private) = (index_type(*name), self.private.at(operator.span));
                (quote_spanned!(operator.span=> #private::Named<Self, #name, #number>), *options)
            }
        };
        let operand = (0..options).fold(content, |content, _| quote!(#private::Option<#content>));
        if lends(operator) {
            quote!(#private::Borrowing<#operand>)
        } else if operator.is_generic() && operator.direction == Direction::To {
            quote!(#private::Template<#operand>)
        } else {
            operand
        }
    }

    /// A `Names` impl for each spelling of a referent.
    pub fn names(&self) -> TokenStream {
        let (private, own_type) = (&self.private, &self.model.own_type);
        let mut impls = Vec::new();
        for &index in self.model.referents.iter().flat_map(|referent| &referent.operators) {
            let operator = &self.model.operators[index];
            if usize::from(operator.operand.name) != index {
                continue;
            }
            let mut extra = self.in_graph(TokenStream::new());
            let name = self.name(operator, &mut extra);
            extra.bind(private, &name, quote!(__Name));
            let index = index_type(operator.operand.name);
            let header = quote!(#private::Names<#index> for #own_type);
            impls.push(self.implement(
                &extra,
                header,
                quote!(
                    type Name = __Name;
                ),
            ));
        }
        impls.into_iter().collect()
    }

    fn name(&self, operator: &Operator, extra: &mut super::Extra) -> TokenStream {
        let (private, Operand { content, bare, kind, number, .. }) =
            (&self.private, &operator.operand);
        let prober = self.model.prober_with(&operator.generics);
        let (content, bare) = (prober.template(content), prober.template(bare));
        // `&'static T` would need `T: 'static`. Under a binder the borrow needs nothing.
        let borrows_generics =
            types::has_elided(&content) && types::mentions_generics(&content, &self.model.generics);
        let written = match kind {
            OperandKind::Foreign if operator.is_generic() => syn::parse_quote!(#private::AnyType),
            _ if borrows_generics => syn::parse_quote!(fn(#content)),
            _ => types::lasting(&content),
        };
        if operator.is_generic() {
            // The placeholder need not meet the operator's bounds, so it cannot be looked up.
            let number = index_type(*number);
            let foreign = quote!(#private::Placed<#written, #private::Foreign<Self, #number>>);
            if *kind == OperandKind::Foreign || types::last_segment(&bare).is_none() {
                return foreign;
            }
            let (declared, bare) = (prober.is_declared(&bare), types::lasting(&bare));
            return quote!(#private::IfAny<#private::Flag<#declared>, #private::Written<#written, #bare>, #foreign>);
        }
        if borrows_generics {
            let (lifetime, bare) = with_lifetime(&bare);
            extra.parameters.extend(quote!(__Vertex,));
            extra
                .bounds
                .extend(quote!(for<#lifetime> Self: #private::Finds<#bare, AsOperand = __Vertex>,));
            return quote!(#private::Placed<#written, __Vertex>);
        }
        let bare = types::lasting(&bare);
        if operator.chain && self.relays() && written == bare {
            let declared = prober.is_declared(&bare);
            return quote!(#private::IfAny<#private::Flag<#declared>, #private::Familiar<#bare>, #private::Written<#bare>>);
        }
        if written == bare {
            quote!(#private::Written<#written>)
        } else {
            quote!(#private::Written<#written, #bare>)
        }
    }
}
