use std::time::Duration;

use convert_core::Convert;

#[derive(Convert)]
#[conversion(implicit from = f64)]
struct Seconds(f64);

fn main() {
    vec![Duration::ZERO].convert::<Vec<Seconds>>();
    let _ = Some([Duration::ZERO]).try_cast::<[Seconds; 1]>();
    (1_u8, Duration::ZERO).cast::<(u16, Seconds)>();
}
