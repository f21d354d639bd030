//! The checks on an operator's own parameters.

use proc_macro2::Span;
use syn::{GenericParam, Type, parse_quote};

use super::{Model, OperandKind, Operator};
use crate::attr::Direction;
use crate::mistakes::Mistakes;
use crate::types::{self, Overlap};

/// Reports what is wrong with the parameters of one operator. `chain` is the span of that option.
pub fn is_sound(
    operator: &Operator,
    chain: Option<Span>,
    model: &Model,
    mistakes: &mut Mistakes,
) -> bool {
    let (before, operand) = (mistakes.count(), &operator.operand);
    for parameter in &operator.generics.params {
        let (name, has_default) = match parameter {
            GenericParam::Type(it) => (&it.ident, it.default.is_some()),
            GenericParam::Const(it) => (&it.ident, it.default.is_some()),
            GenericParam::Lifetime(it) => (&it.lifetime.ident, false),
        };
        if types::mentions(&model.own_type, name) {
            mistakes.on(
                name,
                format!("`{}` has the name `{name}` already: choose another", model.ident),
            );
        } else if !types::mentions(&operand.written, name) {
            mistakes.on(
                name,
                format!("the operand does not name `{name}`, so no call could infer it: remove it"),
            );
        } else if has_default {
            mistakes.on(parameter, "a call infers this parameter: remove its default");
        }
    }
    if operand.kind == OperandKind::Wildcard && operand.options == 0 {
        mistakes.on(
            &operator.tokens,
            "a bare parameter would match every type: to reach whatever converts, name one type as \
             the operand and mark the operator with `chain`",
        );
    } else if let Some(chain) = chain.filter(|_| operator.is_generic()) {
        mistakes.at(chain, "a chain needs one definite operand: remove `chain` or `generic(..)`");
    }
    mistakes.count() == before
}

/// Keeps each generic operator from the operands of the others, or reports that it cannot.
pub fn keep_apart(model: &mut Model, mistakes: &mut Mistakes) {
    let core = model.core.clone();
    let mut index = 0;
    while let Some(operator) = model.operators.get(index) {
        let others = model.operators.iter().filter(|_| operator.is_generic());
        let overlaps: Vec<_> =
            others.filter_map(|other| Some((other, overlap(operator, other)?))).collect();
        let mut exclusions = Vec::new();
        let clash = overlaps.iter().find(|(other, Overlap { bindings })| match &bindings[..] {
            [(name, excluded)] if !other.is_generic() && can_be_excluded(operator, excluded) => {
                exclusions.push((name.clone(), excluded.clone()));
                false
            }
            _ => true,
        });
        if let Some((other, _)) = clash {
            let message = format!(
                "this generic operator and `{}` can both fit one type, and Rust's coherence rules \
                 cannot allow the two together: remove one, or wrap one operand in a type of its own",
                other.text()
            );
            mistakes.on(&operator.tokens, message);
            model.operators.remove(index);
            continue;
        }
        let own_type = &model.own_type;
        for (name, excluded) in exclusions {
            let parameters = model.operators[index].generics.type_params_mut();
            for parameter in parameters.filter(|it| it.ident == name) {
                parameter
                    .bounds
                    .push(parse_quote!(#core::__private::OtherThan<#excluded, #own_type>));
            }
        }
        index += 1;
    }
}

/// Two operands that are spelt alike share their impls, and an `Option<T>` needs none.
fn overlap(generic: &Operator, other: &Operator) -> Option<Overlap> {
    let (a, b) = (&generic.operand, &other.operand);
    let needs_impls = |kind| kind != OperandKind::Wildcard;
    let is_shared = other.is_generic()
        && super::referent::spelling(generic) == super::referent::spelling(other);
    if is_shared
        || generic.direction != other.direction
        || !needs_impls(a.kind)
        || !needs_impls(b.kind)
    {
        return None;
    }
    types::overlap((&a.bare, &generic.generics), (&b.bare, &other.generics))
}

/// Coherence can tell a parameter from a type that is in the graph.
fn can_be_excluded(operator: &Operator, ty: &Type) -> bool {
    let is_builtin =
        types::is_primitive(ty) || types::word(ty).is_some_and(|name| name == "String");
    is_builtin
        && (types::is_of_std(&operator.operand.bare)
            || operator.direction == Direction::From
                && !matches!(operator.operand.bare, Type::Path(_)))
}
