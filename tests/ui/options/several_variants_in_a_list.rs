use convert_core::Convert;

enum Wire {
    Road,
    Rail,
    Air,
}

#[derive(Convert)]
#[conversion(implicit from = Wire, fields)]
enum Mode {
    #[conversion(rename = Road, Rail)]
    Land,
    Air,
}

fn main() {}
