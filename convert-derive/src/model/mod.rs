//! A declaration, checked. Once a model has no mistakes, expanding it cannot fail.

mod base;
mod body;
mod field_options;
mod generic;
mod item;
mod mapping;
mod operand;
mod operator;
mod parts;
mod referent;
mod target;
mod unused;
mod validate;
mod variant;

use darling::FromDeriveInput;
use syn::{DeriveInput, Generics, Ident, Path, Type, parse_quote};

use crate::attr::{Attributes, Place, TypeOptions};
use crate::mistakes::Mistakes;
use crate::types::{Prober, quiet};
pub use base::Base;
pub use body::{Body, Function};
pub use item::{Field, Shape};
pub use mapping::{Arm, FieldValue, MappedField, Mapping, Unmatched};
pub use operand::{Operand, OperandKind};
pub use operator::{Operator, Takes};
pub use parts::Parts;
pub use referent::{Referent, Role};
pub use target::Target;

pub struct Model {
    pub ident: Ident,
    /// The span of the name as it was written, which tells whether a macro spells it.
    pub written_at: proc_macro2::Span,
    pub generics: Generics,
    /// The type with its parameters.
    pub own_type: Type,
    /// Where `convert_core` is.
    pub core: Path,
    /// Whether it is an enum whose discriminants are `u128`s.
    pub has_wide_discriminants: bool,
    pub methods: bool,
    /// The type parameters that tell instances apart.
    pub distinct: Vec<Ident>,
    pub base: Option<Base>,
    pub operators: Vec<Operator>,
    /// The operands that need impls of their own.
    pub referents: Vec<Referent>,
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
            written_at: input.ident.span(),
            generics: input.generics.clone(),
            core: options.core.map_or_else(|| parse_quote!(::convert_core), |core| core.value),
            has_wide_discriminants: has_repr(input, "u128"),
            methods: options.no_methods.is_none(),
            distinct: options.distinct.map(|names| names.value).unwrap_or_default(),
            base: None,
            operators: Vec::new(),
            referents: Vec::new(),
        };

        let Ok(item) = item::Item::from_derive_input(input) else {
            mistakes
                .on(&input.ident, "`Convert` cannot be derived for a union: wrap it in a struct");
            return model;
        };
        let (shape, on_variants) = Shape::new(item, &model.own_type, mistakes);
        model.base = Base::new(options.base, &shape, input, &model, mistakes);

        let mut operators = Vec::new();
        for declaration in attributes.operators {
            operators.extend(Operator::on_type(declaration, &shape, &model, mistakes));
        }
        let is_mapped = operators.iter().any(|it| matches!(it.body, Body::Fields(_)));
        for (declaration, index) in on_variants {
            let variant = &shape.variants()[index];
            operators.extend(variant::operators(declaration, variant, is_mapped, &model, mistakes));
        }
        model.operators = operators;
        model.distinguish_own_instances(mistakes);
        validate::all(&mut model, &shape, mistakes);
        model.referents = referent::all(&mut model.operators, &model.core);
        model
    }

    pub fn prober(&self) -> Prober<'_> {
        Prober { core: &self.core, generics: &self.generics, operator_generics: None }
    }

    /// The same, for what may also name an operator's own parameters.
    pub fn prober_with<'a>(&'a self, operator_generics: &'a Generics) -> Prober<'a> {
        Prober { operator_generics: Some(operator_generics), ..self.prober() }
    }

    /// The type that all `chain` operators lead to, if this type sees its foreign operands.
    pub fn link(&self) -> Option<&Operand> {
        let mut operands = self.operators.iter().filter(|it| it.chain).map(|it| &it.operand);
        let first = operands.next()?;
        let is_usable = self.base.is_none()
            && first.kind == OperandKind::Unknown
            && self.generics.params.is_empty();
        (is_usable && operands.all(|it| it.bare == first.bare)).then_some(first)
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

fn has_repr(input: &DeriveInput, word: &str) -> bool {
    let mut representations = input.attrs.iter().filter(|it| it.path().is_ident("repr"));
    representations
        .any(|it| crate::types::mentions(&it.meta, &Ident::new(word, input.ident.span())))
}
