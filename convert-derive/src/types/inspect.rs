//! Questions about a type as it is written.

use proc_macro2::{TokenStream, TokenTree};
use quote::ToTokens;
use syn::{GenericArgument, Generics, Ident, PathArguments, PathSegment, Type};

pub const INTEGERS: [&str; 12] =
    ["i8", "i16", "i32", "i64", "i128", "isize", "u8", "u16", "u32", "u64", "u128", "usize"];

/// The type's name, if it is a single word.
pub fn word(ty: &Type) -> Option<&Ident> {
    match ty {
        Type::Path(ty) if ty.qself.is_none() => ty.path.get_ident(),
        _ => None,
    }
}

pub fn last_segment(ty: &Type) -> Option<&PathSegment> {
    match ty {
        Type::Path(ty) if ty.qself.is_none() => ty.path.segments.last(),
        _ => None,
    }
}

/// The generic arguments of the last segment.
pub fn arguments(ty: &Type) -> Vec<&GenericArgument> {
    match last_segment(ty).map(|segment| &segment.arguments) {
        Some(PathArguments::AngleBracketed(list)) => list.args.iter().collect(),
        _ => Vec::new(),
    }
}

/// `X`, if the type is `Wrapper<X>` with one of these names.
pub fn inside<'a>(ty: &'a Type, wrappers: &[&str]) -> Option<&'a Type> {
    last_segment(ty).filter(|segment| wrappers.iter().any(|name| segment.ident == name))?;
    match arguments(ty)[..] {
        [GenericArgument::Type(content)] => Some(content),
        _ => None,
    }
}

fn number(ty: &Type) -> Option<String> {
    word(ty)
        .map(Ident::to_string)
        .filter(|name| INTEGERS.contains(&name.as_str()) || name == "f32" || name == "f64")
}

pub fn is_primitive(ty: &Type) -> bool {
    number(ty).is_some() || word(ty).is_some_and(|name| name == "bool" || name == "char")
}

pub fn is_integer(ty: &Type) -> bool {
    number(ty).is_some_and(|name| !name.starts_with('f'))
}

/// A number, or a path that may be an alias for one.
pub fn may_be_number(ty: &Type) -> bool {
    let is_other = |name: &Ident| name == "bool" || name == "char" || name == "String";
    matches!(ty, Type::Path(_) | Type::Macro(_))
        && arguments(ty).is_empty()
        && !word(ty).is_some_and(is_other)
}

pub fn is_str(ty: &Type) -> bool {
    word(ty).is_some_and(|name| name == "str")
}

pub fn is_phantom(ty: &Type) -> bool {
    last_segment(ty).is_some_and(|segment| segment.ident == "PhantomData")
}

/// Both are numbers, and std has no `From` between them.
pub fn narrows(from: &Type, to: &Type) -> bool {
    let (Some(from), Some(to)) = (number(from), number(to)) else { return false };
    let ((from_kind, from_bits), (to_kind, to_bits)) = (from.split_at(1), to.split_at(1));
    // As a target, std takes a pointer-sized integer to have 16 bits.
    let (from_bits, to_bits) =
        (from_bits.parse().unwrap_or(u8::MAX), to_bits.parse().unwrap_or(16));
    from != to
        && match (from_kind, to_kind) {
            _ if from_kind == to_kind => from_bits > to_bits,
            ("u", "i") | (_, "f") => from_bits >= to_bits,
            _ => true,
        }
}

/// A type parameter, or a projection from one. Coherence must assume that it could be any type.
pub fn is_parameter(ty: &Type, generics: &Generics) -> bool {
    match ty {
        Type::Path(path) => match &path.qself {
            Some(_) => mentions_type_parameter(ty, generics),
            None => path.path.segments.first().is_some_and(|first| {
                generics.type_params().any(|parameter| parameter.ident == first.ident)
            }),
        },
        _ => false,
    }
}

pub fn mentions(tokens: &impl ToTokens, name: &Ident) -> bool {
    fn search(tokens: TokenStream, name: &Ident) -> bool {
        tokens.into_iter().any(|token| match token {
            TokenTree::Ident(ident) => ident == *name,
            TokenTree::Group(group) => search(group.stream(), name),
            _ => false,
        })
    }
    search(tokens.to_token_stream(), name)
}

pub fn mentions_type_parameter(ty: &Type, generics: &Generics) -> bool {
    generics.type_params().any(|parameter| mentions(ty, &parameter.ident))
}

/// Whether the type may hold a borrow, as far as its parameters go.
pub fn mentions_generics(ty: &Type, generics: &Generics) -> bool {
    mentions_type_parameter(ty, generics)
        || generics.lifetimes().any(|parameter| mentions(ty, &parameter.lifetime.ident))
}

/// The types that stand directly inside this one.
pub fn children(ty: &Type) -> Vec<&Type> {
    match ty {
        Type::Array(syn::TypeArray { elem, .. })
        | Type::Slice(syn::TypeSlice { elem, .. })
        | Type::Paren(syn::TypeParen { elem, .. })
        | Type::Reference(syn::TypeReference { elem, .. }) => vec![elem],
        Type::Tuple(tuple) => tuple.elems.iter().collect(),
        _ => arguments(ty)
            .into_iter()
            .filter_map(|it| if let GenericArgument::Type(ty) = it { Some(ty) } else { None })
            .collect(),
    }
}

/// The type and all that stand inside it.
pub fn parts(ty: &Type) -> Vec<&Type> {
    [ty].into_iter().chain(children(ty).into_iter().flat_map(parts)).collect()
}

pub fn is_string(ty: &Type) -> bool {
    word(ty).is_some_and(|name| name == "String")
}

/// The type, spaced as a person would write it.
pub fn text(ty: &Type) -> String {
    if let Some(name) = word(ty) {
        return name.to_string();
    }
    let tight = [" <", "< ", " >", " ::", ":: ", "& ", " ,", " ;"];
    let spaced = ty.to_token_stream().to_string();
    tight
        .iter()
        .fold(spaced, |text, gap| text.replace(gap, gap.trim()))
        .replace("->", " ->")
        .replace("  ", " ")
}
