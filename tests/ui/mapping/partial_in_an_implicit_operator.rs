use convert_core::Convert;

enum Wire {
    On,
    Off,
}

#[derive(Convert)]
#[conversion(implicit from = Wire, fields(partial))]
enum State {
    On,
}

fn main() {}
