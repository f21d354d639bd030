//! What an operator does.

use syn::{Expr, Ident, Type};

use super::{Mapping, Model, Operator, Parts, Shape};
use crate::attr::{Direction, Keyed, OperatorOptions, span_of};
use crate::mistakes::Mistakes;
use crate::types::{self, normalised};

pub enum Body {
    Function(Function),
    Via(Vec<Type>),
    ViaStd(Vec<Type>),
    Fields(Mapping),
    /// Wraps or unwraps the fields of the struct, or wraps those of a variant.
    Default(Parts),
    /// Takes the payload of any of these variants.
    Extract(Vec<Parts>),
    /// The function gives a variant's payload.
    Payload(Parts, Function),
    /// To or from the discriminants of these variants, which are all there are.
    Discriminant(Vec<Ident>),
    /// A mistake in it has been reported.
    Mistaken,
}

/// A `with` function, or a `try_with` function and its error.
pub struct Function {
    pub expression: Expr,
    pub error: Option<Type>,
}

impl Function {
    /// Reads `with`, `try_with` and `error`, of an operator or of one of its fields.
    pub fn new(
        [with, try_with]: [Option<&Keyed<Expr>>; 2],
        error: Option<&Keyed<Type>>,
        operator: &Operator,
        model: &Model,
        mistakes: &mut Mistakes,
    ) -> Option<Self> {
        let Some(function) = try_with else {
            return with.map(|with| Self { expression: with.value.clone(), error: None });
        };
        if operator.implicit {
            mistakes.at(
                function.span,
                "an implicit conversion cannot fail: make the operator `explicit`, or use `with`",
            );
        }
        if error.is_none() {
            mistakes
                .at(function.span, "`try_with` needs the type of its error: add `error = Type`");
        }
        let error = error.map(|error| types::lasting(&normalised(&error.value, &model.own_type)));
        Some(Self { expression: function.value.clone(), error })
    }

    pub fn of_operator(
        OperatorOptions { with, try_with, error, .. }: &OperatorOptions,
        operator: &Operator,
        model: &Model,
        mistakes: &mut Mistakes,
    ) -> Option<Self> {
        Self::new([with.as_ref(), try_with.as_ref()], error.as_ref(), operator, model, mistakes)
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
        if !has_one_body(options, mistakes) {
            return Self::Mistaken;
        }
        let before = mistakes.count();
        let stops = |via: &Keyed<Vec<Type>>| {
            via.value.iter().map(|ty| normalised(ty, &model.own_type)).collect()
        };
        let body = if let Some(function) = Function::of_operator(options, operator, model, mistakes)
        {
            Self::Function(function)
        } else if let Some(via) = &options.via {
            Self::Via(stops(via))
        } else if let Some(via) = &options.via_std {
            Self::ViaStd(stops(via))
        } else if let Some(fields) = &options.fields {
            Self::Fields(Mapping::new(fields, operator, shape, model, mistakes))
        } else {
            Self::by_default(operator, shape, model, mistakes).unwrap_or_else(|problem| {
                mistakes.on(&operator.tokens, problem);
                Self::Mistaken
            })
        };
        if mistakes.count() > before { Self::Mistaken } else { body }
    }

    fn by_default(
        operator: &Operator,
        shape: &Shape,
        model: &Model,
        mistakes: &mut Mistakes,
    ) -> Result<Self, String> {
        let variants = match shape {
            Shape::Struct(fields) => {
                return Parts::of_struct(fields, operator, model, mistakes).map(Self::Default);
            }
            Shape::Enum(variants) => variants,
        };
        let operand = &operator.operand;
        let may_be_integer = operand.options == 0
            && (types::is_integer(&operand.bare)
                || types::may_be_number(&operand.bare) && !types::is_primitive(&operand.bare));
        if !may_be_integer || !variants.iter().all(|variant| variant.is_unit) {
            Err("this operator needs a body: add `with = ..`, or mark a variant with \
                 `#[conversion(implicit from)]` or `#[conversion(explicit to)]`"
                .into())
        } else if operator.implicit && operator.direction == Direction::From {
            Err("a number may be no variant's discriminant: write `explicit from`".into())
        } else {
            Ok(Self::Discriminant(variants.iter().map(|variant| variant.ident.clone()).collect()))
        }
    }

    /// Whether `try_cast` has anything to check in it.
    pub fn is_checked(&self, operator: &Operator) -> bool {
        match self {
            Self::Function(function) | Self::Payload(_, function) => function.error.is_some(),
            Self::Via(_) | Self::ViaStd(_) | Self::Fields(_) => !operator.implicit,
            Self::Default(parts) => parts.may_narrow(operator),
            Self::Extract(_) => true,
            Self::Discriminant(_) => operator.direction == Direction::From,
            Self::Mistaken => false,
        }
    }
}

/// Reports a second body.
pub fn has_one_body(options: &OperatorOptions, mistakes: &mut Mistakes) -> bool {
    let OperatorOptions { with, try_with, via, via_std, fields, .. } = options;
    let given = [span_of(with), span_of(try_with), span_of(via), span_of(via_std), span_of(fields)];
    let second = given.into_iter().flatten().nth(1);
    let problem =
        "an operator has one body: keep one of `with`, `try_with`, `via`, `via_std` and `fields`";
    second.map(|second| mistakes.at(second, problem)).is_none()
}
