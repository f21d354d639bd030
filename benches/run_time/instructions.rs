//! Counting the instructions of each pair, by running this program again under valgrind.

use std::hint::black_box;
use std::process::Command;

use crate::pairs::Meter;

const ROUNDS: u32 = 2000;

/// Prints the instructions of both sides, and their ratio.
pub struct Counting;

impl Meter for Counting {
    fn pair<S: Clone, A, B>(
        &mut self,
        name: &'static str,
        _: S,
        _: impl Fn(S) -> A,
        _: impl Fn(S) -> B,
    ) {
        let [idle, ours, by_hand] = ["idle", "ours", "hand"].map(|side| count(name, side));
        let [ours, by_hand] = [ours, by_hand].map(|it| (it - idle) / f64::from(ROUNDS));
        println!("| {name} | {ours:.0} | {by_hand:.0} | {:.2} |", ours / by_hand);
    }
}

fn count(name: &str, side: &str) -> f64 {
    let mut valgrind = Command::new("valgrind");
    valgrind.args(["--tool=cachegrind", "--cache-sim=no", "--cachegrind-out-file=/dev/null"]);
    valgrind.arg(std::env::current_exe().unwrap()).args(["--repeat", name, side]);
    let report = String::from_utf8(valgrind.output().expect("valgrind is needed").stderr).unwrap();
    let total = report.lines().find_map(|line| line.split_once("refs:")).expect(&report).1;
    total.trim().replace(',', "").parse().unwrap()
}

/// Runs one side of one pair. With any other `side`, it runs neither.
pub struct Repeating<'a> {
    pub name: &'a str,
    pub side: &'a str,
}

impl Meter for Repeating<'_> {
    fn pair<S: Clone, A, B>(
        &mut self,
        name: &'static str,
        source: S,
        ours: impl Fn(S) -> A,
        by_hand: impl Fn(S) -> B,
    ) {
        match self.side {
            "ours" if name == self.name => repeat(&source, ours, ROUNDS.into()),
            "hand" if name == self.name => repeat(&source, by_hand, ROUNDS.into()),
            _ => {}
        }
    }
}

/// Each round clones the source, converts it and drops the result.
#[inline(never)]
pub fn repeat<S: Clone, T>(source: &S, convert: impl Fn(S) -> T, rounds: u64) {
    for _ in 0..rounds {
        black_box(&convert(black_box(source.clone())));
    }
}
