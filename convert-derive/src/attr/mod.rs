//! From the tokens of `#[conversion(..)]` to options.

mod fields;
mod path;
mod preface;
mod rule;
mod style;
mod syntax;
mod table;
mod values;

use syn::ext::IdentExt;
use syn::parse::ParseStream;
use syn::{Attribute, Ident, Meta, Token};

use crate::mistakes::Mistakes;

pub use fields::FieldsOptions;
pub use path::{FieldPath, Segment, SourcePath};
pub use preface::Preface;
pub use rule::{Keyed, Options, Place, Rule, Use, span_of};
pub use style::Style;
pub use syntax::{Direction, Head};
pub use table::{FieldOptions, OperatorOptions, TypeOptions, VariantOptions};
pub use values::By;

use syntax::{recover, whole};

/// An operator as it was written.
pub struct Declaration {
    pub head: Head,
    /// `None` where a mistake in them has been reported.
    pub options: Option<OperatorOptions>,
}

/// What the attributes on one type, variant or field hold.
pub struct Attributes<Own> {
    pub operators: Vec<Declaration>,
    /// For each attribute, the options that belong to the place itself.
    pub own: Vec<Own>,
}

/// An operator that is being read. Its head is `None` where that was mistaken.
struct Unfinished {
    head: Option<Head>,
    options: OperatorOptions,
    is_sound: bool,
}

impl<Own: Options> Attributes<Own> {
    pub fn read(attributes: &[Attribute], mistakes: &mut Mistakes) -> Self {
        let mut result = Self { operators: Vec::new(), own: Vec::new() };
        for attribute in attributes.iter().filter(|it| it.path().is_ident("conversion")) {
            let Meta::List(list) = &attribute.meta else {
                mistakes
                    .on(attribute, "expected a list, as in `#[conversion(implicit from = f64)]`");
                continue;
            };
            if let Err(error) =
                list.parse_args_with(|input: ParseStream| result.add(input, mistakes))
            {
                mistakes.push(error);
            }
        }
        result
    }

    /// The place's own options, from all of its attributes together.
    pub fn merged(&self, mistakes: &mut Mistakes) -> Own {
        let mut merged = Own::default();
        for options in &self.own {
            for (rule, span) in options.given() {
                if merged.given().iter().any(|(earlier, _)| earlier.name == rule.name) {
                    mistakes.at(span, format!("repeated option `{}`", rule.name));
                }
            }
            merged.add(options, |_| true);
        }
        merged
    }

    fn add(&mut self, input: ParseStream, mistakes: &mut Mistakes) -> syn::Result<()> {
        let (mut own, mut operators) = (Own::default(), Vec::new());
        while !input.is_empty() {
            let is_read = entry(input, &mut own, &mut operators, mistakes);
            operators.last_mut().into_iter().for_each(|operator| operator.is_sound &= is_read);
            input.parse::<Option<Token![,]>>()?;
        }
        for Unfinished { head, options, is_sound } in operators {
            let Some(head) = head else { continue };
            let before = mistakes.count();
            if is_sound {
                options.check(mistakes);
                options.check_kind(&head, mistakes);
            }
            let options = (is_sound && mistakes.count() == before).then_some(options);
            self.operators.push(Declaration { head, options });
        }
        self.own.push(own);
        Ok(())
    }
}

/// Reads one comma-separated item. It is `false` if that may have been an operator's option, and is mistaken.
fn entry<Own: Options>(
    input: ParseStream,
    own: &mut Own,
    operators: &mut Vec<Unfinished>,
    mistakes: &mut Mistakes,
) -> bool {
    let Some(attributes) = recover(input, input.call(Attribute::parse_outer), mistakes) else {
        return false;
    };
    let key = input.call(Ident::parse_any).ok();
    if let Some(kind) = key.as_ref().filter(|key| syntax::starts_operator(key, input)) {
        let preface = Preface::new(attributes, mistakes);
        let head =
            recover(input, whole(input, |input| Head::parse(kind, preface, input)), mistakes);
        operators.push(Unfinished { head, options: OperatorOptions::default(), is_sound: true });
        return true;
    }
    if let Some(attribute) = attributes.first() {
        mistakes.on(
            attribute,
            "this goes before an operator: move it to before `implicit` or `explicit`",
        );
    }
    match (&key, operators.last_mut()) {
        (Some(key), _) if Own::has(key) => {
            recover(input, own.read(key, input), mistakes);
            return true;
        }
        (Some(key), Some(operator)) if OperatorOptions::has(key) => {
            return recover(input, operator.options.read(key, input), mistakes).is_some();
        }
        (Some(key), _) => Own::RULES[0].place.refuse(key, mistakes),
        (None, _) if input.is_empty() => {}
        (None, _) => mistakes
            .push(input.error("expected an operator such as `implicit from = f64`, or an option")),
    }
    syntax::skip(input);
    false
}
