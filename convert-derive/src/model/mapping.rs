//! A `fields` body: which field goes where, and how.

use proc_macro2::Span;
use syn::ext::IdentExt;
use syn::{Expr, Ident, Member, Path, PathArguments, Type};

use super::body::fallible;
use super::{Field, Model, Operator, Shape};
use crate::attr::{Direction, FieldOptions, FieldsOption, FieldsOptions, Keyed};
use crate::mistakes::Mistakes;
use crate::types::{self, normalised};

pub struct Mapping {
    /// The operand, as a struct expression or a pattern names it.
    pub other: Path,
    /// One for a struct, and one for each variant of an enum.
    pub arms: Vec<Arm>,
    /// The mapping may reach itself.
    pub recursive: bool,
}

pub struct Arm {
    /// The source's variant and the target's.
    pub variants: Option<(Ident, Ident)>,
    pub fields: Vec<MappedField>,
}

pub struct MappedField {
    pub source: Member,
    pub target: Member,
    pub value: FieldValue,
    /// What an error at run time calls it.
    pub name: String,
    pub span: Span,
}

pub enum FieldValue {
    Converted,
    With(Expr),
    TryWith(Expr, Box<Type>),
    /// Not read from the source: the expression, or else the type's default.
    Given(Option<Expr>),
}

impl Mapping {
    pub fn new(
        options: Keyed<FieldsOptions>,
        operator: &Operator,
        shape: &Shape,
        model: &Model,
        mistakes: &mut Mistakes,
    ) -> Self {
        let mut other = match &operator.operand.bare {
            Type::Path(ty)
                if ty.qself.is_none()
                    && operator.operand.options == 0
                    && !types::is_primitive(&operator.operand.bare) =>
            {
                ty.path.clone()
            }
            _ => {
                mistakes.at(
                    options.span,
                    "`fields` maps to or from a struct or an enum: use `with` for this operand",
                );
                model.ident.clone().into()
            }
        };
        other.segments.iter_mut().for_each(|segment| segment.arguments = PathArguments::None);

        let mut builder = Builder { operator, model, mistakes };
        let mut arms = match shape {
            Shape::Struct(fields) => vec![builder.arm(None, fields)],
            Shape::Enum(variants) => variants.iter().filter_map(|it| builder.variant(it)).collect(),
        };
        let mut recursive =
            shape.all_fields().iter().any(|it| types::mentions(&it.ty, &model.ident));
        for option in options.value.0 {
            match (option, shape, &mut arms[..]) {
                (FieldsOption::Recursive, ..) => recursive = true,
                (FieldsOption::Extra(member, value), Shape::Struct(_), [arm])
                    if operator.direction == Direction::To =>
                {
                    let value = FieldValue::Given(Some(*value));
                    let (source, name) = (member.clone(), String::new());
                    arm.fields.push(MappedField {
                        source,
                        target: member,
                        value,
                        name,
                        span: operator.span,
                    });
                }
                (FieldsOption::Extra(member, _), ..) => mistakes.on(
                    member,
                    "`fields(..)` gives values to the extra fields of a struct after `to`: for a \
                     field of this type, put `#[conversion(default = ..)]` on it",
                ),
            }
        }
        Self { other, arms, recursive }
    }
}

struct Builder<'a> {
    operator: &'a Operator,
    model: &'a Model,
    mistakes: &'a mut Mistakes,
}

impl Builder<'_> {
    /// The source's and the target's, given this type's and the operand's.
    fn oriented<T>(&self, own: T, other: T) -> (T, T) {
        match self.operator.direction {
            Direction::From => (other, own),
            Direction::To => (own, other),
        }
    }

    fn variant(&mut self, variant: &super::item::Variant) -> Option<Arm> {
        if variant.options.skip.is_some() && self.operator.direction == Direction::From {
            return None;
        }
        let other = match variant.options.rename.as_ref().map(|name| &name.value.0) {
            Some(Member::Named(name)) => name.clone(),
            Some(index) => {
                self.mistakes.on(index, "expected the name of a variant");
                return None;
            }
            None => variant.ident.clone(),
        };
        let arm = self.arm(Some(&variant.ident), &variant.fields);
        Some(Arm { variants: Some(self.oriented(variant.ident.clone(), other)), ..arm })
    }

    fn arm(&mut self, variant: Option<&Ident>, fields: &[Field]) -> Arm {
        Arm {
            variants: None,
            fields: fields.iter().filter_map(|it| self.field(variant, it)).collect(),
        }
    }

    fn field(&mut self, variant: Option<&Ident>, field: &Field) -> Option<MappedField> {
        // What is said for this operator alone comes before what is said for all.
        let mut options: Vec<_> =
            field.options.iter().filter(|it| it.concerns(self.operator, self.model)).collect();
        options.sort_by_key(|it| it.from.is_none() && it.to.is_none());
        let renamed = options.iter().find_map(|it| it.rename.as_ref());
        let value = match options.iter().find_map(|it| self.value(it)) {
            Some(value) => value,
            None if types::is_phantom(&field.ty) => FieldValue::Given(None),
            None => FieldValue::Converted,
        };
        if matches!(value, FieldValue::Given(_)) && self.operator.direction == Direction::To {
            return None;
        }
        let other = renamed.map_or(&field.member, |name| &name.value.0);
        let (source, target) = self.oriented(field.member.clone(), other.clone());
        let name = match &field.member {
            Member::Named(name) => name.unraw().to_string(),
            Member::Unnamed(index) => index.index.to_string(),
        };
        let name = variant.map_or(name.clone(), |variant| format!("{}.{name}", variant.unraw()));
        Some(MappedField { source, target, value, name, span: field.span })
    }

    fn value(&mut self, options: &FieldOptions) -> Option<FieldValue> {
        let FieldOptions { default, with, try_with, error, .. } = options;
        let fallible =
            fallible(try_with.as_ref(), error.as_ref(), self.operator, self.model, self.mistakes);
        (fallible.map(|(function, error)| FieldValue::TryWith(function, error)))
            .or_else(|| with.as_ref().map(|with| FieldValue::With(with.value.clone())))
            .or_else(|| default.as_ref().map(|default| FieldValue::Given(default.value.clone())))
    }
}

impl FieldOptions {
    /// Whether these options are for `operator`: they name it, or they name none.
    pub fn concerns(&self, operator: &Operator, model: &Model) -> bool {
        let named = match operator.direction {
            Direction::From => &self.from,
            Direction::To => &self.to,
        };
        match named {
            Some(named) => {
                let named = normalised(&named.value, &model.own_type);
                named == operator.operand.written || named == operator.operand.bare
            }
            None => self.from.is_none() && self.to.is_none(),
        }
    }
}
