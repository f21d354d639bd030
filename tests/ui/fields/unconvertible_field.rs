use convert_core::Convert;

struct Wire {
    id: i64,
    tags: Vec<bool>,
    age: Option<u8>,
    path: std::path::PathBuf,
}

#[derive(Convert)]
#[conversion(implicit from = Wire, fields)]
struct User {
    id: u8,
    tags: Vec<u8>,
    age: u8,
}

#[derive(Convert)]
#[conversion(explicit from = Wire, fields)]
struct File {
    id: bool,
    path: String,
}

fn convert(wire: Wire) -> File {
    wire.cast()
}

fn main() {}
