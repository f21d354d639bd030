//! The options of fields and variants that no operator would use, or that two would.

use proc_macro2::Span;

use super::{Body, Field, Model, Operator, Shape};
use crate::attr::{Direction, FieldOptions, span_of};
use crate::mistakes::Mistakes;

const UNUSED: &str = "this option is for a `fields` operator, and none applies here: declare one on \
                      the type, or remove the option";

pub fn options(model: &Model, shape: &Shape, mistakes: &mut Mistakes) {
    let mappings: Vec<_> =
        model.operators.iter().filter(|it| matches!(it.body, Body::Fields(_))).collect();
    let maps = |direction| mappings.iter().any(|it| it.direction == direction);
    for options in shape.variants().iter().map(|variant| &variant.options) {
        let (rename, skip) = (span_of(&options.rename), span_of(&options.skip));
        if let Some(span) = rename.or(skip).filter(|_| mappings.is_empty()) {
            mistakes.at(span, UNUSED);
        } else if let Some(other) = span_of(&options.other).filter(|_| !maps(Direction::From)) {
            mistakes.at(
                other,
                "`other` is for a `from` operator with `fields`: declare one, or remove this",
            );
        } else if let (Some(rename), Some(_)) = (rename, skip) {
            mistakes.at(rename, "a variant with `skip` has no counterpart to `rename`: remove one");
        }
    }
    for field in shape.all_fields() {
        for options in field.options.iter() {
            of_field(field, options, &mappings, model, mistakes);
        }
    }
}

fn of_field(
    field: &Field,
    options: &FieldOptions,
    mappings: &[&Operator],
    model: &Model,
    mistakes: &mut Mistakes,
) {
    let FieldOptions { from, to, rename, default, compute, with, try_with, error, each, .. } =
        options;
    let function = span_of(with).or(span_of(try_with));
    let for_mappings = [function, span_of(rename), span_of(compute), span_of(error), span_of(each)];
    let for_mappings = for_mappings.into_iter().flatten().next();
    let users = |among: &mut dyn Iterator<Item = &Operator>| -> Vec<Direction> {
        among
            .filter(|it| options.is_unscoped() || options.names(it, model))
            .map(|it| it.direction)
            .collect()
    };
    // `default` also serves a default body.
    let mut fillers =
        model.operators.iter().filter(|it| fills(it, field) && for_mappings.is_none());
    let mut directions = users(&mut mappings.iter().copied());
    directions.extend(users(&mut fillers));

    let unserved =
        |span: Option<Span>, direction| span.filter(|_| !directions.contains(&direction));
    let unused = unserved(span_of(from), Direction::From)
        .or(unserved(span_of(to), Direction::To))
        .or(for_mappings.or(span_of(default)).filter(|_| directions.is_empty()));
    if let Some(span) = unused {
        return mistakes.at(span, UNUSED);
    }
    if let Some(span) = unserved(span_of(compute), Direction::From) {
        return mistakes.at(span, "`compute` is for a `from` mapping: to leave a field out of a `to` mapping, write `default`");
    }
    if let (None, None, Some(scope)) = (for_mappings, default, span_of(from).or(span_of(to))) {
        return mistakes.at(scope, "this names an operator for the other options in its attribute, and there are none: add one");
    }
    let has_its_own = |operator: &Operator| {
        let gives_value = |it: &FieldOptions| {
            it.with.is_some()
                || it.try_with.is_some()
                || it.default.is_some()
                || it.compute.is_some()
        };
        options.is_unscoped()
            && field.options.iter().any(|it| it.names(operator, model) && gives_value(it))
    };
    let callers = users(&mut mappings.iter().copied().filter(|it| !has_its_own(it)));
    if let Some(function) = function.filter(|_| callers.iter().any(|it| *it != callers[0])) {
        mistakes.at(
            function,
            "this type is mapped both ways: say which operator the function is for, as in \
             `#[conversion(from = Type, with = ..)]`",
        );
    }
}

/// Whether the operator's default body fills the field in, or ignores it.
fn fills(operator: &Operator, field: &Field) -> bool {
    let parts = match &operator.body {
        Body::Default(parts) | Body::Payload(parts, _) => std::slice::from_ref(parts),
        Body::Extract(arms) => arms,
        _ => &[],
    };
    parts
        .iter()
        .flat_map(|it| &it.filled)
        .any(|(it, _)| std::rc::Rc::ptr_eq(&it.options, &field.options))
}
