//! The types that an operator's body takes and gives.

use proc_macro2::{Ident, TokenStream};
use quote::quote;
use syn::{Type, parse_quote};

use super::operands::with_lifetime;
use super::{Extra, local};
use crate::attr::{By, Direction};
use crate::model::{Model, OperandKind, Operator};
use crate::types;

pub struct Signature {
    /// The operator's number.
    pub index: TokenStream,
    pub input: Type,
    pub output: Type,
    /// Whether `convert-core` can tell the output from the operator's entry.
    pub output_is_known: bool,
    /// The variable that holds the input.
    pub argument: Ident,
    /// The lifetimes that were elided.
    lifetimes: TokenStream,
}

impl Signature {
    pub fn new(index: u8, operator: &Operator, model: &Model) -> Self {
        let borrow = types::lifetime(types::BORROW);
        let (written, own_type) = (&operator.operand.written, &model.own_type);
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
        let operand = &operator.operand;
        let output_is_known = operator.direction == Direction::From
            || operand.options == 0
                && matches!(operand.kind, OperandKind::Primitive | OperandKind::Parameter);
        Self {
            output_is_known,
            index: super::index_type(index),
            input,
            output,
            argument: local("input", operator.span),
            lifetimes,
        }
    }

    /// The generics that an impl with this signature needs.
    pub fn extra(&self) -> Extra {
        Extra { lifetimes: self.lifetimes.clone(), ..Extra::default() }
    }
}
