//! A declaration, checked. Once a model has no mistakes, expanding it cannot fail.

mod base;
mod body;
mod item;
mod mapping;
mod operand;
mod operator;
mod validate;

use darling::FromDeriveInput;
use syn::{DeriveInput, Generics, Ident, Path, Type, parse_quote};

use crate::attr::{Attributes, Place, TypeOptions};
use crate::mistakes::Mistakes;
use crate::types::{Prober, quiet};
pub use base::Base;
pub use body::{Body, Parts};
pub use item::{Field, Shape};
pub use mapping::{Arm, FieldValue, MappedField, Mapping};
pub use operand::{Operand, OperandKind};
pub use operator::{Operator, Takes};

pub struct Model {
    pub ident: Ident,
    pub generics: Generics,
    /// The type with its parameters.
    pub own_type: Type,
    /// Where `convert_core` is.
    pub core: Path,
    /// Whether the item is known not to come from a macro.
    pub written_out: bool,
    pub methods: bool,
    /// The type parameters that tell instances apart.
    pub distinct: Vec<Ident>,
    pub base: Option<Base>,
    pub operators: Vec<Operator>,
}

impl Model {
    pub fn new(input: &DeriveInput, mistakes: &mut Mistakes) -> Self {
        let attributes = Attributes::read(&input.attrs, Place::Type, mistakes);
        let options: TypeOptions = attributes.merged(mistakes);
        let ident = quiet(&input.ident);
        let (_, arguments, _) = input.generics.split_for_impl();
        let mut model = Self {
            own_type: parse_quote!(#ident #arguments),
            ident,
            generics: input.generics.clone(),
            core: options.core.map_or_else(|| parse_quote!(::convert_core), |core| core.value),
            written_out: item::is_written_out(input),
            methods: options.no_methods.is_none(),
            distinct: options.distinct.map(|names| names.value).unwrap_or_default(),
            base: None,
            operators: Vec::new(),
        };

        let Ok(item) = item::Item::from_derive_input(input) else {
            mistakes
                .on(&input.ident, "`Convert` cannot be derived for a union: wrap it in a struct");
            return model;
        };
        let (shape, on_variants) = Shape::new(item, &model.own_type, mistakes);
        model.base = Base::new(options.base, &shape, input, &model, mistakes);

        let on_type = attributes.operators.into_iter().map(|declaration| (declaration, None));
        model.operators = on_type
            .chain(on_variants.into_iter().map(|(declaration, index)| (declaration, Some(index))))
            .filter_map(|(declaration, variant)| {
                let variant = variant.and_then(|index| shape.variants().get(index));
                Operator::new(declaration, variant, &shape, &model, mistakes)
            })
            .collect();
        model.distinguish_own_instances(mistakes);
        validate::all(&mut model, &shape, mistakes);
        model
    }

    pub fn prober(&self) -> Prober<'_> {
        Prober { core: &self.core, generics: &self.generics }
    }

    /// An operator between two instances of this type makes the parameters they differ in distinct.
    fn distinguish_own_instances(&mut self, mistakes: &mut Mistakes) {
        let own = crate::types::arguments(&self.own_type);
        for operator in &self.operators {
            let operand = &operator.operand.bare;
            if !operand::is_own_instance(operand, &self.ident) {
                continue;
            }
            let other = crate::types::arguments(operand);
            for (index, parameter) in self.generics.params.iter().enumerate() {
                match parameter {
                    _ if own.get(index) == other.get(index) => {}
                    syn::GenericParam::Type(parameter)
                        if !self.distinct.contains(&parameter.ident) =>
                    {
                        self.distinct.push(parameter.ident.clone());
                    }
                    syn::GenericParam::Const(parameter) => mistakes.on(
                        &operator.tokens,
                        format!(
                            "instances that differ in the const parameter `{}` cannot be told \
                             apart: write a function for this conversion",
                            parameter.ident
                        ),
                    ),
                    _ => {}
                }
            }
        }
    }
}
