use convert_core::{CastAll, Convert};

#[derive(Convert)]
struct Count(u8);

fn main() {
    let _ = 1_u8.cast_all::<Count>();
}
