//! What an operator does.

use syn::spanned::Spanned;
use syn::{Expr, Type};

use super::field_options::chosen;
use super::{Codes, MappedField, Mapping, Model, Names, Operator, Parts, Shape};
use crate::attr::{Direction, FieldPath, Keyed, OperatorOptions, Options, SourcePath, Use};
use crate::mistakes::Mistakes;
use crate::types::{self, generated, normalised};

#[allow(clippy::large_enum_variant, reason = "a declaration has few operators")]
pub enum Body {
    Function(Function),
    Via(Vec<Type>),
    ViaStd(Vec<Type>),
    /// `FromStr` or `Display` of the annotated type.
    Text,
    Fields(Mapping),
    /// Converts as one field does: a path of the operand, or else the one field of these parts.
    Field(MappedField, Option<Parts>),
    /// Wraps or unwraps the fields of the struct, or wraps those of a variant.
    Default(Parts),
    /// Takes the payload of any of these variants.
    Extract(Vec<Parts>),
    /// The function gives a variant's payload.
    Payload(Parts, Function),
    Names(Names),
    Discriminant(Codes),
    /// A mistake in it has been reported.
    Mistaken,
}

pub const READING_CAN_FAIL: &str = "to read text can fail: make the operator `explicit`";

/// A function, with the type of its error if it can fail. That is `_` where it is left out.
pub struct Function {
    pub expression: Expr,
    pub error: Option<Type>,
}

impl Function {
    pub fn new(
        plain: Option<&Keyed<Expr>>,
        failing: Option<&Keyed<Expr>>,
        error: Option<&Keyed<Type>>,
        model: &Model,
    ) -> Option<Self> {
        let written =
            |error: &Keyed<Type>| types::lasting(&normalised(&error.value, &model.own_type));
        let error = failing.map(|_| error.map_or_else(|| syn::parse_quote!(_), written));
        failing.or(plain).map(|function| Self { expression: function.value.clone(), error })
    }

    pub fn of_operator(
        OperatorOptions { with, try_with, error, .. }: &OperatorOptions,
        model: &Model,
        mistakes: &mut Mistakes,
    ) -> Option<Self> {
        if let Some(function) = try_with.as_ref().filter(|_| error.is_none()) {
            mistakes
                .at(function.span, "`try_with` needs the type of its error: add `error = Type`");
        }
        Self::new(with.as_ref(), try_with.as_ref(), error.as_ref(), model)
    }
}

impl Body {
    pub fn on_type(
        options: &OperatorOptions,
        operator: &Operator,
        shape: &Shape,
        model: &Model,
        mistakes: &mut Mistakes,
    ) -> Self {
        let before = mistakes.count();
        let stops = |via: &Keyed<Vec<Type>>| {
            via.value.iter().map(|ty| normalised(ty, &model.own_type)).collect()
        };
        let body = if let Some(function) = Function::of_operator(options, model, mistakes) {
            Self::Function(function)
        } else if let Some(via) = &options.via {
            Self::Via(stops(via))
        } else if let Some(via) = &options.via_std {
            Self::ViaStd(stops(via))
        } else if let Some(fields) = &options.fields {
            Self::Fields(Mapping::new(
                fields,
                options.check.as_ref(),
                operator,
                shape,
                model,
                mistakes,
            ))
        } else if let Some(style) = &options.names {
            Self::Names(Names::new(style, operator, shape, mistakes))
        } else if let Some(Keyed { value: path, .. }) = &options.at {
            let field = MappedField::plain(
                path.clone(),
                FieldPath(Vec::new()),
                model.own_type.clone(),
                generated(path.span()),
            );
            let name = FieldPath(path.0.iter().map(|it| it.member.clone()).collect())
                .text()
                .replace("r#", "");
            Self::Field(MappedField { name: Some(name), ..field }, None)
        } else if let Some(text) = &options.via_text {
            if operator.implicit && operator.direction == Direction::From {
                mistakes.at(text.span, READING_CAN_FAIL);
            }
            Self::Text
        } else {
            let body = match shape {
                Shape::Struct(fields) => Parts::of_struct(fields, operator, model, mistakes)
                    .map(|parts| Self::by_default(parts, operator, model, mistakes)),
                Shape::Enum(variants) => {
                    Codes::new(variants, operator, model, mistakes).map(Self::Discriminant)
                }
            };
            body.map_err(|problem| mistakes.on(&operator.tokens, problem)).unwrap_or(Self::Mistaken)
        };
        if mistakes.count() > before { Self::Mistaken } else { body }
    }

    /// The default body. An option of its one field takes the place of `Into`.
    pub fn by_default(
        parts: Parts,
        operator: &Operator,
        model: &Model,
        mistakes: &mut Mistakes,
    ) -> Self {
        let ([(field, _)], false) = (&parts.fields[..], parts.spread) else {
            return Self::Default(parts);
        };
        let options = chosen(field, &[Use::Wrapping], Some(operator), model, mistakes);
        if options.choice().is_none() {
            return Self::Default(parts);
        }
        let field =
            MappedField::new(field, SourcePath(Vec::new()), &options, operator, model, mistakes);
        Self::Field(field, Some(parts))
    }

    /// Whether `try_cast` has anything to check in it.
    pub fn is_checked(&self, operator: &Operator) -> bool {
        let is_from = operator.direction == Direction::From;
        match self {
            Self::Function(function) | Self::Payload(_, function) => function.error.is_some(),
            Self::Via(_) | Self::ViaStd(_) | Self::Fields(_) | Self::Field(..) => {
                !operator.implicit
            }
            Self::Default(parts) => parts.may_narrow(operator),
            Self::Extract(_) => true,
            Self::Text => is_from,
            Self::Names(Names { other, .. }) | Self::Discriminant(Codes { other, .. }) => {
                is_from && other.is_none()
            }
            Self::Mistaken => false,
        }
    }

    pub fn is_patch(&self) -> bool {
        matches!(self, Self::Fields(mapping) if mapping.is_patch)
    }
}
