//! Which variant of a mapped enum stands for which of the other's.

use syn::ext::IdentExt;
use syn::{Ident, Member};

use super::item::Variant;
use super::{Model, Operator, Unmatched};
use crate::attr::{Direction, FieldsOptions, Segment, span_of};
use crate::mistakes::Mistakes;

/// Each variant with each of its counterparts. In a `from` mapping no counterpart is there twice.
pub fn all<'a>(
    variants: &'a [Variant],
    operator: &Operator,
    options: &FieldsOptions,
    model: &Model,
    mistakes: &mut Mistakes,
) -> Vec<(&'a Variant, Ident)> {
    let mut pairs = Vec::new();
    for variant in variants {
        pairs.extend(
            of(variant, operator, options, model, mistakes)
                .into_iter()
                .map(|other| (variant, other)),
        );
    }
    if operator.direction == Direction::To {
        return pairs;
    }
    let mut kept = Vec::new();
    for (index, (variant, other)) in pairs.iter().enumerate() {
        // A variant's own name beats a `rename` to it, and an earlier `rename` beats a later one.
        let rivals = pairs.iter().enumerate().filter(|(_, it)| it.1.unraw() == other.unraw());
        match rivals.min_by_key(|(_, (rival, _))| rival.ident.unraw() != other.unraw()) {
            Some((at, (winner, _))) if at != index => {
                if !model.maps(Direction::To) {
                    let (winner, loser) = (&winner.ident, &variant.ident);
                    let problem = format!(
                        "`{other}` goes to `{winner}`, and never to `{loser}`: remove this `rename`"
                    );
                    mistakes.warn(other.span(), problem);
                }
            }
            _ => kept.push((*variant, other.clone())),
        }
    }
    kept
}

fn of(
    variant: &Variant,
    operator: &Operator,
    options: &FieldsOptions,
    model: &Model,
    mistakes: &mut Mistakes,
) -> Vec<Ident> {
    let is_from = operator.direction == Direction::From;
    if let Some(skip) = span_of(&variant.options.skip) {
        if !is_from && options.partial.is_none() {
            mistakes.at(
                skip,
                "a `to` mapping must cover every variant: `rename` this one, or let it fail with \
                 `explicit to` and `fields(partial)`",
            );
        }
        return Vec::new();
    }
    if is_from && takes_the_rest(variant, model) {
        return Vec::new();
    }
    let Some(rename) = &variant.options.rename else { return vec![variant.ident.clone()] };
    if let Some(second) = rename.value.0.get(1).filter(|_| !model.maps(Direction::From)) {
        mistakes.on(second, "a `to` mapping gives only the first of these, and there is no `from` mapping: remove the others");
    }
    let names = rename.value.0.iter().filter_map(|path| match &path.0[..] {
        [Segment { member: Member::Named(name), call: None, option: None }] => Some(name.clone()),
        _ => {
            mistakes.on(path, "expected the name of a variant");
            None
        }
    });
    names.take(if is_from { usize::MAX } else { 1 }).collect()
}

/// It is marked `other`, and not just in order to keep an unknown name or code.
fn takes_the_rest(variant: &Variant, model: &Model) -> bool {
    variant.options.other.is_some() && (variant.fields.is_empty() || !model.reads_names_or_codes)
}

pub fn unmatched(
    variants: &[Variant],
    operator: &Operator,
    options: &FieldsOptions,
    model: &Model,
    mistakes: &mut Mistakes,
) -> Unmatched {
    let mut unmatched = options.partial.map_or(Unmatched::Refused, |_| Unmatched::Fails);
    for variant in variants
        .iter()
        .filter(|it| operator.direction == Direction::From && takes_the_rest(it, model))
    {
        let Some(other) = span_of(&variant.options.other) else { continue };
        match unmatched {
            _ if !variant.fields.is_empty() => mistakes
                .at(other, "`other` has nothing to fill fields with: put it on a unit variant"),
            Unmatched::Refused => unmatched = Unmatched::Becomes(variant.ident.clone()),
            Unmatched::Becomes(_) => mistakes.at(other, ONE_OTHER),
            Unmatched::Fails => mistakes.at(
                other,
                "`other` takes the variants that `fields(partial)` would fail on: keep one of them",
            ),
        }
    }
    unmatched
}

pub const ONE_OTHER: &str = "only one variant can be `other`: remove this";
