//! A `fields` body: which field goes where.

use proc_macro2::Span;
use syn::ext::IdentExt;
use syn::{Expr, Ident, Member, Path, Type};

use super::field_options::chosen;
use super::target::{self, Target};
use super::{
    Field, FieldValue, Function, MappedField, Model, Operator, Shape, counterparts, exhaustive,
    words,
};
use crate::attr::{Direction, FieldPath, FieldsOptions, Keyed, Options, Segment, SourcePath, Use};
use crate::mistakes::Mistakes;
use crate::types;

pub struct Mapping {
    /// The operand, as a struct expression or a pattern names it. A tuple of sources has no name.
    pub other: Option<Path>,
    /// One for a struct, and one for each pair of variants of an enum.
    pub arms: Vec<Arm>,
    pub unmatched: Unmatched,
    /// The mapping may reach itself.
    pub recursive: bool,
    /// The span of `exhaustive`, in a `from` mapping.
    pub exhaustive: Option<Span>,
    pub clones: bool,
    pub is_patch: bool,
    /// The types that paths go through.
    pub types: Vec<(FieldPath, Path)>,
    /// What supplies the rest of the target.
    pub rest: Option<Expr>,
    pub check: Option<Expr>,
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
    /// The fields of the source that are dropped on purpose.
    pub ignored: Vec<FieldPath>,
}

impl Mapping {
    pub fn new(
        Keyed { span, value: options }: &Keyed<FieldsOptions>,
        check: Option<&Keyed<Expr>>,
        operator: &Operator,
        shape: &Shape,
        model: &Model,
        mistakes: &mut Mistakes,
    ) -> Self {
        let (other, sources) = (other_path(operator, shape), sources(operator, shape));
        if other.is_none() && sources.is_empty() {
            mistakes.at(
                *span,
                "`fields` maps to or from a struct or an enum: use `with` for this operand",
            );
        }
        let mut types = target::types(options, model, mistakes);
        let mut builder =
            Builder { operator, options, types: &types, sources: &sources, model, mistakes };
        let (arms, unmatched) = match shape {
            Shape::Struct(fields) => (vec![builder.arm(None, fields)], Unmatched::Refused),
            Shape::Enum(variants) => {
                let pairs = counterparts::all(variants, operator, options, model, builder.mistakes);
                let arms = pairs
                    .iter()
                    .map(|(own, other)| builder.arm(Some((&own.ident, other)), &own.fields));
                (
                    arms.collect(),
                    counterparts::unmatched(variants, operator, options, model, mistakes),
                )
            }
        };
        words::check(options, operator, shape, &arms, mistakes);
        target::check_types_are_used(&types, &arms, mistakes);
        exhaustive::check_ignored(options, operator, shape, &arms, mistakes);
        let exhaustive = options.exhaustive.filter(|_| operator.direction == Direction::From);
        if let Some(span) = exhaustive {
            exhaustive::check_sources(span, &sources, &arms, &mut types, mistakes);
            exhaustive::warn_of_unnamed_types(&arms, &types, mistakes);
        }
        let contains_itself =
            shape.all_fields().iter().any(|it| types::mentions(&it.ty, &model.ident));
        Self {
            other,
            arms,
            unmatched,
            recursive: contains_itself || options.recursive.is_some(),
            exhaustive,
            clones: options.clone.is_some(),
            is_patch: options.patch.is_some(),
            types,
            rest: options.rest.clone(),
            check: check.map(|it| it.value.clone()),
        }
    }
}

/// The operand, without the reference of a source.
fn referent(Operator { operand, .. }: &Operator) -> &Type {
    match &operand.written {
        Type::Reference(reference) if operand.reference.is_some() => &reference.elem,
        ty => ty,
    }
}

/// To an enum, an `Option` is an enum like any other.
fn other_path(operator: &Operator, shape: &Shape) -> Option<Path> {
    let ty = referent(operator);
    let fits = !types::is_primitive(ty)
        && (operator.operand.options == 0 || matches!(shape, Shape::Enum(_)));
    target::constructor(ty).filter(|_| fits)
}

/// The parts of a tuple that a struct is mapped from.
fn sources<'a>(operator: &'a Operator, shape: &Shape) -> Vec<&'a Type> {
    match (referent(operator), operator.direction, shape) {
        (Type::Tuple(tuple), Direction::From, Shape::Struct(_)) => tuple.elems.iter().collect(),
        _ => Vec::new(),
    }
}

struct Builder<'a> {
    operator: &'a Operator,
    options: &'a FieldsOptions,
    types: &'a [(FieldPath, Path)],
    sources: &'a [&'a Type],
    model: &'a Model,
    mistakes: &'a mut Mistakes,
}

impl Builder<'_> {
    fn is_from(&self) -> bool {
        self.operator.direction == Direction::From
    }

    /// `names` are those of this type's variant and of the operand's.
    fn arm(&mut self, names: Option<(&Ident, &Ident)>, own: &[Field]) -> Arm {
        let variants =
            names.map(|(own, other)| if self.is_from() { (other, own) } else { (own, other) });
        let ignored = exhaustive::ignored_in(self.options, variants.map(|it| it.0));
        let variant = names.map(|it| it.0);
        let mut fields: Vec<_> =
            own.iter().filter_map(|it| self.field(variant, it, &ignored)).collect();
        if !self.is_from() && variant.is_none() {
            let given = self
                .options
                .values
                .iter()
                .map(|(path, value)| (path, FieldValue::Given(Some(value.clone()))));
            let computed = self.options.computed.iter().map(|(path, function)| {
                (path, FieldValue::Computed(Function { expression: function.clone(), error: None }))
            });
            fields.extend(given.chain(computed).map(|(path, value)| MappedField {
                value,
                ..MappedField::plain(
                    path.into(),
                    path.clone(),
                    syn::parse_quote!(_),
                    self.operator.span,
                )
            }));
        }
        // A patch builds no struct, and so needs none of their names.
        let types = self.options.patch.is_none().then_some(self.types);
        let target = target::arrange(&fields, types, self.mistakes);
        Arm {
            variants: variants.map(|(from, to)| (from.clone(), to.clone())),
            fields,
            target,
            ignored,
        }
    }

    fn field(
        &mut self,
        variant: Option<&Ident>,
        field: &Field,
        ignored: &[FieldPath],
    ) -> Option<MappedField> {
        let purpose = if self.options.patch.is_some() { Use::Patch } else { Use::Mapping };
        let own = FieldPath(vec![field.member.clone()]);
        if !self.is_from() && ignored.contains(&own) {
            return None;
        }
        let options = chosen(field, &[purpose], Some(self.operator), self.model, self.mistakes);
        let other =
            options.rename.as_ref().map_or_else(|| SourcePath::from(&own), |it| it.value.clone());
        if let Some(span) =
            other.only_reads().filter(|_| !self.is_from() && options.has_counterpart())
        {
            let problem = "a getter or a `?` only reads, so a `to` mapping cannot write through it: say which \
                           operator this is for, as in `#[conversion(from = Type, rename = ..)]`";
            self.mistakes.at(span, problem);
            return None;
        }
        let name = match &field.member {
            Member::Named(name) => name.unraw().to_string(),
            Member::Unnamed(index) => index.index.to_string(),
        };
        let name = variant.map_or(name.clone(), |variant| format!("{}.{name}", variant.unraw()));
        let mut mapped =
            MappedField::new(field, other, &options, self.operator, self.model, self.mistakes);
        // A marker holds nothing to read, and is written only where it is renamed.
        if types::is_phantom(&field.ty)
            && options.choice().is_none()
            && (self.is_from() || options.rename.is_none())
        {
            mapped.value = FieldValue::Given(None);
            mapped.source.0.retain(|_| options.rename.is_some());
        } else if !mapped.is_read() {
            mapped.source.0.clear();
        }
        mapped.is_lent = mapped.is_read() && self.is_in_a_lent_source(&mapped);
        let stays = self.options.patch.is_some() && matches!(mapped.value, FieldValue::Given(_));
        if mapped.is_read() || self.is_from() && !stays {
            return Some(MappedField { name: Some(name), ..mapped });
        }
        if let (Some((_, span)), Some(_), false) =
            (options.choice(), self.options.exhaustive, self.is_from())
        {
            let problem = format!(
                "the mapping is `exhaustive`, and nothing takes the field `{name}`: map it, or remove `exhaustive`"
            );
            self.mistakes.at(span, problem);
        }
        None
    }

    /// Also reports a field that names none of several sources.
    fn is_in_a_lent_source(&mut self, MappedField { source, .. }: &MappedField) -> bool {
        let part = match &source.0[..] {
            _ if self.sources.is_empty() => return false,
            [Segment { member: Member::Unnamed(index), .. }, ..] => {
                self.sources.get(index.index as usize)
            }
            _ => None,
        };
        if part.is_none() {
            let (count, name) = (self.sources.len(), source.fields().text());
            let name = if name.is_empty() || name.starts_with(|it: char| it.is_ascii_digit()) {
                "name"
            } else {
                &name
            };
            let problem = format!(
                "this mapping has {count} sources: say which one has this field, as in `rename = 0.{name}`"
            );
            self.mistakes.on(source, problem);
        }
        matches!(part, Some(Type::Reference(_))) && source.0.len() > 1
    }
}
