//! Building the programs, and comparing what the compiler and they say.

use std::collections::BTreeMap;

use convert::{Package, succeed};

use crate::corpus::{Query, World};
use crate::program::{self, Bases};

/// Fails on any disagreement, and gives the number of queries.
pub fn replay(name: &str, rules: &str, bases: Bases, worlds: &[World]) -> usize {
    let package = Package::new(env!("CARGO_TARGET_TMPDIR"), &format!("conformance-{name}"));
    let halves: Vec<_> = worlds.chunks(worlds.len().div_ceil(2)).collect();
    let mut expected_errors = BTreeMap::new();
    let mut expected_reports = 0;
    let binary = |kind: &str, half: usize| format!("{name}-{kind}-{half}");

    // Two programs of each kind, for two cores.
    for (half, worlds) in halves.iter().enumerate() {
        let prelude = include_str!("prelude.rs").lines().map(String::from);
        let (mut accepted, mut refused): (Vec<_>, Vec<_>) =
            (prelude.clone().collect(), prelude.collect());
        let refused_file = format!("src/bin/{}.rs", binary("refused", half));
        let mut main = String::new();
        for (index, world) in worlds.iter().enumerate() {
            let types = program::declarations(world, bases);
            accepted.push(format!("fn world_{index}() {{ {types}"));
            refused.push(format!("fn world_{index}() {{ {types}"));
            for query in &world.queries {
                let messages = first_lines(query, bases);
                if messages.is_empty() {
                    let checks = program::checks(world, query, rules);
                    expected_reports += checks.len();
                    accepted.extend(checks);
                } else {
                    refused.push(format!("{};", program::call(query, rules)));
                    expected_errors
                        .insert((refused_file.clone(), refused.len()), (&world.id, messages));
                }
            }
            accepted.push("}".into());
            refused.push("}".into());
            main += &format!("world_{index}(); ");
        }
        accepted.push(format!("fn main() {{ {main} }}"));
        refused.push("fn main() {}".into());
        package.write(&format!("src/bin/{}.rs", binary("accepted", half)), &accepted.join("\n"));
        package.write(&refused_file, &refused.join("\n"));
    }

    let select = |kind| (0..halves.len()).map(move |half| format!("--bin={}", binary(kind, half)));
    let mut wrong = Vec::new();
    let refused: Vec<_> = select("refused").collect();
    for error in package.diagnostics("check", &Vec::from_iter(refused.iter().map(String::as_str))) {
        match expected_errors.remove(&(error.file, error.line)) {
            Some((_, messages)) if messages.contains(&without_paths(&error.message)) => {}
            expected => wrong.push(format!("expected {expected:?}, found {}", error.rendered)),
        }
    }
    wrong.extend(expected_errors.values().map(|expected| format!("no error: {expected:?}")));
    assert!(wrong.is_empty(), "{} wrong refusals:\n{}", wrong.len(), wrong.join("\n"));

    succeed(package.cargo("build").args(select("accepted")));
    let output: String =
        select("accepted").map(|it| succeed(package.cargo("run").arg(it))).collect();
    let wrong: Vec<_> = output.lines().filter(|line| *line != "ok").collect();
    assert!(wrong.is_empty(), "{} wrong runs:\n{}", wrong.len(), wrong.join("\n"));
    assert_eq!(output.lines().count(), expected_reports);
    worlds.iter().map(|world| world.queries.len()).sum()
}

/// The first lines that the query's error may have. There is none if it should compile.
fn first_lines(query: &Query, bases: Bases) -> Vec<String> {
    let pair =
        format!("conversion from `{}{}` to `{}`", program::sigil(query), query.from, query.to);
    let (missing, ambiguous) = (format!("no {} {pair}", query.mode), format!("ambiguous {pair}"));
    let answer = query.answer();
    match answer.verdict.as_str() {
        "ok" if answer.downcast && bases == Bases::Fields => {
            vec![format!("{pair} needs a downcast")]
        }
        "ok" => Vec::new(),
        "none" => vec![missing],
        "ambiguous" => vec![ambiguous],
        "rejected" => vec![missing, ambiguous],
        other => panic!("unknown verdict {other}"),
    }
}

/// The compiler tells the types of different worlds apart, as in `world_3::A`.
fn without_paths(message: &str) -> String {
    let mut pieces = message.split("world_");
    let start = pieces.next().unwrap_or_default().to_owned();
    pieces.fold(start, |text, piece| text + piece.split_once("::").map_or(piece, |it| it.1))
}
