//! A `fields` body: which field goes where, and how.

use proc_macro2::Span;
use syn::ext::IdentExt;
use syn::{Expr, Ident, Member, Path, Type};

use super::field_options::{Chosen, Source};
use super::item::Variant;
use super::target::{self, Target};
use super::{Field, Function, Model, Operator, Shape, Takes};
use crate::attr::{Direction, FieldPath, FieldsOptions, Keyed, span_of};
use crate::mistakes::Mistakes;
use crate::types;

pub struct Mapping {
    /// The operand, as a struct expression or a pattern names it.
    pub other: Path,
    /// One for a struct, and one for each variant of an enum that has a counterpart.
    pub arms: Vec<Arm>,
    pub unmatched: Unmatched,
    /// The mapping may reach itself.
    pub recursive: bool,
    /// The span of `exhaustive`, in a `from` mapping.
    pub exhaustive: Option<Span>,
    pub clones: bool,
    /// The types that paths go through.
    pub types: Vec<(FieldPath, Path)>,
    /// What supplies the rest of the target.
    pub rest: Option<Expr>,
}

/// What becomes of a source's variant that has no counterpart.
pub enum Unmatched {
    Refused,
    Fails,
    Becomes(Ident),
}

pub struct Arm {
    /// The source's variant and the target's.
    pub variants: Option<(Ident, Ident)>,
    pub fields: Vec<MappedField>,
    /// How the fields, by their indices, make up the target.
    pub target: Vec<(Member, Target)>,
}

pub struct MappedField {
    pub source: FieldPath,
    pub target: FieldPath,
    pub value: FieldValue,
    /// Its type in the annotated item.
    pub ty: Type,
    /// What an error at run time calls it.
    pub name: String,
    pub span: Span,
}

#[allow(clippy::large_enum_variant, reason = "a declaration has few fields")]
pub enum FieldValue {
    Converted,
    /// By a function, of the field or of `each` of its items.
    Function {
        function: Function,
        each: bool,
    },
    /// Not read from the source: the expression, or else the type's default.
    Given(Option<Expr>),
    /// By a function of the whole source.
    Computed(Expr),
}

impl MappedField {
    pub fn is_read(&self) -> bool {
        matches!(self.value, FieldValue::Converted | FieldValue::Function { .. })
    }
}

impl Mapping {
    pub fn new(
        Keyed { span, value: options }: &Keyed<FieldsOptions>,
        operator: &Operator,
        shape: &Shape,
        model: &Model,
        mistakes: &mut Mistakes,
    ) -> Self {
        let other = other_path(operator, shape).unwrap_or_else(|| {
            mistakes.at(
                *span,
                "`fields` maps to or from a struct or an enum: use `with` for this operand",
            );
            model.ident.clone().into()
        });
        check_words(options, operator, shape, mistakes);
        let types = target::types(options, model, mistakes);
        let mut builder = Builder { operator, options, types: &types, model, mistakes };
        let (arms, unmatched) = match shape {
            Shape::Struct(fields) => (vec![builder.arm(None, fields)], Unmatched::Refused),
            Shape::Enum(variants) => (builder.variants(variants), builder.unmatched(variants)),
        };
        target::check_types_are_used(&types, &arms, mistakes);
        let contains_itself =
            shape.all_fields().iter().any(|it| types::mentions(&it.ty, &model.ident));
        Self {
            other,
            arms,
            unmatched,
            recursive: contains_itself || options.recursive.is_some(),
            exhaustive: options.exhaustive.filter(|_| operator.direction == Direction::From),
            clones: options.clone.is_some(),
            types,
            rest: options.rest.clone(),
        }
    }
}

/// To an enum, an `Option` is an enum like any other.
fn other_path(Operator { operand, .. }: &Operator, shape: &Shape) -> Option<Path> {
    let ty = match &operand.written {
        Type::Reference(reference) if operand.reference.is_some() => &reference.elem,
        ty => ty,
    };
    let fits =
        !types::is_primitive(ty) && (operand.options == 0 || matches!(shape, Shape::Enum(_)));
    target::constructor(ty).filter(|_| fits)
}

fn check_words(
    options: &FieldsOptions,
    operator: &Operator,
    shape: &Shape,
    mistakes: &mut Mistakes,
) {
    let is_struct = matches!(shape, Shape::Struct(_));
    match options.partial {
        Some(span) if is_struct => {
            mistakes.at(span, "`partial` is for the variants of an enum: remove it")
        }
        Some(span) if operator.implicit => {
            mistakes.at(span, "a `partial` mapping can fail: make the operator `explicit`")
        }
        _ => {}
    }
    if let Some(span) = options.clone.filter(|_| operator.takes() == Takes::Value) {
        mistakes.at(span, "`clone` is for a borrowed source: add `by = ref`, or remove `clone`");
    }
    if !is_struct || operator.direction == Direction::From {
        let problem = "`fields(..)` gives values to the extra fields of a struct after `to`: for a \
                       field of this type, put `#[conversion(default = ..)]` on it";
        options.values.iter().for_each(|(path, _)| mistakes.on(path, problem));
        options.rest.iter().for_each(|rest| mistakes.on(rest, problem));
    }
}

struct Builder<'a> {
    operator: &'a Operator,
    options: &'a FieldsOptions,
    types: &'a [(FieldPath, Path)],
    model: &'a Model,
    mistakes: &'a mut Mistakes,
}

impl Builder<'_> {
    fn is_from(&self) -> bool {
        self.operator.direction == Direction::From
    }

    /// The source's and the target's, given this type's and the operand's.
    fn oriented<T>(&self, own: T, other: T) -> (T, T) {
        if self.is_from() { (other, own) } else { (own, other) }
    }

    fn variants(&mut self, variants: &[Variant]) -> Vec<Arm> {
        let named: Vec<_> =
            variants.iter().filter_map(|it| Some((it, self.counterpart(it)?))).collect();
        let mut arms = Vec::new();
        for (index, (variant, other)) in named.iter().enumerate() {
            let mut rivals = named
                .iter()
                .enumerate()
                .filter(|(at, it)| *at != index && it.1.unraw() == other.unraw());
            if self.is_from() && variant.ident.unraw() != other.unraw() {
                // A variant's own name beats a `rename` to it.
                if rivals.clone().any(|(_, (rival, _))| rival.ident.unraw() == other.unraw()) {
                    continue;
                }
                if let Some((_, (rival, _))) = rivals.find(|(at, _)| *at < index) {
                    let (first, second) = (&rival.ident, &variant.ident);
                    let problem = format!(
                        "`{first}` and `{second}` are both renamed to `{other}`, so a `from` mapping cannot choose: remove one `rename`"
                    );
                    self.mistakes.on(other, problem);
                }
            }
            let arm = self.arm(Some(&variant.ident), &variant.fields);
            arms.push(Arm {
                variants: Some(self.oriented(variant.ident.clone(), other.clone())),
                ..arm
            });
        }
        arms
    }

    fn counterpart(&mut self, Variant { ident, options, .. }: &Variant) -> Option<Ident> {
        if let Some(skip) = span_of(&options.skip) {
            if !self.is_from() && self.options.partial.is_none() {
                self.mistakes.at(
                    skip,
                    "a `to` mapping must cover every variant: `rename` this one, or let it fail \
                     with `explicit to` and `fields(partial)`",
                );
            }
            return None;
        }
        match options.rename.as_ref().map(|name| (&name.value, &name.value.0[..])) {
            _ if options.other.is_some() && self.is_from() => None,
            Some((_, [Member::Named(name)])) => Some(name.clone()),
            Some((path, _)) => {
                self.mistakes.on(path, "expected the name of a variant");
                None
            }
            None => Some(ident.clone()),
        }
    }

    fn unmatched(&mut self, variants: &[Variant]) -> Unmatched {
        let mut unmatched = self.options.partial.map_or(Unmatched::Refused, |_| Unmatched::Fails);
        for variant in variants.iter().filter(|_| self.operator.direction == Direction::From) {
            let Some(other) = span_of(&variant.options.other) else { continue };
            match unmatched {
                _ if !variant.fields.is_empty() => {
                    self.mistakes.at(other, "`other` has nothing to fill fields with: put it on a unit variant")
                }
                Unmatched::Refused => unmatched = Unmatched::Becomes(variant.ident.clone()),
                Unmatched::Becomes(_) => self.mistakes.at(other, "only one variant can be `other`: remove this"),
                Unmatched::Fails => self.mistakes.at(
                    other,
                    "`other` takes the variants that `fields(partial)` would fail on: keep one of them",
                ),
            }
        }
        unmatched
    }

    fn arm(&mut self, variant: Option<&Ident>, own: &[Field]) -> Arm {
        let mut fields: Vec<_> = own.iter().filter_map(|it| self.field(variant, it)).collect();
        if !self.is_from() && variant.is_none() {
            fields.extend(self.options.values.iter().map(|(path, value)| MappedField {
                source: path.clone(),
                target: path.clone(),
                value: FieldValue::Given(Some(value.clone())),
                ty: Type::Verbatim(quote::quote!(_)),
                name: String::new(),
                span: self.operator.span,
            }));
        }
        let target = target::arrange(&fields, self.types, self.mistakes);
        Arm { variants: None, fields, target }
    }

    fn field(&mut self, variant: Option<&Ident>, field: &Field) -> Option<MappedField> {
        let chosen = Chosen::new(field, Some(self.operator), self.model, self.mistakes);
        let value = self.value(field, &chosen);
        let name = match &field.member {
            Member::Named(name) => name.unraw().to_string(),
            Member::Unnamed(index) => index.index.to_string(),
        };
        let name = variant.map_or(name.clone(), |variant| format!("{}.{name}", variant.unraw()));
        let own = FieldPath(vec![field.member.clone()]);
        let other = chosen.rename.map_or_else(|| own.clone(), |rename| rename.value.clone());
        let (source, target) = self.oriented(own, other);
        let mapped =
            MappedField { source, target, value, ty: field.ty.clone(), name, span: field.span };
        if mapped.is_read() || self.is_from() {
            return Some(mapped);
        }
        if let (Some(source), Some(_)) = (chosen.source, self.options.exhaustive) {
            let problem = format!(
                "the mapping is `exhaustive`, and nothing takes the field `{}`: map it, or remove `exhaustive`",
                mapped.name
            );
            self.mistakes.at(source.span(), problem);
        }
        None
    }

    fn value(&mut self, field: &Field, chosen: &Chosen) -> FieldValue {
        let functions = match chosen.source {
            Some(Source::Default(default)) => return FieldValue::Given(default.value.clone()),
            Some(Source::Compute(function)) => return FieldValue::Computed(function.value.clone()),
            Some(Source::With(with)) => [Some(with), None],
            Some(Source::TryWith(try_with)) => [None, Some(try_with)],
            None if types::is_phantom(&field.ty) && chosen.rename.is_none() => {
                return FieldValue::Given(None);
            }
            None => [None, None],
        };
        let function =
            Function::new(functions, chosen.error, self.operator, self.model, self.mistakes);
        function.map_or(FieldValue::Converted, |function| FieldValue::Function {
            function,
            each: chosen.each.is_some(),
        })
    }
}
