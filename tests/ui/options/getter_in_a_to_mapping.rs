use convert_core::Convert;

struct Wire {
    name: String,
}

#[derive(Convert)]
#[conversion(implicit to = Wire, fields)]
struct Row {
    #[conversion(rename = name())]
    name: String,
}

fn main() {}
