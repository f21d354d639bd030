//! An enum as a set of names, or of discriminants.

use proc_macro2::Span;
use syn::ext::IdentExt;
use syn::{Expr, Ident, LitStr, Type};

use super::counterparts::ONE_OTHER;
use super::item::Variant;
use super::{Field, Model, Operator, Shape, Takes};
use crate::attr::{Direction, Keyed, Style, span_of};
use crate::mistakes::Mistakes;
use crate::types;

/// The variant that takes whatever is unknown.
pub struct Other {
    pub variant: Ident,
    /// The field that keeps it.
    pub field: Option<Field>,
}

pub struct Names {
    /// Each variant that has no field, with the names that it is read by. The first is written.
    pub variants: Vec<(Ident, Vec<LitStr>)>,
    pub other: Option<Other>,
}

pub struct Codes {
    /// The variants that have no field.
    pub variants: Vec<Ident>,
    pub other: Option<Other>,
    /// All variants with their written discriminants, if one has a field, since `as` refuses such an enum.
    pub mirror: Option<Vec<(Ident, Option<Expr>)>>,
}

fn other(variants: &[Variant], mistakes: &mut Mistakes) -> Option<Other> {
    let mut marked = variants.iter().filter_map(|it| Some((it, span_of(&it.options.other)?)));
    let (variant, span) = marked.next()?;
    marked.for_each(|(_, span)| mistakes.at(span, ONE_OTHER));
    if variant.fields.len() > 1 {
        mistakes.at(span, "`other` keeps the unknown value in one field: remove the other fields");
    }
    Some(Other { variant: variant.ident.clone(), field: variant.fields.first().cloned() })
}

fn keeps_the_unknown(variant: &Variant) -> bool {
    variant.options.other.is_some() && !variant.fields.is_empty()
}

impl Names {
    pub fn new(
        style: &Keyed<Style>,
        operator: &Operator,
        shape: &Shape,
        mistakes: &mut Mistakes,
    ) -> Self {
        let mut names = Self { variants: Vec::new(), other: other(shape.variants(), mistakes) };
        if let Some(problem) = names.problem(operator, shape) {
            mistakes.at(style.span, problem);
        }
        for variant in shape.variants() {
            match (span_of(&variant.options.name), keeps_the_unknown(variant)) {
                (Some(span), true) => mistakes
                    .at(span, "this variant is written as the text that it holds: remove `name`"),
                (None, true) => {}
                (_, false) => names.add(variant, style, mistakes),
            }
        }
        names
    }

    fn problem(&self, operator: &Operator, shape: &Shape) -> Option<String> {
        let (operand, is_from) = (&operator.operand, operator.direction == Direction::From);
        let with_fields =
            shape.variants().iter().find(|it| !it.fields.is_empty() && !keeps_the_unknown(it));
        let owns_its_text = self
            .other
            .iter()
            .flat_map(|it| &it.field)
            .any(|it| !matches!(it.ty, Type::Reference(_)));
        Some(if matches!(shape, Shape::Struct(_)) {
            "`names` is for the variants of an enum: for a struct, write `via_text` or `with = ..`"
                .into()
        } else if let Some(Variant { ident, .. }) = with_fields {
            format!(
                "a name cannot stand for the fields of `{ident}`: to keep an unknown name there, mark it `other`; else write `with = ..`"
            )
        } else if operand.options > 0 || types::is_primitive(&operand.bare) {
            "`names` converts to and from text: name `&str` or `String`".into()
        } else if is_from && operator.implicit && self.other.is_none() {
            "a text may be no variant's name: write `explicit from`".into()
        } else if !is_from
            && owns_its_text
            && operand.is_reference()
            && operator.takes() != Takes::Loan
        {
            "an unknown name lives only as long as its variant: write `to = String`, or `to = &str, by = ref`".into()
        } else {
            return None;
        })
    }

    fn add(&mut self, variant: &Variant, style: &Keyed<Style>, mistakes: &mut Mistakes) {
        let styled = |span: Span| {
            vec![LitStr::new(&style.value.apply(&variant.ident.unraw().to_string()), span)]
        };
        let own = variant
            .options
            .name
            .as_ref()
            .map_or_else(|| styled(variant.ident.span()), |it| it.value.0.clone());
        self.variants.push((variant.ident.clone(), Vec::new()));
        for name in own {
            let text = name.value();
            if let Some((first, _)) =
                self.variants.iter().find(|it| it.1.iter().any(|it| it.value() == text))
            {
                let second = &variant.ident;
                let problem = format!(
                    "`{first}` and `{second}` both have the name {text:?}: give one `#[conversion(name = \"..\")]`"
                );
                mistakes.on(
                    &name,
                    if first == second {
                        format!("{text:?} is given twice: remove one")
                    } else {
                        problem
                    },
                );
            }
            self.variants.last_mut().into_iter().for_each(|it| it.1.push(name.clone()));
        }
    }
}

impl Codes {
    pub fn new(
        variants: &[Variant],
        operator: &Operator,
        model: &Model,
        mistakes: &mut Mistakes,
    ) -> Result<Self, String> {
        let operand = &operator.operand;
        let with_payload = variants.iter().find(|it| !it.is_unit && !keeps_the_unknown(it));
        if let Some(Variant { ident, .. }) =
            with_payload.filter(|_| operand.options == 0 && types::is_integer(&operand.bare))
        {
            return Err(format!(
                "`{ident}` has a payload, so this enum does not convert by its discriminants: if that variant \
                 keeps an unknown code, mark it `#[conversion(other)]`; else add `with = ..`"
            ));
        } else if with_payload.is_none()
            && [&operand.bare, &operand.content].into_iter().any(types::is_str)
        {
            return Err("this operator needs a body: add `names(..)` for the variants' names, `via_text` or `with = ..`".into());
        } else if !may_be_integer(operator) || with_payload.is_some() {
            return Err("this operator needs a body: add `with = ..`, or mark a variant with \
                        `#[conversion(implicit from)]` or `#[conversion(explicit to)]`"
                .into());
        }
        // A unit variant that serves a mapping leaves an explicit operator free to fail.
        let applies =
            |it: &Other| operator.implicit || it.field.is_some() || !model.maps(Direction::From);
        let other = other(variants, mistakes).filter(applies);
        if operator.implicit && operator.direction == Direction::From && other.is_none() {
            return Err("a number may be no variant's discriminant: write `explicit from`".into());
        }
        let mirror =
            || variants.iter().map(|it| (it.ident.clone(), it.discriminant.clone())).collect();
        Ok(Self {
            variants: variants.iter().filter(|it| it.is_unit).map(|it| it.ident.clone()).collect(),
            other,
            mirror: variants.iter().any(keeps_the_unknown).then(mirror),
        })
    }
}

fn may_be_integer(Operator { operand, .. }: &Operator) -> bool {
    let is_alias = types::may_be_number(&operand.bare) && !types::is_primitive(&operand.bare);
    operand.options == 0 && (types::is_integer(&operand.bare) || is_alias)
}
