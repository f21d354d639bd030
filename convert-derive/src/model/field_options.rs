//! The options of one field, for one operator.
//!
//! A field's attributes are of two scopes: those that name the operator, and those that name none.
//! Within a scope they add up, and may not conflict. The narrower scope wins.

use super::{Field, Model, Operator};
use crate::attr::{Direction, FieldOptions, Options, Rule, Use};
use crate::mistakes::Mistakes;
use crate::types::normalised;

/// Where two attributes give these twice, the first counts, and the second gets only a warning.
const TOLERATED: [&str; 5] = ["default", "with", "try_with", "error", "rename"];

/// The options that serve one of these uses. With no operator, only the attributes that name none count.
pub fn chosen(
    field: &Field,
    uses: &[Use],
    operator: Option<&Operator>,
    model: &Model,
    mistakes: &mut Mistakes,
) -> FieldOptions {
    let serves = |rule: &Rule| rule.serves.iter().any(|it| uses.contains(it));
    let names_it = |it: &&FieldOptions| operator.is_some_and(|operator| it.names(operator, model));
    let mut narrow =
        of_scope(field.options.iter().filter(names_it).map(|it| it.only(serves)), mistakes);
    let mut wide = of_scope(
        field.options.iter().filter(|it| it.is_unscoped()).map(|it| it.only(serves)),
        mistakes,
    );
    // Beside a mapping, a function that names no operator is the mapping's.
    if uses.contains(&Use::Wrapping) && model.is_mapped() && wide.function().is_some() {
        wide = FieldOptions::default();
    }
    // So is such an `or`, or else a patch would overwrite what it should leave alone.
    if uses.contains(&Use::Patch) && model.is_built_by_a_mapping || !narrow.has_counterpart() {
        wide.or = None;
    }
    // A narrow option that reads the source says that this operator has a counterpart after all.
    let reads = narrow.rename.is_some() || narrow.or.is_some();
    let keeps_the_value = narrow.choice().is_none() && (!reads || wide.has_counterpart());
    narrow.add(&wide, |rule| keeps_the_value || ["rename", "or"].contains(&rule.name));
    narrow
}

fn of_scope(
    attributes: impl Iterator<Item = FieldOptions>,
    mistakes: &mut Mistakes,
) -> FieldOptions {
    let mut merged = FieldOptions::default();
    for options in attributes {
        let clashes = merged.choice().is_some() && options.choice().is_some();
        let is_dropped = |rule: &Rule| clashes && (rule.group.is_some() || rule.name == "error");
        for (rule, span) in options.given() {
            let (earlier, problem) = match (merged.choice(), rule.group) {
                (Some((first, _)), Some(group)) => {
                    (first.name, group.clash([first.name, rule.name]))
                }
                _ if is_dropped(rule) || merged.given().iter().all(|it| it.0.name != rule.name) => {
                    continue;
                }
                _ => (rule.name, format!("repeated option `{}`", rule.name)),
            };
            if TOLERATED.contains(&earlier) && TOLERATED.contains(&rule.name) {
                mistakes.warn(span, format!("{problem}; this one does nothing"));
            } else {
                mistakes.at(span, problem);
            }
        }
        merged.add(&options, |rule| !is_dropped(rule));
    }
    let idle_rename = merged.rename.as_ref().filter(|_| merged.default.is_some());
    if let Some(rename) = idle_rename {
        mistakes
            .warn(rename.span, "a field with `default` has no counterpart to `rename`: remove one");
    }
    merged.only(|rule| idle_rename.is_none() || rule.name != "rename").check(mistakes);
    merged
}

impl FieldOptions {
    pub fn is_unscoped(&self) -> bool {
        self.from.is_none() && self.to.is_none()
    }

    /// Whether these options name `operator`.
    pub fn names(&self, operator: &Operator, model: &Model) -> bool {
        let named = match operator.direction {
            Direction::From => &self.from,
            Direction::To => &self.to,
        };
        named.as_ref().is_some_and(|named| {
            let named = normalised(&named.value, &model.own_type);
            named == operator.operand.written || named == operator.operand.bare
        })
    }

    /// The span of `with` or `try_with`.
    pub fn function(&self) -> Option<proc_macro2::Span> {
        self.with.as_ref().or(self.try_with.as_ref()).map(|it| it.span)
    }

    /// The field takes or gives one of the other type's.
    pub fn has_counterpart(&self) -> bool {
        self.default.is_none() && self.compute.is_none() && self.try_compute.is_none()
    }
}
