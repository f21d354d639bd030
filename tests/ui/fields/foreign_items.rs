use std::time::Duration;

use convert_core::Convert;

#[derive(Convert)]
#[conversion(implicit from = f64)]
struct Seconds(f64);

struct Wire {
    laps: Vec<Duration>,
    best: Option<Duration>,
}

#[derive(Convert)]
#[conversion(explicit from = Wire, fields)]
struct Race {
    laps: Vec<Seconds>,
    best: Option<Seconds>,
}

fn main() {}
