//! A default body: which fields make up the operand.

use syn::{Expr, Ident, Type};

use super::field_options::chosen;
use super::{Field, Model, Operator};
use crate::attr::{Direction, Use};
use crate::mistakes::Mistakes;
use crate::types;

#[derive(Clone)]
pub struct Parts {
    pub variant: Option<Ident>,
    /// Each field that holds data, with the type of its part of the operand.
    pub fields: Vec<(Field, Type)>,
    /// The fields that are filled in and ignored: with the expression, or else the type's default.
    pub filled: Vec<(Field, Option<Expr>)>,
    /// Whether the operand is a tuple of the parts.
    pub spread: bool,
}

impl Parts {
    pub fn of_struct(
        fields: &[Field],
        operator: &Operator,
        model: &Model,
        mistakes: &mut Mistakes,
    ) -> Result<Self, String> {
        let (markers, data): (Vec<_>, Vec<_>) =
            fields.iter().cloned().partition(|it| types::is_phantom(&it.ty));
        let written = &operator.operand.written;
        // An operand that fills all fields leaves nothing to `default`.
        let fills_all =
            data.len() == 1 || matches!(written, Type::Tuple(it) if it.elems.len() == data.len());
        let (data, mut filled) = if fills_all {
            (data, Vec::new())
        } else {
            without_defaults(&data, Some(operator), model, mistakes)
        };
        filled.extend(markers.into_iter().map(|marker| (marker, None)));
        let count = data.len();
        Self::new(None, data, filled, written).ok_or_else(|| {
            format!(
                "this operator needs a body: add `with = ..` or `fields`; without one, a struct \
                 with {count} fields converts only from or to a tuple of {count}, unless all but \
                 one are marked `default`"
            )
        })
    }

    /// Pairs the fields with the operand, if it is one type for one field or a tuple of as many.
    pub fn new(
        variant: Option<Ident>,
        fields: Vec<Field>,
        filled: Vec<(Field, Option<Expr>)>,
        operand: &Type,
    ) -> Option<Self> {
        let (parts, spread) = match (operand, &fields[..]) {
            (_, [field]) if field.ty == *operand => (vec![operand.clone()], false),
            (Type::Tuple(tuple), _) if tuple.elems.len() == fields.len() => {
                (tuple.elems.iter().cloned().collect(), true)
            }
            (_, [_]) => (vec![operand.clone()], false),
            _ => return None,
        };
        Some(Self { variant, fields: fields.into_iter().zip(parts).collect(), filled, spread })
    }

    /// The source and target of each step.
    pub fn steps<'a>(
        &'a self,
        operator: &'a Operator,
    ) -> impl Iterator<Item = (&'a Type, &'a Type)> {
        self.fields.iter().map(|(field, part)| match operator.direction {
            Direction::From => (part, &field.ty),
            Direction::To => (&field.ty, part),
        })
    }

    /// Whether the body may narrow a number, and so has something for `try_cast` to check.
    pub fn may_narrow(&self, operator: &Operator) -> bool {
        // Behind an alias a number is not recognised.
        let is_unknown = |(from, to): (&Type, &Type)| {
            let may_be_numbers = types::may_be_number(from) && types::may_be_number(to);
            from != to
                && !(types::is_primitive(from) && types::is_primitive(to))
                && (!operator.std || may_be_numbers)
        };
        self.plainly_narrows(operator) || !operator.implicit && self.steps(operator).any(is_unknown)
    }

    /// Whether it narrows a number that is written as one.
    pub fn plainly_narrows(&self, operator: &Operator) -> bool {
        !operator.implicit && self.steps(operator).any(|(from, to)| types::narrows(from, to))
    }
}

/// The fields without `default`, and those with it. With no operator, scoped options do not count.
pub fn without_defaults(
    fields: &[Field],
    operator: Option<&Operator>,
    model: &Model,
    mistakes: &mut Mistakes,
) -> (Vec<Field>, Vec<(Field, Option<Expr>)>) {
    let (mut data, mut filled) = (Vec::new(), Vec::new());
    for field in fields {
        match chosen(field, &[Use::Filling, Use::Wrapping], operator, model, mistakes).default {
            Some(value) => filled.push((field.clone(), value.value)),
            _ => data.push(field.clone()),
        }
    }
    (data, filled)
}
