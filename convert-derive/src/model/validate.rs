//! Mistakes that lie between the parts of a declaration.

use std::collections::HashMap;

use syn::Type;
use syn::visit_mut::{self, VisitMut};

use super::{Body, Model, OperandKind, Operator, Shape, Takes};
use crate::attr::{Direction, FieldOptions};
use crate::mistakes::Mistakes;
use crate::types;

/// An operator's number is a byte.
const MOST_OPERATORS: usize = 256;

/// Reports the mistakes, removes the parts that would give further errors if expanded, and numbers
/// the operands of what is left.
pub fn all(model: &mut Model, shape: &Shape, mistakes: &mut Mistakes) {
    // An operator that could not be read may be the mapping that the options are for.
    if mistakes.count() == 0 {
        mapping_options(model, shape, mistakes);
    }
    model.distinct.retain(|name| {
        let exists = model.generics.type_params().any(|parameter| parameter.ident == *name);
        if !exists {
            mistakes.on(name, format!("`{name}` is not a type parameter of `{}`", model.ident));
        }
        exists
    });
    if let Some(extra) = model.operators.get(MOST_OPERATORS) {
        mistakes.on(
            &extra.tokens,
            format!(
                "a type has at most {MOST_OPERATORS} operators: declare the rest on their other \
                 types"
            ),
        );
    }
    let mut numbers = HashMap::new();
    for mut operator in std::mem::take(&mut model.operators).into_iter().take(MOST_OPERATORS) {
        if let Some(problem) = operand_problem(&operator, model) {
            mistakes.on(&operator.tokens, problem);
            continue;
        }
        let next = u8::try_from(model.operators.len()).unwrap_or(u8::MAX);
        let spelling = (operator.direction.word(), types::text(&operator.operand.bare));
        operator.operand.number = *numbers.entry(spelling).or_insert(next);
        match model.operators.iter().find(|it| same_pair(it, &operator)) {
            Some(first) => repeated(first, &operator, mistakes),
            None => model.operators.push(operator),
        }
    }
}

fn operand_problem(Operator { operand, .. }: &Operator, model: &Model) -> Option<&'static str> {
    if operand.bare == model.own_type && operand.options == 0 {
        Some(
            "an operator from a type to itself would never run, since identity comes first: \
             remove it",
        )
    } else if is_unnameable(&operand.written) {
        Some("an operand is one definite type: write it out, or add a type parameter")
    } else if operand.kind != OperandKind::Parameter && is_uncovered(&operand.bare, model) {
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
fn is_uncovered(ty: &Type, model: &Model) -> bool {
    match ty {
        Type::Reference(reference) => is_uncovered(&reference.elem, model),
        _ => types::inside(ty, &["Box", "Pin"])
            .map_or_else(|| types::is_parameter(ty, &model.generics), |it| is_uncovered(it, model)),
    }
}

fn same_pair(a: &Operator, b: &Operator) -> bool {
    let takes = |it: &Operator| if it.takes() == Takes::Loan { Takes::Ref } else { it.takes() };
    // Where the options could not be read, `by` is not known.
    let known = |it: &Operator| !matches!(it.body, Body::Mistaken);
    (a.operand.number, a.operand.options) == (b.operand.number, b.operand.options)
        && takes(a) == takes(b)
        && known(a)
        && known(b)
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

fn mapping_options(model: &Model, shape: &Shape, mistakes: &mut Mistakes) {
    let mappings: Vec<_> =
        model.operators.iter().filter(|it| matches!(it.body, Body::Fields(_))).collect();
    let unused = "this option is for a `fields` operator, and none applies here: declare one on \
                  the type, or remove the option";
    for variant in shape.variants() {
        if let Some(rename) = variant.options.rename.as_ref().filter(|_| mappings.is_empty()) {
            mistakes.at(rename.span, unused);
        }
        match &variant.options.skip {
            Some(skip) if mappings.is_empty() => mistakes.at(skip.span, unused),
            Some(skip) if mappings.iter().any(|it| it.direction == Direction::To) => {
                mistakes.at(
                    skip.span,
                    "a `to` mapping must cover every variant: `rename` this one, or write that \
                     operator with `with`",
                );
            }
            _ => {}
        }
    }
    for options in shape.all_fields().iter().flat_map(|field| field.options.iter()) {
        let FieldOptions { from, to, rename, default, with, try_with, error, .. } = options;
        let values = [
            default.as_ref().map(|it| it.span),
            with.as_ref().map(|it| it.span),
            try_with.as_ref().map(|it| it.span),
        ];
        let others = [from, to, error].map(|it| it.as_ref().map(|it| it.span));
        let Some(first) = others
            .into_iter()
            .chain(values)
            .chain([rename.as_ref().map(|it| it.span)])
            .flatten()
            .next()
        else {
            continue;
        };
        let users: Vec<_> = mappings.iter().filter(|it| options.concerns(it, model)).collect();
        let both_ways = users.iter().any(|it| it.direction != users[0].direction);
        if users.is_empty() {
            mistakes.at(first, unused);
        } else if let Some(second) = values.into_iter().flatten().nth(1) {
            mistakes.at(
                second,
                "a field gets its value in one way: keep one of `default`, `with` and `try_with`",
            );
        } else if let Some(function) = with.as_ref().or(try_with.as_ref()).filter(|_| both_ways) {
            mistakes.at(
                function.span,
                "this type is mapped both ways: say which operator the function is for, as in \
                 `#[conversion(from = Type, with = ..)]`",
            );
        }
    }
}
