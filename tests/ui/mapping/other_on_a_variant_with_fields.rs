use convert_core::Convert;

enum Wire {
    On,
    Off,
}

#[derive(Convert)]
#[conversion(implicit from = Wire, fields)]
enum State {
    On,
    #[conversion(other)]
    Other(u8),
}

fn main() {}
