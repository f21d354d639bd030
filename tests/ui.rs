//! What must not compile, and what the compiler then says. Each case is named for its mistake.
//!
//! After a change, run with `TRYBUILD=overwrite` and read each snapshot as a user would: is the
//! first line the cause, and is the fix named?

#[test]
fn snapshots() {
    trybuild::TestCases::new().compile_fail("tests/ui/*/*.rs");
}

/// The cases in which the compiler shows the machinery below the first lines.
const KNOWN_LEAKS: [&str; 9] = [
    "alias_for_a_foreign_option",
    "base_cycle",
    "base_without_the_derive",
    "bound_in_generic_code",
    "discriminant_too_wide",
    "generic_operands",
    "mutual_recursion_undeclared",
    "too_many_bases",
    "wrong_types",
];

/// The files of the public calls, whose signatures the compiler quotes.
const PUBLIC_SOURCES: [&str; 2] = ["calls/methods.rs", "calls/rule_sets.rs"];

fn is_leak(line: &str) -> bool {
    let quotes_the_core = line.contains("--> convert-core/")
        && !PUBLIC_SOURCES.iter().any(|public| line.contains(public));
    // The compiler calls `Cpp::cast` by the module of its impl.
    let line = line.replace("convert_core::calls::rule_sets::<impl", "");
    let mut paths = line.split("convert_core::").skip(1);
    let names_a_module = paths.any(|path| {
        let (first, rest) =
            path.split_at(path.find(|c: char| !c.is_alphanumeric() && c != '_').unwrap_or(0));
        rest.starts_with("::") && !["rules", "derive", "Convert"].contains(&first)
    });
    let words = ["__private", "Lookup", "Mode", "Verdict"];
    quotes_the_core || names_a_module || words.iter().any(|word| line.contains(word))
}

#[test]
fn no_error_shows_the_machinery() {
    let list = |directory| std::fs::read_dir(directory).unwrap().map(|it| it.unwrap().path());
    let files = list(std::path::Path::new(convert::ROOT).join("tests/ui")).flat_map(list);
    let mut leaking = Vec::new();
    for file in files.filter(|it| it.extension().is_some_and(|it| it == "stderr")) {
        if std::fs::read_to_string(&file).unwrap().lines().any(is_leak) {
            leaking.push(file.file_stem().unwrap().to_string_lossy().into_owned());
        }
    }
    leaking.sort();
    assert_eq!(leaking, KNOWN_LEAKS);
}
