//! Seeded random programs, checked against plain models of the rules.

mod chains;
mod failures;
mod lossless;
mod patches;
mod positions;
mod separate_calls;
mod tiers;

use convert::{Package, succeed};

const SCRATCH: &str = env!("CARGO_TARGET_TMPDIR");

/// The lines that a program prints.
fn run(name: &str, program: &str) -> Vec<String> {
    let package = Package::new(SCRATCH, name);
    package.write("src/main.rs", &format!("#![allow(warnings)] use convert_core::*;\n{program}"));
    succeed(&mut package.cargo("run")).lines().map(String::from).collect()
}

/// The first line of each error in these items, which stand one to a line.
fn refusals(name: &str, prelude: &str, items: &[String]) -> Vec<Vec<String>> {
    let package = Package::new(SCRATCH, name);
    let prelude =
        format!("#![allow(warnings)] use convert_core::*; {}", prelude.replace('\n', " "));
    package.write("src/lib.rs", &format!("{prelude}\n{}", items.join("\n")));
    let mut found = vec![Vec::new(); items.len()];
    for error in package.diagnostics("check", &[]) {
        assert!(error.line > 1, "{}", error.rendered);
        found[error.line - 2].push(error.message);
    }
    found
}
