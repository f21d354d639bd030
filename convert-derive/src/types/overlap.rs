//! Whether two types, as they are written, could be one.

use syn::{Expr, GenericArgument, Generics, Ident, Type};

use super::{arguments, is_of_std, last_segment, word};

/// Whether an alias or another path could make the two one type.
pub fn may_be_same(a: &Type, b: &Type) -> bool {
    match (a, b) {
        (Type::Reference(a), Type::Reference(b)) => {
            a.mutability.is_some() == b.mutability.is_some() && may_be_same(&a.elem, &b.elem)
        }
        (Type::Path(_), Type::Path(_)) if is_of_std(a) && is_of_std(b) => {
            last_segment(a).map(|it| &it.ident) == last_segment(b).map(|it| &it.ident)
        }
        (Type::Path(_), Type::Reference(_)) | (Type::Reference(_), Type::Path(_)) => false,
        (path @ (Type::Path(_) | Type::Macro(_)), _)
        | (_, path @ (Type::Path(_) | Type::Macro(_))) => {
            !is_of_std(path) || matches!((a, b), (Type::Path(_), Type::Path(_)))
        }
        _ => std::mem::discriminant(a) == std::mem::discriminant(b),
    }
}

/// Whether some choice of each side's parameters spells both types alike.
pub fn overlap((a, of_a): (&Type, &Generics), (b, of_b): (&Type, &Generics)) -> bool {
    Unifier { of_a, of_b }.types(a, b)
}

struct Unifier<'a> {
    of_a: &'a Generics,
    of_b: &'a Generics,
}

fn declares(generics: &Generics, name: Option<&Ident>) -> bool {
    let mut names = generics
        .type_params()
        .map(|it| &it.ident)
        .chain(generics.const_params().map(|it| &it.ident));
    names.any(|it| Some(it) == name)
}

impl Unifier<'_> {
    fn types(&self, a: &Type, b: &Type) -> bool {
        match (a, b) {
            _ if declares(self.of_a, word(a)) || declares(self.of_b, word(b)) => true,
            (Type::Reference(a), Type::Reference(b)) => {
                a.mutability.is_some() == b.mutability.is_some() && self.types(&a.elem, &b.elem)
            }
            (Type::Slice(a), Type::Slice(b)) => self.types(&a.elem, &b.elem),
            (Type::Array(a), Type::Array(b)) => {
                self.lengths(&a.len, &b.len) && self.types(&a.elem, &b.elem)
            }
            (Type::Tuple(a), Type::Tuple(b)) => {
                a.elems.len() == b.elems.len()
                    && a.elems.iter().zip(&b.elems).all(|(a, b)| self.types(a, b))
            }
            (Type::Path(_), Type::Path(_)) => {
                let (of_a, of_b) = (arguments(a), arguments(b));
                last_segment(a).map(|it| &it.ident) == last_segment(b).map(|it| &it.ident)
                    && of_a.len() == of_b.len()
                    && of_a.into_iter().zip(of_b).all(|(a, b)| self.arguments(a, b))
            }
            _ => a == b,
        }
    }

    fn arguments(&self, a: &GenericArgument, b: &GenericArgument) -> bool {
        match (a, b) {
            (GenericArgument::Lifetime(_), _) => true,
            (GenericArgument::Type(a), GenericArgument::Type(b)) => self.types(a, b),
            (GenericArgument::Type(a), _) => declares(self.of_a, word(a)),
            (_, GenericArgument::Type(b)) => declares(self.of_b, word(b)),
            _ => a == b,
        }
    }

    fn lengths(&self, a: &Expr, b: &Expr) -> bool {
        let is_parameter = |length: &Expr, generics| matches!(length, Expr::Path(it) if declares(generics, it.path.get_ident()));
        a == b || is_parameter(a, self.of_a) || is_parameter(b, self.of_b)
    }
}
