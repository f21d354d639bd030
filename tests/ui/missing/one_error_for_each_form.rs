use std::time::Duration;

use convert_core::rules::CSharp;
use convert_core::{Convert, Implicit, TryExplicit};

#[derive(Convert)]
#[conversion(implicit from = f64)]
struct Seconds(f64);

fn wait(_: impl Implicit<Seconds>) {}
fn wait_all(_: impl Implicit<Vec<Seconds>>) {}
fn try_wait(_: impl TryExplicit<Seconds>) {}

fn items() {
    wait_all(vec![Duration::ZERO]);
}

fn main() {
    wait(Duration::ZERO);
    try_wait(String::new());
    let _ = CSharp::try_cast::<Seconds>(String::new());
}
