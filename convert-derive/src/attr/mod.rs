//! From the tokens of `#[conversion(..)]` to options.

mod fields;
mod options;
mod place;
mod syntax;

use darling::FromMeta;
use darling::ast::NestedMeta;
use syn::Attribute;

use crate::mistakes::Mistakes;
pub use fields::{FieldPath, FieldsOptions};
pub use options::{By, FieldOptions, Keyed, OperatorOptions, TypeOptions, VariantOptions, span_of};
pub use place::Place;
use syntax::Entry;
pub use syntax::{Direction, Head};

/// An operator as it was written.
pub struct Declaration {
    pub head: Head,
    /// `None` where a mistake in them has been reported.
    pub options: Option<OperatorOptions>,
}

/// What the attributes on one type, variant or field hold.
pub struct Attributes {
    pub operators: Vec<Declaration>,
    /// For each attribute, the options that belong to the place itself.
    pub own: Vec<Vec<NestedMeta>>,
}

impl Attributes {
    pub fn read(attributes: &[Attribute], place: Place, mistakes: &mut Mistakes) -> Self {
        let mut result = Self { operators: Vec::new(), own: Vec::new() };
        for attribute in attributes.iter().filter(|it| it.path().is_ident("conversion")) {
            result.add(syntax::entries(attribute, mistakes), place, mistakes);
        }
        result
    }

    /// The place's own options, from all of its attributes together.
    pub fn merged<Options: FromMeta + Default>(&self, mistakes: &mut Mistakes) -> Options {
        mistakes.handle(Options::from_list(&self.own.concat())).unwrap_or_default()
    }

    fn add(&mut self, entries: Vec<Entry>, place: Place, mistakes: &mut Mistakes) {
        let mut own = Vec::new();
        // Each operator with its options, and whether all of them could be read.
        let mut operators: Vec<(Option<Head>, Vec<NestedMeta>, bool)> = Vec::new();
        for entry in entries {
            match (entry, operators.last_mut()) {
                (Entry::Operator(head), _) => operators.push((head, Vec::new(), true)),
                (Entry::Option(key, meta), _) if place.owns(&key) => own.extend(meta),
                (Entry::Option(key, meta), Some((_, options, whole)))
                    if place::of_operator(&key) =>
                {
                    *whole &= meta.is_some();
                    options.extend(meta);
                }
                (Entry::Option(key, _), operator) => {
                    place.refuse(&key, mistakes);
                    operator.into_iter().for_each(|(.., whole)| *whole = false);
                }
                (Entry::Unreadable, operator) => {
                    operator.into_iter().for_each(|(.., whole)| *whole = false);
                }
            }
        }
        for (head, options, whole) in operators {
            let options = mistakes.handle(OperatorOptions::from_list(&options)).filter(|_| whole);
            self.operators.extend(head.map(|head| Declaration { head, options }));
        }
        self.own.push(own);
    }
}
