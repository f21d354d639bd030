//! The target of a mapping, as a tree: a path such as `address.city` puts a field inside another.

use syn::{Member, Path, PathArguments, Type};

use super::{Arm, MappedField, Model};
use crate::attr::{FieldPath, FieldsOptions};
use crate::mistakes::Mistakes;
use crate::types::normalised;

pub enum Target {
    /// The mapped field with this index.
    Field(usize),
    /// A struct, by its constructor. In a patch it has none.
    Struct(Option<Path>, Vec<(Member, Target)>),
}

/// The type as a struct expression or a pattern names it.
pub fn constructor(ty: &Type) -> Option<Path> {
    let Type::Path(ty) = ty else { return None };
    let mut path = ty.path.clone();
    path.segments.iter_mut().for_each(|segment| segment.arguments = PathArguments::None);
    ty.qself.is_none().then_some(path)
}

/// The constructors of the types in `fields(address: Address)`.
pub fn types(
    options: &FieldsOptions,
    model: &Model,
    mistakes: &mut Mistakes,
) -> Vec<(FieldPath, Path)> {
    let named = options.types.iter().map(|(path, ty)| {
        let found = constructor(&normalised(ty, &model.own_type)).unwrap_or_else(|| {
            mistakes.on(ty, "a path goes through structs: name one");
            model.ident.clone().into()
        });
        (path.clone(), found)
    });
    named.collect()
}

pub fn check_types_are_used(types: &[(FieldPath, Path)], arms: &[Arm], mistakes: &mut Mistakes) {
    for (path, _) in types {
        let passes =
            |it: &MappedField| it.source.fields().is_inside(path) || it.target.is_inside(path);
        let is_used = |arm: &Arm| {
            arm.fields.iter().any(passes) || arm.ignored.iter().any(|it| it.is_inside(path))
        };
        if !arms.iter().any(is_used) {
            let name = path.text();
            mistakes.on(
                path,
                format!(
                    "no field is inside `{name}`: give one `rename = {name}.field`, or remove this"
                ),
            );
        }
    }
}

/// The members of the target, in the order of the fields.
pub fn arrange(
    fields: &[MappedField],
    types: Option<&[(FieldPath, Path)]>,
    mistakes: &mut Mistakes,
) -> Vec<(Member, Target)> {
    let mut members = Vec::new();
    for (index, field) in fields.iter().enumerate() {
        if let Err(problem) = insert(&mut members, &field.target, 0, index, types) {
            mistakes.on(&field.target, problem);
        }
    }
    members
}

fn insert(
    members: &mut Vec<(Member, Target)>,
    path: &FieldPath,
    depth: usize,
    index: usize,
    types: Option<&[(FieldPath, Path)]>,
) -> Result<(), String> {
    let (member, reached) = (&path.0[depth], FieldPath(path.0[..=depth].to_vec()));
    let is_last = depth + 1 == path.0.len();
    match members.iter_mut().find(|(it, _)| it == member) {
        Some((_, Target::Struct(_, inner))) if !is_last => {
            insert(inner, path, depth + 1, index, types)
        }
        Some(_) => {
            Err(format!("the target's field `{}` gets two values: remove one", reached.text()))
        }
        None if is_last => {
            members.push((member.clone(), Target::Field(index)));
            Ok(())
        }
        None => {
            let name = reached.text();
            let named = |types: &[(FieldPath, Path)]| {
                types.iter().find(|(it, _)| *it == reached).map(|it| it.1.clone()).ok_or_else(|| {
                    format!("a `to` mapping must build `{name}`: name its type on the operator, as in `fields({name}: Type)`")
                })
            };
            members
                .push((member.clone(), Target::Struct(types.map(named).transpose()?, Vec::new())));
            insert(members, path, depth, index, types)
        }
    }
}

/// The indices of the fields, in the order in which they make up the target.
pub fn in_order(members: &[(Member, Target)]) -> Vec<usize> {
    let of = |(_, target): &(Member, Target)| match target {
        Target::Field(index) => vec![*index],
        Target::Struct(_, inner) => in_order(inner),
    };
    members.iter().flat_map(of).collect()
}
