//! What the crate costs to compile, beside the crate that a user would otherwise pick.
//!
//! `cargo bench --bench compile_time` prints the tables of `docs/costs.md`, which has the method.
//! Names after `--` pick some of the rows: workloads, `growth` and `cold`.

mod compiler;
mod workloads;

use compiler::{Build, Compiler, cold_build};
use convert::core_dependency;
use workloads::Workload;

const DERIVE_MORE: &str = "derive_more = { version = \"2\", features = [\"from\", \"into\"] }\n";
const OTHER_PEERS: &str = "o2o = \"0.5\"\ntransitive = \"1\"\n";

/// Each workload, its peer and its size.
const ROWS: [(&str, Workload, &str, usize); 16] = [
    ("newtypes", workloads::newtypes, "derive_more", 200),
    ("checked", workloads::checked, "derive_more", 200),
    ("disputed", workloads::disputed, "derive_more", 200),
    ("parameters", workloads::parameters, "derive_more", 100),
    ("ids", workloads::ids, "derive_more", 200),
    ("strings", workloads::strings, "derive_more", 200),
    ("options", workloads::options, "derive_more", 200),
    ("lifted", workloads::lifted, "derive_more", 100),
    ("nested", workloads::nested, "derive_more", 100),
    ("errors", workloads::errors, "derive_more", 40),
    ("declared", workloads::declared, "derive_more", 40),
    ("values", workloads::values, "derive_more", 280),
    ("records", workloads::records, "o2o", 50),
    ("messages", workloads::messages, "o2o", 40),
    ("versions", workloads::versions, "transitive", 16),
    ("downgrades", workloads::downgrades, "transitive", 16),
];

/// The workloads whose growth is measured, each between two sizes.
const GROWTH: [(&str, Workload, [usize; 2]); 3] = [
    ("newtypes", workloads::newtypes, [150, 1500]),
    ("errors", workloads::errors, [40, 200]),
    ("declared", workloads::declared, [40, 200]),
];

fn main() {
    // Cargo passes `--bench`.
    let names: Vec<_> = std::env::args().skip(1).filter(|it| !it.starts_with("--")).collect();
    let known: Vec<_> = ROWS.iter().map(|row| row.0).chain(["growth", "cold"]).collect();
    if let Some(name) = names.iter().find(|name| !known.contains(&name.as_str())) {
        eprintln!("there is no row `{name}`: choose from {}", known.join(", "));
        std::process::exit(2);
    }
    let is_wanted = |name: &str| names.is_empty() || names.iter().any(|it| it == name);

    let core = core_dependency("convert-core", "");
    let compiler = Compiler::new(&format!("{core}{DERIVE_MORE}{OTHER_PEERS}"));

    let rows: Vec<_> = ROWS.into_iter().filter(|row| is_wanted(row.0)).collect();
    if !rows.is_empty() {
        print_header(&["workload", "size", "convert", "peer", "ratio", "ratio, debug build"]);
    }
    for (name, workload, peer, size) in rows {
        let [[own, theirs], [own_debug, their_debug]] = [Build::Check, Build::Debug]
            .map(|build| compiler.least(build, &workload(size)).map(|cost| cost.seconds));
        let (ratio, debug) = (own / theirs, own_debug / their_debug);
        println!(
            "| {name} | {size} | {own:.2} s | {peer}, {theirs:.2} s | {ratio:.1} | {debug:.1} |"
        );
    }

    if is_wanted("growth") {
        print_header(&["growth", "time", "memory"]);
        for (name, workload, sizes @ [from, to]) in GROWTH {
            let sources = sizes.map(|size| workload(size)[0].clone());
            let [small, large] = compiler.least(Build::Check, &sources);
            let (time, memory) = (large.seconds / small.seconds, large.megabytes / small.megabytes);
            println!("| {name}, {from} to {to} | {time:.1} | {memory:.1} |");
        }
    }

    if is_wanted("cold") {
        print_header(&["cold build", "convert", "derive_more", "ratio"]);
        let [own, theirs] = cold_build([&core, DERIVE_MORE], &workloads::newtypes(1));
        println!("| one newtype | {own:.1} s | {theirs:.1} s | {:.1} |", own / theirs);
    }
}

fn print_header(columns: &[&str]) {
    println!("\n| {} |\n|{}", columns.join(" | "), " --- |".repeat(columns.len()));
}
