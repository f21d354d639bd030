//! In a release build, a route compiles to the same instructions as code written by hand.

use convert::{Package, succeed};

/// The instructions of each function in `routes.rs`, with or without `--cfg by_hand`.
fn functions(flag: &str) -> Vec<(String, Vec<String>)> {
    let package = Package::new(env!("CARGO_TARGET_TMPDIR"), &format!("assembly-{flag}"));
    package.write("src/lib.rs", include_str!("routes.rs"));
    let listing = package.directory().join("routes.s");
    let mut command = package.cargo("rustc");
    command.args(["--release", "--", "--cfg", flag, "-Ccodegen-units=1"]);
    succeed(command.arg(format!("--emit=asm={}", listing.display())));

    let mut functions: Vec<(String, Vec<String>)> = Vec::new();
    let mut labels = Vec::new();
    for line in std::fs::read_to_string(listing).unwrap().lines() {
        match (line.strip_suffix(':'), functions.last_mut()) {
            (Some(name), _) if !name.starts_with(['.', 'L']) => {
                functions.push((name.into(), Vec::new()))
            }
            (None, Some((_, instructions)))
                if line.starts_with('\t') && !line.starts_with("\t.") =>
            {
                instructions.push(without_names(line, &mut labels));
            }
            _ => {}
        }
    }
    functions.retain(|(name, _)| name.trim_start_matches('_').starts_with("route_"));
    functions
}

/// The hash in a symbol's name differs between the two builds, and so do the numbers of labels.
fn without_names(line: &str, labels: &mut Vec<String>) -> String {
    if let Some((jump, label)) = line.split_once(".LBB") {
        labels.push(label.into());
        return format!("{jump}{:?}", labels.iter().position(|it| it == label));
    }
    let start = ["_ZN", "_R", ".Lanon"].iter().filter_map(|mark| line.find(mark)).min();
    line[..start.unwrap_or(line.len())].into()
}

#[test]
fn routes_cost_nothing() {
    let (derived, by_hand) = (functions("derived"), functions("by_hand"));
    assert_eq!(derived.len(), include_str!("routes.rs").matches("fn route_").count());
    assert_eq!(derived.len(), by_hand.len());
    for (derived, by_hand) in derived.iter().zip(&by_hand) {
        assert!(!derived.1.is_empty());
        assert_eq!(derived, by_hand);
    }
}
