use convert_core::Convert;

struct Wire {
    port: String,
}

#[derive(Convert)]
#[conversion(implicit from = Wire, fields)]
struct Row {
    #[conversion(via_text)]
    port: u16,
}

fn main() {}
