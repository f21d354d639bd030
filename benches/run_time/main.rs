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

fn timed(run: impl FnOnce()) -> Duration {
    let start = Instant::now();
    run();
    start.elapsed()
}

impl Meter for Timing {
    /// Criterion sees the time of the cast. The hand-written code runs right after each sample, so
    /// that a change in the machine's speed reaches both.
    fn pair<S: Clone, A, B>(
        &mut self,
        name: &'static str,
        source: S,
        ours: impl Fn(S) -> A,
        by_hand: impl Fn(S) -> B,
    ) {
        let mut ratios = Vec::new();
        self.criterion.bench_function(name, |bencher| {
            bencher.iter_custom(|rounds| {
                let time = timed(|| repeat(&source, &ours, rounds));
                ratios.push(time.div_duration_f64(timed(|| repeat(&source, &by_hand, rounds))));
                time
            });
        });
        ratios.sort_by(f64::total_cmp);
        // A filter on the command line may have left this pair out.
        if let Some(median) = ratios.get(ratios.len() / 2) {
            self.rows.push(format!("| {name} | {median:.2} |"));
        }
    }
}

fn main() {
    match &std::env::args().skip(1).collect::<Vec<_>>()[..] {
        [flag, name, side] if flag == "--repeat" => measure(&mut Repeating { name, side }),
        [flag, ..] if flag == "--instructions" => {
            println!("| pair | convert | by hand | ratio |\n| --- | --- | --- | --- |");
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
            println!("| pair | ratio |\n| --- | --- |\n{}", timing.rows.join("\n"));
        }
    }
}
