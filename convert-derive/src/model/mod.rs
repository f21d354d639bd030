//! A declaration, checked. Once a model has no mistakes, expanding it cannot fail.

mod base;
mod body;
mod codes;
mod counterparts;
mod exhaustive;
mod field_options;
mod generic;
mod item;
mod mapped_field;
mod mapping;
mod operand;
mod operator;
mod parts;
mod promise;
mod referent;
mod target;
mod unused;
mod validate;
mod variant;
mod words;

use darling::FromDeriveInput;
use syn::{DeriveInput, Generics, Ident, Path, Type, parse_quote};

use crate::attr::{Attributes, Direction, Options, TypeOptions};
use crate::mistakes::Mistakes;
use crate::types::{INTEGERS, Prober, quiet};
pub use base::Base;
pub use body::{Body, Function};
pub use codes::{Codes, Names, Other};
pub use item::{Field, Shape};
pub use mapped_field::{FieldValue, MappedField};
pub use mapping::{Arm, Mapping, Unmatched};
pub use operand::{Operand, OperandKind};
pub use operator::{Operator, Takes};
pub use parts::Parts;
pub use promise::{Bound, Promise};
pub use referent::{Referent, Role};
pub use target::{Target, in_order};

pub struct Model {
    pub ident: Ident,
    /// The span of the name as it was written, which tells whether a macro spells it.
    pub written_at: proc_macro2::Span,
    pub generics: Generics,
    /// The type with its parameters.
    pub own_type: Type,
    /// Where `convert_core` is.
    pub core: Path,
    /// The integer type in its `repr`.
    pub repr: Option<Ident>,
    /// The directions in which it has a `fields` operator.
    mapped: Vec<Direction>,
    /// It has a `from` mapping that is no patch.
    is_built_by_a_mapping: bool,
    /// It has a `from` operator that may be by names or by discriminants.
    reads_names_or_codes: bool,
    pub methods: bool,
    /// The type parameters that tell instances apart.
    pub distinct: Vec<Ident>,
    pub base: Option<Base>,
    pub operators: Vec<Operator>,
    /// Its declarations with `fields(patch)`, which are no part of the graph.
    pub patches: Vec<Operator>,
    /// The operands that need impls of their own.
    pub referents: Vec<Referent>,
}

impl Model {
    pub fn new(input: &DeriveInput, mistakes: &mut Mistakes) -> Self {
        let attributes = Attributes::<TypeOptions>::read(&input.attrs, mistakes);
        let options = attributes.merged(mistakes);
        let declared = || {
            attributes
                .operators
                .iter()
                .filter_map(|it| Some((it.head.direction, it.options.as_ref()?)))
        };
        let ident = quiet(&input.ident);
        let (_, arguments, _) = input.generics.split_for_impl();
        let mut model = Self {
            own_type: parse_quote!(#ident #arguments),
            ident,
            written_at: input.ident.span(),
            generics: input.generics.clone(),
            core: options.core.map_or_else(|| parse_quote!(::convert_core), |core| core.value),
            repr: INTEGERS
                .iter()
                .find(|it| has_repr(input, it))
                .map(|it| Ident::new(it, proc_macro2::Span::call_site())),
            mapped: declared().filter(|it| it.1.fields.is_some()).map(|it| it.0).collect(),
            is_built_by_a_mapping: declared().any(|(direction, it)| {
                direction == Direction::From
                    && it.fields.as_ref().is_some_and(|it| it.value.patch.is_none())
            }),
            reads_names_or_codes: declared().any(|(direction, it)| {
                direction == Direction::From && (it.names.is_some() || it.choice().is_none())
            }),
            patches: Vec::new(),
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

        for (declaration, index) in on_variants {
            let variant = &shape.variants()[index];
            operators.extend(variant::operators(declaration, variant, &model, mistakes));
        }
        model.operators = operators;
        model.distinguish_own_instances(mistakes);
        validate::all(&mut model, &shape, mistakes);
        model.referents = referent::all(&mut model.operators, &model.core);
        model
    }

    pub fn is_mapped(&self) -> bool {
        !self.mapped.is_empty()
    }

    pub fn maps(&self, direction: Direction) -> bool {
        self.mapped.contains(&direction)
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
        for operator in self.operators.iter().filter(|it| !it.body.is_patch()) {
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
