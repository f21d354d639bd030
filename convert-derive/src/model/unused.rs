//! The options of fields and variants that no operator would use, or that two would.

use std::rc::Rc;

use super::item::Variant;
use super::{Body, Field, Model, Operator, Parts, Shape};
use crate::attr::{Direction, FieldOptions, Options, Place, Use, span_of};
use crate::mistakes::Mistakes;

const UNUSED: &str = "this option is for a `fields` operator, and none applies here: declare one on \
                      the type, or remove the option";

pub fn options(model: &Model, shape: &Shape, mistakes: &mut Mistakes) {
    let users: Vec<_> =
        model.operators.iter().filter_map(|it| Some((it, use_of_variants(it)?))).collect();
    for variant in shape.variants() {
        if is_served(&variant.options, &users, mistakes) {
            warn_of_idle_names(variant, model, mistakes);
        }
    }
    for field in shape.all_fields() {
        let users: Vec<_> =
            model.operators.iter().filter_map(|it| Some((it, use_of(field, it)?))).collect();
        field.options.iter().for_each(|options| of_field(field, options, &users, model, mistakes));
    }
}

fn use_of_variants(operator: &Operator) -> Option<Use> {
    match &operator.body {
        Body::Fields(_) => Some(Use::Mapping),
        Body::Names(_) => Some(Use::Names),
        Body::Discriminant(_) => Some(Use::Codes),
        _ => None,
    }
}

fn use_of(field: &Field, operator: &Operator) -> Option<Use> {
    let is_it = |other: &Field| Rc::ptr_eq(&other.options, &field.options);
    let fills = |parts: &Parts| parts.filled.iter().any(|it| is_it(&it.0));
    match &operator.body {
        Body::Fields(mapping) => Some(if mapping.is_patch { Use::Patch } else { Use::Mapping }),
        Body::Field(_, Some(parts)) if parts.fields.iter().any(|it| is_it(&it.0)) => {
            Some(Use::Wrapping)
        }
        Body::Default(parts) | Body::Payload(parts, _) | Body::Field(_, Some(parts)) => {
            fills(parts).then_some(Use::Filling)
        }
        Body::Extract(arms) => arms.iter().any(fills).then_some(Use::Filling),
        _ => None,
    }
}

/// Reports the first option that serves none of these operators.
fn is_served(options: &impl Options, users: &[(&Operator, Use)], mistakes: &mut Mistakes) -> bool {
    let problem = options.given().into_iter().find_map(|(rule, span)| {
        let served = || users.iter().filter(|(_, purpose)| rule.serves.contains(purpose));
        let problem = match (rule.serves, rule.from) {
            ([], _) => None,
            (_, Some(problem)) if rule.place == Place::Variant || served().count() > 0 => {
                served().all(|(it, _)| it.direction == Direction::To).then_some(problem)
            }
            _ if served().count() > 0 => None,
            ([Use::Patch], _) => Some("this option is for `fields(patch)`: declare that on the type, or remove the option"),
            ([Use::Names], _) => Some("this option is for an operator with `names`: declare one on the type, or remove the option"),
            _ if rule.place == Place::Variant && rule.name == "rename" && users.iter().any(|it| it.1 == Use::Names) => Some("`rename` is for a `fields` operator: for `names`, write `name = \"..\"`"),
            _ => Some(UNUSED),
        };
        Some((span, problem?))
    });
    problem.map(|(span, problem)| mistakes.at(span, problem)).is_none()
}

fn warn_of_idle_names(
    Variant { options, fields, .. }: &Variant,
    model: &Model,
    mistakes: &mut Mistakes,
) {
    let Some(rename) = &options.rename else { return };
    let name = rename.value.0[0].fields().text();
    if options.skip.is_some() {
        mistakes.warn(
            rename.span,
            format!("`rename = {name}` does nothing on a variant with `skip`: remove one"),
        );
    } else if options.other.is_some() && fields.is_empty() && !model.maps(Direction::To) {
        let problem = format!(
            "`rename = {name}` does nothing beside `other`, since there is no `to` mapping: remove it"
        );
        mistakes.warn(rename.span, problem);
    }
}

fn of_field(
    field: &Field,
    options: &FieldOptions,
    users: &[(&Operator, Use)],
    model: &Model,
    mistakes: &mut Mistakes,
) {
    let in_scope = |(it, _): &(&Operator, Use)| options.is_unscoped() || options.names(it, model);
    let users: Vec<_> = users.iter().copied().filter(in_scope).collect();
    for (scope, direction) in [(&options.from, Direction::From), (&options.to, Direction::To)] {
        match span_of(scope).filter(|_| users.iter().all(|(it, _)| it.direction != direction)) {
            Some(span) if users.is_empty() => return mistakes.at(span, UNUSED),
            Some(span) => {
                mistakes.warn(span, "this names no operator of the type: correct it, or remove it")
            }
            None => {}
        }
    }
    if !is_served(options, &users, mistakes) {
        return;
    }
    let is_empty = options.given().iter().all(|(rule, _)| rule.serves.is_empty());
    if let Some(scope) = span_of(&options.from).or(span_of(&options.to)).filter(|_| is_empty) {
        mistakes.warn(scope, "this names an operator for the other options in its attribute, and there are none: add one");
    }
    let has_its_own = |operator: &Operator| {
        options.is_unscoped()
            && field.options.iter().any(|it| it.names(operator, model) && it.choice().is_some())
    };
    let callers = users.iter().filter(|(it, purpose)| *purpose != Use::Filling && !has_its_own(it));
    let directions: Vec<_> = callers.map(|(it, _)| it.direction).collect();
    if let Some(function) =
        options.function().filter(|_| directions.iter().any(|it| *it != directions[0]))
    {
        mistakes.at(
            function,
            "this type is mapped both ways: say which operator the function is for, as in \
             `#[conversion(from = Type, with = ..)]`",
        );
    }
}
