//! Scratch packages, for the tests and benchmarks that must run the compiler as a user would.

#![forbid(unsafe_code)]

use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Output};

/// The root of the checkout.
pub const ROOT: &str = env!("CARGO_MANIFEST_DIR");

/// A package outside the workspace. All of them share one target directory, so that
/// `convert-core` is built once.
pub struct Package {
    directory: PathBuf,
    target: PathBuf,
}

/// An error or a warning from the compiler.
#[derive(Debug)]
pub struct Diagnostic {
    /// The file of its primary span, relative to the package.
    pub file: String,
    /// The line of that span.
    pub line: usize,
    /// Its first line.
    pub message: String,
    /// All of it, as a terminal shows it.
    pub rendered: String,
}

/// The line of a manifest that depends on this checkout's `convert-core`, with more keys if any.
pub fn core_dependency(name: &str, more: &str) -> String {
    let path = Path::new(ROOT).join("convert-core");
    format!("{name} = {{ package = \"convert-core\", path = {path:?}{more} }}\n")
}

impl Package {
    /// An empty package in `scratch`, which depends on `convert-core`.
    pub fn new(scratch: &str, name: &str) -> Self {
        Self::with(scratch, name, "2024", &core_dependency("convert-core", ""))
    }

    /// An empty package in `scratch`, whose manifest ends with these dependencies.
    pub fn with(scratch: &str, name: &str, edition: &str, dependencies: &str) -> Self {
        let scratch = Path::new(scratch);
        let package = Self { directory: scratch.join(name), target: scratch.join("target") };
        let _ = fs::remove_dir_all(&package.directory);
        package.write(
            "Cargo.toml",
            &format!(
                "[package]\nname = \"{name}\"\nversion = \"0.0.0\"\nedition = \"{edition}\"\n\n\
                 [workspace]\n\n[profile.dev]\ndebug = false\nincremental = false\n\n\
                 [dependencies]\n{dependencies}"
            ),
        );
        // The workspace's versions, which are known to be downloaded.
        fs::copy(Path::new(ROOT).join("Cargo.lock"), package.directory.join("Cargo.lock")).unwrap();
        package
    }

    /// Where the package is.
    pub fn directory(&self) -> &Path {
        &self.directory
    }

    /// Writes a file of the package.
    pub fn write(&self, path: &str, text: &str) -> &Self {
        let path = self.directory.join(path);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, text).unwrap();
        self
    }

    /// A cargo command for the package.
    pub fn cargo(&self, subcommand: &str) -> Command {
        let mut command = Command::new(std::env::var_os("CARGO").unwrap_or("cargo".into()));
        command.args([subcommand, "--offline", "--quiet"]);
        command.current_dir(&self.directory).env("CARGO_TARGET_DIR", &self.target);
        command
    }

    /// The errors and warnings of `cargo check`, or of a subcommand like it.
    pub fn diagnostics(&self, subcommand: &str, arguments: &[&str]) -> Vec<Diagnostic> {
        let mut command = self.cargo(subcommand);
        command.args(["--keep-going", "--message-format=json"]).args(arguments);
        let output = command.output().unwrap();
        let found: Vec<_> = text(&output.stdout).lines().filter_map(diagnostic).collect();
        assert!(output.status.success() || !found.is_empty(), "{}", text(&output.stderr));
        found
    }
}

/// What a command prints. It must succeed.
pub fn succeed(command: &mut Command) -> String {
    let Output { status, stdout, stderr } = command.output().unwrap();
    assert!(status.success(), "{command:?} failed:\n{}\n{}", text(&stdout), text(&stderr));
    text(&stdout)
}

fn text(bytes: &[u8]) -> String {
    String::from_utf8_lossy(bytes).into_owned()
}

fn diagnostic(line: &str) -> Option<Diagnostic> {
    let json: serde_json::Value = serde_json::from_str(line).ok()?;
    let message = json.get("message")?;
    let span = message["spans"].as_array()?.iter().find(|span| span["is_primary"] == true)?;
    Some(Diagnostic {
        file: span["file_name"].as_str()?.into(),
        line: span["line_start"].as_u64()?.try_into().ok()?,
        message: message["message"].as_str()?.into(),
        rendered: message["rendered"].as_str()?.into(),
    })
}

/// The examples in the manual are compiled and run as the tests of these items.
#[cfg(doctest)]
mod manual {
    macro_rules! pages {
        ($($name:ident = $path:literal)*) => {$(
            #[doc = include_str!($path)]
            struct $name;
        )*};
    }

    pages! {
        Readme = "../README.md"
        Errors = "../docs/errors.md"
        Libraries = "../docs/libraries.md"
        Limits = "../docs/limits.md"
        Recipes = "../docs/recipes.md"
        Rules = "../docs/rules.md"
    }
}
