//! What the crate costs to compile, beside `derive_more` and hand-written `From` impls.
//!
//! `cargo bench --bench compile_time` prints the tables of `docs/costs.md`, which has the method.

use std::process::Command;
use std::time::Instant;

use convert::{Package, core_dependency, succeed};
use wait4::Wait4;

const SIZES: [usize; 2] = [200, 2000];
const ROUNDS: usize = 7;
const COLD_ROUNDS: usize = 3;

struct Contender {
    name: &'static str,
    dependencies: String,
    header: &'static str,
    /// One newtype `T#`, and one function that goes from `i16` through it to `i64`.
    item: &'static str,
}

fn contenders() -> [Contender; 3] {
    [
        Contender {
            name: "convert",
            dependencies: core_dependency("convert-core", ""),
            header: "use convert_core::Convert;\n",
            item: "#[derive(Convert)]
#[conversion(implicit from = i32, implicit to = i32)]
pub struct T#N(i32);
pub fn f#N(a: i16) -> i64 { a.convert::<T#N>().convert::<i64>() }
",
        },
        Contender {
            name: "derive_more",
            dependencies: r#"derive_more = { version = "2", features = ["from", "into"] }"#.into(),
            header: "use derive_more::{From, Into};\n",
            item: "#[derive(From, Into)]
#[from(i16, i32)]
#[into(i32, i64)]
pub struct T#N(i32);
pub fn f#N(a: i16) -> i64 { i64::from(T#N::from(a)) }
",
        },
        Contender {
            name: "by_hand",
            dependencies: String::new(),
            header: "",
            item: "pub struct T#N(i32);
impl From<i16> for T#N { #[inline] fn from(a: i16) -> Self { Self(a.into()) } }
impl From<i32> for T#N { #[inline] fn from(a: i32) -> Self { Self(a) } }
impl From<T#N> for i32 { #[inline] fn from(a: T#N) -> Self { a.0 } }
impl From<T#N> for i64 { #[inline] fn from(a: T#N) -> Self { a.0.into() } }
pub fn f#N(a: i16) -> i64 { i64::from(T#N::from(a)) }
",
        },
    ]
}

impl Contender {
    fn source(&self, types: usize) -> String {
        let items = (0..types).map(|index| self.item.replace("#N", &index.to_string()));
        self.header.to_owned() + &items.collect::<String>()
    }
}

#[derive(Clone, Copy)]
struct Cost {
    seconds: f64,
    megabytes: f64,
}

fn measure(command: &mut Command) -> Cost {
    let start = Instant::now();
    let usage = command.spawn().unwrap().wait4().unwrap();
    assert!(usage.status.success(), "{command:?} failed");
    Cost { seconds: start.elapsed().as_secs_f64(), megabytes: usage.rusage.maxrss as f64 / 1e6 }
}

/// The median cost of each contender. They take turns, so that a slow moment hits all alike.
fn medians(rounds: usize, mut run: impl FnMut(usize) -> Cost) -> [Cost; 3] {
    let all: Vec<[Cost; 3]> = (0..rounds).map(|_| [0, 1, 2].map(&mut run)).collect();
    [0, 1, 2].map(|contender| {
        let mut costs: Vec<Cost> = all.iter().map(|round| round[contender]).collect();
        costs.sort_by(|a, b| a.seconds.total_cmp(&b.seconds));
        costs[rounds / 2]
    })
}

fn print_row(label: &str, costs: [Cost; 3]) {
    let [own, peer, by_hand] =
        costs.map(|it| format!("{:.2} s, {:.0} MB", it.seconds, it.megabytes));
    let ratio = costs[0].seconds / costs[1].seconds;
    println!("| {label} | {own} | {peer} | {by_hand} | {ratio:.2} |");
}

fn main() {
    let scratch = concat!(env!("CARGO_TARGET_TMPDIR"), "/bench");
    let contenders = contenders();
    let packages = contenders.each_ref().map(|it| {
        let package =
            Package::with(scratch, &format!("with-{}", it.name), "2024", &it.dependencies);
        package.write("src/lib.rs", "");
        succeed(Command::new(env!("CARGO")).arg("fetch").current_dir(package.directory()));
        package
    });
    let check = |contender: usize, types: usize| {
        packages[contender].write("src/lib.rs", &contenders[contender].source(types));
        measure(&mut packages[contender].cargo("check"))
    };

    println!("| `cargo check` | convert | derive_more | by hand | convert / derive_more |");
    println!("| --- | --- | --- | --- | --- |");
    let cold = medians(COLD_ROUNDS, |contender| {
        succeed(&mut packages[contender].cargo("clean"));
        check(contender, SIZES[0])
    });
    (0..packages.len()).for_each(|contender| _ = check(contender, 1));
    let [small, large] = SIZES.map(|types| {
        let costs = medians(ROUNDS, |contender| check(contender, types));
        print_row(&format!("{types} types"), costs);
        costs[0]
    });
    print_row(&format!("{} types, cold", SIZES[0]), cold);
    println!(
        "\nTen times the types takes {:.1} times the time and {:.1} times the memory.",
        large.seconds / small.seconds,
        large.megabytes / small.megabytes
    );
}
