//! Real compilers' verdicts, replayed through the derive and the public calls.
//!
//! Each test turns worlds into programs. The queries that should compile are run, and the
//! operators that they call are compared. The others are checked, and each must give one error, on
//! its own line and of the right kind. `data/README.md` describes the corpus.

mod corpus;
mod program;
mod replay;

use corpus::{World, load};
use program::Bases;
use replay::replay;

fn disputed(language: &str) -> Vec<World> {
    let mut worlds = load("csharp-disputed");
    worlds.retain(|world| world.language.as_deref() == Some(language));
    worlds
}

#[test]
fn csharp() {
    assert_eq!(replay("csharp", "CSharp", Bases::Fields, &load("csharp")), 1800);
}

#[test]
fn csharp_nullable() {
    assert_eq!(replay("nullable", "CSharp", Bases::Fields, &load("csharp-nullable")), 480);
}

#[test]
fn csharp_disputed_follows_roslyn() {
    assert_eq!(replay("disputed", "CSharp", Bases::Fields, &load("csharp-disputed")), 60);
}

#[test]
fn csharp_downcasts_run_with_enum_bases() {
    let mut worlds = load("csharp");
    worlds.extend(disputed("csharp"));
    for world in &mut worlds {
        world.queries.retain(|query| query.answer().downcast);
    }
    worlds.retain(|world| !world.queries.is_empty());
    assert_eq!(replay("downcasts", "CSharp", Bases::Enums, &worlds), 99);
}

#[test]
fn rust_agrees_with_csharp_where_there_are_no_floats() {
    let mut worlds = load("csharp");
    worlds.extend(load("csharp-nullable"));
    worlds.retain(|world| world.floats == Some(false));
    // A Rust cast settles ties and changes signs where C# refuses. `tests/properties` checks those.
    for world in &mut worlds {
        world.queries.retain(|query| query.mode == "implicit" || query.answer().verdict == "ok");
    }
    let queries: usize = worlds.iter().map(|world| world.queries.len()).sum();
    assert!(queries > 500);
    assert_eq!(replay("rust", "Rust", Bases::Fields, &worlds), queries);
}

#[test]
fn cpp() {
    assert_eq!(replay("cpp", "Cpp", Bases::Fields, &load("cpp")), 1800);
}

#[test]
fn cpp_examples_of_the_standard() {
    assert_eq!(replay("documents", "Cpp", Bases::Fields, &load("documents")), 14);
}

#[test]
fn reordering_declarations_changes_no_verdict() {
    let mut random = fastrand::Rng::with_seed(334);
    for (file, rules) in [("csharp", "CSharp"), ("cpp", "Cpp")] {
        let mut worlds = load(file);
        random.shuffle(&mut worlds);
        worlds.truncate(20);
        for world in &mut worlds {
            random.shuffle(&mut world.types);
            random.shuffle(&mut world.operators);
        }
        assert_eq!(replay(&format!("shuffled-{file}"), rules, Bases::Fields, &worlds), 240);
    }
}
