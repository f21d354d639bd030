//! The shape of the annotated item, and the attributes on its parts.

use darling::ast::{Data, Fields};
use darling::{FromDeriveInput, FromField, FromVariant};
use proc_macro2::Span;
use syn::spanned::Spanned;
use syn::{Attribute, Expr, Ident, Index, Member, Type};

use crate::attr::{Attributes, Declaration, FieldOptions, VariantOptions};
use crate::mistakes::Mistakes;
use crate::types::{generated, normalised, quiet};

#[derive(FromDeriveInput)]
pub struct Item {
    data: Data<ItemVariant, ItemField>,
}

#[derive(FromVariant)]
#[darling(forward_attrs(conversion))]
struct ItemVariant {
    ident: Ident,
    fields: Fields<ItemField>,
    discriminant: Option<Expr>,
    attrs: Vec<Attribute>,
}

#[derive(FromField)]
#[darling(forward_attrs(conversion))]
struct ItemField {
    ident: Option<Ident>,
    ty: Type,
    attrs: Vec<Attribute>,
}

pub enum Shape {
    Struct(Vec<Field>),
    Enum(Vec<Variant>),
}

pub struct Variant {
    pub ident: Ident,
    pub fields: Vec<Field>,
    pub is_unit: bool,
    pub discriminant: Option<Expr>,
    pub options: VariantOptions,
}

#[derive(Clone)]
pub struct Field {
    pub member: Member,
    pub ty: Type,
    /// Where generated code reports what is wrong with this field.
    pub span: Span,
    /// One for each attribute.
    pub options: std::rc::Rc<[FieldOptions]>,
}

impl Shape {
    /// Also gives the operators that are declared on variants, each with its variant's index.
    pub fn new(
        item: Item,
        own_type: &Type,
        mistakes: &mut Mistakes,
    ) -> (Self, Vec<(Declaration, usize)>) {
        let mut operators = Vec::new();
        let shape = match item.data {
            Data::Struct(list) => Self::Struct(fields(list, own_type, mistakes)),
            Data::Enum(list) => {
                let variants = list.into_iter().enumerate().map(|(index, variant)| {
                    let attributes = Attributes::<VariantOptions>::read(&variant.attrs, mistakes);
                    let options = attributes.merged(mistakes);
                    operators.extend(attributes.operators.into_iter().map(|it| (it, index)));
                    let is_unit = variant.fields.is_unit();
                    let fields = fields(variant.fields, own_type, mistakes);
                    Variant {
                        ident: quiet(&variant.ident),
                        fields,
                        is_unit,
                        discriminant: variant.discriminant,
                        options,
                    }
                });
                Self::Enum(variants.collect())
            }
        };
        (shape, operators)
    }

    pub fn variants(&self) -> &[Variant] {
        match self {
            Self::Struct(_) => &[],
            Self::Enum(variants) => variants,
        }
    }

    /// The fields of the struct, or of all variants.
    pub fn all_fields(&self) -> Vec<&Field> {
        match self {
            Self::Struct(fields) => fields.iter().collect(),
            Self::Enum(variants) => variants.iter().flat_map(|variant| &variant.fields).collect(),
        }
    }
}

fn fields(list: Fields<ItemField>, own_type: &Type, mistakes: &mut Mistakes) -> Vec<Field> {
    let field = |(index, field): (u32, ItemField)| {
        let attributes = Attributes::<FieldOptions>::read(&field.attrs, mistakes);
        for operator in &attributes.operators {
            mistakes.on(
                &operator.head.tokens,
                "an operator is declared on the type or on a variant, not on a field",
            );
        }

        let span = generated(field.ident.as_ref().map_or_else(|| field.ty.span(), Ident::span));
        Field {
            member: field
                .ident
                .map_or(Member::Unnamed(Index { index, span }), |it| quiet(&it).into()),
            ty: normalised(&field.ty, own_type),
            span,
            options: attributes.own.into(),
        }
    };
    (0..).zip(list).map(field).collect()
}
