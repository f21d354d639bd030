//! The columns of the [table](super::table) of options, and the checks that follow from them.

use proc_macro2::Span;
use syn::Ident;
use syn::parse::ParseStream;

use super::table::RULES;
use super::{Direction, Head};
use crate::mistakes::Mistakes;

#[derive(Clone, Copy, PartialEq)]
pub enum Place {
    Type,
    Operator,
    Variant,
    Field,
}

/// What an operator can want of a field or a variant.
#[derive(Clone, Copy, PartialEq)]
pub enum Use {
    Mapping,
    Patch,
    /// A default body fills the field in, or ignores it.
    Filling,
    /// It is the one field of a default body.
    Wrapping,
    Names,
    /// The operator is from or to a discriminant.
    Codes,
}

/// Options of which only one may be given.
pub struct Group {
    pub claim: &'static str,
    /// Those that a message lists, if the two that clash are among them.
    pub usual: &'static [&'static str],
}

/// Some options, and the message about them.
type Relation = Option<(&'static [&'static str], &'static str)>;

/// One row. Each column that holds a text is a restriction, with the message for a breach.
pub struct Rule {
    pub name: &'static str,
    pub place: Place,
    /// The uses that it changes. With none, it is about its place as such.
    pub serves: &'static [Use],
    pub group: Option<&'static Group>,
    /// It goes with one of these.
    pub needs: Relation,
    pub excludes: Relation,
    /// It is for a `from` operator.
    pub from: Option<&'static str>,
    /// It is for an explicit operator.
    pub explicit: Option<&'static str>,
}

impl Rule {
    pub const fn free(name: &'static str, place: Place) -> Self {
        Self {
            name,
            place,
            serves: &[],
            group: None,
            needs: None,
            excludes: None,
            from: None,
            explicit: None,
        }
    }
}

/// An option's value, and the span of its key.
#[derive(Clone)]
pub struct Keyed<T> {
    pub span: Span,
    pub value: T,
}

/// The span of an option's key, if it is there.
pub fn span_of<T>(option: &Option<Keyed<T>>) -> Option<Span> {
    option.as_ref().map(|option| option.span)
}

/// The options of one place.
pub trait Options: Clone + Default {
    const RULES: &'static [Rule];

    /// Reads what follows `key`, which is one of these options.
    fn read(&mut self, key: &Ident, input: ParseStream) -> syn::Result<()>;
    /// Those that are given, in the order of the table.
    fn given(&self) -> Vec<(&'static Rule, Span)>;
    /// Takes each option of `other` that is not given here and is `wanted`.
    fn add(&mut self, other: &Self, wanted: impl Fn(&Rule) -> bool);

    fn has(key: &Ident) -> bool {
        Self::RULES.iter().any(|rule| key == rule.name)
    }

    fn only(&self, wanted: impl Fn(&Rule) -> bool) -> Self {
        let mut kept = Self::default();
        kept.add(self, wanted);
        kept
    }

    /// The one that is given of the options that exclude each other.
    fn choice(&self) -> Option<(&'static Rule, Span)> {
        self.given().into_iter().find(|(rule, _)| rule.group.is_some())
    }

    /// Reports the options that conflict, or that the others would leave without effect.
    fn check(&self, mistakes: &mut Mistakes) {
        let given = self.given();
        let has_any = |names: &[&str]| given.iter().any(|(rule, _)| names.contains(&rule.name));
        let mut grouped =
            given.iter().filter_map(|(rule, span)| Some((rule.name, rule.group?, span)));
        if let (Some((first, ..)), Some((second, group, span))) = (grouped.next(), grouped.next()) {
            return mistakes.at(*span, group.clash([first, second]));
        }
        for (rule, span) in &given {
            let unmet = rule.needs.filter(|(names, _)| !has_any(names));
            if let Some((_, problem)) = unmet.or(rule.excludes.filter(|(names, _)| has_any(names)))
            {
                mistakes.at(*span, problem);
            }
        }
    }

    /// Reports the options that are not for this kind of operator.
    fn check_kind(&self, head: &Head, mistakes: &mut Mistakes) {
        for (rule, span) in self.given() {
            let from = rule.from.filter(|_| head.direction == Direction::To);
            from.or(rule.explicit.filter(|_| head.implicit))
                .inspect(|problem| mistakes.at(span, problem));
        }
    }
}

impl Group {
    pub fn clash(&self, pair: [&str; 2]) -> String {
        let names = if pair.iter().all(|it| self.usual.contains(it)) { self.usual } else { &pair };
        let (others, last) = names.split_at(names.len() - 1);
        format!("{}: keep one of `{}` and `{}`", self.claim, others.join("`, `"), last[0])
    }
}

/// Defines the struct of each place from its rows. A row is a key, its value, and the columns of
/// its [`Rule`].
macro_rules! options {
    (@name $field:ident) => { stringify!($field) };
    (@name $field:ident $key:literal) => { $key };
    ($($name:ident on $place:ident {
        $($field:ident $(as $key:literal)?: $value:ty { $($column:ident: $cell:expr),* })*
    })*) => {$(
        #[derive(Clone, Default)]
        pub struct $name {
            $(pub $field: Option<Keyed<$value>>,)*
        }

        impl Options for $name {
            const RULES: &'static [Rule] = &[$(
                Rule { $($column: $cell,)* ..Rule::free(options!(@name $field $($key)?), Place::$place) },
            )*];

            fn read(&mut self, key: &Ident, input: syn::parse::ParseStream) -> syn::Result<()> {
                match key.to_string().as_str() {
                    $(options!(@name $field $($key)?) => super::values::read(&mut self.$field, key, input),)*
                    _ => Ok(()),
                }
            }

            fn given(&self) -> Vec<(&'static Rule, proc_macro2::Span)> {
                let spans = [$(super::span_of(&self.$field)),*];
                Self::RULES.iter().zip(spans).filter_map(|(rule, span)| Some((rule, span?))).collect()
            }

            fn add(&mut self, other: &Self, wanted: impl Fn(&Rule) -> bool) {
                let mut rules = Self::RULES.iter();
                $(if rules.next().is_some_and(&wanted) && self.$field.is_none() {
                    self.$field.clone_from(&other.$field);
                })*
            }
        }
    )*};
}
pub(super) use options;

impl Place {
    /// Reports an option that does not belong here: where it does, or how it may be spelt.
    pub fn refuse(self, key: &Ident, mistakes: &mut Mistakes) {
        let rules = || RULES.into_iter().flatten();
        let owns = |place| rules().any(|rule| rule.place == place && key == rule.name);
        let homes =
            [(Self::Type, "the type"), (Self::Variant, "a variant"), (Self::Field, "a field")];
        let homes: Vec<_> = homes.into_iter().filter(|it| owns(it.0)).map(|it| it.1).collect();
        let problem = if key == "from" || key == "to" {
            format!("say which kind of operator this is: `implicit {key}` or `explicit {key}`")
        } else if owns(Self::Operator) {
            format!(
                "`{key}` is an operator's option: put it after `implicit from = ..` or the like, in \
                 the same attribute"
            )
        } else if key == "patch" && self != Self::Variant {
            "`patch` goes inside `fields`: write `fields(patch)`".into()
        } else if self == Self::Variant && key.to_string().starts_with(char::is_uppercase) {
            format!(
                "`{key}` is no option: to take several variants, write `rename = First | {key}`"
            )
        } else if !homes.is_empty() {
            format!("`{key}` does not belong here: put it on {}", homes.join(" or "))
        } else {
            let fits = |place| place == self || place == Self::Operator && self != Self::Field;
            let known: Vec<_> =
                rules().filter(|rule| fits(rule.place)).map(|rule| rule.name).collect();
            let error = darling::Error::unknown_field_with_alts(&key.to_string(), &known);
            error.to_string().replace("Unknown field:", "unknown option")
        };
        mistakes.on(key, problem);
    }
}
