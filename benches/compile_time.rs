//! What the crate costs to compile, beside `derive_more` and hand-written `From` impls.
//!
//! `cargo bench --bench compile_time` prints the tables of `docs/costs.md`, which has the method.

use std::process::Command;
use std::time::Instant;

use convert::{Package, core_dependency, succeed};
use wait4::Wait4;

const ROUNDS: usize = 9;
const COLD_ROUNDS: usize = 3;

/// What goes before the items of a crate, and its dependencies.
fn contenders() -> [(&'static str, String); 3] {
    let peer = r#"derive_more = { version = "2", features = ["from", "into"] }"#;
    [
        ("use convert_core::Convert;\n", core_dependency("convert-core", "")),
        ("use derive_more::{From, Into};\n", peer.into()),
        ("", String::new()),
    ]
}

/// For each contender: a type `T#N`, and a function that goes from `i16` through it to `i64`.
type Workload = [&'static str; 3];

/// One operator each way.
const NEWTYPES: Workload = [
    "#[derive(Convert)]
#[conversion(implicit from = i32, implicit to = i32)]
pub struct T#N(i32);
pub fn f#N(a: i16) -> i64 { a.convert::<T#N>().convert::<i64>() }
",
    "#[derive(From, Into)]
#[from(i16, i32)]
#[into(i32, i64)]
pub struct T#N(i32);
pub fn f#N(a: i16) -> i64 { i64::from(T#N::from(a)) }
",
    "pub struct T#N(i32);
impl From<i16> for T#N { #[inline] fn from(a: i16) -> Self { Self(a.into()) } }
impl From<i32> for T#N { #[inline] fn from(a: i32) -> Self { Self(a) } }
impl From<T#N> for i32 { #[inline] fn from(a: T#N) -> Self { a.0 } }
impl From<T#N> for i64 { #[inline] fn from(a: T#N) -> Self { a.0.into() } }
pub fn f#N(a: i16) -> i64 { i64::from(T#N::from(a)) }
",
];

/// Two operators each way, so that every call ranks two candidates.
const RANKED: Workload = [
    "#[derive(Convert)]
#[conversion(implicit from = i16, implicit from = i32, implicit to = i32, implicit to = i64)]
pub struct T#N(i32);
pub fn f#N(a: i16) -> i64 { a.convert::<T#N>().convert::<i64>() }
",
    NEWTYPES[1],
    NEWTYPES[2],
];

const ROWS: [(&str, Workload, usize); 3] = [
    ("200 newtypes", NEWTYPES, 200),
    ("2,000 newtypes", NEWTYPES, 2000),
    ("200 ranked", RANKED, 200),
];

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

/// The least cost of each contender in each row. All take turns, and noise only ever adds time.
fn least<const N: usize>(rounds: usize, run: impl Fn(usize, usize) -> Cost) -> [[Cost; 3]; N] {
    let mut least = [[Cost { seconds: f64::INFINITY, megabytes: 0.0 }; 3]; N];
    for _ in 0..rounds {
        for (row, costs) in least.iter_mut().enumerate() {
            for (contender, least) in costs.iter_mut().enumerate() {
                let cost = run(row, contender);
                *least = if cost.seconds < least.seconds { cost } else { *least };
            }
        }
    }
    least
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
    let packages = [0, 1, 2].map(|index| {
        let package =
            Package::with(scratch, &format!("contender-{index}"), "2024", &contenders[index].1);
        package.write("src/lib.rs", "");
        succeed(Command::new(env!("CARGO")).arg("fetch").current_dir(package.directory()));
        package
    });
    let check = |row: usize, contender: usize| {
        let (_, workload, types) = ROWS[row];
        let items = (0..types).map(|index| workload[contender].replace("#N", &index.to_string()));
        let source = contenders[contender].0.to_owned() + &items.collect::<String>();
        measure(&mut packages[contender].write("src/lib.rs", &source).cargo("check"))
    };

    let [cold] = least(COLD_ROUNDS, |row, contender| {
        succeed(&mut packages[contender].cargo("clean"));
        check(row, contender)
    });
    let warm @ [small, large, _] = least(ROUNDS, check);

    println!("| `cargo check` | convert | derive_more | by hand | convert / derive_more |");
    println!("| --- | --- | --- | --- | --- |");
    ROWS.iter().zip(warm).for_each(|((label, ..), costs)| print_row(label, costs));
    print_row("200 newtypes, cold", cold);
    println!(
        "\nTen times the types takes {:.1} times the time and {:.1} times the memory.",
        large[0].seconds / small[0].seconds,
        large[0].megabytes / small[0].megabytes
    );
}
