//! The types that an operator's body takes and gives.

use proc_macro2::{Ident, TokenStream};
use quote::quote;
use syn::{Type, parse_quote};

use super::{Extra, Output, local};
use crate::attr::{By, Direction};
use crate::model::{Body, Model, OperandKind, Operator};
use crate::types;

#[derive(Clone)]
pub struct Signature {
    /// The operator's number.
    pub index: TokenStream,
    pub input: Type,
    pub output: Type,
    /// The output borrows from the input, so the operator's entry cannot name it.
    pub lends: bool,
    /// The variable that holds the input.
    pub argument: Ident,
    /// The generics that an impl with this signature needs.
    pub extra: Extra,
    /// The operator's own parameters.
    pub generics: syn::Generics,
    /// Those of a function with this signature.
    pub attributes: TokenStream,
}

impl Output<'_> {
    /// The operator's signature, with the bounds that its body needs.
    pub fn signature(&self, index: u8, operator: &Operator) -> Signature {
        let mut signature = Signature::new(index, &operator.operand.written, operator, self.model);
        let (own_type, bounds) = (&self.model.own_type, &operator.bounds);
        signature.extra = signature.extra.with(&operator.generics);
        let text = match (&operator.body, operator.direction) {
            _ if self.model.generics.params.is_empty() => None,
            (Body::Text, Direction::From) => Some(quote!(#own_type: ::core::str::FromStr,)),
            (Body::Text, Direction::To) => Some(quote!(#own_type: ::core::fmt::Display,)),
            _ => None,
        };
        let own = (!bounds.is_empty()).then(|| quote!(#(#bounds,)*));
        let all = [self.copy_bounds(operator), self.checking_bounds(operator)]
            .into_iter()
            .chain(text)
            .chain(own);
        signature.extra.bounds.extend(all.filter(|it| !it.is_empty()));
        signature
    }
}

impl Signature {
    /// With `written` as the operand, and without the operator's own parameters and bounds.
    pub fn new(index: u8, written: &Type, operator: &Operator, model: &Model) -> Self {
        let borrow = types::lifetime(types::BORROW);
        let own_type = &model.own_type;
        let (source, output) = match (operator.direction, operator.by) {
            (Direction::From, _) => (written, own_type.clone()),
            (Direction::To, By::Value) => (own_type, types::lasting(written)),
            (Direction::To, _) => (
                own_type,
                types::naming_elided(written, &borrow).unwrap_or_else(|| written.clone()),
            ),
        };
        let mut input: Type = match operator.by {
            By::Value => source.clone(),
            By::Ref => parse_quote!(&#source),
            By::Mut => parse_quote!(&mut #source),
        };
        // The outer borrow has a lifetime of its own, so that it can be shorter than those inside.
        let mut lifetimes = TokenStream::new();
        if let Type::Reference(outer) = &mut input
            && outer.lifetime.as_ref().is_none_or(|lifetime| lifetime.ident == "_")
        {
            lifetimes = quote!(#borrow,);
            outer.lifetime = Some(borrow);
        }
        let (inner, input) = with_lifetime(&input);
        lifetimes.extend(inner);
        Self {
            lends: lends(operator),
            index: super::index_type(index),
            input,
            output,
            argument: local("input", operator.span),
            extra: Extra { lifetimes, ..Extra::default() },
            attributes: if operator.preface.track_caller.is_some() {
                quote!(#[inline] #[track_caller])
            } else {
                quote!(#[inline])
            },
            generics: operator.generics.clone(),
        }
    }
}

/// Whether the result of an operator that is not generic borrows from its source.
pub fn lends(operator: &Operator) -> bool {
    operator.direction == Direction::To
        && !operator.is_generic()
        && (types::has_elided(&operator.operand.written)
            || operator.operand.kind == OperandKind::Text)
}

/// The type with its elided lifetimes named, and the declaration of that name if it is used.
pub fn with_lifetime(ty: &Type) -> (TokenStream, Type) {
    let lifetime = types::lifetime(types::ELIDED);
    match types::naming_elided(ty, &lifetime) {
        Some(named) => (quote!(#lifetime,), named),
        None => (TokenStream::new(), ty.clone()),
    }
}
