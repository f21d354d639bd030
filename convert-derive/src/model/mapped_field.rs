//! One field of a mapping: where its value comes from, and how it converts.

use proc_macro2::Span;
use syn::{Expr, Type};

use super::{Field, Function, Model, Operator};
use crate::attr::{Direction, FieldOptions, FieldPath, Keyed, Options, SourcePath};
use crate::mistakes::Mistakes;
use crate::types::{self, generated, normalised};

pub struct MappedField {
    /// Empty for the whole source.
    pub source: SourcePath,
    /// Empty for the whole target.
    pub target: FieldPath,
    pub value: FieldValue,
    /// The conversion is for the items inside its `Option`s and containers.
    pub each: bool,
    /// What the source's `None` gives: the expression, or else the type's default.
    pub fallback: Option<Option<Expr>>,
    /// Its source is a reference that a tuple of sources holds.
    pub is_lent: bool,
    /// Its type in the annotated item.
    pub ty: Type,
    /// What an error at run time calls it, if it is part of a path.
    pub name: Option<String>,
    pub span: Span,
    /// Where generated code reports that its option does not fit.
    pub option_span: Span,
}

#[allow(clippy::large_enum_variant, reason = "a declaration has few fields")]
pub enum FieldValue {
    Converted,
    Function(Function),
    /// Through these types, in the order in which they are reached.
    Via(Vec<Type>),
    ViaStd(Vec<Type>),
    /// By `FromStr`.
    Parsed,
    /// By `Display`.
    Displayed,

    Collected,
    Patched,
    /// Not read from the source: the expression, or else the type's default.
    Given(Option<Expr>),
    /// By a function of the whole source.
    Computed(Function),
}

impl MappedField {
    /// One that is converted, and has no options.
    pub fn plain(source: SourcePath, target: FieldPath, ty: Type, span: Span) -> Self {
        let value = FieldValue::Converted;
        Self {
            source,
            target,
            value,
            each: false,
            fallback: None,
            is_lent: false,
            ty,
            name: None,
            span,
            option_span: span,
        }
    }

    /// `other` is its path in the operand.
    pub fn new(
        field: &Field,
        other: SourcePath,
        options: &FieldOptions,
        operator: &Operator,
        model: &Model,
        mistakes: &mut Mistakes,
    ) -> Self {
        let (own, is_from) =
            (FieldPath(vec![field.member.clone()]), operator.direction == Direction::From);
        let (source, target) =
            if is_from { (other, own) } else { (SourcePath::from(&own), other.fields()) };
        let applicable = options.only(|rule| is_from || rule.from.is_none());
        for (rule, span) in applicable.given().into_iter().filter(|_| operator.implicit) {
            rule.explicit.inspect(|problem| mistakes.at(span, problem));
        }
        // The text is the other type's field, unless this one is plainly text.
        let parses = if is_text(&field.ty) { !is_from && !operator.implicit } else { is_from };
        if let Some(text) = options.via_text.as_ref().filter(|_| parses && operator.implicit) {
            mistakes.at(text.span, super::body::READING_CAN_FAIL);
        }
        Self {
            value: FieldValue::new(options, is_from, parses, model),
            each: options.each.is_some(),
            fallback: applicable.or.map(|or| or.value),
            option_span: options.choice().map_or(field.span, |(_, span)| generated(span)),
            ..Self::plain(source, target, field.ty.clone(), field.span)
        }
    }

    pub fn is_read(&self) -> bool {
        !matches!(self.value, FieldValue::Given(_) | FieldValue::Computed(_))
    }

    /// It can fail whatever its types are.
    pub fn can_fail(&self) -> bool {
        match &self.value {
            FieldValue::Function(function) | FieldValue::Computed(function) => {
                function.error.is_some()
            }
            FieldValue::Parsed => true,
            _ => false,
        }
    }
}

fn is_text(ty: &Type) -> bool {
    let is_lent = matches!(ty, Type::Reference(it) if types::is_str(&it.elem));
    types::inside(ty, &["Option", "Vec"]).map_or(is_lent || types::is_string(ty), is_text)
}

impl FieldValue {
    fn new(options: &FieldOptions, is_from: bool, parses: bool, model: &Model) -> Self {
        // No `..` here, so that a new option cannot be forgotten.
        let FieldOptions {
            with,
            try_with,
            via,
            via_std,
            via_text,
            collect,
            patch,
            compute,
            try_compute,
            default,
            error,
            base: _,
            from: _,
            to: _,
            rename: _,
            or: _,
            each: _,
        } = options;
        let stops = |stops: &[Type]| {
            let stops = stops.iter().map(|ty| normalised(ty, &model.own_type));
            if is_from { stops.collect() } else { stops.rev().collect() }
        };
        let function = |plain: &Option<Keyed<Expr>>, failing: &Option<Keyed<Expr>>| {
            Function::new(plain.as_ref(), failing.as_ref(), error.as_ref(), model)
        };
        let values = [
            default.as_ref().map(|it| Self::Given(it.value.clone())),
            function(compute, try_compute).map(Self::Computed),
            function(with, try_with).map(Self::Function),
            via.as_ref().map(|it| Self::Via(stops(&it.value))),
            via_std.as_ref().map(|it| Self::ViaStd(stops(it.value.as_deref().unwrap_or_default()))),
            via_text.as_ref().map(|_| if parses { Self::Parsed } else { Self::Displayed }),
            collect.as_ref().map(|_| Self::Collected),
            patch.as_ref().map(|_| Self::Patched),
        ];
        values.into_iter().flatten().next().unwrap_or(Self::Converted)
    }
}
