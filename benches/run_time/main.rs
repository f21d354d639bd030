//! The time of checked casts, as a ratio to hand-written code in the same run. With the argument
//! `--instructions`, it counts instructions instead.

mod instructions;
mod pairs;

use std::time::{Duration, Instant};

use criterion::Criterion;
use instructions::{Counting, Repeating, repeat};
use pairs::{Meter, measure};

struct Timing {
    criterion: Criterion,
    rows: Vec<String>,
}

impl Timing {
    /// The median of criterion's runs, in nanoseconds a round, unless a filter has left it out.
    fn time<S: Clone, T>(
        &mut self,
        name: &str,
        source: &S,
        convert: impl Fn(S) -> T,
    ) -> Option<f64> {
        let mut runs = Vec::new();
        self.criterion.bench_function(name, |bencher| {
            bencher.iter_custom(|rounds| {
                let start = Instant::now();
                repeat(source, &convert, rounds);
                let time = start.elapsed();
                runs.push(time.as_nanos() as f64 / rounds as f64);
                time
            });
        });
        runs.sort_by(f64::total_cmp);
        runs.get(runs.len() / 2).copied()
    }
}

impl Meter for Timing {
    fn pair<S: Clone, A, B>(
        &mut self,
        name: &'static str,
        source: S,
        ours: impl Fn(S) -> A,
        by_hand: impl Fn(S) -> B,
    ) {
        let ours = self.time(&format!("{name}/ours"), &source, ours);
        let by_hand = self.time(&format!("{name}/hand"), &source, by_hand);
        if let Some((ours, by_hand)) = ours.zip(by_hand) {
            let ratio = ours / by_hand;
            self.rows.push(format!("| {name} | {ours:.1} ns | {by_hand:.1} ns | {ratio:.2} |"));
        }
    }
}

fn main() {
    const HEADER: &str = "| pair | convert | by hand | ratio |\n| --- | --- | --- | --- |";
    match &std::env::args().skip(1).collect::<Vec<_>>()[..] {
        [flag, name, side] if flag == "--repeat" => measure(&mut Repeating { name, side }),
        [flag, ..] if flag == "--instructions" => {
            println!("{HEADER}");
            measure(&mut Counting);
        }
        _ => {
            let criterion = Criterion::default()
                .warm_up_time(Duration::from_millis(200))
                .measurement_time(Duration::from_millis(800))
                .nresamples(2000)
                .configure_from_args();
            let mut timing = Timing { criterion, rows: Vec::new() };
            measure(&mut timing);
            println!("{HEADER}\n{}", timing.rows.join("\n"));
        }
    }
}
