//! The checks on an operator's own parameters.

use proc_macro2::Span;
use syn::GenericParam;

use super::{Model, OperandKind, Operator};
use crate::mistakes::Mistakes;
use crate::types;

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

/// Reports each generic operator whose operand could be that of another.
pub fn keep_apart(model: &mut Model, mistakes: &mut Mistakes) {
    let mut index = 0;
    while let Some(operator) = model.operators.get(index) {
        let mut others = model.operators.iter().filter(|_| operator.is_generic());
        if let Some(other) = others.find(|other| overlaps(operator, other)) {
            let message = format!(
                "this generic operator and `{}` can both fit one type, and Rust's coherence rules \
                 cannot allow the two together: remove one, or wrap one operand in a type of its own",
                other.text()
            );
            mistakes.on(&operator.tokens, message);
            model.operators.remove(index);
        } else {
            index += 1;
        }
    }
}

/// Two operands that are spelt alike share their impls, and an `Option<T>` needs none.
fn overlaps(generic: &Operator, other: &Operator) -> bool {
    let (a, b) = (&generic.operand, &other.operand);
    let needs_impls = |kind| kind != OperandKind::Wildcard;
    let is_shared = other.is_generic()
        && super::referent::spelling(generic) == super::referent::spelling(other);
    !is_shared
        && generic.direction == other.direction
        && needs_impls(a.kind)
        && needs_impls(b.kind)
        && types::overlap((&a.bare, &generic.generics), (&b.bare, &other.generics))
}
