//! Running the compiler, and what that costs.

use std::process::Command;

use convert::{Package, succeed};
use wait4::Wait4;

const ROUNDS: usize = 9;
const COLD_ROUNDS: usize = 2;

const SCRATCH: &str = concat!(env!("CARGO_TARGET_TMPDIR"), "/bench");

#[derive(Clone, Copy)]
pub struct Cost {
    /// Processor time, with that of any child processes.
    pub seconds: f64,
    pub megabytes: f64,
}

#[derive(Clone, Copy)]
pub enum Build {
    /// What `cargo check` runs.
    Check,
    /// What `cargo build` runs, with debug information.
    Debug,
}

/// The compiler, with every contender built.
pub struct Compiler {
    package: Package,
    externs: Vec<String>,
}

impl Compiler {
    pub fn new(dependencies: &str) -> Self {
        let package = Package::with(SCRATCH, "contenders", "2024", dependencies);
        package.write("src/lib.rs", "");
        succeed(Command::new(env!("CARGO")).arg("fetch").current_dir(package.directory()));

        let mut externs = vec![format!("-Ldependency={SCRATCH}/target/debug/deps")];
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

    /// The least cost of each source.
    pub fn least(&self, build: Build, sources: &[String; 2]) -> [Cost; 2] {
        least(ROUNDS, |side| {
            let mut command = Command::new("rustc");
            command.current_dir(self.package.write("src/lib.rs", &sources[side]).directory());
            command.args(["--edition=2024", "--crate-type=lib", "-Awarnings", "src/lib.rs"]);
            command.args(&self.externs).arg(match build {
                Build::Check => "--emit=metadata",
                Build::Debug => "-g",
            });
            cost(&mut command)
        })
    }
}

/// The seconds that `cargo build` takes for each source and its dependency, with nothing built yet.
pub fn cold_build(dependencies: [&str; 2], sources: &[String; 2]) -> [f64; 2] {
    let scratch = format!("{SCRATCH}/cold");
    let costs = least(COLD_ROUNDS, |side| {
        let _ = std::fs::remove_dir_all(&scratch);
        let package = Package::with(&scratch, "cold", "2024", dependencies[side]);
        let mut command = package.write("src/lib.rs", &sources[side]).cargo("build");
        cost(command.env("RUSTFLAGS", "-Awarnings").env("CARGO_PROFILE_DEV_DEBUG", "true"))
    });
    costs.map(|cost| cost.seconds)
}

/// The least cost of each of two sides. They take turns, and noise only ever adds time.
fn least(rounds: usize, measure: impl Fn(usize) -> Cost) -> [Cost; 2] {
    let costs: Vec<_> = (0..rounds).map(|_| [0, 1].map(&measure)).collect();
    [0, 1].map(|side| {
        costs.iter().map(|it| it[side]).min_by(|a, b| a.seconds.total_cmp(&b.seconds)).unwrap()
    })
}

fn cost(command: &mut Command) -> Cost {
    let usage = command.spawn().unwrap().wait4().unwrap();
    assert!(usage.status.success(), "{command:?} failed");
    let seconds = (usage.rusage.utime + usage.rusage.stime).as_secs_f64();
    Cost { seconds, megabytes: usage.rusage.maxrss as f64 / 1e6 }
}
