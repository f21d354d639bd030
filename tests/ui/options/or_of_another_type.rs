use convert_core::Convert;

struct Wire {
    name: Option<String>,
}

#[derive(Convert)]
#[conversion(explicit from = Wire, fields)]
struct Row {
    #[conversion(or = "none")]
    name: String,
}

fn main() {}
