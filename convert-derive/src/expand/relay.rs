//! Seeing the foreign operands of another type: the base, or where the `chain` operators lead.

use proc_macro2::TokenStream;
use quote::quote;
use syn::{Type, parse_quote};

use super::Output;
use crate::model::Referent;
use crate::types::{self, Prober};

impl Output<'_> {
    pub fn relays(&self) -> bool {
        self.model.base.is_some() || self.model.link().is_some()
    }

    /// The type that is asked on this one's behalf.
    fn next_in_sight(&self) -> Option<Type> {
        let (private, own_type) = (&self.private, &self.model.own_type);
        match &self.model.base {
            Some(base) => Some(base.ty().clone()),
            None => self.model.link().map(|link| {
                let (declared, ty) =
                    (self.model.prober().is_declared(&link.bare), types::lasting(&link.bare));
                let follows = quote!({ #private::links_end::<#own_type>() && #declared });
                parse_quote!(<#own_type as #private::NextInSight<#ty, #follows>>::Next)
            }),
        }
    }

    /// A bound that follows from relaying. It names a local type, so coherence can refute it for this
    /// type's own operands. Asking the next type again makes a walk for each type on the way, so that
    /// is done only where an operand needs it.
    fn refutable_bound(&self, next: &Type) -> Option<TokenStream> {
        let (private, link) = (&self.private, self.model.link());
        if self.model.referents.iter().any(|it| link.is_none_or(|link| link.bare != it.ty)) {
            return Some(quote!(#next: #private::Sees<__Seen, Self>,));
        }
        let declared = self.model.prober().is_declared(&link?.bare);
        Some(quote!(Self: #private::MaySee<__Seen, #declared>,))
    }

    pub fn relay(&self) -> Option<TokenStream> {
        let (private, own_type, next) =
            (&self.private, &self.model.own_type, self.next_in_sight()?);
        let mut extra = self
            .in_graph(quote!(__Seen: ?::core::marker::Sized, __Asker, __Sight: #private::Relayed,));
        extra.bounds.extend(quote!(#next: #private::Sees<__Seen, __Asker, Sight = __Sight>,));
        extra.bounds.extend(self.refutable_bound(&next));
        let header = quote!(#private::Sees<__Seen, __Asker> for #own_type);
        let mut tokens = self.implement(
            &extra,
            header,
            quote!(
                type Sight = __Sight::Sight;
            ),
        );
        let plain = self.in_graph(TokenStream::new());
        tokens.extend(self.implement(
            &plain,
            quote!(#private::Relays for #own_type),
            TokenStream::new(),
        ));

        if let Some(link) = self.model.link() {
            let (declared, ty) =
                (self.model.prober().is_declared(&link.bare), types::lasting(&link.bare));
            let mut extra = plain;
            let next = quote!(#private::IfAny<#private::Flag<#declared>, #private::PhantomData<#ty>, #private::PhantomData<()>>);
            extra.parameters.extend(quote!(__Next,));
            extra.bounds.extend(quote!(#next: #private::Is<Type = #private::PhantomData<__Next>>,));
            tokens.extend(self.implement(
                &extra,
                quote!(#private::Links for #own_type),
                quote!(
                    type Next = __Next;
                ),
            ));
        }
        Some(tokens)
    }

    /// A constant for whether that type sees the referent already, if it could.
    pub fn is_inherited(&self, referent: &Referent, prober: &Prober) -> Option<TokenStream> {
        let is_link = self.model.link().is_some_and(|link| link.bare == referent.ty);
        let next = self.next_in_sight().filter(|_| !is_link)?;
        Some(prober.compare(&next, prober, &referent.ty, quote!(SEES)))
    }
}
