use convert_core::Convert;

struct Wire {
    id: u8,
    name: String,
}

#[derive(Convert)]
#[conversion(explicit from = Wire, fields)]
struct User {
    id: u8,
    email: String,
}

#[derive(Convert)]
#[conversion(implicit to = Wire, fields)]
struct Key {
    id: u8,
}

fn main() {}
