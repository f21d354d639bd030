//! What an operator does.

use proc_macro2::Span;
use syn::{Expr, Ident, Type};

use super::item::Variant;
use super::{Field, Mapping, Model, Operator, Shape};
use crate::attr::{Direction, Keyed, OperatorOptions};
use crate::mistakes::Mistakes;
use crate::types::{self, normalised};

pub enum Body {
    With(Expr),
    TryWith(Expr, Box<Type>),
    Via(Vec<Type>),
    Fields(Mapping),
    /// Wraps or unwraps the fields of the struct, or of a variant.
    Default(Parts),
    /// A mistake in it has been reported.
    Mistaken,
}

pub struct Parts {
    pub variant: Option<Ident>,
    /// Each field that holds data, with the type of its part of the operand.
    pub fields: Vec<(Field, Type)>,
    /// The `PhantomData` fields.
    pub markers: Vec<Field>,
    /// Whether the operand is a tuple of the parts.
    pub spread: bool,
}

impl Body {
    pub fn new(
        options: OperatorOptions,
        operator: &Operator,
        variant: Option<&Variant>,
        shape: &Shape,
        model: &Model,
        mistakes: &mut Mistakes,
    ) -> Self {
        let OperatorOptions { with, try_with, error, via, fields, .. } = options;
        let given = [span(&with), span(&try_with), span(&via), span(&fields)];
        let mut given = given.into_iter().flatten();
        if let Some(extra) = given.nth(usize::from(variant.is_none())) {
            mistakes.at(
                extra,
                match variant {
                    Some(_) => {
                        "an operator on a variant has its body already: to write another, move the \
                         operator to the enum"
                    }
                    None => {
                        "an operator has one body: keep one of `with`, `try_with`, `via` and \
                         `fields`"
                    }
                },
            );
            return Self::Mistaken;
        }
        let before = mistakes.count();
        let body = if let Some((function, error)) =
            fallible(try_with.as_ref(), error.as_ref(), operator, model, mistakes)
        {
            Self::TryWith(function, error)
        } else if mistakes.count() > before {
            Self::Mistaken
        } else if let Some(with) = with {
            Self::With(with.value)
        } else if let Some(via) = via {
            Self::Via(via.value.iter().map(|ty| normalised(ty, &model.own_type)).collect())
        } else if let Some(fields) = fields {
            Self::Fields(Mapping::new(fields, operator, shape, model, mistakes))
        } else {
            let parts = Parts::new(operator, variant, shape);
            parts
                .map_err(|problem| mistakes.on(&operator.tokens, problem))
                .map_or(Self::Mistaken, Self::Default)
        };
        if mistakes.count() > before { Self::Mistaken } else { body }
    }
}

fn span<T>(option: &Option<Keyed<T>>) -> Option<Span> {
    option.as_ref().map(|option| option.span)
}

/// Checks `try_with` and `error`, of an operator or of one of its fields.
pub fn fallible(
    try_with: Option<&Keyed<Expr>>,
    error: Option<&Keyed<Type>>,
    operator: &Operator,
    model: &Model,
    mistakes: &mut Mistakes,
) -> Option<(Expr, Box<Type>)> {
    if let Some(try_with) = try_with.filter(|_| operator.implicit) {
        mistakes.at(
            try_with.span,
            "an implicit conversion cannot fail: make the operator `explicit`, or use `with`",
        );
    }
    match (try_with, error) {
        (Some(function), Some(error)) => {
            let error = types::lasting(&normalised(&error.value, &model.own_type));
            return Some((function.value.clone(), Box::new(error)));
        }
        (Some(function), None) => {
            mistakes.at(function.span, "`try_with` needs the type of its error: add `error = Type`")
        }
        (None, Some(error)) => {
            mistakes.at(error.span, "`error` goes with `try_with`: add that, or remove this")
        }
        (None, None) => {}
    }
    None
}

impl Parts {
    fn new(operator: &Operator, variant: Option<&Variant>, shape: &Shape) -> Result<Self, String> {
        let (markers, fields): (Vec<_>, Vec<_>) = match (variant, shape) {
            (Some(_), _) if operator.implicit && operator.direction == Direction::To => {
                return Err("taking a variant's payload can fail: write `explicit to`".into());
            }
            (Some(variant), _) => (Vec::new(), variant.fields.clone()),
            (None, Shape::Struct(fields)) => {
                fields.iter().cloned().partition(|it| types::is_phantom(&it.ty))
            }
            (None, Shape::Enum(_)) => {
                return Err("this operator needs a body: add `with = ..`, or mark a variant with \
                            `#[conversion(implicit from)]` or `#[conversion(explicit to)]`"
                    .into());
            }
        };
        let written = &operator.operand.written;
        let (parts, spread) = match (written, &fields[..]) {
            (_, [field]) if field.ty == *written => (vec![written.clone()], false),
            (Type::Tuple(tuple), _) if tuple.elems.len() == fields.len() => {
                (tuple.elems.iter().cloned().collect(), true)
            }
            (_, [_]) => (vec![written.clone()], false),
            _ => {
                let count = fields.len();
                return Err(format!(
                    "this operator needs a body: add `with = ..` or `fields`; without one, a \
                     struct with {count} fields converts only from or to a tuple of {count}"
                ));
            }
        };
        let variant = variant.map(|variant| variant.ident.clone());
        Ok(Self { variant, fields: fields.into_iter().zip(parts).collect(), markers, spread })
    }

    /// Whether the body may narrow a number, and so has something for `try_cast` to check.
    pub fn may_narrow(&self, operator: &Operator) -> bool {
        let narrows = |(field, part): &(Field, Type)| match operator.direction {
            Direction::From => types::narrows(part, &field.ty),
            Direction::To => types::narrows(&field.ty, part),
        };
        // Behind an alias a number is not recognised. `From` must not narrow, so `std` rules it out.
        let unknown = |(field, part): &(Field, Type)| {
            field.ty != *part && !(types::is_primitive(part) && types::is_primitive(&field.ty))
        };
        !operator.implicit
            && self.fields.iter().any(|it| narrows(it) || !operator.std && unknown(it))
    }

    pub fn extracts(&self, operator: &Operator) -> bool {
        self.variant.is_some() && operator.direction == Direction::To
    }
}
