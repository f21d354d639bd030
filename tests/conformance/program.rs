//! Worlds and queries as Rust source.

use crate::corpus::{Class, Query, World};

#[derive(Clone, Copy, PartialEq)]
pub enum Bases {
    Fields,
    Enums,
}

/// The types of a world, on one line.
pub fn declarations(world: &World, bases: Bases) -> String {
    world.types.iter().map(|class| declaration(world, class, bases)).collect()
}

fn declaration(world: &World, Class { name, base }: &Class, bases: Bases) -> String {
    let mut text = String::from("#[derive(Convert)] ");
    for operator in world.operators.iter().filter(|operator| operator.on == *name) {
        let (direction, operand) =
            if operator.from == *name { ("to", &operator.to) } else { ("from", &operator.from) };
        text += &format!(
            "#[conversion({} {direction} = {operand}, by = {}, with = |_| called({}))] ",
            operator.kind, operator.by, operator.index
        );
    }
    let (item, value) = match (bases, base) {
        (Bases::Fields, None) => (format!("struct {name};"), "Self".into()),
        (Bases::Fields, Some(base)) => {
            (format!("struct {name}(#[conversion(base)] {base});"), "Self(Make::make(goal))".into())
        }
        (Bases::Enums, _) => {
            text.extend(base.iter().map(|base| format!("#[conversion(base = {base}::{name})] ")));
            let (mut variants, mut arms) = (String::new(), String::new());
            for child in world.types.iter().filter(|it| it.base.as_ref() == Some(name)) {
                let child = &child.name;
                variants += &format!("{child}({child}), ");
                for goal in world.types.iter().filter(|it| world.is_a(&it.name, child)) {
                    arms += &format!("{:?} => Self::{child}(Make::make(goal)), ", goal.name);
                }
            }
            (
                format!("enum {name} {{ {variants}Own }}"),
                format!("match goal {{ {arms}_ => Self::Own }}"),
            )
        }
    };
    format!("{text}{item} impl Make for {name} {{ fn make(goal: &str) -> Self {{ {value} }} }} ")
}

/// What stands before the source's type, and before its value.
pub fn sigil(query: &Query) -> &'static str {
    match query.source.as_deref() {
        Some("ref") => "&",
        Some("mut") => "&mut ",
        _ => "",
    }
}

/// The call that the query stands for.
pub fn call(query: &Query, rules: &str) -> String {
    call_on(query, rules, method(query), &source(query, ""))
}

fn method(query: &Query) -> &'static str {
    if query.mode == "implicit" { "convert" } else { "cast" }
}

fn source(query: &Query, goal: &str) -> String {
    format!("{}<{}>::make({goal:?})", sigil(query), query.from)
}

fn call_on(query: &Query, rules: &str, method: &str, source: &str) -> String {
    match rules {
        "Rust" => format!("({source}).{method}::<{}>()", query.to),
        _ => format!("{rules}::{method}::<{}>({source})", query.to),
    }
}

/// The statements that run a query which compiles. Each prints a line.
pub fn checks(world: &World, query: &Query, rules: &str) -> Vec<String> {
    let answer = query.answer();
    let label = format!("{} {} {} -> {}", world.id, query.mode, query.from, query.to);
    let report =
        |holds: String, calls: &[usize]| format!("report({label:?}, {holds}, &{calls:?});");
    let attempt = |source: &str| call_on(query, rules, "try_cast", source);
    let none = format!("<{}>::None", query.from);

    if answer.downcast {
        // First with values that are of the derived types, and then with values that are not.
        let operator =
            answer.calls.first().and_then(|&it| world.operators.iter().find(|op| op.index == it));
        let first_goal = operator.map_or(&query.to, |operator| &operator.from);
        let stops_early = first_goal != &query.from && world.is_a(first_goal, &query.from);
        let succeeds = format!(
            "{{ GOAL.set({:?}); {}.is_ok() }}",
            query.to,
            attempt(&source(query, first_goal))
        );
        let fails = format!(
            "{{ GOAL.set(\"\"); fails({}, CastReason::WrongVariant) }}",
            attempt(&source(query, ""))
        );
        return vec![
            report(succeeds, &answer.calls),
            report(fails, if stops_early { &[] } else { &answer.calls }),
        ];
    }
    if answer.unwraps {
        return vec![
            report(format!("{}.is_ok()", attempt(&source(query, ""))), &answer.calls),
            report(format!("fails({}, CastReason::NoValue)", attempt(&none)), &[]),
        ];
    }
    let result = call(query, rules);
    let holds = if query.to.starts_with("Option") {
        format!("{result}.is_some()")
    } else {
        format!("{{ {result}; true }}")
    };
    let mut checks = vec![report(holds, &answer.calls)];
    if answer.lifted {
        checks.push(report(
            format!("{}.is_none()", call_on(query, rules, method(query), &none)),
            &[],
        ));
    }
    checks
}
