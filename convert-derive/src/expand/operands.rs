//! The impls that make operands visible: see `plan/ends.rs` and `graph/sight.rs` in `convert-core`.

use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};
use syn::Type;

use super::{Output, index_type};
use crate::attr::Direction;
use crate::model::{OperandKind, Operator};
use crate::types;

impl Output<'_> {
    /// The operand as an operator's entry holds it.
    pub fn operand(&self, operator: &Operator) -> TokenStream {
        let (private, bare) = (&self.private, &operator.operand.bare);
        let content = match operator.operand.kind {
            OperandKind::Primitive | OperandKind::Parameter => quote!(#private::Plain<#bare>),
            OperandKind::Text => quote!(#private::StrOperand),
            _ => {
                let index = index_type(operator.operand.number);
                let private = self.private_at(operator.span);
                quote_spanned!(operator.span=> #private::Named<Self, #index>)
            }
        };
        (0..operator.operand.options).fold(content, |content, _| quote!(#private::Option<#content>))
    }

    pub fn operands(&self) -> TokenStream {
        let mut tokens = TokenStream::new();
        for (index, operator) in self.distinct_operands() {
            tokens.extend(self.names(index, operator));
            if operator.operand.kind != OperandKind::Own {
                tokens.extend(self.sight(index, operator));
            }
        }
        tokens
    }

    /// The first operator for each operand that needs impls.
    fn distinct_operands(&self) -> impl Iterator<Item = (u8, &Operator)> {
        (0..=u8::MAX).zip(&self.model.operators).filter(|(index, Operator { operand, .. })| {
            operand.number == *index
                && matches!(
                    operand.kind,
                    OperandKind::Own | OperandKind::Foreign | OperandKind::Unknown
                )
        })
    }

    fn names(&self, index: u8, operator: &Operator) -> TokenStream {
        let (private, own_type) = (&self.private, &self.model.own_type);
        let (index, content) = (index_type(index), &operator.operand.content);
        let borrows_generics =
            types::has_elided(content) && types::mentions_generics(content, &self.model.generics);
        // `&'static T` would need `T: 'static`. Under a binder the borrow needs nothing. A binder
        // also keeps the compiler from reporting an unmet bound here a second time.
        let (written, (lifetime, bare)) = if borrows_generics {
            (syn::parse_quote!(fn(#content)), with_lifetime(&operator.operand.bare))
        } else {
            (types::lasting(content), (quote!('__unused), types::lasting(&operator.operand.bare)))
        };
        let direction = self.direction(operator.direction);
        let mut extra = self.in_graph(quote!(__Entry: #private::Entry,));
        extra.bind(private, &written, quote!(__Written));
        extra.bounds.extend(
            quote!(for<#lifetime> Self: #private::Finds<#bare, #direction, Entry = __Entry>,),
        );
        self.implement(
            &extra,
            quote!(#private::Names<#index> for #own_type),
            quote!(
                type Written = __Written;
                type Entry = __Entry;
            ),
        )
    }

    /// Gives a foreign operand a vertex. For a declared one, the same impls go to spare slots.
    fn sight(&self, index: u8, operator: &Operator) -> TokenStream {
        let (private, own_type) = (&self.private, &self.model.own_type);
        let (lifetimes, bare) = with_lifetime(&operator.operand.bare);
        let direction = self.direction(operator.direction);
        let declared = match operator.operand.kind {
            OperandKind::Foreign => quote!(false),
            _ => self.model.prober().is_declared(&operator.operand.bare),
        };
        let (repeated, inherited) = (self.repeated(index, operator), self.inherited(operator));
        let prober = self.model.prober();
        // An alias hides this `Option`, so its content gets no impls and is reported as unknown.
        let is_option = prober
            .instance(&operator.operand.bare)
            .map_or(quote!(false), |it| prober.ask(quote!(#it), quote!(OPTION)));
        let (spare, index) = (u16::from(index) + 2, index_type(index));

        let extra =
            super::Extra { lifetimes: lifetimes.clone(), ..self.in_graph(quote!(__Asker,)) };
        let slot = quote!({
            if #repeated { #spare }
            else if #declared { #private::SPELLINGS }
            else if #inherited || #is_option { #spare }
            else { 0 }
        });
        let mut tokens = self.implement(
            &extra,
            quote!(#private::Sees<#bare, #direction, __Asker, #slot> for #own_type),
            quote!(type Entry = #private::Seen<#private::Foreign<Self, #index>>;),
        );
        if operator.direction == Direction::From {
            let mut extra =
                super::Extra { lifetimes, ..self.in_graph(quote!(__Entry: #private::Entry,)) };
            extra.bounds.extend(
                quote!(for<'__unused> #own_type: #private::Names<#index, Entry = __Entry>,),
            );
            let slot = quote!({ if #repeated || #declared || #is_option { #spare } else { 0 } });
            let role = quote!(#private::AsSource, #private::DirectLookup);
            tokens.extend(self.implement(
                &extra,
                quote!(#private::Node<#own_type, #role, #slot> for #bare),
                quote!(
                    type Entry = __Entry;
                ),
            ));
        }
        tokens
    }

    /// A constant for whether an earlier operator has the same operand under another name. With the
    /// same `by` and `Option`s it would be the same operator twice, which the compiler reports.
    fn repeated(&self, index: u8, operator: &Operator) -> TokenStream {
        let prober = self.model.prober();
        let form = |it: &Operator| (it.takes(), it.operand.options);
        let earlier = self.distinct_operands().take_while(|(earlier, _)| *earlier < index);
        let questions = earlier
            .filter(|(_, it)| it.direction == operator.direction && form(it) != form(operator))
            .filter_map(|(_, it)| {
                let (this, other) =
                    (prober.instance(&operator.operand.bare)?, prober.instance(&it.operand.bare)?);
                Some(prober.ask(quote!(#this, #other), quote!(SAME)))
            });
        quote!((false #(|| #questions)*))
    }

    /// A constant for whether a base has the same operand already.
    fn inherited(&self, operator: &Operator) -> TokenStream {
        let prober = self.model.prober();
        let direction = self.direction(operator.direction);
        let base = self.model.base.as_ref().and_then(|base| prober.instance(base.ty()));
        match (base, prober.instance(&operator.operand.bare)) {
            (Some(base), Some(bare)) => prober.ask(quote!(#base, #bare, #direction), quote!(SEES)),
            _ => quote!(false),
        }
    }
}

/// The type with its elided lifetimes named, and the declaration of that name if it is used.
pub fn with_lifetime(ty: &Type) -> (TokenStream, Type) {
    let lifetime = types::lifetime(types::ELIDED);
    match types::naming_elided(ty, &lifetime) {
        Some(named) => (quote!(#lifetime,), named),
        None => (TokenStream::new(), ty.clone()),
    }
}
