//! What the crate costs to compile, beside the crate that a user would otherwise pick.
//!
//! `cargo bench --bench compile_time` prints the tables of `docs/costs.md`, which has the method.

mod workloads;

use std::process::Command;

use convert::{Package, core_dependency, succeed};
use wait4::Wait4;
use workloads::Workload;

const ROUNDS: usize = 5;

const PEERS: &str = r#"derive_more = { version = "2", features = ["from", "into"] }
o2o = "0.5"
transitive = "1"
"#;

/// Each workload, its peer, its size, and a larger size to measure growth by.
const ROWS: [(&str, Workload, &str, usize, Option<usize>); 11] = [
    ("newtypes", workloads::newtypes, "derive_more", 200, Some(2000)),
    ("ranked", workloads::ranked, "derive_more", 200, None),
    ("ids", workloads::ids, "derive_more", 200, None),
    ("errors", workloads::errors, "derive_more", 40, Some(200)),
    ("values", workloads::values, "derive_more", 280, None),
    ("records", workloads::records, "o2o", 50, None),
    ("versions", workloads::versions, "transitive", 16, None),
    ("declared", workloads::declared, "derive_more", 40, Some(200)),
    ("strings", workloads::strings, "derive_more", 200, None),
    ("options", workloads::options, "derive_more", 200, None),
    ("checked", workloads::checked, "derive_more", 200, None),
];

#[derive(Clone, Copy)]
struct Cost {
    seconds: f64,
    megabytes: f64,
}

/// The compiler, with every contender built.
struct Compiler {
    package: Package,
    externs: Vec<String>,
}

impl Compiler {
    fn new() -> Self {
        let dependencies = core_dependency("convert-core", "") + PEERS;
        let scratch = concat!(env!("CARGO_TARGET_TMPDIR"), "/bench");
        let package = Package::with(scratch, "contenders", "2024", &dependencies);
        package.write("src/lib.rs", "");
        succeed(Command::new(env!("CARGO")).arg("fetch").current_dir(package.directory()));

        let mut externs = vec![format!("-Ldependency={scratch}/target/debug/deps")];
        for line in succeed(package.cargo("build").arg("--message-format=json")).lines() {
            let message: serde_json::Value = serde_json::from_str(line).unwrap();
            if let Some(name @ ("convert_core" | "derive_more" | "o2o" | "transitive")) =
                message["target"]["name"].as_str()
            {
                externs.extend(
                    message["filenames"][0].as_str().map(|it| format!("--extern={name}={it}")),
                );
            }
        }
        Self { package, externs }
    }

    fn check(&self, source: &str) -> Cost {
        let mut command = Command::new("rustc");
        command.current_dir(self.package.write("src/lib.rs", source).directory());
        command.args(["--edition=2024", "--crate-type=lib", "--emit=metadata", "-Awarnings"]);
        let usage = command.arg("src/lib.rs").args(&self.externs).spawn().unwrap().wait4().unwrap();
        assert!(usage.status.success(), "{command:?} failed");
        let seconds = (usage.rusage.utime + usage.rusage.stime).as_secs_f64();
        Cost { seconds, megabytes: usage.rusage.maxrss as f64 / 1e6 }
    }

    /// The least cost of each source. They take turns, and noise only ever adds time.
    fn least(&self, sources: &[String]) -> Vec<Cost> {
        let mut least = vec![Cost { seconds: f64::INFINITY, megabytes: 0.0 }; sources.len()];
        for _ in 0..ROUNDS {
            for (source, least) in sources.iter().zip(&mut least) {
                let cost = self.check(source);
                *least = if cost.seconds < least.seconds { cost } else { *least };
            }
        }
        least
    }
}

fn main() {
    let compiler = Compiler::new();
    let mut growth = String::new();
    println!("| workload | size | convert | peer | ratio |\n| --- | --- | --- | --- | --- |");
    for (name, workload, peer, size, larger) in ROWS {
        let mut sources = Vec::from(workload(size));
        sources.extend(larger.map(|size| workload(size)[0].clone()));
        let costs = compiler.least(&sources);
        let (own, theirs) = (costs[0].seconds, costs[1].seconds);
        println!("| {name} | {size} | {own:.2} s | {peer}, {theirs:.2} s | {:.1} |", own / theirs);
        if let Some(larger) = larger {
            let (time, memory) = (costs[2].seconds / own, costs[2].megabytes / costs[0].megabytes);
            growth += &format!("| {name}, {size} to {larger} | {time:.1} | {memory:.1} |\n");
        }
    }
    print!("\n| growth | time | memory |\n| --- | --- | --- |\n{growth}");
}
