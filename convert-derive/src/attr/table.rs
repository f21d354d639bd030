//! The table of options: where each may stand, what it takes, what it serves and what it excludes.
//!
//! [`rule`](super::rule) enforces the columns. An option that no operator of the type is served by is
//! reported in `model::unused`.

use syn::{Expr, GenericParam, Ident, Path, Type, TypePath, WherePredicate};

use super::fields::FieldsOptions;
use super::path::SourcePath;
use super::rule::Use::{Codes, Filling, Mapping, Names, Patch, Wrapping};
use super::rule::{Group, Keyed, Options, Place, Rule, options};
use super::style::Style;
use super::values::{Alternatives, By, Word};

const BODY: Option<&Group> = Some(&Group {
    claim: "an operator has one body",
    usual: &["with", "try_with", "via", "via_std", "fields"],
});

const VALUE: Option<&Group> = Some(&Group {
    claim: "a field gets its value in one way",
    usual: &["default", "compute", "with", "try_with"],
});

const CANNOT_FAIL: &str =
    "an implicit conversion cannot fail: make the operator `explicit`, or use `with`";

/// The options by which a field has no counterpart in the other type.
const OWN_VALUE: &[&str] = &["default", "compute", "try_compute"];

options! {
    TypeOptions on Type {
        base: TypePath {}
        core as "crate": Path {}
        no_methods: Word {}
        distinct: Vec<Ident> {}
    }

    OperatorOptions on Operator {
        with: Expr { group: BODY }
        try_with: Expr { group: BODY, explicit: Some(CANNOT_FAIL) }
        via: Vec<Type> { group: BODY }
        via_std: Vec<Type> { group: BODY }
        fields: FieldsOptions { group: BODY }
        via_text: Word { group: BODY }
        names: Style { group: BODY }
        at: SourcePath {
            group: BODY,
            from: Some("`at` reads a part of the operand, which a `to` operator would have to build: write `with = ..`")
        }
        check: Expr {
            needs: Some((&["fields"], "`check` runs after a mapping: add `fields`, or check inside `try_with`")),
            explicit: Some("a `check` can fail: make the operator `explicit`")
        }
        error: Type {}
        map_err: Expr {
            needs: Some((&["error"], "`map_err` makes the error of a `TryFrom` impl: write `std, error = Type, map_err = ..`")),
            excludes: Some((&["try_with"], "the `TryFrom` impl of `try_with` has that function's own error: map it there, and remove `map_err`")),
            explicit: Some("an implicit operator gives `From`, which has no error: make it `explicit`, or remove `map_err`")
        }
        by: By {}
        std: Option<Vec<Type>> {
            excludes: Some((&["private"], "a `private` operator cannot be `std`: anyone could call its `From` impl"))
        }
        private: Word {}
        foreign: Word {}
        generic: Vec<GenericParam> {}
        bounds as "where": Vec<WherePredicate> {}
        chain: Word {}
    }

    VariantOptions on Variant {
        rename: Alternatives<SourcePath> { serves: &[Mapping] }
        skip: Word { serves: &[Mapping] }
        other: Word {
            serves: &[Mapping, Names, Codes],
            from: Some("`other` is for a `from` operator with `fields`, with `names` or from an integer: declare one, or remove this")
        }
        name: Alternatives<syn::LitStr> { serves: &[Names] }
    }

    FieldOptions on Field {
        base: Word {}
        from: Type {}
        to: Type {}
        with: Expr { serves: &[Mapping, Patch, Wrapping], group: VALUE }
        try_with: Expr { serves: &[Mapping, Patch, Wrapping], group: VALUE, explicit: Some(CANNOT_FAIL) }
        via: Vec<Type> { serves: &[Mapping, Patch, Wrapping], group: VALUE }
        via_std: Option<Vec<Type>> { serves: &[Mapping, Patch, Wrapping], group: VALUE }
        via_text: Word { serves: &[Mapping, Patch, Wrapping], group: VALUE }
        collect: Word { serves: &[Mapping, Patch, Wrapping], group: VALUE }
        patch: Word { serves: &[Patch], group: VALUE }
        rename: SourcePath {
            serves: &[Mapping, Patch],
            excludes: Some((OWN_VALUE, "a field with `default` or `compute` has no counterpart to `rename`: remove one, or say which operator each is for, as in `#[conversion(from = Type, rename = ..)]`"))
        }
        compute: Expr {
            serves: &[Mapping, Patch],
            group: VALUE,
            from: Some("`compute` is for a `from` mapping: to leave a field out of a `to` mapping, write `default`")
        }
        try_compute: Expr {
            serves: &[Mapping, Patch],
            group: VALUE,
            from: Some("`try_compute` is for a `from` mapping: to leave a field out of a `to` mapping, write `default`"),
            explicit: Some("an implicit conversion cannot fail: make the operator `explicit`, or use `compute`")
        }
        default: Option<Expr> { serves: &[Mapping, Patch, Filling], group: VALUE }
        or: Option<Expr> {
            serves: &[Mapping, Patch],
            from: Some("`or` is for a `from` mapping, and a `to` mapping ignores it: remove it"),
            excludes: Some((&["default", "compute", "try_compute", "patch"], "`or` stands in for a `None` that is read from the source, and this field takes none: remove one"))
        }
        error: Type {
            serves: &[Mapping, Patch, Wrapping],
            needs: Some((&["try_with", "try_compute"], "`error` goes with `try_with`: add that, or remove this"))
        }
        each: Word {
            serves: &[Mapping, Patch, Wrapping],
            needs: Some((&["with", "try_with", "via", "via_std", "via_text", "collect"], "`each` goes beside `with` or `try_with`: add one, or remove `each`, since items convert by themselves")),
            excludes: Some((&["collect"], "`collect` converts each item by itself: remove `each`"))
        }
    }
}

/// The rules of all places.
pub const RULES: [&[Rule]; 4] =
    [TypeOptions::RULES, OperatorOptions::RULES, VariantOptions::RULES, FieldOptions::RULES];
