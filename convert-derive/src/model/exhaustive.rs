//! `exhaustive` and `ignore`, as far as the derive can check them. A pattern checks the rest.

use proc_macro2::Span;
use syn::spanned::Spanned;
use syn::{Ident, Index, Member, Path, Type};

use super::{Arm, Operator, Shape, target};
use crate::attr::{Direction, FieldPath, FieldsOptions};
use crate::mistakes::Mistakes;
use crate::types;

/// The ignored fields of the source. Those of an enum are written `Variant.field`.
pub fn ignored_in(options: &FieldsOptions, variant: Option<&Ident>) -> Vec<FieldPath> {
    let Some(variant) = variant else { return options.ignored.clone() };
    let prefix = FieldPath(vec![variant.clone().into()]);
    options
        .ignored
        .iter()
        .filter(|it| it.is_inside(&prefix))
        .map(|it| FieldPath(it.0[1..].to_vec()))
        .collect()
}

pub fn check_ignored(
    options: &FieldsOptions,
    operator: &Operator,
    shape: &Shape,
    arms: &[Arm],
    mistakes: &mut Mistakes,
) {
    let is_from = operator.direction == Direction::From;
    for path in &options.ignored {
        let (root, name) = (&path.0[0], path.text());
        let (inner, own) = match shape {
            Shape::Struct(fields) => (path.clone(), Some(&fields[..])),
            Shape::Enum(variants) => {
                let variant = variants.iter().find(|it| Member::from(it.ident.clone()) == *root);
                (FieldPath(path.0[1..].to_vec()), variant.map(|it| &it.fields[..]))
            }
        };
        let is_its =
            |arm: &&Arm| arm.variants.as_ref().is_none_or(|it| Member::from(it.0.clone()) == *root);
        let arm = arms.iter().find(is_its).filter(|_| !inner.0.is_empty());
        let overlaps = |it: FieldPath| {
            it == inner || it.is_inside(&inner) || !it.0.is_empty() && inner.is_inside(&it)
        };
        let is_named = |prefix: &[Member]| options.types.iter().any(|it| it.0.0 == prefix);
        let is_a_source =
            matches!((&operator.operand.bare, &inner.0[..]), (Type::Tuple(_), [_, _]));
        let problem = match arm {
            None => format!("no variant that is mapped has `{name}`: in an enum, write `Variant.field`"),
            Some(_) if !is_from && !own.unwrap_or_default().iter().any(|it| inner.0 == [it.member.clone()]) => {
                format!("this type has no field `{name}`: remove it from `ignore`")
            }
            Some(_) if !is_from => continue,
            Some(_) if options.exhaustive.is_none() => {
                "without `exhaustive`, any field of the source may be dropped: add it, or remove `ignore`".into()
            }
            Some(arm) if arm.fields.iter().any(|it| it.is_read() && overlaps(it.source.fields())) => {
                format!("`{name}` is mapped, and not dropped: remove it from `ignore`")
            }
            Some(_) if inner.0.len() > 1 && !is_a_source && !is_named(&inner.0[..inner.0.len() - 1]) => {
                let parent = FieldPath(inner.0[..inner.0.len() - 1].to_vec()).text();
                format!("`exhaustive` cannot look inside `{parent}`: name its type, as in `fields({parent}: Type)`")
            }
            Some(_) => continue,
        };
        mistakes.on(path, problem);
    }
}

/// Each of several sources must be taken. Their types are named already.
pub fn check_sources(
    span: Span,
    sources: &[&Type],
    arms: &[Arm],
    named: &mut Vec<(FieldPath, Path)>,
    mistakes: &mut Mistakes,
) {
    let Some(arm) = arms.first().filter(|_| !sources.is_empty()) else { return };
    let exists =
        |it: &Member| matches!(it, Member::Unnamed(it) if (it.index as usize) < sources.len());
    for path in arm.ignored.iter().filter(|it| !exists(&it.0[0])) {
        mistakes.on(path, "expected the number of a source, as in `ignore(1)` or `ignore(0.name)`");
    }
    for (index, source) in (0..).zip(sources) {
        let path = FieldPath(vec![Member::Unnamed(Index { index, span })]);
        if !arm.taken(&[]).contains(&path.0[0]) {
            let problem = format!(
                "the mapping is `exhaustive`, and nothing takes the source `{index}`: map it, or add `ignore({index})`"
            );
            mistakes.at(span, problem);
        }
        let source = if let Type::Reference(it) = source { &*it.elem } else { *source };
        let content = types::inside(source, &["Option"]).unwrap_or(source);
        if named.iter().all(|it| it.0 != path) {
            named.extend(target::constructor(content).map(|constructor| (path, constructor)));
        }
    }
}

pub fn warn_of_unnamed_types(arms: &[Arm], named: &[(FieldPath, Path)], mistakes: &mut Mistakes) {
    for arm in arms {
        let mut seen = Vec::new();
        for path in arm.fields.iter().filter(|it| it.is_read()).map(|it| it.source.fields()) {
            let is_whole =
                |prefix: &FieldPath| arm.fields.iter().any(|it| it.source.fields() == *prefix);
            for prefix in (1..path.0.len()).map(|length| FieldPath(path.0[..length].to_vec())) {
                // A tuple has no name to give.
                let is_a_struct = matches!(path.0[prefix.0.len()], Member::Named(_));
                if is_a_struct
                    && !seen.contains(&prefix)
                    && !is_whole(&prefix)
                    && named.iter().all(|it| it.0 != prefix)
                {
                    let name = prefix.text();
                    let problem = format!(
                        "`exhaustive` cannot see the other fields of `{name}`, which would be dropped: name its type, as in `fields({name}: Type)`"
                    );
                    mistakes.warn(path.0[prefix.0.len() - 1].span(), problem);
                    seen.push(prefix);
                }
            }
        }
    }
}

impl Arm {
    /// The distinct members that come next in the paths that start with `prefix`, and are mapped or ignored.
    pub fn taken(&self, prefix: &[Member]) -> Vec<Member> {
        let mut members = Vec::new();
        for path in
            self.fields.iter().map(|it| it.source.fields()).chain(self.ignored.iter().cloned())
        {
            let next = path
                .0
                .get(prefix.len())
                .filter(|it| path.0.starts_with(prefix) && !members.contains(*it));
            members.extend(next.cloned());
        }
        members
    }
}
