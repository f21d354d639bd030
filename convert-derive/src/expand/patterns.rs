//! What the compiler is asked to check about the types that a mapping names.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{quote, quote_spanned};
use syn::spanned::Spanned;
use syn::{Member, Path, Type};

use super::reading::Reader;
use super::{Output, local};
use crate::attr::{FieldPath, Segment, SourcePath};
use crate::model::{Arm, Mapping, Operator};
use crate::types::{self, generated};

/// A pattern without `..`, as if the user wrote it at `span`: the compiler names the fields that a
/// pattern leaves out only then. Its mapped members stand at the derive, where no edit is suggested.
pub fn whole_pattern(
    path: &TokenStream,
    span: Span,
    arm: &Arm,
    prefix: &[Member],
    binding: impl Fn(&Member) -> TokenStream,
) -> TokenStream {
    let respanned = |tokens: TokenStream, span| {
        let mut tokens: Vec<_> = tokens.into_iter().collect();
        tokens.iter_mut().filter(|it| it.to_string() != "$crate").for_each(|it| it.set_span(span));
        TokenStream::from_iter(tokens)
    };
    let path = respanned(path.clone(), span);
    let fields = arm.taken(prefix).into_iter().map(|member| {
        let is_ignored = arm.ignored.iter().any(|it| it.0.split_last() == Some((&member, prefix)));
        let name = if is_ignored {
            quote!(#member)
        } else {
            respanned(quote!(#member), Span::call_site())
        };
        let binding = binding(&member);
        quote!(#name: #binding)
    });
    quote_spanned!(span=> #path { #(#fields),* })
}

/// The segments of a path as the fields that go through it write them, with each `?`.
fn as_written(arm: &Arm, path: &FieldPath) -> Vec<Segment> {
    let through = arm.fields.iter().find(|it| it.source.fields().is_inside(path));
    through.map_or_else(|| SourcePath::from(path).0, |it| it.source.0[..path.0.len()].to_vec())
}

impl Reader<'_> {
    /// In an exhaustive mapping, patterns that refuse a field which nothing takes from a named type.
    pub fn inner_patterns(&self, mapping: &Mapping, arm: &Arm) -> TokenStream {
        let Some(span) = mapping.exhaustive else { return TokenStream::new() };
        let named = mapping.types.iter().filter(|(path, _)| !arm.taken(&path.0).is_empty());
        let check = |(path, constructor): &(FieldPath, Path)| {
            let (private, content, segments) =
                (self.private, local("content", span), as_written(arm, path));
            let mut stretches = segments.split_inclusive(|it| it.option.is_some());
            let first = stretches.next().unwrap_or_default();
            let mut places = vec![(self.place(first, span), first)];
            places.extend(stretches.map(|it| {
                let members = it.iter().map(|it| &it.member);
                (quote!(#content #(.#members)*), it)
            }));
            let pattern = whole_pattern(&quote!(#constructor), span, arm, &path.0, |_| quote!(_));
            let innermost = quote_spanned!(span=> let #pattern = #content;);
            places.iter().rev().fold(innermost, |inner, (place, stretch)| {
                if stretch.last().is_some_and(|it| it.option.is_some()) {
                    quote!(if let #private::Some(#content) = &#place { #inner })
                } else {
                    quote_spanned!(span=> let #pattern = #place;)
                }
            })
        };
        named.map(check).collect()
    }
}

impl Output<'_> {
    /// A warning for each type in `fields(path: Type)` that is not the path's, where no pattern or
    /// struct expression names it. `root` is the variable that the paths start from.
    ///
    /// Each name is looked up among the items of the module, and else is a type declared here.
    pub fn name_warnings(&self, mapping: &Mapping, arm: &Arm, root: &Ident) -> TokenStream {
        let (private, own) = (&self.private, &self.model.ident);
        let warning = |(path, constructor): &(FieldPath, Path)| {
            let name = constructor
                .get_ident()
                .filter(|it| *it != own && !types::mentions(&self.model.own_type, it))?;
            as_written(arm, path).iter().all(|it| it.option.is_none()).then_some(())?;
            let note = format!("`{name}` is not the type of `{}`: correct the name", path.text());
            let method = Ident::new("conversion_mistake", path.span());
            Some(quote!(if false {
                enum #name {}
                enum #own {}
                trait __Passes { fn conversion_mistake(&self) {} }
                trait __Warns { #[deprecated(note = #note)] fn conversion_mistake(&self) {} }
                impl __Passes for #private::PhantomData<#private::True> {}
                impl __Warns for #private::PhantomData<#private::False> {}
                let __convert_real = &raw const #root.#path;
                {
                    use self::*;
                    use #private::IsNamed as _;
                    #private::Naming::of(#name::__convert_name(), __convert_real, #private::PhantomData::<Self>, #own::__convert_name())
                        .verdict()
                        .#method();
                }
            }))
        };
        mapping.types.iter().filter_map(warning).collect()
    }

    /// Declares the alias `name` for the other type of a mapped enum, so that a struct is refused in
    /// words that name the fix. Only a tuple variant can be looked for, and only in a type without
    /// parameters.
    pub fn enum_alias(
        &self,
        operator: &Operator,
        mapping: &Mapping,
        name: &Ident,
    ) -> Option<TokenStream> {
        let (other, span) = (&operator.operand.bare, operator.span);
        let is_definite = matches!(other, Type::Path(_))
            && operator.operand.options == 0
            && types::arguments(other).is_empty();
        let is_from = operator.direction == crate::attr::Direction::From;
        let variant = mapping.arms.iter().find_map(|arm| {
            let (from, to) = arm.variants.as_ref()?;
            let other_path = |it: &crate::model::MappedField| {
                if is_from { it.source.fields() } else { it.target.clone() }
            };
            let is_tuple = arm.fields.iter().any(|it| {
                it.is_read() && matches!(other_path(it).0.first(), Some(Member::Unnamed(_)))
            });
            is_tuple.then(|| types::quiet(if is_from { from } else { to }))
        });
        let (variant, private) = (
            variant.filter(|_| is_definite && mapping.exhaustive.is_none())?,
            self.private.at(generated(span)),
        );
        Some(quote_spanned! {span=>
            type #name = <#private::Flag<{
                <#private::Flag<{
                    trait __Lacks { const #variant: u8 = 0; }
                    impl<T> __Lacks for T {}
                    ::core::mem::size_of_val(&<#other>::#variant) == 0
                }> as #private::IsAnEnum<#other>>::IS
            }> as #private::Checked<#other>>::Type;
        })
    }
}
