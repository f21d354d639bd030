//! The options of one field, for one operator.
//!
//! A field's attributes are of two scopes: those that name the operator, and those that name none.
//! Within a scope they add up, and may not conflict. The narrower scope wins.

use proc_macro2::Span;
use syn::{Expr, Type};

use super::{Field, Model, Operator};
use crate::attr::{Direction, FieldOptions, FieldPath, Keyed, span_of};
use crate::mistakes::Mistakes;
use crate::types::normalised;

/// Where a field's value comes from, unless it is just converted.
#[derive(Clone, Copy)]
pub enum Source<'a> {
    Default(&'a Keyed<Option<Expr>>),
    Compute(&'a Keyed<Expr>),
    With(&'a Keyed<Expr>),
    TryWith(&'a Keyed<Expr>),
}

impl Source<'_> {
    pub fn span(self) -> Span {
        match self {
            Self::Default(option) => option.span,
            Self::Compute(option) | Self::With(option) | Self::TryWith(option) => option.span,
        }
    }

    /// It takes a field of the other type.
    pub fn has_counterpart(self) -> bool {
        matches!(self, Self::With(_) | Self::TryWith(_))
    }
}

#[derive(Default)]
pub struct Chosen<'a> {
    pub rename: Option<&'a Keyed<FieldPath>>,
    pub source: Option<Source<'a>>,
    pub error: Option<&'a Keyed<Type>>,
    pub each: Option<Span>,
}

impl<'a> Chosen<'a> {
    /// With no operator, only the attributes that name none count.
    pub fn new(
        field: &'a Field,
        operator: Option<&Operator>,
        model: &Model,
        mistakes: &mut Mistakes,
    ) -> Self {
        let names_it =
            |it: &&FieldOptions| operator.is_some_and(|operator| it.names(operator, model));
        let narrow = Self::of_scope(field.options.iter().filter(names_it), mistakes);
        let wide = Self::of_scope(field.options.iter().filter(|it| it.is_unscoped()), mistakes);
        // A narrow `rename` says that this operator has a counterpart after all.
        let wide_applies = narrow.source.is_none()
            && (narrow.rename.is_none() || wide.source.is_none_or(Source::has_counterpart));
        let rename = narrow.rename.or(wide.rename);
        Self { rename, ..if wide_applies { wide } else { narrow } }
    }

    fn of_scope(
        attributes: impl Iterator<Item = &'a FieldOptions>,
        mistakes: &mut Mistakes,
    ) -> Self {
        let mut chosen = Self::default();
        for FieldOptions { rename, default, compute, with, try_with, error, each, .. } in attributes
        {
            let repeats = [
                (chosen.rename.and(span_of(rename)), "rename"),
                (chosen.error.and(span_of(error)), "error"),
                (chosen.each.and(span_of(each)), "each"),
            ];
            for (span, name) in repeats {
                span.into_iter()
                    .for_each(|span| mistakes.at(span, format!("repeated option `{name}`")));
            }
            chosen.rename = chosen.rename.or(rename.as_ref());
            chosen.error = chosen.error.or(error.as_ref());
            chosen.each = chosen.each.or(span_of(each));
            let sources = [
                default.as_ref().map(Source::Default),
                compute.as_ref().map(Source::Compute),
                with.as_ref().map(Source::With),
                try_with.as_ref().map(Source::TryWith),
            ];
            for source in sources.into_iter().flatten() {
                if chosen.source.replace(source).is_some() {
                    mistakes.at(
                        source.span(),
                        "a field gets its value in one way: keep one of `default`, `compute`, \
                         `with` and `try_with`",
                    );
                }
            }
        }
        chosen.check(mistakes);
        chosen
    }

    /// Reports the options that the others would leave without effect.
    fn check(&self, mistakes: &mut Mistakes) {
        let has_counterpart = self.source.map(Source::has_counterpart);
        if let (Some(rename), Some(false)) = (self.rename, has_counterpart) {
            mistakes.at(
                rename.span,
                "a field with `default` or `compute` has no counterpart to `rename`: remove one, or \
                 say which operator each is for, as in `#[conversion(from = Type, rename = ..)]`",
            );
        }
        if let Some(each) = self.each.filter(|_| has_counterpart != Some(true)) {
            mistakes.at(
                each,
                "`each` goes beside `with` or `try_with`: add one, or remove `each`, since items \
                 convert by themselves",
            );
        }
        if let Some(error) = self.error.filter(|_| !matches!(self.source, Some(Source::TryWith(_))))
        {
            mistakes.at(error.span, "`error` goes with `try_with`: add that, or remove this");
        }
    }
}

impl FieldOptions {
    pub fn is_unscoped(&self) -> bool {
        self.from.is_none() && self.to.is_none()
    }

    /// Whether these options name `operator`.
    pub fn names(&self, operator: &Operator, model: &Model) -> bool {
        let named = match operator.direction {
            Direction::From => &self.from,
            Direction::To => &self.to,
        };
        named.as_ref().is_some_and(|named| {
            let named = normalised(&named.value, &model.own_type);
            named == operator.operand.written || named == operator.operand.bare
        })
    }
}
