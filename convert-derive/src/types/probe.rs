//! Asking about a type in a constant, which may not name a generic parameter.

use proc_macro2::TokenStream;
use quote::quote;
use syn::visit_mut::{self, VisitMut};
use syn::{
    Expr, GenericArgument, Generics, Ident, Lifetime, Path, Type, TypeParamBound, WherePredicate,
    parse_quote,
};

use super::{last_segment, lasting, mentions, word};

/// The traits that `convert_core`'s placeholder type implements.
const PLACEHOLDER_TRAITS: &[&str] = &[
    "Clone",
    "Copy",
    "Debug",
    "Default",
    "Display",
    "Eq",
    "Hash",
    "Ord",
    "PartialEq",
    "PartialOrd",
    "Registered",
    "Send",
    "Sized",
    "Sync",
    "Unpin",
];

/// Generic types of std, which are known to be foreign.
const STD_TYPES: &[&str] = &[
    "Arc",
    "BTreeMap",
    "BTreeSet",
    "BinaryHeap",
    "Box",
    "Cell",
    "Cow",
    "HashMap",
    "HashSet",
    "LinkedList",
    "Mutex",
    "Pin",
    "PoisonError",
    "Range",
    "RangeInclusive",
    "Rc",
    "RefCell",
    "Result",
    "RwLock",
    "Vec",
    "VecDeque",
];

/// Writes the constants that ask about types within one item.
pub struct Prober<'a> {
    pub core: &'a Path,
    pub generics: &'a Generics,
    /// Those of a generic operator. Their bounds are the operator's, and not its operand's.
    pub operator_generics: Option<&'a Generics>,
}

/// Whether the type is named like one of std's generic types.
pub fn is_of_std(ty: &Type) -> bool {
    last_segment(ty).is_some_and(|it| STD_TYPES.contains(&it.ident.to_string().as_str()))
}

/// Whether the placeholder for a type parameter meets this bound.
pub fn is_placeholder_trait(bound: &TypeParamBound) -> bool {
    match bound {
        TypeParamBound::Trait(bound) => bound.path.segments.last().is_some_and(|last| {
            last.arguments.is_none() && PLACEHOLDER_TRAITS.iter().any(|name| last.ident == name)
        }),
        _ => true,
    }
}

impl Prober<'_> {
    /// The type with a placeholder for each parameter, if that meets the parameter's bounds.
    pub fn instance(&self, ty: &Type) -> Option<Type> {
        let mut parameters = self.generics.type_params().map(|parameter| &parameter.ident);
        if parameters.any(|name| mentions(ty, name) && !self.admits_placeholder(name)) {
            return None;
        }
        Some(self.instance_with(ty, &self.any_type()))
    }

    /// The type with `placeholder` for each parameter, whatever its bounds.
    pub fn instance_with(&self, ty: &Type, placeholder: &Type) -> Type {
        let mut ty = lasting(ty);
        for generics in [Some(self.generics), self.operator_generics].into_iter().flatten() {
            Substitute { placeholder, generics }.visit_type_mut(&mut ty);
        }
        ty
    }

    fn any_type(&self) -> Type {
        let core = self.core;
        if self.generics.params.is_empty()
            && self.operator_generics.is_none_or(|it| it.params.is_empty())
        {
            // Nothing will be replaced, and to parse costs compile time.
            return Type::Verbatim(TokenStream::new());
        }
        parse_quote!(#core::__private::AnyType)
    }

    /// The type with a placeholder for each of the operator's parameters alone.
    pub fn template(&self, ty: &Type) -> Type {
        let mut ty = ty.clone();
        if let Some(generics) = self.operator_generics {
            Substitute { placeholder: &self.any_type(), generics }.visit_type_mut(&mut ty);
        }
        ty
    }

    /// A constant for whether the type is in the graph by itself. Where that cannot be asked, a
    /// type that is not std's is taken to be.
    pub fn is_declared(&self, ty: &Type) -> TokenStream {
        match self.instance(ty) {
            Some(ty) => self.ask(quote!(#ty), quote!(DECLARED)),
            None if last_segment(ty).is_some() && !is_of_std(ty) => quote!(true),
            None => quote!(false),
        }
    }

    /// A constant for the slot of an operand's impls, on the same terms. `None` is slot 0.
    pub fn slot(&self, ty: &Type) -> Option<TokenStream> {
        let is_plainly_foreign = match ty {
            Type::Tuple(tuple) => !tuple.elems.is_empty(),
            Type::Reference(reference) => word(&reference.elem).is_none(),
            _ => matches!(
                ty,
                Type::Array(_) | Type::Slice(_) | Type::FnPtr(_) | Type::TraitObject(_)
            ),
        };
        match self.instance(ty) {
            _ if is_plainly_foreign => None,
            Some(ty) => Some(self.ask(quote!(#ty), quote!(SLOT))),
            None => (last_segment(ty).is_some() && !is_of_std(ty)).then(|| quote!({ 1 })),
        }
    }

    /// A constant for `question` of two types. Where that cannot be asked, it is `false`.
    pub fn compare(&self, a: &Type, other: &Self, b: &Type, question: TokenStream) -> TokenStream {
        match (self.instance(a), other.instance(b)) {
            (Some(a), Some(b)) => {
                let answer = self.ask(quote!(#a, #b), question);
                quote!((#answer))
            }
            _ => quote!(false),
        }
    }

    /// A constant for `question`, of `Probe<arguments>`.
    pub fn ask(&self, arguments: TokenStream, question: TokenStream) -> TokenStream {
        let core = self.core;
        quote!({
            use #core::__private::Otherwise as _;
            #core::__private::Probe::<#arguments>::#question
        })
    }

    fn admits_placeholder(&self, name: &Ident) -> bool {
        let own = self.generics.type_params().filter(|parameter| parameter.ident == *name);
        let mut predicates =
            self.generics.where_clause.iter().flat_map(|clause| &clause.predicates);
        own.flat_map(|parameter| &parameter.bounds).all(is_placeholder_trait)
            && predicates.all(|predicate| match predicate {
                WherePredicate::Type(predicate) if mentions(predicate, name) => {
                    word(&predicate.bounded_ty).is_some()
                        && predicate.bounds.iter().all(is_placeholder_trait)
                }
                _ => true,
            })
    }
}

/// Puts placeholders for these parameters.
struct Substitute<'a> {
    placeholder: &'a Type,
    generics: &'a Generics,
}

impl Substitute<'_> {
    /// A value for the const parameter with this name.
    fn constant(&self, name: Option<&Ident>) -> Option<Expr> {
        let parameter = self.generics.const_params().find(|it| Some(&it.ident) == name)?;
        Some(match word(&parameter.ty) {
            Some(ty) if ty == "bool" => parse_quote!(false),
            Some(ty) if ty == "char" => parse_quote!('a'),
            _ => parse_quote!(1),
        })
    }
}

impl VisitMut for Substitute<'_> {
    fn visit_type_mut(&mut self, ty: &mut Type) {
        let Self { placeholder, generics } = self;
        if generics.type_params().any(|parameter| Some(&parameter.ident) == word(ty)) {
            *ty = placeholder.clone();
        } else {
            visit_mut::visit_type_mut(self, ty);
        }
    }

    fn visit_lifetime_mut(&mut self, lifetime: &mut Lifetime) {
        if self.generics.lifetimes().any(|parameter| parameter.lifetime == *lifetime) {
            *lifetime = super::lifetime("'static");
        }
    }

    fn visit_generic_argument_mut(&mut self, argument: &mut GenericArgument) {
        match argument {
            GenericArgument::Type(ty) => match self.constant(word(ty)) {
                Some(value) => *argument = GenericArgument::Const(value),
                None => self.visit_type_mut(ty),
            },
            _ => visit_mut::visit_generic_argument_mut(self, argument),
        }
    }

    fn visit_expr_mut(&mut self, expression: &mut Expr) {
        match expression {
            Expr::Path(path) => {
                if let Some(value) = self.constant(path.path.get_ident()) {
                    *expression = value;
                }
            }
            _ => visit_mut::visit_expr_mut(self, expression),
        }
    }
}
