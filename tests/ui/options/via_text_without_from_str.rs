use convert_core::Convert;

struct Port;

struct Wire {
    port: String,
}

#[derive(Convert)]
#[conversion(explicit from = Wire, fields)]
struct Row {
    #[conversion(via_text)]
    port: Port,
}

fn main() {}
