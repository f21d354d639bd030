//! The target of a mapping, as a tree: a path such as `address.city` puts a field inside another.

use syn::{Member, Path, PathArguments, Type};

use super::{Arm, MappedField, Model};
use crate::attr::{FieldPath, FieldsOptions};
use crate::mistakes::Mistakes;
use crate::types::normalised;

pub enum Target {
    /// The mapped field with this index.
    Field(usize),
    /// A struct, by its constructor.
    Struct(Path, Vec<(Member, Target)>),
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
        let passes = |it: &FieldPath| it.0.len() > path.0.len() && it.0.starts_with(&path.0);
        if !arms
            .iter()
            .flat_map(|arm| &arm.fields)
            .any(|it| passes(&it.source) || passes(&it.target))
        {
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
    types: &[(FieldPath, Path)],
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
    types: &[(FieldPath, Path)],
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
            let (_, constructor) = types.iter().find(|(it, _)| *it == reached).ok_or_else(|| {
                format!("a `to` mapping must build `{name}`: name its type on the operator, as in `fields({name}: Type)`")
            })?;
            members.push((member.clone(), Target::Struct(constructor.clone(), Vec::new())));
            insert(members, path, depth, index, types)
        }
    }
}
