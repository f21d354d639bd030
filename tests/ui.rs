//! What must not compile, and what the compiler then says. Each case is named for its mistake.
//!
//! After a change, run with `TRYBUILD=overwrite` and read each snapshot as a user would: is the
//! first line the cause, and is the fix named?

#[test]
fn snapshots() {
    trybuild::TestCases::new().compile_fail("tests/ui/*/*.rs");
}

/// The declarations that fail inside one of the compiler's own checks, whose trace it then prints.
const KNOWN_LEAKS: [&str; 3] =
    ["alias_for_a_foreign_option", "generic_operands", "mutual_recursion_undeclared"];

const LONGEST_ERROR: usize = 24;

/// The files of the public calls, whose signatures the compiler quotes.
const PUBLIC_SOURCES: [&str; 2] = ["calls/methods.rs", "calls/rule_sets.rs"];

fn is_leak(line: &str) -> bool {
    let quotes_the_core = line.contains("--> convert-core/")
        && !PUBLIC_SOURCES.iter().any(|public| line.contains(public));
    let mut paths = line.split("convert_core::").skip(1);
    let names_a_module = paths.any(|path| {
        let (first, rest) =
            path.split_at(path.find(|c: char| !c.is_alphanumeric() && c != '_').unwrap_or(0));
        rest.starts_with("::") && !["rules", "derive", "Convert", "spelling"].contains(&first)
    });
    let words = ["__private", "Lookup", "Mode", "Verdict"];
    quotes_the_core || names_a_module || words.iter().any(|word| line.contains(word))
}

/// The names of the snapshots that have a `fault`.
fn snapshots_with(fault: impl Fn(&str) -> bool) -> Vec<String> {
    let list = |directory| std::fs::read_dir(directory).unwrap().map(|it| it.unwrap().path());
    let files = list(std::path::Path::new(convert::ROOT).join("tests/ui")).flat_map(list);
    let mut names: Vec<_> = files
        .filter(|it| it.extension().is_some_and(|it| it == "stderr"))
        .filter(|it| fault(&std::fs::read_to_string(it).unwrap()))
        .map(|it| it.file_stem().unwrap().to_string_lossy().into_owned())
        .collect();
    names.sort();
    names
}

#[test]
fn no_error_shows_the_machinery() {
    assert_eq!(snapshots_with(|text| text.lines().any(is_leak)), KNOWN_LEAKS);
}

#[test]
fn no_other_error_is_long() {
    let is_long = |error: &str| error.lines().count() > LONGEST_ERROR;
    let mut long = snapshots_with(|text| text.split("\n\n").any(is_long));
    long.retain(|name| !KNOWN_LEAKS.contains(&name.as_str()));
    assert!(long.is_empty(), "{long:?}");
}
