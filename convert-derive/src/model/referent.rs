//! Referents: the types that operands name, each once.
//!
//! A referent that is foreign gets a vertex. So does a companion, which is no operand but has a
//! standard step to or from one: a `Vec<u8>` beside the operand `&[u8]`.

use std::collections::HashMap;

use proc_macro2::Span;
use syn::{Generics, Path, Type, parse_quote};

use super::{OperandKind, Operator, Takes};
use crate::attr::Direction;
use crate::types;

pub struct Referent {
    pub ty: Type,
    /// The parameters of its generic operator.
    pub generics: Generics,
    pub kind: OperandKind,
    /// The indices of the operators that name it. A companion has none.
    pub operators: Vec<usize>,
    /// How it may be a source, if it may.
    pub role: Option<Role>,
    /// Its operators spell it with different lifetimes.
    pub has_any_lifetimes: bool,
}

/// An array that is taken by value leaves references to it for the operator from a slice.
#[derive(Clone, Copy, PartialEq)]
pub enum Role {
    Any,
    Owned,
    Borrowed,
}

/// What operators with one referent have in common.
pub fn spelling(operator: &Operator) -> String {
    let mut ty = operator.operand.bare.clone();
    if types::word(&ty).is_none() {
        ty = types::freeing_lifetimes(&ty).0;
    }
    let names = operator.generics.type_params().map(|it| &it.ident);
    let names = names.chain(operator.generics.const_params().map(|it| &it.ident));
    let mut text = types::text(&ty);
    for (position, name) in names.enumerate() {
        let pieces = text.split_inclusive(|c: char| !c.is_alphanumeric() && c != '_');
        let renamed = pieces.map(|piece| match piece.strip_prefix(&name.to_string()) {
            Some(rest) if !rest.starts_with(|c: char| c.is_alphanumeric() || c == '_') => {
                format!("${position}{rest}")
            }
            _ => piece.into(),
        });
        text = renamed.collect();
    }
    text
}

/// Collects the referents, and numbers the operands.
pub fn all(operators: &mut [Operator], core: &Path) -> Vec<Referent> {
    let (mut referents, mut numbers, mut names) = (Vec::new(), HashMap::new(), HashMap::new());
    for (index, operator) in (0..=u8::MAX).zip(operators.iter_mut()) {
        let kind = operator.operand.kind;
        if !matches!(kind, OperandKind::Own | OperandKind::Foreign | OperandKind::Unknown) {
            continue;
        }
        let number = *numbers.entry(spelling(operator)).or_insert(referents.len());
        if number == referents.len() {
            referents.push(Referent::new(operator.operand.bare.clone(), kind, operator));
        }
        let (referent, operand) = (&mut referents[number], &mut operator.operand);
        referent.operators.push(index.into());
        referent.has_any_lifetimes |=
            referent.generics.params.is_empty() && referent.ty != operand.bare;
        // Each operator then checks its own bounds.
        if referent.generics != operator.generics {
            referent.generics.type_params_mut().for_each(|it| it.bounds = exclusions(&it.bounds));
        }
        if kind == OperandKind::Foreign {
            referent.kind = kind;
        }
        if operator.direction == Direction::From {
            referent.role = Some(Role::Any);
        }
        operand.number = u8::try_from(number).unwrap_or(u8::MAX);
        operand.name = *names.entry((number, types::text(&operand.content))).or_insert(index);
    }
    add_companions(&mut referents, operators, core);
    referents
}

type Bounds = syn::punctuated::Punctuated<syn::TypeParamBound, syn::Token![+]>;

/// The bounds that keep a generic operator from the operands of others.
fn exclusions(bounds: &Bounds) -> Bounds {
    let name = syn::Ident::new("OtherThan", Span::call_site());
    bounds.iter().filter(|bound| types::mentions(bound, &name)).cloned().collect()
}

impl Referent {
    fn new(ty: Type, kind: OperandKind, operator: &Operator) -> Self {
        let generics = operator.generics.clone();
        Self { ty, generics, kind, operators: Vec::new(), role: None, has_any_lifetimes: false }
    }

    /// Whether others may have a standard step to it: it is a slice, or a returned one.
    pub fn is_view(&self) -> bool {
        match &self.ty {
            Type::Reference(it) => it.mutability.is_none() && matches!(*it.elem, Type::Slice(_)),
            ty => matches!(ty, Type::Slice(_)),
        }
    }

    /// A companion that is a source has just the impl for that.
    fn overlaps(&self, companion: &Self) -> bool {
        let shares_impls = !matches!(
            (self.role, companion.role),
            (Some(Role::Owned), Some(Role::Borrowed)) | (None, Some(_))
        );
        shares_impls
            && types::overlap((&self.ty, &self.generics), (&companion.ty, &companion.generics))
    }
}

fn add_companions(referents: &mut Vec<Referent>, operators: &[Operator], core: &Path) {
    let has_slice = referents.iter().any(|it| matches!(it.ty, Type::Slice(_)) && it.role.is_some());
    let mut companions = Vec::new();
    for referent in referents.iter_mut() {
        let own = || referent.operators.iter().map(|&index| &operators[index]);
        let Some(first) = own().next() else { continue };
        let companion =
            |ty, role| Referent { role, ..Referent::new(ty, OperandKind::Foreign, first) };
        match &referent.ty {
            Type::Slice(syn::TypeSlice { elem, .. }) if referent.role.is_some() => {
                companions
                    .push(companion(parse_quote!(#core::__private::Vec<#elem>), Some(Role::Any)));
                let mut array = companion(parse_quote!([#elem; __LENGTH]), Some(Role::Borrowed));
                array.generics.params.push(parse_quote!(const __LENGTH: usize));
                companions.push(array);
            }
            Type::Reference(returned) if returned.mutability.is_none() && !first.is_generic() => {
                let item = match &*returned.elem {
                    Type::Array(array) => Some(&*array.elem),
                    elem => types::inside(elem, &["Vec"]),
                };
                companions.extend(item.map(|item| companion(parse_quote!(&[#item]), None)));
            }
            Type::Array(_)
                if has_slice
                    && referent.role.is_some()
                    && own()
                        .all(|it| it.direction == Direction::To || it.takes() == Takes::Value) =>
            {
                referent.role = Some(Role::Owned);
            }
            _ => {}
        }
    }
    for companion in companions {
        if referents.len() <= u8::MAX.into() && !referents.iter().any(|it| it.overlaps(&companion))
        {
            referents.push(companion);
        }
    }
}
