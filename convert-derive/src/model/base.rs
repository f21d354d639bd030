//! A type's base.

use syn::spanned::Spanned;
use syn::{DeriveInput, Ident, Type, TypePath};

use super::operand::is_own_instance;
use super::{Field, Model, Shape};
use crate::attr::Keyed;
use crate::mistakes::Mistakes;
use crate::types::{self, generated, normalised, quiet};

pub enum Base {
    Field { field: Field, packed: bool },
    Variant { of: Type, variant: Ident },
}

impl Base {
    pub fn new(
        on_type: Option<Keyed<TypePath>>,
        shape: &Shape,
        input: &DeriveInput,
        model: &Model,
        mistakes: &mut Mistakes,
    ) -> Option<Self> {
        let mut base = on_type.and_then(|path| Self::variant(path.value, model, mistakes));
        for field in shape.all_fields() {
            for marker in field.options.iter().filter_map(|options| options.base.as_ref()) {
                if matches!(shape, Shape::Enum(_)) {
                    mistakes.at(
                        marker.span,
                        "only a struct's field can be a base: to make this enum the base of the \
                         payload, put `#[conversion(base = Enum::Variant)]` on the payload's type",
                    );
                } else if base.is_some() {
                    mistakes.at(
                        marker.span,
                        "a type has at most one base: use a `to` operator for this field",
                    );
                } else {
                    base = Some(Self::Field {
                        field: field.clone(),
                        packed: super::has_repr(input, "packed"),
                    });
                }
            }
        }
        let base = base?;
        let problem = if is_own_instance(base.ty(), &model.ident) {
            "a type cannot be its own base".into()
        } else if types::is_primitive(base.ty()) {
            format!(
                "a base must derive `Convert`: use `implicit to = {}` instead",
                types::text(base.ty())
            )
        } else {
            return Some(base);
        };
        mistakes.at(base.span(), problem);
        None
    }

    fn variant(mut path: TypePath, model: &Model, mistakes: &mut Mistakes) -> Option<Self> {
        let mut segments: Vec<_> = path.path.segments.iter().cloned().collect();
        let Some(last) = segments.pop().filter(|_| !segments.is_empty() && path.qself.is_none())
        else {
            mistakes.on(
                path,
                "name the variant that holds this type, as in `base = Shape::Circle`; or mark a \
                 field with `#[conversion(base)]`",
            );
            return None;
        };
        // `Enum::Variant::<T>` means `Enum<T>::Variant`.
        if let Some(name) = segments.last_mut().filter(|name| name.arguments.is_none()) {
            name.arguments = last.arguments;
        }
        path.path.segments = segments.into_iter().collect();
        Some(Self::Variant {
            of: normalised(&Type::Path(path), &model.own_type),
            variant: quiet(&last.ident),
        })
    }

    pub fn ty(&self) -> &Type {
        match self {
            Self::Field { field, .. } => &field.ty,
            Self::Variant { of, .. } => of,
        }
    }

    pub fn span(&self) -> proc_macro2::Span {
        generated(self.ty().span())
    }
}
