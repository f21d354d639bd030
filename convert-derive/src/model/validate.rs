//! Mistakes that lie between the parts of a declaration.

use std::collections::HashMap;

use syn::visit_mut::{self, VisitMut};
use syn::{Generics, Type};

use super::{Body, Model, OperandKind, Operator, Shape, Takes, generic, unused};
use crate::attr::Direction;
use crate::mistakes::Mistakes;
use crate::types;

/// An operator's number is a byte.
const MOST_OPERATORS: usize = 256;

/// Reports the mistakes, and removes the parts that would give further errors if expanded.
pub fn all(model: &mut Model, shape: &Shape, mistakes: &mut Mistakes) {
    // An operator that could not be read may be the mapping that the options are for.
    if mistakes.count() == 0 {
        unused::options(model, shape, mistakes);
    }
    model.distinct.retain(|name| {
        let exists = model.generics.type_params().any(|parameter| parameter.ident == *name);
        if !exists {
            mistakes.on(name, format!("`{name}` is not a type parameter of `{}`", model.ident));
        }
        exists
    });
    let (patches, mut operators): (_, Vec<_>) =
        std::mem::take(&mut model.operators).into_iter().partition(|it| it.body.is_patch());
    keep_patches(model, patches, mistakes);
    operators.sort_by_key(|it| (it.implied, it.yields));
    // Of two variants that would both yield a `from` operator, neither was meant to have it.
    let yielding: Vec<_> = operators
        .iter()
        .filter(|it| it.yields && it.direction == Direction::From)
        .map(pair)
        .collect();
    operators
        .retain(|it| !it.yields || yielding.iter().filter(|other| **other == pair(it)).count() < 2);
    let mut pairs = HashMap::new();
    for operator in operators {
        let pair = pair(&operator);
        let earlier = pair.as_ref().and_then(|pair| pairs.get(pair).copied());
        match (operand_problem(&operator, model), earlier) {
            (Some(_), _) if operator.implied || operator.yields => {}
            (Some(problem), _) => mistakes.on(&operator.tokens, problem),
            (None, Some(earlier)) => merge(&mut model.operators[earlier], operator, mistakes),
            (None, None) if model.operators.len() < MOST_OPERATORS => {
                pairs.extend(pair.map(|pair| (pair, model.operators.len())));
                model.operators.push(operator);
            }
            (None, None) => {
                let advice = "declare the rest on their other types";
                let message = format!("a type has at most {MOST_OPERATORS} operators: {advice}");
                mistakes.on(&operator.tokens, message);
                break;
            }
        }
    }
    generic::keep_apart(model, mistakes);
}

fn keep_patches(model: &mut Model, patches: Vec<Operator>, mistakes: &mut Mistakes) {
    for patch in patches {
        match model.patches.iter().find(|it| pair(it) == pair(&patch)) {
            Some(first) => repeated(first, &patch, mistakes),
            None => model.patches.push(patch),
        }
    }
}

fn operand_problem(
    Operator { operand, generics, .. }: &Operator,
    model: &Model,
) -> Option<&'static str> {
    if operand.bare == model.own_type && operand.options == 0 {
        Some(
            "an operator from a type to itself would never run, since identity comes first: \
             remove it",
        )
    } else if is_unnameable(&operand.written) {
        Some("an operand is one definite type: write it out, or add a type parameter")
    } else if !matches!(operand.kind, OperandKind::Parameter | OperandKind::Wildcard)
        && [&model.generics, generics].iter().any(|it| is_uncovered(&operand.bare, it))
    {
        Some(
            "a `Box`, `Pin` or returned reference directly around a type parameter cannot be an \
             operand, under Rust's coherence rules: write a method for this conversion",
        )
    } else {
        None
    }
}

fn is_unnameable(ty: &Type) -> bool {
    struct Search(bool);

    impl VisitMut for Search {
        fn visit_type_mut(&mut self, ty: &mut Type) {
            self.0 |= matches!(ty, Type::Infer(_) | Type::ImplTrait(_));
            visit_mut::visit_type_mut(self, ty);
        }
    }

    let mut search = Search(false);
    search.visit_type_mut(&mut ty.clone());
    search.0
}

/// Another crate could make this type its own, by its choice of the parameter.
fn is_uncovered(ty: &Type, generics: &Generics) -> bool {
    match ty {
        Type::Reference(reference) => is_uncovered(&reference.elem, generics),
        _ => types::inside(ty, &["Box", "Pin"])
            .map_or_else(|| types::is_parameter(ty, generics), |it| is_uncovered(it, generics)),
    }
}

/// What two operators may not share. Where the options could not be read, `by` is not known.
fn pair(operator: &Operator) -> Option<(Direction, String, usize, Takes)> {
    let Operator { direction, operand, body, .. } = operator;
    let takes = if operator.takes() == Takes::Loan { Takes::Ref } else { operator.takes() };
    (!matches!(body, Body::Mistaken))
        .then(|| (*direction, types::text(&operand.bare), operand.options, takes))
}

/// Variants with one payload type share their `to` operator. Any other repeat is a mistake.
fn merge(first: &mut Operator, second: Operator, mistakes: &mut Mistakes) {
    let options = |it: &Operator| (it.std, it.private, it.chain, it.std_error.clone());
    let (agree, elsewhere) = (options(first) == options(&second), first.variant != second.variant);
    match (&mut first.body, &second.body) {
        (Body::Extract(arms), Body::Extract(more)) if elsewhere && agree => {
            arms.extend(more.iter().cloned())
        }
        _ if second.implied || second.yields => {}
        (Body::Extract(_), Body::Extract(_)) if elsewhere => mistakes.on(
            &second.tokens,
            "variants with one payload type share one operator: give each the same options",
        ),
        _ => repeated(first, &second, mistakes),
    }
}

fn repeated(first: &Operator, second: &Operator, mistakes: &mut Mistakes) {
    let pair = format!("{} `{}`", second.direction.word(), types::text(&second.operand.written));
    match (&first.variant, &second.variant) {
        // One error can have only one span, so it runs from the first to the second.
        (Some(a), Some(b)) if a != b => {
            let (first, second) = (&first.tokens, &second.tokens);
            let message = format!(
                "variants `{a}` and `{b}` both declare the operator {pair}: keep it on one of them"
            );
            mistakes.on(quote::quote!(#first #second), message);
        }
        _ => mistakes.on(
            &second.tokens,
            format!(
                "the operator {pair} is declared twice: remove one, or give them different `by` \
                 options"
            ),
        ),
    }
}
