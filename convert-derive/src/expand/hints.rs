//! What a field tells the search for its way: see `plan/hints.rs` in `convert-core`.

use proc_macro2::{Span, TokenStream};
use quote::{quote, quote_spanned};
use syn::Type;

use super::Output;
use crate::model::{Bound, Operator, Promise};
use crate::types;

impl Output<'_> {
    /// The list of what the bounds promise, unless it is empty.
    pub fn promises(&self, operator: &Operator) -> Option<TokenStream> {
        let private = &self.private;
        Promise::all(operator, self.model).iter().fold(
            None,
            |rest, Promise { binder, source, target, bound }| {
                let is_bound = |it: &syn::Lifetime| {
                    binder.as_ref().is_some_and(|binder| types::mentions(binder, &it.ident))
                };
                let [source, target] = [source, target].map(|ty| {
                    types::with_lifetimes(ty, |it| {
                        if is_bound(it) {
                            *it = types::lifetime("'_")
                        }
                    })
                });
                let call = match bound {
                    Bound::Implicit => quote!(implicitly),
                    Bound::Explicit => quote!(by_cast),
                    Bound::TryExplicit => quote!(by_try_cast),
                };
                let rest = rest.unwrap_or(quote!(()));
                Some(quote!((#private::Promise<#source, #target, #private::#call>, #rest)))
            },
        )
    }

    /// `Explicit` cannot check a number, so a body that may be run by `try_cast` needs this beside it.
    pub fn checking_bounds(&self, operator: &Operator) -> TokenStream {
        let core = &self.model.core;
        let promises =
            Promise::all(operator, self.model).into_iter().filter(|it| it.bound == Bound::Explicit);
        promises.map(|Promise { binder, source, target, .. }| quote!(#binder #source: #core::TryExplicit<#target>,)).collect()
    }

    /// The walk through a field's type that adds its foreign types to `promises`.
    pub fn walk(&self, ty: &Type, promises: Option<&TokenStream>, span: Span) -> TokenStream {
        let (private, parts) = (&self.private, types::parts(ty));
        // Each name that is not known may be an alias for a few more levels.
        let names =
            parts.iter().filter(|it| types::children(it).is_empty() && !is_plain(it)).count();
        let steps = if is_plain(ty) { 0 } else { parts.len() + 1 + 2 * names.max(1) };
        let (steps, promises) = (
            (0..steps).map(|_| quote_spanned!(span=> .step())),
            promises.cloned().unwrap_or(quote!(())),
        );
        quote_spanned!(span=> #private::Walk::<(#ty, ()), #promises>::NEW #(#steps)*)
    }
}

/// The commonest types, which are known to hold nothing foreign. A walk would only cost compile time.
pub fn is_plain(ty: &Type) -> bool {
    match types::inside(ty, &["Option", "Vec"]) {
        Some(item) => is_plain(item),
        None if matches!(ty, Type::Array(_)) => types::children(ty).into_iter().all(is_plain),
        None => types::is_primitive(ty) || types::is_string(ty),
    }
}

/// How many levels of types stand inside this one.
pub fn depth(ty: &Type) -> usize {
    types::children(ty).into_iter().map(|it| depth(it) + 1).max().unwrap_or(0)
}
